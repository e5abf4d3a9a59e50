# %% [markdown]
# # The gas-rich phase
#
# Peng-Robinson places the liquefaction of CO2 and H2S within 0.6 % of the right pressure, but its fugacities
# are 10 to 35 % off at 100 MPa. So each gas gets a term in the Gibbs energy that is smooth in $T$ and $P$ and
# fitted to its reference equation. Like a volume shift, such a term moves no phase boundary. A second term, a
# volume of mixing between water and each gas, is fitted with their $k_{ij}(T)$ to measured water contents:
#
# $$\frac{G^r}{RT} = \frac{G^r_\mathrm{PR}}{RT} + \sum_i n_i \delta_i(T, P) + \frac{P}{RT} \frac{n_w}{N} \sum_i n_i c_i(T).$$
#
# All these parameters belong to this model alone, and no other can pick them up.

# %%
from collections.abc import Iterable
from statistics import median
from typing import Any

import sympy as sp

from gassol_derive import (
    EACH,
    Entry,
    Expr,
    Module,
    Variable,
    Where,
    define,
    diff,
    implicit,
    lazy,
    numerical,
    other,
    partial_molar,
    pick,
    points,
    publication,
    substitute,
    table,
    total,
)
from gassol_derive.notebooks.fluids.cubic import helmholtz
from gassol_derive.notebooks.fluids.peng_robinson import KIJ, equation
from gassol_derive.notebooks.foundations.mixtures import Z, cubic_roots, gases
from gassol_derive.notebooks.foundations.saturation import P_sat
from gassol_derive.notebooks.foundations.species import (
    CRITICAL_PRESSURE,
    CRITICAL_TEMPERATURE,
    MPA,
    P,
    T,
    solvent,
)
from gassol_derive.notebooks.waters.brine import RT, horner

module = Module("wet_gas", "Fugacity coefficients in the gas-rich phase of the solubility model.")
reference, calibrated = publication("solubility_reference"), publication("solubility_calibration")
GASES = list(publication("solubility_ranges").column("gases", "u"))

y = Variable("y", "1", "mole fraction in the wet gas", EACH)
y_water = Variable("y_water", "1", "mole fraction of water in the wet gas")
dense = Variable("dense", "1", "where the cubic has three roots: 1 for the liquid one, 0 for the vapour")

# %% [markdown]
# ## Parameters
#
# $\delta_i$ has terms that grow with pressure, and terms that level off near a knee: the pressure at which the
# gas becomes dense.

# %%
KNEE = {g: min(CRITICAL_PRESSURE[g] * (275 / CRITICAL_TEMPERATURE[g]) ** 2, 20 * MPA) for g in GASES}
cold, high = define("cold", 300 / T), define("high", P / (100 * MPA))
knee = define("knee", pick("knee_at_300", KNEE, gases) / cold**2)


def shift_polynomial(letter: str) -> Expr:
    columns = [name for name in reference.tables["shift"][0] if name[0] == letter]
    return horner([pick(f"shift_{name}", reference.column("shift", name), gases) for name in columns], cold)


delta = define(
    "delta",
    cold
    * (
        high * (shift_polynomial("p") + high * shift_polynomial("q"))
        + P * (shift_polynomial("s") / sp.sqrt(P**2 + knee**2) + shift_polynomial("u") / (P + 4 * knee))
    ),
)

# %% [markdown]
# With no measured water contents, CO is taken as N2 and D2 as H2, and the others keep the 1989 paper's constant
# $k_{ij}$, which is 0.5 for all but helium. Between two gases $k_{ij}$ is fitted to multi-fluid mixture models.
# Where there is no such model it is estimated, and a result says so: it is the median of the values that the
# more volatile gas has with heavier ones.

# %%
TWINS = {"CO": "N2", "D2": "H2"}
warm = define("warm", 1 - 350 / T)


def with_water(letter: str, default: dict[str, Expr]) -> Expr:
    def coefficient(power: int) -> Expr:
        fitted = calibrated.column("vapor", f"{letter}{power}")
        values = {g: fitted.get(TWINS.get(g, g), 0 if power else default.get(g, 0)) for g in GASES}
        return pick(f"water_{letter}{power}", values, gases)

    return horner([coefficient(power) for power in range(3)], warm)


k_water = define("k_water", with_water("k", {g: KIJ.get((g, "H2O"), KIJ["C2H6", "H2O"]) for g in GASES}))
mixing_volume = define("mixing_volume", with_water("c", {}) * P / (10**6 * RT))

FITTED_PAIRS = {frozenset((row["first"], row["second"])): row["kij"] for row in reference.tables["pairs"]}


