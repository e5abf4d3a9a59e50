"""A scheduled block as lines of C for several points at once.

Lanes cannot part ways, so both arms of a branch are run and a loop goes on until its last lane is done.
The mask `active` tells for which lanes a piece of code is run: the others may hold anything.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import sympy as sp

from ..nodes import Expr, Labelled, Named, PairSum, Solve, SpeciesVariable
from .lane_printer import LanePrinter, is_uniform
from .point_lines import is_plain, returns_value
from .routines import size_of
from .schedule import Block, Branch, Invocation, Iteration, Summation, writes
from .statements import Line, Lines, case_line

Pairs = Sequence[tuple[Labelled, Expr]]


@dataclass
class LaneLines(Lines):
    @property
    def code(self) -> LanePrinter:
        return LanePrinter(self.names)

    def block(self, block: Block, depth: int) -> Iterator[Line]:
        """The statements. The caller then makes what it likes of the results."""
        self.names.introduce([node for statement in block.statements for node in writes(statement)])
        for plain, run in groupby(block.statements, is_plain):
            if plain:
                yield from self.define(
                    [(s, s.definition) for s in run if isinstance(s, Named)], depth, "const "
                )
                continue
            for statement in run:
                if isinstance(statement, Branch):
                    yield from (self._choice if is_uniform(statement.condition) else self._branch)(
                        statement, depth
                    )
                elif isinstance(statement, Iteration):
                    yield from self._iteration(statement, depth)
                elif isinstance(statement, Invocation):
                    yield from self._call(statement, depth)
                elif isinstance(statement, Summation):
                    yield from self._summation(statement, depth)
                elif isinstance(statement.definition, Solve):
                    yield from self._invoke("solve", ["n"], statement.definition.args, [statement], depth)
                else:
                    yield from self._sum(statement, depth)

    def _declare(self, symbols: Sequence[Labelled], depth: int) -> Iterator[Line]:
        for kind in ("double", "real"):
            if own := [self.names(s) + _extent(s) for s in symbols if _type(s) == kind]:
                yield Line("declare", depth, kind, ", ".join(own))

    def _value(self, target: Labelled, value: Expr) -> str:
        return self.code(value) if is_uniform(target) else self.code.lanes(value)

    def define(self, pairs: Pairs, depth: int, qualifier: str = "") -> Iterator[Line]:
        """Declare and set. None among them uses one of a higher rank."""
        for target, value in pairs:
            if not target.indices:
                yield Line(
                    "set",
                    depth,
                    f"{qualifier}{_type(target)} {self.names(target)}",
                    self._value(target, value),
                )
        arrays = [pair for pair in pairs if pair[0].indices]
        yield from self._declare([target for target, _ in arrays], depth)
        yield from self.assign(arrays, depth)

    def assign(self, pairs: Pairs, depth: int, mask: str = "") -> Iterator[Line]:
        """With a mask, the other lanes keep what they have."""
        for rank in sorted({len(target.indices) for target, _ in pairs}):
            yield from (Line("for", depth + k, "ij"[k]) for k in range(rank))
            for target, value in (pair for pair in pairs if len(pair[0].indices) == rank):
                left, right = self.code(target), self._value(target, value)
                yield Line("set", depth + rank, left, f"where({mask}, {right}, {left})" if mask else right)
            yield from (Line("end_for", depth + k) for k in reversed(range(rank)))

    def _summation(self, sums: Summation, depth: int) -> Iterator[Line]:
        """A component's sums grow in variables of their own, which can stay in registers."""
        rank = len(sums.targets[0].indices)
        zeros = [(target, sp.S.Zero) for target in sums.targets]
        yield from self._declare(sums.targets, depth) if rank == 1 else self.define(zeros, depth)
        inner = self._inner()
        yield from (Line("for", depth + k, "ij"[k], "i" * k) for k in range(rank))
        totals = [inner.names.fresh(f"{t.label}_sum") if rank else self.code(t) for t in sums.targets]
        for target, total in zip(sums.targets, totals if rank else (), strict=False):
            yield Line("set", depth + rank, f"{_type(target)} {total}", self._value(target, sp.S.Zero))
        first, end = map(self.code.row, sums.span)
        yield Line("rows", depth + rank, inner.names(sums.row), end, first)
        yield from inner.block(sums.body, depth + rank + 1)
        for total, term in zip(totals, sums.body.results, strict=True):
            yield Line("add", depth + rank + 1, total, inner.code(term))
        yield Line("end_for", depth + rank)
        for target, total in zip(sums.targets, totals if rank else (), strict=False):
            yield Line("set", depth + rank, self.code(target), total)
        yield from self._mirrored(sums, depth)
        yield from (Line("end_for", depth + k) for k in reversed(range(rank)))

    def _sum(self, node: Named, depth: int) -> Iterator[Line]:
        paired = isinstance(node.definition, PairSum)
        yield from self.define([(node, sp.S.Zero)], depth)
        yield from (Line("for", depth + k, "ij"[k]) for k in range(1 + paired))
        yield Line("add", depth + 1 + paired, self.code(node), self.code(node.definition.args[0]))
        yield from (Line("end_for", depth + k) for k in reversed(range(1 + paired)))

    def _call(self, call: Invocation, depth: int) -> Iterator[Line]:
        first = ["active", "n"] if any(argument.indices for argument in call.arguments) else ["active"]
        yield from self._invoke(
            self.names(call.routine), first, call.arguments, call.targets, depth, returns_value(call.routine)
        )

    def _invoke(
        self,
        function: str,
        first: Sequence[str],
        arguments: Sequence[Labelled],
        targets: Sequence[Named],
        depth: int,
        is_value: bool = False,
    ) -> Iterator[Line]:
        """A function takes every number in lanes, whatever its caller knows of it."""
        passed = list(first)
        for argument in arguments:
            if isinstance(argument, SpeciesVariable) or not is_uniform(argument):
                passed.append(self.names(argument))
            elif argument.indices:
                in_lanes = Labelled(f"{argument.label}_lanes", indices=argument.indices)
                yield from self.define([(in_lanes, argument)], depth)
                passed.append(self.names(in_lanes))
            else:
                passed.append(self.code.lanes(argument))
        if is_value:
            yield Line(
                "set", depth, f"const real {self.names(targets[0])}", f"{function}({', '.join(passed)})"
            )
            return
        yield from self._declare(targets, depth)
        passed += [("" if _extent(target) else "&") + self.names(target) for target in targets]
        yield Line("call", depth, function, ", ".join(passed))

    def _choice(self, branch: Branch, depth: int) -> Iterator[Line]:
        """By species: every lane takes the same arm."""
        yield from self._declare(branch.targets, depth)
        for position, (condition, arm) in enumerate(branch.cases(is_uniform)):
            yield case_line(position, condition, self.code, depth)
            yield from (inner := self._inner()).block(arm, depth + 1)
            yield from inner.assign(list(zip(branch.targets, arm.results, strict=True)), depth + 1)
        yield Line("end_if", depth)

    def _branch(self, branch: Branch, depth: int) -> Iterator[Line]:
        """An arm that computes nothing gives the values to start from, and needs no test."""
        holds = self.names.fresh(f"if_{self.names(branch.targets[0])}")
        yield Line("set", depth, f"const mask {holds}", self.code.mask(branch.condition))
        arms = {holds: branch.chosen, f"~{holds}": branch.otherwise}
        idle = next((test for test, arm in arms.items() if not arm.statements), None)
        starts = arms.pop(idle).results if idle else [sp.S.Zero] * len(branch.targets)
        yield from self.define(list(zip(branch.targets, starts, strict=True)), depth)
        for test, arm in arms.items():
            taken = self.names.fresh("taken")
            yield Line("set", depth, f"const mask {taken}", f"active & {test}")
            yield Line("if", depth, f"any({taken})")
            yield Line("set", depth + 1, "const mask active", taken)
            yield from (inner := self._inner()).block(arm, depth + 1)
            yield from inner.assign(list(zip(branch.targets, arm.results, strict=True)), depth + 1, "active")
            yield Line("end_if", depth)

    def _iteration(self, loop: Iteration, depth: int) -> Iterator[Line]:
        yield from self.define([(target, sp.nan) for target in loop.targets], depth)
        yield Line("scope", depth)
        inner, read = self._inner(), loop.body.inputs()  # the other states only carry a result out
        yield from inner.define(
            [p for p in zip(loop.states, loop.starts, strict=True) if p[0] in read], depth + 1
        )
        running, again = inner.names.fresh("running"), inner.names.fresh("again")
        yield Line("set", depth + 1, f"mask {running}", "active")
        yield Line("repeat", depth + 1, inner.names.fresh("iteration"), f"{loop.limit} && any({running})")
        yield Line("set", depth + 2, "const mask active", running)
        yield from inner.block(loop.body, depth + 2)
        *updates, repeat_while = loop.body.results
        following = [Labelled(state.label + "_next", indices=state.indices) for state in loop.states]
        yield from inner.define(list(zip(following, updates, strict=True)), depth + 2, "const ")
        yield Line("set", depth + 2, f"const mask {again}", inner.code.mask(repeat_while))
        finished = [(target, following[k]) for target, k in loop.targets.items()]
        yield from inner.assign(finished, depth + 2, f"active & ~{again}")
        yield from inner.assign(
            [p for p in zip(loop.states, following, strict=True) if p[0] in read], depth + 2
        )
        yield Line("set", depth + 2, running, f"active & {again}")
        yield Line("end_repeat", depth + 1)
        yield Line("end_scope", depth)


def _type(symbol: Labelled) -> str:
    return "double" if is_uniform(symbol) else "real"


def _extent(symbol: Labelled) -> str:
    """An array by pair is only as long as needed, or a flash would take half a megabyte of a thread's stack."""
    return f"[{size}]" if (size := size_of(symbol)) else ("", "[MOST]", "[n*n]")[len(symbol.indices)]
