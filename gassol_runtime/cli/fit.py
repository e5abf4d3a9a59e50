"""gassol fit, fit-density and examples."""

import re
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.assumptions import to_show, with_assumptions
from ..core.guards import Array
from ..core.units import to_si
from ..engine.catalog import records
from ..errors import DataError
from ..files.figures import save_figure
from ..files.outputs import REPORT, SAVED_FIT
from ..properties.henry.plausibility import CONSTANT_SLIPS
from ..properties.solvents import solvent_record
from ..tables import Column, Field, Table, fields, write_table
from ..tables.lookalikes import ignore_hint, note_unused_ratings, refuse_other_species
from ..tables.table import list_rows
from ..tables.writer import require_room
from .input import (
    ColumnOption,
    DecimalOption,
    EncodingOption,
    InputFile,
    OutFile,
    SheetOption,
    UnitOption,
    WhereOption,
    one_species,
    open_table,
    pairs,
    sources_of,
)
from .measurements import TrustData, corrected_brines, pure_rows, require_plausible
from .options import one_value, temperatures
from .output import CsvFlag, JsonFlag, PlotFile, print_table, print_text

_HENRY = replace(fields.HENRY, if_absent="For raw solubilities, run gassol reduce first.")
# As fractions, so that "weight (g)" and "u(T)/K" count as other columns.
_WEIGHT = Field("weight", "fraction", "weights", required=False)
_UNCERTAINTY = Field(
    "uncertainty",
    "fraction",
    "u unc ur urel relativeuncertainty",
    required=False,
    own_units=r"^(?:[kMG]?Pa|m?bar|atm|psi|k?g\W*c?m\W*3)$",
)
_UNDERSATURATED = 0.75  # of the solubility; laboratories differ by up to 15 %


def _option(*names: str, **details: Any) -> Any:
    return typer.Option(*names, rich_help_panel="Procedure", **details)


def _weighting(table: Table, values: Array, kind: str) -> dict[str, Array]:
    """The weights or relative uncertainties in a table, as arguments of a fit."""
    if not ("weight" in table or "uncertainty" in table):
        note_unused_ratings(table)
        return {}
    way_out = "Fill it in, or give --unweighted"
    if "weight" in table:
        weights = table.raw("weight")
        table.require(weights >= 0, "weight", f"is no weight of 0 or more. {way_out}")
        table.notes.append(f"Weights: {table.place(None, 'weight')}.")
        return {"weights": weights}
    unit, spread = table.unit("uncertainty"), table.raw("uncertainty")
    table.require(spread > 0, "uncertainty", f"is no positive uncertainty. {way_out}")
    table.notes.append(f"Weights: 1/uncertainty^2, from {table.place(None, 'uncertainty')}.")
    if unit and not fields.X.unit_fault(unit):
        return {"uncertainty": to_si(spread, unit, "fraction")}
    if not unit or Field("", kind).unit_fault(unit):
        raise DataError(
            f"{table.place(None, 'uncertainty')} may be relative or absolute. Give --unit uncertainty=% "
            f"(or =1 for a fraction, or a unit of {kind}), or --unweighted."
        )
    return {"uncertainty": to_si(spread, unit, kind) / values}


def _henry_points(table: Table, gas: str | None, solvent: str) -> tuple[Array, Array]:
    from ..fitting.correlation import at_most_critical
    from ..fitting.henry import temperature_limits

    T, (low, high) = at_most_critical(table.numbers("T"), solvent), temperature_limits(solvent)
    demand = f"is not between {low:.5g} and {high:.7g} K, where {solvent} can be liquid"
    table.require((low <= T) & (high >= T), "T", f"{demand}. Check the unit and --solvent")
    unit = table.unit("henry")
    other_convention = re.search(fields.HENRY.own_units, unit, re.IGNORECASE)
    k = table.raw("henry") if other_convention else table.numbers("henry")
    table.require(k > 0, "henry", "is not positive")
    if other_convention:
        try:
            k = gs.convert_henry(k, unit, "Pa", T, solvent, gas=gas, out_of_range="extrapolate")
        except DataError as error:
            raise DataError(f"{table.place(None, 'henry')}: {error}") from None
    return T, k


