# Generated from derivations/hansen/hansen_estimates.py by templates/python/module.py.j2. Do not edit; run: python build.py hansen_estimates
"""Hansen parameters from a dipole moment, and from hydrogen-bonding groups.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def polar_beerbower(dipole, V):
    """The polar parameter from the dipole moment and the molar volume.

        delta_p = beerbower*debyes/sqrt(volume)
        volume = 1000000*V
        beerbower = 37.4
        debyes = 2.99792458e+29*dipole

    Arguments:
        dipole [C m]: the dipole moment
        V [m3/mol]: molar volume
    Returns:
        p [MPa^0.5]
    Range: liquids
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.26

    >>> print(format(polar_beerbower(9.154913e-30, 4.670658e-05), ".6g"))
    15.0196
    """
    return _pointwise(_polar_beerbower, [_floats(dipole), _floats(V)])[0]


def _polar_beerbower(dipole, V):
    volume = 1000000.0*V
    beerbower = 37.4
    debyes = 2.99792458e+29*dipole
    delta_p = np.sqrt(volume)*beerbower*debyes/volume
    return (delta_p,)


def polar_boettcher(dipole, V, permittivity, refractive_index):
    """The polar parameter from the dipole moment, the molar volume, the permittivity and the refractive index.

        delta_p = sqrt(calorie_density*polar_energy_density)
        calorie_density = 4.184
        polar_energy_density = -boettcher*debyes**2*(1 - permittivity)*(2 +
            refractive_index**2)/(volume**2*(2*permittivity + refractive_index**2))
        debyes = 2.99792458e+29*dipole
        volume = 1000000*V
        boettcher = 12108

    Arguments:
        dipole [C m]: the dipole moment
        V [m3/mol]: molar volume
        permittivity [1]: the liquid's relative permittivity
        refractive_index [1]: the liquid's refractive index
    Returns:
        p [MPa^0.5]
    Range: liquids
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.25

    >>> print(format(polar_boettcher(9.154913e-30, 4.670658e-05, 21.12372, 1.58197), ".6g"))
    18.82
    """
    return _pointwise(_polar_boettcher, [_floats(dipole), _floats(V), _floats(permittivity),
        _floats(refractive_index)])[0]


def _polar_boettcher(dipole, V, permittivity, refractive_index):
    calorie_density = 4.184
    refractive_index_pow2 = refractive_index*refractive_index
    debyes = 2.99792458e+29*dipole
    volume = 1000000.0*V
    inverse_volume = 1.0/volume
    boettcher = 12108.0
    polar_energy_density = ((permittivity - 1.0)*(2.0 + refractive_index_pow2)*debyes*debyes*inverse_volume*
        inverse_volume*boettcher/(2.0*permittivity + refractive_index_pow2))
    delta_p = np.sqrt(calorie_density*polar_energy_density)
    return (delta_p,)


def bonding(T, V, expansivity, n_OH, n_NH2, n_CN, n_COOH):
    """The hydrogen-bonding parameter and its slope along an isobar, from a molecule's groups.

        delta_h = sqrt(E_h)/(1000*sqrt(V))
        dh_dT = delta_h*(E_slope/(2*E_h) - expansivity/2)
        E_h = E_room + E_slope*(T - 298.15)
        weakening = -E_slope/E_h
        E_slope = -41.84*n_OH - 12.1336*n_COOH - 29.288*n_CN - 18.828*n_NH2
        E_room = 2092*n_CN + 5648.4*n_NH2 + 19455.6*n_OH + 11506*n_COOH

    Arguments:
        T [K]: temperature
        V [m3/mol]: molar volume
        expansivity [1/K]: isobaric expansivity
        n_OH [1]: the number of OH groups
        n_NH2 [1]: the number of NH2 groups
        n_CN [1]: the number of CN groups
        n_COOH [1]: the number of COOH groups
    Returns:
        h [MPa^0.5]
        dh_dT [MPa^0.5/K]
        energy [J/mol]
        weakening [1/K]
    Range: while the bond energy is positive
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.29 and
        10.32, and Table 10.3

    >>> print(format(bonding(280.0, 0.0001, 0.001, 1.0, 0.0, 0.0, 0.0)[0], ".6g"))
    14.2179
    """
    return _pointwise(_bonding, [_floats(T), _floats(V), _floats(expansivity), _floats(n_OH), _floats(n_NH2),
        _floats(n_CN), _floats(n_COOH)])


def _bonding(T, V, expansivity, n_OH, n_NH2, n_CN, n_COOH):
    E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2
    E_slope = 4.184*E_slope_cal
    E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH
    E_room = 4.184*E_room_cal
    E_h = (T - 298.15)*E_slope + E_room
    delta_h = 0.001*np.sqrt(E_h)*np.sqrt(V)/V
    inverse_E_h = 1.0/E_h
    dh_dT = (0.5*E_slope*inverse_E_h - 0.5*expansivity)*delta_h
    weakening = -E_slope*inverse_E_h
    return (delta_h, dh_dT, E_h, weakening)


def scale(T, V, expansivity, compressibility, d_ref, p_ref, h_ref, T_ref, V_ref, n_OH, n_NH2, n_CN, n_COOH):
    """A liquid's Hansen parameters and their derivatives, with the bond energy of its own groups.

        delta_d = V_ref**(5/4)*d_ref/V**(5/4)
        delta_p = p_ref*sqrt(V_ref)/sqrt(V)
        delta_h = h_ref*sqrt(V_ref)*sqrt(E_h/E_ref)/sqrt(V)
        delta_total = sqrt(delta_d**2 + delta_h**2 + delta_p**2)
        dd_dT = -5*delta_d*expansivity/4
        dp_dT = -delta_p*expansivity/2
        ddelta_h_dT = h_ref*sqrt(V_ref)*(E_slope/(2*E_ref*sqrt(E_h/E_ref)) -
            expansivity*sqrt(E_h/E_ref)/2)/sqrt(V)
        dtotal_dT = (dd_dT*delta_d + delta_h*ddelta_h_dT + delta_p*dp_dT)/delta_total
        dd_dP = 5*compressibility*delta_d/4
        dp_dP = compressibility*delta_p/2
        ddelta_h_dP = compressibility*h_ref*sqrt(V_ref)*sqrt(E_h/E_ref)/(2*sqrt(V))
        dtotal_dP = (dd_dP*delta_d + delta_h*ddelta_h_dP + delta_p*dp_dP)/delta_total
        E_ref = E_room + E_slope*(T_ref - 298.15)
        E_h = E_room + E_slope*(T - 298.15)

    Arguments:
        T [K]: temperature
        V [m3/mol]: molar volume
        expansivity [1/K]: isobaric expansivity
        compressibility [1/Pa]: isothermal compressibility
        d_ref [MPa^0.5]: Hansen parameter at the reference state
        p_ref [MPa^0.5]: Hansen parameter at the reference state
        h_ref [MPa^0.5]: Hansen parameter at the reference state
        T_ref [K]: the reference temperature
        V_ref [m3/mol]: molar volume at the reference state
        n_OH [1]: the number of OH groups
        n_NH2 [1]: the number of NH2 groups
        n_CN [1]: the number of CN groups
        n_COOH [1]: the number of COOH groups
    Returns:
        d [MPa^0.5]
        p [MPa^0.5]
        h [MPa^0.5]
        total [MPa^0.5]
        dd_dT [MPa^0.5/K]
        dp_dT [MPa^0.5/K]
        dh_dT [MPa^0.5/K]
        dtotal_dT [MPa^0.5/K]
        dd_dP [MPa^0.5/Pa]
        dp_dP [MPa^0.5/Pa]
        dh_dP [MPa^0.5/Pa]
        dtotal_dP [MPa^0.5/Pa]
    Range: while the bond energy is positive
    Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.32, and
        Tables 10.3 to 10.5

    >>> print(format(scale(340.0, 6.1e-05, 0.001, 1.4e-09, 15.8, 8.8, 19.4, 293.15, 5.82e-05, 1.0, 0.0, 0.0, 0.0)[0], ".6g"))
    14.8987
    """
    return _pointwise(_scale, [_floats(T), _floats(V), _floats(expansivity), _floats(compressibility),
        _floats(d_ref), _floats(p_ref), _floats(h_ref), _floats(T_ref), _floats(V_ref), _floats(n_OH),
        _floats(n_NH2), _floats(n_CN), _floats(n_COOH)])


def _scale(T, V, expansivity, compressibility, d_ref, p_ref, h_ref, T_ref, V_ref, n_OH, n_NH2, n_CN, n_COOH):
    inverse_V = 1.0/V
    sqrt_V = np.sqrt(V)
    sqrt_V_ref = np.sqrt(V_ref)
    delta_d = inverse_V*inverse_V*np.sqrt(sqrt_V)*sqrt_V*np.sqrt(sqrt_V_ref)*V_ref*d_ref
    V_powm0p5 = inverse_V*sqrt_V
    delta_p = V_powm0p5*sqrt_V_ref*p_ref
    E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2
    E_slope = 4.184*E_slope_cal
    E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH
    E_room = 4.184*E_room_cal
    E_h = (T - 298.15)*E_slope + E_room
    E_ref = (T_ref - 298.15)*E_slope + E_room
    inverse_E_ref = 1.0/E_ref
    E_h_over_E_ref = E_h*inverse_E_ref
    sqrt_E_h_over_E_ref = np.sqrt(E_h_over_E_ref)
    delta_h = V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*h_ref
    delta_total = np.sqrt(delta_d*delta_d + delta_h*delta_h + delta_p*delta_p)
    dd_dT = -1.25*delta_d*expansivity
    dp_dT = -0.5*delta_p*expansivity
    ddelta_h_dT = (0.5*sqrt_E_h_over_E_ref*E_slope*V_powm0p5*inverse_E_ref*sqrt_V_ref*h_ref/E_h_over_E_ref -
        0.5*V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*expansivity*h_ref)
    inverse_delta_total = 1.0/delta_total
    dtotal_dT = 0.5*(2.0*dd_dT*delta_d + 2.0*ddelta_h_dT*delta_h + 2.0*delta_p*dp_dT)*inverse_delta_total
    dd_dP = 1.25*delta_d*compressibility
    dp_dP = 0.5*delta_p*compressibility
    ddelta_h_dP = 0.5*V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*compressibility*h_ref
    dtotal_dP = 0.5*(2.0*dd_dP*delta_d + 2.0*ddelta_h_dP*delta_h + 2.0*delta_p*dp_dP)*inverse_delta_total
    return (delta_d, delta_p, delta_h, delta_total, dd_dT, dp_dT, ddelta_h_dT, dtotal_dT, dd_dP, dp_dP,
        ddelta_h_dP, dtotal_dP)


def _guard_dipole(dipole):
    """Whether it is broken, then what its message shows. dipole = {dipole:g} C m is not between 0 and 100 D:
       1 D is 3.33564e-30 C m."""
    return ((dipole > 3.3356409519815205e-28) | (dipole < 0.0),)


def _guard_V(V):
    """Whether it is broken, then what its message shows. V = {V:g} m3/mol is too large for a liquid: 1
       cm3/mol is 1e-6 m3/mol."""
    return (V > 0.01,)


def _guard_permittivity(permittivity):
    """Whether it is broken, then what its message shows. permittivity = {permittivity:g} is relative to the
       vacuum, so it must be at least 1."""
    return (permittivity < 1.0,)


def _guard_refractive_index(refractive_index):
    """Whether it is broken, then what its message shows. refractive_index = {refractive_index:g} is relative
       to the vacuum, so it must be at least 1."""
    return (refractive_index < 1.0,)


def _guard_T_n_OH(T, n_OH, n_NH2, n_CN, n_COOH):
    """Whether it is broken, then what its message shows. At T = {T} K Table 10.3 leaves these groups no bond
       energy."""
    E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2
    E_slope = 4.184*E_slope_cal
    E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH
    E_room = 4.184*E_room_cal
    E_h = (T - 298.15)*E_slope + E_room
    return (np.where(E_h <= 0.0, 1.0, 0.0),)


def _guard_T_ref_n_OH(T_ref, n_OH, n_NH2, n_CN, n_COOH):
    """Whether it is broken, then what its message shows. At T_ref = {T_ref} K Table 10.3 leaves these groups
       no bond energy."""
    E_slope_cal = -10.0*n_OH - 7.0*n_CN - 2.9*n_COOH - 4.5*n_NH2
    E_slope = 4.184*E_slope_cal
    E_room_cal = 500.0*n_CN + 1350.0*n_NH2 + 2750.0*n_COOH + 4650.0*n_OH
    E_room = 4.184*E_room_cal
    E_h = (T_ref - 298.15)*E_slope + E_room
    return (np.where(E_h <= 0.0, 1.0, 0.0),)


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
