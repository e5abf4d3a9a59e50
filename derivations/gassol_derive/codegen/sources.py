"""Write formulas as the source files of one module, in each language."""

import zlib
from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cache
from typing import Any

import sympy as sp

from ..formula import Formula
from ..graph import define, indices, reachable, symbols_in
from ..guards import Kind
from ..nodes import Column, Expr, Labelled, SpeciesVariable, Table, Variable, Where
from .array_lines import ArrayLines
from .guarding import GuardFunction, guard_functions, species_masks
from .kernels import kernel, most_components, private_kernel
from .naming import Names, routine_names
from .optimise import optimise, without_residuals
from .outline import outline
from .point_lines import PointLines, returns_value
from .printers import FortranPrinter, NumpyPrinter, Printer, to_float
from .rendering import render
from .routines import Routine, called_by, size_of
from .schedule import Block, schedule
from .variants import merge_variants

_PYTHON_HELPERS = "floats map leaves take blank put pointwise entry branch iterate solve block flat"


def source_files(
    name: str,
    summary: str,
    formulas: Sequence[Formula],
    origin: str,
    command: str,
    python_only: bool = False,
    with_kernels: bool = False,
) -> dict[str, str]:
    """Each file by its path. `origin` and `command` are for the banners."""
    guards = list(guard_functions(formulas).values())
    declared = [without_residuals([*_existing(f), *_verdicts(f).values()]) for f in formulas]
    declared += [without_residuals(guard.results) for guard in guards]
    graphs = [optimise(graph) for graph in merge_variants([outline(graph) for graph in declared])]
    titles = _titles(name, [*formulas, *guards], graphs)
    shared = {"module": {"name": name, "summary": summary}, "origin": origin, "command": command}
    used = {entry for f in formulas for system in f.usage.systems for entry in f.usage.entries(system)}

    def printed(every: Sequence[Sequence[Expr]], python: bool) -> list[Sequence[Expr]]:
        """C and Fortran test the guards with the results. Python has a function for each, which the runtime calls."""
        own = [graph[: len(f.outputs) if python else None] for f, graph in zip(formulas, every, strict=False)]
        return [*own, *every[len(formulas) :]] if python else own

    files = {}
    for printer, templates in _TARGETS.items():
        if not (python := printer is NumpyPrinter) and python_only:
            continue
        tables, bodies = _tables(printed(declared, python)), printed(graphs, python)
        known = tables | {routine: "_" * python + title for routine, title in titles.items()}
        routines = called_by(expression for body in bodies for expression in body)
        context = shared | {
            "functions": [
                _function(f, body, printer, known) for f, body in zip(formulas, bodies, strict=False)
            ],
            "guards": [_guard(*pair, known) for pair in zip(guards, bodies[len(formulas) :], strict=False)],
            "parts": [_private_function(routine, printer, known) for routine in routines],
            "tables": _table_values(tables, used),
        }
        for template, path in templates.items():
            files[path.format(name)] = render(template, **context)
    if with_kernels:
        # The runtime uses the kernels only beside the very Python module that they were generated with.
        checksum = zlib.crc32(files[f"generated/gassol_generated/{name}.py"].encode())
        context = shared | _kernels(formulas, guards, declared, graphs, titles, used)
        files[f"generated/kernels/{name}.c"] = render("kernels/module.c.j2", checksum=checksum, **context)
    return files


def _kernels(
    formulas: Sequence[Formula],
    guards: Sequence[GuardFunction],
    declared: Sequence[Sequence[Expr]],
    graphs: Sequence[Sequence[Expr]],
    titles: Mapping[Expr, str],
    used: Collection[Any],
) -> dict[str, Any]:
    """One for each formula, which also tests all its guards, and one for each costly guard alone."""
    every: list[Formula | GuardFunction] = [*formulas, *guards]
    wanted = [k for k, each in enumerate(every) if isinstance(each, Formula) or not each.is_cheap]
    tables = _tables([declared[k] for k in wanted])
    known = {**tables, **titles}
    routines = called_by(expression for k in wanted for expression in graphs[k])
    return {
        "functions": [kernel(every[k], _scheduled(tuple(graphs[k])), known) for k in wanted],
        "parts": [private_kernel(routine, _body(routine), known) for routine in routines],
        "tables": _table_values(tables, used),
        "most": max(1, *map(most_components, formulas)),
    }


