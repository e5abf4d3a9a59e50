# %% [markdown]
# # How much dissolves
#
# At equilibrium each gas and the water have one fugacity in both phases. The dry composition $z$ of the gas is
# given. However many gases there are, the liquid feels them only through two sums, so three numbers fix the
# state: the water content $y_w$, and for a mole of water $\sum n_i$ and $\sum n_i A_i$. Given those,
#
# $$n_i = \frac{(1 - y_w) z_i \varphi_i P}{f_i / n_i}, \qquad y_w' = \frac{f_w}{\varphi_w P},$$
#
# which returns the three numbers. The equilibrium is the fixed point of this map.

# %%
from typing import Any

import sympy as sp

from gassol_derive import (
    EACH,
    Expr,
    Maximum,
    Minimum,
    Module,
    State,
    Variable,
    Where,
    define,
    diff,
    is_species,
    iterate,
    lazy,
    numerical,
    pick,
    points,
    publication,
    rewriter,
    substitute,
    tangent,
    total,
)
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.saturation import WATERS, P_sat
from gassol_derive.notebooks.foundations.species import (
    CRITICAL_PRESSURE,
    CRITICAL_TEMPERATURE,
    MPA,
    P,
    T,
    solvent,
)
from gassol_derive.notebooks.waters import aqueous, wet_gas
from gassol_derive.notebooks.waters.brine import nacl
from gassol_derive.notebooks.waters.wet_gas import GASES, dense, ln_f_steam, y_water

module = Module("solubility", "Equilibrium between gases and water or NaCl brine.")
limits = publication("solubility_ranges")

z = Variable("z", "1", "mole fraction in the dry gas", EACH)
dissolved, attracted = Variable("dissolved", "1"), Variable("attracted", "1")
UNKNOWNS = (y_water, dissolved, attracted)

dry = define("dry", 1 - y_water)
in_gas = rewriter({wet_gas.y: define("y", dry * z)})
in_liquid = {aqueous.dissolved: dissolved, aqueous.attracted: attracted}
ln_phi = in_gas(wet_gas.ln_phi)
n = define("n", dry * z * P * sp.exp(ln_phi - substitute(aqueous.ln_f_over_n, in_liquid)))
ln_f_water = substitute(aqueous.ln_f_water, in_liquid | {aqueous.n: n})
MAP = [
    define("y_mapped", sp.exp(ln_f_water - in_gas(wet_gas.ln_phi_water)) / P),
    total("dissolved_mapped", n),
    total("attracted_mapped", n * aqueous.A),
]

# %% [markdown]
# ## Newton's method
#
# The residuals are $1 - u/M(u)$, and Cramer's rule solves the three equations. With $u - M(u)$ the first steps
# from a gas-free liquid go astray in hot, dense CO2. Near a critical point the determinant can vanish; a floor
# on it keeps the step pointing the way that the map does.


# %%
def solve(ratios: list[Expr], right: list[Expr], floor: Expr = None) -> list[Expr]:
    """The solution of (1 - ratio dM/du) change = right."""
    jacobian = sp.Matrix(
        3, 3, lambda i, j: define(f"J{i + 1}{j + 1}", int(i == j) - ratios[i] * diff(MAP[i], UNKNOWNS[j]))
    )

    def cofactor(i: int, j: int) -> Expr:
        (a, b), (c, d) = jacobian.minor_submatrix(i, j).tolist()
        return define(f"cofactor{i + 1}{j + 1}", (-1) ** (i + j) * (a * d - b * c))

    determinant = define("determinant", sum(jacobian[0, j] * cofactor(0, j) for j in range(3)))
    divisor = determinant if floor is None else define("floored", Maximum(determinant, floor))
    return [
        define(f"{u.label}_change", sum(cofactor(i, j) * right[i] for i in range(3)) / divisor)
        for j, u in enumerate(UNKNOWNS)
    ]


