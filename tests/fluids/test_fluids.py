"""The equations of state against CoolProp 8.1, iapws 1.5.5 and teqp."""

import json
import tracemalloc

import CoolProp.CoolProp as coolprop
import iapws
import numpy as np
import pytest
import teqp
from numpy.testing import assert_allclose

import gassol_runtime as gs
from gassol_derive import publication
from gassol_runtime.core.guards import CHUNK
from gassol_runtime.engine.catalog import records
from gassol_runtime.properties.fluids.equations import find_equation

REFERENCE = {"CO2": (216.592, 1100, 8e8), "H2O": (251.2, 1273, 1e9), "D2O": (254.5, 825, 1.2e9)}
ALL_EQUATIONS = ["span_wagner", "huang", "peng_robinson", "gibbons_laughton", "virial"]


def close(got, expected, rtol):
    assert_allclose(got, expected, rtol=rtol, equal_nan=False)


def seeded_states(name, peer):
    """100,000 fluid states, and 10,000 each beside the saturation line and around the critical point."""
    random, (T_min, T_max, P_max) = np.random.default_rng(2), REFERENCE[name]
    Tc, Pc = peer.T_critical(), peer.p_critical()
    T = random.uniform(T_min, T_max, 115_000)
    P = np.where(
        random.random(T.size) < 0.7,
        10 ** random.uniform(1, np.log10(P_max), T.size),
        random.uniform(1, P_max, T.size),
    )
    low, high = find_equation(name, None).formula("pressure_limits")(T)
    fluid = (low <= P) & (high >= P)
    T_line = Tc * (1 - 10 ** random.uniform(-7, np.log10(1 - (peer.Ttriple() + 0.1) / Tc), 10_000))
    P_line = coolprop.PropsSI("P", "T", T_line, "Q", 0, name) * (
        1 + random.choice([-1, 1], 10_000) * 10 ** random.uniform(-9, -2, 10_000)
    )
    T_near = np.append(Tc + random.normal(size=9_999) * 10 ** random.uniform(-6, 0.5, 9_999), Tc)
    P_near = np.append(Pc * (1 + random.normal(size=9_999) * 10 ** random.uniform(-8, -1.3, 9_999)), Pc)
    return np.concatenate([T[fluid][:100_000], T_line, T_near]), np.concatenate(
        [P[fluid][:100_000], P_line, P_near]
    )


@pytest.mark.parametrize("name", REFERENCE)
def test_seeded_states_have_coolprops_density_and_the_stable_phase(name):
    peer = coolprop.AbstractState("HEOS", name)
    T, P = seeded_states(name, peer)
    assert T.size == 120_000
    density = gs.fluid(name, T, P).density

    # CoolProp's pressure at our density, and its slope, give the distance to its density.
    peer.specify_phase(coolprop.iphase_gas)
    pressure, slope = np.empty((2, T.size))
    for k, (kelvin, rho) in enumerate(zip(T.tolist(), density.tolist(), strict=True)):
        peer.update(coolprop.DmassT_INPUTS, rho, kelvin)
        pressure[k], slope[k] = peer.p(), peer.first_partial_deriv(coolprop.iP, coolprop.iDmass, coolprop.iT)
    critical = (np.abs(T - peer.T_critical()) < 1) & (np.abs(P - peer.p_critical()) < 1e5)
    close(pressure[critical], P[critical], 1e-9)
    assert np.all(slope[~critical] > 0)
    assert np.all(np.abs((pressure - P) / (slope * density))[~critical] < 1e-9)

    dome = (peer.Ttriple() < T) & (peer.T_critical() * (1 - 1e-7) > T)
    P_sat = coolprop.PropsSI("P", "T", T[dome], "Q", 0, name)
    liquid = P[dome] > P_sat
    edge = np.where(liquid, *(coolprop.PropsSI("D", "T", T[dome], "Q", quality, name) for quality in (0, 1)))
    assert np.all(np.where(liquid, density[dome] > edge * (1 - 1e-5), density[dome] < edge * (1 + 1e-5)))


