# %% [markdown]
# # Cubic equations of state
#
# Peng-Robinson and the Redlich-Kwong family differ in two numbers, $\sigma$ and $\epsilon$, and in how the
# attraction varies with temperature:
#
# $$F = -N \ln(1 - B/V) - \frac{A}{RT B (\sigma - \epsilon)} \ln\frac{V + \sigma B}{V + \epsilon B},$$
#
# with $A = \sum_i \sum_j n_i n_j (1 - k_{ij}) \sqrt{a_i a_j}$ and $B = \sum_i n_i b_i$.

# %%
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from gassol_derive import Expr, Module, Where, define, expand_names, lazy, other, pick, substitute, total
from gassol_derive.notebooks.foundations.mixtures import (
    RT,
    Mixture,
    N,
    V,
    Z,
    cubic_roots,
    gases,
    ideal_volume,
    kij,
    phase,
    y,
)
from gassol_derive.notebooks.foundations.species import CRITICAL_PRESSURE, CRITICAL_TEMPERATURE, T, data

module = Module("cubic", "What the cubic equations of state share.")

Tr = define("Tr", T * pick("inverse_Tc", {name: 1 / Tc for name, Tc in CRITICAL_TEMPERATURE.items()}, gases))
sqrt_Tr = define(
    "sqrt_Tr",
    sp.sqrt(T)
    * pick("inverse_sqrt_Tc", {n: 1 / sp.sqrt(Tc) for n, Tc in CRITICAL_TEMPERATURE.items()}, gases),
)
_A, _B, _V, _Z = sp.symbols("A B V Z", positive=True)


def helmholtz(amount: Expr, volume: Expr, A_over_RT: Expr, B: Expr, sigma: Expr, epsilon: Expr) -> Expr:
    packing = define("packing", B / volume)
    repulsion = define("repulsion", -sp.log(1 - packing))
    attraction = define(
        "attraction", sp.log((1 + sigma * packing) / (1 + epsilon * packing)) / (sigma - epsilon)
    )
    return define("F", amount * repulsion - A_over_RT / B * attraction)


@dataclass
class Cubic:
    sigma: Expr
    epsilon: Expr
    sqrt_alpha: Expr  # of Tr, one a component

    @cached_property
    def polynomial(self) -> list[Expr]:
        """c2, c1 and c0 of the cubic in Z, in the reduced A and B. In these units V is Z, and P is RT."""
        F = expand_names(helmholtz(1, _V, _A, _B, self.sigma, self.epsilon))
        numerator, _ = sp.fraction(sp.cancel(sp.together(1 / _V - sp.diff(F, _V) - 1), extension=True))
        return [sp.horner(sp.expand(c), wrt=_B) for c in sp.Poly(numerator, _V).monic().all_coeffs()[1:]]

    @cached_property
    def critical(self) -> tuple[Expr, Expr, Expr]:
        """Omega_a, Omega_b and Zc: where the cubic has a triple root."""
        triple = sp.Poly((_V - _Z) ** 3, _V).all_coeffs()[1:]
        conditions = [c - wanted for c, wanted in zip(self.polynomial, triple, strict=True)]
        solution = sp.nsolve(conditions, (_A, _B, _Z), (0.45, 0.08, 0.3), prec=60)
        omega_a, omega_b, Zc = (sp.Rational(str(value)) for value in solution)
        return omega_a, omega_b, Zc

    @cached_property
    def covolume(self) -> Expr:
        return pick("b", {name: self.critical[1] * volume for name, volume in _IDEAL_VOLUME.items()}, gases)

    @cached_property
    def sqrt_a(self) -> Expr:
        at_Tc = {
            name: sp.sqrt(self.critical[0] * CRITICAL_PRESSURE[name]) * v for name, v in _IDEAL_VOLUME.items()
        }
        return define("sqrt_a", pick("sqrt_a_c", at_Tc, gases) * self.sqrt_alpha)

    def coefficients(self, A: Expr, B: Expr) -> list[Expr]:
        """The cubic's c2, c1 and c0 for given reduced A and B."""
        return [c.xreplace({_A: A, _B: B}) for c in self.polynomial]

    @cached_property
    def mixture(self) -> Mixture:
        A = total("A", y * other(y) * (1 - kij) * self.sqrt_a * other(self.sqrt_a))
        B = total("B", y * self.covolume)
        A_over_RT = define("A_over_RT", A / RT)

        def root(ln_phi: Expr) -> Expr:
            """Only a root above the covolume counts. Of two, the stable one has the lower fugacity."""
            reduced = {
                _A: define("A_star", A_over_RT / (N * ideal_volume)),
                _B: define("B_star", B / ideal_volume),
            }
            vapor, three_roots, liquid = cubic_roots(*(c.xreplace(reduced) for c in self.polynomial))
            gain = substitute(ln_phi, {Z: vapor}) - substitute(ln_phi, {Z: liquid})
            wanted = sp.And(liquid > reduced[_B], liquid < vapor, sp.Or(phase > 0, gain > 0))
            return lazy("Z_root", sp.And(three_roots, phase >= 0), Where(wanted, liquid, vapor), vapor)

        return Mixture(helmholtz(N, V, A_over_RT, B, self.sigma, self.epsilon), root)


_IDEAL_VOLUME = {
    name: data.constants["R"] * Tc / CRITICAL_PRESSURE[name] for name, Tc in CRITICAL_TEMPERATURE.items()
}

# %% [markdown]
# With $\sigma, \epsilon = 1 \pm \sqrt 2$ the Helmholtz energy gives Peng and Robinson's pressure,
# Eq. I.1 of the 1989 paper; with 1 and 0 it gives Redlich and Kwong's.

# %%
for name, sigma, epsilon, denominator in (
    ("Peng-Robinson", 1 + sp.sqrt(2), 1 - sp.sqrt(2), _V * (_V + _B) + _B * (_V - _B)),
    ("Redlich-Kwong", 1, 0, _V * (_V + _B)),
):
    F = expand_names(helmholtz(1, _V, _A, _B, sigma, epsilon))
    module.prove(
        f"the Helmholtz energy gives {name}'s pressure",
        1 / _V - sp.diff(F, _V),
        1 / (_V - _B) - _A / denominator,
    )

# %%
module
