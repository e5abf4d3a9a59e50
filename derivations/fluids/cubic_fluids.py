# %% [markdown]
# # A cubic equation for a pure fluid
#
# For one mole of one component, a mixture's $F$ is the $\alpha^r$ of the notebook `helmholtz`:
#
# $$\alpha^r(T, \delta) = F\left(T,\ V = \frac{1}{\rho_r \delta},\ y_1 = 1\right).$$
#
# Every property then follows as it does for a reference equation. Here they are shown in the molar volume, for any
# $\sigma$, $\epsilon$ and $a(T)$.

# %%
import sympy as sp

from gassol_derive import Expr, Module, SpeciesVariable, Variable, rewriter, substitute, unroller
from gassol_derive.display.rearrangements import by_power_of, factored
from gassol_derive.lesson import when_shown
from gassol_derive.notebooks.fluids.cubic import PARTS, epsilon, helmholtz, sigma
from gassol_derive.notebooks.foundations.helmholtz import M, Potential, cv, internal_pressure, rho_r
from gassol_derive.notebooks.foundations.mixtures import V, gases, kij, y
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import R, T

module = Module("cubic_fluids", "The mixture equations applied to a pure fluid.")
module.notation(any_attraction="a")

fluid = SpeciesVariable("fluid", "", "the fluid")
alone = unroller({gases: [fluid], y: [1], kij: [[0]]})


def pure_residual(F: Expr, rho_r: Expr) -> Expr:
    return substitute(F, {V: 1 / (rho_r * delta)})


def any_potential(F: Expr) -> Potential:
    return Potential(pure_residual(F, rho_r), sp.Function("any_ideal")(T), rho_r, R, M)


a, b = sp.Function("any_attraction")(T), Variable("b_mix")
F = helmholtz(1, V, a / (R * T), b, sigma, epsilon)
general = any_potential(F)
in_volume = rewriter({delta: 1 / (rho_r * V)})
STEPS = [*PARTS, "Z", "molar_energy"]
module.show(("P", in_volume(general.pressure)), expand=STEPS, tidy=by_power_of(a, V))

# %% [markdown]
# ## The Hildebrand parameter
#
# $\delta_t^2 = T(\partial P/\partial T)_V - P$. The repulsion is proportional to $T$ and drops out, so the cohesion of
# a cubic fluid is its attraction term, with $a - T\,da/dT$ in place of $a$. Where $a$ falls as $T$ rises, that is
# more than $a$. With van der Waals' constant $a$ and $\sigma = \epsilon = 0$ it is $a/V^2$.


# %%
def hildebrand_squared(F: Expr) -> Expr:
    return in_volume(internal_pressure(any_potential(F)))


def without_Tc(*reduced_temperatures: Expr) -> dict[Expr, Expr]:
    """For `using`: a derivative by T leaves Tc behind, which Tr takes in again."""
    parts = {node: node.definition.as_independent(T) for node in map(alone, reduced_temperatures)}
    return {constant: node / power for node, (constant, power) in parts.items()}


when_shown(lambda: module.show((r"\delta_t^2", hildebrand_squared(F)), expand=STEPS, tidy=factored(V)))

# %% [markdown]
# ## The heat capacity
#
# Density changes $c_V$ only through the curvature of $a(T)$. Nothing in it diverges, so a cubic misses the peak that
# a real fluid's $c_V$ has at the critical point.

# %%
when_shown(lambda: module.show(("c_V", in_volume(cv(general))), expand=STEPS))

# %% [markdown]
# ## The virial coefficients
#
# $B$ does not depend on $\sigma$ and $\epsilon$. It changes sign at the Boyle temperature, where $a = bRT$.

# %%
when_shown(lambda: module.show(*general.virial_coefficients(), expand=STEPS, tidy=by_power_of(a, V)))

# %% [markdown]
# ## Saturation
#
# Temperature and species enter $\alpha^r$ only as $a/(bRT)$, which is $\Omega_a \alpha/(\Omega_b T_r)$. In terms of
# $T_r/\alpha$ and $\rho/\rho_c$, all species therefore share one two-phase dome. One chart of it, made for
# $\alpha = 1$, starts the saturation solver for them all.

# %%
module
