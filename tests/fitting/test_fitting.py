"""Fitting. Expected values are the papers', NumPy's and SciPy's, or the truth behind synthetic data."""

import base64
import json
import re
import tomllib
from html.parser import HTMLParser
from pathlib import Path
from types import SimpleNamespace
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy import stats

import gassol_runtime as gs
from gassol_runtime.cli import main
from gassol_runtime.engine.catalog import BUILT_IN, records
from gassol_runtime.fitting.regression import trimming_gain
from gassol_runtime.tables import fields, read_table

MARTYNOV = tomllib.loads(
    (Path(__file__).parents[2] / "derivations/parameters/martynov_2022.toml").read_text()
)
TABLE3 = {row.split()[0]: row.split()[1:] for row in MARTYNOV["tables"]["table3"].splitlines()[1:]}
FORMS = ["polynomial", "prini", "p3", "p3b", "kd", "den2", "t13", "harvey", "trinh", "krause_benson"]
FORMS += ["krichevskii", "clarke_glew", "vant_hoff"]
T = np.linspace(280, 600, 25)
TRUTH = gs.henry("N2", T)  # IAPWS G7-04, which has Harvey's form


def noisy(seed=0, scatter=0.02):
    return TRUTH * np.exp(np.random.default_rng(seed).normal(0, scatter, len(T)))


def run(capsys, *arguments):
    with pytest.raises(SystemExit) as stop:
        main([str(argument) for argument in arguments])
    return stop.value.code, *capsys.readouterr()


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    return {example.path.name: example for example in gs.write_examples(tmp_path_factory.mktemp("examples"))}


@pytest.mark.parametrize(
    ("form", "gas", "model", "printed"),
    [
        ("polynomial", "Ar", "prini_1989_poly", {"A1": -7.8972, "A2": 7.0178, "A3": -1.2649}),  # Table 2
        ("prini", "O2", "prini_1989", {"B0": -1, "B1": -13.3190, "B2": 12.8557, "B3": -3.4516, "B4": 0.2592}),
        ("p3", "CO2", "crovetto_1991_p3", {"A0": 4.800, "A1": 3934.40, "A2": -941290.2}),
        ("harvey", "N2", "iapws_2004", {"A": -9.67578, "B": 4.72162, "C": 11.70585}),
    ],
)
def test_a_published_curve_gives_back_its_degree_and_printed_coefficients(form, gas, model, printed):
    kelvin = np.linspace(*next(m.range for m in gs.models(gas, "H2O") if m.name == model), 30)
    assert gs.fit(form, kelvin, gs.henry(gas, kelvin, model=model)).parameters == pytest.approx(
        printed, rel=1e-8
    )


@pytest.mark.parametrize("form", FORMS)
def test_every_form_recovers_itself_and_survives_saving(form, tmp_path):
    first = gs.fit(form, T, noisy(), gas="N2")
    assert gs.fit(form, T, first(T), gas="N2").parameters == pytest.approx(first.parameters, rel=1e-6)
    first.save(tmp_path / "fit.toml")
    loaded = gs.load_fit(tmp_path / "fit.toml")
    assert np.array_equal(loaded.band(T, "heat_capacity"), first.band(T, "heat_capacity"))
    assert np.array_equal(gs.henry("nitrogen", T, model=str(tmp_path / "fit.toml")), first(T))
    assert gs.dissolution("N2", 300.0, model=loaded).enthalpy == first.band(300.0, "enthalpy").value
    assert np.isnan(first.band([np.nan], "enthalpy")).all()


