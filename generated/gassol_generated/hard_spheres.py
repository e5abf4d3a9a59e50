# Generated from derivations/reduction/hard_spheres.py by templates/python/module.py.j2. Do not edit; run: python build.py hard_spheres
"""The partial molar volume of a gas in water, by a hard-sphere perturbation.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

STRENGTH_OF = {"He": 1.5908916883790005e-27, "Ne": 3.316382120308033e-27, "Ar": 8.118011738507915e-27,
    "Kr": 1.186889921212253e-26, "Xe": 1.6166123671041824e-26, "H2": 4.491421326866212e-27,
    "N2": 8.02075950756448e-27, "O2": 8.36932453031214e-27, "CO": 8.639979698150482e-27,
    "CO2": 1.4165263386676626e-26, "H2S": 1.516427803297526e-26, "CH4": 1.135682278049944e-26,
    "C2H6": 1.8564012137617048e-26, "SF6": 2.4847388888190403e-26, "D2": 4.491421326866212e-27}
C_OF = {"He": 4.4777, "Ne": 5.43774, "Ar": 10.52779, "Kr": 11.29963, "Xe": 15.60999, "H2": 6.06066,
    "N2": 11.70585, "O2": 11.42005, "CO": 12.01421, "CO2": 9.52345, "H2S": 4.42126, "CH4": 12.12986,
    "C2H6": 20.62567, "SF6": 20.3544, "D2": 6.06066}
B_OF = {"He": 7.12983, "Ne": 5.31448, "Ar": 4.29587, "Kr": 3.61508, "Xe": 4.00041, "H2": 6.08954,
    "N2": 4.72162, "O2": 4.43822, "CO": 5.13259, "CO2": 4.01195, "H2S": 5.23538, "CH4": 4.66491,
    "C2H6": 4.51222, "SF6": 2.15289, "D2": 6.08954}
A_OF = {"He": -3.52839, "Ne": -3.18301, "Ar": -8.40954, "Kr": -8.97358, "Xe": -14.21635, "H2": -4.73284,
    "N2": -9.67578, "O2": -9.44833, "CO": -10.52862, "CO2": -8.55445, "H2S": -4.51499, "CH4": -10.44708,
    "C2H6": -19.67563, "SF6": -16.56118, "D2": -4.73284}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def volume(gas, T, rho, kappa):
    """V2 as the pressure derivative of the perturbed hard spheres' chemical potential.

        V2 = R*T*dln_k_spheres_dP
        R = 8.314462618
        dln_k_spheres_dP = dattraction_dP + dcavity_dP + kappa
        dattraction_dP = -32*pi*N_A*strength*kappa*rho/(9*T)
        dcavity_dP = dwork0_dP + ratio*dwork1_dP + ratio**2*dwork2_dP + ratio**3*dwork3_dP
        N_A = 6.02214076e+23
        ratio: the root of saturated_ln_k_spheres - ln_k_iapws = 0
        dwork2_dP = 3*(1 + 2*packing - packing**2)*dpacking_dP/(1 - packing)**3
        dwork3_dP = (1 + 2*packing - packing**2)*(1 + 2*packing)*dpacking_dP/(1 - packing)**4
        dwork1_dP = 3*dpacking_dP/(1 - packing)**2
        dwork0_dP = dpacking_dP/(1 - packing)
        ln_k_iapws = ln_P_sat + A/Tr + B*t**0.355/Tr + C*exp(t)/Tr**0.41
        saturated_ln_k_spheres = saturated_attraction + saturated_cavity + log(R*T*rho_liquid)
        packing = pi*N_A*d1**3*rho/6

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        rho [mol/m3]: molar density of the pure solvent
        kappa [1/Pa]: isothermal compressibility of the pure solvent
    Returns:
        V2 [m3/mol]
    Range: the liquid solvent
    Source: After Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Appendix I; with
        Boublík 1970 and Mansoori, Carnahan, Starling and Leland 1971, in the form that FeOs has it; Poling,
        Prausnitz and O'Connell, The Properties of Gases and Liquids (2001), as the chemicals package has it;
        Graziano, Cavity contact correlation function of water from scaled particle theory, Chem. Phys. Lett.
        (2006)

    >>> print(format(volume('CO2', 500.0047, 46290.89, 8.412633e-10), ".6g"))
    4.56298e-05
    """
    return _pointwise(_volume, [gas, _floats(T), _floats(rho), _floats(kappa)])[0]


def _volume(gas, T, rho, kappa):
    R = 8.31446261815324
    N_A = 6.02214076e+23
    inverse_T = 1.0/T
    strength = STRENGTH_OF[gas]
    d1 = 2.8e-10
    d1_pow3 = d1*d1*d1
    rho_liquid = _saturated_liquid_h2o(T)
    saturated_packing = 0.5235987755982989*N_A*d1_pow3*rho_liquid
    one_minus_saturated_packing = 1.0 - saturated_packing
    ln_one_minus_saturated_packing = np.log(one_minus_saturated_packing)
    inverse_saturated_packing_minus_one = 1.0/(saturated_packing - 1.0)
    saturated_packing_minus_one_powm2 = (inverse_saturated_packing_minus_one*
        inverse_saturated_packing_minus_one)
    saturated_work2 = (3.0*ln_one_minus_saturated_packing - 3.0*(saturated_packing -
        2.0)*saturated_packing*saturated_packing_minus_one_powm2)
    saturated_work3 = ((1.0 - 6.0*saturated_packing + 3.0*saturated_packing*saturated_packing)*
        inverse_saturated_packing_minus_one*saturated_packing_minus_one_powm2*saturated_packing -
        2.0*ln_one_minus_saturated_packing)
    saturated_work1 = 3.0*saturated_packing/one_minus_saturated_packing
    Tc = 647.096
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    C = C_OF[gas]
    t = (Tc - T)*inverse_Tc
    B = B_OF[gas]
    A = A_OF[gas]
    ln_P_sat = _saturation_pressure_h2o(T)
    near_critical = (np.exp(0.355*np.log(t))*B + A)*inverse_Tr + ln_P_sat
    ln_k_iapws = np.exp(0.59*np.log(Tr))*inverse_Tr*C*np.exp(t) + near_critical
    saturated_attraction = -11.170107212763709*N_A*inverse_T*rho_liquid*strength
    saturated_work0 = -ln_one_minus_saturated_packing

    def step_ratio(ratio, saturated_work3, saturated_work2, saturated_work1, saturated_work0,
        saturated_attraction, R, rho_liquid, T, ln_k_iapws):
        ratio_pow2 = ratio*ratio
        saturated_cavity = (ratio_pow2*ratio*saturated_work3 + ratio_pow2*saturated_work2 +
            saturated_work1*ratio + saturated_work0)
        saturated_ln_k_spheres = saturated_attraction + saturated_cavity + np.log(R*rho_liquid*T)
        misfit = saturated_ln_k_spheres - ln_k_iapws
        step = misfit/(2.0*saturated_work2*ratio + 3.0*ratio_pow2*saturated_work3 + saturated_work1)
        return (ratio - step, abs(step) > 1e-14)

    (ratio_last,) = _iterate(step_ratio, (2.0,), (saturated_work3, saturated_work2, saturated_work1,
        saturated_work0, saturated_attraction, R, rho_liquid, T, ln_k_iapws), 30)
    del (inverse_saturated_packing_minus_one, saturated_packing_minus_one_powm2, saturated_packing,
        one_minus_saturated_packing, ln_P_sat, Tr, inverse_Tr, t, near_critical,
        ln_one_minus_saturated_packing, rho_liquid, saturated_work2, saturated_work3, saturated_work1,
        ln_k_iapws, saturated_attraction, saturated_work0)
    ratio_last_pow2 = ratio_last*ratio_last
    dpacking_dP = 0.5235987755982989*N_A*d1_pow3*kappa*rho
    packing = 0.5235987755982989*N_A*d1_pow3*rho
    inverse_one_minus_packing = 1.0/(1.0 - packing)
    inverse_packing_minus_one = 1.0/(packing - 1.0)
    packing_minus_one_powm2 = inverse_packing_minus_one*inverse_packing_minus_one
    packing_minus_one_powm3 = inverse_packing_minus_one*packing_minus_one_powm2
    work3_sum = 1.0 - 6.0*packing + 3.0*packing*packing
    dwork3_dP = (2.0*dpacking_dP*inverse_one_minus_packing + (6.0*dpacking_dP*packing -
        6.0*dpacking_dP)*packing*packing_minus_one_powm3 + dpacking_dP*packing_minus_one_powm3*work3_sum -
        3.0*packing_minus_one_powm2*packing_minus_one_powm2*dpacking_dP*packing*work3_sum)
    dwork1_dP = (3.0*dpacking_dP*inverse_one_minus_packing + 3.0*inverse_one_minus_packing*
        inverse_one_minus_packing*dpacking_dP*packing)
    packing_minus_two = packing - 2.0
    dwork2_dP = (6.0*dpacking_dP*packing*packing_minus_one_powm3*packing_minus_two -
        3.0*dpacking_dP*inverse_one_minus_packing - 3.0*dpacking_dP*packing*packing_minus_one_powm2 -
        3.0*dpacking_dP*packing_minus_one_powm2*packing_minus_two)
    dcavity_dP = (ratio_last*ratio_last_pow2*dwork3_dP + dwork1_dP*ratio_last + dwork2_dP*ratio_last_pow2 +
        dpacking_dP*inverse_one_minus_packing)
    dln_k_spheres_dP = (-11.170107212763709*N_A*inverse_T*strength*kappa*rho) + dcavity_dP + kappa
    V2 = R*dln_k_spheres_dP*T
    return (V2,)


def _guard_T(T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of water,
       {high} K, where there is no liquid."""
    return (T > 647.096, 647.096)


