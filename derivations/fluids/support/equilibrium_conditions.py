"""What the solvers of streams make true, for their reference pages and docstrings."""

from gassol_derive import EACH, Expr, Variable

SIGNS = {
    "f_liquid": ("f_i'", "the fugacity of a component in the liquid, by eos_cg_2021"),
    "f_vapor": ("f_i''", "the fugacity of a component in the vapour"),
    "p_liquid": ("p'", "the pressure that eos_cg_2021 gives for the liquid"),
    "p_vapor": ("p''", "the pressure that it gives for the vapour"),
    "in_stream": ("z_i", "a mole fraction in the whole stream"),
    "in_liquid": ("x_i'", "a mole fraction in the liquid"),
    "in_vapor": ("x_i''", "a mole fraction in the vapour"),
    "vapor_share": (r"\beta", "the vapour's share of the moles"),
}
_f_liquid, _f_vapor, _z, _x, _y = (
    Variable(name, indices=EACH) for name in ("f_liquid", "f_vapor", "in_stream", "in_liquid", "in_vapor")
)
_p_liquid, _p_vapor, SHARE = map(Variable, ("p_liquid", "p_vapor", "vapor_share"))


def equilibrium(pressure: Expr, share: Expr) -> list[tuple[Variable, Expr]]:
    """Of two phases, of which this share is vapour."""
    balance = (1 - share) * _x + share * _y
    return [(_f_liquid, _f_vapor), (_p_liquid, pressure), (_p_vapor, pressure), (_z, balance)]
