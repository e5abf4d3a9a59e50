"""Check the names of outputs before any work: their formats, and that none would replace an input."""

import os
import re
import stat
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from ..errors import DataError
from .atomic import require_writable, transaction

_outputs: ContextVar[Sequence[Path]] = ContextVar("outputs", default=())


@dataclass(frozen=True)
class OutputKind:
    """What a file is to hold. With a `mark` any name will do, and that pattern knows an old file of the kind."""

    what: str
    suffixes: str  # the usual ones
    rare_suffixes: str = ""
    mark: bytes = b""

    def check(self, path: str | os.PathLike[str]) -> None:
        usual, file = self.suffixes.split(), Path(path)
        if file.suffix.lower() not in usual + self.rare_suffixes.split():
            ending = f"End its name in {' or '.join(filter(None, [', '.join(usual[:-1]), usual[-1]]))}."
            if not self.mark:
                raise DataError(f"Cannot tell the format of {path}, {self.what}. {ending}")
            if (start := _start(file)).strip() and not re.search(self.mark, start):
                raise DataError(f"{path} exists, and {self.what} would replace other content. {ending}")
        require_writable(path)


class Folder(OutputKind):
    """It is made if need be, and `write_files` checks what is in it."""

    def check(self, path: str | os.PathLike[str]) -> None:
        nearest = next(place for place in (Path(path), *Path(path).parents) if os.path.lexists(place))
        if nearest.is_dir():
            require_writable(nearest / ".gassol")
        elif nearest != Path(path) or nearest.suffix.lower() not in self.suffixes.split():
            raise DataError(f"Cannot write to {path}: {nearest} is no folder.")


TABLE = OutputKind("a table", ".csv .tsv .xlsx", ".txt")
PICTURE = OutputKind(
    "a picture", ".png .svg .pdf", ".avif .eps .gif .jpeg .jpg .pgf .ps .raw .rgba .svgz .tif .tiff .webp"
)
REPORT = OutputKind("the report", ".html", ".htm", mark=rb"(?i)\A\s*<!doctype html")
SAVED_FIT = OutputKind("a fit in TOML", ".toml")
FOLDER = Folder("generated files", "")
FOLDER_OR_WORKBOOK = Folder("exported files", ".xlsx")


def _start(path: Path) -> bytes:
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                return stream.read(4096)
    return b""


def _being_read(output: Path) -> DataError:
    return DataError(f"{output} is the file being read. Save the result under another name.")


def _standard_stream(stream: object) -> list[os.stat_result]:
    """The file that the shell has put there, as with < raw.csv."""
    with suppress(OSError, ValueError, AttributeError):
        if stat.S_ISREG((status := os.fstat(stream.fileno())).st_mode):  # type: ignore[attr-defined]
            return [status]
    return []


def refuse_replacing(inputs: Iterable[str | os.PathLike[str]], outputs: Iterable[Path]) -> None:
    """Stop if an output is an input, under any name."""
    read = _standard_stream(sys.stdin)
    for name in inputs:
        with suppress(OSError, ValueError):  # most arguments name no file
            read.append(os.stat(name))
    for output in outputs:
        if output.is_file() and any(os.path.samestat(output.stat(), status) for status in read):
            raise _being_read(output)


def refuse_piped_output(piped: IO[bytes]) -> None:
    """A pipe has no name, so `cat raw.csv | gassol fit - --out raw.csv` is known by its content."""
    for output in _outputs.get():
        if output.is_file() and output.stat().st_size == piped.seek(0, os.SEEK_END) > 0:
            piped.seek(0)
            with output.open("rb") as old:
                if all(chunk == piped.read(len(chunk)) for chunk in iter(lambda: old.read(2**20), b"")):
                    raise _being_read(output)


@contextmanager
def writing(outputs: Sequence[tuple[Path, OutputKind]], inputs: Iterable[str | Path]) -> Iterator[None]:
    """Check every output, and replace them all when the block succeeds."""
    paths = [path for path, _ in outputs]
    refuse_replacing(inputs, paths)
    places: set[str] = set()
    for path, kind in outputs:
        kind.check(path)
        # Without regard to case, as on Windows and macOS.
        if (place := os.path.realpath(path).casefold()) in places:
            raise DataError(f"{path} is named for two outputs. Give each a name of its own.")
        places.add(place)
    token = _outputs.set(paths)
    try:
        with transaction():
            yield
    finally:
        _outputs.reset(token)
