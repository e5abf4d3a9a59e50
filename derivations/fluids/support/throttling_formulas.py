"""Declare the lever rule and the sublimation curves, with their checks."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from gassol_derive import Expr, Module, Variable, cite, evaluate, points, publication, substitute, within
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.lesson import Shown
from gassol_derive.notebooks import load_notebook
from gassol_derive.notebooks.fluids.cubic_fluids import fluid
from gassol_derive.notebooks.fluids.support.outside_values import hold, hold_to_peer
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import ATMOSPHERE, BAR, P, T

Function = tuple[Sequence[Variable], Expr]  # its arguments, and its result
_STORED: dict[str, Any] = {"tolerance": 1e-9, "why": "the same equation, stored to 11 digits"}


def declare_levers(
    module: Module, lever: Function, by_density: Function, by_enthalpy: Function, density: Expr
) -> Shown:
    peer = publication("checks/caloric_peers")
    wet = [
        row | {"liquid": row["liquid_enthalpy"], "vapor": row["vapor_enthalpy"], "whole": row["enthalpy"]}
        for row in peer.tables["wet"]
    ]
    declared = {
        "lever": ("A molar property of two phases together.", lever[0], {"whole": (lever[1], "1")}),
        "split_at_density": (
            "The vapour's share in a pure fluid of this density.",
            by_density[0],
            {"vapor_fraction": (by_density[1], "1")},
        ),
        "split_at_enthalpy": (
            "The vapour's share in a pure fluid of this enthalpy, and the density of the whole.",
            by_enthalpy[0],
            {"vapor_fraction": (by_enthalpy[1], "1"), "density": (density, "kg/m3")},
        ),
    }
    details: dict[str, Any] = {
        "source": "[the lever rule]",
        "range": "between the two phases",
        "samples": wet,
    }
    first, *others = (
        hold(
            module,
            f"{name}, by CoolProp",
            module.formula(name, *parts, **details),
            wet,
            source=peer.source,
            **_STORED,
        )
        for name, parts in declared.items()
    )
    return sum(others, first)


def declare_sublimation(module: Module, pressure: Expr, triple: Expr) -> Shown:
    formula = module.formula(
        "sublimation",
        "The pressure above which a gas colder than its triple point turns to frost.",
        [fluid, T],
        {"P_solid": (pressure, "Pa"), "T_triple": (triple, "K")},
        source="[" + "; ".join(map(cite, ("span_wagner_1996", "iapws_2011", "iapws_2017"))) + "]",
        range="CO2, H2O and D2O, up to the triple point",
        samples=[*points(2, fluid="CO2", T=(150, 216)), *points(2, fluid="H2O", T=(200, 273))],
        guards=[within(T, None, triple, "the sublimation curve of {fluid}", extrapolates=False)],
        printed=False,
    )
    paper = publication("checks/span_wagner_1996")
    normal = [{"fluid": "CO2", "T": paper.constants["T_sublimation"], "P_solid": ATMOSPHERE}]
    printed: dict[str, Any] = {"tolerance": 4.2e-6, "why": "half a unit of the temperature's seventh digit"}
    return hold(
        module, "The normal sublimation point", formula, normal, source=paper.source, **printed
    ) + hold_to_peer(module, "Ice, by iapws", formula, "sublimation", **_STORED)


def dry_ice_map(module: Module) -> Callable[[Any], None]:
    """The inlets of CO2 that leave a valve at 1 bar as a gas, as a gas below the triple point, and with dry ice."""

    def draw(axes: Any) -> None:
        co2 = load_notebook("span_wagner").equation
        enthalpy = substitute(co2.potential.caloric()["enthalpy"][0], {delta: co2.delta})
        enthalpy_at = as_numpy([T, P, phase], [enthalpy])
        cold = np.linspace(180, float(co2.T_min), 400)
        frost = np.interp(BAR, evaluate(module.formulas["sublimation"], fluid="CO2", T=cold)["P_solid"], cold)
        levels = [0, *enthalpy_at(np.array([frost, cold[-1]]), BAR, -1), 1e5]
        kelvin, bar = np.meshgrid(np.linspace(230, 420, 200), np.linspace(1, 200, 200))
        bands = axes.contourf(
            kelvin, bar, enthalpy_at(kelvin, bar * BAR, 0), levels, colors=["C0", "C1", "w"], alpha=0.4
        )
        axes.legend(
            bands.legend_elements()[0][:2], ["dry ice", "a gas below the triple point"], loc="lower right"
        )
        axes.set(xlabel="inlet $T$, K", ylabel="inlet $P$, bar")

    return draw
