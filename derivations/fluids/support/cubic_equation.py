"""One cubic equation of state: the steps of the notebook `cubic`, taken with each species' constants."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

import sympy as sp

from gassol_derive import Expr, Formula, Module, define, pick
from gassol_derive.notebooks.fluids import cubic
from gassol_derive.notebooks.foundations.mixtures import RT, N, V, gases
from gassol_derive.notebooks.foundations.species import CRITICAL_PRESSURE, CRITICAL_TEMPERATURE, data
from gassol_derive.notebooks.foundations.support.fluid_guards import no_such_phase
from gassol_derive.notebooks.foundations.support.mixture_equation import Mixture

_IDEAL_VOLUME = {
    name: data.constants["R"] * Tc / CRITICAL_PRESSURE[name] for name, Tc in CRITICAL_TEMPERATURE.items()
}


@dataclass
class Cubic:
    sigma: Expr
    epsilon: Expr
    sqrt_alpha: Expr  # of Tr, one a component

    @property
    def critical(self) -> tuple[Expr, Expr, Expr]:
        """Omega_a, Omega_b and Zc."""
        return cubic.critical_point(self.sigma, self.epsilon)

    @cached_property
    def covolume(self) -> Expr:
        volumes = {name: self.critical[1] * volume for name, volume in _IDEAL_VOLUME.items()}
        return pick("covolume", volumes, gases)

    @cached_property
    def sqrt_a(self) -> Expr:
        at_Tc = {
            name: sp.sqrt(self.critical[0] * CRITICAL_PRESSURE[name]) * v for name, v in _IDEAL_VOLUME.items()
        }
        return define("sqrt_a", pick("sqrt_a_c", at_Tc, gases) * self.sqrt_alpha)

    @cached_property
    def parameters(self) -> tuple[Expr, Expr]:
        """The mixture's a and b."""
        return cubic.mixing_rules(self.sqrt_a, self.covolume)

    def coefficients(self, A: Expr, B: Expr) -> list[Expr]:
        """The cubic's c2, c1 and c0 for given reduced A and B."""
        return cubic.coefficients(self.sigma, self.epsilon, A, B)

    @cached_property
    def mixture(self) -> Mixture:
        a, b = self.parameters
        F = cubic.helmholtz(N, V, define("a_over_RT", a / RT), b, self.sigma, self.epsilon)
        return Mixture(F, partial(cubic.stable_root, self.sigma, self.epsilon, *cubic.reduced(a, b)))

    @cached_property
    def cold_and_dense(self) -> tuple[Expr, Expr]:
        """Whether the mixture is colder, and whether its root is denser, than its critical point."""
        reduced = cubic.reduced(*self.parameters)
        return cubic.cold_and_dense(self.sigma, self.epsilon, *reduced, self.mixture.compressibility)

    @property
    def lacks_phase(self) -> Expr:
        return cubic.lacks_phase(*self.cold_and_dense)

    def declare_mixture(self, module: Module, samples: Sequence[dict[str, Any]], source: str) -> Formula:
        guards = [no_such_phase(module.name, "the mixture", self.lacks_phase)]
        return self.mixture.declare(
            module, samples, source=source, range="any positive T and P", guards=guards
        )
