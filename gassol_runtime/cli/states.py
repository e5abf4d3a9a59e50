"""The state of a pure fluid or a mixture, as a table for each topic."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..errors import DataError
from ..files.columns import Column
from .output import print_table, print_tables

PROPERTIES = (
    ("density", "kg/m3", 1),
    ("molar_volume", "cm3/mol", 1e-6),
    ("fugacity_coefficient", "", 1),
    ("expansivity", "1/K", 1),
    ("compressibility", "1/MPa", 1e-6),
    ("cp", "J/(mol K)", 1),
    ("cv", "J/(mol K)", 1),
    ("internal_pressure", "MPa", 1e6),
    ("hildebrand", "MPa^0.5", 1),
    ("enthalpy", "J/mol", 1),
    ("entropy", "J/(mol K)", 1),
    ("joule_thomson", "K/MPa", 1e-6),
    ("phases", "", 1),
    ("vapor_fraction", "", 1),
    ("speed_of_sound", "m/s", 1),
    ("liquid_density", "kg/m3", 1),
    ("vapor_density", "kg/m3", 1),
)


def subject(state: Any) -> str:
    if not hasattr(state, "composition"):
        return state.name
    return ", ".join(f"{100 * share:.6g} % {gas}" for gas, share in state.composition.items())


def _columns(state: Any, notes: list[str]) -> dict[str, Column]:
    """What this kind of state has. The reason why one of them is missing joins the notes."""
    columns = []
    for key, unit, scale in (row for row in PROPERTIES if hasattr(type(state), row[0])):
        try:
            columns.append(Column(key, unit, getattr(state, key) / scale))
        except DataError as error:
            if str(error) not in notes:
                notes.append(str(error))
    for phase in ("x", "y"):
        columns += [Column(f"{phase}_{gas}", "", values) for gas, values in getattr(state, phase, {}).items()]
    return {column.name: column for column in columns}


def _phase_blocks(state: Any) -> list[list[str]]:
    if not hasattr(state, "composition") or not np.any(state.phases == 2):
        return []
    return [
        [f"{phase}_density", *(f"{letter}_{gas}" for gas in state.x)]
        for phase, letter in (("liquid", "x"), ("vapor", "y"))
    ]


def print_state(
    state: Any,
    given: list[Column],
    blocks: Sequence[Sequence[str]],
    title: str,
    as_json: bool,
    as_csv: bool,
) -> None:
    """A program gets every property in one table. A reader gets those in `blocks`, and what two phases are made of."""
    notes = [f"Source: {state.citation}."]
    columns = _columns(state, notes)
    if as_json or as_csv:
        print_table([*given, *columns.values()], title=title, notes=notes, as_json=as_json, as_csv=as_csv)
        return
    topics = [*blocks, *_phase_blocks(state)]
    tables = [given + [columns[key] for key in topic if key in columns] for topic in topics]
    print_tables(tables, title, notes, len(given))
