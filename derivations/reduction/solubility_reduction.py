# %% [markdown]
# # From a measured solubility to Henry's constant
#
# An experiment gives $T$, $P$ and $x$, but seldom the vapour's composition $y$. The solvent's equilibrium
# supplies it (Eq. 4 of 1989, Eq. 2 of 1991),
#
# $$(1 - y) P \varphi_1 = (1 - x) P_1^* \varphi_1^* \exp\frac{V_1^* (P - P_1^*)}{RT},$$
#
# and the solute's then gives Henry's constant (Eq. 3, and Eq. 1):
#
# $$k = \frac{y P \varphi_2}{x} \exp\left(-\frac{V_2 (P - P_1^*)}{RT}\right).$$
#
# Both activity coefficients are 1. All fugacity coefficients, $\varphi_1^*$ too, come from one equation of
# state, so that $y$ vanishes exactly at the vapour pressure.

# %%
from collections.abc import Callable
from typing import Any, NamedTuple

import sympy as sp

from gassol_derive import (
    Expr,
    Minimum,
    Module,
    State,
    Variable,
    Where,
    define,
    diff,
    expand_names,
    iterate,
    points,
    select,
    substitute,
    unroller,
)
from gassol_derive.notebooks.fluids import gibbons_laughton, peng_robinson, virial
from gassol_derive.notebooks.foundations import mixtures
from gassol_derive.notebooks.foundations.saturation import LIQUID_RANGE, P_sat, is_liquid, rho_liquid
from gassol_derive.notebooks.foundations.species import ATMOSPHERE, P, R, T, gas, solvent
from gassol_derive.notebooks.henry import henry_conventions

module = Module("solubility_reduction", "Henry's constant, y and KD from a solubility in H2O or D2O.")
RT = define("RT", R * T)
details: dict[str, Any] = {"source": "prini_1989, Eqs. 3 and 4", "range": LIQUID_RANGE, "valid": is_liquid}

# %% [markdown]
# ## The measures of solubility
#
# Each gives the moles of gas in a mole of solvent. A Bunsen or Kuenen coefficient does so for each pascal
# of the gas's partial pressure $yP$, and an Ostwald coefficient for each mol/m3 of it in the vapour. For
# these $x$ depends on $y$, and is found with it.

# %%
value = Variable("value", "the measure's unit", "the solubility as it was reported", positive=True)
V_standard = Variable("V_standard", "m3/mol", "the gas's molar volume at 0 C and 1 atm", positive=True)
amount = Variable("amount", "1", "moles of gas in a mole of solvent, where that is known outright")
per_pressure = Variable("per_pressure", "1/Pa", "the same for each Pa of partial pressure")
per_density = Variable("per_density", "m3/mol", "the same for each mol/m3 of gas in the vapour")

M = henry_conventions.M
MEASURES = {
    "mole_fraction": (amount, value / (1 - value), "1"),
    "molality": (amount, value * M, "mol/kg"),
    "absorbed_volume": (amount, value * M / V_standard, "m3/kg"),
    "bunsen": (per_pressure, value / (V_standard * rho_liquid * ATMOSPHERE), "1"),
    "kuenen": (per_pressure, value * M / (V_standard * ATMOSPHERE), "m3/kg"),
    "ostwald": (per_density, value / rho_liquid, "1"),
}
IDEAL_VOLUME = henry_conventions.standard_volume.subs(henry_conventions.p, ATMOSPHERE)
for name, (role, moles, unit) in MEASURES.items():
    module.formula(
        f"from_{name}",
        f"From the measure {name}, in {unit}, to the argument {role.label} of the equilibrium.",
        [solvent, T, value, V_standard],
        {role.label: (define(role.label, moles), role.unit)},
        samples=points(1, solvent="H2O", T=(280, 350), value=(0.01, 0.1), V_standard=0.0224),
        **details | {"source": "crovetto_1991, Appendix I"},
    )
    module.record(
        "measure", name=name, role=role.label, unit=unit, standard_volume=expand_names(IDEAL_VOLUME)
    )
for name in ("bunsen", "kuenen"):
    coefficient = henry_conventions.CONVENTIONS[name]
    module.prove(
        f"a {name} coefficient means what it does among the conventions for k",
        MEASURES[name][1].xreplace({value: coefficient, V_standard: IDEAL_VOLUME}) * henry_conventions.k,
        1,
    )

