"""What a measurement must be before it is reduced."""

import sympy as sp

from gassol_derive import Variable, is_species, positive, require, well_formed
from gassol_derive.guards import guarded
from gassol_derive.notebooks.foundations.saturation import WATERS
from gassol_derive.notebooks.foundations.species import gas, solvent

GAS_IN_WATER = [
    well_formed(
        sp.Or(*(is_species(solvent, name) for name in WATERS)), "The solvent is H2O or D2O, not {solvent}."
    ),
    well_formed(
        sp.And(*(~is_species(gas, name) for name in WATERS)), "{gas} is a solvent here, not a dissolved gas."
    ),
]


def fraction(label: str, meaning: str) -> Variable:
    """A gas's mole fraction, of which some must be there."""
    variable = positive(Variable(label, "1", meaning))
    return guarded(variable, require(variable <= 1, f"{label} = {{{label}:g}} is not a mole fraction."))