@pytest.mark.parametrize("gas", TABLE3)
def test_refits_of_martynovs_table_1_are_no_worse_than_table_3(examples, gas):
    table = read_table(examples["gases_in_co2.csv"].path, [fields.T, fields.HENRY, fields.GAS, fields.SOURCE])
    table = table.take(table.matching("gas", [gas]))
    data = table.numbers("T"), table.numbers("henry"), "CO2"
    for form, printed in zip(("harvey", "trinh", "krause_benson", "krichevskii"), TABLE3[gas], strict=True):
        # Table 3 counts the critical point except for Eq. 8. With Eq. 13, squares in ln H leave N2 and H2
        # 0.2 points above the table; an AAD is what the absolute loss minimises.
        options = {"krichevskii": {"exclude": "critical"}, "trinh": {"loss": "absolute"}}.get(form, {})
        result = gs.fit(form, *data, gas=gas, sources=table.text("source"), **options)
        assert round(100 * result.aad, 1) <= float(printed), form


def test_weights_and_covariance_agree_with_numpy():
    k, spread = noisy(), np.linspace(0.01, 0.05, len(T))
    values, covariance = np.polyfit(1000 / T, np.log(k / 1e9), 3, w=1 / spread, cov=True)
    result = gs.fit("polynomial", T, k, degree=3, uncertainty=spread)
    assert list(result.parameters.values()) == pytest.approx(values[::-1], rel=1e-9)
    assert result.covariance == pytest.approx(covariance[::-1, ::-1], rel=1e-7)


def test_a_high_degree_on_a_narrow_range_stays_accurate():
    kelvin = np.linspace(280, 350, 40)
    k = gs.henry("N2", kelvin) * np.exp(np.random.default_rng(0).normal(0, 1e-3, 40))
    orthogonal = np.polynomial.Chebyshev.fit(1000 / kelvin, np.log(k), 6)
    result = gs.fit("polynomial", kelvin, k, degree=6)
    assert np.log(result(kelvin)) == pytest.approx(orthogonal(1000 / kelvin), abs=1e-8)
    assert (np.log(result.band(kelvin).high / result(kelvin)) < 3 * result.sigma).all()


@pytest.mark.parametrize(
    "options",
    [{}, {"anchors": [(T[0], TRUTH[0])]}, {"loss": "huber"}],
    ids=["plain", "anchored", "huber"],
)
def test_95_percent_intervals_cover_the_truth(options):
    at, runs = 450.0, 1000
    truth, true_A = gs.dissolution("N2", at), -9.67578
    new_points = truth.ln_k + np.random.default_rng(runs).normal(0, 0.02, runs)
    covered = np.zeros(5)
    for seed in range(runs):
        result = gs.fit("harvey", T, noisy(seed), **options)
        cases = [
            (result.band(at, name), getattr(truth, name)) for name in ("ln_k", "enthalpy", "heat_capacity")
        ]
        cases += [
            (result.intervals()["A"], true_A),
            (result.band(at, "ln_k", prediction=True), new_points[seed]),
        ]
        covered += [band.low <= value <= band.high for band, value in cases]
    assert covered / runs == pytest.approx(0.95, abs=0.02)


def test_anchors_and_fixed_parameters_hold_exactly():
    result = gs.fit("prini", T, noisy(), anchors={278.2: 6.1e9, 322.2: 11e9}, fixed={"b0": -2})
    assert result([278.2, 322.2]) == pytest.approx([6.1e9, 11e9], rel=1e-10)
    assert result.band(278.2).high == pytest.approx(6.1e9, rel=1e-10)
    assert (result.parameters["B0"], result.standard_errors["B0"]) == (-2, 0)
    assert gs.fit("prini", T, noisy(), free="B0").standard_errors["B0"] > 0


def test_the_critical_constraint_is_martynovs_eq_14():
    kelvin = np.linspace(220, 300, 8)
    k = gs.henry("N2", kelvin, "CO2")
    assert gs.fit("trinh", kelvin, k, "CO2", critical=14.61e6).parameters["A"] == pytest.approx(
        0.68, abs=0.005
    )
    by_theory = gs.fit("harvey", kelvin, k, "CO2", gas="N2", critical=True)
    assert by_theory(304.13) == pytest.approx(gs.critical_henry("N2", "CO2", "theory"), rel=1e-10)


