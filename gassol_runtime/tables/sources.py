"""From the bytes of a file to rows of cells: text in any encoding, workbooks and HSPiP's XML."""

import codecs
import csv
import io
import os
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any

from ..errors import DataError
from ..files.outputs import refuse_piped_output
from .cells import Cell

MAX_BYTES = 100_000_000
MAX_ROWS = 2_000_000
MAX_CELLS = 20_000_000
HEAD_ROWS = 200
"""The header is looked for in so many rows."""

Rows = list[list[Any]]

_SAMPLE = 200_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1252", "cp1253", "cp1251", "cp932", "gbk", "cp949", "mac_roman", "cp850"]


@dataclass(frozen=True)
class Grid:
    """One way to see a file as rows: a sheet, or an encoding with a separator."""

    head: Rows
    load: Callable[[], Rows]
    sheet: str = ""
    separator: str = ""
    note: str = ""


def too_large(name: str, what: str) -> DataError:
    return DataError(f"{name} holds more than {what}, the most that is read. Split it into smaller files.")


def read_bytes(path: str) -> bytes:
    """Return the content of a file, or of standard input for "-"."""
    try:
        if path == "-":
            content = sys.stdin.buffer.read(MAX_BYTES + 1)
        else:
            with open(path, "rb") as file:
                content = file.read(MAX_BYTES + 1)
    except (OSError, ValueError) as error:
        raise DataError(f"Cannot read {path}: {getattr(error, 'strerror', None) or error}.") from None
    if len(content) > MAX_BYTES:
        raise too_large(path, f"{MAX_BYTES // 10**6} MB")
    if not os.path.isfile(path):
        refuse_piped_output(content)
    return content


def _decodings(name: str, content: bytes, encoding: str | None) -> Iterator[tuple[str, str]]:
    """Yield (text, note), the likeliest first."""
    marked = next((codec for mark, codec in _MARKS if content.startswith(mark)), None)
    start = content[:400]
    if not marked and start.count(0) > len(start) / 3:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if encoding or marked:
        try:
            yield content.decode(encoding or marked or "").lstrip("\ufeff"), ""
        except (LookupError, UnicodeError):
            raise DataError(f"{name} is not text in the encoding {encoding or marked}.") from None
        return

    text = content.decode("utf-8-sig", "surrogateescape")
    if not re.search("[\udc80-\udcff]", text):
        yield text, ""
        return
    if declared := re.match(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", content):
        yield from _decodings(name, content, declared[1].decode())
        return
    note = "is not UTF-8 and was read as {}. If names look wrong, give --encoding."
    stray = len(re.findall("[\udc80-\udcff]", text))
    if len(re.findall("[\x80-\ud7ff]", text)) >= stray:
        repaired = re.sub(
            "[\udc80-\udcff]", lambda byte: bytes([ord(byte[0]) - 0xDC00]).decode("cp1252", "replace"), text
        )
        yield repaired, note.format("UTF-8 mixed with cp1252")
    candidates = _CODE_PAGES
    # Western text has single accented letters, on which statistical detection does worse than the default.
    if words := re.findall(rb"[\x80-\xff]{3,}|(?:[\x81-\x9f][\x40-\xfc]){2,}", content[:_SAMPLE]):
        from charset_normalizer import from_bytes

        likely = from_bytes(b" ".join(words), cp_isolation=_CODE_PAGES[:6])
        candidates = [match.encoding for match in likely] + _CODE_PAGES
    for codec in dict.fromkeys(candidates):
        try:
            yield content.decode(codec), note.format(codec)
        except UnicodeError:
            continue


def _split(text: str, separator: str) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline=None)
    if separator == " ":
        for line in lines:  # a unit in brackets or after a slash stays with its name
            cells = re.findall(r'"[^"]*"|\S+(?: ?/ \S+| [(\[][^)\]]{0,40}[)\]])?', line.removeprefix("# "))
            yield (
                [line] if line.startswith("#") and lines.tell() > len(line) else [c.strip('"') for c in cells]
            )
    else:
        yield from csv.reader(lines, delimiter=separator, skipinitialspace=True)


def _text_rows(name: str, text: str, separator: str, limit: int | None = None) -> Rows:
    if limit is None and max(text.count("\n"), text.count("\r")) > MAX_ROWS:
        raise too_large(name, f"{MAX_ROWS:,} rows")
    if limit is None and text.count(separator) > MAX_CELLS:
        raise too_large(name, f"{MAX_CELLS:,} cells")
    rows: Rows = []
    try:
        rows.extend(islice(_split(text, separator), limit))
    except csv.Error:
        if limit is None:
            raise DataError(
                f"{name}, row {len(rows) + 1}: a cell is too long. Look for a quotation mark left open."
            ) from None
    return rows


