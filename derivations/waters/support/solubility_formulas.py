"""The functions and records that `solubility` generates, their samples and checks, and its figure."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from gassol_derive import (
    Expr,
    Formula,
    Module,
    State,
    Variable,
    define,
    evaluate,
    numerical,
    part,
    points,
    publication,
    substitute,
    within,
)
from gassol_derive.guards import explaining
from gassol_derive.lesson import Shown
from gassol_derive.nodes import Labelled, Solved
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.saturation import LIQUID, P_sat
from gassol_derive.notebooks.foundations.species import MPA, P, T, solvent
from gassol_derive.notebooks.henry.support.cold_fits import DRY_AIR
from gassol_derive.notebooks.waters.brine import freezing_point
from gassol_derive.notebooks.waters.support.aqueous_formulas import PER_WATER
from gassol_derive.notebooks.waters.support.hydrate_formulas import P_co2
from gassol_derive.notebooks.waters.support.hydrate_parameters import margin
from gassol_derive.notebooks.waters.support.salts import BRINE, NACL, SALTS, Salt
from gassol_derive.notebooks.waters.support.solubility_range import (
    NOT_MISCIBLE,
    NOT_TOO_DEEP,
    SYSTEMS,
    P_highest,
    guards_for,
    lowest_temperature,
    not_boiling,
    salt_guards,
)
from gassol_derive.notebooks.waters.support.solubility_range import SIGNS as RANGE_SIGNS
from gassol_derive.notebooks.waters.support.variables import NEUTRAL, m, nacl, x, y, y_water, z

_air = publication("picard_2008").column("air", "y")
AIR = {gas: share / sum(_air.values()) for gas, share in _air.items()}

_SOUR: dict[str, Any] = {"solvent": "H2O", "gases": ["CO2", "CH4", "H2S"], "z": [0.5, 0.375, 0.125]}
_CO2: dict[str, Any] = {"solvent": "H2O", "gases": ["CO2"], "z": [1]}
_HEAVY: dict[str, Any] = {"solvent": "D2O", "gases": ["D2", "He"], "z": [0.75, 0.25]}
SAMPLES = [
    {**_CO2, "T": 323.15, "P": 1e7, "nacl": 1},
    *({**_CO2, "T": 290, "P": pressure, "nacl": 0.5} for pressure in (5.2e6, 5.4e6)),
    {**_CO2, "T": 470, "P": 6e7, "nacl": 2},
    *points(1, **_SOUR, T=(320, 450), P=(5e6, 6e7), nacl=(0.5, 6)),
    {**_CO2, "T": 540, "P": 6e7, "nacl": 0},
]
_ARGUMENTS = [solvent, gases, z, T, P]
_DETAILS: dict[str, Any] = {
    "source": "gassol, the solubility model",
    "range": "the freezing point to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; it differs by gas and salt",
}
_OF_OTHER_NOTEBOOKS = ("ln_phi", "ln_phi_water", "ln_k", "ln_f_pure", "G_ions", "A_liquid", "salting")
SIGNS = RANGE_SIGNS | {
    "z": ("z_i", z.meaning),
    "x": ("x_i", x.meaning),
    "y": ("y_i", y.meaning),
    "n": ("n_i", "the amount of a dissolved gas, for a mole of water"),
    "ln_phi": (
        r"\ln\varphi_i",
        "the logarithm of a gas's fugacity coefficient, at $y_i$ and $y_w$; see wet_gas",
    ),
    "ln_phi_water": (
        r"\ln\varphi_w",
        "the logarithm of water's fugacity coefficient, at $y_i$ and $y_w$; see wet_gas",
    ),
    "ln_k": (r"\ln k_i", "the logarithm of Henry's constant in Pa at T and P; see aqueous"),
    "ln_f_pure": (r"\ln f_w^\circ", "the logarithm of pure liquid water's fugacity in Pa; see aqueous"),
    "A_liquid": ("A_i", "the attraction between dissolved molecules of a gas; see aqueous"),
    "salting": ("S_i", "the Gibbs energy that the salt adds to a mole of gas, over RT; see aqueous"),
    "G_ions": ("g_s", "the salt's term of the liquid's Gibbs energy, over RT; see pitzer"),
}


def _root_of(unknown: Labelled, value: Expr, condition: Expr) -> tuple[Labelled, Expr]:
    """For a reference page: the equation that an output solves, in place of the iteration that finds it."""
    return unknown, define(unknown.label, Solved(value, condition, State(unknown.label)))


def declare_equilibrium(
    module: Module, fractions: Expr, water_content: Expr, conditions: list[Expr], P_boiling: Expr
) -> Formula:
    """`conditions` are those of a gas and of water, in the amounts. Returns the formula for NaCl."""
    for system in SYSTEMS:
        module.record("solubility", **system)
    module.record("gas_mixture", name="air", composition=AIR)
    whole = sum(DRY_AIR.values())
    module.record(
        "gas_mixture", name="atmosphere", composition={gas: y / whole for gas, y in DRY_AIR.items()}
    )

    for salt in SALTS:
        module.formula(
            f"equilibrium{salt.suffix}",
            "The salt-free mole fraction of each gas in the liquid, and the water content of the gas-rich phase."
            + salt.words,
            [*_ARGUMENTS, *salt.arguments],
            {"x": (salt.of(fractions), "1"), "y_water": (salt.of(water_content), "1")},
            samples=salt.states([*SAMPLES, {**_HEAVY, "T": 400, "P": 2e7, "nacl": 0}]),
            guards=[
                *guards_for(z, salt, freezing_point),
                NOT_MISCIBLE,
                explaining(not_boiling(P_boiling, salt)),
            ],
            printed=salt is BRINE,
            is_often_pure=True,
            **_DETAILS,
        )
    highest = module.formula(
        "highest_pressure",
        "The top of the range: each gas's own, or less where CO2 or H2S comes near to mixing freely with water.",
        [solvent, gases, z, T],
        {"P_highest": (P_highest, "Pa")},
        samples=[SAMPLES[0], {**_SOUR, "T": 570}],
        is_limit=True,
        guards=LIQUID,
        **_DETAILS,
    )

    module.notation(T_lowest=(r"T_\mathrm{min}", "the bottom of the range"))
    module.formula(
        "lowest_temperature",
        "The bottom of the range in H2O: just below the brine's freezing point, and not below 270.15 K.",
        BRINE.arguments,
        {"T_lowest": (lowest_temperature(freezing_point), "K")},
        samples=BRINE.states({"nacl": molality} for molality in (0, 0.5, 2)),
        is_limit=True,
        printed=False,
        guards=[NEUTRAL],
        **_DETAILS,
    )

    def write_pages(_: Module) -> None:
        roots = [
            _root_of(u, u, substitute(c, PER_WATER)) for u, c in zip((x, y_water), conditions, strict=True)
        ]
        printed = module.formulas["equilibrium_in_brine"]
        printed.given, printed.conditions, highest.given = _OF_OTHER_NOTEBOOKS, roots, ["P_sat"]

    module.later(write_pages)
    return module.formulas["equilibrium"]


def declare_slopes(
    module: Module,
    results: Mapping[str, Expr],
    slope: Callable[[Expr, Mapping[Variable, int], str, Salt], Expr],
    at: Callable[[Expr], Expr],
) -> Formula:
    """`slope` is a result's derivative along the equilibrium, and `at` takes an expression at the solution."""
    ways = ((T, [T], "1/K"), (P, [P], "1/Pa"), (nacl, [m["Na"], m["Cl"]], "kg/mol"))
    for salt in SALTS:
        slopes, by_differences = {}, {}
        for variable, moved, unit in ways:
            steps = dict.fromkeys(map(salt.of, moved), 1)
            found = {name: slope(result, steps, variable.label, salt) for name, result in results.items()}
            summary = f"The derivatives of x and y_water by {variable.label}, at the solution."
            part(f"slopes_by_{variable.label}{salt.suffix}", summary, *found.values())
            for name, result in results.items():
                label = f"d{name}_d{variable.label}"
                slopes[label] = (define(label, salt.of(at(found[name]))), unit)
                by_differences[label] = sum(numerical(salt.of(at(result)), step) for step in steps)
        module.formula(
            f"slopes{salt.suffix}",
            "The derivatives of the equilibrium by temperature, pressure and added NaCl, along which its equations stay solved."
            + salt.words,
            [*_ARGUMENTS, *salt.arguments],
            slopes,
            samples=salt.states(SAMPLES[k] for k in (0, 2, 4)),
            independent=by_differences,
            guards=module.formulas[f"equilibrium{salt.suffix}"].guards,
            tolerance=1e-9,
            printed=False,
            **_DETAILS,
        )
    return module.formulas["slopes"]