def _guard_T_2(T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of liquid water,
       {low} to {high} K.{hint}"""
    return ((T > 647.096) | (T < 273.15), 273.15, 647.096)


def _saturation_pressure_h2o(T):
    """The solvent's vapour pressure in Pa."""
    Tc = 647.096
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    t = (Tc - T)*inverse_Tc
    t_pow2 = t*t
    t_pow3 = t*t_pow2
    sqrt_t = np.sqrt(t)
    wagner_sum = (1.80122502*t_pow3*t_pow3*t*sqrt_t - 7.85951783*t - 15.9618719*t_pow2*t_pow2 -
        11.7866497*t_pow3 + 1.84408259*sqrt_t*t + 22.6807411*sqrt_t*t_pow3)
    ln_Pr_sat = wagner_sum/Tr
    Pc = 22064000.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    return ln_P_sat


def _saturated_liquid_h2o(T):
    """The saturated liquid's molar density."""
    Tc = 647.096
    t = (Tc - T)/Tc
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t*t_pow2
    t_pow7 = t_pow3*t_pow3*t
    t_pow9 = t_pow4*t_pow4*t
    t_pow18 = t_pow9*t_pow9
    density_excess = (1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 - 1.75493479*t*t_pow4*t_pow0p3333 -
        45.5170352*t_pow7*t_pow7*t_pow0p3333 - 674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667)
    rho_c = 17873.727995609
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


def _branch(condition, chosen, chosen_inputs, otherwise, other_inputs):
    """Run each arm on the points that take it."""
    if np.all(condition):
        return chosen(*chosen_inputs)
    if not np.any(condition):
        return otherwise(*other_inputs)
    points, others = np.flatnonzero(condition), np.flatnonzero(~condition)
    values = chosen(*_take(chosen_inputs, points))
    results = _blank(values, condition.size)
    _put(results, points, values)
    _put(results, others, otherwise(*_take(other_inputs, others)))
    return results


def _iterate(step, states, constants, limit):
    """Step each point until it is done; it then leaves the arrays. Past the limit it is NaN."""
    results = points = None
    for _ in range(limit):
        *states, again = step(*states, *constants)
        if not np.any(again):
            break
        if not np.all(again):
            if results is None:
                results, points = _blank(states, again.size), np.arange(again.size)
            _put(results, points, states)
            remaining = np.flatnonzero(again)
            states, constants, points = _take((states, constants, points), remaining)
    else:
        states = _map(lambda state: state * np.nan, states)
    if results is None:
        return states
    _put(results, points, states)
    return results
