"""Phases and their equilibria in teqp, by slow methods that are easy to trust.

A phase is its vector of concentrations `c` in mol/m3, each above zero. Everything is in SI.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.optimize import brentq, minimize, root

from . import published
from .published import R

Vector = NDArray[np.float64]

_DENSEST = 3.3  # reduced density: beyond any liquid of these gases from 216 K and up to 100 MPa
_STRIDE = 0.15  # in reduced density: too short to step over an unstable stretch onto an inner loop


class NoSolution(ArithmeticError):
    """The iteration failed, or ended on something that is no equilibrium of two different phases."""


class Trial(NamedTuple):
    distance: float  # above the tangent plane, over RT
    c: Vector


class Split(NamedTuple):
    vapor_fraction: float
    liquid: Vector
    vapor: Vector


class Point(NamedTuple):
    T: float
    P: float
    feed: Vector
    incipient: Vector


def fractions(amounts: ArrayLike) -> Vector:
    return np.asarray(amounts, float) / np.sum(amounts)


class Oracle:
    def __init__(self, gases: Sequence[str]) -> None:
        self.gases = tuple(gases)
        self.model = published.residual_model(gases)
        self.molar_masses = np.array([published.molar_mass(gas) for gas in gases])

    @cached_property
    def _ideal(self) -> Any:
        return published.ideal_model(self.gases)

    def pressure(self, T: float, c: Vector) -> float:
        return float(c.sum() * R * T * (1 + self.model.get_Ar01(T, c.sum(), fractions(c))))

    def ln_fugacities(self, T: float, c: Vector) -> Vector:
        return np.log(c * R * T) + self.model.build_Psir_gradient_autodiff(T, c) / (R * T)

    def properties(self, T: float, c: Vector) -> dict[str, float]:
        """P, molar enthalpy, entropy and cp, and the speed of sound."""
        state = T, c.sum(), fractions(c)
        A00, A10, A20 = (
            sum(model.get_Arxy(order, 0, *state) for model in (self._ideal, self.model)) for order in range(3)
        )
        A01, A02, A11 = (self.model.get_Arxy(*orders, *state) for orders in ((0, 1), (0, 2), (1, 1)))
        stiffness, expansion = 1 + 2 * A01 + A02, (1 + A01 - A11) ** 2
        return {
            "P": self.pressure(T, c),
            "enthalpy": R * T * (1 + A10 + A01),
            "entropy": R * (A10 - A00),
            "cp": R * (expansion / stiffness - A20),
            "speed_of_sound": np.sqrt(R * T / (state[2] @ self.molar_masses) * (stiffness - expansion / A20)),
        }

    def densities(self, T: float, P: float, z: Vector) -> list[float]:
        """The molar densities at P on the isotherm's two outer branches. Inside the envelope both may miss P."""
        reducing = self.model.get_rhor(z)

        def excess(density: float) -> tuple[float, float]:
            _, first, second = self.model.get_Ar02n(T, density, z)
            return density * (1 + first) - P / (R * T), 1 + 2 * first + second

        def follow(density: float) -> Iterator[float]:
            value, slope = excess(density)
            for _ in range(200):
                if not slope > 0:
                    return
                step = -np.sign(value) * min(abs(value / slope), _STRIDE * reducing, 0.9 * density)
                if abs(step) < 1e-13 * density:
                    yield density + step
                    return
                before, density = value, density + step
                value, slope = excess(density)
                if before * value < 0:
                    yield brentq(lambda at: excess(at)[0], density - step, density, xtol=1e-300, rtol=1e-15)
                    return

        found = [*follow(min(0.5 * P / (R * T), 0.05 * reducing)), *follow(_DENSEST * reducing)]
        return found[:1] if len(found) == 2 and abs(found[1] / found[0] - 1) < 1e-7 else found

    def phase(self, T: float, P: float, z: Vector) -> Vector:
        """The one phase of this composition with the least Gibbs energy."""

        def gibbs(density: float) -> float:
            return float(np.log(density) + self.model.get_Ar00(T, density, z) + P / (density * R * T))

        if not (densities := self.densities(T, P, z)):
            raise NoSolution(f"neither outer branch of {z} reaches {P} Pa at {T} K")
        return min(densities, key=gibbs) * z

    def is_outermost(self, T: float, c: Vector) -> bool:
        P = self.pressure(T, c)
        return P > 0 and any(abs(own / c.sum() - 1) < 1e-6 for own in self.densities(T, P, fractions(c)))

    def _hessian(self, T: float, c: Vector) -> Vector:
        """d ln f_i / d ln c_j."""
        return np.eye(len(c)) + self.model.build_Psir_Hessian_autodiff(T, c) * c / (R * T)

    def _starts(self, T: float, c: Vector, random_starts: int) -> Iterator[Vector]:
        z, ln_f = fractions(c), self.ln_fugacities(T, c)
        yield fractions(np.exp(ln_f))  # an ideal gas
        yield from (fractions(pure + 0.02 * z) for pure in np.eye(len(z)))
        # Near a critical point the other phase lies close by, along the direction of least curvature.
        softest = np.linalg.eigh(self._hessian(T, c) * np.sqrt(c[:, None] / c))[1][:, 0] / np.sqrt(z)
        softest -= softest @ z
        for length in (0.03, 0.15, 0.6, 2):
            yield from (fractions(z * np.exp(s * softest / abs(softest).max())) for s in (length, -length))
        random = np.random.default_rng(0)
        yield from (fractions(z**0.5 * random.exponential(size=len(z)) ** 2) for _ in range(random_starts))

    def lowest_trial(self, T: float, c: Vector, random_starts: int = 4) -> Trial:
        """The trial phase that lies lowest against the tangent plane at `c`. A stable `c` gives 0, within 1e-12."""
        P, plane = self.pressure(T, c), self.ln_fugacities(T, c)
        lowest = Trial(0.0, c)

        def heights(w: Vector) -> Vector:
            nonlocal lowest
            trial = self.phase(T, P, w)
            above = self.ln_fugacities(T, trial) - plane
            if w @ above < lowest.distance:
                lowest = Trial(float(w @ above), trial)
            return above

        def distance(roots: Vector) -> tuple[float, Vector]:
            """In the square roots of the amounts, which have no bounds."""
            w = fractions(roots**2 + 1e-300)
            above = heights(w)
            return float(w @ above), 2 * roots * (above - w @ above) / (roots @ roots)

        for w in self._starts(T, c, random_starts):
            try:
                for _ in range(3):  # substitution, which puts the traces right
                    w = fractions(w * np.exp(-heights(w)))
                minimize(distance, np.sqrt(w), jac=True, method="L-BFGS-B", tol=1e-13, options={"maxfun": 60})
            except NoSolution:
                continue
        return lowest

    def _checked(self, T: float, residuals: Vector, first: Vector, second: Vector) -> None:
        if not abs(residuals).max() < 1e-11:
            raise NoSolution(f"no convergence at {T} K")
        if abs(np.log(first / second)).max() < 1e-4:
            raise NoSolution(f"the trivial solution at {T} K")
        if not (self.is_outermost(T, first) and self.is_outermost(T, second)):
            raise NoSolution(f"a phase on an inner loop at {T} K")

    def saturation(self, T: float, feed: Vector, incipient: Vector) -> Point:
        """The bubble or dew point of the feed's composition that Newton's method reaches from these two phases."""
        z = fractions(feed)
        for _ in range(60):
            at_feed, at_incipient = self._hessian(T, feed), self._hessian(T, incipient)
            residuals = np.append(
                self.ln_fugacities(T, incipient) - self.ln_fugacities(T, feed),
                (self.pressure(T, incipient) - self.pressure(T, feed)) / (R * T * (feed + incipient).sum()),
            )
            slopes = np.column_stack([at_incipient, -at_feed.sum(axis=1)])
            gibbs_duhem = np.append(incipient @ at_incipient, -(feed @ at_feed).sum())
            step = -np.linalg.solve(np.vstack([slopes, gibbs_duhem / (feed + incipient).sum()]), residuals)
            step *= min(1, 0.2 / (abs(step).max() + 1e-300))
            incipient, feed = incipient * np.exp(step[:-1]), z * feed.sum() * np.exp(step[-1])
            if abs(residuals).max() < 1e-13:
                break
        self._checked(T, residuals, feed, incipient)
        return Point(T, self.pressure(T, min(feed, incipient, key=np.sum)), feed, incipient)

    def splits(self, T: float, P: float, z: Vector) -> bool:
        return not self.densities(T, P, z) or self.lowest_trial(T, self.phase(T, P, z)).distance < -1e-11

    def boundary(self, T: float, inside: float, outside: float, z: Vector) -> Point:
        """The bubble or dew point between a pressure at which `z` splits and one at which it does not."""
        while abs(np.log(outside / inside)) > 1e-3:
            middle = np.sqrt(inside * outside)
            inside, outside = (middle, outside) if self.splits(T, middle, z) else (inside, middle)
        feed = self.phase(T, inside, z)
        return self.saturation(T, feed, self.lowest_trial(T, feed).c)

    def flash(self, T: float, P: float, z: Vector) -> Vector | Split:
        """The stable phase, or the two into which it splits. The vapour is that of the lower mass density."""
        start = P
        while not self.densities(T, start, z):  # it must split, and does so at a lower pressure too
            start *= 0.99
        feed = self.phase(T, start, z)
        trial = self.lowest_trial(T, feed)
        if start == P and trial.distance > -1e-11:
            return feed

        def split(ln_K: Vector) -> tuple[float, Vector, Vector]:
            K = np.exp(ln_K)
            poles = 1 / (1 - K.max()) + 1e-12, 1 / (1 - K.min()) - 1e-12
            share = brentq(lambda b: z @ ((K - 1) / (1 + b * (K - 1))), *poles, xtol=1e-16, rtol=1e-15)
            x = z / (1 + share * (K - 1))
            return share, self.phase(T, P, fractions(x)), self.phase(T, P, fractions(K * x))

        def residuals(ln_K: Vector) -> Vector:
            _, first, second = split(ln_K)
            return self.ln_fugacities(T, second) - self.ln_fugacities(T, first)

        ln_K = np.log(fractions(trial.c) / z) - trial.distance
        for _ in range(100):
            ln_K -= residuals(ln_K)
        ln_K = root(residuals, ln_K, tol=1e-14).x
        share, first, second = split(ln_K)
        self._checked(T, residuals(ln_K), first, second)
        if (first - second) @ self.molar_masses > 0:
            return Split(share, first, second)
        return Split(1 - share, second, first)

    def critical_point(self, T: float, c: Vector) -> Point:
        """The critical point of this composition that lies next to T and this density."""
        z = fractions(c)

        def conditions(ratios: Vector) -> Vector:
            state = T * ratios[0], c * ratios[1]
            least, cubic = self.model.get_criticality_conditions(*state)
            sign = np.sign(self.model.eigen_problem(*state).v0 @ z)  # an eigenvector's is arbitrary
            return np.array([least, sign * cubic * c.sum()]) * c.sum() / (R * T)

        ratios = root(conditions, [1.0, 1.0], tol=1e-14).x
        if not abs(conditions(ratios)).max() < 1e-8:
            raise NoSolution(f"no critical point of {z} near {T} K")
        T, c = T * ratios[0], c * ratios[1]
        # The wiggles of Span and Wagner's equation meet the conditions at further points, inside the envelope.
        if not self.is_outermost(T, c) or self.lowest_trial(T, c).distance < -1e-11:
            raise NoSolution(f"the critical point of {z} at {T} K is not stable")
        return Point(T, self.pressure(T, c), c, c)
