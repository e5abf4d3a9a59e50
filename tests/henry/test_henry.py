"""Henry's constant through the public interface. Values are those of iapws 1.5.5 unless a test says otherwise."""

import json
import pickle
import subprocess
import sys

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from iapws._iapws import _Henry, _Kvalue
from numpy.testing import assert_allclose

import gassol_runtime as gs
from gassol_generated import henry_forms

IAPWS = [model for model in gs.models() if model.name == "iapws_2004"]
ONE_OF_EACH = list({(m.name, m.solvent): m for m in gs.models() if "henry" in m.functions}.values())


def close(got, expected, rtol):
    assert_allclose(got, expected, rtol=rtol, equal_nan=False)


def label(model):
    return f"{model.name}-{model.gas}-{model.solvent}"


def test_all_21_iapws_systems_agree_with_the_oracle():
    assert len(IAPWS) == 21
    for model in IAPWS:
        T = np.linspace(*model.range, 25)
        close(
            gs.henry(model.gas, T, model.solvent),
            [_Henry(t, model.gas, model.solvent) * 1e6 for t in T],
            1e-9,
        )
        close(
            gs.distribution(model.gas, T, model.solvent),
            [_Kvalue(t, model.gas, model.solvent) for t in T],
            1e-9,
        )


def test_the_models_of_the_design_exist():
    crovetto = ["p3", "p3b", "kd", "den2", "t13", "t13_all", "p3b_w", "kd_w", "den2_w", "t13_w"]
    assert {m.name for m in gs.models("CO2", "H2O")} == {
        "iapws_2004",
        "cold_water",
        *(f"crovetto_1991_{name}" for name in crovetto),
    }
    assert [gs.models("N2", solvent)[0].name for solvent in ("H2O", "CO2")] == [
        "iapws_2004",
        "martynov_2022_trinh",
    ]
    assert (
        sum(m.name == "prini_1989" for m in gs.models())
        == sum(m.name == "prini_1989_poly" for m in gs.models())
        == 17
    )
    assert len(gs.models(solvent="CO2")) == 24


@pytest.mark.filterwarnings("ignore::gassol_runtime.BeyondDataWarning")
@pytest.mark.parametrize("model", ONE_OF_EACH, ids=label)
def test_a_model_is_consistent_with_its_own_finite_differences(model):
    call = {"solvent": model.solvent, "model": model.name}
    T, step = np.linspace(model.T_min + 1, model.T_max - 5, 6), 1e-3
    k, below, above = (gs.henry(model.gas, T + shift, **call) for shift in (0, -step, step))
    result = gs.dissolution(model.gas, T, **call)
    assert_allclose(result.dlnk_dT, np.log(above / below) / (2 * step), rtol=1e-6, atol=1e-9, equal_nan=False)
    close(result.gibbs, 8.31446261815324 * T * np.log(k / 1e5), 1e-12)
    close(result.enthalpy - T * result.entropy, result.gibbs, 1e-11)
    close([gs.henry(model.gas, t, **call) for t in T.tolist()], k, 1e-12)
    assert np.all(np.isfinite(gs.henry(model.gas, list(model.range), **call)))
    assert np.all(gs.distribution(model.gas, T, **call) > 1)


