"""Contents by mass, mole and volume. Expected values are Pint's and `chemicals`', or from the sources named."""

import json
import shlex

import numpy as np
import pint
import pytest
from chemicals.utils import ws_to_zs
from hypothesis import given, settings
from hypothesis import strategies as st

import gassol_runtime as gs
from gassol_runtime.core import units
from gassol_runtime.core.contents import read_content
from gassol_runtime.core.typed import parse_values
from gassol_runtime.core.units import from_si, to_si

REGISTRY = pint.UnitRegistry()
M_CO2, M_N2, M_WATER, M_NACL = 44.0098, 28.01348, 18.015268, 58.4428  # g/mol
SEEDED = settings(derandomize=True, deadline=None, database=None, max_examples=200)


@pytest.fixture
def answer(run_cli):
    def run(line):
        result = run_cli(*shlex.split(line), "--json")
        assert result.code == 0, result.err
        document = json.loads(result.out)
        return document["rows"], " ".join(document["notes"])

    return run


@pytest.mark.parametrize(
    ("typed", "proper"),
    [
        *(("kg/cm2", "at"), ("ata", "at"), ("kp/cm²", "at"), ("cmHg", "cmHg"), ("in H2O", "inH2O")),
        *(
            ("mmH2O", "mmH2O"),
            ("lb/in2", "psi"),
            ("dyn/cm2", "dyn/cm**2"),
            ("N/mm2", "N/mm**2"),
            ("kPaa", "kPa"),
        ),
    ],
)
def test_older_pressures_agree_with_pint(typed, proper):
    assert to_si(3, typed, "pressure") == pytest.approx(REGISTRY.Quantity(3, proper).to("Pa").m, rel=1e-12)


@pytest.mark.parametrize(
    ("gauge", "absolute"),
    [("psig", "psi"), ("BARG", "bar"), ("kPa (g)", "kPa"), ("atü", "at"), ("kg/cm2g", "at")],
)
def test_a_gauge_counts_from_the_atmosphere(gauge, absolute):
    pascal = to_si(45, absolute, "pressure")
    assert to_si(45, gauge, "pressure") == pytest.approx(pascal + 101325)
    assert from_si(pascal + 101325, gauge, "pressure") == pytest.approx(45)
    assert to_si(45, gauge, "pressure_difference") == pascal
    with pytest.raises(gs.DataError, match="gauge"):
        to_si(45, gauge, "absolute_pressure")


def test_the_barometric_pressure_is_used_stated_and_checked(answer, run_cli):
    rows, notes = answer("fluid N2 --T 300K --P 0:2:1barg --barometric 900hPa")
    assert [row["P"] for row in rows] == pytest.approx([0.09, 0.19, 0.29])
    assert "against 90 kPa" in notes
    assert notes.lower().count("gauge") == 1
    assert "against 1 atm" in answer("fluid N2 --T 300K --P 1barg")[1]
    assert "980hPa" in run_cli("fluid", "N2", "--T", "300", "--P", "1barg", "--barometric", "1013").err


@pytest.mark.parametrize(
    ("typed", "other"),
    [("2,500psia", "2500"), ("50,200bar", "50200"), ("1,500,2,500psia", "1500,2500"), ("2,5bar", "2.5")],
)
def test_a_comma_makes_a_list_and_the_other_reading_is_named(answer, typed, other):
    rows, notes = answer(f"fluid N2 --T 300K --P {typed}")
    assert len(rows) == typed.count(",") + 1
    assert f"If {other} is meant" in notes


def test_plain_lists_get_no_note_and_an_error_keeps_one(answer, run_cli):
    assert "meant" not in answer("fluid N2 --T 20,100C --P 1,10,100bar")[1]
    assert "If 2500 is meant" in run_cli("solubility", "CO2", "--T", "150F", "--P", "2,500psia").err


@pytest.mark.parametrize("command", ["hansen", "fluid CO2", "fugacity CO2", "screen CO2", "ideal-solubility"])
def test_a_bare_pressure_gets_the_hint(answer, command):
    assert "1 bar is 1e5" in answer(f"{command} --T 25C --P 200")[1]
    assert "1 bar is 1e5" not in answer(f"{command} --T 25C --P 2e5")[1]


