"""Properties of a pure fluid, in one phase or at saturation."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any, Generic, NamedTuple, cast, overload

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import POLICIES, Array, Guard, OutOfRange, Value, in_chunks, plain
from ...core.notes import remark
from ...engine.calls import few, public
from ...engine.derived import published_names
from ...engine.guarding import at_once
from ...engine.results import TupleResult, V
from ...errors import DataError, GassolError, UnknownSpeciesError
from .equations import Equation, find_equation, phase_code
from .old_folders import enforce_outputs
from .pure_state import Fluid, phases_of, solve_density
from .stream_model import is_mixture
from .streams import Stream, stream
from .two_phases import has_liquid, of_the_whole, split_at_density


@lru_cache(maxsize=256)
def _density_kernel(name: str, eos: str | None) -> tuple[Equation, Callable[..., Any]] | None:
    """Only a published equation: a folder of the user's may change."""
    if eos is None or eos in published_names():
        with suppress(GassolError):
            equation = find_equation(name, eos)
            return equation, partial(equation.formula("density").kernel.checked, *equation.species)
    return None


def _short_fluid(
    name: Any,
    T: Any,
    P: Any = None,
    eos: Any = None,
    phase: Any = None,
    *,
    density: Any = None,
    out_of_range: Any = "raise",
) -> Fluid[Any] | None:
    is_plain = type(name) is str and (eos is None or type(eos) is str) and phase is None and density is None
    if is_plain and out_of_range in POLICIES and (route := _density_kernel(name, eos)):
        T, P = few(T), few(P)
        if found := route[1](T, P, 0.0):
            return Fluid(route[0], T, P, found[0])
    return None


@overload
def fluid(
    name: str,
    T: float,
    P: float | None = ...,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    density: float | None = ...,
    out_of_range: OutOfRange = ...,
) -> Fluid[float]: ...
@overload
def fluid(
    name: str,
    T: ArrayLike,
    P: ArrayLike | None = ...,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    density: ArrayLike | None = ...,
    out_of_range: OutOfRange = ...,
) -> Fluid[Array]: ...
@overload
def fluid(
    name: Mapping[str, float],
    T: float,
    P: float,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    out_of_range: OutOfRange = ...,
) -> Stream[float]: ...
@overload
def fluid(
    name: Mapping[str, ArrayLike],
    T: ArrayLike,
    P: ArrayLike,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    out_of_range: OutOfRange = ...,
) -> Stream[Array]: ...
@public(short=_short_fluid)
def fluid(
    name: str | Mapping[str, ArrayLike],
    T: ArrayLike,
    P: ArrayLike | None = None,
    eos: Any = None,
    phase: str | None = None,
    *,
    density: ArrayLike | None = None,
    out_of_range: OutOfRange = "raise",
) -> Fluid[Any] | Stream[Any]:
    """A fluid at T and P: the stable state, or with `phase` the "liquid" or "vapor", even if metastable.

    `name` is a pure fluid's, or a dict of mole fractions; a mixture may be two phases.

    For a pure fluid, `density` in kg/m3 may stand in for P. Between those of the saturated phases, it is both.

    >>> round(fluid("CO2", 300.0, 10e6).density, 3)
    801.616
    >>> vessel = fluid("CO2", 293.15, density=600.0)
    >>> round(vessel.P), round(vessel.vapor_fraction, 3)
    (5729053, 0.097)
    >>> stream = fluid({"CO2": 0.95, "N2": 0.05}, 290.0, 6.5e6)
    >>> round(stream.density, 1), round(stream.vapor_fraction, 3), round(stream.y["N2"], 3)
    (404.3, 0.348, 0.096)
    """
    if (P is None) == (density is None):
        raise DataError(f"Give P in Pa or density in kg/m3{'' if P is None else ', not both'}.")
    if is_mixture(name, eos):
        if P is None:
            raise DataError("A mixture's state is found from T and P. Give P in Pa in place of density.")
        return stream(name, T, P, phase_code(phase), out_of_range)
    equation, side = find_equation(name, eos), phase_code(phase)
    guard = (
        Guard(out_of_range, T=T, P=P)
        if P is not None
        else Guard(out_of_range, T=T, density=cast(ArrayLike, density))
    )
    if side and np.count_nonzero(guard["T"] > (Tc := equation.constants.get("Tc", np.inf))):
        remark(
            f"Above {Tc:.10g} K {equation.fluid} has only one fluid phase, so phase={phase!r} has no effect there."
        )
    return (at_pressure if density is None else _at_density)(equation, guard, side)


@public()  # so that what it lets pass is not noted for its caller
def fluid_anywhere(equation: Equation, T: Any, P: Any) -> Fluid[Any]:
    """The stable phase, for a caller that keeps to a range of its own."""
    return at_pressure(equation, Guard("extrapolate", T=T, P=P), 0.0)


def at_pressure(equation: Equation, guard: Guard, side: float) -> Fluid[Any]:
    if found := at_once(guard, equation.formula("density"), fluid=equation.fluid, phase=side):
        return Fluid(equation, guard.arguments["T"], guard.arguments["P"], found["density"], side)
    equation.enforce(guard, "density", phase=side)
    T, P = guard.arguments["T"], guard.arguments["P"]
    density = in_chunks(partial(solve_density, equation, side), T, P, guard.refused)
    equation.explain(guard, density, side)
    if equation.record.get("gas_only"):
        equation.enforce(guard, "density", density=density)
        density = guard.without_refused(density)
    return Fluid(equation, T, P, density, side)


def _at_density(equation: Equation, guard: Guard, side: float) -> Fluid[Any]:
    equation.enforce(guard, "properties")
    split = None if side else split_at_density(equation, guard)
    T, density = guard["T"], np.broadcast_to(guard["density"], guard.shape)
    if side:
        thin = phases_of(equation, density)["vapor_fraction"]
        guard.refuse(
            (equation.constants.get("Tc", 0) > T) & (thin == (side > 0)),
            lambda point: (
                f"At T = {point['T']:.10g} K, {equation.fluid} of {point['density']:.10g} kg/m3 is too "
                f"{'thin for a liquid' if side > 0 else 'dense for a vapor'}. Leave phase out."
            ),
            extrapolates=False,
        )
    values = of_the_whole(equation, "properties", T, density, split)
    single = np.where(np.isnan(split.vapor_fraction) if split else True, guard["density"], np.nan)
    outputs = {key: guard.without_refused(values[key]) for key in ("pressure", "Z", "compressibility")}
    equation.enforce(guard, "properties", density=single, **outputs)
    if equation.record.get("gas_only"):  # it knows that the gas condenses only by the pressure
        equation.enforce(guard, "density", P=guard.without_refused(outputs["pressure"]), phase=side)
    enforce_outputs(guard, equation, outputs)
    P = guard.without_refused(np.asarray(outputs["pressure"]))
    guard.converged(np.where(guard.refused, 0, P), f"The pressure of {equation.fluid}")
    return Fluid(equation, guard.arguments["T"], P, np.where(np.isnan(P), np.nan, density), None, split)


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
    if not has_liquid(equation):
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
