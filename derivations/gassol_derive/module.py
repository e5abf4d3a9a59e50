"""What a notebook declares: formulas, checks on them, and entries for the runtime's catalogue."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import sympy as sp

from . import checks
from .checks import Check
from .display.notation import Notation
from .display.steps import Step, Writer
from .display.tidy import is_constant
from .display.typeset import Latex
from .formula import Formula, Sample
from .lesson import Shown, markdown_table, side_by_side
from .nodes import Expr, Variable
from .parameters import citation

_SETTLED = {"proved": "Proved by SymPy", "numerical": "Holds in 50-digit arithmetic"}


@dataclass
class Module:
    """One generated module. Checks are only noted here, so importing a notebook stays cheap."""

    name: str
    summary: str
    formulas: dict[str, Formula] = field(default_factory=dict)
    records: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
    signs: Notation = field(default_factory=Notation)
    textbook_forms: dict[str, Shown] = field(default_factory=dict)
    _identities: list[Callable[[], Check]] = field(default_factory=list)
    _deferred: list[Callable[["Module"], object]] = field(default_factory=list)
    _checks: list[Callable[[], Iterable[Check]]] = field(default_factory=list)

    def formula(
        self,
        name: str,
        summary: str,
        arguments: Sequence[Variable],
        outputs: dict[str, tuple[Expr, str]],
        *,
        source: str,
        **details: Any,
    ) -> Formula:
        """Declare a formula. `source` is a bibliography key, with the place in it after a comma."""
        if name in self.formulas:
            raise ValueError(f"{self.name} declares {name} twice")
        declared = self.formulas[name] = Formula(
            name, summary, arguments, outputs, cite(source), notation=self.signs, **details
        )
        return declared

    def later(self, declare: Callable[["Module"], object]) -> None:
        """Put off declarations that no other notebook needs until this module is built."""
        self._deferred.append(declare)

    def record(self, kind: str, **entry: Any) -> None:
        """Add plain data to the catalogue, where the runtime finds it by its kind.

        A key that starts with _ serves the checks alone, such as a limit that a guard applies, and is not written.
        """
        self.records.setdefault(kind, []).append(entry)

    def notation(self, **signs: str | tuple[str, str]) -> None:
        """Give labels their LaTeX, or (LaTeX, meaning). A result with a sign stays a symbol in closed forms.

        Notebooks that import this one inherit its signs, and may give their own.
        """
        self.signs.add(signs)

    def own_notation(self, **signs: str | tuple[str, str]) -> None:
        """As `notation`, for signs that no other notebook inherits."""
        self.signs.add(signs, inherited=False)

    def show(self, *items: Any, where: bool = False, **options: Any) -> Shown:
        """Equations in closed form. An item is a named result, or (left side, expression).

        A left side may be LaTeX. `where` adds the definition of every symbol; `options` are a `Writer`'s.
        """
        pairs = [item if isinstance(item, tuple) else (item, item) for item in items]

        def steps() -> list[Step]:
            return Writer(self.signs, **options).steps(pairs, lambda node: where and not is_constant(node))

        return Shown(lambda: self._typeset(steps()), steps)

    def textbook(self, quantity: str, shown: Shown, where: Shown) -> Shown:
        """Let `gassol show` print a mixture's quantity as it is shown here, followed by its symbols' definitions."""
        self.textbook_forms[quantity] = shown + where
        return shown

    def results(self, formula: Formula, *outputs: str, **options: Any) -> Shown:
        """As `show`, for a formula's outputs: all, or those named."""
        by_name = dict(zip(formula.outputs, formula.results, strict=True))
        return self.show(*(by_name[name] for name in outputs or by_name), **options)

    def _typeset(self, steps: Sequence[Step]) -> str:
        return f"$$\n{Latex(self.signs).steps(steps)}\n$$"

    def prove(self, name: str, left: Expr, right: Expr = sp.S.Zero) -> Shown:
        """An identity that SymPy must simplify to zero."""
        return self._identity(lambda: checks.proved(name, left, right))

    def test(self, name: str, left: Expr, right: Expr, samples: Sequence[Sample]) -> Shown:
        """An identity too large to simplify: tested at 50 digits, and reported as numerical."""
        return self._identity(lambda: checks.tested(name, left, right, samples))

    def _identity(self, settle: Callable[[], Check]) -> Shown:
        settled = cache(settle)
        self._identities.append(settled)
        self._checks.append(lambda: [settled()])
        return Shown(lambda: f"**{_SETTLED[settled()['status']]}:** {_escaped(settled()['name'])}.")

    def identities(self) -> Shown:
        """Settle the identities that have been declared so far, and list them."""
        declared = list(self._identities)
        return Shown(
            lambda: markdown_table(
                [
                    {"identity": _escaped(each()["name"]), "status": _SETTLED[each()["status"]]}
                    for each in declared
                ]
            )
        )

    def compare(
        self,
        name: str,
        formula: Formula,
        output: str,
        samples: Sequence[Sample],
        expected: Any,
        *,
        tolerance: float,
        source: str,
        metric: str = "relative",
        kind: str = "table",
        **rule: Any,
    ) -> Shown:
        """Hold a generated output against expected values whenever `gassol verify` runs.

        `expected` is a list, a function that returns one, an expression to evaluate at 50 digits, or
        the name of another output. The metrics are those of `gassol_runtime.verification`. Values from outside
        gassol are of the kind "table", and need `why`: where the tolerance comes from. A model that misses
        that tolerance keeps it, and admits to its deviation as `known_miss`.
        """

        @cache
        def check() -> list[Check]:
            values = expected
            if isinstance(expected, sp.Basic):
                values = [formula.point(sample)(expected) for sample in samples]
            elif callable(expected):
                values = expected()
            settings = {"expected": values, "metric": metric, "tolerance": tolerance, "source": source}
            return [checks.comparison(kind, name, formula, output, samples, **settings, **rule)]

        self._checks.append(check)
        return Shown(lambda: f"**{_escaped(name)}**\n\n{side_by_side(formula, check()[0])}")

    def declare_all(self) -> "Module":
        while self._deferred:
            self._deferred.pop(0)(self)
        return self

    def run_checks(self) -> list[Check]:
        """Those that the notebook states. The generator adds the checks of its own code."""
        return [check for pending in self.declare_all()._checks for check in pending()]

    def _repr_markdown_(self) -> str:
        """In Jupyter: the functions that the build generates."""
        rows = [
            {
                "function": f"`{f.name}({', '.join(a.label for a in f.arguments)})`",
                "gives": _escaped(f.summary),
            }
            for f in self.declare_all().formulas.values()
        ]
        if not rows:
            return "This notebook generates no function of its own."
        return f"The build generates these functions in `gassol_generated.{self.name}`:\n\n{markdown_table(rows)}"


def _escaped(text: str) -> str:
    return re.sub(r"([*|])", r"\\\1", text)


def cite(source: str) -> str:
    """The citation for a bibliography key. A source in square brackets is taken as it is written."""
    if source.startswith("["):
        return source[1:-1]
    key, _, place = source.partition(", ")
    return citation(key) + (f", {place}" if place else "")
