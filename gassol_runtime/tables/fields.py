"""What a caller looks for in a table, and how a column's header is matched to it."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ..core.contents import DISSOLVED_UNITS, SALINITY_UNITS, other_salts, read_content
from ..core.spelling import plain_text
from ..core.units import check_unit
from ..errors import DataError

GAUGE_FAULT = "It is a gauge pressure, so give its unit as one, such as barg or psig."
LONGEST_HEADER = 120
_SPLIT = re.compile(r"\s+in\s+|\s*[/(\[{,:]\s*|[\s_]+|(?=[°%‰])")
_UNIT_END = re.compile(r"[\s_]+|(?<=[%‰])")
_GAUGE = re.compile(r"[\s_,]*(?:\((?:gauge|gage)\)|(?<![^\W\d_])(?:gauge|gage)(?![^\W\d_]))", re.IGNORECASE)
_POWER = r"(?:10\^?([1-9])|1e\+?0?([1-9])|1(0{2,9}))"
_MULTIPLIED = re.compile(rf"^{_POWER}[\s*·×]*(?=[^\W\d])|(?:\s*[*·×]|\s+x)\s*{_POWER}$", re.IGNORECASE)
_LOGARITHM = re.compile(r"(ln|log_?10|lg)[\s_]*(.+)", re.IGNORECASE)


def fold(name: str) -> str:
    """Return a name without case, spaces and punctuation, for comparison."""
    return re.sub(r"[^\w/%‰°]|_", "", plain_text(name).casefold())


def unbracket(text: str) -> str:
    text = text.strip()
    inner = re.fullmatch(r"\[(.*)\]|\{(.*)\}|\(((?:[^()]|\([^()]*\))*)\)", text)
    return next(group for group in inner.groups() if group is not None).strip() if inner else text


class Heading(NamedTuple):
    """A header as a field reads it."""

    unit: str = ""
    fault: str = ""  # why `unit` cannot be used
    doubtful: bool = False  # what follows the name may be part of another name, as in T_sat
    multiplier: float = 1.0  # 1000 under "10^3 x"
    logarithm: str = ""  # "ln" or "log10"
    alias: int = 0  # the place of the name among the field's names
    preference: int = 0  # of several columns for one field, that with the lowest is read


@dataclass(frozen=True)
class Field:
    """A quantity to look for in a table.

    `kind` is "text", "number" (taken as it stands) or a kind of `gassol_runtime.core.units`. `aliases` holds other
    names, separated by spaces; case, spaces and punctuation in a header do not count. `default_unit` applies
    where a header has none, and None makes that an error. `own_units` is a pattern for units that the caller
    converts itself, from `Table.raw`. `logarithmic` admits headers such as ln(H/MPa). With
    `content_units`, which lists them for a message, the unit may have any basis and the caller converts it.
    Where the names are common ones, a header is this field's only if its unit has the pattern `needs_unit`.
    A cell with the pattern `zero_words`, such as <0.5, is 0 with the unit "<". `if_absent` ends the error for a
    table without the column.
    """

    name: str
    kind: str
    aliases: str = ""
    default_unit: str | None = None
    required: bool = True
    own_units: str = ""
    logarithmic: bool = False
    content_units: str = ""
    needs_unit: str = ""
    zero_words: str = ""
    if_absent: str = ""

    @property
    def optional(self) -> "Field":
        """The same field, which a table may lack."""
        return replace(self, required=False)

    def also(self, *aliases: str) -> "Field":
        """Return the same field with further names."""
        return replace(self, aliases=" ".join([self.aliases, *map(fold, aliases)]))

    @cached_property
    def _names(self) -> list[str]:
        return [fold(name) for name in (self.name, *self.aliases.split())]

    def unit_fault(self, unit: str) -> str:
        """Return why `unit` does not suit the field, or "" if it does."""
        if self.kind in ("text", "number") or (self.own_units and re.search(self.own_units, unit, re.I)):
            return ""
        if (
            self.content_units and read_content(unit) and (self.kind != "fraction" or len(unit) > 1)
        ):  # not x_m
            return ""
        try:
            check_unit(unit, self.kind)
        except DataError as error:
            return (
                f"{unit!r} is no unit of this quantity. Use {self.content_units}."
                if self.content_units
                else str(error)
            )
        return ""

    def read_header(self, header: str, *, any_name: bool = False) -> Heading | None:
        """Return the unit and scale in a header, or None if it names something else."""
        text = plain_text(header[:LONGEST_HEADER]).lstrip("# ")
        gauge = "pressure" in self.kind and _GAUGE.search(text)
        heading = self._read(_GAUGE.sub("", text).strip(" _") if gauge else text, any_name)
        if (
            heading and gauge and not re.search(r"(?:ra|ia|\(a\)|abs\w*\)?)$", heading.unit)
        ):  # a gauge may read psia
            unit = f"{heading.unit} gauge"
            fault = self.unit_fault(unit) if heading.unit else GAUGE_FAULT
            return heading._replace(unit=unit if heading.unit else "", fault=fault)
        if heading and self.needs_unit and not any_name:
            return heading if re.search(self.needs_unit, heading.unit) and not heading.fault else None
        return heading

    def _read(self, text: str, any_name: bool) -> Heading | None:
        heading = Heading()
        if self.logarithmic and (match := _LOGARITHM.fullmatch(text)):
            text = unbracket(match[2])
            heading = heading._replace(logarithm="ln" if match[1].lower() == "ln" else "log10")
        if self.kind in ("fraction", "number") and (match := _MULTIPLIED.search(text)):
            digits = next(group for group in match.groups() if group)
            text = text[: match.start()] + text[match.end() :]
            heading = heading._replace(multiplier=10.0 ** (int(digits) or len(digits)))
        if fold(text) in self._names:
            return heading._replace(alias=self._names.index(fold(text)))

        for end in _UNIT_END.finditer(text) if self.content_units and self.kind != "fraction" else ():
            unit, name = unbracket(text[: end.start()]), fold(text[end.end() :])  # as in "wt% NaCl"
            if name in self._names and len(name) > 2 and unit and not self.unit_fault(unit):
                return heading._replace(unit=unit, alias=self._names.index(name))

        readings = []
        for split in _SPLIT.finditer(text):
            name, mark = fold(text[: split.start()]), split[0].strip()
            if name not in self._names and not (any_name and name):
                continue
            bracketed = mark in ("(", "[", "{")
            unit = unbracket(text[split.start() if bracketed else split.end() :])
            if mark == "_":
                unit = re.sub(r"_(?:per_)?", "/", unit)  # rho_kg_m3
            fault = self.unit_fault(unit)
            plain_kind = self.kind in ("text", "number")
            if plain_kind and not bracketed and not (self.kind == "number" and mark == "/"):
                continue
            doubtful = bool(fault) and (any_name or self.kind == "fraction" or mark in ("", "_", "in"))
            doubtful |= bool(
                fault and (re.match(r"[(\[{]|NaCl|salt", unit) or other_salts(unit))
            )  # m(NaCl)/unit
            alias = self._names.index(name) if name in self._names else 0
            readings.append(heading._replace(unit=unit, fault=fault, doubtful=doubtful, alias=alias))
        if readings:
            return min(reversed(readings), key=lambda reading: bool(reading.fault))
        return heading if any_name else None


T = Field("T", "temperature", "temp temperature temperatur température temperatura θ texp")
P = Field("P", "pressure", "pressure press pres druck pression presión ptotal ptot totalpressure pabs pexp")
X = Field("x", "fraction", "x2 xgas xexp molefraction liquidmolefraction", default_unit="")
Y = Field("y", "fraction", "y2 ygas yexp vapourmolefraction vapormolefraction", default_unit="")
MOLALITY = Field("molality", "molality", "m m2 mgas")
_AMOUNT = ("conc", "concentration", "content", "molality", "molarity", "equivalent", "eq")
NACL = Field(
    "nacl",
    "molality",
    " ".join(["mnacl salinity cnacl wnacl bnacl sodiumchloride", *(f"nacl{word}" for word in _AMOUNT)]),
    content_units=SALINITY_UNITS,
)
TDS = Field(
    "tds",
    "molality",
    "totaldissolvedsolids dissolvedsolids sal salz salzgehalt salinität salinité salinite salinidad "
    "salinidade salinità psal practicalsalinity absolutesalinity totalsalinity brinesalinity watersalinity "
    "seawatersalinity msalt csalt wsalt mineralization mineralisation "
    + " ".join(f"salt{word}" for word in _AMOUNT),
    content_units=SALINITY_UNITS,
)
SALT = Field(
    "salt", "molality", "salts", content_units=SALINITY_UNITS, needs_unit="."
)  # else it may name one
SEA_SALT = Field("S", "molality", "sp", content_units=SALINITY_UNITS, needs_unit="(?i)psu|pss|ppt|‰")
SEAWATER = Field("seawater", "molality", content_units="psu", needs_unit="(?i)psu|pss")
CONTENT = Field(
    "content",
    "molality",
    "solubility concentration conc dissolved dissolvedgas c c2 cgas w w2 wgas rs rsw",
    content_units=DISSOLVED_UNITS,
    needs_unit=r"(?i)/|-1|w|mass|mola|vol|(?-i:M$)",
)
DENSITY = Field("density", "density", "rho ρ dichte")
HENRY = Field(
    "henry",
    "absolute_pressure",
    "H kH k k0 kH0 H2,1 H21 H12 Hi henryconstant henrysconstant henryslawconstant henrycoefficient",
    own_units=r"mol|\bM/|^(?:1|(?:wt|mass)? ?%|pp[mb]\w?|[mμu]?g|cm\^?3|cc|ml)[ ./]|^(?:[kMG]?Pa|bar|atm)\b.*/",
    logarithmic=True,
)
GAS = Field("gas", "text", "solute species component impurity")
SOLVENT = Field("solvent", "text")
SOURCE = Field("source", "text", "reference ref author authors lab laboratory dataset series")
