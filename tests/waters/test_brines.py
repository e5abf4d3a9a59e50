"""Water analyses and seawater, as users give them."""

import pickle

import numpy as np
import pandas as pd
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

import gassol_runtime as gs
from gassol_runtime.engine.calls import public
from gassol_runtime.engine.catalog import records
from gassol_runtime.engine.results import Outputs
from gassol_runtime.properties.contents import in_liquid
from gassol_runtime.properties.waters.brines import salt_state
from gassol_runtime.properties.waters.solutes import find_solute

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")

CHARGE = {"Na": 1, "K": 1, "Ca": 2, "Mg": 2, "Cl": -1, "SO4": -2}
FORMATION = {"Na": 52000, "K": 1200, "Ca": 14000, "Mg": 1900, "Sr": 800, "Cl": 111500, "SO4": 300, "Br": 900}
WELLS = pd.DataFrame({"Na": [1.0, 2, 3], "Ca": [0.1, 0.2, 0.3], "Cl": [1.2, 2.4, 3.6]}, index=list("abc"))


def molalities(water):
    return np.array(list(water.ions.values()))


def noted(water, words):
    return any(words in note for note in water.notes)


@pytest.mark.parametrize(
    ("name", "spellings"),
    {
        "Na": ["Na+", "NA", " na ", "Na⁺", "sodium", "Sodium (Na)", "[Na+]", "Na+(aq)", "Na+1"],
        "Ca": ["Ca2+", "Ca++", "Ca+2", "Ca²⁺", "Ca^2+", "Ca(2+)", "Calcium", "Ca as CaCO3"],
        "SO4": ["SO4--", "SO4-2", "SO42-", "SO4 2-", "SO₄²⁻", "SO4=", "sulphate", "S(6)", "SO4-S"],
        "HCO3": ["HCO3-", "HCO₃⁻", "bicarbonate", "Bicarbonate (as CaCO3)"],
        "Fe": ["Fe2+", "Fe(II)", "iron"],
        "Fe(III)": ["Fe3+", "Fe+++"],
        "CaCl2": ["CaCl₂", "cacl2", "calcium chloride"],
        "Na2SO4": ["sodium sulphate", "Na₂SO₄"],
        "Ca(HCO3)2": ["calcium bicarbonate"],
        "CaCl2·2H2O": ["CaCl2.2H2O", "CaCl2*2H2O", "CaCl2 x 2 H2O", "calcium chloride dihydrate"],
        "TDS": ["tds", "Total dissolved solids"],
        None: [
            "Na2+",
            "Cl+",
            "CaCl",
            "NaSO4",
            "CaSO4·0.5H2O",
            "Na.2H2O",
            "Na as N",
            "B as Si",
            "T",
            "P",
            "S",
            "",
        ],
    }.items(),
)
def test_names(name, spellings):
    assert [found and found.name for found in map(find_solute, spellings)] == [name] * len(spellings)


def test_molar_masses_are_those_of_chemicals():
    elements = pytest.importorskip("chemicals.elements")
    for solute in records("solute"):
        atoms = elements.nested_formula_parser(solute["name"].removesuffix("(III)"))
        # Zinc's weight was revised by 4e-4 in 2007.
        allowed = 5e-4 if solute["name"] == "Zn" else 1e-6
        assert 1000 * solute["molar_mass"] == pytest.approx(elements.molecular_weight(atoms), rel=allowed)


def test_a_neutral_analysis_is_kept_exactly_and_has_no_note():
    water = gs.brine({"NaCl": 1, "CaCl2": 0.5, "Mg": 0.25, "SO4": 0.25})
    assert water.ions == {"Na": 1, "K": 0, "Ca": 0.5, "Mg": 0.25, "Cl": 2, "SO4": 0.25}
    assert (water.notes, water.charge_imbalance, water.ionic_strength) == ([], 0, 3.5)
    assert gs.brine({"Na": 0.1, "K": 0.2, "Cl": 0.3}).notes == []


@pytest.mark.parametrize(
    "unit", ["mol/kg", "mmol/kg", "ppm", "g/kg", "%", "mg/L", "g/L", "mol/L", "g/kg water"]
)
def test_nacl_is_what_nacl_molality_gives(unit):
    value = {"mol/kg": 2, "mol/L": 2, "%": 10, "ppm": 1e5, "mg/L": 1e5}.get(unit, 100)
    assert gs.brine({"NaCl": value}, unit).ions["Na"] == pytest.approx(
        gs.nacl_molality(value, unit), rel=1e-6
    )


