# %% [markdown]
# # Saturation, and density from temperature and pressure
#
# A Helmholtz energy is a function of density, but a user has a pressure, or asks where two phases meet. Both need an
# iteration. Each is written once, for any equation of state, and shown here for an arbitrary $\alpha^r$.

# %%
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Maximum,
    Minimum,
    Module,
    State,
    Variable,
    Where,
    define,
    diff,
    implicit,
    iterate,
    part,
    rewriter,
    tabulate,
)
from gassol_derive.graph import symbols_in
from gassol_derive.notebooks.foundations import helmholtz
from gassol_derive.notebooks.foundations.helmholtz import Energy, general
from gassol_derive.notebooks.foundations.multiparameter import delta, reducing_state, residual
from gassol_derive.notebooks.foundations.species import MPA, P, R, T
from gassol_derive.precise import Point

module = Module("phase_solvers", "The iterations for saturation and for density.")
module.own_notation(
    reduced_pressure="J",
    potential="K",
    liquid=r"\delta'",
    vapor=r"\delta''",
    reduced_pressure_imbalance=r"\Delta J",
    potential_imbalance=r"\Delta K",
    liquid_step=r"\Delta\delta'",
    vapor_step=r"\Delta\delta''",
    determinant="D",
    target="J_P",
    error="e",
    newton="h",
    bend="c",
    offset="x",
    pressure="p",
)

# %% [markdown]
# ## Saturation
#
# Two phases at one temperature are in equilibrium if they have the same pressure and the same fugacity. Without the
# factors and terms that they share, those are


# %%
def reduced_pressure(e: Energy) -> Expr:
    return define("reduced_pressure", delta * helmholtz.compressibility_factor(e))


def potential(e: Energy) -> Expr:
    return define("potential", sp.log(delta) + e.residual + helmholtz.compressibility_factor(e))


module.show(reduced_pressure(general), potential(general), expand=["Z"], tidy=sp.expand) + module.prove(
    "K differs from ln f by a function of T alone",
    diff(potential(general), delta),
    diff(helmholtz.ln_fugacity(general), delta),
)

# %% [markdown]
# Newton's method makes both imbalances, liquid less vapour, vanish together. Its matrix holds the slopes of $J$ and $K$ in
# each phase; with letters for those, one step is

# %%
liquid, vapor = State("liquid"), State("vapor")


def newton_steps(imbalances: list[Expr], jacobian: sp.Matrix) -> list[Expr]:
    determinant = define("determinant", jacobian.det())
    steps = -jacobian.adjugate() * sp.Matrix(imbalances)
    return [
        define(f"{s.label}_step", step / determinant) for s, step in zip((liquid, vapor), steps, strict=True)
    ]


module.own_notation(J_l=r"J'_\delta", J_v=r"J''_\delta", K_l=r"K'_\delta", K_v=r"K''_\delta")
J_l, J_v, K_l, K_v = map(Variable, ("J_l", "J_v", "K_l", "K_v"))
imbalances = [Variable("reduced_pressure_imbalance"), Variable("potential_imbalance")]
module.show(*newton_steps(imbalances, sp.Matrix([[J_l, -J_v], [K_l, -K_v]])), where=True, tidy=False)

# %% [markdown]
# $\delta' = \delta''$ solves the equations too. To keep that trivial solution away, a step may at most halve or double a
# phase's distance from the critical density. Within microkelvins of $T_c$ rounding is all that Newton sees, so the
# imbalance that counts as none grows with each step.


# %%
def solve_saturation(e: Energy, liquid_start: Expr, vapor_start: Expr, delta_c: Expr) -> list[Expr]:
    in_liquid, in_vapor = rewriter({delta: liquid}), rewriter({delta: vapor})
    balanced = [reduced_pressure(e), potential(e)]
    errors = [define(f"{value.label}_imbalance", in_liquid(value) - in_vapor(value)) for value in balanced]
    slopes = [diff(value, delta) for value in balanced]
    steps = newton_steps(errors, sp.Matrix([[in_liquid(slope), -in_vapor(slope)] for slope in slopes]))

    next_liquid = Minimum(Maximum(liquid + steps[0], (liquid + delta_c) / 2), 2 * liquid - delta_c)
    next_vapor = Maximum(Minimum(vapor + steps[1], (vapor + delta_c) / 2), vapor**2 / delta_c)
    noise = State("noise")
    unbalanced = sp.Or(*(abs(error) > noise for error in errors))
    moving = sp.Or(abs(steps[0]) > liquid / 10**9, abs(steps[1]) > vapor / 10**9)
    loop = {
        liquid: (liquid_start, Where(unbalanced, next_liquid, liquid)),
        vapor: (vapor_start, Where(unbalanced, next_vapor, vapor)),
        noise: (sp.Rational(1, 10**14), noise * sp.Rational(13, 10)),
    }
    return iterate(loop, sp.And(unbalanced, moving), limit=45)[:2]


# %% [markdown]
# ## Density
#
# The density at a pressure $P$ solves $J(\delta) = J_P$. Halley's method corrects Newton's step $h$ for the isotherm's
# curvature, which costs little once the terms' exponentials are known. A large correction is not trusted.