def pair_parameter(*names: str) -> float:
    def lighter(pair: Iterable[str]) -> str:
        return min(pair, key=CRITICAL_TEMPERATURE.__getitem__)

    if len(pair := frozenset(names)) == 1:
        return 0.0
    similar = [kij for known, kij in FITTED_PAIRS.items() if lighter(known) == lighter(pair)]
    return float(FITTED_PAIRS.get(pair, median(similar or FITTED_PAIRS.values())))


row = pick("row", {g: sp.Integer(k) for k, g in enumerate(GASES)}, gases)
k_pair = Entry(
    table("k_pair", lambda: [pair_parameter(a, b) for a in GASES for b in GASES]),
    len(GASES) * row + other(row),
)
module.record("wet_gas", gases=GASES, fitted_pairs=sorted(map(sorted, FITTED_PAIRS)))

# %% [markdown]
# ## The Gibbs energy and its derivatives
#
# Volumes are in units of $RT/P$, so that a mole of the mixture has the volume $Z$.

# %%
sqrt_A = define("sqrt_A", equation.sqrt_a * define("root_scale", sp.sqrt(P) / RT))
B_each = define("B_each", equation.covolume * define("ideal_density", P / RT))
sqrt_A_water, B_water = (
    define(f"{e.label}_water", substitute(e, {gases: solvent})) for e in (sqrt_A, B_each)
)

N = define("N", y_water + total("dry_amount", y))
with_gases = total("with_gases", y * define("A_cross", 2 * (1 - k_water) * sqrt_A * sqrt_A_water))
among_gases = total("among_gases", y * other(y) * (1 - k_pair) * sqrt_A * other(sqrt_A))
A = define("A", y_water * (y_water * sqrt_A_water**2 + with_gases) + among_gases)
B = define("B", y_water * B_water + total("B_gases", y * B_each))
corrections = total("shifts", y * delta) + y_water / N * total("mixing", y * mixing_volume)
F = define("F_wet", helmholtz(N, Z, A, B, equation.sigma, equation.epsilon) + corrections)

c2, c1, c0 = equation.coefficients(A, B)
vapor, three_roots, liquid = cubic_roots(c2, c1, c0)
root = lazy("Z_root", sp.And(dense > 0, three_roots), Where(liquid > B, liquid, vapor), vapor)
compressibility = implicit("Z", root, ((Z + c2) * Z + c1) * Z + c0, Z)


def at_root(expression: Expr) -> Expr:
    return substitute(expression - sp.log(Z), {Z: compressibility, N: 1})


ln_phi = define("ln_phi", at_root(partial_molar(F, y)))
ln_phi_water = define("ln_phi_water", at_root(diff(F, y_water)))
ln_f_steam = define("ln_f_steam", sp.log(P) + substitute(ln_phi_water, {y: 0, y_water: 1, dense: 0}))
ln_f_saturated = substitute(ln_f_steam, {P: P_sat})

# %%
mixed: dict[str, Any] = {
    "solvent": "H2O",
    "gases": ["CO2", "CH4", "Xe"],
    "y": [0.5, 0.25, 0.125],
    "y_water": 0.125,
}
SAMPLES = [
    *points(2, **mixed, T=(420, 520), P=(1e7, 1e8), dense=0),
    *(
        {
            "solvent": "H2O",
            "gases": ["CO2"],
            "y": [511 / 512],
            "y_water": 1 / 512,
            "T": 285,
            "P": 4.7e6,
            "dense": k,
        }
        for k in (0, 1)
    ),
]
coefficients = module.formula(
    "fugacity_coefficients",
    "The logarithms of the fugacity coefficients of each gas and of water.",
    [solvent, gases, y, y_water, T, P, dense],
    {"ln_phi": (ln_phi, "1"), "ln_phi_water": (ln_phi_water, "1")},
    source="peng_robinson_1976, with gassol's corrections",
    range="273.15 to 573.15 K, up to 100 MPa",
    samples=SAMPLES,
)

# %% [markdown]
# The same by another route: the Gibbs energy of any amount of the mixture, differentiated numerically.

# %%
per_mole = substitute(at_root(F) + compressibility - 1, {y: define("share", y / N), y_water: y_water / N})
module.test(
    "ln phi of a gas is the derivative of one Gibbs energy", ln_phi, numerical(N * per_mole, y), SAMPLES
)
module.test(
    "ln phi of water is the derivative of the same", ln_phi_water, numerical(N * per_mole, y_water), SAMPLES
)
rarefied = [{**sample, "P": 1e-6, "dense": 0} for sample in SAMPLES]
zeros = [[0] * len(sample["y"]) for sample in SAMPLES]
module.compare(
    "ideal-gas limit of the wet gas",
    coefficients,
    "ln_phi",
    rarefied,
    zeros,
    tolerance=1e-9,
    source="the ideal gas",
    kind="physics",
)

# %%
module
