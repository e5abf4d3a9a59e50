"""Every kernel gives what its NumPy function gives, and passes a point only if the Python guards would."""

import itertools
import sys
from collections import defaultdict

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import gassol_runtime as gs
from gassol_runtime.core.guards import Guard
from gassol_runtime.engine import kernels
from gassol_runtime.engine.catalog import BUILT_IN, formula, records
from gassol_runtime.engine.guarding import enforce
from gassol_runtime.engine.scalars import leaves, rebuilt

pytestmark = pytest.mark.usefixtures("on_kernels")

MODULES = sorted({record["module"] for record in records("formula")})
CALLS = defaultdict(list)  # the states that the notebooks drew to reach every branch
for check in BUILT_IN.read("checks")["checks"]:
    if check["kind"] == "code" and "function" in check:
        known = CALLS[check["module"], check["function"]]
        known += [call for call in check["calls"] if call not in known]


def formulas_of(module):
    return [formula(module, record["name"]) for record in records("formula") if record["module"] == module]


def as_arrays(function):
    """The calls for one choice of species as one call, so that neighbouring lanes take different branches."""
    groups = defaultdict(list)
    for call in CALLS[function.record["module"], function.record["name"]]:
        groups[repr(rebuilt(call, lambda leaf: leaf if isinstance(leaf, str) else 0))].append(call)
    for calls in groups.values():
        columns = iter(zip(*map(leaves, calls * 3), strict=True))

        def column(leaf, columns=columns):
            values = next(columns)
            return leaf if isinstance(leaf, str) else np.array(values, float)

        yield calls * 3, rebuilt(calls[0], column)


@pytest.mark.parametrize("processor", kernels.library().processors)
def test_verify_passes_on_each_build(processor, run_cli, monkeypatch):
    monkeypatch.setenv("GASSOL_PROCESSOR", processor)
    for function in (each for module in MODULES for each in formulas_of(module)):
        monkeypatch.setitem(
            vars(function), "kernel", kernels.kernel_of(*map(function.record.get, ("module", "name")))
        )
    result = run_cli("verify")
    assert result.code == 0 and f"Back end: C, compiled for {processor}.\n" in result.out


def test_verify_fails_for_a_wrong_kernel(monkeypatch):
    function = formula("hebach_2004", formulas_of("hebach_2004")[0].record["name"])
    bare = function.kernel.bare
    wrong = function.kernel._replace(
        bare=lambda *call: rebuilt(bare(*call), lambda value: value * (1 + 1e-7))
    )
    monkeypatch.setitem(vars(function), "kernel", wrong)
    assert {outcome.module for outcome in gs.verify() if not outcome.passed} == {"hebach_2004"}


@pytest.mark.parametrize("processor", kernels.library().processors)
def test_a_point_in_an_array_is_that_point_alone(processor, monkeypatch):
    """To the last bit. `gassol verify` holds the single points to the derivations."""
    monkeypatch.setenv("GASSOL_PROCESSOR", processor)
    for module in MODULES:
        for function in formulas_of(module):
            kernel, groups = kernels.kernel_of(module, function.record["name"]), list(as_arrays(function))
            assert groups, function.record["name"]
            for calls, arrays in groups:
                if (results := kernel.bare(*arrays)) is None:  # a kij for over twelve gases is left to NumPy
                    assert function.record["name"] == "fugacity_coefficients" and len(arrays[0]) > 12
                    continue
                together = np.column_stack(np.broadcast_arrays(*leaves(results)))
                alone = [leaves(kernel.bare(*call)) for call in calls[: len(together)]]
                assert np.isfinite(together[:, 0]).any(), function.record["name"]
                assert_array_equal(together, alone, err_msg=f"{module}.{function.record['name']}")


def guards_are_silent(function, call):
    named = {slot["name"]: value for slot, value in zip(function.record["arguments"], call, strict=True)}
    guard, outputs = Guard("raise"), function.named(*call)
    try:
        enforce(guard, function, **named)
        enforce(guard, function, **outputs | named)
    except gs.GassolError:
        return False
    is_missing = any(leaf != leaf for leaf in leaves(call))
    return is_missing or not np.isnan(leaves([*outputs.values()])[0])


def changed(call, place, factor):
    places = itertools.count()
    return rebuilt(call, lambda leaf: leaf * factor if next(places) == place else leaf)


