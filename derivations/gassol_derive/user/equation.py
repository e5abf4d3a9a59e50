"""A user's own equation of state for one fluid."""

from dataclasses import KW_ONLY, dataclass

import numpy as np
import sympy as sp

from gassol_derive.notebooks.foundations.helmholtz import Potential, residual_from
from gassol_derive.notebooks.foundations.ideal_gas import (
    STATED,
    T_zero,
    ideal_part,
    rho_zero,
    zero_terms,
    zeros_for,
)
from gassol_derive.notebooks.foundations.multiparameter import delta
from gassol_derive.notebooks.foundations.species import ATMOSPHERE, MOLAR_MASS, R, T
from gassol_derive.notebooks.foundations.support.pure_fluid import PureFluid

from ..codegen.sources import as_numpy
from ..graph import constant, define, exact, expand_names, rewriter
from ..model_file import ModelError, OwnModel
from ..module import Module
from ..nodes import Expr, Variable
from ..parameters import species_formula
from ..precise import Point
from .dimensions import checked, finite, identifier, temperature_range
from .henry import require_real

V = Variable("V", "m3/mol", "molar volume", positive=True)
rho = Variable("rho", "mol/m3", "molar density", positive=True)

_RHO_REDUCING = 1000  # mol/m3
# U/RT and S/R at the state of the zeros, if the ideal gas has H = S = 0 at that temperature and 1 atm.
_STANDARD_ZERO = -1, sp.log(ATMOSPHERE / (rho_zero * R * T_zero))
_in_delta = rewriter({V: 1 / (_RHO_REDUCING * delta), rho: _RHO_REDUCING * delta})


@dataclass
class EquationOfState(OwnModel):
    """Give `pressure`, or `residual`: the residual Helmholtz energy over RT. Either is of T and V or rho.

    A fluid that gassol does not know needs `molar_mass` (kg/mol) and `ideal_cp`, an expression of T. Its
    ideal gas then has no enthalpy and no entropy at 298.15 K and 1 atm.
    `max_density` (mol/m3) bounds the solvers, where the first pole or 20 P_max is not the right place.
    """

    name: str
    _: KW_ONLY
    fluid: str
    T_range: tuple[float, float]
    P_max: float
    pressure: Expr = None
    residual: Expr = None
    molar_mass: float | None = None
    ideal_cp: Expr = None
    max_density: float | None = None
    source: str = "the user's own"

    def module(self) -> Module:
        module = Module(identifier(self.name, "a model"), f"The equation of state {self.name}.")
        low, high = temperature_range(self.T_range)
        if not finite(self.P_max, "P_max") > 0:
            raise ModelError("P_max must be a positive pressure in Pa.")
        fluid = species_formula(self.fluid)
        if fluid not in MOLAR_MASS and (self.molar_mass is None or self.ideal_cp is None):
            raise ModelError(f"gassol does not know {fluid!r}, so give molar_mass in kg/mol and ideal_cp.")
        M = MOLAR_MASS[fluid] if self.molar_mass is None else finite(self.molar_mass, "molar_mass")
        ideal = ideal_part(fluid) if self.ideal_cp is None else self._ideal(fluid)
        potential = Potential(
            self._residual(low, high), ideal, sp.Integer(_RHO_REDUCING), R, constant("M", M, "kg/mol")
        )
        delta_max = (
            self.max_density / _RHO_REDUCING if self.max_density else self._densest(potential, float(low))
        )
        PureFluid(
            fluid, potential, f"[{self.source}]", low, high, exact(float(self.P_max)), delta_max
        ).declare(module)
        return module

    def _residual(self, low: Expr, high: Expr) -> Expr:
        if (self.pressure is None) == (self.residual is None):
            raise ModelError("Give either pressure= or residual=.")
        if self.residual is None:
            Z = _in_delta(checked(self.pressure, "pressure", "Pa", {T, V, rho}) * V / (R * T))
            vanishing, rule = Z - 1, "P V/(R T) must go to 1"
        else:
            vanishing = _in_delta(checked(self.residual, "residual", "1", {T, V, rho}))
            rule = "the residual Helmholtz energy must go to 0"
        for kelvin in map(float, (low, high)):
            rarefied = Point({T: kelvin, delta: 1e-25})
            require_real(rarefied, vanishing, f"The equation at {kelvin:g} K and low density")
            if abs(miss := float(rarefied(vanishing))) > 1e-15:
                hint = " For a pressure, use gassol's R." if abs(miss) < 1e-2 else ""
                raise ModelError(
                    f"{self.name} has no ideal-gas limit: {rule} as the density goes to 0, and misses by {miss:.3g}.{hint}"
                )
        if self.residual is not None:
            return define("alpha_r", vanishing)
        try:
            return residual_from(Z)
        except ValueError as error:
            raise ModelError(f"{error}.") from None

    def _ideal(self, fluid: str) -> Expr:
        """cv = dU/dT and U = -R T^2 d(alpha)/dT, integrated."""
        cp = checked(self.ideal_cp, "ideal_cp", "J/(mol K)", {T})
        energy = sp.integrate(sp.expand(expand_names(cp / R - 1)), T)
        ideal = -sp.integrate(sp.expand(energy / T**2), T)
        if ideal.has(sp.Integral):
            raise ModelError("SymPy cannot integrate ideal_cp. Give it as a polynomial in T.")
        alpha_o = define("alpha_o", ideal)
        try:
            return alpha_o + zero_terms(*zeros_for(alpha_o, *STATED.get(fluid, _STANDARD_ZERO)))
        except (TypeError, ValueError, ZeroDivisionError):  # ideal_cp has no real integral at that state
            return alpha_o

    def _densest(self, potential: Potential, coldest: float) -> float:
        grid = np.geomspace(1e-2, 1e3, 20_000)
        P, ln_f = as_numpy([T, delta], [potential.pressure, potential.ln_fugacity])(coldest, grid)
        beyond = ~np.isfinite(ln_f) | (20 * max(self.P_max, 1e8) < P)
        return float(f"{grid[np.argmax(beyond) - 2] if beyond.any() else 100:.5g}")
