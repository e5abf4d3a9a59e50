"""Derive, generate, verify. Nothing in the checkout changes until all three have succeeded."""

import argparse
import hashlib
import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from importlib.metadata import version
from pathlib import Path

from ..codegen.emit import shared_files
from ..ledger import unheld
from ..notebooks import notebook_paths
from .compiler import EXTENSION, CompileError, Compiler

Files = dict[str, bytes]  # by path from the project's root

_OUTPUT_FOLDERS = ("generated", "docs/formulas")
_UNHELD = "No check against outside values evaluates these coefficients. Give each model a `module.compare`:"


class BuildError(Exception):
    """A notebook or the verification failed."""


class Builder:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.notebooks = notebook_paths(root / "derivations")

    def on_disk(self) -> Files:
        paths = (path for folder in _OUTPUT_FOLDERS for path in (self.root / folder).rglob("*"))
        return {
            path.relative_to(self.root).as_posix(): path.read_bytes()
            for path in paths
            if path.is_file() and "__pycache__" not in path.parts
        }

    def generate(self, names: Sequence[str], use_cache: bool) -> tuple[Files, dict[str, str]]:
        """What the output folders should hold, and the cache entries that would describe it."""
        existing = self.on_disk()
        kept = set(self.notebooks) - set(names)
        kept |= {name for name in names if use_cache and self._unchanged(name)}
        files = {path: content for path, content in existing.items() if _owner(path) in kept}
        pending = [name for name in names if name not in kept]
        # The longest start first, so that no core waits for one at the end. Their output tells which they are.
        pending.sort(key=lambda name: -len(existing.get(f"generated/gassol_generated/{name}.py", b"")))
        if skipped := len(names) - len(pending):
            print(f"{skipped} unchanged, skipped")
        entries = {}
        pool = ThreadPoolExecutor(min(os.cpu_count() or 1, 8))
        try:
            for count, (name, result) in enumerate(
                zip(pending, pool.map(self._run, pending), strict=True), 1
            ):
                produced, entries[name], seconds = result
                files |= produced
                print(f"[{count}/{len(pending)}] {name} ({seconds:.0f} s)", flush=True)
        finally:
            pool.shutdown(cancel_futures=True)
        return files | _shared_files(files), entries

    def verify(self, files: Files) -> None:
        if lines := unheld([json.loads(content) for path, content in files.items() if "/ledgers/" in path]):
            raise BuildError("\n".join([_UNHELD, *lines]))
        with tempfile.TemporaryDirectory() as scratch:
            _write(Path(scratch), files)
            done = self._python(["-m", "gassol_runtime", "verify"], Path(scratch) / "generated", self.root)
        print(done.stdout, end="")
        if done.returncode:
            raise BuildError(f"verification failed\n{done.stderr}")

    def install(self, files: Files, cache_entries: dict[str, str]) -> None:
        existing = self.on_disk()
        _write(self.root, {path: content for path, content in files.items() if existing.get(path) != content})
        for orphan in existing.keys() - files.keys():
            (self.root / orphan).unlink()
        _write(
            self.root, {f".build-cache/{name}.json": entry.encode() for name, entry in cache_entries.items()}
        )

    def compile_kernels(self) -> None:
        """Bring those of an editable install up to date, and verify them."""
        if not (self.root / EXTENSION).exists():
            return
        try:
            Compiler(self.root).compile(self.root / EXTENSION, keep_objects=True)
        except CompileError as error:
            print(f"The kernels were not compiled, so what has changed runs on NumPy: {error}")
            return
        done = self._python(
            ["-m", "gassol_runtime", "verify"], self.root / "generated", self.root, backend="c"
        )
        if done.returncode:
            (self.root / EXTENSION).unlink()
            raise BuildError(
                f"{done.stdout}{done.stderr}The compiled kernels failed verification, and were removed."
            )
        print("The kernels are compiled and verified.")

    def differences(self, files: Files) -> list[str]:
        existing = self.on_disk()
        return [
            f"{'orphaned' if path not in files else 'missing' if path not in existing else 'stale'}: {path}"
            for path in sorted(existing.keys() | files.keys())
            if existing.get(path) != files.get(path)
        ]

    def _run(self, name: str) -> tuple[Files, str, float]:
        started = time.monotonic()
        with tempfile.TemporaryDirectory() as scratch:
            output = Path(scratch) / "result.json"
            done = self._python(
                ["-m", "gassol_derive.building.run_notebook", name, str(output)], self.root / "derivations"
            )
            if done.returncode:
                raise BuildError(
                    f"{self.notebooks[name].relative_to(self.root)} failed\n{done.stderr[-6000:]}"
                )
            result = json.loads(output.read_text(encoding="utf-8"))
        files = {path: text.encode() for path, text in result["files"].items()}
        hashes = self._hashes(Path(path).relative_to(self.root).as_posix() for path in result["inputs"])
        hashes |= {path: _digest(content) for path, content in files.items()}
        return files, json.dumps({"sympy": version("sympy"), "hashes": hashes}), time.monotonic() - started

    def _unchanged(self, name: str) -> bool:
        try:
            entry = json.loads((self.root / ".build-cache" / f"{name}.json").read_text(encoding="utf-8"))
            return entry["sympy"] == version("sympy") and entry["hashes"] == self._hashes(entry["hashes"])
        except (OSError, ValueError, KeyError):
            return False

    def _hashes(self, paths: Iterable[str]) -> dict[str, str]:
        return {path: _digest((self.root / path).read_bytes()) for path in paths}

    def _python(
        self, arguments: list[str], *search_path: Path, backend: str = "numpy"
    ) -> subprocess.CompletedProcess[str]:
        settings = {
            "PYTHONPATH": os.pathsep.join(map(str, search_path)),
            "PYTHONUTF8": "1",
            "OMP_NUM_THREADS": "1",
            "GASSOL_BACKEND": backend,
        }
        settings["SYMPY_CACHE_SIZE"] = "None"
        # Bytecode goes by a file's size and second, so it can miss a quick edit of one sign.
        command = [sys.executable, "-B", *arguments]
        return subprocess.run(
            command, env=os.environ | settings, cwd=self.root, capture_output=True, encoding="utf-8"
        )


