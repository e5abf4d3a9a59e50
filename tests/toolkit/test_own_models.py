"""`gassol derive`. The two tutorials run with the other pages of the manual, in test_docs.py."""

import numpy as np
import pytest
import teqp
from numpy.testing import assert_allclose

import gassol_runtime as gs

IMPORTS = "import sympy as sp\nfrom gassol_derive.user import *\n"
FLUID = 'fluid="CO2", T_range=(250, 400), P_max=5e7'


@pytest.fixture
def derive(run_cli, tmp_path):
    def run(source, out="out"):
        (tmp_path / "mine.py").write_text(IMPORTS + source, encoding="utf-8-sig")
        return run_cli("derive", tmp_path / "mine.py", "--out", tmp_path / out)

    return run


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ('m = HenryCorrelation("m", parameter("A", 1) + sp.Symbol("x"))', "free symbol x"),
        ('m = HenryCorrelation("m", parameter("A", 1) + parameter("B", 1) / T)', "Units do not agree"),
        ('m = HenryCorrelation("m", sp.log(T))', "T is in K and must be a pure number"),
        ('m = HenryCorrelation("m", sp.sqrt(Tr - 2))', "not a finite real number"),
        ('m = HenryCorrelation("harvey", parameter("A", 1) / Tr)', "published model"),
        (f'm = EquationOfState("m", pressure=2 * R * T / V, {FLUID})', "no ideal-gas limit"),
        (f'm = EquationOfState("m", pressure=R * T, {FLUID})', "is in J/mol, and must be in Pa"),
        (f'm = EquationOfState("m", pressure=R * T / V, ideal_cp=R / 2, {FLUID})', "is not real somewhere"),
        ("m = HenryCorrelation('m', missing)", "line 3: NameError"),
        ("x = 1", "defines no model"),
    ],
)
def test_a_mistake_is_named_and_nothing_is_written(derive, tmp_path, source, words):
    result = derive(source)
    assert (result.code, result.err.count("\n")) == (2, 1)
    assert words in result.err
    assert not (tmp_path / "out").exists()


def test_a_false_claim_fails_verification(derive, tmp_path):
    result = derive('m = HenryCorrelation("m", parameter("A", 20) / Tr, diverges=True)')
    assert (result.code, "goes to -infinity" in result.out) == (1, True)
    assert not (tmp_path / "out").exists()


def test_the_model_file_itself_is_never_overwritten(derive, tmp_path):
    result = derive('m = HenryCorrelation("mine", parameter("A", 20) / Tr)', out=".")
    assert (result.code, "did not write it" in result.err) == (2, True)
    assert "parameter" in (tmp_path / "mine.py").read_text(encoding="utf-8")


def test_a_nonlinear_form_is_fitted_and_takes_any_gas(derive, tmp_path):
    source = """
A, H, n = parameter("A", 9), parameter("H", -5, "kJ/mol"), parameter("p", 0.5)
m = HenryCorrelation("curved", sp.log(P_sat / Pc) + A + H / (R * T) * (1 - Tr) ** n, unit="MPa")
"""
    assert derive(source).code == 0
    form, T = gs.load_model(tmp_path / "out"), np.linspace(300, 600, 12)
    k = (
        gs.vapor_pressure("H2O", T)
        / 22.064
        * np.exp(4 + 30e3 / (8.31446261815324 * T) * (1 - T / 647.096) ** 0.36)
    )
    assert_allclose(list(gs.fit(form, T, k).parameters.values()), [4, 30, 0.36], rtol=1e-7)
    assert gs.henry("laughing gas", 300.0, model=form) == gs.henry("N2O", [300], model=tmp_path / "out")[0]


def test_equations_given_three_ways(derive, tmp_path):
    source = f"""
a, b = constant("a", 0.3658, "Pa m6/mol2"), constant("b", 42.86, "cm3/mol")
vdw = EquationOfState("vdw", residual=-sp.log(1 - b * rho) - a * rho / (R * T), {FLUID})
pr = EquationOfState("pr", pressure=R * T / (V - b) - 2 * a / (V**2 + 2 * b * V - b**2), {FLUID})
hard = EquationOfState("hard", pressure=R * T / (V - b), fluid="spheres", molar_mass=0.04, ideal_cp=5 * R / 2,
                       T_range=(100, 400), P_max=1e8)
"""
    assert derive(source).code == 0
    out, R = tmp_path / "out", 8.31446261815324
    with pytest.raises(gs.DataError, match="hard, pr, vdw"):
        gs.load_model(out)

    peer, state = teqp.vdWEOS1(0.3658, 42.86e-6), gs.saturation("CO2", 280, out / "vdw.py")
    densities = np.array([state.liquid_density, state.vapor_density]) / 0.0440098
    assert_allclose(peer.pure_VLE_T(280, *densities * [1.01, 0.99], 20), densities, rtol=1e-9)

    V = gs.fluid("CO2", [300, 350], 2e7, out / "pr.py").molar_volume
    assert_allclose(
        R * np.array([300, 350]) / (V - 42.86e-6) - 0.7316 / (V**2 + 2 * 42.86e-6 * V - 42.86e-6**2),
        2e7,
        rtol=1e-9,
    )

    spheres = gs.fluid("spheres", 300, 5e7, gs.load_model(out, "hard"))
    assert_allclose([spheres.molar_volume, spheres.cp], [R * 300 / 5e7 + 42.86e-6, 2.5 * R], rtol=1e-10)
    by_hand = [2.5 * R * 1.85 + 42.86e-6 * 5e7, R * np.log((300 / 298.15) ** 2.5 * 101325 / 5e7)]
    assert_allclose([spheres.enthalpy, spheres.entropy], by_hand, rtol=1e-10)
    thin = [gs.fluid("CO2", 300, 1e-3, eos).enthalpy for eos in (out / "vdw.py", "peng_robinson")]
    assert_allclose(*thin, rtol=1e-10)
