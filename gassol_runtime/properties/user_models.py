"""Models that `gassol derive` built, for use as `model=`, `form=` or `eos=`."""

from functools import lru_cache
from os import PathLike
from pathlib import Path
from typing import Any

from ..engine.catalog import Catalog, Record
from ..errors import DataError, UnknownSpeciesError
from .fluids.equations import Equation
from .henry.models import HenryModel, model_from_record
from .species import label, resolve


class UserModel:
    """One derived model. Pass it as `model=` or `form=` if it is a Henry correlation, else as `eos=`."""

    def __init__(self, catalog: Catalog, name: str) -> None:
        self.catalog, self.name = catalog, name

    def _record(self, kind: str, otherwise: str) -> Record:
        for record in self.catalog.records(kind):
            if record["module"] == self.name:
                return record
        raise DataError(f"{self.name} {otherwise}")

    @property
    def record(self) -> Record:
        """What `gs.fit` reads."""
        return self._record("form", "is not a Henry correlation with parameters, so it cannot be fitted.")

    def henry_model(self, gas: Any, solvent: Any) -> HenryModel:
        record = self._record(
            "henry", "is not a Henry correlation with a value for every parameter. Fit it first."
        )
        if (
            resolve(solvent) != record["solvent"]
            or label(record["gas"] or gas).casefold() != label(gas).casefold()
        ):
            raise UnknownSpeciesError(
                f"{self.name} is for {record['gas'] or 'a gas'} in {record['solvent']}, not {gas} in {solvent}."
            )
        return model_from_record(record | {"gas": label(gas)}, self.catalog, by_gas=False)

    def equation(self, fluid: Any) -> Equation:
        record = self._record("eos", "is not an equation of state.")
        (own,) = record["fluids"]
        if label(fluid).casefold() != own.casefold():
            raise UnknownSpeciesError(f"{self.name} describes {own}, not {fluid}.")
        return Equation(record, own, self.catalog)

    def __repr__(self) -> str:
        return f"<UserModel {self.name} in {self.catalog.folder}>"


@lru_cache(maxsize=32)
def _catalog(folder: Path, _versions: tuple[int, ...]) -> Catalog:
    """Read anew when the folder is derived again."""
    return Catalog(folder)


def load_model(path: str | PathLike[str], name: str | None = None) -> UserModel:
    """A model from the folder that `gassol derive` wrote. If it holds several, name one or give its .py file.

    The folder's code is run as Python.
    """
    folder = Path(path).resolve()
    if folder.suffix == ".py":
        folder, name = folder.parent, name or folder.stem
    found = sorted(folder.glob("records/*.json"))
    names = [record.stem for record in found]
    if not names:
        raise DataError(f"{path} holds no derived model. Make one with: gassol derive my_model.py --out DIR")
    if name not in names and (name or len(names) > 1):
        raise DataError(
            f"{folder} holds {', '.join(names)}. Choose one, as in {Path(folder.name, names[0])}.py"
        )
    return UserModel(_catalog(folder, tuple(record.stat().st_mtime_ns for record in found)), name or names[0])