def _anchors(texts: list[str] | None, gas: str | None, solvent: str) -> list[tuple[float, float]]:
    anchors = []
    for text in texts or ():
        at, sign, k = text.partition("=")
        if not sign and gas is None:
            raise DataError(f"--anchor {text} takes k from the gas's published model. Give --gas, or T=k.")
        anchors += [
            (T, one_value(k, "--anchor", "absolute_pressure") if sign else gs.henry(str(gas), T, solvent))
            for T in temperatures(at)
        ]
    return anchors


def _fixed(texts: list[str] | None) -> dict[str, float]:
    try:
        return {name: float(value) for name, value in pairs(texts, "--fix")}
    except ValueError:
        raise DataError(f"--fix takes NAME=NUMBER, as in B0=-1; got {' '.join(texts or ())!r}.") from None


def _ranked_and_failed(ranking: list[Any]) -> tuple[list[Any], list[str]]:
    failed = [f"{row.form}: {row.problem}" for row in ranking if row.problem]
    return [row.fit for row in ranking if row.fit], failed


def _ranking_rows(ranking: list[Any]) -> list[dict[str, Any]]:
    return [
        {key: value for key, value in row._asdict().items() if key != "fit"}
        | {"r_squared": row.r_squared, "warnings": row.fit.warnings if row.fit else []}
        for row in ranking
    ]


def _print_fit(result: Any, table: Table, ranking: list[Any], as_json: bool, as_csv: bool) -> None:
    from ..fitting import summary

    notes = [summary.description(result), *(n for n in result.notes if as_json or n not in result.warnings)]
    if result.rejected.size:
        notes.append(f"Rejected in the file: {list_rows(table.rows[result.rejected])}.")
    notes, readable = to_show(notes), not (as_json or as_csv)  # now, so that they follow the last table
    extra = {key: getattr(result, key) for key in ("form", "gas", "solvent", "T_min", "T_max", "parameters")}
    extra |= summary.statistics(result) | {
        "covariance": result.covariance,
        "rejected_rows": table.rows[result.rejected],
        "sources": [row._asdict() for row in result.bias],
        "ranking": _ranking_rows(ranking),
        "fixed": result.fixed,
        "warnings": result.warnings,
    }
    if ranking and readable:
        ranked, failed = _ranked_and_failed(ranking)
        print_table(
            summary.ranking_columns(ranked),
            title="All forms by least squares on all points, best first",
            notes=[*failed, ""],
        )
    columns, title = summary.parameter_columns(result), summary.heading(result)
    print_table(
        columns, title=title, notes=[""] if readable else notes, as_json=as_json, as_csv=as_csv, extra=extra
    )
    if readable:
        print_table(summary.statistics_columns(result), title="", notes=[""])
        if len(result.bias) > 1:
            print_table(summary.source_columns(result), title="", notes=[""])
        for note in notes:
            print_text(note)
    for warning in result.warnings:
        print_text(warning, stderr=True)


