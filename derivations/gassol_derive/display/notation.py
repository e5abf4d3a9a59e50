"""Which named results are symbols to a reader, how each is written, and what it means."""

import re
from collections import ChainMap
from collections.abc import Mapping
from dataclasses import dataclass

_GREEK = re.compile(
    "alpha|beta|[gG]amma|[dD]elta|epsilon|eta|[tT]heta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|[pP]hi|chi|psi|[oO]mega"
)


@dataclass(frozen=True)
class Sign:
    latex: str
    meaning: str = ""


_FIRST_GIVEN: dict[str, Sign] = {}


class Notation:
    """A notebook's own signs by label, and behind them those of the notebooks that it builds on."""

    def __init__(self) -> None:
        self._signs: ChainMap[str, Sign] = ChainMap({}, _FIRST_GIVEN)

    def add(self, signs: Mapping[str, str | tuple[str, str]], inherited: bool = True) -> None:
        for label, given in signs.items():
            sign = Sign(given, self.meaning(label)) if isinstance(given, str) else Sign(*given)
            self._signs[label] = sign
            if inherited:
                _FIRST_GIVEN.setdefault(label, sign)

    def __contains__(self, label: str) -> bool:
        return self._sign(label) is not None

    def latex(self, label: str) -> str:
        return sign.latex if (sign := self._sign(label)) else _guessed(label)

    def meaning(self, label: str) -> str:
        return sign.meaning if (sign := self._sign(label)) else ""

    def _sign(self, label: str) -> Sign | None:
        """A sign with the index i also serves the label with a component's number, as `unroller` writes it."""
        if label in self._signs:
            return self._signs[label]
        each = self._signs.get(label[:-1]) if label[-1:].isdigit() else None
        if each and "_i" in each.latex:
            return Sign(each.latex.replace("_i", f"_{label[-1]}"), each.meaning)
        return None


def _guessed(label: str) -> str:
    head, _, tail = label.partition("_")
    if head == "ln" and tail:
        return rf"\ln {_guessed(tail)}"
    letters = head.rstrip("0123456789")
    if len(letters) > 2 and not _GREEK.fullmatch(letters):
        return rf"\mathrm{{{label.replace('_', '~')}}}"
    index = ",".join(part for part in (head[len(letters) :], *tail.split("_")) if part)
    letter = "\\" + letters if _GREEK.fullmatch(letters) else letters
    return letter + (rf"_\mathrm{{{index}}}" if index else "")
