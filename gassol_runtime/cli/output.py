"""What every command prints: a readable table, JSON or CSV."""

import io
import json
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import wraps
from pathlib import Path
from typing import Annotated, Any

import typer

from ..core.assumptions import collected, to_show, with_assumptions
from ..errors import DataError
from ..files.columns import Column, formatted, in_parts, json_ready, write_csv
from ..files.outputs import PICTURE
from .layout import print_fitted
from .screen import print_text

__all__ = [
    "Column",
    "CsvFlag",
    "JsonFlag",
    "PlotFile",
    "naming_files",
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


def naming_files(run: Callable[..., None]) -> Callable[..., None]:
    """The command, which tells a reader of its files once they are all in place."""

    @wraps(run)
    def named(**arguments: Any) -> None:
        run(**arguments)
        if not (arguments.get("as_json") or arguments.get("as_csv")):
            for path in filter(None, map(arguments.get, ("out", "save", "report", "plot"))):
                print_text(f"Wrote {path}.")

    return named


def print_json(document: Any) -> None:
    """Print strict JSON, with null for NaN."""
    print(_json(document, 0))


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
    keys: int = 1,
    as_json: bool = False,
    as_csv: bool = False,
    extra: Mapping[str, Any] | None = None,
) -> None:
    """Print columns for a reader, or as JSON or CSV.

    The first `keys` columns tell the rows apart, and are repeated where a reader's table is continued.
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
        print_fitted(columns, keys)
    for note in to_show(notes):
        print_text(note, stderr=as_csv)


def print_tables(tables: Sequence[Sequence[Column]], title: str, notes: Sequence[str], keys: int = 1) -> None:
    """For a reader: several tables under one title."""
    print_text(title)
    with collected():  # so that the command's notes wait for the last table
        for table in tables[:-1]:
            print_table(table, title="", keys=keys)
            print_text("")
    print_table(tables[-1], title="", notes=notes, keys=keys)
