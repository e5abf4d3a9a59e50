"""Find the generated formulas, and the records that describe them."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from importlib.util import module_from_spec, spec_from_file_location
from itertools import starmap
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

import gassol_generated

from ..core.values import lazy
from . import backend, kernels
from .scalars import few_points, on_floats, rebuilt

Record = dict[str, Any]
Files = tuple[tuple[str, bytes], ...]  # each one's path within a folder, and its content


def _read(folder: Path, paths: Iterable[Path]) -> Files:
    return tuple((path.relative_to(folder).as_posix(), path.read_bytes()) for path in sorted(paths))


def files_in(folder: Path) -> Files:
    """What a catalog reads, and none of the user's other files."""
    described = [path for part in ("records", "checks", "sheets") for path in folder.glob(f"{part}/*.json")]
    return _read(folder, {*described, *filter(Path.is_file, (folder / f"{p.stem}.py" for p in described))})


class Catalog:
    """A folder of generated modules: gassol's own, or one that `gassol derive` wrote.

    Given `files`, as from `files_in`, it reads nothing from the folder, which may then change or be gone.
    """

    def __init__(self, folder: Path, files: Files | None = None) -> None:
        self.folder, self._files = folder, None if files is None else dict(files)
        self._modules: dict[str, ModuleType] = {}
        self._formulas: dict[tuple[str, str], Formula] = {}

    def read(self, subfolder: str) -> dict[str, list[Record]]:
        """The entries of every JSON file there by their kind, each marked with its module."""
        found: dict[str, list[Record]] = {}
        files = (
            _read(self.folder, self.folder.glob(f"{subfolder}/*.json"))
            if self._files is None
            else self._files.items()
        )
        for path, content in files:
            if path.startswith(f"{subfolder}/"):
                module = {"module": Path(path).stem}
                for kind, entries in json.loads(content).items():
                    found.setdefault(kind, []).extend(module | entry for entry in entries)
        return found

    @lazy
    def _records(self) -> dict[str, list[Record]]:
        return self.read("records")

    def records(self, kind: str) -> list[Record]:
        return self._records.get(kind, [])

    def load(self, name: str) -> ModuleType:
        """A generated file as a module. It goes by path, so two folders may hold the same name."""
        if name not in self._modules:
            spec = spec_from_file_location(name, path := self.folder / f"{name}.py")
            assert spec and spec.loader
            module = module_from_spec(spec)
            if (source := (self._files or {}).get(path.name)) is None:
                spec.loader.exec_module(module)
            else:
                exec(compile(source, path, "exec"), vars(module))
            self._modules[name] = module
        return self._modules[name]

    def formula(self, module: str, name: str) -> "Formula":
        if known := self._formulas.get((module, name)):
            return known
        record = next(r for r in self.records("formula") if (r["module"], r["name"]) == (module, name))
        return self._formulas.setdefault((module, name), Formula(self, record))

    def __reduce__(self) -> str | tuple[Any, ...]:
        """gassol's own is that of the installation which loads the pickle. A user's travels in the pickle."""
        if self is BUILT_IN:
            return "BUILT_IN"
        files = files_in(self.folder) if self._files is None else tuple(self._files.items())
        return catalog_of, (str(self.folder), files)


class Formula:
    """A generated function. It checks nothing, and returns one value or a tuple of them."""

    def __init__(self, catalog: Catalog, record: Record) -> None:
        self.catalog, self.record = catalog, record
        self.outputs: list[str] = [output["name"] for output in record["outputs"]]

    @lazy
    def kernel(self) -> kernels.Kernel:
        """A user's folder has none."""
        if self.catalog is not BUILT_IN:
            return kernels.NO_KERNEL
        return kernels.kernel_of(self.record["module"], self.record["name"])

    @lazy
    def on_numpy(self) -> Callable[..., Any]:
        return getattr(self.catalog.load(self.record["module"]), self.record["name"])

    @lazy
    def bare(self) -> Any:
        """The formula without its broadcasting. It always returns a tuple."""
        return getattr(self.catalog.load(self.record["module"]), "_" + self.record["name"])

    @lazy
    def at_point(self) -> Callable[..., Any]:
        """The bare formula on Python floats, for one point known to be in range."""
        return on_floats(self.bare)

    def __call__(self, *arguments: Any) -> Any:
        if values := self.kernel.bare(*arguments) or self._by_kernel(arguments):
            return values if len(values) > 1 else values[0]
        if points := few_points(arguments, "costly" in self.record):
            return points.joined([self._in_python(own) for own in points.arguments])
        return self._in_python(arguments)

    def _by_kernel(self, arguments: Sequence[Any]) -> Any:
        """For arguments that the kernel does not take as they are."""
        if backend.wants_compiled() and self.kernel is not kernels.NO_KERNEL:
            with suppress(ValueError, TypeError):  # NumPy then raises it
                slots = zip(self.record["arguments"], arguments, strict=True)
                return self.kernel.bare(*starmap(_doubles, slots))

    def _in_python(self, arguments: Sequence[Any]) -> Any:
        # NumPy then gives its NaN, or takes the arrays.
        with suppress(ValueError, ArithmeticError, TypeError):
            values = rebuilt(self.at_point(*map(_one_point, self.record["arguments"], arguments)), np.float64)
            return values if len(values) > 1 else values[0]
        return self.on_numpy(*arguments)

    def named(self, *arguments: Any) -> dict[str, Any]:
        if values := self.kernel.bare(*arguments):
            return dict(zip(self.outputs, values))  # noqa: B905, since strict would take a tenth of the call
        return self.by_name(self(*arguments))

    def by_name(self, values: Any) -> dict[str, Any]:
        return dict(zip(self.outputs, values if len(self.outputs) > 1 else [values], strict=True))

    def __reduce__(self) -> tuple[Any, ...]:
        return Catalog.formula, (self.catalog, self.record["module"], self.record["name"])


def _one_point(slot: Record, value: Any, rank: int | None = None) -> Any:
    if rank := slot["rank"] if rank is None else rank:
        return [_one_point(slot, item, rank - 1) for item in value]
    if getattr(value, "ndim", 0):
        raise TypeError
    return value if slot["species"] else float(value)


def _doubles(slot: Record, value: Any, rank: int | None = None) -> Any:
    if rank := slot["rank"] if rank is None else rank:
        return [_doubles(slot, item, rank - 1) for item in value]
    return str(value) if slot["species"] else np.require(value, np.float64, ["ALIGNED", "ENSUREARRAY"])


@lru_cache(maxsize=32)
def catalog_of(folder: str, files: Files) -> Catalog:
    """One for each content, so that its modules are run and compiled once."""
    return Catalog(Path(folder), files)


def _unpickle(folder: Path, module: str, name: str) -> Formula:
    """The first release's pickles call this, with the path of their installation."""
    return (BUILT_IN if folder.name == BUILT_IN.folder.name else Catalog(folder)).formula(module, name)


BUILT_IN = Catalog(Path(gassol_generated.__file__).parent)
records, formula = BUILT_IN.records, BUILT_IN.formula


@cache
def named_records(kind: str) -> Mapping[str, Record]:
    return {record["name"]: record for record in records(kind)}
