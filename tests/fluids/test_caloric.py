"""Enthalpy, entropy and the Joule-Thomson coefficient, and a state from its density, against CoolProp 8.1."""

import json
import shutil

import CoolProp.CoolProp as coolprop
import numpy as np
import pytest
import thermo
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal

import gassol_runtime as gs
from gassol_runtime.engine.catalog import BUILT_IN, records
from gassol_runtime.properties.fluids import pure_state

CAS = {record["formula"]: record["cas"] for record in records("species")}
R = 8.31446261815324


def close(got, expected, rtol, atol=0):
    assert_allclose(got, expected, rtol=rtol, atol=atol, equal_nan=False)


@pytest.mark.parametrize("name", CAS)
def test_states_by_density_are_coolprops_on_both_sides_of_the_dome_and_in_it(name):
    peer, random = coolprop.AbstractState("HEOS", CAS[name]), np.random.default_rng(5)
    Tc, rho_c = peer.T_critical(), peer.rhomass_critical()
    T, density = Tc * random.uniform(0.8, 1.25, 150), rho_c * random.uniform(0.01, 2.2, 150)
    rows = []
    for point in zip(density, T, strict=True):
        peer.update(coolprop.DmassT_INPUTS, *point)
        wet = 0 < peer.Q() < 1
        cooling = np.nan if wet else peer.first_partial_deriv(coolprop.iT, coolprop.iP, coolprop.iHmolar)
        fraction = peer.Q() if wet else point[0] < rho_c
        rows.append((peer.p(), peer.hmolar(), peer.smolar(), cooling, 1 + wet, fraction))
    P, enthalpy, entropy, cooling, phases, fraction = np.transpose(rows)

    state = gs.fluid(name, T, density=density)
    assert set(phases) == {1, 2}
    assert_array_equal(state.phases, phases)
    close(state.P, P, 1e-8)
    close(state.vapor_fraction, fraction, 0, 1e-8)
    close(state.enthalpy, enthalpy, 0, 1e-8 * R * Tc)
    close(state.entropy, entropy, 0, 1e-8 * R)
    assert_allclose(state.joule_thomson, cooling, rtol=1e-7, equal_nan=True)


def test_the_zero_of_co2_is_that_of_refrigeration_tables():
    """IIR: 200 kJ/kg and 1 kJ/(kg K) for the saturated liquid at 0 C."""
    liquid = gs.fluid("CO2", 273.15, density=gs.saturation("CO2", 273.15).liquid_density)
    close(np.array([liquid.enthalpy, liquid.entropy]) / 44.0098, [200, 1], 1e-7)


@pytest.mark.parametrize("name", CAS)
def test_all_equations_of_a_fluid_agree_on_its_ideal_gas(name):
    """But for their gas constants, which differ by up to 2e-5."""
    equations = [row["name"] for row in gs.equations_of_state() if name in row["fluids"]]
    first, *others = (gs.fluid(name, 400, 1e-3, eos) for eos in equations)
    assert len(others) >= 2
    for state in others:
        close([state.enthalpy, state.entropy], [first.enthalpy, first.entropy], 2e-5)


def test_a_cubics_departures_are_those_of_thermo():
    """species.toml rounds CoolProp's constants."""
    constants = {key: coolprop.PropsSI(own, "N2") for key, own in (("Tc", "Tcrit"), ("Pc", "pcrit"))}
    peer = thermo.PR(omega=coolprop.PropsSI("acentric", "N2"), T=200, P=1e7, **constants)
    dense, thin = (gs.fluid("N2", 200, P, "peng_robinson") for P in (1e7, 1e-3))
    close(dense.enthalpy - thin.enthalpy, peer.H_dep_g, 2e-5)
    close(dense.entropy - thin.entropy + R * np.log(1e10), peer.S_dep_g, 2e-5)


def test_a_thin_gas_keeps_its_joule_thomson_coefficient():
    close(
        gs.fluid("CO2", 300, 1e-6).joule_thomson,
        coolprop.PropsSI("d(T)/d(P)|H", "T", 300, "P", 1, "CO2"),
        1e-6,
    )


def test_two_phases_have_no_derivatives_and_say_so():
    state, saturated = gs.fluid("CO2", 280, density=500), gs.saturation("CO2", 280)
    assert (state.phases, state.density) == (2, 500)
    close([state.P, state.fugacity], [saturated.pressure, saturated.fugacity], 1e-12)
    close([state.molar_volume, state.Z], np.array([1, state.P / (8.31451 * 280)]) * 0.0440098 / 500, 1e-9)
    lacking = "cp cv speed_of_sound expansivity compressibility internal_pressure hildebrand joule_thomson"
    assert np.isnan([getattr(state, name) for name in lacking.split()]).all()
    assert "Two phases" in state.notes[0] and not gs.fluid("CO2", 280, density=50).notes


