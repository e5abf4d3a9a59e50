"""The records of the Henry models, checked through the runtime's calls."""

from collections.abc import Iterator, Sequence

from gassol_derive import Module
from gassol_derive.calls import ByKind, Calls, Record, value_of
from gassol_derive.checks import Check
from gassol_derive.notebooks.foundations.saturation import CRITICAL_POINT


def models(module: Module, records: Sequence[Record]) -> Iterator[Check]:
    for name in dict.fromkeys(r["name"] for r in records):
        own = [
            ({"gas": r["gas"], "solvent": r["solvent"], "model": name}, r)
            for r in records
            if r["name"] == name
        ]
        for kind in (kind for kind in own[0][1]["functions"] if kind != "dissolution"):
            middles = [
                (call | {"T": float(r["T_min"] + r["T_max"]) / 2}, r["functions"][kind]) for call, r in own
            ]
            yield Calls(kind, name, name).gives("", ((c, value_of(module, f, kind, **c)) for c, f in middles))
        kind = next(iter(own[0][1]["functions"]))
        yield Calls(kind, name, name).ends("", "T", ((call, r["T_min"], _highest(r)) for call, r in own))
        described = Calls("properties.henry.choice.find_model", name, name)
        for key in ("uncertainty", "Tc", "data_range"):
            if stated := [(call, r[key]) for call, r in own if key in r]:
                yield described.gives(key, stated)


def _highest(record: Record) -> float:
    """A paper may have a higher critical point than today's, above which there is no KD."""
    has_k = "henry" in record["functions"]
    return record["T_max"] if has_k else min(record["T_max"], CRITICAL_POINT[record["solvent"]])


def impurities(_: Module, records: Sequence[Record]) -> Iterator[Check]:
    (limits,), calls = records, Calls("co2_bubble_point", "N2")

    def dilute(x: float) -> Record:
        return {"impurities": {"N2": x}, "model": "dilute"}

    steps = limits["_steps"]
    yield calls.ends("P", "T", ((dilute(step["x"]), step["T_min"], step["T_max"]) for step in steps))
    richer = [dilute(step["x"] * 1.001) | {"T": step["T_max"], "out_of_range": "nan"} for step in steps]
    yield calls.gives("P", ((call, False) for call in richer), metric="answered", tolerance=0)


# A form's numbers only start a fit, and the KD slope's only choose its points.
BY_KIND: ByKind = {"henry": models, "impure_co2": impurities, "form": None, "kd_slope": None}
