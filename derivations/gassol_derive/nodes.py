"""The SymPy symbols and functions that a formula's graph is made of."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar, NamedTuple

import sympy as sp

Expr = Any  # a SymPy expression, condition or plain number

SCALAR: frozenset[str] = frozenset()
EACH = frozenset("i")  # one value a component of a mixture
PAIR = frozenset("ij")  # one value a pair of components; as an argument, symmetric

_uses_of_label: dict[str, int] = {}


class Labelled(sp.Symbol):
    """A symbol that is distinct from every other, whatever label it is shown by."""

    label: str
    unit: str
    meaning: str
    indices: frozenset[str]

    def __new__(
        cls,
        label: str,
        unit: str = "",
        meaning: str = "",
        indices: frozenset[str] = SCALAR,
        **assumptions: bool,
    ) -> Any:
        _uses_of_label[label] = _uses_of_label.get(label, 0) + 1
        self = sp.Symbol.__xnew__(cls, f"{label}#{_uses_of_label[label]:05}", real=True, **assumptions)
        self.label, self.unit, self.meaning, self.indices = label, unit, meaning, indices
        return self

    def _sympystr(self, printer: Any) -> str:
        return self.label

    def _latex(self, printer: Any, **_: Any) -> str:
        return _typeset(self.label)


def _typeset(label: str) -> str:
    head, _, tail = label.partition("_")
    if head == "ln" and tail:
        return rf"{{\ln {_typeset(tail)}}}"
    if len(head) > 2 and head not in _GREEK:
        return rf"\mathrm{{{label.replace('_', '~')}}}"
    letter = "\\" + head if head in _GREEK else head
    return "{" + letter + (rf"_\mathrm{{{tail.replace('_', ',')}}}" if tail else "") + "}"


_GREEK = {
    "alpha",
    "beta",
    "gamma",
    "delta",
    "Delta",
    "kappa",
    "mu",
    "rho",
    "tau",
    "theta",
    "phi",
    "psi",
    "omega",
}


class Variable(Labelled):
    """An argument of a formula. Its `domain` and its `guards` hold in every formula that takes it."""

    guards: tuple[Any, ...] = ()
    is_tied = False  # to others by a balance, such as of charge: sampling scales them all together

    @cached_property
    def domain(self) -> str:
        return "positive" if self.is_positive else "finite"


class SpeciesVariable(Variable):
    """An argument that names a species: a string in Python, an enumerator in C and Fortran."""


class Species(sp.Symbol):
    """One species, as a constant."""

    def _eval_Eq(self, other: Expr) -> Expr:
        return sp.sympify(self == other) if isinstance(other, Species) else None


class State(Labelled):
    """An unknown that an iteration or an implicit equation binds."""


class RowNumber(State):
    """What a sum over the rows of a table counts. It is the same at every point."""


@dataclass(frozen=True)
class Part:
    """Results that the generated code computes in a function of their own. It is known by its name."""

    name: str
    summary: str
    inputs: tuple[Labelled, ...] = field(compare=False)
    results: tuple[Expr, ...] = field(compare=False)
    is_list: bool = False  # the results are handed on as one array
    is_sealed: bool = False  # it is given its inputs and nothing else


class Descent(NamedTuple):
    """How a node came from another, and what the same step makes of any other expression."""

    parent: "Named"
    step: Callable[[Expr], Sequence[Expr]]
    is_derivative: bool = False


class Composition(NamedTuple):
    """A partial derivative of a function, `orders` times by each variable, taken at the arguments."""

    function: Expr
    variables: tuple[Labelled, ...]
    orders: tuple[int, ...]
    arguments: tuple[Expr, ...]


class Named(Labelled):
    """An intermediate result: a symbol that stands for its definition."""

    definition: Expr
    leaves: frozenset[Labelled]
    origin: tuple[Expr, Labelled] | None = None  # set on a derivative: of what, by what
    stem: tuple[str, tuple[str, ...]] | None = None  # the same as labels, to name higher derivatives
    part: Part | None = None
    descents: tuple[Descent, ...] = ()
    composition: Composition | None = None

    def _latex(self, printer: Any, **_: Any) -> str:
        if self.stem is None:
            return _typeset(self.label)
        label, variables = self.stem
        order = f"^{len(variables)}" if len(variables) > 1 else ""
        below = " ".join(
            rf"\partial {_typeset(name)}" + (f"^{n}" if n > 1 else "")
            for name, n in Counter(variables).items()
        )
        return rf"{{\frac{{\partial{order} {_typeset(label)}}}{{{below}}}}}"


class Table(Labelled):
    """Constants: one a species, or a list that is worked out when it is first needed."""

    source: Mapping[str, Expr] | Callable[[], Sequence[float]]

    @cached_property
    def values(self) -> Any:
        return self.source() if callable(self.source) else self.source


class Column(Table):
    """Of a table with rows. `owners` has the species of each row, if a row belongs to one."""

    owners: Sequence[str] | None = None


class Node(sp.Function):
    """A real-valued function whose arguments may be conditions."""

    is_commutative = True
    is_real = True
    is_number = False


class Where(Node):
    """Where(condition, a, b). Both arms may be evaluated."""

    @classmethod
    def eval(cls, condition: Expr, chosen: Expr, otherwise: Expr) -> Expr:
        if condition is sp.true or chosen == otherwise:
            return chosen
        return otherwise if condition is sp.false else None

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        condition, chosen, otherwise = (printer._print(arg) for arg in self.args)
        cases = rf"\begin{{cases}} {chosen} & {condition} \\ {otherwise} & \text{{otherwise}} \end{{cases}}"
        return cases if exp is None else rf"\left({cases}\right)^{{{exp}}}"


class Lazy(Where):
    """As Where, but each arm is evaluated only at the points that take it."""


class Maximum(Node):
    """The larger of two values."""


class Minimum(Node):
    """The smaller of two values."""


class CubeRoot(Node):
    """The real cube root, of negative numbers too."""

    def fdiff(self, argindex: int = 1) -> Expr:
        return 1 / sp.diff(_DUMMY**3, _DUMMY).subs(_DUMMY, self)


_DUMMY = sp.Dummy()


class Pick(Node):
    """Pick(table, species)."""

    @classmethod
    def eval(cls, table: Table, species: Expr) -> Expr:
        return table.values[species.name] if isinstance(species, Species) else None

    def _sympystr(self, printer: Any) -> str:
        return f"{self.args[0].label}[{printer._print(self.args[1])}]"

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        return "{" + printer._print(self.args[0]) + "}" + ("" if exp is None else f"^{{{exp}}}")


class Entry(Node):
    """Entry(table, position), counted from 0."""


class Cell(Node):
    """Cell(column, row number)."""

    @classmethod
    def eval(cls, column: Column, number: Expr) -> Expr:
        return column.values[number] if number.is_Integer else None


class Series(Node):
    """Series(summand, row number, first, end): the sum over those rows. For pairs it is symmetric, and 0 for i = j."""

    @classmethod
    def eval(cls, summand: Expr, _: Expr, first: Expr, end: Expr) -> Expr:
        return sp.S.Zero if summand is sp.S.Zero or first == end else None


class Pairwise(Node):
    """A value for each pair that is worth a name, and so an array. Others are written where they are used."""

    @classmethod
    def eval(cls, argument: Expr) -> Expr:
        return argument if not argument.args or isinstance(argument, Pairwise) else None


class Diagonal(Node):
    """A per-component value where i = j, and 0 for the other pairs."""

    @classmethod
    def eval(cls, argument: Expr) -> Expr:
        return sp.S.Zero if argument is sp.S.Zero else None


class Solve(Node):
    """Solve(matrix, vector): the s for which sum_j matrix_ij s_j = vector_i, if the matrix is positive definite.

    It must be symmetric. Each pivot counts by its size, so that a Newton step leads downhill from a saddle too.
    """


class Linear(Node):
    index: ClassVar[str]

    @classmethod
    def eval(cls, argument: Expr) -> Expr:
        return sp.S.Zero if argument is sp.S.Zero else None


class Total(Linear):
    """The sum over the components i."""

    index = "i"

    def _latex(self, printer: Any) -> str:
        return rf"\sum_i \left({printer._print(self.args[0])}\right)"


class PairSum(Linear):
    """The sum over the partners j of component i."""

    index = "j"

    def _latex(self, printer: Any) -> str:
        return rf"\sum_j \left({printer._print(self.args[0])}\right)"


class RowSum(Linear):
    """A `Series` as it is displayed."""

    index = "k"


class Other(Node):
    """A per-component symbol, taken for the partner j."""

    @classmethod
    def eval(cls, argument: Expr) -> Expr:
        return None if getattr(argument, "indices", SCALAR) else argument

    def _latex(self, printer: Any, exp: str | None = None) -> str:
        return f"{{{printer._print(self.args[0])}}}_j" + ("" if exp is None else f"^{{{exp}}}")


class Loop(sp.Basic):
    """Loop(states, starts, updates, repeat_while, limit)."""


class Result(Node):
    """Result(loop, k): the last value of state k, or NaN if the loop ran into its limit."""


class Solved(Node):
    """Solved(value, residual, unknown): the value, known to make the residual vanish."""


class Numerical(Node):
    """Numerical(expression, variable): a finite-difference derivative, for checks alone."""


class Call(sp.Basic):
    """Call(routine, *arguments). Only the generator makes these; to a notebook a part is transparent."""


class Output(Node):
    """Output(call, k): the k-th result of a call."""
