# %% [markdown]
# # The conventions for Henry's constant
#
# gassol's own is $k = \lim f/x$ in Pa. Sander's compilation has four solubilities (dissolved amount over
# gas-phase amount) and their inverses, the volatilities. In a dilute solution under an ideal gas, each
# is a ratio of two of the quantities below. The Bunsen and Kuenen coefficients measure the dissolved gas
# as its ideal volume at 0 °C and 1 atm, under a partial pressure of 1 atm.

# %%
import sympy as sp

from gassol_derive import Module, Variable, define, leaves
from gassol_derive.notebooks.foundations.saturation import LIQUID_RANGE, SAMPLES, is_liquid, rho_liquid
from gassol_derive.notebooks.foundations.species import ICE_POINT, R, T, molar_mass, solvent

module = Module("henry_conventions", "Henry's constant in each usual convention, and back.")
k = Variable("k", "Pa", "Henry's constant, fugacity over mole fraction", positive=True)
value = Variable("value", "the convention's unit", "Henry's constant in this convention", positive=True)
x, p = sp.symbols("x p", positive=True)
M = molar_mass(solvent)

concentration, molality, in_gas = x * rho_liquid, x / M, p / (R * T)
standard_volume = R * ICE_POINT / p  # of a mole, per pressure that dissolved it

RATIOS = {
    "xp": (x / p, "1/Pa"),
    "cp": (concentration / p, "mol/(m3 Pa)"),
    "bp": (molality / p, "mol/(kg Pa)"),
    "cc": (concentration / in_gas, "1"),  # also the Ostwald coefficient
    "px": (p / x, "Pa"),
    "pc": (p / concentration, "Pa m3/mol"),
    "pb": (p / molality, "Pa kg/mol"),
    "cc_volatility": (in_gas / concentration, "1"),
    "bunsen": (concentration * standard_volume, "1"),
    "kuenen": (molality * standard_volume, "m3/kg"),
}
CONVENTIONS = {name: ratio.subs(p, k * x) for name, (ratio, _) in RATIOS.items()}

# %%
for name, forward in CONVENTIONS.items():
    unit = RATIOS[name][1]
    (backward,) = sp.solve(forward - value, k)
    needs_T = T in leaves(forward)
    details = {
        "source": "sander_2015",
        "range": LIQUID_RANGE if needs_T else "any",
        "valid": is_liquid if needs_T else sp.true,
    }
    samples = [{**sample, "k": 1.6e8, "value": 0.8} for sample in SAMPLES[::2]]
    outputs = {"value": (define("value", forward), unit)}
    module.formula(
        f"to_{name}",
        f"From f/x to the convention {name}.",
        [solvent, T, k],
        outputs,
        samples=samples,
        **details,
    )
    outputs = {"henry": (define("k", backward), "Pa")}
    module.formula(
        f"from_{name}",
        f"From the convention {name}, in {unit}, to f/x.",
        [solvent, T, value],
        outputs,
        samples=samples,
        **details,
    )
    module.record("convention", name=name, unit=unit, needs_T=needs_T)

ostwald = CONVENTIONS["cc"] * ICE_POINT / T
module.prove("Williams' Eq. 10.6: Bunsen = Ostwald 273.15 K/T", CONVENTIONS["bunsen"] / ostwald, 1)

# %%
module
