"""The symbols of solubility_reduction, and its worked example: one isotherm of CO2 in water."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from gassol_derive import Expr, Formula, Module, evaluate, publication
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.foundations.species import BAR, MPA
from gassol_derive.notebooks.reduction.support.equilibrium_formulas import NOTHING
from gassol_derive.notebooks.reduction.support.saturated_water import declared, default_volume

SIGNS: dict[str, str | tuple[str, str]] = {
    "P_sat": "P_1^*",
    "rho_liquid": r"\rho_1^*",
    "M": ("M_1", "the solvent's molar mass"),
    "value": "s",
    "V_standard": r"V^\circ",
    "amount": ("n_0", "moles of gas in a mole of solvent, where that is known outright"),
    "per_pressure": ("n_p", "moles of gas in a mole of solvent, for each Pa of the gas's partial pressure"),
    "per_density": ("n_c", "moles of gas in a mole of solvent, for each mol/m3 of gas in the vapour"),
    "moles": ("n", "moles of gas in a mole of solvent"),
    "pressure": r"P_\mathrm{rep}",
    "partial": r"\theta",
    "P": ("P", "the total pressure"),
    "p1": ("p_1", "the solvent's partial pressure"),
    "p2": ("p_2", "the gas's partial pressure"),
    "ln_p1": (r"\ln p_1", "the logarithm of the solvent's partial pressure in Pa"),
    "x": ("x", "the gas's mole fraction in the liquid"),
    "y": ("y", "the gas's mole fraction in the vapour"),
    "ln_phi_solvent": r"\ln\phi_1",
    "ln_phi_saturated": r"\ln\phi_1^*",
    "phi": (r"\phi_2", "the gas's fugacity coefficient"),
    "ln_f_saturated": (r"\ln f_1^*", "the logarithm of the saturated solvent's fugacity in Pa"),
    "ln_poynting1": (r"\ln\Pi_1", "the logarithm of the solvent's Poynting factor"),
    "poynting": (r"\Pi_2", "the solute's Poynting factor"),
    "residual": ("r", "the logarithm of the solvent's fugacity in the vapour over that in the liquid"),
    **dict.fromkeys(("k", "henry"), (r"k_H^\infty", "Henry's constant")),
    "V2": (r"V_2^\infty", "the gas's mean partial molar volume"),
    "slope": "m",
}

_CROVETTO = publication("crovetto_1991")
_VAPOR = "peng_robinson"
_BUDGET_PRESSURES = (2, 5, 20)  # MPa


def measures(module: Module, formulas: Mapping[str, Formula]) -> Shown:
    def captioned(name: str, result: Expr) -> tuple[str, Expr]:
        caption = name.replace("_", " ").capitalize()
        return rf"\text{{{caption}:}}\quad {module.signs.latex(result.label)}", result

    return module.show(*(captioned(name, formula.expressions[0]) for name, formula in formulas.items()))


def factors(estimates: Mapping[str, Expr]) -> list[tuple[str, Expr]]:
    """The first estimate, and each later one over the one before."""
    (first, simplest), *_ = estimates.items()
    ratios = [
        (rf"\text{{{name} factor}}", later / earlier)
        for (_, earlier), (name, later) in pairwise(estimates.items())
    ]
    return [(rf"k_\text{{{first}}}", simplest), *ratios]


@dataclass
class Isotherm:
    """`equilibria` holds the generated equilibrium for each equation of state."""

    equilibria: Mapping[str, Formula]
    henry: Formula
    T: float

    @cached_property
    def k(self) -> float:
        printed = {float(row["T"]): row["t13"] for row in _CROVETTO.tables["table5"]}
        return float(BAR * np.exp(float(printed[self.T])))

    @cached_property
    def volume(self) -> float:
        return float(default_volume("CO2", self.T))

    def reduced(self, P: Any, x: Any, vapor: str = _VAPOR, **changes: float) -> dict[str, Any]:
        """The arguments and the outputs of `henry`."""
        k12 = float(_CROVETTO.constants["kij"].get(vapor, 0))
        state = {"solvent": "H2O", "gas": "CO2", "k12": k12, "T": self.T, "V2": self.volume} | changes
        state |= evaluate(self.equilibria[vapor], state | NOTHING, pressure=P, amount=x / (1 - x))
        return state | evaluate(self.henry, state)

    def solubility(self, P: Any) -> Any:
        """The x that the reduction turns into k. Each pass gains about two digits."""
        x = 1e-6 * np.ones_like(P)
        for _ in range(12):
            x = x * self.reduced(P, x)["henry"] / self.k
        return x

    def budget(self) -> list[dict[str, Any]]:
        P = MPA * np.array(_BUDGET_PRESSURES, dtype=float)
        x = self.solubility(P)
        changed = {
            "$x$ higher by 1 %": self.reduced(P, 1.01 * x),
            "$P$ higher by 0.01 MPa": self.reduced(P + 0.01 * MPA, x),
            "$T$ higher by 0.1 K": self.reduced(P, x, T=self.T + 0.1),
            r"$V_2^\infty$ higher by 10 %": self.reduced(P, x, V2=1.1 * self.volume),
            "Gibbons-Laughton for Peng-Robinson": self.reduced(P, x, "gibbons_laughton"),
            "the virial equation for Peng-Robinson": self.reduced(P, x, "virial"),
            "an ideal gas for Peng-Robinson": self.reduced(P, x, "ideal"),
        }
        return [
            {"change": name}
            | {
                f"at {at} MPa": 100 * (k / self.k - 1)
                for at, k in zip(_BUDGET_PRESSURES, result["henry"], strict=True)
            }
            for name, result in changed.items()
        ]

    def draw(self, axes: Any, estimates: Mapping[str, Expr]) -> None:
        boiling = evaluate(declared("saturation", "vapor_pressure"), solvent="H2O", T=self.T)["P_sat"]
        P = np.linspace(1.01 * boiling, max(_BUDGET_PRESSURES) * MPA, 100)
        state = self.reduced(P, self.solubility(P))
        arguments = self.henry.arguments
        curves = as_numpy(arguments, list(estimates.values()))(*(state[a.label] for a in arguments))
        for position, (name, curve) in enumerate(zip(estimates, curves, strict=True)):
            axes.plot(P / MPA, curve / MPA, label=f"times the {name} factor" if position else name)
        axes.axvline(boiling / MPA, color="0.5", ls=":", label="$P_1^*$")
        axes.set(xlabel="$P$, MPa", ylabel=r"estimate of $k_H^\infty$, MPa")
