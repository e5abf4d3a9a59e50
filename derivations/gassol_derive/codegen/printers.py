"""Print an expression in each target language."""

import keyword
from collections.abc import Callable, Mapping
from typing import ClassVar

import sympy as sp

from .. import nodes
from ..nodes import Expr

_OR, _COMPARE, _SUM, _PRODUCT, _ATOM = range(5)
_SHARED = {
    name: name + "({})"
    for name in [
        "exp",
        "log",
        "sqrt",
        "sin",
        "cos",
        "tan",
        "sinh",
        "cosh",
        "tanh",
        "asin",
        "acos",
        "atan",
        "floor",
    ]
}  # noqa: SIM905
_OWN_WORDS = """
    i j n np sum range len abs I l O
    fabs pow cbrt int double float const long short char auto case do default signed static switch void register
    y0 y1 j0 j1 gamma isnan maximum minimum signum known status
    real merge sign nan dp size shape int64 same missing round_down present any all
"""
_RESERVED = {*keyword.kwlist, *_SHARED, *_OWN_WORDS.split()}


def to_float(value: Expr) -> float:
    """The double nearest to an exact number."""
    value = sp.sympify(value)
    return value.p / value.q if value.is_Rational else float(value.evalf(40))


class Names:
    """Gives each symbol an identifier that no other has. `fold` is how the language compares them."""

    def __init__(self, taken: Mapping[Expr, str] | None = None, fold: Callable[[str], str] = str) -> None:
        self._of, self._fold = dict(taken or {}), fold
        self._used = {fold(name) for name in (*_RESERVED, *self._of.values())}

    def __call__(self, symbol: Expr) -> str:
        if symbol not in self._of:
            self._of[symbol] = self.fresh(symbol.label)
        return self._of[symbol]

    def fresh(self, label: str) -> str:
        name = stem = label[:56]  # Fortran allows 63 characters
        count = 1
        while self._fold(name) in self._used:
            count += 1
            name = f"{stem}_{count}"
        self._used.add(self._fold(name))
        return name


class Printer:
    """C99, and the base of the others."""

    functions: ClassVar[Mapping[str, str]] = _SHARED | {
        "Abs": "fabs({})",
        "sign": "signum({})",
        "CubeRoot": "cbrt({})",
        "Maximum": "maximum({}, {})",
        "Minimum": "minimum({}, {})",
        "Pow": "pow({}, {})",
        "Where": "({} ? {} : {})",
        "Pick": "{}[{}]",
        "Entry": "{}[(int)({})]",
        "Not": "!({})",
    }
    operators: ClassVar[Mapping[str, str]] = {"And": "&&", "Or": "||"}
    words: ClassVar[Mapping[Expr, str]] = {sp.nan: "NAN", sp.true: "1", sp.false: "0"}
    elements: ClassVar[Mapping[str, str]] = {"i": "{}[i]", "j": "{}[j]", "ij": "{}[i*n + j]"}

    def __init__(self, names: Callable[[Expr], str]) -> None:
        self.names = names

    def __call__(self, expression: Expr) -> str:
        return self._print(sp.sympify(expression))[0]

    def number(self, value: float) -> str:
        return repr(value)

    def species(self, name: str) -> str:
        return f"GASSOL_{name.upper()}"

    def call(self, function: str, *args: Expr) -> str:
        return self.functions[function].format(*map(self, args))

    def compare(self, node: Expr) -> str:
        return f"{self(node.lhs)} {self.operators.get(node.rel_op, node.rel_op)} {self(node.rhs)}"

    def connect(self, operation: str, conditions: tuple[Expr, ...]) -> str:
        return f" {self.operators[operation]} ".join(f"({self(condition)})" for condition in conditions)

    def _within(self, expression: Expr, level: int) -> str:
        text, own = self._print(expression)
        return f"({text})" if own < level else text

    def _print(self, node: Expr) -> tuple[str, int]:
        if node in self.words:
            return self.words[node], _ATOM
        if isinstance(node, nodes.Species):
            return self.species(node.name), _ATOM
        if isinstance(node, nodes.Other):
            return self.elements["j"].format(self.names(node.args[0])), _ATOM
        if isinstance(node, nodes.Labelled):
            name = self.names(node)
            return self.elements["".join(sorted(node.indices))].format(name) if node.indices else name, _ATOM
        if isinstance(node, sp.Expr) and node.is_number:
            value = to_float(node)
            return self.number(value), _SUM if value < 0 else _ATOM
        if node.is_Add:
            return self._sum(node), _SUM
        if node.is_Mul or (node.is_Pow and node.exp in (-1, 2)):
            text = self._product(node)
            return text, _SUM if text.startswith("-") else _PRODUCT
        if node.is_Pow and node.exp == sp.S.Half:
            return self.call("sqrt", node.base), _ATOM
        if node.is_Relational:
            return self.compare(node), _COMPARE
        if isinstance(node, sp.And | sp.Or):
            return self.connect(type(node).__name__, node.args), _OR
        function = "Where" if isinstance(node, nodes.Where) else type(node).__name__
        if function not in self.functions:
            raise ValueError(f"no code can be generated for {node}: {function} is not a supported function")
        return self.call(function, *node.args), _ATOM

    def _sum(self, node: Expr) -> str:
        number, rest = (
            node.as_independent(sp.Symbol, as_Add=True) if not node.args[0].is_Number else node.as_coeff_Add()
        )
        terms = [
            self._within(term, _SUM) for term in (*([number] if number else []), *sp.Add.make_args(rest))
        ]
        first = next((term for term in terms if not term.startswith("-")), terms[0])
        terms.remove(first)
        return first + "".join(f" - {term[1:]}" if term.startswith("-") else f" + {term}" for term in terms)

    def _product(self, node: Expr) -> str:
        factors = sp.Mul.make_args(node)
        coefficient = to_float(sp.Mul(*(factor for factor in factors if factor.is_number)))
        above = [] if abs(coefficient) == 1 else [self.number(abs(coefficient))]
        below = []
        for factor in (factor for factor in factors if not factor.is_number):
            if factor.is_Pow and factor.exp == -1:
                below.append(self._within(factor.base, _ATOM))
            elif factor.is_Pow and factor.exp == 2:
                above += [self._within(factor.base, _ATOM)] * 2
            else:
                above.append(self._within(factor, _ATOM))
        text = "*".join(above) or self.number(1.0)
        if below:
            text += "/" + (below[0] if len(below) == 1 else f"({'*'.join(below)})")
        return "-" + text if coefficient < 0 else text


