# %% [markdown]
# # Multiparameter Helmholtz energies
#
# A reference equation gives the residual Helmholtz energy $\alpha^r = a^r/RT$ as a sum of terms $\phi_k$ in
# $\tau = T_c/T$ and $\delta = \rho/\rho_c$. There are four kinds of term. Their papers print pages of derivatives for
# each; here only the term is stated. It is shown with letters for its coefficients, and the same function, given the
# rows of a parameter file, makes the generated code.

# %%
from collections.abc import Mapping
from functools import cache
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Variable,
    compose,
    constant,
    define,
    diff,
    lazy,
    part,
    points,
    publication,
    substitute,
    tabulate,
)
from gassol_derive.display.tidy import COEFFICIENT
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.foundations.species import T
from gassol_derive.notebooks.foundations.support.fluid_files import fluid_files
from gassol_derive.notebooks.foundations.support.term_sums import Namer, Term, gathered, namer, offset

module = Module("multiparameter", "The terms that reference equations of state are made of.")
module.own_notation(
    alpha_r=r"\alpha^r",
    tau=r"\tau",
    square="s",
    theta=r"\theta",
    Delta=r"\Delta",
    psi_delta=r"\psi_\delta",
    psi_tau=r"\psi_\tau",
)

# %%
tau = Variable("tau", "1", "inverse reduced temperature")
delta = Variable("delta", "1", "reduced density", positive=True)
Row = Mapping[str, Any]
LETTERS = {
    name: Variable(name, meaning=COEFFICIENT)
    for name in ["n", "d", "t", "l", "eta", "epsilon", "beta", "gamma", "a", "b", "A", "B", "C", "D"]
}

# %% [markdown]
# ## Power terms
#
# Most terms are powers, damped at high density by an exponential; where $l = 0$ there is none. Pressure needs
# $\delta\,\partial\phi/\partial\delta$ and energy $\tau\,\partial\phi/\partial\tau$. Each is the term itself times a short
# factor.


# %%
def power_term(row: Row) -> Term:
    exponent = -(delta ** row["l"]) if row["l"] else 0
    return Term(f"l{row['l']}", row["n"] * tau ** row["t"], row["d"], exponent)


def with_slopes(term: Term) -> Shown:
    phi = term.value(delta)
    slopes = [
        (rf"\frac{{\{x.label}}}{{\phi}} \frac{{\partial\phi}}{{\partial\{x.label}}}", x * diff(phi, x) / phi)
        for x in (delta, tau)
    ]
    return module.show((r"\phi", phi), tidy=False) + module.show(*slopes, tidy=per_term)


def per_term(slope: Expr) -> Expr:
    by_width = sp.collect(sp.expand(sp.simplify(slope)), [LETTERS["eta"], LETTERS["beta"]])
    return sp.Add(*map(sp.factor, by_width.as_ordered_terms()))


with_slopes(power_term(LETTERS))

# %% [markdown]
# ## Bells
#
# A Gaussian bell about $\delta = \epsilon$ and $\tau = \gamma$ shapes the critical region and leaves the rest alone.


# %%
def gaussian_term(row: Row, k: int = 1, named: Namer = define) -> Term:
    bell = named(f"bell{k}", sp.exp(-row["beta"] * offset(tau, row["gamma"]) ** 2))
    exponent = -row["eta"] * offset(delta, row["epsilon"]) ** 2
    return Term(f"gauss{k}", row["n"] * tau ** row["t"] * bell, row["d"], exponent)


with_slopes(gaussian_term(LETTERS, named=lambda _, value: value))

# %% [markdown]
# The departure functions of GERG-2008, for mixtures, have a bell in the density alone.


# %%
def gerg_term(row: Row, k: int = 1) -> Term:
    exponent = -row["eta"] * (delta - row["epsilon"]) ** 2 - row["beta"] * (delta - row["gamma"])
    return Term(f"gerg{k}", row["n"] * tau ** row["t"], row["d"], exponent)


with_slopes(gerg_term(LETTERS))

# %% [markdown]
# ## Non-analytic terms
#
# No sum of smooth terms makes $c_V$ diverge. So the equations of CO2 and water add powers of a distance $\Delta$ from
# the critical point, under a bell $\psi$.
#
# These hold fractional powers of $s = (\delta - 1)^2$. Their derivatives have a limit on the critical isochore, but come
# out as $0 \cdot \infty$ there. Adding $10^{-26}$ to $s$ gives that limit and changes no other double.

# %%
square = define("square", offset(delta, 1) ** 2 + sp.Rational(1, 10**26))
distance = offset(tau, 1) ** 2


