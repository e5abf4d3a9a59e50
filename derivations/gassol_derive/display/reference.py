"""What a module's reference page says: each formula's equations, and the meaning of every symbol in them."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..formula import Formula
from ..graph import symbols_in
from ..nodes import Expr, Labelled, Named, Pick
from .notation import Notation
from .steps import Step, Writer
from .tidy import is_constant
from .typeset import Latex, decimal


@dataclass
class Section:
    formula: Formula
    equations: str  # LaTeX
    constants: list[str]  # Markdown
    earlier: list[str]  # symbols that stand as in a section above, in LaTeX


class Page:
    def __init__(self, formulas: Iterable[Formula], notation: Notation) -> None:
        self.notation = notation
        self._last_defined: dict[str, Expr] = {}
        self.symbols: dict[str, tuple[str, str]] = {}  # the meaning and unit of each, by its LaTeX
        self.sections = [self._section(formula) for formula in formulas]

    def _section(self, formula: Formula) -> Section:
        def is_new(node: Named) -> bool:
            return not is_constant(node) and self._last_defined.get(node.label) != node

        writer = Writer(self.notation, given=formula.given)
        steps = writer.chained(formula.conditions or formula.results, is_new) if formula.printed else []
        latex = Latex(self.notation)
        equations = latex.steps(steps) if steps else ""
        used = dict.fromkeys(s for step in steps if step.right is not None for s in symbols_in(step.right))
        defined = {step.left for step in steps}
        named = [symbol for symbol in used if isinstance(symbol, Named) and symbol not in defined]
        earlier = [latex.symbol(node) for node in named if not is_constant(node) and not is_new(node)]
        constants = [self._constant(node, latex) for node in named if is_constant(node)]
        self._remember(steps, [symbol for symbol in used if isinstance(symbol, Labelled)])
        return Section(formula, equations, constants, earlier)

    def _constant(self, node: Named, latex: Latex) -> str:
        unit = f" {node.unit}" if node.unit not in ("", "1") else ""
        if isinstance(node.definition, Pick):
            return f"${latex.symbol(node)}$ by `{node.definition.args[1]}`" + (f", in{unit}" if unit else "")
        return f"${latex.symbol(node)}$ = {decimal(node.definition) or node.definition}{unit}"

    def _remember(self, steps: list[Step], used: list[Labelled]) -> None:
        self._last_defined |= {step.left.label: step.left for step in steps}
        for symbol in (*(step.left for step in steps), *used):
            stem = getattr(symbol, "stem", None)
            label = stem[0] if stem else symbol.label
            if meaning := (not stem and symbol.meaning) or self.notation.meaning(label):
                self.symbols.setdefault(self.notation.latex(label), (meaning, "" if stem else symbol.unit))
