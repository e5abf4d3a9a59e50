"""Thermodynamics of dissolved gases. SI units throughout; scalars give floats and arrays broadcast.

>>> import gassol_runtime as gs
>>> round(gs.henry("CO2", 298.15) / 1e6, 2)
165.64
"""

from importlib import import_module
from typing import Any

from . import old_paths
from .errors import ConvergenceError, DataError, GassolError, RangeError, UnknownSpeciesError
from .properties.henry.constants import (
    critical_henry,
    dissolution,
    distribution,
    henry,
    minimum_solubility_temperature,
)
from .properties.henry.conventions import convert_henry
from .properties.henry.models import models
from .properties.solvents import infinite_dilution_fugacity, vapor_pressure

old_paths.install()

# Loaded on first use, so that the import stays as quick as NumPy's.
_LAZY = {
    "equations_of_state": "properties.fluids.equations",
    "fluid": "properties.fluids.pure",
    "saturation": "properties.fluids.pure",
    "virial_coefficients": "properties.fluids.pure",
    "fugacity_coefficients": "properties.fluids.mixtures",
    "hansen": "properties.hansen.parameters",
    "hansen_pressure": "properties.hansen.parameters",
    "ideal_solubility": "properties.hansen.ideal_solubility",
    "scale_hansen": "properties.hansen.parameters",
    "plot_hansen": "plots.hansen",
    "plot_hildebrand": "plots.hansen",
    "saturated_water": "properties.waters.saturated_density",
    "saturated_water_density": "properties.waters.saturated_density",
    "export": "exporting",
    "load_model": "properties.user_models",
    **dict.fromkeys(("fit", "fit_density", "load_fit", "rank_forms"), "fitting"),
    **dict.fromkeys(("fit_sphere", "plot_sphere", "screen_solvents", "hansen_solvents"), "sphere"),
    **dict.fromkeys(("hansen_distance", "hansen_mean", "hansen_red"), "sphere"),
    **dict.fromkeys(("reduce_solubility", "reduce_pxy", "compare_reductions"), "reduction"),
    "write_examples": "example_files",
    "plot_models": "plots.henry",
    "verify": "verification",
    "partial_molar_volume": "properties.waters.partial_volumes",
    "solubility": "properties.waters.solubility",
    "solution": "properties.waters.solubility",
    "nacl_molality": "properties.waters.solubility",
    "saturation_pressure": "properties.waters.inverses",
    "dew_point": "properties.waters.inverses",
    "co2_bubble_point": "properties.henry.co2_impurities",
}

__all__ = [
    "ConvergenceError",
    "DataError",
    "GassolError",
    "RangeError",
    "UnknownSpeciesError",
    "convert_henry",
    "critical_henry",
    "dissolution",
    "distribution",
    "henry",
    "infinite_dilution_fugacity",
    "minimum_solubility_temperature",
    "models",
    "vapor_pressure",
    *_LAZY,
]


def __getattr__(name: str) -> Any:
    if name in old_paths.MOVED:
        return import_module(f".{name}", __name__)
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    globals()[name] = getattr(import_module(f".{_LAZY[name]}", __name__), name)
    return globals()[name]


def __dir__() -> list[str]:
    return sorted(__all__)
