"""Step along a phase envelope with its generated corrector, and find places between the steps."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ...core.guards import Array
from ...engine.catalog import formula
from ...errors import ConvergenceError

LN_T, LN_DELTA, PRESSURE, SEPARATION = 0, 1, -2, -1  # places in a vector
NEW_PHASE = slice(3, PRESSURE)  # the logarithms of its mole fractions, after that of its density
_HELD = [LN_DELTA, SEPARATION]  # the length of a step is measured in these
_MOST_KELVIN, _MOST_PRESSURE, _LONGEST = 3.0, 0.1, 0.25  # in a step
_FIRST_LEAP, _WIDEST_LEAP = 0.01, 0.35  # in the separation, to each side of a critical point
_MOST_POINTS = 2000


class Point(NamedTuple):
    values: Array
    slopes: Array
    densities: Sequence[float] = ()  # of the stream and of the new phase; none if it was only interpolated

    @property
    def separation(self) -> float:
        return float(self.values[SEPARATION])


def between(a: Point, b: Point) -> list[np.polynomial.Polynomial]:
    """Each value as the cubic in the share of the way that has both ends' slopes."""
    length, rise = np.hypot(*(b.values - a.values)[_HELD]), b.values - a.values
    first, last = a.slopes * length, b.slopes * length
    coefficients = [a.values, first, 3 * rise - 2 * first - last, first + last - 2 * rise]
    return [np.polynomial.Polynomial(own) for own in np.transpose(coefficients)]


class Tracer:
    def __init__(self, gases: Sequence[str], fractions: Sequence[float]) -> None:
        self.mixture, self._corrector = (gases, fractions), formula("envelopes", "envelope_point")

    def corrected(self, guess: Array, sense: Array | None = None) -> Point | None:
        """It holds the guess's separation where that changes quickly, and else its density."""
        by_separation = sense is not None and abs(sense[SEPARATION]) > 0.5 and abs(guess[SEPARATION]) < 1
        T, delta, delta_new, *x = np.exp(guess[:PRESSURE]).tolist()
        found = self._corrector(*self.mixture, T, delta, delta_new, x, by_separation * guess[SEPARATION])
        T, delta, delta_new, x, P, separation, dT, d_delta, d_new, dx, dP, d_separation, *densities = found
        values = np.array([*np.log([T, delta, delta_new, *x]), P, separation])
        slopes = np.array([dT, d_delta, d_new, *dx, dP, d_separation])
        if not np.isfinite([values, slopes]).all():
            return None
        return Point(
            values, slopes * np.sign(d_delta if sense is None else slopes[_HELD] @ sense[_HELD]), densities
        )

    def trace(self, first: Point, is_past_the_end: Callable[[Point], bool]) -> list[Point]:
        """Up to the end, or to where the bubble line turns into the boundary of some third phase."""
        points, length, leap = [first], _LONGEST, _FIRST_LEAP
        while not is_past_the_end(points[-1]):
            length = min(length, _longest_from(points[-1], leap))
            if following := self._following(points, length, leap):
                points.append(following)
                length *= 2
            elif length > leap / 2:
                length /= 2
            elif min(point.separation for point in points) < -_WIDEST_LEAP:
                break
            else:
                # The non-analytic terms of CO2 fold the curve close to its critical point. Leap over more of it.
                leap, length = 2 * leap, 4 * leap
                while len(points) > 2 and abs(points[-1].separation) < 2 * leap:
                    points.pop()
            if leap > _WIDEST_LEAP or len(points) > _MOST_POINTS:
                T, P = np.exp(points[-1].values[LN_T]), points[-1].values[PRESSURE]
                raise ConvergenceError(f"The envelope could not be followed past {T:.6g} K and {P:.6g} Pa.")
        return points

    def _following(self, points: Sequence[Point], length: float, leap: float) -> Point | None:
        values, slopes, _ = points[-1]
        now, rate = values[SEPARATION], slopes[SEPARATION]
        if now * rate < 0 and abs(rate) > 0.5 and abs(now) - length * abs(rate) < 1.2 * leap:
            length = ((np.sign(now) * leap if abs(now) > 1.3 * leap else -now) - now) / rate
        guess = values + length * slopes
        if len(points) > 1 and now * (now + length * rate) > 0:  # a leap goes straight, and so stays outside
            before = points[-2]
            guess += (slopes - before.slopes) / np.hypot(*(values - before.values)[_HELD]) * length**2 / 2
            guess[SEPARATION] = now + length * rate if abs(now) < 4 * leap else guess[SEPARATION]
        found = self.corrected(guess, slopes)
        return found if found and np.abs(found.values - guess)[_HELD].max() < 0.3 * length else None

    def at(self, a: Point, b: Point, share: float) -> Point:
        """Within a leap, where the corrector cannot tell the phases apart, it is interpolated."""
        cubics = between(a, b)
        values, rates = np.array([[cubic(share), cubic.deriv()(share)] for cubic in cubics]).T
        guess = Point(values, rates / np.hypot(*rates[_HELD]))
        return (
            guess if a.separation * b.separation < 0 else self.corrected(guess.values, guess.slopes) or guess
        )

    def crossing(self, a: Point, b: Point, place: int, value: float) -> Point:
        """Where a value is reached between two points."""
        share = min(shares(between(a, b)[place] - value), default=1.0)
        point = self.at(a, b, share)
        if place != SEPARATION:
            for _ in range(3):
                point = self._moved(point, place, value - point.values[place])
            point = self._settled(point, place, value)
        point.values[place] = value
        return point

    def _moved(self, point: Point, place: int, change: float) -> Point:
        return (
            self.corrected(point.values + point.slopes * change / point.slopes[place], point.slopes) or point
        )

    def _settled(self, point: Point, place: int, value: float) -> Point:
        """Near a critical point, rounding moves each correction along the curve. A chord covers the last of the way."""
        miss = value - point.values[place]
        beyond = self._moved(point, place, 10 * miss)
        if not point.densities or abs(chord := beyond.values[place] - point.values[place]) <= abs(miss):
            return point
        share = miss / chord
        densities = [
            near + share * (far - near) for near, far in zip(point.densities, beyond.densities, strict=True)
        ]
        return Point(point.values + share * (beyond.values - point.values), point.slopes, densities)


def shares(cubic: np.polynomial.Polynomial) -> list[float]:
    """Its roots from 0 to 1."""
    return [
        root.real for root in map(complex, cubic.roots()) if abs(root.imag) < 1e-9 and 0 <= root.real <= 1
    ]


def _longest_from(point: Point, leap: float) -> float:
    values, slopes, _ = point
    with np.errstate(divide="ignore"):
        by_T = _MOST_KELVIN / np.exp(values[LN_T]) / abs(slopes[LN_T])
        by_P = _MOST_PRESSURE * max(values[PRESSURE], 5e6) / abs(slopes[PRESSURE])
    return float(min(by_T, by_P, _LONGEST, max(abs(point.separation) / 2, 2 * leap)))
