# %% [markdown]
# # Everything from one potential
#
# An equation of state is declared once, as the molar Helmholtz energy over $RT$:
#
# $$\frac{A}{RT} = \alpha^\circ(T) + \ln\frac{\rho}{\rho_0} + \alpha^r(T, \delta), \qquad \delta = \frac{\rho}{\rho_r}.$$
#
# The first two terms are the ideal gas's, $\alpha^r$ is what the forces between molecules add, and $\rho_0$ and $\rho_r$ are
# fixed molar densities. Each step below is a function of the equation, shown for an *arbitrary* $\alpha^r$.
# The same functions, given Span and Wagner's $\alpha^r$ or a cubic's, make the generated code.

# %%
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import sympy as sp

from gassol_derive import Expr, Module, Variable, constant, define, diff, expand_names, rewriter
from gassol_derive.graph import reachable
from gassol_derive.notebooks.foundations.ideal_gas import rho_zero
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import MPA, T
from gassol_derive.notebooks.foundations.support.pressure_integral import residual_from
from gassol_derive.notebooks.foundations.support.property_formula import declare_properties
from gassol_derive.notebooks.foundations.support.property_formula import density as density

module = Module("helmholtz", "From a pure fluid's Helmholtz energy to its properties.")
module.notation(
    any_residual=r"\alpha^r",
    any_ideal=r"\alpha^\circ",
    rho_r=(r"\rho_r", "the molar density by which the density is reduced"),
    delta=(r"\delta", "reduced density"),
    density=(r"\rho_m", "mass density"),
    Z=("Z", "compressibility factor"),
    pressure=("p", "the pressure that the equation gives"),
    molar_volume=("V", "molar volume"),
    fugacity=("f", "fugacity"),
    molar_energy=("U", "molar internal energy"),
    molar_enthalpy=("H", "molar enthalpy"),
    molar_helmholtz=("A", "molar Helmholtz energy"),
    molar_entropy=("S", "molar entropy"),
    joule_thomson=(r"\mu_\mathrm{JT}", "Joule-Thomson coefficient"),
    expansivity=(r"\alpha_P", "isobaric expansivity"),
    compressibility=(r"\beta_T", "isothermal compressibility"),
    cv=("c_V", "molar heat capacity at constant volume"),
    cp=("c_P", "molar heat capacity at constant pressure"),
    speed_of_sound=("w", "speed of sound"),
    internal_pressure=(r"\pi_T", "internal pressure"),
    hildebrand=(r"\delta_t", "Hildebrand's solubility parameter"),
)
module.notation(pressure="P")  # here alone: elsewhere it stands beside a given pressure P
Differentiate = Callable[..., Expr]  # a check passes finite differences, and takes every step again


# %%
@dataclass
class Energy:
    residual: Expr  # of T and delta
    ideal: Expr  # of T
    rho_r: Expr  # mol/m3
    R: Expr
    M: Expr


rho_r, R, M = (Variable(name, positive=True) for name in ("rho_r", "R", "M"))
general = Energy(sp.Function("any_residual")(T, delta), sp.Function("any_ideal")(T), rho_r, R, M)

# %% [markdown]
# ## Pressure and fugacity
#
# $P = -(\partial A/\partial V)_T$, and $V\,\partial/\partial V = -\delta\,\partial/\partial\delta$. The term
# $\ln\rho$ gives the ideal gas's 1 in $Z = PV/RT$.


# %%
def compressibility_factor(e: Energy) -> Expr:
    return define("Z", 1 + delta * diff(e.residual, delta))


def ideal_pressure(e: Energy) -> Expr:
    """Per unit of delta."""
    return define("rho_r_RT", e.rho_r * e.R * T)


def pressure(e: Energy) -> Expr:
    return define("pressure", ideal_pressure(e) * delta * compressibility_factor(e), "Pa")


module.show(compressibility_factor(general), pressure(general))

# %% [markdown]
# The chemical potential is $A + PV$. It exceeds that of an ideal gas of the same density, whose fugacity is
# $\rho RT$, by $RT(\alpha^r + Z - 1)$. This form needs no $\ln Z$, which matters: a liquid's $Z$ is a small
# difference of large terms.


