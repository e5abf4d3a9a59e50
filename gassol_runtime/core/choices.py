"""Choose among names, and suggest the nearest to one that is unknown."""

from collections.abc import Iterable
from typing import Any

from ..errors import UnknownSpeciesError


def did_you_mean(text: str, choices: Iterable[str], likeness: float = 0.6) -> str:
    """A sentence that suggests the nearest choice, or nothing. A dict maps spellings to what is suggested."""
    from difflib import get_close_matches

    meanings = choices if isinstance(choices, dict) else {choice: choice for choice in choices}
    close = get_close_matches(text, list(meanings), n=1, cutoff=likeness)
    return f" Did you mean {meanings[close[0]]!r}?" if close else ""


def choose(kind: str, name: Any, choices: Iterable[str], context: str = "") -> str:
    """One of a list of names, in any letter case and with hyphens or underscores."""
    options = list(choices)
    wanted = name.strip().lower().replace("-", "_") if isinstance(name, str) else repr(name)
    if wanted not in options:
        hint = did_you_mean(wanted, options)
        raise UnknownSpeciesError(f"No {kind} {name!r}{context}.{hint} Choose from: {', '.join(options)}.")
    return wanted
