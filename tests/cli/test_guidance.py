"""A command says what it did, once, and where to turn when a file is not for it."""

import csv
import json
import shlex
from pathlib import Path

import pytest

import gassol_runtime as gs
from gassol_runtime.cli import solubility

WELLS = "table CO2 --conditions synthetic_formation_waters.csv"
FIT = "fit synthetic_n2_in_water.xlsx --form p3b"


@pytest.fixture
def gassol(run_cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("COLUMNS", raising=False)
    gs.write_examples(".")
    return lambda line: run_cli(*shlex.split(line))


def test_a_table_without_out_prints_what_the_file_would_hold(gassol):
    gassol(f"{WELLS} --out wells.csv")
    saved = list(csv.reader(Path("wells.csv").read_text("utf-8-sig").splitlines()))
    assert list(csv.reader(gassol(f"{WELLS} --csv").out.splitlines())) == saved
    x = [float(row[saved[0].index("x_CO2")]) for row in saved[1:]]
    assert [row["x_CO2"] for row in json.loads(gassol(f"{WELLS} --json").out)["rows"]] == x
    screen = gassol(WELLS).out
    assert {f"{value:.5g}" for value in x} <= set(screen.split())
    assert all(row[0] in screen for row in saved)
    assert max(map(len, screen.splitlines())) <= 100


@pytest.mark.parametrize("options", ["", "--csv", "--out wells.xlsx"])
def test_a_table_gives_each_note_once(gassol, options):
    result = gassol(f"{WELLS} {options}")
    assert (result.out + result.err).count("For the salt, mg/L is") == 1


@pytest.mark.parametrize(
    ("water", "title", "legend"),
    [
        ("", "CO2 in H2O", ["300 K"]),
        ("--nacl 0,1", "CO2 in H2O with NaCl", ["300 K, 0 mol/kg NaCl", "300 K, 1 mol/kg NaCl"]),
        ("--nacl 0:3:1", "CO2 in H2O with NaCl", ["300 K, 10 bar", "300 K, 20 bar"]),
        ("--seawater 35", "CO2 in seawater", ["300 K, 35 psu"]),
    ],
)
def test_titles_and_legends_name_the_salt_if_there_is_one(gassol, monkeypatch, water, title, legend):
    figures = []
    monkeypatch.setattr(solubility, "save_figure", lambda figure, _: figures.append(figure))
    screen = gassol(f"solubility CO2 --T 300K --P 10,20bar {water} --plot co2.png").out
    assert screen.splitlines()[0] == figures[0].axes[0].get_title() == title
    assert [text.get_text() for text in figures[0].legends[0].get_texts()] == legend


def test_the_title_in_json_is_the_released_one(gassol):
    assert (
        json.loads(gassol("solubility CO2 --T 300K --P 10bar --nacl 1 --json").out)["title"] == "CO2 in H2O"
    )


def test_a_reader_is_told_of_each_file_and_a_program_is_not(gassol):
    line = f"{FIT} --out points.csv --save n2.toml"
    assert gassol(line).out.splitlines()[-2:] == ["Wrote points.csv.", "Wrote n2.toml."]
    assert gassol("henry N2 --T 25C --plot n2.svg").out.endswith("Wrote n2.svg.\n")
    assert gassol(f"{WELLS} --out wells.csv").out.count("Wrote") == 1
    for form in ("--json", "--csv"):
        assert gassol(f"{line} {form}") == gassol(f"{FIT} {form}")


def test_no_file_is_announced_if_it_could_not_be_put_in_place(gassol, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr("os.replace", refuse)
    result = gassol(f"{FIT} --save n2.toml")
    assert (result.code, "Wrote" in result.out) == (2, False)


@pytest.mark.parametrize(
    ("line", "pointer", "given"),
    [
        ("fit synthetic_ch4_solubility.csv", "run gassol reduce", True),
        ("fit synthetic_n2_in_water.xlsx --column henry=typo", "run gassol reduce", False),
        ("reduce synthetic_n2_in_water.xlsx", "run gassol fit", True),
        ("reduce synthetic_n2_in_water.xlsx --solvent CO2", "run gassol fit", True),
        ("reduce saturated_water_density.csv --gas CO2", "run gassol fit", False),
    ],
)
def test_a_file_for_another_command_gets_a_pointer(gassol, line, pointer, given):
    result = gassol(line)
    assert (result.code, pointer in result.err) == (2, given)


@pytest.mark.parametrize(
    ("command", "names", "column"),
    [("reduce", "Foo,H2O", "gas"), ("reduce", "N2,Foo", "solvent"), ("fit", "N2,Foo", "solvent")],
)
def test_an_unknown_species_is_traced_to_its_file_and_column(gassol, command, names, column):
    Path("raw.csv").write_text(f"gas,solvent,T/K,P/bar,x,H/MPa\n{names},300,10,1e-4,9000\n")
    message = gassol(f"{command} raw.csv").err
    assert all(words in message for words in ("raw.csv", repr(column), "Unknown species 'Foo'"))
