# %% [markdown]
# # The virial equation, to the third coefficient
#
# In a dilute gas, pairs of molecules add to the Helmholtz energy in proportion to the density, and triples in
# proportion to its square. For the amounts $y_i$ in the volume $V$, the residual energy over $RT$ is
#
# $$F = \frac{B}{V} + \frac{C}{2V^2}, \qquad B = \sum_i\sum_j y_i y_j B_{ij}, \qquad
#   C = \sum_i\sum_j\sum_k y_i y_j y_k C_{ijk}.$$

# %%
from typing import Any

import sympy as sp

from gassol_derive import (
    CubeRoot,
    Expr,
    Module,
    Variable,
    Where,
    define,
    other,
    part,
    pick,
    publication,
    rewriter,
    select,
    substitute,
    total,
)
from gassol_derive.display.rearrangements import in_order
from gassol_derive.lesson import when_shown
from gassol_derive.notebooks.fluids.support.isotherm_plots import beside_span_wagner
from gassol_derive.notebooks.fluids.support.mixture_checks import (
    against_crovettos_steam,
    virial_against_peers,
)
from gassol_derive.notebooks.fluids.support.mixture_signs import MIXTURE_SIGNS
from gassol_derive.notebooks.fluids.support.virial_formulas import (
    declare_cross_coefficient,
    declare_virial_equation,
)
from gassol_derive.notebooks.fluids.support.virial_guards import VOLUMES
from gassol_derive.notebooks.foundations.mixtures import (
    RT,
    N,
    V,
    Z,
    cubic_roots,
    gases,
    ideal_volume,
    identities,
    kij,
    volume,
    y,
)
from gassol_derive.notebooks.foundations.saturation import WATERS
from gassol_derive.notebooks.foundations.species import T
from gassol_derive.notebooks.foundations.support.deferred import deferred
from gassol_derive.notebooks.foundations.support.fraction_proofs import letters, prove_fractions
from gassol_derive.notebooks.foundations.support.mixture_equation import Mixture
from gassol_derive.notebooks.foundations.support.pure_fluid import reference_potential

module = Module("virial", "The virial equation of state for gases and their mixtures.")
module.notation(
    **MIXTURE_SIGNS,
    B_hat=("B", "the second virial coefficient"),
    C_hat=("C", "the third virial coefficient"),
    C_root=("C^{1/3}", "the real cube root of the third virial coefficient"),
    T_hundreds=(r"\theta", "the temperature over 100 K"),
    B_hat_row=(r"\sum_j y_j B_{ij}", "the mean second virial coefficient of a component with the mixture"),
    B_pure=("B_i", "a component's second virial coefficient, from its reference equation"),
    C_pure=("C_i", "a component's third virial coefficient, from its reference equation"),
    B_with_water=(
        r"B^\mathrm{w}_i",
        "a component's second virial coefficient with water (cross_coefficient), or 0",
    ),
    is_water=(r"\omega_i", "1 for light or heavy water, else 0"),
    has_cross=(r"\chi_i", "1 for a gas that has a correlation with water, else 0"),
)

# %% [markdown]
# ## The coefficients
#
# A pure fluid's $B_i$ and $C_i$ are Taylor coefficients of its reference equation (see the notebook `helmholtz`).
# $B_{12}$ of CO2, H2, N2 or CH4 with water is a published correlation in $\theta = T/100$ K, here in cm³/mol;
# heavy water takes the same.

# %%
SPECIES = list(VOLUMES)
pure = {name: reference_potential(name).virial_coefficients() for name in SPECIES}
B, C = (
    select(label, gases, {name: values[k] for name, values in pure.items()})
    for k, label in enumerate(("B_pure", "C_pure"))
)

terms = publication("cross_virial")
hundreds = define("T_hundreds", T / 100)
cross = {
    name: define(
        f"B12_{name}",
        sp.Add(*(row["a"] * hundreds ** row["b"] for row in terms.rows("terms", gas=name))) / 10**6,
    )
    for name in terms.column("terms", "a")
}
module.show(*((rf"B_{{12}}(\text{{{name}}})", 10**6 * value) for name, value in cross.items()))

# %% [markdown]
# Any other pair takes $(1 - k_{ij})(B_i + B_j)/2$, with a $k_{ij}$ that the user must give. Two flags choose between
# the cases: $\omega_i$ is 1 for a water, and $\chi_i$ for a gas whose correlation $B^\mathrm{w}_i$ is listed above.

# %%
B_with_water = select("B_with_water", gases, {name: cross.get(name, 0) for name in SPECIES})
is_water = pick("is_water", {name: int(name in WATERS) for name in SPECIES}, gases)
has_cross = pick("has_cross", {name: int(name in cross) for name in SPECIES}, gases)

correlated = is_water * other(has_cross) + has_cross * other(is_water)
with_water = is_water * other(B_with_water) + B_with_water * other(is_water)
B_ij = (1 - kij) * (with_water + (1 - correlated) * (B + other(B)) / 2)
module.show(("B_{ij}", B_ij), tidy=False)

# %% [markdown]
# ## The Helmholtz energy
#
# With the rule $C_{ijk} = (C_i C_j C_k)^{1/3}$, in real cube roots, the triple sum is the cube of a single one.


# %%
def helmholtz(B: Expr, C: Expr, V: Expr) -> Expr:
    return define("F", B / V + C / (2 * V**2))


