"""Open a file, and let its content decide how it is read: as text, as a workbook or as HSPiP's XML."""

import os
import re
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from tempfile import SpooledTemporaryFile
from typing import IO

from ..errors import DataError
from ..files.outputs import refuse_piped_output
from . import foreign
from .grids import HEAD_ROWS, MAX_CELLS, Grid, Row, too_large
from .texts import CHUNK, decodings, text_grids

MAX_BYTES = 500_000_000
MAX_XML_BYTES = 100_000_000  # it is parsed whole


def _size(file: IO[bytes]) -> int:
    return file.seek(0, os.SEEK_END)


@contextmanager
def opened(name: str) -> Iterator[IO[bytes]]:
    """Yield a file that can be read more than once. "-" is standard input."""
    try:
        with ExitStack() as stack:
            try:
                file: IO[bytes] = sys.stdin.buffer if name == "-" else stack.enter_context(open(name, "rb"))
            except (ValueError, AttributeError) as error:  # a NUL in the name, or no standard input
                raise OSError(str(error)) from None
            if piped := name == "-" or not os.path.isfile(name):
                pipe, file = file, stack.enter_context(SpooledTemporaryFile(CHUNK))
                while file.tell() <= MAX_BYTES and (chunk := pipe.read(CHUNK)):
                    file.write(chunk)
            if _size(file) > MAX_BYTES:
                raise too_large(name, f"{MAX_BYTES // 10**6} MB")
            if piped:
                refuse_piped_output(file)
            yield file
    except OSError as error:
        raise DataError(f"Cannot read {name}: {error.strerror or error}.") from None


def _xml_rows(name: str, text: str) -> list[Row]:
    """Read HSPiP's .hsdx: one element a row, one child a cell."""
    from xml.etree import ElementTree

    if "<!DOCTYPE" in text.upper():
        raise DataError(f"{name} is XML with a DOCTYPE. Save the table as CSV, xlsx or .hsdx.")
    try:
        root = ElementTree.fromstring(text.lstrip())
    except (ElementTree.ParseError, ValueError) as error:
        raise DataError(f"{name} is not well-formed XML: {error}.") from None
    foreign.refuse_xml(name, root)
    records = [
        {cell.tag.rpartition("}")[2]: "".join(cell.itertext()) for cell in element}
        for element in root
        if not element.tag.endswith("}schema")
    ]
    tags = list(dict.fromkeys(tag for record in records for tag in record))
    if not tags:
        raise DataError(f"{name} is XML that holds no table of elements, as .hsdx does. {foreign.NEEDED}")
    if len(tags) * len(records) > MAX_CELLS:
        raise too_large(name, f"{MAX_CELLS:,} cells")
    header = [re.sub("_x(00[0-9A-F]{2})_", lambda code: chr(int(code[1], 16)), tag) for tag in tags]
    return [header, *([record.get(tag, "") for tag in tags] for record in records)]


def _sheets(name: str, file: IO[bytes], sheet: str | None) -> list[Grid]:
    from zipfile import ZipFile

    from .workbook_reader import Workbook, undamaged

    with undamaged(f"{name} is damaged or no xlsx workbook. Save it as xlsx or CSV."):
        archive = ZipFile(file)
        if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
            raise too_large(name, f"{MAX_BYTES // 10**6} MB when unpacked")
        foreign.refuse_archive(name, archive.namelist())
        book = Workbook(name, archive)
    return book.grids(sheet)


def grids(name: str, file: IO[bytes], sheet: str | None, encoding: str | None) -> Iterator[Grid]:
    """Yield the ways to see a file as rows. The content decides the format, not the file's suffix."""
    file.seek(0)
    start = file.read(512)
    if start.startswith(b"PK\x03\x04"):
        yield from _sheets(name, file, sheet)
        return
    foreign.refuse_binary(name, start)
    if sheet is not None:
        raise DataError(f"{name} is no workbook, so it has no sheet {sheet!r}. Leave out --sheet.")
    for text in decodings(name, file, encoding):
        sample = text.sample()
        foreign.refuse_text(name, sample)
        if re.match(r"\s*<(?:[?!]|[\w:]+[^>]*>\s*<)", sample):
            if _size(file) > MAX_XML_BYTES:
                raise too_large(name, f"{MAX_XML_BYTES // 10**6} MB of XML")
            rows = _xml_rows(name, "".join(text.chunks()))
            yield Grid(rows[:HEAD_ROWS], lambda _: rows, notes=text.notes)  # noqa: B023
            return
        yield from text_grids(name, text, sample)
