# Generated from derivations/hansen/mole_fractions.py by templates/python/module.py.j2. Do not edit; run: python build.py mole_fractions
"""A gas's mole fraction in any solvent, from a coefficient of solubility.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def from_ostwald(ostwald, T, V, P):
    """The mole fraction under a partial pressure P, from the Ostwald coefficient.

        x = mole_ratio/(1 + mole_ratio)
        mole_ratio = P*V*ostwald/(R*T)
        R = 8.314462618

    Arguments:
        ostwald [1]: the Ostwald coefficient
        T [K]: temperature
        V [m3/mol]: the solvent's molar volume
        P [Pa]: pressure
    Returns:
        x [1]
    Range: an ideal gas and a dilute solution
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.7

    >>> print(format(from_ostwald(3.661478, 327.6341, 7.705171e-05, 141014.7), ".6g"))
    0.0143941
    """
    return _pointwise(_from_ostwald, [_floats(ostwald), _floats(T), _floats(V), _floats(P)])[0]


def _from_ostwald(ostwald, T, V, P):
    R = 8.31446261815324
    mole_ratio = P*V*ostwald/(R*T)
    x = mole_ratio/(1.0 + mole_ratio)
    return (x,)


def from_bunsen(bunsen, T, V, P):
    """The mole fraction under a partial pressure P, from the Bunsen coefficient.

        x = mole_ratio/(1 + mole_ratio)
        mole_ratio = P*V*bunsen/(R*T_ice)
        R = 8.314462618
        T_ice = 273.15

    Arguments:
        bunsen [1]: the Bunsen coefficient
        T [K]: temperature
        V [m3/mol]: the solvent's molar volume
        P [Pa]: pressure
    Returns:
        x [1]
    Range: an ideal gas and a dilute solution
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.6 and 10.7

    >>> print(format(from_bunsen(4.928439, 335.4607, 2.152093e-05, 102748.4), ".6g"))
    0.00477563
    """
    return _pointwise(_from_bunsen, [_floats(bunsen), _floats(T), _floats(V), _floats(P)])[0]


def _from_bunsen(bunsen, T, V, P):
    R = 8.31446261815324
    T_ice = 273.15
    mole_ratio = P*V*bunsen/(R*T_ice)
    x = mole_ratio/(1.0 + mole_ratio)
    return (x,)


def from_henry(henry, P):
    """The mole fraction under a partial pressure P, by Henry's law.

        x = P/henry

    Arguments:
        henry [Pa]: Henry's constant, partial pressure over mole fraction
        P [Pa]: pressure
    Returns:
        x [1]
    Range: an ideal gas and a dilute solution
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.5

    >>> print(format(from_henry(126362700.0, 90968.05), ".6g"))
    0.000719896
    """
    return _pointwise(_from_henry, [_floats(henry), _floats(P)])[0]


def _from_henry(henry, P):
    x = P/henry
    return (x,)


def _guard_V(V):
    """Whether it is broken, then what its message shows. V = {V:g} m3/mol is too large for a liquid: 1
       cm3/mol is 1e-6 m3/mol."""
    return (V > 0.01,)


def _guard_henry_P(henry, P):
    """Whether it is broken, then what its message shows. Henry's constant, {henry:g} Pa, must exceed P =
       {P:g} Pa, or x is not below 1. Pressures are in Pa: 1 bar is 1e5."""
    return (henry <= P,)


def _floats(value, rank=0):
    """Doubles, since integers overflow. A mixture's argument is a list with an entry a component."""
    if rank:
        return [_floats(item, rank - 1) for item in value]
    return np.asarray(value, dtype=np.float64)[()]


def _map(action, value):
    if isinstance(value, list | tuple):
        return type(value)(_map(action, item) for item in value)
    return action(value)


def _leaves(value):
    if isinstance(value, list | tuple):
        return [leaf for item in value for leaf in _leaves(item)]
    return [value]


def _take(values, points):
    return _map(lambda leaf: leaf[points] if getattr(leaf, "ndim", 0) else leaf, values)


def _blank(values, size):
    return _map(lambda _: np.empty(size), values)


def _put(results, points, values):
    for result, value in zip(_leaves(results), _leaves(values), strict=True):
        result[points] = value


def _pointwise(formula, arguments):
    """Evaluate block by block, in silence: the branch not taken may well be NaN."""
    shapes = [leaf.shape for leaf in _leaves(arguments) if getattr(leaf, "ndim", 0)]
    with np.errstate(all="ignore"):
        if not shapes:
            return _map(np.float64, formula(*arguments))
        shape = np.broadcast_shapes(*shapes)
        size = int(np.prod(shape))
        if size > _BLOCK:
            np.empty(2_000_000)  # once glibc has freed this much, it keeps a block's memory for the next

        def flatten(leaf):
            if not getattr(leaf, "ndim", 0):
                return leaf
            spread = np.broadcast_to(leaf, shape)
            return spread.reshape(-1) if spread.flags.c_contiguous else _Flat(spread)

        flat, results = _map(flatten, arguments), None
        for start in range(0, max(size, 1), _BLOCK):
            block = slice(start, start + _BLOCK)
            values = formula(*_take(flat, block))
            results = results or _blank(values, size)
            _put(results, block, values)
    return _map(lambda result: result.reshape(shape), results)


class _Flat:
    """A broadcast array, read a block at a time and never copied whole."""

    ndim = 1

    def __init__(self, array):
        self.array = array

    def __getitem__(self, block):
        return self.array.flat[block]
