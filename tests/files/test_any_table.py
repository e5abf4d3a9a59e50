"""Any text or bytes gives a value or a GassolError, and what gassol writes it reads back.

GASSOL_EXAMPLES=100 runs a hundred times as many examples.
"""

import io
import math
import os
import re
import zipfile
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from gassol_runtime.errors import GassolError
from gassol_runtime.files import columns as column_module
from gassol_runtime.tables import Column, read_table, rows, texts, write_table
from gassol_runtime.tables.cells import clean_text, decimal_marks, is_missing, plain_numbers, read_number
from gassol_runtime.tables.fields import SOURCE, P, T, X

FIELDS = [T, P, X.optional, SOURCE.optional]
FLOATS = st.floats(allow_nan=False, allow_infinity=False)


def seeded(examples):
    scale = int(os.environ.get("GASSOL_EXAMPLES", 1))
    return settings(derandomize=True, deadline=None, database=None, max_examples=examples * scale)


def pieces(*tokens, most):
    return st.lists(st.sampled_from(tokens), max_size=most).map("".join)


NUMBER_LIKE = pieces(*"0123456789.,.,+-−eEd '_×^±()%°K³٣", "10", "000", "999", "inf", "nan", most=9)
CELLS = st.sampled_from(
    [
        "",
        "",
        "1",
        "300",
        "2.5",
        "2,5",
        "1,234",
        "1e308",
        "25 °C",
        "3 bar",
        "5%",
        "-",
        "n/a",
        "#",
        "#1",
        "# a note",
    ]
    + ["T/K", "P/bar", "T", "P", "K", "bar", "x", "source", "Total", "A-1", "---", '"', '"a\nb"', "\0", "é"]
)
TEXT = st.text(max_size=8) | pieces(*"=+-@#'\";,|\t\n\r <&_a1.0\0\x1b", "_x000D_", "_x0041", "😀", most=6)


