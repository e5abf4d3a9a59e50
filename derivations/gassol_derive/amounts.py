"""Derivatives of a mixture's property by the amounts of its components, for any number of them.

The amounts reach a result through sums. `through` may name further results, such as a reduced density, at which the
chain rule is to be broken too: that saves work where many sums depend on them.
"""

from collections.abc import Callable, Sequence
from functools import cache

import sympy as sp

from .calculus import Held, forward
from .graph import PAIR_SUMMANDS, define, indices, leaves, other, pair_sum, reachable, symbols_in, total
from .nodes import EACH, Diagonal, Expr, Labelled, Named, Other, PairSum, Total


def partial_molar(expression: Expr, amount: Labelled, through: Sequence[Named] = ()) -> Expr:
    """For each component, the derivative of a mixture's property by the amount of that component."""
    return _chain(amount, tuple(through)).through_sums(sp.sympify(expression))


def by_partner(each: Expr, amount: Labelled, through: Sequence[Named] = ()) -> Expr:
    """For each pair, the derivative of component i's value by the amount of j. Of partial molar values, a Hessian."""
    chain = _chain(amount, tuple(through))
    direct = Diagonal(chain.local(each, amount)) + chain.of_partner(each)
    return direct + sp.Add(*(slope * other(rate) for slope, rate in chain.links(each)))


class _Chain:
    def __init__(self, amount: Labelled, stations: tuple[Named, ...]) -> None:
        self._amount, self._stations = amount, stations
        self._rate = cache(self._rate_of)

    def local(self, expression: Expr, variable: Expr) -> Expr:
        held = Held.PARTNERS if indices(variable) else Held.SUMS
        return forward(self._seeds(variable, sp.S.One), variable.label, held)(expression)

    def of_partner(self, expression: Expr) -> Expr:
        return forward(self._seeds(self._amount, sp.S.One), f"{self._amount.label}_j", Held.OWN)(expression)

    def _seeds(self, variable: Expr, rate: Expr) -> tuple[tuple[Expr, Expr], ...]:
        return (
            (variable, rate),
            *((station, sp.S.Zero) for station in self._stations if station != variable),
        )

    def links(self, expression: Expr) -> list[tuple[Expr, Expr]]:
        """For each sum or station that it depends on: its slope by that, and that one's partial molar value."""
        under = [node for node in reachable([expression]) if self._amount in node.leaves]
        stops = [node for node in under if isinstance(node.definition, Total) or node in self._stations]
        slopes = {node: self.local(expression, node) for node in stops}
        return [(slope, self._rate(node)) for node, slope in slopes.items() if slope != 0]

    def through_sums(self, expression: Expr, wrap: Callable[[Expr], Expr] = lambda term: term) -> Expr:
        return sp.Add(*(wrap(slope) * rate for slope, rate in self.links(expression)))

    def _rate_of(self, node: Named) -> Expr:
        label = f"d{node.label}_d{self._amount.label}"
        if not isinstance(node.definition, Total):
            return define(label, self.through_sums(node.definition))
        summand = PAIR_SUMMANDS.get(node, node.definition.args[0])
        self._refuse_rows(summand)
        own = self.local(summand, self._amount)
        if node in PAIR_SUMMANDS:  # the amount stands once as i and once as j
            own = pair_sum(node.label + "_row", own + self.local(_transposed(summand), self._amount))
        return define(
            label, own + self.through_sums(summand, lambda term: total(node.label + "_slope", term))
        )

    def _refuse_rows(self, summand: Expr) -> None:
        each = reachable([summand], lambda node: [node.definition] if node.indices == EACH else [])
        rows = [
            row
            for part in (summand, *(n.definition for n in each if n.indices))
            for row in part.atoms(PairSum)
        ]
        if any(self._amount in leaves(partner) for row in rows for partner in row.atoms(Other)):
            raise ValueError("write a sum over pairs as total(label, f(i) * other(g))")


_chain = cache(_Chain)


def _transposed(summand: Expr) -> Expr:
    each = [symbol for symbol in symbols_in(summand) if indices(symbol) == EACH]
    return summand.xreplace({symbol: Other(symbol) for symbol in each} | {Other(s): s for s in each})
