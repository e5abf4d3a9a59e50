"""The unit parser. Expected values are Pint's, or follow from the definitions of the units."""

import subprocess
import sys
from pathlib import Path

import numpy as np
import pint
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gassol_runtime.core.typed import parse_values
from gassol_runtime.core.units import from_si, to_si
from gassol_runtime.errors import DataError

REGISTRY = pint.UnitRegistry()
SAME_AS_PINT = {
    ("temperature", "K"): {"K": "K", "C": "degC", "ºC": "degC", "℃": "degC", "deg F": "degF", "R": "degR"},
    ("temperature_difference", "K"): {"C": "delta_degC", "F": "delta_degF", "mK": "mK"},
    ("pressure", "Pa"): {
        **{unit: unit for unit in "Pa hPa kPa MPa GPa mbar bar kbar atm torr mmHg psi inHg".split()},  # noqa: SIM905
        **{"MPA": "MPa", "mpa": "MPa", "MBAR": "mbar", "bar(a)": "bar", "psia": "psi", "10⁵ Pa": "bar"},
        "kgf/cm2": "kgf/cm**2",
    },
    ("density", "kg/m**3"): {"kg·m⁻³": "kg/m**3", "G/CM3": "g/cm**3", "lb/ft3": "lb/ft**3"},
    ("molar_density", "mol/m**3"): {"mol/L": "mol/L", "mmol dm-3": "mmol/dm**3"},
    ("molar_volume", "m**3/mol"): {"cm³/mol": "cm**3/mol", "L/mol": "L/mol", "m3/mol": "m**3/mol"},
    ("molality", "mol/kg"): {"mol kg-1": "mol/kg", "mmol/kg": "mmol/kg"},
    ("molar_energy", "J/mol"): {"kJ/mol": "kJ/mol", "kcal/mol": "kcal/mol"},
    ("fraction", ""): {"mol%": "percent", "ppm": "ppm", "": "", "10^-6": "ppm"},
    ("solubility_parameter", "MPa**0.5"): {"MPa½": "MPa**0.5", "(cal/cm³)^0.5": "(cal/cm**3)**0.5"},
}
CASES = [(*key, *pair) for key, units in SAME_AS_PINT.items() for pair in units.items()]


@pytest.mark.parametrize(("kind", "base", "typed", "proper"), CASES)
def test_spellings_agree_with_pint(kind, base, typed, proper):
    values = np.array([-3.0, 0.0, 77.0])
    expected = REGISTRY.Quantity(values, proper).to(base).magnitude
    assert to_si(values, typed, kind) == pytest.approx(expected, rel=1e-13)
    assert from_si(expected, typed, kind) == pytest.approx(values, abs=1e-12)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("25C", [298.15]),
        ("25 °C", [298.15]),
        ("77F", [298.15]),
        ("298.15", [298.15]),
        ("−10C", [263.15]),
        ("10, 20,30C", [283.15, 293.15, 303.15]),
        ("0:100:50C", [273.15, 323.15, 373.15]),
        ("32:50:9F", [273.15, 278.15, 283.15]),
        ("0C:10C:5K,400K", [273.15, 278.15, 283.15, 400]),
        ("310:300:-4", [310, 306, 302]),
    ],
)
def test_temperatures_as_typed(text, expected):
    assert parse_values(text, "temperature", "K") == pytest.approx(expected, rel=1e-14)


def test_a_range_ends_exactly_on_its_stop():
    assert parse_values("0.1:0.7:0.1", "pressure", "Pa")[-1] == 0.7


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("5mPa", "millipascal"),
        ("5", "no unit"),
        ("1bar,5", "no unit"),
        ("5K", "not a unit of pressure"),
        ("1,000bar", "thousands"),
        ("1:2bar", "start:stop:step"),
        ("1:2:0bar", "step"),
        ("2:1:1bar", "step"),
        ("0:1e9:1Pa", "more than"),
        ("1e999bar", "too large"),
        ("1 Pa**9**9**9", "not a unit"),
        ("", "Cannot read"),
    ],
)
def test_refusals_name_the_cause(text, message):
    with pytest.raises(DataError, match=message):
        parse_values(text, "pressure")


def test_a_mass_ratio_is_no_mole_fraction():
    with pytest.raises(DataError, match="not a unit"):
        to_si(1, "g/kg", "fraction")


@settings(derandomize=True, deadline=None, database=None)
@given(st.lists(st.floats(-1e9, 1e9), min_size=1, max_size=5), st.sampled_from(CASES))
def test_typed_lists_equal_converted_arrays(values, case):
    kind, _, unit, _ = case
    parsed = parse_values(",".join(map(repr, values)) + " " + unit, kind, "")
    np.testing.assert_array_equal(parsed, to_si(values, unit, kind))


@settings(derandomize=True, deadline=None, database=None, max_examples=300)
@given(st.text(max_size=12) | st.text("0123456789.,:-e^*/() barPMC°", max_size=12))
def test_any_text_gives_finite_numbers_or_a_data_error(text):
    try:
        values = parse_values(text, "pressure", "Pa")
    except DataError as error:
        assert str(error)
    else:
        assert values.size and np.isfinite(values).all()


def test_usual_spellings_do_not_load_pint():
    code = (
        "import sys; sys.path.append('generated'); from gassol_runtime.core.typed import parse_values as p;"
        "p('25C', 'temperature'); p('1bar,2MPa', 'pressure'); sys.exit('pint' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[2]).returncode == 0
