# Generated from derivations/waters/density_regression.py by templates/python/module.py.j2. Do not edit; run: python build.py density_regression
"""The form of Hebach's density correlation, and its Jacobian.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def two_branches(T, P, co2_density, l0, l1, l2, l3, l4, g0, g1, g2, g3, g4, g5, g6, g7, g8):
    """The density of CO2-saturated water, and its derivative by each coefficient.

        density = (eq3 if co2_density > 468 else eq4)
        d_density_d_l0 = (1 if co2_density > 468 else 0)
        d_density_d_l1 = (p if co2_density > 468 else 0)
        d_density_d_l2 = (T if co2_density > 468 else 0)
        d_density_d_l3 = (p**2 if co2_density > 468 else 0)
        d_density_d_l4 = (T**2 if co2_density > 468 else 0)
        d_density_d_g0 = (0 if co2_density > 468 else 1)
        d_density_d_g1 = (0 if co2_density > 468 else p)
        d_density_d_g2 = (0 if co2_density > 468 else T)
        d_density_d_g3 = (0 if co2_density > 468 else p**2)
        d_density_d_g4 = (0 if co2_density > 468 else T**2)
        d_density_d_g5 = (0 if co2_density > 468 else T*p)
        d_density_d_g6 = (0 if co2_density > 468 else p**3)
        d_density_d_g7 = (0 if co2_density > 468 else T**2*p)

    Arguments:
        T [K]: temperature
        P [Pa]: pressure
        co2_density [kg/m3]: the density of pure CO2 at T and P
        l0 [kg/m3]: a coefficient
        l1 [kg/(m3 MPa)]: a coefficient
        l2 [kg/(m3 K)]: a coefficient
        l3 [kg/(m3 MPa2)]: a coefficient
        l4 [kg/(m3 K2)]: a coefficient
        g0 [kg/m3]: a coefficient
        g1 [kg/(m3 MPa)]: a coefficient
        g2 [kg/(m3 K)]: a coefficient
        g3 [kg/(m3 MPa2)]: a coefficient
        g4 [kg/(m3 K2)]: a coefficient
        g5 [kg/(m3 MPa K)]: a coefficient
        g6 [kg/(m3 MPa3)]: a coefficient
        g7 [kg/(m3 MPa K2)]: a coefficient
        g8 [kg/(m3 MPa2 K)]: a coefficient
    Returns:
        density [kg/m3]
        d_density_d_l0 [kg/m3 per kg/m3]
        d_density_d_l1 [kg/m3 per kg/(m3 MPa)]
        d_density_d_l2 [kg/m3 per kg/(m3 K)]
        d_density_d_l3 [kg/m3 per kg/(m3 MPa2)]
        d_density_d_l4 [kg/m3 per kg/(m3 K2)]
        d_density_d_g0 [kg/m3 per kg/m3]
        d_density_d_g1 [kg/m3 per kg/(m3 MPa)]
        d_density_d_g2 [kg/m3 per kg/(m3 K)]
        d_density_d_g3 [kg/m3 per kg/(m3 MPa2)]
        d_density_d_g4 [kg/m3 per kg/(m3 K2)]
        d_density_d_g5 [kg/m3 per kg/(m3 MPa K)]
        d_density_d_g6 [kg/m3 per kg/(m3 MPa3)]
        d_density_d_g7 [kg/m3 per kg/(m3 MPa K2)]
        d_density_d_g8 [kg/m3 per kg/(m3 MPa2 K)]
    Range: that of the data it is fitted to
    Source: Hebach, Oberhof and Dahmen, J. Chem. Eng. Data (2004), doi:10.1021/je034260i, Eqs. 3 and 4

    >>> print(format(two_branches(306.1809, 2218209.0, 50.0, 949.7109, 0.559684, 0.883148, -0.00097, -0.00228, 805.1653, 44.12685, 1.573145, -1.45073, -0.00313, -0.19658, 6.27e-05, 0.000209, 0.004204)[0], ".6g"))
    1000.43
    """
    return _pointwise(_two_branches, [_floats(T), _floats(P), _floats(co2_density), _floats(l0), _floats(l1),
        _floats(l2), _floats(l3), _floats(l4), _floats(g0), _floats(g1), _floats(g2), _floats(g3),
        _floats(g4), _floats(g5), _floats(g6), _floats(g7), _floats(g8)])


def _two_branches(T, P, co2_density, l0, l1, l2, l3, l4, g0, g1, g2, g3, g4, g5, g6, g7, g8):
    T_pow2 = T*T
    p = 1e-06*P
    p_pow2 = p*p
    eq3 = T_pow2*l4 + p*l1 + p_pow2*l3 + l2*T + l0
    p_pow3 = p*p_pow2
    eq4 = T_pow2*g4 + p*g1 + p_pow2*g3 + p_pow3*g6 + g2*T + T_pow2*p*g7 + p*g5*T + p_pow2*g8*T + g0
    density = np.where(co2_density > 468.0, eq3, eq4)
    ddensity_dl0 = np.where(co2_density > 468.0, 1.0, 0.0)
    ddensity_dl1 = np.where(co2_density > 468.0, p, 0.0)
    ddensity_dl2 = np.where(co2_density > 468.0, T, 0.0)
    ddensity_dl3 = np.where(co2_density > 468.0, p_pow2, 0.0)
    ddensity_dl4 = np.where(co2_density > 468.0, T_pow2, 0.0)
    ddensity_dg0 = np.where(co2_density > 468.0, 0.0, 1.0)
    ddensity_dg1 = np.where(co2_density > 468.0, 0.0, p)
    ddensity_dg2 = np.where(co2_density > 468.0, 0.0, T)
    ddensity_dg3 = np.where(co2_density > 468.0, 0.0, p_pow2)
    ddensity_dg4 = np.where(co2_density > 468.0, 0.0, T_pow2)
    ddensity_dg5 = np.where(co2_density > 468.0, 0.0, p*T)
    ddensity_dg6 = np.where(co2_density > 468.0, 0.0, p_pow3)
    ddensity_dg7 = np.where(co2_density > 468.0, 0.0, T_pow2*p)
    ddensity_dg8 = np.where(co2_density > 468.0, 0.0, p_pow2*T)
    return (density, ddensity_dl0, ddensity_dl1, ddensity_dl2, ddensity_dl3, ddensity_dl4, ddensity_dg0,
        ddensity_dg1, ddensity_dg2, ddensity_dg3, ddensity_dg4, ddensity_dg5, ddensity_dg6, ddensity_dg7,
        ddensity_dg8)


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
