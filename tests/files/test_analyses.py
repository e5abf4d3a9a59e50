"""Columns of ions, salts and salinity give each row the brine that gs.brine does."""

import csv
import shlex
from pathlib import Path

import numpy as np
import pytest

import gassol_runtime as gs
from gassol_runtime.files import columns

LINE = "table CO2 --conditions in.csv --T 60C --P 100bar --out out.csv"
WATER = {"Na": 23000, "K": 3900, "Mg": 2400, "Cl": 42500, "SO4": 4800}


@pytest.fixture
def table(run_cli, tmp_path, monkeypatch):
    """Runs gassol table on a text. The result also has all that was said, the rows, and their x."""
    monkeypatch.chdir(tmp_path)

    def run(text, options="", line=LINE):
        Path("in.csv").write_text(text.replace(" | ", "\n") + "\n", encoding="utf-8")
        result = run_cli(*shlex.split(f"{line} {options}"))
        result.said = result.out + result.err
        if result.code == 0:
            with open("out.csv", encoding="utf-8-sig", newline="") as stream:
                result.rows = list(csv.DictReader(stream))
            result.x = [float(row.get("x_CO2") or "nan") for row in result.rows]
        return result

    return run


def x_in(*waters, unit="mol/kg"):
    brines = (gs.brine(water, unit) if isinstance(water, dict) else water for water in waters)
    found = [gs.solubility("CO2", 333.15, 1e7, brine=b).x["CO2"] if b is not np.nan else b for b in brines]
    return pytest.approx(found, rel=1e-6, nan_ok=True)


@pytest.mark.parametrize(
    ("header", "options", "unit"),
    [
        ("Na+ (mg/L),K+ (mg/L),Mg2+ (mg/L),Cl- (mg/L),SO4-2 (mg/L)", "", "mg/L"),
        ("Na⁺ [ppm],K⁺ [ppm],Mg²⁺ [ppm],Cl⁻ [ppm],SO₄²⁻ [ppm]", "", "ppm"),
        (
            "Sodium mg/l,Potassium (K) mg/l,Total Magnesium mg/l,Chloride in mg/l,Sulphate as SO4 mg/l",
            "",
            "mg/L",
        ),
        ("na_mg_l,k_mg_l,mg_mg_l,cl_mg_per_l,so4_mg_l", "", "mg/L"),
        ("c(Na)/(mg/kg),c_K/(mg/kg),Mg/mg/kg,mg/kg Cl,[SO4] (mg/kg)", "", "mg/kg"),
        ("Na,K,Mg,Cl,SO4 | mg/L,mg/L,mg/L,mg/L,mg/L", "", "mg/L"),
        ("Na,K,Mg,Cl,SO4", "--unit ions=mg/L", "mg/L"),
        ("Natrium,K,Mg,Cl,SO4", "--column Na=Natrium --unit ions=ppm", "ppm"),
    ],
)
def test_headers_as_laboratories_write_them(table, header, options, unit):
    result = table(f"{header} | {','.join(map(str, WATER.values()))}", options)
    assert result.x == x_in(WATER, unit=unit), result.said


@pytest.mark.parametrize(
    "text",
    [
        "m_Na,m_Ca,m_Cl | 1,0.5,2",
        "mNaCl,CaCl2 molality | 1,0.5",
        "NaCl (mol/kg),CaCl₂ [mmol/kg] | 1,500",
        "m_Na;Ca2+ (meq/kg);Cl | 1;1000;2,0 mol/kg",
        "Na (meq/L),m_Na,m_Ca,m_Cl,k,Hardness (mg/L as CaCO3),water type | 950,1,0.5,2,250,48000,CaCl2",
    ],
)
def test_each_column_has_its_own_unit(table, text):
    assert table(text).x == x_in({"NaCl": 1, "CaCl2": 0.5})


