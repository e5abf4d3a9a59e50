"""A state beyond the temperatures of a gas's own data gets its answer, and a note."""

import json
import warnings

import numpy as np
import pytest

import gassol_runtime as gs

pytestmark = pytest.mark.filterwarnings("error::gassol_runtime.BeyondDataWarning")
D2 = {"solvent": "D2O", "model": "prini_1989"}
CALLS = [gs.henry, gs.distribution, lambda *a, **k: gs.dissolution(*a, **k).ln_k]


@pytest.mark.parametrize(
    ("name", "gas", "solvent", "expected"),
    [
        ("prini_1989", "D2", "D2O", (436, 575)),  # 1989, Table 1
        ("prini_1989_poly", "He", "D2O", (323, 553)),
        ("prini_1989", "Ar", "D2O", (278.2, 583)),  # and Appendix II
        ("prini_1989", "C2H6", "H2O", (278.2, 473)),
        ("crovetto_1991_p3", "CO2", "H2O", (273.15, 353.15)),  # 1991, sections 3.1 and 3.3
        ("crovetto_1991_t13", "CO2", "H2O", (273.15, 642)),
        ("crovetto_1991_kd_w", "CO2", "H2O", (373.15, 642)),
        ("martynov_2022_trinh", "Ar", "CO2", (223.15, 299.22)),  # 2022, Table 1
        ("iapws_2004", "N2", "H2O", (278.12, 636.46)),
    ],
)
def test_each_model_knows_its_data(name, gas, solvent, expected):
    (model,) = (each for each in gs.models(gas, solvent) if each.name == name)
    assert model.data_range == expected
    assert model.notes([*expected, np.nan]) == []
    assert len(model.notes(expected[0] - 0.01)) == len(model.notes([400, expected[1] + 0.01])) == 1


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize("T", [300, 600.0, [500, 300]])
def test_the_caller_is_warned_once_and_answered(call, T):
    with pytest.warns(gs.BeyondDataWarning, match="D2 in D2O from 436 to 575 K") as caught:
        value = call("D2", T, **D2)
    assert [each.filename for each in caught] == [__file__]
    assert np.array_equal(value, call("D2", T, **D2, out_of_range="extrapolate"))


@pytest.mark.parametrize("call", CALLS)
def test_no_warning_within_the_data_or_for_a_point_with_no_answer(call):
    assert np.isfinite(call("D2", 500.0, **D2))
    assert np.isnan(call("D2", [436, 575, 700], **D2, out_of_range="nan")).tolist() == [False, False, True]
    assert np.isfinite(call("D2", 300, "D2O"))


def test_a_loop_is_warned_once():
    with warnings.catch_warnings(record=True, action="default") as caught:
        for T in range(300, 310):
            gs.henry("D2", T, **D2)
    assert len(caught) == 1


def test_a_dissolution_keeps_the_note():
    (note,) = gs.dissolution("D2", 300, **D2, out_of_range="extrapolate").notes
    assert "436 to 575 K" in note
    assert gs.dissolution("D2", 500, **D2).notes == []


def test_the_bubble_point_warns_of_the_gases_that_are_there():
    with pytest.warns(gs.BeyondDataWarning, match="Ar in CO2") as caught:
        gs.co2_bubble_point({"N2": 0.01, "Ar": 0.01}, 220, "dilute")
    assert len(caught) == 1
    assert pytest.approx(gs.vapor_pressure("CO2", 217)) == gs.co2_bubble_point({"CO2": 1}, 217, "dilute").P


def test_the_commands_give_it_as_a_note(run_cli, tmp_path):
    def notes(*arguments):
        result = run_cli(*arguments, "--json")
        assert (result.code, result.err) == (0, "")
        return [note for note in json.loads(result.out)["notes"] if "has data for" in note]

    henry = ("henry", "D2", "--solvent", "D2O", "--model", "prini_1989", "--T")
    assert len(notes(*henry, "300K", "--plot", tmp_path / "d2.png")) == 1
    assert notes(*henry, "500,700K", "--out-of-range", "nan") == []
    assert "436 to 575 K" in run_cli(*henry, "300K").out
    assert len(notes("co2-bubble-point", "Ar=1%", "--model", "dilute", "--T", "220K")) == 1
    assert notes("co2-bubble-point", "Ar=1%", "--model", "dilute", "--T", "250K") == []
    row = json.loads(run_cli("models", "D2", "--json").out)["rows"][1]
    assert (row["name"], row["data_from"], row["data_to"]) == ("prini_1989", 436, 575)