def test_outliers_are_rejected_only_on_request_and_listed():
    k = TRUTH * np.exp(0.01 * (-1) ** np.arange(len(T)))
    assert not gs.fit("harvey", T, k, reject=1.5).rejected.size
    k[[4, 17]] *= [2.0, 0.9]  # the first hides the second, so it takes two rounds
    k[0] = np.nan
    assert not gs.fit("harvey", T, k).rejected.size
    for limit in (1.5, 2):
        result = gs.fit("harvey", T, k, reject=limit)
        assert (result.rejected.tolist(), list(result.left_out)) == ([4, 17], [0])
        assert result.parameters == pytest.approx(gs.fit("harvey", T[result.used], k[result.used]).parameters)
        assert sum(note.startswith("Rejected") for note in result.notes) == 2
    assert gs.fit("harvey", T, k, reject=2, improvement=0.7).rejected.tolist() == [4]


def test_the_stopping_rule_is_the_gain_of_a_truncated_normal():
    assert trimming_gain(1.5) == pytest.approx(1 - stats.truncnorm(-1.5, 1.5).std())


@pytest.mark.parametrize("loss", ["huber", "cauchy", "absolute"])
def test_a_robust_loss_resists_gross_errors(loss):
    k = noisy(scatter=0.005)
    k[[8, 12]] *= 3
    assert gs.fit("harvey", T, k, loss=loss)(T) == pytest.approx(TRUTH, rel=0.01)
    assert gs.fit("harvey", T, k)(T) != pytest.approx(TRUTH, rel=0.1)


def test_a_biased_source_is_found_or_left_out():
    sources = np.resize(["Wei", "Xu", "Li"], len(T))
    truth = gs.fit("p3b", T, TRUTH)(T)  # a form with a constant, which can take up the mean offset
    k = truth * np.where(sources == "Xu", np.exp(0.06), 1)
    assert gs.fit("p3b", T, k, sources=sources, exclude="xu")(T) == pytest.approx(truth)
    for offsets, expected in (("Wei", [0, 0.06, 0]), (True, [-0.02, 0.04, -0.02])):
        result = gs.fit("p3b", T, k, sources=sources, offsets=offsets)
        assert [row.bias for row in result.bias] == pytest.approx(expected, abs=1e-9)


def test_cross_validation_equals_refitting_without_each_point():
    k, anchors = noisy(), [(279, 6e9)]
    errors = [
        np.log(
            k[i]
            / gs.fit("p3b", np.delete(T, i), np.delete(k, i), anchors=anchors)(
                T[i], out_of_range="extrapolate"
            )
        )
        for i in range(len(T))
    ]
    assert gs.fit("p3b", T, k, anchors=anchors).cross_validation == pytest.approx(
        np.sqrt(np.mean(np.square(errors)))
    )


def test_the_ranking_finds_the_true_form_and_explains_the_missing():
    ranking = gs.rank_forms(T, noisy(scatter=1e-4))
    assert ranking[0].form == min(ranking, key=lambda row: row.aicc).form == "harvey"
    assert {row.form for row in ranking if "fugacity" in row.problem} == {"kd", "krichevskii"}


def test_a_form_that_needs_a_gas_says_which_it_took():
    kelvin = np.linspace(220, 300, 8)
    with pytest.warns(UserWarning, match="That of H2"):
        result = gs.fit(
            "krichevskii", kelvin, gs.henry("H2", kelvin, "CO2", "martynov_2022_krichevskii"), "CO2"
        )
    assert result.parameters == pytest.approx({"A_Kr": 40.86})  # Table 2


