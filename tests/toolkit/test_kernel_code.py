"""The kernels' printer, vector functions and compiler, on a small module that is built for every kind of processor."""

import shutil
from importlib.util import module_from_spec, spec_from_file_location
from zlib import crc32

import mpmath
import numpy as np
import pytest
import sympy as sp
from numpy.testing import assert_allclose, assert_array_equal

from gassol_derive import (
    EACH,
    CubeRoot,
    Entry,
    Formula,
    Maximum,
    Minimum,
    State,
    Variable,
    iterate,
    lazy,
    table,
    total,
)
from gassol_derive.building.compiler import EXTENSION, PROCESSORS, CompileError, Compiler
from gassol_derive.codegen.sources import source_files

x, amounts, guess = Variable("x", "1"), Variable("amounts", "1", indices=EACH), State("guess")
ELEMENTARY = {"exp": sp.exp, "log": sp.log, "cbrt": CubeRoot, "cos": sp.cos, "acos": sp.acos, "sqrt": sp.sqrt}
(heron,) = iterate(
    {guess: (sp.Integer(1), (guess + x / guess) / 2)}, sp.Abs(guess * guess - x) > 1e-9 * x, 12
)
EXACT = [sp.sign(x), sp.floor(x), sp.Abs(x), Maximum(x, 1), Maximum(1, x), Minimum(x, 1), Minimum(1, x)]
CONTROL = [
    lazy("arm", x > 1, heron, sp.sin(x)),
    lazy("step", (x >= 0) & (x < 3), Entry(table("steps", lambda: [5.0, 6.0, 7.0]), sp.floor(x)), -1),
    amounts / total("sum", amounts) * x,
]

random = np.random.default_rng(0)
SPECIAL = [
    0.0,
    -1.0,
    1.0,
    0.5,
    np.inf,
    -np.inf,
    np.nan,
    5e-324,
    1e-310,
    1.7e308,
    709.7,
    709.9,
    1e5,
    -1e5,
    -800,
    -706,
    1 + 1e-15,
]
SPANS = [(-700, 700), (-1, 1), (0.5, 2), (0.9, 1.1)]
X = np.concatenate(
    [SPECIAL, 10 ** random.uniform(-300, 300, 500), *(random.uniform(*span, 500) for span in SPANS)]
)


@pytest.fixture(scope="module")
def project(root, tmp_path_factory):
    if not shutil.which("cc"):
        pytest.skip("there is no C compiler")
    folder = tmp_path_factory.mktemp("project")
    shutil.copytree(
        (root / EXTENSION).parent, (folder / EXTENSION).parent, ignore=shutil.ignore_patterns("*.so")
    )
    outputs = {
        "elementary": [function(x) for function in ELEMENTARY.values()],
        "exact": EXACT,
        "control": CONTROL,
    }
    formulas = [
        Formula(name, "", [x, amounts], {f"out{k}": (v, "1") for k, v in enumerate(values)}, "", "", [{}])
        for name, values in outputs.items()
    ]
    files = source_files("toy", "", formulas, "", "", with_kernels=True)
    (folder / "generated/kernels").mkdir(parents=True)
    shutil.copy(root / "generated/kernels/species.h", folder / "generated/kernels")
    (folder / "generated/kernels/toy.c").write_text(files["generated/kernels/toy.c"])
    return folder, files["generated/gassol_generated/toy.py"]


@pytest.fixture(scope="module")
def built(project):
    folder, source = project
    with pytest.MonkeyPatch.context() as patch:
        if Compiler(folder).processors() != ["baseline"]:
            patch.setenv("GASSOL_PROCESSORS", ",".join(PROCESSORS))
        Compiler(folder).compile(folder / EXTENSION, keep_objects=True)
    extension = module_from_spec(spec_from_file_location("_kernels", folder / EXTENSION))
    exec(source, on_numpy := {})
    return (
        extension,
        extension.start(np.ndarray, np.float64, np.empty, lambda: 1).split(),
        crc32(source.encode()),
        on_numpy,
    )


@pytest.fixture(params=PROCESSORS)
def both(request, built):
    """Gives a formula's results from its kernel and from NumPy."""
    extension, usable, checksum, on_numpy = built
    if request.param not in usable:
        pytest.skip(f"this processor has no {request.param}")
    assert extension.find(request.param, "toy", checksum + 1, "exact") is None
    arguments = X, [1.0, X[::-1]]
    return lambda name: (
        extension.find(request.param, "toy", checksum, name)[0](*arguments),
        on_numpy[name](*arguments),
    )


def test_the_vector_functions_are_within_two_units_in_the_last_place(both):
    """Of mpmath's value at 30 digits; where that is not a normal number, they give NumPy's."""
    for name, got, by_numpy in zip(ELEMENTARY, *both("elementary"), strict=True):
        normal = np.isfinite(by_numpy) & (abs(by_numpy) > 1e-307)
        assert_array_equal(got[~normal], by_numpy[~normal], err_msg=name)
        exact = (lambda v: mpmath.sign(v) * mpmath.cbrt(abs(v))) if name == "cbrt" else getattr(mpmath, name)
        with mpmath.workdps(30):
            errors = [
                float(abs(mpmath.mpf(own) - exact(mpmath.mpf(at))))
                for own, at in zip(got[normal], X[normal], strict=True)
            ]
        assert np.all(errors <= 2 * np.spacing(abs(by_numpy[normal]))), name


def test_signs_and_extremes_treat_nan_as_numpy_does(both):
    assert_array_equal(*both("exact"))


def test_branches_loops_tables_and_sums(both):
    (arm, step, shares), expected = both("control")
    assert (
        np.isnan(arm[(X > 1e10) & (X < 1e300)]).all() and np.isfinite(arm[abs(X) < 700]).all()
    )  # past the loop's limit, and within it
    assert_allclose([arm, step, *shares], [*expected[:2], *expected[2]], rtol=1e-14)


def test_a_failed_compilation_leaves_the_old_extension(project, built, monkeypatch):
    folder, _ = project
    before = (folder / EXTENSION).read_bytes()
    for name, value, words in [
        ("CC", "no-such-compiler", "cannot be run"),
        ("CC", "false", "failed"),
        ("GASSOL_PROCESSORS", "z80", "avx2"),
    ]:
        with monkeypatch.context() as patch, pytest.raises(CompileError, match=words):
            patch.setenv(name, value)
            Compiler(folder).compile(folder / EXTENSION, keep_objects=True)
    assert (folder / EXTENSION).read_bytes() == before
