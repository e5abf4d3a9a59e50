"""The note that the gas over the water would itself split in two."""

import json

import numpy as np
import pytest

import gassol_runtime as gs
from gassol_runtime.properties.fluids import splits

STREAM = {"CO2": 0.95, "N2": 0.05}


def warned(notes):
    return [note for note in notes if "split in two" in note or "not tested" in note]


def test_it_warns_only_inside_the_envelope():
    assert len(warned(gs.solubility(STREAM, 290, 65e5).notes)) == 1
    for T, P in ((290, 50e5), (290, 100e5), (320, 65e5)):
        found = gs.solubility(STREAM, T, P)
        assert (found.gas_splits, warned(found.notes)) == (False, [])


def test_it_counts_the_states_that_have_a_result():
    nitrogen = np.array([0.05, 0, 1, 0.05])
    found = gs.solubility({"CO2": 1 - nitrogen, "N2": nitrogen}, 290, 65e5, [0, 0, 0, 99], out_of_range="nan")
    assert found.gas_splits.tolist() == [True, False, False, False]
    assert "at 1 of 4 states" in warned(found.notes)[0]


def test_gases_that_the_mixture_model_lacks():
    assert (
        "without its He" in warned(gs.solubility({"CO2": 0.949, "N2": 0.05, "He": 0.001}, 290, 65e5).notes)[0]
    )
    assert "not tested" in warned(gs.solubility({"CO2": 0.8, "C2H6": 0.2}, 290, 65e5).notes)[0]
    assert warned(gs.solubility({"CO2": 0.8, "C2H6": 0.2}, 290, 1e5).notes) == []


def test_no_flash_is_spent_in_vain(monkeypatch):
    monkeypatch.setattr(splits, "_two_phases", lambda *_: pytest.fail("flashed"))
    assert gs.solubility(STREAM, 290, 65e5).x["CO2"] > 0
    for gas, T, P in (("CO2", 290, 53e5), ("atmosphere", 280, 1e7), (STREAM, 310, 8e6), (STREAM, 280, 1e6)):
        assert warned(gs.solubility(gas, T, P).notes) == []


@pytest.mark.parametrize("gases", ["CO2 N2", "CO2 H2", "CO2 H2S", "H2S H2", "H2S N2", "CO2 H2S CH4 O2 Ar CO"])
def test_the_screen_misses_no_split(gases):
    random, names = np.random.default_rng(1), gases.split()
    fractions = dict(zip(names, random.dirichlet(np.full(len(names), 0.6), 1000).T, strict=True))
    T, P = random.uniform(250, 400, 1000), 10 ** random.uniform(6, 8, 1000)
    two = gs.fluid(fractions, T, P, out_of_range="nan").phases == 2
    assert two.any()
    assert splits.may_condense(fractions, T, P)[two].all()


@pytest.mark.parametrize("stream", [STREAM, {"CO2": 0.6, "H2": 0.4}, {"CO2": 0.4, "H2S": 0.4, "CH4": 0.2}])
def test_the_envelope_of_many_states_agrees_with_the_flash(stream, monkeypatch):
    monkeypatch.setattr(splits, "_WORTH_AN_ENVELOPE", 10)
    random = np.random.default_rng(2)
    T, P = random.uniform(255, 310, 800), 10 ** random.uniform(6.4, 7.4, 800)
    assert np.array_equal(splits.splits(stream, T, P).found, gs.fluid(stream, T, P).phases == 2)


def test_the_commands_warn(run_cli):
    def answer(command):
        return json.loads(run_cli(*command.split(), "--json").out)

    table = answer("solubility CO2=95%,N2=5% --T 290 --P 50:80:15bar")
    assert [row["gas_splits"] for row in table["rows"]] == [False, True, False]
    assert "gas_splits" not in answer("solubility CO2=95%,N2=5% --T 290 --P 50bar")["units"]
    there = gs.solubility({"CO2": 0.9, "N2": 0.1}, 290, 70e5)
    dissolved = ",".join(f"{gas}={x}" for gas, x in there.x.items())
    assert warned(table["notes"])
    assert warned(answer(f"saturation-pressure {dissolved} --T 290")["notes"])
    assert warned(answer(f"dew-point CO2=90%,N2=10% --P 70bar --water {there.y_water}")["notes"])
