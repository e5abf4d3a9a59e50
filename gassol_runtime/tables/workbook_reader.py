"""The sheets of an xlsx workbook as rows of cells, a chunk at a time.

openpyxl gives a formula or its saved value but not both, and so cannot tell a result from a placeholder.
"""

import posixpath
import re
from array import array
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from functools import partial
from itertools import islice
from typing import Any, NamedTuple
from xml.parsers import expat
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
from openpyxl.utils import column_index_from_string, range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from ..errors import DataError
from .cells import UNCALCULATED, Cell, clean_text
from .grids import HEAD_ROWS, MAX_CELLS, MAX_ROWS, Grid, Row, too_large

Attributes = dict[str, str]

_CHUNK = 2**16  # bytes
_TRUE = ("1", "true")
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_MERGED = re.compile(rb"mergeCell\s+ref=[\"']([\w:$]+)")
_SHEET_ASKS_CALCULATION = re.compile(rb"sheetCalcPr\s+fullCalcOnLoad=[\"'][1t]")
_STALE = "was saved in manual calculation mode, so the values of its formulas may be out of date."
_ALL_ZERO = (
    "has 0 as the saved value of every formula that is read, as when they were never calculated. "
    "LibreOffice keeps such zeros until Ctrl+Shift+F9 is pressed."
)
_LIBRARY = "124519"  # the version of the calculation that XlsxWriter and openpyxl claim


@contextmanager
def undamaged(message: str) -> Iterator[None]:
    try:
        yield
    except (DataError, ImportError, MemoryError):
        raise
    except Exception:  # zipfile, zlib and expat have errors of their own, and any part may be missing
        raise DataError(message) from None


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    units = _ESCAPE.sub(lambda code: chr(int(code[1], 16)), text)
    return units.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _refuse_doctype(*_: Any) -> None:
    raise ValueError("a DOCTYPE")


def _parse(
    archive: ZipFile, part: str, start: Callable[[str, Attributes], None], end: Any = None, text: Any = None
) -> Iterator[None]:
    """Give a part's XML to the handlers, and pause after each chunk."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    with archive.open(part) as stream:
        while chunk := stream.read(_CHUNK):
            parser.Parse(chunk, False)
            yield
    parser.Parse(b"", True)
    yield


def _elements(archive: ZipFile, part: str) -> list[tuple[str, Attributes]]:
    """The tags and attributes of a small part, without their prefixes."""
    found = []

    def start(tag: str, attributes: Attributes) -> None:
        found.append((tag.rpartition(":")[2], {k.rpartition(":")[2]: v for k, v in attributes.items()}))

    list(_parse(archive, part, start))
    return found


def _related(archive: ZipFile, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that one refers to, by its id."""
    folder, file = posixpath.split(part)
    paths = {path.lower(): path for path in archive.namelist()}
    related = {}
    for tag, link in _elements(archive, posixpath.join(folder, "_rels", f"{file}.rels")):
        target = posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/").lower()
        if tag == "Relationship" and target in paths:
            related[link["Id"]] = link["Type"].rpartition("/")[2], paths[target]
    return related


class _Content:
    """Gathers the text of the elements v and t, but not that of a phonetic guide."""

    def __init__(self) -> None:
        self.value: str | None = None
        self.inside = self.phonetic = False

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = tag.rpartition(":")[2]
        if tag == "v" or tag == "t":
            self.inside = not self.phonetic
            self.value = self.value or ""
        elif tag == "rPh":
            self.phonetic = True
        else:
            self.opened(tag, attributes)

    def text(self, text: str) -> None:
        if self.inside:
            self.value += text  # type: ignore[operator]

    def end(self, tag: str) -> None:
        if self.inside:
            self.inside = False
        elif (tag := tag.rpartition(":")[2]) == "rPh":
            self.phonetic = False
        else:
            self.closed(tag)

    def opened(self, tag: str, attributes: Attributes) -> None:
        """Take the start of any other element."""

    def closed(self, tag: str) -> None:
        """Take its end."""


class _Strings(_Content):
    """A workbook's shared strings, end to end: a million Python strings would take four times the memory."""

    def __init__(self) -> None:
        super().__init__()
        self.pool, self.ends = bytearray(), array("q", [0])

    def closed(self, tag: str) -> None:
        if tag == "si":
            self.pool += _unescaped(self.value or "").encode()
            self.ends.append(len(self.pool))
            self.value = None

    def __getitem__(self, index: int) -> str:
        return self.pool[self.ends[index] : self.ends[index + 1]].decode()


