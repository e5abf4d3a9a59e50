"""What one public call assumed, gathered while it runs for the `notes` of its result."""

import sys
import warnings
from collections.abc import Callable
from contextvars import ContextVar
from typing import Any

Note = str | Callable[[], list[str]]  # a function is asked only if the call returns a result object

gathered: ContextVar[list[Note] | None] = ContextVar("gathered", default=None)


def remark(*notes: Note) -> None:
    """Add to the notes of the innermost public call."""
    if (current := gathered.get()) is not None:
        current.extend(notes)


def worded(notes: list[Note]) -> list[str]:
    texts = (text for note in notes for text in ([note] if isinstance(note, str) else note()))
    return list(dict.fromkeys(texts))


def warn_caller(message: str, category: type[Warning]) -> None:
    """Warn at the line of the user's program, however deep in gassol the cause was found."""
    frame: Any = sys._getframe()
    level = 1
    while frame.f_back and str(frame.f_globals.get("__name__")).startswith("gassol_runtime."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
