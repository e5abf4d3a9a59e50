# %% [markdown]
# # Water and NaCl brine, before any gas dissolves
#
# Both are Gibbs energies, explicit in $T$ and $P$, so the solubility solver needs no density iteration.
#
# ## Pure water
#
# Tait's equation, $V = V_s [1 - C \ln(1 + (P - P_s)/B)]$, starts from the saturated liquid of the IAPWS
# correlations. $\ln B$ and $C$ are polynomials in $T$, fitted to IAPWS-95 and IAPWS 2017. Its integral over
# pressure is the Poynting term, $\ln(f/f_s)$.

# %%
from typing import Any

import sympy as sp

from gassol_derive import Expr, Module, Variable, define, diff, pick, points, publication, substitute
from gassol_derive.notebooks.foundations.saturation import WATERS, P_sat, rho_liquid
from gassol_derive.notebooks.foundations.species import (
    BAR,
    ICE_POINT,
    MOLAR_MASS,
    MPA,
    P,
    R,
    T,
    molar_mass,
    solvent,
)

module = Module("brine", "Gibbs energies of compressed water and of aqueous NaCl.")
fits, ranges = publication("solubility_reference"), publication("solubility_ranges").constants
RT = define("RT", R * T)
_x = sp.Dummy("x")


def horner(coefficients: list[Expr], variable: Expr) -> Expr:
    return coefficients[0] + variable * horner(coefficients[1:], variable) if coefficients else 0


def tait_polynomial(letter: str) -> Expr:
    columns = [name for name in fits.tables["tait"][0] if name[0] == letter]
    low, high = ranges["T_min"], ranges["T_max"]
    scaled = define("T_scaled", (2 * T - low - high) / (high - low))
    return horner(
        [pick(f"tait_{name}", fits.column("tait", name, "solvent"), solvent) for name in columns], scaled
    )


stiffness, tait_C = (
    define("tait_B", MPA * sp.exp(tait_polynomial("B"))),
    define("tait_C", tait_polynomial("C")),
)
overpressure = define("overpressure", P - P_sat)
squeeze = define("squeeze", sp.log(1 + overpressure / stiffness))
compression = define("compression", 1 - tait_C * squeeze)
rho_water = define("rho_water", rho_liquid / compression)
poynting = define(
    "poynting",
    ((1 + tait_C) * overpressure - tait_C * (stiffness + overpressure) * squeeze) / (rho_liquid * RT),
)

LIQUID = [s for name in WATERS for s in points(2, solvent=name, T=(280, 570), P=(1e7, 1e8))]
module.test(
    "the Poynting term is the integral of Tait's volume", RT * diff(poynting, P), 1 / rho_water, LIQUID
)

# %% [markdown]
# ## The salt
#
# Pitzer's excess Gibbs energy for a kilogram of water with $m$ moles of NaCl is
#
# $$\frac{G^E}{RT} = -\frac{4 A_\varphi m}{b} \ln(1 + b\sqrt m) + 2 m^2 \beta_0
#   + \frac{4 m \beta_1}{\alpha^2} \left[1 - (1 + \alpha\sqrt m)\, e^{-\alpha\sqrt m}\right] + m^3 C^\varphi .$$
#
# Møller gives the parameters at the vapour pressure. Rogers and Pitzer give their pressure derivatives, and the
# volume of a concentrated reference solution; integrating those carries the Gibbs energy to any pressure.

# %%
nacl = Variable("nacl", "mol/kg", "molality of NaCl")
water, salt = Variable("water", "mol", "amount of water"), Variable("salt", "mol", "amount of NaCl")
dielectric, moller, rogers = map(publication, ("bradley_pitzer_1979", "moller_1988", "rogers_pitzer_1982"))
M_WATER, M_SALT = MOLAR_MASS["H2O"], rogers.constants["M"] / 1000

U = [None, *dielectric.constants["U"]]
shift = define("permittivity_shift", U[7] + U[8] / T + U[9] * T)
permittivity = define(
    "permittivity",
    U[1] * sp.exp((U[2] + U[3] * T) * T)
    + (U[4] + U[5] / (U[6] + T)) * sp.log((shift + P / BAR) / (shift + 1000)),
)
charge, avogadro, vacuum = (
    dielectric.constants[name] for name in ("elementary_charge", "avogadro", "vacuum_permittivity")
)
bjerrum = define("bjerrum_length", charge**2 * avogadro / (4 * sp.pi * vacuum) / (permittivity * RT))
A_phi = define("A_phi", bjerrum * sp.sqrt(2 * sp.pi * avogadro * M_WATER * rho_water * bjerrum) / 3)


def at_saturation(name: str) -> Expr:
    (a,), (cold, hot) = moller.rows("nacl", name=name), moller.constants["poles"]
    return (
        a["a1"]
        + (a["a2"] + a["a6"] * T) * T
        + a["a3"] / T
        + a["a4"] * sp.log(T)
        + a["a7"] / (hot - T)
        + a["a8"] / (T - cold)
    )


def integrated(name: str) -> Expr:
    """One of Rogers and Pitzer's Eqs. 23 to 25, integrated over P/bar from the vapour pressure."""
    cold, hot = rogers.constants["poles"]
    upper, lower = (define("gauge", pressure / BAR - rogers.constants["P0"]) for pressure in (P, P_sat))

    def term(row: dict[str, Any]) -> Expr:
        factor = (
            horner([row[f"T{k}"] for k in range(4)], T) + row["cold"] / (T - cold) + row["hot"] / (hot - T)
        )
        primitive = sp.integrate(_x ** row["power"], _x)
        return factor * define("gauge_span", primitive.subs(_x, upper) - primitive.subs(_x, lower))

    return define(f"integral_{name}", sp.Add(*map(term, rogers.rows("terms", name=name))))


