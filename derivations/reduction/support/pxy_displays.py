"""The symbols of Martynov's uncertainty budget, and the paper's Table 4 set beside ours."""

from typing import Any

import numpy as np

from gassol_derive import Formula, evaluate
from gassol_derive.formula import plain
from gassol_derive.notebooks import load_notebook
from gassol_derive.notebooks.foundations.saturation import CRITICAL_POINT, TRIPLE_POINT
from gassol_derive.notebooks.reduction.support.pxy_formulas import TABLE_4, printed_parts

_INPUTS = {"x": "x", "y": "y", "P": "p", "phi": r"\phi"}
SIGNS: dict[str, str | tuple[str, str]] = {
    "x": "x",
    "y": "y",
    "P": "p",
    "P_sat": r"p_\mathrm{sat}",
    "phi": r"\phi^{V\infty}",
    "ln_phi_infinite": r"\ln\phi^{V\infty}",
    "ordinate": (r"H_\mathrm{app}", "the apparent Henry's constant of one measured point"),
    "slope": (r"\frac{d \ln\phi^{V\infty}}{d p_\mathrm{sat}}", "the slope along the saturation curve"),
    "u_fit": r"\varepsilon_\mathrm{approx}",
    "experimental": (r"\varepsilon_\mathrm{exp}", "relative standard uncertainty of H from the measurements"),
    "total": (r"\varepsilon_\mathrm{tot}", "relative standard uncertainty of H"),
    **{f"u_{label}": f"u({sign})" for label, sign in _INPUTS.items() if label != "phi"},
    **{
        f"from_{label}": (rf"\varepsilon_{sign}", f"relative standard uncertainty of H from ${sign}$")
        for label, sign in _INPUTS.items()
    },
}


def _amplification(phi_slope: Formula, gas: str, T: Any) -> Any:
    """The relative change of phi for a relative change of the vapour pressure."""
    boiling = load_notebook("saturation").module.declare_all().formulas["vapor_pressure"]
    state = {"solvent": "CO2", "gas": gas, "T": T}
    return evaluate(phi_slope, state)["slope"] * evaluate(boiling, state)["P_sat"]


def table_4(budget: Formula, phi_slope: Formula) -> list[dict[str, Any]]:
    return [
        {
            "gas": row["gas"],
            "$T$, K": f"{float(row['T']):g}",
            r"$\varepsilon_\mathrm{approx}$": f"{float(row['fit']):.2f}",
            **{rf"$\varepsilon_{sign}$": f"{float(row[label]):.2f}" for label, sign in _INPUTS.items()},
            r"$\varepsilon_\phi$, gassol": f"{float(row['P']) * _amplification(phi_slope, row['gas'], float(row['T'])):.3f}",
            r"$\varepsilon_\mathrm{tot}$": f"{float(row['total']):.2f}",
            r"$\varepsilon_\mathrm{tot}$, gassol": f"{100 * evaluate(budget, plain(printed_parts(row)))['total']:.3f}",
        }
        for row in TABLE_4
    ]


def draw_amplification(phi_slope: Formula, axes: Any) -> None:
    T = np.linspace(float(TRIPLE_POINT["CO2"]), float(CRITICAL_POINT["CO2"]) - 0.5, 200)
    for gas in dict.fromkeys(row["gas"] for row in TABLE_4):
        axes.semilogy(T, _amplification(phi_slope, gas, T), label=f"{gas} in CO2")
    axes.axhline(1, color="0.5", ls=":")
    axes.set(xlabel="$T$, K", ylabel=r"$\varepsilon_\phi / \varepsilon_p$")
