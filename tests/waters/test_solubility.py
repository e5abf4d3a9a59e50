"""gs.solubility: its limits, seams, derivatives, inverses and refusals."""

import pickle

import numpy as np
import pytest

import gassol_runtime as gs
from gassol_runtime.engine.catalog import formula, records

SYSTEMS = records("solubility")
each_system = pytest.mark.parametrize("system", SYSTEMS, ids=lambda s: f"{s['gas']}-{s['solvent']}")


def test_oxygen_from_air():
    """Benson and Krause's standard values, as in the dissolved-oxygen tables: fresh water at 25, 10 and 0 C."""
    oxygen = gs.solubility("air", [298.15, 283.15, 273.15], 101325).mg_per_L["O2"]
    np.testing.assert_allclose(oxygen, [8.26, 11.29, 14.62], rtol=0.002)


def test_air_has_the_molar_mass_of_coolprops():
    coolprop = pytest.importorskip("CoolProp.CoolProp")
    result = gs.solubility(" Air", 300, 1e5)
    masses = {record["formula"]: record["molar_mass"] for record in records("species")}
    dry = sum(y * masses[gas] for gas, y in result.y.items()) / (1 - result.y_water)
    assert dry == pytest.approx(coolprop.PropsSI("M", "Air"), rel=1e-4)


def test_no_clamp_at_low_pressure():
    assert gs.solubility("CO2", 295, 8500).x["CO2"] == pytest.approx(
        3.9e-5, rel=0.015
    )  # by iapws 1.5.5's constant


@each_system
def test_becomes_henrys_law_at_the_vapour_pressure(system):
    gas, solvent = system["gas"], system["solvent"]
    T, model = np.array([300, 400, 470.0]), "cold_water" if solvent == "H2O" else None
    result = gs.solubility(gas, T, gs.vapor_pressure(solvent, T) * (1 + 1e-7), solvent=solvent)
    np.testing.assert_allclose(
        result.fugacity[gas] / result.x[gas],
        gs.henry(gas, T, solvent, model=model),
        rtol=1e-7,
        equal_nan=False,
    )
    # At 300 K steam is all but ideal, so the partial pressure is the fugacity.
    assert (result.y[gas] * result.P / result.x[gas])[0] == pytest.approx(
        gs.henry(gas, 300, solvent, model=model), rel=2e-3
    )


def states_in_range(systems, z, count, seed):
    """Half of them evenly over the range, and half crowded towards the vapour pressure."""
    random, solvent = np.random.default_rng(seed), systems[0]["solvent"]
    T = random.uniform(max(s["T_min"] for s in systems), min(s["T_max"] for s in systems), count)
    salted = (min(s["T_brine"] or 0 for s in systems) >= T) & (random.random(count) < 0.5)
    nacl = salted * random.uniform(0, 6, count)
    low = formula("solubility", "boiling_pressure")(solvent, T, nacl)
    high = formula("solubility", "highest_pressure")(solvent, [s["gas"] for s in systems], z, T)
    share = np.where(random.random(count) < 0.5, random.random(count), 1e-9 ** random.random(count))
    return T, low + share * (high - low), nacl


def assert_physical(result):
    total = sum(result.x.values())
    assert np.all((total > 0) & (total < 0.2) & (result.y_water > 0) & (result.y_water < 1))
    assert np.all((result.density > 600) & (result.density < 1300))


@each_system
def test_seeded_states_converge(system):
    state = states_in_range([system], [1], 100_000 if system["gas"] == "CO2" else 5000, seed=1)
    assert_physical(gs.solubility(system["gas"], *state, system["solvent"]))


@pytest.mark.parametrize(
    "gases", [("CO2", "H2S"), ("CO2", "N2"), ("H2S", "CH4", "H2", "CO2"), ("Xe", "C2H6", "He")]
)
def test_seeded_mixtures_converge(gases):
    z = list(np.random.default_rng(2).dirichlet([0.6] * len(gases), 10_000).T)
    systems = [next(s for s in SYSTEMS if s["gas"] == gas) for gas in gases]
    assert_physical(
        gs.solubility(dict(zip(gases, z, strict=True)), *states_in_range(systems, z, 10_000, seed=3))
    )


