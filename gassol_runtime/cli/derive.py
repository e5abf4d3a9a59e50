"""gassol derive and export."""

import tempfile
from pathlib import Path
from typing import Annotated

import typer

import gassol_runtime as gs

from ..engine.catalog import Catalog
from ..engine.derived import published_names
from ..errors import DataError
from ..files.folders import read_folder, write_files
from ..files.outputs import FOLDER, FOLDER_OR_WORKBOOK
from .options import OwnForm
from .output import JsonFlag, print_text
from .toolkit import run_toolkit
from .verify_model import report_model

_OUT = typer.Option("--out", help="The folder to write to.", show_default=False)


def derive(
    file: Annotated[Path, typer.Argument(help="Your model. It is run as Python.", show_default=False)],
    out: Annotated[Path, _OUT, FOLDER],
    as_json: JsonFlag = False,
) -> None:
    """Derive, verify and generate code for your own model.

    That is a Henry correlation or an equation of state, written in SymPy. It needs the `derive` extra.

    Example:
        gassol derive valentiner.py --out valentiner
    """
    from ..verification.own_work import folder_outcomes

    if not file.is_file():
        raise DataError(f"There is no file {file}.")
    with tempfile.TemporaryDirectory() as scratch:
        if printed := run_toolkit("user", str(file), scratch, about=f"{file}: "):
            print_text(printed, stderr=True)
        if not (files := read_folder(Path(scratch))):
            raise DataError(f"{file}: it ended the program.")
        catalog = Catalog(Path(scratch))
        if taken := published_names() & {record["module"].lower() for record in catalog.records("module")}:
            raise DataError(f"{file}: {taken.pop()} is the name of a published model. Give yours another.")
        outcomes = folder_outcomes(catalog, deriving=True)
    if all(outcome.passed for outcome in outcomes):
        write_files(out, files)
        print_text(f"Wrote {len(files)} files to {out}.", stderr=True)
    report_model(outcomes, f"gassol derive {file}", as_json=as_json)


def export(
    lang: Annotated[str, typer.Option(help="c, fortran or excel.", show_default=False)],
    out: Annotated[Path, _OUT, FOLDER_OR_WORKBOOK],
    fits: Annotated[list[Path] | None, typer.Argument(help="Saved fits to add.", show_default=False)] = None,
    more: Annotated[
        list[Path] | None, typer.Option("--fit", "--model", help="A saved fit to add; may be repeated.")
    ] = None,
    only: Annotated[
        str | None, typer.Option(help="Only these modules, as in span_wagner,iapws_2004.")
    ] = None,
    form: OwnForm = None,
) -> None:
    """Write the formulas as C, Fortran or an Excel workbook.

    C99, Fortran 2008, or a workbook with live formulas.

    Example:
        gassol export --lang c --only span_wagner --out gassol_c
    """
    written = gs.export(lang, out, [*(fits or []), *(more or [])], only.split(",") if only else None, form)
    print_text(f"Wrote {written[0]}." if len(written) == 1 else f"Wrote {len(written)} files to {out}.")
