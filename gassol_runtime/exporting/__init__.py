"""Write the generated formulas, and saved fits, for other languages."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..core.choices import choose
from ..engine.catalog import BUILT_IN, Catalog
from ..files.folders import read_folder, write_files
from ..fitting.correlation import load_fit
from .fits import NamedFit, named_fits, wrapper_files

_STREAM_SOLVERS = (
    "streams",
    "envelopes",
)  # they come with the mixture model, which alone has no state at T and P


def _sources(catalog: Catalog, language: str) -> dict[str, bytes]:
    """An installed package holds them beside its modules; a checkout, one folder up."""
    inside = catalog.folder / language
    return read_folder(inside if inside.is_dir() else catalog.folder.parent / language)


def _module(file_name: str) -> str:
    return Path(file_name).stem.removeprefix("gassol_")


def export(
    language: str,
    out: str | os.PathLike[str],
    fits: Sequence[Any] = (),
    only: Sequence[str] | None = None,
    form: Any = None,
) -> list[Path]:
    """Write "c", "fortran" or "excel" into a folder. `fits` are paths of saved fits; `only` names modules or equations."""
    language, folder = choose("language", language, ("c", "fortran", "excel")), Path(out)
    added: list[NamedFit] = named_fits([(Path(path), load_fit(path, form)) for path in fits])
    available = sorted({record["module"] for record in BUILT_IN.records("formula")})
    modules = {name: [name] for name in available} | {
        r["name"]: [r["module"]] for r in BUILT_IN.records("eos")
    }
    modules |= {r["name"]: [r["module"], *_STREAM_SOLVERS] for r in BUILT_IN.records("stream_model")}
    named = (
        available if only is None else [m for name in only for m in modules[choose("module", name, modules)]]
    )
    wanted = list(dict.fromkeys(named))
    if language == "excel":
        from .workbook import write_workbook

        return [
            write_workbook(
                folder if folder.suffix.lower() == ".xlsx" else folder / "gassol.xlsx", wanted, added
            )
        ]
    files = {
        name: text
        for name, text in _sources(BUILT_IN, language).items()
        if _module(name) in (*wanted, "common")
    }
    for fit in added:
        files |= {
            name: text
            for name, text in _sources(fit.catalog, language).items()
            if _module(name) == fit.module
        }
        files |= wrapper_files(fit, language)
    return write_files(folder, files)
