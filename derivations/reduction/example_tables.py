# %% [markdown]
# # The papers' tables as example files
#
# `gassol examples` writes these out. They come from the parameter files, so no number is typed twice.

# %%
from gassol_derive import Module, cite, publication

module = Module("example_tables", "The tables of measurements that `gassol examples` writes.")

rows = publication("martynov_2022").rows("table1")
module.record(
    "example",
    name="gases_in_co2.csv",
    origin=cite("martynov_2022, Table 1"),
    command="gassol fit gases_in_co2.csv --gas N2 --solvent CO2 --form trinh",
    columns=[
        ["gas", "", [row["gas"] for row in rows]],
        ["source", "", [row["source"].replace("_", " ") for row in rows]],
        ["T", "K", [row["T"] for row in rows]],
        ["H", "MPa", [row["H"] for row in rows]],
    ],
)

rows = publication("hebach_2004").rows("table1")
module.record(
    "example",
    name="saturated_water_density.csv",
    origin=cite("hebach_2004, Table 1"),
    command="gassol fit-density saturated_water_density.csv",
    columns=[
        [name, unit, [row[name] for row in rows]]
        for name, unit in (("T", "K"), ("P", "MPa"), ("density", "kg/m3"))
    ],
)

# %%
module
