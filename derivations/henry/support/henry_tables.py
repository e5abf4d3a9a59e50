"""Hold the Henry models against what their sources print, and set the two side by side."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import Expr, Formula, Module, evaluate, publication, tabulate
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.foundations.saturation import CRITICAL_POINT
from gassol_derive.notebooks.foundations.species import BAR, GPA, MPA

Row = dict[str, Any]
Declared = Mapping[str, Formula]  # what `Model.declare` returns


def _ln_k(model: Declared, gas: str, T: Expr, unit: int) -> str:
    return f"{float(evaluate(model['dissolution'], gas=gas, T=float(T))['ln_k'] - np.log(unit)):.3f}"


def prini_table4(module: Module, models: Mapping[tuple[str, str], Declared]) -> Shown:
    """`models` is by solvent and equation."""
    data = publication("prini_1989")
    for (solvent, equation), model in models.items():
        for gas in data.column(equation, "sigma", solvent=solvent):
            rows = [row for row in data.rows("table4", gas=gas, solvent=solvent) if row[equation] is not None]
            module.compare(
                f"1989, Table 4: Eq. {equation[-1]} for {gas} in {solvent}",
                model["dissolution"],
                "ln_k",
                rows,
                [row[equation] + sp.log(GPA) for row in rows],
                metric="printed",
                decimals=3,
                tolerance=0.002,
                source="prini_1989",
            )

    def system(gas: str, solvent: str, equation: str) -> Row:
        cells: Row = {"system": f"{gas} in {solvent}", "Eq.": equation[-1]}
        for T, printed in data.column("table4", equation, key="T", gas=gas, solvent=solvent).items():
            cells[f"{float(T):g} K"] = (
                f"{float(printed):.3f}<br>*{_ln_k(models[solvent, equation], gas, T, GPA)}*"
            )
        return cells

    return tabulate(
        lambda: [
            system(row["gas"], row["solvent"], equation)
            for row in data.tables["eq5"]
            for equation in ("eq5", "eq6")
        ]
    )


def crovetto_table(
    module: Module, table: str, columns: Mapping[str, tuple[str, Declared, float, float]]
) -> Shown:
    """Each column of ln(k/bar) has a title, a model, a tolerance and the highest temperature to compare at."""
    printed = publication("crovetto_1991").tables[table]
    for column, (title, model, tolerance, up_to) in columns.items():
        rows = [row | {"gas": "CO2"} for row in printed if row[column] is not None and row["T"] <= up_to]
        module.compare(
            f"1991, Table {table[-1]}: {title}",
            model["dissolution"],
            "ln_k",
            rows,
            [row[column] + sp.log(BAR) for row in rows],
            metric="printed",
            decimals=3,
            tolerance=tolerance,
            source="crovetto_1991",
        )

    def line(row: Row) -> Row:
        cells: Row = {"$T$, K": f"{float(row['T']):.2f}"}
        for column, (title, model, _, up_to) in columns.items():
            text = "" if row[column] is None else f"{float(row[column]):.3f}"
            if text and row["T"] <= up_to:
                text += f" / *{_ln_k(model, 'CO2', row['T'], BAR)}*"
            cells[title.replace("*", r"\*")] = text
        return cells

    return tabulate(lambda: [line(row) for row in printed])


def martynov_table1(gas: str, with_critical: bool = True) -> list[Row]:
    """The table rounds the critical temperature up."""
    rows = publication("martynov_2022").rows("table1", gas=gas)
    return [
        row | {"T": min(row["T"], CRITICAL_POINT["CO2"])}
        for row in rows
        if with_critical or row["source"] != "critical"
    ]


def compare_aad(
    module: Module,
    title: str,
    formula: Formula,
    aads: Mapping[str, Expr],
    tolerance: float,
    with_critical: bool = True,
) -> None:
    """Each gas's average absolute deviation from Martynov's Table 1, in %."""
    for gas, aad in aads.items():
        rows = martynov_table1(gas, with_critical)
        module.compare(
            f"Martynov 2022, {title}, {gas}",
            formula,
            "henry",
            rows,
            [row["H"] * MPA for row in rows],
            metric="aad",
            printed=aad,
            tolerance=tolerance,
            source="martynov_2022",
        )


def martynov_table3(lines: Sequence[tuple[str, Formula, str | None]]) -> Shown:
    """A line has a title, a formula for H, and its column of Table 3 if it has one."""

    def line(title: str, formula: Formula, column: str | None) -> Row:
        cells: Row = {"form": title}
        for printed in publication("martynov_2022").tables["table3"]:
            rows = martynov_table1(printed["gas"], with_critical=column != "krichevskii")
            T, H = (np.array([float(row[name]) for row in rows]) for name in ("T", "H"))
            aad = 100 * np.mean(abs(evaluate(formula, gas=printed["gas"], T=T)["henry"] / MPA / H - 1))
            cells[printed["gas"]] = (f"{float(printed[column]):.1f} / " if column else "") + f"*{aad:.1f}*"
        return cells

    return tabulate(lambda: [line(*each) for each in lines])


def iapws_package(module: Module, models: Mapping[str, Declared]) -> Shown:
    """Five temperatures for each system. The table shows the middle one."""
    middles = []
    for row in publication("iapws_2004").tables["systems"]:
        gas, solvent, low, high = (row[name] for name in ("gas", "solvent", "T_min", "T_max"))
        samples = [{"gas": gas, "T": low + (high - low) * k / 4} for k in range(5)]
        middles.append((solvent, gas, float(samples[2]["T"])))
        for kind in ("henry", "distribution"):
            title, expected = (
                f"IAPWS G7-04: {kind} of {gas} in {solvent}",
                partial(_oracle, kind, solvent, samples),
            )
            module.compare(
                title, models[solvent][kind], kind, samples, expected, tolerance=1e-9, source="iapws 1.5.5"
            )

    def line(solvent: str, gas: str, T: float) -> Row:
        cells: Row = {"system": f"{gas} in {solvent}", "$T$, K": T}
        for kind, heading, unit in (("henry", "$k_H$, MPa", MPA), ("distribution", "$K_D$", 1)):
            cells[f"{heading}: iapws"] = _oracle(kind, solvent, [{"gas": gas, "T": T}])[0] / unit
            cells[f"{heading}: gassol"] = evaluate(models[solvent][kind], gas=gas, T=T)[kind] / unit
        return cells

    return tabulate(lambda: [line(*middle) for middle in middles], digits=8)


def _oracle(kind: str, solvent: str, samples: Sequence[Row]) -> list[float]:
    """Stored to 11 digits, so that `gassol verify` can repeat the comparison where iapws is not installed."""
    from iapws._iapws import _Henry, _Kvalue

    function, unit = (_Henry, MPA) if kind == "henry" else (_Kvalue, 1)
    return [float(f"{function(float(s['T']), s['gas'], solvent) * unit:.10e}") for s in samples]