def _xml_rows(name: str, text: str) -> Rows:
    """Read HSPiP's .hsdx: one element a row, one child a cell."""
    from xml.etree import ElementTree

    if "<!DOCTYPE" in text.upper():
        raise DataError(f"{name} is a web page or has a DOCTYPE. Save the table as CSV, xlsx or .hsdx.")
    try:
        root = ElementTree.fromstring(text.lstrip())
    except ElementTree.ParseError as error:
        raise DataError(f"{name} is not well-formed XML: {error}.") from None
    records = [
        {cell.tag.rpartition("}")[2]: "".join(cell.itertext()) for cell in element}
        for element in root
        if not element.tag.endswith("}schema")
    ]
    tags = list(dict.fromkeys(tag for record in records for tag in record))
    if len(tags) * len(records) > MAX_CELLS:
        raise too_large(name, f"{MAX_CELLS:,} cells")
    header = [re.sub("_x(00[0-9A-F]{2})_", lambda code: chr(int(code[1], 16)), tag) for tag in tags]
    return [header, *([record.get(tag, "") for tag in tags] for record in records)]


def _workbook_cell(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else str(value).removesuffix(" 00:00:00")
    # 5 % is stored as 0.05, which a header that says % would scale a second time.
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return f"{100 * value:.14e}%"
    return float(value)


def _sheet_rows(name: str, sheet: Any, limit: int | None = None) -> Rows:
    from openpyxl.utils import range_boundaries

    rows: Rows = []
    cells = 0
    try:
        sheet.reset_dimensions()  # some programs write a wrong extent
        for row in islice(sheet.iter_rows(), limit):
            rows.append([_workbook_cell(cell) for cell in row])
            cells += len(row)
            if cells > MAX_CELLS or len(rows) > MAX_ROWS:
                raise too_large(name, f"{MAX_ROWS:,} rows or {MAX_CELLS:,} cells")
        if limit is not None:
            return rows
        # openpyxl's streaming mode reports neither merged cells nor formulas that were never calculated.
        with sheet._get_source() as source:
            xml = source.read()
        marks = [
            (ref, "=formula without a saved value")
            for ref in re.findall(rb'<c r="(\w+)"(?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?!<v>[^<])', xml)
        ]
        for ref, mark in marks + [(ref, "") for ref in re.findall(rb'mergeCell ref="([\w:]+)"', xml)]:
            left, top, _, bottom = range_boundaries(ref.decode())
            value = mark or (rows[top - 1][left - 1 : left] or [""])[0] if top <= len(rows) else ""
            for merged in rows[top - 1 : bottom]:
                merged.extend([""] * (left - len(merged)))
                merged[left - 1] = value
    except DataError:
        raise
    except Exception as error:  # openpyxl lets the errors of zipfile, zlib and the XML parser through
        raise DataError(f"{name}: the sheet {sheet.title!r} is damaged ({error}).") from None
    return rows


def _workbook_grids(name: str, content: bytes, wanted: str | None) -> list[Grid]:
    import zipfile

    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked <= MAX_BYTES:
            sheets = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets
    except Exception:  # as above
        raise DataError(f"{name} is damaged or no xlsx workbook. Save it as xlsx or CSV.") from None
    if unpacked > MAX_BYTES:
        raise too_large(name, f"{MAX_BYTES // 10**6} MB when unpacked")
    if wanted is None:
        chosen = [sheet for sheet in sheets if sheet.sheet_state == "visible"]
    else:
        chosen = [sheet for sheet in sheets if sheet.title.strip().casefold() == wanted.strip().casefold()]
    if not chosen:
        raise DataError(f"{name} has no sheet {wanted!r}. It has: {', '.join(s.title for s in sheets)}.")
    return [
        Grid(_sheet_rows(name, sheet, HEAD_ROWS), partial(_sheet_rows, name, sheet), sheet=sheet.title)
        for sheet in chosen
    ]


def grids(name: str, content: bytes, sheet: str | None, encoding: str | None) -> Iterator[Grid]:
    """Yield the ways to see a file as rows. The content decides the format, not the file's suffix."""
    if content.startswith(b"PK\x03\x04"):
        yield from _workbook_grids(name, content, sheet)
        return
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise DataError(f"{name} is an old .xls workbook or has a password. Save it as plain xlsx or CSV.")
    if content.startswith((b"%PDF", b"\x1f\x8b", b"\x89PNG", b"\xff\xd8\xff")):
        raise DataError(f"{name} is a PDF, a picture or an archive. Give a CSV, xlsx, .hsd or .hsdx file.")
    if sheet is not None:
        raise DataError(f"{name} is no workbook, so it has no sheet {sheet!r}. Leave out --sheet.")
    for text, note in _decodings(name, content, encoding):
        if re.match(r"\s*<(?:[?!]|[\w:]+[^>]*>\s*<)", text[:_SAMPLE]):
            rows = _xml_rows(name, text)
            yield Grid(rows[:HEAD_ROWS], rows.copy, note=note)
            return
        if stated := re.match(r'"?sep=([,;\t|])"?(?=[\r\n])', text):
            text = text[stated.end() :]
        for separator in stated[1] if stated else ",;\t| ":
            head = _text_rows(name, text[:_SAMPLE], separator, HEAD_ROWS)
            yield Grid(head, partial(_text_rows, name, text, separator), separator=separator, note=note)
