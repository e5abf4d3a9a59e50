"""A program written against a release works in every later one. The interface may grow, but not change."""

import json
import shutil
from importlib import import_module
from pathlib import Path

import pytest

import gassol_runtime as gs
from promises import interface

RELEASES = sorted((Path(__file__).parent / "releases").iterdir())
RECORDS = {path: json.loads((path / "interface.json").read_text(encoding="utf-8")) for path in RELEASES}
# A default that is now a choice, which falls on the old default wherever that had an answer.
CHOSEN_BY_DEFAULT = {"flags": {"fugacity --eos": "value=peng_robinson"}}
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


@pytest.fixture(scope="module")
def examples(tmp_path_factory):
    return gs.write_examples(tmp_path_factory.mktemp("examples"))[0].path.parent


@pytest.fixture
def beside_examples(examples, release, tmp_path, monkeypatch):
    shutil.copytree(examples, tmp_path, dirs_exist_ok=True)
    shutil.copy(release / "model.py", tmp_path)
    monkeypatch.chdir(tmp_path)


@each_release
@pytest.mark.parametrize("part", ["names", "flags", "generated_python", "generated_c", "generated_fortran"])
def test_declarations(release, part):
    assert RECORDS[release][part]
    present = getattr(interface, part)()
    assert interface.breaks(RECORDS[release][part], present | CHOSEN_BY_DEFAULT.get(part, {})) == []


def test_the_fugacity_command_still_chooses_peng_robinson(run_cli):
    command = ["fugacity", "CO2=0.99,H2O=0.01", "--T", "400K", "--P", "50bar", "--json"]
    unnamed, named = run_cli(*command), run_cli(*command, "--eos", "peng_robinson")
    assert "phi_H2O" in unnamed.out and unnamed == named


@each_release
def test_results(release, beside_examples):
    assert interface.breaks(RECORDS[release]["results"], interface.results(release / "stored/derived")) == []


@each_release
def test_import_paths(release):
    modules = {import_module(path): names for path, names in RECORDS[release]["locations"].items()}
    assert [
        (m.__name__, name) for m, names in modules.items() for name in names if not hasattr(m, name)
    ] == []


@pytest.mark.parametrize(
    ("release", "command"),
    [(release, command) for release in RELEASES for command in RECORDS[release]["json"]],
    ids=lambda value: getattr(value, "name", value),
)
def test_json_keys(release, command, beside_examples):
    assert set(RECORDS[release]["json"][command]) - set(interface.json_keys(command)) == set()


@each_release
def test_the_record_has_the_json_of_every_command(release):
    offering = {flag.split()[0] for flag in RECORDS[release]["flags"] if flag.endswith(" --json")}
    assert offering == {command.split()[0] for command in RECORDS[release]["json"]}


@pytest.mark.parametrize(
    ("old", "new", "compatible"),
    [
        ("(a, b=1)", "(a, b=1, c=2, *, d=3)", True),
        ("(a, *, b=1)", "(a=0, b=1)", True),
        ("(a=...)", "(a=None)", True),
        ("(a, b=1)", "(a, c=2, b=1)", False),
        ("(a, b=1)", "(x, b=1)", False),
        ("(a, b=1)", "(a, b=2)", False),
        ("(a, b=1)", "(a, b)", False),
        ("(a, b=1)", "(a, *, b=1)", False),
        ("(a, b=1)", "(a, /, b=1)", False),
        ("(a, b=1)", "(a, b=1, *, c)", False),
        ("(a, **options)", "(a)", False),
        ("(*rest)", "(a=1, *rest)", False),
        ("(self)", "", False),
        ("P y", "P y x", False),
        ("int double T", "int float T", False),
        (["text"], ["text=CO2?", "path=None?"], True),
        (["text"], ["text", "path"], False),
        (["text=CO2?"], ["text"], False),
        (["elemental", "real(dp) in T"], ["pure", "real(dp) in T"], False),
        (["text", "path"], ["text"], False),
    ],
)
def test_what_counts_as_a_break(old, new, compatible):
    assert (interface.breaks({"f": old}, {"f": new, "added": ""}) == []) == compatible


def test_a_removal_or_a_newly_required_flag_is_a_break():
    assert interface.breaks({"f": ""}, {"g": ""}) == ["f is gone"]
    assert interface.breaks({"fit requires": ["--T"]}, {"fit requires": ["--T", "--P"]})
    assert not interface.breaks({"fit requires": ["--T"]}, {"fit requires": []})
