"""Mean absolute deviation from the measurements by gas and source, beside pyResToolbox and PHREEQC.

"left out" is the deviation after refitting the gas without that source, or "-" if that refit finds no optimum.
A peer that fails on a row is judged on the others, and their count is given. It takes a few minutes.
"""

import sys
import warnings
from collections.abc import Callable
from typing import Any

import numpy as np

import gassol_runtime as gs
import solubility_peers as peers
from calibration.fit_solubility import laboratory, measurements
from calibration.fit_solubility.tunable import TunableModel
from gassol_runtime.cli.output import Column, print_table

PEERS = {
    "Spycher-Pruess": peers.spycher_pruess,
    "Soreide-Whitson": peers.soreide_whitson,
    "PHREEQC": peers.phreeqc,
}


def by_peer(peer: Callable[..., peers.Pair], gas: str, rows: Any) -> Any:
    def attempt(state: Any) -> peers.Pair:
        try:
            return peer(gas, *map(float, state))
        except Exception:  # PHREEQC raises the bare class
            return np.nan, np.nan

    with warnings.catch_warnings(action="ignore"):
        return np.transpose([attempt(state) for state in rows[["T_K", "P_bar", "nacl_molal"]].to_numpy()])


def left_out(gas: str, source: str, state: tuple[Any, ...]) -> Any:
    model = TunableModel()
    try:
        laboratory.fit_gas(model, gas, without=source)
    except gs.ConvergenceError as error:
        print(f"{gas} without {source}: {error}", file=sys.stderr)
        return np.full((2, len(state[0])), np.nan)
    (x,), y_water = model.solubility.equilibrium("H2O", [gas], [1], *state)
    return np.array([x, y_water])


def deviation(calculated: Any, measured: Any) -> str:
    errors = np.abs(calculated / measured - 1)
    if not (count := np.isfinite(errors).sum()):
        return "-"
    return f"{100 * np.nanmean(errors):.1f}" + (f" ({count})" if count < errors.size else "")


def solubilities() -> None:
    lines = []
    everything = measurements.read("gas_water.csv").query("x != 0")
    for (gas, source), rows in everything.groupby(["gas", "source"]):
        state = (rows.T_K.to_numpy(), rows.P_bar.to_numpy() * 1e5, rows.nacl_molal.to_numpy())
        ours = gs.solubility(gas, *state, out_of_range="nan")
        results = {"gassol": np.array([ours.x[gas], ours.y_water]), "left out": left_out(gas, source, state)}
        results |= {name: by_peer(peer, gas, rows) for name, peer in PEERS.items()}
        for k, quantity in enumerate(("x", "y_water")):
            measured = rows[quantity].to_numpy()
            if (used := np.isfinite(measured + ours.y_water)).any():
                head = {"gas": gas, "source": source, "of": quantity, "rows": int(used.sum())}
                lines.append(
                    head | {name: deviation(v[k][used], measured[used]) for name, v in results.items()}
                )
    columns = [Column(name, "", [line[name] for line in lines]) for name in lines[0]]
    print_table(columns, title="Mean absolute deviation in %, on every row within gassol's range")


def impure_co2() -> None:
    rows = measurements.read("gas_co2_pxy.csv").query("0 < x <= 0.15 and 217 < T_K < 304").copy()
    for gas, part in rows.groupby("gas"):
        point = gs.co2_bubble_point({gas: part.x}, part.T_K, out_of_range="extrapolate")
        rows.loc[part.index, "P"] = 100 * np.abs(point.P / part.P_bar / 1e5 - 1)
        rows.loc[part.index, "y_error"] = 100 * np.abs(point.y[gas] / part.y - 1)
    rows["T up to"] = np.array([260, 285, 298.15, 304])[np.searchsorted([260, 285, 298.15], rows.T_K)]
    rows["x up to"] = np.array([0.05, 0.1, 0.15])[np.searchsorted([0.05, 0.1], rows.x)]
    means = rows.groupby(["T up to", "x up to"]).agg(
        rows=("P", "size"), P=("P", "mean"), y=("y_error", "mean")
    )
    columns = [
        Column(name, "", values.to_numpy(), 5 if "up" in name else 2)
        for name, values in means.reset_index().items()
    ]
    print_table(columns, title="Bubble points of impure CO2: mean absolute deviation in %")


if __name__ == "__main__":
    if not measurements.folder().is_dir():
        sys.exit(f"No measurements in {measurements.folder()}. Set GASSOL_MEASURED to their folder.")
    solubilities()
    impure_co2()
