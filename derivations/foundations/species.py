# %% [markdown]
# # Species, and the symbols that every notebook shares
#
# A notebook declares formulas on a `Module`; the build turns that into `gassol_generated.<name>`.
# `define` gives an intermediate result a name, and `diff` differentiates through such names.

# %%
import sympy as sp

from gassol_derive import Expr, Module, SpeciesVariable, Variable, constant, pick, publication

module = Module("species", "Names, molar masses and critical points of the species.")
data = publication("species")

T = Variable("T", "K", "temperature", positive=True)
P = Variable("P", "Pa", "pressure", positive=True)
gas = SpeciesVariable("gas", "", "the dissolved gas")
solvent = SpeciesVariable("solvent", "", "the solvent")

module.notation(
    R=("R", "the gas constant"),
    M=("M", "molar mass"),
    Tc=("T_c", "critical temperature"),
    Pc=("P_c", "critical pressure"),
    rho_c=(r"\rho_c", "critical density"),
)

R = constant("R", data.constants["R"], "J/(mol K)")
BAR, ATMOSPHERE, MPA, GPA = 10**5, 101325, 10**6, 10**9  # in Pa
ICE_POINT = sp.Rational("273.15")  # K

# %% [markdown]
# The table's units are converted here, once.

# %%
MOLAR_MASS = {name: value / 1000 for name, value in data.column("species", "M").items()}
CRITICAL_TEMPERATURE = data.column("species", "Tc")
CRITICAL_PRESSURE = {name: value * MPA for name, value in data.column("species", "Pc").items()}
ACENTRIC_FACTOR = data.column("species", "omega")


def molar_mass(species: Expr) -> Expr:
    return pick("M", MOLAR_MASS, species, "kg/mol")


for row in data.tables["species"]:
    name = row["gas"]
    module.record(
        "species",
        formula=name,
        cas=row["cas"],
        names=row["names"].replace("_", " ").split(","),
        molar_mass=MOLAR_MASS[name],
        Tc=CRITICAL_TEMPERATURE[name],
        Pc=CRITICAL_PRESSURE[name],
    )

# %%
module
