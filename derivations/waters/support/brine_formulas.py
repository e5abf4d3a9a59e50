"""The functions that `brine` generates, what they are held against, and its figure."""

from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import Expr, Formula, Module, Variable, evaluate, not_negative, points, require, within
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.foundations.saturation import LIQUID, WATERS, P_sat
from gassol_derive.notebooks.foundations.species import BAR, ICE_POINT, MPA, P, T, solvent
from gassol_derive.notebooks.waters.support.brine_correlations import M_SALT, fits, ranges, rogers
from gassol_derive.notebooks.waters.support.solubility_range import NOT_TOO_DEEP, SALT, T_MAX, T_MIN
from gassol_derive.notebooks.waters.support.variables import nacl

_LIQUID = [s for name in WATERS for s in points(2, solvent=name, T=(280, 570), P=(1e7, 1e8))]
SALTED = [{**sample, "nacl": 3 * (sample["solvent"] == "H2O")} for sample in _LIQUID]


def declare(module: Module, density: Expr, activity: Expr, apparent_volume: Expr, A_V: Expr) -> Formula:
    boils = "At T = {T} K and P = {P} Pa the liquid boils."
    # Dense steam is far from ideal, so salt lowers the pressure by more than the activity, though less than its square.
    liquid = require(P * (1 + sp.Rational(1, 10**9)) >= P_sat * activity**2, boils, extrapolates=True)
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
        guards=[*LIQUID, within(T, T_MIN, T_MAX, "the brine model"), NOT_TOO_DEEP, *SALT, liquid],
    )
    module.notation(mass_fraction="w_s")
    module.formula(
        "molality",
        "The molality of NaCl from its mass fraction in gas-free brine.",
        [mass_fraction := not_negative(Variable("mass_fraction", "1", "mass of NaCl over mass of brine"))],
        {"nacl": (mass_fraction / (1 - mass_fraction) / M_SALT, "mol/kg")},
        source="rogers_pitzer_1982, for the molar mass",
        range="0 to 1",
        guards=[require(mass_fraction < 1, "A mass fraction of {mass_fraction:g} leaves no water.")],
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
    for name, worst in fits.column("tait", "worst", "solvent").items():
        states = [
            {"solvent": name, "T": kelvin, "P": pressure, "nacl": 0}
            for kelvin in (278, 330, 390, 450, 510, 573)
            for pressure in (1e7, 4e7, 1e8)
        ]
        module.compare(
            f"Tait's equation against the reference equation of {name}",
            properties,
            "density",
            states,
            partial(_reference_density, states),
            tolerance=(worst + sp.Rational("0.0005")) / 100,
            source="iapws 1.5.5; fitted to the same equation",
            why="the fit's stated largest deviation, to its last digit",
        )
    module.compare(
        "the molarity of 1 mol/kg NaCl",
        properties,
        "density",
        [{"solvent": "H2O", "T": 298.15, "P": BAR, "nacl": 1}],
        [1000 * ranges["molarity_at_1_molal"] * (1 + M_SALT.definition)],
        tolerance=5e-4,
        source="parameters/solubility_ranges.toml",
        kind="physics",
    )


def compare_with_tables(module: Module, properties: Formula) -> Shown:
    def compare(
        title: str, output: str, rows: list[dict[str, Any]], expected: list[Expr], **rule: Any
    ) -> Shown:
        states = [
            {"solvent": "H2O", "T": row["t"] + ICE_POINT, "P": row["P"] * BAR, "nacl": row.get("m", 0)}
            for row in rows
        ]
        source = "rogers_pitzer_1982; not fitted"
        return module.compare(
            f"Rogers and Pitzer, {title}", properties, output, states, expected, source=source, **rule
        )

    def table_a1(words: str, lowest: int, highest: int, misses: tuple[float, float] | None = None) -> Shown:
        """The error allowed to A_V enters V2 times ln(1 + b sqrt(m_Y))/b, or 1.12."""
        error, why = 0.01, "Tait's compressibility is good to 2.5 %, and makes about 0.4 of A_V"
        why += ". It is missed: in this corner that is 3.5 % too low" if misses else ""
        of_slope, of_volume = [{"known_miss": miss} for miss in misses] if misses else ({}, {})
        rows = [row for row in rogers.tables["table_a1"] if lowest <= row["t"] <= highest]
        sloped = [row for row in rows if row["A_V"]]
        slopes, dilute = [row["A_V"] / 10**6 for row in sloped], [row["V2"] / 10**6 for row in rows]
        rule = {
            "metric": "absolute",
            "tolerance": 1.12 * error * max(slopes),
            "why": f"1.12 times the error allowed to A_V: {why}",
        }
        slope = compare(
            f"Table A-1: A_V {words}", "A_V", sloped, slopes, tolerance=error, why=why, **of_slope
        )
        return slope + compare(f"Table A-1: V2 {words}", "apparent_volume", rows, dilute, **rule, **of_volume)

    shown = table_a1("up to 200 C", 0, 200) + table_a1("up to 290 C", 201, 290)
    shown += table_a1("at 300 C", 300, 300, misses=(0.012, 1.9e-6))
    volumes = rogers.tables["specific_volumes"]
    why = "half the last digit, and the 2.8e-4 of Tait's equation"
    densities = [1000 / row["v"] for row in volumes]
    return shown + compare("specific volumes", "density", volumes, densities, tolerance=3.3e-4, why=why)


def draw_salt_effects(properties: Formula, activity: Any, volume: Any) -> None:
    m = np.linspace(0, 6, 121)
    for kelvin in (298.15, 373.15, 473.15):
        values = evaluate(properties, solvent="H2O", T=kelvin, P=1e7, nacl=m)
        activity.plot(m, values["water_activity"], label=f"{kelvin} K")
        volume.plot(m, 1e6 * values["apparent_volume"])
    activity.set(xlabel="$m$, mol/kg", ylabel="$a_w$", title="Water activity at 10 MPa")
    volume.set(xlabel="$m$, mol/kg", ylabel=r"$V_\phi$, cm³/mol", title="Apparent volume of NaCl at 10 MPa")
