"""Declare a pure fluid's equation of state: from its potential and range, its formulas and their checks."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Formula,
    Minimum,
    Module,
    Variable,
    cite,
    constant,
    define,
    expand_names,
    points,
    publication,
    substitute,
    within,
)
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.graph import exact
from gassol_derive.guards import Guard
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.ideal_gas import ideal_part
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS, delta, residual
from gassol_derive.notebooks.foundations.phase_solvers import solve_density
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, MPA, P, T
from gassol_derive.notebooks.foundations.support import fluid_guards
from gassol_derive.notebooks.foundations.support.charted_density import charted_density
from gassol_derive.notebooks.foundations.support.critical_guard import subcritical
from gassol_derive.notebooks.foundations.support.dome import Dome, chart
from gassol_derive.notebooks.foundations.support.property_formula import density

# A module takes these when it is declared. Where many fluids stand side by side, they would all look alike.
_SIGNS = {
    "alpha_r": (r"\alpha^r", "the residual Helmholtz energy over RT, as the notebook states it"),
    "alpha_o": (
        r"\alpha^\circ",
        "the ideal gas's Helmholtz energy over RT, less its term in density; see ideal_gas",
    ),
    "P_low": (r"P_\mathrm{low}", "the lowest pressure in range, in Pa"),
    "P_high": (r"P_\mathrm{high}", "the highest pressure in range, in Pa"),
}


def declare_density(
    module: Module,
    potential: Potential,
    root: Expr,
    species: Sequence[Variable],
    samples: Sequence[dict[str, Any]],
    **details: Any,
) -> Formula:
    """`root` is delta as a function of T, P and phase."""
    summary = "The density at a temperature and pressure; NaN if the phase asked for does not exist there."
    outputs = {"density": (define("density", root * potential.rho_r * potential.M), "kg/m3")}
    formula = module.formula("density", summary, [*species, T, P, phase], outputs, samples=samples, **details)
    # One more Newton step at 50 digits shows how far the iteration stopped from the root.
    miss = substitute((potential.pressure - P) * potential.properties()["compressibility"][0], {delta: root})
    rule: dict[str, Any] = {"tolerance": 1e-10, "source": "the equation of state", "kind": "physics"}
    module.compare(
        "the density solves the equation",
        formula,
        "density",
        samples,
        outputs["density"][0] * (1 - miss),
        **rule,
    )
    return formula


def declare_virial(
    module: Module,
    coefficients: tuple[Expr, Expr],
    species: Sequence[Variable],
    samples: Sequence[dict[str, Any]],
    **details: Any,
) -> None:
    module.notation(B=("B", "second virial coefficient"), C=("C", "third virial coefficient"))
    B, C = coefficients
    outputs = {"B": (B, "m3/mol"), "C": (C, "m6/mol2")}
    summary = "The second and third virial coefficients."
    module.formula("virial_coefficients", summary, [*species, T], outputs, samples=samples, **details)


@dataclass
class PureFluid:
    """`delta_max` lies above every density in range. `melting` gives the lowest and highest P at each T."""

    fluid: str
    potential: Potential
    source: str
    T_min: Expr
    T_max: Expr
    P_max: Expr
    delta_max: Expr
    critical: tuple[Expr, Expr] | None = None  # Tc and delta_c; found if not given
    melting: tuple[Expr, Expr] = (0, sp.oo)
    default: bool = False
    given: Sequence[str] = ()  # the labels of the parts that another notebook shows

    @cached_property
    def dome(self) -> Dome | None:
        found = chart(self.potential, self.critical, self.delta_max, self.T_min, self.T_max, self.P_max)
        return found and Dome(self.potential, found, define("Tr", T / constant("Tc", found.Tc, "K")))

    @cached_property
    def delta(self) -> Expr:
        """The reduced density as a function of T, P and phase. It can be differentiated."""
        if self.dome:
            return charted_density(self.dome)
        return solve_density(
            self.potential, P / self.potential.ideal_pressure, 0, exact(self.delta_max), sp.false
        )

    @cached_property
    def limits(self) -> tuple[Expr, Expr]:
        low, high = self.melting
        return define("P_low", low), define(
            "P_high", self.P_max if high is sp.oo else Minimum(high, self.P_max)
        )

    def temperature_guard(self, name: str) -> Guard:
        return within(T, self.T_min, self.T_max, f"{name} for {self.fluid}")

    def state_guards(self, name: str, pressure: Variable = P, margin: Expr = 1) -> list[Guard]:
        """The range of the equation called `name`, in T and a pressure."""
        guards = [
            self.temperature_guard(name),
            within(pressure, 0, self.P_max * margin, f"{name} for {self.fluid}"),
        ]
        if self.melting != (0, sp.oo):
            low, high = self.limits
            guards.append(fluid_guards.not_frozen(pressure, low / margin, high * margin, self.fluid))
        return guards

    def _density_guards(self, name: str) -> list[Guard]:
        between = self.dome.between_spinodals(density) if self.dome else sp.false
        limits = self.state_guards(name, fluid_guards.pressure, fluid_guards.MARGIN)
        return [*fluid_guards.one_phase(self.potential, self.fluid, between), *limits]

    def _states(self) -> list[dict[str, Any]]:
        """Seeded states in the gas, the liquid and above Tc, with their densities."""
        low, high = float(self.T_min), float(self.T_max)
        Tc = min(max(self.dome.chart.Tc, low), high) if self.dome else low
        Pc = min(self.dome.chart.Pc if self.dome else 1e6, float(self.P_max) / 3)
        warm = (Tc + (high - Tc) / 50, min(high, 1.3 * Tc))
        cool = (max(low, 0.8 * Tc), Tc - (Tc - low) / 50)
        regions = [
            (warm, (Pc, 3 * Pc)),
            (cool, (Pc, 3 * Pc)),
            (cool, (Pc / 100, Pc / 20)),
            ((warm[1], high), (Pc / 3, 3 * Pc)),
        ]
        states = [state for T_range, P_range in regions for state in points(1, T=T_range, P=P_range, phase=0)]
        solver = as_numpy([T, P, phase], [self.delta * self.potential.rho_r * self.potential.M])
        return [state | {"density": float(f"{solver(state['T'], state['P'], 0):.5g}")} for state in states]

    def declare(self, module: Module) -> dict[str, Formula]:
        module.notation(**_SIGNS)
        states = self._states()
        reach = f"{float(self.T_min):g} to {float(self.T_max):g} K, up to {float(self.P_max / MPA):g} MPa, where it is fluid"
        in_range = [self.temperature_guard(module.name)]
        at_pressure = [*self.state_guards(module.name), fluid_guards.no_such_phase(module.name, self.fluid)]
        details: dict[str, Any] = {"source": self.source, "range": reach}
        declare_density(
            module, self.potential, self.delta, [], states, guards=at_pressure, given=self.given, **details
        )
        self.potential.declare(
            module, [], states, guards=self._density_guards(module.name), given=self.given, **details
        )
        virial = self.potential.virial_coefficients()
        declare_virial(module, virial, [], states[:2], guards=in_range, printed=False, **details)
        outputs = {"P_low": (self.limits[0], "Pa"), "P_high": (self.limits[1], "Pa")}
        summary = "The pressures between which the equation holds and no solid forms."
        samples = points(3, T=(self.T_min, self.T_min + (self.T_max - self.T_min) / 20))
        module.formula("pressure_limits", summary, [T], outputs, samples=samples, guards=in_range, **details)
        critical = {}
        if self.dome:
            Tc = self.dome.chart.Tc
            rho_c = exact(self.dome.chart.delta_c) * self.potential.rho_r * self.potential.M
            critical = {"Tc": Tc, "Pc": self.dome.chart.Pc, "critical_density": expand_names(rho_c)}
            if self.T_min < Tc:
                samples = points(3, T=(max(float(self.T_min), 0.7 * Tc), float(self.T_min) / 100 + 0.99 * Tc))
                self.dome.declare(
                    module,
                    [],
                    samples,
                    (float(self.T_min), Tc),
                    source=self.source,
                    range=f"{float(self.T_min):g} to {Tc:.7g} K",
                    guards=[subcritical(exact(Tc), self.fluid), *in_range],
                    printed=False,
                )
        limits = {"T_min": self.T_min, "T_max": self.T_max, "P_max": self.P_max}
        module.record(
            "eos",
            name=module.name,
            citation=cite(self.source),
            default=self.default,
            fluids={self.fluid: limits | critical},
        )
        return module.formulas


def reference_fluid(
    fluid: str, delta_max: float, melting: tuple[Expr, Expr], T_min: Expr = None
) -> PureFluid:
    """A reference equation. Its critical point is its reducing point."""
    source = REFERENCE_EQUATIONS[fluid]
    constants = publication(source).constants
    limits = (T_min or constants["T_triple"], constants["T_max"], constants["P_max"] * MPA)
    return PureFluid(
        fluid,
        reference_potential(fluid),
        source,
        *limits,
        delta_max,
        (constants["Tc"], 1),
        melting,
        default=True,
        given=("alpha_r", "alpha_o"),
    )


def reference_potential(fluid: str) -> Potential:
    constants = publication(REFERENCE_EQUATIONS[fluid]).constants
    rho_c, R = constant("rho_c", constants["rho_c"], "mol/m3"), constant("R", constants["R"], "J/(mol K)")
    return Potential(residual(fluid), ideal_part(fluid), rho_c, R, constant("M", MOLAR_MASS[fluid], "kg/mol"))
