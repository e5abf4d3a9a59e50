"""The functions that `brine` generates, what they are held against, and its figure."""

from typing import Any

import numpy as np

from gassol_derive import Expr, Formula, Module, Variable, evaluate, points
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.foundations.saturation import WATERS
from gassol_derive.notebooks.foundations.species import BAR, ICE_POINT, MPA, P, T, solvent
from gassol_derive.notebooks.waters.support.brine_correlations import M_SALT, ranges, rogers
from gassol_derive.notebooks.waters.support.variables import nacl

LIQUID = [s for name in WATERS for s in points(2, solvent=name, T=(280, 570), P=(1e7, 1e8))]
SALTED = [{**sample, "nacl": 3 * (sample["solvent"] == "H2O")} for sample in LIQUID]


def declare(module: Module, density: Expr, activity: Expr, apparent_volume: Expr, A_V: Expr) -> Formula:
    properties = module.formula(
        "gas_free_liquid",
        "Density and water activity of water or brine with no gas in it.",
        [solvent, T, P, nacl],
        {
            "density": (density, "kg/m3"),
            "water_activity": (activity, "1"),
            "apparent_volume": (apparent_volume, "m3/mol"),
            "A_V": (A_V, "m3 kg^0.5/mol^1.5"),
        },
        source="rogers_pitzer_1982, with Møller's osmotic coefficients",
        range="273.15 to 573.15 K, the vapour pressure to 100 MPa, and in H2O 0 to 6 mol/kg",
        samples=SALTED,
    )
    module.notation(mass_fraction="w_s")
    module.formula(
        "molality",
        "The molality of NaCl from its mass fraction in gas-free brine.",
        [mass_fraction := Variable("mass_fraction", "1", "mass of NaCl over mass of brine")],
        {"nacl": (mass_fraction / (1 - mass_fraction) / M_SALT, "mol/kg")},
        source="rogers_pitzer_1982, for the molar mass",
        range="0 to 1",
        samples=points(2, mass_fraction=(0, 0.26)),
    )
    _compare_densities(module, properties)
    return properties


def _reference_density(samples: list[dict[str, Any]]) -> list[float]:
    from iapws import D2O, IAPWS95

    return [
        float(f"{(IAPWS95 if s['solvent'] == 'H2O' else D2O)(T=s['T'], P=s['P'] / MPA).rho:.7g}")
        for s in samples
    ]


def _compare_densities(module: Module, properties: Formula) -> None:
    corners = [
        {"solvent": name, "T": kelvin, "P": pressure, "nacl": 0}
        for name in WATERS
        for kelvin in (278, 330, 450, 573)
        for pressure in (1e7, 4e7, 1e8)
    ]
    module.compare(
        "Tait's equation against IAPWS-95 and IAPWS 2017",
        properties,
        "density",
        corners,
        lambda: _reference_density(corners),
        tolerance=5e-4,
        source="iapws 1.5.5",
    )
    module.compare(
        "the molarity of 1 mol/kg NaCl",
        properties,
        "density",
        [{"solvent": "H2O", "T": 298.15, "P": BAR, "nacl": 1}],
        [1000 * ranges["molarity_at_1_molal"] * (1 + M_SALT.definition)],
        tolerance=5e-4,
        source="parameters/solubility_ranges.toml",
    )


def compare_with_table_a1(module: Module, properties: Formula) -> Shown:
    rows = rogers.tables["table_a1"]
    dilute = [{"solvent": "H2O", "T": row["t"] + ICE_POINT, "P": row["P"] * BAR, "nacl": 0} for row in rows]

    def compare(output: str, column: str, **rule: Any) -> Shown:
        title, expected = f"Rogers and Pitzer, Table A-1: {column}", [row[column] / 10**6 for row in rows]
        return module.compare(
            title, properties, output, dilute, expected, source="rogers_pitzer_1982", **rule
        )

    # The table rests on an older equation for water, and ours holds the compressibility to 2.5 %.
    slope = compare("A_V", "A_V", tolerance=0.01)
    return slope + compare("apparent_volume", "V2", tolerance=0.15e-6, metric="absolute")


def draw_salt_effects(properties: Formula, activity: Any, volume: Any) -> None:
    m = np.linspace(0, 6, 121)
    for kelvin in (298.15, 373.15, 473.15):
        values = evaluate(properties, solvent="H2O", T=kelvin, P=1e7, nacl=m)
        activity.plot(m, values["water_activity"], label=f"{kelvin} K")
        volume.plot(m, 1e6 * values["apparent_volume"])
    activity.set(xlabel="$m$, mol/kg", ylabel="$a_w$", title="Water activity at 10 MPa")
    volume.set(xlabel="$m$, mol/kg", ylabel=r"$V_\phi$, cm³/mol", title="Apparent volume of NaCl at 10 MPa")
