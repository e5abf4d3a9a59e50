"""The molality of NaCl, from a salinity in any usual unit."""

from numpy.typing import ArrayLike

from ...core.guards import Value, floats, plain
from ...engine.catalog import formula
from ...errors import DataError, RangeError

_MASS_FRACTIONS = {
    "ppm": 1e-6,
    "mg/kg": 1e-6,
    "g/kg": 1e-3,
    "%": 1e-2,
    "wt%": 1e-2,
    "mass%": 1e-2,
    "kg/kg": 1.0,
}


def nacl_molality(salinity: ArrayLike, unit: str) -> Value:
    """mol of NaCl for a kg of water, from its share of the brine's mass: in "ppm", "g/kg", "%" or "kg/kg".

    >>> round(nacl_molality(35000, "ppm"), 4)
    0.6206
    """
    spelling = "".join(str(unit).lower().replace(".", "").split())
    if spelling not in _MASS_FRACTIONS:
        raise DataError(f"Unknown unit of salinity {unit!r}. Choose from: {', '.join(_MASS_FRACTIONS)}.")
    values, scale = floats("salinity", salinity), _MASS_FRACTIONS[spelling]
    if (wrong := values[(values < 0) | (values * scale >= 1)]).size:
        raise RangeError(
            f"A salinity of {wrong[0]:g} {unit} is impossible: it must be from 0 to below {1 / scale:g}."
        )
    return plain(formula("brine", "molality")(values * scale))
