import gc
import os
from pathlib import Path
from types import SimpleNamespace

import pytest

from gassol_runtime.cli import main
from gassol_runtime.engine.kernels import library

ROOT = Path(__file__).resolve().parents[1]

os.environ.setdefault("SYMPY_CACHE_SIZE", "None")  # as in the build; it saves a seventh of each derivation


def pytest_collection_finish():
    """The libraries and SymPy's graphs live to the end, so searching them for garbage is wasted time."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def measured():
    folder = Path(os.environ.get("GASSOL_MEASURED", ROOT.parent / "shared" / "measured"))
    if not folder.is_dir():
        pytest.skip("the published measurements are not here; set GASSOL_MEASURED to their folder")
    return folder


@pytest.fixture
def on_numpy(monkeypatch):
    monkeypatch.setenv("GASSOL_BACKEND", "numpy")


@pytest.fixture
def on_kernels(monkeypatch):
    """`make test` sets GASSOL_BACKEND=c, so that it fails without them and does not skip."""
    if (fault := library().fault) and os.environ.get("GASSOL_BACKEND") != "c":
        pytest.skip(fault)
    monkeypatch.setenv("GASSOL_BACKEND", "c")


@pytest.fixture
def run_cli(capsys):
    """Run `gassol` in this process. The result has code, out and err."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=stop.value.code, out=out, err=err)

    return run
