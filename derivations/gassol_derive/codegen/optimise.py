"""Make a graph cheap to evaluate: chains of products in place of powers, and nothing computed twice."""

from collections import Counter
from collections.abc import Callable, Sequence

import sympy as sp

from ..graph import define, indices, leaves, pairwise, reachable, rewriter
from ..nodes import (
    PAIR,
    Expr,
    Labelled,
    Lazy,
    Linear,
    Named,
    Other,
    Output,
    Pairwise,
    Result,
    Series,
    Solve,
    Solved,
    State,
)
from .naming import describe
from .routines import Inline, Item, redefined

_SHORT = 7  # symbols and numbers in a step that reads better in place than under a name
_STATEMENTS = Lazy | Linear | Result | Output | Series | Solve  # each becomes a statement of its own


def without_residuals(expressions: Sequence[Expr]) -> list[Expr]:
    """A root's residual serves only its derivatives, and those have been taken."""
    strip = rewriter(rule=lambda node: node.args[0] if isinstance(node, Solved) else node)
    return [strip(expression) for expression in expressions]


def optimise(expressions: Sequence[Expr]) -> list[Expr]:
    declared = {
        node.label for node in reachable(expressions) if not node.stem or isinstance(node.definition, Output)
    }
    return _inline(_share(_lower(expressions)), declared)


def _rebuilt(expressions: Sequence[Expr], rule: Callable[[Expr, Expr, str], Expr]) -> list[Expr]:
    """Bottom-up. The rule sees a node, its rebuilt form, and the label of the first result that it serves."""
    memo: dict[Expr, Expr] = {}

    def visit(node: Expr, served: str) -> Expr:
        if node not in memo:
            if isinstance(node, Named):
                definition = visit(node.definition, node.stem[0] if node.stem else node.label)
                memo[node] = rule(node, redefined(node, definition), served)
            elif not node.args or node.is_number:
                memo[node] = node
            else:
                args = tuple(visit(arg, served) for arg in node.args)
                memo[node] = rule(node, node if args == node.args else node.func(*args), served)
        return memo[node]

    return [visit(expression, "result") for expression in expressions]


def _lower(expressions: Sequence[Expr]) -> list[Expr]:
    bases: dict[Expr, str] = {}
    for named in reachable(expressions):
        bases.setdefault(named.definition, named.label)

    def lower(old: Expr, node: Expr, served: str) -> Expr:
        if not node.is_Pow or node.is_number or not node.exp.is_Number:
            return node
        if "j" in indices(node) and not (isinstance(node.base, Named) and node.base.indices == PAIR):
            return node
        exponent = sp.Rational(repr(float(node.exp))) if node.exp.is_Float else node.exp
        if exponent in (-1, sp.S.Half):
            return node
        label = bases.setdefault(node.base, describe(node.base, served))
        return _power(define(label, node.base), exponent)

    return _rebuilt(expressions, lower)


def _power(base: Labelled, exponent: sp.Rational) -> Expr:
    """A named power, built from the other powers of the same base so that they share their factors."""
    if exponent == 1:
        return base
    whole, fraction = sp.floor(exponent), exponent % 1
    if exponent == -1:
        return pairwise(f"inverse_{base.label}", 1 / base)
    if exponent == sp.S.Half:
        return pairwise(f"sqrt_{base.label}", sp.sqrt(base))
    if whole and fraction:
        value = _power(base, whole) * _power(base, fraction)
    elif not fraction:
        half = sp.sign(whole) * (abs(whole) // 2)
        value = (
            _power(base, half) ** 2
            if whole % 2 == 0
            else _power(base, 2 * half) * _power(base, sp.sign(whole))
        )
    elif fraction.q in (3, 4, 6, 8) and fraction.p > 1:
        value = _power(base, fraction - sp.Rational(1, fraction.q)) * _power(base, sp.Rational(1, fraction.q))
    elif fraction.q in (4, 6, 8):
        value = sp.sqrt(_power(base, 2 * fraction))
    else:  # one logarithm serves every other exponent, and exp is several times as fast as pow
        value = sp.exp(fraction * define(f"ln_{base.label}", sp.log(base)))
    digits = str(exponent) if exponent.is_Integer else f"{float(exponent):.4g}"
    return pairwise(f"{base.label}_pow{digits.replace('.', 'p').replace('-', 'm')}", value)


def _uses(expressions: Sequence[Expr]) -> Counter[Expr]:
    uses: Counter[Expr] = Counter()

    def count(node: Expr) -> None:
        uses[node] += 1
        if uses[node] == 1:
            for arg in node.args:
                count(arg)

    for expression in (*(named.definition for named in reachable(expressions)), *expressions):
        count(expression)
    return uses


def _share(expressions: Sequence[Expr]) -> list[Expr]:
    """Give each repeated subexpression one name: the one it already has, or else one that describes it."""
    uses = _uses(expressions)
    labels: dict[Expr, str] = {}
    for named in reachable(expressions):
        labels.setdefault(named.definition, named.label)

    def worth_a_name(node: Expr) -> bool:
        if isinstance(node, _STATEMENTS):
            return True
        negation = node.is_Mul and len(node.args) == 2 and node.args[0] == -1
        is_lookup = isinstance(node, Named | Other | Item)
        return uses[node] > 1 and isinstance(node, sp.Expr) and not negation and not is_lookup

    def share(old: Expr, node: Expr, served: str) -> Expr:
        return define(labels.get(old) or describe(node, served), node) if worth_a_name(old) else node

    return _rebuilt(expressions, share)


def _inline(expressions: Sequence[Expr], declared: set[str]) -> list[Expr]:
    """Write a short step in place of its one use, unless the notebook named it or it would move into a loop."""
    uses, nodes = _uses(expressions), reachable(expressions)
    inlined: set[Named] = set()
    size: dict[Expr, int] = {}

    def atoms(node: Expr) -> list[Expr]:
        twice = 2 if node.is_Pow and node.exp == 2 else 1
        args = node.args[:1] if node.is_Pow and node.exp in (2, -1, sp.S.Half) else node.args
        return [atom for arg in args for atom in atoms(arg)] * twice if args else [node]

    def place(node: Named) -> tuple[object, ...]:
        return node.indices, {leaf for leaf in leaves(node) if isinstance(leaf, State)}

    for user in nodes:
        if isinstance(user.definition, _STATEMENTS):
            continue
        written = Counter(atoms(user.definition))
        for node in written:
            is_short = node in size and size[node] <= _SHORT and node.label not in declared
            if is_short and uses[node] == written[node] == 1 and place(node) == place(user):
                inlined.add(node)
        size[user] = sum(count * (size[atom] if atom in inlined else 1) for atom, count in written.items())

    def inline(old: Expr, node: Expr, _: str) -> Expr:
        if old not in inlined or not isinstance(node, Named):
            return node
        return Inline(node.definition.args[0] if isinstance(node.definition, Pairwise) else node.definition)

    return _rebuilt(expressions, inline)
