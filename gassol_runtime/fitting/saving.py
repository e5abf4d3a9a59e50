"""Write a fit as a parameter file."""

import os
import re

from ..files.atomic import write_text
from ..files.outputs import SAVED_FIT
from ..properties.henry.fitted_curve import FittedCurve
from ..properties.henry.saved_fit import FORMAT


def _quoted(text: str) -> str:
    text = text.encode("utf-8", "replace").decode()
    return '"' + re.sub(r'["\\\x00-\x1f\x7f-\x9f]', lambda char: f"\\u{ord(char[0]):04x}", text) + '"'


def save_fit(fit: FittedCurve, path: str | os.PathLike[str]) -> None:
    SAVED_FIT.check(path)
    names = {"form": fit.form, "solvent": fit.solvent, "gas": fit.gas}
    if fit.curve.gas != fit.gas:
        names["vapor_gas"] = fit.curve.gas
    errors, units = fit.standard_errors, fit.units
    lines = [
        "# A correlation of Henry's constant, fitted by gassol. Pass this file's path as the model.",
        f"format = {FORMAT}",
        f"source = {_quoted('[a fit of the form in ' + fit.curve.record['citation'] + ']')}",
        "notes = [",
        *(f"    {_quoted(note)}," for note in fit.notes),
        "]",
        "",
        "[constants]",
        *(f"{key} = {_quoted(name)}" for key, name in names.items() if name is not None),
        f"T_min = {fit.T_min!r}  # K",
        f"T_max = {fit.T_max!r}  # K",
        f"sigma = {fit.sigma!r}  # of ln k",
        f"dof = {fit.dof}",
        *([] if fit.r_squared is None else [f"r_squared = {fit.r_squared!r}  # of k"]),
        f"fixed = [{', '.join(map(_quoted, fit.fixed))}]",
        "",
        "[tables]",
        'parameters = """',
        f"{'name':8}value",
        *(
            f"{name:7} {value!r:24}  # standard error {errors[name]:.3g}, unit {units[name]}"
            for name, value in fit.parameters.items()
        ),
        '"""',
        "",
        "# The covariance is this matrix times its transpose.",
        'covariance_root = """',
        (f"{'name':8}" + "".join(f"c{k + 1:<24}" for k in range(fit._root.shape[1]))).rstrip(),
        *(
            (f"{name:7} " + "".join(f"{value!r:25}" for value in row)).rstrip()
            for name, row in zip(fit.parameters, fit._root.tolist(), strict=True)
        ),
        '"""',
    ]
    write_text(path, "\n".join(lines) + "\n")
