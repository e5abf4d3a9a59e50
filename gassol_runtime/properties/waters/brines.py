"""A brine as the models take it, six neutral molalities, from a water analysis or the salinity of seawater."""

from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Any, Protocol, overload

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import NO_VALUE, Array, Guard, OutOfRange, Point, floats
from ...core.notes import remark, unreported
from ...engine.calls import public
from ...engine.catalog import formula
from ...engine.guarding import enforce, evaluate
from ...engine.results import Attribute, Result, V, derived
from ...errors import DataError, RangeError
from .analysis import Analysis, own_unit
from .solutes import IONS

_MOLALITIES = tuple(f"m_{ion}" for ion in IONS)
_NEUTRAL = 1e-4  # an imbalance that is only the rounding of a neutral brine's digits
_TDS_AGREES, _DENSITY_AGREES = 0.1, 0.02
_SALTIEST_SEA = 42
_ON_THE_SHELF = 298.15, 101325.0  # K and Pa


class Table(Protocol):
    """A dict, a DataFrame or a Dataset."""

    def items(self) -> Iterable[tuple[Any, Any]]: ...


class Brine(Result[V]):
    """A water's salts, from `brine` or `seawater`. Indexing one of arrays gives some of its rows."""

    _formula = "molalities"
    _units = dict.fromkeys(IONS, "mol/kg")
    _omitted = ("ions", "shape")

    _values: dict[str, Any]  # all of one shape
    _state: dict[str, Any]
    _findings: list[str]  # the notes that depend on the values

    def __init__(self, values: Mapping[str, V], notes: tuple[str, ...] = ()) -> None:
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        own: dict[str, Any] = {
            name: np.broadcast_to(v, shape) if shape else float(v) for name, v in values.items()
        }
        others = own["m_K"] + own["m_Ca"] + own["m_Mg"] + own["m_SO4"]
        state = {name: own[name] for name in _MOLALITIES} if np.any(others > 0) else {"nacl": own["m_Na"]}
        findings = _findings(own)
        self._keep(_values=own, _state=state, _findings=findings, _notes=(*notes, *findings))

    def _value(self, name: str) -> Any:
        return self._values[name]

    def _quantities(self) -> dict[str, Any]:
        return self.ions | super()._quantities()

    @property
    def ions(self) -> dict[str, V]:
        """Na, K, Ca, Mg, Cl and SO4 in mol for a kg of water: neutral, with the minor ions lumped in."""
        return {ion: self._values[name] for ion, name in zip(IONS, _MOLALITIES, strict=True)}

    ionic_strength: Attribute = derived("ionic_strength", "Of those six, in mol for a kg of water.")
    charge_imbalance: Attribute = derived(
        "charge_imbalance", "(cations - anions)/(cations + anions) as analysed, before it was closed."
    )
    mass_fraction: Attribute = derived("mass_fraction", "kg of all solutes in a kg of brine.")
    tds: Attribute = derived("tds", "kg of all solutes in a m3 of brine, which is g/L, at 20 C.")
    density: Attribute = derived("density", "kg/m3 at 20 C and 1 atm: the model's, unless one was given.")

    @property
    def shape(self) -> tuple[int, ...]:
        return np.shape(self._values["m_Na"])

    def _at(self, places: Any) -> "Brine[Any]":
        """At these places in the flattened arrays. The door of a public call aligns it by this."""
        values = {name: np.ravel(each)[places] for name, each in self._values.items()}
        has_gaps = np.isnan(values["m_Na"]).any()
        notes = (text for text in self._notes if has_gaps or not text.startswith(NO_VALUE))
        return Brine(values, tuple(text for text in notes if text not in self._findings))

    def __getitem__(self, rows: Any) -> "Brine[Any]":
        if isinstance(rows, str) or not self.shape:
            raise DataError(
                "Only a Brine of arrays can be indexed, and by position. Its molalities are .ions."
            )
        places = np.arange(np.prod(self.shape)).reshape(self.shape)[rows]
        part = self._at(places)
        if self._labels and places.ndim == len(self.shape) == len(self._labels.sizes) == 1:
            part._keep(_labels=self._labels.taken(places))
        return part

    def __repr__(self) -> str:
        def shown(values: Any) -> str:
            low, high = (
                np.fmin.reduce(np.ravel(values), initial=np.nan),
                np.fmax.reduce(np.ravel(values), initial=np.nan),
            )
            return f"{low:.4g} to {high:.4g}" if low < high else f"{low:.4g}"

        ions = ", ".join(f"{ion} {shown(m)}" for ion, m in self.ions.items() if np.any(m > 0))
        count = f" of shape {self.shape}" if self.shape else ""
        empty = "fresh water" if np.any(self._values["m_Na"] == 0) else "no value"
        return f"<Brine{count}: {f'{ions} mol/kg' if ions else empty}>"


