"""Whatever goes wrong with the compiled back end, a large call gives NumPy's answer and does not hang."""

import os
import subprocess
import sys

import numpy as np
import pytest

import gassol_runtime as gs
from gassol_runtime.engine.catalog import BUILT_IN, Catalog

numba = pytest.importorskip("numba")
from gassol_runtime.engine.compiled import kernels, parts  # noqa: E402

T = np.linspace(280, 600, 70_000)
CALL = """
import os, signal, sys, threading, numpy as np, gassol_runtime as gs
T, henry = np.linspace(280, 600, 70_000), gs.catalog.formula("iapws_2004", "henry_h2o")

def call(gas="CO2"):
    "Check a large call, and print where its kernel came from."
    assert np.allclose(gs.henry(gas, T[T < 540]), henry.on_numpy(gas, T[T < 540]), rtol=1e-13, atol=0)
    stats = [k.stats for name, k in henry.kernels.items() if repr(gas) in name and hasattr(k, "stats")]
    print("numpy" if not stats else "cached" if stats[0].cache_hits else "compiled", flush=True)

def call_in_child(*gases):
    if not (child := os.fork()):
        signal.alarm(30)
        for gas in gases:
            call(gas)
        os._exit(0)
    assert os.waitpid(child, 0)[1] == 0

def hold(owner, name):
    "Make a thread stop inside this function. Returns the events that say it has, and let it go on."
    function, inside, go = getattr(owner, name), threading.Event(), threading.Event()
    setattr(owner, name, lambda *a, **k: (inside.set(), go.wait(), function(*a, **k))[-1])
    return inside, go
"""
forks = pytest.mark.skipif(not hasattr(os, "fork"), reason="there is no fork here")


@pytest.fixture
def start(tmp_path):
    """Start a program, with an empty cache of its own. The function returned gives the words that it printed."""

    def start(program="call()", **environment):
        settings = os.environ | {"GASSOL_BACKEND": "", "NUMBA_NUM_THREADS": "2"}
        settings |= {"NUMBA_CACHE_DIR": str(tmp_path / "cache")} | environment
        command = [sys.executable, "-W", "error::RuntimeWarning", "-c", CALL + program]
        process = subprocess.Popen(command, env=settings, stdout=-1, stderr=-1, text=True)

        def words():
            try:
                out, err = process.communicate(timeout=100)
            finally:
                process.kill()
            assert (process.returncode, err) == (0, "")
            return out.split()

        return words

    return start


@pytest.fixture
def fresh(tmp_path, monkeypatch):
    """Makes a formula that has no kernel yet, as in a new process. A fall back to NumPy is an error."""
    monkeypatch.setenv("GASSOL_BACKEND", "numba")
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))
    return lambda: Catalog(BUILT_IN.folder).formula("iapws_2004", "henry_h2o")


def is_right(formula):
    return np.allclose(formula("CO2", T), formula.on_numpy("CO2", T), rtol=1e-13, atol=0)


def source_of_kernel(formula):
    assert is_right(formula)
    (kernel,) = formula.kernels.values()
    return "cached" if kernel.stats.cache_hits else "compiled"


def failing(error, calls=None):
    def fail(*_arguments, **_keywords):
        if calls is not None:
            calls.append(error)
        raise error

    return fail


@pytest.mark.parametrize(
    "setting",
    [{"NUMBA_DISABLE_JIT": "1"}, {"NUMBA_NUM_THREADS": "0"}, {"NUMBA_NUM_THREADS": "many"}],
    ids=str,
)
def test_a_setting_that_stops_numba(setting, start):
    assert start(**setting)() == ["numpy"]


@pytest.mark.parametrize("source", ["raise OSError('libllvmlite.so')", "def broken(", ""])
def test_a_numba_that_does_not_import_is_tried_once(source, start, tmp_path):
    (tmp_path / "numba.py").write_text(source)
    program = f"""
sys.path.insert(0, {str(tmp_path)!r}); call()
sys.path.pop(0); sys.modules.pop("numba", None); call(); print("numba" in sys.modules)
"""
    assert start(program)() == ["numpy", "numpy", "False"]


