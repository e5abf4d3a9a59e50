"""Convert Henry's constant between its conventions and their units."""

import re
from contextlib import suppress
from operator import itemgetter
from typing import NamedTuple, overload

from numpy.typing import ArrayLike

from ...core.assumptions import note
from ...core.choices import did_you_mean
from ...core.contents import Content, factors, ratio, read_content
from ...core.guards import Array, Guard, OutOfRange, Value, plain
from ...core.units import to_si, unit_factor
from ...engine.calls import public
from ...engine.catalog import Record, formula, named_records
from ...errors import DataError
from ..contents import moles_in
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
_LETTERS = {"": "x", "mole": "x", "mass": "b", "volume": "c"}  # by what the content is counted in


class _Unit(NamedTuple):
    convention: Record
    factor: float  # to the convention's SI unit


def _pressure(name: str) -> float | None:
    with suppress(DataError):
        return float(to_si(1.0, name, "absolute_pressure"))
    return None


def _content_and_pressure(text: str, loose: bool) -> tuple[Content, float, int] | None:
    """The dissolved content, the unit of pressure in Pa, and that unit's power."""
    # wt% and ppm by mass are one unit each, whatever their spaces.
    text = re.sub(r"(?i)(wt|mass|mol|mole)[.\s-]*(%|frac(?:tion)?)", r"\1\2", text)
    parts = factors(text, loose=loose)
    for index, pressure in reversed(list(enumerate(parts))):
        rest = sorted(parts[:index] + parts[index + 1 :], key=lambda part: part.power * pressure.power)
        powers = [-part.power * pressure.power for part in rest]
        if abs(pressure.power) != 1 or powers not in ([], [1], [1, -1]):
            continue
        content = ratio(*rest) if len(rest) == 2 else read_content(rest[0].name if rest else "")
        if content and (pascal := _pressure(pressure.name)):
            return content, pascal, pressure.power
    return None


def _by_basis(text: str, gas: str | None) -> _Unit | None:
    """A content for each unit of pressure, or its inverse. The content's basis says which convention it is."""
    if not (found := _content_and_pressure(text, True) or _content_and_pressure(text, False)):
        return None
    content, pascal, power = found
    if content.top == content.bottom == "gas" or content.top == "practical":
        return None
    if content.bottom not in _LETTERS or (content.bottom == "mole" != content.top):
        return None
    if content.top == "mass" and gas is None:
        raise DataError(f"{text!r} counts the gas by mass, so say which gas it is with gas=.")
    if content.top == "" and content.factor != 1:
        note(f"{text} is taken by mole.")
    if content.top == "gas":
        note(f"In {text} the gas is ideal, at 0 C and 1 atm unless the unit names other conditions.")
    letter, per_pascal = _LETTERS[content.bottom], moles_in(content, gas) / pascal
    return _Unit(named_records("convention")[f"{letter}p" if power < 0 else f"p{letter}"], per_pascal**-power)


def _recognise(text: str, gas: str | None) -> _Unit:
    conventions = named_records("convention")
    if not isinstance(text, str):
        raise DataError(f"A convention is given as text, such as 'mol/(kg bar)'; got {text!r}.")
    folded = re.sub(r"coefficient|[\s_^{}]", "", text.lower())
    if folded in _NAMES:
        return _Unit(conventions[_NAMES[folded]], _KUENEN_UNIT if folded == "kuenen" else 1.0)
    if folded in ("", "1", "-", "dimensionless", "cc"):
        raise DataError(f"{text!r} does not say which way the ratio goes. Use 'liquid/gas' or 'gas/liquid'.")
    if found := _by_basis(text, gas):
        return found
    if pascal := _pressure(text):
        return _Unit(conventions["px"], pascal)
    spelled = re.sub(r"^\s*/", "1/", re.sub(r"\bM\b", "(mol/L)", text))
    for record in conventions.values():  # what only Pint knows, such as J/mol
        base = record["unit"].replace("m3", "m^3")
        if record["unit"] != "1" and (factor := unit_factor(spelled, base)):
            return _Unit(record, factor)
        if (
            gas
            and record["name"] in ("cp", "pc")
            and (factor := unit_factor(spelled, base.replace("mol", "kg")))
        ):
            return _Unit(
                record, factor * properties(gas)["molar_mass"] ** (-1 if record["name"] == "cp" else 1)
            )
    raise DataError(
        f"{text!r} is no convention for Henry's constant.{did_you_mean(folded, list(_NAMES))} Use a unit such as "
        "'MPa', '1/atm', 'mol/(m3 Pa)', 'M/atm', 'mol/(kg bar)', 'g/(kg bar)', 'mg/(L atm)', 'cm3/(g atm)' or "
        "'Pa m3/mol', or one of 'liquid/gas', 'gas/liquid', 'Bunsen', 'Ostwald' and 'Kuenen'."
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
@public(units={"value": itemgetter("from_unit")})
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
