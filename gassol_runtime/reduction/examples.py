"""Synthetic raw data for `gassol reduce`: published constants, worked backwards and given scatter."""

import numpy as np

from ..files.columns import Column
from ..properties.henry.constants import distribution, henry
from ..properties.solvents import vapor_pressure
from .solubility import reduce_solubility


def solubilities() -> list[Column]:
    """Methane in water, about the IAPWS curve with 1 % scatter."""
    T, bar = (axis.ravel() for axis in np.meshgrid(np.arange(25, 276, 25) + 273.15, [80, 120, 160, 200.0]))
    x = np.full(T.size, 1e-3)
    for _ in range(4):
        x *= reduce_solubility("CH4", T, bar * 1e5, x).henry / henry("CH4", T)
    x *= np.exp(np.random.RandomState(1991).normal(0, 0.01, T.size))
    order = np.lexsort((bar, T))
    return [
        Column("gas", "", "CH4"),
        Column("source", "", "synthetic"),
        Column("T", "°C", (T[order] - 273.15).round(2)),
        Column("P", "bar", bar[order]),
        Column("x", "", x[order].round(6)),
    ]


def isotherms() -> list[Column]:
    """Nitrogen in CO2: invented curves that start from Martynov's constants, with rows to be left out."""
    fractions = [0, 0.008, 0.018, 0.03, 0.045, 0.06, 0.08, 0.12]
    x, T = (axis.ravel() for axis in np.meshgrid(fractions, np.arange(243.15, 294, 10)))
    noise = np.random.RandomState(2022).normal(size=(2, T.size))
    K, boiling = distribution("N2", T, "CO2"), vapor_pressure("CO2", T)
    P = boiling * (1 + 1.3 * K * x)
    y = K * x * boiling / P * (1 - 1.5 * x) * (1 + 0.004 * noise[0])
    y[20] = np.nan
    return [
        Column("gas", "", "N2"),
        Column("solvent", "", "CO2"),
        Column("source", "", "synthetic"),
        Column("T", "K", (T + 0.015 * noise[1]).round(3)),
        Column("P", "MPa", (P / 1e6).round(4)),
        Column("x", "", x),
        Column("y", "", y.round(4)),
    ]
