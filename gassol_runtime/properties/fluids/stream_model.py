"""What the mixture model takes of a composition, and what it has to say about one."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from ...core.guards import anywhere, in_chunks, plain
from ...core.notes import remark
from ...engine.catalog import Record, records
from ...errors import UnknownSpeciesError
from ..compositions import ByGas, by_gas, read_composition
from .equations import Equation, find_equation


def stream_model() -> Record:
    return records("stream_model")[0]


@cache
def _pure_co2() -> Equation:
    return find_equation("CO2", None)


def _is_solid(T: Any, P: Any) -> Any:
    return plain(_pure_co2().evaluate("pressure_limits", T)["P_high"]) < P


def is_mixture(fluid: Any, eos: Any) -> bool:
    """Whether a call is for this model: it has a composition, or it names the model."""
    if type(fluid) is str and eos is None:
        return False
    name = stream_model()["name"]
    is_named = isinstance(eos, str) and eos.strip().lower().replace("-", "_") == name
    if hasattr(fluid, "items") and not is_named and eos not in (None, "reference"):
        raise UnknownSpeciesError(
            f"The state of a mixture comes from {name}, so leave eos out. Other equations serve fugacity_coefficients."
        )
    return is_named or hasattr(fluid, "items")


class Mixture:
    """A composition. A gas whose fraction is 0 everywhere is left out of the work, unless `absent_too`."""

    def __init__(self, composition: Any, absent_too: bool = False) -> None:
        self.fractions, model = read_composition(composition), stream_model()
        self._present = [gas for gas, amount in self.fractions.items() if anywhere(amount)]
        self.gases = list(self.fractions) if absent_too or not self._present else self._present
        if lacking := [gas for gas in self.gases if gas not in model["fluids"]]:
            way_out = " For a wet gas, see solubility and dew_point." * ("H2O" in lacking)
            raise UnknownSpeciesError(
                f"{model['name']} has no parameters for {' or '.join(lacking)}, however little there is. "
                f"It has: {', '.join(model['fluids'])}.{way_out}"
            )
        if unfitted := ["-".join(pair) for pair in model["unfitted"] if set(pair) <= set(self.gases)]:
            remark(
                f"{model['name']} was never fitted to {', '.join(unfitted)}: it has plain combining rules there."
            )

    @property
    def arguments(self) -> dict[str, Any]:
        return {"gases": self.gases, "y": [self.fractions[gas] for gas in self.gases]}

    def by_gas(self, values: Sequence[Any]) -> ByGas[Any]:
        """For every gas that was named."""
        found = dict(zip(self.gases, values, strict=True))
        return by_gas(self.fractions, (found.get(gas, 0 * values[0]) for gas in self.fractions))

    def remark_on_split(self, splits: Any) -> None:
        if anywhere(splits & (self._co2 < stream_model()["mostly_co2"])):
            remark("With less than half CO2 the two phases are not validated, and a third is not looked for.")

    def remark_on_solid(self, T: Any, P: Any, answered: Any = True) -> None:
        model = stream_model()
        if anywhere(answered & (self._co2 > 0) & (model["T_min"] > T)):
            remark(f"Below {model['T_min']:g} K the CO2 may freeze out, which {model['name']} does not know.")
        is_solid = _is_solid(T, P) if type(T) is type(P) is float else in_chunks(_is_solid, T, P, dtype=bool)
        if anywhere(answered & (self._co2 >= model["mostly_co2"]) & (model["T_min"] <= T) & is_solid):
            remark(
                f"Pure CO2 would be solid here. The stream may freeze too, which {model['name']} does not know."
            )

    @property
    def _co2(self) -> Any:
        return plain(self.fractions.get("CO2", 0.0))
