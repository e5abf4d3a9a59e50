"""The compiled back end: the generated NumPy formulas as fused vector kernels, shared out among threads.

It only saves time, so whatever goes wrong in it, NumPy answers the call. Importing it does not load Numba.
"""

import warnings
from collections.abc import Callable, Sequence
from typing import Any

from .. import backend
from .once import made_once

_loaded: dict[str, Callable[..., Any]] = {}


def run(formula: Any, arguments: Sequence[Any]) -> Any:
    """What the formula's NumPy function would return."""
    try:
        return made_once(_loaded, "parts", _load)(formula, arguments)
    except Exception as error:
        reason = f"{type(error).__name__}: {error}"
    values = formula.on_numpy(*arguments)  # if the fault lies in the arguments, this raises it
    if backend.chosen() == "numba":
        message = f"GASSOL_BACKEND is numba, but {formula.record['name']} ran on NumPy. {reason}"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    return values


def _load() -> Callable[..., Any]:
    from .parts import run_in_parts

    return run_in_parts