# %% [markdown]
# ## The vapour, by each equation of state
#
# A mixture's equation is written out for the solvent and one gas.

# %%
k12 = Variable("k12", "1", "the equation's interaction parameter for the gas with the solvent")
w = Variable("w", "1", "mole fraction of the solvent in the vapour")
PAIR = [solvent, gas]


class Vapor(NamedTuple):
    """Of w, T, P and the phase."""

    ln_phi_solvent: Expr
    ln_phi_gas: Expr
    Z: Expr


def binary(mixture: mixtures.Mixture, known: dict[Expr, list[Expr]]) -> Vapor:
    at = unroller({mixtures.gases: PAIR, mixtures.y: [w, 1 - w], mixtures.kij: [[0, k12], [k12, 0]]} | known)
    return Vapor(at(mixture.ln_phi, 0), at(mixture.ln_phi, 1), at(mixture.compressibility))


def of_each(label: str, choose: Callable[[str], Expr]) -> list[Expr]:
    """A virial coefficient of the solvent and of the gas, evaluated for those two species alone."""
    waters = virial.WATERS
    species = (waters, [name for name in virial.SPECIES if name not in waters])
    return [
        select(label, member, {name: choose(name) for name in names})
        for member, names in zip(PAIR, species, strict=True)
    ]


VAPORS = {
    "peng_robinson": binary(peng_robinson.equation.mixture, {}),
    "gibbons_laughton": binary(gibbons_laughton.equation.mixture, {}),
    "virial": binary(
        virial.mixture,
        {
            virial.B: of_each("B", lambda name: virial.pure[name][0]),
            virial.C: of_each("C", lambda name: virial.pure[name][1]),
            virial.B_with_water: [0, of_each("B12", lambda name: virial.cross.get(name, 0))[1]],
        },
    ),
    "ideal": Vapor(sp.S.Zero, sp.S.Zero, sp.S.One),
}
SATURATED = {w: 1, P: P_sat, mixtures.phase: -1}

# %% [markdown]
# ## Solving for y
#
# The unknown is the logarithm of the solvent's partial pressure, so one iteration serves whether the total
# pressure or the gas's own was reported. Newton's method starts from Raoult's law. A root with a falling
# residual would be an unstable vapour: the slope is kept positive, so that such a root repels.
#
# Well above the solvent's vapour pressure the gas-rich phase takes the stable root of the cubic, which is
# a liquid for cold, compressed CO2. Near it that root could be liquid water, so there it is the vapour's.

# %%
pressure = Variable("pressure", "Pa", "the reported pressure", positive=True)
partial = Variable("partial", "1", "1 if that is the gas's partial pressure yP, 0 if it is the total")
ln_p1 = State("ln_p1")
p1 = define("p1", sp.exp(ln_p1))
total_pressure = define("P", pressure + partial * p1)
p2 = define("p2", pressure - (1 - partial) * p1)
trial = {
    w: define("w", p1 / total_pressure),
    P: total_pressure,
    mixtures.phase: define("phase", Where(pressure > 2 * P_sat, 0, -1)),
}
ARGUMENTS = [solvent, gas, k12, T, pressure, partial, amount, per_pressure, per_density]
NOTHING = {"partial": 0, "amount": 0, "per_pressure": 0, "per_density": 0}


