"""The reader gives a file as people save it the result of a clean one, or says where it is ambiguous."""

import csv
import io
import zipfile

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gassol_runtime.errors import DataError
from gassol_runtime.tables import Column, read_table, sources, write_table
from gassol_runtime.tables.fields import DENSITY, HENRY, NACL, SOURCE, P, T, X, Y

FIELDS = [T, P, SOURCE.optional]
SEEDED = settings(derandomize=True, deadline=None, database=None, max_examples=150)


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("tables") / "data.csv"

    def read(content, fields=FIELDS, **options):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path, fields, **options)

    return read


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    return book


def saved(book):
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("field", "header", "si"),
    [
        *[(T, header, 275.15) for header in ("T (°C)", "t/℃", "Temp. in C", "T_degC", "T°C", "T, ºC")],
        *[(T, header, 2) for header in ("T/K", "T_K", "TEMPERATURE [K]", "T / K", "Ｔ（Ｋ）", "# T/K")],
        *[(P, header, 2e5) for header in ("P_bar", "p/(10^5 Pa)", "P (bar abs)", "Pressure (bar(a))")],
        *[(X, header, 2e-3) for header in ("10^3 x", "10³·x2", "1000x", "x*1000", "x/10^-3", "x × 10^3")],
        (P, "p [MPa]", 2e6),
        (X, "x (mol %)", 0.02),
        (HENRY, "H/MPa", 2e6),
        (HENRY, "ln(k0/bar)", np.exp(2) * 1e5),
        (HENRY, "log10 kH (Pa)", 100),
        (DENSITY, "rho_kg_m3", 2),
        (DENSITY, "ρ/(g·cm⁻³)", 2000),
        (NACL, "nacl_molal", 2),
    ],
)
def test_units_come_from_headers(read, field, header, si):
    assert read(f"run;{header}\na;2\n", [field]).numbers(field.name) == pytest.approx([si])


SAME_TABLE = {
    "clean": "T/K,P/bar\n298.15,1234.5\n300,2\n",
    "titles": "Run 7, B\nTemperature:,below\n\nT/K,P/bar\n298.15,1234.5\n\n,\n300,2\n\nMeasured twice\n",
    "units row": "T,P\nK,[bar]\n298.15,1234.5\n300,2\n",
    "units in cells": "T,P\n25 °C,1234.5 bar\n300K,0.2MPa\n",
    "decimal comma": "T, K;P, bar\r298,15;1.234,5\r300;2\r",
    "quoted decimal comma": 'T/K,P/bar\n"298,15","1 234,5"\n300,2',
    "thousands": 'T/K,P/bar\n298.15,"1,234.5"\n300,2\n',
    "sep line": "sep=;\nT/K;P/bar;\n298.15;1234.5;\n300;2;\n;;\n",
    "aligned": "T (K)   P (bar)\n 298.15  1234.5\n# purged\n 300     2\n",
    "markdown": "```\n| T/K | P/bar |\n|---|---:|\n| 298.15 | 1234.5 |\n| 300 | 2 |\n```\n",
    "typeset": "T/K\tP/bar\n298.15(2)\t1.2345×10³\n300 ± 0.1\t2.0D+00\n",
    "similar columns": "T_sat/K,u(T)/K,T/K,1000/T,P_err,P/bar\n1,1,298.15,1,1,1234.5\n1,1,300,1,1,2\n",
    "header twice, totals": "id,T/K,P/bar\na,298.15,1234.5\nid,T/K,P/bar\nb,300,2\nTotal,598.15,1236.5\n",
    "numbered": "#,T/K,P/bar\n#1,298.15,1234.5\n#2,300,2\n",
    "mac": "T (°C),P/bar\n25,1234.5\n26.85,2\n".encode("mac_roman"),
    "japanese": "T (℃),P/bar,備考\n25,1234.5,測定値です\n26.85,2,\n".encode("cp932"),
    "utf-16 unmarked": "T/K,P/bar\n298.15,1234.5\n300,2\n".encode("utf-16-be"),
    "xml": "<d><r><T_x002F_K>298.15</T_x002F_K><P_bar>1234.5</P_bar></r>"
    "<r><P_bar>2</P_bar><T_x002F_K>300</T_x002F_K></r></d>",
    "workbook": saved(
        workbook(
            about=[["Hello"]],
            data=[["Run 7"], [], [None, "T/K", "P/bar"], [1, 298.15, "1234,5"], [2, 300, 2]],
        )
    ),
}


