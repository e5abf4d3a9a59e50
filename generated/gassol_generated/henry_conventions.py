# Generated from derivations/henry/henry_conventions.py by templates/python/module.py.j2. Do not edit; run: python build.py henry_conventions
"""Henry's constant in each usual convention, and back.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55, "CO2": 10624.906270876032}
M_OF = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2": 0.00201588,
    "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S": 0.03408088,
    "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O": 0.020027508}
T_LOWEST_OF = {"H2O": 273.15, "D2O": 276.969, "CO2": 216.592}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def to_xp(solvent, T, k):
    """From f/x to the convention xp.

        value = 1/k

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [1/Pa]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_xp('H2O', 478.1422, 160000000.0), ".6g"))
    6.25e-09
    """
    return _pointwise(_to_xp, [solvent, _floats(T), _floats(k)])[0]


def _to_xp(solvent, T, k):
    value = 1.0/k
    return (value,)


def from_xp(solvent, T, value):
    """From the convention xp, in 1/Pa, to f/x.

        henry = 1/value

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_xp('H2O', 478.1422, 0.8), ".6g"))
    1.25
    """
    return _pointwise(_from_xp, [solvent, _floats(T), _floats(value)])[0]


def _from_xp(solvent, T, value):
    k = 1.0/value
    return (k,)


def to_cp(solvent, T, k):
    """From f/x to the convention cp.

        value = rho_liquid/k
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [mol/(m3 Pa)]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_cp('H2O', 478.1422, 160000000.0), ".6g"))
    0.000297935
    """
    return _pointwise(_to_cp, [solvent, _floats(T), _floats(k)])[0]


def _to_cp(solvent, T, k):
    rho_liquid = _saturated_liquid(solvent, T)
    value = rho_liquid/k
    return (value,)


def from_cp(solvent, T, value):
    """From the convention cp, in mol/(m3 Pa), to f/x.

        henry = rho_liquid/value
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_cp('H2O', 478.1422, 0.8), ".6g"))
    59587
    """
    return _pointwise(_from_cp, [solvent, _floats(T), _floats(value)])[0]


def _from_cp(solvent, T, value):
    rho_liquid = _saturated_liquid(solvent, T)
    k = rho_liquid/value
    return (k,)


def to_bp(solvent, T, k):
    """From f/x to the convention bp.

        value = 1/(M*k)

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [mol/(kg Pa)]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_bp('H2O', 478.1422, 160000000.0), ".6g"))
    3.46928e-07
    """
    return _pointwise(_to_bp, [solvent, _floats(T), _floats(k)])[0]


def _to_bp(solvent, T, k):
    M = M_OF[solvent]
    value = 1.0/(M*k)
    return (value,)


def from_bp(solvent, T, value):
    """From the convention bp, in mol/(kg Pa), to f/x.

        henry = 1/(M*value)

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_bp('H2O', 478.1422, 0.8), ".6g"))
    69.3856
    """
    return _pointwise(_from_bp, [solvent, _floats(T), _floats(value)])[0]


def _from_bp(solvent, T, value):
    M = M_OF[solvent]
    k = 1.0/(M*value)
    return (k,)


def to_cc(solvent, T, k):
    """From f/x to the convention cc.

        value = R*T*rho_liquid/k
        R = 8.314462618
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [1]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_cc('H2O', 478.1422, 160000000.0), ".6g"))
    1.18444
    """
    return _pointwise(_to_cc, [solvent, _floats(T), _floats(k)])[0]


def _to_cc(solvent, T, k):
    R = 8.31446261815324
    rho_liquid = _saturated_liquid(solvent, T)
    value = R*rho_liquid*T/k
    return (value,)


def from_cc(solvent, T, value):
    """From the convention cc, in 1, to f/x.

        henry = R*T*rho_liquid/value
        R = 8.314462618
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_cc('H2O', 478.1422, 0.8), ".6g"))
    2.36888e+08
    """
    return _pointwise(_from_cc, [solvent, _floats(T), _floats(value)])[0]


def _from_cc(solvent, T, value):
    R = 8.31446261815324
    rho_liquid = _saturated_liquid(solvent, T)
    k = R*rho_liquid*T/value
    return (k,)


def to_px(solvent, T, k):
    """From f/x to the convention px.

        value = k

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [Pa]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_px('H2O', 478.1422, 160000000.0), ".6g"))
    1.6e+08
    """
    return _pointwise(_to_px, [solvent, _floats(T), _floats(k)])[0]


def _to_px(solvent, T, k):
    return (k,)


def from_px(solvent, T, value):
    """From the convention px, in Pa, to f/x.

        henry = value

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_px('H2O', 478.1422, 0.8), ".6g"))
    0.8
    """
    return _pointwise(_from_px, [solvent, _floats(T), _floats(value)])[0]


def _from_px(solvent, T, value):
    return (value,)


def to_pc(solvent, T, k):
    """From f/x to the convention pc.

        value = k/rho_liquid
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [Pa m3/mol]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_pc('H2O', 478.1422, 160000000.0), ".6g"))
    3356.44
    """
    return _pointwise(_to_pc, [solvent, _floats(T), _floats(k)])[0]


def _to_pc(solvent, T, k):
    rho_liquid = _saturated_liquid(solvent, T)
    value = k/rho_liquid
    return (value,)


def from_pc(solvent, T, value):
    """From the convention pc, in Pa m3/mol, to f/x.

        henry = rho_liquid*value
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_pc('H2O', 478.1422, 0.8), ".6g"))
    38135.7
    """
    return _pointwise(_from_pc, [solvent, _floats(T), _floats(value)])[0]


def _from_pc(solvent, T, value):
    rho_liquid = _saturated_liquid(solvent, T)
    k = rho_liquid*value
    return (k,)


def to_pb(solvent, T, k):
    """From f/x to the convention pb.

        value = M*k

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [Pa kg/mol]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_pb('H2O', 478.1422, 160000000.0), ".6g"))
    2.88244e+06
    """
    return _pointwise(_to_pb, [solvent, _floats(T), _floats(k)])[0]


def _to_pb(solvent, T, k):
    M = M_OF[solvent]
    value = M*k
    return (value,)


def from_pb(solvent, T, value):
    """From the convention pb, in Pa kg/mol, to f/x.

        henry = value/M

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_pb('H2O', 478.1422, 0.8), ".6g"))
    44.4068
    """
    return _pointwise(_from_pb, [solvent, _floats(T), _floats(value)])[0]


def _from_pb(solvent, T, value):
    M = M_OF[solvent]
    k = value/M
    return (k,)


def to_cc_volatility(solvent, T, k):
    """From f/x to the convention cc_volatility.

        value = k/(R*T*rho_liquid)
        R = 8.314462618
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [1]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_cc_volatility('H2O', 478.1422, 160000000.0), ".6g"))
    0.844281
    """
    return _pointwise(_to_cc_volatility, [solvent, _floats(T), _floats(k)])[0]


def _to_cc_volatility(solvent, T, k):
    R = 8.31446261815324
    rho_liquid = _saturated_liquid(solvent, T)
    value = k/(R*rho_liquid*T)
    return (value,)


def from_cc_volatility(solvent, T, value):
    """From the convention cc_volatility, in 1, to f/x.

        henry = R*T*rho_liquid*value
        R = 8.314462618
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_cc_volatility('H2O', 478.1422, 0.8), ".6g"))
    1.51608e+08
    """
    return _pointwise(_from_cc_volatility, [solvent, _floats(T), _floats(value)])[0]


def _from_cc_volatility(solvent, T, value):
    R = 8.31446261815324
    rho_liquid = _saturated_liquid(solvent, T)
    k = R*rho_liquid*T*value
    return (k,)


def to_bunsen(solvent, T, k):
    """From f/x to the convention bunsen.

        value = 273.15*R*rho_liquid/k
        R = 8.314462618
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [1]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_bunsen('H2O', 478.1422, 160000000.0), ".6g"))
    0.676639
    """
    return _pointwise(_to_bunsen, [solvent, _floats(T), _floats(k)])[0]


def _to_bunsen(solvent, T, k):
    R = 8.31446261815324
    rho_liquid = _saturated_liquid(solvent, T)
    value = 273.15*R*rho_liquid/k
    return (value,)


def from_bunsen(solvent, T, value):
    """From the convention bunsen, in 1, to f/x.

        henry = 273.15*R*rho_liquid/value
        R = 8.314462618
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: the solvent's triple point to its critical point
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_bunsen('H2O', 478.1422, 0.8), ".6g"))
    1.35328e+08
    """
    return _pointwise(_from_bunsen, [solvent, _floats(T), _floats(value)])[0]


def _from_bunsen(solvent, T, value):
    R = 8.31446261815324
    rho_liquid = _saturated_liquid(solvent, T)
    k = 273.15*R*rho_liquid/value
    return (k,)


def to_kuenen(solvent, T, k):
    """From f/x to the convention kuenen.

        value = 273.15*R/(M*k)
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        k [Pa]: Henry's constant, fugacity over mole fraction
    Returns:
        value [m3/kg]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(to_kuenen('H2O', 478.1422, 160000000.0), ".6g"))
    0.000787906
    """
    return _pointwise(_to_kuenen, [solvent, _floats(T), _floats(k)])[0]


def _to_kuenen(solvent, T, k):
    M = M_OF[solvent]
    R = 8.31446261815324
    value = 273.15*R/(M*k)
    return (value,)


def from_kuenen(solvent, T, value):
    """From the convention kuenen, in m3/kg, to f/x.

        henry = 273.15*R/(M*value)
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        value [the convention's unit]: Henry's constant in this convention
    Returns:
        henry [Pa]
    Range: any
    Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)

    >>> print(format(from_kuenen('H2O', 478.1422, 0.8), ".6g"))
    157581
    """
    return _pointwise(_from_kuenen, [solvent, _floats(T), _floats(value)])[0]


def _from_kuenen(solvent, T, value):
    M = M_OF[solvent]
    R = 8.31446261815324
    k = 273.15*R/(M*value)
    return (k,)


def _guard_T(solvent, T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of {solvent},
       {high} K, where there is no liquid."""
    Tc = TC_OF[solvent]
    return (T > Tc, Tc)


