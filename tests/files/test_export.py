"""C, Fortran and the workbook, as `gassol export` writes them, against the generated Python."""

import shutil
import subprocess
import warnings
from collections import Counter
from contextlib import suppress
from functools import partial
from itertools import product
from types import SimpleNamespace

import numpy as np
import pytest
from numpy.testing import assert_allclose

import gassol_runtime as gs
from files.drivers import CODES, COMPILERS, RECORDS, Exported
from gassol_runtime.core.guards import Guard
from gassol_runtime.engine.catalog import BUILT_IN, formula
from gassol_runtime.engine.guarding import evaluate
from gassol_runtime.properties.fluids.boundaries import boundary

T_FIT = np.linspace(280, 600, 12)
WET = [["CO2", "H2O"], [0.99, 0.01], [[0.0, 0.285], [0.285, 0.0]]]
ALONE = [["CO2"], [1.0], [[0.0]]]
DRY = ["CO2", "CH4"]


def iterates(code, module):
    """Whether a generated function, or one that it holds or calls, has a loop."""
    called = [module[name].__code__ for name in code.co_names if hasattr(module.get(name), "__code__")]
    held = [constant for constant in code.co_consts if hasattr(constant, "co_names")]
    others = [other for other in (*called, *held) if other.co_name not in ("_branch", "_entry")]
    return "_iterate" in code.co_names or any(iterates(other, module) for other in others)


def checked_points():
    return {
        (check["module"], check["function"]): check["calls"]
        for check in BUILT_IN.read("checks")["checks"]
        if check["name"].endswith("against its SymPy expression")
    }


def cases():
    """Every formula at the points of its checks, and the density solver over the phase diagram."""
    calls = checked_points()
    random = np.random.default_rng(0)
    T = np.concatenate([random.uniform(230, 600, 60), np.linspace(250, 304.1, 20)])
    P = np.concatenate(
        [
            10 ** random.uniform(4, 7.7, 60),
            gs.saturation("CO2", T[60:]).pressure * (1 + 1e-8 * (-1) ** np.arange(20)),
        ]
    )
    calls["span_wagner", "density"] = [[t, p, 0.0] for t, p in zip(T.tolist(), P.tolist(), strict=True)]
    return [(*key, call) for key, each in calls.items() for call in each]


def fitted():
    return gs.fit("harvey", T_FIT, gs.henry("CO2", T_FIT) * (1 + 0.01 * np.sin(T_FIT)), gas='*/ =1+1 "gas"')


@pytest.fixture
def fit(tmp_path):
    (result := fitted()).save(tmp_path / "My fit.toml")
    return result


def require(compiler):
    if not shutil.which(compiler):
        pytest.skip(f"{compiler} is not installed")


# One test for each language, so that only one process compiles it.
@pytest.mark.parametrize("language", COMPILERS)
@pytest.mark.usefixtures("on_numpy")
def test_compiled_code_agrees_with_python(language, fit, run_cli, tmp_path):
    require(COMPILERS[language][0])
    assert (
        run_cli("export", tmp_path / "My fit.toml", "--lang", language, "--out", tmp_path / "out").code == 0
    )
    code = Exported(language, tmp_path / "out")
    for check in (
        same_results,
        same_verdicts_everywhere,
        same_verdicts_as_the_calls,
        same_henry_limits,
        same_species,
        same_fit,
        bad_arrays,
    ):
        check(code)


def same_results(code):
    calls = cases()
    assert {call[:2] for call in calls} == {(r["module"], r["name"]) for r in RECORDS}
    for (module, name, call), (status, got) in zip(calls, code.run(calls), strict=True):
        generated = formula(module, name)
        assert status in (0, 1), (module, name, call)
        assert_allclose(
            got,
            np.hstack(list(generated.named(*call).values())),
            rtol=1e-9 if iterates(generated.bare.__code__, generated.bare.__globals__) else 1e-12,
            atol=0,
            equal_nan=False,
            err_msg=f"{module}.{name}{call}",
        )


def verdict_of(status, results):
    return "no value" if not np.isfinite(results[0]) else ("in range", "extrapolated")[status]