@pytest.mark.parametrize("name", SAME_TABLE)
def test_every_way_of_saving_gives_the_same_numbers(read, name):
    table = read(SAME_TABLE[name])
    assert table.numbers("T") == pytest.approx([298.15, 300], rel=1e-14)
    assert table.numbers("P") == pytest.approx([1234.5e5, 2e5], rel=1e-14)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("title\nT,P/bar\n300,1\n", r"data.csv, row 2, column 1 \('T'\) has no unit"),
        ("T/K,P/bar\n300,1\n\nca. 310,2\n", r"data.csv, row 4, column 1 .*'ca. 310' is not a number"),
        ("T/K,P/bar\n300,#DIV/0!\n", "row 2, column 2"),
        ("T/K,P/bar\n300,inf\n", "no finite number"),
        ("T/K,P/bar\n300,1_0\n", "not a"),
        ("T/K,P/bar\n300,<0.1\n", "not a number"),
        ("T/K;P/bar\n300;1,234\n", "may be 1.234 or 1234"),
        ("T/K;P/bar\n300,5;1.234\n", "may be 1.234 or 1234"),
        ("T/K,P/bar\n300,5,1,2\n", "row 2 has 4 cells"),
        ("T/K,P/mPa\n300,1\n", "millipascal"),
        ("T/K,T/C,P/bar\n300,1,1\n", "could each be T"),
        ("T/K,q\n300,1\n", "no column for P among 'T/K', 'q'"),
        ("300,1\n310,2\n", "no column for T"),
        ('T/K,P/bar,source\n300,1,"A\n310,2,B\n', "row 2: a quotation mark"),
        ("T/K,P/bar\n", "no data"),
        ("\n \n", "empty"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "DOCTYPE"),
        (b"PK\x03\x04broken", "damaged"),
        (b"\xd0\xcf\x11\xe0", "old .xls"),
        (saved(workbook(a=[["T/K", "P/bar"], [300, "=1+1"]])), "formula without a saved value"),
        (saved(workbook(a=[["T/K", "P/bar"], [1, 1]], b=[["T/K", "P/bar"], [2, 2]])), "a, b. Give --sheet"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "bytes",
)
def test_what_is_ambiguous_is_named(read, content, message):
    with pytest.raises(DataError, match=message):
        table = read(content)
        table.numbers("T"), table.numbers("P")


def test_options_settle_what_the_file_leaves_open(read):
    table = read(
        "bath;T;P\n25;0;1,234\n", columns={"t": "bath"}, units={"T": "C", "P": "Pa"}, decimal="comma"
    )
    assert (table.numbers("T"), table.numbers("P")) == ([298.15], [1.234])
    with pytest.raises(DataError, match="is in K, but --unit says C"):
        read("T/K,P/bar\n300,1\n", units={"T": "C"})


def test_a_longer_name_is_another_quantity(read):
    assert "y" not in read("T/K,y_water\n300,0.1\n", [T, Y.optional])


def test_rows_left_out_are_noted(read):
    table = read("Run 7\nT/K,P/bar\n300,1\n#305,1\n310,n/a\n320,2\n").complete("T", "P")
    assert table.rows.tolist() == [3, 6]
    assert [note.split(": ", 1)[1] for note in table.notes] == [
        "left out row 1: above the header.",
        "left out row 4: a comment.",
        "left out row 5: no value under 'P/bar'.",
    ]


def test_rows_are_selected_by_text_or_number(read):
    table = read("T/K,P/bar,salt,source\n300,1,0.0,Wei\n310,2,1,WEI\n320,3,0,Xu\n")
    assert table.matching("source", ["wei"]).tolist() == [True, True, False]
    assert table.matching("Salt", ["0"]).tolist() == [True, False, True]
    with pytest.raises(DataError, match="no row has source = 'Wie'. Found: Wei"):
        table.matching("source", ["Wie"])


def test_merged_cells_and_percent_formats(read):
    book = workbook(a=[["T/K", "x (%)"], [300, 0.05], [None, 7]])
    book["a"].merge_cells("A2:A3")
    book["a"]["B2"].number_format = "0.0%"
    table = read(saved(book), [T, X])
    assert table.numbers("T").tolist() == [300, 300]
    assert table.numbers("x") == pytest.approx([0.05, 0.07])


def test_size_limits(read, monkeypatch):
    monkeypatch.setattr(sources, "MAX_BYTES", 10**6)
    with pytest.raises(DataError, match="more than 1 MB"):
        read(b"1" * (10**6 + 1))
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("sheet.xml", b" " * (10**6 + 1))
    with pytest.raises(DataError, match="when unpacked"):
        read(stream.getvalue())


@pytest.mark.parametrize("suffix", [".csv", ".tsv", ".xlsx"])
def test_written_tables_read_back_and_hold_no_formula(tmp_path, suffix):
    path, names = tmp_path / f"out{suffix}", ["=SUM(A1)", "Løvseth, 2018", "007"]
    T_values = np.array([300.125, np.nan, 1e-7])
    write_table(path, [Column("T", "K", T_values), Column("source", "", names)], notes=["=1"])
    table = read_table(path, [T, SOURCE])
    np.testing.assert_array_equal(table.numbers("T"), T_values)
    assert table.text("source") == names
    if suffix == ".xlsx":
        assert not [c for s in openpyxl.load_workbook(path) for row in s for c in row if c.data_type == "f"]
    else:
        assert "'=SUM" in path.read_text("utf-8")


