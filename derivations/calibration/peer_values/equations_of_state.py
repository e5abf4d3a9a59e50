"""Write the peers' values that the equations of state are held to, into parameters/checks/*_peers.toml.

    python derivations/calibration/peer_values/equations_of_state.py

No constant comes from gassol but Gibbons-Laughton's X and Y, which no peer has. Vapour pressures hold those.
"""

import json
from collections.abc import Iterator
from importlib.metadata import version
from itertools import product
from typing import Any

import CoolProp.CoolProp as coolprop
import iapws
import numpy as np
import teqp
import thermo
from pyrestoolbox.plyasunov.plyasunov_model import B12
from scipy.constants import R
from thermo.eos_alpha_functions import Gibbons_Laughton_a_alpha

from gassol_derive import publication
from gassol_derive.notebooks import DERIVATIONS

Row = dict[str, Any]
Rows = Iterator[Row]

FLUIDS = {
    row["gas"]: coolprop.AbstractState("HEOS", row["cas"]) for row in publication("species").tables["species"]
}
VIRIAL = ("CO2", "H2O", "D2O", "N2", "O2", "H2", "CH4", "Ar", "CO")
WITH_WATER = ("CO2", "H2", "N2", "CH4")
UNPUBLISHED_KIJ = 0.1
OTHER_MELTING_LINES = ("He", "H2", "D2")  # CoolProp's are MPa off at the lowest temperatures

# Read a second time from the two papers' Appendix I, so that a slip in a parameter file shows.
PENG_ROBINSON_KIJ = {
    **{(gas, "H2O"): 0.5 for gas in ("Ne", "Ar", "Kr", "Xe", "O2", "CH4", "C2H6", "H2")},
    **{(gas, "D2O"): 0.5 for gas in ("Ne", "Ar", "Kr", "Xe", "CH4", "D2")},
    **{("He", "H2O"): 0.8, ("He", "D2O"): 0.8, ("N2", "H2O"): 0.45, ("CO2", "H2O"): 0.285},
}
GIBBONS_LAUGHTON_KIJ = {("CO2", "H2O"): -0.06}

# As (T/Tc, rho/rho_c). The bells and the non-analytic terms count only in the first ten.
NEAR_CRITICAL = [(1.0002, 1), (1.002, 0.85), (1.002, 1.2), (1.02, 1), (1.02, 0.6), (1.02, 1.4), (0.98, 0.4)]
NEAR_CRITICAL += [(0.98, 1.65), (0.93, 0.2), (0.93, 2.1)]
ELSEWHERE = [(0.8, 0.04), (0.8, 2.6), (1.25, 0.01), (1.25, 1.5), (1.25, 2.8)]
EXTREMES = {  # as (K, kg/m3): the coldest liquid, and the hottest
    "CO2": [(217, 1180), (330, 1480), (1100, 1000)],
    "H2O": [(255, 1090), (275, 1030), (1273, 800)],
    "D2O": [(258, 1210), (280, 1150), (825, 1100)],
}


def rounded(value: float, digits: int = 5) -> float:
    return float(f"{value:.{digits}g}")


def at_density(name: str, T: float, density: float) -> Any:
    state = FLUIDS[name]
    state.specify_phase(coolprop.iphase_gas)  # only so that it looks for no second phase
    state.update(coolprop.DmassT_INPUTS, density, T)
    state.unspecify_phase()
    return state


def by_coolprop(name: str, T: float, density: float) -> Row:
    state = at_density(name, T, density)
    return {
        "pressure": state.p(),
        "fugacity": state.fugacity(0),
        "expansivity": state.isobaric_expansion_coefficient(),
        "compressibility": state.isothermal_compressibility(),
        "cv": state.cvmolar(),
        "cp": state.cpmolar(),
        "speed_of_sound": state.speed_sound(),
        "internal_pressure": -state.first_partial_deriv(coolprop.iUmolar, coolprop.iDmolar, coolprop.iT)
        * state.rhomolar() ** 2,
    }


