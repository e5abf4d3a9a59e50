"""Whether a change moves a result, judged at thousands of states in range that no check uses."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
import sympy as sp

from gassol_derive import Formula, SpeciesVariable
from gassol_derive.formula import plain
from gassol_derive.guards import Kind
from gassol_derive.notebooks import load_notebook
from gassol_derive.states import all_together, arguments_of, changed_to, in_range, scattered
from gassol_runtime.engine.catalog import BUILT_IN, Catalog, Record

_STATES = 3000  # of each function, shared among its species
_FEWEST = 200  # of each species
_NEAR_ZERO = 1e-3  # of a result's median; where it crosses 0, a change is measured against that


class Probe(NamedTuple):
    formula: Formula
    species: tuple[str, ...]
    arguments: list[Any]
    usable: Any
    results: dict[str, Any]


def _results(catalog: Catalog, module: str, name: str, arguments: Sequence[Any]) -> dict[str, Any]:
    function = catalog.formula(module, name)
    return {key: np.array(value) for key, value in function.by_name(function.on_numpy(*arguments)).items()}


def _compositions(formula: Formula) -> list[Any]:
    """The first sample; for a mixture also that with its first component alone, as measurements have it."""
    first = plain(formula.samples[0])
    each = [argument for argument in formula.arguments if argument.indices]
    alone = {a.label: [[0.0]] if len(a.indices) > 1 else first[a.label][:1] for a in each}
    alone |= {a.label: [sum(first[a.label])] for a in each if a.label in ("y", "z")}
    return [first, first | alone] if each and formula.usage.arguments else [first]


@cache
def _probes(module: str) -> list[Probe]:
    found = []
    for formula in load_notebook(module).module.declare_all().formulas.values():
        valid, systems = in_range(formula), formula.usage.systems
        samples = [
            (tuple(each.values()), changed_to(formula, each, sample))
            for each in systems
            for sample in _compositions(formula)
        ]
        for species, sample in [*samples, *((("all",), each) for each in all_together(formula))]:
            states = scattered(formula, sample, max(_STATES // len(systems), _FEWEST), "mutations")
            arguments = arguments_of(formula, states)
            results = _results(BUILT_IN, module, formula.name, arguments)
            found.append(Probe(formula, species, arguments, valid(states), results))
    return found


def _moves(before: Any, after: Any, floor: float | None = None, relative: bool = True) -> Any:
    """At each state, the largest among the components. An answer that is lost has moved without bound."""
    finite = np.isfinite(before)
    if floor is None:
        floor = _NEAR_ZERO * np.median(abs(before[finite])) if finite.any() else 1
    with np.errstate(all="ignore"):
        scale = np.maximum(abs(before), floor)
        moves = abs(after - before) / (np.where(scale > 0, scale, 1) if relative else 1)
    return np.atleast_2d(np.where(finite, np.nan_to_num(moves, nan=np.inf), 0)).max(axis=0)


def moves_beyond_code_tolerance(changed: Catalog, module: str) -> Iterator[str]:
    for probe in _probes(module):
        for output, after in _results(changed, module, probe.formula.name, probe.arguments).items():
            before = np.where(probe.usable, probe.results[output], np.nan)
            if (times := _moves(before, after).max() / probe.formula.tolerance) > 1:
                yield _described(module, probe, output, times)


def moves_beyond_outside_tolerance(changed: Catalog, module: str, checks: Sequence[Record]) -> Iterator[str]:
    """A state has the tolerance of each outside check whose points span it; if none does, that of the loosest."""
    for probe in _probes(module):
        own = [
            check
            for check in checks
            if (check["kind"], check["function"]) == ("table", probe.formula.name)
            and any(_is_for_its_species(probe, call) for call in check["calls"])
        ]
        after = _results(changed, module, probe.formula.name, probe.arguments) if own else {}
        for output in dict.fromkeys(check["output"] for check in own):
            held = [check for check in own if check["output"] == output]
            times = np.array([_in_tolerances(probe.results[output], after[output], check) for check in held])
            spans = np.array([np.broadcast_to(_spanned(probe, c["calls"]), times.shape[1]) for c in held])
            times = np.where(spans.any(axis=0), np.where(spans, times, 0).max(axis=0), times.min(axis=0))
            usable = probe.usable
            if probe.formula.breaks(Kind.OUTSIDE) is sp.false:  # its range is only in words
                known = [call for check in held for call in check["calls"]]
                usable = usable & _spanned(probe, [*known, *map(probe.formula.call, probe.formula.samples)])
            if (most := np.where(usable, times, 0).max()) > 1:
                yield _described(module, probe, output, most)


def _in_tolerances(before: Any, after: Any, check: Record) -> Any:
    tolerance = check["tolerance"]
    if check["metric"] == "aad":
        tolerance = (tolerance + check.get("printed", 0)) / 100
    floor = None if isinstance(check["expected"], str) else abs(np.hstack(check["expected"])).min()
    return _moves(before, after, floor, check["metric"] != "absolute") / max(tolerance, np.finfo(float).eps)


def _is_for_its_species(probe: Probe, call: Sequence[Any]) -> bool:
    """Of a mixture, those of the probe must all be there."""
    return all(
        set(np.ravel(ours)) <= set(np.ravel(theirs))
        for argument, ours, theirs in zip(probe.formula.arguments, probe.arguments, call, strict=True)
        if argument in probe.formula.usage.arguments
    )


def _spanned(probe: Probe, calls: Sequence[Sequence[Any]]) -> Any:
    """Whether each state lies among the calls. A mixture's amounts go by their sum."""
    inside = True
    columns = zip(*calls, strict=True)
    for argument, values, column in zip(probe.formula.arguments, probe.arguments, columns, strict=True):
        if not isinstance(argument, SpeciesVariable):
            known, ours = list(map(np.sum, column)), np.sum(values) if argument.indices else values
            inside &= (min(known) <= ours) & (ours <= max(known))
    return inside


def _described(module: str, probe: Probe, output: str, times: float) -> str:
    return f"{output} of {module}.{probe.formula.name}({', '.join(probe.species)}) moves by {times:.2g} tolerances"
