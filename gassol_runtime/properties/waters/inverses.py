"""The solubility run backwards: the saturation pressure of a solution, and the water dew point of a gas."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Array, Guard, OutOfRange, Value, plain
from ...core.notes import remark
from ...engine.calls import public
from ...engine.catalog import formula
from ...engine.guarding import enforce
from ..fluids.splits import splits
from .brines import salt_state
from .cautions import split_gas
from .solubility import IN_ITS_UNIT, Water, dissolved_amounts
from .systems import Gas, Salt, System, dry_composition, equilibrium, search_range, six_ions

Excess = Callable[[Array, Any], Array]  # of trial values, and the numbers of the points that they belong to
_PART = 2**16  # points at a time; SciPy's find_root keeps some sixty arrays of them


def _first_root(excess: Excess, start: Array, end: Array, steepest: float, least_step: float) -> Array:
    """The lowest root from `start` to `end`; -inf if `excess` is positive at the start, inf if it stays negative.

    The water content of CO2 can rise on cooling, so there may be several roots.
    A step of -excess/steepest cannot pass one, if the slope is at most `steepest`.
    """
    from scipy.optimize.elementwise import find_root

    low, high, root = start.copy(), start.copy(), np.full(start.shape, np.nan)
    solvable = np.flatnonzero(np.isfinite(start + end))
    for part in np.split(solvable, range(_PART, solvable.size, _PART)):
        points = part
        while points.size:
            value = excess(high[points], points)
            root[points] = np.select(
                [(value > 0) & (high[points] == start[points]), value >= 0], [-np.inf, high[points]], np.inf
            )
            onward = (value < 0) & (high[points] < end[points])
            points, step = points[onward], np.maximum(-value[onward] / steepest, least_step)
            low[points] = high[points]
            high[points] = np.minimum(high[points] + step, end[points])
        if (points := part[np.isfinite(root[part]) & (low[part] < high[part])]).size:
            found = find_root(
                excess, (low[points], high[points]), args=(points,), tolerances={"xatol": 1e-11}
            )
            root[points] = np.where(found.success, found.x, np.nan)
    return root


def _flat(guard: Guard, values: list[Any]) -> Array:
    """A row for each value, a column for each point."""
    return np.array([np.broadcast_to(value, guard.shape).ravel() for value in values])


def _within_each(system: System, shares: Array, end: str, inner: Any) -> Array:
    """At each point, the innermost end of the ranges of the gases that are there; with none, the first gas's."""
    ends = np.array([[search_range(gas, system.solvent)[end]] for gas in system.gases])
    present = np.where(shares > 0, ends, np.nan)
    return np.nan_to_num(inner.reduce(present, axis=0), nan=ends[0, 0])


def _flat_salt(guard: Guard, salt: Salt) -> dict[str, Array]:
    return dict(zip(salt, _flat(guard, [guard[name] for name in salt]), strict=True))


def _equilibrium(
    system: System, z: Array, T: Array, P: Array, salt: Salt, points: Any
) -> tuple[Array, Array]:
    molalities = (each[points] for each in salt.values())
    x, y_water = equilibrium(salt)(system.solvent, system.gases, list(z), T, P, *molalities)
    return np.array(x), y_water