def test_a_nonlinear_form_reaches_the_same_curve():
    """van 't Hoff's form with G = exp(G'), as a user's own form would present itself."""

    def formula(module, name):
        def named(solvent, gas, T, G, H):
            values = BUILT_IN.formula(module, name).named(solvent, gas, T, np.exp(G), H)
            return {
                key: value * np.exp(G) if key.endswith("_d_G") else value for key, value in values.items()
            }

        return SimpleNamespace(named=named)

    record = next(r for r in records("form") if r["name"] == "vant_hoff") | {"linear": False}
    record["parameters"] = [
        {"name": "G", "unit": "1", "start": 8.0},
        {"name": "H", "unit": "1", "start": 0.0},
    ]
    form, options = (
        SimpleNamespace(record=record, catalog=SimpleNamespace(formula=formula)),
        {"anchors": {300: 9e9}},
    )
    result, linear = gs.fit(form, T, noisy(), **options), gs.fit("vant_hoff", T, noisy(), **options)
    assert np.array(result.band(T)) == pytest.approx(np.array(linear.band(T)), rel=1e-6)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"T": T[:3], "henry": TRUTH[:3]}, "Too few points: 3 for 3"),
        ({"T": np.resize([300, 400], len(T))}, "singular"),
        ({"T": T - 273.15}, "Give T in K"),
        ({"T": T + 100}, "can be liquid"),
        ({"henry": -TRUTH}, "positive"),
        ({"henry": TRUTH[1:]}, "one length"),
        ({"anchors": [(300, 1e9), (300, 2e9)]}, "exact points"),
        ({"fixed": {"Z": 1}}, "A, B, C"),
        ({"critical": True}, "needs the gas"),
        ({"degree": 2}, "fixed number of terms"),
        ({"exclude": "Wei"}, "No source"),
        ({"reject": 0.5}, "between 1 and"),
        ({"form": "harvy"}, "Did you mean 'harvey'"),
        ({"form": "den2", "solvent": "CO2"}, "not CO2"),
    ],
)
def test_bad_input(change, message):
    with pytest.raises(gs.GassolError, match=message):
        gs.fit(**{"form": "harvey", "T": T, "henry": TRUTH} | change)


def test_a_fit_keeps_to_its_range_gas_and_solvent():
    result = gs.fit("harvey", T, TRUTH, gas="N2")
    with pytest.raises(gs.RangeError, match="280 to 600"):
        result(620)
    assert np.isnan(result(620, out_of_range="nan"))
    for gas, solvent in (("O2", "H2O"), ("N2", "D2O")):
        with pytest.raises(gs.UnknownSpeciesError, match="N2 in H2O"):
            gs.henry(gas, 300, solvent, model=result)


@pytest.mark.parametrize(
    ("pattern", "replacement", "message"),
    [
        ("format = 1", "format = 2", "format 2"),
        (r"\nB .*", "", "each parameter"),
        ("sigma = ", "s = ", "lacks"),
        ("=", "", "line"),
    ],
)
def test_a_damaged_or_newer_file_is_refused(tmp_path, pattern, replacement, message):
    path = tmp_path / "fit.toml"
    gs.fit("harvey", T, noisy()).save(path)
    path.write_text(re.sub(pattern, replacement, path.read_text()))
    with pytest.raises(gs.DataError, match=message):
        gs.henry("N2", 300, model=path)


def test_names_from_a_file_stay_text_everywhere(capsys, tmp_path):
    name, k = '=<script>alert(1)</script> $x^$ """ \\ [/b] 王', noisy()
    k[5] *= 2
    quoted = '"' + name.replace('"', '""') + '"'
    (tmp_path / "in.csv").write_text(
        "source,T/K,H/Pa\n" + "".join(f"{quoted},{a},{b}\n" for a, b in zip(T, k, strict=True)), "utf-8"
    )
    outputs = [
        f"--{flag}={tmp_path / file}"
        for flag, file in (("save", "f.toml"), ("report", "r.html"), ("out", "o.csv"))
    ]
    code, out, _ = run(capsys, "fit", tmp_path / "in.csv", "--form=harvey", "--reject=2", *outputs)
    assert code == 0 and name in out and re.search(r"Rejected in the file: .*\b7\b", out)
    assert any(name in note for note in gs.load_fit(tmp_path / "f.toml").notes)
    assert "'=<script>" in (tmp_path / "o.csv").read_text("utf-8")

    parser, tags, texts = HTMLParser(), [], []
    parser.handle_starttag, parser.handle_data = (
        lambda tag, attributes: tags.append((tag, dict(attributes))),
        texts.append,
    )
    parser.feed((tmp_path / "r.html").read_text("utf-8"))
    assert name in texts and not {"script", "link", "a"} & {tag for tag, _ in tags}
    curve, _ = [
        attributes["src"].removeprefix("data:image/svg+xml;base64,")
        for tag, attributes in tags
        if tag == "img"
    ]
    assert name[:30] in "".join(ElementTree.fromstring(base64.b64decode(curve)).itertext())


