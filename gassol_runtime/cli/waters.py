"""--nacl, --brine and --seawater: which water a command is about.

A command declares one parameter, `salts: Salts`. `command.py` puts the three options in its place.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Annotated, Any

import numpy as np
import typer

import gassol_runtime as gs

from ..core.assumptions import collected, note, with_assumptions
from ..core.contents import SALINITY_UNITS, other_salts, read_content
from ..core.guards import Array
from ..core.spelling import plain_text
from ..core.typed import read_values
from ..errors import DataError
from ..files.columns import Column, Deferred
from ..tables.salinities import as_practical
from .options import Policy, grid

_BRINE_FORMS = "NaCl=1.8,CaCl2=1.4 in mol/kg, Na=32000,Ca=4700,Cl=58000mg/L or TDS=85g/L"
OPTIONS = {
    "nacl": Annotated[
        str | None,
        typer.Option(
            "--nacl",
            help="NaCl in mol/kg, or with a unit: 1, 0:6:2, 35000ppm, 3.5%, 85g/L, 1M. Default: fresh water.",
        ),
    ],
    "brine": Annotated[
        list[str] | None,
        typer.Option(
            "--brine", metavar="NAME=AMOUNT,...", help=f"Salts or ions: {_BRINE_FORMS}. Repeat it to compare."
        ),
    ],
    "seawater": Annotated[
        str | None,
        typer.Option("--seawater", help="Seawater of a practical salinity: 35, 30,35 or 0:40:5."),
    ],
}
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
_ENTRY = re.compile(rf"\s*(?P<name>[^=:]+?)\s*[=:]\s*(?P<value>{_NUMBER})\s*(?P<unit>[^=:]*?)\s*")
_BETWEEN_ENTRIES = re.compile(r"\s*[,;]\s*")
_SPACED_ENTRY = re.compile(r"([=:]\s*[^=:,;]+?)\s+(?=[^\s=:,;]+\s*[=:])")  # Na=1 Cl=1
_SEAWATER = re.compile(r"(?:^|[,;])[\d.\s]*sea\W*water", re.IGNORECASE)  # but not g/kg seawater


@dataclass(frozen=True)
class Waters:
    """The waters that an option gives, and which of them each row of a command has."""

    name: str  # for a title: "seawater", or "" for fresh water and NaCl
    labels: Sequence[str]  # of each water where no one number tells them apart, as for --brine
    described: list[Column]  # a value for each water
    brine: Any = None
    missing = np.False_  # as for the waters of a file: which rows have none
    _index: Any = field(default_factory=lambda: slice(None))  # of each row's water

    @property
    def count(self) -> int:
        """How many waters were given."""
        return self.described[0].values.size

    @property
    def is_fresh(self) -> bool:
        return self.brine is None and not self.described[0].values.any()

    @property
    def is_seawater(self) -> bool:
        return self.name == "seawater"

    def grid(self, *axes: Array) -> tuple[list[Array], "Waters"]:
        """Every combination of the axes and the waters, which run fastest."""
        *values, index = grid(*axes, np.arange(self.count, dtype=np.int32))
        return values, replace(self, _index=index)

    def repeated(self, rows: int) -> "Waters":
        """The first water, in each of so many rows."""
        return replace(self, _index=np.broadcast_to(0, rows))

    def _at(self, values: Any, rows: slice) -> Any:
        return values[rows] if isinstance(self._index, slice) else values[self._index[rows]]

    def title(self, subject: str, otherwise: str = "", word: str = "in") -> str:
        """As in "CO2 in seawater". `otherwise` stands for fresh water and NaCl."""
        return f"{subject} {word} {name}" if (name := self.name or otherwise) else subject

    def arguments(self, rows: slice = slice(None), _: Policy = "raise", /) -> dict[str, Any]:
        """The keyword that gives a call such as `gs.solubility` the water of these rows."""
        if self.brine is None:
            return {"nacl": self._at(self.described[0].values, rows)}
        return {"brine": self._at(self.brine, rows) if self.brine.shape else self.brine}

    def columns(self) -> list[Column]:
        """What says in each row which water it is."""
        size = self.count if isinstance(self._index, slice) else self._index.size
        return [replace(c, values=Deferred(size, partial(self._at, c.values))) for c in self.described]


@dataclass(frozen=True)
class Salts:
    """The three options as typed. One at most is given."""

    nacl: str | None = None
    brine: Sequence[str] | None = None
    seawater: str | None = None

    def __post_init__(self) -> None:
        if len(given := self._given()) > 1:
            raise DataError(
                f"{' and '.join(given)} each give the whole water, so give one of them. "
                "For several salts, write --brine NaCl=1.8,CaCl2=1.4."
            )

    def _given(self) -> list[str]:
        return [f"--{name}" for name in OPTIONS if getattr(self, name) not in (None, (), [])]

    @property
    def flag(self) -> str:
        """The option that was given, or ""."""
        return "".join(self._given())

    def waters(self, out_of_range: Policy = "raise") -> Waters:
        """Read the option. What it has to assume joins the command's notes."""
        if self.brine:
            return _brines(self.brine, out_of_range)
        if self.seawater is not None:
            practical = read_values(self.seawater, _practical, "a practical salinity", "35 or 35psu", "psu")
            brine = gs.seawater(practical, out_of_range=out_of_range)
            return Waters("seawater", (), [Column("salinity", "psu", practical)], brine)
        return Waters("", (), [Column("nacl", "mol/kg", _molalities(self.nacl))])


