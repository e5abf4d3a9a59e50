"""A formula: the one record that its code, docstring, registry entry and reference page come from."""

import random
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import sympy as sp

from .calculus import numerical
from .display.notation import Notation
from .graph import leaves, substitute
from .guards import Guard, Kind, any_broken, negated, require
from .nodes import Expr, Labelled, Lazy, Named, Variable, Where
from .precise import Point
from .usage import Usage

Sample = Mapping[str, Any]  # a value for each argument, by its label


@dataclass(eq=False)
class Formula:
    """`outputs` maps a name to (expression, unit). `guards` enforce its range, and `range` puts it in words.

    The generated code is checked at each of `samples`: against the expressions, and against
    `independent`, which gives an output a second time by another route.
    """

    name: str
    summary: str
    arguments: Sequence[Variable]
    outputs: Mapping[str, tuple[Expr, str]]
    citation: str
    range: str
    samples: Sequence[Sample]
    valid: Expr = sp.true  # short for one guard that can be extrapolated
    independent: Mapping[str, Expr] = field(default_factory=dict)
    tolerance: float = 1e-10
    spreadsheet: bool = False  # also as live cells, if it is a short closed form
    printed: bool = True  # False leaves its equations off the reference page
    given: Collection[str] = ()  # labels that another page defines, so its equations stop there
    conditions: Sequence[
        tuple[Labelled, Expr]
    ] = ()  # roots, by `implicit`, to print for an iteration's results
    notation: Notation | None = None
    is_limit: bool = False  # it gives a range that gassol sets, so nothing outside can confirm its numbers
    is_costly: bool = (
        False  # nested iterations, seconds a point at 50 digits: no further points are drawn for it
    )
    model: str = ""  # what `gassol verify` counts it under, in a module of several models
    guards: Sequence[Guard] = ()
    is_often_pure: bool = False  # its kernel has a second form for one component, which needs no loops

    def __post_init__(self) -> None:
        self.outputs = {name: (sp.sympify(value), unit) for name, (value, unit) in self.outputs.items()}
        self._require_bound(self.expressions)
        if not self.samples:
            raise ValueError(f"{self.name} needs sample points to be checked at")
        twins = {name: _by_differences(value, self.arguments) for name, (value, _) in self.outputs.items()}
        self.independent = {name: twin for name, twin in twins.items() if twin is not None} | dict(
            self.independent
        )

    def _require_bound(self, expressions: Sequence[Expr], labels: Collection[str] = ()) -> None:
        used = frozenset().union(*map(leaves, expressions))
        unbound = {symbol.label for symbol in used - set(self.arguments)}
        if unbound := unbound | set(labels) - {argument.label for argument in self.arguments}:
            raise ValueError(
                f"{self.name} uses {', '.join(sorted(unbound))}, which is not among its arguments"
            )

    @cached_property
    def all_guards(self) -> list[Guard]:
        """Those of its arguments, then its own."""
        guards = [*(guard for argument in self.arguments for guard in argument.guards), *self.guards]
        guards.append(require(self.valid, f"This is outside the range of {self.name}.", extrapolates=True))
        for guard in guards:
            self._require_bound(
                [*map(self._of_arguments, guard.expressions)], guard.named - self.outputs.keys()
            )
        return [guard for guard in dict.fromkeys(guards) if guard.broken is not sp.false]

    def breaks(self, *kinds: Kind) -> Expr:
        """Whether a state breaks a guard of these kinds."""
        return self._of_arguments(any_broken(self.all_guards, *kinds))

    def _of_arguments(self, expression: Expr) -> Expr:
        """A guard's expression, with the outputs that it names written out."""
        named = [leaf for leaf in leaves(expression) - set(self.arguments) if leaf.label in self.outputs]
        return substitute(expression, {leaf: self.outputs[leaf.label][0] for leaf in named})

    @property
    def in_range(self) -> Expr:
        return negated(self.breaks(Kind.OUTSIDE, Kind.MEANINGLESS, Kind.MALFORMED))

    @property
    def expressions(self) -> list[Expr]:
        return [expression for expression, _ in self.outputs.values()]

    @cached_property
    def results(self) -> list[tuple[Labelled, Expr]]:
        """Each output's symbol, with its expression. A result that has a sign of its own goes by that."""
        signed = self.notation or ()

        def symbol(name: str, value: Expr, unit: str) -> Labelled:
            own = isinstance(value, Named) and (
                value.label == name or (name not in signed and value.label in signed)
            )
            return value if own else Labelled(name, unit)

        return [(symbol(name, value, unit), value) for name, (value, unit) in self.outputs.items()]

    @cached_property
    def usage(self) -> Usage:
        """A choice of species that is malformed has no results, like one that has no parameters."""
        tests: list[Expr] = []
        for guard in self.all_guards:
            tests += [Lazy(guard.broken, sp.nan, 0) if guard.excludes_species else Where(guard.broken, 1, 0)]
            tests += [*guard.expressions[1:], Where(guard.absent, 1, 0)]
        return Usage([*self.expressions, *map(self._of_arguments, tests)])

    def call(self, sample: Sample) -> list[Any]:
        """A sample as plain positional arguments."""
        return [plain(sample[argument.label]) for argument in self.arguments]

    def point(self, sample: Sample) -> Point:
        return Point(dict(zip(self.arguments, self.call(sample), strict=True)))


def _by_differences(expression: Expr, arguments: Sequence[Variable]) -> Expr:
    """The finite-difference twin of a derivative by an argument; None for anything else."""
    if not isinstance(expression, Named) or expression.origin is None:
        return None
    base, variable = expression.origin
    if variable not in arguments or variable.indices or not leaves(base) <= set(arguments):
        return None
    twin = _by_differences(base, arguments)
    return numerical(base if twin is None else twin, variable)


def plain(value: Any) -> Any:
    """Numbers as floats, all through lists and dicts, ready for JSON."""
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return value if value is None or isinstance(value, str | bool) else float(value)


def points(count: int, **arguments: Any) -> list[dict[str, Any]]:
    """Seeded sample points. A tuple is a range to draw from; any other value is taken as it is."""
    generator = random.Random(repr(sorted(plain(arguments).items())))

    def draw(value: Any) -> Any:
        return float(f"{generator.uniform(*map(float, value)):.7g}") if isinstance(value, tuple) else value

    return [{name: draw(value) for name, value in arguments.items()} for _ in range(count)]
