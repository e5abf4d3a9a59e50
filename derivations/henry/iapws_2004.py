# %% [markdown]
# # IAPWS G7-04
#
# The successor to the 1989 and 1991 correlations, and the default for water and heavy water. Henry's
# constant has Harvey's form. The distribution coefficient has a correlation of its own:
#
# $$\ln K_D = qF + \frac{E}{T}\left(\frac{\rho}{\rho_c} - 1\right) + (F + G t^{2/3} + H t)\, e^{(273.15 - T)/100}.$$

# %%
from functools import partial
from typing import Any

import sympy as sp

from gassol_derive import Expr, Module, constant, define, pick, publication
from gassol_derive.notebooks.foundations.saturation import WATERS, density_excess, for_solvent, t
from gassol_derive.notebooks.foundations.species import ICE_POINT, MPA, T, gas
from gassol_derive.notebooks.henry.dissolution import Model
from gassol_derive.notebooks.henry.henry_forms import FORMS

module = Module("iapws_2004", "Henry's constant and KD of 14 gases in H2O and 7 in D2O, by IAPWS G7-04.")
data = publication("iapws_2004")


def coefficients(solvent: str, names: str) -> dict[str, dict[str, Expr]]:
    return {name: data.column("systems", name, solvent=solvent) for name in names}


def ln_henry(solvent: str) -> Expr:
    return FORMS["harvey"].with_values(solvent, coefficients(solvent, "ABC"))


def ln_distribution(solvent: str) -> Expr:
    E, F, G, H = (pick(name, values, gas) for name, values in coefficients(solvent, "EFGH").items())
    q = constant("q", data.constants["q"][solvent], "1")
    cold = (F + G * t ** sp.Rational(2, 3) + H * t) * sp.exp((ICE_POINT - T) / 100)
    return for_solvent(define("ln_K_D", q * F + E * density_excess / T + cold), solvent)


# %% [markdown]
# The `iapws` package is the independent oracle. Its values are stored to 11 digits, so that
# `gassol verify` can repeat the comparison where it is not installed.


# %%
def oracle(kind: str, solvent: str, samples: list[dict[str, Any]]) -> list[float]:
    from iapws._iapws import _Henry, _Kvalue

    function, unit = (_Henry, MPA) if kind == "henry" else (_Kvalue, 1)
    return [float(f"{function(float(s['T']), s['gas'], solvent) * unit:.10e}") for s in samples]


LN_HENRY = {solvent: ln_henry(solvent) for solvent in WATERS}
for solvent in WATERS:
    systems = {
        row["gas"]: (row["T_min"], row["T_max"], row["rms"]) for row in data.rows("systems", solvent=solvent)
    }
    note = "The uncertainty is the rms deviation of the data, recalled and not checked against the guideline."
    model = Model(
        module.name,
        solvent.lower(),
        solvent,
        "iapws_2004",
        systems,
        LN_HENRY[solvent],
        ln_distribution(solvent),
        note=note,
        default=True,
    )
    formulas = model.declare(module)
    for name, (low, high, _) in systems.items():
        samples = [{"gas": name, "T": low + (high - low) * k / 4} for k in range(5)]
        for kind in ("henry", "distribution"):
            expected = partial(oracle, kind, solvent, samples)
            title = f"IAPWS G7-04: {kind} of {name} in {solvent}"
            module.compare(
                title, formulas[kind], kind, samples, expected, tolerance=1e-9, source="iapws 1.5.5"
            )

# %%
module
