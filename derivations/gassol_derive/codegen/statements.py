"""The flat lines that a scheduled block becomes, for which each target's template has the syntax."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Self

from ..nodes import (
    Expr,
    Labelled,
)
from .naming import Names
from .printers import Printer
from .schedule import Block, Summation, writes


@dataclass
class Line:
    """One of: declare, set, add, call, elif, else, leave, def, return, del, rows; for, if, repeat, scope, and end_ of those."""

    kind: str
    depth: int
    left: str = ""
    right: str = ""
    first: str = ""  # of the rows, which end before `right`


@dataclass
class Lines:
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


def case_line(position: int, condition: Expr, code: Printer, depth: int) -> Line:
    if condition is None:
        return Line("else", depth)
    return Line("elif" if position else "if", depth, code(condition))
