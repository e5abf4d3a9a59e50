"""gassol verify."""

from typing import Annotated

import typer

from .. import verification
from ..errors import DataError
from .options import OwnForm
from .output import CsvFlag, JsonFlag
from .verify_model import report_model
from .verify_report import report


def verify(
    model: Annotated[
        str | None,
        typer.Argument(
            help="A saved fit or a derived folder. Default: gassol's own models.", show_default=False
        ),
    ] = None,
    form: OwnForm = None,
    every: Annotated[bool, typer.Option("--all", help="List every check, not only the failed ones.")] = False,
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """Check gassol's models, or one of yours.

    Against their derivations, published values and physics. It exits with 1 on a failure.

    Example:
        gassol verify
    """
    if model is not None:
        report_model(verification.verify(model, form=form), f"gassol verify {model}", every, as_json, as_csv)
    elif form is not None:
        raise DataError("--form goes with a saved fit. Name the fit too.")
    else:
        report(verification.verify(), every, as_json, as_csv)
