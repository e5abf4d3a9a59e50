"""A column of results, and its form in CSV and JSON."""

import csv
import math
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TextIO

import numpy as np

Track = Callable[[Iterable[Any]], Iterable[Any]]  # passes the rows on, to show progress

_SIGNED_NUMBER = re.compile(r"[-+](?:\d+[.,]?\d*|[.,]\d+)?(?:[eE][-+]?\d+)?")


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


def cells_by_column(columns: Sequence[Column]) -> list[list[Any]]:
    """Return each column as a list of Python values of one length, with None where no number stands."""
    arrays = [
        np.ravel(c.values if isinstance(c.values, np.ndarray) else np.array(c.values, dtype=object))
        for c in columns
    ]
    return [
        [json_ready(cell) for cell in array.tolist()]
        if array.dtype == object or (array.dtype.kind == "f" and not np.isfinite(array).all())
        else array.tolist()
        for array in np.broadcast_arrays(*arrays)
    ]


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
    if text.lstrip().startswith(("=", "+", "-", "@")) and not _SIGNED_NUMBER.fullmatch(text.strip()):
        return "'" + text
    return text


def _csv_cell(cell: Any) -> Any:
    if isinstance(cell, str):
        text = spreadsheet_text(cell.replace("\r\n", "\n").replace("\r", "\n"))
        # A spreadsheet that splits at semicolons or tabs would start a new cell there.
        return re.sub(r"([;\t])(?=[\s\"]*[=+@-])", r"\1'", text)
    return cell


def write_csv(stream: TextIO, columns: Sequence[Column], separator: str = ",", track: Track = iter) -> None:
    """Write columns as CSV. Numbers read back exactly, and a missing one is an empty cell."""
    writer = csv.writer(stream, delimiter=separator, lineterminator="\n")
    writer.writerow([_csv_cell(column.header) for column in columns])
    writer.writerows(track(zip(*(map(_csv_cell, cells) for cells in cells_by_column(columns)), strict=True)))
