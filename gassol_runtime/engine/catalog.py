"""Find the generated formulas, and the records that describe them."""

import json
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache, cached_property
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

import gassol_generated

from . import backend
from .scalars import on_floats, rebuilt

Record = dict[str, Any]


class Catalog:
    """A folder of generated modules: gassol's own, or one that `gassol derive` wrote."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._modules: dict[str, ModuleType] = {}
        self._formulas: dict[tuple[str, str], Formula] = {}

    def read(self, subfolder: str) -> dict[str, list[Record]]:
        """The entries of every JSON file there by their kind, each marked with its module."""
        found: dict[str, list[Record]] = {}
        for path in sorted((self.folder / subfolder).glob("*.json")):
            for kind, entries in json.loads(path.read_text(encoding="utf-8")).items():
                found.setdefault(kind, []).extend({"module": path.stem} | entry for entry in entries)
        return found

    @cached_property
    def _records(self) -> dict[str, list[Record]]:
        return self.read("records")

    def records(self, kind: str) -> list[Record]:
        return self._records.get(kind, [])

    def load(self, name: str) -> ModuleType:
        """A generated file as a module. It goes by path, so two folders may hold the same name."""
        if name not in self._modules:
            spec = spec_from_file_location(name, self.folder / f"{name}.py")
            assert spec and spec.loader
            module = module_from_spec(spec)
            spec.loader.exec_module(module)
            self._modules[name] = module
        return self._modules[name]

    def formula(self, module: str, name: str) -> "Formula":
        if (module, name) not in self._formulas:
            record = next(r for r in self.records("formula") if (r["module"], r["name"]) == (module, name))
            self._formulas[module, name] = Formula(self, record)
        return self._formulas[module, name]


class Formula:
    """A generated function. It checks nothing, and returns one value or a tuple of them."""

    def __init__(self, catalog: Catalog, record: Record) -> None:
        self.catalog, self.record = catalog, record
        self.outputs: list[str] = [output["name"] for output in record["outputs"]]
        self.kernels: dict[str, Callable[..., None]] = {}  # what the compiled back end has built so far

    @cached_property
    def on_numpy(self) -> Callable[..., Any]:
        return getattr(self.catalog.load(self.record["module"]), self.record["name"])

    @cached_property
    def bare(self) -> Any:
        """The formula without its broadcasting. It always returns a tuple."""
        return getattr(self.catalog.load(self.record["module"]), "_" + self.record["name"])

    @cached_property
    def at_point(self) -> Callable[..., Any]:
        """The bare formula on Python floats, for one point known to be in range."""
        return on_floats(self.bare)

    def __call__(self, *arguments: Any) -> Any:
        if backend.wants_compiled(arguments):
            from .compiled import run

            return run(self, arguments)
        with suppress(
            ValueError, ArithmeticError, TypeError
        ):  # NumPy then gives its NaN, or takes the arrays
            values = rebuilt(self.at_point(*map(_one_point, self.record["arguments"], arguments)), np.float64)
            return values if len(values) > 1 else values[0]
        return self.on_numpy(*arguments)

    def named(self, *arguments: Any) -> dict[str, Any]:
        return self.by_name(self(*arguments))

    def by_name(self, values: Any) -> dict[str, Any]:
        return dict(zip(self.outputs, values if len(self.outputs) > 1 else [values], strict=True))

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpickle, (self.catalog.folder, self.record["module"], self.record["name"])


def _one_point(slot: Record, value: Any, rank: int | None = None) -> Any:
    if rank := slot["rank"] if rank is None else rank:
        return [_one_point(slot, item, rank - 1) for item in value]
    if getattr(value, "ndim", 0):
        raise TypeError
    return value if slot["species"] else float(value)


@cache
def _catalog_at(folder: Path) -> Catalog:
    return Catalog(folder)


def _unpickle(folder: Path, module: str, name: str) -> Formula:
    return _catalog_at(folder).formula(module, name)


BUILT_IN = _catalog_at(Path(gassol_generated.__file__).parent)
records, formula = BUILT_IN.records, BUILT_IN.formula


@cache
def named_records(kind: str) -> Mapping[str, Record]:
    return {record["name"]: record for record in records(kind)}