@pytest.mark.parametrize("name", REFERENCE)
def test_properties_agree_with_coolprop(name):
    random = np.random.default_rng(3)
    T, P = random.uniform(290, 800, 300), 10 ** random.uniform(4, 8, 300)
    state = gs.fluid(name, T, P)
    close(state.density, coolprop.PropsSI("D", "T", T, "P", P, name), 1e-8)
    keys = {
        "cp": "Cpmolar",
        "cv": "Cvmolar",
        "speed_of_sound": "A",
        "compressibility": "isothermal_compressibility",
    }
    keys |= {"expansivity": "isobaric_expansion_coefficient", "internal_pressure": "d(Umolar)/d(Dmolar)|T"}
    for ours, theirs in keys.items():
        expected = coolprop.PropsSI(theirs, "T", T, "D", state.density, name)
        close(getattr(state, ours), -expected / state.molar_volume**2 if "/" in theirs else expected, 1e-8)
    peer = coolprop.AbstractState("HEOS", name)
    peer.update(coolprop.PT_INPUTS, P[0], T[0])
    close(state.fugacity_coefficient[0], peer.fugacity_coefficient(0), 1e-7)
    peer.update(coolprop.DmolarT_INPUTS, 1e-3, 600)
    scale = peer.rhomolar_reducing()
    close(
        gs.virial_coefficients(name, 600),
        [peer.dalphar_dDelta() / scale, peer.d2alphar_dDelta2() / scale**2],
        1e-5,
    )


@pytest.mark.parametrize(("name", "oracle"), [("H2O", iapws.IAPWS95), ("D2O", iapws.D2O)])
def test_the_waters_agree_with_iapws(name, oracle):
    random = np.random.default_rng(4)
    T, P = random.uniform(280, 820, 40), 10 ** random.uniform(4, 8.3, 40)
    close(gs.fluid(name, T, P).density, [oracle(T=t, P=p / 1e6).rho for t, p in zip(T, P, strict=True)], 1e-7)


def test_near_critical_saturation_has_no_gaps():
    T = np.arange(303_000, 304_129) / 1000
    found = gs.saturation("CO2", T)
    close(found.pressure, coolprop.PropsSI("P", "T", T, "Q", 0, "CO2"), 1e-10)
    close(found.liquid_density, coolprop.PropsSI("D", "T", T, "Q", 0, "CO2"), 1e-6)
    close(gs.saturation("CO2", 303.899).pressure, 7.338466e6, 1e-7)
    close(gs.saturation("CO2", 304.1282)[1:3], [467.6, 467.6], 1e-6)


@pytest.mark.parametrize("eos", ALL_EQUATIONS[:4])
def test_the_phase_changes_at_each_equations_own_vapour_pressure(eos):
    Tc = find_equation("CO2", eos).constants["Tc"]
    T = Tc * (1 - np.geomspace(1e-11, 0.27, 4000))
    found = gs.saturation("CO2", T, eos)
    assert np.all(found.liquid_density > found.vapor_density)
    T, P, liquid, vapor = (values[Tc - 0.05 > T] for values in (T, *found[:3]))
    close(gs.fluid("CO2", T, P * (1 + 1e-9), eos).density, liquid, 1e-5)
    close(gs.fluid("CO2", T, P * (1 - 1e-9), eos).density, vapor, 1e-5)


def test_metastable_phases():
    peer = coolprop.AbstractState("HEOS", "CO2")
    for phase, theirs, P in (
        ("liquid", coolprop.iphase_liquid, 3.8e6),
        ("vapor", coolprop.iphase_gas, 4.3e6),
    ):
        peer.specify_phase(theirs)
        peer.update(coolprop.PT_INPUTS, P, 280)
        close(gs.fluid("CO2", 280, [P], phase=phase).density, [peer.rhomass()], 1e-8)
    for eos in (None, "peng_robinson"):
        with pytest.raises(gs.RangeError, match="no vapor state"):
            gs.fluid("CO2", 280, 2e7, eos, "vapor")
        assert np.isnan(gs.fluid("CO2", 300, [1e5], eos, "liquid", out_of_range="nan").density).all()


@pytest.mark.parametrize(
    ("name", "T", "P"),
    [
        ("CO2", 200, 1e6),
        ("CO2", 220, 5e7),
        ("CO2", 3000, 1e7),
        ("CO2", 300, 0),
        ("CO2", 400, 9e8),
        ("H2O", 260, 1e5),
        ("H2O", 280, 9e8),
        ("D2O", 275, 1e5),
    ],
)
def test_solid_or_past_the_limits(name, T, P):
    with pytest.raises(gs.RangeError):
        gs.fluid(name, T, P)
    assert np.isnan(gs.fluid(name, T, P, out_of_range="nan").cp)


def test_missing_values_give_nan_in_silence():
    assert_allclose(gs.fluid("CO2", [300, np.nan, 320], 1e7).density, [801.616, np.nan, 448.277], rtol=1e-6)


