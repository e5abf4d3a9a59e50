"""Labelled arrays meet by name, and results turn into labelled tables."""

import copy
import itertools
import pickle
import sys

import numpy as np
import pandas as pd
import pint
import pytest
import xarray as xr
from numpy.testing import assert_allclose, assert_array_equal, assert_equal

import gassol_runtime as gs
from core.result_samples import BROADCASTING, CALLS, FIT_K, FIT_T, HSP, WITH_ARRAYS, P, T, X, contents

KELVIN = xr.DataArray(T, coords={"time": [1, 2, 3]})
PASCAL = xr.DataArray(P, coords={"depth": ("depth", [10, 20, 30], {"units": "m"})})
Quantity = pint.get_application_registry().Quantity


def labelled(array, dim="well", **options):
    labels = {dim: [f"w{i}" for i in range(len(array))]}
    return xr.DataArray(array, labels, (dim, "part")[: array.ndim], **options)


def from_pandas(array, start=10):
    return (pd.Series if array.ndim == 1 else pd.DataFrame)(array, index=start + np.arange(len(array)))


def count_arrays(name):
    seen = []
    CALLS[name](lambda array: seen.append(array) or array)
    return len(seen)


def in_turn(*makers):
    """Passes the first array through the first of these, and so on; the last serves for the rest."""
    each = itertools.chain(makers, itertools.repeat(makers[-1]))
    return lambda array: next(each)(array)


def first_numbers(result):
    """The first array of a result's own making."""
    if isinstance(result, np.ndarray):
        return result
    table = result.to_xarray()
    return max(table.data_vars.values(), key=lambda variable: variable.ndim).values


@pytest.mark.parametrize("name", WITH_ARRAYS)
def test_the_same_labels_in_another_order_are_aligned(name):
    result = CALLS[name](in_turn(labelled, lambda array: labelled(array)[::-1]))
    assert_equal(contents(result), contents(CALLS[name](np.array)))
    assert isinstance(result, np.ndarray) or pickle.loads(pickle.dumps(result)).to_frame().equals(
        result.to_frame()
    )


@pytest.mark.parametrize("name", WITH_ARRAYS)
def test_labels_that_differ_are_refused_for_every_argument(name):
    assert_equal(contents(CALLS[name](from_pandas)), contents(CALLS[name](np.array)))
    for place in range(1, count_arrays(name)):
        with pytest.raises(gs.DataError, match="different indexes"):
            CALLS[name](in_turn(*[from_pandas] * place, lambda a: from_pandas(a)[::-1], from_pandas))
        with pytest.raises(gs.DataError, match="different coordinates along 'well'"):
            CALLS[name](in_turn(*[labelled] * place, lambda a: labelled(a)[1:], labelled))


@pytest.mark.parametrize("name", BROADCASTING)
def test_different_dimensions_broadcast_by_name(name):
    if count_arrays(name) == 1:
        assert first_numbers(CALLS[name](labelled)).shape == (3,)
        return
    result = CALLS[name](in_turn(lambda array: labelled(array, "time"), labelled))
    by_hand = CALLS[name](in_turn(lambda array: array[:, None], lambda array: array[None]))
    numbers = first_numbers(result)
    assert numbers.shape[:2] == (3, 3)
    assert_array_equal(numbers.T if name == "dissolution.isobaric" else numbers, first_numbers(by_hand))


@pytest.mark.parametrize("name", WITH_ARRAYS)
def test_no_argument_in_another_unit_is_read_as_si(name):
    any_unit = {"fit": (2, 3), "fit_sphere": (1,), "hansen_mean": (1,), "reduce_pxy": (3,)}
    any_unit |= {"reduce_solubility.extrapolate": (2,), "screen_solvents": (0,)}
    for place in set(range(count_arrays(name))) - set(any_unit.get(name, ())):
        before = [labelled] * place
        with pytest.raises(gs.DataError, match="give its unit as 'psi'"):
            CALLS[name](in_turn(*before, lambda a: labelled(a, attrs={"units": "psi"}), labelled))
        with pytest.raises(gs.DataError, match="carries units"):
            CALLS[name](in_turn(*before, lambda a: labelled(Quantity(a, "bar")), labelled))


