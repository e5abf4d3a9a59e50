"""The nodes that only the generator makes: a private function, and what is passed to one."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache

import sympy as sp

from ..graph import define, reachable
from ..nodes import Expr, Labelled, Named, Node, Output, Part, Variable


class Routine(Labelled):
    """One private function: a part, with just the results that some caller needs."""

    part: Part
    parameters: Sequence[Variable]
    results: Sequence[Expr]
    outputs: Sequence[Labelled]  # what a caller gets: a symbol a result, or one array of them all
    case: str  # in words for a name: the species, or the zero, that it is written out for
    orders: dict[str, int]  # of the highest derivative by each variable
    in_loop: bool = False


class Array(Variable):
    """A parameter or output that holds a list of coefficients."""

    size: int


class Item(Node):
    """Item(array, k), counted from 0."""


class Inline(Node):
    """Inline(expression): printed in place, and never merged with what stands around it."""


@cache
def routine_for(
    part: Part, parameters: tuple[Variable, ...], results: tuple[Named, ...], case: str
) -> Routine:
    """Equal bodies give the one routine."""
    routine = Routine(part.name)
    routine.part, routine.parameters, routine.case = part, parameters, case
    routine.results = results
    routine.outputs = [Labelled(result.label, indices=result.indices) for result in results]
    if part.is_list:
        routine.outputs = [array := Array(f"{part.inputs[0].label}_factors")]
        array.size = len(results)
    orders: Counter[str] = Counter()
    for result in results:
        orders |= Counter(result.stem[1] if result.stem else ())
    routine.orders = dict(sorted(orders.items()))
    return routine


def redefined(node: Named, definition: Expr) -> Expr:
    """The same label on another definition."""
    new = define(node.label, definition, node.unit)
    if isinstance(new, Named) and new.definition == definition:
        new.stem = node.stem
    return new


def size_of(symbol: Labelled) -> int:
    """The length of an array of coefficients; 0 for anything else."""
    if isinstance(symbol, Named) and isinstance(symbol.definition, Output):
        symbol = symbol.definition.args[0].args[0].outputs[0]
    return symbol.size if isinstance(symbol, Array) else 0


def called_by(expressions: Iterable[Expr], nested: bool = True) -> list[Routine]:
    """Every routine that the expressions lead to, each after those that it calls."""
    found: dict[Routine, None] = {}

    def visit(results: Iterable[Expr]) -> None:
        for node in reachable(results):
            if (
                isinstance(node.definition, Output)
                and (routine := node.definition.args[0].args[0]) not in found
            ):
                visit(routine.results if nested else ())
                found[routine] = None

    visit(expressions)
    return list(found)


@cache
def operations(expression: Expr) -> int:
    """Roughly, in multiplications."""
    if not expression.args or (isinstance(expression, sp.Expr) and expression.is_number):
        return 0
    is_arithmetic = (
        expression.is_Add or expression.is_Mul or (expression.is_Pow and expression.exp.is_Integer)
    )
    return (len(expression.args) - 1 if is_arithmetic else 4) + sum(map(operations, expression.args))
