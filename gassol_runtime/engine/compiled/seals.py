"""A checksum beside a kernel's files in Numba's cache.

Numba runs whatever it finds there, and damaged machine code ends the process or gives wrong numbers.
"""

import hashlib
from contextlib import suppress
from pathlib import Path


class Seal:
    def __init__(self, folder: Path, name: str) -> None:
        self._folder, self._name, self._path = folder, name, folder / f"{name}.sha256"

    def _files(self) -> list[Path]:
        return sorted(self._folder.glob(f"*{self._name}*.nb[ic]"))

    def _digest(self) -> bytes:
        return hashlib.sha256(b"".join(path.read_bytes() for path in self._files())).hexdigest().encode()

    def is_intact(self) -> bool:
        with suppress(OSError):
            return self._path.read_bytes() == self._digest()
        return False

    def discard(self) -> None:
        for path in (*self._files(), self._path):
            path.unlink(missing_ok=True)

    def renew(self) -> None:
        """If two processes do this at once and the wrong one wins, the next one merely compiles again."""
        self._path.write_bytes(self._digest())
