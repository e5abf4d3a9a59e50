"""Declare the properties of one phase of a stream, with their checks, and the model's record."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp

from gassol_derive import Expr, Module, cite, define, numerical, publication, rewriter
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.fluids.support import stream_ranges as ranges
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.mixtures import gases, y
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, T
from gassol_derive.notebooks.foundations.support.property_formula import density

Row = Mapping[str, Any]
PEER = publication("checks/streams")
AGAINST_TEQP: dict[str, Any] = {
    "source": PEER.source,
    "tolerance": 1e-9,
    "why": "the same equation, so only rounding and the ends of iterations differ",
}
_PROPERTIES = ("pressure", "Z", "expansivity", "compressibility", "cv", "cp", "speed_of_sound")


def mixture_of(row: Row) -> dict[str, Any]:
    """The arguments `gases`, `y` and `T` of a row of check values."""
    if "first" in row:
        fractions = {row["first"]: row["z_first"], row["second"]: 1 - row["z_first"]}
    else:
        fractions = {gas: row[f"z_{gas}"] for gas in ranges.GASES if row[f"z_{gas}"]}
    return {"gases": list(fractions), "y": list(fractions.values()), "T": row["T"]}


def by_gas(row: Row, prefix: str) -> list[Expr]:
    names = ("first", "second") if "first" in row else mixture_of(row)["gases"]
    return [row[f"{prefix}_{name}"] for name in names]


def mass_density(row: Row, column: str, prefix: str = "z") -> Expr:
    mixture = mixture_of(row)
    fractions = mixture["y"] if prefix == "z" else by_gas(row, prefix)
    return row[column] * sum(x * MOLAR_MASS[gas] for gas, x in zip(mixture["gases"], fractions, strict=True))


def declare(
    module: Module, potential: Potential, mu: Expr, steps: Sequence[Expr], unfitted: Sequence[tuple[str, str]]
) -> Shown:
    """`mu` is ln(f/RT) of each component. `steps` state the model on its reference page."""
    in_feed = rewriter({y: ranges.feed})
    reduced = define("delta", density / (potential.M * potential.rho_r))

    def at_state(value: Expr) -> Expr:
        return in_feed(rewriter({delta: reduced})(value))

    every = potential.properties()
    outputs = {name: every[name] for name in _PROPERTIES} | potential.caloric()
    exact = {name: (at_state(value), unit) for name, (value, unit) in outputs.items()}
    fugacity = ranges.as_given("fugacity", at_state(potential.R * T * sp.exp(mu)))
    pressure, enthalpy = exact["pressure"][0], exact["enthalpy"][0]
    P_T, P_rho, H_T, H_rho = (numerical(value, by) for value in (pressure, enthalpy) for by in (T, density))
    by_differences = {
        "expansivity": P_T / (density * P_rho),
        "compressibility": 1 / (density * P_rho),
        "cv": T * numerical(exact["entropy"][0], T),
        "joule_thomson": H_rho / (H_rho * P_T - H_T * P_rho),
    }
    formula = module.formula(
        "properties",
        "The properties of one phase at a temperature and density, whether it is stable or not. They are molar.",
        [gases, y, T, density],
        exact | {"fugacity": (fugacity, "Pa")},
        source="eos_cg_2021",
        range=ranges.RANGE,
        samples=[{"gases": ["CO2", "N2"], "y": [0.9, 0.1], "T": 310, "density": 400}],
        independent=by_differences,
        guards=[ranges.TEMPERATURE],
        conditions=[(step, step) for step in steps],
        given=("alpha_r", "departure", "F", "F_slope", "beta_T", "beta_v", "T_cross", "v_cross"),
    )
    module.record(
        "stream_model",
        name=module.name,
        citation=cite("eos_cg_2021"),
        fluids=ranges.GASES,
        unfitted=unfitted,
        T_min=ranges.T_MIN,
        P_max=ranges.P_MAX,
        mostly_co2=ranges.MOSTLY,
    )

    def compared(title: str, rows: Sequence[Row]) -> dict[str, Shown]:
        states = [mixture_of(row) | {"density": mass_density(row, "molar_density")} for row in rows]
        expected = {
            name: [row[name] for row in rows] for name in ("enthalpy", "entropy", "cp", "speed_of_sound")
        }
        expected["pressure"] = [row["P"] for row in rows]
        expected["fugacity"] = [
            [
                x * row["P"] * sp.exp(ln_phi)
                for x, ln_phi in zip(state["y"], by_gas(row, "ln_phi"), strict=True)
            ]
            for row, state in zip(rows, states, strict=True)
        ]
        return {
            name: module.compare(f"{title}: {name}", formula, name, states, values, **AGAINST_TEQP)
            for name, values in expected.items()
        }

    compared("each of the 28 pairs", PEER.tables["pairs"])
    shown = compared("eight gases", PEER.tables["eight_gases"])
    return shown["pressure"] + shown["fugacity"] + shown["cp"]
