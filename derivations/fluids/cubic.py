# %% [markdown]
# # Cubic equations of state
#
# Peng-Robinson and the Redlich-Kwong family differ in two numbers, $\sigma$ and $\epsilon$, and in how the
# attraction $a$ varies with temperature. For $N$ moles in the volume $V$, their residual Helmholtz energy over $RT$ is
#
# $$F = -N \ln\left(1 - \frac{b}{V}\right) - \frac{a}{RT\, b\, (\sigma - \epsilon)} \ln\frac{V + \sigma b}{V + \epsilon b}.$$
#
# This notebook derives the pressure, the cubic in $Z$ and the fugacity coefficients for any $\sigma$ and $\epsilon$.

# %%
from functools import cache
from typing import Any

import sympy as sp

from gassol_derive import (
    EACH,
    Expr,
    Module,
    Variable,
    Where,
    define,
    expand_names,
    lazy,
    other,
    pick,
    rewriter,
    substitute,
    tabulate,
    total,
)
from gassol_derive.display.rearrangements import by_logarithm, by_power_of, in_order
from gassol_derive.graph import reachable
from gassol_derive.lesson import when_shown
from gassol_derive.notebooks.fluids.support.mixture_signs import CUBIC_SIGNS, MIXTURE_SIGNS, TERM_SIGNS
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
    phase,
    y,
)
from gassol_derive.notebooks.foundations.species import CRITICAL_TEMPERATURE, P, R, T
from gassol_derive.notebooks.foundations.support.fraction_proofs import letters, prove_fractions
from gassol_derive.notebooks.foundations.support.mixture_equation import Mixture

module = Module("cubic", "What the cubic equations of state share.")
module.notation(**MIXTURE_SIGNS, **CUBIC_SIGNS)
module.own_notation(**TERM_SIGNS)

# %% [markdown]
# ## The Helmholtz energy
#
# The molecules' own volumes add up, and attraction acts between pairs (Eq. I.2 of Fernández Prini and Crovetto,
# who write $\delta_{ij}$ for $k_{ij}$). The $y_i$ are amounts, so that one can vary alone; in the end they sum to 1.


# %%
def mixing_rules(sqrt_a: Expr, covolume: Expr) -> tuple[Expr, Expr]:
    return total("a_mix", y * other(y) * (1 - kij) * sqrt_a * other(sqrt_a)), total("b_mix", y * covolume)


b_i = Variable("covolume", indices=EACH)
sqrt_a_i = Variable("sqrt_a", indices=EACH)
a, b = mixing_rules(sqrt_a_i, b_i)
module.show(a, b)

# %% [markdown]
# Repulsion and attraction depend on the volume only through the packing fraction $\eta$.


# %%
def helmholtz(amount: Expr, volume: Expr, a_over_RT: Expr, b: Expr, sigma: Expr, epsilon: Expr) -> Expr:
    eta = define("packing_fraction", b / volume)
    repulsion = define("repulsion_term", -sp.log(1 - eta))
    attraction = define(
        "attraction_term", sp.log((1 + sigma * eta) / (1 + epsilon * eta)) / (sigma - epsilon)
    )
    return define("F", amount * repulsion - a_over_RT / b * attraction)


TERMS = list(TERM_SIGNS)
sigma, epsilon = Variable("sigma"), Variable("epsilon")
F = helmholtz(N, V, a / RT, b, sigma, epsilon)
module.show(("F", F), *(node for node in reversed(reachable([F])) if node.label in TERMS), tidy=False)

# %% [markdown]
# ## The pressure
#
# `Mixture` takes $P = NRT/V - RT\,\partial F/\partial V$. The logarithms go, and for one mole the familiar form is left.

# %%
one_mole = rewriter({N: 1})
PARTS = [*TERMS, "pressure", "V_ideal", "ln_phi"]
general = Mixture(F, root=lambda _: Z)
module.show(("P", one_mole(general.pressure)), expand=PARTS, tidy=by_power_of(a, V))

# %% [markdown]
# ## The cubic in $Z$
#
# At a given pressure, measure volumes in units of $RT/P$. Then $V$ is $Z$, and $a$ and $b$ become


# %%
def reduced(a: Expr, b: Expr) -> tuple[Expr, Expr]:
    return define("A_star", define("a_over_RT", a / RT) / (N * ideal_volume)), define(
        "B_star", b / ideal_volume
    )