def reference_states(name: str) -> Rows:
    Tc, rho_c = FLUIDS[name].T_reducing(), FLUIDS[name].rhomass_reducing()
    reduced = [(rounded(Tr * Tc), rounded(delta * rho_c)) for Tr, delta in NEAR_CRITICAL + ELSEWHERE]
    for T, density in reduced + EXTREMES[name]:
        yield {"fluid": name, "T": T, "density": density} | by_coolprop(name, T, density)


def reference_densities(name: str) -> Rows:
    for Tr, Pr in ((0.75, 0.01), (0.75, 1), (0.95, 0.6), (0.99, 1.1), (1.02, 1.1), (1.25, 2.5), (1.25, 30)):
        T, P = rounded(Tr * FLUIDS[name].T_critical()), rounded(Pr * FLUIDS[name].p_critical())
        yield {"fluid": name, "T": T, "P": P, "density": coolprop.PropsSI("D", "T", T, "P", P, name)}


def reference_saturation(name: str) -> Rows:
    for T in (rounded(Tr * FLUIDS[name].T_reducing()) for Tr in (0.72, 0.85, 0.97, 0.9992)):
        liquid, vapor = coolprop.PropsSI("D", "T", T, "Q", [0, 1], name)
        P = coolprop.PropsSI("P", "T", T, "Q", 0, name)
        yield {"fluid": name, "T": T, "pressure": P, "liquid_density": liquid, "vapor_density": vapor}


def pressure_limits() -> Rows:
    for T in (216.592, 220, 230, 270, 320):
        yield {
            "fluid": "CO2",
            "T": T,
            "P_low": None,
            "P_high": FLUIDS["CO2"].melting_line(coolprop.iP, coolprop.iT, T),
        }
    lines = {"H2O": iapws._iapws._Melting_Pressure, "D2O": iapws._iapws._D2O_Melting_Pressure}
    ices: dict[str, dict[float, str]] = {
        "H2O": {252: "III", 256: "III", 257: "V", 273: "V", 274: "VI", 295: "VI"},
        "D2O": {255: "III", 258.5: "III", 259: "V", 275.5: "V", 276: "VI", 310: "VI"},
    }
    for name, line in lines.items():
        for T, ice in ices[name].items():
            low = line(T, "Ih") * 1e6 if FLUIDS[name].Ttriple() > T else None
            yield {"fluid": name, "T": T, "P_low": low, "P_high": line(T, ice) * 1e6}
    for name in EXTREMES:
        yield {"fluid": name, "T": 400, "P_low": None, "P_high": FLUIDS[name].pmax()}


def tabulated_states(name: str) -> Rows:
    Tc, rho_c = FLUIDS[name].T_reducing(), FLUIDS[name].rhomass_reducing()
    for Tr, delta in ((1.002, 0.85), (1.02, 1.4), (0.93, 0.2), (0.8, 2.4), (1.25, 1.5), (1.9, 0.6)):
        T, density = rounded(Tr * Tc), rounded(delta * rho_c)
        yield {"fluid": name, "T": T, "density": density} | by_coolprop(name, T, density)


def tabulated_densities(name: str) -> Rows:
    for Tr, Pr in ((0.75, 0.01), (0.75, 1), (1.02, 1.1), (1.9, 15)):
        T, P = rounded(Tr * FLUIDS[name].T_critical()), rounded(Pr * FLUIDS[name].p_critical())
        FLUIDS[name].update(coolprop.PT_INPUTS, P, T)
        yield {"fluid": name, "T": T, "P": P, "density": FLUIDS[name].rhomass()}


def tabulated_saturation(name: str) -> Rows:
    fluid = FLUIDS[name]
    for T in (rounded(1.001 * fluid.Ttriple()), rounded(0.998 * fluid.T_critical())):
        fluid.update(coolprop.QT_INPUTS, 0, T)
        liquid, vapor = (
            f(coolprop.iDmass)
            for f in (fluid.saturated_liquid_keyed_output, fluid.saturated_vapor_keyed_output)
        )
        P = at_density(name, T, vapor).p()  # for ethane at 1 Pa, its fitted curve is 7e-8 from this
        yield {"fluid": name, "T": T, "pressure": P, "liquid_density": liquid, "vapor_density": vapor}


