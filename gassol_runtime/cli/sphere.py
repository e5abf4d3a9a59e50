"""gassol sphere and gassol screen."""

from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.guards import Array
from ..core.typed import parse_values
from ..errors import DataError
from ..files.figures import save_figure
from ..properties.hansen.triples import LARGEST
from ..tables import Column, Field, Table, fields, write_table
from ..tables.cells import read_number
from .input import (
    ColumnOption,
    DecimalOption,
    EncodingOption,
    OutFile,
    SheetOption,
    UnitOption,
    WhereOption,
    open_table,
)
from .options import OneTemperature, pressures, temperatures
from .output import CsvFlag, JsonFlag, PlotFile, print_table

UNIT = "MPa^0.5"
_PARAMETERS = [
    Field(part, "solubility_parameter", f"d{part} δ{part} delta{part} hsp{part} {words}", default_unit=UNIT)
    for part, words in (("D", "dispersion"), ("P", "polar polarity"), ("H", "hydrogenbonding hbond hydrogen"))
]
_NAME = Field("solvent", "text", "name solventname solvents chemical compound liquid", required=False)
_SCORE = Field("score", "text", "good soluble rating grade result data", required=False)
_SOLUBILITY = fields.X.optional.also("x_CO2")
_WORDS = {"yes": 1, "y": 1, "true": 1, "good": 1, "soluble": 1} | dict.fromkeys(
    ("no", "n", "false", "bad", "poor", "insoluble"), 0
)

Reference = Annotated[
    str | None, typer.Option(help="Which of Williams' parameters for CO2: chapter (default) or addendum.")
]
SolventFile = Annotated[
    Path | None,
    typer.Argument(metavar="FILE", help="Solvents with D, P and H. Default: Williams' Table 10.1."),
]


def _solvents(table: Table) -> tuple[list[str], Array]:
    hsp = np.column_stack([table.numbers(part) for part in "DPH"])
    for part, values in zip("DPH", hsp.T, strict=True):
        table.require((values >= 0) & (values <= LARGEST), part, f"is not between 0 and {LARGEST:g} {UNIT}")
    if not table.unit("D") and np.median(hsp[:, 0]) < 11:
        raise DataError(
            f"{table.place(None, 'D')} has no unit, and its values are low for {UNIT}. "
            "Give --unit D='(cal/cm3)^0.5' and likewise P and H, or --unit D=MPa^0.5."
        )
    names = table.text("solvent") if "solvent" in table else [f"row {row}" for row in table.rows]
    return names, hsp


def _good_by_score(table: Table, good: str | None) -> Any:
    if good is not None:
        return table.matching("score", good.split(","))

    def score(text: str) -> float:
        number = read_number(text)
        return min(number.by_mark.values()) if number else _WORDS.get(text.casefold().rstrip("."), np.nan)

    scores = np.array([score(text) for text in table.text("score")])
    demand = "is no score from 0 to 6, nor yes or no. Say which scores are good with --good"
    table.require(np.isin(scores, range(7)), "score", demand)
    if scores.max() > 1:
        table.notes.append("Only a score of 1 counts as good. For more, give --good 1,2.")
    return scores == 1


def _read_tests(table: Table, good: str | None, above: float | None) -> tuple[list[str], Array, Any, Any]:
    """Return names, parameters, which solvents are good, and solubilities if there are any."""
    judged_by = "score" if above is None else "x"
    if judged_by not in table:
        raise DataError(
            f"{table.name} has no column for {judged_by} among {', '.join(map(repr, table.headers))}. Give "
            "--column score=HEADER, or a column x of solubilities and --good-above."
        )
    table = table.complete(*"DPH", judged_by)
    x = table.numbers("x") if "x" in table else None
    if x is not None:
        table.require(~(x < 0), "x", "is negative")
    flags = _good_by_score(table, good) if x is None or above is None else x > above
    return *_solvents(table), flags, x


def read_parameters(text: str, flag: str, count: int, example: str) -> Array:
    try:
        values = parse_values(text.replace(":", ","), "solubility_parameter", UNIT)
    except DataError:
        values = np.empty(0)
    if values.size != count:
        raise DataError(f"Cannot read {text!r} as {flag}. Write it as {example}.")
    return values


def _triple(values: Any) -> str:
    return ", ".join(f"{part} {value:.2f}" for part, value in zip("dph", values, strict=True))


def _columns(names: list[str], hsp: Array, center: Array, radius: float) -> list[Column]:
    return [
        Column("solvent", "", names),
        *(Column(part, UNIT, values, digits=4) for part, values in zip("DPH", hsp.T, strict=True)),
        Column("Ra", UNIT, gs.hansen_distance(hsp, center), digits=4),
        Column("RED", "", gs.hansen_red(hsp, center, radius), digits=4),
    ]


def _verdict(fitted: Any, names: list[str], flags: Any) -> list[str]:
    wrong = [f"{names[i]} ({'good, outside' if flags[i] else 'bad, inside'})" for i in fitted.misclassified]
    proof = (
        "No sphere does better."
        if fitted.proved
        else (
            f"Unproved: time ran out, and the fewest possible may be as low as {fitted.lower_bound}. "
            "Raise --time-limit."
        )
    )
    moves = ", ".join(f"{k} {a:.2f} to {b:.2f}" for k, (a, b) in zip("dph", fitted.center_range, strict=True))
    notes = [
        f"Centre: {_triple(fitted.center)}; radius {fitted.radius:.2f} {UNIT}.",
        f"Misclassified: {len(wrong)} of {len(names)}{': ' * bool(wrong)}{'; '.join(sorted(wrong))}. {proof}",
        f"The centre can move {'' if fitted.center_range_proved else 'at least '}this far "
        f"without a worse fit: {moves}.",
    ]
    if np.isclose(fitted.center_range, fitted.bounds)[fitted.bounds > 0].any():
        notes.append("That reaches the bounds on the centre: the solvents do not enclose the sphere.")
    return notes