@pytest.mark.parametrize(
    ("call", "right", "wrong"),
    [
        (lambda a: gs.hansen_increment([18, 1, 2], a, expansivity=1e-3), ["K", "kelvin", "degK", "degrees_K", ""], ["degC", "°C", "mK", "1"]),
        (lambda a: gs.fluid("CO2", 300, a), ["Pa", "pascal", "N m-2"], ["hPa", "bar", "dbar", "psig"]),
        (lambda a: gs.solubility("CO2", 300, 1e7, a), ["mol/kg", "mol kg-1"], ["psu", "1e-3", "mol/L", "g/kg"]),
        (lambda a: gs.solution({"CO2": a}, 300, 1e7), ["1", "mol mol-1"], ["%", "kg/kg", "mol/kg", "ppm"]),
        (lambda a: gs.solution({"CO2": a}, 300, 1e7, unit="mol/kg"), ["mol kg-1"], ["1", "mmol/kg"]),
        (lambda a: gs.reduce_solubility("N2", 300, 1e7, a, measure="molality"), ["mol/kg"], ["1"]),
        (lambda a: gs.hansen_polar(1e-29, a), ["m3/mol", "m^3 mol^-1"], ["cm3/mol"]),
    ],
)  # fmt: skip
def test_spellings_of_units_in_attrs(call, right, wrong):
    series = pd.Series(X)
    for unit in right:
        assert_equal(contents(call(labelled(X, attrs={"units": unit}))), contents(call(X)))
    for unit in wrong:
        series.attrs = {"Unit": unit}
        for stated in (series, labelled(X, attrs={"units": unit}), xr.DataArray(X[0], attrs={"units": unit})):
            with pytest.raises(gs.DataError, match="attrs"):
                call(stated)


def test_quantities_inside_other_things_are_refused():
    salt = Quantity(np.float64(1.0), "g/kg")  # NumPy would take it for 0.001
    for nacl in (salt, [salt], [[0.0, salt]], pd.Series([salt], dtype=object), [xr.DataArray(salt)]):
        with pytest.raises(gs.DataError, match="carries units"):
            gs.solubility("CO2", 300, 1e7, nacl)
    with pytest.raises(gs.DataError, match="attrs"):
        gs.fluid("CO2", 300, [xr.DataArray(100.0, attrs={"units": "bar"})])


def test_a_result_goes_back_in_with_its_units():
    result = gs.solubility("CO2", labelled(T), labelled(P))
    for table in (result.to_xarray(), result.to_frame()):
        assert_array_equal(gs.fluid("CO2", table["T"], table["P"]).Z, gs.fluid("CO2", T, P).Z)
        with pytest.raises(gs.DataError, match="'Pa', and gassol reads it as K"):
            gs.fluid("CO2", table["P"], table["T"])


def test_transposed_grids_and_dask():
    kelvin, pascal = xr.broadcast(KELVIN, PASCAL)
    expected = gs.fluid("CO2", T[:, None], P).density
    for arguments in ((kelvin, pascal.T), (KELVIN.chunk(2), PASCAL.chunk(1)), (KELVIN.variable, pascal)):
        density = gs.fluid("CO2", *arguments).density
        assert type(density) is np.ndarray
        assert_array_equal(density, expected)
    assert_array_equal(gs.fluid("CO2", P=PASCAL, T=KELVIN).density, expected)
    assert_array_equal(
        gs.fluid("CO2", KELVIN, pascal.T).density, expected.T
    )  # the order of the one with both


def test_a_plain_array_goes_by_position_only_where_that_is_clear():
    assert_array_equal(gs.fluid("CO2", KELVIN, P).Z, gs.fluid("CO2", T, P).Z)
    assert dict(gs.fluid("CO2", KELVIN, P[:2, None]).to_xarray().sizes) == {"time": 3, "dim_0": 2}
    assert len(gs.fluid("CO2", pd.Series([300.0]), P).to_frame()) == 3
    assert gs.solubility("CO2", KELVIN, PASCAL, [1.0]).density.shape == (3, 3)
    for kelvin, pascal in ((KELVIN, PASCAL), (labelled(T), labelled(P)[::-1])):
        with pytest.raises(gs.DataError, match="nacl has no labels"):
            gs.solubility("CO2", kelvin, pascal, [0, 1, 2])


def test_other_ways_in_which_labels_disagree():
    bare = xr.DataArray(T, dims="x")
    for kelvin, pascal, words in (
        (bare, xr.DataArray(P[:1], dims="x"), "T has 3 values and P has 1"),
        (bare.assign_coords(x=[1, 1, 2]), xr.DataArray(P, {"x": [1, 2, 1]}), "different coordinates"),
        (bare.assign_coords(lat=("x", [1, 2, 3])), xr.DataArray(P, {"lat": ("x", [3, 2, 1])}, "x"), "'lat'"),
        (PASCAL, PASCAL.assign_coords(depth=PASCAL.depth.assign_attrs(units="ft")), "'depth'"),
        (KELVIN, pd.Series(P), "none of the dimensions"),
        (pd.DataFrame({"a": T, "b": T}), pd.DataFrame({"b": P, "a": P}), "different columns"),
    ):
        with pytest.raises(gs.DataError, match=words):
            gs.fluid("CO2", kelvin, pascal)
    assert "time" not in gs.fluid("CO2", KELVIN[0], KELVIN[1] * 1e4).to_xarray().coords


