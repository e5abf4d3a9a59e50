# %% [markdown]
# # What follows from Henry's constant
#
# Dissolution takes the ideal gas at $P^\circ$ = 1 bar to the hypothetical liquid of mole fraction 1, so
#
# $$\Delta G = RT \ln(k/P^\circ), \quad \Delta S = -\frac{d \Delta G}{dT}, \quad
#   \Delta H = \Delta G + T \Delta S, \quad \Delta C_p = \frac{d \Delta H}{dT}.$$
#
# **These derivatives run along the solvent's saturation curve**, because the correlations do. They
# equal the isobaric ones only while the vapour pressure is low.

# %%
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Formula,
    Module,
    Species,
    Variable,
    Where,
    cite,
    constant,
    define,
    diff,
    expand_names,
    numerical,
    pick,
    points,
    substitute,
)
from gassol_derive.notebooks.foundations.saturation import (
    CRITICAL_POINT,
    LIQUID_RANGE,
    SAMPLES,
    P_sat,
    is_liquid,
)
from gassol_derive.notebooks.foundations.species import BAR, P, R, T, gas, solvent

module = Module(
    "dissolution", "Energies of dissolution, and the step from the saturation curve to the isobar."
)
P_standard = constant("P_standard", BAR, "Pa")

# %% [markdown]
# The definitions are applied once to an arbitrary $\ln k(T)$. That leaves each energy as a function of
# $\ln k$ and its two derivatives, in which the large terms have already cancelled.

# %%
arbitrary = sp.Function("ln_k")(T)
gibbs = R * T * (arbitrary - sp.log(P_standard))
entropy = -sp.diff(gibbs, T)
enthalpy = sp.expand(gibbs + T * entropy)
heat_capacity = sp.diff(enthalpy, T)

module.prove("Gibbs-Helmholtz: H = -R T^2 d(ln k)/dT", enthalpy, -R * T**2 * sp.diff(arbitrary, T))
module.prove("Cp = T dS/dT", heat_capacity, T * sp.diff(entropy, T))


def thermodynamics(ln_k: Expr, slope: Expr, curvature: Expr) -> dict[str, tuple[Expr, str]]:
    known = {sp.diff(arbitrary, T, 2): curvature, sp.diff(arbitrary, T): slope, arbitrary: ln_k}
    return {
        "ln_k": (ln_k, "ln(Pa)"),
        "dlnk_dT": (slope, "1/K"),
        "d2lnk_dT2": (curvature, "1/K2"),
        "gibbs": (define("gibbs", gibbs.xreplace(known)), "J/mol"),
        "enthalpy": (define("enthalpy", enthalpy.xreplace(known)), "J/mol"),
        "entropy": (define("entropy", entropy.xreplace(known)), "J/(mol K)"),
        "heat_capacity": (define("heat_capacity", heat_capacity.xreplace(known)), "J/(mol K)"),
    }


def derived_from(ln_k: Expr) -> dict[str, tuple[Expr, str]]:
    return thermodynamics(ln_k, diff(ln_k, T), diff(ln_k, T, T))


def by_differences(ln_k: Expr) -> dict[str, Expr]:
    """The same quantities with no symbolic derivative in them."""
    outputs = thermodynamics(ln_k, numerical(ln_k, T), numerical(ln_k, T, T))
    return {name: value for name, (value, _) in outputs.items() if name not in ("ln_k", "gibbs")}


# %% [markdown]
# ## From the saturation curve to the isobar
#
# Off the curve, $\partial \ln k/\partial P = V_2/RT$, with $V_2$ the solute's partial molar volume. The
# slope along the curve therefore exceeds the isobaric one by $(V_2/RT)\, dP^*/dT$.

# %%
V2 = Variable("V2", "m3/mol", "the solute's partial molar volume at infinite dilution")
slope = Variable("dlnk_dT", "1/K", "the slope of ln k along the saturation curve")
curve = sp.Function("P_sat")(T)
off_curve = arbitrary + sp.integrate(V2 / (R * T), (P, curve, P))
isobaric = sp.expand(sp.diff(off_curve, T).subs(P, curve))
path_term = sp.diff(arbitrary, T) - isobaric
module.prove("the path term is (V2/RT) dP_sat/dT", path_term, V2 / (R * T) * sp.diff(curve, T))

path = define("path_term", path_term.xreplace({sp.diff(curve, T): diff(P_sat, T)}))
at_constant_pressure = thermodynamics(0, define("dlnk_dT_isobaric", slope - path), 0)
module.formula(
    "isobaric",
    "The path term, and the slope of ln k and the enthalpy of dissolution at constant pressure.",
    [solvent, T, slope, V2],
    {
        "path_term": (path, "1/K"),
        "dlnk_dT_isobaric": at_constant_pressure["dlnk_dT"],
        "enthalpy": at_constant_pressure["enthalpy"],
    },
    source="martynov_2022, Eqs. 2 and 3",
    range=LIQUID_RANGE,
    valid=is_liquid,
    samples=[{**sample, "dlnk_dT": 0.02, "V2": 3.5e-5} for sample in SAMPLES],
    independent={"path_term": V2 / (R * T) * numerical(P_sat, T)},
)

# %% [markdown]
# ## Forms and models
#
# A *form* is a correlation with free parameters. A *model* is a form with a publication's values.


