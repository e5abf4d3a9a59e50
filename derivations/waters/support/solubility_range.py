"""Where the solubility model answers: a record for each gas and solvent, and the same as guards.

The lower temperature limits of IAPWS G7-04 in H2O lie up to 10 K above the ice point, and are extended to it.
Measurements carry H2S beyond its upper limit.
"""

from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Maximum,
    Minimum,
    Variable,
    Where,
    Words,
    define,
    is_species,
    lazy,
    pick,
    publication,
    require,
    total,
    within,
)
from gassol_derive.guards import Guard
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.saturation import LIQUID, WATERS, P_sat
from gassol_derive.notebooks.foundations.species import MPA, P, T, solvent
from gassol_derive.notebooks.waters.support.aqueous_parameters import SALTING, calibrated
from gassol_derive.notebooks.waters.support.variables import nacl, z
from gassol_derive.notebooks.waters.support.wet_gas_parameters import GASES

_limits = publication("solubility_ranges")
T_MIN, T_MAX, P_MAX = _limits.constants["T_min"], _limits.constants["T_max"], _limits.constants["P_max"] * MPA
_SOLVED = 1 + sp.Rational(1, 10**12)  # so that the boiling pressure itself counts as boiling


def _system(row: dict[str, Any]) -> dict[str, Any]:
    (stated,), light = _limits.rows("gases", gas=row["gas"]), row["solvent"] == "H2O"
    salted = light and stated["T_brine"] is not None
    assert not salted or row["gas"] in SALTING, f"{row['gas']} has no salt parameter"
    return {
        "gas": row["gas"],
        "solvent": row["solvent"],
        "T_min": T_MIN if light else row["T_min"],
        "T_max": T_MAX if row["gas"] == "H2S" else min(row["T_max"], T_MAX),
        "T_brine": stated["T_brine"] if salted else None,
        "_nacl_max": _limits.constants["nacl_max"] if salted else 0,
        **{name: stated[name] / 100 for name in ("u", "u_hot", "u_P", "u_salt")},
        "P_max": P_MAX,
        "calibrated": light and row["gas"] in calibrated.column("liquid", "s0"),
    }


SYSTEMS = [_system(row) for row in publication("iapws_2004").tables["systems"]]


def _limit(name: str) -> Expr:
    """By gas and solvent. A gas that a solvent lacks gets 0, which no state satisfies."""

    def within(water: str) -> Expr:
        stated = {s["gas"]: s[name] or sp.S.Zero for s in SYSTEMS if s["solvent"] == water}
        return pick(f"{name}_{water}", dict.fromkeys(GASES, sp.S.Zero) | stated, gases)

    return Where(is_species(solvent, "H2O"), *map(within, WATERS))


def _miscible(label: str, column: str, power: int) -> Expr:
    """0 for a gas that never mixes freely."""
    stated = {gas: value**power for gas, value in _limits.column("miscible", column).items()}
    return pick(label, dict.fromkeys(GASES, sp.S.Zero) | stated, gases)


_q_cap, _q_warm, _q_hot = (_miscible(f"q_{name}", f"P_{name}", -1) for name in ("cap", "warm", "hot"))
_T_warm = _miscible("T_warm", "T_warm", 1)
_tightness = define("tightness", _q_warm + (_q_hot - _q_warm) * (T - _T_warm) / (T_MAX - _T_warm))
_crowding = total("crowding", z * Maximum(_q_cap, _tightness) / MPA)
P_highest = define("P_highest", Minimum(P_MAX, P_sat + 1 / Maximum(_crowding, 1 / P_MAX)))

SUBCRITICAL = LIQUID[0]
NOT_TOO_SALTY = within(
    nacl,
    0,
    _limits.constants["nacl_max"],
    "the brine model",
    message="From ppm or mass %, use nacl_molality.",
)
SALT = [  # for a liquid with no gas in it
    require(
        nacl <= 0, "There is no salt parameter for D2O, so nacl must be 0.", where=is_species(solvent, "D2O")
    ),
    NOT_TOO_SALTY,
]
NOT_TOO_DEEP = within(P, 0, P_MAX, "the solubility model")
NOT_MISCIBLE = within(
    P,
    None,
    P_highest,
    message="P = {P} Pa is outside the range for this gas at {T} K, which ends at {high:.4g} Pa: "
    "hot, compressed CO2 and H2S come near to mixing freely with water.",
)


def guards_for(share: Variable) -> list[Guard]:
    """The range in T, P and nacl. A gas whose share is 0 sets no limit."""
    T_min, T_max, T_brine = map(_limit, ("T_min", "T_max", "T_brine"))
    present, salted = share > 0, sp.And(share > 0, nacl > 0)
    known = ", ".join(system["gas"] for system in SYSTEMS if system["T_brine"])
    unknown = f"There is no salt parameter for {{gases}} in {{solvent}}, so nacl must be 0. There is one for {known} in H2O."
    return [
        SUBCRITICAL,
        within(T, T_min, T_max, "the solubility of {gases} in {solvent}", where=present),
        require(T_brine > 0, unknown, where=salted),
        NOT_TOO_SALTY,
        within(T, T_min, T_brine, "{gases} in brine", where=salted),
        NOT_TOO_DEEP,
    ]


def not_boiling(P_boiling: Expr) -> Guard:
    """Salt only lowers the vapour pressure, so above that of pure water it need not be solved for."""
    limit = lazy("P_boiling_limit", P_sat * _SOLVED < P, 0, P_boiling * _SOLVED)
    message = (
        "At T = {T} K and P = {P} Pa the {liquid} boils: its vapour pressure is {low:.6g} Pa. "
        "P is the total pressure and must be higher.{hint}"
    )
    return within(
        P, limit, None, message=message, extrapolates=False, liquid=Words(nacl > 0, "brine", "water")
    )


SIGNS = {
    "P_highest": (r"P_\mathrm{max}", "the top of the range"),
    "crowding": ("q", "the inverse of the mixture's limit above the vapour pressure, in 1/Pa"),
    "tightness": ("q_i", "the inverse of a hot gas's limit above the vapour pressure, in 1/MPa"),
    "q_cap": (
        r"q^\mathrm{cap}_i",
        "the inverse of a gas's limit at any temperature, in 1/MPa; 0 if it has none",
    ),
    "T_warm": (r"T^\mathrm{warm}_i", "the temperature at which the curve of a gas's limit is anchored, in K"),
    "q_warm": (r"q^\mathrm{warm}_i", "the inverse of the limit at that temperature, in 1/MPa"),
    "q_hot": (r"q^\mathrm{hot}_i", "the inverse of the limit at the highest temperature, in 1/MPa"),
}
