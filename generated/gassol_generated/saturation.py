# Generated from derivations/foundations/saturation.py by templates/python/module.py.j2. Do not edit; run: python build.py saturation
"""Vapour pressure and saturated liquid density of H2O, D2O and CO2.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
M_OF = {"CO2": 0.0440098, "H2O": 0.018015268, "D2O": 0.020027508}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55, "CO2": 10624.906270876032}
T_LOWEST_OF = {"H2O": 273.15, "D2O": 276.969, "CO2": 216.592}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def vapor_pressure(solvent, T):
    """The solvent's vapour pressure and its slope.

        P_sat = Pc*exp(ln_Pr_sat)
        dP_sat_dT = Pc*exp(ln_Pr_sat)*dln_Pr_sat_dT
        ln_Pr_sat = wagner_sum/Tr
        dln_Pr_sat_dT = dwagner_sum_dT/Tr - wagner_sum/(Tc*Tr**2)
        Tr = T/Tc
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
    Returns:
        P_sat [Pa]
        dP_sat_dT [Pa/K]
    Range: the solvent's triple point to its critical point
    Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003), and for
        CO2 Martynov's Eqs. 20 and 21

    >>> print(format(vapor_pressure('H2O', 478.1422)[0], ".6g"))
    1.72403e+06
    """
    return _pointwise(_vapor_pressure, [solvent, _floats(T)])


def _vapor_pressure(solvent, T):
    (P_sat, dP_sat_dT) = _saturation_pressure(solvent, T)
    return (P_sat, dP_sat_dT)


def liquid_density(solvent, T):
    """The density of the saturated liquid.

        liquid_mass_density = M*rho_liquid
        rho_liquid = rho_c*(1 + density_excess)
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
    Returns:
        density [kg/m3]
    Range: the solvent's triple point to its critical point
    Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003), and for
        CO2 Martynov's Eqs. 20 and 21

    >>> print(format(liquid_density('H2O', 478.1422), ".6g"))
    858.781
    """
    return _pointwise(_liquid_density, [solvent, _floats(T)])[0]


def _liquid_density(solvent, T):
    M = M_OF[solvent]
    rho_liquid = _saturated_liquid(solvent, T)
    liquid_mass_density = M*rho_liquid
    return (liquid_mass_density,)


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


def _saturation_pressure(solvent, T):
    """The solvent's vapour pressure in Pa. With derivatives by T."""
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    if solvent == "H2O":
        t = (Tc - T)*dTr_dT
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        t_pow6 = t_pow3*t_pow3
        sqrt_t = np.sqrt(t)
        t_pow7p5 = t*t_pow6*sqrt_t
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        dt_dT = -dTr_dT
        t_pow6p5 = sqrt_t*t_pow6
        t_pow2p5 = sqrt_t*t_pow2
        wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
        dwagner_sum_dT = (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5)
    elif solvent == "D2O":
        t = (Tc - T)*dTr_dT
        ln_t = np.log(t)
        t_pow0p6 = np.exp(0.6*ln_t)
        t_pow2 = t*t
        t_pow3 = t*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = np.exp(0.89*ln_t)
        t_pow1p89 = t*t_pow0p89
        dt_dT = -dTr_dT
        t_pow2p6 = t_pow0p6*t_pow2
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3
        dwagner_sum_dT = (28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89)
    elif solvent == "CO2":
        t = (Tc - T)*dTr_dT
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow1p5 = sqrt_t*t
        dt_dT = -dTr_dT
        t_pow3 = t*t_pow2
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
        dwagner_sum_dT = (2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t)
    else:
        wagner_sum = np.nan
        dwagner_sum_dT = 0.0
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    dP_sat_dT = (dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp_ln_Pr_sat
    return (P_sat, dP_sat_dT)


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
