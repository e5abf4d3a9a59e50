"""gassol solubility."""

from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.assumptions import collected
from ..core.guards import Array
from ..errors import DataError
from ..files.figures import new_figure, save_figure
from .amounts import DryGas, Salinity, Water, dry_gas, salinities
from .options import (
    Policy,
    Pressure,
    Temperature,
    grid,
    pressures,
    temperatures,
)
from .output import CsvFlag, JsonFlag, PlotFile, print_table
from .solubility_rows import SolubilityRows, condition_columns, row_for_each_gas

Derivatives = Annotated[bool, typer.Option("--derivatives", help="Add the slopes by T, P and salinity.")]
_MOST_CURVES = 12


def _plot(result: Any, axes: list[Array], path: Path) -> None:
    """Against the condition with the most values, with a curve for each combination of the other two."""
    names = [("T", "K", 1), ("P", "bar", 1e5), ("NaCl", "mol/kg", 1)]
    along = int(np.argmax([axis.size for axis in axes]))
    others = [k for k in range(3) if k != along]
    if axes[along].size < 2 or (curves := axes[others[0]].size * axes[others[1]].size) > _MOST_CURVES:
        raise DataError(f"A plot needs a range, such as --P 10:200:5bar, and at most {_MOST_CURVES} curves.")
    series = {f"{gas} / (mol/kg)": values for gas, values in result.molality.items()} | {
        "water in the gas, y": result.y_water
    }
    figure, panels = new_figure(len(series), size=(9, 2.6 * len(series) + 0.6), sharex=True)
    labels = [
        ", ".join(f"{value / names[k][2]:g} {names[k][1]}" for k, value in zip(others, values, strict=True))
        for values in zip(*grid(*(axes[k] for k in others)), strict=True)
    ]
    order = np.argsort(axes[along])
    for panel, (label, values) in zip(panels, series.items(), strict=True):
        rows = np.moveaxis(values.reshape([axis.size for axis in axes]), along, -1).reshape(curves, -1)
        panel.plot(
            axes[along][order] / names[along][2], rows.T[order], label=labels if curves > 1 else labels[0]
        )
        panel.set_ylabel(label)
    panels[0].set_title(f"{' + '.join(result.gases)} in {result.solvent}")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside right upper", fontsize="small")
    panels[-1].set(xlabel=f"{names[along][0]} / {names[along][1]}", yscale="log")
    save_figure(figure, path)


def solubility(
    gas: DryGas,
    T: Temperature,
    P: Pressure,
    nacl: Salinity = None,
    solvent: Water = "H2O",
    derivatives: Derivatives = False,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
    plot: PlotFile = None,
) -> None:
    """How much dissolves in water or brine at a total pressure, the gas's water content, the liquid's density."""
    axes = [temperatures(T), pressures(P), salinities(nacl)]
    state, composition = grid(*axes), dry_gas(gas)
    solved = SolubilityRows(composition, state, solvent, out_of_range)
    if plot:
        with collected():  # its notes are among those of the rows
            whole = gs.solubility(
                composition, state[0], state[1], state[2], solvent, out_of_range=out_of_range
            )
        _plot(whole, axes, plot)
    columns = [*condition_columns(*state), *solved.columns(derivatives)]
    if len(solved.gases) > 1 and not (as_json or as_csv):
        columns = row_for_each_gas(columns, solved.gases)
    title = f"{' + '.join(solved.gases)} in {solved.solvent}"
    print_table(columns, title=title, notes=solved.notes, as_json=as_json, as_csv=as_csv)
