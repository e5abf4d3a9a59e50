"""Sum over the rows of a table. The generated code loops over them, so a species adds only data."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from itertools import accumulate, product
from typing import Any

import sympy as sp

from .graph import define, expand_names, indices, other, pick, rewriter, substitute, table
from .nodes import Cell, Column, Entry, Expr, Pairwise, RowNumber, Series

Row = Mapping[str, Any]


class Rows:
    """The rows from `first` up to `end` of a table. In a sum, `row["n"]` stands for a column.

    A column whose cells are lists of rows gives `Rows` again, for an inner sum.
    """

    def __init__(
        self, label: str, rows: Sequence[Row], first: Expr, end: Expr, owners: Sequence[str] | None = None
    ) -> None:
        self._label, self._rows, self._span, self._owners = label, rows, (first, end), owners
        self._number = RowNumber(f"{label}_row")
        self._cell = cache(self._read)

    @classmethod
    def by_species(cls, label: str, rows: Mapping[str, Sequence[Row]], species: Expr) -> "Rows":
        ends = dict(zip(rows, accumulate(map(len, rows.values())), strict=True))
        firsts = {name: sp.Integer(end - len(rows[name])) for name, end in ends.items()}
        return cls(
            label,
            [row for own in rows.values() for row in own],
            pick(f"{label}_first", firsts, species),
            pick(f"{label}_end", {name: sp.Integer(end) for name, end in ends.items()}, species),
            [name for name, own in rows.items() for _ in own],
        )

    @classmethod
    def by_pair(cls, label: str, rows: Mapping[tuple[str, str], Sequence[Row]], pairs: "Pairs") -> "Rows":
        """Both orders of a pair have the same rows."""
        ends = dict(zip(map(frozenset, rows), accumulate(map(len, rows.values())), strict=True))
        counts = {frozenset(pair): len(own) for pair, own in rows.items()}

        def end(*pair: str) -> int:
            return ends.get(frozenset(pair), 0)

        first = pairs.entry(f"{label}_first", lambda *pair: end(*pair) - counts.get(frozenset(pair), 0))
        return cls(
            label, [row for own in rows.values() for row in own], first, pairs.entry(f"{label}_end", end)
        )

    def sum(self, label: str, summand: Callable[[Any], Expr]) -> Expr:
        if not self._rows:
            return sp.S.Zero
        term = sp.sympify(summand(self))
        if indices(term):
            raise ValueError(f"in {label}, only the choice of rows may depend on the component")
        return define(label, Series(term, self._number, *self._span))

    def __getitem__(self, name: str) -> Any:
        return self._cell(name)

    def _read(self, name: str) -> Any:
        cells = [row[name] for row in self._rows]
        if not isinstance(cells[0], list):
            return self._column(name, cells)
        ends = list(accumulate(map(len, cells)))
        span = self._column(f"{name}_first", [0, *ends[:-1]]), self._column(f"{name}_end", ends)
        owners = self._owners and [owner for owner, own in zip(self._owners, cells, strict=True) for _ in own]
        return Rows(f"{self._label}_{name}", [row for own in cells for row in own], *span, owners)

    def _column(self, name: str, cells: Sequence[Any]) -> Expr:
        column = Column(f"{self._label}_{name}")
        column.source, column.owners = (lambda: [*map(sp.sympify, cells)]), self._owners
        return define(name, Cell(column, self._number))


class Pairs:
    """The ordered pairs of some species, for parameters that have a value for each."""

    def __init__(self, names: Sequence[str], species: Expr) -> None:
        self._names = names
        own = pick("place", {name: sp.Integer(k) for k, name in enumerate(names)}, species)
        self._position = own * len(names) + other(own)

    def entry(self, label: str, value: Callable[[str, str], Expr]) -> Expr:
        values = table(label, lambda: [sp.sympify(value(*pair)) for pair in product(self._names, repeat=2)])
        return define(label, Pairwise(Entry(values, self._position)))


def written_out(expression: Expr) -> Expr:
    """With each sum over known rows, as of a named species, replaced by its terms."""

    def expand(node: Expr) -> Expr:
        if not isinstance(node, Series) or not expand_names(node.args[2]).is_Integer:
            return node
        (summand, number), (first, end) = node.args[:2], map(expand_names, node.args[2:])
        return sp.Add(*(written_out(substitute(summand, {number: k})) for k in range(first, end)))

    return rewriter(rule=expand)(expression)
