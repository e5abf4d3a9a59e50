"""Have Numba compile a traced function, and keep the machine code on disk for the next process."""

import hashlib
import threading
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba import types
from numba.extending import intrinsic

from .tracing import write_loop

Kernel = Callable[[Any, int], None]  # (addresses, groups), as `write_loop` describes them

_pending: dict[str, tuple[Any, Sequence[Any]]] = {}
_compiling = threading.Lock()


@intrinsic(prefer_literal=True)
def _traced(_typing: Any, key: Any, addresses: Any, groups: Any) -> Any:
    def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        pointer = context.make_array(addresses)(context, builder, arguments[1]).data
        write_loop(builder, *_pending[key.literal_value], pointer, arguments[2])
        return context.get_dummy_value()

    return types.void(key, addresses, groups), emit


@cache
def _own_source() -> bytes:
    return b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))


def compile_kernel(bare: Any, template: Sequence[Any]) -> Kernel:
    """`template` is the arguments, with each species by name: a kernel is made for those species."""
    identity = (
        Path(bare.__code__.co_filename).read_bytes()
        + _own_source()
        + repr((bare.__name__, template)).encode()
    )
    key = hashlib.sha256(identity).hexdigest()[:24]

    def kernel(addresses: Any, groups: int) -> None:
        _traced(key, addresses, groups)  # type: ignore[call-arg]

    kernel.__qualname__ = f"{bare.__name__}_{key}"  # names its files in the cache
    signature = types.void(types.int64[::1], types.int64)
    with _compiling:
        _pending[key] = bare, template
        try:
            return numba.njit(signature, nogil=True, cache=True)(kernel)
        except (RuntimeError, OSError):  # nowhere to keep the cache
            return numba.njit(signature, nogil=True)(kernel)
        finally:
            del _pending[key]
