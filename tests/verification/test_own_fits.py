"""`gassol verify` on fits. Each check is shown to pass a sound fit and to fail a spoilt one."""

import csv
import json
import shutil
import warnings
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

import gassol_runtime as gs
from gassol_runtime.engine.catalog import BUILT_IN
from gassol_runtime.tables import fields, read_table

STORED = Path(__file__).parents[1] / "promises/releases/0.1.0/stored"
SIGN = "the divergence at Tc has the right sign"
T = np.linspace(280, 630, 25)
K = gs.henry("CO2", T) * np.exp(np.random.default_rng(0).normal(0, 0.02, len(T)))


def failures(model, **options):
    return [outcome.name for outcome in gs.verify(model, **options) if not outcome.passed]


def remarks(model):
    return " ".join(outcome.name for outcome in gs.verify(model) if outcome.status == "noted")


@pytest.fixture
def data(tmp_path):
    rows = "".join(f"CO2,{kelvin},{k}\n" for kelvin, k in zip(T, K, strict=True))
    (tmp_path / "co2.csv").write_text("gas,T/K,H/Pa\n" + rows)
    return tmp_path / "co2.csv"


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    return gs.write_examples(tmp_path_factory.mktemp("examples"))[0].path.parent


@pytest.mark.parametrize("solvent", ["H2O", "D2O", "CO2"])
def test_every_form_passes_and_diverges_as_its_record_says(solvent):
    kelvin = np.linspace(*gs.models("Ar", solvent)[0].range, 20)[:-1]
    ranking = gs.rank_forms(
        kelvin,
        gs.henry("Ar", kelvin, solvent, out_of_range="extrapolate"),
        solvent,
        gas="Ar",
        critical=solvent == "CO2",
    )
    fitted = [row for row in ranking if row.fit]
    assert len(fitted) >= 10
    for row in fitted:
        outcomes = gs.verify(row)
        assert {outcome.name for outcome in outcomes if not outcome.passed} == (
            {SIGN} if row.fit.warnings else set()
        )
        assert {outcome.kind for outcome in outcomes} == {"code", "physics", "table"}
        assert (SIGN in [outcome.name for outcome in outcomes]) == row.fit.curve.record["diverges"]
    assert {outcome.model for outcome in gs.verify(ranking)} == {
        f"the {row.form} fit" for row in ranking if row.fit
    }


@pytest.mark.parametrize(
    ("form", "name", "right"),
    [
        ("p3b", "b", -3),
        ("p3b", "b", -1e-3),
        ("prini", "B0", -1),
        ("t13", "B_T", 1700),
        ("den2", "B", 45),
        ("harvey", "B", 4),
        ("trinh", "B", 4),
        ("krause_benson", "B", 3),
    ],
)
def test_the_wrong_sign_warns_and_fails(form, name, right):
    """The right signs are those of the papers' coefficients."""
    with warnings.catch_warnings(action="error"):
        assert SIGN not in failures(gs.fit(form, T, K, fixed={name: right}))
    with pytest.warns(UserWarning, match="heat capacity goes to -infinity") as caught:
        fit = gs.fit(form, T, K, fixed={name: -right})
    assert caught[0].filename == __file__ and len(fit.warnings) == 1
    assert failures(fit) == [SIGN]


def test_a_term_held_at_zero_is_no_failure():
    fit = gs.fit("p3b", T, K, fixed={"b": 0})
    assert (failures(fit), fit.warnings) == ([], []) and "stays finite" in remarks(fit)


def test_the_command_warns_everywhere_and_verify_exits_1(run_cli, data, tmp_path):
    saved, page = tmp_path / "b.toml", tmp_path / "b.html"
    result = run_cli(
        "fit", data, "--form", "p3b", "--fix", "b=3", "--save", saved, "--report", page, "--json"
    )
    (warning,) = json.loads(result.out)["warnings"]
    assert result.code == 0 and "heat capacity goes to -infinity" in warning
    assert warning in result.err and warning in page.read_text() and warning in gs.load_fit(saved).warnings
    result = run_cli("verify", saved, "--json")
    document = json.loads(result.out)
    assert (result.code, document["ok"]) == (1, False)
    assert [check["name"] for check in document["checks"] if not check["passed"]] == [SIGN]

    assert run_cli("fit", data, "--form", "p3b", "--save", saved).err == ""
    result = run_cli("verify", saved)
    assert (
        result.code == 0 and "From iapws_2004" in result.out and "9 checks passed and 0 failed" in result.out
    )
    assert len(list(csv.DictReader(run_cli("verify", saved, "--csv").out.splitlines()))) == 9


