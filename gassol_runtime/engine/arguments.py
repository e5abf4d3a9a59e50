"""Turn the labelled arguments of a call into plain arrays. Only a call that has some loads this."""

import inspect
import math
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ..core.alignment import align
from ..core.labels import Labels, Operand, is_a, is_labelled, operand, without_unit
from ..core.stated_units import refuse_quantity, require_unit, stated_unit
from ..errors import DataError
from .results import Tabular, unit_of

Unit = str | Callable[[Mapping[str, Any]], str]

# An argument's name says what it is, in every function. Any other has a value for each point.
_BY_GAS = {"gas", "name", "composition", "dissolved", "impurities"}
_BY_SOLUTE = {"analysis", "brine"}
_TRIPLES = {"hsp", "center", "solute"}
_NOT_BY_POINT = {"self", "anchors", "bounds", "exclude", "fixed", "forms", "free", "groups", "kij"}
_NOT_BY_POINT |= {"reference", "solvents"}

_SELF = "the result"


def _components(names: Any) -> list[int] | None:
    """Where d, p and h stand among labels such as "dD", "δp" and "delta_h"; None if they are not those."""
    letters = [str(name).strip().lower().removeprefix("delta").lstrip("δ_ ") for name in names]
    letters = [text[1:].lstrip("_ ") if len(text) > 1 and text[0] == "d" else text for text in letters]
    return [letters.index(part) for part in "dph"] if sorted(letters) == sorted("dph") else None


def _triples(name: str, each: Operand) -> Operand:
    """With d, p and h in that order along a last axis, which takes no part in the alignment."""
    dims = list(each.labels.sizes)
    orders = {dim: _components(index) for dim, index in each.labels.indexes.items() if len(index) == 3}
    if not dims or (each.labels.sizes[own := next((d for d in orders if orders[d]), dims[-1])] != 3):
        raise DataError(
            f"{name} has the shape {each.values.shape}. Give (d, p, h), or one such row a solvent."
        )
    values = np.moveaxis(each.values, dims.index(own), -1)[..., orders.get(own) or [0, 1, 2]]
    return Operand(values, each.labels.only([dim for dim in dims if dim != own]))


def _only_triples(name: str, table: Any) -> Any:
    """From a table that holds d, p and h, and perhaps more."""
    if not is_a(table, "xarray", "Dataset"):
        return table[list("dph")] if is_labelled(table) else table
    for part in "dph":
        _check_unit(f"{name}.{part}", "hsp", table[part], {}, {})
    return table[list("dph")].to_dataarray()


def _stacked(shown: str, name: str, items: Any, units: Mapping[str, Unit], arguments: Any) -> Any:
    """A list that holds labelled arrays is a plain array, of items that are aligned among themselves."""
    labelled = {f"{shown}[{place}]": item for place, item in enumerate(items) if is_labelled(item)}
    for label, item in labelled.items():
        _check_unit(label, name, item, units, arguments)
    operands = {label: operand(item) for label, item in labelled.items()}
    if name in _TRIPLES:
        operands = {label: _triples(label, o) if o.values.ndim else o for label, o in operands.items()}
    arrays, _ = align(operands, {})
    return [arrays.get(f"{shown}[{place}]", item) for place, item in enumerate(items)]


def _plain_shape(value: Any) -> tuple[int, ...]:
    try:
        return (
            np.shape(value.d) + (3,)
            if isinstance(value, Tabular) and hasattr(value, "d")
            else np.shape(value)
        )
    except (TypeError, ValueError):  # no array, which the function itself will say
        return ()


