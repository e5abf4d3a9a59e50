"""Files that are given as data and are not read: say what each is, and what is needed in its place."""

import re
from collections.abc import Sequence
from typing import Any

from ..errors import DataError

NEEDED = "Give CSV or xlsx with a column for each quantity, under headers such as T/K and P/bar, and a row for each point."

_EXPORT = f"Export it from the program that wrote it. {NEEDED}"
_UNPACK = f"Unpack it first. {NEEDED}"
_COPY = f"Copy the table into a spreadsheet. {NEEDED}"
_SAVE = "Save it as plain xlsx or CSV."
_PANDAS = "In Python, pandas.read_{}(file).to_csv('data.csv', index=False) converts it. " + NEEDED

_BINARY = (
    (rb"\xd0\xcf\x11\xe0", "an old .xls workbook or has a password", _SAVE),
    (rb"%PDF-", "a PDF", _COPY),
    (rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*", "a picture", NEEDED),
    (
        rb"\x1f\x8b|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd|.{257}ustar[ \0]",
        "an archive",
        _UNPACK,
    ),
    (rb"PAR1[\x00-\x1f]", "a Parquet file", _PANDAS.format("parquet")),
    (rb"ARROW1\0|FEA1\0", "an Arrow or Feather file", _PANDAS.format("feather")),
    (rb"\x80[\x02-\x05][\x95c}\](]", "a Python pickle", _EXPORT),
    (rb"\x93NUMPY", "a NumPy array", _EXPORT),
    (rb"\x89HDF|CDF[\x01\x02\x05]", "an HDF5 or netCDF file", _EXPORT),
    (rb"MATLAB \d\.\d MAT-file", "a MATLAB file", _EXPORT),
    (rb"SQLite format 3\0", "an SQLite database", _EXPORT),
    (rb"CPYU?A \d", "an Origin project", _EXPORT),
    (rb"<stata_dta>|\$FL[23]@", "a Stata or SPSS file", _EXPORT),
)
_TEXT = (
    (
        r'\s*(?:\[\s*)*\{\s*"[^"\n]*"\s*:|\s*\[\s*\[\s*["\d-]|\s*(?:\[\s*\]|\{\s*\})\s*\Z',
        "JSON",
        _PANDAS.format("json"),
    ),
    (
        r"(?i)\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^>]*>\s*)*<(?:!doctype html|html|head|body|meta|table|div|style)[\s>]",
        "a web page (HTML)",
        _COPY,
    ),
    (r"\{\\rtf", "a text document (RTF)", _COPY),
    (r"(?ms).*^\s*\\begin\{(?:tabular|longtable)", "LaTeX", _COPY),
    (
        r"(?ms)(?=.*^format = \d+$).*^\[",
        "a saved fit or a parameter file (TOML), and holds no measurements",
        "To use a fit, give it to `gassol henry --model` or `gassol verify`. Here, give the table of data.",
    ),
)
_ARCHIVES = (
    (r"content\.xml", "an OpenDocument file (.ods or .odt)", _SAVE),
    (r"xl/workbook\.bin", "a binary workbook (.xlsb)", _SAVE),
    (r"Index/Document\.iwa", "an Apple Numbers or Pages file", "Export it as xlsx or CSV."),
    (r"(?:word|ppt)/.*", "a Word or PowerPoint file", _COPY),
    (r".*\.npy", "an archive of NumPy arrays", _EXPORT),
)
_XML_ROOTS = {
    "Workbook": ("a workbook in the XML of Excel 2003 or Gnumeric", _SAVE),
    "document": ("an OpenDocument file in flat XML", _SAVE),
    "svg": ("a picture", NEEDED),
}


def refuse_binary(name: str, start: bytes) -> None:
    for mark, what, advice in _BINARY:
        if re.match(mark, start, re.DOTALL):
            raise DataError(f"{name} is {what}. {advice}")


def refuse_text(name: str, sample: str) -> None:
    for mark, what, advice in _TEXT:
        if re.match(mark, sample[:4000]):
            raise DataError(f"{name} is {what}. {advice}")


def refuse_archive(name: str, members: Sequence[str]) -> None:
    """Let only a zip file through that may be an xlsx workbook."""
    for mark, what, advice in _ARCHIVES:
        if any(re.fullmatch(mark, member) for member in members):
            raise DataError(f"{name} is {what}. {advice}")
    if not any(member.endswith(".rels") for member in members):
        raise DataError(f"{name} is a zip archive of {', '.join(members[:5])}. {_UNPACK}")


def refuse_xml(name: str, root: Any) -> None:
    def texts(*tags: str) -> str:
        found = (element.text for tag in tags for element in root.iterfind(f".//{{*}}{tag}"))
        return "; ".join(list(dict.fromkeys(text.strip() for text in found if text))[:6]) or "none"

    tag = root.tag.rpartition("}")[2]
    if tag == "DataReport":
        raise DataError(
            f"{name} is a ThermoML report, which is not read. Its compounds: {texts('sCommonName')}. "
            f"Its quantities: {texts('VariableType/*', 'ePropName')}. Copy the data set that you want. {NEEDED}"
        )
    if tag in _XML_ROOTS and (tag != "document" or "opendocument" in root.tag):
        raise DataError("{} is {}. {}".format(name, *_XML_ROOTS[tag]))
