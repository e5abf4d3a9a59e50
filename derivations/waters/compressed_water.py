# %% [markdown]
# # What a partial molar volume needs of the solvent
#
# A solute's volume at infinite dilution is proportional to the solvent's isothermal compressibility,
#
# $$\beta_T = \frac{1}{\rho}\left(\frac{\partial\rho}{\partial P}\right)_T .$$
#
# A reduction asks for it at every point, and the full list of properties costs far more. So it has a function of its own.

# %%
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import (
    Module,
    define,
    evaluate,
    figure,
    pick,
    points,
    publication,
    require,
    select,
    substitute,
)
from gassol_derive.notebooks.foundations import helmholtz
from gassol_derive.notebooks.foundations.helmholtz import Energy, density
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS, delta, residual
from gassol_derive.notebooks.foundations.saturation import (
    CRITICAL_POINT,
    LIQUID,
    LOWEST,
    WATERS,
    liquid_density,
    rho_liquid,
)
from gassol_derive.notebooks.foundations.species import GPA, MPA, T, molar_mass, solvent

module = Module("compressed_water", "The molar density and compressibility of H2O and D2O.")
module.own_notation(
    alpha_r=(r"\alpha^r", "the solvent's residual Helmholtz energy over RT; see iapws_95 and iapws_2017"),
    rho=(r"\rho", "molar density"),
)

# %% [markdown]
# The step is that of the notebook `helmholtz`, given the reference equation of either water. Each has a gas constant
# of its own. No derivative by $T$ is left, so neither is the ideal gas's part.

# %%
constants = {name: publication(REFERENCE_EQUATIONS[name]).constants for name in WATERS}
rho_c = pick("rho_c", {name: own["rho_c"] for name, own in constants.items()}, solvent, "mol/m3")
R = pick("R", {name: own["R"] for name, own in constants.items()}, solvent, "J/(mol K)")
alpha_r = select("alpha_r", solvent, {name: residual(name) for name in WATERS})
water = Energy(alpha_r, 0, rho_c, R, molar_mass(solvent))

rho = define("rho", density / water.M)
reduced = define("delta", rho / rho_c)
kappa = substitute(helmholtz.compressibility(water), {delta: reduced})
module.show(
    (r"1/\beta_T", 1 / kappa), given=["alpha_r"], expand=["compressibility", "pressure", "Z"], tidy=sp.factor
) + module.show(reduced, rho)

# %%
no_liquid = "At T = {T} K, {solvent} of {density} kg/m3 is not a liquid."
formula = module.formula(
    "compressibility",
    "The molar density and the isothermal compressibility, by the solvent's reference equation.",
    [solvent, T, density],
    {"rho": (rho, "mol/m3"), "kappa": (kappa, "1/Pa")},
    source="iapws_95, and IAPWS 2017 for D2O",
    range="the liquid, down to 0.9 of its saturated density",
    guards=[
        *LIQUID,
        require(kappa > 0, no_liquid),
        require(10 * rho >= 9 * rho_liquid, no_liquid, extrapolates=True),
    ],
    samples=[s for name in WATERS for s in points(2, solvent=name, T=(400, 600), density=(1050, 1100))],
    given=["alpha_r"],
)

# %% [markdown]
# Along the saturation curve it has a shallow minimum near 320 K, and then grows without bound. A gas's partial molar volume
# follows it.


# %%
def draw(axes: Any) -> None:
    for name in WATERS:
        kelvin = np.linspace(float(LOWEST[name]), float(CRITICAL_POINT[name]) - 5, 300)
        saturated = evaluate(liquid_density, solvent=name, T=kelvin)
        axes.semilogy(kelvin, GPA * evaluate(formula, saturated, solvent=name, T=kelvin)["kappa"], label=name)
    axes.set(xlabel="$T$, K", ylabel=r"$\beta_T$ of the saturated liquid, 1/GPa")


figure(draw)

# %% [markdown]
# The `iapws` package has its own copy of both equations. The states run from the triple point to beside the critical
# point, where the last terms of each equation take over.


# %%
def by_iapws(output: str) -> list[float]:
    from iapws import D2O, IAPWS95

    found = [(IAPWS95 if s["solvent"] == "H2O" else D2O)(T=s["T"], rho=s["density"]) for s in states]
    return [float(f"{w.kappa / MPA if output == 'kappa' else 1000 * w.rho / w.M:.8g}") for w in found]


states = [
    {"solvent": name, "T": kelvin, "density": round(heavier * light)}
    for name, heavier in zip(WATERS, (1, 1.11), strict=True)
    for kelvin, light in ((278, 1001), (300, 1040), (450, 900), (570, 800), (640, 520), (650, 350))
]
rule: dict[str, Any] = {
    "tolerance": 1e-7,
    "source": "iapws 1.5.5; not fitted",
    "why": "the same equations, to seven digits",
}
shown = {
    output: module.compare(
        f"the {words} of both waters", formula, output, states, partial(by_iapws, output), **rule
    )
    for output, words in (("rho", "molar density"), ("kappa", "compressibility"))
}
shown["kappa"]

# %%
module
