"""Henry's constant, the distribution coefficient and the energies of dissolution."""

from functools import lru_cache, partial
from typing import Any, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import POLICIES, Array, OutOfRange, Value, common_shape, floats, plain
from ...core.notes import remark
from ...core.values import lazy
from ...engine.backend import wants_compiled
from ...engine.calls import few, public
from ...engine.catalog import formula
from ...engine.derived import published_names
from ...engine.kernels import NO_KERNEL
from ...engine.results import Result, TupleResult, V, derived
from ...errors import RangeError
from ..solvents import infinite_dilution_fugacity, refuse_supercritical, solvent_record
from .choice import find_model
from .models import Function, HenryModel, guarded, warn_beyond_data

_ONE_BY_ONE = 24  # temperatures; so few are quicker as floats than guarded as an array


@overload
def henry(
    gas: str, T: float, solvent: str = ..., model: Any = ..., *, out_of_range: OutOfRange = ...
) -> float: ...
@overload
def henry(
    gas: str, T: ArrayLike, solvent: str = ..., model: Any = ..., *, out_of_range: OutOfRange = ...
) -> Array: ...
def henry(
    gas: str, T: ArrayLike, solvent: str = "H2O", model: Any = None, *, out_of_range: OutOfRange = "raise"
) -> Value:
    """Henry's constant in Pa: the limit of fugacity over mole fraction, at the solvent's vapour pressure.

    >>> round(henry("N2", 298.15) / 1e6)
    8560
    """
    is_published = model is None or (type(model) is str and model in published_names())
    if is_published and type(gas) is type(solvent) is str:
        chosen, kernel, (quick, T_min, T_max, low, high) = _published(gas, solvent, model)
        if type(T) is np.ndarray and T.ndim and out_of_range in POLICIES and (found := kernel(T)):
            return found[0]
    else:
        quick, T_min, T_max, low, high = (chosen := find_model(gas, solvent, model))._at_point
    if quick and out_of_range in POLICIES:
        if type(T) is float or type(T) is int or type(T) is np.float64:
            if T_min <= T < T_max:
                if not low <= T <= high:
                    warn_beyond_data(chosen, T, out_of_range)
                return quick(float(T))
        elif (kelvin := few(T, _ONE_BY_ONE)) is not None and kelvin.ndim:
            each = kelvin.ravel().tolist()
            if all(T_min <= one < T_max and low <= one <= high for one in each):
                if wants_compiled():
                    return chosen.function("henry")(kelvin)
                return np.array([*map(quick, each)]).reshape(kelvin.shape)
    return _henry(chosen, T, out_of_range)


@lru_cache(maxsize=256)
def _published(gas: str, solvent: str, name: str | None) -> tuple[Any, ...]:
    """The kernel guards the model's range. It knows nothing of the data's, so it serves only where that is no less."""
    chosen = find_model(gas, solvent, name)
    function: Any = chosen.functions.get("henry")
    is_enough = function and chosen.data_range[0] <= chosen.T_min and chosen.T_max <= chosen.data_range[1]
    kernel = function.func.kernel if is_enough else NO_KERNEL
    return chosen, partial(kernel.checked, chosen.gas), chosen._at_point


@public()  # here, and not on `henry`, whose path for one number it would slow by half
def _henry(chosen: HenryModel, T: ArrayLike, out_of_range: str) -> Value:
    function, kelvin = chosen.function("henry"), guarded(chosen, T, out_of_range)["T"]
    warn_beyond_data(chosen, kelvin, out_of_range)
    return plain(function(kelvin))


@overload
def distribution(
    gas: str, T: float, solvent: str = ..., model: Any = ..., *, out_of_range: OutOfRange = ...
) -> float: ...
@overload
def distribution(
    gas: str, T: ArrayLike, solvent: str = ..., model: Any = ..., *, out_of_range: OutOfRange = ...
) -> Array: ...
@public()
def distribution(
    gas: str, T: ArrayLike, solvent: str = "H2O", model: Any = None, *, out_of_range: OutOfRange = "raise"
) -> Value:
    """The limit of y/x. A model with no correlation of its own for it gives k/(phi P_sat).

    >>> round(distribution("CO2", 500.0), 1)
    183.5
    """
    chosen = find_model(gas, solvent, model)
    kelvin, values = guarded_distribution(chosen, T, out_of_range)
    warn_beyond_data(chosen, kelvin, out_of_range)
    return plain(values)


def guarded_distribution(model: HenryModel, T: ArrayLike, out_of_range: str) -> tuple[Array, Any]:
    """The temperatures as the guard leaves them, and KD there."""
    guard = guarded(model, T, out_of_range)
    refuse_supercritical(guard, model.solvent, solvent_record(model.solvent)["Tc"])
    T = guard["T"]
    if "distribution" in model.functions:
        return T, model.functions["distribution"](T)
    phi = infinite_dilution_fugacity(model.gas, T, model.solvent, out_of_range="extrapolate")
    return T, formula("infinite_dilution", "distribution")(model.solvent, T, model.function("henry")(T), phi)


class _Isobaric(NamedTuple):
    path_term: Value
    dlnk_dT: Value
    enthalpy: Value


