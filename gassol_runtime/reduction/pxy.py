"""Henry's constant from isotherms of P, x and y, by the method of Martynov, Porter and Mahgerefteh."""

from collections import Counter
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.guards import Array, Guard, floats
from ..engine.calls import public
from ..engine.catalog import formula
from ..errors import DataError, RangeError
from ..properties.henry.plausibility import SOLUBILITY_SLIPS, warn_if_implausible
from ..properties.solvents import boiling_pressure, infinite_dilution_fugacity, require_liquid, solvent_record
from ..properties.species import resolve
from .isotherms import (
    T_TOLERANCE,
    ByIsotherm,
    Extrapolation,
    Indices,
    extrapolate,
    group,
    mean_temperature,
    source_codes,
)

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MODULE = "pxy_reduction"
_GAUGE_ERROR = 0.02  # a dilute point may read this much below the vapour pressure
_NEAR_CRITICAL = 0.99  # reduced temperature
_DOUBTFUL = 0.1  # relative error of the extrapolation


@dataclass(frozen=True, eq=False)
class Isotherms(ByIsotherm):
    """For each isotherm, by rising T: `henry` (Pa), `distribution` (KD) and the fugacity coefficient `phi`.

    `uncertainty` is the relative standard uncertainty of `henry`, and `budget` its parts: fit, x, y, P, phi.
    `coefficients` holds H, c1 and c2 of Eq. 15, and `rows` the indices of the rows that they were fitted to.
    `left_out` gives the reason for every other index. `notes` names the results to be wary of.
    """

    gas: str
    solvent: str
    T: Array
    henry: Array
    distribution: Array
    uncertainty: Array
    phi: Array = field(repr=False)
    budget: dict[str, Array] = field(repr=False)
    coefficients: Array = field(repr=False)
    sources: list[str] = field(repr=False)
    rows: list[Indices] = field(repr=False)
    left_out: dict[int, str] = field(repr=False)
    notes: list[str] = field(repr=False)
    _points: list[tuple[Array, Array]] = field(repr=False)

    _by = "term"
    _omitted = ("coefficients", "left_out")

    def plot(self) -> "Figure":
        """A Matplotlib figure of each isotherm's extrapolation, and of the constants against T."""
        from .plots import plot_isotherms

        return plot_isotherms(self, self._points)


class _Rows:
    """Which rows are still in use, and the first reason that spoke against each of the others."""

    def __init__(self, count: int) -> None:
        self.used: NDArray[np.bool_] = np.ones(count, dtype=bool)
        self.reasons: dict[int, str] = {}

    def drop(self, where: Any, reason: str) -> None:
        indices = np.flatnonzero(where & self.used) if where.dtype == bool else where[self.used[where]]
        self.reasons.update(dict.fromkeys(indices.tolist(), reason))
        self.used[indices] = False


def _indices(exclude: Any, count: int) -> Indices:
    chosen = np.ravel(exclude)
    if chosen.dtype == bool and chosen.size == count:
        return np.flatnonzero(chosen)
    if chosen.size and (chosen.dtype.kind not in "iu" or chosen.min() < 0 or chosen.max() >= count):
        raise DataError(f"exclude takes indices from 0 to {count - 1}, or a mask; got {exclude!r:.60}.")
    return chosen.astype(np.intp)


def _check(data: dict[str, Array], x_max: Any, degree: Any) -> None:
    for name in "xy":
        if (bad := np.flatnonzero((data[name] < 0) | (data[name] > 1))).size:
            raise DataError(
                f"{name} = {data[name][bad[0]]:g} at index {bad[0]} is not from 0 to 1. Give mole fractions, not per cent."
            )
    for name in ("u_x", "u_y", "u_P"):
        if np.any((data[name] < 0) | np.isinf(data[name])):
            raise DataError(f"{name} is a standard uncertainty: finite, and 0 or more.")
    if (limit := floats("x_max", x_max)).ndim or not 0 < limit <= 1:
        raise DataError(f"x_max is {x_max!r}. Give one mole fraction above 0, at most 1.")
    if not isinstance(degree, int | np.integer) or degree not in (1, 2, 3):
        raise DataError(f"degree is {degree!r}. Use 1, 2 or 3.")


