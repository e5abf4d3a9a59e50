"""Each equation of state, written out for a vapour of the solvent (1) and one gas (2)."""

from collections.abc import Callable
from typing import NamedTuple

import sympy as sp

from gassol_derive import Expr, Variable, select, unroller
from gassol_derive.notebooks.fluids import gibbons_laughton, peng_robinson, virial
from gassol_derive.notebooks.foundations import mixtures
from gassol_derive.notebooks.foundations.saturation import WATERS
from gassol_derive.notebooks.foundations.species import gas, solvent
from gassol_derive.notebooks.foundations.support.mixture_equation import Mixture

k12 = Variable("k12", "1", "the equation's interaction parameter for the gas with the solvent")
w = Variable("w", "1", "mole fraction of the solvent in the vapour")

# What the solvent's equilibrium needs of an equation, as symbols until one is chosen.
ln_phi1 = Variable("ln_phi_solvent", "1", "ln of the solvent's fugacity coefficient in the vapour")
ln_phi1_saturated = Variable("ln_phi_saturated", "1", "the same in its own saturated vapour")
Z = Variable("Z", "1", "the vapour's compressibility factor", positive=True)


class Vapor(NamedTuple):
    """Of w, T, P and the phase."""

    ln_phi_solvent: Expr
    ln_phi_gas: Expr
    Z: Expr


def _binary(mixture: Mixture, known: dict[Expr, list[Expr]]) -> Vapor:
    pair = {mixtures.gases: [solvent, gas], mixtures.y: [w, 1 - w], mixtures.kij: [[0, k12], [k12, 0]]}
    at = unroller(pair | known)
    return Vapor(at(mixture.ln_phi, 0), at(mixture.ln_phi, 1), at(mixture.compressibility))


def _of_solvent(label: str, choose: Callable[[str], Expr]) -> Expr:
    """A virial coefficient, evaluated for that one species alone."""
    return select(label, solvent, {name: choose(name) for name in WATERS})


def _of_gas(label: str, choose: Callable[[str], Expr]) -> Expr:
    return select(label, gas, {name: choose(name) for name in virial.SPECIES if name not in WATERS})


def _of_each(letter: str, choose: Callable[[str], Expr]) -> list[Expr]:
    return [_of_solvent(f"{letter}_solvent", choose), _of_gas(f"{letter}_gas", choose)]


VAPORS = {
    "peng_robinson": _binary(peng_robinson.equation.mixture, {}),
    "gibbons_laughton": _binary(gibbons_laughton.equation.mixture, {}),
    "virial": _binary(
        virial.mixture,
        {
            virial.B: _of_each("B", lambda name: virial.pure[name][0]),
            virial.C: _of_each("C", lambda name: virial.pure[name][1]),
            virial.B_with_water: [0, _of_gas("B12", lambda name: virial.cross.get(name, 0))],
        },
    ),
    "ideal": Vapor(sp.S.Zero, sp.S.Zero, sp.S.One),
}
