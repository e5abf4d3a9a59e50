# %% [markdown]
# # The ideal gas
#
# The part of the Helmholtz energy that depends on temperature alone, from each fluid's reference
# equation. It gives the ideal-gas heat capacity to every equation of state here. Terms that only fix the
# zeros of energy and entropy are left out.

# %%
import sympy as sp

from gassol_derive import Expr, Module, define, diff, publication, select
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS, inverse_temperature
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, T

module = Module("ideal_gas", "The ideal-gas part of each species' Helmholtz energy.")

SOURCES = REFERENCE_EQUATIONS | {
    "H2S": "lemmon_span_2006_h2s",
    "C2H6": "buecker_wagner_2006",
    "SF6": "guder_wagner_2009",
    "D2": "richardson_2014",
}
MONATOMIC = ("He", "Ne", "Kr", "Xe")


def ideal_part(fluid: str) -> Expr:
    if fluid in MONATOMIC:
        return -sp.Rational(3, 2) * sp.log(T)
    source = publication(SOURCES[fluid])
    tau = inverse_temperature(source.constants["Tc"])
    shapes = {
        "log": lambda _: sp.log(tau),
        "power": lambda t: tau**t,
        "einstein": lambda t: define("vibration", sp.log(1 - sp.exp(-t * tau))),
    }
    return define(
        "alpha_o", sp.Add(*(row["n"] * shapes[row["term"]](row["t"]) for row in source.tables["ideal"]))
    )


def ideal_part_of(species: Expr, among: list[str] | None = None) -> Expr:
    return select("alpha_o", species, {fluid: ideal_part(fluid) for fluid in among or MOLAR_MASS})


for fluid in ("He", "Ar"):
    module.prove(f"{fluid}: cv = 3R/2", diff(-(T**2) * diff(ideal_part(fluid), T), T), sp.Rational(3, 2))

# %%
module
