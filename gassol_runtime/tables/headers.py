"""Find a table's header among the first rows of a file, and the column of each field."""

import re
from collections.abc import Mapping, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..core.units import to_si
from ..errors import DataError
from .cells import Cell, clean_text, is_missing, is_number, read_number
from .fields import Field, Heading, fold
from .grids import MAX_COLUMNS, Grid
from .table import Located, find_column


class Header(NamedTuple):
    score: tuple[float, ...]
    row: int
    height: int  # 2 with a row of units, and 0 where the file has no header
    names: list[str]
    candidates: dict[str, list[Located]]

    @property
    def complete(self) -> bool:
        """Whether it names every field that is required."""
        return bool(self.score[0])

    @property
    def known(self) -> int:
        """How many of its columns are fields."""
        return int(self.score[2])

    @property
    def readable(self) -> bool:
        """Whether any of those is without a fault."""
        return bool(self.score[3])

    @property
    def share_of_full_rows(self) -> float:
        return self.score[4]


def _numbered(chosen: str | None, width: int) -> int | None:
    """Return the index of a column that is given by its number."""
    return (
        int(chosen) - 1
        if chosen and re.fullmatch("[1-9][0-9]{0,3}", chosen) and int(chosen) <= width
        else None
    )


def _candidates(names: list[str], wanted: Field, chosen: str | None) -> list[Located]:
    """Return the columns that may hold a field, the best kind of match only."""
    if chosen is None:
        headings = [(i, wanted.read_header(name)) for i, name in enumerate(names) if name]
    else:
        number = _numbered(chosen, len(names))
        indices = find_column(names, chosen) or ([] if number is None else [number])
        headings = [(i, _chosen_heading(names[i], wanted)) for i in indices]
    found = [Located(wanted, i, heading) for i, heading in headings if heading]

    def rank(heading: Heading) -> tuple[int, ...]:
        lacks_unit = (
            not heading.unit and wanted.default_unit is None and wanted.kind not in ("text", "number")
        )
        alias = heading.alias * (wanted.kind == "text")
        return heading.doubtful, bool(heading.fault), heading.preference, lacks_unit, alias

    best = min((rank(f.heading) for f in found), default=None)
    return [f for f in found if rank(f.heading) == best]


def _chosen_heading(name: str, wanted: Field) -> Heading:
    condition = rf"(?:{re.escape(wanted.name)}[ _(]+)?(?:at |[TP] ?= ?)?-?[\d.,]+ ?°? ?(?:[CKF]|bar|[kM]Pa|atm|psia?)\)?"
    if re.fullmatch(condition, name):  # 25 °C or x (10 bar) gives no unit of x
        return Heading()
    return (wanted.read_header(name, any_name=True) or Heading())._replace(doubtful=False)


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
        and not (is_missing(units[f.column]) or is_number(units[f.column]))
        and not f.field.unit_fault(units[f.column])
        for f in measured
    ):
        return None
    stated = {f.column for f in found if f.heading.unit}
    return [
        name if is_missing(unit) or unit == name or i in stated else f"{name} ({unit})"
        for i, (name, unit) in enumerate(zip(names, units, strict=True))
    ]


def _names_a_quantity(names: list[str], fields: Sequence[Field], columns: Mapping[str, str]) -> bool:
    """Tell whether a row has the name of a numeric field, where that field may stand."""
    for wanted in fields:
        chosen = columns.get(wanted.name)
        if wanted.kind == "text":
            continue
        if (number := _numbered(chosen, len(names))) is not None:
            if wanted.read_header(names[number]):
                return True
        elif any(not f.heading.doubtful for f in _candidates(names, wanted, chosen)):
            return True
    return False


def _values_at(names: list[str], fields: Sequence[Field], columns: Mapping[str, str]) -> list[bool] | None:
    """Tell of each filled cell in the numeric columns that are given by number whether it holds a value.

    Return None for a row that is too short to have any of them.
    """
    places = [(f, _numbered(columns.get(f.name), len(names))) for f in fields if f.kind != "text"]
    cells = [(f, names[index]) for f, index in places if index is not None]
    if len(names) > 2 and names in ([str(i + first) for i in range(len(names))] for first in (0, 1)):
        return [False]  # as pandas heads columns that have no names
    numbers = [(f, read_number(cell)) for f, cell in cells if not is_missing(cell)]
    return [n is not None and not (n.unit and f.unit_fault(n.unit)) for f, n in numbers] if cells else None


def _scored(
    grid: Grid,
    row: int,
    height: int,
    names: list[str],
    candidates: dict[str, list[Located]],
    fields: Sequence[Field],
    numbers: bool,
) -> Header:
    sure = [found[0] for found in candidates.values() if found and not found[0].heading.doubtful]
    body = [cells for cells in grid.head[row + min(height, 1) : row + 21] if any(cells)]
    score = (
        all(any(f.field is wanted for f in sure) for wanted in fields if wanted.required) and bool(sure),
        -numbers,
        len({f.column for f in sure}),
        sum(not f.heading.fault and bool(names[f.column]) for f in sure),
        sum(len(cells) == len(names) for cells in body) / max(len(body), 1) if grid.separator else 1,
        sum(map(bool, names)) if grid.separator != " " else 0,
    )
    return Header(score, row, height, names, candidates)


