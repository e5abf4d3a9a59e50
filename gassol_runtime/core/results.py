"""Result objects, whose attributes are computed when they are first asked for."""

from typing import Generic, Protocol, TypeVar, cast

from .guards import Value, plain

V = TypeVar("V", bound=Value)  # float in the result for one point, else Array


class Result(Generic[V]):
    """Its attributes hold floats, or they hold arrays."""


class Attribute(Protocol):
    """To a type checker: a property of the kind that its result holds."""

    def __get__(self, result: Result[V], owner: object = None, /) -> V: ...


def derived(name: str, doc: str) -> Attribute:
    """A property of a result, whose `_value` computes it."""
    return cast(Attribute, property(lambda result: plain(result._value(name)), doc=doc))
