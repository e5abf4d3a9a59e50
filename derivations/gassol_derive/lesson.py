"""What a notebook's cell shows. Nothing is worked out until it is shown, so importing a notebook stays cheap."""

import io
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from .codegen.sources import as_numpy
from .display.steps import Step
from .formula import Formula, Sample
from .graph import reachable
from .nodes import Expr, Named


@dataclass
class Shown:
    markdown: Callable[[], str]
    steps: Callable[[], list[Step]] = list  # the equations in it

    def _repr_markdown_(self) -> str:
        return self.markdown()

    def __add__(self, other: "Shown") -> "Shown":
        return Shown(lambda: f"{self.markdown()}\n\n{other.markdown()}", lambda: self.steps() + other.steps())

    def __repr__(self) -> str:
        return "<typeset in a notebook>"


@dataclass
class Figure:
    draw: Callable[..., object]
    panels: int = 1

    def _repr_png_(self) -> bytes:
        import matplotlib.figure

        canvas = matplotlib.figure.Figure(
            (6.4 if self.panels == 1 else 4.4 * self.panels, 4), layout="constrained"
        )
        axes = canvas.subplots(1, self.panels, squeeze=False)[0]
        self.draw(*axes)
        for panel in axes:
            panel.grid(alpha=0.25)
            if panel.get_legend_handles_labels()[0] and panel.get_legend() is None:
                panel.legend(fontsize="small")
        canvas.savefig(image := io.BytesIO(), format="png", dpi=110)
        return image.getvalue()

    def __repr__(self) -> str:
        return "<drawn in a notebook>"


def when_shown(work: Callable[[], Shown]) -> Shown:
    """For a result whose very derivation only a reader needs."""
    return Shown(lambda: work().markdown(), lambda: work().steps())


def figure(draw: Callable[..., object], panels: int = 1) -> Figure:
    """`draw` is given Matplotlib axes, one a panel."""
    return Figure(draw, panels)


def tabulate(rows: Callable[[], Sequence[Mapping[str, Any]]], digits: int = 5) -> Shown:
    """Each row maps a heading to a cell. Numbers get `digits` significant digits; text stays as it is."""
    return Shown(lambda: markdown_table(rows(), digits))


def markdown_table(rows: Sequence[Mapping[str, Any]], digits: int = 5) -> str:
    def cell(value: Any) -> str:
        if isinstance(value, list | tuple | np.ndarray):
            return ", ".join(map(cell, value))
        return "" if value is None else value if isinstance(value, str) else f"{float(value):.{digits}g}"

    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    lines = [headings, ["---"] * len(headings), *([cell(row.get(h)) for h in headings] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def derivatives_in(results: Sequence[Expr], of: Sequence[str]) -> list[Named]:
    """The derivatives that the results are built from, of the functions with these labels."""
    return [node for label in of for node in reachable(results) if node.stem and node.stem[0] == label]


@cache
def _function(formula: Formula) -> Callable[..., Any]:
    return as_numpy(formula.arguments, formula.expressions, formula.is_costly)


def evaluate(formula: Formula, sample: Sample | None = None, /, **arguments: Any) -> dict[str, Any]:
    """Each output by its name, from the code that the formula generates. Arguments may be arrays."""
    given = {**(sample or {}), **arguments}
    values = _function(formula)(*(given[argument.label] for argument in formula.arguments))
    return dict(zip(formula.outputs, values if len(formula.outputs) > 1 else [values], strict=True))


def side_by_side(formula: Formula, check: Mapping[str, Any]) -> str:
    """A comparison as a table: the arguments that vary, the expected value, ours, and the deviation."""
    output, expected, calls = check["output"], check["expected"], check["calls"]
    unit = formula.outputs[output][1]
    varying = [k for k, first in enumerate(calls[0]) if len(calls) == 1 or any(c[k] != first for c in calls)]
    rows = []
    for position, call in enumerate(calls):
        values = evaluate(formula, {a.label: value for a, value in zip(formula.arguments, call, strict=True)})
        ours = np.asarray(values[output])
        theirs = np.asarray(values[expected] if isinstance(expected, str) else expected[position])
        row = {_heading(formula.arguments[k].label, formula.arguments[k].unit): call[k] for k in varying}
        row |= {_heading(check["source"], unit): theirs.tolist(), _heading("gassol", unit): ours.tolist()}
        if check["metric"] in ("relative", "rms", "aad") and theirs.all():
            row["deviation, %"] = _two_digits(100 * (ours / theirs - 1))
        else:
            row["difference"] = _two_digits(ours - theirs)
        rows.append(row)
    return markdown_table(rows, 7)


def _heading(name: str, unit: str) -> str:
    return name if unit in ("", "1") else f"{name}, {unit}"


def _two_digits(values: Any) -> str:
    return ", ".join(f"{value:.2g}" for value in np.ravel(values))
