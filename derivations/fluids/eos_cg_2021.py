# %% [markdown]
# # EOS-CG-2021: carbon dioxide with its impurities
#
# The multi-fluid model builds a mixture from its pure fluids' reference equations. All of them are taken at the
# *mixture's* reduced state, and a departure function for a pair makes up for what that leaves out:
#
# $$\alpha^r = \sum_i x_i\,\alpha^r_i(\tau, \delta) + \tfrac12 \sum_i \sum_j x_i x_j\,\alpha^r_{ij}(\tau, \delta) .$$
#
# This notebook states that once, for any of eight gases, and differentiates it twice by the amounts. Whether a stream
# is one phase, how it splits and where it starts to, all follow from those derivatives.

# %%
from functools import cache
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Pairs,
    Rows,
    by_partner,
    constant,
    define,
    diff,
    numerical,
    other,
    pair_sum,
    pairwise,
    part,
    partial_molar,
    pick,
    publication,
    rewriter,
    tabulate,
    total,
)
from gassol_derive.notebooks.fluids.support import stream_model
from gassol_derive.notebooks.fluids.support.stream_ranges import GASES
from gassol_derive.notebooks.foundations import term_tables
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.ideal_gas import ideal_part_of
from gassol_derive.notebooks.foundations.mixtures import N, V, gases, y
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS, delta, reducing_state
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, T
from gassol_derive.notebooks.foundations.support.deferred import deferred

module = Module(
    "eos_cg_2021", "EOS-CG-2021, the multi-fluid model of CO2 with N2, O2, Ar, H2, CH4, CO and H2S."
)
module.notation(
    N=("N", "the sum of the amounts"),
    F=("F", "the residual Helmholtz energy over RT"),
    F_pure=r"F_\mathrm{pure}",
    F_pairs=r"F_\mathrm{pairs}",
    F_slope=("F_i", "the slope of F by the amount of one component"),
    z=("z_i", "a mole fraction, scaled so that they add up to 1"),
    T_sum=("Q_T", "the reducing temperature, times N squared"),
    v_sum=("Q_v", "the reducing molar volume, times N squared"),
    T_cross=("T_{ij}", "the geometric mean of two critical temperatures, times the pair's gamma"),
    v_cross=("v_{ij}", "the Lorentz mean of two critical volumes, times the pair's gamma"),
    beta_T=r"\beta_{T,ij}",
    beta_v=r"\beta_{v,ij}",
    ln_tau=r"\ln\tau",
    ln_delta=r"\ln\delta",
    alpha_r=(r"\alpha^r_i", "a pure fluid's residual Helmholtz energy over RT"),
    departure=(r"\alpha^r_{ij}", "the departure function of a pair"),
    mu=(r"\mu_i", "ln(f/RT) of a component"),
    hessian="H_{ij}",
)

# %% [markdown]
# ## The reduced state
#
# Kunz and Wagner's rule gives the reducing temperature and volume. Each is a sum over pairs, of a mean of the two
# critical values times a fitted $\gamma$. A second parameter $\beta$ skews the sum, and is inverted when the pair is turned
# round. Written as below, the summand is the same for both orders, and for $i = j$ it is the pure fluid's own value.


# %%
data = publication("eos_cg_2021")
pairs = Pairs(GASES, gases)


@cache
def printed(name: str, first: str, second: str) -> Expr:
    if first == second:
        return sp.S.One
    if own := data.rows("reducing", first=first, second=second):
        return own[0][name]
    return printed(name, second, first) ** (-1 if name.startswith("beta") else 1)


def mean(kind: str, *pair: str) -> Expr:
    (T1, rho1), (T2, rho2) = map(reducing_state, pair)
    return sp.sqrt(T1 * T2) if kind == "T" else (sp.cbrt(1 / rho1) + sp.cbrt(1 / rho2)) ** 3 / 8


def reducing_sum(kind: str) -> Expr:
    beta = pairs.entry(f"beta_{kind}", lambda *pair: printed(f"beta_{kind}", *pair))
    cross = pairs.entry(f"{kind}_cross", lambda *pair: printed(f"gamma_{kind}", *pair) * mean(kind, *pair))
    divisor = pairwise(f"{kind}_divisor", beta * y + other(y) / beta)
    return total(f"{kind}_sum", y * other(y) * cross * pairwise(f"{kind}_skew", (y + other(y)) / divisor))


T_sum, v_sum = reducing_sum("T"), reducing_sum("v")
ln_tau = define("ln_tau", sp.log(T_sum / (N**2 * T)))
ln_delta = define("ln_delta", sp.log(v_sum / (N * V)))
module.show(ln_tau, ln_delta, T_sum, v_sum, tidy=False)

# %% [markdown]
# The $y_i$ are amounts, in the volume $V$, and $N$ is their sum. Six of the 28 pairs were never fitted, and have
# $\beta = \gamma = 1$. A result that holds one of them says so.

# %%
unfitted = [(row["first"], row["second"]) for row in data.rows("reducing", fitted="no")]
tabulate(lambda: [{"not fitted": ", ".join(map("-".join, unfitted))}])

