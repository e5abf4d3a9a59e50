"""Distances and means in Hansen space. Parameters are in MPa^0.5, as (d, p, h) along the last axis."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..core.guards import Array, Value, common_shape, floats, plain
from ..engine.calls import public
from ..engine.catalog import formula, records
from ..errors import DataError
from ..properties.hansen.triples import triples

UNITS = dict.fromkeys(("radius", "distance", "center_d", "center_p", "center_h"), "MPa^0.5")


def axis_scales() -> Array:
    """The stretch of each axis that turns Ra into an ordinary distance."""
    return np.array(records("hansen_space")[0]["scales"])


def by_component(name: str, hsp: Array) -> dict[str, Array]:
    """For a table: d, p and h apart, each with `name` before it."""
    return {name + part: hsp[..., axis] for axis, part in enumerate("dph")}


def _components(hsp: Any, center: Any) -> list[Array]:
    first, second = triples("hsp", hsp), triples("center", center)
    common_shape(hsp=first, center=second)
    return [*np.moveaxis(first, -1, 0), *np.moveaxis(second, -1, 0)]


@public()
def hansen_distance(hsp: Any, center: Any) -> Value:
    """Ra, the distance between two sets of Hansen parameters (Williams' Eq. 10.11).

    >>> round(hansen_distance([15.5, 10.4, 7.0], [15.6, 5.2, 5.8]), 2)
    5.34
    """
    return plain(formula("hansen_sphere", "distance")(*_components(hsp, center)))


@public(units=UNITS)
def hansen_red(hsp: Any, center: Any, radius: ArrayLike) -> Value:
    """The relative energy difference Ra/radius (Eq. 10.12): below 1 inside the sphere.

    >>> round(hansen_red([15.5, 10.4, 7.0], [15.6, 5.2, 5.8], 4.0), 2)
    1.34
    """
    Ra, size = np.asarray(hansen_distance(hsp, center)), floats("radius", radius)
    common_shape(hsp=Ra, radius=size)
    if (unusable := (size <= 0) | np.isinf(size)).any():
        raise DataError(f"The radius is {size[unusable].flat[0]:g}. It must be positive and finite.")
    return plain(formula("hansen_sphere", "relative_energy_difference")(Ra, size))


@public(units={"solubility": ""})
def hansen_mean(hsp: ArrayLike, solubility: ArrayLike) -> Array:
    """A solute's (d, p, h) as the mean of its solvents', weighted by its solubility (Eqs. 10.8 to 10.10).

    >>> hansen_mean([[15, 0, 0], [18, 6, 3]], [0.02, 0.01]).round(6).tolist()
    [16.0, 2.0, 1.0]
    """
    values, weights = triples("hsp", hsp), floats("solubility", solubility)
    if values.ndim != 2 or weights.shape != values.shape[:1]:
        raise DataError(f"Give one solubility a solvent: the shapes are {values.shape} and {weights.shape}.")
    if (weights < 0).any() or np.isinf(weights).any() or not weights.any():
        raise DataError("Solubilities must be finite and not negative, and one must be above zero.")
    return np.asarray(formula("hansen_sphere", "weighted_mean")(list(weights), list(values)))
