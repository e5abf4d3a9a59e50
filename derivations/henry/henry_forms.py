# %% [markdown]
# # The forms that Henry's constant is correlated with
#
# Each is written as its paper has it, in that paper's unit, so a fit's coefficients compare with the
# printed ones. The published models and `gs.fit` both take their expressions from here.

# %%
from collections.abc import Mapping
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Module,
    Variable,
    Where,
    constant,
    define,
    diff,
    expand_names,
    pick,
    publication,
)
from gassol_derive.notebooks.foundations.saturation import (
    CRITICAL_POINT,
    WATERS,
    Pc,
    Tr,
    density_excess,
    for_solvent,
    ln_P_sat,
    rho_c,
    rho_liquid,
    t,
)
from gassol_derive.notebooks.foundations.species import BAR, GPA, ICE_POINT, MPA, R, T, solvent
from gassol_derive.notebooks.henry import infinite_dilution
from gassol_derive.notebooks.henry.dissolution import Form, derived_from, prove_critical_limit

module = Module("henry_forms", "Correlations for Henry's constant with free parameters, and their Jacobians.")
prini, crovetto = publication("prini_1989").constants, publication("crovetto_1991").constants
FORMS: dict[str, Form] = {}


def parameters(**units: str) -> list[Variable]:
    return [Variable(name, unit, "a coefficient") for name, unit in units.items()]


def add(
    name: str,
    summary: str,
    source: str,
    free: list[Variable],
    ln_k: Expr,
    start: Mapping[str, Expr] | None = None,
    **more: Any,
) -> None:
    typical = {parameter.label: 1 for parameter in free} | dict(start or {})
    FORMS[name] = Form(name, summary, source, free, ln_k, typical, **more)
    module.later(FORMS[name].declare)


def critical_distance(Tc_of_water: Mapping[str, Expr]) -> tuple[Expr, Expr]:
    """Tc and 1 - T/Tc, with the value that a paper gives water."""
    Tc = pick("Tc", CRITICAL_POINT | dict(Tc_of_water), solvent, "K")
    return Tc, define("t", (Tc - T) / Tc)


def divergent_term(Tc: Expr, t: Expr) -> Expr:
    """(Tc - T)/T ln((Tc - T)/Tc). It vanishes at Tc, where its slope diverges."""
    return define("divergent", Where(sp.Eq(t, 0), 0, Tc * t / T * sp.log(t)))


# %% [markdown]
# ## Fernández Prini and Crovetto 1989: powers of 1000 K/T, with k in GPa

# %%
theta = define("theta", 1000 / T)
A_series = parameters(**{f"A{k}": "1" for k in range(1, 8)})
polynomial = sp.log(GPA) + sum(A * theta**k for k, A in enumerate(A_series))
add(
    "polynomial",
    "ln(k/GPa) as a polynomial in 1000 K/T.",
    "prini_1989, Eq. 5",
    A_series,
    polynomial,
    series=[A.label for A in A_series],
)

B0, *B_series = parameters(**{f"B{k}": "1" for k in range(8)})
divergent = divergent_term(*critical_distance(dict.fromkeys(WATERS, prini["Tc"])))
add(
    "prini",
    "ln(k/GPa) as a polynomial in 1000 K/T, plus a term whose slope diverges at Tc.",
    "prini_1989, Eq. 6",
    [B0, *B_series],
    sp.log(GPA) + B0 * divergent + sum(B * theta**k for k, B in enumerate(B_series)),
    start={"B0": prini["B0"]},
    fixed=["B0"],
    series=[B.label for B in B_series],
)

# %% [markdown]
# ## Crovetto 1991: k in bar, densities in mol/L

# %%
A0, A1, A2, b, B_T = parameters(A0="1", A1="K", A2="K2", b="1", B_T="K")
Tc_1991, t_1991 = critical_distance({"H2O": crovetto["Tc"]})
p3 = define("p3", sp.log(BAR) + A0 + A1 / T + A2 / T**2)
add("p3", "ln(k/bar) in three powers of 1/T.", "crovetto_1991, Eq. 8", [A0, A1, A2], p3)
add(
    "p3b",
    "P3 plus a term whose slope diverges at Tc.",
    "crovetto_1991, Eq. 9",
    [b, A0, A1, A2],
    p3 + b * divergent_term(Tc_1991, t_1991),
)
add(
    "t13",
    "P3 plus the asymptotic term in (1 - T/Tc)^(1/3).",
    "crovetto_1991, Eq. 12",
    [B_T, A0, A1, A2],
    p3 + B_T * sp.cbrt(t_1991) / T,
)

rho = define("rho", rho_liquid / 1000)
rho_c_1991 = {"H2O": crovetto["rho_c"], "D2O": expand_names(for_solvent(rho_c, "D2O")) / 1000}
excess = define("rho_excess", rho - pick("rho_c", rho_c_1991, solvent, "mol/L"))
in_water = {name: infinite_dilution.GASES[name] for name in WATERS}

A, B, B1, C = parameters(A="K", B="K L/mol", B1="K L2/mol2", C="L/mol")
ln_kd = define("ln_K_D", 2 * B * excess / T)
kd = ln_kd + infinite_dilution.ln_phi_in_water + ln_P_sat
add(
    "kd",
    "T ln KD linear in the solvent's density; k from KD by Peng-Robinson.",
    "crovetto_1991, Eqs. 5 and 7",
    [B],
    kd,
    gases=in_water,
)

