"""A guard: a condition on a formula's arguments, and what to say where it fails.

It is declared once, with its formula, and generated for Python, C and Fortran. A NaN breaks no guard: it is a
missing value. A message may name the formula's arguments, and any value passed by keyword, in braces.
A variable that is no argument stands for the output of the same name.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from enum import StrEnum
from string import Formatter
from typing import NamedTuple

import sympy as sp

from .graph import indices, lazy, leaves, total
from .nodes import Expr, SpeciesVariable, Variable, Where

SUM_TOLERANCE = sp.Rational(
    1, 1000
)  # lets rounded analyses through, and stops percentages and forgotten components
ROUNDING = 1 + sp.Rational(1, 10**7)  # for the limit of a sum, whose terms may have been single precision


class Kind(StrEnum):
    """What becomes of a state that breaks a guard."""

    OUTSIDE = "outside"  # a RangeError that can be extrapolated; status 1, with the results
    MEANINGLESS = "meaningless"  # a RangeError, or NaN; status 1, with NaN
    MALFORMED = "malformed"  # a DataError, whatever the policy; status 1, with NaN
    NO_RESULT = "no result"  # the formula itself gives NaN: a RangeError, or NaN; status 2


class Words(NamedTuple):
    """For a message: the first words where the condition holds, else the second."""

    condition: Expr
    chosen: str
    otherwise: str


@dataclass(frozen=True)
class Guard:
    """`bounded` is the argument that must lie between the shown values `low` and `high`, if that is the condition."""

    broken: Expr
    message: str
    kind: Kind
    shown: tuple[tuple[str, Expr], ...] = ()
    words: tuple[tuple[str, tuple[str, str]], ...] = ()
    bounded: Variable | None = None
    absent: Expr = sp.false  # where the outputs are made NaN
    soft: bool = False  # a model that the caller did not name is extrapolated past it, with a note

    @property
    def expressions(self) -> list[Expr]:
        return [self.broken, *(value for _, value in self.shown)]

    @property
    def excludes_species(self) -> bool:
        """Whether it makes a choice of species one that has no parameters."""
        return self.kind is Kind.MALFORMED and all(
            isinstance(leaf, SpeciesVariable) for leaf in leaves(self.broken)
        )

    @property
    def named(self) -> set[str]:
        """The arguments and outputs in the message."""
        fields = {field for _, field, _, _ in Formatter().parse(self.message) if field}
        return fields - dict(self.shown).keys() - {"hint"}


def _guard(kind: Kind, broken: Expr, message: str, shown: Mapping[str, Expr]) -> Guard:
    words = {name: value for name, value in shown.items() if isinstance(value, Words)}
    values = {**shown, **{name: Where(value.condition, 1, 0) for name, value in words.items()}}
    return Guard(
        sp.sympify(broken),
        message,
        kind,
        tuple((name, sp.sympify(value)) for name, value in values.items()),
        tuple((name, (value.otherwise, value.chosen)) for name, value in words.items()),
    )


def negated(condition: Expr) -> Expr:
    """With each comparison turned round, so that a NaN satisfies neither a condition nor its negation."""
    return sp.to_nnf(sp.Not(condition), simplify=False)


def require(
    condition: Expr, message: str, *, extrapolates: bool = False, where: Expr = sp.true, **shown: Expr
) -> Guard:
    """The condition must hold wherever `where` does. A condition on a component must hold for each."""
    kind = Kind.OUTSIDE if extrapolates else Kind.MEANINGLESS
    return _guard(kind, sp.And(where, negated(condition)), message, shown)


def within(
    argument: Variable,
    low: Expr,
    high: Expr,
    owner: str = "",
    *,
    message: str = "",
    extrapolates: bool = True,
    where: Expr = sp.true,
    **shown: Expr,
) -> Guard:
    """The range of `owner`, with its ends; None is no end. A `message` of your own may name {low} and {high}.

    In K and Pa the runtime guesses at a slip of units, and puts that in the place of {hint}.
    """
    ends = {name: end for name, end in (("low", low), ("high", high)) if end is not None}
    inside = sp.And(*(argument >= end if name == "low" else argument <= end for name, end in ends.items()))
    span = {("low",): "from {low}", ("high",): "up to {high}", ("low", "high"): "{low} to {high}"}[
        tuple(ends)
    ]
    unit = "" if argument.unit == "1" else f" {argument.unit}"
    usual = f"{argument.label} = {{{argument.label}}}{unit} is outside the range of {owner}, {span}{unit}.{{hint}}"
    text = f"{usual} {message}".rstrip() if owner else message
    guard = require(inside, text, extrapolates=extrapolates, where=where, **ends, **shown)
    return replace(guard, bounded=argument)


def well_formed(condition: Expr, message: str, **shown: Expr) -> Guard:
    """What a caller must get right, such as a composition. A condition on species alone gives status 3."""
    return _guard(Kind.MALFORMED, negated(condition), message, shown)


def no_result(where: Expr, message: str, *, also: Expr = sp.false, **shown: Expr) -> Guard:
    """Why the formula gives NaN at such states. A NaN that none of these explains has not converged.

    Among those states it is made to give NaN where `also` holds, in the generated Python too.
    """
    absent = lazy("absent", where, Where(also, 1, 0), 0) > 0
    return replace(_guard(Kind.NO_RESULT, where, message, shown), absent=absent)


def explaining(guard: Guard) -> Guard:
    """The guard, for a formula that gives NaN by itself where it is broken. It then costs the other states nothing."""
    return replace(guard, kind=Kind.NO_RESULT)


def any_broken(guards: Iterable[Guard], *kinds: Kind) -> Expr:
    """One condition for the whole state, given species that have parameters."""
    broken = [guard.broken for guard in guards if guard.kind in kinds and not guard.excludes_species]
    each = sp.Or(*filter(indices, broken))
    components = total("offenders", Where(each, 1, 0)) > 0 if indices(each) else sp.false
    return sp.Or(*(condition for condition in broken if not indices(condition)), components)


# What holds for a variable in every formula that takes it. Every number must be finite.


def positive(variable: Variable) -> Variable:
    """As `positive=True`, without letting SymPy assume it."""
    variable.domain = "positive"
    return variable


def not_negative(variable: Variable) -> Variable:
    variable.domain = "not negative"
    return variable


def guarded(variable: Variable, *guards: Guard) -> Variable:
    variable.guards += guards
    return variable


def switch(variable: Variable, *values: int) -> Variable:
    """An argument that chooses, by one of these values."""
    message = f"{variable.label} is {{{variable.label}}}. Choose from: {', '.join(map(str, values))}."
    return guarded(variable, well_formed(sp.Or(*(sp.Eq(variable, value) for value in values)), message))


def fractions_of(fractions: Variable, species: Variable, rest: Expr = 0) -> list[Guard]:
    """Mole fractions that, with `rest`, make up a whole."""
    whole = total(f"{fractions.label}_sum", fractions) + rest
    negative = f"The mole fraction of {{{species.label}}} is negative: {{{fractions.label}:g}}."
    incomplete = "The mole fractions add up to {whole:.6g}, not 1. Give every component, as a fraction."
    return [
        well_formed(fractions >= 0, negative),
        well_formed(abs(whole - 1) <= SUM_TOLERANCE, incomplete, whole=whole),
    ]
