# %% [markdown]
# # The solute in the solvent's saturated vapour
#
# Henry's constant and the distribution coefficient $K_D = \lim y/x$ are linked by the solute's fugacity
# coefficient at infinite dilution (Eq. 5 of 1991, Martynov's Eq. 7):
#
# $$k = K_D \, \varphi_2^\infty P_1^* .$$
#
# At the critical point $K_D = 1$, so $k = \varphi_2^\infty P_c$ there (Martynov's Eq. 10).

# %%
from typing import Any

import numpy as np
import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Variable,
    compose,
    define,
    diff,
    evaluate,
    figure,
    is_species,
    lazy,
    part,
    pick,
    points,
    positive,
    publication,
    select,
    substitute,
    unroller,
)
from gassol_derive.lesson import Shown, when_shown
from gassol_derive.notebooks.fluids import peng_robinson
from gassol_derive.notebooks.fluids.cubic import in_Z_A_B, ln_phi_at_root
from gassol_derive.notebooks.foundations import mixtures
from gassol_derive.notebooks.foundations.multiparameter import delta, reducing_state, residual, tau, term_sum
from gassol_derive.notebooks.foundations.saturation import (
    CRITICAL_POINT,
    LIQUID,
    LIQUID_RANGE,
    LOWEST,
    WATERS,
    P_sat,
    Pc,
    for_solvent,
    rho_liquid,
    rho_vapor_co2,
)
from gassol_derive.notebooks.foundations.species import MPA, P, R, T, gas, solvent
from gassol_derive.notebooks.foundations.support.known_pairs import known_pairs
from gassol_derive.notebooks.henry.support.martynov_tables import martynov_table1

module = Module(
    "infinite_dilution", "A solute's fugacity coefficient in saturated vapour, and KD from Henry's constant."
)
module.notation(
    ln_phi_infinite=(
        r"\ln\varphi_2^\infty",
        "the solute's fugacity coefficient at infinite dilution in the saturated vapour",
    ),
    ln_f_solvent=(r"\ln f_1^*", "the saturated solvent's fugacity in Pa"),
)
module.own_notation(
    ln_phi_in_steam=(r"\ln\varphi^\infty_\mathrm{steam}", "the same in steam, by Peng-Robinson"),
    ln_phi_in_co2=(r"\ln\varphi^\infty_\mathrm{CO_2}", "the same in CO2, by the multi-fluid model"),
    alpha_r=(r"\alpha^r_1", "the solvent's residual Helmholtz energy over RT; see multiparameter"),
    solute_part=(
        r"\alpha^r_s",
        "the solute's residual Helmholtz energy over RT, plus the departure function",
    ),
    tau=(r"\tau", "inverse reduced temperature"),
    n2="n_2",
    x1=("x_1", "the solvent's mole fraction"),
    x2=("x_2", "the solute's mole fraction"),
    T_reducing=(r"T_\mathrm{red}", "the mixture's reducing temperature"),
    v_reducing=(r"v_\mathrm{red}", "the mixture's reducing volume"),
    T_solute=("T_2", "the solute's reducing temperature"),
    v_solute=("v_2", "the solute's reducing volume"),
    T_cross=("T_{12}", "the pair's reducing temperature, with its factor gamma"),
    v_cross=("v_{12}", "the pair's reducing volume, with its factor gamma"),
    beta_T=(r"\beta_T", "the asymmetry of the reducing temperature"),
    beta_v=(r"\beta_v", "the asymmetry of the reducing volume"),
    Z_vapor=("Z^*", "the saturated vapour's compressibility factor"),
    k12=("k_{12}", "interaction parameter"),
    phi=(r"\varphi_2^\infty", "the solute's fugacity coefficient at infinite dilution"),
    k_critical=("k_c", "Henry's constant at the critical point"),
    K_D=("K_D", "the distribution coefficient"),
    henry=("k", "Henry's constant"),
)

# %% [markdown]
# ## In steam: Peng-Robinson, as the two papers have it
#
# The [equation for any mixture](../fluids/peng_robinson.py) is written out for two components, with no solute, at the solvent's
# vapour pressure and on the vapour's root. So $A$, $B$ and $Z$ are pure steam's, and the solute enters through $b_2$ and its
# attraction to water.