den2 = (
    infinite_dilution.ln_f_water
    + (A + B * excess + B1 * excess**2) / T
    + C * rho * sp.exp((ICE_POINT - T) / 50)
)
add(
    "den2",
    "T ln(k/f) quadratic in the solvent's density.",
    "crovetto_1991, Eq. 10",
    [A, B, B1, C],
    den2,
    gases=dict.fromkeys(WATERS),
)

# %% [markdown]
# ## Martynov 2022. IAPWS G7-04 has Harvey's form too

# %%
a, b_, c = parameters(A="1", B="1", C="1")
near_critical = define("near_critical", ln_P_sat + (a + b_ * t ** sp.Rational("0.355")) / Tr)
harvey = near_critical + c * sp.exp(t) * Tr ** sp.Rational("-0.41")
trinh = near_critical + c * (t / Tr) ** sp.Rational(3, 2)
krause_benson = a + (b_ * sp.cbrt(t) + c * sp.cbrt(t) ** 2) / Tr**2
add("harvey", "ln(k/P_sat) in Harvey's three terms.", "martynov_2022, Eq. 12", [a, b_, c], harvey)
add(
    "trinh", "Harvey's form with a last term that vanishes at Tc.", "martynov_2022, Eq. 13", [a, b_, c], trinh
)
add(
    "krause_benson",
    "ln(k/MPa) in thirds of a power of 1 - T/Tc.",
    "martynov_2022, Eq. 9",
    [a, b_, c],
    sp.log(MPA) + krause_benson,
)

(A_Kr,) = parameters(A_Kr="MPa")
ln_kd_krichevskii = define("ln_K_D", 2 * MPA * A_Kr * density_excess / (rho_c * R * T))
add(
    "krichevskii",
    "T ln KD linear in the solvent's density, with the Krichevskii parameter as its slope.",
    "martynov_2022, Eqs. 7 and 8",
    [A_Kr],
    ln_kd_krichevskii + infinite_dilution.ln_phi + ln_P_sat,
    gases=infinite_dilution.GASES,
)

# %% [markdown]
# ## Forms whose parameters are the energies at 298.15 K
#
# Clarke and Glew expand the enthalpy in $T - T_0$ and integrate van 't Hoff's equation. With no heat
# capacity that is van 't Hoff's straight line.

# %%
T0 = constant("T0", ICE_POINT + 25, "K")
G, H, Cp, dCp_dT = parameters(G="J/mol", H="J/mol", Cp="J/(mol K)", dCp_dT="J/(mol K2)")
heat = H + Cp * (T - T0) + dCp_dT * (T - T0) ** 2 / 2
primitive = sp.integrate(sp.expand(-heat / (R * T**2)), T)
clarke_glew = (
    sp.log(BAR) + G / (R * T0) + sp.collect(sp.expand(primitive - primitive.subs(T, T0)), [H, Cp, dCp_dT])
)
typical = {"G": 18000, "H": -19000, "Cp": 170}
summary = "The Gibbs energy, enthalpy and heat capacity of dissolution at 298.15 K."
add(
    "clarke_glew",
    summary,
    "clarke_glew_1966",
    [G, H, Cp, dCp_dT],
    clarke_glew,
    typical | {"dCp_dT": 0},
    fixed=["dCp_dT"],
)
vant_hoff = clarke_glew.subs({Cp: 0, dCp_dT: 0})
add(
    "vant_hoff",
    "A constant enthalpy of dissolution; G and H at 298.15 K.",
    "martynov_2022, section 2.2",
    [G, H],
    vant_hoff,
    typical,
)

energies = derived_from(define("ln_k", clarke_glew))
module.prove("Clarke-Glew: the enthalpy is the series that was integrated", energies["enthalpy"][0], heat)
module.prove("van 't Hoff: no heat capacity", derived_from(define("ln_k", vant_hoff))["heat_capacity"][0])

# %% [markdown]
# ## The least solubility, and the critical point
#
# Solubility is least where $d \ln k/dT = 0$, that is where the enthalpy of dissolution changes sign. P3
# has that point in closed form; for the others the runtime finds the zero of the generated slope.

# %%
(least_soluble,) = sp.solve(expand_names(diff(p3, T)), T)
module.prove("P3: the solubility is least at T = -2 A2/A1", least_soluble, -2 * A2 / A1)

Tc, ln_Pc = CRITICAL_POINT["CO2"], sp.log(expand_names(for_solvent(Pc, "CO2")))
for name, limit in {
    "harvey": ln_Pc + a + c,
    "trinh": ln_Pc + a,  # Martynov's Eq. 14
    "krause_benson": sp.log(MPA) + a,  # Eq. 11
    "p3b": p3.definition.subs(T, Tc),
    "t13": p3.definition.subs(T, Tc),
    "prini": sp.log(GPA) + sum(B * (1000 / Tc) ** k for k, B in enumerate(B_series)),
}.items():
    prove_critical_limit(module, name, for_solvent(FORMS[name].ln_k, "CO2"), Tc, limit)
prove_critical_limit(module, "Krichevskii's ln KD", for_solvent(ln_kd_krichevskii, "CO2"), Tc, 0)

# %%
module
