"""The gases of a stream, how its composition is taken, and the guards of its range."""

import sympy as sp

from gassol_derive import Expr, Maximum, Variable, Where, define, is_species, pick, publication, total, within
from gassol_derive.guards import Guard
from gassol_derive.notebooks.foundations.mixtures import gases, y
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS
from gassol_derive.notebooks.foundations.species import MPA, P, T

GASES = ("CO2", "N2", "O2", "Ar", "H2", "CH4", "CO", "H2S")
_LIMITS = publication("stream_ranges").constants
T_MAX, P_MAX, MOSTLY = _LIMITS["T_max"], _LIMITS["P_max"] * MPA, _LIMITS["mostly_co2"]
TRIPLE_POINTS = {gas: publication(REFERENCE_EQUATIONS[gas]).constants["T_triple"] for gas in GASES}
T_MIN = TRIPLE_POINTS["CO2"]
RANGE = (
    f"up to {float(T_MAX):g} K and {float(P_MAX / MPA):g} MPa; from {float(T_MIN):g} K if half or more is CO2, "
    "and else from the mean of the triple points"
)

_TRACE = sp.Rational(
    1, 10**30
)  # stands for none: the mixing rule is 0/0 for two absent gases, and ln 0 is no number


def fractions(label: str, amounts: Expr) -> Expr:
    amounts = define(f"{label}_amount", amounts)
    return define(label, amounts / total(f"{label}_total", amounts))


feed = fractions("z", Maximum(y, _TRACE))


def as_given(label: str, x: Expr) -> Expr:
    """A phase's mole fractions, with what was absent from the feed absent again."""
    return define(label, x * define("given_share", y / Maximum(y, _TRACE)))


_co2 = total("co2", Where(is_species(gases, "CO2"), y, 0))
_mean_triple_point = total("T_triple_mean", y * pick("T_triple", TRIPLE_POINTS, gases, "K"))
_T_low = define("T_low", Where(_co2 >= MOSTLY, T_MIN, _mean_triple_point))
TEMPERATURE = within(T, _T_low, T_MAX, "eos_cg_2021 for this mixture")


def pressure_guard(pressure: Variable = P) -> Guard:
    return within(pressure, 0, P_MAX, "eos_cg_2021")
