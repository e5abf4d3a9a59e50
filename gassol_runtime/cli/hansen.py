"""gassol mole-fraction, hansen-estimate and hansen-increment: Williams' equations for any liquid."""

from typing import Annotated

import numpy as np
import typer

import gassol_runtime as gs

from ..core.typed import parse_values
from ..files.columns import Column
from ..properties.hansen.estimates import debye
from .options import (
    OneTemperature,
    OptionalPressure,
    Policy,
    grid,
    named_numbers,
    one_value,
)
from .output import CsvFlag, JsonFlag, print_table
from .sphere import UNIT, read_parameters

_VOLUME = "The liquid's molar volume, as in 89.4cm3/mol. A bare number is in m3/mol."
Expansivity = Annotated[float | None, typer.Option(help="The liquid's isobaric expansivity, in 1/K.")]


def _volume(text: str) -> float:
    return one_value(text, "--V", "molar_volume", "m3/mol")


def _coefficient(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise gs.DataError(f"Cannot read {text!r} as a coefficient. Give one number, with no unit.") from None


def mole_fraction(
    value: Annotated[str, typer.Argument(help="The coefficient, or Henry's constant as in 165MPa.")],
    measure: Annotated[str, typer.Argument(help="ostwald, bunsen or henry.")],
    T: OneTemperature = None,
    V: Annotated[str | None, typer.Option("--V", help=_VOLUME)] = None,
    P: OptionalPressure = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """Turn an Ostwald, Bunsen or Henry value into x.

    The gas's mole fraction in any solvent. P is its partial pressure, by default 1 atm.

    Example:
        gassol mole-fraction 2.425 ostwald --T 25C --V 89.4cm3/mol
    """
    by_henry = measure.strip().lower() == "henry"
    number = (
        one_value(value, "Henry's constant", "absolute_pressure", "Pa") if by_henry else _coefficient(value)
    )
    kelvin = None if T is None else one_value(T, "--T", "temperature", "K")
    volume, pascal = None if V is None else _volume(V), parse_values(P or "1atm", "absolute_pressure", "Pa")
    x = gs.mole_fraction(number, measure, kelvin, volume, pascal, out_of_range=out_of_range)
    notes = [
        "Source: Williams 2007, Eqs. 10.5 to 10.7. P is the gas's partial pressure, and the gas is ideal."
    ]
    print_table(
        [Column("P", "MPa", pascal / 1e6, digits=8), Column("x", "", x)],
        title=f"Mole fraction of the dissolved gas, from {measure} = {value}",
        notes=notes,
        as_json=as_json,
        as_csv=as_csv,
    )


def estimate(
    V: Annotated[str, typer.Option("--V", help=_VOLUME, show_default=False)],
    dipole: Annotated[float | None, typer.Option(help="The dipole moment, in debyes.")] = None,
    permittivity: Annotated[
        float | None, typer.Option(help="The relative permittivity, for Böttcher's equation.")
    ] = None,
    refractive_index: Annotated[float | None, typer.Option(help="Goes with --permittivity.")] = None,
    groups: Annotated[
        str | None, typer.Option(help="OH, NH2, CN or COOH; or counts, as in OH=2,NH2=1.")
    ] = None,
    T: Annotated[str, typer.Option("--T", "-T", help="The temperature of that volume.")] = "25C",
    expansivity: Expansivity = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """Estimate a liquid's polar and H-bonding parameters.

    The polar one from its dipole moment, and the hydrogen-bonding one from its groups.

    Example:
        gassol hansen-estimate --V 58.5cm3/mol --dipole 1.69 --groups OH
    """
    if dipole is None and (groups is None or permittivity is not None or refractive_index is not None):
        raise gs.DataError(
            "Give --dipole for the polar parameter, or --groups alone for the hydrogen-bonding one."
        )
    if groups is None and expansivity is not None:
        raise gs.DataError(
            "--expansivity serves the slope of the hydrogen-bonding parameter, so give --groups."
        )
    volume, kelvin = np.array([_volume(V)]), np.array([one_value(T, "--T", "temperature", "K")])
    columns, sources = [Column("V", "cm3/mol", volume * 1e6)], []
    if dipole is not None:
        p = gs.hansen_polar(
            dipole * debye(),
            volume,
            permittivity=permittivity,
            refractive_index=refractive_index,
            out_of_range=out_of_range,
        )
        columns.append(Column("p", UNIT, p, digits=3))
        sources.append("Eq. 10.26" if permittivity is None else "Eq. 10.25")
    if groups is not None:
        counts = named_numbers([groups], alone=1.0)
        bonds = gs.hansen_bonding(counts, volume, kelvin, expansivity=expansivity, out_of_range=out_of_range)
        columns = [Column("T", "K", kelvin), *columns, Column("h", UNIT, bonds.h, digits=3)]
        if expansivity is not None:
            columns.append(Column("dh_dT", f"{UNIT}/K", bonds.dh_dT, digits=3))
        sources.append("Eqs. 10.29 and 10.32 with Table 10.3")
    notes = [f"Source: Williams 2007, {'; '.join(sources)}."]
    print_table(columns, title="Estimated Hansen parameters", notes=notes, as_json=as_json, as_csv=as_csv)


def increment(
    hsp: Annotated[str, typer.Argument(help="The liquid's parameters d,p,h in MPa^0.5.", show_default=False)],
    dT: Annotated[str, typer.Option("--dT", help="Steps in temperature, in K: 20, or 0:50:10.")] = "0",
    dP: Annotated[str, typer.Option("--dP", help="Steps in pressure, as in 100bar.")] = "0",
    expansivity: Expansivity = None,
    compressibility: Annotated[
        float | None, typer.Option(help="The liquid's isothermal compressibility, in 1/Pa.")
    ] = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """A liquid's parameters after a small step in T and P.

    A step in T needs --expansivity, and one in P --compressibility.

    Example:
        gassol hansen-increment 18.0,1.4,2.0 --dT 25 --expansivity 1.08e-3
    """
    kelvin, pascal = grid(
        parse_values(dT, "temperature_difference", "K"), parse_values(dP, "pressure_difference", "Pa")
    )
    after = gs.hansen_increment(
        read_parameters(hsp, "the parameters", 3, "18.0,1.4,2.0"),
        kelvin,
        pascal,
        expansivity=expansivity,
        compressibility=compressibility,
        out_of_range=out_of_range,
    )
    columns = [Column("dT", "K", kelvin), Column("dP", "MPa", pascal / 1e6)]
    columns += [Column(key, UNIT, getattr(after, key), digits=5) for key in ("d", "p", "h", "total")]
    notes = ["Source: Williams 2007, Eq. 10.37, which is of first order in the steps."]
    print_table(
        columns, title=f"Hansen parameters, from {hsp}", notes=notes, keys=2, as_json=as_json, as_csv=as_csv
    )
