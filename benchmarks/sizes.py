"""Time per point against size, beside each peer's quickest public route, on one thread.

python benchmarks/sizes.py [--plot docs/speed.png] [JOB ...]
"""

import argparse
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import CoolProp.CoolProp as coolprop
import numpy as np
from iapws._iapws import _Henry
from matplotlib.figure import Figure
from pyrestoolbox import brine
from pyrestoolbox._native import co2_brine_solubility_rust

import gassol_runtime as gs
from timing import backend, print_machine, seconds

SIZES = [1, 2, 10, 100, 1000, 10**4, 10**5, 10**6, 10**7]
ROUNDS = 3  # each times the peer and all sizes in turn, so that a slow minute meets both sides
LONGEST = 3.0  # s; a size that would take NumPy longer is left out for it
# The peers have EOS-CG's parameters for these three, so that all solve one problem.
TERNARY = {"CO2": 0.9, "N2": 0.06, "O2": 0.04}
_NACL = 0.0584428  # kg/mol

States = Sequence[np.ndarray]


def uniform(*spans: tuple[float, float]) -> Callable[[int], States]:
    return lambda count: [np.random.default_rng(k).uniform(*span, count) for k, span in enumerate(spans)]


def stream_states(count: int) -> States:
    """From 220 to 320 K and 1 to 15 MPa, a fifth of them two-phase. After 20,000 they repeat."""
    random = np.random.default_rng(0)
    T, P = random.uniform(220, 320, 40_000), random.uniform(1e6, 15e6, 40_000)
    phases = gs.fluid(TERNARY, T, P).phases
    two, one = np.flatnonzero(phases == 2)[:4000], np.flatnonzero(phases == 1)[:16_000]
    chosen = np.resize(random.permutation(np.append(two, one)), count)
    return T[chosen], P[chosen]


def coolprop_density(fractions: Mapping[str, float], rows: list[list[float]]) -> Callable[[], None]:
    """PropsSI on arrays is no quicker, and fast_evaluate does not take HEOS. A failure counts with its time."""
    state, inputs = coolprop.AbstractState("HEOS", "&".join(fractions)), coolprop.PT_INPUTS
    state.set_mole_fractions([*fractions.values()])

    def loop() -> None:
        for T, P in rows:
            try:
                state.update(inputs, P, T)
                state.rhomass()
            except ValueError:
                continue

    return loop


def spycher_pruess(rows: list[list[float]]) -> Callable[[], object]:
    own = [(P / 1e5, T - 273.15, 1e6 * m * _NACL / (1 + m * _NACL)) for T, P, m in rows]
    return lambda: [brine.CO2_Brine_Mixture(pres=P, temp=T, ppm=ppm, metric=True) for P, T, ppm in own]


def rust_solver(rows: list[list[float]]) -> Callable[[], object]:
    """The class above also works out densities and viscosities. This private function inside it does not."""
    own = [(P / 1e5, T - 273.15, 1e6 * m * _NACL / (1 + m * _NACL)) for T, P, m in rows]
    return lambda: [co2_brine_solubility_rust(P, T, ppm) for P, T, ppm in own]


@dataclass
class Job:
    title: str
    ours: Callable[..., object]
    states: Callable[[int], States]
    peer: str
    theirs: Callable[[list[list[float]]], Callable[[], object]]
    targets: Mapping[int, float]
    peer_points: int = 2000
    largest: int = SIZES[-1]


_BRINES = uniform((293, 423), (2e6, 6e7), (0, 4))
_LARGE = SIZES[-3:]
JOBS = {
    "density": Job(
        "CO2 density",
        lambda T, P: gs.fluid("CO2", T, P).density,
        uniform((280, 420), (1e5, 6e7)),
        "CoolProp",
        partial(coolprop_density, {"CO2": 1.0}),
        {1: 1.5, 10: 3, 1000: 15} | dict.fromkeys(_LARGE, 100),
    ),
    "brine": Job(
        "CO2 in NaCl brine, with its density",
        lambda T, P, m: gs.solubility("CO2", T, P, m).density,
        _BRINES,
        "pyResToolbox",
        spycher_pruess,
        {1: 20, 10: 50, 1000: 200},
        peer_points=300,
    ),
    "solver": Job(
        "CO2 in NaCl brine, x alone",
        lambda T, P, m: gs.solubility("CO2", T, P, m).x,
        _BRINES,
        "its Rust solver",
        rust_solver,
        dict.fromkeys(_LARGE, 5),
    ),
    "henry": Job(
        "Henry's constant",
        lambda T: gs.henry("CO2", T),
        uniform((280, 420)),
        "iapws",
        lambda rows: lambda: [_Henry(T, "CO2") for (T,) in rows],
        {1: 3},
    ),
    "flash": Job(
        "Flash of CO2, N2 and O2",
        lambda T, P: gs.fluid(TERNARY, T, P).density,
        stream_states,
        "CoolProp",
        partial(coolprop_density, TERNARY),
        {1: 5, 1000: 15} | dict.fromkeys(_LARGE, 30),
        peer_points=500,
        largest=10**6,  # its results for 1e7 points are 1.2 GB
    ),
}


