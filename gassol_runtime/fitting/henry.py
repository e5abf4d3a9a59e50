"""Fit a form to Henry's constants, by the procedure of the 1989 and 1991 papers' Appendix II."""

import warnings
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..core.choices import choose
from ..core.guards import Array, floats
from ..core.notes import warn_caller
from ..engine.calls import public
from ..errors import DataError, PlausibilityWarning, RangeError
from ..properties.henry.constants import critical_henry
from ..properties.henry.divergence import ending
from ..properties.henry.fitted_curve import WARNING
from ..properties.henry.forms import Curve, find_form, vapor_gases
from ..properties.henry.plausibility import CONSTANT_SLIPS, warn_if_implausible
from ..properties.solvents import solvent_record
from ..properties.species import label
from . import regression
from .correlation import at_most_critical
from .form_problem import FormProblem
from .kd_slope import held_at_kd_slope
from .points import RELATIVE, Points, checked_points
from .result import Fit

_SUPERCOOLED = 0.85  # data may reach this fraction of the solvent's freezing temperature


class FitWarning(UserWarning):
    """What a fit's notes say too."""


def quiet_fit(*arguments: Any, **options: Any) -> Fit:
    """`fit`, for a caller that passes the notes on itself."""
    with warnings.catch_warnings(action="ignore", category=FitWarning):
        warnings.simplefilter("ignore", PlausibilityWarning)
        return fit(*arguments, **options)


def temperature_limits(solvent: str) -> tuple[float, float]:
    """The temperatures at which a solvent can have been measured as a liquid."""
    record = solvent_record(solvent)
    return _SUPERCOOLED * record["T_min"], record["Tc"]


def _liquid(T: Array, solvent: str, what: str) -> Array:
    low, high = temperature_limits(solvent)
    T = at_most_critical(T, solvent)
    if (outside := (low > T) | (high < T)).any():
        raise RangeError(
            f"{what} at T = {T[outside][0]:.10g} K is outside {low:.5g} to {high:.10g} K, where {solvent} "
            "can be liquid. Give T in K, check the solvent, or leave the point out."
        )
    return T


def _number(name: str, value: Any, low: float = -np.inf, high: float = np.inf) -> float:
    number = floats(name, value)
    if number.shape or not low < number < high:
        limits = (
            "" if np.isinf(low) else f" above {low:g}" if np.isinf(high) else f" between {low:g} and {high:g}"
        )
        raise DataError(f"{name} is {value!r}. It must be one finite number{limits}.")
    return float(number)


def _anchor_table(anchors: Any, solvent: str) -> Array:
    pairs = list(anchors.items()) if isinstance(anchors, Mapping) else anchors
    table = floats("anchors", [] if pairs is None else pairs)
    if table.size and (
        table.shape[-1:] != (2,) or table.ndim > 2 or not (np.isfinite(table) & (table > 0)).all()
    ):
        raise DataError("Give anchors as positive pairs (T in K, k in Pa), as in [(298.15, 8.56e9)].")
    table = table.reshape(-1, 2)
    return np.column_stack([_liquid(table[:, 0], solvent, "An anchor"), table[:, 1]])


def _held(curve: Curve, fixed: Mapping[str, float] | None, free: Iterable[str]) -> dict[str, float]:
    """The parameters that keep a value: the form's own unless freed, and the caller's."""

    def named(name: str) -> str:
        matches = (
            [name] if name in curve.units else [k for k in curve.units if k.lower() == str(name).lower()]
        )
        if len(matches) != 1:
            raise DataError(
                f"{curve.record['name']} has no parameter {name!r}. It has: {', '.join(curve.units)}."
            )
        return matches[0]

    if not isinstance(fixed, Mapping | None):
        raise DataError(f"fixed is {fixed!r}. Give it as a dict of values by name.")
    held = {p["name"]: p["start"] for p in curve.record["parameters"] if p["name"] in curve.record["fixed"]}
    for name in free:
        held.pop(named(name), None)
    return held | {named(name): _number(name, value) for name, value in (fixed or {}).items()}


def _terms(setup: FormProblem, degree: int | None, used: Any, notes: list[str]) -> int:
    series = setup.curve.record["series"]
    if degree is not None:
        if not series:
            raise DataError(
                f"{setup.curve.record['name']} has a fixed number of terms. Leave out the degree."
            )
        if isinstance(degree, bool) or degree not in range(len(series)):
            raise DataError(
                f"The degree is {degree!r}. It must be a whole number from 0 to {len(series) - 1}."
            )
        return int(degree) + 1
    if not series:
        return 0
    terms = regression.significant_terms(lambda n: setup.solve(n, used), range(2, len(series) + 1))
    notes.append(
        f"Degree {terms - 1}: the data support no further term (F test at {regression.SIGNIFICANCE:.0%})."
    )
    return terms


