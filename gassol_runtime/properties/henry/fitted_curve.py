"""A form with fitted parameters, as a model of Henry's constant."""

from dataclasses import dataclass, field, replace
from typing import Any, ClassVar

import numpy as np

from ...core.guards import Array
from ...core.values import handed
from ...engine.results import Result
from ...errors import UnknownSpeciesError
from ..solvents import solvent_record
from ..species import label, resolve
from .forms import Curve
from .models import HenryModel

WARNING = "Warning: "


def with_parameters(quantities: dict[str, Any], errors: dict[str, float]) -> dict[str, Any]:
    """A fit's table. Each parameter and its standard error stand by themselves, since their units differ."""
    for name, value in quantities.pop("parameters").items():
        quantities |= {name: value, f"{name}_error": errors[name]}
    return quantities


@dataclass(frozen=True, eq=False)
class FittedCurve(Result[float]):
    """What a saved fit holds."""

    parameters: dict[str, float]
    sigma: float
    dof: int
    gas: str | None
    T_min: float
    T_max: float
    fixed: tuple[str, ...] = field(repr=False)
    notes: list[str] = field(repr=False)
    _curve: Curve = field(repr=False)
    _root: Array = field(repr=False)  # the covariance is _root @ _root.T
    r_squared: float | None = field(default=None, kw_only=True, repr=False)  # None if a file has none

    _omitted: ClassVar[tuple[str, ...]] = (
        "curve",
        "units",
        "covariance",
        "standard_errors",
        "warnings",
        "fixed",
    )
    _units = dict.fromkeys(("sigma", "dof", "r_squared"), "1") | {"T_min": "K", "T_max": "K"}

    def _quantities(self) -> dict[str, Any]:
        return with_parameters(super()._quantities(), self.standard_errors)

    def _unit(self, name: str) -> str:
        return self.units.get(name.removesuffix("_error")) or super()._unit(name)

    @property
    def curve(self) -> Curve:
        """The generated form behind the fit."""
        return replace(self._curve, record=handed(self._curve.record))

    @property
    def form(self) -> str:
        return self._curve.record["name"]

    @property
    def solvent(self) -> str:
        return self._curve.solvent

    @property
    def units(self) -> dict[str, str]:
        return {name: self._curve.units[name] for name in self.parameters}

    @property
    def covariance(self) -> Array:
        """In the order of `parameters`; zero for the fixed ones."""
        return self._root @ self._root.T

    @property
    def standard_errors(self) -> dict[str, float]:
        return dict(zip(self.parameters, np.linalg.norm(self._root, axis=1).tolist(), strict=True))

    @property
    def warnings(self) -> list[str]:
        """The notes that say why the fit should not be trusted."""
        return [note for note in self.notes if note.startswith(WARNING)]

    def _values(self, T: Any) -> dict[str, Any]:
        return self._curve.values(T, self._own("parameters"))

    def _henry(self, T: Any) -> Any:
        with np.errstate(over="ignore"):
            return np.exp(self._values(T)["ln_k"])

    def _model(self, gas: str) -> HenryModel:
        return HenryModel(
            f"the {self.form} fit",
            gas,
            self.solvent,
            self.T_min,
            self.T_max,
            solvent_record(self.solvent)["Tc"],
            self.sigma,
            f"a fit to your data of the form in {self._curve.record['citation']}",
            functions={"henry": self._henry, "dissolution": self._values},
        )

    def henry_model(self, gas: str, solvent: str) -> HenryModel:
        """The hook through which `gs.henry` and the rest take this as `model=`."""
        name = label(gas)
        if resolve(solvent) != self.solvent or (self.gas or name).casefold() != name.casefold():
            raise UnknownSpeciesError(
                f"This fit is for {self.gas or 'a gas'} in {self.solvent}, not {gas} in {solvent}. "
                "Name its gas and solvent."
            )
        return self._model(name)