# %%
def halley(J: Expr, target: Expr, now: Expr) -> tuple[Expr, Expr, Expr, Expr, Expr]:
    """The error and the slope at `now`; Newton's step, its correction, and the density that they propose."""
    at_now = rewriter({delta: now})
    error = define("error", at_now(J) - target)
    slope, curvature = at_now(diff(J, delta)), at_now(diff(J, delta, delta))
    newton = define("newton", -error / slope)
    bend = define("bend", newton * curvature / (2 * slope))
    proposal = define("proposal", now + newton / (1 + Where(abs(bend) < sp.S.Half, bend, 0)))
    return error, slope, newton, bend, proposal


def target_of(e: Energy) -> Expr:
    return define("target", P / helmholtz.ideal_pressure(e))


*_, proposal = halley(reduced_pressure(general), target_of(general), delta)
module.show((r"\delta_\mathrm{next}", proposal), where=True, given=["reduced_pressure"], tidy=False)

# %% [markdown]
# Each step triples the number of right digits. Here is CO2 at 320 K and 15 MPa in 50-digit arithmetic, from a poor start:


# %%
def steps_for_co2() -> list[dict[str, Any]]:
    co2 = Energy(residual("CO2"), 0, reducing_state("CO2")[1], R, 1)
    error, *_, following = halley(reduced_pressure(co2), target_of(co2), delta)
    rows, now = [], 1.8
    for step in range(5):
        point = Point({T: 320, P: 15 * MPA, delta: now})
        rows.append({"step": step, r"$\delta$": now, "$e$": f"{float(point(error)):.1e}"})
        now = point(following)
    return rows


tabulate(steps_for_co2, digits=13)

# %% [markdown]
# So a short step on a nearly straight isotherm leaves an error near $10^{-11}$, and ends the iteration with no further
# evaluation. Each evaluation also narrows a bracket, and a step that would leave it is replaced by bisection. Where no
# root lies in the bracket, the result is NaN.


# %%
def solve_density(e: Energy, start: Expr, low: Expr, high: Expr, dense: Expr, flat: Expr = sp.false) -> Expr:
    """Where the isotherm falls, the root lies higher if `dense`. If it is only `flat`, the error decides."""
    now, lower, upper = State("delta"), State("lower"), State("upper")
    target = target_of(e)
    error, slope, newton, bend, proposal = halley(reduced_pressure(e), target, now)

    too_thin = sp.Or(sp.And(slope > 0, error < 0), sp.And(slope <= 0, dense), sp.And(flat, error < 0))
    new_lower = define("new_lower", Where(too_thin, now, lower))
    new_upper = define("new_upper", Where(too_thin, upper, now))
    inside = sp.And(slope > 0, proposal >= new_lower, proposal <= new_upper)
    off_target = abs(error) > target / 10**14
    # A NaN fails every comparison, so it ends the loop and is passed on.
    otherwise = Where(off_target, (new_lower + new_upper) / 2, Where(error <= target, now, sp.nan))
    settled = sp.And(inside, abs(newton) < now / 10000, abs(bend) < sp.Rational(1, 3000))
    loop = {
        now: (Minimum(Maximum(start, low), high), define("following", Where(inside, proposal, otherwise))),
        lower: (low, new_lower),
        upper: (high, new_upper),
    }
    root = iterate(loop, sp.And(off_target, sp.Not(settled)), limit=70)[0]
    bounds = [symbol for value in (start, low, high, dense, flat) for symbol in symbols_in(sp.sympify(value))]
    summary = "The reduced density at a pressure, by Halley's method between low and high."
    part("solve_delta", summary, root, of=[T, P, *bounds])
    return implicit("delta", root, helmholtz.pressure(e) - P, delta)


# %% [markdown]
# An iteration is never differentiated. `implicit` notes the equation that its result solves, $p(T, \delta) = P$, and
# derivatives come from that:

# %%
found = implicit("delta", State("root"), helmholtz.pressure(general) - P, delta)
module.show(diff(found, T), diff(found, P), given=["pressure"], tidy=False)

# %% [markdown]
# ## Where to start
#
# The build charts each equation in small tables (`gassol_derive.phase_tables`), so that most states take one step. Their
# coordinates are roots of the distance from the critical point, in which the phase diagram is smooth. They are read with
# a parabola through the three nearest nodes, whose weights at a distance $x$ from the middle one are

# %%
offset = Variable("offset")
NODES = (-1, 0, 1)
WEIGHTS = [sp.horner(sp.interpolate([(k, int(k == node)) for k in NODES], offset)) for node in NODES]
module.show(*((f"w_{{{k}}}", w) for k, w in zip(NODES, WEIGHTS, strict=True)), tidy=sp.factor) + module.prove(
    "the weights give a parabola back", sum(w * k**2 for w, k in zip(WEIGHTS, NODES, strict=True)), offset**2
)

# %% [markdown]
# The phase follows from the tabulated vapour pressure. Only within that table's error of it is saturation solved for, so
# the phase is right however near the line a state lies. The bracket reaches to the spinodal, so that a metastable phase
# can be asked for.

# %%
module
