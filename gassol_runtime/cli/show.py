"""gassol show."""

import json
from typing import Annotated

import typer

import gassol_runtime as gs

from ..core.choices import choose
from ..errors import DataError
from .options import OwnForm
from .toolkit import run_toolkit

_MODEL = "A published model, a form or a generated module; or your model file, derived folder or saved fit."


def show(
    model: Annotated[str, typer.Argument(help=_MODEL, show_default=False)],
    quantity: Annotated[
        str, typer.Argument(help="Such as dlnk_dT, heat_capacity or ln_phi.", show_default=False)
    ],
    gas: Annotated[
        str | None, typer.Option("--gas", "--fluid", help="Put in this one's coefficients.")
    ] = None,
    solvent: Annotated[str | None, typer.Option(help="H2O, D2O or CO2.")] = None,
    style: Annotated[str, typer.Option("--format", help="text, latex or sympy.")] = "text",
    form: OwnForm = None,
) -> None:
    """Print a derived formula. Needs the `derive` extra."""
    style = choose("format", style, ("text", "latex", "sympy"))
    if model.lower().endswith(".toml"):
        gs.load_fit(model, form)  # says what is wrong with a damaged file
    request = {"model": model, "quantity": quantity, "gas": gas, "solvent": solvent, "form": form}
    if not (text := run_toolkit("show", json.dumps(request | {"format": style}))):
        raise DataError(f"{model}: it ended the program.")
    typer.echo(text)