class _Format(NamedTuple):
    """What a number's format changes in its reading."""

    date: bool = False
    duration: bool = False
    percent: bool = False
    padding: str = ""  # a format specification, for codes such as 000 and 0.00


def _format(code: str) -> _Format | None:
    if is_date_format(code):
        return _Format(date=True, duration=is_timedelta_format(code))
    if "%" in re.sub(r'"[^"]*"|\\.', "", code):
        return _Format(percent=True)
    if digits := re.fullmatch(r"(0{1,30})(?:\.(0{1,30}))?", code):
        return _Format(padding=f"0{len(code)}.{len(digits[2] or '')}f")
    return None


def _formats(elements: list[tuple[str, Attributes]]) -> dict[str, _Format | None]:
    """The format of each style, by the number that a cell names."""
    codes = {str(number): code for number, code in BUILTIN_FORMATS.items()}
    styles: list[str] = []
    section = ""
    for tag, attributes in elements:
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[attributes["numFmtId"]] = attributes.get("formatCode", "")
        elif (section, tag) == ("cellXfs", "xf"):
            styles.append(attributes.get("numFmtId", "0"))
    return {str(index): _format(codes.get(number, "")) for index, number in enumerate(styles)}


class Workbook:
    def __init__(self, name: str, archive: ZipFile) -> None:
        self.name, self.archive = name, archive
        main = dict(_related(archive, "").values())["officeDocument"]
        related, elements = _related(archive, main), _elements(archive, main)
        parts, settings = dict(related.values()), dict(elements)
        self.sheets = [
            (sheet["name"], sheet.get("state", "visible"), related[sheet["id"]][1])
            for tag, sheet in elements
            if tag == "sheet" and related.get(sheet.get("id", ""), ("",))[0] == "worksheet"
        ]
        self.epoch = MAC_EPOCH if settings.get("workbookPr", {}).get("date1904") in _TRUE else WINDOWS_EPOCH
        calculation = settings.get("calcPr", {})
        self.may_be_stale = (
            calculation.get("calcMode") == "manual" and calculation.get("calcOnSave", "1") not in _TRUE
        )
        # A program that cannot calculate saves 0 for a formula, and leaves the rest to the spreadsheet.
        self.asks_calculation = (
            calculation.get("fullCalcOnLoad") in _TRUE
            or calculation.get("calcCompleted", "1") not in _TRUE
            or (self.may_be_stale and calculation.get("calcId", _LIBRARY) == _LIBRARY)
        )
        self.formats = _formats(_elements(archive, parts["styles"])) if "styles" in parts else {}
        self.strings = strings = _Strings()
        if "sharedStrings" in parts:
            list(_parse(archive, parts["sharedStrings"], strings.start, strings.end, strings.text))

    def grids(self, wanted: str | None) -> list[Grid]:
        chosen = [
            (title, part)
            for title, state, part in self.sheets
            if (
                state == "visible"
                if wanted is None
                else title.strip().casefold() == wanted.strip().casefold()
            )
        ]
        if not chosen:
            lacking = "visible sheet" if wanted is None else f"sheet {wanted!r}"
            raise DataError(f"{self.name} has no {lacking}. It has: {', '.join(s[0] for s in self.sheets)}.")
        return [self._grid(title, part) for title, part in chosen]

    def _grid(self, title: str, part: str) -> Grid:
        notes: list[str] = []
        rows = partial(self._rows, title, part, notes)
        return Grid(list(islice(rows(None), HEAD_ROWS)), rows, sheet=title, notes=notes)

    def _rows(
        self, title: str, part: str, notes: list[str], numeric: Collection[int] | None
    ) -> Iterator[Row]:
        """Without `numeric` only the first rows are wanted, and the end of the sheet is not looked at."""
        with undamaged(f"{self.name}: the sheet {title!r} is damaged. Save it again as xlsx or CSV."):
            sheet = _Sheet(self, numeric)
            if numeric is not None:
                self._read_ahead(part, sheet)
            for _ in _parse(self.archive, part, sheet.start, sheet.end, sheet.text):
                yield from sheet.finished
                sheet.finished.clear()
        if sheet.results_are_zero and self.may_be_stale:
            notes.append(_STALE)
        if sheet.results_are_zero == {True}:
            notes.append(_ALL_ZERO)

    def _read_ahead(self, part: str, sheet: "_Sheet") -> None:
        """Merged cells, and a sheet's own request for calculation, stand after its rows."""
        tail = b""
        with self.archive.open(part) as stream:
            while chunk := stream.read(_CHUNK):
                text = tail + chunk
                tail = text[-100:]
                sheet.asks_calculation |= bool(_SHEET_ASKS_CALCULATION.search(text))
                for merged in _MERGED.finditer(text):
                    if merged.end() < len(text):  # else it is cut short, and comes again
                        left, top, _, bottom = range_boundaries(merged[1].decode())
                        if bottom > top:
                            sheet.merged[top] = {*sheet.merged.get(top, ()), (left - 1, bottom)}


