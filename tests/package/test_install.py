"""The package as a user installs it, run outside the checkout."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.version import Version

PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]
WITH, WITHOUT = {}, {"CC": "no-such-compiler"}
posix = pytest.mark.skipif(os.name == "nt", reason="the command is an .exe there")


def pip(compiler, *arguments):
    settings = os.environ | {"GASSOL_BACKEND": ""} | compiler
    subprocess.run([*PIP, *arguments], check=True, capture_output=True, env=settings)


def installed(requirement, folder, compiler, *options):
    """A function that runs the installed `gassol`, or Python, with the checkout's folders off the path."""
    site = folder / "site"
    pip(compiler, "install", *OFFLINE, *options, "--target", site, requirement)
    others = [path for path in sys.path if path.endswith("site-packages")]
    settings = os.environ | {"PYTHONPATH": os.pathsep.join([str(site), *others]), "GASSOL_BACKEND": ""}

    def gassol(*arguments, program=site / "bin" / "gassol", code=0, **environment):
        command = [sys.executable, "-S", program, *arguments]
        result = subprocess.run(
            command, cwd=folder, env=settings | environment, capture_output=True, text=True
        )
        assert result.returncode == code, result.stdout + result.stderr
        return result.stdout + result.stderr

    return gassol


def follow_the_readme(gassol, root, folder, compiler):
    version = gassol("--version", GASSOL_BACKEND="numba")
    assert ("back end: C, compiled" if compiler is WITH else "back end: NumPy, since") in version
    assert "changed" not in version
    blocks = re.findall(r"(?ms)^```\w*\n(.*?)^```", (root / "README.md").read_text(encoding="utf-8"))
    (folder / "examples.txt").write_text("\n".join(block for block in blocks if block.startswith(">>>")))
    assert "Test passed" in gassol("doctest", "-v", "examples.txt", program="-m")
    printed = [
        gassol(*shlex.split(line, comments=True)) for line in re.findall("(?m)^gassol (.*)", "".join(blocks))
    ]
    assert any(" and 0 failed" in text for text in printed)


@posix
@pytest.mark.usefixtures("on_kernels")
def test_the_wheel(root, tmp_path):
    pip(WITH, "wheel", *OFFLINE, "--wheel-dir", tmp_path, root)
    (wheel,) = tmp_path.glob("gassol-*-cp311-abi3-*.whl")
    gassol = installed(f"{wheel}[fast]", tmp_path, WITHOUT)
    follow_the_readme(gassol, root, tmp_path, WITH)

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

    next(tmp_path.rglob("_kernels*.so")).write_text("built for another system")
    assert "NumPy, since the compiled kernels do not load" in gassol("--version")
    assert "801.6" in gassol("fluid", "CO2", "--T", "300K", "--P", "10MPa")


@posix
def test_the_wheel_without_a_compiler(root, tmp_path):
    """The checkout's own kernels must not get into it."""
    pip(WITHOUT, "wheel", *OFFLINE, "--wheel-dir", tmp_path, root)
    (wheel,) = tmp_path.glob("gassol-*-py3-none-any.whl")
    gassol = installed(wheel, tmp_path, WITHOUT)
    follow_the_readme(gassol, root, tmp_path, WITHOUT)
    assert "need a C compiler" in gassol(
        "fluid", "CO2", "--T", "300K", "--P", "10MPa", code=2, GASSOL_BACKEND="c"
    )
    with pytest.raises(subprocess.CalledProcessError):
        pip(WITHOUT | {"GASSOL_BACKEND": "c"}, "wheel", *OFFLINE, "--wheel-dir", tmp_path, root)


@posix
@pytest.mark.parametrize("compiler", [WITH, WITHOUT], ids=["with a compiler", "without"])
def test_a_git_url(root, tmp_path, compiler, request):
    if not (shutil.which("git") and (root / ".git").exists()):
        pytest.skip("this is not a git checkout")
    if compiler is WITH:
        request.getfixturevalue("on_kernels")
    follow_the_readme(installed(f"git+{root.as_uri()}", tmp_path, compiler), root, tmp_path, compiler)


def test_make_lowest_pins_every_requirement_to_its_lower_bound(root):
    command = [sys.executable, root / "tests/package/lower_bounds.py", "examples"]
    printed = subprocess.run(command, check=True, capture_output=True, text=True).stdout.split()
    pins = {pin.name: Version(next(iter(pin.specifier)).version) for pin in map(Requirement, printed)}
    project = tomllib.loads((root / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = [project["optional-dependencies"][name] for name in ("derive", "labelled")]
    for declared in map(Requirement, sum(extras, project["dependencies"])):
        bounds = [Version(each.version) for each in declared.specifier if each.operator in (">=", "==")]
        assert bounds == [pins[declared.name]]