beta0 = define("beta0", at_saturation("beta0") + integrated("B"))
beta1 = define("beta1", at_saturation("beta1"))
C_phi = define("C_phi", at_saturation("C_phi") + integrated("two_C"))


def excess_per_salt(m: Expr) -> Expr:
    """G^E/(m RT). The speck under the root keeps the derivatives by m finite in fresh water."""
    b, alpha, root = (
        moller.constants["b"],
        moller.constants["alpha"],
        define("sqrt_m", sp.sqrt(m + sp.Rational(1, 10**60))),
    )
    screened = 4 * beta1 / alpha**2 * (1 - (1 + alpha * root) * sp.exp(-alpha * root))
    return define("pitzer", -4 * A_phi / b * sp.log(1 + b * root) + (2 * beta0 + m * C_phi) * m + screened)


molality = define("molality", salt / (water * M_WATER))
m_reference = 1 / (rogers.constants["Y"] * M_WATER)
standard_salt = (
    integrated("V") * BAR / 10**6 / (m_reference * RT)
    - rogers.constants["Y"] * poynting
    - excess_per_salt(m_reference)
)

# G/RT of the salt. What depends on T and the amount of salt alone is left out: no property here feels it.
per_salt = define(
    "per_salt", define("standard_salt", standard_salt) - 2 * sp.log(water) + excess_per_salt(molality)
)
G_salt = define("G_salt", salt * per_salt)
ONE_MOLE_OF_WATER = {molality: nacl, water: 1, salt: define("salt", nacl * M_WATER)}

# %% [markdown]
# ## What follows for brine

# %%
ln_activity = substitute(diff(G_salt, water), ONE_MOLE_OF_WATER)
salt_volume = substitute(RT * diff(G_salt, P), ONE_MOLE_OF_WATER)
properties = module.formula(
    "gas_free_liquid",
    "Density and water activity of water or brine with no gas in it.",
    [solvent, T, P, nacl],
    {
        "density": (
            define("density", molar_mass(solvent) * (1 + nacl * M_SALT) / (1 / rho_water + salt_volume)),
            "kg/m3",
        ),
        "water_activity": (define("water_activity", sp.exp(ln_activity)), "1"),
        "apparent_volume": (
            define("apparent_volume", RT * diff(substitute(per_salt, ONE_MOLE_OF_WATER), P)),
            "m3/mol",
        ),
        "A_V": (define("A_V", -4 * RT * diff(A_phi, P)), "m3 kg^0.5/mol^1.5"),
    },
    source="rogers_pitzer_1982, with Møller's osmotic coefficients",
    range="273.15 to 573.15 K, the vapour pressure to 100 MPa, and in H2O 0 to 6 mol/kg",
    samples=[{**sample, "nacl": 3 * (sample["solvent"] == "H2O")} for sample in LIQUID],
)
module.formula(
    "molality",
    "The molality of NaCl from its mass fraction in gas-free brine.",
    [mass_fraction := Variable("mass_fraction", "1", "mass of NaCl over mass of brine")],
    {"nacl": (mass_fraction / (1 - mass_fraction) / M_SALT, "mol/kg")},
    source="rogers_pitzer_1982, for the molar mass",
    range="0 to 1",
    samples=points(2, mass_fraction=(0, 0.26)),
)


# %%
def reference_density(samples: list[dict[str, Any]]) -> list[float]:
    from iapws import D2O, IAPWS95

    return [
        float(f"{(IAPWS95 if s['solvent'] == 'H2O' else D2O)(T=s['T'], P=s['P'] / MPA).rho:.7g}")
        for s in samples
    ]


corners = [
    {"solvent": name, "T": kelvin, "P": pressure, "nacl": 0}
    for name in WATERS
    for kelvin in (278, 330, 450, 573)
    for pressure in (1e7, 4e7, 1e8)
]
module.compare(
    "Tait's equation against IAPWS-95 and IAPWS 2017",
    properties,
    "density",
    corners,
    lambda: reference_density(corners),
    tolerance=5e-4,
    source="iapws 1.5.5",
)
rows = rogers.tables["table_a1"]
dilute = [{"solvent": "H2O", "T": row["t"] + ICE_POINT, "P": row["P"] * BAR, "nacl": 0} for row in rows]
# The table rests on an older equation for water, and ours holds the compressibility to 2.5 %.
for output, column, rule in (
    ("A_V", "A_V", {"tolerance": 0.01}),
    ("apparent_volume", "V2", {"tolerance": 0.15e-6, "metric": "absolute"}),
):
    expected = [row[column] / 10**6 for row in rows]
    module.compare(
        f"Rogers and Pitzer, Table A-1: {column}",
        properties,
        output,
        dilute,
        expected,
        source="rogers_pitzer_1982",
        **rule,
    )
module.compare(
    "the molarity of 1 mol/kg NaCl",
    properties,
    "density",
    [{"solvent": "H2O", "T": 298.15, "P": BAR, "nacl": 1}],
    [1000 * ranges["molarity_at_1_molal"] * (1 + M_SALT)],
    tolerance=5e-4,
    source="parameters/solubility_ranges.toml",
)

# %%
module