def test_series_meet_data_arrays_and_missing_values_are_nan():
    expected = gs.fluid("CO2", T, P).Z
    assert_array_equal(gs.fluid("CO2", labelled(T), labelled(P).to_series()[::-1]).Z, expected)
    assert_array_equal(gs.fluid("CO2", KELVIN, pd.Series(P, [1, 2, 3])).Z, expected)
    assert_array_equal(gs.henry("CO2", pd.Series([300, None], dtype="Int64")), gs.henry("CO2", [300, np.nan]))


def test_a_table_of_gases_is_a_composition():
    shares = {"CO2": np.array([0.9, 0.8, 0.7]), "N2": np.array([0.1, 0.2, 0.3])}
    expected = gs.solubility(shares, T, 1e7).x
    dataset = xr.Dataset({gas: labelled(share) for gas, share in shares.items()})
    assert_equal(gs.solubility(pd.DataFrame(shares), pd.Series(T), 1e7).x, expected)
    assert_equal(gs.solubility(dataset.isel(well=[2, 1, 0]), labelled(T), 1e7).x["N2"][::-1], expected["N2"])
    assert gs.solubility(pd.Series({"CO2": 0.9, "N2": 0.1}), 300, 1e7).x["N2"] == pytest.approx(
        expected["N2"][0]
    )
    with pytest.raises(gs.DataError, match="different indexes"):
        gs.solubility(pd.DataFrame(shares), from_pandas(T), 1e7)


def test_hansen_parameters_and_kij_go_by_their_names():
    table = pd.DataFrame(HSP, list("uvw"), ["dD", "dP", "dH"])[["dH", "dD", "dP"]]
    center = pd.Series({"p": 5.0, "h": 6.0, "d": 15.0})
    expected = gs.hansen_distance(HSP, [15, 5, 6])
    assert_array_equal(gs.hansen_distance(table, center), expected)
    assert_array_equal(gs.hansen_distance(xr.DataArray(table).T, center), expected)
    assert_array_equal(gs.screen_solvents(center, radius=4, solvents=table).distance, np.sort(expected))
    assert gs.scale_hansen(center, 1e-4, 1e-4, 298.15).d == pytest.approx(15)
    assert_array_equal(gs.hansen_distance([row for _, row in table.iterrows()], center), expected)
    co2 = gs.hansen("CO2", KELVIN, 1e7)
    for own in (co2.to_frame(), co2.to_xarray()):
        assert_array_equal(gs.hansen_distance(own, center), gs.hansen_distance(co2, center))
    box = pd.DataFrame([[0, 5], [17, 20], [0, 30]], list("hdp"))
    assert gs.fit_sphere(HSP, [1, 1, 0], bounds=box).bounds.tolist() == [[17, 20], [0, 30], [0, 5]]

    shares, order = {"CO2": 0.8, "N2": 0.15, "CH4": 0.05}, ["CH4", "CO2", "N2"]
    kij = pd.DataFrame([[0, 0.1, 0.2], [0.1, 0, 0.3], [0.2, 0.3, 0]], list(shares), list(shares))
    phi = gs.fugacity_coefficients(shares, 350, 1e7, kij=kij.to_numpy())
    assert gs.fugacity_coefficients(shares, 350, 1e7, kij=kij.loc[order, order]) == phi


@pytest.mark.parametrize("name", CALLS)
def test_every_result_becomes_a_table_with_units_that_is_the_callers_own(name):
    if isinstance(result := CALLS[name](labelled), np.ndarray):
        assert type(result) is np.ndarray
        return
    expected, dataset, frame = copy.deepcopy(contents(result)), result.to_xarray(), result.to_frame()
    assert dataset.data_vars and len(frame) and set(frame.attrs["units"]) == set(frame.columns)
    assert dataset.attrs["notes"].splitlines() == frame.attrs["notes"]
    if name in BROADCASTING or name in ("fit", "fit_density", "fit_sphere"):
        assert list(frame.index) == list(dataset["well"].values) == [f"w{i}" for i in range(len(frame))]
    for variable in dataset.data_vars.values():
        assert variable.attrs["units"] or variable.dtype.kind == "U"
        variable.values[...] = 0
    assert_equal(contents(result), expected)
    for item in result[:1] if isinstance(result, list) and hasattr(result[0], "to_frame") else ():
        assert len(item.to_frame()) == 1 and item.to_xarray().data_vars


@pytest.mark.parametrize("name", BROADCASTING)
def test_a_result_for_one_point_becomes_one_row(name):
    if not isinstance(result := CALLS[name](lambda array: array[0]), float):
        assert len(result.to_frame()) == 1 and set(result.to_xarray().dims) <= {"gas", "eos"}
    assert_equal(contents(CALLS[name](lambda array: labelled(array)[0])), contents(result))