def test_a_ranking_marks_the_wrong_sign_and_raises_no_warning():
    with pytest.warns(UserWarning):
        wrong = gs.fit("p3b", T, K, fixed={"b": 3})(T)
    with warnings.catch_warnings(action="error"):
        best = gs.rank_forms(T, wrong)[0]
    assert best.form == "p3b" and best.fit.warnings


@pytest.mark.parametrize(("gas", "factor"), [("CO2", 10), ("CO2", 1 / 1.5), ("N2", 1)])
def test_a_wrong_unit_or_gas_is_far_from_the_published_models(gas, factor):
    assert failures(gs.fit("harvey", T, K * factor, gas=gas)) == [
        f"it is near the published models of {gas} in H2O"
    ]


def test_an_extrapolated_published_model_is_no_alibi():
    """Below its data, the 1989 correlation for D2 in D2O gives five times the constant of IAPWS."""
    kelvin = np.linspace(290, 330, 9)
    k = gs.henry("D2", kelvin, "D2O", "prini_1989", out_of_range="extrapolate")
    assert failures(gs.fit("p3", kelvin, k, "D2O", gas="D2")) == [
        "it is near the published models of D2 in D2O"
    ]


def test_the_distance_is_that_of_ln_k():
    kelvin = np.linspace(280, 500, 9)
    fit = gs.fit("p3b", kelvin, gs.henry("CO2", kelvin, model="crovetto_1991_p3b") * np.exp(0.1), gas="CO2")
    (own,) = [outcome for outcome in gs.verify(fit) if outcome.name.startswith("From crovetto_1991_p3b,")]
    assert own.deviation == pytest.approx(0.1)


def test_it_says_when_there_is_nothing_to_compare_with():
    assert "names no gas" in remarks(gs.fit("harvey", T, K))
    assert "no published model of N2O in H2O" in remarks(gs.fit("harvey", T, K, gas="N2O"))
    assert "no published model of CO2 in D2O" in remarks(gs.fit("harvey", T, K, "D2O", gas="CO2"))
    hot = gs.fit("vant_hoff", T[-4:], K[-4:], gas="SF6")
    assert "has data in its range" in remarks(hot)
    assert [
        outcome for outcome in gs.verify(hot) if outcome.kind == "table" and outcome.status != "noted"
    ] == []


def test_a_slipped_decimal_point_in_a_saved_fit_fails(tmp_path):
    text = (STORED / "anchored.toml").read_text()
    (tmp_path / "a.toml").write_text(text.replace("4.724443734746374", "47.24443734746374"))
    assert failures(tmp_path / "a.toml") == ["it is near the published models of N2 in H2O"]
    (tmp_path / "a.toml").write_text(text.replace("4.724443734746374", "4724.443734746374"))
    assert failures(tmp_path / "a.toml") == ["every value is finite"]


@pytest.mark.parametrize("name", ["anchored", "any_gas", "in_co2"])
def test_the_fits_of_the_release_pass(name):
    path = STORED / f"{name}.toml"
    assert failures(path) == [] and len(gs.verify(path)) > 8
    assert gs.verify(path) == gs.verify(model=str(path)) == gs.verify(gs.load_fit(path))


def test_a_fit_of_a_released_form_and_its_folder(run_cli, tmp_path):
    folder = shutil.copytree(STORED / "derived", tmp_path / "derived")
    assert run_cli("verify", STORED / "own_form.toml", "--form", folder).code == 0
    result = run_cli("verify", STORED / "own_form.toml")
    assert result.code == 2 and "folder" in result.err
    # Its starting values give a twentieth of oxygen's constant.
    for model in (folder, folder / "mine.py", gs.load_model(folder)):
        assert failures(model) == ["it is near the published models of O2 in H2O"]
    assert SIGN in [outcome.name for outcome in gs.verify(folder)]


