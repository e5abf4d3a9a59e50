"""Decide whether a call runs on NumPy or on the compiled kernels."""

import math
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from importlib.util import find_spec
from typing import Any

import numpy as np

from ..errors import DataError
from .scalars import leaves

LARGE = 20_000  # points; fewer never wait for a compilation
_LEAST_ADDRESS_SPACE = 2_000_000_000  # bytes. Numba maps 330 MB, and more for each thread

_sparing: ContextVar[bool] = ContextVar("sparing", default=False)

if sys.platform != "win32":
    import resource


@contextmanager
def sparing() -> Iterator[None]:
    """Stay on NumPy unless GASSOL_BACKEND says otherwise, for work in which memory counts for more than time."""
    token = _sparing.set(True)
    try:
        yield
    finally:
        _sparing.reset(token)


def _has_room() -> bool:
    limited = False
    if sys.platform != "win32":
        limited = 0 <= resource.getrlimit(resource.RLIMIT_AS)[0] < _LEAST_ADDRESS_SPACE
    return not (limited or _sparing.get())


@cache
def _numba_is_installed() -> bool:
    """Whether it also works shows when it is first needed."""
    try:
        return find_spec("numba") is not None
    except Exception:  # an import hook refuses it, or a stand-in has its name
        return False


def chosen() -> str:
    choice = os.environ.get("GASSOL_BACKEND", "").strip().lower() or "auto"
    if choice not in ("auto", "numpy", "numba"):
        raise DataError(f"GASSOL_BACKEND is {choice!r}. Set it to numpy or numba, or leave it unset.")
    return choice


def wants_compiled(arguments: Sequence[Any]) -> bool:
    choice = chosen()
    shapes = (
        [leaf.shape for leaf in leaves(arguments) if getattr(leaf, "ndim", 0)] if choice != "numpy" else []
    )
    if choice == "numba" and not _numba_is_installed():
        raise DataError(
            "GASSOL_BACKEND is numba, but Numba cannot be imported. Install gassol's `fast` extra."
        )
    if not shapes:
        return False
    if choice == "numba":
        return True
    return math.prod(np.broadcast_shapes(*shapes)) >= LARGE and _has_room() and _numba_is_installed()
