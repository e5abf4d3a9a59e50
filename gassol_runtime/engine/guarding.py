"""Apply the guards that a formula's notebook declared. C and Fortran are generated from the same ones."""

import math
import sys
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from typing import Any

import numpy as np

from ..core.guards import CHUNK, Guard, Point, in_chunks, unit_slip
from ..core.values import lazy
from ..errors import DataError
from .catalog import Formula, Record
from .scalars import leaves, rebuilt

Values = dict[str, Any]  # by name: a number, an array or a species, or a list with one for each component

_WORTH_A_TRY = 4096  # points
_LARGEST = sys.float_info.max
_DOMAINS = {  # the lowest value, and the demand in words
    "finite": (-_LARGEST, "finite"),
    "not negative": (0.0, "finite and not negative"),
    "positive": (math.ulp(0), "positive and finite"),
}


class _Domain:
    """What one argument must be, whatever the others are."""

    def __init__(self, slot: Record) -> None:
        self.name, self.unit, self.takes = slot["name"], slot["unit"], {slot["name"]}
        self.lowest, self.demand = _DOMAINS[slot.get("domain", "finite")]

    def apply(self, guard: Guard, values: Values, _: Values) -> None:
        given = values[self.name]
        for value in given if type(given) is list else (given,):
            if (broken := (value < self.lowest) | (value > _LARGEST)) is not False:
                guard.refuse(broken, partial(self._message, value), extrapolates=False)

    def _message(self, values: Any, point: Point) -> str:
        value, unit = point.of(values), "" if self.unit == "1" else f" {self.unit}"
        return (
            f"{self.name} = {value:g}{unit} must be {self.demand}.{unit_slip(value, 0, _LARGEST, self.unit)}"
        )


class _Rule(Formula):
    """A generated guard. It gives whether it is broken, and then the values that its message shows."""

    def __init__(self, formula: Formula, record: Record) -> None:
        slots = {slot["name"]: {"species": False} | slot for slot in formula.record["outputs"]}
        slots |= {slot["name"]: slot for slot in formula.record["arguments"]}
        arguments = [slots[name] for name in record["takes"]]
        outputs = [{"name": name, "rank": rank} for name, rank in record["gives"].items()]
        super().__init__(formula.catalog, record | {"arguments": arguments, "outputs": outputs})
        self.kind, self.names, self.takes = record["kind"], record["takes"], set(record["takes"])
        self.bounded: str = record.get("bounded", "")
        self._spared = frozenset(record.get("spared", ()))

    @lazy
    def on_numpy(self) -> Callable[..., Any]:
        pointwise = self.catalog.load(self.record["module"])._pointwise

        def run(*arguments: Any) -> Any:
            doubles = rebuilt(
                arguments, lambda leaf: np.float64(leaf) if type(leaf) in (float, int) else leaf
            )
            values = pointwise(self.bare, doubles)
            return values if len(values) > 1 else values[0]

        return run

    def _results(self, arguments: list[Any], shape: tuple[int, ...]) -> Any:
        try:
            if not shape:
                return self.at_point(*arguments)
            if self.record["cheap"]:
                with np.errstate(all="ignore"):
                    return self.bare(*arguments)
        except (ValueError, ArithmeticError):  # on Python's floats; NumPy gives its NaN
            pass
        results = self(*arguments)
        return results if len(self.outputs) > 1 else (results,)

    def broken(self, values: Values, shape: tuple[int, ...]) -> Any:
        """Where it is, for any component."""
        arguments = [values[name] for name in self.names]
        if self._spared and any(type(each) is str and each in self._spared for each in arguments):
            return False
        if math.prod(shape) <= CHUNK or not (
            arrays := [a for a in leaves(arguments) if type(a) is np.ndarray]
        ):
            return _for_any(self._results(arguments, shape)[0])

        def of_part(*parts: Any) -> Any:
            supply = iter(parts)
            each = rebuilt(arguments, lambda leaf: next(supply) if type(leaf) is np.ndarray else leaf)
            return _for_any(self._results(each, shape)[0])

        return in_chunks(of_part, *arrays, dtype=bool)

    def apply(self, guard: Guard, values: Values, given: Values) -> None:
        if (broken := self.broken(values, guard.shape)) is False or not np.count_nonzero(broken):
            return
        if self.kind == "malformed":
            raise DataError(self.message(values, Point(guard.arguments, broken)))

        def ends(name: str) -> list[Any]:
            if name != self.bounded:
                return []
            results = self._results([values[each] for each in self.names], guard.shape)
            return leaves(
                [end for key, end in zip(self.outputs, results, strict=True) if key in ("low", "high")]
            )

        own = [name for name in self.names if name not in given]
        broken = guard.forgive_rounding(
            broken, lambda meant: self.broken(values | _plain(meant), guard.shape), own, ends
        )
        values |= _plain({name: guard.arguments[name] for name in own})
        if guard.lenient and self.record.get("soft"):
            return guard.let_pass(broken, partial(self.message, values))
        guard.refuse(broken, partial(self.message, values), extrapolates=self.kind == "outside")

    def message(self, values: Values, point: Point) -> str:
        fields = {name: rebuilt(values[name], point.of) for name in self.names}
        broken, *shown = self._results(list(fields.values()), ())
        fields |= dict(zip(self.outputs[1:], shown, strict=True))
        if type(broken) is list:
            fields = {
                name: each[np.argmax(broken)] if type(each) is list else each for name, each in fields.items()
            }
        fields |= {name: words[int(fields[name])] for name, words in self.record.get("words", {}).items()}
        if self.bounded:
            unit = self.record["arguments"][self.names.index(self.bounded)]["unit"]
            low, high = fields.get("low", -np.inf), fields.get("high", np.inf)
            fields["hint"] = unit_slip(fields[self.bounded], low, high, unit)
        shown_as = {name: _Number(value) for name, value in fields.items() if isinstance(value, float)}
        return self.record["message"].format_map(fields | shown_as)