class Isobaric(TupleResult, _Isobaric):
    """`path_term` (1/K) is what the slope along the saturation curve exceeds `dlnk_dT` by."""


class Dissolution(Result[V]):
    """From the ideal gas at 1 bar to the liquid of mole fraction 1. Slopes are along the saturation curve."""

    model: HenryModel
    T: V
    _function: Function

    def __init__(self, model: HenryModel, T: Array) -> None:
        self._keep(model=model, T=plain(T.copy()), _function=model.function("dissolution"))

    def _quantities(self) -> dict[str, Any]:
        model = self.model
        return super()._quantities() | {"model": model.name, "gas": model.gas, "solvent": model.solvent}

    @lazy
    def _values(self) -> dict[str, Any]:
        return self._function(self._own("T"))

    def _value(self, name: str) -> Any:
        return self._values[name]

    ln_k = derived("ln_k", "ln(k/Pa).")
    dlnk_dT = derived("dlnk_dT", "1/K.")
    d2lnk_dT2 = derived("d2lnk_dT2", "1/K2.")
    gibbs = derived("gibbs", "J/mol.")
    enthalpy = derived("enthalpy", "J/mol; negative where dissolving gives off heat.")
    entropy = derived("entropy", "J/(mol K).")
    heat_capacity = derived("heat_capacity", "J/(mol K).")

    @property
    def notes(self) -> list[str]:
        """What to know before trusting these values."""
        return [*self.model.notes(self._own("T")), *self._notes]

    @public(of_result=True)
    def isobaric(self, V2: ArrayLike) -> Isobaric:
        """The slope and enthalpy at constant pressure, given the solute's partial molar volume in m3/mol."""
        volume = floats("V2", V2)
        common_shape(T=np.asarray(self.T), V2=volume)
        values = formula("dissolution", "isobaric")(self.model.solvent, self.T, self.dlnk_dT, volume)
        remark(lambda: self.notes)
        return Isobaric(*map(plain, values))

    def __repr__(self) -> str:
        return f"<Dissolution of {self.model.gas} in {self.model.solvent} by {self.model.name}>"


@overload
def dissolution(
    gas: str, T: float, solvent: str = ..., model: Any = ..., *, out_of_range: OutOfRange = ...
) -> Dissolution[float]: ...
@overload
def dissolution(
    gas: str, T: ArrayLike, solvent: str = ..., model: Any = ..., *, out_of_range: OutOfRange = ...
) -> Dissolution[Array]: ...
@public()
def dissolution(
    gas: str, T: ArrayLike, solvent: str = "H2O", model: Any = None, *, out_of_range: OutOfRange = "raise"
) -> Dissolution[Any]:
    """The derivatives of ln k along the saturation curve, and the energies of dissolution.

    >>> round(dissolution("CO2", 298.15).enthalpy / 1000, 1)
    -19.1
    """
    chosen = find_model(gas, solvent, model)
    guard = guarded(chosen, T, out_of_range)
    guard.refuse(
        guard.arguments["T"] == chosen.Tc,
        lambda point: (
            f"At the critical point of {chosen.solvent}, {point['T']:.10g} K, the derivatives are infinite."
        ),
        extrapolates=False,
    )
    result: Dissolution[Any] = Dissolution(chosen, guard["T"])
    warn_beyond_data(chosen, result._own("T"), out_of_range)
    return result


def critical_henry(gas: str, solvent: str = "H2O", model: Any = None) -> float:
    """The model's limit of Henry's constant at the solvent's critical point, in Pa, wherever its data end.

    With model="theory" it is phi Pc instead, which follows from KD = 1 there.

    >>> round(critical_henry("N2", "CO2", "theory") / 1e6, 1)
    18.4
    """
    if isinstance(model, str) and model == "theory":
        record = solvent_record(solvent)
        phi = infinite_dilution_fugacity(gas, record["Tc"], solvent)
        return float(formula("infinite_dilution", "critical_henry")(record["name"], phi))
    chosen = find_model(gas, solvent, model)
    return float(chosen.function("henry")(chosen.Tc))


def minimum_solubility_temperature(gas: str, solvent: str = "H2O", model: Any = None) -> float:
    """Where Henry's constant has its maximum, in K. A RangeError if that is not inside the model's range.

    >>> round(minimum_solubility_temperature("O2"))
    368
    """
    chosen = find_model(gas, solvent, model)
    function = chosen.function("dissolution")
    low, high = chosen.range
    for _ in range(6):  # each pass narrows the bracket 200 times
        T = np.linspace(low, high, 201)
        values = function(T)
        turns = np.flatnonzero((values["dlnk_dT"][:-1] > 0) & (values["dlnk_dT"][1:] <= 0))
        if not turns.size:
            raise RangeError(
                f"By {chosen.name} the solubility of {chosen.gas} in {chosen.solvent} has no minimum "
                f"between {chosen.T_min:g} and {chosen.T_max:g} K."
            )
        highest = turns[np.argmax(values["ln_k"][turns])]
        low, high = T[highest], T[highest + 1]
        if high - low < 1e-8:
            break
    least = float((low + high) / 2)
    warn_beyond_data(chosen, least, "raise")
    return least
