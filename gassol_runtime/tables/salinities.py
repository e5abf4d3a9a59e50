"""A table's total salinity: as NaCl, or as seawater where it is a practical salinity."""

import re
from contextlib import nullcontext
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..core.assumptions import collected, note
from ..core.contents import read_content
from ..core.guards import Array
from ..engine.catalog import formula
from ..errors import DataError, RangeError
from ..properties.waters.salinity import nacl_molality
from . import fields
from .table import Table, list_rows

SALINITIES = [f.optional for f in (fields.NACL, fields.TDS, fields.SALT, fields.SEA_SALT, fields.SEAWATER)]
_NACL = re.compile(r"NaCl|sodium.?chloride", re.IGNORECASE)

_SAME_SALINITY = 0.03  # relative; as far as mg/L taken for ppm is off in seawater
_SALTIEST_SEA = 70  # psu, twice the ocean's. A probe reads in psu in any brine.


def _is_practical(unit: str) -> bool:
    content = read_content(unit)
    return content is not None and content.top == "practical"


def as_practical(values: Array, unit: str) -> Array | None:
    """The practical salinity of seawater. None for a unit that is neither that nor a share of its mass."""
    content = read_content(unit)
    if _is_practical(unit):
        return values
    if unit.casefold() in ("ppt", "‰"):  # as it was written before there was psu
        note(f"For seawater, {unit} is taken as practical salinity.")
        return values
    if not content or content.of_solvent or {content.top, content.bottom} - {"mass", ""}:
        return None
    note(f"For seawater, {unit} is by mass, and was converted to practical salinity.")
    return values * content.factor / formula("contents", "sea_salt")(1.0)


def as_nacl(table: Table, name: str) -> Array:
    def convert(values: Array, unit: str) -> Any:
        with collected() if _is_practical(unit) else nullcontext():  # not all of it will be NaCl
            return nacl_molality(values, unit)

    if re.match("mg|ppm", table.unit(name)):
        table.note_points(name)
    try:
        return table.numbers(name, convert)
    except RangeError as error:
        raise RangeError(f"{table.place(None, name)}: {error}") from None


def _practical(table: Table, name: str, too_hot: Any) -> Array:
    """NaN in the rows that are not taken as seawater."""
    named = name == "seawater" or re.search(r"sea[\W_]*water", table.header(name), re.IGNORECASE)
    of_the_sea = named or "absolute" in table.header(name).casefold()

    def convert(values: Array, unit: str) -> Any:
        practical = as_practical(values, unit) if of_the_sea or _is_practical(unit) else None
        return np.nan if practical is None else practical

    values = table.numbers(name, convert)
    beyond = (values > 0) & (too_hot | (values > (np.inf if named else _SALTIEST_SEA)))
    table.note_rows(beyond, "too hot or too salty for seawater, so taken as NaCl of the sea salt's mass.")
    values[beyond] = np.nan
    return values


def total_salinity(
    table: Table, names: list[str], wanted: NDArray[np.bool_], too_hot: Any
) -> tuple[Array, Array | None]:
    """The molality of NaCl, and if any row is seawater the practical salinity. Both are NaN in rows not `wanted`.

    `names` are the fields that give the total. The first is read, and a second must agree with it.
    """
    header, rows = table.header(names[0]), table.take(wanted)
    nacl, *others = (as_nacl(rows, name) for name in names)
    if others and (differs := abs(others[0] - nacl) > _SAME_SALINITY * nacl + 0.01).any():
        raise DataError(
            f"{table.name}, {list_rows(rows.rows[differs])}: {table.header(names[1])!r} is not the salt under {header!r}. "
            f'Add columns for the other salts, or to take all of it as NaCl, give --column "ignore={header}".'
        )

    def say(where: NDArray[np.bool_], text: str) -> None:
        if not wanted.all():
            rows.note_rows(where, f"no full analysis. {text}")
        elif where.any():
            table.notes.append(text)

    def in_place(values: Array) -> Array:
        whole = np.full(len(table), np.nan)
        whole[wanted] = values
        return whole

    if _NACL.search(header):
        say(~np.isnan(nacl) & ~wanted.all(), f"The salt under {header!r} is used.")
        return in_place(nacl), None
    practical = _practical(rows, names[0], too_hot[wanted] if np.ndim(too_hot) else too_hot)
    say(np.isnan(practical) & ~np.isnan(nacl), f"All the salt under {header!r} is taken as NaCl.")
    say(practical > 0, f"The column {header!r} is taken as the salinity of seawater.")
    return in_place(nacl), in_place(practical) if (practical > 0).any() else None
