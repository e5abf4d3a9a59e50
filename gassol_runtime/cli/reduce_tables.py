"""What both methods of `gassol reduce` do with the table read and the table shown."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from ..errors import DataError
from ..tables import Column, Table, fields
from ..tables.table import list_rows
from .measurements import no_row_left


class Output(NamedTuple):
    title: str
    columns: list[Column]
    notes: list[str]
    plot: Callable[[], Any]
    constants: tuple[Any, tuple[str, str], Any, Any]  # the rows of each, the gas and solvent, T and H


def require_column(table: Table, *names: str) -> None:
    if not any(name in table for name in names):
        headings = filter(None, map(fields.HENRY.read_header, table.headers))
        reduced = any(heading.unit and not heading.fault for heading in headings)
        raise DataError(
            f"{table.name}: no column for {' or '.join(names)} among {', '.join(map(repr, table.headers[:20]))}. "
            f"Name it in the header, or give --column {names[0]}=HEADER."
            + " For Henry's constants, run gassol fit."
            * reduced
        )


def leave_out(table: Table, where: Any, reason: str, left_out: dict[int, str]) -> Table:
    left_out.update(dict.fromkeys(table.rows[where].tolist(), reason))
    if where.all():
        raise no_row_left(table, reason)
    return table.take(~where)


def leave_out_each(table: Table, reasons: Mapping[str, Any], left_out: dict[int, str]) -> Table:
    """`reasons` selects rows of the table for each. A row is left out for its first."""
    for reason, numbers in [(why, table.rows[rows]) for why, rows in reasons.items()]:
        table = leave_out(table, np.isin(table.rows, numbers), reason, left_out)
    return table


def label_columns(result: Any, sources: list[str] | None) -> list[Column]:
    """What `gassol fit` needs beside T and H."""
    named = [Column("source", "", sources)] if sources and any(sources) else []
    return [Column("gas", "", result.gas), Column("solvent", "", result.solvent), *named]


def isotherm_columns(result: Any, table: Table) -> list[Column]:
    return [
        Column("rows", "", [list_rows(table.rows[rows]) for rows in result.rows]),
        Column("T", "K", result.T),
        Column("H", "MPa", result.henry / 1e6, 5),
        Column("KD", "", result.distribution, 5),
    ]
