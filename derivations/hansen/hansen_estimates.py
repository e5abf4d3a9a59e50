# %% [markdown]
# # Polar and hydrogen-bonding parameters from the molecule
#
# Where a handbook lacks a liquid, two of its three Hansen parameters can be estimated: $\delta_p$ from the dipole
# moment, and $\delta_h$ from the groups that form hydrogen bonds. Williams quotes both routes on the way to
# [the laws in $T$ and $P$](williams_2007.py).

# %%
import sympy as sp

from gassol_derive import Module, Variable, constant, define, not_negative, publication, tabulate, tangent
from gassol_derive.notebooks.foundations.species import MPA, T
from gassol_derive.notebooks.hansen import williams_2007 as williams
from gassol_derive.notebooks.hansen.support import estimate_displays as displays
from gassol_derive.notebooks.hansen.support import estimate_formulas as formulas
from gassol_derive.notebooks.hansen.support.estimate_formulas import CALORIE, CM3, DEBYE
from gassol_derive.notebooks.hansen.williams_2007 import UNIT, V, alpha, beta

# %%
module = Module(
    "hansen_estimates", "Hansen parameters from a dipole moment, and from hydrogen-bonding groups."
)
module.own_notation(**displays.SIGNS)
data = publication("williams_2007")

dipole = Variable("dipole", "C m", "the dipole moment")
permittivity = Variable("permittivity", "1", "the liquid's relative permittivity", positive=True)
index = Variable("refractive_index", "1", "the liquid's refractive index", positive=True)

# %% [markdown]
# ## The polar parameter
#
# ### Böttcher's equation
#
# A dipole $\mu$ in a cavity polarises the liquid about it, and the liquid answers with Onsager's reaction field $F$. In
# Gaussian units, with $N$ molecules in the molar volume $V$, and with the molecule's own polarisability taken from the
# refractive index:

# %%
mu, volume = define("debyes", dipole / DEBYE), define("volume", V / CM3)
N = sp.Symbol("N", positive=True)
polarisation = (permittivity - 1) / (2 * permittivity + index**2) * (index**2 + 2)
field = 4 * sp.pi * N / (3 * volume) * 2 * polarisation / 3 * mu
module.show(("F", field), tidy=False)

# %% [markdown]
# It takes the energy $\mu F/2$ to draw each molecule out of that field. Per volume, that is $\delta_p^2$. It has the form
# of Eq. 10.25, whose constant we can so work out, for debyes, cm³/mol and cal/cm³:

# %%
energy_density = N * mu * field / 2 / volume
form = polarisation * mu**2 / volume**2
factor = sp.simplify(energy_density / form)
derived = factor.subs(N, formulas.AVOGADRO) * formulas.SQUARED_DEBYE_IN_CALORIE_CM3
module.show((r"\delta_p^2", energy_density), tidy=False) + tabulate(
    lambda: [{"derived": derived, "in Eq. 10.25": data.constants["boettcher"]}], digits=6
)

# %% [markdown]
# The printed constant is higher by what an Avogadro number of $6.0235 \times 10^{23}$ would make it. We keep it, since
# Hansen's tables were made with it, and change the unit to MPa$^{1/2}$.

# %%
in_calories = define("polar_energy_density", constant("boettcher", data.constants["boettcher"], "1") * form)
to_MPa = constant("calorie_density", CALORIE / CM3 / MPA, "MPa")
boettcher = define("delta_p", sp.sqrt(in_calories * to_MPa), UNIT)
module.show(in_calories, boettcher, to_MPa, tidy=False)

# %% [markdown]
# ### Hansen and Beerbower's equation
#
# Eq. 10.26 is empirical, and needs only the dipole moment and the volume.

# %%
beerbower = define(
    "delta_p", constant("beerbower", data.constants["beerbower"], "1") * mu / sp.sqrt(volume), UNIT
)
polar = formulas.declare_polar(module, [dipole, V, permittivity, index], beerbower, boettcher)
module.show(beerbower, tidy=False)

