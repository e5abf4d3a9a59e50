# %% [markdown]
# # Williams 2007: Hansen parameters at any temperature and pressure
#
# Each parameter is the root of an energy per volume, and each energy has its own law:
#
# - dispersion, $E_d \propto V^{-n}$ with $n = 1.5$ (Eq. 10.21);
# - polar, $\delta_p \propto V^{-1/2}$ (Eq. 10.26), so $E_p$ is constant;
# - hydrogen bonding, $\delta_h^2 = E_h/V$ (Eq. 10.29), with $E_h$ falling by 0.264 % a kelvin (Eq. 10.33).
#
# Dividing by the same law at a reference state gives Table 10.5, and differentiating that gives Table 10.4.

# %%
from typing import Any

import sympy as sp

from gassol_derive import (
    Module,
    Variable,
    constant,
    define,
    diff,
    numerical,
    points,
    publication,
    rewriter,
    substitute,
    tangent,
)
from gassol_derive.notebooks.fluids import span_wagner
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import ATMOSPHERE, ICE_POINT, P, T

module = Module("williams_2007", "Hansen parameters and their derivatives, and the ideal solubility of CO2.")
data = publication("williams_2007")

V = Variable("V", "m3/mol", "molar volume", positive=True)
alpha = Variable("expansivity", "1/K", "isobaric expansivity")
beta = Variable("compressibility", "1/Pa", "isothermal compressibility")
T_ref = Variable("T_ref", "K", "the reference temperature", positive=True)
V_ref = Variable("V_ref", "m3/mol", "molar volume at the reference state", positive=True)
references = {
    name: Variable(f"{name}_ref", "MPa^0.5", "Hansen parameter at the reference state", positive=True)
    for name in "dph"
}

rate = data.constants["bond_decay"]
E_h = sp.Function("E_h")
bond_energy = sp.dsolve(E_h(T).diff(T) + rate * E_h(T), ics={E_h(0): 1}).rhs
energies = {"d": V ** -data.constants["n"], "p": sp.S.One, "h": bond_energy}

hansen = {}
for name, energy in energies.items():
    law = sp.sqrt(energy / V)
    hansen[name] = define(
        f"delta_{name}", references[name] * sp.powsimp(law / law.subs({V: V_ref, T: T_ref}))
    )
hansen["total"] = define("delta_total", sp.sqrt(sum(value**2 for value in hansen.values())))

by_T = {name: tangent(value, {T: 1, V: alpha * V}, "T") for name, value in hansen.items()}
by_P = {name: tangent(value, {V: -beta * V}, "P") for name, value in hansen.items()}

# %% [markdown]
# ## The two tables
#
# The integrated forms are Table 10.5 (with 0.5, not 5, as $\delta_h$'s exponent), and five of the six
# derivatives are those of Table 10.4.

# %%
d, p, h = (hansen[name] for name in "dph")
half, decay = sp.S.Half, sp.Rational("1.32e-3")
module.prove("Table 10.5, d", references["d"] / d, (V_ref / V) ** sp.Rational("-1.25"))
module.prove("Table 10.5, p", references["p"] / p, (V_ref / V) ** -half)
module.prove("Table 10.5, h", references["h"] / h, sp.exp(-decay * (T_ref - T) - sp.log((V_ref / V) ** half)))
module.prove("Table 10.4, d by T", by_T["d"], -sp.Rational("1.25") * d * alpha)
module.prove("Table 10.4, d by P", by_P["d"], sp.Rational("1.25") * d * beta)
module.prove("Table 10.4, p by T", by_T["p"], -p * alpha / 2)
module.prove("Table 10.4, p by P", by_P["p"], p * beta / 2)
module.prove("Table 10.4, h by T", by_T["h"], -h * (decay + alpha / 2))

# %% [markdown]
# ## Where Eq. 10.36 departs from Eq. 10.38
#
# The sixth is not. The chapter gets it by multiplying the temperature derivative by $-\beta/\alpha$
# (Eq. 10.35), which is right only for a function of volume alone. $E_h$ depends on temperature itself, so the
# step turns its decay into a false pressure dependence. gassol uses the gradient of Eq. 10.38.

# %%
eq_10_36 = h * (decay * beta / alpha + beta / 2)
module.prove("Eq. 10.36 is the T derivative times -beta/alpha", eq_10_36, by_T["h"] * -beta / alpha)
module.prove("Eq. 10.38 gives h beta/2 by P", by_P["h"], h * beta / 2)
module.prove("Eq. 10.36 exceeds that by 1.32e-3 h beta/alpha", eq_10_36 - by_P["h"], decay * h * beta / alpha)

