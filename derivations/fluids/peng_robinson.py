# %% [markdown]
# # Peng-Robinson
#
# The equation that the 1989 and 1991 papers describe the vapour with. Their interaction parameters
# belong to it, and are recorded under its name so that no other equation can pick them up.

# %%
import sympy as sp

from gassol_derive import Module, cite, define, pick, points, publication
from gassol_derive.notebooks.fluids.cubic import Cubic, sqrt_Tr
from gassol_derive.notebooks.fluids.cubic_fluids import declare_cubic
from gassol_derive.notebooks.foundations.mixtures import gases
from gassol_derive.notebooks.foundations.species import ACENTRIC_FACTOR

module = Module("peng_robinson", "The Peng-Robinson equation of state.")

k0, k1, k2 = publication("peng_robinson_1976").constants["kappa"]
kappa = pick(
    "kappa", {name: k0 + k1 * omega + k2 * omega**2 for name, omega in ACENTRIC_FACTOR.items()}, gases
)
equation = Cubic(1 + sp.sqrt(2), 1 - sp.sqrt(2), define("sqrt_alpha", abs(1 + kappa * (1 - sqrt_Tr))))

# %%
KIJ = {(row["gas"], row["solvent"]): row["kij"] for row in publication("prini_1989").tables["kij"]}
for pair, value in KIJ.items():
    module.record("kij", eos=module.name, pair=pair, value=value, citation=cite("prini_1989, Appendix I"))
KIJ["CO2", "H2O"] = wet = publication("crovetto_1991").constants["kij"][module.name]
module.record(
    "kij", eos=module.name, pair=("CO2", "H2O"), value=wet, citation=cite("crovetto_1991, Appendix I")
)

# %%
wet_co2 = {"gases": ["CO2", "H2O"], "y": [0.99, 0.01], "kij": [[0, wet], [wet, 0]]}
ternary = {
    "gases": ["N2", "CH4", "CO2"],
    "y": [0.1, 0.2, 0.7],
    "kij": [[0, 0.03, 0], [0.03, 0, 0.1], [0, 0.1, 0]],
}
SAMPLES = [
    *points(2, **wet_co2, T=(320, 500), P=(1e5, 3e7), phase=0),
    *points(2, **ternary, T=(280, 400), P=(1e6, 6e7), phase=0),
    *(
        {**wet_co2, "T": 270, "P": pressure, "phase": phase}
        for pressure in (2.5e6, 3.5e6)
        for phase in (-1, 0, 1)
    ),
]
equation.mixture.declare(module, SAMPLES, source="peng_robinson_1976", range="any positive T and P")
module.later(lambda module: declare_cubic(module, equation, "peng_robinson_1976"))

# %%
module
