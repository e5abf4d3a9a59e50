"""The symbols of hard_spheres, and its volumes set beside measured ones and gassol's default."""

from typing import Any

import numpy as np

from gassol_derive import Expr, Formula, evaluate, publication
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.notebooks.foundations.species import T, gas
from gassol_derive.notebooks.reduction.support.hard_sphere_formulas import ANGSTROM, SIGMA
from gassol_derive.notebooks.reduction.support.saturated_water import default_volume, saturated_water

_AT_ANY_DENSITY = {
    "packing": (r"\eta", "the solvent's packing fraction"),
    "cavity": (r"g_\mathrm{cav}", "the work of making room for the solute, over RT"),
    "attraction": (r"g_\mathrm{att}", "the solute's attraction to the solvent, over RT"),
    "ln_k_spheres": (r"\ln k", "the logarithm of the model's Henry constant in Pa"),
    **{
        f"work{n}": (f"w_{n}", rf"the coefficient of $\lambda^{n}$ in the work of making room")
        for n in range(4)
    },
}
SIGNS: dict[str, str | tuple[str, str]] = {
    **_AT_ANY_DENSITY,
    **{
        f"saturated_{label}": (f"{sign}^*", f"{meaning}, at saturation")
        for label, (sign, meaning) in _AT_ANY_DENSITY.items()
    },
    **{f"zeta{n}": rf"\zeta_{n}" for n in range(4)},
    "rho": r"\rho",
    "kappa": r"\kappa",
    "ratio": (r"\lambda", "the solute's diameter over the solvent's"),
    "d1": ("d_1", "the diameter of a water molecule"),
    "N_A": ("N_A", "Avogadro's constant"),
    "strength": (
        "S_{12}",
        r"$\sigma_{12}^3 \epsilon_{12}/k_B$ of the Lennard-Jones pair of the gas with water",
    ),
    "ln_k_iapws": (r"\ln k_\mathrm{IAPWS}", "the logarithm of the IAPWS Henry constant in Pa"),
    "V2": (r"V_2^\infty", "the gas's partial molar volume at infinite dilution"),
}
_CM3 = 1e-6  # m3


def at_room_temperature(formula: Formula, diameter: Expr) -> list[dict[str, Any]]:
    water, size = saturated_water(298.15), as_numpy([gas, T], [diameter / ANGSTROM])
    return [
        {
            "gas": name,
            r"$\lambda d_1$, Å": size(name, water["T"]),
            r"Lennard-Jones $\sigma$, Å": SIGMA[name] / ANGSTROM,
            r"$V_2^\infty$, cm³/mol": evaluate(formula, water, gas=name)["V2"] / _CM3,
            "tabulated, cm³/mol": volume,
        }
        for name, volume in publication("shock_1989").column("volumes", "V").items()
    ]


def draw_volumes(formula: Formula, axes: Any) -> None:
    water = saturated_water(np.linspace(275, 600, 100))
    for color, name in enumerate(("H2", "CH4", "CO2")):
        ours = evaluate(formula, water, gas=name)["V2"]
        axes.plot(water["T"], ours / _CM3, f"C{color}-", label=f"{name}, hard spheres")
        axes.plot(
            water["T"], default_volume(name, water["T"]) / _CM3, f"C{color}--", label=f"{name}, default"
        )
    axes.set(xlabel="$T$, K", ylabel=r"$V_2^\infty$, cm³/mol")
