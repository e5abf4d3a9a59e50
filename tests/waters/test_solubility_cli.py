"""gassol solubility, table and the inverse commands."""

import csv
import json

import numpy as np
import openpyxl
import pytest

import gassol_runtime as gs


@pytest.fixture
def gassol(run_cli, tmp_path, monkeypatch):
    """Runs a command in an empty folder, and gives its exit status and all that it printed."""
    monkeypatch.chdir(tmp_path)

    def run(line):
        result = run_cli(*line.split())
        return result.code, result.out + result.err

    return run


def rows_of(path):
    with open(path, encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


@pytest.mark.parametrize("salinity", ["1", "1mol/kg", "55215.8ppm", "5.52158%", "5.52158wt%", "55.2158g/kg"])
def test_salinity_in_any_unit(gassol, salinity):
    _, text = gassol(f"solubility CO2 --T 50C --P 100bar --nacl {salinity} --json")
    (row,) = json.loads(text)["rows"]
    assert row["x_CO2"] == pytest.approx(gs.solubility("CO2", 323.15, 1e7, 1).x["CO2"], rel=1e-6)


def test_hydrate_warning_mixture_and_plot(gassol, tmp_path):
    status, text = gassol("solubility CO2=90%,N2=10% --T 5,40C --P 10:100:10bar --derivatives --plot p.png")
    assert status == 0
    assert "Warning: CO2 hydrate can form" in text
    assert (tmp_path / "p.png").stat().st_size > 10_000
    assert "hydrate" not in gassol("solubility CO2 --T 40C --P 100bar")[1]


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("solubility N2 --T 400 --P 1bar", "water boils"),
        ("solubility CO2=0.5,N2 --T 300 --P 1bar", "NAME=VALUE"),
        ("solubility CO2=0.5,CO2=0.5 --T 300 --P 1bar", "each gas once"),
        ("solubility CO2 --T 300 --P 1bar --nacl 120%", "impossible"),
        ("solubility CO2 --T 300 --P 1bar --plot p.png", "needs a range"),
        ("table CO2 --T 300 -o out.csv", "--conditions"),
        ("table CO2 --T 300 --P 1bar -o out.pdf", ".xlsx"),
        ("saturation-pressure CO2=0.01,N2=0.01mol/kg --T 300", "one basis"),
    ],
)
def test_bad_input_is_a_short_message(gassol, tmp_path, line, words):
    status, text = gassol(line)
    assert (status, words in text, list(tmp_path.iterdir())) == (2, True, [])


def test_table_on_a_grid_as_csv_and_xlsx(gassol):
    for name in ("grid.csv", "grid.xlsx"):
        assert (
            gassol(f"table CO2 --T 0:300:100C --P 10,200bar --nacl 0,2 --out-of-range nan -o {name}")[0] == 0
        )
    rows = rows_of("grid.csv")
    T, P, nacl = np.array([list(row.values())[:3] for row in rows], dtype=float).T
    expected = gs.solubility("CO2", T, P * 1e5, nacl, out_of_range="nan").x["CO2"]
    assert (len(rows), np.isnan(expected).sum()) == (16, 4)  # at 10 bar the two hottest boil
    np.testing.assert_allclose([float(row["x_CO2"] or "nan") for row in rows], expected, rtol=1e-12)
    sheet = np.array([row[3] for row in openpyxl.load_workbook("grid.xlsx").active.values][1:], dtype=float)
    np.testing.assert_allclose(sheet, expected, rtol=1e-12)


def test_table_from_a_users_file_keeps_every_row(gassol, tmp_path):
    text = "Well;T (°C);p [MPa];Salinity (ppm)\n=A1;50,0;10;35000\nB;;10;0\nC;80,5;25;120000\n"
    (tmp_path / "wells.csv").write_bytes(text.encode("cp1252"))
    assert gassol("table CH4 --conditions wells.csv -o out.csv")[0] == 0
    rows = rows_of("out.csv")
    assert [row["Well"] for row in rows] == ["'=A1", "B", "C"]
    assert rows[1]["x_CH4"] == ""
    expected = gs.solubility("CH4", 353.65, 25e6, gs.nacl_molality(12, "%")).x["CH4"]
    assert float(rows[2]["x_CH4"]) == pytest.approx(expected, rel=1e-12)
    assert "being read" in gassol("table CH4 --conditions wells.csv -o wells.csv")[1]
    assert "Leave out --nacl" in gassol("table CH4 --conditions wells.csv --nacl 1 -o out.csv")[1]


def test_an_error_names_the_users_row(gassol, tmp_path):
    (tmp_path / "in.csv").write_text("T/K,P/bar\n300,10\n450,2\n25,10\n")
    status, text = gassol("table N2 --conditions in.csv -o out.csv")
    assert (status, "Row 3: " in text, "boils" in text) == (2, True, True)


def test_inverse_commands(gassol):
    def first(line):
        return json.loads(gassol(f"{line} --json")[1])["rows"][0]

    state = gs.solubility("CO2", 330, 4e6)
    assert first(f"saturation-pressure CO2={state.molality['CO2']}mol/kg --T 330")["P"] == pytest.approx(40)
    assert first(f"dew-point CO2 --P 40bar --water {1e6 * state.y_water}ppm")["T"] == pytest.approx(330)
    assert first("co2-bubble-point N2=2% --T 270")["P"] == pytest.approx(
        gs.co2_bubble_point({"N2": 0.02}, 270).P / 1e5
    )
