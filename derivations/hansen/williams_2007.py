# %% [markdown]
# # Williams 2007: Hansen parameters at any temperature and pressure
#
# Hansen splits a liquid's cohesive energy into a dispersion, a polar and a hydrogen-bonding part. Each part,
# per molar volume, is the square of a solubility parameter (Eqs. 10.3 and 10.4):
#
# $$\delta_d^2 = \frac{E_d}{V}, \qquad \delta_p^2 = \frac{E_p}{V}, \qquad \delta_h^2 = \frac{E_h}{V}, \qquad
#   \delta_t^2 = \delta_d^2 + \delta_p^2 + \delta_h^2 .$$
#
# Handbooks list them at 25 °C. To carry them to another state we need one law for each energy. From the three
# laws follow the chapter's Table 10.5, and by differentiation its Table 10.4.

# %%
import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Variable,
    define,
    expand_names,
    figure,
    not_negative,
    publication,
    substitute,
    tabulate,
    tangent,
)
from gassol_derive.notebooks.fluids import span_wagner
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import P, T
from gassol_derive.notebooks.hansen.support import williams_displays as displays
from gassol_derive.notebooks.hansen.support import williams_formulas as formulas
from gassol_derive.notebooks.hansen.support.hansen_guards import parameter

# %%
module = Module("williams_2007", "Hansen parameters and their derivatives, and the ideal solubility of CO2.")
module.notation(**displays.SIGNS)
data = publication("williams_2007")
UNIT = "MPa^0.5"

V = Variable("V", "m3/mol", "molar volume", positive=True)
T_ref = Variable("T_ref", "K", "the reference temperature", positive=True)
V_ref = Variable("V_ref", "m3/mol", "molar volume at the reference state", positive=True)
references = {
    part: not_negative(
        Variable(f"{part}_ref", UNIT, "Hansen parameter at the reference state", positive=True)
    )
    for part in "dph"
}

# %% [markdown]
# ## A law for each energy
#
# **Dispersion.** In a van der Waals liquid the energy goes as $V^{-n}$, with $n = 1.5$ (Eq. 10.21).
#
# **Polar.** Hansen and Beerbower's $\delta_p$ is the dipole moment over $\sqrt V$, times a constant
# (Eq. 10.26). So $E_p$ does not change.
#
# **Hydrogen bonding.** Heat breaks the bonds. The chapter takes the rate from the four functional groups of
# Table 10.3, as their mean slope over their mean energy:

# %%
bonds = data.tables["bonds"]
mean_rate = -sum(row["slope"] for row in bonds) / sum(row["energy"] for row in bonds)
rate = data.constants["bond_decay"]
tabulate(lambda: [{"from Table 10.3, 1/K": mean_rate, "in Eq. 10.33, 1/K": rate}], digits=4)

# %% [markdown]
# We keep the printed rate. A constant relative rate is a differential equation for $E_h(T)$, which SymPy
# solves. Each energy is needed only up to a factor.

# %%
E_h = sp.Function("E_h")
bond_energy = sp.dsolve(E_h(T).diff(T) + rate * E_h(T), ics={E_h(0): 1}).rhs
energies = {"d": V ** -data.constants["n"], "p": sp.S.One, "h": bond_energy}
module.show(*((rf"E_{part}/\text{{const}}", energy) for part, energy in energies.items()))

# %% [markdown]
# ## The integrated forms
#
# Divide $\sqrt{E/V}$ by its value at a reference state, and the unknown factor cancels. The chapter writes
# the results in $V_\mathrm{ref}/V$ and $T_\mathrm{ref} - T$, and so do we.


# %%
def scaled(energy: Expr) -> Expr:
    law = sp.sqrt(energy / V)
    return sp.powsimp(law / law.subs({V: V_ref, T: T_ref}))


hansen = {part: define(f"delta_{part}", references[part] * scaled(E), UNIT) for part, E in energies.items()}
d, p, h = hansen.values()
total = define("delta_total", sp.sqrt(d**2 + p**2 + h**2), UNIT)

compression, cooling = define("volume_ratio", V_ref / V), define("cooling", T_ref - T)
in_ratios = {V_ref: compression * V, T_ref: cooling + T}
module.show(d, p, h, total, using=in_ratios, tidy=sp.expand)

# %% [markdown]
# ## The derivative forms
#
# Each parameter is now a function of $T$ and $V$. The volume responds to heat and to pressure through
#
# $$\alpha = \frac{1}{V} \left(\frac{\partial V}{\partial T}\right)_P, \qquad
#   \beta = -\frac{1}{V} \left(\frac{\partial V}{\partial P}\right)_T .$$
#
# So an isobar is the direction $(dT, dV) = (1, \alpha V)$, and an isotherm is $(0, -\beta V)$. Along either,
# a parameter changes in proportion to itself, so we cancel it out of the derivative and set it in front.

