"""Models that `gassol derive` built, for use as `model=`, `form=` or `eos=`."""

from os import PathLike

from ..engine.derived import DerivedModel, open_derived
from .fluids.equations import Equation, derived_equation
from .henry.models import HenryModel, derived_model


class UserModel(DerivedModel):
    """One derived model. Pass it as `model=` or `form=` if it is a Henry correlation, else as `eos=`."""

    def henry_model(self, gas: str, solvent: str) -> HenryModel:
        return derived_model(self, gas, solvent)

    def equation(self, fluid: str) -> Equation:
        return derived_equation(self, fluid)

    def __repr__(self) -> str:
        return f"<UserModel {self.name} in {self.catalog.folder}>"


def load_model(path: str | PathLike[str], name: str | None = None) -> UserModel:
    """A model from the folder that `gassol derive` wrote. If it holds several, name one or give its .py file.

    The folder's code is run as Python.
    """
    found = open_derived(path, name)
    return UserModel(found.catalog, found.name)
