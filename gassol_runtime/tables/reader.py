"""Find the table in a file: its sheet or separator, its header, and the rows that are data."""

import os
import re
from collections.abc import Mapping, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..core.units import to_si
from ..errors import DataError
from .cells import Cell, clean_text, decimal_marks, is_missing, read_number
from .fields import Field, Heading, fold
from .sources import MAX_CELLS, Grid, Rows, grids, read_bytes, too_large
from .table import Located, Table, find_column, list_rows

_MOST_COLUMNS = 1000
_RULE = re.compile(r"[-=_:`~+| ]{3,}")
_SUMMARY = re.compile(r"(?:grand |sub)?(?:totals?|sum|summe|mean|average|avg|mittelwert):?", re.IGNORECASE)
_DECIMALS = {".": ".", "point": ".", "dot": ".", ",": ",", "comma": ","}


class _Header(NamedTuple):
    score: tuple[float, ...]
    row: int
    height: int  # 2 with a row of units
    names: list[str]
    candidates: dict[str, list[Located]]


def _candidates(names: list[str], wanted: Field, chosen: str | None) -> list[Located]:
    """Return the columns that may hold a field, the best kind of match only."""
    if chosen is None:
        indices: Sequence[int] = range(len(names))
    else:
        indices = find_column(names, chosen) or [i for i in range(len(names)) if str(i + 1) == chosen]
    headings = [(i, wanted.read_header(names[i], any_name=chosen is not None)) for i in indices if names[i]]
    found = [Located(wanted, i, heading) for i, heading in headings if heading]
    if chosen is not None:
        found = [f._replace(heading=f.heading._replace(doubtful=False)) for f in found]

    def rank(heading: Heading) -> tuple[int, ...]:
        lacks_unit = (
            not heading.unit and wanted.default_unit is None and wanted.kind not in ("text", "number")
        )
        return heading.doubtful, bool(heading.fault), lacks_unit, heading.alias * (wanted.kind == "text")

    best = min((rank(f.heading) for f in found), default=None)
    return [f for f in found if rank(f.heading) == best]


def _is_number(cell: Cell) -> bool:
    number = read_number(cell)
    return number is not None and not number.unit


def _with_units(names: list[str], below: list[Cell], found: list[Located]) -> list[str] | None:
    """Return the names joined with the row below, if that row holds units."""
    units = [clean_text(cell) for cell in below[: len(names)]]
    units += [""] * (len(names) - len(units))
    units = [re.sub(r"^[(\[](.*)[)\]]$", r"\1", unit) for unit in units]
    measured = [f for f in found if f.field.kind != "text"]
    if any(read_number(units[f.column]) and f.field.unit_fault(units[f.column]) for f in measured):
        return None
    if not any(
        f.field.kind != "number"
        and not (is_missing(units[f.column]) or _is_number(units[f.column]))
        and not f.field.unit_fault(units[f.column])
        for f in measured
    ):
        return None
    stated = {f.column for f in found if f.heading.unit}
    return [
        name if is_missing(unit) or unit == name or i in stated else f"{name} ({unit})"
        for i, (name, unit) in enumerate(zip(names, units, strict=True))
    ]


def _find_header(grid: Grid, fields: Sequence[Field], columns: Mapping[str, str]) -> _Header | None:
    best = None
    for row, cells in enumerate(grid.head):
        names = [clean_text(cell) for cell in cells[:_MOST_COLUMNS]]
        numbers = sum(map(_is_number, names))
        if not any(names) or (best and best.score[0] and numbers):
            continue
        candidates = {f.name: _candidates(names, f, columns.get(f.name)) for f in fields}
        below = grid.head[row + 1] if row + 1 < len(grid.head) else []
        joined = _with_units(names, below, list(chain(*candidates.values())))
        if joined:
            wanted = {name: str(candidates[name][0].column + 1) for name in columns if candidates[name]}
            candidates = {
                f.name: _candidates(joined, f, wanted.get(f.name, columns.get(f.name))) for f in fields
            }
        sure = [found[0] for found in candidates.values() if found and not found[0].heading.doubtful]
        body = [cells for cells in grid.head[row + 1 : row + 21] if any(cells)]
        score = (
            all(any(f.field is wanted for f in sure) for wanted in fields if wanted.required) and bool(sure),
            -min(numbers, 1),
            len({f.column for f in sure}),
            sum(not f.heading.fault for f in sure),
            sum(len(cells) == len(names) for cells in body) / max(len(body), 1) if grid.separator else 1,
            sum(map(bool, names)) if grid.separator != " " else 0,
        )
        # The rows of a first table must not be passed over for a later header that is no better.
        if best is None or (score[:4] > best.score[:4] if best.score[0] else score > best.score):
            best = _Header(score, row, 2 if joined else 1, joined or names, candidates)
    return best