def tabulated_virial(name: str) -> Rows:
    """teqp is given CoolProp's file, since its own copy of some is older."""
    components = json.loads(coolprop.get_fluid_param_string(FLUIDS[name].name(), "JSON"))
    model = teqp.make_model({"kind": "multifluid", "model": {"components": components}})
    for T in (rounded(Tr * FLUIDS[name].T_reducing()) for Tr in (0.85, 1.9)):
        found = model.get_Bnvir(3, T, np.ones(1))
        yield {"fluid": name, "T": T, "B": found[2], "C": found[3]}


def tabulated_melting(name: str) -> Rows:
    if FLUIDS[name].has_melting_line() and name not in OTHER_MELTING_LINES:
        for T in (rounded(factor * FLUIDS[name].Ttriple()) for factor in (1.02, 1.15)):
            yield {"fluid": name, "T": T, "P_solid": FLUIDS[name].melting_line(coolprop.iP, coolprop.iT, T)}


def write_tabulated() -> None:
    tables = {
        "properties": tabulated_states,
        "density": tabulated_densities,
        "saturation": tabulated_saturation,
        "virial_coefficients": tabulated_virial,
        "pressure_limits": tabulated_melting,
    }
    names = [name for name in FLUIDS if name not in EXTREMES]
    rows: dict[str, Any] = {
        title: [row for name in names for row in of(name)] for title, of in tables.items()
    }
    write("tabulated_fluids", "CoolProp teqp", **rows)


def saturated_steam() -> Rows:
    for T in (373.15, 473.15, 573.15, 623.15, 633.15, 643.15):
        steam = iapws.IAPWS95(T=T, x=1)
        yield {"T": T, "P": steam.P * 1e6, "Z": steam.Gas.Z, "phi": steam.Gas.fi}


def span_wagner_densities(kelvin: Any, megapascal: Any) -> Rows:
    for T, P in product(kelvin, np.multiply(megapascal, 1e6)):
        if T > 320 or FLUIDS["CO2"].melting_line(coolprop.iP, coolprop.iT, T) > P:
            yield {"T": T, "P": P, "density": rounded(coolprop.PropsSI("D", "T", T, "P", P, "CO2"), 7)}


def ideal_cv(name: str, T: float) -> float:
    """With today's gas constant, not that of the fluid's reference equation."""
    state = at_density(name, T, 1e-9)
    return (state.cp0molar() / state.gas_constant() - 1) * R


def ideal_gases() -> Rows:
    for name, T in product(FLUIDS, (100, 300, 700, 2000)):
        cv = ideal_cv(name, T)
        sound = np.sqrt((1 + R / cv) * R * T / FLUIDS[name].molar_mass())
        yield {"fluid": name, "T": T, "density": 1e-14, "cv": cv, "speed_of_sound": sound}


class GibbonsLaughton(Gibbons_Laughton_a_alpha, thermo.SRKTranslated):
    pass


def critical_constants(name: str) -> Row:
    state = FLUIDS[name]
    return {"Tc": state.T_critical(), "Pc": state.p_critical(), "omega": state.acentric_factor()}


def peng_robinson(name: str, **state: float) -> Any:
    return thermo.PR(**critical_constants(name), **state)


def gibbons_laughton(name: str, **state: float) -> Any:
    (row,) = publication("gibbons_laughton_1984").rows("alpha", gas=name)
    return GibbonsLaughton(
        **critical_constants(name), alpha_coeffs=(float(row["X"]), float(row["Y"])), **state
    )


