"""The models of Henry's constant, and the choice of one."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache, partial
from typing import Any

from ...engine.catalog import BUILT_IN, Catalog, Formula, Record, from_path, records
from ...errors import UnknownSpeciesError
from ..solvents import solvent_record
from ..species import choose, label, resolve

Function = Callable[[Any], Any]  # of T, with no range check


@dataclass(frozen=True)
class HenryModel:
    """One correlation for one gas in one solvent. `uncertainty` is relative, as its source states it.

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

    @property
    def range(self) -> tuple[float, float]:
        return self.T_min, self.T_max

    def function(self, kind: str) -> Function:
        if kind not in self.functions:
            raise UnknownSpeciesError(f"{self.name} gives no Henry's constant. {self.note}")
        return self.functions[kind]


def _at_point(function: Formula, gas: str, T: float) -> float:
    return function.at_point(gas, T)[0]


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


@cache
def _published() -> list[HenryModel]:
    """Each solvent's default first."""
    return sorted(map(model_from_record, records("henry")), key=lambda model: not model.default)


def models(gas: str | None = None, solvent: str | None = None) -> list[HenryModel]:
    """The published models, one entry for each gas and solvent that a model covers.

    >>> [model.name for model in models("N2", "H2O")]
    ['iapws_2004', 'prini_1989', 'prini_1989_poly']
    """
    gas = None if gas is None else resolve(gas)
    solvent = None if solvent is None else solvent_record(solvent)["name"]
    return [model for model in _published() if gas in (None, model.gas) and solvent in (None, model.solvent)]


def find_model(gas: Any, solvent: Any, model: Any) -> HenryModel:
    """`model` is None, a name, the path of a fit or derived model, or an object with a method `henry_model(gas, solvent)`."""
    model = model if model is None else from_path(model)
    if hasattr(model, "henry_model"):
        return model.henry_model(gas, solvent)
    if isinstance(model, HenryModel):
        if (label(gas).casefold(), resolve(solvent)) != (model.gas.casefold(), model.solvent):
            raise UnknownSpeciesError(
                f"This model is for {model.gas} in {model.solvent}, not {gas} in {solvent}."
            )
        return model
    if isinstance(gas, str) and isinstance(solvent, str) and isinstance(model, str | None):
        return _find_published(gas, solvent, model)
    return _find_published.__wrapped__(gas, solvent, model)  # unhashable, so it raises


@cache
def _find_published(gas: str, solvent: str, name: str | None) -> HenryModel:
    gas, solvent = resolve(gas), solvent_record(solvent)["name"]
    candidates = {model.name: model for model in models(gas, solvent)}
    if not candidates:
        others = ", ".join(dict.fromkeys(model.gas for model in models(solvent=solvent)))
        elsewhere = ", ".join(dict.fromkeys(model.solvent for model in models(gas)))
        hint = f" {gas} has models in: {elsewhere}." if elsewhere else ""
        raise UnknownSpeciesError(
            f"There is no model for {gas} in {solvent}. In {solvent} there are: {others}.{hint}"
        )
    if name is None:
        return next(iter(candidates.values()))
    return candidates[choose("model", name, candidates, f" for {gas} in {solvent}")]
