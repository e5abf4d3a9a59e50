"""Build the models of a user's file: `python -m gassol_derive.user FILE FOLDER`. FOLDER is a scratch one."""

import runpy
import sys
import traceback
from pathlib import Path

from ..checks import CheckFailed
from ..codegen.emit import emit, shared_files
from . import EquationOfState, HenryCorrelation, ModelError


def _place(path: str) -> str:
    """A user's folder is flat: the Python modules and their pages on top, beside c/ and fortran/."""
    for prefix in ("generated/gassol_generated/", "generated/", "docs/formulas/"):
        path = path.removeprefix(prefix)
    return path


def build(file: Path, folder: Path) -> None:
    sys.path.insert(0, str(file.resolve().parent))
    try:
        namespace = runpy.run_path(str(file))
    except Exception as error:
        lines = [
            frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(file)
        ]
        line = lines[-1] if lines else getattr(error, "lineno", "?")
        kind = "" if isinstance(error, ModelError) else f"{type(error).__name__}: "
        raise ModelError(f"line {line}: {kind}{getattr(error, 'msg', error)}") from None
    models = {
        id(value): value
        for value in namespace.values()
        if isinstance(value, HenryCorrelation | EquationOfState)
    }
    if not models:
        raise ModelError("it defines no model. Assign a HenryCorrelation or an EquationOfState to a name.")
    if len({str(model.name).lower() for model in models.values()}) < len(models):
        raise ModelError("two of its models have the same name.")
    files = {path: text for path, text in shared_files({}).items() if "gassol_common" in path}
    for model in models.values():
        if model.name == "common":
            raise ModelError("'common' cannot name a model.")
        files |= emit(model.module(), file.name, f"gassol derive {file.name} --out DIR")
    for path, text in files.items():
        (folder / _place(path)).parent.mkdir(parents=True, exist_ok=True)
        (folder / _place(path)).write_bytes(text.encode())


if __name__ == "__main__":
    try:
        build(Path(sys.argv[1]), Path(sys.argv[2]))
    except (ModelError, CheckFailed, ValueError) as error:
        print(error, file=sys.stderr)
        sys.exit(2)
