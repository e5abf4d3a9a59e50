"""The solubility at any number of states, as columns that are solved a part at a time."""

import pickle
import re
from bisect import bisect
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import chain, pairwise
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

import gassol_runtime as gs

from ..core.assumptions import collected, with_assumptions
from ..core.guards import Array
from ..files import columns as parts
from ..files.columns import Column, Deferred
from ..tables.analyses import Analyses
from .options import Policy
from .waters import Waters

SOURCE = (
    "Model: IAPWS G7-04 Henry constants, joined to precise fits in cold water, with gassol's calibration."
)
_BASIS = (
    "x is salt-free; molality and the volume at 0 C and 1 atm are for a kg of water, c for a litre of liquid."
)
_PER_KG = "per_kg_solution is for a kg of the liquid, with its salt and gas."
_COUNT = re.compile(r"\b(\d+) of \d+(?= (?:states|points))")
_VALUE = re.compile(r"(?<![\w.])[-+]?\d[\d.]*(?:e[-+]?\d+)?")
_KEPT_BYTES = 45_000_000  # of solved states; any further parts are solved a second time
_FLAGS = ("hydrate", "gas_splits")  # each is a column, if it is true of any row
_FAILURES = (gs.RangeError, gs.ConvergenceError)


def condition_columns(T: Array, P: Array, waters: Waters) -> list[Column]:
    return [Column("T", "K", T, digits=8), Column("P", "bar", P / 1e5, digits=8), *waters.columns()]


def _result_columns(result: Any, derivatives: bool, flags: Sequence[str], seawater: bool) -> list[Column]:
    def each(name: str, unit: str, values: Mapping[str, Any], scale: float = 1) -> list[Column]:
        return [Column(f"{name}_{gas}", unit, scale * value, digits=5) for gas, value in values.items()]

    columns = [
        *each("x", "", result.x),
        *each("molality", "mol/kg", result.molality),
        *(each("per_kg_solution", "mol/kg", result.per_kg_solution) if seawater else ()),
        *each("c", "mg/L", result.mg_per_L),
        *each("volume", "L/kg", result.standard_volume, 1e3),
        Column("y_water", "", result.y_water, digits=5),
        Column("density", "kg/m3", result.density),
    ]
    for by, unit, scale in (
        (("T", "1/K", 1), ("P", "1/bar", 1e5), ("nacl", "kg/mol", 1)) if derivatives else ()
    ):
        try:
            columns += each(f"dx_d{by}", unit, getattr(result, f"dx_d{by}"), scale)
            columns.append(
                Column(f"dy_water_d{by}", unit, scale * getattr(result, f"dy_water_d{by}"), digits=5)
            )
        except gs.UnknownSpeciesError:  # no salt parameter, so no slope by salinity
            continue
    return columns + [Column(flag, "", getattr(result, flag)) for flag in flags]


def joined_notes(of_parts: Sequence[Sequence[str]], total: int) -> list[str]:
    """Word the notes of several parts as those of the whole: counts add up, and the first example stays.

    >>> joined_notes([["Fitted."], ["Hot at 2 of 5 states.", "Fitted."], ["Hot at 1 of 5 states."]], 15)
    ['Hot at 3 of 15 states.', 'Fitted.']
    """
    plain: dict[str, None] = {}
    counted: dict[str, tuple[str, int]] = {}
    for text in chain.from_iterable(of_parts):
        if count := _COUNT.search(text):
            kind = _VALUE.sub("#", text.partition(". ")[0])
            first, so_far = counted.get(kind, (text, 0))
            if so_far:  # the parts do not tell which has the most
                first = first.replace("That is the most", "That is one case")
            counted[kind] = first, so_far + int(count[1])
        else:
            plain[text] = None
    ordered = (counted[kind] for kind in sorted(counted, reverse=True))  # not by the part that had them first
    return [*(_COUNT.sub(f"{count} of {total}", text, count=1) for text, count in ordered), *plain]


