"""Add to a formula's samples until each species has gone through it, on both sides of each branch."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np

from .checks import snapped
from .formula import Formula, Sample, plain
from .graph import reachable
from .nodes import Result
from .precise import Point, mp
from .states import all_together, arguments_of, changed_to, in_range, scattered, state_at
from .tracing import Tracer
from .usage import System

_STATES = 3000  # that are tried, shared among the choices of species
_FEWEST_STATES = 400
_FARTHEST = 0.005  # of them count as the end of the range
_MOST_AXES = 2  # the first arguments are the state: T, then pressure or density
_CELLS = 36
_MOST_REFUSED = 12  # ill-conditioned states, before the search gives up
_ROUGH_BITS = 48  # 32 times a double's rounding
_LARGEST = 1e100  # its cube overflows a double, though not mpmath

Goals = dict[Hashable, Any]  # for each, whether each state meets it


def covering(formula: Formula, tracer: Tracer, strict: bool) -> Iterator[tuple[Sample, Point]]:
    """Further points to check at. Whether the generated code is right there has no say in the choice.

    If `strict`, a species for which none is found is an error.
    """
    if formula.is_costly:
        return
    valid, declared, usage = in_range(formula), plain(formula.samples), formula.usage
    drawn = max(_STATES // len(usage.systems), _FEWEST_STATES)
    iterates = any(isinstance(node.definition, Result) for node in reachable(formula.expressions))
    met: set[Hashable] = set()
    required: dict[Hashable, str] = {}

    def traced(sample: Sample) -> tuple[Sample, Any, Goals]:
        states = scattered(formula, sample, drawn, "coverage")
        finite, sides = tracer.run(formula.name, arguments_of(formula, states), len(declared) + drawn)
        # An argument of 0, such as no salt, switches terms off as a branch does.
        sides |= {label: values != 0 for label, values in _varied(states).items()}
        return states, finite & valid(states), sides

    def novelty(system: System) -> int:
        return sum(name not in np.ravel(declared[0][argument.label]) for argument, name in system.items())

    for system in sorted(usage.systems, key=novelty):
        own = [sample for sample in declared if changed_to(formula, system, sample) == sample]
        states, usable, sides = traced(changed_to(formula, system, (own or declared)[0]))
        named, places = [*system.items(), None], [place.cases for place in usage.places(system)]
        reached = [*named, *places, *usage.entries(system)]
        required = dict.fromkeys(reached, " with ".join(system.values())) | required
        goals: Goals = dict.fromkeys(reached, usable)
        goals |= {(each, side): taken & usable for each in named for side, taken in sides.items()}
        stretched = places + (named if len(_varied(states)) == 1 else [])  # with one argument that is cheap
        goals |= {(each, way): far for way, far in _extremes(states, usable) for each in stretched}
        goals |= {entry: read & usable for entry, read in tracer.entries.items()}
        goals |= _thresholds(states, usable, sides)
        goals |= _cells(states, usable) if iterates else {}
        for position, sample in enumerate(declared):
            if sample.items() >= state_at(states, position).items():
                met |= set(reached) | _met_by(goals, position)
        yield from _fewest(formula, states, goals, met)
    for states, usable, _ in map(traced, all_together(formula)):
        yield from _fewest(formula, states, {"any": usable}, set())
    if strict and (missed := sorted({names for goal, names in required.items() if goal not in met})):
        raise ValueError(f"{formula.name} needs a sample in range for {', '.join(missed)}")


def _varied(states: Sample) -> dict[str, Any]:
    return {label: values for label, values in states.items() if isinstance(values, np.ndarray)}


def _ranks(states: Sample, usable: Any) -> list[Any]:
    """For each axis, the share of the usable states that lie below each state."""
    axes = list(_varied(states).values())[:_MOST_AXES] if usable.any() else []
    return [np.searchsorted(np.sort(values[usable]), values) / usable.sum() for values in axes]


def _extremes(states: Sample, usable: Any) -> Iterator[tuple[Hashable, Any]]:
    """The states at the ends and corners of the range, where the high powers of a series count most."""
    ranks = _ranks(states, usable)
    for way in filter(any, product((-1, 0, 1), repeat=len(ranks))):
        distance = sum(sign * rank for sign, rank in zip(way, ranks, strict=True))
        yield way, usable & (distance >= np.quantile(distance[usable], 1 - _FARTHEST, method="lower"))


def _thresholds(states: Sample, usable: Any, sides: Goals) -> Goals:
    """Where one argument alone decides a branch, the state of each side that is nearest to the other."""
    goals: Goals = {}
    for (side, taken), (label, values), sign in product(sides.items(), _varied(states).items(), (1, -1)):
        own, other = sign * values[taken & usable], sign * values[~taken & usable]
        if side != label and own.size and other.size and own.max() < other.min():
            goals["threshold", side] = usable & (sign * values == own.max())
    return goals


def _cells(states: Sample, usable: Any) -> Goals:
    """A grid over the range. A wrong step of an iteration shows only where the iteration stops early."""
    ranks = _ranks(states, usable)
    across = round(_CELLS ** (1 / max(len(ranks), 1)))
    cell = sum(np.floor(rank * across) * across**k for k, rank in enumerate(ranks))
    return {("cell", k): usable & (cell == k) for k in range(_CELLS)}


def _met_by(goals: Goals, position: int) -> set[Hashable]:
    return {goal for goal, states in goals.items() if states[position]}


def _fewest(
    formula: Formula, states: Sample, goals: Goals, met: set[Hashable]
) -> Iterator[tuple[Sample, Point]]:
    """Take the state that meets the most goals, until none is left. They are added to `met`."""
    refused: list[int] = []
    while len(refused) < _MOST_REFUSED and (left := [goals[goal] for goal in goals if goal not in met]):
        scores = np.sum(left, axis=0)
        scores[refused] = 0
        if not scores[best := int(scores.argmax())]:
            return
        point = formula.point(state := state_at(states, best))
        if _well_conditioned(formula, state, point):
            met |= _met_by(goals, best)
            yield state, point
        else:
            refused.append(best)


def _well_conditioned(formula: Formula, state: Sample, point: Point) -> bool:
    """Whether doubles can give the results there. Judged in mpmath, so that every machine judges alike."""

    def results(at: Point) -> Sequence[Any]:
        return [value for each in formula.expressions for value in np.ravel(at(each))]

    try:
        with mp.workprec(_ROUGH_BITS):
            rough = results(formula.point(state))
        agree = all(
            isinstance(exact, mp.mpf)
            and abs(value - exact) <= formula.tolerance * abs(snapped(exact) or 1) / 10
            for value, exact in zip(rough, results(point), strict=True)
        )
        return agree and point.largest < _LARGEST
    except (ZeroDivisionError, TypeError):  # a pole, or a comparison of complex numbers
        return False
