"""One call of every public function and method that takes arrays or returns a result."""

from functools import cache

import numpy as np

import gassol_runtime as gs

T, P = np.array([300.0, 310.0, 320.0]), np.array([1.0e7, 1.5e7, 2.0e7])
COLD, V = np.array([250.0, 260.0, 270.0]), np.array([1.0e-4, 1.1e-4, 1.2e-4])
X, SHARE = np.array([1.0e-3, 1.2e-3, 1.4e-3]), np.array([0.9, 0.8, 0.7])
HSP = np.array([[16.0, 4, 4], [16, 8, 5], [17, 12, 9]])
FIT_T = np.linspace(300, 600, 8)
FIT_K = gs.henry("N2", FIT_T) * (1 + 0.01 * np.sin(FIT_T))
GRID_T, GRID_P = (a.ravel() for a in np.meshgrid([290.0, 300, 310], [20e6, 25e6, 30e6]))
DENSITY = gs.saturated_water_density(GRID_T, GRID_P) + 0.01 * np.sin(np.arange(9))
LIQUID = np.linspace(0.004, 0.02, 5)
BUBBLE = gs.co2_bubble_point({"N2": LIQUID}, 270.0)
GOOD, LABS = np.array([True, True, False]), np.array(["a", "a", "b"])


@cache
def fit():
    return gs.fit("harvey", FIT_T, FIT_K, gas="N2")


