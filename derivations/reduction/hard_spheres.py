# %% [markdown]
# # V2 from a perturbed fluid of hard spheres
#
# Appendix I of the 1989 paper takes $V_2$ from a perturbation method: the solute's hard-sphere diameter at
# each temperature comes from its solubility, and the rest from the pure solvent. The paper prints neither
# the equations nor the diameters. This notebook follows that outline with textbook parts, so it is a
# reconstruction and does not claim the authors' numbers:
#
# $$\ln k = \ln \rho RT + \frac{\mu_\mathrm{hs}(\rho, d_2)}{RT}
#   + \frac{N_A \rho}{kT} \int_{\sigma_{12}}^\infty u_{12}(r)\, 4 \pi r^2\, dr .$$

# %%
import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    State,
    Variable,
    cite,
    define,
    diff,
    iterate,
    pick,
    points,
    publication,
    substitute,
)
from gassol_derive.notebooks.foundations.saturation import for_solvent, rho_liquid
from gassol_derive.notebooks.foundations.species import R, T, gas
from gassol_derive.notebooks.henry.henry_forms import FORMS
from gassol_derive.notebooks.henry.iapws_2004 import coefficients
from gassol_derive.notebooks.waters.partial_volumes import kappa, rho, volume

module = Module("hard_spheres", "The partial molar volume of a gas in water, by a hard-sphere perturbation.")
PER_CUBIC_ANGSTROM = sp.Rational("6.02214076e23") / 10**30  # molecules, at 1 mol/m3


def with_deuterium(values: dict[str, Expr]) -> dict[str, Expr]:
    return values | {"D2": values["H2"]}


# %% [markdown]
# ## The reference fluid
#
# Boublík's and Mansoori's Helmholtz energy of a mixture of hard spheres is written in the moments
# $\zeta_n = \frac{\pi}{6} \sum_i \rho_i d_i^n$. Its derivative by the solute's density, where that is 0,
# is the work of inserting one sphere. Lengths are in diameters of water.

# %%
packing = Variable("packing", "1", "packing fraction of the solvent", positive=True)
ratio = Variable("ratio", "1", "the solute's diameter over the solvent's", positive=True)
added = sp.Symbol("added")
z0, z1, z2, z3 = (packing + added * ratio**n for n in range(4))
helmholtz = 3 * z1 * z2 / (1 - z3) + z2**3 / (z3 * (1 - z3) ** 2) + (z2**3 / z3**2 - z0) * sp.log(1 - z3)
insertion = sp.collect(sp.expand(helmholtz.diff(added).subs(added, 0)), ratio, sp.factor)

module.prove(
    "a sphere like the solvent's has Carnahan and Starling's chemical potential",
    insertion.subs(ratio, 1),
    packing * (8 - 9 * packing + 3 * packing**2) / (1 - packing) ** 3,
)
module.prove("a point needs only a free place", insertion.subs(ratio, 0), -sp.log(1 - packing))

# %% [markdown]
# ## The attraction
#
# To first order, with the solvent spread evenly outside $\sigma_{12}$ of a Lennard-Jones pair.

# %%
sigma, epsilon = (
    with_deuterium(publication("poling_2001").column("lennard_jones", name)) for name in ("sigma", "epsilon")
)
GASES = [name for name in sigma if name != "H2O"]
r = sp.Symbol("r", positive=True)  # in sigma_12
well = sp.integrate(4 * (r**-12 - r**-6) * 4 * sp.pi * r**2, (r, 1, sp.oo))
strength = {g: ((sigma[g] + sigma["H2O"]) / 2) ** 3 * sp.sqrt(epsilon[g] * epsilon["H2O"]) for g in GASES}
attraction = define("attraction", well * PER_CUBIC_ANGSTROM * pick("strength", strength, gas) * rho / T)

core = sp.pi / 6 * PER_CUBIC_ANGSTROM * publication("graziano_2006").constants["water_diameter"] ** 3
cavity = define("cavity", insertion.xreplace({packing: define("packing", core * rho)}))
ln_k = define("ln_k_spheres", sp.log(rho * R * T) + cavity + attraction)

# %% [markdown]
# ## The diameter, and the volume
#
# At each temperature the diameter is the one that gives the IAPWS Henry constant in saturated water.
# It does not change with pressure. Heavy water counts as light water of the same molar density.

# %%
measured = FORMS["harvey"].with_values(
    "H2O", {name: with_deuterium(values) for name, values in coefficients("H2O", "ABC").items()}
)
guess = State("ratio")
misfit = define("misfit", substitute(ln_k, {rho: for_solvent(rho_liquid, "H2O"), ratio: guess}) - measured)
step = define("step", misfit / diff(misfit, guess))
(diameter,) = iterate({guess: (sp.Integer(2), guess - step)}, abs(step) > sp.Rational(1, 10**14), 30)

samples = [
    s for g in ("CO2", "He") for s in points(2, gas=g, T=(280, 570), rho=(4e4, 55e3), kappa=(4e-10, 3e-9))
]
module.test("the diameter gives back Henry's constant", substitute(misfit, {guess: diameter}), 0, samples)
module.formula(
    "volume",
    "V2 as the pressure derivative of the perturbed hard spheres' chemical potential.",
    [gas, T, rho, kappa],
    {"V2": (substitute(volume(ln_k), {ratio: diameter}), "m3/mol")},
    source=f"[After {cite('prini_1989, Appendix I')}; with {cite('boublik_1970')}; {cite('poling_2001')}; {cite('graziano_2006')}]",
    range="the liquid solvent",
    samples=samples,
)
module.record("partial_volume", name="hard_sphere", function="volume", gases=GASES)

# %%
module
