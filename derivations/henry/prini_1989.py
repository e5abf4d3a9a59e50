# %% [markdown]
# # Fernández Prini and Crovetto 1989
#
# Seventeen systems, each fitted twice: with a polynomial (Eq. 5), and with a term added that makes the
# slope diverge at the critical point (Eq. 6). Table 4 tabulates both to three decimals, and is compared
# at that precision.

# %%
import sympy as sp

from gassol_derive import Module, publication
from gassol_derive.notebooks.foundations.saturation import LOWEST, WATERS
from gassol_derive.notebooks.foundations.species import GPA
from gassol_derive.notebooks.henry.dissolution import Model
from gassol_derive.notebooks.henry.henry_forms import FORMS

module = Module(
    "prini_1989", "Henry's constant of apolar gases in H2O and D2O, by Eqs. 5 and 6 of the 1989 paper."
)
data = publication("prini_1989")
NOTE = "Best used within the temperatures of its data, which Table 1 of the paper gives."

# %%
for solvent in WATERS:
    measured_up_to = data.column("eq5", "T_max", solvent=solvent)
    for table, form, letter, name in (
        ("eq6", "prini", "B", module.name),
        ("eq5", "polynomial", "A", "prini_1989_poly"),
    ):
        rows = data.rows(table, solvent=solvent)
        values = {f"{letter}{k}": {row["gas"]: row[f"{letter}{k}"] or 0 for row in rows} for k in range(1, 6)}
        ln_k = FORMS[form].with_values(solvent, values | {"B0": data.constants["B0"]})
        limit = data.constants[f"T_max_{table}"]
        highest = {
            gas: limit if table == "eq6" else min(limit, T_max) for gas, T_max in measured_up_to.items()
        }
        systems = {row["gas"]: (LOWEST[solvent], highest[row["gas"]], row["sigma"] / 100) for row in rows}
        source, suffix = f"prini_1989, Eq. {table[-1]}", f"{table}_{solvent.lower()}"
        model = Model(
            name,
            suffix,
            solvent,
            source,
            systems,
            ln_k,
            Tc=data.constants["Tc"],
            diverges=table == "eq6",
            note=NOTE,
        )
        formulas = model.declare(module)

        for gas in systems:
            printed = [row for row in data.rows("table4", gas=gas, solvent=solvent) if row[table] is not None]
            module.compare(
                f"1989, Table 4: Eq. {table[-1]} for {gas} in {solvent}",
                formulas["dissolution"],
                "ln_k",
                printed,
                [row[table] + sp.log(GPA) for row in printed],
                metric="printed",
                decimals=3,
                tolerance=0.002,
                source="prini_1989",
            )

# %%
module
