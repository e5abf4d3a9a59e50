"""The solubility model against published measurements."""

import numpy as np
import pandas as pd
import pytest

import gassol_runtime as gs


@pytest.mark.parametrize(
    ("gas", "sources", "quantity", "target"),
    [
        ("CO2", ["Wiebe 1939", "Wiebe & Gaddy 1940"], "x", 1),
        ("CO2", ["Muller 1988"], "x", 4),
        ("CO2", ["Yan 2011"], "x", 4.5),
        ("CO2", ["Wiebe & Gaddy 1941"], "y_water", 6.5),
        ("H2", ["Wiebe 1934"], "x", 3),
        ("N2", ["Wiebe 1933"], "x", 2),
        ("CH4", ["Culberson 1951"], "x", 3),
        ("N2", ["O'Sullivan 1970"], "x", 4),
        ("CH4", ["O'Sullivan 1970"], "x", 4),
    ],
)
def test_mean_absolute_deviation_in_percent(measured, gas, sources, quantity, target):
    rows = pd.read_csv(measured / "gas_water.csv", encoding="utf-8")
    rows = rows[(rows.gas == gas) & rows.source.isin(sources) & (rows.P_bar <= 1000)]
    result = gs.solubility(gas, rows.T_K, rows.P_bar * 1e5, rows.nacl_molal)
    calculated = result.x[gas] if quantity == "x" else result.y_water
    assert 100 * np.mean(np.abs(calculated / rows[quantity].to_numpy() - 1)) <= target


@pytest.fixture
def rows(measured):
    pytest.importorskip("sympy")
    from calibration.fit_solubility import measurements

    return measurements.equilibria()


def solved(gas, rows):
    """Through the public calls, as a user with these tables would."""
    (partner,), z = set(rows.partner), rows.z.to_numpy()
    water = gs.brine({name[2:]: rows[name].to_numpy() for name in rows if name.startswith("m_")})
    composition = {gas: z, partner: 1 - z} if partner else gas
    return gs.solubility(
        composition, rows["T"].to_numpy(), rows.P.to_numpy(), brine=water, out_of_range="nan"
    )


def test_the_range_reaches_as_far_as_the_measurements(rows):
    for (gas, _), own in rows.query("used").groupby(["gas", "partner"]):
        lost = own[np.isnan(solved(gas, own).y_water)]
        assert lost.empty, lost


def test_the_uncertainty_is_a_standard_one(rows):
    """These rows were fitted, so a few more lie within it than of those left out."""
    within = []
    for (gas, _), own in rows.query("used and quantity == 'x'").groupby(["gas", "partner"]):
        result = solved(gas, own)
        within += list(np.abs(result.x[gas] / own.value - 1) <= result.uncertainty[gas])
    assert 0.6 < np.mean(within) < 0.8


@pytest.mark.parametrize(
    ("liquid", "phreeqc"),
    [
        ("water", 3.6),
        ("NaCl", 7.4),
        ("KCl", 5.3),
        ("CaCl2", 5.9),
        ("MgCl2", 5.5),
        ("Na2SO4", 10.0),
        ("mixed", 6.1),
    ],
)
def test_co2_is_nearer_than_phreeqc_in_every_liquid(rows, liquid, phreeqc):
    """PHREEQC's figures are those of the notes to the measurements."""
    own = rows.query("used and file == 'gas_brine' and gas == 'CO2' and charge < 6.001 and liquid == @liquid")
    assert 100 * np.mean(np.abs(solved("CO2", own).x["CO2"] / own.value - 1)) < phreeqc


def test_density_at_given_composition_against_mcbride_wright(measured):
    rows = pd.read_csv(measured / "co2_water_density.csv")
    liquid = gs.solution(
        {"CO2": rows.x_CO2}, rows.T_K, rows.p_MPa * 1e6, out_of_range="extrapolate"
    )  # to 100.8 MPa
    assert np.sqrt(np.mean((liquid.density / rows.rho_kg_m3.to_numpy() - 1) ** 2)) < 0.0015


def test_saturated_density_against_hebachs_table_1():
    rows = pytest.importorskip("gassol_derive").publication("hebach_2004").tables["table1"]
    T, P, density = np.array([list(row.values())[:3] for row in rows], dtype=float).T
    assert len(T) == 203
    assert np.sqrt(np.mean((gs.solubility("CO2", T, P * 1e6).density / density - 1) ** 2)) < 0.0015


def test_the_calibration_gives_the_committed_parameters(measured):
    pytest.importorskip("CoolProp")
    pytest.importorskip("sympy")
    from calibration.fit_solubility import laboratory, tunable

    shipped, moved = tunable.TunableModel(), tunable.TunableModel()
    moved.set("N2", {"salting_Na": 0.2, "salting_s1": 0.0, "size": 0.0, "water_k0": 0.4})
    for name, value in laboratory.fit_gas(moved, "N2").items():
        assert value == pytest.approx(shipped.get("N2", name), rel=0.01, abs=1e-3), name
