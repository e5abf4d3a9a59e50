"""Evaluate a graph as declared, at 50 digits, with none of the generator's rewriting."""

import operator
from collections.abc import Callable, Mapping
from functools import cache, cached_property, reduce
from typing import Any

import mpmath
import sympy as sp

from . import nodes
from .graph import indices, leaves
from .nodes import Expr

mp = mpmath.mp.clone()
mp.dps = 70  # nested finite differences spend the 20 digits above 50
_SHIFT = mp.mpf(10) ** -16

_OPERATIONS: dict[type, Callable[..., Any]] = {
    sp.Add: lambda *terms: mp.fsum(terms),
    sp.Mul: lambda *factors: reduce(operator.mul, factors),
    sp.Pow: operator.pow,
    sp.Abs: abs,
    sp.Lt: operator.lt,
    sp.Le: operator.le,
    sp.Gt: operator.gt,
    sp.Ge: operator.ge,
    sp.Eq: operator.eq,
    sp.Ne: operator.ne,
    sp.And: lambda *conditions: all(conditions),
    sp.Or: lambda *conditions: any(conditions),
    sp.Not: operator.not_,
    nodes.Maximum: max,
    nodes.Minimum: min,
    nodes.CubeRoot: lambda value: mp.sign(value) * mp.cbrt(abs(value)),
}


def _precise(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_precise(item) for item in value]
    return value if isinstance(value, str) else mp.mpf(value)


class _Step:
    """A node, with what evaluating it needs at hand. To hash or ask SymPy each time costs more than the arithmetic."""

    def __init__(self, node: Expr) -> None:
        self.node, self.leaves = node, leaves(node)
        self.by_i, self.by_j = "i" in indices(node), "j" in indices(node)
        self.is_named = isinstance(node, nodes.Named)
        self.operation = _OPERATIONS.get(type(node))

    @cached_property
    def args(self) -> list["_Step"]:
        return [_step(arg) for arg in ([self.node.definition] if self.is_named else self.node.args)]


_step = cache(_Step)


@cache
def _number(step: _Step, _bits: int) -> Any:
    node = step.node
    if node.is_Rational:
        return mp.mpf(node.p) / node.q
    return bool(node) if node in (sp.true, sp.false) else mp.mpf(str(node.evalf(mp.dps)))


