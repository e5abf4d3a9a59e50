"""The bubble point of impure CO2, by the mixture model and by the dilute law."""

import json
import re

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

import gassol_runtime as gs

pytestmark = pytest.mark.filterwarnings("ignore::gassol_runtime.BeyondDataWarning")
GASES = ("N2", "H2", "O2", "Ar", "CO", "CH4")


@pytest.mark.parametrize("model", [None, "eos_cg_2021", "EOS-CG-2021"])
def test_it_is_the_mixture_models_bubble_point(model):
    P, y = gs.co2_bubble_point({"H2S": 0.01, "nitrogen": 0.05, "Ar": 0}, 298.0, model)
    full = gs.bubble_pressure({"CO2": 0.94, "H2S": 0.01, "N2": 0.05}, 298.0)
    assert list(y) == ["H2S", "N2", "Ar", "CO2"]
    assert_allclose([P, *y.values()], [full.P, full.y["H2S"], full.y["N2"], 0, full.y["CO2"]], rtol=1e-8)


def test_with_no_impurity_it_is_the_vapour_pressure():
    T = np.array([216.592, 260, 304])
    assert_allclose(gs.co2_bubble_point({"N2": 0}, T).P, gs.saturation("CO2", T).pressure, rtol=1e-8)
    assert gs.co2_bubble_point({"CO2": 1}, 260).y == {"N2": 0, "CO2": 1}
    assert gs.co2_bubble_point({"CO2": 1}, 260, "dilute").P == gs.vapor_pressure("CO2", 260)  # noqa: SIM300


def test_a_state_with_no_bubble_point_says_so():
    with pytest.raises(gs.RangeError, match="no bubble point"):
        gs.co2_bubble_point({"N2": 0.1}, 298)
    with pytest.raises(gs.RangeError, match="leaves no CO2"):
        gs.co2_bubble_point({"N2": 2}, 260)
    found = gs.co2_bubble_point({"N2": [0.02, 2, np.nan, 0.3]}, 290, out_of_range="nan")
    assert np.isfinite([found.P, found.y["CO2"]]).tolist() == [[True, False, False, False]] * 2
    assert len(found.notes) == 2


@pytest.mark.parametrize(
    ("impurity", "model", "message"),
    [("He", None, "no parameters for He"), ("H2S", "dilute", "eos_cg_2021"), ("N2", "dilut", "or dilute")],
)
def test_what_has_no_model_is_named(impurity, model, message):
    with pytest.raises(gs.UnknownSpeciesError, match=message):
        gs.co2_bubble_point({impurity: 0.01}, 260, model)


@pytest.mark.parametrize("model", ["dilute", "martynov_2022_harvey"])
def test_the_dilute_law_uses_the_correlation(model):
    point = gs.co2_bubble_point({"H2": 1e-10, "Ar": 1e-10}, 260, model)
    K = gs.distribution("Ar", 260, "CO2", None if model == "dilute" else model)
    assert point.y["Ar"] / 1e-10 == pytest.approx(K, rel=1e-6)
    assert sum(point.y.values()) == pytest.approx(1)


def test_the_dilute_law_is_extrapolated_only_if_asked():
    with pytest.raises(gs.RangeError, match="dilute model holds"):
        gs.co2_bubble_point({"N2": 0.02, "O2": 0.01}, 290, "dilute")
    found = gs.co2_bubble_point({"N2": 0.05}, 290, "dilute", out_of_range="extrapolate")
    assert found.y["N2"] / gs.co2_bubble_point({"N2": 0.05}, 290).y["N2"] == pytest.approx(1.17, abs=0.01)


def largest_errors(shares):
    """Of the dilute law from the mixture model over all its range, in % and rounded up: P, the sum of y, and any y."""
    T = np.array([216.592, 228, 240, 255, 270, 278, 285, 292, 298.15])[:, None, None]
    total = np.array([1e-4, 0.01, 0.02, 0.035, 0.05, 0.07, 0.1])[:, None]
    T, *x = np.broadcast_arrays(T, *(total * share for share in np.transpose(shares)))
    law = gs.co2_bubble_point(dict(zip(GASES, x, strict=True)), T, "dilute", out_of_range="nan")
    inside = np.isfinite(law.P)
    x = {gas: amount[inside] for gas, amount in zip(GASES, x, strict=True)}
    full = gs.co2_bubble_point(x, T[inside])
    ratios = (
        law.P[inside] / full.P,
        (1 - law.y["CO2"][inside]) / (1 - full.y["CO2"]),
        np.hstack([law.y[gas][inside][x[gas] > 0] / full.y[gas][x[gas] > 0] for gas in GASES]),
    )
    return [np.ceil(100 * np.abs(ratio - 1).max()) for ratio in ratios]


def stated_errors(impurities):
    (note,) = gs.co2_bubble_point(impurities, 260, "dilute").notes
    return [*map(float, re.findall(r"(\d+) %", note))]


def test_the_dilute_laws_stated_error_is_its_largest():
    alone = np.eye(6)
    assert largest_errors(alone)[:2] == stated_errors({"N2": 0.01, "Ar": 0})
    with_hydrogen = [
        share * alone[1] + (1 - share) * other for share in (0.15, 0.25, 0.999) for other in alone
    ]
    mixed = [*with_hydrogen, *np.random.default_rng(0).dirichlet(np.ones(6), 4)]
    assert largest_errors(mixed) == stated_errors({"N2": 0.01, "Ar": 0.01})


@pytest.mark.parametrize("model", [None, "dilute"])
def test_against_measured_binaries(model, measured):
    rows = pd.read_csv(measured / "gas_co2_pxy.csv", encoding="utf-8").query("0 < x <= 0.1")
    errors = []
    for gas, part in rows.groupby("gas"):
        point = gs.co2_bubble_point({gas: part.x}, part.T_K, model, out_of_range="nan")
        errors.append(pd.DataFrame({"P": point.P / part.P_bar / 1e5 - 1, "y": point.y[gas] / part.y - 1}))
    errors = pd.concat(errors).abs()
    assert errors.P.count() > 140
    assert errors.P.mean() < 0.035
    assert errors.y.mean() < 0.07


def test_the_command_says_which_model_it_used(run_cli):
    def notes(*more):
        return " ".join(
            json.loads(run_cli("co2-bubble-point", "N2=2%", "--T", 270, "--json", *more).out)["notes"]
        )

    assert ("Neumann" in notes(), "dilute law" in notes()) == (True, False)
    assert "dilute law" in notes("--model", "dilute")
