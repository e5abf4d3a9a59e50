"""A module's guards as Python functions with records, and its species as masks for C and Fortran."""

from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from typing import Any

import sympy as sp

from ..formula import Formula
from ..graph import indices, leaves, reachable, substitute
from ..guards import Guard, Kind
from ..nodes import Expr, Lazy, Result, Species, SpeciesVariable, Variable, Where
from ..parameters import species_names
from .naming import Names
from .routines import operations

_CHEAP = 4  # operations; a guard with more is worked through in blocks, and compiled for large arrays


@dataclass
class GuardFunction:
    """It returns whether the guard is broken, and then the values that its message shows."""

    name: str
    guard: Guard
    arguments: list[Variable]

    @property
    def is_cheap(self) -> bool:
        steps = [node.definition for node in reachable(self.guard.expressions) if _varies(node)]
        branches = any(isinstance(step, Lazy | Result) for step in steps)
        return not branches and sum(map(operations, steps)) <= _CHEAP

    @property
    def results(self) -> list[Expr]:
        broken, *shown = self.guard.expressions
        return [broken if self.is_cheap else Where(broken, 1, 0), *shown]

    def _spared(self) -> list[str]:
        """The species that cannot break a costly guard, if it is about one species."""
        named = [a for a in leaves(self.guard.broken) if isinstance(a, SpeciesVariable)]
        if self.is_cheap or self.guard.kind is not Kind.OUTSIDE or len(named) != 1 or indices(named[0]):
            return []
        spared = []
        for name in species_names():
            with suppress(KeyError):  # it has no parameters
                if substitute(self.guard.broken, {named[0]: Species(name)}) == sp.false:
                    spared.append(name)
        return spared

    @property
    def record(self) -> dict[str, Any]:
        guard = self.guard
        bounded = guard.bounded.label if guard.bounded else ""
        optional = {
            "bounded": bounded,
            "words": dict(guard.words),
            "spared": self._spared(),
            "soft": guard.soft,
        }
        return {
            "name": self.name,
            "kind": guard.kind.value,
            "message": guard.message,
            "takes": [argument.label for argument in self.arguments],
            "gives": {name: len(indices(value)) for name, value in (("broken", guard.broken), *guard.shown)},
            "cheap": self.is_cheap,
        } | {key: value for key, value in optional.items() if value}


def _varies(node: Expr) -> bool:
    return not all(isinstance(leaf, SpeciesVariable) for leaf in leaves(node))


def guard_functions(formulas: Sequence[Formula]) -> dict[Guard, GuardFunction]:
    """Formulas that have a guard in common share its function. It is named after what it guards."""
    functions: dict[Guard, GuardFunction] = {}
    names = Names({formula: formula.name for formula in formulas})
    for formula in formulas:
        for guard in (guard for guard in formula.all_guards if guard not in functions):
            used = frozenset().union(*map(leaves, guard.expressions))
            arguments = [a for a in formula.arguments if a in used or a.label in guard.named]
            arguments += sorted(used - set(arguments), key=lambda output: output.label)
            tested = [guard.bounded] if guard.bounded else [a for a in arguments if a in leaves(guard.broken)]
            numbers = [a.label for a in tested if not isinstance(a, SpeciesVariable)]
            functions[guard] = GuardFunction(names.fresh("_".join(["guard", *numbers[:2]])), guard, arguments)
    return functions


def species_masks(formula: Formula) -> list[list[int]]:
    """The choices of species that have results, as alternatives. Each has a mask for each argument that names one."""
    named = [argument for argument in formula.arguments if isinstance(argument, SpeciesVariable)]
    return _alternatives(
        {
            choice
            for system in formula.usage.systems
            for choice in product(*([system[a]] if a in system else species_names() for a in named))
        }
    )


def _alternatives(choices: Collection[tuple[str, ...]]) -> list[list[int]]:
    if () in choices:
        return [[]]
    masks: dict[frozenset[tuple[str, ...]], int] = {}  # the species that go with the same others
    for bit, name in enumerate(species_names()):
        if others := frozenset(choice[1:] for choice in choices if choice[0] == name):
            masks[others] = masks.get(others, 0) | 1 << bit
    return [[mask, *rest] for others, mask in masks.items() for rest in _alternatives(others)]