def python_verdict(call):
    """`call` takes a policy, and gives the first result."""
    for policy, verdict in (("raise", "in range"), ("extrapolate", "extrapolated")):
        with (
            suppress(gs.GassolError),
            warnings.catch_warnings(action="ignore", category=gs.BeyondDataWarning),
        ):
            return verdict if np.isfinite(call(policy)) else "no value"
    return "no value"


def spoiled(record, call):
    """The call with each of its first numbers in turn made too small, too large, negative, infinite or missing."""
    places = [k for k, slot in enumerate(record["arguments"]) if not slot["species"] and slot["rank"] < 2]
    for k, factor in product(places[:5], (-1, 0, 1e-3, 0.6, 1.7, 30, np.inf)):
        first, *rest = np.ravel(call[k]).tolist()
        value = factor * (first or 1)
        yield [*call[:k], [value, *rest] if isinstance(call[k], list) else value, *call[k + 1 :]]


def guarded_first_result(generated, call, policy):
    given = {slot["name"]: value for slot, value in zip(generated.record["arguments"], call, strict=True)}
    guard = Guard(policy, **{name: given.pop(name) for name in list(given) if isinstance(given[name], float)})
    if "outcome" in generated.outputs:  # a bubble or dew point: an output says why there is none
        mixture = SimpleNamespace(arguments=given, remark_on_split=lambda _: None)
        return boundary(generated.record["name"].removesuffix("_point"), mixture, guard)["P"]
    return np.ravel(next(iter(evaluate(guard, generated, **given).values())))[0]


def same_verdicts_everywhere(code):
    """Every function, against the guards that were generated for Python."""
    points = checked_points()
    calls = [
        (r["module"], r["name"], call)
        for r in RECORDS
        for call in spoiled(r, points[r["module"], r["name"]][0])
    ]
    found, differences = Counter(), []
    for (module, name, call), (status, results) in zip(calls, code.run(calls), strict=True):
        expected = python_verdict(partial(guarded_first_result, formula(module, name), call))
        found[expected] += 1
        if verdict_of(status, results) != expected or (status == 0) != (expected == "in range"):
            differences.append((module, name, call, expected, status, results[0]))
    assert differences == []
    assert min(found[verdict] for verdict in ("in range", "extrapolated", "no value")) > 200

    missing = [
        (
            r["module"],
            r["name"],
            [*call[:k], [*call[k][:-1], np.nan] if slot["rank"] else np.nan, *call[k + 1 :]],
        )
        for r in RECORDS
        for call in points[r["module"], r["name"]][:1]
        for k, slot in enumerate(r["arguments"])
        if not slot["species"] and slot["rank"] < 2
    ]
    assert {status for status, _ in code.run(missing)} == {1}


PHASES = {0: None, 1: "liquid", -1: "vapor", 2: "gaseous"}


def by_name(gases, amounts):
    return dict(zip(gases, amounts, strict=True))


def density(eos, name, T, P, phase=0):
    species = [name] if eos in ("peng_robinson", "gibbons_laughton", "virial") else []
    return (
        eos,
        "density",
        [*species, T, P, phase],
    ), lambda policy: gs.fluid(name, T, P, eos, PHASES[phase], out_of_range=policy).density


def fugacity(eos, gases, y, kij, T, P, phase=0):
    return (
        eos,
        "fugacity_coefficients",
        [gases, y, kij, T, P, phase],
    ), lambda policy: gs.fugacity_coefficients(
        by_name(gases, y), T, P, eos, kij, PHASES[phase], out_of_range=policy
    )[gases[0]]


def solubility(gases, z, T, P, nacl=0, solvent="H2O"):
    return ("solubility", "equilibrium", [solvent, gases, z, T, P, nacl]), lambda policy: gs.solubility(
        by_name(gases, z), T, P, nacl, solvent, out_of_range=policy
    ).x[gases[0]]


def solution(gases, x, T, P, nacl=0):
    return (
        "aqueous",
        "density",
        ["H2O", gases, x, T, P, nacl],
    ), lambda policy: gs.solution(by_name(gases, x), T, P, nacl, out_of_range=policy).density


