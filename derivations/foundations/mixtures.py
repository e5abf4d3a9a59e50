# %% [markdown]
# # Fugacity coefficients in a mixture of any size
#
# A mixture's equation of state is one function, $F(T, V, n) = A^r/RT$. From it
#
# $$P = \frac{NRT}{V} - RT \frac{\partial F}{\partial V}, \qquad
#   \ln\varphi_i = \frac{\partial F}{\partial n_i} - \ln Z .$$
#
# A symbol declared with `EACH` has one value a component. `total` sums over them, and `other` takes the
# partner in a sum over pairs, so one expression serves every number of components.

# %%
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import sympy as sp

from gassol_derive import (
    EACH,
    PAIR,
    CubeRoot,
    Expr,
    Formula,
    Maximum,
    Minimum,
    Module,
    SpeciesVariable,
    Variable,
    Where,
    define,
    diff,
    implicit,
    lazy,
    numerical,
    part,
    partial_molar,
    substitute,
    tangent,
    total,
)
from gassol_derive.graph import leaves, reachable, symbols_in
from gassol_derive.notebooks.foundations.species import P, R, T

module = Module("mixtures", "From a mixture's Helmholtz energy to its fugacity coefficients.")

gases = SpeciesVariable("gases", "", "the components", EACH)
y = Variable("y", "1", "mole fraction", EACH)
kij = Variable("kij", "1", "interaction parameter, symmetric and 0 on the diagonal", PAIR)
phase = Variable("phase", "1", "0 for the stable phase, 1 for the liquid, -1 for the vapour")
V = Variable("V", "m3", "volume", positive=True)
Z = Variable("Z", "1", "compressibility factor", positive=True)

N = total("N", y)  # 1, but it must vary when one amount does
RT = define("RT", R * T)
ideal_volume = define("V_ideal", N * RT / P)

# %% [markdown]
# ## The roots of a cubic
#
# The largest root of $Z^3 + c_2 Z^2 + c_1 Z + c_0$ comes from Cardano's or Viète's formula and one Newton
# step. The smallest comes from the remaining quadratic: a liquid's $Z$ can be $10^{-8}$, and the closed
# formulas lose every digit of it.


# %%
def cubic_roots(c2: Expr, c1: Expr, c0: Expr) -> tuple[Expr, Expr, Expr]:
    """The largest real root, whether the other two are real, and if so the smallest."""
    c2, c1, c0 = define("c2", c2), define("c1", c1), define("c0", c0)
    p = define("p", c1 / 3 - c2**2 / 9)
    q = define("q", c1 * c2 / 6 - c0 / 2 - c2**3 / 27)
    discriminant = define("discriminant", q**2 + p**3)
    radius = define("radius", sp.sqrt(-p))
    viete = 2 * radius * sp.cos(sp.acos(Maximum(Minimum(-q / (p * radius), 1), -1)) / 3)
    u = define("u", CubeRoot(q + Where(q < 0, -1, 1) * sp.sqrt(discriminant)))
    cardano = Where(sp.Eq(u, 0), 0, u - p / u)
    rough = define("Z_rough", lazy("depressed_root", discriminant < 0, viete, cardano) - c2 / 3)
    cubic = define("cubic", ((Z + c2) * Z + c1) * Z + c0)
    value, slope = (substitute(expression, {Z: rough}) for expression in (cubic, diff(cubic, Z)))
    largest = define("Z_largest", rough - Where(slope > sp.Rational(1, 10**8), value / slope, 0))

    product = define("root_product", -c0 / largest)
    half_sum = define("root_mean", (c1 - product) / (2 * largest))
    spread = define("root_spread", half_sum**2 - product)
    part("largest_cubic_root", "The largest real root of Z^3 + c2 Z^2 + c1 Z + c0.", largest, of=[c2, c1, c0])
    return (
        largest,
        sp.And(spread > 0, half_sum > 0),
        define("Z_smallest", product / (half_sum + sp.sqrt(spread))),
    )


# %% [markdown]
# ## The shared derivation


