# %% [markdown]
# # The Hansen sphere
#
# A liquid is a point $(\delta_d, \delta_p, \delta_h)$, and like dissolves like: the good solvents of a solute
# lie near the solute's own point. They fill a sphere about it once the dispersion axis is stretched by two.
# With 1 for the solute and 2 for the solvent, Williams' Eq. 10.11 defines the distance:
#
# $$(Ra)^2 = 4 (\delta_{d2} - \delta_{d1})^2 + (\delta_{p2} - \delta_{p1})^2 + (\delta_{h2} - \delta_{h1})^2 .$$

# %%
import sympy as sp

from gassol_derive import (
    EACH,
    Module,
    Variable,
    Where,
    define,
    expand_names,
    figure,
    not_negative,
    positive,
    tabulate,
    total,
)
from gassol_derive.notebooks.hansen.support import sphere_checks as checks
from gassol_derive.notebooks.hansen.support import sphere_displays as displays
from gassol_derive.notebooks.hansen.support import sphere_formulas as formulas
from gassol_derive.notebooks.hansen.support.hansen_guards import parameter
from gassol_derive.notebooks.hansen.support.sphere_formulas import PARTS, UNIT

# %%
module = Module("hansen_sphere", "Distances and weighted means of Hansen solubility parameters.")
module.notation(
    **{part: rf"\delta_{{{part}2}}" for part in PARTS},
    **{f"{part}0": rf"\delta_{{{part}1}}" for part in PARTS},
    Ra=("Ra", "the distance between solvent and solute"),
    R0="R_0",
    RED=(r"\mathrm{RED}", "the relative energy difference"),
    inside=(r"\mathrm{inside}", "1 for a solvent in the sphere, else 0"),
    actual="x",
    ideal=r"x^\mathrm{ideal}",
    ratio=(r"\mathrm{ratio}", "the solubility over the ideal one"),
    x="x_i",
    delta=r"\delta_i",
    mean=(r"\delta_1", "the same Hansen parameter of the solute"),
)

liquid = d, p, h = [
    parameter(Variable(k, UNIT, f"the solvent's {words} parameter")) for k, words in PARTS.items()
]
center = d0, p0, h0 = [
    parameter(Variable(f"{k}0", UNIT, f"the solute's {words} parameter")) for k, words in PARTS.items()
]

# %% [markdown]
# ## Inside or outside
#
# The distance over the sphere's radius is the relative energy difference (Eq. 10.12). It is below 1 for a
# solvent inside the sphere.

# %%
squared = 4 * (d - d0) ** 2 + (p - p0) ** 2 + (h - h0) ** 2
distance = formulas.declare_distance(module, [*liquid, *center], define("Ra", sp.sqrt(squared)))

Ra = not_negative(Variable("Ra", UNIT, "the distance"))
R0 = positive(Variable("R0", UNIT, "the radius of the sphere"))
difference = formulas.declare_difference(module, Ra, R0, define("RED", Ra / R0))
module.results(distance) + module.results(difference)

# %%
is_inside = define("inside", Where(squared <= R0**2, 1, 0))
membership = formulas.declare_membership(module, [*liquid, *center, R0], is_inside)
module.results(membership)

# %% [markdown]
# ## Membership is linear
#
# The chapter finds its sphere by trial and error. A change of unknowns lets a solver find the best one. First
# stretch each axis by the root of its weight in $(Ra)^2$, which makes $Ra$ an ordinary distance between the
# solvent $z$ and the centre $c$.

# %%
scales = [sp.sqrt(sp.diff(squared, axis, 2) / 2) for axis in liquid]
module.record("hansen_space", scales=scales)
z, c = (sp.diag(*scales) * sp.Matrix(point) for point in (liquid, center))
module.show(("z", sp.Tuple(*z)), ("c", sp.Tuple(*c)), tidy=False)

# %% [markdown]
# A solvent is inside if $(Ra)^2 - R_0^2 < 0$. Multiplied out, that has terms which do not depend on the solvent.
# Take their sum, $s$, as an unknown in place of the radius.

# %%
outside = expand_names(distance.expressions[0]) ** 2 - R0**2
s = sp.expand(outside).as_independent(*liquid)[0]
module.show(("s", s), ("(Ra)^2 - R_0^2 - s", sp.expand(outside - s)), tidy=False) + module.prove(
    "Ra^2 - R0^2 = |z|^2 - 2 z.c + s", outside, z.dot(z) - 2 * z.dot(c) + (c.dot(c) - R0**2)
)

# %% [markdown]
# Each solvent thus sets one linear inequality on $(c, s)$, and the sphere with the fewest misplaced solvents
# is the solution of a mixed-integer linear program.
#
# ## A gas's parameters from its solubilities
#
# The solvents that dissolve most of a gas should lie nearest to it. So Williams averages each parameter over
# the solvents $i$, weighted by the gas's mole fraction in them (Eqs. 10.8 to 10.10).

# %%
x = not_negative(Variable("x", "1", "the solute's mole fraction in each solvent", EACH))
delta = parameter(Variable("delta", UNIT, "one Hansen parameter of each solvent", EACH))
weighted = define("mean", total("moment", x * delta) / total("weight", x))
mean = formulas.declare_mean(module, x, delta, weighted)
module.results(mean)

# %% [markdown]
# ## Beside the chapter
#
# ### Tables 10.1 and 10.2
#
# Table 10.1 gives CO2's solubility at 25 °C and 1 atm. The chapter counts 101 solvents in it; there are 102
# beside the two that react with CO2. Table 10.2 keeps the ten that it counts as better than an
# [ideal solution](williams_2007.py), and their mean is CO2's reference point.
#
# Each row of Table 10.1 is printed with two checks on itself: its total parameter, and its solubility over the ideal one.
# The build holds every row to both.

# %%
actual, ideal = (
    not_negative(Variable("actual", "1", "a mole fraction")),
    Variable("ideal", "1", "the ideal one", positive=True),
)
ratio = formulas.declare_ratio(module, actual, ideal, define("ratio", actual / ideal))
formulas.record_carbon_dioxide(module)
checks.hold_rows(module, distance, ratio)
module.results(ratio)

# %% [markdown]
# The means are in MPa$^{1/2}$, and the chapter prints them to one decimal.

# %%
checks.hold_spheres(module, distance, mean, membership)
tabulate(lambda: displays.means(mean), digits=4)

# %% [markdown]
# Each mean is the centre of a sphere about the good solvents. The chapter chooses the second, which takes in one
# poor solvent against seven. Its text gives only that sphere's radius: the other is inferred from the seven
# solvents that it names.
#
# The addendum has a third centre, (15.7, 6.3, 5.7), from a computer's fit. Its radius is lost from the text, so we take
# the one that misplaces the fewest solvents: any from 3.24 to 3.35 does.

# %%
tabulate(lambda: displays.misplaced(distance))

# %% [markdown]
# ### Figure 10.2
#
# The spheres, redrawn in three projections. A point within an outline may be outside the sphere along the
# third axis. Solvents far from the spheres are off the plot.

# %%
figure(lambda *axes: displays.draw_spheres(scales, *axes), panels=3)

# %%
module
