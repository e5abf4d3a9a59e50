"""Write CoolProp's zeros of enthalpy and entropy, and the peers' values that hold what is derived with them.

python derivations/calibration/peer_values/caloric.py
"""

from importlib.metadata import version
from itertools import product

import CoolProp.CoolProp as coolprop
import iapws
from scipy.constants import R

from calibration.peer_values.equations_of_state import FLUIDS, Rows, at_density, rounded, write
from gassol_derive.notebooks import DERIVATIONS

T_ZERO, RHO_ZERO = 298.15, 1

ZEROS = f"""\
# Written by calibration/peer_values/caloric.py, from CoolProp {version("CoolProp")}.
format = 1
source = "coolprop_2014"

[constants]
T = {T_ZERO}  # K
rho = {RHO_ZERO}  # mol/m3

[tables]
# U/RT and S/R of each ideal gas at that state, counted from CoolProp's default zero for the fluid.
zeros = \"\"\"
gas   energy             entropy
"""


def zero(name: str) -> str:
    state = at_density(name, T_ZERO, RHO_ZERO * FLUIDS[name].molar_mass())
    energy = state.tau() * state.dalpha0_dTau()
    return f"{name:<6}{energy:<19.15g}{energy - state.alpha0():.15g}"


def ideal_gases() -> Rows:
    """With today's gas constant, not that of the fluid's reference equation."""
    for name, T in product(FLUIDS, (150, 900)):
        state = at_density(name, T, 1e-14)
        scale = R / state.gas_constant()
        values = {"enthalpy": scale * state.hmolar(), "entropy": scale * state.smolar()}
        yield {"fluid": name, "T": T, "density": 1e-14} | values


def reference_states() -> Rows:
    """A vapour, a liquid, and the fluid near its critical point and above it."""
    for name, (Tr, delta) in product(FLUIDS, ((0.93, 0.2), (0.93, 2.1), (1.002, 1.2), (1.25, 1.5))):
        T, density = rounded(Tr * FLUIDS[name].T_reducing()), rounded(delta * FLUIDS[name].rhomass_reducing())
        state = at_density(name, T, density)
        yield {
            "fluid": name,
            "T": T,
            "density": density,
            "enthalpy": state.hmolar(),
            "entropy": state.smolar(),
            "joule_thomson": state.first_partial_deriv(coolprop.iT, coolprop.iP, coolprop.iHmolar),
        }


def sublimation_pressures() -> Rows:
    lines = {"H2O": iapws._iapws._Sublimation_Pressure, "D2O": iapws._iapws._D2O_Sublimation_Pressure}
    for (name, line), T in product(lines.items(), (210, 245, 273)):
        yield {"fluid": name, "T": T, "P_solid": line(T) * 1e6}


def wet_states() -> Rows:
    for name, T, quality in (("CO2", 250, 0.3), ("H2O", 400, 0.9)):
        row = {"vapor_fraction": quality}
        for prefix, share in (("liquid_", 0), ("vapor_", 1), ("", quality)):
            (state := FLUIDS[name]).update(coolprop.QT_INPUTS, share, T)
            row |= {f"{prefix}density": state.rhomass(), f"{prefix}enthalpy": state.hmolar()}
        yield row


def main() -> None:
    text = ZEROS + "\n".join([*map(zero, FLUIDS), '"""', ""])
    (DERIVATIONS / "parameters" / "caloric_zeros.toml").write_text(text, encoding="utf-8")
    write("caloric", "CoolProp", "caloric", ideal=ideal_gases(), caloric=reference_states(), wet=wet_states())
    write("sublimation", "iapws", "caloric", sublimation=sublimation_pressures())


if __name__ == "__main__":
    main()
