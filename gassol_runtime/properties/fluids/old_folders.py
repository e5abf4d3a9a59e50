"""The guards of an equation in a folder that was derived before guards were generated. It has its limits as numbers."""

from typing import Any

from ...core.guards import Guard
from ...engine.catalog import Record
from ..solvents import refuse_supercritical


def enforce_limits(guard: Guard, formula: str, equation: str, fluid: str, limits: Record) -> None:
    if __name__ in guard.applied:
        return
    guard.applied.add(__name__)
    if formula == "saturation":
        refuse_supercritical(guard, fluid, limits["Tc"])
    guard.within("T", limits["T_min"], limits["T_max"], "K", f"{equation} for {fluid}")
    guard.positive("T", "K")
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
