"""The equations of state, the choice of one, and its range."""

from dataclasses import dataclass
from functools import cache
from typing import Any, TypedDict

import numpy as np

from ...core.choices import choose
from ...core.guards import Guard, anywhere
from ...core.notes import remark
from ...engine.catalog import BUILT_IN, Catalog, Formula, Record, records
from ...engine.derived import DerivedModel, derived_at
from ...engine.guarding import enforce, explain
from ...engine.results import Rows
from ...errors import DataError, UnknownSpeciesError
from ..species import label, resolve
from .old_folders import enforce_limits, explain_phase

_PHASES = {None: 0.0, "stable": 0.0, "liquid": 1.0, "vapor": -1.0, "vapour": -1.0, "gas": -1.0}
_STAND_IN = "peng_robinson"
_ROUGH = (
    f"Below {{T_lowest:g}} K {{name}} cannot be extrapolated, so {_STAND_IN} is used for {{fluid}}. It knows no "
    "superfluid: even at 2.2 K its liquid is 46 % too dense, and its vapour pressure 12 % too low."
)


@dataclass(frozen=True)
class Equation:
    """One equation of state for one fluid."""

    record: Record
    fluid: str
    catalog: Catalog = BUILT_IN
    lenient: bool = False  # nobody named it, so past the soft limits of its range it answers, with a note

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

    @property
    def species(self) -> tuple[str, ...]:
        """What its formulas take before the state."""
        return (self.fluid,) if self.for_mixtures or self.record.get("shared") else ()

    def evaluate(self, name: str, *arguments: Any) -> dict[str, Any]:
        values = self.formula(name).named(*self.species, *arguments)
        if name != "pressure_limits" and (cold := self._too_cold(arguments[0])) is not None:
            rough = _published(self.fluid, _STAND_IN).evaluate(name, *arguments)
            return {key: np.where(cold, rough[key], value)[()] for key, value in values.items()}
        return values

    def _too_cold(self, T: Any) -> Any:
        """Where a default cannot even be extrapolated, though the fluid is not solid. None if nowhere."""
        lowest = self.lenient and self.constants.get("T_lowest")
        return cold if lowest and anywhere(cold := np.less(T, lowest)) else None

    def enforce(self, guard: Guard, name: str, **given: Any) -> None:
        """Apply those guards of a formula whose values are at hand."""
        if "guards" in (formula := self.formula(name)).record:
            guard.lenient = self.lenient
            enforce(guard, formula, fluid=self.fluid, **given)
            if self._too_cold(guard.arguments.get("T", np.nan)) is not None:
                remark(_ROUGH.format(fluid=self.fluid, name=self.name, **self.constants))
        else:
            enforce_limits(guard, name, self.name, self.fluid, self.constants)

    def explain(self, guard: Guard, density: Any, side: float) -> None:
        """Give each NaN among the densities its reason."""
        if "guards" not in (formula := self.formula("density")).record:
            explain_phase(guard, density, side, self.name, self.fluid)
        explain(guard, formula, density, f"The density of {self.fluid}", fluid=self.fluid, phase=side)


class EquationSummary(TypedDict):
    name: str
    citation: str
    fluids: list[str]


def equations_of_state() -> Rows[EquationSummary]:
    """The name, citation and fluids of each equation of state."""
    every = [*records("eos"), *records("stream_model")]
    return Rows({"name": r["name"], "citation": r["citation"], "fluids": list(r["fluids"])} for r in every)


def find_equation(fluid: Any, eos: Any) -> Equation:
    """`eos` is None, a name, a derived model's path, or any object with a method `equation(fluid)`."""
    if derived := derived_at(eos):
        return derived_equation(derived, fluid)
    if hasattr(eos, "equation"):
        return eos.equation(fluid)
    return _published(resolve(fluid), eos if eos is None or isinstance(eos, str) else repr(eos))


def derived_equation(derived: DerivedModel, fluid: str) -> Equation:
    record = derived.record_of("eos", "is not an equation of state.")
    (own,) = record["fluids"]
    if label(fluid).casefold() != own.casefold():
        raise UnknownSpeciesError(f"{derived.name} describes {own}, not {fluid}.")
    return Equation(record, own, derived.catalog)


@cache
def _published(fluid: str, name: str | None) -> Equation:
    known = {record["name"]: record for record in records("eos") if fluid in record["fluids"]}
    known["reference"] = next(record for record in known.values() if record["default"])
    if name is None:
        return Equation(known["reference"], fluid, lenient=True)
    return Equation(known[choose("equation of state", name, known, f" for {fluid}")], fluid)


def mixture_record(eos: Any) -> Record:
    known = {record["name"]: record for record in records("eos") if record.get("mixtures")}
    known |= {record["name"]: record for record in records("stream_model")}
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
