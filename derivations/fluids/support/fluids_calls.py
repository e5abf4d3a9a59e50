"""The records of the equations of state, checked through the runtime's calls."""

from collections.abc import Iterator, Sequence

from gassol_derive import Module, publication
from gassol_derive.calls import ByKind, Calls, Record, value_of
from gassol_derive.checks import Check

_MIXED = {"T": 500, "P": 1e6}
_WARM = 1.2  # of Tc


def interactions(module: Module, records: Sequence[Record]) -> Iterator[Check]:
    for water in dict.fromkeys(r["pair"][1] for r in records):
        cases = []
        for gas, kij in ((r["pair"][0], r["value"]) for r in records if r["pair"][1] == water):
            mixture = {"gases": [gas, water], "y": [0.75, 0.25], "kij": [[0, kij], [kij, 0]], "phase": 0}
            call = {"composition": {gas: 0.75, water: 0.25}, "eos": module.name, **_MIXED}
            cases.append((call, value_of(module, "fugacity_coefficients", "phi", **mixture, **_MIXED)[1]))
        yield Calls("fugacity_coefficients", "each published kij").gives(water, cases)


def equations(module: Module, records: Sequence[Record]) -> Iterator[Check]:
    fluids = {name: constants for record in records for name, constants in record["fluids"].items()}
    eos = {name: record["name"] for record in records for name in record["fluids"]}
    about = f"each fluid of {module.name}"
    states = {name: {"T": _WARM * float(c["Tc"]), "P": float(c["Pc"]) / 10} for name, c in fluids.items()}
    named = {name: {"name": name, "eos": eos[name]} for name in fluids}
    yield Calls("fluid", about).gives(
        "density",
        (
            (named[n] | s, value_of(module, "density", "density", fluid=n, phase=0, **s))
            for n, s in states.items()
        ),
    )
    described = Calls("properties.fluids.equations.find_equation", about)
    for key in dict.fromkeys(key for constants in fluids.values() for key in constants):
        cases = (({"fluid": name, "eos": eos[name]}, c[key]) for name, c in fluids.items() if key in c)
        yield described.gives(f"constants.{key}", cases)
    if not records[0].get("mixtures"):
        spans = [(named[name], c["T_min"], c["T_max"]) for name, c in fluids.items()]
        yield Calls("virial_coefficients", about).ends("B", "T", spans)
        hot = [(named[name] | {"T": c["T_max"]}, None, c["P_max"]) for name, c in fluids.items()]
        yield Calls("fluid", about).ends("density", "P", hot)


def stream_model(_module: Module, records: Sequence[Record]) -> Iterator[Check]:
    """The guards apply the same limits; the runtime reads these for the ends of an envelope, and for its notes."""
    (record,) = records
    described = Calls("properties.fluids.stream_model.stream_model", "the range of the streams")
    for key in ("T_min", "P_max", "mostly_co2"):
        yield described.gives(key, [({}, record[key])])
    peer = publication("checks/streams")
    row = peer.tables["critical_points"][0]
    call = {"composition": {gas: row[f"z_{gas}"] for gas in record["fluids"] if row[f"z_{gas}"]}}
    why = "it is interpolated over a leap, with an error of the fourth order in its width"
    for key in "TP":
        yield Calls("envelope", "CO2 with N2").gives(
            f"critical.{key}", [(call, row[key])], kind="table", source=peer.source, tolerance=1e-6, why=why
        )


BY_KIND: ByKind = {"stream_model": stream_model, "kij": interactions, "eos": equations}
