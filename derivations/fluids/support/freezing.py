"""A mixture's equation has no range of its own. A fluid that has a reference equation freezes where that says."""

from collections.abc import Callable
from functools import cache

from gassol_derive import Expr, Variable, Where, is_species, lazy, pick, within
from gassol_derive.guards import Guard
from gassol_derive.notebooks import load_notebook
from gassol_derive.notebooks.fluids.cubic_fluids import fluid
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, T
from gassol_derive.notebooks.foundations.support.fluid_guards import not_frozen
from gassol_derive.notebooks.foundations.support.pure_fluid import PureFluid


@cache
def _references() -> dict[str, PureFluid]:
    equations = (load_notebook(name).equation for name in ("span_wagner", "iapws_95", "iapws_2017"))
    return {equation.fluid: equation for equation in equations}


@cache
def warm_enough() -> Guard:
    lowest = dict.fromkeys(MOLAR_MASS, 0) | {name: own.T_min for name, own in _references().items()}
    coldest = pick("T_fluid", lowest, fluid, "K")
    return within(T, coldest, None, "fluid {fluid}", where=coldest > 0)


def below_melting(P: Variable, margin: Expr = 1) -> Guard:
    """Where no melting line is known, P is its own limit."""

    def limit(label: str, of: Callable[[PureFluid], Expr]) -> Expr:
        value = P
        for name, own in _references().items():
            value = lazy(label, is_species(fluid, name), of(own), value)
        return value

    low = limit("P_thawing", lambda own: own.limits[0] / margin)
    high = limit("P_freezing", lambda own: Where(own.limits[1] < own.P_max, own.limits[1] * margin, P))
    return not_frozen(P, low, high, "{fluid}")
