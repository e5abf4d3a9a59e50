"""Whether the flash, the bubble and dew points and the envelopes ever fail or are wrong, on seeded streams.

Run `python -m benchmarks.streams_robustness`. The judge is teqp, given the tables under $GASSOL_MEASURED.
"""

import argparse
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from matplotlib.path import Path

import gassol_runtime as gs
from calibration.peer_values.streams.oracle import NoSolution, Oracle, Vector
from calibration.peer_values.streams.published import GASES

Composition = Mapping[str, float]

T_MIN, P_MAX = 216.6, 100e6
EQUAL_FUGACITIES = 1e-8
BELOW_THE_PLANE = -1e-10  # over RT; teqp's own noise is 1e-13


def seeded_stream(random: np.random.Generator, most: float = 0.2) -> dict[str, float]:
    """CO2 with one to seven other gases. One stream in four has few of them, down to 0.02 % in all."""
    others = random.choice(list(GASES)[1:], random.integers(1, 8), replace=False).tolist()
    total = most * (random.uniform(0.02, 1) if random.random() < 0.75 else 10 ** random.uniform(-3, -1))
    shares = dict(zip(others, (total * random.dirichlet(np.ones(len(others)))).tolist(), strict=True))
    return {"CO2": 1 - total, **shares}


def _vector(by_gas: Mapping[str, Any], stream: Composition, k: int) -> Vector:
    return np.array([by_gas[gas][k] for gas in stream])


def closes(envelope: Any) -> bool:
    """It runs without a gap from dew to bubble points through the critical one, and ends on the range's limits."""
    T, P, critical = envelope.T, envelope.P, envelope.critical
    return bool(
        all(T[end] < T_MIN + 0.05 or P[end] > 0.999 * P_MAX for end in (0, -1))
        and list(envelope.vapor_fraction[[0, -1]]) == [1, 0]
        and abs(np.diff(T)).max() < 10
        and np.hypot(T - critical.T, 100 * np.log(P / critical.P)).min() < 2
        and T.max() - 1e-6 < envelope.cricondentherm.T
        and P.max() * (1 - 1e-9) < envelope.cricondenbar.P
    )


def phases_by_envelope(envelope: Any, T: Vector, P: Vector) -> Vector:
    """1 or 2, or 0 where the state is too near the line for its straight pieces to tell."""
    line = np.column_stack([envelope.T, np.log(envelope.P)])
    area = Path(np.vstack([(0, line[0, 1]), line, (0, line[-1, 1])]))
    around = [(dT, dP) for dT in (-0.2, 0, 0.2) for dP in (-0.01, 0, 0.01)]
    inside = np.array([area.contains_points(np.column_stack([T + dT, np.log(P) + dP])) for dT, dP in around])
    phases = np.select([inside.all(axis=0), ~inside.any(axis=0)], [2, 1], 0)
    # A nearly pure stream's envelope is narrower than those steps.
    for (T0, y0), (T1, y1) in zip(line, line[1:], strict=False):
        beside = (min(T0, T1) - 0.2 < T) & (max(T0, T1) + 0.2 > T)
        phases[beside & (abs(np.log(P) - y0 - (y1 - y0) * (T - T0) / (T1 - T0 or 1)) < 0.01)] = 0
    return phases


def flash_faults(
    oracle: Oracle, stream: Composition, T: float, P: float, state: Any, k: int
) -> Iterator[str]:
    """What teqp holds against point k of a flash."""
    z = np.array(list(stream.values()))
    if state.phases[k] == 1:
        phase = oracle.phase(T, P, z)
        volume = 1 / phase.sum()
    else:
        x, y, share = _vector(state.x, stream, k), _vector(state.y, stream, k), state.vapor_fraction[k]
        phase, vapor = oracle.phase(T, P, x), oracle.phase(T, P, y)
        volume = (1 - share) / phase.sum() + share / vapor.sum()
        if not abs(oracle.ln_fugacities(T, phase) - oracle.ln_fugacities(T, vapor)).max() < EQUAL_FUGACITIES:
            yield "unequal fugacities"
        if not (0 <= share <= 1 and np.allclose((1 - share) * x + share * y, z, rtol=1e-8, atol=0)):
            yield "no balance"
        if not abs(np.log(phase / vapor)).max() > 1e-5:
            yield "the trivial solution"
    if not abs(state.density[k] * volume / (z @ oracle.molar_masses) - 1) < 1e-7:
        yield "another density"
    floor = BELOW_THE_PLANE if state.phases[k] == 1 else -EQUAL_FUGACITIES
    if not oracle.lowest_trial(T, phase).distance > floor:
        yield "a phase below the tangent plane"


