"""Refit Hebach's two-branch regression for the density of CO2-saturated water."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.guards import Array, Guard, OutOfRange, Value, plain
from ..core.notes import remark
from ..engine.calls import public
from ..engine.catalog import formula, records
from ..engine.results import Result
from ..errors import DataError
from ..properties.fluids.pure import fluid
from ..properties.henry.fitted_curve import with_parameters
from . import regression
from .points import RELATIVE, checked_points

UNLIKE_WATER = "cannot be that of water in kg/m3. It may be in g/cm3, or that of the CO2-rich phase"
_FARTHEST = 0.25  # from saturated water; 200 MPa adds 8 %, and the dissolved CO2 2 %


def unlike_water(T: Array, density: Array) -> NDArray[np.bool_]:
    """The points that are far off, if most are. A few are outliers, which the deviations show."""
    far = abs(density / formula("saturation", "liquid_density")("H2O", T) - 1) > _FARTHEST
    return far & (2 * far.sum() > np.isfinite(density).sum())


def evaluate_density(
    T: Any, P: Any, parameters: dict[str, float], out_of_range: OutOfRange
) -> dict[str, Any]:
    """The density and its Jacobian. A coefficient that was not fitted makes its branch NaN."""
    co2_density = fluid("CO2", T, P, out_of_range=out_of_range).density
    values = [parameters.get(entry["name"], np.nan) for entry in records("density_form")[0]["parameters"]]
    return formula("density_regression", "two_branches").named(T, P, co2_density, *values)


@dataclass(frozen=True, eq=False)
class DensityFit(Result[float]):
    """Call it on T and P. `parameters` are in Hebach's units (kg/m3, MPa, K): l for Eq. 3 and g for Eq. 4.

    `residuals` are (fitted - measured)/measured (Eq. 1), and `sigma` their weighted root mean square (Eq. 2).
    `dense` marks the points of Eq. 3. A branch with no points has no parameters.
    """

    parameters: dict[str, float]
    sigma: float
    T_range: tuple[float, float]
    P_range: tuple[float, float]
    covariance: Array = field(repr=False)
    residuals: Array = field(repr=False)
    dense: NDArray[np.bool_] = field(repr=False)

    _along = "point"
    _omitted = ("covariance", "standard_errors", "T_range", "P_range")
    _units = {"sigma": "1", "residuals": "1", "T_min": "K", "T_max": "K", "P_min": "Pa", "P_max": "Pa"}

    def _quantities(self) -> dict[str, Any]:
        ends = dict(zip(("T_min", "T_max", "P_min", "P_max"), (*self.T_range, *self.P_range), strict=True))
        return with_parameters(super()._quantities(), self.standard_errors) | ends

    def _unit(self, name: str) -> str:
        return super()._unit(name.removesuffix("_error"))

    @property
    def standard_errors(self) -> dict[str, float]:
        return dict(zip(self.parameters, np.sqrt(np.diag(self.covariance)).tolist(), strict=True))

    @public()
    def __call__(self, T: ArrayLike, P: ArrayLike, *, out_of_range: OutOfRange = "raise") -> Value:
        """The density in kg/m3."""
        guard = Guard(out_of_range, T=T, P=P)
        guard.within("T", *self.T_range, "K", "this fit")
        guard.within("P", *self.P_range, "Pa", "this fit")
        density = evaluate_density(guard["T"], guard["P"], self.parameters, out_of_range)["density"]
        guard.refuse(
            guard.unexplained(density),
            lambda at: f"The fit had no points on the branch of T = {at['T']:g} K, P = {at['P']:g} Pa.",
            extrapolates=False,
        )
        return plain(density)


@public(units=RELATIVE)
def fit_density(
    T: ArrayLike,
    P: ArrayLike,
    density: ArrayLike,
    *,
    uncertainty: ArrayLike | None = None,
    weights: ArrayLike | None = None,
) -> DensityFit:
    """Fit Hebach's Eqs. 3 and 4 to densities in kg/m3, by least squares in the relative deviation.

    The density of pure CO2 picks each point's branch. `uncertainty` is relative, and gives the weights
    1/uncertainty**2. Points with a missing value take no part.
    """
    points = checked_points({"T": T, "P": P, "density": density}, weights, uncertainty, None, ())
    kelvin, pascal, measured = points.columns.values()
    if (wrong := np.flatnonzero(points.offered & unlike_water(kelvin, measured))).size:
        raise DataError(f"The density {measured[wrong[0]]:g} at index {wrong[0]} {UNLIKE_WATER}.")
    names = [entry["name"] for entry in records("density_form")[0]["parameters"]]
    slopes = evaluate_density(kelvin, pascal, dict.fromkeys(names, 0.0), "raise")
    design = np.column_stack([slopes[f"d_density_d_{name}"] / measured for name in names])
    used, dense = points.offered, slopes[f"d_density_d_{names[0]}"] > 0

    values, covariance = np.zeros(len(names)), np.zeros((len(names), len(names)))
    residuals = np.full(len(measured), np.nan)
    for equation, branch in ((3, dense), (4, ~dense)):  # apart, since their scatter differs
        if not (rows := used & branch).any():
            remark(f"No point lies on the branch of Eq. {equation}, so it has no parameters.")
            continue
        own = design[rows].any(axis=0)
        problem = regression.Problem(
            design[:, own], np.ones(len(design)), points.weights, np.empty((0, own.sum())), np.empty(0)
        )
        try:
            solution = regression.solve(problem, rows)
        except DataError as error:
            raise DataError(f"The branch of Eq. {equation}: {error}") from None
        values[own], residuals[branch] = solution.values, -solution.residuals[branch]
        covariance[np.ix_(own, own)] = solution.root @ solution.root.T

    remark(*points.notes)
    present = design[used].any(axis=0)
    return DensityFit(
        dict(zip(np.array(names)[present].tolist(), values[present].tolist(), strict=True)),
        float(np.sqrt(np.average(residuals[used] ** 2, weights=points.weights[used]))),
        (float(kelvin[used].min()), float(kelvin[used].max())),
        (float(pascal[used].min()), float(pascal[used].max())),
        covariance[np.ix_(present, present)],
        residuals,
        dense,
    )
