"""The models of Henry's constant: the published ones, and those of a derived folder."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Guard
from ...core.notes import warn_caller
from ...core.values import Frozen, lazy
from ...engine.calls import public
from ...engine.catalog import BUILT_IN, Catalog, Formula, Record, records
from ...engine.derived import DerivedModel
from ...engine.results import Rows, Tabular
from ...errors import BeyondDataWarning, UnknownSpeciesError
from ..solvents import refuse_supercritical, solvent_record
from ..species import label, resolve

Function = Callable[[Any], Any]  # of T, with no range check


@dataclass(frozen=True)
class HenryModel(Tabular, Frozen):
    """One correlation for one gas in one solvent. `uncertainty` is relative, and holds within `data_range`:
    the temperatures of the gas's own data, which may cover less than `range`.

    `functions` may hold "henry" (Pa), "dissolution" (a dict of ln_k and what derives from it) and
    "distribution", and "at_point": a quick form of "henry" for one temperature in range.
    """

    name: str
    gas: str
    solvent: str
    T_min: float
    T_max: float
    Tc: float = field(repr=False)
    uncertainty: float
    citation: str
    note: str = ""
    default: bool = False
    functions: dict[str, Function] = field(default_factory=dict, repr=False, compare=False)
    data_range: tuple[float, float] = (0, 0)
    compared: bool = field(default=True, repr=False)  # whether plots and verdicts take it in unasked

    _omitted = ("functions", "range", "data_range", "compared")
    _units = {"uncertainty": "1"} | dict.fromkeys(("T_min", "T_max", "Tc", "data_T_min", "data_T_max"), "K")

    def _quantities(self) -> dict[str, Any]:
        return super()._quantities() | {"data_T_min": self.data_range[0], "data_T_max": self.data_range[1]}

    @lazy
    def _at_point(self) -> tuple[Function | None, float, float, float, float]:
        """All that a call for one temperature needs, in one look-up."""
        return self.functions.get("at_point"), *self.range, *self.data_range

    @lazy
    def _title(self) -> str:
        return f"{self.name} for {self.gas} in {self.solvent}"

    def __post_init__(self) -> None:
        object.__setattr__(self, "data_range", tuple(self.data_range) if any(self.data_range) else self.range)

    @property
    def range(self) -> tuple[float, float]:
        return self.T_min, self.T_max

    @public()
    def notes(self, T: ArrayLike) -> list[str]:
        """What to know before trusting the model at these temperatures."""
        return [_beyond_data(self)] if np.any(Guard("nan", T=T).outside("T", *self.data_range)) else []

    def function(self, kind: str) -> Function:
        if kind not in self.functions:
            raise UnknownSpeciesError(f"{self.name} gives no Henry's constant. {self.note}")
        return self.functions[kind]


def _beyond_data(model: HenryModel) -> str:
    """It does not name the state, so that Python shows it once for a whole loop."""
    low, high = model.data_range
    return (
        f"{model.name} has data for {model.gas} in {model.solvent} from {low:g} to {high:g} K only. "
        "Beyond them it is an extrapolation, and its stated uncertainty does not hold."
    )


def warn_beyond_data(model: HenryModel, T: Any, out_of_range: str) -> None:
    """Warn the caller of a public function, unless they asked to extrapolate. `T` has passed the guard."""
    _, T_min, T_max, low, high = model._at_point
    if out_of_range == "extrapolate" or (low <= T_min and T_max <= high):
        return
    beyond = low > T or high < T if isinstance(T, float | int) else model.notes(T)  # a number, quickly
    if beyond:
        warn_caller(_beyond_data(model), BeyondDataWarning)


def guarded(model: HenryModel, T: ArrayLike, out_of_range: str) -> Guard:
    """By the model's limits as numbers, since a fit has no others. A notebook's guards are made of the same ones."""
    guard = Guard(out_of_range, T=T)
    refuse_supercritical(guard, model.solvent, model.Tc)
    guard.within("T", model.T_min, model.T_max, "K", model._title)
    guard.positive("T", "K")
    return guard


def _at_point(function: Formula, gas: str, T: float) -> float:
    return float((function.kernel.checked(gas, T) or function.at_point(gas, T))[0])


def model_from_record(record: Record, catalog: Catalog = BUILT_IN, by_gas: bool = True) -> HenryModel:
    """Without `by_gas` the generated functions take T alone."""
    generated = {kind: catalog.formula(record["module"], name) for kind, name in record["functions"].items()}
    functions: dict[str, Function] = {
        kind: partial(function.named if kind == "dissolution" else function, *[record["gas"]] * by_gas)
        for kind, function in generated.items()
    }
    if "henry" in generated and by_gas:
        functions["at_point"] = partial(_at_point, generated["henry"], record["gas"])
    described = {key: value for key, value in record.items() if key not in ("module", "functions")}
    return HenryModel(**described, functions=functions)


def derived_model(derived: DerivedModel, gas: str, solvent: str) -> HenryModel:
    record = derived.record_of(
        "henry", "is not a Henry correlation with a value for every parameter. Fit it first."
    )
    if (
        resolve(solvent) != record["solvent"]
        or label(record["gas"] or gas).casefold() != label(gas).casefold()
    ):
        raise UnknownSpeciesError(
            f"{derived.name} is for {record['gas'] or 'a gas'} in {record['solvent']}, not {gas} in {solvent}."
        )
    return model_from_record(record | {"gas": label(gas)}, derived.catalog, by_gas=False)


@cache
def _published() -> list[HenryModel]:
    """Each solvent's default first, and the papers' models before gassol's own."""
    return sorted(
        map(model_from_record, records("henry")), key=lambda model: (not model.default, not model.compared)
    )


def models(gas: str | None = None, solvent: str | None = None) -> Rows[HenryModel]:
    """The published models, one entry for each gas and solvent that a model covers.

    >>> [model.name for model in models("N2", "H2O")]
    ['iapws_2004', 'prini_1989', 'prini_1989_poly', 'cold_water']
    """
    gas = None if gas is None else resolve(gas)
    solvent = None if solvent is None else solvent_record(solvent)["name"]
    return Rows(each for each in _published() if gas in (None, each.gas) and solvent in (None, each.solvent))
