# %% [markdown]
# # Multiparameter Helmholtz energies
#
# A reference equation gives the residual Helmholtz energy $\alpha^r = a^r/RT$ as a sum of terms in
# $\tau = T_c/T$ and $\delta = \rho/\rho_c$. Here each term is split into a factor of $\tau$ alone and a
# factor of $\delta$ alone, and terms with the same $\delta$ factor are gathered. An iteration on density then
# leaves the $\tau$ factors outside its loop.

# %%
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Variable,
    constant,
    define,
    diff,
    lazy,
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
delta = Variable("delta", "1", "reduced density", positive=True)
Rows = list[dict[str, Any]]


def reducing_state(fluid: str) -> tuple[Expr, Expr]:
    """Tc in K and rho_c in mol/m3."""
    constants = publication(REFERENCE_EQUATIONS[fluid]).constants
    return constants["Tc"], constants["rho_c"]


def inverse_temperature(Tc: Expr) -> Expr:
    return define("tau", constant("Tc", Tc, "K") / T)


def term_sum(tables: Mapping[str, Rows], tau: Expr, delta: Expr) -> Expr:
    """The sum of all the terms in a parameter file's tables."""
    by_decay: dict[Expr, dict[Expr, Expr]] = defaultdict(lambda: defaultdict(int))
    for row in tables.get("power", []):
        by_decay[-(delta ** row["l"]) if row["l"] else 0][row["d"]] += row["n"] * tau ** row["t"]
    for row in tables.get("gaussian", []):
        bell = sp.exp(-row["beta"] * define("tau_offset", tau - row["gamma"]) ** 2)
        decay = -row["eta"] * define("delta_offset", delta - row["epsilon"]) ** 2
        by_decay[decay][row["d"]] += row["n"] * tau ** row["t"] * define("bell", bell)
    for row in tables.get("gerg", []):
        decay = -row["eta"] * (delta - row["epsilon"]) ** 2 - row["beta"] * (delta - row["gamma"])
        by_decay[decay][row["d"]] += row["n"] * tau ** row["t"]

    groups = []
    for decay, powers in by_decay.items():
        polynomial = sp.Add(*(define(f"tau_factor{d}", factor) * delta**d for d, factor in powers.items()))
        groups.append(define("polynomial", polynomial) * define("decay", sp.exp(define("exponent", decay))))
    return sp.Add(*groups, critical_terms(tables.get("nonanalytic", []), tau, delta))


# %% [markdown]
# The non-analytic terms of CO2 and water hold fractional powers of $(\delta - 1)^2$. Their derivatives
# have a limit on the critical isochore, but come out as $0 \cdot \infty$ there. Adding $10^{-26}$ to the
# square gives that limit and changes no other double. Far from $T_c$ the terms fall below $e^{-70}$ and
# are not evaluated.


# %%
def critical_terms(rows: Rows, tau: Expr, delta: Expr) -> Expr:
    if not rows:
        return 0
    square = define("square", define("delta_offset", delta - 1) ** 2 + sp.Rational(1, 10**26))
    distance = define("tau_offset", tau - 1) ** 2
    terms = []
    for row in rows:
        theta = define("theta", 1 - tau + row["A"] * square ** (1 / (2 * row["beta"])))
        Delta = define("Delta", theta**2 + row["B"] * square ** row["a"])
        psi_delta = define("psi_delta", delta * define("decay", sp.exp(-row["C"] * square)))
        psi_tau = define("psi_tau", sp.exp(-row["D"] * distance))
        terms.append(
            define("critical_term", define("Delta_b", Delta ** row["b"]) * psi_delta) * row["n"] * psi_tau
        )
    return lazy("critical_terms", min(row["D"] for row in rows) * distance < 70, sp.Add(*terms), 0)


def residual(fluid: str, tau: Expr = None, delta: Expr = delta) -> Expr:
    """The residual Helmholtz energy over RT; by default as a function of T and of the variable delta."""
    tau = inverse_temperature(reducing_state(fluid)[0]) if tau is None else tau
    return define("alpha_r", term_sum(publication(REFERENCE_EQUATIONS[fluid]).tables, tau, delta))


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
