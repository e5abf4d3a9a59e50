"""Mean absolute deviation from the measurements, with each laboratory left out, beside pyResToolbox and PHREEQC.

Each peer is given its better model or database for each line. pyResToolbox takes other salts as NaCl of equal charge.
A peer that fails on a row is judged on the others, and their count is given. It takes a few minutes.
"""

import sys
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

import gassol_runtime as gs
import solubility_peers as peers
from calibration.fit_solubility import laboratory, left_out, measurements, uncertainty
from calibration.fit_solubility.tunable import TunableModel
from gassol_runtime.cli.output import Column, print_table
from gassol_runtime.engine.catalog import formula


def as_nacl(peer: Callable[..., peers.Pair]) -> Callable[..., peers.Pair]:
    return lambda gas, T, P, ions: peer(gas, T, P, ions["Cl"] + 2 * ions["SO4"])


PEERS = {
    "PHREEQC": [partial(peers.phreeqc, database) for database in ("pitzer.dat", "phreeqc.dat")],
    "pyResToolbox": [as_nacl(peers.spycher_pruess), as_nacl(peers.soreide_whitson)],
}


def by_peer(peer: Callable[..., peers.Pair], row: dict[str, Any]) -> float:
    """The relative deviation. A row under air is scaled to the pure gas; other mixtures are not tried."""
    ions = {name[2:]: row[name] for name in measurements.IONS}
    if row["partner"] and row["file"] != "o2_from_air":
        return np.nan
    try:
        x, y_water = peer(row["gas"], row["T"], row["P"] / 1e5, ions)
    except Exception:  # PHREEQC raises the bare class
        return np.nan
    return (x * row["z"] if row["quantity"] == "x" else y_water) / row["value"] - 1


def mean(deviations: Any) -> float:
    return 100 * deviations.abs().mean()


def line(name: str, rows: Any) -> dict[str, Any]:
    def shown(deviations: Any) -> str:
        count = deviations.count()
        return f"{mean(deviations):.2f}" + (f" ({count})" if count < len(rows) else "") if count else "-"

    found = {"data": name, "rows": len(rows), "laboratories": rows.laboratory.nunique()}
    found |= {
        column.replace("_", " "): shown(rows[column]) for column in ("fitted", "left_out", "salt_left_out")
    }
    for peer, models in PEERS.items():
        tried = [rows[f"{peer} {k}"] for k in range(len(models))]
        found[peer] = shown(min(tried, key=lambda each: (each.count() < len(rows) / 2, mean(each))))
    within = (rows.left_out.abs() <= rows.u)[rows.quantity == "x"]
    return found | {"within u": f"{100 * within.mean():.0f}" if len(within) else "-"}


def targets(rows: Any) -> Iterator[tuple[str, Any]]:
    dissolved = rows.query("quantity == 'x'")
    newer = dissolved.query("gas == 'CO2' and file == 'gas_brine' and charge < 6.001")
    yield from (
        (f"CO2 in {liquid}, gas_brine.csv to 6 mol/kg", own) for liquid, own in newer.groupby("liquid")
    )
    yield "CO2 above 6 mol/kg of charge", dissolved.query("gas == 'CO2' and charge >= 6.001")
    pure = dissolved.query("partner == '' or gas == 'O2'")
    for (gas, liquid), own in pure.query("gas != 'CO2' or liquid in ('water', 'NaCl')").groupby(
        ["gas", "liquid"]
    ):
        yield f"{gas} in {liquid}", own
    yield "O2 in Millero's salts", pure.query("laboratory == 'Millero' and charge > 0")
    yield "H2 in water and NaCl", pure.query("gas == 'H2'")
    yield "CO2 with CH4 or N2", dissolved.query("file == 'mixed_gas'")
    wet = rows.query("quantity == 'y_water'")
    cool = wet.query("gas == 'CO2' and T < 373.2")
    yield "water in CO2 up to 373 K", cool
    yield "the same without Valtz", cool[~cool.source.str.startswith("Valtz")]
    yield "water in CO2 above 373 K", wet.query("gas == 'CO2' and T >= 373.2")
    yield from ((f"water in {gas}", own) for gas, own in wet.query("gas != 'CO2'").groupby("gas"))
    yield "every dissolved amount", dissolved


def show(title: str, lines: list[dict[str, Any]]) -> None:
    print_table([Column(name, "", [each[name] for each in lines]) for name in lines[0]], title=title)


def solubilities() -> None:
    model = TunableModel()
    rows = left_out.deviations(laboratory.fit_all(TunableModel())).query("used")
    rows = rows.assign(u=uncertainty.stated(model, rows))
    with warnings.catch_warnings(action="ignore"):
        for peer, models in PEERS.items():
            for k, each in enumerate(models):
                rows[f"{peer} {k}"] = [by_peer(each, row) for row in rows.to_dict("records")]
    papers = rows.groupby(["gas", "quantity", "source"])
    show("Mean absolute deviation in %, by paper", [line(" ".join(key), own) for key, own in papers])
    show("Mean absolute deviation in %", [line(name, own) for name, own in targets(rows)])


def oceans() -> None:
    S = np.linspace(0, 40, 21)[:, None]
    water = gs.seawater(S)
    freezing = formula("brine", "freezing_point")(*water.ions.values())
    T = freezing + np.linspace(0, 1, 38) * (308.15 - freezing)
    air, pure = (gs.solubility(gas, T, 101325, brine=water) for gas in ("atmosphere", "CO2"))
    ratios = {
        gas: air.per_kg_solution[gas] / formula("cold_water", "air_saturation")(gas, T, S)
        for gas in air.gases
        if gas != "CO2"
    }
    K0 = formula("cold_water", "co2_solubility")(T, S)
    ratios |= {
        name: each.per_kg_solution["CO2"] / each.fugacity["CO2"] / K0
        for name, each in (("CO2 from air", air), ("CO2 at 1 atm", pure))
    }
    lines = [{"gas": gas, "largest": f"{100 * np.abs(ratio - 1).max():.2f}"} for gas, ratio in ratios.items()]
    show("Deviation in % from the oceanographers' fits: salinity 0 to 40, freezing point to 35 C", lines)


def impure_co2() -> None:
    rows = measurements.read("gas_co2_pxy.csv").query("0 < x <= 0.15 and 217 < T_K < 304")

    def errors(model: str) -> np.ndarray:
        """Of P and y. The mixture model's range holds that of the dilute law."""
        found = []
        for gas, part in rows.groupby("gas"):
            with warnings.catch_warnings(action="ignore", category=gs.BeyondDataWarning):
                P, y = gs.co2_bubble_point({gas: part.x.values}, part.T_K.values, model, out_of_range="nan")
            found.append([P / part.P_bar / 1e5 - 1, y[gas] / part.y - 1])
        return 100 * np.abs(np.hstack(found))

    dilute, full = errors("dilute"), errors("eos_cg_2021")
    sets = {"dilute": dilute, "eos_cg_2021, on those rows": full + 0 * dilute, "eos_cg_2021": full}
    columns = [
        Column("model", "", list(sets)),
        Column("rows", "", [np.isfinite(e[0]).sum() for e in sets.values()]),
    ]
    columns += [Column(name, "", [np.nanmean(e[k]) for e in sets.values()], 2) for k, name in enumerate("Py")]
    print_table(columns, title="Bubble points of impure CO2: mean absolute deviation in %")


if __name__ == "__main__":
    if not measurements.folder().is_dir():
        sys.exit(f"No measurements in {measurements.folder()}. Set GASSOL_MEASURED to their folder.")
    solubilities()
    oceans()
    impure_co2()
