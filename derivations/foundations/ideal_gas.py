# %% [markdown]
# # The ideal gas
#
# The part of the Helmholtz energy that depends on temperature alone gives every equation of state here its
# ideal-gas heat capacity. Each fluid's reference equation writes it, with $\tau = T_c/T$, as
#
# $$\alpha^\circ = n_0 \ln\tau + \sum_k n_k \tau^{t_k} + \sum_k n_k \ln\left(1 - e^{-t_k \tau}\right).$$
#
# Two more terms, $a_1 + a_2/T$, fix the zeros of entropy and energy, and density adds $\ln(\rho/\rho_0)$.

# %%
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Rows,
    Variable,
    constant,
    define,
    diff,
    figure,
    part,
    pick,
    publication,
    tabulate,
)
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.graph import exact
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS, inverse_temperature
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, T
from gassol_derive.precise import Point

module = Module("ideal_gas", "The ideal-gas part of each species' Helmholtz energy.")
module.notation(
    alpha_ideal=(
        r"\alpha^\circ",
        "the ideal gas's Helmholtz energy over RT, less its zeros and its term in density; see ideal_gas",
    ),
    a1_zero=("a_1", "the constant that fixes the zero of entropy; see ideal_gas"),
    a2_zero=("a_2", "the constant that fixes the zero of energy; see ideal_gas"),
    rho_zero=(r"\rho_0", "the molar density at which the zeros are stated"),
)

# %% [markdown]
# ## What each term means
#
# $U = -RT^2\,d\alpha^\circ/dT$ and $c_V = dU/dT$. The logarithm gives a constant heat capacity: translation and
# rotation. A power is an empirical correction. The last shape gives Einstein's function: a vibration that wakes
# as $T$ nears $t\,T_c$.


# %%
def term(shape: str, t: Expr, tau: Expr, label: str = "vibration") -> Expr:
    if shape == "einstein":
        return define(label, sp.log(1 - sp.exp(-t * tau)))
    return {"log": lambda: sp.log(tau), "power": lambda: tau**t}[shape]()


def cv_over_R(alpha_o: Expr) -> Expr:
    return diff(-(T**2) * diff(alpha_o, T), T)


t, Tc = Variable("t", positive=True), Variable("Tc", positive=True)
tau = define("tau", Tc / T)
shapes = {r"\ln\tau": "log", r"\tau^t": "power", r"\ln(1 - e^{-t\tau})": "einstein"}
module.show(
    *(
        (rf"{written}: \quad c_V^\circ/R", cv_over_R(term(shape, t, tau)))
        for written, shape in shapes.items()
    ),
    keep=[tau],
    expand=[diff(tau, T), diff(tau, T, T)],
    using={Tc: tau * T},
    tidy=lambda value: sp.powsimp(sp.factor(value)),
)

# %% [markdown]
# ## Each fluid
#
# A noble gas has translation alone. Carbon dioxide is linear, so its constant is 5/2, and the rest is vibration.


# %%
@cache
def heat_part(fluid: str) -> Expr:
    source = publication(REFERENCE_EQUATIONS[fluid])
    tau = inverse_temperature(source.constants["Tc"])
    rows = enumerate(source.tables["ideal"])
    terms = (row["n"] * term(row["term"], row["t"], tau, f"vibration{k}") for k, row in rows)
    alpha_o = define("alpha_o", sp.Add(*terms))
    part(f"{fluid.lower()}_ideal_gas", f"The ideal-gas Helmholtz energy of {fluid} over RT.", alpha_o)
    return alpha_o


module.show((r"\alpha^\circ_\mathrm{CO_2}", heat_part("CO2")), keep=["tau"], tidy=False)

# %%
for fluid in ("He", "Ar"):
    module.prove(f"{fluid}: cv = 3R/2", cv_over_R(heat_part(fluid)), sp.Rational(3, 2))
module.identities()

# %% [markdown]
# The more vibrations a molecule has, and the softer they are, the sooner its heat capacity leaves the classical value.


# %%
def heat_capacities(axes: Any) -> None:
    kelvin = np.linspace(200, 620, 100)
    for fluid in ("CH4", "CO2", "H2O", "N2", "Ar"):
        values = as_numpy([T], [cv_over_R(heat_part(fluid))])(kelvin)
        axes.plot(kelvin, np.broadcast_to(values, kelvin.shape), label=fluid)
    axes.set(xlabel="$T$, K", ylabel=r"$c_V^\circ/R$")