gaps = [define("gap", mapped - u) for mapped, u in zip(MAP, UNKNOWNS, strict=True)]
water_ratio, gas_ratio = (
    define("ratio", Minimum(UNKNOWNS[k] / Maximum(MAP[k], sp.Rational(1, 10**200)), 1)) for k in (0, 1)
)
step = solve([water_ratio, gas_ratio, gas_ratio], gaps, floor=sp.Rational(1, 100))
longest = define("longest_step", Minimum(Maximum(MAP[0], y_water), sp.Rational(1, 10)))
damping = define("damping", 1 / Maximum(1, Maximum(abs(step[0]) / longest, 20 * abs(step[1]))))
improved = [u + damping * change for u, change in zip(UNKNOWNS, step, strict=True)]
improved[:2] = Minimum(Maximum(improved[0], y_water / 4), 1), Maximum(improved[1], 0)
TOLERANCE = sp.Rational(1, 10**5)  # of the last step, whose square is the error left
unfinished = sp.Or(abs(step[0]) > TOLERANCE * y_water, 10 * abs(step[1]) > TOLERANCE)

# %% [markdown]
# ## Boiling, and a gas that liquefies
#
# Below the liquid's own vapour pressure there is no equilibrium, and the result is NaN.
#
# Near a gas's saturation pressure both its vapour and its liquid have an equilibrium with the water, at
# different water contents. There the iteration runs twice, and the state with the lower fugacity of the gas
# is the stable one. So $x$ is continuous where CO2 liquefies, and $y_w$ jumps.

# %%
ln_f_gas_free = substitute(aqueous.ln_f_water, {aqueous.n: 0})
ideal_content = define("y_ideal", sp.exp(ln_f_gas_free) / P)
first_guess = lazy(
    "y_first",
    P_sat < P,
    Minimum(ideal_content, 1),
    Where(sp.And(nacl > 0, ln_f_gas_free < ln_f_steam), Minimum(ideal_content, 1), sp.nan),
)
Tc_mean = total("Tc_mean", z * pick("Tc_gas", CRITICAL_TEMPERATURE, gases))
Pc_mean = total("Pc_mean", z * pick("Pc_gas", CRITICAL_PRESSURE, gases))
may_liquefy = sp.And(
    sp.Rational(21, 20) * Tc_mean > T,
    sp.Rational(5, 4) * Pc_mean > P,
    sp.Rational(3, 4) * Pc_mean * sp.exp(8 * (1 - Tc_mean / T))
    < P,  # below the vapour pressure of every gas here
)

second_run, best_fugacity, best_dense = State("second_run"), State("best_fugacity"), State("best_dense")
best, current = ([State(prefix + u.label) for u in UNKNOWNS] for prefix in ("best_", "trial_"))
during = rewriter(dict(zip(UNKNOWNS, current, strict=True)) | {dense: second_run})
starts = [Where(second_run > 0, Minimum(4 * best[0], sp.Rational(1, 10)), best[0]), best[1], best[2]]
found = iterate(
    {u: (start, during(update)) for u, start, update in zip(current, starts, improved, strict=True)},
    during(unfinished),
    60,
)
mean_fugacity = dry * sp.exp(total("ln_phi_mean", z * ln_phi))
after = rewriter(dict(zip(UNKNOWNS, found, strict=True)) | {dense: second_run})
fugacity = lazy("mean_fugacity", may_liquefy, after(mean_fugacity), 0)
is_better = sp.Or(second_run < 1, fugacity < best_fugacity)
*solution, solution_dense, _, _ = iterate(
    {
        u: (start, Where(is_better, new, u))
        for u, start, new in zip(best, (first_guess, 0, 0), found, strict=True)
    }
    | {
        best_dense: (0, Where(is_better, second_run, best_dense)),
        best_fugacity: (0, fugacity),
        second_run: (0, second_run + 1),
    },
    sp.And(second_run < 1, may_liquefy),
    2,
)
at_solution = rewriter(dict(zip(UNKNOWNS, solution, strict=True)) | {dense: solution_dense})
x = define("x", n / (1 + MAP[1]))

# %% [markdown]
# ## The range
#
# The lower temperature limits of IAPWS G7-04 in H2O lie up to 10 K above the ice point, and are extended to it.
# Measurements carry H2S beyond its upper limit.