@pytest.mark.parametrize(
    "header", ["K", "K (MPa)", "K_m", "Ki", "mg/L", "F", "Zn (mg/L)", "Fe (ppm)", "Cl (mg/L)"]
)
def test_other_quantities_are_not_taken_for_ions(table, header):
    assert table(f"NaCl (mol/kg),{header} | 1,2").x == x_in({"NaCl": 1})


def test_blanks_and_limits_of_detection_count_as_nothing_and_stay_as_typed(table):
    result = table("well,m_Na,m_Ca,m_Cl | A,1,<0.5,1 | B,1,n.d.,1 | C,1,,1 | D,1,BDL,1 | E,,, | F,0,1,2")
    assert result.x == x_in(*[{"NaCl": 1}] * 4, np.nan, {"CaCl2": 1})
    assert [row["m_Ca"] for row in result.rows[:2]] == ["<0.5", "n.d."]
    assert "rows 2, 5: a cell below the limit" in result.said and "rows 3-4: a cell with no" in result.said


def test_a_point_that_may_mark_thousands_is_pointed_out(table):
    text = "Na (mg/L);Cl (mg/L) | 23.000;35.500"
    assert "--decimal comma" in table(text).said
    assert table(text, "--decimal comma").x == x_in({"Na": 23000, "Cl": 35500}, unit="mg/L")


def test_so_is_one_in_a_total_salinity(table):
    assert "85.000 is read with a decimal point" in table("well,TDS (mg/L) | A,85.000 | B,160.000").said
    assert "decimal point" not in table("well,TDS (g/L) | A,85.000 | B,160.000").said


def test_a_total_stands_in_for_an_analysis_and_else_checks_it(table):
    result = table(
        "TDS,Ca,Cl | 11.1,4,7.1 | 50,, | 50,,30 | 18.5,4,7.1 | ,4,7.1 | 50,0.4,0.71", "--unit ions=g/L"
    )
    ions, total = {"Ca": 4, "Cl": 7.1}, {"TDS": 50}
    assert result.x == x_in(ions, total, total, ions, ions, total, unit="g/L")
    for words in ("rows 3-4, 7: no full analysis", "rows 4, 7: the ions are not used", "60 % of the TDS"):
        assert words in result.said


@pytest.mark.parametrize(
    "header", ["Salinity (psu)", "practical_salinity", "S (PSS-78)", "PSAL", "seawater/psu"]
)
def test_practical_salinity_is_seawater(table, header):
    result = table(f"id,{header} | a,35 | b,0 | c,")
    assert result.x == x_in(gs.seawater(35), gs.seawater(0), np.nan)
    assert "per_kg_solution_CO2/(mol/kg)" in result.rows[0]


def test_beyond_seawater_a_practical_salinity_keeps_its_answer_as_nacl(table):
    result = table("T/K,S (psu) | 520,35 | 330,200", line=LINE.replace("--T 60C", ""))
    nacl = gs.nacl_molality([35, 200], "psu")
    assert result.x == pytest.approx(gs.solubility("CO2", [520, 330], 1e7, nacl).x["CO2"])
    assert "rows 2-3: too hot or too salty" in result.said


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        ("Na,Cl | 1,1", "", "--unit ions=mg/L"),
        ("Na (mg/L),K,Cl (mg/L) | 23,1,35", "", "'K' has no unit"),
        ("Chloride (mg/L) | 19000", "", "only anions"),
        ("m_Na,m_Cl | 1,1 | 1,>5", "", "row 3, column 2"),
        ("m_Na,m_Cl | 1,1 | 1,35 g/L", "", "cannot be brought to mol/kg"),
        ("m_Na,m_Cl | 1,1 | -999,1", "", "Row 3"),
        ("m_NaCl,m_Na,m_Cl | 1,1,1", "", "the same salt again"),
        ("m_Na,m_Cl,Ca (mg/L filtered) | 1,1,5", "", "'Ca (mg/L filtered)' would change"),
        ("m_Na,m_Cl,Na+K (mg/L) | 1,1,5", "", "'Na+K (mg/L)' would change"),
        ("m_Na,m_Cl,MEG wt% | 1,1,5", "", "'MEG wt%' would change"),
        ("salt,molality | CaCl2,1 | KCl,1", "--column CaCl2=molality", "row 3: 'salt' would change"),
        ("T (C),P (bar),salt,molality | 60,100,CaCl2,1", "", "Leave out --T"),
        ("m_Na,m_Cl | 1,1", "--seawater 35", "Leave out --seawater"),
        ("Na (mg/L),23000,11000 | Cl (mg/L),35000,17000 | Ca (mg/L),5,6", "", "transposed"),
        ("well,depth | A,100", "", "no column to use"),
    ],
)
def test_what_is_in_doubt_is_refused(table, text, options, words):
    result = table(text, options)
    assert (result.code, words in result.err) == (2, True), result.said