@pytest.mark.parametrize("eos", ALL_EQUATIONS)
def test_shapes_and_integers(eos):
    assert gs.fluid("CO2", np.full((3, 1), 320), np.full((1, 4), 1e6), eos).cp.shape == (3, 4)
    assert gs.fluid("CO2", [], 1e6, eos).hildebrand.shape == (0,)
    scalar = gs.fluid("CO2", 300.0, 1e6, eos)
    assert type(scalar.density) is type(scalar.cp) is float
    close(gs.fluid("CO2", np.array([300], "int32"), np.array([10**6], "int32"), eos).cp, [scalar.cp], 1e-10)
    close(gs.fluid("CO2", 300.0, 1.0, eos).cp, coolprop.PropsSI("Cpmolar", "T", 300, "P", 1, "CO2"), 1e-4)
    assert np.isnan(gs.fluid("CO2", [np.nan, 300], [1e6, np.nan], eos).density).all()


def test_huangs_recalled_constants_give_span_wagners_density():
    T, P = np.meshgrid(np.arange(230, 421, 10), np.linspace(1e5, 6e7, 60))
    deviation = np.abs(gs.fluid("CO2", T, P, "huang").density / gs.fluid("CO2", T, P).density - 1)
    ridge = (
        (T > 300) & (T < 330) & (P > 7e6) & (P < 12e6)
    )  # where density is steepest in P; see docs/errata.md
    assert deviation[~ridge].max() < 0.01
    assert deviation.mean() < 0.001
    close(gs.fluid("CO2", 298.15, [94.8e6, 20e6], "huang").hildebrand, [17.45, 14.01], 1e-3)  # docs/errata.md
    assert "not checked" in gs.fluid("CO2", 300, 1e6, "huang").citation


def test_a_cubic_root_below_the_covolume_is_not_taken():
    for phase in (None, "liquid"):
        close(gs.fluid("H2", 300, 101325, "peng_robinson", phase).Z, 1.0003, 5e-5)


@pytest.mark.parametrize("names", [["CO2"], ["CO2", "H2O"], ["N2", "CH4", "CO2", "H2S", "H2"]])
def test_peng_robinson_mixtures_agree_with_teqp(names):
    random, count = np.random.default_rng(5), len(names)
    kij = np.triu(random.uniform(-0.05, 0.2, (count, count)), 1)
    kij += kij.T
    constants = [
        [float(publication("species").column("species", key)[name]) for name in names]
        for key in ("Tc", "Pc", "omega")
    ]
    peer = teqp.canonical_PR(constants[0], np.multiply(constants[1], 1e6), constants[2], kij)
    y, T, P = (
        random.dirichlet(np.ones(count), 200).T,
        random.uniform(250, 600, 200),
        10 ** random.uniform(5, 8, 200),
    )
    phi = gs.fugacity_coefficients(dict(zip(names, y, strict=True)), T, P, kij=kij)
    Z = gs.catalog.formula("peng_robinson", "fugacity_coefficients")(names, list(y), kij.tolist(), T, P, 0.0)[
        1
    ]
    densities = y * P / (Z * 8.31446261815324 * T)
    expected = [
        peer.get_fugacity_coefficients(t, np.array(rho)) for t, rho in zip(T, densities.T, strict=True)
    ]
    close(np.array(list(phi.values())).T, expected, 1e-8)


@pytest.mark.parametrize("eos", ["peng_robinson", "gibbons_laughton", "virial"])
def test_a_kij_belongs_to_its_equation(eos):
    wet = {"carbon dioxide": 0.98, "H2O": 0.02}
    own = {"peng_robinson": 0.285, "gibbons_laughton": -0.06, "virial": 0}[eos]  # Crovetto 1991, Appendix I
    assert gs.fugacity_coefficients(wet, 400, 5e6, eos) == gs.fugacity_coefficients(
        wet, 400, 5e6, eos, {("H2O", "CO2"): own}
    )
    with pytest.raises(gs.UnknownSpeciesError, match="no kij for CO2-N2.*CO2-H2O"):
        gs.fugacity_coefficients({"CO2": 0.5, "N2": 0.5}, 300, 1e6, eos)
    close(
        gs.fugacity_coefficients({"CO2": 1}, 320, 3e6, eos)["CO2"],
        gs.fluid("CO2", 320, 3e6, eos).fugacity_coefficient,
        1e-10,
    )


def test_the_virial_equation_at_low_pressure_follows_b12():
    B11, B12 = gs.virial_coefficients("CO2", 300).B, -177.5e-6
    phi = gs.fugacity_coefficients({"CO2": 1, "H2O": 0}, 300, 1e3, "virial")["H2O"]
    close(np.log(phi), (2 * B12 - B11) * 1e3 / (8.314462618 * 300), 1e-3)
    for name in ("N2", "O2", "H2", "CH4", "Ar", "CO"):
        close(
            gs.virial_coefficients(name, 250, "virial").B,
            coolprop.PropsSI("Bvirial", "T", 250, "Dmolar", 1e-6, name),
            1e-8,
        )