# %%
alpha = Variable("expansivity", "1/K", "isobaric expansivity")
beta = not_negative(Variable("compressibility", "1/Pa", "isothermal compressibility"))


def slopes(direction: dict[Expr, Expr], by: str) -> dict[str, Expr]:
    relative = {part: expand_names(tangent(value, direction, by) / value) for part, value in hansen.items()}
    return {part: define(f"d{part}_d{by}", hansen[part] * sp.expand(relative[part])) for part in hansen}


by_T = slopes({T: 1, V: alpha * V}, "T")
module.show(*by_T.values())

# %%
by_P = slopes({V: -beta * V}, "P")
module.show(*by_P.values())

# %% [markdown]
# The total follows by the chain rule through its three parts.


# %%
def slope_of_total(total: Expr, parts: dict[str, Expr], slopes: dict[str, Expr], by: str) -> Expr:
    chained = tangent(total.definition, {parts[part]: slopes[part] for part in parts}, by)
    return define(f"dtotal_d{by}", chained.subs(total.definition, total))


for by, known in (("T", by_T), ("P", by_P)):
    known["total"] = slope_of_total(total, hansen, known, by)

arguments = [T, V, alpha, beta, *references.values(), T_ref, V_ref]
scale = formulas.declare_scale(module, arguments, hansen | {"total": total}, by_T, by_P)
module.show(by_T["total"], by_P["total"])

# %% [markdown]
# ## A small step
#
# The integrated forms need the volume at the new state. For a small step $\alpha$ and $\beta$ are enough: follow each
# parameter along its tangent, and add the squares again. That is Eq. 10.37.

# %%
dT, dP = Variable("dT", "K", "the step in temperature"), Variable("dP", "Pa", "the step in pressure")
start = {
    part: parameter(not_negative(Variable(part, UNIT, "Hansen parameter before the step"))) for part in hansen
}
module.own_notation(**{part: rf"\delta_{part}" for part in start})

stepped = {}
for part, value in hansen.items():
    change = (by_T[part].definition * dT + by_P[part].definition * dP) / value
    stepped[part] = define(f"stepped_{part}", start[part] * (1 + sp.factor_terms(change)), UNIT)
stepped["total"] = define("stepped_total", sp.sqrt(sum(value**2 for value in stepped.values())), UNIT)

increment = formulas.declare_increment(module, [*start.values(), alpha, beta, dT, dP], stepped)
module.show(*stepped.values())

# %% [markdown]
# ## Carbon dioxide
#
# The reference parameters come from solubilities at 25 °C (see [the Hansen sphere](hansen_sphere.py)), and
# belong to no particular volume of CO2. The chapter gives them the volume at which Hildebrand's parameter,
# $\delta^2 = T (\partial P/\partial T)_V - P$ (Eq. 10.16), equals their total (Eq. 10.20). In SI, with the
# parameters in MPa$^{1/2}$:

# %%
co2_reference = dict(zip(references.values(), data.constants["hsp"], strict=True))
co2_reference |= {T_ref: data.constants["T_ref"], V_ref: data.constants["V_ref"] / 10**6}
module.show(*co2_reference.items())

# %% [markdown]
# The chapter's addendum reports a second centre, which a computer fitted to the same solubilities. It gives that centre
# no volume, so we keep the reference state, and each parameter differs from the chapter's by a constant factor.

# %%
addendum = dict(zip(references.values(), data.constants["addendum_hsp"], strict=True))
formulas.record_references(module, chapter=co2_reference, addendum=co2_reference | addendum)
module.show(*addendum.items())

# %% [markdown]
# An equation of state supplies $V$, $\alpha$ and $\beta$ of the stable phase at $T$ and $P$. The chapter uses
# Huang's equation; gassol uses Span and Wagner's.

# %%
co2 = span_wagner.equation
stable = {delta: substitute(co2.delta, {phase: 0})}
properties = co2.potential.properties()
volumetric = {
    symbol: substitute(properties[name][0], stable)
    for symbol, name in ((V, "molar_volume"), (alpha, "expansivity"), (beta, "compressibility"))
}
carbon_dioxide = formulas.declare_carbon_dioxide(module, scale, co2_reference, volumetric, stable[delta])

# %% [markdown]
# ## Ideal solubility
#
# A solvent counts as good if it dissolves more CO2 than an ideal solution would. In an ideal solution the
# mole fraction is the fugacity of the gas over that of the pure saturated liquid (Eq. 10.A.1). Raoult's law
# takes pressures for both (Eq. 10.A.2).
#
# Both fugacities follow from Span and Wagner's [Helmholtz energy](../foundations/helmholtz.py), at two densities
# that are found by iteration. The saturated liquid's fugacity equals its vapour's, and is evaluated there.