def plainly(module, name, arguments, call):
    return (module, name, arguments), lambda policy: call(out_of_range=policy)


def henry(gas, T, solvent="H2O"):
    return plainly(
        "iapws_2004", f"henry_{solvent.lower()}", [gas, T], partial(gs.henry, gas, T, solvent, "iapws_2004")
    )


def bubble(x, T):
    return (
        "impure_co2",
        "bubble_point",
        [[x], [10.0], T],
    ), lambda policy: gs.co2_bubble_point({"N2": x}, T, "dilute", out_of_range=policy).P


def reduction(gas, T, P, solvent="H2O"):
    call = ("solubility_reduction", "equilibrium_ideal", [solvent, gas, 0, T, P, 0, 1e-5, 0, 0])
    return (
        call,
        lambda policy: (
            gs.reduce_solubility(gas, T, P, 1e-5, solvent, eos="ideal", V2=3e-5, out_of_range=policy).P
        ),
    )


# The status, and whether there are results, as docs/export.md has them.
STATES = {
    (0, "in range"): [
        henry("CO2", 300),
        density("span_wagner", "CO2", 280, 3.8e6, 1),  # metastable
        density("span_wagner", "CO2", 320, 1e7, 1),  # above the critical point, one fluid has both names
        density("peng_robinson", "N2", 300, 1e5, 1),
        density("peng_robinson", "N2", 300, 5e7, -1),
        density("virial", "H2O", 300, 1e5, -1),
        fugacity("peng_robinson", *WET, 280, 1e7, 1),
        fugacity("peng_robinson", *WET, 350, 2e7, -1),
        solubility(["CO2", "CO"], [1, 0], 320, 1e7, 1),  # a gas that is not there sets no limit
        solubility(DRY, [0.5, 0.4995], 320, 1e7),
        solution(["CO2"], [1e-5], 400, 2.3e5, 5),  # the salt keeps it from boiling
        bubble(0.1, 260),
        reduction("N2", 300, 1e5),
    ],
    (1, "extrapolated"): [
        henry("CO2", 273.5),
        density("span_wagner", "CO2", 220, 5e7),
        density("iapws_95", "H2O", 260, 1e5),
        density("peng_robinson", "CO2", 220, 5e7),
        density("gibbons_laughton", "H2O", 260, 1e5),
        density("peng_robinson", "D2O", 250, 1e5),
        density("virial", "N2", 300, 3e8),
        fugacity("virial", *ALONE, 400, 3e8),
        solubility(["CO2"], [1], 320, 1e7, 7),
        solubility(["H2S"], [1], 400, 5e7),
        solution(["CO2"], [0.3], 320, 1e7),
        solution(["O2"], [1e-4], 500, 1e7, 1),
        bubble(0.08, 290),
        plainly("saturation", "vapor_pressure", ["H2O", 260], partial(gs.vapor_pressure, "H2O", 260)),
        plainly(
            "mole_fractions",
            "from_ostwald",
            [2, 298, 89.4, 1e5],
            partial(gs.mole_fraction, 2, "ostwald", 298, 89.4, 1e5),
        ),
    ],
    (1, "no value"): [
        henry("CO2", 700),
        henry("CO2", -5),
        density("peng_robinson", "CO2", 300, np.inf),
        density("span_wagner", "CO2", 300, 1e7, 2),
        density("virial", "H2O", 300, 1e5),
        fugacity("virial", ["H2O"], [1], [[0]], 300, 1e5),
        fugacity("peng_robinson", *WET, 300, -1),
        fugacity("peng_robinson", WET[0], [99, 1], WET[2], 350, 1e6),
        fugacity("peng_robinson", *WET[:2], [[0, 0.2], [0, 0]], 350, 1e6),
        fugacity("peng_robinson", *WET[:2], [[1, 0.2], [0.2, 1]], 350, 1e6),
        fugacity("peng_robinson", *WET[:2], [[0, np.nan], [np.nan, 0]], 350, 1e6),
        solubility(["CO2"], [0.5], 320, 1e7),
        solubility(DRY, [1.1, -0.1], 320, 1e7),
        solubility(["CO2"], [1], 320, 1e7, -1),
        solubility(["CO"], [1], 320, 1e7, 1),
        solution(DRY, [0.6, 0.6], 320, 1e7),
        solution(DRY, [0.01, -0.001], 320, 1e7),
        solution(["CO2"], [1e-5], 400, 1e5),
        bubble(-0.01, 280),
        bubble(0.01, 310),
        reduction("N2", 400, 1e5),
        plainly("hansen_estimates", "polar_beerbower", [2.9, 7e-5], partial(gs.hansen_polar, 2.9, 7e-5)),
        plainly(
            "williams_2007", "ideal_solubility", [280, 1e7], partial(gs.ideal_solubility, "CO2", 280, 1e7)
        ),
    ],
    (2, "no value"): [
        density("span_wagner", "CO2", 280, 2e7, -1),
        density("peng_robinson", "CO2", 280, 1e5, 1),
        density("gibbons_laughton", "CO2", 280, 2e7, -1),
        density("virial", "CO2", 310, 2.5e7),
        density("virial", "CO2", 280, 1e5, 1),
        fugacity("peng_robinson", *ALONE, 280, 1e5, 1),
        fugacity("gibbons_laughton", *WET, 280, 2e7, -1),
        fugacity("virial", *ALONE, 310, 2.5e7),
        solubility(["CO2"], [1], 400, 1e5),
    ],
    (3, "no value"): [henry("CO2", 300, "D2O"), solubility(["CO2"], [1], 320, 1e7, solvent="D2O")],
}
# No call of the runtime takes a density. CO2 at 280 K is saturated at 121.7 and 883.6 kg/m3 (Span and Wagner's Table 34).
AT_DENSITY = {
    (0, "in range"): [
        ("span_wagner", 280, 100),
        ("span_wagner", 280, 875),
        ("span_wagner", 216.592, 13.7609),  # the vapour at the triple point
        ("span_wagner", 304.1282, 467.6),
    ],
    (1, "extrapolated"): [
        ("span_wagner", 220, 1300),
        ("iapws_95", 300, 980),
        ("peng_robinson", "CO2", 220, 1350),
    ],
    (1, "no value"): [
        *(("span_wagner", 280, value) for value in range(300, 700, 25)),
        ("iapws_95", 400, 322),
        ("huang", 280, 400),
        ("peng_robinson", "CO2", 280, 400),
        ("peng_robinson", "CO2", 400, 2000),
        ("virial", "CO2", 280, 400),
    ],
}


