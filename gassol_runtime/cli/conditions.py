"""The states in a file of conditions."""

import re
from collections.abc import Mapping

import numpy as np

import gassol_runtime as gs

from ..core.guards import Array
from ..errors import DataError, RangeError
from ..properties.species import resolve
from ..properties.waters.systems import dry_composition
from ..tables import Table, fields, lookalikes
from ..tables.table import list_rows
from .amounts import salinities

_SALINITIES = [field.optional for field in (fields.NACL, fields.TDS, fields.SALT, fields.SEA_SALT)]
FIELDS = [fields.T, fields.P, *_SALINITIES]
_SAME_SALINITY = 0.03  # relative; as far as mg/L taken for ppm is off in seawater


def _molality(table: Table, name: str) -> Array:
    try:
        return table.numbers(name, gs.nacl_molality)
    except RangeError as error:
        raise RangeError(f"{table.place(None, name)}: {error}") from None


def _salinity(table: Table, nacl: str | None) -> Array:
    present = [field.name for field in _SALINITIES if field.name in table]
    if not present:
        if (salt := salinities(nacl)).size != 1:
            raise DataError(
                "With --conditions, --nacl takes one value. For more, give the file a column nacl."
            )
        if nacl is None:
            table.notes.append("The file has no column nacl or salinity, so the water is taken as fresh.")
        return salt
    header = table.header(present[0])
    if nacl is not None:
        raise DataError(
            f"The file has a column of salinity, {header!r}. Leave out --nacl. {lookalikes.ignore_hint(header)}"
        )
    salt, *total = (_molality(table, name) for name in present)
    if total and (differs := abs(total[0] - salt) > _SAME_SALINITY * salt + 0.01).any():
        raise DataError(
            f"{table.name}, {list_rows(table.rows[differs])}: {table.header(present[1])!r} is not the salt under {header!r}, "
            f'and NaCl is the only salt modelled. To take all of it as NaCl, give --column "ignore={header}".'
        )
    if not re.search(r"NaCl|sodium.?chloride", header, re.IGNORECASE):
        table.notes.append(f"All the salt under {header!r} is taken as NaCl.")
    return salt


def _refuse_another_system(
    table: Table, gas: str | Mapping[str, float], solvent: str, nacl: str | None
) -> None:
    composition, solvent = {name: float(z) for name, z in dry_composition(gas).items()}, resolve(solvent)
    salinity_known = nacl is not None or any(field.name in table for field in _SALINITIES)
    lookalikes.refuse(
        table,
        lookalikes.solutes(table, salinity_known),
        "would change the solubility, and only a column of NaCl or of total salinity is used",
        "Other salts have no model. To take one as NaCl, give --column nacl=HEADER.",
    )
    lookalikes.refuse(
        table,
        lookalikes.other_gases(table, composition, solvent),
        "would give the gas another composition",
        "Name it in the command, as in CO2=90%,N2=10%, and choose its rows with --where.",
    )
    lookalikes.refuse_other_species(table, list(composition), solvent)


def states(table: Table, nacl: str | None, gas: str | Mapping[str, float], solvent: str) -> list[Array]:
    """T, P and the molality of NaCl for each row."""
    _refuse_another_system(table, gas, solvent, nacl)
    return list(np.broadcast_arrays(table.numbers("T"), table.numbers("P"), _salinity(table, nacl)))
