"""A scheduled block as lines of NumPy."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import sympy as sp

from ..graph import indices, leaves, symbols_in
from ..nodes import (
    Expr,
    Labelled,
    Named,
    RowNumber,
    Solve,
    SpeciesVariable,
    Total,
)
from .schedule import Block, Branch, Invocation, Iteration, Summation, reads, writes
from .statements import Line, Lines, case_line

_FREE_EVERY = 12  # dead arrays; their memory is then used again while it is still in the cache


@dataclass
class ArrayLines(Lines):
    """Lines for NumPy. The body of a branch or loop is a function, which is run on the points that need it."""

    def function(
        self, block: Block, shapes: Sequence[Expr], depth: int, bare: bool = False
    ) -> Iterator[Line]:
        """With `bare`, one result is returned as it is, not in a tuple."""
        self._introduce(block)
        yield from self._statements(block, depth)
        results = [self._value(result, shape) for result, shape in zip(block.results, shapes, strict=True)]
        yield Line("return", depth, right=results[0] if bare and len(results) == 1 else _as_tuple(results))

    def _statements(self, block: Block, depth: int) -> Iterator[Line]:
        last_use = {symbol: k for k, statement in enumerate(block.statements) for symbol in reads(statement)}
        kept = {symbol for result in block.results for symbol in symbols_in(result)}
        expiring: dict[int, list[Named]] = {}
        for node in (node for statement in block.statements for node in writes(statement)):
            if not _is_fixed(node) and node not in kept and node in last_use:
                expiring.setdefault(last_use[node], []).append(node)
        dead: list[Named] = []
        for position, statement in enumerate(block.statements):
            if len(dead) >= _FREE_EVERY and len(block.statements) - position >= _FREE_EVERY:
                yield Line("del", depth, right=_as_tuple([self.names(node) for node in dead]))
                dead = []
            dead += expiring.get(position, [])
            if isinstance(statement, Branch):
                yield from (self._choice if _is_fixed(statement.condition) else self._branch)(
                    statement, depth
                )
            elif isinstance(statement, Iteration):
                yield from self._iteration(statement, depth)
            elif isinstance(statement, Invocation):
                yield self._call(statement, {*last_use, *kept}, depth)
            elif isinstance(statement, Summation):
                yield from self._summation(statement, depth)
            else:
                yield Line("set", depth, self.names(statement), self._value(statement.definition, statement))

    def _value(self, expression: Expr, shape: Expr) -> str:
        if not indices(shape) or isinstance(expression, Total):
            return self.code(expression)
        if isinstance(expression, Labelled) and expression.indices:
            return self.names(expression)
        if isinstance(expression, Solve):
            return f"_solve({', '.join(map(self.names, expression.args))})"
        if "j" in indices(shape):
            return f"[[{self.code(expression)} for j in range(n)] for i in range(n)]"
        return f"[{self.code(expression)} for i in range(n)]"

    def _summation(self, sums: Summation, depth: int) -> Iterator[Line]:
        rank = len(sums.targets[0].indices)
        for target in sums.targets:
            yield Line("set", depth, self.names(target), self._value(sp.S.Zero, target))
        inner = self._inner()
        yield from (Line("for", depth + k, "ij"[k], f"range({'ni'[k]})") for k in range(rank))
        first, end = map(self.code, sums.span)
        yield Line("for", depth + rank, inner.names(sums.row), f"range(int({first}), int({end}))")
        inner._introduce(sums.body)
        yield from inner._statements(sums.body, depth + rank + 1)
        for target, term in zip(sums.targets, sums.body.results, strict=True):
            yield Line("add", depth + rank + 1, self.code(target), inner.code(term))
        yield from self._mirrored(sums, depth)

    def _call(self, call: Invocation, needed: set[Expr], depth: int) -> Line:
        targets = [self.names(target) if target in needed else "_" for target in call.targets]
        value = f"{self.names(call.routine)}({', '.join(map(self.names, call.arguments))})"
        return Line("set", depth, targets[0] if len(targets) == 1 else _as_tuple(targets), value)

    def _nested(
        self, label: str, arguments: Sequence[Labelled], block: Block, shapes: Sequence[Expr], depth: int
    ) -> tuple[str, list[Line]]:
        name, inner = self.names.fresh(label), self._inner()
        header = Line("def", depth, name, ", ".join(map(inner.names, arguments)))
        return name, [header, *inner.function(block, shapes, depth + 1)]

    def _choice(self, branch: Branch, depth: int) -> Iterator[Line]:
        """By species: every point takes the same arm."""
        for target in branch.targets:
            self.names(target)
        arms = [
            (condition, list(self._inner()._arm(arm, branch.targets, depth + 1)))
            for condition, arm in branch.cases(_is_fixed)
        ]
        # Neighbours with the same lines share a case. The last stays an else of its own.
        alike = groupby(arms, lambda arm: (arm[0] is None, arm[1]))
        for position, ((is_last, lines), group) in enumerate(alike):
            either = None if is_last else sp.Or(*(condition for condition, _ in group))
            yield case_line(position, either, self.code, depth)
            yield from lines

    def _arm(self, arm: Block, targets: Sequence[Labelled], depth: int) -> Iterator[Line]:
        remaining = self._introduce(arm, targets)
        yield from self._statements(arm, depth)
        values = [(self.names(target), self._value(value, target)) for target, value in remaining]
        for value, alike in groupby(values, lambda pair: pair[1]):
            yield Line("set", depth, " = ".join(name for name, _ in alike), value)

    def _branch(self, branch: Branch, depth: int) -> Iterator[Line]:
        arms = []
        for word, block in (("if", branch.chosen), ("else", branch.otherwise)):
            inputs = block.inputs()
            label = f"{word}_{self.names(branch.targets[0])}"
            name, lines = self._nested(label, inputs, block, branch.targets, depth)
            arms.append(f"{name}, {_as_tuple([self.names(symbol) for symbol in inputs])}")
            yield from lines
        targets = _as_tuple([self.names(target) for target in branch.targets])
        yield Line("set", depth, targets, f"_branch({self.code(branch.condition)}, {', '.join(arms)})")

    def _iteration(self, loop: Iteration, depth: int) -> Iterator[Line]:
        constants = loop.constants()
        label = f"step_{loop.states[0].label}"
        name, lines = self._nested(
            label, [*loop.states, *constants], loop.body, [*loop.states, sp.true], depth
        )
        yield from lines
        starts = _as_tuple(
            [self._value(start, state) for start, state in zip(loop.starts, loop.states, strict=True)]
        )
        by_position = {k: self.names(target) for target, k in loop.targets.items()}
        targets = _as_tuple([by_position.get(k, "_") for k in range(len(loop.states))])
        fixed = _as_tuple([self.names(symbol) for symbol in constants])
        yield Line("set", depth, targets, f"_iterate({name}, {starts}, {fixed}, {loop.limit})")


def _is_fixed(expression: Expr) -> bool:
    """Whether it is the same at every point."""
    return all(isinstance(leaf, SpeciesVariable | RowNumber) for leaf in leaves(expression))


def _as_tuple(items: Sequence[str]) -> str:
    return f"({', '.join(items)}{',' if len(items) == 1 else ''})"
