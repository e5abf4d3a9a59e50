"""gassol saturation-pressure, dew-point and co2-bubble-point."""

import warnings
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.assumptions import collected
from ..core.contents import DISSOLVED_UNITS
from ..core.guards import Array
from ..core.typed import read_values
from ..files.columns import Column
from ..properties.contents import MIXTURE_UNITS, in_liquid, in_mixture
from ..properties.solvents import boiling_pressure
from ..properties.species import resolve
from ..properties.waters.systems import dry_composition
from .amounts import DryGas, Salinity, Water, dry_gas, mixture, named_amounts, salinities
from .options import Policy, Pressure, Temperature, grid, pressures, temperatures
from .output import CsvFlag, JsonFlag, print_table
from .solubility_rows import SOURCE


def saturation_pressure(
    dissolved: Annotated[
        str,
        typer.Argument(
            help="Mole fractions, CO2=0.01,CH4=0.001, or with a unit: CO2=0.5mol/kg, 70ppmw, 2g/L."
        ),
    ],
    T: Temperature,
    nacl: Salinity = None,
    solvent: Water = "H2O",
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The total pressure below which dissolved gas starts to come out."""
    kelvin, salt = grid(temperatures(T), salinities(nacl))

    def density(molalities: dict[str, Array]) -> Any:
        call: dict[str, Any] = {"nacl": salt, "solvent": solvent, "unit": "mol/kg"}
        with collected():
            P = gs.saturation_pressure(molalities, kelvin, out_of_range=out_of_range, **call)
            P = np.maximum(
                P, boiling_pressure(resolve(solvent), kelvin) + 1
            )  # where pure water is liquid too
            return gs.solution(molalities, kelvin, P, out_of_range="extrapolate", **call).density

    given, unit = in_liquid(named_amounts(dissolved, DISSOLVED_UNITS), salt, solvent, density)
    pascal = gs.saturation_pressure(given, kelvin, salt, solvent, unit=unit, out_of_range=out_of_range)
    columns = [
        Column("T", "K", kelvin, digits=8),
        Column("nacl", "mol/kg", salt),
        Column("P", "bar", pascal / 1e5, digits=5),
    ]
    notes = [SOURCE]
    print_table(
        columns, title=f"Saturation pressure of {dissolved}", notes=notes, as_json=as_json, as_csv=as_csv
    )


def dew_point(
    gas: DryGas,
    P: Pressure,
    water: Annotated[
        str,
        typer.Option(
            help="Water in the gas: by mole 0.002, 0.2% or 2000ppm; or 800ppmw, 30lb/MMscf.",
            show_default=False,
        ),
    ],
    solvent: Water = "H2O",
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The temperature at which water condenses from a wet gas."""

    def mole_fraction(values: Array, unit: str) -> Any:
        return in_mixture({solvent: (values, unit)}, dry_composition(dry_gas(gas)))[solvent]

    pascal, y_water = grid(
        pressures(P), read_values(water, mole_fraction, "a water content", MIXTURE_UNITS, "")
    )
    kelvin = gs.dew_point(dry_gas(gas), pascal, y_water, solvent=solvent, out_of_range=out_of_range)
    columns = [
        Column("P", "bar", pascal / 1e5, digits=8),
        Column("y_water", "", y_water),
        Column("T", "K", kelvin, digits=5),
    ]
    with collected():
        there = gs.solubility(dry_gas(gas), kelvin, pascal, solvent=solvent, out_of_range="extrapolate")
    notes = [SOURCE, *there.notes]
    print_table(columns, title=f"Water dew point of {gas}", notes=notes, as_json=as_json, as_csv=as_csv)


def co2_bubble_point(
    impurities: Annotated[
        str, typer.Argument(help="Mole fractions in the liquid: N2=2%,Ar=0.5%.", show_default=False)
    ],
    T: Temperature,
    model: Annotated[str | None, typer.Option(help="See `gassol models --solvent CO2`.")] = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The pressure at which impure liquid CO2 boils, and the composition of its vapour."""
    kelvin = temperatures(T)
    with warnings.catch_warnings(record=True, action="always", category=gs.BeyondDataWarning) as caught:
        point = gs.co2_bubble_point(mixture(impurities, rest="CO2"), kelvin, model, out_of_range=out_of_range)
    columns = [Column("T", "K", kelvin, digits=8), Column("P", "bar", point.P / 1e5, digits=4)]
    columns += [Column(f"y_{gas}", "", values, digits=4) for gas, values in point.y.items()]
    notes = [
        "From the constants of Martynov et al. 2022; about 3 % in P and 7 % in y.",
        *(str(each.message) for each in caught),
    ]
    print_table(
        columns, title=f"Bubble point of CO2 with {impurities}", notes=notes, as_json=as_json, as_csv=as_csv
    )
