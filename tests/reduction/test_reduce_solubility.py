import csv
import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

import gassol_runtime as gs
from gassol_runtime.engine.catalog import formula
from gassol_runtime.properties.species import properties

R = 8.31446261815324
POINT = ("N2", 373.15, 10e6, 8.4e-4)


def read(path, **where):
    with open(path, encoding="utf-8") as stream:
        return [row for row in csv.DictReader(stream) if where.items() <= row.items()]


def numbers(rows, *names):
    return [np.array([float(row[name] or "nan") for row in rows]) for name in names]


@pytest.mark.parametrize(("gas", "source"), [("H2", "Wiebe 1934"), ("N2", "Wiebe 1933")])
def test_wiebes_solubilities_give_the_iapws_constants(measured, gas, source):
    T, bar, x = numbers(read(measured / "gas_water.csv", gas=gas, source=source), "T_K", "P_bar", "x")
    low = bar < 203  # 200 atm
    result = gs.reduce_solubility(gas, T[low], bar[low] * 1e5, x[low])
    assert np.abs(result.henry / gs.henry(gas, T[low], out_of_range="extrapolate") - 1).mean() < 0.05
    isotherms = result.extrapolate()
    assert isotherms.extrapolated.all() and list(isotherms.T) == sorted(set(T))
    expected = gs.henry(gas, isotherms.T, out_of_range="extrapolate")
    assert np.abs(isotherms.henry / expected - 1).mean() < 0.05


@pytest.mark.parametrize(
    ("gas", "solvent", "T", "P", "x", "kij", "phase"),
    [
        ("N2", "H2O", 373.15, 10e6, 8.4e-4, 0.45, "g"),
        ("CH4", "H2O", 630.0, 24e6, 0.012, 0.5, "g"),
        ("D2", "D2O", 550.0, 8e6, 8e-4, 0.5, "g"),
        ("CO2", "H2O", 285.0, 4e6, 0.025, 0.285, "g"),
        ("CO2", "H2O", 285.0, 5.5e6, 0.028, 0.285, "l"),  # both roots exist; the liquid is the stable one
        ("CO2", "H2O", 313.0, 30e6, 0.027, 0.285, "l"),
    ],
)
def test_equations_3_and_4_against_thermos_peng_robinson(gas, solvent, T, P, x, kij, phase):
    PRMIX = pytest.importorskip("thermo").PRMIX
    omega = {"N2": 0.0372, "CH4": 0.01142, "D2": -0.13629, "CO2": 0.22394, "H2O": 0.34429, "D2O": 0.36422}
    pair = {f"{key}s": [properties(name)[key] for name in (solvent, gas)] for key in ("Tc", "Pc")}

    def phi(y, pressure, root):
        mixture = PRMIX(
            T=T,
            P=pressure,
            zs=[1 - y, y],
            omegas=[omega[solvent], omega[gas]],
            kijs=[[0, kij], [kij, 0]],
            **pair,
        )
        return getattr(mixture, f"phis_{root}", None) or getattr(mixture, f"phis_{mixture.phase}")

    boiling = gs.vapor_pressure(solvent, T)
    V1 = properties(solvent)["molar_mass"] / gs.saturation(solvent, T).liquid_density
    f1 = (1 - x) * boiling * phi(1e-12, boiling, "g")[0] * math.exp(V1 * (P - boiling) / (R * T))
    y = brentq(
        lambda y: (1 - y) * P * phi(y, P, phase)[0] - f1,
        0.99 if T < 320 else 0.9 if T < 400 else 0.05,
        1 - 1e-9,
    )
    k = y * P * phi(y, P, phase)[1] / x * math.exp(-35e-6 * (P - boiling) / (R * T))

    result = gs.reduce_solubility(gas, T, P, x, solvent, V2=35e-6)
    # The short equation's V1 differs from the reference equation's, by 0.1 % near the critical point.
    assert (result.y, result.henry) == pytest.approx((y, k), rel=5e-4 if T > 500 else 1e-6)
    assert result.distribution == pytest.approx(result.henry / (boiling * phi(1e-12, boiling, "g")[1]))


@pytest.mark.parametrize("eos", ["peng_robinson", "gibbons_laughton", "virial"])
def test_the_solvent_has_one_fugacity_in_both_phases(eos):
    T, P, x = 473.15, 8e6, 0.01
    result, boiling = gs.reduce_solubility("CO2", T, P, x, eos=eos), gs.vapor_pressure("H2O", T)
    phi = gs.fugacity_coefficients({"CO2": result.y, "H2O": 1 - result.y}, T, P, eos)
    pure = gs.fugacity_coefficients("H2O", T, boiling, eos, phase="vapor")["H2O"]
    liquid = (1 - x) * boiling * pure * math.exp(20.835e-6 * (P - boiling) / (R * T))  # V1 of IAPWS-95
    assert (1 - result.y) * P * phi["H2O"] == pytest.approx(liquid, rel=1e-5)
    assert result.phi == pytest.approx(phi["CO2"], rel=1e-10)


