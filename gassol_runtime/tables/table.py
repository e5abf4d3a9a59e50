"""A table that was read: its columns by field, with the place of every value in the file."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.units import to_si, unit_examples
from ..errors import DataError
from ..files.columns import Column
from .cells import Cell, clean_text, is_missing, read_number
from .fields import Field, Heading, fold

Convert = Callable[[NDArray[np.float64], str], ArrayLike]


class Located(NamedTuple):
    """The column that holds a field."""

    field: Field
    column: int
    heading: Heading


def list_rows(rows: Sequence[int] | NDArray[np.int_]) -> str:
    """Word row numbers for a message.

    >>> list_rows([2, 3, 4, 9])
    'rows 2-4, 9'
    """
    runs = np.split(np.asarray(rows), np.flatnonzero(np.diff(rows) != 1) + 1)
    words = [f"{run[0]}" if len(run) == 1 else f"{run[0]}-{run[-1]}" for run in runs[:20]]
    rest = f" and {sum(map(len, runs[20:]))} more" if len(runs) > 20 else ""
    return f"row{'s' * (len(rows) > 1)} {', '.join(words)}{rest}"


def find_column(headers: Sequence[str], wanted: str) -> list[int]:
    """Return the columns with a header, as typed or else without regard to case and punctuation."""
    exact = [i for i, header in enumerate(headers) if header == clean_text(wanted)]
    return exact or [i for i, header in enumerate(headers) if fold(header) == fold(wanted) != ""]


@dataclass(frozen=True)
class Table:
    """The data rows of a file.

    `rows` holds their numbers as a spreadsheet shows them. `notes` says what was left out or assumed; tables
    taken from this one add to the same list, and a caller shows it to the user.
    """

    name: str
    headers: list[str]
    rows: NDArray[np.int_]
    notes: list[str]
    _header_row: int = field(repr=False)
    _cells: NDArray[np.object_] = field(repr=False)
    _located: dict[str, Located] = field(repr=False)
    _marks: dict[str, str] = field(repr=False)

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, name: str) -> bool:
        return name in self._located

    def place(self, index: int | None, name: str) -> str:
        """Word the place of a value, or with None of its header, for the start of a message."""
        column = self._located[name].column
        row = self._header_row if index is None else self.rows[index]
        return f"{self.name}, row {row}, column {column + 1} ({self.headers[column]!r})"

    def require(self, valid: ArrayLike, name: str, demand: str) -> None:
        """Raise a DataError that names the first row of a field where `valid` is false."""
        bad = np.flatnonzero(~np.asarray(valid, dtype=bool))
        if bad.size:
            cell = clean_text(self._cells[bad[0], self._located[name].column])
            others = f" Likewise {list_rows(self.rows[bad[1:]])}." if bad.size > 1 else ""
            raise DataError(f"{self.place(bad[0], name)}: {cell[:60]!r} {demand}.{others}")

    def unit(self, name: str) -> str:
        """Return the unit that the header or the caller gave, or "" for none."""
        return self._located[name].heading.unit

    def text(self, name: str) -> list[str]:
        """Return a field as text. Spellings that differ only in case take the first one's."""
        first: dict[str, str] = {}
        cells = self._cells[:, self._located[name].column].tolist()
        cleaned = {cell: clean_text(cell) for cell in dict.fromkeys(cells)}
        # CO and Co are formulas: only names with spaces or of some length are merged.
        merged = {c: first.setdefault(t.casefold(), t) if len(t) > 4 else t for c, t in cleaned.items()}
        return [merged[cell] for cell in cells]

    def _parse(self, name: str) -> tuple[NDArray[np.float64], dict[int, str]]:
        """Return the numbers as typed, and by index the units typed beside them."""
        cells: list[Cell] = self._cells[:, self._located[name].column].tolist()
        try:
            if self._marks.get(".") == "." and not any("_" in c for c in cells if isinstance(c, str)):
                return np.array([np.nan if cell == "" else float(cell) for cell in cells]), {}
        except ValueError:
            pass
        values, units = np.full(len(cells), np.nan), {}
        for index, cell in enumerate(cells):
            number = read_number(cell)
            if number is None:
                if is_missing(cell):
                    continue
                raise DataError(
                    f"{self.place(index, name)}: {clean_text(cell)[:60]!r} is not a number. "
                    "Correct the cell, or leave it empty."
                )
            readings = set(number.by_mark.values())
            if len(readings) > 1:
                mark = self._marks.get("." if "." in str(cell) else ",")
                if mark is None:
                    raise DataError(
                        f"{self.place(index, name)}: {clean_text(cell)!r} may be {min(readings):g} or "
                        f"{max(readings):g}. Give --decimal point or --decimal comma."
                    )
                readings = {number.by_mark[mark]}
            values[index] = readings.pop()
            if number.unit:
                units[index] = number.unit
        return values, units

    def _unscaled(self, name: str, values: NDArray[np.float64]) -> NDArray[np.float64]:
        heading = self._located[name].heading
        if heading.logarithm:
            with np.errstate(over="ignore"):
                values = np.exp(values) if heading.logarithm == "ln" else 10.0**values
        self.require(~np.isinf(values), name, "gives no finite number")
        return values / heading.multiplier

    def raw(self, name: str) -> NDArray[np.float64]:
        """Return a field in the unit of its header, with NaN where a value is missing."""
        values, units = self._parse(name)
        plain = np.ones(len(values), dtype=bool)
        plain[[index for index, unit in units.items() if unit != self.unit(name)]] = False
        self.require(plain, name, "is not a plain number")
        return self._unscaled(name, values)

    def numbers(self, name: str, convert: Convert | None = None) -> NDArray[np.float64]:
        """Return a field in SI, with NaN where a value is missing. `convert` takes values and their unit."""
        wanted, _, heading = self._located[name]
        if wanted.kind == "number":
            return self.raw(name)
        convert = convert or partial(to_si, kind=wanted.kind)
        values, own_units = self._parse(name)
        values = self._unscaled(name, values)
        by_unit: dict[str, list[int]] = {}
        for index, own in own_units.items():
            by_unit.setdefault(own, []).append(index)
        bare = ~np.isnan(values)
        bare[list(own_units)] = False

        result = np.full_like(values, np.nan)
        if bare.any():
            unit = heading.unit or wanted.default_unit
            if unit is None:
                raise DataError(
                    f"{self.place(None, name)} has no unit. Put one in the header, as in "
                    f"'{name}/unit', or give --unit {name}=unit ({unit_examples(wanted.kind)})."
                )
            try:
                result[bare] = convert(values[bare], unit)
            except DataError as error:
                raise DataError(f"{self.place(None, name)}: {error}") from None
        for own, indices in by_unit.items():
            try:
                result[indices] = convert(values[indices], own)
            except DataError as error:
                raise DataError(f"{self.place(indices[0], name)}: {error}") from None
        self.require(~np.isinf(result), name, "gives no finite number")
        return result

    def header(self, name: str) -> str:
        return self.headers[self._located[name].column]

    def unread(self) -> dict[int, str]:
        """Return the headers that no field has taken, by the index of their column."""
        taken = {found.column for found in self._located.values()}
        return {index: header for index, header in enumerate(self.headers) if header and index not in taken}

    def where(self, column: int, test: Callable[[Cell], bool]) -> NDArray[np.bool_]:
        """Return which cells of a column pass a test."""
        cells = self._cells[:, column].tolist()
        verdicts = {cell: test(cell) for cell in dict.fromkeys(cells)}
        return np.array([verdicts[cell] for cell in cells], dtype=bool)

    def take(self, selection: ArrayLike) -> "Table":
        """Return the rows that a mask or an array of indices selects."""
        chosen: Any = np.asarray(selection)
        return replace(self, rows=self.rows[chosen], _cells=self._cells[chosen])

    def complete(self, *names: str) -> "Table":
        """Return the rows that have a value in all these fields, and note the others."""
        keep = np.ones(len(self), dtype=bool)
        for name in names:
            wanted, column, _ = self._located[name]
            missing = np.array(
                [is_missing(cell) for cell in self._cells[:, column]]
                if wanted.kind == "text"
                else np.isnan(self._parse(name)[0])
            )
            if missing.all():
                raise DataError(f"{self.place(None, name)} holds no value.")
            if (missing & keep).any():
                rows = list_rows(self.rows[missing & keep])
                self.notes.append(f"{self.name}: left out {rows}: no value under {self.headers[column]!r}.")
            keep &= ~missing
        if not keep.any():
            raise DataError(f"{self.name}: no row has a value for each of {', '.join(names)}.")
        return self.take(keep)

    def matching(self, column: str, values: Sequence[str]) -> NDArray[np.bool_]:
        """Return which rows hold one of `values` under a field or a header. Each value must occur."""
        by_field = [found.column for name, found in self._located.items() if fold(name) == fold(column)]
        indices = by_field or find_column(self.headers, column)
        if len(indices) != 1:
            raise DataError(
                f"{self.name} has no single column {column!r}. It has: {', '.join(self.headers)}."
            )
        cells = self._cells[:, indices[0]].tolist()
        texts = {cell: clean_text(cell) for cell in dict.fromkeys(cells)}

        def key(text: str) -> Any:
            number = read_number(text)
            if number and not number.unit:
                return number.by_mark.get(self._marks.get(",", "."), next(iter(number.by_mark.values())))
            return re.sub(r"\.$", "", text.casefold())

        keys = {cell: key(text) for cell, text in texts.items()}
        wanted = {key(clean_text(value)): value for value in values}
        for absent in sorted(wanted.keys() - keys.values(), key=str):
            near = get_close_matches(wanted[absent], list(texts.values())[:1000], n=12, cutoff=0)
            raise DataError(
                f"{self.name}: no row has {column} = {wanted[absent]!r}. Found: {', '.join(near)}."
            )
        return np.array([keys[cell] in wanted for cell in cells], dtype=bool)

    def columns(self) -> list[Column]:
        """Return all of the file's columns under their own headers, to stand beside results.

        Columns that were read as numbers come as numbers, in the file's units. Others keep their text.
        """
        numeric = {found.column: name for name, found in self._located.items() if found.field.kind != "text"}
        columns = []
        for index, header in enumerate(self.headers):
            cells = self._cells[:, index]
            if not header and not any(cells):
                continue
            values: Any = None
            if index in numeric:
                numbers, units = self._parse(numeric[index])
                values = None if units else numbers
            if values is None:
                values = [cell.strip() if isinstance(cell, str) else cell for cell in cells]
            columns.append(Column(header or f"column {index + 1}", "", values, digits=12))
        return columns
