"""Whether constants can be those of the gas that they are said to be of, and if not, what went wrong."""

from collections.abc import Mapping

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Array
from ...core.notes import warn_caller
from ...errors import PlausibilityWarning, UnknownSpeciesError
from ..species import properties
from .choice import find_model, models

FARTHEST = 5
"""The least slip of a unit is a factor of 10, and the gas's own constant may be off by 2 near a critical point."""
_BEYOND = 20  # K
_MOLES_IN_KG = 1 / properties("H2O")["molar_mass"]

# The factor by which each slip moves the constant.
PRESSURE_SLIPS = {
    "the pressure is in bar or atm, not MPa": 10,
    "the pressure is in MPa, not bar or atm": 0.1,
    "the pressure is in psi, not bar": 14.5,
    "the pressure is in kPa, not bar": 100,
    "the pressure's unit is a thousand times too large": 1e3,
    "the pressure's unit is a thousand times too small": 1e-3,
    "the pressure is in bar or atm, not Pa": 1e-5,
    "the pressure is in MPa, not Pa": 1e-6,
}
CONSTANT_SLIPS = {
    cause.replace("pressure", "constant"): factor for cause, factor in PRESSURE_SLIPS.items()
} | {
    "the constant is for a molality or a concentration, as in bar kg/mol": 1 / _MOLES_IN_KG,
}
SOLUBILITY_SLIPS = PRESSURE_SLIPS | {
    "the solubility is a molality, not a mole fraction": 1 / _MOLES_IN_KG,
    "the solubility is a mole fraction, not a molality": _MOLES_IN_KG,
    "the solubility is in per cent": 1e-2,
    "the solubility was printed times 1000": 1e-3,
    "the solubility was printed times 10,000": 1e-4,
    "the solubility is in ppm": 1e-6,
}


def over_published(gas: str | None, solvent: str, T: ArrayLike, k: ArrayLike) -> Array:
    """Each constant over that of the gas's default model; NaN where there is none, or well beyond its range."""
    kelvin = np.ravel(T)
    try:
        model = find_model(str(gas), solvent, None)
        near = (model.T_min - _BEYOND < kelvin) & (kelvin < min(model.T_max + _BEYOND, model.Tc))
        return np.ravel(k) / model.function("henry")(np.where(near, kelvin, np.nan))
    except UnknownSpeciesError:
        return np.full(kelvin.size, np.nan)


def _middle(ratios: Array) -> float:
    """The median of the logarithms, or NaN if there is none."""
    usable = ratios[np.isfinite(ratios) & (ratios > 0)]
    return float(np.median(np.log(usable))) if usable.size else np.nan


def far_off(ratios: Array) -> Array:
    return (ratios > FARTHEST) | (ratios < 1 / FARTHEST)  # type: ignore[return-value]


def doubt(gas: str | None, solvent: str, T: ArrayLike, k: ArrayLike, slips: Mapping[str, float]) -> str:
    """Why most of these constants cannot be right, or "" if they can."""
    off = _middle(over_published(gas, solvent, T, k))
    if not abs(off) > np.log(FARTHEST):
        return ""
    causes = [cause for cause, factor in slips.items() if abs(off - np.log(factor)) < np.log(1.5)]
    others = {model.gas for model in models(None, solvent) if "henry" in model.functions}
    fits = {other: abs(_middle(over_published(other, solvent, T, k))) for other in sorted(others)}
    if near := [other for other, gap in fits.items() if gap < np.log(1.2)]:
        causes.append(f"the gas is {' or '.join(near)}")
    likely = f"Perhaps {', or '.join(causes)}." if causes else "Check the columns' units and the gas."
    factor = f"{np.exp(off):.3g} times" if off > 0 else f"1/{np.exp(-off):.3g} of"
    return f"Henry's constant comes out {factor} the published one of {gas} in {solvent}. {likely}"


def warn_if_implausible(
    gas: str | None, solvent: str, T: ArrayLike, k: ArrayLike, slips: Mapping[str, float]
) -> None:
    step = np.size(k) // 1000 + 1  # a sample has the same median
    if message := doubt(gas, solvent, np.ravel(T)[::step], np.ravel(k)[::step], slips):
        warn_caller(message, PlausibilityWarning)
