# %% [markdown]
# # Is a stream one phase?
#
# A phase is stable if no other, however little of it forms, lowers the energy. This notebook finds the density that the
# stream would have as one phase, and then looks for such another. It needs nothing but the derivatives of
# [EOS-CG-2021](eos_cg_2021.py).

# %%
import sympy as sp

from gassol_derive import (
    Expr,
    Maximum,
    Minimum,
    Module,
    Where,
    define,
    figure,
    pick,
    publication,
    solve,
    substitute,
    total,
)
from gassol_derive.notebooks.fluids.support import stream_displays as displays
from gassol_derive.notebooks.fluids.support.phases import Phase, Q, liquid_start, scales_of
from gassol_derive.notebooks.fluids.support.stream_ranges import GASES, T_MIN, fractions
from gassol_derive.notebooks.fluids.support.trial_phases import Newton, Plane, Trial, descent
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.saturation import for_solvent
from gassol_derive.notebooks.foundations.species import T
from gassol_derive.notebooks.henry.henry_forms import A_Kr, ln_kd_krichevskii

module = Module("stability", "The tangent-plane test of whether a stream is one phase.")
module.notation(**displays.SIGNS)

# %% [markdown]
# ## Which densities are phases
#
# Between its gas and its liquid, a reference equation is fitted to nothing, and its isotherms swing by hundreds of MPa. The
# rising stretch in the middle looks like a phase, often with the lowest Gibbs energy of all. It is none. Whatever the
# impurities, it lies near $\delta = 1$, inside a *core* that widens as the fluid cools, and the solvers keep out of that.

# %%
figure(displays.inner_loops)

# %% [markdown]
# So the density is sought from each end of the isotherm, by Newton's method, and of two roots the one with the lower Gibbs
# energy is taken. Neither branch need reach the pressure: with 5 % N2 at 290 K, none does between 64.1 and 65.0 bar. Such a
# stream can only be two phases.
#
# ## The tangent plane
#
# Let a little of another phase form, with the mole fractions $x_i$ and the molar volume $V$. It takes its matter from the
# feed at the chemical potentials $\mu_i^z$, and its room against the feed's pressure. Per mole, and over $RT$, that costs


# %%
def newton(here: Phase, plane: Plane) -> Newton:
    excess = define("excess", here.mu - plane.mu)
    height = define("height", total("mean_excess", here.x * excess) - here.Z + plane.pressure * here.V)
    step = solve("step", here.hessian, -excess)
    return Newton(height, step, define("gain", -total("descent", excess * step)))


module.show(newton(displays.any_phase(), displays.any_plane()).height, tidy=False)

# %% [markdown]
# The feed is stable if that height $D$ is nowhere negative. The trial phase need not have the feed's pressure, so no density
# is solved for on the way: the unknowns are its amounts in a fixed volume. The slope of $D$ by those is $\mu_i - \mu_i^z$,
# its curvature is the Hessian, and Newton's step $s$ solves
#
# $$\sum_j H_{ij}\, s_j = \mu_i^z - \mu_i .$$
#
# At a minimum the two phases have the same fugacities, and $D$ is negative if the new one has the higher pressure.
#
# ## From both sides
#
# Near a critical point $D$ is a double well, with the feed at the bottom of one hollow or on the hump between them. From
# outside, short Newton steps come to rest in the first hollow that they meet, so two descents find both. One starts from the ideal gas
# with the feed's fugacities:


# %%
def first_bubble(feed: Phase) -> tuple[Expr, Expr]:
    """The mole fractions, and a reduced density that is on the gas's branch."""
    concentration = define("concentration", sp.exp(feed.mu))
    x = fractions("x_bubble", concentration)
    volume, ln_tau = scales_of(x)
    densest = Where(ln_tau > 0, sp.exp(-6 * ln_tau) / 2, Q(1, 2) - ln_tau)
    return x, define("delta_bubble", Minimum(total("rho_ideal", concentration) * volume, densest))


# %% [markdown]
# The other starts from a liquid, which the light gases shun as [Martynov's constants](../henry/martynov_2022.py) say: by his
# Eq. 8, $x_i = z_i/K_i$. Dividing twice puts the start well outside. H2S, for which he has none, is taken to be like CO2.

# %%
slopes = dict.fromkeys(GASES, sp.S.Zero) | publication("martynov_2022").column("table2", "A_Kr")
T_start = define("T_start", Minimum(Maximum(T, T_MIN), 290))
ln_K = substitute(
    for_solvent(ln_kd_krichevskii, "CO2"), {A_Kr: pick("A_Kr", slopes, gases, "MPa"), T: T_start}
)


def first_drop(feed: Phase) -> tuple[Expr, Expr]:
    x = fractions("x_drop", feed.x * sp.exp(-2 * ln_K))
    return x, define("delta_drop", Maximum(liquid_start(scales_of(x).ln_tau), feed.delta))


trial_from = descent(newton)


def trials(feed: Phase) -> tuple[Trial, Trial]:
    """From the liquid's side, and from the gas's."""
    return trial_from(feed, *first_drop(feed)), trial_from(feed, *first_bubble(feed))


# %% [markdown]
# Here is the least $D$ at each composition, for CO2 with 5 % N2 at 299.5 K, which is 0.7 K below its critical point. The dots
# are where the two descents end. At 8.25 MPa both come back to the feed. Just below the bubble pressure a second hollow dips
# under the plane, and further down the feed is a hump.

# %%
figure(displays.tangent_planes(newton, trials), panels=3)

# %%
module
