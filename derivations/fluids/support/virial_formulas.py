"""Declare the virial equation's formulas and records."""

from collections.abc import Mapping
from typing import Any

import sympy as sp

from gassol_derive import Expr, Module, cite, points, select
from gassol_derive.notebooks.fluids.cubic_fluids import fluid
from gassol_derive.notebooks.fluids.support import virial_guards
from gassol_derive.notebooks.fluids.support.freezing import warm_enough
from gassol_derive.notebooks.fluids.support.mixture_samples import virial_samples
from gassol_derive.notebooks.fluids.support.pure_component import declare_pure
from gassol_derive.notebooks.foundations.saturation import WATERS
from gassol_derive.notebooks.foundations.species import CRITICAL_PRESSURE, CRITICAL_TEMPERATURE, MOLAR_MASS, T
from gassol_derive.notebooks.foundations.support.mixture_equation import Mixture

_SOURCE = "crovetto_1991, Appendix I"


def declare_virial_equation(module: Module, mixture: Mixture, pure: Mapping[str, tuple[Expr, Expr]]) -> None:
    """`pure` holds each species' B and C."""
    details: dict[str, Any] = {"source": _SOURCE, "range": virial_guards.RANGE}
    mixture.declare(
        module,
        virial_samples(),
        given=["B_pure", "C_pure", "B_with_water"],
        guards=virial_guards.MIXTURE,
        **details,
    )
    # With one component, the first row of the sum over pairs is all of B. An importer's mixture has more.
    module.later(lambda module: module.notation(B_hat_row1=("B", "the second virial coefficient")))
    states = [
        state
        for name in ("CO2", "H2O", "H2")
        for state in points(1, fluid=name, T=(500, 600), P=(1e5, 2e6), phase=0, density=(1, 5))
    ]
    declare_pure(
        module,
        mixture,
        sp.Integer(1000),
        list(pure),
        states,
        virial_guards.AT_PRESSURE,
        virial_guards.AT_DENSITY,
        given=["B_hat_row1", "C_hat", "alpha_ideal"],
        **details,
    )
    outputs = {
        label: (select(label, fluid, {name: values[k] for name, values in pure.items()}), unit)
        for k, (label, unit) in enumerate((("B", "m3/mol"), ("C", "m6/mol2")))
    }
    module.formula(
        "virial_coefficients",
        "B and C from the fluid's reference equation.",
        [fluid, T],
        outputs,
        samples=[{"fluid": name, "T": 350} for name in pure],
        printed=False,
        guards=[warm_enough()],
        **details,
    )
    fluids = {
        name: {
            "Tc": CRITICAL_TEMPERATURE[name],
            "Pc": CRITICAL_PRESSURE[name],
            "critical_density": MOLAR_MASS[name] / virial_guards.VOLUMES[name],
        }
        for name in pure
    }
    module.record(
        "eos",
        name=module.name,
        citation=cite(_SOURCE),
        default=False,
        mixtures=True,
        gas_only=True,
        fluids=fluids,
    )


def declare_cross_coefficient(module: Module, cross: Mapping[str, Expr]) -> None:
    """`cross` holds each gas's B12 with water."""
    for name in cross:
        for water in WATERS:
            module.record("kij", eos=module.name, pair=(name, water), value=0, citation=cite("cross_virial"))
    module.formula(
        "cross_coefficient",
        "The second virial coefficient of a gas with water.",
        [fluid, T],
        {"B12": (select("B12", fluid, cross), "m3/mol")},
        source="cross_virial",
        range="not stated by the source at hand",
        samples=[{"fluid": name, "T": 350} for name in cross],
    )
