"""Gather the terms of a reference equation, so that each exponential and each factor of tau is computed once."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from typing import NamedTuple

import sympy as sp

from gassol_derive import Expr, coefficients, define, part

Namer = Callable[[str, Expr], Expr]


class Term(NamedTuple):
    """tau_factor * delta**d * exp(exponent). `family` goes into its labels."""

    family: str
    tau_factor: Expr
    d: Expr
    exponent: Expr

    def value(self, delta: Expr) -> Expr:
        return self.tau_factor * delta**self.d * sp.exp(self.exponent)


def offset(variable: Expr, centre: Expr) -> Expr:
    """The distance from the centre of a bell, under a label such as tau_offset_1p16."""
    if not sp.sympify(centre).is_number:
        return variable - centre
    suffix = "" if centre == 1 else f"_{float(centre):.6g}".replace(".", "p").replace("-", "m")
    return define(f"{variable.label}_offset{suffix}", variable - centre)


def namer() -> Namer:
    """As `define`, but a factor that two terms share keeps the label that the first gave it."""
    labels: dict[Expr, str] = {}
    return lambda label, value: define(labels.setdefault(value, label), value)


def gathered(name: str, terms: Iterable[Term], tau: Expr, delta: Expr) -> Expr:
    """The sum, as one polynomial in delta for each exponential. `name` says whose terms they are."""
    by_exponent: dict[Expr, dict[Expr, Expr]] = defaultdict(lambda: defaultdict(int))
    families: dict[Expr, str] = {}
    for term in terms:
        families.setdefault(term.exponent, term.family)
        by_exponent[term.exponent][term.d] += term.tau_factor

    groups: dict[str, Expr] = {}
    tau_factors: list[Expr] = []
    for exponent, powers in by_exponent.items():
        family = families[exponent]
        factors = {d: define(f"tau_factor_{family}_d{d}", factor) for d, factor in powers.items()}
        polynomial = define(f"polynomial_{family}", sp.Add(*(f * delta**d for d, f in factors.items())))
        groups[family] = polynomial * define(
            f"decay_{family}", sp.exp(define(f"exponent_{family}", exponent))
        )
        tau_factors += factors.values()
    bells = define("gaussian_terms", sp.Add(*(groups.pop(f) for f in list(groups) if f.startswith("gauss"))))
    whose = name.lower().replace(" with ", "_")
    coefficients(f"{whose}_tau_factors", f"The factors of tau alone in the terms of {name}.", *tau_factors)
    part(f"{whose}_gaussian_terms", f"The bell-shaped terms of {name}.", bells, of=[tau, delta])
    return sp.Add(*groups.values(), bells)
