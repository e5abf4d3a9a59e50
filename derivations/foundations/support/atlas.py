"""The charts of many fluids in one set of tables, and the density solver that starts from them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import sympy as sp

from gassol_derive import Expr, Maximum, Minimum, Where, define, diff, pick, table
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.graph import exact
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import CRITICAL_TEMPERATURE, P, T
from gassol_derive.notebooks.foundations.support.charted_density import side_of, solve_from
from gassol_derive.notebooks.foundations.support.dome import Dome, read, stencil
from gassol_derive.phase_tables import CURVE_NODES, CurveChart, critical_point_near

# In delta: above every saturated liquid, above every liquid that is not frozen, and above helium at 20 GPa.
_DENSEST_SATURATED, _DENSEST_LIQUID, _DENSEST = 4.0, 5, 30
_UNRESOLVED = sp.Rational(1, 10**8)  # nearer to Tc, the chart is too coarse for a bracket


class Atlas:
    """It answers as one chart does, with values that the species chooses."""

    def __init__(self, potential: Potential, fluid: Expr, spans: Mapping[str, tuple[Expr, Expr]]) -> None:
        """`spans` has each fluid's lowest temperature, and that by which its equation is reduced."""
        isotherm = as_numpy(
            [fluid, T, delta], [potential.pressure, diff(potential.pressure, delta), potential.ln_fugacity]
        )
        self.fluid = fluid
        self.charts = {
            name: _chart(partial(isotherm, name), *map(float, ends)) for name, ends in spans.items()
        }
        self.Tc = self.column("T_critical", lambda own: own.Tc, "K")
        self.Pc = self.column("P_critical", lambda own: own.Pc, "Pa")
        self.delta_c = self.column("delta_critical", lambda own: own.delta_c)
        self.T_last_liquid = pick("T_last_liquid", self.last_liquid, fluid, "K")
        self.slope_error = self.column("slope_error", lambda own: own.slope_error)
        self.T_lowest = self.column("T_lowest", lambda own: own.T_min, "K")
        self.P_lowest = self.column("P_lowest", lambda own: own.coldest[0], "Pa")

    def column(self, label: str, value: Callable[[CurveChart], float], unit: str = "") -> Expr:
        return pick(label, {name: exact(value(own)) for name, own in self.charts.items()}, self.fluid, unit)

    def curve(self, name: str) -> list[float]:
        return [value for own in self.charts.values() for value in own.curve(name)]

    @cached_property
    def last_liquid(self) -> dict[str, Expr]:
        return {name: max(exact(own.Tc), CRITICAL_TEMPERATURE[name]) for name, own in self.charts.items()}

    def below_chart(self, steeper: Expr = 0) -> Expr:
        """The vapour pressure below the chart, by Clausius and Clapeyron. `steeper` adds to d(ln P)/d(ln T)."""
        slope = self.column("slope_lowest", lambda own: own.coldest[1])
        return self.P_lowest * sp.exp((slope + steeper) * (1 - self.T_lowest / T))


def _chart(isotherm: Any, T_lowest: float, T_reducing: float) -> CurveChart:
    Tc, delta_c = critical_point_near(isotherm, T_reducing)
    return CurveChart(isotherm, Tc, delta_c, _DENSEST_SATURATED, T_lowest, Tc, 0)


@dataclass
class SharedDome(Dome):
    """Above Tc and below the chart, it is read at its ends."""

    @classmethod
    def of(cls, potential: Potential, atlas: Atlas, margin: Expr = 0) -> "SharedDome":
        """Up to the Tc of species.toml, and from `margin` below its own, a fluid counts as at Tc."""
        critical = sp.And(atlas.Tc * (1 - margin) <= T, atlas.T_last_liquid >= T)
        return cls(potential, atlas, define("Tr", Where(critical, 1, T / atlas.Tc)))

    @cached_property
    def nodes(self) -> tuple[Expr, list[Expr]]:
        atlas = self.chart
        span = atlas.column("span", lambda own: own.spans[0])
        share = define("root_share", sp.sqrt(Minimum(Maximum(1 - self.Tr, 0) / span, 1)))
        first, weights = stencil("curve", sp.sqrt(share), CURVE_NODES)
        starts = {name: sp.Integer(k * CURVE_NODES) for k, name in enumerate(atlas.charts)}
        return define("atlas_node", pick("chart_start", starts, atlas.fluid) + first), weights

    @cached_property
    def delta(self) -> Expr:
        """Of T, P and phase."""
        return SharedDome.of(self.potential, self.chart, _UNRESOLVED)._solved()

    def _solved(self) -> Expr:
        """From the saturated phase, or above Tc from the critical isochore."""
        atlas, cold, charted = self.chart, self.Tr < 1, self.chart.T_lowest <= T
        distance = define("distance", 1 - 1 / self.Tr)
        slope = define("vapor_slope", read(table("slope", lambda: atlas.curve("slope")), *self.nodes))
        on_chart = atlas.Pc * Where(cold, sp.exp(distance * slope), 1 + slope * (self.Tr - 1))
        split = define("P_split", Where(charted, on_chart, atlas.below_chart()))
        excess, side = side_of(self, distance, split, charted)

        dense, share = side > 0, define("P_share", P / split)
        saturated = Where(dense, self.estimates["liquid"], self.estimates["vapor"])
        anchor = define("anchor", Where(cold, saturated, atlas.delta_c))
        ideal = self.potential.ideal_pressure
        Z_split = Where(charted, split / (ideal * anchor), 1)
        Z = define("Z_start", 1 + (Z_split - 1) * Minimum(share, 1))
        # Murnaghan's law, with a rough stiffness by corresponding states. It only saves steps.
        stiffness = define("stiffness", split / 50 + 3 * atlas.Pc * (anchor - 1) ** 4)
        compressed = anchor * (1 + Maximum(excess, 0) / stiffness) ** sp.Rational(1, 7)
        start = define("start", Where(dense, compressed, P / (ideal * Z)))
        at_Tc = sp.Eq(self.Tr, 1)
        top = Where(self.Tr <= 1, _DENSEST_LIQUID, _DENSEST)
        return solve_from(self, side, start, top, sp.And(cold, dense), at_Tc)
