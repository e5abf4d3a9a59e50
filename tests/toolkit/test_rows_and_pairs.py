"""Sums over the rows of a table, results for pairs, and the linear solver, against plain arithmetic."""

import numpy as np
import pytest
import sympy as sp
from numpy.testing import assert_allclose

from gassol_derive import (
    EACH,
    PAIR,
    Pairs,
    Rows,
    Species,
    SpeciesVariable,
    Variable,
    by_partner,
    define,
    diff,
    expand_names,
    other,
    pair_sum,
    pairwise,
    partial_molar,
    solve,
    substitute,
    total,
    unroller,
    written_out,
)
from gassol_derive.codegen.sources import as_numpy
from gassol_derive.precise import Point

x, gas = Variable("x", positive=True), SpeciesVariable("gas")
gases, y, v = SpeciesVariable("gases", indices=EACH), Variable("y", indices=EACH), Variable("v", indices=EACH)
TERMS = {"CO2": [{"n": 2, "d": 1}, {"n": -3, "d": 4}], "N2": [], "Ar": [{"n": 5, "d": 2}]}


def powers(row):
    return row["n"] * x ** row["d"]


def both_ways(arguments, values, expression):
    """From the generated code, which must agree with the graph as it was declared."""
    generated = as_numpy(arguments, [expression])(*values)
    declared = np.array(Point(dict(zip(arguments, values, strict=True)))(expression), float)
    assert_allclose(generated, declared, rtol=1e-13, equal_nan=False)
    return generated


def test_a_sum_over_rows_has_its_terms_derivatives():
    slope = diff(Rows.by_species("term", TERMS, gases).sum("value", powers), x)
    assert_allclose(both_ways([gases, x], [["Ar", "N2", "CO2"], 2.0], slope), [20, 0, 2 - 96])


def test_a_sum_of_sums_is_written_out_for_a_named_species():
    groups = {
        "Ar": [{"k": 1, "terms": TERMS["Ar"]}],
        "CO2": [{"k": k, "terms": TERMS["CO2"][:k]} for k in (1, 2)],
    }
    value = Rows.by_species("group", groups, gas).sum(
        "value", lambda g: sp.exp(g["k"] * x) * g["terms"].sum("own", powers)
    )
    expected = 2 * x * sp.exp(x) + (2 * x - 3 * x**4) * sp.exp(2 * x)
    assert sp.expand(expand_names(written_out(substitute(value, {gas: Species("CO2")}))) - expected) == 0
    assert both_ways([gas, x], ["CO2", 0.7], value) == pytest.approx(float(expected.subs(x, 0.7)))


def test_a_pair_has_its_rows_in_either_order():
    rows = Rows.by_pair("pair", {("CO2", "Ar"): TERMS["CO2"]}, Pairs(list(TERMS), gases))
    mixed = pair_sum("mixed", rows.sum("value", powers) * other(y))
    assert_allclose(both_ways([gases, y, x], [["Ar", "N2", "CO2"], [1, 2, 3], 2.0], mixed), [-132, 0, -44])


def test_a_summand_may_not_depend_on_the_component():
    with pytest.raises(ValueError, match="only the choice of rows"):
        Rows.by_species("term", TERMS, gases).sum("value", lambda row: row["n"] * y)


def test_the_hessian_is_that_of_the_sums_written_out():
    def energy(name):
        skew = name("skew", 1 / (y + other(y)))
        station = define("station", sp.log(total("pairs", y * other(y) * skew) / total("whole", y * v)))
        return total("own", y * sp.sin(v * station)) + station**2 * total("squares", y**2), station

    named, station = energy(pairwise)
    gradient = define("gradient", partial_molar(named, y, [station]))
    along = pair_sum("along", pairwise("hessian", by_partner(gradient, y, [station])) * other(v))
    amounts, weights = sp.symbols("a:c"), [0.5, 1.25, 2.0]
    plain = expand_names(unroller({y: amounts, v: weights})(energy(define)[0]))
    expected = (sp.hessian(plain, amounts) * sp.Matrix(weights)).subs(
        zip(amounts, (0.2, 0.7, 1.1), strict=True)
    )
    assert_allclose(
        both_ways([y, v], [[0.2, 0.7, 1.1], weights], along), np.ravel(expected).astype(float), rtol=1e-12
    )


@pytest.mark.parametrize("shift", [0, -6])
def test_the_solver_is_exact_at_a_minimum_and_leads_downhill_from_a_saddle(shift):
    matrix, vector = (
        np.array([[4.0, 1, 2], [1, 5, -1], [2, -1, 9]]) + shift * np.eye(3),
        np.array([1.0, -2, 0.5]),
    )
    pairs = Variable("matrix", indices=PAIR)
    step = both_ways([pairs, v], [matrix.tolist(), vector.tolist()], solve("step", pairs, v))
    assert vector @ step > 0
    assert np.allclose(matrix @ step, vector) == (shift == 0)
