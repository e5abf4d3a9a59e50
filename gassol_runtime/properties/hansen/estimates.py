"""A liquid's polar and hydrogen-bonding parameters from its molecule (Williams 2007)."""

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import Guard, OutOfRange, Value, plain
from ...engine.calls import public
from ...engine.catalog import formula, records
from ...engine.guarding import evaluate
from ...engine.results import Outputs, V, derived
from ...errors import DataError
from .liquids import Groups, group_counts


def debye() -> float:
    """In C m."""
    return records("hansen_dipole")[0]["debye"]


@public()
def hansen_polar(
    dipole: ArrayLike,
    V: ArrayLike,
    *,
    permittivity: ArrayLike | None = None,
    refractive_index: ArrayLike | None = None,
    out_of_range: OutOfRange = "raise",
) -> Value:
    """The polar parameter in MPa^0.5, from the dipole moment in C m and the liquid's molar volume.

    It is Hansen and Beerbower's Eq. 10.26, or Böttcher's Eq. 10.25 given the relative permittivity and the
    refractive index.

    >>> round(hansen_polar(9.61e-30, 74.0e-6, permittivity=21.0, refractive_index=1.359), 1)
    11.6
    """
    given = {"permittivity": permittivity, "refractive_index": refractive_index}
    dielectric = {name: value for name, value in given.items() if value is not None}
    if len(dielectric) == 1:
        raise DataError("Give both the permittivity and the refractive index for Eq. 10.25, or neither.")
    guard = Guard(out_of_range, dipole=dipole, V=V, **dielectric)
    equation = formula("hansen_estimates", "polar_boettcher" if dielectric else "polar_beerbower")
    return plain(evaluate(guard, equation)["p"])


class Bonding(Outputs[V]):
    """The hydrogen bonds of a liquid, by the groups of Williams' Table 10.3."""

    h = derived("h", "The hydrogen-bonding parameter, in MPa^0.5.")
    dh_dT = derived("dh_dT", "Its slope at constant pressure, per K (Eq. 10.32).")
    energy = derived("energy", "The bonds' energy, in J/mol.")

    def __repr__(self) -> str:
        return f"<Bonding h={np.array2string(np.asarray(self.h), precision=3, threshold=6)}>"


@public(assumed={"T": "T was not given, so it is taken as 298.15 K."})
def hansen_bonding(
    groups: Groups,
    V: ArrayLike,
    T: ArrayLike = 298.15,
    *,
    expansivity: ArrayLike | None = None,
    out_of_range: OutOfRange = "raise",
) -> Bonding[Value]:
    """The hydrogen-bonding parameter from a molecule's aliphatic "OH", "NH2", "CN" and "COOH" groups.

    `groups` is one name, or counts by name. V is the molar volume at T. `dh_dT` needs `expansivity`.

    >>> round(hansen_bonding("OH", 40.7e-6).h, 1)
    21.9
    """
    counts = group_counts(groups)
    guard = Guard(out_of_range, T=T, V=V, expansivity=np.nan if expansivity is None else expansivity)
    values = evaluate(guard, formula("hansen_estimates", "bonding"), **counts)
    hint = "dh_dT needs the liquid's expansivity: pass expansivity= to hansen_bonding."
    return Bonding(values, {"dh_dT": hint} if expansivity is None else {})
