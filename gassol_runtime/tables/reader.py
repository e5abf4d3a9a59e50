"""Find the table in a file: its sheet or separator, its header, and the rows that are data."""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain

import numpy as np

from ..errors import DataError
from . import layouts
from .cells import Cell, clean_text, decimal_marks, is_number, thousands_point
from .fields import Field
from .grids import MAX_COLUMNS, Grid, too_large
from .headers import Header, find_header, lacking, locate
from .rows import DataRows
from .sources import grids, opened
from .table import Table

MoreFields = Callable[[Sequence[str], Sequence[str]], list[Field]]

_DECIMALS = {".": ".", "point": ".", "dot": ".", ",": ",", "comma": ","}


def _fits(grid: Grid, header: Header) -> bool:
    """Spaces may split a header into names by chance, but then no row below is as wide."""
    return grid.separator != " " or header.share_of_full_rows > 0


def _choose_grid(name: str, options: list[tuple[Grid, Header]]) -> tuple[Grid, Header]:
    if not options:
        raise DataError(f"{name} is empty.")
    sheets = [grid.sheet for grid, header in options if grid.sheet and header.complete]
    if len(sheets) > 1:
        raise DataError(f"{name} has such a table on several sheets: {', '.join(sheets)}. Give --sheet.")
    if any(g.separator != " " and len(h.names) > 1 and h.share_of_full_rows == 1 for g, h in options):
        options = [option for option in options if _fits(*option)]
    # Under a wrong separator a row is one cell, which holds no number, and no unit that can be read.
    return max(
        options, key=lambda option: (option[1].complete, option[1].readable, _fits(*option), option[1].score)
    )


def _other_layout(
    views: Sequence[Grid],
    header: Header,
    fields: Sequence[Field],
    columns: Mapping[str, str],
    units: Mapping[str, str],
) -> str:
    """Say how a table is laid out, if that is why its columns are not found."""
    found = [key for key, places in header.candidates.items() if places and not places[0].heading.doubtful]
    lacks = not found or lacking(header, fields, columns, units) is not None
    numbers = 0 if columns else sum(map(is_number, header.names))
    sparse = not columns and header.known < 2
    nameless = (lacks and not (found and header.height)) or (sparse and numbers > 1)
    return (
        (layouts.transposed(views, header, fields) if lacks or sparse or numbers else "")
        or (layouts.wide(header.names, fields, found, 1 if lacks else 2) if lacks or not columns else "")
        or (layouts.headless(views, fields, units) if nameless else "")
    )


def _numeric_cells(data: DataRows) -> Iterator[Cell]:
    everything = np.arange(len(data.store))
    parts = (set(part) for column in data.numeric for part in data.store.parts(column, everything))
    return chain.from_iterable(parts)


def _marks(data: DataRows, separator: str) -> dict[str, str]:
    if not data.store.commas & data.numeric.keys():
        return {".": "."}
    return decimal_marks(_numeric_cells(data), separator)


def _by_field(options: Mapping[str, str] | None, fields: Sequence[Field]) -> dict[str, str]:
    result = {}
    for key, value in (options or {}).items():
        named = [f for f in fields if f.name == key] or [f for f in fields if f.read_header(key)]
        if not named:
            raise DataError(f"{key!r} is not read from this file. Use: {', '.join(f.name for f in fields)}.")
        result[named[0].name] = value
    return result


def _with_more(
    fields: Sequence[Field], more: MoreFields, views: Sequence[Grid], asked: Sequence[str]
) -> list[Field]:
    """Any of the first rows may be the header."""
    rows = (cells[:MAX_COLUMNS] for grid in views for cells in grid.head)
    found = {field.name: field for cells in rows for field in more(list(map(clean_text, cells)), ())}
    found |= {field.name: field for field in more((), asked)}
    return [*fields, *found.values()]


def read_table(
    path: str | os.PathLike[str],
    fields: Sequence[Field],
    *,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    more: MoreFields | None = None,
) -> Table:
    """Read the table that holds `fields` from a CSV, TSV, xlsx, .hsd or .hsdx file ("-" is standard input).

    `columns` names a field's column, by header or by number from 1, and `units` gives its unit. `sheet`,
    `encoding` and `decimal` ("point" or "comma") are needed only where the file leaves them open: the
    DataError then says so. `more` gives further fields for a row of headers, and for the names in `columns` and
    `units`, where there are too many to list.
    """
    name = os.fspath(path)
    if decimal is not None and decimal.lower() not in _DECIMALS:
        raise DataError(f"The decimal mark is 'point' or 'comma', not {decimal!r}.")
    with opened(name) as file:
        views = list(grids(name, file, sheet, encoding))
        if more:
            fields = _with_more(fields, more, views, [*(columns or ()), *(units or ())])
        columns, units = _by_field(columns, fields), _by_field(units, fields)
        grid, header = _choose_grid(name, [(g, h) for g in views if (h := find_header(g, fields, columns))])
        if layout := _other_layout(views, header, fields, columns, units):
            raise DataError(f"{name} {layout}")
        if grid.sheet:
            name = f"{name}, sheet {grid.sheet!r}"
        if len(header.names) == MAX_COLUMNS and any(grid.head[header.row][MAX_COLUMNS:]):
            raise too_large(name, f"{MAX_COLUMNS:,} columns")
        located = locate(name, header, fields, columns, units)
        for hash_labels in (False, True):  # if all rows start with #, that is a label such as #1
            data = DataRows(name, header, located, grid.separator)
            if data.read(grid.load(data.numeric), hash_labels).numbers or not data.skipped["a comment"]:
                break
    if not data.numbers:
        raise DataError(f"{name} has a header in row {header.row + 1} and no data below it.")

    notes = [f"{os.fspath(path)} {text}" for text in dict.fromkeys(grid.notes)]
    headers = header.names + [""] * (data.store.width - len(header.names))
    if not header.height:
        unread = ", ".join(str(index + 1) for index in sorted(data.store.filled - data.read_columns))
        notes.append(
            f"{name} has no header: its data start in row {header.row + 1}."
            + f" Columns not used: {unread}." * bool(unread)
        )
    if unread_formulas := sorted(data.store.uncalculated - data.read_columns):
        shown = ", ".join(f"column {index + 1} ({headers[index]!r})" for index in unread_formulas[:20])
        notes.append(f"{name}: formulas without a saved value count as empty in {shown}.")
    marks = (
        _marks(data, grid.separator) if decimal is None else dict.fromkeys(".,", _DECIMALS[decimal.lower()])
    )
    # Semicolons come from where the comma is the decimal mark.
    in_doubt = decimal is None and grid.separator == ";" and bool(thousands_point(_numeric_cells(data)))
    return Table(
        name,
        headers,
        np.array(data.numbers),
        notes + data.notes(),
        header.row + 1 if header.height else None,
        data.store,
        np.arange(len(data.store)),
        located,
        marks,
        bool(grid.separator),
        in_doubt,
    )
