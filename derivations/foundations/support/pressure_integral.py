"""Integrate an equation of state that is given as Z(T, delta) to its residual Helmholtz energy."""

import sympy as sp

from gassol_derive import Expr, define, leaves
from gassol_derive.graph import reachable
from gassol_derive.notebooks.foundations.multiparameter import delta


def residual_from(Z: Expr) -> Expr:
    """The integral, term by term. Named results that do not depend on delta keep their names."""
    written: dict[Expr, Expr] = {}
    for node in reachable([Z]):
        if delta in leaves(node):
            written[node] = node.definition.xreplace(written)
    terms = []
    for term in sp.Add.make_args(sp.expand_mul(Z.xreplace(written), deep=False) - 1):
        factor, varying = term.as_independent(delta, as_Add=False)
        terms.append(factor * sp.integrate(varying / delta, delta))
    primitive = sp.Add(*terms)
    if primitive.has(sp.Integral, sp.Piecewise, sp.RootSum):
        raise ValueError("SymPy cannot integrate this pressure; give the residual Helmholtz energy instead")
    # SymPy's logarithms may have negative arguments; dividing by the value at 0 only changes the constant.
    primitive = sp.expand_mul(primitive).replace(
        sp.log, lambda u: sp.log(u if u.subs(delta, 0) == 0 else u / u.subs(delta, 0))
    )
    primitive = sp.Add(*(sp.cancel(factor) * part for part, factor in _by_density_part(primitive).items()))
    at_zero = sp.Add(
        *(factor * sp.limit(part, delta, 0) for part, factor in _by_density_part(primitive).items())
    )
    if at_zero.has(sp.oo, -sp.oo, sp.zoo, sp.nan):
        raise ValueError(
            "the equation has no ideal-gas limit: P V/(R T) must go to 1 as the density goes to 0"
        )
    return define("alpha_r", primitive - at_zero)


def _by_density_part(expression: Expr) -> dict[Expr, Expr]:
    gathered: dict[Expr, Expr] = {}
    for term in sp.Add.make_args(expression):
        factor, part = term.as_independent(delta, as_Add=False)
        gathered[part] = gathered.get(part, 0) + factor
    return gathered
