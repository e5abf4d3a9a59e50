"""Hansen parameters as users give them: (d, p, h) in MPa^0.5, along the last axis."""

from typing import Any

import numpy as np

from ...core.guards import Array, floats
from ...core.notes import remark
from ...engine.results import Result
from ...errors import DataError

LARGEST = 100.0
"""No liquid has a parameter above this; a larger one is in other units."""


def triples(name: str, hsp: Any) -> Array:
    """Return (d, p, h) along the last axis, from an array or a result of `hansen`."""
    if all(hasattr(hsp, part) for part in "dph"):
        remark(*hsp.notes if isinstance(hsp, Result) else ())
        hsp = np.stack(np.broadcast_arrays(hsp.d, hsp.p, hsp.h), axis=-1)
    values = floats(name, hsp)
    if values.shape[-1:] != (3,):
        raise DataError(f"{name} has the shape {values.shape}. Give (d, p, h), or one such row a solvent.")
    if (beyond := np.abs(values) > LARGEST).any():
        raise DataError(f"{name} holds {values[beyond][0]:g}, beyond {LARGEST:g}. Give it in MPa^0.5.")
    return values
