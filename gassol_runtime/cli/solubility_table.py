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
from .solubility import Derivatives
from .solubility_rows import SolubilityRows, condition_columns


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

    composition, rows = dry_gas(gas), None
    if conditions is not None and (T is None or P is None):
        options = {fields.T: T, fields.P: P}
        wanted = [field if options.get(field) is None else field.optional for field in FIELDS]
        with reading.open_table(conditions, wanted, column, unit, where, sheet, encoding, decimal) as source:
            for field, text in options.items():
                source = reading.with_option(source, field, text)
            given, rows = source.deferred_columns(), source.rows
            require_room(out, given)
            state = states(source, nacl, composition, solvent)
    elif conditions is None and T is not None and P is not None:
        state = grid(temperatures(T), pressures(P), salinities(nacl))
        given = condition_columns(*state)
        require_room(out, given)
    else:
        raise DataError("Give either --T and --P for a grid, or --conditions FILE.")
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task("Solving", total=None)
        solved = SolubilityRows(composition, state, solvent, out_of_range, rows)
        progress.remove_task(task)
        track = partial(progress.track, total=solved.size, description="Writing")
        write_table(
            out, [*given, *solved.columns(derivatives)], solved.notes, track if console.is_terminal else iter
        )
    print_text(f"Wrote {solved.size:,} row{'s' * (solved.size != 1)} to {out}.")
    for note in to_show(solved.notes):
        print_text(note)
