"""The compiled back end gives what NumPy gives, and stays out of the way."""

import os
import subprocess
import sys

import numpy as np
import pytest
from numpy.testing import assert_allclose

import gassol_runtime as gs

pytest.importorskip("numba")
from gassol_runtime.engine.compiled.kernels import compile_kernel  # noqa: E402
from gassol_runtime.engine.compiled.tracing import POINTWISE  # noqa: E402


def elementary(x):
    return np.exp(x), np.log(x), np.cbrt(x), np.sign(x), np.arctan(x), np.maximum(1.0, x), np.minimum(1.0, x)


def test_the_vector_functions_agree_with_numpy():
    random = np.random.default_rng(0)
    special = [
        0.0,
        -1.0,
        1.0,
        np.inf,
        -np.inf,
        np.nan,
        5e-324,
        1e-310,
        1.7e308,
        709.7,
        709.9,
        1e5,
        -1e5,
        -800,
        -706,
        1 + 1e-15,
    ]
    x = np.concatenate(
        [
            special,
            random.uniform(-700, 700, 4000),
            10 ** random.uniform(-300, 300, 4000),
            random.uniform(0.5, 2, 4000),
        ]
    )
    results = np.empty((7, x.size))
    addresses = np.array([(array.ctypes.data, 64) for array in (x, *results)], np.int64).ravel()
    compile_kernel(elementary, [POINTWISE])(addresses, x.size // 8)
    with np.errstate(all="ignore"):
        for got, expected, rtol in zip(
            results, elementary(x), (5e-16, 5e-16, 1e-13, 0, 3e-16, 0, 0), strict=True
        ):
            assert_allclose(got, expected, rtol=rtol)


@pytest.mark.parametrize("size", [1, 7, 8, 9, 32_768 + 3, 70_000])
def test_both_back_ends_agree_at_any_size_and_layout(size, monkeypatch):
    random = np.random.default_rng(size)
    T, P = random.uniform(230, 420, 2 * size)[::2], 10 ** random.uniform(5, 7.7, (2, 1))
    T[3:4] = np.nan
    results = []
    for backend in ("numpy", "numba"):
        monkeypatch.setenv("GASSOL_BACKEND", backend)
        results.append(
            [gs.fluid("CO2", T, P).density, gs.fugacity_coefficients({"CO2": 0.99, "H2O": 0.01}, T, P)["H2O"]]
        )
    assert_allclose(*results, rtol=1e-10)
    assert (np.isnan(results) == np.isnan(T)).all()


def python(program, **environment):
    settings = {key: value for key, value in os.environ.items() if key != "GASSOL_BACKEND"} | environment
    command = [sys.executable, "-c", f"import sys, threading, numpy as np, gassol_runtime as gs\n{program}"]
    result = subprocess.run(command, env=settings, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr
    return result.stdout.split()


def test_only_a_large_call_compiles_and_the_next_process_finds_the_kernel(tmp_path):
    program = """
gs.henry("CO2", np.full(1000, 300.0)); print("numba" in sys.modules)
gs.henry("CO2", np.full(100_000, 300.0))
(kernel,) = gs.catalog.formula("iapws_2004", "henry_h2o").kernels.values()
print(sum(kernel.stats.cache_hits.values()))
"""
    assert [python(program, NUMBA_CACHE_DIR=str(tmp_path)) for _ in range(2)] == [
        ["False", "0"],
        ["False", "1"],
    ]


@pytest.mark.parametrize(
    ("limit", "first", "started"),
    [("1", "", "0"), ("2", "", "2"), ("2", "import numba; numba.set_num_threads(1)", "0")],
)
def test_the_number_of_threads_is_respected(limit, first, started):
    program = f"""{first}
T = np.full(400_000, 300.0); gs.henry("CO2", T)
names = set(); threading.setprofile(lambda *_: names.add(threading.current_thread().name))
gs.henry("CO2", T); print(sum(name.startswith("ThreadPool") for name in names))
"""
    assert python(program, NUMBA_NUM_THREADS=limit) == [started]


def test_an_unknown_back_end_is_an_error(monkeypatch):
    monkeypatch.setenv("GASSOL_BACKEND", "cuda")
    with pytest.raises(gs.DataError, match="numpy or numba"):
        gs.henry("CO2", [300, 310])
