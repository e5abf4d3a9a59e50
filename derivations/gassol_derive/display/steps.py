"""Write a graph out as equations: results with a sign of their own stay symbols, and the rest is multiplied out."""

from collections import deque
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

import sympy as sp

from ..graph import expand_names, indices, reachable, rewriter, symbols_in
from ..nodes import (
    PAIR,
    Cell,
    Entry,
    Expr,
    Labelled,
    Named,
    Other,
    Pairwise,
    Pick,
    Result,
    RowSum,
    Series,
    Solve,
    Solved,
    Species,
    State,
    Table,
    Where,
)
from .notation import Notation
from .tidy import is_abbreviation, is_constant, require_equal, size, tidied

_READABLE = 130  # in `size`; above it, parts get names


@dataclass(frozen=True)
class Step:
    """`left = right`; with `words`, `left: words`, followed by `right = 0` if there is one."""

    left: Expr  # a symbol, an expression, or LaTeX
    right: Expr = None
    words: str = ""


@dataclass
class Writer:
    """`keep` and `expand` overrule the notation, by node or by label. `using` rewrites a symbol in others.

    The labels in `given`, and their derivatives, are another notebook's results: symbols that are never defined.
    """

    notation: Notation
    keep: Collection[Expr] = ()
    expand: Collection[Expr] = ()
    given: Collection[str] = ()
    tidy: bool | Callable[[Expr], Expr] = True
    using: Mapping[Expr, Expr] = field(default_factory=dict)
    longest: int = 900  # in `size`; a longer result is described in words
    _inlined: dict[Expr, Expr] = field(default_factory=dict)
    _alike: dict[tuple[str, Expr], Named] = field(default_factory=dict)
    _results: dict[Expr, Expr] = field(default_factory=dict)
    _parts: set[Expr] = field(default_factory=set)

    def __post_init__(self) -> None:
        for symbol, value in self.using.items():
            if sp.simplify(expand_names(symbol - value)) != 0:
                raise ValueError(f"{symbol} is not {value}")

    def is_symbol(self, node: Named) -> bool:
        if self._is_given(node):
            return True
        names = {node, node.label, *(node.stem[:1] if node.stem else ())}
        if (
            node in self._results
            or isinstance(node.definition, Solved | Result | Pick)
            or not names.isdisjoint(self.keep)
        ):
            return True
        if not names.isdisjoint(self.expand):
            return False
        if node in self._parts or _is_by_species(node):
            return True
        if node.stem:
            return node.stem[0] in self.notation and not self._is_slight(node)
        return is_constant(node) or node.label in self.notation

    def _is_given(self, node: Named) -> bool:
        label = node.stem[0] if node.stem else node.label
        return not {label, node.label}.isdisjoint(self.given) or (
            label[-1].isdigit() and label[:-1] in self.given
        )

    def _is_slight(self, derivative: Named) -> bool:
        """The derivative of an abbreviation is shorter than its name."""
        written = self.opened(derivative)
        simple = all(
            not isinstance(s, Named) or is_constant(s) or is_abbreviation(s) for s in symbols_in(written)
        )
        return simple and size(written) <= 6 and not written.atoms(sp.Function)

    def inlined(self, expression: Expr) -> Expr:
        if expression in self._results:
            return self._results[expression]
        if expression not in self._inlined:
            if isinstance(getattr(expression, "definition", None), Cell):
                result = _of_row(expression.label)
            elif isinstance(expression, Series):
                result = RowSum(self.inlined(expression.args[0]))
            elif isinstance(expression, Pairwise):
                result = self.inlined(expression.args[0])
            elif isinstance(expression, Named):
                result = (
                    self._canonical(expression) if self.is_symbol(expression) else self.opened(expression)
                )
            elif isinstance(expression, Other):
                own = self.inlined(expression.args[0])
                result = own.xreplace({symbol: Other(symbol) for symbol in symbols_in(own)})
            elif isinstance(expression, Entry) and len(indices(expression)) == 2:
                result = _pair_parameter(expression.args[0])
            elif isinstance(expression, Where) and _is_a_limit(expression):
                result = self.inlined(expression.args[2])
            elif isinstance(expression, Where) and isinstance(
                getattr(expression.args[2], "definition", 0), Where
            ):
                condition, chosen, rest = expression.args  # a chain of choices is one choice
                result = expression.func(self.inlined(condition), self.inlined(chosen), self.opened(rest))
            elif expression.args and not isinstance(expression, sp.Derivative | sp.Limit | sp.Integral):
                result = expression.func(*map(self.inlined, expression.args))
            else:
                result = expression
            self._inlined[expression] = result
        return self._inlined[expression]

    def opened(self, expression: Expr) -> Expr:
        """As `inlined`, but a symbol itself gives way to its definition."""
        if isinstance(expression, Named) and not isinstance(expression.definition, Solved | Result | Pick):
            return self.inlined(expression.definition)
        return expression if expression in self._results else self.inlined(expression)

    def _canonical(self, node: Named) -> Named:
        """Two nodes with one label and one value are one symbol."""
        definition = node.definition
        if isinstance(definition, Pick):
            values = definition.args[0].values
            key = (tuple(values.items()), definition.args[1])
        else:
            key = (
                definition
                if isinstance(definition, Solved | Result) or self._is_given(node)
                else self.opened(node)
            )
        return self._alike.setdefault((node.label, key), node)

    def step(self, left: Expr, value: Expr) -> Step:
        value = sp.sympify(value)
        definition = getattr(value, "definition", None)
        if isinstance(definition, Solved):
            _, residual, unknown = definition.args
            condition = self.step(left, rewriter({unknown: value})(residual))
            if condition.right is None:
                return Step(left, words="found by iteration")
            return Step(left, condition.right, "the root of")
        if isinstance(definition, Pick):
            return Step(left, words=f"tabulated for each {definition.args[1].label.removesuffix('es')}")
        if is_constant(value) and not value.definition.is_Rational:
            return Step(left, sp.N(definition))
        written = self.opened(value)
        if self._iterates(written):
            return Step(left, words="found by iteration")
        if size(written) > self.longest or any(isinstance(s, Table) for s in symbols_in(written)):
            return Step(left, words="too long to print")
        written = self._tidied(written)
        while size(written) > _READABLE and self._name_largest_part(value):
            written = self._tidied(self.opened(value))
        return Step(left, written)

    def _iterates(self, written: Expr) -> bool:
        def is_solvers(symbol: Expr) -> bool:
            unnamed = isinstance(symbol, Named) and symbol.label not in self.notation
            return isinstance(symbol, State) or (unnamed and isinstance(symbol.definition, Result))

        whole = isinstance(getattr(written, "definition", None), Result)
        return whole or _has_entry(written) or any(map(is_solvers, symbols_in(written)))

    def _tidied(self, written: Expr) -> Expr:
        written = written.xreplace(self.using)
        if not callable(self.tidy):
            return tidied(written) if self.tidy else written
        require_equal(written, rearranged := self.tidy(written))
        return rearranged

    def _name_largest_part(self, value: Expr) -> bool:
        def hidden(node: Named) -> list[Expr]:
            return [node.definition] if node is value or not self.is_symbol(node) else []

        whole = size(self.opened(value))
        inner = [
            node
            for node in reachable([value], hidden)
            if not self.is_symbol(node) and node.label not in self.expand and node not in self.expand
        ]
        parts = [node for node in inner if 25 < size(self.opened(node)) < 0.9 * whole]
        if parts:
            self._parts.add(max(parts, key=lambda node: size(self.opened(node))))
            self._inlined.clear()
        return bool(parts)

    def chained(
        self, results: Sequence[tuple[Expr, Expr]], where: Callable[[Named], bool], most: int = 60
    ) -> list[Step]:
        """As `steps`, but each result is a symbol in the others."""
        self._results = {value: left for left, value in reversed(results) if isinstance(value, Named)}
        self._inlined.clear()
        return self.steps(results, where, most)

    def _is_part(self, symbol: Named) -> bool:
        """A symbol that the reader cannot know, because it has no sign."""
        label = symbol.stem[0] if symbol.stem else symbol.label
        return (symbol in self._parts or _is_by_species(symbol)) and label not in self.notation

    def steps(
        self,
        results: Iterable[tuple[Expr, Expr]],
        where: Callable[[Named], bool] = lambda _: False,
        most: int = 60,
    ) -> list[Step]:
        """The results; then the symbols in them that `where` picks, and the parts that were given a name."""
        queue = deque((left, sp.sympify(value)) for left, value in results)
        seen = {left for left, _ in queue} | {
            self.inlined(left) for left, _ in queue if isinstance(left, Named)
        }
        most = max(most, len(queue))
        found: list[Step] = []
        while queue and len(found) < most:
            found.append(step := self.step(*queue.popleft()))
            for symbol in symbols_in(step.right) if step.right is not None else ():
                if (
                    isinstance(symbol, Named)
                    and symbol not in seen
                    and not self._is_given(symbol)
                    and (where(symbol) or self._is_part(symbol))
                ):
                    seen.add(symbol)
                    queue.append((symbol, symbol))
        return found


@cache
def _pair_parameter(table: Table) -> Labelled:
    return Labelled(table.label, table.unit, indices=PAIR)


@cache
def _of_row(label: str) -> Labelled:
    return Labelled(f"{label}_k")


@cache
def _has_entry(expression: Expr) -> bool:
    return isinstance(expression, Entry | Solve) or any(map(_has_entry, expression.args))


def _is_by_species(node: Named) -> bool:
    return isinstance(node.definition, Where) and node.definition.args[0].has(Species)


def _is_a_limit(choice: Where) -> bool:
    """`0 where t = 0, else t ln t` only supplies the limit that the second arm has there."""
    condition, chosen, otherwise = choice.args
    return (
        isinstance(condition, sp.Eq)
        and not condition.has(Species)
        and chosen.is_Number
        and otherwise is not sp.nan
        and condition.rhs == 0
    )
