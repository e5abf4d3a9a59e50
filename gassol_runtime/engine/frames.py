"""A result as an xarray Dataset or a pandas DataFrame. Only these two functions import those libraries."""

import math
from collections.abc import Hashable, Mapping
from copy import deepcopy
from typing import Any, NamedTuple

import numpy as np

from ..core.alignment import spread
from ..core.labels import Labels
from ..errors import GassolError, MissingLibraryError


class _Variable(NamedTuple):
    values: Any  # an array, or a dict of arrays
    unit: str


class _Table(NamedTuple):
    variables: dict[str, _Variable]
    attrs: dict[str, Any]
    labels: Labels


def _array(value: Any) -> Any:
    """A list is a column, in which None is a missing number and a list of names is one text."""
    if not isinstance(value, list):
        return np.asarray(value)
    if any(isinstance(item, str | list) for item in value):
        return np.array([", ".join(v) if isinstance(v, list) else v or "" for v in value], dtype=str)
    return np.array([np.nan if item is None else item for item in value])


def _leaves(values: Any) -> list[Any]:
    return list(values.values()) if isinstance(values, dict) else [values]


def _labels_of(shape: tuple[int, ...], given: Labels, along: str) -> Labels:
    """The arguments' labels belong to the last axes. An axis that a plain array added is numbered."""
    named = dict(zip(reversed(range(len(shape))), reversed(given.sizes), strict=False))
    named = {axis: dim for axis, dim in named.items() if given.sizes[dim] == shape[axis]}
    kept = given.only(list(named.values()))
    sizes: dict[Hashable, int] = {}
    for axis, size in enumerate(shape):
        spare = along if along and len(shape) == 1 else f"dim_{axis}"
        sizes[named[axis] if axis in named else _free(spare, kept.sizes)] = size
    return Labels(sizes, kept.indexes, kept.coordinates, given.from_pandas)


def _free(name: str, taken: Any) -> str:
    return _free(f"{name}_", taken) if name in taken else name


def _table(result: Any) -> _Table:
    variables, attrs = {}, {}
    notes = list(result.notes) if isinstance(getattr(result, "notes", None), list) else []
    for name, value in result._quantities().items():
        if isinstance(value, GassolError):
            notes.append(f"Left out {name}: {value}")
        elif isinstance(value, str):
            attrs[name] = value
        elif value is not None:
            values = {k: _array(v) for k, v in value.items()} if isinstance(value, Mapping) else _array(value)
            kinds = {leaf.dtype.kind for leaf in _leaves(values)}
            unit = "" if kinds <= {"U"} else "1" if kinds == {"b"} else result._unit(name)
            variables[name] = _Variable(values, unit)
    shape = np.broadcast_shapes(*(leaf.shape for v in variables.values() for leaf in _leaves(v.values)))
    labels = _labels_of(shape if variables else (0,), result._labels or Labels(), result._along)
    return _Table(variables, attrs | {"notes": notes}, labels)


def _missing(library: str, method: str) -> MissingLibraryError:
    return MissingLibraryError(
        f'{method} needs {library}, which is optional. Install it, or gassol\'s extra: pip install ".[labelled]"'
    )


def _on_own_dims(values: Any, sizes: Mapping[Hashable, int]) -> tuple[list[Hashable], Any]:
    """Without the axes along which it is only broadcast."""
    pairs = list(zip(list(sizes)[len(sizes) - values.ndim :], values.shape, strict=True))
    dims = [dim for dim, size in pairs if size == sizes[dim]]
    return dims, values.reshape([sizes[dim] for dim in dims])


def dataset(result: Any) -> Any:
    try:
        import xarray as xr
    except ImportError as error:
        raise _missing("xarray", "to_xarray") from error

    variables, attrs, labels = _table(result)
    found = xr.Dataset(attrs=attrs | {"notes": "\n".join(attrs["notes"])})  # netCDF 3 holds no list of texts
    for dim, index in labels.indexes.items():
        index = index.copy(deep=True)
        many = index.nlevels > 1
        found = found.assign_coords(
            xr.Coordinates.from_pandas_multiindex(index, dim) if many else {dim: (dim, index.rename(dim))}
        )
    for key, coordinate in labels.coordinates.items():
        if key not in found.coords:
            found.coords[key] = coordinate.dims, coordinate.values.copy()
        found[key].attrs = deepcopy(coordinate.attrs)
    taken = {*labels.sizes, *found.coords}
    by = _free(result._by, {*taken, *variables})
    keys = list({key: None for v in variables.values() if isinstance(v.values, dict) for key in v.values})
    if keys:
        found.coords[by] = keys

    for name, (values, unit) in variables.items():
        if isinstance(values, dict):
            stacked = np.stack(np.broadcast_arrays(*(values.get(key, np.nan) for key in keys)), axis=-1)
            dims, array = _on_own_dims(stacked, labels.sizes | {by: len(keys)})
        else:
            dims, array = _on_own_dims(values, labels.sizes)
        if dims == [name] and (name not in found.coords or np.array_equal(found[name], array)):
            own = found[name].attrs if name in found.coords else {}
            found.coords[name] = name, array, own | {"units": unit}  # as T is, on a dimension "T"
        else:
            found[_free(name, taken)] = dims, array, {"units": unit}
    return found


def frame(result: Any) -> Any:
    try:
        import pandas as pd
    except ImportError as error:
        raise _missing("pandas", "to_frame") from error

    variables, attrs, labels = _table(result)
    shape = tuple(labels.sizes.values())
    axes = [
        labels.indexes[dim].copy(deep=True) if dim in labels.indexes else pd.RangeIndex(size, name=dim)
        for dim, size in labels.sizes.items()
    ]
    if len(axes) > 1:
        places = np.unravel_index(np.arange(math.prod(shape)), shape)
        levels = [
            axis.get_level_values(level).take(place).rename(axis.names[level] or dim)
            for dim, axis, place in zip(labels.sizes, axes, places, strict=True)
            for level in range(axis.nlevels)
        ]
        index = pd.MultiIndex.from_arrays(levels)
    else:
        index = axes[0] if labels.indexes or (axes and result._labels) else pd.RangeIndex(math.prod(shape))

    columns: dict[str, Any] = {}
    units: dict[str, str] = {}

    def add(name: str, values: Any, unit: str) -> None:
        name = _free(name, {*columns, *index.names})
        columns[name], units[name] = np.broadcast_to(values, shape).flatten(), unit

    for key, (dims, values, own) in labels.coordinates.items():
        if key not in (*labels.sizes, *index.names):
            add(_free(str(key), variables), spread(values, dims, labels.sizes), own.get("units", ""))
    for name, (values, unit) in variables.items():
        for key, leaf in values.items() if isinstance(values, dict) else [("", values)]:
            add(f"{name}_{key}" if key else name, leaf, unit)
    table = pd.DataFrame(columns, index=index, copy=False)
    table.attrs = attrs | {"units": units}
    return table
