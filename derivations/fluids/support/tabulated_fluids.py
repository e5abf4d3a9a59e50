"""Declare the formulas, guards and records of the fluids that share one generated module."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import sympy as sp

from gassol_derive import Expr, Minimum, Module, Variable, cite, define, pick, publication, within
from gassol_derive.graph import exact
from gassol_derive.guards import Guard, negated
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, MPA, P, T
from gassol_derive.notebooks.foundations.support import fluid_guards
from gassol_derive.notebooks.foundations.support.atlas import Atlas, SharedDome
from gassol_derive.notebooks.foundations.support.critical_guard import subcritical
from gassol_derive.notebooks.foundations.support.property_formula import density
from gassol_derive.notebooks.foundations.support.pure_fluid import declare_density, declare_virial
from gassol_derive.notebooks.foundations.term_tables import fluid

FILES = {
    name: file
    for name, key in REFERENCE_EQUATIONS.items()
    if "notebook" not in (file := publication(key)).constants
}
CONSTANTS = {name: file.constants for name, file in FILES.items()}
LIMITS = {
    name: {"T_min": c.get("T_triple") or c["T_min"], "T_max": c["T_max"], "P_max": c["P_max"] * MPA}
    for name, c in CONSTANTS.items()
}
_OWNER = "the reference equation of {fluid}"


def stated(key: str, unit: str, default: Expr = None, among: Mapping[str, Any] = CONSTANTS) -> Expr:
    """A constant of each fluid's file. Without a default, every file must have it."""
    if default is None and (lacking := [name for name, own in among.items() if key not in own]):
        raise ValueError(f"{REFERENCE_EQUATIONS[lacking[0]]}.toml needs the constant {key}")
    return pick(key, {name: sp.sympify(own.get(key, default)) for name, own in among.items()}, fluid, unit)


def decimal(value: Expr) -> Expr:
    """To the digits of a double, for a table."""
    return sp.Rational(str(sp.N(value, 17)))


T_min, T_max = (stated(key, "K", among=LIMITS) for key in ("T_min", "T_max"))
P_max = stated("P_max", "Pa", among=LIMITS)
T_triple = stated("T_triple", "K", default=0)


def dome_of(potential: Potential) -> SharedDome:
    spans = {name: (c.get("T_lowest", LIMITS[name]["T_min"]), c["Tc"]) for name, c in CONSTANTS.items()}
    return SharedDome.of(potential, Atlas(potential, fluid, spans))


def _published(argument: Variable, low: Expr, high: Expr) -> Guard:
    return replace(within(argument, low, high, _OWNER), soft=True)


@dataclass
class TabulatedFluids:
    """Above the pressure `solid`, a fluid is frozen."""

    dome: SharedDome
    solid: Expr
    virial: tuple[Expr, Expr]

    def _state_guards(self, pressure: Variable, margin: Expr = 1) -> list[Guard]:
        frozen = (
            f"At T = {{T}} K and P = {{{pressure.label}}} Pa {{fluid}} is solid: "
            "at that temperature it is fluid only up to {high:.6g} Pa."
        )
        doubted = (
            frozen.replace("is solid", "is probably solid")
            + " That is an estimate, for want of a published line."
        )
        sourced = pick(
            "sourced", {name: sp.Integer(int("melting_source" in c)) for name, c in CONSTANTS.items()}, fluid
        )
        guessed = sp.And(sp.Eq(sourced, 0), T_min <= T, pressure <= P_max)
        highest = self.solid * margin
        return [
            within(pressure, None, highest, message=frozen, where=sp.And(T > 0, negated(guessed))),
            replace(within(pressure, None, highest, message=doubted, where=guessed), soft=True),
            _published(T, T_min, T_max),
            _published(pressure, None, P_max * margin),
        ]

    @cached_property
    def _states(self) -> list[dict[str, Any]]:
        """For each fluid in turn a dense gas, a liquid or a vapour. The build adds more around them."""
        kinds = [(1.3, 2, 1.0), (0.85, 1, 2.3), (0.9, 0.2, 0.07)]  # T, P and density, over the critical ones
        states = []
        for k, (name, own) in enumerate(self.dome.chart.charts.items()):
            scales = own.Tc, own.Pc, float(CONSTANTS[name]["rho_c"] * MOLAR_MASS[name])
            values = (float(f"{a * b:.5g}") for a, b in zip(kinds[k % 3], scales, strict=True))
            states.append({"fluid": name, "phase": 0} | dict(zip(("T", "P", "density"), values, strict=True)))
        return states

    def declare(self, module: Module) -> None:
        potential, atlas, states = self.dome.potential, self.dome.chart, self._states
        details: dict[str, Any] = {
            "source": "[each fluid's reference equation: " + "; ".join(self._cited()) + "]",
            "range": "each equation's own, where the fluid is not solid",
        }
        given = {"given": ["alpha_r", "alpha_ideal"]}
        guards = [*self._state_guards(P), fluid_guards.no_such_phase("its reference equation", "{fluid}")]
        declare_density(
            module, potential, self.dome.delta, [fluid], states, guards=guards, **details, **given
        )
        guards = fluid_guards.one_phase(potential, "{fluid}", self.dome.between_spinodals(density))
        guards += self._state_guards(fluid_guards.pressure, fluid_guards.MARGIN)
        potential.declare(module, [fluid], states, guards=guards, **details, **given)

        details |= {"guards": [_published(T, T_min, T_max)], "printed": False}
        declare_virial(module, self.virial, [fluid], states, **details)
        limits = {"P_low": 0, "P_high": define("P_high", Minimum(self.solid, P_max)), "P_solid": self.solid}
        module.formula(
            "pressure_limits",
            "The pressures between which the equation holds and no solid forms, and that at which one does.",
            [fluid, T],
            {name: (value, "Pa") for name, value in limits.items()},
            samples=states,
            is_limit=True,
            **details,
        )

        frozen = "T = {T} K is below the triple point of {fluid}, {low} K, where its liquid freezes.{hint}"
        details["guards"] = [
            subcritical(atlas.T_last_liquid, "{fluid}"),
            within(T, T_triple, None, message=frozen),
            *details["guards"],
        ]
        samples = [{"fluid": name, "T": float(f"{0.9 * own.Tc:.5g}")} for name, own in atlas.charts.items()]
        first = atlas.charts[samples[0]["fluid"]]
        self.dome.declare(
            module, [fluid], samples, (float(LIMITS[samples[0]["fluid"]]["T_min"]), first.Tc), **details
        )
        self._record(module)

    def _by_source(self) -> dict[str, list[str]]:
        sources = dict.fromkeys(file.source for file in FILES.values())
        return {source: [name for name, file in FILES.items() if file.source == source] for source in sources}

    def _cited(self) -> list[str]:
        return [f"{', '.join(names)} by {source}" for source, names in self._by_source().items()]

    def _record(self, module: Module) -> None:
        """An equation goes by the name of its publication."""
        atlas = self.dome.chart

        def constants(name: str) -> dict[str, Expr]:
            own = atlas.charts[name]
            rho_c = exact(own.delta_c) * CONSTANTS[name]["rho_c"] * MOLAR_MASS[name]
            critical = {"Tc": atlas.last_liquid[name], "Pc": own.Pc, "critical_density": rho_c}
            lowest = {key: value for key, value in CONSTANTS[name].items() if key == "T_lowest"}
            return LIMITS[name] | critical | lowest

        for source, names in self._by_source().items():
            fluids = {name: constants(name) for name in names}
            module.record("eos", name=source, citation=cite(source), default=True, shared=True, fluids=fluids)
