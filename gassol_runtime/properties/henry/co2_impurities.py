"""Liquid CO2 with impurities: when it boils, and what the first bubble holds."""

from collections.abc import Mapping
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Array, Guard, OutOfRange, Value, plain
from ...core.notes import remark
from ...engine.calls import public
from ...engine.catalog import formula, records
from ...engine.guarding import enforce, evaluate
from ...engine.results import TupleResult
from ...errors import UnknownSpeciesError
from ..compositions import ByGas, amounts, by_gas
from ..fluids.boundaries import boundary
from ..fluids.stream_model import Mixture, stream_model
from .choice import find_model
from .constants import guarded_distribution
from .models import warn_beyond_data

DILUTE = "dilute"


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
    """The bubble point of liquid CO2 that holds these mole fractions of N2, H2, O2, Ar, CO, CH4 or H2S.

    The rest is CO2, whether it is listed or not. The values are those of `bubble_pressure`, by "eos_cg_2021".
    `model="dilute"` takes the law of a dilute solution instead, and so does any `model` of `distribution`.

    >>> point = co2_bubble_point({"N2": 0.02}, 270.0)
    >>> round(point.P / 1e5), round(point.y["N2"], 2)
    (43, 0.18)
    """
    x = amounts(impurities, "the impurities' mole fractions")
    if x.pop("CO2", None) is not None:
        remark("The mole fraction given for CO2 is not used: all that is no impurity is taken as CO2.")
    x = x or {"N2": np.zeros(())}
    guard = Guard(out_of_range, T=T, **x)
    pressure, y = _by_dilute_law(x, guard, model) if is_dilute(model) else _by_mixture_model(x, guard)
    return BubblePoint(plain(pressure), by_gas([*x, "CO2"], y))


def _is_named(model: Any, name: str) -> bool:
    return isinstance(model, str) and model.strip().lower().replace("-", "_") == name


def is_dilute(model: Any) -> bool:
    """Whether this `model` asks for the dilute law."""
    return model is not None and not _is_named(model, stream_model()["name"])


def _by_mixture_model(x: Mapping[str, Array], guard: Guard) -> tuple[Any, list[Any]]:
    total = cast(Array, sum(x.values()))
    guard.refuse(
        total >= 1,
        lambda point: f"The impurities add up to x = {point.of(total):.6g}, which leaves no CO2.",
        extrapolates=False,
    )
    mixture = Mixture({**x, "CO2": np.where(total < 1, 1 - total, np.nan)})
    found = boundary("bubble", mixture, guard)
    mixture.remark_on_solid(guard["T"], found["P"])
    return found["P"], list(mixture.by_gas(found["y_bubble"]).values())


def _correlation(gas: str, model: Any) -> Any:
    try:
        return find_model(gas, "CO2", None if _is_named(model, DILUTE) else model)
    except UnknownSpeciesError as error:
        name = stream_model()["name"]
        raise UnknownSpeciesError(
            f"{error} The bubble point also takes the model {name}, which is its default, or {DILUTE}."
        ) from None


def _by_dilute_law(x: Mapping[str, Array], guard: Guard, model: Any) -> tuple[Any, list[Any]]:
    bubble, policy = formula("impure_co2", "bubble_point"), cast(OutOfRange, guard.policy)
    enforce(guard, bubble, x=list(x.values()))
    remark(records("impure_co2")[0]["notes"]["several" if sum(map(np.any, x.values())) > 1 else "one"])
    K = []
    for gas, amount in x.items():
        chosen = _correlation(gas, model)
        kelvin, values = guarded_distribution(chosen, guard["T"], policy)
        K.append(values)
        if np.any(amount):
            warn_beyond_data(chosen, kelvin, policy)
            remark(*chosen.notes(kelvin))
    pressure, y = evaluate(guard, bubble, "The bubble point", x=list(x.values()), K=K).values()
    return pressure, [*y, 1 - sum(y)]
