# %% [markdown]
# # What light and heavy water share
#
# Below the triple point the liquid exists only under pressure, between ice Ih and the denser ices. Above
# it, only the denser ices bound the range. The `iapws` package is the oracle for both equations.

# %%
from typing import Any

import sympy as sp

from gassol_derive import Expr, Formula, Module, Where, define
from gassol_derive.notebooks.foundations.species import MPA, T

module = Module("water", "The melting lines of H2O and D2O, and their comparison with iapws.")


def melting_lines(rows: list[dict[str, Any]], ice_point: Expr) -> tuple[Expr, Expr]:
    """The lowest and highest pressure of the liquid. From `ice_point` up there is no lowest."""
    starts = {row["ice"]: row["T_ref"] for row in rows}
    lines = {}
    for ice, start in starts.items():
        terms = [row for row in rows if row["ice"] == ice]
        series = sp.Add(*(row["a"] * (1 - (T / start) ** row["t"]) for row in terms))
        lines[ice] = define(f"P_ice_{ice}", terms[0]["P_ref"] * MPA * (1 + series))
    highest = Where(starts["V"] > T, lines["III"], Where(starts["VI"] > T, lines["V"], lines["VI"]))
    return Where(ice_point > T, lines["Ih"], 0), highest


def compare_with_iapws(module: Module, formulas: dict[str, Formula], oracle_name: str) -> None:
    """The oracle's values are stored to 9 digits."""
    states = [(300, 1e5), (300, 2e8), (450, 1e5), (500, 2e7), (640, 2.5e7), (660, 2.4e7), (800, 5e7)]
    samples = [{"T": T, "P": P, "phase": 0} for T, P in states]

    def oracle(**state: float) -> Any:
        import iapws

        return getattr(iapws, oracle_name)(**state)

    def stored(value: float) -> float:
        return float(f"{value:.8e}")

    rule: dict[str, Any] = {"tolerance": 1e-7, "source": "iapws 1.5.5"}
    densities = [stored(oracle(T=T, P=P / MPA).rho) for T, P in states]
    module.compare("density against iapws", formulas["density"], "density", samples, densities, **rule)
    dense = [
        {"T": T, "density": float(f"{rho:.4g}")}
        for (T, _), rho in zip(states[1:], densities[1:], strict=True)
    ]
    results = [oracle(T=sample["T"], rho=sample["density"]) for sample in dense]
    for output, name, factor in (
        ("cp", "cpM", 1),
        ("cv", "cvM", 1),
        ("speed_of_sound", "w", 1),
        ("expansivity", "alfav", 1),
        ("compressibility", "kappa", 1e-6),
    ):
        expected = [stored(getattr(result, name) * factor) for result in results]
        module.compare(f"{output} against iapws", formulas["properties"], output, dense, expected, **rule)


# %%
module