# %%
def ln_fugacity(e: Energy) -> Expr:
    return define(
        "ln_fugacity", sp.log(ideal_pressure(e) * delta) + e.residual + compressibility_factor(e) - 1
    )


module.show((r"\ln f", ln_fugacity(general)), tidy=False)

# %% [markdown]
# ## Expansivity and compressibility
#
# $\alpha_P = -(\partial\ln\rho/\partial T)_P$ and $\beta_T = (\partial\ln\rho/\partial P)_T$. The pressure is known as
# a function of $T$ and $\delta$, so the slope of an isobar comes from $dP = 0$.


# %%
def along_isobar(e: Energy, d: Differentiate = diff) -> Expr:
    return define("ddelta_dT", -d(pressure(e), T) / d(pressure(e), delta))


def expansivity(e: Energy, d: Differentiate = diff) -> Expr:
    return define("expansivity", -along_isobar(e, d) / delta)


def compressibility(e: Energy, d: Differentiate = diff) -> Expr:
    return define("compressibility", 1 / (delta * d(pressure(e), delta)))


slopes = [(slope, slope) for slope in (diff(pressure(general), T), diff(pressure(general), delta))]
module.show(expansivity(general), compressibility(general)) + module.show(
    *slopes, expand=["Z"], tidy=sp.factor
)

# %% [markdown]
# ## Energy and heat capacities
#
# The Gibbs-Helmholtz equation, $U = -T^2\,\partial(A/T)/\partial T$, gives the energy, and $H = U + PV$.


# %%
def energy(e: Energy) -> Expr:
    terms = sp.Add.make_args(e.ideal + e.residual)  # singly, so that U's zero is a plain constant
    return define("molar_energy", e.R * sp.Add(*(-(T**2) * diff(term, T) for term in terms)))


def enthalpy(e: Energy) -> Expr:
    return define("molar_enthalpy", energy(e) + e.R * T * compressibility_factor(e))


module.show(energy(general), enthalpy(general))

# %% [markdown]
# $c_V$ is the slope of $U$ along an isochore, and $c_P$ that of $H$ along an isobar. Their difference is a square
# over $\partial P/\partial\delta$, so it is positive in any stable state, and infinite at the critical point.


# %%
def cv(e: Energy, d: Differentiate = diff) -> Expr:
    return define("cv", d(energy(e), T))


def cp(e: Energy, d: Differentiate = diff) -> Expr:
    return define("cp", d(enthalpy(e), T) + d(enthalpy(e), delta) * along_isobar(e, d))


steps = ["cp", "cv", "molar_enthalpy", "molar_energy", "pressure", "Z"]
module.show(
    (r"c_V = \frac{\partial U}{\partial T}", cv(general)),
    ("c_P - c_V", cp(general) - cv(general)),
    expand=steps,
    tidy=sp.factor,
)

# %% [markdown]
# Sound compresses a fluid at constant entropy, where the compressibility is smaller by the factor $c_V/c_P$.


# %%
def molar_volume(e: Energy) -> Expr:
    return define("molar_volume", 1 / (e.rho_r * delta))


def speed_of_sound(e: Energy, d: Differentiate = diff) -> Expr:
    square = cp(e, d) / cv(e, d) * molar_volume(e) / (e.M * compressibility(e, d))
    return define("speed_of_sound", sp.sqrt(square))


module.show(("w^2", speed_of_sound(general) ** 2), expand=["speed_of_sound"])

# %% [markdown]
# ## Entropy, and the Joule-Thomson coefficient
#
# $A = U - TS$ gives the entropy. Its zero, and that of $H$, lie in $\alpha^\circ$.


# %%
def helmholtz_energy(e: Energy) -> Expr:
    return define("molar_helmholtz", e.R * T * (e.ideal + sp.log(e.rho_r * delta / rho_zero) + e.residual))


def entropy(e: Energy) -> Expr:
    return define("molar_entropy", (energy(e) - helmholtz_energy(e)) / T)


