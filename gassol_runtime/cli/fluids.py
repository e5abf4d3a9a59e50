"""gassol fluid, throttle, saturation, fugacity, hansen, ideal-solubility and water-density."""

from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.typed import parse_values
from ..files.columns import Column
from ..files.figures import save_figure
from ..properties.fluids.equations import find_equation, mixture_record
from ..properties.fluids.stream_model import is_mixture
from . import amounts
from .options import (
    Gas,
    OptionalPressure,
    OptionalTemperature,
    Policy,
    Pressure,
    Temperature,
    grid,
    named_numbers,
    pressures,
    temperatures,
)
from .output import CsvFlag, JsonFlag, PlotFile, print_table
from .sphere import Reference
from .states import PROPERTIES, print_state, subject

_EQUATIONS = (
    "The equation of state: reference (default) or its name, such as span_wagner; "
    "huang, peng_robinson, gibbons_laughton or virial; or a derived folder."
)
Eos = Annotated[str | None, typer.Option(help=_EQUATIONS)]
Phase = Annotated[
    str | None, typer.Option(help="liquid or vapor, even if metastable; else the stable phase.")
]

FluidOrMixture = Annotated[
    str,
    typer.Argument(help="A formula, name or CAS number, or a mixture: CO2=95%,N2=5%.", show_default=False),
]

_CALORIC = ("enthalpy", "entropy", "cp", "cv", "joule_thomson")
_PURE_TABLES = (
    ("density", "molar_volume", "fugacity_coefficient", "vapor_fraction"),
    _CALORIC,
    ("expansivity", "compressibility", "internal_pressure", "hildebrand"),
)
_MIXTURE_TABLES = (("density", "molar_volume", "phases", "vapor_fraction", "speed_of_sound"), _CALORIC)


def _state_columns(T: Any, P: Any) -> list[Column]:
    return [Column("T", "K", T, digits=8), Column("P", "MPa", P / 1e6, digits=8)]


def _spread(values: Any, default: tuple[float, float]) -> tuple[float, float]:
    """A plot covers the values given, if they span anything."""
    return (np.min(values), np.max(values)) if np.ptp(values) > 0 else default


def fluid(
    name: FluidOrMixture,
    T: Temperature,
    P: OptionalPressure = None,
    density: Annotated[
        str | None,
        typer.Option(
            help="Densities, in place of --P: 467.6, 100:900:200 or 0.8g/cm3. A bare number is in kg/m3."
        ),
    ] = None,
    eos: Eos = None,
    phase: Phase = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
    plot: PlotFile = None,
) -> None:
    """Density, enthalpy and more, of a fluid or a mixture.

    Give --T, with --P or a pure fluid's --density. --plot maps a pure fluid's Hildebrand parameter.

    Example:
        gassol fluid CO2 --T 40C --P 50:200:50bar
        gassol fluid CO2=95%,N2=5% --T 290K --P 65bar
    """
    given: Any = amounts.dry_gas(name)
    if is_mixture(given, eos) and (plot or density):
        raise gs.DataError(
            f"{'--plot' if plot else '--density'} is for a pure fluid. A mixture takes --T and --P."
        )
    if density is None and P is not None:
        kelvin, pascal = grid(temperatures(T), pressures(P))
        state = gs.fluid(given, kelvin, pascal, eos, phase, out_of_range=out_of_range)
    elif P is None and density is not None:
        kelvin, filling = grid(temperatures(T), parse_values(density, "density", "kg/m3"))
        state = gs.fluid(given, kelvin, None, eos, phase, density=filling, out_of_range=out_of_range)
    else:
        raise gs.DataError(f"Give --P or --density{'' if P is None else ', not both'}.")
    if plot:
        ranges = _spread(kelvin, (kelvin[0] * 0.75, kelvin[0] * 1.4)), _spread(state.P, (1e5, 6e7))
        save_figure(gs.plot_hildebrand(name, eos, *ranges), plot)
    title = f"{subject(state)}, by {state.eos}"
    tables = _MIXTURE_TABLES if is_mixture(given, eos) else _PURE_TABLES
    print_state(state, _state_columns(kelvin, state.P), tables, title, as_json, as_csv)


