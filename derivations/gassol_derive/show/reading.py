"""Read a generated function back into a graph, by running it on symbols.

A folder from `gassol derive` holds code and no SymPy, so this is how its formulas are shown.
"""

import runpy
from collections.abc import Mapping, Sequence
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import sympy as sp

from ..graph import define, exact
from ..model_file import ModelError
from ..nodes import CubeRoot, Expr, Maximum, Minimum, Where


def _operation(function: Any) -> Any:
    return lambda *operands: _Traced(function(*map(_value, operands)))


def _reflected(function: Any) -> Any:
    return _operation(lambda right, left: function(left, right))


class _Traced:
    """An expression whose == builds a condition, as an array's does."""

    def __init__(self, value: Expr) -> None:
        self.value = value

    __add__ = __radd__ = _operation(sp.Add)
    __mul__ = __rmul__ = _operation(sp.Mul)
    __sub__, __rsub__ = _operation(lambda a, b: a - b), _reflected(lambda a, b: a - b)
    __truediv__, __rtruediv__ = _operation(lambda a, b: a / b), _reflected(lambda a, b: a / b)
    __neg__, __abs__, __pow__ = _operation(lambda a: -a), _operation(sp.Abs), _operation(sp.Pow)
    __lt__, __le__, __gt__, __ge__ = map(_operation, (sp.Lt, sp.Le, sp.Gt, sp.Ge))
    __eq__, __ne__ = _operation(sp.Eq), _operation(sp.Ne)
    __and__ = __rand__ = _operation(sp.And)
    __or__ = __ror__ = _operation(sp.Or)


def _value(operand: Any) -> Expr:
    """Numbers stay floats: they are the code's own, and exact fractions of them would only be longer."""
    if isinstance(operand, _Traced):
        return operand.value
    if isinstance(operand, float) and operand == operand:
        return exact(operand) if operand * 2 % 1 == 0 else sp.Float(repr(operand), 17)
    return sp.sympify(operand)


def _branch(condition: Any, chosen: Any, chosen_inputs: Any, otherwise: Any, other_inputs: Any) -> Any:
    if not isinstance(condition, _Traced):
        return chosen(*chosen_inputs) if condition else otherwise(*other_inputs)
    arms = zip(chosen(*chosen_inputs), otherwise(*other_inputs), strict=True)
    return [_operation(Where)(condition, *values) for values in arms]


def _iterative(*_: Any) -> Any:
    raise ModelError("That is found by iteration, and has no closed form.")


_FUNCTIONS = {
    **{name: getattr(sp, name) for name in ("exp", "log", "sqrt", "sinh", "cosh", "tanh", "floor", "sign")},
    **{name: getattr(sp, name) for name in ("sin", "cos", "tan")},
    **{f"arc{name}": getattr(sp, f"a{name}") for name in ("sin", "cos", "tan")},
    "power": sp.Pow,
    "cbrt": CubeRoot,
    "maximum": Maximum,
    "minimum": Minimum,
    "where": Where,
    "logical_not": sp.Not,
}
_HELPERS: Mapping[str, Any] = {
    "np": SimpleNamespace(
        nan=sp.nan, **{name: _operation(function) for name, function in _FUNCTIONS.items()}
    ),
    "_branch": _branch,
    "_iterate": _iterative,
    "_entry": _iterative,
}


def read_back(file: Path, function: str, arguments: Sequence[Expr | str]) -> list[Expr]:
    """The outputs of a generated function. A species is given by its name."""
    bare = runpy.run_path(str(file))[f"_{function}"]
    bare.__globals__.update(_HELPERS)
    values = bare(*(argument if isinstance(argument, str) else _Traced(argument) for argument in arguments))
    return [define("result", _value(value)) for value in values]
