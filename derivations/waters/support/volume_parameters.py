"""Akinfiev and Diamond's parameters for each gas: as published, and as gassol refits or estimates them."""

from collections.abc import Callable, Mapping

import sympy as sp

from gassol_derive import Expr, constant, define, expand_names, pick, publication
from gassol_derive.graph import leaves
from gassol_derive.notebooks.foundations.species import (
    CRITICAL_PRESSURE,
    CRITICAL_TEMPERATURE,
    MOLAR_MASS,
    gas,
)

NAMES = ("xi", "a", "b", "c")
PUBLISHED = {name: publication("akinfiev_diamond_2003").column("gases", name) for name in NAMES[:3]}
AT_298 = publication("shock_1989").column("volumes", "V")
ROOM = {"T": 298.15, "rho": 55344.6, "kappa": 4.5246e-10}  # IAPWS-95 at 1 bar
TO_GRAMS = constant("to_grams", MOLAR_MASS["H2O"] / 1000, "(g/cm3)/(mol/m3)")

_refit = publication("solubility_volumes")
_STEP = {name: values["C2H6"] - values["H2"] for name, values in PUBLISHED.items()} | {"c": 0}


def sizes(volume: Callable[[Mapping[str, Expr]], Expr]) -> dict[str, Expr]:
    """Each gas's place on the line through methane. `volume` gives V2 for a set of parameters."""

    def at_298(size: int) -> Expr:
        V2 = volume({name: _refit.column("gases", name)["CH4"] + step * size for name, step in _STEP.items()})
        return expand_names(V2).xreplace({v: sp.Rational(str(ROOM[v.label])) for v in leaves(V2)}) * 10**6

    methane, rise = at_298(0), at_298(1) - at_298(0)
    size = {name: sp.Rational(f"{float((V - methane) / rise):.5f}") for name, V in AT_298.items()}
    bulk = {name: Tc / CRITICAL_PRESSURE[name] for name, Tc in CRITICAL_TEMPERATURE.items()}
    size |= {
        g: size["C2H6"] * (bulk[g] - bulk["CH4"]) / (bulk["C2H6"] - bulk["CH4"]) for g in ("Xe", "CO", "SF6")
    }
    size |= dict.fromkeys(_refit.column("gases", "xi"), sp.S.Zero) | _refit.column("gases", "size")
    return size | {"D2": size["H2"]}


def refitted(sizes: Mapping[str, Expr]) -> dict[str, Expr]:
    size = pick("size", sizes, gas)

    def moved(name: str) -> Expr:
        own = _refit.column("gases", name)
        return pick(f"volume_{name}", {g: own.get(g, own["CH4"]) for g in sizes}, gas) + _STEP[name] * size

    return {name: define(f"solute_{name}", moved(name)) for name in NAMES}


def published() -> dict[str, Expr]:
    return {name: pick(f"published_{name}", values, gas) for name, values in PUBLISHED.items()} | {"c": 0}


SIGNS = {
    "to_grams": ("M_1", "the molar mass of H2O, which turns a molar density into g/cm3"),
    "size": (r"\lambda", "the gas's size: 0 for methane, and 1 more for ethane than for hydrogen"),
}
for _name, _letter in zip(NAMES, (r"\xi", "a", "b", "c"), strict=True):
    _unit = "" if _name == "xi" else ", in cm3/g"
    SIGNS[f"solute_{_name}"] = SIGNS[f"published_{_name}"] = (_letter, f"a parameter of the gas{_unit}")
    SIGNS[f"volume_{_name}"] = (f"{_letter}_0", f"the gas's own refitted ${_letter}$, or else methane's")
SIGNS["volume_c"] = ("c", "the gas's own refitted parameter, or else methane's, in cm3/g")
