"""Tables are worked through in parts, and nothing shows where one part ends."""

import json
import os

import numpy as np
import openpyxl
import pytest

import gassol_runtime as gs
from gassol_runtime.cli import solubility_rows
from gassol_runtime.cli.output import print_table
from gassol_runtime.errors import DataError
from gassol_runtime.files import columns
from gassol_runtime.files.columns import Column, Deferred
from gassol_runtime.tables import fields, grids, read_table, rows, texts, workbook_writer, write_table

# The hydrate, the blanks and the extrapolation come late, and 21 states leave one over for parts of 4 and 5.
GRID = "--T 340,80,40,20,6,3,1C --P 30,80,1500bar --nacl 1"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def conditions(tmp_path, temperatures):
    lines = (f"W-{index},{T},{40 + index}\n" for index, T in enumerate(temperatures))
    (tmp_path / "in.csv").write_text("Survey\nwell,T/C,P/bar\n" + "".join(lines))


@pytest.mark.parametrize(
    "line",
    [
        f"table CO2 {GRID} --out-of-range nan --derivatives -o out.csv",
        f"table CO2 {GRID} --out-of-range extrapolate -o out.xlsx",
        f"table CO2 {GRID} -o out.csv",
        "table CO2 --conditions in.csv -o out.xlsx",
        f"solubility CO2=0.9,N2=0.05,Ar=0.05 {GRID} --out-of-range nan",
        f"solubility air {GRID} --out-of-range extrapolate --json",
    ],
)
def test_no_result_depends_on_the_size_of_a_part(run_cli, tmp_path, monkeypatch, line):
    conditions(tmp_path, [50] * 9 + [2, "", 90, 3])

    def run():
        result = run_cli(*line.split())
        sheets = [list(sheet.values) for path in tmp_path.glob("out.xlsx") for sheet in openpyxl.open(path)]
        return (
            result.code,
            result.out,
            result.err,
            sheets,
            [path.read_text() for path in tmp_path.glob("out.csv")],
        )

    whole = run()
    monkeypatch.setattr(rows, "BLOCK_CELLS", 7)
    monkeypatch.setattr(solubility_rows, "_KEPT_BYTES", 1)
    for size in (4, 5):
        monkeypatch.setattr(columns, "PART_ROWS", size)
        assert run() == whole


def test_notes_count_and_errors_name_rows_across_parts(run_cli, tmp_path, monkeypatch):
    monkeypatch.setattr(columns, "PART_ROWS", 3)
    line = "table CO2 --conditions in.csv -o out.csv"
    conditions(tmp_path, [50, 50, 50, 2, 50, 50, "", 3, 50, 4])
    told = run_cli(*line.split()).out
    assert "at 3 of 10 states" in told and "1 of 10 rows are blank" in told
    old = (tmp_path / "out.csv").read_text()
    assert [row.endswith("True") for row in old.splitlines()[1:]].count(True) == 3

    conditions(tmp_path, [50, "", 50, 50, 290, 500, 50, 50, 50, 500])
    error = run_cli(*line.split()).err
    assert "Row 7: " in error and "boils" in error and "3 of 10 rows" in error
    assert (tmp_path / "out.csv").read_text() == old


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_failure_in_a_late_part_leaves_the_old_file(tmp_path, monkeypatch, name):
    def values(part):
        if part.stop > 3000:
            raise DataError("late")
        return np.ones(part.stop - part.start)

    monkeypatch.setattr(columns, "PART_ROWS", 1000)
    (tmp_path / name).write_text("old")
    with pytest.raises(DataError, match="late"):
        write_table(name, [Column("a", "", Deferred(4000, values))])
    assert (os.listdir(), (tmp_path / name).read_text()) == ([name], "old")


def test_too_many_rows_for_a_sheet_are_refused_before_solving(run_cli, tmp_path, monkeypatch):
    monkeypatch.setattr(workbook_writer, "SHEET_ROWS", 3)
    monkeypatch.setattr(gs, "solubility", lambda *_, **__: pytest.fail("solved"))
    conditions(tmp_path, [50] * 4)
    for states in ("--conditions in.csv", "--T 300,310 --P 1,2bar"):
        assert "holds 3 rows, and there are 4" in run_cli(*f"table CO2 {states} -o out.xlsx".split()).err


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ([Column("a", "", np.zeros(1_048_576))], "1,048,575 rows"),
        ([Column("a", "", 1.0)] * 16_385, "16,384 columns"),
        ([Column("a", "", ["", "😀" * 16_384])], "32,767 characters.* row 3"),
    ],
)
def test_a_sheets_limits(table, message):
    with pytest.raises(DataError, match=message):
        write_table("out.xlsx", table)
    assert os.listdir() == []


def test_a_long_note_goes_on_in_the_next_row():
    write_table("out.xlsx", [Column("a", "", "x" * 32_767)], ["y" * 40_000])
    results, notes = openpyxl.open("out.xlsx")
    assert len(results["A2"].value) == 32_767
    assert [len(text) for (text,) in notes.values] == [16_383, 16_383, 7234]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("T/K\n" + "1\n" * (grids.MAX_ROWS + 1000), "2,000,000 rows"),
        ("T/K" + ",a" * 1000 + "\n1\n", "1,000 columns"),
        ("T/K,a\n1,a\n1," + "a" * (texts.MAX_LINE + 1), "row 3 is longer"),
        ("T/K,a\n1,a\n1," + "a" * 140_000, "row 3: a cell is too long"),
    ],
    ids=["rows", "columns", "line", "cell"],
)
def test_the_readers_limits(tmp_path, content, message):
    (tmp_path / "in.csv").write_text(content)
    with pytest.raises(DataError, match=message):
        read_table("in.csv", [fields.T])


@pytest.mark.parametrize("count", [0, 1, 7])
def test_json_in_parts_is_what_the_json_module_writes(capsys, monkeypatch, count):
    monkeypatch.setattr(columns, "PART_ROWS", 3)
    cells = {
        "100%": [0.1, None, -0.0, 0.0, 0.1, 0.1, 1e300][:count],
        'é"': ["a\n", 1, True, None, 2.5, "%s", ""][:count],
        "n": list(range(count)),
    }
    arrays = [np.array(cells["100%"], dtype=float), cells['é"'], np.array(cells["n"])]
    print_table(list(map(Column, cells, "abc", arrays)), title="t", as_json=True, extra={"more": {"a": [1]}})
    listed = [dict(zip(cells, row, strict=True)) for row in zip(*cells.values(), strict=True)]
    whole = {
        "title": "t",
        "units": dict(zip(cells, "abc", strict=True)),
        "rows": listed,
        "notes": [],
        "more": {"a": [1]},
    }
    assert capsys.readouterr().out == json.dumps(whole, indent=2) + "\n"


def test_text_in_parts_stays_aligned(capsys, monkeypatch):
    monkeypatch.setattr(columns, "PART_ROWS", 50)
    print_table(
        [Column("name", "", ["a"] * 299 + ["a longer one"]), Column("n", "", np.arange(300.0) ** 3)], title=""
    )
    lines = capsys.readouterr().out.splitlines()
    assert (len(lines), len(set(map(len, lines))), lines[-1]) == (302, 1, "a longer one   2.67309e+07")
