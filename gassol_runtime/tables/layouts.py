"""Tables that are laid out in another way than a row for each point: say how, and what to do."""

import re
from collections.abc import Mapping, Sequence
from itertools import zip_longest

from ..core.units import plain_text
from .cells import clean_text, is_number, read_number
from .fields import Field, P, T
from .grids import Grid, Row
from .headers import Header, find_header

_CONDITION = re.compile(
    r"(?<![\w.^*])(-?\d+(?:[.,]\d+)?)[ _]?(°? ?[A-Za-z]+)\b|_(\d+(?:\.\d+)?)_?([A-Za-z]+)\b"
)
_EXAMPLE_UNITS = {"temperature": "K", "pressure": "bar"}


def _conditions(names: Sequence[str], wanted: Field) -> dict[int, str]:
    """Return the temperatures or pressures that stand in headers, as in 25C or x (10 bar), by column."""
    found = {}
    for index, name in enumerate(names):
        for match in _CONDITION.finditer(plain_text(name[:120])):
            value, unit = filter(None, match.groups())
            if not wanted.unit_fault(unit):
                found[index] = value + unit.replace(" ", "").replace("°", "")
    return found


def wide(names: Sequence[str], fields: Sequence[Field], found: Sequence[str], at_least: int) -> str:
    """Describe a table with a column for each temperature or pressure. `found` names the fields that have one."""
    for axis in (T, P):
        alike = [f.name for f in fields if f.kind == axis.kind]
        if axis.name not in alike or set(alike) & set(found):
            continue
        conditions = _conditions(names, axis)
        if len(set(conditions.values())) < at_least:
            continue
        shown = ", ".join(repr(names[index]) for index in list(conditions)[:6])
        column, value = next(iter(conditions.items()))
        advice = f"Give the table a column {axis.name}, one column of values, and a row for each point."
        measured = next((f.name for f in fields if f.name == "x"), None)
        if measured and axis is T:
            advice += f" Or take one isotherm, as in --T {value} --column {measured}={column + 1}."
        if len(conditions) == 1:
            return f"has the {axis.kind} in a header ({shown}), and no column {axis.name}. {advice}"
        return f"is a wide table, with a column for each {axis.kind} ({shown}). {advice}"
    return ""


def _numbers(cells: Row) -> list[int]:
    return [index for index, cell in enumerate(cells) if is_number(cell)]


def transposed(grids: Sequence[Grid], header: Header, fields: Sequence[Field]) -> str:
    """Describe a table whose names run down a column, if that shows more fields than the header found."""
    for grid in grids:
        rows = [cells[:4] for cells in grid.head[:30] if len(cells) > 1]
        head = [list(cells) for cells in zip_longest(*rows, fillvalue="")]
        turned = find_header(Grid(head, lambda _: ()), fields, {})
        if not (turned and turned.complete and turned.known > max(header.known, 1)):
            continue
        places = sorted({found[0].column for found in turned.candidates.values() if found})
        values = head[turned.row + turned.height :]
        if values and sum(bool(read_number(values[0][place])) for place in places) > 1:
            return (
                f"is transposed: the names {', '.join(repr(turned.names[place]) for place in places)} run down "
                f"column {turned.row + 1}. Give it a column for each quantity and a row for each point; "
                "in a spreadsheet, Paste Special with Transpose does that."
            )
    return ""


def headless(grids: Sequence[Grid], fields: Sequence[Field], units: Mapping[str, str]) -> str:
    """Describe a table that starts with its values, or with a matrix's, and give the options that read it."""

    def count(grid: Grid) -> int:
        """A wrong separator leaves digits in cells that are no numbers."""
        cells = [cell for cells in grid.head[:20] for cell in cells[:50] if re.search(r"\d", str(cell))]
        return 3 * len(_numbers(cells)) - len(cells)

    grid = max(grids, key=count)
    rows = [
        (index, cells)
        for index, cells in enumerate(grid.head[:40])
        if sum(bool(clean_text(cell)) for cell in cells) > 1 and not str(cells[0]).startswith("# ")
    ]
    if len(rows) > 1 and len(rows[0][1]) < len(rows[1][1]) / 2:  # a title with a separator in it
        del rows[0]
    if not rows or all(f.kind == "text" for f in fields):
        return ""
    index, cells = rows[0]
    places = [i for i, cell in enumerate(cells) if read_number(cell)]
    below = _numbers(rows[1][1]) if len(rows) > 1 else []
    if len(_numbers(cells)) < 2 and (len(places) < 2 or below != _numbers(cells)):
        return ""
    if set(below) - set(places) and len(places) > 1 and 0 in below and 0 not in places:
        return (
            f"looks like a matrix: row {index + 1} has values in place of names. "
            "Give it a column for each quantity, under a header, and a row for each point."
        )
    numeric = [f for f in fields if f.kind != "text"]
    usual = ("T", "P", "x") if any(f.name == "T" for f in numeric) else ()
    needed = [f for f in numeric if f.required or f.name in usual][: len(places)] or numeric[:1]
    options = [f"--column {f.name}={place + 1}" for f, place in zip(needed, places, strict=False)]
    options += [
        f"--unit {f.name}={_EXAMPLE_UNITS.get(f.kind, 'UNIT')}"
        for f in needed
        if f.default_unit is None and f.kind != "number" and f.name not in units
    ]
    others = [f.name for f in fields if f not in needed]
    likewise = f" Likewise, if it has them: {', '.join(others)}." if 0 < len(others) < 8 else ""
    return (
        f"has no header, and so no column for {needed[0].name}: row {index + 1} holds values. "
        "Add a row of names, or give each column by its number, "
        f"as in {' '.join(options)}.{likewise}"
    )