@st.composite
def files(draw):
    """Text that is nearly a table."""
    separator = draw(st.sampled_from(",;\t| "))
    header = draw(st.sampled_from([["T/K", "P/bar"], ["source", "T/K", "P/bar"], ["T", "P", "x"], []]))
    plain = st.lists(st.sampled_from(["1", "300", "2.5"]), min_size=len(header), max_size=len(header))
    above = draw(st.lists(st.lists(CELLS, max_size=2), max_size=1))
    below = draw(st.lists(plain | plain | st.lists(CELLS, max_size=3), max_size=9))
    text = draw(st.sampled_from(["\n", "\r\n", "\r"])).join(map(separator.join, [*above, header, *below]))
    return text.encode(draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("any_table")


def outcome(folder, content, **options):
    """All that a caller can get from a file, or the message of its refusal."""
    (path := folder / "data.csv").write_bytes(content)
    try:
        table = read_table(path, FIELDS, **options)
        found = [table.numbers(name) for name in ("T", "P", "x") if name in table]
        found += [table.text("source")] if "source" in table else []
        found += [column.values for column in table.columns()]
    except GassolError as error:
        assert "data.csv" in str(error)
        return str(error)
    assert {len(values) for values in found} == {len(table)} != {0}
    assert not np.isinf(found[0]).any()
    return repr([table.headers, table.rows.tolist(), table.notes, *map(list, found)])


@seeded(300)
@given(st.text(max_size=12) | NUMBER_LIKE)
def test_any_text_is_a_number_or_is_not(text):
    if number := read_number(text):
        assert not is_missing(text)
        assert number.by_mark and not any(map(math.isnan, number.by_mark.values()))


@seeded(300)
@given(st.lists(NUMBER_LIKE, min_size=1, max_size=2), st.sampled_from(".,"))
@example(["1,234", "-.5e3"], ",")
def test_the_quick_readings_agree_with_the_full_one(cells, mark):
    if (values := plain_numbers(cells, {mark: mark})) is not None:
        assert [v for v, c in zip(values, cells, strict=True) if c] == [
            read_number(c).by_mark[mark] for c in cells if c
        ]
    assert decimal_marks(cells, ";") == decimal_marks([f" {cell}" for cell in cells], ";")


@seeded(150)
@given(
    FLOATS,
    st.sampled_from(".,"),
    st.sampled_from(["", " ", "'"]),
    st.sampled_from(["", "K", " bar", " °C", "%"]),
)
def test_a_number_reads_exactly_however_it_is_spelled(value, mark, group, unit):
    spellings = [repr(value), f"{value:.17E}", f"{value:.17e}".replace("e", "×10^")]
    if 1e-9 < abs(value) < 1e20:
        spellings.append(f"{Decimal(repr(value)):,f}".replace(",", group))
    for text in spellings:
        number = read_number(text.replace(".", mark) + unit)
        assert (number.by_mark[mark], number.unit) == (value, unit.strip())


@seeded(150)
@given(
    st.sampled_from(
        [b"", b"T/K,P/bar\n", b"<a><b>", b"<?xml encoding='", b"PK\x03\x04", b"\xff\xfe", b"sep=;\n"]
    ),
    st.binary(max_size=40) | st.text(max_size=20).map(str.encode) | files(),
    st.sampled_from(
        [{}, {}, {"columns": {"T": "1", "P": "2"}, "units": {"T": "K", "P": "bar"}}, {"columns": {"x": "3"}}]
        + [{"decimal": "comma"}, {"encoding": "utf-16"}, {"encoding": "hex"}, {"encoding": "idna"}]
    ),
)
def test_any_bytes_give_a_table_or_an_error_that_names_the_file(folder, start, rest, options):
    assert outcome(folder, start + rest, **options)


@seeded(60)
@given(st.data())
def test_a_damaged_workbook_gives_a_table_or_an_error(folder, data):
    path = folder / "whole.xlsx"
    if not path.exists():
        write_table(
            path, [Column("T", "K", [300.0, 310]), Column("P", "bar", "1.50"), Column("source", "", "A")]
        )
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    name = data.draw(st.sampled_from(["xl/worksheets/sheet1.xml"] * 6 + sorted(parts)))
    marks = [index + 1 for index, byte in enumerate(parts[name]) if byte in b'">']
    at, cut = data.draw(st.sampled_from(marks)), data.draw(st.sampled_from([0, 0, 1, 2]))
    new = data.draw(
        pieces(
            "9",
            "-",
            "e999",
            "nan",
            "A",
            "<f/>",
            '<c t="s"><v>7</v></c>',
            "<row/>",
            '<mergeCell ref="A2:A9"/>',
            most=2,
        )
    )
    parts[name] = parts[name][:at] + new.encode() + parts[name][at + cut :]
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    assert outcome(folder, stream.getvalue())


@seeded(120)
@given(files(), st.integers(0, 6), st.integers(1, 3), st.integers(8, 20))
def test_no_reading_depends_on_the_size_of_a_part(folder, content, block, part, chunk):
    whole = outcome(folder, content)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(rows, "BLOCK_CELLS", block)
        patch.setattr(column_module, "PART_ROWS", part)
        patch.setattr(texts, "CHUNK", chunk)
        in_parts = outcome(folder, content)
    assert in_parts == whole


@seeded(150)
@given(
    st.lists(st.tuples(FLOATS, FLOATS | st.just(math.nan), TEXT), min_size=1, max_size=4),
    st.sampled_from([".csv", ".tsv", ".xlsx"]),
    st.permutations(range(3)),
)
@example([(0.1 + 0.2, 1.234, "#1"), (5e-324, math.nan, "1.10")], ".xlsx", [2, 0, 1])
@example([(1.0, 2.0, "# 1 east"), (1.0, 2.0, "'=a;=b\nc,d,e")], ".csv", [2, 0, 1])
def test_what_is_written_reads_back(folder, points, suffix, order):
    first, second, labels = zip(*points, strict=True)
    assume(not rows._SUMMARY.fullmatch(clean_text(labels[-1])))  # that row is left out, with a note
    # Lines with separators and numbers cannot be told from rows that a stray quotation mark has swallowed.
    assume(not any(re.match(r"(?s)(?=.*[\r\n])(?=.*\d)(.*[,\t]){2}", text) for text in labels))
    columns = [
        Column("T", "K", np.array(first)),
        Column("P", "Pa", list(second)),
        Column("source", "", labels),
    ]
    write_table(path := folder / f"out{suffix}", [columns[index] for index in order], notes=labels)
    table = read_table(path, [T, P, SOURCE])
    assert (table.notes, repr(table.raw("T").tolist()), repr(table.raw("P").tolist())) == (
        [],
        repr(list(first)),
        repr(list(second)),
    )
    assert [text.casefold() for text in table.text("source")] == [
        clean_text(text).casefold() for text in labels
    ]

    def lines(cell):
        """A sheet holds 12 and 1.5 as numbers."""
        return (
            (cell if isinstance(cell, str) else clean_text(cell))
            .replace("\r\n", "\n")
            .replace("\r", "\n")
            .strip()
        )

    assert list(map(lines, table.columns()[order.index(2)].values)) == list(map(lines, labels))
