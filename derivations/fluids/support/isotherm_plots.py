"""Plot what a module's generated `properties` give along isotherms."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from gassol_derive import Module, evaluate, figure
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.lesson import Figure
from gassol_derive.notebooks import load_notebook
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


def phases_and_cubic(module: Module, fluid: str, gases: Sequence[str], kelvin: float) -> Figure:
    """One fluid's phase diagram, and how far Peng and Robinson's densities are from the module's."""

    def draw(phases: Any, errors: Any) -> None:
        formulas = module.declare_all().formulas
        own = next(r["fluids"][fluid] for r in module.records["eos"] if fluid in r["fluids"])
        triple, Tc = float(own["T_min"]), float(own["Tc"])
        cool, liquid = np.linspace(0.75 * triple, 1.1 * Tc, 900), np.linspace(triple, Tc, 200)
        solid = evaluate(formulas["pressure_limits"], fluid=fluid, T=cool)["P_solid"]
        boiling = evaluate(formulas["saturation"], fluid=fluid, T=liquid)["pressure"]
        phases.semilogy(cool, solid / MPA, label="solid above")
        phases.semilogy(liquid, boiling / MPA, label="vapour pressure")
        phases.set(xlabel="$T$, K", ylabel="$P$, MPa", title=fluid)
        cubic = load_notebook("peng_robinson").module.declare_all().formulas["density"]
        pascal = np.linspace(0.1, 100, 200) * MPA
        for gas in gases:
            state = {"fluid": gas, "T": kelvin, "P": pascal, "phase": 0}
            ratio = evaluate(cubic, state)["density"] / evaluate(formulas["density"], state)["density"]
            errors.plot(pascal / MPA, 100 * (ratio - 1), label=gas)
        errors.set(xlabel="$P$, MPa", ylabel="error of Peng-Robinson's density, %")

    return figure(draw, 2)
