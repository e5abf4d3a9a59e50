"""Units as people type them, on the command line and in the headers of a table.

The usual spellings are looked up in any letter case. Anything else goes to Pint, which takes a few
tenths of a second to load.
"""

import math
import re
import unicodedata
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import DataError

MAX_VALUES = 1_000_000
"""The most values that one range may hold."""


class _Kind(NamedTuple):
    base: str  # the unit of the public interface, as Pint spells it
    examples: str
    factors: dict[str, float]  # by folded spelling


def _spellings(*rows: tuple[str, float]) -> dict[str, float]:
    return {name: factor for names, factor in rows for name in names.split()}


_CELSIUS = "c °c degc degreec degreesc celsius °celsius degreecelsius degreescelsius oc"
_FAHRENHEIT = "f °f degf degreef degreesf fahrenheit °fahrenheit degreefahrenheit degreesfahrenheit"
_DEGREES = _spellings(
    (f"k °k degk kelvin kelvins {_CELSIUS}", 1.0), (f"r °r degr rankine {_FAHRENHEIT}", 5 / 9), ("mk", 1e-3)
)
_ZEROS = _spellings((_CELSIUS, 273.15), (_FAHRENHEIT, 459.67))  # degrees above absolute zero

_KINDS = {
    "temperature": _Kind("K", "K, C or F", _DEGREES),
    "temperature_difference": _Kind("K", "K or mK", _DEGREES),
    "pressure": _Kind(
        "Pa",
        "Pa, kPa, MPa, bar, atm or psi",
        _spellings(
            ("pa pascal n/m2", 1.0),
            ("hpa mbar", 1e2),
            ("kpa", 1e3),
            ("bar bars bara", 1e5),
            ("mpa", 1e6),
            ("kbar", 1e8),
            ("gpa", 1e9),
            ("atm", 101325.0),
            ("torr", 101325 / 760),
            ("mmhg", 133.322387415),
            ("psi psia", 6894.757293168362),
        ),
    ),
    "density": _Kind(
        "kg/m**3",
        "kg/m3 or g/cm3",
        _spellings(("kg/m3 kgm-3 g/l gl-1 g/dm3", 1.0), ("g/cm3 gcm-3 g/ml g/cc kg/l kg/dm3", 1e3)),
    ),
    "molar_density": _Kind(
        "mol/m**3", "mol/m3 or mol/L", _spellings(("mol/m3 molm-3", 1.0), ("mol/l mol/dm3 kmol/m3", 1e3))
    ),
    "molar_volume": _Kind(
        "m**3/mol",
        "cm3/mol, L/mol or m3/mol",
        _spellings(
            ("m3/mol m3mol-1", 1.0), ("l/mol dm3/mol m3/kmol", 1e-3), ("cm3/mol cm3mol-1 ml/mol cc/mol", 1e-6)
        ),
    ),
    "molality": _Kind(
        "mol/kg",
        "mol/kg or mmol/kg",
        _spellings(("mol/kg molkg-1 molal mol/kgw mol/kgh2o", 1.0), ("mmol/kg mmolkg-1", 1e-3)),
    ),
    "molar_energy": _Kind(
        "J/mol", "J/mol or kJ/mol", _spellings(("j/mol jmol-1", 1.0), ("kj/mol kjmol-1", 1e3))
    ),
    "fraction": _Kind(
        "dimensionless",
        "mol/mol, % or ppm",
        _spellings(
            ("1 - mol/mol molmol-1 fraction molefraction molfraction molfrac dimensionless", 1.0),
            ("% mol% mole% percent", 1e-2),
            ("mmol/mol", 1e-3),
            ("ppm μmol/mol umol/mol", 1e-6),
        ),
    ),
    "solubility_parameter": _Kind(
        "MPa**0.5",
        "MPa^0.5 or (cal/cm3)^0.5",
        {
            f"{unit}{root}": factor
            for unit, factor in _spellings(("mpa j/cm3", 1.0), ("cal/cm3 cal/cc", math.sqrt(4.184))).items()
            for root in ("0.5", "0,5", "1/2")
        },
    ),
}

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_VALUE = re.compile(rf"({_NUMBER})\s*(.*)", re.DOTALL | re.ASCII)
_POWER_OF_TEN = re.compile(r"(?:10(?:\^|\*\*|(?=-))|1[eE])\(?([-+]?\d{1,2})(?!\d)\)?[\s*·×]*(.*)")
_GAUGE = re.compile(r"(?:[mkg]?pa|m?bar|psi|atm)[-_]?(?:g|gauge|gage|ü|rel)")
_ABSOLUTE = re.compile(r"(?<=\w)(?:[\s_]*\((?:a|abs)\)|[\s_]+(?:a|abs\.?|absolute))$", re.IGNORECASE)
_SUPERSCRIPT = re.compile("[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_PINT_FACTOR = r"\(?[^\W\d]+\)?(?:(?:\^|\*\*)?-?\d(?:\.5)?)?\)?"
_PINT_UNIT = re.compile(rf"{_PINT_FACTOR}(?:(?:\s*[/*·.]\s*|\s+){_PINT_FACTOR}){{0,5}}")


