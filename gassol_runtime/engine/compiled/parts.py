"""Run a kernel over the arguments in parts, shared out among threads."""

import math
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any, Protocol

import numba
import numpy as np

from ..scalars import leaves, rebuilt
from .kernels import compile_kernel
from .lanes import WIDTH
from .once import made_once
from .tracing import POINTWISE

_PART = 32_768  # points; a multiple of WIDTH


class Formula(Protocol):
    """What the back end uses of the catalog's formula."""

    record: dict[str, Any]
    kernels: dict[str, Callable[..., None]]

    @property
    def bare(self) -> Any: ...


def _reader(value: Any, shape: tuple[int, ...]) -> Callable[[slice], Any]:
    """A function that gives an argument's contiguous values for a part, padded to whole groups."""
    if value.size == 1:
        group = np.full(WIDTH, value.item())
        return lambda _: group
    spread = np.broadcast_to(value, shape)
    flat = spread.reshape(-1) if spread.flags.c_contiguous and spread.flags.aligned else None

    def read(part: slice) -> Any:
        values = spread.flat[part] if flat is None else flat[part]
        return np.pad(values, (0, -values.size % WIDTH), "edge") if values.size % WIDTH else values

    return read


def run_in_parts(formula: Formula, arguments: Sequence[Any]) -> Any:
    """What the NumPy function would return."""

    def nested(value: Any, rank: int, convert: Callable[[Any], Any]) -> Any:
        return [nested(item, rank - 1, convert) for item in value] if rank else convert(value)

    slots = list(zip(formula.record["arguments"], arguments, strict=True))
    given = [nested(value, slot["rank"], str if slot["species"] else _doubles) for slot, value in slots]
    numbers = [leaf for leaf in leaves(given) if not isinstance(leaf, str)]
    template = rebuilt(given, lambda leaf: leaf if isinstance(leaf, str) else POINTWISE)
    kernel = made_once(formula.kernels, repr(template), lambda: compile_kernel(formula.bare, template))

    shape = np.broadcast_shapes(*(number.shape for number in numbers))
    size = math.prod(shape)
    readers = [_reader(number, shape) for number in numbers]
    components = next((range(len(value)) for slot, value in slots if slot["rank"]), range(0))
    layout = [list(components) if slot["rank"] else 0 for slot in formula.record["outputs"]]
    results = rebuilt(layout, lambda _: np.empty(size + -size % WIDTH))

    def work(start: int) -> None:
        part = slice(start, start + _PART)
        arrays = [*(read(part) for read in readers), *(result[part] for result in leaves(results))]
        pairs = [(array.ctypes.data, array.itemsize * WIDTH * (array.size > WIDTH)) for array in arrays]
        kernel(np.array(pairs, np.int64).ravel(), arrays[-1].size // WIDTH)

    _share_out(work, range(0, size, _PART))
    values = rebuilt(results, lambda result: result[:size].reshape(shape))
    return tuple(values) if len(values) > 1 else values[0]


def _share_out(work: Callable[[int], None], starts: range) -> None:
    if len(starts) > 1 and (threads := min(_thread_limit(), len(starts))) > 1:
        # No thread starts once the main one has ended, or at the system's limit.
        with suppress(RuntimeError), ThreadPoolExecutor(threads) as pool:
            list(pool.map(work, starts))
            return
    for start in starts:
        work(start)


def _thread_limit() -> int:
    """`get_num_threads` alone would launch Numba's own threads, and fix multiprocessing's start method."""
    try:
        numba.threading_layer()
    except ValueError:  # not launched, so `set_num_threads` has not been called
        return numba.config.NUMBA_NUM_THREADS  # type: ignore[attr-defined]
    return numba.get_num_threads()


def _doubles(value: Any) -> Any:
    return np.asarray(value, np.float64)
