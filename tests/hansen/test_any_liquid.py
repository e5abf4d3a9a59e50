"""Williams' equations for any liquid: mole fractions, estimates of p and h, and small steps."""

import json

import numpy as np
import pytest
from numpy.testing import assert_allclose

import gassol_runtime as gs

DEBYE = 3.33564e-30
TOLUENE, ETHANOL = (18.0, 1.4, 2.0), (15.8, 8.8, 19.4)  # Table 10.1


def close(got, expected, rtol):
    assert_allclose(got, expected, rtol=rtol, equal_nan=False)


def test_mole_fractions_follow_the_printed_equations():
    L, V, P = np.array([[0.8], [6.3]]), 74e-6, np.array([5e4, 101325, 3e5])
    printed = 1 / (8.314462618 * 310 / (L * P * V) + 1)  # Eq. 10.7
    close(gs.mole_fraction(L, "ostwald", 310, V, P), printed, 1e-9)
    close(gs.mole_fraction(L * 273.15 / 310, "Bunsen", 310, V, P), printed, 1e-9)  # Eq. 10.6
    close(gs.mole_fraction(1e7, "henry", P=P), P / 1e7, 1e-15)  # Eq. 10.5
    assert isinstance(gs.mole_fraction(0.8, "ostwald", 310, V), float)


@pytest.mark.parametrize("measure", ["ostwald", "bunsen"])
def test_in_water_they_agree_with_the_conventions(measure):
    k, V = gs.henry("N2", 330), gs.fluid("H2O", 330, 2e4).molar_volume
    close(gs.mole_fraction(gs.convert_henry(k, "Pa", measure, T=330), measure, 330, V), 101325 / k, 1e-4)


def test_polar_parameters_follow_the_printed_equations():
    mu, V, epsilon, n = np.array([0, 1.7, 2.88]), 74.0, 21.0, 1.359
    close(gs.hansen_polar(mu * DEBYE, V * 1e-6), 37.4 * mu / V**0.5, 1e-6)  # Eq. 10.26
    calories = 12108 / V**2 * (epsilon - 1) / (2 * epsilon + n**2) * (n**2 + 2) * mu**2  # Eq. 10.25
    got = gs.hansen_polar(mu * DEBYE, V * 1e-6, permittivity=epsilon, refractive_index=n)
    close(got, np.sqrt(4.184 * calories), 1e-6)


@pytest.mark.parametrize(
    ("groups", "energy", "slope"),  # Table 10.3
    [
        ("OH", 4650, -10),
        ("-NH2", 1350, -4.5),
        ("cn", 500, -7),
        ("COOH", 2750, -2.9),
        ({"OH": 2, "NH2": 1}, 10650, -24.5),
    ],
)
def test_groups_give_eq_10_32(groups, energy, slope):
    bonds = gs.hansen_bonding(groups, 80e-6, expansivity=1e-3)
    close([bonds.energy, bonds.h], [4.184 * energy, np.sqrt(4.184 * energy / 80)], 1e-12)
    close(bonds.dh_dT, bonds.h * (slope / (2 * energy) - 1e-3 / 2), 1e-12)
    close(gs.hansen_bonding(groups, 80e-6, [308.15]).energy, [4.184 * (energy + 10 * slope)], 1e-12)


def test_groups_carry_a_known_parameter():
    T, V = np.array([340, 339.99, 340.01]), 61e-6 * (1 + 1.2e-3 * np.array([0, -0.01, 0.01]))
    slopes = {"expansivity": 1.2e-3, "compressibility": 1e-9}
    own = gs.scale_hansen(ETHANOL, 58.2e-6, V, T, 293.15, groups="OH", **slopes)
    mean = gs.scale_hansen(ETHANOL, 58.2e-6, V, T, 293.15, **slopes)
    close(own.h, 19.4 * gs.hansen_bonding("OH", V, T).h / gs.hansen_bonding("OH", 58.2e-6, 293.15).h, 1e-12)
    close([own.d, own.p, own.dd_dT, own.dp_dP], [mean.d, mean.p, mean.dd_dT, mean.dp_dP], 1e-12)
    close(own.dh_dP, own.h * 1e-9 / 2, 1e-12)
    close([own.dh_dT[0], own.dtotal_dT[0]], np.diff([own.h[1:], own.total[1:]]).ravel() / 0.02, 1e-6)


def test_a_step_follows_the_tangent_and_adds_squares():
    start, state = gs.hansen("CO2", 298.15, 2e7), gs.fluid("CO2", 298.15, 2e7)
    dT, dP = np.array([[0], [5]]), np.array([0, -1e6, 2e6])
    after = gs.hansen_increment(
        start, dT, dP, expansivity=state.expansivity, compressibility=state.compressibility
    )
    parts = [
        getattr(start, k) + getattr(start, f"d{k}_dT") * dT + getattr(start, f"d{k}_dP") * dP for k in "dph"
    ]
    close([after.d, after.p, after.h], parts, 1e-12)
    close(after.total, np.linalg.norm(parts, axis=0), 1e-12)  # Eq. 10.37