def plain_text(text: str) -> str:
    """Return text with typographic minus signs, degree signs, superscripts and spaces made plain."""
    text = _SUPERSCRIPT.sub(lambda power: "^" + power[0], text.replace("º", "°").replace("˚", "°"))
    text = unicodedata.normalize("NFKC", text)
    return text.translate(str.maketrans("−–⁄⋅", "--/·")).strip()


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _ask_pint(text: str, base: str) -> float | None:
    # Pint evaluates arithmetic, so it only sees products of names with small powers.
    if len(text) > 60 or not _PINT_UNIT.fullmatch(text):
        return None
    text = re.sub(r"(?<=[^\W\d])(-?\d)", r"^\1", re.sub(r"·|\.(?!\d)", "*", text))
    try:
        zero, one = _registry().Quantity(np.array([0.0, 1.0]), text).to(base).magnitude
    except Exception:  # Pint's parser also raises built-in errors of many types
        return None
    return float(one) if zero == 0 else None


@lru_cache(maxsize=256)
def _conversion(unit: str, kind: str) -> tuple[float, float]:
    """Return (factor, zero) such that SI = (value + zero) * factor."""
    if kind not in _KINDS:
        raise DataError(f"Unknown kind of quantity {kind!r}. Use one of: {', '.join(_KINDS)}.")
    base, examples, factors = _KINDS[kind]
    text, scale = plain_text(unit), 1.0
    if power := _POWER_OF_TEN.fullmatch(text):
        text, scale = power[2], float(f"1e{power[1]}")
    if kind == "pressure":
        text = _ABSOLUTE.sub("", text)
    folded = re.sub(r"[\s^*·()_]|\.(?!\d)", "", text.casefold())
    if kind == "pressure" and _GAUGE.fullmatch(folded):
        raise DataError(
            f"{unit!r} is a gauge pressure. Add the barometric pressure, and give it in {examples}."
        )
    # 'mpa' and 'MBAR' have lost their case and mean the usual unit; these two state an unlikely one.
    if text in ("mPa", "Mbar"):
        stated, usual = ("millipascal", "MPa") if text == "mPa" else ("megabar", "mbar")
        raise DataError(f"{text!r} means {stated}. Write {usual} if that is meant, or give the value in Pa.")
    if kind == "fraction" and not folded:
        return scale, 0.0
    if folded in factors:
        zero = _ZEROS.get(folded, 0.0) if kind == "temperature" else 0.0
        return factors[folded] * scale, zero / scale
    # To Pint every ratio is dimensionless: it would take g/kg for a mole fraction.
    factor = None if kind == "fraction" else _ask_pint(text, base)
    if factor is None:
        raise DataError(f"{unit!r} is not a unit of {kind.replace('_', ' ')}. Use {examples}.")
    return factor * scale, 0.0


def unit_examples(kind: str) -> str:
    """Return the usual units of a kind of quantity, worded for a message."""
    return _KINDS[kind].examples


