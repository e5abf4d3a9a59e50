"""Declare the bubble point, the dew point and a point of the envelope, with their checks."""

from collections.abc import Callable
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import Expr, Module, Variable, Where, define, evaluate, no_result, tabulate
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.fluids.support import equilibrium_conditions as conditions
from gassol_derive.notebooks.fluids.support import stream_ranges as ranges
from gassol_derive.notebooks.fluids.support.boundary_search import Boundary, Outcome
from gassol_derive.notebooks.fluids.support.envelope_steps import GUESS
from gassol_derive.notebooks.fluids.support.flash_formulas import SOLVER, mass_density_of
from gassol_derive.notebooks.fluids.support.stream_model import (
    AGAINST_TEQP,
    PEER,
    by_gas,
    mass_density,
    mixture_of,
)
from gassol_derive.notebooks.foundations.mixtures import gases, y
from gassol_derive.notebooks.foundations.species import P, T

_outcome = Variable("outcome", "1")
_REASONS = {
    Outcome.ONE_PHASE: "it is one phase at every pressure.",
    Outcome.CRITICAL: "that is its critical temperature or just above, where the two phases are one.",
    Outcome.NO_END: "it is still two phases at the highest pressure in range.",
}
_KINDS = {
    "bubble": (
        -1,
        "y",
        "bubble",
        "what forms first from it is a drop, as above the critical temperature.",
    ),
    "dew": (1, "x", "drop", "what forms first in it is a bubble."),
}
_OUTCOMES = (
    "`outcome` is 0, or says why there is none: 1 it is one phase at every pressure, 2 the boundary is of the other "
    "kind, 3 T is too near the critical temperature, 4 it is still two phases where the range ends."
)


def declare_points(module: Module, boundary: Callable[[Expr, int], Boundary]) -> Shown:
    module.own_notation(**conditions.SIGNS)
    shown = []
    for kind, (inward, letter, first, other_kind) in _KINDS.items():
        found = boundary(ranges.feed, inward)
        kept = define("kept_if_found", Where(sp.Eq(found.outcome, Outcome.FOUND), 1, sp.nan))
        own, new = ("liquid_density", "vapor_density")[::-inward]
        composition = f"{letter}_{first}"
        outputs = {
            "P": (kept * found.pressure, "Pa"),
            composition: (ranges.as_given(composition, kept * found.x), "1"),
            own: (kept * mass_density_of(own, ranges.feed, found.own), "kg/m3"),
            new: (kept * mass_density_of(new, found.x, found.other), "kg/m3"),
            "delta": (kept * found.own, "1"),
            "delta_new": (kept * found.other, "1"),
            "outcome": (found.outcome, "1"),
        }
        reasons = _REASONS | {Outcome.OTHER_KIND: other_kind}
        absent = [
            no_result(sp.Eq(_outcome, code), f"At T = {{T}} K this mixture has no {kind} point: {reason}")
            for code, reason in reasons.items()
        ]
        rows = PEER.tables[f"{kind}_points"]
        states = [*map(mixture_of, rows)]
        formula = module.formula(
            f"{kind}_point",
            f"The {kind} pressure{', the lower where there are two,' * (inward > 0)} and the first {first}. {_OUTCOMES}",
            [gases, y, T],
            {name: (define(name, value), unit) for name, (value, unit) in outputs.items()},
            samples=states[:1],
            guards=[ranges.TEMPERATURE, ranges.pressure_guard(P), *absent],
            conditions=conditions.equilibrium(P, int(inward > 0)),
            **SOLVER,
        )
        expected = {
            "P": [row["P"] for row in rows],
            composition: [by_gas(row, letter) for row in rows],
            new: [mass_density(row, new, letter) for row in rows],
            own: [mass_density(row, own) for row in rows],
        }
        shown += [
            module.compare(f"{kind} point: {name}", formula, name, states, values, **AGAINST_TEQP)
            for name, values in expected.items()
        ][:1]
    return shown[0] + shown[1]


def _ahead(point: dict[str, Any], separation: float) -> dict[str, Any]:
    """The guess that a point's slopes give for another separation."""
    length = (separation - point["separation_found"]) / point["separation_slope"]
    guess = {
        name: point[f"{name}_found"] * np.exp(length * point[f"ln_{name}_slope"])
        for name in ("T", "delta", "delta_new")
    }
    x_new = np.array(point["x_found"]) * np.exp(length * np.array(point["ln_x_slope"]))
    return guess | {"x_new": list(x_new), "separation": separation}


def declare_envelope(module: Module, outputs: dict[str, tuple[Expr, str]]) -> Shown:
    guess = {"gases": ["CO2", "N2"], "y": [0.95, 0.05], "T": 290, "delta": 1.6, "delta_new": 0.57}
    guess |= {"x_new": [0.85, 0.15]}
    own, new, x = (outputs[f"{name}_found"][0] for name in ("delta", "delta_new", "x"))
    densities = {"density": (ranges.feed, own), "density_new": (x, new)}
    outputs |= {name: (mass_density_of(name, *phase), "kg/m3") for name, phase in densities.items()}
    formula = module.formula(
        "envelope_point",
        "The point of the phase envelope next to a guess, and the slopes there along the envelope, in either sense. "
        "The separation is ln(delta tau^2) of the new phase less the stream's: positive at a dew point.",
        [gases, y, T, *GUESS],
        outputs,
        samples=[guess | {"separation": 0}, guess | {"separation": -1.1}],
        printed=False,
        **SOLVER | {"range": "near the envelope"},
    )

    def row_of(row: dict[str, Any]) -> dict[str, Any]:
        mixture = {
            key: [float(v) for v in own] if key == "y" else own for key, own in mixture_of(row).items()
        }
        kelvin = float(row["T"]) - 3
        start = evaluate(module.formulas["bubble_point"], mixture | {"T": kelvin})
        guess = {
            "T": kelvin,
            "delta": start["delta"],
            "delta_new": start["delta_new"],
            "x_new": start["y_bubble"],
        }
        points = [evaluate(formula, mixture | guess | {"separation": 0})]
        for separation in (-0.3, -0.15, -0.08, -0.04, -0.02, -0.01, 0.01):
            points.append(evaluate(formula, mixture | _ahead(points[-1], separation)))
        before, after = points[-2:]
        return {
            "stream": ", ".join(
                f"{z:g} {gas}" for gas, z in zip(mixture["gases"], mixture["y"], strict=True)
            ),
            "$T_c$, K": (before["T_found"] + after["T_found"]) / 2,
            "by teqp": row["T"],
            "$P_c$, Pa": (before["P"] + after["P"]) / 2,
            "by teqp ": row["P"],
        }

    return tabulate(lambda: [*map(row_of, PEER.tables["critical_points"])], digits=7)
