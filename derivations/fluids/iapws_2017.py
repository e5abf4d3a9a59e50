# %% [markdown]
# # IAPWS 2017: heavy water
#
# The reference equation, from the melting line to 825 K and up to 1200 MPa. It has no non-analytic terms.

# %%
from gassol_derive import Module, publication
from gassol_derive.notebooks.fluids.water import compare_with_iapws, melting_lines
from gassol_derive.notebooks.foundations.pure_fluid import reference_fluid

module = Module("iapws_2017", "The IAPWS 2017 equation of state for heavy water.")

data = publication("iapws_2017")
ices = data.tables["melting"]
coldest = min(row["T_ref"] for row in ices)
equation = reference_fluid(
    "D2O", delta_max=4.4, melting=melting_lines(ices, data.constants["T_triple"]), T_min=coldest
)
module.later(lambda module: compare_with_iapws(module, equation.declare(module), "D2O"))

# %%
module