# %%
fugacity = sp.exp(co2.potential.ln_fugacity.definition)
f_gas = define("f_gas", substitute(fugacity, {delta: formulas.gas_density}), "Pa")
f_liquid = define("f_saturated_liquid", substitute(fugacity, {delta: co2.dome.densities[1]}), "Pa")
P_saturated = define("P_saturated", co2.dome.pressure.definition, "Pa")

x_fugacity, x_raoult = define("x_fugacity", f_gas / f_liquid), define("x_raoult", P / P_saturated)
ideal = formulas.declare_ideal_solubility(module, x_fugacity, x_raoult)
module.show(x_fugacity, x_raoult)

# %% [markdown]
# ## Beside the chapter
#
# ### Table 10.5
#
# The middle column is derived from the generated parameters. The right one is the chapter's, with the last
# exponent read as 0.5, as Eq. 10.38 has it.

# %%
half, five_quarters, decay = sp.S.Half, sp.Rational("1.25"), sp.Rational("1.32e-3")
table_10_5 = {
    "d": compression**-five_quarters,
    "p": compression**-half,
    "h": sp.exp(-decay * cooling - sp.log(compression**half), evaluate=False),
}
rows = [(f"Table 10.5, {part}", references[part] / hansen[part], table_10_5[part]) for part in hansen]
displays.beside_printed(module, rows, expand=[d, p, h], using=in_ratios, tidy=sp.expand)

# %% [markdown]
# ### Table 10.4
#
# The temperature increments come first, and then the pressure increments. The last entry is Eq. 10.36.

# %%
eq_10_36 = h * (decay * beta / alpha + beta / 2)
table_10_4 = [
    ("Table 10.4, d by T", by_T["d"], -five_quarters * d * alpha),
    ("Table 10.4, p by T", by_T["p"], -p * alpha / 2),
    ("Table 10.4, h by T", by_T["h"], -h * (decay + alpha / 2)),
    ("Table 10.4, d by P", by_P["d"], five_quarters * d * beta),
    ("Table 10.4, p by P", by_P["p"], p * beta / 2),
    (None, by_P["h"], eq_10_36),
]
displays.beside_printed(module, table_10_4)

# %% [markdown]
# The chapter gets Eq. 10.36 by multiplying the temperature derivative by $-\beta/\alpha$ (Eqs. 10.34 and
# 10.35). That is right only for a function of volume alone. $E_h$ depends on the temperature itself, so the
# step turns its decay into a dependence on pressure that the chapter's own Eq. 10.38 does not have. gassol uses
# the gradient of Eq. 10.38.

# %%
excess = eq_10_36 - by_P["h"]
(
    module.show(
        (r"\text{Eq. 10.36} - \left(\frac{\partial \delta_h}{\partial P}\right)_T", excess),
        expand=[by_P["h"]],
    )
    + module.prove("Eq. 10.36 is the T derivative times -beta/alpha", eq_10_36, by_T["h"] * -beta / alpha)
    + module.prove("Eq. 10.38 gives h beta/2 by P", by_P["h"], h * beta / 2)
    + module.prove("Eq. 10.36 exceeds that by 1.32e-3 h beta/alpha", excess, decay * h * beta / alpha)
)

# %% [markdown]
# ### Eqs. 10.37 and 10.38
#
# The total parameter of CO2, in MPa$^{1/2}$, after a step from 25 °C and 20 MPa. A tangent serves while the volume changes
# by a few per cent.

# %%
tabulate(lambda: displays.stepped_beside_integrated(increment, carbon_dioxide), digits=4)

# %% [markdown]
# ### Tables 10.A.1 and 10.A.2
#
# The ideal solubility under 1 atm of CO2. The vapour pressure is so high that Raoult's law gives far too little.

# %%
tabulate(lambda: displays.ideal_solubilities(ideal), digits=4)

# %% [markdown]
# ### The values in the text
#
# At 25 °C, in MPa$^{1/2}$. The constants of Huang's equation are not in the chapter: ours are recalled, and
# not checked against the 1985 paper. The chapter's $\delta_d = 12.2$ at 20 MPa follows from neither equation's
# volume.

# %%
tabulate(lambda: displays.quoted_values(scale, co2_reference), digits=4)

# %% [markdown]
# ### Figure 10.3
#
# Hildebrand's parameter of CO2, recomputed as isotherms: in colour by Span and Wagner's equation, and dotted by
# Huang's, which the chapter uses up to 60 MPa. The circles are the two values that the chapter quotes.

# %%
figure(displays.draw_hildebrand)

# %% [markdown]
# ### Figure 10.4
#
# The three Hansen parameters, drawn in the same way from the generated function. Below the critical
# temperature an isotherm jumps where the vapour condenses. $\delta_d$, with its higher power of the density,
# gains the most from pressure.

# %%
figure(lambda *axes: displays.draw_hansen(carbon_dioxide, *axes), panels=3)

# %%
module
