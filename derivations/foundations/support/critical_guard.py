"""The guard of everything that needs a liquid."""

from gassol_derive import Expr, within
from gassol_derive.guards import Guard
from gassol_derive.notebooks.foundations.species import T


def subcritical(Tc: Expr, fluid: str) -> Guard:
    """`fluid` is its name in the message, or an argument's in braces."""
    message = f"T = {{T}} K is above the critical point of {fluid}, {{high}} K, where there is no liquid."
    return within(T, None, Tc, message=message, extrapolates=False)
