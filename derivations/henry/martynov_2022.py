# %% [markdown]
# # Martynov, Porter and Mahgerefteh 2022: six gases in liquid CO2
#
# Table 1 holds the Henry's constants that the paper reduced from measurements, Table 2 the coefficients
# of four forms, and Table 3 their average absolute deviations (AAD) from Table 1.

# %%
from typing import Any

import sympy as sp

from gassol_derive import Expr, Formula, Module, Species, define, diff, publication, substitute
from gassol_derive.notebooks.foundations.saturation import CRITICAL_POINT, LOWEST
from gassol_derive.notebooks.foundations.species import MPA, T, gas, solvent
from gassol_derive.notebooks.henry.dissolution import Form, Model
from gassol_derive.notebooks.henry.henry_forms import FORMS, A_Kr, ln_kd_krichevskii
from gassol_derive.precise import Point, mp

module = Module("martynov_2022", "Henry's constant and KD of N2, H2, O2, Ar, CO and CH4 in liquid CO2.")
data = publication("martynov_2022")
GASES = list(data.column("table2", "A_Kr"))
Tc = CRITICAL_POINT["CO2"]


def printed(prefix: str) -> dict[str, dict[str, Expr]]:
    return {name: data.column("table2", f"{prefix}_{name}") for name in "ABC"}


def table1(name: str, with_critical: bool = True) -> list[dict[str, Any]]:
    """The table rounds the critical temperature up."""
    rows = data.rows("table1", gas=name)
    return [row | {"T": min(row["T"], Tc)} for row in rows if with_critical or row["source"] != "critical"]


def declare(
    form: str, values: dict[str, Any], deviations: dict[str, Expr], **more: Any
) -> dict[str, Formula]:
    systems = {name: (LOWEST["CO2"], Tc, deviations[name] / 100) for name in GASES}
    ln_k = FORMS[form].with_values("CO2", values)
    return Model(f"martynov_2022_{form}", form, "CO2", FORMS[form].source, systems, ln_k, **more).declare(
        module
    )


def compare_aad(
    title: str, formula: Formula, aads: dict[str, Expr], tolerance: float, with_critical: bool = True
) -> None:
    for name, aad in aads.items():
        rows = table1(name, with_critical)
        rule = {"metric": "aad", "printed": aad, "tolerance": tolerance, "source": "martynov_2022"}
        module.compare(
            f"Martynov 2022, {title}, {name}",
            formula,
            "henry",
            rows,
            [row["H"] * MPA for row in rows],
            **rule,
        )


def illustration(name: str, summary: str, henry: Expr) -> Formula:
    details: dict[str, Any] = {
        "source": "martynov_2022, Table 2",
        "range": "that of Table 1",
        "samples": [{"gas": "N2", "T": 250}],
    }
    return module.formula(
        name, f"Not a model: {summary}", [gas, T], {"henry": (define("k", henry), "Pa")}, **details
    )


def refit(
    form: Form, start: dict[str, dict[str, Expr]], free: str, in_logarithms: bool
) -> dict[str, dict[str, Expr]]:
    """Least squares on Table 1 by Gauss-Newton, in ln H or in H. Gives the coefficients and the AAD."""
    ln_k = substitute(form.ln_k, {solvent: Species("CO2")})
    varied = [parameter for parameter in form.parameters if parameter.label in free]
    slopes = [diff(ln_k, parameter) for parameter in varied]
    fitted: dict[str, dict[str, Expr]] = {key: {} for key in (*start, "aad")}
    for name in GASES:
        values = {parameter: mp.mpf(float(start[parameter.label][name])) for parameter in form.parameters}
        for _ in range(1 if in_logarithms else 20):
            states = [(Point({**values, T: float(row["T"])}), float(row["H"] * MPA)) for row in table1(name)]
            design, errors = [], []
            for at, H in states:
                scale = 1 if in_logarithms else mp.exp(at(ln_k))
                design.append([scale * at(slope) for slope in slopes])
                errors.append(mp.log(H) - at(ln_k) if in_logarithms else H - scale)
            steps = mp.lu_solve(mp.matrix(design), mp.matrix(errors))
            values |= {
                parameter: values[parameter] + step for parameter, step in zip(varied, steps, strict=True)
            }
        ratios = [
            mp.exp(Point({**values, T: float(row["T"])})(ln_k)) / float(row["H"] * MPA)
            for row in table1(name)
        ]
        fitted["aad"][name] = sp.Rational(f"{float(100 * sum(abs(r - 1) for r in ratios) / len(ratios)):.1f}")
        for parameter, value in values.items():
            fitted[parameter.label][name] = sp.Rational(f"{float(value):.4f}")
    return fitted


# %% [markdown]
# Table 3 counts the critical point as a datum, except for Eq. 8.

# %%
trinh = declare("trinh", printed("trinh"), data.column("table3", "trinh"), default=True)
compare_aad("Table 3: Eq. 13", trinh["henry"], data.column("table3", "trinh"), 0.5)

slopes = {"A_Kr": data.column("table2", "A_Kr")}
ln_kd = Form("", "", "", [A_Kr], ln_kd_krichevskii, {}).with_values("CO2", slopes)
krichevskii = declare("krichevskii", slopes, data.column("table3", "krichevskii"), ln_kd=ln_kd)
compare_aad(
    "Table 3: Eq. 8", krichevskii["henry"], data.column("table3", "krichevskii"), 0.5, with_critical=False
)

# %% [markdown]
# ## Eq. 12: rounded too far
#
# $A'$ and $C'$ nearly cancel and are printed to three digits, which shifts H by up to 8 %. For four gases the
# AAD stays within 1.5 points of Table 3; for N2 and H2 it is 3.2 and 2.1 points higher. Least squares in H
# gives the lost digits back, and with them every AAD of the table.

# %%
aads = data.column("table3", "harvey")
note = "The printed coefficients are rounded so far that k is up to 8 % off the paper's own fit."
harvey = declare("harvey", printed("harvey"), aads, note=note)
compare_aad(
    "Table 3: Eq. 12", harvey["henry"], {g: aad for g, aad in aads.items() if g not in ("N2", "H2")}, 1.5
)

unrounded = FORMS["harvey"].with_values(
    "CO2", refit(FORMS["harvey"], printed("harvey"), "ABC", in_logarithms=False)
)
formula = illustration(
    "harvey_unrounded", "Eq. 12 with the digits that Table 2 rounds away.", sp.exp(unrounded)
)
compare_aad("Table 3: Eq. 12 unrounded", formula, aads, 0.1)

# %% [markdown]
# ## Eq. 9: the printed coefficients fit H, not ln H
#
# Read that way they give Table 3's AAD, and miss the critical point by over 80 %. The model is the true
# Eq. 9, refitted to Table 1 in ln H with $A$ as printed.

# %%
misread = MPA * (FORMS["krause_benson"].with_values("CO2", printed("eq9")) - sp.log(MPA))
formula = illustration(
    "eq9_read_as_henry", "Table 2's coefficients for Eq. 9, read as giving H/MPa.", misread
)
compare_aad("Table 3: Eq. 9 read as H", formula, data.column("table3", "eq9"), 0.5)

fitted = refit(FORMS["krause_benson"], printed("eq9"), "BC", in_logarithms=True)
note = "A refit of Eq. 9 to Table 1: the printed B and C do not fit ln H."
krause_benson = declare("krause_benson", fitted, fitted["aad"], note=note)
compare_aad("Eq. 9 refitted: an AAD of 3.0 % at most", krause_benson["henry"], dict.fromkeys(GASES, 0), 3.05)

# %%
module
