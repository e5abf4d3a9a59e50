# Generated from derivations/waters/hebach_2004.py by templates/python/module.py.j2. Do not edit; run: python build.py hebach_2004
"""The density of water saturated with CO2.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def saturated_water(T, P, co2_density):
    """The density of CO2-saturated water, and its expansivity and compressibility at saturation.

        density = (eq3 if co2_density > 468 else eq4)
        expansivity = -ddensity_dT/density
        compressibility = ddensity_dP/density
        eq3 = 949.7109 + 0.559684*p + 0.883148*T - 0.00228*T**2 - 0.00097*p**2
        eq4 = 805.1653 + 1.573145*T + 44.12685*p - 0.19658*T*p - 1.45073*p**2 - 0.00313*T**2 + 0.004204*T*p**2
            + 0.000209*T**2*p + 6.27e-05*p**3
        ddensity_dT = (deq3_dT if co2_density > 468 else deq4_dT)
        ddensity_dP = (deq3_dP if co2_density > 468 else deq4_dP)
        p = 1e-06*P
        deq3_dT = 0.883148 - 0.00456*T
        deq4_dT = 1.573145 - 0.00626*T - 0.19658*p + 0.000418*T*p + 0.004204*p**2
        deq3_dP = 5.59684e-07 - 1.94e-09*p
        deq4_dP = 4.412685e-05 - 2.90146e-06*p - 1.9658e-07*T + 8.408e-09*T*p + 1.881e-10*p**2 + 2.09e-10*T**2

    Arguments:
        T [K]: temperature
        P [Pa]: pressure
        co2_density [kg/m3]: the density of pure CO2 at T and P
    Returns:
        density [kg/m3]
        expansivity [1/K]
        compressibility [1/Pa]
    Range: 283 to 333 K, 1 to 30 MPa
    Source: Hebach, Oberhof and Dahmen, J. Chem. Eng. Data (2004), doi:10.1021/je034260i, Eqs. 3 and 4

    >>> print(format(saturated_water(325.5697, 2189518.0, 50.0)[0], ".6g"))
    990.166
    """
    return _pointwise(_saturated_water, [_floats(T), _floats(P), _floats(co2_density)])


def _saturated_water(T, P, co2_density):
    p = 1e-06*P
    p_pow2 = p*p
    T_pow2 = T*T
    eq3 = 949.7109 - 0.00097*p_pow2 - 0.00228*T_pow2 + 0.559684*p + 0.883148*T
    eq4 = (805.1653 - 1.45073*p_pow2 - 0.00313*T_pow2 + 6.27e-05*p*p_pow2 + 1.573145*T + 44.12685*p -
        0.19658*p*T + 0.000209*T_pow2*p + 0.004204*p_pow2*T)
    density = np.where(co2_density > 468.0, eq3, eq4)
    deq4_dT = 1.573145 - 0.19658*p - 0.00626*T + 0.004204*p_pow2 + 0.000418*p*T
    inverse_density = 1.0/density
    expansivity = -np.where(co2_density > 468.0, (0.883148 - 0.00456*T), deq4_dT)*inverse_density
    deq4_dP = 4.412685e-05 - 2.90146e-06*p - 1.9658e-07*T + 2.09e-10*T_pow2 + 1.881e-10*p_pow2 + 8.408e-09*p*T
    compressibility = np.where(co2_density > 468.0, (5.59684e-07 - 1.94e-09*p), deq4_dP)*inverse_density
    return (density, expansivity, compressibility)


def _guard_T(T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of Hebach's
       correlation, {low} to {high} K.{hint}"""
    return ((T > 333.3) | (T < 283.0), 283.0, 333.3)


def _guard_P(P):
    """Whether it is broken, then what its message shows. P = {P} Pa is outside the range of Hebach's
       correlation, {low} to {high} Pa.{hint}"""
    return ((P > 30700000.0) | (P < 1000000.0), 1000000.0, 30700000.0)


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