class _Sheet(_Content):
    """Turns a sheet's XML into rows."""

    def __init__(self, book: Workbook, numeric: Collection[int] | None) -> None:
        super().__init__()
        self.book, self.numeric = book, numeric
        self.asks_calculation = book.asks_calculation
        self.finished: list[Row] = []
        self.merged: dict[int, set[tuple[int, int]]] = {}  # by top row: the column and the bottom row
        self.fills: dict[int, tuple[int, Cell]] = {}  # by column: down to which row a value holds
        self.row: Row = []
        self.rows = self.cells = 0
        self.cell: Attributes = {}
        self.formula: Attributes | None = None
        self.results_are_zero: set[bool] = set()  # of the formulas in the numeric columns

    def opened(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self.cell, self.value, self.formula = attributes, None, None
        elif tag == "f":
            self.formula = attributes
        elif tag == "row":
            number = int(float(attributes.get("r", 0)))
            while self.rows < number - 1:  # empty rows are not saved
                self._finish_row()

    def closed(self, tag: str) -> None:
        if tag == "c" and (self.value or self.formula is not None or "r" not in self.cell):
            self._put(self._column(), self._value())
        elif tag == "row":
            self._finish_row()

    def _column(self) -> int:
        letters = self.cell.get("r", "").rstrip("0123456789")
        return column_index_from_string(letters) - 1 if letters else len(self.row)

    def _put(self, column: int, value: Cell) -> None:
        if column == len(self.row):
            self.row.append(value)
        else:
            self.row += [""] * (column + 1 - len(self.row))
            self.row[column] = value

    def _finish_row(self) -> None:
        self.rows += 1
        for column, bottom in self.merged.pop(self.rows, ()):
            self.fills[column] = bottom, self.row[column] if column < len(self.row) else ""
        for column, (bottom, value) in list(self.fills.items()):
            self._put(column, value)
            if bottom <= self.rows:
                del self.fills[column]
        self.cells += len(self.row)
        if self.cells > MAX_CELLS or self.rows > MAX_ROWS:
            raise too_large(self.book.name, f"{MAX_ROWS:,} rows or {MAX_CELLS:,} cells")
        self.finished.append(self.row)
        self.row = []

    def _is_placeholder(self, kind: str) -> bool:
        if not self.value:  # empty text is a result
            return self.value is None or kind != "str" or self.asks_calculation
        return self.asks_calculation and kind != "s" and not self.value.strip("0. ")

    def _value(self) -> Cell:
        kind, text = self.cell.get("t", "n"), self.value
        if self.formula is not None and self._is_placeholder(kind):
            if self.formula.get("t") in ("array", "dataTable") and "ref" in self.formula:
                left, _, right, bottom = range_boundaries(self.formula["ref"])
                self.fills |= dict.fromkeys(range(left - 1, right), (bottom, UNCALCULATED))
            return UNCALCULATED
        if not text:
            return ""
        if self.formula is not None and self._column() in (self.numeric or ()):
            self.results_are_zero.add(text == "0")
        if kind == "n":
            form = self.book.formats.get(self.cell.get("s", "0"))
            return float(text) if form is None else self._shown(float(text), form)
        if kind == "s":
            return self.book.strings[int(text)]
        return str(text in _TRUE) if kind == "b" else _unescaped(text)

    def _shown(self, value: float, form: _Format) -> Cell:
        if form.percent:  # 5 % is stored as 0.05, which a header that says % would scale a second time
            return f"{100 * value:.14e}%"
        if form.date:
            try:
                return str(from_excel(value, self.book.epoch, form.duration)).removesuffix(" 00:00:00")
            except (OverflowError, ValueError):
                return "#VALUE!"
        if self.numeric is None or self._column() in self.numeric:
            return value
        label = format(value, form.padding)  # 007 or 1.10
        return label if float(label) == value and label != clean_text(value) else value
