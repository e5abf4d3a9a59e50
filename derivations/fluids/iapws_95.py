# %% [markdown]
# # IAPWS-95: ordinary water
#
# The reference equation, from the melting line to 1273 K and up to 1000 MPa. At 273.15 K and 1 bar water
# is, strictly, 0.003 K below its melting point; that state is let through as the liquid.

# %%
from gassol_derive import Module, publication
from gassol_derive.notebooks.fluids.water import compare_with_iapws, melting_lines
from gassol_derive.notebooks.foundations.pure_fluid import reference_fluid
from gassol_derive.notebooks.foundations.species import ICE_POINT

module = Module("iapws_95", "The IAPWS-95 equation of state for water.")

ices = publication("iapws_2011").tables["melting"]
coldest = min(row["T_ref"] for row in ices)
equation = reference_fluid("H2O", delta_max=4.3, melting=melting_lines(ices, ICE_POINT), T_min=coldest)
module.later(lambda module: compare_with_iapws(module, equation.declare(module), "IAPWS95"))

# %%
module
