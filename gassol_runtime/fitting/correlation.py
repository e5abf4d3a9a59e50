"""A fitted correlation: its values, with their uncertainty."""

import os
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from ..core.choices import choose
from ..core.guards import Array, Guard, OutOfRange, Value, floats, plain
from ..core.notes import remark
from ..core.values import lazy
from ..engine.calls import public
from ..engine.results import Noted, TupleResult, unit_of
from ..errors import DataError
from ..properties.henry.fitted_curve import FittedCurve
from ..properties.henry.models import HenryModel, guarded
from ..properties.henry.saved_fit import read_fit
from ..properties.solvents import solvent_record
from .saving import save_fit

_QUANTITIES = ("henry", "ln_k", "dlnk_dT", "gibbs", "enthalpy", "entropy", "heat_capacity")
_ROUNDED_TC = 0.005  # K: tables print Tc to two decimals


class _Band(NamedTuple):
    value: Value
    low: Value
    high: Value


class Band(TupleResult, _Band):
    """A value with the ends of its interval."""

    _of = "1"  # the unit

    def _in(self, unit: str) -> "Band":
        self._keep(_of=unit)
        return self

    def _unit(self, name: str) -> str:
        return self._of


class Intervals(Noted, dict[str, Band]):
    """A dict by parameter that is the caller's own."""

    def _quantities(self) -> dict[str, Any]:
        ends = ("", "_low", "_high")
        return {
            name + end: value for name, band in self.items() for end, value in zip(ends, band, strict=True)
        }

    def _unit(self, name: str) -> str:
        return self[name if name in self else name.rpartition("_")[0]]._of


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
class Correlation(FittedCurve):
    """Henry's constant as a function of T. Call it, or pass it as `model=`.

    `parameters` are in the units of the form's paper (see `units`). `sigma` is the standard deviation of
    ln k for a point of average weight, on `dof` degrees of freedom.
    """

    def intervals(self, level: float = 0.95) -> Intervals:
        """The confidence interval of each parameter."""
        t, errors = student_t(self.dof, level), self.standard_errors
        return Intervals(
            (name, Band(value, value - t * errors[name], value + t * errors[name])._in(self.units[name]))
            for name, value in self.parameters.items()
        )

    @lazy
    def _limits(self) -> HenryModel:
        return replace(self._model(self.gas or "a gas"), functions={})

    def _guarded(self, T: ArrayLike, out_of_range: str) -> Array:
        (guard := Guard(out_of_range, T=T)).outside(
            "T", self.T_min, self.T_max
        )  # while T has its own precision
        return guarded(self._limits, at_most_critical(guard["T"], self.solvent), out_of_range)["T"]

    @overload
    def __call__(self, T: float, *, out_of_range: OutOfRange = ...) -> float: ...
    @overload
    def __call__(self, T: ArrayLike, *, out_of_range: OutOfRange = ...) -> Array: ...
    @public()
    def __call__(self, T: ArrayLike, *, out_of_range: OutOfRange = "raise") -> Value:
        """Henry's constant in Pa."""
        return plain(self._henry(self._guarded(T, out_of_range)))

    @public()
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
        remark(*self.warnings)

        slopes = self._curve.jacobian(name, kelvin, self.parameters, list(self.parameters))
        with np.errstate(all="ignore"):  # the derivatives are infinite at Tc
            value = self._values(kelvin)[name]
            error = np.hypot(np.linalg.norm(slopes @ self._root, axis=-1), self.sigma if prediction else 0)
            half = student_t(self.dof, level) * error
            ends = (value, value - half, value + half)
            return Band(*(plain(np.exp(end) if quantity == "henry" else end) for end in ends))._in(
                unit_of(quantity)
            )

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write a parameter file (.toml) that `gs.load_fit` and `model=` read."""
        save_fit(self, path)


def load_fit(path: str | os.PathLike[str], form: Any = None) -> Correlation:
    """Read a saved fit. `form` is needed only for a fit of a user's own form."""
    return Correlation(**vars(read_fit(path, form)))
