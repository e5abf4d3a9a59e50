"""Properties of a pure fluid, in one phase or at saturation."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, Generic, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import CHUNK, Array, Guard, OutOfRange, Value, in_chunks, plain
from ...core.results import Result, V, derived
from ...errors import UnknownSpeciesError
from ..solvents import refuse_supercritical
from .equations import Equation, find_equation, phase_code

_LIQUID_MARGIN = 1.1  # a cubic's vapour pressure is within this factor of the true one


class Fluid(Result[V]):
    """The state that `fluid` found. Heat capacities are molar."""

    def __init__(self, equation: Equation, T: Array, P: Array, density: Any) -> None:
        self._equation, self.name, self.eos = equation, equation.fluid, equation.name
        self.citation: str = equation.record["citation"]
        self.T: V = plain(T.copy())
        self.P: V = plain(P.copy())
        self.density: V = plain(density)
        if np.ndim(density):
            density.flags.writeable = False  # the other properties are yet to be computed from it

    def _at(self, T: Any, P: Any, density: Any) -> dict[str, Any]:
        values = self._equation.evaluate("properties", T, density)
        return values | {"fugacity_coefficient": values["fugacity"] / P}

    @cached_property
    def _all(self) -> dict[str, Any]:
        return self._at(self.T, self.P, self.density)

    def compute(self, pick: Callable[[Any, dict[str, Any]], Any]) -> V:
        """Apply pick(T, properties). A large array is worked through in parts, and the rest is not kept."""
        if np.size(self.density) <= CHUNK:
            return pick(self.T, self._all)
        return in_chunks(lambda T, P, density: pick(T, self._at(T, P, density)), self.T, self.P, self.density)

    def _value(self, name: str) -> Any:
        return self.compute(lambda _, values: values[name])

    molar_volume = derived("molar_volume", "m3/mol.")
    Z = derived("Z", "The compressibility factor.")
    fugacity = derived("fugacity", "Pa.")
    fugacity_coefficient = derived("fugacity_coefficient", "Fugacity over pressure.")
    expansivity = derived("expansivity", "Isobaric, 1/K.")
    compressibility = derived("compressibility", "Isothermal, 1/Pa.")
    cp = derived("cp", "J/(mol K).")
    cv = derived("cv", "J/(mol K).")
    speed_of_sound = derived("speed_of_sound", "m/s.")
    internal_pressure = derived("internal_pressure", "T dP/dT - P at constant volume, in Pa.")
    hildebrand = derived(
        "hildebrand", "The root of the internal pressure in MPa^0.5; NaN where that is negative."
    )

    def __repr__(self) -> str:
        return f"<Fluid {self.name} by {self.eos}, density {np.array2string(np.asarray(self.density), threshold=6)} kg/m3>"


@overload
def fluid(
    name: str, T: float, P: float, eos: Any = ..., phase: str | None = ..., *, out_of_range: OutOfRange = ...
) -> Fluid[float]: ...
@overload
def fluid(
    name: str,
    T: ArrayLike,
    P: ArrayLike,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    out_of_range: OutOfRange = ...,
) -> Fluid[Array]: ...
def fluid(
    name: str,
    T: ArrayLike,
    P: ArrayLike,
    eos: Any = None,
    phase: str | None = None,
    *,
    out_of_range: OutOfRange = "raise",
) -> Fluid[Any]:
    """A pure fluid at T and P: the stable phase, or with `phase` the "liquid" or "vapor", even if metastable.

    >>> round(fluid("CO2", 300.0, 10e6).density, 3)
    801.616
    """
    equation, side = find_equation(name, eos), phase_code(phase)
    guard = Guard(out_of_range, T=T, P=P)
    equation.guard_state(guard)
    if equation.record.get("gas_only"):
        _refuse_liquid(guard, equation, side)

    def solve(T: Any, P: Any, refused: Any) -> Any:
        T = np.where(refused, np.nan, T) if np.any(refused) else T
        density = equation.evaluate("density", T, P, side)["density"]
        if side and "critical_density" in equation.constants:  # a cubic gives its only root, whichever it is
            other_phase = side * (density - equation.constants["critical_density"]) < 0
            density = np.where((equation.constants["Tc"] > T) & other_phase, np.nan, density)
        return density

    T, P = guard.arguments["T"], guard.arguments["P"]
    density = in_chunks(solve, T, P, guard.refused)
    if side or equation.record.get("gas_only"):
        guard.refuse(
            guard.unexplained(density),
            lambda point: (
                f"By {equation.name}, {equation.fluid} has no {phase or 'gas'} state at T = {point['T']:.10g} K and P = {point['P']:.10g} Pa."
            ),
            extrapolates=False,
        )
    guard.converged(density, f"The density of {equation.fluid}")
    return Fluid(equation, T, P, density)


def _refuse_liquid(guard: Guard, equation: Equation, side: float) -> None:
    """An equation for gases would answer for a liquid's T and P with a metastable vapour."""
    cubic = find_equation(equation.fluid, "peng_robinson")

    def is_liquid(T: Any, P: Any) -> Any:
        dense = (
            cubic.evaluate("density", T, P / _LIQUID_MARGIN, 0.0)["density"]
            > cubic.constants["critical_density"]
        )
        return (cubic.constants["Tc"] > T) & (dense | (side > 0))

    if side >= 0:
        guard.refuse(
            in_chunks(is_liquid, guard.arguments["T"], guard.arguments["P"], dtype=bool),
            lambda point: (
                f"{equation.name} describes gases, not liquid {equation.fluid} at T = {point['T']:.10g} K and P = {point['P']:.10g} Pa."
            ),
            extrapolates=False,
        )


