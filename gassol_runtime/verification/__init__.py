"""Check gassol's generated code, or a user's own model."""

from typing import Any

from ..engine.catalog import BUILT_IN, Catalog
from ..engine.results import Rows
from ..errors import DataError
from .outcome import KINDS, Outcome
from .recorded import recorded_outcomes

__all__ = ["KINDS", "Outcome", "verify"]


def verify(catalog: Any = BUILT_IN, *, model: Any = None, form: Any = None) -> Rows[Outcome]:
    """Run every check of gassol's own, or those of the model that is given first or as `model`.

    A model is a fit, a ranking, a density fit, a loaded model, or the path of a saved fit or a derived folder.
    `form` is the folder of a saved fit's form, if that is your own. A check passes only if its deviation is a
    number within the tolerance. An outcome with the status "noted" is a remark, and fails nothing.

    >>> from gassol_runtime import fit
    >>> result = fit("vant_hoff", [283.15, 298.15, 313.15], [105e6, 166e6, 236e6], gas="N2")
    >>> [outcome.name for outcome in verify(result) if not outcome.passed]
    ['it is near the published models of N2 in H2O']
    """
    if model is not None and catalog is not BUILT_IN:
        raise DataError("verify takes one model. Give several as a list.")
    subject = catalog if model is None else model
    if isinstance(subject, Catalog) and form is None:
        return Rows(recorded_outcomes(subject))
    from .own_work import own_outcomes

    return Rows(own_outcomes(subject, form))
