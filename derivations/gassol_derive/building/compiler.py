"""Compile the generated kernels into the runtime's extension module.

The wheel's hook loads this file by its path, so it imports only the standard library.
"""

import hashlib
import os
import platform
import shlex
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

EXTENSION = "gassol_runtime/engine/compiled/_kernels.abi3.so"
_CACHE = ".build-cache/kernels"

# Nothing here may let the compiler reorder a sum, or assume that there is no NaN.
_FLAGS = ["-std=gnu11", "-fPIC", "-fvisibility=hidden", "-fno-math-errno", "-fno-trapping-math", "-w"]
# Without the first, GCC calls memset for a loop over three components. The others interleave chains of operations.
_GCC_FLAGS = ["-fno-tree-loop-distribute-patterns", "-fschedule-insns", "-fsched-pressure"]
_AVX2 = ["-mavx2", "-mfma", "-ffp-contract=fast", "-O2"]
PROCESSORS = {  # the widest first. module.c has the test for each
    "avx512": [*_AVX2, "-mavx512f", "-mavx512dq", "-mavx512vl", "-mavx512bw", "-mtune=skylake-avx512"],
    "avx2": _AVX2,
    "baseline": ["-O1"],
}


class CompileError(Exception):
    """There is no compiler, or it failed."""


class _Unit(NamedTuple):
    source: Path
    processor: str  # "" for the code that is the same for all
    flags: Sequence[str]


