"""How far the streams' bubble and dew pressures and densities are from the measurements under $GASSOL_MEASURED.

Run `python -m benchmarks.streams_accuracy`.
"""

from collections.abc import Callable, Iterator

import numpy as np
import pandas as pd

import gassol_runtime as gs
from calibration.peer_values.streams.published import FOLDER, GASES


def _by_system(rows: pd.DataFrame) -> Iterator[tuple[pd.DataFrame, dict[str, np.ndarray]]]:
    for _, own in rows.groupby("system"):
        amounts = {gas: own[f"z_{gas}"].to_numpy() for gas in GASES if own[f"z_{gas}"].any()}
        yield own, {gas: amount / sum(amounts.values()) for gas, amount in amounts.items()}


def _is_retrograde(row: pd.Series) -> bool:
    """Measured at the upper of two dew points, where `gs.dew_pressure` gives the lower."""
    if row.P_Pa < 7e6 or row.deviation > -2:  # below any cricondentherm, or where the two dew points meet
        return False
    ((_, stream),) = _by_system(pd.DataFrame([row]))
    return bool(row.P_Pa > gs.envelope({gas: z.item() for gas, z in stream.items()}).cricondentherm.P)


def saturated(point: str) -> pd.DataFrame:
    """The rows for 80 % CO2 or more, from 216.6 K and up to 20 MPa. `deviation` is in %, and NaN without such a point."""
    rows = pd.read_csv(FOLDER / "bubble_and_dew.csv")
    rows = rows.query(
        "point == @point and not suspect and z_CO2 >= 0.8 and T_K >= 216.6 and P_Pa <= 20e6"
    ).copy()
    pressure: Callable = {"bubble": gs.bubble_pressure, "dew": gs.dew_pressure}[point]
    for own, stream in _by_system(rows):
        found = pressure(stream, own.T_K.to_numpy(), out_of_range="nan")
        rows.loc[own.index, "deviation"] = 100 * (found.P / own.P_Pa - 1)
    rows["kept"] = True
    if point == "dew":
        solved = rows.dropna(subset="deviation")
        rows.loc[solved.index, "kept"] = ~solved.apply(_is_retrograde, axis=1)
    return rows


def densities() -> pd.DataFrame:
    """Every row. All were measured as one phase, so those that the model splits are not `kept`."""
    rows = pd.read_csv(FOLDER / "density.csv").assign(kept=True)
    for own, stream in _by_system(rows):
        found = gs.fluid(stream, own.T_K.to_numpy(), own.P_Pa.to_numpy(), out_of_range="nan")
        rows.loc[own.index, "deviation"] = 100 * (found.density / own.density_kg_m3 - 1)
        rows.loc[own.index, "kept"] = found.phases != 2
    return rows


def mean_deviation(rows: pd.DataFrame) -> float:
    return float(rows.deviation[rows.kept].abs().mean())


def main() -> None:
    for title, rows, left_out in (
        ("bubble pressure", saturated("bubble"), ""),
        ("dew pressure", saturated("dew"), "on the retrograde branch"),
        ("density", densities(), "that the model splits"),
    ):
        print(f"\n{title:20} rows  no point  mean |deviation|, %")
        for name, own in [*rows[rows.kept].groupby("system"), ("all", rows[rows.kept])]:
            print(
                f"{name:20}{own.deviation.count():5}{own.deviation.isna().sum():10}{mean_deviation(own):8.2f}"
            )
        if left_out:
            print(f"with {(~rows.kept).sum()} more {left_out}: {rows.deviation.abs().mean():.2f}")


if __name__ == "__main__":
    main()
