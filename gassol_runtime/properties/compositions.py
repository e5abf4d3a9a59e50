"""Amounts by gas, as they are given and as they are returned."""

from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..core.guards import Array, anywhere, common_shape, floats, plain
from ..core.notes import remark
from ..engine.results import V
from ..errors import DataError
from .species import resolve


class ByGas(dict[str, V]):
    """Values by formula. Any other spelling of the gas finds them too."""

    def __missing__(self, name: str) -> V:
        if (known := resolve(name)) not in self:
            raise KeyError(f"{known} is not among {', '.join(self)}")
        return self[known]


def by_gas(names: Iterable[str], values: Iterable[Any]) -> ByGas[Any]:
    return ByGas(zip(names, map(plain, values), strict=True))


def amounts(given: Mapping[str, ArrayLike], what: str) -> dict[str, Array]:
    """The values by formula, none of them negative or infinite."""
    if not isinstance(given, Mapping) or not given:
        raise DataError(f"Give {what} as a dict by gas, such as {{'CO2': 0.01}}; got {given!r:.60}.")
    found: dict[str, Array] = {}
    for name, value in given.items():
        if (gas := resolve(name)) in found:
            raise DataError(f"{gas} is named twice. Give each gas once.")
        found[gas] = floats(f"The amount of {gas}", value)
        if (wrong := found[gas][(found[gas] < 0) | np.isinf(found[gas])]).size:
            raise DataError(f"The amount of {gas} is {wrong[0]:g}. It must be finite and not negative.")
    common_shape(**found)
    return found


def read_composition(composition: Any) -> dict[str, Array]:
    """Mole fractions by formula, in the order given. The formula that takes them has the guards on their signs and sum."""
    if isinstance(composition, str):
        composition = {composition: 1.0}
    if not hasattr(composition, "items") or not len(composition):
        raise DataError(
            f"A composition is a dict of mole fractions, such as {{'CO2': 0.99, 'H2O': 0.01}}; got {composition!r:.60}."
        )
    fractions: dict[str, Array] = {}
    for name, value in composition.items():
        if (species := resolve(name)) in fractions:
            raise DataError(f"{species} is in the composition twice.")
        fractions[species] = floats(f"The mole fraction of {species}", value)
    common_shape(**fractions)
    remark(partial(_not_quite_one, list(fractions.values())))
    return fractions


def _not_quite_one(fractions: list[Array]) -> list[str]:
    total = sum(map(plain, fractions))
    if not anywhere(off := abs(total - 1) > 1e-9):
        return []
    return [f"The mole fractions add up to {np.asarray(total)[off][0]:.9g}, which is taken for 1."]
