"""The state after a valve."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import EXTRAPOLATED, NO_VALUE, Array, Guard, OutOfRange, unit_slip
from ...core.notes import Note, gathered, remark, worded
from ...engine.calls import public
from ...engine.catalog import formula
from ...errors import RangeError
from .equations import Equation, find_equation, phase_code
from .frost import Frost, frost_point
from .pure import Fluid, at_pressure
from .search import Excess, Root, at_points, rising_root
from .two_phases import Split, has_liquid

_ENTHALPY_TOLERANCE = 1e-8  # J/mol
_CRITICAL_BLUR = 3e-9  # nearer to the critical pressure, rounding hides which density an isobar has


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
@public(units={"P_out": "Pa"})
def throttle(
    name: str,
    T: ArrayLike,
    P: ArrayLike,
    P_out: ArrayLike,
    eos: Any = None,
    phase: str | None = None,
    *,
    out_of_range: OutOfRange = "raise",
) -> Any:
    """The state at P_out that has the enthalpy of the fluid at T and P. `phase` is that of the inlet.

    An outlet that would hold a solid, such as dry ice, is out of range.

    >>> outlet = throttle("CO2", 280.0, 10e6, 2e6)
    >>> round(outlet.T, 2), round(outlet.vapor_fraction, 3)
    (253.65, 0.196)
    """
    guard = Guard(out_of_range, T=T, P=P, P_out=P_out)
    guard.positive("P_out", "Pa")
    guard.refuse(
        (guard["P_out"] > guard["P"]) & (guard["P"] > 0),
        lambda point: (
            f"P_out = {point['P_out']:.10g} Pa is above P = {point['P']:.10g} Pa, and a valve only lowers the pressure."
        ),
        extrapolates=False,
    )
    return _of_pure_fluid(find_equation(name, eos), guard, phase_code(phase))


def _flat(guard: Guard, *values: Any) -> list[Array]:
    return [np.broadcast_to(guard.without_refused(each), guard.shape).ravel() for each in values]


def _of_pure_fluid(equation: Equation, guard: Guard, side: float) -> Fluid[Any]:
    inlet = at_pressure(equation, guard, side).enthalpy
    enthalpy, T_in, P = _flat(guard, inlet, guard["T"], guard["P_out"])
    P = np.where(np.isnan(enthalpy), np.nan, P)
    Pc = equation.constants.get("Pc", np.nan)
    P = np.where(np.abs(P / Pc - 1) < _CRITICAL_BLUR, Pc * (1 + _CRITICAL_BLUR), P)
    frost = frost_point(equation.fluid, P)
    sublimes = (frost.T > 0) & (frost.T_triple > frost.T)
    sides = np.where(sublimes, -1.0, 0.0)
    lowest: float = equation.constants.get("T_min") or equation.constants.get("T_saturation_min", 1.0)

    def state(T: Any, points: Any) -> tuple[Any, Any]:
        density = equation.evaluate("density", T, P[points], sides[points])["density"]
        return equation.evaluate("caloric", T, density)["enthalpy"], density

    def excess(T: Any, points: Any) -> Any:
        return state(T, points)[0] - enthalpy[points]

    # The outlet lies between two states: the saturated phases if it boils, or else its neighbours in the search.
    T, ends = _boiling(equation, np.where(sublimes, np.nan, P), lowest)
    wet = (ends[0, 0] < enthalpy) & (enthalpy < ends[1, 0])
    start, coldest = np.where(wet | np.isnan(P), np.nan, T_in), np.where(sublimes, frost.T, lowest)
    root = rising_root(excess, start, coldest, np.inf, _ENTHALPY_TOLERANCE)
    ends = np.where(wet, ends, _beside(root, state))
    (H_cold, rho_cold), (H_warm, rho_warm) = ends
    share, density = formula("throttling", "split_at_enthalpy")(enthalpy, H_cold, H_warm, rho_cold, rho_warm)

    T = np.where(wet, T, np.where(np.isnan(density) & np.isfinite(root.T), np.nan, root.T)).reshape(
        guard.shape
    )
    _refuse_solid(guard, equation.fluid, T, frost, sublimes | (lowest == frost.T))
    guard.refuse(
        (-np.inf == T) & ~guard.refused,
        lambda _: f"The outlet is colder than {lowest:.10g} K, where the range of {equation.name} ends.",
        extrapolates=False,
    )
    if equation.record.get("gas_only"):
        guard.refuse(
            guard.unexplained(T) & ~guard.refused,
            lambda _: (
                f"The outlet is too dense for {equation.name}, which describes gases only. Choose another eos."
            ),
            extrapolates=False,
        )
    # A shared module's own guards let a cold gas pass, as they do for `fluid`.
    cold_gas = False if equation.record.get("shared") else _refuse_cold_gas(guard, equation.fluid, T, frost)
    outlet = Guard(guard.policy, T=guard.without_refused(np.where(cold_gas, np.nan, T)), P=guard["P_out"])
    with _at_the_outlet():
        equation.enforce(outlet, "density", phase=0.0, density=density.reshape(guard.shape))
    guard.refused = guard.refused | outlet.refused
    guard.converged(np.where(guard.refused, 0, density.reshape(guard.shape)), "The outlet's temperature")

    T, density, *split = (
        guard.without_refused(values.reshape(guard.shape))
        for values in (T, density, *np.where(wet, [share, rho_cold, rho_warm], np.nan))
    )
    return Fluid(equation, T, guard.arguments["P_out"], density, None, Split(*split))


def _boiling(equation: Equation, P: Array, lowest: float) -> tuple[Array, Array]:
    """The temperature at which the fluid boils, and the enthalpy and density of its liquid and of its vapour."""
    if not has_liquid(equation):
        return np.full(P.shape, np.nan), np.full((2, 2, P.size), np.nan)

    def excess(T: Any, points: Any) -> Any:
        return np.log(equation.evaluate("saturation", T)["pressure"] / P[points])

    def phases(T: Any, _: Any) -> Any:
        saturated = equation.evaluate("saturation", T)
        densities = saturated["liquid_density"], saturated["vapor_density"]
        return [(equation.evaluate("caloric", T, each)["enthalpy"], each) for each in densities]

    Tc, Pc = equation.constants["Tc"], equation.constants["Pc"]
    T = rising_root(excess, np.where(Pc > P, Tc, np.nan), lowest, Tc, 1e-13).T
    return T, _where_finite(phases, T, (2, 2))


def _beside(root: Root, state: Excess) -> Array:
    return np.array([_where_finite(state, T, (2,)) for T in (root.below, root.above)])


def _where_finite(function: Excess, T: Array, rows: tuple[int, ...]) -> Array:
    values = np.full((*rows, T.size), np.nan)
    if (points := np.flatnonzero(np.isfinite(T))).size:
        values[..., points] = at_points(function, T[points], points)
    return values


def _refuse_solid(guard: Guard, fluid: str, T: Array, frost: Frost, limited: Any) -> None:
    """`limited` is where the search went down to this frost point."""
    solid = {"CO2": "dry ice", "H2O": "ice", "D2O": "ice"}.get(fluid, f"solid {fluid}")
    guard.refuse(
        (-np.inf == T) & limited.reshape(guard.shape),
        lambda point: (
            f"From T = {point['T']:.10g} K and P = {point['P']:.10g} Pa, the outlet at {point['P_out']:.10g} Pa "
            f"would hold {solid}, which forms at {point.of(frost.T.reshape(guard.shape)):.1f} K. "
            f"Warm the inlet, or raise P_out.{unit_slip(point['P_out'], np.inf, np.inf, 'Pa')}"
        ),
        extrapolates=False,
    )


def _refuse_cold_gas(guard: Guard, fluid: str, T: Array, frost: Frost) -> Any:
    T_frost = frost.T.reshape(guard.shape)
    cold = (T_frost > 0) & (T_frost <= T) & (frost.T_triple > T) & ~guard.refused
    guard.refuse(
        cold,
        lambda point: (
            f"The outlet is all gas, at {point.of(T):.2f} K. That is above its frost point, {point.of(T_frost):.1f} K, "
            f"but below the triple point of {fluid}, {frost.T_triple:.10g} K, where the equation's range ends."
        ),
    )
    return cold


@contextmanager
def _at_the_outlet() -> Iterator[None]:
    """So that a limit's T and P are not taken for the inlet's."""
    notes: list[Note] = []
    token = gathered.set(notes)
    try:
        yield
    except RangeError as error:
        raise RangeError(f"At the outlet: {error}") from None
    finally:
        gathered.reset(token)
    if notes:
        remark(
            lambda: [re.sub(f"^({NO_VALUE}|{EXTRAPOLATED})", r"\1At the outlet: ", n) for n in worded(notes)]
        )
