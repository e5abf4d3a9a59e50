"""The choice of back end, and the kernels among threads and processes."""

import multiprocessing
import os
import platform
import shutil
import signal
import subprocess
import sys
import threading
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from operator import attrgetter

import numpy as np
import pytest
from numpy.testing import assert_allclose

import gassol_runtime as gs
from gassol_runtime.engine import kernels
from gassol_runtime.engine.catalog import BUILT_IN, formula

pytestmark = pytest.mark.usefixtures("on_kernels")

T = np.linspace(280, 420, 40_000)
STREAM = {"CO2": 0.9, "N2": 0.06, "O2": 0.04}


def python(program, *before, **environment):
    command = [*before, sys.executable, "-c", f"import numpy as np, gassol_runtime as gs\n{program}"]
    result = subprocess.run(
        command, env=os.environ | environment, capture_output=True, text=True, timeout=200
    )
    assert result.returncode == 0, result.stderr
    return result.stdout


@pytest.mark.parametrize(
    ("setting", "is_compiled"),
    [
        ("", True),
        ("c", True),
        (" C ", True),
        ("Auto", True),
        ("numba", True),
        (" ", True),
        ("numpy", False),
        ("NumPy ", False),
    ],
)
def test_the_setting_is_read_at_each_call(setting, is_compiled, monkeypatch, run_cli):
    monkeypatch.setenv("GASSOL_BACKEND", setting)
    assert (formula("span_wagner", "density").kernel.bare(300.0, 1e7, 0.0) is not None) == is_compiled
    assert gs.fluid("CO2", 300.0, 1e7).density == pytest.approx(801.616, abs=5e-4)  # CoolProp
    assert ("back end: C, compiled for" if is_compiled else "back end: NumPy") in run_cli("--version").out


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("GASSOL_BACKEND", "cuda", "Leave it unset"),
        ("GASSOL_BACKEND", "c c", "Leave it unset"),
        ("GASSOL_THREADS", "0", "from 1 up"),
    ],
)
def test_a_wrong_setting_is_an_error(name, value, words, monkeypatch):
    monkeypatch.setenv(name, value)
    with pytest.raises(gs.DataError, match=words):
        gs.henry("CO2", T)


def test_a_processor_that_has_no_build(monkeypatch, run_cli):
    monkeypatch.setenv("GASSOL_PROCESSOR", "avx1024")
    result = run_cli("--version")
    assert result.code == 2 and "baseline" in result.err


@pytest.mark.parametrize(
    ("settings", "limit"),
    [
        ({"GASSOL_THREADS": "3", "OMP_NUM_THREADS": "1"}, 3),
        ({"NUMBA_NUM_THREADS": "5"}, 5),
        ({"OMP_NUM_THREADS": "4,2"}, 4),
    ],
)
def test_the_limit_on_threads(settings, limit, monkeypatch):
    for name in ("GASSOL_THREADS", "NUMBA_NUM_THREADS", "OMP_NUM_THREADS"):
        monkeypatch.setenv(name, settings.get(name, ""))
    assert kernels.thread_limit() == limit


def flashing(size):
    return formula("streams", "flash").kernel.bare(
        list(STREAM), list(STREAM.values()), np.full(size, 270.0), 6e6, 0.0
    )


@pytest.mark.skipif(not os.path.isdir("/proc/self/task"), reason="only Linux lists a process's threads")
@pytest.mark.parametrize("limit", [1, 3])
def test_a_call_lets_python_run_and_its_threads_end_with_it(limit, monkeypatch):
    """The switch interval is so long that the watcher runs only if the call lets go of the GIL."""
    monkeypatch.setenv("GASSOL_THREADS", str(limit))
    counts, state, interval = [], {"calling": False}, sys.getswitchinterval()
    done = threading.Event()

    def watch():
        while not done.wait(0.001):
            if state["calling"]:
                counts.append(len(os.listdir("/proc/self/task")))

    flashing(1)
    sys.setswitchinterval(100)
    try:
        (watcher := threading.Thread(target=watch)).start()
        before = len(os.listdir("/proc/self/task"))
        state["calling"] = True
        flashing(20_000)
        state["calling"] = False
    finally:
        done.set()
        sys.setswitchinterval(interval)
    watcher.join()
    assert max(counts) == before + limit - 1


def density(kelvin):
    return gs.fluid("CO2", kelvin, 1e7).density