def cubic_tables(cubic: Any) -> dict[str, list[Row]]:
    """A liquid and a dense gas, and saturation, for each species."""
    tables: dict[str, list[Row]] = {
        "density": [],
        "properties": [],
        "saturation": [],
        "virial_coefficients": [],
    }
    for name, fluid in FLUIDS.items():
        Tc, Pc, M = fluid.T_critical(), fluid.p_critical(), fluid.molar_mass()
        for T, P in ((rounded(0.75 * Tc), rounded(2 * Pc)), (rounded(1.5 * Tc), rounded(3 * Pc))):
            found = cubic(name, T=T, P=P)
            density, side = M / getattr(found, f"V_{found.phase}"), found.phase
            tables["density"].append({"fluid": name, "T": T, "P": P, "density": density})
        # At a given density a liquid's pressure would magnify the rounding of the constants, so this is the gas.
        tables["properties"].append(
            {"fluid": name, "T": T, "density": density, "pressure": P}
            | {"fugacity": getattr(found, f"fugacity_{side}"), "expansivity": getattr(found, f"beta_{side}")}
            | {"compressibility": getattr(found, f"kappa_{side}")}
            | {"cp": ideal_cv(name, T) + R + getattr(found, f"Cp_dep_{side}")}
        )
        T = rounded(0.7 * Tc)
        P = found.Psat(T, polish=True)
        both = cubic(name, T=T, P=P)
        tables["saturation"].append(
            {
                "fluid": name,
                "T": T,
                "pressure": P,
                "liquid_density": M / both.V_l,
                "vapor_density": M / both.V_g,
            }
        )
        if name == "CO2":  # the stable root changes at the vapour pressure
            for factor, side in ((0.999, "g"), (1.001, "l")):
                density = M / getattr(cubic(name, T=T, P=factor * P), f"V_{side}")
                tables["density"].append({"fluid": name, "T": T, "P": factor * P, "density": density})
        tables["virial_coefficients"].append({"fluid": name, "T": T, "B": both.b - both.a_alpha / (R * T)})
    return tables


def cubic_mixtures(cubic: Any, mixing: Any, published: dict[tuple[str, str], float]) -> Rows:
    """Each published pair, and with water each gas that has none."""
    paired = {name for pair in published for name in pair} | {"H2O"}
    others = {(name, "H2O"): UNPUBLISHED_KIJ for name in FLUIDS if name not in paired}
    for pair, kij in (published | others).items():
        T, P, y = 570, 1.5e7, 0.4
        constants = {
            f"{key}s": [critical_constants(name)[key] for name in pair] for key in ("Tc", "Pc", "omega")
        }
        attraction = np.array([cubic(name, T=T, P=P).a_alpha_and_derivatives_pure(T) for name in pair])
        attraction[attraction[:, 0] < 0] = 1e-30  # far above Tc; gassol's rule, which thermo lacks

        class Mixed(mixing):
            def a_alphas_vectorized(self, T: float, values: Any = attraction) -> Any:
                return values[:, 0].tolist()

            def a_alpha_and_derivatives_vectorized(self, T: float, values: Any = attraction) -> Any:
                return values.T.tolist()

        found = Mixed(**constants, zs=[y, 1 - y], kijs=[[0, kij], [kij, 0]], T=T, P=P)
        side = found.phase[-1]
        phi_gas, phi_water = getattr(found, f"phis_{side}")
        state = {
            "gas": pair[0],
            "water": pair[1],
            "kij": None if pair in published else kij,
            "y": y,
            "T": T,
            "P": P,
        }
        yield state | {"Z": getattr(found, f"Z_{side}"), "phi_gas": phi_gas, "phi_water": phi_water}


def vapor_pressures() -> Rows:
    """The middles of ten equal parts of the range that X and Y were fitted over."""
    for name, fluid in FLUIDS.items():
        edges = np.linspace(max(fluid.Ttriple(), 0.4 * fluid.T_critical()), 0.97 * fluid.T_critical(), 11)
        for T in map(rounded, (edges[1:] + edges[:-1]) / 2):
            fluid.update(coolprop.QT_INPUTS, 0, T)
            yield {"fluid": name, "T": T, "pressure": rounded(fluid.p(), 7)}


def pure_virial(name: str, T: float) -> Row:
    """CoolProp's own C is good to only four digits; teqp differentiates at zero density."""
    model = teqp.build_multifluid_model([FLUIDS[name].name()], teqp.get_datapath())
    found = model.get_Bnvir(3, T, np.ones(1))
    return {"B": found[2], "C": found[3]}


def virial_coefficients() -> Rows:
    for name, Tr in product(VIRIAL, (0.6, 0.85, 1.03, 2)):
        T = rounded(Tr * FLUIDS[name].T_reducing())
        yield {"fluid": name, "T": T} | pure_virial(name, T)