class Point:
    """Values of the variables. Call it on an expression; a per-component one gives a list."""

    def __init__(self, values: Mapping[Expr, Any], outer: "Point | None" = None) -> None:
        self._values = {_step(symbol): _precise(value) for symbol, value in values.items()}
        self._symbols = frozenset(values)
        self.outer = outer
        sizes = [len(value) for value in self._values.values() if isinstance(value, list)]
        self.components: range = outer.components if outer else range(sizes[0] if sizes else 0)
        self._memo: dict[_Step | tuple[_Step, int, int], Any] = {}
        self._shifted: dict[tuple[Expr, int], Point] = {}
        self._solutions: dict[_Step, list[Any]] = {}

    def __call__(self, expression: Expr) -> Any:
        step = _step(sp.sympify(expression))
        if step.by_i or step.by_j:
            return [self._at(step, i, 0) for i in self.components]
        return self._at(step, 0, 0)

    @property
    def largest(self) -> Any:
        """The size of the largest number met so far."""
        return max(abs(value) for value in self._memo.values() if isinstance(value, mp.mpf))

    def _at(self, step: _Step, i: int, j: int) -> Any:
        key = (step, i * step.by_i, j * step.by_j) if step.by_i or step.by_j else step
        if (value := self._memo.get(key)) is not None:
            return value
        if self.outer and step.leaves.isdisjoint(self._symbols):
            value = self.outer._at(step, i, j)
        elif step in self._values:
            value = self._values[step]
            value = value[i][j] if step.by_j else value[i] if step.by_i else value
        elif step.is_named:
            value = self._at(step.args[0], i, j)
        elif step.operation:
            value = step.operation(*[self._at(arg, i, j) for arg in step.args])
        else:
            value = self._evaluate(step, i, j)
        self._memo[key] = value
        return value

    def _evaluate(self, step: _Step, i: int, j: int) -> Any:
        node, args = step.node, step.args
        if isinstance(node, nodes.Species):
            return node.name
        if node.is_Symbol:
            raise ValueError(f"{node} has no value")
        if not args:
            return _number(step, mp.prec)
        if isinstance(node, nodes.Where):
            return self._at(args[1 if self._at(args[0], i, j) else 2], i, j)
        if isinstance(node, nodes.Pick):
            return self._at(_step(sp.sympify(args[0].node.values[self._at(args[1], i, j)])), i, j)
        if isinstance(node, nodes.Entry | nodes.Cell):
            value = args[0].node.values[int(self._at(args[1], i, j))]
            return _number(_step(value), mp.prec) if isinstance(value, sp.Basic) else mp.mpf(value)
        if isinstance(node, nodes.Series):
            rows = range(int(self._at(args[2], i, j)), int(self._at(args[3], i, j)))
            return mp.fsum([self._in_row(node.args[1], k)._at(args[0], i, j) for k in rows])
        if isinstance(node, nodes.Pairwise | nodes.Diagonal):
            return self._at(args[0], i, j) if i == j or isinstance(node, nodes.Pairwise) else mp.zero
        if isinstance(node, nodes.Solve):
            return self._solution(step)[i]
        if isinstance(node, nodes.Total):
            return mp.fsum([self._at(args[0], k, j) for k in self.components])
        if isinstance(node, nodes.PairSum):
            return mp.fsum([self._at(args[0], i, k) for k in self.components])
        if isinstance(node, nodes.Other | nodes.Solved):
            return self._at(args[0], j if isinstance(node, nodes.Other) else i, j)
        if isinstance(node, nodes.Loop):
            return self._run(*node.args)
        if isinstance(node, nodes.Result):
            value = self._at(args[0], 0, 0)[int(node.args[1])]
            return value[i] if isinstance(value, list) else value
        if isinstance(node, nodes.Numerical):
            return self._difference(args[0], node.args[1], i)
        return getattr(mp, type(node).__name__)(*[self._at(arg, i, j) for arg in args])

    def _in_row(self, number: Expr, k: int) -> "Point":
        if (number, k) not in self._shifted:
            self._shifted[number, k] = Point({number: k}, self)
        return self._shifted[number, k]

    def _solution(self, step: _Step) -> list[Any]:
        """Of L |D| L' s = vector, where the matrix is L D L'."""
        if step not in self._solutions:
            each = self.components
            rest = mp.matrix([[self._at(step.args[0], max(i, j), min(i, j)) for j in each] for i in each])
            definite = mp.zeros(len(each))
            for k in each:
                column, pivot = rest[:, k], rest[k, k]
                rest -= column * column.T / pivot
                definite += column * column.T / abs(pivot)
            scale = mp.diag([1 / mp.sqrt(definite[k, k]) for k in each])  # a trace's row is tiny or huge
            vector = mp.matrix([self._at(step.args[1], i, 0) for i in each])
            self._solutions[step] = list(scale * mp.lu_solve(scale * definite * scale, scale * vector))
        return self._solutions[step]

    def _run(self, states: Expr, starts: Expr, updates: Expr, repeat_while: Expr, limit: Expr) -> list[Any]:
        def spread(point: Point, expressions: Expr) -> list[Any]:
            return [
                [point._at(_step(expression), i, 0) for i in self.components]
                if state.indices
                else point(expression)
                for state, expression in zip(states, expressions, strict=True)
            ]

        values = spread(self, starts)
        for _ in range(int(limit)):
            inside = Point(dict(zip(states, values, strict=True)), self)
            values = spread(inside, updates)
            if not inside(repeat_while):
                return values
        return [mp.nan] * len(values)

    def _difference(self, expression: _Step, variable: Expr, i: int) -> Any:
        """Central difference. By a per-component variable, it is component i's own that moves."""
        here = self._at(_step(variable), i, 0)
        shift = _SHIFT * (abs(here) or 1)
        sides = []
        for sign in (1, -1):
            key = (variable, sign * (i + 1 if variable.indices else 1))
            if key not in self._shifted:
                moved = here + sign * shift
                if variable.indices:
                    moved = [moved if k == i else value for k, value in enumerate(self(variable))]
                self._shifted[key] = Point({variable: moved}, self)
            sides.append(self._shifted[key]._at(expression, i, 0))
        return (sides[0] - sides[1]) / (2 * shift)
