"""A file seen as rows of cells, and how large it may be."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..errors import DataError

MAX_ROWS = 2_000_000
MAX_COLUMNS = 1000
MAX_CELLS = 40_000_000
HEAD_ROWS = 200
"""The header is looked for in so many rows."""

Row = list[Any]


@dataclass(frozen=True)
class Grid:
    """One way to see a file as rows: a sheet, or an encoding with a separator.

    `load` goes through all the rows without keeping them. It is told which columns are read as numbers.
    """

    head: Sequence[Row]
    load: Callable[[Collection[int]], Iterable[Row]]
    sheet: str = ""
    separator: str = ""
    notes: list[str] = field(default_factory=list)  # `load` may add to them


def too_large(name: str, what: str) -> DataError:
    return DataError(f"{name} holds more than {what}, the most that is read. Split it into smaller files.")
