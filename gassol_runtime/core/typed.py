"""Values as they are typed on the command line: with units, in lists and in ranges."""

import math
import re
from collections.abc import Callable
from functools import partial
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import DataError
from .assumptions import note
from .guards import PASCAL_HINT
from .spelling import plain_text
from .units import to_si, unit_examples

MAX_VALUES = 1_000_000
"""The most values that one range may hold."""


_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_VALUE = re.compile(rf"({_NUMBER})\s*(.*)", re.DOTALL | re.ASCII)

# Without a unit, a value below the limit was more likely meant in the usual one.
_SLIPS = {
    "Pa": (2e4, PASCAL_HINT.strip() + " For bar, write {}bar."),
    "K": (200, "For Celsius, write {}C."),
}

Convert = Callable[[NDArray[np.float64], str], ArrayLike]


def _expand_range(item: str, start: float, stop: float, step: float) -> NDArray[np.float64]:
    if step == 0 or (stop - start) * step < 0:
        raise DataError(f"The step in {item!r} does not lead from start to stop. Write start:stop:step.")
    steps = (stop - start) / step
    if not steps < MAX_VALUES:
        raise DataError(f"{item!r} holds more than {MAX_VALUES:,} values. Take a larger step.")
    values = start + step * np.arange(math.floor(steps + 1e-9) + 1, dtype=float)
    if abs(steps - round(steps)) < 1e-9:
        values[-1] = stop  # rounding must not push the last value past a model's limit
    return values


def _note_other_readings(text: str, largest: float) -> None:
    """A comma parts values, as in 50,200bar. Say so where it could also stand within one number."""
    for run in re.findall(r"(?<![\d.])\d+(?:,\d+(?:\.\d+)?)+", text):
        first, *rest = run.split(",")
        steps = {np.sign(b - a) for a, b in pairwise(map(float, [first, *rest]))}
        readings = []
        grouped = re.sub(r"(?<![\d.])(\d{1,3}),(\d{3})(?!\d)", r"\1\2", run)
        if (
            grouped != run and (len(rest) == 1 or len(steps) > 1) and float(grouped.split(",")[0]) < largest
        ):  # 25,100,200 is a list to anyone
            readings.append(grouped)
        if "." not in run and len(rest) == 1 and (steps != {1} or not run.endswith("0")):  # and so is 10,20
            readings.append(run.replace(",", "."))
        if readings:
            note(
                f"In {text}, {run} was read as {len(rest) + 1} values: {', '.join([first, *rest[:-1]])} and {rest[-1]}. "
                f"If {' or '.join(readings)} is meant, write it so.",
                explains_errors=True,
            )


def read_values(
    text: str, convert: Convert, what: str, examples: str, default_unit: str | None
) -> NDArray[np.float64]:
    """The values of a list, each converted with its unit. A range in one unit runs evenly in that unit."""
    items: list[tuple[str, list[tuple[float, str]]]] = []
    for item in plain_text(text).split(","):
        matches = [_VALUE.fullmatch(part.strip()) for part in item.split(":")]
        if not all(matches) or len(matches) not in (1, 3):
            raise DataError(
                f"Cannot read {text!r} as {what}. Give a number and its unit "
                f"({examples}), a list as 10,20,30, or a range as start:stop:step."
            )
        if items and re.match(r"0\d", item):
            raise DataError(
                f"The comma in {text!r} separates values. Write numbers with a decimal point and no "
                "thousands separator."
            )
        items.append((item, [(float(match[1]), match[2]) for match in matches if match]))

    def converted(values: ArrayLike, unit: str) -> NDArray[np.float64]:
        return np.atleast_1d(convert(np.asarray(values, dtype=float), unit))

    unit = None if any(own for _, parts in items for _, own in parts) else default_unit
    chunks = []
    for item, parts in reversed(items):
        unit = next((own for _, own in reversed(parts) if own), unit)
        if unit is None:
            raise DataError(f"{item.strip()!r} has no unit. Add one: {examples}.")
        numbers, units = [number for number, _ in parts], [own or unit for _, own in parts]
        if not np.isfinite(numbers).all():
            raise DataError(f"{item.strip()!r} is too large a number.")
        if len(set(units)) == 1:
            chunks.append(converted(_expand_range(item, *numbers) if len(parts) == 3 else numbers, unit))
        else:
            start, stop = (float(converted(numbers[k], units[k])[0]) for k in (0, 1))
            step = float(np.diff(converted([0, numbers[2]], units[2]))[0])
            chunks.append(_expand_range(item, start, stop, step))
        if not np.isfinite(chunks[-1]).all():
            raise DataError(f"{item.strip()!r} is too large a number.")
        if sum(map(len, chunks)) > MAX_VALUES:
            raise DataError(f"{text[:60]!r} holds more than {MAX_VALUES:,} values. Take larger steps.")
    if what != "solubility parameter":  # those come in threes
        _note_other_readings(plain_text(text), 3000 if what == "temperature" else math.inf)
    return np.concatenate(chunks[::-1])


def parse_values(text: str, kind: str, default_unit: str | None = None) -> NDArray[np.float64]:
    """Read values with units, as typed on the command line, into a one-dimensional SI array.

    Commas separate values, and start:stop:step is a range that includes its end. A number without a unit
    takes the next unit to its right, or `default_unit` if the text has none.

    >>> parse_values("0:50:25C", "temperature").tolist()
    [273.15, 298.15, 323.15]
    >>> parse_values("1,2bar,2MPa", "pressure").tolist()
    [100000.0, 200000.0, 2000000.0]
    """
    examples = unit_examples(kind)
    values = read_values(text, partial(to_si, kind=kind), kind.replace("_", " "), examples, default_unit)
    if default_unit in _SLIPS and kind != "temperature_difference" and re.fullmatch(r"[-+\d\s.,:eE]*", text):
        limit, hint = _SLIPS[default_unit]
        if 0 < np.abs(values).max() < limit:
            note(f"{text} has no unit, and was read in {default_unit}. {hint.format(text)}")
    return values
