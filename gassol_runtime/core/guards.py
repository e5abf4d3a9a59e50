"""Turn arguments into arrays, and apply the `out_of_range` policy."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, Literal, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import ConvergenceError, DataError, RangeError
from .notes import remark
from .rounding import as_meant
from .stated_units import refuse_quantity

Array = NDArray[np.float64]
Value = float | Array  # a float for scalar arguments, else an array
OutOfRange = Literal["raise", "nan", "extrapolate"]
POLICIES = ("raise", "nan", "extrapolate")

CHUNK = 2**18  # points
PASCAL_HINT = " Pressures are in Pa: 1 bar is 1e5."
NO_VALUE, EXTRAPOLATED = "No value: ", "Extrapolated: "  # how a guard's notes begin
_CELSIUS_ZERO = 273.15
_DOUBLE = np.dtype(np.float64)


def floats(name: str, value: ArrayLike) -> Array:
    """An array of doubles. Masked entries become NaN."""
    if (kind := type(value)) is float or (kind is np.ndarray and cast(Array, value).dtype is _DOUBLE):
        return np.asarray(value)
    if kind not in (int, np.float64):
        refuse_quantity(name, value)
    try:
        if value is None or np.iscomplexobj(value) or np.asarray(value).dtype.kind in "bmM":
            raise TypeError
        if hasattr(value, "filled") and hasattr(value, "astype"):
            return value.astype(np.float64).filled(np.nan)
        return np.asarray(value, dtype=np.float64)
    except (TypeError, ValueError):
        raise DataError(
            f"{name} must be a real number or an array of them, in SI; got {value!r:.60}."
        ) from None


def broadcast_shape(arrays: Iterable[Array]) -> tuple[int, ...]:
    """NumPy is asked only if the shapes differ, since it takes longer than a kernel."""
    shapes = {array.shape for array in arrays} - {()}
    return np.broadcast_shapes(*shapes) if len(shapes) > 1 else next(iter(shapes), ())


def common_shape(**arguments: Array) -> tuple[int, ...]:
    try:
        return broadcast_shape(arguments.values())
    except ValueError:
        each = ", ".join(f"{name} {array.shape}" for name, array in arguments.items())
        raise DataError(f"These shapes do not broadcast: {each}.") from None


def plain(value: Any) -> Any:
    """A float in place of a NumPy scalar."""
    if isinstance(value, float):
        return float(value)
    return value if (value.ndim if hasattr(value, "ndim") else np.ndim(value)) else float(value)


def kept(value: Any) -> Any:
    """An argument as a result holds it: a float, or an array that the caller cannot change."""
    return value.copy() if isinstance(value, np.ndarray) and value.ndim else float(value)


def anywhere(condition: Any) -> bool:
    """As np.any, which for one point takes longer than a kernel."""
    return bool(condition.any() if getattr(condition, "ndim", 0) else condition)


class Point(dict[str, float]):
    """The arguments at the first point where a condition holds."""

    def __init__(self, arguments: Mapping[str, Array], where: Any) -> None:
        self._shape = np.broadcast_shapes(np.shape(where), common_shape(**arguments))
        self._index = np.unravel_index(np.argmax(np.broadcast_to(where, self._shape)), self._shape)
        super().__init__({name: self.of(array) for name, array in arguments.items()})

    def of(self, values: Any) -> Any:
        """Any other array's value there. A name stays as it is."""
        return values if isinstance(values, str) else float(np.broadcast_to(values, self._shape)[self._index])


Message = Callable[[Point], str]


