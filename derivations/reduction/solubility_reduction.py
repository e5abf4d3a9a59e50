# %% [markdown]
# # From a measured solubility to Henry's constant
#
# An experiment gives $T$, $P$ and the gas's mole fraction $x$ in the liquid, but seldom its mole fraction $y$ in
# the vapour. Each component has the same fugacity in both phases, which makes two conditions. The solvent's
# supplies $y$ (Eq. 4 of Fernández Prini and Crovetto 1989, Eq. 2 of Crovetto 1991),
#
# $$(1 - y) P \phi_1 = (1 - x) P_1^* \phi_1^* \exp\frac{V_1^* (P - P_1^*)}{RT},$$
#
# and the solute's then gives Henry's constant (Eq. 3 of 1989, Eq. 1 of 1991):
#
# $$y P \phi_2 = x \, k_H^\infty \exp\frac{V_2^\infty (P - P_1^*)}{RT}.$$
#
# A star marks the pure saturated solvent, and $V_1^* = 1/\rho_1^*$. Both activity coefficients are taken as 1.

# %%
import sympy as sp

from gassol_derive import (
    Module,
    Variable,
    define,
    diff,
    figure,
    not_negative,
    positive,
    substitute,
    switch,
    tabulate,
)
from gassol_derive.notebooks.foundations.saturation import P_sat, rho_liquid
from gassol_derive.notebooks.foundations.species import ATMOSPHERE, P, R, T, molar_mass, solvent
from gassol_derive.notebooks.reduction.support import equilibrium_displays as displays
from gassol_derive.notebooks.reduction.support import equilibrium_formulas as formulas
from gassol_derive.notebooks.reduction.support.binary_vapors import VAPORS, Z, ln_phi1, ln_phi1_saturated
from gassol_derive.notebooks.reduction.support.collected_derivatives import slopes_under
from gassol_derive.notebooks.reduction.support.reduction_guards import fraction
from gassol_derive.notebooks.waters.support.proofs import with_any
from gassol_derive.notebooks.waters.support.stored_checks import compare_with_outside_values

# %%
module = Module("solubility_reduction", "Henry's constant, y and KD from a solubility in H2O or D2O.")
module.notation(**displays.SIGNS)
RT = define("RT", R * T)

# %% [markdown]
# ## What was reported
#
# Every measure of solubility $s$ gives $n$, the moles of gas in a mole of solvent. Three give it outright, as
# $n_0$: a mole fraction, a molality, and a volume of gas for each kilogram of solvent. $V^\circ$ is the gas's
# molar volume at 0 °C and 1 atm, and $M_1$ the solvent's molar mass.

# %%
value = Variable("value", "the measure's unit", "the solubility as it was reported", positive=True)
V_standard = Variable("V_standard", "m3/mol", "the gas's molar volume at 0 C and 1 atm", positive=True)
amount = not_negative(
    Variable("amount", "1", "moles of gas in a mole of solvent, where that is known outright")
)

M = molar_mass(solvent)
outright = {
    "mole_fraction": (amount, value / (1 - value), "1"),
    "molality": (amount, value * M, "mol/kg"),
    "absorbed_volume": (amount, value * M / V_standard, "m3/kg"),
}
displays.measures(module, formulas.declare_measures(module, value, V_standard, outright))

# %% [markdown]
# Bunsen's and Kuenen's coefficients are volumes of gas under a partial pressure of 1 atm, in a volume or a mass of
# solvent. They give $n_p$, the moles for each pascal of the gas's partial pressure. Ostwald's is a ratio of
# concentrations, and gives $n_c$, the moles for each mol/m³ of gas in the vapour.

# %%
per_pressure = not_negative(Variable("per_pressure", "1/Pa", "the same for each Pa of partial pressure"))
per_density = not_negative(Variable("per_density", "m3/mol", "the same for each mol/m3 of gas in the vapour"))

coefficients = {
    "bunsen": (per_pressure, value / (V_standard * rho_liquid * ATMOSPHERE), "1"),
    "kuenen": (per_pressure, value * M / (V_standard * ATMOSPHERE), "m3/kg"),
    "ostwald": (per_density, value / rho_liquid, "1"),
}
displays.measures(module, formulas.declare_measures(module, value, V_standard, coefficients))