def _screen(rows: _Rows, data: dict[str, Array], codes: Indices, solvent: str, x_max: float) -> None:
    T, P, x, y = columns = [data[name] for name in "TPxy"]
    for name in "TPx":
        rows.drop(~np.isfinite(data[name]), f"{name} is missing")
    rows.drop(x == 0, "x is 0, the pure solvent")
    rows.drop(np.isnan(y), "y is missing")
    record = solvent_record(solvent)
    rows.drop(record["T_min"] > T, f"T is below the triple point of {solvent}, {record['T_min']:g} K")
    rows.drop(record["Tc"] <= T, f"T is not below the critical point of {solvent}, {record['Tc']:.7g} K")
    rows.drop(x >= x_max, f"x is not below {x_max:g}")
    rows.drop(y <= x, "y is not above x")
    boiling = boiling_pressure(solvent, np.where(rows.used, T, np.nan))
    rows.drop((1 - _GAUGE_ERROR) * boiling > P, f"P is below the vapour pressure of {solvent}")
    keys = np.stack([codes, *columns])[:, rows.used]
    order = np.lexsort(keys)
    repeats = order[1:][(np.diff(keys[:, order]) == 0).all(axis=0)]
    rows.drop(np.flatnonzero(rows.used)[repeats], "it repeats an earlier row")


def _nothing_left(rows: _Rows, T: Array, solvent: str) -> DataError | RangeError:
    if np.isfinite(T).any() and np.isnan(_liquid(T, solvent, "nan")).all():
        try:
            _liquid(T, solvent, "raise")
        except RangeError as error:  # it knows a temperature in Celsius when it sees one
            return RangeError(str(error).partition(" To go on")[0])
    counts = "; ".join(f"{n} where {reason}" for reason, n in Counter(rows.reasons.values()).most_common())
    return DataError(
        f"No isotherm can be extrapolated. Rows left out: {counts or 'there are none at all'}. "
        "x and y are the gas's mole fractions, not the solvent's; a lower degree needs fewer rows."
    )


def _liquid(T: Array, solvent: str, policy: str) -> Array:
    guard = Guard(policy, T=T)
    require_liquid(guard, solvent)
    return guard["T"]


def _budget(
    gas: str, solvent: str, T: Array, phi: Array, fit: Array, at: dict[str, Array]
) -> dict[str, Array]:
    """As in Table 4: against the smallest mole fractions measured, and the vapour pressure."""
    boiling = boiling_pressure(solvent, T)
    slope = formula(_MODULE, "phi_slope")(solvent, gas, T)
    stated = (at[name] for name in ("u_x", "u_y", "u_P"))
    return formula(_MODULE, "budget").named(boiling, at["x"], at["y"], phi, *stated, slope, fit)


def _notes(solvent: str, T: Array, sources: list[str], exact: list[bool], fit: Array) -> list[str]:
    doubts = {
        "close to the critical point, where phi depends strongly on T and on the mixture model": (
            _NEAR_CRITICAL * solvent_record(solvent)["Tc"] < T
        ),
        "the curve passes through every point, so the error of the fit is the change from a lower degree": exact,
        f"the extrapolation is uncertain by more than {_DOUBTFUL:.0%}": fit > _DOUBTFUL,
    }
    labels = np.array(
        [f"{t:.2f} K" + (f" ({name})" if name else "") for t, name in zip(T, sources, strict=True)]
    )
    return [f"{', '.join(labels[where])}: {doubt}." for doubt, where in doubts.items() if np.any(where)]


