# %% [markdown]
# # The liquid is one Gibbs energy
#
# With $n_w$ moles of water, $n_i$ of each gas, $n_g = \sum n_i$, $N = n_w + n_g$ and the molality $m$ of NaCl:
#
# $$\frac{G}{RT} = n_w \ln\frac{n_w f_w^*}{N} + \sum_i n_i \ln\frac{n_i k_i(T, P)}{N}
#   - \frac{n_g \sum_i n_i A_i}{n_w + 3 n_g} + \sum_i n_i\, s_i(T)\, m (1 + \sigma_i m) + \frac{G_\mathrm{salt}}{RT}.$$
#
# The terms are pure water, Henry's standard state, the attraction between dissolved molecules, salting out,
# and the brine. The attraction has van Laar's form, in which a gas takes about three times water's room.
# Unlike Margules' form it keeps the liquid stable at the large contents of hot, compressed CO2.
# A fugacity is $\ln f = \partial (G/RT) / \partial n$, the volume $\partial G / \partial P$.

# %%
from typing import Any

import sympy as sp

from gassol_derive import (
    EACH,
    Expr,
    Module,
    Variable,
    define,
    diff,
    expand_names,
    numerical,
    partial_molar,
    pick,
    points,
    publication,
    select,
    substitute,
    tangent,
    total,
    unroller,
)
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.saturation import P_sat, rho_liquid
from gassol_derive.notebooks.foundations.species import (
    ATMOSPHERE,
    ICE_POINT,
    MOLAR_MASS,
    P,
    R,
    T,
    gas,
    molar_mass,
    solvent,
)
from gassol_derive.notebooks.henry.iapws_2004 import LN_HENRY
from gassol_derive.notebooks.waters import partial_volumes
from gassol_derive.notebooks.waters.brine import (
    M_SALT,
    ONE_MOLE_OF_WATER,
    RT,
    G_salt,
    horner,
    molality,
    nacl,
    poynting,
    rho_water,
    salt,
    water,
)
from gassol_derive.notebooks.waters.wet_gas import GASES, ln_f_saturated

module = Module("aqueous", "Properties of water or brine with gases dissolved in it.")
calibrated, limits = publication("solubility_calibration"), publication("solubility_ranges")

n = Variable("n", "mol", "amount of dissolved gas", EACH)
x = Variable("x", "1", "mole fraction in the liquid, salt-free", EACH)

# %% [markdown]
# ## Henry's constant at pressure
#
# It is the IAPWS value, times the change of Akinfiev and Diamond's potential from the vapour pressure to $P$.

# %%
compressed, saturated = (
    substitute(partial_volumes.ln_k, {partial_volumes.ln_f1: ln_f, partial_volumes.rho: density})
    for ln_f, density in ((poynting, rho_water), (0, rho_liquid))
)
ln_henry = select(
    "ln_henry", solvent, {name: substitute(ln_k, {gas: gases}) for name, ln_k in LN_HENRY.items()}
)
ln_k = define("ln_k", ln_henry + substitute(compressed - saturated, {gas: gases}))

# %% [markdown]
# ## Attraction and salting out
#
# Only CO2 and H2S dissolve enough to show their attraction; the other gases take CO2's, without its change with
# the water's density. With no measurements of its own, a gas's salting out is Schumpe's at 298.15 K and
# 1 mol/kg, and changes with $T$ and $m$ as that of H2, N2 and CH4 does on average. With no published constant it
# is 0 here, and salt is refused.

# %%
theta = define("theta", 1 - sp.Rational("298.15") / T)
schumpe = publication("schumpe_1993")


def attraction_parameter(name: str, borrowed: bool = True) -> Expr:
    fitted = calibrated.column("liquid", name)
    return pick(
        f"attraction_{name}",
        {g: fitted.get(g, fitted["CO2"] if borrowed else sp.S.Zero) for g in GASES},
        gases,
    )


