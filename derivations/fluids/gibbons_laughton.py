# %% [markdown]
# # Gibbons-Laughton
#
# Redlich and Kwong's equation with $\alpha = 1 + X (T_r - 1) + Y (\sqrt{T_r} - 1)$. Crovetto does not list
# $X$ and $Y$, so `calibration/fit_gibbons_laughton.py` fits them to each fluid's vapour pressure. Far above
# $T_c$ that extrapolates; where $\alpha$ would turn negative it is held at 0.

# %%
import sympy as sp

from gassol_derive import Maximum, Module, cite, define, pick, points, publication
from gassol_derive.notebooks.fluids.cubic import Cubic, Tr, sqrt_Tr
from gassol_derive.notebooks.fluids.cubic_fluids import declare_cubic
from gassol_derive.notebooks.foundations.mixtures import gases

module = Module("gibbons_laughton", "The Gibbons-Laughton equation of state.")

X, Y = (pick(name, publication("gibbons_laughton_1984").column("alpha", name), gases) for name in "XY")
alpha = define("alpha", 1 + X * (Tr - 1) + Y * (sqrt_Tr - 1))
equation = Cubic(sp.S.One, sp.S.Zero, define("sqrt_alpha", sp.sqrt(Maximum(alpha, sp.Rational(1, 10**30)))))

# %%
wet = publication("crovetto_1991").constants["kij"][module.name]
module.record(
    "kij", eos=module.name, pair=("CO2", "H2O"), value=wet, citation=cite("crovetto_1991, Appendix I")
)

wet_co2 = {"gases": ["CO2", "H2O"], "y": [0.98, 0.02], "kij": [[0, wet], [wet, 0]]}
samples = [
    *points(3, **wet_co2, T=(320, 500), P=(1e5, 3e7), phase=0),
    {**wet_co2, "T": 270, "P": 5e6, "phase": 0},
]
equation.mixture.declare(module, samples, source="gibbons_laughton_1984", range="any positive T and P")
module.later(lambda module: declare_cubic(module, equation, "gibbons_laughton_1984"))

# %%
module
