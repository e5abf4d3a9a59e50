"""Which gases meet which water, and the range of the solubility model for them."""

from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...core.guards import PASCAL_HINT, Array, Guard, common_shape
from ...engine.catalog import Record, formula, records
from ...errors import UnknownSpeciesError
from ..compositions import amounts, read_composition
from ..solvents import refuse_supercritical, solvent_record
from ..species import resolve

Gas = str | Mapping[str, ArrayLike]


def dry_composition(gas: Gas) -> dict[str, Array]:
    """Mole fractions that add up to 1. A named mixture, such as air, is written out."""
    given = {gas: 1.0} if isinstance(gas, str) else gas
    mixtures = {record["name"]: record["composition"] for record in records("gas_mixture")}
    if hasattr(given, "items") and any(str(name).strip().lower() in mixtures for name in given.keys()):  # noqa: SIM118
        written_out: dict[str, Array] = {}
        for name, value in given.items():
            for part, share in (mixtures.get(str(name).strip().lower()) or {resolve(name): 1.0}).items():
                (amount,) = amounts({part: value}, "the mole fractions").values()
                common_shape(**written_out, added=amount)
                written_out[part] = written_out.get(part, 0.0) + share * amount
        given = written_out
    fractions = read_composition(given)
    total = sum(fractions.values())
    return {name: value / total for name, value in fractions.items()}


@cache
def _limits() -> dict[tuple[str, str], Record]:
    return {(record["gas"], record["solvent"]): record for record in records("solubility")}


class System:
    """Gases and a solvent. `shares` says at each point which gases are there; an absent one sets no limit."""

    def __init__(self, shares: Mapping[str, Array], solvent: str) -> None:
        self.solvent, self.gases, self.shares = resolve(solvent), list(shares), list(shares.values())
        known = [gas for gas, water in _limits() if water == self.solvent]
        if not known:
            raise UnknownSpeciesError(
                f"The solvent is H2O or D2O, not {self.solvent}. For gases in liquid CO2 there is co2_bubble_point."
            )
        for gas in self.gases:
            if gas not in known:
                hint = " Give the gas dry: its water content is a result." if gas in ("H2O", "D2O") else ""
                raise UnknownSpeciesError(
                    f"There is no solubility of {gas} in {self.solvent}.{hint} It exists for: {', '.join(known)}."
                )
        self.limits = [_limits()[gas, self.solvent] for gas in self.gases]
        self.P_max: float = self.limits[0]["P_max"]

    def guard(self, out_of_range: str, **state: ArrayLike) -> Guard:
        """A guard that has checked whichever of T, P and nacl are among its arguments."""
        shares = {f"amount of {gas}": share for gas, share in zip(self.gases, self.shares, strict=True)}
        guard = Guard(out_of_range, **state, **shares)
        if "T" in state:
            refuse_supercritical(guard, self.solvent, solvent_record(self.solvent)["Tc"])
        for limits, share in zip(self.limits, self.shares, strict=True):
            _check_gas(guard, limits, share > 0)
        if "T" in state:
            guard.positive("T", "K")
        if "P" in state:
            guard.positive("P", "Pa")
            guard.within("P", 0, self.P_max, "Pa", "the solubility model")
        return guard

    def boiling_pressure(self, T: Any, nacl: Any) -> Any:
        return formula("solubility", "boiling_pressure")(self.solvent, T, nacl)

    def refuse_boiling(self, guard: Guard, suspects: Any) -> None:
        """`suspects` spares the other points an iteration."""
        if not np.any(suspects):
            return

        def message(point: dict[str, float]) -> str:
            liquid = "brine" if point["nacl"] else "water"
            hint = PASCAL_HINT if point["P"] <= 1e3 else ""
            return (
                f"At T = {point['T']:.10g} K and P = {point['P']:.10g} Pa the {liquid} boils: its vapour pressure is "
                f"{self.boiling_pressure(point['T'], point['nacl']):.6g} Pa. P is the total pressure and must be higher.{hint}"
            )

        boiling = self.boiling_pressure(np.where(suspects, guard["T"], np.nan), guard["nacl"])
        guard.refuse(guard["P"] <= boiling * (1 + 1e-12), message, extrapolates=False)

    def refuse_miscible(self, guard: Guard, z: list[Array], T: Any, P: Any) -> None:
        highest = formula("solubility", "highest_pressure")(self.solvent, self.gases, z, T)
        beyond = np.broadcast_to(highest < P, guard.shape)

        def message(_: dict[str, float]) -> str:
            kelvin, pascal, limit = (np.broadcast_to(v, guard.shape)[beyond][0] for v in (T, P, highest))
            return (
                f"P = {pascal:.10g} Pa is outside the range for this gas at {kelvin:.10g} K, which ends at {limit:.4g} Pa: "
                "hot, compressed CO2 and H2S come near to mixing freely with water."
            )

        guard.refuse(beyond, message)


def _check_gas(guard: Guard, limits: Record, present: Any) -> None:
    owner, nacl = f"{limits['gas']} in {limits['solvent']}", guard.arguments["nacl"]
    guard.refuse(
        (nacl < 0) | np.isinf(nacl),
        lambda point: f"nacl = {point['nacl']:g} mol/kg must be finite and not negative.",
        extrapolates=False,
    )
    if "T" in guard.arguments:
        guard.within("T", limits["T_min"], limits["T_max"], "K", f"the solubility of {owner}", where=present)
    if limits["T_brine"] is None:
        salted = ", ".join(gas for (gas, _), record in _limits().items() if record["T_brine"])
        guard.refuse(
            present & (nacl > 0),
            lambda _: (
                f"There is no salt parameter for {owner}, so nacl must be 0. There is one for {salted} in H2O."
            ),
            extrapolates=False,
        )
        return
    guard.within(
        "nacl", 0, limits["nacl_max"], "mol/kg", "the brine model", " From ppm or mass %, use nacl_molality."
    )
    if "T" in guard.arguments:
        guard.within(
            "T",
            limits["T_min"],
            limits["T_brine"],
            "K",
            f"{limits['gas']} in brine",
            where=present & (nacl > 0),
        )
