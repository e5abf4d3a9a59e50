# %% [markdown]
# # The virial equation, to the third coefficient
#
# $F = \hat B/V + \hat C/2V^2$, with $\hat B = \sum\sum n_i n_j B_{ij}$ and $\hat C = \sum\sum\sum n_i n_j n_k C_{ijk}$.
#
# - A pure fluid's $B$ and $C$ are derived from its reference equation.
# - $B_{ij}$ of CO2, H2, N2 or CH4 with water is a published correlation; heavy water takes the same.
# - For any other pair it is $(1 - k_{ij})(B_i + B_j)/2$, with a $k_{ij}$ that the user must give.
# - The cross third coefficients follow the rule $C_{ijk} = (C_i C_j C_k)^{1/3}$, with real cube roots.

# %%
from typing import Any

import sympy as sp

from gassol_derive import (
    CubeRoot,
    Expr,
    Module,
    Where,
    cite,
    define,
    other,
    pick,
    points,
    publication,
    select,
    total,
)
from gassol_derive.notebooks.fluids.cubic_fluids import declare_pure, fluid
from gassol_derive.notebooks.foundations.mixtures import (
    Mixture,
    N,
    V,
    cubic_roots,
    gases,
    ideal_volume,
    kij,
    y,
)
from gassol_derive.notebooks.foundations.multiparameter import REFERENCE_EQUATIONS
from gassol_derive.notebooks.foundations.pure_fluid import reference_potential
from gassol_derive.notebooks.foundations.saturation import WATERS
from gassol_derive.notebooks.foundations.species import CRITICAL_PRESSURE, CRITICAL_TEMPERATURE, T

module = Module("virial", "The virial equation of state for gases and their mixtures.")
SPECIES = list(REFERENCE_EQUATIONS)
pure = {name: reference_potential(name).virial_coefficients() for name in SPECIES}
B, C = (
    select(label, gases, {name: values[k] for name, values in pure.items()}) for k, label in enumerate("BC")
)

terms = publication("cross_virial")
WITH_WATER = list(terms.column("terms", "a"))
cross = {
    name: define(
        "B_cross",
        sp.Add(*(row["a"] * (T / 100) ** row["b"] for row in terms.rows("terms", gas=name))) / 10**6,
    )
    for name in WITH_WATER
}
B_with_water = select("B_with_water", gases, {name: cross.get(name, 0) for name in SPECIES})
is_water = pick("is_water", {name: int(name in WATERS) for name in SPECIES}, gases)
has_cross = pick("has_cross", {name: int(name in WITH_WATER) for name in SPECIES}, gases)

correlated = is_water * other(has_cross) + has_cross * other(is_water)
B_ij = is_water * other(B_with_water) + B_with_water * other(is_water) + (1 - correlated) * (B + other(B)) / 2
B_hat = total("B_hat", y * other(y) * (1 - kij) * B_ij)
C_hat = define("C_hat", total("C_root", y * define("cbrt_C", CubeRoot(C))) ** 3)
F = define("F", B_hat / V + C_hat / (2 * V**2))

# %% [markdown]
# In $Z$ the equation is a cubic. Its gas branch ends by $Z = 1/2$; below that there is no answer.


# %%
def gas_root(_: Expr) -> Expr:
    from_pressure = sp.Poly(sp.expand(_Z**3 * (1 - _Z**-1 + _F.diff(_V).subs(_V, _Z))), _Z)
    scaled = {_B: B_hat / (N * ideal_volume), _C: C_hat / (N * ideal_volume**2)}
    largest, _three, _smallest = cubic_roots(*(c.xreplace(scaled) for c in from_pressure.all_coeffs()[1:]))
    return Where(largest >= sp.S.Half, largest, sp.nan)


_Z, _V, _B, _C = sp.symbols("Z V B C", positive=True)
_F = _B / _V + _C / (2 * _V**2)
mixture = Mixture(F, gas_root)

# %%
details: dict[str, Any] = {"source": "crovetto_1991, Appendix I", "range": "gases, while Z is above 0.5"}
samples = [
    *points(2, gases=["CO2", "H2O"], y=[0.9, 0.1], kij=[[0, 0], [0, 0]], T=(400, 500), P=(1e5, 2e6), phase=0),
    *points(
        1,
        gases=["N2", "H2O", "CH4"],
        y=[0.5, 0.05, 0.45],
        kij=[[0, 0, 0.1], [0, 0, 0], [0.1, 0, 0]],
        T=(400, 500),
        P=(1e6, 3e6),
        phase=0,
    ),
]
mixture.declare(module, samples, **details)
states = [
    s
    for name in ("CO2", "H2O", "H2")
    for s in points(1, fluid=name, T=(500, 600), P=(1e5, 2e6), phase=0, density=(1, 5))
]
declare_pure(module, mixture, sp.Integer(1000), SPECIES, states, **details)

outputs = {
    label: (select(label, fluid, {name: values[k] for name, values in pure.items()}), unit)
    for k, (label, unit) in enumerate((("B", "m3/mol"), ("C", "m6/mol2")))
}
module.formula(
    "virial_coefficients",
    "B and C from the fluid's reference equation.",
    [fluid, T],
    outputs,
    samples=[{"fluid": name, "T": 350} for name in SPECIES],
    **details,
)
formula = module.formula(
    "cross_coefficient",
    "The second virial coefficient of a gas with water.",
    [fluid, T],
    {"B12": (select("B12", fluid, cross), "m3/mol")},
    source="cross_virial",
    range="not stated by the source at hand",
    samples=[{"fluid": name, "T": 350} for name in WITH_WATER],
)
module.compare(
    "B12 of CO2 with water at 300 K",
    formula,
    "B12",
    [{"fluid": "CO2", "T": 300}],
    [-177.5e-6],
    metric="absolute",
    tolerance=0.05e-6,
    source="cross_virial",
)

for name in WITH_WATER:
    for water in WATERS:
        module.record("kij", eos=module.name, pair=(name, water), value=0, citation=cite("cross_virial"))
fluids = {name: {"Tc": CRITICAL_TEMPERATURE[name], "Pc": CRITICAL_PRESSURE[name]} for name in SPECIES}
module.record(
    "eos",
    name=module.name,
    citation=cite("crovetto_1991, Appendix I"),
    default=False,
    mixtures=True,
    gas_only=True,
    fluids=fluids,
)

# %%
module
