"""Speed beside the peers, as ratios in one run: python benchmarks/speed.py"""

import subprocess
import sys
import tracemalloc

import CoolProp.CoolProp as coolprop
import numpy as np
import teqp
from iapws._iapws import _Henry

import gassol_runtime as gs
from gassol_runtime.properties.fluids.mixtures import interaction_matrix
from gassol_runtime.properties.species import properties
from timing import backend, on_each_backend, print_machine, report, seconds

POINTS, PEER_POINTS = 1_000_000, 20_000
generator = np.random.default_rng(0)
T, P = generator.uniform(280, 420, POINTS), generator.uniform(1e5, 6e7, POINTS)
few_T, few_P = T[:PEER_POINTS].tolist(), P[:PEER_POINTS].tolist()


def henry() -> None:
    peer = seconds(lambda: [_Henry(kelvin, "CO2") for kelvin in few_T]) / PEER_POINTS
    ours = on_each_backend(lambda: gs.henry("CO2", T), POINTS)
    ours["one scalar call"] = seconds(lambda: [gs.henry("CO2", kelvin) for kelvin in few_T]) / PEER_POINTS
    targets = {"NumPy": 50, "Numba, 1 thread": 100, "one scalar call": 1.0}
    report("Henry's constant", "iapws, in a loop", peer, ours, targets)


def density() -> None:
    def by_coolprop(kind: str) -> tuple[float, np.ndarray]:
        state, found = coolprop.AbstractState(kind, "CO2"), np.full(PEER_POINTS, np.nan)

        def loop() -> None:
            for k, (kelvin, pascal) in enumerate(zip(few_T, few_P, strict=True)):
                if kind == "HEOS" or pascal > 6e5:  # the tables start at the triple point's pressure
                    state.update(coolprop.PT_INPUTS, pascal, kelvin)
                    found[k] = state.rhomass()

        return seconds(loop, 3) / PEER_POINTS, found

    (peer, exact), (tables, inexact) = by_coolprop("HEOS"), by_coolprop("BICUBIC&HEOS")
    ours = on_each_backend(lambda: gs.fluid("CO2", T, P).density, POINTS)
    ours["CoolProp's BICUBIC tables"] = tables
    report("CO2 density from (T, P)", "CoolProp HEOS", peer, ours, {"NumPy": 4, "Numba, 1 thread": 25})
    for name, values in (("gassol", gs.fluid("CO2", T, P).density[:PEER_POINTS]), ("BICUBIC", inexact)):
        print(f"  largest deviation from HEOS: {name} {np.nanmax(np.abs(values / exact - 1)):.1e}")


def fugacity() -> None:
    fractions = {"CO2": 0.99, "H2O": 0.01}
    constants = [[properties(name)[key] for name in fractions] for key in ("Tc", "Pc")]
    kij = np.array(interaction_matrix("peng_robinson", list(fractions)))
    model = teqp.canonical_PR(*constants, [coolprop.PropsSI("acentric", name) for name in fractions], kij)
    # teqp takes a density, which it is given free of charge; gassol solves for it.
    densities = np.outer(
        gs.fluid("CO2", few_T, few_P, "peng_robinson").molar_volume ** -1, list(fractions.values())
    )
    states = list(zip(few_T, densities, strict=True))
    peer = seconds(lambda: [model.get_fugacity_coefficients(*state) for state in states]) / PEER_POINTS
    ours = on_each_backend(lambda: gs.fugacity_coefficients(fractions, T, P), POINTS)
    targets: dict[str, float] = {"NumPy": 8, "Numba, 1 thread": 25}
    report("Binary Peng-Robinson fugacity coefficients", "teqp, in a loop", peer, ours, targets)


def importing() -> None:
    def start(module: str) -> float:
        return seconds(lambda: subprocess.run([sys.executable, "-c", f"import {module}"], check=True), 9)

    numpy, ours = start("numpy"), start("gassol_runtime")
    print(
        f"\nimport gassol_runtime takes {ours / numpy:.2f} times as long as import numpy   target 2 at most"
    )


def memory() -> None:
    many_T, many_P = np.tile(T, 10), np.tile(P, 10)
    with backend("numpy"):
        tracemalloc.start()
        result = gs.fluid("CO2", many_T, many_P).density
        extra = tracemalloc.get_traced_memory()[1] - result.nbytes
        tracemalloc.stop()
    print(f"1e7 CO2 densities take {extra / 1e6:.0f} MB beyond inputs and outputs   target 200 at most")


if __name__ == "__main__":
    print_machine()
    jobs = {job.__name__: job for job in (henry, density, fugacity, importing, memory)}
    for name in sys.argv[1:] or jobs:
        jobs[name]()
