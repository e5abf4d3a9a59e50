"""What mypy, and so an editor, sees of the interface from a user's program."""

import os
import re
import subprocess
import sys
from typing import get_origin

import pytest

import gassol_runtime as gs
from gassol_runtime.core.guards import Array
from promises import interface

# Under --strict, an ignore that is not needed is an error: so each marks a mistake that mypy must find.
PROGRAM = """
from typing import assert_type

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

import gassol_runtime as gs

Array = NDArray[np.float64]
T = np.linspace(300, 350, 5)

assert_type(gs.henry("CO2", 300), float)
assert_type(gs.henry("CO2", T), Array)
assert_type(gs.dissolution("CO2", [300, 310]).enthalpy, Array)
assert_type(gs.fluid("CO2", 300, 1e7).cp, float)
assert_type(gs.fluid("CO2", T, 1e7).density, Array)
assert_type(gs.saturation("CO2", 280).pressure, float)
assert_type(gs.hansen("CO2", 300, 2e7).dd_dT, float)
assert_type(gs.solubility("CO2", 320, 1e7).molality["CO2"], float)
assert_type(gs.solubility({"CO2": 0.9, "N2": 0.1}, 320, 1e7).density, float)
assert_type(gs.solubility("air", 300, 1e5, nacl=[0, 1]).x["O2"], Array)
assert_type(gs.dew_point("air", 1e5, 0.02), float | Array)
assert_type(gs.equations_of_state()[0]["fluids"], list[str])
fit = gs.fit("harvey", T, gs.henry("N2", T))
assert_type(fit(320), float)
assert_type(fit.plot(), Figure)

gs.nope  # type: ignore[attr-defined]
gs.fluid("CO2", 300, 1e7).densty  # type: ignore[attr-defined]
gs.fluid("CO2", 300, 1e7, out_of_range="ignore")  # type: ignore[call-overload]
gs.solubility("CO2", 320)  # type: ignore[call-overload]
"""
# They hold whatever they are given: a column's cells, and the JSON and functions behind a model.
OPEN = {
    "tables.Column.values",
    "load_model.record",
    "load_model.record_of",
    "models[0].function",
    "models[0].functions",
}


@pytest.fixture(scope="module")
def mypy(root, tmp_path_factory):
    folder = tmp_path_factory.mktemp("typed")
    (folder / "mypy.ini").write_text("[mypy]\nfollow_imports = silent\nstrict = True\n")

    def run(program):
        (folder / "program.py").write_text(program, encoding="utf-8")
        settings = os.environ | {"MYPYPATH": str(root)}
        command = [sys.executable, "-m", "mypy", "program.py"]
        done = subprocess.run(command, cwd=folder, env=settings, capture_output=True, text=True)
        assert done.returncode == 0, "\n".join(re.findall(".*error.*", done.stdout)) + done.stderr
        return done.stdout

    return run


def test_a_users_program(mypy):
    assert "Success" in mypy(PROGRAM)


def test_the_program_gets_at_run_time_what_mypy_expects():
    def assert_type(value, kind):
        assert isinstance(value, float if kind == float | Array else get_origin(kind) or kind)

    exec(
        PROGRAM.partition("gs.nope")[0].replace("from typing import assert_type", ""),
        {"assert_type": assert_type},
    )


def test_no_public_name_result_or_attribute_is_any(mypy, root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    gs.write_examples(".")
    shown = {name: f"reveal_type(gs.{name})" for name in gs.__all__}
    lines = ["import gassol_runtime as gs"]
    samples = interface.sample_results(root / "tests/promises/releases/0.1.0/stored/derived")
    for index, (call, result) in enumerate(samples.items()):
        if (kind := type(result)) is not dict:
            generic = "[float]" if getattr(kind, "__parameters__", ()) else ""
            lines += [f"import {kind.__module__}", f"r{index}: {kind.__module__}.{kind.__name__}{generic}"]
            for name, _ in interface.members(kind, dir(result)):
                if name != "to_frame":  # pandas ships no types
                    shown[f"{call}.{name}"] = f"reveal_type(r{index}.{name})"
    types = re.findall('Revealed type is "(.*)"', mypy("\n".join([*lines, *shown.values()])))

    def vague(text):
        while parameters := re.search(r"def \([^()]*\)", text):  # only what comes back counts
            text = text.replace(parameters[0], "")
        return "Any" in text.replace("tuple[Any, ...]", "")  # an array's shape

    assert {name for name, text in zip(shown, types, strict=True) if vague(text)} == OPEN


def test_every_name_that_mypy_sees_is_there_at_run_time():
    assert all(callable(getattr(gs, name)) for name in gs.__all__)
    assert not hasattr(gs, "nope")