module.show(*map(one_mole, reduced(a, b)), expand=PARTS)

# %% [markdown]
# In these units the pressure is 1. Clearing the fractions leaves $Z^3 + c_2 Z^2 + c_1 Z + c_0 = 0$.

# %%
_A, _B, _V, _Z = sp.symbols("A B V Z", positive=True)


def reduced_pressure(sigma: Expr, epsilon: Expr) -> Expr:
    return 1 / _V - sp.diff(expand_names(helmholtz(1, _V, _A, _B, sigma, epsilon)), _V)


@cache
def polynomial(sigma: Expr, epsilon: Expr) -> list[Expr]:
    numerator, _ = sp.fraction(sp.cancel(sp.together(reduced_pressure(sigma, epsilon) - 1), extension=True))
    return [sp.horner(sp.expand(c), wrt=_B) for c in sp.Poly(numerator, _V).monic().all_coeffs()[1:]]


def coefficients(sigma: Expr, epsilon: Expr, A: Expr, B: Expr) -> list[Expr]:
    return [c.xreplace({_A: A, _B: B}) for c in polynomial(sigma, epsilon)]


when_shown(
    lambda: module.show(
        *zip(("c_2", "c_1", "c_0"), polynomial(sigma, epsilon), strict=True),
        tidy=lambda c: in_order(sp.collect(sp.expand(c), _B), _A, sigma, epsilon),
    )
)

# %% [markdown]
# Only a root above $B$ leaves the molecules room. Where a liquid and a vapour root both do, the stable one has the
# lower fugacity, unless `phase` asks for the other.


# %%
def stable_root(sigma: Expr, epsilon: Expr, A: Expr, B: Expr, ln_phi: Expr) -> Expr:
    vapor, three_roots, liquid = cubic_roots(*coefficients(sigma, epsilon, A, B))
    gain = substitute(ln_phi, {Z: vapor}) - substitute(ln_phi, {Z: liquid})
    wanted = sp.And(liquid > B, liquid < vapor, sp.Or(phase > 0, gain > 0))
    return lazy("Z_root", sp.And(three_roots, phase >= 0), Where(wanted, liquid, vapor), vapor)


# %% [markdown]
# ## The critical point fixes $a$ and $b$
#
# There the three roots merge, so the cubic is $(Z - Z_c)^3$. Its three coefficients give $Z_c$, and the values
# $\Omega_a$ and $\Omega_b$ of $A$ and $B$. A species' $T_c$ and $P_c$ then give $b_i = \Omega_b RT_c/P_c$ and
# $a_c = \Omega_a (RT_c)^2/P_c$. Elsewhere $a_i = a_c\,\alpha(T_r)$, with a function $\alpha$ that each equation chooses.


# %%
@cache
def critical_point(sigma: Expr, epsilon: Expr) -> tuple[Expr, Expr, Expr]:
    triple = sp.Poly((_V - _Z) ** 3, _V).all_coeffs()[1:]
    conditions = [c - wanted for c, wanted in zip(polynomial(sigma, epsilon), triple, strict=True)]
    solution = sp.nsolve(conditions, (_A, _B, _Z), (0.45, 0.08, 0.3), prec=60)
    omega_a, omega_b, Zc = (sp.Rational(str(value)) for value in solution)
    return omega_a, omega_b, Zc


inverse_Tc = {name: 1 / Tc for name, Tc in CRITICAL_TEMPERATURE.items()}
Tr = define("Tr_gas", T * pick("inverse_Tc", inverse_Tc, gases))
inverse_sqrt_Tc = pick("inverse_sqrt_Tc", {name: sp.sqrt(v) for name, v in inverse_Tc.items()}, gases)
sqrt_Tr = define("sqrt_Tr", sp.sqrt(T) * inverse_sqrt_Tc)

FAMILIES = {"Peng-Robinson": (1 + sp.sqrt(2), 1 - sp.sqrt(2)), "Redlich-Kwong": (sp.S.One, sp.S.Zero)}
HEADINGS = (r"$\sigma$", r"$\epsilon$", r"$\Omega_a$", r"$\Omega_b$", "$Z_c$")
tabulate(
    lambda: [
        {"equation": name} | dict(zip(HEADINGS, (*pair, *critical_point(*pair)), strict=True))
        for name, pair in FAMILIES.items()
    ],
    digits=6,
)

