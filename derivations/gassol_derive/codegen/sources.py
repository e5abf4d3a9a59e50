"""Write formulas as the source files of one module, in each language."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ..formula import Formula
from ..graph import indices, reachable, symbols_in
from ..nodes import Expr, Labelled, Lazy, Pick, Result, SpeciesVariable, Table, Variable, Where
from ..parameters import species_names
from .optimise import optimise
from .printers import FortranPrinter, Names, NumpyPrinter, Printer, to_float
from .rendering import render
from .schedule import always_needed, schedule
from .statements import ArrayLines, PointLines


def source_files(
    name: str, summary: str, formulas: Sequence[Formula], origin: str, command: str
) -> dict[str, str]:
    """Each file by its path. `origin` and `command` are for the banners."""
    graphs = [optimise([*formula.expressions, Where(formula.valid, 1, 0)]) for formula in formulas]
    shared = {"module": {"name": name, "summary": summary}, "origin": origin, "command": command}
    files = {}
    for printer, templates in _TARGETS.items():
        with_range = printer is not NumpyPrinter  # in Python the runtime guards the range
        used = [graph if with_range else graph[:-1] for graph in graphs]
        tables = _tables(used)
        functions = [_function(f, graph, printer, tables) for f, graph in zip(formulas, used, strict=True)]
        context = shared | {"functions": functions, "tables": _table_values(tables)}
        for template, path in templates.items():
            files[path.format(name)] = render(template, **context)
    return files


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


def _table_values(tables: Mapping[Expr, str]) -> dict[str, Any]:
    return {
        name: {key: to_float(value) for key, value in table.values.items()}
        if isinstance(table.values, Mapping)
        else [float(value) for value in table.values]
        for table, name in tables.items()
    }


def _function(
    formula: Formula, graph: Sequence[Expr], printer: type[Printer], tables: Mapping[Expr, str]
) -> Any:
    """What a template needs to write one formula."""
    python = printer is NumpyPrinter
    keywords = {argument: argument.label for argument in formula.arguments if python}
    names = Names({**tables, **keywords}, str.lower if printer is FortranPrinter else str)
    arguments = [slot_of(argument, names) for argument in formula.arguments]
    targets = [
        Labelled(name, unit, indices=indices(value)) for name, (value, unit) in formula.outputs.items()
    ]
    function = {"formula": formula, "arguments": arguments, "mixture": any(a["rank"] for a in arguments)}
    if printer is NumpyPrinter:
        lines = list(ArrayLines(printer(names), names).block(schedule(graph), targets, 1))
        return function | {"lines": lines}
    writer = PointLines(printer(names), names)
    outputs = [slot_of(target, names) | {"outer": names.fresh(f"{target.label}_out")} for target in targets]
    for argument, slot in zip(formula.arguments, arguments, strict=True):
        slot["positive"] = bool(argument.is_positive)
        slot["known"] = _known_species(graph, argument) if slot["species"] else 0
    in_range = Labelled("in_range")
    lines = list(writer.block(schedule(graph), [*targets, in_range][: len(graph)], 1))
    local = {"scalars": list(writer.scalars), "arrays": list(writer.arrays), "in_range": names(in_range)}
    return function | local | {"lines": lines, "outputs": outputs}


def _known_species(graph: Sequence[Expr], argument: Labelled) -> int:
    """A bit for each species that has every parameter which the formula always looks up."""
    written = [
        *graph,
        *(
            node.definition
            for node in reachable(graph, always_needed)
            if not isinstance(node.definition, Lazy | Result)
        ),
    ]
    tables = [
        pick.args[0] for expression in written for pick in expression.atoms(Pick) if pick.args[1] == argument
    ]
    return sum(
        1 << k for k, name in enumerate(species_names()) if all(name in table.values for table in tables)
    )


def slot_of(symbol: Labelled, names: Names) -> dict[str, Any]:
    kind = {"species": isinstance(symbol, SpeciesVariable), "rank": len(symbol.indices)}
    return {"name": names(symbol), "unit": symbol.unit, "meaning": symbol.meaning} | kind


def as_numpy(arguments: Sequence[Variable], expressions: Sequence[Expr]) -> Callable[..., Any]:
    """A quick numeric function, for work at build time."""
    outputs = {f"result{k}": (expression, "") for k, expression in enumerate(expressions)}
    formula = Formula("function", "", arguments, outputs, "", "", [{}])
    graph = optimise(formula.expressions)
    tables = _tables([graph])
    functions = [_function(formula, graph, NumpyPrinter, tables)]
    context = {"module": {"summary": ""}, "origin": "", "command": "", "tables": _table_values(tables)}
    namespace: dict[str, Any] = {}
    exec(render("python/module.py.j2", functions=functions, **context), namespace)
    return namespace["function"]