def same_verdicts_as_the_calls(code):
    for (status, verdict), states in STATES.items():
        for (call, in_python), (got, results) in zip(
            states, code.run([call for call, _ in states]), strict=True
        ):
            assert (got, verdict_of(got, results), python_verdict(in_python)) == (status, verdict, verdict), (
                call
            )
    for expected, states in AT_DENSITY.items():
        outcomes = code.run([(eos, "properties", state) for eos, *state in states])
        assert [(status, verdict_of(status, results)) for status, results in outcomes] == [expected] * len(
            states
        )


def same_henry_limits(code):
    """The runtime has these limits as numbers, since it must have a fit's that way."""
    states = [
        plainly(
            r["module"],
            name,
            [r["gas"], T],
            partial(first_result, kind, r["gas"], T, r["solvent"], r["name"]),
        )
        for r in BUILT_IN.records("henry")
        for kind, name in r["functions"].items()
        for T in (r["T_min"] - 1e-3, r["T_min"], r["T_max"], r["T_max"] + 1e-3, r["Tc"], r["Tc"] + 1e-3)
    ]
    for (call, in_python), (status, results) in zip(
        states, code.run([call for call, _ in states]), strict=True
    ):
        assert verdict_of(status, results) == python_verdict(in_python), call


def first_result(kind, *arguments, **policy):
    result = getattr(gs, kind)(*arguments, **policy)
    return result.ln_k if kind == "dissolution" else result