def fit(
    file: InputFile,
    form: Annotated[
        str | None,
        typer.Option(
            help="The correlation, such as harvey, prini or trinh. Default: rank all, and take the best."
        ),
    ] = None,
    gas: Annotated[str | None, typer.Option(help="The gas; it also selects rows by a column 'gas'.")] = None,
    solvent: Annotated[
        str | None, typer.Option(help="H2O, D2O or CO2. Default: the file's, else H2O.")
    ] = None,
    anchor: Annotated[
        list[str] | None,
        _option(metavar="T=HENRY", help="Pass exactly through 25C=8560MPa; 25C alone takes the published k."),
    ] = None,
    critical: Annotated[bool, _option("--critical", help="End at k = phi Pc at the critical point.")] = False,
    fix: Annotated[list[str] | None, _option(metavar="NAME=VALUE", help="Hold a parameter.")] = None,
    free: Annotated[
        list[str] | None, _option(metavar="NAME", help="Release a parameter that the form holds.")
    ] = None,
    kd_slope: Annotated[
        bool, _option("--kd-slope", help="Hold B of den2, or B_T of t13, at the slope of the KD fit.")
    ] = False,
    degree: Annotated[
        int | None, _option(help="The degree of a polynomial form. Default: by significance.")
    ] = None,
    reject: Annotated[
        float | None,
        _option(metavar="SIGMAS", help="Reject outliers beyond this many sigmas, such as 1.5 or 2."),
    ] = None,
    improvement: Annotated[
        float | None, _option(help="The fraction by which a round of --reject must lower sigma.")
    ] = None,
    loss: Annotated[str, _option(help="What is minimised: squared, huber, cauchy or absolute.")] = "squared",
    exclude: Annotated[list[str] | None, _option(metavar="SOURCE", help="Leave out a source.")] = None,
    offsets: Annotated[bool, _option("--offsets", help="Fit a bias for each source.")] = False,
    reference: Annotated[
        str | None, _option(metavar="SOURCE", help="Fit biases against this source.")
    ] = None,
    unweighted: Annotated[bool, _option("--unweighted", help="Ignore weights and uncertainties.")] = False,
    trust_data: TrustData = False,
    rank: Annotated[bool, typer.Option("--rank", help="Rank all forms, even with --form.")] = False,
    save: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Save the fit (.toml), for `gassol henry --model`."),
        SAVED_FIT,
    ] = None,
    report: Annotated[Path | None, typer.Option(metavar="FILE", help="Write an HTML report."), REPORT] = None,
    out: OutFile = None,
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
    """Fit a correlation to Henry's constants.

    The file has columns T and H, and optionally gas, source and uncertainty. `gassol examples` writes a sample.

    Example:
        gassol fit synthetic_n2_in_water.xlsx --form harvey --save n2.toml
    """
    from ..fitting import summary
    from ..fitting.henry import quiet_fit
    from ..fitting.kd_slope import takes_kd_slope
    from ..fitting.report import write_report
    from ..properties.henry.forms import find_form

    if form is None and (fix or free or degree is not None):
        raise DataError("--fix, --free and --degree concern one form. Give --form.")
    uncertainty = _UNCERTAINTY.also(
        *(f"{u}({k})" for u in ("u", "ur") for k in ("H", "k", "kH", "henry")), "u(H)/H"
    )
    wanted = [fields.T, _HENRY, fields.GAS.optional, fields.SOLVENT.optional, fields.SOURCE.optional]
    wanted += [fields.NACL.optional]
    wanted += [] if unweighted else [_WEIGHT, uncertainty]
    with open_table(file, wanted, column, unit, where, sheet, encoding, decimal) as table:
        table, gas = one_species(table.complete("T", "henry"), "gas", gas)
        table, solvent = one_species(table, "solvent", solvent, solvent_record)
        solvent = solvent_record(solvent or "H2O")["name"]
        table = pure_rows(table, gas, solvent, corrected_brines(table))
        T, k = _henry_points(table, gas, solvent)
        table.notes.extend(
            require_plausible(table.name, table.rows, (gas, solvent), T, k, CONSTANT_SLIPS, trust_data)
        )
        data: dict[str, Any] = dict(_weighting(table, k, "pressure"))
    require_room(out, [Column("row", "", table.rows)])
    data |= {
        "gas": gas,
        "sources": sources_of(table),
        "exclude": exclude or (),
        "anchors": _anchors(anchor, gas, solvent),
        "critical": critical,
        "offsets": reference or offsets,
    }
    if form and gas is None and find_form(form)[0]["gases"].get(solvent):
        raise DataError(f"The form {form} holds the gas's fugacity coefficient. Give --gas.")
    ranking = gs.rank_forms(T, k, solvent, kd_slope=kd_slope, **data) if rank or form is None else []
    procedure: dict[str, Any] = {"degree": degree, "reject": reject, "improvement": improvement, "loss": loss}
    chosen = form or ranking[0].form
    unused = kd_slope and form is None and not takes_kd_slope(chosen)
    procedure |= {"fixed": _fixed(fix), "free": free or (), "kd_slope": kd_slope and not unused}
    result = quiet_fit(chosen, T, k, solvent, **procedure, **data)
    if unused:
        unheld = f"--kd-slope was not used for this fit: {chosen} ranks first, and has no such term."
        result = replace(result, notes=[*result.notes, unheld])

    rows = table.rows.tolist() if report or out else []  # a million of them are 40 MB
    if save:
        result.save(save)
    if report:
        write_report(
            result, report, "", rows, *_ranked_and_failed(ranking), with_assumptions([f"Data: {file.name}."])
        )
    if plot:
        save_figure(result.plot(), plot)
    if out:
        write_table(out, summary.point_columns(result, rows), result.notes)
    _print_fit(result, table, ranking, as_json, as_csv)


