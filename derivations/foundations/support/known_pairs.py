"""The guard of a model that has parameters for some gases in each solvent."""

from collections.abc import Mapping, Sequence

import sympy as sp

from gassol_derive import Expr, is_species, well_formed
from gassol_derive.guards import Guard
from gassol_derive.notebooks.foundations.species import gas, solvent


def known_pairs(gases: Mapping[str, Sequence[str] | None]) -> Guard:
    """`gases` lists them by solvent; None stands for any."""

    def among(names: Sequence[str] | None) -> Expr:
        return sp.true if names is None else sp.Or(*(is_species(gas, name) for name in names))

    pairs = (sp.And(is_species(solvent, name), among(names)) for name, names in gases.items())
    return well_formed(sp.Or(*pairs), "There are no parameters for {gas} in {solvent}.")