# %%
T_MIN, T_MAX, P_MAX = limits.constants["T_min"], limits.constants["T_max"], limits.constants["P_max"] * MPA
systems = []
for row in publication("iapws_2004").tables["systems"]:
    (stated,), light = limits.rows("gases", gas=row["gas"]), row["solvent"] == "H2O"
    T_max = T_MAX if row["gas"] == "H2S" else min(row["T_max"], T_MAX)
    salted = light and stated["T_brine"] is not None
    assert not salted or row["gas"] in aqueous.SALTING, f"{row['gas']} has no salt parameter"
    systems.append(
        {
            "gas": row["gas"],
            "solvent": row["solvent"],
            "T_min": T_MIN if light else row["T_min"],
            "T_max": T_max,
        }
        | {
            "T_brine": stated["T_brine"] if salted else None,
            "nacl_max": limits.constants["nacl_max"] if salted else 0,
        }
        | {name: stated[name] / 100 for name in ("u", "u_hot", "u_P", "u_salt")}
        | {"P_max": P_MAX, "calibrated": light and row["gas"] in aqueous.calibrated.column("liquid", "s0")}
    )
    module.record("solubility", **systems[-1])


def limit(name: str) -> Expr:
    """By gas and solvent. A gas that a solvent lacks gets 0, which no state satisfies."""
    values = [
        dict.fromkeys(GASES, sp.S.Zero)
        | {s["gas"]: s[name] or sp.S.Zero for s in systems if s["solvent"] == w}
        for w in WATERS
    ]
    return Where(
        is_species(solvent, "H2O"),
        *(pick(f"{name}_{w}", v, gases) for w, v in zip(WATERS, values, strict=True)),
    )


def miscible(name: str, default: Expr) -> Expr:
    return pick(name, dict.fromkeys(GASES, sp.sympify(default)) | limits.column("miscible", name), gases)


P_cap, T_warm, P_warm, P_hot = (
    miscible("P_cap", 0),
    miscible("T_warm", 0),
    miscible("P_warm", 1),
    miscible("P_hot", 1),
)
tightness = 1 / P_warm + (1 / P_hot - 1 / P_warm) * (T - T_warm) / (T_MAX - T_warm)
crowding = total("crowding", Where(P_cap > 0, z * Maximum(1 / Maximum(P_cap, 1), tightness) / MPA, 0))
P_highest = define("P_highest", Minimum(P_MAX, P_sat + 1 / Maximum(crowding, 1 / P_MAX)))
fits = sp.And(
    limit("T_min") <= T,
    limit("T_max") >= T,
    sp.Or(nacl <= 0, sp.And(limit("T_brine") >= T, nacl <= limit("nacl_max"))),
)
in_range = sp.And(total("z_outside", Where(fits, 0, abs(z))) <= 0, nacl >= 0, P > 0, P_highest >= P)

# %%
sour: dict[str, Any] = {"solvent": "H2O", "gases": ["CO2", "CH4", "H2S"], "z": [0.5, 0.375, 0.125]}
co2: dict[str, Any] = {"solvent": "H2O", "gases": ["CO2"], "z": [1]}
SAMPLES = [
    {**co2, "T": 323.15, "P": 1e7, "nacl": 1},
    *({**co2, "T": 290, "P": pressure, "nacl": 0.5} for pressure in (5.2e6, 5.4e6)),
    {**co2, "T": 540, "P": 6e7, "nacl": 2},
    *points(1, **sour, T=(320, 450), P=(5e6, 6e7), nacl=(0.5, 6)),
]
arguments = [solvent, gases, z, T, P, nacl]
details: dict[str, Any] = {
    "source": "gassol, the solubility model",
    "range": "273.15 to 573.15 K, the liquid's vapour pressure to 100 MPa, 0 to 6 mol/kg; less for some gases",
}
equilibrium = module.formula(
    "equilibrium",
    "The salt-free mole fraction of each gas in the liquid, and the water content of the gas-rich phase.",
    arguments,
    {"x": (at_solution(x), "1"), "y_water": (solution[0], "1")},
    samples=[
        *SAMPLES,
        {"solvent": "D2O", "gases": ["D2", "He"], "z": [0.75, 0.25], "T": 400, "P": 2e7, "nacl": 0},
    ],
    valid=in_range,
    **details,
)
module.formula(
    "highest_pressure",
    "The top of the range: 100 MPa, or less where CO2 or H2S comes near to mixing freely with water.",
    [solvent, gases, z, T],
    {"P_highest": (P_highest, "Pa")},
    samples=[SAMPLES[0], {**sour, "T": 570}],
    **details,
)

