"""Write files so that a failure leaves all the old ones whole."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

from ..errors import DataError


class _Staged(NamedTuple):
    name: str  # as the user gave it
    temporary: Path
    target: Path


_staged: ContextVar[list[_Staged] | None] = ContextVar("staged", default=None)


def _cannot_write(name: object, error: OSError) -> DataError:
    return DataError(
        f"Cannot write {name}: {error.strerror or error}. "
        "Close it if another program has it open, or choose another place."
    )


def _beside(target: Path, suffix: str) -> Path:
    return target.parent / f".gassol-{os.urandom(6).hex()}{suffix}"


def _remove(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def _spare_copy(target: Path) -> Path:
    spare = _beside(target, ".old")
    try:
        os.link(target, spare)
    except OSError:  # FAT and some network drives have no links
        shutil.copy2(target, spare)
    return spare


def _commit(files: list[_Staged]) -> None:
    """Replace every target. If one cannot be replaced, put back those before it."""
    spares: dict[Path, Path] = {}
    done: list[Path] = []
    try:
        for name, temporary, target in files:
            try:
                if target.exists():
                    shutil.copymode(target, temporary)
                    if len(files) > 1 and target not in done:
                        spares[target] = _spare_copy(target)
                os.replace(temporary, target)
            except OSError as error:
                raise _cannot_write(name, error) from error
            done.append(target)
    except BaseException:
        for target in dict.fromkeys(done):
            with suppress(OSError):  # the spare then stays, as the only copy of the old file
                os.replace(spares.pop(target), target) if target in spares else target.unlink()
        raise
    finally:
        for spare in spares.values():
            _remove(spare)


@contextmanager
def transaction() -> Iterator[list[_Staged]]:
    """Hold back all that `atomic_path` writes until the outermost such block succeeds."""
    if (outer := _staged.get()) is not None:
        yield outer
        return
    files: list[_Staged] = []
    token = _staged.set(files)
    try:
        yield files
        _commit(files)
    finally:
        _staged.reset(token)
        for file in files:
            _remove(file.temporary)


def _reserve(path: str | os.PathLike[str]) -> _Staged:
    """Make the temporary file, which proves that the place can be written to."""
    try:
        target = Path(os.path.realpath(path))
        if target.exists() and not target.is_file():
            raise DataError(f"Cannot write {path}: it is a folder or a device. Give the name of a file.")
        if not target.parent.is_dir():
            raise DataError(f"Cannot write {path}: the folder {target.parent} does not exist.")
        if target.exists() and not target.stat().st_mode & 0o222:
            raise DataError(f"Cannot write {path}: it is read-only. Choose another name.")
        temporary = _beside(target, Path(path).suffix)
        temporary.touch(exist_ok=False)
    except OSError as error:
        raise _cannot_write(path, error) from error
    return _Staged(os.fspath(path), temporary, target)


def require_writable(path: str | os.PathLike[str]) -> None:
    _remove(_reserve(path).temporary)


@contextmanager
def atomic_path(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Yield a temporary path, with the same suffix, that replaces `path` when the transaction succeeds.

    A file that is replaced keeps its permissions, and a symbolic link keeps pointing at it.
    """
    with transaction() as files:
        file = _reserve(path)
        try:
            yield file.temporary
        except BaseException as error:
            _remove(file.temporary)
            if isinstance(error, OSError):
                raise _cannot_write(path, error) from error
            raise
        files.append(file)


def write_text(path: str | os.PathLike[str], text: str, encoding: str = "utf-8") -> None:
    """Write text through `atomic_path`, with its line endings as they are."""
    with atomic_path(path) as temporary:
        temporary.write_text(text, encoding=encoding, errors="backslashreplace", newline="")