def declare_equilibrium(name: str, vapor: Vapor, samples: list[dict[str, Any]]) -> None:
    ln_phi1, ln_phi2, Z = (substitute(part, trial) for part in vapor)
    ln_f_saturated = define("ln_f_saturated", sp.log(P_sat) + substitute(vapor.ln_phi_solvent, SATURATED))
    moles = define("moles", amount + p2 * (per_pressure + per_density / (Z * RT)))
    compression = define("compression", (total_pressure - P_sat) / (rho_liquid * RT))
    residual = define("residual", ln_p1 + ln_phi1 + sp.log(1 + moles) - ln_f_saturated - compression)
    slope = diff(residual, ln_p1)
    step = define("step", residual / Where(slope > sp.Rational(1, 100), slope, sp.Rational(1, 100)))
    ceiling = define("ceiling", sp.log(pressure + partial * 10**3 * P_sat))  # y cannot be negative
    update = Minimum(ln_p1 - Where(step < -1, -1, step), ceiling)
    raoult = sp.log(P_sat / (1 + amount)) + (pressure - (1 - partial) * P_sat) / (rho_liquid * RT)
    start = define("start", Minimum(raoult, ceiling))
    # A step leaves an error of about its square, which must be small beside y.
    unsettled = step**2 > p2 / total_pressure / 10**9 + sp.Rational(1, 10**16)
    (root,) = iterate({ln_p1: (start, update)}, unsettled, 60)

    x = define("x", moles / (1 + moles))
    outputs = {
        "P": (total_pressure, "Pa"),
        "x": (x, "1"),
        "y": (define("y", p2 / total_pressure), "1"),
        "phi": (define("phi", sp.exp(ln_phi2)), "1"),
    }
    solved = {key: (substitute(value, {ln_p1: root}), unit) for key, (value, unit) in outputs.items()}
    module.formula(
        f"equilibrium_{name}",
        f"The total pressure, both compositions and the gas's fugacity coefficient; vapour: {name}.",
        ARGUMENTS,
        solved,
        samples=samples,
        **details,
    )
    module.formula(
        f"dilute_{name}",
        f"The gas's fugacity coefficient at infinite dilution in the saturated vapour; vapour: {name}.",
        [solvent, gas, k12, T],
        {"phi": (define("phi", sp.exp(substitute(vapor.ln_phi_gas, SATURATED))), "1")},
        samples=samples,
        **details | {"source": "crovetto_1991, Eq. 5"},
    )
    module.record("reduction", name=name)


for name, vapor in VAPORS.items():
    wet = {"solvent": "H2O", "gas": "CO2", "k12": 0 if name == "virial" else 0.2}
    samples = [
        *points(2, **wet | NOTHING | {"amount": 0.01}, T=(400, 520), pressure=(5e6, 1e7)),
        *points(1, **wet | NOTHING | {"partial": 1, "per_pressure": 5e-9}, T=(280, 350), pressure=1e5),
        *points(1, **wet | NOTHING | {"solvent": "D2O", "per_density": 1e-5}, T=(280, 350), pressure=1e5),
    ]
    declare_equilibrium(name, vapor, samples)

# %% [markdown]
# ## Henry's constant
#
# With $V_2$ the mean between $P_1^*$ and $P$, the exponent is the integral of the 1991 paper's Eq. 1.

# %%
x, y = Variable("x", "1", "mole fraction in the liquid"), Variable("y", "1", "mole fraction in the vapour")
phi = Variable("phi", "1", "the gas's fugacity coefficient")
V2 = Variable("V2", "m3/mol", "the gas's mean partial molar volume")
poynting = define("poynting", sp.exp(V2 * (P - P_sat) / RT))
apparent = define("apparent", y * phi * P / x)
k = define("k", apparent / poynting)
samples = points(2, solvent="H2O", T=(300, 500), P=(5e6, 2e7), x=1e-3, y=0.9, phi=1.1, V2=3e-5, slope=1e-8)
module.formula(
    "henry",
    "Henry's constant, and the Poynting factor that f/x was divided by.",
    [solvent, T, P, x, y, phi, V2],
    {"henry": (k, "Pa"), "poynting": (poynting, "1")},
    samples=samples,
    **details,
)

# %% [markdown]
# Along an isotherm $\ln(f/x)$ is a straight line in $P$, if $V_2$ is constant. It reaches $\ln k$ at the
# vapour pressure, so several pressures give $k$ with no $V_2$, and their slope gives an apparent one.

# %%
slope = Variable("slope", "1/Pa", "the derivative of ln(f/x) by pressure along an isotherm")
volume_from_slope = sp.solve(expand_names(diff(sp.log(poynting), P)) - slope, V2)[0]
module.formula(
    "apparent_volume",
    "V2 from the slope of an isotherm.",
    [T, slope],
    {"V2": (define("V2", volume_from_slope), "m3/mol")},
    samples=samples,
    source="crovetto_1991, Appendix I",
    range="any",
)

# %%
module
