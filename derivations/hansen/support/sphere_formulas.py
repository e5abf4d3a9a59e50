"""The functions and records that hansen_sphere generates, with the chapter's solvents and spheres."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from gassol_derive import Expr, Formula, Module, Variable, points, publication, total, well_formed

UNIT = "MPa^0.5"
PARTS = {"d": "dispersion", "p": "polar", "h": "hydrogen-bonding"}

DATA = publication("williams_2007_solvents")
GOOD = DATA.column("table2", "x", key="solvent")


def _averaged(name: str) -> dict[str, Any]:
    rows = DATA.rows("table1", solvent=name)
    return rows[0] | {"x": sum(row["x"] for row in rows) / len(rows)}


SOLVENTS = {
    name: _averaged(name)
    for name in DATA.column("table1", "x", key="solvent")
    if name not in DATA.constants["reacting"]
}


class Sphere(NamedTuple):
    center: Sequence[Expr]
    radius: Expr

    def arguments(self) -> dict[str, Expr]:
        return {f"{part}0": value for part, value in zip(PARTS, self.center, strict=True)} | {
            "R0": self.radius
        }


_CENTERS = publication("williams_2007").constants
SPHERES = {
    "Table 10.1": Sphere(DATA.constants["table1_center"], DATA.constants["table1_radius"]),
    "Table 10.2": Sphere(_CENTERS["hsp"], DATA.constants["radius"]),
    "the addendum": Sphere(_CENTERS["addendum_hsp"], DATA.constants["addendum_radius"]),
}
WEIGHTS = {"Table 10.1": {name: row["x"] for name, row in SOLVENTS.items()}, "Table 10.2": GOOD}


def mean_samples(title: str) -> list[dict[str, Any]]:
    """The arguments of the weighted mean over a table, for each of the three parameters."""
    weights = WEIGHTS[title]
    return [{"x": list(weights.values()), "delta": [SOLVENTS[name][k] for name in weights]} for k in PARTS]


def declare_distance(module: Module, arguments: Sequence[Variable], distance: Expr) -> Formula:
    return module.formula(
        "distance",
        "The distance between a solvent and a solute.",
        arguments,
        {"Ra": (distance, UNIT)},
        source="williams_2007, Eq. 10.11",
        range="any",
        samples=points(3, d=(14, 20), p=(0, 18), h=(0, 20), d0=15.6, p0=5.2, h0=5.8),
    )


def declare_difference(module: Module, Ra: Variable, R0: Variable, difference: Expr) -> Formula:
    return module.formula(
        "relative_energy_difference",
        "RED, which is below 1 inside the sphere.",
        [Ra, R0],
        {"RED": (difference, "1")},
        source="williams_2007, Eq. 10.12",
        range="R0 > 0",
        samples=points(2, Ra=(0, 10), R0=4),
    )


def declare_mean(module: Module, x: Variable, delta: Variable, mean: Expr) -> Formula:
    return module.formula(
        "weighted_mean",
        "One Hansen parameter of a solute, from its solubilities.",
        [x, delta],
        {"mean": (mean, UNIT)},
        source="williams_2007, Eqs. 10.8 to 10.10",
        range="any",
        guards=[well_formed(total("x_sum", x) > 0, "One solubility must be above zero.")],
        samples=[{"x": [0.02, 0.01, 0.005], "delta": [15.5, 18.0, 20.5]}],
    )


def declare_membership(module: Module, arguments: Sequence[Variable], inside: Expr) -> Formula:
    sphere = {"d0": 15.6, "p0": 5.2, "h0": 5.8, "R0": 4}
    return module.formula(
        "membership",
        "1 for a solvent inside the sphere, and 0 for one outside.",
        arguments,
        {"inside": (inside, "1")},
        source="williams_2007, Figure 10.1",
        range="any",
        samples=[sphere | {"d": 16.5, "p": p, "h": 7} for p in (8.5, 8.6)],
    )


def declare_ratio(module: Module, actual: Variable, ideal: Variable, ratio: Expr) -> Formula:
    return module.formula(
        "solubility_ratio",
        "A solubility over the ideal one, which is above 1 in a good solvent.",
        [actual, ideal],
        {"ratio": (ratio, "1")},
        source="williams_2007, Table 10.1",
        range="any",
        samples=points(2, actual=(0.001, 0.03), ideal=0.02),
    )


def record_carbon_dioxide(module: Module) -> None:
    """The solvents, and CO2's spheres, of which the first is the default."""
    for name, row in SOLVENTS.items():
        entry = {"hsp": [row[part] for part in PARTS], "x": row["x"], "good": name in GOOD}
        module.record("hansen_solvent", name=name.replace("_", " "), **entry)
    for reference, title in (("chapter", "Table 10.2"), ("addendum", "the addendum")):
        module.record("hansen_solute", name="CO2", reference=reference, **SPHERES[title]._asdict())
