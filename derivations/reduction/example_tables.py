# %% [markdown]
# # The papers' tables as example files
#
# `gassol examples` writes two tables of measurements to practise on. Nothing is derived here: they are taken
# from the parameter files that the papers' notebooks check themselves against, so no number is typed twice.

# %%
from typing import Any

from gassol_derive import Module, cite, figure, publication

# %%
module = Module("example_tables", "The tables of measurements that `gassol examples` writes.")

# %% [markdown]
# ## Henry's constants in liquid CO2
#
# Table 1 of [Martynov, Porter and Mahgerefteh](../henry/martynov_2022.py) holds what their
# [reduction of isotherms](pxy_reduction.py) gives for six gases.

# %%
constants = publication("martynov_2022").rows("table1")
module.record(
    "example",
    name="gases_in_co2.csv",
    origin=cite("martynov_2022, Table 1"),
    command="gassol fit gases_in_co2.csv --gas N2 --solvent CO2 --form trinh",
    columns=[
        ["gas", "", [row["gas"] for row in constants]],
        ["source", "", [row["source"].replace("_", " ") for row in constants]],
        ["T", "K", [row["T"] for row in constants]],
        ["H", "MPa", [row["H"] for row in constants]],
    ],
)

# %% [markdown]
# Every curve bends down to a finite value at the critical point of CO2. A form that is fitted to these rows has
# to follow that bend.


# %%
def draw_constants(axes: Any) -> None:
    for gas in dict.fromkeys(row["gas"] for row in constants):
        points = sorted((float(row["T"]), float(row["H"])) for row in constants if row["gas"] == gas)
        axes.semilogy(*zip(*points, strict=True), "o-", ms=4, lw=0.7, label=gas)
    axes.set(xlabel="$T$, K", ylabel="$H$, MPa")


figure(draw_constants)

# %% [markdown]
# ## The density of water saturated with CO2
#
# Table 1 of [Hebach, Oberhof and Dahmen](../waters/hebach_2004.py) holds their measurements.

# %%
densities = publication("hebach_2004").rows("table1")
module.record(
    "example",
    name="saturated_water_density.csv",
    origin=cite("hebach_2004, Table 1"),
    command="gassol fit-density saturated_water_density.csv",
    columns=[
        [name, unit, [row[name] for row in densities]]
        for name, unit in (("T", "K"), ("P", "MPa"), ("density", "kg/m3"))
    ],
)

# %% [markdown]
# The density rises steeply while the CO2 is a gas, and more of it dissolves with each step in pressure. Once the
# CO2 is dense the rise is slow. That is why the fit has two branches.


# %%
def draw_densities(axes: Any) -> None:
    P, density, T = ([float(row[name]) for row in densities] for name in ("P", "density", "T"))
    axes.figure.colorbar(axes.scatter(P, density, c=T, s=14), label="$T$, K")
    axes.set(xlabel="$P$, MPa", ylabel="density, kg/m³")


figure(draw_densities)

# %%
module