def saturation_faults(oracle: Oracle, stream: Composition, T: float, P: float, w: Vector) -> Iterator[str]:
    """What teqp holds against a bubble or dew point whose first bubble or drop is `w`."""
    feeds, incipients = (
        [density * z for density in oracle.densities(T, P, z)] for z in (np.array([*stream.values()]), w)
    )
    gaps = [
        (abs(oracle.ln_fugacities(T, feed) - oracle.ln_fugacities(T, incipient)).max(), feed)
        for feed in feeds
        for incipient in incipients
        if abs(np.log(feed / incipient)).max() > 1e-5
    ]
    gap, feed = min(gaps, key=lambda pair: pair[0], default=(np.inf, None))
    if not gap < EQUAL_FUGACITIES:
        yield "no second phase with equal fugacities"
    elif not oracle.lowest_trial(T, feed).distance > -EQUAL_FUGACITIES:
        yield "a phase below the tangent plane"


def critical_faults(oracle: Oracle, stream: Composition, T: float, P: float) -> Iterator[str]:
    """What teqp holds against a critical point. Nearly pure CO2 has several within millikelvins, so any will do."""
    phase = oracle.phase(T, P, np.array([*stream.values()]))
    for factor in (1, 1.02, 0.98, 1.04, 0.96):
        with suppress(NoSolution):
            found = oracle.critical_point(T, factor * phase)
            if abs(found.T - T) < 0.01 and abs(found.P / P - 1) < 1e-3:
                return
    yield f"no stable critical point at {T} K and {P} Pa"


def _verdict(faults: Iterator[str]) -> str:
    try:
        return ", ".join(faults)
    except NoSolution as error:
        return str(error)


