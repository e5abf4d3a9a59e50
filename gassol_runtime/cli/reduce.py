"""gassol reduce."""

import re
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

from ..core.choices import choose
from ..core.guards import Guard
from ..errors import DataError, GassolError
from ..files.figures import save_figure
from ..files.outputs import TABLE
from ..properties.henry.plausibility import SOLUBILITY_SLIPS
from ..properties.solvents import solvent_record
from ..properties.species import resolve
from ..tables import Column, Table, fields, write_table
from ..tables.table import list_rows
from ..tables.writer import require_room
from .input import (
    ColumnOption,
    DecimalOption,
    EncodingOption,
    InputFile,
    SheetOption,
    UnitOption,
    WhereOption,
    one_species,
    open_table,
    with_option,
)
from .measurements import TrustData, require_plausible
from .options import Policy, one_value
from .output import CsvFlag, JsonFlag, PlotFile, print_table
from .reduce_brines import in_fresh_water, in_modelled_water
from .reduce_columns import gas_as_first_component, wanted_fields, with_implied_unit
from .reduce_pxy import pxy_output
from .reduce_solubility import reduce_rows, solubility_output
from .reduce_tables import leave_out
from .waters import Salts


def _for_water(*names: str, **details: Any) -> Any:
    return typer.Option(*names, rich_help_panel="Method solubility: T, P and a solubility", **details)


def _for_pxy(*names: str, **details: Any) -> Any:
    return typer.Option(*names, rich_help_panel="Method pxy: isotherms of P, x and y", **details)


def _system(
    table: Table, gas: str | None, solvent: str | None, method: str | None
) -> tuple[Table, str, str, str]:
    table, gas = one_species(table, "gas", gas, resolve)
    table, solvent = one_species(table, "solvent", solvent, solvent_record)
    if gas is None:
        raise DataError(f"{table.name} does not name the gas. Give --gas.")
    method = method and choose("method", method, ("solubility", "pxy"))
    if solvent is None and method is None and "y" in table:
        raise DataError(
            f"{table.name} has a column y, and does not name the solvent. Give --solvent CO2, H2O or D2O."
        )
    solvent = solvent_record(solvent or ("CO2" if method == "pxy" else "H2O"))["name"]
    return table, resolve(gas), solvent, method or ("pxy" if solvent == "CO2" else "solubility")


def _in_flags(message: str) -> str:
    """The library's advice, as it is followed on the command line."""
    message = re.sub(r"kij=\{\(.*?\}", "--kij 0", message)
    return message.replace("set pressure to 'partial'", "give --pressure partial")


