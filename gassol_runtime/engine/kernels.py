"""The compiled back end: the generated formulas as vector kernels, built from C when gassol was installed."""

import os
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import gassol_generated

from ..errors import DataError

Function = Callable[..., Any]
_GENERATED = Path(gassol_generated.__file__).parent
_THREAD_SETTINGS = ("GASSOL_THREADS", "NUMBA_NUM_THREADS", "OMP_NUM_THREADS")  # the first that is set counts
_MOST_THREADS = 256


class Kernel(NamedTuple):
    """Each takes what the NumPy function takes, and returns a tuple of results, or None if it leaves the call to Python.

    They take floats, ints and plain arrays of doubles, for species that have parameters, unless GASSOL_BACKEND forbids it.
    `checked` also gives up at a point that breaks a guard or has no result. Given no array, it returns Python's floats.
    """

    bare: Function
    checked: Function


class Library(NamedTuple):
    processors: list[str]  # the builds that run here, the widest first
    find: Function
    fault: str = ""  # why there are none


def _nothing(*_: Any) -> None:
    return None


NO_KERNEL = Kernel(_nothing, _nothing)


def thread_limit() -> int:
    for name in _THREAD_SETTINGS:
        text = os.environ.get(name, "").split(",")[0].strip()  # OpenMP's may be a list, by depth
        if text.isascii() and text.isdigit() and int(text):
            return min(int(text), _MOST_THREADS)
        if text and name == _THREAD_SETTINGS[0]:
            raise DataError(f"{name} is {text!r}. Set it to a whole number from 1 up, or leave it unset.")
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@cache
def library() -> Library:
    try:
        from .compiled import _kernels  # type: ignore[attr-defined]
    except ImportError as error:
        if not any(Path(__file__).parent.glob("compiled/_kernels.*")):
            return Library([], _nothing, "no kernels were compiled at installation")
        return Library([], _nothing, f"the compiled kernels do not load: {error}")
    np.empty(2_000_000)  # once glibc has freed this much, it keeps one call's arrays' memory for the next
    return Library(_kernels.start(np.ndarray, np.float64, np.empty, thread_limit).split(), _kernels.find)


def processor() -> str:
    """The build in use: the widest, unless GASSOL_PROCESSOR names another. Empty if there is none."""
    usable, named = library().processors, os.environ.get("GASSOL_PROCESSOR", "").strip().lower()
    if usable and named and named not in usable:
        raise DataError(
            f"GASSOL_PROCESSOR is {named!r}. Leave it unset, or choose from: {', '.join(usable)}."
        )
    return (named or usable[0]) if usable else ""


@cache
def _checksum(module: str) -> int:
    try:
        source = (_GENERATED / f"{module}.py").read_bytes()
    except OSError:
        return 0
    return zlib.crc32(source)


def kernel_of(module: str, name: str | None) -> Kernel:
    """Of one of gassol's own modules; with no name, its first. One that has changed since it was compiled has none."""
    found = (build := processor()) and library().find(build, module, _checksum(module), name)
    return Kernel(*found) if found else NO_KERNEL


def stale_modules() -> list[str]:
    modules = sorted(path.stem for path in _GENERATED.glob("[!_]*.py"))
    return [module for module in modules if kernel_of(module, None) is NO_KERNEL]
