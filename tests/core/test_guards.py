"""Limits met in narrow floats, phases that do not exist, and the reasons that a guard gives."""

import json
import shutil
import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose

import gassol_runtime as gs
from gassol_runtime.core.assumptions import collected, with_assumptions
from gassol_runtime.engine.catalog import BUILT_IN, records

CUBICS = ["peng_robinson", "gibbons_laughton"]
WET = {"CO2": 0.99, "H2O": 0.01}
T_FIT = np.linspace(283.1234567, 561.7654321, 9)

# A call of one number, a limit of it, and the side on which the range ends.
LIMITS = {
    "the ice point": (lambda T: gs.solubility("CO2", T, 1e6).y_water, 273.15, -1),
    "hot water": (lambda T: gs.solubility("CO2", T, 2e7).y_water, 573.15, 1),
    "hot brine": (lambda T: gs.solution({"O2": 1e-4}, T, 1e7, 1).density, 423.15, 1),
    "where ice melts": (lambda T: gs.fluid("H2O", T, 1e5).density, 273.15, -1),
    "where ice melts, by a cubic": (lambda T: gs.fluid("H2O", T, 1e5, "peng_robinson").density, 273.15, -1),
    "the triple point": (lambda T: gs.saturation("CO2", T).pressure, 216.592, -1),
    "the critical point": (lambda T: gs.vapor_pressure("CO2", T), 304.1282, 1),
    "water's critical point": (lambda T: gs.vapor_pressure("H2O", T), 647.096, 1),
    "a volume": (lambda T: gs.partial_molar_volume("CO2", T), 273.15, -1),
    "a convention": (lambda T: gs.convert_henry(1e8, "Pa", "mol/(m3 Pa)", T), 273.15, -1),
    "a reduction": (lambda T: gs.reduce_solubility("N2", T, 1e6, 1e-4).henry, 273.15, -1),
    "the bubble point": (lambda T: gs.co2_bubble_point({"N2": 0.01}, T, "dilute").P, 298.15, 1),
    "its impurities": (lambda x: gs.co2_bubble_point({"N2": x}, 260, "dilute").P, 0.1, 1),
    "dissolved gas": (lambda x: gs.solution({"CO2": x}, 320, 1e7).density, 0.2, 1),
    "a fit's first point": (lambda T: gs.fit("harvey", T_FIT, gs.henry("CO2", T_FIT))(T), T_FIT[0], -1),
    "a fit's last point": (lambda T: gs.fit("harvey", T_FIT, gs.henry("CO2", T_FIT))(T), T_FIT[-1], 1),
}


@pytest.mark.parametrize("narrow", [np.float32, np.float16])
@pytest.mark.parametrize(("call", "limit", "side"), LIMITS.values(), ids=LIMITS)
def test_a_limit_in_a_narrow_float_is_in_range(call, limit, side, narrow):
    exact, close = call(limit), 100 * np.finfo(narrow).eps
    assert_allclose(call(narrow(limit)), exact, rtol=close, equal_nan=False)
    assert_allclose(
        call(np.array([limit, limit - side * limit / 100], narrow))[0], exact, rtol=close, equal_nan=False
    )
    with pytest.raises(gs.RangeError):
        call(narrow(limit * (1 + side * 3 * float(np.finfo(narrow).eps))))


@pytest.mark.parametrize("narrow", [np.float32, np.float16])
def test_each_henry_model_answers_at_its_ends(narrow):
    for model in gs.models():
        if "henry" in model.functions:
            with warnings.catch_warnings(action="ignore", category=gs.BeyondDataWarning):
                assert np.all(gs.henry(model.gas, narrow(model.range), model.solvent, model.name) > 0)
            assert model.notes(narrow(model.data_range)) == []


def test_a_computed_limit_in_single_precision_is_in_range():
    for T in np.linspace(220, 290, 8):
        highest = float(BUILT_IN.formula("span_wagner", "pressure_limits")(T)[1])
        assert gs.fluid("CO2", T, np.float32(highest)).density > 1000


