"""Keep the module paths of earlier releases importable, for programs and pickles that name them."""

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType

# Each old module, and the modules that now hold what it held.
MOVED = {
    "atomic": ["files.atomic"],
    "backend": ["engine.backend"],
    "catalog": ["engine.catalog", "engine.derived"],
    "co2_impurities": ["properties.henry.co2_impurities"],
    "columns": ["files.columns"],
    "compiled": ["engine.kernels"],
    "conventions": ["properties.henry.conventions"],
    "equations": ["properties.fluids.equations"],
    "fitting.forms": ["properties.henry.forms"],
    "fitting.storage": ["fitting.correlation", "fitting.saving"],
    "fluids": ["properties.fluids.pure"],
    "folders": ["files.folders"],
    "gas_solubility": ["properties.waters.solubility", "properties.waters.salinity"],
    "gas_systems": ["properties.waters.systems", "properties.compositions"],
    "guards": ["core.guards"],
    "hansen_plot": ["plots.hansen"],
    "henry_constants": ["properties.henry.constants"],
    "henry_models": ["properties.henry.models", "properties.henry.choice"],
    "henry_plot": ["plots.henry"],
    "mixtures": ["properties.fluids.mixtures"],
    "plotting": ["files.figures"],
    "scalars": ["engine.scalars"],
    "solubility_inverses": ["properties.waters.inverses"],
    "solubility_parameters": ["properties.hansen.parameters", "properties.hansen.ideal_solubility"],
    "species": ["properties.species", "core.choices"],
    "units": ["core.units", "core.typed"],
    "user_models": ["properties.user_models"],
    "vapor": ["properties.solvents"],
    "volumes": ["properties.waters.partial_volumes"],
    "water_density": ["properties.waters.saturated_density"],
}


class _Finder:
    """Python asks it last, so only for a module that no file provides."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        if package != __package__ or old not in MOVED:
            return None
        return ModuleSpec(name, self)  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        for new in MOVED[module.__name__.partition(".")[2]]:
            names = vars(import_module(f".{new}", __package__))
            vars(module).update({name: value for name, value in names.items() if not name.startswith("__")})


def install() -> None:
    sys.meta_path.append(_Finder())
