"""Plot what a module's generated `properties` give along isotherms."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from gassol_derive import Module, evaluate, figure
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.lesson import Figure
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import MPA, T
from gassol_derive.notebooks.foundations.support.pure_fluid import reference_potential

_AXES: dict[str, tuple[str, Callable[[Mapping[str, Any]], Any]]] = {
    "Z": ("$Z$", lambda state: state["Z"]),
    "phi": (r"$\varphi$", lambda state: state["fugacity"] / state["pressure"]),
    "hildebrand": (r"$\delta_t$, MPa$^{1/2}$", lambda state: state["hildebrand"]),
}


def beside_span_wagner(
    module: Module, quantities: Sequence[str], temperatures: Sequence[float], P_max: float
) -> Figure:
    """A panel for each quantity of CO2, against pressure. The reference equation is dashed."""

    def draw(*panels: Any) -> None:
        formulas = module.declare_all().formulas
        reference = reference_potential("CO2")
        outputs = {name: value for name, (value, _) in reference.properties().items()}
        exact = as_numpy([T, delta], list(outputs.values()))
        pascal = np.linspace(P_max / 300, P_max, 300)
        for k, kelvin in enumerate(temperatures):
            state = {"fluid": "CO2", "T": kelvin, "P": pascal, "phase": 0}
            with np.errstate(invalid="ignore"):
                ours = evaluate(formulas["properties"], state | evaluate(formulas["density"], state))
            theirs = dict(zip(outputs, exact(kelvin, np.linspace(1e-3, 2.6, 600)), strict=True))
            for axes, quantity in zip(panels, quantities, strict=True):
                label, of = _AXES[quantity]
                within = theirs["pressure"] <= P_max
                axes.plot(pascal / MPA, of(ours), f"C{k}", label=f"{kelvin:g} K")
                axes.plot(theirs["pressure"][within] / MPA, of(theirs)[within], f"C{k}--", linewidth=1)
                axes.set(xlabel="$P$, MPa", ylabel=label)

    return figure(draw, len(quantities))


def along_isotherms(
    module: Module, output: str, label: str, temperatures: Sequence[float], P_max: float
) -> Figure:
    """A pure fluid's isotherms about its two-phase dome, and one more output along them."""

    def draw(phases: Any, second: Any) -> None:
        formulas = module.declare_all().formulas
        (fluid,) = module.records["eos"][0]["fluids"].values()
        Tc = fluid["Tc"]
        dome = evaluate(formulas["saturation"], T=Tc * (1 - 0.25 * np.linspace(0.002, 1, 200) ** 3))
        for side in ("liquid_density", "vapor_density"):
            phases.plot(dome[side], dome["pressure"] / MPA, "k", linewidth=1)
        pascal = np.linspace(P_max / 600, P_max, 600)
        for kelvin in temperatures:
            state = {"T": kelvin} | evaluate(formulas["density"], T=kelvin, P=pascal, phase=0)
            phases.plot(state["density"], pascal / MPA, label=f"{kelvin:g} K")
            second.plot(pascal / MPA, evaluate(formulas["properties"], state)[output])
        phases.set(xlabel="density, kg/m³", ylabel="$P$, MPa")
        second.set(xlabel="$P$, MPa", ylabel=label)

    return figure(draw, 2)
