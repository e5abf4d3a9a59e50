"""Convert Henry's constant between its conventions and their units."""

import re
from contextlib import suppress
from typing import NamedTuple, overload

from numpy.typing import ArrayLike

from ...core.choices import did_you_mean
from ...core.guards import Array, Guard, OutOfRange, Value, plain
from ...engine.catalog import Record, formula, named_records
from ...errors import DataError
from ..solvents import require_liquid, solvent_record
from ..species import properties

# Sander's symbols, in SI; then the names of the conventions that have no unit.
_NAMES = {
    **{f"{prefix}{name}": name for name in ("xp", "cp", "bp", "cc") for prefix in ("h", "hs")},
    **{f"{prefix}{name}": name for name in ("px", "pc", "pb") for prefix in ("hv", "kh")},
    **dict.fromkeys(("hvcc", "khcc", "gas/liquid", "air/water", "kaw"), "cc_volatility"),
    **dict.fromkeys(("liquid/gas", "water/air", "ostwald"), "cc"),
    "bunsen": "bunsen",
    "kuenen": "kuenen",
}
_KUENEN_UNIT = 1e-3  # it is tabulated in cm3/g


class _Unit(NamedTuple):
    convention: Record
    factor: float  # to the convention's SI unit


def _recognise(text: str, gas: str | None) -> _Unit:
    from ...core.units import to_si, unit_factor

    conventions = named_records("convention")
    if not isinstance(text, str):
        raise DataError(f"A convention is given as text, such as 'mol/(kg bar)'; got {text!r}.")
    folded = re.sub(r"coefficient|[\s_^{}]", "", text.lower())
    if folded in _NAMES:
        return _Unit(conventions[_NAMES[folded]], _KUENEN_UNIT if folded == "kuenen" else 1.0)
    if folded in ("", "1", "-", "dimensionless", "cc"):
        raise DataError(f"{text!r} does not say which way the ratio goes. Use 'liquid/gas' or 'gas/liquid'.")
    with suppress(DataError):  # the usual case, which spares loading Pint
        return _Unit(conventions["px"], float(to_si(1.0, text, "pressure")))
    spelled = re.sub(r"^\s*/", "1/", re.sub(r"\bM\b", "(mol/L)", text))
    by_mass = None
    for record in conventions.values():
        base = record["unit"].replace("m3", "m^3")
        if record["unit"] != "1" and (factor := unit_factor(spelled, base)):
            return _Unit(record, factor)
        if record["name"] in ("cp", "pc") and (factor := unit_factor(spelled, base.replace("mol", "kg"))):
            by_mass = _Unit(record, factor)
    if by_mass and gas is None:
        raise DataError(f"{text!r} counts the gas by mass, so say which gas it is with gas=.")
    if by_mass:
        power = -1 if by_mass.convention["name"] == "cp" else 1
        return _Unit(by_mass.convention, by_mass.factor * properties(gas)["molar_mass"] ** power)
    raise DataError(
        f"{text!r} is no convention for Henry's constant.{did_you_mean(folded, list(_NAMES))} Use a unit such as "
        "'MPa', '1/atm', 'mol/(m3 Pa)', 'M/atm', 'mol/(kg bar)' or 'Pa m3/mol', or one of 'liquid/gas', "
        "'gas/liquid', 'Bunsen', 'Ostwald' and 'Kuenen'."
    )


@overload
def convert_henry(
    value: float,
    from_unit: str,
    to_unit: str,
    T: float | None = ...,
    solvent: str = ...,
    *,
    gas: str | None = ...,
    out_of_range: OutOfRange = ...,
) -> float: ...
@overload
def convert_henry(
    value: ArrayLike,
    from_unit: str,
    to_unit: str,
    T: ArrayLike | None = ...,
    solvent: str = ...,
    *,
    gas: str | None = ...,
    out_of_range: OutOfRange = ...,
) -> Array: ...
def convert_henry(
    value: ArrayLike,
    from_unit: str,
    to_unit: str,
    T: ArrayLike | None = None,
    solvent: str = "H2O",
    *,
    gas: str | None = None,
    out_of_range: OutOfRange = "raise",
) -> Value:
    """Convert between conventions, which their units or names identify. Per-volume ones need T.

    >>> round(convert_henry(165.64e6, "Pa", "mol/(kg bar)"), 5)
    0.03351
    >>> round(convert_henry(165.64, "MPa", "liquid/gas", T=298.15), 3)
    0.828
    """
    source, target = _recognise(from_unit, gas), _recognise(to_unit, gas)
    solvent = solvent_record(solvent)["name"]
    same = source.convention is target.convention
    needs_T = not same and (source.convention["needs_T"] or target.convention["needs_T"])
    if needs_T and T is None:
        raise DataError(f"From {from_unit!r} to {to_unit!r} needs the solvent's density, so give T in K.")
    guard = Guard(out_of_range, value=value, T=0.0 if T is None else T)
    guard.positive("value", from_unit)
    if needs_T:
        require_liquid(guard, solvent)
    converted = guard["value"] * source.factor
    if not same:
        k = formula("henry_conventions", f"from_{source.convention['name']}")(solvent, guard["T"], converted)
        converted = formula("henry_conventions", f"to_{target.convention['name']}")(solvent, guard["T"], k)
    return plain(converted / target.factor)
