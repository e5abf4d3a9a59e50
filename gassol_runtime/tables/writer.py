"""Save columns as CSV, TSV or xlsx."""

import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..core.assumptions import with_assumptions
from ..errors import DataError
from ..files.atomic import atomic_path
from ..files.columns import Column, Track, cells_by_column, write_csv
from ..files.outputs import TABLE

_SEPARATORS = {".csv": ",", ".tsv": "\t", ".txt": "\t"}
_SHEET_ROWS = 1_048_575
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9]\d*)(?:\.(\d+))?", re.ASCII)


def _write_workbook(path: Path, columns: Sequence[Column], notes: Sequence[str], track: Track) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.utils import get_column_letter

    values = cells_by_column(columns)
    if values and len(values[0]) > _SHEET_ROWS:
        raise DataError(
            f"A sheet holds {_SHEET_ROWS:,} rows, and there are {len(values[0]):,}. Save as .csv."
        )
    book = Workbook(write_only=True)
    sheet = book.create_sheet("results")

    def cell(value: Any) -> Any:
        if not isinstance(value, str):
            return value
        if len(value) <= 15 and (number := _PLAIN_NUMBER.fullmatch(value)):  # looks the same as a number
            written = WriteOnlyCell(sheet, float(value))
            written.number_format = "0." + "0" * len(number[1]) if number[1] else "0"
        else:
            written = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("", value))
            written.data_type = "s"  # never a formula
        return written

    for index, column in enumerate(columns, 1):
        sheet.column_dimensions[get_column_letter(index)].width = min(40, max(13, len(column.header) + 2))
    sheet.freeze_panes = "A2"
    sheet.append([cell(column.header) for column in columns])
    for row in track(zip(*values, strict=True)):
        sheet.append([cell(value) for value in row])
    if notes:
        sheet = book.create_sheet("notes")
        for note in notes:
            sheet.append([cell(note)])
    book.save(path)


def write_table(
    path: str | os.PathLike[str], columns: Sequence[Column], notes: Sequence[str] = (), track: Track = iter
) -> None:
    """Save columns as .csv, .tsv or .xlsx, by the suffix. A workbook gets `notes` on a second sheet."""
    suffix = Path(path).suffix.lower()
    TABLE.check(path)
    with atomic_path(path) as temporary:
        if suffix == ".xlsx":
            _write_workbook(temporary, columns, with_assumptions(notes), track)
        else:
            # Excel needs the byte-order mark to see UTF-8.
            with temporary.open("w", encoding="utf-8-sig", errors="backslashreplace", newline="") as stream:
                write_csv(stream, columns, _SEPARATORS[suffix], track)
