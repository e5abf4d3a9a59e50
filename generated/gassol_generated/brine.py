# Generated from derivations/waters/brine.py by templates/python/module.py.j2. Do not edit; run: python build.py brine
"""Gibbs energies of compressed water and of aqueous NaCl.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

TAIT_B5_OF = {"H2O": -0.0055858, "D2O": 0.0217101}
TAIT_B4_OF = {"H2O": -0.219681, "D2O": -0.218741}
TAIT_B3_OF = {"H2O": 0.0013848, "D2O": -0.0181925}
TAIT_B2_OF = {"H2O": -0.466791, "D2O": -0.491361}
TAIT_B1_OF = {"H2O": -1.08082, "D2O": -1.10302}
TAIT_B0_OF = {"H2O": 5.25769, "D2O": 5.23555}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
TAIT_C3_OF = {"H2O": 0.0025288, "D2O": 0.00354632}
TAIT_C2_OF = {"H2O": 0.0037398, "D2O": 0.00574442}
TAIT_C1_OF = {"H2O": -0.0244637, "D2O": -0.0266231}
TAIT_C0_OF = {"H2O": 0.118965, "D2O": 0.117772}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55, "CO2": 10624.906270876032}
M_OF = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2": 0.00201588,
    "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S": 0.03408088,
    "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O": 0.020027508}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def gas_free_liquid(solvent, T, P, nacl):
    """Density and water activity of water or brine with no gas in it.


    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        P [Pa]: pressure
        nacl [mol/kg]: molality of NaCl
    Returns:
        density [kg/m3]
        water_activity [1]
        apparent_volume [m3/mol]
        A_V [m3 kg^0.5/mol^1.5]
    Range: 273.15 to 573.15 K, the vapour pressure to 100 MPa, and in H2O 0 to 6 mol/kg
    Source: Rogers and Pitzer, J. Phys. Chem. Ref. Data 11, 15 (1982), with Møller's osmotic coefficients

    >>> print(format(gas_free_liquid('H2O', 397.901, 25598720.0, 3.0)[0], ".6g"))
    1056.69
    """
    return _pointwise(_gas_free_liquid, [solvent, _floats(T), _floats(P), _floats(nacl)])


def _gas_free_liquid(solvent, T, P, nacl):
    T_scaled = 0.006666666666666667*T - 2.821
    tait_B5 = TAIT_B5_OF[solvent]
    tait_B4 = TAIT_B4_OF[solvent]
    tait_B3 = TAIT_B3_OF[solvent]
    tait_B2 = TAIT_B2_OF[solvent]
    tait_B1 = TAIT_B1_OF[solvent]
    tait_B0 = TAIT_B0_OF[solvent]
    tait_B = (1000000.0*np.exp(((((T_scaled*tait_B5 + tait_B4)*T_scaled + tait_B3)*T_scaled +
        tait_B2)*T_scaled + tait_B1)*T_scaled + tait_B0))
    inverse_tait_B = 1.0/tait_B
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T

    def if_wagner_sum(T, Tc, inverse_Tc):
        t = (Tc - T)*inverse_Tc
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        t_pow5 = t*t_pow4
        t_pow5p333 = t_pow0p3333*t_pow5
        t_pow14 = t_pow7*t_pow7
        t_pow14p33 = t_pow0p3333*t_pow14
        t_pow8 = t_pow4*t_pow4
        t_pow9 = t*t_pow8
        t_pow18 = t_pow9*t_pow9
        t_pow36 = t_pow18*t_pow18
        t_pow36p67 = t_pow0p6667*t_pow36
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5, 1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 -
            1.75493479*t_pow5p333 - 45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)

    def else_wagner_sum(solvent, T, Tc, inverse_Tc):

        def if_wagner_sum_2(T, Tc, inverse_Tc):
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45)

        def else_wagner_sum_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum_3(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                ln_t = np.log(t)
                t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
                t_pow0p6667 = t_pow0p3333*t_pow0p3333
                t_pow1p667 = t*t_pow0p6667
                t_pow0p34 = np.exp(0.34*ln_t)
                t_pow0p1667 = np.sqrt(t_pow0p3333)
                t_pow0p8333 = t_pow0p1667*t_pow0p6667
                t_pow1p833 = t*t_pow0p8333
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833) - 1.0)

            def else_wagner_sum_3():
                return (np.nan, np.nan)

            (wagner_sum, density_excess) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc, inverse_Tc),
                else_wagner_sum_3, ()))
            return (wagner_sum, density_excess)

        (wagner_sum_2, density_excess_2) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc, inverse_Tc),
            else_wagner_sum_2, (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_2, density_excess_2)

    (wagner_sum_3, density_excess_3) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc, inverse_Tc),
        else_wagner_sum, (solvent, T, Tc, inverse_Tc)))
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    del (tait_B5, tait_B4, tait_B3, tait_B2, tait_B1, tait_B0, Tc, inverse_Tc, Tr, wagner_sum_3, Pc,
        ln_Pr_sat)
    overpressure = P - P_sat
    terms = 1.0 + inverse_tait_B*overpressure
    squeeze = np.log(terms)
    tait_C3 = TAIT_C3_OF[solvent]
    tait_C2 = TAIT_C2_OF[solvent]
    tait_C1 = TAIT_C1_OF[solvent]
    tait_C0 = TAIT_C0_OF[solvent]
    tait_C = ((T_scaled*tait_C3 + tait_C2)*T_scaled + tait_C1)*T_scaled + tait_C0
    factors = -squeeze*tait_C
    compression = 1.0 + factors
    inverse_compression = 1.0/compression
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c
    rho_water = inverse_compression*rho_liquid
    R = 8.31446261815324
    RT = R*T
    inverse = 1.0/(680.0 - T)
    inverse_2 = 1.0/(T - 227.0)
    factors_2 = 1e-05*P
    gauge = factors_2 - 1.01325
    dgauge_span_dP = 1e-05*gauge
    terms_2 = (3.066994e-05*inverse - 1.1173488e-07 - 2.6249802e-07*inverse_2 + (3.49265e-10 -
        8.3571924e-13*T)*T)
    gauge_pow2 = gauge*gauge
    dgauge_span_dP_2 = 1e-05*gauge_pow2
    terms_3 = 1.9767979e-11 - 9.6461948e-09*inverse - 1.9144105e-10*inverse_2 + 3.1387857e-14*T
    terms_4 = 8.6255554e-10*T - 2.6538013e-07
    dintegral_B_dP = (5.3699517e-10 - 2.682931e-07*inverse + 2.2020163e-08*inverse_2 + dgauge_span_dP*terms_2
        + dgauge_span_dP_2*terms_3 + 1e-05*terms_4*T)
    terms_5 = 8.69266e-11*T - 9.0550901e-08
    dintegral_two_C_dP = 2.2902837e-10 - 4.3314252e-09*inverse_2 + 5.1904777e-09*inverse + 1e-05*terms_5*T
    inverse_T = 1.0/T
    permittivity_shift = 4214200.0*inverse_T - 8032.5 + 2.1417*T
    terms_6 = factors_2 + permittivity_shift
    terms_7 = 3115.9/(T - 182.89) - 2.0525
    dpermittivity_dP = 1e-05*terms_7/terms_6
    inverse_RT = 1.0/RT
    permittivity = (342.79*np.exp((9.469e-07*T - 0.0050866)*T) + terms_7*np.log(terms_6/(1000.0 +
        permittivity_shift)))
    del (T_scaled, tait_C3, tait_C2, tait_C1, tait_C0, squeeze, compression, density_excess_3, rho_c,
        factors_2, permittivity_shift, terms_6, terms_7)
    inverse_permittivity = 1.0/permittivity
    permittivity_powm2 = inverse_permittivity*inverse_permittivity
    dbjerrum_length_dP = -0.00013893545764438202*dpermittivity_dP*inverse_RT*permittivity_powm2
    bjerrum_length = 0.00013893545764438202*inverse_RT*inverse_permittivity
    base = bjerrum_length*rho_water
    sqrt_2 = np.sqrt(base)
    compression_powm2 = inverse_compression*inverse_compression
    dsqueeze_dP = inverse_tait_B/terms
    dcompression_dP = -dsqueeze_dP*tait_C
    drho_water_dP = -compression_powm2*dcompression_dP*rho_liquid
    inverse_base = 1.0/base
    sqrt_base = np.sqrt(base)
    base_powm0p5 = inverse_base*sqrt_base
    del (permittivity, dpermittivity_dP, permittivity_powm2, inverse_permittivity, inverse_compression,
        inverse_tait_B, terms, compression_powm2, dcompression_dP, base, inverse_base, sqrt_base)
    dA_phi_dP = (87029100380.77058*dbjerrum_length_dP*sqrt_2 +
        43514550190.38529*(bjerrum_length*drho_water_dP +
        dbjerrum_length_dP*rho_water)*base_powm0p5*bjerrum_length)
    base_2 = 1e-60 + nacl
    sqrt_m = np.sqrt(base_2)
    terms_8 = 1.0 + 1.2*sqrt_m
    dpitzer_dP = ((2.0*dintegral_B_dP + dintegral_two_C_dP*nacl)*nacl -
        3.3333333333333335*dA_phi_dP*np.log(terms_8))
    sqrt_m_2 = 2.356023599967814
    dpitzer_dP_2 = (11.101694407210594*dintegral_B_dP + 30.811904677772752*dintegral_two_C_dP -
        3.3333333333333335*dA_phi_dP*np.log(1.0 + 1.2*sqrt_m_2))
    dpoynting_dP = (1.0 - (overpressure + tait_B)*dsqueeze_dP*tait_C + factors + tait_C)*inverse_RT/rho_liquid
    dintegral_V_dP = (0.010249125 + ((0.0003145313 - 5.9795994e-07*T)*T - 0.072002329)*dgauge_span_dP +
        (3.0407621e-08*T - 6.659601e-06)*dgauge_span_dP_2 + 1e-05*(0.27796679 + (1.4977178e-06*T -
        0.00030203919)*T)*T)
    del (dbjerrum_length_dP, drho_water_dP, base_powm0p5, dintegral_B_dP, dintegral_two_C_dP, tait_B,
        overpressure, tait_C, factors, rho_liquid, dsqueeze_dP, dgauge_span_dP, dgauge_span_dP_2)
    dstandard_salt_dP = 0.018015268*dintegral_V_dP*inverse_RT - dpitzer_dP_2 - 10.0*dpoynting_dP
    dper_salt_dP = dpitzer_dP + dstandard_salt_dP
    salt = 0.018015268*nacl
    dG_salt_dP = dper_salt_dP*salt
    M = M_OF[solvent]
    density = (1.0 + 0.0584428*nacl)*M/(1.0/rho_water + RT*dG_salt_dP)
    log_T = np.log(T)
    gauge_2 = 1e-05*P_sat - 1.01325
    gauge_span = gauge - gauge_2
    gauge_pow2_2 = gauge_2*gauge_2
    gauge_span_2 = 0.5*gauge_pow2 - 0.5*gauge_pow2_2
    gauge_pow3 = gauge_2*gauge_pow2_2
    del (inverse_RT, dpitzer_dP_2, dpoynting_dP, dintegral_V_dP, dpitzer_dP, dstandard_salt_dP, rho_water,
        dG_salt_dP, M, P_sat, gauge_2, gauge_pow2_2)
    gauge_pow3_2 = gauge*gauge_pow2
    gauge_span_3 = 0.3333333333333333*gauge_pow3_2 - 0.3333333333333333*gauge_pow3
    integral_B = ((5.3699517e-05 - 0.02682931*inverse + 0.0022020163*inverse_2 + terms_4*T)*gauge_span +
        gauge_span_2*terms_2 + gauge_span_3*terms_3)
    beta0 = (14.3783204 - 2.51226677*log_T - 1.70502337*inverse_2 - 422.185236*inverse_T + 4.43854508*inverse
        + (0.00560767406 - 2.61718135e-06*T)*T + integral_B)
    integral_two_C = (2.2902837e-05 - 0.00043314252*inverse_2 + 0.00051904777*inverse + terms_5*T)*gauge_span
    del (gauge, gauge_pow2, gauge_pow3, gauge_pow3_2, terms_2, terms_3, terms_4, gauge_span_2, gauge_span_3,
        integral_B, terms_5, gauge_span)
    C_phi = (0.0124880954*log_T - 0.100588714 + 0.0683040995*inverse + 0.293922611*inverse_2 +
        8.61185543*inverse_T + (3.41172108e-08*T - 1.80529413e-05)*T + integral_two_C)
    dmolality_dwater = -55.50847203605297*salt
    inverse_base_2 = 1.0/base_2
    sqrt_base_2 = np.sqrt(base_2)
    base_powm0p5_2 = inverse_base_2*sqrt_base_2
    dsqrt_m_dwater = 0.5*base_powm0p5_2*dmolality_dwater
    exp_2 = np.exp(-2.0*sqrt_m)
    beta1 = 119.311989*inverse_T - 0.483060685 - 4.23433299*inverse_2 + 0.00140677479*T
    A_phi = 87029100380.77058*bjerrum_length*sqrt_2
    dpitzer_dwater = ((2.0*beta0 + C_phi*nacl)*dmolality_dwater + (2.0*(1.0 +
        2.0*sqrt_m)*dsqrt_m_dwater*exp_2 - 2.0*dsqrt_m_dwater*exp_2)*beta1 + C_phi*dmolality_dwater*nacl -
        4.0*A_phi*dsqrt_m_dwater/terms_8)
    del (inverse, log_T, integral_two_C, base_2, inverse_base_2, sqrt_base_2, base_powm0p5_2, inverse_2,
        inverse_T, bjerrum_length, sqrt_2, sqrt_m, terms_8, beta0, C_phi, dmolality_dwater, dsqrt_m_dwater,
        exp_2, beta1, A_phi)
    dper_salt_dwater = dpitzer_dwater - 2.0
    dG_salt_dwater = dper_salt_dwater*salt
    water_activity = np.exp(dG_salt_dwater)
    apparent_volume = RT*dper_salt_dP
    A_V = -4.0*RT*dA_phi_dP
    return (density, water_activity, apparent_volume, A_V)


def molality(mass_fraction):
    """The molality of NaCl from its mass fraction in gas-free brine.

        nacl = 17.1107476*mass_fraction/(1 - mass_fraction)

    Arguments:
        mass_fraction [1]: mass of NaCl over mass of brine
    Returns:
        nacl [mol/kg]
    Range: 0 to 1
    Source: Rogers and Pitzer, J. Phys. Chem. Ref. Data 11, 15 (1982), for the molar mass

    >>> print(format(molality(0.2306233), ".6g"))
    5.12901
    """
    return _pointwise(_molality, [_floats(mass_fraction)])[0]


def _molality(mass_fraction):
    return (17.11074760278426*mass_fraction/(1.0 - mass_fraction),)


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
