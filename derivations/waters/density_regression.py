# %% [markdown]
# # Hebach's regression with free coefficients
#
# The two polynomials of Eqs. 3 and 4, for `gs.fit_density`. Both are linear in their coefficients, and no
# coefficient serves both, so one linear regression fits the two at once.

# %%
import sympy as sp

from gassol_derive import Module, Variable, Where, cite, define, diff, points, publication
from gassol_derive.notebooks.foundations.species import MPA, P, T

module = Module("density_regression", "The form of Hebach's density correlation, and its Jacobian.")
data = publication("hebach_2004")
co2_density = Variable("co2_density", "kg/m3", "the density of pure CO2 at T and P")
p = define("p", P / MPA)


def unit_of(term: dict) -> str:
    divisors = [
        f"{name}{power if power > 1 else ''}"
        for name, power in (("MPa", term["P"]), ("K", term["T"]))
        if power
    ]
    return f"kg/({' '.join(['m3', *divisors])})" if divisors else "kg/m3"


terms = {Variable(term["name"], unit_of(term), "a coefficient"): term for term in data.tables["terms"]}
eq3, eq4 = (
    define(label, sp.Add(*(c * p ** t["P"] * T ** t["T"] for c, t in terms.items() if c.label[0] == letter)))
    for label, letter in (("eq3", "l"), ("eq4", "g"))
)
density = define("density", Where(co2_density > data.constants["switch"], eq3, eq4))

printed = {c.label: term["value"] for c, term in terms.items()}
module.formula(
    "two_branches",
    "The density of CO2-saturated water, and its derivative by each coefficient.",
    [T, P, co2_density, *terms],
    {
        "density": (density, "kg/m3"),
        **{f"d_density_d_{c.label}": (diff(density, c), f"kg/m3 per {c.unit}") for c in terms},
    },
    source="hebach_2004, Eqs. 3 and 4",
    range="that of the data it is fitted to",
    samples=[
        s for rho in (50, 800) for s in points(1, T=(284, 333), P=(1e6, 8e6), co2_density=rho, **printed)
    ],
)
module.record(
    "density_form",
    citation=cite("hebach_2004, Eqs. 3 and 4"),
    switch=data.constants["switch"],
    parameters=[{"name": c.label, "unit": c.unit, "printed": printed[c.label]} for c in terms],
)

# %%
module
