"""Whether constants can be those of the gas that they are said to be of, and if not, what went wrong."""

import warnings
from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from ...core.assumptions import collected
from ...core.guards import Array
from ...errors import UnknownSpeciesError
from .choice import models
from .constants import henry

FARTHEST = 5
"""Published correlations and laboratories differ by a factor of 2 at worst, and the least slip of a unit is 10."""

# The factor by which each slip moves the constant.
PRESSURE_SLIPS = {
    "the pressure is in bar or atm, not MPa": 10,
    "the pressure is in MPa, not bar or atm": 0.1,
    "the pressure is in psi or kPa, not bar": 38,
    "the pressure's unit is a thousand times too large": 1e3,
    "the pressure's unit is a thousand times too small": 1e-3,
    "the pressure is in bar or atm, not Pa": 1e-5,
    "the pressure is in MPa, not Pa": 1e-6,
}
CONSTANT_SLIPS = {
    cause.replace("pressure", "constant"): factor for cause, factor in PRESSURE_SLIPS.items()
} | {
    "the constant is for a molality or a concentration, as in bar kg/mol": 1 / 55.5,
}
SOLUBILITY_SLIPS = PRESSURE_SLIPS | {
    "the solubility is a molality, not a mole fraction": 1 / 55.5,
    "the solubility is a mole fraction, not a molality": 55.5,
    "the solubility is in per cent": 1e-2,
    "the solubility was printed times 1000": 1e-3,
    "the solubility was printed times 10,000": 1e-4,
    "the solubility is in ppm": 1e-6,
}


def over_published(gas: str | None, solvent: str, T: ArrayLike, k: ArrayLike) -> Array:
    """Each constant over that of the gas's default model; NaN where there is none."""
    with collected(), warnings.catch_warnings(action="ignore"):
        try:
            return np.ravel(k) / np.ravel(henry(str(gas), T, solvent, out_of_range="extrapolate"))
        except UnknownSpeciesError:
            return np.full(np.size(k), np.nan)


def _middle(ratios: Array) -> float:
    """The median of the logarithms, or 0 if there is none."""
    usable = ratios[np.isfinite(ratios) & (ratios > 0)]
    return float(np.median(np.log(usable))) if usable.size else 0.0


def far_off(ratios: Array) -> Array:
    return (ratios > FARTHEST) | (ratios < 1 / FARTHEST)  # type: ignore[return-value]


def doubt(gas: str | None, solvent: str, T: ArrayLike, k: ArrayLike, slips: Mapping[str, float]) -> str:
    """Why most of these constants cannot be right, or "" if they can."""
    off = _middle(over_published(gas, solvent, T, k))
    if abs(off) <= np.log(FARTHEST):
        return ""
    causes = [
        cause
        for cause, factor in slips.items()
        if abs(off - np.log(factor)) < np.log(1.5 + 1.5 * (factor == 38))
    ]
    others = {model.gas for model in models(None, solvent) if "henry" in model.functions}
    fits = {other: abs(_middle(over_published(other, solvent, T, k))) for other in sorted(others)}
    if near := [other for other, gap in fits.items() if 0 < gap < np.log(1.2)]:
        causes.append(f"the gas is {' or '.join(near)}")
    likely = f"Perhaps {', or '.join(causes)}." if causes else "Check the columns' units and the gas."
    factor = f"{np.exp(off):.3g} times" if off > 0 else f"1/{np.exp(-off):.3g} of"
    return f"Henry's constant comes out {factor} the published one of {gas} in {solvent}. {likely}"
