"""Run the generated code against the expected values that the notebooks recorded."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from .core.guards import Array
from .engine.catalog import BUILT_IN, Catalog, Record

KINDS = {
    "symbolic": "identities, settled at build time",
    "code": "generated code against 50-digit arithmetic",
    "table": "published tables and the iapws oracle",
    "physics": "limits and thermodynamic consistency",
}

_NOISE = 1e-9  # a step this small is rounding in a constant


@dataclass(frozen=True)
class Outcome:
    """`status` is passed or failed; for an identity, proved or numerical."""

    kind: str
    module: str
    name: str
    status: str
    deviation: float | None = None
    tolerance: float | None = None
    source: str = ""
    finite_model: str = ""  # set where a model's slope is found to stay finite at the critical point

    @property
    def passed(self) -> bool:
        return self.status in ("passed", "proved", "numerical")


def _relative(got: Array, expected: Array) -> Array:
    return np.abs(got - expected) / np.where(expected == 0, 1, np.abs(expected))


def _wrong_limits(got: Array, sign: Array) -> float:
    """Each three values step a hundred times nearer to Tc. Steps that shrink mean a finite limit."""
    first, second = np.diff(got.reshape(-1, 3)).T
    found = np.where(np.abs(second) > 0.9 * np.abs(first) + _NOISE, np.sign(second), 0)
    return float(np.count_nonzero(found != sign)) if np.isfinite(got).all() else np.nan


# Each gives the deviation that is held against the tolerance.
_METRICS: dict[str, Callable[[Array, Array, Record], Any]] = {
    "relative": lambda got, expected, _: np.max(_relative(got, expected)),
    "absolute": lambda got, expected, _: np.max(np.abs(got - expected)),
    "printed": lambda got, expected, check: np.round(np.max(np.abs(got - expected)), int(check["decimals"])),
    "rms": lambda got, expected, _: np.sqrt(np.mean(_relative(got, expected) ** 2)),
    "aad": lambda got, expected, check: abs(
        100 * np.mean(_relative(got, expected)) - check.get("printed", 0)
    ),
    "divergence": lambda got, expected, _: _wrong_limits(got, expected),
}


def _flat(values: Any) -> Array:
    return (
        np.concatenate([np.ravel(value) for value in values])
        if isinstance(values, list)
        else np.asarray(values)
    )


class _Run:
    """Evaluates each call once, however many checks look at its outputs."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self._results: dict[str, dict[str, Any]] = {}

    def output(self, check: Record, name: str) -> Array:
        formula = self.catalog.formula(check["module"], check["function"])
        values = []
        for call in check["calls"]:
            key = repr((check["module"], check["function"], call))
            if key not in self._results:
                self._results[key] = formula.by_name(formula.on_numpy(*call))
            values.append(self._results[key][name])
        return _flat(values)

    def outcome(self, check: Record) -> Outcome:
        head = check["kind"], check["module"], check["name"]
        if check["kind"] == "symbolic":
            return Outcome(*head, check["status"])
        expected = check["expected"]
        try:
            got = self.output(check, check["output"])
            expected = self.output(check, expected) if isinstance(expected, str) else _flat(expected)
            with np.errstate(all="ignore"):
                deviation = float(_METRICS[check["metric"]](got, expected, check))
        except Exception as error:  # damaged code is a failed check, not a crash
            return Outcome(*head, "failed", source=f"{type(error).__name__}: {error}")
        status = "passed" if deviation <= check["tolerance"] else "failed"
        finite = check["model"] if check["metric"] == "divergence" and not expected else ""
        return Outcome(*head, status, deviation, check["tolerance"], check["source"], finite)


def verify(catalog: Catalog = BUILT_IN) -> list[Outcome]:
    """Run every check. A check passes only if its deviation is a number within the tolerance."""
    run = _Run(catalog)
    checks = catalog.read("checks").get("checks", [])
    checked = {(check["module"], check.get("function")) for check in checks}
    unchecked = [
        Outcome("code", record["module"], f"{record['name']}: its checks are missing", "failed")
        for record in catalog.records("formula")
        if (record["module"], record["name"]) not in checked
    ]
    return [*map(run.outcome, checks), *unchecked]
