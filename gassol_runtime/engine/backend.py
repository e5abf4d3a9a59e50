"""Decide whether a call runs on NumPy or on the compiled kernels."""

import os

from ..errors import DataError
from . import kernels

# module.c reads them too. Release 0.1 compiled with Numba, and its setting is still taken.
_SETTINGS = ("", "auto", "c", "numpy", "numba")


def wants_compiled(_arguments: object = None) -> bool:
    """The kernels are the quicker at any size, so the arguments have no say."""
    setting = os.environ.get("GASSOL_BACKEND", "").strip().lower()
    if setting not in _SETTINGS:
        raise DataError(
            f"GASSOL_BACKEND is {setting!r}. Leave it unset, or set it to c, numpy or numba, which is the same as unset."
        )
    if setting == "numpy":
        return False
    if (fault := kernels.library().fault) and setting == "c":
        raise DataError(f"GASSOL_BACKEND is c, but {fault}. They need a C compiler and Python's headers.")
    return not fault


def in_words() -> str:
    """The back end in use, and for NumPy the reason."""
    if not wants_compiled():
        return f"NumPy, since {kernels.library().fault or 'GASSOL_BACKEND asks for it'}"
    words, stale = f"C, compiled for {kernels.processor()}", ", ".join(kernels.stale_modules())
    return f"{words}; NumPy for what has changed since: {stale}" if stale else words
