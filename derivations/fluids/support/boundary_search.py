"""Along an isotherm, the outermost density at which a stream starts to split."""

from collections.abc import Callable
from typing import NamedTuple

import sympy as sp

from gassol_derive import (
    EACH,
    Expr,
    Maximum,
    Minimum,
    State,
    Variable,
    Where,
    define,
    iterate,
    part,
    rewriter,
)
from gassol_derive.notebooks.fluids import eos_cg_2021 as model
from gassol_derive.notebooks.fluids.support.phases import (
    NONE,
    Phase,
    Q,
    clipped,
    is_outermost,
    liquid_start,
    phase_at,
    scales_of,
)
from gassol_derive.notebooks.fluids.support.stream_ranges import P_MAX
from gassol_derive.notebooks.fluids.support.trial_phases import Trial
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.species import T

_CRITICAL_DENSITY = Q(97, 100)  # of a nearly pure stream, whose two-phase region is the narrowest
_RIPPLE = Q(6, 100)  # within this separation, the non-analytic terms of CO2 can turn a bubble into a drop
_ROUNDING = Q(1, 10**15)  # of the distance from the plane, near a critical point


class Outcome:
    FOUND = 0
    ONE_PHASE = 1  # at every pressure
    OTHER_KIND = 2  # the new phase is a drop where a bubble was sought, or the reverse
    CRITICAL = 3  # the phases are too much alike to tell which forms
    NO_END = 4  # still two phases at twice the highest pressure in range


class Boundary(NamedTuple):
    outcome: Expr
    pressure: Expr
    own: Expr  # the stream's reduced density
    x: Expr  # of the new phase
    other: Expr  # its reduced density


def _deciding(drop: Trial, bubble: Trial) -> Trial:
    """The lower of the two, unless it is only the feed or the end of a branch."""

    def rank(trial: Trial) -> Expr:
        return Where(sp.Or(trial.stiffness > 0, trial.distance < 0), trial.distance, NONE)

    is_drop = rank(drop) < rank(bubble)
    return Trial(
        *(
            define(f"{name}_new", Where(is_drop, a, b))
            for name, a, b in zip(Trial._fields, drop, bubble, strict=True)
        )
    )


def _stride(now: Expr, upward: Expr) -> Expr:
    """With no second phase in sight. It is short where the two-phase region may be narrow."""
    length = define("stride", Q(2, 100) + abs(now - _CRITICAL_DENSITY) / 4)
    return define("blind", Where(upward, Minimum(now + length, 3 * now), Maximum(now - length, now / 3)))


def search(
    trials: Callable[[Phase], tuple[Trial, Trial]], slope_of: Callable[[Phase, Trial], Expr]
) -> Callable[[Expr, int], Boundary]:
    """A function of the composition and the way inwards: 1 from the gas, -1 from the liquid."""
    z, inward = Variable("z", indices=EACH), Variable("inward")
    now, noise, splits = map(State, ("delta", "noise", "splits"))
    outside, inside = State("outside"), State("inside")  # 0 until such a density has been met
    whole = phase_at(z, now)
    drop, bubble = trials(whole)
    trial = _deciding(drop, bubble)
    slope = slope_of(whole, trial)
    in_sight = sp.And(is_outermost(whole), trial.stiffness > 0)
    falls = sp.And(in_sight, inward * slope < 0)

    # Past the lowest point of the distance, a boundary can only lie behind.
    beyond = sp.Or(sp.Not(is_outermost(whole)), trial.distance < 0, sp.And(in_sight, sp.Not(falls)))
    new_outside = define("new_outside", Where(beyond, outside, now))
    new_inside = define("new_inside", Where(beyond, now, inside))
    bracketed, width = (
        sp.And(new_outside > 0, new_inside > 0),
        define("width", abs(new_outside - new_inside) / now),
    )
    newton = define("newton", Where(falls, -trial.distance / Where(falls, slope, 1), 0))
    proposal = define("proposal", now * sp.exp(clipped(newton, Minimum(Q(3, 10) / now, 2))))
    usable = sp.And(
        falls,
        sp.Or(new_outside <= 0, inward * (proposal - new_outside) >= 0),
        sp.Or(new_inside <= 0, inward * (proposal - new_inside) <= 0),
    )
    blind = _stride(now, Where(beyond, -inward, inward) > 0)
    following = Where(usable, proposal, Where(bracketed, (new_outside + new_inside) / 2, blind))

    # Newton's method also creeps up to the spinodal, where the new phase merges with the feed.
    distinct = abs(trial.distance) + _ROUNDING < abs(slope) * trial.separation**2 / 50
    touches = abs(trial.distance) < Where(distinct, noise, _ROUNDING)
    level = sp.And(falls, sp.Or(abs(newton) < Q(1, 10**12), touches))
    closed = sp.And(bracketed, width < Q(1, 10**13))
    stays_above = sp.And(bracketed, in_sight, trial.distance > 100 * abs(slope) * width + Q(1, 10**13))
    crossed = sp.And(new_inside <= 0, sp.Not(usable), Where(inward > 0, blind - Q(5, 2), Q(1, 4) - blind) > 0)
    pressure = define("pressure", whole.Z * model.R * T / whole.V)
    endless = sp.And(beyond, pressure > 2 * P_MAX)
    one_phase = sp.And(sp.Or(crossed, stays_above), splits <= 0)
    other_kind = Where(abs(trial.separation) > _RIPPLE, Outcome.OTHER_KIND, Outcome.CRITICAL)
    found = Where(inward * trial.separation > 0, Outcome.FOUND, other_kind)
    unfound = Where(one_phase, Outcome.ONE_PHASE, Where(endless, Outcome.NO_END, Outcome.CRITICAL))
    tested = sp.And(drop.distance <= NONE, bubble.distance <= NONE)
    outcome = Where(tested, Where(sp.And(level, distinct), found, unfound), sp.nan)

    ln_tau = scales_of(z).ln_tau
    results = [State(name, indices=EACH if name == "x" else frozenset()) for name in Boundary._fields]
    values = Boundary(outcome, pressure, now, trial.x, trial.delta)
    loop = {state: (0, value) for state, value in zip(results, values, strict=True)} | {
        now: (Where(inward > 0, Minimum(sp.exp(-9 * ln_tau), 1) / 4, liquid_start(ln_tau)), following),
        outside: (0, new_outside),
        inside: (0, new_inside),
        splits: (0, Where(trial.distance < 0, 1, splits)),
        noise: (_ROUNDING, Minimum(noise * Q(13, 10), Q(1, 10**12))),
    }
    going = sp.And(tested, sp.Not(sp.Or(level, closed, crossed, stays_above, endless)))
    general = Boundary(*iterate(loop, going, limit=150)[:5])
    summary = "The search along an isotherm for where a second phase starts to form."
    part("boundary", summary, *general, of=[gases, z, T, inward], sealed=True)
    return lambda feed, way: Boundary(*map(rewriter({z: feed, inward: way}), general))
