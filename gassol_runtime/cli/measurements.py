"""What every command that reads measurements asks of them: the system that they are of, and whether they can be."""

from collections.abc import Mapping
from typing import Annotated, Any

import numpy as np
import typer

from ..errors import DataError
from ..properties.henry import plausibility
from ..tables import Table, lookalikes
from ..tables.table import list_rows

TrustData = Annotated[
    bool, typer.Option("--trust-data", help="Go on with data that are far from the published constant.")
]


def foreign_rows(table: Table, gas: str | None, solvent: str) -> dict[str, Any]:
    """By reason, the rows that are not of the pure gas in the pure solvent."""
    reasons = {}
    if "nacl" in table:
        column = table.headers.index(table.header("nacl"))
        reasons["the solvent is a brine"] = table.where(column, lookalikes.holds_salt)
    for words, found in (
        ("the solvent is a brine or not pure", lookalikes.solutes(table, "nacl" in table, measurements=True)),
        ("the gas is a mixture", lookalikes.other_gases(table, {gas: 1.0}, solvent) if gas else []),
    ):
        if found:
            headers = ", ".join(repr(finding.header) for finding in found)
            reasons[f"{words}, by {headers}"] = np.any([finding.rows for finding in found], axis=0)
    return reasons


def no_row_left(table: Table, reason: str) -> DataError:
    way_out = ' If that column has no bearing, give --column "ignore=HEADER".' if ", by " in reason else ""
    return DataError(f"{table.name}: no row is left. In the last of them {reason}.{way_out}")


def pure_rows(table: Table, gas: str | None, solvent: str) -> Table:
    """The table without its brines and mixtures, which its notes list."""
    keep = np.ones(len(table), dtype=bool)
    for reason, rows in foreign_rows(table, gas, solvent).items():
        if (rows & keep).any():
            table.notes.append(f"{table.name}: left out {list_rows(table.rows[rows & keep])}: {reason}.")
        if not (keep := keep & ~rows).any():
            raise no_row_left(table, reason)
    return table.take(keep)


def require_plausible(
    name: str,
    rows: Any,
    system: tuple[str | None, str],
    T: Any,
    k: Any,
    slips: Mapping[str, float],
    trusted: bool,
) -> list[str]:
    """Refuse constants of which most are far from the gas's own. Return a note on any that are."""
    if not trusted and (doubt := plausibility.doubt(*system, T, k, slips)):
        raise DataError(f"{name}: {doubt} If the data are right, give --trust-data.")
    if not (far := plausibility.far_off(plausibility.over_published(*system, T, k))).any():
        return []
    where = list_rows(np.hstack([rows[index] for index in np.flatnonzero(far)]))
    return [f"More than a factor of {plausibility.FARTHEST} from the published constant: {where}."]
