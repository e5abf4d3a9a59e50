"""gassol henry, models and convert."""

import warnings
from contextlib import suppress
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.assumptions import note
from ..core.guards import Array
from ..core.notes import unreported
from ..errors import BeyondDataWarning
from ..files.columns import Column
from ..files.figures import save_figure
from ..properties.henry.choice import find_model
from ..properties.henry.models import HenryModel, guarded
from .options import Gas, OptionalTemperature, OwnForm, Policy, Solvent, temperatures
from .output import CsvFlag, JsonFlag, PlotFile, print_table

_ENERGIES = (
    ("dlnk_dT", "1/K", 1),
    ("gibbs", "kJ/mol", 1e3),
    ("enthalpy", "kJ/mol", 1e3),
    ("entropy", "J/(mol K)", 1),
    ("heat_capacity", "J/(mol K)", 1),
)


def _results(model: HenryModel, kelvin: Array, unit: str, out_of_range: str) -> list[Column]:
    gas, solvent, columns = model.gas, model.solvent, []
    call: dict[str, Any] = {"solvent": solvent, "model": model, "out_of_range": out_of_range}
    has_henry = "henry" in model.functions
    if has_henry:
        k = gs.henry(gas, kelvin, **call)
        with unreported():
            converted = gs.convert_henry(k, "Pa", unit, kelvin, solvent, gas=gas, out_of_range="extrapolate")
        columns.append(Column("henry", unit, converted))
        call["out_of_range"] = "extrapolate" if out_of_range == "extrapolate" else "nan"  # blank at Tc itself
    with suppress(gs.UnknownSpeciesError):  # not every gas has the vapour-phase parameters for KD
        columns.append(Column("distribution", "", gs.distribution(gas, kelvin, **call)))
    if has_henry:
        energies = gs.dissolution(gas, kelvin, **call)
        columns += [
            Column(name, shown, getattr(energies, name) / scale, digits=5) for name, shown, scale in _ENERGIES
        ]
    return columns


def henry(
    gas: Gas,
    T: OptionalTemperature = None,
    solvent: Solvent = "H2O",
    model: Annotated[
        str | None, typer.Option(help="A name from `gassol models`, a saved fit or a derived folder.")
    ] = None,
    form: OwnForm = None,
    unit: Annotated[
        str, typer.Option(help="The constant's unit or convention, such as mol/(kg bar), M/atm or Bunsen.")
    ] = "MPa",
    out_of_range: Policy = "raise",
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
    plot: PlotFile = None,
) -> None:
    """Henry's constant, KD and the energies of dissolution.

    Without --T, over the model's whole range. --plot compares all models for the gas.

    Example:
        gassol henry CO2 --T 25C
        gassol henry O2 --T 25:100:25C --unit "mol/(kg bar)"
    """
    chosen = find_model(gas, solvent, gs.load_fit(model, form) if model and form else model)
    if form and not model:
        note("--form was not used: it goes with a saved fit, given as --model.")
    kelvin = temperatures(T) if T is not None else np.linspace(*chosen.range, 9)
    notes = [f"Source: {chosen.citation}.", chosen.note]
    stated = f", within {100 * chosen.uncertainty:.3g} %" if chosen.uncertainty else ""
    notes.append(f"Valid from {chosen.T_min:g} to {chosen.T_max:g} K{stated}.")
    with warnings.catch_warnings(action="ignore", category=BeyondDataWarning):  # the notes say it
        columns = [Column("T", "K", kelvin, digits=8), *_results(chosen, kelvin, unit, out_of_range)]
        used = guarded(chosen, kelvin, out_of_range)["T"]
        if "henry" in chosen.functions:
            notes.append(
                "Derivatives are along the saturation curve; the standard state is the ideal gas at 1 bar."
            )
            with suppress(gs.RangeError):
                least = gs.minimum_solubility_temperature(gas, solvent, chosen)
                notes.append(
                    f"Solubility is least at {least:.1f} K{', beyond the data' * len(chosen.notes(least))}."
                )
    notes += chosen.notes(used)
    if plot:
        save_figure(gs.plot_models(gas, solvent, chosen), plot)
    title = f"{chosen.gas} in {chosen.solvent}, by {chosen.name}"
    extra = {"gas": chosen.gas, "solvent": chosen.solvent, "model": chosen.name, "citation": chosen.citation}
    print_table(
        columns,
        title=title,
        notes=[text for text in notes if text],
        as_json=as_json,
        as_csv=as_csv,
        extra=extra,
    )


def models(
    gas: Annotated[str | None, typer.Argument(help="Only this gas.")] = None,
    solvent: Annotated[str | None, typer.Option(help="Only this solvent.")] = None,
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
    plot: PlotFile = None,
) -> None:
    """List the models, with ranges and uncertainties.

    Each name serves as --model in `gassol henry`. --plot compares the models of one gas.

    Example:
        gassol models CO2
    """
    found = gs.models(gas, solvent) or [find_model(gas, solvent or "H2O", None)]  # which says what exists
    if plot:
        if gas is None:
            raise gs.DataError("Name the gas to plot, as in: gassol models CO2 --plot co2.png")
        save_figure(gs.plot_models(gas, found[0].solvent), plot)
    fields = [("name", ""), ("gas", ""), ("solvent", ""), ("T_min", "K"), ("T_max", "K")]
    columns = [
        Column(name, unit, [getattr(model, name) for model in found], digits=7) for name, unit in fields
    ]
    columns.append(Column("uncertainty", "%", [round(100 * model.uncertainty, 6) for model in found]))
    notes = []
    if as_json or as_csv:
        columns += [
            Column(name, "", [getattr(model, name) for model in found]) for name in ("citation", "note")
        ]
    else:
        notes = list(
            dict.fromkeys(f"{model.name}: {model.citation}. {model.note}".strip() for model in found)
        )
    columns += [  # last, so that the columns of a CSV keep their places
        Column(name, "K", [model.data_range[end] for model in found], digits=7)
        for end, name in enumerate(("data_from", "data_to"))
    ]
    print_table(
        columns,
        title="Models of Henry's constant, defaults first",
        keys=3,
        notes=notes,
        as_json=as_json,
        as_csv=as_csv,
    )


def convert(
    value: Annotated[float, typer.Argument(help="Henry's constant.")],
    from_unit: Annotated[str, typer.Argument(help="Its unit or convention.")],
    to_unit: Annotated[str, typer.Argument(help="The unit or convention wanted.")],
    T: OptionalTemperature = None,
    solvent: Solvent = "H2O",
    gas: Annotated[str | None, typer.Option(help="The gas, which units by mass need.")] = None,
    as_json: JsonFlag = False,
    as_csv: CsvFlag = False,
) -> None:
    """Convert Henry's constant to another convention.

    Most conventions need the temperature.

    Example:
        gassol convert 165.6 MPa M/atm --T 25C
    """
    kelvin = None if T is None else temperatures(T)
    columns = [] if kelvin is None else [Column("T", "K", kelvin)]
    columns.append(
        Column(
            "henry",
            to_unit,
            np.atleast_1d(gs.convert_henry(value, from_unit, to_unit, kelvin, solvent, gas=gas)),
        )
    )
    print_table(columns, title=f"{value:g} {from_unit} in {solvent}", as_json=as_json, as_csv=as_csv)
