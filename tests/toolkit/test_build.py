"""The build and the verification, on a copy of the project; above all, that they can fail."""

import ast
import json
import os
import re
import shutil
import subprocess
import sys

import pytest
import sympy as sp

import gassol_runtime as gs
from gassol_derive import Module, Variable, points
from gassol_derive.checks import CheckFailed
from gassol_derive.codegen.printers import NumpyPrinter
from gassol_runtime.engine.catalog import BUILT_IN, Catalog
from gassol_runtime.verification.recorded import Run


@pytest.fixture
def project(root, tmp_path):
    for name in ("derivations", "templates", "generated", "gassol_runtime", "docs"):
        shutil.copytree(root / name, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__", "*.so"))
    shutil.copy(root / "build.py", tmp_path)
    return tmp_path


def run(project, *arguments, **environment):
    settings = (
        os.environ
        | {"PYTHONPATH": os.pathsep.join([str(project), str(project / "generated")]), "GASSOL_BACKEND": ""}
        | environment
    )
    return subprocess.run(
        [sys.executable, "-B", *arguments], cwd=project, env=settings, capture_output=True, text=True
    )


def replace(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def snapshot(project):
    return {path: path.read_bytes() for path in (project / "generated").rglob("*") if path.is_file()}


def test_verify_passes_and_counts_four_kinds(run_cli):
    result = run_cli("verify", "--json")
    report = json.loads(result.out)
    assert (result.code, report["ok"]) == (0, True)
    assert [row["kind"] for row in report["rows"] if row["passed"] > 30] == [
        "symbolic",
        "code",
        "table",
        "physics",
    ]
    assert {check["status"] for check in report["checks"]} == {"proved", "numerical", "passed", "known miss"}
    assert any("crovetto_1991_p3, prini_1989_poly" in note for note in report["notes"])


def test_the_report_counts_each_check_once_by_model(run_cli):
    report = json.loads(run_cli("verify", "--json").out)
    models = {row.pop("model"): row for row in report["models"]}
    assert sum(sum(row.values()) for row in models.values()) == len(report["checks"])
    assert models["crovetto_1991_p3b"]["outside"] > 0 == models["helmholtz"]["outside"]
    passed = [check for check in report["checks"] if check["status"] == "passed"]
    assert all(check["deviation"] <= check["tolerance"] for check in passed)
    (outside,) = (row["passed"] for row in report["rows"] if row["kind"] == "table")
    assert outside == sum(row["outside"] for row in models.values())
    assert report["notes"][-1].startswith(f"{len(passed)} checks passed and 0 failed.")


@pytest.mark.parametrize(("admitted", "status"), [(0.021, "known miss"), (0.019, "failed")])
def test_a_known_miss_fails_once_it_grows(admitted, status):
    head = {"kind": "table", "module": "iapws_2004", "name": "", "source": "", "function": "henry_h2o"}
    rule = {"metric": "relative", "tolerance": 0.01, "known_miss": admitted, "output": "henry"}
    values = {"calls": [["CO2", 300]], "expected": [gs.henry("CO2", 300) / 1.02]}
    outcome = Run(BUILT_IN).outcome(head | rule | values)
    assert (outcome.status, outcome.tolerance) == (status, 0.01)


def test_a_set_with_no_outside_check_fails_the_build(project):
    before = snapshot(project)
    row = "t13_all  t13   -       3.982  3555.40  -1169899.3  3.8    273.15  647.126\n"
    new = "t13_new  t13   -       3.981  3555.47  -1169899.7  3.8    273.15  647.126\n"
    replace(project / "derivations/parameters/crovetto_1991.toml", row, row + new)
    result = run(project, "build.py", "crovetto_1991")
    assert result.returncode == 1
    assert re.search(r"crovetto_1991_t13_new: .* A1 = 3555.47", result.stderr)
    assert snapshot(project) == before


def test_a_flipped_coefficient_fails_the_build_and_changes_nothing(project):
    before = snapshot(project)
    replace(project / "derivations/parameters/prini_1989.toml", "-32.9118", "32.9118")
    result = run(project, "build.py", "prini_1989")
    assert result.returncode == 1
    assert "Eq. 5 for H2 in H2O" in result.stdout
    assert snapshot(project) == before


def test_a_failing_notebook_changes_nothing(project):
    before = snapshot(project)
    replace(project / "derivations/foundations/species.py", "ICE_POINT = ", "ICE_POINT = undefined + ")
    result = run(project, "build.py", "species")
    assert (result.returncode, "NameError" in result.stderr) == (1, True)
    assert snapshot(project) == before


def test_a_flipped_generated_derivative_turns_verify_red(project):
    path = project / "generated/gassol_generated/iapws_2004.py"
    text, count = re.subn(r"(?m)^(    return \(ln_k, )(dln_k_dT)", r"\1-\2", path.read_text(encoding="utf-8"))
    assert count == 2
    path.write_text(text, encoding="utf-8")
    result = run(project, "-m", "gassol_runtime", "verify")
    assert result.returncode == 1
    assert "dlnk_dT against numerical derivatives" in result.stdout


@pytest.mark.parametrize("damage", ["3.52839", "float('nan')", "undefined"])
def test_a_damaged_generated_coefficient_fails_against_the_oracle(project, damage):
    folder = project / "generated/gassol_generated"
    for other in folder.glob("*/*.json"):
        if other.stem != "iapws_2004":
            other.unlink()
    replace(folder / "iapws_2004.py", "-3.52839", damage)
    assert "IAPWS G7-04: henry of He in H2O" in [
        outcome.name for outcome in gs.verify(Catalog(folder)) if not outcome.passed
    ]


def test_check_names_what_is_stale_missing_or_orphaned(project):
    folder = project / "generated/gassol_generated"
    replace(folder / "saturation.py", "import numpy", "import  numpy")
    (folder / "checks/saturation.json").unlink()
    (folder / "leftover.py").touch()
    result = run(project, "build.py", "--check", "saturation")
    assert result.returncode == 1
    assert re.findall(r"(\w+): generated/gassol_generated/(\S+)", result.stdout) == [
        ("missing", "checks/saturation.json"),
        ("orphaned", "leftover.py"),
        ("stale", "saturation.py"),
    ]


@pytest.mark.parametrize("seed", ["1", "31337"])
def test_the_bytes_do_not_depend_on_the_hash_seed(project, seed):
    assert run(project, "build.py", "--check", "infinite_dilution", PYTHONHASHSEED=seed).returncode == 0


def test_a_notebook_is_skipped_until_something_it_reads_changes(project):
    assert "[1/1] saturation" in run(project, "build.py", "saturation").stdout
    assert "1 unchanged, skipped" in run(project, "build.py", "saturation").stdout
    replace(project / "derivations/parameters/iapws_2004.toml", "21.671", "21.672")
    assert "[1/1] saturation" in run(project, "build.py", "saturation").stdout
    assert "21672000.0" in (project / "generated/gassol_generated/saturation.py").read_text(encoding="utf-8")


def test_a_false_identity_stops_a_notebook():
    x = Variable("x", positive=True)
    for claim in (
        lambda m: m.prove("false", sp.log(2 * x), sp.log(x)),
        lambda m: m.test("false", x * (1 + 1e-15), x, points(1, x=(1, 2))),
    ):
        module = Module("example", "")
        claim(module)
        with pytest.raises(CheckFailed):
            module.run_checks()


def test_a_number_is_printed_so_that_it_reads_back():
    assert float(NumpyPrinter(str)(1 / sp.Rational("304.1282"))) == 10_000 / 3_041_282


def test_generated_modules_import_only_numpy(root):
    imports = {
        ast.unparse(node)
        for path in (root / "generated").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Import | ast.ImportFrom)
    }
    assert imports == {"import numpy as np"}


def test_a_notebook_runs_in_a_jupyter_kernel(root):
    import jupytext
    from nbclient import NotebookClient

    notebook = jupytext.read(root / "derivations/henry/dissolution.py")
    NotebookClient(
        notebook, timeout=180, kernel_name="python3", resources={"metadata": {"path": root / "derivations"}}
    ).execute()
    assert "`isobaric(solvent, T, dlnk_dT, V2)`" in notebook.cells[-1].outputs[0].data["text/markdown"]
