"""Read a saved fit: a parameter file in TOML, like those of the publications."""

import math
import os
import re
import tomllib
from typing import Any

import numpy as np

from ...errors import DataError, GassolError
from ..solvents import solvent_record
from .fitted_curve import FittedCurve
from .forms import Curve, find_form, form_names

FORMAT = 1
_LARGEST_FILE = 10_000_000


def _finite(value: Any) -> float:
    if not math.isfinite(number := float(value)):
        raise ValueError(f"{value} is not a finite number")
    return number


def _rows(text: str) -> dict[str, list[float]]:
    header, *lines = [cells for line in text.splitlines() if (cells := line.partition("#")[0].split())]
    rows = {name: [_finite(cell) for cell in cells] for name, *cells in lines}
    if len(rows) != len(lines) or any(len(line) != len(header) for line in lines):
        raise ValueError("a table has a repeated or an incomplete row")
    return rows


def _fitted_curve(content: dict[str, Any], form: Any) -> FittedCurve:
    constants, tables = content["constants"], content["tables"]
    # A form's folder is code, so only the caller may name it, never the file.
    if form is None and constants["form"] not in form_names():
        raise ValueError(
            f"its form, {constants['form']!r}, is a user's own; give that form's folder as `form`"
        )
    record, catalog = find_form(form if constants["form"] not in form_names() else constants["form"])
    if record["name"] != constants["form"]:
        raise ValueError(f"its form is {constants['form']}, not {record['name']}")
    gas, solvent = constants.get("gas"), solvent_record(constants["solvent"])
    if "\N{REPLACEMENT CHARACTER}" in str(gas):
        raise ValueError(f"the name of its gas, {gas}, is not in UTF-8; save the file in that encoding")
    curve = Curve(record, catalog, solvent["name"], constants.get("vapor_gas", gas))
    parameters = {name: value for name, (value,) in _rows(tables["parameters"]).items()}
    root = _rows(tables["covariance_root"])
    needed = set(curve.units) - set(record["series"]) - set(record["fixed"])
    if not needed <= parameters.keys() <= curve.units.keys() or root.keys() != parameters.keys() or not root:
        raise ValueError(
            f"both tables need a row for each parameter of {record['name']}: {', '.join(curve.units)}"
        )
    T_min, T_max, sigma, dof = (_finite(constants[key]) for key in ("T_min", "T_max", "sigma", "dof"))
    if not (0 < T_min <= T_max <= solvent["Tc"] and sigma >= 0 and dof >= 1 and isinstance(gas, str | None)):
        raise ValueError("gas, T_min, T_max, sigma or dof is out of range")
    fixed, notes = tuple(constants.get("fixed", ())), [str(note) for note in content.get("notes", ())]
    matrix = np.array([root[name] for name in parameters])
    r_squared = _finite(constants["r_squared"]) if "r_squared" in constants else None
    return FittedCurve(
        parameters, sigma, int(dof), gas, T_min, T_max, fixed, notes, curve, matrix, r_squared=r_squared
    )


def _decoded(raw: bytes) -> str:
    if raw[:2] in (b"\xff\xfe", b"\xfe\xff"):
        return raw.decode("utf-16", "replace")
    try:
        return raw.decode("utf-8-sig")
    except UnicodeDecodeError:
        # In cp932, GBK and Big5 a character's second byte may be that of a backslash, which TOML takes for an escape.
        return re.sub(rb"(?<=[\x81-\xfe])\\", b"", raw).decode("utf-8-sig", "replace")


def _parsed(raw: bytes) -> dict[str, Any]:
    """Also as an editor or a message leaves it. Numbers are ASCII, so a code page can spoil only words."""
    text = _decoded(raw)
    if not text.strip():
        raise ValueError("it is empty")
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        text = re.sub(r"\r\n?", "\n", text).replace("\N{NO-BREAK SPACE}", " ")
    try:
        return tomllib.loads(re.sub(r"(?m)^```\w*$", "", text))
    except tomllib.TOMLDecodeError as error:
        raise ValueError(f"it is not TOML: {error}") from None


def read_fit(path: str | os.PathLike[str], form: Any = None) -> FittedCurve:
    """`form` is needed only for a fit of a user's own form."""
    try:
        with open(path, "rb") as file:
            raw = file.read(_LARGEST_FILE + 1)
    except OSError as error:
        raise DataError(f"Cannot read the fit {path}: {error.strerror}.") from None
    try:
        if len(raw) > _LARGEST_FILE:
            raise ValueError(f"it is larger than {_LARGEST_FILE // 10**6} MB")
        content = _parsed(raw)
        if str(content["format"]) not in (str(FORMAT), f"{FORMAT}.0"):
            raise ValueError(
                f"it has format {content['format']!r}, and this gassol reads {FORMAT}; upgrade gassol"
            )
        return _fitted_curve(content, form)
    except (GassolError, ValueError, TypeError, AttributeError, KeyError, RecursionError) as error:
        cause = f"it lacks {error}" if isinstance(error, KeyError) else str(error).rstrip(".")
        raise DataError(f"Cannot use {path} as a saved fit: {cause}.") from None
