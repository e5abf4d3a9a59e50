"""Mark the results that the generated code should compute in a function of their own.

A mark changes no expression, and may come before or after the results are used. It passes to whatever `diff`,
`substitute` or an unroller makes of them.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .graph import leaves
from .nodes import Expr, Labelled, Named, Part, SpeciesVariable


def part(
    name: str, summary: str, *results: Expr, of: Sequence[Expr] | None = None, sealed: bool = False
) -> None:
    """Make named results, with the derivatives of them that a formula needs, the generated function `name`.

    `of` lists the variables and named results that it starts from; by default, all the variables under it.
    A `sealed` part is handed nothing else and is never split, where that would save little and read badly.
    """
    _mark(Part(name, summary, _inputs(results, of), results, is_sealed=sealed))


def coefficients(name: str, summary: str, *results: Expr, of: Sequence[Expr] | None = None) -> None:
    """As `part`, for a long list of numbers that is handed on as one array.

    It becomes a function only where that saves work: before a loop, or where two parts need it.
    """
    _mark(Part(name, summary, _inputs(results, of), results, is_list=True))


def _inputs(results: Iterable[Expr], given: Sequence[Expr] | None) -> tuple[Labelled, ...]:
    if given is not None:
        return tuple(symbol for symbol in given if isinstance(symbol, Labelled))  # a number is built in
    found: frozenset[Labelled] = frozenset().union(*map(leaves, results))
    return tuple(sorted(found, key=lambda leaf: (not isinstance(leaf, SpeciesVariable), leaf.name)))


def _mark(marked: Part) -> None:
    if not marked.name.isidentifier():
        raise ValueError(f"the part {marked.name!r} needs a name that a function can have")
    for result in marked.results:
        if isinstance(result, Named):
            result.part = marked
        elif leaves(result):
            raise ValueError(f"the part {marked.name} holds a result with no name: give it one with define()")


class Use(NamedTuple):
    """A part at particular inputs: for each declared one, what it has become. `rates` are their derivatives."""

    part: Part
    position: int  # among its results
    inputs: tuple[tuple[Expr, ...], ...]
    rates: tuple[Expr, ...] = ()

    @property
    def given(self) -> list[Expr]:
        return [*(value for values in self.inputs for value in values), *self.rates]


class Uses(dict[Named, Use | None]):
    """The use of a part that each node is a result of, if any, found by following the node's descent."""

    def __missing__(self, node: Named) -> Use | None:
        self[node] = None  # a substitution and its inverse make a circle
        self[node] = self._trace(node)
        return self[node]

    def _trace(self, node: Named) -> Use | None:
        if node.part:
            return Use(
                node.part, node.part.results.index(node), tuple((symbol,) for symbol in node.part.inputs)
            )
        for parent, step, is_derivative in node.descents:
            if (use := self[parent]) is None or (is_derivative and use.part.is_list):
                continue
            if is_derivative:
                used = [value for value in use.given if leaves(value) <= parent.leaves]
                rates = [*use.rates, *(rate for value in used for rate in step(value))]
                return use._replace(rates=tuple(dict.fromkeys(rate for rate in rates if leaves(rate))))
            inputs = tuple(tuple(new for value in values for new in step(value)) for values in use.inputs)
            return Use(use.part, use.position, inputs, tuple(new for rate in use.rates for new in step(rate)))
        return None
