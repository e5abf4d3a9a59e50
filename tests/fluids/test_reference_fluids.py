"""The gases that share the module `reference_fluids`."""

import json
import os
import shutil
import subprocess
import sys

import CoolProp.CoolProp as coolprop
import numpy as np
import pytest
from numpy.testing import assert_allclose

import gassol_runtime as gs
from gassol_derive import publication
from gassol_runtime.properties.fluids.equations import find_equation

CAS = publication("species").column("species", "cas")
GASES = [name for name in CAS if name not in ("CO2", "H2O", "D2O")]
each_gas = pytest.mark.parametrize("name", GASES)


def close(got, expected, rtol):
    assert_allclose(got, expected, rtol=rtol, equal_nan=False)


def solid_above(name, T):
    return find_equation(name, None).evaluate("pressure_limits", T)["P_solid"]


def spread(random, low, high, count):
    return np.exp(random.uniform(np.log(low), np.log(high), count))


def around(random, centre, nearest, farthest, count):
    return centre * (1 + random.choice([-1, 1], count) * spread(random, nearest, farthest, count))


@each_gas
def test_density_is_coolprops_over_the_range_and_near_the_critical_point(name):
    random, own = np.random.default_rng(1), find_equation(name, None).constants
    T = np.append(
        spread(random, own["T_min"] + 0.1, own["T_max"], 300), around(random, own["Tc"], 1e-5, 0.05, 200)
    )
    P = np.append(spread(random, 1, own["P_max"], 300), around(random, own["Pc"], 1e-5, 0.3, 200))
    expected = coolprop.PropsSI("D", "T", T, "P", P, CAS[name])
    fluid = np.isfinite(expected) & (solid_above(name, T) >= P)
    state = gs.fluid(name, T[fluid], P[fluid])
    assert fluid.sum() > 400 and not state.notes
    close(state.density, expected[fluid], 1e-8)


@each_gas
def test_saturation_is_coolprops_and_the_phase_changes_there(name):
    own = find_equation(name, None).constants
    T = np.append(
        np.linspace(own["T_min"] + 0.01, own["Tc"] * 0.99, 150),
        own["Tc"] * (1 - np.geomspace(1e-2, 1e-5, 50)),
    )
    found = gs.saturation(name, T)
    for quality, (density, side) in enumerate(((found.liquid_density, 1), (found.vapor_density, -1))):
        close(density, coolprop.PropsSI("D", "T", T, "Q", quality, CAS[name]), 1e-7)
        close(gs.fluid(name, T, found.pressure * (1 + side * 1e-11)).density, density, 1e-6)
        metastable = gs.fluid(
            name, T, found.pressure * (1 - side * 1e-11), phase=("liquid", "vapor")[quality]
        )
        close(metastable.density, density, 1e-6)


@each_gas
def test_every_state_that_is_not_solid_has_a_density(name):
    """Peng-Robinson, the first default, answered for all of them."""
    random, own = np.random.default_rng(3), find_equation(name, None).constants
    T = np.append(spread(random, 0.1 * own["Tc"], 1e4, 3000), around(random, own["Tc"], 1e-13, 1e-3, 2000))
    P = np.append(spread(random, 1e-9, 1e10, 3000), around(random, own["Pc"], 1e-13, 1e-3, 2000))
    fluid = solid_above(name, T) >= P
    state = gs.fluid(name, T[fluid], P[fluid])
    assert (state.density > 0).all() and (state.compressibility[T[fluid] > 1.01 * own["Tc"]] > 0).all()
    assert any(note.startswith("Extrapolated") for note in state.notes)
    critical = gs.saturation(name, find_equation(name, "peng_robinson").constants["Tc"])
    close(critical.pressure, coolprop.PropsSI("Pcrit", CAS[name]), 1e-5)


@pytest.mark.parametrize(("name", "T", "P"), [("CH4", 900, 1e7), ("O2", 300, 2e8), ("N2", 55, 100)])
def test_only_the_default_goes_past_the_published_range(name, T, P):
    state = gs.fluid(name, T, P, out_of_range="nan")
    close(coolprop.PropsSI("P", "T|gas", T, "D", state.density, CAS[name]), P, 1e-9)
    assert "outside the range of the reference equation" in state.notes[0]
    for eos in (state.eos, "reference"):
        with pytest.raises(gs.RangeError, match="outside the range"):
            gs.fluid(name, T, P, eos)


@pytest.mark.parametrize("name", [name for name in GASES if name != "He"])
def test_a_solid_is_refused(name):
    triple = coolprop.PropsSI("Ttriple", CAS[name])
    for T, P in ((0.9 * triple, 1e6), (1.01 * triple, 3e8)):
        with pytest.raises(gs.RangeError, match=f"{name} is solid"):
            gs.fluid(name, T, P)
    with pytest.raises(gs.RangeError, match="below the triple point"):
        gs.saturation(name, 0.99 * triple)
    assert np.isnan(gs.fluid(name, [0.9 * triple, 400], 1e6, out_of_range="nan").density).tolist() == [1, 0]


