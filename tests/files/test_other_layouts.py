"""Formulas that were never calculated, files without a header, and files that are no table of points."""

import io
import re
import zipfile

import openpyxl
import pytest

from gassol_runtime.errors import DataError
from gassol_runtime.tables import read_table
from gassol_runtime.tables.fields import SOURCE, P, T, X

FIELDS = [T, P, SOURCE.optional]
BY_NUMBER = {"columns": {"T": "2", "P": "3"}, "units": {"T": "K", "P": "Pa"}}

# The element calcPr, as each program writes it.
XLSXWRITER = 'calcId="124519" fullCalcOnLoad="1"'
XLSXWRITER_MANUAL = 'calcId="124519" calcMode="manual" calcOnSave="0"'
EXCEL = 'calcId="191029"'
EXCEL_MANUAL = 'calcId="191029" calcMode="manual" calcOnSave="0"'


@pytest.fixture
def read(tmp_path):
    def read(content, fields=FIELDS, **options):
        (tmp_path / "data").write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(tmp_path / "data", fields, **options)

    return read


def zipped(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def workbook(calculation=EXCEL, rows=None, **cells):
    """A sheet in which the cells named have the XML given, from after their address."""
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows or [["extra", "T/C", "P/Pa", "source"], [1, 50, 100, "A"], [2, 60, 200, "B"]]:
        book.active.append(row)
    book.save(stream)
    with zipfile.ZipFile(stream) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    parts["xl/workbook.xml"] = re.sub("<calcPr[^>]*>", f"<calcPr {calculation}/>", parts["xl/workbook.xml"])
    sheet = "xl/worksheets/sheet1.xml"
    for address, xml in cells.items():
        parts[sheet] = re.sub(f'<c r="{address}".*?</c>', f'<c r="{address}"{xml}</c>', parts[sheet])
    return zipped(parts)


@pytest.mark.parametrize(
    ("calculation", "cells", "place"),
    [
        (XLSXWRITER, {"B3": "><f>B2+25</f><v>0</v>"}, "row 3, column 2"),
        (XLSXWRITER_MANUAL, {"B3": "><f>B2+25</f><v>0</v>"}, "row 3, column 2"),
        (XLSXWRITER, {"B3": ' t="str"><f>B2+25</f><v></v>'}, "row 3, column 2"),
        (XLSXWRITER, {"D2": '><f>"A"</f><v>0</v>'}, "row 2, column 4"),
        (EXCEL, {"B3": "><f>B2+25</f><v/>"}, "row 3, column 2"),
        (
            EXCEL,
            {"B2": '><f t="shared" ref="B2:B3" si="0">A2</f><v>1</v>', "B3": '><f t="shared" si="0"/>'},
            "row 3, column 2",
        ),
        (
            XLSXWRITER,
            {"A2": '><f t="array" ref="A2:B3">C2:D3</f><v>0</v>', "B2": "><v>0</v>", "B3": "><v>0</v>"},
            "row 2, column 2 .*Likewise row 3",
        ),
    ],
)
def test_a_formula_that_was_never_calculated_is_refused(read, calculation, cells, place):
    table = read(workbook(calculation, **cells))
    with pytest.raises(DataError, match=place) as error:
        table.numbers("T"), table.text("source")
    assert "formula without a saved value" in str(error.value)


@pytest.mark.parametrize(
    ("calculation", "cells", "celsius", "note"),
    [
        (EXCEL, {"B2": "><f>A2*50</f><v>50</v>", "B3": "><f>B2-50</f><v>0</v>"}, 0, ""),
        (XLSXWRITER, {"B3": "><f>B2+25</f><v>75</v>"}, 75, ""),
        (XLSXWRITER, {"B3": "><v>0</v>"}, 0, ""),
        (XLSXWRITER, {"A3": "><f>A2+1</f><v>0</v>"}, 60, "count as empty in column 1"),
        (EXCEL_MANUAL, {"B3": "><f>B2+25</f><v>75</v>"}, 75, "manual calculation"),
        ('iterate="false"', {"B3": "><f>B2+25</f><v>0</v>"}, 0, "every formula"),  # through LibreOffice
    ],
)
def test_saved_values_and_formulas_in_other_columns_are_no_obstacle(read, calculation, cells, celsius, note):
    table = read(workbook(calculation, **cells))
    assert table.raw("T").tolist() == [50, celsius]
    assert [note in text for text in table.notes] == [True] * bool(note)
    assert table.columns()[0].values == [1, "" if "A3" in cells else 2]


@pytest.mark.parametrize(("header", "code"), [("CaCl2 (mol/kg)", 2), ("water type", 0)])
def test_an_uncalculated_formula_does_not_hide_a_salt(run_cli, tmp_path, header, code):
    rows = [["T/C", "P/bar", "nacl (mol/kg)", header], [50, 100, 1, 0]]
    (tmp_path / "in.xlsx").write_bytes(workbook(XLSXWRITER, rows, D2="><f>C2</f><v>0</v>"))
    result = run_cli("table", "CO2", "--conditions", tmp_path / "in.xlsx", "-o", tmp_path / "out.csv")
    assert (result.code, "is a formula without" in result.err) == (code, bool(code))


@pytest.mark.parametrize(
    "content",
    [
        "well,T (°C),P (bar)\n,-,-\nA-1,45.5,120.5\n–,n/a,[-]\nA-2,n/a,130\nA-3,,\n",
        workbook(
            rows=[
                ["well", "T/C", "P/bar"],
                [None, "-", "-"],
                ["A-1", 45.5, 1],
                ["-", "#N/A"],
                ["A-2", None, 2],
                ["A-3"],
            ]
        ),
    ],
    ids=["text", "workbook"],
)
def test_a_row_of_dashes_is_left_out_and_a_labelled_row_stays(read, content):
    table = read(content)
    assert (table.rows.tolist(), table.columns()[0].values) == ([3, 5, 6], ["A-1", "A-2", "A-3"])
    assert table.notes[0].endswith("left out rows 2, 4: no value in any cell.")


@pytest.mark.parametrize(
    "content",
    [
        "a,300,2\nb,310,3\n",
        "a;300,0;2\nb;310,0;3\n",
        "a 300 2\nb 310 3\n",
        "Run seven,,\n# cold\na,300 K,2\nb,310 K,3\n",
        "0,1,2\na,300,2\nb,310,3\n",
        "Run,no.,7\nid,bath,gauge\na,300,2\nb,310,3\n",
        "id,,P\na,300,2\nb,310,3\n",
        workbook(rows=[["a", 300, 2], ["b", 310, 3]]),
    ],
    ids=lambda content: content[:12] if isinstance(content, str) else "workbook",
)
def test_columns_by_number_lose_no_row_with_a_header_or_without(read, content):
    table = read(content, **(BY_NUMBER | ({"columns": {"T": "1", "P": "2"}} if content[:2] == "0," else {})))
    assert (table.numbers("T").tolist(), table.numbers("P").tolist()) == ([300, 310], [2, 3])


def test_unknown_names_are_still_a_header(read):
    with pytest.raises(DataError, match="no column for T among"):
        read("bad;gas\n300,5;1,5\n310,5;2,5\n")


def test_a_slip_in_the_first_row_does_not_make_it_a_header(read):
    with pytest.raises(DataError, match="row 1, column 3: 'l.5' is not a number"):
        read("a,300,l.5\nb,310,3\n", **BY_NUMBER).numbers("P")


def test_the_options_that_the_message_gives_read_the_file(run_cli, tmp_path):
    (path := tmp_path / "a.csv").write_text("Acetone,15.5,10.4,7.0\nHexane,14.9,0,0\n")
    options = re.search(r"has no header.* as in (.*?)\. ", run_cli("screen", "CO2", str(path)).err)[1]
    assert "of 2 solvents" in run_cli("screen", "CO2", str(path), *options.split()).out


@pytest.mark.parametrize("header", ["25C", "25 °C", "x (25 °C)"])
def test_one_isotherm_is_taken_from_under_its_temperature(read, header):
    table = read(f"P\t{header}\n20\t0.027\n", [T.optional, P, X], columns={"x": "2"})
    assert table.numbers("x").tolist() == [0.027]


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("P\t25C\t50C\n20\t0.58\n20\t\t0.35\n", "wide table.* each temperature"),
        ("P/bar,x_298K,x_323K\n1,2,3\n", "wide table.* each temperature"),
        ("T/K,x (10 bar),x (20 bar)\n1,2,3\n", "wide table.* each pressure"),
        ("P\t25C\n20\t0.027\n", "temperature in a header"),
        ("P/bar,298.15,323.15\n1,2,3\n", "matrix"),
        (",0,1\nT (C),50,60\nP (bar),1,2\n", "transposed"),
        ("T/K,P/bar\n300,1\n\nT/C,P/MPa\n30,1\n", "several tables: row 4"),
        (
            "CO2\nid,T/K,P/bar\na,300,1\nN2\nid,T/K,P/bar\nb,300,1\n",
            "several tables: row 4 starts another, 'N2'",
        ),
        ("T/K,P/bar,,T/K,P/bar\n300,1,,310,2\n", "side by side"),
        (
            '<DataReport xmlns="a"><Compound><sCommonName>water</sCommonName></Compound></DataReport>',
            "ThermoML.* water",
        ),
        ('[\n {"T/K": 300, "P/bar": 1}]', "JSON"),
        ("<table><tr><th>T/K</th></tr></table>", "HTML"),
        ("# A fit\nformat = 1\n\n[constants]\n", "saved fit"),
        (b"PAR1\x15\x04", "Parquet"),
        (zipped({"mimetype": "", "content.xml": ""}), "OpenDocument"),
        (zipped({"a.csv": ""}), "zip archive of a.csv"),
    ],
    ids=lambda value: value[:20] if isinstance(value, str) else "bytes",
)
def test_another_kind_of_file_is_told_what_it_is(read, content, told):
    with pytest.raises(DataError, match=told):
        read(content)


def test_pages_with_the_same_title_are_one_table(read):
    table = read("Log\nid,T/K,P/bar\na,300,1\nLog\nid,T/K,P/bar\nb,310,1\n")
    assert table.rows.tolist() == [3, 6]


def test_rows_between_two_stray_quotation_marks_are_not_lost(read):
    with pytest.raises(DataError, match="row 3: a quotation mark"):
        read('source,T/K,P/bar\nA,290,1\n",300,1\n",310,2\n')
