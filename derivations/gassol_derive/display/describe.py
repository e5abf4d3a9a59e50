"""The words and equations that present a formula in its docstring."""

from typing import Any

from ..formula import Formula
from ..nodes import Pick
from .steps import Writer
from .typeset import Text

_MOST_EQUATIONS = 14
_LONGEST = 320  # characters


def equations(formula: Formula) -> list[str]:
    """The outputs and the nearest symbols under them, as text. The reference page has the rest."""
    if formula.notation is None or not formula.printed:
        return []
    steps = Writer(formula.notation, given=formula.given).chained(
        formula.conditions or formula.results,
        lambda node: not isinstance(node.definition, Pick),
        _MOST_EQUATIONS,
    )
    text = Text()
    lines = [text.step(step) for step in steps[:_MOST_EQUATIONS] if step.right is not None]
    return [line for line in lines if len(line) <= _LONGEST]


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