def test_celsius_for_kelvin_gets_its_hint():
    with pytest.raises(gs.RangeError, match=r"give 298\.15 K"):
        gs.fluid("N2", 25, 1e5)


def test_the_lines_that_are_not_coolprops_meet_other_sources():
    """Two lines of one fluid differ by some per cent. Each tolerance is the known gap, rounded up."""
    para = coolprop.AbstractState("HEOS", "ParaHydrogen")  # below 22 K another line, from 0.154 K colder
    for T in (15, 20):
        close(solid_above("H2", T), para.melting_line(coolprop.iP, coolprop.iT, T - 0.154), 0.09)
    for name in ("He", "D2"):  # CoolProp's are wrong only where they start
        peer = coolprop.AbstractState("HEOS", CAS[name])
        close(solid_above(name, 50.0), peer.melting_line(coolprop.iP, coolprop.iT, 50), 0.03)
    T = np.array([70, 80.0])  # Lemmon's sublimation line of argon (2002), in REFPROP's fluid file
    close(solid_above("Ar", T), 68891 * np.exp(11.1307 * (1 - 83.8058 / T)), 0.06)


def test_an_estimated_melting_line_only_warns_within_the_published_range():
    assert "probably solid" in gs.fluid("H2S", 190, 5e7).notes[0]


def test_helium_far_below_its_lambda_point_is_peng_robinsons_and_says_how_rough():
    state, cubic = gs.fluid("He", [1.2, 4], 1e5), gs.fluid("He", 1.2, 1e5, "peng_robinson")
    close(state.density, [cubic.density, coolprop.PropsSI("D", "T", 4, "P", 1e5, "Helium")], 1e-9)
    close(state.cp[0], cubic.cp, 1e-9)
    rough = gs.saturation("He", 2.2, "peng_robinson")
    dense = rough.liquid_density / coolprop.PropsSI("D", "T", 2.2, "Q", 0, "Helium") - 1
    low = 1 - rough.pressure / coolprop.PropsSI("P", "T", 2.2, "Q", 0, "Helium")
    assert (
        f"{100 * dense:.0f} % too dense, and its vapour pressure {100 * low:.0f} % too low" in state.notes[-1]
    )


def test_an_equation_goes_by_its_publication(tmp_path):
    listed = {row["name"]: row for row in gs.equations_of_state()}
    assert listed["lemmon_span_2006"]["fluids"] == ["Kr", "Xe", "CO", "H2S"]
    assert gs.fluid("H2", 293.15, 7e7).citation == listed["leachman_2009"]["citation"]
    written = gs.export("c", tmp_path, only=["leachman_2009"])
    assert "gassol_reference_fluids.c" in [path.name for path in written]


def test_a_new_fluid_is_data_alone(root, tmp_path):
    """Nitrous oxide, which gassol lacks, with CoolProp's terms. Its ideal gas is cut short, which density ignores."""
    folder = shutil.copytree(root / "derivations", tmp_path / "derivations") / "parameters"
    shutil.copytree(root / "templates", tmp_path / "templates")
    (terms,) = json.loads(coolprop.get_fluid_param_string("N2O", "JSON"))[0]["EOS"][0]["alphar"]
    power = "\n".join(" ".join(map(str, row)) for row in zip(*(terms[key] for key in "ndtl"), strict=True))
    (folder / "laughing_gas.toml").write_text(
        'format = 1\nsource = "lemmon_span_2006"\n[constants]\nfluid = "N2O"\nR = 8.314472\nTc = 309.52\n'
        "rho_c = 10270\nT_triple = 182.33\nT_max = 525\nP_max = 50\n[tables]\n"
        f'ideal = """\nterm n t\nlog 2.5 -\n"""\npower = """\nn d t l\n{power}\n"""\n'
    )
    rows = {"species": "N2O 10024-97-2 44.0128 309.52 7.245 0.162 nitrous_oxide", "caloric_zeros": "N2O 0 0"}
    for file, row in rows.items():
        text, end, _ = (folder / f"{file}.toml").read_text().rpartition('"""')
        (folder / f"{file}.toml").write_text(f"{text}{row}\n{end}\n")
    script = (
        "from gassol_derive.notebooks.fluids.reference_fluids import *;"
        "from gassol_derive.notebooks.foundations.mixtures import P, phase;"
        "from gassol_derive.codegen.sources import as_numpy;"
        "solved = as_numpy([fluid, T, P, phase], [dome.delta * rho_c * M, solid]);"
        "print(*solved('N2O', [250, 300, 320], 5e6, 0)[0], solved('N2O', 250, 5e6, 0)[1])"
    )
    settings = os.environ | {"PYTHONPATH": str(folder.parent)}
    printed = subprocess.check_output([sys.executable, "-c", script], env=settings, cwd=tmp_path, text=True)
    *densities, melting = map(float, printed.split())
    close(densities, coolprop.PropsSI("D", "T", [250, 300, 320], "P", 5e6, "N2O"), 1e-9)
    assert melting >= 5e7
