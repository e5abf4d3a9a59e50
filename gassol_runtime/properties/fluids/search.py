"""The temperature at which a rising function is zero, for many points at once."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...core.guards import Array, Guard

Excess = Callable[[Any, Any], Any]  # of temperatures, and the numbers of the points that they belong to
_PART = 2**16  # points at a time; SciPy's find_root keeps some sixty arrays of them
_FEW = 16
_FIRST_STEP = 1.05
ENTHALPY_TOLERANCE = 1e-7  # J/mol


class Root(NamedTuple):
    """`T` is -inf or inf where it lies past an end of the search. The function may jump between its neighbours."""

    T: Array
    below: Array
    above: Array


def flat(guard: Guard, *values: Any) -> list[Array]:
    return [np.broadcast_to(guard.without_refused(each), guard.shape).ravel() for each in values]


def at_points(function: Excess, T: Array, points: Any) -> Any:
    """A few points go in one at a time, which is faster than as an array."""
    if not 0 < T.size <= _FEW:
        return function(T, points)
    return np.stack([function(*each) for each in zip(T, points, strict=True)], axis=-1)


def rising_root(excess: Excess, start: Array, low: Any, high: Any, tolerance: float) -> Root:
    """Step away from `start` until the sign changes, so that no state far from the root is asked for.

    A point whose start is NaN is left out. `tolerance` is an excess that counts as none.
    """
    from scipy.optimize.elementwise import find_root

    evaluate = partial(at_points, excess)
    low, high = np.broadcast_to(low, start.shape), np.broadcast_to(high, start.shape)
    near, far = np.clip(start, low, high), np.clip(start, low, high)
    root, sign = np.full(start.shape, np.nan), np.zeros(start.shape)
    wanted = np.flatnonzero(np.isfinite(near))
    with np.errstate(all="ignore"):
        for part in np.split(wanted, range(_PART, wanted.size, _PART)):
            points, factor = part, _FIRST_STEP
            while points.size:
                now = np.sign(evaluate(far[points], points))
                crossed = (now == 0) | (now == -sign[points])
                onward = np.clip(far[points] * factor**-now, low[points], high[points])
                stuck = (onward == far[points]) | np.isinf(onward)
                root[points] = np.where(crossed, far[points], np.where(stuck, -now * np.inf, np.nan))
                moving = ~(crossed | stuck | np.isnan(now))
                points, factor = points[moving], factor**2
                near[points], far[points], sign[points] = far[points], onward[moving], now[moving]
            if (points := part[np.isfinite(root[part]) & (near[part] != far[part])]).size:
                ends = np.sort([near[points], far[points]], axis=0)
                found = find_root(
                    evaluate, tuple(ends), args=(points,), tolerances={"xrtol": 1e-14, "fatol": tolerance}
                )
                root[points] = np.where(found.success, found.x, np.nan)
                near[points], far[points] = found.bracket
    return Root(root, *np.where(np.isfinite(root), np.sort([near, far], axis=0), np.nan))
