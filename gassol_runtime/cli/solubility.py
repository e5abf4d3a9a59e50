"""gassol solubility."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.guards import Array
from ..errors import DataError
from ..files.columns import Column
from ..files.figures import new_figure, save_figure
from .amounts import DryGas, Salinity, Water, dry_gas, salinities
from .options import (
    Policy,
    Pressure,
    Temperature,
    grid,
    policy_notes,
    pressures,
    temperatures,
)
from .output import CsvFlag, JsonFlag, PlotFile, print_table

Derivatives = Annotated[bool, typer.Option("--derivatives", help="Add the slopes by T, P and salinity.")]
_MOST_CURVES = 12
SOURCE = "Model: IAPWS G7-04 Henry constants with gassol's calibration."
_BASIS = (
    "x is salt-free; molality and the volume at 0 C and 1 atm are for a kg of water, c for a litre of liquid."
)


def condition_columns(T: Array, P: Array, nacl: Array) -> list[Column]:
    return [
        Column("T", "K", T, digits=8),
        Column("P", "bar", P / 1e5, digits=8),
        Column("nacl", "mol/kg", nacl),
    ]


def result_columns(result: Any, derivatives: bool) -> list[Column]:
    def each(name: str, unit: str, values: Mapping[str, Any], scale: float = 1) -> list[Column]:
        return [Column(f"{name}_{gas}", unit, scale * value, digits=5) for gas, value in values.items()]

    columns = [
        *each("x", "", result.x),
        *each("molality", "mol/kg", result.molality),
        *each("c", "mg/L", result.mg_per_L),
        *each("volume", "L/kg", result.standard_volume, 1e3),
        Column("y_water", "", result.y_water, digits=5),
        Column("density", "kg/m3", result.density),
    ]
    for by, unit, scale in (
        (("T", "1/K", 1), ("P", "1/bar", 1e5), ("nacl", "kg/mol", 1)) if derivatives else ()
    ):
        try:
            columns += each(f"dx_d{by}", unit, getattr(result, f"dx_d{by}"), scale)
            columns.append(
                Column(f"dy_water_d{by}", unit, scale * getattr(result, f"dy_water_d{by}"), digits=5)
            )
        except gs.UnknownSpeciesError:  # no salt parameter, so no slope by salinity
            continue
    if np.any(result.hydrate):
        columns.append(Column("hydrate", "", result.hydrate))
    return columns


def result_notes(result: Any, out_of_range: str) -> list[str]:
    spans = {gas: np.round(100 * u[np.isfinite(u)]) for gas, u in result.uncertainty.items()}
    stated = [
        f"{gas} {u.min():g}{'' if u.min() == u.max() else f' to {u.max():g}'} %"
        for gas, u in spans.items()
        if u.size
    ]
    notes = [_BASIS, SOURCE, *([f"Uncertainty of x: {', '.join(stated)}."] if stated else [])]
    if blank := np.count_nonzero(np.isnan(result.y_water)):
        notes.append(
            f"{blank} of {result.y_water.size} rows are blank: a value is missing or out of range, or the liquid boils."
        )
    return [*notes, *policy_notes(out_of_range), *result.notes]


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
    kelvin, pascal, salt = grid(*axes)
    result = gs.solubility(dry_gas(gas), kelvin, pascal, salt, solvent, out_of_range=out_of_range)
    if plot:
        _plot(result, axes, plot)
    columns = [*condition_columns(kelvin, pascal, salt), *result_columns(result, derivatives)]
    title = f"{' + '.join(result.gases)} in {result.solvent}"
    if len(result.gases) > 1 and not (as_json or as_csv):
        columns = _row_for_each_gas(columns, result.gases)
    print_table(
        columns, title=title, notes=result_notes(result, out_of_range), as_json=as_json, as_csv=as_csv
    )


def _row_for_each_gas(columns: list[Column], gases: tuple[str, ...]) -> list[Column]:
    """A mixture's columns do not fit a screen side by side."""
    by_name = {column.name: column.values for column in columns}
    narrow = []
    for column in columns:
        stem, _, gas = column.name.rpartition("_")
        if gas not in gases:
            narrow.append(
                Column(column.name, column.unit, np.repeat(column.values, len(gases)), column.digits)
            )
        elif gas == gases[0]:
            values = np.column_stack([by_name[f"{stem}_{name}"] for name in gases]).ravel()
            narrow.append(Column(stem, column.unit, values, column.digits))
    return [*narrow[:3], Column("gas", "", list(gases) * len(by_name["T"])), *narrow[3:]]
