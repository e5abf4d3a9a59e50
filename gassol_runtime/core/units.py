"""Units as people type them, on the command line and in the headers of a table.

The usual spellings are looked up in any letter case. Anything else goes to Pint, which takes a few
tenths of a second to load.
"""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import DataError
from .assumptions import note
from .contents import factors, read_content
from .spelling import plain_text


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

_ATMOSPHERE, _GRAVITY, _MM_HG, _INCH = 101325.0, 9.80665, 133.322387415, 25.4
_PRESSURE_UNITS = "Pa, kPa, MPa, mbar, bar, atm, psi, kgf/cm2, at, torr, mmHg, inHg, mmH2O or inH2O"
_PRESSURES = _spellings(
    ("dyn/cm2", 0.1),
    ("pa pascal n/m2", 1.0),
    ("hpa mbar", 1e2),
    ("kpa kn/m2", 1e3),
    ("dbar", 1e4),
    ("bar bars", 1e5),
    ("mpa mn/m2 n/mm2", 1e6),
    ("kbar", 1e8),
    ("gpa", 1e9),
    ("atm", _ATMOSPHERE),
    ("at kgf/cm2 kg/cm2 kp/cm2 kgcm-2 kgfcm-2 ksc", 1e4 * _GRAVITY),
    ("torr", _ATMOSPHERE / 760),
    ("mmhg", _MM_HG),
    ("cmhg", 10 * _MM_HG),
    ("inhg", _INCH * _MM_HG),
    ("mmh2o mmwc mmws", _GRAVITY),
    ("cmh2o", 10 * _GRAVITY),
    ("mh2o mws", 1e3 * _GRAVITY),
    ("inh2o inwc", _INCH * _GRAVITY),
    ("fth2o", 12 * _INCH * _GRAVITY),
    ("psi lb/in2 lbf/in2 lb/sqin", 6894.757293168362),
    ("ksi kpsi", 6894757.293168362),
)

