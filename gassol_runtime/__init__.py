"""Thermodynamics of dissolved gases. SI units throughout; scalars give floats and arrays broadcast.

>>> import gassol_runtime as gs
>>> round(gs.henry("CO2", 298.15) / 1e6, 2)
165.64
"""

from importlib import import_module
from typing import TYPE_CHECKING

from . import old_paths
from .errors import (
    BeyondDataWarning,
    ConvergenceError,
    DataError,
    GassolError,
    PlausibilityWarning,
    RangeError,
    UnknownSpeciesError,
)
from .properties.henry.constants import (
    critical_henry,
    dissolution,
    distribution,
    henry,
    minimum_solubility_temperature,
)
from .properties.henry.models import models
from .properties.solvents import infinite_dilution_fugacity, vapor_pressure

if TYPE_CHECKING:  # what editors see of the names that are loaded on first use
    from .example_files import write_examples
    from .exporting import export
    from .fitting import fit, fit_density, load_fit, rank_forms
    from .plots.envelope import plot_envelope
    from .plots.hansen import plot_hansen, plot_hildebrand
    from .plots.henry import plot_models
    from .properties.fluids.boundaries import bubble_pressure, dew_pressure
    from .properties.fluids.envelope import envelope
    from .properties.fluids.equations import equations_of_state
    from .properties.fluids.mixtures import fugacity_coefficients
    from .properties.fluids.pure import fluid, saturation, virial_coefficients
    from .properties.fluids.throttle import throttle
    from .properties.hansen.estimates import hansen_bonding, hansen_polar
    from .properties.hansen.ideal_solubility import ideal_solubility
    from .properties.hansen.increment import hansen_increment
    from .properties.hansen.mole_fraction import mole_fraction
    from .properties.hansen.parameters import hansen, hansen_pressure, scale_hansen
    from .properties.henry.co2_impurities import co2_bubble_point
    from .properties.henry.conventions import convert_henry
    from .properties.user_models import load_model
    from .properties.waters.brines import Brine, brine, seawater
    from .properties.waters.hydrate import hydrate_temperature
    from .properties.waters.inverses import dew_point, saturation_pressure
    from .properties.waters.partial_volumes import partial_molar_volume
    from .properties.waters.salinity import nacl_molality
    from .properties.waters.saturated_density import saturated_water, saturated_water_density
    from .properties.waters.solubility import solubility, solution
    from .reduction import compare_reductions, reduce_pxy, reduce_solubility
    from .sphere import (
        fit_sphere,
        hansen_distance,
        hansen_mean,
        hansen_red,
        hansen_solvents,
        plot_sphere,
        screen_solvents,
    )
    from .verification import verify

__all__ = [
    "BeyondDataWarning", "ConvergenceError", "DataError", "GassolError", "PlausibilityWarning", "RangeError",
    "UnknownSpeciesError",
    "Brine", "brine", "seawater",
    "bubble_pressure", "co2_bubble_point", "dew_pressure", "envelope",
    "compare_reductions", "convert_henry", "critical_henry", "dew_point", "dissolution", "distribution",
    "equations_of_state", "export", "fit", "fit_density", "fit_sphere", "fluid", "fugacity_coefficients",
    "hansen", "hansen_bonding", "hansen_distance", "hansen_increment", "hansen_mean", "hansen_polar",
    "hansen_pressure", "hansen_red", "hansen_solvents", "henry", "hydrate_temperature", "ideal_solubility",
    "infinite_dilution_fugacity", "load_fit", "load_model", "minimum_solubility_temperature", "models",
    "mole_fraction", "nacl_molality", "partial_molar_volume", "plot_envelope", "plot_hansen",
    "plot_hildebrand", "plot_models", "plot_sphere", "rank_forms", "reduce_pxy", "reduce_solubility",
    "saturated_water", "saturated_water_density", "saturation", "saturation_pressure", "scale_hansen",
    "screen_solvents", "solubility", "solution", "vapor_pressure", "verify", "virial_coefficients",
    "throttle", "write_examples",
]  # fmt: skip

# Loaded on first use, so that the import stays as quick as NumPy's.
_LAZY = {
    "example_files": "write_examples",
    "exporting": "export",
    "fitting": "fit fit_density load_fit rank_forms",
    "plots.envelope": "plot_envelope",
    "plots.hansen": "plot_hansen plot_hildebrand",
    "plots.henry": "plot_models",
    "properties.fluids.boundaries": "bubble_pressure dew_pressure",
    "properties.fluids.envelope": "envelope",
    "properties.fluids.equations": "equations_of_state",
    "properties.fluids.mixtures": "fugacity_coefficients",
    "properties.fluids.pure": "fluid saturation virial_coefficients",
    "properties.fluids.throttle": "throttle",
    "properties.hansen.estimates": "hansen_bonding hansen_polar",
    "properties.hansen.ideal_solubility": "ideal_solubility",
    "properties.hansen.increment": "hansen_increment",
    "properties.hansen.mole_fraction": "mole_fraction",
    "properties.hansen.parameters": "hansen hansen_pressure scale_hansen",
    "properties.henry.co2_impurities": "co2_bubble_point",
    "properties.henry.conventions": "convert_henry",
    "properties.user_models": "load_model",
    "properties.waters.brines": "Brine brine seawater",
    "properties.waters.hydrate": "hydrate_temperature",
    "properties.waters.inverses": "dew_point saturation_pressure",
    "properties.waters.partial_volumes": "partial_molar_volume",
    "properties.waters.salinity": "nacl_molality",
    "properties.waters.saturated_density": "saturated_water saturated_water_density",
    "properties.waters.solubility": "solubility solution",
    "reduction": "compare_reductions reduce_pxy reduce_solubility",
    "sphere": "fit_sphere hansen_distance hansen_mean hansen_red hansen_solvents plot_sphere screen_solvents",
    "verification": "verify",
}

old_paths.install()

if not TYPE_CHECKING:  # or a misspelt name would pass for a right one

    def __getattr__(name: str) -> object:
        if name in old_paths.MOVED:
            return import_module(f".{name}", __name__)
        for module, names in _LAZY.items():
            if name in names.split():
                globals()[name] = getattr(import_module(f".{module}", __name__), name)
                return globals()[name]
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted(__all__)