@pytest.mark.parametrize(("before", "printed"), [("", ["numpy"] * 2), ("call()", ["compiled"] * 3)])
def test_calls_after_the_main_thread_has_ended(before, printed, start):
    program = f"""{before}
import atexit; atexit.register(call)
threading.Thread(target=lambda: (threading.main_thread().join(), call())).start()
"""
    assert start(program)() == printed


@forks
def test_a_fork_after_a_threaded_call_and_during_a_compilation(start):
    program = """
call(); call_in_child("CO2", "N2")
from gassol_runtime.engine.compiled import kernels
inside, go = hold(kernels, "write_loop")
threading.Thread(target=call, args=["O2"]).start()
inside.wait(); call_in_child("CO2", "O2", "Ar"); go.set()
"""
    assert start(program)() == ["compiled"] * 4 + ["numpy", "numpy", "compiled"]


@forks
@pytest.mark.parametrize("work", ["call", "lambda: __import__('numba')"])
def test_a_fork_while_numba_is_imported(work, start):
    program = f"""
import importlib.machinery as machinery
gs.henry("CO2", [300, 310])
class Finder:
    def find_spec(self, name, path, target=None):
        global inside, go
        if name == "numba.core":
            spec = machinery.PathFinder.find_spec(name, path)
            inside, go = hold(spec.loader, "exec_module"); found.set()
            return spec
found = threading.Event(); sys.meta_path.insert(0, Finder())
threading.Thread(target={work}, daemon=True).start()
found.wait(); inside.wait(); call_in_child("CO2")
"""
    assert start(program)() == ["numpy"]


@forks
def test_a_fork_while_the_program_compiles_a_function_of_its_own(start):
    program = """
import numba, numba.core.compiler
inside, go = hold(numba.core.compiler, "compile_extra")
threading.Thread(target=numba.njit(lambda: 1), daemon=True).start()
inside.wait(); call_in_child("CO2")
"""
    assert start(program)() == ["numpy"]


def test_two_processes_compile_at_once(start):
    assert all(words() in (["compiled"], ["cached"]) for words in [start(), start()])
    start()()  # this one mends the checksum, should the wrong process have written it last
    assert start()() == ["cached"]


def test_a_call_leaves_the_process_as_it_was(start):
    program = """
import logging, multiprocessing, random, warnings
import scipy.linalg  # Numba imports it, and SciPy 1.15 then adds a filter for a warning of its own
def state():
    return (
        multiprocessing.get_start_method(allow_none=True), threading.enumerate(), dict(os.environ), os.getcwd(),
        list(warnings.filters), list(logging.root.handlers), np.geterr(), np.get_printoptions(), random.getstate(),
        np.random.get_state()[1].tobytes(), list(sys.path), sys.getrecursionlimit(), signal.getsignal(signal.SIGINT),
    )
before = state(); call(); assert state() == before
multiprocessing.set_start_method("spawn")
"""
    assert start(program, NUMBA_THREADING_LAYER="tbb")() == ["compiled"]  # which need not be installed


