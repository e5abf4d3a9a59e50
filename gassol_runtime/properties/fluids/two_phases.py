"""A pure fluid inside its two-phase region."""

from typing import Any, NamedTuple

import numpy as np

from ...core.guards import Guard
from ...engine.catalog import formula
from .equations import Equation

ADDITIVE = ("molar_volume", "Z", "enthalpy", "entropy")
_SHARED = ("pressure", "fugacity")
NOTE = "Two phases together have a density, enthalpy and entropy, but no cp or other derivative."


class Split(NamedTuple):
    """NaN at the points that have one phase."""

    vapor_fraction: Any
    liquid_density: Any
    vapor_density: Any


def has_liquid(equation: Equation) -> bool:
    limits = equation.constants
    return not equation.record.get("gas_only") and limits.get("Tc", 0) > limits.get("T_min", 0)


def split_at_density(equation: Equation, guard: Guard) -> Split | None:
    """None if every point has one phase."""
    T, density = guard["T"], guard["density"]
    if not has_liquid(equation) or not np.any(cold := equation.constants["Tc"] > T):
        return None
    saturated = equation.evaluate("saturation", np.where(cold, T, np.nan))
    liquid, vapor = saturated["liquid_density"], saturated["vapor_density"]
    if not np.any(inside := cold & ~((density <= vapor) | (density >= liquid) | np.isnan(density))):
        return None
    equation.enforce(guard, "saturation", T=np.where(inside, T, np.nan))
    guard.refuse(
        inside & np.isnan(liquid),
        lambda point: f"At T = {point['T']:.10g} K, {equation.name} finds no saturated {equation.fluid}.",
        extrapolates=False,
    )
    liquid, vapor = (np.where(inside, each, np.nan) for each in (liquid, vapor))
    return Split(formula("throttling", "split_at_density")(density, liquid, vapor), liquid, vapor)


def of_the_whole(equation: Equation, name: str, T: Any, density: Any, split: Split | None) -> dict[str, Any]:
    """The outputs of a formula of T and density. Those that two phases do not have together are NaN there."""
    if split is None:
        return equation.evaluate(name, T, density)
    wet = ~np.isnan(split.vapor_fraction + density)
    values = equation.evaluate(name, T, np.where(wet, split.vapor_density, density))
    liquid = equation.evaluate(name, T, split.liquid_density)

    def together(key: str) -> Any:
        if key in ADDITIVE:
            return formula("throttling", "lever")(split.vapor_fraction, liquid[key], values[key])
        return values[key] if key in _SHARED else np.nan

    return {key: np.where(wet, together(key), value) for key, value in values.items()}