def test_other_columns_are_kept_as_typed(read):
    columns = read("id;T/C;P/bar;run\n007;25,5;1;1.10\n").columns()
    assert [(c.header, c.values[0]) for c in columns] == [
        ("id", "007"),
        ("T/C", 25.5),
        ("P/bar", 1),
        ("run", "1.10"),
    ]


@SEEDED
@given(
    rows=st.lists(
        st.tuples(st.floats(1, 999), st.floats(1e-9, 1e9), st.text("abcéø ,;\"'<=", max_size=4)),
        min_size=1,
        max_size=6,
    ),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"]),
    separator=st.sampled_from(",;\t|"),
    mark=st.sampled_from(".,"),
    ending=st.sampled_from(["\n", "\r\n", "\r"]),
    case=st.sampled_from([str, str.upper, str.lower]),
    order=st.permutations(range(4)),
    titles=st.integers(0, 3),
)
def test_any_dialect_reads_as_the_clean_file(
    read, rows, encoding, separator, mark, ending, case, order, titles
):
    rows = [(273.15, 0.5, ""), *rows]  # leaves no doubt about the decimal mark
    lines = [[case(name) for name in ("T (°C)", "p [MPa]", "source", "remark")]]
    lines += [[repr(t).replace(".", mark), repr(p).replace(".", mark), f"L{s}b", "ok"] for t, p, s in rows]
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=separator, lineterminator=ending)
    writer.writerows([["Solubility, run 7"], [], ["Operator", "N. N."]][:titles])
    for line in lines:
        writer.writerows([[line[i] for i in order], *[[]] * (titles % 2)])
    table = read(stream.getvalue().encode(encoding))
    assert table.numbers("T").tolist() == [t + 273.15 for t, _, _ in rows]
    assert table.numbers("P").tolist() == [p * 1e6 for _, p, _ in rows]
    assert table.text("source") == [" ".join(f"L{s}b".split()) for _, _, s in rows]


@SEEDED
@given(
    st.sampled_from([b"", b"T/K,P/bar\n", b"T;P\n"]),
    st.binary(max_size=40) | st.text('1.,;"\n e-K#').map(str.encode),
)
def test_any_bytes_give_a_table_or_a_data_error(read, start, rest):
    try:
        table = read(start + rest)
        lengths = {
            len(table.numbers("T")),
            len(table.numbers("P")),
            *(len(c.values) for c in table.columns()),
        }
    except DataError as error:
        assert "data.csv" in str(error)
    else:
        assert lengths == {len(table)}


@pytest.mark.parametrize(
    ("text", "options", "noted"),
    [
        ("T/K;P/kPa\n300;950\n310;12.000\n", {}, True),
        ("T/K;P/kPa\n300;950\n310;12.000\n", {"decimal": "point"}, False),
        ("T/K;P/kPa\n300.5;950\n310;12.000\n", {}, False),
        ("T/K,P/kPa\n300,950\n310,12.000\n", {}, False),
    ],
)
def test_between_semicolons_a_point_may_mark_thousands(read, text, options, noted):
    table = read(text, **options)
    assert table.numbers("P").tolist() == [950e3, 12e3]
    assert any("12.000 is read with a decimal point" in note for note in table.notes) == noted


@pytest.mark.parametrize("separator", ",;\t")
def test_headers_of_several_words_do_not_make_spaces_the_separator(read, separator):
    text = "Well,Reservoir Temperature (C),Reservoir Pressure (bar)\nA,50,120\n".replace(",", separator)
    with pytest.raises(DataError, match=r'--column "T=Reservoir Temperature \(C\)"'):
        read(text)
    with pytest.raises(DataError, match=r'--column "P=Reservoir Pressure \(bar\)"'):
        read(text, columns={"T": "Reservoir Temperature (C)"})
    table = read(text, columns={"T": "Reservoir Temperature (C)", "P": "Reservoir Pressure (bar)"})
    assert (table.numbers("T")[0], table.numbers("P")[0]) == pytest.approx((323.15, 120e5))


def test_no_column_is_proposed_where_two_have_the_unit(read):
    with pytest.raises(DataError, match="--column T=HEADER"):
        read("inlet (C),outlet (C),P/bar\n20,30,1\n")


def test_a_full_width_point_is_judged_as_a_point(read):
    assert read("T/K,P/bar\n２４３．１２５,1.5\n").numbers("T").tolist() == [243.125]
    with pytest.raises(DataError, match="may be 243.125 or 243125"):
        read("T/K;P/bar\n２４３．１２５;1,5\n").numbers("T")
