"""Write parameters/checks/henry_peers.toml: what teqp, CoolProp, iapws and chemicals give for the Henry notebooks.

    python derivations/calibration/peer_values/henry.py

The peers use their own constants. teqp has older models of CO2 with Ar and CO, so it is given those two from the
tables of EOS-CG-2021 under $GASSOL_MEASURED. Where a table says so, the state is that of gassol's short equations.
"""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import teqp
from chemicals.solubility import Henry_converter
from CoolProp.CoolProp import PropsSI
from iapws._iapws import _Henry
from scipy.constants import R

from calibration.peer_values.streams.published import residual_model
from gassol_derive.notebooks import DERIVATIONS
from gassol_derive.notebooks.foundations import saturation
from gassol_derive.notebooks.foundations.species import T, solvent
from gassol_derive.precise import Point

Rows = Iterator[dict[str, Any]]

NAMES = {
    "H2O": "Water", "D2O": "HeavyWater", "CO2": "CarbonDioxide", "He": "Helium", "Ne": "Neon", "Ar": "Argon",
    "Kr": "Krypton", "Xe": "Xenon", "H2": "Hydrogen", "D2": "Deuterium", "N2": "Nitrogen", "O2": "Oxygen",
    "CO": "CarbonMonoxide", "CH4": "Methane", "C2H6": "Ethane",
}  # fmt: skip
CURVES = {
    "H2O": (275, 325, 400, 475, 550, 600, 630),
    "D2O": (277, 300, 350, 400, 450, 500, 550, 600, 630),
    "CO2": (217, 230, 245, 260, 275, 288, 297, 302),
}
IN_CO2 = ("N2", "O2", "Ar", "CO", "CH4", "H2")
IN_STEAM = {
    "H2O": ("He", "Ne", "Ar", "Kr", "Xe", "H2", "N2", "O2", "CH4", "C2H6", "CO2"),
    "D2O": ("He", "Ne", "Ar", "Kr", "Xe", "D2", "CH4"),
}
KIJ = {"He": 0.80, "N2": 0.45, "CO2": 0.285}  # read from both papers' Appendix I again; the rest have 0.50
SCALES = {  # chemicals' name for each convention, and that scale's unit in ours
    "xp": ("Hxp", 1 / 101325), "cp": ("Hcp", 1), "bp": ("mol/(kg*Pa)", 1), "cc": ("Hcc", 1), "px": ("KHpx", 101325),
    "pc": ("m^3*Pa/mol", 1), "cc_volatility": ("KHcc", 1), "bunsen": ("alpha", 1),
}  # fmt: skip


def _saturated(quantity: str, name: str, kelvin: float, quality: int = 0) -> float:
    return float(PropsSI(quantity, "T", kelvin, "Q", quality, NAMES[name]))


def _ours(expression: Any, name: str, kelvin: float) -> float:
    return float(Point({solvent: name, T: kelvin})(expression))


def curves() -> Rows:
    """CoolProp's reference equations on the saturation curve, in SI. The density is the liquid's, and f the fugacity."""
    for name, temperatures in CURVES.items():
        for kelvin in temperatures:
            values = {"P_sat": "P", "dP_sat_dT": "d(P)/d(T)|sigma", "density": "D"}
            row = {key: _saturated(quantity, name, kelvin) for key, quantity in values.items()}
            Z, alpha = (_saturated(quantity, name, kelvin, 1) for quantity in ("Z", "alphar"))
            yield {"solvent": name, "T": kelvin, **row, "f": row["P_sat"] * np.exp(alpha + Z - 1) / Z}


def _multi_fluid(name: str) -> Any:
    if name in ("Ar", "CO"):
        return residual_model(["CO2", name], own_constants=True)
    return teqp.build_multifluid_model([NAMES["CO2"], NAMES[name]], teqp.get_datapath())


def _trace_potential(model: Any, kelvin: float, density: float) -> float:
    """The residual chemical potential over RT of a trace of the second component."""
    pure, other = np.eye(2)
    gradient = model.build_Psir_gradient_autodiff(kelvin, density * (pure + 1e-14 * other))
    # teqp also mixes the fluids' own gas constants, which is no part of the model.
    mixed = (model.get_R(other) / model.get_R(pure) - 1) * model.get_Ar00(kelvin, density, pure)
    return float(gradient[1] / (model.get_R(pure) * kelvin) - mixed)


def _trace_phi(model: Any, kelvin: float, density: float, pressure: float) -> float:
    return float(np.exp(_trace_potential(model, kelvin, density)) * density * R * kelvin / pressure)


def in_co2() -> Rows:
    """teqp's multi-fluid model: phi of a trace in CO2 vapour, at gassol's vapour density and pressure."""
    for name in IN_CO2:
        model = _multi_fluid(name)
        for kelvin in (217, 245, 270, 288, 298, 303, 304.12):
            state = (_ours(value, "CO2", kelvin) for value in (saturation.rho_vapor_co2, saturation.P_sat))
            yield {"solvent": "CO2", "gas": name, "T": kelvin, "phi": _trace_phi(model, kelvin, *state)}


def in_saturated_co2() -> Rows:
    """The same for N2, at CoolProp's vapour density and pressure; and KD for a Henry's constant of 50 MPa."""
    model = _multi_fluid("N2")
    for kelvin in CURVES["CO2"]:
        density, pressure = (_saturated(quantity, "CO2", kelvin, 1) for quantity in ("Dmolar", "P"))
        phi = _trace_phi(model, kelvin, density, pressure)
        row = {"solvent": "CO2", "gas": "N2", "T": kelvin, "phi": phi, "henry": 50e6}
        yield row | {"distribution": 50e6 / (phi * pressure)}