# %% [markdown]
# ## The Helmholtz energy
#
# The departure functions are made of the same [terms](../foundations/term_tables.py) as the pure fluids, so the same sum over
# the rows of a table serves both. Nine pairs have one.


# %%
def departure_rows(kind: str) -> Rows:
    def of_pair(first: str, second: str) -> dict[str, list[dict[str, Expr]]]:
        return {name: data.rows(name, first=first, second=second) for name in ("power", "gaussian", "gerg")}

    known = [(row["first"], row["second"]) for row in data.tables["reducing"]]
    rows = {pair: term_tables.rows_of(kind, of_pair(*pair)) for pair in known}
    return Rows.by_pair(f"pair_{kind}", rows, pairs)


departures = term_tables.summed("departure", departure_rows)
inputs = [gases, term_tables.ln_tau, term_tables.ln_delta]
part("departure_functions", "The departure function of each pair.", departures, of=inputs)
alpha_pure, alpha_pair = (
    term_tables.at_logarithms(function, gases, ln_tau, ln_delta)
    for function in (term_tables.tabulated_residual(gases, GASES), departures)
)
F_pure, F_pairs = total("F_pure", y * alpha_pure), total("F_pairs", y * other(y) * alpha_pair)
F = define("F", F_pure + F_pairs / (2 * N))
module.show(F, F_pure, F_pairs, tidy=False)

# %% [markdown]
# The pure equations were fitted with gas constants that differ by up to $2 \times 10^{-5}$. Weighting them by the mole
# fractions, as teqp does, gives fugacities that are the derivatives of no one function, and near a critical point the
# phases differ by less than that fault. So there is one constant here. It is Span and Wagner's, which N2, Ar and
# CH4 share.

# %%
R = constant("R", publication(REFERENCE_EQUATIONS["CO2"]).constants["R"], "J/(mol K)")

# %% [markdown]
# ## Once and twice by the amounts
#
# The pressure is $-\partial A/\partial V$, and $\mu_i = \ln(f_i/RT)$ is $\partial A/\partial y_i$ over $RT$, less a function of $T$ alone.
# An amount reaches $F$ directly, and through $\tau$ and $\delta$.

# %%
STATIONS = (ln_tau, ln_delta)
Z = define("Z", 1 - V * diff(F, V) / N)
F_slope = define("F_slope", partial_molar(F, y, STATIONS))
mu = define("mu", sp.log(y / V) + F_slope)
shown: dict[str, Any] = {"given": ["alpha_r", "departure"], "tidy": False}
module.show(Z, mu, F_slope, partial_molar(F_pure, y, STATIONS), partial_molar(ln_delta, y, STATIONS), **shown)

# %% [markdown]
# The Hessian $H_{ij} = \partial\mu_i/\partial y_j$ is that step taken again. It is too long to print, but it can be checked:
# against finite differences along a direction, for its symmetry, and by Gibbs and Duhem's equation,
# $\sum_j y_j H_{ij} = (V/RT)\,\partial P/\partial y_i$. That sum then gives the solvers the slope of the pressure at no cost.

# %%
hessian = pairwise("hessian", by_partner(mu, y, STATIONS))
push = pair_sum("push", hessian * other(y))

direction = pick("direction", {gas: sp.Rational(k + 2, 7) ** 2 for k, gas in enumerate(GASES)}, gases)
along = pair_sum("along", hessian * other(direction))
states = [{"gases": ["CO2", "N2", "H2", "CO"], "y": [1.7, 0.2, 0.3, 0.1], "T": 290, "V": 1.9e-4}]
module.test("mu is the slope of F", F_slope, numerical(F, y), states)
module.test(
    "the Hessian is symmetric, and the slope of mu",
    along,
    numerical(total("mixed", direction * mu), y),
    states,
)
module.test("Gibbs-Duhem", push, numerical(N * Z, y), states)
module.test("the Gibbs energy is the sum of the mu", total("gibbs", y * F_slope), F + N * (Z - 1), states)
module.identities()

# %% [markdown]
# ## One phase at a given composition
#
# With its composition fixed, the mixture is a fluid like any other, and the notebook [helmholtz](../foundations/helmholtz.py) has
# all its properties. Its ideal part is that of the gases, and the entropy of mixing them.

# %%
reducing_volume = define("reducing_volume", v_sum / N)
at_delta = rewriter({V: define("V", reducing_volume / delta), ln_delta: define("ln_delta", sp.log(delta))})
ideal = total("alpha_ideal_mixture", y * (ideal_part_of(gases, GASES) + sp.log(y)))
molar_mass = total("M", y * pick("molar_mass", {gas: MOLAR_MASS[gas] for gas in GASES}, gases, "kg/mol"))
potential = Potential(at_delta(F), ideal, define("rho_r", 1 / reducing_volume), R, molar_mass)

# %% [markdown]
# teqp was given the same parameters, from their source and not from our file. Each pair is compared as a gas and as a dense
# fluid; here are all eight gases at once.

# %%
steps = [Z, mu, F, F_pure, F_pairs, ln_tau, ln_delta, T_sum, v_sum]
deferred(module, lambda: stream_model.declare(module, potential, at_delta(mu), steps, unfitted))

# %%
module