@pytest.mark.parametrize("start", ["threads", *multiprocessing.get_all_start_methods()])
@pytest.mark.filterwarnings("ignore:.*multi-threaded.*fork")
def test_pools_of_threads_and_of_processes(start, monkeypatch):
    monkeypatch.setenv("GASSOL_THREADS", "2")
    expected, parts = density(T), np.split(T, 2)
    context = None if start == "threads" else multiprocessing.get_context(start)
    with ProcessPoolExecutor(2, context) if context else ThreadPoolExecutor(4) as pool:
        states = list(pool.map(gs.fluid, ["CO2"] * 3, [*parts, 280.0], [1e7] * 3))
        there = list(pool.map(attrgetter("cp"), states))
    assert np.array_equal(np.hstack([state.density for state in states]), [*expected, expected[0]])
    assert np.array_equal(np.hstack(there), np.hstack([state.cp for state in states]))


def test_dask():
    chunks = pytest.importorskip("dask.array").from_array(T, chunks=9000)
    assert np.array_equal(chunks.map_blocks(density, dtype=float).compute(scheduler="threads"), density(T))


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="there are no timers here")
def test_a_long_call_can_be_interrupted():
    """Uninterrupted, these flashes would outlast the timeout."""
    program = """
import signal
flash = gs.catalog.formula("streams", "flash").kernel.checked
signal.signal(signal.SIGALRM, signal.default_int_handler); signal.setitimer(signal.ITIMER_REAL, 0.05)
try:
    flash(["CO2", "N2", "O2", "Ar", "CH4", "CO"], [0.75] + [0.05] * 5, np.broadcast_to(250.0, 20_000_000), 5e6, 0.0)
except KeyboardInterrupt:
    print(gs.fluid("CO2", 300.0, 1e7).density > 800)
"""
    assert python(program, GASSOL_THREADS="2") == "True\n"


def test_a_call_after_the_main_thread_has_ended():
    program = (
        'import atexit; atexit.register(lambda: print(gs.henry("CO2", np.full(50_000, 298.15))[-1] // 1e6))'
    )
    assert python(program, GASSOL_THREADS="2") == "165.0\n"


def test_a_module_that_has_changed_runs_on_numpy(tmp_path):
    shutil.copytree(
        BUILT_IN.folder, tmp_path / "gassol_generated", ignore=shutil.ignore_patterns("checks", "__pycache__")
    )
    module = tmp_path / "gassol_generated/iapws_2004.py"
    module.write_text(module.read_text(encoding="utf-8").replace("-8.55445", "-8.5"), encoding="utf-8")
    program = "from gassol_runtime.engine import backend; print(gs.henry('CO2', 300.0), backend.in_words())"
    path = os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])
    value, words = python(program, PYTHONPATH=path).split(maxsplit=1)
    assert float(value) > 1.1 * gs.henry("CO2", 300.0)
    assert words.endswith("NumPy for what has changed since: iapws_2004\n")


@pytest.mark.skipif(
    not shutil.which("qemu-x86_64") or platform.machine() != "x86_64", reason="needs qemu-user on x86-64"
)
def test_a_processor_without_avx():
    program = f"""
from gassol_runtime.engine import kernels
print(kernels.processor(), gs.fluid({STREAM}, 270.0, 6e6).density, gs.solubility("CO2", [320.0] * 9, 1e7).y_water[8])
"""
    processor, *values = python(
        program, "qemu-x86_64", "-cpu", "Nehalem", OPENBLAS_CORETYPE="Nehalem"
    ).split()
    assert processor == "baseline"
    expected = gs.fluid(STREAM, 270.0, 6e6).density, gs.solubility("CO2", 320.0, 1e7).y_water
    assert_allclose(np.array(values, float), expected, rtol=1e-10, equal_nan=False)


def test_a_thread_with_a_small_stack():
    program = """
import threading
eight = dict.fromkeys(["N2", "O2", "Ar", "H2", "CH4", "CO", "H2S"], 0.01) | {"CO2": 0.93}
work = lambda: print(gs.fluid(eight, 250.0, 3e6).phases, gs.solubility("air", 300.0, 1e5).dx_dT["N2"] < 0)
threading.stack_size(512 * 1024); threading.Thread(target=work).start()
"""
    assert python(program) == "2.0 True\n"
