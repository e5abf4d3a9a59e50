# %% [markdown]
# # What follows from Henry's constant
#
# Henry's constant is the limit of a solute's fugacity over its mole fraction in the saturated liquid,
# $k = \lim_{x \to 0} f/x$. Dissolution takes the ideal gas at $P^\circ$ = 1 bar to the hypothetical liquid of
# mole fraction 1, whose fugacity is $k$. So
#
# $$\Delta G = RT \ln\frac{k}{P^\circ}, \qquad \Delta S = -\frac{d \Delta G}{dT}, \qquad
#   \Delta H = \Delta G + T \Delta S, \qquad \Delta C_p = \frac{d \Delta H}{dT}.$$
#
# **These derivatives run along the solvent's saturation curve**, because the correlations do. They
# equal the isobaric ones only while the vapour pressure is low.

# %%
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Variable,
    constant,
    define,
    diff,
    evaluate,
    numerical,
    publication,
    tabulate,
)
from gassol_derive.notebooks.foundations.saturation import LIQUID, LIQUID_RANGE, SAMPLES, P_sat
from gassol_derive.notebooks.foundations.species import BAR, P, R, T, solvent

# %%
module = Module(
    "dissolution", "Energies of dissolution, and the step from the saturation curve to the isobar."
)
ENERGY_SIGNS = {
    "gibbs": (r"\Delta G", "the Gibbs energy of dissolution"),
    "enthalpy": (r"\Delta H", "the enthalpy of dissolution"),
    "entropy": (r"\Delta S", "the entropy of dissolution"),
    "heat_capacity": (r"\Delta C_p", "the heat capacity of dissolution"),
}
module.notation(
    **ENERGY_SIGNS,
    P_standard=(r"P^\circ", "the standard pressure"),
    henry=("k", "Henry's constant"),
    ln_k=(r"\ln k", "the logarithm of Henry's constant"),
    dlnk_dT=(r"\frac{d \ln k}{dT}", "the slope of ln k along the saturation curve"),
    d2lnk_dT2=(r"\frac{d^2 \ln k}{dT^2}", "the second derivative of ln k along the saturation curve"),
    V2=("V_2", "the solute's partial molar volume at infinite dilution"),
    path_term=(r"\Pi", "the path term: what the rise of the vapour pressure adds to the slope"),
    dlnk_dT_isobaric=(r"\left(\frac{\partial \ln k}{\partial T}\right)_P", "the slope at constant pressure"),
)
P_standard = constant("P_standard", BAR, "Pa")

# %% [markdown]
# ## The energies, for any correlation
#
# Apply the definitions once, to an arbitrary function $\ln k(T)$.

# %%
arbitrary = sp.Function("ln_k")(T)
gibbs = R * T * (arbitrary - sp.log(P_standard))
entropy = -sp.diff(gibbs, T)

module.show((r"\Delta G", gibbs), (r"\Delta S", entropy))

# %% [markdown]
# In $\Delta G + T \Delta S$ the logarithms cancel, and the standard pressure with them. It pays to let that happen
# here, in symbols: the generated code then never takes the difference of two large terms.

# %%
enthalpy = sp.expand(gibbs + T * entropy)
heat_capacity = sp.diff(enthalpy, T)

module.show((r"\Delta H", enthalpy), (r"\Delta C_p", heat_capacity))

# %% [markdown]
# The first is the Gibbs-Helmholtz equation. A gas that dissolves with release of heat has a rising $k$, so it grows
# less soluble on warming. The heat capacity must also follow from the entropy.

# %%
module.prove("Gibbs-Helmholtz: H = -R T^2 d(ln k)/dT", enthalpy, -R * T**2 * sp.diff(arbitrary, T))
module.prove("Cp = T dS/dT", heat_capacity, T * sp.diff(entropy, T))
module.identities()

# %% [markdown]
# Every correlation gets its energies by putting its own $\ln k$ and two derivatives into these results.


# %%
def thermodynamics(ln_k: Expr, slope: Expr, curvature: Expr) -> dict[str, tuple[Expr, str]]:
    known = {sp.diff(arbitrary, T, 2): curvature, sp.diff(arbitrary, T): slope, arbitrary: ln_k}
    return {
        "ln_k": (ln_k, "ln(Pa)"),
        "dlnk_dT": (slope, "1/K"),
        "d2lnk_dT2": (curvature, "1/K2"),
        "gibbs": (define("gibbs", gibbs.xreplace(known), "J/mol"), "J/mol"),
        "enthalpy": (define("enthalpy", enthalpy.xreplace(known), "J/mol"), "J/mol"),
        "entropy": (define("entropy", entropy.xreplace(known), "J/(mol K)"), "J/(mol K)"),
        "heat_capacity": (define("heat_capacity", heat_capacity.xreplace(known), "J/(mol K)"), "J/(mol K)"),
    }


