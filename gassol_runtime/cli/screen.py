"""Text for a reader: how wide it may be, where its lines break, and which characters can be shown."""

import os
import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import TextIO

WIDTH = 100  # of a pipe or a file

_SENTENCE_END = r"(?:(?<=[a-z]{4}\.)|(?<=[\d)%K]\.)|(?<= [a-z]{2}\.)) (?=[A-Z])"  # and not in J. Phys. Chem.
# Where a line may break, best first: what the break replaces, and the share of the line that must be full.
Breaks = Sequence[tuple[str, float]]
PROSE: Breaks = (
    (_SENTENCE_END, 0.3),  # so that a search finds the sentence's phrases
    (r"(?<=[,;:]) ", 0.6),
    (r"(?<!\d) ", 0.6),  # a number keeps its unit
    (r" ", 0),
    (r"(?<=,)(?=\w+=)", 0),  # within Na=1,Cl=1
)
FORMULA: Breaks = (
    (r" (?=[-+] )", 0.3),
    (r"(?<=[^*\s])(?=[*/][^*])", 0.5),
    (r" ", 0),
    (r"(?<=[^*\s])(?=[*/][^*])", 0),
)

_ASCII = {
    "°": "deg",
    "δ": "delta_",
    "Δ": "Delta ",
    "σ": "sigma",
    "ρ": "rho",
    "φ": "phi",
    "±": "+/-",
    "²": "2",
    "─": "-",
}
_TIE = "\0"  # stands for a space at which no line breaks
_names: ContextVar[Sequence[str]] = ContextVar("names", default=())


def screen_width(stream: TextIO) -> int:
    """COLUMNS if that is set, else the terminal's width."""
    with suppress(KeyError, ValueError):
        if (columns := int(os.environ["COLUMNS"])) > 0:
            return columns
    with suppress(OSError, ValueError):
        return os.get_terminal_size(stream.fileno()).columns or WIDTH
    return WIDTH


def text_width(text: str) -> int:
    """In columns of a terminal, where some characters take two and some none."""
    if text.isascii():
        return len(text)
    from rich.cells import cell_len

    return cell_len(text.replace(_TIE, " "))


def printable(text: str, stream: TextIO) -> str:
    """Return text without control characters, in what the stream can encode."""
    text = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)
    if text.isascii():
        return text
    encoding = stream.encoding or "utf-8"
    spelled = "".join(c if c.encode(encoding, "ignore") else _ASCII.get(c, c) for c in text)
    return spelled.encode(encoding, "backslashreplace").decode(encoding)


@contextmanager
def keeping_whole(arguments: Iterable[str]) -> Iterator[None]:
    """No line breaks at a space in what was typed, so that a path can be copied from a message."""
    values = (re.sub(r"^--[\w-]+=", "", argument) for argument in arguments)
    paths = (value for value in values if "=" not in value or re.search(r"\.[a-z]+$", value))  # not Na=1 Cl=1
    names = (name.strip() for path in paths for name in re.split(r"[/\\]", path))
    token = _names.set([name for name in names if " " in name])
    try:
        yield
    finally:
        _names.reset(token)


def _brackets_open(text: str) -> int:
    return text.count("(") - text.count(")")


def _break(line: str, width: int, breaks: Breaks) -> tuple[int, int] | None:
    """The span of the best break within the width; after a word that is too long, of the first beyond it."""
    start, room = len(line) - len(line.lstrip()) + 1, width
    while text_width(line[:room]) > width:
        room -= 1
    for pattern, full in breaks:
        found = re.compile(pattern).finditer(line, max(start, int(full * room)), room + 40)
        if spans := [match.span() for match in found if match.start() <= room]:
            return min(reversed(spans), key=lambda span: _brackets_open(line[: span[0]]))
    beyond = (re.compile(pattern).search(line, max(start, room)) for pattern, _ in breaks)
    return min((match.span() for match in beyond if match), default=None)


def wrapped(text: str, width: int, indent: int = 2, breaks: Breaks = PROSE) -> list[str]:
    """Return lines that fit, the later ones indented. No word or number is split.

    >>> wrapped("It boils. Give another pressure.", 26)
    ['It boils.', '  Give another pressure.']
    """
    for name in _names.get():
        text = text.replace(name, name.replace(" ", _TIE))
    lines, text = [], text.rstrip()
    while text_width(text) > width and (span := _break(text, width, breaks)):
        lines.append(text[: span[0]].rstrip())
        text = " " * indent + text[span[1] :].lstrip()
    return [line.replace(_TIE, " ") for line in (*lines, text)]


def print_text(text: str, *, stderr: bool = False, whole: bool = False) -> None:
    """Print a message: no markup, and no failure on a console that lacks a character.

    It stays on one line if it is to be copied `whole`, and on a standard error that a program reads.
    """
    stream = sys.stderr if stderr else sys.stdout
    text = printable(text, stream)
    if not whole and (not stderr or stream.isatty()):
        text = "\n".join(wrapped(text, screen_width(stream)))
    print(text, file=stream)
