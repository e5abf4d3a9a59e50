"""A table that was read: its columns by field, with the place of every value in the file."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import lru_cache, partial
from itertools import chain, pairwise
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.assumptions import collected, note, with_assumptions
from ..core.units import plain_text, to_si, unit_examples
from ..errors import DataError
from ..files.columns import PART_ROWS, Column, Deferred, unguarded_text
from .cells import UNCALCULATED, Cell, clean_text, is_missing, plain_numbers, read_number, thousands_point
from .fields import Field, Heading, fold
from .store import Store

Convert = Callable[[NDArray[np.float64], str], float | NDArray[np.float64]]

BELOW = "<"  # in place of the unit of a cell that has a word for zero

_REMEMBERED = 50_000  # distinct cells of a column whose reading is kept
_NOT_CALCULATED = (
    "is a formula without a saved value. Open the workbook in a spreadsheet, recalculate it (in LibreOffice with "
    "Ctrl+Shift+F9) and save it, or write values in place of formulas."
)


class _Parsed(NamedTuple):
    """The numbers of a column as typed, and the units typed beside them."""

    values: NDArray[np.float64]
    codes: NDArray[np.int32]  # for each value, the index of its unit
    units: list[str]  # the first is ""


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
    rows = np.asarray(rows)
    starts = [0, *(np.flatnonzero(np.diff(rows) != 1)[:20] + 1).tolist(), len(rows)][:21]
    runs = [rows[start:stop] for start, stop in pairwise(starts)]
    words = [f"{run[0]}" if len(run) == 1 else f"{run[0]}-{run[-1]}" for run in runs]
    rest = f" and {len(rows) - starts[-1]} more" if starts[-1] < len(rows) else ""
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
    _header_row: int | None = field(repr=False)
    _store: Store = field(repr=False)
    _indices: NDArray[np.int_] = field(repr=False)  # of these rows in the store
    _located: dict[str, Located] = field(repr=False)
    _marks: dict[str, str] = field(repr=False)
    _guarded: bool = field(repr=False)  # whether apostrophes may stand before what looks like a formula
    _points_in_doubt: bool = field(default=False, repr=False)  # whether any point may mark thousands
    _constants: dict[int, Cell] = field(default_factory=dict, repr=False)
    _parsed: dict[int, _Parsed] = field(default_factory=dict, repr=False)  # by column

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, name: str) -> bool:
        return name in self._located

    def _parts(self, column: int, rows: slice = slice(None)) -> Iterator[list[Cell]]:
        """Yield the cells of a column, some at a time."""
        for cells in self._store.parts(column, self._indices[rows]):
            yield [self._constants[column]] * len(cells) if column in self._constants else cells

    def _each(self, column: int, read: Callable[[Cell], Any]) -> Iterator[Any]:
        return map(lru_cache(_REMEMBERED)(read), chain.from_iterable(self._parts(column)))

    def _typed(self, cell: Cell) -> Cell:
        return unguarded_text(cell) if self._guarded and isinstance(cell, str) else cell

    def _place(self, index: int | None, column: int) -> str:
        row = self._header_row if index is None else self.rows[index]
        header = "" if self._header_row is None else f" ({self.headers[column]!r})"
        return f"{self.name}, {'' if row is None else f'row {row}, '}column {column + 1}{header}"

    def _require_calculated(self, column: int) -> None:
        if column in self._store.uncalculated:
            bad = np.flatnonzero(np.fromiter(self._each(column, lambda cell: cell == UNCALCULATED), bool))
            if bad.size:
                others = f" Likewise {list_rows(self.rows[bad[1:]])}." if bad.size > 1 else ""
                raise DataError(f"{self._place(bad[0], column)} {_NOT_CALCULATED}{others}")

    def place(self, index: int | None, name: str) -> str:
        """Word the place of a value, or with None of its header, for the start of a message."""
        return self._place(index, self._located[name].column)

    def cell(self, index: int, name: str) -> Cell:
        return next(self._parts(self._located[name].column, slice(index, index + 1)))[0]

    def require(self, valid: ArrayLike, name: str, demand: str) -> None:
        """Raise a DataError that names the first row of a field where `valid` is false."""
        bad = np.flatnonzero(~np.asarray(valid, dtype=bool))
        if bad.size:
            cell = clean_text(self.cell(bad[0], name))
            others = f" Likewise {list_rows(self.rows[bad[1:]])}." if bad.size > 1 else ""
            raise DataError(f"{self.place(bad[0], name)}: {cell[:60]!r} {demand}.{others}")

    def note_rows(self, rows: NDArray[np.bool_], text: str) -> None:
        """Add a note on these rows, if there are any."""
        if rows.any():
            self.notes.append(f"{self.name}, {list_rows(self.rows[rows])}: {text}")

    def unit(self, name: str) -> str:
        """Return the unit that the header or the caller gave, or "" for none."""
        return self._located[name].heading.unit

    def text(self, name: str) -> list[str]:
        """Return a field as text. Spellings that differ only in case take the first one's."""
        first: dict[str, str] = {}

        def read(cell: Cell) -> str:
            text = clean_text(self._typed(cell))
            # CO and Co are formulas: only names with spaces or of some length are merged.
            return first.setdefault(text.casefold(), text) if len(text) > 4 else text

        self._require_calculated(column := self._located[name].column)
        return list(self._each(column, read))

    def _number(self, cell: Cell) -> tuple[float, str]:
        """Return a cell's value and unit. A DataError has no place yet."""
        number = read_number(cell)
        if number is None:
            if is_missing(cell) or str(cell).strip().lower() in ("-nan", "+nan"):
                return np.nan, ""
            if re.fullmatch(r"[-+]?inf(?:inity)?", clean_text(cell), re.IGNORECASE):
                return np.inf, ""
            raise DataError(
                f"{clean_text(cell)[:60]!r} is not a number. Correct the cell, or leave it empty."
            )
        readings = set(number.by_mark.values())
        if len(readings) == 1:
            return readings.pop(), number.unit
        if mark := self._marks.get("." if "." in plain_text(str(cell)) else ","):
            return number.by_mark[mark], number.unit
        raise DataError(
            f"{clean_text(cell)!r} may be {min(readings):g} or {max(readings):g}. "
            "Give --decimal point or --decimal comma."
        )

    def _parse(self, name: str) -> _Parsed:
        if (column := self._located[name].column) in self._parsed:
            return self._parsed[column]
        self._require_calculated(column)
        values, codes, units = np.empty(len(self)), np.zeros(len(self), np.int32), {"": 0}
        zero_words = self._located[name].field.zero_words

        @lru_cache(_REMEMBERED)
        def read(cell: Cell) -> tuple[float, int]:
            zero = zero_words and re.fullmatch(zero_words, clean_text(cell), re.IGNORECASE)
            value, unit = (0.0, BELOW) if zero else self._number(cell)
            if zero_words and np.isnan(value) and clean_text(cell):
                unit = BELOW  # so that n.d. is written again as it was typed
            return value, units.setdefault(unit, len(units))

        start = 0
        for cells in self._parts(column):
            part = slice(start, start := start + len(cells))
            if (plain := plain_numbers(cells, self._marks)) is not None:
                values[part] = plain
                continue
            readings: list[tuple[float, int]] = []
            try:
                readings.extend(map(read, cells))
            except DataError as error:
                raise DataError(f"{self.place(part.start + len(readings), name)}: {error}") from None
            values[part], codes[part] = zip(*readings, strict=True)
        self._parsed[column] = _Parsed(values, codes, list(units))
        if self._points_in_doubt and column not in self._constants:
            self.note_points(name)
        return self._parsed[column]

    def note_points(self, name: str) -> None:
        """Add a note if a field's numbers would be a thousand times as large with --decimal comma."""
        if (self._parse(name).values >= 1000).any():
            return
        if cell := thousands_point(chain.from_iterable(self._parts(self.column(name)))):
            text = (
                f"Under {self.header(name)!r}, {cell} is read with a decimal point. "
                "If that point marks thousands, give --decimal comma."
            )
            if text not in self.notes:
                self.notes.append(text)

    def _unscaled(self, name: str, values: NDArray[np.float64]) -> NDArray[np.float64]:
        heading = self._located[name].heading
        if heading.logarithm:
            with np.errstate(over="ignore"):
                values = np.exp(values) if heading.logarithm == "ln" else 10.0**values
        self.require(~np.isinf(values), name, "gives no finite number")
        return values / heading.multiplier

    def raw(self, name: str) -> NDArray[np.float64]:
        """Return a field in the unit of its header, with NaN where a value is missing."""
        values, codes, units = self._parse(name)
        self.require(np.isin(units, ["", self.unit(name)])[codes], name, "is not a plain number")
        return self._unscaled(name, values)

    def numbers(self, name: str, convert: Convert | None = None) -> NDArray[np.float64]:
        """Return a field in SI, with NaN where a value is missing. `convert` takes values and their unit."""
        wanted, _, heading = self._located[name]
        if wanted.kind == "number":
            return self.raw(name)
        convert = convert or partial(to_si, kind=wanted.kind)
        values, codes, units = self._parse(name)
        values = self._unscaled(name, values)
        result, present = np.full_like(values, np.nan), ~np.isnan(values)
        for code in np.flatnonzero(np.bincount(codes[present])):
            unit = units[code] or heading.unit or wanted.default_unit
            if unit is None:
                header = (
                    "" if self._header_row is None else f"Put one in the header, as in '{name}/unit', or "
                )
                raise DataError(
                    f"{self.place(None, name)} has no unit. {header}{'give' if header else 'Give'} "
                    f"--unit {name}=unit ({wanted.content_units or unit_examples(wanted.kind)})."
                )
            chosen = np.flatnonzero(present & (codes == code))
            try:
                with collected(), np.errstate(over="ignore"):
                    for start in range(0, len(chosen), PART_ROWS):
                        part = chosen[start : start + PART_ROWS]
                        result[part] = convert(values[part], unit)
                    assumed = with_assumptions()
            except DataError as error:
                raise DataError(f"{self.place(chosen[0] if code else None, name)}: {error}") from None
            for text in assumed:
                note(text)
                if text not in self.notes:
                    self.notes.append(text)
        self.require(~np.isinf(result), name, "gives no finite number")
        return result

    def field_of(self, name: str) -> Field:
        return self._located[name].field

    def column(self, name: str) -> int:
        return self._located[name].column

    def header(self, name: str) -> str:
        return self.headers[self._located[name].column]

    def renamed(self, name: str, wanted: Field) -> "Table":
        """Return the same table with a field's column read as another field."""
        located = {key: found for key, found in self._located.items() if key != name}
        located[wanted.name] = self._located[name]._replace(field=wanted)
        return replace(self, _located=located)

    def fields(self) -> list[Field]:
        """Return the fields that have a column."""
        return [found.field for found in self._located.values()]

    def without(self, name: str) -> "Table":
        """Return the same table with a field's column left unread."""
        return replace(self, _located={key: found for key, found in self._located.items() if key != name})

    def as_typed(self, name: str) -> tuple[NDArray[np.float64], dict[str, NDArray[np.bool_]]]:
        """Return a field's numbers with no unit applied, and for each unit that is typed in cells, its rows."""
        values, codes, units = self._parse(name)
        return values, {
            unit: rows for code, unit in enumerate(units) if code and (rows := codes == code).any()
        }

    def unread(self) -> dict[int, str]:
        """Return the headers that no field has taken, by the index of their column."""
        taken = {found.column for found in self._located.values()}
        return {index: header for index, header in enumerate(self.headers) if header and index not in taken}

    def where(self, column: int, test: Callable[[Cell], bool]) -> NDArray[np.bool_]:
        """Return which cells of a column pass a test. A formula must have its value if a number would matter."""
        if column in self._store.uncalculated and test(1.0) != test(""):
            self._require_calculated(column)
        return np.fromiter(self._each(column, test), bool, len(self))

    def take(self, selection: ArrayLike) -> "Table":
        """Return the rows that a mask or an array of indices selects."""
        chosen: Any = np.asarray(selection)
        if chosen.dtype == bool and chosen.shape == self.rows.shape and chosen.all():
            return self
        parsed = {
            k: p._replace(values=p.values[chosen], codes=p.codes[chosen]) for k, p in self._parsed.items()
        }
        return replace(self, rows=self.rows[chosen], _indices=self._indices[chosen], _parsed=parsed)

    def with_constant(self, wanted: Field, header: str, cell: Cell) -> "Table":
        """Return the table with one more column, which holds `cell` in every row and is read as a field."""
        column = len(self.headers)
        located = Located(wanted, column, wanted.read_header(header) or Heading())
        table = replace(
            self,
            headers=[*self.headers, header],
            _located=self._located | {wanted.name: located},
            _constants=self._constants | {column: cell},
            _parsed=dict(self._parsed),
        )
        if wanted.kind != "text":  # the file's decimal mark does not concern it
            table._parsed[column] = replace(table, _marks={".": "."}, _parsed={})._parse(wanted.name)
        return table

    def complete(self, *names: str) -> "Table":
        """Return the rows that have a value in all these fields, and note the others."""
        keep = np.ones(len(self), dtype=bool)
        for name in names:
            wanted, column, _ = self._located[name]
            missing = (
                self.where(column, is_missing)
                if wanted.kind == "text"
                else np.isnan(self._parse(name).values)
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
        self._require_calculated(indices[0])

        def key(text: str) -> Any:
            number = read_number(text)
            if number and not number.unit:
                return number.by_mark.get(self._marks.get(",", "."), next(iter(number.by_mark.values())))
            return re.sub(r"\.$", "", text.casefold())

        wanted = {key(clean_text(value)): value for value in values}
        absent = set(wanted)
        seen: dict[str, None] = {}

        def test(cell: Cell) -> bool:
            text = clean_text(cell)
            if len(seen) < 1000:
                seen[text] = None
            absent.discard(found := key(text))
            return found in wanted

        matches = np.fromiter(self._each(indices[0], test), bool, len(self))
        for value in (wanted[each] for each in sorted(absent, key=str)):
            near = get_close_matches(value, list(seen), n=12, cutoff=0)
            raise DataError(f"{self.name}: no row has {column} = {value!r}. Found: {', '.join(near)}.")
        return matches

    def _cells_as_typed(self, column: int, rows: slice) -> list[Cell]:
        return [
            cell if not isinstance(cell, str) else "" if cell == UNCALCULATED else cell.strip()
            for cell in map(self._typed, chain.from_iterable(self._parts(column, rows)))
        ]

    def deferred_columns(self) -> list[Column]:
        """Return what `columns` does, but with text that is unpacked only as it is written."""
        numeric = {found.column: name for name, found in self._located.items() if found.field.kind != "text"}
        columns = []
        for index, header in enumerate(self.headers):
            if not header and index not in self._store.filled:
                continue
            values: Any = Deferred(len(self), partial(self._cells_as_typed, index), given=True)
            if index in numeric and not (parsed := self._parse(numeric[index])).codes.any():
                values = parsed.values
            columns.append(Column(header or f"column {index + 1}", "", values, digits=12))
        return columns

    def keep_only_numbers(self) -> None:
        """Free the text of the columns that were read as plain numbers, once no message is to quote a cell."""
        for column, parsed in self._parsed.items():
            if not parsed.codes.any():
                self._store.forget(column)

    def columns(self) -> list[Column]:
        """Return all of the file's columns under their own headers, to stand beside results.

        Columns that were read as numbers come as numbers, in the file's units. Others keep their text.
        """
        return [replace(column, values=column.values[:].copy()) for column in self.deferred_columns()]
