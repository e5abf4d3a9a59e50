"""A liquid's hydrogen-bonding groups."""

from collections.abc import Mapping
from numbers import Real

from ...core.substances import misspelling_hint
from ...engine.catalog import records
from ...errors import DataError

Groups = str | Mapping[str, float]


def group_counts(groups: Groups) -> dict[str, float]:
    """How many there are of each group of Williams' Table 10.3, as the formulas' arguments."""
    names = records("hansen_groups")[0]["names"]
    given = {groups: 1} if isinstance(groups, str) else groups
    if not isinstance(given, Mapping):
        raise DataError(f"groups is a name, or counts such as {{'OH': 2, 'NH2': 1}}; got {groups!r:.60}.")
    counts = dict.fromkeys(names, 0.0)
    for group, count in given.items():
        if (name := str(group).strip().lstrip("-").upper()) not in counts:
            hint = misspelling_hint(name.lower(), {known.lower(): known for known in names})
            raise DataError(f"No group {group!r}.{hint} Choose from: {', '.join(names)}.")
        if not isinstance(count, Real) or not 0 <= float(count) < float("inf"):
            raise DataError(f"The count of {name} must be one number, 0 or more; got {count!r:.60}.")
        counts[name] += float(count)
    if not any(counts.values()):
        raise DataError(f"Give at least one of the groups {', '.join(names)}.")
    return {f"n_{name}": count for name, count in counts.items()}
