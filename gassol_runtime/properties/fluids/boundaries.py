"""The pressures at which a mixture starts to split."""

from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any, Generic, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Array, Guard, OutOfRange, plain
from ...engine.calls import public
from ...engine.catalog import formula
from ...engine.guarding import enforce, explain
from ...engine.results import TupleResult, V
from ...engine.scalars import rebuilt
from ...errors import ConvergenceError
from ..compositions import ByGas
from .continuation import NEW_PHASE, PRESSURE, Tracer
from .course import bubble_on, course
from .stream_model import Mixture

_TOO_NEAR_CRITICAL = 3  # among the outcomes that the formula lists


class _Bubble(NamedTuple, Generic[V]):
    P: V
    y: ByGas[V]
    liquid_density: V
    vapor_density: V


class _Dew(NamedTuple, Generic[V]):
    P: V
    x: ByGas[V]
    liquid_density: V
    vapor_density: V


class Bubble(TupleResult, _Bubble[V]):
    """The pressure in Pa, the first bubble's mole fractions, and both phases' densities in kg/m3."""

    _units = {"y": "1"}


class Dew(TupleResult, _Dew[V]):
    """The pressure in Pa, the first drop's mole fractions, and both phases' densities in kg/m3."""

    _units = {"x": "1"}


def boundary(kind: str, mixture: Mixture, guard: Guard) -> dict[str, Any]:
    """The outputs of the formula for a bubble or dew point, under its guards."""
    point, given = formula("envelopes", f"{kind}_point"), mixture.arguments
    enforce(guard, point, **given)
    found = point.named(*given.values(), guard["T"])
    if kind == "bubble" and np.any(found["outcome"] == _TOO_NEAR_CRITICAL):
        found = _with_the_envelopes(found, mixture, guard["T"])
    explain(guard, point, found["P"], f"The {kind} point", outcome=np.nan_to_num(found["outcome"]), **given)
    enforce(guard, point, P=found["P"], **given)
    found = {name: rebuilt(value, guard.without_refused) for name, value in found.items()}
    mixture.remark_on_split(np.isfinite(found["P"]))
    return found


def _with_the_envelopes(found: dict[str, Any], mixture: Mixture, T: Array) -> dict[str, Any]:
    """Where the phases are too much alike for the search, the envelope knows whether T is below the critical one."""
    found = {name: rebuilt(value, np.array) for name, value in found.items()}
    T, *amounts = np.broadcast_arrays(T, *mixture.arguments["y"])
    traced = lru_cache(partial(course, mixture.gases))
    for index in map(tuple, np.argwhere(found["outcome"] == _TOO_NEAR_CRITICAL)):
        fractions = tuple(float(amount[index]) for amount in amounts)
        with suppress(ConvergenceError):
            if point := bubble_on(traced(fractions), Tracer(mixture.gases, fractions), T[index]):
                found["P"][index], found["outcome"][index] = point.values[PRESSURE], 0
                found["liquid_density"][index], found["vapor_density"][index] = point.densities
                for share, ln_y, amount in zip(
                    found["y_bubble"], point.values[NEW_PHASE], fractions, strict=True
                ):
                    share[index] = np.exp(ln_y) if amount else 0
    return found


def _point(kind: str, first: str, composition: Any, T: ArrayLike, out_of_range: OutOfRange) -> list[Any]:
    mixture = Mixture(composition)
    guard = Guard(out_of_range, T=T, **mixture.fractions)
    found = boundary(kind, mixture, guard)
    mixture.remark_on_solid(guard["T"], found["P"])
    return [
        plain(found["P"]),
        mixture.by_gas(found[first]),
        *(plain(found[f"{p}_density"]) for p in ("liquid", "vapor")),
    ]


@overload
def bubble_pressure(
    composition: Mapping[str, float], T: float, *, out_of_range: OutOfRange = ...
) -> Bubble[float]: ...
@overload
def bubble_pressure(
    composition: Mapping[str, ArrayLike], T: ArrayLike, *, out_of_range: OutOfRange = ...
) -> Bubble[Array]: ...
@public()
def bubble_pressure(
    composition: Mapping[str, ArrayLike], T: ArrayLike, *, out_of_range: OutOfRange = "raise"
) -> Bubble[Any]:
    """The pressure below which a liquid of these mole fractions boils. Above its critical temperature it has none.

    >>> point = bubble_pressure({"CO2": 0.95, "N2": 0.05}, 290.0)
    >>> round(point.P), round(point.y["N2"], 3)
    (7488138, 0.146)
    """
    return Bubble(*_point("bubble", "y_bubble", composition, T, out_of_range))


@overload
def dew_pressure(
    composition: Mapping[str, float], T: float, *, out_of_range: OutOfRange = ...
) -> Dew[float]: ...
@overload
def dew_pressure(
    composition: Mapping[str, ArrayLike], T: ArrayLike, *, out_of_range: OutOfRange = ...
) -> Dew[Array]: ...
@public()
def dew_pressure(
    composition: Mapping[str, ArrayLike], T: ArrayLike, *, out_of_range: OutOfRange = "raise"
) -> Dew[Any]:
    """The pressure above which a gas of these mole fractions condenses: the lower one, where there are two.

    >>> point = dew_pressure({"CO2": 0.95, "N2": 0.05}, 290.0)
    >>> round(point.P), round(point.x["N2"], 3)
    (5859188, 0.011)
    """
    return Dew(*_point("dew", "x_drop", composition, T, out_of_range))
