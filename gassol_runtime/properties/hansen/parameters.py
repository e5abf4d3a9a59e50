"""Hansen parameters at any temperature and pressure (Williams 2007)."""

from collections.abc import Sequence
from typing import Any, overload

import numpy as np
from numpy.typing import ArrayLike

from ...core.choices import choose
from ...core.guards import Array, Guard, OutOfRange, Value, floats, plain
from ...core.notes import remark
from ...engine.calls import public
from ...engine.catalog import Record, formula, records
from ...engine.guarding import evaluate
from ...engine.results import Outputs, V, derived
from ...errors import DataError, UnknownSpeciesError
from ..fluids.equations import find_equation
from ..fluids.pure import Fluid, fluid, fluid_anywhere
from .liquids import Groups, group_counts

Reference = str | Sequence[Any] | None  # a name, or ((d, p, h), T_ref, V_ref)
_REFERENCE_KEYS = ("d_ref", "p_ref", "h_ref", "T_ref", "V_ref")


class Parameters(Outputs[V]):
    """Hansen parameters, in MPa^0.5."""

    _formula = "scale"

    d = derived("d", "Dispersion.")
    p = derived("p", "Polar.")
    h = derived("h", "Hydrogen bonding.")
    total = derived("total", "The root of the sum of the three squares.")

    def __repr__(self) -> str:
        shown = (
            f"{name}={np.array2string(np.asarray(getattr(self, name)), precision=3, threshold=6)}"
            for name in "dph"
        )
        return f"<Hansen {', '.join(shown)}>"


class Hansen(Parameters[V]):
    """In MPa^0.5. The derivatives are by T at constant P (per K) and by P at constant T (per Pa)."""

    dd_dT = derived("dd_dT", "Per K.")
    dp_dT = derived("dp_dT", "Per K.")
    dh_dT = derived("dh_dT", "Per K.")
    dtotal_dT = derived("dtotal_dT", "Per K.")
    dd_dP = derived("dd_dP", "Per Pa.")
    dp_dP = derived("dp_dP", "Per Pa.")
    dh_dP = derived("dh_dP", "Per Pa.")
    dtotal_dP = derived("dtotal_dP", "Per Pa.")


class _OfFluid(Hansen[V]):
    """Each output is scaled from the fluid's volume when it is first asked for."""

    _state: Fluid[Any]
    _constants: list[float]

    def __init__(self, state: Fluid[Any], constants: list[float]) -> None:
        self._keep(_state=state, _constants=[float(value) for value in constants], _values={})

    def _value(self, name: str) -> Any:
        def scaled(T: Any, values: dict[str, Any]) -> Any:
            volumetric = (values[key] for key in ("molar_volume", "expansivity", "compressibility"))
            return formula("williams_2007", "scale").named(T, *volumetric, *self._constants)[name]

        if name not in self._values:
            self._keep(_values={**self._values, name: self._state._compute(scaled)})
        return self._values[name]

    def _quantities(self) -> dict[str, Any]:
        return {key: getattr(self._state, key) for key in ("name", "eos", "T", "P")} | super()._quantities()


def chosen_reference(known: list[Record], name: str | None) -> Record:
    """One of a fluid's records, by the name of its reference. The first is the default."""
    by_name = {record["reference"]: record for record in known}
    if name is not None:
        return by_name[choose("reference", name, by_name)]
    if len(known) > 1:
        remark(f"The reference parameters are those of Williams' {known[0]['reference']}, the default.")
    return known[0]


def _reference(hsp: ArrayLike, T_ref: float, V_ref: float) -> list[float]:
    values = floats("hsp", hsp)
    if values.shape != (3,) or not np.all((values >= 0) & np.isfinite(values)):
        raise DataError(f"hsp is the three parameters d, p and h in MPa^0.5, none negative; got {hsp!r:.60}.")
    for name, value in (("T_ref", floats("T_ref", T_ref)), ("V_ref", floats("V_ref", V_ref))):
        if value.ndim or not 0 < value < np.inf:
            raise DataError(f"{name} must be one positive number, in SI; got {value}.")
    return [*values, T_ref, V_ref]


def _reference_of(species: str, reference: Reference) -> list[float]:
    if reference is not None and not isinstance(reference, str):
        if not (isinstance(reference, Sequence) and len(reference) == 3):
            raise DataError(f"reference is a name, or ((d, p, h), T_ref, V_ref); got {reference!r:.60}.")
        return _reference(*reference)
    if not (known := [record for record in records("hansen") if record["fluid"] == species]):
        fluids = sorted({record["fluid"] for record in records("hansen")})
        raise UnknownSpeciesError(
            f"Reference Hansen parameters exist for {', '.join(fluids)}, not {species}. "
            "Give reference=((d, p, h), T_ref, V_ref), or use scale_hansen."
        )
    return [chosen_reference(known, reference)[key] for key in _REFERENCE_KEYS]


