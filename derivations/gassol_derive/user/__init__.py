"""What a model file imports. `gassol derive FILE --out DIR` runs the file and builds the models in it."""

from gassol_derive.notebooks.foundations.saturation import P_sat, Pc, Tc, Tr, rho_c, rho_liquid
from gassol_derive.notebooks.foundations.species import R, T

from ..model_file import ModelError
from .dimensions import constant, parameter
from .equation import EquationOfState, V, rho
from .henry import HenryCorrelation

__all__ = [
    "EquationOfState", "HenryCorrelation", "ModelError", "P_sat", "Pc", "R", "T", "Tc", "Tr", "V",
    "constant", "parameter", "rho", "rho_c", "rho_liquid",
]  # fmt: skip