B_hat = total("B_hat", y * other(y) * B_ij)
cbrt_C = define("cbrt_C", CubeRoot(C))
C_hat = define("C_hat", total("C_root", y * cbrt_C) ** 3)
F = helmholtz(B_hat, C_hat, V)
one_mole = rewriter({N: 1})
module.show(("F", F), B_hat, C_hat, expand=["C_root"], tidy=False)

# %% [markdown]
# ## The volume at a given pressure
#
# In units of $RT/P$ the volume is $Z$, the pressure is 1, and the series is a cubic. Its gas branch ends by
# $Z = 1/2$; below that there is no answer. On a cold isotherm $Z$ passes $1/2$ again at the density of a liquid, where the
# series means nothing. So a root is also refused if it lies beyond the parabola's minimum, $1 - B^2/4C$, and that is below $1/2$.

# %%
_Z, _B, _C = sp.symbols("Z B^* C^*", positive=True)
cubic = sp.Poly(sp.expand(_Z**3 * (1 - 1 / _Z + helmholtz(_B, _C, _Z).definition.diff(_Z))), _Z)
scaled = {_B: B_hat / (N * ideal_volume), _C: C_hat / (N * ideal_volume**2)}


def gas_root(_: Expr) -> Expr:
    largest, _three, _smallest = cubic_roots(*(c.xreplace(scaled) for c in cubic.all_coeffs()[1:]))
    second, third = define("B_scaled", scaled[_B]), define("C_scaled", scaled[_C])
    past_the_dip = sp.And(second < 0, second**2 > 2 * third, -second * largest < 2 * third)
    return Where(sp.And(largest >= sp.S.Half, sp.Not(past_the_dip)), largest, sp.nan)


mixture = Mixture(F, gas_root)
when_shown(
    lambda: module.show(
        ("0", cubic.as_expr()),
        *((sign, one_mole(value)) for sign, value in scaled.items()),
        expand=["V_ideal"],
        tidy=lambda value: in_order(value, _Z),
    )
)

# %% [markdown]
# At that root, $P = NRT/V - RT\,\partial F/\partial V$ is the series in its usual form, here for one mole.

# %%
series: dict[str, Any] = {
    "expand": ["pressure"],
    "keep": ["V"],
    "tidy": lambda value: in_order(sp.expand_mul(value), V),
}
Z_of_V = one_mole(mixture.pressure * V / RT)
Z_at_P = substitute(Z_of_V, {V: one_mole(volume)})
in_V = module.show(("Z", Z_at_P), **series)
in_V

# %% [markdown]
# ## The fugacity coefficient
#
# $\ln\varphi_i = \partial F/\partial y_i - \ln Z$, with $V = ZRT/P$. An amount stands twice in each term of $B$ and
# three times in each of $C$.

# %%
each = when_shown(
    lambda: module.show(
        (r"\ln\varphi_i", one_mole(mixture.ln_phi_at_Z[0])), expand=["C_hat"], keep=["V"], tidy=in_order
    )
)
sums = module.show(
    one_mole(volume), B_hat, C_hat, where=True, given=["B_pure", "C_pure", "B_with_water"], expand=["V_ideal"]
)
module.textbook("ln_phi", each, where=in_V + sums)

# %% [markdown]
# A pure fluid, or the mixture as a whole, has $\ln\varphi = F + Z - 1 - \ln Z$. The series takes the place of the
# lone $Z$.

# %%
when_shown(lambda: module.show((r"\ln\varphi", one_mole(mixture.ln_phi_at_Z[1]) + Z_at_P - Z), **series))

# %% [markdown]
# ## Consistency
#
# For a binary with any coefficients, SymPy proves the two identities of the notebook `mixtures`.

# %%
k12 = Variable("k12")
binary = {each: letters(each.label, 2) for each in (B, cbrt_C, B_with_water, is_water, has_cross)}
binary[kij] = [[0, k12], [k12, 0]]
prove_fractions(module, "a binary of the virial equation", lambda: identities(F, binary))

# %% [markdown]
# ## The generated functions, against others
#
# Each species' $B$ and $C$ are compared at four temperatures, each correlation with water too, and each gas mixed with
# light and heavy water.

# %%
declare_virial_equation(module, mixture, pure)
declare_cross_coefficient(module, cross)
correlated_pairs = {(name, water): 0 for name in cross for water in WATERS}
deferred(module, lambda: virial_against_peers(module, SPECIES, correlated_pairs))

# %% [markdown]
# Crovetto's Appendix I gives this equation's deviations from the steam tables, for saturated steam. Her $B$ and $C$ were
# Haar's. Her row at 573 K is left out: it lies just short of where the gas root ends, and magnifies any difference in $C$.

# %%
deferred(
    module,
    lambda: against_crovettos_steam(
        module, Z=0.001, phi=0.0005, why="her B and C are Haar's, not IAPWS-95's", T_max=500
    ),
)

# %% [markdown]
# Carbon dioxide, with Span and Wagner's equation dashed. The two share $B$ and $C$, so they part only where the
# fourth coefficient begins to count. At 310 K the gas branch ends. A warmer one goes on, and is in range up to 1.5 times the
# critical density.

# %%
beside_span_wagner(module, ["Z", "phi"], [310, 350, 420], P_max=3e7)

# %% [markdown]
# In the generated code, each of these is a function of its own.

# %%
for name, both in pure.items():
    part(f"{name.lower()}_virial", f"B and C of {name}, from its reference equation.", *both)
for name, value in cross.items():
    part(f"{name.lower()}_water_virial", f"The second virial coefficient of {name} with water.", value)

# %%
module
