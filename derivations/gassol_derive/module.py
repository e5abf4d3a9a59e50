"""What a notebook declares: formulas, checks on them, and entries for the runtime's catalogue."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from . import checks
from .checks import Check
from .codegen.rendering import render
from .formula import Formula, Sample
from .nodes import Expr, Variable
from .parameters import citation


@dataclass
class Module:
    """One generated module. Checks are only noted here, so importing a notebook stays cheap."""

    name: str
    summary: str
    formulas: dict[str, Formula] = field(default_factory=dict)
    records: dict[str, list[dict[str, Any]]] = field(default_factory=dict)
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
        declared = self.formulas[name] = Formula(name, summary, arguments, outputs, cite(source), **details)
        self._checks.append(lambda: checks.code_checks(declared))
        return declared

    def later(self, declare: Callable[["Module"], object]) -> None:
        """Put off declarations that no other notebook needs until this module is built."""
        self._deferred.append(declare)

    def record(self, kind: str, **entry: Any) -> None:
        """Add plain data to the catalogue, where the runtime finds it by its kind."""
        self.records.setdefault(kind, []).append(entry)

    def prove(self, name: str, left: Expr, right: Expr = sp.S.Zero) -> None:
        """An identity that SymPy must simplify to zero."""
        self._checks.append(lambda: [checks.proved(name, left, right)])

    def test(self, name: str, left: Expr, right: Expr, samples: Sequence[Sample]) -> None:
        """An identity too large to simplify: tested at 50 digits, and reported as numerical."""
        self._checks.append(lambda: [checks.tested(name, left, right, samples)])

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
    ) -> None:
        """Hold a generated output against expected values whenever `gassol verify` runs.

        `expected` is a list, a function that returns one, an expression to evaluate at 50 digits, or
        the name of another output. The metrics are those of `gassol_runtime.verification`.
        """

        def check() -> list[Check]:
            values = expected
            if isinstance(expected, sp.Basic):
                values = [formula.point(sample)(expected) for sample in samples]
            elif callable(expected):
                values = expected()
            settings = {"expected": values, "metric": metric, "tolerance": tolerance, "source": source}
            return [checks.comparison(kind, name, formula, output, samples, **settings, **rule)]

        self._checks.append(check)

    def run_checks(self) -> list[Check]:
        while self._deferred:
            self._deferred.pop(0)(self)
        return [check for pending in self._checks for check in pending()]

    def _repr_markdown_(self) -> str:
        """In Jupyter: prove the identities, and show them with the reference page."""
        identities = [check for check in self.run_checks() if check["kind"] == "symbolic"]
        return render("docs/module.md.j2", module=self, identities=identities, origin=self.name)


def cite(source: str) -> str:
    """The citation for a bibliography key. A source in square brackets is taken as it is written."""
    if source.startswith("["):
        return source[1:-1]
    key, _, place = source.partition(", ")
    return citation(key) + (f", {place}" if place else "")
