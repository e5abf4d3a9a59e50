"""Modules that have moved still import from where a release had them."""

import pickle
import subprocess
import sys
from importlib import import_module

import pytest

import gassol_runtime as gs
from gassol_runtime.engine.catalog import BUILT_IN, formula
from gassol_runtime.old_paths import MOVED


@pytest.mark.parametrize("old", MOVED)
def test_an_old_path_gives_the_very_same_objects(old):
    module = import_module(f"gassol_runtime.{old}")
    for new in (import_module(f"gassol_runtime.{path}") for path in MOVED[old]):
        own = [name for name, value in vars(new).items() if getattr(value, "__module__", "") == new.__name__]
        assert own and all(getattr(module, name) is getattr(new, name) for name in own)


def test_pickles_that_name_old_paths():
    def as_released(value, new, old):
        written = pickle.dumps(value, protocol=0)  # text, so a path can be replaced by a shorter one
        assert f"gassol_runtime.{new}\n".encode() in written
        return pickle.loads(written.replace(f".{new}\n".encode(), f".{old}\n".encode()))

    state = gs.saturation("CO2", 280.0)
    assert as_released(state, "properties.fluids.pure", "fluids") == state
    assert as_released(formula("brine", "molality"), "engine.catalog", "catalog").catalog is BUILT_IN


def test_an_old_module_is_made_only_when_asked_for():
    program = (
        "import sys, gassol_runtime as gs; print('gassol_runtime.catalog' in sys.modules, gs.catalog.Catalog)"
    )
    printed = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout
    assert printed.startswith("False <class 'gassol_runtime.engine.catalog.Catalog'>")


def test_a_path_that_never_existed():
    with pytest.raises(ModuleNotFoundError):
        import_module("gassol_runtime.nope")
