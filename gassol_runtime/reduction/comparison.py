"""How much the vapour's equation of state moves Henry's constant."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..core.choices import choose
from ..core.guards import OutOfRange, Value, plain
from ..core.labels import Labels
from ..core.notes import remark
from ..engine.calls import public
from ..engine.results import Result
from ..errors import DataError, UnknownSpeciesError
from .solubility import Reduction, interaction, reduce_solubility, unit_of_x, vapor_equations


@dataclass(frozen=True, eq=False)
class Comparison(Result[Value]):
    """`results` holds a reduction for each equation, with NaN where it has no answer.

    `skipped` says why an equation is missing, and `reference` names the one that the others are held against.
    """

    reference: str
    results: dict[str, Reduction]
    skipped: dict[str, str]

    _by = "eos"
    _units = {"deviation": "1", "spread": "1"}

    def _attach(self, labels: Labels | None, notes: Sequence[str]) -> None:
        super()._attach(labels, notes)
        for result in self.results.values():
            result._attach(labels, ())

    def _quantities(self) -> dict[str, Any]:
        results, own = self.results, self.results[self.reference]
        return {
            **{name: getattr(own, name) for name in ("gas", "solvent", "T")},
            **{
                name: {eos: getattr(each, name) for eos, each in results.items()}
                for name in ("P", "x", "y", "henry")
            },
            "reference": self.reference,
            "deviation": {self.reference: 0 * own.henry} | self.deviation,
            "spread": self.spread,
        }

    @property
    def deviation(self) -> dict[str, Value]:
        """For each other equation, its k over the reference's, less 1."""
        k = self.results[self.reference].henry
        return {eos: result.henry / k - 1 for eos, result in self.results.items() if eos != self.reference}

    @property
    def spread(self) -> Value:
        """The highest k over the lowest, less 1, leaving the ideal vapour out. NaN with fewer than two."""
        k = np.array([result.henry for eos, result in self.results.items() if eos != "ideal"])
        if not len(k):
            return self.results[self.reference].henry * np.nan
        spread = np.fmax.reduce(k) / np.fmin.reduce(k) - 1
        return plain(np.where(np.isfinite(k).sum(axis=0) > 1, spread, np.nan))


@public(units={"x": unit_of_x})
def compare_reductions(
    gas: str,
    T: ArrayLike,
    P: ArrayLike,
    x: ArrayLike,
    solvent: str = "H2O",
    *,
    eos: str = "peng_robinson",
    kij: Mapping[str, float] | None = None,
    out_of_range: OutOfRange = "raise",
    **options: Any,
) -> Comparison:
    """Reduce the same points with every equation of state. The options are those of `reduce_solubility`.

    `eos` is the reference, and `out_of_range` applies to it. `kij` is a dict by the equation's name.

    >>> round(compare_reductions("CO2", 473.15, 5e6, 0.006).deviation["ideal"], 2)
    0.09
    """
    if not isinstance(kij, Mapping | None):
        raise DataError("A kij belongs to one equation. Name it, as in kij={'peng_robinson': 0.3}.")
    names = vapor_equations()
    given = {choose("equation of state", name, names): value for name, value in (kij or {}).items()}
    eos = choose("equation of state", eos, names, " for the vapour")

    def reduced(name: str, policy: OutOfRange) -> Reduction:
        own = given.get(name)
        return reduce_solubility(gas, T, P, x, solvent, eos=name, kij=own, out_of_range=policy, **options)

    results, skipped = {eos: reduced(eos, out_of_range)}, {}
    for name in (name for name in names if name != eos):
        try:
            interaction(name, results[eos].gas, results[eos].solvent, given.get(name))
        except UnknownSpeciesError as error:
            skipped[name] = str(error).partition(". ")[0] + "."
        else:
            results[name] = reduced(name, "nan" if out_of_range == "raise" else out_of_range)
    remark(*results[eos].notes, *(f"Skipped {name}: {why}" for name, why in skipped.items()))
    return Comparison(eos, results, skipped)