def _finding(
    where: Any, severity: Any, values: Mapping[str, Any], words: Callable[[Point], str]
) -> list[str]:
    """A note on the worst of the points where something holds, if there are any."""
    if not (count := np.count_nonzero(where)):
        return []
    ranked = np.where(where, severity, -np.inf)
    text = words(Point({name: np.asarray(v) for name, v in values.items()}, ranked == ranked.max()))
    return [
        text
        if np.size(where) == 1
        else f"{text} That is the most; it is so at {count} of {np.size(where)} points."
    ]


def _findings(values: Mapping[str, Any]) -> list[str]:
    imbalance = abs(values["charge_imbalance"])
    tds, density = (abs(values.get(name, 1.0) - 1) for name in ("tds_ratio", "density_ratio"))
    halite, salinity = values["halite"], values.get("S", 0.0)
    return [
        *_finding(
            salinity > _SALTIEST_SEA, salinity, values,
            lambda at: f"A practical salinity of {at['S']:g} is past the scale's end, {_SALTIEST_SEA}, and is taken as "
            "seawater that was concentrated without losing any salt.",
        ),
        *_finding(
            halite > 0, halite, values,
            lambda at: f"Warning: the brine is past halite saturation at 25 C, with a saturation index of {at['halite']:.2g}. "
            "All its salt is taken as dissolved.",
        ),
        *_finding(
            imbalance > _NEUTRAL, imbalance, values,
            lambda at: f"The charge imbalance, (cations - anions)/(cations + anions), is {100 * at['charge_imbalance']:+.2g} %, "
            "and was closed by scaling the cations and the anions to the mean of their charges.",
        ),
        *_finding(
            tds > _TDS_AGREES, tds, values,
            lambda at: f"Warning: the solutes add up to {100 * at['tds_ratio']:.0f} % of the TDS, which is only a check on them.",
        ),
        *_finding(
            density > _DENSITY_AGREES, density, values,
            lambda at: f"Warning: the given density, {at['density']:g} kg/m3, is used, though these solutes make it "
            f"{at['density'] / at['density_ratio']:.0f} at 20 C.",
        ),
    ]  # fmt: skip


def _unit_of_entry(arguments: Mapping[str, Any]) -> str:
    return own_unit(arguments["entry"], arguments["unit"])[1]


@overload
def brine(
    analysis: Mapping[str, float | tuple[float, str]],
    unit: str | Mapping[str, str] = ...,
    *,
    density: float | None = ...,
    out_of_range: OutOfRange = ...,
) -> Brine[float]: ...
@overload
def brine(
    analysis: Table,
    unit: str | Mapping[str, str] = ...,
    *,
    density: ArrayLike | None = ...,
    out_of_range: OutOfRange = ...,
) -> Brine[Array]: ...
@public(units={"analysis": _unit_of_entry, "density": "kg/m3"})
def brine(
    analysis: Table,
    unit: str | Mapping[str, str] = "mol/kg",
    *,
    density: ArrayLike | None = None,
    out_of_range: OutOfRange = "raise",
) -> Brine[Any]:
    """A brine from its ions or salts, or from "TDS" alone: a dict, or a table with a column for each.

    `unit` may be a dict by entry, or an entry may bring its own, as `(85, "g/L")` or under the name "Na (mg/L)".
    A litre is one of brine at 20 C, unless its measured `density` is given, in kg/m3.

    >>> brine({"NaCl": 1, "CaCl2": 0.5})
    <Brine: Na 1, Ca 0.5, Cl 2 mol/kg>
    >>> brine({"TDS": 85000}, "mg/L").notes
    ['TDS is taken as NaCl, since no ions were given.']
    """
    read = Analysis(analysis, unit)
    guard = read.guard(out_of_range, **({} if density is None else {"density": density}))
    parts = read.parts(guard)
    try:
        found = _molalities(guard, parts)
    except RangeError as error:
        raise RangeError(f"For the analysis of {read}: {error}") from None
    if read.tds:
        whole = (found["salt_in_water"], found["mass_fraction"], found["tds"])[read.tds.unit.basis]
        with np.errstate(all="ignore"):
            found["tds_ratio"] = whole / (guard["TDS"] * read.tds.unit.factor)
    return _completed(guard, found, (*read.notes, *read.lumping(), *read.gaps(guard.shape)))


