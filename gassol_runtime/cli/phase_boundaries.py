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
from ..properties.fluids.stream_model import stream_model
from ..properties.henry.co2_impurities import is_dilute
from ..properties.solvents import boiling_pressure
from ..properties.species import resolve
from ..properties.waters.brines import salt_state
from ..properties.waters.systems import dry_composition
from .amounts import DryGas, Water, dry_gas, mixture, named_amounts
from .options import Policy, Pressure, Temperature, pressures, temperatures
from .output import CsvFlag, JsonFlag, print_table
from .solubility_rows import SOURCE
from .streams import fraction_columns
from .waters import Salts


def saturation_pressure(
    dissolved: Annotated[
        str,
        typer.Argument(
            help="Mole fractions, CO2=0.01,CH4=0.001, or with a unit: CO2=0.5mol/kg, 70ppmw, 2g/L."
        ),
    ],
    T: Temperature,
    salts: Salts,
    solvent: Water = "H2O",
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The pressure below which dissolved gas comes out.

    It is the total pressure, with the water vapour.

    Example:
        gassol saturation-pressure CO2=0.5mol/kg,CH4=0.02mol/kg --T 90C --nacl 1
    """
    (kelvin,), waters = salts.waters(out_of_range).grid(temperatures(T))
    salt = waters.arguments()

    def density(molalities: dict[str, Array]) -> Any:
        call: dict[str, Any] = {**salt, "solvent": solvent, "unit": "mol/kg"}
        with collected():
            P = gs.saturation_pressure(molalities, kelvin, out_of_range=out_of_range, **call)
            P = np.maximum(
                P, boiling_pressure(resolve(solvent), kelvin) + 1
            )  # where pure water is liquid too
            return gs.solution(molalities, kelvin, P, out_of_range="extrapolate", **call).density

    ions = salt["nacl"] if "nacl" in salt else salt_state(None, salt["brine"])
    given, unit = in_liquid(named_amounts(dissolved, DISSOLVED_UNITS), ions, solvent, density)
    pascal = gs.saturation_pressure(
        given, kelvin, solvent=solvent, unit=unit, out_of_range=out_of_range, **salt
    )
    columns = [
        Column("T", "K", kelvin, digits=8),
        *waters.columns(),
        Column("P", "bar", pascal / 1e5, digits=5),
    ]
    notes = [SOURCE]
    print_table(
        columns,
        title=waters.title(f"Saturation pressure of {dissolved}"),
        notes=notes,
        keys=len(columns) - 1,
        as_json=as_json,
        as_csv=as_csv,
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
    salts: Salts,
    solvent: Water = "H2O",
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The temperature at which water condenses from a gas.

    With a brine, the temperature at which the gas is saturated over it. For a CO2 stream's own condensation,
    see dew-pressure.

    Example:
        gassol dew-point CO2 --P 40bar --water 3000ppm
    """

    def mole_fraction(values: Array, unit: str) -> Any:
        return in_mixture({solvent: (values, unit)}, dry_composition(dry_gas(gas)))[solvent]

    contents = read_values(water, mole_fraction, "a water content", MIXTURE_UNITS, "")
    (pascal, y_water), waters = salts.waters(out_of_range).grid(pressures(P), contents)
    liquid = {"solvent": solvent, **waters.arguments()}
    kelvin = gs.dew_point(dry_gas(gas), pascal, y_water, out_of_range=out_of_range, **liquid)
    columns = [
        Column("P", "bar", pascal / 1e5, digits=8),
        Column("y_water", "", y_water),
        *(waters.columns() if salts.flag else ()),
        Column("T", "K", kelvin, digits=5),
    ]
    with collected():
        there = gs.solubility(dry_gas(gas), kelvin, pascal, out_of_range="extrapolate", **liquid)
    title = waters.title(f"Water dew point of {gas}", word="over")
    notes = [SOURCE, *there.notes]
    print_table(columns, title=title, notes=notes, keys=len(columns) - 1, as_json=as_json, as_csv=as_csv)


def co2_bubble_point(
    impurities: Annotated[
        str, typer.Argument(help="Mole fractions in the liquid: N2=2%,Ar=0.5%.", show_default=False)
    ],
    T: Temperature,
    model: Annotated[
        str | None,
        typer.Option(
            help="eos_cg_2021, the default; or for the dilute law, dilute or one of `gassol models --solvent CO2`."
        ),
    ] = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The bubble pressure of CO2, given only its impurities.

    With the composition of the first bubble. Unlike bubble-pressure, it can also use Henry's constants in
    CO2.

    Example:
        gassol co2-bubble-point N2=2%,H2=0.5% --T 250K
    """
    kelvin = temperatures(T)
    with warnings.catch_warnings(record=True, action="always", category=gs.BeyondDataWarning) as caught:
        point = gs.co2_bubble_point(mixture(impurities, rest="CO2"), kelvin, model, out_of_range=out_of_range)
    state = [Column("T", "K", kelvin, digits=8), Column("P", "bar", point.P / 1e5, digits=4)]
    source = [] if is_dilute(model) else [f"Source: {stream_model()['citation']}."]
    notes = [*source, *(str(each.message) for each in caught)]
    title = f"Bubble point of CO2 with {impurities}"
    state += fraction_columns("y", point.y)
    print_table(state, title=title, notes=notes, as_json=as_json, as_csv=as_csv)