def in_steam() -> Rows:
    """teqp's Peng-Robinson with CoolProp's critical points: phi of a trace in steam, at gassol's vapour pressure."""
    pure = np.array([1.0, 0])
    for water, gases in IN_STEAM.items():
        for name in gases:
            constants = (
                [PropsSI(key, NAMES[fluid]) for fluid in (water, name)]
                for key in ("Tcrit", "pcrit", "acentric")
            )
            kij = KIJ.get(name, 0.50)
            model = teqp.canonical_PR(*constants, np.array([[0, kij], [kij, 0]]))
            for kelvin in (400, 550, 630):
                pressure, density = _ours(saturation.P_sat, water, kelvin), 0.0
                for _ in range(50):  # Newton's method from the ideal gas stays on the vapour's root
                    _, first, second = model.get_Ar02n(kelvin, density, pure)
                    density += (pressure / (R * kelvin) - density * (1 + first)) / (1 + 2 * first + second)
                phi = _trace_phi(model, kelvin, density, pressure)
                yield {"solvent": water, "gas": name, "T": kelvin, "phi": phi}


def bubble_points() -> Rows:
    """teqp's multi-fluid model: the bubble point of CO2 with x of a gas. K is the same model's at infinite dilution."""
    x = 1e-4
    for name, kelvin in (("N2", 230), ("O2", 250), ("Ar", 270), ("H2", 280), ("CH4", 285), ("CO", 295)):
        model = _multi_fluid(name)
        liquid, vapor = (_saturated("Dmolar", "CO2", kelvin, quality) for quality in (0, 1))
        in_liquid, in_vapor = (_trace_potential(model, kelvin, density) for density in (liquid, vapor))
        K = liquid / vapor * np.exp(in_liquid - in_vapor)
        z = np.array([1 - x, x])
        _, _, gas = model.mix_VLE_Tx(kelvin, liquid * z, vapor * np.array([1, K * x]), z, *[1e-12] * 4, 50)
        y = gas / gas.sum()
        pressure = gas.sum() * model.get_R(y) * kelvin * (1 + model.get_Ar01(kelvin, gas.sum(), y))
        yield {"gas": name, "T": kelvin, "x": x, "K": K, "P_bubble": pressure, "y": y[1]}


def conventions() -> Rows:
    """chemicals' Henry_converter, which works at 298.15 K, with CoolProp's liquid: k in each convention, in SI."""
    kelvin, k = 298.15, 1e8
    for name in CURVES:
        liquid = {"rhom": _saturated("Dmolar", name, kelvin), "MW": 1000 * PropsSI("M", NAMES[name])}
        row = {key: Henry_converter(k, "SI", scale, **liquid) * unit for key, (scale, unit) in SCALES.items()}
        row |= {
            "pb": 1 / row["bp"],
            "kuenen": row["bunsen"] / _saturated("D", name, kelvin),
        }  # it lacks these
        yield {"solvent": name, "T": kelvin, "k": k, **row}


def energies() -> Rows:
    """iapws' Henry's constant: its derivatives by central differences, and the energies of dissolution from 1 bar."""
    step = 0.02
    for name, water, kelvin in (
        ("CO2", "H2O", 298.15),
        ("N2", "H2O", 550),
        ("Ar", "D2O", 298.15),
        ("He", "D2O", 500),
    ):
        below, ln_k, above = (np.log(1e6 * _Henry(kelvin + k * step, name, water)) for k in (-1, 0, 1))
        slope, curvature = (above - below) / (2 * step), (above - 2 * ln_k + below) / step**2
        gibbs, enthalpy = R * kelvin * np.log(np.exp(ln_k) / 1e5), -R * kelvin**2 * slope
        row = {
            "solvent": water,
            "gas": name,
            "T": kelvin,
            "ln_k": ln_k,
            "dlnk_dT": slope,
            "d2lnk_dT2": curvature,
        }
        row |= {"gibbs": gibbs, "enthalpy": enthalpy, "entropy": (enthalpy - gibbs) / kelvin}
        yield row | {"heat_capacity": -R * kelvin * (2 * slope + kelvin * curvature)}


def isobaric() -> Rows:
    """CoolProp: what the isobaric enthalpy exceeds that along the curve by, T V2 dP/dT, with Clapeyron's slope."""
    V2 = 5e-5
    for name, kelvin in (("H2O", 550), ("D2O", 450), ("CO2", 260)):
        liquid, vapor = ({key: _saturated(key, name, kelvin, quality) for key in "HD"} for quality in (0, 1))
        enthalpy = V2 * (vapor["H"] - liquid["H"]) / (1 / vapor["D"] - 1 / liquid["D"])
        yield {"solvent": name, "T": kelvin, "dlnk_dT": 0, "V2": V2, "enthalpy": enthalpy}


def _table(rows: Sequence[dict[str, Any]]) -> str:
    lines = [[*rows[0]], *([v if isinstance(v, str) else f"{v:.10g}" for v in row.values()] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def main() -> None:
    text = '# Written by calibration/peer_values/henry.py.\nformat = 1\nsource = "coolprop_2014"\n\n[tables]'
    for rows in (curves, in_co2, in_saturated_co2, in_steam, bubble_points, conventions, energies, isobaric):
        text += f'\n# {rows.__doc__}\n{rows.__name__} = """\n{_table([*rows()])}\n"""\n'
    (DERIVATIONS / "parameters/checks/henry_peers.toml").write_text(text)


if __name__ == "__main__":
    main()
