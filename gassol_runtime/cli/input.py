"""The options of every command that reads a user's file."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Annotated

import numpy as np
import typer

from ..core.assumptions import note
from ..errors import DataError, UnknownSpeciesError
from ..files.outputs import TABLE
from ..properties.species import label
from ..properties.waters.solutes import unit_named
from ..tables import Field, Table, read_table
from ..tables.lookalikes import refuse_contradicted_units
from ..tables.salinities import SALINITIES
from ..tables.solute_headers import solute_fields
from .options import one_value
from .output import print_text

_PANEL = "Reading the file"

InputFile = Annotated[
    Path, typer.Argument(metavar="FILE", help="CSV, TSV, xlsx, .hsd or .hsdx; - for standard input.")
]
ColumnOption = Annotated[
    list[str] | None,
    typer.Option(
        "--column",
        metavar="NAME=HEADER",
        help="Which column holds a quantity; ignore=HEADER sets one aside.",
        rich_help_panel=_PANEL,
    ),
]
UnitOption = Annotated[
    list[str] | None,
    typer.Option(
        "--unit", metavar="NAME=UNIT", help="A column's unit, as in T=C or ions=mg/L.", rich_help_panel=_PANEL
    ),
]
WhereOption = Annotated[
    list[str] | None,
    typer.Option(
        "--where", metavar="HEADER=VALUE", help="Use only such rows; may be repeated.", rich_help_panel=_PANEL
    ),
]
SheetOption = Annotated[
    str | None, typer.Option("--sheet", help="A workbook's sheet.", rich_help_panel=_PANEL)
]
EncodingOption = Annotated[
    str | None,
    typer.Option(
        "--encoding", help="The text's encoding, as in cp1251. Default: detected.", rich_help_panel=_PANEL
    ),
]
DecimalOption = Annotated[
    str | None,
    typer.Option(
        "--decimal", help="The decimal mark, point or comma. Default: detected.", rich_help_panel=_PANEL
    ),
]
OutFile = Annotated[
    Path | None,
    typer.Option("--out", metavar="FILE", help="Save the results, row by row (.csv, .xlsx)."),
    TABLE,
]


def pairs(texts: Sequence[str] | None, flag: str) -> list[tuple[str, str]]:
    """Split the values of a repeated option at their equals signs."""
    result = []
    for text in texts or ():
        key, sign, value = text.partition("=")
        if not sign or not key.strip():
            raise DataError(f"{flag} takes NAME=VALUE, not {text!r}.")
        result.append((key.strip(), value.strip()))
    return result


@contextmanager
def open_table(
    path: Path,
    fields: Sequence[Field],
    column: Sequence[str] | None = None,
    unit: Sequence[str] | None = None,
    where: Sequence[str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    decimal: str | None = None,
    *,
    analyses: bool = False,
) -> Iterator[Table]:
    """Read a table under the command line's options. On leaving, its notes go to standard error and join the result's.

    With `analyses`, the columns of salinity, ions and salts are read too, for `Analyses`.
    """
    units, more = dict(pairs(unit, "--unit")), None
    if analyses:
        fields = [*fields, *(field for field in SALINITIES if field not in fields)]
        if (of_all := units.pop("ions", None)) is not None:
            unit_named(of_all)
            fields = [replace(f, default_unit=of_all) if f.name in ("nacl", "tds") else f for f in fields]
        more = partial(solute_fields, default_unit=of_all)
    chosen = pairs(column, "--column")
    # A field of its own keeps every other one from a column.
    ignored = {key + " " * k: header for k, (key, header) in enumerate(p for p in chosen if p[0] == "ignore")}
    table = read_table(
        path,
        [*fields, *(Field(name, "text", required=False) for name in ignored)],
        columns={key: header for key, header in chosen if key != "ignore"} | ignored,
        units=units,
        sheet=sheet,
        encoding=encoding,
        decimal=decimal,
        more=more,
    )
    conditions = pairs(where, "--where")
    try:
        for key in dict.fromkeys(key for key, _ in conditions):
            table = table.take(table.matching(key, [value for other, value in conditions if other == key]))
        table.notes.extend(f"The column {table.header(name)!r} was ignored, as asked." for name in ignored)
        refuse_contradicted_units(table, table.fields())
        yield table
    finally:
        for text in table.notes:
            note(text, shown=True)
            print_text(text, stderr=True)


def with_option(table: Table, field: Field, text: str | None) -> Table:
    """The table with the value of an option, such as --T, in place of a column that it lacks."""
    if text is None:
        return table
    if field.name in table:
        raise DataError(f"{table.name} has a column {table.header(field.name)!r}. Leave out --{field.name}.")
    unit = {"T": "K", "P": "Pa"}[field.name]
    value = one_value(text, f"--{field.name}", field.kind, unit)
    return table.with_constant(field, f"{field.name}/{unit}", value)


def sources_of(table: Table) -> list[str] | None:
    return table.text("source") if "source" in table else None


def one_species(
    table: Table, name: str, given: str | None, look_up: Callable[[str], object] = label
) -> tuple[Table, str | None]:
    """Keep the rows of the gas or solvent that was asked for, or find the only one in the table.

    `look_up` raises for a species that the command cannot take.
    """
    if name not in table or not any(cells := table.text(name)):
        return table, given
    labels = {cell: label(cell.rstrip(".")) for cell in dict.fromkeys(cells)}
    present = list(dict.fromkeys(label for label in labels.values() if label))
    if given is None and len(present) > 1:
        raise DataError(f"{table.name} holds several: {', '.join(present[:20])}. Choose with --{name}.")
    chosen = present[0] if given is None else label(given)
    keep = np.array([labels[cell].casefold() == chosen.casefold() for cell in cells])
    if not keep.any():
        raise DataError(f"{table.name} has no row for {chosen}. It holds: {', '.join(present[:20])}.")
    try:
        look_up(chosen)
    except UnknownSpeciesError as error:
        raise UnknownSpeciesError(f"{table.place(None, name)}: {error}") from None
    if len(present) == 1:  # the name may stand in the first row only
        return table, chosen
    table.require([bool(cell) for cell in cells], name, f"names no {name}, and the file holds several")
    return table.take(keep), chosen