class Trials:
    """Puts all its streams to gassol in one call, with zeros for the gases that each lacks.

    States are arrays with a row for each stream, and NaN for none. teqp judges up to `judged` results of each row.
    """

    def __init__(self, streams: Sequence[Composition], judged: int, seed: int = 0) -> None:
        self.streams, self.judged, self.random = streams, judged, np.random.default_rng(seed)
        self.oracles = [Oracle(list(stream)) for stream in streams]
        self.tried: Counter[str] = Counter()
        self.faults: list[tuple[str, str]] = []

    def count(self, what: str, rows: Any, bad: Any, **state: Any) -> None:
        rows, bad, *columns = np.broadcast_arrays(np.atleast_1d(rows), bad, *state.values())
        self.tried[what] += bad.size
        for k in np.flatnonzero(bad):
            place = (f"{name}={column[k].item()!r}" for name, column in zip(state, columns, strict=True))
            self.faults.append((what, ", ".join([str(self.streams[rows[k]]), *place])))

    def _composition(self, rows: Any) -> dict[str, Vector]:
        gases = [gas for gas in GASES if any(gas in stream for stream in self.streams)]
        return {gas: np.array([stream.get(gas, 0.0) for stream in self.streams])[rows] for gas in gases}

    def _sample(self, rows: Any, converged: Any) -> Iterator[tuple[int, int]]:
        for row in np.unique(rows):
            chosen = self.random.permutation(np.flatnonzero(converged & (rows == row)))[: self.judged]
            yield from ((row, k) for k in chosen)

    def flashes(self, where: str, T: Vector, P: Vector, expected: Any = 0) -> None:
        """`expected` is the number of phases, or 0 where that is not known."""
        given = np.isfinite(T + P)
        rows, T, P, expected = np.nonzero(given)[0], T[given], P[given], (given * expected)[given]
        state = gs.fluid(self._composition(rows), T, P, out_of_range="nan")
        converged = np.isfinite(state.density)
        self.count(f"flash {where}: fails", rows, ~converged, T=T, P=P)
        known = converged & (expected > 0)
        wrong = (state.phases != expected)[known]
        self.count(f"flash {where}: wrong number of phases", rows[known], wrong, T=T[known], P=P[known])
        for row, k in self._sample(rows, converged):
            why = _verdict(flash_faults(self.oracles[row], self.streams[row], T[k], P[k], state, k))
            self.count(f"flash {where}: refuted by teqp", row, bool(why), T=T[k], P=P[k], why=why)

    def saturation(self, kind: str, kelvin: Vector) -> Vector:
        given, pressures = np.isfinite(kelvin), np.full(kelvin.shape, np.nan)
        rows, T = np.nonzero(given)[0], kelvin[given]
        P, first, *_ = getattr(gs, f"{kind}_pressure")(self._composition(rows), T, out_of_range="nan")
        self.count(f"{kind} point: fails", rows, ~np.isfinite(P), T=T)
        for row, k in self._sample(rows, np.isfinite(P)):
            stream = self.streams[row]
            why = _verdict(
                saturation_faults(self.oracles[row], stream, T[k], P[k], _vector(first, stream, k))
            )
            self.count(f"{kind} point: refuted by teqp", row, bool(why), T=T[k], why=why)
        pressures[given] = P
        return pressures

    def _envelope(self, row: int) -> Any:
        """None unless it closes, and teqp has its critical point."""
        try:
            envelope = gs.envelope(self.streams[row])
            why = "" if closes(envelope) else "it has a gap, or ends within the range"
        except gs.GassolError as error:
            why = str(error)
        self.count("envelope: does not close", row, bool(why), why=why)
        if why:
            return None
        why = _verdict(critical_faults(self.oracles[row], self.streams[row], *envelope.critical))
        self.count("critical point: refuted by teqp", row, bool(why), why=why)
        return envelope

    def run(self, states: int) -> None:
        """For each stream `states` over a pipeline's range, and two fifths as many again next to its envelope."""
        random, envelopes = self.random, [self._envelope(row) for row in range(len(self.streams))]
        anywhere, few = (len(envelopes), states), (len(envelopes), max(2, states // 25))

        def by_envelopes(where: str, T: Vector, P: Vector) -> None:
            each = zip(envelopes, T, P, strict=True)
            self.flashes(
                where, T, P, [0 * t if e is None else phases_by_envelope(e, t, p) for e, t, p in each]
            )

        by_envelopes("anywhere", random.uniform(220, 320, anywhere), random.uniform(1e6, 15e6, anywhere))

        # Much H2 takes the bubble line beyond the range while it is still warm.
        marks = [[np.nan] * 3 if e is None else [*e.critical, max(220, e.T[-1] + 0.1)] for e in envelopes]
        Tc, Pc, coldest = np.array(marks).T[..., None]
        near = np.tile(10 ** random.uniform(-3, 0, few), 2)
        by_envelopes(
            "near the critical point", Tc + random.normal(0, near), Pc * np.exp(random.normal(0, near / 50))
        )

        below = 10 ** random.uniform(-1, 0.5, few)
        below[:, 0] = 0.1
        T = np.hstack([Tc - below, coldest + random.random(few) * (Tc - 0.1 - coldest)])
        bubble, dew = self.saturation("bubble", T), self.saturation("dew", T)
        both = np.isfinite(bubble + dew)
        self.count(
            "bubble point: not above the dew point", np.nonzero(both)[0], (bubble <= dew)[both], T=T[both]
        )
        step = np.minimum(10 ** random.uniform(-6, -2, T.shape), (bubble / dew - 1) / 3)
        P = np.hstack([dew * (1 - step), dew * (1 + step), bubble * (1 - step), bubble * (1 + step)])
        expected = np.repeat([1, 2, 2, 1], T.shape[1])
        self.flashes("near the envelope", np.tile(T, 4), np.where(P < P_MAX, P, np.nan), expected)

    def report(self) -> None:
        for what, tried in sorted(self.tried.items()):
            cases = [case for kind, case in self.faults if kind == what]
            print(f"{what:56}{len(cases):6} of {tried:6}", *cases[:5], sep="\n    ")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name, default in (("streams", 200), ("states", 500), ("judged", 2), ("seed", 0)):
        parser.add_argument(f"--{name}", type=int, default=default)
    options = parser.parse_args()
    random = np.random.default_rng(options.seed)
    trials = Trials([seeded_stream(random) for _ in range(options.streams)], options.judged, options.seed)
    trials.run(options.states)
    trials.report()


if __name__ == "__main__":
    main()
