"""Reduce solubilities beside thermo's PRMIX, and see that time and memory grow linearly."""

import tracemalloc
from functools import partial

import numpy as np
from thermo import PRMIX

import gassol_runtime as gs
from gassol_runtime.properties.species import properties
from timing import backend, on_each_backend, print_machine, report, seconds

POINTS, PEER_POINTS = 100_000, 10_000
PAIR = [properties(name) for name in ("H2O", "N2")]


def solubilities(count):
    """Nitrogen in water, 280 to 600 K, up to 20 MPa above the vapour pressure."""
    random = np.random.default_rng(1989)
    T, excess = random.uniform(280, 600, count), random.uniform(1e5, 2e7, count)
    return T, gs.vapor_pressure("H2O", T) + excess, 0.7 * excess / gs.henry("N2", T)


def isotherms(count):
    """Nitrogen in CO2 on 15 isotherms."""
    random = np.random.default_rng(2022)
    T = 220 + 5 * random.integers(0, 15, count) + random.normal(0, 0.01, count)
    x, K, boiling = (
        random.uniform(0.001, 0.1, count),
        gs.distribution("N2", T, "CO2"),
        gs.vapor_pressure("CO2", T),
    )
    return T, boiling * (1 + K * x), x, K * x / (1 + K * x)


def reduce_points(*data):
    result = gs.reduce_solubility("N2", *data)
    return result.henry, result.y, result.distribution


def build_peer(T, P, y):
    constants = {"Tcs": [s["Tc"] for s in PAIR], "Pcs": [s["Pc"] for s in PAIR], "omegas": [0.34429, 0.0372]}
    for kelvin, pascal, gas in zip(T.tolist(), P.tolist(), y.tolist(), strict=True):
        PRMIX(T=kelvin, P=pascal, zs=[1 - gas, gas], kijs=[[0, 0.45], [0.45, 0]], **constants)


def peak_bytes(job):
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def main():
    print_machine()
    T, P, x = solubilities(PEER_POINTS)
    peer = seconds(partial(build_peer, T, P, reduce_points(T, P, x)[1]), 3) / PEER_POINTS
    ours = on_each_backend(partial(reduce_points, *solubilities(POINTS)), POINTS)
    report("k, y and KD of a point", "thermo, PRMIX built once", peer, ours, dict.fromkeys(ours, 10))

    jobs = {
        "reduce_solubility": (reduce_points, solubilities),
        "reduce_pxy": (partial(gs.reduce_pxy, "N2"), isotherms),
    }
    for name, (function, data) in jobs.items():
        print(f"\n{name} on NumPy, for each point")
        for count in (10**4, 10**5, 10**6):
            with backend("numpy"):
                job = partial(function, *data(count))
                print(
                    f"  {count:9,} points {seconds(job, 2) / count * 1e6:7.2f} us {peak_bytes(job) / count:7.0f} bytes"
                )


if __name__ == "__main__":
    main()
