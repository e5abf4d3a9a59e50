"""Derivatives through a graph of named results: SymPy's rule at each node, the chain rule between them."""

from collections.abc import Callable, Mapping
from enum import Enum, auto
from functools import cache
from itertools import groupby

import sympy as sp
from sympy.core.function import AppliedUndef

from .graph import (
    define,
    descend,
    indices,
    leaves,
    other,
    reachable,
    rewriter,
    symbols_in,
)
from .nodes import (
    Cell,
    Composition,
    Descent,
    Diagonal,
    Entry,
    Expr,
    Labelled,
    Maximum,
    Minimum,
    Named,
    Numerical,
    Other,
    PairSum,
    Pairwise,
    Pick,
    Result,
    Series,
    Solve,
    Solved,
    Total,
    Where,
)


def diff(expression: Expr, *variables: Labelled) -> Expr:
    """The derivative by each variable in turn, the other arguments held constant.

    A variable may be a named result, such as a reduced density; it then counts as independent.
    """
    for variable in variables:
        expression = sp.sympify(expression)
        derivative = forward(((variable, sp.S.One),), variable.label)(expression)
        if isinstance(derivative, Named):
            derivative.origin = (expression, variable)
        expression = derivative
    return expression


def tangent(expression: Expr, direction: Mapping[Labelled, Expr], label: str = "s") -> Expr:
    """The derivative along a direction, given as the rate at which each variable changes."""
    seeds = tuple((variable, sp.sympify(rate)) for variable, rate in direction.items())
    return forward(seeds, label)(sp.sympify(expression))


def compose(function: Expr, arguments: Mapping[Labelled, Expr]) -> Expr:
    """A named function of some variables, taken at the given arguments.

    The value is that of `substitute`. Its derivatives, by whatever variable, are written in the function's own
    partial derivatives, so that a long function is differentiated once and not again for each use.
    """
    if not leaves(function) <= set(arguments):
        raise ValueError(f"give an argument for each variable of {function}")
    values = tuple(map(sp.sympify, arguments.values()))
    return _evaluated(Composition(function, tuple(arguments), (0,) * len(values), values))


@cache
def _evaluated(composition: Composition) -> Expr:
    function, variables, orders, arguments = composition
    by = [variable for variable, order in zip(variables, orders, strict=True) for _ in range(order)]
    partial = diff(function, *by)
    node = _at(variables, arguments)(partial)
    if isinstance(node, Named) and node != partial and node not in arguments:
        node.composition = node.composition or composition
    return node


@cache
def _at(variables: tuple[Labelled, ...], arguments: tuple[Expr, ...]) -> Callable[[Expr], Expr]:
    return rewriter(dict(zip(variables, arguments, strict=True)))


def numerical(expression: Expr, *variables: Labelled) -> Expr:
    """The derivative by finite differences at high precision: the independent side of a check."""
    for variable in variables:
        expression = Numerical(expression, variable)
    return expression


class Held(Enum):
    """What a derivative in a mixture holds constant."""

    NOTHING = auto()
    SUMS = auto()  # over all components
    PARTNERS = auto()  # those, and the partner j in a sum over pairs
    OWN = auto()  # those sums, and component i: it is one partner j that varies


