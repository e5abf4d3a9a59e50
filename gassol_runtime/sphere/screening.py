"""Rank solvents by their distance from a solute."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..core.guards import Array
from ..core.labels import Labels, is_a
from ..core.notes import remark
from ..engine.calls import public
from ..engine.catalog import records
from ..engine.results import TupleResult
from ..errors import DataError, UnknownSpeciesError
from ..properties.hansen.parameters import chosen_reference, hansen
from ..properties.species import resolve
from .distance import UNITS, by_component, hansen_distance, hansen_red, triples
from .fit import Sphere


class _Solvents(NamedTuple):
    names: list[str]
    hsp: Array
    x: Array
    good: NDArray[np.bool_]


class Solvents(TupleResult, _Solvents):
    """`x` is the mean mole fraction of CO2 at 25 °C and 1 atm; `good` marks the solvents of Table 10.2."""

    _along = "solvent"
    _omitted = ("hsp",)

    def _quantities(self) -> dict[str, Any]:
        return super()._quantities() | by_component("", self.hsp)


class _Screening(NamedTuple):
    center: Array
    radius: float
    names: list[str]
    hsp: Array
    distance: Array
    red: Array
    order: NDArray[np.intp]


class Screening(TupleResult, _Screening):
    """Solvents by rising `distance` (Ra). `order` holds their indices in the list that was screened."""

    _along = "rank"
    _omitted = ("hsp", "center")
    _units = UNITS | {"red": "1", "order": "1"}

    def _attach(self, labels: Labels | None, notes: Sequence[str]) -> None:
        super()._attach(None, notes)

    def _quantities(self) -> dict[str, Any]:
        return super()._quantities() | by_component("", self.hsp) | by_component("center_", self.center)


def hansen_solvents() -> Solvents:
    """The 102 solvents of Williams' Table 10.1.

    >>> solvents = hansen_solvents()
    >>> solvents.hsp.shape, int(solvents.good.sum())
    ((102, 3), 10)
    """
    rows = records("hansen_solvent")
    return Solvents(
        [row["name"] for row in rows], *(np.array([row[k] for row in rows]) for k in Solvents._fields[1:])
    )


def _solute(
    solute: Any, T: ArrayLike | None, P: ArrayLike | None, reference: str | None
) -> tuple[Any, float | None]:
    """Return the solute's parameters, and its radius if that is known."""
    if not isinstance(solute, str):
        if T is not None or P is not None or reference is not None:
            raise DataError(
                "T, P and reference apply to a solute given by name. Leave them out, or screen 'CO2'."
            )
        return (solute.center, solute.radius) if isinstance(solute, Sphere) else (solute, None)
    known = {record["name"] for record in records("hansen_solute")}
    if (name := resolve(solute)) not in known:
        raise UnknownSpeciesError(f"Only {', '.join(known)} has a sphere here. For {name}, give (d, p, h).")
    if (T is None) != (P is None):
        raise DataError("Give both T and P, or neither for the reference state.")
    sphere = chosen_reference([each for each in records("hansen_solute") if each["name"] == name], reference)
    if T is None or P is None:
        remark(f"T and P were not given, so {name} is at its reference state.")
        return sphere["center"], sphere["radius"]
    remark("The solvents' parameters and the radius are taken as they are, whatever T and P.")
    return hansen(name, T, P, reference=reference), sphere["radius"]


@public(units={"names": ""})
def _listed(names: Any, hsp: Any) -> tuple[list[str], Array]:
    return names.tolist() if isinstance(names, np.ndarray) else list(names), triples("solvents", hsp)


@public(units=UNITS)
def screen_solvents(
    solute: Any,
    T: ArrayLike | None = None,
    P: ArrayLike | None = None,
    *,
    radius: float | None = None,
    solvents: Mapping[str, Sequence[float]] | tuple[Sequence[str], Any] | None = None,
    reference: str | None = None,
) -> Screening:
    """Rank solvents against "CO2" at one T and P, against (d, p, h) with a radius, or against a Sphere.

    `solvents` is {name: (d, p, h)} or (names, hsp); the default is Table 10.1. Their parameters and the
    radius are taken as they are, whatever T and P. Without T and P, CO2 is at its reference state.
    `reference="addendum"` takes the addendum's sphere of CO2 in place of the chapter's.

    >>> screen_solvents("CO2").names[0]
    'Ethyl acetate'
    """
    parameters, own_radius = _solute(solute, T, P, reference)
    center = triples("solute", parameters)
    if center.size != 3 or np.isnan(center).any():
        raise DataError("Screen one solute at one state at a time, with a value for each of d, p and h.")
    radius = own_radius if radius is None else radius
    if radius is None:
        raise DataError("Give the radius of the solute's sphere, in MPa^0.5.")
    if is_a(solvents, "pandas", "DataFrame"):
        solvents = (list(cast(Any, solvents).index), solvents)
    elif isinstance(solvents, Mapping):
        solvents = (list(solvents), list(solvents.values()))
    names, values = _listed(*(hansen_solvents() if solvents is None else solvents)[:2])
    center = center.flatten()
    if values.shape != (len(names), 3):
        raise DataError(f"There are {len(names)} names for parameters of the shape {values.shape}.")
    distance = np.asarray(hansen_distance(values, center))
    order = np.argsort(distance, kind="stable")
    red = np.asarray(hansen_red(values[order], center, radius))
    return Screening(
        center, float(radius), [names[i] for i in order], values[order], distance[order], red, order
    )
