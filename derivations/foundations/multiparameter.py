# %% [markdown]
# # Multiparameter Helmholtz energies
#
# A reference equation gives the residual Helmholtz energy $\alpha^r = a^r/RT$ as a sum of terms in
# $\tau = T_c/T$ and $\delta = \rho/\rho_c$. Here each term is split into a factor of $\tau$ alone and a
# factor of $\delta$ alone, and terms with the same $\delta$ factor are gathered. An iteration on density then
# leaves the $\tau$ factors outside its loop.

# %%
from collections import defaultdict
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Variable,
    coefficients,
    compose,
    constant,
    define,
    diff,
    lazy,
    part,
    points,
    publication,
    substitute,
)
from gassol_derive.notebooks.foundations.species import T

module = Module("multiparameter", "The terms that reference equations of state are made of.")

REFERENCE_EQUATIONS = {
    "CO2": "span_wagner_1996",
    "H2O": "iapws_95",
    "D2O": "iapws_2017",
    "N2": "span_2000",
    "O2": "schmidt_wagner_1985",
    "H2": "leachman_2009",
    "CH4": "setzmann_wagner_1991",
    "Ar": "tegeler_1999",
    "CO": "lemmon_span_2006",
}
tau = Variable("tau", "1", "inverse reduced temperature")
delta = Variable("delta", "1", "reduced density", positive=True)
Rows = list[dict[str, Any]]


def reducing_state(fluid: str) -> tuple[Expr, Expr]:
    """Tc in K and rho_c in mol/m3."""
    constants = publication(REFERENCE_EQUATIONS[fluid]).constants
    return constants["Tc"], constants["rho_c"]


def inverse_temperature(Tc: Expr) -> Expr:
    return define("tau", constant("Tc", Tc, "K") / T)


def offset(variable: Expr, centre: Expr) -> Expr:
    """The distance from the centre of a bell, under a label such as tau_offset_1p16."""
    suffix = "" if centre == 1 else f"_{float(centre):.6g}".replace(".", "p").replace("-", "m")
    return define(f"{variable.label}_offset{suffix}", variable - centre)


def namer() -> Callable[[str, Expr], Expr]:
    """As `define`, but a factor that two terms share keeps the label that the first gave it."""
    labels: dict[Expr, str] = {}
    return lambda label, value: define(labels.setdefault(value, label), value)


def term_sum(name: str, tables: Mapping[str, Rows]) -> Expr:
    """The sum of all the terms in a parameter file's tables, of tau and delta. `name` says whose they are."""
    by_decay: dict[Expr, dict[Expr, Expr]] = defaultdict(lambda: defaultdict(int))
    families: dict[Expr, str] = {}
    named = namer()

    def gather(family: str, decay: Expr, row: Mapping[str, Any], bell: Expr = 1) -> None:
        families.setdefault(decay, family)
        by_decay[decay][row["d"]] += row["n"] * tau ** row["t"] * bell

    for row in tables.get("power", []):
        gather(f"l{row['l']}", -(delta ** row["l"]) if row["l"] else 0, row)
    for k, row in enumerate(tables.get("gaussian", []), 1):
        bell = named(f"bell{k}", sp.exp(-row["beta"] * offset(tau, row["gamma"]) ** 2))
        gather(f"gauss{k}", -row["eta"] * offset(delta, row["epsilon"]) ** 2, row, bell)
    for k, row in enumerate(tables.get("gerg", []), 1):
        decay = -row["eta"] * (delta - row["epsilon"]) ** 2 - row["beta"] * (delta - row["gamma"])
        gather(f"gerg{k}", decay, row)

    groups: dict[str, Expr] = {}
    tau_factors: list[Expr] = []
    for decay, powers in by_decay.items():
        family = families[decay]
        factors = {d: define(f"tau_factor_{family}_d{d}", factor) for d, factor in powers.items()}
        polynomial = define(f"polynomial_{family}", sp.Add(*(f * delta**d for d, f in factors.items())))
        groups[family] = polynomial * define(f"decay_{family}", sp.exp(define(f"exponent_{family}", decay)))
        tau_factors += factors.values()
    bells = define("gaussian_terms", sp.Add(*(groups.pop(f) for f in list(groups) if f.startswith("gauss"))))
    whose = name.lower().replace(" with ", "_")
    coefficients(f"{whose}_tau_factors", f"The factors of tau alone in the terms of {name}.", *tau_factors)
    part(f"{whose}_gaussian_terms", f"The bell-shaped terms of {name}.", bells, of=[tau, delta])
    return sp.Add(*groups.values(), bells, critical_terms(name, tables.get("nonanalytic", [])))


# %% [markdown]
# The non-analytic terms of CO2 and water hold fractional powers of $(\delta - 1)^2$. Their derivatives
# have a limit on the critical isochore, but come out as $0 \cdot \infty$ there. Adding $10^{-26}$ to the
# square gives that limit and changes no other double. Far from $T_c$ the terms fall below $e^{-70}$ and
# are not evaluated.


# %%
def critical_terms(name: str, rows: Rows) -> Expr:
    if not rows:
        return 0
    square = define("square", offset(delta, 1) ** 2 + sp.Rational(1, 10**26))
    distance = offset(tau, 1) ** 2
    terms, named = [], namer()
    for k, row in enumerate(rows, 1):
        theta = named(f"theta{k}", 1 - tau + row["A"] * square ** (1 / (2 * row["beta"])))
        Delta = named(f"Delta{k}", theta**2 + row["B"] * square ** row["a"])
        psi_delta = named(f"psi_delta{k}", delta * named(f"decay{k}", sp.exp(-row["C"] * square)))
        psi_tau = named(f"psi_tau{k}", sp.exp(-row["D"] * distance))
        term = named(f"critical_term{k}", named(f"Delta_b{k}", Delta ** row["b"]) * psi_delta)
        terms.append(term * row["n"] * psi_tau)
    near = lazy("critical_terms", min(row["D"] for row in rows) * distance < 70, sp.Add(*terms), 0)
    summary = f"The non-analytic terms of {name}, for the critical region."
    part(f"{name.lower()}_critical_terms", summary, near, of=[tau, delta])
    return near


# %% [markdown]
# Each fluid's $\alpha^r$ is written once, in $\tau$ and $\delta$. `compose` takes it at any other arguments, and
# gives its derivatives by the chain rule from those by $\tau$ and $\delta$.


# %%
@cache
def reduced_residual(fluid: str) -> Expr:
    alpha_r = define("alpha_r", term_sum(fluid, publication(REFERENCE_EQUATIONS[fluid]).tables))
    summary = f"The residual Helmholtz energy of {fluid} over RT."
    part(f"{fluid.lower()}_residual", summary, alpha_r, of=[tau, delta])
    return alpha_r


def residual(fluid: str, at_tau: Expr = None, at_delta: Expr = delta) -> Expr:
    """The residual Helmholtz energy over RT; by default as a function of T and of the variable delta."""
    at_tau = inverse_temperature(reducing_state(fluid)[0]) if at_tau is None else at_tau
    return compose(reduced_residual(fluid), {tau: at_tau, delta: at_delta})


for fluid in ("CO2", "H2O"):
    curvature = diff(residual(fluid), delta, delta)
    Tc = reducing_state(fluid)[0]
    module.test(
        f"{fluid}: the curvature on the critical isochore is its limit",
        substitute(curvature, {delta: 1}),
        substitute(curvature, {delta: 1 + sp.Rational(1, 10**30)}),
        points(2, T=(Tc + 1, Tc + 10)),
    )

# %%
module
