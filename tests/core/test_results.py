"""Results are values: nothing changes them from outside, and they pickle, copy and carry their notes."""

import copy
import inspect
import os
import pickle
import re
import shutil
import subprocess
import sys
import tracemalloc
import warnings

import numpy as np
import pytest
from numpy.testing import assert_equal

import gassol_runtime as gs
from core.result_samples import CALLS, FIT_K, FIT_T, WITH_ARRAYS, attributes, contents, fit
from gassol_runtime.core.values import Frozen
from gassol_runtime.engine.catalog import BUILT_IN
from gassol_runtime.properties.fluids import pure_state

each_call = pytest.mark.parametrize("name", CALLS)
# They return a number, a figure or paths, or are tested below with files.
NO_SAMPLE = {
    "critical_henry",
    "minimum_solubility_temperature",
    "export",
    "write_examples",
    "load_fit",
    "load_model",
}


def test_every_public_function_has_a_sample():
    functions = {name for name in gs.__all__ if inspect.isfunction(getattr(gs, name))}
    assert {name for name in functions - set(CALLS) if not name.startswith("plot_")} == NO_SAMPLE
    for name in functions - {"henry"}:  # which goes through the door only with an array
        if "ArrayLike" in str(inspect.signature(function := getattr(gs, name))) or name in WITH_ARRAYS:
            assert hasattr(function, "__wrapped__"), f"{name} lacks @public()"


def spoil(value):
    """Overwrite all that can be reached from a value."""
    if isinstance(value, np.ndarray):
        value[...] = ~value if value.dtype == bool else 7
    elif isinstance(value, dict | list | tuple):
        for item in list(value.values() if isinstance(value, dict) else value):
            spoil(item)
        if not isinstance(value, tuple):
            value.clear()
    if hasattr(value, "to_frame") and not isinstance(value, dict | list) or hasattr(value, "record"):
        spoil(attributes(value))


@each_call
def test_nothing_done_to_what_went_in_or_came_out_changes_a_result_or_the_next(name):
    expected = copy.deepcopy(contents(CALLS[name](np.array)))
    given = []
    result = CALLS[name](lambda array: given.append(array.copy()) or given[-1])
    spoil(given)
    own = isinstance(result, np.ndarray | dict | list)  # the caller's to change, unlike the results in it
    assert own or isinstance(result, Frozen)
    for _ in range(2):  # before and after what is computed late
        spoil([item for item in result if isinstance(item, Frozen)] if own else result)
        assert_equal(contents(result), expected)
    spoil(result)
    assert_equal(contents(CALLS[name](np.array)), expected)


@each_call
def test_no_attribute_can_be_set_or_deleted(name):
    result = CALLS[name](np.array)
    for each in result if isinstance(result, list) else [result]:
        for attribute in ("notes", "new", *attributes(each)) if isinstance(each, Frozen) else ():
            with pytest.raises(AttributeError):
                setattr(each, attribute, 1.0)
            with pytest.raises(AttributeError):
                delattr(each, attribute)
    assert isinstance(result, np.ndarray) or isinstance(result.notes, list)


def test_dividing_a_pressure_in_place_leaves_the_density():
    s = gs.solubility("CO2", 300, [1e7, 2e7])
    P = s.P
    P /= 1e5
    assert P.tolist() == [100, 200]
    assert s.density[0] == gs.solubility("CO2", 300, [1e7]).density[0]


def test_a_function_given_to_compute_cannot_change_the_fluid():
    state = gs.fluid("CO2", [300.0, 310.0], 1e7)
    state.compute(lambda T, values: spoil([T, values]))
    assert_equal(contents(state), contents(gs.fluid("CO2", [300.0, 310.0], 1e7)))


def test_the_centre_of_a_screening_is_not_the_array_that_was_given():
    center = np.array([15.0, 5, 5])
    screening = gs.screen_solvents(center, radius=4)
    center[:] = 0
    assert screening.center.tolist() == [15, 5, 5]