@public(units=IN_ITS_UNIT)
def saturation_pressure(
    dissolved: Mapping[str, ArrayLike],
    T: ArrayLike,
    nacl: ArrayLike = 0.0,
    solvent: str = "H2O",
    *,
    brine: Water = None,
    unit: str = "mole fraction",
    out_of_range: OutOfRange = "raise",
) -> Value:
    """The total pressure in Pa below which these amounts start to come out of solution.

    >>> round(saturation_pressure({"CO2": 0.5}, 298.15, unit="mol/kg") / 1e5)
    16
    """
    system, salt = dissolved_amounts(dissolved, unit, solvent), salt_state(nacl, brine)
    guard = system.guard(out_of_range, T=T, **salt)
    with np.errstate(invalid="ignore"):  # NaN where nothing is dissolved
        enforce(
            guard,
            equilibrium(salt),
            **system.species,
            z=[share / sum(system.shares) for share in system.shares],
        )
    (kelvin,), salt = _flat(guard, [guard["T"]]), _flat_salt(guard, salt)
    wanted, boiling = _flat(guard, system.shares), system.boiling_pressure(kelvin, salt)
    total, top = wanted.sum(axis=0), _within_each(system, wanted, "P_max", np.fmin)

    def excess(ln_overpressure: Array, points: Any) -> Array:
        """ln(x/x_wanted), with the gas's composition set so that it is the same for every gas."""
        ratios = np.full(points.shape, np.nan)
        todo = np.arange(points.size)
        for _ in range(200):
            at = points[todo]
            x, _ = _equilibrium(
                system, z[:, at], kelvin[at], boiling[at] + np.exp(ln_overpressure[todo]), salt, at
            )
            needed = np.where(z[:, at] > 0, z[:, at] * wanted[:, at] / x, 0)
            shares = needed / needed.sum(axis=0)
            moving = np.any(np.abs(shares - z[:, at]) > 1e-6 * shares, axis=0)  # the sum errs by its square
            ratios[todo] = np.where(moving, np.nan, -np.log(needed.sum(axis=0)))
            z[:, at] = np.where(np.isfinite(shares), shares, z[:, at])
            if not (todo := todo[moving]).size:
                break
        return np.where(np.isfinite(ratios), ratios, -1.0)

    with np.errstate(all="ignore"):
        z = wanted / total
        start = np.log(1e6 * total)  # far below any root: no Henry constant here is under 20 MPa
        root = _first_root(excess, start, np.log(top - boiling), steepest=2, least_step=0.02)
        pressure = np.where((total == 0) | (root == -np.inf), boiling, boiling + np.exp(root)).reshape(
            guard.shape
        )
    guard.refuse(
        np.isinf(pressure),
        lambda point: (
            f"At T = {point['T']:.10g} K that much gas does not dissolve at any pressure up to "
            f"{point.of(top.reshape(guard.shape)):g} Pa."
        ),
        extrapolates=False,
    )
    gas = [share.reshape(guard.shape) for share in z]
    enforce(guard, equilibrium(salt), **system.species, z=gas, P=guard.without_refused(pressure))
    guard.converged(pressure, "The saturation pressure")
    escaping = dict(zip(system.gases, gas, strict=True))  # a number has no notes, so only a command asks
    remark(lambda: [*split_gas(system.gases, splits(escaping, guard["T"], pressure))])
    return plain(np.where(np.isnan(guard["T"]), np.nan, pressure))


@public()
def dew_point(
    gas: Gas,
    P: ArrayLike,
    y_water: ArrayLike,
    nacl: ArrayLike = 0.0,
    solvent: str = "H2O",
    *,
    brine: Water = None,
    out_of_range: OutOfRange = "raise",
) -> Value:
    """The temperature in K at which water first condenses from a wet gas that cools at constant pressure.

    With `nacl` or `brine`, it is where that brine is at equilibrium with the gas.

    >>> round(dew_point("air", 101325, 0.0232) - 273.15, 1)
    20.0
    """
    system, salt = System(dry_composition(gas), solvent), salt_state(nacl, brine)
    guard = system.guard(out_of_range, P=P, y_water=y_water, **salt)
    enforce(guard, equilibrium(salt), **system.species, z=system.shares)
    guard.refuse(
        (guard["y_water"] <= 0) | (guard["y_water"] >= 1),
        lambda point: f"y_water = {point['y_water']:g} must be a mole fraction between 0 and 1.",
        extrapolates=False,
    )
    (pascal, water), salt = _flat(guard, [guard["P"], guard["y_water"]]), _flat_salt(guard, salt)
    z, ions = _flat(guard, system.shares), six_ions(salt)
    hottest = np.select(
        [ions["K"] + ions["Ca"] + ions["Mg"] + ions["SO4"] > 0, ions["Cl"] > 0],
        [_within_each(system, z, end, np.fmin) for end in ("T_other_salts", "T_brine")],
        _within_each(system, z, "T_max", np.fmin),
    )
    coldest = _within_each(system, z, "T_min", np.fmax)
    if system.solvent == "H2O" and np.any(ions["Cl"] + ions["SO4"] > 0):
        coldest = formula("solubility", "lowest_temperature")(*ions.values())

    def excess(minus_T: Array, points: Any) -> Array:
        _, saturated = _equilibrium(system, z[:, points], -minus_T, pascal[points], salt, points)
        return np.log(water[points] / np.nan_to_num(saturated, nan=1.0))  # where water boils, none condenses

    # No water content grows faster than the vapour pressure does at the ice point: 7.3 % a kelvin.
    start = np.where(np.isnan(pascal + water + ions["Cl"]), np.nan, -hottest)
    T = -_first_root(excess, start, -coldest, steepest=0.08, least_step=0.2).reshape(guard.shape)

    def refuse(beyond: Any, side: str, limit: Array) -> None:
        guard.refuse(
            beyond,
            lambda point: (
                f"At P = {point['P']:.10g} Pa the dew point of y_water = {point['y_water']:g} lies {side} "
                f"{limit[np.ravel(beyond)][0]:g} K, where the model's range ends."
            ),
            extrapolates=False,
        )

    refuse(np.isneginf(T), "below", coldest)
    refuse(np.isposinf(T), "above", hottest)
    enforce(guard, equilibrium(salt), **system.species, z=system.shares, T=guard.without_refused(T))
    guard.converged(T, "The dew point")
    return plain(np.where(np.isnan(guard["P"]), np.nan, T))
