# %% [markdown]
# # Hebach 2004: the density of CO2-saturated water
#
# Two polynomials in $T$ and $P$: Eq. 3 where the CO2 beside the water is denser than 468 kg/m³, and Eq. 4
# where it is not. They do not meet, by the authors' own account. The derivatives follow the *saturated*
# liquid, whose CO2 content changes with $T$ and $P$.

# %%
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Variable,
    Where,
    define,
    diff,
    numerical,
    points,
    publication,
    substitute,
)
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.notebooks.fluids import span_wagner
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.species import MPA, P, T

module = Module("hebach_2004", "The density of water saturated with CO2.")
data = publication("hebach_2004")
co2_density = Variable("co2_density", "kg/m3", "the density of pure CO2 at T and P")
p = define("p", P / MPA)


def branch(letter: str) -> Expr:
    rows = [row for row in data.tables["terms"] if row["name"].startswith(letter)]
    return sp.Add(*(row["value"] * p ** row["P"] * T ** row["T"] for row in rows))


density = define(
    "density",
    Where(co2_density > data.constants["switch"], define("eq3", branch("l")), define("eq4", branch("g"))),
)
limits = {
    name: data.constants[name] * (MPA if name[0] == "P" else 1)
    for name in ("T_min", "T_max", "P_min", "P_max")
}
module.record("hebach", switch=data.constants["switch"], **limits)

formula = module.formula(
    "saturated_water",
    "The density of CO2-saturated water, and its expansivity and compressibility at saturation.",
    [T, P, co2_density],
    {
        "density": (density, "kg/m3"),
        "expansivity": (define("expansivity", -diff(density, T) / density), "1/K"),
        "compressibility": (define("compressibility", diff(density, P) / density), "1/Pa"),
    },
    source="hebach_2004, Eqs. 3 and 4",
    spreadsheet=True,
    range="283 to 333 K, 1 to 30 MPa",
    valid=sp.And(limits["T_min"] <= T, limits["T_max"] >= T, limits["P_min"] <= P, limits["P_max"] >= P),
    samples=[
        *points(2, T=(284, 333), P=(1e6, 4e6), co2_density=50),
        *points(2, T=(284, 333), P=(1.5e7, 3e7), co2_density=800),
    ],
    independent={
        "expansivity": -numerical(sp.log(density), T),
        "compressibility": numerical(sp.log(density), P),
    },
)


# %% [markdown]
# All 203 rows of Table 1, with the branch chosen by Span-Wagner: 0.041 % rms and 0.21 % at most.


# %%
def compare_with_table1(module: Module) -> None:
    co2 = span_wagner.equation
    solver = as_numpy([T, P], [substitute(co2.delta, {phase: 0}) * co2.potential.rho_r * co2.potential.M])
    rows = [{"T": row["T"], "P": row["P"] * MPA} for row in data.tables["table1"]]
    rows = [row | {"co2_density": round(float(solver(float(row["T"]), float(row["P"]))))} for row in rows]
    measured = [row["density"] for row in data.tables["table1"]]
    for metric, tolerance, words in (("rms", 0.000415, "rms"), ("relative", 0.00215, "largest")):
        rule: dict[str, Any] = {"metric": metric, "tolerance": tolerance, "source": "hebach_2004"}
        module.compare(
            f"Hebach, Table 1: {words} deviation of {len(rows)} rows",
            formula,
            "density",
            rows,
            measured,
            **rule,
        )


module.later(compare_with_table1)

# %%
module