@pytest.mark.parametrize("changed", [False, True])
@pytest.mark.parametrize("phase", [None, "liquid"])
def test_a_large_density_is_lent_once_and_survives_what_is_done_to_it(changed, phase, monkeypatch):
    state = np.array([[280.0], [150.0], [np.nan]]), [4e6, 1e7]
    small = gs.fluid("CO2", *state, phase=phase, out_of_range="nan")
    monkeypatch.setattr(pure_state, "CHUNK", 4)
    large = gs.fluid("CO2", *state, phase=phase, out_of_range="nan")
    first = large.density
    first *= 2 if changed else 1
    again, second = pickle.loads(pickle.dumps(large)), large.density
    first[:] = second[:] = large.cp[:] = 0
    assert_equal(contents(large), contents(small))
    assert_equal(contents(again), contents(small))


def test_a_large_density_is_handed_out_without_a_copy(monkeypatch):
    monkeypatch.setattr(pure_state, "CHUNK", 4)
    state = gs.fluid("CO2", np.linspace(300, 400, 10_000), 1e7)
    tracemalloc.start()
    density = state.density
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < density.nbytes / 10


@each_call
def test_pickles_and_copies_hold_the_same_and_no_path(name, root):
    result = CALLS[name](np.array)
    early = pickle.dumps(result)
    expected = contents(result)
    for written in (early, pickle.dumps(result, protocol=2)):
        assert os.fsencode(root) not in written and b"gassol_generated" not in written
        assert_equal(contents(pickle.loads(written)), expected)
    for copied in (copy.copy(result), copy.deepcopy(result)):
        assert type(copied) is type(result)
        assert_equal(contents(copied), expected)


def test_a_saved_fit_is_a_value_too(tmp_path):
    fit().save(tmp_path / "fit.toml")
    loaded = gs.load_fit(tmp_path / "fit.toml")
    spoil(loaded)
    assert pickle.loads(pickle.dumps(loaded))(400.0) == pytest.approx(fit()(400.0), rel=1e-14)
    assert loaded.to_frame()["A"].tolist() == [fit().parameters["A"]]


ELSEWHERE = """
import multiprocessing, operator, pickle, sys
from concurrent.futures import ProcessPoolExecutor
import gassol_runtime as gs
assert gs.__file__.startswith(sys.argv[1])
if __name__ == "__main__":
    own, model, state, hansen, slopes = pickle.load(sys.stdin.buffer)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        band = pool.submit(own.band, 400.0).result()
        returned = pool.submit(gs.hansen, "CO2", 300.0, 1e7).result()
        error = pool.submit(gs.henry, "CO2", 25.0).exception()
    k = gs.henry("O2", 300.0, model=model)
    values = band.value, k, state.cp, hansen.total, returned.total, slopes.enthalpy, type(error).__name__
    sys.stdout.buffer.write(pickle.dumps(values))
"""


