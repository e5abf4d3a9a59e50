"""A table for a reader, fitted to the screen with nothing left out.

One that is too wide gives way in steps: its columns move closer, long remarks go under their rows, long names
take several lines, and at last it is continued in blocks that each repeat the key columns.
"""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import chain, islice, zip_longest
from typing import Any

import numpy as np

from ..files.columns import Column, Deferred, formatted, in_parts, row_count
from .screen import PROSE, printable, screen_width, text_width, wrapped

_GAP, _TIGHT_GAP = 3, 2
_SHORT_TEXT = 24  # up to this width, a column of text stays as it is
_PAGE_ROWS = 100  # the blocks of a long table take turns, so that each row is worked out only once
_IN_A_CELL = (*PROSE, (r"(?<=[-,)])(?!\d)", 0.3), (r"(?<=\D)|(?=\D)", 0), (r"", 0))

Row = Sequence[str]


@dataclass(eq=False)
class _Shown:
    """A column on the screen. `place` is that of its cell in a row."""

    place: int
    heading: list[str]
    width: int
    is_text: bool = False
    longest_word: int = 0
    is_plain: bool = True  # its cells fit, and each of their characters takes one column

    def padded(self, cell: str) -> str:
        space = " " * (self.width - text_width(cell))
        return cell + space if self.is_text else space + cell


def _cell(value: Any) -> str:
    if value is None:
        return "-"
    if isinstance(value, bool):
        return "yes" if value else "no"
    return printable(str(value), sys.stdout)


def _cells(column: Column, values: Any) -> list[str]:
    return formatted(values, f"%.{column.digits}g".__mod__, _cell)


def _widest_numbers(values: Any, digits: int) -> Any:
    """A few of the values, with the widest among them. Spelling them all would double the time of printing."""
    if values.dtype != np.float64 or np.ma.isMaskedArray(values) or digits > 10:
        return values
    with np.errstate(all="ignore"):
        exponent = np.floor(np.log10(np.abs(values)))
        scaled = np.abs(values) * 10 ** (digits - 1 - exponent)
        last_digit = np.abs(scaled - 10 * np.round(scaled / 10))
    # Where no zero is dropped from the end, the width follows from the sign and the exponent.
    full = np.isfinite(scaled) & (last_digit > 0.51)
    kind = np.where(np.isfinite(exponent), 2 * exponent + (values < 0), np.inf)
    kinds, first = np.unique(kind[full], return_index=True)
    # One that rounds up to a power of ten is spelled with the next exponent.
    others = ~np.isin(kind, kinds) | (scaled > 10**digits - 1)
    return np.concatenate([values[full][first], values[others]])


def _measured(columns: Sequence[Column]) -> list[_Shown]:
    """Go through the rows once for the widths, so that no more than a part of them is held."""
    lines = 2 if any(column.unit for column in columns) else 1
    headings = [[_cell(text) for text in (column.name, column.unit)[:lines]] for column in columns]
    shown = [_Shown(place, texts, max(map(text_width, texts))) for place, texts in enumerate(headings)]
    for part in in_parts(columns):
        for each, column, values in zip(shown, columns, part, strict=True):
            cells = set(_cells(column, _widest_numbers(values, column.digits)))
            each.is_plain &= "".join(cells).isascii()
            each.width = max(each.width, *map(len if each.is_plain else text_width, cells))
            each.is_text |= values.dtype.kind in "OUT" and any(isinstance(cell, str) for cell in values)
            if each.is_text and each.width > _SHORT_TEXT:
                each.longest_word = max([each.longest_word, *map(text_width, " ".join(cells).split())])
    return shown


def _span(block: Sequence[_Shown], gap: int = _TIGHT_GAP) -> int:
    return sum(each.width + gap for each in block) - gap


