"""Small samples of benchmarks/streams_robustness.py and streams_accuracy.py, and that their judge can object."""

import numpy as np
import pytest

import gassol_runtime as gs
from benchmarks import streams_accuracy as accuracy
from benchmarks import streams_robustness as robustness
from calibration.peer_values.streams.oracle import Oracle

pytestmark = pytest.mark.usefixtures("measured")

STREAM = {"CO2": 0.95, "N2": 0.05}


def test_nothing_fails_or_is_wrong_at_seeded_states():
    streams = [
        {"CO2": 0.82, "N2": 0.1, "O2": 0.05, "H2": 0.03},
        {"CO2": 0.93, "H2": 0.07},
        {"CO2": 0.998, "O2": 0.002},
    ]
    trials = robustness.Trials(streams, judged=2)
    trials.run(states=100)
    assert trials.faults == []
    assert trials.tried["flash anywhere: wrong number of phases"] > 280
    assert trials.tried["flash near the envelope: wrong number of phases"] == 96


def test_teqp_agrees_over_the_whole_range():
    streams = [
        {"CO2": 0.5, "H2": 0.5},
        {"CO2": 0.5, "H2S": 0.3, "CH4": 0.2},
        {"CO2": 1 - 1e-9, "N2": 1e-9},
        {"N2": 0.781, "O2": 0.21, "Ar": 0.009},
    ]
    trials, random = robustness.Trials(streams, judged=4), np.random.default_rng(0)
    for hottest in (290, 500):
        trials.flashes(
            "anywhere", random.uniform(216.6, hottest, (4, 50)), 10 ** random.uniform(5, 8, (4, 50))
        )
    assert (trials.faults, trials.tried["flash anywhere: refuted by teqp"]) == ([], 32)


def test_the_judge_objects_to_a_missed_split_and_to_one_that_has_not_converged():
    oracle, T, P = Oracle(list(STREAM)), 290.0, 7.48e6  # 0.1 % below the bubble point

    def faults(state):
        return list(robustness.flash_faults(oracle, STREAM, T, P, state, 0))

    assert faults(gs.fluid(STREAM, [T], P)) == []
    assert faults(gs.fluid(STREAM, [T], P, phase="liquid")) == ["a phase below the tangent plane"]
    assert "unequal fugacities" in faults(gs.fluid(STREAM, [T], P * (1 + 1e-6)))


def test_the_judge_objects_to_the_trivial_solution_and_to_a_false_critical_point():
    oracle = Oracle(list(STREAM))
    assert list(robustness.saturation_faults(oracle, STREAM, 290, 8e6, np.array([0.95, 0.05])))
    assert list(
        robustness.critical_faults(oracle, STREAM, 300.33, 8118343)
    )  # it meets the conditions, but splits


# The deviations of the same model in teqp, from the README of the measurements.
@pytest.mark.parametrize(
    ("rows", "fewest", "percent"),
    [
        pytest.param(lambda: accuracy.saturated("bubble"), 963, 2.1, id="bubble"),
        pytest.param(lambda: accuracy.saturated("dew"), 254, 1.5, id="dew"),
        pytest.param(accuracy.densities, 1000, 0.9, id="density"),
    ],
)
def test_the_measurements_are_as_near_as_the_model_allows(rows, fewest, percent):
    found = rows()
    assert found.deviation[found.kept].count() >= fewest
    assert accuracy.mean_deviation(found) == pytest.approx(percent, abs=0.2)
