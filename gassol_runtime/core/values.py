"""Objects that cannot be changed from outside: what they hand out is the caller's own copy."""

import zlib
from collections.abc import Callable
from copy import copy
from functools import partial
from types import MethodType
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

import numpy as np

T = TypeVar("T")
_UNCHANGING = frozenset({float, int, bool, str, type(None), np.float64, MethodType, partial})
_get = object.__getattribute__


class Spare(NamedTuple):
    """An array that nothing else relies on, so that it is handed out without a copy."""

    array: Any


def handed(value: Any) -> Any:
    """The value, with a copy of every array, dict and list in it."""
    kind = type(value)
    if kind in _UNCHANGING:
        return value
    if isinstance(value, np.ndarray):
        return value.copy()
    if kind is Spare:
        return value.array
    if kind is tuple:
        return tuple(map(handed, value))
    if isinstance(value, dict):
        if _UNCHANGING.issuperset(map(type, value.values())):
            return kind(value)
        return kind({key: item if type(item) in _UNCHANGING else handed(item) for key, item in value.items()})
    if isinstance(value, list):
        (items := copy(value))[:] = map(handed, value)
        return items
    return value


class Frozen:
    """Every public attribute is handed out as a copy, and none can be set."""

    def _keep(self, **attributes: Any) -> None:
        vars(self).update(attributes)

    def _own(self, name: str) -> Any:
        """An attribute without the copy, to compute from."""
        return _get(self, name)

    if not TYPE_CHECKING:  # or a misspelt attribute would pass for a right one

        def __getattribute__(self, name: str) -> Any:
            value = _get(self, name)
            return value if type(value) in _UNCHANGING or name[0] == "_" else handed(value)

        def __setattr__(self, name: str, value: Any = None) -> None:
            raise AttributeError(
                f"A {type(self).__name__} cannot be changed. Take `value = result.{name}`, and change that."
            )

        __delattr__ = __setattr__


class lazy(Generic[T]):
    """Like `functools.cached_property`, but without its lock, on which a forked process can wait for ever."""

    def __init__(self, compute: Callable[[Any], T]) -> None:
        self.compute, self.__doc__ = compute, compute.__doc__

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, instance: Any, owner: object = None) -> T:
        if instance is None:
            return self  # type: ignore[return-value]
        return vars(instance).setdefault(self.name, self.compute(instance))


class Loan:
    """An array so large that its first reader gets it without a copy. A checksum shows if they changed it."""

    def __init__(self, array: Any) -> None:
        self._array = np.ascontiguousarray(array)
        self._once = [zlib.crc32(self._array.data)]
        self._checksum = self._once[0]
        self._private: Any = None

    def kept(self, compute_again: Callable[[], Any]) -> Any:
        """The array as it was, in memory that no reader has."""
        if self._private is None:
            array = self._array if self._take() else self._array.copy()
            self._private = array if zlib.crc32(array.data) == self._checksum else compute_again()
            self._array = self._private
        return self._private

    def lend(self, compute_again: Callable[[], Any]) -> Any:
        return Spare(self._array) if self._take() else self.kept(compute_again)

    def _take(self) -> bool:
        """True for one caller only, whichever threads ask."""
        try:
            self._once.pop()
        except IndexError:
            return False
        return True
