# %% [markdown]
# # Peng-Robinson
#
# The equation with which Fernández Prini and Crovetto (1989) and Crovetto (1991) describe the vapour. It is the cubic
# with $\sigma, \epsilon = 1 \pm \sqrt 2$ and
#
# $$\alpha = \left[1 + \kappa\left(1 - \sqrt{T_r}\right)\right]^2,$$
#
# where $\kappa$ is a quadratic in the acentric factor.

# %%
from gassol_derive import Module, cite, define, pick, publication, tabulate
from gassol_derive.display.rearrangements import by_power_of, factored, in_order
from gassol_derive.lesson import when_shown
from gassol_derive.notebooks.fluids.cubic import (
    FAMILIES,
    PARTS,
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
    cubic_against_thermo,
)
from gassol_derive.notebooks.fluids.support.mixture_samples import peng_robinson_samples
from gassol_derive.notebooks.fluids.support.pure_component import declare_cubic
from gassol_derive.notebooks.foundations.mixtures import V, Z, gases
from gassol_derive.notebooks.foundations.species import ACENTRIC_FACTOR
from gassol_derive.notebooks.foundations.support.deferred import deferred

module = Module("peng_robinson", "The Peng-Robinson equation of state.")
module.notation(
    kappa_pr=(r"\kappa_i", "how fast a component's attraction falls with temperature"),
    sqrt_alpha=(r"\sqrt{\alpha_i}", "the root of a component's attraction, relative to its critical value"),
)

# %% [markdown]
# The mixing rule needs $\sqrt{a_i}$. Far above $T_c$ the bracket turns negative, so its absolute value is taken.

# %%
k0, k1, k2 = publication("peng_robinson_1976").constants["kappa"]
kappa = pick(
    "kappa_pr", {name: k0 + k1 * omega + k2 * omega**2 for name, omega in ACENTRIC_FACTOR.items()}, gases
)
equation = Cubic(*FAMILIES["Peng-Robinson"], define("sqrt_alpha", abs(1 + kappa * (1 - sqrt_Tr))))
module.show(equation.sqrt_a, equation.sqrt_alpha, tidy=in_order)

# %% [markdown]
# ## The pressure, and the cubic in $Z$
#
# This is Eq. I.1 of the 1989 paper, with its denominator multiplied out.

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
# $\delta_t^2 = T(\partial P/\partial T)_V - P$ of a pure fluid, component 1. For this $\alpha$, the factor
# $a - T\,da/dT$ is linear in $\sqrt{T_r}$.

# %%
when_shown(
    lambda: module.show(
        (r"\delta_t^2", hildebrand_squared(alone(equation.mixture.helmholtz))),
        expand=[*STEPS, "a_mix", "sqrt_a1", "sqrt_alpha1"],
        using=without_Tc(sqrt_Tr),
        tidy=factored(V),
    )
)

# %% [markdown]
# ## Interaction parameters
#
# The two papers' values belong to this equation, and are recorded under its name so that no other can pick them up.

# %%
KIJ = {(row["gas"], row["solvent"]): row["kij"] for row in publication("prini_1989").tables["kij"]}
for pair, value in KIJ.items():
    module.record("kij", eos=module.name, pair=pair, value=value, citation=cite("prini_1989, Appendix I"))
KIJ["CO2", "H2O"] = wet = publication("crovetto_1991").constants["kij"][module.name]
module.record(
    "kij", eos=module.name, pair=("CO2", "H2O"), value=wet, citation=cite("crovetto_1991, Appendix I")
)

tabulate(
    lambda: [
        {"solvent": water} | {gas: value for (gas, solvent), value in KIJ.items() if solvent == water}
        for water in ("H2O", "D2O")
    ]
)

# %% [markdown]
# ## The generated functions
#
# They keep the longer form of $\ln\varphi_i$. It is the one shown above wherever $Z$ solves the equation.

# %%
samples = peng_robinson_samples(wet)
equation.declare_mixture(module, samples, source="peng_robinson_1976")
module.later(lambda module: declare_cubic(module, equation, "peng_robinson_1976"))

# %% [markdown]
# ## Against others
#
# The library `thermo` has the same equation, and takes its constants from CoolProp. Every species is compared as an ideal
# gas, a dense gas, a liquid and at saturation, and then with water, at each published $k_{ij}$.

# %%
deferred(module, lambda: cubic_against_thermo(module, KIJ))

# %% [markdown]
# Crovetto's Appendix I gives this equation's deviations from the steam tables, for saturated steam. Her tables were
# Haar's and her constants Reid's, so the digits differ.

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
