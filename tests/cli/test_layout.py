"""How a table or a text that is too wide gives way."""

import numpy as np
import pytest

from gassol_runtime.cli.layout import _widest_numbers
from gassol_runtime.cli.output import Column, print_table
from gassol_runtime.cli.screen import FORMULA, text_width, wrapped
from gassol_runtime.files import columns
from gassol_runtime.files.columns import Deferred


@pytest.fixture
def shown(capsys, monkeypatch):
    def show(table, width, keys=1):
        monkeypatch.setenv("COLUMNS", str(width))
        print_table(table, title="", keys=keys)
        text = capsys.readouterr().out
        assert max(map(text_width, text.splitlines())) <= width
        return text

    return show


def read_back(text, key):
    """The cells of all blocks, by the row's key and the column's name."""
    cells = {}
    for block in text.split("\n\n"):
        names, _, *rows = map(str.split, block.splitlines())
        for row in rows:
            cells |= {(row[names.index(key)], name): cell for name, cell in zip(names, row, strict=True)}
    return cells


@pytest.mark.parametrize("width", [30, 57, 80, 100])
@pytest.mark.parametrize("rows", [2, 250])
@pytest.mark.parametrize(("keys", "key"), [(1, "c0"), (12, "#")])
def test_each_cell_stays_with_its_row_and_its_heading(shown, monkeypatch, width, rows, keys, key):
    monkeypatch.setattr(columns, "PART_ROWS", 70)
    values = np.random.default_rng(0).normal(size=(14, rows)) * 10.0 ** np.arange(-7, 7)[:, None]
    values[0] = np.arange(rows) + 1
    cells = read_back(shown([Column(f"c{k}", "", each) for k, each in enumerate(values)], width, keys), key)
    for (k, row), value in np.ndenumerate(values):
        assert cells[str(row + 1), f"c{k}"] == f"{value:.6g}"


def test_blocks_do_not_work_a_row_out_more_often(shown):
    asked = []
    values = Deferred(300, lambda rows: asked.append(rows) or np.arange(300.0)[rows] / 7)
    table = [Column(f"c{k}", "", values) for k in range(12)]
    shown(table, 1000)
    in_one_block = len(asked)
    shown(table, 40)
    assert len(asked) == 2 * in_one_block


def test_a_long_remark_goes_under_its_row(shown):
    remark = "d ln k/dT goes to +infinity"
    table = [
        Column("form", "", ["p3", "p3b"]),
        Column("remark", "", ["", remark]),
        Column("n", "", [3.14159, 4]),
    ]
    assert shown(table, 39).splitlines()[2:] == ["p3     3.14159", "p3b          4", f"    remark: {remark}"]


@pytest.mark.parametrize(
    "name", ["1,1,2-Trichloro-1,2,2-trifluoroethane (Freon 113)", "二酸化炭素" * 6, "7" * 70]
)
def test_a_long_name_takes_several_lines(shown, name):
    text = shown([Column("solvent", "", [name, "Water"]), Column("D", "", [14.7, 15.5])], 36)
    _, _, first, *rest, last = text.splitlines()
    assert text_width(first) == text_width(last)
    assert "".join([first.removesuffix("14.7"), *rest]).replace(" ", "") == name.replace(" ", "")


@pytest.mark.parametrize("digits", [1, 2, 3, 6, 10])
def test_the_widest_number_is_among_those_measured(digits):
    random = np.random.default_rng(digits)
    mantissas = [0, 1, -1, 1.5, 9.5, 9.96, -9.9996, 9.9999996, 1.05, 1.0000005, np.pi, -np.e, 1 - 1e-16]
    for _ in range(400):
        exponents = random.choice([-320, -100, -5, -4, 0, digits - 1, 98, 99]) + random.integers(0, 2, 5)
        values = random.choice(mantissas, 5) * 10.0**exponents
        widths = [
            max(len(f"{v:.{digits}g}") for v in each) for each in (values, _widest_numbers(values, digits))
        ]
        assert widths[0] == widths[1], values


def test_a_word_that_is_too_long_is_not_split():
    path = "/" + "folder/" * 9 + "out.csv"
    assert wrapped(f"Wrote it to {path} just now.", 20) == ["Wrote it to", f"  {path}", "  just now."]


def test_a_formula_breaks_between_its_numbers():
    formula = "y = " + "*".join(["1.25e-07*T**2.5"] * 9) + " - 3"
    lines = wrapped(formula, 30, 0, FORMULA)
    assert max(map(len, lines)) <= 30
    assert "".join(lines).replace(" ", "") == formula.replace(" ", "")
    assert sum(line.count("1.25e-07") + line.count("T**2.5") for line in lines) == 18
