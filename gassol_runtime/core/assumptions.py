"""What a command had to assume, gathered where it is decided so that it reaches every form of the result."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass


@dataclass
class _Note:
    shown: bool
    explains_errors: bool


_notes: ContextVar[dict[str, _Note] | None] = ContextVar("notes", default=None)


@contextmanager
def collected() -> Iterator[None]:
    """Gather the notes of a block, apart from any gathered outside it."""
    token = _notes.set({})
    try:
        yield
    finally:
        _notes.reset(token)


def collecting() -> bool:
    return _notes.get() is not None


def note(text: str, *, shown: bool = False, explains_errors: bool = False) -> None:
    """Record an assumption. Outside a command nobody is collecting, and this does nothing."""
    if (notes := _notes.get()) is not None:
        notes.setdefault(text, _Note(shown, explains_errors)).shown |= shown


def with_assumptions(notes: Sequence[str] = ()) -> list[str]:
    """A result's own notes and then all the others, for a file or for JSON."""
    return [*notes, *(text for text in _notes.get() or () if text not in notes)]


def to_show(notes: Sequence[str] = ()) -> list[str]:
    """A result's own notes and then those that the screen has not had. They now count as shown."""
    gathered = _notes.get() or {}
    fresh = [text for text, entry in gathered.items() if not entry.shown and text not in notes]
    for entry in gathered.values():
        entry.shown = True
    return [*notes, *fresh]


def explanations() -> list[str]:
    """The notes that may be why a command failed, such as how a comma was read."""
    return [text for text, entry in (_notes.get() or {}).items() if entry.explains_errors and not entry.shown]
