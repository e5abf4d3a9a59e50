"""gs.solubility and its inverses in seawater and mixed brines."""

import pickle

import numpy as np
import pandas as pd
import pytest

import gassol_runtime as gs
from gassol_runtime.engine.catalog import formula

FORMATION = gs.brine({"NaCl": 1.8, "KCl": 0.1, "CaCl2": 0.6, "MgCl2": 0.2, "Na2SO4": 0.05})


def seeded_brines(random, count):
    """Any mixture within the limits, with a third of the salts absent."""
    salts = {"NaCl": 1, "KCl": 1, "CaCl2": 2, "MgCl2": 2, "Na2SO4": 2, "MgSO4": 2}
    shares = random.dirichlet([0.5] * 6, count).T * (random.random((6, count)) < 0.67)
    charge = random.uniform(0, 12, count)
    ions = gs.brine(
        {salt: charge * share / z for (salt, z), share in zip(salts.items(), shares, strict=True)},
        out_of_range="nan",
    ).ions
    excess = np.max([ions["Na"] / 6, ions["K"] / 6, ions["SO4"] / 3, np.ones(count)], axis=0) * (1 + 1e-9)
    return gs.brine({ion: np.nan_to_num(m / excess) for ion, m in ions.items()})


@pytest.mark.parametrize(("gas", "count"), [("CO2", 100_000), ({"H2S": 0.2, "CH4": 0.5, "CO2": 0.3}, 10_000)])
def test_seeded_states_converge(gas, count):
    random = np.random.default_rng(5)
    water, T = seeded_brines(random, count), random.uniform(273.15, 473.15, count)
    low = formula("solubility", "boiling_pressure_in_brine")("H2O", T, *water.ions.values())
    share = np.where(random.random(count) < 0.5, random.random(count), 1e-9 ** random.random(count))
    result = gs.solubility(gas, T, low + share * ((1.5e8 if gas == "CO2" else 7e7) - low), brine=water)
    total = sum(result.x.values())
    assert np.all((total > 0) & (total < 0.2) & (result.y_water > 0) & (result.y_water < 1))
    assert np.all((result.density > 800) & (result.density < 1600))


def test_nacl_is_one_of_the_brines():
    """The second has a trace of KCl, so it goes through the functions for six ions."""
    plain = gs.solubility("CO2", 350, 2e7, 2.5)
    for water in ({"NaCl": 2.5}, {"NaCl": 2.5, "KCl": 1e-12}):
        same = gs.solubility("CO2", 350, 2e7, brine=water)
        for name in (
            "x",
            "density",
            "water_activity",
            "enthalpy",
            "dx_dT",
            "dx_dnacl",
            "uncertainty",
            "nacl",
        ):
            assert getattr(same, name) == pytest.approx(getattr(plain, name), rel=1e-9), name
    assert plain.brine.ions["Cl"] == 2.5


def test_a_fresh_row_among_brines_is_fresh_water():
    mixed, fresh = gs.solubility("N2", 300, 1e7, brine=gs.seawater([0, 35])), gs.solubility("N2", 300, 1e7)
    assert (mixed.x["N2"][0], mixed.density[0]) == pytest.approx((fresh.x["N2"], fresh.density), rel=1e-12)


def test_derivatives_match_differences():
    def solved(T=350.0, P=2e7, nacl=0.0):
        ions = FORMATION.ions
        return gs.solubility("CO2", T, P, brine=ions | {"Na": ions["Na"] + nacl, "Cl": ions["Cl"] + nacl})

    result = solved()
    for name, start, step in (("T", 350, 1e-4), ("P", 2e7, 100), ("nacl", 0, 1e-5)):
        up, down = (solved(**{name: start + way * step}) for way in (1, -1))
        assert getattr(result, f"dx_d{name}")["CO2"] == pytest.approx(
            (up.x["CO2"] - down.x["CO2"]) / (2 * step), rel=1e-5
        )
        assert getattr(result, f"dy_water_d{name}") == pytest.approx(
            (up.y_water - down.y_water) / (2 * step), rel=1e-5
        )


def test_the_inverses_and_the_solution_take_a_brine():
    T = np.array([271.5, 300, 400.0])
    for water in (FORMATION, gs.seawater([35, 0, 40])):
        result = gs.solubility({"CO2": 0.4, "CH4": 0.6}, T, 2e6, brine=water)
        np.testing.assert_allclose(gs.saturation_pressure(result.x, T, brine=water), 2e6, rtol=1e-6)
        dew = gs.dew_point({"CO2": 0.4, "CH4": 0.6}, 2e6, result.y_water, brine=water)
        np.testing.assert_allclose(dew, T, rtol=1e-9)
        np.testing.assert_allclose(
            gs.solution(result.x, T, 2e6, brine=water).density, result.density, rtol=1e-12
        )


def test_per_kg_of_solution_counts_the_salt_and_the_gas():
    result = gs.solubility("CO2", 320, 2e7, brine={"CaCl2": 1})
    molality = result.molality["CO2"]
    assert result.per_kg_solution["CO2"] == pytest.approx(
        molality / (1.110984 + 0.0440098 * molality), rel=1e-5
    )