@pytest.mark.parametrize(
    ("gas", "T", "P"), [("CO2", (303, 306), (7.1e6, 7.7e6)), ("H2S", (370, 385), (8e6, 1e7))]
)
def test_converges_around_the_gas_critical_point(gas, T, P):
    random = np.random.default_rng(4)
    assert_physical(gs.solubility(gas, random.uniform(*T, 20_000), random.uniform(*P, 20_000)))


@pytest.mark.parametrize("T", [275, 290, 300, 303.5])
def test_water_content_jumps_where_co2_liquefies_and_x_does_not(T):
    P = gs.vapor_pressure("CO2", T) * np.linspace(0.7, 1.3, 6001)
    result = gs.solubility("CO2", T, P)
    (jump,) = np.flatnonzero(np.abs(np.diff(np.log(result.y_water))) > 0.02)
    assert result.y_water[jump + 1] > 1.2 * result.y_water[jump]
    assert P[jump] == pytest.approx(gs.vapor_pressure("CO2", T), rel=0.006)  # water lowers it a little
    assert np.all(np.abs(np.diff(np.log(result.x["CO2"]))) < np.diff(np.log(P)))


@pytest.mark.parametrize(
    ("gas", "P"), [("CO2", 5e6), ("CO2", 7.3773e6), ("CO2", 9e6), ("CO2", 4e7), ("H2S", 8e6)]
)
def test_no_seam_along_an_isobar(gas, P):
    T = np.arange(273.15, 490, 0.02)
    assert np.abs(np.diff(np.log(gs.solubility(gas, T, P, 1).x[gas]))).max() < 0.02 * 0.03  # 3 % a kelvin


@pytest.mark.parametrize("gas", ["CO2", "H2S"])
def test_a_liquefied_gas_holds_more_water_as_it_warms(gas):
    """No measurement of cold liquid H2S holds the fit to that."""
    water = gs.solubility(gas, np.arange(275, 375.0), np.array([[1.5e7], [3e7]])).y_water
    assert np.all(np.diff(water) > 0)


def test_no_seam_between_water_and_brine_or_at_waters_vapour_pressure():
    fresh, salted = gs.solubility("CO2", 350, 2e7, [0, 1e-10]).x["CO2"]
    assert salted == pytest.approx(fresh, rel=1e-9)
    below, above = gs.solubility(
        "CO2", 500, gs.vapor_pressure("H2O", 500) * np.array([1 - 1e-10, 1 + 1e-10]), 4
    ).x["CO2"]
    assert below == pytest.approx(above, rel=1e-7)


@pytest.mark.parametrize(
    ("gas", "name"), [("H2", "Hydrogen"), ("He", "Helium"), ("CH4", "Methane"), ("CO2", "CO2")]
)
def test_the_gas_has_the_fugacity_of_its_reference_equation(gas, name):
    coolprop = pytest.importorskip("CoolProp.CoolProp")
    state = coolprop.AbstractState("HEOS", name)
    for T, P in [
        (283, 3.3e6),
        (287, 8.5e6),
        (301, 3.7e7),
        (296, 9.6e7),
    ]:  # cold, so that the gas is nearly dry
        state.update(coolprop.PT_INPUTS, P, T)
        result = gs.solubility(gas, T, P)
        assert result.fugacity[gas] / result.y[gas] == pytest.approx(state.fugacity(0), rel=0.006)


