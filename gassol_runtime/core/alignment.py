"""Make labelled arrays meet by the names of their dimensions and by their coordinates."""

from collections.abc import Hashable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import DataError
from .labels import Coordinate, Labels, Operand, same_unit


def _shown(index: Any) -> str:
    return f"[{', '.join(map(str, index[:4]))}{', ...' * (len(index) > 4)}]"


def _renamed(labels: Labels, dim: Hashable) -> Labels:
    """With another name for the first dimension."""
    first = next(iter(labels.sizes))
    sizes, indexes = (
        {dim if key == first else key: item for key, item in part.items()}
        for part in (labels.sizes, labels.indexes)
    )
    return replace(labels, sizes=sizes, indexes=indexes)


def _one_index(operands: dict[str, Operand]) -> None:
    """Everything from pandas has the same index, which is one dimension whatever its name."""
    tables = {name: each.labels for name, each in operands.items() if each.labels.from_pandas}
    if not tables:
        return
    first = next(iter(tables))
    dim, index = next(iter(tables[first].indexes.items()))
    for name, labels in tables.items():
        if not (own := next(iter(labels.indexes.values()))).equals(index):
            raise DataError(
                f"{first} and {name} have different indexes, {_shown(index)} and {_shown(own)}. Put them in one "
                "DataFrame, or pass .to_numpy() of each to pair them by position."
            )
    arrays = {n: each.labels for n, each in operands.items() if n not in tables and each.labels.sizes}
    if arrays and not any(dim in labels.sizes for labels in arrays.values()):
        (other, labels), *_ = arrays.items()
        dim, *more = {key for each in arrays.values() for key in each.sizes}
        if more or list(labels.indexes.get(dim, range(labels.sizes[dim]))) != list(index):
            raise DataError(
                f"The index of {first} is none of the dimensions of {other}. Name it after one, or pass "
                f"{first}.to_xarray() to make it a dimension of its own."
            )
    for name, labels in tables.items():
        operands[name] = Operand(operands[name].values, _renamed(labels, dim))


def _in_order(each: Operand, dim: Hashable, index: Any, names: str) -> Operand:
    """The operand with its points along `dim` in the order of `index`."""
    labels, own = each.labels, each.labels.indexes[dim]
    order = own.get_indexer(index) if own.is_unique and index.is_unique and len(own) == len(index) else [-1]
    if min(order) < 0:
        raise DataError(
            f"{names} have different coordinates along {dim!r}, {_shown(index)} and {_shown(own)}. Choose the "
            "points first, with xarray.align, .sel or .interp."
        )
    coordinates = {
        name: c._replace(values=c.values.take(order, c.dims.index(dim))) if dim in c.dims else c
        for name, c in labels.coordinates.items()
    }
    values = each.values.take(order, list(labels.sizes).index(dim))
    return Operand(values, replace(labels, indexes=labels.indexes | {dim: index}, coordinates=coordinates))


def spread(values: Any, own: Any, dims: Any) -> Any:
    """The values with an axis for each of `dims`, of length 1 where they have none."""
    own = list(own)
    order = [own.index(dim) for dim in dims if dim in own]
    missing = [axis for axis, dim in enumerate(dims) if dim not in own]
    return np.expand_dims(values.transpose([*order, *range(len(own), values.ndim)]), missing)


def _same(one: Coordinate, other: Coordinate) -> bool:
    units = {str(each.attrs["units"]) for each in (one, other) if each.attrs.get("units")}
    if set(one.dims) != set(other.dims) or (len(units) > 1 and not same_unit(*units)):
        return False
    a, b = one.values, spread(other.values, other.dims, one.dims)
    return bool(np.all((a == b) | ((a != a) & (b != b))))


def _coordinates(operands: Mapping[str, Operand]) -> dict[Hashable, Coordinate]:
    """All of them. One that is a single value, as .sel leaves it, may differ, and is then dropped."""
    found: dict[Hashable, tuple[str, Coordinate]] = {}
    dropped = set()
    everyone = [(name, *item) for name, each in operands.items() for item in each.labels.coordinates.items()]
    for name, key, coordinate in sorted(everyone, key=lambda entry: not entry[2].dims):
        owner, first = found.setdefault(key, (name, coordinate))
        if first is coordinate or _same(first, coordinate):
            continue
        if coordinate.dims:
            raise DataError(
                f"{owner} and {name} differ in their coordinate {key!r}. Put them on one grid in one unit, or drop it."
            )
        if not first.dims:
            dropped.add(key)
    return {key: coordinate for key, (_, coordinate) in found.items() if key not in dropped}


def align(
    operands: dict[str, Operand], plain: Mapping[str, tuple[int, ...]], last: Any = ()
) -> tuple[dict[str, Any], Labels]:
    """Arrays that broadcast by position as the operands do by name, and the labels of their common shape.

    `plain` has the shapes of the unlabelled arguments. The dimensions in `last` stay at the end.
    """
    _one_index(operands)
    sizes: dict[Hashable, tuple[str, int]] = {}
    indexes: dict[Hashable, tuple[str, Any]] = {}
    moved = []
    for name, each in operands.items():
        for dim, size in each.labels.sizes.items():
            if (own := each.labels.indexes.get(dim)) is not None:
                owner, index = indexes.setdefault(dim, (name, own))
                if not own.equals(index):
                    if each.labels.from_pandas and operands[owner].labels.from_pandas:
                        raise DataError(f"{owner} and {name} have different columns. Give them the same.")
                    each = operands[name] = _in_order(each, dim, index, f"{owner} and {name}")
                    moved.append(name)
            if (first := sizes.setdefault(dim, (name, size)))[1] != size:
                raise DataError(f"Along {dim!r}, {first[0]} has {first[1]} values and {name} has {size}.")

    whole = (each.labels.sizes for each in operands.values() if len(each.labels.sizes) == len(sizes))
    dims = [*(dim for dim in next(whole, sizes) if dim not in last), *last]
    for name, each in operands.items():
        if list(each.labels.sizes) != dims[len(dims) - len(each.labels.sizes) :]:
            moved.append(name)
    if moved and (unnamed := [name for name, shape in plain.items() if np.prod(shape) != 1]):
        raise DataError(
            f"{unnamed[0]} has no labels, and {moved[0]} had to be rearranged to meet the others by name, so it is "
            f"not clear which values belong together. Give {unnamed[0]} as a DataArray too."
        )
    labels = Labels(
        {dim: sizes[dim][1] for dim in dims},
        {dim: index for dim, (_, index) in indexes.items()},
        _coordinates(operands),
        bool(dims) and all(each.labels.from_pandas for each in operands.values() if each.labels.sizes),
    )
    arrays = {
        name: spread(each.values, each.labels.sizes, dims) if each.labels.sizes else each.values
        for name, each in operands.items()
    }
    return arrays, labels
