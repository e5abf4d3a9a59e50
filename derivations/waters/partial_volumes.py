# %% [markdown]
# # A dissolved gas's chemical potential, and its volume
#
# Akinfiev and Diamond write Henry's constant at any pressure with the fugacity $f_1$ and the density
# $\rho$ of pure water alone:
#
# $$\ln k = (1 - \xi) \ln f_1 + \xi \ln \frac{RT\rho}{M} + \rho \left(a + b \sqrt{\theta} + c\,\theta\right),
#   \qquad \theta = \frac{1000~\mathrm{K}}{T}.$$
#
# The partial molar volume at infinite dilution is $V_2 = RT\,(\partial \ln k / \partial P)_T$. The published
# parameters, which have no $c$, were fitted to $k$ and give volumes up to 17 % too small. gassol takes $k$ from
# IAPWS and only its change with pressure from here, so it is free to refit the parameters to volumes.

# %%
from collections.abc import Mapping

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Variable,
    define,
    expand_names,
    pick,
    points,
    publication,
    substitute,
    tangent,
)
from gassol_derive.notebooks.foundations.species import (
    CRITICAL_PRESSURE,
    CRITICAL_TEMPERATURE,
    MOLAR_MASS,
    R,
    T,
    gas,
)

module = Module("partial_volumes", "The partial molar volume of a gas at infinite dilution in H2O or D2O.")
published, refit = publication("akinfiev_diamond_2003"), publication("solubility_volumes")

ln_f1 = Variable("ln_f1", "1", "logarithm of the solvent's fugacity")
rho = Variable("rho", "mol/m3", "molar density of the pure solvent", positive=True)
kappa = Variable("kappa", "1/Pa", "isothermal compressibility of the pure solvent")


def potential(parameters: Mapping[str, Expr]) -> Expr:
    """ln k, less a function of T alone. Heavy water counts as light water of the same molar density."""
    xi, theta = parameters["xi"], define("theta", 1000 / T)
    slope = define(
        "density_slope", parameters["a"] + parameters["b"] * sp.sqrt(theta) + parameters["c"] * theta
    )
    return define(
        "ln_k_density", (1 - xi) * ln_f1 + xi * sp.log(rho) + rho * MOLAR_MASS["H2O"] / 1000 * slope
    )


def volume(ln_k: Expr) -> Expr:
    return define("V2", R * T * tangent(ln_k, {ln_f1: 1 / (rho * R * T), rho: rho * kappa}, "P"))


# %% [markdown]
# ## Gases whose volumes were not measured over temperature
#
# CO2, H2S and CH4 have parameters of their own. Every other gas is methane, moved by a `size` along the line
# from the published H2 to the published C2H6. The size is fitted to solubilities for H2 and N2. For the rest it
# gives the volume at 298.15 K where one is published, and else follows the ratio $T_c/P_c$.

# %%
PUBLISHED = {name: published.column("gases", name) for name in ("xi", "a", "b")}
AT_298 = publication("shock_1989").column("volumes", "V")
ROOM = {"T": 298.15, "rho": 55344.6, "kappa": 4.5246e-10}  # IAPWS-95 at 1 bar
STEP = {name: values["C2H6"] - values["H2"] for name, values in PUBLISHED.items()} | {"c": 0}


def volume_at_298(size: int) -> Expr:
    moved = {name: refit.column("gases", name)["CH4"] + step * size for name, step in STEP.items()}
    state = {variable: sp.Rational(str(ROOM[variable.label])) for variable in (T, rho, kappa)}
    return expand_names(volume(potential(moved))).xreplace(state) * 10**6


methane, rise = volume_at_298(0), volume_at_298(1) - volume_at_298(0)
SIZE = {name: sp.Rational(f"{float((V - methane) / rise):.5f}") for name, V in AT_298.items()}
bulk = {name: Tc / CRITICAL_PRESSURE[name] for name, Tc in CRITICAL_TEMPERATURE.items()}
SIZE |= {
    g: SIZE["C2H6"] * (bulk[g] - bulk["CH4"]) / (bulk["C2H6"] - bulk["CH4"]) for g in ("Xe", "CO", "SF6")
}
SIZE |= dict.fromkeys(refit.column("gases", "xi"), sp.S.Zero) | refit.column("gases", "size")
SIZE["D2"] = SIZE["H2"]


def refitted(name: str) -> Expr:
    own = refit.column("gases", name)
    return pick(f"volume_{name}", {g: own.get(g, own["CH4"]) for g in SIZE}, gas) + STEP[name] * size


size = pick("size", SIZE, gas)
ln_k = potential({name: define(name, refitted(name)) for name in ("xi", "a", "b", "c")})
ln_k_published = potential(
    {name: pick(f"published_{name}", v, gas) for name, v in PUBLISHED.items()} | {"c": 0}
)

# %%
formulas = {}
for model, function, expression, known in (
    ("refit", "volume", ln_k, SIZE),
    ("akinfiev_diamond_2003", "published_volume", ln_k_published, PUBLISHED["xi"]),
):
    formulas[model] = module.formula(
        function,
        f"V2 by Akinfiev and Diamond's equation, with the {'refitted' if model == 'refit' else 'published'} parameters.",
        [gas, T, rho, kappa],
        {"V2": (volume(expression), "m3/mol")},
        source="akinfiev_diamond_2003",
        range="the liquid solvent",
        samples=[
            s
            for g in ("CO2", "H2")
            for s in points(2, gas=g, T=(280, 570), rho=(4e4, 55e3), kappa=(4e-10, 3e-9))
        ],
    )
    module.record("partial_volume", name=model, function=function, gases=list(known))

# %% [markdown]
# A solute that is water itself ($\xi = a = b = c = 0$) must have water's volume. Near the solvent's critical
# point $V_2$ must grow as the compressibility does, with a finite ratio: Krichevskii's parameter.

# %%
module.prove(
    "water in water has the volume of water",
    volume(potential(dict.fromkeys(("xi", "a", "b", "c"), 0))),
    1 / rho,
)
general = volume(potential({name: Variable(name, "1") for name in ("xi", "a", "b", "c")}))
module.prove(
    "V2 is linear in the compressibility",
    substitute(general, {kappa: 2 * kappa}) - general,
    general - substitute(general, {kappa: 0}),
)
for model, names, tolerance in (
    ("refit", [g for g in AT_298 if g != "H2"], 0.03),
    ("akinfiev_diamond_2003", ["Ar", "CH4", "C2H6"], 0.01),
):
    samples, expected = [ROOM | {"gas": g} for g in names], [AT_298[g] / 10**6 for g in names]
    module.compare(
        f"V2 at 298.15 K, {model}",
        formulas[model],
        "V2",
        samples,
        expected,
        tolerance=tolerance,
        source="shock_1989",
    )

# %%
module
