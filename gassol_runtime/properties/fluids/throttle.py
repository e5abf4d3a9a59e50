"""The state after a valve."""

from collections.abc import Mapping
from typing import Any, overload

from numpy.typing import ArrayLike

from ...core.guards import Array, Guard, OutOfRange
from ...engine.calls import public
from .equations import find_equation, phase_code
from .pure_outlet import pure_outlet
from .pure_state import Fluid
from .stream_model import Mixture, is_mixture
from .stream_outlet import stream_outlet
from .streams import Stream


@overload
def throttle(
    name: str,
    T: float,
    P: float,
    P_out: float,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    out_of_range: OutOfRange = ...,
) -> Fluid[float]: ...
@overload
def throttle(
    name: str,
    T: ArrayLike,
    P: ArrayLike,
    P_out: ArrayLike,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    out_of_range: OutOfRange = ...,
) -> Fluid[Array]: ...
@overload
def throttle(
    name: Mapping[str, float],
    T: float,
    P: float,
    P_out: float,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    out_of_range: OutOfRange = ...,
) -> Stream[float]: ...
@overload
def throttle(
    name: Mapping[str, ArrayLike],
    T: ArrayLike,
    P: ArrayLike,
    P_out: ArrayLike,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    out_of_range: OutOfRange = ...,
) -> Stream[Array]: ...
@public(units={"P_out": "Pa"})
def throttle(
    name: str | Mapping[str, ArrayLike],
    T: ArrayLike,
    P: ArrayLike,
    P_out: ArrayLike,
    eos: Any = None,
    phase: str | None = None,
    *,
    out_of_range: OutOfRange = "raise",
) -> Fluid[Any] | Stream[Any]:
    """The state at P_out that has the enthalpy of the fluid at T and P. `phase` is that of the inlet.

    `name` is a pure fluid's, or a dict of mole fractions. An outlet that would hold a solid, such as dry ice, is
    out of range.

    >>> outlet = throttle("CO2", 280.0, 10e6, 2e6)
    >>> round(outlet.T, 2), round(outlet.vapor_fraction, 3)
    (253.65, 0.196)
    >>> round(throttle({"CO2": 0.95, "N2": 0.05}, 290.0, 10e6, 3e6).T, 2)
    260.55
    """
    mixture = Mixture(name) if is_mixture(name, eos) else None
    guard = Guard(out_of_range, T=T, P=P, P_out=P_out, **mixture.fractions if mixture else {})
    guard.positive("P_out", "Pa")
    guard.refuse(
        (guard["P_out"] > guard["P"]) & (guard["P"] > 0),
        lambda point: (
            f"P_out = {point['P_out']:.10g} Pa is above P = {point['P']:.10g} Pa, and a valve only lowers the pressure."
        ),
        extrapolates=False,
    )
    if mixture:
        return stream_outlet(mixture, guard, phase_code(phase))
    return pure_outlet(find_equation(name, eos), guard, phase_code(phase))
