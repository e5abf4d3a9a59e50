"""What one public call assumed, gathered while it runs for the `notes` of its result."""

import sys
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from .assumptions import collecting, note

Note = str | Callable[[], list[str]]  # a function is asked only if the call returns a result object

gathered: ContextVar[list[Note] | None] = ContextVar("gathered", default=None)


def remark(*notes: Note) -> None:
    """Add to the notes of the innermost public call."""
    if (current := gathered.get()) is not None:
        current.extend(notes)


def worded(notes: list[Note]) -> list[str]:
    texts = (text for note in notes for text in ([note] if isinstance(note, str) else note()))
    return list(dict.fromkeys(texts))


def tell_command(notes: list[Note]) -> None:
    """At the end of a call that a command made itself, its notes join the command's."""
    if collecting() and gathered.get() is None:
        for text in worded(notes):
            note(text)


@contextmanager
def unreported() -> Iterator[None]:
    """For calls that a command makes for its own ends, such as a plot: their notes are not the user's."""
    token = gathered.set([])
    try:
        yield
    finally:
        gathered.reset(token)


def warn_caller(message: str, category: type[Warning]) -> None:
    """Warn at the line of the user's program, however deep in gassol the cause was found."""
    frame: Any = sys._getframe()
    level = 1
    while frame.f_back and str(frame.f_globals.get("__name__")).startswith("gassol_runtime."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
