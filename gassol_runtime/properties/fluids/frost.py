"""The temperature at which a gas starts to form a solid."""

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...core.guards import Array
from ...engine.catalog import formula, records
from .equations import find_equation
from .search import rising_root


class Frost(NamedTuple):
    """From the triple point's pressure up, `T` is that of the triple point. Both are 0 if no solid is known."""

    T: Array
    T_triple: float


def frost_point(fluid: str, P: Array) -> Frost:
    if all(record["formula"] != fluid for record in records("species")):
        return Frost(np.zeros(P.shape), 0)
    reference = find_equation(fluid, None)
    if "P_solid" in reference.formula("pressure_limits").outputs:
        curve, T_triple = partial(reference.evaluate, "pressure_limits"), reference.constants["T_min"]
    else:
        curve = partial(formula("throttling", "sublimation").named, fluid)
        T_triple = float(curve(reference.constants["T_min"])["T_triple"])

    def excess(T: Any, points: Any) -> Any:
        return np.log(curve(T)["P_solid"] / P[points])

    warmest = np.nextafter(T_triple, 0)
    T = rising_root(excess, np.where(P > 0, warmest, np.nan), T_triple / 8, warmest, 1e-12).T
    return Frost(np.where(T > 0, np.minimum(T, T_triple), 0), T_triple)
