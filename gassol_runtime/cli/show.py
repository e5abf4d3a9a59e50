"""gassol show."""

import json
import sys
from typing import Annotated

import typer

import gassol_runtime as gs

from ..core.choices import choose
from ..errors import DataError
from .options import OwnForm
from .screen import FORMULA, screen_width, wrapped
from .toolkit import run_toolkit

_MODEL = "A published model, a form or a generated module; or your model file, derived folder or saved fit."


def show(
    model: Annotated[str, typer.Argument(help=_MODEL, show_default=False)],
    quantity: Annotated[
        str, typer.Argument(help="Such as dlnk_dT, heat_capacity or ln_phi.", show_default=False)
    ],
    gas: Annotated[
        str | None, typer.Option("--gas", "--fluid", help="Put in the coefficients of this gas or fluid.")
    ] = None,
    solvent: Annotated[str | None, typer.Option(help="H2O, D2O or CO2.")] = None,
    style: Annotated[str, typer.Option("--format", help="text, latex or sympy.")] = "text",
    form: OwnForm = None,
) -> None:
    """Print a derived formula as text, LaTeX or SymPy.

    It needs the `derive` extra. A wrong quantity lists the right ones.

    Example:
        gassol show iapws_2004 heat_capacity --gas N2
    """
    style = choose("format", style, ("text", "latex", "sympy"))
    if model.lower().endswith(".toml"):
        gs.load_fit(model, form)  # says what is wrong with a damaged file
    request = {"model": model, "quantity": quantity, "gas": gas, "solvent": solvent, "form": form}
    if not (text := run_toolkit("show", json.dumps(request | {"format": style}))):
        raise DataError(f"{model}: it ended the program.")
    if style == "text" and sys.stdout.isatty():  # a program gets each equation on one line
        width = screen_width(sys.stdout)
        text = "\n".join(part for line in text.splitlines() for part in wrapped(line, width, 6, FORMULA))
    typer.echo(text)
