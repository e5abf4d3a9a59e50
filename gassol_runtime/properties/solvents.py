"""The solvents' saturated vapour: its pressure, and a solute's fugacity coefficient in it."""

from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike

from ..core.guards import Array, Guard, OutOfRange, Value, plain
from ..engine.calls import public
from ..engine.catalog import Record, formula, named_records, records
from ..engine.guarding import enforce, evaluate
from ..errors import UnknownSpeciesError
from .species import resolve


def solvent_record(name: Any) -> Record:
    """name, T_min and Tc."""
    known = named_records("solvent")
    if (solvent := resolve(name)) not in known:
        raise UnknownSpeciesError(f"{solvent} is not a solvent here. Choose from: {', '.join(known)}.")
    return known[solvent]


def refuse_supercritical(guard: Guard, solvent: str, Tc: float) -> None:
    """For a model that has its limits as plain numbers."""
    guard.refuse(
        guard.outside("T", -np.inf, Tc),
        lambda point: (
            f"T = {point['T']:.10g} K is above the critical point of {solvent}, {Tc:.10g} K, where there is no liquid."
        ),
        extrapolates=False,
    )


def require_liquid(guard: Guard, solvent: str) -> None:
    """Keep the guard's T on the solvent's saturation curve."""
    enforce(guard, formula("saturation", "vapor_pressure"), solvent=solvent_record(solvent)["name"])


def boiling_pressure(solvent: str, T: Any) -> Any:
    """`vapor_pressure` with no guard, for a solvent's exact formula."""
    return formula("saturation", "vapor_pressure")(solvent, T)[0]


@overload
def vapor_pressure(solvent: str, T: float, *, out_of_range: OutOfRange = ...) -> float: ...
@overload
def vapor_pressure(solvent: str, T: ArrayLike, *, out_of_range: OutOfRange = ...) -> Array: ...
@public()
def vapor_pressure(solvent: str, T: ArrayLike, *, out_of_range: OutOfRange = "raise") -> Value:
    """The vapour pressure of H2O, D2O or CO2 in Pa, by the equation that the Henry correlations use.

    >>> round(vapor_pressure("water", 373.124))
    101324
    """
    guard, solvent = Guard(out_of_range, T=T), solvent_record(solvent)["name"]
    require_liquid(guard, solvent)
    return plain(boiling_pressure(solvent, guard["T"]))


@public()
def infinite_dilution_fugacity(
    gas: str, T: ArrayLike, solvent: str = "H2O", *, out_of_range: OutOfRange = "raise"
) -> Value:
    """The gas's fugacity coefficient at infinite dilution in the solvent's saturated vapour.

    It comes from multi-fluid models in CO2, and from Peng-Robinson with the papers' kij in H2O and D2O.

    >>> round(infinite_dilution_fugacity("N2", 273.13, "CO2"), 2)
    1.12
    """
    gas, solvent = resolve(gas), solvent_record(solvent)["name"]
    known = next(record["gases"] for record in records("infinite_dilution") if record["solvent"] == solvent)
    if gas not in known:
        raise UnknownSpeciesError(
            f"There are no interaction parameters for {gas} in {solvent} vapour. They exist for: {', '.join(known)}."
        )
    guard = Guard(out_of_range, T=T)
    coefficient = formula("infinite_dilution", "fugacity_coefficient")
    return plain(evaluate(guard, coefficient, "The fugacity coefficient", solvent=solvent, gas=gas)["phi"])
