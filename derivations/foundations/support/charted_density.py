"""Choose the phase, a first density and a bracket from an equation's chart, and solve from there."""

import sympy as sp

from gassol_derive import Expr, Maximum, Where, constant, define, lazy, part, table
from gassol_derive.graph import exact
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.phase_solvers import solve_density
from gassol_derive.notebooks.foundations.species import P
from gassol_derive.notebooks.foundations.support.dome import Dome, read, stencil
from gassol_derive.phase_tables import CURVE_NODES, GAP_NODES, PRESSURE_NODES


def side_of(dome: Dome, distance: Expr, split: Expr, charted: Expr = sp.true) -> tuple[Expr, Expr]:
    """P less the charted `split`; and a number that is positive on the dense side of the true one."""
    cold = dome.Tr < 1
    excess = define("P_excess", P - split)
    doubtful = sp.And(
        cold,
        charted,
        sp.Eq(phase, 0),
        abs(excess) < split * (sp.Rational(1, 10**8) - exact(dome.chart.slope_error) * distance),
    )
    natural = lazy("above_saturation", doubtful, P - dome.pressure, excess)
    return excess, define("side", Where(sp.And(cold, sp.Ne(phase, 0)), phase, natural))


def solve_from(dome: Dome, side: Expr, start: Expr, top: Expr, *steering: Expr) -> Expr:
    """Within that side's bracket, and below `top`. The conditions in `steering` are those of `solve_density`."""
    cold, dense = dome.Tr < 1, side > 0
    limit = lazy(
        "spinodal", cold, Where(dense, dome.estimates["liquid_limit"], dome.estimates["vapor_limit"]), 0
    )
    low = define("low", Where(dense, limit, 0))
    high = define("high", Where(sp.And(cold, sp.Not(dense)), limit, top))
    summary = "From the chart: the side of the saturation curve, a first reduced density, and a bracket."
    part("delta_from_chart", summary, side, start, low, high)
    return solve_density(dome.potential, start, low, high, *steering)


def charted_density(dome: Dome) -> Expr:
    chart, Tr = dome.chart, dome.Tr
    cold = Tr < 1
    distance = define("distance", 1 - 1 / Tr)
    first, weights = dome.nodes
    slope = read(
        table("slope", chart.slopes), define("slope_node", first + Where(cold, 0, CURVE_NODES)), weights
    )
    split = define("P_split", constant("Pc", chart.Pc, "Pa") * sp.exp(distance * slope))
    excess, side = side_of(dome, distance, split)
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
    return solve_from(dome, side, start, exact(chart.delta_max), dense)
