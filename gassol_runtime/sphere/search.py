"""Separate good from bad points with a sphere, as a mixed-integer linear program.

A point z lies inside the sphere (c, R) when its power |z|^2 - 2 z.c + s is negative, with s = |c|^2 - R^2.
That is linear in the unknowns (c, s). One binary variable a point excuses it from its side.
"""

import itertools
import time
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.optimize import Bounds, LinearConstraint, linprog, milp, minimize

from ..core.guards import Array
from .quiet import without_solver_chatter

Mask = NDArray[np.bool_]

RESOLUTION = 1e-3
"""A point counts as rightly placed when its power clears zero by this much, in MPa."""
CLEARANCE = 0.5
"""The power by which the final sphere clears the rightly placed points, where there is room."""
_FEW_TIES = 12


class Outcome(NamedTuple):
    wrong: Mask | None  # None if nothing was found in time
    proved: bool
    bound: float  # on the objective, from below


class Separation:
    """Points in coordinates where distance is Euclidean, and the box that holds the centre."""

    def __init__(self, points: Array, good: Mask, low: Array, high: Array) -> None:
        self.points, self.good, self.low, self.high = points, good, low, high
        side = np.where(good, 1.0, -1.0)
        # rows @ (c, s) <= limits puts every point on its own side.
        self.rows = side[:, None] * np.column_stack([-2 * points, np.ones(len(points))])
        self.limits = -side * (points**2).sum(axis=1)
        self._refuted: list[Mask] = []

    def _linear_program(self, cost: Any, wrong: Mask, margin: tuple[float | None, float]) -> Any:
        """Optimise over (c, s, margin) with the points in `wrong` left free."""
        rows = np.column_stack([self.rows[~wrong], np.ones(np.count_nonzero(~wrong))])
        bounds = [*zip(self.low, self.high, strict=True), (None, None), margin]
        return linprog(cost, A_ub=rows, b_ub=self.limits[~wrong], bounds=bounds)

    def widest(self, wrong: Mask) -> Array:
        """Return (c, s, margin) with the widest margin, up to twice the clearance."""
        return self._linear_program([0, 0, 0, 0, -1], wrong, (None, 2 * CLEARANCE)).x

    def separable(self, wrong: Mask) -> bool:
        return bool(self.widest(wrong)[4] >= RESOLUTION * (1 - 1e-3))

    def reach(self, wrong: Mask, cost: Array) -> Array:
        """Return the centre that minimises cost.c."""
        return self._linear_program([*cost, 0, 0], wrong, (RESOLUTION * (1 - 2e-3), RESOLUTION)).x[:3]

    def smallest_sphere(self, wrong: Mask) -> tuple[Array, float]:
        """The smallest sphere that keeps half the widest margin: unique, as R^2 is strictly convex in c."""
        *start, widest = self.widest(wrong)
        rows, limits = self.rows[~wrong], self.limits[~wrong] - widest / 2
        found = minimize(
            lambda v: (v[:3] @ v[:3] - v[3], np.append(2 * v[:3], -1)),
            start,
            jac=True,
            method="SLSQP",
            bounds=[*zip(self.low, self.high, strict=True), (None, None)],
            constraints={"type": "ineq", "fun": lambda v: limits - rows @ v, "jac": lambda v: -rows},
            options={"ftol": 1e-12, "maxiter": 200},
        ).x
        if not (rows @ found - limits).max() < widest / 4:
            found = np.array(start)
        return found[:3], float(np.sqrt(found[:3] @ found[:3] - found[3]))

    def first_guess(self) -> Mask:
        """The best sphere about the good points' mean or about one of them: an answer if time runs out."""
        inside = self.points[self.good]
        best = np.ones(len(self.points), dtype=bool)
        best[np.argmax(self.good)] = False  # one good point alone can always be enclosed
        for center in np.clip([inside.mean(axis=0), *inside[:: len(inside) // 100 + 1]], self.low, self.high):
            squares = ((self.points - center) ** 2).sum(axis=1)
            order = np.argsort(squares)
            gain = np.cumsum(np.where(self.good[order], 1.0, -1.0))
            gain[np.diff(squares[order], append=np.inf) < 4 * RESOLUTION] = -np.inf
            gain[np.cumsum(self.good[order]) == 0] = -np.inf
            wrong = (squares <= squares[order[np.argmax(gain)]]) != self.good
            if wrong.sum() < best.sum():
                best = wrong
        return best

    def _excuses(self) -> Array:
        """How far each point can be on the wrong side of a sphere that reaches a good point, and no farther.

        Differences of squared distances are linear in the centre, so they peak at a corner of the box.
        """
        corners = np.array(list(itertools.product(*zip(self.low, self.high, strict=True))))
        squares = ((self.points[:, None] - corners) ** 2).sum(axis=2)
        nearest, farthest = squares[self.good].min(axis=0), squares[self.good].max(axis=0)
        worst = np.where(self.good[:, None], squares - nearest, farthest - squares).max(axis=1)
        return np.maximum(worst, 0) + 1

    def optimise(
        self, center_cost: Any, point_cost: Any, most: int, deadline: float, other_than: Sequence[Mask] = ()
    ) -> Outcome:
        """Minimise a linear cost over the spheres that misplace at most `most` points."""
        n = len(self.points)
        sides = sparse.hstack([sparse.csr_array(self.rows), sparse.diags(-self._excuses())])
        counts = np.column_stack([np.zeros((2, 4)), [np.ones(n), self.good]])
        while (seconds := deadline - time.monotonic()) > 0:
            constraints = [
                LinearConstraint(sides, ub=self.limits - RESOLUTION),
                LinearConstraint(counts, ub=[most, self.good.sum() - 1]),
                *(LinearConstraint(np.append(np.zeros(4), ~wrong), lb=1) for wrong in self._refuted),
                *(LinearConstraint(np.append(np.zeros(4), wrong), ub=most - 1) for wrong in other_than),
            ]
            with without_solver_chatter():
                result = milp(
                    np.concatenate([center_cost, [0], np.broadcast_to(point_cost, n)]),
                    constraints=constraints,
                    integrality=np.append(np.zeros(4), np.ones(n)),
                    bounds=Bounds([*self.low, -np.inf, *np.zeros(n)], [*self.high, np.inf, *np.ones(n)]),
                    options={"time_limit": seconds, "mip_rel_gap": 0},
                )
            if result.x is None:
                return Outcome(None, result.status == 2, -np.inf)  # 2: infeasible
            wrong = result.x[4:] > 0.5
            # The solver's tolerance on a binary, times a large excuse, can fake a separation.
            if self.separable(wrong):
                return Outcome(wrong, result.status == 0, result.mip_dual_bound)
            self._refuted.append(wrong)
        return Outcome(None, False, -np.inf)

    def center_extent(self, wrong: Mask, proved: bool, deadline: float) -> tuple[Array, bool]:
        """The range of each coordinate over all centres that misplace no more, and whether that is proved."""
        ties, count = [wrong], int(wrong.sum())
        complete = count == 0
        # Listing the tied sets is quickest while they are few. After that, search in each direction.
        while proved and not complete and len(ties) < _FEW_TIES:
            other, proved, _ = self.optimise(np.zeros(3), 0, count, deadline, ties)
            complete = other is None
            ties += [] if other is None else [other]
        extent = np.empty((3, 2))
        for axis, end in np.ndindex(3, 2):
            cost = np.eye(3)[axis] * (1, -1)[end]
            if proved and not complete:
                other, proved, _ = self.optimise(cost, 0, count, deadline)
                ties += [] if other is None else [other]
            extent[axis, end] = min((self.reach(tie, cost) for tie in ties), key=cost.dot)[axis]
        return extent, proved