def _require_saturated(table: Table, T: Array, P: Array) -> None:
    """The form has no term for the composition, so a column of it must be that of saturation."""
    if "x" in table:
        saturated = gs.solubility("CO2", T, P, out_of_range="nan").x["CO2"]
        demand = (
            f"is well below saturation, which this form is for. {ignore_hint(table.header('x')).rstrip('.')}"
        )
        table.require(~(table.numbers("x") < _UNDERSATURATED * saturated), "x", demand)


def fit_density(
    file: InputFile,
    unweighted: Annotated[
        bool, typer.Option("--unweighted", help="Ignore weights and uncertainties.")
    ] = False,
    out: OutFile = None,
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
    """Fit the density of CO2-saturated water.

    It refits Hebach's regression to a file with columns T, P and density. `gassol examples` writes a sample.

    Example:
        gassol fit-density saturated_water_density.csv
    """
    from ..fitting.density import UNLIKE_WATER, unlike_water
    from ..fitting.plots import plot_density_deviations

    wanted = [fields.T, fields.P, fields.DENSITY.also("rho_H2O", "ρ_H2O"), fields.NACL.optional]
    wanted += [fields.X.optional.also("x_CO2")]
    wanted += [] if unweighted else [_WEIGHT, _UNCERTAINTY.also("u(rho)", "u(ρ)", "u(density)")]
    with open_table(file, wanted, column, unit, where, sheet, encoding, decimal) as table:
        refuse_other_species(table, ["CO2"], "H2O")
        table = pure_rows(table.complete("T", "P", "density"), "CO2", "H2O")
        T, P, density = (table.numbers(name) for name in ("T", "P", "density"))
        for name, values in (("T", T), ("P", P), ("density", density)):
            table.require(values > 0, name, "is not positive")
        fluid = np.isfinite(gs.fluid("CO2", T, P, out_of_range="nan").density)
        table.require(fluid, "T", "is outside the range of fluid CO2 at that row's pressure. Check the units")
        table.require(~unlike_water(T, density), "density", UNLIKE_WATER)
        _require_saturated(table, T, P)
        weighting = _weighting(table, density, "density")
    require_room(out, table.deferred_columns())
    result = gs.fit_density(T, P, density, **weighting)

    record = records("density_form")[0]
    entries = [entry for entry in record["parameters"] if entry["name"] in result.parameters]
    columns = [
        Column("parameter", "", list(result.parameters)),
        Column("value", "", list(result.parameters.values()), digits=10),
        Column("standard_error", "", list(result.standard_errors.values()), digits=3),
        Column("published", "", [entry["printed"] for entry in entries], digits=7),
        Column("unit", "", [entry["unit"] for entry in entries]),
    ]
    notes = [
        f"Form: {record['citation']}.",
        f"{result.dense.sum()} points on Eq. 3 (l: CO2 denser than {record['switch']:g} kg/m3), "
        f"{np.count_nonzero(~result.dense)} on Eq. 4 (g).",
        f"Relative deviation: {result.sigma:.3%} rms, {np.nanmax(np.abs(result.residuals)):.3%} at most.",
    ]
    if plot:
        save_figure(plot_density_deviations(T, P, result.residuals, result.dense), plot)
    if out:
        fitted = Column("fitted", "kg/m3", density * (1 + result.residuals))
        deviation = Column("deviation", "%", 100 * result.residuals)
        write_table(out, [*table.deferred_columns(), fitted, deviation], notes)
    extra = {"parameters": result.parameters, "sigma": result.sigma, "covariance": result.covariance}
    title = "The density of CO2-saturated water"
    print_table(columns, title=title, notes=notes, as_json=as_json, as_csv=as_csv, extra=extra)


def examples(folder: Annotated[Path, typer.Argument(help="Where to put them.")] = Path(".")) -> None:
    """Write sample input files, each with a command to try.

    They are the papers' tables, and synthetic sets. Existing files are kept.

    Example:
        gassol examples
    """
    for example in gs.write_examples(folder):
        print_text(f"{example.path}: {example.origin}")
        print_text(f"  {example.command}", whole=True)