def test_every_species_has_coolprops_ideal_heat_capacity():
    for row in publication("species").tables["species"]:
        expected = coolprop.PropsSI("Cp0molar", "T", 400, "Dmolar", 1e-6, row["cas"])
        close(gs.fluid(row["gas"], 400, 1e-3, "peng_robinson").cp, expected, 1e-4)


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: gs.fluid("H2O", 300, 1e5, "span_wagner"), gs.UnknownSpeciesError, "iapws_95"),
        (lambda: gs.fluid("H2O", 300, 1e5, "virial"), gs.RangeError, "not liquid"),
        (lambda: gs.fluid("CO2", 200, 1e6, "peng_robinson"), gs.RangeError, "216.592"),
        (lambda: gs.fluid("CO2", 300, 1e5, phase="solid"), gs.DataError, "'liquid'"),
        (lambda: gs.fluid("CO2", [1, 2], [1, 2, 3]), gs.DataError, "broadcast"),
        (lambda: gs.saturation("CO2", 310), gs.RangeError, "critical"),
        (lambda: gs.fugacity_coefficients({"CO2": 99, "H2O": 1}, 300, 1e5), gs.DataError, "add up to 100"),
        (lambda: gs.fugacity_coefficients({"CO2": 0.5, "co2": 0.5}, 300, 1e5), gs.DataError, "twice"),
        (lambda: gs.fugacity_coefficients({"CO2": 1.5, "H2O": -0.5}, 300, 1e5), gs.DataError, "negative"),
        (lambda: gs.fugacity_coefficients({"CO2": 1}, 280, 2e7, "virial"), gs.RangeError, "too dense"),
        (lambda: gs.hansen("N2", 300, 1e7), gs.UnknownSpeciesError, "reference="),
        (lambda: gs.hansen_pressure("CO2", 280, 8.0), gs.RangeError, "jump"),
        (lambda: gs.saturated_water_density(350, 1e7), gs.RangeError, "333.3"),
        (lambda: gs.ideal_solubility("CO2", 280, 1e7), gs.RangeError, "liquid"),
    ],
)
def test_bad_input_is_named(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_hebachs_table_1():
    T, P, measured = np.array(
        [list(row.values()) for row in publication("hebach_2004").tables["table1"]], float
    ).T
    deviation = gs.saturated_water_density(T, P * 1e6) / measured - 1
    assert (
        T.size,
        round(100 * np.sqrt(np.mean(deviation**2)), 3),
        round(100 * np.abs(deviation).max(), 2),
    ) == (203, 0.041, 0.21)


def test_memory_grows_only_by_the_results_and_a_copy_of_the_input():
    def peak(count):
        T = np.linspace(280, 420, count)
        tracemalloc.start()
        cp = gs.fluid("CO2", T, 3e7).cp
        highest = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        close(cp[[0, -1]], gs.fluid("CO2", T[[0, -1]], 3e7).cp, 1e-10)
        return highest

    _ = gs.fluid("CO2", np.full(CHUNK, 300.0), 3e7).cp  # whatever is compiled, is compiled here
    assert peak(3 * CHUNK) - peak(2 * CHUNK) < 4 * 8 * CHUNK  # T, density and cp are three doubles a point


def test_commands(run_cli, tmp_path):
    def first_row(*arguments):
        return json.loads(run_cli(*arguments, "--json").out)["rows"][0]

    close(
        first_row("fluid", "CO2", "--T", "300", "--P", "100bar", "--plot", tmp_path / "a.png")["density"],
        801.616,
        1e-6,
    )
    close(first_row("saturation", "CO2", "--T", "303.899")["P"], 7.338466, 1e-7)
    close(
        first_row("hansen", "CO2", "--reach", "d=12.04", "--derivatives", "--plot", tmp_path / "b.png")["P"],
        20,
        5e-3,
    )
    close(first_row("ideal-solubility", "--T", "25C")["x_fugacity"], 0.0229, 3e-3)  # Williams, Table 10.A.2
    close(
        first_row("water-density", "--T", "302.79", "--P", "10.32MPa")["density"], 1013.73, 1e-3
    )  # Hebach, Table 1
    row = first_row("fugacity", "CO2=0.9,N2=0.1", "--T", "300", "--P", "5MPa", "--kij", "CO2-N2=-0.02")
    close(row["phi_N2"], gs.fugacity_coefficients({"CO2": 0.9, "N2": 0.1}, 300, 5e6, kij=-0.02)["N2"], 1e-12)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.png", "b.png"]


@pytest.mark.parametrize("eos", ["peng_robinson", "gibbons_laughton"])
def test_a_cubic_saturates_at_its_critical_point_itself(eos):
    for record in records("species"):
        assert gs.saturation(record["formula"], record["Tc"], eos).pressure == pytest.approx(
            record["Pc"], rel=1e-9
        )