# %% [markdown]
# ## A phase that does not exist
#
# Where the cubic has one root, that may not be the phase asked for. $A/B$ depends on $T$ alone and $Z/B$ on the volume
# alone, so beside their critical values they say whether the fluid is colder and denser than its critical point. A
# mixture is judged as the one fluid that has its $a$ and $b$.


# %%
def cold_and_dense(sigma: Expr, epsilon: Expr, A: Expr, B: Expr, root: Expr) -> tuple[Expr, Expr]:
    omega_a, omega_b, Zc = critical_point(sigma, epsilon)
    return omega_a / omega_b * (1 + sp.Rational(1, 10**12)) < A / B, root / B < Zc / omega_b


# %% [markdown]
# A cold fluid is a liquid if it is dense, and otherwise a vapour; the other phase is then refused. Above $T_c$ there is
# one fluid, and it answers to either name.


# %%
def lacks_phase(cold: Expr, dense: Expr) -> Expr:
    return sp.And(cold, sp.Or(sp.And(phase > 0, sp.Not(dense)), sp.And(phase < 0, dense)))


# %% [markdown]
# ## The published forms
#
# The two pairs of $\sigma$ and $\epsilon$ give the published pressures: Eq. I.1 of Fernández Prini and Crovetto, and Redlich and Kwong's.

# %%
for name, below in {
    "Peng-Robinson": _V * (_V + _B) + _B * (_V - _B),
    "Redlich-Kwong": _V * (_V + _B),
}.items():
    published = 1 / (_V - _B) - _A / below
    module.prove(
        f"the Helmholtz energy gives {name}'s pressure", reduced_pressure(*FAMILIES[name]), published
    )
module.identities()

# %% [markdown]
# ## The fugacity coefficient
#
# $\ln\varphi_i = \partial F/\partial y_i - \ln Z$ at constant $T$ and $V$. An amount enters $F$ through $N$, $a$ and
# $b$, and the chain rule gives what the code evaluates:

# %%
when_shown(lambda: module.show((r"\ln\varphi_i", general.ln_phi_at_Z[0]), tidy=in_order))

# %% [markdown]
# Textbooks shorten this with the equation of state. Written out, the term in $b_i$ holds the same two
# fractions as the pressure. So subtract $b_i/b$ times $Z\,[P(V)/P - 1]$, which is 0 at a root, and those fractions
# give way to $Z - 1$.


# %%
def ln_phi_at_root(mixture: Mixture, b_i: Expr, b: Expr) -> Expr:
    off_the_root = Z * (substitute(mixture.pressure, {V: Z * ideal_volume}) / P - 1)
    return one_mole(mixture.ln_phi_at_Z[0] - b_i / b * off_the_root)


def in_Z_A_B(a: Expr, b: Expr, b_i: Expr) -> dict[str, Any]:
    """Show a result with T and P eliminated in favour of A and B."""
    A, B = map(one_mole, reduced(a, b))
    using = {T: a * B / (A * b * R), P: a * B**2 / (A * b**2)}
    return {"expand": PARTS, "using": using, "tidy": by_logarithm(Z, b_i, b, sigma)}


when_shown(lambda: module.show((r"\ln\varphi_i", ln_phi_at_root(general, b_i, b)), **in_Z_A_B(a, b, b_i)))

# %% [markdown]
# The fluid as a whole has $\ln\varphi = F/N + Z - 1 - \ln Z$, the residual Gibbs energy. This is also a pure fluid's,
# for which $b_i = b$ and the bracket above is $-1$.

# %%
when_shown(lambda: module.show((r"\ln\varphi", one_mole(general.ln_phi_at_Z[1])), **in_Z_A_B(a, b, b_i)))

# %% [markdown]
# ## Consistency
#
# For a binary with any constants, and any $\sigma$ and $\epsilon$, SymPy proves the two identities of the notebook
# `mixtures`. That settles them for Peng-Robinson and Gibbons-Laughton alike.

# %%
k12 = Variable("k12")
binary = {sqrt_a_i: letters("sqrt_a", 2), b_i: letters("b", 2), kij: [[0, k12], [k12, 0]]}
prove_fractions(module, "a binary of any cubic", lambda: identities(F, binary))

# %%
module