@cache
def _scheduled(graph: tuple[Expr, ...]) -> Block:
    return schedule(graph)


def _existing(formula: Formula) -> list[Expr]:
    """The outputs, as NaN where they do not exist."""
    if (absent := sp.Or(*(guard.absent for guard in formula.all_guards))) is sp.false:
        return formula.expressions
    factor = define("existence", Where(absent, sp.nan, 1))
    return [
        factor * (value.definition if getattr(value, "label", "") == name else value)
        for name, (value, _) in formula.outputs.items()
    ]


def _verdicts(formula: Formula) -> dict[str, Expr]:
    """Each is 1 where a guard is broken: with `outside` the results are extrapolated, and with `refused` NaN."""
    broken = {
        "outside": formula.breaks(Kind.OUTSIDE),
        "refused": formula.breaks(Kind.MEANINGLESS, Kind.MALFORMED),
    }
    return {name: Where(condition, 1, 0) for name, condition in broken.items() if condition is not sp.false}


_TARGETS: dict[type[Printer], dict[str, str]] = {
    NumpyPrinter: {"python/module.py.j2": "generated/gassol_generated/{}.py"},
    Printer: {"c/module.c.j2": "generated/c/gassol_{}.c", "c/module.h.j2": "generated/c/gassol_{}.h"},
    FortranPrinter: {"fortran/module.f90.j2": "generated/fortran/gassol_{}.f90"},
}


def _tables(graphs: Sequence[Sequence[Expr]]) -> dict[Expr, str]:
    expressions = [expression for graph in graphs for expression in graph]
    written = [*expressions, *(node.definition for node in reachable(expressions))]
    found = [
        symbol for expression in written for symbol in symbols_in(expression) if isinstance(symbol, Table)
    ]
    names = Names(fold=str.lower)
    return {table: names.fresh(f"{table.label}_of").upper() for table in dict.fromkeys(found)}


def _table_values(tables: Mapping[Expr, str], used: Collection[Any] | None = None) -> dict[str, Any]:
    """`used` has the (table, species) that some result depends on; by default all are kept."""
    return {
        name: {key: to_float(v) for key, v in table.values.items() if used is None or (table, key) in used}
        if isinstance(table.values, Mapping)
        else (tuple if isinstance(table, Column) else list)(_floats(table.values))
        for table, name in tables.items()
    }


def _floats(values: Sequence[Any]) -> list[float]:
    return [to_float(value) if isinstance(value, sp.Basic) else float(value) for value in values]


def _titles(
    module: str, formulas: Sequence[Formula | GuardFunction], graphs: Sequence[Sequence[Expr]]
) -> dict[Expr, str]:
    """The name of each private function, which is the same in every language."""
    callers: dict[Routine, str] = {}
    taken = _PYTHON_HELPERS.split()
    for formula, graph in zip(formulas, graphs, strict=True):
        taken += [formula.name, f"{module}_{formula.name}", *getattr(formula, "outputs", ())]
        taken += [argument.label for argument in formula.arguments]
        bodies = [(routine.label, routine.results) for routine in reversed(called_by(graph))]
        for caller, body in [(formula.name, graph), *bodies]:
            for routine in called_by(body, nested=False):
                callers.setdefault(routine, caller)
    return routine_names(callers, taken)


def _function(
    formula: Formula, graph: Sequence[Expr], printer: type[Printer], known: Mapping[Expr, str]
) -> dict[str, Any]:
    """What a template needs to write one formula."""
    python = printer is NumpyPrinter
    keywords = {argument: argument.label for argument in formula.arguments if python}
    names = Names({**known, **keywords}, str.lower if printer is FortranPrinter else str)
    arguments = [slot_of(argument, names) for argument in formula.arguments]
    targets = [
        Labelled(name, unit, indices=indices(value)) for name, (value, unit) in formula.outputs.items()
    ]
    function = {"formula": formula, "arguments": arguments, "mixture": any(a["rank"] for a in arguments)}
    if python:
        return function | {"lines": list(ArrayLines(printer, names).function(schedule(graph), targets, 1))}
    writer = PointLines(printer, names)
    outputs = [slot_of(target, names) | {"outer": names.fresh(f"{target.label}_out")} for target in targets]
    verdicts = {label: Labelled(label) for label in _verdicts(formula)}
    function |= {"outputs": outputs, "verdicts": {label: names(each) for label, each in verdicts.items()}}
    lines = list(writer.block(_scheduled(tuple(graph)), [*targets, *verdicts.values()], 1))
    return function | {"lines": lines, "locals": _locals(writer, ()), "masks": species_masks(formula)}