def reduce(
    file: InputFile,
    salts: Salts,
    gas: Annotated[str | None, typer.Option(help="The gas; it also selects rows by a column 'gas'.")] = None,
    solvent: Annotated[
        str | None, typer.Option(help="H2O, D2O or CO2. Default: the file's, else H2O.")
    ] = None,
    method: Annotated[
        str | None, typer.Option(help="solubility or pxy. Default: pxy in the solvent CO2, else solubility.")
    ] = None,
    T: Annotated[
        str | None, typer.Option("--T", "-T", help="The temperature, if the file has no column for it.")
    ] = None,
    exclude_row: Annotated[
        list[int] | None, typer.Option(metavar="ROW", help="Leave out a row of the file.")
    ] = None,
    tolerance: Annotated[
        str | None, typer.Option("--T-tolerance", help="The widest gap within an isotherm. Default: 0.15K.")
    ] = None,
    eos: Annotated[
        str | None,
        _for_water(
            help="The gas's equation of state: peng_robinson (default), gibbons_laughton, virial or ideal."
        ),
    ] = None,
    kij: Annotated[
        list[str] | None,
        _for_water(
            metavar="[EOS=]VALUE", help="The gas-water interaction parameter, in place of the equation's own."
        ),
    ] = None,
    volume: Annotated[
        str | None,
        _for_water(
            "--V2",
            help="Partial molar volume: refit (default), akinfiev_diamond_2003, hard_sphere or 33cm3/mol.",
        ),
    ] = None,
    measure: Annotated[
        str | None, _for_water(help="The column to use, such as mole_fraction, molality or bunsen.")
    ] = None,
    pressure: Annotated[str | None, _for_water(help="What P is: total (default), partial or excess.")] = None,
    standard_volume: Annotated[
        str | None, _for_water(help="The gas's molar volume at 0 C and 1 atm: 22.26L/mol. Default: ideal.")
    ] = None,
    extrapolate: Annotated[
        bool, _for_water("--extrapolate", help="Extrapolate each isotherm to the solvent's vapour pressure.")
    ] = False,
    compare: Annotated[bool, _for_water("--compare", help="Show how the other equations move H.")] = False,
    out_of_range: Policy = "raise",
    trust_data: TrustData = False,
    x_max: Annotated[float | None, _for_pxy(help="Use rows below this x. Default: 0.1.")] = None,
    degree: Annotated[int | None, _for_pxy(help="The degree of the polynomial in x. Default: 2.")] = None,
    u_x: Annotated[str | None, _for_pxy(help="The standard uncertainty of x: 0.0003, or 1.6%.")] = None,
    u_y: Annotated[str | None, _for_pxy(help="The same for y.")] = None,
    u_P: Annotated[str | None, _for_pxy("--u-P", help="The same for P: 3kPa, or 0.1%.")] = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Save the constants (.csv, .xlsx), for `gassol fit`."),
        TABLE,
    ] = None,
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
    plot: PlotFile = None,
    column: ColumnOption = None,
    unit: UnitOption = None,
    where: WhereOption = None,
    sheet: SheetOption = None,
    encoding: EncodingOption = None,
    decimal: DecimalOption = None,
) -> None:
    """Reduce measured solubilities to Henry's constants.

    The file has T, P and a solubility in water or brine; or T, P, x and y in CO2. `gassol examples` writes
    samples.

    Example:
        gassol reduce synthetic_ch4_solubility.csv --out constants.csv
        gassol reduce synthetic_n2_co2_pxy.csv --u-x 1% --u-y 0.001 --u-P 3kPa
    """
    from ..reduction.isotherms import T_TOLERANCE

    Guard(out_of_range)
    gap = one_value(tolerance, "--T-tolerance", "temperature_difference", "K") if tolerance else T_TOLERANCE
    for_water = {"--eos": eos, "--kij": kij, "--V2": volume, "--measure": measure, "--pressure": pressure}
    for_water |= {"--standard-volume": standard_volume, salts.flag: salts.flag or None}
    flags: dict[str, dict[str, Any]] = {
        "solubility": {**for_water, "--extrapolate": extrapolate or None, "--compare": compare or None},
        "pxy": {"--x-max": x_max, "--degree": degree, "--u-x": u_x, "--u-y": u_y, "--u-P": u_P},
    }
    flags["solubility"]["--out-of-range"] = None if out_of_range == "raise" else out_of_range
    left_out: dict[int, str] = {}
    with open_table(
        file,
        wanted_fields(gas and resolve(gas), T is not None),
        column,
        unit,
        where,
        sheet,
        encoding,
        decimal,
        analyses=True,
    ) as table:
        table, gas, solvent, method = _system(gas_as_first_component(table), gas, solvent, method)
        table = with_option(with_implied_unit(table), fields.T, T)
        given = flags.pop(method)
        if foreign := [
            flag for other in flags.values() for flag, value in other.items() if value is not None
        ]:
            raise DataError(
                f"{foreign[0]} does not apply to the method {method}. Drop it, or check --solvent."
            )
        if absent := sorted(set(exclude_row or ()) - set(table.rows.tolist())):
            raise DataError(f"{table.name}: the data of {gas} do not include {list_rows(absent)}.")
        table = leave_out(table, np.isin(table.rows, exclude_row or ()), "it was excluded", left_out)
        if method == "pxy":
            table = in_fresh_water(table, gas, solvent, left_out)
        else:
            table, waters = in_modelled_water(table, gas, solvent, left_out, salts, out_of_range)
        if method != "pxy" and not extrapolate:  # a row of results for each
            require_room(out, [Column("row", "", table.rows)])
        try:
            if method == "pxy":
                output = pxy_output(table, gas, solvent, left_out, gap, given)
            else:
                reduced = reduce_rows(table, waters, gas, solvent, left_out, out_of_range, gap, given)
                output = solubility_output(*reduced, waters, extrapolate, gap)
        except GassolError as error:
            raise type(error)(_in_flags(str(error))) from None
        # Without the vapour's and the volume's corrections, a constant may well be far off.
        trusted = trust_data or volume is not None or "ideal" in (eos or "").lower()
        output.notes.extend(require_plausible(table.name, *output.constants, SOLUBILITY_SLIPS, trusted))

    by_reason: dict[str, list[int]] = {}
    for row, reason in sorted(left_out.items()):
        by_reason.setdefault(reason, []).append(row)
    notes = [
        *(f"Left out {list_rows(rows)}: {reason.rstrip('.')}." for reason, rows in by_reason.items()),
        *output.notes,
    ]
    if plot:
        save_figure(output.plot(), plot)
    if out:
        write_table(out, output.columns, [output.title, *table.notes, *notes])
    shown = output.columns if as_json or as_csv else output.columns[2:]  # the title names gas and solvent
    extra = {
        "method": method,
        "left_out": [{"row": row, "reason": why} for row, why in sorted(left_out.items())],
    }
    keys = [column.name for column in shown].index("T") + 1
    print_table(
        shown, title=output.title, notes=notes, keys=keys, as_json=as_json, as_csv=as_csv, extra=extra
    )
