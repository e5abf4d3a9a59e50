"""The errors that gassol raises. A message names the value, the limit and the way out."""


class GassolError(Exception):
    """Base of every error that bad input or a failed calculation raises."""


class RangeError(GassolError, ValueError):
    """A state lies outside the range of the model."""


class UnknownSpeciesError(GassolError, LookupError):
    """A gas, solvent, model or pair is not known, or has no parameters."""


class ConvergenceError(GassolError, ArithmeticError):
    """An iteration did not converge."""


class DataError(GassolError, ValueError):
    """An argument or a file cannot be understood."""


class MissingLibraryError(GassolError, ImportError):
    """An optional library is needed, and is not installed."""


class BeyondDataWarning(UserWarning):
    """A state lies in a model's range, but beyond the temperatures of the data that it was fitted to."""


class PlausibilityWarning(UserWarning):
    """Measurements give a constant so far from the gas's published one that a unit or the gas is probably wrong."""
