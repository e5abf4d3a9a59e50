"""The functions that williams_2007 generates: their outputs, ranges, samples and checks."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy as sp

from gassol_derive import (
    Expr,
    Formula,
    Module,
    Variable,
    constant,
    define,
    diff,
    numerical,
    points,
    publication,
    require,
    rewriter,
    substitute,
    within,
)
from gassol_derive.notebooks.fluids.span_wagner import equation as co2
from gassol_derive.notebooks.foundations.mixtures import phase
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import ATMOSPHERE, ICE_POINT, MPA, P, T
from gassol_derive.notebooks.foundations.support.critical_guard import subcritical

ByPart = Mapping[str, Expr]  # by "d", "p", "h" and "total"

_DATA = publication("williams_2007")
_PEER = publication("checks/hansen_peers").tables["co2"]
_STEPS = [row for row in _PEER if 298 < row["T"] < 300]  # a state, and two beside it
IDEAL_ROWS = [row | {"T": row["t"] + ICE_POINT, "P": ATMOSPHERE} for row in _DATA.tables["ideal"]]
# The iteration's own result: the ideal solubility needs no derivative of it.
gas_density = substitute(co2.delta, {phase: -1}).definition.args[0]
_TOLUENE = {"d_ref": 18.0, "p_ref": 1.4, "h_ref": 2.0, "T_ref": 298.15, "V_ref": 1.068e-4}


def by_own_signs(formula: Formula) -> Formula:
    """Outputs such as `fugacity` and `h` must not be shown by the signs that other notebooks give those names."""
    formula.results = [(value, value) for value in formula.expressions]
    return formula


def scale_outputs(hansen: ByPart, by_T: ByPart, by_P: ByPart) -> dict[str, tuple[Expr, str]]:
    outputs = {name: (value, "MPa^0.5") for name, value in hansen.items()}
    outputs |= {f"d{name}_dT": (value, "MPa^0.5/K") for name, value in by_T.items()}
    return outputs | {f"d{name}_dP": (value, "MPa^0.5/Pa") for name, value in by_P.items()}


def declare_scale(
    module: Module, arguments: Sequence[Variable], hansen: ByPart, by_T: ByPart, by_P: ByPart
) -> Formula:
    formula = module.formula(
        "scale",
        "Any liquid's Hansen parameters and their derivatives, from those at a reference state.",
        arguments,
        scale_outputs(hansen, by_T, by_P),
        source="williams_2007, Tables 10.4 and 10.5",
        range="positive T and V",
        spreadsheet=True,
        samples=points(
            3, T=(280, 350), V=(1.05e-4, 1.15e-4), expansivity=1.1e-3, compressibility=9e-10, **_TOLUENE
        ),
    )
    return by_own_signs(formula)


def declare_increment(module: Module, arguments: Sequence[Variable], stepped: ByPart) -> Formula:
    toluene = {part: _TOLUENE[f"{part}_ref"] for part in "dph"}
    small = sp.And(*(abs(stepped[a.label] - a) <= a for a in arguments if a.label in stepped))
    too_far = (
        "A step of dT = {dT:g} K and dP = {dP:g} Pa changes a parameter by more than itself. "
        "Eq. 10.37 is for small steps, with the expansivity in 1/K and the compressibility in 1/Pa."
    )
    formula = module.formula(
        "increment",
        "Any liquid's Hansen parameters after a small step in T and P.",
        arguments,
        {name: (value, "MPa^0.5") for name, value in stepped.items()},
        source="williams_2007, Eq. 10.37",
        range="steps that change the volume by a few per cent",
        guards=[require(small, too_far)],
        samples=points(2, dT=(-20, 20), dP=(0, 2e7), expansivity=1.1e-3, compressibility=9e-10, **toluene),
    )
    start, *ends = _STEPS
    for name in stepped:
        module.compare(
            f"CO2 at 25 C and 20 MPa, after a step of 1 K or 0.5 MPa: {name}",
            formula,
            name,
            [start | {"dT": end["T"] - start["T"], "dP": end["P"] - start["P"]} for end in ends],
            [end[name] for end in ends],
            metric="absolute",
            tolerance=1e-3,
            source="Eq. 10.38 with CoolProp's volume",
            why="the second order, which Eq. 10.37 drops: up to 2 % of these steps",
        )
    return by_own_signs(formula)


def record_references(module: Module, **references: Mapping[Variable, Expr]) -> None:
    """The first is the default."""
    for name, reference in references.items():
        values = {symbol.label: value for symbol, value in reference.items()}
        module.record("hansen", fluid="CO2", reference=name, **values)


def declare_carbon_dioxide(
    module: Module,
    scale: Formula,
    reference: Mapping[Variable, Expr],
    volumetric: Mapping[Variable, Expr],
    reduced_density: Expr,
) -> Formula:
    """`scale`, with CO2's reference state, and with V, alpha and beta as functions of T and P."""
    constants = {symbol: constant(symbol.label, value, symbol.unit) for symbol, value in reference.items()}
    for_co2 = rewriter({**constants, **volumetric})
    V = next(symbol for symbol in volumetric if symbol.label == "V")
    smooth = rewriter(constants | {V: _smooth_volume(reduced_density)})
    formula = module.formula(
        "carbon_dioxide",
        "The Hansen parameters of CO2 and their derivatives: scale, with Span-Wagner's volume.",
        [T, P],
        {name: (for_co2(value), unit) for name, (value, unit) in scale.outputs.items()},
        source="williams_2007, Eq. 10.38",
        range="that of Span-Wagner",
        guards=co2.state_guards("span_wagner"),
        samples=points(3, T=(280, 400), P=(1e7, 6e7)),
        independent={
            f"d{name}_d{by.label}": numerical(smooth(scale.outputs[name][0]), by)
            for name in ("d", "p", "h", "total")
            for by in (T, P)
        },
        given=["molar_volume", "expansivity", "compressibility"],
    )
    at_reference = _DATA.tables["quoted"][0]
    for name in "dph":
        module.compare(
            f"CO2 from 230 to 420 K, {name}",
            formula,
            name,
            _PEER,
            [row[name] for row in _PEER],
            tolerance=1e-7,
            source="Eq. 10.38 with CoolProp's volume",
            why="both solve Span and Wagner's equation, whose reducing density CoolProp rounds",
        )
        module.compare(
            f"Williams 2007, Eq. 10.20: CO2 at the reference pressure, {name}",
            formula,
            name,
            [{"T": ICE_POINT + 25, "P": at_reference["P"] * MPA}],
            [at_reference[name]],
            tolerance=0.005,
            source="williams_2007",
            why="erratum: the volume there is 39.28 cm3/mol for 39.13, and enters to the power 1.25 at most",
        )
    return by_own_signs(formula)


