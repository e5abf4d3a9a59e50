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
    substitute,
    total,
)
from gassol_derive.notebooks.foundations.species import P, R, T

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
kij = Variable("kij", "1", "interaction parameter, symmetric and 0 on the diagonal", PAIR)
phase = Variable("phase", "1", "0 for the stable phase, 1 for the liquid, -1 for the vapour")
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
# Every equation of state for mixtures is held to that sum, to Gibbs-Duhem and to the ideal-gas limit, in its own notebook.
#
# ## The roots of a cubic
#
# Several of them make $Z^3 + c_2 Z^2 + c_1 Z + c_0 = 0$. With $Z = x - c_2/3$ the square drops out, and
# $x^3 + 3px - 2q = 0$ is left. Where $D < 0$ there are three real roots, and Viète's cosine gives the largest. Elsewhere
# there is one, which is Cardano's; its cube root takes the sign that avoids cancellation.


# %%
def rough_root(c2: Expr, c1: Expr, c0: Expr) -> Expr:
    p = define("p", c1 / 3 - c2**2 / 9)
    q = define("q", c1 * c2 / 6 - c0 / 2 - c2**3 / 27)
    discriminant = define("discriminant", q**2 + p**3)
    radius = define("radius", sp.sqrt(-p))
    viete = 2 * radius * sp.cos(sp.acos(Maximum(Minimum(-q / (p * radius), 1), -1)) / 3)
    u = define("u", CubeRoot(q + Where(q < 0, -1, 1) * sp.sqrt(discriminant)))
    cardano = Where(sp.Eq(u, 0), 0, u - p / u)
    return define("Z_rough", lazy("depressed_root", discriminant < 0, viete, cardano) - c2 / 3)


letters = [Variable(name) for name in ("c2", "c1", "c0")]
module.show(("Z_1", rough_root(*letters)), keep=["u"], where=True, tidy=False)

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


module.show(cubic_roots(*letters)[2], given=["Z_largest"], where=True, tidy=False)

# %% [markdown]
# A cubic with known roots must give them back, even one of $10^{-8}$.

# %%
first, second, third = (Variable(name, "1") for name in ("first", "second", "third"))
largest, _, smallest = cubic_roots(
    -first - second - third, first * second + first * third + second * third, -first * second * third
)
roots = [{"first": 0.9, "second": 0.01, "third": 1e-8}, {"first": 0.4, "second": 0.3, "third": 0.2}]
module.test("the largest root of a cubic", largest, first, roots)
module.test("the smallest root of a cubic", smallest, third, roots)
module.identities()

# %%
module
