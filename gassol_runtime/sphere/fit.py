"""The sphere with the provably fewest misclassified solvents."""

import time
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.guards import Array, Value, floats
from ..core.labels import is_labelled
from ..core.notes import remark
from ..core.values import lazy
from ..engine.calls import public
from ..engine.results import Result
from ..errors import DataError
from .distance import UNITS, axis_scales, by_component, hansen_distance, hansen_red, triples

if TYPE_CHECKING:
    from .search import Mask, Separation

CENTER_BOUNDS = ((12.0, 25.0), (0.0, 30.0), (0.0, 30.0))
"""Where the centre may lie by default, in MPa^0.5. The box is widened to hold every good solvent."""
MAX_SOLVENTS = 20_000


@dataclass(frozen=True, eq=False)
class Sphere(Result[Array]):
    """A fitted sphere, in MPa^0.5.

    `misclassified` holds the indices of good solvents outside it and bad ones inside. If `proved`, no sphere
    with its centre within `bounds` has fewer. Else time ran out, and none has fewer than `lower_bound`.
    """

    center: Array
    radius: float
    misclassified: NDArray[np.intp]
    proved: bool
    lower_bound: int
    bounds: Array = field(repr=False)
    _problem: "Separation" = field(repr=False)
    _wrong: "Mask" = field(repr=False)
    _origin: Array = field(repr=False)
    _time_limit: float = field(repr=False)

    _along = "solvent"
    _omitted = ("center", "bounds", "center_range", "center_range_proved")  # the range takes a search
    _units = UNITS | {"lower_bound": "1"}

    def _quantities(self) -> dict[str, Any]:
        wrong = np.isin(np.arange(self._wrong.size), self.misclassified)
        return by_component("center_", self.center) | super()._quantities() | {"misclassified": wrong}

    def red(self, hsp: Any) -> Value:
        """The relative energy difference of solvents: below 1 inside the sphere."""
        return hansen_red(hsp, self.center, self.radius)

    @lazy
    def _extent(self) -> tuple[Array, bool]:
        deadline = time.monotonic() + self._time_limit
        extent, proved = self._problem.center_extent(self._wrong, self.proved, deadline)
        extent = extent / axis_scales()[:, None] + self._origin[:, None]
        return np.clip(extent.round(9), self.bounds[:, :1], self.bounds[:, 1:]), proved

    @property
    def center_range(self) -> Array:
        """The lowest and highest d, p and h, as (3, 2), of any centre that misclassifies no more solvents."""
        return self._extent[0]

    @property
    def center_range_proved(self) -> bool:
        """False if time ran out, so that the centre may move farther than `center_range` says."""
        return self._extent[1]


def checked_solvents(hsp: ArrayLike, good: ArrayLike) -> tuple[Array, "Mask"]:
    values, flags = triples("hsp", hsp), np.asarray(good)
    if values.ndim != 2 or flags.shape != values.shape[:1]:
        raise DataError(f"hsp must be (n, 3) and good (n,); they are {values.shape} and {flags.shape}.")
    if not all(flag in (0, 1) for flag in flags.tolist()):
        raise DataError("good must hold only True and False. For scores, pass a test such as scores == 1.")
    if np.isnan(values).any():
        raise DataError(f"Row {np.isnan(values).any(axis=1).argmax()} of hsp lacks a value. Leave it out.")
    return values, flags.astype(bool)


@public()
def _rows_in_order(hsp: Any) -> Array:
    return floats("bounds", hsp)


def _center_bounds(bounds: ArrayLike | None, good_hsp: Array) -> Array:
    if bounds is None:
        corners = np.vstack([np.transpose(CENTER_BOUNDS), good_hsp])
        return np.column_stack([corners.min(axis=0), corners.max(axis=0)])
    box = _rows_in_order(cast(Any, bounds).T).T if is_labelled(bounds) else floats("bounds", bounds)
    if box.shape != (3, 2) or not (triples("bounds", box.T)[0] <= box[:, 1]).all():
        raise DataError(f"bounds must be (low, high) for each of d, p and h, as in {CENTER_BOUNDS}.")
    return box.copy()


@public()
def fit_sphere(
    hsp: ArrayLike, good: ArrayLike, *, bounds: ArrayLike | None = None, time_limit: float = 30.0
) -> Sphere:
    """The sphere that misclassifies the fewest solvents, given their (d, p, h) and which are good.

    Ties go first to the sphere whose misclassified solvents are the most out of place: good ones far from the
    mean of the good, bad ones near it. Then they go to the smallest sphere that stays clear of the others.
    The order of the solvents does not matter. `bounds` limits the centre; `time_limit` is in seconds.

    >>> sphere = fit_sphere([[16, 4, 4], [16, 8, 4], [16, 12, 4]], [True, True, False])
    >>> sphere.center.round(3).tolist(), sphere.misclassified.tolist(), sphere.proved
    ([16.0, 6.0, 4.0], [], True)
    """
    from .search import Separation

    values, flags = checked_solvents(hsp, good)
    if not flags.any():
        raise DataError(f"None of the {len(flags)} solvents is good, and a sphere needs at least one.")
    if len(flags) > MAX_SOLVENTS:
        raise DataError(f"There are {len(flags):,} solvents, and at most {MAX_SOLVENTS:,} can be fitted.")
    if not (seconds := floats("time_limit", time_limit)).shape == () or not seconds >= 0:
        raise DataError(f"The time limit is {time_limit}. Give it in seconds, 0 or more.")
    deadline = time.monotonic() + float(seconds)

    order = np.lexsort([flags, *values.T])
    ordered, is_good = values[order], flags[order]
    box, origin, scales = (
        _center_bounds(bounds, ordered[is_good]),
        ordered[is_good].mean(axis=0),
        axis_scales(),
    )
    low, high = (box.T - origin) * scales
    problem = Separation((ordered - origin) * scales, is_good, low, high)

    wrong, proved, lower_bound = np.zeros(len(flags), dtype=bool), True, 0
    if not problem.separable(wrong):
        wrong = problem.first_guess()
        fewest = problem.optimise(np.zeros(3), 1, int(wrong.sum()), deadline)
        wrong = wrong if fewest.wrong is None else fewest.wrong
        lower_bound = int(wrong.sum() if fewest.proved else np.ceil(max(1, fewest.bound - 1e-6)))
        proved = lower_bound == wrong.sum()
        if proved:
            Ra = np.asarray(hansen_distance(ordered, origin))
            tie = problem.optimise(np.zeros(3), np.where(is_good, Ra.max() - Ra, Ra), lower_bound, deadline)
            wrong = wrong if tie.wrong is None else tie.wrong

    scaled_center, radius = problem.smallest_sphere(wrong)
    center = np.clip(scaled_center / scales + origin, *box.T)
    misclassified = np.flatnonzero((hansen_distance(values, center) <= radius) != flags)
    lower_bound = min(lower_bound, len(misclassified))
    if not proved:
        remark(f"Time ran out. Another sphere may misclassify fewer, though not fewer than {lower_bound}.")
    if np.isclose(center[:, None], box, rtol=0, atol=1e-6).any():
        remark("The centre lies on the edge of its bounds, so it depends on them.")
    return Sphere(
        center, radius, misclassified, bool(proved), lower_bound, box, problem, wrong, origin, float(seconds)
    )
