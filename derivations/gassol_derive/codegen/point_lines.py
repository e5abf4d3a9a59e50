"""A scheduled block as lines of C or Fortran."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

import sympy as sp

from ..nodes import (
    Expr,
    Labelled,
    Linear,
    Named,
    Output,
    PairSum,
    Result,
    Series,
    Solve,
)
from .routines import size_of
from .schedule import Block, Branch, Invocation, Iteration, Statement, Summation
from .statements import Line, Lines, case_line


@dataclass
class PointLines(Lines):
    """Lines for a language that computes one point at a time. `variables` collects what must be declared."""

    variables: dict[str, Labelled] = field(default_factory=dict)
    reassigned: set[str] = field(default_factory=set)  # all but the numbers that one plain statement sets

    def block(self, block: Block, targets: Sequence[Labelled], depth: int) -> Iterator[Line]:
        self.reassigned.update(map(self.names, targets))
        remaining = self._introduce(block, targets)
        for plain, run in groupby(block.statements, is_plain):
            statements = list(run)
            if plain:
                yield from self._assign(
                    [(s, s.definition) for s in statements if isinstance(s, Named)], depth
                )
                continue
            for statement in statements:
                if isinstance(statement, Branch):
                    yield from self._branch(statement, depth)
                elif isinstance(statement, Iteration):
                    yield from self._iteration(statement, depth)
                elif isinstance(statement, Invocation):
                    yield self._call(statement, depth)
                elif isinstance(statement, Summation):
                    yield from self._summation(statement, depth)
                elif isinstance(statement.definition, Solve):
                    self._target(statement)
                    arguments = ["n", *map(self.names, (*statement.definition.args, statement))]
                    yield Line("call", depth, "solve", ", ".join(arguments))
                else:
                    yield from self._sum(statement, depth)
        yield from self._assign(remaining, depth)

    def _target(self, symbol: Labelled) -> str:
        self.variables[self.names(symbol)] = symbol
        definition = symbol.definition if isinstance(symbol, Named) else None
        is_filled = isinstance(definition, Output) and not returns_value(definition.args[0].args[0])
        if (
            definition is None
            or is_filled
            or symbol.indices
            or isinstance(definition, Linear | Result | Series)
        ):
            self.reassigned.add(self.names(symbol))
        return self.code(symbol)

    def _assign(self, pairs: Sequence[tuple[Labelled, Expr]], depth: int) -> Iterator[Line]:
        """Plain assignments. None among them uses one of a higher rank, so each rank shares its loops."""
        lines = [(len(left.indices), self._target(left), self.code(right)) for left, right in pairs]
        for rank in sorted({own for own, _, _ in lines}):
            yield from (Line("for", depth + k, "ij"[k]) for k in range(rank))
            yield from (Line("set", depth + rank, left, right) for own, left, right in lines if own == rank)
            yield from (Line("end_for", depth + k) for k in reversed(range(rank)))

    def _summation(self, sums: Summation, depth: int) -> Iterator[Line]:
        yield from self._assign([(target, sp.S.Zero) for target in sums.targets], depth)
        rank, inner = len(sums.targets[0].indices), self._inner()
        yield from (Line("for", depth + k, "ij"[k], "i" * k) for k in range(rank))
        first, end = map(self.code, sums.span)
        yield Line("rows", depth + rank, inner.names(sums.row), end, first)
        yield from inner.block(sums.body, [], depth + rank + 1)
        for target, term in zip(sums.targets, sums.body.results, strict=True):
            yield Line("add", depth + rank + 1, self.code(target), inner.code(term))
        yield Line("end_for", depth + rank)
        yield from self._mirrored(sums, depth)
        yield from (Line("end_for", depth + k) for k in reversed(range(rank)))

    def _call(self, call: Invocation, depth: int) -> Line:
        arguments = [self.names(argument) for argument in call.arguments]
        if any(argument.indices for argument in call.arguments):
            arguments.insert(0, "n")
        if returns_value(call.routine):
            value = f"{self.names(call.routine)}({', '.join(arguments)})"
            return Line("set", depth, self._target(call.targets[0]), value)
        for target in call.targets:
            self._target(target)
            is_array = target.indices or size_of(target)
            arguments.append(("" if is_array else self.printer.reference) + self.names(target))
        return Line("call", depth, self.names(call.routine), ", ".join(arguments))

    def _sum(self, node: Named, depth: int) -> Iterator[Line]:
        target, paired = self._target(node), isinstance(node.definition, PairSum)
        if paired:
            yield Line("for", depth, "i")
        inner = depth + paired
        yield Line("set", inner, target, self.code(0))
        yield Line("for", inner, "j" if paired else "i")
        yield Line("set", inner + 1, target, f"{target} + ({self.code(node.definition.args[0])})")
        yield Line("end_for", inner)
        if paired:
            yield Line("end_for", depth)

    def _branch(self, branch: Branch, depth: int) -> Iterator[Line]:
        for target in branch.targets:
            self.names(target)
        for position, (condition, arm) in enumerate(branch.cases()):
            yield case_line(position, condition, self.code, depth)
            yield from self._inner().block(arm, branch.targets, depth + 1)
        yield Line("end_if", depth)

    def _iteration(self, loop: Iteration, depth: int) -> Iterator[Line]:
        following = [Labelled(state.label + "_next", indices=state.indices) for state in loop.states]
        yield from self._assign([(target, sp.nan) for target in loop.targets], depth)
        inner = self._inner()
        read = loop.body.inputs()  # the other states only carry a result out
        yield from inner._assign(
            [pair for pair in zip(loop.states, loop.starts, strict=True) if pair[0] in read], depth
        )
        yield Line("repeat", depth, inner.names.fresh("iteration"), str(loop.limit))
        for symbol in following:
            inner.names(symbol)
        yield from inner.block(loop.body, following, depth + 1)
        yield Line("if", depth + 1, inner.code.call("Not", loop.body.results[-1]))
        yield from inner._assign([(target, following[k]) for target, k in loop.targets.items()], depth + 2)
        yield Line("leave", depth + 2)
        yield Line("end_if", depth + 1)
        yield from inner._assign(
            [pair for pair in zip(loop.states, following, strict=True) if pair[0] in read], depth + 1
        )
        yield Line("end_repeat", depth)


def returns_value(routine: Expr) -> bool:
    """Whether C and Fortran can have it as a function that returns one number."""
    first, *others = routine.outputs
    return not (others or first.indices or size_of(first))


def is_plain(statement: Statement) -> bool:
    return isinstance(statement, Named) and not isinstance(statement.definition, Linear | Solve)
