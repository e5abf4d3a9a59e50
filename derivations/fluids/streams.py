# %% [markdown]
# # The flash
#
# At a given $T$ and $P$ a stream takes the state of the least Gibbs energy. If the [tangent-plane test](stability.py) finds
# a phase under the plane, that state has two phases. They are found by going down the Gibbs energy from there, so the
# iteration cannot end on the trivial solution, two copies of the feed, which lies higher.

# %%
from typing import NamedTuple

import sympy as sp

from gassol_derive import Diagonal, Expr, Maximum, Module, Variable, define, figure, other, solve, total
from gassol_derive.notebooks.fluids.stability import trials
from gassol_derive.notebooks.fluids.support import flash_formulas
from gassol_derive.notebooks.fluids.support import stream_displays as displays
from gassol_derive.notebooks.fluids.support.outer_roots import chosen_root
from gassol_derive.notebooks.fluids.support.phases import NONE, Phase, Q, Z_wanted, phase_at
from gassol_derive.notebooks.fluids.support.splitting import (
    BELOW_THE_PLANE,
    Change,
    Transfer,
    minimiser,
    start_from,
)
from gassol_derive.notebooks.fluids.support.stream_ranges import feed
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.support.deferred import deferred

module = Module("streams", "The flash of a CO2 stream by EOS-CG-2021: one phase or two, and what they are.")
module.notation(
    balance="g",
    Z_miss=r"\Delta Z",
    partial_volume=r"\bar v_i",
    mu_at_P=r"\tilde\mu_i",
    gibbs="G",
    K="K_i",
    beta=r"\beta",
)

# %% [markdown]
# ## The balance of matter
#
# Given $K_i = y_i/x_i$, the feed fixes the vapour's share $\beta$ of the moles: it is the root of Rachford and Rice's
# function, $\sum_i (y_i - x_i)$.


# %%
def balance(z: Expr, K: Expr, beta: Expr) -> Expr:
    return total("balance", z * define("term", (K - 1) / (1 - beta + beta * K)))


module.show(balance(displays.each("z"), displays.each("K"), Variable("beta")), tidy=False)

# %% [markdown]
# ## A phase that has not quite the pressure
#
# Each phase's density is an unknown like its composition, so that nothing is solved within a step. A phase whose $Z$ falls
# short by $\Delta Z$ has yet to be compressed. That raises each $\mu_i$ by the partial volume $\bar v_i = b_i/k$, where
# $b_i = \sum_j x_j H_{ij}$ and $k = \sum_i x_i b_i$ are the slopes of its pressure. Holding the pressure takes $\bar v_i b_j$ from
# the Hessian.


# %%
class Isobaric(NamedTuple):
    miss: Expr
    stiffness: Expr
    mu: Expr
    hessian: Expr
    gibbs: Expr


def isobaric(own: Phase) -> Isobaric:
    miss = define("Z_miss", Z_wanted(own.V) - own.Z)
    stiffness = define("stiffness", Maximum(abs(own.stiffness), Q(1, 10**9)))
    volume = define("partial_volume", own.push / stiffness)
    mu, gibbs = (
        define("mu_at_P", own.mu + volume * miss),
        define("gibbs", total("mean_mu", own.x * own.mu) + miss),
    )
    return Isobaric(miss, stiffness, mu, own.hessian - volume * other(own.push), gibbs)


example = isobaric(displays.any_phase())
module.show(example.miss, example.mu, (r"\tilde H_{ij}", example.hessian), example.gibbs, tidy=False)

# %% [markdown]
# ## Newton's step
#
# Move $\beta(1 - \beta)\,s_i$ moles from the liquid ($'$) to the vapour ($''$). The Gibbs energy is least where
#
# $$\sum_j \left[(1 - \beta)\,\tilde H''_{ij} + \beta\,\tilde H'_{ij}\right] s_j = \tilde\mu'_i - \tilde\mu''_i .$$
#
# The step is taken in $\ln K_i$, and the balance then gives $\beta$ anew. That is exact for a trace, and for a stream so pure
# that it boils within a few pascals. Each density then follows its new composition along the isobar.
# As $\beta$ goes to 0 the matrix loses a pivot to rounding, and $10^{-13}$ of the ideal
# solution's stands in for it.


# %%
def newton(z: Expr, liquid: Phase, vapor: Phase, in_liquid: Expr, in_vapor: Expr) -> Transfer:
    L, V = isobaric(liquid), isobaric(vapor)
    matrix = in_liquid * V.hessian + in_vapor * L.hessian + Diagonal(z / (liquid.x * vapor.x) / 10**13)
    step = solve("transfer", matrix, L.mu - V.mu)
    moved = total("moved", step)
    dx = define("x_step", -in_vapor * (step - liquid.x * moved))
    dy = define("y_step", in_liquid * (step - vapor.x * moved))

    def change(own: Phase, at_P: Isobaric, x_step: Expr) -> Change:
        isobar = define("isobar", own.delta_slope - own.push / at_P.stiffness)
        return Change(x_step, define("compression", at_P.miss / at_P.stiffness), isobar)

    return Transfer(
        define("gibbs_total", in_liquid * L.gibbs + in_vapor * V.gibbs),
        define("imbalance", total("mu_imbalance", (liquid.mu - vapor.mu) ** 2) + L.miss**2 + V.miss**2),
        change(liquid, L, dx),
        change(vapor, V, dy),
    )


# %% [markdown]
# ## The whole flash
#
# The density, the test, and where it fails the split. The iteration ends when the phases' $\ln f_i$ and $Z$ agree within
# $10^{-10}$, and as a rule within $10^{-12}$. If it does not, the result is NaN.

# %%
root = chosen_root(feed, phase)
whole = phase_at(feed, root.delta)
drop, bubble = trials(whole)
unstable = sp.Or(drop.distance < BELOW_THE_PLANE, bubble.distance < BELOW_THE_PLANE, root.gibbs >= NONE)
split = minimiser(balance, newton)(feed, start_from(whole, drop, bubble))

# %% [markdown]
# teqp has no flash, so these values come from one that was written for the purpose, by slow and plain methods on teqp's
# derivatives. One of the states is 0.7 K from its critical point, and at another the feed has no density of its own.

# %%
deferred(module, lambda: flash_formulas.declare(module, root, whole, (drop, bubble), unstable, split))

# %% [markdown]
# CO2 with 5 % N2, over the pressures of a pipeline. The two-phase region is narrow, but within it the density changes
# threefold.

# %%
figure(displays.flash_map(module), panels=2)

# %%
module
