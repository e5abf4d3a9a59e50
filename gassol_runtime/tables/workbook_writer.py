"""Save columns as an xlsx workbook, some rows at a time.

openpyxl rounds a number to 16 digits, so that it does not read back, and takes ten times as long.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import DataError
from ..files.columns import Column, Deferred, Track, formatted, in_parts, row_count

SHEET_ROWS = 1_048_575  # below the header
SHEET_COLUMNS = 16_384
CELL_TEXT = 32_767  # characters, counted as in UTF-16

_ZIP64_CELLS = 25_000_000  # the sheet may then pass 2 GB; older programs read only the plain zip format
_DECIMALS = range(14)  # style n + 1 shows n decimals
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9]\d*)(?:\.(\d+))?", re.ASCII)
_NOT_XML = re.compile(
    r"[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}[_\x00-\x08\x0b-\x1f\ufffe\uffff])"
)

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_FROZEN_HEADER = (
    '<sheetViews><sheetView workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
)


def _too_long(cell: Any) -> bool:
    return (
        isinstance(cell, str)
        and len(cell) > CELL_TEXT // 2
        and len(cell.encode("utf-16-le", "replace")) > 2 * CELL_TEXT
    )


def require_fit(columns: Sequence[Column]) -> None:
    """Refuse what a sheet cannot hold. Values that have yet to be calculated are not asked for."""
    for what, limit, count in (
        ("rows", SHEET_ROWS, row_count(columns)),
        ("columns", SHEET_COLUMNS, len(columns)),
    ):
        if count > limit:
            raise DataError(f"A sheet holds {limit:,} {what}, and there are {count:,}. Save as .csv.")
    for column in columns:
        known = not isinstance(column.values, Deferred) or column.values.given
        parts = (
            values.tolist()
            for (values,) in (in_parts([column]) if known else ())
            if values.dtype.kind in "OUT"
        )
        for row, cell in enumerate(chain([column.header], chain.from_iterable(parts)), 1):
            if _too_long(cell):
                raise DataError(
                    f"A sheet's cell holds {CELL_TEXT:,} characters, and the text under {column.header[:40]!r} "
                    f"for its row {row} has more. Save as .csv."
                )


def _text(text: str) -> str:
    """A cell from after its address. It is never a formula."""
    text = _NOT_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    space = ' xml:space="preserve"' if text != text.strip() or "\n" in text else ""
    return f' t="inlineStr"><is><t{space}>{text}</t></is></c>'


def _cell(value: Any) -> str:
    if value is None or value == "":
        return "/>"
    if isinstance(value, int):
        return f' t="b"><v>{value:d}</v></c>' if isinstance(value, bool) else f"><v>{value}</v></c>"
    text = str(value)
    if len(text) <= 15 and (number := _PLAIN_NUMBER.fullmatch(text)):  # looks the same as a number
        return f' s="{len(number[1] or "") + 1}"><v>{text}</v></c>'
    return _text(text)


def _letters(index: int) -> str:
    """
    >>> _letters(0), _letters(26), _letters(16_383)
    ('A', 'AA', 'XFD')
    """
    return (_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _sheet(rows: Iterable[Sequence[str]], height: int, width: int, settings: str = "") -> Iterator[str]:
    extent = f"A1:{_letters(max(width, 1) - 1)}{height}"
    yield f'<worksheet {_MAIN}><dimension ref="{extent}"/>{settings}<sheetData>'
    line = "".join(['<row r="#">', *(f'<c r="{_letters(index)}#"%s' for index in range(width)), "</row>"])
    lines = (line.replace("#", str(number)) % tuple(row) for number, row in enumerate(rows, 1))
    while some := "".join(islice(lines, 1000)):
        yield some
    yield "</sheetData></worksheet>"


def _results(columns: Sequence[Column], track: Track) -> Iterator[str]:
    widths = "".join(
        f'<col min="{index}" max="{index}" width="{np.clip(len(column.header) + 2, 13, 40)}" customWidth="1"/>'
        for index, column in enumerate(columns, 1)
    )
    parts = (
        zip(*(formatted(values, "><v>%r</v></c>".__mod__, _cell) for values in part), strict=True)
        for part in in_parts(columns)
    )
    rows = chain([[_cell(column.header) for column in columns]], track(chain.from_iterable(parts)))
    return _sheet(
        rows, row_count(columns) + 1, len(columns), _FROZEN_HEADER + f"<cols>{widths}</cols>" * bool(columns)
    )


def _notes(notes: Sequence[str]) -> Iterator[str]:
    step = CELL_TEXT // 2  # a longer note goes on in the next row
    rows = [[_text(note[start : start + step])] for note in notes for start in range(0, len(note) or 1, step)]
    return _sheet(rows, len(rows), 1)


def _links(targets: dict[str, str]) -> str:
    links = "".join(
        f'<Relationship Id="rId{index}" Type="{_LINKS}/{kind}" Target="{target}"/>'
        for index, (target, kind) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{links}</Relationships>'


def _styles() -> str:
    formats = "".join(f'<numFmt numFmtId="{164 + n}" formatCode="{0:.{n}f}"/>' for n in _DECIMALS)
    style = '<xf numFmtId="{}" fontId="0" fillId="0" borderId="0"{}/>'.format
    styles = "".join(style(164 + n, ' xfId="0" applyNumberFormat="1"') for n in _DECIMALS)
    return (
        f'<styleSheet {_MAIN}><numFmts count="{len(_DECIMALS)}">{formats}</numFmts>'
        '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2">'
        '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
        '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
        f'<cellStyleXfs count="1">{style(0, "")}</cellStyleXfs>'
        f'<cellXfs count="{len(_DECIMALS) + 1}">{style(0, "")}{styles}</cellXfs>'
        '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
    )


def _frame(titles: Sequence[str]) -> dict[str, str]:
    """The parts of a workbook that hold no cells, by their paths."""
    inner = {f"worksheets/sheet{n}.xml": "worksheet" for n in range(1, len(titles) + 1)} | {
        "styles.xml": "styles"
    }
    types = "".join(
        f'<Override PartName="/xl/{path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>'
        for path, kind in ({"workbook.xml": "sheet.main"} | inner).items()
    )
    sheets = "".join(
        f'<sheet name="{title}" sheetId="{n}" r:id="rId{n}"/>' for n, title in enumerate(titles, 1)
    )
    return {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
        "_rels/.rels": _links({"xl/workbook.xml": "officeDocument"}),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_LINKS}"><bookViews><workbookView/></bookViews>'
        f"<sheets>{sheets}</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": _links(inner),
        "xl/styles.xml": _styles(),
    }


def write_workbook(path: Path, columns: Sequence[Column], notes: Sequence[str], track: Track) -> None:
    from zipfile import ZIP_DEFLATED, ZipFile

    sheets = {"results": _results(columns, track)} | ({"notes": _notes(notes)} if notes else {})
    large = row_count(columns) * len(columns) > _ZIP64_CELLS
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, xml in _frame(list(sheets)).items():
            archive.writestr(name, _DECLARATION + xml)
        for number, chunks in enumerate(sheets.values(), 1):
            with archive.open(
                f"xl/worksheets/sheet{number}.xml", "w", force_zip64=large and number == 1
            ) as part:
                for chunk in chain([_DECLARATION], chunks):
                    part.write(chunk.encode("utf-8", "backslashreplace"))