def test_one_brine_on_every_basis_and_on_a_mix_of_them():
    given = {"Na": 2.0, "Ca": 0.5, "Sr": 0.01, "Cl": 3.0, "Br": 0.02}
    water = gs.brine(given)
    grams = {name: 1000 * value * find_solute(name).molar_mass for name, value in given.items()}
    share, litres = 1 - water.mass_fraction, 1000 / (1 - water.mass_fraction) / water.density
    ways = [
        {name: (g, "g/kg water") for name, g in grams.items()},
        {name: (1000 * g * share, "ppm") for name, g in grams.items()},
        {name: (1000 * g / litres, "mg/L") for name, g in grams.items()},
        {name: (1000 * m * find_solute(name).equivalents / litres, "meq/L") for name, m in given.items()},
    ]
    mixed = {name: ways[place % 4][name] for place, name in enumerate(given)}
    in_names = {f"{name} ({unit})": value for name, (value, unit) in mixed.items()}
    for analysis in (*ways, mixed, in_names):
        assert_allclose(molalities(gs.brine(analysis)), molalities(water), rtol=1e-9)
    units = {name.lower(): unit for name, (_, unit) in mixed.items()}
    assert gs.brine({name: value for name, (value, _) in mixed.items()}, units).tds == pytest.approx(
        water.tds
    )


@pytest.mark.parametrize("density", [1125.0, None])
def test_mg_per_litre_as_phreeqc_reads_it(density):
    phreeqpython = pytest.importorskip("phreeqpython")
    water = gs.brine(FORMATION, "mg/L", density=density)
    names = [{"SO4": "S(6)"}.get(name, name) for name in FORMATION]
    listed = "".join(f"{name} {value}\n" for name, value in zip(names, FORMATION.values(), strict=True))
    punched = ", ".join(f'TOT("{name}")' for name in names)
    engine, rho = phreeqpython.PhreeqPython(database="pitzer.dat").ip, (density or 1100) / 1000
    for _ in range(1 if density else 8):
        engine.run_string(
            f"SOLUTION 1\ntemp 20\nunits mg/L\ndensity {rho}\n{listed}SELECTED_OUTPUT\n-reset false\n"
            f"USER_PUNCH\n-headings {' '.join(FORMATION)} rho\n10 PUNCH {punched}, RHO\nEND"
        )
        *totals, rho = engine.get_selected_output_array()[-1]
    m = dict(zip(FORMATION, totals, strict=True))
    lumped = gs.brine({**m, "Ca": m["Ca"] + m["Sr"], "Cl": m["Cl"] + m["Br"], "Sr": 0, "Br": 0})
    # Its atomic weights differ by up to 5e-5, and the two densities may differ by 0.5 %.
    assert_allclose(molalities(water), molalities(lumped), rtol=1e-4 if density else 5e-3)


def test_what_is_reported_as_something_else():
    def chloride(name, value, unit="mg/kg water"):
        return gs.brine({"Na": (1, "mmol/kg"), name: (value, unit)}).ions["Cl"]

    # Standard Methods' equivalent weights: 50.04 for CaCO3, 61.02 for HCO3, 14.01 for N.
    found = [
        chloride("alkalinity", 50.04),
        chloride("Alkalinity as HCO3", 61.02),
        chloride("HCO3", 50.04, "mg/kg water as CaCO3"),
        chloride("alkalinity", 1, "meq/kg"),
        chloride("alkalinity as CaCO3", 0.5, "mmol/kg"),
        chloride("HCO3", 1, "epm"),
        chloride("NO3-N", 14.01),
    ]
    assert found == pytest.approx([1e-3] * 7, rel=2e-4)
    twice = gs.brine({"Na": 1, "HCO3": 1, "alkalinity": 1, "pH": 8.3}, "meq/L")
    assert twice.charge_imbalance == 0
    assert noted(twice, "Alkalinity is not used")
    assert noted(twice, "pH is not used")


def test_a_hydrates_water_joins_the_brines():
    # 147.01 g hold 110.98 g of CaCl2.
    assert gs.brine({"CaCl2·2H2O": 147.01}, "g/kg").ions == pytest.approx(
        gs.brine({"CaCl2": 110.98}, "g/kg").ions, rel=1e-4
    )