def test_a_checked_kernel_answers_just_where_the_guards_are_silent():
    verdicts = []
    for function in (each for module in MODULES for each in formulas_of(module)):
        call = rebuilt(
            CALLS[function.record["module"], function.record["name"]][0],
            lambda v: v if type(v) is str else float(v),
        )
        slots = function.record["arguments"]
        ranks = [slot["rank"] for slot, value in zip(slots, call, strict=True) for _ in leaves(value)]
        for place, leaf in enumerate(leaves(call)):
            if isinstance(leaf, str) or ranks[place] == 2:  # the runtime checks a matrix as it reads it
                continue
            for factor in (1.0, 0.5, 0.0, -1.0, 3.0, 1e3, np.inf, np.nan):
                own = changed(call, place, factor)
                verdicts.append(function.kernel.checked(*own) is not None)
                assert verdicts[-1] == guards_are_silent(function, own), (function.record["name"], own)
    assert 0.2 < np.mean(verdicts) < 0.8


random = np.random.default_rng(0)
T, P = random.uniform(230, 420, 12_000), 10 ** random.uniform(5, 7.7, 12_000)
packed = np.zeros(9, [("flag", "i1"), ("T", "f8")])
packed["T"] = T[:9]
LAYOUTS = {
    **{f"{size} points": (T[:size], P[:size]) for size in (0, 1, 7, 8, 9, 63, 64, 2049, 12_000)},
    "strided": (T[:90:3], P[60::-2][:30]),
    "a grid": (T[:70, None], P[:150]),
    "a narrow grid": (T[:5000, None], P[:2]),
    "a column": (T[:9, None], 5e6),
    "transposed": (T[:600].reshape(20, 30).T, P[:600].reshape(30, 20)),
    "three axes": (T[:24].reshape(2, 3, 4)[:, ::-1, 1:], P[:3].reshape(3, 1)),
    "ten axes": (T[:4].reshape(2, *[1] * 8, 2), P[:2]),
    "broadcast already": (np.broadcast_to(T[:1], (50,)), P[:50]),
    "empty in one axis": (T[:0, None], P[:3]),
    "no axes": (np.array(300.0), P[:3]),
    "unaligned": (packed["T"], 5e6),
    "other byte order": (T[:9].astype(">f8"), 5e6),
    "single precision": (T[:9].astype(np.float32), np.float32(5e6)),
    "integers": (np.arange(280, 290), 5_000_000),
    "lists": ([[300, 310.0]], [[1e6], [1e7]]),
    "missing values": (np.where(T[:99] > 400, np.nan, T[:99]), P[:99]),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_any_layout_of_the_arguments(layout, monkeypatch):
    density = formula("span_wagner", "density")
    expected = density.on_numpy(*LAYOUTS[layout], 0.0)
    monkeypatch.setenv("GASSOL_THREADS", "3")
    if layout != "ten axes":
        monkeypatch.setitem(vars(density), "on_numpy", None)
    got = density(*LAYOUTS[layout], 0.0)
    assert got.shape == expected.shape and got.flags.writeable
    assert np.all(np.isnan(got) == np.isnan(LAYOUTS[layout][0]))
    assert_allclose(got, expected, rtol=1e-10)


@pytest.mark.parametrize(
    ("arguments", "error"),
    [
        (("Rn", T), KeyError),
        (("D2", T), KeyError),
        (("CO2", np.full(99, "warm")), ValueError),
        (("CO2",), TypeError),
    ],
)
def test_a_fault_in_the_arguments_is_raised_as_numpy_raises_it(arguments, error):
    function = formula("iapws_2004", "henry_h2o")
    assert function.kernel.bare(*arguments) is None
    for call in (function, function.on_numpy):
        with pytest.raises(error):
            call(*arguments)


def test_lists_that_do_not_fit_are_left_to_numpy():
    flash = formula("streams", "flash").kernel.bare
    assert flash(["CO2", "N2"], [0.9, 0.1], 300.0, 1e6, 0.0)
    for gases, shares in [
        (["CO2", "N2"], [1.0]),
        ([], []),
        (["CO2"] * 9, [1 / 9] * 9),
        (["CO2", "He"], [0.9, 0.1]),
    ]:
        assert flash(gases, shares, 300.0, 1e6, 0.0) is None
    assert flash(["CO2"], [T[:2]], T[:3], 1e6, 0.0) is None


def test_a_call_keeps_no_reference():
    kernel, kelvin, shares = formula("streams", "flash").kernel, T[:3].copy(), [0.9, 0.1]
    before = sys.getrefcount(kelvin), sys.getrefcount(shares)
    for pascal in (1e6, -1.0, P[:2], "x"):
        kernel.checked(["CO2", "N2"], shares, kelvin, pascal, 0.0)
    results = kernel.bare(["CO2", "N2"], shares, kelvin, 1e6, 0.0)
    counts = sys.getrefcount(results[0]), sys.getrefcount(results[3][0])
    assert (sys.getrefcount(kelvin), sys.getrefcount(shares), counts) == (*before, (2, 2))
    kelvin.resize(5, refcheck=False)  # which an open buffer would forbid
