# Generated from derivations/henry/dissolution.py by templates/python/module.py.j2. Do not edit; run: python build.py dissolution
"""Energies of dissolution, and the step from the saturation curve to the isobar.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
T_LOWEST_OF = {"H2O": 273.15, "D2O": 276.969, "CO2": 216.592}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def isobaric(solvent, T, dlnk_dT, V2):
    """The path term, and the slope of ln k and the enthalpy of dissolution at constant pressure.

        path_term = V2*dP_sat_dT/(R*T)
        dlnk_dT_isobaric = dlnk_dT - path_term
        enthalpy = -R*T**2*dlnk_dT_isobaric
        R = 8.314462618
        dP_sat_dT = Pc*exp(ln_Pr_sat)*dln_Pr_sat_dT
        dln_Pr_sat_dT = dwagner_sum_dT/Tr - wagner_sum/(Tc*Tr**2)
        ln_Pr_sat = wagner_sum/Tr
        Tr = T/Tc
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        dlnk_dT [1/K]: the slope of ln k along the saturation curve
        V2 [m3/mol]: the solute's partial molar volume at infinite dilution
    Returns:
        path_term [1/K]
        dlnk_dT_isobaric [1/K]
        enthalpy [J/mol]
    Range: the solvent's triple point to its critical point
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 2 and 3

    >>> print(format(isobaric('H2O', 478.1422, 0.02, 3.5e-05)[0], ".6g"))
    0.000310299
    """
    return _pointwise(_isobaric, [solvent, _floats(T), _floats(dlnk_dT), _floats(V2)])


def _isobaric(solvent, T, dlnk_dT, V2):
    R = 8.31446261815324
    dP_sat_dT = _saturation_pressure(solvent, T)
    path_term = dP_sat_dT*V2/(R*T)
    dlnk_dT_isobaric = dlnk_dT - path_term
    enthalpy = -T*T*R*dlnk_dT_isobaric
    return (path_term, dlnk_dT_isobaric, enthalpy)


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


def _saturation_pressure(solvent, T):
    """The solvent's vapour pressure in Pa. With derivatives by T."""
    Tc = TC_OF[solvent]
    dTr_dT = 1.0/Tc
    if solvent == "H2O":
        dt_dT = -dTr_dT
        t = (Tc - T)*dTr_dT
        t_pow2 = t*t
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow6p5 = sqrt_t*t_pow6
        t_pow2p5 = sqrt_t*t_pow2
        t_pow4 = t_pow2*t_pow2
        t_pow7p5 = t*t_pow6*sqrt_t
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        dwagner_sum_dT = (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5)
        wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    elif solvent == "D2O":
        dt_dT = -dTr_dT
        t = (Tc - T)*dTr_dT
        ln_t = np.log(t)
        t_pow0p6 = np.exp(0.6*ln_t)
        t_pow2 = t*t
        t_pow2p6 = t_pow0p6*t_pow2
        t_pow0p89 = np.exp(0.89*ln_t)
        t_pow3 = t*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow1p89 = t*t_pow0p89
        dwagner_sum_dT = (28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89)
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3
    elif solvent == "CO2":
        dt_dT = -dTr_dT
        t = (Tc - T)*dTr_dT
        t_pow2 = t*t
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow4 = t_pow2*t_pow2
        t_pow1p5 = sqrt_t*t
        dwagner_sum_dT = (2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t)
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    else:
        dwagner_sum_dT = 0.0
        wagner_sum = np.nan
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    Pc = PC_OF[solvent]
    ln_Pr_sat = inverse_Tr*wagner_sum
    dP_sat_dT = (dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*np.exp(ln_Pr_sat)
    return dP_sat_dT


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
