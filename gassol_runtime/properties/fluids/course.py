"""The course of one mixture's envelope: where it starts and ends, its peaks, and its critical point."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...engine.catalog import formula
from ...errors import ConvergenceError
from .continuation import LN_T, PRESSURE, SEPARATION, Point, Tracer, between, shares
from .stream_model import stream_model


def course(gases: Sequence[str], fractions: Sequence[float]) -> list[Point]:
    """From the coldest dew point to the end of the range, or to where another phase forms first."""
    tracer, model = Tracer(gases, fractions), stream_model()
    coldest, highest = math.log(model["T_min"]), model["P_max"]
    start = formula("envelopes", "dew_point").named(gases, fractions, model["T_min"])
    guess = np.log(
        [model["T_min"], start["delta"], start["delta_new"], *np.maximum(start["x_drop"], 1e-60), 1, 1]
    )
    if (first := tracer.corrected(guess)) is None:
        raise ConvergenceError("The envelope could not be started from its coldest dew point.")
    first.values[LN_T] = coldest
    points = tracer.trace(
        first, lambda point: point.values[LN_T] < coldest or point.values[PRESSURE] > highest
    )
    if points[-1].values[LN_T] < coldest:
        points[-1] = tracer.crossing(points[-2], points[-1], LN_T, coldest)
    if points[-1].values[PRESSURE] > highest:
        points[-1] = tracer.crossing(points[-2], points[-1], PRESSURE, highest)

    points = [first, *(point for a, b in pairwise(points) for point in (*_marks(tracer, a, b), b))]
    doubtful = (k for k, point in enumerate(points) if point.values[PRESSURE] > highest / 3)
    return points[: next((k for k in doubtful if _has_third_phase(tracer, points[k])), None)]


def _marks(tracer: Tracer, a: Point, b: Point) -> list[Point]:
    """The peaks of T and P, and the critical point, that lie between two points."""
    peaked = [place for place in (LN_T, PRESSURE) if a.slopes[place] > 0 > b.slopes[place]]
    inside = {s: tracer.at(a, b, s) for place in peaked for s in shares(between(a, b)[place].deriv())}
    if a.separation * b.separation < 0:
        inside[min(shares(between(a, b)[SEPARATION]))] = tracer.crossing(a, b, SEPARATION, 0.0)
    return [inside[share] for share in sorted(inside)]


def _has_third_phase(tracer: Tracer, point: Point) -> bool:
    """Whether the mixture is still split just above a bubble point, as it can be with H2S at high pressure."""
    state = math.exp(point.values[LN_T]), 1.001 * point.values[PRESSURE], 0.0
    return point.separation < 0 and formula("streams", "flash").named(*tracer.mixture, *state)["phases"] == 2


def bubble_on(points: Sequence[Point], tracer: Tracer, T: float) -> Point | None:
    """The first bubble point at that temperature, if the corrector reaches it."""
    for a, b in pairwise(points):
        if b.separation < 0 and a.values[LN_T] > math.log(T) >= b.values[LN_T]:
            point = tracer.crossing(a, b, LN_T, math.log(T))
            return point if point.densities and point.separation < 0 else None
    return None
