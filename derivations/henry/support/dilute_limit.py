"""Set EOS-CG-2021 at infinite dilution beside Martynov's constants, and the dilute law beside the full bubble line."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from gassol_derive import Expr, Formula, Module, evaluate, publication, tabulate
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.lesson import Shown
from gassol_derive.notebooks import load_notebook
from gassol_derive.notebooks.foundations.mixtures import gases, y
from gassol_derive.notebooks.foundations.saturation import LOWEST
from gassol_derive.notebooks.foundations.species import MPA, T
from gassol_derive.notebooks.henry.support.martynov_tables import martynov_table1

Step = Mapping[str, Any]
GASES = list(publication("martynov_2022").column("table2", "A_Kr"))
_TRACE = 1e-12  # for none: the mixing rule is 0/0 for an absent gas


@dataclass
class Limit:
    K: Expr
    H: Expr

    @cached_property
    def _code(self) -> Callable[..., Any]:
        return as_numpy([gases, y, T], [self.K, self.H])

    def __call__(self, gas: str, kelvin: Any) -> dict[str, Any]:
        """As in Table 1: K, and H in MPa."""
        K, H = self._code(["CO2", gas], [1.0, _TRACE], kelvin)
        return {"K": K[1], "H": H[1] / float(MPA)}


def in_words(steps: Sequence[Step]) -> str:
    def span(step: Step) -> str:
        return f"from {float(step['T_min']):g} to" if step["T_min"] else "up to"

    *first, last = (f"{float(step['x']):g} {span(step)} {float(step['T_max']):g} K" for step in steps)
    return f"{', '.join(first)} and {last}"


def stated_errors(rows: Sequence[Step]) -> dict[str, str]:
    """The note of a result with one impurity, and with several."""

    def note(row: Step) -> str:
        each = f" One impurity's own y may be {row['y']} % off." if row["y"] != row["y_sum"] else ""
        return (
            "By the dilute law. Within its range, and with the default constants of Martynov et al. 2022, it is at most "
            f"{row['P']} % from eos_cg_2021 in P, and {row['y_sum']} % in the first bubble's share of impurity.{each}"
        )

    return {row["impurities"]: note(row) for row in rows}


def _table1(gas: str, column: str) -> Any:
    """The temperatures that have this column, and its values."""
    rows = martynov_table1(gas, with_critical=False)
    return np.array([(row["T"], row[column]) for row in rows if row[column] is not None], dtype=float).T


def _equation_13(gas: str, kelvin: Any) -> Any:
    henry = load_notebook("martynov_2022").trinh["henry"]  # only a reader needs that notebook
    return evaluate(henry, gas=gas, T=kelvin)["henry"] / float(MPA)


def beside_martynov(limit: Limit) -> Callable[..., None]:
    def draw(henry: Any, distribution: Any) -> None:
        kelvin = np.linspace(float(LOWEST["CO2"]), 304, 200)
        for number, gas in enumerate(GASES):
            ours, color = limit(gas, kelvin), f"C{number}"
            for axes, column in ((henry, "H"), (distribution, "K")):
                axes.semilogy(kelvin, ours[column], color=color, lw=1, label=gas if column == "K" else None)
                axes.plot(*_table1(gas, column), ".", color=color)
            henry.plot(kelvin, _equation_13(gas, kelvin), "--", color=color, lw=0.8)
        henry.set(xlabel="$T$, K", ylabel="$H$, MPa")
        distribution.set(xlabel="$T$, K", ylabel=r"$K^\infty$")

    return draw


def deviations(limit: Limit) -> Shown:
    def row(gas: str) -> dict[str, Any]:
        def percent(kelvin: Any, his: Any, *, column: str) -> str:
            return f"{100 * np.mean(his / limit(gas, kelvin)[column] - 1):+.1f}"

        (kelvin, H), at_ice_point = _table1(gas, "H"), limit(gas, 273.15)
        return {
            "gas": gas,
            r"$K^\infty$ at 0 °C": at_ice_point["K"],
            "$H$ at 0 °C, MPa": at_ice_point["H"],
            "Table 1's $K$": percent(*_table1(gas, "K"), column="K"),
            "Table 1's $H$": percent(kelvin, H, column="H"),
            "Eq. 13's $H$": percent(kelvin, _equation_13(gas, kelvin), column="H"),
        }

    return tabulate(lambda: [*map(row, GASES)], digits=4)


def hold_table1(module: Module, law: Formula, limit: Limit) -> Shown:
    """The law's first bubble over a trace is K x. Shown for the first gas."""
    uncertainty = publication("martynov_2022_budget").constants["largest_uncertainty"]

    def compared(gas: str) -> Shown:
        kelvin, K = _table1(gas, "K")
        return module.compare(
            f"the first bubble over a trace of {gas}, with Martynov's K and in the limit of EOS-CG-2021",
            law,
            "y",
            [{"x": [_TRACE], "K": [k], "T": t} for t, k in zip(kelvin.tolist(), K.tolist(), strict=True)],
            lambda: [[float(f"{_TRACE * k:.5g}")] for k in limit(gas, kelvin)["K"]],  # alike on any machine
            metric="aad",
            tolerance=2 * uncertainty,
            why="twice the standard uncertainty that Martynov's abstract states",
            source="eos_cg_2021",
        )

    return [*map(compared, GASES)][0]


def beside_bubble_line(law: Formula, limit: Limit, steps: Sequence[Step]) -> Callable[..., None]:
    def draw(pressure: Any, vapor: Any) -> None:
        full = load_notebook("envelopes").module.declare_all().formulas["bubble_point"]
        x = np.linspace(0, 0.15, 151)
        for number, kelvin in enumerate((250.0, 280.0, 290.0, 298.0)):
            exact = evaluate(full, gases=["CO2", "N2"], y=[1 - x, x], T=kelvin)
            dilute = evaluate(law, x=[x], K=[limit("N2", kelvin)["K"]], T=kelvin)
            end = max(float(step["x"]) for step in steps if step["T_min"] <= kelvin <= step["T_max"])
            line = {"color": f"C{number}"}
            dashes = line | {"ls": "--", "marker": "o", "markevery": [int(np.argmin(abs(x - end)))]}
            pressure.plot(100 * x, exact["P"] / float(MPA), label=f"{kelvin:g} K", **line)
            pressure.plot(100 * x, dilute["P_bubble"] / float(MPA), **dashes)
            vapor.plot(100 * x, 100 * exact["y_bubble"][1], **line)
            vapor.plot(100 * x, 100 * dilute["y"][0], **dashes)
        pressure.set(xlabel="N2 in the liquid, mol %", ylabel="bubble pressure, MPa")
        vapor.set(xlabel="N2 in the liquid, mol %", ylabel="N2 in the first bubble, mol %")

    return draw
