"""The words and equations that present a formula, in its docstring and on its reference page."""

from collections import deque
from typing import Any

import sympy as sp

from ..codegen.printers import to_float
from ..formula import Formula
from ..graph import symbols_in
from ..nodes import Entry, Expr, Labelled, Named, Pick, Result, Solved

_MOST_EQUATIONS = 14
_LONGEST = 260  # characters


def equations(formula: Formula) -> list[tuple[Labelled, Expr | str]]:
    """The outputs' definitions and the nearest names under them: an expression, or words if it is long."""
    queue = deque(
        (Labelled(name), value.definition, value)
        if isinstance(value, Named)
        else (Labelled(name), value, None)
        for name, (value, _) in formula.outputs.items()
    )
    seen = set(formula.expressions)
    shown: list[tuple[Labelled, Expr | str]] = []
    while queue and len(shown) < max(_MOST_EQUATIONS, len(formula.outputs)):
        symbol, definition, node = queue.popleft()
        if node is not None and node.stem:
            if len(shown) < len(formula.outputs):
                shown.append((symbol, node))
        elif isinstance(definition, Result):
            shown.append((symbol, "found by iteration"))
        elif isinstance(definition, Solved):
            shown.append((symbol, "the root of its defining equation"))
        elif not isinstance(definition, Pick) and not definition.has(Entry):
            rounded = _as_decimals(definition)
            too_long = len(sp.sstr(rounded, full_prec=False)) > _LONGEST
            shown.append((symbol, f"an expression of {len(definition.args)} parts" if too_long else rounded))
            for inner in symbols_in(definition):
                if isinstance(inner, Named) and inner not in seen:
                    seen.add(inner)
                    queue.append((inner, inner.definition, inner))
    return shown


def _as_decimals(expression: Expr) -> Expr:
    long = [n for n in expression.atoms(sp.Rational, sp.Float) if n.is_Float or n.q not in (1, 2, 3, 6)]
    return expression.xreplace({n: sp.Float(repr(to_float(n))) for n in long})


def as_text(symbol: Labelled, value: Expr | str) -> str:
    return f"{symbol}: {value}" if isinstance(value, str) else f"{symbol} = {sp.sstr(value, full_prec=False)}"


def as_latex(symbol: Labelled, value: Expr | str) -> str:
    if isinstance(value, str):
        return rf"{sp.latex(symbol)} &: \text{{{value.replace('_', ' ')}}}"
    return f"{sp.latex(symbol)} &= {sp.latex(value, ln_notation=True)}"


def argument(slot: dict[str, Any], species: str = "'CO2'") -> str:
    unit = f"a species, such as {species}" if slot["species"] else slot["unit"]
    shape = ("", "; one a component", "; one a pair of components")[slot["rank"]]
    return f"{slot['name']} [{unit}]: {slot['meaning']}{shape}"


def example(formula: Formula) -> dict[str, str]:
    """A doctest whose answer is the 50-digit value of the first output at the first sample."""
    sample, first = formula.samples[0], formula.expressions[0]
    value = formula.point(sample)(first)
    position = "[0]" * ((len(formula.outputs) > 1) + isinstance(value, list))
    call = f"{formula.name}({', '.join(map(repr, formula.call(sample)))}){position}"
    return {"call": call, "answer": f"{float(value[0] if isinstance(value, list) else value):.6g}"}
