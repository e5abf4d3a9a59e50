"""The equations of state, the choice of one, and its range."""

from dataclasses import dataclass
from functools import cache
from typing import Any, TypedDict

import numpy as np

from ...core.choices import choose
from ...core.guards import Guard, in_chunks
from ...core.notes import remark
from ...engine.catalog import BUILT_IN, Catalog, Formula, Record, records
from ...engine.derived import DerivedModel, derived_at
from ...engine.results import Rows
from ...errors import DataError, UnknownSpeciesError
from ..species import label, resolve

_PHASES = {None: 0.0, "stable": 0.0, "liquid": 1.0, "vapor": -1.0, "vapour": -1.0, "gas": -1.0}


@dataclass(frozen=True)
class Equation:
    """One equation of state for one fluid."""

    record: Record
    fluid: str
    catalog: Catalog = BUILT_IN

    @property
    def name(self) -> str:
        return self.record["name"]

    @property
    def constants(self) -> Record:
        return self.record["fluids"][self.fluid]

    @property
    def for_mixtures(self) -> bool:
        return self.record.get("mixtures", False)

    def formula(self, name: str) -> Formula:
        return self.catalog.formula(self.record["module"], name)

    def evaluate(self, name: str, *arguments: Any) -> dict[str, Any]:
        return self.formula(name).named(*([self.fluid] if self.for_mixtures else []), *arguments)

    def guard_temperature(self, guard: Guard) -> None:
        if limits := self._limits():
            owner = f"{limits.name} for {self.fluid}" if limits is self else f"fluid {self.fluid}"
            highest = limits.constants["T_max"] if limits is self else np.inf
            guard.within("T", limits.constants["T_min"], highest, "K", owner)
        guard.positive("T", "K")

    def guard_state(self, guard: Guard) -> None:
        """Refuse T and P where the equation does not hold or the fluid is frozen."""
        self.guard_temperature(guard)
        guard.positive("P", "Pa")
        if (limits := self._limits()) is None:
            return
        P_max, bounds = limits.constants["P_max"], limits.formula("pressure_limits")
        if limits is self:
            guard.within("P", 0, P_max, "Pa", f"{self.name} for {self.fluid}")

        def frozen(T: Any, P: Any) -> Any:
            low, high = bounds(T)
            return (low > P) | ((high < P) & (high < P_max))

        def message(point: dict[str, float]) -> str:
            low, high = bounds(point["T"])
            return (
                f"At T = {point['T']:.10g} K, P = {point['P']:.10g} Pa is past the melting line of {self.fluid}: "
                f"the fluid range there is {low:.6g} to {high:.6g} Pa."
            )

        guard.refuse(in_chunks(frozen, guard.arguments["T"], guard.arguments["P"], dtype=bool), message)

    def _limits(self) -> "Equation | None":
        """A mixture equation has no range of its own; the fluid's reference equation says where it freezes."""
        if not self.for_mixtures:
            return self
        return next(
            (Equation(r, self.fluid) for r in records("eos") if r["default"] and self.fluid in r["fluids"]),
            None,
        )


class EquationSummary(TypedDict):
    name: str
    citation: str
    fluids: list[str]


def equations_of_state() -> Rows[EquationSummary]:
    """The name, citation and fluids of each equation of state."""
    return Rows(
        {"name": r["name"], "citation": r["citation"], "fluids": list(r["fluids"])} for r in records("eos")
    )


def find_equation(fluid: Any, eos: Any) -> Equation:
    """`eos` is None, a name, a derived model's path, or any object with a method `equation(fluid)`."""
    if derived := derived_at(eos):
        return derived_equation(derived, fluid)
    if hasattr(eos, "equation"):
        return eos.equation(fluid)
    equation = _published(resolve(fluid), eos if eos is None or isinstance(eos, str) else repr(eos))
    if eos is None and equation.for_mixtures:
        remark(f"{equation.fluid} has no reference equation here, so {equation.name} is used.")
    return equation


def derived_equation(derived: DerivedModel, fluid: str) -> Equation:
    record = derived.record_of("eos", "is not an equation of state.")
    (own,) = record["fluids"]
    if label(fluid).casefold() != own.casefold():
        raise UnknownSpeciesError(f"{derived.name} describes {own}, not {fluid}.")
    return Equation(record, own, derived.catalog)


@cache
def _published(fluid: str, name: str | None) -> Equation:
    known = {record["name"]: record for record in records("eos") if fluid in record["fluids"]}
    if name is None:
        name = next((name for name, record in known.items() if record["default"]), "peng_robinson")
    return Equation(known[choose("equation of state", name, known, f" for {fluid}")], fluid)


def mixture_record(eos: Any) -> Record:
    known = {record["name"]: record for record in records("eos") if record.get("mixtures")}
    if derived_at(eos) or hasattr(eos, "equation"):
        raise UnknownSpeciesError(
            f"Your own equation describes one fluid. For mixtures choose from: {', '.join(known)}."
        )
    return known[choose("equation of state", eos, known, " for mixtures")]


def phase_code(phase: Any) -> float:
    key = phase.strip().lower() if isinstance(phase, str) else phase
    if not isinstance(key, str | None) or key not in _PHASES:
        raise DataError(f"phase is {phase!r}. Use 'liquid' or 'vapor', or leave it out for the stable phase.")
    return _PHASES[key]
