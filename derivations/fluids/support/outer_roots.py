"""The density of one phase of a stream at T and P, from the two ends of its isotherm."""

from typing import NamedTuple

import sympy as sp

from gassol_derive import (
    Expr,
    Maximum,
    Minimum,
    State,
    Variable,
    Where,
    define,
    diff,
    iterate,
    lazy,
    part,
    rewriter,
)
from gassol_derive.notebooks.fluids import eos_cg_2021 as model
from gassol_derive.notebooks.fluids.support.phases import (
    DENSEST,
    NONE,
    Q,
    Z_wanted,
    core,
    liquid_start,
    scales_of,
)
from gassol_derive.notebooks.foundations.mixtures import gases, y
from gassol_derive.notebooks.foundations.multiparameter import delta

_LOOPS_FROM = -Q(6, 100)  # ln tau; no mixture's isotherm has a loop above this temperature
_side, _ln_tau, _target = Variable("side"), Variable("ln_tau"), Variable("target")


class Root(NamedTuple):
    """Where a branch does not reach the pressure, `gibbs` is NONE, and `delta` lies near its end."""

    delta: Expr
    gibbs: Expr  # over RT, less what all densities share


def _from_one_end() -> Root:
    """The gas's branch is concave and the liquid's convex, so Newton's method leaves one only if it has no root."""
    now, lower, upper, gibbs = map(State, ("delta", "lower", "upper", "gibbs"))
    F = rewriter({model.ln_tau: _ln_tau})(model.potential.residual)
    J = define("reduced_pressure", delta * (1 + delta * diff(F, delta)))
    at_now = rewriter({delta: now})
    error, slope = define("error", at_now(J) - _target), at_now(diff(J, delta))
    step = define("step", Maximum(Minimum(-error / Maximum(slope, Q(1, 10**12)), Q(1, 2)), -Q(3, 10)))
    settled = sp.And(slope > 0, sp.Or(abs(step) < now / 10**8, abs(error) < _target / 10**14))

    new_lower = define("new_lower", Where(error < 0, now, lower))
    new_upper = define("new_upper", Where(error < 0, upper, now))
    inside = sp.And(now + step > new_lower, now + step < new_upper)
    following = define("following", Where(sp.Or(inside, settled), now + step, (new_lower + new_upper) / 2))

    (low, high), dense = core(_ln_tau), _side > 0
    lost = sp.Or(slope <= 0, sp.And(high > 1, Where(dense, high - following, following - low) > 0))
    loop = {
        now: (
            Where(dense, liquid_start(_ln_tau), Minimum(_target, Q(9, 10) * low)),
            Where(lost, now, following),
        ),
        gibbs: (0, Where(settled, at_now(sp.log(delta) + F + _target / delta), NONE)),
        lower: (0, new_lower),
        upper: (DENSEST, new_upper),
    }
    going = sp.And(slope > 0, new_upper - new_lower > now / 10**14, sp.Not(settled), sp.Not(lost))
    root = Root(*iterate(loop, going, limit=100)[:2])
    summary = (
        "Newton's method from one end of the isotherm: the reduced density, and the Gibbs energy over RT."
    )
    part("outer_root", summary, *root, of=[gases, y, _ln_tau, _target, _side], sealed=True)
    return root


_general = _from_one_end()


def chosen_root(x: Expr, phase: Expr) -> Root:
    """Of two roots, the liquid's if `phase` is 1, the gas's if it is -1, and else that of the lower Gibbs energy."""
    scales = scales_of(x)
    given = {y: x, _ln_tau: scales.ln_tau, _target: Z_wanted(scales.volume)}
    light, dense = (Root(*map(rewriter(given | {_side: side}), _general)) for side in (-1, 1))
    may_be_dense = sp.Or(scales.ln_tau > _LOOPS_FROM, light.gibbs >= NONE)
    is_dense = dense.gibbs - phase * NONE / 2 < light.gibbs
    is_dense = sp.And(is_dense, dense.gibbs < NONE)
    return Root(
        *(
            lazy(f"{name}_chosen", may_be_dense, Where(is_dense, of_dense, of_light), of_light)
            for name, of_dense, of_light in zip(Root._fields, dense, light, strict=True)
        )
    )
