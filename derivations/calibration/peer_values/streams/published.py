"""EOS-CG-2021 as a model of teqp's, from the tables under $GASSOL_MEASURED and teqp's own pure fluids."""

import csv
import json
import os
from collections.abc import Sequence
from functools import cache
from itertools import combinations
from pathlib import Path
from typing import Any

import teqp

FOLDER = Path(os.environ.get("GASSOL_MEASURED", Path(__file__).parents[5] / "shared/measured")) / "streams"
R = 8.31451  # J/(mol K), Span and Wagner's
GASES = {  # with the name in the tables; teqp's is the same in camel case
    "CO2": "carbon dioxide", "N2": "nitrogen", "O2": "oxygen", "Ar": "argon", "H2": "hydrogen",
    "CH4": "methane", "CO": "carbon monoxide", "H2S": "hydrogen sulfide",
}  # fmt: skip


def _teqp_name(gas: str) -> str:
    return GASES[gas].title().replace(" ", "")


def _path(gas: str) -> str:
    return f"{teqp.get_datapath()}/dev/fluids/{_teqp_name(gas)}.json"


@cache
def _fluid(gas: str, own_constants: bool = False) -> dict[str, Any]:
    fluid = json.loads(Path(_path(gas)).read_text())
    if not own_constants:
        fluid["EOS"][0]["gas_constant"] = R
        if gas == "N2":  # teqp converts 313.3 kg/m3; CoolProp 8.1 has Span's 11.1839 mol/dm3
            fluid["EOS"][0]["STATES"]["reducing"]["rhomolar"] = 11183.9
    return fluid


@cache
def _table(name: str, delimiter: str) -> list[list[str]]:
    lines = (FOLDER / f"eos_cg_2021_{name}.csv").read_text().splitlines()[3:]
    return list(csv.reader(lines, delimiter=delimiter))


def _departure(text: str) -> dict[str, Any]:
    """The tables give a block of powers and one of either Gaussian form, or both in one block."""
    blocks = json.loads(text)
    blocks = blocks if isinstance(blocks, list) else [blocks]
    terms = {
        key: [value for block in blocks for value in block.get(key, [0] * len(block["n"]))]
        for key in ("n", "d", "t", "l", "eta", "epsilon", "beta", "gamma")
    }
    powers = sum(eta == beta == 0 for eta, beta in zip(terms["eta"], terms["beta"], strict=True))
    kind = "GERG-2008" if blocks[-1]["type"].endswith("GERG2008") else "Gaussian+Exponential"
    return {**terms, "type": kind, "Npower": powers, "aliases": []}


def residual_model(gases: Sequence[str], own_constants: bool = False) -> Any:
    """`own_constants` leaves the fluids as teqp has them, and teqp then weights their gas constants."""
    pairs, departures = [], []
    for pair in combinations(gases, 2):
        gas_of = {GASES[gas]: gas for gas in pair}
        (row,) = (row for row in _table("reducing", ",") if {row[0], row[2]} == set(gas_of))
        # In the row's own order: teqp inverts the betas where the mixture has the other.
        entry: dict[str, Any] = {"Name1": _teqp_name(gas_of[row[0]]), "Name2": _teqp_name(gas_of[row[2]])}
        entry |= {"CAS1": row[1], "CAS2": row[3], "F": 0.0}
        entry |= zip(("betaV", "gammaV", "betaT", "gammaT"), map(float, row[4:8]), strict=True)
        for *names, factor, terms in _table("departure", ";"):
            if set(names) == set(gas_of):
                entry |= {"F": float(factor), "function": "-".join(pair)}
                departures.append(_departure(terms) | {"Name": entry["function"]})
        pairs.append(entry)
    components = [_fluid(gas, own_constants) for gas in gases]
    model = {"components": components, "root": "", "BIP": pairs, "departure": json.dumps(departures)}
    return teqp.make_model({"kind": "multifluid", "model": model}, validate=False)


def ideal_model(gases: Sequence[str]) -> Any:
    """The ideal mixture's A/RT, with CoolProp's default zeros of each gas's enthalpy and entropy."""
    return teqp.IdealHelmholtz([teqp.convert_CoolProp_idealgas(json.dumps(_fluid(gas)), 0) for gas in gases])


def molar_mass(gas: str) -> float:
    return float(_fluid(gas)["EOS"][0]["molar_mass"])
