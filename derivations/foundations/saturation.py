# %% [markdown]
# # The solvents along their saturation curves
#
# Henry's constant is defined at the solvent's vapour pressure $P^*$, and several correlations are written in
# terms of that pressure or of the liquid's density $\rho^*$. These are the short equations that they were
# fitted with: those of IAPWS G7-04 for H2O and D2O, and Martynov's Eqs. 20 and 21 for CO2.

# %%
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Species,
    define,
    diff,
    evaluate,
    figure,
    part,
    pick,
    points,
    publication,
    rewriter,
    select,
    tabulate,
    within,
)
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, MPA, T, molar_mass, solvent
from gassol_derive.notebooks.foundations.support.critical_guard import subcritical

# %%
module = Module("saturation", "Vapour pressure and saturated liquid density of H2O, D2O and CO2.")
module.notation(
    Tr=("T_r", "reduced temperature"),
    t=("t", "distance from the critical temperature"),
    wagner_sum=("W", "the sum of powers in Wagner's equation for the vapour pressure"),
    P_sat=("P^*", "the solvent's vapour pressure"),
    ln_P_sat=(r"\ln P^*", "the logarithm of the solvent's vapour pressure in Pa"),
    ln_Pr_sat=(r"\ln P_r^*", "the logarithm of the reduced vapour pressure"),
    density_excess=(r"\Delta\rho_r", "the saturated liquid's reduced density, less 1"),
    rho_liquid=(r"\rho^*", "the saturated liquid's molar density"),
    rho_vapor=(r"\rho^*_v", "the saturated vapour's molar density"),
    liquid_mass_density=(r"\rho^*_m", "the saturated liquid's mass density"),
)
iapws, martynov = publication("iapws_2004"), publication("martynov_2022")
REFERENCE_EQUATION = {"H2O": "iapws_95", "D2O": "iapws_2017", "CO2": "span_wagner_1996"}
WATERS = ("H2O", "D2O")

# %% [markdown]
# ## Distance from the critical point
#
# Each equation is a sum $\sum_i a_i t^{n_i}$ with every $n_i > 0$, so it ends at the critical point whatever
# its coefficients are.

# %%
CRITICAL_POINT = iapws.constants["Tc"] | {"CO2": martynov.constants["Tc"]}
_pressures = iapws.constants["Pc"] | {"CO2": martynov.constants["Pc"]}
_densities = {name: publication(REFERENCE_EQUATION[name]).constants["rho_c"] for name in WATERS}
_densities["CO2"] = martynov.constants["rho_c"] / MOLAR_MASS["CO2"]

Tc = pick("Tc", CRITICAL_POINT, solvent, "K")
Pc = pick("Pc", {name: value * MPA for name, value in _pressures.items()}, solvent, "Pa")
rho_c = pick("rho_c", _densities, solvent, "mol/m3")
Tr = define("Tr", T / Tc)
t = define("t", (Tc - T) / Tc)  # written so that it is exactly 0 at the critical point


def series(rows: list[dict[str, Any]]) -> Expr:
    return sp.Add(*(row["a"] * t ** row["t"] for row in rows))


def for_solvent(expression: Expr, name: str) -> Expr:
    return rewriter({solvent: Species(name)})(expression)


module.show(Tr, t)

# %% [markdown]
# ## Vapour pressure
#
# With a constant enthalpy of vaporisation and an ideal vapour, Clapeyron's equation makes $T_r \ln(P^*/P_c)$
# proportional to $t$. Wagner's equation keeps that term, and corrects it with higher powers.

# %%
_wagner = {name: series(iapws.rows("vapor_pressure", solvent=name)) for name in WATERS}
_wagner["CO2"] = series(martynov.tables["vapor_pressure"])
wagner_sum = select("wagner_sum", solvent, _wagner)
ln_Pr_sat = define("ln_Pr_sat", wagner_sum / Tr)
P_sat = define("P_sat", Pc * sp.exp(ln_Pr_sat), "Pa")
ln_P_sat = define("ln_P_sat", sp.log(Pc) + ln_Pr_sat)

module.show(
    ln_P_sat,
    *((rf"W_\mathrm{{{name.replace('2', '_2')}}}", W) for name, W in _wagner.items()),
    expand=[ln_Pr_sat],
)