def test_the_atmosphere_against_the_oceanographers_fits():
    """From the freezing point, by UNESCO's formula (Fofonoff and Millard 1983), to 35 C."""
    S = np.linspace(0, 40, 9)[:, None]
    freezing = 273.15 - 0.0575 * S + 1.710523e-3 * S**1.5 - 2.154996e-4 * S**2
    T = freezing + np.linspace(0, 1, 15) * (308.15 - freezing)
    result = gs.solubility("atmosphere", T, 101325, brine=gs.seawater(S))
    for gas in ("O2", "N2", "He", "Ne", "Ar", "Kr", "Xe"):
        expected = formula("cold_water", "air_saturation")(gas, T, S)
        np.testing.assert_allclose(result.per_kg_solution[gas], expected, rtol=0.007, equal_nan=False)
    for each in (result, gs.solubility("CO2", T, 101325, brine=gs.seawater(S))):
        K0 = each.per_kg_solution["CO2"] / each.fugacity["CO2"]
        np.testing.assert_allclose(
            K0, formula("cold_water", "co2_solubility")(T, S), rtol=0.01, equal_nan=False
        )
    assert not any("predicted" in note for note in result.notes)


@pytest.mark.parametrize(
    ("gas", "T", "water", "words"),
    [
        ("O2", 271, gs.seawater(35), "this brine freezes"),
        ("O2", 273, gs.seawater(0), "273.15"),
        ("O2", 269, FORMATION, "270.15"),
        ("CO2", 500, FORMATION, "other than NaCl"),
        ("CO2", 300, {"CaCl2": 5, "KCl": 3}, "13 mol/kg of charge"),
        ("CO", 300, FORMATION, "no salt parameter"),
    ],
)
def test_refusals(gas, T, water, words):
    with pytest.raises(gs.RangeError, match=words):
        gs.solubility(gas, T, 1e7, brine=water)
    result = gs.solubility(gas, T, 1e7, brine=water, out_of_range="nan")
    assert np.isnan(
        [result.y_water, result.density, result.uncertainty[gas], result.per_kg_solution[gas]]
    ).all()


def test_nacl_and_brine_exclude_each_other():
    with pytest.raises(gs.DataError, match="not both"):
        gs.solubility("CO2", 300, 1e6, 1, brine=FORMATION)


def test_notes_say_what_is_predicted_and_what_was_assumed():
    def notes(gas, water, T=320):
        return " ".join(gs.solubility(gas, T, 1e7, brine=water).notes)

    assert notes("CO2", FORMATION) == ""
    assert "For H2, salting out by K, Ca, Mg, SO4 is predicted from published Sechenov" in notes(
        "H2", FORMATION
    )
    assert "For Ar, the effect of pressure is predicted" in notes("Ar", None)
    assert "charge imbalance" in notes("CO2", {"Na": 1, "Cl": 1.1})
    assert "past halite saturation here" in notes("CO2", {"NaCl": 5, "CaCl2": 2})
    assert "halite" not in " ".join(gs.solubility("CO2", np.linspace(274, 573, 30), 2e7, 6).notes)


def test_salt_lowers_the_hydrate_flag():
    water = gs.seawater(35)
    melting = gs.hydrate_temperature("CO2", 1e7, brine=water)
    T = melting + np.array([-0.5, 1.5])
    assert gs.solubility("CO2", T, 1e7, brine=water).hydrate.tolist() == [True, False]
    assert gs.solubility("CO2", T, 1e7).hydrate.all()


def test_the_uncertainty_grows_beyond_the_data():
    def u(gas, T=330, P=1e7, **more):
        return gs.solubility(gas, T, P, out_of_range="extrapolate", **more).uncertainty[gas]

    assert u("O2", 290, 101325, brine=gs.seawater(35)) < 0.007 < u("O2", 290, 101325, brine={"Na2SO4": 0.3})
    assert 0.015 < u("CO2") < 0.04
    assert u("H2", P=1e8) < u("H2", P=1.2e8) < u("H2", P=2e8)
    assert u("CH4", 440) < u("CH4", 570)
    assert u("Ar", P=5e7) > u("N2", P=5e7)
    assert u("H2", brine={"CaCl2": 2}) > u("H2", nacl=4)
    assert u("CO2", nacl=6) < u("CO2", nacl=8)


def test_labels_and_pickles_carry_the_brine():
    wells = pd.DataFrame(
        {"NaCl": [1.0, 2.0], "CaCl2": [0.5, 0.0], "T": [320.0, 350]}, index=["north", "south"]
    )
    result = gs.solubility("CO2", wells["T"], 1e7, brine=gs.brine(wells[["NaCl", "CaCl2"]]))
    frame = result.to_frame()
    alone = gs.solubility("CO2", 320, 1e7, brine={"NaCl": 1, "CaCl2": 0.5})
    assert (frame.Ca["north"], frame.density["north"]) == pytest.approx((0.5, alone.density))
    assert pickle.loads(pickle.dumps(alone)).brine.ions == alone.brine.ions
