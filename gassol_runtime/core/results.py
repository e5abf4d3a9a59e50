"""Result objects, whose attributes are computed when they are first asked for."""

from typing import Any

from .guards import plain


def derived(name: str, doc: str) -> Any:
    """A property of a result object, whose `_value` computes it when it is asked for."""
    return property(lambda result: plain(result._value(name)), doc=doc)
