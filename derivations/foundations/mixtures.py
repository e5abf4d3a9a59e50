# %% [markdown]
# # Fugacity coefficients in a mixture of any size
#
# A mixture's equation of state is one function: its residual Helmholtz energy $F = A^r/RT$, of the temperature, the
# volume $V$ and the amounts $y_i$. The pressure and every fugacity coefficient are its derivatives, so they cannot
# disagree with one another.
#
# A symbol declared with `EACH` has one value a component. `total` sums over them, and `other` takes the
# partner in a sum over pairs, so one expression serves every number of components.

# %%
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import sympy as sp

from gassol_derive import (
    EACH,
    PAIR,
    CubeRoot,
    Expr,
    Maximum,
    Minimum,
    Module,
    SpeciesVariable,
    Variable,
    Where,
    define,
    diff,
    lazy,
    other,
    part,
    partial_molar,
    rewriter,
    substitute,
    switch,
    tangent,
    total,
    unroller,
)
from gassol_derive.guards import fractions_of, guarded
from gassol_derive.notebooks.foundations.species import P, R, T
from gassol_derive.notebooks.foundations.support.fraction_proofs import letters, prove_fractions

module = Module("mixtures", "From a mixture's Helmholtz energy to its fugacity coefficients.")
module.own_notation(
    any_F="F",
    N="N",
    V="V",
    linear="b",
    quadratic="a",
    own_b="b_i",
    pair_a="a_{ij}",
    pressure="P",
    ln_phi=r"\ln\varphi_i",
    ln_phi_mixture=r"\ln\varphi",
    p="p",
    q="q",
    discriminant="D",
    radius="r",
    Z_largest="Z_1",
    Z_smallest="Z_3",
    root_product=r"\Pi",
    root_mean="m",
)

# %%
gases = SpeciesVariable("gases", "", "the components", EACH)
y = Variable("y", "1", "mole fraction", EACH)
guarded(y, *fractions_of(y, gases))
kij = Variable("kij", "1", "interaction parameter, symmetric and 0 on the diagonal", PAIR)
phase = switch(
    Variable("phase", "1", "0 for the stable phase, 1 for the liquid, -1 for the vapour"), -1, 0, 1
)
V = Variable("V", "m3", "volume", positive=True)
Z = Variable("Z", "1", "compressibility factor", positive=True)

# %% [markdown]
# ## Mixing rules
#
# The amounts enter $F$ through sums. The first is their total: it is 1, but it must vary when one amount does. Most
# others are linear or quadratic, and `partial_molar` differentiates them by the amount of one component. In a sum over
# pairs that component stands twice, once on each side.

# %%
N = total("N", y)
b = total("linear", y * Variable("own_b", indices=EACH))
a = total("quadratic", y * other(y) * Variable("pair_a", indices=PAIR))
module.show(N, b, a) + module.show(
    *(
        (rf"\frac{{\partial {name}}}{{\partial y_i}}", partial_molar(s, y))
        for name, s in zip("Nba", (N, b, a), strict=True)
    )
)

# %% [markdown]
# ## The pressure
#
# $P = -\partial A/\partial V$. The ideal gas gives the first term. Here $F$ is an arbitrary function of $T$, $V$ and the three
# sums.

# %%
RT = define("RT", R * T)
ideal_volume = define("V_ideal", N * RT / P)


def pressure(F: Expr) -> Expr:
    return define("pressure", RT * (N / V - diff(F, V)))


general = sp.Function("any_F")(T, V, N, a, b)
module.show(pressure(general), tidy=sp.expand)

# %% [markdown]
# ## The fugacity coefficients
#
# $\partial F/\partial y_i$ at constant $T$ and $V$ is the chemical potential over that of an ideal gas in the same
# *volume*. A fugacity coefficient compares at the same *pressure*, where the ideal gas fills $V/Z$, and that takes away
# $\ln Z$.

# %%
volume = define("V", Z * ideal_volume)
ln_Z = define("ln_Z", sp.log(Z))


def ln_phi(F: Expr) -> Expr:
    return define("ln_phi", substitute(partial_molar(F, y), {V: volume}) - ln_Z)