def test_a_table_of_solvents_can_be_stepped_and_screened():
    solvents = gs.hansen_solvents()
    warm = gs.hansen_increment(solvents.hsp, 15, expansivity=1e-3)
    close(warm.d, solvents.hsp[:, 0] * (1 - 1.25 * 15e-3), 1e-12)  # Table 10.4
    assert len(gs.screen_solvents("CO2", solvents=(solvents.names, warm)).names) == 102


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: gs.mole_fraction(2, "ostwalt", 300, 1e-4), "Did you mean 'ostwald'"),
        (lambda: gs.mole_fraction(2, "bunsen", 300), "molar volume"),
        (lambda: gs.mole_fraction(1e7, "henry", 300), "leave T and V out"),
        (lambda: gs.hansen_polar(DEBYE, 1e-4, permittivity=20), "both"),
        (lambda: gs.hansen_bonding("SH", 1e-4), "OH, NH2, CN, COOH"),
        (lambda: gs.hansen_bonding({"OH": -1}, 1e-4), "0 or more"),
        (lambda: gs.hansen_bonding({}, 1e-4), "at least one"),
        (lambda: gs.hansen_bonding(3, 1e-4), "counts"),
        (lambda: gs.hansen_bonding("OH", 1e-4).dh_dT, "expansivity"),
        (lambda: gs.scale_hansen(ETHANOL, 1e-4, 1e-4, 300, T_ref=380, groups="CN"), "T_ref = 380"),
        (lambda: gs.hansen_increment(TOLUENE, dT=5), "expansivity"),
        (lambda: gs.hansen_increment(TOLUENE, dP=[0, 1e6], expansivity=1e-3), "compressibility"),
        (lambda: gs.hansen_increment((18, -1, 2)), "negative"),
        (lambda: gs.hansen_increment([TOLUENE] * 2, [1, 2, 3], expansivity=1e-3), "broadcast"),
    ],
)
def test_bad_input_is_explained(call, words):
    with pytest.raises(gs.GassolError, match=words):
        call()


@pytest.mark.parametrize(
    ("call", "good", "bad", "words"),
    [
        (lambda v, **k: gs.mole_fraction(v, "ostwald", 300, 1e-4, **k), 2, -2, "positive"),
        (lambda v, **k: gs.mole_fraction(2, "ostwald", 300, v, **k), 89e-6, 89, "cm3/mol"),
        (lambda v, **k: gs.mole_fraction(v, "henry", **k), 165e6, 165, "must exceed"),
        (lambda v, **k: gs.hansen_polar(v, 1e-4, **k), DEBYE, 2.88, "1 D is 3.33564e-30"),
        (
            lambda v, **k: gs.hansen_polar(DEBYE, 1e-4, permittivity=v, refractive_index=1.4, **k),
            2,
            2e-10,
            "vacuum",
        ),
        (lambda v, **k: gs.hansen_bonding("CN", 1e-4, v, **k).h, 369, 370, "no bond energy"),
        (
            lambda v, **k: gs.scale_hansen(ETHANOL, 1e-4, 1e-4, v, groups="CN", **k).h,
            369,
            370,
            "no bond energy",
        ),
        (lambda v, **k: gs.hansen_increment(TOLUENE, v, expansivity=1e-3, **k).total, 20, 900, "small steps"),
        (lambda v, **k: gs.hansen_increment(TOLUENE, v, expansivity=1e-3, **k).p, 20, np.inf, "small steps"),
        (lambda v, **k: gs.hansen_increment(TOLUENE, 0, 1e6, compressibility=v, **k).d, 1e-9, 1e-3, "1/Pa"),
    ],
)
def test_a_state_out_of_range_raises_or_is_nan(call, good, bad, words):
    with pytest.raises(gs.RangeError, match=words):
        call(bad)
    assert_allclose(call([good, bad, np.nan], out_of_range="nan"), [call(good), np.nan, np.nan], rtol=1e-12)
    assert np.isnan(call(np.nan))


def test_commands(run_cli):
    def row(line):
        return json.loads(run_cli(*line.split(), "--json").out)["rows"][-1]

    close(row("mole-fraction 2.425 ostwald --T 25C --V 89.4cm3/mol")["x"], 0.00880, 0.01)  # Table 10.1
    close(row("mole-fraction 10MPa henry --P 1,2bar")["x"], 0.02, 1e-12)
    found = row("hansen-estimate --V 100cm3/mol --dipole 2 --groups OH=2 --T 35C --expansivity 1e-3")
    bonds = gs.hansen_bonding({"OH": 2}, 1e-4, 308.15, expansivity=1e-3)
    close([found["p"], found["h"], found["dh_dT"]], [7.48, bonds.h, bonds.dh_dT], 1e-12)
    found = row("hansen-increment 18,1.4,2 --dT -10C --dP 100bar --expansivity 1e-3 --compressibility 1e-9")
    close(found["d"], 18 * (1 + 1.25 * 0.02), 1e-12)


@pytest.mark.parametrize(
    "line",
    [
        "mole-fraction 2,4 ostwald --T 25C --V 89cm3/mol",
        "mole-fraction 2.4 ostwald --T 25C --V 89",
        "hansen-estimate --V 89cm3/mol",
        "hansen-estimate --V 89cm3/mol --groups OH --permittivity 3",
        "hansen-estimate --V 89cm3/mol --dipole 2 --expansivity 1e-3",
        "hansen-increment 18,1.4 --dT 5 --expansivity 1e-3",
        "hansen-increment 18,1.4,2 --dT 5",
    ],
)
def test_commands_refuse_in_one_line(run_cli, line):
    result = run_cli(*line.split())
    assert (result.code, result.out, result.err.count("\n")) == (2, "", 1)
