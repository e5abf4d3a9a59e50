"""Run a user's model file, and find the models in it."""

import runpy
import sys
import traceback
from abc import ABC, abstractmethod
from pathlib import Path

from .module import Module


class ModelError(Exception):
    """A mistake in a model file, or in what is asked of a model."""


class OwnModel(ABC):
    name: str

    @abstractmethod
    def module(self) -> Module: ...


def models_in(file: Path) -> list[OwnModel]:
    sys.path.insert(0, folder := str(file.resolve().parent))
    try:
        namespace = runpy.run_path(str(file))
    except Exception as error:
        frames = traceback.extract_tb(error.__traceback__)
        lines = [frame.lineno for frame in frames if frame.filename == str(file)]
        line = lines[-1] if lines else getattr(error, "lineno", "?")
        if "null bytes" in str(error):
            raise ModelError("it is not text in UTF-8. If it is in UTF-16, save it as UTF-8.") from None
        kind = "" if isinstance(error, ModelError) else f"{type(error).__name__}: "
        raise ModelError(f"line {line}: {kind}{getattr(error, 'msg', error)}") from None
    finally:
        sys.path.remove(folder)
    models = {id(value): value for value in namespace.values() if isinstance(value, OwnModel)}
    if not models:
        raise ModelError("it defines no model. Assign a HenryCorrelation or an EquationOfState to a name.")
    if len({str(model.name).lower() for model in models.values()}) < len(models):
        raise ModelError("two of its models have the same name.")
    return list(models.values())
