"""A quantity as text, as LaTeX, or as one SymPy expression."""

from collections.abc import Callable
from functools import cache
from typing import Any

import sympy as sp
from sympy.printing.str import StrPrinter

from ..display.steps import Step, Writer
from ..display.tidy import is_abbreviation, is_constant, size, tidied
from ..display.typeset import Latex, Text, decimal
from ..graph import indices, leaves, reachable, rewriter, symbols_in
from ..model_file import ModelError
from ..nodes import (
    CubeRoot,
    Entry,
    Expr,
    Labelled,
    Linear,
    Maximum,
    Minimum,
    Named,
    Pick,
    Result,
    Series,
    Solved,
    Species,
    Where,
)
from ..rows import written_out
from .quantities import Quantity, V

_LARGEST = 150_000  # in `size`; SymPy takes minutes to read a longer expression
_TIDIED_UP_TO, _ONE_LINE = 600, 80
_FEW_PARTS, _MOST_STEPS = 40, 2000


def _steps(quantity: Quantity) -> list[Step]:
    """In the notebook's named parts; or, if that fits a line, with every part that holds the volume written out."""

    def written(expand: list[Expr]) -> list[Step]:
        writer = Writer(quantity.notation, expand=expand, longest=_LARGEST // 30)
        steps = writer.steps([(quantity.symbol, quantity.value)], lambda _: True, _MOST_STEPS)
        return [steps[0], *sorted(steps[1:], key=lambda step: is_constant(step.left))]

    if quantity.textbook:
        first, *rest = quantity.textbook.steps()
        used = (symbol for step in (first, *rest) for symbol in symbols_in(step.right))
        constants = [(node, node) for node in dict.fromkeys(filter(is_constant, used))]
        return [Step(quantity.symbol, first.right), *rest, *Writer(quantity.notation).steps(constants)]
    kept = "Z" if quantity.symbol.label == "ln_phi" else None  # it stands there twice
    of_volume = [node for node in reachable([quantity.value]) if V in leaves(node) and node.label != kept]
    if 0 < len(of_volume) < _FEW_PARTS:
        result = (steps := written(of_volume))[0].right
        if result is not None and size(result) < _ONE_LINE:
            return steps
    return written([])


def as_text(quantity: Quantity) -> str:
    text, steps = Text(), _steps(quantity)

    def line(step: Step) -> str:
        worded = step is steps[0] or is_constant(step.left)
        return text.step(step) + (
            f"  [{step.left.unit}]" if worded and step.left.unit not in ("", "1") else ""
        )

    first, *rest = map(line, steps)
    return "\n".join([first, *["where"] * bool(rest), *(f"  {each}" for each in rest)])


def as_latex(quantity: Quantity) -> str:
    return Latex(quantity.notation).steps(_steps(quantity))


def as_sympy(quantity: Quantity) -> Expr:
    value = rewriter(rule=lambda node: node.args[0] if isinstance(node, Solved) else node)(quantity.value)
    value = written_out(value)
    nodes = reachable([value])
    parts = [value, *(node.definition for node in nodes)]
    name = quantity.symbol.label
    of_pairs = any(indices(entry) for part in parts for entry in part.atoms(Entry))
    if any(part.has(Result) or (part.has(Entry) and not of_pairs) for part in parts):
        raise ModelError(
            f"{name} is found by iteration, and has no closed form. The text format gives its equation."
        )
    if of_pairs:
        raise ModelError(f"{name} sums over the pairs of a mixture. Take the text or latex format.")
    if indices(value) or any(part.has(Linear, Series) for part in parts):
        raise ModelError(
            f"{name} sums over the components of a mixture. Name one gas, or take the text format."
        )
    if any(part.has(Species) for part in parts):
        raise ModelError(f"{name} has another form for each species. Name the gas.")
    short = {node for node in nodes if is_constant(node) or is_abbreviation(node)}
    written = Writer(quantity.notation, keep=short, expand=set(nodes) - short).opened(value)
    if size(written) > _LARGEST:
        raise ModelError(f"{name} is too long for one expression. The text format gives it in named parts.")
    return _plain(tidied(written) if size(written) < _TIDIED_UP_TO else written)


_STANDARD: dict[type, Callable[..., Expr]] = {
    Maximum: sp.Max,
    Minimum: sp.Min,
    CubeRoot: lambda x: sp.sign(x) * sp.cbrt(abs(x)),
}


def _plain(expression: Expr) -> Expr:
    """With SymPy's own symbols and functions alone, and the constants' values."""
    text = Text()

    @cache
    def plain(node: Expr) -> Expr:
        if isinstance(node, Named) and not isinstance(node.definition, Pick):
            return plain(node.definition)
        if isinstance(node, Labelled):
            return sp.Symbol(text.doprint(node))
        if isinstance(node, sp.Expr) and node.is_number and node is not sp.nan:
            return node if node.is_Rational and decimal(node) is None else sp.Float(repr(float(node)), 17)
        if isinstance(node, Where):
            condition, chosen, otherwise = map(plain, node.args)
            return sp.Piecewise((chosen, condition), (otherwise, True), evaluate=False)
        return _STANDARD.get(type(node), node.func)(*map(plain, node.args)) if node.args else node

    return plain(expression)


class _Readable(StrPrinter):
    """What `sympify` reads back as it was."""

    def _print_Float(self, expr: Expr) -> str:
        return repr(float(expr))

    def _print_Symbol(self, expr: Expr) -> str:
        return f"Symbol({expr.name!r})" if hasattr(sp, expr.name) else expr.name


FORMATS: dict[str, Callable[[Quantity], Any]] = {
    "text": as_text,
    "latex": as_latex,
    "sympy": lambda quantity: _Readable({"order": "none"}).doprint(as_sympy(quantity)),
}