# %% [markdown]
# A correlation for $k/P^*$ brings the first two derivatives of $\ln P^*$ into its enthalpy and heat capacity. They are
# those of $\ln P_r^*$, with $P_r^* = P^*/P_c$.

# %%
module.show(
    diff(ln_P_sat, T),
    diff(ln_P_sat, T, T),
    expand=["ln_Pr_sat"],
    using={Tr: T / Tc},
)

# %% [markdown]
# The slope stays finite at the critical point. The second derivative does not, because each $W$ has a power of $t$
# between 1 and 2. For CO2:

# %%
module.show(*(for_solvent(diff(wagner_sum, *order), "CO2") for order in ([T], [T, T])))

# %% [markdown]
# ## Density
#
# The sum is $\rho^*/\rho_c - 1$ for the waters, and $\ln(\rho^*/\rho_c)$ for CO2. Its first exponent is near 1/3, so
# $d\rho^*/dT$ goes to $-\infty$ at the critical point. Henry's constant inherits that.

# %%
_excess = {name: series(iapws.rows("liquid_density", solvent=name)) for name in WATERS}
_excess["CO2"] = sp.exp(series(martynov.tables["liquid_density"])) - 1
density_excess = select("density_excess", solvent, _excess)
rho_liquid = define("rho_liquid", rho_c * (1 + density_excess), "mol/m3")

module.show(
    rho_liquid,
    *((rf"\Delta\rho_{{r,\mathrm{{{name.replace('2', '_2')}}}}}", value) for name, value in _excess.items()),
)

# %% [markdown]
# CO2's vapour is dense enough to be needed too. Its equation is Span and Wagner's.

# %%
_vapor = series(publication("span_wagner_1996").tables["vapor_density"])
rho_vapor_co2 = for_solvent(define("rho_vapor", rho_c * sp.exp(_vapor)), "CO2")
module.show(rho_vapor_co2)

# %% [markdown]
# ## The ends of the curves
#
# The equations hold from the triple point up. Light water's are used a little below it, down to the ice point.
# A guard states such a limit once, and is generated for Python, C and Fortran. Below the curve a caller may ask to
# extrapolate; above it there is nothing to extrapolate.

# %%
TRIPLE_POINT = {name: publication(key).constants["T_triple"] for name, key in REFERENCE_EQUATION.items()}
LOWEST = TRIPLE_POINT | {"H2O": publication("prini_1989").constants["T_min"]}
LIQUID = [
    subcritical(Tc, "{solvent}"),
    within(T, pick("T_lowest", LOWEST, solvent, "K"), Tc, "liquid {solvent}"),
]
LIQUID_WATER = [  # for a formula that is not told which water it is
    subcritical(CRITICAL_POINT["H2O"], "water"),
    within(T, LOWEST["H2O"], CRITICAL_POINT["H2O"], "liquid water"),
]
LIQUID_RANGE = "the solvent's triple point to its critical point"

for name in LOWEST:
    module.record("solvent", name=name, T_min=LOWEST[name], Tc=CRITICAL_POINT[name])
    at_critical = rewriter({T: for_solvent(Tc, name)})
    module.prove(f"{name}: P_sat(Tc) = Pc", at_critical(for_solvent(P_sat, name)), for_solvent(Pc, name))
    module.prove(f"{name}: rho(Tc) = rho_c", at_critical(for_solvent(rho_liquid, name)), _densities[name])
module.identities()

# %% [markdown]
# ## The generated functions

# %%
SAMPLES = [s for name in LOWEST for s in points(2, solvent=name, T=(LOWEST[name], CRITICAL_POINT[name] - 1))]
details: dict[str, Any] = {
    "source": "iapws_2004, and for CO2 Martynov's Eqs. 20 and 21",
    "range": LIQUID_RANGE,
    "guards": LIQUID,
    "samples": SAMPLES,
    "spreadsheet": True,
}
vapor_pressure = module.formula(
    "vapor_pressure",
    "The solvent's vapour pressure and its slope.",
    [solvent, T],
    {"P_sat": (P_sat, "Pa"), "dP_sat_dT": (diff(P_sat, T), "Pa/K")},
    **details,
)
liquid_density = module.formula(
    "liquid_density",
    "The density of the saturated liquid.",
    [solvent, T],
    {"density": (define("liquid_mass_density", rho_liquid * molar_mass(solvent), "kg/m3"), "kg/m3")},
    **details,
)

