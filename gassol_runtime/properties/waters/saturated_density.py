"""The density of water saturated with CO2 (Hebach 2004)."""

from typing import NamedTuple

from numpy.typing import ArrayLike

from ...core.guards import Guard, OutOfRange, Value, plain
from ...core.notes import remark
from ...engine.calls import public
from ...engine.catalog import formula
from ...engine.guarding import enforce
from ...engine.results import TupleResult
from ..fluids.pure import fluid


class _SaturatedWater(NamedTuple):
    density: Value
    expansivity: Value
    compressibility: Value


class SaturatedWater(TupleResult, _SaturatedWater):
    """kg/m3, 1/K and 1/Pa. The derivatives follow the saturated liquid, whose CO2 content changes."""


@public()
def saturated_water(T: ArrayLike, P: ArrayLike, *, out_of_range: OutOfRange = "raise") -> SaturatedWater:
    """Hebach's correlation with its derivatives. Its two branches do not meet."""
    guard, correlation = Guard(out_of_range, T=T, P=P), formula("hebach_2004", "saturated_water")
    enforce(guard, correlation)
    T, P = guard["T"], guard["P"]
    co2 = fluid("CO2", T, P, out_of_range="extrapolate").density
    return SaturatedWater(*map(plain, correlation(T, P, co2)))


@public()
def saturated_water_density(T: ArrayLike, P: ArrayLike, *, out_of_range: OutOfRange = "raise") -> Value:
    """The density of CO2-saturated water in kg/m3, from 283 to 333 K and 1 to 30 MPa.

    >>> round(saturated_water_density(298.15, 10e6), 1)
    1015.8
    """
    water = saturated_water(T, P, out_of_range=out_of_range)
    remark(*water.notes)
    return water.density
