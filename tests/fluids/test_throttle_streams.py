"""A mixture after a valve, against EOS-CG-2021 in teqp."""

import json

import numpy as np
import pytest
import xarray as xr
from numpy.testing import assert_allclose

import gassol_runtime as gs
from calibration.peer_values.streams.oracle import Oracle

STREAM = {"CO2": 0.95, "N2": 0.05}


def close(got, expected, rtol, atol=0):
    assert_allclose(got, expected, rtol=rtol, atol=atol, equal_nan=False)


@pytest.mark.parametrize(
    ("composition", "T", "P", "P_out", "phases"),
    [
        (STREAM, 290, 1e7, 3e6, 2),
        (STREAM, 290, 1e7, 9e6, 1),
        (STREAM, 313, 1.2e7, 8e6, 2),  # beside the critical point
        (STREAM, 350, 1e7, 1e5, 1),
        ({"CO2": 0.9, "H2": 0.04, "CH4": 0.06}, 280, 1.5e7, 1e6, 2),
        ({"CO2": 0.99999, "Ar": 0.00001}, 280, 1e7, 2e6, 2),
    ],
)
def test_teqp_finds_the_outlet_in_equilibrium_and_with_the_inlets_enthalpy(composition, T, P, P_out, phases):
    judge, z = Oracle(list(composition)), np.array([*composition.values()])
    outlet = gs.throttle(composition, T, P, P_out)
    x, y = (np.array([*phase.values()]) for phase in (outlet.x, outlet.y))
    liquid, vapor = (judge.phase(outlet.T, P_out, phase) for phase in (x, y))
    if phases == 2:  # near a pure fluid, the root of least Gibbs energy may be the other phase's
        liquid, vapor = (pick(judge.densities(outlet.T, P_out, w)) * w for pick, w in ((max, x), (min, y)))
    shares = np.array([1 - outlet.vapor_fraction, outlet.vapor_fraction])
    enthalpies = [judge.properties(outlet.T, phase)["enthalpy"] for phase in (liquid, vapor)]

    assert outlet.phases == phases == 1 + judge.splits(outlet.T, P_out, z)
    close(shares @ enthalpies, judge.properties(T, judge.phase(T, P, z))["enthalpy"], 1e-8)
    close(judge.ln_fugacities(outlet.T, liquid), judge.ln_fugacities(outlet.T, vapor), 0, 1e-8)
    close(shares @ [x, y], z, 1e-9)


def test_a_stream_goes_over_into_the_pure_fluid():
    trace, pure = np.array([0, 1e-13, 1e-9]), gs.throttle("CO2", 280, 1e7, 2e6)
    outlet = gs.throttle({"CO2": 1 - trace, "N2": trace}, 280, 1e7, 2e6)
    for name in ("T", "phases", "vapor_fraction", "density", "enthalpy", "entropy"):
        close(getattr(outlet, name), getattr(pure, name), 1e-7)
    close(outlet.vapor_density, gs.saturation("CO2", pure.T).vapor_density, 1e-7)


def test_dry_ice_is_told_from_a_cold_gas():
    with pytest.raises(gs.RangeError, match="dry ice"):
        gs.throttle(STREAM, 280, 1e7, 1e5)
    with pytest.raises(gs.RangeError, match="all gas"):
        gs.throttle(STREAM, 298, 5.8e6, 1e5)
    outlet = gs.throttle(STREAM, [280, 298], [1e7, 5.8e6], 1e5, out_of_range="extrapolate")
    assert np.isnan([outlet.T[0], outlet.x["N2"][0]]).all() and 194.7 < outlet.T[1] < 216.5
    assert "dry ice" in outlet.notes[0]


def test_in_a_dense_gas_it_is_the_fugacity_that_tells_of_frost():
    """The partial pressure, 5 bar, is far above the sublimation pressure of CO2 at 210 K, 3.3 bar."""
    gas = {"CH4": 0.9, "CO2": 0.1}
    assert 208 < gs.throttle(gas, 250, 1.2e7, 5e6).T < 212
    with pytest.raises(gs.RangeError, match="dry ice"):
        gs.throttle(gas, 250, 1.2e7, 2e6)


def test_a_composition_may_be_labelled():
    N2, T = xr.DataArray([0.01, 0.02], dims="source"), xr.DataArray([300, 310, 320], dims="day")
    found = gs.throttle({"CO2": 1 - N2, "N2": N2}, T, 2e7, 1.5e7).to_xarray()["T"]
    close(found.isel(source=1, day=2), gs.throttle({"CO2": 0.98, "N2": 0.02}, 320, 2e7, 1.5e7).T, 1e-10)


def test_the_commands_take_a_composition(run_cli):
    state = "CO2=95%,N2=5%", "--T", "290", "--P"
    (row,) = json.loads(run_cli("throttle", *state, "100bar", "--P-out", "30bar", "--json").out)["rows"]
    outlet = gs.throttle(STREAM, 290, 1e7, 3e6)
    close([row["T_out"], row["y_N2"], row["phases"]], [outlet.T, outlet.y["N2"], 2], 1e-9)
    printed = run_cli("fluid", *state, "65bar").out
    assert f"{gs.fluid(STREAM, 290, 6.5e6).x['N2']:.6g}" in printed
    assert "for a pure fluid" in run_cli("fluid", *state[:3], "--density", "500").err
