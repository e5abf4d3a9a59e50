"""The functions that `partial_volumes` generates, what they are held against, and its figure."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from gassol_derive import Expr, Module, Variable, evaluate, points
from gassol_derive.lesson import Shown
from gassol_derive.notebooks.foundations.saturation import LIQUID_WATER
from gassol_derive.notebooks.foundations.species import MOLAR_MASS, MPA, T, gas
from gassol_derive.notebooks.waters.support.volume_parameters import AT_298, PUBLISHED, ROOM

_SAMPLES = [
    s for g in ("CO2", "H2") for s in points(2, gas=g, T=(280, 570), rho=(4e4, 55e3), kappa=(4e-10, 3e-9))
]


def declare(
    module: Module, water: Sequence[Variable], refit: Expr, gases: Iterable[str], published: Expr
) -> None:
    """`water` holds the solvent's density and compressibility, and `gases` are those of the refit."""
    for model, function, adjective, V2, known in (
        ("refit", "volume", "refitted", refit, gases),
        ("akinfiev_diamond_2003", "published_volume", "published", published, PUBLISHED["xi"]),
    ):
        module.formula(
            function,
            f"V2 by Akinfiev and Diamond's equation, with the {adjective} parameters.",
            [gas, T, *water],
            {"V2": (V2, "m3/mol")},
            source="akinfiev_diamond_2003",
            range="the liquid solvent",
            guards=LIQUID_WATER,
            samples=_SAMPLES,
        )
        module.record("partial_volume", name=model, function=function, gases=list(known))


def compare_at_298(module: Module) -> Shown:
    names = ["Ne", "Ar", "CH4", "C2H6"]
    return module.compare(
        "V2 at 298.15 K by the published parameters",
        module.formulas["published_volume"],
        "V2",
        [ROOM | {"gas": name} for name in names],
        [AT_298[name] / 10**6 for name in names],
        tolerance=0.01,
        source="shock_1989; gassol fitted nothing here",
        why="1 %, for volumes of three digits that the authors started from",
    )


def draw(module: Module, axes: Any) -> None:
    from iapws import IAPWS95

    kelvin = np.linspace(278, 573, 30)
    states = [IAPWS95(T=each, P=28) for each in kelvin]
    rho = np.array([state.rho for state in states]) / float(MOLAR_MASS["H2O"])
    kappa = np.array([state.kappa for state in states]) / MPA
    for k, name in enumerate(("CO2", "CH4", "H2S")):
        for function, style, label in (("volume", "-", name), ("published_volume", "--", None)):
            V2 = evaluate(module.formulas[function], gas=name, T=kelvin, rho=rho, kappa=kappa)["V2"]
            axes.plot(kelvin, 1e6 * V2, f"C{k}{style}", label=label)
    axes.set(
        xlabel="$T$, K", ylabel="$V_2$, cm³/mol", title="At 28 MPa: refitted (solid) and published (dashed)"
    )