def salting_shape(name: str) -> dict[str, Expr]:
    fitted = calibrated.column("liquid", name)
    return {g: fitted.get(g, (fitted["H2"] + fitted["N2"] + fitted["CH4"]) / 3) for g in GASES}


def sechenov(ions: list[Expr], h_gas: Expr) -> Expr:
    """ln gamma in 1 mol/kg NaCl, by Schumpe's model."""
    return sp.log(10) * limits.constants["molarity_at_1_molal"] * sum(h + h_gas for h in ions)


SIGMA = salting_shape("sigma")
SALTING = {
    g: sechenov(schumpe.constants["ions"], h) / (1 + SIGMA[g])
    for g, h in schumpe.column("gases", "h").items()
}
SALTING |= calibrated.column("liquid", "s0")

densified = define("densified", (rho_water - rho_liquid) * MOLAR_MASS["H2O"] / 1000)  # g/cm3
A0, A1, A_rho = (
    attraction_parameter("A0"),
    attraction_parameter("A1"),
    attraction_parameter("A_rho", borrowed=False),
)
A = define("A_liquid", A0 + A1 * theta + A_rho * densified)
shape = horner([1, *(pick(f"salting_{name}", salting_shape(name), gases) for name in ("s1", "s2"))], theta)
s = define("s", pick("salting_s0", {g: SALTING.get(g, sp.S.Zero) for g in GASES}, gases) * shape)
salting = define("salting", s * molality * (1 + pick("salting_sigma", SIGMA, gases) * molality))

# %% [markdown]
# ## The Gibbs energy
#
# The sum of $n_i (\ln n_i - 1)$ is kept apart. The rest gives $\ln(f_i/n_i)$, which is finite for a trace.

# %%
dissolved, attracted = total("dissolved", n), total("attracted", n * A)
N = define("N_liquid", water + dissolved)
ln_f_pure = define("ln_f_pure", ln_f_saturated + poynting)
G_smooth = define(
    "G_liquid",
    water * (ln_f_pure + sp.log(water))
    + total("standard", n * define("ln_k_brine", ln_k + salting))
    + dissolved
    - N * sp.log(N)
    - dissolved * attracted / define("room", water + 3 * dissolved)
    + G_salt,
)
G = G_smooth + total("ideal", n * (sp.log(n) - 1))

ln_f_over_n = define("ln_f_over_n", substitute(partial_molar(G_smooth, n), ONE_MOLE_OF_WATER))
ln_f_water = define("ln_f_water", substitute(diff(G_smooth, water), ONE_MOLE_OF_WATER))
volume = define("volume", RT * diff(substitute(G_smooth, ONE_MOLE_OF_WATER), P))
mass = define("mass", molar_mass(solvent) * (1 + nacl * M_SALT) + total("gas_mass", n * molar_mass(gases)))

# %% [markdown]
# ## What follows at a given composition
#
# The heat of solution is a gas's partial molar enthalpy in the liquid, less that of the ideal gas.

# %%
per_water = define("n", x / (1 - total("x_total", x)))


def of_x(label: str, expression: Expr) -> Expr:
    return define(label, substitute(expression, {n: per_water}))


