"""Print an expression as C for several points at once, one in each lane of a vector."""

from functools import cache

import sympy as sp

from ..graph import symbols_in
from ..nodes import Expr, Labelled, Named, Output, Result, RowNumber, Solve, SpeciesVariable, Table
from .printers import Printer

_TESTS = {"<": "less", "<=": "at_most", ">": "greater", ">=": "at_least", "==": "equal", "!=": "unequal"}
_OF_LANES = {name: f"lane_{name}" for name in ("exp", "log", "sqrt", "floor", "cos", "acos")} | {
    "Abs": "lane_abs",
    "sign": "lane_sign",
    "CubeRoot": "lane_cbrt",
    "Maximum": "lane_maximum",
    "Minimum": "lane_minimum",
    "Pow": "lane_pow",
}
WORDS = [
    *_TESTS.values(),
    *_OF_LANES.values(),
    *(
        "active",
        "any",
        "by_lane",
        "entry",
        "every",
        "in",
        "mask",
        "out",
        "row_at",
        "species",
        "spread",
        "where",
    ),
]


@cache
def is_uniform(expression: Expr) -> bool:
    """Whether the kernel holds it as one number, since it is the same in every lane."""
    if isinstance(expression, Named):
        return not isinstance(expression.definition, Result | Output | Solve) and is_uniform(
            expression.definition
        )
    if isinstance(expression, Labelled):
        return isinstance(expression, SpeciesVariable | RowNumber | Table)
    symbols = symbols_in(sp.sympify(expression))
    return all(is_uniform(symbol) for symbol in symbols if isinstance(symbol, Labelled))


class LanePrinter(Printer):
    """The words are those of the runtime's lanes.h. What is uniform stays plain C."""

    def lanes(self, expression: Expr) -> str:
        return f"spread({self(expression)})" if is_uniform(expression) else self(expression)

    def mask(self, condition: Expr) -> str:
        return f"every({self(condition)})" if is_uniform(condition) else self(condition)

    def row(self, number: Expr) -> str:
        """Where a function was handed it in lanes, they are all alike."""
        return f"row_at({self(number)})" if is_uniform(number) else f"row_at(({self(number)})[0])"

    def call(self, function: str, *args: Expr) -> str:
        if function == "Entry":
            table, position = map(self, args)
            return f"{'UNIFORM_' * is_uniform(args[1])}ENTRY({table}, {position})"
        if all(map(is_uniform, args)) or function in ("Pick", "Cell"):
            return super().call(function, *args)
        if function == "Not":
            return f"~({self(args[0])})"
        if function == "Diagonal":
            return f"(i == j ? {self(args[0])} : spread(0.0))"
        if function == "Where":
            pattern = "({} ? {} : {})" if is_uniform(args[0]) else "where({}, {}, {})"
            return pattern.format(self(args[0]), *map(self.lanes, args[1:]))
        if function in _OF_LANES:
            return f"{_OF_LANES[function]}({', '.join(map(self.lanes, args))})"
        return f"by_lane({function}, {self(args[0])})"

    def compare(self, node: Expr) -> str:
        if is_uniform(node):
            return super().compare(node)
        return f"{_TESTS[node.rel_op]}({self.lanes(node.lhs)}, {self.lanes(node.rhs)})"

    def connect(self, operation: str, conditions: tuple[Expr, ...]) -> str:
        if all(map(is_uniform, conditions)):
            return super().connect(operation, conditions)
        return (" & " if operation == "And" else " | ").join(f"({self.mask(each)})" for each in conditions)
