"""An equation in a folder that an earlier release derived. It has no generated guards, and no enthalpy."""

from typing import Any

import numpy as np

from ...core.guards import Guard
from ...engine.catalog import BUILT_IN, Catalog, Record
from ...errors import DataError
from ..solvents import refuse_supercritical


def enforce_limits(guard: Guard, formula: str, equation: str, fluid: str, limits: Record) -> None:
    if __name__ in guard.applied:
        return
    guard.applied.add(__name__)
    if formula == "saturation":
        refuse_supercritical(guard, fluid, limits["Tc"])
    guard.within("T", limits["T_min"], limits["T_max"], "K", f"{equation} for {fluid}")
    guard.positive("T", "K")
    if "density" in guard.arguments:
        guard.positive("density", "kg/m3")
    if "P" in guard.arguments:
        guard.positive("P", "Pa")
        guard.within("P", 0, limits["P_max"], "Pa", f"{equation} for {fluid}")


def explain_phase(guard: Guard, density: Any, side: float, equation: str, fluid: str) -> None:
    lacks = f"By {equation}, {fluid} has no {'liquid' if side > 0 else 'vapor'} state"
    guard.refuse(
        guard.unexplained(density) & bool(side),
        lambda point: f"{lacks} at T = {point['T']:.10g} K and P = {point['P']:.10g} Pa.",
        extrapolates=False,
    )


def enforce_outputs(guard: Guard, equation: Any, outputs: dict[str, Any]) -> None:
    """The limits of a state that was given by its density."""
    if "guards" in equation.formula("properties").record:
        return
    P, P_max = outputs["pressure"], equation.constants["P_max"]
    guard.refuse(
        outputs["compressibility"] < 0,
        lambda point: (
            f"At T = {point['T']:.10g} K, {equation.fluid} of {point['density']:.10g} kg/m3 is no stable phase."
        ),
        extrapolates=False,
    )
    guard.refuse(
        (P <= 0) | (P_max < P),
        lambda point: (
            f"P = {point.of(P):.10g} Pa is outside the range of {equation.name}, 0 to {P_max:.10g} Pa."
        ),
    )


def critical_density(equation: Any) -> float:
    """Where the records lack it. An equation with no critical point describes a gas."""
    if "Tc" not in (known := equation.constants):
        return np.inf
    return equation.evaluate("density", known["Tc"], known["Pc"], 0.0)["density"]


def require_caloric(catalog: Catalog, name: str) -> None:
    if catalog is not BUILT_IN and all(record["name"] != "caloric" for record in catalog.records("formula")):
        raise DataError(
            f"{name} was derived by an earlier gassol, which gave it no enthalpy, entropy or Joule-Thomson "
            "coefficient. Run gassol derive on its file again."
        )