def _make_room(shown: list[_Shown], keys: list[_Shown], width: int) -> list[_Shown]:
    """Narrow the long texts as far as is needed. Return the columns that go under the rows."""
    long = [each for each in shown if each.is_text and each.width > _SHORT_TEXT]
    under = []
    for each in sorted(long, key=lambda each: (each in keys, -each.width)):
        if (excess := _span([other for other in shown if other not in under]) - width) <= 0:
            break
        if each in keys:
            least = max(_SHORT_TEXT, min(each.longest_word, width // 2))
            each.width, each.is_plain = max(each.width - excess, least), False
        else:
            under.append(each)
    return [each for each in shown if each in under]


def _filled(columns: list[_Shown], repeated: list[_Shown], width: int) -> list[list[_Shown]]:
    blocks = [columns[:1]]
    for each in columns[1:]:
        if _span([*blocks[-1], each]) > width:
            blocks.append([key for key in repeated if key in chain(*blocks)])
        blocks[-1].append(each)
    return blocks


def _blocks(columns: list[_Shown], repeated: list[_Shown], width: int) -> list[list[_Shown]]:
    """As few as fit, and of like widths."""
    blocks = _filled(columns, repeated, width)
    while len(blocks) > 1 and width > 0 and len(even := _filled(columns, repeated, width - 1)) == len(blocks):
        blocks, width = even, width - 1
    return blocks


def _few(keys: list[_Shown], width: int) -> list[_Shown]:
    """Those that fit in the width, names before numbers."""
    kept = sorted(keys, key=lambda each: not each.is_text)
    while _span(kept) > width:
        kept.pop()
    return [each for each in keys if each in kept]


def _heading(block: list[_Shown], gap: str) -> list[str]:
    texts = zip(*(map(each.padded, each.heading) for each in block), strict=True)
    return [*(gap.join(line).rstrip() for line in texts), _cell("─" * _span(block, len(gap)))]


def _body(block: list[_Shown], under: list[_Shown], page: list[Row], gap: str, width: int) -> list[str]:
    cells = list(zip(*page, strict=True))
    rows = zip(*(cells[each.place] for each in block), strict=True)
    if not under and all(each.is_plain for each in block):
        line = gap.join(f"%{'-' * each.is_text}{each.width}s" for each in block)
        return [(line % row).rstrip() for row in rows]

    @cache
    def in_lines(each: _Shown, cell: str) -> list[str]:
        return [each.padded(line) for line in wrapped(cell, each.width, 2, _IN_A_CELL)]

    lines = []
    for row, whole in zip(rows, page, strict=True):
        for texts in zip_longest(*map(in_lines, block, row)):
            padded = (text or " " * each.width for each, text in zip(block, texts, strict=True))
            lines.append(gap.join(padded).rstrip())
        for each in under:
            if whole[each.place] not in ("", "-"):
                lines += wrapped(f"    {each.heading[0]}: {whole[each.place]}", width, 6)
    return lines


def _pages(columns: Sequence[Column]) -> Iterator[list[Row]]:
    parts = (zip(*map(_cells, columns, part), strict=True) for part in in_parts(columns))
    rows: Iterator[Row] = chain.from_iterable(parts)
    while page := list(islice(rows, _PAGE_ROWS)):
        yield page


def print_fitted(columns: Sequence[Column], keys: int) -> None:
    """Print a table whose first `keys` columns tell its rows apart."""
    shown, width, count = _measured(columns), screen_width(sys.stdout), row_count(columns)
    under = _make_room(shown, shown[:keys], width)
    beside, repeated = [each for each in shown if each not in under], shown[:keys] if count > 1 else []
    if _span(beside) > width and _span(repeated) > width / 2:  # a number for each row then stands in for them
        number = _Shown(len(columns), ["#", ""][: len(shown[0].heading)], len(str(count)))
        columns = [*columns, Column("#", "", Deferred(count, _row_numbers), digits=12)]
        beside, repeated = [number, *beside], [number, *_few(repeated, width // 3)]
    blocks = _blocks(beside, repeated, width)
    gap = " " * (_GAP if all(_span(block, _GAP) <= width for block in blocks) else _TIGHT_GAP)
    headings = [_heading(block, gap) for block in blocks]
    if len(blocks) == 1 or not count:
        print("\n\n".join(map("\n".join, headings)))
    for index, page in enumerate(_pages(columns)):
        lines: list[str] = []
        for block, heading in zip(blocks, headings, strict=True):
            if len(blocks) > 1:
                lines += ["", *heading] if index or lines else heading
            lines += _body(block, under if block is blocks[-1] else [], page, gap, width)
        print("\n".join(lines))


def _row_numbers(rows: slice) -> Any:
    return np.arange(rows.start, rows.stop) + 1.0
