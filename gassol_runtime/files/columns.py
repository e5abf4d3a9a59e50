"""A column of results, and its form in CSV and JSON."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import chain, islice
from typing import Any, TextIO

import numpy as np
from numpy.typing import NDArray

from ..errors import DataError

Track = Callable[[Iterable[Any]], Iterable[Any]]  # passes the rows on, to show progress

PART_ROWS = 16_384
_PART_CELLS = 400_000

_SIGNED_NUMBER = re.compile(r"[-+](?:\d+[.,]?\d*|[.,]\d+)?(?:[eE][-+]?\d+)?")
# A spreadsheet that splits at semicolons or tabs would start a new cell there.
_INNER_FORMULA = re.compile(r"(?<=[;\t])(?=['\s\"]*[=+@-])")
_INNER_GUARD = re.compile(r"(?<=[;\t])'(?=['\s\"]*[=+@-])")
_NEEDS_CARE = re.compile(r"[\"\r\n,;\t]|\0['\s]*[=+@#-]")  # in cells that each follow a NUL


@dataclass(frozen=True)
class Deferred:
    """Values that are made some rows at a time, as they are written. `given` marks those from a user's file."""

    size: int
    part: Callable[[slice], Any]
    given: bool = False

    def __getitem__(self, rows: slice) -> Any:
        return self.part(rows)


@dataclass(frozen=True)
class Column:
    """Numbers or text under a name. `unit` is "" for none; a scalar is repeated in every row.

    `digits` is the number of significant digits on screen. Files and JSON keep all of them.
    """

    name: str
    unit: str
    values: Any
    digits: int = 6

    @property
    def header(self) -> str:
        """The name over the unit, as in T/K or rho/(kg/m3)."""
        if not self.unit:
            return self.name
        return f"{self.name}/({self.unit})" if re.search(r"[/ ]", self.unit) else f"{self.name}/{self.unit}"


def _flat(values: Any) -> Any:
    if isinstance(values, Deferred):
        return values
    return (values if isinstance(values, np.ndarray) else np.array(values, dtype=object)).reshape(-1)


def row_count(columns: Sequence[Column]) -> int:
    """Return the common length of columns. One value stands for any number of rows."""
    sizes = {_flat(column.values).size for column in columns}
    if len(sizes - {1}) > 1:
        raise DataError(f"The columns differ in length: {', '.join(map(str, sorted(sizes)))} values.")
    return min(sizes - {1}, default=len(sizes))


def in_parts(columns: Sequence[Column]) -> Iterator[list[NDArray[Any]]]:
    """Yield an array for each column, some rows at a time."""
    rows, values = row_count(columns), [_flat(column.values) for column in columns]
    step = max(1, min(PART_ROWS, _PART_CELLS // max(len(columns), 1)))
    for start in range(0, rows, step):
        part = slice(start, min(start + step, rows))
        yield [
            _flat(each[part]) if each.size == rows else np.repeat(_flat(each[0:1]), part.stop - start)
            for each in values
        ]


def plain_cells(values: NDArray[Any]) -> list[Any]:
    """Return Python values, with None where no number stands."""
    cells = values.tolist()
    if values.dtype == object or np.ma.isMaskedArray(values):
        return [cell if type(cell) is str else json_ready(cell) for cell in cells]
    for index in np.flatnonzero(~np.isfinite(values)).tolist() if values.dtype.kind == "f" else ():
        cells[index] = None
    return cells


def cells_by_column(columns: Sequence[Column]) -> list[list[Any]]:
    """Return each column as a list of Python values of one length, with None where no number stands."""
    parts = list(in_parts(columns))
    return [[cell for part in parts for cell in plain_cells(part[index])] for index in range(len(columns))]


def formatted(values: NDArray[Any], number: Callable[[float], str], other: Callable[[Any], str]) -> list[str]:
    """Return values as text: a float by `number`, and anything else by `other`, with None for no number."""
    if values.dtype != np.float64 or np.ma.isMaskedArray(values):
        other = lru_cache(None, typed=True)(other) if values.dtype.kind != "O" else other
        return [number(cell) if type(cell) is float else other(cell) for cell in plain_cells(values)]
    # Spelling a float takes longer than all else, and the conditions of a grid repeat.
    distinct, places = np.unique(values.view(np.int64), return_inverse=True)
    if repeats := 2 * len(distinct) < len(values):
        values = distinct.view(np.float64)
    texts = list(map(number, values.tolist()))
    for index in np.flatnonzero(~np.isfinite(values)).tolist():
        texts[index] = other(None)
    return np.array(texts, dtype=object)[places].tolist() if repeats else texts


def json_ready(value: Any) -> Any:
    """Return nested values as plain Python ones, with None for NaN and infinity."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, dict):
        return {key: json_ready(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [json_ready(item) for item in value]
    return value


def spreadsheet_text(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would run as a formula.

    >>> spreadsheet_text("=1+1"), spreadsheet_text("-1.5")
    ("'=1+1", '-1.5')
    """
    return "'" + text if _looks_like_formula(text) else text


def _looks_like_formula(text: str) -> bool:
    """Text that has apostrophes already gets one more, so that taking one off gives it back."""
    start = re.match(r"['\s]*(?=[=+@-])", text)
    return start is not None and not _SIGNED_NUMBER.fullmatch(text[start.end() :].rstrip())


def unguarded_text(text: str) -> str:
    """Take off the apostrophes that a cell gets in CSV.

    >>> unguarded_text("'=1+1;'=2"), unguarded_text("'tis")
    ('=1+1;=2', "'tis")
    """
    if "'" not in text:
        return text
    text = _INNER_GUARD.sub("", text)
    return text[1:] if text.startswith("'") and _looks_like_formula(text[1:]) else text


def _csv_cell(cell: Any, separator: str, first: bool) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else _quoted(str(cell), separator)
    text = _INNER_FORMULA.sub("'", spreadsheet_text(cell.replace("\r\n", "\n").replace("\r", "\n")))
    return _quoted(text, separator, first and text.lstrip(" ").startswith("#"))  # or it would start a comment


def _quoted(text: str, separator: str, always: bool = False) -> str:
    needed = always or separator in text or '"' in text or "\n" in text
    return '"' + text.replace('"', '""') + '"' if needed else text


def _csv_cells(values: NDArray[Any], separator: str, first: bool) -> list[str]:
    if values.dtype == object:
        cells = values.tolist()
        if set(map(type, cells)) == {str} and not _NEEDS_CARE.search("\0" + "\0".join(cells)):
            return cells
    return formatted(values, repr, partial(_csv_cell, separator=separator, first=first))


def write_csv(stream: TextIO, columns: Sequence[Column], separator: str = ",", track: Track = iter) -> None:
    """Write columns as CSV. Numbers read back exactly, and a missing one is an empty cell."""
    parts = (
        zip(*(_csv_cells(values, separator, index == 0) for index, values in enumerate(part)), strict=True)
        for part in in_parts(columns)
    )
    header = [_csv_cell(column.header, separator, False) for column in columns]
    rows = chain([header], track(chain.from_iterable(parts)))
    while lines := [separator.join(row) or '""' for row in islice(rows, 1000)]:
        stream.write("\n".join(lines) + "\n")
