"""Run a generated formula at one point on Python floats, which is many times as fast as on NumPy's scalars."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from types import FunctionType, SimpleNamespace
from typing import Any, NamedTuple

import numpy as np

from ..core.guards import broadcast_shape

_FEW, _FEW_IF_COSTLY = 12, 48  # points
_NESTED = (list, tuple)


def leaves(value: Any) -> list[Any]:
    """The items of nested lists and tuples."""
    if not isinstance(value, _NESTED):
        return [value]
    return [leaf for item in value for leaf in (leaves(item) if isinstance(item, _NESTED) else (item,))]


def rebuilt(value: Any, replace: Callable[[Any], Any]) -> Any:
    """The same nested lists and tuples, with each item replaced."""
    if isinstance(value, _NESTED):
        return type(value)(
            [rebuilt(item, replace) if isinstance(item, _NESTED) else replace(item) for item in value]
        )
    return replace(value)


class Points(NamedTuple):
    """Arrays of arguments, taken apart."""

    shape: tuple[int, ...]
    arguments: list[Any]

    def joined(self, results: Sequence[Any]) -> Any:
        columns = iter(np.array([leaves(result) for result in results]).T.copy())
        return rebuilt(results[0], lambda _: next(columns).reshape(self.shape))


def few_points(arguments: Sequence[Any], is_costly: bool) -> Points | None:
    """None unless they are arrays so short that a formula is quicker point by point than on NumPy."""
    flat = leaves(arguments)
    shape = broadcast_shape(leaf for leaf in flat if type(leaf) is np.ndarray)
    if not shape or not 0 < (size := math.prod(shape)) <= (_FEW_IF_COSTLY if is_costly else _FEW):
        return None

    def values_of(leaf: Any) -> list[Any]:
        if type(leaf) is not np.ndarray:
            return [leaf] * size
        return (leaf if leaf.shape == shape else np.broadcast_to(leaf, shape)).ravel().tolist()

    def as_arguments(point: Sequence[Any]) -> Any:
        supply = iter(point)
        return rebuilt(arguments, lambda _: next(supply))

    return Points(shape, [*map(as_arguments, zip(*map(values_of, flat), strict=True))])


def _branch(condition: bool, chosen: Any, chosen_inputs: Any, otherwise: Any, other_inputs: Any) -> Any:
    return chosen(*chosen_inputs) if condition else otherwise(*other_inputs)


def _iterate(step: Any, states: Any, constants: Any, limit: int) -> Any:
    for _ in range(limit):
        *states, again = step(*states, *constants)
        if not again:
            return states
    return rebuilt(states, lambda _: math.nan)


_HELPERS = {
    "_branch": _branch,
    "_iterate": _iterate,
    "_entry": lambda table, position: table.item(int(position)),
    "np": SimpleNamespace(
        **{
            name: getattr(math, name)
            for name in ("exp", "log", "sqrt", "cbrt", "sin", "cos", "tan", "sinh", "cosh", "tanh", "nan")
        },
        **{f"arc{name}": getattr(math, f"a{name}") for name in ("sin", "cos", "tan")},
        power=math.pow,
        floor=lambda x: x // 1,
        sign=lambda x: float(np.sign(x)),
        logical_not=operator.not_,
        where=lambda condition, chosen, otherwise: chosen if condition else otherwise,
        maximum=lambda a, b: b if a < b or b != b else a,
        minimum=lambda a, b: b if a > b or b != b else a,
    ),
}


def with_helpers(bare: Any, helpers: Mapping[str, Any]) -> Callable[..., Any]:
    """A copy of a generated function that uses these helpers, as do the functions of its module that it calls."""
    namespace = dict(bare.__globals__)
    for name, value in bare.__globals__.items():
        if isinstance(value, FunctionType) and value.__globals__ is bare.__globals__:
            namespace[name] = FunctionType(value.__code__, namespace, name, value.__defaults__)
    namespace.update(helpers)
    return FunctionType(bare.__code__, namespace)


def on_floats(bare: Any) -> Callable[..., Any]:
    """Where NumPy would give NaN or infinity, this raises ValueError or ArithmeticError."""
    return with_helpers(bare, _HELPERS)
