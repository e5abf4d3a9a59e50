"""CO2 streams beside CoolProp and thermopack: the time of a flash and an envelope, and the failures of each."""

import multiprocessing
import os
import time
from collections.abc import Callable, Mapping, Sequence
from functools import partial

import CoolProp.CoolProp as coolprop
import numpy as np
from thermopack.multiparameter import multiparam

import gassol_runtime as gs
from sizes import TERNARY, stream_states
from timing import backend, on_each_backend, print_machine, report, seconds

Composition = Mapping[str, float]

POINTS, THERMOPACK_POINTS = 20_000, 1000
PIPELINES = (
    {"CO2": 0.95, "N2": 0.05},
    {"CO2": 0.98, "N2": 0.01, "CH4": 0.01},
    TERNARY,
    {"CO2": 0.96, "N2": 0.015, "O2": 0.005, "CH4": 0.015, "H2S": 0.005},
)
WRONG = 0.01  # relative, in density or pressure; the parameters' last digits move them far less


class CoolProp:
    """Its low-level interface. Building its envelope first changes neither its time nor its failures."""

    def __init__(self, stream: Composition) -> None:
        self.z = np.array([*stream.values()])
        self.state = coolprop.AbstractState("HEOS", "&".join(stream))
        self.state.set_mole_fractions(self.z)

    def flash(self, T: float, P: float) -> tuple[float, ...]:
        self.state.update(coolprop.PT_INPUTS, P, T)
        return 1 + (0 < self.state.Q() < 1), self.state.rhomolar()

    def saturation(self, kind: str, T: float) -> tuple[float, ...]:
        self.state.update(coolprop.QT_INPUTS, kind == "dew", T)
        first = self.state.mole_fractions_liquid if kind == "dew" else self.state.mole_fractions_vapor
        return self.state.p(), first()[0]


class Thermopack:
    def __init__(self, stream: Composition) -> None:
        self.z = np.array([*stream.values()])
        self.model = multiparam(",".join(stream).replace("CH4", "C1"), "MEOS")

    def flash(self, T: float, P: float) -> tuple[float, ...]:
        model, found = self.model, self.model.two_phase_tpflash(T, P, self.z)
        if found.phase != model.TWOPH:
            return 1, 1 / model.specific_volume(T, P, self.z, found.phase)[0]
        parts = (found.betaL, found.x, model.LIQPH), (found.betaV, found.y, model.VAPPH)
        return 2, 1 / sum(share * model.specific_volume(T, P, w, phase)[0] for share, w, phase in parts)

    def saturation(self, kind: str, T: float) -> tuple[float, ...]:
        P, first = getattr(self.model, f"{kind}_pressure")(T, self.z)
        return P, first[0]


PEERS: dict[str, Callable] = {"CoolProp": CoolProp, "thermopack": Thermopack}


def ask(peer: Callable, stream: Composition, method: str, calls: Sequence[tuple]) -> np.ndarray:
    """For each call two answers and its seconds, or NaN. A child makes the calls, since Fortran may stop it."""
    context = multiprocessing.get_context("fork")
    shared, done = context.RawArray("d", 3 * len(calls)), context.RawValue("i", 0)
    answers = np.frombuffer(shared).reshape(-1, 3)
    answers[:] = np.nan

    def work() -> None:
        for channel in (1, 2):
            os.dup2(os.open(os.devnull, os.O_WRONLY), channel)
        for k in range(first := done.value, len(calls)):
            done.value += 1
            if k == first:
                function = getattr(peer(stream), method)
            started = time.perf_counter()
            try:
                answers[k] = *function(*calls[k]), time.perf_counter() - started
            except Exception:  # thermopack raises nothing more specific
                continue

    while done.value < len(calls):
        child = context.Process(target=work)
        child.start()
        child.join()
    return answers.T


def flashes(T: np.ndarray, P: np.ndarray) -> dict[str, float]:
    """Prints the failures, and gives each peer's seconds a state."""
    ours, times = gs.fluid(TERNARY, T, P, out_of_range="nan"), {}
    print(
        f"\n{'Flash':32}  states  failed   wrong\n  {'gassol':30}{len(T):8}{np.isnan(ours.density).sum():8}"
    )
    for name, peer in PEERS.items():
        count = THERMOPACK_POINTS if peer is Thermopack else POINTS
        phases, density, taken = ask(peer, TERNARY, "flash", np.column_stack([T, P])[:count].tolist())
        wrong = (abs(phases - ours.phases[:count]) > 0) | (
            abs(density * ours.molar_volume[:count] - 1) > WRONG
        )
        print(f"  {name:30}{count:8}{np.isnan(density).sum():8}{wrong.sum():8}")
        times[name] = np.nanmean(taken[1:])  # the first call loads tables
    return times


def saturation(kind: str) -> None:
    """From 220 K to the critical point, with ten more in its last 3 K."""
    counts = {name: np.zeros(3, int) for name in ("gassol", *PEERS)}
    for stream in PIPELINES:
        critical = gs.envelope(stream).critical.T
        T = np.append(np.linspace(220, critical - 4, 40), critical - np.geomspace(3, 0.1, 10))
        ours = getattr(gs, f"{kind}_pressure")(stream, T, out_of_range="nan")
        counts["gassol"] += len(T), np.isnan(ours.P).sum(), 0
        for name, peer in PEERS.items():
            P, first, _ = ask(peer, stream, "saturation", [(kind, kelvin) for kelvin in T.tolist()])
            wrong = (abs(P / ours.P - 1) > WRONG) | (abs(first - stream["CO2"]) < 1e-6)  # or trivial
            counts[name] += len(T), np.isnan(P).sum(), wrong.sum()
    print(f"\n{f'{kind.title()} points':32}  points  failed   wrong")
    for name, (tried, failed, wrong) in counts.items():
        print(f"  {name:30}{tried:8}{failed:8}{'' if name == 'gassol' else wrong:>8}")


def main() -> None:
    print_machine()
    print("A peer is wrong where it is not gassol's answer, which streams_robustness.py holds against teqp.")
    with backend("c"):
        T, P = stream_states(POINTS)
        peers = flashes(T, P)
        saturation("bubble")
        saturation("dew")
        slowest = max(seconds(partial(gs.envelope, stream), 2) for stream in PIPELINES)
        one = seconds(
            lambda: [gs.fluid(TERNARY, *state).density for state in zip(T[:50], P[:50], strict=True)], 2
        )
    ours = on_each_backend(lambda: gs.fluid(TERNARY, T, P).density, POINTS)
    ours |= {"one scalar call": one / 50, "thermopack": peers["thermopack"]}
    report("Flash of a ternary stream", "CoolProp", peers["CoolProp"], ours, {"NumPy": 5, "C, 1 thread": 30})
    print(f"\nThe slowest envelope takes {slowest:.2f} s   target 1: {'met' if slowest < 1 else 'MISSED'}")


if __name__ == "__main__":
    main()
