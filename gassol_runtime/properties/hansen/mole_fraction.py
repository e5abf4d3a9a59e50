"""A gas's mole fraction in any solvent, from a coefficient of solubility (Williams' Eqs. 10.5 to 10.7)."""

from numpy.typing import ArrayLike

from ...core.choices import choose
from ...core.guards import Guard, OutOfRange, Value, plain
from ...engine.calls import public
from ...engine.catalog import formula
from ...engine.guarding import evaluate
from ...errors import DataError

_ONE_ATMOSPHERE = 101325.0


@public(units={"value": lambda given: "Pa" if str(given["measure"]).strip().lower() == "henry" else "1"})
def mole_fraction(
    value: ArrayLike,
    measure: str,
    T: ArrayLike | None = None,
    V: ArrayLike | None = None,
    P: ArrayLike = _ONE_ATMOSPHERE,
    *,
    out_of_range: OutOfRange = "raise",
) -> Value:
    """A dissolved gas's mole fraction under its partial pressure P. The gas is taken as ideal.

    `measure` says what `value` is: an "ostwald" or "bunsen" coefficient, which needs T and the solvent's molar
    volume V, or "henry" for P/x in Pa, which takes neither.

    >>> round(mole_fraction(2.425, "ostwald", 298.15, 89.4e-6), 5)
    0.00878
    """
    measure = choose("measure", measure, ("ostwald", "bunsen", "henry"))
    solvent = {name: given for name, given in (("T", T), ("V", V)) if given is not None}
    if measure == "henry" and solvent:
        raise DataError("Henry's constant gives the mole fraction by itself, so leave T and V out.")
    if measure != "henry" and len(solvent) < 2:
        raise DataError(f"The {measure.title()} coefficient needs T and the solvent's molar volume V.")
    guard = Guard(out_of_range, **{measure: value}, **solvent, P=P)
    return plain(evaluate(guard, formula("mole_fractions", f"from_{measure}"))["x"])
