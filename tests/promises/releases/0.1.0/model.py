import sympy as sp
from gassol_derive.user import HenryCorrelation, P_sat, Pc, Tr, parameter

ln_k = sp.log(P_sat / Pc) + parameter("A", 2.0) + parameter("B", 7.0) * (1 - Tr) ** 0.355 / Tr
model = HenryCorrelation("mine", ln_k, unit="MPa", gas="O2", T_range=(275, 370))
