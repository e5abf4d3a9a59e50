"""Every file that a module generates: code, records, checks and its reference page."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp

from ..calls import ByKind, record_checks
from ..checks import Check, code_checks
from ..coverage import covering
from ..display.reference import Page
from ..formula import plain
from ..graph import indices
from ..ledger import ledger
from ..module import Module
from ..tracing import Tracer
from .guarding import guard_functions
from .naming import Names
from .rendering import render
from .sheets import sheet
from .sources import slot_of, source_files


def emit(module: Module, origin: str, command: str, by_kind: ByKind | None = None) -> dict[str, str]:
    """Every file of a module, by its path. `origin` and `command` are for the banners.

    One of gassol's own modules has `by_kind`, which checks its records, and must cover every species.
    """
    built_in = by_kind is not None
    checks = module.run_checks() + (record_checks(module, by_kind) if by_kind is not None else [])
    formulas = list(module.formulas.values())
    files = {}
    if formulas:
        files = source_files(module.name, module.summary, formulas, origin, command, with_kernels=built_in)
        tracer = Tracer(files[f"generated/gassol_generated/{module.name}.py"])
        checks += [
            check for each in formulas for check in code_checks(each, covering(each, tracer, built_in))
        ]
    files |= {
        f"generated/gassol_generated/records/{module.name}.json": _json(records_of(module)),
        f"generated/gassol_generated/checks/{module.name}.json": _json({"checks": checks}),
    }
    if built_in:
        files[f"generated/ledgers/{module.name}.json"] = _json(ledger(module, checks))
    if not formulas:
        return files
    files[f"docs/formulas/{module.name}.md"] = reference_page(module, checks, origin)
    if sheets := [layout for formula in formulas if formula.spreadsheet and (layout := sheet(formula))]:
        files[f"generated/gassol_generated/sheets/{module.name}.json"] = _json({"sheet": sheets})
    return files


def reference_page(module: Module, checks: Sequence[Check], origin: str) -> str:
    identities = [check for check in checks if check["kind"] == "symbolic"]
    return render(
        "docs/module.md.j2",
        module=module,
        page=Page(module.formulas.values(), module.signs),
        identities=identities,
        origin=origin,
    )


def records_of(module: Module) -> dict[str, Any]:
    guards = guard_functions(list(module.formulas.values()))
    signatures = [
        {
            "name": formula.name,
            "arguments": [
                slot_of(argument, Names({argument: argument.label})) for argument in formula.arguments
            ],
            "outputs": [
                {"name": name, "unit": unit, "rank": len(indices(sp.sympify(value)))}
                for name, (value, unit) in formula.outputs.items()
            ],
            "guards": [guards[guard].name for guard in formula.all_guards],
        }
        | ({"costly": True} if formula.is_costly else {})
        for formula in module.formulas.values()
    ]
    described = {"module": [{"summary": module.summary}], "formula": signatures}
    guarded = {"guard": [function.record for function in guards.values()]} if guards else {}
    written = {
        kind: [{key: value for key, value in entry.items() if key[0] != "_"} for entry in entries]
        for kind, entries in module.records.items()
    }
    return described | guarded | plain({kind: entries for kind, entries in written.items() if any(entries)})


def _json(sections: Mapping[str, Sequence[Any]]) -> str:
    """JSON with one entry a line, so that a change is a readable diff."""
    parts = [
        f'"{title}": [\n' + ",\n".join(json.dumps(entry, allow_nan=False) for entry in entries) + "\n]"
        for title, entries in sections.items()
    ]
    return "{\n" + ",\n".join(parts) + "\n}\n"


def shared_files(summaries: Mapping[str, str]) -> dict[str, str]:
    """The files that belong to no one notebook, given each module's summary."""
    paths = {
        "python/package.py.j2": "generated/gassol_generated/__init__.py",
        "c/common.h.j2": "generated/c/gassol_common.h",
        "kernels/species.h.j2": "generated/kernels/species.h",
        "fortran/common.f90.j2": "generated/fortran/gassol_common.f90",
        "docs/index.md.j2": "docs/formulas/README.md",
    }
    context = {"summaries": summaries, "origin": "derivations/", "command": "python build.py"}
    return {path: render(template, **context) for template, path in paths.items()}
