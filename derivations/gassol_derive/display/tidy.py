"""Rearrange an expression as a textbook would print it: by coefficient, with what cancels cancelled."""

import math
import random
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import product

import sympy as sp

from ..nodes import Expr, Linear, Named, Other, Pick, Variable, Where

COEFFICIENT = "a coefficient"  # the meaning of a variable that a fit adjusts
_COEFFICIENT_NAME = re.compile(r"[A-Ha-c](\d|_\w+)?")
_MOST_TERMS = 120
_LARGEST_FRACTION = 150  # in `size`; factoring a larger one takes seconds


@cache
def size(expression: Expr) -> int:
    """About the number of signs that it takes to print."""
    if expression.is_Integer:
        return 0 if abs(expression) == 1 else max(1, len(str(abs(expression))) - 2)
    if expression.is_Rational:
        return max(1, size(sp.Integer(expression.q))) if abs(expression.p) < 13 else 2
    inner = sum(map(size, expression.args))
    if expression.is_Add:
        return inner + len(expression.args)
    return inner + (not expression.is_Mul and not expression.is_Pow)


def is_constant(node: Expr) -> bool:
    return isinstance(node, Named) and (isinstance(node.definition, Pick) or node.definition.is_number)


def is_coefficient(symbol: Expr) -> bool:
    """What a fit adjusts, or a constant that is named like one: A, B1, b, A_Kr."""
    if is_constant(symbol):
        return bool(_COEFFICIENT_NAME.fullmatch(symbol.label))
    return getattr(symbol, "meaning", "") == COEFFICIENT


def is_abbreviation(node: Expr) -> bool:
    """A name for a short fraction of variables and constants, such as T/Tc or 1 - T/Tc."""
    if not isinstance(node, Named) or node.stem or not _varies(node) or size(node.definition) > 6:
        return False
    symbols = node.definition.free_symbols
    plain = all(isinstance(s, Variable) or not _varies(s) for s in symbols)
    return plain and not node.definition.atoms(sp.Function) and node.definition.is_rational_function(*symbols)


def _varies(node: Expr) -> bool:
    return any(leaf.unit or leaf.is_positive for leaf in getattr(node, "leaves", ()))


@cache
def tidied(expression: Expr) -> Expr:
    if isinstance(expression, Where):
        return expression.func(expression.args[0], *map(tidied, expression.args[1:]))
    if isinstance(expression, Linear | sp.exp):
        return expression.func(tidied(expression.args[0]), evaluate=False)
    expression = _untangled(expression)
    if not (expression.is_Add or expression.is_Mul) or _term_count(expression) > _MOST_TERMS:
        return expression
    constants = {s for s in expression.free_symbols if is_constant(s) and not is_coefficient(s)}
    forms = [_collected(expression, apart) for apart in ([set(), constants] if constants else [set()])]
    return min(*forms, expression, key=_cost)


@cache
def _untangled(expression: Expr) -> Expr:
    """The chain rule leaves fractions within fractions. Cancel them before anything is multiplied out."""
    if isinstance(expression, sp.log):
        return sp.log(min(expression.args[0], sp.together(expression.args[0]), key=size))
    if isinstance(expression, sp.exp):
        return tidied(expression)
    if not (expression.is_Add or expression.is_Mul or expression.is_Pow):
        return expression
    expression = expression.func(*map(_untangled, expression.args))
    fraction = sp.Mul(*(f for f in sp.Mul.make_args(expression) if _is_fraction(f) and f.has(sp.Add)))
    if (
        any(p.exp < 0 and p.base.is_Add for p in fraction.atoms(sp.Pow))
        and size(fraction) < _LARGEST_FRACTION
    ):
        rest = sp.Mul(*(f for f in sp.Mul.make_args(expression) if not (_is_fraction(f) and f.has(sp.Add))))
        return min(expression, rest * _cancelled(fraction), key=size)
    return expression


def _cost(expression: Expr) -> int:
    """Fewer different symbols are worth a little length."""
    return size(expression) + 3 * len(expression.free_symbols)


def _term_count(expression: Expr) -> int:
    if expression.is_Add or expression.is_Mul:
        return (sum if expression.is_Add else math.prod)(map(_term_count, expression.args))
    return 1


def _terms(expression: Expr) -> list[Expr]:
    """Products are multiplied out, but not inside a power or a function."""
    if expression.is_Add:
        return [term for part in expression.args for term in _terms(part)]
    if expression.is_Mul:
        return [sp.Mul(*factors) for factors in product(*map(_terms, expression.args))]
    return [expression]


def _is_fraction(factor: Expr) -> bool:
    return not factor.atoms(sp.Function, sp.Derivative) and all(
        power.exp.is_Integer or power.is_number for power in factor.atoms(sp.Pow)
    )