class _Number(float):
    def __format__(self, spec: str) -> str:
        return super().__format__(spec or ".10g")


def _for_any(broken: Any) -> Any:
    """A guard's first result as truth values. It may be 0 and 1, and a list by component."""
    if type(broken) is list:
        found: Any = False
        for each in broken:
            found = found | _for_any(each)
        return found
    return broken if type(broken) is np.ndarray and broken.dtype.kind == "b" else broken > 0


def _plain(values: Mapping[str, Any]) -> Values:
    """With Python's floats in place of NumPy's single numbers, since comparing those is many times as fast."""
    return {name: _plain_value(value) for name, value in values.items()}


def _plain_value(value: Any) -> Any:
    if type(value) is list:
        return [*map(_plain_value, value)]
    return float(value) if getattr(value, "ndim", 1) == 0 else value


@lru_cache(maxsize=1024)
def _argument_names(formula: Formula) -> list[str]:
    return [slot["name"] for slot in formula.record["arguments"]]


@lru_cache(maxsize=1024)
def _rules(formula: Formula) -> list[_Rule]:
    own = {r["name"]: r for r in formula.catalog.records("guard") if r["module"] == formula.record["module"]}
    return [_Rule(formula, own[name]) for name in formula.record.get("guards", ())]


@lru_cache(maxsize=1024)
def _steps(formula: Formula) -> list[_Domain | _Rule]:
    """A temperature's range comes before its sign, since the message for the range says more."""
    numbers = [slot for slot in formula.record["arguments"] if not slot["species"] and slot["rank"] < 2]
    return [
        *(rule for rule in _rules(formula) if rule.kind == "malformed"),
        *(_Domain(slot) for slot in numbers if slot["unit"] != "K"),
        *(rule for rule in _rules(formula) if rule.kind in ("meaningless", "outside")),
        *(_Domain(slot) for slot in numbers if slot["unit"] == "K"),
    ]


def enforce(guard: Guard, formula: Formula, /, **given: Any) -> None:
    """Apply each of the formula's guards whose values are at hand, in the guard or given here, and only once.

    What is given must broadcast to the guard's shape.
    """
    # An output can only be given: the guard may have an argument of the same name that is something else.
    at_hand, applied = guard.arguments.keys() & _argument_names(formula) | given.keys(), guard.applied
    if pending := [step for step in _steps(formula) if step not in applied and step.takes <= at_hand]:
        applied.update(pending)
        values = _plain(guard.arguments | given)
        for step in pending:
            step.apply(guard, values, given)


def explain(guard: Guard, formula: Formula, result: Any, what: str, /, **given: Any) -> None:
    """Give each NaN in the formula's result its reason. Without one, `what` did not converge."""
    if not np.count_nonzero(result != result):
        return
    failed = guard.unexplained(result)
    for leaf in leaves(list(given.values())):
        failed = failed & (leaf == leaf)  # a missing value explains it too
    values = _plain(guard.arguments | given)
    for rule in (rule for rule in _rules(formula) if rule.kind == "no result"):
        guard.refuse(
            failed & rule.broken(values, guard.shape), partial(rule.message, values), extrapolates=False
        )
    guard.converged(np.where(failed, np.nan, 0.0), what)


def at_once(guard: Guard, formula: Formula, /, **given: Any) -> Values | None:
    """The formula's outputs from its kernel, which tests the guards as it goes. None if any has something to say."""
    if guard.policy != "raise" and math.prod(guard.shape) > _WORTH_A_TRY:
        return None  # some point is likely to break one, and the work up to there would be lost
    arguments = [given[name] if name in given else guard[name] for name in _argument_names(formula)]
    if not (values := formula.kernel.checked(*arguments)):
        return None
    guard.applied.update(_steps(formula))
    return dict(zip(formula.outputs, values, strict=True))


def evaluate(guard: Guard, formula: Formula, what: str = "The formula", /, **given: Any) -> Values:
    """The formula's outputs by name, under all its guards. An argument that is not given is the guard's."""
    if (outputs := at_once(guard, formula, **given)) is None:
        enforce(guard, formula, **given)
        names = _argument_names(formula)
        outputs = formula.named(*(given[name] if name in given else guard[name] for name in names))
        first = outputs[formula.outputs[0]]
        explain(guard, formula, first[0] if type(first) is list else first, what, **given)
        enforce(
            guard, formula, **{name: value for name, value in outputs.items() if name not in names}, **given
        )
    if guard.refused is np.False_:
        return outputs
    return {name: rebuilt(value, guard.without_refused) for name, value in outputs.items()}
