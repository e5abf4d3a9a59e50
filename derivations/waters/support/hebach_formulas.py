"""The functions and records that `hebach_2004` and `density_regression` generate."""

from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Formula,
    Module,
    Variable,
    cite,
    not_negative,
    numerical,
    points,
    publication,
    within,
)
from gassol_derive.notebooks.foundations.species import MPA, P, T

data = publication("hebach_2004")
SOURCE = "hebach_2004, Eqs. 3 and 4"
co2_density = not_negative(Variable("co2_density", "kg/m3", "the density of pure CO2 at T and P"))


def _unit(term: dict[str, Any]) -> str:
    divisors = [
        f"{name}{power if power > 1 else ''}"
        for name, power in (("MPa", term["P"]), ("K", term["T"]))
        if power
    ]
    return f"kg/({' '.join(['m3', *divisors])})" if divisors else "kg/m3"


# Table 3: each coefficient, with its value and its powers of p and T.
TERMS = {Variable(term["name"], _unit(term), "a coefficient"): term for term in data.tables["terms"]}
SIGNS = {
    "density": (r"\rho_\mathrm{H_2O}", "the density of CO2-saturated water"),
    "co2_density": (r"\rho_\mathrm{CO_2}", co2_density.meaning),
    "p": ("p", "the pressure in MPa"),
    "eq3": (r"\rho_l", "the density beside dense CO2, by Eq. 3, in kg/m3"),
    "eq4": (r"\rho_g", "the density beside gaseous CO2, by Eq. 4, in kg/m3"),
    "expansivity": (r"\alpha", "the expansivity, with the water kept saturated"),
    "compressibility": (r"\kappa", "the compressibility, with the water kept saturated"),
} | {c.label: (f"{c.label[0]}_{c.label[1]}", c.meaning) for c in TERMS}


def declare_correlation(module: Module, density: Expr, expansivity: Expr, compressibility: Expr) -> Formula:
    limits = {
        name: data.constants[name] * (MPA if name[0] == "P" else 1)
        for name in ("T_min", "T_max", "P_min", "P_max")
    }
    module.record("hebach", _limits=limits)
    return module.formula(
        "saturated_water",
        "The density of CO2-saturated water, and its expansivity and compressibility at saturation.",
        [T, P, co2_density],
        {
            "density": (density, "kg/m3"),
            "expansivity": (expansivity, "1/K"),
            "compressibility": (compressibility, "1/Pa"),
        },
        source=SOURCE,
        spreadsheet=True,
        range="283 to 333 K, 1 to 30 MPa",
        guards=[
            within(v, limits[f"{v.label}_min"], limits[f"{v.label}_max"], "Hebach's correlation")
            for v in (T, P)
        ],
        samples=[
            *points(2, T=(284, 333), P=(1e6, 4e6), co2_density=50),
            *points(2, T=(284, 333), P=(1.5e7, 3e7), co2_density=800),
        ],
        independent={
            "expansivity": -numerical(sp.log(density), T),
            "compressibility": numerical(sp.log(density), P),
        },
    )


def declare_regression(module: Module, density: Expr, jacobian: dict[Variable, Expr]) -> Formula:
    slopes = {
        f"d_density_d_{c.label}": rf"\frac{{\partial \rho_\mathrm{{H_2O}}}}{{\partial {SIGNS[c.label][0]}}}"
        for c in TERMS
    }
    module.notation(**slopes)
    printed = {c.label: term["value"] for c, term in TERMS.items()}
    module.record(
        "density_form",
        citation=cite(SOURCE),
        switch=data.constants["switch"],
        parameters=[{"name": c.label, "unit": c.unit, "printed": printed[c.label]} for c in TERMS],
    )
    return module.formula(
        "two_branches",
        "The density of CO2-saturated water, and its derivative by each coefficient.",
        [T, P, co2_density, *TERMS],
        {
            "density": (density, "kg/m3"),
            **{f"d_density_d_{c.label}": (slope, f"kg/m3 per {c.unit}") for c, slope in jacobian.items()},
        },
        source=SOURCE,
        range="that of the data it is fitted to",
        samples=[
            s for rho in (50, 800) for s in points(1, T=(284, 333), P=(1e6, 8e6), co2_density=rho, **printed)
        ],
    )
