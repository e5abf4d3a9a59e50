"""Hansen parameters after a small step in temperature and pressure (Williams' Eq. 10.37)."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Guard, OutOfRange, Value, floats
from ...engine.calls import public
from ...engine.catalog import formula
from ...engine.guarding import evaluate
from ...errors import DataError
from .parameters import Parameters
from .triples import triples


@public()
def hansen_increment(
    hsp: Any,
    dT: ArrayLike = 0.0,
    dP: ArrayLike = 0.0,
    *,
    expansivity: ArrayLike | None = None,
    compressibility: ArrayLike | None = None,
    out_of_range: OutOfRange = "raise",
) -> Parameters[Value]:
    """A liquid's parameters after a step of dT in K and dP in Pa, to first order. It needs no molar volume.

    `hsp` is (d, p, h), rows of them, or a result of `hansen`. dT needs `expansivity`, and dP `compressibility`.

    >>> round(hansen_increment((18.0, 1.4, 2.0), dT=20, expansivity=1.08e-3).d, 2)
    17.51
    """
    start = triples("hsp", hsp)
    if (start < 0).any():
        raise DataError(f"hsp holds {start[start < 0][0]:g}. A Hansen parameter is not negative.")
    slopes: dict[str, ArrayLike] = {}
    for step, size, name, value in (
        ("dT", dT, "expansivity", expansivity),
        ("dP", dP, "compressibility", compressibility),
    ):
        if value is None and np.nan_to_num(floats(step, size)).any():
            raise DataError(f"A step {step} needs the liquid's {name}.")
        slopes[name] = 0.0 if value is None else value
    d, p, h = np.moveaxis(start, -1, 0)
    guard = Guard(out_of_range, d=d, p=p, h=h, **slopes, dT=dT, dP=dP)
    return Parameters(evaluate(guard, formula("williams_2007", "increment")))
