"""Where the solubility model answers: a record for each gas and solvent, and the same as a condition.

The lower temperature limits of IAPWS G7-04 in H2O lie up to 10 K above the ice point, and are extended to it.
Measurements carry H2S beyond its upper limit.
"""

from typing import Any

import sympy as sp

from gassol_derive import Expr, Maximum, Minimum, Where, define, is_species, pick, publication, total
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.saturation import WATERS, P_sat
from gassol_derive.notebooks.foundations.species import MPA, P, T, solvent
from gassol_derive.notebooks.waters.support.aqueous_parameters import SALTING, calibrated
from gassol_derive.notebooks.waters.support.variables import nacl, z
from gassol_derive.notebooks.waters.support.wet_gas_parameters import GASES

_limits = publication("solubility_ranges")
T_MIN, T_MAX, P_MAX = _limits.constants["T_min"], _limits.constants["T_max"], _limits.constants["P_max"] * MPA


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
        "nacl_max": _limits.constants["nacl_max"] if salted else 0,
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


def _miscible(name: str, default: int) -> Expr:
    return pick(name, dict.fromkeys(GASES, sp.sympify(default)) | _limits.column("miscible", name), gases)


_P_cap, _T_warm = _miscible("P_cap", 0), _miscible("T_warm", 0)
_P_warm, _P_hot = _miscible("P_warm", 1), _miscible("P_hot", 1)
_tightness = define("tightness", 1 / _P_warm + (1 / _P_hot - 1 / _P_warm) * (T - _T_warm) / (T_MAX - _T_warm))
_crowding = total("crowding", Where(_P_cap > 0, z * Maximum(1 / Maximum(_P_cap, 1), _tightness) / MPA, 0))
P_highest = define("P_highest", Minimum(P_MAX, P_sat + 1 / Maximum(_crowding, 1 / P_MAX)))

_fits = sp.And(
    _limit("T_min") <= T,
    _limit("T_max") >= T,
    sp.Or(nacl <= 0, sp.And(_limit("T_brine") >= T, nacl <= _limit("nacl_max"))),
)
in_range = sp.And(total("z_outside", Where(_fits, 0, abs(z))) <= 0, nacl >= 0, P > 0, P_highest >= P)

SIGNS = {
    "P_highest": (r"P_\mathrm{max}", "the top of the range"),
    "crowding": ("q", "the inverse of the mixture's limit above the vapour pressure, in 1/Pa"),
    "tightness": ("q_i", "the inverse of a hot gas's limit above the vapour pressure, in 1/MPa"),
    "P_cap": (r"P^\mathrm{cap}_i", "a gas's limit at any temperature, in MPa; 0 if it has none"),
    "T_warm": (r"T^\mathrm{warm}_i", "the temperature at which the curve of a gas's limit is anchored, in K"),
    "P_warm": (r"P^\mathrm{warm}_i", "the limit at that temperature, in MPa"),
    "P_hot": (r"P^\mathrm{hot}_i", "the limit at the highest temperature, in MPa"),
}