def test_another_installation_and_a_spawned_pool_take_results_whose_folder_is_gone(root, tmp_path):
    folder = shutil.copytree(root / "tests/promises/releases/0.1.0/stored/derived", tmp_path / "derived")
    (folder / "private.py").write_text("secret")
    own, model = gs.fit(folder, FIT_T, FIT_K), gs.load_model(folder)
    spoil(model)
    shutil.rmtree(folder)
    results = (
        own,
        model,
        gs.fluid("CO2", 300.0, 1e7),
        gs.hansen("CO2", 300.0, 1e7),
        gs.dissolution("N2", 300.0),
    )
    assert b"secret" not in (written := pickle.dumps(results))

    site = tmp_path / "site"
    for package in (root / "gassol_runtime", BUILT_IN.folder):
        shutil.copytree(package, site / package.name, ignore=shutil.ignore_patterns("checks", "sheets"))
    (site / "program.py").write_text(ELSEWHERE)
    done = subprocess.run([sys.executable, site / "program.py", site], input=written, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    k, total = gs.henry("O2", 300.0, model=model), results[3].total
    assert pickle.loads(done.stdout) == (
        own(400.0),
        k,
        results[2].cp,
        total,
        total,
        results[4].enthalpy,
        "RangeError",
    )


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: gs.fluid("CO2", [300, 1200], 1e7, out_of_range="extrapolate"), "Extrapolated: T = 1200 K .* 1 of 2"),
        (lambda: gs.fluid("CO2", [300, 1200], 1e7, out_of_range="nan"), "No value: T = 1200 K"),
        (lambda: gs.fluid("CO2", 220, 5e7, out_of_range="extrapolate"), "Extrapolated: .* melting line"),
        (lambda: gs.fluid("CO2", -5, 1e7, out_of_range="extrapolate"), "^No value: T = -5 K must be positive[^|]*$"),
        (lambda: gs.fluid("Xe", 900, 1e6), "Extrapolated: T = 900 K"),
        (lambda: gs.hansen("CO2", 1200, 1e7, out_of_range="extrapolate"), "chapter.*Extrapolated"),
        (lambda: gs.saturation("CO2", 400, out_of_range="nan"), "No value: .* critical point"),
        (lambda: gs.saturated_water(340, 1e7, out_of_range="extrapolate"), "Extrapolated: T = 340"),
        (lambda: gs.solubility("CO2", 320, 1e7, 7, out_of_range="extrapolate"), "Extrapolated: nacl = 7"),
        (lambda: gs.solubility("CO2", 400, 1e5, out_of_range="nan"), "^No value: .* water boils[^|]*$"),
        (lambda: gs.solubility({"CO2": 0.9995}, 320, 1e7), "add up to 0.9995"),
        (lambda: gs.co2_bubble_point({"N2": 0.15}, 270, "dilute", out_of_range="extrapolate"), "Extrapolated: .* x = 0.15"),
        (lambda: gs.dissolution("N2", 640, out_of_range="extrapolate").isobaric(3e-5), "Extrapolated: T = 640"),
        (lambda: fit().band(620, out_of_range="extrapolate"), "Extrapolated: T = 620"),
        (lambda: gs.scale_hansen((18, 1, 2), 1e-4, 1.1e-4, 350), "T_ref was not given"),
        (lambda: gs.hansen_bonding("OH", 4e-5), "T was not given"),
        (lambda: gs.hansen_increment(gs.hansen("CO2", 300, 1e7)), "chapter"),
        (lambda: gs.screen_solvents("CO2"), "reference state"),
        (lambda: gs.reduce_solubility("N2", 300, 1e5, 0.015, measure="bunsen"), "total pressure.*standard_volume"),
        (lambda: gs.compare_reductions("N2", 300, 1e7, 1e-3), "total pressure"),
        (lambda: gs.reduce_solubility("N2", 300, [1e7, 2e7], 1e-3).extrapolate(), "total pressure"),
    ],
)  # fmt: skip
def test_notes_say_what_was_assumed_and_travel_with_the_result(call, words):
    result = call()
    assert re.search(words, "|".join(result.notes))
    assert pickle.loads(pickle.dumps(result)).notes == result.notes
    assert set(result.notes) <= set(result.to_frame().attrs["notes"])


def test_there_is_no_note_where_nothing_was_assumed():
    results = [
        gs.fluid("CO2", [300, np.nan], 1e7, out_of_range="extrapolate"),
        gs.solubility("CO2", 320, 1e7, out_of_range="nan"),
        gs.saturated_water(300, 1e7),
        gs.hansen("CO2", 300, 1e7, reference="chapter"),
        gs.hansen_bonding("OH", 4e-5, 298.15),
        gs.reduce_solubility("N2", 300, 1e7, 1e-3, V2="refit", pressure="total"),
    ]
    assert [result.notes for result in results] == [[]] * len(results)


def test_a_warning_points_at_the_line_of_the_caller():
    with warnings.catch_warnings(record=True, action="always") as caught:
        gs.henry("Ar", [274.0], model="prini_1989_poly"), gs.dissolution("Ar", 274.0, model="prini_1989_poly")
    assert [warning.filename for warning in caught] == [__file__] * 2
