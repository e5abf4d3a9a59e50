"""Put the compiled kernels into the wheel, and the notebooks and their parameters, where `gassol derive` imports them.

Hatch's own settings cannot move a folder apart from one inside it, nor leave an editable install alone.
"""

import os
import sysconfig
from pathlib import Path
from runpy import run_path
from tempfile import TemporaryDirectory
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

# Not every .py file: JupyterLab leaves copies in .ipynb_checkpoints.
_SHIPPED = ("*.toml", "*/*.toml", "parameters/*/*.toml", "*/*.py", "*/support/*.py")


class WheelHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self._scratch = TemporaryDirectory()
        is_editable = version == "editable"
        self._add_kernels(build_data, is_editable)
        if not is_editable:
            self._add_notebooks(build_data)

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._scratch.cleanup()

    def _add_kernels(self, build_data: dict[str, Any], in_place: bool) -> None:
        """Without them gassol runs on NumPy, so a failure is only a warning, unless GASSOL_BACKEND demands them."""
        setting = os.environ.get("GASSOL_BACKEND", "").strip().lower()
        root = Path(self.root)
        compiler = run_path(
            str(root / "derivations/gassol_derive/building/compiler.py")
        )  # its package needs SymPy
        place = compiler["EXTENSION"]
        target = Path(root if in_place else self._scratch.name, place)
        try:
            compiler["Compiler"](root).compile(target, keep_objects=in_place)
        except (compiler["CompileError"], OSError) as error:
            if setting == "c":
                raise
            self.app.display_warning(f"gassol will run on NumPy alone, which is slower: {error}")
            return
        if not in_place:
            build_data["force_include"][str(target)] = place
            platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
            build_data.update(pure_python=False, tag=f"cp311-abi3-{platform}")

    def _add_notebooks(self, build_data: dict[str, Any]) -> None:
        derivations = Path(self.root, "derivations")
        for path in (path for pattern in _SHIPPED for path in derivations.glob(pattern)):
            place = path.relative_to(derivations)
            if place.parts[0] not in ("gassol_derive", "calibration"):
                build_data["force_include"][str(path)] = f"gassol_derive/notebooks/{place.as_posix()}"