def _critical_anchor(
    curve: Curve, gas: str | None, critical: bool | float, notes: list[str]
) -> list[list[float]]:
    Tc = solvent_record(curve.solvent)["Tc"]
    if vapor_gases(curve.record, curve.solvent):
        if critical is not True:
            raise DataError(
                f"{curve.record['name']} sets k at the critical point itself. Give no value for it."
            )
        notes.append("The form meets the critical-point constraint by itself.")
        return []
    if critical is not True:
        return [[Tc, _number("critical", critical, 0)]]
    if gas is None:
        raise DataError("The critical-point constraint needs the gas. Name it, or give k there in Pa.")
    return [[Tc, critical_henry(gas, curve.solvent, "theory")]]


def _fit_without_gas(known: list[str], arguments: dict[str, Any]) -> Fit:
    best = min((quiet_fit(**arguments | {"gas": gas}) for gas in known), key=lambda trial: trial.sigma)
    note = (
        f"{best.form} holds the gas's fugacity coefficient, and no gas was named. That of {best.gas} was "
        "used, since it fits best. Give gas= for a parameter with a physical meaning."
    )
    for warning in (note, *best.warnings):
        warn_caller(warning.removeprefix(WARNING), FitWarning)
    return replace(best, gas=None, notes=[*best.notes, note])


@public(units=RELATIVE)
def fit(
    form: Any,
    T: ArrayLike,
    henry: ArrayLike,
    solvent: str = "H2O",
    *,
    gas: str | None = None,
    sources: Iterable[Any] | None = None,
    exclude: Iterable[Any] | str = (),
    weights: ArrayLike | None = None,
    uncertainty: ArrayLike | None = None,
    anchors: Any = None,
    critical: bool | float = False,
    fixed: Mapping[str, float] | None = None,
    free: Iterable[str] | str = (),
    degree: int | None = None,
    reject: float | None = None,
    improvement: float | None = None,
    loss: str = "squared",
    offsets: bool | str = False,
    kd_slope: bool | float = False,
) -> Fit:
    """Fit a form to Henry's constants in Pa at T in K, by least squares in ln k.

    - `sources` names each point's laboratory, and `exclude` leaves some out. `offsets` fits a bias for each:
      True makes the biases sum to zero, and a source's name holds that one at zero.
    - `weights` multiply the squares. `uncertainty` is relative, and gives the weights 1/uncertainty**2.
    - `anchors` are pairs (T, k) that the curve passes through exactly. `critical` adds one at the solvent's
      critical point: True for phi Pc, or k in Pa.
    - `fixed` holds parameters at values, and `free` releases those that the form holds by default.
    - `kd_slope` is Crovetto's procedure for `den2` and `t13`: it holds the critical term at the slope of the
      KD fit of the same data, or at a B given in K L/mol.
    - `degree` is that of a polynomial form; by default the lowest that a further term does not improve on.
    - `reject` drops points beyond so many sigma, while a round lowers sigma by more than the fraction
      `improvement`. That defaults to what the cut takes off normal scatter: 26 % at 1.5 and 12 % at 2.
    - `loss` is "squared"; "huber" or "cauchy" to give outliers less weight; or "absolute" deviations.

    It warns if the fitted curve diverges the wrong way at the solvent's critical point.

    >>> result = fit("vant_hoff", [283.15, 298.15, 313.15], [105e6, 166e6, 236e6])
    >>> round(result.parameters["H"] / 1000, 1), round(result(300.0) / 1e6)
    (-19.9, 171)
    """
    arguments = dict(locals())
    record, catalog = find_form(form)
    solvent = solvent_record(solvent)["name"]
    if gas is None and (known := vapor_gases(record, solvent)):
        return _fit_without_gas(known, arguments)
    gas = None if gas is None else label(gas)
    curve, loss = Curve(record, catalog, solvent, gas), choose("loss", loss, regression.LOSSES)
    if reject is not None and loss != "squared":
        raise DataError("Rejection and a robust loss are two answers to outliers. Ask for one of them.")
    if improvement is not None and reject is None:
        raise DataError("improvement is the stopping rule of rejection. Give reject too.")

    points = checked_points({"T": T, "henry": henry}, weights, uncertainty, sources, exclude)
    offered = points.offered
    notes: list[str] = []
    kelvin = points.columns["T"][offered] = _liquid(points.columns["T"][offered], solvent, "A point")
    warn_if_implausible(gas, solvent, kelvin, points.columns["henry"][offered], CONSTANT_SLIPS)
    exact = _anchor_table(anchors, solvent)
    if critical is not False and critical is not None:
        exact = np.append(exact, _critical_anchor(curve, gas, critical, notes)).reshape(-1, 2)
    notes += [f"The curve passes exactly through {k / 1e6:.6g} MPa at {t:.10g} K." for t, k in exact]
    start = {p["name"]: 0.0 if record["linear"] else p["start"] for p in record["parameters"]}
    free = [free] if isinstance(free, str) else list(free)
    held = _held(curve, fixed, free)
    if kd_slope is not False and kd_slope is not None:
        slope = None if kd_slope is True else _number("kd_slope", kd_slope)
        alike = partial(quiet_fit, reject=reject, improvement=improvement, loss=loss)
        name, value, note = held_at_kd_slope(curve, slope, points, alike)
        if name in held or name.lower() in map(str.lower, free):
            raise DataError(f"The KD slope sets {name}, so it cannot be fixed or freed too. Ask for one.")
        held[name] = value
        notes.append(note)
    setup = FormProblem(curve, points, exact, held, start)
    shifted = [] if offsets is False else setup.add_offsets(offsets)

    everything = np.ones(len(kelvin), dtype=bool)
    terms = _terms(setup, degree, everything, notes)
    if not (names := setup.varied(terms)):
        raise DataError(f"Every parameter of {record['name']} is fixed, so nothing is left to fit.")
    solution = setup.solve(terms, everything, loss)
    if reject is not None:
        reject = _number("reject", reject, 1, 100)
        gain = (
            regression.trimming_gain(reject)
            if improvement is None
            else _number("improvement", improvement, 0, 1)
        )
        solution, sigmas = regression.reject_outliers(
            lambda used: setup.solve(terms, used), solution, reject, gain, setup.groups
        )
        notes.append(
            f"Rejection at {reject:g} sigma, while sigma falls by over {gain:.0%} a round: "
            f"{np.count_nonzero(~solution.used)} points; sigma {' to '.join(f'{s:.2%}' for s in sigmas)}."
        )
    rejected = np.flatnonzero(offered)[~solution.used]
    notes += _describe(points, rejected, loss, offsets)

    values = dict(zip(names, solution.values.tolist(), strict=False)) | setup.held
    # A term that the form itself holds at zero is absent.
    shown = [k for k in curve.units if k in values and (values[k] or k in names or k not in record["fixed"])]
    root = np.array([solution.root[names.index(k)] if k in names else 0 * solution.root[0] for k in shown])
    errors = np.linalg.norm(solution.root, axis=1)
    span = np.append(kelvin, exact[:, 0])
    measured = np.append(points.columns["henry"][offered][solution.used], exact[:, 1])
    with np.errstate(over="ignore"):
        fitted = np.exp(curve.values(np.append(kelvin[solution.used], exact[:, 0]), values)["ln_k"])
    if wrong := _wrong_divergence(curve, values):
        warn_caller(wrong, FitWarning)
        notes.append(WARNING + wrong)
    return Fit(
        parameters={name: values[name] for name in shown},
        sigma=solution.sigma,
        dof=solution.dof,
        gas=gas,
        T_min=float(span.min()),
        T_max=solvent_record(solvent)["Tc"] if critical else float(span.max()),
        fixed=tuple(name for name in shown if name not in names),
        notes=notes,
        r_squared=regression.r_squared(measured, fitted),
        rejected=rejected,
        anchors=[(t, k) for t, k in exact.tolist()],
        _curve=curve,
        _root=root,
        _points=points,
        _solution=solution,
        _offsets={group: (solution.values[i], errors[i]) for i, group in enumerate(shifted, len(names))},
        _limit=reject,
    )