# %% [markdown]
# Both are estimates. Here they are beside the handbook's values in Table 10.1, in MPa$^{1/2}$.

# %%
tabulate(lambda: displays.polar_beside_handbook(*polar), digits=3)

# %% [markdown]
# ## The hydrogen-bonding parameter
#
# Table 10.3 gives each of four groups an energy, and a constant slope of that energy with temperature. We add up a
# molecule's groups. The table names no temperature for its energies, and we take the 25 °C of all Hansen's tables.

# %%
bonds = data.tables["bonds"]
counts = {
    row["group"]: not_negative(Variable(f"n_{row['group']}", "1", f"the number of {row['group']} groups"))
    for row in bonds
}
at_25, slope = (
    define(label, CALORIE * define(f"{label}_cal", sum(counts[row["group"]] * row[key] for row in bonds)))
    for label, key in (("E_room", "energy"), ("E_slope", "slope"))
)
energy = define("E_h", at_25 + slope * (T - data.constants["T_ref"]), "J/mol")
h = define("delta_h", sp.sqrt(energy / V / MPA), UNIT)  # Eq. 10.29
module.show(at_25, slope, energy, h)

# %% [markdown]
# Along an isobar, $(dT, dV) = (1, \alpha V)$. The bonds weaken and the liquid expands, and each has its term in Eq. 10.32.

# %%
isobar, isotherm = {T: 1, V: alpha * V}, {V: -beta * V}
relative = sp.expand(
    tangent(h, isobar, "T").definition.subs(tangent(energy, isobar, "T"), slope) / h.definition
)
dh_dT = define("dh_dT", h * relative)
weakening = define("weakening", -slope / energy)
bonding = formulas.declare_bonding(module, [T, V, alpha], counts, energy, weakening, h, dh_dT)
module.show(dh_dT) + module.prove("that is Eq. 10.32", dh_dT, h * (slope / (2 * energy) - alpha / 2))

# %% [markdown]
# Eq. 10.33 replaces $-(dE_h/dT)/E_h$ by one rate for all liquids, that of a molecule with one group of each kind. The
# groups' own rates differ by a factor of 13, and a nitrile's energy is gone at 370 K.

# %%
tabulate(lambda: displays.rates(bonding), digits=4)

# %% [markdown]
# The estimates are beside Hansen's values below, in MPa$^{1/2}$. Those of the alcohols and amines come out low.

# %%
tabulate(lambda: displays.bonding_beside_handbook(bonding), digits=3)

# %% [markdown]
# ### A known parameter, carried by its own groups
#
# Where $\delta_h$ is known at a reference state, only the ratio of two energies is needed. That is the integral of
# Eq. 10.32, and it takes the place of the last row of Table 10.5. The other two parameters keep their laws.

# %%
at_reference = define("E_ref", energy.definition.subs(T, williams.T_ref), "J/mol")
ratio = energy / V / (at_reference / williams.V_ref)
carried = define("delta_h", williams.references["h"] * sp.sqrt(ratio), UNIT)
hansen = williams.hansen | {"h": carried}
total = define("delta_total", sp.sqrt(sum(value**2 for value in hansen.values())), UNIT)

slopes = {"T": dict(williams.by_T), "P": dict(williams.by_P)}
for by, direction in (("T", isobar), ("P", isotherm)):
    slopes[by]["h"] = define(f"dh_d{by}", tangent(carried, direction, by))
    slopes[by]["total"] = williams.slope_of_total(total, hansen, slopes[by], by)

arguments = [*williams.arguments, *counts.values()]
formulas.declare_scale(module, arguments, hansen | {"total": total}, slopes["T"], slopes["P"], energy)
module.show(carried) + module.prove("its slope obeys Eq. 10.32", slopes["T"]["h"] / carried, dh_dT / h)

# %%
module
