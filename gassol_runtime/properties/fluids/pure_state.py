"""The state of a pure fluid. Each of its properties is computed when it is asked for."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from ...core.guards import CHUNK, Value, in_chunks, kept, plain
from ...core.notes import remark
from ...core.values import Loan, Spare, handed, lazy
from ...engine.results import Result, V, derived
from .equations import Equation
from .old_folders import critical_density, require_caloric
from .two_phases import NOTE, Split, of_the_whole

_CALORIC = ("enthalpy", "entropy", "joule_thomson")
_DIVERGENT = ("cp", "expansivity", "compressibility")


class Fluid(Result[V]):
    """The state that `fluid` found. Heat capacities, enthalpy and entropy are molar."""

    _formula = "properties"
    _units = {"fugacity_coefficient": "1", "phases": "1", "vapor_fraction": "1"}

    name: str
    eos: str
    citation: str
    T: V
    P: V
    _equation: Equation
    _side: float
    _density: Any
    _split: tuple[Any, ...] = ()
    _large = False

    def __init__(
        self,
        equation: Equation,
        T: Value,
        P: Value,
        density: Any,
        side: float | None = 0.0,
        split: Split | None = None,
    ) -> None:
        """`side` is the phase for which the density was solved, and None if it does not follow from T and P."""
        own, record = vars(self), equation.record
        if type(density) is float or np.size(density) <= CHUNK:
            own["_density"] = plain(density)
        elif side is None:
            own.update(_density=density, _large=True)
        else:
            own.update(_density=Loan(density), _lost=np.packbits(np.isnan(density)))
        own.update(name=equation.fluid, eos=record["name"], citation=record["citation"])
        own.update(_equation=equation, _side=side, T=kept(T), P=kept(P))
        if split and not np.isnan(split.vapor_fraction + density).all():
            self._keep(_split=split)
            remark(NOTE)

    def _solve_again(self) -> Any:
        T, P = np.broadcast_arrays(self._own("T"), self._own("P"))
        lost = np.unpackbits(self._own("_lost"), count=T.size).view(bool).reshape(T.shape)
        return in_chunks(partial(solve_density, self._equation, self._side), T, P, lost)

    @property
    def density(self) -> V:
        """kg/m3."""
        density = self._density
        return density.lend(self._solve_again) if type(density) is Loan else density

    def _at(self, formula: str, T: Any, P: Any, density: Any, *split: Any) -> dict[str, Any]:
        if formula == "phases":
            return phases_of(self._equation, density, *split[:1])
        values = of_the_whole(self._equation, formula, T, density, Split(*split) if split else None)
        if formula == "caloric":
            return values
        if self._side is None:  # on the critical point itself, rounded constants can turn their sign
            values |= {
                key: np.where(values["compressibility"] < 0, np.inf, values[key]) for key in _DIVERGENT
            }
        return values | {"fugacity_coefficient": values["fugacity"] / P}

    @lazy
    def _evaluated(self) -> dict[str, dict[str, Any]]:
        return {}

    @property
    def _in_parts(self) -> bool:
        return self._large or isinstance(self._density, Loan)

    def _compute(self, pick: Callable[[Any, dict[str, Any]], Any], formula: str = "properties") -> Any:
        density = self._density.kept(self._solve_again) if isinstance(self._density, Loan) else self._density
        state = self._own("T"), self._own("P"), density, *self._split
        if self._in_parts:
            return in_chunks(lambda T, *rest: pick(T, self._at(formula, T, *rest)), *state)
        if formula not in self._evaluated:
            self._evaluated[formula] = self._at(formula, *state)
        return pick(state[0], self._evaluated[formula])

    def compute(self, pick: Callable[[Any, dict[str, Any]], Any]) -> V:
        """Apply pick(T, properties). A large array is worked through in parts, and the rest is not kept."""
        return self._compute(lambda T, values: pick(handed(T), handed(values)))

    def _value(self, name: str) -> Any:
        formula = "phases" if name in ("phases", "vapor_fraction") else "properties"
        if name in _CALORIC:
            require_caloric(self._equation.catalog, self.eos)
            formula = "caloric"
        values = self._compute(lambda _, values: values[name], formula)
        return Spare(values) if self._in_parts else values

    molar_volume = derived("molar_volume", "m3/mol.")
    Z = derived("Z", "The compressibility factor.")
    fugacity = derived("fugacity", "Pa.")
    fugacity_coefficient = derived("fugacity_coefficient", "Fugacity over pressure.")
    expansivity = derived("expansivity", "Isobaric, 1/K.")
    compressibility = derived("compressibility", "Isothermal, 1/Pa.")
    cp = derived("cp", "J/(mol K).")
    cv = derived("cv", "J/(mol K).")
    speed_of_sound = derived("speed_of_sound", "m/s.")
    internal_pressure = derived("internal_pressure", "T dP/dT - P at constant volume, in Pa.")
    hildebrand = derived(
        "hildebrand", "The root of the internal pressure in MPa^0.5; NaN where that is negative."
    )
    enthalpy = derived("enthalpy", "J/mol, from CoolProp's default zero for the fluid.")
    entropy = derived("entropy", "J/(mol K), from CoolProp's default zero for the fluid.")
    joule_thomson = derived("joule_thomson", "dT/dP at constant enthalpy, in K/Pa.")
    phases = derived("phases", "1 or 2.")
    vapor_fraction = derived(
        "vapor_fraction", "By mole. One phase has 0 if it is denser than at the critical point, and else 1."
    )

    def __repr__(self) -> str:
        return f"<Fluid {self.name} by {self.eos}, density {np.array2string(np.asarray(self.density), threshold=6)} kg/m3>"


def phases_of(equation: Equation, density: Any, fraction: Any = np.nan) -> dict[str, Any]:
    thin = density <= (equation.constants.get("critical_density") or critical_density(equation))
    single, missing = np.isnan(fraction), np.isnan(density)
    return {
        "phases": np.where(missing, np.nan, np.where(single, 1, 2)),
        "vapor_fraction": np.where(missing, np.nan, np.where(single, thin, fraction)),
    }


def solve_density(equation: Equation, side: float, T: Any, P: Any, refused: Any) -> Any:
    T = np.where(refused, np.nan, T) if np.any(refused) else T
    return equation.evaluate("density", T, P, side)["density"]
