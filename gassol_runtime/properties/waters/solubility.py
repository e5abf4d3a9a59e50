"""How much gas dissolves in water or NaCl brine, and the properties of the solution."""

from collections.abc import Mapping
from operator import itemgetter
from typing import Any, Protocol, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...core.guards import Array, Guard, OutOfRange, Value, plain
from ...engine.calls import public
from ...engine.catalog import formula, records
from ...engine.guarding import enforce, evaluate
from ...engine.results import Attribute, Result, V
from ...errors import DataError, UnknownSpeciesError
from ..compositions import ByGas, amounts, by_gas
from .systems import Gas, System, dry_composition, equilibrium

_STATE = ("T", "P", "nacl")
IN_ITS_UNIT = {"dissolved": itemgetter("unit")}


class _EachGas(Protocol):
    """To a type checker: a property with a value for each gas."""

    def __get__(self, result: Result[V], owner: object = None, /) -> ByGas[V]: ...


def _output(function: str, name: str, doc: str) -> Any:
    """A property that is computed, with the others of its generated function, when it is first asked for."""

    def value(result: "Solution[Any]") -> Any:
        values = result._outputs(function)[name]
        return by_gas(result.gases, values) if isinstance(values, list) else plain(values)

    return property(value, doc=doc)


class Solution(Result[V]):
    """Water or brine with gases dissolved in it. What differs from gas to gas is a dict by formula."""

    _formula = "activities"
    _units = {"mg_per_L": "mg/L", "uncertainty": "1"}
    _omitted = ("gases",)

    gases: tuple[str, ...]
    solvent: str
    T: V
    P: V
    nacl: V
    _system: System
    _x: list[Array]
    _known: dict[str, dict[str, Any]]

    def __init__(self, system: System, guard: Guard, x: list[Array]) -> None:
        self._keep(_system=system, _x=x, _known={}, gases=tuple(system.gases), solvent=system.solvent)
        self._keep(**{name: plain(guard[name].copy()) for name in _STATE})

    def _evaluate(self, function: str) -> dict[str, Any]:
        state = (list(self.gases), self._x, *map(self._own, _STATE))
        return formula("aqueous", function).named(
            self.solvent, *([self._x] if function == "amounts" else state)
        )

    def _outputs(self, function: str) -> dict[str, Any]:
        if function not in self._known:
            self._known[function] = self._evaluate(function)
        return self._known[function]

    @property
    def x(self) -> ByGas[V]:
        """Mole fraction in the liquid, with the salt not counted."""
        return by_gas(self.gases, self._x)

    @property
    def mg_per_L(self) -> ByGas[V]:
        """The concentration in mg for a litre of the liquid, at its T and P."""
        return by_gas(self.gases, (1000 * value for value in self._own("concentration").values()))

    molality: _EachGas = _output("amounts", "molality", "mol for a kg of water.")
    standard_volume: _EachGas = _output(
        "amounts", "standard_volume", "m3 of ideal gas at 273.15 K and 1 atm, for a kg of water."
    )
    density: Attribute = _output("density", "density", "Of the liquid, in kg/m3.")
    concentration: _EachGas = _output("density", "concentration", "kg for a m3 of the liquid.")
    activity_coefficient: _EachGas = _output(
        "activities", "activity_coefficient", "1 for a trace in fresh water at T and P."
    )
    water_activity: Attribute = _output("activities", "water_activity", "1 for pure water at T and P.")
    fugacity: _EachGas = _output("activities", "fugacity", "Pa.")
    enthalpy: _EachGas = _output(
        "activities", "enthalpy", "Heat of solution from the ideal gas, J/mol; negative if heat is given off."
    )
    partial_volume: _EachGas = _output("activities", "partial_volume", "m3/mol.")

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {' + '.join(self.gases)} in {self.solvent}: x = {self.x}>"


