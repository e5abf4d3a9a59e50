# %% [markdown]
# # Any reference equation, from a table
#
# The notebook `multiparameter` writes a fluid's terms out one by one, which is quickest but gives each fluid its own
# code. Here the same terms are summed over the *rows of a table*, so the generated code is one loop for all fluids,
# and for the departure functions of their pairs.
#
# A power with a tabulated exponent is an exponential of a logarithm. So let $\alpha^r$ be a function of $\ln\tau$ and
# $\ln\delta$. A derivative by either then only multiplies each term by a short factor.

# %%
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Rows,
    Species,
    SpeciesVariable,
    Variable,
    compose,
    define,
    diff,
    pairwise,
    part,
    points,
    publication,
    substitute,
)
from gassol_derive.notebooks.foundations.multiparameter import (
    REFERENCE_EQUATIONS,
    Row,
    critical_term,
    delta,
    gaussian_term,
    gerg_term,
    power_term,
    reduced_residual,
    tau,
)
from gassol_derive.notebooks.foundations.support.exponentials import in_logarithms
from gassol_derive.notebooks.foundations.support.term_sums import Term

module = Module("term_tables", "The residual Helmholtz energy as a sum over the rows of a table.")
module.own_notation(
    alpha_r=r"\alpha^r",
    ln_tau=r"\ln\tau",
    ln_delta=r"\ln\delta",
    delta=r"\delta",
    tau=r"\tau",
    polynomial_terms=r"\alpha^r_\mathrm{powers}",
    damped_terms=r"\alpha^r_\mathrm{damped}",
    group=r"\alpha^r_{l_k}",
    gaussian_terms=r"\alpha^r_\mathrm{bells}",
)

# %%
ln_tau, ln_delta = Variable("ln_tau", "1"), Variable("ln_delta", "1")
logarithmic = in_logarithms({tau: ln_tau, delta: ln_delta})


def unnamed(_: str, value: Expr) -> Expr:
    return value


def value_of(term: Term) -> Expr:
    return define("term", logarithmic(term.value(delta)))


def undamped(row: Row) -> Expr:
    return value_of(power_term({"n": row["n"], "d": row["d"], "t": row["t"], "l": 0}))


# %% [markdown]
# The power terms with one $l$ share their damping, which makes theirs a sum of sums.


# %%
def damped(group: Row) -> Expr:
    exponent = define(
        "damping_exponent", logarithmic(power_term({"n": 1, "d": 0, "t": 0, "l": group["l"]}).exponent)
    )
    return define("damping", sp.exp(exponent)) * group["terms"].sum("group", undamped)


SUMMANDS: dict[str, Callable[[Any], Expr]] = {
    "polynomial": undamped,
    "damped": damped,
    "gaussian": lambda row: value_of(gaussian_term(row, named=unnamed)),
    "gerg": lambda row: value_of(gerg_term(row)),
    "nonanalytic": lambda row: logarithmic(critical_term(row, "_k")),
}


def rows_of(kind: str, tables: Mapping[str, Sequence[Row]]) -> Sequence[Row]:
    """From the tables of a parameter file."""
    powers = sorted(tables.get("power", []), key=lambda row: row["l"])
    if kind == "polynomial":
        return [row for row in powers if not row["l"]]
    if kind == "damped":
        return [{"l": by, "terms": list(rows)} for by, rows in groupby(powers, lambda row: row["l"]) if by]
    return tables.get(kind, [])


def summed(label: str, rows: Callable[[str], Rows]) -> Expr:
    """`rows` gives those of each kind of term."""
    return pairwise(
        label, sp.Add(*(rows(kind).sum(f"{kind}_terms", term) for kind, term in SUMMANDS.items()))
    )


@cache
def tabulated_residual(species: Expr, fluids: tuple[str, ...]) -> Expr:
    """Of ln_tau and ln_delta. `species` names one of the fluids, or one for each component."""
    tables = {fluid: publication(REFERENCE_EQUATIONS[fluid]).tables for fluid in fluids}

    def rows(kind: str) -> Rows:
        return Rows.by_species(kind, {fluid: rows_of(kind, own) for fluid, own in tables.items()}, species)

    alpha_r = summed("alpha_r", rows)
    summary = "The residual Helmholtz energy over RT of a pure fluid, from the tables of its terms."
    part("pure_residual", summary, alpha_r, of=[species, ln_tau, ln_delta])
    return alpha_r


def at_logarithms(function: Expr, species: Expr, at_ln_tau: Expr, at_ln_delta: Expr) -> Expr:
    return compose(function, {species: species, ln_tau: at_ln_tau, ln_delta: at_ln_delta})


# %% [markdown]
# For nitrogen and argon, which have three kinds of term:

# %%
fluid = SpeciesVariable("fluid", "", "the fluid")
example = tabulated_residual(fluid, ("N2", "Ar"))
module.show(example, where=True, tidy=False)

# %% [markdown]
# The sum from the table is the sum that was written out, and so are its derivatives.

# %%
both = tabulated_residual(fluid, ("N2", "CO2"))
for name in ("N2", "CO2"):
    tabulated = substitute(at_logarithms(both, fluid, sp.log(tau), sp.log(delta)), {fluid: Species(name)})
    for what, by in {"alpha": (), "its mixed derivative": (tau, delta)}.items():
        states = points(2, tau=(0.9, 1.1), delta=(0.5, 1.5))
        module.test(f"{name}: {what}", diff(tabulated, *by), diff(reduced_residual(name), *by), states)
module.identities()

# %%
module
