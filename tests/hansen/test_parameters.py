"""Hansen parameters at any temperature and pressure."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import gassol_runtime as gs


def close(got, expected, rtol):
    assert_allclose(got, expected, rtol=rtol, equal_nan=False)


def test_hansen_parameters_and_their_gradient():
    at = gs.hansen("CO2", 298.15, 2e7)
    close(
        [at.d, at.p, at.h, gs.fluid("CO2", 298.15, 2e7).hildebrand], [12.04, 4.69, 5.23, 13.95], 1e-3
    )  # docs/errata.md
    by_T, by_P = gs.hansen("CO2", [298.14, 298.16], 2e7), gs.hansen("CO2", 298.15, [1.999e7, 2.001e7])
    for name in ("d", "p", "h", "total"):
        close(getattr(at, f"d{name}_dT"), np.diff(getattr(by_T, name))[0] / 0.02, 1e-6)
        close(getattr(at, f"d{name}_dP"), np.diff(getattr(by_P, name))[0] / 2e4, 1e-6)
        close(gs.hansen_pressure("CO2", 298.15, getattr(at, name), name), 2e7, 1e-9)
    close(gs.hansen_pressure("CO2", [298.15], 13.95, "hildebrand"), [2e7], 5e-3)


def test_any_liquid_is_scaled_the_same_way():
    water = gs.fluid("H2O", [298.15, 350], 1e5)
    hsp, V_ref = (15.5, 16.0, 42.3), water.molar_volume[0]  # Williams, Table 10.1
    scaled = gs.scale_hansen(hsp, V_ref, water.molar_volume, water.T)
    close(
        scaled.h, 42.3 * np.exp(-1.32e-3 * (water.T - 298.15)) * np.sqrt(V_ref / water.molar_volume), 1e-12
    )  # Eq. 10.38
    close(gs.hansen("H2O", water.T, 1e5, reference=(hsp, 298.15, V_ref)).d, scaled.d, 1e-12)
    with pytest.raises(gs.DataError, match="expansivity"):
        _ = scaled.dd_dT