class Solubility(Solution[V]):
    """A solution at equilibrium with a gas. Each derivative holds the other two of T, P and nacl constant."""

    y_water: V
    """Mole fraction of water in the gas-rich phase."""

    def __init__(self, system: System, guard: Guard, x: list[Array], y_water: Array) -> None:
        super().__init__(system, guard, x)
        self._keep(y_water=plain(y_water))

    def _evaluate(self, function: str) -> dict[str, Any]:
        if function != "slopes":
            return super()._evaluate(function)
        state = (self._system.gases, self._system.shares, *map(self._own, _STATE))
        return formula("solubility", "slopes").named(self.solvent, *state)

    def _by_salinity(self, name: str) -> Any:
        for limits, share in zip(self._system.limits, self._system.shares, strict=True):
            if limits["T_brine"] is None and np.any(share > 0):
                raise UnknownSpeciesError(
                    f"There is no salt parameter for {limits['gas']} in {self.solvent}."
                )
        return self._outputs("slopes")[name]

    dx_dT: _EachGas = _output("slopes", "dx_dT", "1/K.")
    dx_dP: _EachGas = _output("slopes", "dx_dP", "1/Pa.")
    dy_water_dT: Attribute = _output("slopes", "dy_water_dT", "1/K.")
    dy_water_dP: Attribute = _output("slopes", "dy_water_dP", "1/Pa.")

    @property
    def dx_dnacl(self) -> ByGas[V]:
        """kg/mol."""
        return by_gas(self.gases, self._by_salinity("dx_dnacl"))

    @property
    def dy_water_dnacl(self) -> V:
        """kg/mol."""
        return plain(self._by_salinity("dy_water_dnacl"))

    @property
    def y(self) -> ByGas[V]:
        """Mole fraction in the wet gas."""
        return by_gas(self.gases, (share * (1 - self.y_water) for share in self._system.shares))

    @property
    def uncertainty(self) -> ByGas[V]:
        """The stated relative uncertainty of x, for the pure gas at this state."""
        heat = np.maximum(np.asarray(self.T) - 373.15, 0) / 100 + 0 * self.y_water
        return by_gas(
            self.gases,
            (
                r["u"] + r["u_hot"] * heat + r["u_P"] * self.P / 1e8 + r["u_salt"] * self.nacl
                for r in self._system.limits
            ),
        )

    @property
    def hydrate(self) -> bool | NDArray[np.bool_]:
        """True where CO2 hydrate may form. The model has no solid, so its result is then metastable."""
        P_co2 = np.multiply(self.y.get("CO2", 0 * self.y_water), self.P)
        possible = formula("solubility", "hydrate_temperature")(P_co2, self.P) > self.T
        return possible if np.ndim(possible) else bool(possible)

    @property
    def notes(self) -> list[str]:
        """What a reader of these numbers should know."""
        notes = []
        if count := np.count_nonzero(hydrate := self._own("hydrate")):
            place = f"at {count} of {np.size(hydrate)} states" if np.size(hydrate) > 1 else "here"
            notes.append(f"Warning: CO2 hydrate can form {place}. The model has no solid phase.")
        if predicted := [r["gas"] for r in self._system.limits if not r["calibrated"]]:
            notes.append(
                f"For {', '.join(predicted)}, the effects of pressure and salt are predicted, not fitted."
            )
        fitted = records("wet_gas")[0]["fitted_pairs"]
        pairs = [f"{a}-{b}" for a in self.gases for b in self.gases if a < b and [a, b] not in fitted]
        if pairs:
            notes.append(f"The gas-phase interaction of {', '.join(pairs)} is estimated.")
        return [*notes, *self._notes]


@overload
def solubility(
    gas: str | Mapping[str, float],
    T: float,
    P: float,
    nacl: float = ...,
    solvent: str = ...,
    *,
    out_of_range: OutOfRange = ...,
) -> Solubility[float]: ...
@overload
def solubility(
    gas: Gas,
    T: ArrayLike,
    P: ArrayLike,
    nacl: ArrayLike = ...,
    solvent: str = ...,
    *,
    out_of_range: OutOfRange = ...,
) -> Solubility[Array]: ...
@public()
def solubility(
    gas: Gas,
    T: ArrayLike,
    P: ArrayLike,
    nacl: ArrayLike = 0.0,
    solvent: str = "H2O",
    *,
    out_of_range: OutOfRange = "raise",
) -> Solubility[Any]:
    """Water or brine saturated with a gas: a name, "air", or {name: mole fraction in the dry gas}.

    P is the total pressure, and nacl is in mol for a kg of water.

    >>> round(solubility("CO2", 323.15, 1e7, nacl=1.0).molality["CO2"], 2)
    0.92
    >>> round(solubility("air", 298.15, 101325).mg_per_L["O2"], 1)
    8.3
    """
    system = System(dry_composition(gas), solvent)
    guard = system.guard(out_of_range, T=T, P=P, nacl=nacl)
    found = evaluate(guard, equilibrium(), "The solubility", **system.species, z=system.shares)
    return Solubility(system, guard, **found)


def dissolved_amounts(dissolved: Mapping[str, ArrayLike], unit: str, solvent: str) -> System:
    """A system whose shares are the salt-free mole fractions in the liquid."""
    if unit not in ("mole fraction", "mol/kg"):
        raise DataError(f"unit is {unit!r}. Use 'mole fraction' or 'mol/kg'.")
    system = System(amounts(dissolved, "the dissolved amounts"), solvent)
    if unit == "mol/kg":
        system.shares = list(
            map(np.asarray, formula("aqueous", "mole_fractions")(system.solvent, system.shares))
        )
    return system


@public(units=IN_ITS_UNIT)
def solution(
    dissolved: Mapping[str, ArrayLike],
    T: ArrayLike,
    P: ArrayLike,
    nacl: ArrayLike = 0.0,
    solvent: str = "H2O",
    *,
    unit: str = "mole fraction",
    out_of_range: OutOfRange = "raise",
) -> Solution[Value]:
    """The liquid with given amounts of gas in it, saturated or not. `unit` may also be "mol/kg".

    >>> round(solution({"CO2": 0.0168}, 323.15, 3e7).density)
    1009
    """
    system = dissolved_amounts(dissolved, unit, solvent)
    guard = system.guard(out_of_range, T=T, P=P, nacl=nacl)
    enforce(guard, formula("aqueous", "density"), **system.species, x=system.shares)
    refused = 0 * (guard["T"] + guard["P"] + guard["nacl"])
    return Solution(system, guard, [share + refused for share in system.shares])
