"""A form: a correlation for Henry's constant with free parameters, and what it declares."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Species,
    Variable,
    cite,
    constant,
    define,
    diff,
    numerical,
    pick,
    points,
    substitute,
)
from gassol_derive.display.tidy import COEFFICIENT
from gassol_derive.notebooks.foundations.saturation import CRITICAL_POINT, LIQUID
from gassol_derive.notebooks.foundations.species import T, gas, solvent
from gassol_derive.notebooks.foundations.support.known_pairs import known_pairs
from gassol_derive.notebooks.henry.dissolution import ENERGY_SIGNS, derived_from, thermodynamics

FUGACITIES = ("ln_phi_P_sat", "ln_f_solvent")  # infinite_dilution derives them


def parameters(**units: str) -> list[Variable]:
    return [Variable(name, unit, COEFFICIENT) for name, unit in units.items()]


def coefficient(label: str, value: Expr, unit: str = "") -> Expr:
    """A published number, or a table of them by gas. It carries its meaning, since A or B has many."""
    node = pick(label, value, gas, unit) if isinstance(value, Mapping) else constant(label, value, unit)
    node.meaning = COEFFICIENT
    return node


def by_differences(ln_k: Expr) -> dict[str, Expr]:
    """What `derived_from` gives, with no symbolic derivative in it."""
    outputs = thermodynamics(ln_k, numerical(ln_k, T), numerical(ln_k, T, T))
    return {name: value for name, (value, _) in outputs.items() if name not in ("ln_k", "gibbs")}


@dataclass
class Form:
    """`ln_k` is ln(k/Pa) of T, the parameters and, if it needs them, `solvent` and `gas`.

    `gases` lists by solvent the gases that it can take; None stands for any. A fit starts from `start`,
    leaves those in `fixed` at that value, and takes the terms of `series` in order, as many as it needs.
    `diverges` says whether it has a term whose slope is infinite at the critical point; None makes no claim.
    """

    name: str
    summary: str
    source: str
    parameters: Sequence[Variable]
    ln_k: Expr
    start: Mapping[str, Expr]
    gases: Mapping[str, Sequence[str] | None] = field(default_factory=lambda: dict.fromkeys(CRITICAL_POINT))
    fixed: Sequence[str] = ()
    series: Sequence[str] = ()
    diverges: bool | None = None

    def with_values(
        self, name: str, values: Mapping[str, Expr], primed: Mapping[str, str] | None = None
    ) -> Expr:
        """ln k in one solvent. A value may be a table by gas; a parameter left out is 0.

        `primed` gives coefficients other labels, where a paper tells them apart by signs of their own.
        """
        numbers: dict[Expr, Expr] = {solvent: Species(name)}
        for parameter in self.parameters:
            value, label = (
                values.get(parameter.label, 0),
                (primed or {}).get(parameter.label, parameter.label),
            )
            numbers[parameter] = coefficient(label, value, parameter.unit) if value else 0
        return define("ln_k", substitute(self.ln_k, numbers))

    def declare(self, module: Module, T_range: tuple[float, float] | None = None) -> None:
        """The form's values and their Jacobian by the parameters."""
        module.notation(**ENERGY_SIGNS)
        samples = [
            sample
            for name, known in self.gases.items()
            for sample in points(
                1, solvent=name, gas=(known or ["CO2"])[-1], T=T_range or _inside(name), **self.start
            )
        ]
        ln_k = define("ln_k", self.ln_k)
        outputs = derived_from(ln_k)
        slopes = {
            f"d_{name}_d_{parameter.label}": (diff(value, parameter), f"{unit} per {parameter.unit}")
            for name, (value, unit) in outputs.items()
            for parameter in self.parameters
        }
        arguments = [solvent, gas, T, *self.parameters]
        details: dict[str, Any] = {
            "source": self.source,
            "range": "that of the data it is fitted to",
            "samples": samples,
            "guards": [known_pairs(self.gases), LIQUID[0]],  # a fit may go below the triple point
            "given": FUGACITIES,
        }
        module.formula(
            self.name,
            self.summary,
            arguments,
            outputs,
            independent=by_differences(ln_k),
            spreadsheet=True,
            **details,
        )
        summary = f"The derivative of each result of {self.name} by each parameter."
        module.formula(f"{self.name}_jacobian", summary, arguments, slopes, printed=False, **details)
        by_parameter = [diff(ln_k, parameter) for parameter in self.parameters]
        module.record(
            "form",
            name=self.name,
            summary=self.summary,
            citation=cite(self.source),
            parameters=[
                {"name": p.label, "unit": p.unit, "start": self.start[p.label]} for p in self.parameters
            ],
            fixed=self.fixed,
            series=self.series,
            gases=self.gases,
            diverges=self.diverges,
            linear=all(
                diff(first, parameter) == 0 for first in by_parameter for parameter in self.parameters
            ),
        )


class Forms(dict[str, Form]):
    """A module's forms by name. They are declared only when that module is built."""

    def __init__(self, module: Module) -> None:
        super().__init__()
        self.module = module

    def add(
        self,
        name: str,
        summary: str,
        source: str,
        free: Sequence[Variable],
        ln_k: Expr,
        start: Mapping[str, Expr] | None = None,
        **more: Any,
    ) -> None:
        typical = {parameter.label: 1 for parameter in free} | dict(start or {})
        self[name] = Form(name, summary, source, free, ln_k, typical, **more)
        self.module.later(self[name].declare)


def _inside(name: str) -> tuple[Expr, Expr]:
    return CRITICAL_POINT[name] * sp.Rational(3, 4), CRITICAL_POINT[name] * sp.Rational(39, 40)
