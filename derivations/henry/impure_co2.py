# %% [markdown]
# # Impurities in liquid CO2
#
# A few per cent of a light gas raise the pressure at which liquid CO2 starts to boil. For a dilute solution, the
# distribution coefficient $K = y/x$ alone says by how much.
#
# Add one impurity at constant temperature. The two phases keep equal chemical potentials, and each obeys its Gibbs-Duhem equation:
#
# $$V^l\, dP = (1 - x)\, d\mu_1 + x\, d\mu_2, \qquad V^v\, dP = (1 - y)\, d\mu_1 + y\, d\mu_2 .$$

# %%
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import (
    EACH,
    Module,
    Variable,
    Where,
    define,
    diff,
    evaluate,
    figure,
    not_negative,
    points,
    positive,
    publication,
    require,
    substitute,
    total,
    within,
)
from gassol_derive.guards import ROUNDING
from gassol_derive.notebooks.foundations.saturation import (
    CRITICAL_POINT,
    LOWEST,
    P_sat,
    for_solvent,
    rho_liquid,
    rho_vapor_co2,
)
from gassol_derive.notebooks.foundations.species import MPA, R, T
from gassol_derive.notebooks.foundations.support.critical_guard import subcritical

# %%
module = Module("impure_co2", "Bubble pressure and vapour composition of liquid CO2 with dilute impurities.")
module.notation(
    x="x_i",
    K="K_i",
    y=("y_i", "mole fraction of the impurity in the first bubble"),
    P_bubble=("P_b", "the bubble pressure"),
    expansion=(r"\Delta V", "the molar volume of saturated CO2 vapour less that of the liquid"),
)
x = not_negative(Variable("x", "1", "mole fraction of the impurity in the liquid", EACH))
K = positive(Variable("K", "1", "its distribution coefficient y/x at infinite dilution", EACH))

# %% [markdown]
# ## The slope of the bubble line
#
# By Henry's law $d\mu_2 = RT\, dx/x$, and $y = Kx$. That leaves two equations for $dP/dx$ and $d\mu_1/dx$. Solve them, and let $x$ go to 0.
# The volumes are then those of pure [saturated CO2](../foundations/saturation.py), and only their difference $\Delta V$ is left.

# %%
expansion = define("expansion", 1 / rho_vapor_co2 - 1 / for_solvent(rho_liquid, "CO2"))
V_liquid = sp.Dummy()
V_vapor = V_liquid + expansion
dP, dmu_1, dmu_2 = sp.Dummy(), sp.Dummy(), R * T / x  # each per dx
gibbs_duhem = [V * dP - (1 - share) * dmu_1 - share * dmu_2 for V, share in ((V_liquid, x), (V_vapor, K * x))]
slope = sp.factor(sp.solve(gibbs_duhem, [dP, dmu_1])[dP].subs(x, 0))

module.show((r"\frac{dP}{dx_i}", slope), expansion, tidy=False)

# %% [markdown]
# ## The bubble pressure
#
# That slope is exact. Dilute impurities do not feel one another, so their effects add.
# The line is very nearly straight, and is taken to be so.

# %%
P_pure = for_solvent(P_sat, "CO2")
of_solvent, of_impurity = slope.as_independent(K)
P_bubble = define("P_bubble", P_pure + of_solvent * total("volatility", of_impurity * x))

module.show(P_bubble)

# %% [markdown]
# ## The first bubble
#
# Martynov's constants were reduced with the fugacity coefficient held at its value for infinite dilution (Eq. 15), so
# $\varphi_i^\infty y_i P_b = H_i x_i$. By Eq. 7, $H_i = K_i \varphi_i^\infty P^*$, and the fugacity coefficient cancels.

# %%
phi, share = sp.Dummy(positive=True), sp.Dummy()
henry = K * phi * P_pure
y = define("y", sp.solve(phi * share * P_bubble - henry * x, share)[0])

module.show(y)

