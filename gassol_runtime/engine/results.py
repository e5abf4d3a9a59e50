"""What every result is: a value, with notes, that turns into a table. A class gets all this by deriving from one here."""

import inspect
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, Generic, Protocol, TypeVar, cast

from ..core.guards import Value, plain
from ..core.labels import Labels
from ..core.values import Frozen, Spare, handed, lazy
from ..errors import DataError, GassolError
from .catalog import records

if TYPE_CHECKING:
    from pandas import DataFrame
    from xarray import Dataset

V = TypeVar("V", bound=Value)  # float in the result for one point, else Array
Item = TypeVar("Item")


@cache
def unit_of(name: str, formula: str = "") -> str:
    """The unit that the generated records give a name: as an output of that formula, or else wherever it occurs."""
    everywhere = records("formula")
    named = [record for record in everywhere if record["name"] == formula]
    for among, role in ((named, "outputs"), (everywhere, "arguments"), (everywhere, "outputs")):
        units = {slot["unit"] for record in among for slot in record[role] if slot["name"] == name}
        if len(units) == 1:
            return units.pop()
        if units:
            break
    raise LookupError(f"The records give {name} no single unit. State it where {name} is declared.")


class Tabular:
    """Its public attributes make a table: numbers and arrays are variables, and text describes the whole."""

    _formula: ClassVar[str] = ""  # whose outputs settle a unit where the records have several
    _units: ClassVar[Mapping[str, str]] = {}  # of what no formula names
    _omitted: ClassVar[tuple[str, ...]] = ()
    _by: ClassVar[str] = "gas"  # what the keys of its dicts are
    _along: ClassVar[str] = ""  # what its rows are, where the arguments had no labels
    _labels: Labels | None = None
    _notes: tuple[str, ...] = ()

    def _attach(self, labels: Labels | None, notes: Sequence[str]) -> None:
        """Called once, before the caller gets the result."""
        vars(self).update(_labels=labels, _notes=(*self._notes, *notes))
        if (own := vars(self).get("notes")) is not None:  # a field
            vars(self)["notes"] = [*own, *(note for note in notes if note not in own)]

    def _unit(self, name: str) -> str:
        return self._units.get(name) or unit_of(name, self._formula)

    def _quantities(self) -> dict[str, Any]:
        """By name, in the order of their declaration. One that this state or system lacks is its error."""
        found: dict[str, Any] = {}
        for kind in reversed(type(self).__mro__):
            for name in (*inspect.get_annotations(kind), *vars(kind)):
                if name[0] != "_" and name not in (*found, *self._omitted, "notes"):
                    try:
                        found[name] = getattr(self, name)
                    except GassolError as error:
                        found[name] = error
        return {name: value for name, value in found.items() if not callable(value)}

    def to_xarray(self) -> "Dataset":
        """A Dataset on the arguments' dimensions and coordinates. `attrs` hold each variable's units, and the notes."""
        from .frames import dataset

        return dataset(self)

    def to_frame(self) -> "DataFrame":
        """A DataFrame with a row for each point, on the arguments' index. `attrs` hold the units and the notes."""
        from .frames import frame

        return frame(self)


class Noted(Tabular):
    @lazy
    def notes(self) -> list[str]:
        """What a reader of these numbers should know: what was assumed, extrapolated or left without a value."""
        return list(self._notes)


class Result(Noted, Frozen, Generic[V]):
    """Its attributes hold floats, or they hold arrays."""


class Outputs(Result[V]):
    """The outputs of a formula. `lacking` has the message for each that its arguments did not allow."""

    _values: Mapping[str, Any]
    _lacking: Mapping[str, str]

    def __init__(self, values: Mapping[str, Any], lacking: Mapping[str, str] | None = None) -> None:
        self._keep(_values=values, _lacking=lacking or {})

    def _value(self, name: str) -> Any:
        if name in self._lacking:
            raise DataError(self._lacking[name])
        return self._values[name]


class TupleResult(Noted, Frozen):
    """Put it before a NamedTuple among the bases, for a result that can also be unpacked."""

    if not TYPE_CHECKING:

        def __iter__(self) -> Iterator[Any]:
            return map(handed, tuple.__iter__(self))

        def __getitem__(self, place: Any) -> Any:
            return handed(tuple.__getitem__(self, place))

        def __add__(self, other: Any) -> Any:
            return tuple(self) + other

        def __radd__(self, other: Any) -> Any:
            return other + tuple(self)


class Rows(Noted, list[Item]):
    """A list that is the caller's own. As a table it has a row for each item."""

    _along = "row"

    def _attach(self, labels: Labels | None, notes: Sequence[str]) -> None:
        super()._attach(None, notes)
        for item in self:
            if isinstance(item, Tabular):
                item._attach(labels, ())

    def _rows(self) -> list[dict[str, Any]]:
        return [item._quantities() if isinstance(item, Tabular) else cast(Any, item) for item in self]

    def _quantities(self) -> dict[str, Any]:
        rows = self._rows()
        names = {name: None for row in rows for name in row}
        return {name: [row.get(name) for row in rows] for name in names}

    def _unit(self, name: str) -> str:
        return cast(Tabular, self[0])._unit(name)


class Attribute(Protocol):
    """To a type checker: a property of the kind that its result holds."""

    def __get__(self, result: Result[V], owner: object = None, /) -> V: ...


def derived(name: str, doc: str) -> Attribute:
    """A property of a result, whose `_value` computes it."""

    def value(result: Any) -> Any:
        values = result._value(name)
        return values if isinstance(values, Spare) else plain(values)

    return cast(Attribute, property(value, doc=doc))