def same_species(code):
    pairs = [(gas, solvent) for gas in CODES for solvent in ("H2O", "D2O", "CO2", "N2")]
    states = [solubility([gas], [1], 300, 1e6, solvent=solvent) for gas, solvent in pairs]
    states += [reduction(gas, 300, 1e7, solvent) for gas, solvent in pairs]
    states += [density("virial", gas, 700, 1e5) for gas in CODES]
    states += [
        plainly(
            "infinite_dilution",
            "fugacity_coefficient",
            [solvent, gas, 290],
            partial(gs.infinite_dilution_fugacity, gas, 290, solvent),
        )
        for gas, solvent in pairs
    ]
    for (call, in_python), (status, _) in zip(states, code.run([call for call, _ in states]), strict=True):
        try:
            known = np.isfinite(in_python("extrapolate"))
        except gs.UnknownSpeciesError:
            known = False
        assert (status != 3) == known, call
    models = [
        (r["module"], name, r["gas"]) for r in BUILT_IN.records("henry") for name in r["functions"].values()
    ]
    calls = [(*key, [gas, 300]) for key in dict.fromkeys(model[:2] for model in models) for gas in CODES]
    assert {
        (*call[:2], call[2][0])
        for call, (status, _) in zip(calls, code.run(calls), strict=True)
        if status != 3
    } == set(models)
    no_species = [
        call
        for bad in (-1, len(CODES), 64)
        for call in (henry(bad, 300)[0], solubility(["CO2", bad], [1, 0], 300, 1e6)[0])
    ]
    assert {(status, np.isnan(results).all()) for status, results in code.run(no_species)} == {(3, True)}


FIT_PROGRAMS = {
    "c": r"""#include <stdio.h>
#include "gassol_fit_my_fit.h"
int main(void) {
    double T, k, H;
    while (scanf("%lf", &T) == 1) {
        int status = gassol_fit_my_fit(T, &k, NULL, NULL, NULL, NULL, &H, NULL, NULL);
        printf("%d %.17g %.17g\n", status, k, H);
    }
}
""",
    "fortran": """program main
use gassol_fit_my_fit
implicit none
double precision :: T(3), k(3), H(3)
integer :: status(3), i
read *, T
call fit_my_fit(T, henry=k, enthalpy=H, status=status)
print '(i2, 2es26.17e3)', (status(i), k(i), H(i), i = 1, 3)
end program
""",
}


def same_fit(code):
    fit, T = fitted(), [350.0, 620.0, 700.0]
    rows = code.numbers(code.link("of_fit", FIT_PROGRAMS[code.language]), "350 620 700\n")
    enthalpy = gs.dissolution(fit.gas, T, model=fit, out_of_range="extrapolate").enthalpy
    assert np.isnan(rows).sum() == 2
    assert_allclose(np.transpose(rows), [[0, 1, 1], fit(T, out_of_range="extrapolate"), enthalpy], rtol=1e-12)


# Each prints a status, the first result, and a number that lies just behind the results.
BAD_ARRAYS = {
    "c": r"""#include <stdio.h>
#include "gassol_solubility.h"
static int gases[GASSOL_MAX_COMPONENTS + 1];
static double z[GASSOL_MAX_COMPONENTS + 1] = {1}, x[GASSOL_MAX_COMPONENTS + 2];
static void solve(int n, const int *species, const double *shares) {
    double y, *behind = x + (n > 0 ? n : 0);
    *behind = 7;
    int status = gassol_solubility_equilibrium(n, GASSOL_H2O, species, shares, 320, 1e7, 0, x, &y);
    printf("%d %g %g\n", status, y, *behind);
}
int main(void) {
    solve(GASSOL_MAX_COMPONENTS, gases, z);
    solve(GASSOL_MAX_COMPONENTS + 1, gases, z);
    solve(0, gases, z);
    solve(-1, gases, z);
    solve(1, NULL, z);
    solve(1, gases, NULL);
}
""",
    "fortran": """program main
use gassol_common
use gassol_solubility
implicit none
call solve(2, 2, 3)
call solve(2, 2, 1)
call solve(2, 2, 0)
call solve(2, 1, 2)
call solve(1, 2, 2)
call solve(0, 0, 2)
contains
subroutine solve(species, shares, room)
integer, intent(in) :: species, shares, room
integer :: gases(2) = [GASSOL_CO2, GASSOL_CH4], status
double precision :: z(2) = 0.5d0, x(4), y
x = 7
call solubility_equilibrium(GASSOL_H2O, gases(:species), z(:shares), 320d0, 1d7, 0d0, x(:room), y, status)
print *, status, y, x(room + 1)
end subroutine
end program
""",
}