def test_a_double_is_taken_as_it_is():
    with pytest.raises(gs.RangeError):
        gs.solubility("CO2", np.nextafter(273.15, 0), 1e6)
    T = np.float32([273.15, 300.1, 600.1])
    assert gs.solubility("CO2", T, 2e7, out_of_range="extrapolate").T.tolist() == [273.15, *T[1:].tolist()]


@pytest.mark.parametrize("eos", CUBICS)
@pytest.mark.parametrize(("phase", "P", "elsewhere"), [("liquid", 1e5, 2e7), ("vapor", 2e7, 1e5)])
def test_a_phase_that_does_not_exist_is_refused(eos, phase, P, elsewhere):
    for call in (
        lambda *state, **policy: gs.fugacity_coefficients("CO2", *state, eos, phase=phase, **policy)["CO2"],
        lambda *state, **policy: gs.fugacity_coefficients(WET, *state, eos, phase=phase, **policy)["H2O"],
        lambda *state, **policy: gs.fluid("CO2", *state, eos, phase, **policy).density,
        lambda *state, **policy: gs.hansen("CO2", *state, eos, phase, **policy).d,
    ):
        with pytest.raises(gs.RangeError, match=f"no {phase} state at T = 290 K"):
            call(290, P)
        values = call([290, 290, 350], [P, elsewhere, P], out_of_range="extrapolate")
        assert np.isnan(values).tolist() == [True, False, False]


@pytest.mark.parametrize("eos", CUBICS)
def test_both_saturated_phases_exist_up_to_the_critical_point(eos):
    for record in records("species"):
        T = record["Tc"] * (1 - np.geomspace(1e-6, 0.2, 12))
        saturated = gs.saturation(record["formula"], T, eos)
        for phase in ("liquid", "vapor"):
            found = gs.fluid(record["formula"], T, saturated.pressure, eos, phase).density
            assert_allclose(found, getattr(saturated, f"{phase}_density"), rtol=1e-4, equal_nan=False)


def test_above_the_critical_point_a_phase_is_noted_to_have_no_effect():
    asked = gs.fluid("N2", 300, 1e5, phase="liquid")
    assert asked.density == gs.fluid("N2", 300, 1e5).density
    assert any("only one fluid phase" in text for text in asked.notes)


def test_the_virial_equation_stays_on_its_gas_branch():
    P = np.geomspace(1e5, 3e8, 200)
    for T in (305, 310, 330):
        lost = np.isnan(gs.fluid("CO2", T, P, "virial", out_of_range="extrapolate").density)
        assert not lost[0] and lost[lost.argmax() :].all() and lost.any()
    with pytest.raises(gs.RangeError, match="too dense"):
        gs.fugacity_coefficients("CO2", 310, 25e6, "virial")
    with pytest.raises(gs.RangeError, match="times its critical density"):
        gs.fluid("N2", 300, 3e8, "virial")


def test_a_message_names_the_component_and_the_point():
    with pytest.raises(gs.RangeError, match=r"T = 450 K is outside the range of O2 in brine.* 1 of 3 points"):
        gs.solubility({"CO2": [0.5, 1, 0.5], "O2": [0.5, 0, 0.5]}, [400, 440, 450], 1e7, 1)
    with pytest.raises(gs.DataError, match="CH4 is negative: -0.1"):
        gs.solubility({"CO2": [0.5, 1.1], "CH4": [0.5, -0.1]}, 300, 1e7, out_of_range="nan")
    with pytest.raises(gs.RangeError, match="give 268.15 K"):
        gs.fluid("N2", -5, 1e5)


def test_a_liquid_that_is_mostly_gas_is_refused_in_any_measure():
    with pytest.raises(gs.RangeError, match=r"probably the solvent's \(x1\)"):
        gs.reduce_solubility("H2", 300, 1e6, 0.9996)
    for measure, value in (("molality", 60), ("bunsen", 2e4)):
        with pytest.raises(gs.RangeError, match="half H2 or more"):
            gs.reduce_solubility("H2", 300, 1e6, value, measure=measure)
    assert gs.reduce_solubility("CO2", 300, 5e6, 1.1, measure="molality").x < 0.02