class SolubilityRows:
    """All states are solved before anything is written, for the errors and notes. The columns follow as it is.

    `rows` holds the states' row numbers, if they come from a file.
    """

    def __init__(
        self,
        gas: str | Mapping[str, float],
        T: Array,
        P: Array,
        waters: Waters | Analyses,
        solvent: str,
        out_of_range: Policy,
        rows: NDArray[np.int_] | None = None,
    ) -> None:
        self._gas, self._T, self._P, self._waters = gas, T, P, waters
        self._solvent, self._policy, self._rows = solvent, out_of_range, rows
        self.size = T.size
        self._flags, blank = dict.fromkeys(_FLAGS, False), 0
        extremes: dict[str, set[float]] = {}
        notes, room = [], _KEPT_BYTES
        # None is a single state unless the whole is, since the notes of one state have no count.
        self._starts = range(0, max(self.size - 1, 1), max(parts.PART_ROWS, 2))
        self._parts = [slice(*ends) for ends in pairwise([*self._starts, self.size])]
        self._kept: list[bytes] = []  # pickled, so that none gathers the properties that it is asked for
        for part in self._parts:
            try:
                result, assumed = self._solve(part, out_of_range)
            except _FAILURES as error:
                self._refuse(part, error)
            for flag in _FLAGS:
                self._flags[flag] |= bool(np.any(getattr(result, flag)))
            blank += int(np.isnan(result.y_water).sum())
            for name, u in result.uncertainty.items():
                percent = 100 * u[np.isfinite(u)]
                shown = np.where(percent < 2, percent.round(1), percent.round())
                extremes.setdefault(name, set()).update(np.unique(shown))
            notes.append(list(dict.fromkeys([*result.notes, *assumed])))
            if room > 0:
                self._kept.append(pickle.dumps(result))
                room -= len(self._kept[-1])
        self.gases, self.solvent = result.gases, result.solvent

        stated = [
            f"{name} {min(u):g}{f' to {max(u):g}' * (len(u) > 1)} %" for name, u in extremes.items() if u
        ]
        self.notes = [_BASIS, *[_PER_KG] * waters.is_seawater, SOURCE]
        if stated:
            self.notes.append(f"Uncertainty of x: {', '.join(stated)}.")
        if blank:
            self.notes.append(
                f"{blank} of {self.size} rows are blank: a value is missing or out of range, or the liquid boils."
            )
        self.notes += joined_notes(notes, self.size)

    def _solve(self, part: slice, policy: Policy) -> tuple[Any, list[str]]:
        with collected():
            water = self._waters.arguments(part, policy)
            result = gs.solubility(
                self._gas, self._T[part], self._P[part], solvent=self._solvent, out_of_range=policy, **water
            )
            return result, with_assumptions()

    def _refuse(self, part: slice, error: Exception) -> NoReturn:
        """Raise the error of the first state that has one, with the number of states that fail."""
        first, stop = part.start, part.stop
        while stop - first > 1:
            try:
                self._solve(slice(first, middle := (first + stop) // 2), self._policy)
                first = middle
            except _FAILURES:
                stop = middle
        try:
            self._solve(slice(first, stop), self._policy)
        except _FAILURES as its_own:
            error = its_own
        failed = np.concatenate([np.isnan(self._solve(each, "nan")[0].y_water) for each in self._parts])
        failed &= ~(np.isnan(self._T + self._P) | self._waters.missing)
        failed[first] = True
        reason, advice, way_out = str(error).partition(" To go on")
        count = f" This concerns {failed.sum()} of {self.size} {'points' if self._rows is None else 'rows'}."
        place = "" if self._rows is None else f"Row {self._rows[first]}: "
        raise type(error)(f"{place}{reason}{count * (self.size > 1)}{advice}{way_out}") from None

    def columns(self, derivatives: bool) -> list[Column]:
        @lru_cache(2)
        def of_part(number: int) -> list[Column]:
            if number < len(self._kept):
                result = pickle.loads(self._kept[number])
            else:
                result, _ = self._solve(self._parts[number], self._policy)
            flags = [flag for flag in _FLAGS if self._flags[flag]]
            return _result_columns(result, derivatives, flags, self._waters.is_seawater)

        def values(index: int, rows: slice) -> Any:
            first, last = (bisect(self._starts, row) - 1 for row in (rows.start, rows.stop - 1))
            joined = np.concatenate([of_part(number)[index].values for number in range(first, last + 1)])
            return joined[rows.start - self._starts[first] :][: rows.stop - rows.start]

        return [
            replace(column, values=Deferred(self.size, partial(values, index)))
            for index, column in enumerate(of_part(0))
        ]


def row_for_each_gas(given: list[Column], results: list[Column], gases: tuple[str, ...]) -> list[Column]:
    """A mixture's columns do not fit a screen side by side."""
    columns = [*given, *results]
    by_name, states = {column.name: column.values for column in columns}, columns[0].values.size

    def interleaved(sources: list[Any]) -> Deferred:
        def values(rows: slice) -> Any:
            first, skip = divmod(rows.start, len(gases))
            part = slice(first, -(-rows.stop // len(gases)))
            return np.column_stack([each[part] for each in sources]).ravel()[skip:][: rows.stop - rows.start]

        return Deferred(states * len(gases), values)

    narrow = []
    for column in columns:
        stem, _, gas = column.name.rpartition("_")
        if gas not in gases:
            narrow.append(replace(column, values=interleaved([column.values] * len(gases))))
        elif gas == gases[0]:
            narrow.append(
                replace(column, name=stem, values=interleaved([by_name[f"{stem}_{g}"] for g in gases]))
            )
    names = interleaved([np.broadcast_to(gas, states) for gas in gases])
    return [*narrow[: len(given)], Column("gas", "", names), *narrow[len(given) :]]
