"""How much gas dissolves in water or brine, and the properties of the solution."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from operator import itemgetter
from typing import Any, Protocol, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...core.guards import POLICIES, Array, Guard, OutOfRange, Value, kept, plain
from ...core.notes import unreported
from ...engine.calls import few, public
from ...engine.catalog import formula, records
from ...engine.guarding import enforce, evaluate
from ...engine.results import Attribute, Result, V
from ...errors import DataError, GassolError, UnknownSpeciesError
from ..compositions import ByGas, amounts, by_gas
from ..fluids.splits import Splits, splits
from . import brines, cautions
from .brines import Brine, salt_state
from .solutes import IONS
from .systems import Gas, System, dry_composition, equilibrium, for_salt, six_ions

_SALT_ARGUMENTS = ("nacl", *(f"m_{ion}" for ion in IONS))
Water = Brine[Any] | Mapping[str, ArrayLike] | None
_HYDRATE_MARGIN = 1.0  # K, twice the error of the melting line
IN_ITS_UNIT = {"dissolved": itemgetter("unit")}


class _EachGas(Protocol):
    """To a type checker: a property with a value for each gas."""

    def __get__(self, result: Result[V], owner: object = None, /) -> ByGas[V]: ...


def _output(function: str, name: str, doc: str) -> Any:
    """A property that is computed, with the others of its generated function, when it is first asked for."""

    def value(result: "Solution[Any]") -> Any:
        values = result._outputs(function)[name]
        return by_gas(result._system.gases, values) if type(values) is list else plain(values)

    return property(value, doc=doc)


class Solution(Result[V]):
    """Water or brine with gases dissolved in it. What differs from gas to gas is a dict by formula."""

    _formula = "activities"
    _units = {"mg_per_L": "mg/L", "uncertainty": "1"} | dict.fromkeys(IONS, "mol/kg")
    _omitted = ("gases", "brine")

    gases: tuple[str, ...]
    solvent: str
    T: V
    P: V
    nacl: V
    """mol for a kg of water. In a mixed brine, as much NaCl as its ions can make."""
    _system: System
    _salt: dict[str, Any]
    _brine: Brine[Any] | None
    _x: list[Array]
    _known: dict[str, dict[str, Any]]

    def __init__(self, system: System, state: Mapping[str, Any], x: list[Any], brine: Water = None) -> None:
        """`state` has T, P and the salt."""
        salt = {name: value if type(value) is float else kept(value) for name, value in state.items()}
        T, P = salt.pop("T"), salt.pop("P")
        nacl = salt["nacl"] if "nacl" in salt else plain(np.minimum(salt["m_Na"], salt["m_Cl"]))
        vars(self).update(
            _system=system, _x=x, _known={}, _salt=salt, _brine=brine if isinstance(brine, Brine) else None,
            gases=tuple(system.gases), solvent=system.solvent, T=T, P=P, nacl=nacl,
        )  # fmt: skip

    def _evaluate(self, function: str) -> dict[str, Any]:
        own = vars(self)  # past the copies that attributes are handed out as
        solvent, gases, x, salt = own["solvent"], own["_system"].gases, own["_x"], own["_salt"]
        if function == "amounts":
            return formula("aqueous", function).named(solvent, x)
        if function == "amounts_in_solution":
            return formula("aqueous", function).named(solvent, gases, x, *six_ions(salt).values())
        return for_salt("aqueous", function, salt).named(
            solvent, gases, x, own["T"], own["P"], *salt.values()
        )

    def _quantities(self) -> dict[str, Any]:
        return super()._quantities() | ({} if "nacl" in self._salt else six_ions(self._salt))

    def _outputs(self, function: str) -> dict[str, Any]:
        if function not in (known := self._known):
            known[function] = self._evaluate(function)
        return known[function]

    @property
    def x(self) -> ByGas[V]:
        """Mole fraction in the liquid, with the salt not counted."""
        return by_gas(self._system.gases, self._x)

    @property
    def brine(self) -> Brine[Value]:
        """The water's salts, also where `nacl` gave them."""
        if self._brine is not None:
            return self._brine
        return brines.brine(six_ions(self._salt), out_of_range="nan")

    @property
    def mg_per_L(self) -> ByGas[V]:
        """The concentration in mg for a litre of the liquid, at its T and P."""
        return by_gas(self.gases, (1000 * value for value in self._own("concentration").values()))

    molality: _EachGas = _output("amounts", "molality", "mol for a kg of water.")
    per_kg_solution: _EachGas = _output(
        "amounts_in_solution", "per_kg_solution", "mol for a kg of the liquid, with its salt and gases."
    )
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

    def _cautions(self) -> Iterator[str]:
        T, P, ions = self._own("T"), self._own("P"), six_ions(self._salt)
        yield from cautions.halite(T, P, ions, np.isfinite(self._x[0]))
        yield from cautions.predictions(self._system, P, ions)

    @property
    def notes(self) -> list[str]:
        """What a reader of these numbers should know."""
        return [*self._cautions(), *self._notes]

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of {' + '.join(self.gases)} in {self.solvent}: x = {self.x}>"


