"""What a release saved opens whole in every later one, and gives the values that it gave then."""

import json
import shutil
import subprocess
from pathlib import Path

import pytest

import gassol_runtime as gs
from promises import stored

RELEASES = sorted((Path(__file__).parent / "releases").iterdir())
VALUES = {
    release / "stored" / name: values
    for release in RELEASES
    for name, values in json.loads((release / "values.json").read_text(encoding="utf-8")).items()
}


def flat(value, path=""):
    if not isinstance(value, dict | list) or not value:
        return {path: repr(value) if isinstance(value, dict | list) else value}
    items = value.items() if isinstance(value, dict) else enumerate(value)
    return {key: leaf for name, item in items for key, leaf in flat(item, f"{path}/{name}").items()}


@pytest.mark.parametrize("path", VALUES, ids=lambda path: f"{path.parents[1].name}/{path.name}")
def test_values(path):
    expected = {
        key: pytest.approx(value, rel=1e-9, abs=0) if isinstance(value, float) else value
        for key, value in flat(VALUES[path]).items()
    }
    assert flat(stored.contents(path)) == expected


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
@pytest.mark.parametrize(
    ("language", "compiler", "pattern"), [("c", "gcc", "*.c"), ("fortran", "gfortran", "*.f90")]
)
def test_old_fits_export_as_code_that_compiles(release, language, compiler, pattern, tmp_path):
    if not shutil.which(compiler):
        pytest.skip(f"needs {compiler}")
    gs.export(
        language, tmp_path, [release / "stored/own_form.toml"], ["saturation"], release / "stored/derived"
    )
    files = sorted(tmp_path.glob(pattern), key=lambda path: ("common" not in path.name, "fit" in path.name))
    assert "own_form" in files[-1].name
    done = subprocess.run([compiler, "-fsyntax-only", *files], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_old_fits_export_as_a_workbook(release, tmp_path):
    from openpyxl import load_workbook

    fits = [release / "stored" / name for name in ("own_form.toml", "anchored.toml")]
    (path,) = gs.export("excel", tmp_path, fits, ["saturation"], release / "stored/derived")
    sheets = " ".join(load_workbook(path).sheetnames)
    assert "own_form" in sheets and "anchored" in sheets
