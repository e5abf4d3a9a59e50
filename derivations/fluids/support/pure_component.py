"""Declare the formulas of a mixture's equation of state for each species by itself."""

from collections.abc import Sequence
from typing import Any

import sympy as sp

from gassol_derive import Expr, Minimum, Module, Where, cite, define, pick, points, require, within
from gassol_derive.guards import Guard
from gassol_derive.notebooks.fluids.cubic import helmholtz
from gassol_derive.notebooks.fluids.cubic_fluids import alone, fluid, pure_residual
from gassol_derive.notebooks.fluids.support.cubic_equation import Cubic
from gassol_derive.notebooks.fluids.support.freezing import below_melting, warm_enough
from gassol_derive.notebooks.fluids.support.mixture_signs import OUTPUT_SIGNS
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.ideal_gas import ideal_part_of
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import (
    CRITICAL_PRESSURE,
    CRITICAL_TEMPERATURE,
    MOLAR_MASS,
    P,
    R,
    T,
    data,
    molar_mass,
)
from gassol_derive.notebooks.foundations.support import fluid_guards
from gassol_derive.notebooks.foundations.support.critical_guard import subcritical
from gassol_derive.notebooks.foundations.support.dome import Dome, chart
from gassol_derive.notebooks.foundations.support.mixture_equation import Mixture
from gassol_derive.notebooks.foundations.support.property_formula import density
from gassol_derive.notebooks.foundations.support.pure_fluid import declare_density, declare_virial

LOWEST_TR = sp.Rational(3, 10)
_ROUNDING = sp.Rational(1, 10**14)  # which must not lift Tc itself above the dome


def declare_pure(
    module: Module,
    mixture: Mixture,
    rho_r: Expr,
    species: Sequence[str],
    states: list[dict[str, Any]],
    at_pressure: Sequence[Guard],
    at_density: Sequence[Guard],
    **details: Any,
) -> Potential:
    """Density, properties and virial coefficients of each species by itself, with the equation's own guards on the first two."""
    module.later(lambda module: module.notation(**OUTPUT_SIGNS))
    residual = pure_residual(alone(mixture.helmholtz), rho_r)
    potential = Potential(residual, ideal_part_of(fluid, list(species)), rho_r, R, molar_mass(fluid))
    root = P / (potential.ideal_pressure * alone(mixture.compressibility))
    guards = [warm_enough(), below_melting(P), *at_pressure]
    declare_density(module, potential, root, [fluid], states, guards=guards, **details)
    guards = [*at_density, *fluid_guards.one_phase(potential, "{fluid}"), warm_enough()]
    guards.append(below_melting(fluid_guards.pressure, fluid_guards.MARGIN))
    potential.declare(module, [fluid], states, guards=guards, **details)
    return potential


def declare_cubic(module: Module, equation: Cubic, source: str) -> None:
    omega_a, omega_b, Zc = equation.critical
    densities = {
        name: Pc / (Zc * data.constants["R"] * CRITICAL_TEMPERATURE[name])
        for name, Pc in CRITICAL_PRESSURE.items()
    }
    states = [
        *points(1, fluid="CO2", T=(310, 400), P=(8e6, 3e7), phase=0, density=(300, 700)),
        *points(1, fluid="H2O", T=(600, 620), P=(2e7, 3e7), phase=0, density=(560, 600)),
        *points(1, fluid="N2", T=(250, 400), P=(1e5, 1e7), phase=0, density=(1, 100)),
    ]
    details: dict[str, Any] = {
        "source": source,
        "range": "any state in which CO2, H2O or D2O is not frozen",
        "given": ["alpha_ideal"],
    }
    # The reduced state is written in a and b, so that it needs no constants beside theirs.
    a, b = alone(equation.sqrt_a) ** 2, alone(equation.covolume)
    rho_c = define("rho_c", omega_b / (Zc * b))
    lacking = fluid_guards.no_such_phase(module.name, "{fluid}", alone(equation.lacks_phase))
    packed = "{fluid} of {density} kg/m3 leaves its molecules no room: they alone make {full:.6g} kg/m3."
    room = require(density < molar_mass(fluid) / b, packed, full=molar_mass(fluid) / b)
    potential = declare_pure(
        module, equation.mixture, rho_c, list(densities), states, [lacking], [room], **details
    )
    declare_virial(
        module, potential.virial_coefficients(), [fluid], states, guards=[warm_enough()], **details
    )

    reduced = helmholtz(1, 1 / delta, omega_a / (Zc * T), omega_b / Zc, equation.sigma, equation.epsilon)
    reduced_chart = chart(Potential(reduced, 0, 1, 1, 1), (1, 1), float(Zc / omega_b) * 0.999, 0.12, 2, 1)
    heat = define("RTb_over_a", omega_a / omega_b * b * R * T / a)
    Tr_effective = define("Tr_effective", Where(heat < 1 + _ROUNDING, Minimum(heat, 1), heat))
    dome = Dome(potential, reduced_chart, Tr_effective)
    samples = [*points(2, fluid="CO2", T=(220, 300)), *points(1, fluid="H2O", T=(450, 640))]
    Tc = pick("Tc_fluid", CRITICAL_TEMPERATURE, fluid, "K")
    coldest = pick(
        "T_saturation_min", {name: LOWEST_TR * own for name, own in CRITICAL_TEMPERATURE.items()}, fluid, "K"
    )
    charted = within(T, coldest, Tc, f"saturation by {module.name}")
    dome.declare(
        module,
        [fluid],
        samples,
        (float(LOWEST_TR * CRITICAL_TEMPERATURE["CO2"]), float(CRITICAL_TEMPERATURE["CO2"])),
        source=source,
        range="0.3 Tc to Tc",
        printed=False,
        guards=[subcritical(Tc, "{fluid}"), warm_enough(), charted],
    )
    fluids = {
        name: {
            "Tc": Tc,
            "Pc": CRITICAL_PRESSURE[name],
            "T_saturation_min": LOWEST_TR * Tc,
            "critical_density": densities[name] * MOLAR_MASS[name],
        }
        for name, Tc in CRITICAL_TEMPERATURE.items()
    }
    module.record("eos", name=module.name, citation=cite(source), default=False, mixtures=True, fluids=fluids)