@cache
def forward(
    seeds: tuple[tuple[Expr, Expr], ...], by: str, held: Held = Held.NOTHING
) -> Callable[[Expr], Expr]:
    """Forward differentiation, from the rate of each seed."""
    rates = dict(seeds)
    needed = [leaves(variable) for variable in rates]

    @cache
    def rate(node: Expr) -> Expr:
        if node in rates:
            return sp.S.Zero if held is Held.OWN else rates[node]
        if not any(variables <= leaves(node) for variables in needed):
            return sp.S.Zero
        if isinstance(node, Named):
            return of_named(node)
        if node.is_Symbol or isinstance(node, Pick | Entry | Cell | sp.floor | sp.sign):
            return sp.S.Zero
        if node.is_Add:
            return sp.Add(*map(rate, node.args))
        if node.is_Mul:
            factors = node.args
            # Before it multiplies by 0, SymPy asks at length whether each factor is finite.
            varying = [k for k, factor in enumerate(factors) if rate(factor) is not sp.S.Zero]
            return sp.Add(*(sp.Mul(*factors[:k], rate(factors[k]), *factors[k + 1 :]) for k in varying))
        if isinstance(node, Where):
            return node.func(node.args[0], rate(node.args[1]), rate(node.args[2]))
        if isinstance(node, Maximum | Minimum):
            first, second = node.args
            return Where(
                first >= second if isinstance(node, Maximum) else first <= second, *map(rate, node.args)
            )
        if isinstance(node, Other):
            inner = forward(seeds, by, Held.PARTNERS) if held is Held.OWN else rate
            return sp.S.Zero if held is Held.PARTNERS else other(inner(node.args[0]))
        if isinstance(node, Series):
            return Series(rate(node.args[0]), *node.args[1:])
        if isinstance(node, Pairwise | Diagonal):
            inner = rate(node.args[0])
            return node.func(inner) if isinstance(node, Diagonal) or "j" in indices(inner) else inner
        if isinstance(node, Total):
            return Total(rate(node.args[0])) if held is Held.NOTHING else sp.S.Zero
        if isinstance(node, PairSum):
            return rate(node.args[0]) if held is Held.OWN else PairSum(rate(node.args[0]))
        if isinstance(node, Result | Solve):
            raise ValueError("an iteration has no derivative: name its result with implicit()")
        if isinstance(node, sp.Derivative | AppliedUndef):  # an arbitrary function, in a general proof
            return sp.Add(*(sp.diff(node, symbol) * rate(symbol) for symbol in symbols_in(node)))
        slopes = zip(_partial_derivatives(node), map(rate, node.args), strict=True)
        return sp.Add(*(slope * inner for slope, inner in slopes if inner != 0))

    def by_partials(node: Named) -> Expr:
        """None unless the node varies through its arguments alone, and nothing inside it has been replaced."""
        known = node.composition
        if known is None or _evaluated(known) != node:
            return None
        named = {variable for variable in rates if isinstance(variable, Named)}
        if named and named & (set(reachable([node])) - set(reachable(known.arguments))):
            return None
        terms = []
        for k, argument in enumerate(known.arguments):
            if rate(argument) != 0:
                orders = tuple(order + (position == k) for position, order in enumerate(known.orders))
                terms.append(_evaluated(known._replace(orders=orders)) * rate(argument))
        return sp.Add(*terms)

    def step(expression: Expr) -> list[Expr]:
        return [rate(expression)]

    def of_named(node: Named) -> Expr:
        outside = by_partials(node)
        if outside is not None:
            derivative = outside
        elif isinstance(node.definition, Solved):  # the implicit function theorem
            _, residual, unknown = node.definition.args
            derivative = rewriter({unknown: node})(-rate(residual) / diff(residual, unknown))
        else:
            derivative = rate(node.definition)
        label, earlier = node.stem or (node.label, ())
        stem = (label, (*earlier, by))
        result = define(_derivative_label(*stem), derivative)
        if isinstance(result, Named) and result.definition == derivative:
            result.stem = stem
        return result if outside is not None else descend(result, Descent(node, step, is_derivative=True))

    return rate


def _partial_derivatives(node: Expr) -> list[Expr]:
    """SymPy's derivative of one operation by each of its arguments."""
    if node.is_Pow:
        base, exponent = node.args
        by_exponent = sp.S.Zero if exponent.is_Number else node * sp.log(base)
        return [_power_rule(exponent).xreplace({_BASE: base}), by_exponent]
    return [node.fdiff(k + 1) for k in range(len(node.args))]


_BASE, _EXPONENT = sp.Dummy(positive=True), sp.Dummy()


@cache
def _power_rule(exponent: Expr) -> Expr:
    if exponent.is_Number:  # derived once, for the many exponents of a series
        return _power_rule(_EXPONENT).xreplace({_EXPONENT: exponent})
    return sp.diff(_BASE**exponent, _BASE).powsimp()


def _derivative_label(label: str, variables: tuple[str, ...]) -> str:
    runs = [(name, len(list(run))) for name, run in groupby(variables)]
    below = "_".join(f"d{name}{count if count > 1 else ''}" for name, count in runs)
    return f"d{len(variables) if len(variables) > 1 else ''}{label}_{below}"
