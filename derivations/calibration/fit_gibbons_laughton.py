"""Fit Gibbons-Laughton's X and Y to vapour pressures, and print the parameter file's table.

    python derivations/calibration/fit_gibbons_laughton.py

The vapour pressures are those of each fluid's reference equation, through CoolProp.
"""

import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.optimize import least_squares

from gassol_derive import Variable, substitute
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.notebooks.fluids.cubic import Tr, sqrt_Tr
from gassol_derive.notebooks.fluids.cubic_fluids import alone, fluid
from gassol_derive.notebooks.fluids.support.cubic_equation import Cubic
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.species import P, T, data


def main() -> None:
    X, Y = Variable("X"), Variable("Y")
    mixture = Cubic(1, 0, (1 + X * (Tr - 1) + Y * (sqrt_Tr - 1)) ** 0.5).mixture
    phases = [
        substitute(alone(value), {phase: side})
        for side in (1, -1)
        for value in (mixture.ln_phi, mixture.compressibility)
    ]
    ln_phi_liquid, Z_liquid, ln_phi_vapor, Z_vapor = phases
    # To first order, this is ln(calculated/true vapour pressure).
    miss = as_numpy([fluid, T, P, X, Y], [(ln_phi_liquid - ln_phi_vapor) / (Z_vapor - Z_liquid)])

    print("gas   X         Y         aad")
    for row in data.tables["species"]:
        Tc = float(row["Tc"])
        kelvin = np.linspace(max(PropsSI("Ttriple", row["cas"]), 0.4 * Tc) + 0.01, 0.97 * Tc, 40)
        pascal = PropsSI("P", "T", kelvin, "Q", 0, row["cas"])
        start = [0.0, -1.0 - 3 * float(row["omega"])]
        fit = least_squares(
            lambda xy, *state: miss(*state, *xy), start, args=(row["gas"], kelvin, pascal), xtol=1e-12
        )
        print(f"{row['gas']:5} {fit.x[0]:<9.5f} {fit.x[1]:<9.5f} {100 * np.mean(np.abs(fit.fun)):.2f}")


if __name__ == "__main__":
    main()
