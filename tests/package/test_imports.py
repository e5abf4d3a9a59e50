"""What imports what. The layers themselves are import-linter's contracts, in pyproject.toml."""

import json
import re
import subprocess
import sys
from graphlib import TopologicalSorter

import grimp
import pytest

import gassol_runtime as gs
from gassol_runtime.engine.catalog import BUILT_IN
from gassol_runtime.old_paths import MOVED

EVALUATIONS = """
gs.henry("CO2", [300, 310]), gs.distribution("N2", 400), gs.dissolution("O2", 300).enthalpy
gs.convert_henry(1e8, "Pa", "liquid/gas", T=300), gs.co2_bubble_point({"N2": 0.02}, 270)
gs.fluid("CO2", 300, 1e7).cp, gs.saturation("CO2", 280), gs.fugacity_coefficients({"CO2": 1}, 350, 5e6)
gs.solubility("air", 300, 1e5, nacl=1).mg_per_L, gs.partial_molar_volume("CH4", 350), gs.saturated_water(300, 1e7)
gs.hansen("CO2", 300, 2e7).total, gs.ideal_solubility("CO2", 298.15)
"""
OWN_MODELS = """
gs.henry("N2", 300, model="anchored.toml"), gs.henry("O2", 300, model="derived")
"""
UNWANTED = {
    "sympy",
    "scipy",
    "pandas",
    "matplotlib",
    "pint",
    "iapws",
    "numba",
    "typer",
    "rich",
    "openpyxl",
    "csv",
}


@pytest.mark.parametrize("package", ["gassol_runtime", "gassol_derive"])
def test_no_module_imports_itself_through_others(package):
    """Imports inside functions and under TYPE_CHECKING count."""
    graph = grimp.build_graph(package, cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert len(list(TopologicalSorter(imports).static_order())) > 10  # a CycleError names the circle


def test_only_the_top_of_the_runtime_imports_by_name(root):
    """An import by a string would escape the contracts. The stored checks name their calls, all in lower layers."""
    by_name = {
        path.relative_to(root / "gassol_runtime").as_posix()
        for path in (root / "gassol_runtime").rglob("*.py")
        if re.search(r"import_module|__import__", path.read_text(encoding="utf-8"))
    }
    assert by_name == {"__init__.py", "old_paths.py", "verification/recorded.py"}
    called = {check["public"] for check in BUILT_IN.read("checks")["checks"] if "public" in check}
    layers = {
        name.split(".")[0] if "." in name else getattr(gs, name).__module__.split(".")[1] for name in called
    }
    assert layers == {"properties", "reduction", "sphere"}


def test_under_derivations_only_the_calibration_imports_the_runtime(root):
    """A notebook that used the runtime would be checked against its own earlier output."""
    importers = {
        path.relative_to(root / "derivations").parts[0]
        for path in (root / "derivations").rglob("*.py")
        if re.search(r"(?m)^\s*(from|import) gassol_runtime", path.read_text(encoding="utf-8"))
    }
    assert importers == {"calibration"}


def test_the_project_itself_uses_no_old_path(root):
    old = re.compile(rf"gassol_runtime\.({'|'.join(map(re.escape, MOVED))})\b")
    files = [
        p for folder in ("gassol_runtime", "derivations", "benchmarks") for p in (root / folder).rglob("*.py")
    ]
    assert files and [path.name for path in files if old.search(path.read_text(encoding="utf-8"))] == []


@pytest.mark.parametrize("calls", [EVALUATIONS, OWN_MODELS], ids=["published", "own"])
def test_evaluating_loads_nothing_of_files_fitting_plots_or_commands(calls, root):
    folder = root / "tests/promises/releases/0.1.0/stored"
    program = f"import json, os, sys, gassol_runtime as gs\nos.chdir(sys.argv[1]){calls}print(json.dumps(list(sys.modules)))"
    command = [sys.executable, "-B", "-c", program, folder]
    loaded = json.loads(subprocess.run(command, capture_output=True, text=True, check=True).stdout)
    own = {name.split(".")[1] for name in loaded if name.startswith("gassol_runtime.")}
    assert own == {"core", "engine", "errors", "old_paths", "properties"}
    assert UNWANTED & set(loaded) == set()
