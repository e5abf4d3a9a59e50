"""The states at which the mixtures' generated code is checked. `wet` is k12 of CO2 with water."""

from typing import Any

from gassol_derive import Expr, points

Samples = list[dict[str, Any]]


def peng_robinson_samples(wet: Expr) -> Samples:
    wet_co2 = {"gases": ["CO2", "H2O"], "y": [0.99, 0.01], "kij": [[0, wet], [wet, 0]]}
    ternary = {
        "gases": ["N2", "CH4", "CO2"],
        "y": [0.1, 0.2, 0.7],
        "kij": [[0, 0.03, 0], [0.03, 0, 0.1], [0, 0.1, 0]],
    }
    return [
        *points(2, **wet_co2, T=(320, 500), P=(1e5, 3e7), phase=0),
        *points(2, **ternary, T=(280, 400), P=(1e6, 6e7), phase=0),
        *(
            {**wet_co2, "T": 270, "P": pressure, "phase": phase}
            for pressure in (2.5e6, 3.5e6)
            for phase in (-1, 0, 1)
        ),
    ]


def gibbons_laughton_samples(wet: Expr) -> Samples:
    wet_co2 = {"gases": ["CO2", "H2O"], "y": [0.98, 0.02], "kij": [[0, wet], [wet, 0]]}
    return [
        *points(3, **wet_co2, T=(320, 500), P=(1e5, 3e7), phase=0),
        {**wet_co2, "T": 270, "P": 5e6, "phase": 0},
    ]


def virial_samples() -> Samples:
    wet_co2 = {"gases": ["CO2", "H2O"], "y": [0.9, 0.1], "kij": [[0, 0], [0, 0]]}
    ternary = {
        "gases": ["N2", "H2O", "CH4"],
        "y": [0.5, 0.05, 0.45],
        "kij": [[0, 0, 0.1], [0, 0, 0], [0.1, 0, 0]],
    }
    return [
        *points(2, **wet_co2, T=(400, 500), P=(1e5, 2e6), phase=0),
        *points(1, **ternary, T=(400, 500), P=(1e6, 3e6), phase=0),
    ]