def _guard_T_2(solvent, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of liquid {solvent},
       {low} to {high} K.{hint}"""
    Tc = TC_OF[solvent]
    T_lowest = T_LOWEST_OF[solvent]
    return ((T > Tc) | (T < T_lowest), T_lowest, Tc)


def _saturated_liquid(solvent, T):
    """The saturated liquid's molar density."""
    if solvent == "H2O":
        Tc = TC_OF[solvent]
        t = (Tc - T)/Tc
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow5p333 = t*t_pow4*t_pow0p3333
        t_pow3 = t*t_pow2
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow14p33 = t_pow7*t_pow7*t_pow0p3333
        t_pow9 = t_pow4*t_pow4*t
        t_pow18 = t_pow9*t_pow9
        t_pow36p67 = t_pow18*t_pow18*t_pow0p6667
        density_excess = (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)
    elif solvent == "D2O":
        Tc = TC_OF[solvent]
        t = (Tc - T)/Tc
        t_pow2 = t*t
        t_pow3 = t*t_pow2
        t_pow6 = t_pow3*t_pow3
        ln_t = np.log(t)
        t_pow12p3 = t_pow6*t_pow6*np.exp(0.3*ln_t)
        t_pow2p6 = np.exp(0.6*ln_t)*t_pow2
        t_pow0p374 = np.exp(0.374*ln_t)
        t_pow1p45 = np.exp(0.45*ln_t)*t
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45
    elif solvent == "CO2":
        Tc = TC_OF[solvent]
        t = (Tc - T)/Tc
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow0p34 = np.exp(0.34*ln_t)
        t_pow1p833 = np.sqrt(t_pow0p3333)*t_pow0p6667*t
        density_excess = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*np.sqrt(t) +
            0.39245142*t_pow1p833) - 1.0)
    else:
        density_excess = np.nan
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess)*rho_c
    return rho_liquid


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
