"""Equations that stop at the results of other notebooks. For display only: no code is generated from them."""

from collections.abc import Collection, Sequence
from functools import cache
from typing import Any

from gassol_derive import PAIR, Entry, Expr, Formula, Module, rewriter
from gassol_derive.graph import reachable
from gassol_derive.lesson import Shown
from gassol_derive.nodes import Labelled, Named, Table


@cache
def _bare(node: Named) -> Labelled:
    """Prints as the node does, and has no definition to follow."""
    symbol = Labelled(node.label, node.unit, node.meaning, node.indices)
    symbol.stem, symbol.leaves = node.stem, node.leaves
    return symbol


@cache
def _pair_parameter(table: Table) -> Labelled:
    return Labelled(table.label, table.unit, indices=PAIR)


def _abridged(expressions: Sequence[Expr], labels: Collection[str]) -> list[Expr]:
    """The results with these labels, their derivatives, and the entries of a table of pairs become bare symbols."""

    def is_given(node: Named) -> bool:
        return (node.stem[0] if node.stem else node.label) in labels

    nodes = reachable(expressions, lambda node: [] if is_given(node) else [node.definition])
    replacements = {node: _bare(node) for node in nodes if is_given(node)}
    replacements |= {e: _pair_parameter(e.args[0]) for node in nodes for e in node.definition.atoms(Entry)}
    cut = rewriter(replacements)
    for node in nodes:
        if isinstance(new := cut(node), Named):
            new.leaves = node.leaves  # they decide between d and a partial derivative
    return [*map(cut, expressions)]


def show_abridged(module: Module, *results: Expr, at: Collection[str] = (), **options: Any) -> Shown:
    """As `module.show`, stopping at the results whose labels are in `at`."""
    return Shown(lambda: module.show(*_abridged(results, at), **options).markdown())


def show_derivatives(module: Module, *results: Expr, of: Collection[str]) -> Shown:
    """The derivatives that the results are built from, of the functions whose labels are in `of`."""

    def markdown() -> str:
        nodes = [node for label in of for node in reachable(results) if node.stem and node.stem[0] == label]
        return module.show(*nodes).markdown()

    return Shown(markdown)


def abridge_page(
    formula: Formula, labels: Collection[str], results: Sequence[tuple[Labelled, Expr]] = ()
) -> None:
    """Abridge the equations of its reference page and docstring. `results` replace those of an iteration."""
    sides = _abridged([side for result in results or formula.results for side in result], labels)
    formula.results = list(zip(sides[::2], sides[1::2], strict=True))