class Saturation(NamedTuple, Generic[V]):
    """Pa and kg/m3."""

    pressure: V
    liquid_density: V
    vapor_density: V
    fugacity: V


@overload
def saturation(
    name: str, T: float, eos: Any = ..., *, out_of_range: OutOfRange = ...
) -> Saturation[float]: ...
@overload
def saturation(
    name: str, T: ArrayLike, eos: Any = ..., *, out_of_range: OutOfRange = ...
) -> Saturation[Array]: ...
def saturation(
    name: str, T: ArrayLike, eos: Any = None, *, out_of_range: OutOfRange = "raise"
) -> Saturation[Any]:
    """The coexisting liquid and vapour, solved from the equation of state itself.

    >>> round(saturation("CO2", 303.899).pressure)
    7338466
    """
    equation, guard = find_equation(name, eos), Guard(out_of_range, T=T)
    if equation.record.get("gas_only") or equation.constants.get("Tc", 0) <= equation.constants.get(
        "T_min", 0
    ):
        raise UnknownSpeciesError(
            f"{equation.name} has no liquid in its range, so no saturation states. Choose another eos."
        )
    Tc = equation.constants["Tc"]
    refuse_supercritical(guard, equation.fluid, Tc)
    equation.guard_temperature(guard)
    guard.within(
        "T", equation.constants.get("T_saturation_min", 0), Tc, "K", f"saturation by {equation.name}"
    )
    values = equation.evaluate("saturation", guard["T"])
    guard.converged(values["pressure"], f"Saturation of {equation.fluid}")
    return Saturation(
        *(plain(values[key]) for key in ("pressure", "liquid_density", "vapor_density", "vapor_fugacity"))
    )


class Virial(NamedTuple):
    """m3/mol and m6/mol2."""

    B: Value
    C: Value


def virial_coefficients(
    name: str, T: ArrayLike, eos: Any = None, *, out_of_range: OutOfRange = "raise"
) -> Virial:
    """The second and third virial coefficients that the equation of state implies.

    >>> round(virial_coefficients("CO2", 300.0).B * 1e6, 1)
    -121.3
    """
    equation, guard = find_equation(name, eos), Guard(out_of_range, T=T)
    equation.guard_temperature(guard)
    return Virial(*map(plain, equation.evaluate("virial_coefficients", guard["T"]).values()))