@pytest.mark.usefixtures("on_numpy")  # as a folder runs, so that the last bits agree
def test_a_folder_derived_before_guards_were_generated_keeps_its_range(tmp_path):
    shutil.copy(BUILT_IN.folder / "huang.py", tmp_path)
    content = json.loads((BUILT_IN.folder / "records/huang.json").read_text(encoding="utf-8"))
    del content["guard"]
    for record in content["formula"]:
        del record["guards"]
    (tmp_path / "records").mkdir()
    (tmp_path / "records/huang.json").write_text(json.dumps(content))
    assert gs.fluid("CO2", 300, 1e7, tmp_path).density == gs.fluid("CO2", 300, 1e7, "huang").density
    for state, phase, words in [
        ((500, 1e6), None, "420 K"),
        ((300, 2e8), None, "Pa is outside"),
        ((280, 2e7), "vapor", "no vapor"),
    ]:
        with pytest.raises(gs.RangeError, match=words):
            gs.fluid("CO2", *state, tmp_path, phase)
    with pytest.raises(gs.RangeError, match="critical point"):
        gs.saturation("CO2", 350, tmp_path)


@pytest.mark.parametrize(
    ("call", "reasons"),
    [
        (lambda **policy: gs.henry("CO2", [300, np.nan], **policy), []),
        (lambda **policy: gs.hansen_pressure("CO2", 298.15, 12, "d", **policy), []),
        (
            lambda **policy: gs.henry("CO2", [270, 700], **policy),
            ["No value: T = 700 K is above", "Extrapolated: T = 270 K"],
        ),
        (
            lambda **policy: gs.solubility("CO2", 600, 1e5, **policy),
            ["No value: At T = 600 K and P = 100000 Pa the water boils"],
        ),
        (lambda **policy: gs.hansen("CO2", 220, 5e7, **policy), ["Extrapolated: At T = 220 K"]),
        (lambda **policy: gs.saturated_water_density(280, 1e7, **policy), ["Extrapolated: T = 280 K"]),
    ],
)
def test_a_command_learns_each_reason_and_no_other(call, reasons):
    with collected():
        call(out_of_range="extrapolate")
        said = [text for text in with_assumptions() if text.startswith(("No value", "Extrapolated"))]
    assert [text[: len(start)] for text, start in zip(said, reasons, strict=True)] == reasons


def test_a_dash_has_its_reason(run_cli):
    done = run_cli("dew-point", "CO2", "--P", "2MPa", "--water", "100ppm", "--out-of-range", "extrapolate")
    said = " ".join((done.out + done.err).split())
    assert done.code == 0 and "lies below 273.15 K" in said and "xtrapolated" not in said


@pytest.mark.parametrize(
    ("command", "inside", "outside"),
    [
        ("henry CO2 --unit mol/(m3*Pa) --T", "300K", "270K"),
        ("fluid CO2 --P 500bar --T", "300K", "220K"),
        ("saturation CO2 --T", "280K", "215K"),
        ("solubility CO2 --P 200bar --T", "300K", "580K"),
        ("saturation-pressure CO2=0.001 --T", "300K", "580K"),
        ("hansen --P 500bar --T", "300K", "220K"),
        ("water-density --P 100bar --T", "300K", "280K"),
    ],
)
def test_a_command_says_extrapolated_only_when_something_was(run_cli, command, inside, outside):
    def said(T, policy):
        done = run_cli(*command.split(), T, "--out-of-range", policy, "--json")
        notes = json.loads(done.out)["notes"]
        return {text.partition(":")[0] for text in notes} & {"Extrapolated", "No value"}

    assert said(inside, "extrapolate") == said(inside, "nan") == set()
    assert (said(outside, "extrapolate"), said(outside, "nan")) == ({"Extrapolated"}, {"No value"})
