"""Write a set of generated files without harming any of the user's own."""

from collections.abc import Mapping
from pathlib import Path

from ..errors import DataError
from .atomic import atomic_path, transaction

BANNER = "Generated from"


def read_folder(folder: Path) -> dict[str, bytes]:
    return {
        path.relative_to(folder).as_posix(): path.read_bytes()
        for path in sorted(folder.rglob("*"))
        if path.is_file()
    }


def _is_ours(path: Path) -> bool:
    with path.open("rb") as stream:
        head = stream.read(60)
    return BANNER.encode() in head or (
        path.suffix == ".json" and path.parent.name in ("records", "checks", "sheets")
    )


def write_files(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    paths = {folder / name: content for name, content in files.items()}
    try:
        for path in paths:
            if path.exists() and not _is_ours(path):
                raise DataError(
                    f"{path} exists, and gassol did not write it. Move it, or choose another --out."
                )
        with transaction():
            for path, content in paths.items():
                path.parent.mkdir(parents=True, exist_ok=True)
                with atomic_path(path) as temporary:
                    temporary.write_bytes(content)
    except OSError as error:
        raise DataError(f"Cannot write to {folder}: {error.strerror}.") from None
    return list(paths)