def thin_gases() -> Rows:
    """So thin that the fourth virial coefficient does not count."""
    for name in VIRIAL:
        T, density = rounded(1.1 * FLUIDS[name].T_reducing()), rounded(FLUIDS[name].rhomass_reducing() / 5000)
        found, scale = by_coolprop(name, T, density), R / FLUIDS[name].gas_constant()
        scaled = {
            key: found[key] * scale for key in ("pressure", "fugacity", "cv", "cp", "internal_pressure")
        }
        yield {"fluid": name, "T": T, "density": density} | scaled


def cross_coefficients() -> Rows:
    for name, T in product(WITH_WATER, (200, 300, 600, 1000)):
        yield {"fluid": name, "T": T, "B12": B12(name, T) / 1e6}


def virial_mixtures() -> Rows:
    """The manual's mixing rules with the peers' coefficients, at a given molar density."""
    T, rho, y = 570, 1200, np.array([0.4, 0.6])
    for gas, water in product((name for name in VIRIAL if name not in ("H2O", "D2O")), ("H2O", "D2O")):
        (B1, C1), (B2, C2) = (pure_virial(name, T).values() for name in (gas, water))
        kij = None if gas in WITH_WATER else UNPUBLISHED_KIJ
        cross = B12(gas, T) / 1e6 if kij is None else (1 - kij) * (B1 + B2) / 2
        B, C = y @ [[B1, cross], [cross, B2]] @ y, (y @ np.cbrt([C1, C2])) ** 3
        Z = 1 + B * rho + C * rho**2
        yield {"gas": gas, "water": water, "kij": kij, "y": y[0], "T": T, "P": Z * rho * R * T, "Z": Z}


def write(name: str, peers: str, script: str = "equations_of_state", /, **tables: Any) -> None:
    def cell(value: Any) -> str:
        return "-" if value is None else value if isinstance(value, str) else f"{value:.11g}"

    source = ", ".join(f"{peer} {version(peer)}" for peer in peers.split())
    text = f'# Written by calibration/peer_values/{script}.py. SI units.\nformat = 1\nsource = "{source}"\n\n[tables]'
    for title, rows in tables.items():
        rows = list(rows)
        lines = [list(rows[0]), *([cell(value) for value in row.values()] for row in rows)]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        body = "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)
        text += f'\n{title} = """\n{body}\n"""\n'
    (DERIVATIONS / "parameters" / "checks" / f"{name}_peers.toml").write_text(text, encoding="utf-8")


def main() -> None:
    write_tabulated()
    write(
        "reference_fluids",
        "CoolProp",
        properties=[row for name in EXTREMES for row in reference_states(name)],
        density=[row for name in EXTREMES for row in reference_densities(name)],
        saturation=[row for name in EXTREMES for row in reference_saturation(name)],
    )
    write("melting", "iapws CoolProp", pressure_limits=pressure_limits())
    write("steam", "iapws", saturated=saturated_steam())
    write(
        "huang",
        "CoolProp",
        density=span_wagner_densities(
            (220, 240, 270, 300, 330, 360, 390, 420), (0.1, 1, 3, 6, 15, 25, 40, 60, 100)
        ),
        ridge=span_wagner_densities((305, 310, 320), (7.2, 8, 9, 10, 11)),
    )
    write("ideal_gas", "CoolProp", properties=ideal_gases())
    write(
        "peng_robinson",
        "thermo CoolProp",
        **cubic_tables(peng_robinson),
        mixtures=cubic_mixtures(peng_robinson, thermo.PRMIX, PENG_ROBINSON_KIJ),
    )
    write(
        "gibbons_laughton",
        "thermo CoolProp",
        **cubic_tables(gibbons_laughton),
        mixtures=cubic_mixtures(gibbons_laughton, thermo.SRKMIX, GIBBONS_LAUGHTON_KIJ),
    )
    write("vapor_pressures", "CoolProp", saturation=vapor_pressures())
    write("virial", "teqp", virial_coefficients=virial_coefficients())
    thin = list(thin_gases())
    solved = [
        {"fluid": row["fluid"], "T": row["T"], "P": row["pressure"], "density": row["density"]}
        for row in thin
    ]
    write("thin_gas", "CoolProp", properties=thin, density=solved)
    write(
        "cross_virial",
        "pyrestoolbox teqp",
        cross_coefficient=cross_coefficients(),
        mixtures=virial_mixtures(),
    )


if __name__ == "__main__":
    main()