def test_a_dataset_keeps_the_coordinates_and_has_the_values_and_their_units():
    result = gs.solubility("air", KELVIN, PASCAL.assign_coords(zone=("depth", list("aab"))))
    dataset, frame = result.to_xarray(), result.to_frame()
    assert dataset["molality"].dims == ("time", "depth", "gas") and dataset["T"].dims == ("time",)
    assert dataset["depth"].attrs == {"units": "m"} and dataset.attrs["solvent"] == "H2O"
    one = gs.solubility("air", T[2], P[0])
    assert_allclose(dataset["molality"].sel(time=3, depth=10, gas="O2"), one.molality["O2"])
    assert_allclose(
        frame.loc[(3, 10), ["molality_O2", "T", "density"]].astype(float),
        [one.molality["O2"], 320, one.density],
    )
    assert frame["zone"].tolist() == list("aab") * 3
    units = {"T": "K", "P": "Pa", "x": "1", "fugacity": "Pa", "mg_per_L": "mg/L", "dx_dnacl": "kg/mol"}
    assert {name: dataset[name].attrs["units"] for name in units} == units
    assert gs.virial_coefficients("CO2", 300).to_frame().attrs["units"] == {"B": "m3/mol", "C": "m6/mol2"}
    assert gs.hansen("CO2", 300, 1e7).to_xarray()["total"].attrs["units"] == "MPa^0.5"
    fit = gs.fit("vant_hoff", FIT_T, FIT_K)
    assert (
        fit.to_xarray()["H_error"].attrs["units"]
        == fit.band(400, "gibbs").to_xarray()["low"].attrs["units"]
        == "J/mol"
    )


def test_a_dataset_with_notes_is_saved_as_netcdf(tmp_path):
    dataset = gs.solubility("air", KELVIN, PASCAL).to_xarray()
    dataset.to_netcdf(tmp_path / "air.nc", engine="scipy")
    saved = xr.load_dataset(tmp_path / "air.nc", engine="scipy")
    assert saved.equals(dataset) and "predicted" in saved.attrs["notes"]


def test_a_name_that_a_dimension_has_too():
    grid = gs.solubility("CO2", xr.DataArray(T, dims="x"), xr.DataArray(P, dims="P"))
    dataset = grid.to_xarray()
    assert dataset["x_"].dims == ("x", "P", "gas") and dataset["P"].values.tolist() == P.tolist()
    assert grid.to_frame().reset_index()["P_"].tolist() == P.tolist() * 3
    celsius = gs.dissolution("CO2", xr.DataArray(T, {"T": T - 273.15})).to_xarray()
    assert_equal((celsius["T"].values, celsius["T_"].values), (T - 273.15, T))


@pytest.mark.parametrize(
    "index",
    [
        pd.Index(list("aab")),
        pd.date_range("2020", periods=3, tz="UTC", name="time"),
        pd.MultiIndex.from_tuples([("a", 1), ("a", 2), ("b", 1)]),
        pd.MultiIndex.from_tuples([("a", 1), ("a", 2), ("b", 1)], names=["well", "run"]),
        pd.CategoricalIndex(list("cab")),
    ],
)
def test_a_frame_keeps_the_index(index):
    result = gs.fluid("CO2", pd.Series(T, index), pd.Series(P, index))
    pd.testing.assert_index_equal(result.to_frame().index, index)
    assert list(result.to_xarray()["Z"].to_series().index) == list(index)


def test_stacked_and_empty_arrays():
    kelvin, pascal = (array.stack(point=["time", "depth"]) for array in xr.broadcast(KELVIN, PASCAL))
    result = gs.fluid("CO2", kelvin, pascal[::-1])
    assert_array_equal(result.to_xarray()["Z"].unstack(), gs.fluid("CO2", KELVIN, PASCAL).Z)
    assert result.to_frame().index.names == ["time", "depth"]
    assert gs.solubility("CO2", KELVIN[:0], 1e7).to_frame().empty


def test_what_a_system_lacks_is_left_out_and_noted():
    for result, name in (
        (gs.solubility("He", 300, 1e6, solvent="D2O"), "dx_dnacl"),
        (gs.hansen_bonding("OH", 4e-5), "dh_dT"),
    ):
        dataset = result.to_xarray()
        assert name not in dataset and f"Left out {name}" in dataset.attrs["notes"]


@pytest.mark.parametrize(("library", "method"), [("xarray", "to_xarray"), ("pandas", "to_frame")])
def test_a_missing_library_is_named(library, method, monkeypatch):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(gs.GassolError, match=f"needs {library}.*pip install") as caught:
        getattr(gs.fluid("CO2", [300], 1e7), method)()
    assert isinstance(caught.value, ImportError)