# %% [markdown]
# The rise of the pressure thus holds $y_i$ below $K_i x_i$. As all the impurities are thinned out together, the two must meet.

# %%
SAMPLES = points(3, x=[0.01, 0.02], K=[40, 8], T=(220, 285))
scale = Variable("scale", "1")
dilute = substitute(diff(substitute(y, {x: scale * x}), scale), {scale: 0})
module.test("y/x tends to the distribution coefficient", dilute, K * x, SAMPLES)

# %% [markdown]
# The nearer the critical point, the less impurity counts as dilute.

# %%
cool, warm = steps = publication("solubility_ranges").tables["impure_co2"]
impurities = total("impurities", x)
allowed = " and ".join(f"{float(step['x']):g} up to {float(step['T']):g} K" for step in steps)
too_rich = f"The impurities add up to x = {{sum:.6g}} at {{T}} K. The dilute model holds to {allowed}."
dilute_enough = impurities <= Where(cool["T"] < T, warm["x"], cool["x"]) * ROUNDING
bubble_point = module.formula(
    "bubble_point",
    "The pressure at which the liquid starts to boil, and each impurity's share of the first bubble.",
    [x, K, T],
    {"P_bubble": (P_bubble, "Pa"), "y": (y, "1")},
    source="martynov_2022, Eqs. 7 and 15",
    range="up to 10 % of impurities to 285 K, and 5 % to 298.15 K",
    samples=SAMPLES,
    guards=[
        subcritical(CRITICAL_POINT["CO2"], "CO2"),
        within(T, LOWEST["CO2"], warm["T"], "the bubble point of impure CO2"),
        require(impurities < 1, too_rich, sum=impurities),
        require(dilute_enough, too_rich, extrapolates=True, sum=impurities),
    ],
)
module.record("impure_co2", _T_min=LOWEST["CO2"], _steps=steps)

# %% [markdown]
# A full equation of state must have the same slope. Here teqp solves the multi-fluid model for the bubble point with 0.01 % of a
# gas, and we are given that model's $K$. What we neglect is of the order $Kx$ in $y$, and of its square in the pressure.

# %%
solved = publication("checks/henry_peers").tables["bubble_points"]
states = [{"x": [row["x"]], "K": [row["K"]], "T": row["T"]} for row in solved]
order = max(row["K"] * row["x"] for row in solved)
module.compare(
    "the first bubble of CO2 with a trace of each of six gases",
    bubble_point,
    "y",
    states,
    [[row["y"]] for row in solved],
    tolerance=order,
    why="terms of the order K x",
    source="teqp 0.23",
) + module.compare(
    "the bubble pressure of CO2 with a trace of each of six gases",
    bubble_point,
    "P_bubble",
    states,
    [row["P_bubble"] for row in solved],
    tolerance=order**2 + 1e-4,
    why="terms of the order (K x)^2, and 0.01 % of the short equation for the vapour pressure",
    source="teqp 0.23",
)

# %% [markdown]
# Here are four gases at 0 °C, each with the $K$ that Martynov's Table 1 has nearest to that temperature.


# %%
def draw(pressure: Any, vapor: Any) -> None:
    percent = np.linspace(0, 5, 50)
    for name in ("H2", "N2", "O2", "CO"):
        row = min(
            publication("martynov_2022").rows("table1", gas=name), key=lambda row: abs(row["T"] - 273.15)
        )
        ours = evaluate(bubble_point, x=[percent / 100], K=[float(row["K"])], T=float(row["T"]))
        pressure.plot(percent, ours["P_bubble"] / MPA, label=f"{name}, $K$ = {float(row['K']):.3g}")
        vapor.plot(percent, 100 * ours["y"][0])
    pressure.set(xlabel="impurity in the liquid, mol %", ylabel="bubble pressure, MPa")
    vapor.set(xlabel="impurity in the liquid, mol %", ylabel="impurity in the first bubble, mol %")


figure(draw, panels=2)

# %%
module
