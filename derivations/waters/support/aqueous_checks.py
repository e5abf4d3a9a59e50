"""Hold the liquid's chemical potentials to Gibbs-Duhem, and to numerical derivatives of its Gibbs energy."""

from collections.abc import Sequence

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    diff,
    expand_names,
    numerical,
    partial_molar,
    substitute,
    tangent,
    total,
    unroller,
)
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.species import gas
from gassol_derive.notebooks.waters.brine import G_salt, molality
from gassol_derive.notebooks.waters.support.aqueous_formulas import SAMPLES
from gassol_derive.notebooks.waters.support.variables import n, nacl, salt, water

_AMOUNTS = [{**sample, "n": sample["x"], "water": 0.9, "salt": 0.05} for sample in SAMPLES[:2]]


def gibbs_duhem(module: Module, G: Expr, parameters: Sequence[Expr], ln_f_pure: Expr) -> None:
    """`parameters` are each gas's functions of T and P, which the proof takes as any numbers."""
    n1, n2, w, ns = sp.symbols("n1 n2 w ns", positive=True)
    free = {each: sp.symbols(f"{each.label}_1:3", positive=True) for each in parameters}
    two = unroller({n: [n1, n2], **free, gases: [gas, gas]})
    plain = expand_names(substitute(two(G - G_salt), {ln_f_pure: 0, water: w, salt: ns}))
    for name, moved in (("a gas", n1), ("water", w), ("salt", ns)):
        change = sum(amount * sp.diff(plain, amount, moved) for amount in (n1, n2, w, ns))
        module.prove(f"Gibbs-Duhem for two gases, as {name} is added", change)

    whole = G + 2 * salt * (sp.log(salt) - 1)  # with the salt's ideal term, which no output needs
    direction = {n: n**2, water: sp.Rational(1, 3), salt: sp.Rational(1, 7)}
    terms = [amount * tangent(diff(whole, amount), direction) for amount in (water, salt)]
    duhem = sum(terms) + total("sum", n * tangent(partial_molar(whole, n), direction))
    module.test("Gibbs-Duhem for the whole liquid", duhem, 0, _AMOUNTS)


def fugacities(module: Module, G: Expr, ln_f_gas: Expr, ln_f_water: Expr) -> None:
    in_one_mole = [{**sample, "water": 1} for sample in _AMOUNTS]
    for name, derived, amount in (("a gas", ln_f_gas, n), ("water", ln_f_water, water)):
        title = f"the fugacity of {name} is the derivative of G"
        module.test(title, substitute(derived, {nacl: molality}), numerical(G, amount), in_one_mole)
