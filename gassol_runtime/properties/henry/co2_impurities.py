"""Liquid CO2 with dilute impurities: when it boils, and what the first bubble holds."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Guard, OutOfRange, Value, plain
from ...core.notes import remark
from ...engine.calls import public
from ...engine.catalog import formula
from ...engine.guarding import enforce, evaluate
from ...engine.results import TupleResult
from ..compositions import ByGas, amounts, by_gas
from .choice import find_model
from .constants import guarded_distribution
from .models import warn_beyond_data


class _BubblePoint(NamedTuple):
    P: Value
    y: ByGas[Value]


class BubblePoint(TupleResult, _BubblePoint):
    """The pressure in Pa, and the vapour's mole fractions, CO2's included."""


@public()
def co2_bubble_point(
    impurities: Mapping[str, ArrayLike],
    T: ArrayLike,
    model: Any = None,
    *,
    out_of_range: OutOfRange = "raise",
) -> BubblePoint:
    """The bubble point of liquid CO2 that holds these mole fractions of N2, H2, O2, Ar, CO or CH4.

    The rest is CO2, whether it is listed or not. `model` is that of `distribution`.

    >>> point = co2_bubble_point({"N2": 0.02}, 270.0)
    >>> round(point.P / 1e5), round(point.y["N2"], 2)
    (43, 0.18)
    """
    x = amounts(impurities, "the impurities' mole fractions")
    if x.pop("CO2", None) is not None:
        remark("The mole fraction given for CO2 is not used: all that is no impurity is taken as CO2.")
    x = x or {"N2": np.zeros(())}
    guard = Guard(out_of_range, T=T, **x)
    bubble = formula("impure_co2", "bubble_point")
    enforce(guard, bubble, x=list(x.values()))
    K = []
    for gas, amount in x.items():
        chosen = find_model(gas, "CO2", model)
        kelvin, values = guarded_distribution(chosen, guard["T"], out_of_range)
        K.append(values)
        if np.any(amount):
            warn_beyond_data(chosen, kelvin, out_of_range)
            remark(*chosen.notes(kelvin))
    pressure, y = evaluate(guard, bubble, "The bubble point", x=list(x.values()), K=K).values()
    return BubblePoint(plain(pressure), by_gas([*x, "CO2"], [*y, 1 - sum(y)]))