# %% [markdown]
# The reported pressure $P_\mathrm{rep}$ is either the total ($\theta = 0$) or the gas's own ($\theta = 1$).
# Let the unknown be the logarithm of the solvent's partial pressure $p_1$. Then one set of equations serves
# both cases and all six measures: two of $n_0$, $n_p$ and $n_c$ are 0. The gas's partial pressure is $p_2$, and
# $Z$ is the vapour's compressibility factor.

# %%
pressure = Variable("pressure", "Pa", "the reported pressure", positive=True)
partial = switch(
    Variable("partial", "1", "1 if that is the gas's partial pressure yP, 0 if it is the total"), 0, 1
)
ln_p1 = Variable("ln_p1", "1", "the logarithm of the solvent's partial pressure in Pa")

p1 = define("p1", sp.exp(ln_p1), "Pa")
p2 = define("p2", pressure - (1 - partial) * p1, "Pa")
total_pressure = define("P", pressure + partial * p1, "Pa")
moles = define("moles", amount + p2 * (per_pressure + per_density / (Z * RT)))
x_liquid, y_vapor = define("x", moles / (1 + moles)), define("y", p2 / total_pressure)
module.show(total_pressure, p2, moles, x_liquid, y_vapor, tidy=False)

# %% [markdown]
# ## The solvent's equilibrium
#
# Start from the fugacity $f_1^*$ of the saturated solvent. Pressure raises the liquid's fugacity by the factor
# $\Pi_1$, and the dissolved gas lowers it by $1 - x = 1/(1 + n)$. The residual $r$ is the logarithm of the
# vapour's fugacity over the liquid's.

# %%
ln_f_saturated = define("ln_f_saturated", sp.log(P_sat) + ln_phi1_saturated)
compression = define("ln_poynting1", (total_pressure - P_sat) / (rho_liquid * RT))
residual = define("residual", ln_p1 + ln_phi1 + sp.log(1 + moles) - ln_f_saturated - compression)
module.show(ln_f_saturated, compression, residual, tidy=False)

# %%
in_vapor = (1 - y_vapor) * total_pressure * sp.exp(ln_phi1)
in_liquid = (1 - x_liquid) * P_sat * sp.exp(ln_phi1_saturated) * sp.exp(compression)
module.prove(
    "the residual is the logarithm of the ratio of the two sides of Eq. 4",
    with_any(sp.exp(residual) * in_liquid / in_vapor, "P_sat", "rho_liquid", "moles"),
    1,
)

# %% [markdown]
# ## Solving for $y$
#
# Newton's method finds the root of $r$. It starts from Raoult's law: the same balance for an ideal vapour, with
# $p_1 = P_1^*$ in the compression and with $n = n_0$.

# %%
ideal = {ln_phi1: 0, ln_phi1_saturated: 0, moles: amount, p1: P_sat}
raoult = ln_p1 - substitute(residual, ideal).definition
module.show((r"\ln p_1^\mathrm{start}", raoult), expand=["ln_f_saturated", "ln_poynting1", "P"], tidy=False)

# %% [markdown]
# An equation of state supplies $\phi_1$, $\phi_2$ and $Z$ at the trial pressure and composition:
# [Peng-Robinson](../fluids/peng_robinson.py), [Gibbons-Laughton](../fluids/gibbons_laughton.py), the
# [virial equation](../fluids/virial.py) or the ideal gas. $\phi_1^*$ comes from the same equation, so that $y$
# vanishes exactly at the vapour pressure. The slope that Newton needs is differentiated through all of it. For an
# ideal gas, where $\phi_1$ and $Z$ do not vary, it is

# %%
reported = [pressure, partial, amount, per_pressure, per_density]
balance = formulas.Balance(reported, ln_p1, residual, raoult, total_pressure, x_liquid, y_vapor)
equilibria = {
    name: formulas.declare_equilibrium(module, name, balance, vapor) for name, vapor in VAPORS.items()
}
newton = diff(residual, ln_p1)
module.show(newton, expand=slopes_under(newton), using={sp.exp(ln_p1): p1})