def test_the_critical_point_itself():
    state = gs.fluid("CO2", 304.1282, density=467.6)
    close(state.P, 7.3773e6, 1e-5)  # Span and Wagner's
    assert state.phases == 1 and state.cp > 1e9 and 0 < state.joule_thomson < 1e-5


@pytest.mark.parametrize("eos", ["span_wagner", "huang", "peng_robinson", "gibbons_laughton", "virial"])
@pytest.mark.parametrize(("T", "P", "phase"), [(400, 5e6, None), (280, 3e6, None), (280, 4.2e6, "vapor")])
def test_a_density_gives_its_pressure_back(eos, T, P, phase):
    state = gs.fluid("CO2", T, eos=eos, phase=phase, density=gs.fluid("CO2", T, P, eos, phase).density)
    close(state.P, P, 1e-9)
    assert (state.phases, state.vapor_fraction) == (1, 1)


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ({}, gs.DataError, "Give P in Pa or density"),
        ({"P": 1e6, "density": 5}, gs.DataError, "not both"),
        ({"density": xr.DataArray([0.5], attrs={"units": "g/cm3"})}, gs.DataError, "kg/m3"),
        ({"density": 0}, gs.RangeError, "positive"),
        ({"density": 1450}, gs.RangeError, "melting line"),
        ({"density": 500, "phase": "liquid"}, gs.RangeError, "two-phase region"),
        ({"density": 900, "phase": "vapor"}, gs.RangeError, "too dense for a vapor"),
        ({"density": 500, "eos": "virial"}, gs.RangeError, "too dense for virial"),
    ],
)
def test_a_density_that_is_no_state_is_refused(arguments, error, words):
    with pytest.raises(error, match=words):
        gs.fluid("CO2", 280, **arguments)
    if error is gs.RangeError:
        state = gs.fluid("CO2", 280, **arguments, out_of_range="nan")
        assert np.isnan([state.P, state.density, state.phases, state.vapor_fraction, state.enthalpy]).all()


@pytest.mark.parametrize("given", [{"P": [1e6, 1e7, np.nan]}, {"density": [50, 500, np.nan]}])
def test_a_large_array_is_worked_through_in_parts(given, monkeypatch):
    small = gs.fluid("CO2", [[280], [320]], **given).to_frame()
    monkeypatch.setattr(pure_state, "CHUNK", 4)
    assert gs.fluid("CO2", [[280], [320]], **given).to_frame().equals(small)


def test_the_command_takes_a_density_and_fits_a_screen(run_cli):
    arguments = "fluid", "CO2", "--T", "20,40C", "--density", "0.0001234567:0.9:0.3g/cm3"
    assert max(map(len, run_cli(*arguments).out.splitlines())) <= 100
    document = json.loads(run_cli(*arguments, "--json").out)
    row, state = document["rows"][1], gs.fluid("CO2", 293.15, density=300.1234567)
    assert (row["phases"], row["cp"], document["units"]["joule_thomson"]) == (2, None, "K/MPa")
    close([row["P"], row["enthalpy"], row["entropy"]], [state.P / 1e6, state.enthalpy, state.entropy], 1e-12)
    assert "--P or --density" in run_cli(*arguments[:4]).err


@pytest.mark.usefixtures("on_numpy")  # as a folder runs, so that the last bits agree
def test_a_folder_from_before_enthalpy_opens_whole(tmp_path, run_cli):
    shutil.copy(BUILT_IN.folder / "huang.py", tmp_path)
    content = json.loads((BUILT_IN.folder / "records/huang.json").read_text(encoding="utf-8"))
    del content["guard"], content["eos"][0]["fluids"]["CO2"]["critical_density"]
    content["formula"] = [record for record in content["formula"] if record["name"] != "caloric"]
    for record in content["formula"]:
        del record["guards"]
    (tmp_path / "records").mkdir()
    (tmp_path / "records/huang.json").write_text(json.dumps(content))

    old, new = (gs.fluid("CO2", 280, eos=eos, density=[50, 500, 900]) for eos in (tmp_path, "huang"))
    assert old.to_frame().equals(new.to_frame().drop(columns=["enthalpy", "entropy", "joule_thomson"]))
    for call in (lambda: old.enthalpy, lambda: gs.throttle("CO2", 280, 1e7, 5e6, tmp_path)):
        with pytest.raises(gs.DataError, match="gassol derive"):
            call()
    with pytest.raises(gs.RangeError, match="outside the range"):
        gs.fluid("CO2", 280, eos=tmp_path, density=1300)
    printed = run_cli("fluid", "CO2", "--T", 280, "--P", "1MPa", "--eos", tmp_path)
    assert printed.code == 0 and "no enthalpy" in printed.out
