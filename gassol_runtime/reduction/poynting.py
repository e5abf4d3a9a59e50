"""The gas's partial molar volume, averaged between the vapour pressure and the total pressure."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ..core.guards import Array, floats
from ..errors import DataError
from ..properties.solvents import solvent_record
from ..properties.waters.partial_volumes import partial_molar_volume

_LARGEST = 0.01  # m3/mol; more is a volume in another unit
# Up to each reduced temperature: the number of Gauss nodes, and the power that crowds them towards the
# vapour pressure, where V2 peaks as the critical point nears.
_RULES = {0.8: (1, 1), 0.9: (2, 1), 0.95: (3, 1), np.inf: (12, 3)}


def plausible(volume: Array) -> Array:
    if np.any(large := np.abs(volume) > _LARGEST):
        raise DataError(f"V2 = {volume[large].flat[0]:g} is too large for m3/mol: 30 cm3/mol is 30e-6.")
    return volume


def volume_function(V2: Any, gas: str, solvent: str, extrapolate: bool) -> Callable[[Array, Array], Any]:
    """V2(T, P) on flat arrays, from a model's name or the user's function."""
    if isinstance(V2, str):
        policy: Any = "extrapolate" if extrapolate else "nan"
        return partial(partial_molar_volume, gas, solvent=solvent, model=V2, out_of_range=policy)

    def checked(T: Array, P: Array) -> Array:
        try:
            result = V2(T, P)
        except (TypeError, ValueError):  # written for one point, with `math` or `if`
            result = [V2(*point) for point in zip(T.tolist(), P.tolist(), strict=True)]
        volume = plausible(floats("The result of V2(T, P)", result))
        if volume.shape not in ((), T.shape):
            raise DataError(f"V2(T, P) gave the shape {volume.shape} for {T.size} points.")
        return volume

    return checked


def mean_volume(function: Callable[[Array, Array], Any], solvent: str, *state: Any) -> Array:
    """The mean of V2 over pressure, by Gauss's rule. `state` is T, the vapour pressure and P."""
    T, low, high = np.broadcast_arrays(*state)
    rule = np.searchsorted(list(_RULES), T / solvent_record(solvent)["Tc"])
    known, mean = ~np.isnan(T + high), np.full(T.shape, np.nan)
    for index, (count, power) in enumerate(_RULES.values()):
        if (chosen := known & (rule == index)).any():
            kelvin, start, span = T[chosen], low[chosen], (high - low)[chosen]
            nodes, weights = np.polynomial.legendre.leggauss(count)
            mean[chosen] = sum(
                weight * power * u ** (power - 1) * function(kelvin, start + u**power * span)
                for u, weight in zip((nodes + 1) / 2, weights / 2, strict=True)
            )
    return mean