def throttle(
    name: FluidOrMixture,
    T: Temperature,
    P: Pressure,
    P_out: Annotated[
        str, typer.Option("--P-out", help="Pressures after the valve, written like --P.", show_default=False)
    ],
    eos: Eos = None,
    phase: Annotated[
        str | None, typer.Option(help="The inlet's: liquid or vapor, even if metastable.")
    ] = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The state after a valve, which keeps the enthalpy.

    --T and --P are the inlet's.

    Example:
        gassol throttle CO2 --T 15C --P 100bar --P-out 30bar
    """
    kelvin, pascal, lowered = grid(temperatures(T), pressures(P), pressures(P_out))
    given: Any = amounts.dry_gas(name)
    state = gs.throttle(given, kelvin, pascal, lowered, eos, phase, out_of_range=out_of_range)
    columns = _state_columns(kelvin, pascal)
    columns += [Column("T_out", "K", state.T), Column("P_out", "MPa", lowered / 1e6, digits=8)]
    title = f"{subject(state)} after a valve, by {state.eos}"
    print_state(state, columns, [("density", "enthalpy", "phases", "vapor_fraction")], title, as_json, as_csv)


def saturation(
    name: Gas,
    T: Temperature,
    eos: Eos = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """A pure fluid's vapour pressure and phase densities.

    Example:
        gassol saturation CO2 --T 0:30:10C
    """
    kelvin, equation = temperatures(T), find_equation(name, eos)
    state = gs.saturation(name, kelvin, eos, out_of_range=out_of_range)
    columns = _state_columns(kelvin, state.pressure)
    columns += [Column(key, "kg/m3", getattr(state, key)) for key in ("liquid_density", "vapor_density")]
    notes = [f"Source: {equation.record['citation']}."]
    title = f"Saturated {equation.fluid}, by {equation.name}"
    print_table(columns, title=title, notes=notes, as_json=as_json, as_csv=as_csv)


def fugacity(
    composition: Annotated[
        list[str], typer.Argument(help="Mole fractions, as in CO2=0.99,H2O=0.01 or CO2=99%,H2O=1%.")
    ],
    T: Temperature,
    P: Pressure,
    eos: Annotated[
        str | None,
        typer.Option(help="The equation of state: peng_robinson, eos_cg_2021, gibbons_laughton or virial."),
    ] = None,
    kij: Annotated[list[str] | None, typer.Option(help="Interaction parameters, as in CO2-N2=-0.02.")] = None,
    phase: Phase = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """Fugacity coefficients in a mixture.

    Example:
        gassol fugacity CO2=98%,H2O=2% --T 150C --P 50bar --eos virial
    """
    kelvin, pascal = grid(temperatures(T), pressures(P))
    pairs = {tuple(pair.split("-")): value for pair, value in named_numbers(kij or []).items()}
    fractions = amounts.composition(composition)
    phi = gs.fugacity_coefficients(fractions, kelvin, pascal, eos, pairs, phase, out_of_range=out_of_range)
    columns = _state_columns(kelvin, pascal) + [
        Column(f"phi_{name}", "", values) for name, values in phi.items()
    ]
    record = mixture_record(phi.eos)
    title = f"Fugacity coefficients, by {record['name']}"
    notes = [f"Source: {record['citation']}."]
    print_table(columns, title=title, notes=notes, keys=2, as_json=as_json, as_csv=as_csv)


def hansen(
    name: Annotated[str, typer.Argument(help="CO2, the only fluid that has reference parameters.")] = "CO2",
    T: OptionalTemperature = None,
    P: OptionalPressure = None,
    reach: Annotated[
        str | None, typer.Option(help="Find the pressure at which a parameter has a value: total=14 or d=12.")
    ] = None,
    derivatives: Annotated[bool, typer.Option("--derivatives", help="Add the T and P derivatives.")] = False,
    eos: Eos = None,
    reference: Reference = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
    plot: PlotFile = None,
) -> None:
    """Hansen parameters of CO2 at any T and P.

    By default at 25 C and 20 MPa. --plot maps them over T and P.

    Example:
        gassol hansen CO2 --T 40C --P 100:300:100bar
    """
    kelvin = temperatures(T or "25C")
    if reach is None:
        kelvin, pascal = grid(kelvin, pressures(P or "20MPa"))
    elif P is None and len(wanted := named_numbers([reach])) == 1:
        ((parameter, value),) = wanted.items()
        pascal = np.asarray(
            gs.hansen_pressure(
                name, kelvin, value, parameter, eos, reference=reference, out_of_range=out_of_range
            )
        )
    else:
        raise gs.DataError("--reach takes one value and finds the pressure, so leave --P out.")
    values = gs.hansen(name, kelvin, pascal, eos, reference=reference, out_of_range=out_of_range)
    state = gs.fluid(name, kelvin, pascal, eos, out_of_range=out_of_range)
    keys = ("d", "p", "h", "total")
    columns = _state_columns(kelvin, pascal) + [
        Column(key, "MPa^0.5", getattr(values, key), digits=5) for key in keys
    ]
    columns.append(Column("hildebrand", "MPa^0.5", state.hildebrand, digits=5))
    if derivatives:
        for by, unit, scale in (("T", "MPa^0.5/K", 1), ("P", "MPa^0.5/MPa", 1e6)):
            columns += [
                Column(f"d{key}_d{by}", unit, getattr(values, f"d{key}_d{by}") * scale, digits=4)
                for key in keys
            ]
    if plot:
        ranges = _spread(kelvin, (220, 420)), _spread(pascal, (1e5, 6e7))
        save_figure(gs.plot_hansen(name, eos, *ranges, reference=reference), plot)
    notes = [
        f"Source: Williams 2007, Eq. 10.38, with the volume of {state.citation}.",
        *([f"The reference parameters are those of the {reference}."] if reference else []),
    ]
    title = f"Solubility parameters of {state.name}"
    print_table(columns, title=title, notes=notes, keys=2, as_json=as_json, as_csv=as_csv)


def ideal_solubility(
    T: Temperature,
    P: OptionalPressure = None,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The mole fraction of CO2 in an ideal solution.

    By Raoult's law, and by fugacities. P is that of the CO2, by default 1 atm.

    Example:
        gassol ideal-solubility --T 25C
    """
    kelvin, pascal = grid(temperatures(T), pressures(P or "1atm"))
    columns = _state_columns(kelvin, pascal)
    for method in ("raoult", "fugacity"):
        columns.append(
            Column(
                f"x_{method}",
                "",
                gs.ideal_solubility("CO2", kelvin, pascal, method, out_of_range=out_of_range),
            )
        )
    notes = ["Source: Williams 2007, Appendix 10.A.1, with Span-Wagner."]
    print_table(columns, title="Ideal solubility of CO2", notes=notes, keys=2, as_json=as_json, as_csv=as_csv)


def water_density(
    T: Temperature,
    P: Pressure,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The density of water that is saturated with CO2.

    By Hebach's regression. For other gases and brines, see solubility.

    Example:
        gassol water-density --T 25C --P 100bar
    """
    kelvin, pascal = grid(temperatures(T), pressures(P))
    state = gs.saturated_water(kelvin, pascal, out_of_range=out_of_range)
    columns = [
        Column(key, unit, getattr(state, key) / scale)
        for key, unit, scale in PROPERTIES
        if key in state._fields
    ]
    notes = ["Source: Hebach, Oberhof and Dahmen 2004, Eqs. 3 and 4."]
    title = "Water saturated with CO2"
    print_table(
        _state_columns(kelvin, pascal) + columns,
        title=title,
        notes=notes,
        keys=2,
        as_json=as_json,
        as_csv=as_csv,
    )
