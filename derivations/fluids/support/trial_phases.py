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
    lazy,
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


class _Approach(NamedTuple):
    """Squared distances from the feed, now and after Newton's step."""

    now: Expr
    after: Expr

    def is_trivial(self, newton: Newton) -> Expr:
        """It lies in a parabola whose bottom is the feed."""
        is_parabola = abs(newton.height - newton.gain / 2) < newton.gain / 10
        return sp.Or(self.now < Q(1, 10**12), sp.And(self.after < self.now / 100, is_parabola))


def _approach(here: Phase, plane: Plane, step: Expr) -> tuple[_Approach, Expr]:
    """Also the share of the way to the feed that the step covers."""
    apart, x_apart = define("apart", here.likeness - plane.likeness), define("x_apart", here.x - plane.x)
    move = total("likeness_step", here.likeness_slope * step)
    x_move = define("x_move", step - here.x * total("growth", step))
    now = define("far", apart**2 + total("x_far", x_apart**2))
    after = define("far_next", (apart + move) ** 2 + total("x_far_next", (x_apart + x_move) ** 2))
    closing = -(apart * move + total("x_closing", x_apart * x_move)) / Maximum(now, Q(1, 10**12))
    return _Approach(now, after), define("closing", closing)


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
    approach, closing = _approach(here, plane, step)
    trivial = approach.is_trivial(newton)
    # Where the distance is flat, a long step could leap a shallow hollow and the hump behind it.
    reach = Maximum(size, Where(abs(height) < approach.now / 20, Q(5, 2) * closing, 0))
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
        share: (0, Where(taken, 1 / Maximum(reach, 1), share / 3)),
        strikes: (0, Where(is_outermost(here), strikes, strikes + 1)),
    }
    last = dict(zip(loop, iterate(loop, sp.And(abs(height) < NONE, sp.Not(done)), limit=100), strict=True))
    final = _moved(last[x], last[x_step], last[delta], last[delta_step], Where(last[stiffness] > 0, 1, 0))
    general = Trial(*final, last[distance], last[stiffness], last[volume], last[separation])
    summary = "The minimum of the distance from the feed's tangent plane to which a first guess leads."
    part("trial_phase", summary, *general, of=[gases, T, *plane, first_x, first_delta], sealed=True)

    def once(feed: Phase, start_x: Expr, start_delta: Expr) -> Trial:
        given = dict(zip(plane, plane_at(feed), strict=True)) | {first_x: start_x, first_delta: start_delta}
        return Trial(*map(rewriter(given), general))

    def trial_from(feed: Phase, start_x: Expr, start_delta: Expr) -> Trial:
        """A shallow hollow close to the feed may hide a deeper one, so the descent starts again from half way."""
        first = once(feed, start_x, start_delta)
        middle = (
            define("x_middle", (first.x + feed.x) / 2),
            define("delta_middle", (first.delta + feed.delta) / 2),
        )
        second = once(feed, *middle)
        shallow = sp.And(
            first.stiffness > 0, first.distance > 0, first.distance < Q(1, 10**4), abs(first.separation) < 1
        )
        deeper = sp.And(second.stiffness > 0, second.distance < first.distance - Q(1, 10**13))
        return Trial(
            *(
                lazy(name, shallow, Where(deeper, again, own), own)
                for name, again, own in zip(Trial._fields, second, first, strict=True)
            )
        )

    return trial_from