def test_tds_alone_is_nacl_and_beside_ions_only_a_check():
    alone = gs.brine({"TDS": 85000}, unit="mg/L")
    assert alone.ions == gs.brine({"NaCl": 85000}, "mg/L").ions
    assert alone.tds == pytest.approx(85)
    assert noted(alone, "taken as NaCl")
    water = gs.brine(FORMATION, "mg/L")
    for tds, disagrees in (
        (180000, False),
        (np.nan, False),
        ((16.2, "%"), False),
        (120000, True),
        ((25, "%"), True),
    ):
        checked = gs.brine(FORMATION | {"TDS": tds}, "mg/L")
        assert (checked.ions, noted(checked, "TDS")) == (water.ions, disagrees)


def test_the_imbalance_is_stated_and_closed_at_the_mean():
    water = gs.brine({"Na": 0.85, "Ca": 0.1, "Cl": 0.85, "SO4": 0.05})
    assert water.charge_imbalance == pytest.approx(0.05)
    assert noted(water, "+5 %")
    assert water.ions["Na"] + 2 * water.ions["Ca"] == pytest.approx(1)
    assert water.ions["Cl"] + 2 * water.ions["SO4"] == pytest.approx(1)
    assert water.ions["Na"] / water.ions["Ca"] == pytest.approx(8.5)
    assert gs.brine({"Na": 1.1, "Cl": 0.9}).ions["Cl"] == pytest.approx(1)


def test_minor_ions_keep_charge_and_mass():
    water = gs.brine({"NaCl": 2, "KBr": 0.05, "SrCl2": 0.02, "Na2CO3": 0.01})
    assert water.ions == pytest.approx({"Na": 2.02, "K": 0.05, "Ca": 0.02, "Mg": 0, "Cl": 2.09, "SO4": 0.01})
    assert water.notes == [
        "Minor ions are lumped with a major one, charge for charge: Br as Cl; Sr as Ca; CO3 as SO4."
    ]
    assert gs.brine({"NaCl": 100, "NaI": 10}, "g/kg").ions["Na"] == pytest.approx(
        (100 / 58.443 + 10 / 149.894) / 0.89, rel=1e-5
    )
    fresh = gs.brine({"Ca": 80, "Mg": 12, "Na": 9, "HCO3": 300, "SO4": 15, "Cl": 8, "SiO2": 20}, "mg/L")
    assert 0.005 < fresh.ionic_strength < 0.01


@pytest.mark.parametrize(
    ("analysis", "options", "error", "words"),
    [
        ({"Na": 1.11, "Cl": 0.89}, {}, gs.RangeError, r"imbalance.* \+11 %"),
        ({"Cl": 1}, {}, gs.RangeError, "one sign"),
        ({"NaCl": 1, "NaHCO3": 0.2}, {}, gs.RangeError, "NaHCO3 in mol/kg.* minor only up to 5 %"),
        ({"Na": -1, "Cl": 1}, {}, gs.RangeError, "Na = -1 mol/kg"),
        ({"NaCl": np.inf}, {}, gs.RangeError, "finite"),
        ({"Na": 23000, "Cl": 35000}, {}, gs.RangeError, "Check the unit"),
        ({"NaCl": 100}, {"unit": "%"}, gs.RangeError, "Check the unit"),
        ({"NaCl": 85000}, {"unit": "g/L"}, gs.RangeError, "Check the unit"),
        ({"NaCl": 85}, {"unit": "g/L", "density": 1.06}, gs.RangeError, "g/cm3"),
        ({"sodum": 1}, {}, gs.UnknownSpeciesError, "Did you mean 'Na'"),
        ({"CaCl": 1}, {}, gs.UnknownSpeciesError, "Did you mean 'CaCl2'"),
        ({"CO2": 1}, {}, gs.UnknownSpeciesError, "dissolved gas"),
        ({1: 1}, {}, gs.UnknownSpeciesError, "no ion or salt"),
        ({"Na": 1, "sodium": 1}, {}, gs.DataError, "twice"),
        ({"NaCl": "<0.1"}, {}, gs.DataError, "below detection"),
        ({"NaCl": None}, {}, gs.DataError, "real number"),
        ({"Na": [1, 2], "Cl": [1, 2, 3]}, {}, gs.DataError, "broadcast"),
        ({"TDS": 85000}, {}, gs.DataError, "TDS is a mass"),
        ({"TDS": 85000, "SiO2": 20}, {"unit": "mg/L"}, gs.DataError, "only a check"),
        ({"NaCl": 1, "B": 1}, {"unit": "meq/L"}, gs.DataError, "no charge"),
        ({"NaCl": 35}, {"unit": "psu"}, gs.DataError, "gs.seawater"),
        ({"NaCl": 1}, {"unit": "mol%"}, gs.DataError, "not a unit"),
        ({"NaCl": 1}, {"unit": {"KCl": "g/L"}}, gs.DataError, "no entry for 'NaCl'"),
        ({"pH": 7}, {}, gs.DataError, "no analysis"),
        ({}, {}, gs.DataError, "dict of ions"),
        ("NaCl", {}, gs.DataError, "dict of ions"),
    ],
)
def test_refusals(analysis, options, error, words):
    with pytest.raises(error, match=words):
        gs.brine(analysis, **options)
    if error is gs.RangeError:
        water = gs.brine(analysis, **options, out_of_range="nan")
        assert np.isnan([*water.ions.values(), water.tds, water.density]).all()
        assert [note[:9] for note in water.notes if "lumped" not in note] == ["No value:"]