# Each takes `a`, through which it passes every array that has a value for each point.
BROADCASTING = {
    "brine": lambda a: gs.brine({"Na": a(SHARE), "Ca": a(X), "Cl": 0.8}),
    "bubble_pressure": lambda a: gs.bubble_pressure({"CO2": a(1 - X), "N2": a(X)}, a(COLD)),
    "dew_pressure": lambda a: gs.dew_pressure({"CO2": a(1 - X), "N2": a(X)}, a(COLD)),
    "fluid.stream": lambda a: gs.fluid({"CO2": a(np.full(3, 0.9)), "N2": 0.1}, a(T), a(P)),
    "co2_bubble_point": lambda a: gs.co2_bubble_point({"N2": a(X), "O2": a(2 * X)}, a(COLD)),
    "compare_reductions": lambda a: gs.compare_reductions("CH4", a(T), a(P), a(X), V2=a(V / 3)),
    "convert_henry": lambda a: gs.convert_henry(a(P), "Pa", "liquid/gas", a(T)),
    "dew_point": lambda a: gs.dew_point("CO2", a(P / 10), a(5 * X)),
    "dissolution": lambda a: gs.dissolution("CO2", a(T)),
    "dissolution.isobaric": lambda a: gs.dissolution("CO2", a(T)).isobaric(a(V / 3)),
    "distribution": lambda a: gs.distribution("CO2", a(T)),
    "fit.__call__": lambda a: fit()(a(T)),
    "fit.band": lambda a: fit().band(a(T), "enthalpy"),
    "fit_density.__call__": lambda a: gs.fit_density(GRID_T, GRID_P, DENSITY)(a(T - 10), a(P + 1e7)),
    "fluid": lambda a: gs.fluid("CO2", a(T), a(P)),
    "fluid.density": lambda a: gs.fluid("CO2", a(T - 10), density=a(800 * SHARE)),
    "fugacity_coefficients": lambda a: gs.fugacity_coefficients(
        {"CO2": a(np.full(3, 0.99)), "H2O": 0.01}, a(T + 100), a(P)
    ),
    "hansen": lambda a: gs.hansen("CO2", a(T), a(P)),
    "hansen_bonding": lambda a: gs.hansen_bonding("OH", a(V), a(T)),
    "hansen_distance": lambda a: gs.hansen_distance(a(HSP), gs.hansen("CO2", a(T), 1e7)),
    "hansen_increment": lambda a: gs.hansen_increment(a(HSP), a(T - 300), expansivity=a(X)),
    "hansen_polar": lambda a: gs.hansen_polar(a(X * 1e-26), a(V)),
    "hansen_pressure": lambda a: gs.hansen_pressure("CO2", a(T), a(15 * SHARE)),
    "hansen_red": lambda a: gs.hansen_red(a(HSP), [15, 5, 5], a(5 * SHARE)),
    "henry": lambda a: gs.henry("CO2", a(T)),
    "hydrate_temperature": lambda a: gs.hydrate_temperature("CO2", a(P), nacl=a(SHARE)),
    "ideal_solubility": lambda a: gs.ideal_solubility("CO2", a(COLD), a(P / 100)),
    "infinite_dilution_fugacity": lambda a: gs.infinite_dilution_fugacity("N2", a(T)),
    "mole_fraction": lambda a: gs.mole_fraction(a(SHARE), "ostwald", a(T), a(V)),
    "nacl_molality": lambda a: gs.nacl_molality(a(10 * SHARE), "g/kg"),
    "partial_molar_volume": lambda a: gs.partial_molar_volume("CH4", a(T), a(P)),
    "reduce_solubility.brine": lambda a: gs.reduce_solubility("CH4", a(T), a(P), a(X), nacl=1),
    "reduce_solubility": lambda a: gs.reduce_solubility("CH4", a(T), a(P), a(X)),
    "saturated_water": lambda a: gs.saturated_water(a(T), a(P)),
    "saturated_water_density": lambda a: gs.saturated_water_density(a(T), a(P)),
    "saturation": lambda a: gs.saturation("CO2", a(COLD)),
    "saturation_pressure": lambda a: gs.saturation_pressure({"CO2": a(X)}, a(T)),
    "scale_hansen": lambda a: gs.scale_hansen((18, 1.4, 2), 1e-4, a(V), a(T), expansivity=a(X)),
    "seawater": lambda a: gs.seawater(a(40 * SHARE)),
    "solubility": lambda a: gs.solubility({"CO2": a(np.full(3, 0.9)), "N2": 0.1}, a(T), a(P), a(SHARE)),
    "solution": lambda a: gs.solution({"CO2": a(X), "N2": a(X / 9)}, a(T), a(P)),
    "throttle": lambda a: gs.throttle("CO2", a(T), a(P), a(P / 2.5)),
    "vapor_pressure": lambda a: gs.vapor_pressure("H2O", a(T)),
    "virial_coefficients": lambda a: gs.virial_coefficients("CO2", a(T)),
}
# These take rows of measurements.
OF_ROWS = {
    "fit": lambda a: gs.fit(
        "harvey", a(FIT_T), a(FIT_K), weights=a(FIT_T), sources=a(np.repeat(["a", "b"], 4))
    ),
    "fit_density": lambda a: gs.fit_density(a(GRID_T), a(GRID_P), a(DENSITY)),
    "fit_sphere": lambda a: gs.fit_sphere(a(HSP), a(GOOD)),
    "hansen_mean": lambda a: gs.hansen_mean(a(HSP), a(X)),
    "rank_forms": lambda a: gs.rank_forms(
        a(FIT_T), a(FIT_K), forms=["harvey", "vant_hoff", "kd"], uncertainty=a(FIT_T / 1e4)
    ),
    "reduce_pxy": lambda a: gs.reduce_pxy(
        "N2", 270.0, a(BUBBLE.P), a(LIQUID), a(BUBBLE.y["N2"]), exclude=a(LIQUID > 0.019)
    ),
    "reduce_solubility.extrapolate": lambda a: gs.reduce_solubility("CH4", 300, a(P), a(X)).extrapolate(
        a(LABS)
    ),
    "screen_solvents": lambda a: gs.screen_solvents("CO2", solvents=(a(np.array(["u", "v", "w"])), a(HSP))),
}
WITHOUT_ARRAYS = {
    "envelope": lambda a: gs.envelope({"CO2": 0.95, "N2": 0.05}),
    "equations_of_state": lambda a: gs.equations_of_state(),
    "fit.bias": lambda a: fit().bias,
    "fit.intervals": lambda a: fit().intervals(),
    "hansen_solvents": lambda a: gs.hansen_solvents(),
    "models": lambda a: gs.models("N2"),
    "verify": lambda a: gs.verify(fit()),
}
WITH_ARRAYS = BROADCASTING | OF_ROWS
CALLS = WITH_ARRAYS | WITHOUT_ARRAYS


def contents(value):
    """All that can be read from a value through its public attributes, as nested dicts. Arrays are not copied."""
    if isinstance(value, np.ndarray | str | int | float | np.generic | None):
        return value
    if isinstance(value, dict):
        return {key: contents(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return dict(enumerate(map(contents, value)))
    return {name: contents(item) for name, item in attributes(value).items()}


def attributes(result):
    found = {}
    for name in dir(result):
        if name[0] != "_" and name not in ("catalog", "center_range", "center_range_proved"):
            try:
                found[name] = getattr(result, name)
            except gs.GassolError as error:
                found[name] = str(error)
    return {name: value for name, value in found.items() if not callable(value) or hasattr(value, "to_frame")}