def per_point(job: Job, states: States, size: int, points: int) -> float:
    """Over calls that together have `points`, each with states of its own. One point is given as floats."""
    starts = range(0, max(points, size), size)
    calls = [[float(each[k]) if size == 1 else each[k : k + size] for each in states] for k in starts]

    def run() -> None:
        for arguments in calls:
            job.ours(*arguments)

    return seconds(run, repeats=3 if size < 10**5 else 1, warm=size < 10**6) / (len(calls) * size)


def measure(job: Job) -> dict[str, dict[int, float]]:
    """Seconds a point, by who and by size."""
    states, sizes = job.states(job.largest), [size for size in SIZES if size <= job.largest]
    theirs = job.theirs(np.column_stack([each[: job.peer_points] for each in states]).tolist())
    peer, compiled, on_numpy = np.inf, dict.fromkeys(sizes, np.inf), {}
    for _ in range(ROUNDS):
        peer = min(peer, seconds(theirs, 2) / job.peer_points)
        with backend("c"):
            for size in sizes:
                compiled[size] = min(compiled[size], per_point(job, states, size, job.peer_points))
    with backend("numpy"):
        for size in sizes:
            if size * min(on_numpy.values(), default=0) < LONGEST:
                on_numpy[size] = per_point(job, states, size, 100)
    return {job.peer: dict.fromkeys(sizes, peer), "gassol": compiled, "gassol on NumPy": on_numpy}


def report(job: Job, times: dict[str, dict[int, float]]) -> None:
    peer, compiled, on_numpy = times.values()
    print(f"\n{job.title}: {job.peer} takes {peer[1] * 1e6:.4g} us a point")
    print(f"{'points':>12}{'C, us':>10}{'times':>9}{'NumPy, us':>12}{'times':>9}")
    for size, own in compiled.items():
        line = f"{size:12,}{own * 1e6:10.3f}{peer[size] / own:9.1f}"
        line += (
            f"{on_numpy[size] * 1e6:12.3f}{peer[size] / on_numpy[size]:9.2f}"
            if size in on_numpy
            else " " * 21
        )
        if target := job.targets.get(size):
            line += f"   target {target:g}: {'met' if peer[size] / own >= target else 'MISSED'}"
        for name, times_of in (("C", compiled), ("NumPy", on_numpy)):
            if (excess := times_of.get(size, 0) / times_of[1] - 1) > 0:
                line += f"   {name} is {excess:.0%} slower than a loop"
        print(line)


def plot(measured: Mapping[str, dict[str, dict[int, float]]], path: str) -> None:
    drawn = [name for name in measured if name != "solver"]
    figure = Figure(figsize=(9, 3.3 * -(-len(drawn) // 2)), dpi=110, layout="constrained")
    for place, name in enumerate(drawn, 1):
        panel = figure.add_subplot(-(-len(drawn) // 2), 2, place)
        styles = [
            {"color": "C3"},
            {"color": "C0", "marker": "o"},
            {"color": "C0", "linestyle": ":", "marker": "."},
        ]
        curves = list(zip(measured[name].items(), styles, strict=True))
        if name == "brine" and "solver" in measured:
            label = JOBS["solver"].peer
            curves.insert(
                1, ((f"{label} (no density)", measured["solver"][label]), {"color": "C3", "linestyle": "--"})
            )
        for (label, times), style in curves:
            panel.loglog(list(times), 1e6 * np.array([*times.values()]), label=label, **style)
        panel.set(title=JOBS[name].title, xlabel="points in a call", ylabel="µs a point")
        panel.grid(alpha=0.25)
        panel.set_ylim(top=12 * panel.get_ylim()[1])  # room for the legend
        panel.legend(fontsize=8, loc="upper right", ncols=2)
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("jobs", nargs="*", help=f"only these, of: {', '.join(JOBS)}")
    parser.add_argument("--plot", help="a file for the plot")
    options = parser.parse_args()
    print_machine()
    measured = {}
    for name in options.jobs or JOBS:
        measured[name] = measure(JOBS[name])
        report(JOBS[name], measured[name])
    if options.plot:
        plot(measured, options.plot)


if __name__ == "__main__":
    main()
