"""The temperature at which a gas starts to form a solid."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...core.guards import Array
from ...engine.catalog import formula, records
from .equations import find_equation
from .search import Excess, rising_root


class Frost(NamedTuple):
    """From the triple point's pressure up, `T` is that of the triple point. It is 0 if no solid is known."""

    T: Array
    T_triple: float


def _sublimation(fluid: str) -> tuple[Callable[[Any], dict[str, Any]], float]:
    """The formula that gives P_solid, and the triple point's temperature."""
    reference = find_equation(fluid, None)
    if "P_solid" in reference.formula("pressure_limits").outputs:
        return partial(reference.evaluate, "pressure_limits"), reference.constants["T_min"]
    curve = partial(formula("throttling", "sublimation").named, fluid)
    return curve, float(curve(reference.constants["T_min"])["T_triple"])


def _below_triple_point(excess: Excess, start: Array, T_triple: float) -> Array:
    T = rising_root(excess, start, T_triple / 8, np.nextafter(T_triple, 0), 1e-10).T
    return np.clip(T, 0, T_triple)


def frost_point(fluid: str, P: Array) -> Frost:
    """Of the pure gas at these pressures."""
    if all(record["formula"] != fluid for record in records("species")):
        return Frost(np.zeros(P.shape), 0)
    curve, T_triple = _sublimation(fluid)

    def excess(T: Any, points: Any) -> Any:
        return np.log(curve(T)["P_solid"] / P[points])

    T = _below_triple_point(excess, np.where(P > 0, T_triple, np.nan), T_triple)
    return Frost(np.nan_to_num(T), T_triple)


def frost_in_mixture(gas: str, fugacity: Excess, estimate: Frost, where: Any) -> Frost:
    """Where the gas's fugacity in the mixture meets that of its solid, which is that of the solid's own vapour."""
    (curve, T_triple), pure = _sublimation(gas), find_equation(gas, None)

    def excess(T: Any, points: Any) -> Any:
        vapor = pure.evaluate("density", T, curve(T)["P_solid"], -1.0)["density"]
        return np.log(pure.evaluate("properties", T, vapor)["fugacity"] / fugacity(T, points))

    T = _below_triple_point(excess, np.where(where, estimate.T, np.nan), T_triple)
    return Frost(np.fmin(T, estimate.T), T_triple)
