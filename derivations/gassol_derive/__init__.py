"""The toolkit that notebooks import: declare formulas, check them, emit code."""

from .amounts import by_partner, partial_molar
from .calculus import compose, diff, numerical, tangent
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
    pairwise,
    pick,
    rewriter,
    select,
    solve,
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
    Diagonal,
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
from .rows import Pairs, Rows, written_out
from .show import expression
from .unroll import unroller

__all__ = [
    "EACH", "PAIR", "CubeRoot", "Diagonal", "Entry", "Expr", "Formula", "Maximum", "Minimum", "Module", "Pairs",
    "Rows", "Species", "SpeciesVariable", "State", "Variable", "Where", "Words", "by_partner", "cite", "coefficients",
    "compose", "constant", "define", "diff", "evaluate", "expand_names", "expression", "figure", "implicit", "is_species",
    "iterate", "lazy", "leaves", "no_result", "not_negative", "numerical", "other", "pair_sum", "pairwise", "part",
    "partial_molar", "pick", "points", "positive", "publication", "require", "rewriter", "select", "solve",
    "substitute", "switch", "table", "tabulate", "tangent", "total", "unroller", "well_formed", "within",
    "written_out",
]  # fmt: skip
