"""gassol reduce --method pxy."""

from collections.abc import Mapping
from typing import Any

import gassol_runtime as gs

from ..core.units import to_si
from ..errors import DataError
from ..tables import Column, Table
from .input import sources_of
from .options import one_value
from .reduce_columns import STATED, refuse_solvents_fraction
from .reduce_tables import Output, isotherm_columns, label_columns, require_column


def _stated(table: Table, given: Mapping[str, Any]) -> dict[str, Any]:
    """The standard uncertainties from flags or columns, made absolute. In % they are relative."""
    stated: dict[str, Any] = {}
    for name, field in STATED.items():
        flag, measured = "--" + name.replace("_", "-"), table.numbers(name[2:])
        if (text := given[flag]) and text.strip().endswith("%"):
            stated[name] = one_value(text, flag, "fraction") * measured
        elif text:
            stated[name] = one_value(text, flag, field.kind, field.default_unit)
        elif name in table and table.unit(name) == "%":
            if name != "u_P" and table.unit(name[2:]) not in ("", "1", "-", "mol/mol"):
                raise DataError(f"{table.place(None, name)} may be relative or absolute. Give {flag}.")
            stated[name] = to_si(table.raw(name), "%", "fraction") * measured
        elif name in table:
            stated[name] = table.numbers(name)
    return stated


def pxy_output(
    table: Table, gas: str, solvent: str, left_out: dict[int, str], tolerance: float, given: Mapping[str, Any]
) -> Output:
    for name in "Pxy":
        require_column(table, name)
    data = {name: table.numbers(name) for name in "TPxy"}
    for name in "xy":
        table.require(~((data[name] < 0) | (data[name] > 1)), name, "is no mole fraction. Check its unit")
    refuse_solvents_fraction(table, every_row=False)
    stated = _stated(table, given)
    options = {"x_max": given["--x-max"], "degree": given["--degree"]}
    options = {name: value for name, value in options.items() if value is not None} | stated
    result = gs.reduce_pxy(
        gas,
        data["T"],
        data["P"],
        data["x"],
        data["y"],
        solvent,
        sources=sources_of(table),
        T_tolerance=tolerance,
        **options,
    )
    left_out.update({int(table.rows[index]): reason for index, reason in result.left_out.items()})

    columns = [
        *label_columns(result, result.sources),
        *isotherm_columns(result, table),
        Column("phi", "", result.phi, 4),
    ]
    columns.append(Column("fit_error", "%", 100 * result.budget["fit"], 2))
    notes = list(result.notes)
    if stated:
        columns += [
            Column(f"from_{part}", "%", 100 * result.budget[part], 2) for part in ("x", "y", "P", "phi")
        ]
        # `gassol fit` weights by u(H), and would refuse a gap in it.
        whole = (result.uncertainty > 0).all()
        columns.append(Column("u(H)" if whole else "total_error", "%", 100 * result.uncertainty, 3))
    if missing := [f"--{name.replace('_', '-')}" for name in STATED if name not in stated]:
        notes.append(f"For the whole uncertainty budget give {', '.join(missing)}.")
    constants = [table.rows[rows] for rows in result.rows], (gas, solvent), result.T, result.henry
    return Output(
        f"{gas} in {solvent} by Eq. 15 of Martynov et al. 2022", columns, notes, result.plot, constants
    )
