"""Turn a scheduled block into flat lines, for which each target's template has the syntax."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

import sympy as sp

from ..graph import indices, symbols_in
from ..nodes import Expr, Labelled, Linear, Named, PairSum, Total
from .printers import Names, Printer
from .schedule import Block, Branch, Iteration, reads, writes

_FREE_EVERY = 12  # dead arrays; their memory is then used again while it is still in the cache


@dataclass
class Line:
    """One of: set, for, if, else, repeat, leave, end_for, end_if, end_repeat, def, return, del."""

    kind: str
    depth: int
    left: str = ""
    right: str = ""


@dataclass
class PointLines:
    """Lines for a language that computes one point at a time."""

    code: Printer
    names: Names
    scalars: dict[str, None] = field(default_factory=dict)
    arrays: dict[str, None] = field(default_factory=dict)

    def block(self, block: Block, targets: Sequence[Labelled], depth: int) -> Iterator[Line]:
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
                else:
                    yield from self._sum(statement, depth)
        yield from self._assign(list(zip(targets, block.results, strict=False)), depth)

    def _target(self, symbol: Labelled) -> str:
        (self.arrays if symbol.indices else self.scalars)[self.names(symbol)] = None
        return self.code(symbol)

    def _assign(self, pairs: Sequence[tuple[Labelled, Expr]], depth: int) -> Iterator[Line]:
        """Plain assignments. No scalar among them uses a per-component one, so those share one loop."""
        lines = [(bool(left.indices), self._target(left), self.code(right)) for left, right in pairs]
        yield from (Line("set", depth, left, right) for each, left, right in lines if not each)
        if any(each for each, _, _ in lines):
            yield Line("for", depth, "i")
            yield from (Line("set", depth + 1, left, right) for each, left, right in lines if each)
            yield Line("end_for", depth)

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
        yield Line("if", depth, self.code(branch.condition))
        yield from self.block(branch.chosen, branch.targets, depth + 1)
        yield Line("else", depth)
        yield from self.block(branch.otherwise, branch.targets, depth + 1)
        yield Line("end_if", depth)

    def _iteration(self, loop: Iteration, depth: int) -> Iterator[Line]:
        following = [Labelled(state.label + "_next", indices=state.indices) for state in loop.states]
        yield from self._assign(list(zip(loop.states, loop.starts, strict=True)), depth)
        yield from self._assign([(target, sp.nan) for target in loop.targets], depth)
        yield Line("repeat", depth, self.names.fresh("step"), str(loop.limit))
        yield from self.block(loop.body, following, depth + 1)
        yield Line("if", depth + 1, self.code.call("Not", loop.body.results[-1]))
        yield from self._assign([(target, following[k]) for target, k in loop.targets.items()], depth + 2)
        yield Line("leave", depth + 2)
        yield Line("end_if", depth + 1)
        yield from self._assign(list(zip(loop.states, following, strict=True)), depth + 1)
        yield Line("end_repeat", depth)


def _is_plain(statement: Named | Branch | Iteration) -> bool:
    return isinstance(statement, Named) and not isinstance(statement.definition, Linear)


@dataclass
class ArrayLines:
    """Lines for NumPy. The body of a branch or loop is a function, which is run on the points that need it."""

    code: Printer
    names: Names

    def block(self, block: Block, shapes: Sequence[Expr], depth: int) -> Iterator[Line]:
        last_use = {symbol: k for k, statement in enumerate(block.statements) for symbol in reads(statement)}
        kept = {symbol for result in block.results for symbol in symbols_in(result)}
        expiring: dict[int, list[Named]] = {}
        for node in (node for statement in block.statements for node in writes(statement)):
            if node.leaves and node not in kept and node in last_use:
                expiring.setdefault(last_use[node], []).append(node)
        dead: list[Named] = []
        for position, statement in enumerate(block.statements):
            if len(dead) >= _FREE_EVERY:
                yield Line("del", depth, right=_as_tuple([self.names(node) for node in dead]))
                dead = []
            dead += expiring.get(position, [])
            if isinstance(statement, Branch):
                yield from self._branch(statement, depth)
            elif isinstance(statement, Iteration):
                yield from self._iteration(statement, depth)
            else:
                yield Line("set", depth, self.names(statement), self._value(statement.definition, statement))
        results = [self._value(result, shape) for result, shape in zip(block.results, shapes, strict=True)]
        yield Line("return", depth, right=_as_tuple(results))

    def _value(self, expression: Expr, shape: Expr) -> str:
        if not indices(shape) or isinstance(expression, Total):
            return self.code(expression)
        if isinstance(expression, Labelled) and expression.indices:
            return self.names(expression)
        return f"[{self.code(expression)} for i in range(n)]"

    def _function(
        self, label: str, arguments: Sequence[Labelled], block: Block, shapes: Sequence[Expr], depth: int
    ) -> tuple[str, list[Line]]:
        name = self.names.fresh(label)
        header = Line("def", depth, name, ", ".join(map(self.names, arguments)))
        return name, [header, *self.block(block, shapes, depth + 1)]

    def _branch(self, branch: Branch, depth: int) -> Iterator[Line]:
        arms = []
        for word, block in (("if", branch.chosen), ("else", branch.otherwise)):
            inputs = block.inputs()
            name, lines = self._function(
                f"{word}_{branch.targets[0].label}", inputs, block, branch.targets, depth
            )
            arms.append(f"{name}, {_as_tuple([self.names(symbol) for symbol in inputs])}")
            yield from lines
        targets = _as_tuple([self.names(target) for target in branch.targets])
        yield Line("set", depth, targets, f"_branch({self.code(branch.condition)}, {', '.join(arms)})")

    def _iteration(self, loop: Iteration, depth: int) -> Iterator[Line]:
        constants = loop.constants()
        label = f"step_{loop.states[0].label}"
        name, lines = self._function(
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


def _as_tuple(items: Sequence[str]) -> str:
    return f"({', '.join(items)}{',' if len(items) == 1 else ''})"
