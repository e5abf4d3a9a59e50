"""What `fit` and `rank_forms` return."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from ..core.labels import Labels
from ..engine.results import TupleResult
from .adjustment import Adjustment, SourceBias

if TYPE_CHECKING:
    from matplotlib.figure import Figure

__all__ = ["Fit", "RankedForm", "SourceBias"]


@dataclass(frozen=True, eq=False)
class Fit(Adjustment):
    """A correlation and its data. Indices count the points as they were given.

    `rejected` holds the indices of the outliers that `reject=` removed. `anchors` are (T, k) in K and Pa.
    `r_squared` is that of k itself, unweighted, over the points used and the anchors: Martynov's Table 3.
    """

    def plot(self) -> "Figure":
        """A Matplotlib figure of the curve with its bands, over the deviations by source."""
        from .plots import plot_fit

        return plot_fit(self)

    def report(self, path: str | os.PathLike[str], *, title: str = "") -> None:
        """Write one self-contained HTML page."""
        from .report import write_report

        write_report(self, path, title)


class _RankedForm(NamedTuple):
    form: str
    cross_validation: float
    aicc: float
    fit: Fit | None
    problem: str = ""


class RankedForm(TupleResult, _RankedForm):
    """`cross_validation` is the leave-one-out error in ln k. A form that failed has only a `problem`."""

    _omitted = ("fit",)
    _units = dict.fromkeys(("cross_validation", "aicc", "r_squared"), "1")

    def _attach(self, labels: Labels | None, notes: Sequence[str]) -> None:
        super()._attach(None, self.fit.notes if self.fit else [self.problem])
        if self.fit:
            self.fit._attach(labels, notes)

    @property
    def r_squared(self) -> float | None:
        return self.fit.r_squared if self.fit else None