# %%
outputs = {name: (value, "MPa^0.5") for name, value in hansen.items()}
outputs |= {f"d{name}_dT": (value, "MPa^0.5/K") for name, value in by_T.items()}
outputs |= {f"d{name}_dP": (value, "MPa^0.5/Pa") for name, value in by_P.items()}
toluene = {"d_ref": 18.0, "p_ref": 1.4, "h_ref": 2.0, "T_ref": 298.15, "V_ref": 1.068e-4}
module.formula(
    "scale",
    "Any liquid's Hansen parameters and their derivatives, from those at a reference state.",
    [T, V, alpha, beta, *references.values(), T_ref, V_ref],
    outputs,
    source="williams_2007, Tables 10.4 and 10.5",
    range="positive T and V",
    spreadsheet=True,
    samples=points(
        3, T=(280, 350), V=(1.05e-4, 1.15e-4), expansivity=1.1e-3, compressibility=9e-10, **toluene
    ),
)
co2_reference = dict(zip(references.values(), data.constants["hsp"], strict=True))
co2_reference |= {T_ref: data.constants["T_ref"], V_ref: data.constants["V_ref"] / 10**6}
module.record("hansen", fluid="CO2", **{symbol.label: value for symbol, value in co2_reference.items()})

# %% [markdown]
# ## Carbon dioxide, with Span-Wagner's volume

# %%
co2 = span_wagner.equation
stable = substitute(co2.delta, {phase: 0})
state = {name: substitute(value, {delta: stable}) for name, (value, _) in co2.potential.properties().items()}
constants = {symbol: constant(symbol.label, value, symbol.unit) for symbol, value in co2_reference.items()}
for_co2 = rewriter(
    constants | {V: state["molar_volume"], alpha: state["expansivity"], beta: state["compressibility"]}
)
values = {name: (for_co2(value), unit) for name, (value, unit) in outputs.items()}

# For finite differences the density must be smooth to 50 digits, which two more Newton steps make it.
newton = delta - (co2.potential.pressure - P) / diff(co2.potential.pressure, delta)
polished = substitute(newton, {delta: define("closer", substitute(newton, {delta: stable}))})
smooth = rewriter(constants | {V: define("V", 1 / (co2.potential.rho_r * polished))})
formula = module.formula(
    "carbon_dioxide",
    "The Hansen parameters of CO2 and their derivatives.",
    [T, P],
    values,
    source="williams_2007, Eq. 10.38",
    range="that of Span-Wagner",
    valid=co2.valid,
    samples=points(3, T=(280, 400), P=(1e7, 6e7)),
    independent={
        f"d{name}_d{by.label}": numerical(smooth(hansen[name]), by) for name in hansen for by in (T, P)
    },
)

# %% [markdown]
# At 25 °C and 20 MPa the chapter, with Huang's equation, has 12.2, 4.7 and 5.2. Span-Wagner gives 12.04,
# 4.69 and 5.23: the 12.2 does not follow from either equation's volume.

# %%
for name, expected in zip("dph", (12.04, 4.69, 5.23), strict=True):
    rule: dict[str, Any] = {
        "metric": "absolute",
        "tolerance": 0.005,
        "source": "Eq. 10.38 with CoolProp's volume",
    }
    module.compare(
        f"CO2 at 25 C and 20 MPa, {name}", formula, name, [{"T": 298.15, "P": 2e7}], [expected], **rule
    )

# %% [markdown]
# ## Ideal solubility
#
# An ideal solution holds $x = f/f^*$ of the gas (Eq. 10.A.1); Raoult's law takes pressures for the fugacities.

# %%
fugacity = sp.exp(co2.potential.ln_fugacity)
in_gas = substitute(fugacity, {delta: substitute(co2.delta, {phase: -1})})
saturated = substitute(fugacity, {delta: co2.dome.densities[1]})
formula = module.formula(
    "ideal_solubility",
    "The mole fraction of CO2 in an ideal solution, under a partial pressure P.",
    [T, P],
    {
        "fugacity": (define("x_fugacity", in_gas / saturated), "1"),
        "raoult": (define("x_raoult", P / co2.dome.pressure), "1"),
    },
    source="williams_2007, Eqs. 10.A.1 and 10.A.2",
    range="the triple point to the critical point, up to the vapour pressure",
    valid=sp.And(co2.T_min <= T, co2.critical[0] >= T, co2.dome.pressure >= P),
    samples=points(2, T=(230, 300), P=(1e4, 5e5)),
)
rows = [row | {"T": row["t"] + ICE_POINT, "P": ATMOSPHERE} for row in data.tables["ideal"]]
for title, name in (("Table 10.A.1: Raoult's law", "raoult"), ("Table 10.A.2: fugacities", "fugacity")):
    rule = {"metric": "printed", "decimals": 4, "tolerance": 1e-4, "source": "williams_2007"}
    module.compare(f"Williams, {title}", formula, name, rows, [row[name] for row in rows], **rule)

# %%
module
