"""Rank the forms by how well they predict the same points."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..engine.calls import public
from ..engine.results import Rows
from ..errors import DataError, GassolError
from ..properties.henry.forms import Curve, find_form, form_names
from ..properties.henry.plausibility import CONSTANT_SLIPS, warn_if_implausible
from ..properties.solvents import solvent_record
from ..properties.species import label
from .henry import quiet_fit
from .kd_slope import takes_kd_slope
from .points import RELATIVE
from .result import RankedForm


@public(units=RELATIVE)
def rank_forms(
    T: ArrayLike,
    henry: ArrayLike,
    solvent: str = "H2O",
    *,
    forms: Sequence[Any] | None = None,
    **options: Any,
) -> Rows[RankedForm]:
    """Fit every form to the same points, and rank them by leave-one-out cross-validation, then by AICc.

    `options` are those of `fit` that concern the data: gas, sources, exclude, weights, uncertainty, anchors,
    critical and offsets. `kd_slope` goes to the forms that take it. Forms that cannot be fitted come last, each
    with the reason. A fit's warnings are not raised here, and stay in its `warnings`.
    """
    if unsuited := [
        key for key in ("fixed", "free", "degree", "reject", "improvement", "loss") if key in options
    ]:
        raise DataError(
            f"A ranking compares plain least squares on the same points. Leave out {unsuited[0]}."
        )
    forms = form_names() if forms is None else list(forms)
    kd_slope = options.pop("kd_slope", False)
    if kd_slope and not any(map(takes_kd_slope, forms)):
        raise DataError("None of these forms has a term to hold at the KD slope. Leave out kd_slope.")
    ranking, errors = [], []
    for form in forms:
        record, catalog = find_form(form)
        try:
            gas = options.get("gas")
            Curve(record, catalog, solvent_record(solvent)["name"], gas and label(gas))  # may need the gas
            result = quiet_fit(form, T, henry, solvent, kd_slope=takes_kd_slope(form) and kd_slope, **options)
            ranking.append(RankedForm(result.form, result.cross_validation, result.aicc, result))
        except GassolError as error:
            errors.append(error)
            ranking.append(RankedForm(record["name"], np.inf, np.inf, None, str(error)))
    if errors and len(errors) == len(ranking):
        raise errors[0]
    if best := next((row.fit for row in ranking if row.fit), None):
        warn_if_implausible(best.gas, best.solvent, best.T[best.used], best.henry[best.used], CONSTANT_SLIPS)
    return Rows(sorted(ranking, key=lambda row: (row.fit is None, round(row.cross_validation, 12), row.aicc)))
