# %% [markdown]
# # The ideal gas
#
# The part of the Helmholtz energy that depends on temperature alone gives every equation of state here its
# ideal-gas heat capacity. Each fluid's reference equation writes it, with $\tau = T_c/T$, as
#
# $$\alpha^\circ = n_0 \ln\tau + \sum_k n_k \tau^{t_k} + \sum_k n_k \ln\left(1 - e^{-t_k \tau}\right).$$
#
# Terms that only fix the zeros of energy and entropy are left out.

# %%
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import Expr, Module, Variable, define, diff, figure, part, publication, select
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS, inverse_temperature
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, T

module = Module("ideal_gas", "The ideal-gas part of each species' Helmholtz energy.")
module.notation(
    alpha_ideal=(
        r"\alpha^\circ",
        "the ideal gas's Helmholtz energy over RT, less its term in density; see ideal_gas",
    )
)

SOURCES = REFERENCE_EQUATIONS | {
    "H2S": "lemmon_span_2006_h2s",
    "C2H6": "buecker_wagner_2006",
    "SF6": "guder_wagner_2009",
    "D2": "richardson_2014",
}
MONATOMIC = ("He", "Ne", "Kr", "Xe")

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
def ideal_part(fluid: str) -> Expr:
    if fluid in MONATOMIC:
        return -sp.Rational(3, 2) * sp.log(T)
    source = publication(SOURCES[fluid])
    tau = inverse_temperature(source.constants["Tc"])
    rows = enumerate(source.tables["ideal"])
    terms = (row["n"] * term(row["term"], row["t"], tau, f"vibration{k}") for k, row in rows)
    alpha_o = define("alpha_o", sp.Add(*terms))
    part(f"{fluid.lower()}_ideal_gas", f"The ideal-gas Helmholtz energy of {fluid} over RT.", alpha_o)
    return alpha_o


def ideal_part_of(species: Expr, among: list[str] | None = None) -> Expr:
    return select("alpha_ideal", species, {fluid: ideal_part(fluid) for fluid in among or MOLAR_MASS})


module.show((r"\alpha^\circ_\mathrm{CO_2}", ideal_part("CO2")), keep=["tau"], tidy=False)

# %%
for fluid in ("He", "Ar"):
    module.prove(f"{fluid}: cv = 3R/2", cv_over_R(ideal_part(fluid)), sp.Rational(3, 2))
module.identities()

# %% [markdown]
# The more vibrations a molecule has, and the softer they are, the sooner its heat capacity leaves the classical value.


# %%
def heat_capacities(axes: Any) -> None:
    kelvin = np.linspace(200, 620, 100)
    for fluid in ("CH4", "CO2", "H2O", "N2", "Ar"):
        values = as_numpy([T], [cv_over_R(ideal_part(fluid))])(kelvin)
        axes.plot(kelvin, np.broadcast_to(values, kelvin.shape), label=fluid)
    axes.set(xlabel="$T$, K", ylabel=r"$c_V^\circ/R$")


figure(heat_capacities)

# %%
module
