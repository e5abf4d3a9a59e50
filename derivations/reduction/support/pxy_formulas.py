"""The functions that pxy_reduction generates: their outputs, ranges, samples and checks."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Formula,
    Module,
    Variable,
    expand_names,
    leaves,
    numerical,
    points,
    publication,
)
from gassol_derive.notebooks.foundations.saturation import LIQUID, LIQUID_RANGE, P_sat
from gassol_derive.notebooks.foundations.species import T, gas, solvent
from gassol_derive.notebooks.foundations.support.known_pairs import known_pairs
from gassol_derive.notebooks.henry.infinite_dilution import GASES, SAMPLES, ln_phi

TABLE_4 = publication("martynov_2022_budget").tables["table4"]
_STATE = {"P": (1e6, 5e6), "x": (0.01, 0.1), "y": (0.2, 0.8), "phi": (1, 2)}


def printed_parts(row: Mapping[str, Any]) -> dict[str, Any]:
    """The arguments of the budget for a row of Table 4, whose uncertainties are relative and in per cent."""
    relative = {f"u_{name}": row[name] / 100 for name in ("x", "y", "P", "fit")}
    return dict.fromkeys(_STATE, 1) | relative | {"slope": row["phi"] / row["P"]}


def in_real_numbers(expression: Expr) -> Expr:
    """So that SymPy may drop an absolute value under a square."""
    return expand_names(expression).xreplace(
        {v: sp.Symbol(v.label, real=True, nonzero=True) for v in leaves(expression)}
    )


def declare_ordinate(module: Module, arguments: Sequence[Variable], ordinate: Expr) -> Formula:
    return module.formula(
        "ordinate",
        "What tends to Henry's constant as x tends to 0.",
        arguments,
        {"ordinate": (ordinate, "Pa")},
        source="martynov_2022, Eq. 15",
        range="x below 0.1",
        samples=points(2, **_STATE),
    )


def declare_slope(module: Module, slope: Expr) -> Formula:
    return module.formula(
        "phi_slope",
        "The derivative of ln(phi) at infinite dilution by the vapour pressure: the ratio of their derivatives by T.",
        [solvent, gas, T],
        {"slope": (slope, "1/Pa")},
        independent={"slope": numerical(ln_phi, T) / numerical(P_sat, T)},
        source="martynov_2022, Eq. 18",
        range=LIQUID_RANGE,
        guards=[known_pairs(GASES), *LIQUID],
        samples=SAMPLES,
        tolerance=1e-8,
        given=["ln_phi_infinite", "P_sat"],
    )


def declare_budget(module: Module, arguments: Sequence[Variable], outputs: Mapping[str, Expr]) -> Formula:
    budget = module.formula(
        "budget",
        "The relative standard uncertainty of Henry's constant, and its parts.",
        arguments,
        {name: (value, "1") for name, value in outputs.items()},
        source="martynov_2022, Eqs. 16 to 18",
        range="any",
        samples=points(2, **_STATE, u_x=3e-4, u_y=1e-3, u_P=3e3, slope=1e-7, u_fit=0.01),
    )
    # Four outputs are named after arguments, and must not be shown by those arguments' signs.
    budget.results = [(value, value) for value in outputs.values()]
    module.compare(
        "Martynov 2022, Table 4: the total uncertainty of H2, N2 and O2",
        budget,
        "total",
        [printed_parts(row) for row in TABLE_4],
        [row["total"] / 100 for row in TABLE_4],
        metric="absolute",
        tolerance=0.012 / 100,
        source="martynov_2022; not fitted",
        why="the rounding of the total and of its three large parts",
    )
    return budget