DAMAGE = {
    "truncated": lambda content: content[: len(content) // 2],
    "empty": lambda content: b"",
    "zeroed machine code": lambda content: content[:600] + bytes(1500) + content[2100:],
}


@pytest.mark.parametrize(
    ("suffix", "damage"),
    [("nbc", "truncated"), ("nbc", "zeroed machine code"), ("nbi", "truncated"), ("sha256", "empty")],
)
def test_a_damaged_cache_heals(suffix, damage, fresh, tmp_path):
    assert source_of_kernel(fresh()) == "compiled"
    (path,) = tmp_path.rglob(f"*.{suffix}")
    path.write_bytes(DAMAGE[damage](path.read_bytes()))
    assert [source_of_kernel(fresh()) for _ in range(2)] == ["compiled", "cached"]


@pytest.mark.parametrize("other", ["version", "processor"])
def test_another_installation_keeps_its_own_files_in_a_shared_cache(other, fresh, monkeypatch):
    assert source_of_kernel(fresh()) == "compiled"
    with monkeypatch.context() as elsewhere:
        elsewhere.setattr(kernels, "_toolchain", kernels._toolchain.__wrapped__)
        if other == "version":
            elsewhere.setattr(numba, "__version__", "0.1")
        else:
            elsewhere.setattr("numba.core.codegen.CPUCodegen.magic_tuple", lambda _: ("other",))
        assert source_of_kernel(fresh()) == "compiled"
    assert source_of_kernel(fresh()) == "cached"


@pytest.mark.parametrize(
    "step", ["_CacheLocator.ensure_cache_path", "IndexDataCacheFile._save_data", "IndexDataCacheFile.load"]
)
def test_a_cache_that_is_read_only_full_or_unreadable(step, fresh, monkeypatch):
    with monkeypatch.context() as broken:
        broken.setattr(f"numba.core.caching.{step}", failing(OSError("the disk refuses")))
        assert source_of_kernel(fresh()) == "compiled"
    assert [source_of_kernel(fresh()) for _ in range(2)] == ["compiled", "cached"]


def test_a_module_that_was_derived_anew_does_not_get_the_old_kernel(fresh, tmp_path):
    source = (BUILT_IN.folder / "iapws_2004.py").read_text(encoding="utf-8")
    formulas = []
    for text in (source, source.replace("-8.55445", "-8.5")):
        (tmp_path / "iapws_2004.py").write_text(text, encoding="utf-8")
        formulas.append(type(fresh())(Catalog(tmp_path), fresh().record))
        formulas[-1].on_numpy("CO2", 300)
    assert formulas[0]("CO2", 300) != formulas[1]("CO2", 300)
    assert [source_of_kernel(formula) for formula in formulas] == ["compiled", "compiled"]


def test_with_no_thread_to_be_had_the_caller_does_the_work(fresh, monkeypatch):
    monkeypatch.setattr(parts, "_thread_limit", lambda: 2)
    monkeypatch.setattr("threading.Thread.start", failing(RuntimeError("can't start new thread")))
    assert source_of_kernel(fresh()) == "compiled"


def test_a_failed_compilation_is_not_repeated_and_fails_this_suite_if_numba_was_demanded(fresh, monkeypatch):
    formula, calls = fresh(), []
    monkeypatch.setattr(parts, "compile_kernel", failing(NotImplementedError("no such instruction"), calls))
    with pytest.raises(RuntimeWarning, match="henry_h2o ran on NumPy.*no such instruction"):
        formula("CO2", T)
    with pytest.warns(RuntimeWarning):
        assert is_right(formula)
    monkeypatch.delenv("GASSOL_BACKEND")
    assert is_right(formula) and len(calls) == 1


def test_an_interrupt_is_passed_on_and_the_next_call_compiles(fresh, monkeypatch):
    formula = fresh()
    with monkeypatch.context() as interrupted, pytest.raises(KeyboardInterrupt):
        interrupted.setattr(kernels, "write_loop", failing(KeyboardInterrupt()))
        formula("CO2", T)
    assert source_of_kernel(formula) == "compiled"


@pytest.mark.parametrize(
    ("arguments", "error"), [(("Rn", T), KeyError), (("CO2", np.full(9, "warm")), ValueError)]
)
def test_a_fault_in_the_arguments_is_raised_as_numpy_raises_it(arguments, error, fresh):
    formula = fresh()
    for function in (formula, formula.on_numpy):
        with pytest.raises(error):
            function(*arguments)
    assert is_right(formula)
    with pytest.raises(gs.RangeError):
        gs.henry("CO2", T + 100)


@forks
def test_a_fork_while_a_lazy_field_of_a_result_is_compiled(start):
    """Python 3.11's cached_property would hold one lock for all results of the class, in the child for ever."""
    program = """
from gassol_runtime.engine.compiled import parts
os.environ["GASSOL_BACKEND"] = "numpy"
fluid, same = (gs.fluid("CO2", T[:20_000] + 50, 1e7) for _ in range(2))
os.environ["GASSOL_BACKEND"] = ""
inside, go = hold(parts, "compile_kernel")
threading.Thread(target=lambda: fluid.cp, daemon=True).start()
inside.wait()
call = lambda _: print(np.isfinite(same.cp).all(), flush=True)
call_in_child("CO2")
"""
    assert start(program)() == ["True"]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux limits the address space")
def test_numba_is_not_loaded_where_memory_is_short(start):
    program = """
import resource
from gassol_runtime.engine.backend import sparing
with sparing():
    call()
resource.setrlimit(resource.RLIMIT_AS, (1_900_000_000, 1_900_000_000))
call()
print("numba" in sys.modules)
"""
    assert start(program, OPENBLAS_NUM_THREADS="1")() == ["numpy", "numpy", "False"]
