"""Which coefficients a module's formulas use, and which of them a check against outside values evaluates.

A coefficient is known by its digits, so it is the same one in every module, unit and sign.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import product
from typing import Any

import numpy as np
import sympy as sp

from .checks import Check
from .formula import Formula
from .graph import reachable
from .module import Module
from .nodes import Column, Expr, Table
from .parameters import printed_numbers, publications_read
from .usage import System, Usage

_TELLING = 3  # digits; a shorter number in an expression may as well be an exponent or a factor


@cache
def digits_of(value: Expr) -> str:
    return f"{abs(float(value)):.11e}".partition("e")[0].replace(".", "").rstrip("0")


@cache
def _usage(formula: Formula, output: str) -> Usage:
    return Usage([formula.outputs[output][0]])


def _coefficients(usage: Usage, system: System, printed: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """The digits and a description of each parameter of a species, and of each number from a parameter file."""
    for table, name in usage.entries(system):
        if len(digits := digits_of(value := table.values[name])) >= _TELLING or value % 1:
            yield digits, f"{table.label} of {name}"
    for literal in usage.literals(system):
        values = literal.values if isinstance(literal, Table) else [literal]
        if isinstance(literal, Column) and literal.owners:
            values = [
                value for value, owner in zip(values, literal.owners, strict=True) if owner in system.values()
            ]
        found = set(map(digits_of, values)) - {""}
        if found <= printed.keys():  # or it is a chart of starting values
            yield from ((digits, printed[digits]) for digits in sorted(found) if len(digits) >= _TELLING)


def _stated(formula: Formula) -> set[str]:
    """The digits of the numbers outside its derivatives, where a product can look like any printed number."""
    written = [*formula.expressions, *(n.definition for n in reachable(formula.expressions) if not n.stem)]
    literals = {atom for expression in written for atom in expression.atoms(sp.Number, Table)}
    lists = (each.values if isinstance(each, Table) else [each] for each in literals)
    return {digits_of(value) for values in lists if not isinstance(values, Mapping) for value in values}


def _systems(formula: Formula, calls: Iterable[Sequence[Any]]) -> Iterator[System]:
    named = [k for k, argument in enumerate(formula.arguments) if argument in formula.usage.arguments]
    for names in {each for call in calls for each in product(*(np.ravel(call[k]).tolist() for k in named))}:
        yield dict(zip((formula.arguments[k] for k in named), names, strict=True))


def ledger(module: Module, checks: Sequence[Check]) -> dict[str, list[Any]]:
    printed = {digits_of(value): place for value, place in printed_numbers()}
    used: dict[str, dict[str, str]] = {}
    for formula in module.formulas.values():
        usage = Usage(formula.expressions)
        stated = {digits: printed[digits] for digits in _stated(formula) & printed.keys()}
        for system in formula.usage.systems if not formula.is_limit else ():
            used.setdefault(formula.model or module.name, {}).update(_coefficients(usage, system, stated))
    held: set[str] = set()
    for check in checks:
        if check["kind"] == "table" and "function" in check:
            formula = module.formulas[check["function"]]
            for system in _systems(formula, check["calls"]):
                held |= dict(_coefficients(_usage(formula, check["output"]), system, printed)).keys()
    unheld = [[model, digits, what] for model, each in used.items() for digits, what in each.items()]
    return {
        "reads": sorted(publications_read()),
        "held": sorted(held),
        "not held here": sorted(entry for entry in unheld if entry[1] not in held),
    }


def unheld(ledgers: Sequence[Mapping[str, Any]]) -> list[str]:
    """A line for each model with coefficients that no module holds."""
    held = {digits for each in ledgers for digits in each["held"]}
    by_model: dict[str, list[str]] = {}
    for model, digits, what in (entry for each in ledgers for entry in each["not held here"]):
        if digits not in held:
            by_model.setdefault(model, []).append(what)
    return [f"{model}: {', '.join(sorted(set(each)))}" for model, each in by_model.items()]
