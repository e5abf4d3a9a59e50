"""The ideal solubility of CO2 (Williams 2007, Appendix 10.A.1)."""

from numpy.typing import ArrayLike

from ...core.choices import choose
from ...core.guards import Guard, OutOfRange, Value, plain
from ...engine.calls import public
from ...engine.catalog import formula
from ...engine.guarding import evaluate
from ...errors import UnknownSpeciesError
from ..fluids.equations import find_equation

_ONE_ATMOSPHERE = 101325.0


@public()
def ideal_solubility(
    name: str,
    T: ArrayLike,
    P: ArrayLike = _ONE_ATMOSPHERE,
    method: str = "fugacity",
    *,
    out_of_range: OutOfRange = "raise",
) -> Value:
    """The mole fraction of CO2 in an ideal solution under a partial pressure P, by "fugacity" or "raoult".

    >>> round(ideal_solubility("CO2", 298.15), 4), round(ideal_solubility("CO2", 298.15, method="raoult"), 4)
    (0.0229, 0.0157)
    """
    method = choose("method", method, ("fugacity", "raoult"))
    if (species := find_equation(name, None).fluid) != "CO2":
        raise UnknownSpeciesError(f"The ideal solubility is given for CO2, not {species}.")
    guard = Guard(out_of_range, T=T, P=P)
    return plain(
        evaluate(guard, formula("williams_2007", "ideal_solubility"), "The ideal solubility")[method]
    )
