"""Chart a pure fluid at build time, by slow and sure bisection, so that its solvers start close.

The tables are starting values and brackets only: no result depends on their digits. They are rounded
far above the noise of the arithmetic, so that every machine generates the same bytes.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

Isotherm = Callable[[Any, Any], Any]  # (T, delta) -> P, dP/d(delta), ln f

CURVE_NODES = 49  # along the saturation curve, even in (gap/span)^(1/4)
GAP_NODES, PRESSURE_NODES = 37, 49  # of each quadrant, even in (gap/span)^(1/2) and (dP/scale)^(1/4)
NEAREST_GAP = 1e-5  # nearer to Tc, the dome is scaled as a parabola


def _rounded(values: Any, digits: int) -> list[float]:
    flat = np.ravel(values)
    if not np.isfinite(flat).all():
        raise ValueError("the equation's phase diagram could not be charted over the stated range")
    return [float(f"{value:.{digits}g}") for value in flat]


def _bisect(too_high: Callable[[Any], Any], low: Any, high: Any, steps: int = 58) -> Any:
    for _ in range(steps):
        middle = (low + high) / 2
        above = too_high(middle)
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return (low + high) / 2


def _flattest(isotherm: Isotherm, T: float, low: float, high: float) -> tuple[float, float]:
    """The least slope of an isotherm between two densities, and where it is."""
    for _ in range(5):
        grid = np.linspace(low, high, 201)
        slope = isotherm(T, grid)[1]
        best = int(np.argmin(np.where(np.isnan(slope), np.inf, slope)))
        low, high = grid[max(best - 1, 0)], grid[min(best + 1, 200)]
    return float(slope[best]), float(grid[best])


def critical_point_near(isotherm: Isotherm, T: float) -> tuple[float, float]:
    """That of an equation which is reduced by nearly its critical point, by the secant method."""
    before, slope_before = 1.0001 * T, _flattest(isotherm, 1.0001 * T, 0.8, 1.2)[0]
    for _ in range(20):
        slope, delta_c = _flattest(isotherm, T, 0.8, 1.2)
        step = slope * (T - before) / (slope_before - slope)
        before, slope_before, T = T, slope, T + step
        if abs(step) < 1e-12 * T:
            return _rounded(T, 10)[0], _rounded(delta_c, 5)[0]
    raise ValueError("the equation has no critical point near its reducing point")


def find_critical_point(isotherm: Isotherm, delta_max: float) -> tuple[float, float] | None:
    """The highest temperature with a loop in its isotherm, and the density there. None if there is none."""

    def flattest(T: float) -> tuple[float, float]:
        return _flattest(isotherm, T, delta_max * 1e-3, delta_max * 0.9)

    loop = next((T for T in np.geomspace(4000, 2, 45) if flattest(T)[0] < 0), None)
    if loop is None or loop == 4000:
        return None
    Tc = float(_bisect(lambda T: flattest(float(T))[0] > 0, loop, loop * 1.2, 45))
    delta_c = flattest(Tc)[1]
    return None if delta_c > 0.85 * delta_max else (_rounded(Tc, 10)[0], _rounded(delta_c, 4)[0])


@dataclass
class PhaseChart:
    """The gap is |T - Tc|/max(T, Tc). Above Tc, the critical isochore continues the saturation curve."""

    isotherm: Isotherm
    Tc: float
    delta_c: float
    delta_max: float
    T_min: float
    T_max: float
    P_max: float

    @cached_property
    def Pc(self) -> float:
        return _rounded(self.isotherm(self.Tc, self.delta_c)[0], 10)[0]

    @cached_property
    def spans(self) -> list[float]:
        """The largest gap below and above Tc."""
        return _rounded([max(1 - self.T_min / self.Tc, 0.1), max(1 - self.Tc / self.T_max, 0.1)], 4)

    def density(self, T: Any, P: Any, low: Any, high: Any) -> Any:
        def too_high(ln_delta: Any) -> Any:
            return ~(self.isotherm(T, np.exp(ln_delta))[0] < P)

        return np.exp(_bisect(too_high, np.log(low), np.log(high)))

    def _spinodals(self, T: Any) -> tuple[Any, Any]:
        """The outermost ones: a reference equation has further loops between them."""
        steps = [
            np.geomspace(1e-7, 0.02, 60),
            np.linspace(0.02, 1, 200),
            np.linspace(1, self.delta_max / self.delta_c, 400),
        ]
        grid = self.delta_c * np.concatenate(steps)
        unstable = self.isotherm(T[:, None], grid)[1] <= 0
        unstable[:, -40:] = False
        first, last = unstable.argmax(axis=1), len(grid) - 1 - unstable[:, ::-1].argmax(axis=1)
        vapor = _bisect(lambda delta: self.isotherm(T, delta)[1] <= 0, grid[first - 1], grid[first], 40)
        liquid = _bisect(
            lambda delta: self.isotherm(T, delta)[1] > 0,
            grid[last],
            grid[np.minimum(last + 1, len(grid) - 1)],
            40,
        )
        return liquid, vapor

    def _coexisting(self, T: Any, liquid_limit: Any, vapor_limit: Any) -> tuple[Any, Any, Any]:
        """The vapour pressure, and delta of the liquid and of the vapour."""

        def phases(ln_P: Any) -> Any:
            low = np.stack([liquid_limit, np.full_like(T, 1e-60)])
            return self.density(
                T, np.exp(ln_P), low, np.stack([np.full_like(T, self.delta_max), vapor_limit])
            )

        high = self.isotherm(T, vapor_limit)[0]
        low = np.maximum(self.isotherm(T, liquid_limit)[0], 1e-40)
        ln_P = _bisect(
            lambda ln_P: np.diff(self.isotherm(T, phases(ln_P))[2], axis=0)[0] > 0,
            np.log(low),
            np.log(high),
            48,
        )
        return np.exp(ln_P), *phases(ln_P)

    @cached_property
    def _dome(self) -> dict[str, Any]:
        """Saturation at the curve's nodes, between them, and at the rows of the quadrants."""
        fine = np.linspace(0, 1, 2 * CURVE_NODES - 1) ** 4
        gap = np.maximum(
            self.spans[0] * np.concatenate([fine, np.linspace(0, 1, GAP_NODES) ** 2]), NEAREST_GAP
        )
        T = self.Tc * (1 - gap)
        liquid_limit, vapor_limit = self._spinodals(T)
        P, liquid, vapor = self._coexisting(T, liquid_limit, vapor_limit)
        return {
            "gap": gap,
            "P": P,
            "liquid": liquid,
            "vapor": vapor,
            "liquid_limit": liquid_limit,
            "vapor_limit": vapor_limit,
        }

    def _fine_slopes(self) -> Any:
        """ln(P/Pc)/(1 - Tc/T) below and above Tc, at the nodes and between them."""
        count = 2 * CURVE_NODES - 1
        below, P = self._dome["gap"][:count], self._dome["P"][:count]
        above = np.maximum(self.spans[1] * np.linspace(0, 1, count) ** 4, NEAREST_GAP)
        isochore = self.isotherm(self.Tc / (1 - above), self.delta_c)[0]
        return np.stack([-np.log(P / self.Pc) * (1 - below) / below, np.log(isochore / self.Pc) / above])

    def slopes(self) -> list[float]:
        return _rounded(self._fine_slopes()[:, ::2], 6)

    @cached_property
    def slope_error(self) -> float:
        """A safe bound on the error of interpolating `slopes` below Tc."""
        fine = self._fine_slopes()[0]
        between = (3 * fine[:-4:2] + 6 * fine[2:-2:2] - fine[4::2]) / 8
        return _rounded(6 * max(np.max(np.abs(between - fine[1:-3:2])), 1e-4), 1)[0]

    def curve(self, name: str) -> list[float]:
        """ln(delta/delta_c)/sqrt(gap) of liquid or vapor, or of their spinodals, the `_limit`s."""
        nodes = slice(0, 2 * CURVE_NODES - 1, 2)
        return _rounded(np.log(self._dome[name][nodes] / self.delta_c) / np.sqrt(self._dome["gap"][nodes]), 4)

    def quadrants(self) -> list[float]:
        """Below then above Tc: delta on the dense side, then P/(delta T) over its ideal value on the other."""
        dome = {name: values[2 * CURVE_NODES - 1 :, None] for name, values in self._dome.items()}
        rows = np.linspace(0, 1, GAP_NODES)[:, None] ** 2
        share = np.minimum(np.linspace(0, 1, PRESSURE_NODES) ** 4, 1 - 1e-9)
        hot, cold = self.Tc / (1 - self.spans[1] * rows), self.Tc * (1 - self.spans[0] * rows)
        middle = np.full_like(rows, self.delta_c)
        below = [
            np.where(rows > 0, dome[name], at_Tc)
            for name, at_Tc in (("P", self.Pc), ("liquid", middle), ("vapor", middle))
        ]
        tables = []
        for T, split, liquid, vapor in (
            (cold, *below),
            (hot, self.isotherm(hot, self.delta_c)[0], middle, middle),
        ):
            dense = self.density(T, split + share * self.P_max, liquid + 0 * share, self.delta_max)
            P = split * (1 - share)
            dilute = self.density(T, P, np.full_like(P, 1e-70), vapor)
            dense[:, :1], dilute[:, :1] = liquid, vapor
            tables += [dense, P / dilute / (self.isotherm(T, 1e-30)[0] / 1e-30)]
        return _rounded(tables, 6)