# %%
@dataclass
class Mixture:
    """`helmholtz` is A^r/RT of T, V and y. `root` gives Z, given the mixture's ln(phi) as a function of Z."""

    helmholtz: Expr
    root: Callable[[Expr], Expr]

    @cached_property
    def mixed(self) -> list[Expr]:
        """What is known before the volume is: the state, and the mixing rules' results."""
        of_volume = [node for node in reachable([self.helmholtz]) if V in node.leaves]
        used = [symbol for node in of_volume for symbol in symbols_in(node.definition)]
        return list(
            dict.fromkeys([gases, y, T, P, ideal_volume, N, *(s for s in used if V not in leaves(s))])
        )

    @cached_property
    def pressure(self) -> Expr:
        return define("pressure", RT * (N / V - diff(self.helmholtz, V)))

    @cached_property
    def ln_phi_at_Z(self) -> tuple[Expr, Expr]:
        """Of each component and of the mixture, with Z still a variable."""
        volume = {V: define("V", Z * ideal_volume)}
        ln_Z = define("ln_Z", sp.log(Z))
        each = substitute(partial_molar(self.helmholtz, y), volume) - ln_Z
        mixture = substitute(self.helmholtz, volume) / N + Z - 1 - ln_Z
        each, mixture = define("ln_phi", each), define("ln_phi_mixture", mixture)
        inputs = [Z, *self.mixed]
        part("component_ln_phi", "ln phi of the components, at a given Z.", each, of=inputs)
        part("mixture_ln_phi", "ln phi of the mixture as a whole, at a given Z.", mixture, of=inputs)
        return each, mixture

    @cached_property
    def compressibility(self) -> Expr:
        residual = substitute(self.pressure, {V: Z * ideal_volume}) - P
        root = define("Z_root", self.root(self.ln_phi_at_Z[1]))
        summary = "The root Z of the equation of state, for the phase asked for."
        part("compressibility_factor", summary, root, of=[phase, *self.mixed])
        return implicit("Z", root, residual, Z)

    @cached_property
    def ln_phi(self) -> Expr:
        return substitute(self.ln_phi_at_Z[0], {Z: self.compressibility})

    def declare(self, module: Module, samples: Sequence[dict[str, Any]], **details: Any) -> Formula:
        """The formula, with the checks that every mixture equation gets."""
        mixture = substitute(self.ln_phi_at_Z[1], {Z: self.compressibility})
        formula = module.formula(
            "fugacity_coefficients",
            "The fugacity coefficient of each component, and the compressibility factor.",
            [gases, y, kij, T, P, phase],
            {"phi": (define("phi", sp.exp(self.ln_phi)), "1"), "Z": (self.compressibility, "1")},
            samples=samples,
            independent={"phi": sp.exp(numerical(N * mixture, y))},
            **details,
        )
        module.test(
            "Z solves the equation",
            substitute(self.pressure, {V: self.compressibility * ideal_volume}),
            P,
            samples,
        )
        module.test(
            "ln phi of the mixture is the mole-weighted sum",
            total("sum", y * self.ln_phi) / N,
            mixture,
            samples,
        )
        shift = tangent(self.ln_phi, {y: y**2})  # a change of composition at constant T and P
        module.test("Gibbs-Duhem: the sum of y d(ln phi) is 0", total("sum", y * shift), 0, samples)
        rarefied = [{**sample, "P": 1e-6, "phase": -1} for sample in samples]
        ones = [[1] * len(sample["y"]) for sample in samples]
        limit: dict[str, Any] = {"tolerance": 1e-9, "source": "the ideal gas", "kind": "physics"}
        module.compare("ideal-gas limit of phi", formula, "phi", rarefied, ones, **limit)
        return formula


# %% [markdown]
# A cubic with known roots must give them back.

# %%
first, second, third = (Variable(name, "1") for name in ("first", "second", "third"))
largest, _, smallest = cubic_roots(
    -first - second - third, first * second + first * third + second * third, -first * second * third
)
roots = [{"first": 0.9, "second": 0.01, "third": 1e-8}, {"first": 0.4, "second": 0.3, "third": 0.2}]
module.test("the largest root of a cubic", largest, first, roots)
module.test("the smallest root of a cubic", smallest, third, roots)

# %%
module
