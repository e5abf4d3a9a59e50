# %% [markdown]
# # From measured P, x and y to Henry's constant
#
# Martynov, Porter and Mahgerefteh extrapolate each isotherm to $x = 0$ (their Eqs. 6 and 15):
#
# $$\varphi^\infty \frac{y}{x} P = H + c_1 x + c_2 x^2 .$$
#
# $\varphi^\infty$ is the value in the solvent's saturated vapour, one for the whole isotherm.

# %%
import sympy as sp

from gassol_derive import Module, Variable, define, diff, numerical, points, publication
from gassol_derive.notebooks.foundations.saturation import LIQUID_RANGE, P_sat, is_liquid
from gassol_derive.notebooks.foundations.species import P, T, gas, solvent
from gassol_derive.notebooks.henry.infinite_dilution import SAMPLES, ln_phi, phi

module = Module("pxy_reduction", "The ordinate of Martynov's extrapolation, and its uncertainty budget.")

x, y = Variable("x", "1", "mole fraction in the liquid"), Variable("y", "1", "mole fraction in the vapour")
ordinate = define("ordinate", phi * y * P / x)
state = {"P": (1e6, 5e6), "x": (0.01, 0.1), "y": (0.2, 0.8), "phi": (1, 2)}
module.formula(
    "ordinate",
    "What tends to Henry's constant as x tends to 0.",
    [P, x, y, phi],
    {"ordinate": (ordinate, "Pa")},
    source="martynov_2022, Eq. 15",
    range="x below 0.1",
    samples=points(2, **state),
)

# %% [markdown]
# ## The uncertainty of the fugacity coefficient
#
# Eq. 18 carries the uncertainty of the pressure into $\varphi^\infty$ along the saturation curve. The paper
# takes the derivative by a difference (Eq. 19); here it is exact.

# %%
module.formula(
    "phi_slope",
    "The derivative of ln(phi) at infinite dilution by the vapour pressure.",
    [solvent, gas, T],
    {"slope": (define("slope", diff(ln_phi, T) / diff(P_sat, T)), "1/Pa")},
    independent={"slope": numerical(ln_phi, T) / numerical(P_sat, T)},
    source="martynov_2022, Eq. 18",
    range=LIQUID_RANGE,
    valid=is_liquid,
    samples=SAMPLES,
    tolerance=1e-8,
)

# %% [markdown]
# ## The budget
#
# Each input moves $\ln H$ by its own uncertainty times a derivative of Eq. 6, and the parts add in squares.

# %%
u = {v: Variable(f"u_{v.label}", v.unit, f"standard uncertainty of {v.label}") for v in (x, y, P)}
slope = Variable("slope", "1/Pa", "the derivative of ln(phi) by the vapour pressure")
u_fit = Variable("u_fit", "1", "relative standard uncertainty of the extrapolation")
moves = u | {phi: phi * slope * u[P]}
parts = {v.label: define(f"from_{v.label}", abs(diff(sp.log(ordinate), v) * by)) for v, by in moves.items()}
experimental = define("experimental", sp.sqrt(sp.Add(*(part**2 for part in parts.values()))))
total = define("total", sp.sqrt(experimental**2 + u_fit**2))

samples = points(2, **state, u_x=3e-4, u_y=1e-3, u_P=3e3, slope=1e-7, u_fit=0.01)
budget = module.formula(
    "budget",
    "The relative standard uncertainty of Henry's constant, and its parts.",
    [P, x, y, phi, *u.values(), slope, u_fit],
    {name: (value, "1") for name, value in (parts | {"experimental": experimental, "total": total}).items()},
    source="martynov_2022, Eqs. 16 to 18",
    range="any",
    samples=samples,
)
module.test(
    "the derivatives of Eq. 6 give Eq. 17",
    experimental**2,
    sp.Add(*((by / v) ** 2 for v, by in moves.items())),
    samples,
)

# %% [markdown]
# Table 4 lists the parts and their total, in per cent.

# %%
rows = publication("martynov_2022_budget").tables["table4"]
module.compare(
    "Martynov 2022, Table 4: the total uncertainty of H2, N2 and O2",
    budget,
    "total",
    [
        dict.fromkeys(("P", "x", "y", "phi"), 1)
        | {f"u_{name}": row[name] / 100 for name in ("x", "y", "P", "fit")}
        | {"slope": row["phi"] / row["P"]}
        for row in rows
    ],
    [row["total"] / 100 for row in rows],
    metric="absolute",
    tolerance=0.012 / 100,  # the rounding of the total and of its three large parts
    source="martynov_2022",
)

# %%
module
