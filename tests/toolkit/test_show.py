"""`gassol show`: what it prints, read back by SymPy, is what the runtime computes."""

import math
import re

import numpy as np
import pytest
import sympy as sp

import gassol_derive
import gassol_runtime as gs
from gassol_derive.model_file import ModelError
from gassol_generated import peng_robinson

T = sp.Symbol("T")
ENERGIES = ("dlnk_dT", "enthalpy", "heat_capacity")
EXPLICIT = [m for m in gs.models() if "dissolution" in m.functions and m.gas in ("CO2", "Ar")]
EXPLICIT = [m for m in EXPLICIT if not m.name.endswith(("_kd", "_krichevskii", "_den2", "_den2_w"))]

VALENTINER = """
import sympy as sp
from gassol_derive.user import *
print("a model file may talk")
A, B, C = parameter("A", 33.8), parameter("B", -6900, "K"), parameter("C", -17.0)
ln_k = A + B / T + C * sp.log(T / constant("T0", 298.15, "K"))
model = HenryCorrelation("valentiner", ln_k, unit="bar", gas="O2", T_range=(275, 370))
"""
VAN_DER_WAALS = """
from gassol_derive.user import *
P = R * T / (V - constant("b", 4.27e-5, "m3/mol")) - constant("a", 0.364, "Pa m6/mol2") / V**2
model = EquationOfState("waals", fluid="CO2", pressure=P, T_range=(250, 500), P_max=5e7)
"""


def at(expression, **values):
    assert {str(symbol) for symbol in expression.free_symbols} <= set(values)
    return float(expression.xreplace({sp.Symbol(name): sp.Float(value) for name, value in values.items()}))


@pytest.fixture
def stored(root):
    return root / "tests/promises/releases/0.1.0/stored"


@pytest.mark.parametrize("model", EXPLICIT, ids=lambda m: f"{m.name}-{m.gas}-{m.solvent}")
def test_a_henry_model_gives_the_runtimes_values(model):
    kelvin = (model.T_min + model.T_max) / 2
    expected = gs.dissolution(model.gas, kelvin, solvent=model.solvent, model=model.name)
    for quantity in ENERGIES:
        shown = gassol_derive.expression(model.name, quantity, model.gas, model.solvent)
        assert at(shown, T=kelvin) == pytest.approx(getattr(expected, quantity), rel=1e-9)


@pytest.mark.parametrize("eos", ["peng_robinson", "gibbons_laughton", "virial", "huang", "span_wagner"])
def test_an_equation_of_state_is_in_T_and_V(eos):
    state = gs.fluid("CO2", 320, 5e6, eos=eos)
    for quantity, expected in (
        ("internal_pressure", state.internal_pressure),
        ("ln_phi", math.log(state.fugacity / 5e6)),
    ):
        shown = gassol_derive.expression(eos, quantity, "carbon dioxide")
        assert at(shown, T=320, V=state.molar_volume) == pytest.approx(expected, rel=1e-9)


def test_the_command_prints_what_sympify_reads(run_cli):
    result = run_cli("show", "iapws_2004", "heat_capacity", "--gas", "N2", "--format", "sympy")
    assert at(sp.sympify(result.out), T=400) == pytest.approx(
        gs.dissolution("N2", 400).heat_capacity, rel=1e-9
    )


def test_a_coefficient_named_like_a_constant_of_sympy_stays_a_symbol(run_cli):
    result = run_cli("show", "iapws_2004", "distribution", "--format", "sympy")
    assert {str(symbol) for symbol in sp.sympify(result.out).free_symbols} == set("EFGHT")


def test_text_and_latex(run_cli):
    """The values are those of Crovetto 1991, Eq. 8."""
    lines = run_cli("show", "crovetto_1991_p3", "dlnk_dT").out.splitlines()
    assert lines == [
        "dlnk_dT = -A1/T**2 - 2*A2/T**3  [1/K]",
        "where",
        "  A1 = 3934.4  [K]",
        "  A2 = -941290.2  [K2]",
    ]
    latex = run_cli("show", "p3", "dlnk_dT", "--format", "latex").out
    assert latex.startswith(r"\begin{aligned}")
    assert r"{T}^{3}" in latex


