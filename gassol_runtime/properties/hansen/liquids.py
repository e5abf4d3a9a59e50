"""What the calls for any liquid share: the guard on its molar volume, and its hydrogen-bonding groups."""

from collections.abc import Mapping
from numbers import Real

from ...core.guards import Guard, Value
from ...core.substances import misspelling_hint
from ...engine.catalog import formula, records
from ...errors import DataError

Groups = str | Mapping[str, float]
_LARGEST_VOLUME = 0.01  # m3/mol. Any liquid's volume in cm3/mol or L/mol is a larger number.


def require_liquid_volume(guard: Guard) -> None:
    guard.positive("V", "m3/mol")
    guard.refuse(
        guard.arguments["V"] > _LARGEST_VOLUME,
        lambda point: f"V = {point['V']:g} m3/mol is too large for a liquid: 1 cm3/mol is 1e-6 m3/mol.",
    )


def group_counts(groups: Groups) -> list[float]:
    """How many there are of each group of Williams' Table 10.3, in its order."""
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
    return list(counts.values())


def bond_energy(T: Value, counts: list[float]) -> Value:
    return formula("hansen_estimates", "bonding").named(T, 1.0, 0.0, *counts)["energy"]


def require_bonds(guard: Guard, counts: list[float]) -> None:
    """Keep T below that at which the groups' energy has fallen to zero."""
    guard.refuse(
        bond_energy(guard["T"], counts) <= 0,
        lambda point: f"At T = {point['T']:.10g} K Table 10.3 leaves these groups no bond energy.",
        extrapolates=False,
    )
