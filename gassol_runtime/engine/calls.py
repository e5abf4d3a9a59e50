"""The door of every public call: labelled arguments are aligned, and the result gets their labels and its notes."""

import inspect
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import wraps
from typing import Any, TypeVar, cast

import numpy as np

from ..core.labels import is_labelled, without_unit
from ..core.notes import Note, gathered, tell_command, worded
from .results import Tabular

Function = TypeVar("Function", bound=Callable[..., Any])
_PLAIN = frozenset({float, int, str, bool, type(None), np.ndarray, np.float64})
_FEW = 4096  # points; beyond them the long way costs nothing to speak of


def public(
    *,
    units: Mapping[str, str | Callable[[Mapping[str, Any]], str]] | None = None,
    assumed: Mapping[str, str] | None = None,
    of_result: bool = False,
    short: Callable[..., Any] | None = None,
) -> Callable[[Function], Function]:
    """Mark a function that takes arrays or returns a result.

    `units` are those of the arguments that no generated formula names, as text or as a function of the
    arguments; "" takes any. `assumed` has the note for each argument that changes the answer if it is left out.
    With `of_result`, a method's arguments meet its result's points.

    `short` takes the same arguments, and is asked first. It answers a plain call for a few points that break no guard
    and need no note, and else gives None: the function must give the same result, at more cost.
    """

    def decorate(function: Function) -> Function:
        names = function.__code__.co_varnames[: function.__code__.co_argcount]
        places = {name: names.index(name) if name in names else len(names) for name in assumed or ()}
        if short:
            short.__qualname__ = function.__qualname__  # for the TypeError of a wrong call

        @wraps(function)
        def call(*args: Any, **kwargs: Any) -> Any:
            if short and (result := short(*args, **kwargs)) is not None:
                return result
            notes: list[Note] = []
            for name, place in places.items():
                if (args[place] if place < len(args) else kwargs.get(name)) is None:
                    notes.append(cast(Any, assumed)[name])
            labels = args[0]._labels if of_result else None
            for value in (*args, *kwargs.values()):
                if type(value) not in _PLAIN and _has_labels(value):
                    from .arguments import strip_labels

                    bound = inspect.signature(function).bind(*args, **kwargs)
                    labels = strip_labels(bound, units or {}, labels)
                    args, kwargs = bound.args, bound.kwargs
                    break
            token = gathered.set(notes)
            try:
                result = function(*args, **kwargs)
            finally:
                gathered.reset(token)
            if notes:
                tell_command(notes)
            if isinstance(result, Tabular) and (labels or notes or isinstance(result, list)):
                result._attach(labels, worded(notes))
            return result

        return cast(Function, call)

    return decorate


def few(value: Any, most: int = _FEW) -> Any:
    """For a short path: one plain number, or not many as an array of doubles. Anything else is None, which no kernel takes."""
    kind = type(value)
    if kind is float or kind is int or kind is np.float64:
        return value
    if kind is np.ndarray:
        if value.size > most or value.dtype.kind not in "fiu":
            return None
        return np.asarray(value, np.float64)
    if (
        (kind is list or kind is tuple)
        and len(value) <= most
        and set(map(type, value)) <= {float, int, np.float64}
    ):
        with suppress(OverflowError):
            return np.array(value, np.float64)
    return None


def _has_labels(value: Any) -> bool:
    if type(value) is dict and _PLAIN.issuperset(map(type, value.values())):
        return False
    if issubclass(kind := type(value), Tabular):
        return value._labels is not None and (
            hasattr(kind, "d") or hasattr(kind, "_at")
        )  # Hansen's, or a brine
    if isinstance(value, Mapping | list | tuple):
        items = value.values() if isinstance(value, Mapping) else value[:3]
        return any(type(item) not in _PLAIN and is_labelled(without_unit(item)) for item in items)
    return is_labelled(value)
