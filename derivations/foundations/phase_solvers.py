# %% [markdown]
# # Saturation, and density from temperature and pressure
#
# Both iterations are written once, for any `Potential`, with derivatives taken by SymPy. They start from
# small tables that the build charts for the equation (`gassol_derive.phase_tables`). The tables'
# coordinates are roots of the distance from the critical point, in which the phase diagram is smooth.

# %%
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
    State,
    Variable,
    Where,
    constant,
    define,
    diff,
    implicit,
    iterate,
    lazy,
    part,
    rewriter,
    substitute,
    table,
)
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.graph import exact, symbols_in
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import P, T
from gassol_derive.phase_tables import (
    CURVE_NODES,
    GAP_NODES,
    NEAREST_GAP,
    PRESSURE_NODES,
    PhaseChart,
    find_critical_point,
)

module = Module("phase_solvers", "The iterations for saturation and for density.")


def chart(potential: Potential, critical: tuple[Any, Any] | None, *limits: Any) -> PhaseChart | None:
    """`limits` are delta_max, T_min, T_max and P_max. None for an equation that has no liquid."""
    isotherm = as_numpy(
        [T, delta], [potential.pressure, diff(potential.pressure, delta), potential.ln_fugacity]
    )
    critical = critical or find_critical_point(isotherm, float(limits[0]))
    return critical and PhaseChart(isotherm, *map(float, (*critical, *limits)))


# %% [markdown]
# ## Reading the tables: a parabola through the three nearest nodes

# %%
offset = Variable("offset")
WEIGHTS = [
    sp.horner(sp.interpolate([(k, int(k == node)) for k in (-1, 0, 1)], offset)) for node in (-1, 0, 1)
]
module.prove(
    "the weights give a parabola back",
    sum(w * k**2 for w, k in zip(WEIGHTS, (-1, 0, 1), strict=True)),
    offset**2,
)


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


# %% [markdown]
# ## Saturation
#
# Newton's method on the two densities, for equal pressure and equal fugacity. A step may at most halve or
# double a phase's distance from the critical density, which keeps the trivial solution away.


# %%
@dataclass
class Dome:
    """`Tr` is the reduced temperature at which the chart is read."""

    potential: Potential
    chart: PhaseChart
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

    @cached_property
    def densities(self) -> list[Expr]:
        states = [State("liquid"), State("vapor")]
        in_phase = [rewriter({delta: state}) for state in states]
        balanced = [
            define("reduced_pressure", delta * self.potential.Z),
            define("potential", sp.log(delta) + self.potential.residual + self.potential.Z),
        ]
        errors = [
            define(f"{value.label}_imbalance", in_phase[0](value) - in_phase[1](value)) for value in balanced
        ]
        slopes = [diff(value, delta) for value in balanced]
        jacobian = sp.Matrix([[in_phase[0](slope), -in_phase[1](slope)] for slope in slopes])
        steps = [
            define(f"{state.label}_step", step / define("determinant", jacobian.det()))
            for state, step in zip(states, -jacobian.adjugate() * sp.Matrix(errors), strict=True)
        ]
        noise = State("noise")  # grows, since within microkelvins of Tc rounding is all that Newton sees
        unbalanced = sp.Or(*(abs(error) > noise for error in errors))
        delta_c, (liquid, vapor) = exact(self.chart.delta_c), states
        updates = [
            Minimum(Maximum(liquid + steps[0], (liquid + delta_c) / 2), 2 * liquid - delta_c),
            Maximum(Minimum(vapor + steps[1], (vapor + delta_c) / 2), vapor**2 / delta_c),
        ]
        moving = sp.Or(*(abs(step) > state / 10**9 for step, state in zip(steps, states, strict=True)))
        loop = {
            state: (self.estimates[state.label], Where(unbalanced, update, state))
            for state, update in zip(states, updates, strict=True)
        }
        loop[noise] = (sp.Rational(1, 10**13), noise * sp.Rational(6, 5))
        found = iterate(loop, sp.And(unbalanced, moving), limit=45)[:2]
        part("saturated_deltas", "The reduced densities of the saturated phases, by Newton's method.", *found)
        return found

    @cached_property
    def pressure(self) -> Expr:
        return substitute(self.potential.pressure, {delta: self.densities[1]})

    def declare(
        self, module: Module, species: Sequence[Variable], samples: Sequence[dict[str, Any]], **details: Any
    ) -> None:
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
        module.compare(
            "equal fugacities at saturation", formula, "liquid_fugacity", samples, "vapor_fugacity", **rule
        )
        at_liquid = substitute(self.potential.pressure, {delta: self.densities[0]})
        module.compare("equal pressures at saturation", formula, "pressure", samples, at_liquid, **rule)


