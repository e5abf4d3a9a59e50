"""The notebooks as a package, so that one can import another's results from anywhere.

The wheel holds them in this folder; a checkout has them two levels up.
"""

from importlib import import_module
from pathlib import Path
from types import ModuleType

_HERE = Path(__file__).resolve().parent
DERIVATIONS = _HERE if (_HERE / "parameters").is_dir() else _HERE.parents[1]
__path__ = [str(DERIVATIONS)]
TOPICS = ("foundations", "fluids", "henry", "waters", "hansen", "reduction")


def notebook_paths(derivations: Path = DERIVATIONS) -> dict[str, Path]:
    """Each notebook by its name. A topic's plain modules are in its support/."""
    found: dict[str, Path] = {}
    for path in (path for topic in TOPICS for path in (derivations / topic).glob("*.py")):
        if found.setdefault(path.stem, path) != path:
            raise ValueError(f"two notebooks are named {path.stem}, and so would their modules be")
    return dict(sorted(found.items()))


def load_notebook(name: str) -> ModuleType:
    return import_module(f"{__name__}.{notebook_paths()[name].parent.name}.{name}")
