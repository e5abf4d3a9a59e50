"""The state after a valve, against CoolProp 8.1."""

import json

import CoolProp.CoolProp as coolprop
import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import gassol_runtime as gs


def close(got, expected, rtol, atol=0):
    assert_allclose(got, expected, rtol=rtol, atol=atol, equal_nan=False)


@pytest.mark.parametrize("name", ["CO2", "H2O", "N2", "H2", "SF6"])
def test_seeded_outlets_are_coolprops(name):
    peer, random = coolprop.AbstractState("HEOS", name), np.random.default_rng(6)
    T = peer.T_critical() * random.uniform(0.8, 1.4, 200)
    P = peer.p_critical() * random.uniform(0.3, 5, 200)
    P_out = P ** (share := random.random(200)) * (0.1 * peer.p_critical()) ** (1 - share)
    rows = []
    for point in zip(T, P, P_out, strict=True):
        peer.update(coolprop.PT_INPUTS, point[1], point[0])
        peer.update(coolprop.HmolarP_INPUTS, peer.hmolar(), point[2])
        rows.append((peer.T(), peer.rhomass(), peer.Q()))
    T_out, density, quality = np.transpose(rows)

    outlet, inlet, wet = gs.throttle(name, T, P, P_out), gs.fluid(name, T, P), (quality > 0) & (quality < 1)
    assert 20 < wet.sum() < 180
    assert_array_equal(outlet.phases, 1 + wet)
    close(outlet.T, T_out, 1e-8)
    close(outlet.density, density, 1e-6)  # CoolProp stops at 1e-9 in T, and a steep isobar magnifies that
    close(outlet.vapor_fraction[wet], quality[wet], 0, 1e-8)
    close(outlet.enthalpy, inlet.enthalpy, 0, 1e-6)
    assert np.all(outlet.entropy > inlet.entropy)


@pytest.mark.parametrize("name", ["CO2", "D2O", "O2"])
def test_outlets_around_the_critical_point(name):
    peer, random = coolprop.AbstractState("HEOS", name), np.random.default_rng(7)
    Pc = peer.p_critical()
    peer.update(coolprop.DmassT_INPUTS, peer.rhomass_critical(), peer.T_critical() + 1e-6)
    peer.update(coolprop.HmolarP_INPUTS, peer.hmolar(), 2 * Pc)
    T = peer.T() * (1 + random.normal(size=200) * 10 ** random.uniform(-9, -2, 200))
    P_out = Pc * (1 + random.normal(size=200) * 10 ** random.uniform(-13, -2, 200))
    outlet = gs.throttle(name, T, 2 * Pc, P_out)
    again = gs.fluid(name, outlet.T, density=outlet.density)
    close(again.P, P_out, 1e-7)
    close(again.enthalpy, gs.fluid(name, T, 2 * Pc).enthalpy, 0, 1e-3)


@pytest.mark.parametrize("eos", ["huang", "peng_robinson", "gibbons_laughton"])
def test_any_equation_boils_on_its_own_saturation_curve(eos):
    outlet = gs.throttle("CO2", 280, 1e7, 2e6, eos)
    close(gs.saturation("CO2", outlet.T, eos).pressure, 2e6, 1e-10)
    close(outlet.enthalpy, gs.fluid("CO2", 280, 1e7, eos).enthalpy, 1e-12)


def test_a_small_drop_follows_the_joule_thomson_coefficient():
    for name in ("CO2", "H2"):
        slope = (300 - gs.throttle(name, 300, 3.001e6, 2.999e6).T) / 2e3
        close(slope, gs.fluid(name, 300, 3e6).joule_thomson, 1e-4)
    assert gs.throttle("CO2", 300, 3e6, 3e6).T == 300


@pytest.mark.parametrize(
    ("name", "state", "words"),
    [
        ("CO2", (280, 1e7, 101325), "dry ice, which forms at 194.7 K"),
        ("CO2", (280, 1e7, 5.1e5), "dry ice"),
        ("H2O", (300, 1e5, 100), "hold ice"),
        ("SF6", (290, 3e6, 101325), "solid SF6"),
        ("He", (3, 1e5, 1e3), "colder than 2.1768 K"),
        ("CO2", (280, 1e7, 2e7), "only lowers the pressure"),
        ("CO2", (280, 1e7, 0), "positive"),
        ("H2O", (560, 6.9e6, 5e6, "virial"), "gases only"),
    ],
)
def test_an_outlet_that_is_no_fluid_is_refused_by_name(name, state, words):
    with pytest.raises(gs.RangeError, match=words):
        gs.throttle(name, *state)
    outlet = gs.throttle(name, *state, out_of_range="extrapolate")
    assert np.isnan([outlet.T, outlet.density, outlet.phases]).all()
    assert [note for note in outlet.notes if words in note]


def test_dry_ice_begins_where_the_gas_reaches_its_sublimation_point():
    """That is 194.6855 K at 1 atm, by Span and Wagner."""
    peer = coolprop.AbstractState("HEOS", "CO2")
    peer.specify_phase(coolprop.iphase_gas)
    peer.update(coolprop.PT_INPUTS, 101325, 194.6855)
    T = coolprop.PropsSI("T", "Hmolar", peer.hmolar(), "P", 1e7, "CO2")
    with pytest.raises(gs.RangeError, match="dry ice"):
        gs.throttle("CO2", T - 0.001, 1e7, 101325)
    with pytest.raises(gs.RangeError, match="all gas, at 194.69 K"):
        gs.throttle("CO2", T + 0.001, 1e7, 101325)
    gas = gs.throttle("CO2", T + 0.001, 1e7, 101325, out_of_range="extrapolate")
    assert 194.6855 < gas.T < 194.695 and gas.phases == 1 and "dry ice" not in str(gas.notes)


def test_a_limit_of_the_outlet_is_named_as_such():
    with pytest.raises(gs.RangeError, match="At the outlet: T = 13"):
        gs.throttle("CO2", 1090, 8e8, 1e5)
    assert "At the outlet" in gs.throttle("CO2", 1090, 8e8, 1e5, out_of_range="nan").notes[0]


def test_each_point_of_a_table_is_on_its_own():
    P_out = pd.Series([1e5, 2e6, 9e6, np.nan], index=["vent", "wet", "dense", "missing"])
    table = gs.throttle("CO2", 280, 1e7, P_out, out_of_range="nan").to_frame()
    assert table["phases"].dropna().to_dict() == {"wet": 2, "dense": 1}
    close(table["T"]["dense"], gs.throttle("CO2", 280, 1e7, 9e6).T, 1e-12)


def test_the_command(run_cli):
    arguments = "throttle", "CO2", "--T", "280K", "--P", "100bar", "--P-out"
    (row,) = json.loads(run_cli(*arguments, "20bar", "--json").out)["rows"]
    close(row["T_out"], coolprop.PropsSI("T", "P", 2e6, "Q", 0, "CO2"), 1e-9)
    assert row["phases"] == 2
    vented = run_cli(*arguments, "1atm")
    assert vented.code == 2 and "dry ice" in vented.err