def test_the_equations_agree_within_crovettos_spread():
    T = np.array([300, 400, 475])
    comparison = gs.compare_reductions("CO2", T, gs.vapor_pressure("H2O", T) + 5e5, 1e-3)
    assert set(comparison.deviation) == {"gibbons_laughton", "virial", "ideal"} and not comparison.skipped
    assert ((comparison.spread > 0) & (comparison.spread < 0.03)).all()  # +-1.5 %, Appendix I


def test_a_kij_stays_with_its_equation():
    with pytest.raises(gs.UnknownSpeciesError, match="no kij for N2-H2O.*It has: CO2-H2O"):
        gs.reduce_solubility(*POINT, eos="gibbons_laughton")
    with pytest.raises(gs.UnknownSpeciesError, match="no kij for CO2-D2O"):
        gs.reduce_solubility("CO2", 300, 1e5, 6e-4, "D2O")
    with pytest.raises(gs.UnknownSpeciesError, match="no parameters for He"):
        gs.reduce_solubility("He", 300, 1e5, 7e-6, eos="virial", kij=0)
    with pytest.raises(gs.DataError, match="belongs to one equation"):
        gs.compare_reductions(*POINT, kij=0.2)
    assert list(gs.compare_reductions(*POINT).skipped) == ["gibbons_laughton"]
    results = gs.compare_reductions(*POINT, kij={"gibbons_laughton": 0.2}).results
    assert [results[eos].kij for eos in ("peng_robinson", "gibbons_laughton", "virial")] == [0.45, 0.2, 0]


@pytest.mark.parametrize("eos", ["peng_robinson", "virial", "ideal"])
@pytest.mark.parametrize(("T", "P"), [(298.15, 4000), (298.15, 1e6), (560, 12e6)])
def test_every_measure_and_kind_of_pressure_gives_the_same_state(eos, T, P):
    x, M, V = 2e-4 * P / 1e7, 0.018015268, R * 273.15 / 101325
    base = gs.reduce_solubility("N2", T, P, x, eos=eos)
    ratio, p2, rho = x / (1 - x), base.y * P, formula("saturation", "liquid_density")("H2O", T) / M
    values = {
        "mole_fraction": x,
        "molality": ratio / M,
        "absorbed_volume": ratio * V / M * 1e3,
        "kuenen": ratio * V / M * 1e3 * 101325 / p2,
        "bunsen": ratio * V * rho * 101325 / p2,
    }
    if eos == "ideal":
        values["ostwald"] = ratio * rho * R * T / p2
    for measure, value in values.items():
        for kind, reported in (("total", P), ("partial", p2), ("excess", P - gs.vapor_pressure("H2O", T))):
            other = gs.reduce_solubility("N2", T, reported, value, eos=eos, measure=measure, pressure=kind)
            assert (other.henry, other.x, other.P) == pytest.approx((base.henry, x, P), rel=1e-9), (
                measure,
                kind,
            )


def test_ostwald_takes_the_real_gas_and_bunsen_the_stated_volume():
    result = gs.reduce_solubility("CO2", 298.15, 2e6, 0.8, measure="ostwald", eos="virial")
    in_gas = result.y / gs.fluid("CO2", 298.15, 2e6).molar_volume  # Span-Wagner; Z is 0.89
    assert result.x / (1 - result.x) * 55342 == pytest.approx(0.8 * in_gas, rel=2e-3)
    ideal, real = (
        gs.reduce_solubility(
            "CO2", 298.15, 101325, 0.759, measure="bunsen", pressure="partial", standard_volume=V
        )
        for V in (None, 22.26e-3)
    )
    assert ideal.henry == pytest.approx(gs.henry("CO2", 298.15), rel=0.015)
    assert real.henry / ideal.henry == pytest.approx(22.26 / 22.414, rel=1e-5)


@pytest.mark.parametrize("T", [300, 510, 575, 610, 640, 646])
def test_the_poynting_factor_is_the_integral_of_the_volume(T):
    boiling = gs.vapor_pressure("H2O", T)
    excess = 2e7 if T < 620 else 3e6
    work = quad(lambda P: gs.partial_molar_volume("N2", T, P), boiling, boiling + excess)[0]
    result = gs.reduce_solubility("N2", T, boiling + excess, 0.003)
    assert result.poynting == pytest.approx(math.exp(work / (R * T)), rel=1e-3)


def test_the_users_own_volume():
    T, P = np.array([300, 400, 630]), np.array([[2e7], [2.5e7]])
    bare = gs.reduce_solubility("N2", T, P, 2e-3, V2=0)
    expected = bare.henry * np.exp(-40e-6 * (P - gs.vapor_pressure("H2O", T)) / (R * T))
    for V2 in (40e-6, np.full(3, 40e-6), lambda T, P: 40e-6, lambda T, P: 40e-6 if T > 0 else math.log(P)):
        assert gs.reduce_solubility("N2", T, P, 2e-3, V2=V2).henry == pytest.approx(expected, rel=1e-12)
    for V2 in (40, lambda T, P: 40):
        with pytest.raises(gs.DataError, match="30 cm3/mol is 30e-6"):
            gs.reduce_solubility(*POINT, V2=V2)
    with pytest.raises(gs.RangeError, match="V2 has no value"):
        gs.reduce_solubility(*POINT, V2=lambda T, P: np.nan)