class CurveChart(PhaseChart):
    """For a published equation, whose isotherms are smooth enough for Newton's method. That is far quicker."""

    def _spinodals(self, T: Any) -> tuple[Any, Any]:
        """Some isotherms run on into the dome without a loop. Such a phase is taken to end where it is softest."""

        def softest(start: float, spinodal: Any) -> Any:
            grid = np.linspace(start, spinodal, 150)
            stiffens = np.diff(self.isotherm(T, grid)[1], axis=0) > 0
            return np.where(stiffens.any(axis=0), grid[stiffens.argmax(axis=0), np.arange(len(T))], spinodal)

        liquid, vapor = super()._spinodals(T)
        return softest(0.85 * self.delta_max, liquid), softest(1e-7, vapor)

    def _coexisting(self, T: Any, liquid_limit: Any, vapor_limit: Any) -> tuple[Any, Any, Any]:
        lowest, highest = self.isotherm(T, np.stack([liquid_limit, vapor_limit]))[0]
        ends = np.stack([liquid_limit, vapor_limit / 100, np.full_like(T, self.delta_max), vapor_limit])
        return self._balanced(T, self.density(T, (np.maximum(lowest, 0) + highest) / 2, ends[:2], ends[2:]))

    def _balanced(self, T: Any, phases: Any) -> tuple[Any, Any, Any]:
        ideal = self.isotherm(T, 1e-30)[0] / 1e-30
        for _ in range(12):
            P, slope, ln_f = self.isotherm(T, phases)
            stiffness = ideal * phases  # dP/d(ln f)
            change = (P[0] - P[1] - stiffness[0] * (ln_f[0] - ln_f[1])) / (stiffness[1] - stiffness[0])
            steps = np.stack([change - (ln_f[0] - ln_f[1]), change])  # of each ln f
            phases = phases * np.exp(steps * stiffness / (slope * phases))
        if not np.abs(steps).max() < 1e-9:
            raise ValueError("the equation's saturation curve could not be charted over the stated range")
        return P[1], phases[0], phases[1]

    def curve(self, name: str) -> list[float]:
        """Also "slope": ln(P/Pc)/(1 - Tc/T)."""
        return self.slopes()[:CURVE_NODES] if name == "slope" else super().curve(name)

    @cached_property
    def coldest(self) -> list[float]:
        """The vapour pressure at T_min, and d(ln P)/d(ln T) there."""
        T = self.T_min * np.exp([-1e-4, 0, 1e-4])
        P = self._balanced(T, np.stack([self._dome[side][[-1, -1, -1]] for side in ("liquid", "vapor")]))[0]
        return _rounded([P[1], np.log(P[2] / P[0]) / 2e-4], 6)