def _without_header(
    grid: Grid, row: int, fields: Sequence[Field], columns: Mapping[str, str], doubtful: bool
) -> Header:
    width = min(MAX_COLUMNS, max(map(len, grid.head[row : row + (1 if grid.separator == " " else 21)])))
    numbers = {f: _numbered(columns.get(f.name), width) for f in fields}
    candidates = {f.name: [] if i is None else [Located(f, i, Heading())] for f, i in numbers.items()}
    names = [f"column {index + 1}" for index in range(width)]
    return _scored(grid, row, 0, names, candidates, fields, doubtful)


def find_header(grid: Grid, fields: Sequence[Field], columns: Mapping[str, str]) -> Header | None:
    """Return the row that names the fields best. With columns given by number, there may be none above the data."""
    best, headless, among_data = None, None, False
    by_number = any(_numbered(chosen, MAX_COLUMNS) is not None for chosen in columns.values())
    for row, cells in enumerate(grid.head):
        names = [clean_text(cell) for cell in cells[:MAX_COLUMNS]]
        numbers = any(map(is_number, names))
        if not any(names) or (best and best.complete and numbers):
            continue
        if by_number and not _names_a_quantity(names, fields, columns):
            if among_data or (values := _values_at(names, fields, columns)) == []:
                continue
            if values and any(values):
                headless = headless or _without_header(grid, row, fields, columns, not all(values))
                among_data = all(values)
                continue
        candidates = {f.name: _candidates(names, f, columns.get(f.name)) for f in fields}
        below = grid.head[row + 1] if row + 1 < len(grid.head) else []
        joined = _with_units(names, below, list(chain(*candidates.values())))
        if joined:
            wanted = {name: str(candidates[name][0].column + 1) for name in columns if candidates[name]}
            candidates = {
                f.name: _candidates(joined, f, wanted.get(f.name, columns.get(f.name))) for f in fields
            }
        header = _scored(grid, row, 2 if joined else 1, joined or names, candidates, fields, numbers)
        # The rows of a first table must not be passed over for a later header that is no better.
        if best is None or (
            header.score[:4] > best.score[:4] if best.complete else header.score > best.score
        ):
            best = header
    return headless if headless and not (best and best.complete) else best


def lacking(
    header: Header, fields: Sequence[Field], columns: Mapping[str, str], units: Mapping[str, str]
) -> Field | None:
    """Return the first field that is demanded and has no column."""
    for wanted in fields:
        found = _free(header, wanted, columns)
        demanded = wanted.required or wanted.name in columns or wanted.name in units
        if demanded and (not found or found[0].heading.doubtful):
            return wanted
    return None


def _free(header: Header, wanted: Field, columns: Mapping[str, str]) -> list[Located]:
    taken = {header.candidates[key][0].column for key in columns if header.candidates[key]}
    return [f for f in header.candidates[wanted.name] if wanted.name in columns or f.column not in taken]


def _likely_choice(header: Header, wanted: Field) -> str:
    """Return a value for --column: the one unclaimed header with a unit of the field, as BHT (F) has for T."""
    claimed = {f.column for found in header.candidates.values() for f in found if not f.heading.doubtful}
    headings = (
        (name, wanted.read_header(name, any_name=True))
        for column, name in enumerate(header.names)
        if column not in claimed and wanted.kind in ("temperature", "pressure")
    )
    suited = [name for name, heading in headings if heading and heading.unit and not heading.fault]
    return f'"{wanted.name}={suited[0]}"' if len(suited) == 1 else f"{wanted.name}=HEADER"


def locate(
    name: str, header: Header, fields: Sequence[Field], columns: Mapping[str, str], units: Mapping[str, str]
) -> dict[str, Located]:
    located: dict[str, Located] = {}
    where = f"{name}, row {header.row + 1}"
    if wanted := lacking(header, fields, columns, units):
        found = _free(header, wanted, columns)
        near = f" As to {header.names[found[0].column]!r}: {found[0].heading.fault}" if found else ""
        shown = ", ".join(repr(text[:40]) for text in header.names[:20] if text)
        raise DataError(
            f"{where}: no column for {columns.get(wanted.name, wanted.name)} among {shown}.{near} "
            f"Name it in a header row, or give --column {_likely_choice(header, wanted)}."
            + f" {wanted.if_absent}"
            * bool(wanted.if_absent and not found and wanted.name not in columns)
        )
    for wanted in fields:
        found = _free(header, wanted, columns)
        if not found or found[0].heading.doubtful:
            continue
        if len(found) > 1:
            shown = " and ".join(f"{f.column + 1} ({header.names[f.column]!r})" for f in found)
            twice = sum(len(other) > 1 for other in header.candidates.values()) > 1
            raise DataError(
                f"{where}: columns {shown} could each be {wanted.name}. "
                f"Choose with --column {wanted.name}={found[0].column + 1}."
                + " If tables stand side by side, put them below one another under one header."
                * twice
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
