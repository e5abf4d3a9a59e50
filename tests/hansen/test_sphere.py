"""The Hansen sphere. Expected values are Williams', or come from a search that shares no code with the fit."""

import itertools
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import linprog

import gassol_runtime as gs
from gassol_runtime.cli import main

ROOT = Path(__file__).parents[2]
SCREENINGS = Path(os.environ.get("GASSOL_MEASURED", ROOT.parent / "shared" / "measured")) / "hansen"
needs_screenings = pytest.mark.skipif(not SCREENINGS.is_dir(), reason="the measured files are absent")


def run(capsys, *arguments):
    with pytest.raises(SystemExit) as stop:
        main([str(argument) for argument in arguments])
    return stop.value.code, *capsys.readouterr()


def noisy_screening(seed, count=12, noise=0.25):
    random = np.random.default_rng(seed)
    hsp = random.uniform([14, 0, 0], [20, 16, 18], (count, 3)).round(1)
    return hsp, (gs.hansen_distance(hsp, [17, 8, 8]) < 7.5) ^ (random.random(count) < noise)


def best_by_enumeration(hsp, good, bounds):
    """Drop every subset of solvents in turn. Return the fewest dropped, and the extent of the centres."""
    side, metric = np.where(good, 1, -1), np.array([4, 1, 1])
    rows = side[:, None] * np.column_stack([-2 * metric * hsp, np.ones(len(hsp))])
    limits = -side * (metric * hsp**2).sum(axis=1) - 1e-3
    for count in itertools.count():
        centers = []
        for dropped in itertools.combinations(range(len(hsp)), count):
            kept = np.delete(np.arange(len(hsp)), dropped)
            for cost in np.vstack([np.eye(4)[:3], -np.eye(4)[:3]]):
                found = linprog(cost, rows[kept], limits[kept], bounds=[*bounds, (None, None)])
                if not found.success:
                    break
                centers.append(found.x[:3])
        if centers:
            return count, np.column_stack([np.min(centers, axis=0), np.max(centers, axis=0)])


@pytest.mark.parametrize(
    ("center", "radius", "taken_in"),
    [
        ((15.6, 5.2, 5.8), 4.0, {"Oleic acid"}),
        (
            (16.4, 5.5, 5.8),
            4.7,
            {"2-Methylcyclohexanone", "Cyclohexanone", "Oleic acid", "Dichloromethane", "Chloroform"}
            | {"Propylene bromide", "1,2-Dibromoethane"},
        ),
    ],
)
def test_the_chapters_spheres_take_in_the_bad_solvents_that_it_names(center, radius, taken_in):
    names, hsp, _, good = gs.hansen_solvents()
    inside = gs.hansen_red(hsp, center, radius) < 1
    assert inside[good].all()
    assert set(np.array(names)[inside & ~good]) == taken_in


def test_table_10_1_is_separated_without_error():
    _, hsp, _, good = gs.hansen_solvents()
    sphere = gs.fit_sphere(hsp, good)
    assert sphere.proved and not sphere.misclassified.size
    assert np.array_equal(sphere.red(hsp) < 1, good)


@pytest.mark.parametrize("seed", range(6))
def test_the_count_and_the_range_equal_those_of_an_enumeration(seed):
    hsp, good = noisy_screening(seed)
    sphere = gs.fit_sphere(hsp, good)
    count, extent = best_by_enumeration(hsp, good, sphere.bounds)
    assert (len(sphere.misclassified), sphere.proved, sphere.center_range_proved) == (count, True, True)
    assert sphere.center_range == pytest.approx(extent, abs=1e-3)