mixed: dict[str, Any] = {"solvent": "H2O", "gases": ["CO2", "CH4", "O2"], "x": [0.015, 0.002, 0.0005]}
SAMPLES = [
    *points(2, **mixed, T=(280, 420), P=(2e6, 1e8), nacl=(0.1, 6)),
    *points(1, solvent="D2O", gases=["D2"], x=[0.004], T=(300, 550), P=(1e7, 1e8), nacl=0),
]
details: dict[str, Any] = {
    "source": "gassol, the solubility model",
    "range": "that of solubility.equilibrium",
    "samples": SAMPLES,
}
arguments = [solvent, gases, x, T, P, nacl]
module.formula(
    "amounts",
    "The dissolved amounts for a kilogram of water: in moles, and as ideal gas at 273.15 K and 1 atm.",
    [solvent, x],
    {
        "molality": (gas_molality := of_x("gas_molality", n / molar_mass(solvent)), "mol/kg"),
        "standard_volume": (gas_molality * R * ICE_POINT / ATMOSPHERE, "m3/kg"),
    },
    **details,
)
given = Variable("molality", "mol/kg", "moles of the gas for a kilogram of water", EACH)
module.formula(
    "mole_fractions",
    "Salt-free mole fractions from molalities.",
    [solvent, given],
    {"x": (define("x", given / (1 / molar_mass(solvent) + total("molality_total", given))), "1")},
    **details | {"samples": points(1, solvent="H2O", molality=[1.2, 0.03])},
)
module.formula(
    "density",
    "The liquid's density, and the mass of each gas in a cubic metre of it.",
    arguments,
    {
        "density": (of_x("density", mass / volume), "kg/m3"),
        "concentration": (of_x("concentration", n * molar_mass(gases) / volume), "kg/m3"),
    },
    **details,
)
ln_gamma = ln_f_over_n + sp.log(1 + dissolved) - ln_k
activities = module.formula(
    "activities",
    "Activity coefficients on Henry's scale at T and P, the water's activity, heats of solution and volumes.",
    arguments,
    {
        "activity_coefficient": (of_x("activity_coefficient", sp.exp(ln_gamma)), "1"),
        "water_activity": (of_x("water_activity", sp.exp(ln_f_water - ln_f_pure)), "1"),
        "fugacity": (of_x("fugacity", n * sp.exp(ln_f_over_n)), "Pa"),
        "enthalpy": (of_x("enthalpy", -RT * T * diff(ln_f_over_n, T)), "J/mol"),
        "partial_volume": (of_x("partial_volume", RT * diff(ln_f_over_n, P)), "m3/mol"),
    },
    **details,
)

# %% [markdown]
# ## Consistency
#
# Gibbs-Duhem, $n_w\,d\mu_w + n_s\,d\mu_s + \sum n_i\,d\mu_i = 0$, holds for any $G$ that is homogeneous of degree
# one. SymPy proves it for the mixing terms with two gases, and it is tested on the whole function.

# %%
a1, a2, s1, s2, g1, g2, n1, n2, w, ns = sp.symbols("a1 a2 s1 s2 g1 g2 n1 n2 w ns", positive=True)

two = unroller({n: [n1, n2], A: [a1, a2], ln_k: [g1, g2], s: [s1, s2], gases: [gas, gas]})
plain_G = expand_names(substitute(two(G - G_salt), {ln_f_pure: 0, water: w, salt: ns}))
for moved in (n1, w, ns):
    change = sum(amount * sp.diff(plain_G, amount, moved) for amount in (n1, n2, w, ns))
    module.prove(
        f"Gibbs-Duhem for two gases, as {({n1: 'a gas', w: 'water', ns: 'salt'})[moved]} is added", change
    )

AMOUNTS = [{**sample, "n": sample["x"], "water": 0.9, "salt": 0.05} for sample in SAMPLES[:2]]
whole = G + 2 * salt * (sp.log(salt) - 1)  # with the salt's ideal term, which no output needs
direction = {n: n**2, water: sp.Rational(1, 3), salt: sp.Rational(1, 7)}
terms = [water * tangent(diff(whole, water), direction), salt * tangent(diff(whole, salt), direction)]
duhem = sum(terms) + total("sum", n * tangent(partial_molar(whole, n), direction))
module.test("Gibbs-Duhem for the whole liquid", duhem, 0, AMOUNTS)
IN_ONE_MOLE = [{**sample, "water": 1, "salt": 0.05} for sample in AMOUNTS]
for name, derived, amount in (("a gas", ln_f_over_n + sp.log(n), n), ("water", ln_f_water, water)):
    module.test(
        f"the fugacity of {name} is the derivative of G",
        substitute(derived, {nacl: molality}),
        numerical(G, amount),
        IN_ONE_MOLE,
    )
module.test("at the vapour pressure k is the IAPWS constant", substitute(ln_k, {P: P_sat}), ln_henry, SAMPLES)

# %%
module
