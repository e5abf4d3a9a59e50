# %% [markdown]
# # The reference equations of the other gases
#
# CO2 and the two waters have generated code of their own. Every other species shares the functions of this notebook,
# which take the fluid as an argument and loop over its terms (see the notebook `term_tables`). So a fluid is only its
# parameter file: the terms, the range and the melting line.

# %%
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import sympy as sp

from gassol_derive import Expr, Maximum, Module, Rows, Where, cite, define, expand_names, pick, tabulate
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.fluids.support.isotherm_plots import phases_and_cubic
from gassol_derive.notebooks.fluids.support.reference_checks import tabulated_against_peers
from gassol_derive.notebooks.fluids.support.tabulated_fluids import TabulatedFluids, decimal, dome_of
from gassol_derive.notebooks.fluids.support.tabulated_ranges import (
    CONSTANTS,
    FILES,
    LIMITS,
    T_min,
    T_triple,
    stated,
)
from gassol_derive.notebooks.foundations.helmholtz import Energy, Potential, taylor_terms
from gassol_derive.notebooks.foundations.ideal_gas import ideal_part_of
from gassol_derive.notebooks.foundations.multiparameter import (
    LETTERS,
    Row,
    delta,
    gaussian_term,
    power_term,
    tau,
)
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, MPA, T
from gassol_derive.notebooks.foundations.support.deferred import deferred
from gassol_derive.notebooks.foundations.support.fluid_guards import MARGIN
from gassol_derive.notebooks.foundations.term_tables import at_logarithms, fluid, tabulated_residual, unnamed

module = Module("reference_fluids", "The reference equations of state of the gases other than CO2.")
module.notation(
    alpha_r=(r"\alpha^r", "the residual Helmholtz energy over RT; see term_tables"),
    P_line=(r"P_\mathrm{line}", "the published melting line, in Pa"),
    P_melting=(r"P_\mathrm{m}", "the melting pressure, in Pa"),
    P_sublimation=(r"P_\mathrm{sub}", "the sublimation pressure, in Pa"),
    P_solid=(r"P_\mathrm{solid}", "the pressure above which the fluid is solid, in Pa"),
    P_lowest=("P_t", "the vapour pressure at the triple point, in Pa"),
    T_lowest=("T_t", "the triple point's temperature; for helium, the lowest that is charted"),
    slope_lowest=("s_t", "d ln P/d ln T of the vapour pressure there"),
    heat_of_fusion=(r"\Delta H_\mathrm{fus}", "the heat of fusion, in J/mol"),
)
module.own_notation(unit="P_k", shift=r"\sigma_k", origin="c_k")

tabulate(
    lambda: [
        {"fluid": name, "equation": cite(FILES[name].source)}
        | {"from, K": own["T_min"], "to, K": own["T_max"], "to, MPa": own["P_max"] / MPA}
        for name, own in LIMITS.items()
    ],
    digits=6,
)

# %% [markdown]
# ## One potential
#
# Each equation keeps the gas constant that it was fitted with. The notebook `helmholtz` derives every property.

# %%
R, rho_c = stated("R", "J/(mol K)"), stated("rho_c", "mol/m3")
inverse_T = define("tau", stated("Tc", "K") / T)
logarithms = define("ln_tau", sp.log(inverse_T)), define("ln_delta", sp.log(delta))
residual = at_logarithms(tabulated_residual(fluid, tuple(FILES)), fluid, *logarithms)
M = pick("M", {name: MOLAR_MASS[name] for name in FILES}, fluid, "kg/mol")
potential = Potential(residual, ideal_part_of(fluid, list(FILES)), rho_c, R, M)
module.show(potential.pressure, potential.Z)

# %% [markdown]
# ## The critical point
#
# An equation is reduced by a measured $T_c$ and $\rho_c$, but its own isotherms need not go flat exactly there. The
# solvers of the notebook `phase_solvers` need the point where they do. The build finds it, and charts the saturation
# curve from there down to the triple point. Oxygen's lies 18 mK higher, and 2 % lower in density.

# %%
dome = dome_of(potential)
tabulate(
    lambda: [
        {"fluid": name, "stated $T_c$, K": CONSTANTS[name]["Tc"], "its own, K": own.Tc}
        | {r"its own $\delta_c$": own.delta_c, "its own $P_c$, MPa": own.Pc / MPA}
        for name, own in dome.chart.charts.items()
    ],
    digits=8,
)

