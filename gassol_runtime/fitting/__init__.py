"""Fit correlations to measured Henry's constants and densities."""

from .correlation import Band, Correlation, load_fit
from .density import DensityFit, fit_density
from .henry import fit
from .ranking import rank_forms
from .result import Fit

__all__ = ["Band", "Correlation", "DensityFit", "Fit", "fit", "fit_density", "load_fit", "rank_forms"]
