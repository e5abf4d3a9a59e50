"""What sizes.py leaves out, as ratios in one run: threads, tables, first calls, the import and memory."""

import subprocess
import sys
import tracemalloc
from functools import partial

import CoolProp.CoolProp as coolprop
import numpy as np
import teqp

import gassol_runtime as gs
from gassol_runtime.properties.fluids.mixtures import interaction_matrix
from gassol_runtime.properties.species import properties
from timing import backend, on_each_backend, print_machine, report, seconds

POINTS, PEER_POINTS = 1_000_000, 20_000
generator = np.random.default_rng(0)
T, P = generator.uniform(280, 420, POINTS), generator.uniform(1e5, 6e7, POINTS)
few_T, few_P = T[:PEER_POINTS].tolist(), P[:PEER_POINTS].tolist()


def density() -> None:
    state, exact = coolprop.AbstractState("HEOS", "CO2"), np.empty(PEER_POINTS)

    def loop() -> None:
        for k, (kelvin, pascal) in enumerate(zip(few_T, few_P, strict=True)):
            state.update(coolprop.PT_INPUTS, pascal, kelvin)
            exact[k] = state.rhomass()

    tables, inexact = coolprop.AbstractState("BICUBIC&HEOS", "CO2"), np.empty((PEER_POINTS, 1))
    wanted, status = np.array([coolprop.iDmolar], np.int32), np.empty(PEER_POINTS, np.int32)
    look_up = partial(
        tables.fast_evaluate, coolprop.PT_INPUTS, P[:PEER_POINTS], T[:PEER_POINTS], wanted, inexact, status
    )

    ours = on_each_backend(lambda: gs.fluid("CO2", T, P).density, POINTS)
    ours["CoolProp's BICUBIC, fast_evaluate"] = seconds(look_up) / PEER_POINTS
    report("CO2 density from (T, P)", "CoolProp HEOS", seconds(loop, 3) / PEER_POINTS, ours, {"NumPy": 4})
    interpolated = np.where(
        status, np.nan, inexact[:, 0] * state.molar_mass()
    )  # the tables start at the triple point
    for name, values in (("gassol", gs.fluid("CO2", few_T, few_P).density), ("BICUBIC", interpolated)):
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
    targets: dict[str, float] = {"NumPy": 8, "C, 1 thread": 25}
    report("Binary Peng-Robinson fugacity coefficients", "teqp, in a loop", peer, ours, targets)


def importing() -> None:
    def start(module: str) -> float:
        return seconds(lambda: subprocess.run([sys.executable, "-c", f"import {module}"], check=True), 9)

    numpy, ours = start("numpy"), start("gassol_runtime")
    print(
        f"\nimport gassol_runtime takes {ours / numpy:.2f} times as long as import numpy   target 2 at most"
    )


def six_ions() -> None:
    state, nacl = (T[:100_000].clip(293), P[:100_000].clip(2e6)), generator.uniform(0, 4, 100_000)
    salts = {"NaCl": 0.5, "KCl": 0.1, "CaCl2": 0.1, "MgCl2": 0.05, "Na2SO4": 0.05}  # 1 mol/kg of charge
    water = gs.brine({salt: share * nacl for salt, share in salts.items()})
    one = on_each_backend(lambda: gs.solubility("CO2", *state, nacl).density, nacl.size)
    six = on_each_backend(lambda: gs.solubility("CO2", *state, brine=water).density, nacl.size)
    print(
        "\nSix ions, in another amount at each point, take this many times as long as NaCl   target 2 at most"
    )
    for name, taken in six.items():
        print(f"  {name}: {taken / one[name]:.2f}")


CALLS = {
    "Henry's constant": 'gs.henry("CO2", T)',
    "CO2 density": 'gs.fluid("CO2", T, P).density',
    "a gas mixture in brine": 'gs.solubility({"CO2": 0.8, "CH4": 0.15, "H2S": 0.05}, T, P, 1.0).x',
    "flash": 'gs.fluid({"CO2": 0.9, "N2": 0.06, "O2": 0.04}, T, P).density',
}


def first_calls() -> None:
    def first(call: str, size: int, name: str) -> float:
        state = (
            "T, P = 320.0, 1e7"
            if size == 1
            else f"T, P = np.linspace([300, 5e6], [400, 3e7], {size}).T.copy()"
        )
        program = f"import time, numpy as np, gassol_runtime as gs\n{state}\n"
        program += f"start = time.perf_counter()\n{call}\nprint(time.perf_counter() - start)"
        with backend(name):
            return min(float(subprocess.check_output([sys.executable, "-c", program])) for _ in range(3))

    sizes = (1, 100, 30_000)
    print(
        f"\nA new process's first call takes this many times NumPy's, at {sizes} points   target 1.5 at most"
    )
    for title, call in CALLS.items():
        print(
            f"  {title:26}",
            *(f"{first(call, size, 'c') / first(call, size, 'numpy'):6.2f}" for size in sizes),
        )


def memory() -> None:
    print("\nMB that a call needs beyond its inputs and its result, and bytes a point that the result holds")
    for title, call in CALLS.items():
        size = 10**6 if title == "flash" else 10**7
        state = {"T": np.resize(T.clip(300), size), "P": np.resize(P.clip(2e6), size)}
        tracemalloc.start()
        result = eval(call.rpartition(")")[0] + ")", {"gs": gs} | state)
        held, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
        print(f"  {title:26}{size:12,} points{(peak - held) / 1e6:8.1f}{held / size:8.0f}")
        del result


if __name__ == "__main__":
    print_machine()
    jobs = {job.__name__: job for job in (density, fugacity, six_ions, first_calls, importing, memory)}
    for name in sys.argv[1:] or jobs:
        jobs[name]()
