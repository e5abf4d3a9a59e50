# %% [markdown]
# # From measured P, x and y to Henry's constant
#
# Where the vapour was analysed too, no equation has to supply $y$. The solute has the same fugacity in both
# phases, which Martynov, Porter and Mahgerefteh write as their Eq. 5:
#
# $$\phi^V y \, p = H x \, \gamma^H \exp \int_{p_\mathrm{sat}}^p \frac{V^L}{RT} \, dp .$$
#
# As $x \to 0$ the pressure falls to the solvent's vapour pressure. The activity coefficient and the exponential
# both become 1, so neither has to be known (Eq. 6):
#
# $$H = \lim_{x \to 0} \frac{\phi^V y \, p}{x} .$$

# %%
import sympy as sp

from gassol_derive import Module, Variable, define, diff, figure, not_negative, tabulate
from gassol_derive.notebooks.foundations.saturation import P_sat
from gassol_derive.notebooks.foundations.species import P, T
from gassol_derive.notebooks.henry.infinite_dilution import ln_phi, phi
from gassol_derive.notebooks.reduction.support import pxy_displays as displays
from gassol_derive.notebooks.reduction.support import pxy_formulas as formulas
from gassol_derive.notebooks.reduction.support.reduction_guards import fraction
from gassol_derive.notebooks.waters.support.stored_checks import compare_with_outside_values

# %%
module = Module("pxy_reduction", "The ordinate of Martynov's extrapolation, and its uncertainty budget.")
module.notation(**displays.SIGNS)

# %% [markdown]
# ## What is extrapolated
#
# Only the limit matters, so $\phi^V$ may be replaced by its own limit: the
# [value at infinite dilution](../henry/infinite_dilution.py) in the saturated vapour, one for the whole
# isotherm. Each measured point then gives an apparent constant. A parabola $H + c_1 x + c_2 x^2$ is fitted to
# those with $x < 0.1$ (Eq. 15), and its intercept is Henry's constant.

# %%
x, y = fraction("x", "mole fraction in the liquid"), fraction("y", "mole fraction in the vapour")
ordinate = define("ordinate", phi * y * P / x)
formulas.declare_ordinate(module, [P, x, y, phi], ordinate)
module.show(ordinate)

# %% [markdown]
# ## The uncertainty of the fugacity coefficient
#
# $\phi^{V\infty}$ is calculated, not measured. The paper takes its model as exact, and lets the uncertainty of
# the pressure move it along the saturation curve (Eq. 18). It finds the slope by a difference (Eq. 19). Both
# $\phi^{V\infty}$ and $p_\mathrm{sat}$ are functions of $T$, so the exact slope is a ratio of two derivatives.

# %%
exact_slope = define("slope", diff(ln_phi, T) / diff(P_sat, T))
phi_slope = formulas.declare_slope(module, exact_slope)
module.show(exact_slope) + compare_with_outside_values(module)

# %%
u = {
    v: not_negative(Variable(f"u_{v.label}", v.unit, f"standard uncertainty of {v.label}")) for v in (x, y, P)
}
slope = Variable("slope", "1/Pa", "the derivative of ln(phi) by the vapour pressure")
moves = u | {phi: phi * slope * u[P]}
module.show((r"u(\phi^{V\infty})", moves[phi]))

# %% [markdown]
# ## The budget
#
# To first order, each input moves $\ln H$ by its own uncertainty times a derivative of Eq. 6. These are the
# relative uncertainties $\varepsilon$ that the four inputs give to $H$.

# %%
ln_H = sp.log(ordinate.definition)
parts = {v.label: define(f"from_{v.label}", abs(diff(ln_H, v) * by)) for v, by in moves.items()}
module.show(*parts.values())

# %% [markdown]
# The paper takes the four as independent, so they add in squares (Eq. 17). So does the standard deviation of the
# parabola's intercept (Eq. 16).

# %%
u_fit = not_negative(Variable("u_fit", "1", "relative standard uncertainty of the extrapolation"))
experimental = define("experimental", sp.sqrt(sp.Add(*(part**2 for part in parts.values()))))
total = define("total", sp.sqrt(experimental**2 + u_fit**2))

arguments = [P, x, y, phi, *u.values(), slope, u_fit]
budget = formulas.declare_budget(module, arguments, parts | {"experimental": experimental, "total": total})
eq_17 = sp.Add(*((by / v) ** 2 for v, by in moves.items()))
module.show(experimental, total) + module.prove(
    "the derivatives of Eq. 6 give Eq. 17", formulas.in_real_numbers(experimental**2 - eq_17)
)

# %% [markdown]
# ## Beside Table 4
#
# The paper's budgets for three gases in CO2, in per cent. Our total is made from its printed parts. Our
# $\varepsilon_\phi$ is made from its $\varepsilon_p$ and the exact slope.

# %%
tabulate(lambda: displays.table_4(budget, phi_slope))

# %% [markdown]
# The liquid's analysis is the largest part in every row. Our $\varepsilon_\phi$ differs from the printed one by
# up to about a factor of two, but either hardly moves the total. It overtakes the pressure's part where the
# curves below pass 1, on the way to the critical point.

# %%
figure(lambda axes: displays.draw_amplification(phi_slope, axes))

# %%
module
