"""Why a valve's outlet has no value."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from ...core.guards import EXTRAPOLATED, NO_VALUE, Array, Guard, unit_slip
from ...core.notes import Note, gathered, remark, worded
from ...errors import RangeError
from .frost import Frost


def refuse_solid(guard: Guard, fluid: str, T: Array, frost: Frost, limited: Any) -> None:
    """`T` is the outlet's, and `limited` is where the search for it went down to this frost point."""
    solid = {"CO2": "dry ice", "H2O": "ice", "D2O": "ice"}.get(fluid, f"solid {fluid}")
    guard.refuse(
        (-np.inf == T) & limited.reshape(guard.shape),
        lambda point: (
            f"From T = {point['T']:.10g} K and P = {point['P']:.10g} Pa, the outlet at {point['P_out']:.10g} Pa "
            f"would hold {solid}, which forms at {point.of(frost.T.reshape(guard.shape)):.1f} K. "
            f"Warm the inlet, or raise P_out.{unit_slip(point['P_out'], np.inf, np.inf, 'Pa')}"
        ),
        extrapolates=False,
    )


def refuse_cold_gas(guard: Guard, fluid: str, T: Array, frost: Frost) -> Any:
    """Returns where that is, so that the equation's own guards need not say it again."""
    T_frost = frost.T.reshape(guard.shape)
    cold = (T_frost > 0) & (T_frost <= T) & (frost.T_triple > T) & ~guard.refused
    guard.refuse(
        cold,
        lambda point: (
            f"The outlet is all gas, at {point.of(T):.2f} K. That is above its frost point, {point.of(T_frost):.1f} K, "
            f"but below the triple point of {fluid}, {frost.T_triple:.10g} K, where the equation's range ends."
        ),
    )
    return cold


@contextmanager
def at_the_outlet() -> Iterator[None]:
    """So that a limit's T and P are not taken for the inlet's."""
    notes: list[Note] = []
    token = gathered.set(notes)
    try:
        yield
    except RangeError as error:
        raise RangeError(f"At the outlet: {error}") from None
    finally:
        gathered.reset(token)
    if notes:
        remark(
            lambda: [re.sub(f"^({NO_VALUE}|{EXTRAPOLATED})", r"\1At the outlet: ", n) for n in worded(notes)]
        )
