"""Rewrite the terms of a reference equation so that a product of powers costs one exponential."""

from collections.abc import Callable, Mapping

import sympy as sp

from gassol_derive import Expr, define, rewriter


def in_logarithms(logarithms: Mapping[Expr, Expr]) -> Callable[[Expr], Expr]:
    """`logarithms` has the new variable for each old one. A power with a tabulated exponent has a positive base."""
    values = {old: define(old.label, sp.exp(new)) for old, new in logarithms.items()}
    known = {values[old]: new for old, new in logarithms.items()}

    def as_exponential(node: Expr) -> Expr:
        if node.is_Pow and not node.exp.is_number:
            logarithm = known.get(node.base) or define(f"ln_{node.base.label}", sp.log(node.base))
            return sp.exp(node.exp * logarithm)
        exponents = [factor.args[0] for factor in sp.Mul.make_args(node) if isinstance(factor, sp.exp)]
        if not node.is_Mul or len(exponents) < 2:
            return node
        others = [factor for factor in node.args if not isinstance(factor, sp.exp)]
        return sp.Mul(*others, sp.exp(define("exponent", sp.Add(*exponents))))

    return rewriter(values, as_exponential)
