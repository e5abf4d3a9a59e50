"""Print an expression in each target language."""

from collections.abc import Callable, Mapping
from typing import ClassVar

import sympy as sp

from .. import nodes
from ..graph import leaves
from ..nodes import Expr
from .routines import Inline, Item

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


def to_float(value: Expr) -> float:
    """The double nearest to an exact number."""
    value = sp.sympify(value)
    return value.p / value.q if value.is_Rational else float(value.evalf(40))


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
        "Cell": "{}[{}]",
        "Diagonal": "(i == j ? {} : 0.0)",
        "Not": "!({})",
    }
    operators: ClassVar[Mapping[str, str]] = {"And": "&&", "Or": "||"}
    words: ClassVar[Mapping[Expr, str]] = {sp.nan: "NAN", sp.true: "1", sp.false: "0"}
    elements: ClassVar[Mapping[str, str]] = {
        "i": "{}[i]",
        "j": "{}[j]",
        "ij": "{}[i*n + j]",
        "ji": "{}[j*n + i]",
    }
    reference: ClassVar[str] = "&"  # before a number that a call fills in

    def __init__(self, names: Callable[[Expr], str]) -> None:
        self.names = names

    def __call__(self, expression: Expr) -> str:
        return self._print(sp.sympify(expression))[0]

    def number(self, value: float) -> str:
        return repr(value)

    def species(self, name: str) -> str:
        return f"GASSOL_{name.upper()}"

    def item(self, array: str, position: int) -> str:
        return f"{array}[{position}]"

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
        if isinstance(node, Item):
            return self.item(self.names(node.args[0]), int(node.args[1])), _ATOM
        if isinstance(node, Inline | nodes.Pairwise):
            text, level = self._print(node.args[0])
            return (f"({text})", _ATOM) if level < _PRODUCT else (text, level)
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
        factors = sorted(_factors(node), key=lambda factor: not _is_of_a_row(factor))  # numbers before arrays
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


def _factors(node: Expr) -> list[Expr]:
    """Those of a product, with the products that were written into it."""
    if isinstance(node, Inline) and not node.args[0].is_Add:
        return _factors(node.args[0])
    return [factor for arg in node.args for factor in _factors(arg)] if node.is_Mul else [node]


def _is_of_a_row(factor: Expr) -> bool:
    return bool(found := leaves(factor)) and all(isinstance(leaf, nodes.RowNumber) for leaf in found)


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
        "Cell": "{}({})",
        "Diagonal": "merge({}, 0.0_dp, i == j)",
        "Not": "(.not. ({}))",
    }
    operators = {"And": ".and.", "Or": ".or.", "!=": "/="}
    words = {sp.nan: "nan", sp.true: ".true.", sp.false: ".false."}
    elements = {"i": "{}(i)", "j": "{}(j)", "ij": "{}(j, i)", "ji": "{}(i, j)"}
    reference = ""

    def number(self, value: float) -> str:
        return f"{value!r}_dp"

    def item(self, array: str, position: int) -> str:
        return f"{array}({position + 1})"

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
        "Cell": "{}[{}]",
        "Diagonal": "({} if i == j else 0.0)",
        "Not": "np.logical_not({})",
        "Total": "sum({} for i in range(n))",
        "PairSum": "sum({} for j in range(n))",
    }
    operators = {"And": "&", "Or": "|"}
    words = {sp.nan: "np.nan", sp.true: "True", sp.false: "False"}
    elements = {"i": "{}[i]", "j": "{}[j]", "ij": "{}[i][j]", "ji": "{}[j][i]"}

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
