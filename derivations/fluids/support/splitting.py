"""The iterations of a split: Rachford and Rice's equation, and Newton's steps down the Gibbs energy."""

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
    diff,
    iterate,
    part,
    rewriter,
    total,
)
from gassol_derive.notebooks.fluids.support.phases import (
    NONE,
    Phase,
    Q,
    Z_wanted,
    clipped,
    is_outermost,
    phase_at,
)
from gassol_derive.notebooks.fluids.support.stream_ranges import fractions
from gassol_derive.notebooks.fluids.support.trial_phases import Trial
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.species import P, T

BELOW_THE_PLANE = -Q(2, 10**13)  # more than rounding


class Split(NamedTuple):
    beta: Expr  # the vapour's share of the moles
    x: Expr
    y: Expr
    liquid: Expr  # reduced densities
    vapor: Expr


class Start(NamedTuple):
    ln_K: Expr
    liquid: Expr
    vapor: Expr


class Change(NamedTuple):
    """Newton's step in one phase."""

    x: Expr
    compression: Expr  # of ln delta, to reach the pressure
    isobar: Expr  # the slope of ln delta by each mole fraction, at constant pressure


class Transfer(NamedTuple):
    gibbs: Expr  # of both phases, over RT
    imbalance: Expr  # the sum of its squares
    liquid: Change
    vapor: Change


Balance = Callable[[Expr, Expr, Expr], Expr]  # of z, K and beta
Newton = Callable[
    [Expr, Phase, Phase, Expr, Expr], Transfer
]  # of z, the liquid, the vapour, and their shares


def _vapor_share(balance: Balance, z: Expr, K: Expr, start: Expr, low: Expr, high: Expr) -> Expr:
    """Newton's method in a bracket, which is halved in the logarithm of the odds. With no root in it, its end."""
    beta, lower, upper = map(State, ("beta", "lower", "upper"))
    value = balance(z, K, beta)
    new_lower = define("new_lower", Where(value > 0, beta, lower))
    new_upper = define("new_upper", Where(value > 0, upper, beta))
    proposal = define("proposal", beta - value / Minimum(diff(value, beta), -Q(1, 10**60)))
    nearest = define("nearest", Minimum(beta, 1 - beta))
    inside = sp.Or(sp.And(proposal > new_lower, proposal < new_upper), abs(proposal - beta) < nearest / 10**8)
    odds = define("odds", sp.sqrt(new_lower * new_upper / ((1 - new_lower) * (1 - new_upper))))
    following = define("following", Where(inside, proposal, odds / (1 + odds)))
    moving = abs(following - beta) > Where(inside, nearest / 10**8, nearest / 10**3) + Q(1, 10**15)
    root = iterate(
        {beta: (start, following), lower: (low, new_lower), upper: (high, new_upper)}, moving, 200
    )[0]
    part(
        "rachford_rice",
        "The vapour's share of the moles, for given K.",
        root,
        of=[z, K, start, low, high],
        sealed=True,
    )
    return root


def _size(L: Phase, V: Phase, step: Transfer) -> Expr:
    """A step is cut to the size 1. It may at most halve the gap between the phases, which keeps them two."""
    length = 2 * sp.sqrt(total("length", step.liquid.x**2 / L.x + step.vapor.x**2 / V.x))
    liquid, vapor = (
        define("delta_step", own.compression + total("on_isobar", own.isobar * own.x)) for own in step[2:]
    )
    densities = Maximum(abs(liquid) * 3 * L.delta, abs(vapor) * Maximum(3 * V.delta, Q(1, 2)))
    closing = 2 * (vapor - liquid) / Maximum(abs(L.likeness - V.likeness), Q(1, 10**9))
    return define("size", Maximum(Maximum(length, densities), closing))


class _Carried:
    """What the iteration keeps of one phase: its last accepted state, and how its density is to move from there."""

    def __init__(self, name: str, letter: str) -> None:
        self.x, self.isobar = State(letter, indices=EACH), State(f"{name}_isobar", indices=EACH)
        self.delta, self.compression = State(name), State(f"{name}_compression")

    def moved(self, amounts: Expr, share: Expr) -> Phase:
        x = fractions(self.x.label, amounts)
        followed = clipped(total(f"{self.x.label}_followed", self.isobar * (x - self.x)), Q(1, 2))
        return phase_at(
            x, define(f"delta_{self.delta.label}", self.delta * sp.exp(share * self.compression + followed))
        )

    def updates(
        self, here: Phase, change: Change, valid: Expr, outwards: Expr
    ) -> dict[State, tuple[Expr, Expr]]:
        return {
            self.compression: (0, Where(valid, change.compression, Where(is_outermost(here), 0, outwards))),
            self.isobar: (0, Where(valid, change.isobar, 0)),
        }


