"""Polynomials in the form that is cheapest to evaluate."""

from collections.abc import Sequence

from gassol_derive import Expr


def horner(coefficients: Sequence[Expr], variable: Expr) -> Expr:
    return coefficients[0] + variable * horner(coefficients[1:], variable) if coefficients else 0
