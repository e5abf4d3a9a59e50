"""Recognise a species by its formula, name or CAS number."""

import unicodedata
from functools import cache, lru_cache
from typing import Any

from ..core.substances import misspelling_hint
from ..engine.catalog import Record, records
from ..errors import UnknownSpeciesError


def _folded(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).casefold().replace("_", " ").split())


@cache
def _by_spelling() -> dict[str, Record]:
    return {
        _folded(spelling): record
        for record in records("species")
        for spelling in (record["formula"], record["cas"], *record["names"])
    }


def properties(name: Any) -> Record:
    """The species' record: formula, names, cas, molar_mass, Tc and Pc."""
    if not isinstance(name, str):
        raise UnknownSpeciesError(f"A species is given as text, such as 'CO2'; got {name!r}.")
    return _named(name)


@lru_cache(maxsize=256)
def _named(name: str) -> Record:
    known = _by_spelling()
    if _folded(name) not in known:
        spellings = {spelling: record["formula"] for spelling, record in known.items()}
        hint = misspelling_hint(_folded(name), spellings)
        formulas = ", ".join(record["formula"] for record in records("species"))
        raise UnknownSpeciesError(f"Unknown species {name!r}.{hint} Known: {formulas}.")
    return known[_folded(name)]


def resolve(name: Any) -> str:
    """The formula that gassol knows a species by.

    >>> resolve("carbon dioxide"), resolve("co₂"), resolve("124-38-9")
    ('CO2', 'CO2', 'CO2')
    """
    return properties(name)["formula"]


def label(name: Any) -> str:
    """A known species by its formula. A fit or a user's model may also be of one that gassol has no data on."""
    try:
        return resolve(name)
    except UnknownSpeciesError:
        if not isinstance(name, str):
            raise
        return name.strip()
