"""Find and open the folders that `gassol derive` wrote."""

from functools import cache, lru_cache
from os import PathLike
from os.path import isdir
from pathlib import Path

from ..core.values import Frozen, handed
from ..errors import DataError
from .catalog import Catalog, Record, catalog_of, files_in, named_records


class DerivedModel(Frozen):
    """One module of a derived folder."""

    catalog: Catalog
    name: str

    def __init__(self, catalog: Catalog, name: str) -> None:
        self._keep(catalog=catalog, name=name)

    def record_of(self, kind: str, otherwise: str) -> Record:
        """`otherwise` completes the message if the model is not of that kind."""
        for record in self.catalog.records(kind):
            if record["module"] == self.name:
                return handed(record)
        raise DataError(f"{self.name} {otherwise}")

    @property
    def record(self) -> Record:
        """What `gs.fit` reads."""
        return self.record_of("form", "is not a Henry correlation with parameters, so it cannot be fitted.")


@lru_cache(maxsize=32)
def _catalog(folder: Path, _versions: tuple[int, ...]) -> Catalog:
    """Read anew when the folder is derived again."""
    try:
        return catalog_of(str(folder), files_in(folder))
    except OSError as error:
        raise DataError(f"Cannot read {error.filename}: {error.strerror}.") from None


def open_derived(path: str | PathLike[str], name: str | None = None) -> DerivedModel:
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
    versions = tuple(record.stat().st_mtime_ns for record in found)
    return DerivedModel(_catalog(folder, versions), name or names[0])


def derived_at(choice: object) -> DerivedModel | None:
    """The model that a `model=`, `form=` or `eos=` points to, if it is a path and not a name."""
    if isinstance(choice, str):
        # A folder in the working directory does not hide a published model of the same name.
        if choice in published_names():
            return None
        if "/" in choice or "\\" in choice or choice.endswith(".py") or isdir(f"{choice}/records"):
            return open_derived(choice)
    return open_derived(choice) if isinstance(choice, PathLike) else None


@cache
def published_names() -> set[str]:
    return {*named_records("henry"), *named_records("form"), *named_records("eos")}