# %% [markdown]
# ## Where it is solid
#
# A fluid's equation knows no solid. The published melting lines are all sums of powers of $T$, some of them counted
# from the triple point. Helium has no triple point, and below its range its melting pressure is taken as level.

# %%
warm = define("T_melting", Maximum(T, T_min))


def power_of(row: Any, at: Expr) -> Expr:
    return (at / row["T0"] - row["shift"]) ** row["t"]


def with_origin(row: Row) -> Row:
    return {**row, "origin": decimal(power_of(row, row["from"])) if row["from"] else 0}


no_line = [{"a": 10**12, "unit": 1, "T0": 1, "shift": 0, "t": 0, "from": None}]  # so it is not found frozen
lines = {name: [*map(with_origin, file.tables.get("melting", no_line))] for name, file in FILES.items()}
line = Rows.by_species("melting", lines, fluid).sum(
    "P_line", lambda row: row["a"] * row["unit"] * (power_of(row, warm) - row["origin"])
)

# %% [markdown]
# Below the triple point a gas frosts at the sublimation pressure. By Clausius and Clapeyron, $d\ln P/d\ln T$ is the latent
# heat over $RT$. The equation gives that slope, $s_t$, for boiling at the triple point, and the heat of fusion adds to it.
# The two lines come from different papers, so the melting line is kept above the triple point's pressure.

# %%
atlas = dome.chart
fusion = stated("heat_of_fusion", "J/mol", default=0) / (R * atlas.T_lowest)
sublimation = define("P_sublimation", atlas.below_chart(steeper=fusion))
melting = define("P_melting", Maximum(line, MARGIN * atlas.P_lowest))
solid = define("P_solid", Where(T_triple > T, sublimation, melting))
module.show(line, melting, sublimation, solid, tidy=False)

# %% [markdown]
# ## Virial coefficients
#
# The tables are summed in $\ln\delta$, which does not reach $\delta = 0$. But each term is a factor of $\tau$ times a
# factor of $\delta$, so its share of $B$ and $C$ is the first times a Taylor coefficient of the second. Only terms with
# $d \le 2$ have one. For a bell with $d = 1$, less its factor of $\tau$:


# %%
bell = gaussian_term(LETTERS, named=unnamed).exponent


@cache
def taylor_shares(d: Expr, exponent: Expr) -> list[Expr]:
    """B rho_c and C rho_c^2 of delta^d exp(exponent)."""
    alone = Energy(delta**d * sp.exp(exponent), 0, 1, 1, 1)
    return [expand_names(share).subs(delta, 0) for share in taylor_terms(alone)]


def dilute_rows(tables: Mapping[str, list[Row]]) -> Iterator[Row]:
    for row in (row for kind in ("power", "gaussian") for row in tables.get(kind, []) if row["d"] <= 2):
        numbers = {LETTERS[name]: value for name, value in row.items()}
        shares = taylor_shares(row["d"], power_term(row).exponent if "l" in row else bell)
        second, third = (decimal(share.xreplace(numbers)) for share in shares)
        yield dict.fromkeys(LETTERS, 0) | {**row, "second": second, "third": third}


def coefficient(label: str, share: str, order: int) -> Expr:
    def term(row: Any) -> Expr:
        return row[share] * gaussian_term(row, named=unnamed).tau_factor.xreplace({tau: inverse_T})

    return define(label, dilute.sum(f"{share}_terms", term) / rho_c**order)


dilute = Rows.by_species("dilute", {name: [*dilute_rows(file.tables)] for name, file in FILES.items()}, fluid)
virial = coefficient("B", "second", 1), coefficient("C", "third", 2)
module.show(*zip((r"B\rho_c", r"C\rho_c^2"), taylor_shares(1, bell), strict=True), tidy=sp.factor)

# %% [markdown]
# ## Against other programs
#
# CoolProp and teqp have the same equations. Each fluid is compared as a gas, as a liquid and near its critical point.

# %%
equations = TabulatedFluids(dome, virial, sublimation, melting, solid)


def declare_and_compare() -> Shown:
    equations.declare(module)
    return tabulated_against_peers(module, list(FILES))


deferred(module, declare_and_compare)

# %% [markdown]
# Nitrogen's three phases, and what a cubic equation would make of three gases at 293 K.

# %%
phases_and_cubic(module, "N2", ["H2", "N2", "CH4"], kelvin=293.15)

# %%
module
