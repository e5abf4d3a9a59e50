"""The number or the text in one cell, however it was typed."""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ..core.units import plain_text

Cell = str | float

UNCALCULATED = "=formula without a saved value"

_LONGEST_NUMBER = 400
_MISSING = {"", "-", "--", "---", "—", "?", "na", "n/a", "n.a.", "#n/a", "nan", "nd", "n.d.", "null", "none"}
_INVISIBLE = re.compile(r"\x1b\[[\d;]*m|[\x00-\x08\x0e-\x1f\x7f-\x9f\u200b\u200e\u200f\ufeff\ufffe\uffff]")
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>[1-9]\d{0,2}(?:[ '’]\d{3})+(?:[.,]\d+)?|[\d.,]*\d[.,]?)"
    r"(?:\(\d+\))?"  # 1.23(4)
    r"(?:[eEdD](?P<exponent>[-+]?\d+)| ?[x×*·] ?10(?:\^|\*\*|(?=-))(?P<power>[-+]?\d+))?"
    r"(?: ?(?:±|\+/-) ?[\d.,]+)?"
    r" ?(?P<unit>(?:[^\W\d]|[°%]).*)?",
    re.ASCII,
)
# What proves a decimal mark, and what proves none, at a glance. Other shapes take the full pattern.
_PLAIN = re.compile(r"-?(?:\d+|[1-9]\d{0,2}[.,]\d{3}|\d+([.,])\d+(?:[eE][-+]?\d+)?)", re.ASCII)
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}
_UNGROUPED = {".": re.compile(r"\d*\.?\d*"), ",": re.compile(r"\d*,?\d*")}


class Number(NamedTuple):
    """What a cell is worth under each decimal mark that can read it, and the unit typed after it."""

    by_mark: dict[str, float]
    unit: str = ""
    grouped: bool = False


def clean_text(cell: Cell) -> str:
    """Return a cell as one line of text, without invisible characters or a spreadsheet's apostrophe."""
    if not isinstance(cell, str):
        return f"{cell:.15g}"
    if cell.isalnum() and cell.isascii():
        return cell
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).split())
    return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text


def is_missing(cell: Cell) -> bool:
    """Tell whether a cell is empty or holds one of the usual marks for no value."""
    return isinstance(cell, str) and plain_text(clean_text(cell)).casefold() in _MISSING


def read_number(cell: Cell) -> Number | None:
    """Return the readings of a cell, or None if it is no number.

    >>> read_number("1,234").by_mark
    {'.': 1234.0, ',': 1.234}
    """
    if not isinstance(cell, str):
        return Number({".": cell, ",": cell})
    match = _NUMBER.fullmatch(plain_text(clean_text(cell))) if len(cell) < _LONGEST_NUMBER else None
    if not match:
        return None
    digits = re.sub("[ '’]", "", match["digits"])
    exponent = match["exponent"] or match["power"]
    by_mark = {}
    for mark, other in (".,", ",."):
        if _UNGROUPED[mark].fullmatch(digits) or (exponent is None and _GROUPED[mark].fullmatch(digits)):
            plain = digits.replace(other, "").replace(mark, ".")
            by_mark[mark] = float(f"{match['sign']}{plain}e{exponent or 0}")
    grouped = digits.count(".") + digits.count(",") > 1
    return Number(by_mark, match["unit"] or "", grouped) if by_mark else None


def is_number(cell: Cell) -> bool:
    """Tell whether a cell holds a number and no unit."""
    number = read_number(cell)
    return number is not None and not number.unit


def thousands_point(cells: Iterable[Cell]) -> str | None:
    """Return a cell like 32.000, which is how half the world writes 32000, unless another proves a decimal point.

    >>> thousands_point(["950", "32.000"]), thousands_point(["32.000", "1.5"])
    ('32.000', None)
    """
    first = None
    for cell in cells:
        if isinstance(cell, str) and "." in cell and not is_missing(cell):
            if not re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", cell.strip()):
                return None
            first = first or cell.strip()
    return first


def plain_numbers(cells: list[Cell], marks: Mapping[str, str]) -> list[float] | None:
    """Return what `read_number` would, many times faster, if every cell is empty or a number as programs write it.

    >>> plain_numbers(["1,5", 2.0, ""], {",": ","}), plain_numbers(["1.234"], {",": ","})
    ([1.5, 2.0, nan], None)
    """
    texts = [cell for cell in cells if isinstance(cell, str)]
    joined = "".join(texts)
    present = [mark for mark in ".," if mark in joined]
    if re.search(r"[^0-9.,eE+\- ]", joined) or any(marks.get(mark) != mark for mark in present):
        return None
    if max(map(len, texts), default=0) >= _LONGEST_NUMBER:
        return None
    if "," in present:
        cells = [cell.replace(",", ".") if isinstance(cell, str) else cell for cell in cells]
    try:
        return [math.nan if cell == "" else float(cell) for cell in cells]
    except ValueError:
        return None


def decimal_marks(cells: Iterable[Cell], separator: str) -> dict[str, str]:
    """Return the decimal mark under which to read 1.234 (key ".") and 1,234 (key ","), where that is certain.

    A mark counts as a thousands separator only on proof, since a file may have been typed in both styles.
    """
    proved, grouped = set(), False
    for cell in cells:
        if not isinstance(cell, str):
            continue
        if plain := _PLAIN.fullmatch(cell):
            if plain[1]:
                proved.add(plain[1])
        elif (number := read_number(cell)) and len(number.by_mark) == 1:
            proved.update(number.by_mark)
            grouped |= number.grouped
    if not proved:
        return {".": "."}
    if len(proved) == 2:
        return {}
    (mark,) = proved
    if grouped or (mark, separator) == (".", ","):
        return {".": mark, ",": mark}
    return {mark: mark}
