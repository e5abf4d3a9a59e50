"""Options for `Module.show` that write a chain of derivatives out as one closed form."""

from collections.abc import Callable

import sympy as sp

from gassol_derive import Expr
from gassol_derive.display.tidy import tidied
from gassol_derive.graph import reachable


def slopes_under(result: Expr) -> list[Expr]:
    """For `expand`: every named derivative, but not what it is the derivative of."""
    return [node for node in reachable([result]) if node.stem]


def in_powers_of(variable: Expr) -> Callable[[Expr], Expr]:
    """For `tidy`: a common factor times a polynomial in the variable, each coefficient in its shortest form."""

    def tidy(expression: Expr) -> Expr:
        powers = sp.collect(sp.expand(expression), variable, evaluate=False)
        common = sp.gcd_list([sp.numer(sp.together(c)) for c in powers.values()])
        terms = sp.Add.make_args(
            sp.Add(*(power * tidied(sp.cancel(c / common)) for power, c in powers.items()))
        )
        return common * sp.Add(*map(_without_leading_minus, terms))

    return tidy


def _without_leading_minus(term: Expr) -> Expr:
    """1/(1 - x) for -1/(x - 1)."""
    above, below = sp.fraction(term)
    return -above / -below if below.is_Add and above.could_extract_minus_sign() else term
