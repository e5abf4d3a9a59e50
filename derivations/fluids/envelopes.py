# %% [markdown]
# # Bubble points, dew points and the envelope
#
# A stream starts to split where a second hollow of the [tangent-plane distance](stability.py) $D$ touches the plane. The usual
# way is to solve for equal fugacities from a guess, but the feed itself solves those equations too, and near the critical
# point it draws the iteration in. Here the feed is never an answer: it is the hollow that the test has told from all others.

# %%
from gassol_derive import Expr, Module, define, figure, solve, total
from gassol_derive.notebooks.fluids.stability import trials
from gassol_derive.notebooks.fluids.support import boundary_formulas
from gassol_derive.notebooks.fluids.support import stream_displays as displays
from gassol_derive.notebooks.fluids.support.boundary_search import search
from gassol_derive.notebooks.fluids.support.envelope_steps import Linear, corrected
from gassol_derive.notebooks.fluids.support.phases import Phase
from gassol_derive.notebooks.fluids.support.trial_phases import Trial
from gassol_derive.notebooks.foundations.support.deferred import deferred

module = Module(
    "envelopes", "The bubble and dew points of a CO2 stream by EOS-CG-2021, and its phase envelope."
)
module.notation(slope=r"\frac{dD}{d\ln\delta^z}")

# %% [markdown]
# ## At a given temperature
#
# The unknown is the feed's density. Compressing the feed tilts and lifts its plane. The trial phase lies at a minimum, so
# its own movement changes $D$ only to second order, and what is left is the slope of the feed's pressure and of its $\mu_i$:


# %%
def slope(feed: Phase, trial: Trial) -> Expr:
    return define("slope", feed.stiffness * trial.V / feed.V - total("pushed", trial.x * feed.push))


module.show(slope(displays.any_phase("z"), displays.any_trial()), tidy=False)

# %% [markdown]
# Newton's method follows that slope to $D = 0$, from the gas for a dew point and from the liquid for a bubble point. While no
# second hollow is in sight it strides inwards, and once it has been on both sides it keeps a bracket. So it finds the
# *outermost* boundary, or that there is none. From the liquid's side, above the critical temperature, the new phase turns out
# to be the denser: that is the upper dew point, and no bubble point.

# %%
boundary = search(trials, slope)
deferred(module, lambda: boundary_formulas.declare_points(module, boundary))

# %% [markdown]
# Here is $D$ along three isotherms of CO2 with 10 % N2. Its critical point is at 295.3 K, and above 296.5 K it is one phase at
# every pressure.

# %%
figure(displays.distances_along_isotherms(trials))

# %% [markdown]
# ## Along the envelope
#
# From one point to the next a good guess is at hand, and plain Newton is quicker. Let the feed's $\ln\delta$ and $\ln T$ change,
# and the amounts of the new phase by $s$. Equal fugacities give $s$ in terms of the other two, by three solutions with
# one Hessian. Equal pressures then leave one equation between those two.


# %%
def equations(feed: Phase, new: Phase) -> tuple[Linear, Linear]:
    imbalance = Linear(feed.mu - new.mu, feed.push, feed.mu_warming - new.mu_warming)
    step = Linear(
        *(
            solve(f"step_{name}", new.hessian, own)
            for name, own in zip(Linear._fields, imbalance, strict=True)
        )
    )
    ratio, pushed = define("volume_ratio", new.V / feed.V), step.weighted("pushed", new.push)
    return step, Linear(
        define("excess", pushed.now + new.Z - ratio * feed.Z),
        define("excess_by_density", pushed.by_density - ratio * feed.stiffness),
        define("excess_by_T", pushed.by_T + new.Z_warming - ratio * feed.Z_warming),
    )


# %% [markdown]
# One more condition picks the point. Neither $T$ nor $P$ will do, since each turns round, but the feed's density rises all
# the way from the coldest dew point to the coldest bubble point. Near the critical point it is the *separation* that is held:
# $\ln(\delta\tau^2)$ of the new phase, less the feed's. It is positive on the dew line and negative on the bubble line, and a value
# other than 0 rules the feed itself out.
#
# `gs.envelope` steps along with this function. It leaps over the critical point, from one small separation to its negative,
# and interpolates to 0. The cricondenbar and cricondentherm are where the slopes of $P$ and $T$ change sign. Here the leap
# is made for six streams, with a straight line for the cubic, and compared with the criticality conditions in teqp.

# %%
deferred(module, lambda: boundary_formulas.declare_envelope(module, corrected(equations)))

# %% [markdown]
# CO2 with 5 % of one gas, for four of them. Hydrogen is so poorly soluble in the cold liquid that its bubble pressure *rises* on cooling.

# %%
figure(displays.envelopes(module))

# %%
module