def test_a_bad_or_missing_row_spoils_only_itself():
    analysis = {"Na": [20, np.nan, 20, -1, 900, 0], "K": 0, "Cl": [31, 31, 10, 1, 1400, 0]}
    water = gs.brine(analysis, "g/L", out_of_range="nan")
    assert_array_equal(np.isnan(molalities(water)), [[False, True, True, True, True, False]] * 6)
    assert water[0].ions == pytest.approx(gs.brine({"Na": 20, "Cl": 31}, "g/L").ions)
    assert water[0].notes == gs.brine({"Na": 20, "Cl": 31}, "g/L").notes
    assert (repr(water[5]), water[5].notes) == ("<Brine: fresh water>", [])
    forced = gs.brine(analysis, "g/L", out_of_range="extrapolate")
    assert forced.ions["Na"][2] == pytest.approx(forced.ions["Cl"][2])
    assert noted(forced, "Extrapolated")


def test_seeded_analyses_by_volume_are_neutral_and_give_their_tds_back():
    rng = np.random.default_rng(1)
    shares = rng.dirichlet(np.full(6, 0.4), 5000).T * rng.uniform(0, 600, 5000)
    water = gs.brine(
        dict(zip(["NaCl", "KCl", "CaCl2", "MgCl2", "Na2SO4", "MgSO4"], shares, strict=True)), "g/L"
    )
    assert_allclose(water.tds, shares.sum(axis=0))
    assert_allclose(sum(z * water.ions[ion] for ion, z in CHARGE.items()), 0, atol=1e-12)


def test_halite_saturation_is_noted():
    """NaCl saturates water at 6.14 mol/kg at 25 C, and far sooner beside CaCl2."""
    brines = {"NaCl": 6.0}, {"NaCl": 6.3}, {"NaCl": 3, "CaCl2": 3}, {"CaCl2": 7}
    assert [noted(gs.brine(each), "halite") for each in brines] == [False, True, True, False]


def test_seawater_is_the_reference_composition():
    water = gs.seawater(35)
    # Millero et al. (2008), with Sr in Ca, CO3 in SO4, and HCO3, Br, B(OH)4, F and OH in Cl.
    published = [
        0.4860597,
        0.0105797,
        0.0106568 + 0.000094,
        0.0547421,
        0.5657647 + 0.0028366,
        0.0292643 + 0.0002477,
    ]
    assert_allclose(molalities(water), published, rtol=2e-7)
    assert (water.notes, water.mass_fraction) == ([], pytest.approx(0.03516504))
    assert not molalities(gs.seawater(0)).any()
    assert (gs.seawater(42).notes, noted(gs.seawater([35, 70]), "at 1 of 2 points")) == ([], True)
    assert np.isnan(molalities(gs.seawater(np.nan))).all()
    for wrong in (-1, 35000):
        with pytest.raises(gs.RangeError):
            gs.seawater(wrong)