def test_a_mixtures_ln_phi_is_printed_in_the_textbooks_form(run_cli):
    """Read as Python for a binary, the text gives the runtime's coefficients."""
    first, _, *rest = run_cli("show", "peng_robinson", "ln_phi").out.splitlines()
    assert first.startswith("ln_phi = covolume[i]*(Z - 1)/b_mix - log(Z - B_star) + ")
    gases, y, kelvin, pascal = ["CO2", "N2"], np.array([0.7, 0.3]), 310.0, 6e6
    kij = np.array([[0, 0.02], [0.02, 0]])
    phi, Z = peng_robinson.fugacity_coefficients(gases, y, kij, kelvin, pascal, 0)
    names = {"T": kelvin, "P": pascal, "R": 8.31446261815324, "Z": Z, "y": y, "kij": kij}
    names |= {
        "log": np.log,
        "sqrt": np.sqrt,
        "Abs": abs,
        "sum_i": np.sum,
        "sum_j": lambda terms: terms.sum(1),
    }
    for label in ("covolume", "sqrt_a_c", "kappa_pr", "inverse_sqrt_Tc"):
        names[label] = np.array([getattr(peng_robinson, f"{label}_of".upper())[gas] for gas in gases])
    equations = dict(
        re.sub(r"\[[ij, ]+\]", "", line).strip().split(" = ") for line in [first, *rest] if " = " in line
    )
    for label in ("sqrt_Tr", "sqrt_alpha", "sqrt_a", "b_mix", "a_mix", "A_star", "B_star"):
        names[label] = eval(equations[label], names)
    assert eval(equations["0"], names) == pytest.approx(0, abs=1e-14)
    assert eval(equations["ln_phi"], names) == pytest.approx(np.log(phi), rel=1e-12)


def test_a_model_file_and_its_folder(run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "model.py").write_text(VALENTINER)
    assert run_cli("derive", "model.py", "--out", "mine").code == 0
    by_hand = 8.314462618 * 17  # Cp = -R C for this form
    for source in ("model.py", "mine", "mine/valentiner.py"):
        result = run_cli("show", source, "heat_capacity", "--format", "sympy")
        assert at(sp.sympify(result.out), T=300) == pytest.approx(by_hand, rel=1e-9)


def test_an_own_equation_of_state(run_cli, tmp_path):
    (tmp_path / "model.py").write_text(VAN_DER_WAALS)
    assert run_cli("derive", tmp_path / "model.py", "--out", tmp_path / "mine").code == 0
    for source in ("model.py", "mine"):
        shown = gassol_derive.expression(tmp_path / source, "internal_pressure")
        assert at(shown, T=300, V=1e-4) == pytest.approx(0.364 / 1e-8, rel=1e-9)  # a/V^2


@pytest.mark.parametrize("name", ["in_co2", "anchored", "any_gas", "own_form"])
def test_a_fit_that_the_first_release_saved(stored, name):
    form = stored / "derived" if name == "own_form" else None
    fit = gs.load_fit(stored / f"{name}.toml", form)
    kelvin = np.mean([fit.T_min, fit.T_max])
    shown = gassol_derive.expression(stored / f"{name}.toml", "enthalpy", form=form)
    assert at(shown, T=kelvin) == pytest.approx(fit.band(kelvin, "enthalpy").value, rel=1e-9)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("iapws_204", "henry"), "Did you mean iapws_2004"),
        (("harvey", "entalpy"), "Did you mean enthalpy"),
        (("crovetto_1991_p3", "henry", "N2"), "no gas 'N2'"),
        (("martynov_2022_trinh", "henry", "N2", "water"), "no solvent 'H2O'"),
        (("span_wagner", "density"), "found by iteration"),
        (("span_wagner", "cp", "N2"), "no fluid 'N2'"),
        (("peng_robinson", "ln_phi"), "sums over the components"),
        (("eos_cg_2021", "Z"), "sums over the pairs"),
        (("eos_cg_2021", "Z", "CO2"), "its reference equation"),
        (("nowhere/model.py", "henry"), "no file or folder"),
        (("nowhere.toml", "henry"), "Cannot read the fit"),
    ],
)
def test_a_mistake_is_named(arguments, message):
    with pytest.raises(ModelError, match=message):
        gassol_derive.expression(*arguments)


def test_the_command_says_what_it_needs(run_cli, monkeypatch):
    assert (
        run_cli("show", "harvey", "nothing").code,
        run_cli("show", "p3", "ln_k", "--format", "pdf").code,
    ) == (2, 2)
    monkeypatch.setattr("gassol_runtime.cli.toolkit.find_spec", lambda name: None)
    result = run_cli("show", "p3", "ln_k")
    assert (result.code, "`derive` extra" in result.err) == (2, True)
