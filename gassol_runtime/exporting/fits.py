"""A saved fit in C or Fortran: a function that calls its form with the fitted parameters."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..engine.catalog import Catalog
from ..errors import DataError
from ..files.folders import BANNER
from ..fitting.correlation import Correlation


@dataclass(frozen=True)
class NamedFit:
    """`name` is safe in any language: no other text of the user's goes into source code."""

    name: str
    fit: Correlation
    catalog: Catalog
    module: str
    function: str
    arguments: dict[str, Any]  # of the form, but for T

    @property
    def outputs(self) -> list[str]:
        return self.catalog.formula(self.module, self.function).outputs


def named_fits(loaded: Sequence[tuple[Path, Correlation]]) -> list[NamedFit]:
    fits: dict[str, NamedFit] = {}
    for path, fit in loaded:
        name = re.sub(r"[^a-z0-9]+", "_", path.stem.lower()).strip("_")[:24] or "unnamed"
        if name in fits:
            raise DataError(f"Two fits would both be called {name}. Rename one of the files.")
        curve = fit.curve
        arguments = curve.species | {key: fit.parameters.get(key, 0.0) for key in curve.units}
        fits[name] = NamedFit(name, fit, curve.catalog, curve.record["module"], curve.function, arguments)
    return list(fits.values())


def wrapper_files(named: NamedFit, language: str) -> dict[str, bytes]:
    fit, title = named.fit, f"gassol_fit_{named.name}"
    suffix = "" if language == "c" else "_real64"
    solvent, gas, *values = named.arguments.values()
    inputs = [
        f"GASSOL_{solvent.upper()}",
        f"GASSOL_{gas.upper()}",
        "T",
        *(f"{value!r}{suffix}" for value in values),
    ]
    about = [
        f"{BANNER} a saved fit of the form {fit.form} in {fit.solvent} by gassol export. Do not edit.",
        f"Valid from {fit.T_min:g} to {fit.T_max:g} K. SI units: henry is in Pa, and ln_k is ln(k/Pa).",
    ]
    inside = f"T >= {float(fit.T_min)!r}{suffix} AND T <= {float(fit.T_max)!r}{suffix}"
    write = _c if language == "c" else _fortran
    return {
        name: ("\n".join(lines) + "\n").encode()
        for name, lines in write(named, title, about, inputs, inside).items()
    }


def _c(named: NamedFit, title: str, about: list[str], inputs: list[str], inside: str) -> dict[str, list[str]]:
    rest = named.outputs[1:]
    results = ["henry", "ln_k", *rest]
    signature = f"int {title}(double T, {', '.join(f'double *{name}' for name in results)})"
    banner = [f"/* {line} */" for line in about]
    guarded = [f"#ifndef {title.upper()}_H", f"#define {title.upper()}_H", '#include "gassol_common.h"']
    declared = [
        f"/* T, then {', '.join(results)}. A result that is not wanted may be NULL. */",
        "#ifdef __cplusplus",
        'extern "C"',
        "#endif",
        f"int {title}(double{', double *' * len(results)});",  # unnamed, since any name may be a macro there
    ]
    source = [
        f'#include "{title}.h"',
        f'#include "gassol_{named.module}.h"',
        "#include <math.h>",
        "",
        signature,
        "{",
        "    double value;",
        f"    int status = gassol_{named.module}_{named.function}({', '.join([*inputs, '&value', *rest])});",
        "    if (henry) *henry = exp(value);",
        "    if (ln_k) *ln_k = value;",
        f"    return {inside.replace('AND', '&&')} ? status : GASSOL_OUT_OF_RANGE;",
        "}",
    ]
    return {f"{title}.h": [*banner, *guarded, *declared, "#endif"], f"{title}.c": [*banner, *source]}


def _fortran(
    named: NamedFit, title: str, about: list[str], inputs: list[str], inside: str
) -> dict[str, list[str]]:
    rest, routine = named.outputs[1:], title.removeprefix("gassol_")
    results = ", ".join(["henry", "ln_k", *rest])
    source = [
        f"module {title}",
        "  use, intrinsic :: iso_fortran_env, only: real64",
        "  use gassol_common",
        f"  use gassol_{named.module}",
        "  implicit none",
        "  private",
        f"  public :: {routine}",
        "contains",
        f"  elemental subroutine {routine}(T, &",
        f"      {results}, status)",
        "    real(real64), intent(in) :: T",
        f"    real(real64), intent(out), optional :: {results}",
        "    integer, intent(out) :: status",
        "    real(real64) :: value",
        f"    call {named.module}_{named.function}( &",
        *(f"      {argument}, &" for argument in (*inputs, "value", *rest)),
        "      status)",
        "    if (present(henry)) henry = exp(value)",
        "    if (present(ln_k)) ln_k = value",
        f"    if (.not. ({inside.replace('AND', '.and.')})) status = GASSOL_OUT_OF_RANGE",
        f"  end subroutine {routine}",
        f"end module {title}",
    ]
    return {f"{title}.f90": [*(f"! {line}" for line in about), *source]}