# %%
GASES = {name: [g for g, partner in peng_robinson.KIJ if partner == name] for name in WATERS}
k12 = pick("k12", {g: value for (g, _), value in peng_robinson.KIJ.items()}, gas)
binary = unroller({mixtures.gases: [solvent, gas], mixtures.y: [1, 0], mixtures.kij: [[0, k12], [k12, 0]]})
mixture = peng_robinson.equation.mixture
in_steam = substitute(binary(mixture.ln_phi, 1), {P: P_sat, mixtures.phase: -1})
ln_phi_in_water = define("ln_phi_in_steam", in_steam)

a, b = peng_robinson.equation.parameters
solute_covolume = binary(peng_robinson.equation.covolume, 1)
when_shown(
    lambda: module.show(
        (r"\ln\varphi_2^\infty", binary(ln_phi_at_root(mixture, peng_robinson.equation.covolume, b), 1)),
        **in_Z_A_B(binary(a), binary(b), solute_covolume),
    )
)

# %% [markdown]
# ## In CO2: the multi-fluid model
#
# Dense CO2 needs more than a cubic. The mixture's residual Helmholtz energy is
#
# $$\alpha^r = x_1 \alpha_1^r + x_2 \alpha_s^r, \qquad \alpha_s^r = \alpha_2^r + x_1 \alpha_{12}^r ,$$
#
# with each fluid's reference equation and a departure function, all at the mixture's $\tau$ and $\delta$. Those are reduced by
# Kunz and Wagner's rule. Take one mole of CO2 as saturated vapour, and add $n_2$ moles of solute in the same volume.

# %%
model, gerg_2008 = publication("eos_cg_2021"), publication("kunz_wagner_2012")
sources = dict.fromkeys(["N2", "O2", "Ar", "CO", "CH4"], model) | {"H2": gerg_2008}


def with_co2(g: str, table: str) -> list[dict[str, Any]]:
    return [row for row in sources[g].tables.get(table, []) if {row["first"], row["second"]} == {g, "CO2"}]


rows = {g: with_co2(g, "reducing")[0] for g in sources}
GASES["CO2"] = list(rows)
n2 = Variable("n2", "mol", "amount of solute in one mole of solvent")
x1, x2 = define("x1", 1 / (1 + n2)), define("x2", n2 / (1 + n2))


def reducing_function(kind: str, pure: dict[str, Expr], mean: dict[str, Expr]) -> Expr:
    """Kunz and Wagner's rule. A beta that is given for the other order is inverted."""
    betas = {g: row[f"beta_{kind}"] ** (1 if row["first"] == "CO2" else -1) for g, row in rows.items()}
    beta = pick(f"beta_{kind}", betas, gas)
    cross = pick(f"{kind}_cross", {g: row[f"gamma_{kind}"] * mean[g] for g, row in rows.items()}, gas)
    solute = pick(f"{kind}_solute", {g: pure[g] for g in rows}, gas)
    return define(
        f"{kind}_reducing",
        x1**2 * pure["CO2"] + x2**2 * solute + 2 * x1 * x2 * beta * cross / (beta**2 * x1 + x2),
    )


temperatures = {g: reducing_state(g)[0] for g in ("CO2", *GASES["CO2"])}
volumes = {g: 1 / reducing_state(g)[1] for g in temperatures}
T_reducing = reducing_function(
    "T", temperatures, {g: sp.sqrt(value * temperatures["CO2"]) for g, value in temperatures.items()}
)
V_reducing = reducing_function(
    "v", volumes, {g: (sp.cbrt(v) + sp.cbrt(volumes["CO2"])) ** 3 / 8 for g, v in volumes.items()}
)
state = {tau: define("tau", T_reducing / T), delta: define("delta", (1 + n2) * rho_vapor_co2 * V_reducing)}
module.show(*state.values(), T_reducing, V_reducing, x1, x2, tidy=False)

# %% [markdown]
# Then $\ln\varphi_2 = \partial(n\alpha^r)/\partial n_2 - \ln Z$, taken at $n_2 = 0$. There $\tau$ and $\delta$ are pure CO2's, so the
# state is known and nothing is iterated.