def minimiser(balance: Balance, newton: Newton) -> Callable[[Expr, Start], Split]:
    """A function of the feed's composition and a start."""
    z = Variable("z", indices=EACH)
    first = Start(Variable("ln_K_start", indices=EACH), Variable("liquid_start"), Variable("vapor_start"))
    liquid, vapor = _Carried("liquid", "x"), _Carried("vapor", "y")
    ln_K, ln_K_step = State("ln_K", indices=EACH), State("ln_K_step", indices=EACH)
    beta, share, gibbs, noise = map(State, ("beta", "share", "gibbs", "noise"))

    # Any K and any share of vapour give two phases that add up to the feed. No step empties a phase.
    K, begun = define("K", sp.exp(ln_K + clipped(share * ln_K_step, 10))), gibbs < NONE
    least = define("least", Where(begun, Q(1, 100), 0))
    low, high = (
        define(f"beta_{end}", Maximum(own * least, Q(1, 10**15)))
        for end, own in (("low", beta), ("gap", 1 - beta))
    )
    root = _vapor_share(balance, z, K, beta, low, define("beta_high", 1 - high))
    in_liquid = define("x_amount", z / (1 - root + root * K))
    in_vapor = define("y_amount", K * in_liquid)
    L, V = liquid.moved(in_liquid, share), vapor.moved(in_vapor, share)
    vapor_share = define("vapor_share", root * total("y_total", in_vapor))
    step = newton(z, L, V, define("liquid_share", (1 - root) * total("x_total", in_liquid)), vapor_share)

    # A step that does not lower the energy is cut to a third. A phase that stays off its branch is moved outwards.
    valid = sp.And(is_outermost(L), is_outermost(V))
    settled = sp.And(valid, step.imbalance <= noise**2)
    lower = sp.And(valid, step.gibbs < gibbs + Q(1, 10**13))
    taken = sp.Or(lower, settled, sp.Not(begun), share < Where(valid, Q(1, 10**4), Q(1, 30)))
    updates = {
        beta: (Q(1, 2), vapor_share),
        liquid.x: (z, L.x),
        vapor.x: (z, V.x),
        liquid.delta: (first.liquid, L.delta),
        vapor.delta: (first.vapor, V.delta),
        **liquid.updates(L, step.liquid, valid, Q(1, 10)),
        **vapor.updates(V, step.vapor, valid, -Q(1, 5)),
        ln_K: (first.ln_K, sp.log(V.x / L.x)),
        ln_K_step: (0, Where(valid, step.vapor.x / V.x - step.liquid.x / L.x, 0)),
        gibbs: (NONE, Where(valid, step.gibbs, NONE)),
    }
    loop = {state: (start, Where(taken, new, state)) for state, (start, new) in updates.items()} | {
        share: (0, Where(taken, Where(valid, 1 / Maximum(_size(L, V, step), 1), 1), share / 3)),
        # What rounding leaves of the imbalance differs from state to state.
        noise: (Q(1, 10**13), Minimum(noise * Q(3, 2), Q(1, 10**10))),
    }
    general = Split(*iterate(loop, sp.Not(settled), limit=100)[:5])
    summary = "The two phases of the least Gibbs energy: the vapour's share, their compositions and reduced densities."
    part("split", summary, *general, of=[gases, T, P, z, *first], sealed=True)
    return lambda feed, start: Split(
        *map(rewriter({z: feed, **dict(zip(first, start, strict=True))}), general)
    )


def _at_the_pressure(whole: Phase, trial: Trial, used: Expr) -> tuple[Expr, Expr]:
    """ln(W/z) and the reduced density. The amounts W add up to more than 1 by the trial's depth under the plane."""
    firm, wanted = trial.stiffness > 0, Z_wanted(trial.V)
    miss = define("Z_miss", trial.distance + wanted - whole.Z * trial.V / whole.V)
    linear = 1 + Minimum(miss, 0) / Maximum(trial.stiffness, abs(miss) / 2 + Q(1, 10**9))
    ratio = define("compression", Where(firm, Maximum(linear, Minimum(wanted, 1) / 2), 1))
    depth = define("depth", Where(firm, -trial.stiffness * sp.log(ratio), -trial.distance))
    return (
        define("ln_ratio", Where(used, sp.log(trial.x / whole.x) + depth, 0)),
        define("delta_start", Where(used, trial.delta * ratio, whole.delta)),
    )


def start_from(whole: Phase, drop: Trial, bubble: Trial) -> Start:
    """Each phase starts as the trial from its side if that lies under the plane, and else as the feed."""
    two = abs(drop.separation - bubble.separation) >= abs(drop.separation + bubble.separation) / 4
    use_drop = sp.And(drop.distance < BELOW_THE_PLANE, sp.Or(two, drop.distance <= bubble.distance))
    use_bubble = sp.And(bubble.distance < BELOW_THE_PLANE, sp.Or(two, drop.distance > bubble.distance))
    ln_x, liquid = _at_the_pressure(whole, drop, use_drop)
    ln_y, vapor = _at_the_pressure(whole, bubble, use_bubble)
    crossed = Where(use_drop, drop.separation, 0) < Where(use_bubble, bubble.separation, 0)
    return Start(
        define("ln_K_start", Where(crossed, ln_x - ln_y, ln_y - ln_x)),
        define("liquid_start", Where(crossed, vapor, liquid)),
        define("vapor_start", Where(crossed, liquid, vapor)),
    )