# %%
@dataclass
class Form:
    """`ln_k` is ln(k/Pa) of T, the parameters and, if it needs them, `solvent` and `gas`.

    `gases` lists by solvent the gases that it can take; None stands for any. A fit starts from `start`,
    leaves those in `fixed` at that value, and takes the terms of `series` in order, as many as it needs.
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

    def with_values(self, name: str, values: Mapping[str, Expr]) -> Expr:
        """ln k in one solvent. A value may be a table by gas; a parameter left out is 0."""
        numbers: dict[Expr, Expr] = {solvent: Species(name)}
        for parameter in self.parameters:
            value = values.get(parameter.label, 0)
            if isinstance(value, Mapping):
                value = pick(parameter.label, value, gas, parameter.unit)
            numbers[parameter] = constant(parameter.label, value, parameter.unit) if value else 0
        return define("ln_k", substitute(self.ln_k, numbers))

    def declare(self, module: Module, T_range: tuple[float, float] | None = None) -> None:
        """The form's values and their Jacobian by the parameters."""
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
        module.formula(f"{self.name}_jacobian", summary, arguments, slopes, **details)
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
            linear=all(
                diff(first, parameter) == 0 for first in by_parameter for parameter in self.parameters
            ),
        )


def _inside(name: str) -> tuple[Expr, Expr]:
    return CRITICAL_POINT[name] * sp.Rational(3, 4), CRITICAL_POINT[name] * sp.Rational(39, 40)


@dataclass
class Model:
    """`systems` gives each gas its T_min, T_max and relative uncertainty. `Tc` is where ln k ends."""

    name: str
    suffix: str
    solvent: str
    source: str
    systems: Mapping[Any, tuple[Expr, Expr, Expr]]
    ln_k: Expr = None
    ln_kd: Expr = None
    Tc: Expr = None
    diverges: bool | None = True  # None makes no claim
    note: str = ""
    default: bool = False

    def declare(self, module: Module) -> dict[str, Formula]:
        # A user's own model is for one gas, has None in its place, and takes no gas argument.
        arguments = [T] if None in self.systems else [gas, T]
        ends = [{g: row[k] for g, row in self.systems.items()} for k in (0, 1)]
        low, high = (
            values[None] if None in values else pick(label, values, gas, "K")
            for label, values in zip(("T_min", "T_max"), ends, strict=True)
        )
        samples = [
            s
            for g, (a, b, _) in self.systems.items()
            for s in points(3 if len(self.systems) == 1 else 1, gas=g, T=(a, b - (b - a) / 100))
        ]
        ranges = "; ".join(
            f"{g or 'from'} {float(a):g} to {float(b):g} K" for g, (a, b, _) in self.systems.items()
        )
        details: dict[str, Any] = {
            "source": self.source,
            "range": ranges,
            "valid": sp.And(low <= T, high >= T),
            "samples": samples,
        }
        where = f"in {self.solvent}, by {self.name}"
        declared: dict[str, Formula] = {}

        def add(kind: str, summary: str, outputs: dict[str, tuple[Expr, str]], **more: Any) -> None:
            declared[kind] = module.formula(
                f"{kind}_{self.suffix}".rstrip("_"),
                summary,
                arguments,
                outputs,
                spreadsheet=True,
                **details,
                **more,
            )

        if self.ln_k is not None:
            add("henry", f"Henry's constant {where}.", {"henry": (define("k", sp.exp(self.ln_k)), "Pa")})
            summary = (
                f"ln k {where}, its derivatives along the saturation curve, and the energies of dissolution."
            )
            add("dissolution", summary, derived_from(self.ln_k), independent=by_differences(self.ln_k))
            if self.diverges is not None:
                self._check_critical_point(module, declared["dissolution"])
        if self.ln_kd is not None:
            add(
                "distribution",
                f"The distribution coefficient y/x {where}.",
                {"distribution": (define("K_D", sp.exp(self.ln_kd)), "1")},
            )
        for g, (a, b, uncertainty) in self.systems.items():
            module.record(
                "henry",
                name=self.name,
                gas=g,
                solvent=self.solvent,
                T_min=a,
                T_max=b,
                Tc=self.Tc or CRITICAL_POINT[self.solvent],
                uncertainty=uncertainty,
                citation=cite(self.source),
                note=self.note,
                default=self.default,
                functions={kind: formula.name for kind, formula in declared.items()},
            )
        return declared

    def _check_critical_point(self, module: Module, formula: Formula) -> None:
        Tc = self.Tc or CRITICAL_POINT[self.solvent]
        approach = [
            {"gas": g, "T": Tc * (1 - sp.Rational(1, 10**k))} for g in self.systems for k in (5, 7, 9)
        ]
        for output, words, sign in (("dlnk_dT", "d ln k/dT", -1), ("heat_capacity", "the heat capacity", 1)):
            claim = f"goes to {'-' if sign < 0 else '+'}infinity" if self.diverges else "stays finite"
            module.compare(
                f"{self.name} in {self.solvent}: {words} {claim} at Tc",
                formula,
                output,
                approach,
                sign if self.diverges else 0,
                metric="divergence",
                tolerance=0,
                source="Crovetto 1991, section 2.1",
                kind="physics",
                model=self.name,
            )


def prove_critical_limit(module: Module, name: str, ln_k: Expr, Tc: Expr, limit: Expr) -> None:
    """ln k tends to `limit` as T rises to Tc."""
    gap = sp.Dummy(positive=True)
    written = expand_names(ln_k).replace(Where, lambda _condition, _at_Tc, below: below)
    terms = sp.Add.make_args(written.subs(T, Tc * (1 - gap)))
    module.prove(
        f"{name}: the limit at the critical point", sp.Add(*(sp.Limit(term, gap, 0) for term in terms)), limit
    )


# %%
module
