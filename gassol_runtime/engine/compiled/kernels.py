"""Have Numba compile a traced function, and keep the machine code on disk for the next process."""

import hashlib
import marshal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from types import FunctionType
from typing import Any

import llvmlite
import numba
import numpy as np
from numba import types
from numba.core.registry import cpu_target
from numba.extending import intrinsic

from .seals import Seal
from .tracing import write_loop

Kernel = Callable[[Any, int], None]  # (addresses, groups), as `write_loop` describes them

_SIGNATURE = types.void(types.int64[::1], types.int64)
_pending: dict[str, tuple[Any, Sequence[Any]]] = {}


@intrinsic(prefer_literal=True)
def _traced(_typing: Any, key: Any, addresses: Any, groups: Any) -> Any:
    def emit(context: Any, builder: Any, _signature: Any, arguments: Any) -> Any:
        pointer = context.make_array(addresses)(context, builder, arguments[1]).data
        write_loop(builder, *_pending[key.literal_value], pointer, arguments[2])
        return context.get_dummy_value()

    return types.void(key, addresses, groups), emit


@cache
def _toolchain() -> bytes:
    """All else that the machine code depends on. Installations that share a cache thus share no file in it."""
    processor = cpu_target.target_context.codegen().magic_tuple()
    versions = repr((sys.version, numba.__version__, llvmlite.__version__, processor)).encode()
    return versions + b"".join(path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py")))


def _content(value: Any) -> Any:
    """The code and numbers of a module as it was loaded. Its file may have been derived anew since."""
    if isinstance(value, dict):
        return [(key, _content(item)) for key, item in value.items() if not str(key).startswith("__")]
    if isinstance(value, list | tuple):
        return [_content(item) for item in value]
    if isinstance(value, FunctionType):
        return marshal.dumps(value.__code__, 2)  # later formats vary with the reference counts
    if isinstance(value, np.ndarray):
        return value.tobytes()
    return value if isinstance(value, str | int | float) else None


def compile_kernel(bare: Any, template: Sequence[Any]) -> Kernel:
    """`template` is the arguments, with each species by name: a kernel is made for those species."""
    if numba.config.DISABLE_JIT:  # type: ignore[attr-defined]
        raise RuntimeError("NUMBA_DISABLE_JIT is set.")
    identity = _toolchain() + repr((_content(bare.__globals__), bare.__name__, template)).encode()
    key = hashlib.sha256(identity).hexdigest()[:24]

    def kernel(addresses: Any, groups: int) -> None:
        _traced(key, addresses, groups)  # type: ignore[call-arg]

    kernel.__qualname__ = f"{bare.__name__}_{key}"  # names its files in the cache
    _pending[key] = bare, template
    try:
        with suppress(Exception):  # no folder for the cache, or one that is of no use
            return _through_cache(kernel)
        return numba.njit(_SIGNATURE, nogil=True)(kernel)
    finally:
        del _pending[key]


def _through_cache(function: Any) -> Kernel:
    kernel: Any = numba.njit(nogil=True, cache=True)(function)
    seal = Seal(Path(kernel.stats.cache_path), function.__qualname__)
    if not seal.is_intact():
        seal.discard()
    try:
        kernel.compile(_SIGNATURE)
        if not kernel.stats.cache_hits:
            seal.renew()
    except Exception:
        with suppress(OSError):
            seal.discard()
        if not kernel.signatures:  # otherwise only the saving failed, as on a full disk
            raise
    kernel.disable_compile()
    return kernel
