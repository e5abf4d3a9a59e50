"""A mixture at a pressure and the enthalpy of its inlet."""

from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from ...core.guards import Array, Guard
from ...engine.catalog import formula
from ...engine.guarding import enforce
from .frost import Frost, frost_in_mixture, frost_point
from .outlet_limits import at_the_outlet, refuse_cold_gas, refuse_solid
from .search import ENTHALPY_TOLERANCE, Root, flat, rising_root
from .stream_model import Mixture, stream_model
from .streams import Stream, flash
from .two_phases import ADDITIVE


@dataclass
class _Isobars:
    """The outlets' pressures and compositions, point by point, and the enthalpy that each must have."""

    gases: list[str]
    enthalpy: Array
    P: Array
    fractions: list[Array]

    def state(self, T: Any, points: Any) -> dict[str, Any]:
        shares = [share[points] for share in self.fractions]
        return formula("streams", "flash").named(self.gases, shares, T, self.P[points], 0.0)

    def excess(self, T: Any, points: Any) -> Any:
        return self.state(T, points)["enthalpy"] - self.enthalpy[points]

    def fugacity(self, gas: str, T: Any, points: Any) -> Any:
        state, properties = self.state(T, points), formula(stream_model()["name"], "properties")
        vapor = properties.named(self.gases, state["y_vapor"], T, state["vapor_density"])
        return vapor["fugacity"][self.gases.index(gas)]


def stream_outlet(mixture: Mixture, guard: Guard, side: float) -> Stream[Any]:
    inlet = flash(mixture, guard, side)["enthalpy"]
    enthalpy, T_in, P, *fractions = flat(guard, inlet, guard["T"], guard["P_out"], *mixture.arguments["y"])
    isobars = _Isobars(mixture.gases, enthalpy, np.where(np.isnan(enthalpy), np.nan, P), fractions)
    root, frosts = _search(isobars, np.where(np.isnan(isobars.P), np.nan, T_in))
    T, below, above = (each.reshape(guard.shape) for each in root)
    for gas, frost in frosts.items():
        refuse_solid(guard, gas, T, frost, _highest(frosts) == frost.T)
    T = np.where(np.isfinite(T), T, np.nan)

    points = np.arange(P.size).reshape(guard.shape)
    found = isobars.state(T, points)
    if np.any(jumps := np.abs(found["enthalpy"] - inlet) > 10 * ENTHALPY_TOLERANCE):
        cold, warm = (isobars.state(np.where(jumps, end, np.nan), points) for end in (below, above))
        across = _across_a_jump(inlet, cold, warm)
        found = {key: _chosen(jumps, across[key], value) for key, value in found.items()}
    T = np.where(np.isnan(found["enthalpy"]), np.nan, T)
    guard.converged(np.where(guard.refused, 0, T), "The outlet's temperature")

    cold_gas = False
    if "CO2" in frosts:
        all_gas = (mixture.fractions["CO2"] >= stream_model()["mostly_co2"]) & (found["vapor_fraction"] == 1)
        cold_gas = refuse_cold_gas(guard, "CO2", np.where(all_gas, T, np.nan), frosts["CO2"])
    outlet = Guard(guard.policy, T=np.where(cold_gas, np.nan, T), P=np.where(np.isnan(T), T, guard["P_out"]))
    with at_the_outlet():
        enforce(outlet, formula("streams", "flash"), phase=0.0, **mixture.arguments)
    refused = guard.refused | outlet.refused
    found = {key: _chosen(~refused, value, np.nan) for key, value in found.items()}
    return Stream(mixture, np.where(refused, np.nan, T), guard.arguments["P_out"], found)


def _highest(frosts: dict[str, Frost]) -> Array:
    return np.max([frost.T for frost in frosts.values()], axis=0)


def _search(isobars: _Isobars, start: Array) -> tuple[Root, dict[str, Frost]]:
    """Down to the highest frost point. A partial pressure gives a cautious one; only where that is reached is it refined."""
    shares = dict(zip(isobars.gases, isobars.fractions, strict=True))
    frosts = {gas: frost_point(gas, share * isobars.P) for gas, share in shares.items()}
    root = rising_root(isobars.excess, start, _highest(frosts), np.inf, ENTHALPY_TOLERANCE)
    for gas in sorted(frosts, key=lambda gas: -frosts[gas].T_triple):
        if np.any(reached := np.isneginf(root.T) & (_highest(frosts) == frosts[gas].T)):
            start = np.where(reached, frosts[gas].T, np.nan)
            frosts[gas] = frost_in_mixture(gas, partial(isobars.fugacity, gas), frosts[gas], reached)
            colder = rising_root(isobars.excess, start, _highest(frosts), np.inf, ENTHALPY_TOLERANCE)
            root = Root(*np.where(reached, colder, root))
    return root, frosts


def _across_a_jump(enthalpy: Any, cold: dict[str, Any], warm: dict[str, Any]) -> dict[str, Any]:
    """A nearly pure stream boils within the last digits of T. It is then part the one state, and part the other."""
    ends = (end[key] for key in ("enthalpy", "density") for end in (cold, warm))
    share, density = formula("throttling", "split_at_enthalpy")(enthalpy, *ends)
    lever = partial(formula("throttling", "lever"), share)
    whole = {key: lever(cold[key], warm[key]) for key in (*ADDITIVE, "vapor_fraction")}
    liquid = {key: cold[key] for key in ("x_liquid", "liquid_density")}
    is_wet = (whole["vapor_fraction"] > 0) & (whole["vapor_fraction"] < 1)
    return warm | liquid | whole | {"density": density, "phases": np.where(is_wet, 2.0, 1.0)}


def _chosen(where: Any, value: Any, otherwise: Any) -> Any:
    """As np.where, also for a list by gas."""
    if not isinstance(value, list):
        return np.where(where, value, otherwise)
    others = otherwise if isinstance(otherwise, list) else [otherwise] * len(value)
    return [np.where(where, *pair) for pair in zip(value, others, strict=True)]
