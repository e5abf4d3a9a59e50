"""What every command prints: a readable table, JSON or CSV."""

import io
import json
import re
import sys
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any, TextIO

import typer

from ..core.assumptions import to_show, with_assumptions
from ..errors import DataError
from ..files.columns import Column, cells_by_column, json_ready, write_csv
from ..files.outputs import PICTURE

__all__ = ["Column", "CsvFlag", "JsonFlag", "PlotFile", "print_json", "print_table", "print_text"]

JsonFlag = Annotated[bool, typer.Option("--json", help="Print JSON.")]
CsvFlag = Annotated[bool, typer.Option("--csv", help="Print CSV.")]
PlotFile = Annotated[
    Path | None, typer.Option("--plot", metavar="FILE", help="Save a plot (.png, .svg or .pdf)."), PICTURE
]

_RICH_ROWS = 200  # Rich takes about a millisecond a row; longer tables are padded directly
_ASCII = {
    "°": "deg",
    "δ": "delta_",
    "Δ": "Delta ",
    "σ": "sigma",
    "ρ": "rho",
    "φ": "phi",
    "±": "+/-",
    "²": "2",
}


def _printable(text: str, stream: TextIO) -> str:
    """Return text without control characters, in what the stream can encode."""
    text = re.sub(r"[\x00-\x1f\x7f-\x9f]", " ", text)
    if text.isascii():
        return text
    encoding = stream.encoding or "utf-8"
    spelled = "".join(c if c.encode(encoding, "ignore") else _ASCII.get(c, c) for c in text)
    return spelled.encode(encoding, "backslashreplace").decode(encoding)


def print_text(text: str, *, stderr: bool = False) -> None:
    """Print one line as it is: no markup, and no failure on a console that lacks a character."""
    stream = sys.stderr if stderr else sys.stdout
    print(_printable(text, stream), file=stream)


def print_json(document: Any) -> None:
    """Print strict JSON, with null for NaN."""
    print(json.dumps(json_ready(document), indent=2, allow_nan=False))


def _shown(cell: Any, digits: int) -> str:
    if cell is None:
        return "-"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return f"{cell:.{digits}g}" if isinstance(cell, float) else _printable(str(cell), sys.stdout)


def _print_readable(columns: Sequence[Column]) -> None:
    from rich import box
    from rich.cells import cell_len
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    values = cells_by_column(columns)
    is_text = [any(isinstance(cell, str) for cell in cells) for cells in values]
    header_lines = 2 if any(column.unit for column in columns) else 1
    headers = [[_printable(text, sys.stdout) for text in (c.name, c.unit)[:header_lines]] for c in columns]
    body = [[_shown(cell, c.digits) for cell in cells] for c, cells in zip(columns, values, strict=True)]
    widths = [max(map(cell_len, head + cells)) for head, cells in zip(headers, body, strict=True)]

    if body and len(body[0]) > _RICH_ROWS:
        padded = [
            [cell.ljust(width) if text else cell.rjust(width) for cell in [*head, "-" * width, *cells]]
            for head, cells, width, text in zip(headers, body, widths, is_text, strict=True)
        ]
        print("\n".join("   ".join(row).rstrip() for row in zip(*padded, strict=True)))
        return

    console = Console(highlight=False)
    needed = sum(widths) + 3 * len(widths)
    # In a terminal long text wraps. Numbers never do: the table grows past the edge instead.
    floors = [min(width, 24) if text else width for width, text in zip(widths, is_text, strict=True)]
    while console.is_terminal and needed > console.width and widths != floors:
        widest = max(range(len(widths)), key=lambda i: widths[i] - floors[i])
        widths[widest] -= 1
        needed -= 1
    console.size = (max(console.width, needed), console.height)
    rule = box.Box("    \n    \n -- \n    \n    \n    \n    \n    \n", ascii=True)
    table = Table(
        box=rule if console.options.ascii_only else box.SIMPLE_HEAD, show_edge=False, pad_edge=False
    )
    for head, width, text in zip(headers, widths, is_text, strict=True):
        table.add_column(
            Text("\n".join(head)), justify="left" if text else "right", width=width, overflow="fold"
        )
    for row in zip(*body, strict=True):
        table.add_row(*map(Text, row))
    console.print(table)


def print_table(
    columns: Sequence[Column],
    *,
    title: str,
    notes: Sequence[str] = (),
    as_json: bool = False,
    as_csv: bool = False,
    extra: Mapping[str, Any] | None = None,
) -> None:
    """Print columns for a reader, or as JSON or CSV.

    JSON is {"title", "units": {name: unit}, "rows": [{name: value}], "notes"} and the keys of `extra`.
    CSV is UTF-8, and its notes go to standard error. The command's assumptions join the notes.
    """
    if as_json and as_csv:
        raise DataError("--json and --csv exclude each other. Give one of them.")
    if as_json:
        units: dict[str, str] = {}
        for column in columns:
            name = column.name
            while name in units:  # a user's column may bear the name of a result
                name += "_"
            units[name] = column.unit
        rows = [dict(zip(units, row, strict=True)) for row in zip(*cells_by_column(columns), strict=True)]
        notes = to_show(with_assumptions(notes))
        print_json({"title": title, "units": units, "rows": rows, "notes": notes, **(extra or {})})
        return
    if as_csv:
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
        write_csv(sys.stdout, columns)
    else:
        if title:
            print_text(title)
        _print_readable(columns)
    for note in to_show(notes):
        print_text(note, stderr=as_csv)