# %%


def solute_and_departure(g: str) -> Expr:
    terms = {kind: with_co2(g, kind) for kind in ("power", "gaussian", "gerg")}
    departure = define("departure", term_sum(f"CO2 with {g}", terms))
    part(f"co2_{g.lower()}_departure", f"The departure function of CO2 with {g}.", departure, of=[tau, delta])
    return residual(g, *state.values()) + x1 * compose(departure, state)


alpha_r = x1 * residual("CO2", *state.values()) + x2 * select(
    "solute_part", gas, {g: solute_and_departure(g) for g in GASES["CO2"]}
)
Z_vapor = define("Z_vapor", for_solvent(P_sat, "CO2") / (rho_vapor_co2 * R * T))
in_co2 = define("ln_phi_in_co2", substitute(diff((1 + n2) * alpha_r, n2), {n2: 0}) - sp.log(Z_vapor))
GIVEN = ["dalpha_r_dtau", "dalpha_r_ddelta", "solute_part", "P_sat", "rho_vapor"]
module.show(in_co2, Z_vapor, given=GIVEN, where=True)

# %% [markdown]
# ## The generated functions

# %%
ln_phi = lazy("ln_phi_infinite", is_species(solvent, "CO2"), in_co2, ln_phi_in_water)
part("ln_phi_infinite_in_co2", "ln phi of a trace of the gas in saturated CO2 vapour.", in_co2)
part("ln_phi_infinite_in_steam", "ln phi of a trace of the gas in saturated steam.", ln_phi_in_water)
henry = positive(Variable("henry", "Pa", "Henry's constant"))
SAMPLES = [
    *(s for g in GASES["CO2"] for s in points(1, solvent="CO2", gas=g, T=(220, 300), henry=3e7)),
    *(s for name in WATERS for s in points(2, solvent=name, gas="CH4", T=(300, 630), henry=3e9)),
]
details = {
    "range": LIQUID_RANGE,
    "guards": LIQUID,
    "samples": SAMPLES,
    "given": [*GIVEN, "Z_vapor"],
}
coefficient = module.formula(
    "fugacity_coefficient",
    "The solute's fugacity coefficient at infinite dilution in the solvent's saturated vapour.",
    [solvent, gas, T],
    {"phi": (define("phi", sp.exp(ln_phi)), "1")},
    source="eos_cg_2021, for CO2 (GERG-2008 for H2 in it); Peng-Robinson for H2O and D2O",
    **details | {"guards": [known_pairs(GASES), *LIQUID]},
)
phi = positive(Variable("phi", "1", "the solute's fugacity coefficient at infinite dilution"))
distribution = module.formula(
    "distribution",
    "The distribution coefficient y/x at infinite dilution, from Henry's constant.",
    [solvent, T, henry, phi],
    {"distribution": (define("K_D", henry / (phi * P_sat)), "1")},
    source="crovetto_1991, Eq. 5",
    **details | {"samples": [{**sample, "phi": 1.2} for sample in SAMPLES[-5:]]},
)
critical = module.formula(
    "critical_henry",
    "Henry's constant at the solvent's critical point, where KD is 1.",
    [solvent, phi],
    {"henry": (define("k_critical", phi * Pc), "Pa")},
    source="martynov_2022, Eq. 10",
    range="the critical point",
    samples=[{"solvent": "CO2", "phi": 1.98}],
)
for name, known in GASES.items():
    module.record("infinite_dilution", solvent=name, gases=known)
module.results(distribution) + module.results(critical)

# %% [markdown]
# Martynov's Table 1 lists $\varphi_2^\infty$ from the same models. Its rows for the critical point are
# what these models give 0.5 K below it, for all six gases; at the point itself they give 18 to 50 % more.

# %%
for g in GASES["CO2"]:
    printed = publication("martynov_2022").rows("table1", gas=g)
    module.compare(
        f"Martynov 2022, Table 1: phi of {g} in CO2 vapour",
        coefficient,
        "phi",
        [
            {"solvent": "CO2", "gas": g, "T": row["T"] - (0.5 if row["source"] == "critical" else 0)}
            for row in printed
        ],
        [row["phi"] for row in printed],
        tolerance=0.005,
        why="an erratum: the paper names its mixture models only in its supplement",
        source="martynov_2022",
    )