def _guard(function: GuardFunction, graph: Sequence[Expr], known: Mapping[Expr, str]) -> dict[str, Any]:
    names = Names({**known, **{argument: argument.label for argument in function.arguments}})
    return {
        "name": f"_{function.name}",
        "summary": f"Whether it is broken, then what its message shows. {function.guard.message}",
        "arguments": [slot_of(argument, names) for argument in function.arguments],
        "lines": list(ArrayLines(NumpyPrinter, names).function(schedule(graph), function.results, 1)),
    }


def _private_function(routine: Routine, printer: type[Printer], known: Mapping[Expr, str]) -> dict[str, Any]:
    names = Names(known, str.lower if printer is FortranPrinter else str)
    arguments = [_local(names(parameter), parameter) for parameter in routine.parameters]
    summary = routine.part.summary
    if routine.orders:
        summary += f" With derivatives by {' and '.join(routine.orders)}."
    function: dict[str, Any] = {"name": known[routine], "summary": summary, "arguments": arguments}
    function |= {"mixture": any(argument["rank"] for argument in arguments)}
    block = _body(routine)
    if printer is NumpyPrinter:
        body = ArrayLines(printer, names).function(block, routine.results, 1, bare=not routine.part.is_list)
        return function | {"lines": list(body)}
    outputs = [_local(names(output), output) for output in routine.outputs]
    for output in outputs:
        output["outer"] = names.fresh(f"{output['name']}_out")
    targets, elsewhere = routine.outputs, set()
    if routine.part.is_list:
        targets = [Labelled("item") for _ in routine.results]
        for position, target in enumerate(targets):
            names.alias(target, printer(names).item(outputs[0]["name"], position))
        elsewhere = set(map(names, targets))
    writer = PointLines(printer, names)
    lines = list(writer.block(block, targets, 1))
    elsewhere |= {output["name"] for output in outputs}
    local = _locals(writer, elsewhere)
    return function | {
        "lines": lines,
        "outputs": outputs,
        "locals": local,
        "is_value": returns_value(routine),
    }


@cache
def _body(routine: Routine) -> Block:
    return schedule(optimise(routine.results))


def _locals(writer: PointLines, declared: Collection[str]) -> list[dict[str, Any]]:
    """`once` says that a variable can be declared where it is set."""
    return [
        _local(name, symbol) | {"once": name not in writer.reassigned}
        for name, symbol in writer.variables.items()
        if name not in declared
    ]


def _local(name: str, symbol: Labelled) -> dict[str, Any]:
    is_species = isinstance(symbol, SpeciesVariable)
    return {"name": name, "species": is_species, "rank": len(symbol.indices), "size": size_of(symbol)}


def slot_of(symbol: Labelled, names: Names) -> dict[str, Any]:
    kind = {"species": isinstance(symbol, SpeciesVariable), "rank": len(symbol.indices)}
    domain = {"domain": symbol.domain} if isinstance(symbol, Variable) and symbol.domain != "finite" else {}
    return {"name": names(symbol), "unit": symbol.unit, "meaning": symbol.meaning} | kind | domain


def as_numpy(
    arguments: Sequence[Variable], expressions: Sequence[Expr], in_parts: bool = False
) -> Callable[..., Any]:
    """A quick numeric function, for work at build time. `in_parts` pays where long parts are used often."""
    outputs = {f"result{k}": (expression, "") for k, expression in enumerate(expressions)}
    formula = Formula("function", "", arguments, outputs, "", "", [{}])
    declared = without_residuals(formula.expressions)
    graph, tables = optimise(outline(declared) if in_parts else declared), _tables([declared])
    known = tables | {routine: f"_{title}" for routine, title in _titles("", [formula], [graph]).items()}
    functions = [_function(formula, graph, NumpyPrinter, known)]
    parts = [_private_function(routine, NumpyPrinter, known) for routine in called_by(graph)]
    context = {"module": {"summary": ""}, "origin": "", "command": "", "tables": _table_values(tables)}
    namespace: dict[str, Any] = {}
    exec(render("python/module.py.j2", functions=functions, guards=[], parts=parts, **context), namespace)
    return namespace["function"]
