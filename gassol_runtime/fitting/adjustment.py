"""A correlation with the data behind it: residuals, biases and measures of quality."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..core.guards import Array
from ..core.values import lazy
from ..engine.results import Rows, TupleResult
from ..properties.henry.forms import vapor_gases
from .correlation import Correlation
from .points import Points
from .regression import Solution, r_squared


class _SourceBias(NamedTuple):
    source: str
    points: int
    used: int
    bias: float
    standard_error: float
    rms: float


class SourceBias(TupleResult, _SourceBias):
    """One source's deviations in ln k. `bias` is its fitted offset if there is one, else their mean."""

    _units = dict.fromkeys(("points", "used", "bias", "standard_error", "rms"), "1")


@dataclass(frozen=True, eq=False)
class Adjustment(Correlation):
    """The numbers of a `Fit`, which its plots and report are made from."""

    rejected: NDArray[np.intp]
    anchors: list[tuple[float, float]] = field(repr=False)
    _points: Points = field(repr=False)
    _solution: Solution = field(repr=False)
    _offsets: dict[int, tuple[float, float]] = field(repr=False)  # value and standard error, by group
    _limit: float | None = field(repr=False)

    _along = "point"
    _omitted = (*Correlation._omitted, "anchors", "left_out", "bias")
    _units = {
        **Correlation._units,
        **dict.fromkeys(("residuals", "aad", "r_squared_ln_kd", "cross_validation", "aicc"), "1"),
    }

    def _quantities(self) -> dict[str, Any]:
        first = dict.fromkeys(("T", "henry", "sources", "residuals", "used"))
        return first | super()._quantities() | {"rejected": np.isin(np.arange(self.T.size), self.rejected)}

    @property
    def T(self) -> Array:
        return self._points.columns["T"]

    @property
    def henry(self) -> Array:
        return self._points.columns["henry"]

    @property
    def sources(self) -> list[str]:
        return [self._points.sources[group] for group in self._points.groups]

    @property
    def left_out(self) -> dict[int, str]:
        """Why a point never entered the fit, by index."""
        return self._points.left_out

    @lazy
    def used(self) -> NDArray[np.bool_]:
        mask = self._points.offered
        mask[self.rejected] = False
        return mask

    @lazy
    def residuals(self) -> Array:
        """ln k measured minus ln k fitted, at every point."""
        return np.log(self.henry) - self._values(self.T)["ln_k"]

    @property
    def aad(self) -> float:
        """The mean of |k fitted/k measured - 1| over the points used."""
        return float(np.abs(np.expm1(-self.residuals[self.used])).mean())

    @property
    def r_squared_ln_kd(self) -> float | None:
        """For `kd` and `krichevskii`, whose laws go through the origin: R² of ln KD, about zero."""
        if not vapor_gases(self._curve.record, self.solvent):
            return None
        T = self.T[self.used]
        fitted = self._values(T)["ln_k"] - self._curve.values(T, {})["ln_k"]  # with no slope, KD is 1
        return r_squared(fitted + self.residuals[self.used], fitted, about=0)

    @property
    def cross_validation(self) -> float:
        """The root mean square error in ln k of predicting each point from the others."""
        return self._solution.cross_validation

    @property
    def aicc(self) -> float:
        return self._solution.aicc

    @lazy
    def bias(self) -> Rows[SourceBias]:
        """Each source's deviation from the curve: over its points used, or over all if none is."""
        rows: Rows[SourceBias] = Rows()
        groups, in_use, residuals = self._points.groups, self.used, self.residuals
        members = np.split(np.argsort(groups, kind="stable"), np.cumsum(np.bincount(groups))[:-1])
        for group, (source, own) in enumerate(zip(self._points.sources, members, strict=True)):
            used = own[in_use[own]]
            deviations = residuals[used if used.size else own]
            n = len(deviations := deviations[np.isfinite(deviations)])
            mean, rms = (deviations.mean(), np.sqrt(np.mean(deviations**2))) if n else (np.nan, np.nan)
            plain = mean, deviations.std(ddof=1) / np.sqrt(n) if n > 1 else np.nan
            bias, error = self._offsets.get(group, plain)
            rows.append(SourceBias(source, own.size, used.size, float(bias), float(error), float(rms)))
        return rows
