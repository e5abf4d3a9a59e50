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
from .output import CsvFlag, JsonFlag, print_table, print_text
from .solubility import Derivatives
from .solubility_rows import SolubilityRows, condition_columns
from .waters import Salts

_EITHER = "Give either --T and --P for a grid, or --conditions FILE."


def table(
    gas: DryGas,
    out: Annotated[
        Path | None,
        typer.Option("--out", "-o", help="The file to write: .csv, .tsv or .xlsx. Default: print the rows."),
        TABLE,
    ] = None,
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
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """Tabulate solubilities, or save them as CSV or xlsx.

    On a grid of T, P and salinity, or at each row of your own table. `gassol examples` writes a sample.

    Example:
        gassol table CO2 --T 20:80:20C --P 50:200:50bar --nacl 0,2 --out co2.csv
        gassol table CO2 --conditions synthetic_formation_waters.csv
    """
    from rich.console import Console
    from rich.progress import Progress

    composition, rows, said = dry_gas(gas), None, []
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
            rows, said = source.rows, source.notes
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
        if out:
            write_table(out, columns, solved.notes, track if console.is_terminal else iter)
    notes = [text for text in solved.notes if as_json or text not in said]
    if as_json or as_csv or not out:
        title = f"Solubility of {gas}"
        keys = len(given[:3] if conditions else given)  # a file tends to start with a name, T and P
        print_table(columns, title=title, notes=notes, keys=keys, as_json=as_json, as_csv=as_csv)
        return
    print_text(f"Wrote {solved.size:,} row{'s' * (solved.size != 1)} to {out}.")
    for note in to_show(notes):
        print_text(note)
