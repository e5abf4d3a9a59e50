"""Make a graph cheap to evaluate: chains of products in place of powers, and nothing computed twice."""

from collections import Counter
from collections.abc import Sequence

import sympy as sp

from ..graph import define, indices, reachable, rewriter
from ..nodes import Expr, Labelled, Lazy, Linear, Named, Other, Pick, Result, Solved


def optimise(expressions: Sequence[Expr]) -> list[Expr]:
    lower = rewriter(rule=_lower)
    return _share([lower(expression) for expression in _without_residuals(expressions)])


def _without_residuals(expressions: Sequence[Expr]) -> list[Expr]:
    strip = rewriter(rule=lambda node: node.args[0] if isinstance(node, Solved) else node)
    return [strip(expression) for expression in expressions]


def _lower(node: Expr) -> Expr:
    if not node.is_Pow or node.is_number or not node.exp.is_Number or "j" in indices(node):
        return node
    exponent = sp.Rational(repr(float(node.exp))) if node.exp.is_Float else node.exp
    if exponent in (-1, sp.S.Half):
        return node
    return _power(define("base", node.base), exponent)


def _power(base: Labelled, exponent: sp.Rational) -> Expr:
    """A named power, built from the other powers of the same base so that they share their factors."""
    if exponent == 1:
        return base
    whole, fraction = sp.floor(exponent), exponent % 1
    if exponent == -1:
        return define(f"inverse_{base.label}", 1 / base)
    if exponent == sp.S.Half:
        return define(f"sqrt_{base.label}", sp.sqrt(base))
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
    return define(f"{base.label}_pow{digits.replace('.', 'p').replace('-', 'm')}", value)


def _share(expressions: Sequence[Expr]) -> list[Expr]:
    """Give each repeated subexpression one name: the one it already has, or else its operation's."""
    uses: Counter[Expr] = Counter()
    labels: dict[Expr, str] = {}

    def count(node: Expr) -> None:
        uses[node] += 1
        if uses[node] == 1:
            for arg in node.args:
                count(arg)

    for named in reachable(expressions):
        labels.setdefault(named.definition, named.label)
        count(named.definition)
    for expression in expressions:
        count(expression)

    memo: dict[Expr, Expr] = {}

    def share(node: Expr) -> Expr:
        if node not in memo:
            if isinstance(node, Named):
                definition = share(node.definition)
                memo[node] = define(node.label, definition, node.unit)
            elif not node.args or node.is_number:
                memo[node] = node
            else:
                rebuilt = node.func(*map(share, node.args))
                memo[node] = (
                    define(labels.get(node) or _label(node), rebuilt) if worth_a_name(node) else rebuilt
                )
        return memo[node]

    def worth_a_name(node: Expr) -> bool:
        if isinstance(node, Lazy | Linear | Result):  # these become statements of their own
            return True
        negation = node.is_Mul and len(node.args) == 2 and node.args[0] == -1
        return uses[node] > 1 and isinstance(node, sp.Expr) and not negation and not isinstance(node, Other)

    return [share(expression) for expression in expressions]


def _label(node: Expr) -> str:
    first = node.args[0]
    if isinstance(node, Pick):
        return first.label
    if node.is_Pow:
        operation = "inverse" if node.exp == -1 else "sqrt" if node.exp == sp.S.Half else "power"
    else:
        operation = {"Add": "terms", "Mul": "factors"}.get(type(node).__name__, type(node).__name__.lower())
    return f"{operation}_{first.label}" if isinstance(first, Labelled) and not node.is_Add else operation
