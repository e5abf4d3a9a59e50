"""Turn arguments into arrays, and apply the `out_of_range` policy."""

from collections.abc import Callable
from functools import partial
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import ConvergenceError, DataError, RangeError
from .notes import remark
from .stated_units import refuse_quantity

Array = NDArray[np.float64]
Value = float | Array  # a float for scalar arguments, else an array
OutOfRange = Literal["raise", "nan", "extrapolate"]
POLICIES = ("raise", "nan", "extrapolate")

CHUNK = 2**18  # points
PASCAL_HINT = " Pressures are in Pa: 1 bar is 1e5."
_CELSIUS_ZERO = 273.15


def floats(name: str, value: ArrayLike) -> Array:
    """An array of doubles. Masked entries become NaN."""
    if type(value) not in (float, int, np.float64):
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


def common_shape(**arguments: Array) -> tuple[int, ...]:
    try:
        return np.broadcast_shapes(*(array.shape for array in arguments.values()))
    except ValueError:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in arguments.items())
        raise DataError(f"These shapes do not broadcast: {shapes}.") from None


def plain(value: Any) -> Any:
    """A float in place of a NumPy scalar."""
    return float(value) if np.ndim(value) == 0 else value


class Guard:
    """The arguments of one call, and the points among them that are to come out as NaN.

    A message is a function of the first offending point, which it gets as a dict of floats.
    """

    def __init__(self, out_of_range: str, **arguments: ArrayLike) -> None:
        if out_of_range not in POLICIES:
            raise DataError(f"out_of_range is {out_of_range!r}. Use 'raise', 'nan' or 'extrapolate'.")
        self.policy = out_of_range
        self.arguments = {name: floats(name, value) for name, value in arguments.items()}
        self.shape = common_shape(**self.arguments)
        self.refused: Any = np.False_
        self._let_pass: list[tuple[Any, Callable[[dict[str, float]], str], bool]] = []

    def __getitem__(self, name: str) -> Array:
        """An argument, with NaN at the points refused so far."""
        array = self.arguments[name]
        return np.where(self.refused, np.nan, array) if self.refused.any() else array

    def refuse(
        self, where: Any, message: Callable[[dict[str, float]], str], extrapolates: bool = True
    ) -> None:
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

    def _note(self, where: Any, message: Callable[[dict[str, float]], str], extrapolated: bool) -> None:
        if not self._let_pass:
            remark(partial(_notes, self._let_pass, self.arguments))
        self._let_pass.append((where, message, extrapolated))

    def within(
        self, name: str, low: float, high: float, unit: str, owner: str, hint: str = "", where: Any = True
    ) -> None:
        """Refuse values outside [low, high]. In K and Pa, the message guesses at a slip of units."""
        values = self.arguments[name]

        def message(point: dict[str, float]) -> str:
            value = point[name]
            slip = _unit_slip(value, low, high, unit)
            return f"{name} = {value:.10g} {unit} is outside the range of {owner}, {low:.10g} to {high:.10g} {unit}.{slip}{hint}"

        self.refuse(((values < low) | (values > high)) & where, message)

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


def _describe(arguments: dict[str, Array], where: Any, message: Callable[[dict[str, float]], str]) -> str:
    where = np.broadcast_to(where, shape := common_shape(**arguments))
    first = np.unravel_index(np.argmax(where), shape)
    text = message({name: float(np.broadcast_to(a, shape)[first]) for name, a in arguments.items()})
    return (
        text if where.size == 1 else f"{text} This concerns {np.count_nonzero(where)} of {where.size} points."
    )


def _notes(let_pass: list[Any], arguments: dict[str, Array]) -> list[str]:
    """Which points have no value, each for its first reason, and which of the others are extrapolated."""
    notes, lost = [], np.zeros(common_shape(**arguments), dtype=bool)
    for where, message, extrapolated in sorted(let_pass, key=lambda entry: entry[2]):
        if np.any(points := where & ~lost):
            notes.append(
                f"{'Extrapolated' if extrapolated else 'No value'}: {_describe(arguments, points, message)}"
            )
        if not extrapolated:
            lost |= where
    return notes


def _unit_slip(value: float, low: float, high: float, unit: str) -> str:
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