@pytest.mark.parametrize(
    ("gas", "unit", "expected"),
    [
        ("CO2", "MPa", 165.64),
        ("CO2", "mol/(m3 Pa)", 3.341e-4),
        ("CO2", "mol m-3 Pa-1", 3.341e-4),
        ("CO2", "mol/(kg bar)", 0.03351),
        ("CO2", "liquid/gas", 0.828),
        ("CO2", "M/atm", 3.341e-4 * 101.325),  # Sander 2015, Table 1
        ("CO2", "1/atm", 0.101325 / 165.64),
        ("CO2", "Pa m3/mol", 1 / 3.341e-4),
        ("CO2", "atm L/mol", 1 / 3.341e-4 / 101.325),
        ("CO2", "bar kg/mol", 1 / 0.03351),
        ("CO2", "g/(L atm)", 3.341e-4 * 101.325 * 44.0098),
        ("CO2", "Bunsen", 0.828 * 273.15 / 298.15),  # Williams, Eq. 10.6
        ("CO2", "Kuenen", 0.828 * 273.15 / 298.15 / 0.997),
        ("N2", "MPa", 8560),
        ("N2", "Ostwald", 0.828 * 165.64 / 8560),
        ("N2", "gas/liquid", 8560 / 165.64 / 0.828),
    ],
)
def test_conventions(gas, unit, expected):
    k = gs.henry(gas, 298.15)
    converted = gs.convert_henry(k, "Pa", unit, T=298.15, gas=gas)
    close(converted, expected, 6e-4)
    close(gs.convert_henry(converted, unit, "Pa", T=298.15, gas=gas), k, 1e-13)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: gs.henry("CO2", 25), gs.RangeError, "298.15 K"),
        (lambda: gs.henry("CO2", 700), gs.RangeError, "critical point"),
        (lambda: gs.henry("CO2", [300, 650, 660]), gs.RangeError, "2 of 3"),
        (lambda: gs.henry("CO2", 300, "D2O"), gs.UnknownSpeciesError, "He, Ne, Ar"),
        (lambda: gs.henry("metane", 300), gs.UnknownSpeciesError, "Did you mean 'CH4'"),
        (lambda: gs.henry("C02", 300), gs.UnknownSpeciesError, "Did you mean 'CO2'"),
        (lambda: gs.henry(["CO2"], 300), gs.UnknownSpeciesError, "text"),
        (
            lambda: gs.henry("N2", 300, model="prini_1998"),
            gs.UnknownSpeciesError,
            "Did you mean 'prini_1989'",
        ),
        (lambda: gs.henry("N2", 300, "N2"), gs.UnknownSpeciesError, "not a solvent"),
        (lambda: gs.henry("CO2", 360, model="crovetto_1991_kd"), gs.RangeError, "373.15"),
        (lambda: gs.henry("CO2", 400, model="crovetto_1991_kd_w"), gs.UnknownSpeciesError, "Wormald"),
        (lambda: gs.henry("CO2", 300.0, out_of_range="clip"), gs.DataError, "'nan'"),
        (lambda: gs.henry("CO2", "warm"), gs.DataError, "real number"),
        (lambda: gs.henry("CO2", None), gs.DataError, "real number"),
        (lambda: gs.henry("CO2", 300 + 1j), gs.DataError, "real number"),
        (lambda: gs.dissolution("N2", 304.1282, "CO2"), gs.RangeError, "infinite"),
        (lambda: gs.convert_henry(1, "Pa", "M/atm"), gs.DataError, "give T"),
        (lambda: gs.convert_henry(1, "Pa", "dimensionless", T=300), gs.DataError, "liquid/gas"),
        (lambda: gs.convert_henry(1, "Pa", "furlong"), gs.DataError, "no convention"),
        (lambda: gs.convert_henry(0, "Pa", "1/atm"), gs.RangeError, "positive"),
        (lambda: gs.minimum_solubility_temperature("H2", "CO2"), gs.RangeError, "no minimum"),
    ],
)
def test_bad_input_is_named(call, error, words):
    with pytest.raises(error, match=words):
        call()


@pytest.mark.parametrize(
    "function", [gs.henry, gs.distribution, lambda *a, **k: gs.dissolution(*a, **k).enthalpy]
)
def test_shapes_integers_and_missing_values(function):
    at_300 = function("CO2", 300.0)
    assert type(at_300) is float
    for T in ([300], [], np.full((3, 1), 300)):
        assert function("CO2", T).shape == np.shape(T)
    close(function("CO2", np.array([300], dtype="int32")), [at_300], 1e-12)
    assert_allclose(function("CO2", [300, np.nan]), [at_300, np.nan], rtol=1e-12)
    assert_allclose(function("CO2", np.ma.masked_equal([300, -999], -999)), [at_300, np.nan], rtol=1e-12)
    assert_allclose(
        function("CO2", [300, 700, 25, np.inf], out_of_range="nan"), [at_300, *[np.nan] * 3], rtol=1e-12
    )
    extrapolated = function("CO2", [272.0, 700.0, -1.0], out_of_range="extrapolate")
    assert extrapolated.dtype == float
    assert np.isnan(extrapolated).tolist() == [False, True, True]


