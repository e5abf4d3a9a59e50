import csv
import tomllib

import numpy as np
import pytest

import gassol_runtime as gs

X = np.array([0.005, 0.02, 0.04, 0.06, 0.08])


def isotherm(T=260.0, henry=45e6, x=X):
    """Rows that lie exactly on Eq. 15."""
    P = gs.vapor_pressure("CO2", T) + 60e6 * x
    y = henry * (1 - x - 2 * x**2) * x / (P * gs.infinite_dilution_fugacity("N2", T, "CO2"))
    return np.array([np.full(len(x), T), P, x, y])


def measured_rows(measured, gas, source):
    with open(measured / "gas_co2_pxy.csv", encoding="utf-8") as stream:
        rows = [row for row in csv.DictReader(stream) if row["gas"] == gas and source in row["source"]]
    T, bar, x, y = (
        np.array([float(row[name] or "nan") for row in rows]) for name in ("T_K", "P_bar", "x", "y")
    )
    return T, bar * 1e5, x, y


def deviations_from_table_1(root, result, source):
    text = (root / "derivations/parameters/martynov_2022.toml").read_text(encoding="utf-8")
    header, *lines = [line.split() for line in tomllib.loads(text)["tables"]["table1"].splitlines() if line]
    rows = [dict(zip(header, line, strict=False)) for line in lines]
    printed = {
        float(r["T"]): float(r["H"]) * 1e6 for r in rows if r["gas"] == result.gas and source in r["source"]
    }
    nearest = [min(printed, key=lambda listed: abs(listed - T)) for T in result.T]
    assert nearest == pytest.approx(result.T, abs=0.1)
    return np.abs(result.henry / [printed[T] for T in nearest] - 1)


def test_fandinos_hydrogen_gives_martynovs_nine_constants(root, measured):
    data = measured_rows(measured, "H2", "Fandi")
    result = gs.reduce_pxy("H2", *data)
    assert len(result.T) == 9 and np.median(deviations_from_table_1(root, result, "Fandi")) < 0.015
    assert result.budget["fit"][1] == pytest.approx(0.0065, abs=5e-5)  # Table 4, 233.14 K
    assert "303.15 K: close to the critical point" in result.notes[0]
    outlier = data[2] == 0.0009  # the paper leaves it out
    assert gs.reduce_pxy("H2", *data, exclude=outlier).henry[0] == pytest.approx(397.50e6, rel=0.01)


def test_coquelets_argon_gives_martynovs_constants(root, measured):
    deviations = deviations_from_table_1(
        root, gs.reduce_pxy("Ar", *measured_rows(measured, "Ar", "Coq")), "Coq"
    )
    assert len(deviations) == 3 and deviations.max() < 0.03


def test_exact_rows_give_back_the_polynomial_and_kd():
    result = gs.reduce_pxy("N2", *isotherm())
    assert result.coefficients[0] == pytest.approx([45e6, -45e6, -90e6]) and not result.left_out
    T, P, x, y = isotherm(x=np.array([1e-9]))
    assert result.distribution == pytest.approx(y / x)
    assert result.uncertainty[0] < 1e-12


def test_the_error_of_the_fit_agrees_with_numpy():
    T, P, x, y = isotherm()
    y *= [1.01, 0.99, 1.0, 1.01, 0.995]
    result = gs.reduce_pxy("N2", T, P, x, y)
    values, covariance = np.polyfit(x, result.phi * y * P / x, 2, cov=True)
    assert result.uncertainty == pytest.approx([np.sqrt(covariance[2, 2]) / values[2]])


def test_the_budget_follows_table_4():
    """Fandiño's H2 at 233.14 K: 0.30 % from u(p) = 3 kPa, and 3.85 % from u(x) = 5e-5 at x = 0.0013."""
    T, P, x, y = isotherm(233.14, x=np.array([0.02, 0.0013, 0.01, 0.03]))
    result = gs.reduce_pxy("H2", T, P, x, y, u_x=5e-5, u_y=0.0084 * y, u_P=3e3)
    parts = [100 * result.budget[name][0] for name in ("y", "x", "P", "phi")]
    assert parts == pytest.approx([0.84, 3.85, 0.30, 0.03], abs=0.005)
    assert 100 * result.uncertainty[0] == pytest.approx(np.linalg.norm(parts))


