# %% [markdown]
# # Span-Wagner: carbon dioxide
#
# The reference equation, with its non-analytic terms. It holds from the triple point to 1100 K and up to
# 800 MPa, below the melting line.

# %%
from typing import Any

from gassol_derive import Module, define, publication
from gassol_derive.notebooks.foundations.pure_fluid import reference_fluid
from gassol_derive.notebooks.foundations.species import MPA, T

module = Module("span_wagner", "The Span-Wagner equation of state for CO2.")
constants = publication("span_wagner_1996").constants

excess = define("excess", T / constants["T_triple"] - 1)
a1, a2 = constants["melting"]
melting_pressure = define("P_melting", constants["P_triple"] * MPA * (1 + a1 * excess + a2 * excess**2))
equation = reference_fluid("CO2", delta_max=4, melting=(0, melting_pressure))


# %% [markdown]
# The critical isochore is where a naive derivative of the non-analytic terms fails.


# %%
def declare(module: Module) -> None:
    formulas = equation.declare(module)
    rule: dict[str, Any] = {"tolerance": 1e-7, "source": "CoolProp 8.1.0"}
    module.compare(
        "pressure on the critical isochore",
        formulas["properties"],
        "pressure",
        [{"T": 310, "density": 467.6}],
        [8.386472e6],
        **rule,
    )
    module.compare(
        "vapour pressure near Tc", formulas["saturation"], "pressure", [{"T": 303.899}], [7.338466e6], **rule
    )


module.later(declare)

# %%
module
