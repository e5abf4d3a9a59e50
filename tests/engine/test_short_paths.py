"""A plain call takes a short path. It must not differ from the long way in anything but time."""

import pickle
import warnings

import numpy as np
import pytest

import gassol_runtime as gs
from gassol_runtime.core.guards import Guard
from gassol_runtime.engine import guarding
from gassol_runtime.engine.calls import public
from gassol_runtime.properties.fluids import pure
from gassol_runtime.properties.henry import constants
from gassol_runtime.properties.henry.choice import find_model

pytestmark = pytest.mark.usefixtures("on_kernels")

TEMPERATURES = [
    320.0, 320, np.float64(320), np.float32(320), np.array(320.0), [300, 320.5], (300.0,), np.array([[300], [320]]),
    np.array([300.0, np.nan]), [np.nan, 300.0], np.nan, np.array([]), np.linspace(280, 400, 40), 273.15, np.float32(273.15),
    np.ma.array([300.0, 1.0], mask=[0, 1]), 25.0, [300.0, 5000.0], -1.0, np.inf, 10**400, True, [True], "320", None, 320j,
]  # fmt: skip
WATERS = [gs.seawater(35), gs.brine({"Na": 1.0, "Cl": 0.9}), {"CaCl2": 1.0}]


def henry_the_long_way(gas, T, solvent="H2O", model=None, *, out_of_range="raise"):
    return constants._henry(find_model(gas, solvent, model), T, out_of_range)


def the_long_way(function):
    return henry_the_long_way if function is gs.henry else public()(function.__wrapped__)


CALLS = [
    (gs.henry, "CO2", {}),
    (gs.henry, "argon", {"model": "prini_1989"}),
    (gs.henry, "C2H6", {}),
    (gs.fluid, "CO2", {"P": 1e7}),
    (gs.fluid, "n2", {"P": [1e5, 1e7]}),
    (gs.fluid, "CO2", {"P": 1e5, "eos": "virial"}),
    (gs.fluid, "CO2", {"P": 3e7, "eos": "virial"}),
    (gs.fluid, "CO2", {"P": 1e7, "eos": "peng_robinson"}),
    (gs.fluid, {"CO2": 0.9, "N2": 0.1}, {"P": 7e6}),
    (gs.fluid, "Rn", {"P": 1e7}),
    (gs.solubility, "CO2", {"P": 1e7, "nacl": 1}),
    (gs.solubility, "air", {"P": 101325}),
    (gs.solubility, "atmosphere", {"P": 101325}),
    (gs.solubility, "He", {"P": 1e6, "solvent": "D2O"}),
    (gs.solubility, "H2O", {"P": 1e6}),
    *((gs.solubility, "CH4", {"P": 1e7, "brine": water}) for water in WATERS),
    (gs.solubility, "CH4", {"P": 1e7, "nacl": 1.0, "brine": WATERS[0]}),
]


def all_about(function, *arguments, **keywords):
    with warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always")
        try:
            result = function(*arguments, **keywords)
        except (gs.GassolError, OverflowError) as error:
            return repr(error)
    if hasattr(result, "notes"):
        result = (
            result.notes,
            {name: getattr(result, name, None) for name in ("T", "P", "nacl", "x", "density", "eos")},
        )
    with np.printoptions(precision=17):
        return repr(result), [str(each.message) for each in warned]


@pytest.mark.parametrize("policy", ["raise", "nan", "extrapolate", "never"])
@pytest.mark.parametrize(("function", "gas", "rest"), CALLS)
def test_the_same_values_types_notes_and_errors(function, gas, rest, policy, monkeypatch):
    short = [all_about(function, gas, T, **rest, out_of_range=policy) for T in TEMPERATURES]
    for module in (guarding, pure):
        monkeypatch.setattr(module, "at_once", lambda *_, **__: None)
    assert short == [
        all_about(the_long_way(function), gas, T, **rest, out_of_range=policy) for T in TEMPERATURES
    ]


@pytest.mark.parametrize("T", [320.0, 320, [310, 320.0], np.array([310.0, 320.0])])
def test_a_plain_call_makes_no_guard(T, monkeypatch):
    calls = (gs.henry, "CO2", T), (gs.fluid, "CO2", T, 1e7), (gs.solubility, "CO2", T, 1e7, 1.0)
    gs.solubility("CO2", 300.0, 1e5)  # the first call of a gas reads its composition
    monkeypatch.setattr(Guard, "__init__", None)
    assert all(function(*arguments) is not None for function, *arguments in calls)


@pytest.mark.parametrize("function", [gs.fluid, gs.solubility])
def test_the_result_is_a_value(function):
    T = np.array([310.0, 320.0])
    expected, result = function("CO2", T.copy(), 1e7).density, function("CO2", T, 1e7)
    T[:] = result.T[:] = 400
    assert np.array_equal(pickle.loads(pickle.dumps(result)).density, expected)
    assert result.T.tolist() == [310, 320]


def test_a_wrong_call_is_named_after_the_function():
    with pytest.raises(TypeError, match=r"^solubility\(\) missing 1 required positional argument: 'P'"):
        gs.solubility("CO2", 300.0)
