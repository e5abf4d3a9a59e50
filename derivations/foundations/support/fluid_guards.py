"""The guards that the equations of state share. `fluid` is its name in a message, or an argument's in braces."""

import sympy as sp

from gassol_derive import Expr, Variable, Words, define, no_result, require, within
from gassol_derive.guards import Guard
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.species import T
from gassol_derive.notebooks.foundations.support.property_formula import density

# Results of `properties`. Its pressure may pass a limit a little: a density found there is rounded, and Span and
# Wagner's own vapour pressure at the triple point is 3e-5 above their melting line.
pressure, _compressibility = Variable("pressure", "Pa"), Variable("compressibility", "1/Pa")
MARGIN = 1 + sp.Rational(1, 10**4)
_FLAT = sp.Rational(
    1, 10**6
)  # of the ideal gas's slope; published constants leave that much at a critical point


def no_such_phase(equation: str, fluid: str, lacking: Expr = sp.false) -> Guard:
    """The solver finds no root of the phase asked for, or by `lacking` the one that it finds is of another."""
    message = f"By {equation}, {fluid} has no {{asked}} state at T = {{T}} K and P = {{P}} Pa."
    return no_result(sp.Ne(phase, 0), message, also=lacking, asked=Words(phase > 0, "liquid", "vapor"))


def not_frozen(P: Variable, low: Expr, high: Expr, fluid: str) -> Guard:
    message = (
        f"At T = {{T}} K, P = {{{P.label}}} Pa is past the melting line of {fluid}: "
        "the fluid range there is {low:.6g} to {high:.6g} Pa."
    )
    return within(P, low, high, message=message)


def one_phase(potential: Potential, fluid: str, between_spinodals: Expr = sp.false) -> list[Guard]:
    """For a given density. A metastable state passes, since `density` finds it when its phase is asked for."""
    slope = define("isotherm_slope", potential.M / (_compressibility * density * potential.R * T))
    message = f"At T = {{T}} K, {fluid} of {{density}} kg/m3 is inside the two-phase region, where no one phase exists."
    stretched = f"At T = {{T}} K, {fluid} of {{density}} kg/m3 is under tension: P = {{pressure:.6g}} Pa."
    return [
        require(sp.And(slope >= -_FLAT, sp.Not(between_spinodals)), message),
        require(pressure > 0, stretched, extrapolates=True),
    ]
