"""One phase of a stream as the solvers see it: a composition and a reduced density, and all that follows from them."""

from typing import NamedTuple

import sympy as sp

from gassol_derive import CubeRoot, Expr, Maximum, Minimum, define, diff, part, partial_molar, rewriter, total
from gassol_derive.notebooks.fluids import eos_cg_2021 as model
from gassol_derive.notebooks.foundations.mixtures import N, V, gases, y
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import P, T

Q = sp.Rational
DENSEST = 6  # reduced density
NONE = 10**9  # the Gibbs energy, or distance, of a phase that was not found


class Phase(NamedTuple):
    """One mole. A slope by an amount is at constant T and volume."""

    x: Expr
    delta: Expr
    V: Expr
    ln_tau: Expr
    likeness: (
        Expr  # to a liquid: of two phases the liquid has more, and at the critical point they have the same
    )
    Z: Expr
    mu: Expr  # ln(f/RT) of each component
    hessian: Expr
    push: Expr  # V/RT times the slope of the pressure
    stiffness: Expr  # the same for all amounts together, which is dP/drho over RT
    delta_slope: Expr  # of ln delta
    likeness_slope: Expr
    mu_warming: Expr  # by ln T
    Z_warming: Expr


class Scales(NamedTuple):
    """What the composition fixes before the density is known."""

    volume: Expr  # the reducing molar volume
    ln_tau: Expr


_likeness = define("likeness", model.ln_delta + 2 * model.ln_tau)
_general = Phase(
    x=y,
    delta=delta,
    V=V,
    ln_tau=define("ln_tau_phase", model.ln_tau.definition),
    likeness=_likeness,
    Z=model.Z,
    mu=model.mu,
    hessian=model.hessian,
    push=model.push,
    stiffness=total("stiffness", y * model.push),
    delta_slope=partial_molar(model.ln_delta, y, model.STATIONS),
    likeness_slope=define("likeness_slope", partial_molar(_likeness, y, model.STATIONS)),
    mu_warming=define("mu_warming", T * diff(model.mu, T)),
    Z_warming=define("Z_warming", T * diff(model.Z, T)),
)
_general = Phase(*map(model.at_delta, _general))
_summary = "One mole of a phase: its pressure, its fugacities, and their slopes."
part("phase", _summary, *_general[2:], of=[gases, y, T, delta], sealed=True)
_scales = Scales(define("volume_scale", model.v_sum / N**2), define("ln_tau_scale", model.ln_tau.definition))
part("reducing_state", "The reducing molar volume, and ln tau.", *_scales, of=[gases, y, T], sealed=True)


def phase_at(x: Expr, density: Expr, temperature: Expr = T) -> Phase:
    return Phase(*map(rewriter({y: x, delta: density, T: temperature}), _general))


def scales_of(x: Expr) -> Scales:
    return Scales(*map(rewriter({y: x}), _scales))


def Z_wanted(volume: Expr) -> Expr:
    """What Z would be if a mole had this volume at the pressure P."""
    return define("Z_wanted", P * volume / (model.R * T))


def _coldness(ln_tau: Expr) -> Expr:
    return define("coldness", Maximum(1 - sp.exp(-ln_tau) - Q(2, 1000), 0))


def core(ln_tau: Expr) -> tuple[Expr, Expr]:
    """Reduced densities that hold the isotherm's inner loops between them, and no true phase."""
    width = define("core_width", Q(11, 10) * CubeRoot(_coldness(ln_tau)))
    return define("core_low", sp.exp(-width / (1 - _coldness(ln_tau)))), define("core_high", 1 + width)


def liquid_start(ln_tau: Expr) -> Expr:
    """A reduced density on the isotherm's liquid branch."""
    return define("liquid_start", Q(18, 10) + Q(5, 2) * _coldness(ln_tau))


def is_outermost(phase: Phase) -> Expr:
    low, high = core(phase.ln_tau)
    return sp.And(phase.stiffness > 0, sp.Or(phase.delta <= low, phase.delta >= high))


def clipped(value: Expr, limit: Expr) -> Expr:
    return Maximum(Minimum(value, limit), -limit)
