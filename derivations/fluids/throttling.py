# %% [markdown]
# # Through a valve: two phases, and the solid
#
# A valve does no work and passes no heat, so the fluid leaves it with the enthalpy that it had. The notebook `helmholtz`
# gives that enthalpy for one phase. Here is what else an outlet needs, for any equation of state: the sum of two phases,
# and the curve past which a solid forms.

# %%
import sympy as sp

from gassol_derive import Expr, Module, Variable, Where, constant, define, figure, pick, publication, select
from gassol_derive.notebooks.fluids.cubic_fluids import fluid
from gassol_derive.notebooks.fluids.support import throttling_formulas as formulas
from gassol_derive.notebooks.foundations.species import MPA, T
from gassol_derive.notebooks.foundations.support.property_formula import density

module = Module("throttling", "The lever rule, and the sublimation curves of CO2 and the waters.")
module.own_notation(
    vapor_fraction=(r"\beta", "the vapour's share of the moles"),
    liquid=("X'", "a molar property of the liquid"),
    vapor=("X''", "the same property of the vapour"),
    whole=("X", "that property of both together"),
    density=(r"\rho_m", "the mass density of both together"),
    liquid_density=(r"\rho_m'", "the liquid's mass density"),
    vapor_density=(r"\rho_m''", "the vapour's mass density"),
    enthalpy=("H", "the molar enthalpy of both together"),
    liquid_enthalpy=("H'", "the liquid's molar enthalpy"),
    vapor_enthalpy=("H''", "the vapour's molar enthalpy"),
    theta=(r"\theta", "the temperature over that of the triple point"),
    T_triple=("T_t", "the triple point's temperature"),
    P_triple=("P_t", "the triple point's pressure"),
    P_solid=(r"P_\mathrm{sub}", "the sublimation pressure"),
)

# %% [markdown]
# ## The lever rule
#
# Volume, enthalpy and entropy add up over the phases. If a share $\beta$ of the moles is vapour, each molar property lies
# that far along the way from the liquid's to the vapour's. Any one of them therefore tells $\beta$.

# %%
beta = Variable("vapor_fraction", "1", "the vapour's share of the moles")
liquid = Variable("liquid", "1", "a molar property of the liquid, in any unit")
vapor = Variable("vapor", "1", "the same property of the vapour")
whole = define("whole", (1 - beta) * liquid + beta * vapor)


def share(of_whole: Expr, of_liquid: Expr, of_vapor: Expr) -> Expr:
    (solved,) = sp.solve(whole.definition - (wanted := sp.Dummy()), beta)
    return sp.factor(solved.xreplace({wanted: of_whole, liquid: of_liquid, vapor: of_vapor}))


H = Variable("enthalpy", "J/mol", "the molar enthalpy of both phases together")
H_liquid, H_vapor = (Variable(f"{p}_enthalpy", "J/mol", f"that of the {p}") for p in ("liquid", "vapor"))
module.show(whole, (r"\beta", share(H, H_liquid, H_vapor)), tidy=False)

# %% [markdown]
# A density does not add up, but its inverse does: both phases of a pure fluid have the same molar mass. At the critical
# point the two phases are one, and any $\beta$ will do.

# %%
rho_liquid, rho_vapor = (
    Variable(f"{p}_density", "kg/m3", f"the density of the {p}", positive=True) for p in ("liquid", "vapor")
)
by_density = define("vapor_fraction", share(1 / density, 1 / rho_liquid, 1 / rho_vapor))
by_enthalpy = define("vapor_fraction", Where(sp.Eq(H_liquid, H_vapor), 0, share(H, H_liquid, H_vapor)))
volume = whole.definition.xreplace({liquid: 1 / rho_liquid, vapor: 1 / rho_vapor})
module.show((r"\beta", by_density.definition), (density, 1 / volume), tidy=False) + module.prove(
    "the share found from a density gives that density back", volume.subs(beta, by_density), 1 / density
)

# %%
formulas.declare_levers(
    module,
    ([beta, liquid, vapor], whole),
    ([density, rho_liquid, rho_vapor], by_density),
    ([H, H_liquid, H_vapor, rho_liquid, rho_vapor], by_enthalpy),
    define("density", 1 / volume.subs(beta, by_enthalpy)),
)

# %% [markdown]
# ## Dry ice, and frost
#
# Below the pressure of its triple point a fluid has no liquid: cooled far enough, the gas turns to frost. For CO2 that
# pressure is 5.2 bar, so a vent to the air can make dry ice. Span and Wagner's Eq. 3.12 is its sublimation curve. IAPWS
# gives those of the two waters, and the notebook `reference_fluids` those of the other gases.
# Here $\theta = T/T_t$.

# %%
FILES = {"CO2": "span_wagner_1996", "H2O": "iapws_2011", "D2O": "iapws_2017"}
TERMS = {
    "CO2": lambda theta, t: (1 - theta) ** t / theta,
    "H2O": lambda theta, t: theta ** (t - 1),
    "D2O": lambda theta, t: 1 - theta**t,
}


def triple_point(name: str) -> tuple[Expr, Expr]:
    source = publication(FILES[name])
    if name == "CO2":
        return source.constants["T_triple"], source.constants["P_triple"] * MPA
    ice = source.rows("melting", ice="Ih")[0]
    return ice["T_ref"], ice["P_ref"] * MPA


def sublimation_pressure(name: str) -> Expr:
    T_triple, P_triple = triple_point(name)
    theta = define("theta", T / constant("T_triple", T_triple, "K"))
    rows = publication(FILES[name]).tables["sublimation"]
    terms = (row["a"] * TERMS[name](theta, row["t"]) for row in rows)
    return define("P_solid", constant("P_triple", P_triple, "Pa") * sp.exp(sp.Add(*terms)))


co2, water, heavy_water = (
    module.show((rf"\mathrm{{{name}}}: \quad P_\mathrm{{sub}}", sublimation_pressure(name)), tidy=False)
    for name in FILES
)
co2 + water + heavy_water

# %%
formulas.declare_sublimation(
    module,
    select("P_solid", fluid, {name: sublimation_pressure(name) for name in FILES}),
    pick("T_triple", {name: triple_point(name)[0] for name in FILES}, fluid, "K"),
)

# %% [markdown]
# A gas at a given pressure holds less enthalpy the colder it is, down to its frost point on this curve. If the inlet has
# less than even that, some of the gas must freeze: the outlet holds dry ice. If it has more, the outlet is a gas,
# though it may be colder than the triple point. At 1 bar, that divides the inlets like this:

# %%
figure(formulas.dry_ice_map(module))

# %%
module
