"""Hold the reference equations against other programs."""

from collections.abc import Callable
from functools import cache
from typing import Any

from gassol_derive import Formula, Module
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.foundations.species import MPA
from gassol_derive.notebooks.foundations.support.pure_fluid import PureFluid

Formulas = dict[str, Formula]


def declare_later(module: Module, equation: PureFluid, compare: Callable[[Formulas], Shown]) -> Shown:
    """Declare the formulas and compare them, once the module is built or the comparison is shown."""
    declared = cache(lambda: compare(equation.declare(module)))
    module.later(lambda _: declared())
    return Shown(lambda: declared().markdown())


def against_coolprop(module: Module, equation: PureFluid) -> Shown:
    """For CO2, where the non-analytic terms count."""

    def compare(formulas: Formulas) -> Shown:
        rule: dict[str, Any] = {"tolerance": 1e-7, "source": "CoolProp 8.1.0"}
        isochore, near_Tc = [{"T": 310, "density": 467.6}], [{"T": 303.899}]
        return module.compare(
            "pressure on the critical isochore",
            formulas["properties"],
            "pressure",
            isochore,
            [8.386472e6],
            **rule,
        ) + module.compare(
            "vapour pressure near Tc", formulas["saturation"], "pressure", near_Tc, [7.338466e6], **rule
        )

    return declare_later(module, equation, compare)


def against_iapws(module: Module, equation: PureFluid, oracle_name: str) -> Shown:
    return declare_later(
        module, equation, lambda formulas: _compare_with_iapws(module, formulas, oracle_name)
    )


def _compare_with_iapws(module: Module, formulas: Formulas, oracle_name: str) -> Shown:
    """The oracle's values are stored to 9 digits. The density and cp are shown."""
    states = [(300, 1e5), (300, 2e8), (450, 1e5), (500, 2e7), (640, 2.5e7), (660, 2.4e7), (800, 5e7)]
    samples = [{"T": T, "P": P, "phase": 0} for T, P in states]

    def oracle(**state: float) -> Any:
        import iapws

        return getattr(iapws, oracle_name)(**state)

    def stored(value: float) -> float:
        return float(f"{value:.8e}")

    rule: dict[str, Any] = {"tolerance": 1e-7, "source": "iapws 1.5.5"}
    densities = [stored(oracle(T=T, P=P / MPA).rho) for T, P in states]
    shown = module.compare(
        "density against iapws", formulas["density"], "density", samples, densities, **rule
    )
    dense = [
        {"T": T, "density": float(f"{rho:.4g}")}
        for (T, _), rho in zip(states[1:], densities[1:], strict=True)
    ]
    results = [oracle(T=sample["T"], rho=sample["density"]) for sample in dense]
    compared = {}
    for output, name, factor in (
        ("cp", "cpM", 1),
        ("cv", "cvM", 1),
        ("speed_of_sound", "w", 1),
        ("expansivity", "alfav", 1),
        ("compressibility", "kappa", 1e-6),
    ):
        expected = [stored(getattr(result, name) * factor) for result in results]
        compared[output] = module.compare(
            f"{output} against iapws", formulas["properties"], output, dense, expected, **rule
        )
    return shown + compared["cp"]
