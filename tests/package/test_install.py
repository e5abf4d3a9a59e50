"""The package as a user installs it, run outside the checkout."""

import os
import shutil
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.version import Version

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def installed(requirement, folder, *options):
    """A function that runs the installed `gassol`, with the checkout's folders off the path."""
    site = folder / "site"
    subprocess.run(
        [*PIP, "install", *OFFLINE, *options, "--target", site, requirement], check=True, capture_output=True
    )
    others = [path for path in sys.path if path.endswith("site-packages")]
    settings = os.environ | {"PYTHONPATH": os.pathsep.join([str(site), *others])}

    def gassol(*arguments):
        command = [sys.executable, "-S", site / "bin" / "gassol", *arguments]
        result = subprocess.run(command, cwd=folder, env=settings, capture_output=True, text=True)
        assert result.returncode == 0, result.stdout + result.stderr
        return result.stdout

    return gassol


@pytest.mark.skipif(os.name == "nt", reason="the command is an .exe there")
def test_the_wheel(root, tmp_path):
    subprocess.run([*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, root], check=True, capture_output=True)
    gassol = installed(next(tmp_path.glob("gassol-*.whl")), tmp_path)
    assert "165.6" in gassol("henry", "CO2", "--T", "25C")
    assert " and 0 failed" in gassol("verify")

    model = 'from gassol_derive.user import *\nm = HenryCorrelation("mine", parameter("A", 12) / Tr)\n'
    (tmp_path / "model.py").write_text(model)
    assert " and 0 failed" in gassol("derive", "model.py", "--out", "mine")
    assert "mine" in gassol("henry", "CO2", "--model", "mine")
    for language, written in (
        ("c", "gassol_huang.c"),
        ("fortran", "gassol_common.f90"),
        ("excel", "gassol.xlsx"),
    ):
        gassol("export", "--lang", language, "--out", "exported")
        assert (tmp_path / "exported" / written).stat().st_size > 1000


@pytest.mark.skipif(os.name == "nt" or not shutil.which("git"), reason="needs git and a POSIX system")
def test_a_git_url(root, tmp_path):
    if not (root / ".git").exists():
        pytest.skip("this is not a git checkout")
    gassol = installed(f"git+{root.as_uri()}", tmp_path, "--no-compile")
    assert "165.6" in gassol("henry", "CO2", "--T", "25C")


def test_make_lowest_pins_every_requirement_to_its_lower_bound(root):
    command = [sys.executable, root / "tests/package/lower_bounds.py", "examples"]
    printed = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()
    pins = {pin.name: Version(next(iter(pin.specifier)).version) for pin in map(Requirement, printed)}
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = [project["optional-dependencies"][name] for name in ("derive", "fast", "labelled")]
    for declared in map(Requirement, sum(extras, project["dependencies"])):
        bounds = [Version(each.version) for each in declared.specifier if each.operator in (">=", "==")]
        assert bounds == [pins[declared.name]]