def _collected(expression: Expr, constants: set[Expr]) -> Expr:
    """A sum of coefficient x function x fraction, with each fraction in its shortest form. `constants` go into the fractions."""
    terms = [sp.Mul.make_args(term) for term in _terms(expression)]
    short = [s for s in sorted(expression.free_symbols, key=sp.default_sort_key) if is_abbreviation(s)]
    state = {*constants, *short, *(inner for s in short for inner in s.definition.free_symbols)}
    state |= {s for s in expression.free_symbols if isinstance(s, Variable) and s.meaning != COEFFICIENT}
    for factor in (factor for term in terms for factor in term):
        if _is_fraction(factor) and factor.is_Pow and (factor.base.is_Add or factor.exp < 0):
            state |= factor.free_symbols

    sums: dict[Expr, dict[Expr, Expr]] = defaultdict(lambda: defaultdict(lambda: sp.S.Zero))
    for term in terms:
        parts: list[list[Expr]] = [[], [], []]
        for factor in term:
            parts[1 if not _is_fraction(factor) else 2 if factor.free_symbols <= state else 0].append(factor)
        coefficient, function, fraction = (sp.Mul(*part) for part in parts)
        sums[coefficient][function] += fraction

    def assembled(relations: Mapping[Expr, Expr]) -> Expr:
        groups = [
            (coefficient, [f * _shortest(part, short, relations) for f, part in inner.items()])
            for coefficient, inner in sums.items()
        ]
        return sp.Mul(*_factors([term for group in groups for term in _times(*group)]))

    return min((assembled(relations) for relations in ({}, *_eliminations(short))), key=_cost)


def _times(coefficient: Expr, terms: list[Expr]) -> list[Expr]:
    flat = [term for term in terms if term != 0]
    if coefficient == 1 or not flat:
        return flat
    return [sp.Mul(coefficient, *_factors(flat))]


def _factors(terms: list[Expr]) -> list[Expr]:
    """The sum, with the factors that all its terms have set before it."""
    whole = sp.Add(*terms)
    if not whole.is_Add:
        return [whole]
    shared = [f for f in sp.Mul.make_args(whole.args[0]) if all(f in sp.Mul.make_args(t) for t in whole.args)]
    common = [factor for factor in shared if not factor.is_Number]
    sign = -1 if all(term.could_extract_minus_sign() for term in whole.args) else 1
    rests = (sp.Mul(sign, *(f for f in sp.Mul.make_args(term) if f not in common)) for term in whole.args)
    return [sign, *common, sp.Add(*rests)]


def _eliminations(abbreviations: list[Expr]) -> Iterator[dict[Expr, Expr]]:
    """T = Tr Tc from Tr = T/Tc, and its like."""
    for node in abbreviations:
        variables = [s for s in node.definition.free_symbols if isinstance(s, Variable)]
        if len(variables) == 1 and not node.definition.has(sp.Add):
            factor, power = node.definition.as_coeff_exponent(variables[0])
            if abs(power) == 1:
                yield {variables[0]: (node / factor) ** power}


def _shortest(fraction: Expr, abbreviations: list[Expr], relations: Mapping[Expr, Expr]) -> Expr:
    opened = fraction.xreplace({node: node.definition for node in abbreviations})
    forms = list(dict.fromkeys(form.xreplace(relations) for form in (fraction, opened)))
    cancelled = [_cancelled(form) for form in forms if form.has(sp.Add) and size(form) < _LARGEST_FRACTION]
    return min([forms[0], *cancelled, *forms[1:]], key=size)


def lowest_terms(fraction: Expr) -> Expr:
    above, below = sp.fraction(sp.together(fraction))
    return sp.factor(sp.cancel(sp.expand(above) / sp.expand(below)))


@cache
def _cancelled(fraction: Expr) -> Expr:
    if fraction.has(sp.Float):
        return fraction
    factors = []
    for factor in sp.Mul.make_args(lowest_terms(fraction)):
        base, power = factor.as_base_exp()
        backwards = base.is_Add and power.is_Integer and _negativity(-base) < _negativity(base)
        factors += [(-1) ** power, (-base) ** power] if backwards else [factor]
    cancelled = sp.Mul(*factors)
    cleared_decimals = any(abs(n) > 2000 for n in cancelled.atoms(sp.Integer) - fraction.atoms(sp.Integer))
    return fraction if cleared_decimals else cancelled


def _negativity(total: Expr) -> tuple[int, ...]:
    """Least for V - b and 1 - x, and not their negatives: the terms with no coefficient in them are positive."""
    negative = [term for term in total.args if term.could_extract_minus_sign()]
    bare = [
        term for term in negative if not any(_COEFFICIENT_NAME.fullmatch(str(s)) for s in term.free_symbols)
    ]
    return sum(term.is_number for term in negative), len(bare), len(negative)


def require_equal(original: Expr, rearranged: Expr) -> None:
    """A rearrangement must keep the value. It is tried at 40 digits, with each symbol between 0 and 1."""
    pair = sp.Tuple(original, rearranged).replace(lambda node: isinstance(node, Linear), lambda s: s.args[0])
    generator = random.Random(0)
    unknowns = pair.atoms(sp.Symbol, sp.Derivative, sp.core.function.AppliedUndef, Other, Pick, Where)
    for _ in range(3):
        values = {
            unknown: sp.Float(generator.uniform(0.1, 0.9), 40)
            for unknown in sorted(unknowns, key=sp.default_sort_key)
        }
        first, second = (sp.N(side, 40) for side in pair.xreplace(values))
        difference = abs(first - second)
        if not (difference.is_Number and difference.is_finite and difference <= 1e-25 * abs(first) + 1e-35):
            raise ValueError(f"{rearranged} is not a rearrangement of {original}")
