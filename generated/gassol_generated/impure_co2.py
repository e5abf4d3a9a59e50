# Generated from derivations/henry/impure_co2.py by templates/python/module.py.j2. Do not edit; run: python build.py impure_co2
"""Bubble pressure and vapour composition of liquid CO2 with dilute impurities.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def bubble_point(x, K, T):
    """The pressure at which the liquid starts to boil, and each impurity's share of the first bubble.

        P_bubble = P_sat + R*T*sum_i(x[i]*(K[i] - 1))/expansion
        y[i] = K[i]*P_sat*x[i]/P_bubble
        expansion = 1/rho_vapor - 1/rho_liquid
        R = 8.314462618
        P_sat = Pc*exp(ln_Pr_sat)
        rho_vapor = rho_c*exp(-4.6008549*t - 1.7074879*t**0.34 - 0.8227467*sqrt(t) - 10.111178*t**(7/3) -
            29.742252*t**(14/3))
        rho_liquid = rho_c*(1 + density_excess)
        Pc = 7377300
        ln_Pr_sat = wagner_sum/Tr
        rho_c = 10624.90627
        t = 1 - T/Tc
        density_excess = exp(1.9245108*t**0.34 - 0.62385555*sqrt(t) - 0.32731127*t**(5/3) +
            0.39245142*t**(11/6)) - 1
        Tr = T/Tc
        wagner_sum = -7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4

    Arguments:
        x [1]: mole fraction of the impurity in the liquid; one a component
        K [1]: its distribution coefficient y/x at infinite dilution; one a component
        T [K]: temperature
    Returns:
        P_bubble [Pa]
        y [1]
    Range: impurities that add up to 0.02 up to 298.15 K, 0.05 up to 285 K and 0.1 from 240 to 270 K
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 15

    >>> print(format(bubble_point([0.01, 0.02], [40.0, 8.0], 263.931)[0], ".6g"))
    4.79146e+06
    """
    return _pointwise(_bubble_point, [_floats(x, 1), _floats(K, 1), _floats(T)])


def _bubble_point(x, K, T):
    n = len(x)
    rho_vapor = _saturated_co2_vapor(T)
    rho_liquid = _saturated_liquid_co2(T)
    expansion = 1.0/rho_vapor - 1.0/rho_liquid
    R = 8.31446261815324
    volatility = sum((K[i] - 1.0)*x[i] for i in range(n))
    P_sat = _saturation_pressure_co2(T)
    P_bubble = R*volatility*T/expansion + P_sat
    y = [P_sat*K[i]*x[i]/P_bubble for i in range(n)]
    return (P_bubble, y)


def _guard_T(T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of CO2, {high}
       K, where there is no liquid."""
    return (T > 304.1282, 304.1282)


def _guard_T_2(T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of the dilute law of
       impure CO2, {low} to {high} K.{hint}"""
    return ((T > 298.15) | (T < 216.592), 216.592, 298.15)


def _guard_x(x, T):
    """Whether it is broken, then what its message shows. The impurities add up to x = {sum:.6g} at {T} K. The
       dilute model holds to 0.02 up to 298.15 K, 0.05 up to 285 K and 0.1 from 240 to 270 K."""
    n = len(x)
    impurities = sum(x[i] for i in range(n))
    return (impurities >= 1.0, impurities)


def _guard_x_T(x, T):
    """Whether it is broken, then what its message shows. The impurities add up to x = {sum:.6g} at {T} K. The
       dilute model holds to 0.02 up to 298.15 K, 0.05 up to 285 K and 0.1 from 240 to 270 K."""
    n = len(x)
    impurities = sum(x[i] for i in range(n))
    return ((impurities > 0.020000002) & ((216.592 > T) | (impurities > 0.050000005) | (285.0 < T)) & ((240.0
        > T) | (impurities > 0.10000001) | (270.0 < T)), impurities)


def _saturation_pressure_co2(T):
    """The solvent's vapour pressure in Pa."""
    Pc = 7377300.0
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    t = (Tc - T)*inverse_Tc
    t_pow2 = t*t
    wagner_sum = 1.9391218*np.sqrt(t)*t - 7.0602087*t - 3.2995634*t_pow2*t_pow2 - 1.6463597*t_pow2
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    return P_sat


def _saturated_liquid_co2(T):
    """The saturated liquid's molar density."""
    Tc = 304.1282
    t = (Tc - T)/Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    density_excess = (np.exp(1.9245108*np.exp(0.34*ln_t) - 0.32731127*t*t_pow0p6667 - 0.62385555*np.sqrt(t) +
        0.39245142*np.sqrt(t_pow0p3333)*t_pow0p6667*t) - 1.0)
    rho_c = 10624.906270876032
    rho_liquid = (1.0 + density_excess)*rho_c
    return rho_liquid


def _saturated_co2_vapor(T):
    """The molar density of saturated CO2 vapour."""
    rho_c = 10624.906270876032
    Tc = 304.1282
    t = (Tc - T)/Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow2 = t*t
    rho_vapor = (rho_c*np.exp(-4.6008549*t - 1.7074879*np.exp(0.34*ln_t) - 0.8227467*np.sqrt(t) -
        29.742252*t_pow0p3333*t_pow0p3333*t_pow2*t_pow2 - 10.111178*t_pow0p3333*t_pow2))
    return rho_vapor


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
