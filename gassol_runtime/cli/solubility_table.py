"""gassol table."""

from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.assumptions import to_show
from ..core.guards import Array
from ..errors import DataError
from ..files.outputs import TABLE
from ..tables import Table, write_table
from . import input as reading
from .amounts import DryGas, Salinity, Water, dry_gas, salinities
from .conditions import FIELDS, states
from .options import (
    OptionalPressure,
    OptionalTemperature,
    Policy,
    grid,
    pressures,
    temperatures,
)
from .output import print_text
from .solubility import (
    Derivatives,
    condition_columns,
    result_columns,
    result_notes,
)


def _solve_rows(gas: str, state: list[Array], solvent: str, out_of_range: Policy, table: Table | None) -> Any:
    """An error about a file's conditions names the first row that it concerns."""
    composition, (T, P, nacl) = dry_gas(gas), state
    try:
        return gs.solubility(composition, T, P, nacl, solvent, out_of_range=out_of_range)
    except gs.RangeError as error:
        if table is None:
            raise
        lenient = gs.solubility(composition, T, P, nacl, solvent, out_of_range="nan")
        row = int(np.argmax(np.isnan(lenient.y_water) & ~np.isnan(sum(state))))
        try:
            gs.solubility(composition, T[row], P[row], nacl[row], solvent)
        except gs.RangeError as first:
            raise gs.RangeError(f"Row {table.rows[row]}: {first}") from None
        raise error from None


def table(
    gas: DryGas,
    out: Annotated[
        Path,
        typer.Option("--out", "-o", help="The file to write: .csv, .tsv or .xlsx.", show_default=False),
        TABLE,
    ],
    T: OptionalTemperature = None,
    P: OptionalPressure = None,
    nacl: Salinity = None,
    conditions: Annotated[
        Path | None, typer.Option(help="A table of T, P and salinity, in place of a grid.")
    ] = None,
    solvent: Water = "H2O",
    derivatives: Derivatives = False,
    out_of_range: Policy = "raise",
    column: reading.ColumnOption = None,
    unit: reading.UnitOption = None,
    where: reading.WhereOption = None,
    sheet: reading.SheetOption = None,
    encoding: reading.EncodingOption = None,
    decimal: reading.DecimalOption = None,
) -> None:
    """Save the solubility on a grid of T, P and salinity, or at each row of your own table."""
    from rich.console import Console
    from rich.progress import Progress

    source = None
    if conditions is not None and T is None and P is None:
        with reading.open_table(conditions, FIELDS, column, unit, where, sheet, encoding, decimal) as source:
            state, given = states(source, nacl, dry_gas(gas), solvent), source.columns()
    elif conditions is None and T is not None and P is not None:
        state = grid(temperatures(T), pressures(P), salinities(nacl))
        given = condition_columns(*state)
    else:
        raise DataError("Give either --T and --P for a grid, or --conditions FILE.")
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task("Solving", total=None)
        result = _solve_rows(gas, state, solvent, out_of_range, source)
        columns, notes = [*given, *result_columns(result, derivatives)], result_notes(result, out_of_range)
        progress.remove_task(task)
        write_table(
            out, columns, notes, lambda rows: progress.track(rows, state[0].size, description="Writing")
        )
    print_text(f"Wrote {state[0].size:,} rows to {out}.")
    for note in to_show(notes):
        print_text(note)
