"""An equation's two-phase region: its chart, read for first estimates, and the formula `saturation`."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import sympy as sp

from gassol_derive import (
    Entry,
    Expr,
    Maximum,
    Minimum,
    Module,
    Variable,
    Where,
    define,
    diff,
    lazy,
    part,
    substitute,
    table,
)
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.graph import exact
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.phase_solvers import WEIGHTS, offset, solve_saturation
from gassol_derive.notebooks.foundations.species import T
from gassol_derive.phase_tables import CURVE_NODES, NEAREST_GAP, PhaseChart, find_critical_point


def chart(potential: Potential, critical: tuple[Any, Any] | None, *limits: Any) -> PhaseChart | None:
    """`limits` are delta_max, T_min, T_max and P_max. None for an equation that has no liquid."""
    isotherm = as_numpy(
        [T, delta], [potential.pressure, diff(potential.pressure, delta), potential.ln_fugacity]
    )
    critical = critical or find_critical_point(isotherm, float(limits[0]))
    return critical and PhaseChart(isotherm, *map(float, (*critical, *limits)))


def stencil(label: str, share: Expr, nodes: int) -> tuple[Expr, list[Expr]]:
    """The first of the three nodes about a share of the axis, and their weights. A NaN takes node 0."""
    position = define(f"{label}_position", share * (nodes - 1))
    first = define(
        f"{label}_node", Where(position > 1, Minimum(sp.floor(position - sp.S.Half), nodes - 3), 0)
    )
    within = define(f"{label}_offset", position - first - 1)
    weights = (weight.xreplace({offset: within}) for weight in WEIGHTS)
    return first, [define(f"{label}_weight{k}", weight) for k, weight in enumerate(weights)]


def read(values: Expr, first: Expr, weights: Sequence[Expr]) -> Expr:
    return sp.Add(*(weight * Entry(values, first + k) for k, weight in enumerate(weights)))


@dataclass
class Dome:
    """`Tr` is the reduced temperature at which the chart is read."""

    potential: Potential
    chart: Any  # a PhaseChart, or an Atlas of them
    Tr: Expr

    @cached_property
    def gap(self) -> Expr:
        return define("gap", abs(1 - self.Tr) / Maximum(self.Tr, 1))

    @cached_property
    def root_share(self) -> Expr:
        return define(
            "root_share", sp.sqrt(self.gap * Where(self.Tr < 1, *(1 / exact(s) for s in self.chart.spans)))
        )

    @cached_property
    def nodes(self) -> tuple[Expr, list[Expr]]:
        return stencil("curve", sp.sqrt(self.root_share), CURVE_NODES)

    @cached_property
    def estimates(self) -> dict[str, Expr]:
        """Delta of the saturated phases and of their spinodals."""

        # Nearer to Tc than the chart goes, the dome can be wider than a parabola. Newton must start outside it.
        widening = Minimum(
            Maximum((exact(NEAREST_GAP) / Maximum(self.gap, sp.Rational(1, 10**20))) ** sp.Rational(1, 4), 1),
            3,
        )

        def estimate(name: str) -> Expr:
            width = sp.sqrt(self.gap) * (1 if name.endswith("limit") else widening)
            values = table(name, lambda: self.chart.curve(name))
            return define(
                f"{name}_estimate", exact(self.chart.delta_c) * sp.exp(width * read(values, *self.nodes))
            )

        return {name: estimate(name) for name in ("liquid", "vapor", "liquid_limit", "vapor_limit")}

    def between_spinodals(self, density: Expr) -> Expr:
        """A reference equation has further loops there, so a rising isotherm does not prove a phase."""
        reduced = density / (self.potential.M * self.potential.rho_r)
        vapor, liquid = (self.estimates[f"{side}_limit"] for side in ("vapor", "liquid"))
        charted = self.Tr < 1 - sp.Rational(1, 10**8)  # nearer to Tc, the dome is lost in rounding
        return lazy("dome_depth", charted, Minimum(reduced - vapor, liquid - reduced), 0) > 0

    @cached_property
    def densities(self) -> list[Expr]:
        starts = self.estimates["liquid"], self.estimates["vapor"]
        found = solve_saturation(self.potential, *starts, exact(self.chart.delta_c))
        part("saturated_deltas", "The reduced densities of the saturated phases, by Newton's method.", *found)
        return found

    @cached_property
    def pressure(self) -> Expr:
        return substitute(self.potential.pressure, {delta: self.densities[1]})

    def declare(
        self,
        module: Module,
        species: Sequence[Variable],
        samples: Sequence[dict[str, Any]],
        span: tuple[float, float],
        **details: Any,
    ) -> None:
        """`span` is the lowest temperature and Tc, of the first sample's fluid."""
        below = Where(self.Tr <= 1, 1, sp.nan)
        outputs = {"pressure": (define("P_sat", below * self.pressure), "Pa")}
        for name, value in zip(("liquid", "vapor"), self.densities, strict=True):
            outputs[f"{name}_density"] = (
                define(f"{name}_density", below * value * self.potential.rho_r * self.potential.M),
                "kg/m3",
            )
        for name, value in zip(("liquid", "vapor"), self.densities, strict=True):
            fugacity = sp.exp(substitute(self.potential.ln_fugacity, {delta: value}))
            outputs[f"{name}_fugacity"] = (define(f"{name}_fugacity", below * fugacity), "Pa")
        summary = "The vapour pressure, and the density and fugacity of each saturated phase."
        formula = module.formula("saturation", summary, [*species, T], outputs, samples=samples, **details)
        rule: dict[str, Any] = {"tolerance": 1e-10, "source": "phase equilibrium", "kind": "physics"}
        low, Tc = (
            span  # in even steps of the chart's own variable, so that each of its entries starts a solution
        )
        curve = samples[0] | {"T": [round(Tc - (Tc - low) * (k / 150) ** 4, 9) for k in range(2, 150)]}
        module.compare(
            "equal fugacities at saturation",
            formula,
            "liquid_fugacity",
            [*samples, curve],
            "vapor_fugacity",
            **rule,
        )
        at_liquid = substitute(self.potential.pressure, {delta: self.densities[0]})
        module.compare("equal pressures at saturation", formula, "pressure", samples, at_liquid, **rule)