# At 20 C, a brine of 10 % has 107.07 g/L and 1.832 mol/L (Poradnik fizykochemiczny, 1974).
TEN_PER_CENT = {
    **{"wt%": 10, "% w/w": 10, "ppt": 100, "‰": 100, "ppmw": 1e5, "mg/kg": 1e5, "mass fraction": 0.1},
    **{
        "g/L": 107.07,
        "MG/L": 107070,
        "kg m-3": 107.07,
        "% w/v": 10.707,
        "M": 1.832,
        "mM": 1832,
        "mol/L": 1.832,
    },
    **{
        "g/kg H2O": 1000 / 9,
        "g NaCl/100 g water": 100 / 9,
        "m": 1e3 / 9 / M_NACL,
        "mol/kg solution": 100 / M_NACL,
    },
    "mol%": 100 * ws_to_zs([0.1, 0.9], [M_NACL, M_WATER])[0],
    "psu": 100 * 35 / 35.16504,  # TEOS-10
}


@pytest.mark.parametrize(("unit", "value"), TEN_PER_CENT.items())
def test_one_brine_in_every_unit(unit, value):
    assert gs.nacl_molality(value, unit) == pytest.approx(1e3 / 9 / M_NACL, rel=4e-4)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("3furlong", "mg/L, g/L, M"),
        ("3vol%", "psu"),
        ("CaCl2=1", "no model for CaCl2"),
        ("1mol/kg KCl", "no model for KCl"),
        ("seawater", "no model for seawater"),
        ("85000g/L", "impossible"),
    ],
)
def test_a_salinity_is_refused_by_name(run_cli, text, words):
    result = run_cli("solubility", "CO2", "--T", "300", "--P", "1bar", "--nacl", text)
    assert (result.code, words in result.err) == (2, True)


def test_a_dissolved_gas_in_every_unit(answer):
    state = gs.solubility("CO2", 353.15, 5e6, nacl=2)
    m, c = state.molality["CO2"], state.mg_per_L["CO2"]
    grams = m * M_CO2
    share = grams / (1000 + 2 * M_NACL + grams)
    for amount in (
        *(
            f"{1e6 * state.x['CO2']}ppm",
            f"{1e6 * state.x['CO2']}ppmv",
            f"{1e3 * m}mmol/kg",
            f"{grams / 10}g/100g water",
        ),
        *(f"{1e6 * share}ppmw", f"{1e6 * share}mg/kg", f"{100 * share}wt%", f"{c}mg/L", f"{c / M_CO2}mM"),
        f"{1e3 * state.standard_volume['CO2']}cm3/g",
    ):
        (row,), _ = answer(f"saturation-pressure 'CO2={amount}' --T 80C --nacl 2")
        assert row["P"] == pytest.approx(50, rel=1e-5), amount


def test_each_basis_is_stated(answer):
    _, notes = answer("saturation-pressure CO2=70ppm --T 100C --nacl 50000ppm")
    assert "gas, ppm is by mole" in notes
    assert "salt, ppm is by mass" in notes


def test_mixtures_by_mass_agree_with_chemicals(answer):
    z = ws_to_zs([0.9, 0.1], [M_CO2, M_N2])
    (row,), _ = answer("solubility CO2=90wt%,N2=10wt% --T 50C --P 100bar")
    assert row["x_N2"] == pytest.approx(gs.solubility({"CO2": z[0], "N2": z[1]}, 323.15, 1e7).x["N2"])
    (row,), _ = answer("co2-bubble-point N2=2wt% --T 0C")
    by_mole = {"N2": ws_to_zs([0.98, 0.02], [M_CO2, M_N2])[1]}
    assert 1e5 * row["P"] == pytest.approx(gs.co2_bubble_point(by_mole, 273.15).P)
    rows, _ = answer("dew-point CO2 --P 40bar --water 300ppmw,30lb/MMscf")
    # A pound-mole of ideal gas fills 379.48 cubic feet at 60 F and 1 atm.
    expected = [ws_to_zs([3e-4, 1 - 3e-4], [M_WATER, M_CO2])[0], 30 / M_WATER * 379.48e-6]
    assert [row["y_water"] for row in rows] == pytest.approx(expected, rel=2e-5)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("solubility CO2=90wt%,N2=10% --T 300 --P 1bar", "one basis"),
        ("solubility CO2=80wt%,N2=10wt% --T 300 --P 1bar", "add up to 0.9"),
        ("dew-point CO2 --P 40bar --water 300mg/m3", "mg/Nm3"),
        ("saturation-pressure CO2=5ppt --T 300", "ppmw"),
        ("saturation-pressure CO2=120wt% --T 300", "Check its unit"),
    ],
)
def test_an_amount_that_cannot_be_read_is_refused(run_cli, line, words):
    result = run_cli(*line.split())
    assert (result.code, words in result.err) == (2, True)


