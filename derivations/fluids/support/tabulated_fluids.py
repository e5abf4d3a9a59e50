"""Declare the formulas and records of the fluids that share one generated module."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import sympy as sp

from gassol_derive import Expr, Minimum, Module, cite, define
from gassol_derive.graph import exact
from gassol_derive.notebooks.fluids.support import tabulated_ranges as ranges
from gassol_derive.notebooks.fluids.support.tabulated_ranges import CONSTANTS, FILES, LIMITS
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, P, T
from gassol_derive.notebooks.foundations.support import fluid_guards
from gassol_derive.notebooks.foundations.support.atlas import Atlas, SharedDome
from gassol_derive.notebooks.foundations.support.critical_guard import subcritical
from gassol_derive.notebooks.foundations.support.property_formula import density
from gassol_derive.notebooks.foundations.support.pure_fluid import declare_density, declare_virial
from gassol_derive.notebooks.foundations.term_tables import fluid

_EQUATIONS = {name: file.source for name, file in FILES.items()}
_MELTING_LINES = {name: own["melting_source"] for name, own in CONSTANTS.items() if "melting_source" in own}
_KINDS = [(1.3, 2, 1.0), (0.85, 1, 2.3), (0.9, 0.2, 0.07)]  # T, P and density, over the critical ones


def decimal(value: Expr) -> Expr:
    """To the digits of a double, for a table."""
    return sp.Rational(str(sp.N(value, 17)))


def dome_of(potential: Potential) -> SharedDome:
    spans = {name: (c.get("T_lowest", LIMITS[name]["T_min"]), c["Tc"]) for name, c in CONSTANTS.items()}
    return SharedDome.of(potential, Atlas(potential, fluid, spans))


def _by_source(sources: Mapping[str, str]) -> dict[str, list[str]]:
    return {source: [name for name in sources if sources[name] == source] for source in sources.values()}


def _details(sources: Mapping[str, str] = _EQUATIONS) -> dict[str, Any]:
    cited = (f"{', '.join(names)}: {cite(source)}" for source, names in _by_source(sources).items())
    return {"source": f"[{'. '.join(cited)}]", "range": "each equation's own, where the fluid is not solid"}


@dataclass
class TabulatedFluids:
    """`solid` is whichever of the two pressures before it holds at T."""

    dome: SharedDome
    virial: tuple[Expr, Expr]
    sublimation: Expr
    melting: Expr
    solid: Expr

    def declare(self, module: Module) -> None:
        self._declare_states(module)
        details: dict[str, Any] = {"guards": [ranges.TEMPERATURE], "printed": False}
        declare_virial(module, self.virial, [fluid], self._states, **details, **_details())
        highest = define("P_high", Minimum(self.solid, ranges.P_max))
        module.formula(
            "pressure_limits",
            "The pressures between which the equation holds and no solid forms, and that at which one does.",
            [fluid, T],
            {"P_low": (0, "Pa"), "P_high": (highest, "Pa"), "P_solid": (self.solid, "Pa")},
            samples=self._states,
            is_limit=True,
            **details,
            **_details(_MELTING_LINES),
        )
        self._declare_saturation(module)
        for source, names in _by_source(_EQUATIONS).items():
            fluids = {name: self._constants(name) for name in names}
            module.record("eos", name=source, citation=cite(source), default=True, shared=True, fluids=fluids)

    @cached_property
    def _states(self) -> list[dict[str, Any]]:
        """For each fluid in turn a dense gas, a liquid or a vapour. The build adds more around them."""
        states = []
        for k, name in enumerate(FILES):
            critical = (float(self._constants(name)[key]) for key in ("Tc", "Pc", "critical_density"))
            values = (float(f"{a * b:.5g}") for a, b in zip(_KINDS[k % 3], critical, strict=True))
            states.append({"fluid": name, "phase": 0} | dict(zip(("T", "P", "density"), values, strict=True)))
        return states

    def _declare_states(self, module: Module) -> None:
        potential, lines = self.dome.potential, (self.sublimation, self.melting)
        details = _details() | {"given": ["alpha_r", "alpha_ideal"]}
        lacking = fluid_guards.no_such_phase("its reference equation", "{fluid}")
        guards = [*ranges.state_guards(P, *lines), ranges.TOO_FAR, lacking]
        declare_density(module, potential, self.dome.delta, [fluid], self._states, guards=guards, **details)
        guards = fluid_guards.one_phase(potential, "{fluid}", self.dome.between_spinodals(density))
        guards += ranges.state_guards(fluid_guards.pressure, *lines, fluid_guards.MARGIN)
        potential.declare(module, [fluid], self._states, guards=guards, **details)

    def _declare_saturation(self, module: Module) -> None:
        atlas, first = self.dome.chart, next(iter(FILES))
        guards = [subcritical(atlas.T_last_liquid, "{fluid}"), ranges.HAS_LIQUID, ranges.TEMPERATURE]
        samples = [{"fluid": name, "T": float(f"{0.9 * own.Tc:.5g}")} for name, own in atlas.charts.items()]
        span = float(LIMITS[first]["T_min"]), atlas.charts[first].Tc
        self.dome.declare(module, [fluid], samples, span, guards=guards, printed=False, **_details())

    def _constants(self, name: str) -> dict[str, Expr]:
        atlas, own = self.dome.chart, self.dome.chart.charts[name]
        rho_c = exact(own.delta_c) * CONSTANTS[name]["rho_c"] * MOLAR_MASS[name]
        critical = {"Tc": atlas.last_liquid[name], "Pc": own.Pc, "critical_density": rho_c}
        return LIMITS[name] | critical | {key: v for key, v in CONSTANTS[name].items() if key == "T_lowest"}
