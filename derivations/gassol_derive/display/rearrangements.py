"""Rearrangements to give `module.show` as `tidy=`. It checks that each keeps the value."""

from collections.abc import Callable
from typing import Any

import sympy as sp

from ..nodes import Expr, Linear
from .tidy import lowest_terms
from .typeset import OrderedSum

Tidy = Callable[[Expr], Expr]


def factored(lead: Expr) -> Tidy:
    """One fraction in lowest terms. Here and below, sums run in falling powers of each lead."""
    return lambda expression: in_order(lowest_terms(_without_abs(expression)), lead)


def by_power_of(symbol: Expr, *leads: Expr) -> Tidy:
    """A polynomial in the symbol, with each coefficient in lowest terms."""

    def rearrange(expression: Expr) -> Expr:
        above, below = sp.fraction(lowest_terms(expression))
        terms = (lowest_terms(c / below) * symbol**k for (k,), c in sp.Poly(above, symbol).terms())
        return in_order(sp.Add(*terms), *leads)

    return rearrange


def by_logarithm(Z: Expr, b_i: Expr, b: Expr, *leads: Expr) -> Tidy:
    """A multiple of each logarithm, and a rest. A multiple that holds b_i gets a bracket that starts with b_i/b."""

    def scaled(multiple: Expr) -> Expr:
        common = lowest_terms(multiple.diff(b_i) * b if multiple.has(b_i) else multiple)
        number, rest = common.as_independent(*common.free_symbols, as_Add=False)
        if not number.is_Rational:
            number = sp.sign(number) / _Held(1 / abs(number))
        return sp.Mul(number, rest, sp.expand(lowest_terms(multiple / common)))

    def rearrange(expression: Expr) -> Expr:
        hidden = {part: sp.Dummy() for part in sorted(expression.atoms(sp.log, Linear), key=str)}
        linear = expression.xreplace(hidden)
        logs = {part: stand_in for part, stand_in in hidden.items() if isinstance(part, sp.log)}
        multiples = {sp.together(log.args[0]): linear.diff(stand_in) for log, stand_in in logs.items()}
        for argument in [u for u in multiples if u != Z and multiples[u] == multiples.get(Z)]:
            multiples[argument * Z] = multiples.pop(argument)  # ln(1 - B/Z) + ln Z
            del multiples[Z]
        rest = lowest_terms(linear.xreplace(dict.fromkeys(logs.values(), 0)))
        whole = sp.Add(rest, *(scaled(multiple) * sp.log(u) for u, multiple in multiples.items()))
        return in_order(whole.xreplace({stand_in: part for part, stand_in in hidden.items()}), Z, *leads)

    return rearrange


def in_order(expression: Expr, *leads: Expr) -> Expr:
    """Sums start with the highest powers of `leads`, or else the simplest term; in a product, with a positive one."""

    def place(term: Expr) -> tuple[Any, ...]:
        hard = term.has(sp.log), term.has(sp.Derivative, Linear)
        negative = term.could_extract_minus_sign() and not term.has(sp.log)
        powers = [-term.as_powers_dict().get(lead, 0) for lead in leads]
        return (
            hard,
            powers,
            not term.is_Number,
            negative,
            sp.count_ops(term),
            str(term),
        )

    def terms(total: Expr) -> list[Expr]:
        return sorted(total.args, key=place)

    def is_backwards(total: Expr) -> bool:
        return total.is_Add and terms(total)[0].could_extract_minus_sign()

    def arranged(node: Expr) -> Expr:
        if node.is_Add:
            return OrderedSum._from_args([arranged(term) for term in terms(node)], True)
        if node.is_Mul:
            factors = []
            for base, power in (factor.as_base_exp() for factor in node.args):
                flip = power.is_Integer and is_backwards(base)
                factors += [(-1) ** power, arranged(-base) ** power] if flip else [arranged(base) ** power]
            return sp.Mul(*factors)
        if isinstance(node, sp.log | sp.Abs):
            (inner,) = node.args
            flip = isinstance(node, sp.Abs) and is_backwards(inner)
            return node.func(arranged(-inner if flip else inner), evaluate=False)
        return node

    return arranged(expression)


class _Held(sp.UnevaluatedExpr):
    """A number that stays in one piece: SymPy would turn 1/(2 sqrt(2)) into sqrt(2)/4."""

    is_commutative = True

    def _eval_evalf(self, prec: int) -> Expr:
        return self.args[0]._eval_evalf(prec)


def _without_abs(expression: Expr) -> Expr:
    """The derivative of |u|^2 comes as |u| sign(u), which is u."""
    return expression.replace(sp.Abs, lambda u: u / sp.sign(u))
