"""The partial molar volume of a dissolved gas."""

from numpy.typing import ArrayLike

from ...core.choices import choose
from ...core.guards import Guard, OutOfRange, Value, plain
from ...core.notes import remark
from ...engine.calls import public
from ...engine.catalog import formula, named_records
from ...errors import UnknownSpeciesError
from ..fluids.pure import fluid
from ..solvents import boiling_pressure, require_liquid
from ..species import resolve


@public()
def partial_molar_volume(
    gas: str,
    T: ArrayLike,
    P: ArrayLike | None = None,
    solvent: str = "H2O",
    model: str = "refit",
    *,
    out_of_range: OutOfRange = "raise",
) -> Value:
    """V2 at infinite dilution in liquid H2O or D2O, in m3/mol. Without P it is at the vapour pressure.

    It is the pressure derivative of Akinfiev and Diamond's chemical potential, with gassol's parameters
    ("refit") or the published ones ("akinfiev_diamond_2003"); or of perturbed hard spheres ("hard_sphere").

    >>> round(1e6 * partial_molar_volume("CH4", 373.15, 28e6), 1)
    40.9
    """
    gas, solvent = resolve(gas), resolve(solvent)
    if solvent not in ("H2O", "D2O"):
        raise UnknownSpeciesError(f"There are no partial molar volumes in {solvent}. Choose from: H2O, D2O.")
    known = named_records("partial_volume")
    chosen = known[choose("model", model, known, " of the partial molar volume")]
    if gas not in chosen["gases"]:
        raise UnknownSpeciesError(
            f"{chosen['name']} has no volume of {gas}. It has: {', '.join(chosen['gases'])}."
        )
    guard = Guard(out_of_range, T=T) if P is None else Guard(out_of_range, T=T, P=P)
    require_liquid(guard, solvent)
    boiling = boiling_pressure(solvent, guard["T"])
    pressure = boiling if P is None else guard["P"]
    water = fluid(solvent, guard["T"], pressure, phase="liquid", out_of_range=out_of_range)
    remark(*water.notes)
    volume = formula(chosen["module"], chosen["function"])
    rho, kappa = formula("compressed_water", "compressibility")(solvent, guard["T"], water.density)
    return plain(volume(gas, guard["T"], rho, kappa))
