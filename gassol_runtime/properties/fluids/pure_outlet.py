"""A pure fluid at a pressure and the enthalpy of its inlet."""

from typing import Any

import numpy as np

from ...core.guards import Array, Guard
from ...engine.catalog import formula
from .equations import Equation
from .frost import frost_point
from .outlet_limits import at_the_outlet, refuse_cold_gas, refuse_solid
from .pure import Fluid, at_pressure
from .search import ENTHALPY_TOLERANCE, Excess, Root, at_points, flat, rising_root
from .two_phases import Split, has_liquid

_CRITICAL_BLUR = 3e-9  # nearer to the critical pressure, rounding hides which density an isobar has


def pure_outlet(equation: Equation, guard: Guard, side: float) -> Fluid[Any]:
    inlet = at_pressure(equation, guard, side).enthalpy
    enthalpy, T_in, P = flat(guard, inlet, guard["T"], guard["P_out"])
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
    root = rising_root(excess, start, coldest, np.inf, ENTHALPY_TOLERANCE)
    ends = np.where(wet, ends, _beside(root, state))
    (H_cold, rho_cold), (H_warm, rho_warm) = ends
    share, density = formula("throttling", "split_at_enthalpy")(enthalpy, H_cold, H_warm, rho_cold, rho_warm)

    T = np.where(wet, T, np.where(np.isnan(density) & np.isfinite(root.T), np.nan, root.T)).reshape(
        guard.shape
    )
    refuse_solid(guard, equation.fluid, T, frost, sublimes | (lowest == frost.T))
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
    cold_gas = False if equation.record.get("shared") else refuse_cold_gas(guard, equation.fluid, T, frost)
    outlet = Guard(guard.policy, T=guard.without_refused(np.where(cold_gas, np.nan, T)), P=guard["P_out"])
    with at_the_outlet():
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
