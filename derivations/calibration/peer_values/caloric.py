"""Write CoolProp's zeros of enthalpy and entropy, and the values that hold what is derived with them.

python derivations/calibration/peer_values/caloric.py
"""

from importlib.metadata import version

from calibration.peer_values.equations_of_state import FLUIDS, at_density
from gassol_derive.notebooks import DERIVATIONS

T_ZERO, RHO_ZERO = 298.15, 1

ZEROS = """\
# Written by calibration/peer_values/caloric.py, from {peer}.
format = 1
source = "coolprop_2014"

[constants]
T = {T}  # K
rho = {rho}  # mol/m3

[tables]
# U/RT and S/R of each ideal gas at that state, counted from CoolProp's default zero for the fluid.
zeros = \"\"\"
gas   energy             entropy
{rows}
\"\"\"
"""


def write_zeros() -> None:
    rows = []
    for name, fluid in FLUIDS.items():
        state = at_density(name, T_ZERO, RHO_ZERO * fluid.molar_mass())
        energy = state.tau() * state.dalpha0_dTau()
        rows.append(f"{name:<6}{energy:<19.15g}{energy - state.alpha0():.15g}")
    text = ZEROS.format(peer=f"CoolProp {version('CoolProp')}", T=T_ZERO, rho=RHO_ZERO, rows="\n".join(rows))
    (DERIVATIONS / "parameters" / "caloric_zeros.toml").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    write_zeros()
