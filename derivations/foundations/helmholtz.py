# %% [markdown]
# # Everything from one potential
#
# An equation of state is declared once, as the Helmholtz energy over $RT$:
# $\alpha = \alpha^\circ(T) + \ln\delta + \alpha^r(T, \delta)$, with $\delta$ a reduced density. This notebook
# derives every property from it, and proves the identities between them for an *arbitrary* $\alpha^r$.
# The internal pressure is Williams' Eq. 10.15, and the Hildebrand parameter its root (Eq. 10.16).

# %%
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Formula,
    Module,
    Variable,
    constant,
    define,
    diff,
    expand_names,
    leaves,
    numerical,
    rewriter,
)
from gassol_derive.graph import reachable
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import MPA, T

module = Module("helmholtz", "From a pure fluid's Helmholtz energy to its properties.")
density = Variable("density", "kg/m3", "density", positive=True)


@dataclass
class Potential:
    """`residual` is of T and delta, and `ideal` of T. `rho_r` (mol/m3) is the density that delta is reduced by."""

    residual: Expr
    ideal: Expr
    rho_r: Expr
    R: Expr
    M: Expr

    @cached_property
    def Z(self) -> Expr:
        return define("Z", 1 + delta * diff(self.residual, delta))

    @cached_property
    def ideal_pressure(self) -> Expr:
        """Per unit of delta."""
        return define("rho_r_RT", self.rho_r * self.R * T)

    @cached_property
    def pressure(self) -> Expr:
        return define("pressure", self.ideal_pressure * delta * self.Z, "Pa")

    @cached_property
    def ln_fugacity(self) -> Expr:
        """With no ln Z in it: a liquid's Z is a small difference of large terms."""
        return define("ln_fugacity", sp.log(self.ideal_pressure * delta) + self.residual + self.Z - 1)

    def properties(self, d: Any = diff) -> dict[str, tuple[Expr, str]]:
        """`d` takes the derivatives, so a check can do it all again by finite differences."""
        P, V = self.pressure, 1 / (self.rho_r * delta)
        P_T, P_delta = d(P, T), d(P, delta)
        energy = define("U", -self.R * T**2 * diff(self.ideal + self.residual, T))
        enthalpy = define("H", energy + self.R * T * self.Z)
        along_isobar = define("ddelta_dT", -P_T / P_delta)
        cv = define("cv", d(energy, T))
        cp = define("cp", d(enthalpy, T) + d(enthalpy, delta) * along_isobar)
        compressibility = define("compressibility", 1 / (delta * P_delta))
        internal = define("internal_pressure", self.ideal_pressure * delta * T * d(self.Z, T))
        return {
            "pressure": (P, "Pa"),
            "Z": (self.Z, "1"),
            "molar_volume": (define("molar_volume", V), "m3/mol"),
            "fugacity": (define("fugacity", sp.exp(self.ln_fugacity)), "Pa"),
            "expansivity": (define("expansivity", -along_isobar / delta), "1/K"),
            "compressibility": (compressibility, "1/Pa"),
            "cv": (cv, "J/(mol K)"),
            "cp": (cp, "J/(mol K)"),
            "speed_of_sound": (
                define("speed_of_sound", sp.sqrt(cp / cv * V / (self.M * compressibility))),
                "m/s",
            ),
            "internal_pressure": (internal, "Pa"),
            "hildebrand": (define("hildebrand", sp.sqrt(internal / MPA)), "MPa^0.5"),
        }

    def virial_coefficients(self) -> tuple[Expr, Expr]:
        """B and C: the Taylor coefficients of Z in the molar density."""
        terms = [diff(self.Z, *[delta] * k) / (sp.factorial(k) * self.rho_r**k) for k in (1, 2)]
        B, C = map(rewriter({delta: 0}), terms)
        if any(part.has(sp.nan, sp.zoo) for part in (B, C, *(node.definition for node in reachable([B, C])))):
            B, C = map(
                rewriter({delta: constant("delta_tiny", 1e-20, "1")}), terms
            )  # terms like exp(-1/delta)
        return define("B", B, "m3/mol"), define("C", C, "m6/mol2")

    def identities(self, d: Any) -> dict[str, tuple[Expr, Expr]]:
        """Pairs that thermodynamics makes equal. The left sides are the properties as they are generated."""
        known = {name: value for name, (value, _) in self.properties().items()}
        V, P, alpha, beta = (
            known[name] for name in ("molar_volume", "pressure", "expansivity", "compressibility")
        )
        helmholtz = self.R * T * (self.ideal + sp.log(delta) + self.residual)
        entropy = -d(helmholtz, T)
        S_V = d(entropy, delta) / d(V, delta)
        return {
            "the pressure is -dA/dV": (P, -d(helmholtz, delta) / d(V, delta)),
            "Maxwell: dP/dT at constant V is dS/dV at constant T": (alpha / beta, S_V),
            "Maxwell: dV/dT at constant P is -dS/dP at constant T": (
                alpha * V,
                -d(entropy, delta) / d(P, delta),
            ),
            "cv = T dS/dT": (known["cv"], T * d(entropy, T)),
            "cp - cv = T V alpha^2/beta": (known["cp"] - known["cv"], T * V * alpha**2 / beta),
            "the internal pressure is T dP/dT - P": (known["internal_pressure"], T * d(P, T) - P),
            "the internal pressure is dU/dV": (
                known["internal_pressure"],
                d(helmholtz + T * entropy, delta) / d(V, delta),
            ),
            "Gibbs-Duhem: RT d(ln f) = V dP": (self.R * T * d(self.ln_fugacity, delta), V * d(P, delta)),
        }

    def declare(
        self, module: Module, species: Sequence[Variable], samples: Sequence[dict[str, Any]], **details: Any
    ) -> Formula:
        """The properties at given T and density, with the checks that every equation gets."""
        reduced = define("delta", density / (self.M * self.rho_r))
        at_density = rewriter({delta: reduced})

        def by_differences(expression: Expr, variable: Variable) -> Expr:
            if variable is T:
                return numerical(at_density(expression), T)
            return numerical(at_density(expression), density) * self.M * self.rho_r

        exact, second = self.properties(), self.properties(by_differences)
        formula = module.formula(
            "properties",
            "The properties at a temperature and density. Heat capacities are molar.",
            [*species, T, density],
            {name: (at_density(value), unit) for name, (value, unit) in exact.items()},
            samples=samples,
            independent={
                name: at_density(value) for name, (value, _) in second.items() if value != exact[name][0]
            },
            **details,
        )
        for name, (left, right) in self.identities(by_differences).items():
            module.test(name, at_density(left), at_density(right), samples[:3])
        rarefied = [{**sample, "density": 1e-12} for sample in samples]
        rule: dict[str, Any] = {"tolerance": 1e-9, "source": "the ideal gas", "kind": "physics"}
        ideal = {"Z": sp.S.One, "fugacity": self.ideal_pressure * reduced, "expansivity": 1 / T}
        for name, expected in (ideal | {"cp": at_density(exact["cv"][0]) + self.R}).items():
            module.compare(f"ideal-gas limit of {name}", formula, name, rarefied, expected, **rule)
        return formula


