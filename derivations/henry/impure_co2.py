# %% [markdown]
# # Impurities in liquid CO2
#
# A few per cent of a light gas raise the pressure at which liquid CO2 starts to boil. For a dilute solution, the
# distribution coefficient $K = y/x$ alone says by how much. This notebook derives that law, finds Martynov's constants as the
# limit of [EOS-CG-2021](../fluids/eos_cg_2021.py), and shows how far from the limit the law may be used.
#
# Add one impurity at constant temperature. The two phases keep equal chemical potentials, and each obeys its Gibbs-Duhem equation:
#
# $$V^l\, dP = (1 - x)\, d\mu_1 + x\, d\mu_2, \qquad V^v\, dP = (1 - y)\, d\mu_1 + y\, d\mu_2 .$$

# %%
import sympy as sp

from gassol_derive import (
    EACH,
    Module,
    Variable,
    define,
    diff,
    figure,
    not_negative,
    points,
    positive,
    publication,
    require,
    rewriter,
    substitute,
    tabulate,
    total,
    within,
)
from gassol_derive.guards import ROUNDING
from gassol_derive.notebooks.fluids import eos_cg_2021
from gassol_derive.notebooks.foundations.mixtures import V
from gassol_derive.notebooks.foundations.saturation import (
    CRITICAL_POINT,
    LOWEST,
    P_sat,
    for_solvent,
    rho_liquid,
    rho_vapor_co2,
)
from gassol_derive.notebooks.foundations.species import R, T
from gassol_derive.notebooks.foundations.support.critical_guard import subcritical
from gassol_derive.notebooks.henry.support import dilute_limit

# %%
module = Module("impure_co2", "Bubble pressure and vapour composition of liquid CO2 with dilute impurities.")
module.notation(
    x="x_i",
    K="K_i",
    y=("y_i", "mole fraction of the impurity in the first bubble"),
    P_bubble=("P_b", "the bubble pressure"),
    V_l=("V^l", "the molar volume of saturated liquid CO2"),
    V_v=("V^v", "that of its vapour"),
    F_liquid=("F_i^l", "the residual chemical potential of a trace over RT, in the liquid"),
    F_vapor=("F_i^v", "the same in the vapour"),
    K_limit=r"K_i^\infty",
    H_limit="H_i",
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
gibbs_duhem = [v * dP - (1 - share) * dmu_1 - share * dmu_2 for v, share in ((V_liquid, x), (V_vapor, K * x))]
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
# The nearer the critical point, the less impurity counts as dilute. The last section shows where these limits come from.

# %%
limits = publication("solubility_ranges").tables
steps = [step | {"T_min": step["T_min"] or LOWEST["CO2"]} for step in limits["impure_co2"]]
impurities = total("impurities", x)
dilute_enough = sp.Or(
    impurities <= steps[0]["x"] * ROUNDING,
    *((impurities <= s["x"] * ROUNDING) & (s["T_min"] <= T) & (s["T_max"] >= T) for s in steps[1:]),
)
allowed = dilute_limit.in_words(limits["impure_co2"])
too_rich = f"The impurities add up to x = {{sum:.6g}} at {{T}} K. The dilute model holds to {allowed}."
bubble_point = module.formula(
    "bubble_point",
    "The pressure at which the liquid starts to boil, and each impurity's share of the first bubble.",
    [x, K, T],
    {"P_bubble": (P_bubble, "Pa"), "y": (y, "1")},
    source="martynov_2022, Eqs. 7 and 15",
    range=f"impurities that add up to {allowed}",
    samples=SAMPLES,
    guards=[
        subcritical(CRITICAL_POINT["CO2"], "CO2"),
        within(T, LOWEST["CO2"], steps[0]["T_max"], "the dilute law of impure CO2"),
        require(impurities < 1, too_rich, sum=impurities),
        require(dilute_enough, too_rich, extrapolates=True, sum=impurities),
    ],
)
module.record("impure_co2", notes=dilute_limit.stated_errors(limits["impure_co2_errors"]), _steps=steps)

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
# ## Martynov's constants as the limit of EOS-CG-2021
#
# In the mixture model a gas has $\ln(f_i/RT) = \ln(x_i/V) + F_i$, where $F_i$ is the slope of the residual Helmholtz energy by its
# amount. As $x_i$ goes to 0 both phases become saturated CO2, and $F_i$ stays finite. Equal fugacities then give $K_i^\infty$, and
# $f_i/x_i$ in the liquid is Henry's constant. Nothing is left to iterate.

# %%
V_l, V_v = define("V_l", 1 / for_solvent(rho_liquid, "CO2")), define("V_v", 1 / rho_vapor_co2)
F_liquid = define("F_liquid", rewriter({V: V_l})(eos_cg_2021.F_slope.definition))
F_vapor = define("F_vapor", rewriter({V: V_v})(eos_cg_2021.F_slope.definition))
trace, ratio = sp.Dummy(positive=True), sp.Dummy(positive=True)
in_liquid = eos_cg_2021.R * T * trace / V_l * sp.exp(F_liquid)
in_vapor = eos_cg_2021.R * T * ratio * trace / V_v * sp.exp(F_vapor)
K_limit = define("K_limit", sp.solve(in_liquid - in_vapor, ratio)[0])
H_limit = define("H_limit", in_liquid / trace)

module.show(K_limit, H_limit, tidy=False)

# %% [markdown]
# The lines are that limit, the points Martynov's Table 1, and the dashes [his Eq. 13](martynov_2022.py). He reduced measured
# isotherms one by one, where the mixture model was fitted to many at once, at all compositions.

# %%
limit = dilute_limit.Limit(K_limit, H_limit)
figure(dilute_limit.beside_martynov(limit), panels=2)

# %% [markdown]
# Here is how far he lies from the limit, on average and in %. For five gases $H$ and $K$ deviate alike, so his
# $\varphi_i^\infty$ is this model's. For H2 they do not: his is [that of GERG-2008](infinite_dilution.py), and the pair has been fitted anew since.

# %%
dilute_limit.deviations(limit)

# %% [markdown]
# The paper bounds the standard uncertainty of its constants by 6 %, and by 18 % for CH4. `gassol verify` holds each gas's mean
# deviation in $K$ to twice the smaller figure, which is the usual expanded uncertainty. N2 and H2 need that factor.

# %%
dilute_limit.hold_table1(module, bubble_point, limit)

# %% [markdown]
# ## Where the straight line leaves the bubble line
#
# The dashes are the dilute law for N2, given the model's own $K^\infty$, so each starts as the tangent of the
# [full bubble line](../fluids/envelopes.py). That line bends over to end at a critical point, where $y = x$. The law knows of no
# such end, and the first bubble shows it long before the pressure does. The dots mark the end of the law's range.

# %%
figure(dilute_limit.beside_bubble_line(bubble_point, limit, steps), panels=2)

# %% [markdown]
# Within the range, these are the law's largest deviations from the full model, in %, with Martynov's constants. Several impurities
# do worse than one. H2 raises the pressure so far that the others' fugacity coefficients are no longer those of a trace in saturated CO2.

# %%
tabulate(lambda: limits["impure_co2_errors"])

# %%
module
