# %% [markdown]
# # Species, and the symbols that every notebook shares
#
# A notebook states a model once, in SymPy, and derives the rest. What it declares on its `Module` becomes
# `gassol_generated.<name>`, and the same in C and Fortran. This one holds what they all start from: the
# variables of state, the gas constant and the species. Everything is in SI units, and every number is an
# exact fraction until code is written.
#
# Five calls make up most of any notebook:
#
# | call | does |
# | --- | --- |
# | `define(label, value)` | names a result. It stays one symbol, in what is shown and in the generated code |
# | `diff(result, T)` | differentiates through the names, by the chain rule |
# | `module.show(result)` | typesets that very object, in the signs given to `module.notation` |
# | `module.prove(name, left, right)` | has SymPy reduce an identity to 0, or stops the build |
# | `module.formula(...)` | declares a function to generate; `part` marks a piece of it as a function of its own |

# %%
from functools import cache

import sympy as sp

from gassol_derive import Expr, Module, SpeciesVariable, Variable, constant, pick, publication, tabulate

# %%
module = Module("species", "Names, molar masses and critical points of the species.")
data = publication("species")

# %%
T = Variable("T", "K", "temperature", positive=True)
P = Variable("P", "Pa", "pressure", positive=True)
gas = SpeciesVariable("gas", "", "the dissolved gas")
solvent = SpeciesVariable("solvent", "", "the solvent")

R = constant("R", data.constants["R"], "J/(mol K)")
BAR, ATMOSPHERE, MPA, GPA = 10**5, 101325, 10**6, 10**9  # in Pa
ICE_POINT = sp.Rational("273.15")  # K

module.notation(
    R=("R", "the gas constant"),
    M=("M", "molar mass"),
    Tc=("T_c", "critical temperature"),
    Pc=("P_c", "critical pressure"),
    rho_c=(r"\rho_c", "critical density"),
)
module.show(R)

# %% [markdown]
# ## The species
#
# Each one's constants are those of its reference equation of state. The table's units are converted here, once.

# %%
MOLAR_MASS = {name: value / 1000 for name, value in data.column("species", "M").items()}
CRITICAL_TEMPERATURE = data.column("species", "Tc")
CRITICAL_PRESSURE = {name: value * MPA for name, value in data.column("species", "Pc").items()}
ACENTRIC_FACTOR = data.column("species", "omega")

tabulate(
    lambda: [
        {
            "species": name,
            "$M$, g/mol": MOLAR_MASS[name] * 1000,
            "$T_c$, K": CRITICAL_TEMPERATURE[name],
            "$P_c$, MPa": CRITICAL_PRESSURE[name] / MPA,
            r"acentric factor $\omega$": ACENTRIC_FACTOR[name],
        }
        for name in MOLAR_MASS
    ],
    digits=10,
)

# %% [markdown]
# A species is an argument like any other. `pick` makes a column of the table one symbol, whose value the
# generated code looks up, so a derivation is done once for all species.


# %%
@cache
def molar_mass(species: Expr) -> Expr:
    return pick("M", MOLAR_MASS, species, "kg/mol")


# %% [markdown]
# The runtime finds a species by its formula, its CAS number or a name, in these records.

# %%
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
