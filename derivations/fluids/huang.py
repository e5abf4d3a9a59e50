# %% [markdown]
# # Huang 1985: the equation that Williams used for CO2
#
# It is given as $P(T, V)$ (Williams' Eqs. 10.17 to 10.19), so SymPy integrates it to a Helmholtz energy.
# **Its constants are recalled, not checked against the 1985 paper.**

# %%
from typing import Any

import sympy as sp

from gassol_derive import Expr, Module, constant, define, points, publication
from gassol_derive.notebooks.fluids.span_wagner import melting_pressure
from gassol_derive.notebooks.foundations.helmholtz import Potential, residual_from
from gassol_derive.notebooks.foundations.ideal_gas import ideal_part
from gassol_derive.notebooks.foundations.multiparameter import delta, inverse_temperature
from gassol_derive.notebooks.foundations.pure_fluid import PureFluid
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, MPA

module = Module("huang", "The Huang equation of state for CO2, with recalled constants.")
constants = publication("huang_1985").constants
c = dict(enumerate(constants["c"], 1))
tau = inverse_temperature(constants["Tc"])


def b(number: int, first: int, last: int, lowest_power: int = 0) -> Expr:
    """Eq. 10.19."""
    return define(f"b{number}", sum(c[k] * tau ** (lowest_power + k - first) for k in range(first, last + 1)))


near_Tc = define("near_Tc", sp.exp(-c[27] * define("Delta_T", 1 - 1 / tau) ** 2))
Delta_rho, decay = 1 - 1 / delta, sp.exp(-c[21] * delta**2)
Z = (
    1
    + b(2, 1, 6) * delta
    + b(3, 7, 9) * delta**2
    + b(4, 10, 11) * delta**3
    + b(5, 12, 13) * delta**4
    + b(6, 14, 14, 1) * delta**5
    + b(7, 15, 17, 3) * delta**2 * decay
    + b(8, 18, 20, 3) * delta**4 * decay
    + c[22] * delta**2 * near_Tc
    + c[23] * Delta_rho / delta * sp.exp(-c[25] * Delta_rho**2) * near_Tc
    + c[24] * Delta_rho / delta * sp.exp(-c[26] * Delta_rho**2) * near_Tc
)

potential = Potential(
    residual_from(Z),
    ideal_part("CO2"),
    constant("rho_c", constants["rho_c"], "mol/m3"),
    constant("R", constants["R"], "J/(mol K)"),
    constant("M", MOLAR_MASS["CO2"], "kg/mol"),
)
module.test(
    "the Helmholtz energy gives Eq. 10.17 back", potential.Z, Z, points(4, T=(302, 306), delta=(0.5, 2))
)
limits = constants["T_min"], constants["T_max"], constants["P_max"] * MPA
equation = PureFluid("CO2", potential, "huang_1985", *limits, delta_max=3.6, melting=(0, melting_pressure))

# %% [markdown]
# Williams gives the Hildebrand parameter at 25 °C as 17.4 at 39.13 cm³/mol and as 14.0 at 20 MPa.

# %%
formulas = equation.declare(module)
reference = publication("williams_2007").constants
state = {"T": reference["T_ref"], "density": MOLAR_MASS["CO2"] / reference["V_ref"] * 10**6}
rule: dict[str, Any] = {"metric": "absolute", "tolerance": 0.1, "source": "williams_2007"}
module.compare(
    "Williams, Eq. 10.20: the reference state", formulas["properties"], "hildebrand", [state], [17.4], **rule
)

# %%
module