def test_seawater_by_its_analysis_is_seawater():
    """The Reference Composition's molalities weigh what Reference Salinity says, which holds both tables."""
    analysis = {"Na": 486.0597, "Mg": 54.7421, "Ca": 10.6568, "K": 10.5797, "Sr": 0.094, "Cl": 565.7647}
    analysis |= {"SO4": 29.2643, "HCO3": 1.7803, "Br": 0.8728, "CO3": 0.2477, "B(OH)4": 0.1045, "F": 0.0708}
    water = gs.brine(analysis | {"OH": 0.0082, "B(OH)3": 0.3258}, "mmol/kg")
    assert_allclose(molalities(water), molalities(gs.seawater(35)), rtol=1e-12)
    # Its 1e-5 mol/kg of CO2 is 1.2e-5 of the salt.
    assert water.mass_fraction == pytest.approx(0.03516504 * (1 - 1.2e-5), rel=2e-6)


@public()
def salted(T, nacl=0.0, *, brine=None):
    """Stands for any call that takes a brine."""
    return Outputs({"T": T, **salt_state(nacl, brine)})


def test_the_salt_of_a_call():
    assert salt_state(2.0, None) == {"nacl": 2.0}
    assert salt_state(0.0, {"Na": 2, "Cl": 2}) == salt_state(None, gs.brine({"NaCl": 2})) == {"nacl": 2.0}
    assert salt_state(0.0, gs.seawater(0)) == {"nacl": 0.0}
    assert salt_state(0, {"KCl": 1}) == {f"m_{ion}": float(ion in ("K", "Cl")) for ion in CHARGE}
    for _ in range(2):  # the second time, the dict is remembered
        assert salted(300, brine={"Na": 1, "Cl": 1.1}).notes == gs.brine({"Na": 1, "Cl": 1.1}).notes != []
    with pytest.raises(gs.DataError, match="not both"):
        salt_state([0, 1], gs.seawater(35))
    for wrong in (35, "seawater", [1, 2]):
        with pytest.raises(gs.DataError, match="gs.seawater"):
            salt_state(0.0, wrong)


def test_a_brines_labels_meet_those_of_other_arguments():
    water = gs.brine(WELLS)
    assert list(water.to_frame().index) == list("abc")
    assert list(water[[2, 0]].to_frame().index) == list("ca")
    assert gs.brine(WELLS.loc["b"]).ions == water[1].ions
    assert gs.brine(water.to_frame()[list(CHARGE)]).to_frame().equals(water.to_frame())
    T = xr.DataArray([320.0, 310, 300], {"index": list("cba")})
    for brine in (water, pickle.loads(pickle.dumps(water)), WELLS, WELLS.to_xarray()):
        result = salted(T, brine=brine)
        assert list(result._labels.indexes["index"]) == list("cba")
        assert_allclose(result._values["m_Na"], [3, 2, 1])
    assert list(salted(300, brine=water)._labels.indexes["index"]) == list("abc")
    grid = salted(xr.DataArray([300.0, 310], dims="time"), brine=gs.brine(WELLS.to_xarray()))
    assert np.broadcast(*grid._values.values()).shape == (2, 3)
    with pytest.raises(gs.DataError, match="different indexes"):
        salted(pd.Series([300.0, 310, 320]), brine=water)


def test_labelled_entries_with_units_of_their_own():
    sodium = xr.DataArray([23.0, 46], {"well": ["u", "v"]}, attrs={"units": "g/L"})
    chloride = xr.DataArray([2.0, 1], {"well": ["v", "u"]})
    assert np.all(abs(gs.brine({"Na": (sodium, "g/L"), "Cl": (chloride, "mol/L")}).charge_imbalance) < 1e-3)
    assert gs.brine({"Na": sodium, "Cl": chloride}, {"Na": "g/L", "Cl": "M"}).shape == (2,)
    with pytest.raises(gs.DataError, match="give its unit as 'g/L'"):
        gs.brine({"Na": sodium, "Cl": chloride}, "mg/L")


@pytest.mark.parametrize("unit", ["mmol/kg solution", "mL/L"])
def test_a_dissolved_gas_in_a_brine_of_six_ions(unit):
    water = gs.brine({"CaCl2": 2, "MgSO4": 0.1})

    def molality(salt):
        return in_liquid({"N2": (1e-3, unit)}, salt, "H2O", None)[0]["N2"]

    brine_for_water = 1 / (1 - water.mass_fraction)
    if unit == "mL/L":
        brine_for_water *= gs.seawater(0).density / water.density
    assert molality(salt_state(0, water)) / molality(0.0) == pytest.approx(brine_for_water, rel=1e-4)


def test_a_brine_in_the_place_of_nacl_is_told_its_name():
    with pytest.raises(gs.DataError, match="as brine="):
        gs.solubility("CO2", 300, 1e7, gs.seawater(35))