module.show(entropy(general), expand=["molar_energy", "molar_helmholtz"], tidy=sp.factor)

# %% [markdown]
# A valve keeps the enthalpy, and $\mu_\mathrm{JT} = (\partial T/\partial P)_H$ says how the temperature follows the
# pressure. $dH = 0$ ties $d\delta$ to $dT$. The textbook's $V(T\alpha_P - 1)/c_P$ is the same, but in a thin gas it is a small
# difference, and at the critical point $\infty/\infty$. This form is neither.


# %%
def joule_thomson(e: Energy, d: Differentiate = diff) -> Expr:
    H, P = enthalpy(e), pressure(e)
    return define("joule_thomson", d(H, delta) / (d(H, delta) * d(P, T) - d(H, T) * d(P, delta)))


module.show(joule_thomson(general), tidy=False)

# %% [markdown]
# ## Internal pressure and the Hildebrand parameter
#
# Williams takes the square of the solubility parameter to be the internal pressure (Eqs. 10.15 and 10.16):
#
# $$\delta_t^2 = \pi_T = \left(\frac{\partial U}{\partial V}\right)_T = T\left(\frac{\partial P}{\partial T}\right)_V - P .$$
#
# In a dilute gas the last two terms nearly cancel. With $P = \rho RTZ$ they cancel on paper instead, and one mixed
# derivative of $\alpha^r$ is left. Hard spheres, whose $\alpha^r$ does not depend on $T$, have no internal pressure.


# %%
def internal_pressure(e: Energy, d: Differentiate = diff) -> Expr:
    return define("internal_pressure", ideal_pressure(e) * delta * T * d(compressibility_factor(e), T))


by_definition = T * diff(pressure(general), T) - pressure(general)
module.show(
    (r"T\left(\frac{\partial P}{\partial T}\right)_V - P", by_definition), expand=["pressure"], tidy=sp.expand
) + module.show((r"\delta_t^2", internal_pressure(general)), expand=["Z"])

# %% [markdown]
# ## Virial coefficients
#
# $Z = 1 + B\rho + C\rho^2 + \dots$, so $B$ and $C$ are Taylor coefficients of $Z$: these, at $\delta = 0$. A term
# such as $e^{-1/\delta}$ has only a limit there, and an equation that has one is taken at $\delta = 10^{-20}$.


# %%
def taylor_terms(e: Energy) -> list[Expr]:
    excess = delta * diff(e.residual, delta)  # Z - 1
    return [diff(excess, *[delta] * k) / (sp.factorial(k) * e.rho_r**k) for k in (1, 2)]


def virial_coefficients(e: Energy) -> tuple[Expr, Expr]:
    B, C = map(rewriter({delta: 0}), taylor_terms(e))
    if any(part.has(sp.nan, sp.zoo) for part in (B, C, *(node.definition for node in reachable([B, C])))):
        B, C = map(rewriter({delta: constant("delta_tiny", 1e-20, "1")}), taylor_terms(e))
    return define("B", B, "m3/mol"), define("C", C, "m6/mol2")


module.show(*zip((r"B(\delta \to 0)", r"C(\delta \to 0)"), taylor_terms(general), strict=True))

# %% [markdown]
# ## What is generated, and why it is consistent
#
# Every equation of state has the functions `properties` and `caloric`, with these outputs.


# %%
def properties(e: Energy, d: Differentiate = diff) -> dict[str, tuple[Expr, str]]:
    return {
        "pressure": (pressure(e), "Pa"),
        "Z": (compressibility_factor(e), "1"),
        "molar_volume": (molar_volume(e), "m3/mol"),
        "fugacity": (define("fugacity", sp.exp(ln_fugacity(e))), "Pa"),
        "expansivity": (expansivity(e, d), "1/K"),
        "compressibility": (compressibility(e, d), "1/Pa"),
        "cv": (cv(e, d), "J/(mol K)"),
        "cp": (cp(e, d), "J/(mol K)"),
        "speed_of_sound": (speed_of_sound(e, d), "m/s"),
        "internal_pressure": (internal_pressure(e, d), "Pa"),
        "hildebrand": (define("hildebrand", sp.sqrt(internal_pressure(e, d) / MPA)), "MPa^0.5"),
    }