# CO2 at 25 C is 0.03351 mol/(kg bar) and 3.341e-4 mol/(m3 Pa), by iapws.
PER_KG, PER_LITRE = 0.03351, 3.341e-2
HENRY = {
    **dict.fromkeys(("g/(kg bar)", "g/kg/bar", "g/kg bar", "g kg-1 bar-1", "g/(kg H2O bar)"), PER_KG * M_CO2),
    **{"bar kg/g": 1 / PER_KG / M_CO2, "wt%/bar": PER_KG * M_CO2 / 10, "ppmw/kPa": PER_KG * M_CO2 * 10},
    **{"mg/(g MPa)": PER_KG * M_CO2 * 10, "cm3/(g bar)": PER_KG * 22.414, "mL/(L bar)": PER_LITRE * 22414},
    **{"mmol/(mol MPa)": 1e3 / 165.64, "MPa/mole fraction": 165.64, "ppm/bar": 1e5 / 165.64},
    **{
        "g/(L bar)": PER_LITRE * M_CO2,
        "mM/bar": PER_LITRE * 1e3,
        "J/mol": 1 / 3.341e-4,
        "kgf/cm2": 165.64 / 0.0980665,
    },
}


@pytest.mark.parametrize(("unit", "expected"), HENRY.items())
def test_the_ratio_in_a_henry_unit_does_not_cancel(unit, expected):
    assert gs.convert_henry(165.64, "MPa", unit, 298.15, gas="CO2") == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize("unit", ["oz/(lb bar)", "vol%/bar", "barg", "rad/bar", "pint/(gallon atm)"])
def test_a_ratio_that_is_not_known_is_refused(unit):
    with pytest.raises(gs.DataError, match="no convention"):
        gs.convert_henry(165.64, "MPa", unit, 298.15, gas="CO2")


def test_a_broken_pint_is_not_an_unknown_unit(monkeypatch, run_cli):
    monkeypatch.setattr(pint, "UnitRegistry", lambda: None + 1)
    monkeypatch.setattr(units, "_registry", units._registry.__wrapped__)
    result = run_cli("fluid", "N2", "--T", "300", "--P", "3decibar")
    assert (result.code, "fails to load (Pint" in result.err) == (1, True)


WORDS = "mol|kg|g|mg|L|cm3|m|bar|Pa|atm|psi|ppm|%|wt|v|M|H2O|STP|NaCl|100|10^|1|-1|^2|3|/|/|(|)|*|·|.|per"
ANY_UNIT = st.text(max_size=10) | st.builds(
    str.join, st.sampled_from(["", " "]), st.lists(st.sampled_from(WORDS.split("|")), max_size=7)
)


@SEEDED
@given(ANY_UNIT)
def test_any_unit_gives_a_number_or_a_gassol_error(unit):
    content = read_content(unit)
    assert content is None or 0 < content.factor < np.inf
    for call in (
        lambda: gs.convert_henry(1e8, "Pa", unit, 298.15, gas="CO2"),
        lambda: gs.nacl_molality(0.01, unit),
        *(lambda kind=kind: parse_values(f"2 {unit}", kind) for kind in ("pressure", "fraction", "molality")),
    ):
        try:
            assert np.isfinite(call()).all()
        except gs.GassolError as error:
            assert str(error)


def test_a_call_s_own_notes_reach_the_command_and_a_plot_s_do_not(answer, tmp_path):
    assert "add up to 0.9995" in answer("fugacity CO2=0.99,H2O=0.0095 --T 400K --P 10bar")[1]
    assert "No value" not in answer(f"hansen --plot {tmp_path / 'map.png'}")[1]
