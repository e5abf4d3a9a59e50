"""Run the generated code, and the public calls, against the expected values that the notebooks recorded."""

import warnings
from collections.abc import Mapping
from importlib import import_module
from typing import Any

import numpy as np

from ..core.guards import Array
from ..engine.backend import wants_compiled
from ..engine.catalog import BUILT_IN, Catalog, Record
from .metrics import METRICS
from .outcome import Outcome


def _flat(values: Any) -> Array:
    return (
        np.concatenate([np.ravel(value) for value in values])
        if isinstance(values, list)
        else np.asarray(values)
    )


def _within(result: Any, path: str) -> Any:
    """Follow attributes and keys, as in "x.CO2". A star stands for all of a mapping's values."""
    if not path:
        return result
    if path == "*":
        return list(result.values())
    step, _, rest = path.partition(".")
    return _within(result[step] if isinstance(result, Mapping) else getattr(result, step), rest)


class Run:
    """Evaluates each call once, however many checks look at its outputs.

    With `as_imported`, a check's first call runs as in a user's import of the module, and not on the back end in use.
    """

    def __init__(self, catalog: Catalog, as_imported: bool = True) -> None:
        self.catalog, self.as_imported = catalog, as_imported
        self._results: dict[str, Any] = {}

    def _evaluate(self, check: Record, call: Any) -> Any:
        if "function" in check:
            formula = self.catalog.formula(check["module"], check["function"])
            is_first = self.as_imported and call is check["calls"][0] and "costly" not in formula.record
            return formula.by_name((formula.on_numpy if is_first else formula)(*call))
        place, _, name = f"gassol_runtime.{check['public']}".rpartition(".")
        with warnings.catch_warnings(action="ignore"):
            return getattr(import_module(place), name)(**call)

    def _output(self, check: Record, name: str) -> Array:
        values = []
        for call in check["calls"]:
            key = repr((check["module"], check.get("function"), check.get("public"), call))
            if key not in self._results:
                self._results[key] = self._evaluate(check, call)
            values.append(_within(self._results[key], name))
        return _flat(values)

    def outcome(self, check: Record) -> Outcome:
        head = check["kind"], check["module"], check["name"]
        model: str = check.get("model") or check["module"]
        if check["kind"] == "symbolic":
            return Outcome(*head, check["status"], model=model)
        expected = check["expected"]
        try:
            got = self._output(check, check["output"])
            expected = self._output(check, expected) if isinstance(expected, str) else _flat(expected)
            with np.errstate(all="ignore"):
                deviation = float(METRICS[check["metric"]](got, expected, check))
        except Exception as error:  # damaged code is a failed check, not a crash
            return Outcome(*head, "failed", source=f"{type(error).__name__}: {error}", model=model)
        bounds = {"passed": check["tolerance"], "known miss": check.get("known_miss", -1)}
        status = next((name for name, bound in bounds.items() if deviation <= bound), "failed")
        finite = model if check["metric"] == "divergence" and not expected else ""
        return Outcome(
            *head, status, deviation, check["tolerance"], check["source"], finite, model, check.get("why", "")
        )


def recorded_outcomes(catalog: Catalog) -> list[Outcome]:
    """Run every check. A check passes only if its deviation is a number within the tolerance."""
    checks = catalog.read("checks").get("checks", [])
    checked = {(check["module"], check.get("function")) for check in checks}
    unchecked = [
        Outcome("code", record["module"], f"{record['name']}: its checks are missing", "failed")
        for record in catalog.records("formula")
        if (record["module"], record["name"]) not in checked
    ]
    runs = [Run(catalog)]
    if catalog is BUILT_IN and wants_compiled():
        runs.append(Run(catalog, as_imported=False))
    return [*(max((run.outcome(check) for run in runs), key=_severity) for check in checks), *unchecked]


def _severity(outcome: Outcome) -> tuple[bool, float]:
    return not outcome.passed, outcome.deviation or 0.0