def test_brine_density_against_spiveys_correlation():
    brine = pytest.importorskip("pyrestoolbox.brine")
    # Two independent correlations, which part most near the top of their ranges.
    for celsius, bar, ppm in [
        (10, 20, 35e3),
        (25, 100, 2.5e5),
        (90, 300, 1e5),
        (180, 900, 2e5),
        (270, 300, 1.5e5),
    ]:
        expected = 1000 * brine.CO2_Brine_Mixture(pres=bar, temp=celsius, ppm=ppm, metric=True).bDen[1]
        liquid = gs.solution({"N2": 0}, celsius + 273.15, bar * 1e5, gs.nacl_molality(ppm, "ppm"))
        assert liquid.density == pytest.approx(expected, rel=1.5e-3 if celsius < 200 else 3e-3)


@pytest.mark.parametrize(("T", "m"), [(300, 1), (373.15, 3), (473.15, 6), (573.15, 4)])
def test_brine_boils_where_haas_has_it(T, m):
    """Haas, USGS Bulletin 1421-A (1976), Eqs. 3 to 5: the temperature of water with the same vapour pressure."""
    a = np.polyval([1.23156e-5, -5.19386e-5, 5.93582e-6, 1], m)
    b = np.polyval([1.0539e-10, -1.70717e-9, -1.92476e-8, 1.41254e-7, 1.1542e-6, 0], m)
    expected = gs.vapor_pressure("H2O", T ** (1 / (a + b * T)))
    margin = 0.01 if T < 530 else 0.015  # Møller's parameters were fitted up to 523 K
    result = gs.solubility("N2", T, expected * np.array([1 - margin, 1 + margin]), m, out_of_range="nan")
    assert np.isnan(result.y_water).tolist() == [True, False]


def test_derivatives_match_differences():
    gas, state = {"CO2": 0.7, "CH4": 0.3}, {"T": np.array([290, 400.0]), "P": 2e7, "nacl": np.array([0.0, 3])}
    result = gs.solubility(gas, **state)
    for name, step in (("T", 1e-5), ("P", 10), ("nacl", 1e-7)):
        moved = gs.solubility(gas, **state | {name: state[name] + step})
        np.testing.assert_allclose(
            getattr(result, f"dx_d{name}")["CH4"],
            (moved.x["CH4"] - result.x["CH4"]) / step,
            rtol=1e-3,
            equal_nan=False,
        )
        np.testing.assert_allclose(
            getattr(result, f"dy_water_d{name}"),
            (moved.y_water - result.y_water) / step,
            rtol=1e-3,
            equal_nan=False,
        )


def test_heat_of_solution_and_volume_of_a_trace():
    trace = gs.solution({"CO2": 0}, 298.15, 1e4)
    volume = gs.partial_molar_volume("CO2", 298.15)
    assert trace.partial_volume["CO2"] == pytest.approx(volume, rel=0.01)
    assert trace.enthalpy["CO2"] == pytest.approx(
        gs.dissolution("CO2", 298.15, model="cold_water").isobaric(volume).enthalpy, rel=1e-4
    )
    assert (trace.activity_coefficient["CO2"], trace.water_activity) == pytest.approx((1, 1))


def test_the_amounts_are_one_amount_in_four_units():
    result = gs.solubility({"CO2": 0.5, "CH4": 0.5}, 330, 2e7, 2)
    x, molality = result.x, result.molality
    assert molality["CO2"] == pytest.approx(55.5084 * x["CO2"] / (1 - sum(x.values())), rel=1e-5)
    assert result.standard_volume["CO2"] == pytest.approx(0.022414 * molality["CO2"], rel=1e-5)
    grams = 1000 + 2 * 58.4428 + 44.0098 * molality["CO2"] + 16.0428 * molality["CH4"]
    assert result.mg_per_L["CO2"] == pytest.approx(
        44009.8 * molality["CO2"] * result.density / grams, rel=1e-6
    )
    assert gs.solution(molality, 330, 2e7, 2, unit="mol/kg").density == pytest.approx(
        result.density, rel=1e-12
    )


