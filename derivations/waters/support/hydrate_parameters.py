"""The quadruple points of CO2 hydrate and the slope of its melting line, and their signs."""

from gassol_derive import constant, publication
from gassol_derive.notebooks.foundations.species import MPA

_data = publication("sloan_koh_2008").constants
T1, T2 = (constant(f"T_{point}_quadruple", _data[point]["T"], "K") for point in ("lower", "upper"))
P1, P2 = (constant(f"P_{point}_quadruple", _data[point]["P"] * MPA, "Pa") for point in ("lower", "upper"))
melting_slope = constant("melting_slope", _data["slope"] / MPA, "K/Pa")
margin = constant("hydrate_margin", _data["margin"], "K")

HYDRATE_SIGNS = {
    "P_co2": (r"P_\mathrm{CO_2}", "partial pressure of CO2"),
    "T_hydrate": (r"T_\mathrm{hyd}", "the temperature below which hydrate may form"),
    "T_under_vapor": (r"T_\mathrm{vap}", "the hydrate's melting point under CO2 vapour, in K"),
    "T_under_liquid": (r"T_\mathrm{liq}", "the hydrate's melting point under liquid CO2, in K"),
    "T_lower_quadruple": ("T_1", "the temperature of the lower quadruple point"),
    "P_lower_quadruple": ("P_1", "the pressure of the lower quadruple point"),
    "T_upper_quadruple": ("T_2", "the temperature of the upper quadruple point"),
    "P_upper_quadruple": ("P_2", "the pressure of the upper quadruple point"),
    "melting_slope": (r"\kappa", "the slope of the melting line under liquid CO2"),
    "hydrate_margin": (r"\Delta T", "gassol's margin"),
}