def _molalities(text: str | None) -> Array:
    if text is None:
        return np.zeros(1)
    if _SEAWATER.search(text):
        raise DataError("--nacl has no model for seawater. Give --seawater 35, with its practical salinity.")
    if (salts := other_salts(text)) or "=" in text:
        example = text if "=" in text else ",".join(f"{salt}=1" for salt in salts)
        beyond = f", and has no model for {', '.join(salts)}" * bool(salts)
        raise DataError(f"--nacl takes an amount of NaCl alone{beyond}. Write --brine {example}.")

    def molality(values: Array, unit: str) -> Any:
        if (content := read_content(unit)) and content.top == "practical":
            note("For the ions of seawater in place of NaCl, give --seawater.")
        return gs.nacl_molality(values, unit)

    return read_values(text, molality, "a salinity", SALINITY_UNITS, "mol/kg")


def _practical(values: Array, unit: str) -> Array:
    if (practical := as_practical(values, unit)) is None:
        raise DataError(f"--seawater takes practical salinity, as in 35, or g/kg, and not {unit!r}.")
    return practical


def _entries(text: str) -> dict[str, tuple[float, str]]:
    """Read NAME=AMOUNT,NAME=AMOUNT. A unit after the last amount alone is that of all."""
    if _SEAWATER.search(text):
        raise DataError("For seawater, give --seawater 35, with its practical salinity, in place of --brine.")
    items = [item for item in _BETWEEN_ENTRIES.split(_SPACED_ENTRY.sub(r"\1,", plain_text(text))) if item]
    entries: dict[str, tuple[float, str]] = {}
    for item in items or [text]:
        if not (match := _ENTRY.fullmatch(item)):
            raise DataError(f"Cannot read {item!r} in --brine. {_way_out(item, bool(entries))}")
        if match["name"] in entries:
            raise DataError(f"--brine has {match['name']} twice. To compare brines, repeat --brine.")
        entries[match["name"]] = float(match["value"]), match["unit"]
    *others, last = (unit for _, unit in entries.values())
    if not any(others):
        if others and last:
            note(f"In --brine, every amount is in {last}.")
        return {name: (value, last or "mol/kg") for name, (value, _) in entries.items()}
    if bare := [name for name, (_, unit) in entries.items() if not unit]:
        raise DataError(
            f"In --brine, {', '.join(bare)} has no unit and others have. "
            "Give each amount its unit, or only the last one for all."
        )
    return entries


def _way_out(item: str, follows_an_entry: bool) -> str:
    if follows_an_entry and item[0].isdigit():
        return "A comma separates entries: write one number for each, with a decimal point and no thousands separator."
    if re.search(r"\.(?:csv|tsv|txt|xlsx)$", item, re.IGNORECASE):
        return "A file of analyses goes to gassol table --conditions."
    return f"Write NAME=AMOUNT with one number each, as in {_BRINE_FORMS}."


def _brines(texts: Sequence[str], out_of_range: Policy) -> Waters:
    each = []
    for text in texts:
        which = f"{text}: " * (len(texts) > 1)
        try:
            with collected():
                each.append(gs.brine(_entries(text), out_of_range=out_of_range))
                assumed = with_assumptions(each[-1].notes)
        except gs.GassolError as error:
            reason = str(error).removesuffix(" To go on, set out_of_range to 'nan'.")  # to a table of blanks
            raise type(error)(which + reason) from None
        for line in assumed:
            note(which + line)
    ions = {ion: np.array([brine.ions[ion] for brine in each]) for ion in each[0].ions}
    shown = [ion for ion, m in ions.items() if m.any()] or ["Na", "Cl"]
    columns = [Column(f"m_{ion}", "mol/kg", ions[ion]) for ion in shown]
    if len(texts) == 1:
        return Waters(f"brine of {texts[0]}", texts, columns, each[0])
    note("Each --brine is a water of its own. For one water with several salts, join them with commas.")
    return Waters("brine", texts, columns, gs.brine(ions, out_of_range="extrapolate"))
