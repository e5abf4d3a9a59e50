"""gassol solubility."""

from collections.abc import Sequence
from itertools import product
from pathlib import Path
from textwrap import fill
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.assumptions import collected
from ..core.guards import Array
from ..errors import DataError
from ..files.figures import literal, new_figure, save_figure
from .amounts import DryGas, Water, dry_gas
from .options import Policy, Pressure, Temperature, pressures, temperatures
from .output import CsvFlag, JsonFlag, PlotFile, print_table
from .solubility_rows import SolubilityRows, condition_columns, row_for_each_gas
from .waters import Salts, Waters

Derivatives = Annotated[bool, typer.Option("--derivatives", help="Add the slopes by T, P and salinity.")]
_MOST_CURVES = 12


def _title(gases: Sequence[str], solvent: str, waters: Waters, name_nacl: bool = True) -> str:
    salted = name_nacl and not waters.is_fresh
    return waters.title(" + ".join(gases), solvent + " with NaCl" * salted)


def _plot(result: Any, T: Array, P: Array, waters: Waters, path: Path) -> None:
    """Against the condition with the most values, with a curve for each combination of the other two."""
    salt = waters.described[0]
    axes = [("T", "K", T), ("P", "bar", P / 1e5), (salt.name.replace("nacl", "NaCl"), salt.unit, salt.values)]
    sizes = [values.size for *_, values in axes]
    along = int(np.argmax(sizes[:2] if waters.labels else sizes))
    name, unit, abscissa = axes[along]
    if abscissa.size < 2 or (curves := result.y_water.size // abscissa.size) > _MOST_CURVES:
        raise DataError(f"A plot needs a range, such as --P 10:200:5bar, and at most {_MOST_CURVES} curves.")
    words = [
        [text.replace(",", ",\n  ") for text in waters.labels]
        if k == 2 and waters.labels
        else [f"{value:g} {unit}" + " NaCl" * (what == "NaCl") for value in values]
        for k, (what, unit, values) in enumerate(axes)
        if k != along
    ]
    if len(waters.labels) == 1 or (waters.is_fresh and along != 2):  # the title has it
        del words[-1]
    labels = [literal(", ".join(each)) for each in product(*words)]
    amounts, basis = (
        (result.per_kg_solution, "kg of seawater") if waters.is_seawater else (result.molality, "kg")
    )
    series = {f"{gas} / (mol/{basis})": values for gas, values in amounts.items()}
    series["water in the gas, y"] = result.y_water
    figure, panels = new_figure(len(series), size=(9, 2.6 * len(series) + 0.6), sharex=True)
    order = np.argsort(abscissa)
    for panel, (label, values) in zip(panels, series.items(), strict=True):
        rows = np.moveaxis(values.reshape(sizes), along, -1).reshape(curves, -1)
        panel.plot(abscissa[order], rows.T[order], label=labels if curves > 1 else labels[0])
        panel.set_ylabel(label)
    title = _title(result.gases, result.solvent, waters)
    panels[0].set_title(literal(fill(title.replace(",", ", "), 70)))
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside right upper", fontsize="small")
    panels[-1].set(xlabel=f"{name} / {unit}", yscale="log")
    save_figure(figure, path)


def solubility(
    gas: DryGas,
    T: Temperature,
    P: Pressure,
    salts: Salts,
    solvent: Water = "H2O",
    derivatives: Derivatives = False,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
    plot: PlotFile = None,
) -> None:
    """How much of a gas dissolves in water or brine.

    Also the gas's water content and the liquid's density. P is the total pressure, with the water vapour.

    Example:
        gassol solubility CO2 --T 60C --P 100bar --brine NaCl=1.8,CaCl2=1.4
        gassol solubility air --T 0:30:10C --P 1atm --seawater 35
    """
    axes = temperatures(T), pressures(P)
    (kelvin, pascal), waters = salts.waters(out_of_range).grid(*axes)
    composition = dry_gas(gas)
    solved = SolubilityRows(composition, kelvin, pascal, waters, solvent, out_of_range)
    if plot:
        with collected():  # its notes are among those of the rows
            whole = gs.solubility(
                composition, kelvin, pascal, solvent=solvent, out_of_range=out_of_range, **waters.arguments()
            )
        _plot(whole, *axes, waters, plot)
    given, results = condition_columns(kelvin, pascal, waters), solved.columns(derivatives)
    stacked = len(solved.gases) > 1 and not (as_json or as_csv)
    columns = row_for_each_gas(given, results, solved.gases) if stacked else [*given, *results]
    title = _title(solved.gases, solved.solvent, waters, name_nacl=not as_json)  # programs may compare it
    print_table(
        columns, title=title, notes=solved.notes, keys=len(given) + stacked, as_json=as_json, as_csv=as_csv
    )