def _floats(values: ArrayLike) -> NDArray[np.float64]:
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise DataError(f"Expected numbers: {error}.") from None


def to_si(values: ArrayLike, unit: str, kind: str) -> NDArray[np.float64]:
    """Convert values in `unit` to SI (solubility parameters to MPa^0.5).

    `kind` is one of temperature, temperature_difference, pressure, density, molar_density, molar_volume,
    molality, molar_energy, fraction and solubility_parameter.

    >>> to_si([0, 25], "°C", "temperature").tolist()
    [273.15, 298.15]
    """
    factor, zero = _conversion(unit, kind)
    with np.errstate(over="ignore"):
        return (_floats(values) + zero) * factor


def from_si(values: ArrayLike, unit: str, kind: str) -> NDArray[np.float64]:
    """Convert SI values to `unit`: the inverse of `to_si`.

    >>> float(from_si(1e7, "bar", "pressure"))
    100.0
    """
    factor, zero = _conversion(unit, kind)
    return _floats(values) / factor - zero


def _expand_range(item: str, start: float, stop: float, step: float) -> NDArray[np.float64]:
    if step == 0 or (stop - start) * step < 0:
        raise DataError(f"The step in {item!r} does not lead from start to stop. Write start:stop:step.")
    steps = (stop - start) / step
    if not steps < MAX_VALUES:
        raise DataError(f"{item!r} holds more than {MAX_VALUES:,} values. Take a larger step.")
    values = start + step * np.arange(math.floor(steps + 1e-9) + 1, dtype=float)
    if abs(steps - round(steps)) < 1e-9:
        values[-1] = stop  # rounding must not push the last value past a model's limit
    return values


def parse_values(text: str, kind: str, default_unit: str | None = None) -> NDArray[np.float64]:
    """Read values with units, as typed on the command line, into a one-dimensional SI array.

    Commas separate values, and start:stop:step is a range that includes its end. A number without a unit
    takes the next unit to its right, or `default_unit` if the text has none.

    >>> parse_values("0:50:25C", "temperature").tolist()
    [273.15, 298.15, 323.15]
    >>> parse_values("1,2bar,2MPa", "pressure").tolist()
    [100000.0, 200000.0, 2000000.0]
    """
    items: list[tuple[str, list[tuple[float, str]]]] = []
    for item in plain_text(text).split(","):
        matches = [_VALUE.fullmatch(part.strip()) for part in item.split(":")]
        if not all(matches) or len(matches) not in (1, 3):
            raise DataError(
                f"Cannot read {text!r} as {kind.replace('_', ' ')}. Give a number and its unit "
                f"({unit_examples(kind)}), a list as 10,20,30, or a range as start:stop:step."
            )
        if items and re.match(r"0\d", item):
            raise DataError(
                f"The comma in {text!r} separates values. Write numbers with a decimal point and no "
                "thousands separator."
            )
        items.append((item, [(float(match[1]), match[2]) for match in matches if match]))

    unit = None if any(own for _, parts in items for _, own in parts) else default_unit
    chunks = []
    for item, parts in reversed(items):
        unit = next((own for _, own in reversed(parts) if own), unit)
        if unit is None:
            raise DataError(f"{item.strip()!r} has no unit. Add one: {unit_examples(kind)}.")
        values = [float(to_si(number, own or unit, kind)) for number, own in parts]
        if not np.isfinite(values).all():
            raise DataError(f"{item.strip()!r} is too large a number.")
        if len(parts) == 3:
            step, own = parts[2]
            chunks.append(_expand_range(item, values[0], values[1], step * _conversion(own or unit, kind)[0]))
        else:
            chunks.append(np.array(values))
    return np.concatenate(chunks[::-1])


def unit_factor(unit: str, base: str) -> float | None:
    """Return how many of `base` make one `unit`, or None if the two measure different things."""
    return _ask_pint(plain_text(unit), base) if not unit.startswith("1/") else _inverse_factor(unit[2:], base)


def _inverse_factor(unit: str, base: str) -> float | None:
    factor = unit_factor(unit, f"1/({base})")
    return 1 / factor if factor else None
