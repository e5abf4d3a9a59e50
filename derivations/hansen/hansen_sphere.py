# %% [markdown]
# # The Hansen sphere
#
# A liquid is a point $(\delta_d, \delta_p, \delta_h)$. The solvents of a solute gather in a sphere about
# the solute's own point, once the dispersion axis is stretched by two.

# %%
import sympy as sp

from gassol_derive import EACH, Module, Variable, define, expand_names, points, publication, total

module = Module("hansen_sphere", "Distances and weighted means of Hansen solubility parameters.")
UNIT = "MPa^0.5"
PARTS = {"d": "dispersion", "p": "polar", "h": "hydrogen-bonding"}
liquid = d, p, h = [Variable(k, UNIT, f"the solvent's {words} parameter") for k, words in PARTS.items()]
center = d0, p0, h0 = [
    Variable(f"{k}0", UNIT, f"the solute's {words} parameter") for k, words in PARTS.items()
]
Ra, R0 = Variable("Ra", UNIT, "the distance"), Variable("R0", UNIT, "the radius of the sphere")

squared = 4 * (d - d0) ** 2 + (p - p0) ** 2 + (h - h0) ** 2
distance = define("Ra", sp.sqrt(squared))
distance_formula = module.formula(
    "distance",
    "The distance between a solvent and a solute.",
    [*liquid, *center],
    {"Ra": (distance, UNIT)},
    source="williams_2007, Eq. 10.11",
    range="any",
    samples=points(3, d=(14, 20), p=(0, 18), h=(0, 20), d0=15.6, p0=5.2, h0=5.8),
)
module.formula(
    "relative_energy_difference",
    "RED, which is below 1 inside the sphere.",
    [Ra, R0],
    {"RED": (define("RED", Ra / R0), "1")},
    source="williams_2007, Eq. 10.12",
    range="R0 > 0",
    valid=R0 > 0,
    samples=points(2, Ra=(0, 10), R0=4),
)

# %% [markdown]
# ## Membership is linear
#
# Stretch each axis so that $Ra$ is an ordinary distance between a solvent $z$ and a centre $c$. With
# $s = |c|^2 - R_0^2$ in place of the radius, $Ra^2 - R_0^2$ is linear in the unknowns $(c, s)$. The sphere
# with the fewest misplaced solvents is therefore a mixed-integer linear program.

# %%
scales = [sp.sqrt(sp.diff(squared, axis, 2) / 2) for axis in liquid]
z, c = (sp.diag(*scales) * sp.Matrix(point) for point in (liquid, center))
s = c.dot(c) - R0**2
module.prove(
    "Ra^2 - R0^2 = |z|^2 - 2 z.c + s", expand_names(distance) ** 2 - R0**2, z.dot(z) - 2 * z.dot(c) + s
)
module.record("hansen_space", scales=scales)

# %% [markdown]
# ## A gas's parameters from its solubilities
#
# Williams averages the solvents' parameters, each weighted by the gas's mole fraction in it.

# %%
x = Variable("x", "1", "the solute's mole fraction in each solvent", EACH)
delta = Variable("delta", UNIT, "one Hansen parameter of each solvent", EACH)
mean = module.formula(
    "weighted_mean",
    "One Hansen parameter of a solute, from its solubilities.",
    [x, delta],
    {"mean": (define("mean", total("moment", x * delta) / total("weight", x)), UNIT)},
    source="williams_2007, Eqs. 10.8 to 10.10",
    range="any",
    samples=[{"x": [0.02, 0.01, 0.005], "delta": [15.5, 18.0, 20.5]}],
)

data = publication("williams_2007_solvents")
reference = publication("williams_2007").constants["hsp"]
best = data.column("table2", "x", key="solvent")
SOLVENTS = {}
for name in dict.fromkeys(row["solvent"] for row in data.rows("table1")):
    rows = data.rows("table1", solvent=name)
    if name not in data.constants["reacting"]:
        SOLVENTS[name] = rows[0] | {"x": sum(row["x"] for row in rows) / len(rows)}
for name, row in SOLVENTS.items():
    entry = {"hsp": [row[part] for part in PARTS], "x": row["x"], "good": name in best}
    module.record("hansen_solvent", name=name.replace("_", " "), **entry)

# %% [markdown]
# The chapter prints its means to one decimal. Those of Table 10.2 are CO2's reference parameters. For
# Table 10.1 it has 16.4, 5.5 and 5.8, where the rows as corrected give a polar part of 5.43.
# The chapter counts 101 solvents, and the table has 102 beside the two that react with CO2.

# %%
for title, weights, printed, tolerance in (
    ("Table 10.2", best, reference, 0.05),
    ("Table 10.1", {name: row["x"] for name, row in SOLVENTS.items()}, [16.4, 5.5, 5.8], 0.1),
):
    samples = [{"x": list(weights.values()), "delta": [SOLVENTS[n][part] for n in weights]} for part in PARTS]
    rule: dict = {"tolerance": tolerance, "metric": "absolute", "source": "williams_2007"}
    module.compare(f"Williams 2007, the weighted means of {title}", mean, "mean", samples, printed, **rule)

# %% [markdown]
# The table's last column checks its other three: from $(\delta_d/2, 0, 0)$, $Ra$ is the total parameter.

# %%
module.compare(
    "Williams 2007, Table 10.1: the totals",
    distance_formula,
    "Ra",
    [row | {"d0": row["d"] / 2, "p0": 0, "h0": 0} for row in SOLVENTS.values()],
    [row["total"] for row in SOLVENTS.values()],
    tolerance=0.0051,
    metric="absolute",
    source="williams_2007",
)
module.record("hansen_solute", name="CO2", center=reference, radius=data.constants["radius"])

# %%
module
