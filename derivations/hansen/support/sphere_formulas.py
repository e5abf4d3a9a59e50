"""The functions and records that hansen_sphere generates, with the chapter's solvents and the checks on them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from gassol_derive import Expr, Formula, Module, Variable, points, publication

UNIT = "MPa^0.5"
PARTS = {"d": "dispersion", "p": "polar", "h": "hydrogen-bonding"}

_DATA = publication("williams_2007_solvents")
GOOD = _DATA.column("table2", "x", key="solvent")


def _averaged(name: str) -> dict[str, Any]:
    rows = _DATA.rows("table1", solvent=name)
    return rows[0] | {"x": sum(row["x"] for row in rows) / len(rows)}


SOLVENTS = {
    name: _averaged(name)
    for name in _DATA.column("table1", "x", key="solvent")
    if name not in _DATA.constants["reacting"]
}


class DataSet(NamedTuple):
    """The solubility in each solvent, and the chapter's sphere. `tolerance` is that of its centre."""

    weights: dict[str, Expr]
    center: Sequence[Expr]
    radius: Expr
    tolerance: float

    def samples(self) -> list[dict[str, Any]]:
        """The arguments of the weighted mean, for each of the three parameters."""
        x = list(self.weights.values())
        return [{"x": x, "delta": [SOLVENTS[name][part] for name in self.weights]} for part in PARTS]


DATA_SETS = {
    "Table 10.2": DataSet(
        GOOD, publication("williams_2007").constants["hsp"], _DATA.constants["radius"], 0.05
    ),
    "Table 10.1": DataSet(
        {name: row["x"] for name, row in SOLVENTS.items()},
        _DATA.constants["table1_center"],
        _DATA.constants["table1_radius"],
        0.1,
    ),
}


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
        valid=R0 > 0,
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
        samples=[{"x": [0.02, 0.01, 0.005], "delta": [15.5, 18.0, 20.5]}],
    )


def declare_carbon_dioxide(module: Module, distance: Formula, mean: Formula) -> None:
    """Record the solvents and CO2's sphere, and hold both formulas against the chapter's tables."""
    for name, row in SOLVENTS.items():
        entry = {"hsp": [row[part] for part in PARTS], "x": row["x"], "good": name in GOOD}
        module.record("hansen_solvent", name=name.replace("_", " "), **entry)
    chosen = DATA_SETS["Table 10.2"]
    module.record("hansen_solute", name="CO2", center=chosen.center, radius=chosen.radius)

    rule: dict[str, Any] = {"metric": "absolute", "source": "williams_2007"}
    for title, data in DATA_SETS.items():
        name = f"Williams 2007, the weighted means of {title}"
        module.compare(name, mean, "mean", data.samples(), data.center, tolerance=data.tolerance, **rule)
    # The table's last column checks its other three: from (d/2, 0, 0), Ra is the total parameter.
    module.compare(
        "Williams 2007, Table 10.1: the totals",
        distance,
        "Ra",
        [row | {"d0": row["d"] / 2, "p0": 0, "h0": 0} for row in SOLVENTS.values()],
        [row["total"] for row in SOLVENTS.values()],
        tolerance=0.0051,
        **rule,
    )