def _molalities(guard: Guard, parts: dict[str, list[Any]]) -> dict[str, Any]:
    room = formula("analyses", "room_density")
    enforce(guard, room, **parts)
    expected = room(*(parts[slot["name"]] for slot in room.record["arguments"]))
    density = guard["density"] if "density" in guard.arguments else expected
    found = evaluate(
        guard, formula("analyses", "molalities"), "The brine's density", **parts, density=density
    )
    return found | {"density": density, "density_ratio": density / expected}


def _completed(guard: Guard, found: Mapping[str, Any], notes: tuple[str, ...]) -> Brine[Any]:
    """Where one ion is missing, so is everything."""
    ions = [found[name] for name in _MOLALITIES]
    gap = np.zeros(guard.shape) * sum(ions)
    found = {**found, "halite": formula("brine", "halite_saturation")(*_ON_THE_SHELF, *ions)}
    return Brine({name: guard.without_refused(values + gap) for name, values in found.items()}, notes)


@overload
def seawater(S: float = ..., *, out_of_range: OutOfRange = ...) -> Brine[float]: ...
@overload
def seawater(S: ArrayLike, *, out_of_range: OutOfRange = ...) -> Brine[Array]: ...
@public(units={"S": "psu"})
def seawater(S: ArrayLike = 35.0, *, out_of_range: OutOfRange = "raise") -> Brine[Any]:
    """Seawater of a practical salinity, with the Reference Composition of TEOS-10.

    >>> round(seawater(35).ionic_strength, 4)
    0.7226
    """
    guard = Guard(out_of_range, S=S)
    found = evaluate(guard, formula("analyses", "seawater"))
    return _completed(guard, found | {"charge_imbalance": 0.0, "S": guard["S"]}, ())


def salt_state(nacl: Any, brine: Any) -> dict[str, Any]:
    """The salt as the formulas' arguments: `nacl` if there is no other, else m_Na to m_SO4. Its notes join the call's."""
    if isinstance(nacl, Brine):
        raise DataError("The argument in that place is nacl, in mol/kg. Give the water by name, as brine=...")
    if brine is None:
        return {"nacl": nacl}
    if not (type(nacl) in (float, int) and nacl == 0) and nacl is not None and np.any(floats("nacl", nacl)):
        raise DataError("Give nacl or brine, not both. NaCl can be one of the salts in gs.brine({...}).")
    if not isinstance(brine, Brine):
        brine = _from_mapping(brine)
    if brine._notes:
        remark(*brine._notes)
    return dict(brine._state)


def _from_mapping(given: Any) -> Brine[Any]:
    if not hasattr(given, "items"):
        raise DataError(
            f"brine is {given!r:.60}. Give gs.brine(analysis, unit), gs.seawater(S), or a dict of ions or salts in "
            "mol/kg, such as {'NaCl': 1, 'CaCl2': 0.5}."
        )
    if type(given) is dict and all(type(value) in (float, int) for value in given.values()):
        return _remembered(tuple(given.items()))
    return brine(given)


@lru_cache(maxsize=64)
def _remembered(items: tuple[tuple[str, float], ...]) -> Brine[float]:
    """A loop over states gives the same dict each time."""
    with unreported():  # its notes are remarked at every use
        return brine(dict(items))
