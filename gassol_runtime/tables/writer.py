"""Save columns as CSV, TSV or xlsx."""

import os
from collections.abc import Sequence
from pathlib import Path

from ..core.assumptions import with_assumptions
from ..files.atomic import atomic_path
from ..files.columns import Column, Track, write_csv
from ..files.outputs import TABLE
from .workbook_writer import require_fit, write_workbook

_SEPARATORS = {".csv": ",", ".tsv": "\t", ".txt": "\t"}


def require_room(path: str | os.PathLike[str] | None, columns: Sequence[Column]) -> None:
    """Refuse columns that the file could not hold. A command asks with what it knows before the work."""
    if path is not None and Path(path).suffix.lower() == ".xlsx":
        require_fit(columns)


def write_table(
    path: str | os.PathLike[str], columns: Sequence[Column], notes: Sequence[str] = (), track: Track = iter
) -> None:
    """Save columns as .csv, .tsv or .xlsx, by the suffix. A workbook gets `notes` on a second sheet."""
    suffix = Path(path).suffix.lower()
    TABLE.check(path)
    require_room(path, columns)
    with atomic_path(path) as temporary:
        if suffix == ".xlsx":
            write_workbook(temporary, columns, with_assumptions(notes), track)
        else:
            # Excel needs the byte-order mark to see UTF-8.
            with temporary.open("w", encoding="utf-8-sig", errors="backslashreplace", newline="") as stream:
                write_csv(stream, columns, _SEPARATORS[suffix], track)
