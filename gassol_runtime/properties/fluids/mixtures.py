"""Fugacity coefficients in a mixture."""

import math
from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Array, Guard, OutOfRange, Value, floats, plain
from ...core.labels import is_labelled, operand
from ...core.notes import remark
from ...core.values import handed
from ...engine.calls import public
from ...engine.catalog import Record, formula, records
from ...engine.guarding import enforce, evaluate
from ...engine.results import Noted
from ...errors import DataError, UnknownSpeciesError
from ..compositions import read_composition
from ..species import resolve
from .equations import mixture_record, phase_code
from .stream_model import Mixture, stream_model

_CUBIC = "peng_robinson"


class _Unnamed(str):
    """The default equation, which gives way to another where one that the caller named may not."""


_UNNAMED = _Unnamed(_CUBIC)


class FugacityCoefficients(Noted, dict[str, Value]):
    """A dict by component that is the caller's own."""

    _units = {"fugacity_coefficient": "1"}
    eos = _CUBIC  # the equation that gave them

    def _quantities(self) -> dict[str, Any]:
        return {"fugacity_coefficient": handed(dict(self))}


def _published_pairs(eos: str) -> dict[frozenset[str], float]:
    return {frozenset(record["pair"]): record["value"] for record in records("kij") if record["eos"] == eos}


def interaction_matrix(eos: str, names: Sequence[str], kij: Any = None) -> list[list[float]]:
    """The equation's own published values, overridden by `kij`: a dict by pair, a matrix, or one number."""
    known = _published_pairs(eos) | _given_pairs(names, kij)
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
    eos: str | None = _UNNAMED,
    kij: Any = None,
    phase: str | None = None,
    *,
    out_of_range: OutOfRange = "raise",
) -> FugacityCoefficients:
    """Each component's fugacity coefficient, under the name it was given by. The mixture is one phase.

    Of two densities it takes that of the lower Gibbs energy, unless `phase` chooses. With no `eos` it is
    Peng-Robinson, or EOS-CG-2021 for a mixture of its gases if no `kij` is given and none is published.

    >>> phi = fugacity_coefficients({"CO2": 0.99, "H2O": 0.01}, 350.0, 5e6)
    >>> round(phi["CO2"], 3), round(phi["H2O"], 3)
    (0.846, 0.769)
    """
    fractions, side = read_composition(composition), phase_code(phase)
    record = mixture_record(
        _default_equation(list(fractions), kij) if eos is None or eos is _UNNAMED else eos
    )
    of_record = _of_stream if record is stream_model() else _of_cubic_or_virial
    phi = of_record(record, fractions, kij, side, Guard(out_of_range, T=T, P=P, **fractions))
    names = [composition] if isinstance(composition, str) else composition.keys()
    found = FugacityCoefficients(zip(names, map(plain, phi), strict=True))
    found.eos = record["name"]
    return found


def _is_given(kij: Any) -> bool:
    return kij is not None and not (isinstance(kij, Mapping) and not kij)


def _default_equation(names: Sequence[str], kij: Any) -> str:
    published, model = _published_pairs(_CUBIC), stream_model()
    is_complete = all(frozenset(pair) in published for pair in combinations(names, 2))
    if _is_given(kij) or is_complete or not set(names) <= set(model["fluids"]):
        return _CUBIC
    remark(f"{_CUBIC} has no kij for this mixture, so {model['name']} is used.")
    return cast(str, model["name"])


def _of_stream(record: Record, fractions: Mapping[str, Array], kij: Any, side: float, guard: Guard) -> Any:
    if _is_given(kij):
        raise DataError(
            f"{record['name']} has its own parameters for each pair. Leave kij out, or choose a cubic."
        )
    mixture, solve = Mixture(fractions, absent_too=True), formula("streams", "fugacity_coefficients")
    phi = evaluate(guard, solve, "The mixture's density", phase=side, **mixture.arguments)["phi"]
    if not side:
        phases = formula("streams", "flash").named(*mixture.arguments.values(), guard["T"], guard["P"], 0.0)[
            "phases"
        ]
        if np.any(phases == 2):
            remark(
                "At some of these states the mixture would split in two. These are the values for it as one phase."
            )
    return phi


def _of_cubic_or_virial(
    record: Record, fractions: Mapping[str, Array], kij: Any, side: float, guard: Guard
) -> Any:
    if unknown := [name for name in fractions if name not in record["fluids"]]:
        raise UnknownSpeciesError(
            f"{record['name']} has no parameters for {unknown[0]}. It has: {', '.join(record['fluids'])}."
        )
    if record.get("gas_only") and side > 0:
        raise DataError(
            f"{record['name']} describes gases only. Leave phase out, or choose a cubic equation."
        )
    solve = formula(record["module"], "fugacity_coefficients")
    mixture = {"gases": list(fractions), "y": list(fractions.values()), "phase": side}
    enforce(guard, solve, **mixture)
    matrix = interaction_matrix(record["name"], list(fractions), kij)
    return evaluate(guard, solve, "The mixture's density", kij=matrix, **mixture)["phi"]
