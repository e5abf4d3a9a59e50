"""Declare the formulas `properties` and `caloric` of a `Potential`, with their checks."""

from collections.abc import Sequence
from functools import partial
from typing import Any

import sympy as sp

from gassol_derive import Expr, Formula, Module, Variable, define, numerical, rewriter
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import T

density = Variable("density", "kg/m3", "density", positive=True)
_NOISE = 1e-18  # what nested finite differences leave of a pressure that cancels, as for hard spheres
_GUARDED = ("pressure", "Z", "compressibility")  # the guards read these, so both formulas give them

Outputs = dict[str, tuple[Expr, str]]


def _values(route: Expr, formula: Formula, samples: Sequence[dict[str, Any]]) -> list[Any]:
    values = (formula.point(sample)(route) for sample in samples)
    return [0 if abs(value) < _NOISE else value for value in values]


def declare_properties(
    potential: Any,
    module: Module,
    species: Sequence[Variable],
    samples: Sequence[dict[str, Any]],
    **details: Any,
) -> Formula:
    """The properties at given T and density, with the checks that every equation gets."""
    reduced = define("delta", density / (potential.M * potential.rho_r))
    at_density = rewriter({delta: reduced})

    def by_differences(expression: Expr, variable: Variable) -> Expr:
        if variable is T:
            return numerical(at_density(expression), T)
        return numerical(at_density(expression), density) * potential.M * potential.rho_r

    def declare(name: str, summary: str, outputs: Outputs, second: Outputs) -> Formula:
        return module.formula(
            name,
            summary,
            [*species, T, density],
            {key: (at_density(value), unit) for key, (value, unit) in outputs.items()},
            samples=samples,
            independent={
                key: at_density(value) for key, (value, _) in second.items() if value != outputs[key][0]
            },
            **details,
        )

    exact = potential.properties()
    summary = "The properties at a temperature and density. Heat capacities are molar."
    formula = declare("properties", summary, exact, potential.properties(by_differences))
    caloric = declare(
        "caloric",
        "The molar enthalpy and entropy and the Joule-Thomson coefficient, at a temperature and density.",
        potential.caloric() | {name: exact[name] for name in _GUARDED},
        potential.caloric(by_differences),
    )
    for name, (output, route) in potential.second_routes(by_differences).items():
        owner = formula if output in formula.outputs else caloric
        module.compare(
            f"{owner.name}: {name}",
            owner,
            output,
            samples[:3],
            partial(_values, at_density(route), owner, samples[:3]),
            tolerance=owner.tolerance,
            source="50-digit arithmetic",
            kind="code",
        )
    rarefied = [{**sample, "density": 1e-12} for sample in samples]
    rule: dict[str, Any] = {"tolerance": 1e-9, "source": "the ideal gas", "kind": "physics"}
    ideal = {"Z": sp.S.One, "fugacity": potential.ideal_pressure * reduced, "expansivity": 1 / T}
    for name, expected in (ideal | {"cp": at_density(exact["cv"][0]) + potential.R}).items():
        module.compare(f"ideal-gas limit of {name}", formula, name, rarefied, expected, **rule)
    return formula