def critical_term(row: Row, k: int | str = "", named: Namer = define) -> Expr:
    theta = named(f"theta{k}", 1 - tau + row["A"] * square ** (1 / (2 * row["beta"])))
    Delta = named(f"Delta{k}", theta**2 + row["B"] * square ** row["a"])
    psi_delta = named(f"psi_delta{k}", delta * named(f"decay{k}", sp.exp(-row["C"] * square)))
    psi_tau = named(f"psi_tau{k}", sp.exp(-row["D"] * distance))
    term = named(f"critical_term{k}", named(f"Delta_b{k}", Delta ** row["b"]) * psi_delta)
    return term * row["n"] * psi_tau


module.show((r"\phi", critical_term(LETTERS)), where=True, tidy=False)

# %% [markdown]
# Far from $T_c$ they fall below $e^{-70}$, and are not evaluated.


# %%
def critical_terms(name: str, rows: list[Row]) -> Expr:
    if not rows:
        return 0
    named = namer()
    terms = sp.Add(*(critical_term(row, k, named) for k, row in enumerate(rows, 1)))
    near = lazy("critical_terms", min(row["D"] for row in rows) * distance < 70, terms, 0)
    summary = f"The non-analytic terms of {name}, for the critical region."
    part(f"{name.lower()}_critical_terms", summary, near, of=[tau, delta])
    return near


# %% [markdown]
# ## A fluid's sum
#
# The first three kinds are a factor of $\tau$ alone times a factor of $\delta$ alone. `gathered` adds up the terms that
# share their factor of $\delta$, so an iteration on density leaves all the powers of $\tau$ outside its loop.
# Each fluid's rows are in the parameter file that names it.

# %%
REFERENCE_EQUATIONS = fluid_files()


def term_sum(name: str, tables: Mapping[str, Any]) -> Expr:
    named = namer()
    terms = [
        *map(power_term, tables.get("power", [])),
        *(gaussian_term(row, k, named) for k, row in enumerate(tables.get("gaussian", []), 1)),
        *(gerg_term(row, k) for k, row in enumerate(tables.get("gerg", []), 1)),
    ]
    return gathered(name, terms, tau, delta) + critical_terms(name, tables.get("nonanalytic", []))


@cache
def reduced_residual(fluid: str) -> Expr:
    alpha_r = define("alpha_r", term_sum(fluid, publication(REFERENCE_EQUATIONS[fluid]).tables))
    summary = f"The residual Helmholtz energy of {fluid} over RT."
    part(f"{fluid.lower()}_residual", summary, alpha_r, of=[tau, delta])
    return alpha_r


KINDS = {"power": "power terms", "gaussian": "bells", "nonanalytic": "non-analytic"}
tabulate(
    lambda: [
        {"fluid": fluid, "parameter file": f"`{key}`"}
        | {heading: len(publication(key).tables.get(kind, [])) for kind, heading in KINDS.items()}
        for fluid, key in REFERENCE_EQUATIONS.items()
    ]
)

# %% [markdown]
# Among the shortest is that of carbon monoxide:

# %%
module.show(reduced_residual("CO"), tidy=False)

# %% [markdown]
# ## At a temperature
#
# Each $\alpha^r$ is differentiated only by $\tau$ and $\delta$. `compose` takes it at any other arguments, and writes its
# derivatives there by the chain rule.


# %%
def reducing_state(fluid: str) -> tuple[Expr, Expr]:
    """Tc in K and rho_c in mol/m3."""
    constants = publication(REFERENCE_EQUATIONS[fluid]).constants
    return constants["Tc"], constants["rho_c"]


def inverse_temperature(Tc: Expr) -> Expr:
    return define("tau", constant("Tc", Tc, "K") / T)


def residual(fluid: str, at_tau: Expr = None, at_delta: Expr = delta) -> Expr:
    """The residual Helmholtz energy over RT; by default as a function of T and of the variable delta."""
    at_tau = inverse_temperature(reducing_state(fluid)[0]) if at_tau is None else at_tau
    return compose(reduced_residual(fluid), {tau: at_tau, delta: at_delta})


module.show(diff(residual("CO"), T), diff(residual("CO"), T, T), expand=["d2alpha_r_dtau_dT"])

# %% [markdown]
# Last, the $10^{-26}$: on the critical isochore, the curvature must be what it is right beside it.

# %%
for fluid in ("CO2", "H2O"):
    curvature = diff(residual(fluid), delta, delta)
    Tc = reducing_state(fluid)[0]
    module.test(
        f"{fluid}: the curvature on the critical isochore is its limit",
        substitute(curvature, {delta: 1}),
        substitute(curvature, {delta: 1 + sp.Rational(1, 10**30)}),
        points(2, T=(Tc + 1, Tc + 10)),
    )
module.identities()

# %%
module
