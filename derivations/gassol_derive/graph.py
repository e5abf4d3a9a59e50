"""Build, walk and rewrite expressions whose intermediate results have names."""

import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache

import sympy as sp

from .nodes import (
    EACH,
    PAIR,
    SCALAR,
    Descent,
    Diagonal,
    Expr,
    Labelled,
    Lazy,
    Loop,
    Named,
    Other,
    Output,
    PairSum,
    Pairwise,
    Pick,
    Result,
    Series,
    Solve,
    Solved,
    Species,
    State,
    Table,
    Total,
    Variable,
    Where,
)

sys.setrecursionlimit(max(sys.getrecursionlimit(), 20_000))  # a walk is as deep as the chain of names

_interned: dict[tuple[str, Expr], Named] = {}


def define(label: str, definition: Expr, unit: str = "", meaning: str = "") -> Expr:
    """Name an intermediate result. A lone symbol, or a number with no unit, is left as it is."""
    definition = sp.sympify(definition)
    if definition.is_Symbol or (definition.is_Number and not unit):
        return definition
    if "j" in indices(definition) and not isinstance(definition, Pairwise | Series | Output):
        return definition
    if (label, definition) not in _interned:
        node = Named(label, unit, meaning, indices(definition))
        node.definition, node.leaves = definition, leaves(definition)
        _interned[label, definition] = node
    return _interned[label, definition]


def pairwise(label: str, definition: Expr) -> Expr:
    """As `define`, and a result for pairs gets its name too. One that stands in a `total` must be symmetric."""
    definition = sp.sympify(definition)
    return define(label, Pairwise(definition) if "j" in indices(definition) else definition)


def solve(label: str, matrix: Expr, vector: Expr) -> Expr:
    """The per-component solution of a symmetric linear system; see `Solve`. It has no derivative."""
    return define(label, Solve(pairwise(f"{label}_matrix", matrix), define(f"{label}_vector", vector)))


def constant(label: str, value: Expr, unit: str) -> Expr:
    """A number with a unit. A float is taken as the decimal that it is written as."""
    return define(label, exact(value), unit or "1")


def exact(value: Expr) -> Expr:
    return sp.Rational(repr(value)) if isinstance(value, float) else sp.sympify(value)


def table(label: str, values: Mapping[str, Expr] | Callable[[], Sequence[float]], unit: str = "") -> Table:
    node = Table(label, unit)
    node.source = values
    return node


def pick(label: str, values: Mapping[str, Expr], species: Expr, unit: str = "") -> Expr:
    """A parameter that has one value a species."""
    return define(label, Pick(table(label, values, unit), species), unit)


def is_species(species: Expr, name: str) -> Expr:
    return sp.Eq(species, Species(name))


def lazy(label: str, condition: Expr, chosen: Expr, otherwise: Expr) -> Expr:
    """A choice between two arms, each evaluated only where it is taken."""
    return define(label, Lazy(condition, chosen, otherwise))


def select(label: str, species: Expr, choices: Mapping[str, Expr]) -> Expr:
    """A different expression for each species; NaN for any other."""
    result = sp.nan
    for name, choice in reversed(list(choices.items())):
        condition = is_species(species, name)
        each = indices(condition)
        result = Where(condition, choice, result) if each else lazy(label, condition, choice, result)
    return define(label, result)


def total(label: str, summand: Expr) -> Expr:
    """Sum over the components, or over all pairs of them if the summand holds `other`."""
    if "j" not in indices(summand):
        return define(label, Total(summand))
    node = define(label, Total(pair_sum(label + "_row", summand)))
    PAIR_SUMMANDS[node] = summand
    return node


PAIR_SUMMANDS: dict[Expr, Expr] = {}


def pair_sum(label: str, summand: Expr) -> Expr:
    """Sum over the partners j of each component i."""
    factors = sp.Mul.make_args(summand)
    inside = sp.Mul(*(factor for factor in factors if "j" in indices(factor)))
    outside = sp.Mul(*(factor for factor in factors if "j" not in indices(factor)))
    return outside * define(label, PairSum(inside))


def other(expression: Expr) -> Expr:
    """A per-component expression, taken for the partner j."""
    return Other(define("partner", expression))


def iterate(steps: Mapping[State, tuple[Expr, Expr]], repeat_while: Expr, limit: int) -> list[Expr]:
    """Step each state from its start to its update, at least once, and return their last values.

    `steps` maps a state to (start, update). `repeat_while` sees the states before the update; a NaN
    makes a comparison false and so ends the loop. Past `limit` steps every result is NaN.
    """
    starts, updates = zip(*steps.values(), strict=True)
    loop = Loop(sp.Tuple(*steps), sp.Tuple(*starts), sp.Tuple(*updates), repeat_while, sp.Integer(limit))
    return [define(state.label + "_last", Result(loop, k)) for k, state in enumerate(steps)]