def test_hard_spheres_deviate_from_the_measured_volumes_as_documented(measured):
    rows = read(measured / "apparent_molar_volumes.csv")
    for row, T, MPa, V in zip(rows, *numbers(rows, "T_K", "P_MPa", "V_cm3_mol"), strict=True):
        if T < 630:
            deviation = gs.partial_molar_volume(row["gas"], T, MPa * 1e6, model="hard_sphere") * 1e6 / V - 1
            assert abs(deviation) < (0.18 if T < 575 else 0.335), row


def test_a_volume_model_is_chosen_by_name():
    result = gs.reduce_solubility(*POINT, V2="hard_sphere")
    middle = (10e6 + gs.vapor_pressure("H2O", 373.15)) / 2
    assert gs.partial_molar_volume("N2", 373.15, middle, model="hard_sphere") == pytest.approx(result.V2)


@pytest.mark.parametrize(
    ("T", "P", "x", "options", "message"),
    [
        (400, 1e5, 1e-5, {}, "water boils.*245765 Pa"),
        (300, 50, 1e-5, {}, "1 bar is 1e5"),
        (25, 1e5, 1e-5, {}, "298.15 K"),
        (700, 3e7, 1e-2, {}, "above the critical point"),
        (300, 1e5, 0, {}, "positive"),
        (300, 1e5, 1.5, {}, "as a fraction"),
        (646, 4e7, 0.005, {}, "no phase that is richer"),
        (280, 5e6, 0.028, {"eos": "virial"}, "too dense"),  # its root would be a supersaturated vapour
        (310, 15e6, 0.025, {"eos": "virial"}, "too dense"),
    ],
)
def test_a_state_with_no_answer_is_an_error_or_nan(T, P, x, options, message):
    with pytest.raises(gs.RangeError, match=message):
        gs.reduce_solubility("CO2", T, P, x, **options)
    result = gs.reduce_solubility("CO2", [T, 300], [P, 1e5], [x, 6e-4], out_of_range="nan", **options)
    for values in (result.henry, result.y, result.distribution):
        assert list(np.isnan(values)) == [True, False]


def test_shapes_and_missing_values():
    assert {type(getattr(gs.reduce_solubility(*POINT), name)) for name in ("henry", "y", "distribution")} == {
        float
    }
    assert gs.reduce_solubility("N2", [], [], []).extrapolate().henry.shape == (0,)
    T, P = np.array([[300], [350], [400]], "int32"), np.array([[1, 2, 3, 4]], "int32") * 10**6
    assert gs.reduce_solubility("N2", T, P, 1e-4).distribution.shape == (3, 4)
    points = np.where(np.eye(3, 4), np.nan, np.array(POINT[1:])[:, None])
    result = gs.reduce_solubility("N2", *points)
    assert np.isnan([result.henry[:3], result.y[:3]]).all()
    assert result.henry[3] == pytest.approx(gs.reduce_solubility(*POINT).henry, rel=1e-12)


@pytest.mark.parametrize(("gas", "solvent"), [("He", "H2O"), ("CO2", "H2O"), ("Xe", "H2O"), ("D2", "D2O")])
def test_every_state_in_the_papers_range_converges(gas, solvent):
    T, excess = np.linspace(277, 630, 80)[:, None], np.geomspace(1, 2e7, 60)
    result = gs.reduce_solubility(gas, T, gs.vapor_pressure(solvent, T) + excess, excess * 1e-10, solvent)
    assert ((result.y > 0) & (result.y < 1) & (result.henry > 0)).all()


def test_extrapolation_needs_no_volume_and_keeps_laboratories_apart():
    P = np.array([2e6, 5e6, 9e6, 14e6])
    x = np.full(4, 1e-3)
    for _ in range(6):
        x *= gs.reduce_solubility("N2", 350, P, x, V2=36e-6).henry / 1.2e10
    T, P, x = [350] * 8 + [400, 400], [*P, *P, 5e6, 5.1e6], [*x, *x / 1.1, 5e-4, 5.1e-4]
    points = gs.reduce_solubility("N2", T, P, x, V2=20e-6)
    result = points.extrapolate(list("aaaabbbbaa"))
    assert result.sources == list("aba") and list(result.extrapolated) == [True, True, False]
    assert result.henry == pytest.approx([1.2e10, 1.32e10, points.henry[8:].mean()], rel=1e-5)
    assert result.V2[0] == pytest.approx(36e-6) and np.isnan(result.V2[2])
    assert points.extrapolate().T.size == 2