def test_species_go_by_formula_name_or_cas_number():
    assert (
        len({gs.henry(name, 300, "Water") for name in ("CO2", "co2", " Carbon Dioxide", "124-38-9", "CO₂")})
        == 1
    )


def test_a_constant_derivative_has_the_shape_of_the_temperatures():
    by_A0, by_A1 = henry_forms.p3_jacobian("H2O", "CO2", [280, 300, 320], 1, 2, 3)[:2]
    close(np.column_stack([by_A0, by_A1]), [[1, 1 / 280], [1, 1 / 300], [1, 1 / 320]], 1e-15)


def test_least_solubility():
    close(
        gs.minimum_solubility_temperature("Ar", model="prini_1989_poly"), 2000 * 1.2649 / 7.0178, 1e-9
    )  # Table 2


@pytest.mark.filterwarnings("ignore::gassol_runtime.BeyondDataWarning")
def test_critical_limits():
    close(gs.critical_henry("N2", "CO2"), 7.3773e6 * np.exp(0.68), 1e-12)  # Martynov's Eq. 14
    close(
        gs.critical_henry("N2", "CO2", "martynov_2022_krichevskii"),
        gs.critical_henry("N2", "CO2", "theory"),
        1e-12,
    )
    close(gs.distribution("N2", 304.1282, "CO2", "martynov_2022_krichevskii"), 1, 1e-12)
    close(gs.critical_henry("CO2"), 22.064e6 * np.exp(-8.55445 + 9.52345), 1e-12)


def test_the_path_term_uses_the_slope_of_the_vapour_pressure():
    result, V2 = gs.dissolution("CO2", 550.0), 6e-5
    slope = np.diff(PropsSI("P", "T", [549.99, 550.01], "Q", 0, "Water"))[0] / 0.02
    isobaric = result.isobaric(V2)
    close(isobaric.path_term, V2 / (8.314462618 * 550) * slope, 1e-3)
    close(isobaric.dlnk_dT + isobaric.path_term, result.dlnk_dT, 1e-12)


def test_a_result_keeps_its_temperatures_and_can_be_pickled():
    T = np.array([300.0])
    result = gs.dissolution("CO2", T)
    T[0] = 400
    close(pickle.loads(pickle.dumps(result)).enthalpy, gs.dissolution("CO2", [300.0]).enthalpy, 1e-15)


def test_the_runtime_loads_nothing_heavy():
    heavy = "{'sympy', 'scipy', 'pandas', 'matplotlib', 'pint', 'iapws', 'numba', 'typer'}"
    calls = "gs.henry('CO2', [300, 310]); gs.fluid('CO2', 300, 1e7).cp; gs.verify()"
    program = f"import sys, gassol_runtime as gs; {calls}; print({heavy} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "set()\n"


def test_command_line(run_cli, tmp_path):
    result = run_cli("henry", "CO2", "--T", "25,100C", "--json", "--plot", tmp_path / "co2.png")
    close(
        [row["henry"] for row in json.loads(result.out)["rows"]],
        [_Henry(298.15, "CO2"), _Henry(373.15, "CO2")],
        1e-9,
    )
    assert (tmp_path / "co2.png").read_bytes().startswith(b"\x89PNG")
    assert "Crovetto" in run_cli("models", "CO2").out
    assert "0.0338" in run_cli("convert", "165.64", "MPa", "M/atm", "--T", "25C").out
    for model in gs.models("CO2") + gs.models("H2", "CO2"):
        assert run_cli("henry", model.gas, "--solvent", model.solvent, "--model", model.name).code == 0
    refused = run_cli("henry", "CO2", "--T", "25")
    assert (refused.code, refused.err.count("\n"), "298.15 K" in refused.err) == (2, 1, True)


def test_a_command_prints_a_warning_as_one_plain_line(run_cli, tmp_path):
    rows = "".join(f"{T},{gs.henry('N2', T, 'CO2') / 1e6:.4g}\n" for T in range(230, 291, 10))
    (tmp_path / "k.csv").write_text(f"T/K,k/MPa\n{rows}")
    options = ["--gas", "N2", "--solvent", "CO2", "--form", "harvey", "--anchor", "217"]
    result = run_cli("fit", tmp_path / "k.csv", *options)
    assert result.code == 0
    assert result.err.startswith("Warning: martynov_2022_trinh has data for N2") and ".py" not in result.err
