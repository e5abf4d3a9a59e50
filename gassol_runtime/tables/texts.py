"""From the bytes of a text file to rows of cells, in any encoding and with any separator, a chunk at a time."""

import codecs
import csv
import io
import re
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import IO

from ..errors import DataError
from .grids import HEAD_ROWS, MAX_CELLS, MAX_ROWS, Grid, Row, too_large

CHUNK = 2**20  # bytes
MAX_LINE = 2_000_000  # characters; more than a chunk

_SAMPLE = 200_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1252", "cp1253", "cp1251", "cp932", "gbk", "cp949", "mac_roman", "cp850"]
_STRAY = re.compile("[\udc80-\udcff]")  # a byte that is not UTF-8
_STRAY_AS_CP1252 = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
_SEPARATOR_LINE = re.compile(r'"?sep=([,;\t|])"?(?=\n)')
# A unit in brackets or after a slash stays with its name.
_ALIGNED_CELL = re.compile(r'"[^"]*"|\S+(?: ?/ \S+| [(\[][^)\]]{0,40}[)\]])?')


@dataclass(frozen=True)
class Text:
    """A file under one encoding, with every line ending made a line feed."""

    file: IO[bytes]
    codec: str
    note: str = ""
    mixed: bool = False  # bytes that the codec refuses are cp1252

    @property
    def notes(self) -> list[str]:
        return [self.note] if self.note else []

    def raw_chunks(self) -> Iterator[str]:
        self.file.seek(0)
        errors = "surrogateescape" if self.mixed else "strict"
        decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(self.codec)(errors), True)
        yield decoder.decode(self.file.read(CHUNK)).lstrip("\ufeff")
        while chunk := self.file.read(CHUNK):
            yield decoder.decode(chunk)
        yield decoder.decode(b"", True)

    def chunks(self) -> Iterator[str]:
        return (c.translate(_STRAY_AS_CP1252) if self.mixed else c for c in self.raw_chunks())

    def sample(self) -> str:
        sample, chunks = "", self.chunks()
        while len(sample) < _SAMPLE and (chunk := next(chunks, None)) is not None:
            sample += chunk
        return sample[:_SAMPLE]

    def decodes(self) -> bool:
        try:
            b"    ".decode(self.codec, "ignore")  # refuses codecs such as "hex"
            for _ in self.raw_chunks():
                pass
        except (LookupError, ValueError):
            return False
        return True


def decodings(name: str, file: IO[bytes], encoding: str | None) -> Iterator[Text]:
    """Yield the ways to decode a file, the likeliest first."""
    file.seek(0)
    start = file.read(400)
    marked = next((codec for mark, codec in _MARKS if start.startswith(mark)), None)
    if not marked and start.count(0) > len(start) / 3:
        marked = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    if (text := Text(file, encoding or marked or "utf-8")).decodes():
        yield text
    elif encoding or marked:
        raise DataError(f"{name} is not text in the encoding {encoding or marked}.")
    elif declared := re.match(rb"<\?xml[^>]*encoding=[\"']([\w-]+)", start):
        yield from decodings(name, file, declared[1].decode())
    else:
        yield from _guessed_decodings(file)


def _guessed_decodings(file: IO[bytes]) -> Iterator[Text]:
    note = "is not UTF-8 and was read as {}. If names look wrong, give --encoding."
    mixed = Text(file, "utf-8", note.format("UTF-8 mixed with cp1252"), mixed=True)
    if sum(len(re.findall("[\x80-\ud7ff]", c)) - len(_STRAY.findall(c)) for c in mixed.raw_chunks()) >= 0:
        yield mixed
    file.seek(0)
    candidates = _CODE_PAGES
    # Western text has single accented letters, on which statistical detection does worse than the default.
    if words := re.findall(rb"[\x80-\xff]{3,}|(?:[\x81-\x9f][\x40-\xfc]){2,}", file.read(_SAMPLE)):
        from charset_normalizer import from_bytes

        likely = from_bytes(b" ".join(words), cp_isolation=_CODE_PAGES[:6])
        candidates = [match.encoding for match in likely] + _CODE_PAGES
    texts = (Text(file, codec, note.format(codec)) for codec in dict.fromkeys(candidates))
    yield from filter(Text.decodes, texts)


def _lines(chunks: Iterable[str]) -> Iterator[str]:
    rest = ""
    for chunk in chunks:
        # A # inside quotation marks may start a label. The space tells it from that of a comment.
        whole, end, rest = f"\n{rest}{chunk}".replace('\n"#', '\n" #')[1:].rpartition("\n")
        yield from io.StringIO(whole + end)
    if rest:
        yield rest


def _split(lines: Iterable[str], separator: str) -> Iterator[Row]:
    if separator != " ":
        return csv.reader(lines, delimiter=separator, skipinitialspace=True)
    return (
        [line]
        if index and line.startswith("#")
        else [cell.strip('"') for cell in _ALIGNED_CELL.findall(line.removeprefix("# "))]
        for index, line in enumerate(lines)
    )


def _check_size(name: str, text: Text, separator: str) -> None:
    rows = cells = unfinished = 0
    for chunk in text.raw_chunks():
        first, end, _ = chunk.partition("\n")
        if unfinished + len(first) > MAX_LINE:
            raise DataError(f"{name}, row {rows + 1} is longer than {MAX_LINE:,} characters. Is it a table?")
        unfinished = len(chunk) - chunk.rfind("\n") - 1 if end else unfinished + len(chunk)
        rows += chunk.count("\n")
        cells += 0 if separator == " " else chunk.count(separator)
    if rows > MAX_ROWS + HEAD_ROWS:
        raise too_large(name, f"{MAX_ROWS:,} rows")
    if cells > MAX_CELLS:
        raise too_large(name, f"{MAX_CELLS:,} cells")


def _all_rows(name: str, text: Text, separator: str, skip: int, _numeric: Collection[int]) -> Iterator[Row]:
    _check_size(name, text, separator)
    chunks = (chunk if index else chunk[skip:] for index, chunk in enumerate(text.chunks()))
    count = 0
    try:
        for row in _split(_lines(chunks), separator):
            count += 1
            yield row
    except csv.Error:
        raise DataError(
            f"{name}, row {count + 1}: a cell is too long, over {csv.field_size_limit():,} characters. "
            "Look for a quotation mark left open."
        ) from None


def text_grids(name: str, text: Text, sample: str) -> Iterator[Grid]:
    """Yield a grid for each separator that the file may have."""
    stated = _SEPARATOR_LINE.match(sample)
    skip = stated.end() if stated else 0
    for separator in stated[1] if stated else ",;\t| ":
        head: list[Row] = []
        with suppress(csv.Error):  # it is reported if this grid is loaded
            head.extend(islice(_split(_lines([sample[skip:]]), separator), HEAD_ROWS))
        yield Grid(
            head, partial(_all_rows, name, text, separator, skip), separator=separator, notes=text.notes
        )
