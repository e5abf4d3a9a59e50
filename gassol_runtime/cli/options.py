"""Options that several commands share."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated

import numpy as np
import typer

from ..core.guards import Array, OutOfRange
from ..core.typed import MAX_VALUES, parse_values
from ..errors import DataError

Gas = Annotated[str, typer.Argument(help="A formula, name or CAS number.", show_default=False)]
Solvent = Annotated[str, typer.Option(help="H2O, D2O or CO2.")]
TEMPERATURE_HELP = "Temperatures: 25C, 298.15K, 10,20,30C or 0:100:25C. A bare number is in K."
PRESSURE_HELP = "Pressures: 100bar, 10MPa, 1,10,100bar or 10:100:10bar. A bare number is in Pa."
Temperature = Annotated[str, typer.Option("--T", "-T", help=TEMPERATURE_HELP, show_default=False)]
Pressure = Annotated[str, typer.Option("--P", "-P", help=PRESSURE_HELP, show_default=False)]
OptionalTemperature = Annotated[str | None, typer.Option("--T", "-T", help=TEMPERATURE_HELP)]
OptionalPressure = Annotated[str | None, typer.Option("--P", "-P", help=PRESSURE_HELP)]
OneTemperature = Annotated[
    str | None, typer.Option("--T", "-T", help="A temperature: 25C or 298.15K. A bare number is in K.")
]
OwnForm = Annotated[str | None, typer.Option(help="The derived folder, if a saved fit is of your own form.")]
_POLICY_HELP = "Outside a model's range: raise (an error), nan (a blank) or extrapolate."
if TYPE_CHECKING:
    Policy = OutOfRange
else:  # as text, so that the guard words the refusal of another value
    Policy = Annotated[str, typer.Option("--out-of-range", help=_POLICY_HELP)]


def temperatures(text: str) -> Array:
    return parse_values(text, "temperature", "K")


def pressures(text: str) -> Array:
    return parse_values(text, "pressure", "Pa")


def grid(*axes: Array) -> list[Array]:
    """Every combination, the last axis running fastest."""
    if np.prod([float(axis.size) for axis in axes]) > MAX_VALUES:
        raise DataError(f"That makes more than {MAX_VALUES:,} rows. Take larger steps.")
    return [axis.ravel() for axis in np.meshgrid(*axes, indexing="ij")]


def named_numbers(texts: Sequence[str], alone: float | None = None) -> dict[str, float]:
    """Read NAME=NUMBER,NAME=NUMBER. A single name with no number gets `alone`, if that is given."""
    items = [item.strip() for text in texts for item in text.split(",") if item.strip()]
    numbers: dict[str, float] = {}
    for item in items:
        name, separator, number = (part.strip() for part in item.replace(":", "=").partition("="))
        if name in numbers:
            raise DataError(f"{name} is given twice.")
        try:
            numbers[name] = (
                alone if alone is not None and not separator and len(items) == 1 else float(number)
            )
        except ValueError:
            raise DataError(f"Cannot read {item!r}. Write NAME=NUMBER, with a decimal point.") from None
    return numbers


def one_value(text: str, flag: str, kind: str, default_unit: str | None = None) -> float:
    if (values := parse_values(text, kind, default_unit)).size != 1:
        raise DataError(f"{flag} takes one value, not {text!r}.")
    return float(values[0])