def test_order_scatter_and_repeats_change_nothing():
    clean = np.hstack([isotherm(280, 36e6), isotherm(240, 52e6), isotherm(240.3, 51e6)])
    clean[0] += np.tile([0.03, -0.04, 0, 0.02, -0.01], 3)
    first = gs.reduce_pxy("N2", *clean)
    assert first.T.tolist() == pytest.approx([240, 240.3, 280]) and first.henry == pytest.approx(
        [52e6, 51e6, 36e6]
    )
    second = gs.reduce_pxy(
        "N2", *np.random.default_rng(0).permutation(np.hstack([clean, clean[:, :7]]), axis=1)
    )
    assert second.henry == pytest.approx(first.henry, rel=1e-12)
    assert list(second.left_out.values()) == ["it repeats an earlier row"] * 7


def test_every_row_is_used_or_has_a_reason():
    odd = {
        "T is missing": (np.nan, 3e6, 0.01, 0.1),
        "P is missing": (260, np.nan, 0.01, 0.1),
        "x is missing": (260, 3e6, np.nan, 0.1),
        "y is missing": (260, 3e6, 0.01, np.nan),
        "pure solvent": (260, 2.4e6, 0, 0),
        "not below 0.1": (260, 9e6, 0.1, 0.5),
        "triple point": (213, 3e6, 0.01, 0.5),
        "critical point": (310, 9e6, 0.01, 0.02),
        "y is not above x": (260, 3e6, 0.05, 0.01),
        "vapour pressure": (260, 1e6, 0.01, 0.1),
        "fewer than 3": (290, 6e6, 0.01, 0.05),
        "excluded": (260, 3e6, 0.01, 0.9),
    }
    result = gs.reduce_pxy("N2", *np.hstack([np.array(list(odd.values())).T, isotherm()]), exclude=[11])
    assert result.henry == pytest.approx([45e6]) and list(result.rows[0]) == list(range(12, 17))
    assert list(result.left_out) == list(range(12))
    assert all(words in reason for words, reason in zip(odd, result.left_out.values(), strict=True))


def test_two_laboratories_at_one_temperature():
    data = np.hstack([isotherm(henry=47e6), isotherm(henry=45e6)])
    apart = gs.reduce_pxy("N2", *data, sources=["b"] * 5 + ["a"] * 5)
    assert apart.sources == ["a", "b"] and apart.henry == pytest.approx([45e6, 47e6])
    assert gs.reduce_pxy("N2", *data).henry == pytest.approx([46e6])


def test_a_drifting_temperature_is_not_one_isotherm():
    data = np.hstack([isotherm(T) for T in np.arange(260, 263, 0.1)])
    assert max(np.ptp(data[0, rows]) for rows in gs.reduce_pxy("N2", *data).rows) <= 0.3


def test_few_points():
    three = gs.reduce_pxy("N2", *isotherm(x=X[:3]))
    line = gs.reduce_pxy("N2", *isotherm(x=X[:3]), degree=1)
    assert (
        three.uncertainty == pytest.approx(abs(line.henry / three.henry - 1))
        and "every point" in three.notes[0]
    )
    assert gs.reduce_pxy("N2", *isotherm(x=X[:2]), degree=1).henry == pytest.approx([45e6], rel=1e-3)
    with pytest.raises(gs.DataError, match="2 where its isotherm has fewer than 3"):
        gs.reduce_pxy("N2", *isotherm(x=X[:2]))


@pytest.mark.parametrize(
    ("change", "error", "message"),
    [
        ({"T": -13.15}, gs.RangeError, "Celsius, give 260 K"),
        ({"P": 40}, gs.DataError, "below the vapour pressure"),
        ({"y": 30}, gs.DataError, "not per cent"),
        ({"x": 1 - X}, gs.DataError, "not the solvent's"),
        ({"x": X[:2]}, gs.DataError, "shapes"),
        (dict.fromkeys("TPxy", ()), gs.DataError, "none at all"),
        ({"gas": "He"}, gs.UnknownSpeciesError, "They exist for"),
        ({"sources": ["a"]}, gs.DataError, "1 names for 5 rows"),
        ({"exclude": [5]}, gs.DataError, "from 0 to 4"),
        ({"u_x": -1}, gs.DataError, "0 or more"),
        ({"degree": 0}, gs.DataError, "1, 2 or 3"),
        ({"T_tolerance": -1}, gs.DataError, "0 or more"),
    ],
)
def test_bad_input(change, error, message):
    with pytest.raises(error, match=message):
        gs.reduce_pxy(**{"gas": "N2", **dict(zip("TPxy", isotherm(), strict=True)), **change})
