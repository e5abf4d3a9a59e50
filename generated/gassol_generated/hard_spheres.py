# Generated from derivations/reduction/hard_spheres.py by templates/python/module.py.j2. Do not edit; run: python build.py hard_spheres
"""The partial molar volume of a gas in water, by a hard-sphere perturbation.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

STRENGTH_OF = {"He": 1590.8916883790005, "Ne": 3316.3821203080333, "Ar": 8118.011738507915, "Kr":
    11868.89921212253, "Xe": 16166.123671041825, "H2": 4491.4213268662115, "N2": 8020.75950756448, "O2":
    8369.324530312138, "CO": 8639.979698150482, "CO2": 14165.263386676626, "H2S": 15164.27803297526, "CH4":
    11356.82278049944, "C2H6": 18564.012137617046, "SF6": 24847.388888190406, "D2": 4491.4213268662115}
C_OF = {"He": 4.4777, "Ne": 5.43774, "Ar": 10.52779, "Kr": 11.29963, "Xe": 15.60999, "H2": 6.06066, "N2":
    11.70585, "O2": 11.42005, "CO": 12.01421, "CO2": 9.52345, "H2S": 4.42126, "CH4": 12.12986, "C2H6":
    20.62567, "SF6": 20.3544, "D2": 6.06066}
B_OF = {"He": 7.12983, "Ne": 5.31448, "Ar": 4.29587, "Kr": 3.61508, "Xe": 4.00041, "H2": 6.08954, "N2":
    4.72162, "O2": 4.43822, "CO": 5.13259, "CO2": 4.01195, "H2S": 5.23538, "CH4": 4.66491, "C2H6": 4.51222,
    "SF6": 2.15289, "D2": 6.08954}
A_OF = {"He": -3.52839, "Ne": -3.18301, "Ar": -8.40954, "Kr": -8.97358, "Xe": -14.21635, "H2": -4.73284,
    "N2": -9.67578, "O2": -9.44833, "CO": -10.52862, "CO2": -8.55445, "H2S": -4.51499, "CH4": -10.44708,
    "C2H6": -19.67563, "SF6": -16.56118, "D2": -4.73284}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def volume(gas, T, rho, kappa):
    """V2 as the pressure derivative of the perturbed hard spheres' chemical potential.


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
    inverse_T = 1.0/T
    strength = STRENGTH_OF[gas]
    dattraction_dP = -6.726795793955433e-06*inverse_T*strength*kappa*rho
    dpacking_dP = 6.92187287198014e-06*kappa*rho
    packing = 6.92187287198014e-06*rho
    terms = 1.0 - packing
    inverse = 1.0/terms
    packing_pow2 = packing*packing
    log_2 = np.log(terms)
    packing_pow3 = packing*packing_pow2
    base = packing - 1.0
    inverse_base = 1.0/base
    base_powm2 = inverse_base*inverse_base
    base_powm3 = base_powm2*inverse_base
    Tc = 647.096
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t*t_pow0p6667
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
        45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)
    del (terms, inverse_base, t_pow5, t_pow2, t_pow6, t_pow14, t_pow8, t_pow9, t_pow18, t_pow36, t_pow0p3333,
        t_pow0p6667, t_pow1p667, t_pow5p333, t_pow14p33, t_pow36p67)
    rho_c = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c
    packing_2 = 6.92187287198014e-06*rho_liquid
    base_2 = packing_2 - 1.0
    inverse_2 = 1.0/base_2
    inverse_base_2 = 1.0/base_2
    base_powm2_2 = inverse_base_2*inverse_base_2
    base_powm3_2 = base_powm2_2*inverse_base_2
    packing_pow2_2 = packing_2*packing_2
    packing_pow3_2 = packing_2*packing_pow2_2
    log_3 = np.log(1.0 - packing_2)
    terms_2 = (6.0*packing_pow2_2 - packing_2 - 3.0*packing_pow3_2 - 2.0*log_3 - 6.0*log_3*packing_pow2_2 +
        2.0*log_3*packing_pow3_2 + 6.0*log_3*packing_2)
    terms_3 = 2.0*packing_2 - packing_pow2_2 + log_3*packing_pow2_2 - 2.0*log_3*packing_2 + log_3
    C = C_OF[gas]
    Tr = inverse_Tc*T
    ln_Tr = np.log(Tr)
    Tr_pow0p59 = np.exp(0.59*ln_Tr)
    inverse_Tr = 1.0/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    B = B_OF[gas]
    t_pow0p355 = np.exp(0.355*ln_t)
    A = A_OF[gas]
    sqrt_t = np.sqrt(t)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    del (density_excess, base_2, inverse_base_2, packing_pow3_2, packing_pow2_2, ln_Tr, Tr, Tr_pow0p59, ln_t,
        t_pow7, sqrt_t, t_pow4, t_pow3, t_pow7p5, t_pow1p5, t_pow3p5)
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 22064000.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat
    ln_k = C*Tr_powm0p41*np.exp(t) + near_critical
    attraction = -6.726795793955433e-06*inverse_T*rho_liquid*strength
    del (wagner_sum, ln_Pr_sat, inverse_Tr, B, t_pow0p355, A, ln_P_sat, t, C, Tr_powm0p41, near_critical,
        inverse_T, strength)

    def step_ratio(ratio, inverse_2, packing_2, base_powm3_2, terms_2, base_powm2_2, terms_3, log_3,
        attraction, R, rho_liquid, T, ln_k):
        ratio_pow2 = ratio*ratio
        dcavity_dratio = (6.0*base_powm2_2*terms_3*ratio - 3.0*inverse_2*packing_2 -
            3.0*base_powm3_2*ratio_pow2*terms_2)
        ratio_pow3 = ratio_pow2*ratio
        cavity = (3.0*base_powm2_2*ratio_pow2*terms_3 - log_3 - base_powm3_2*ratio_pow3*terms_2 -
            3.0*inverse_2*packing_2*ratio)
        ln_k_spheres = attraction + cavity + np.log(R*rho_liquid*T)
        misfit = ln_k_spheres - ln_k
        step = misfit/dcavity_dratio
        return (ratio - step, abs(step) > 1e-14)

    (ratio_last,) = (_iterate(step_ratio, (2.0,), (inverse_2, packing_2, base_powm3_2, terms_2, base_powm2_2,
        terms_3, log_3, attraction, R, rho_liquid, T, ln_k), 30))
    ratio_last_pow2 = ratio_last*ratio_last
    ratio_last_pow3 = ratio_last*ratio_last_pow2
    base_powm4 = base_powm2*base_powm2
    dcavity_dP = (dpacking_dP*inverse - (2.0*dpacking_dP*inverse - dpacking_dP - 9.0*dpacking_dP*packing_pow2
        + 6.0*dpacking_dP*log_2 + 12.0*dpacking_dP*packing - 12.0*dpacking_dP*log_2*packing -
        6.0*dpacking_dP*inverse*packing - 2.0*dpacking_dP*inverse*packing_pow3 +
        6.0*dpacking_dP*inverse*packing_pow2 + 6.0*dpacking_dP*log_2*packing_pow2)*base_powm3*ratio_last_pow3
        - 3.0*dpacking_dP*ratio_last/base + 3.0*(2.0*dpacking_dP - dpacking_dP*inverse -
        2.0*dpacking_dP*log_2 - 2.0*dpacking_dP*packing - dpacking_dP*inverse*packing_pow2 +
        2.0*dpacking_dP*inverse*packing + 2.0*dpacking_dP*log_2*packing)*base_powm2*ratio_last_pow2 -
        6.0*(2.0*packing - packing_pow2 + log_2*packing_pow2 - 2.0*log_2*packing +
        log_2)*base_powm3*dpacking_dP*ratio_last_pow2 + 3.0*(6.0*packing_pow2 - packing - 3.0*packing_pow3 -
        2.0*log_2 - 6.0*log_2*packing_pow2 + 2.0*log_2*packing_pow3 +
        6.0*log_2*packing)*base_powm4*dpacking_dP*ratio_last_pow3 +
        3.0*base_powm2*dpacking_dP*packing*ratio_last)
    del (rho_liquid, packing_2, inverse_2, base_powm2_2, base_powm3_2, log_3, terms_2, terms_3, ln_k,
        attraction, dpacking_dP, packing, inverse, packing_pow2, log_2, packing_pow3, base, base_powm2,
        base_powm3, ratio_last, ratio_last_pow2, ratio_last_pow3, base_powm4)
    dln_k_spheres_dP = dattraction_dP + dcavity_dP + kappa
    V2 = R*dln_k_spheres_dP*T
    return (V2,)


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