@overload
def hansen(
    name: str,
    T: float,
    P: float,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    reference: Reference = ...,
    out_of_range: OutOfRange = ...,
) -> Hansen[float]: ...
@overload
def hansen(
    name: str,
    T: ArrayLike,
    P: ArrayLike,
    eos: Any = ...,
    phase: str | None = ...,
    *,
    reference: Reference = ...,
    out_of_range: OutOfRange = ...,
) -> Hansen[Array]: ...
@public()
def hansen(
    name: str,
    T: ArrayLike,
    P: ArrayLike,
    eos: Any = None,
    phase: str | None = None,
    *,
    reference: Reference = None,
    out_of_range: OutOfRange = "raise",
) -> Hansen[Any]:
    """Hansen parameters, scaled from a reference state with the equation of state's volume.

    CO2 has the reference of Williams' "chapter", or that of its "addendum". For another fluid give
    `reference=((d, p, h), T_ref, V_ref)`.

    >>> co2 = hansen("CO2", 298.15, 20e6)
    >>> round(co2.d, 2), round(co2.p, 2), round(co2.h, 2)
    (12.04, 4.69, 5.23)
    """
    constants = _reference_of(find_equation(name, eos).fluid, reference)
    state = fluid(name, T, P, eos, phase, out_of_range=out_of_range)
    remark(*state.notes)
    return _OfFluid(state, constants)


@public(assumed={"T_ref": "T_ref was not given, so hsp and V_ref are taken to be at 298.15 K."})
def scale_hansen(
    hsp: ArrayLike,
    V_ref: float,
    V: ArrayLike,
    T: ArrayLike,
    T_ref: float = 298.15,
    *,
    expansivity: ArrayLike | None = None,
    compressibility: ArrayLike | None = None,
    groups: Groups | None = None,
    out_of_range: OutOfRange = "raise",
) -> Hansen[Value]:
    """Any liquid's parameters at molar volume V and T, from `hsp` at V_ref and T_ref.

    The derivatives by T need `expansivity`, and those by P `compressibility`. With `groups`, as in
    `hansen_bonding`, hydrogen bonds weaken at those groups' rate (Eq. 10.32), not at the mean one.

    >>> round(scale_hansen((18.0, 1.4, 2.0), 106.8e-6, 112.9e-6, 348.15).d, 2)
    16.79
    """
    slopes = {"_dT": ("expansivity", expansivity), "_dP": ("compressibility", compressibility)}
    guard = Guard(
        out_of_range,
        T=T,
        V=V,
        **{name: np.nan if value is None else value for name, value in slopes.values()},
    )
    constants = dict(zip(_REFERENCE_KEYS, map(float, _reference(hsp, T_ref, V_ref)), strict=True))
    if groups is None:
        values = evaluate(guard, formula("williams_2007", "scale"), **constants)
    else:
        values = evaluate(guard, formula("hansen_estimates", "scale"), **constants, **group_counts(groups))
    lacking = {
        output: f"{output} needs the liquid's {name}: pass {name}= to scale_hansen."
        for ending, (name, given) in slopes.items()
        for output in values
        if given is None and output.endswith(ending)
    }
    return Hansen(values, lacking)


@public(units={"value": "MPa^0.5"})
def hansen_pressure(
    name: str,
    T: ArrayLike,
    value: ArrayLike,
    parameter: str = "total",
    eos: Any = None,
    *,
    reference: Reference = None,
    out_of_range: OutOfRange = "raise",
) -> Value:
    """The lowest pressure, in Pa, at which "d", "p", "h", "total" or "hildebrand" reaches a value in MPa^0.5.

    `reference` is that of `hansen`; the Hildebrand parameter needs none.

    >>> round(hansen_pressure("CO2", 298.15, 12.04, "d") / 1e6, 1)
    20.0
    """
    parameter = choose("parameter", parameter, ("total", "d", "p", "h", "hildebrand"))
    equation, guard = find_equation(name, eos), Guard(out_of_range, T=T, value=value)
    equation.enforce(guard, "density")
    guard.positive("value", "MPa^0.5")
    T, wanted = np.broadcast_arrays(guard["T"], guard["value"])
    top = np.full(T.shape, 1e9)
    if not equation.for_mixtures:
        limits = equation.evaluate("pressure_limits", T)
        extrapolates = equation.lenient and "P_solid" in limits
        top = (
            np.maximum(np.minimum(top, limits["P_solid"]), limits["P_high"])
            if extrapolates
            else limits["P_high"]
        )

    constants = None if parameter == "hildebrand" else _reference_of(equation.fluid, reference)

    def excess(P: Any) -> Any:
        state = fluid_anywhere(equation, T, P)
        return getattr(state if constants is None else _OfFluid(state, constants), parameter) - wanted

    # The Hildebrand parameter falls again at high pressure, so the first crossing is found on a grid.
    high = np.full(T.shape, np.nan)
    for share in np.concatenate([np.linspace(1, 0.05, 39), [0.02, 0.01]]):
        high = np.where(excess(share * top) >= 0, share * top, high)
    low = high * 1e-15
    for _ in range(58):
        middle = np.sqrt(low * high)
        above = excess(middle) >= 0
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    missed = ~(np.abs(excess(high)) <= 1e-4 * wanted) & ~np.isnan(T + wanted)
    guard.refuse(
        missed,
        lambda point: (
            f"At T = {point['T']:.10g} K no pressure gives {equation.fluid} a {parameter} parameter of {point['value']:g} MPa^0.5: "
            "it lies in the jump from vapour to liquid, or beyond the fluid's range."
        ),
        extrapolates=False,
    )
    return plain(np.where(missed, np.nan, high))
