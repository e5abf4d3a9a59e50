"""The parameter files of the fluids that share one generated module, and the guards of their ranges."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import sympy as sp

from gassol_derive import Expr, Variable, no_result, pick, publication, within
from gassol_derive.guards import Guard, negated
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS
from gassol_derive.notebooks.foundations.species import MPA, P, T
from gassol_derive.notebooks.foundations.term_tables import fluid

FILES = {
    name: file
    for name, key in REFERENCE_EQUATIONS.items()
    if "notebook" not in (file := publication(key)).constants
}
CONSTANTS = {name: file.constants for name, file in FILES.items()}


def _given(name: str, key: str) -> Expr:
    if key not in CONSTANTS[name]:
        raise ValueError(f"{REFERENCE_EQUATIONS[name]}.toml needs the constant {key}")
    return CONSTANTS[name][key]


def _column(label: str, values: Mapping[str, Any], unit: str = "") -> Expr:
    return pick(label, {name: sp.sympify(value) for name, value in values.items()}, fluid, unit)


def stated(key: str, unit: str, default: Expr = None) -> Expr:
    """A constant of each fluid's file. Without a default, every file must have it."""
    if default is None:
        return _column(key, {name: _given(name, key) for name in FILES}, unit)
    return _column(key, {name: own.get(key, default) for name, own in CONSTANTS.items()}, unit)


LIMITS = {
    name: {
        "T_min": own.get("T_min") or _given(name, "T_triple"),
        "T_max": _given(name, "T_max"),
        "P_max": _given(name, "P_max") * MPA,
    }
    for name, own in CONSTANTS.items()
}
T_min, T_max, P_max = (
    _column(key, {name: own[key] for name, own in LIMITS.items()}, unit)
    for key, unit in (("T_min", "K"), ("T_max", "K"), ("P_max", "Pa"))
)
T_triple = stated("T_triple", "K", default=0)
_has_source = _column("melting_is_published", {n: int("melting_source" in c) for n, c in CONSTANTS.items()})


def _published(argument: Variable, low: Expr, high: Expr) -> Guard:
    return replace(within(argument, low, high, "the reference equation of {fluid}"), soft=True)


TEMPERATURE = _published(T, T_min, T_max)
HAS_LIQUID = within(
    T,
    T_triple,
    None,
    message="T = {T} K is below the triple point of {fluid}, {low} K, where its liquid freezes.{hint}",
)
TOO_FAR = no_result(
    10 * P_max < P, "The reference equation of {fluid} cannot be extrapolated to {P} Pa. Choose a cubic eos."
)


def state_guards(pressure: Variable, sublimation: Expr, melting: Expr, margin: Expr = 1) -> list[Guard]:
    """Within an equation's published range, a melting line that is only estimated refuses nothing by default."""
    state = f"At T = {{T}} K and P = {{{pressure.label}}} Pa {{fluid}}"
    frosted = f"{state} is solid: below its triple point, {{low}} K, it is a gas only up to {{limit:.3g}} Pa.{{hint}}"
    frozen = f"{state} is solid: at that temperature it melts at {{high:.6g}} Pa."
    doubted = f"{state} is probably solid: by an estimate, at that temperature it melts at {{high:.2g}} Pa."
    warm, guessed = T_triple <= T, sp.And(sp.Eq(_has_source, 0), pressure <= P_max)
    return [
        within(T, T_triple, None, message=frosted, where=pressure > sublimation * margin, limit=sublimation),
        within(pressure, None, melting * margin, message=frozen, where=sp.And(warm, negated(guessed))),
        replace(within(pressure, None, melting * margin, message=doubted, where=warm & guessed), soft=True),
        TEMPERATURE,
        _published(pressure, None, P_max * margin),
    ]