# %% [markdown]
# ## Henry's constant, correction by correction
#
# With $y$ known, the solute's condition gives $k_H^\infty$. Its Poynting factor $\Pi_2$ is the exponential of
# $\int V_2 \, dP/RT$ from $P_1^*$ to $P$, so $V_2^\infty$ is the mean volume over that interval.

# %%
x, y = fraction("x", "mole fraction in the liquid"), fraction("y", "mole fraction in the vapour")
phi = positive(Variable("phi", "1", "the gas's fugacity coefficient"))
V2 = Variable("V2", "m3/mol", "the gas's mean partial molar volume")

ln_poynting = V2 * (P - P_sat) / RT
poynting = define("poynting", sp.exp(ln_poynting))
apparent = define("apparent", y * phi * P / x)
k = define("k", apparent / poynting, "Pa")
henry = formulas.declare_henry(module, [x, y, phi, V2], k, poynting)
module.show(k, poynting)

# %% [markdown]
# The simplest reduction subtracts the vapour pressure from $P$ and divides by $x$. Three factors lead from that
# to $k_H^\infty$: for the true amount of solvent in the vapour, for the imperfect gas, and for the compression of
# the solute. We get each as the ratio of one estimate to the one before.

# %%
estimates = {"Dalton": (P - P_sat) / x, "vapour": y * P / x, "fugacity": apparent, "Poynting": k}
module.show(*displays.factors(estimates), expand=[k, poynting], tidy=False)

# %% [markdown]
# Along an isotherm $\ln (y \phi_2 P/x)$ is a straight line in $P$, if $V_2^\infty$ is constant. It reaches
# $\ln k_H^\infty$ at the vapour pressure. So several pressures give the constant with no volume, and their slope
# $m$ gives an apparent volume.

# %%
slope = Variable("slope", "1/Pa", "the derivative of ln(f/x) by pressure along an isotherm")
rise = diff(ln_poynting, P)
volume = define("V2", sp.solve(rise - slope, V2)[0])
formulas.declare_apparent_volume(module, slope, volume)
module.show((slope, rise)) + module.show(volume)

# %% [markdown]
# ## What the result is sensitive to
#
# An error in an input moves $\ln k_H^\infty$ by the error times a derivative. The measured $x$ and the
# calculated $y$ and $\phi_2$ pass their relative errors on whole. The volume matters in proportion to the
# pressure above saturation.

# %%
sensitivities = [
    (rf"\frac{{\partial \ln k_H^\infty}}{{\partial {module.signs.latex(v.label)}}}", diff(sp.log(k), v))
    for v in (x, y, phi, V2)
]
module.show(*sensitivities, expand=["k", "poynting"])

# %% [markdown]
# But $y$ and $\phi_2$ depend on what was measured, so a budget must run the whole reduction again. Our example is
# CO2 in water at 473.15 K. Its points are calculated, not measured: they are the solubilities that Crovetto's
# Table 5 implies, with Peng-Robinson and [gassol's volume](../waters/partial_volumes.py) at saturation. The
# table gives the change in $k_H^\infty$, in per cent, for one change at a time.

# %%
example = displays.Isotherm(equilibria, henry, T=473.15)
tabulate(example.budget, digits=2)

# %% [markdown]
# Near the vapour pressure the gas's share of $P$ is a small difference, which magnifies the errors of the gauge
# and the thermometer. Far above it they fade, and the volume takes their place. The equation of state matters
# throughout.
#
# The plot shows the four estimates along that isotherm. The last is the constant that the points were made
# from, and the gaps above it are the corrections. The first two estimates miss it even at the vapour pressure,
# where the solute is infinitely dilute in steam and $\phi_2$ is not 1.

# %%
figure(lambda axes: example.draw(axes, estimates))

# %% [markdown]
# ## Beside a peer, and measured vapours
#
# `thermo` solves the same balance with its own Peng-Robinson. Müller analysed the vapour over his solutions of CO2, so
# his rows test the $y$ that each equation calculates, with the $k_{12}$ that it ships.

# %%
compare_with_outside_values(module, blanks=formulas.shipped_k12)

# %%
module
