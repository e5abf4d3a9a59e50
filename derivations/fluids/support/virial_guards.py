"""Where the virial equation describes a gas."""

import sympy as sp

from gassol_derive import (
    Expr,
    Variable,
    Where,
    lazy,
    no_result,
    pick,
    require,
    rewriter,
    substitute,
    total,
)
from gassol_derive.guards import Guard
from gassol_derive.notebooks.fluids import peng_robinson
from gassol_derive.notebooks.fluids.cubic_fluids import alone, fluid
from gassol_derive.notebooks.foundations.mixtures import Z, gases, kij, phase, y
from gassol_derive.notebooks.foundations.multiparameter import reducing_state
from gassol_derive.notebooks.foundations.species import P, R, T, molar_mass
from gassol_derive.notebooks.foundations.support.property_formula import density

RANGE = "gases, while Z has stayed above 0.5, up to 1.5 times the critical density"
_DENSEST = sp.Rational(3, 2)
_LIQUID_MARGIN = sp.Rational(11, 10)  # a cubic's vapour pressure is within this factor of the true one

_SPECIES = ("CO2", "H2O", "D2O", "N2", "O2", "H2", "CH4", "Ar", "CO")
VOLUMES = {name: 1 / reducing_state(name)[1] for name in _SPECIES}
_critical_volume = total("critical_volume", y * pick("V_critical", VOLUMES, gases, "m3/mol"))

# The series would answer for a liquid's T and P with a metastable vapour. Peng-Robinson tells the two apart.
_cold, _dense = map(
    rewriter({P: P / _LIQUID_MARGIN, phase: 0, kij: 0}), peng_robinson.equation.cold_and_dense
)
_condenses = lazy("condenses", sp.And(sp.Eq(phase, 0), _cold), Where(_dense, 1, 0), 0)


def gas_condenses(species: Variable, partial_pressure: Expr) -> Expr:
    """1 above a pure gas's vapour pressure by Peng-Robinson, else 0."""
    return substitute(alone(_condenses), {fluid: species, P: _LIQUID_MARGIN * partial_pressure, phase: 0})


def _thin(reduced: Expr, subject: str) -> Guard:
    message = (
        f"At T = {{T}} K {subject} has {{reduced:.3g}} times its critical density. "
        f"The range of virial ends at {float(_DENSEST):g}: choose another eos."
    )
    return require(reduced <= _DENSEST, message, extrapolates=True, reduced=reduced)


def _gas(cold: Expr, condenses: Expr, subject: str) -> list[Guard]:
    state = "T = {T} K and P = {P} Pa"
    return [
        no_result(
            phase > 0,
            "virial describes gases only. Leave phase out, or choose a cubic equation.",
            also=cold,
        ),
        require(
            condenses <= 0, f"At {state} {subject} is too dense for virial, which describes gas, not liquid."
        ),
        no_result(
            sp.true,
            f"At {state} {subject} is too dense for virial: its gas branch ends where Z falls to 0.5.",
        ),
    ]


_thin_fluid = _thin(density / molar_mass(fluid) * alone(_critical_volume), "{fluid}")
MIXTURE = [
    *_gas(sp.true, _condenses, "the mixture"),
    _thin(P / (Z * R * T) * _critical_volume, "the mixture"),
]
AT_PRESSURE = [*_gas(alone(_cold), alone(_condenses), "{fluid}"), _thin_fluid]
AT_DENSITY = [
    require(sp.S.Half <= Z, "{fluid} of {density} kg/m3 is too dense for virial: Z is {Z:.3g}."),
    _thin_fluid,
]