def derived_from(ln_k: Expr) -> dict[str, tuple[Expr, str]]:
    return thermodynamics(ln_k, diff(ln_k, T), diff(ln_k, T, T))


# %% [markdown]
# ## From the saturation curve to the isobar
#
# A calorimeter works at constant pressure. Off the curve $(\partial \ln k/\partial P)_T = V_2/RT$, with $V_2$ the
# solute's partial molar volume. Integrate that from the vapour pressure $P^*(T)$, over a step so short that $V_2$
# is constant.

# %%
V2 = Variable("V2", "m3/mol", "the solute's partial molar volume at infinite dilution")
curve = sp.Function("P_sat")(T)
off_curve = arbitrary + sp.integrate(V2 / (R * T), (P, curve, P))

module.show((r"\ln k(T, P)", off_curve), tidy=lambda value: sp.collect(value, V2, sp.factor))

# %% [markdown]
# Differentiate at constant $P$, and then return to the curve. The slope along the curve exceeds the isobaric one by
# a *path term* $\Pi$.

# %%
isobaric = sp.expand(sp.diff(off_curve, T).subs(P, curve))
path_term = sp.diff(arbitrary, T) - isobaric

module.show((module.signs.latex("dlnk_dT_isobaric"), isobaric)) + module.prove(
    "the path term is (V2/RT) dP_sat/dT", path_term, V2 / (R * T) * sp.diff(curve, T)
)

# %% [markdown]
# With the solvent's own vapour pressure, this turns any correlation's slope into the isobaric enthalpy.

# %%
slope = Variable("dlnk_dT", "1/K", "the slope of ln k along the saturation curve")
path = define("path_term", path_term.xreplace({sp.diff(curve, T): diff(P_sat, T)}))
at_constant_pressure = thermodynamics(0, define("dlnk_dT_isobaric", slope - path), 0)
formula = module.formula(
    "isobaric",
    "The path term, and the slope of ln k and the enthalpy of dissolution at constant pressure.",
    [solvent, T, slope, V2],
    {
        "path_term": (path, "1/K"),
        "dlnk_dT_isobaric": at_constant_pressure["dlnk_dT"],
        "enthalpy": at_constant_pressure["enthalpy"],
    },
    source="martynov_2022, Eqs. 2 and 3",
    range=LIQUID_RANGE,
    guards=LIQUID,
    samples=[{**sample, "dlnk_dT": 0.02, "V2": 3.5e-5} for sample in SAMPLES],
    independent={"path_term": V2 / (R * T) * numerical(P_sat, T)},
)

module.results(formula, "path_term", "enthalpy", expand=["dlnk_dT_isobaric", "path_term"])

# %% [markdown]
# By Clapeyron's equation the two enthalpies differ by $V_2\, \Delta H_\mathrm{vap}/\Delta V_\mathrm{vap}$. The solvents' reference
# equations give that with no derivative of ours.

# %%
clapeyron = publication("checks/henry_peers").tables["isobaric"]
module.compare(
    "the isobaric enthalpy less that along the curve, by Clapeyron's equation",
    formula,
    "enthalpy",
    clapeyron,
    [row["enthalpy"] for row in clapeyron],
    tolerance=3e-4,
    why="the short equations' slopes are found within 0.03 % of the reference equations' here",
    source="CoolProp 8.1",
)

# %% [markdown]
# How much does it matter? Here is what the isobaric enthalpy exceeds the other by, in water, for a solute of
# 35 cm³/mol. Near the critical point a real gas has a far larger $V_2$, and the difference is in proportion to it.


# %%
def difference(kelvin: float) -> dict[str, Any]:
    at = evaluate(formula, solvent="H2O", T=kelvin, dlnk_dT=0, V2=35e-6)
    return {"$T$, K": kelvin, r"$\Pi$, 1/K": at["path_term"], r"$RT^2\,\Pi$, J/mol": at["enthalpy"]}


tabulate(lambda: [difference(kelvin) for kelvin in range(300, 601, 50)], digits=4)

# %%
module
