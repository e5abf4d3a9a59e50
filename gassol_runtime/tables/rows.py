"""Sort the rows below a header into data and the rest, keeping no more of them at a time than a block."""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import NoReturn

import numpy as np

from ..errors import DataError
from .cells import UNCALCULATED, Cell, clean_text, is_missing, is_number, read_number
from .grids import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, Row, too_large
from .headers import Header
from .store import Store
from .table import Located, list_rows

BLOCK_CELLS = 10_000  # more rows alive at once only make work for the garbage collector

_RULE = re.compile(r"[-=_:`~+| ]{3,}")
_COMMENT = re.compile(r"#(?![A-Z/0]+[!?]|N/A)")
_SUMMARY = re.compile(r"(?:grand |sub)?(?:totals?|sum|summe|mean|average|avg|mittelwert):?", re.IGNORECASE)
_NO_UNIT = ("(-)", "[-]")

Numbered = tuple[int, Row]  # a row's number, from 1, and its cells


def _filled(cells: Row) -> list[tuple[int, str]]:
    return [(index, text) for index, text in enumerate(map(clean_text, cells)) if text]


class DataRows:
    """After `read`, `store` has the cells of the rows that are data, and `numbers` their places in the file."""

    def __init__(self, name: str, header: Header, located: Mapping[str, Located], separator: str) -> None:
        self.name, self.header, self.separator = name, header, separator
        self.width = len(header.names)
        self.read_columns = {found.column for found in located.values()}
        self.numeric = {found.column: found.field for found in located.values() if found.field.kind != "text"}
        self.probe = min(self.numeric, default=0)  # a digit here marks most rows as data at once
        self.store, self.numbers, self.short = Store(), array("q"), array("q")
        self.skipped: dict[str, array[int]] = defaultdict(lambda: array("q"))
        self.titles: list[list[tuple[int, str]]] = []
        self.header_rows: list[Row] = []
        self.first: Row = []
        self.pending: list[Numbered] = []
        self.held = 0  # how many pending rows, after the first, are known to look like notes

    def read(self, rows: Iterable[Row], hash_labels: bool = False) -> "DataRows":
        """With `hash_labels`, a row of full width that starts with # is data."""
        start, probe, pending, room = (
            self.header.row + self.header.height,
            self.probe,
            self.pending,
            BLOCK_CELLS,
        )
        for number, cells in enumerate(rows, 1):
            if number <= start:
                self._above(number, cells)
                continue
            cell = cells[probe] if len(cells) > probe else ""
            plain = (type(cell) is not str or cell[:1].isdigit()) and cells not in self.header_rows
            if self.separator and cells and "#" in cells[0][:2] and self._is_comment(cells, hash_labels):
                self.skipped["a comment"].append(number)
            elif plain or self._is_data(number, cells):
                pending.append((number, cells))
                if (room := room - min(len(cells), 20)) < 0:
                    self._keep(self._end_of_data())
                    room = BLOCK_CELLS
        end = self._end_of_data()
        self.skipped["a summary or note below the table"].extend(number for number, _ in pending[end:])
        self._keep(end, last=True)
        return self

    def notes(self) -> list[str]:
        notes = [f"left out {list_rows(np.sort(rows))}: {why}." for why, rows in self.skipped.items() if rows]
        if self.short:
            short = list_rows(np.asarray(self.short))
            notes.insert(0, f"{short}: fewer cells than the header; the last count as empty.")
        return [f"{self.name}: {note}" for note in notes]

    def _above(self, number: int, cells: Row) -> None:
        if number > self.header.row:
            self.header_rows.append(cells)
        elif any(cells):
            self.titles.append(_filled(cells))
            self.skipped["above the header" if self.header.height else "above the table"].append(number)

    def _is_comment(self, cells: Row, hash_labels: bool) -> bool:
        if cells in self.header_rows or (hash_labels and len(cells) == self.width):
            return False
        if cells[0].startswith(" #"):  # it was in quotation marks
            return len(_filled(cells)) == 1 and (len(cells) < self.width or " " in cells[0].strip())
        return bool(_COMMENT.match(cells[0]))

    def _is_data(self, number: int, cells: Row) -> bool:
        first = next((c for c in cells if not isinstance(c, str) or c.strip(" \t\xa0\0\x1a")), None)
        if first is None:
            return False
        if cells in self.header_rows:
            self._header_again(number)
            return False
        if not isinstance(first, str) or first[0].isdigit():
            return self._in_this_table(number, cells)
        if _RULE.fullmatch(first) and all(_RULE.fullmatch(str(cell)) for cell in cells if cell):
            return False
        if all(map(self._is_blank, enumerate(cells))):
            self.skipped["no value in any cell"].append(number)
            return False
        return self._in_this_table(number, cells)

    def _is_blank(self, placed: tuple[int, Cell]) -> bool:
        column, cell = placed
        return (
            is_missing(cell) or cell in _NO_UNIT or (cell == UNCALCULATED and column not in self.read_columns)
        )

    def _in_this_table(self, number: int, cells: Row) -> bool:
        """Refuse a row of names, which starts another table."""
        texts = [cells[column] for column in self.numeric if column < len(cells)]
        if any(not isinstance(text, str) or text.lstrip("-+.")[:1].isdigit() or not text for text in texts):
            return True
        names = [clean_text(cell) for cell in cells[:MAX_COLUMNS]]
        headings = [field.read_header(name) for name in names for field in self.numeric.values() if name]
        if sum(bool(heading) and not heading.doubtful for heading in headings if heading) < min(
            2, len(self.numeric) or 2
        ):
            return True
        if any(map(read_number, texts)) or all(map(is_missing, texts)):
            return True
        if names == self.header.names:
            self._header_again(number)
            return False
        shown = ", ".join(repr(name[:40]) for name in names[:8] if name)
        self._refuse_second_table(number, f"with {shown}")

    def _refuse_second_table(self, number: int, start: str) -> NoReturn:
        self._keep(
            self._end_of_data(), last=True
        )  # a fault in an earlier row comes first, as in a longer file
        raise DataError(
            f"{self.name} holds several tables: row {number} starts another, {start}. Give each a file or a sheet "
            "of its own, or join them under one header, with a column that tells them apart."
        )

    def _header_again(self, number: int) -> None:
        """A title of its own makes what follows another table, perhaps of another gas or temperature."""
        self.skipped["the header again"].append(number)
        if len(self.pending) < 2 or self.width < 2:
            return
        (before, _), (row, cells) = self.pending[-2:]
        if (filled := _filled(cells)) in self.titles:
            self.skipped["the title again"].append(self.pending.pop()[0])
            self.held = min(self.held, len(self.pending) - 1)
        elif len(filled) == 1 and not read_number(filled[0][1]) and (self.titles or row - before > 1):
            self._refuse_second_table(row, repr(filled[0][1][:60]))

    def _is_note(self, above: Numbered, row: Numbered) -> bool:
        filled = _filled(row[1])
        column, label = filled[0] if filled else (0, "")
        if _SUMMARY.fullmatch(label):
            return self.first[column : column + 1] != [label]
        if len(filled) != 1 or self.width == 1 or read_number(label):
            return False
        if row[0] - above[0] > 1:
            return True
        # A sheet saves no empty cells at the end of a row, so there a label is told from a note by its length.
        labelled = column < len(self.first) and self.first[column] != "" and column not in self.numeric
        is_label = not self.separator and labelled and len(label.split()) <= 2 and ":" not in label
        return len(row[1]) < self.width and not is_label and label != UNCALCULATED

    def _end_of_data(self) -> int:
        """Return how many pending rows are left without the summaries and notes at their end."""
        pending, end = self.pending, len(self.pending)
        self.first = self.first or (pending[0][1] if pending else [])
        while end > self.held + 1 and self._is_note(pending[end - 2], pending[end - 1]):
            end -= 1
        return min(end, 1) if end == self.held + 1 else end

    def _keep(self, end: int, last: bool = False) -> None:
        """Store the pending rows before `end`. Until the last, one stays: the next is judged beside it."""
        count = end if last else end - 1
        block = self.pending[:count]
        del self.pending[:count]
        self.held = len(self.pending) - 1
        if not block:
            return
        rows = [cells for _, cells in block]
        if self.separator and (set(map(len, rows)) != {self.width} or "\n" in "".join(map("".join, rows))):
            rows = [self._checked(*row) for row in block]
        self.numbers.extend(number for number, _ in block)
        if len(self.numbers) > MAX_ROWS:
            raise too_large(self.name, f"{MAX_ROWS:,} rows")
        if len(self.numbers) * max(self.width, self.store.width, *map(len, rows)) > MAX_CELLS:
            raise too_large(self.name, f"{MAX_CELLS:,} cells")
        self.store.add(rows)

    def _holds_rows(self, cell: str, cells_in_row: int) -> bool:
        """Tell text of several lines from the rows that a stray quotation mark has swallowed."""
        if self.width == 1 or cell.count(self.separator) < self.width - 1:
            return False
        pieces = cell.replace("\n", self.separator).split(self.separator)
        return cells_in_row != self.width or not self.numeric or any(map(is_number, pieces))

    def _checked(self, number: int, cells: Row) -> Row:
        """Return a row of a text file, cut to the header's width."""
        if any(self._holds_rows(cell, len(cells)) for cell in cells if "\n" in cell):
            raise DataError(f"{self.name}, row {number}: a quotation mark is left open. Close or remove it.")
        if len(cells) != self.width and (self.separator == " " or any(map(str.strip, cells[self.width :]))):
            if self.width == MAX_COLUMNS:
                raise too_large(self.name, f"{MAX_COLUMNS:,} columns")
            raise DataError(
                f"{self.name}, row {number} has {len(cells)} cells under a header of {self.width}. "
                f"Give every column a name, and put quotation marks round text that holds {self.separator!r}."
            )
        if len(cells) < self.width and self.header.names[-1]:
            self.short.append(number)
        return cells[: self.width]
