"""Turn a scheduled block into flat lines, for which each target's template has the syntax."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Self

import sympy as sp

from ..graph import indices, leaves, symbols_in
from ..nodes import (
    Expr,
    Labelled,
    Linear,
    Named,
    Output,
    PairSum,
    Result,
    RowNumber,
    Series,
    Solve,
    SpeciesVariable,
    Total,
)
from .naming import Names
from .printers import Printer
from .routines import size_of
from .schedule import Block, Branch, Invocation, Iteration, Statement, Summation, reads, writes

_FREE_EVERY = 12  # dead arrays; their memory is then used again while it is still in the cache


@dataclass
class Line:
    """One of: set, add, call, for, rows, if, elif, else, repeat, leave, end_for, end_if, end_repeat, def, return, del."""

    kind: str
    depth: int
    left: str = ""
    right: str = ""
    first: str = ""  # of the rows, which end before `right`


@dataclass
class _Lines:
    printer: type[Printer]
    names: Names

    @property
    def code(self) -> Printer:
        return self.printer(self.names)

    def _inner(self) -> Self:
        return replace(self, names=self.names.inner())

    def _introduce(self, block: Block, targets: Sequence[Labelled] = ()) -> list[tuple[Labelled, Expr]]:
        """Name the block's results, after their targets where it can. Returns the assignments left to make."""
        made = [node for statement in block.statements for node in writes(statement)]
        pairs = list(zip(targets, block.results, strict=False))
        kept = [
            target
            for target, result in pairs
            if result in made
            and result.indices == target.indices
            and self.names.alias(result, self.names(target))
        ]
        self.names.introduce(made)
        return [(t, value) for t, value in pairs if t not in kept]

    def _mirrored(self, sums: Summation, depth: int) -> Iterator[Line]:
        """A sum for a pair is taken once, for j < i."""
        for target in (target for target in sums.targets if len(target.indices) == 2):
            yield Line(
                "set", depth + 2, self.printer.elements["ji"].format(self.names(target)), self.code(target)
            )


@dataclass
class PointLines(_Lines):
    """Lines for a language that computes one point at a time. `variables` collects what must be declared."""

    variables: dict[str, Labelled] = field(default_factory=dict)
    reassigned: set[str] = field(default_factory=set)  # all but the numbers that one plain statement sets

    def block(self, block: Block, targets: Sequence[Labelled], depth: int) -> Iterator[Line]:
        self.reassigned.update(map(self.names, targets))
        remaining = self._introduce(block, targets)
        for plain, run in groupby(block.statements, _is_plain):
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
            yield _case(position, condition, self.code, depth)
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


def _is_plain(statement: Statement) -> bool:
    return isinstance(statement, Named) and not isinstance(statement.definition, Linear | Solve)


def _case(position: int, condition: Expr, code: Printer, depth: int) -> Line:
    if condition is None:
        return Line("else", depth)
    return Line("elif" if position else "if", depth, code(condition))


@dataclass
class ArrayLines(_Lines):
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
            yield _case(position, either, self.code, depth)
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
