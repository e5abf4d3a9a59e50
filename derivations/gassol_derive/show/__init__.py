"""One derived quantity of one model, as `gassol show` prints it."""

from os import PathLike

from ..nodes import Expr
from .forms import as_sympy
from .quantities import find_quantity


def expression(
    model: str | PathLike[str],
    quantity: str,
    gas: str | None = None,
    solvent: str | None = None,
    form: str | PathLike[str] | None = None,
) -> Expr:
    """A derived quantity as one SymPy expression in plain symbols, in SI. An equation of state's is in T and V.

    `model` is a published model, a form or a generated module; or your model file, derived folder or saved fit.
    `form` is the derived folder of a fit of your own form. With no `gas`, its coefficients stay symbols.

    >>> expression("crovetto_1991_p3", "heat_capacity").n(6)
    1.56526e+7/T**2
    """
    return as_sympy(find_quantity(model, quantity, gas, solvent, form))
