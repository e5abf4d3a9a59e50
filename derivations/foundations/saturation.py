# %% [markdown]
# # The solvents along their saturation curves
#
# Henry's constant is defined at the solvent's vapour pressure, and several correlations are written in
# terms of that pressure or of the liquid's density. These are the short equations that they were
# fitted with: those of IAPWS G7-04 for H2O and D2O, and Martynov's Eqs. 20 and 21 for CO2.

# %%
from typing import Any

import sympy as sp

from gassol_derive import Expr, Module, Species, define, diff, pick, points, publication, rewriter, select
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, MPA, T, molar_mass, solvent

module = Module("saturation", "Vapour pressure and saturated liquid density of H2O, D2O and CO2.")
iapws, martynov = publication("iapws_2004"), publication("martynov_2022")
REFERENCE_EQUATION = {"H2O": "iapws_95", "D2O": "iapws_2017", "CO2": "span_wagner_1996"}
WATERS = ("H2O", "D2O")

TRIPLE_POINT = {name: publication(key).constants["T_triple"] for name, key in REFERENCE_EQUATION.items()}
CRITICAL_POINT = iapws.constants["Tc"] | {"CO2": martynov.constants["Tc"]}
_pressures = iapws.constants["Pc"] | {"CO2": martynov.constants["Pc"]}
_densities = {name: publication(REFERENCE_EQUATION[name]).constants["rho_c"] for name in WATERS}
_densities["CO2"] = martynov.constants["rho_c"] / MOLAR_MASS["CO2"]

Tc = pick("Tc", CRITICAL_POINT, solvent, "K")
Pc = pick("Pc", {name: value * MPA for name, value in _pressures.items()}, solvent, "Pa")
rho_c = pick("rho_c", _densities, solvent, "mol/m3")
Tr = define("Tr", T / Tc)
t = define("t", (Tc - T) / Tc)  # written so that it is exactly 0 at the critical point
module.notation(
    Tr=("T_r", "reduced temperature"),
    t=("t", "distance from the critical temperature"),
    P_sat=("P^*", "the solvent's vapour pressure"),
    ln_P_sat=(r"\ln P^*", "the logarithm of the solvent's vapour pressure in Pa"),
    ln_Pr_sat=(r"\ln P_r^*", "the logarithm of the reduced vapour pressure"),
    density_excess=(r"\Delta\rho_r", "the saturated liquid's reduced density, less 1"),
    rho_liquid=(r"\rho^*", "the saturated liquid's molar density"),
)


def for_solvent(expression: Expr, name: str) -> Expr:
    return rewriter({solvent: Species(name)})(expression)


def series(rows: list[dict[str, Any]]) -> Expr:
    return sp.Add(*(row["a"] * t ** row["t"] for row in rows))


# %% [markdown]
# Each is a sum of powers of $t = 1 - T/T_c$: for $T_r \ln(P/P_c)$, and for $\rho/\rho_c - 1$ (the waters)
# or $\ln(\rho/\rho_c)$ (CO2).

# %%
_wagner = {name: series(iapws.rows("vapor_pressure", solvent=name)) for name in WATERS}
_wagner["CO2"] = series(martynov.tables["vapor_pressure"])
ln_Pr_sat = define("ln_Pr_sat", select("wagner_sum", solvent, _wagner) / Tr)
P_sat = define("P_sat", Pc * sp.exp(ln_Pr_sat), "Pa")
ln_P_sat = define("ln_P_sat", sp.log(Pc) + ln_Pr_sat)

_excess = {name: series(iapws.rows("liquid_density", solvent=name)) for name in WATERS}
_excess["CO2"] = sp.exp(series(martynov.tables["liquid_density"])) - 1
density_excess = select("density_excess", solvent, _excess)
rho_liquid = define("rho_liquid", rho_c * (1 + density_excess), "mol/m3")

rho_vapor_co2 = for_solvent(
    define("rho_vapor", rho_c * sp.exp(series(publication("span_wagner_1996").tables["vapor_density"]))),
    "CO2",
)

# %% [markdown]
# The waters' equations are used a little below their triple points, down to the ice point.

# %%
LOWEST = TRIPLE_POINT | {"H2O": publication("prini_1989").constants["T_min"]}
is_liquid = sp.And(pick("T_lowest", LOWEST, solvent, "K") <= T, Tc >= T)
SAMPLES = [s for name in LOWEST for s in points(2, solvent=name, T=(LOWEST[name], CRITICAL_POINT[name] - 1))]
LIQUID_RANGE = "the solvent's triple point to its critical point"
details = {
    "source": "iapws_2004, and for CO2 Martynov's Eqs. 20 and 21",
    "range": LIQUID_RANGE,
    "valid": is_liquid,
    "spreadsheet": True,
}

vapor_pressure = module.formula(
    "vapor_pressure",
    "The solvent's vapour pressure and its slope.",
    [solvent, T],
    {"P_sat": (P_sat, "Pa"), "dP_sat_dT": (diff(P_sat, T), "Pa/K")},
    samples=SAMPLES,
    **details,
)
module.formula(
    "liquid_density",
    "The density of the saturated liquid.",
    [solvent, T],
    {"density": (define("density", rho_liquid * molar_mass(solvent)), "kg/m3")},
    samples=SAMPLES,
    **details,
)
for name in LOWEST:
    module.record("solvent", name=name, T_min=LOWEST[name], Tc=CRITICAL_POINT[name])
    at_critical = rewriter({T: for_solvent(Tc, name)})
    module.prove(f"{name}: P_sat(Tc) = Pc", at_critical(for_solvent(P_sat, name)), for_solvent(Pc, name))
    module.prove(f"{name}: rho(Tc) = rho_c", at_critical(for_solvent(rho_liquid, name)), _densities[name])

rows = [row for row in martynov.tables["table1"] if row["source"] != "critical"]
module.compare(
    "Martynov 2022, Table 1: vapour pressure of CO2",
    vapor_pressure,
    "P_sat",
    [{"solvent": "CO2", "T": row["T"]} for row in rows],
    [row["P_sat"] * MPA for row in rows],
    metric="absolute",
    tolerance=0.01 * MPA,  # one unit of the last printed digit
    source="martynov_2022",
)

# %%
module