@pytest.mark.parametrize("gas", ["CO2", "H2", "N2", "CH4"])
def test_every_fit_of_measured_solubilities_is_near_the_published_models(measured, gas):
    with (measured / "gas_water.csv").open(encoding="utf-8") as file:
        rows = [r for r in csv.DictReader(file) if r["gas"] == gas and r["x"] and not float(r["nacl_molal"])]
    kelvin, bar, x = (np.array([float(row[key]) for row in rows]) for key in ("T_K", "P_bar", "x"))
    low = (bar <= 200) & (x > 0)
    k = gs.reduce_solubility(gas, kelvin[low], bar[low] * 1e5, x[low], out_of_range="nan").henry
    kelvin, sources = kelvin[low], np.array([row["source"] for row in rows])[low]
    for chosen in (np.isfinite(k), *(np.isfinite(k) & (sources == source) for source in set(sources))):
        if len(set(kelvin[chosen].round())) >= 5:
            ranking = gs.rank_forms(kelvin[chosen], k[chosen], gas=gas)
            assert set(failures(ranking)) <= {SIGN}
            (distance,) = [o.deviation for o in gs.verify(ranking[0]) if o.name.startswith("it is near")]
            assert distance < 0.13  # as docs/figures.md states


def test_a_density_fit(examples):
    table = read_table(examples / "saturated_water_density.csv", [fields.T, fields.P, fields.DENSITY])
    kelvin, P, density = (table.numbers(name) for name in ("T", "P", "density"))
    fit = gs.fit_density(kelvin, P, density)
    assert [outcome.status for outcome in gs.verify(fit)] == ["passed", "passed", "noted", "passed"]
    assert failures(gs.fit_density(*(values[fit.dense] for values in (kelvin, P, density)))) == []
    assert failures(gs.fit_density(kelvin, P, density * 0.99)) == ["the density is near that of hebach_2004"]
    assert failures(replace(fit, parameters=fit.parameters | {"l0": -1e4})) == [
        "the density is finite and positive"
    ]


@pytest.mark.parametrize(
    ("model", "words"),
    [
        (3, "int is nothing"),
        (None, "NoneType is nothing"),
        ([], "nothing to verify"),
        ("nowhere", "does not exist"),
        ("nowhere.toml", "Cannot read"),
        ("iapws_2004", "gassol's own"),
        (STORED.parent / "values.json", "cannot be verified"),
        (STORED.parent / "model.py", "gassol derive"),
        (STORED, "holds no derived model"),
    ],
)
def test_what_cannot_be_verified(model, words):
    with pytest.raises(gs.DataError, match=words):
        gs.verify(model)


def test_arguments_that_do_not_go_together(run_cli):
    fit = gs.fit("harvey", T, K)
    for call in (
        lambda: gs.verify(fit, model=fit),
        lambda: gs.verify(fit, form="x"),
        lambda: gs.verify(BUILT_IN, form="x"),
    ):
        with pytest.raises(gs.DataError):
            call()
    with pytest.raises(gs.DataError, match="no fit of kd"):
        gs.verify(next(row for row in gs.rank_forms(T, K) if row.form == "kd"))
    assert run_cli("verify", "--form", "x").code == 2


@pytest.mark.parametrize(
    "resave",
    [
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("Fernández", "表ソ").encode("cp932"),  # both end in the byte of a backslash
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r").encode(),
        lambda text: text.replace(" = ", "\N{NO-BREAK SPACE}= ").encode(),
        lambda text: f"```toml\n{text}```\n".encode(),
        lambda text: text.replace("format = 1", 'format = "1"').encode(),
    ],
)
def test_a_saved_fit_as_an_editor_leaves_it(resave, tmp_path):
    original = STORED / "any_gas.toml"  # it cites Fernández Prini
    (tmp_path / "fit.toml").write_bytes(resave(original.read_text(encoding="utf-8")))
    assert gs.verify(tmp_path / "fit.toml") == gs.verify(original)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "it is empty"),
        (b"T,H\n", "not TOML"),
        ((STORED / "anchored.toml").read_bytes().replace(b'"N2"', b'"\xc4than"'), "UTF-8"),
    ],
    ids=["empty", "table", "code page"],
)
def test_a_file_that_is_no_saved_fit(content, words, run_cli, tmp_path):
    (tmp_path / "fit.toml").write_bytes(content)
    result = run_cli("verify", tmp_path / "fit.toml")
    assert result.code == 2 and words in result.err