def test_many_ties_give_the_same_range_as_few(monkeypatch):
    listed = gs.fit_sphere(*noisy_screening(3, 16)).center_range
    monkeypatch.setattr("gassol_runtime.sphere.search._FEW_TIES", 0)
    assert gs.fit_sphere(*noisy_screening(3, 16)).center_range == pytest.approx(listed, abs=1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_the_order_of_the_solvents_does_not_matter(seed):
    hsp, good = noisy_screening(seed, 20)
    order = np.random.default_rng(0).permutation(20)
    first, second = gs.fit_sphere(hsp, good), gs.fit_sphere(hsp[order], good[order])
    assert (first.center.tolist(), first.radius) == (second.center.tolist(), second.radius)
    assert first.misclassified.tolist() == sorted(order[second.misclassified])


@pytest.mark.parametrize(
    ("hsp", "good", "wrong"),
    [
        ([[16, 5, 5]], [True], 0),
        ([[16, 5, 5], [16, 5, 5]], [True, False], 1),
        ([[16, 5, 5]] * 3 + [[18, 1, 1]], [True, False, False, False], 2),
        ([[15.5, 16, 42.3], [16, 5, 5]], [1, 0], 0),
        ([[16, 2, 5], [16, 5, 5], [16, 8, 5]], [True, False, True], 1),
    ],
)
def test_degenerate_screenings(hsp, good, wrong):
    sphere = gs.fit_sphere(hsp, good)
    assert (len(sphere.misclassified), sphere.proved) == (wrong, True)
    assert sphere.radius > 0
    assert (sphere.center_range[:, 0] <= sphere.center).all() and (
        sphere.center <= sphere.center_range[:, 1]
    ).all()


def test_out_of_time_the_best_so_far_is_marked_unproved():
    hsp, good = noisy_screening(0, 200, noise=0.1)
    sphere = gs.fit_sphere(hsp, good, time_limit=0)
    assert not sphere.proved and not sphere.center_range_proved
    assert sphere.lower_bound < len(sphere.misclassified) == np.sum((sphere.red(hsp) < 1) != good) < 50


@pytest.mark.parametrize(
    ("hsp", "good", "message"),
    [
        ([[16, 5, 5]], [False], "needs at least one"),
        ([[16, 5, 5], [17, 5, 5]], [1, 6], "scores == 1"),
        ([[16, 5, np.nan]], [True], "lacks a value"),
        ([[16, 5]], [True], "shape"),
        ([[16000, 5000, 5000]], [True], r"MPa\^0.5"),
    ],
)
def test_bad_input(hsp, good, message):
    with pytest.raises(gs.DataError, match=message):
        gs.fit_sphere(hsp, good)


@needs_screenings
@pytest.mark.parametrize(("name", "wrong"), [("scores_1_to_6.csv", 1), ("scores_0_1.csv", 4)])
def test_known_optima_with_nothing_but_json_on_standard_output(name, wrong):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(ROOT), str(ROOT / "generated")])}
    command = [sys.executable, "-m", "gassol_runtime", "sphere", SCREENINGS / name, "--json"]
    result = json.loads(subprocess.run(command, env=environment, capture_output=True, check=True).stdout)
    assert (len(result["misclassified"]), result["proved"]) == (wrong, True)


@needs_screenings
def test_hsdx_is_read_whole(capsys):
    _, out, _ = run(capsys, "screen", "18,1.4,2", SCREENINGS / "bitumen.hsdx", "--radius", 5, "--json")
    rows = json.loads(out)["rows"]
    assert len(rows) == (SCREENINGS / "bitumen.hsdx").read_text("utf-8").count("<Chemical>")
    assert (rows[0]["solvent"], rows[0]["Ra"]) == ("Toluene", 0)


def test_an_hsd_file_with_unscored_rows(capsys, tmp_path):
    path, plot = tmp_path / "resin $x^$.hsd", tmp_path / "sphere.png"
    path.write_text(
        "No.\tSolvent\tdD\tdP\tdH\tdHD/A\tScore\tRED\n1\ta\t16\t4\t4\t0/4\t1\t-\n2\tb\t16\t8\t4\t0/4\t2\t-\n"
        "3\tc\t16\t12\t4\t0/4\t6\t-\n4\td\t20\t1\t1\t0/1\t-\t-\n"
    )
    code, out, err = run(capsys, "sphere", path, "--good", "1,2", "--json", "--plot", plot)
    assert code == 0 and plot.stat().st_size > 10_000
    assert json.loads(out)["center"] == pytest.approx([16, 6, 4])
    assert "left out row 5" in err


@pytest.mark.parametrize(
    ("rows", "message"),
    [("a,16,4,4,0.5", "row 2, column 5"), ("a,7.8,2,2,1", "cal/cm3"), ("a,16,-4,4,1", "row 2, column 3")],
)
def test_doubtful_files_are_refused(capsys, tmp_path, rows, message):
    (tmp_path / "s.csv").write_text(f"Solvent,D,P,H,Score\n{rows}\n")
    code, _, err = run(capsys, "sphere", tmp_path / "s.csv")
    assert code == 2 and message in err


def test_screening_follows_co2_to_any_state():
    state, found = gs.hansen("CO2", 313.15, 20e6), gs.screen_solvents("CO2", 313.15, 20e6)
    assert found.center.tolist() == [state.d, state.p, state.h]
    assert (np.diff(found.red) >= 0).all()
    assert found.red[0] > gs.screen_solvents("CO2").red[0]  # expanded CO2 is a poorer solvent