def _owner(path: str) -> str:
    """The notebook that a generated file comes from."""
    return Path(path).stem.removeprefix("gassol_")


def _shared_files(files: Files) -> Files:
    records = {
        _owner(path): json.loads(content) for path, content in sorted(files.items()) if "/records/" in path
    }
    summaries = {
        name: record["module"][0]["summary"] for name, record in records.items() if record["formula"]
    }
    return {path: text.encode() for path, text in shared_files(summaries).items()}


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _write(root: Path, files: Files) -> None:
    """Write every file beside its place first, so that a full disk leaves the old set whole."""
    staged = {root / f"{path}.new": root / path for path in files}
    try:
        for temporary, content in zip(staged, files.values(), strict=True):
            temporary.parent.mkdir(parents=True, exist_ok=True)
            temporary.write_bytes(content)
        for temporary, final in staged.items():
            temporary.replace(final)
    finally:
        for temporary in staged:
            temporary.unlink(missing_ok=True)


def main(root: Path, argv: Sequence[str] | None = None) -> int:
    builder = Builder(root)
    parser = argparse.ArgumentParser(prog="python build.py", description=__doc__)
    parser.add_argument("notebooks", nargs="*", help=f"only these, of: {', '.join(builder.notebooks)}")
    parser.add_argument(
        "--check", action="store_true", help="regenerate elsewhere and compare; change nothing"
    )
    parser.add_argument("--force", action="store_true", help="rebuild unchanged notebooks too")
    options = parser.parse_args(argv)
    names = list(dict.fromkeys(Path(name).stem for name in options.notebooks)) or list(builder.notebooks)
    if unknown := [name for name in names if name not in builder.notebooks]:
        parser.error(f"no notebook {unknown[0]!r}; there are {', '.join(builder.notebooks)}")
    try:
        files, cache_entries = builder.generate(names, use_cache=not (options.check or options.force))
        if options.check:
            differences = builder.differences(files)
            print(
                "\n".join([*differences, "Run: python build.py"])
                if differences
                else "generated/ is up to date"
            )
            return 1 if differences else 0
        builder.verify(files)
    except BuildError as error:
        print(f"{error}\ngenerated/ was left as it was", file=sys.stderr)
        return 1
    builder.install(files, cache_entries)
    try:
        builder.compile_kernels()
    except BuildError as error:
        print(error, file=sys.stderr)
        return 1
    return 0
