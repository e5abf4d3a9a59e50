"""What a single- or half-precision number stands for: np.float32(273.15) is 273.149994, and means 273.15."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray


def as_meant(
    values: NDArray[np.float64], given: Any, limits: Callable[[], Sequence[Any]]
) -> NDArray[np.float64]:
    """Each value that is a narrower float as the limit, or else the short decimal, that rounds to it.

    `given` is what the caller passed. A double counts too if single precision holds it exactly, since it may have
    been widened on its way here. Where nothing changes, `values` itself is returned.
    """
    narrow = np.float16 if np.asarray(given).dtype == np.float16 else np.float32
    with np.errstate(all="ignore"):
        rounded = values.astype(narrow)
        if not np.any(is_narrow := rounded == values):
            return values
        scale = 10.0 ** np.maximum(np.finfo(narrow).precision - np.floor(np.log10(np.abs(values))), 0)
        meant = values
        for candidate in (np.rint(values * scale) / scale, *limits()):
            meant = np.where(is_narrow & (np.asarray(candidate).astype(narrow) == rounded), candidate, meant)
    return values if np.array_equal(meant, values, equal_nan=True) else meant