@public(units={"x_max": "1", "T_tolerance": "K"})
def reduce_pxy(
    gas: str,
    T: ArrayLike,
    P: ArrayLike,
    x: ArrayLike,
    y: ArrayLike,
    solvent: str = "CO2",
    *,
    sources: Any = None,
    u_x: ArrayLike = 0.0,
    u_y: ArrayLike = 0.0,
    u_P: ArrayLike = 0.0,
    x_max: float = 0.1,
    degree: int = 2,
    T_tolerance: float = T_TOLERANCE,
    exclude: Any = (),
) -> Isotherms:
    """Henry's constant of each isotherm: phi y P/x as a polynomial in x, at x = 0 (Martynov's Eq. 15).

    x and y are the gas's mole fractions. Rows may come in any order; those that cannot be used are listed in
    the result's `left_out`. `sources` names each row's laboratory, and keeps their isotherms apart. u_x, u_y
    and u_P (Pa) are absolute standard uncertainties, for all rows or for each. `exclude` takes indices.

    >>> P = [2.5502e6, 3.7004e6, 4.905e6, 6.1376e6]  # Coquelet et al. 2008; Martynov's Table 1 has 43.10 MPa
    >>> result = reduce_pxy("Ar", 253.28, P, [0.0115, 0.035, 0.0612, 0.0901], [0.1765, 0.373, 0.4776, 0.5416])
    >>> (result.henry / 1e6).round(1)
    array([42.6])
    """
    gas, solvent = resolve(gas), solvent_record(solvent)["name"]
    infinite_dilution_fugacity(gas, [], solvent)  # an unknown pair is the first thing to say
    guard = Guard("raise", T=T, P=P, x=x, y=y, u_x=u_x, u_y=u_y, u_P=u_P)
    data = {name: np.broadcast_to(array, guard.shape).ravel() for name, array in guard.arguments.items()}
    _check(data, x_max, degree)
    names, codes = source_codes(sources, data["T"].size)
    rows = _Rows(data["T"].size)
    rows.drop(_indices(exclude, data["T"].size), "it was excluded")
    _screen(rows, data, codes, solvent, x_max)

    groups = group(data["T"], codes, np.flatnonzero(rows.used), T_tolerance)
    kelvin = np.array([mean_temperature(data["T"][members]) for members in groups])
    phi = np.asarray(infinite_dilution_fugacity(gas, kelvin, solvent))
    fits: dict[int, Extrapolation] = {}
    points = []
    for index, members in enumerate(groups):
        pressure, liquid, vapor = (data[name][members] for name in "Pxy")
        if np.unique(liquid).size <= degree:
            rows.drop(members, f"its isotherm has fewer than {degree + 1} usable values of x")
            continue
        ordinate = formula(_MODULE, "ordinate")(pressure, liquid, vapor, phi[index])
        if (curve := extrapolate(liquid, ordinate, degree)).coefficients[0] > 0:
            fits[index] = curve
            points.append((liquid, ordinate))
        else:
            rows.drop(members, "its isotherm extrapolates to a constant that is not positive")
    if not fits:
        raise _nothing_left(rows, data["T"], solvent)

    groups, kelvin, phi = [groups[index] for index in fits], kelvin[list(fits)], phi[list(fits)]
    coefficients = np.array([curve.coefficients for curve in fits.values()])
    henry = coefficients[:, 0].copy()
    warn_if_implausible(gas, solvent, kelvin, henry, SOLUBILITY_SLIPS)
    fit = np.array([curve.error for curve in fits.values()]) / henry
    most_dilute = [members[np.lexsort((data["y"][members], data["x"][members]))[0]] for members in groups]
    parts = _budget(
        gas, solvent, kelvin, phi, fit, {name: values[most_dilute] for name, values in data.items()}
    )
    labels = [names[codes[members[0]]] for members in groups]
    return Isotherms(
        gas,
        solvent,
        kelvin,
        henry,
        formula("infinite_dilution", "distribution")(solvent, kelvin, henry, phi),
        parts["total"],
        phi,
        {"fit": fit} | {name: parts[name] for name in ("x", "y", "P", "phi")},
        coefficients,
        labels,
        groups,
        dict(sorted(rows.reasons.items())),
        _notes(solvent, kelvin, labels, [len(members) == degree + 1 for members in groups], fit),
        points,
    )
