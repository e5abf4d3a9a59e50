"""Rewrite parameters/checks/streams.toml: `python -m calibration.peer_values.streams`."""

from collections.abc import Iterator, Mapping
from itertools import combinations
from pathlib import Path

import numpy as np
import teqp

from .oracle import Oracle, Split, Vector, fractions
from .published import GASES

Row = dict[str, float | str]

STREAMS: dict[str, dict[str, float]] = {  # in mol %
    "binary": {"CO2": 95, "N2": 5},
    "ternary": {"CO2": 90, "N2": 6, "O2": 4},
    "oxyfuel": {"CO2": 85, "N2": 5.8, "O2": 4.7, "Ar": 4.5},
    "reformer": {"CO2": 95, "H2": 3, "CO": 1, "CH4": 1},
    "sour": {"CO2": 70, "H2S": 20, "CH4": 10},
    "all": {"CO2": 80, "N2": 4, "O2": 3, "Ar": 2, "H2": 3.5, "CH4": 4.5, "CO": 1.25, "H2S": 1.75},
}


def _stream(name: str) -> tuple[Oracle, Vector]:
    return Oracle(list(STREAMS[name])), fractions(list(STREAMS[name].values()))


def _by_gas(prefix: str, oracle: Oracle, values: Vector) -> Row:
    given = dict(zip(oracle.gases, values, strict=True))
    return {f"{prefix}_{gas}": given.get(gas, 0.0) for gas in GASES}


def _state(oracle: Oracle, T: float, density: float, z: Vector) -> tuple[Row, Vector]:
    properties = oracle.properties(T, density * z)
    if not oracle.is_outermost(T, density * z):
        raise ValueError(f"{oracle.gases} is no phase at {T} K and {density} mol/m3.")
    ln_phi = oracle.ln_fugacities(T, density * z) - np.log(z * properties["P"])
    return {"T": T, "molar_density": density, **properties}, ln_phi


def pairs() -> Iterator[Row]:
    """One phase of each pair at T and a molar density, as a gas and dense. It need not be stable."""
    for first, second in combinations(GASES, 2):
        oracle = Oracle([first, second])
        for z_first, warmth, reduced_density in ((0.4, 1.4, 0.6), (0.7, 1.05, 1.7)):
            z = np.array([z_first, 1 - z_first])
            T = max(220, round(warmth * oracle.model.get_Tr(z)))
            state, ln_phi = _state(oracle, T, round(reduced_density * oracle.model.get_rhor(z), -2), z)
            row: Row = {"first": first, "second": second, "z_first": z_first, **state}
            yield row | {"ln_phi_first": ln_phi[0], "ln_phi_second": ln_phi[1]}


def eight_gases() -> Iterator[Row]:
    """The same for all the gases at once."""
    oracle, z = _stream("all")
    for T, density in ((320, 5000), (260, 22000)):
        state, ln_phi = _state(oracle, T, density, z)
        yield _by_gas("z", oracle, z) | state | _by_gas("ln_phi", oracle, ln_phi)


def flashes() -> Iterator[Row]:
    """The stable state at T and P. Densities are molar; enthalpy and entropy are the whole's. One phase has only those."""
    for name, T, P in (
        ("binary", 290, 3e6), ("binary", 290, 6.5e6), ("binary", 280, 12e6), ("binary", 299.5, 7.95e6),
        ("ternary", 250, 4e6), ("ternary", 310, 9e6), ("oxyfuel", 220, 1e6), ("reformer", 235, 6e6),
        ("sour", 270, 3.8e6), ("all", 260, 5e6), ("all", 230, 40e6), ("all", 480, 95e6),
    ):  # fmt: skip
        oracle, z = _stream(name)
        found = oracle.flash(T, P, z)
        share, liquid, vapor = found if isinstance(found, Split) else (0.0, found, found)
        parts = [(1 - share, liquid), (share, vapor)]
        row = _by_gas("z", oracle, z) | {"T": T, "P": P, "phases": 1 + isinstance(found, Split)}
        row["molar_density"] = 1 / sum(part / c.sum() for part, c in parts)
        for key in ("enthalpy", "entropy"):
            row[key] = sum(part * oracle.properties(T, c)[key] for part, c in parts)
        split = {"vapor_fraction": share, "liquid_density": liquid.sum(), "vapor_density": vapor.sum()}
        split |= _by_gas("x", oracle, fractions(liquid)) | _by_gas("y", oracle, fractions(vapor))
        yield row | (split if isinstance(found, Split) else dict.fromkeys(split, "-"))


def _boundaries(states: Mapping[tuple[str, float], float], outside: float, prefix: str) -> Iterator[Row]:
    for (name, T), inside in states.items():
        oracle, z = _stream(name)
        _, P, feed, incipient = oracle.boundary(T, inside, outside, z)
        liquid, vapor = (feed, incipient) if prefix == "y" else (incipient, feed)
        row = {"T": T, "P": P, "liquid_density": liquid.sum(), "vapor_density": vapor.sum()}
        yield _by_gas("z", oracle, z) | row | _by_gas(prefix, oracle, fractions(incipient))


def bubble_points() -> Iterator[Row]:
    """The bubble point at T, and the first bubble."""
    inside = {("binary", 290): 7e6, ("binary", 299.5): 7.95e6, ("reformer", 235): 6e6, ("sour", 270): 3.8e6}
    return _boundaries(inside | {("all", 260): 5e6}, 40e6, "y")


def dew_points() -> Iterator[Row]:
    """The dew point at T, the lower where there are two, and the first drop."""
    inside = {("binary", 290): 7e6, ("ternary", 296.3): 8.5e6, ("oxyfuel", 220): 1e6, ("sour", 270): 3.8e6}
    return _boundaries(inside | {("all", 260): 5e6}, 1e5, "x")


def critical_points() -> Iterator[Row]:
    """By teqp's criticality conditions."""
    for name in STREAMS:
        oracle, z = _stream(name)
        T, P, c, _ = oracle.critical_point(302, 12000 * z)
        yield _by_gas("z", oracle, z) | {"T": T, "P": P, "molar_density": c.sum()}


def _table(rows: list[Row]) -> str:
    lines = [[*rows[0]], *([v if isinstance(v, str) else f"{v:.15g}" for v in row.values()] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def main() -> None:
    text = (
        "# Written by calibration/peer_values/streams. SI units. Every gas constant is 8.31451 J/(mol K), in the ideal\n"
        "# part too, which has CoolProp's default zeros and the entropy of mixing.\n"
        f'format = 1\nsource = "teqp {teqp.__version__} with the parameters of EOS-CG-2021"\n\n[tables]'
    )
    for rows in (pairs, eight_gases, flashes, bubble_points, dew_points, critical_points):
        text += f'\n# {rows.__doc__}\n{rows.__name__} = """\n{_table([*rows()])}\n"""\n'
    (Path(__file__).parents[3] / "parameters/checks/streams.toml").write_text(text)


if __name__ == "__main__":
    main()