def implicit(label: str, value: Expr, residual: Expr, unknown: Labelled) -> Expr:
    """Name a root of residual(unknown), so that its derivatives come from the residual."""
    bound = State(unknown.label)
    return define(label, Solved(value, substitute(residual, {unknown: bound}), bound))


@cache
def indices(expression: Expr) -> frozenset[str]:
    """Which of the component indices i and j are free in an expression."""
    if isinstance(expression, Labelled):
        return expression.indices
    if isinstance(expression, Total):
        return SCALAR
    if isinstance(expression, PairSum | Solve):
        return EACH
    if isinstance(expression, Diagonal | Pairwise):
        return PAIR
    if isinstance(expression, Other):
        return frozenset("j")
    if isinstance(expression, Result):
        return expression.args[0].args[0][int(expression.args[1])].indices
    if isinstance(expression, Output):
        return expression.args[0].args[0].outputs[int(expression.args[1])].indices
    return SCALAR.union(*map(indices, getattr(expression, "args", ())))


@cache
def leaves(expression: Expr) -> frozenset[Labelled]:
    """The variables and unbound states that an expression depends on."""
    if isinstance(expression, Named):
        return expression.leaves
    if isinstance(expression, Variable | State):
        return frozenset([expression])
    found: frozenset[Labelled] = frozenset().union(*map(leaves, getattr(expression, "args", ())))
    if isinstance(expression, Loop):
        return found - set(expression.args[0])
    if isinstance(expression, Series):
        return found - {expression.args[1]}
    return found - {expression.args[2]} if isinstance(expression, Solved) else found


@cache
def symbols_in(expression: Expr) -> tuple[Expr, ...]:
    """The symbols written in an expression, in order, without looking inside the named ones."""
    if expression.is_Symbol:
        return (expression,)
    return tuple(dict.fromkeys(symbol for arg in expression.args for symbol in symbols_in(arg)))


@cache
def _named_in(expression: Expr) -> tuple[Named, ...]:
    return tuple(symbol for symbol in symbols_in(sp.sympify(expression)) if isinstance(symbol, Named))


def reachable(
    expressions: Iterable[Expr], follow: Callable[[Named], Iterable[Expr]] | None = None
) -> list[Named]:
    """The named nodes under the expressions, each after those that it uses."""
    found: dict[Named, None] = {}

    def visit(expression: Expr) -> None:
        for node in _named_in(expression):
            if node not in found:
                for part in follow(node) if follow else [node.definition]:
                    visit(part)
                found[node] = None

    for expression in expressions:
        visit(expression)
    return list(found)


def rewriter(
    replacements: Mapping[Expr, Expr] | None = None, rule: Callable[[Expr], Expr] | None = None
) -> Callable[[Expr], Expr]:
    """A function that rebuilds a graph bottom-up: it makes the replacements, then applies the rule."""
    memo = {old: sp.sympify(new) for old, new in (replacements or {}).items()}

    def rewrite(expression: Expr) -> Expr:
        if expression not in memo:
            memo[expression] = rebuild(expression)
        return memo[expression]

    def rebuild(expression: Expr) -> Expr:
        if isinstance(expression, Named):
            return redefine(expression, rewrite(expression.definition))
        if not expression.args:
            return expression
        if isinstance(expression, Where) and rewrite(expression.args[0]) in (sp.true, sp.false):
            return rewrite(expression.args[1 if rewrite(expression.args[0]) else 2])
        args = tuple(map(rewrite, expression.args))
        rebuilt = expression if args == expression.args else expression.func(*args)
        return rule(rebuilt) if rule else rebuilt

    def redefine(node: Named, definition: Expr) -> Expr:
        if definition == node.definition:
            return node
        new = define(node.label, definition, node.unit, node.meaning)
        if isinstance(new, Named) and new.definition == definition:
            new.stem = node.stem
            if node in PAIR_SUMMANDS and not rule:
                PAIR_SUMMANDS[new] = rewrite(PAIR_SUMMANDS[node])
            if (known := node.composition) and not rule:
                new.composition = known._replace(arguments=tuple(map(rewrite, known.arguments)))
        return descend(new, Descent(node, step))

    def step(expression: Expr) -> list[Expr]:
        return [rewrite(expression)]

    return lambda expression: rewrite(sp.sympify(expression))


def descend(new: Expr, descent: Descent) -> Expr:
    """Note where a node came from, so that the generator can tell which part it belongs to."""
    if isinstance(new, Named) and all(known.parent != descent.parent for known in new.descents):
        new.descents += (descent,)
    return new


def substitute(expression: Expr, replacements: Mapping[Expr, Expr]) -> Expr:
    """Replace symbols all through the graph."""
    return rewriter(replacements)(expression)


def expand_names(expression: Expr) -> Expr:
    """Write an expression out as plain SymPy, for `simplify`, `limit` and the like."""
    written: dict[Expr, Expr] = {}
    for node in reachable([expression]):
        written[node] = node.definition.xreplace(written)
    return sp.sympify(expression).xreplace(written)