figure(heat_capacities)

# %% [markdown]
# ## The zeros
#
# A heat capacity leaves two constants of integration open. Stating the energy $u = U/RT = -T\,\partial\alpha/\partial T$ and
# the entropy $s = S/R = u - \alpha$ at one temperature $T_0$ and density $\rho_0$ settles them:

# %%
ZEROS = publication("caloric_zeros")
T_zero, rho_zero = ZEROS.constants["T"], constant("rho_zero", ZEROS.constants["rho"], "mol/m3")


def zero_constants(alpha_o: Expr, u: Expr, s: Expr) -> tuple[Expr, Expr]:
    """a1 and a2, to be taken at T_zero."""
    own_energy = -T * diff(alpha_o, T)
    return own_energy - alpha_o - s, T * (u - own_energy)


module.own_notation(any_ideal=r"\alpha^\circ")
letters = zero_constants(sp.Function("any_ideal")(T), Variable("u"), Variable("s"))
module.show(*zip(("a_1", "a_2"), letters, strict=True), tidy=False)

# %% [markdown]
# The values of $u$ and $s$ are CoolProp's, so each fluid has the zero that CoolProp gives it, whichever equation of state
# adds the forces between its molecules.

# %%
STATED = {row["gas"]: (row["energy"], row["entropy"]) for row in ZEROS.tables["zeros"]}


def zeros_for(alpha_o: Expr, u: Expr, s: Expr) -> list[Expr]:
    there = Point({T: T_zero})
    return [exact(float(there(a))) for a in zero_constants(alpha_o, u, s)]


@cache
def zeros_of(fluid: str) -> list[Expr]:
    return zeros_for(heat_part(fluid), *STATED[fluid])


def zero_terms(a1: Expr, a2: Expr) -> Expr:
    return constant("a1_zero", a1, "1") + constant("a2_zero", a2, "K") / T


def ideal_part(fluid: str) -> Expr:
    return heat_part(fluid) + zero_terms(*zeros_of(fluid))


tabulate(
    lambda: [
        {"fluid": fluid, "$a_1$": zeros_of(fluid)[0], "$a_2$, K": zeros_of(fluid)[1]}
        for fluid in ("CO2", "H2O", "N2", "H2")
    ],
    digits=10,
)

# %% [markdown]
# ## For any species
#
# Where the species is an argument, or a mixture's component, the same terms are summed over its rows of one table. So a
# new species adds data to the generated code, and no lines.


# %%
def ideal_part_of(species: Expr, among: Sequence[str] = tuple(MOLAR_MASS)) -> Expr:
    files = {fluid: publication(REFERENCE_EQUATIONS[fluid]) for fluid in among}
    reducing = pick("T_ideal", {fluid: file.constants["Tc"] for fluid, file in files.items()}, species, "K")
    tau = define("tau_ideal", reducing / T)
    n_log = pick(
        "n_log", {fluid: file.rows("ideal", term="log")[0]["n"] for fluid, file in files.items()}, species
    )

    def series(shape: str) -> Expr:
        rows = {
            fluid: [row | {"Tc": file.constants["Tc"]} for row in file.rows("ideal", term=shape)]
            for fluid, file in files.items()
        }
        return Rows.by_species(f"ideal_{shape}", rows, species).sum(
            f"{shape}_terms", lambda row: row["n"] * term(shape, row["t"], define("tau_ideal", row["Tc"] / T))
        )

    heat = define("alpha_ideal", n_log * term("log", None, tau) + series("power") + series("einstein"))
    part("ideal_gas", "The ideal-gas Helmholtz energy over RT, less its zeros and its term in density.", heat)
    a1, a2 = ({fluid: zeros_of(fluid)[k] for fluid in among} for k in (0, 1))
    return heat + pick("a1_zero", a1, species) + pick("a2_zero", a2, species, "K") / T


def ideal_helmholtz(species: Expr, molar_density: Expr, among: Sequence[str] = tuple(MOLAR_MASS)) -> Expr:
    """The whole of A/RT."""
    return ideal_part_of(species, among) + sp.log(molar_density / rho_zero)


# %%
module
