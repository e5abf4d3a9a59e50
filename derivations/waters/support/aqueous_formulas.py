"""The functions that `aqueous` generates, their samples and its figure."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import (
    EACH,
    Expr,
    Module,
    Variable,
    define,
    evaluate,
    not_negative,
    points,
    require,
    substitute,
    total,
)
from gassol_derive.guards import ROUNDING, Guard
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.species import ATMOSPHERE, ICE_POINT, P, R, T, molar_mass, solvent
from gassol_derive.notebooks.waters.support.solubility_range import guards_for
from gassol_derive.notebooks.waters.support.variables import n, nacl, x, x_total

_MIXED: dict[str, Any] = {"solvent": "H2O", "gases": ["CO2", "CH4", "O2"], "x": [0.015, 0.002, 0.0005]}
SAMPLES = [
    *points(2, **_MIXED, T=(280, 420), P=(2e6, 1e8), nacl=(0.1, 6)),
    *points(1, solvent="D2O", gases=["D2"], x=[0.004], T=(300, 550), P=(1e7, 1e8), nacl=0),
]
_DETAILS: dict[str, Any] = {
    "source": "gassol, the solubility model",
    "range": "that of solubility.equilibrium",
    "samples": SAMPLES,
}
_UNITS = {
    "density": "kg/m3",
    "concentration": "kg/m3",
    "activity_coefficient": "1",
    "water_activity": "1",
    "fugacity": "Pa",
    "enthalpy": "J/mol",
    "partial_volume": "m3/mol",
}
_OF_OTHER_NOTEBOOKS = (
    "ln_henry ln_k_density ln_k_density_saturated ln_f_saturated poynting G_salt rho_water rho_liquid"
)
_MOST_DISSOLVED = sp.Rational(1, 5)  # no equilibrium in range has more
PER_WATER = {n: define("n", x / (1 - x_total))}  # the amounts in one mole of water


def declare(module: Module, not_boiling: Guard, *results: Expr) -> None:
    """`results` are written in the amounts, and labelled as the outputs are named."""
    outputs = {node.label: (substitute(node, PER_WATER), _UNITS[node.label]) for node in results}
    message = f"The dissolved mole fractions add up to more than {float(_MOST_DISSOLVED)}, where the model's range ends."
    guards = [
        *guards_for(x),
        not_boiling,
        require(x_total <= _MOST_DISSOLVED * ROUNDING, message, extrapolates=True),
    ]
    _declare_conversions(module)
    _declare_property(
        module,
        "density",
        "The liquid's density, and the mass of each gas in a cubic metre of it.",
        {name: outputs.pop(name) for name in ("density", "concentration")},
        guards,
    )
    _declare_property(
        module,
        "activities",
        "Activity coefficients on Henry's scale at T and P, the water's activity, heats of solution and volumes.",
        outputs,
        guards,
    )


def _declare_property(
    module: Module, name: str, summary: str, outputs: Mapping[str, tuple[Expr, str]], guards: list[Guard]
) -> None:
    arguments = [solvent, gases, x, T, P, nacl]
    module.formula(
        name, summary, arguments, dict(outputs), guards=guards, given=_OF_OTHER_NOTEBOOKS.split(), **_DETAILS
    )


def _declare_conversions(module: Module) -> None:
    given = not_negative(Variable("molality", "mol/kg", "moles of the gas for a kilogram of water", EACH))
    module.notation(
        x=("x_i", x.meaning),
        x_total=("x_g", "the mole fraction of all the gases"),
        molality=("m_i", given.meaning),
        standard_volume=(
            r"V^\mathrm{std}_i",
            "the gas in a kilogram of water, as ideal gas at 273.15 K and 1 atm",
        ),
    )
    molality = define("gas_molality", PER_WATER[n] / molar_mass(solvent))
    module.formula(
        "amounts",
        "The dissolved amounts for a kilogram of water: in moles, and as ideal gas at 273.15 K and 1 atm.",
        [solvent, x],
        {
            "molality": (molality, "mol/kg"),
            "standard_volume": (molality * R * ICE_POINT / ATMOSPHERE, "m3/kg"),
        },
        **_DETAILS,
    )
    module.formula(
        "mole_fractions",
        "Salt-free mole fractions from molalities.",
        [solvent, given],
        {"x": (define("x", given / (1 / molar_mass(solvent) + total("molality_total", given))), "1")},
        **_DETAILS | {"samples": points(1, solvent="H2O", molality=[1.2, 0.03])},
    )


def draw(module: Module, salting: Any, density: Any, heat: Any) -> None:
    def of(function: str, output: str, gas: str, **state: Any) -> Any:
        usual = {"solvent": "H2O", "gases": [gas], "x": [0], "T": 323.15, "P": 2e7, "nacl": 0}
        return evaluate(module.formulas[function], usual | state)[output]

    m, fraction, kelvin = np.linspace(0, 6, 61), np.linspace(0, 0.004, 21), np.linspace(274, 523, 100)
    for gas in ("CO2", "CH4", "N2", "H2"):
        salting.plot(m, 1 / of("activities", "activity_coefficient", gas, nacl=m)[0], label=gas)
        rho = of("density", "density", gas, x=[fraction])
        density.plot(100 * fraction, rho - rho[0])
        heat.plot(kelvin, of("activities", "enthalpy", gas, T=kelvin)[0] / 1000)
    salting.set(xlabel="$m$, mol/kg", ylabel=r"$1/\gamma_i^\infty$", title="Salting out, 323.15 K")
    density.set(xlabel="$x_i$, %", ylabel=r"change of $\rho$, kg/m³", title="Density, 323.15 K")
    heat.set(xlabel="$T$, K", ylabel=r"$\Delta H_i$, kJ/mol", title="Heat of solution of a trace")