def _smooth_volume(reduced_density: Expr) -> Expr:
    """For finite differences the density must be smooth to 50 digits, which two more Newton steps make it."""
    newton = delta - (co2.potential.pressure - P) / diff(co2.potential.pressure, delta)
    polished = substitute(newton, {delta: define("closer", substitute(newton, {delta: reduced_density}))})
    return define("V", 1 / (co2.potential.rho_r * polished))


def declare_ideal_solubility(module: Module, by_fugacity: Expr, by_raoult: Expr) -> Formula:
    condensed = "At T = {T} K, CO2 is a liquid at P = {P} Pa. Give a pressure below its vapour pressure."
    formula = module.formula(
        "ideal_solubility",
        "The mole fraction of CO2 in an ideal solution, under a partial pressure P.",
        [T, P],
        {"fugacity": (by_fugacity, "1"), "raoult": (by_raoult, "1")},
        source="williams_2007, Eqs. 10.A.1 and 10.A.2",
        range="the triple point to the critical point, up to the vapour pressure",
        guards=[
            subcritical(co2.critical[0], "CO2"),
            co2.temperature_guard("span_wagner"),
            within(P, None, co2.dome.pressure, message=condensed, extrapolates=False),
        ],
        samples=points(2, T=(230, 300), P=(1e4, 5e5)),
    )
    rule: dict[str, Any] = {
        "metric": "absolute",
        "tolerance": 1e-4,
        "source": "williams_2007",
        "why": "half the last digit, and as much from the table's older vapour pressures and fugacities",
    }
    for title, name in (("Table 10.A.1: Raoult's law", "raoult"), ("Table 10.A.2: fugacities", "fugacity")):
        expected = [row[name] for row in IDEAL_ROWS]
        module.compare(f"Williams, {title}", formula, name, IDEAL_ROWS, expected, **rule)
    return by_own_signs(formula)
