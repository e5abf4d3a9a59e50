"""Tables on screen, in JSON and in CSV, and files that survive a failed write."""

import csv
import io
import json
import os
import sys

import numpy as np
import pytest

from gassol_runtime.cli.output import Column, print_table
from gassol_runtime.errors import DataError
from gassol_runtime.files.atomic import atomic_path, write_text

COLUMNS = [
    Column("T", "°C", np.array([25.0, 1 / 3])),
    Column("ρ", "kg/m3", np.array([np.nan, -1.23456e-7])),
    Column("source", "", ["=1+1", "[bold]Løvseth[/x]\x1b[2J"]),
    Column("gas", "", "CO2"),
]


def test_json_is_strict(capsys):
    print_table(COLUMNS, title="t", notes=["n"], as_json=True)
    document = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert document["rows"][0] == {"T": 25.0, "ρ": None, "source": "=1+1", "gas": "CO2"}
    assert document["units"]["ρ"] == "kg/m3"


def test_csv_keeps_every_digit_and_disarms_formulas(capsys):
    print_table(COLUMNS, title="t", notes=["a note"], as_csv=True)
    out, err = capsys.readouterr()
    header, first, second = csv.reader(io.StringIO(out))
    assert header == ["T/°C", "ρ/(kg/m3)", "source", "gas"]
    assert first == ["25.0", "", "'=1+1", "CO2"]
    assert float(second[0]) == 1 / 3
    assert err == "a note\n"


@pytest.mark.parametrize("repeats", [1, 200])
@pytest.mark.parametrize("encoding", ["ascii", "cp1252", "utf-8"])
def test_a_narrow_console_in_any_encoding_shows_whole_numbers(monkeypatch, encoding, repeats):
    stream = io.TextIOWrapper(io.BytesIO(), encoding=encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", stream)
    monkeypatch.setenv("COLUMNS", "12")
    print_table(
        [Column(c.name, c.unit, np.resize(c.values, 2 * repeats)) for c in COLUMNS], title="δ at 25 °C"
    )
    out = stream.buffer.getvalue().decode(encoding)
    assert out.count("-1.23456e-07") == out.count("0.333333") == out.count("[bold]") == repeats
    assert "\x1b[2J" not in out


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "fit.txt"
    write_text(path, "old")
    with pytest.raises(ZeroDivisionError), atomic_path(path) as temporary:
        temporary.write_text("new")
        raise ZeroDivisionError
    assert path.read_text() == "old"
    assert os.listdir(tmp_path) == ["fit.txt"]


def test_a_written_file_has_normal_permissions(tmp_path):
    write_text(tmp_path / "a", "")
    (tmp_path / "b").touch()
    assert (tmp_path / "a").stat().st_mode == (tmp_path / "b").stat().st_mode


@pytest.mark.parametrize(("name", "message"), [("missing/a", "does not exist"), (".", "folder")])
def test_an_impossible_place_is_a_data_error(tmp_path, name, message):
    with pytest.raises(DataError, match=message):
        write_text(tmp_path / name, "")
