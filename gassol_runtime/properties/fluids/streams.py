"""A mixture at a temperature and pressure: one phase or two."""

from collections.abc import Mapping
from typing import Any, cast

import numpy as np

from ...core.guards import Array, Guard, OutOfRange, anywhere, kept, plain
from ...core.notes import remark
from ...core.values import lazy
from ...engine.catalog import formula
from ...engine.guarding import evaluate
from ...engine.results import Result, V, derived
from ..compositions import ByGas
from .stream_model import Mixture, stream_model

_ONE_PHASE = "Where there are two phases, the heat capacities and the other slopes have no value."


class Stream(Result[V]):
    """The state that `fluid` found for a mixture. Density, enthalpy and entropy are those of the whole."""

    _formula = "flash"
    _units = {"x": "1", "y": "1", "composition": "1", "fugacity": "Pa"}

    eos: str
    citation: str
    T: V
    P: V
    _mixture: Mixture
    _flash: Mapping[str, Any]

    def __init__(self, mixture: Mixture, T: Array, P: Array, flash: Mapping[str, Any]) -> None:
        """`flash` has the outputs of that formula."""
        model, given = stream_model(), {gas: kept(own) for gas, own in mixture.fractions.items()}
        self._keep(eos=model["name"], citation=model["citation"], T=kept(T), P=kept(P))
        self._keep(_mixture=mixture, _flash=flash, _composition=ByGas(given))
        phases = plain(flash["phases"])
        mixture.remark_on_split(splits := phases == 2)
        mixture.remark_on_solid(plain(T), plain(P), answered=phases > 0)
        if anywhere(splits):
            remark(_ONE_PHASE)

    @lazy
    def _vapor(self) -> dict[str, Any]:
        """The properties of the vapour, or of the one phase."""
        state = self._flash["y_vapor"], self._own("T"), self._flash["vapor_density"]
        return formula(self.eos, "properties").named(self._mixture.gases, *state)

    def _value(self, name: str) -> Any:
        if name in self._flash:
            return self._flash[name]
        return np.where(self._flash["phases"] == 1, self._vapor[name], np.nan)

    @property
    def composition(self) -> ByGas[Any]:
        """The mole fractions that were given."""
        return cast(ByGas[Any], self._own("_composition"))

    density = derived("density", "kg/m3.")
    phases = derived("phases", "1 or 2.")
    vapor_fraction = derived(
        "vapor_fraction", "By mole. One phase has 0 if it is dense like a liquid, and else 1."
    )

    @property
    def x(self) -> ByGas[V]:
        """The liquid's mole fractions, or those of the one phase."""
        return self._mixture.by_gas(self._flash["x_liquid"])

    @property
    def y(self) -> ByGas[V]:
        """The vapour's mole fractions, or those of the one phase."""
        return self._mixture.by_gas(self._flash["y_vapor"])

    @property
    def fugacity(self) -> ByGas[V]:
        """Of each gas, in Pa. It is the same in both phases."""
        return self._mixture.by_gas(self._vapor["fugacity"])

    liquid_density = derived("liquid_density", "kg/m3, of the liquid or of the one phase.")
    vapor_density = derived("vapor_density", "kg/m3, of the vapour or of the one phase.")
    molar_volume = derived("molar_volume", "m3/mol.")
    Z = derived("Z", "The compressibility factor.")
    enthalpy = derived("enthalpy", "J/mol, from CoolProp's default zero for each gas.")
    entropy = derived("entropy", "J/(mol K), from the same zeros, with the entropy of mixing.")
    cp = derived("cp", "J/(mol K). This and the rest are NaN for two phases.")
    cv = derived("cv", "J/(mol K).")
    speed_of_sound = derived("speed_of_sound", "m/s.")
    expansivity = derived("expansivity", "Isobaric, 1/K.")
    compressibility = derived("compressibility", "Isothermal, 1/Pa.")
    joule_thomson = derived("joule_thomson", "dT/dP at constant enthalpy, in K/Pa.")

    def __repr__(self) -> str:
        phases = np.array2string(np.asarray(self.phases), threshold=6, formatter={"float": "{:g}".format})
        density = np.array2string(np.asarray(self.density), threshold=6)
        return f"<Stream of {', '.join(self._mixture.fractions)} by {self.eos}, phases {phases}, density {density} kg/m3>"


def flash(mixture: Mixture, guard: Guard, side: float = 0.0) -> dict[str, Any]:
    """The formula's outputs at the guard's T and P."""
    return evaluate(guard, formula("streams", "flash"), "The flash", phase=side, **mixture.arguments)


def stream(composition: Any, T: Any, P: Any, side: float, out_of_range: OutOfRange) -> Stream[Any]:
    mixture = Mixture(composition)
    guard = Guard(out_of_range, T=T, P=P, **mixture.fractions)
    found = flash(mixture, guard, side)
    if side:
        remark("With phase given, the mixture is taken as one phase, and not tested for a split.")
    return Stream(mixture, guard.arguments["T"], guard.arguments["P"], found)
