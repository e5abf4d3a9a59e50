"""Hold the cubic and virial equations to other programs and to Crovetto's table, for every species."""

from collections.abc import Mapping
from typing import Any

from gassol_derive import Expr, Module, publication
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.fluids.support.outside_values import binaries, hold, hold_to_peer

Pairs = Mapping[tuple[str, str], Expr]

_ROUNDED: dict[str, Any] = {
    "tolerance": 2e-5,
    "why": "species.toml rounds CoolProp's Pc to 6 digits, omega to 5 places",
}
_STORED: dict[str, Any] = {"tolerance": 1e-9, "why": "the same equation, stored to 11 digits"}
_TEQP: dict[str, Any] = {
    "tolerance": 3e-7,
    "why": "teqp's critical density of N2 is 1.3e-7 higher, and C has its square",
}


def cubic_against_thermo(module: Module, published: Pairs) -> Shown:
    shown = _ideal_gases(module, [row["gas"] for row in publication("species").tables["species"]])
    titles = {"density": "At a pressure", "properties": "At a density", "saturation": "Saturated"}
    for name, title in (titles | {"virial_coefficients": "Dilute"}).items():
        shown += hold_to_peer(module, f"{title}, by thermo", module.formulas[name], module.name, **_ROUNDED)
    return shown + _binaries(module, module.name, published, _ROUNDED)


def virial_against_peers(module: Module, species: list[str], published: Pairs) -> Shown:
    formulas = module.formulas
    thin: dict[str, Any] = {
        "tolerance": 1e-6,
        "why": "the fourth virial coefficient, at 1/5000 of the critical density",
    }
    return (
        hold_to_peer(module, "Pure, by teqp", formulas["virial_coefficients"], "virial", **_TEQP)
        + hold_to_peer(
            module, "With water, by pyResToolbox", formulas["cross_coefficient"], "cross_virial", **_STORED
        )
        + _binaries(module, "cross_virial", published, _TEQP)
        + hold_to_peer(module, "A thin gas, by CoolProp", formulas["properties"], "thin_gas", **thin)
        + hold_to_peer(module, "The same at a pressure", formulas["density"], "thin_gas", **thin)
        + _ideal_gases(module, species)
    )


def _ideal_gases(module: Module, species: list[str]) -> Shown:
    peer = publication("checks/ideal_gas_peers")
    rows = [row for row in peer.tables["properties"] if row["fluid"] in species]
    zeros = [row for row in publication("checks/caloric_peers").tables["ideal"] if row["fluid"] in species]
    if missing := set(species) - {row["fluid"] for row in rows}:
        raise ValueError(
            f"no values for {sorted(missing)}: run calibration/peer_values/equations_of_state.py"
        )
    return hold(
        module,
        "The ideal gas, by CoolProp",
        module.formulas["properties"],
        rows,
        source=peer.source,
        **_STORED,
    ) + hold(
        module, "The ideal gas, by CoolProp", module.formulas["caloric"], zeros, source=peer.source, **_STORED
    )


def _binaries(module: Module, file: str, published: Pairs, rule: Mapping[str, Any]) -> Shown:
    peer = publication(f"checks/{file}_peers")
    rows = binaries(peer.tables["mixtures"], published)
    return hold(
        module,
        "Each gas with water",
        module.formulas["fugacity_coefficients"],
        rows,
        source=peer.source,
        **rule,
    )


def against_vapor_pressures(module: Module) -> Shown:
    """Each species must meet the mean deviation that its row of X and Y states."""
    peer, formula = publication("checks/vapor_pressures_peers"), module.formulas["saturation"]
    rule: dict[str, Any] = {
        "metric": "aad",
        "source": peer.source,
        "why": "the mean deviation stated for the fit",
    }
    shown = [
        hold(
            module,
            f"Saturated {name}, by CoolProp",
            formula,
            peer.rows("saturation", fluid=name),
            tolerance=aad,
            **rule,
        )
        for name, aad in publication("gibbons_laughton_1984").column("alpha", "aad").items()
    ]
    return sum(shown[1:], shown[0])


def against_crovettos_steam(module: Module, Z: float, phi: float, why: str, T_max: float = 650) -> Shown:
    """She prints deviations from steam tables, which IAPWS-95 stands in for. `Z` and `phi` are the tolerances."""
    steam = {row["T"]: row for row in publication("checks/steam_peers").tables["saturated"]}
    rows = [row for row in publication("crovetto_1991").tables["steam"] if row["T"] <= T_max]
    vapor = {"gases": ["H2O"], "y": [1], "kij": [[0]], "phase": -1}

    def column(output: str, tolerance: float) -> Shown:
        return module.compare(
            f"Crovetto 1991, Appendix I: {output} of saturated steam",
            module.formulas["fugacity_coefficients"],
            output,
            [vapor | steam[row["T"]] for row in rows],
            [steam[row["T"]][output] * (1 - row[f"{module.name}_{output}"] / 100) for row in rows],
            tolerance=tolerance,
            why=why,
            source="crovetto_1991",
        )

    return column("Z", Z) + column("phi", phi)
