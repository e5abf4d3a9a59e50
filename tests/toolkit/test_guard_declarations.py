"""One declaration gives the guard of all three languages."""

import pytest
import sympy as sp

import gassol_runtime as gs
from gassol_derive import Module, SpeciesVariable, Variable, pick, require, within
from gassol_derive.codegen.emit import emit
from gassol_runtime.core.guards import Guard
from gassol_runtime.engine.catalog import Catalog
from gassol_runtime.engine.guarding import evaluate

gas, T = SpeciesVariable("gas"), Variable("T", "K", positive=True)
HIGHEST = pick("highest", {"He": sp.Rational("456.7"), "N2": sp.Rational("567.8")}, gas, "K")
RESULT = Variable("f")


def built(**range_of_it):
    module = Module("toy", "A toy.")
    details = {"source": "[none]", "range": "any", "samples": [{"gas": "He", "T": 300}]}
    module.formula("f", "f.", [gas, T], {"f": (T / HIGHEST, "1")}, **details, **range_of_it)
    return emit(module, "toy.py", "none")


def loaded(files, folder):
    (folder / "records").mkdir()
    for name in ("toy.py", "records/toy.json"):
        (folder / name).write_text(files[f"generated/gassol_generated/{name}"])
    return Catalog(folder).formula("toy", "f")


def test_a_guard_reaches_each_language_with_its_message(tmp_path):
    too_large = require(
        sp.Rational("1.2345") > RESULT, "{gas} would give {f:.2f}, {times:.1f} times.", times=2 * RESULT
    )
    files = built(guards=[within(T, sp.Rational("234.5"), HIGHEST, "the toy for {gas}"), too_large])
    for path in ("generated/c/gassol_toy.c", "generated/fortran/gassol_toy.f90"):
        assert "T < 234.5" in files[path] and "1.2345" in files[path]
    toy = loaded(files, tmp_path)
    with pytest.raises(
        gs.RangeError, match=r"the toy for N2, 234.5 to 567.8 K. If that is in Celsius, give 298.15 K"
    ):
        evaluate(Guard("raise", T=25), toy, gas="N2")
    guard = Guard("extrapolate", T=[500, 600])
    assert evaluate(guard, toy, gas="He")["f"] == pytest.approx([500 / 456.7, float("nan")], nan_ok=True)


def test_a_bare_condition_is_a_guard_too(tmp_path):
    with pytest.raises(gs.RangeError, match="outside the range of f"):
        evaluate(Guard("raise", T=401), loaded(built(valid=T < 400), tmp_path), gas="He")


@pytest.mark.parametrize("guard", [require(Variable("P") > 1, "Too low."), require(T > 1, "Too low at {P}.")])
def test_a_guard_may_name_only_what_the_formula_has(guard):
    with pytest.raises(ValueError, match="uses P, which is not among its arguments"):
        built(guards=[guard])
