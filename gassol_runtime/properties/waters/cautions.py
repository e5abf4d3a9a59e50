"""What a reader of a solution's numbers should know: phases that may form, and what is predicted, not fitted."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.catalog import Record, formula, records
from ..fluids.splits import MOST_LEFT_OUT, Splits
from ..fluids.stream_model import stream_model
from .systems import System

_FEELS_PRESSURE = 1e6  # Pa; below it the gas's volume changes a solubility by 2 % at most
_MAY_HOLD_HALITE = 3.0  # mol/kg of chloride; brines with less are spared the work


def counted(where: Any) -> str:
    return f"at {np.count_nonzero(where)} of {np.size(where)} states" if np.size(where) > 1 else "here"


def _record(gas: str, solvent: str) -> Record:
    by_gas = {record["gas"]: record for record in records("predicted")}
    return by_gas.get(gas if solvent == "H2O" else "other", by_gas["other"])


def predicted_above(gas: str, solvent: str) -> dict[str, float]:
    """The ions with no measurement of their own for this gas, each with the molality that seawater covers."""
    return _record(gas, solvent)["ions"]


def predictions(system: System, P: Any, ions: Mapping[str, Any]) -> Iterator[str]:
    present = dict(zip(system.gases, (share > 0 for share in system.shares), strict=True))
    unfitted = [gas for gas in present if _record(gas, system.solvent)["pressure"]]
    if pressed := [gas for gas in unfitted if np.any(present[gas] & (P > _FEELS_PRESSURE))]:
        yield f"For {', '.join(pressed)}, the effect of pressure is predicted, not fitted."
    for gas, there in present.items():
        limits = predicted_above(gas, system.solvent)
        if beyond := [ion for ion, limit in limits.items() if np.any(there & (ions[ion] > limit))]:
            yield (
                f"For {gas}, salting out by {', '.join(beyond)} is predicted from published Sechenov constants, "
                "not fitted to measurements in such a brine."
            )


def halite(T: Any, P: Any, ions: Mapping[str, Any], answered: Any) -> Iterator[str]:
    strong, *state = np.broadcast_arrays(answered & (ions["Cl"] > _MAY_HOLD_HALITE), T, P, *ions.values())
    if strong.any():
        saturated = np.zeros(strong.shape, dtype=bool)
        saturated[strong] = formula("brine", "halite_saturation")(*(each[strong] for each in state)) > 0
        if saturated.any():
            yield f"Warning: the brine is past halite saturation {counted(saturated)}. The model keeps the salt dissolved."


def split_gas(gases: Sequence[str], splits: Splits) -> Iterator[str]:
    model = stream_model()
    lacking = ", ".join(gas for gas in gases if gas not in model["fluids"])
    if splits.found.any():
        without = f" without its {lacking}" if lacking else ""
        yield (
            f"Warning: the gas would itself split in two phases, a liquid and a vapour, {counted(splits.found)} "
            f"(by {model['name']}, dry{without}). The solubility takes it as one phase."
        )
    if splits.untested.any():
        yield (
            f"Whether the gas condenses is not tested {counted(splits.untested)}: more than {100 * MOST_LEFT_OUT:g} % "
            f"of it is {lacking}, which {model['name']} lacks."
        )
