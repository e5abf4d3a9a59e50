"""Lay a closed-form formula out as spreadsheet columns, one a named result."""

from typing import Any

from ..formula import Formula
from ..graph import reachable, symbols_in
from ..nodes import Cell, Entry, Expr, Linear, Named, Result, Solved, Table, Where
from .naming import Names
from .printers import SheetPrinter, to_float

_MOST_COLUMNS = 150


def sheet(formula: Formula) -> dict[str, Any] | None:
    """None for a formula that iterates, sums over components or is too long to follow."""
    nodes = reachable([*formula.expressions, formula.in_range])
    written = [*formula.expressions, formula.in_range, *(node.definition for node in nodes)]
    if len(nodes) > _MOST_COLUMNS or any(part.has(Cell, Entry, Linear, Result, Solved) for part in written):
        return None
    names = Names({argument: argument.label for argument in formula.arguments})
    code = SheetPrinter(lambda symbol: "{" + names(symbol) + "}")
    tables = dict.fromkeys(s for part in written for s in symbols_in(part) if isinstance(s, Table))

    roots = [*formula.expressions, formula.in_range]
    shown = set(reachable(roots, lambda node: [_flattened(node.definition)]))

    def column(name: str, unit: str, value: Expr) -> dict[str, str]:
        return {"name": name, "unit": unit, "formula": code(_flattened(value)).replace(" ", "")}

    return {
        "name": formula.name,
        "summary": formula.summary,
        "range": formula.range,
        "citation": formula.citation,
        "arguments": [{"name": argument.label, "unit": argument.unit} for argument in formula.arguments],
        "examples": [formula.call(sample) for sample in formula.samples],
        "results": [column(name, unit, value) for name, (value, unit) in formula.outputs.items()],
        "in_range": code(Where(formula.in_range, 1, 0)).replace(" ", ""),
        "steps": [column(names(node), node.unit, node.definition) for node in nodes if node in shown],
        "tables": {
            names(table): {key: to_float(value) for key, value in table.values.items()} for table in tables
        },
    }


def _flattened(value: Expr) -> Expr:
    """A chain of choices as one cell. Its last link, on its own, would show an error that means nothing."""
    if (
        isinstance(value, Where)
        and isinstance(rest := value.args[2], Named)
        and isinstance(rest.definition, Where)
    ):
        return Where(*value.args[:2], _flattened(rest.definition))
    return value
