"""The states in a file of conditions."""

import re

import numpy as np

import gassol_runtime as gs

from ..core.guards import Array
from ..errors import DataError
from ..tables import Field, Table, fields
from .solubility import BY_MASS, salinities

_NACL = Field("nacl", "molality", fields.NACL.aliases, required=False, own_units=f"^(?:{BY_MASS})$")
FIELDS = [fields.T, fields.P, _NACL]


def states(table: Table, nacl: str | None) -> list[Array]:
    """T, P and the molality of NaCl for each row."""
    if "nacl" in table and nacl is not None:
        raise DataError("The file has a column of salinity. Leave out --nacl.")
    if "nacl" not in table:
        if (salt := salinities(nacl)).size != 1:
            raise DataError(
                "With --conditions, --nacl takes one value. For more, give the file a column nacl."
            )
        if nacl is None:
            table.notes.append("The file has no column nacl or salinity, so the water is taken as fresh.")
    elif re.search(_NACL.own_units, table.unit("nacl"), re.IGNORECASE):
        salt = np.asarray(gs.nacl_molality(table.raw("nacl"), table.unit("nacl")))
    else:
        salt = table.numbers("nacl")
    return list(np.broadcast_arrays(table.numbers("T"), table.numbers("P"), salt))
