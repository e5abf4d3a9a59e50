"""The functions that mole_fractions generates, and their checks."""

from typing import Any

from gassol_derive import Expr, Formula, Module, Variable, evaluate, points, publication, require
from gassol_derive.formula import plain
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.foundations.species import ATMOSPHERE, ICE_POINT, P, T
from gassol_derive.notebooks.hansen.support.hansen_guards import liquid_volume

_LITERATURE = publication("checks/hansen_literature")
_ROOM = ICE_POINT + 25
_JUST = [
    row
    | {"T": _ROOM, "P": ATMOSPHERE, "V": row["V"] / 10**6}
    | publication("williams_2007_solvents").rows("table1", solvent=row["solvent"], reference=29)[0]
    for row in _LITERATURE.tables["just"]
]


def declare_by_volume(module: Module, coefficient: Variable, V: Variable, x: Expr, place: str) -> Formula:
    return module.formula(
        f"from_{coefficient.label}",
        f"The mole fraction under a partial pressure P, from the {coefficient.label.title()} coefficient.",
        [coefficient, T, V, P],
        {"x": (x, "1")},
        source=f"williams_2007, {place}",
        range="an ideal gas and a dilute solution",
        guards=[liquid_volume(V)],
        samples=points(2, T=(280, 340), V=(2e-5, 2e-4), P=(5e4, 2e5), **{coefficient.label: (0.5, 6)}),
    )


def declare_by_henry(module: Module, henry: Variable, x: Expr) -> Formula:
    too_low = "Henry's constant, {henry:g} Pa, must exceed P = {P:g} Pa, or x is not below 1. Pressures are in Pa: 1 bar is 1e5."
    return module.formula(
        "from_henry",
        "The mole fraction under a partial pressure P, by Henry's law.",
        [henry, P],
        {"x": (x, "1")},
        source="williams_2007, Eq. 10.5",
        range="an ideal gas and a dilute solution",
        guards=[require(henry > P, too_low)],
        samples=points(2, henry=(5e6, 2e8), P=(5e4, 2e5)),
    )


def compare_with_table_1(module: Module, from_ostwald: Formula) -> None:
    module.compare(
        "Williams 2007, Table 10.1: ten rows from Just's Ostwald coefficients",
        from_ostwald,
        "x",
        _JUST,
        [row["x"] for row in _JUST],
        tolerance=0.01,
        source="williams_2007",
        why="the chapter does not print its molar volumes, and handbooks' differ by up to 1 %",
    )


def just_beside_table_1(from_ostwald: Formula) -> list[dict[str, Any]]:
    return [
        {
            "solvent": row["solvent"].replace("_", " "),
            "$L$": row["ostwald"],
            "$V$, cm³/mol": row["V"] * 10**6,
            "$x$, Table 10.1": row["x"],
            "$x$, gassol": evaluate(from_ostwald, plain(row))["x"],
        }
        for row in _JUST
    ]


def compare_with_others(
    module: Module, from_ostwald: Formula, from_bunsen: Formula, from_henry: Formula
) -> Shown:
    peer = publication("checks/hansen_peers").tables["bunsen"]
    module.compare(
        "Bunsen coefficients in water",
        from_bunsen,
        "x",
        [row | {"V": row["V"] / 10**6, "P": ATMOSPHERE} for row in peer],
        [row["x"] for row in peer],
        tolerance=2e-5,
        source="the chemicals package",
        why="it takes the dilute limit, which is higher by the factor 1 + x",
    )
    water = {"T": _ROOM, "V": _LITERATURE.constants["water_volume"] / 10**6}
    rows = [row | water | {"P": row["P"] * 1000} for row in _LITERATURE.tables["findlay"]]
    rule: dict[str, Any] = {
        "metric": "absolute",
        "tolerance": 1.3e-6,
        "source": "IUPAC-NIST",
        "why": "half a last digit each of x, P and the coefficient",
    }
    *lower, highest = rows
    module.compare(
        "CO2 in water, carried from 131.7 kPa to lower pressures",
        from_henry,
        "x",
        [row | {"henry": highest["P"] / highest["x"]} for row in lower],
        [row["x"] for row in lower],
        **rule,
    )
    name = "CO2 in water at 25 C, by Findlay and Howell"
    return module.compare(name, from_ostwald, "x", rows, [row["x"] for row in rows], **rule)