def test_saturation_pressure_undoes_the_solubility():
    T, P = np.array([280, 300, 330, 450, 560, np.nan]), np.array([[1.5e7], [3e7]])
    for gas in ("CO2", "H2", {"CO2": 0.6, "CH4": 0.3, "H2S": 0.1}):
        found = gs.saturation_pressure(gs.solubility(gas, T, P, 1).x, T, 1)
        np.testing.assert_allclose(found, P + 0 * T, rtol=1e-6)
    assert gs.saturation_pressure({"N2": 0}, 350) == pytest.approx(gs.vapor_pressure("H2O", 350))
    with pytest.raises(gs.RangeError, match="does not dissolve at any pressure"):
        gs.saturation_pressure({"N2": 0.05}, 300)


def test_dew_point_undoes_the_water_content():
    T = np.array([275, 320, 400, 450, np.nan])
    for gas, P in (("air", 2e6), ("CO2", 2e6), ("CO2", 3e7), ("H2", 1e8)):
        np.testing.assert_allclose(gs.dew_point(gas, P, gs.solubility(gas, T, P).y_water), T, rtol=1e-9)
    with pytest.raises(gs.RangeError, match="lies below 273.15 K"):
        gs.dew_point("CO2", 1e7, 5e-5)
    assert np.isnan(gs.dew_point("CO2", 1e7, [5e-5, 2, 3e-3], out_of_range="nan")).tolist() == [
        True,
        True,
        False,
    ]


def test_dew_point_is_the_first_on_cooling():
    """At 6 MPa liquid CO2 at 285 K holds as much water as the warmer gas does."""
    y_water = gs.solubility("CO2", 285, 6e6).y_water
    T = gs.dew_point("CO2", 6e6, y_water)
    assert T > 300
    assert gs.solubility("CO2", T, 6e6).y_water == pytest.approx(y_water, rel=1e-8)


def test_hydrate_warning_covers_a_tabulated_line():
    """Points of the line in a public hydrate simulator, which credits Anderson 2003 and Zhou et al. 2008."""
    T = np.array([273.25, 275.6, 278.09, 280.64, 281.86, 282.81, 283.67, 284.44])
    P = np.array([1.153, 1.479, 2.016, 2.972, 4.550, 10.00, 21.21, 34.84]) * 1e6
    assert gs.solubility("CO2", T, P).hydrate.all()
    assert not gs.solubility("CO2", T + 5, P).hydrate.any()
    assert gs.solubility("N2", 274, 1e7).hydrate is False
    assert "hydrate" in gs.solubility("CO2", 278, 1e7).notes[0]


def test_shapes_missing_values_and_integers():
    assert gs.solubility("CO2", np.full((3, 1), 300), np.full((1, 4), 1e7)).density.shape == (3, 4)
    assert gs.solubility("CO2", [300], 1e7).x["CO2"].shape == (1,)
    assert gs.solubility("CO2", [], 1e7).dx_dT["CO2"].shape == (0,)
    assert gs.dew_point("CO2", [], 0.01).shape == gs.saturation_pressure({"CO2": []}, 300).shape == (0,)
    scalar = gs.solubility("CO2", 300.0, 1e7)
    assert {
        type(v) for v in (scalar.x["CO2"], scalar.y_water, scalar.density, scalar.uncertainty["CO2"])
    } == {float}
    integers = gs.solubility("CO2", np.array([300], dtype="int32"), np.array([10**7], dtype="int32"), 0)
    assert integers.x["CO2"][0] == pytest.approx(scalar.x["CO2"], rel=1e-13)
    gaps = gs.solubility("CO2", [300, np.nan, 300, 300], [1e7, 1e7, np.nan, 1e7], [0, 0, 0, np.nan])
    assert np.isnan(gaps.density).tolist() == [False, True, True, True]


def test_a_result_keeps_its_state_and_can_be_pickled():
    T = np.array([300.0])
    result = gs.solubility("carbon dioxide", T, 1e7)
    T[0] = result.x["co2"][0] = 0
    assert pickle.loads(pickle.dumps(result)).density == pytest.approx(gs.solubility("CO2", 300, 1e7).density)


