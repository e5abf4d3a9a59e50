"""The functions that solubility_reduction generates, with the safeguards of the iteration in them."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import sympy as sp

from gassol_derive import (
    Expr,
    Formula,
    Minimum,
    Module,
    State,
    Variable,
    Where,
    define,
    diff,
    expand_names,
    implicit,
    iterate,
    leaves,
    no_result,
    points,
    publication,
    require,
    rewriter,
    substitute,
    well_formed,
    within,
)
from gassol_derive.guards import Guard
from gassol_derive.notebooks.fluids.support.virial_guards import gas_condenses
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.saturation import LIQUID, LIQUID_RANGE, P_sat
from gassol_derive.notebooks.foundations.species import ATMOSPHERE, P, T, gas, solvent
from gassol_derive.notebooks.henry import henry_conventions
from gassol_derive.notebooks.reduction.support.binary_vapors import (
    Vapor,
    Z,
    k12,
    ln_phi1,
    ln_phi1_saturated,
    w,
)
from gassol_derive.notebooks.reduction.support.reduction_guards import GAS_IN_WATER

NOTHING = {"partial": 0, "amount": 0, "per_pressure": 0, "per_density": 0}

_DETAILS: dict[str, Any] = {"source": "prini_1989, Eqs. 3 and 4", "range": LIQUID_RANGE, "guards": LIQUID}
_IDEAL_VOLUME = henry_conventions.standard_volume.subs(henry_conventions.p, ATMOSPHERE)
_SATURATED = {w: 1, P: P_sat, phase: -1}
_READINGS = points(2, solvent="H2O", T=(300, 500), P=(5e6, 2e7), x=1e-3, y=0.9, phi=1.1, V2=3e-5, slope=1e-8)


def shipped_k12(function: str) -> dict[str, Expr]:
    """Of CO2 with H2O, in the equation of state that a function is named after. The virial equation has none."""
    return {"k12": publication("crovetto_1991").constants["kij"].get(function.partition("_")[2], 0)}


def declare_measures(
    module: Module, value: Variable, V_standard: Variable, measures: Mapping[str, tuple[Variable, Expr, str]]
) -> dict[str, Formula]:
    """A measure is (the argument of the equilibrium that it gives, that argument's value, its own unit)."""
    declared = {}
    ideal = expand_names(_IDEAL_VOLUME)
    standard = well_formed(
        sp.And(2 * V_standard > ideal, V_standard < 2 * ideal),
        f"The standard volume is {{V_standard:g}}. Give it in m3/mol, near {float(ideal):.5f}.",
    )
    dilute = require(
        value < sp.S.Half,
        "The mole fraction is {value:g}, so it is probably the solvent's (x1), or in per cent. "
        "Give it as a fraction of the gas, or name its measure.",
    )
    for name, (role, moles, unit) in measures.items():
        guards = [*LIQUID * (T in leaves(moles)), *[standard] * (V_standard in leaves(moles))]
        declared[name] = module.formula(
            f"from_{name}",
            f"From the measure {name}, in {unit}, to the argument {role.label} of the equilibrium.",
            [solvent, T, value, V_standard],
            {role.label: (define(role.label, moles), role.unit)},
            samples=points(1, solvent="H2O", T=(280, 350), value=(0.01, 0.1), V_standard=0.0224),
            **(_DETAILS if T in leaves(moles) else {"range": "any"})
            | {
                "source": "crovetto_1991, Appendix I",
                "guards": [dilute] if name == "mole_fraction" else guards,
            },
        )
        module.record("measure", name=name, role=role.label, unit=unit, standard_volume=ideal)
        if name in ("bunsen", "kuenen"):
            from_k = {value: henry_conventions.CONVENTIONS[name], V_standard: _IDEAL_VOLUME}
            module.prove(
                f"a {name} coefficient means what it does among the conventions for k",
                moles.xreplace(from_k) * henry_conventions.k,
                1,
            )
    return declared


class Balance(NamedTuple):
    """The solvent's equilibrium. `reported` is pressure, partial, amount, per_pressure and per_density."""

    reported: Sequence[Variable]
    unknown: Variable
    residual: Expr
    start: Expr
    P: Expr
    x: Expr
    y: Expr


def _root(balance: Balance, residual: Expr) -> Expr:
    """Newton's method. A root with a falling residual is an unstable vapour: a slope kept positive repels from it."""
    (pressure, partial, *_), ln_p1 = balance.reported, State("ln_p1")
    now = rewriter({balance.unknown: ln_p1})
    slope = diff(now(residual), ln_p1)
    step = define("step", now(residual) / Where(slope > sp.Rational(1, 100), slope, sp.Rational(1, 100)))
    ceiling = define("ceiling", sp.log(pressure + partial * 10**3 * P_sat))  # y cannot be negative
    update = Minimum(ln_p1 - Where(step < -1, -1, step), ceiling)
    start = define("start", Minimum(balance.start, ceiling))
    # A step leaves an error of about its square, which must be small beside y.
    unsettled = step**2 > now(balance.y) / 10**9 + sp.Rational(1, 10**16)
    (root,) = iterate({ln_p1: (start, update)}, unsettled, 60)
    return implicit("ln_p1", root, residual, balance.unknown)


def _samples(name: str) -> list[dict[str, Any]]:
    wet = {"solvent": "H2O", "gas": "CO2", "k12": 0 if name == "virial" else 0.2} | NOTHING
    return [
        *points(2, **wet | {"amount": 0.01}, T=(400, 520), pressure=(5e6, 1e7)),
        *points(1, **wet | {"partial": 1, "per_pressure": 5e-9}, T=(280, 350), pressure=1e5),
        *points(1, **wet | {"solvent": "D2O", "per_density": 1e-5}, T=(280, 350), pressure=1e5),
    ]


def _solvable(name: str, balance: Balance) -> list[Guard]:
    (pressure, partial, amount, *_), x, y = balance.reported, Variable("x"), Variable("y")
    boils = (
        "The water boils at T = {T} K and a total pressure of {pressure} Pa: the vapour pressure of {solvent} is "
        "{low:.6g} Pa.{hint} If P is the gas's own, set pressure to 'partial'."
    )
    one_phase = (
        f"At T = {{T}} K and P = {{pressure}} Pa, {name} finds no phase that is richer in {{gas}} than the liquid. "
        "The mixture may be past its critical point."
    )
    mostly_gas = (
        "At T = {T} K that solubility makes the liquid half {gas} or more. Check its unit and measure."
    )
    above_boiling = P_sat * (1 + sp.Rational(1, 10**14))
    too_dense = "At T = {T} K and P = {pressure} Pa the {gas}-rich phase is too dense for virial. Choose peng_robinson."
    thin = (
        [no_result(sp.true, too_dense), require(gas_condenses(gas, P * y) <= 0, too_dense)]
        if name == "virial"
        else []
    )
    return [
        within(pressure, above_boiling, None, message=boils, extrapolates=False, where=partial < 1),
        require(amount < 1, mostly_gas),
        require(x < sp.S.Half, mostly_gas),
        *thin,
        require(y > x, one_phase),
    ]


def declare_equilibrium(module: Module, name: str, balance: Balance, vapor: Vapor) -> Formula:
    """The balance solved with one equation of state, and that equation's limit at infinite dilution."""
    # Well above the vapour pressure the gas-rich phase takes the stable root of the cubic, which is a liquid
    # for cold, compressed CO2. Near it that root could be liquid water, so there it is the vapour's.
    root_taken = define("phase", Where(balance.reported[0] > 2 * P_sat, 0, -1))
    solvent_share = define("w", define("p1", sp.exp(balance.unknown)) / balance.P)
    trial = Vapor(*map(rewriter({w: solvent_share, P: balance.P, phase: root_taken}), vapor))
    saturated = substitute(vapor.ln_phi_solvent, _SATURATED)
    in_vapor = rewriter({ln_phi1: trial.ln_phi_solvent, ln_phi1_saturated: saturated, Z: trial.Z})
    solved = rewriter({balance.unknown: _root(balance, in_vapor(balance.residual))})
    outputs = {
        "P": (balance.P, "Pa"),
        "x": (in_vapor(balance.x), "1"),
        "y": (balance.y, "1"),
        "phi": (define("phi", sp.exp(trial.ln_phi_gas)), "1"),
    }
    # The page shows the balance once. An equation of state has its own page.
    details = _DETAILS | {
        "samples": _samples(name),
        "printed": name == "ideal",
        "guards": [*GAS_IN_WATER, *LIQUID],
    }
    how = "" if name == "ideal" else " As equilibrium_ideal, with that equation's phi and Z in the balance."
    formula = module.formula(
        f"equilibrium_{name}",
        f"The total pressure, both compositions and the gas's fugacity coefficient; vapour: {name}.{how}",
        [solvent, gas, k12, T, *balance.reported],
        {key: (solved(value), unit) for key, (value, unit) in outputs.items()},
        **details | {"guards": [*details["guards"], *_solvable(name, balance)]},
    )
    module.formula(
        f"dilute_{name}",
        f"The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: {name}.",
        [solvent, gas, k12, T],
        {"phi": (define("phi", sp.exp(substitute(vapor.ln_phi_gas, _SATURATED))), "1")},
        **details | {"source": "crovetto_1991, Eq. 5"},
    )
    module.record("reduction", name=name)
    return formula


def declare_henry(module: Module, known: Sequence[Variable], k: Expr, poynting: Expr) -> Formula:
    in_cm3 = "V2 = {V2:g} is too large for m3/mol: 30 cm3/mol is 30e-6."
    return module.formula(
        "henry",
        "Henry's constant, and the Poynting factor that f/x was divided by.",
        [solvent, T, P, *known],
        {"henry": (k, "Pa"), "poynting": (poynting, "1")},
        samples=_READINGS,
        **_DETAILS | {"guards": [*LIQUID, well_formed(abs(known[-1]) <= sp.Rational(1, 100), in_cm3)]},
    )


def declare_apparent_volume(module: Module, slope: Variable, volume: Expr) -> Formula:
    return module.formula(
        "apparent_volume",
        "V2 from the slope of an isotherm.",
        [T, slope],
        {"V2": (volume, "m3/mol")},
        samples=_READINGS,
        source="crovetto_1991, Appendix I",
        range="any",
    )