@pytest.mark.parametrize(
    ("header", "unit", "spread_header", "absolute"),
    [("H/MPa", "MPa", "u(H)/MPa", True), ("kH (mol/(kg bar))", "mol/(kg bar)", "uncertainty (%)", False)],
)
def test_the_command_reads_conventions_and_uncertainties(
    capsys, tmp_path, header, unit, spread_header, absolute
):
    spread, values = np.linspace(0.01, 0.05, len(T)), gs.convert_henry(noisy(), "Pa", unit)
    rows = np.column_stack([T, 0 * T + 0.1, T, values, spread * (values if absolute else 100)])
    np.savetxt(
        tmp_path / "in.csv", rows, delimiter=",", header=f"T/K,u(T)/K,weight (g),{header},{spread_header}"
    )
    _, out, _ = run(capsys, "fit", tmp_path / "in.csv", "--form", "harvey", "--json")
    assert json.loads(out)["parameters"] == pytest.approx(
        gs.fit("harvey", T, noisy(), uncertainty=spread).parameters
    )


def test_the_command_never_mixes_gases_or_overwrites_its_input(capsys, examples):
    path = examples["gases_in_co2.csv"].path
    for arguments, message in (([], "--gas"), (["--gas=N2"], "--solvent"), (["--out", path], "being read")):
        code, _, err = run(capsys, "fit", path, *arguments)
        assert code == 2 and message in err


def test_each_example_runs_with_its_command(capsys, monkeypatch, examples):
    for name, example in examples.items():
        monkeypatch.chdir(example.path.parent)
        code, out, _ = run(capsys, *example.command.split()[1:], "--json")
        assert code == 0 and json.loads(out)["rows"], name


def hebach_table1(examples):
    table = read_table(examples["saturated_water_density.csv"].path, [fields.T, fields.P, fields.DENSITY])
    return [table.numbers(name) for name in ("T", "P", "density")]


def test_hebachs_table_1_refits_better_than_the_printed_coefficients(examples):
    kelvin, P, density = hebach_table1(examples)
    printed = gs.saturated_water_density(kelvin, P)
    result = gs.fit_density(kelvin, P, density)
    assert result.sigma < np.sqrt(np.mean((printed / density - 1) ** 2))
    assert result.residuals == pytest.approx(result(kelvin, P) / density - 1, abs=1e-10)
    table3 = {entry["name"]: entry["printed"] for entry in records("density_form")[0]["parameters"]}
    assert gs.fit_density(kelvin, P, printed).parameters == pytest.approx(table3, rel=1e-4)


def test_density_weights_and_an_empty_branch(examples):
    kelvin, P, density = (column[hebach_table1(examples)[1] > 15e6] for column in hebach_table1(examples))
    wrong, spread = density.copy(), np.full(len(P), 1e-3)
    wrong[0], spread[0] = 2000, 1e3
    result = gs.fit_density(kelvin, P, wrong, uncertainty=spread)
    assert result.parameters == pytest.approx(
        gs.fit_density(kelvin[1:], P[1:], density[1:]).parameters, rel=1e-6
    )
    assert list(result.parameters) == ["l0", "l1", "l2", "l3", "l4"]
    assert np.isnan(result(300, 1e6, out_of_range="extrapolate"))