# %% [markdown]
# ## Density
#
# Halley's method inside a bracket. A step that leaves the bracket is replaced by bisection. A short step on a
# nearly straight isotherm leaves an error near $10^{-11}$, so it ends the iteration with no further
# evaluation. Where no root lies in the bracket, the result is NaN.


# %%
def solve_density(potential: Potential, start: Expr, low: Expr, high: Expr, dense: Expr) -> Expr:
    now, lower, upper = State("delta"), State("lower"), State("upper")
    reduced = define("reduced_pressure", delta * potential.Z)
    target = define("target", P / potential.ideal_pressure)
    at_now = rewriter({delta: now})
    error = define("error", at_now(reduced) - target)
    slope, curvature = at_now(diff(reduced, delta)), at_now(diff(reduced, delta, delta))
    newton = define("newton", -error / slope)
    bend = define("bend", newton * curvature / (2 * slope))
    proposal = define("proposal", now + newton / (1 + Where(abs(bend) < sp.S.Half, bend, 0)))

    too_thin = sp.Or(sp.And(slope > 0, error < 0), sp.And(slope <= 0, dense))
    new_lower, new_upper = (
        define("new_lower", Where(too_thin, now, lower)),
        define("new_upper", Where(too_thin, upper, now)),
    )
    inside = sp.And(slope > 0, proposal >= new_lower, proposal <= new_upper)
    off_target = abs(error) > target / 10**14
    # A NaN fails every comparison, so it ends the loop and is passed on.
    following = define(
        "following",
        Where(
            inside,
            proposal,
            Where(off_target, (new_lower + new_upper) / 2, Where(error <= target, now, sp.nan)),
        ),
    )
    settled = sp.And(inside, abs(newton) < now / 10000, abs(bend) < sp.Rational(1, 3000))
    loop = {
        now: (Minimum(Maximum(start, low), high), following),
        lower: (low, new_lower),
        upper: (high, new_upper),
    }
    root = iterate(loop, sp.And(off_target, sp.Not(settled)), limit=70)[0]
    bounds = [symbol for value in (start, low, high, dense) for symbol in symbols_in(sp.sympify(value))]
    summary = "The reduced density at a pressure, by Halley's method between low and high."
    part("solve_delta", summary, root, of=[T, P, *bounds])
    return implicit("delta", root, potential.pressure - P, delta)


# %% [markdown]
# The phase follows from the tabulated vapour pressure. Only within that table's error of it is saturation
# solved for, so the phase is right however near the line a state lies. The bracket reaches to the
# spinodal, so that a metastable phase can be asked for.


# %%
def charted_density(dome: Dome) -> Expr:
    chart, Tr = dome.chart, dome.Tr
    cold = Tr < 1
    distance = define("distance", 1 - 1 / Tr)
    first, weights = dome.nodes
    slope = read(
        table("slope", chart.slopes), define("slope_node", first + Where(cold, 0, CURVE_NODES)), weights
    )
    split = define("P_split", constant("Pc", chart.Pc, "Pa") * sp.exp(distance * slope))
    excess = define("P_excess", P - split)
    doubtful = sp.And(
        cold,
        sp.Eq(phase, 0),
        abs(excess) < split * (sp.Rational(1, 10**8) - exact(chart.slope_error) * distance),
    )
    natural = lazy("above_saturation", doubtful, P - dome.pressure, excess)
    side = define("side", Where(sp.And(cold, sp.Ne(phase, 0)), phase, natural))
    dense = side > 0

    share = Maximum(Where(dense, excess / exact(chart.P_max), -excess / split), 0)
    row, row_weights = stencil("gap", dome.root_share, GAP_NODES)
    column, column_weights = stencil(
        "pressure", sp.sqrt(define("root_pressure", sp.sqrt(share))), PRESSURE_NODES
    )
    quadrant = Where(cold, 0, 2) + Where(dense, 0, 1)
    corner = define("corner", (quadrant * GAP_NODES + row) * PRESSURE_NODES + column)
    values = table("start", chart.quadrants)
    charted = define(
        "charted",
        sp.Add(
            *(
                w * read(values, corner + k * PRESSURE_NODES, column_weights)
                for k, w in enumerate(row_weights)
            )
        ),
    )
    start = define(
        "start",
        Where(dense, charted, P / (dome.potential.ideal_pressure * Maximum(charted, sp.Rational(1, 100)))),
    )

    limit = lazy(
        "spinodal", cold, Where(dense, dome.estimates["liquid_limit"], dome.estimates["vapor_limit"]), 0
    )
    low = define("low", Where(dense, limit, 0))
    high = define("high", Where(sp.And(cold, sp.Not(dense)), limit, exact(chart.delta_max)))
    summary = "From the chart: the side of the saturation curve, a first reduced density, and a bracket."
    part("delta_from_chart", summary, side, start, low, high)
    return solve_density(dome.potential, start, low, high, dense)


# %%
module
