"""Letters and plots for the notebooks on streams."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from gassol_derive import EACH, PAIR, Expr, Module, Variable, evaluate
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.notebooks.fluids import eos_cg_2021 as model
from gassol_derive.notebooks.fluids.support.outer_roots import chosen_root
from gassol_derive.notebooks.fluids.support.phases import Phase, core, phase_at
from gassol_derive.notebooks.fluids.support.stream_ranges import T_MIN, feed
from gassol_derive.notebooks.fluids.support.trial_phases import Newton, Plane, Trial, plane_at
from gassol_derive.notebooks.foundations.mixtures import gases, y
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import P, T

Trials = Callable[[Phase], tuple[Trial, Trial]]
_numeric = partial(as_numpy, in_parts=True)
_PAIR = ["CO2", "N2"]
SIGNS = {
    "height": "D",
    "x": "x_i",
    "z": "z_i",
    "mu_z": r"\mu_i^z",
    "P_z": r"\frac{P^z}{RT}",
    "push": "b_i",
    "stiffness": "k",
    "push_z": "b_i^z",
    "stiffness_z": "k^z",
    "V_z": "V^z",
}


def each(label: str) -> Variable:
    return Variable(label, indices=EACH)


def any_phase(mark: str = "") -> Phase:
    ranks = dict.fromkeys(("x", "mu", "push"), EACH) | {"hessian": PAIR}
    return Phase(
        *(
            Variable(name + f"_{mark}" * bool(mark), indices=ranks.get(name, frozenset()))
            for name in Phase._fields
        )
    )


def any_plane() -> Plane:
    return Plane(each("z"), each("mu_z"), Variable("P_z"), Variable("likeness_z"))


def any_trial() -> Trial:
    return Trial(each("x"), *map(Variable, Trial._fields[1:]))


def _pressure(phase: Phase) -> Expr:
    return phase.Z * model.R * T / phase.V


def inner_loops(axes: Any) -> None:
    here = phase_at(feed, delta)
    isotherm = _numeric([gases, y, T, delta], [_pressure(here), *core(here.ln_tau)])
    reduced = np.linspace(0.01, 2.5, 400)
    for kelvin in (250, 275, 290):
        pressure, low, high = isotherm(_PAIR, [0.95, 0.05], kelvin, reduced)
        inside = (reduced > low) & (reduced < high)
        (line,) = axes.plot(reduced, np.where(inside, np.nan, pressure) / 1e6, label=f"{kelvin} K")
        axes.plot(reduced, np.where(inside, pressure, np.nan) / 1e6, ":", color=line.get_color())
    axes.set(
        xlabel=r"$\delta$", ylabel="$P$, MPa", ylim=(-30, 40), title="CO2 with 5 % N2; dotted in the core"
    )


def tangent_planes(newton: Callable[[Phase, Plane], Newton], trials: Trials) -> Callable[..., None]:
    def draw(*panels: Any) -> None:
        whole, x = phase_at(feed, chosen_root(feed, 0).delta), each("x")
        other = phase_at(x, chosen_root(x, 0).delta)
        height = _numeric([gases, y, x, T, P], [newton(other, plane_at(whole)).height])
        ends = _numeric(
            [gases, y, T, P], [value for trial in trials(whole) for value in (trial.x, trial.distance)]
        )
        for axes, (pressure, low, high) in zip(
            panels, ((8.25, 4.2, 6.8), (8.19, 4.6, 6.8), (8.1, 3.8, 7.4)), strict=True
        ):
            share, state = np.linspace(low, high, 200) / 100, (299.5, pressure * 1e6)
            axes.plot(100 * share, 1e6 * height(_PAIR, [0.95, 0.05], [1 - share, share], *state))
            found = ends(_PAIR, [0.95, 0.05], *state)
            axes.plot(
                [100 * own[1] if d else 5 for own, d in (found[:2], found[2:])],
                1e6 * np.array(found[1::2]),
                "ko",
            )
            axes.set(xlabel="N2 in the trial phase, %", ylabel="$10^6 D$", title=f"{pressure} MPa")

    return draw


def flash_map(module: Module) -> Callable[..., None]:
    def draw(shares: Any, densities: Any) -> None:
        pressure = np.linspace(2e6, 10e6, 300)
        for kelvin in (270, 280, 290, 299.5):
            state = {"gases": _PAIR, "y": [0.95, 0.05], "T": kelvin, "P": pressure, "phase": 0}
            found = evaluate(module.declare_all().formulas["flash"], state)
            two = np.where(found["phases"] == 2, 1, np.nan)
            shares.plot(pressure / 1e6, two * found["vapor_fraction"], label=f"{kelvin} K")
            densities.plot(pressure / 1e6, found["density"])
        shares.set(xlabel="$P$, MPa", ylabel="vapour fraction, where there are two phases", xlim=(2, 10))
        densities.set(xlabel="$P$, MPa", ylabel="density, kg/m$^3$")

    return draw


def distances_along_isotherms(trials: Trials) -> Callable[..., None]:
    def draw(axes: Any) -> None:
        whole = phase_at(feed, delta)
        hollows = [value for trial in trials(whole) for value in (trial.distance, trial.stiffness)]
        along = _numeric([gases, y, T, delta], [_pressure(whole), *hollows])
        for kelvin, color in zip((294, 296, 296.6), ("C0", "C1", "C2"), strict=True):
            pressure, *found = along(_PAIR, [0.9, 0.1], kelvin, np.linspace(0.55, 1.3, 300))
            for (distance, stiffness), style, name in ((found[:2], "-", "drop"), (found[2:], "--", "bubble")):
                if np.any(stiffness > 0):
                    height = np.where(stiffness > 0, 1e3 * distance, np.nan)
                    axes.plot(pressure / 1e6, height, style, color=color, label=f"{kelvin} K, a {name}")
        axes.axhline(0, color="k", linewidth=0.6)
        axes.set(xlabel="$P$, MPa", ylabel="$10^3 D$")

    return draw


def envelopes(module: Module) -> Callable[..., None]:
    def draw(axes: Any) -> None:
        names, kelvin = ["N2", "H2", "CH4", "H2S"], np.linspace(float(T_MIN), 304, 88)
        state = {"gases": ["CO2", *names], "y": [0.95, *(0.05 * np.eye(4)[:, :, None])], "T": kelvin}
        formulas = module.declare_all().formulas
        bubbles, dews = (evaluate(formulas[f"{kind}_point"], state)["P"] / 1e6 for kind in ("bubble", "dew"))
        for name, bubble, dew in zip(names, bubbles, dews, strict=True):
            (line,) = axes.plot(kelvin, bubble, label=name)
            axes.plot(kelvin, dew, "--", color=line.get_color())
        axes.set(xlabel="$T$, K", ylabel="$P$, MPa", title="bubble points, and dew points dashed")

    return draw
