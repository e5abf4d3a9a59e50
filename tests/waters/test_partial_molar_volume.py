import numpy as np
import pandas as pd
import pytest

import gassol_runtime as gs


def test_within_5_percent_of_hnedkovsky_up_to_473_K(measured):
    rows = pd.read_csv(measured / "apparent_molar_volumes.csv").query("T_K < 474")
    assert set(rows.gas) == {"CO2", "CH4", "H2S"}
    for gas, part in rows.groupby("gas"):
        volume = gs.partial_molar_volume(gas, part.T_K, part.P_MPa * 1e6)
        np.testing.assert_allclose(volume * 1e6, part.V_cm3_mol, rtol=0.05)


def test_published_parameters_give_the_slope_of_their_own_equation():
    """Akinfiev and Diamond's equation for CO2, differentiated numerically with the water of `iapws`."""
    iapws = pytest.importorskip("iapws")

    def ln_k(P):
        water = iapws.IAPWS95(T=400, P=P)
        xi, a, b, rho = -0.085, -8.8321, 11.2684, water.rho / 1000
        return (1 - xi) * np.log(water.f) + xi * np.log(rho) + rho * (a + b * np.sqrt(2.5))

    expected = 8.31446 * 400 * (ln_k(20.1) - ln_k(19.9)) / 0.2e6
    assert gs.partial_molar_volume("CO2", 400, 20e6, model="akinfiev_diamond_2003") == pytest.approx(
        expected, rel=1e-4
    )


@pytest.mark.parametrize("solvent", ["H2O", "D2O"])
def test_every_iapws_system_has_a_volume_that_grows_with_temperature(solvent):
    systems = [model for model in gs.models(solvent=solvent) if model.name == "iapws_2004"]
    assert len(systems) == {"H2O": 14, "D2O": 7}[solvent]
    for model in systems:
        assert 5e-6 < gs.partial_molar_volume(model.gas, model.T_min, solvent=solvent) < 80e-6
        assert np.all(
            np.diff(gs.partial_molar_volume(model.gas, np.linspace(330, 640, 9), solvent=solvent)) > 0
        )


def test_bad_input():
    with pytest.raises(gs.RangeError, match="critical point"):
        gs.partial_molar_volume("N2", 700, 3e7)
    with pytest.raises(gs.UnknownSpeciesError, match="It has: "):
        gs.partial_molar_volume("Xe", 300, model="akinfiev_diamond_2003")
    with pytest.raises(gs.UnknownSpeciesError, match="H2O, D2O"):
        gs.partial_molar_volume("N2", 280, solvent="CO2")
    assert np.isnan(gs.partial_molar_volume("N2", [300, np.nan, 700], 1e7, out_of_range="nan")).tolist() == [
        False,
        True,
        True,
    ]
