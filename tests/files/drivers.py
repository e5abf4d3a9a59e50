"""A C and a Fortran program that read calls of any generated function, and print each status and its results."""

import subprocess

import numpy as np

from gassol_runtime.engine.catalog import BUILT_IN

STRICT = ["-pedantic", "-Wall", "-Wextra", "-Werror"]
COMPILERS = {"c": ["gcc", "-std=c99", *STRICT, "-Wvla"], "fortran": ["gfortran", "-std=f2008", *STRICT]}
# Only the optimiser finds a variable that may be used before it is set. Both languages print the same statements.
OPTIMISATION = {"c": "-O1", "fortran": "-O0"}
SUFFIXES = {"c": ".c", "fortran": ".f90"}
RECORDS = BUILT_IN.records("formula")
PLACES = {(record["module"], record["name"]): place for place, record in enumerate(RECORDS)}
CODES = {record["formula"]: code for code, record in enumerate(BUILT_IN.records("species"))}

# A call is its function's place, the number of components and of arguments, then each argument's size and numbers.
C_MAIN = """#include <stdio.h>
%s
static double a[32][2048], r[100][64];
static int g[32][2048], size[100];
int main(void) {
    int place, n, count, length, s = -1;
    while (scanf("%%d %%d %%d", &place, &n, &count) == 3) {
        for (int k = 0; k < count && scanf("%%d", &length) == 1; k++)
            for (int i = 0; i < length && scanf("%%lf", &a[k][i]) == 1; i++)
                g[k][i] = a[k][i] > -1e3 && a[k][i] < 1e3 ? (int)a[k][i] : 0;
        for (int k = 0; k < 100; k++) size[k] = 0;
        switch (place) {
%s
        }
        printf("%%d", s);
        for (int k = 0; k < 100; k++) for (int i = 0; i < size[k]; i++) printf(" %%.17g", r[k][i]);
        puts("");
    }
}
"""
FORTRAN_MAIN = """program main
use iso_fortran_env, only: dp => real64
%s
implicit none
real(dp), save :: a(2048, 32), r(64, 100)
integer :: place, n, count, length, s, k, ended, sizes(100)
do
  read (*, *, iostat=ended) place, n, count, (length, a(:length, k), k = 1, count)
  if (ended /= 0) exit
  sizes = 0
  select case (place)
%s
  end select
  print '(i2, *(es26.17e3))', s, (r(:sizes(k), k), k = 1, 100)
end do
end program
"""


def _c_case(place, record):
    mixture = any(slot["rank"] for slot in record["arguments"])
    inputs = [
        f"{'g' if slot['species'] else 'a'}[{k}]{'' if slot['rank'] else '[0]'}"
        for k, slot in enumerate(record["arguments"])
    ]
    arguments = ["n"] * mixture + inputs + [f"r[{k}]" for k in range(len(record["outputs"]))]
    sizes = "".join(f"size[{k}] = {'n' if o['rank'] else 1}; " for k, o in enumerate(record["outputs"]))
    return (
        f"case {place}: s = gassol_{record['module']}_{record['name']}({', '.join(arguments)}); {sizes}break;"
    )


def _fortran_case(place, record):
    shapes = ["a(1, {})", "a(:n, {})", "reshape(a(:n*n, {}), [n, n])"]
    inputs = [
        ("nint({})" if slot["species"] else "{}").format(shapes[slot["rank"]].format(k))
        for k, slot in enumerate(record["arguments"], 1)
    ]
    outputs = list(enumerate(record["outputs"], 1))
    arguments = ", &\n".join(inputs + [f"r({':n' if o['rank'] else 1}, {k})" for k, o in outputs])
    sizes = "".join(f"\nsizes({k}) = {'n' if o['rank'] else 1}" for k, o in outputs)
    return f"case ({place})\ncall {record['module']}_{record['name']}( &\n{arguments}, s){sizes}"


class Exported:
    """The sources that `gassol export` wrote to a folder, compiled with warnings as errors."""

    def __init__(self, language, folder):
        self.language, self.folder = language, folder
        self.sources = sorted(
            folder.glob(f"gassol_*{SUFFIXES[language]}"),
            key=lambda path: ("common" not in path.name, "_fit_" in path.name),
        )
        self._compile(OPTIMISATION[language], "-c", *self.sources)
        modules = sorted({record["module"] for record in RECORDS})
        main, use, case = {
            "c": (C_MAIN, '#include "gassol_{}.h"', _c_case),
            "fortran": (FORTRAN_MAIN, "use gassol_{}", _fortran_case),
        }[language]
        cases = "\n".join(case(place, record) for place, record in enumerate(RECORDS))
        self._driver = self.link("driver", main % ("\n".join(map(use.format, modules)), cases))

    def _compile(self, *arguments):
        done = subprocess.run(
            [*COMPILERS[self.language], *arguments], cwd=self.folder, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr[:3000]

    def link(self, name, text):
        (source := self.folder / f"{name}{SUFFIXES[self.language]}").write_text(text)
        self._compile("-O0", source, *(f"{path.stem}.o" for path in self.sources), "-lm", "-o", name)
        return self.folder / name

    def numbers(self, program, given=""):
        """Each line that a program prints."""
        printed = subprocess.run([program], input=given, capture_output=True, text=True, check=True).stdout
        return [[float(cell) for cell in line.split()] for line in printed.splitlines()]

    def run(self, calls):
        """The status and the results of each (module, name, arguments). A species is a formula, or any code."""
        rows = self.numbers(self._driver, "".join(_line(*call) for call in calls))
        assert len(rows) == len(calls)
        return [(int(status), results) for status, *results in rows]


def _line(module, name, arguments):
    cells = [
        PLACES[module, name],
        next((len(a) for a in arguments if isinstance(a, list)), 0),
        len(arguments),
    ]
    for argument in arguments:
        items = np.ravel(np.array(argument, dtype=object)).tolist()
        cells += [len(items), *(CODES.get(item, item) if isinstance(item, str) else item for item in items)]
    return " ".join(map(str, cells)) + "\n"