class Solubility(Solution[V]):
    """A solution at equilibrium with a gas. Each derivative holds the rest of T, P and the salts constant."""

    y_water: V
    """Mole fraction of water in the gas-rich phase."""

    def __init__(
        self, system: System, state: Mapping[str, Any], x: list[Any], y_water: Any, brine: Water = None
    ) -> None:
        Solution.__init__(self, system, state, x, brine)
        vars(self)["y_water"] = plain(y_water)

    def _evaluate(self, function: str) -> dict[str, Any]:
        if function not in ("splits", "slopes"):
            return Solution._evaluate(self, function)
        T, P, system = self._own("T"), self._own("P"), self._system
        if function == "splits":
            dry = dict(zip(system.gases, system.shares, strict=True))
            return splits(dry, T + 0 * self._own("y_water"), P)._asdict()  # NaN where there is no result
        gas = (system.solvent, system.gases, system.shares)
        return for_salt("solubility", "slopes", self._salt).named(*gas, T, P, *self._salt.values())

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
        """kg/mol, as NaCl is added."""
        return by_gas(self.gases, self._by_salinity("dx_dnacl"))

    @property
    def dy_water_dnacl(self) -> V:
        """kg/mol, as NaCl is added."""
        return plain(self._by_salinity("dy_water_dnacl"))

    @property
    def y(self) -> ByGas[V]:
        """Mole fraction in the wet gas."""
        return by_gas(self.gases, (share * (1 - self.y_water) for share in self._system.shares))

    @property
    def uncertainty(self) -> ByGas[V]:
        """The relative standard uncertainty of x, for the pure gas at this state."""
        T = self._own("T") + 0 * self._own("y_water")  # NaN where there is no result
        state = (T, self._own("P"), *six_ions(self._salt).values())
        return by_gas(self.gases, formula("uncertainty", "standard")(self.solvent, list(self.gases), *state))

    @property
    def hydrate(self) -> bool | NDArray[np.bool_]:
        """True where CO2 hydrate may form. The model has no solid, so its result is then metastable."""
        possible = np.zeros(np.shape(self._own("y_water")), dtype=bool)
        T, P = self._own("T"), self._own("P")
        # The line of pure CO2 and fresh water spares warmer states the work.
        if "CO2" in self.gases and np.any(formula("solubility", "hydrate_temperature")(P, P) > T):
            liquid = self._outputs("activities")
            state = (liquid["fugacity"][self.gases.index("CO2")], liquid["water_activity"])
            possible = formula("hydrate", "undercooling")(T, P, *state) > -_HYDRATE_MARGIN
        return possible if np.ndim(possible) else bool(possible)

    @property
    def gas_splits(self) -> bool | NDArray[np.bool_]:
        """True where the dry gas would itself be a liquid and a vapour. The result takes it as one phase."""
        found = self._outputs("splits")["found"]
        return found.copy() if np.ndim(found) else bool(found)

    def _cautions(self) -> Iterator[str]:
        if len(self.gases) > 1:
            yield from cautions.split_gas(self.gases, Splits(**self._outputs("splits")))
        if np.any(hydrate := self._own("hydrate")):
            yield f"Warning: CO2 hydrate can form {cautions.counted(hydrate)}. The model has no solid phase."
        yield from super()._cautions()
        fitted = records("wet_gas")[0]["fitted_pairs"]
        pairs = [f"{a}-{b}" for a in self.gases for b in self.gases if a < b and [a, b] not in fitted]
        if pairs:
            yield f"The gas-phase interaction of {', '.join(pairs)} is estimated."