_KINDS = {
    "temperature": _Kind("K", "K, C or F", _DEGREES),
    "temperature_difference": _Kind("K", "K or mK", _DEGREES),
    "pressure": _Kind("Pa", f"{_PRESSURE_UNITS}; gauge as barg or psig", _PRESSURES),
    "absolute_pressure": _Kind("Pa", _PRESSURE_UNITS, _PRESSURES),
    "pressure_difference": _Kind("Pa", _PRESSURE_UNITS, _PRESSURES),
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
    "fraction": _Kind("dimensionless", "mol/mol, mol%, % or ppm, all by mole", {}),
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

_POWER_OF_TEN = re.compile(r"(?:10(?:\^|\*\*|(?=-))|1[eE])\(?([-+]?\d{1,2})(?!\d)\)?[\s*·×]*(.*)")
_GAUGE = re.compile(r"(.+?)[-,]?(?:g|gauge|gage|ü|ue|u|rel)")
_ABSOLUTE = re.compile(r"(.+?)[-,]?(?:a|abs|absolute)")
_PINT_ABSOLUTE = re.compile(r"(?<=\w)(?:[\s_]*\((?:a|abs)\)|[\s_]+(?:a|abs\.?|absolute))$", re.IGNORECASE)
_PINT_FACTOR = r"\(?[^\W\d]+\)?(?:(?:\^|\*\*)?-?\d(?:\.5)?)?\)?"
_PINT_UNIT = re.compile(rf"{_PINT_FACTOR}(?:(?:\s*[/*·.]\s*|\s+){_PINT_FACTOR}){{0,5}}")

_barometric: ContextVar[float | None] = ContextVar("barometric", default=None)


@cache
def _registry() -> Any:
    try:
        import pint

        return pint.UnitRegistry()
    except (
        Exception
    ) as error:  # beside newer libraries an old Pint fails with errors that input could cause too
        raise ImportError(f"Pint: {error}") from error


def _ask_pint(text: str, base: str) -> float | None:
    # Pint evaluates arithmetic, so it only sees products of names with small powers.
    if len(text) > 60 or not _PINT_UNIT.fullmatch(text):
        return None
    written, text = text, re.sub(r"(?<=[^\W\d])(-?\d)", r"^\1", re.sub(r"·|\.(?!\d)", "*", text))
    registry = _registry()  # apart, so that a broken installation is not taken for an unknown unit
    try:
        zero, one = registry.Quantity(np.array([0.0, 1.0]), text).to(base).magnitude
        dimensions = [(registry.get_dimensionality(name), power) for name, power in _powers(written)]
    except Exception:  # Pint's parser also raises built-in errors of many types
        return None
    # Pint would cancel g/kg, and lose what it is a ratio of.
    cancels = any(
        not a or (a == b and m * n < 0 and a != {"[length]": 1}) for a, m in dimensions for b, n in dimensions
    )
    return float(one) if zero == 0 and not cancels else None


def _powers(text: str) -> list[tuple[str, int]]:
    return [(re.sub("3$", "^3", part.name), part.power) for part in factors(text, loose=False)]


class _Conversion(NamedTuple):
    """SI = (value + zero) * factor, and for a gauge the barometric pressure besides."""

    factor: float
    zero: float = 0.0
    gauge: bool = False


def _mole_fraction(unit: str, text: str) -> float | None:
    if (content := read_content(text)) is None or text.casefold() == "ppt":  # a thousand or a trillion
        return None
    if content.top != content.bottom or content.top not in ("mole", "") or content.of_solvent:
        raise DataError(
            f"{unit!r} is not a unit of mole fraction: it has another basis. Use {unit_examples('fraction')}."
        )
    return content.factor


def _pressure(unit: str, text: str, folded: str, kind: str) -> _Conversion | None:
    # 'mpa' and 'MBAR' have lost their case and mean the usual unit; these two state an unlikely one.
    if text.startswith(("mPa", "Mbar")):
        stated, usual = ("millipascal", "MPa") if text.startswith("m") else ("megabar", "mbar")
        raise DataError(f"{text!r} means {stated}. Write {usual} if that is meant, or give the value in Pa.")
    if folded in _PRESSURES:
        return _Conversion(_PRESSURES[folded])
    if (absolute := _ABSOLUTE.fullmatch(folded)) and absolute[1] in _PRESSURES:
        return _Conversion(_PRESSURES[absolute[1]])
    if not ((gauge := _GAUGE.fullmatch(folded)) and gauge[1] in _PRESSURES):
        return None
    if kind == "absolute_pressure":
        raise DataError(
            f"{unit!r} is a gauge pressure, which this quantity cannot be. Use {_PRESSURE_UNITS}."
        )
    return _Conversion(_PRESSURES[gauge[1]], gauge=kind == "pressure")


@lru_cache(maxsize=256)
def _conversion(unit: str, kind: str) -> _Conversion:
    base, examples, sizes = _kind(kind)
    text, scale = plain_text(unit), 1.0
    if power := _POWER_OF_TEN.fullmatch(text):
        text, scale = power[2], float(f"1e{power[1]}")
    folded = re.sub(r"[\s^*·()_]|\.(?!\d)", "", text.casefold())
    if sizes is _PRESSURES:
        if found := _pressure(unit, text, folded, kind):
            return found._replace(factor=found.factor * scale)
        text = _PINT_ABSOLUTE.sub("", text)
    if folded in sizes:
        return _Conversion(
            sizes[folded] * scale, _ZEROS.get(folded, 0.0) / scale if kind == "temperature" else 0.0
        )
    factor = _mole_fraction(unit, text) if kind == "fraction" else _ask_pint(text, base)
    if factor is None:
        raise DataError(f"{unit!r} is not a unit of {kind.replace('_', ' ')}. Use {examples}.")
    return _Conversion(factor * scale)


@contextmanager
def barometric(pascal: float | None) -> Iterator[None]:
    """Within the block, read gauge pressures against this one. None is 1 atm."""
    token = _barometric.set(pascal)
    try:
        yield
    finally:
        _barometric.reset(token)


def _ambient() -> float:
    if (pascal := _barometric.get()) is None:
        note("Gauge pressures were read against 1 atm. For another barometric pressure, give --barometric.")
    return pascal or _ATMOSPHERE


def _kind(kind: str) -> _Kind:
    if kind not in _KINDS:
        raise DataError(f"Unknown kind of quantity {kind!r}. Use one of: {', '.join(_KINDS)}.")
    return _KINDS[kind]


def unit_examples(kind: str) -> str:
    """Return the usual units of a kind of quantity, worded for a message."""
    return _kind(kind).examples


def _floats(values: ArrayLike) -> NDArray[np.float64]:
    try:
        return np.asarray(values, dtype=float)
    except (TypeError, ValueError) as error:
        raise DataError(f"Expected numbers: {error}.") from None


def to_si(values: ArrayLike, unit: str, kind: str) -> NDArray[np.float64]:
    """Convert values in `unit` to SI (solubility parameters to MPa^0.5).

    `kind` is one of temperature, temperature_difference, pressure (which may be gauge), absolute_pressure,
    pressure_difference, density, molar_density, molar_volume, molality, molar_energy, fraction (by mole) and
    solubility_parameter.

    >>> to_si([0, 25], "°C", "temperature").tolist()
    [273.15, 298.15]
    """
    factor, zero, gauge = _conversion(unit, kind)
    with np.errstate(over="ignore"):
        converted = (_floats(values) + zero) * factor
    return converted + _ambient() if gauge else converted


def from_si(values: ArrayLike, unit: str, kind: str) -> NDArray[np.float64]:
    """Convert SI values to `unit`: the inverse of `to_si`.

    >>> float(from_si(1e7, "bar", "pressure"))
    100.0
    """
    factor, zero, gauge = _conversion(unit, kind)
    return (_floats(values) - (_ambient() if gauge else 0.0)) / factor - zero


def check_unit(unit: str, kind: str) -> None:
    """Raise a DataError, with the units that work, unless `unit` is of that kind."""
    _conversion(unit, kind)


def unit_factor(unit: str, base: str) -> float | None:
    """Return how many of `base` make one `unit`, or None if the two measure different things."""
    return _ask_pint(plain_text(unit), base) if not unit.startswith("1/") else _inverse_factor(unit[2:], base)


def _inverse_factor(unit: str, base: str) -> float | None:
    factor = unit_factor(unit, f"1/({base})")
    return 1 / factor if factor else None