def caloric(e: Energy, d: Differentiate = diff) -> dict[str, tuple[Expr, str]]:
    return {
        "enthalpy": (enthalpy(e), "J/mol"),
        "entropy": (entropy(e), "J/(mol K)"),
        "joule_thomson": (joule_thomson(e, d), "K/Pa"),
    }


# %% [markdown]
# Thermodynamics offers a second route to most of them, through $A$ itself and the entropy
# $S = -\partial A/\partial T$. Here SymPy proves that the routes agree for any $\alpha^r$, so no equation of state needs
# a proof of its own. Its generated code is held to these second routes, taken by finite differences.


# %%
def second_routes(e: Energy, d: Differentiate) -> dict[str, tuple[str, Expr]]:
    """Each identity, solved for the output that it names."""
    V, P, alpha, beta = molar_volume(e), pressure(e), expansivity(e), compressibility(e)
    A = helmholtz_energy(e)
    S = -d(A, T)

    def isothermal(value: Expr, by: Expr) -> Expr:
        return d(value, delta) / d(by, delta)

    return {
        "the pressure is -dA/dV": ("pressure", -isothermal(A, V)),
        "Maxwell: dP/dT at constant V is dS/dV at constant T": ("expansivity", beta * isothermal(S, V)),
        "Maxwell: dV/dT at constant P is -dS/dP at constant T": ("expansivity", -isothermal(S, P) / V),
        "cv = T dS/dT": ("cv", T * d(S, T)),
        "cp - cv = T V alpha^2/beta": ("cp", cv(e) + T * V * alpha**2 / beta),
        "the internal pressure is T dP/dT - P": ("internal_pressure", T * d(P, T) - P),
        "the internal pressure is dU/dV": ("internal_pressure", isothermal(A + T * S, V)),
        "Gibbs-Duhem: RT d(ln f) = V dP": ("molar_volume", e.R * T * isothermal(ln_fugacity(e), P)),
        "the entropy is -dA/dT": ("entropy", S),
        "H = A + TS + PV": ("enthalpy", A + T * S - isothermal(A, V) * V),
        "the Joule-Thomson coefficient is V (T alpha - 1)/cp": ("joule_thomson", V * (T * alpha - 1) / cp(e)),
    }


for name, (output, route) in second_routes(general, lambda f, by: sp.diff(expand_names(f), by)).items():
    module.prove(name, (properties(general) | caloric(general))[output][0], route)
module.identities()

# %% [markdown]
# Other notebooks reach these steps as the attributes of a `Potential`.


# %%
class Potential(Energy):
    Z = cached_property(compressibility_factor)
    ideal_pressure = cached_property(ideal_pressure)
    pressure = cached_property(pressure)
    ln_fugacity = cached_property(ln_fugacity)
    properties = properties
    caloric = caloric
    virial_coefficients = virial_coefficients
    second_routes = second_routes
    declare = declare_properties


# %% [markdown]
# ## An equation given as $P(T, V)$
#
# Read backwards, the first step gives $\alpha^r = \int_0^\delta (Z - 1)\, d\delta/\delta$, which SymPy integrates.
# Take van der Waals' equation, with $a$ and $b$ in units of $R/\rho_r$ and $1/\rho_r$. Its internal pressure is the
# attraction term itself, $a/V^2$ in ordinary units.

# %%
a, b = (Variable(name, positive=True) for name in "ab")
Z = 1 / (1 - b * delta) - a * delta / T
van_der_waals = Energy(residual_from(Z), general.ideal, rho_r, R, M)
module.show(
    ("Z", Z), (r"\alpha^r", van_der_waals.residual), internal_pressure(van_der_waals), expand=["Z"]
) + module.prove(
    "van der Waals' equation, integrated", van_der_waals.residual, -sp.log(1 - b * delta) - a * delta / T
)

# %%
module
