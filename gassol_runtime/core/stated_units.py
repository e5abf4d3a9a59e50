"""Refuse an argument that says it is in another unit than the one that gassol reads it in."""

import re
from typing import Any

from ..errors import DataError
from .labels import is_a

# Pint would take any ratio for a mole fraction, kg/kg too, so these are told by their spelling alone.
_SPELLINGS = {
    "1": "1|-|dimensionless|unitless|mol/mol|molmol-1|(mol|mole)?fraction",
    "K": "(°|deg|degrees?)?(k|kelvins?)",
    "MPa^0.5": r"mpa(0\.5|1/2|½)",
}
_ALIASES = {"mole fraction": "1"}


def refuse_quantity(name: str, value: Any) -> None:
    """A quantity of Pint, unyt or Astropy, also inside a DataArray, a Series or a DataFrame."""
    if is_a(value, "xarray", "DataArray", "Variable"):
        holders, way = [value.data], ".pint.to(unit).pint.dequantify()"
    elif is_a(value, "pandas", "Series", "DataFrame"):
        holders, way = value.dtypes if value.ndim == 2 else [value.dtype], ".pint.m_as(unit)"
    else:
        holders, way = [value], ".m_as(unit)"
    for holder in holders:
        unit = getattr(holder, "units", getattr(holder, "unit", None))
        if unit is not None and not isinstance(unit, str):
            how = f", as from {way}" if "pint" in type(unit).__module__ else ""
            raise DataError(f"{name} carries units ({unit}). Pass plain numbers in SI{how}.")


def stated_unit(value: Any) -> str:
    """What `attrs` say. Those of a DataFrame, which its columns inherit, may have a unit for each column."""
    attrs = {str(key).lower(): item for key, item in getattr(value, "attrs", {}).items()}
    unit = attrs.get("units", attrs.get("unit"))
    if isinstance(unit, dict):
        names = value.columns if is_a(value, "pandas", "DataFrame") else [getattr(value, "name", None)]
        unit = " and ".join({str(unit[name]): None for name in names if name in unit})
    return "" if unit is None else str(unit).strip()


def _is_unit(stated: str, unit: str) -> bool:
    if "".join(stated.split()) == "".join(unit.split()):
        return True
    if unit in _SPELLINGS:
        return bool(re.fullmatch(_SPELLINGS[unit], re.sub(r"[\s_^*(){}]", "", stated.lower())))
    from .units import unit_factor

    try:
        factor = unit_factor(stated, re.sub(r"(?<=[a-zA-Z])(?=\d)", "^", unit))
    except DataError:
        return False
    return factor is not None and abs(factor - 1) < 1e-12


def require_unit(name: str, stated: str, unit: str) -> None:
    """Attributes outlive arithmetic, as in `celsius + 273.15`, so converting by them could convert twice."""
    if not _is_unit(stated, unit := _ALIASES.get(unit, unit)):
        wanted = "a plain ratio (mol/mol for a fraction)" if unit == "1" else unit
        raise DataError(
            f"The attrs of {name} give its unit as {stated!r}, and gassol reads it as {wanted}. Convert it if "
            f"you have not, and set .attrs['units'] = {unit!r}."
        )
