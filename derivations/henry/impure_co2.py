# %% [markdown]
# # Impurities in liquid CO2
#
# For a dilute solution the Gibbs-Duhem equations of the two phases give the slope of the bubble line exactly:
#
# $$(V^v - V^l)\, dP = RT \sum_i (K_i - 1)\, dx_i ,$$
#
# with the volumes of saturated CO2 and Martynov's distribution coefficients $K_i$. The line is very nearly
# straight. The vapour follows from the approximation that the constants were reduced with (Martynov's Eq. 15),
# $\varphi_i^\infty y_i P = H_i x_i$, where $H_i = K_i \varphi_i^\infty P_s$ by Eq. 7.

# %%
from gassol_derive import EACH, Module, Variable, define, diff, points, publication, substitute, total
from gassol_derive.notebooks.foundations.saturation import (
    LOWEST,
    P_sat,
    for_solvent,
    rho_liquid,
    rho_vapor_co2,
)
from gassol_derive.notebooks.foundations.species import R, T

module = Module("impure_co2", "Bubble pressure and vapour composition of liquid CO2 with dilute impurities.")

x = Variable("x", "1", "mole fraction of the impurity in the liquid", EACH)
K = Variable("K", "1", "its distribution coefficient y/x at infinite dilution", EACH)

P_pure = for_solvent(P_sat, "CO2")
expansion = define("expansion", 1 / rho_vapor_co2 - 1 / for_solvent(rho_liquid, "CO2"))
P_bubble = define("P_bubble", P_pure + R * T / expansion * total("volatility", (K - 1) * x))
y = define("y", K * x * P_pure / P_bubble)

SAMPLES = points(3, x=[0.01, 0.02], K=[40, 8], T=(220, 285))
module.formula(
    "bubble_point",
    "The pressure at which the liquid starts to boil, and each impurity's share of the first bubble.",
    [x, K, T],
    {"P_bubble": (P_bubble, "Pa"), "y": (y, "1")},
    source="martynov_2022, Eqs. 7 and 15",
    range="up to 10 % of impurities to 285 K, and 5 % to 298.15 K",
    samples=SAMPLES,
)
module.record("impure_co2", T_min=LOWEST["CO2"], steps=publication("solubility_ranges").tables["impure_co2"])

scale = Variable("scale", "1")
dilute = substitute(diff(substitute(y, {x: scale * x}), scale), {scale: 0})
module.test("y/x tends to the distribution coefficient", dilute, K * x, SAMPLES)

# %%
module