def strip_labels(
    bound: inspect.BoundArguments, units: Mapping[str, Unit], own: Labels | None
) -> Labels | None:
    """Replace the labelled arguments by plain arrays that are aligned, and return their labels."""
    bound.apply_defaults()
    arguments = bound.arguments
    places: dict[
        str, tuple[Any, Any, str]
    ] = {}  # by its name in a message: its dict, its key, and the parameter
    for name, value in arguments.items():
        if bound.signature.parameters[name].kind is inspect.Parameter.VAR_KEYWORD:
            places |= {key: (value, key, key) for key in value}
        elif name in _BY_GAS | _BY_SOLUTE and hasattr(value, "items"):
            if is_a(value, "pandas", "Series"):  # one number for each gas or solute
                for key in value.index:
                    _check_unit(name, name, value, units, {**arguments, "entry": key})
            arguments[name] = dict(value.items())
            if len(arguments[name]) < len(value.keys()):
                what = "gas" if name in _BY_GAS else "solute"
                raise DataError(f"{name} names a {what} twice. Give each {what} once.")
            places |= {f"{name}[{key!r}]": (arguments[name], key, name) for key in arguments[name]}
        else:
            places[name] = arguments, name, name

    operands = {_SELF: Operand(np.broadcast_to(0, list(own.sizes.values())), own)} if own else {}
    plain = {}
    for shown, (holder, key, name) in places.items():
        value, unit = holder[key], units
        if name in _BY_SOLUTE and without_unit(value) is not value:
            value, unit = value[0], {name: value[1]}
        is_mask = name == "exclude" and getattr(getattr(value, "dtype", None), "kind", "") == "b"
        if name in _NOT_BY_POINT and not is_mask:
            continue
        if name in _TRIPLES and hasattr(value, "keys") and all(part in value for part in "dph"):
            value = _only_triples(shown, value)
        elif type(value) in (list, tuple) and any(map(is_labelled, value[:3])):
            value = holder[key] = _stacked(shown, name, value, units, arguments)
        if is_labelled(value):
            _check_unit(shown, name, value, unit, {**arguments, "entry": key})
            operands[shown] = _triples(shown, operand(value)) if name in _TRIPLES else operand(value)
        elif places_of := _places(value):
            operands[shown] = places_of
        elif name in _TRIPLES and isinstance(value, Tabular) and value._labels and hasattr(value, "d"):
            parts = np.stack(np.broadcast_arrays(*(getattr(value, part) for part in "dph")), axis=-1)
            if parts.shape[:-1] == tuple(value._labels.sizes.values()):
                operands[shown] = Operand(parts, value._labels)
            else:
                plain[shown] = parts.shape[:-1]
        else:
            plain[shown] = _plain_shape(value)[: -1 if name in _TRIPLES else None]
    if not operands:
        return None
    arrays, labels = align(operands, plain, last=tuple(own.sizes) if own else ())
    for shown, array in arrays.items():
        if shown != _SELF:
            holder, key, _ = places[shown]
            holder[key] = _aligned(holder[key], array[()])
    return labels


def _places(value: Any) -> Operand | None:
    """A labelled result that is an argument, such as a brine, is aligned by the places of its points."""
    if _is_by_point(value) and value._labels and value.shape == tuple(value._labels.sizes.values()):
        return Operand(np.arange(math.prod(value.shape)).reshape(value.shape), value._labels)
    return None


def _is_by_point(value: Any) -> bool:
    return isinstance(value, Tabular) and hasattr(value, "_at")


def _aligned(given: Any, array: Any) -> Any:
    if _is_by_point(given):
        return given._at(array)
    return array if without_unit(given) is given else (array, given[1])


def _check_unit(shown: str, name: str, value: Any, units: Mapping[str, Unit], arguments: Any) -> None:
    refuse_quantity(shown, value)
    if (stated := stated_unit(value)) and (unit := _argument_unit(name, units, arguments)):
        require_unit(shown, stated, unit)


def _argument_unit(name: str, units: Mapping[str, Unit], arguments: Mapping[str, Any]) -> str:
    if name in units:
        return unit if isinstance(unit := units[name], str) else str(unit(arguments))
    if name in ("sources", "exclude", "good", "weights"):
        return ""
    if name == "brine":
        return "mol/kg"
    try:
        return unit_of("x" if name in _BY_GAS else "d" if name in _TRIPLES else name)
    except LookupError:
        raise DataError(f"{name} takes no unit. Give it as a plain value.") from None
