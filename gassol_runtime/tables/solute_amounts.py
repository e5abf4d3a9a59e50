"""The amounts in a column of an ion or a salt."""

import re
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.guards import Array
from ..errors import DataError
from ..properties.waters.solutes import find_unit
from .cells import read_number
from .lookalikes import ignore_hint
from .table import BELOW, Table, list_rows


class Amounts(NamedTuple):
    header: str
    values: Array  # NaN where a cell has none
    unit: str
    undetected: NDArray[np.bool_]


def holds_labels(table: Table, name: str) -> bool:
    """Whether a column has words, such as "high" and "low", and no number."""
    try:
        table.as_typed(name)
    except DataError:
        return not table.where(table.column(name), lambda cell: bool(read_number(cell))).any()
    return False


def read_amounts(table: Table, name: str) -> Amounts | None:
    """A column in one unit. None if it holds nothing but 0, which needs no unit."""
    header, (values, in_cells) = table.header(name), table.as_typed(name)
    undetected = in_cells.pop(BELOW, False) & (values == 0)
    if not (held := (values != 0) & ~np.isnan(values)).any():
        table.note_rows(undetected, f"{header!r} is below the limit of detection, and counts as 0.")
        return None
    unit = table.unit(name) or table.field_of(name).default_unit
    if not unit and (bare := held & ~np.any(list(in_cells.values()), axis=0)).any():
        raise DataError(
            f"{table.name}, {list_rows(table.rows[bare])}: {header!r} has no unit. Put one in the header, as in "
            f"'{name} (mg/L)', or give --unit {name}=mg/L, or --unit ions=mg/L for all. {ignore_hint(header)}"
        )
    unit = unit or next(iter(in_cells))
    for other, rows in in_cells.items():
        ours, theirs = find_unit(unit), find_unit(other)
        if ours and theirs and (ours.counts, ours.basis) == (theirs.counts, theirs.basis):
            values = np.where(rows, values * (theirs.factor / ours.factor), values)
        else:
            table.require(~rows, name, f"cannot be brought to {unit}" if theirs else "has no unit of content")
    if name in ("Na", "Cl") and re.match("mg|ppm", unit):
        table.note_points(name)
    return Amounts(header, values, unit, undetected)
