"""Turn a form and its points into the linear problems that `regression` solves."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.guards import Array
from ..errors import ConvergenceError, DataError, RangeError
from ..properties.henry.forms import Curve
from . import regression
from .points import Points
from .regression import Problem, Solution

_MOST_OFFSETS = 200


@dataclass
class FormProblem:
    """A form and its data, as a linear problem about the parameters in `values`."""

    curve: Curve
    points: Points
    anchors: Array
    held: dict[str, float]
    values: dict[str, float]
    zero_sum: Array | None = None  # the constraint on the offsets of the sources in `groups`
    groups: Any = None

    def varied(self, terms: int) -> list[str]:
        unused = self.curve.record["series"][terms:]
        return [name for name in self.curve.units if name not in self.held and name not in unused]

    def problem(self, terms: int) -> Problem:
        names, offered = self.varied(terms), self.points.offered
        T = np.append(self.points.columns["T"][offered], self.anchors[:, 0])
        ln_k = np.log(np.append(self.points.columns["henry"][offered], self.anchors[:, 1]))
        about = {name: self.values[name] for name in names}
        design = self.curve.jacobian("ln_k", T, about | self.held, names)
        target = ln_k - self.curve.values(T, about | self.held)["ln_k"]
        if not (finite := np.isfinite(target) & np.isfinite(design).all(axis=1)).all():
            raise RangeError(
                f"{self.curve.record['name']} has no value at T = {T[~finite][0]:.10g} K. "
                "Leave that point out, or take another form."
            )
        n, target = int(offered.sum()), target + design @ np.array(list(about.values()))
        problem = Problem(design[:n], target[:n], self.points.weights[offered], design[n:], target[n:])
        return (
            problem if self.zero_sum is None else regression.with_offsets(problem, self.groups, self.zero_sum)
        )

    def add_offsets(self, reference: Any) -> list[int]:
        """Give each source an offset, and return the sources in the offsets' order."""
        present, self.groups = np.unique(self.points.groups[self.points.offered], return_inverse=True)
        if not 2 <= len(present) <= _MOST_OFFSETS:
            raise DataError(f"Offsets need 2 to {_MOST_OFFSETS} sources, and the points have {len(present)}.")
        self.zero_sum = (
            np.ones(len(present)) if reference is True else 1.0 * (present == self.points.group_of(reference))
        )
        if not self.zero_sum.any():
            raise DataError(f"The reference source {reference!r} has no point in the fit. Choose another.")
        return present.tolist()

    def approach(self, terms: int, used: Any) -> None:
        """Move a nonlinear form to its least squares, by SciPy's trust region. Anchors count heavily here."""
        from scipy.optimize import least_squares

        names, n = self.varied(terms), int(used.sum())
        T, k, weights = (
            a[self.points.offered][used] for a in (*self.points.columns.values(), self.points.weights)
        )
        T, ln_k = np.append(T, self.anchors[:, 0]), np.log(np.append(k, self.anchors[:, 1]))
        roots = np.append(np.sqrt(weights / weights.mean()), np.full(len(T) - n, 1e3))

        def at(values: Array) -> dict[str, float]:
            return dict(zip(names, values.tolist(), strict=True)) | self.held

        self.problem(terms)  # says so if the start has no value
        found = least_squares(
            lambda values: roots * (self.curve.values(T, at(values))["ln_k"] - ln_k),
            [self.values[name] for name in names],
            lambda values: roots[:, None] * self.curve.jacobian("ln_k", T, at(values), names),
            x_scale="jac",
            ftol=1e-14,
            xtol=1e-14,
        )
        self.values |= at(found.x)

    def solve(self, terms: int, used: Any, loss: str = "squared") -> Solution:
        """One direct solution for a linear form; Gauss-Newton from the trust region's answer otherwise."""
        if self.curve.record["linear"]:
            return regression.solve(self.problem(terms), used, loss)
        self.approach(terms, used)
        names = self.varied(terms)
        for _ in range(100):
            problem = self.problem(terms)
            solution = regression.solve(problem, used, loss)
            step = solution.values[: len(names)] - [self.values[name] for name in names]
            self.values |= dict(zip(names, solution.values.tolist(), strict=False))
            if (
                np.abs(problem.design[:, : len(names)] @ step).max()
                < 1e-5 * solution.sigma + regression.EXACT
            ):
                return solution
        raise ConvergenceError(
            f"The fit of {self.curve.record['name']} did not converge. Start it elsewhere."
        )
