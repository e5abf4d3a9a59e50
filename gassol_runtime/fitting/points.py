"""Check the arrays that a fit is given."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.choices import did_you_mean
from ..core.guards import Array, floats
from ..errors import DataError

RELATIVE = {"uncertainty": "1"}


@dataclass(frozen=True)
class Points:
    """Measurements. `left_out` gives by index the reason why a point takes no part in the fit."""

    columns: dict[str, Array]
    weights: Array
    sources: list[str]
    groups: NDArray[np.intp]  # each point's place in `sources`
    left_out: dict[int, str]

    @property
    def offered(self) -> NDArray[np.bool_]:
        mask = np.ones(len(self.weights), dtype=bool)
        mask[list(self.left_out)] = False
        return mask

    @property
    def notes(self) -> list[str]:
        reasons = list(self.left_out.values())
        return [f"Left out {reasons.count(why)} point(s): {why}." for why in dict.fromkeys(reasons)]

    def group_of(self, source: Any) -> int:
        folded = [name.casefold() for name in self.sources]
        if str(source) in self.sources:
            return self.sources.index(str(source))
        if str(source).strip().casefold() not in folded:
            known = ", ".join(map(repr, self.sources[:30])) if any(self.sources) else "none were given"
            raise DataError(
                f"No source {source!r}.{did_you_mean(str(source), self.sources)} Sources: {known}."
            )
        return folded.index(str(source).strip().casefold())


def _per_point(name: str, values: ArrayLike, count: int, zero: bool = False) -> Array:
    array = floats(name, values)
    if array.shape not in ((), (count,)):
        raise DataError(
            f"{name} has the shape {array.shape}, and there are {count} points. Give one a point."
        )
    array = np.broadcast_to(array, count).copy()
    if (bad := (array < 0 if zero else array <= 0) | np.isinf(array)).any():
        raise DataError(
            f"{name} is {array[bad][0]:g} at index {bad.argmax()}. It must be positive and finite."
        )
    return array


def checked_points(
    columns: dict[str, ArrayLike],
    weights: ArrayLike | None,
    uncertainty: ArrayLike | None,
    sources: Iterable[Any] | None,
    exclude: Iterable[Any] | str,
) -> Points:
    shapes = {name: floats(name, values).shape for name, values in columns.items()}
    if len(set(shapes.values())) > 1 or len(shape := next(iter(shapes.values()))) != 1 or not shape[0]:
        described = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        raise DataError(f"Give lists of one length, and not empty ones; the shapes are {described}.")
    count = shape[0]
    arrays = {name: _per_point(name, values, count) for name, values in columns.items()}
    if weights is not None and uncertainty is not None:
        raise DataError("Give weights or uncertainty, not both: a weight is 1/uncertainty**2.")
    if uncertainty is None:
        weight = _per_point("weights", 1.0 if weights is None else weights, count, zero=True)
    else:
        spread = _per_point("uncertainty", uncertainty, count)
        weight = (np.fmin.reduce(spread) / spread) ** 2

    labels = (
        [""] * count
        if sources is None
        else [str(source) for source in np.ravel(np.array(sources, dtype=object))]
    )
    if len(labels) != count:
        raise DataError(f"There are {len(labels)} sources for {count} points. Give one a point.")
    places = {label: place for place, label in enumerate(dict.fromkeys(labels))}
    points = Points(arrays, np.nan_to_num(weight), list(places), np.array([places[s] for s in labels]), {})
    excluded = [points.group_of(source) for source in ([exclude] if isinstance(exclude, str) else exclude)]
    for reason, mask in (
        ("its weight is zero", weight == 0),
        ("a value is missing", np.isnan([weight, *arrays.values()]).any(axis=0)),
        ("its source is excluded", np.isin(points.groups, excluded)),
    ):
        points.left_out.update(dict.fromkeys(np.flatnonzero(mask).tolist(), reason))
    if len(points.left_out) == count:
        raise DataError(f"None of the {count} points is left to fit: for the first, {points.left_out[0]}.")
    return points
