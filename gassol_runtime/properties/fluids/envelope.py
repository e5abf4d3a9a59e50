"""The whole boundary between one phase and two."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from ...core.guards import Array, Guard, OutOfRange
from ...core.notes import remark
from ...engine.calls import public
from ...engine.results import Result
from ...errors import ConvergenceError, DataError
from .boundaries import boundary
from .continuation import LN_T, PRESSURE, SEPARATION
from .course import course
from .stream_model import Mixture, stream_model

_MARKS = ("critical", "cricondenbar", "cricondentherm")


class Mark(NamedTuple):
    """K and Pa."""

    T: float
    P: float


class Envelope(Result[Array]):
    """Points along the boundary: up the dew line from its cold end, through the marks, and down the bubble line."""

    _along = "point"
    _omitted = _MARKS
    _units = {"vapor_fraction": "1"} | {f"{m}_{n}": u for m in _MARKS for n, u in (("T", "K"), ("P", "Pa"))}

    eos: str
    citation: str
    T: Array
    P: Array
    vapor_fraction: Array  # 1 at a dew point, 0 at a bubble point, and 0.5 at the critical point
    critical: Mark
    cricondenbar: Mark  # above this pressure there is one phase
    cricondentherm: Mark  # and above this temperature

    def __init__(self, T: Array, P: Array, separation: Array) -> None:
        model, critical = stream_model(), np.flatnonzero(separation == 0)
        self._keep(eos=model["name"], citation=model["citation"], T=T, P=P)
        self._keep(vapor_fraction=(1 + np.sign(separation)) / 2)
        places = critical[0] if critical.size else None, *((np.argmax(v) if v.size else None) for v in (P, T))
        for name, k in zip(_MARKS, places, strict=True):
            self._keep(**{name: Mark(math.nan, math.nan) if k is None else Mark(float(T[k]), float(P[k]))})

    def _quantities(self) -> dict[str, Any]:
        marks = {
            f"{name}_{key}": value for name in _MARKS for key, value in getattr(self, name)._asdict().items()
        }
        return super()._quantities() | marks

    def __repr__(self) -> str:
        T, P = self.critical
        return f"<Envelope by {self.eos} of {self.T.size} points, critical at {T:.6g} K and {P:.6g} Pa>"


@public()
def envelope(composition: Mapping[str, float], *, out_of_range: OutOfRange = "raise") -> Envelope:
    """The bubble and dew lines of one mixture, from the triple point of CO2 and up to 100 MPa.

    >>> found = envelope({"CO2": 0.95, "N2": 0.05})
    >>> round(found.critical.T, 2), round(found.cricondenbar.P / 1e6, 2)
    (300.2, 8.19)
    """
    mixture, model = Mixture(composition), stream_model()
    guard = Guard(out_of_range, T=model["T_min"], **mixture.fractions)
    if guard.shape:
        raise DataError("An envelope is that of one composition. Give each mole fraction as one number.")
    if np.isnan(boundary("dew", mixture, guard)["P"]):
        return Envelope(*np.empty((3, 0)))
    try:
        points = course(tuple(mixture.gases), tuple(map(float, mixture.arguments["y"])))
    except ConvergenceError as error:
        if out_of_range == "raise":
            raise
        remark(str(error))
        return Envelope(*np.empty((3, 0)))
    T, P, separation = np.array([point.values[[LN_T, PRESSURE, SEPARATION]] for point in points]).T
    found = Envelope(np.where(math.log(model["T_min"]) < T, np.exp(T), model["T_min"]), P, separation)
    if P[-1] == model["P_max"]:
        remark(
            f"The envelope is open: at {found.T[-1]:.2f} K it passes {P[-1] / 1e6:g} MPa, where the range ends."
        )
    elif found.T[-1] > model["T_min"]:
        remark(
            f"The envelope is open: past {found.T[-1]:.2f} K and {P[-1] / 1e6:.4g} MPa another phase forms first."
        )
    if P[-1] == found.cricondenbar.P:
        remark("The pressure still rises where the envelope ends, so the cricondenbar is that end.")
    if np.isnan(found.critical.T):
        remark("The mixture has no critical point within the range: the whole envelope is a dew line.")
    return found
