"""What a user of streams meets: edges of the range, refusals and notes. teqp judges the numbers elsewhere."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import gassol_runtime as gs
from gassol_derive import publication

STREAM = {"CO2": 0.95, "N2": 0.05}
AIR = {"N2": 0.7808, "O2": 0.2095, "Ar": 0.0093, "CO2": 0.0004}


def has_note(result, words):
    return any(words in note for note in result.notes)


@pytest.mark.parametrize("row", publication("checks/streams").tables["critical_points"])
def test_the_critical_point_is_teqps(row):
    found = gs.envelope({key[2:]: float(z) for key, z in row.items() if key.startswith("z_")})
    # Interpolated over the leap, with an error of the fourth order in its width.
    assert found.critical == pytest.approx((float(row["T"]), float(row["P"])), rel=1e-6)
    assert found.T[0] == found.T[-1] == 216.592


def test_nothing_splits_past_the_cricondenbar_and_cricondentherm():
    found = gs.envelope(STREAM)
    (T, P), near = found.cricondenbar, np.array([1 - 1e-6, 1 + 1e-6])
    assert gs.fluid(STREAM, T, P * near).phases.tolist() == [2, 1]
    assert np.all(gs.fluid(STREAM, T + np.linspace(-1, 1, 21), P * near[1]).phases == 1)
    dew = gs.dew_pressure(STREAM, found.cricondentherm.T * near, out_of_range="nan").P
    assert np.isfinite(dew).tolist() == [True, False]


@pytest.mark.parametrize("trace", [0, 1e-300, 1e-12])
def test_pure_co2_is_the_limit(trace):
    nearly = {"CO2": 1 - trace, "N2": trace, "H2S": 0}
    for T, P in [(280, 3e6), (280, 10e6), (320, 9e6)]:
        mixed, pure = gs.fluid(nearly, T, P), gs.fluid("CO2", T, P)
        for name in (
            "density",
            "enthalpy",
            "entropy",
            "cp",
            "speed_of_sound",
            "joule_thomson",
            "vapor_fraction",
        ):
            assert getattr(mixed, name) == pytest.approx(getattr(pure, name), rel=1e-9), name
        assert (mixed.x["H2S"], mixed.y["N2"]) == (0, pytest.approx(trace, rel=1e-9, abs=0))
    boiling = gs.saturation("CO2", [220, 304.1]).pressure
    assert_allclose(gs.bubble_pressure(nearly, [220, 304.1]).P, boiling, rtol=1e-8, equal_nan=False)
    assert_allclose(gs.dew_pressure(nearly, [220, 304.1]).P, boiling, rtol=1e-8, equal_nan=False)
    assert gs.envelope(nearly).critical == pytest.approx((304.1282, 7.3773e6), rel=1e-6)


def test_a_stream_that_boils_within_a_few_pascals():
    nearly = {"CO2": 1 - 1e-7, "N2": 1e-7}
    low, high = gs.dew_pressure(nearly, 280).P, gs.bubble_pressure(nearly, 280).P
    state = gs.fluid(nearly, 280, np.linspace(low, high, 7)[1:-1])
    assert np.all(state.phases == 2) and np.all(np.diff(state.vapor_fraction) < 0)
    assert_allclose(state.x["N2"] + state.vapor_fraction * (state.y["N2"] - state.x["N2"]), 1e-7, rtol=1e-12)


def test_long_arrays_give_what_single_points_do_in_any_order_of_the_gases():
    P, share = np.linspace(4e6, 9e6, 20)[:, None], np.array([0.0, 0.05, np.nan, 0.15])
    many = gs.fluid({"CO2": 1 - share, "N2": share}, 285, P)
    assert np.isnan(many.density[:, 2]).all() and set(many.phases[:, 1]) == {1, 2}
    for row, column in [(0, 0), (7, 1), (10, 3), (19, 1)]:
        one = gs.fluid({"nitrogen": share[column], "CO2": 1 - share[column]}, 285, P[row, 0])
        assert many.density[row, column] == pytest.approx(one.density, rel=1e-10)
        assert many.y["N2"][row, column] == pytest.approx(one.y["N2"], rel=1e-9)


@pytest.mark.parametrize(
    ("stream", "below"),
    [({"CO2": 0.95716, "CO": 0.04284}, [0.1, 0.125, 0.15]), ({"CO2": 0.5, "H2": 0.5}, [0.1, 0.7])],
    ids=["two critical points", "a hidden hollow"],
)
def test_below_the_envelopes_critical_point_there_is_a_bubble(stream, below):
    critical = gs.envelope(stream).critical
    T = critical.T - np.array(below)
    bubble = gs.bubble_pressure(stream, T)
    liquid, vapor = (gs.fluid(phase, T, bubble.P, phase="liquid") for phase in (stream, bubble.y))
    assert np.all(bubble.y["CO2"] < stream["CO2"] - 1e-4)
    assert_allclose(bubble.vapor_density, vapor.density, rtol=1e-7, equal_nan=False)
    for gas in stream:
        assert_allclose(liquid.fugacity[gas], vapor.fugacity[gas], rtol=1e-9, equal_nan=False)
    with pytest.raises(gs.RangeError, match="no bubble point"):
        gs.bubble_pressure(stream, critical.T + 0.02)


def test_a_named_phase_is_not_split():
    stable, liquid = gs.fluid(STREAM, 280, 6e6), gs.fluid(STREAM, 280, 6e6, phase="liquid")
    assert (stable.phases, liquid.phases) == (2, 1) and liquid.density > stable.density
    assert np.isnan(stable.cp) and liquid.cp > 0
    with pytest.raises(gs.RangeError, match="no density as one phase"):
        gs.fluid(STREAM, 290, 6.45e6, phase="vapor")


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: gs.bubble_pressure(STREAM, 300.4), gs.RangeError, "no bubble point: what forms first"),
        (lambda: gs.bubble_pressure(STREAM, 310), gs.RangeError, "one phase at every pressure"),
        (lambda: gs.dew_pressure(STREAM, 301), gs.RangeError, "no dew point"),
        (lambda: gs.bubble_pressure({"CO2": 0.6, "H2": 0.4}, 220), gs.RangeError, "still two phases"),
        (lambda: gs.fluid({"CO2": 1 - 1e-9, "H2O": 1e-9}, 300, 1e6), gs.UnknownSpeciesError, "H2O"),
        (lambda: gs.envelope({"CO2": 0.99, "He": 0.01}), gs.UnknownSpeciesError, "for He"),
        (lambda: gs.fluid(STREAM, 300, 1e6, eos="huang"), gs.UnknownSpeciesError, "leave eos out"),
        (lambda: gs.fluid({"CO2": 95, "N2": 5}, 300, 1e6), gs.DataError, "add up to 100"),
        (lambda: gs.fluid({"CO2": 1.1, "N2": -0.1}, 300, 1e6), gs.DataError, "N2 is negative"),
        (lambda: gs.fluid(STREAM, 20, 1e6), gs.RangeError, "Celsius"),
        (lambda: gs.fluid(STREAM, 300, 2e8), gs.RangeError, "outside the range"),
        (lambda: gs.fluid(STREAM, 300, density=500), gs.DataError, "Give P"),
        (lambda: gs.envelope({"CO2": [0.9, 0.8], "N2": [0.1, 0.2]}), gs.DataError, "one composition"),
        (lambda: gs.fugacity_coefficients(STREAM, 300, 5e6, "eos_cg_2021", kij=0), gs.DataError, "kij"),
        (
            lambda: gs.fugacity_coefficients(STREAM, 300, 5e6, "peng_robinson"),
            gs.UnknownSpeciesError,
            "no kij",
        ),
    ],
)
def test_what_is_refused(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_what_is_noted():
    assert gs.fluid(STREAM, 300, 10e6).notes == []
    assert has_note(gs.fluid({"CO2": 0.9, "H2": 0.05, "O2": 0.05}, 320, 5e6), "never fitted to H2-O2")
    assert not has_note(gs.fluid({"CO2": 0.9, "H2": 0.1, "O2": 0}, 320, 5e6), "never fitted")
    assert has_note(gs.fluid(STREAM, 220, 90e6), "would be solid")
    assert has_note(gs.fluid(AIR, 150, 1e5), "may freeze out")
    assert has_note(gs.fluid({"CO2": 0.4, "N2": 0.6}, 230, 6e6), "not validated")
    assert has_note(gs.envelope({"CO2": 0.6, "H2": 0.4}), "passes 100 MPa")
    assert has_note(
        gs.envelope({"CO2": 0.592, "N2": 0.078, "H2": 0.215, "H2S": 0.115}), "another phase forms first"
    )
    assert has_note(gs.fugacity_coefficients(STREAM, 280, 6e6), "would split")


def test_peng_robinson_stays_the_default_wherever_it_has_its_kij():
    for mixture, kij in [({"CO2": 0.99, "H2O": 0.01}, None), (STREAM, 0.0), ({"N2": 1}, None)]:
        default = gs.fugacity_coefficients(mixture, 400, 5e6, kij=kij)
        assert default == gs.fugacity_coefficients(mixture, 400, 5e6, "peng_robinson", kij)
    assert gs.fugacity_coefficients(STREAM, 400, 5e6).eos == "eos_cg_2021"
