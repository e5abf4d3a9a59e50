"""The toolkit that notebooks import: declare formulas, check them, emit code."""

from .calculus import compose, diff, numerical, partial_molar, tangent
from .formula import Formula, points
from .graph import (
    constant,
    define,
    expand_names,
    implicit,
    is_species,
    iterate,
    lazy,
    leaves,
    other,
    pair_sum,
    pick,
    rewriter,
    select,
    substitute,
    table,
    total,
)
from .guards import Words, no_result, not_negative, positive, require, switch, well_formed, within
from .lesson import evaluate, figure, tabulate
from .module import Module, cite
from .nodes import (
    EACH,
    PAIR,
    CubeRoot,
    Entry,
    Expr,
    Maximum,
    Minimum,
    Species,
    SpeciesVariable,
    State,
    Variable,
    Where,
)
from .parameters import publication
from .parts import coefficients, part
from .show import expression
from .unroll import unroller

__all__ = [
    "EACH", "PAIR", "CubeRoot", "Entry", "Expr", "Formula", "Maximum", "Minimum", "Module", "Species",
    "SpeciesVariable", "State", "Variable", "Where", "Words", "cite", "coefficients", "compose",
    "constant", "define", "diff", "evaluate", "expand_names", "expression", "figure", "implicit", "is_species",
    "iterate", "lazy", "leaves", "no_result", "not_negative", "numerical", "other", "pair_sum", "part",
    "partial_molar", "pick", "points", "positive", "publication", "require", "rewriter", "select", "substitute",
    "switch", "table", "tabulate", "tangent", "total", "unroller", "well_formed", "within",
]  # fmt: skip
