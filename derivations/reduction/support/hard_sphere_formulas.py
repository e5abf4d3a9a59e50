"""The data that hard_spheres starts from, and the function that it generates."""

from collections.abc import Mapping, Sequence

import sympy as sp

from gassol_derive import Expr, Formula, Module, Variable, cite, define, leaves, points, publication
from gassol_derive.graph import reachable
from gassol_derive.notebooks.foundations.saturation import LIQUID_WATER
from gassol_derive.notebooks.henry.henry_forms import FORMS
from gassol_derive.notebooks.henry.iapws_2004 import coefficients


def _with_deuterium(values: dict[str, Expr]) -> dict[str, Expr]:
    return values | {"D2": values["H2"]}


ANGSTROM = sp.Rational(1, 10**10)  # m
_PAIRS = publication("poling_2001")
SIGMA = _with_deuterium({g: value * ANGSTROM for g, value in _PAIRS.column("lennard_jones", "sigma").items()})
EPSILON = _with_deuterium(_PAIRS.column("lennard_jones", "epsilon"))  # over k_B, in K
GASES = [name for name in SIGMA if name != "H2O"]

_harvey = FORMS["harvey"].with_values(
    "H2O", {name: _with_deuterium(values) for name, values in coefficients("H2O", "ABC").items()}
)
ln_k_iapws = define("ln_k_iapws", getattr(_harvey, "definition", _harvey))


def starred(expression: Expr, saturated: Mapping[Expr, Expr]) -> Expr:
    """As `substitute`, but what changes gets a label of its own, since both states are in one function."""
    written = dict(saturated)
    for node in reachable([expression]):
        if not leaves(node).isdisjoint(saturated):
            written[node] = define(f"saturated_{node.label}", node.definition.xreplace(written), node.unit)
    return expression.xreplace(written)


def declare_volume(module: Module, arguments: Sequence[Variable], volume: Expr) -> Formula:
    parts = "; ".join(map(cite, ("boublik_1970", "poling_2001", "graziano_2006")))
    module.record("partial_volume", name="hard_sphere", function="volume", gases=GASES)
    return module.formula(
        "volume",
        "V2 as the pressure derivative of the perturbed hard spheres' chemical potential.",
        arguments,
        {"V2": (volume, "m3/mol")},
        source=f"[After {cite('prini_1989, Appendix I')}; with {parts}]",
        range="the liquid solvent",
        guards=LIQUID_WATER,
        samples=[
            sample
            for gas in ("CO2", "He")
            for sample in points(2, gas=gas, T=(280, 570), rho=(4e4, 55e3), kappa=(4e-10, 3e-9))
        ],
    )


def check_root(module: Module, formula: Formula, misfit: Expr) -> None:
    """`misfit` is the error in ln k at the diameter found. As a factor on the volume, it must change nothing."""
    expected = formula.outputs["V2"][0] * sp.exp(misfit)
    module.compare(
        "volume: the diameter gives back Henry's constant",
        formula,
        "V2",
        formula.samples,
        expected,
        tolerance=formula.tolerance,
        source="50-digit arithmetic",
        kind="code",
    )
