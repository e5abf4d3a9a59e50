# %% [markdown]
# # Crovetto 1991: CO2 in water
#
# P3 is for the precise data below 353 K; the other four forms reach the critical point. Those four were
# fitted twice, to data reduced with Peng-Robinson and with Wormald-Lancaster (the models ending in `_w`).

# %%
from typing import Any

import sympy as sp

from gassol_derive import Formula, Module, publication
from gassol_derive.notebooks.foundations.saturation import CRITICAL_POINT, LOWEST
from gassol_derive.notebooks.foundations.species import BAR, ICE_POINT
from gassol_derive.notebooks.henry.dissolution import Form, Model
from gassol_derive.notebooks.henry.henry_forms import FORMS, B, ln_kd

module = Module(
    "crovetto_1991", "Henry's constant of CO2 in water, by every coefficient set of the 1991 paper."
)
data = publication("crovetto_1991")
formulas: dict[str, dict[str, Formula]] = {}

# %% [markdown]
# ## The forms in temperature alone

# %%
for row in data.tables["inverse_powers"]:
    form = FORMS[row["form"]]
    ln_k = form.with_values("H2O", row | {"B_T": data.constants["B_T"]})
    systems = {"CO2": (row["T_min"], row["T_max"], row["sigma"] / 100)}
    name = f"crovetto_1991_{row['model']}"
    model = Model(
        name,
        row["model"],
        "H2O",
        form.source,
        systems,
        ln_k,
        Tc=data.constants["Tc"],
        diverges=form.name != "p3",
    )
    formulas[row["model"]] = model.declare(module)

# %% [markdown]
# ## The forms in the solvent's density
#
# DEN\*2 takes its $B$ from the KD fit. KD holds from 373 K up, and gives $k$ only through the fugacity
# coefficient of the equation that it was fitted with. The paper does not give Wormald-Lancaster's, so
# `crovetto_1991_kd_w` has a distribution coefficient and no Henry's constant.

# %%
distribution = Form("kd", "", "", [B], ln_kd, {})
for row in data.tables["density_forms"]:
    ending = "" if row["eos"] == "peng_robinson" else "_w"
    values = row | {"B": row["two_B"] / 2}

    systems = {"CO2": (LOWEST["H2O"], CRITICAL_POINT["H2O"], row["sigma_den2"] / 100)}
    ln_k = FORMS["den2"].with_values("H2O", values)
    model = Model(f"crovetto_1991_den2{ending}", f"den2{ending}", "H2O", FORMS["den2"].source, systems, ln_k)
    formulas[model.suffix] = model.declare(module)

    systems = {"CO2": (ICE_POINT + 100, CRITICAL_POINT["H2O"], row["sigma_kd"] / 100)}
    model = Model(f"crovetto_1991_kd{ending}", f"kd{ending}", "H2O", FORMS["kd"].source, systems)
    model.ln_kd = distribution.with_values("H2O", values)
    if ending:
        model.note = "KD only: Henry's constant would need the Wormald-Lancaster equation, which the paper does not give."
    else:
        model.ln_k = FORMS["kd"].with_values("H2O", values)
    formulas[model.suffix] = model.declare(module)

# %% [markdown]
# ## The paper's tables
#
# It used Haar's equation for water and this uses IAPWS-95, which accounts for the wider tolerances of
# the density forms. Their last row, 647.10 K, lies above the IAPWS-95 critical point.


# %%
def compare(title: str, model: str, table: str, column: str, tolerance: float, up_to: float = 648) -> None:
    rows = [
        row | {"gas": "CO2"} for row in data.tables[table] if row[column] is not None and row["T"] <= up_to
    ]
    expected = [row[column] + sp.log(BAR) for row in rows]
    rule: dict[str, Any] = {
        "metric": "printed",
        "decimals": 3,
        "tolerance": tolerance,
        "source": "crovetto_1991",
    }
    module.compare(title, formulas[model]["dissolution"], "ln_k", rows, expected, **rule)


compare("1991, Table 3: P3", "p3", "table3", "ln_k", 0.001)
compare("1991, Table 5: T*(1/3)", "t13", "table5", "t13", 0.001)
compare("1991, Table 5: DEN*2, PR", "den2", "table5", "den2", 0.015, up_to=644)
compare("1991, Table 5: DEN*2, W", "den2_w", "table5", "den2_w", 0.03, up_to=644)
compare("1991, Table 5: KD, PR", "kd", "table5", "kd", 0.012, up_to=644)

rows = [row | {"gas": "CO2"} for row in data.tables["table4"]]
printed = [row["k"] * BAR for row in rows]
module.compare(
    "1991, Table 4: P3",
    formulas["p3"]["henry"],
    "henry",
    rows,
    printed,
    tolerance=0.001,
    source="crovetto_1991",
)

# %%
module
