"""The units of hansen_estimates, the functions that it generates, and their checks."""

from collections.abc import Mapping, Sequence

import sympy as sp

from gassol_derive import Expr, Formula, Module, Variable, points, publication, require, substitute
from gassol_derive.notebooks.foundations.species import MPA, T
from gassol_derive.notebooks.hansen.support.hansen_guards import bonded, bonded_at_reference, liquid_volume
from gassol_derive.notebooks.hansen.support.williams_formulas import ByPart, by_own_signs, scale_outputs

# All exact by definition.
CALORIE, CM3 = sp.Rational("4.184"), sp.Rational("1e-6")  # J and m3
DEBYE = sp.Rational("1e-21") / 299_792_458  # C m
AVOGADRO = sp.Rational("6.02214076e23")
SQUARED_DEBYE_IN_CALORIE_CM3 = sp.Rational("1e-43") / CALORIE  # it is 1e-36 erg cm3

UNIT = "MPa^0.5"
_LARGEST_DIPOLE = 100  # debyes
_DATA = publication("williams_2007")
GROUPS = [row["group"] for row in _DATA.tables["bonds"]]
POLAR_ROWS = [
    row | {"dipole": row["dipole"] * DEBYE, "V": row["V"] * CM3}
    for row in publication("checks/hansen_peers").tables["polar"]
]


def molecule(*groups: str) -> dict[str, float]:
    """The arguments of `bonding` for a molecule with these groups, at 25 C."""
    state = {"T": float(_DATA.constants["T_ref"]), "V": 1e-4, "expansivity": 1e-3}
    return state | {f"n_{group}": groups.count(group) for group in GROUPS}


def declare_polar(
    module: Module, arguments: Sequence[Variable], beerbower: Expr, boettcher: Expr
) -> tuple[Formula, Formula]:
    dipole, V, *dielectric = arguments
    in_debyes = (
        f"dipole = {{dipole:g}} C m is not between 0 and {_LARGEST_DIPOLE} D: 1 D is {float(DEBYE):.6g} C m."
    )
    guards = [require(sp.And(dipole >= 0, dipole <= _LARGEST_DIPOLE * DEBYE), in_debyes), liquid_volume(V)]
    relative = [
        require(v >= 1, f"{v.label} = {{{v.label}:g}} is relative to the vacuum, so it must be at least 1.")
        for v in dielectric
    ]
    samples = points(
        2, dipole=(3e-30, 1.3e-29), V=(4e-5, 1.2e-4), permittivity=(5, 35), refractive_index=(1.3, 1.6)
    )
    module.record("hansen_dipole", debye=DEBYE)
    simple = module.formula(
        "polar_beerbower",
        "The polar parameter from the dipole moment and the molar volume.",
        arguments[:2],
        {"p": (beerbower, UNIT)},
        source="williams_2007, Eq. 10.26",
        range="liquids",
        guards=guards,
        samples=samples,
    )
    full = module.formula(
        "polar_boettcher",
        "The polar parameter from the dipole moment, the molar volume, the permittivity and the refractive index.",
        arguments,
        {"p": (boettcher, UNIT)},
        source="williams_2007, Eq. 10.25",
        range="liquids",
        guards=[*guards, *relative],
        samples=samples,
    )
    original = publication("checks/hansen_literature").constants["beerbower_in_calories"]
    module.compare(
        "Eq. 10.26 for 1 D and 1 cm3/mol: its constant",
        simple,
        "p",
        [{"dipole": DEBYE, "V": CM3}],
        [original * sp.sqrt(CALORIE / CM3 / MPA)],
        tolerance=0.05 / 18.3 + 0.05 / 37.4,
        source="Hansen and Beerbower's constant in calories, recalled",
        why="both constants have three digits",
    )
    module.compare(
        "Eq. 10.25: the energy of a dipole in its reaction field",
        full,
        "p",
        POLAR_ROWS,
        [row["p"] for row in POLAR_ROWS],
        tolerance=2.5e-4,
        source="electrostatics in SI, with SciPy's constants",
        why="erratum: the printed constant is 12108 for 12102.5, and enters by its root",
    )
    return by_own_signs(simple), by_own_signs(full)


def declare_bonding(
    module: Module,
    state: Sequence[Variable],
    counts: Mapping[str, Variable],
    energy: Expr,
    weakening: Expr,
    h: Expr,
    dh_dT: Expr,
) -> Formula:
    module.record("hansen_groups", names=list(counts))
    formula = module.formula(
        "bonding",
        "The hydrogen-bonding parameter and its slope along an isobar, from a molecule's groups.",
        [*state, *counts.values()],
        {
            "h": (h, UNIT),
            "dh_dT": (dh_dT, f"{UNIT}/K"),
            "energy": (energy, "J/mol"),
            "weakening": (weakening, "1/K"),
        },
        source="williams_2007, Eqs. 10.29 and 10.32, and Table 10.3",
        range="while the bond energy is positive",
        guards=[liquid_volume(state[1]), bonded(energy)],
        samples=[molecule(group) | {"T": 280 + 20 * place} for place, group in enumerate(GROUPS)],
    )
    module.compare(
        "Williams 2007, Eq. 10.33: the mean rate of Table 10.3",
        formula,
        "weakening",
        [molecule(*GROUPS)],
        [_DATA.constants["bond_decay"]],
        metric="absolute",
        tolerance=0.005e-3,
        source="williams_2007",
        why="the rate has three digits",
    )
    liquids = publication("checks/hansen_peers").tables["bonded"]
    module.compare(
        "Nine liquids with one group of Table 10.3",
        formula,
        "h",
        [molecule(row["group"]) | {"V": row["V"] * CM3} for row in liquids],
        [row["h"] for row in liquids],
        metric="rms",
        tolerance=_stated_scatter([row["group"] for row in liquids]),
        source="Hansen's values, as HSPiPy has them",
        why="the uncertainties that Table 10.3 states, halved by the root",
    )
    return by_own_signs(formula)


def _stated_scatter(groups: Sequence[str]) -> float:
    rows = [_DATA.rows("bonds", group=group)[0] for group in groups]
    return float(sp.sqrt(sum((row["uncertainty"] / row["energy"] / 2) ** 2 for row in rows) / len(rows)))


def declare_scale(
    module: Module, arguments: Sequence[Variable], hansen: ByPart, by_T: ByPart, by_P: ByPart, energy: Expr
) -> Formula:
    T_ref = next(argument for argument in arguments if argument.label == "T_ref")
    ethanol = {"d_ref": 15.8, "p_ref": 8.8, "h_ref": 19.4, "T_ref": 293.15, "V_ref": 5.82e-5}
    state = ethanol | {"T": 340, "V": 6.1e-5, "compressibility": 1.4e-9}
    formula = module.formula(
        "scale",
        "A liquid's Hansen parameters and their derivatives, with the bond energy of its own groups.",
        arguments,
        scale_outputs(hansen, by_T, by_P),
        source="williams_2007, Eq. 10.32, and Tables 10.3 to 10.5",
        range="while the bond energy is positive",
        guards=[bonded_at_reference(substitute(energy, {T: T_ref})), bonded(energy)],
        samples=[molecule(*groups) | state for groups in (["OH"], GROUPS)],
    )
    return by_own_signs(formula)