def bad_arrays(code):
    status, result, behind = np.transpose(code.numbers(code.link("arrays", BAD_ARRAYS[code.language])))
    assert status.tolist() == [0, 3, 3, 3, 3, 3]
    assert np.isnan(result).tolist() == [False, *[True] * 5]
    assert set(behind) == {7}


OWN_FORM = """
from gassol_derive.user import HenryCorrelation, T, parameter
B0, near, new, I = parameter("B0", 20), parameter("near", -900, "K"), parameter("new", 0.1), parameter("I", 0.1)
model = HenryCorrelation("awkward", B0 + near / T + new * I, T_range=(280, 400))
"""
SYSTEM_HEADERS = (
    "complex.h math.h termios.h unistd.h signal.h errno.h sys/param.h sys/ioctl.h sys/stat.h sys/types.h"
)
WINDOWS = "#define near\n#define far\n#define small char\n#define interface struct\n#define min(a, b) 0\n#define max(a, b) 0\n"


def test_headers_compile_after_the_systems(fit, run_cli, tmp_path):
    require("gcc")
    (tmp_path / "model.py").write_text(OWN_FORM)
    assert run_cli("derive", tmp_path / "model.py", "--out", tmp_path / "own").code == 0
    written = [*gs.export("c", tmp_path / "out", [tmp_path / "My fit.toml"]), *tmp_path.glob("own/c/*")]
    (tmp_path / "all.c").write_text(
        "".join(f"#include <{name}>\n" for name in SYSTEM_HEADERS.split())
        + f"{WINDOWS}#define T 300\n#define P 1e5\n#define n 2\n"
        + "".join(f'#include "{path}"\n' for path in written if path.suffix == ".h")
        + "int restored[B0 + T + n];\n"
    )
    compilers = [[*COMPILERS["c"], "-D_GNU_SOURCE"]]
    compilers += [["g++", "-x", "c++", *COMPILERS["c"][2:]]] if shutil.which("g++") else []
    for compiler in compilers:
        command = [*compiler, "-fsyntax-only", "all.c", "own/c/gassol_awkward.c"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr[:3000]


@pytest.mark.skipif(not shutil.which("localc"), reason="LibreOffice Calc is not installed")
def test_the_workbook_recalculates_to_the_same_values(fit, run_cli, tmp_path):
    from openpyxl import load_workbook

    assert (
        run_cli("export", "--lang", "excel", "--fit", tmp_path / "My fit.toml", "--out", tmp_path).code == 0
    )
    book = load_workbook(tmp_path / "gassol.xlsx")
    book["iapws_2004 H2O"]["A7"], book["iapws_2004 H2O"]["B7"] = "CO2", 298.15  # as a user would type
    book["iapws_2004 H2O"]["B8"] = 600  # beyond the range of neon
    book.save(tmp_path / "edited.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [
        "localc",
        profile,
        "--headless",
        "--convert-to",
        "xlsx",
        "--outdir",
        tmp_path / "new",
        tmp_path / "edited.xlsx",
    ]
    subprocess.run(command, check=True, capture_output=True)
    sheets = {}
    for sheet in load_workbook(tmp_path / "new/edited.xlsx", data_only=True).worksheets[1:-1]:
        names, _, *rows = sheet.iter_rows(min_row=5, values_only=True)
        shown = names.index("within its data" if "within its data" in names else "in range") + 1
        sheets[sheet.title] = [dict(zip(names[:shown], row, strict=False)) for row in rows]
        assert not [cell for row in rows for cell in row if str(cell).startswith("#")], sheet.title

    assert [row["in range"] for row in sheets["iapws_2004 H2O"][:2]] == ["yes", "NO"]
    for title in ("prini_1989 D2O", "prini_1989 H2O"):
        for row in sheets[title]:
            (model,) = (m for m in gs.models(row["gas"], title[-3:]) if m.name == "prini_1989")
            assert row["within its data"] == ("NO" if model.notes(row["T"]) else "yes")
    assert {row["within its data"] for t in sheets if t.startswith("prini") for row in sheets[t]} == {
        "yes",
        "NO",
    }
    assert_allclose(sheets["iapws_2004 H2O"][0]["henry"], 165.64e6, rtol=1e-4)  # iapws 1.5.5
    assert_allclose(
        [row["henry"] for row in sheets["fit my_fit"]],
        fit([row["T"] for row in sheets["fit my_fit"]]),
        rtol=1e-11,
        equal_nan=False,
    )
    for row in sheets["hebach_2004 saturated_water"]:
        assert_allclose(
            row["density"],
            formula("hebach_2004", "saturated_water")(row["T"], row["P"], row["co2_density"])[0],
            rtol=1e-11,
            equal_nan=False,
        )
    models = [title.split() for title in sheets if title.split()[1] in ("H2O", "D2O", "CO2")]
    assert len(models) == 22
    for name, solvent, *kd in models:
        model = name.replace("martynov", "martynov_2022").replace("crovetto", "crovetto_1991")
        for row in sheets[" ".join([name, solvent, *kd])]:
            call = (row["gas"], row["T"], solvent, model)
            if kd:
                assert_allclose(row["distribution"], gs.distribution(*call), rtol=1e-11, equal_nan=False)
            else:
                result = gs.dissolution(*call, out_of_range="extrapolate")
                expected = [np.exp(result.ln_k), result.enthalpy, result.heat_capacity]
                assert_allclose(
                    [row["henry"], row["enthalpy"], row["heat_capacity"]],
                    expected,
                    rtol=1e-10,
                    atol=1e-9,
                    equal_nan=False,
                )


def test_no_file_of_the_users_is_overwritten(run_cli, tmp_path):
    assert run_cli("export", "--lang", "c", "--only", "huang", "--out", tmp_path).code == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "gassol_common.h",
        "gassol_huang.c",
        "gassol_huang.h",
    ]
    assert run_cli("export", "--lang", "c", "--only", "huang", "--out", tmp_path).code == 0
    for name, language in (("gassol_huang.c", "c"), ("gassol.xlsx", "excel")):
        (tmp_path / name).write_text("mine")
        assert run_cli("export", "--lang", language, "--out", tmp_path).code == 2
        assert (tmp_path / name).read_text() == "mine"


