"""Turn a `model=` into a model of Henry's constant."""

from functools import cache
from os import PathLike
from typing import Any

from ...core.choices import choose
from ...engine.derived import derived_at
from ...errors import UnknownSpeciesError
from ..solvents import solvent_record
from ..species import label, resolve
from .models import HenryModel, derived_model, models


def find_model(gas: Any, solvent: Any, model: Any) -> HenryModel:
    """`model` is None, a name, the path of a fit or derived model, or an object with a method `henry_model(gas, solvent)`."""
    if model is not None and isinstance(model, str | PathLike):  # None is the quick, usual case
        if str(model).lower().endswith(".toml"):
            from .saved_fit import read_fit  # with tomllib, which most programs never need

            return read_fit(model).henry_model(gas, solvent)
        if derived := derived_at(model):
            return derived_model(derived, gas, solvent)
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
