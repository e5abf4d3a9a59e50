"""A command replaces all of its outputs or none, and never an input."""

import io
import os
import shlex
import sys

import pytest

import gassol_runtime as gs
from gassol_runtime.cli import _COMMANDS
from gassol_runtime.cli.command import _output_kinds

FIT = "fit in.csv --form harvey --save k.toml --report k.html"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = "".join(f"{T},{gs.henry('N2', T) / 1e6:.4g}\n" for T in range(290, 570, 30))
    (tmp_path / "in.csv").write_text("T/K,H/MPa\n" + rows)
    for name in ("k.toml", "k.html", "raw.csv", "locked.csv"):
        (tmp_path / name).write_text("precious")
    (tmp_path / "locked.csv").chmod(0o444)
    (tmp_path / "soft.csv").symlink_to("in.csv")
    os.link("in.csv", "hard.csv")
    return tmp_path


@pytest.fixture
def fails_whole(folder, run_cli):
    """Runs a command that must fail and leave the folder as it was, and gives its message."""

    def contents():
        return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}

    def run(line):
        before = contents()
        result = run_cli(*shlex.split(line))
        assert (result.code, contents()) == (2, before)
        return result.err

    return run


@pytest.mark.parametrize(
    ("line", "words"),
    [
        (f"{FIT} --out k.xls", "End its name in .csv"),
        (f"{FIT} --plot k.bmp", "End its name in .png"),
        (f"{FIT} --out nowhere/k.csv", "does not exist"),
        (f"{FIT} --out locked.csv", "read-only"),
        (f"{FIT} --json --csv", "exclude each other"),
        ("fit in.csv --report raw.csv", "would replace other content"),
        ("fit in.csv --report new.csv --out ./new.csv", "two outputs"),
        ("fit in.csv --out soft.csv", "being read"),
        ("fit in.csv --out hard.csv", "being read"),
        ("fit absent.csv --out k.xls", "End its name"),
        ("export --lang c --out raw.csv", "no folder"),
    ],
)
def test_a_failed_command_changes_no_file(fails_whole, line, words):
    assert words in fails_whole(line)


def test_an_input_is_safe_on_standard_input_too(fails_whole, folder, monkeypatch):
    with open("in.csv") as redirected:
        monkeypatch.setattr(sys, "stdin", redirected)
        assert "being read" in fails_whole("fit - --out in.csv")
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO((folder / "in.csv").read_bytes())))
    assert "being read" in fails_whole("fit - --out in.csv")


@pytest.mark.parametrize("line", [f"{FIT} --out raw.csv", "export --lang c --only brine,contents --out ."])
def test_files_already_replaced_are_put_back(fails_whole, monkeypatch, line):
    calls, replace = [], os.replace

    def third_is_open_in_excel(source, target):
        calls.append(target)
        if len(calls) == 3:
            raise PermissionError(13, "Permission denied")
        replace(source, target)

    monkeypatch.setattr(os, "replace", third_is_open_in_excel)
    assert "another program has it open" in fails_whole(line)


def test_success_replaces_all_and_leaves_nothing_else(folder, run_cli):
    before = set(folder.iterdir())
    assert run_cli(*FIT.split(), "--out", "raw.csv").code == 0
    assert set(folder.iterdir()) == before
    assert not any((folder / name).read_text() == "precious" for name in ("k.toml", "k.html", "raw.csv"))


def test_a_report_from_python_spares_other_files_and_replaces_its_own(folder):
    fit = gs.fit("harvey", kelvin := list(range(290, 570, 30)), gs.henry("N2", kelvin))
    with pytest.raises(gs.DataError, match="other content"):
        fit.report("raw.csv")
    fit.report("report", title="first")
    fit.report("report", title="second")
    assert "second" in (folder / "report").read_text("utf-8")


@pytest.mark.parametrize("function", _COMMANDS.values())
def test_every_output_option_says_what_it_writes(function):
    assert set(_output_kinds(function)) == {"out", "plot", "save", "report"} & set(function.__annotations__)
