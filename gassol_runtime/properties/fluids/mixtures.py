"""Fugacity coefficients in a mixture."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Guard, OutOfRange, Value, floats, plain
from ...core.labels import is_labelled, operand
from ...core.values import handed
from ...engine.calls import public
from ...engine.catalog import formula, records
from ...engine.guarding import enforce, evaluate
from ...engine.results import Noted
from ...errors import DataError, UnknownSpeciesError
from ..compositions import read_composition
from ..species import resolve
from .equations import mixture_record, phase_code


class FugacityCoefficients(Noted, dict[str, Value]):
    """A dict by component that is the caller's own."""

    _units = {"fugacity_coefficient": "1"}

    def _quantities(self) -> dict[str, Any]:
        return {"fugacity_coefficient": handed(dict(self))}


def interaction_matrix(eos: str, names: Sequence[str], kij: Any = None) -> list[list[float]]:
    """The equation's own published values, overridden by `kij`: a dict by pair, a matrix, or one number."""
    known = {frozenset(record["pair"]): record["value"] for record in records("kij") if record["eos"] == eos}
    known |= _given_pairs(names, kij)
    if missing := [pair for pair in combinations(names, 2) if frozenset(pair) not in known]:
        first, second = missing[0]
        published = ", ".join("-".join(record["pair"]) for record in records("kij") if record["eos"] == eos)
        raise UnknownSpeciesError(
            f"{eos} has no kij for {', '.join(map('-'.join, missing))}. Give it, 0 if you mean that, as in "
            f"kij={{('{first}', '{second}'): 0.0}}. It has: {published}."
        )
    return [[0.0 if a == b else known[frozenset((a, b))] for b in names] for a in names]


def _in_order_of(names: Sequence[str], kij: Any) -> Any:
    """A matrix whose rows and columns are labelled with the components, in the order of `names`."""
    matrix, labels = operand(kij)
    for axis, dim in enumerate(labels.sizes):
        if dim in labels.indexes and all(isinstance(label, str) for label in labels.indexes[dim]):
            own = [resolve(label) for label in labels.indexes[dim]]
            if absent := [name for name in names if own.count(name) != 1]:
                raise DataError(f"kij must name {absent[0]} once along each of its axes.")
            matrix = matrix.take([own.index(name) for name in names], axis)
    return matrix


def _given_pairs(names: Sequence[str], kij: Any) -> dict[frozenset[str], float]:
    if kij is None:
        return {}
    if is_labelled(kij):
        kij = _in_order_of(names, kij)
    if not isinstance(kij, Mapping):
        matrix, count = floats("kij", kij), len(names)
        if matrix.ndim and (
            matrix.shape != (count, count) or np.any(matrix != matrix.T) or np.any(np.diag(matrix))
        ):
            raise DataError(f"kij as a matrix must be {count} by {count}, symmetric, and 0 on the diagonal.")
        matrix = np.broadcast_to(matrix, (count, count))
        kij = {(names[i], names[j]): matrix[i, j] for i, j in combinations(range(count), 2)}
    pairs: dict[frozenset[str], float] = {}
    for key, value in kij.items():
        pair = frozenset(map(resolve, key)) if isinstance(key, tuple | frozenset) else frozenset()
        number = floats("kij", value)
        if len(pair) != 2 or number.ndim or not math.isfinite(number):
            raise DataError(
                f"Each entry of kij is a pair and a finite number, as in {{('CO2', 'N2'): 0.0}}; got {key!r}: {value!r}."
            )
        if pairs.setdefault(pair, float(number)) != number:
            raise DataError(f"kij gives {'-'.join(sorted(pair))} two different values.")
    return pairs


@public()
def fugacity_coefficients(
    composition: Mapping[str, ArrayLike],
    T: ArrayLike,
    P: ArrayLike,
    eos: str = "peng_robinson",
    kij: Any = None,
    phase: str | None = None,
    *,
    out_of_range: OutOfRange = "raise",
) -> FugacityCoefficients:
    """Each component's fugacity coefficient, under the name it was given by. The mixture is one phase.

    Where a cubic has two roots it takes the one of lower Gibbs energy, unless `phase` chooses.

    >>> phi = fugacity_coefficients({"CO2": 0.99, "H2O": 0.01}, 350.0, 5e6)
    >>> round(phi["CO2"], 3), round(phi["H2O"], 3)
    (0.846, 0.769)
    """
    record, side = mixture_record(eos), phase_code(phase)
    fractions = read_composition(composition)
    if unknown := [name for name in fractions if name not in record["fluids"]]:
        raise UnknownSpeciesError(
            f"{record['name']} has no parameters for {unknown[0]}. It has: {', '.join(record['fluids'])}."
        )
    if record.get("gas_only") and side > 0:
        raise DataError(
            f"{record['name']} describes gases only. Leave phase out, or choose a cubic equation."
        )
    guard, solve = (
        Guard(out_of_range, T=T, P=P, **fractions),
        formula(record["module"], "fugacity_coefficients"),
    )
    mixture = {"gases": list(fractions), "y": list(fractions.values()), "phase": side}
    enforce(guard, solve, **mixture)
    matrix = interaction_matrix(record["name"], list(fractions), kij)
    phi = evaluate(guard, solve, "The mixture's density", kij=matrix, **mixture)["phi"]
    return FugacityCoefficients(
        zip(
            [composition] if isinstance(composition, str) else composition.keys(),
            map(plain, phi),
            strict=True,
        )
    )
