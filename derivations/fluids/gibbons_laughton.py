# %% [markdown]
# # Gibbons-Laughton
#
# One of the equations with which Crovetto (1991) describes the vapour. It is Redlich and Kwong's cubic,
# $\sigma = 1$ and $\epsilon = 0$, with two constants for each species in
#
# $$\alpha = 1 + X (T_r - 1) + Y \left(\sqrt{T_r} - 1\right).$$
#
# Crovetto does not list $X$ and $Y$, so `calibration/fit_gibbons_laughton.py` fits them to each fluid's vapour pressure.

# %%
import sympy as sp

from gassol_derive import Maximum, Module, cite, define, pick, publication, substitute
from gassol_derive.display.rearrangements import by_power_of, factored, in_order
from gassol_derive.lesson import when_shown
from gassol_derive.notebooks.fluids.cubic import (
    FAMILIES,
    PARTS,
    Tr,
    in_Z_A_B,
    ln_phi_at_root,
    one_mole,
    reduced,
    sqrt_Tr,
)
from gassol_derive.notebooks.fluids.cubic_fluids import STEPS, alone, hildebrand_squared, without_Tc
from gassol_derive.notebooks.fluids.support.cubic_equation import Cubic
from gassol_derive.notebooks.fluids.support.isotherm_plots import beside_span_wagner
from gassol_derive.notebooks.fluids.support.mixture_checks import (
    against_crovettos_steam,
    against_vapor_pressures,
    cubic_against_thermo,
)
from gassol_derive.notebooks.fluids.support.mixture_samples import gibbons_laughton_samples
from gassol_derive.notebooks.fluids.support.pure_component import declare_cubic
from gassol_derive.notebooks.foundations.mixtures import V, Z, gases
from gassol_derive.notebooks.foundations.support.deferred import deferred

module = Module("gibbons_laughton", "The Gibbons-Laughton equation of state.")
module.notation(
    X_gl=("X_i", "a constant fitted to the component's vapour pressure"),
    Y_gl=("Y_i", "a second such constant"),
    alpha_gl=(r"\alpha_i", "a component's attraction, relative to its critical value"),
)

# %% [markdown]
# Far above $T_c$ the fit extrapolates. Where $\alpha$ would turn negative it is held just above 0, so that
# the mixing rule can take its root.

# %%
X, Y = (
    pick(f"{name}_gl", publication("gibbons_laughton_1984").column("alpha", name), gases) for name in "XY"
)
alpha = define("alpha_gl", 1 + X * (Tr - 1) + Y * (sqrt_Tr - 1))
sqrt_alpha = define("sqrt_alpha", sp.sqrt(Maximum(alpha, sp.Rational(1, 10**30))))
equation = Cubic(*FAMILIES["Redlich-Kwong"], sqrt_alpha)
module.show(equation.sqrt_a, alpha, expand=[sqrt_alpha], tidy=False)

# %% [markdown]
# ## The pressure, and the cubic in $Z$
#
# With $\epsilon = 0$ the attraction's denominator is $V(V + b)$.

# %%
a, b = equation.parameters
A, B = map(one_mole, reduced(a, b))
pressure = module.show(("P", one_mole(equation.mixture.pressure)), expand=PARTS, tidy=by_power_of(a, V))
cubic = Z**3 + sum(c * Z**k for k, c in enumerate(reversed(equation.coefficients(A, B))))
in_Z = module.show(("0", cubic), tidy=by_power_of(Z, Z, A)) + module.show(A, B, expand=PARTS)
pressure + in_Z

# %% [markdown]
# ## The fugacity coefficient
#
# The generated $\partial F/\partial y_i - \ln Z$, shortened with the equation of state as in the notebook `cubic`:

# %%
textbook = in_Z_A_B(a, b, equation.covolume)
each = when_shown(
    lambda: module.show((r"\ln\varphi_i", ln_phi_at_root(equation.mixture, equation.covolume, b)), **textbook)
)
module.textbook("ln_phi", each, where=in_Z + module.show(a, b, where=True, tidy=in_order))

# %% [markdown]
# And of a pure fluid, or of the mixture as a whole:

# %%
module.show((r"\ln\varphi", one_mole(equation.mixture.ln_phi_at_Z[1])), **textbook)

# %% [markdown]
# ## The Hildebrand parameter
#
# $\delta_t^2 = T(\partial P/\partial T)_V - P$ of a pure fluid, component 1. The term of $\alpha$ that is
# proportional to $T$ drops out of $a - T\,da/dT$. This holds wherever $\alpha$ is positive.

# %%
unclamped = substitute(equation.mixture.helmholtz, {sqrt_alpha: sp.sqrt(alpha)})
when_shown(
    lambda: module.show(
        (r"\delta_t^2", hildebrand_squared(alone(unclamped))),
        expand=[*STEPS, "a_mix", "sqrt_a1", "sqrt_alpha1", "alpha_gl1"],
        using=without_Tc(Tr, sqrt_Tr),
        tidy=factored(V),
    )
)

# %% [markdown]
# ## The interaction parameter
#
# Crovetto takes Gibbons and Laughton's own value for CO2 with water.

# %%
wet = publication("crovetto_1991").constants["kij"][module.name]
module.record(
    "kij", eos=module.name, pair=("CO2", "H2O"), value=wet, citation=cite("crovetto_1991, Appendix I")
)
module.show(("k_{12}", wet))

# %% [markdown]
# ## The generated functions
#
# They keep the longer form of $\ln\varphi_i$. It is the one shown above wherever $Z$ solves the equation.

# %%
samples = gibbons_laughton_samples(wet)
equation.declare_mixture(module, samples, source="gibbons_laughton_1984")
module.later(lambda module: declare_cubic(module, equation, "gibbons_laughton_1984"))

# %% [markdown]
# ## Against others
#
# $X$ and $Y$ were fitted to vapour pressures, so each species must meet them as closely as its parameter file states.

# %%
deferred(module, lambda: against_vapor_pressures(module))

# %% [markdown]
# The library `thermo` has the same equation. It is given our $X$ and $Y$, and CoolProp's critical points.

# %%
deferred(module, lambda: cubic_against_thermo(module, {("CO2", "H2O"): wet}))

# %% [markdown]
# Crovetto's Appendix I gives this equation's deviations from the steam tables, for saturated steam. Her tables were
# Haar's and her constants Reid's, and she gives no $X$ and $Y$, so the digits differ.

# %%
deferred(
    module,
    lambda: against_crovettos_steam(
        module, Z=0.01, phi=0.005, why="her steam tables and constants are not ours"
    ),
)

# %% [markdown]
# Carbon dioxide, with Span and Wagner's equation dashed.

# %%
beside_span_wagner(module, ["phi", "hildebrand"], [310, 350, 420], P_max=4e7)

# %%
module
