"""Follow Newton's steps down from a first guess to the nearest minimum of the distance from a tangent plane."""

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
    total,
)
from gassol_derive.notebooks.fluids.support.phases import (
    DENSEST,
    NONE,
    Phase,
    Q,
    clipped,
    is_outermost,
    phase_at,
)
from gassol_derive.notebooks.fluids.support.stream_ranges import fractions
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.species import T


class Plane(NamedTuple):
    """The tangent plane at the feed."""

    x: Expr
    mu: Expr
    pressure: Expr  # over RT
    likeness: Expr


class Newton(NamedTuple):
    height: Expr  # of one mole above the plane, over RT
    step: Expr  # in the amounts, at constant volume
    gain: Expr  # twice the fall in height that the step promises


class Trial(NamedTuple):
    """Where the descent ended. At the feed itself, `distance` and `separation` are 0."""

    x: Expr
    delta: Expr
    distance: Expr  # from the plane, over RT
    stiffness: Expr  # 0 unless it is a minimum, and another than the feed
    V: Expr
    separation: Expr  # its likeness to a liquid, less the feed's


def plane_at(feed: Phase) -> Plane:
    return Plane(feed.x, feed.mu, define("pressure_feed", feed.Z / feed.V), feed.likeness)


def _moved(x: Expr, x_step: Expr, delta: Expr, delta_step: Expr, share: Expr) -> tuple[Expr, Expr]:
    """In logarithms, which puts a trace right at once. The density has its own, since a liquid is stiff."""
    return (
        fractions("x_trial", Minimum(x * sp.exp(clipped(share * x_step, 30)), x + 1)),
        define("delta_trial", Minimum(delta * sp.exp(share * delta_step), DENSEST)),
    )


def _falls_to_feed(here: Phase, plane: Plane, newton: Newton) -> Expr:
    """It lies in a parabola whose bottom is the feed."""
    apart = define("apart", here.likeness - plane.likeness)
    apart_next = define("apart_next", apart + total("likeness_step", here.likeness_slope * newton.step))
    x_next = define("x_linear", here.x + newton.step - here.x * total("growth", newton.step))
    far = define("far", apart**2 + total("x_apart", (here.x - plane.x) ** 2))
    far_next = define("far_next", apart_next**2 + total("x_apart_next", (x_next - plane.x) ** 2))
    is_parabola = abs(newton.height - newton.gain / 2) < newton.gain / 10
    return sp.Or(far < Q(1, 10**12), sp.And(far_next < far / 100, is_parabola))


def descent(newton_at: Callable[[Phase, Plane], Newton]) -> Callable[[Phase, Expr, Expr], Trial]:
    """A function of the feed, and of the first composition and reduced density."""
    plane = Plane(
        *(Variable(name, indices=EACH) for name in ("z", "mu_feed")),
        *map(Variable, ("P_feed", "likeness_feed")),
    )
    first_x, first_delta = Variable("x_start", indices=EACH), Variable("delta_start")
    x, x_step = State("x", indices=EACH), State("x_step", indices=EACH)
    delta, delta_step, share, promise, strikes = map(
        State, ("delta", "delta_step", "share", "promise", "strikes")
    )
    distance, stiffness, volume, separation = map(State, Trial._fields[2:])

    here = phase_at(*_moved(x, x_step, delta, delta_step, share))
    newton = newton_at(here, plane)
    height, step, gain = newton
    density_step = total("density_step", here.delta_slope * step)
    length = sp.sqrt(total("length", step**2 / here.x))
    size = define("size", Maximum(length, abs(density_step) * Maximum(3 * here.delta, Q(1, 2))))

    # What falls is the height of a unit of volume. A step that fails, or leaves the outer branch, is cut to a third.
    lower = sp.Or(height < distance * here.V / volume + Q(1, 10**13), share < Q(1, 10**4))
    taken = sp.And(is_outermost(here), lower)
    trivial = _falls_to_feed(here, plane, newton)
    found = sp.And(gain < Maximum(abs(height) / 10**4, Q(1, 10**17)), size < Q(1, 10))
    # Short of the branch's end it cannot cross the plane, or it has done so already.
    decided = sp.Or(strikes > 5, distance > 2 * share * promise, distance < -Q(1, 100))
    done = sp.Or(sp.And(taken, sp.Or(trivial, found)), sp.And(sp.Not(is_outermost(here)), decided))

    updates = {
        x: (first_x, here.x),
        x_step: (0, step / here.x),
        delta: (first_delta, here.delta),
        delta_step: (0, density_step),
        distance: (NONE, Where(trivial, 0, Where(found, height - gain / 2, height))),
        stiffness: (0, Where(sp.And(found, sp.Not(trivial)), here.stiffness, 0)),
        volume: (Q(1, 10**6), here.V),
        separation: (0, Where(trivial, 0, here.likeness - plane.likeness)),
        promise: (0, gain),
    }
    loop = {state: (start, Where(taken, new, state)) for state, (start, new) in updates.items()} | {
        share: (0, Where(taken, 1 / Maximum(size, 1), share / 3)),
        strikes: (0, Where(is_outermost(here), strikes, strikes + 1)),
    }
    last = dict(zip(loop, iterate(loop, sp.And(abs(height) < NONE, sp.Not(done)), limit=100), strict=True))
    final = _moved(last[x], last[x_step], last[delta], last[delta_step], Where(last[stiffness] > 0, 1, 0))
    general = Trial(*final, last[distance], last[stiffness], last[volume], last[separation])
    summary = "The minimum of the distance from the feed's tangent plane to which a first guess leads."
    part("trial_phase", summary, *general, of=[gases, T, *plane, first_x, first_delta], sealed=True)

    def trial_from(feed: Phase, start_x: Expr, start_delta: Expr) -> Trial:
        given = dict(zip(plane, plane_at(feed), strict=True)) | {first_x: start_x, first_delta: start_delta}
        return Trial(*map(rewriter(given), general))

    return trial_from