module.show(ln_phi(general), volume, tidy=False)

# %% [markdown]
# The mixture as a whole has the residual Gibbs energy over $NRT$. It is the mole-weighted sum of the $\ln\varphi_i$, and
# of two roots $Z$ the stable one has the lower value.


# %%
def ln_phi_mixture(F: Expr) -> Expr:
    return define("ln_phi_mixture", substitute(F, {V: volume}) / N + Z - 1 - ln_Z)


module.show(ln_phi_mixture(general), tidy=False)

# %% [markdown]
# ## Two identities, for any equation
#
# That sum is one, and Gibbs and Duhem's is the other. Write $p$ for the pressure that the equation gives at the volume $V$.
# At constant $T$, however the volume, the amounts and $P$ change,
#
# $$\sum_i y_i \ln\varphi_i = N\ln\varphi + \frac{V\,(p - P)}{RT}, \qquad
#   \sum_i y_i\, d\ln\varphi_i = \frac{V\,dp}{RT} - \frac{N\,dP}{P} .$$
#
# Where $Z$ solves the equation, $p$ is $P$. Then the first loses its last term, and the second is $N(Z - 1)\,d\ln P$, which is 0
# at constant pressure. To prove them, the sums are written out for a given number of components.


# %%
def identities(F: Expr, components: Mapping[Expr, Sequence[Any]]) -> dict[str, tuple[Expr, Expr]]:
    """`components` gives the per-component constants of F as letters."""
    amounts = letters("y", len(next(iter(components.values()))))
    written = unroller({**components, y: amounts})
    in_volume = rewriter({volume: V, Z: V / ideal_volume})
    each = {amount: written(in_volume(ln_phi(F)), i) for i, amount in enumerate(amounts)}
    d = partial(tangent, direction={x: Variable(f"d{x.label}") for x in (V, P, *amounts)})
    return {
        "ln phi of the mixture is the mole-weighted sum": (
            sum(amount * value for amount, value in each.items()),
            written(N * in_volume(ln_phi_mixture(F)) + V * (pressure(F) - P) / RT),
        ),
        "Gibbs-Duhem": (
            sum(amount * d(value) for amount, value in each.items()),
            V * d(written(pressure(F))) / RT - written(N) * d(P) / P,
        ),
    }


# %% [markdown]
# Both rest on one fact: twice the amounts in twice the volume have twice the energy. So $F$ is $N$ times a function $f$ of
# the temperature, the density and the composition, and nothing else need be known of it. Two weighted means of the mole
# fractions fix the composition of three components.

# %%
weights = {Variable(name, indices=EACH): letters(name, 3) for name in "uw"}
means = [define(f"mean_{w.label}", total(f"sum_{w.label}", y * w) / N) for w in weights]
extensive = N * sp.Function("f")(T, define("rho", N / V), *means)
prove_fractions(module, "any Helmholtz energy of three components", lambda: identities(extensive, weights))

# %% [markdown]
# The notebooks `cubic` and `virial` prove both again for their own $F$, which shows that it is of this kind.
#
# ## The roots of a cubic
#
# Several of them make $Z^3 + c_2 Z^2 + c_1 Z + c_0 = 0$. With $Z = x - c_2/3$ the square drops out, and
# $x^3 + 3px - 2q = 0$ is left. Where $D < 0$ there are three real roots, and Viète's cosine gives the largest. Elsewhere
# there is one, which is Cardano's; its cube root takes the sign that avoids cancellation.


# %%
def depressed(c2: Expr, c1: Expr, c0: Expr) -> tuple[Expr, Expr]:
    return define("p", c1 / 3 - c2**2 / 9), define("q", c1 * c2 / 6 - c0 / 2 - c2**3 / 27)


def viete(radius: Expr, angle: Expr) -> Expr:
    return 2 * radius * sp.cos(angle / 3)


def cardano(p: Expr, u: Expr) -> Expr:
    return u - p / u


