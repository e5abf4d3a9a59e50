"""gassol hydrate."""

from typing import Annotated

import typer

import gassol_runtime as gs

from ..files.columns import Column
from .options import Policy, Pressure, pressures
from .output import CsvFlag, JsonFlag, print_table
from .waters import Salts


def hydrate(
    gas: Annotated[str, typer.Argument(help="CO2, the only gas that has a hydrate model.")],
    P: Pressure,
    salts: Salts,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The temperature below which CO2 hydrate forms.

    For pure CO2 over liquid water or brine.

    Example:
        gassol hydrate CO2 --P 100bar --seawater 35
    """
    (pascal,), waters = salts.waters(out_of_range).grid(pressures(P))
    kelvin = gs.hydrate_temperature(gas, pascal, out_of_range=out_of_range, **waters.arguments())
    given = [Column("P", "bar", pascal / 1e5, digits=8), *waters.columns()]
    print_table(
        [*given, Column("T", "K", kelvin, digits=5)],
        keys=len(given),
        title=waters.title("Melting point of CO2 hydrate"),
        notes=[
            "Source: van der Waals and Platteeuw's model with the constants of Munck et al. 1988, two of them refitted.",
            "It is for pure CO2 over a liquid water phase, and good to 0.5 K on average; above 1000 bar to 1 K.",
        ],
        as_json=as_json,
        as_csv=as_csv,
    )