def _choose_grid(name: str, options: list[tuple[Grid, _Header]]) -> tuple[Grid, _Header]:
    if not options:
        raise DataError(f"{name} is empty.")
    sheets = [grid.sheet for grid, header in options if grid.sheet and header.score[0]]
    if len(sheets) > 1:
        raise DataError(f"{name} has such a table on several sheets: {', '.join(sheets)}. Give --sheet.")
    return max(options, key=lambda option: option[1].score)


def _locate(
    name: str, header: _Header, fields: Sequence[Field], columns: Mapping[str, str], units: Mapping[str, str]
) -> dict[str, Located]:
    located: dict[str, Located] = {}
    where = f"{name}, row {header.row + 1}"
    taken = {header.candidates[key][0].column for key in columns if header.candidates[key]}
    for wanted in fields:
        found = [f for f in header.candidates[wanted.name] if wanted.name in columns or f.column not in taken]
        if not found or found[0].heading.doubtful:
            if not (wanted.required or wanted.name in columns or wanted.name in units):
                continue
            near = f" As to {header.names[found[0].column]!r}: {found[0].heading.fault}" if found else ""
            shown = ", ".join(repr(text[:40]) for text in header.names[:20] if text)
            raise DataError(
                f"{where}: no column for {columns.get(wanted.name, wanted.name)} among {shown}.{near} "
                f"Name it in a header row, or give --column {wanted.name}=HEADER."
            )
        if len(found) > 1:
            shown = " and ".join(f"{f.column + 1} ({header.names[f.column]!r})" for f in found)
            raise DataError(
                f"{where}: columns {shown} could each be {wanted.name}. "
                f"Choose with --column {wanted.name}={found[0].column + 1}."
            )
        _, column, heading = found[0]
        place = f"{where}, column {column + 1} ({header.names[column]!r})"
        if (unit := units.get(wanted.name)) is not None:
            if fault := wanted.unit_fault(unit):
                raise DataError(f"--unit {wanted.name}: {fault}")
            if heading.unit and not heading.fault and not _same_unit(heading.unit, unit, wanted.kind):
                raise DataError(f"{place} is in {heading.unit}, but --unit says {unit}. Correct one of them.")
            heading = heading._replace(unit=unit, fault="")
        if heading.fault:
            raise DataError(
                f"{place}: {heading.fault} Correct the header, or give --unit {wanted.name}=unit."
            )
        located[wanted.name] = Located(wanted, column, heading)
    return located


def _same_unit(first: str, second: str, kind: str) -> bool:
    try:
        return np.allclose(to_si([0, 1], first, kind), to_si([0, 1], second, kind), rtol=1e-12, atol=0)
    except DataError:
        return fold(first) == fold(second)