def rough_root(c2: Expr, c1: Expr, c0: Expr) -> Expr:
    p, q = depressed(c2, c1, c0)
    discriminant = define("discriminant", q**2 + p**3)
    radius = define("radius", sp.sqrt(-p))
    of_three = viete(radius, sp.acos(Maximum(Minimum(-q / (p * radius), 1), -1)))
    u = define("u", CubeRoot(q + Where(q < 0, -1, 1) * sp.sqrt(discriminant)))
    only = Where(sp.Eq(u, 0), 0, cardano(p, u))
    return define("Z_rough", lazy("depressed_root", discriminant < 0, of_three, only) - c2 / 3)


c2, c1, c0 = (Variable(name) for name in ("c2", "c1", "c0"))
module.show(("Z_1", rough_root(c2, c1, c0)), keep=["u"], where=True, tidy=False)

# %% [markdown]
# Each step can be proved. Viète's angle has the cosine $q/r^3$, and Cardano's $u$ solves $(u^3 - q)^2 = D$, which is
# $2q = u^3 - p^3/u^3$.

# %%
x, r, u, angle = (Variable(name) for name in ("x", "r", "u", "angle"))
p, q = depressed(c2, c1, c0)
shifted = substitute(Z**3 + c2 * Z**2 + c1 * Z + c0, {Z: x - c2 / 3})
by_viete, by_cardano = viete(r, 3 * angle), cardano(p, u)
(
    module.prove("the shift removes the square", shifted, x**3 + 3 * p * x - 2 * q)
    + module.prove("Viete's root", by_viete**3 - 3 * r**2 * by_viete, 2 * r**3 * sp.cos(3 * angle))
    + module.prove("Cardano's root", by_cardano**3 + 3 * p * by_cardano, u**3 - p**3 / u**3)
)

# %% [markdown]
# One Newton step restores the last digits of $Z_1$. The smallest root needs another way: a liquid's $Z$ can be
# $10^{-8}$, and the closed formulas lose every digit of it. The product $\Pi$ and the mean $m$ of the other two roots follow
# from the coefficients, and give $Z_3$ with no difference of near-equal numbers.


# %%
def cubic_roots(c2: Expr, c1: Expr, c0: Expr) -> tuple[Expr, Expr, Expr]:
    """The largest real root, whether the other two are real, and if so the smallest."""
    c2, c1, c0 = define("c2", c2), define("c1", c1), define("c0", c0)
    rough = rough_root(c2, c1, c0)
    cubic = define("cubic", ((Z + c2) * Z + c1) * Z + c0)
    value, slope = (substitute(expression, {Z: rough}) for expression in (cubic, diff(cubic, Z)))
    largest = define("Z_largest", rough - Where(slope > sp.Rational(1, 10**8), value / slope, 0))
    part("largest_cubic_root", "The largest real root of Z^3 + c2 Z^2 + c1 Z + c0.", largest, of=[c2, c1, c0])

    product = define("root_product", -c0 / largest)
    half_sum = define("root_mean", (c1 - product) / (2 * largest))
    spread = define("root_spread", half_sum**2 - product)
    smallest = define("Z_smallest", product / (half_sum + sp.sqrt(spread)))
    return largest, sp.And(spread > 0, half_sum > 0), smallest


module.show(cubic_roots(c2, c1, c0)[2], given=["Z_largest"], where=True, tidy=False)

# %% [markdown]
# A cubic with known roots must give them back. Given the largest, that is proved for the smallest. Which formula takes
# which cubic is a matter of branches, and is tested with numbers: three real roots, and one on either side of $q = 0$.

# %%
first, third, gap = (Variable(name, "1", positive=True) for name in ("first", "third", "gap"))
mean, product = Variable("mean", "1"), Variable("product", "1")  # of the other two roots
largest, _, smallest = cubic_roots(-first - 2 * mean, 2 * first * mean + product, -first * product)
real_roots = {largest: first, mean: third + gap, product: third * (third + 2 * gap)}
cubics = [(0.9, 0.005, 1e-10), (0.4, 0.25, 0.06), (0.9, 0.1, 0.02), (0.1, 0.4, 0.2)]
samples = [dict(zip(("first", "mean", "product"), cubic, strict=True)) for cubic in cubics]
module.prove("the smallest root of a cubic", substitute(smallest, real_roots), third) + module.test(
    "the largest root of a cubic", largest, first, samples
)

# %%
module
