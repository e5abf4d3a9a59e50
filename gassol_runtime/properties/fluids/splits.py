"""Where a gas that another model takes as one phase would split in two. Most states are settled without a flash."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...core.guards import Array
from ...core.notes import unreported
from ...engine.catalog import formula
from .envelope import envelope
from .equations import find_equation
from .pure import saturation
from .stream_model import stream_model

Mask = NDArray[np.bool_]

MOST_LEFT_OUT = 0.05  # the mole fraction of gases that the model lacks, up to which the rest is tested alone
_LEAST_SATURATION = 0.7  # of partial over vapour pressures, summed. No split was found below 1
_IMMISCIBLE_GASES = (
    "H2S",
)  # compressed, the model parts them from H2 and N2 even above their critical points
_WORTH_AN_ENVELOPE = 1000  # states, whose flashes take about as long
_SLACK = 0.003  # of P, and a tenth as much of T, around each step of an envelope


class Splits(NamedTuple):
    found: Mask
    untested: Mask  # it might, but too much of it is gases that the model lacks


@cache
def _condensable() -> dict[str, tuple[Array, Array]]:
    """The vapour pressure curve of each gas that has one within the model's range."""
    model, curves = stream_model(), {}
    for gas in model["fluids"]:
        if (critical := find_equation(gas, None).constants["Tc"]) > model["T_min"]:
            T = np.linspace(model["T_min"], critical - 0.01, 40)
            curves[gas] = T, saturation(gas, T).pressure
    return curves


def may_condense(fractions: Mapping[str, Any], T: Any, P: Any) -> Any:
    """False where its gases are far from saturated, and as a rule above all their critical temperatures."""
    saturated, is_cool = 0.0, np.False_
    for gas, (kelvin, pascal) in _condensable().items():
        if gas in fractions:
            own = fractions[gas] * P / np.interp(T, kelvin, pascal)
            saturated, is_cool = saturated + own, is_cool | ((own > 0) & (kelvin[-1] + 1 > T))
            if gas in _IMMISCIBLE_GASES:
                is_cool = is_cool | (own > _LEAST_SATURATION)
    return is_cool & (saturated > _LEAST_SATURATION)


@unreported()
def splits(fractions: Mapping[str, Any], T: Any, P: Any) -> Splits:
    """A pure gas never does, and nor does a state with a NaN."""
    shape = np.broadcast_shapes(*map(np.shape, (T, P, *fractions.values())))
    found = np.zeros(shape, dtype=bool)
    if len(fractions) < 2:
        return Splits(found, found)
    is_mixed = sum(1 * (share > 0) for share in fractions.values()) > 1
    possible = np.broadcast_to(is_mixed & may_condense(fractions, T, P), shape)
    known = {gas: share for gas, share in fractions.items() if gas in stream_model()["fluids"]}
    total = sum(known.values())
    tested = possible & (total >= 1 - MOST_LEFT_OUT - 1e-12)
    if tested.any():
        kelvin, pascal, total, *shares = (
            np.broadcast_to(v, shape)[tested] for v in (T, P, total, *known.values())
        )
        present = {gas: share / total for gas, share in zip(known, shares, strict=True) if share.any()}
        found[tested] = _two_phases(present, kelvin, pascal)
    return Splits(found, possible & ~tested)


def _two_phases(fractions: Mapping[str, Array], T: Array, P: Array) -> Mask:
    inside, doubtful = np.zeros(T.shape, dtype=bool), np.ones(T.shape, dtype=bool)
    if T.size >= _WORTH_AN_ENVELOPE and not any(map(np.ptp, fractions.values())):
        outline = _outline(tuple((gas, float(share[0])) for gas, share in fractions.items()))
        if outline is not None:
            inside, doubtful = _against(*outline, T, P)
    if doubtful.any():
        kelvin, pascal, *shares = (v[doubtful] for v in (T, P, *fractions.values()))
        flash = formula("streams", "flash").named(list(fractions), shares, kelvin, pascal, 0.0)
        inside[doubtful] = flash["phases"] == 2
    return inside


@lru_cache(32)
def _outline(composition: tuple[tuple[str, float], ...]) -> tuple[Array, Array] | None:
    found = envelope(dict(composition), out_of_range="nan")
    return (found.T, found.P) if found.T.size else None


def _against(kelvin: Array, pascal: Array, T: Array, P: Array) -> tuple[Mask, Mask]:
    """Which states lie within an envelope, and which are too near it to tell, or past its ends."""
    inside, model = np.zeros(T.shape, dtype=bool), stream_model()
    doubtful = (model["T_min"] >= T) | ((pascal[-1] >= model["P_max"]) & (pascal[-1] < P))
    for k in range(kelvin.size - 1):
        (cold, warm), (low, high) = sorted(kelvin[k : k + 2]), sorted(pascal[k : k + 2])
        inside ^= (cold < T) & (warm >= T) & (high < P)  # one more line below the state
        is_beside = (cold * (1 - _SLACK / 10) < T) & (warm * (1 + _SLACK / 10) > T)
        doubtful |= is_beside & (low * (1 - _SLACK) < P) & (high * (1 + _SLACK) > P)
    return inside, doubtful
