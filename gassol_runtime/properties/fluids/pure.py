"""Properties of a pure fluid, in one phase or at saturation."""

from collections.abc import Callable
from functools import partial
from typing import Any, Generic, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import CHUNK, Array, Guard, OutOfRange, Value, in_chunks, plain
from ...core.notes import remark
from ...core.values import Loan, Spare, handed, lazy
from ...engine.calls import public
from ...engine.results import Result, TupleResult, V, derived
from ...errors import UnknownSpeciesError
from .equations import Equation, find_equation, phase_code


class Fluid(Result[V]):
    """The state that `fluid` found. Heat capacities are molar."""

    _formula = "properties"
    _units = {"fugacity_coefficient": "1"}

    name: str
    eos: str
    citation: str
    T: V
    P: V
    _equation: Equation
    _side: float
    _density: Any

    def __init__(self, equation: Equation, T: Array, P: Array, density: Any, side: float = 0.0) -> None:
        self._keep(name=equation.fluid, eos=equation.name, citation=equation.record["citation"])
        if np.size(density) <= CHUNK:
            self._keep(_density=plain(density))
        else:
            self._keep(_density=Loan(density), _lost=np.packbits(np.isnan(density)))
        self._keep(_equation=equation, _side=side, T=plain(T.copy()), P=plain(P.copy()))

    def _solve_again(self) -> Any:
        T, P = np.broadcast_arrays(self._own("T"), self._own("P"))
        lost = np.unpackbits(self._own("_lost"), count=T.size).view(bool).reshape(T.shape)
        return in_chunks(partial(_solve, self._equation, self._side), T, P, lost)

    @property
    def density(self) -> V:
        """kg/m3."""
        return self._density.lend(self._solve_again) if isinstance(self._density, Loan) else self._density

    def _at(self, T: Any, P: Any, density: Any) -> dict[str, Any]:
        values = self._equation.evaluate("properties", T, density)
        return values | {"fugacity_coefficient": values["fugacity"] / P}

    @lazy
    def _all(self) -> dict[str, Any]:
        return self._at(self._own("T"), self._own("P"), self._density)

    def _compute(self, pick: Callable[[Any, dict[str, Any]], Any]) -> Any:
        if not isinstance(self._density, Loan):
            return pick(self._own("T"), self._all)
        state = self._own("T"), self._own("P"), self._density.kept(self._solve_again)
        return in_chunks(lambda T, P, density: pick(T, self._at(T, P, density)), *state)

    def compute(self, pick: Callable[[Any, dict[str, Any]], Any]) -> V:
        """Apply pick(T, properties). A large array is worked through in parts, and the rest is not kept."""
        return self._compute(lambda T, values: pick(handed(T), handed(values)))

    def _value(self, name: str) -> Any:
        values = self._compute(lambda _, values: values[name])
        return Spare(values) if isinstance(self._density, Loan) else values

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
@public()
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
    if side and np.count_nonzero(guard["T"] > (Tc := equation.constants.get("Tc", np.inf))):
        remark(
            f"Above {Tc:.10g} K {equation.fluid} has only one fluid phase, so phase={phase!r} has no effect there."
        )
    return _state(equation, guard, side)


@public()  # so that what it lets pass is not noted for its caller
def fluid_anywhere(equation: Equation, T: Any, P: Any) -> Fluid[Any]:
    """The stable phase, for a caller that keeps to a range of its own."""
    return _state(equation, Guard("extrapolate", T=T, P=P), 0.0)


def _state(equation: Equation, guard: Guard, side: float) -> Fluid[Any]:
    equation.enforce(guard, "density", phase=side)
    T, P = guard.arguments["T"], guard.arguments["P"]
    density = in_chunks(partial(_solve, equation, side), T, P, guard.refused)
    equation.explain(guard, density, side)
    if equation.record.get("gas_only"):
        equation.enforce(guard, "density", density=density)
        density = guard.without_refused(density)
    return Fluid(equation, T, P, density, side)


def _solve(equation: Equation, side: float, T: Any, P: Any, refused: Any) -> Any:
    T = np.where(refused, np.nan, T) if np.any(refused) else T
    return equation.evaluate("density", T, P, side)["density"]


class _Saturation(NamedTuple, Generic[V]):
    pressure: V
    liquid_density: V
    vapor_density: V
    fugacity: V


class Saturation(TupleResult, _Saturation[V]):
    """Pa and kg/m3."""

    _formula = "saturation"
    _units = {"fugacity": "Pa"}


@overload
def saturation(
    name: str, T: float, eos: Any = ..., *, out_of_range: OutOfRange = ...
) -> Saturation[float]: ...
@overload
def saturation(
    name: str, T: ArrayLike, eos: Any = ..., *, out_of_range: OutOfRange = ...
) -> Saturation[Array]: ...
@public()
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
    equation.enforce(guard, "saturation")
    values = equation.evaluate("saturation", guard["T"])
    guard.converged(values["pressure"], f"Saturation of {equation.fluid}")
    return Saturation(
        *(plain(values[key]) for key in ("pressure", "liquid_density", "vapor_density", "vapor_fugacity"))
    )


class _Virial(NamedTuple):
    B: Value
    C: Value


class Virial(TupleResult, _Virial):
    """m3/mol and m6/mol2."""

    _formula = "virial_coefficients"


@public()
def virial_coefficients(
    name: str, T: ArrayLike, eos: Any = None, *, out_of_range: OutOfRange = "raise"
) -> Virial:
    """The second and third virial coefficients that the equation of state implies.

    >>> round(virial_coefficients("CO2", 300.0).B * 1e6, 1)
    -121.3
    """
    equation, guard = find_equation(name, eos), Guard(out_of_range, T=T)
    equation.enforce(guard, "virial_coefficients")
    return Virial(*map(plain, equation.evaluate("virial_coefficients", guard["T"]).values()))