def _wrong_divergence(curve: Curve, values: Mapping[str, float]) -> str:
    if curve.record.get("diverges") is False:
        return ""
    found = ending(lambda T: curve.values(T, values), solvent_record(curve.solvent)["Tc"])
    if not found.wrong:
        return ""
    return (
        f"In this fit {found} at the critical point of {curve.solvent}; theory asks for the opposite. "
        "Hold the critical term at a value of the right sign, add points near Tc, or take another form."
    )


def _describe(points: Points, rejected: Any, loss: str, offsets: bool | str) -> list[str]:
    notes = []
    for index in rejected[:1000]:
        T, k, source = (
            *(column[index] for column in points.columns.values()),
            points.sources[points.groups[index]],
        )
        notes.append(f"Rejected: {k / 1e6:.6g} MPa at {T:.10g} K{f' ({source})' * bool(source)}.")
    if len(rejected) > 1000:
        notes.append(f"Rejected: {len(rejected) - 1000} more, which the table of points lists.")
    if len(rejected):
        notes.append("Sigma and the intervals describe the points kept, so they understate the scatter.")
    notes += points.notes
    if np.ptp(points.weights[points.offered]):
        notes.append("The points are weighted; sigma is that of a point of average weight.")
    if loss != "squared":
        notes.append(f"The loss is {loss}; sigma comes from the median deviation.")
    if offsets is not False:
        rule = "they sum to zero" if offsets is True else f"that of {offsets} is zero"
        notes.append(f"Each source has a fitted offset, and {rule}. Sigma is the scatter within sources.")
        if len(rejected):
            notes.append("A point is rejected by its deviation less its source's offset.")
    return notes