def declare_boiling(module: Module, P_boiling: Expr, imbalance: Expr) -> None:
    for salt in SALTS:
        formula = module.formula(
            f"boiling_pressure{salt.suffix}",
            "The vapour pressure of gas-free water or brine." + salt.words,
            [solvent, T, *salt.arguments],
            {"P_boiling": (salt.of(P_boiling), "Pa")},
            samples=salt.states(
                points(3, solvent="H2O", T=(280, 470 if salt is BRINE else 570), nacl=(0, 6))
            ),
            guards=[*LIQUID, *salt_guards(salt)],
            printed=salt is BRINE,
            **_DETAILS,
        )
    module.notation(P_boiling=(r"P_\mathrm{boil}", "the pressure at which the gas-free liquid boils"))
    formula.conditions = [_root_of(Labelled("P_boiling", "Pa"), P_boiling, imbalance)]
    formula.given = (*_OF_OTHER_NOTEBOOKS, "ln_f_steam")


def declare_hydrate(module: Module, T_hydrate: Expr) -> Formula:
    return module.formula(
        "hydrate_temperature",
        "The temperature below which CO2 hydrate may form, with a margin.",
        [P_co2, P],
        {"T_hydrate": (T_hydrate, "K")},
        source="sloan_koh_2008",
        range="up to 150 MPa",
        guards=[within(P_co2, None, P, "a partial pressure", extrapolates=False), NOT_TOO_DEEP],
        samples=[{"P_co2": 2e6, "P": 3e6}, {"P_co2": 2e7, "P": 2e7}],
    )


