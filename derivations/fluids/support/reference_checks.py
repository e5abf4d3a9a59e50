"""Hold the reference equations to their own check values, and to other programs."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import sympy as sp

from gassol_derive import Expr, Formula, Module, publication
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.fluids.support.outside_values import Rows, hold, hold_to_peer, in_si
from gassol_derive.notebooks.foundations.helmholtz import Potential
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import MPA, T
from gassol_derive.notebooks.foundations.support.deferred import deferred
from gassol_derive.notebooks.foundations.support.pure_fluid import PureFluid
from gassol_derive.precise import Point

Formulas = dict[str, Formula]
Checks = Callable[[Module, Formulas], Shown]

_NINE_DIGITS: dict[str, Any] = {"tolerance": 5e-9, "why": "half a unit of the ninth digit"}
_SAME_EQUATION: dict[str, Any] = {"tolerance": 1e-9, "why": "the same equation, stored to 11 digits"}


class Reference:
    """The formulas are declared, and compared, once the module is built or a comparison is shown."""

    def __init__(self, module: Module, equation: PureFluid) -> None:
        self.module, self.fluid = module, equation.fluid
        self._formulas = cache(lambda: equation.declare(module))

    def against(self, checks: Checks) -> Shown:
        return deferred(self.module, lambda: checks(self.module, self._formulas()))

    def against_peers(self) -> Shown:
        def checks(module: Module, formulas: Formulas) -> Shown:
            where = {"fluid": self.fluid}
            shown = melting_pressures(module, formulas, self.fluid)
            shown += hold_to_peer(
                module, "Dilute, by teqp", formulas["virial_coefficients"], "virial", where, **_SAME_EQUATION
            )
            for name, title in (
                ("properties", "At a density"),
                ("density", "At a pressure"),
                ("saturation", "Saturated"),
            ):
                shown += hold_to_peer(
                    module,
                    f"{title}, by CoolProp",
                    formulas[name],
                    "reference_fluids",
                    where,
                    **_SAME_EQUATION,
                )
            title = "At a density, by CoolProp"
            return shown + hold_to_peer(
                module, title, formulas["caloric"], "caloric", where, **_SAME_EQUATION
            )

        return self.against(checks)


def tabulated_against_peers(module: Module, fluids: Sequence[str]) -> Shown:
    """A fluid that has no stored values yet is left to the ledger, which names its coefficients."""

    def held(title: str, name: str, file: str = "tabulated_fluids") -> Shown:
        peer = publication(f"checks/{file}_peers")
        rows = [row for row in peer.tables[name] if row["fluid"] in fluids]
        return hold(module, title, module.formulas[name], rows, source=peer.source, **_SAME_EQUATION)

    return (
        held("At a density, by CoolProp", "properties")
        + held("At a density, by CoolProp", "caloric", "caloric")
        + held("At a pressure, by CoolProp", "density")
        + held("Saturated, by CoolProp", "saturation")
        + held("Dilute, by teqp", "virial_coefficients")
        + held("Melting, by CoolProp", "pressure_limits")
    )


def melting_pressures(module: Module, formulas: Formulas, fluid: str, P_max: Expr = sp.oo) -> Shown:
    peer = publication("checks/melting_peers")
    rows = [row for row in peer.rows("pressure_limits", fluid=fluid) if row["P_high"] <= P_max]
    return hold(
        module, "The melting lines", formulas["pressure_limits"], rows, source=peer.source, **_SAME_EQUATION
    )


def iapws_95_tables(module: Module, formulas: Formulas) -> Shown:
    release = publication("checks/iapws_95")
    M = release.constants["M"]
    virial = in_si(release.tables["virial"], B=M, C=M**2)
    melting = in_si(release.tables["melting"], P_low=MPA, P_high=MPA)
    rule: dict[str, Any] = {
        "tolerance": 5e-6,
        "why": "half a unit of the sixth digit",
        "source": "iapws_2011",
    }
    return (
        _tables_6_to_8(module, formulas, "iapws_95", kilograms=1, R=release.constants["R"] * M, cv=1000 * M)
        + hold(
            module,
            "IAPWS-95 at 600 K",
            formulas["virial_coefficients"],
            virial,
            source="iapws_95",
            **_NINE_DIGITS,
        )
        + hold(module, "IAPWS 2011, Table 3", formulas["pressure_limits"], melting, **rule)
    )


def iapws_2017_tables(module: Module, formulas: Formulas) -> Shown:
    release = publication("checks/iapws_2017")
    M, R = release.constants["M"], release.constants["R"]
    melting = in_si(release.tables["melting"], P_low=MPA, P_high=MPA)
    return _tables_6_to_8(module, formulas, "iapws_2017", kilograms=1000 * M, R=R, cv=1) + hold(
        module,
        "IAPWS 2017, Section 6",
        formulas["pressure_limits"],
        melting,
        source="iapws_2017",
        **_NINE_DIGITS,
    )


def _tables_6_to_8(
    module: Module, formulas: Formulas, source: str, kilograms: Expr, R: Expr, cv: Expr
) -> Shown:
    """The two releases number them alike. `kilograms` and `cv` are the sizes of their units of density and cv."""
    release = publication(f"checks/{source}")
    units = dict.fromkeys(("density", "liquid_density", "vapor_density"), kilograms) | {
        "pressure": MPA,
        "cv": cv,
    }
    slopes, single, saturated = (in_si(release.tables[f"table{k}"], **units) for k in (6, 7, 8))
    constants = release.constants
    implied = _implied_by(slopes, constants["Tc"], constants["rho_c"] * kilograms, R, constants["M"])
    sums: dict[str, Any] = {"tolerance": 1e-8, "why": "sums of derivatives that have nine digits"}
    return (
        hold(module, "Table 6", formulas["properties"], [implied], source=source, **sums)
        + hold(module, "Table 7", formulas["properties"], single, source=source, **_NINE_DIGITS)
        + hold(module, "Table 8", formulas["saturation"], saturated, source=source, **_NINE_DIGITS)
    )


def _implied_by(slopes: Rows, Tc: Expr, rho_c: Expr, R: Expr, M: Expr) -> dict[str, Any]:
    """Table 6 lists derivatives, which no function returns. Their Taylor polynomial has the same properties there."""
    state = {name: slopes[0][name] for name in ("T", "density")}
    steps = {"by_delta": delta - state["density"] / rho_c, "by_tau": Tc / T - Tc / state["T"]}

    def taylor(part: str) -> Expr:
        return sum(
            row[part] * sp.Mul(*(step ** row[by] / sp.factorial(row[by]) for by, step in steps.items()))
            for row in slopes
            if row[part] is not None
        )

    properties = Potential(taylor("residual"), taylor("ideal"), rho_c / M, R, M).properties()
    point = Point({T: float(state["T"]), delta: float(state["density"] / rho_c)})
    outputs = ("fugacity", "compressibility", "cv", "internal_pressure")
    return state | {name: point(properties[name][0]) for name in outputs}


def span_wagner_tables(module: Module, formulas: Formulas) -> Shown:
    paper = publication("checks/span_wagner_1996")
    saturated, single = (in_si(paper.tables[name], P=MPA, pressure=MPA) for name in ("table34", "table35"))
    rule: dict[str, Any] = {
        "tolerance": 5e-5,
        "why": "half a unit of the fifth digit",
        "source": paper.source,
    }
    return hold(module, "Table 34", formulas["saturation"], saturated, **rule) + hold(
        module, "Table 35", formulas["density"], single, **rule
    )