# %% [markdown]
# ## The identities, for any equation

# %%
rho_r, R, M = (Variable(name, positive=True) for name in ("rho_r", "R", "M"))
general = Potential(sp.Function("alpha_r")(T, delta), sp.Function("alpha_o")(T), rho_r, R, M)
for name, (left, right) in general.identities(
    lambda expression, by: sp.diff(expand_names(expression), by)
).items():
    module.prove(name, left, right)

# %% [markdown]
# ## An equation given as $P(T, V)$
#
# Its residual Helmholtz energy is $\alpha^r = \int_0^\delta (Z - 1)\, d\delta/\delta$, which SymPy integrates.


# %%
def residual_from(Z: Expr) -> Expr:
    """The integral, term by term. Named results that do not depend on delta keep their names."""
    written: dict[Expr, Expr] = {}
    for node in reachable([Z]):
        if delta in leaves(node):
            written[node] = node.definition.xreplace(written)
    terms = []
    for term in sp.Add.make_args(sp.expand_mul(Z.xreplace(written), deep=False) - 1):
        factor, varying = term.as_independent(delta, as_Add=False)
        terms.append(factor * sp.integrate(varying / delta, delta))
    primitive = sp.Add(*terms)
    if primitive.has(sp.Integral, sp.Piecewise, sp.RootSum):
        raise ValueError("SymPy cannot integrate this pressure; give the residual Helmholtz energy instead")
    # SymPy's logarithms may have negative arguments; dividing by the value at 0 only changes the constant.
    primitive = sp.expand_mul(primitive).replace(
        sp.log, lambda u: sp.log(u if u.subs(delta, 0) == 0 else u / u.subs(delta, 0))
    )
    primitive = sp.Add(*(sp.cancel(factor) * part for part, factor in _by_density_part(primitive).items()))
    at_zero = sp.Add(
        *(factor * sp.limit(part, delta, 0) for part, factor in _by_density_part(primitive).items())
    )
    if at_zero.has(sp.oo, -sp.oo, sp.zoo, sp.nan):
        raise ValueError(
            "the equation has no ideal-gas limit: P V/(R T) must go to 1 as the density goes to 0"
        )
    return define("alpha_r", primitive - at_zero)


def _by_density_part(expression: Expr) -> dict[Expr, Expr]:
    gathered: dict[Expr, Expr] = {}
    for term in sp.Add.make_args(expression):
        factor, part = term.as_independent(delta, as_Add=False)
        gathered[part] = gathered.get(part, 0) + factor
    return gathered


a, b = (Variable(name, positive=True) for name in "ab")
van_der_waals = 1 / (1 - b * delta) - a * delta / T
module.prove(
    "van der Waals' equation, integrated",
    residual_from(van_der_waals),
    -sp.log(1 - b * delta) - a * delta / T,
)

# %%
module
