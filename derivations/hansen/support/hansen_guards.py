"""The guards that the formulas for any liquid share."""

import sympy as sp

from gassol_derive import Expr, Variable, require, well_formed
from gassol_derive.guards import Guard, guarded

_LARGEST_VOLUME = sp.Rational(1, 100)  # m3/mol. Any liquid's volume in cm3/mol or L/mol is a larger number.
_LARGEST_PARAMETER = 100  # MPa^0.5. No liquid has more; a larger one is in other units.


def liquid_volume(V: Variable) -> Guard:
    message = "V = {V:g} m3/mol is too large for a liquid: 1 cm3/mol is 1e-6 m3/mol."
    return require(V <= _LARGEST_VOLUME, message, extrapolates=True)


def bonded(energy: Expr) -> Guard:
    return require(energy > 0, "At T = {T} K Table 10.3 leaves these groups no bond energy.")


def bonded_at_reference(energy: Expr) -> Guard:
    return well_formed(energy > 0, "At T_ref = {T_ref} K Table 10.3 leaves these groups no bond energy.")


def parameter(variable: Variable) -> Variable:
    """A Hansen parameter. That of a fitted centre may be negative."""
    message = f"{variable.label} is {{{variable.label}:g}}, beyond {_LARGEST_PARAMETER}. Give it in MPa^0.5."
    return guarded(variable, well_formed(abs(variable) <= _LARGEST_PARAMETER, message))