def compare_with_melting_points(module: Module, hydrate: Formula) -> Shown:
    rows = publication("checks/co2_hydrate").tables["melting"]
    return module.compare(
        "the hydrate warning covers the melting line in fresh water",
        hydrate,
        "T_hydrate",
        [dict.fromkeys(("P_co2", "P"), row["P"] * MPA) for row in rows],
        [row["T"] + margin.definition for row in rows],
        metric="absolute",
        tolerance=margin.definition,
        source="Dholabhai 1993 and others; not fitted",
        why="the warning's margin",
    )


def compare_with_henry(module: Module, by_henry: Expr) -> None:
    equilibrium = module.formulas["equilibrium"]
    for name, kelvin in (("CO2", 298.15), ("N2", 450), ("H2", 570)):
        state = {"solvent": "H2O", "gases": [name], "z": [1], "T": kelvin, "nacl": 0}
        state["P"] = float(equilibrium.point(state | {"P": 0})(P_sat)) * (1 + 1e-6)
        title = f"Henry's law at the vapour pressure, {name}"
        rule: dict[str, Any] = {"tolerance": 1e-5, "source": "the notebook cold_water", "kind": "physics"}
        module.compare(title, equilibrium, "x", [state], NACL.of(by_henry), **rule)


def compare_fugacities(module: Module, balanced: Expr) -> None:
    """`balanced` is x, times the gas's fugacity in the gas-rich phase over that in the liquid."""
    rule: dict[str, Any] = {"tolerance": 1e-10, "source": "the liquid's Gibbs energy", "kind": "physics"}
    title = "a gas has one fugacity in both phases"
    module.compare(
        title, module.formulas["equilibrium_in_brine"], "x", BRINE.states(SAMPLES), balanced, **rule
    )


def sensitivities(equilibrium: Formula, slopes: Formula) -> list[dict[str, Any]]:
    def row(kelvin: float) -> dict[str, Any]:
        state = _CO2 | {"T": kelvin, "P": 1e7, "nacl": 1}
        (fraction,), found = evaluate(equilibrium, state)["x"], evaluate(slopes, state)
        steps = {"% for 1 K": ("T", 1), "% for 1 MPa": ("P", MPA), "% for 1 mol/kg": ("nacl", 1)}
        changes = {
            words: 100 * step * found[f"dx_d{by}"][0] / fraction for words, (by, step) in steps.items()
        }
        return {"$T$, K": str(kelvin), "$x$": fraction, **changes}

    return [row(kelvin) for kelvin in (298.15, 323.15, 373.15, 473.15)]


def draw(equilibrium: Formula, liquid: Any, gas: Any) -> None:
    pressure = np.linspace(0.5, 30, 600) * MPA
    for k, kelvin in enumerate((298.15, 323.15, 373.15)):
        for molality, style in ((0, "-"), (3, "--")):
            found = evaluate(equilibrium, _CO2, T=kelvin, P=pressure, nacl=molality)
            label = None if molality else f"{kelvin} K"
            liquid.plot(pressure / MPA, 100 * found["x"][0], f"C{k}{style}", label=label)
            gas.semilogy(pressure / MPA, 100 * found["y_water"], f"C{k}{style}")
    liquid.set(xlabel="$P$, MPa", ylabel="$x$, %", title="CO2 in the liquid")
    gas.set(xlabel="$P$, MPa", ylabel="$y_w$, %", title="Water in the CO2")