class Guard:
    """The arguments of one call, and the points among them that are to come out as NaN.

    A model's own limits are declared with its formula, and `engine.guarding` applies them. The methods here serve
    that, and limits that are known only at run time, such as a fit's.
    """

    def __init__(self, out_of_range: str, **arguments: ArrayLike) -> None:
        if out_of_range not in POLICIES:
            raise DataError(f"out_of_range is {out_of_range!r}. Use 'raise', 'nan' or 'extrapolate'.")
        self.policy = out_of_range
        self.arguments = {name: floats(name, value) for name, value in arguments.items()}
        self.shape = common_shape(**self.arguments)
        self.refused: Any = np.False_
        self.applied: set[object] = set()  # of the declared guards
        self.lenient = False  # the soft ones among them only leave a note
        self._given = arguments
        self._let_pass: list[tuple[Any, Message, bool]] = []

    def __getitem__(self, name: str) -> Array:
        """An argument, with NaN at the points refused so far."""
        return self.without_refused(self.arguments[name])

    def without_refused(self, values: Any) -> Any:
        return np.where(self.refused, np.nan, values) if self.refused is not np.False_ else values

    def refuse(self, where: Any, message: Message, extrapolates: bool = True) -> None:
        """Apply the policy. With `extrapolates` false the state has no meaning, so extrapolating gives NaN."""
        if not np.count_nonzero(where):
            return
        if self.policy == "raise":
            way_out = "'nan' or 'extrapolate'" if extrapolates else "'nan'"
            raise RangeError(
                f"{_describe(self.arguments, where, message)} To go on, set out_of_range to {way_out}."
            )
        extrapolated = self.policy == "extrapolate" and extrapolates
        self._note(where, message, extrapolated)
        if not extrapolated:
            self.refused = self.refused | where

    def let_pass(self, where: Any, message: Message) -> None:
        """Extrapolate, whatever the policy."""
        self._note(where, message, True)

    def _note(self, where: Any, message: Message, extrapolated: bool) -> None:
        if not self._let_pass:
            remark(partial(_notes, self._let_pass, self.arguments))
        self._let_pass.append((where, message, extrapolated))

    def forgive_rounding(
        self,
        broken: Any,
        test: Callable[[Mapping[str, Array]], Any],
        names: Iterable[str],
        limits: Callable[[str], Sequence[Any]],
    ) -> Any:
        """Where a test is broken only by the rounding of a narrower float, take the number that was meant.

        `names` are the arguments that the test reads, and `limits` gives those of each. Returns what is still broken.
        """
        meant = {
            name: as_meant(self.arguments[name], self._given[name], partial(limits, name)) for name in names
        }
        if not (meant := {name: array for name, array in meant.items() if array is not self.arguments[name]}):
            return broken
        if np.count_nonzero(mended := broken & np.logical_not(test(meant))):
            for name, array in meant.items():
                is_whole = array.shape == np.shape(mended)
                self.arguments[name] = np.where(mended, array, self.arguments[name]) if is_whole else array
        return broken & ~mended

    def within(
        self, name: str, low: float, high: float, unit: str, owner: str, hint: str = "", where: Any = True
    ) -> None:
        """Refuse values outside [low, high]. In K and Pa, the message guesses at a slip of units."""

        def message(point: Point) -> str:
            value = point[name]
            slip = unit_slip(value, low, high, unit)
            return f"{name} = {value:.10g} {unit} is outside the range of {owner}, {low:.10g} to {high:.10g} {unit}.{slip}{hint}"

        self.refuse(self.outside(name, low, high) & where, message)

    def outside(self, name: str, low: float, high: float) -> Any:
        """Where an argument is outside [low, high] by more than its own rounding."""

        def test(arguments: Mapping[str, Array]) -> Any:
            return (arguments[name] < low) | (arguments[name] > high)

        broken = test(self.arguments)
        return (
            self.forgive_rounding(broken, test, [name], lambda _: (low, high))
            if np.count_nonzero(broken)
            else broken
        )

    def positive(self, name: str, unit: str) -> None:
        values = self.arguments[name]
        self.refuse(
            (values <= 0) | np.isinf(values),
            lambda point: f"{name} = {point[name]:g} {unit} must be positive and finite.",
            extrapolates=False,
        )

    def converged(self, result: Any, what: str) -> None:
        """A NaN that no argument explains is an error under 'raise', and else a note."""
        if np.any(failed := self.unexplained(result)):
            if self.policy != "raise":
                self._note(failed, lambda point: f"{what} could not be found at {_state(point)}.", False)
                return

            def message(point: dict[str, float]) -> str:
                return f"{what} did not converge at {_state(point)}."

            raise ConvergenceError(
                f"{_describe(self.arguments, failed, message)} To go on, set out_of_range to 'nan'."
            )

    def unexplained(self, result: Any) -> Any:
        failed = np.isnan(result)
        if failed.any():
            for array in self.arguments.values():
                failed = failed & ~np.isnan(array)
        return failed


def _state(point: dict[str, float]) -> str:
    return ", ".join(f"{name} = {value:.10g}" for name, value in point.items())


def _describe(arguments: dict[str, Array], where: Any, message: Message) -> str:
    where = np.broadcast_to(where, common_shape(**arguments))
    text = message(Point(arguments, where))
    return (
        text if where.size == 1 else f"{text} This concerns {np.count_nonzero(where)} of {where.size} points."
    )


def _notes(let_pass: list[Any], arguments: dict[str, Array]) -> list[str]:
    """Which points have no value, each for its first reason, and which of the others are extrapolated."""
    notes, lost = [], np.zeros(common_shape(**arguments), dtype=bool)
    for where, message, extrapolated in sorted(let_pass, key=lambda entry: entry[2]):
        if np.any(points := where & ~lost):
            notes.append((EXTRAPOLATED if extrapolated else NO_VALUE) + _describe(arguments, points, message))
        if not extrapolated:
            lost |= where
    return notes


def unit_slip(value: float, low: float, high: float, unit: str) -> str:
    if unit == "K" and value < 200 and low <= value + _CELSIUS_ZERO <= high:
        return f" If that is in Celsius, give {value + _CELSIUS_ZERO:.10g} K."
    if unit == "Pa" and 0 < value < min(low, 1e3):
        return PASCAL_HINT
    return ""


def in_chunks(function: Callable[..., Any], *arrays: Any, dtype: Any = np.float64) -> Any:
    """Apply a pointwise function a part at a time, so that its other results and temporaries stay small."""
    together = np.broadcast(*arrays)
    if together.size <= CHUNK:
        return function(*arrays)
    result = np.empty(together.shape, dtype)
    parts = np.nditer(
        [*arrays, result],
        flags=["external_loop", "buffered"],
        op_flags=[["readonly"]] * len(arrays) + [["writeonly"]],  # type: ignore[arg-type]
        buffersize=CHUNK,
    )
    with parts:
        for *inputs, output in parts:
            output[...] = function(*inputs)
    return result