class FortranPrinter(Printer):
    functions = _SHARED | {
        "floor": "round_down({})",
        "Abs": "abs({})",
        "sign": "signum({})",
        "CubeRoot": "cbrt({})",
        "Maximum": "maximum({}, {})",
        "Minimum": "minimum({}, {})",
        "Pow": "(({})**({}))",
        "Where": "merge({1}, {2}, {0})",
        "Pick": "{}({})",
        "Entry": "{}(int({}))",
        "Not": "(.not. ({}))",
    }
    operators = {"And": ".and.", "Or": ".or.", "!=": "/="}
    words = {sp.nan: "nan", sp.true: ".true.", sp.false: ".false."}
    elements = {"i": "{}(i)", "j": "{}(j)", "ij": "{}(j, i)"}

    def number(self, value: float) -> str:
        return f"{value!r}_dp"

    def compare(self, node: Expr) -> str:
        """Compilers warn of == between reals."""
        if node.rel_op in ("==", "!=") and not node.has(nodes.Species):
            return f"{'' if node.rel_op == '==' else '.not. '}same({self(node.lhs)}, {self(node.rhs)})"
        return super().compare(node)


class NumpyPrinter(Printer):
    functions = {name: f"np.{call}" for name, call in _SHARED.items()} | {
        **{f"a{name}": f"np.arc{name}({{}})" for name in ("sin", "cos", "tan")},
        "Abs": "abs({})",
        "sign": "np.sign({})",
        "CubeRoot": "np.cbrt({})",
        "Maximum": "np.maximum({}, {})",
        "Minimum": "np.minimum({}, {})",
        "Pow": "np.power({}, {})",
        "Where": "np.where({}, {}, {})",
        "Pick": "{}[{}]",
        "Entry": "_entry({}, {})",
        "Not": "np.logical_not({})",
        "Total": "sum({} for i in range(n))",
        "PairSum": "sum({} for j in range(n))",
    }
    operators = {"And": "&", "Or": "|"}
    words = {sp.nan: "np.nan", sp.true: "True", sp.false: "False"}
    elements = {"i": "{}[i]", "j": "{}[j]", "ij": "{}[i][j]"}

    def species(self, name: str) -> str:
        return f'"{name}"'


class SheetPrinter(Printer):
    """A spreadsheet formula. A name is a placeholder in braces, for the cell that it gets."""

    functions = {name: call.upper() for name, call in _SHARED.items()} | {
        "log": "LN({})",
        "floor": "INT({})",
        "Abs": "ABS({})",
        "sign": "SIGN({})",
        "CubeRoot": "(SIGN({0})*POWER(ABS({0}),1/3))",
        "Maximum": "MAX({},{})",
        "Minimum": "MIN({},{})",
        "Pow": "POWER({},{})",
        "Where": "IF({},{},{})",
        "Pick": "VLOOKUP({1},{0},FALSE)",
        "Not": "NOT({})",
    }
    operators = {"==": "=", "!=": "<>"}
    words = {sp.nan: "NA()", sp.true: "TRUE", sp.false: "FALSE"}

    def number(self, value: float) -> str:
        return repr(value).upper().removesuffix(".0")

    def species(self, name: str) -> str:
        return f'"{name}"'

    def connect(self, operation: str, conditions: tuple[Expr, ...]) -> str:
        return f"{operation.upper()}({','.join(map(self, conditions))})"
