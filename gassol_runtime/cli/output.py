"""What every command prints: a readable table, JSON or CSV."""

import io
import json
import re
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import Annotated, Any, TextIO

import typer

from ..core.assumptions import collected, to_show, with_assumptions
from ..errors import DataError
from ..files.columns import Column, formatted, in_parts, json_ready, row_count, write_csv
from ..files.outputs import PICTURE

__all__ = [
    "Column",
    "CsvFlag",
    "JsonFlag",
    "PlotFile",
    "print_json",
    "print_table",
    "print_tables",
    "print_text",
]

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
    print(_json(document, 0))


def _shown(cell: Any) -> str:
    if cell is None:
        return "-"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    return _printable(str(cell), sys.stdout)


def _shown_parts(columns: Sequence[Column]) -> Iterator[list[tuple[list[str], bool]]]:
    """Yield each column's cells as they are shown, and whether any is text, some rows at a time."""
    for part in in_parts(columns):
        yield [
            (
                formatted(values, f"%.{column.digits}g".__mod__, _shown),
                values.dtype.kind in "OUT" and any(isinstance(cell, str) for cell in values),
            )
            for column, values in zip(columns, part, strict=True)
        ]


def _print_padded(
    columns: Sequence[Column], headers: list[list[str]], widths: list[int], is_text: list[bool]
) -> None:
    line = "   ".join(f"%{'-' * text}{width}s" for width, text in zip(widths, is_text, strict=True))
    top = [[*head, "-" * width] for head, width in zip(headers, widths, strict=True)]
    for part in chain([top], ([cells for cells, _ in part] for part in _shown_parts(columns))):
        print("\n".join([(line % row).rstrip() for row in zip(*part, strict=True)]))


def _print_readable(columns: Sequence[Column]) -> None:
    from rich import box
    from rich.cells import cell_len
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    header_lines = 2 if any(column.unit for column in columns) else 1
    headers = [[_printable(text, sys.stdout) for text in (c.name, c.unit)[:header_lines]] for c in columns]
    widths, is_text = [max(map(cell_len, head)) for head in headers], [False] * len(columns)
    for part in _shown_parts(columns):  # once for the widths, so that no more than a part is held
        for index, (cells, text) in enumerate(part):
            widths[index] = max(widths[index], *map(cell_len if text else len, set(cells) if text else cells))
            is_text[index] |= text
    if row_count(columns) > _RICH_ROWS:
        _print_padded(columns, headers, widths, is_text)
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
    for part in _shown_parts(columns):
        for row in zip(*(cells for cells, _ in part), strict=True):
            table.add_row(*map(Text, row))
    console.print(table)


def _json(value: Any, depth: int) -> str:
    text = json.dumps(json_ready(value), indent=2, allow_nan=False)
    return text.replace("\n", "\n" + "  " * depth)


def _json_cell(cell: Any) -> str:
    return _json(cell, 3) if isinstance(cell, list | dict) else json.dumps(cell)


def _print_json_rows(columns: Sequence[Column], names: Iterable[str]) -> None:
    """Print the list of rows as `print_json` would, some at a time."""
    pairs = ",".join(f"\n      {json.dumps(name).replace('%', '%%')}: %s" for name in names)
    row, before = f"\n    {{{pairs}\n    }}", "["
    for part in in_parts(columns):
        cells = (formatted(values, repr, _json_cell) for values in part)
        print(before, ",".join(map(row.__mod__, zip(*cells, strict=True))), sep="", end="")
        before = ","
    print("[]" if before == "[" else "\n  ]", end="")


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
        notes = to_show(with_assumptions(notes))
        document = {"title": title, "units": units, "rows": columns, "notes": notes, **(extra or {})}
        for index, (key, value) in enumerate(document.items()):
            print("," if index else "{", f"\n  {json.dumps(key)}: ", sep="", end="")
            if value is columns:
                _print_json_rows(columns, units)
            else:
                print(_json(value, 1), end="")
        print("\n}")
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


def print_tables(tables: Sequence[Sequence[Column]], title: str, notes: Sequence[str]) -> None:
    """For a reader: several tables under one title, where one would be too wide."""
    print_text(title)
    with collected():  # so that the command's notes wait for the last table
        for table in tables[:-1]:
            print_table(table, title="")
            print_text("")
    print_table(tables[-1], title="", notes=notes)