class Compiler:
    def __init__(self, root: Path) -> None:
        self.root, self.runtime = root, (root / EXTENSION).parent
        self.command = shlex.split(os.environ.get("CC") or "cc")
        if not os.environ.get("CC"):
            self.command = [next(filter(shutil.which, ("cc", "gcc", "clang")), "cc")]
        self.includes = [
            f"-I{self.runtime}",
            f"-I{root / 'generated/kernels'}",
            f"-I{sysconfig.get_path('include')}",
        ]

    def _run(self, *arguments: str | Path) -> str:
        try:
            done = subprocess.run(
                [*self.command, *arguments],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                text=True,
                errors="replace",
            )
        except OSError as error:
            raise CompileError(
                f"the C compiler {self.command[0]!r} cannot be run: {error.strerror}"
            ) from None
        if done.returncode:
            raise CompileError(f"the C compiler {self.command[0]!r} failed. {done.stderr[-2000:]}".strip())
        return done.stdout

    @cached_property
    def version(self) -> str:
        return self._run("--version")

    def processors(self) -> list[str]:
        """Those of GASSOL_PROCESSORS, or else the widest that this machine runs; and one that any machine runs."""
        if named := os.environ.get("GASSOL_PROCESSORS", "").replace(",", " ").lower().split():
            if unknown := set(named) - PROCESSORS.keys():
                raise CompileError(
                    f"GASSOL_PROCESSORS has {min(unknown)!r}. Choose from: {', '.join(PROCESSORS)}"
                )
        elif platform.machine().lower() in ("x86_64", "amd64"):
            macros = self._run("-march=native", "-dM", "-E", "-x", "c", os.devnull)
            for name, flags in PROCESSORS.items():
                if all(
                    f"__{flag[2:].upper()}__" in macros
                    for flag in flags
                    if flag.startswith(("-mavx", "-mfma"))
                ):
                    named = [name]
                    break
        return [name for name in PROCESSORS if name in (*named, "baseline")]

    def _units(self, processors: Sequence[str]) -> list[_Unit]:
        """The longest first, so that no core waits for one at the end. One that needs no kernel leads, to fail early."""
        kernels = sorted((self.root / "generated/kernels").glob("*.c"))
        listed = {
            "MODULES": " ".join(f"X({path.stem})" for path in kernels),
            "PROCESSORS": " ".join(f"X({name})" for name in processors),
        }
        units = [_Unit(path, name, ()) for path in kernels for name in processors]
        units.sort(key=lambda unit: -unit.source.stat().st_size)
        return [
            _Unit(self.runtime / "module.c", "", ["-O2", f"-DPROCESSORS={listed['PROCESSORS']}"]),
            _Unit(self.runtime / "job.c", "", ["-O2"]),
            *units,
            *(
                _Unit(self.runtime / "sweep.c", name, [f"-DMODULES={listed['MODULES']}"])
                for name in processors
            ),
        ]

    def _flags(self, processor: str) -> list[str]:
        if not processor:
            return _FLAGS
        own = [] if "clang" in self.version or processor == "baseline" else _GCC_FLAGS
        return [*_FLAGS, *own, *PROCESSORS[processor], f"-DPROCESSOR={processor}"]

    def compile(self, target: Path, keep_objects: bool) -> None:
        """`target` is replaced in one step, or not at all. Objects that a checkout has kept are used again."""
        if (
            os.name != "posix"
            or sysconfig.get_config_var("Py_GIL_DISABLED")
            or sys.implementation.name != "cpython"
        ):
            raise CompileError("the kernels need a POSIX system, and CPython with its GIL")
        processors, cache = self.processors(), self.root / _CACHE
        headers = [*sorted(self.runtime.glob("*.h")), self.root / "generated/kernels/species.h"]
        shared = self.version.encode() + b"".join(path.read_bytes() for path in headers)

        def name_of(unit: _Unit) -> str:
            settings = repr([*self.command, *self._flags(unit.processor), *unit.flags]).encode()
            return hashlib.sha256(shared + settings + unit.source.read_bytes()).hexdigest()[:32] + ".o"

        units = {name_of(unit): unit for unit in self._units(processors)}
        with tempfile.TemporaryDirectory() as scratch:
            missing = {
                Path(scratch, name): unit for name, unit in units.items() if not (cache / name).is_file()
            }
            self._compile_all(missing, Path(scratch))
            objects = [path if (path := Path(scratch, name)) in missing else cache / name for name in units]
            kind = (
                ["-bundle", "-undefined", "dynamic_lookup"] if sys.platform == "darwin" else ["-shared", "-s"]
            )
            self._run(*kind, "-pthread", "-o", linked := Path(scratch, target.name), *objects, "-lm")
            _install(linked, target)
            if keep_objects:
                with suppress(OSError):
                    for path in missing:
                        _install(path, cache / path.name)
                    for stale in (path for path in cache.iterdir() if path.name not in units):
                        stale.unlink()

    def _compile_all(self, units: dict[Path, _Unit], scratch: Path) -> None:
        def precompile(processor: str) -> None:
            """Reading the processor's intrinsics takes longer than compiling most modules."""
            (header := scratch / f"{processor}.h").write_text('#include "lanes.h"\n')
            self._run(
                *self._flags(processor), *self.includes, "-x", "c-header", header, "-o", f"{header}.gch"
            )

        def compile_one(target: Path, unit: _Unit) -> None:
            header = ["-include", str(scratch / f"{unit.processor}.h")] if unit.processor else []
            self._run(
                *self._flags(unit.processor),
                *unit.flags,
                *self.includes,
                *header,
                "-c",
                unit.source,
                "-o",
                target,
            )

        pool = ThreadPoolExecutor(min(os.cpu_count() or 1, 16))
        try:
            list(pool.map(precompile, {unit.processor for unit in units.values()} - {""}))
            list(pool.map(compile_one, units, units.values()))
        finally:
            pool.shutdown(cancel_futures=True)


def _install(source: Path, target: Path) -> None:
    """A running program keeps the file that it has loaded."""
    target.parent.mkdir(parents=True, exist_ok=True)
    Path(shutil.copy(source, target.with_name(f"{target.name}.{os.getpid()}.new"))).replace(target)


if __name__ == "__main__":
    checkout = Path(__file__).resolve().parents[3]
    try:
        Compiler(checkout).compile(checkout / EXTENSION, keep_objects=True)
    except CompileError as error:
        sys.exit(str(error))
