"""Declare the flash and the fugacity coefficients of a stream, with their checks."""

from collections.abc import Sequence
from typing import Any

import sympy as sp

from gassol_derive import Expr, Module, Where, define, lazy, no_result, part, rewriter
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.fluids import eos_cg_2021 as model
from gassol_derive.notebooks.fluids.support import equilibrium_conditions as conditions
from gassol_derive.notebooks.fluids.support import stream_ranges as ranges
from gassol_derive.notebooks.fluids.support.outer_roots import Root
from gassol_derive.notebooks.fluids.support.phases import NONE, Phase, Z_wanted
from gassol_derive.notebooks.fluids.support.splitting import Split
from gassol_derive.notebooks.fluids.support.stream_model import (
    AGAINST_TEQP,
    PEER,
    by_gas,
    mass_density,
    mixture_of,
)
from gassol_derive.notebooks.fluids.support.trial_phases import Trial
from gassol_derive.notebooks.foundations import helmholtz
from gassol_derive.notebooks.foundations.mixtures import gases, phase, y
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import P, T

_MOLAR = {
    "molar_volume": helmholtz.molar_volume(model.potential),
    "enthalpy": helmholtz.enthalpy(model.potential),
    "entropy": helmholtz.entropy(model.potential),
}
_summary = "The molar volume, enthalpy and entropy of a phase."
part("molar_properties", _summary, *_MOLAR.values(), of=[gases, y, T, delta], sealed=True)
_NO_DENSITY = (
    "At T = {T} K and P = {P} Pa this mixture has no density as one phase: it can only be two. "
    "The flash gives them."
)
SOLVER: dict[str, Any] = {
    "source": "eos_cg_2021",
    "range": ranges.RANGE,
    "is_costly": True,
    "model": "eos_cg_2021",
}


def mass_density_of(label: str, x: Expr, reduced: Expr) -> Expr:
    return define(label, reduced * rewriter({y: x})(model.molar_mass * model.potential.rho_r))


def _molar(x: Expr, reduced: Expr) -> dict[str, Expr]:
    at_phase = rewriter({y: x, delta: reduced})
    return {name: at_phase(value) for name, value in _MOLAR.items()}


def _state(whole: Phase, splits: Expr, split: Split) -> dict[str, Expr]:
    """Of the two phases where it splits, and else of the one."""
    liquid, vapor = _molar(split.x, split.liquid), _molar(split.y, split.vapor)
    two = {name: (1 - split.beta) * liquid[name] + split.beta * vapor[name] for name in _MOLAR} | {
        "vapor_fraction": split.beta,
        "x": split.x,
        "y": split.y,
        "liquid_density": mass_density_of("liquid_density", split.x, split.liquid),
        "vapor_density": mass_density_of("vapor_density", split.y, split.vapor),
    }
    density = mass_density_of("density", whole.x, whole.delta)
    one = _molar(whole.x, whole.delta) | {"vapor_fraction": Where(whole.delta > 1, 0, 1)}
    one |= {"x": whole.x, "y": whole.x, "liquid_density": density, "vapor_density": density}
    return {name: lazy(f"{name}_found", splits, two[name], one[name]) for name in two}


def declare(
    module: Module, root: Root, whole: Phase, trials: Sequence[Trial], unstable: Expr, split: Split
) -> Shown:
    module.own_notation(**conditions.SIGNS)
    tested = sp.Eq(phase, 0)
    splits = sp.And(tested, unstable)
    # A NaN in the test must not pass for a stable phase.
    known = sp.And(*(trial.distance <= NONE for trial in trials), sp.Or(tested, root.gibbs < NONE))
    kept = define("kept_if_known", Where(known, 1, sp.nan))
    state = _state(whole, splits, split)
    volume = define("molar_volume", kept * state["molar_volume"])
    kept = define("kept_if_found", Where(volume > 0, 1, sp.nan))
    outputs = {
        "density": (rewriter({y: whole.x})(model.molar_mass) / volume, "kg/m3"),
        "phases": (kept * Where(splits, 2, 1), "1"),
        "vapor_fraction": (kept * state["vapor_fraction"], "1"),
        "x_liquid": (ranges.as_given("x_liquid", kept * state["x"]), "1"),
        "y_vapor": (ranges.as_given("y_vapor", kept * state["y"]), "1"),
        "liquid_density": (kept * state["liquid_density"], "kg/m3"),
        "vapor_density": (kept * state["vapor_density"], "kg/m3"),
        "molar_volume": (volume, "m3/mol"),
        "Z": (Z_wanted(volume), "1"),
        "enthalpy": (kept * state["enthalpy"], "J/mol"),
        "entropy": (kept * state["entropy"], "J/(mol K)"),
    }
    rows = PEER.tables["flashes"]
    states = [mixture_of(row) | {"P": row["P"], "phase": 0} for row in rows]
    two_phase = [k for k, row in enumerate(rows) if row["phases"] == 2]
    guards = [ranges.TEMPERATURE, ranges.pressure_guard()]
    flash = module.formula(
        "flash",
        "The stable state at T and P; with `phase` not 0, that one phase, even if it would split. For one phase, both "
        "compositions and densities are its own, and the vapour fraction is 0 if it is dense and 1 if not.",
        [gases, y, T, P, phase],
        {name: (define(name, value), unit) for name, (value, unit) in outputs.items()},
        samples=[states[two_phase[0]], states[0], states[two_phase[1]] | {"phase": 1, "P": 8.1e6}],
        guards=[*guards, no_result(sp.Ne(phase, 0), _NO_DENSITY)],
        conditions=conditions.equilibrium(P, conditions.SHARE),
        **SOLVER,
    )
    phi = Where(root.gibbs < NONE, 1, sp.nan) * model.R * T * sp.exp(whole.mu) / (whole.x * P)
    coefficients = module.formula(
        "fugacity_coefficients",
        "The fugacity coefficient of each component of one phase, and its compressibility factor.",
        [gases, y, T, P, phase],
        {"phi": (define("phi", phi), "1"), "Z": (Where(root.gibbs < NONE, Z_wanted(whole.V), sp.nan), "1")},
        samples=[states[0], states[2] | {"phase": 1}],
        guards=[*guards, no_result(P > 0, _NO_DENSITY)],
        printed=False,
        **SOLVER,
    )

    def compared(output: str, expected: Any, among: Sequence[int] = range(len(rows))) -> Shown:
        values = [expected(rows[k]) for k in among]
        return module.compare(
            f"flash: {output}", flash, output, [states[k] for k in among], values, **AGAINST_TEQP
        )

    for name in ("phases", "enthalpy", "entropy"):
        compared(name, lambda row, name=name: row[name])
    for output, prefix in (("liquid_density", "x"), ("vapor_density", "y")):
        compared(output, lambda row, o=output, p=prefix: mass_density(row, o, p), two_phase)
    compared("y_vapor", lambda row: by_gas(row, "y"), two_phase)
    compared("x_liquid", lambda row: by_gas(row, "x"), two_phase)
    eight = PEER.tables["eight_gases"]
    module.compare(
        "fugacity coefficients of eight gases",
        coefficients,
        "phi",
        [mixture_of(row) | {"P": row["P"], "phase": 0} for row in eight],
        [[*map(sp.exp, by_gas(row, "ln_phi"))] for row in eight],
        **AGAINST_TEQP,
    )
    density = compared("density", lambda row: mass_density(row, "molar_density"))
    return density + compared("vapor_fraction", lambda row: row["vapor_fraction"], two_phase)
