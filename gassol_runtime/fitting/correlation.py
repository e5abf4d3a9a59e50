"""A fitted correlation: what is needed to evaluate it with its uncertainty, and what a saved fit holds."""

import os
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..core.guards import Array, OutOfRange, Value, floats, plain
from ..errors import DataError, UnknownSpeciesError
from ..properties.henry.constants import guarded
from ..properties.henry.models import HenryModel
from ..properties.solvents import solvent_record
from ..properties.species import choose, label, resolve
from .forms import Curve

_QUANTITIES = ("henry", "ln_k", "dlnk_dT", "gibbs", "enthalpy", "entropy", "heat_capacity")
_ROUNDED_TC = 0.005  # K: tables print Tc to two decimals


class Band(NamedTuple):
    """A value with the ends of its interval."""

    value: Value
    low: Value
    high: Value


def at_most_critical(T: ArrayLike, solvent: str) -> Array:
    """Take a temperature that is Tc rounded up as Tc."""
    values, Tc = floats("T", T), solvent_record(solvent)["Tc"]
    return np.where((values > Tc) & (values <= Tc + _ROUNDED_TC), Tc, values)


def student_t(dof: int, level: float) -> float:
    """The number of standard errors that a two-sided interval spans to each side."""
    from scipy.special import stdtrit

    if not (isinstance(level, float) and 0 < level < 1):
        raise DataError(f"The confidence level is {level!r}. Give it between 0 and 1, as in 0.95.")
    return float(stdtrit(dof, (1 + level) / 2))


@dataclass(frozen=True, eq=False)
class Correlation:
    """Henry's constant as a function of T. Call it, or pass it as `model=`.

    `parameters` are in the units of the form's paper (see `units`). `sigma` is the standard deviation of
    ln k for a point of average weight, on `dof` degrees of freedom.
    """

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

    @property
    def curve(self) -> Curve:
        """The generated form behind the fit."""
        return self._curve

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

    def intervals(self, level: float = 0.95) -> dict[str, Band]:
        """The confidence interval of each parameter."""
        t, errors = student_t(self.dof, level), self.standard_errors
        return {k: Band(v, v - t * errors[k], v + t * errors[k]) for k, v in self.parameters.items()}

    def _values(self, T: Any) -> dict[str, Any]:
        return self._curve.values(T, self.parameters)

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

    def _guarded(self, T: ArrayLike, out_of_range: str) -> Array:
        return guarded(self._model(self.gas or "a gas"), at_most_critical(T, self.solvent), out_of_range)["T"]

    def __call__(self, T: ArrayLike, *, out_of_range: OutOfRange = "raise") -> Value:
        """Henry's constant in Pa."""
        return plain(self._henry(self._guarded(T, out_of_range)))

    def band(
        self,
        T: ArrayLike,
        quantity: str = "henry",
        *,
        level: float = 0.95,
        prediction: bool = False,
        out_of_range: OutOfRange = "raise",
    ) -> Band:
        """The confidence band of henry, ln_k, dlnk_dT, gibbs, enthalpy, entropy or heat_capacity, in SI.

        With `prediction` it is the band for one new measurement of k, of average weight.
        """
        spellings = {name.lower(): name for name in _QUANTITIES}
        quantity = spellings[choose("quantity", quantity, spellings)]
        if prediction and quantity not in ("henry", "ln_k"):
            raise DataError(f"The data are of k, not of {quantity}, so that has only a confidence band.")
        kelvin, name = self._guarded(T, out_of_range), "ln_k" if quantity == "henry" else quantity

        slopes = self._curve.jacobian(name, kelvin, self.parameters, list(self.parameters))
        with np.errstate(all="ignore"):  # the derivatives are infinite at Tc
            value = self._values(kelvin)[name]
            error = np.hypot(np.linalg.norm(slopes @ self._root, axis=-1), self.sigma if prediction else 0)
            half = student_t(self.dof, level) * error
            ends = (value, value - half, value + half)
            return Band(*(plain(np.exp(end) if quantity == "henry" else end) for end in ends))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a parameter file (.toml) that `gs.load_fit` and `model=` read."""
        from .storage import save_fit

        save_fit(self, path)