# %% [markdown]
# Martynov's Table 1 lists the vapour pressure of CO2 at each of its temperatures. Ours must agree to one unit of
# the last printed digit.

# %%
rows = [row for row in martynov.tables["table1"] if row["source"] != "critical"]
module.compare(
    "Martynov 2022, Table 1: vapour pressure of CO2",
    vapor_pressure,
    "P_sat",
    [{"solvent": "CO2", "T": row["T"]} for row in rows],
    [row["P_sat"] * MPA for row in rows],
    metric="absolute",
    tolerance=0.01 * MPA,
    why="one last digit, since the table rounds its temperatures too",
    source="martynov_2022",
)


def draw(pressure: Any, density: Any) -> None:
    for name in LOWEST:
        kelvin = np.linspace(float(LOWEST[name]), float(CRITICAL_POINT[name]), 400)
        pressure.semilogy(kelvin, evaluate(vapor_pressure, solvent=name, T=kelvin)["P_sat"] / MPA, label=name)
        density.plot(kelvin, evaluate(liquid_density, solvent=name, T=kelvin)["density"])
    printed = [float(row["T"]) for row in rows], [float(row["P_sat"]) for row in rows]
    pressure.plot(*printed, "k.", markersize=4, label="Martynov, Table 1")
    pressure.set(xlabel="$T$, K", ylabel="$P^*$, MPa")
    density.set(xlabel="$T$, K", ylabel="saturated liquid's density, kg/m³")


figure(draw, panels=2)

# %% [markdown]
# IAPWS prints check values for light water's two equations. Ours must round to them.

# %%
BY_OUTPUT = {"P_sat": vapor_pressure, "dP_sat_dT": vapor_pressure, "density": liquid_density}
released = publication("checks/iapws_sr1").tables["table1"]
for row in released:
    module.compare(
        f"IAPWS SR1-86, Table 1: {row['output']} of H2O at {float(row['T']):.7g} K",
        BY_OUTPUT[row["output"]],
        row["output"],
        [row | {"solvent": "H2O"}],
        [row["value"]],
        metric="absolute",
        tolerance=row["half"],
        why="half the last printed digit",
        source="IAPWS SR1-86",
    )


def ours(output: str, name: str, kelvin: Expr) -> float:
    return float(evaluate(BY_OUTPUT[output], solvent=name, T=float(kelvin))[output])


tabulate(
    lambda: [
        {"result": f"`{row['output']}`", "$T$, K": row["T"], "IAPWS": row["value"]}
        | {"gassol": ours(row["output"], "H2O", row["T"])}
        for row in released
    ],
    digits=9,
)

# %% [markdown]
# Each solvent's reference equation is another fit of much the same measurements. This is the most that the short equations
# differ from it, in %, up to 630 K in the waters and 302 K in CO2. Heavy water's are older than its reference equation.

# %%
peers = publication("checks/henry_peers")
APART = {"H2O": (1e-4, 3e-4, 3e-4), "D2O": (1e-3, 2e-3, 1e-3), "CO2": (1e-4, 3e-4, 1e-4)}
for name, tolerances in APART.items():
    curve = peers.rows("curves", solvent=name)
    for (output, formula), tolerance in zip(BY_OUTPUT.items(), tolerances, strict=True):
        module.compare(
            f"{name}: {output} by the short equation and by the reference equation",
            formula,
            output,
            curve,
            [row[output] for row in curve],
            tolerance=tolerance,
            why="two fits of the measurements: how far they are found apart, rounded up",
            source="CoolProp 8.1",
        )


def furthest(output: str, name: str) -> float:
    curve = peers.column("curves", output, key="T", solvent=name)
    return max(100 * abs(ours(output, name, float(kelvin)) / value - 1) for kelvin, value in curve.items())


tabulate(lambda: [{"solvent": name} | {f"`{o}`": furthest(o, name) for o in BY_OUTPUT} for name in APART], 2)

# %% [markdown]
# In the generated code, each of these is a function of its own.

# %%
part("saturation_pressure", "The solvent's vapour pressure in Pa.", P_sat, ln_P_sat)
part("saturated_liquid", "The saturated liquid's molar density.", rho_liquid, density_excess)
part("saturated_co2_vapor", "The molar density of saturated CO2 vapour.", rho_vapor_co2)

# %%
module
