"""Choose the identifiers of the generated code."""

import keyword
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from copy import copy

import sympy as sp

from ..graph import symbols_in
from ..nodes import Expr, Labelled, Named, Output, Pick, Result, State, Table
from .routines import Routine, size_of

_OWN_WORDS = """
    exp log sqrt sin cos tan sinh cosh tanh asin acos atan floor
    i j n np sum range len abs I l O
    fabs pow cbrt int double float const long short char auto case do default signed static switch void register
    y0 y1 j0 j1 gamma isnan maximum minimum signum known status solve
    NAN INFINITY HUGE HUGE_VAL NULL M_E M_PI isinf linux unix enum extern goto inline restrict sizeof struct typedef
    union unsigned volatile bool catch delete explicit false friend namespace new operator private protected public
    template this throw true typename using virtual xor
    infinite too_short transpose kept MOST
    real merge sign nan dp size shape int64 same missing round_down present any all
"""
_RESERVED = {*keyword.kwlist, *_OWN_WORDS.split()}
_LONGEST = 56  # Fortran allows 63 characters
_READABLE = 36


class Names:
    """Gives each symbol an identifier that no other in sight has. `fold` is how the language compares them."""

    def __init__(self, taken: Mapping[Expr, str] | None = None, fold: Callable[[str], str] = str) -> None:
        self._of, self._fold = dict(taken or {}), fold
        self._used = {fold(name) for name in (*_RESERVED, *self._of.values())}
        self._declared: dict[str, tuple[str, object]] = {}  # in any scope: C and Fortran declare a name once
        self._marks: dict[Expr, str] = {}
        self._wanted: dict[Expr, str] = {}

    def __call__(self, symbol: Expr) -> str:
        if symbol not in self._of:
            self._of[symbol] = self.fresh(self._wanted.get(symbol, symbol.label), _shape(symbol))
        return self._of[symbol]

    def fresh(self, label: str, shape: object = None) -> str:
        name = stem = label[:_LONGEST]
        count = 1
        while not self._is_free(name, shape):
            count += 1
            name = f"{stem}_{count}"
        self._used.add(self._fold(name))
        self._declared[self._fold(name)] = name, shape
        return name

    def _is_free(self, name: str, shape: object) -> bool:
        folded = self._fold(name)
        return folded not in self._used and self._declared.get(folded, (name, shape)) == (name, shape)

    def inner(self) -> "Names":
        """For an arm or a loop's body, whose names are free again after it."""
        scope = copy(self)
        scope._of, scope._used = dict(self._of), set(self._used)
        return scope

    def alias(self, symbol: Labelled, name: str) -> bool:
        """Let a symbol share a name, unless it has one already."""
        return self._of.setdefault(symbol, name) == name

    def introduce(self, nodes: Sequence[Named]) -> None:
        """Propose names for a block's results. Those with one label are told apart by what they come from."""
        by_label: dict[str, list[Expr]] = {}
        for node in dict.fromkeys([*self._of, *nodes]):
            if not isinstance(node, Table | Routine):
                by_label.setdefault(node.label, []).append(node)
        for node in nodes:
            self._wanted[node] = node.label
            if node.label in _RESERVED:
                self._wanted[node] += "_each" if node.indices else "_value"
            if mark := self._mark(node, [twin for twin in by_label[node.label] if twin != node]):
                self._marks[node], self._wanted[node] = mark, f"{node.label}_{mark}"

    def _mark(self, node: Named, twins: Sequence[Expr]) -> str:
        """Whose it is, the mark of what it alone is computed from, or the state that it is taken at."""
        others = [set(symbols_in(twin.definition)) for twin in twins if isinstance(twin, Named)]
        own = [s for s in symbols_in(node.definition) if others and not any(s in other for other in others)]
        routines = [symbol for other in others for symbol in other if isinstance(symbol, Routine)]
        common = {word for routine in routines for word in routine.label.split("_")}
        owners = [w for s in own if isinstance(s, Routine) for w in s.label.split("_") if w not in common]
        inherited = [self._marks[symbol] for symbol in own if symbol in self._marks]
        places = [
            symbol.label.removesuffix("_last")
            for symbol in own
            if isinstance(symbol, State | Named)
            and (_is_found(symbol) or isinstance(node.definition, Output))
        ]
        marks = [*owners, *inherited, *(f"at_{place}" for place in places if place not in node.label)]
        return next((mark for mark in marks if len(node.label + mark) < _LONGEST - 8), "")


def _is_found(symbol: State | Named) -> bool:
    """By an iteration or a call."""
    return isinstance(symbol, State) or isinstance(symbol.definition, Result | Output)


def _shape(symbol: Expr) -> object:
    return symbol.indices, size_of(symbol)


def describe(node: Expr, served: str) -> str:
    """A label for a subexpression: the operation in words if that is short, or else after the result it serves."""
    words = _in_words(node)
    if words and len(words) <= _READABLE:
        return words
    if node.is_Pow:
        return f"{served}_{'divisor' if node.exp == -1 else 'root' if node.exp == sp.S.Half else 'power'}"
    kind = {"Add": "sum", "Mul": "product", "Where": "choice", "log": "ln"}.get(type(node).__name__)
    return f"{served}_{kind or type(node).__name__.lower()}"


def _in_words(node: Expr) -> str | None:
    if isinstance(node, Labelled | Pick):
        return (node.args[0] if node.args else node).label
    if node in (1, 2):
        return ("one", "two")[int(node) - 1]
    if node.is_Pow and node.exp in (-1, sp.S.Half):
        return _joined("inverse_{}" if node.exp == -1 else "sqrt_{}", node.base)
    if node.is_Function and len(node.args) == 1:
        return _joined({"log": "ln"}.get(name := type(node).__name__.lower(), name) + "_{}", *node.args)
    if len(node.args) != 2 or not (node.is_Add or node.is_Mul):
        return None
    for first, second in (node.args, node.args[::-1]):
        if node.is_Add and second.could_extract_minus_sign():
            return _joined("{}_minus_{}", first, -second)
        if node.is_Mul and second.is_Pow and second.exp == -1:
            return _joined("{}_over_{}", first, second.base)
    return _joined("{}_plus_{}" if node.is_Add else "{}_times_{}", *node.args)


def _joined(pattern: str, *operands: Expr) -> str | None:
    words = [None if operand.args else _in_words(operand) for operand in operands]
    return pattern.format(*words) if all(words) else None


def routine_names(callers: Mapping[Routine, str], taken: Sequence[str]) -> dict[Expr, str]:
    """A part's name, with as much about each variant of it as tells them apart: its derivatives, its caller."""
    names = {routine: "_".join(filter(None, [routine.label, routine.case])) for routine in callers}
    reserved = {name.lower() for name in taken}

    def derivatives(routine: Routine) -> str:
        return "".join(f"_d{by}{order if order > 1 else ''}" for by, order in routine.orders.items())

    counts = Counter(names.values())
    names = {routine: name + derivatives(routine) * (counts[name] > 1) for routine, name in names.items()}
    for routine, name in names.items():  # the first of a name keeps it
        if name.lower() in reserved:
            names[routine] = f"{name}_for_{callers[routine]}"
        reserved.add(name.lower())
    unique = Names(dict(enumerate(taken)), str.lower)
    return {routine: unique.fresh(name) for routine, name in names.items()}
