"""gassol bubble-pressure, dew-pressure and envelope."""

from collections.abc import Mapping, Sequence
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.assumptions import collected
from ..files.columns import Column
from ..files.figures import save_figure
from ..properties.fluids.stream_model import stream_model
from . import amounts
from .options import Policy, Temperature, temperatures
from .output import CsvFlag, JsonFlag, PlotFile, print_table, print_tables

Composition = Annotated[
    list[str],
    typer.Argument(
        help="Mole fractions: CO2=0.95,N2=0.05 or CO2=95%,N2=5%; by mass with wt%.", show_default=False
    ),
]
_MARKS = ("critical", "cricondenbar", "cricondentherm")
_KINDS = {1.0: "dew", 0.5: "critical", 0.0: "bubble"}  # by the vapour fraction
_STEP = 10.0  # K, between the rows for a reader


def fraction_columns(letter: str, fractions: Mapping[str, Any]) -> list[Column]:
    return [Column(f"{letter}_{gas}", "", values, digits=4) for gas, values in fractions.items()]


def _named(composition: Sequence[str]) -> str:
    return ", ".join(item.strip() for text in composition for item in text.split(",") if item.strip())


def _source() -> list[str]:
    return [f"Source: {stream_model()['citation']}."]


def _print_boundary(
    kind: str, composition: list[str], T: str, out_of_range: Policy, as_json: bool, as_csv: bool
) -> None:
    find, letter = (gs.bubble_pressure, "y") if kind == "Bubble" else (gs.dew_pressure, "x")
    kelvin = temperatures(T)
    pascal, first, *densities = find(amounts.composition(composition), kelvin, out_of_range=out_of_range)
    state = [Column("T", "K", kelvin, digits=8), Column("P", "bar", pascal / 1e5)]
    state += [
        Column(f"{phase}_density", "kg/m3", values, digits=5)
        for phase, values in zip(("liquid", "vapor"), densities, strict=True)
    ]
    title = f"{kind} point of {_named(composition)}"
    state += fraction_columns(letter, first)
    print_table(state, title=title, notes=_source(), as_json=as_json, as_csv=as_csv)


def bubble_pressure(
    composition: Composition,
    T: Temperature,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The pressure below which a CO2 stream boils.

    With the composition of its first bubble.

    Example:
        gassol bubble-pressure CO2=95%,N2=4%,Ar=1% --T 250:290:20K
    """
    _print_boundary("Bubble", composition, T, out_of_range, as_json, as_csv)


def dew_pressure(
    composition: Composition,
    T: Temperature,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """The pressure above which a CO2 stream condenses.

    With the composition of its first drop. For water, see dew-point.

    Example:
        gassol dew-pressure CO2=95%,N2=4%,Ar=1% --T 0C
    """
    _print_boundary("Dew", composition, T, out_of_range, as_json, as_csv)


def _at_round_temperatures(fractions: Mapping[str, float], kelvin: Any) -> list[Column]:
    T = np.arange(np.ceil(kelvin.min() / _STEP) * _STEP, kelvin.max(), _STEP)
    with collected():  # a dash says that there is none
        pressures = [
            find(fractions, T, out_of_range="nan").P for find in (gs.dew_pressure, gs.bubble_pressure)
        ]
    names = ("dew_pressure", "bubble_pressure")
    return [
        Column("T", "K", T),
        *(Column(n, "bar", P / 1e5, digits=5) for n, P in zip(names, pressures, strict=True)),
    ]


def envelope(
    composition: Composition,
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
    plot: PlotFile = None,
) -> None:
    """Where a CO2 stream is two phases.

    Its dew and bubble lines, critical point, cricondenbar and cricondentherm.

    Example:
        gassol envelope CO2=95%,N2=5%
    """
    fractions = amounts.composition(composition)
    found = gs.envelope(fractions, out_of_range=out_of_range)
    if plot and not found.T.size:
        raise gs.DataError("There is no envelope to plot. Leave --plot out to see why.")
    if plot:
        save_figure(gs.plot_envelope(fractions), plot)
    title, marks = f"Phase envelope of {_named(composition)}", {name: getattr(found, name) for name in _MARKS}
    if as_json or as_csv:
        points = list(zip(found.T, found.P, strict=True))
        marked = [" ".join(name for name in _MARKS if marks[name] == point) for point in points]
        columns = [
            Column("T", "K", found.T),
            Column("P", "bar", found.P / 1e5),
            Column("kind", "", [_KINDS[share] for share in found.vapor_fraction]),
            Column("mark", "", [name or None for name in marked]),
        ]
        extra = {name: {"T": T, "P": P / 1e5} for name, (T, P) in marks.items()}
        print_table(columns, title=title, notes=_source(), as_json=as_json, as_csv=as_csv, extra=extra)
        return
    T, P = np.array(list(marks.values())).T
    tables = [[Column("", "", list(marks)), Column("T", "K", T), Column("P", "bar", P / 1e5, digits=5)]]
    if found.T.size and (lines := _at_round_temperatures(fractions, found.T))[0].values.size:
        tables.append(lines)
    print_tables(tables, title, [*_source(), "--csv and --json give every point of the envelope."])
