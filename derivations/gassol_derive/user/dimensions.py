"""Symbols with units, and the checks that name a mistake in a user's expression."""

import keyword
import math
import re
from collections.abc import Collection
from functools import cache
from typing import Any

import pint
import sympy as sp

from ..graph import constant as named_constant
from ..graph import exact, leaves, reachable, rewriter
from ..model_file import ModelError
from ..nodes import Expr, Labelled, Maximum, Minimum, Named, Variable, Where

_UNITS: Any = pint.UnitRegistry()
_TAKEN = {
    "T",
    "P",
    "gas",
    "solvent",
    "np",
    "n",
    "i",
    "j",
    "abs",
    "sum",
    "len",
    "list",
    "range",
    *keyword.kwlist,
}
VALUES: dict[Variable, float | None] = {}  # of the parameters, in their own units


@cache
def quantity(unit: str) -> Any:
    try:
        one = _UNITS.Quantity(1, re.sub(r"(?<=[A-Za-z])(-?\d)", r"^\1", unit) or "1")
        if (0 * one.magnitude * one.units).to_base_units().magnitude == 0:
            return one.to_base_units()
    except pint.OffsetUnitCalculusError:
        pass
    except Exception:  # Pint's parser raises built-in errors of many types
        raise ModelError(f"{unit!r} is not a unit. Write it as in 'K', 'bar', 'J/(mol K)' or '1'.") from None
    raise ModelError(f"{unit!r} has an offset. Give temperatures in K.")


def to_si(unit: str) -> Expr:
    return sp.Rational(f"{quantity(unit).magnitude:.15g}")


def identifier(name: Any, what: str) -> str:
    if not (isinstance(name, str) and re.fullmatch(r"[A-Za-z]\w{0,30}", name, re.ASCII)) or name in _TAKEN:
        raise ModelError(
            f"{name!r} cannot name {what}. Take another word of letters, digits and _, up to 31 long."
        )
    return name


def finite(value: Any, what: str) -> float:
    try:
        if math.isfinite(value):
            return float(value)
    except TypeError:
        pass
    raise ModelError(f"{what} must be a finite number; got {value!r}.")


def constant(name: str, value: float, unit: str = "1") -> Expr:
    """A fixed number in any unit. The expression gets it in SI."""
    return named_constant(identifier(name, "a constant"), exact(finite(value, name)) * to_si(unit), unit)


def parameter(name: str, value: float | None = None, unit: str = "1") -> Expr:
    """A coefficient that `gs.fit` can adjust. `value` is where a fit starts, and what `model=` uses."""
    symbol = Variable(identifier(name, "a parameter"), unit, "a coefficient")
    VALUES[symbol] = None if value is None else finite(value, name)
    scale = to_si(unit)
    return symbol if scale == 1 else symbol * named_constant(f"{name}_unit", scale, "1")


def temperature_range(T_range: Any) -> tuple[Expr, Expr]:
    if not (isinstance(T_range, tuple | list) and len(T_range) == 2):
        raise ModelError(f"T_range is (lowest, highest) in K; got {T_range!r}.")
    low, high = (finite(end, "Each end of T_range") for end in T_range)
    if not 0 < low < high:
        raise ModelError(f"T_range must rise from above 0 K; got {T_range!r}.")
    return exact(low), exact(high)


def checked(expression: Any, what: str, unit: str, allowed: Collection[Expr]) -> Expr:
    """The expression with exact numbers, once its symbols and units are found in order."""
    if not isinstance(expression, sp.Expr):
        raise ModelError(f"{what} must be a SymPy expression; got {expression!r}.")
    strays = [
        s
        for part in (expression, *(n.definition for n in reachable([expression])))
        for s in part.free_symbols
    ]
    strays = [s for s in strays if not isinstance(s, Labelled) and type(s) in (sp.Symbol, sp.Dummy)]
    if unknown := sorted({str(symbol) for symbol in (*strays, *(leaves(expression) - set(allowed)))}):
        variables = ", ".join(
            sorted(str(symbol) for symbol in allowed if getattr(symbol, "unit", "") and symbol not in VALUES)
        )
        raise ModelError(
            f"{what} has the free symbol {', '.join(unknown)}. Its variables are {variables}, imported from "
            "gassol_derive.user; declare anything else with constant(), or in a Henry correlation parameter()."
        )
    expression = expression.xreplace({number: exact(float(number)) for number in expression.atoms(sp.Float)})
    expression = rewriter(rule=_own_nodes)(expression)
    if (found := _dimension(expression)) != (wanted := _of(unit)):
        raise ModelError(
            f"Units do not agree: {what} is in {_words(found)}, and must be in {_words(wanted)}."
        )
    return expression


def _own_nodes(node: Expr) -> Expr:
    if isinstance(node, sp.Piecewise):
        result = sp.nan
        for value, condition in reversed(node.args):
            result = Where(condition, value, result)
        return result
    if isinstance(node, sp.Max | sp.Min):
        first, *rest = node.args
        return (Maximum if isinstance(node, sp.Max) else Minimum)(first, _own_nodes(node.func(*rest)))
    return node


def _of(unit: str) -> Any:
    return quantity(unit).units


def _words(units: Any) -> str:
    for name in ("1", "K", "Pa", "J/mol", "m3/mol", "mol/m3", "J/(mol K)"):
        if units == _of(name):
            return "pure numbers" if name == "1" else name
    return f"{units:~C}"


def _dimension(node: Expr) -> Any:
    if isinstance(node, Labelled):
        return _dimension(node.definition) if isinstance(node, Named) and not node.unit else _of(node.unit)
    if node.is_number:
        return _of("1")
    if node.is_Mul:
        return math.prod(map(_dimension, node.args[1:]), start=_dimension(node.args[0]))
    if node.is_Pow and node.exp.is_Number:
        return _dimension(node.base) ** float(node.exp)
    if node.is_Add or isinstance(node, sp.Abs | Maximum | Minimum | Where):
        first, *rest = [arg for arg in node.args[isinstance(node, Where) :] if arg not in (0, sp.nan)]
        for term in rest:
            if _dimension(term) != _dimension(first):
                raise ModelError(
                    f"Units do not agree: {first} is in {_words(_dimension(first))}, but {term} is in "
                    f"{_words(_dimension(term))}. Give each constant and parameter its unit."
                )
        return _dimension(first)
    for argument in node.args:
        if (found := _dimension(argument)) != _of("1"):
            raise ModelError(
                f"Units do not agree: in {node}, {argument} is in {_words(found)} and must be a pure number. "
                "Divide it by a constant with that unit."
            )
    return _of("1")