def run_example(language, number, modules, root, folder):
    """What one of the manual's programs prints."""
    require(COMPILERS[language][0])
    suffix = ".c" if language == "c" else ".f90"
    sources = sorted(path for path in gs.export(language, folder, only=modules) if path.suffix == suffix)
    blocks = (root / "docs/export.md").read_text(encoding="utf-8").split(f"```{language}\n")
    (folder / f"main{suffix}").write_text(blocks[number].split("```")[0])
    subprocess.run(
        [*COMPILERS[language], *sources, f"main{suffix}", "-lm", "-o", "main"], cwd=folder, check=True
    )
    return subprocess.run([folder / "main"], capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("language", COMPILERS)
def test_the_manuals_example_runs(language, root, tmp_path):
    assert "801.616" in run_example(
        language, 1, ["span_wagner", "iapws_2004"], root, tmp_path
    )  # CoolProp 8.1


@pytest.mark.parametrize("language", COMPILERS)
def test_the_manuals_stream_flashes(language, root, tmp_path):
    printed = run_example(language, 2, ["eos_cg_2021"], root, tmp_path)
    stream = {"CO2": 0.95, "N2": 0.05}
    state = gs.fluid(stream, 290, 6.5e6)
    expected = [2, state.vapor_fraction, state.density, gs.bubble_pressure(stream, 290).P]
    assert_allclose([*map(float, printed.split())], expected, rtol=3e-6)
