# %% [markdown]
# # What a partial molar volume needs of the solvent
#
# The molar density and the compressibility of liquid water, and no more: a reduction asks for them at every
# point, and the full list of properties costs far more.

# %%
from gassol_derive import Expr, Module, define, points, select, substitute
from gassol_derive.notebooks.foundations.helmholtz import density
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.pure_fluid import reference_potential
from gassol_derive.notebooks.foundations.saturation import WATERS
from gassol_derive.notebooks.foundations.species import T, molar_mass, solvent

module = Module("compressed_water", "The molar density and compressibility of H2O and D2O.")
rho = define("rho", density / molar_mass(solvent))


def compressibility(name: str) -> Expr:
    potential = reference_potential(name)
    kappa, _ = potential.properties()["compressibility"]
    return substitute(kappa, {delta: define("delta", rho / potential.rho_r)})


# %%
kappa = select("kappa", solvent, {name: compressibility(name) for name in WATERS})
module.formula(
    "compressibility",
    "The molar density and the isothermal compressibility, by the solvent's reference equation.",
    [solvent, T, density],
    {"rho": (rho, "mol/m3"), "kappa": (kappa, "1/Pa")},
    source="iapws_95, and IAPWS 2017 for D2O",
    range="that of the reference equation",
    samples=[s for name in WATERS for s in points(2, solvent=name, T=(400, 600), density=(1050, 1100))],
)

# %%
module
