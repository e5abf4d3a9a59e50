# Generated from derivations/fluids/throttling.py by templates/python/module.py.j2. Do not edit; run: python build.py throttling
"""The lever rule, and the sublimation curves of CO2 and the waters.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

T_TRIPLE_OF = {"CO2": 216.592, "H2O": 273.16, "D2O": 276.969}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def lever(vapor_fraction, liquid, vapor):
    """A molar property of two phases together.

        whole = liquid - liquid*vapor_fraction + vapor*vapor_fraction

    Arguments:
        vapor_fraction [1]: the vapour's share of the moles
        liquid [1]: a molar property of the liquid, in any unit
        vapor [1]: the same property of the vapour
    Returns:
        whole [1]
    Range: between the two phases
    Source: the lever rule

    >>> print(format(lever(0.3, 6500.699448, 19234.213787), ".6g"))
    10320.8
    """
    return _pointwise(_lever, [_floats(vapor_fraction), _floats(liquid), _floats(vapor)])[0]


def _lever(vapor_fraction, liquid, vapor):
    whole = (1.0 - vapor_fraction)*liquid + vapor*vapor_fraction
    return (whole,)


def split_at_density(density, liquid_density, vapor_density):
    """The vapour's share in a pure fluid of this density.

        vapor_fraction = -vapor_density*(density - liquid_density)/(density*(liquid_density - vapor_density))

    Arguments:
        density [kg/m3]: density
        liquid_density [kg/m3]: the density of the liquid
        vapor_density [kg/m3]: the density of the vapor
    Returns:
        vapor_fraction [1]
    Range: between the two phases
    Source: the lever rule

    >>> print(format(split_at_density(140.82667782, 1045.9721302, 46.644014469), ".6g"))
    0.3
    """
    return _pointwise(_split_at_density, [_floats(density), _floats(liquid_density),
        _floats(vapor_density)])[0]


def _split_at_density(density, liquid_density, vapor_density):
    vapor_fraction = -(density - liquid_density)*vapor_density/((liquid_density - vapor_density)*density)
    return (vapor_fraction,)


def split_at_enthalpy(enthalpy, liquid_enthalpy, vapor_enthalpy, liquid_density, vapor_density):
    """The vapour's share in a pure fluid of this enthalpy, and the density of the whole.

        vapor_fraction = (0 if liquid_enthalpy == vapor_enthalpy else -(enthalpy -
            liquid_enthalpy)/(liquid_enthalpy - vapor_enthalpy))
        density = 1/(vapor_fraction/vapor_density + (1 - vapor_fraction)/liquid_density)

    Arguments:
        enthalpy [J/mol]: the molar enthalpy of both phases together
        liquid_enthalpy [J/mol]: that of the liquid
        vapor_enthalpy [J/mol]: that of the vapor
        liquid_density [kg/m3]: the density of the liquid
        vapor_density [kg/m3]: the density of the vapor
    Returns:
        vapor_fraction [1]
        density [kg/m3]
    Range: between the two phases
    Source: the lever rule

    >>> print(format(split_at_enthalpy(10320.75375, 6500.699448, 19234.213787, 1045.9721302, 46.644014469)[0], ".6g"))
    0.3
    """
    return _pointwise(_split_at_enthalpy, [_floats(enthalpy), _floats(liquid_enthalpy),
        _floats(vapor_enthalpy), _floats(liquid_density), _floats(vapor_density)])


def _split_at_enthalpy(enthalpy, liquid_enthalpy, vapor_enthalpy, liquid_density, vapor_density):
    vapor_fraction = np.where(liquid_enthalpy == vapor_enthalpy, 0.0, -(enthalpy -
        liquid_enthalpy)/(liquid_enthalpy - vapor_enthalpy))
    density = 1.0/((1.0 - vapor_fraction)/liquid_density + vapor_fraction/vapor_density)
    return (vapor_fraction, density)


def sublimation(fluid, T):
    """The pressure above which a gas colder than its triple point turns to frost.


    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
    Returns:
        P_solid [Pa]
        T_triple [K]
    Range: CO2, H2O and D2O, up to the triple point
    Source: Span and Wagner, J. Phys. Chem. Ref. Data 25, 1509 (1996); IAPWS R14-08(2011), the melting and
        sublimation curves of ordinary water; IAPWS 2017; Herrig, Thol, Harvey and Lemmon, J. Phys. Chem. Ref.
        Data 47, 043102 (2018)

    >>> print(format(sublimation('CO2', 179.7781)[0], ".6g"))
    26976
    """
    return _pointwise(_sublimation, [fluid, _floats(T)])


def _sublimation(fluid, T):
    if fluid == "CO2":
        P_triple = 517950.0
        T_triple = 216.592
        theta = T/T_triple
        one_minus_theta = 1.0 - theta
        one_minus_theta_pow0p9 = np.exp(0.9*np.log(one_minus_theta))
        inverse_theta = 1.0/theta
        P_solid = (P_triple*np.exp(2.4327015*one_minus_theta*one_minus_theta_pow0p9*inverse_theta - 5.3061778*
            one_minus_theta*one_minus_theta*one_minus_theta_pow0p9*inverse_theta -
            14.740846*inverse_theta*one_minus_theta))
    elif fluid == "H2O":
        P_triple = 611.657
        T_triple = 273.16
        theta = T/T_triple
        ln_theta = np.log(theta)
        P_solid = (P_triple*np.exp(27.3203819*np.exp(0.20666667*ln_theta) -
            21.2144006*np.exp(0.00333333333*ln_theta)/theta - 6.1059813*np.exp(0.70333333*ln_theta)))
    elif fluid == "D2O":
        P_triple = 661.59
        T_triple = 276.969
        theta = T/T_triple
        ln_theta = np.log(theta)
        inverse_theta = 1.0/theta
        theta_powm2 = inverse_theta*inverse_theta
        P_solid = (P_triple*np.exp(18.98743 - 32.12969*np.exp(0.58*ln_theta)*theta_powm2 +
            13.14226*np.exp(0.27*ln_theta)*theta_powm2))
    else:
        P_solid = np.nan
    T_triple = T_TRIPLE_OF[fluid]
    return (P_solid, T_triple)


def _guard_T(fluid, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of the sublimation
       curve of {fluid}, up to {high} K.{hint}"""
    T_triple = T_TRIPLE_OF[fluid]
    return (T > T_triple, T_triple)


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