def draw(axes: Any) -> None:
    kelvin = np.linspace(float(LOWEST["CO2"]), float(CRITICAL_POINT["CO2"]) - 0.5, 200)
    for g in GASES["CO2"]:
        (line,) = axes.plot(kelvin, evaluate(coefficient, solvent="CO2", gas=g, T=kelvin)["phi"], label=g)
        printed = martynov_table1(g)
        axes.plot(
            *([float(row[key]) for row in printed] for key in ("T", "phi")), ".", color=line.get_color()
        )
    axes.set(
        xlabel="$T$, K",
        ylabel=r"$\varphi_2^\infty$",
        title="In saturated CO2 vapour; dots are Martynov's Table 1",
    )


figure(draw)

# %% [markdown]
# ## Another program beside ours
#
# Three decimals see little of a solute's own reference equation. teqp has the same models, and its own copies of their
# coefficients but for the pairs with Ar and CO. At our state of the vapour it must agree to the digits that are stored.

# %%
peers = publication("checks/henry_peers")


def against_teqp(title: str, rows: list[dict[str, Any]], tolerance: float, why: str) -> Shown:
    expected = [row["phi"] for row in rows]
    return module.compare(
        f"phi of {title}",
        coefficient,
        "phi",
        rows,
        expected,
        tolerance=tolerance,
        why=why,
        source="teqp 0.23",
    )


for g in GASES["CO2"]:
    rule = (1e-9, "the same model, stored to 10 digits")
    if g in ("N2", "CH4"):
        rule = (5e-6, "our reducing parameters have six decimals, and teqp's nine")
    against_teqp(f"{g} in CO2 vapour", peers.rows("in_co2", gas=g), *rule)

for name in WATERS:
    why = "our critical pressures are rounded to six digits"
    against_teqp(
        f"every gas in {name} vapour, by Peng-Robinson", peers.rows("in_steam", solvent=name), 1e-5, why
    )

# %% [markdown]
# With the vapour of Span and Wagner's full equation in place of ours, the comparison holds the short equation for its density too.

# %%
saturated = peers.tables["in_saturated_co2"]
why = "the short equations are found within 0.01 % of the reference equation"
module.compare(
    "KD of N2 in CO2 from Henry's constant",
    distribution,
    "distribution",
    saturated,
    [row["distribution"] for row in saturated],
    tolerance=1e-4,
    why=why,
    source="CoolProp 8.1",
)
against_teqp("N2 in the vapour of Span and Wagner's equation", saturated, 1e-4, why)

# %% [markdown]
# Eq. 10 gives Table 1's critical rows from their own $\varphi_2^\infty$.

# %%
ends = [martynov_table1(g)[-1] | {"solvent": "CO2"} for g in GASES["CO2"]]
module.compare(
    "Martynov 2022, Table 1: H at the critical point, from phi",
    critical,
    "henry",
    ends,
    [row["H"] * MPA for row in ends],
    metric="absolute",
    tolerance=(0.005 + 0.0005 * ends[0]["P_sat"]) * MPA,
    why="half the last digit of H, and of phi",
    source="martynov_2022",
)

# %% [markdown]
# ## The saturated solvent's own fugacity
#
# Crovetto's DEN\*2 needs it. $\ln f = \ln \rho RT + \alpha^r + P/\rho RT - 1$ is stationary in $\rho$ at
# given $T$ and $P$, so the short equation's density serves, with an error of second order.


# %%
def ln_fugacity(name: str) -> Expr:
    rho_RT = define("rho_RT", rho_liquid * R * T)
    alpha = residual(name, at_delta=define("delta", rho_liquid / reducing_state(name)[1]))
    return for_solvent(sp.log(rho_RT) + alpha + P_sat / rho_RT - 1, name)


ln_f_water = select("ln_f_solvent", solvent, {name: ln_fugacity(name) for name in WATERS})
part("solvent_ln_fugacity", "ln(f/Pa) of the saturated solvent, by its reference equation.", ln_f_water)
module.show((r"\ln f_1^*", ln_fugacity("H2O")), given=["alpha_r"], tidy=False)

# %%
module