def test_a_row_out_of_balance_is_named_or_left_blank(table, monkeypatch):
    monkeypatch.setattr(columns, "PART_ROWS", 2)
    text = "m_Na,m_Cl | 1,1 | 1.05,0.95 | 0.96,1.04 | 1,3 | 2,2"
    assert all(words in table(text).err for words in ("Row 5: ", "-50 %", "1 of 5 rows"))
    result = table(text, "--out-of-range nan")
    assert result.x == x_in(*[{"NaCl": 1}] * 3, np.nan, {"NaCl": 2})
    assert [float(row["charge_imbalance/%"]) for row in result.rows] == pytest.approx([0, 5, -4, -50, 0])
    assert "at 2 of 5 points" in result.said


def test_columns_given_by_number_add_up(table):
    result = table("1,0.5 | 1,0.5", "--column NaCl=1 --column CaCl2=2 --unit ions=mol/kg")
    assert result.x == x_in(*[{"NaCl": 1, "CaCl2": 0.5}] * 2)


def test_an_option_gives_the_water_of_a_file_that_has_none(table):
    result = table("T/C,KCl (mol/kg) | 60,0", "--brine CaCl2=1", LINE.replace("--T 60C", ""))
    assert (result.x, result.rows[0]["m_Ca/(mol/kg)"]) == (x_in({"CaCl2": 1}), "1.0")


@pytest.mark.parametrize("water", ["--brine NaCl=1,MgSO4=0.5", "--seawater 30,35"])
def test_a_table_that_was_written_gives_its_water_again(table, run_cli, water):
    run_cli(*f"table CH4 --T 60C --P 100bar {water} -o first.csv".split())
    result = table(Path("first.csv").read_text("utf-8-sig"), line="table CO2 --conditions in.csv -o out.csv")
    expected = [{"NaCl": 1, "MgSO4": 0.5}] if "brine" in water else [gs.seawater(30), gs.seawater(35)]
    assert result.x == x_in(*expected)


@pytest.mark.parametrize(
    ("name", "gas"),
    [
        ("gas_brine", "H2S"),
        ("o2_from_air", "air"),
        ("water_content", "CH4"),
        ("seawater_reference_values", "Ar"),
    ],
)
def test_published_tables_are_read_as_they_are(table, measured, name, gas):
    text = (measured / "waters" / f"{name}.csv").read_text("utf-8")
    result = table(
        text, f"--where gas={gas} --out-of-range nan", f"table {gas} --conditions in.csv -o out.csv"
    )
    given = {
        key: np.array([float(row[key] or "nan") for row in result.rows])
        for key in result.rows[0]
        if key.startswith(("m_", "T_", "P_", "practical", "density"))
    }
    ions = {key[2:]: values for key, values in given.items() if key.startswith("m_")}
    water = gs.brine(ions) if ions else gs.seawater(given["practical_salinity"])
    expected = gs.solubility(gas, given["T_K"], 1e6 * given["P_MPa"], brine=water, out_of_range="nan").density
    assert np.isfinite(expected).any()
    assert given["density/(kg/m3)"] == pytest.approx(expected, nan_ok=True)
