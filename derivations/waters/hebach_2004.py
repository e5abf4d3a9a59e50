# %% [markdown]
# # Hebach 2004: the density of CO2-saturated water
#
# Hebach, Oberhof and Dahmen measured the density of water in equilibrium with CO2, from 284 to 333 K and 1 to 30 MPa.
# It rises steeply with pressure while the CO2 is a gas, because more of it dissolves. Once the CO2 is dense, little
# more dissolves, and what remains is mostly the compression of the liquid.
#
# ## The correlation
#
# The authors therefore fit two polynomials in $T$ in K and $p$ in MPa: Eq. 3 beside dense CO2, and Eq. 4 beside the gas.

# %%
from functools import partial

import sympy as sp

from gassol_derive import Expr, Module, Where, define, diff, figure, substitute, tabulate
from gassol_derive.notebooks.foundations.species import MPA, P, T
from gassol_derive.notebooks.waters.support import hebach_formulas, hebach_table
from gassol_derive.notebooks.waters.support.hebach_formulas import SIGNS, TERMS, co2_density, data

# %%
module = Module("hebach_2004", "The density of water saturated with CO2.")
module.notation(**SIGNS)
p = define("p", P / MPA)


def branch(letter: str) -> Expr:
    return sp.Add(*(c * p ** term["P"] * T ** term["T"] for c, term in TERMS.items() if c.label[0] == letter))


eq3, eq4 = define("eq3", branch("l")), define("eq4", branch("g"))
module.show(eq3, eq4, tidy=False)

# %% [markdown]
# The density of pure CO2 at the same $T$ and $p$ chooses between them, at its critical value in kg/m³. The two branches
# do not meet there, as the authors say.

# %%
form = define("density", Where(co2_density > data.constants["switch"], eq3, eq4))
module.show(form)

# %% [markdown]
# Table 3 supplies the coefficients, for a density in kg/m³.

# %%
density = substitute(form, {c: term["value"] for c, term in TERMS.items()})
tabulate(hebach_table.coefficients, digits=7)

# %% [markdown]
# ## Expansivity and compressibility
#
# The paper stops at the density. Its derivatives follow the *saturated* liquid, whose CO2 content changes with $T$ and
# $P$, so they are not those of a liquid of fixed composition. $P$ is in Pa.

# %%
expansivity = define("expansivity", -diff(density, T) / density)
compressibility = define("compressibility", diff(density, P) / density)
module.show(expansivity, compressibility, keep=[diff(density, T), diff(density, P)])

# %%
module.show(*(diff(equation, by) for by in (T, p) for equation in (eq3, eq4)), tidy=False)

# %% [markdown]
# ## The paper's measurements beside ours
#
# Eq. 1 defines the deviation, $r_0 = (\rho_\mathrm{reg} - \rho_\mathrm{exp}) / \rho_\mathrm{exp}$. The branch of each
# row of Table 1 is chosen by Span and Wagner's density of CO2. This is the isotherm at 313 K:

# %%
formula = hebach_formulas.declare_correlation(module, density, expansivity, compressibility)
module.later(partial(hebach_table.compare, formula))
tabulate(lambda: hebach_table.isotherm(formula, 313))

# %% [markdown]
# And this is the whole table. The authors put the uncertainty of a measurement at 0.15 %.

# %%
tabulate(lambda: hebach_table.deviations(formula), digits=2)

# %% [markdown]
# Triangles are rows of Table 1, filled where Eq. 3 holds, and lines are the generated function: six isotherms on the
# left, and every row on the right.

# %%
figure(partial(hebach_table.draw, formula), 2)

# %%
module