# %% [markdown]
# ## Derivatives
#
# The residuals stay zero, so $du/d\theta = (1 - \partial M/\partial u)^{-1}\, \partial M/\partial\theta$.

# %%
slopes, by_differences = {}, {}
for variable, unit in ((T, "1/K"), (P, "1/Pa"), (nacl, "kg/mol")):
    rates = dict(zip(UNKNOWNS, solve([1, 1, 1], [diff(mapped, variable) for mapped in MAP]), strict=True))
    for name, result in (("x", x), ("y_water", y_water)):
        label = f"d{name}_d{variable.label}"
        slopes[label] = (
            define(label, at_solution(tangent(result, {variable: 1} | rates, variable.label))),
            unit,
        )
        by_differences[label] = numerical(at_solution(result), variable)
module.formula(
    "slopes",
    "The derivatives of the equilibrium by temperature, pressure and salinity.",
    arguments,
    slopes,
    samples=[SAMPLES[k] for k in (0, 2, 4)],
    independent=by_differences,
    valid=in_range,
    tolerance=1e-9,
    **details,
)

# %% [markdown]
# ## The vapour pressure of brine

# %%
trial = State("P_trial")
imbalance = define("imbalance", ln_f_steam - ln_f_gas_free)
correction = substitute(imbalance / (P * diff(imbalance, P)), {P: trial})
(P_boiling,) = iterate({trial: (P_sat, trial * sp.exp(-correction))}, 100 * abs(correction) > TOLERANCE, 20)
module.formula(
    "boiling_pressure",
    "The vapour pressure of gas-free water or brine.",
    [solvent, T, nacl],
    {"P_boiling": (P_boiling, "Pa")},
    samples=points(3, solvent="H2O", T=(280, 570), nacl=(0, 6)),
    **details,
)

# %% [markdown]
# ## Air, and CO2 hydrate
#
# The model has no solid. A warning covers the states that are colder than the hydrate's melting line in fresh
# water, with a margin. Salt lowers the line, so there it errs on the safe side.

# %%
air = publication("picard_2008").column("air", "y")
module.record(
    "gas_mixture", name="air", composition={g: share / sum(air.values()) for g, share in air.items()}
)

hydrate = publication("sloan_koh_2008").constants
lower, upper = hydrate["lower"], hydrate["upper"]
P_co2 = Variable("P_co2", "Pa", "partial pressure of CO2")
under_vapor = lower["T"] + (upper["T"] - lower["T"]) * sp.log(P_co2 / (lower["P"] * MPA)) / sp.log(
    upper["P"] / lower["P"]
)
under_liquid = upper["T"] + hydrate["slope"] * (P / MPA - upper["P"])
module.formula(
    "hydrate_temperature",
    "The temperature below which CO2 hydrate may form, with a margin.",
    [P_co2, P],
    {"T_hydrate": (Minimum(under_vapor, Maximum(under_liquid, upper["T"])) + hydrate["margin"], "K")},
    source="sloan_koh_2008",
    range="up to 100 MPa",
    samples=[{"P_co2": 2e6, "P": 3e6}, {"P_co2": 2e7, "P": 2e7}],
)

# %% [markdown]
# ## Checks
#
# Just above the vapour pressure, a gas's fugacity over $x$ must be the IAPWS Henry constant.

# %%
gas_fugacity = dry * z * P * sp.exp(ln_phi)
for name, kelvin in (("CO2", 298.15), ("N2", 450), ("H2", 570)):
    state = {"solvent": "H2O", "gases": [name], "z": [1], "T": kelvin, "nacl": 0}
    state["P"] = float(equilibrium.point(state | {"P": 0})(P_sat)) * (1 + 1e-6)
    by_henry = at_solution(gas_fugacity) / sp.exp(aqueous.ln_henry)
    module.compare(
        f"Henry's law at the vapour pressure, {name}",
        equilibrium,
        "x",
        [state],
        by_henry,
        tolerance=1e-5,
        source="iapws_2004",
        kind="physics",
    )
module.compare(
    "a gas has one fugacity in both phases",
    equilibrium,
    "x",
    SAMPLES,
    at_solution(x * gas_fugacity / substitute(aqueous.n * sp.exp(aqueous.ln_f_over_n), {aqueous.n: n})),
    tolerance=1e-10,
    source="the liquid's Gibbs energy",
    kind="physics",
)

# %%
module