def _state(guard: Guard) -> dict[str, Array]:
    return {name: guard[name] for name in ("T", "P", *_SALT_ARGUMENTS) if name in guard.arguments}


@lru_cache(maxsize=256)
def _named_system(gas: str, solvent: str) -> System | None:
    with suppress(GassolError), unreported():  # a pure gas or a named mixture adds up to 1, so it has no note
        return System(dry_composition(gas), solvent)
    return None


def _short_solubility(
    gas: Any,
    T: Any,
    P: Any,
    nacl: Any = 0.0,
    solvent: Any = "H2O",
    *,
    brine: Any = None,
    out_of_range: Any = "raise",
) -> Solubility[Any] | None:
    if not (
        type(gas) is type(solvent) is str
        and out_of_range in POLICIES
        and (system := _named_system(gas, solvent))
    ):
        return None
    if brine is None:
        state = {"T": few(T), "P": few(P), "nacl": few(nacl)}
    elif type(brine) is Brine and type(nacl) is float and not (nacl or brine._notes or brine._labels):
        state = {"T": few(T), "P": few(P)} | {name: few(value) for name, value in brine._state.items()}
    else:
        return None
    found = equilibrium(state).kernel.checked(system.solvent, system.gases, system.shares, *state.values())
    return found and Solubility(system, state, found[0], found[1], brine)


@overload
def solubility(
    gas: str | Mapping[str, float],
    T: float,
    P: float,
    nacl: float = ...,
    solvent: str = ...,
    *,
    brine: Brine[float] | Mapping[str, float] | None = ...,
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
    brine: Water = ...,
    out_of_range: OutOfRange = ...,
) -> Solubility[Array]: ...
@public(short=_short_solubility)
def solubility(
    gas: Gas,
    T: ArrayLike,
    P: ArrayLike,
    nacl: ArrayLike = 0.0,
    solvent: str = "H2O",
    *,
    brine: Water = None,
    out_of_range: OutOfRange = "raise",
) -> Solubility[Any]:
    """Water or brine saturated with a gas: a name, "air", "atmosphere", or {name: mole fraction in the dry gas}.

    P is the total pressure. The salt is `nacl` in mol for a kg of water, or a `brine` from `gs.brine` or `gs.seawater`.

    >>> round(solubility("CO2", 323.15, 1e7, nacl=1.0).molality["CO2"], 2)
    0.93
    >>> round(solubility("air", 298.15, 101325).mg_per_L["O2"], 1)
    8.3
    """
    system, salt = System(dry_composition(gas), solvent), salt_state(nacl, brine)
    guard = system.guard(out_of_range, T=T, P=P, **salt)
    found = evaluate(guard, equilibrium(salt), "The solubility", **system.species, z=system.shares)
    return Solubility(system, _state(guard), **found, brine=brine)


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
    brine: Water = None,
    unit: str = "mole fraction",
    out_of_range: OutOfRange = "raise",
) -> Solution[Value]:
    """The liquid with given amounts of gas in it, saturated or not. `unit` may also be "mol/kg".

    >>> round(solution({"CO2": 0.0168}, 323.15, 3e7).density)
    1009
    """
    system, salt = dissolved_amounts(dissolved, unit, solvent), salt_state(nacl, brine)
    guard = system.guard(out_of_range, T=T, P=P, **salt)
    enforce(guard, for_salt("aqueous", "density", salt), **system.species, x=system.shares)
    refused = 0 * sum(guard[name] for name in ("T", "P", *salt))
    return Solution(system, _state(guard), [share + refused for share in system.shares], brine)
