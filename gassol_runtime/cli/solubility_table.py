"""gassol table."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from ..core.assumptions import to_show
from ..errors import DataError
from ..files.outputs import TABLE
from ..tables import fields, write_table
from ..tables.writer import require_room
from . import input as reading
from .amounts import DryGas, Water, dry_gas
from .conditions import states
from .options import (
    OptionalPressure,
    OptionalTemperature,
    Policy,
    pressures,
    temperatures,
)
from .output import print_table, print_text
from .solubility import Derivatives
from .solubility_rows import SolubilityRows, condition_columns
from .waters import Salts

_EITHER = "Give either --T and --P for a grid, or --conditions FILE."


def table(
    gas: DryGas,
    out: Annotated[
        Path,
        typer.Option("--out", "-o", help="The file to write: .csv, .tsv or .xlsx.", show_default=False),
        TABLE,
    ],
    *,
    T: OptionalTemperature = None,
    P: OptionalPressure = None,
    salts: Salts,
    conditions: Annotated[
        Path | None, typer.Option(help="A table of T, P and salinity, ions or salts, in place of a grid.")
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
    as_json: Annotated[bool, typer.Option("--json", help="Also print the rows, as JSON.")] = False,
) -> None:
    """Save solubilities as a CSV file or a workbook.

    On a grid of T, P and salinity, or at each row of your own table.

    Example:
        gassol table CO2 --T 20:80:20C --P 50:200:50bar --nacl 0,2 --out co2.csv
    """
    from rich.console import Console
    from rich.progress import Progress

    composition, rows = dry_gas(gas), None
    if conditions is not None:
        options = {fields.T: T, fields.P: P}
        wanted = [field if text is None else field.optional for field, text in options.items()]
        with reading.open_table(
            conditions, wanted, column, unit, where, sheet, encoding, decimal, analyses=True
        ) as source:
            if not source.fields():
                raise DataError(f"{source.name} has no column to use beside --T and --P. {_EITHER}")
            for field, text in options.items():
                source = reading.with_option(source, field, text)
            kelvin, pascal, waters, given = states(source, salts, composition, solvent, out_of_range)
            rows = source.rows
    elif T is not None and P is not None:
        (kelvin, pascal), waters = salts.waters(out_of_range).grid(temperatures(T), pressures(P))
        given = condition_columns(kelvin, pascal, waters)
    else:
        raise DataError(_EITHER)
    require_room(out, given)
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task("Solving", total=None)
        solved = SolubilityRows(composition, kelvin, pascal, waters, solvent, out_of_range, rows)
        progress.remove_task(task)
        track = partial(progress.track, total=solved.size, description="Writing")
        columns = [*given, *solved.columns(derivatives)]
        write_table(out, columns, solved.notes, track if console.is_terminal else iter)
    if as_json:
        print_table(columns, title=f"Solubility of {gas}", notes=solved.notes, as_json=True)
        return
    print_text(f"Wrote {solved.size:,} row{'s' * (solved.size != 1)} to {out}.")
    for note in to_show(solved.notes):
        print_text(note)