def _data_rows(name: str, rows: Rows, header: _Header, separator: str, notes: list[str]) -> list[int]:
    """Return the indices of the rows that are data, and note the others that hold anything."""
    width, start = len(header.names), header.row + header.height
    skipped: dict[str, list[int]] = {"above the header": [i for i in range(header.row) if any(rows[i])]}
    kept, comments = [], []
    for index in range(start, len(rows)):
        cells = rows[index]
        first = next(
            (cell for cell in cells if not isinstance(cell, str) or cell.strip(" \t\xa0\0\x1a")), None
        )
        if first is None:
            continue
        if isinstance(first, str) and not first[0].isdigit():
            if cells in rows[header.row : start]:
                skipped.setdefault("the header again", []).append(index)
                continue
            if _RULE.fullmatch(first) and all(_RULE.fullmatch(str(cell)) for cell in cells if cell):
                continue
            if separator and re.match(r"#(?![A-Z/0]+[!?]|N/A)", cells[0]):
                comments.append(index)
                continue
        kept.append(index)
    if kept:
        skipped["a comment"] = comments
    else:
        kept = [index for index in comments if len(rows[index]) == width]  # labels such as #1, #2

    for index in kept if separator and width > 1 else ():
        if "\n" in (line := "".join(rows[index])) and line.partition("\n")[2].count(separator) >= width - 1:
            raise DataError(f"{name}, row {index + 1}: a quotation mark is left open. Close or remove it.")

    while len(kept) > 1:
        filled = [(i, text) for i, text in enumerate(map(clean_text, rows[kept[-1]])) if text]
        column, label = filled[0] if filled else (0, "")
        summary = _SUMMARY.fullmatch(label) and rows[kept[0]][column : column + 1] != [label]
        after_gap = kept[-1] - kept[-2] > 1 or len(rows[kept[-1]]) < width
        footnote = len(filled) == 1 < width and after_gap and not read_number(label)
        if not (summary or footnote):
            break
        skipped.setdefault("a summary or note below the table", []).insert(0, kept.pop())

    for index in kept if separator else ():
        cells = rows[index]
        if len(cells) != width and (separator == " " or any(cell.strip() for cell in cells[width:])):
            raise DataError(
                f"{name}, row {index + 1} has {len(cells)} cells under a header of {width}. "
                f"Give every column a name, and put quotation marks round text that holds {separator!r}."
            )
    short = [index + 1 for index in kept if separator and len(rows[index]) < width and header.names[-1]]
    if short:
        notes.append(f"{name}: {list_rows(short)}: fewer cells than the header; the last count as empty.")
    for reason, indices in skipped.items():
        if indices:
            notes.append(f"{name}: left out {list_rows(np.add(indices, 1))}: {reason}.")
    return kept


def _by_field(options: Mapping[str, str] | None, fields: Sequence[Field]) -> dict[str, str]:
    result = {}
    for key, value in (options or {}).items():
        named = [f for f in fields if f.name == key] or [f for f in fields if f.read_header(key)]
        if not named:
            raise DataError(f"{key!r} is not read from this file. Use: {', '.join(f.name for f in fields)}.")
        result[named[0].name] = value
    return result


def read_table(
    path: str | os.PathLike[str],
    fields: Sequence[Field],
    *,
    columns: Mapping[str, str] | None = None,
    units: Mapping[str, str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
) -> Table:
    """Read the table that holds `fields` from a CSV, TSV, xlsx, .hsd or .hsdx file ("-" is standard input).

    `columns` names a field's column, by header or by number from 1, and `units` gives its unit. `sheet`,
    `encoding` and `decimal` ("point" or "comma") are needed only where the file leaves them open: the
    DataError then says so.
    """
    name = os.fspath(path)
    columns, units = _by_field(columns, fields), _by_field(units, fields)
    if decimal is not None and decimal.lower() not in _DECIMALS:
        raise DataError(f"The decimal mark is 'point' or 'comma', not {decimal!r}.")
    views = grids(name, read_bytes(name), sheet, encoding)
    grid, header = _choose_grid(name, [(g, h) for g in views if (h := _find_header(g, fields, columns))])
    notes = [f"{name} {grid.note}"] if grid.note else []
    if grid.sheet:
        name = f"{name}, sheet {grid.sheet!r}"
    located = _locate(name, header, fields, columns, units)

    rows = grid.load()
    kept = _data_rows(name, rows, header, grid.separator, notes)
    if not kept:
        raise DataError(f"{name} has a header in row {header.row + 1} and no data below it.")
    width = max(len(header.names), 0 if grid.separator else max(len(rows[index]) for index in kept))
    if width * len(kept) > MAX_CELLS:
        raise too_large(name, f"{MAX_CELLS:,} cells")
    cells = np.array([(rows[index] + [""] * width)[:width] for index in kept], dtype=object)

    numeric = cells[:, [found.column for found in located.values() if found.field.kind != "text"]]
    typed = [cell for cell in numeric.flat if isinstance(cell, str)]
    if decimal is not None:
        marks = dict.fromkeys(".,", _DECIMALS[decimal.lower()])
    elif "," in "".join(typed):
        marks = decimal_marks(set(typed), grid.separator)
    else:
        marks = {".": "."}
    headers = header.names + [""] * (width - len(header.names))
    return Table(name, headers, np.add(kept, 1), notes, header.row + 1, cells, located, marks)