def sphere(
    file: SolventFile = None,
    good: Annotated[str | None, typer.Option(help="The scores that are good, as in 1,2. Default: 1.")] = None,
    good_above: Annotated[
        float | None, typer.Option(help="Count a solvent as good if its column x is above this.")
    ] = None,
    bounds: Annotated[
        str | None, typer.Option(help="Limits of the centre's d, p and h: 12:25,0:30,0:30.")
    ] = None,
    time_limit: Annotated[float, typer.Option(help="Seconds for the fit, and again for its range.")] = 30.0,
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
    """Fit a Hansen sphere to good and bad solvents.

    It is the one that misclassifies the fewest. A file has columns D, P and H, and a score or a solubility x.
    `gassol examples` writes a sample.

    Example:
        gassol sphere co2_in_solvents.csv
    """
    if good is not None and (good_above is not None or file is None):
        raise DataError("--good selects among the scores in a file, and excludes --good-above.")
    if file is None:
        names, hsp, x, flags = gs.hansen_solvents()
        flags = flags if good_above is None else x > good_above
    else:
        wanted = [*_PARAMETERS, _NAME, _SCORE, _SOLUBILITY]
        with open_table(file, wanted, column, unit, where, sheet, encoding, decimal) as table:
            names, hsp, flags, x = _read_tests(table, good, good_above)
    box = None if bounds is None else read_parameters(bounds, "--bounds", 6, "12:25,0:30,0:30").reshape(3, 2)
    fitted = gs.fit_sphere(hsp, flags, bounds=box, time_limit=time_limit)

    notes = _verdict(fitted, names, flags)
    keys = ("center", "radius", "proved", "lower_bound", "center_range", "center_range_proved", "bounds")
    extra = {key: getattr(fitted, key) for key in keys}
    extra["misclassified"] = [names[index] for index in fitted.misclassified]
    if x is not None and (x > 0).any():
        extra["weighted_mean"] = gs.hansen_mean(hsp[x > 0], x[x > 0])
        notes.append(f"Mean of all solvents, weighted by solubility: {_triple(extra['weighted_mean'])}.")
    order = np.argsort(np.round(fitted.red(hsp), 6), kind="stable")
    columns = _columns([names[index] for index in order], hsp[order], fitted.center, fitted.radius)
    columns += [
        Column("good", "", flags[order]),
        Column("misclassified", "", np.isin(order, fitted.misclassified)),
    ]
    title = "CO2 in Williams' Table 10.1" if file is None else file.name
    if plot:
        save_figure(gs.plot_sphere(fitted.center, fitted.radius, hsp, flags, title=title), plot)
    if out:
        write_table(out, columns, notes)
    print_table(
        columns, title=f"Hansen sphere: {title}", notes=notes, as_json=as_json, as_csv=as_csv, extra=extra
    )


def screen(
    solute: Annotated[str, typer.Argument(help="CO2, or d,p,h in MPa^0.5.", show_default=False)],
    file: SolventFile = None,
    T: OneTemperature = None,
    P: Annotated[
        str | None, typer.Option("--P", "-P", help="A pressure: 200bar. A bare number is in Pa.")
    ] = None,
    radius: Annotated[
        float | None, typer.Option(help="The radius of the solute's sphere, in MPa^0.5.")
    ] = None,
    reference: Reference = None,
    top: Annotated[int | None, typer.Option(min=1, help="Show only the nearest solvents.")] = None,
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
    """Rank solvents by their Hansen distance from a solute.

    --T and --P give the state of CO2.

    Example:
        gassol screen CO2 --T 40C --P 200bar --top 5
    """
    solvents = None
    if file is not None:
        with open_table(file, [*_PARAMETERS, _NAME], column, unit, where, sheet, encoding, decimal) as table:
            solvents = _solvents(table.complete(*"DPH"))
    found = gs.screen_solvents(
        read_parameters(solute, "the solute", 3, "15.6,5.2,5.8") if "," in solute else solute,
        None if T is None else temperatures(T),
        None if P is None else pressures(P),
        radius=radius,
        solvents=solvents,
        reference=reference,
    )
    notes = [
        f"Solute: {_triple(found.center)}; radius {found.radius:g} {UNIT}.",
        f"Inside the sphere (RED below 1): {np.count_nonzero(found.red <= 1)} of {len(found.red)} solvents.",
    ]
    if reference is not None:
        notes.append(f"CO2's sphere is that of Williams' {reference}.")
    if T is not None:
        notes.append("The solvents' parameters and the radius are not adjusted to T and P.")
    title = solute if T is None else f"{solute} at {T} and {P}"
    columns = _columns(found.names[:top], found.hsp[:top], found.center, found.radius)
    if plot:
        save_figure(gs.plot_sphere(found.center, found.radius, found.hsp, title=title), plot)
    if out:
        write_table(out, columns, notes)
    extra = {"center": found.center, "radius": found.radius}
    print_table(
        columns, title=f"Solvents for {title}", notes=notes, as_json=as_json, as_csv=as_csv, extra=extra
    )
