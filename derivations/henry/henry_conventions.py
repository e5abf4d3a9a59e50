# %% [markdown]
# # The conventions for Henry's constant
#
# gassol's own is $k = \lim f/x$ in Pa, so a dilute solution under an ideal gas has the partial pressure $p = kx$. Every other
# convention is a ratio of two measures of the same two phases. Write each measure in $x$ or $p$, and the conversions follow.

# %%
from typing import Any

import sympy as sp

from gassol_derive import Module, Variable, define, evaluate, leaves, publication, tabulate
from gassol_derive.notebooks.foundations.saturation import LIQUID, LIQUID_RANGE, SAMPLES, rho_liquid
from gassol_derive.notebooks.foundations.species import BAR, ICE_POINT, R, T, molar_mass, solvent

# %%
module = Module("henry_conventions", "Henry's constant in each usual convention, and back.")
module.notation(
    henry=("k", "Henry's constant, fugacity over mole fraction"),
    value=("H", "Henry's constant in the convention of that function"),
)
k = Variable("k", "Pa", "Henry's constant, fugacity over mole fraction", positive=True)
x, p = sp.symbols("x p", positive=True)

# %% [markdown]
# ## The measures
#
# A dilute solution has the solvent's molar density $\rho^*$ and molar mass $M$. That gives its concentration $c$ and its
# molality $b$. The ideal gas has the concentration $c_g$.

# %%
concentration, molality, in_gas = x * rho_liquid, x / molar_mass(solvent), p / (R * T)
module.show(("c", concentration), ("b", molality), ("c_g", in_gas))

# %% [markdown]
# ## The ratios
#
# Sander's compilation has four solubilities $H$, the dissolved amount over the gas-phase amount, and their inverses, the
# volatilities $K_H$. The superscripts name the two measures. $H^{cc}$ is also the Ostwald coefficient.
#
# The Bunsen coefficient $\alpha$ and the Kuenen coefficient $S$ measure the dissolved gas as its ideal volume at 0 °C and 1 atm,
# under a partial pressure of 1 atm. The one is per volume of solvent, and the other per mass.

# %%
standard_volume = R * ICE_POINT / p  # of a mole, per pressure that dissolved it
RATIOS = {
    "xp": ("H^{xp}", x / p, "1/Pa"),
    "cp": ("H^{cp}", concentration / p, "mol/(m3 Pa)"),
    "bp": ("H^{bp}", molality / p, "mol/(kg Pa)"),
    "cc": ("H^{cc}", concentration / in_gas, "1"),
    "px": ("K_H^{px}", p / x, "Pa"),
    "pc": ("K_H^{pc}", p / concentration, "Pa m3/mol"),
    "pb": ("K_H^{pb}", p / molality, "Pa kg/mol"),
    "cc_volatility": ("K_H^{cc}", in_gas / concentration, "1"),
    "bunsen": (r"\alpha", concentration * standard_volume, "1"),
    "kuenen": ("S", molality * standard_volume, "m3/kg"),
}

# %% [markdown]
# With $p = kx$ the composition cancels from every one.

# %%
CONVENTIONS = {name: ratio.subs(p, k * x) for name, (_, ratio, _) in RATIOS.items()}
module.show(*((RATIOS[name][0], forward) for name, forward in CONVENTIONS.items()))

# %% [markdown]
# Bunsen's and Ostwald's coefficients differ only in the temperature at which the gas's volume is taken.

# %%
ostwald = CONVENTIONS["cc"] * ICE_POINT / T
module.prove("Williams' Eq. 10.6: Bunsen = Ostwald 273.15 K/T", CONVENTIONS["bunsen"] / ostwald, 1)

# %% [markdown]
# ## There and back
#
# Solving each for $k$ gives the way back. Those that hold the density need a liquid solvent, and so have a range.

# %%
value = Variable("value", "the convention's unit", "Henry's constant in this convention", positive=True)
for name, forward in CONVENTIONS.items():
    (backward,) = sp.solve(forward - value, k)
    unit, needs_T = RATIOS[name][2], T in leaves(forward)
    details: dict[str, Any] = {
        "source": "sander_2015",
        "range": LIQUID_RANGE if needs_T else "any",
        "guards": LIQUID if needs_T else [],
        "samples": [{**sample, "k": 1.6e8, "value": 0.8} for sample in SAMPLES[::2]],
    }
    there, back = {"value": (define("value", forward), unit)}, {"henry": (define("k", backward), "Pa")}
    module.formula(f"to_{name}", f"From f/x to the convention {name}.", [solvent, T, k], there, **details)
    summary = f"From the convention {name}, in {unit}, to f/x."
    module.formula(f"from_{name}", summary, [solvent, T, value], back, **details)
    module.record("convention", name=name, unit=unit, needs_T=needs_T)

# %% [markdown]
# The `chemicals` package has a converter of its own, after Sander. Both directions must agree with it in all three solvents. It
# lacks $K_H^{pb}$ and $S$, which are the inverse of its $H^{bp}$, and its $\alpha$ over the density.

# %%
peer = publication("checks/henry_peers").tables["conventions"]
for name, forward in CONVENTIONS.items():
    rule: dict[str, Any] = {"tolerance": 1e-9, "why": "stored to 10 digits", "source": "chemicals 1.5"}
    if T in leaves(forward):
        rule |= {"tolerance": 1e-4, "why": "its density is the reference equation's, within 0.01 % of ours"}
    samples = [row | {"value": row[name]} for row in peer]
    for way, output, column in (("to", "value", name), ("from", "henry", "k")):
        formula, expected = module.formulas[f"{way}_{name}"], [row[column] for row in peer]
        module.compare(
            f"Henry's constant {way} the convention {name}", formula, output, samples, expected, **rule
        )

# %% [markdown]
# Here is one constant in all ten: that of CO2 in water at 25 °C, from Crovetto's Table 4.


# %%
def converted(name: str) -> dict[str, Any]:
    kelvin = ICE_POINT + 25
    henry = publication("crovetto_1991").column("table4", "k", key="T")[kelvin] * BAR
    result = evaluate(module.formulas[f"to_{name}"], solvent="H2O", T=float(kelvin), k=float(henry))
    return {"convention": f"`{name}`", "symbol": f"${RATIOS[name][0]}$", **result, "unit": RATIOS[name][2]}


tabulate(lambda: [converted(name) for name in RATIOS], digits=4)

# %%
module