def test_an_absent_gas_changes_nothing():
    pure = gs.solubility("CO2", 550, 2e7, 1)
    padded = gs.solubility({"SF6": 0, "CO2": 1}, 550, 2e7, 1)
    assert (padded.x["CO2"], padded.x["SF6"], padded.density) == pytest.approx(
        (pure.x["CO2"], 0, pure.density)
    )
    assert gs.solubility({"air": 0.9, "CO2": 0.1}, 300, 1e5).y["CO2"] == pytest.approx(
        0.10036 * 0.9645, rel=1e-3
    )


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        (("CO2", 400, 1e5), gs.RangeError, "water boils: its vapour pressure is 245765 Pa"),
        (("CO2", 25, 1e5), gs.RangeError, "298.15 K"),
        (("CO2", 300, 100), gs.RangeError, "Pressures are in Pa"),
        (("CO2", 700, 3e7), gs.RangeError, "critical point"),
        (("CO2", 300, 2e8), gs.RangeError, "150000000 Pa"),
        (("CO2", 573, 9e7), gs.RangeError, "mixing freely"),
        (("CO2", 300, -1), gs.RangeError, "positive"),
        (("CO2", 300, 1e6, 35000), gs.RangeError, "nacl_molality"),
        (("CO2", 300, 1e6, -1), gs.RangeError, "not negative"),
        (("CO", 300, 1e6, 1), gs.RangeError, "no salt parameter"),
        (("He", 300, 1e6, 1, "D2O"), gs.RangeError, "no salt parameter"),
        (("O2", 500, 1e7, 1), gs.RangeError, "O2 in brine"),
        (("CO2", 300, 1e6, 0, "D2O"), gs.UnknownSpeciesError, "It exists for: He"),
        (({"CO2": 0.9, "H2O": 0.1}, 300, 1e6), gs.UnknownSpeciesError, "Give the gas dry"),
        (({"CO2": 90, "N2": 10}, 300, 1e6), gs.DataError, "add up to 100"),
        (({"air": 1.1, "N2": -0.1}, 300, 1e6), gs.DataError, "not negative"),
        ((None, 300, 1e6), gs.DataError, "composition"),
        (("CO2", [300, 310], [1e6] * 3), gs.DataError, "broadcast"),
    ],
)
def test_refusals(arguments, error, words):
    with pytest.raises(error, match=words):
        gs.solubility(*arguments)
    if error is gs.RangeError:
        result = gs.solubility(*arguments, out_of_range="nan")
        assert np.isnan([result.y_water, result.density, *result.x.values(), *result.dx_dT.values()]).all()


def test_extrapolation_never_invents_a_salt_effect_or_a_boiling_liquid():
    assert gs.solubility("CO2", 270, 1.2e8, out_of_range="extrapolate").x["CO2"] > 0.03
    assert np.isnan(gs.solubility("CO", 300, 1e6, 1, out_of_range="extrapolate").x["CO"])
    assert np.isnan(gs.solubility("CO2", 400, 1e5, out_of_range="extrapolate").x["CO2"])
    assert np.isnan(gs.solution({"CO2": 0}, 400, 1e5, out_of_range="extrapolate").density)
    with pytest.raises(gs.UnknownSpeciesError, match="no salt parameter"):
        _ = gs.solubility("CO", 300, 1e6).dx_dnacl


def test_under_xarray_on_dask_arrays():
    xr = pytest.importorskip("xarray")
    pytest.importorskip("dask")
    T = xr.DataArray(np.linspace(280, 420, 8), dims="x").chunk(3)
    P = xr.DataArray(np.linspace(1e6, 5e7, 5), dims="z").chunk(2)

    def fields(T, P):
        result = gs.solubility("CO2", T, P, 1.0)
        return result.x["CO2"], result.density

    lazy = xr.apply_ufunc(
        fields, T, P, dask="parallelized", output_core_dims=[[], []], output_dtypes=[float, float]
    )
    assert lazy[0].chunks
    np.testing.assert_allclose(
        [part.compute() for part in lazy], fields(T.values[:, None], P.values), rtol=1e-12, equal_nan=False
    )
