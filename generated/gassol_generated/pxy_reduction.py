# Generated from derivations/reduction/pxy_reduction.py by templates/python/module.py.j2. Do not edit; run: python build.py pxy_reduction
"""The ordinate of Martynov's extrapolation, and its uncertainty budget.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
BETA_V_OF = {"N2": 1.0227092590982771, "O2": 1.0, "Ar": 1.003766, "CO": 1.033802, "CH4": 1.000482232436034,
    "H2": 0.904142159}
V_CROSS_OF = {"N2": 9.611136630477587e-05, "O2": 9.034941207476363e-05, "Ar": 8.51353548524172e-05,
    "CO": 9.31538651703663e-05, "CH4": 9.662602881080061e-05, "H2": 9.03434547491753e-05}
BETA_T_OF = {"N2": 0.994139547368264, "O2": 1.0, "Ar": 0.998705, "CO": 0.989782, "CH4": 0.9778765215758676,
    "H2": 0.942320195}
T_CROSS_OF = {"N2": 216.9943258486544, "O2": 223.75884296262998, "Ar": 222.56857241156908,
    "CO": 233.60395019330068, "CH4": 234.88187316948932, "H2": 179.00715135782036}
COVOLUME_OF = {"He": 1.4718136754730619e-05, "Ne": 1.079014180975408e-05, "Ar": 2.0043030270951288e-05,
    "Kr": 2.4522656786454822e-05, "Xe": 3.2080000545599235e-05, "H2": 1.653769942843769e-05,
    "D2": 1.4765597869857503e-05, "N2": 2.403707313054655e-05, "O2": 1.98160521776185e-05,
    "CO2": 2.666558478302845e-05, "CH4": 2.680096489317975e-05, "C2H6": 4.053450336932224e-05,
    "H2O": 1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
SQRT_A_C_OF = {"He": 0.0611279694195051, "Ne": 0.1530077040380701, "Ar": 0.3841738692102629,
    "Kr": 0.5010290012410566, "Xe": 0.6739444519285569, "H2": 0.16366288778870983, "D2": 0.16632587224504708,
    "N2": 0.38500373368330504, "O2": 0.3869195800234672, "CO2": 0.6295237785276842,
    "CH4": 0.4995786638633397, "C2H6": 0.7776778233389731, "H2O": 0.7745166539819625,
    "D2O": 0.7777492040261654}
INVERSE_SQRT_TC_OF = {"He": 0.43872732547825416, "Ne": 0.15007505629691606, "Ar": 0.08146332020265691,
    "Kr": 0.06909221758427829, "Xe": 0.05874911356517972, "H2": 0.17369830255318328,
    "D2": 0.1615005277038364, "N2": 0.08901928224056337, "O2": 0.08042593118821739,
    "CO2": 0.057341843912491135, "CH4": 0.07244018819150826, "C2H6": 0.05722963166057976,
    "H2O": 0.03931114036971462, "D2O": 0.039410202081438805}
KAPPA_PR_OF = {"He": -0.256584423697472, "Ne": 0.319565217536208, "Ar": 0.371261156036688,
    "Kr": 0.373267174796368, "Xe": 0.380234847091152, "H2": 0.02393942688, "D2": 0.159431630290128,
    "N2": 0.4316385459072, "O2": 0.4087451446272, "CO2": 0.706477452957888, "CH4": 0.392217407205312,
    "C2H6": 0.52467825408, "H2O": 0.873629565141328, "D2O": 0.900555373428672}
K12_OF = {"He": 0.8, "Ne": 0.5, "Ar": 0.5, "Kr": 0.5, "Xe": 0.5, "O2": 0.5, "CH4": 0.5, "C2H6": 0.5,
    "H2": 0.5, "N2": 0.45, "D2": 0.5, "CO2": 0.285}
T_LOWEST_OF = {"H2O": 273.15, "D2O": 276.969, "CO2": 216.592}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def ordinate(P, x, y, phi):
    """What tends to Henry's constant as x tends to 0.

        ordinate = P*phi*y/x

    Arguments:
        P [Pa]: pressure
        x [1]: mole fraction in the liquid
        y [1]: mole fraction in the vapour
        phi [1]: the solute's fugacity coefficient at infinite dilution
    Returns:
        ordinate [Pa]
    Range: x below 0.1
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 15

    >>> print(format(ordinate(1795692.0, 0.08620705, 0.3629733, 1.066761), ".6g"))
    8.06549e+06
    """
    return _pointwise(_ordinate, [_floats(P), _floats(x), _floats(y), _floats(phi)])[0]


def _ordinate(P, x, y, phi):
    ordinate = phi*y*P/x
    return (ordinate,)


def phi_slope(solvent, gas, T):
    """The derivative of ln(phi) at infinite dilution by the vapour pressure: the ratio of their derivatives by
    T.

        slope = dln_phi_infinite_dT/dP_sat_dT

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        slope [1/Pa]
    Range: the solvent's triple point to its critical point
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 18

    >>> print(format(phi_slope('CO2', 'N2', 240.6144), ".6g"))
    3.03711e-08
    """
    return _pointwise(_phi_slope, [solvent, gas, _floats(T)])[0]


def _phi_slope(solvent, gas, T):
    (P_sat, dP_sat_dT) = _saturation_pressure(solvent, T)
    if solvent == "CO2":
        dln_phi_infinite_dT = _ln_phi_infinite_in_co2(gas, T)
    else:
        dln_phi_infinite_dT = _ln_phi_infinite_in_steam(gas, solvent, T, P_sat, dP_sat_dT)
    slope = dln_phi_infinite_dT/dP_sat_dT
    return (slope,)


def budget(P, x, y, phi, u_x, u_y, u_P, slope, u_fit):
    """The relative standard uncertainty of Henry's constant, and its parts.

        from_x = Abs(u_x/x)
        from_y = Abs(u_y/y)
        from_P = Abs(u_P)/P
        from_phi = Abs(slope*u_P)
        experimental = sqrt(from_P**2 + from_phi**2 + from_x**2 + from_y**2)
        total = sqrt(experimental**2 + u_fit**2)

    Arguments:
        P [Pa]: pressure
        x [1]: mole fraction in the liquid
        y [1]: mole fraction in the vapour
        phi [1]: the solute's fugacity coefficient at infinite dilution
        u_x [1]: standard uncertainty of x
        u_y [1]: standard uncertainty of y
        u_P [Pa]: standard uncertainty of P
        slope [1/Pa]: the derivative of ln(phi) by the vapour pressure
        u_fit [1]: relative standard uncertainty of the extrapolation
    Returns:
        x [1]
        y [1]
        P [1]
        phi [1]
        experimental [1]
        total [1]
    Range: any
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 16 to 18

    >>> print(format(budget(1963435.0, 0.09201708, 0.3064471, 1.039331, 0.0003, 0.001, 3000.0, 1e-07, 0.01)[0], ".6g"))
    0.00326026
    """
    return _pointwise(_budget, [_floats(P), _floats(x), _floats(y), _floats(phi), _floats(u_x), _floats(u_y),
        _floats(u_P), _floats(slope), _floats(u_fit)])


def _budget(P, x, y, phi, u_x, u_y, u_P, slope, u_fit):
    from_x = abs(u_x/x)
    from_y = abs(u_y/y)
    from_P = abs(u_P)/P
    from_phi = abs(slope*u_P)
    experimental = np.sqrt(from_P*from_P + from_phi*from_phi + from_x*from_x + from_y*from_y)
    total = np.sqrt(experimental*experimental + u_fit*u_fit)
    return (from_x, from_y, from_P, from_phi, experimental, total)


def _guard_x(x):
    """Whether it is broken, then what its message shows. x = {x:g} is not a mole fraction."""
    return (x > 1.0,)


def _guard_y(y):
    """Whether it is broken, then what its message shows. y = {y:g} is not a mole fraction."""
    return (y > 1.0,)


def _guard(solvent, gas):
    """Whether it is broken, then what its message shows. There are no parameters for {gas} in {solvent}."""
    return (((solvent != "CO2") | ((gas != "Ar") & (gas != "CH4") & (gas != "CO") & (gas != "H2") & (gas !=
        "N2") & (gas != "O2"))) & ((solvent != "D2O") | ((gas != "Ar") & (gas != "CH4") & (gas != "D2") &
        (gas != "He") & (gas != "Kr") & (gas != "Ne") & (gas != "Xe"))) & ((solvent != "H2O") | ((gas !=
        "Ar") & (gas != "C2H6") & (gas != "CH4") & (gas != "CO2") & (gas != "H2") & (gas != "He") & (gas !=
        "Kr") & (gas != "N2") & (gas != "Ne") & (gas != "O2") & (gas != "Xe"))),)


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


def _ln_phi_infinite_in_steam(gas, solvent, T, P_sat, dP_sat_dT):
    """ln phi of a trace of the gas in saturated steam. With derivatives by T."""
    R = 8.31446261815324
    RT = R*T
    inverse_RT = 1.0/RT
    sqrt_a_c1 = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF[solvent]
    sqrt_alpha1_sum = (sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0
    sqrt_alpha1 = abs(sqrt_alpha1_sum)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    a_over_RT = inverse_RT*sqrt_a1_pow2
    covolume1 = COVOLUME_OF[solvent]
    inverse_P_sat = 1.0/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    Z_largest = _largest_cubic_root(c2, c1, c0)
    inverse_Z_largest = 1.0/Z_largest
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    d2packing_fraction_dV_dZ = 2.0*Z_largest_powm2*inverse_Z_largest*V_ideal_powm2*covolume1
    packing_fraction = covolume1*inverse_V_ideal*inverse_Z_largest
    attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum
    attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    dpacking_fraction_dV = -V_ideal_powm2*Z_largest_powm2*covolume1
    dpacking_fraction_dZ = -Z_largest_powm2*covolume1*inverse_V_ideal
    attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum
    inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2
    attraction_term_sum_3 = (2.414213562373095*dpacking_fraction_dV*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_dV)
    attraction_term_sum_powm2_2 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2
    d2attraction_term_dV_dZ = (0.3535533905932738*(2.414213562373095*d2packing_fraction_dV_dZ*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        d2packing_fraction_dV_dZ + 2.0*attraction_term_sum_powm2*dpacking_fraction_dV*dpacking_fraction_dZ +
        0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dV*
        dpacking_fraction_dZ)*attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*
        attraction_term_sum_3*dpacking_fraction_dZ*inverse_attraction_term_sum_2 - 0.8535533905932737*
        attraction_term_sum*attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dZ)
    inverse_covolume1 = 1.0/covolume1
    inverse_one_minus_packing_fraction = 1.0/(1.0 - packing_fraction)
    one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction
    d2F_dV_dZ = ((d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction + dpacking_fraction_dV*
        dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
        a_over_RT*d2attraction_term_dV_dZ*inverse_covolume1)
    dattraction_term_dV = (0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
        inverse_attraction_term_sum_2)
    dV_ideal_dT = R*inverse_P_sat - inverse_P_sat*inverse_P_sat*RT*dP_sat_dT
    del (sqrt_Tr1, sqrt_alpha1, B_star, A_star, c2, c1, c0, packing_fraction, d2packing_fraction_dV_dZ,
        dpacking_fraction_dZ, d2attraction_term_dV_dZ, inverse_P_sat)
    d2packing_fraction_dV_dT = 2.0*V_ideal_powm2*inverse_V_ideal*Z_largest_powm2*covolume1*dV_ideal_dT
    dpacking_fraction_dT = -V_ideal_powm2*covolume1*dV_ideal_dT*inverse_Z_largest
    d2attraction_term_dV_dT = (0.3535533905932738*(2.414213562373095*d2packing_fraction_dV_dT*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        d2packing_fraction_dV_dT + 2.0*attraction_term_sum_powm2*dpacking_fraction_dT*dpacking_fraction_dV +
        0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dT*
        dpacking_fraction_dV)*attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*
        attraction_term_sum_3*dpacking_fraction_dT*inverse_attraction_term_sum_2 - 0.8535533905932737*
        attraction_term_sum*attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dT)
    T_powm0p5 = sqrt_T/T
    dsqrt_a1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1*kappa_pr1*np.sign(sqrt_alpha1_sum)*sqrt_a_c1
    RT_powm2 = inverse_RT*inverse_RT
    da_over_RT_dT = 2.0*dsqrt_a1_dT*sqrt_a1*inverse_RT - R*RT_powm2*sqrt_a1_pow2
    d2F_dV_dT = ((d2packing_fraction_dV_dT*inverse_one_minus_packing_fraction + dpacking_fraction_dT*
        dpacking_fraction_dV*one_minus_packing_fraction_powm2) -
        a_over_RT*d2attraction_term_dV_dT*inverse_covolume1 -
        da_over_RT_dT*dattraction_term_dV*inverse_covolume1)
    del (attraction_term_sum, inverse_attraction_term_sum, attraction_term_sum_2, attraction_term_sum_powm2,
        attraction_term_sum_powm3, inverse_attraction_term_sum_2, attraction_term_sum_3,
        attraction_term_sum_powm2_2, sqrt_alpha1_sum, sqrt_a1_pow2, one_minus_packing_fraction_powm2,
        d2packing_fraction_dV_dT, dpacking_fraction_dT, d2attraction_term_dV_dT)
    dpressure_dT = ((inverse_V_ideal*inverse_Z_largest -
        (dpacking_fraction_dV*inverse_one_minus_packing_fraction -
        a_over_RT*dattraction_term_dV*inverse_covolume1))*R + (-d2F_dV_dT -
        V_ideal_powm2*dV_ideal_dT*inverse_Z_largest)*RT)
    dZ_dT = (dP_sat_dT - dpressure_dT)/((-d2F_dV_dZ - Z_largest_powm2*inverse_V_ideal)*RT)
    V = V_ideal*Z_largest
    inverse_V = 1.0/V
    packing_fraction_2 = covolume1*inverse_V
    attraction_term_sum_4 = 1.0 + 2.414213562373095*packing_fraction_2
    attraction_term_sum_5 = 1.0 - 0.41421356237309503*packing_fraction_2
    inverse_attraction_term_sum_3 = 1.0/attraction_term_sum_5
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum_4*inverse_attraction_term_sum_3)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    kappa_pr2 = KAPPA_PR_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    del (V_ideal_powm2, dpacking_fraction_dV, inverse_one_minus_packing_fraction, dattraction_term_dV,
        d2F_dV_dT, RT, inverse_V_ideal, Z_largest_powm2, d2F_dV_dZ, dpressure_dT, V, sqrt_T)
    sqrt_alpha2_sum = (sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0
    sqrt_a_c2 = SQRT_A_C_OF[gas]
    k12 = K12_OF[gas]
    one_minus_k12 = 1.0 - k12
    a_mix_row2 = one_minus_k12*sqrt_a1
    sqrt_alpha2 = abs(sqrt_alpha2_sum)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    dda_mix_dy2_dT = (T_powm0p5*inverse_sqrt_Tc2*kappa_pr2*np.sign(sqrt_alpha2_sum)*sqrt_a_c2*a_mix_row2 +
        2.0*dsqrt_a1_dT*one_minus_k12*sqrt_a2)
    covolume2 = COVOLUME_OF[gas]
    covolume1_powm2 = inverse_covolume1*inverse_covolume1
    V_powm2 = inverse_V*inverse_V
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    dpacking_fraction_dT_2 = -V_powm2*covolume1*dV_dT
    attraction_term_sum_powm2_3 = inverse_attraction_term_sum_3*inverse_attraction_term_sum_3
    inverse_attraction_term_sum_4 = 1.0/attraction_term_sum_4
    dattraction_term_dT = (0.3535533905932738*(2.414213562373095*dpacking_fraction_dT_2*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_4*attraction_term_sum_powm2_3*
        dpacking_fraction_dT_2)*attraction_term_sum_5*inverse_attraction_term_sum_4)
    attraction_term_sum_6 = (2.414213562373095*inverse_V*inverse_attraction_term_sum_3 + 0.41421356237309503*
        attraction_term_sum_4*attraction_term_sum_powm2_3*inverse_V)
    d2packing_fraction_db_mix_dT = -V_powm2*dV_dT
    d2attraction_term_db_mix_dT = (0.3535533905932738*(2.414213562373095*d2packing_fraction_db_mix_dT*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_4*attraction_term_sum_powm2_3*
        d2packing_fraction_db_mix_dT + 2.0*attraction_term_sum_powm2_3*dpacking_fraction_dT_2*inverse_V +
        0.3431457505076198*attraction_term_sum_powm2_3*inverse_attraction_term_sum_3*attraction_term_sum_4*
        dpacking_fraction_dT_2*inverse_V)*attraction_term_sum_5*inverse_attraction_term_sum_4 -
        0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dT_2*inverse_attraction_term_sum_4 -
        0.8535533905932737*inverse_attraction_term_sum_4*inverse_attraction_term_sum_4*attraction_term_sum_5*
        attraction_term_sum_6*dpacking_fraction_dT_2)
    inverse_one_minus_packing_fraction_2 = 1.0/(1.0 - packing_fraction_2)
    d2F_db_mix_dT = (a_over_RT*covolume1_powm2*dattraction_term_dT +
        attraction_term*covolume1_powm2*da_over_RT_dT - 0.3535533905932738*attraction_term_sum_5*
        attraction_term_sum_6*inverse_attraction_term_sum_4*da_over_RT_dT*inverse_covolume1 -
        a_over_RT*d2attraction_term_db_mix_dT*inverse_covolume1 + (d2packing_fraction_db_mix_dT*
        inverse_one_minus_packing_fraction_2 + inverse_one_minus_packing_fraction_2*
        inverse_one_minus_packing_fraction_2*dpacking_fraction_dT_2*inverse_V))
    d2F_da_mix_dT = (R*RT_powm2*attraction_term*inverse_covolume1 -
        dattraction_term_dT*inverse_RT*inverse_covolume1)
    da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2
    dln_phi2_dT = (covolume2*d2F_db_mix_dT - dZ_dT*inverse_Z_largest -
        attraction_term*inverse_RT*inverse_covolume1*dda_mix_dy2_dT + d2F_da_mix_dT*da_mix_dy2 +
        dpacking_fraction_dT_2*inverse_one_minus_packing_fraction_2)
    return dln_phi2_dT


def _largest_cubic_root(c2, c1, c0):
    """The largest real root of Z^3 + c2 Z^2 + c1 Z + c0."""
    c2_pow2 = c2*c2
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow2*c2
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    discriminant = q*q + p*p*p

    def if_depressed_root(p, q):
        radius = np.sqrt(-p)
        return (2.0*radius*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q/(p*radius), 1.0),
            -1.0))),)

    def else_depressed_root(discriminant, q, p):
        u = np.cbrt(np.sqrt(discriminant)*np.where(q < 0.0, -1.0, 1.0) + q)
        return (np.where(u == 0.0, 0.0, u - p/u),)

    (depressed_root,) = _branch(discriminant < 0.0, if_depressed_root, (p, q), else_depressed_root,
        (discriminant, q, p))
    Z_rough = depressed_root - 0.3333333333333333*c2
    cubic_product = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + cubic_product + c1
    cubic = (cubic_product + c1)*Z_rough + c0
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    return Z_largest


def _ln_phi_infinite_in_co2(gas, T):
    """ln phi of a trace of the gas in saturated CO2 vapour. With derivatives by T."""
    (P_sat, dP_sat_dT) = _saturation_pressure_co2(T)
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    (rho_vapor, drho_vapor_dT) = _saturated_co2_vapor(T)
    inverse_rho_vapor = 1.0/rho_vapor
    Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor
    T_powm2 = inverse_T*inverse_T
    dZ_vapor_dT = (dP_sat_dT*inverse_R*inverse_T*inverse_rho_vapor -
        P_sat*T_powm2*inverse_R*inverse_rho_vapor - inverse_rho_vapor*inverse_rho_vapor*P_sat*drho_vapor_dT*
        inverse_R*inverse_T)
    beta_T = BETA_T_OF[gas]
    T_cross = T_CROSS_OF[gas]
    dT_reducing_dn2 = 2.0*T_cross/beta_T - 608.2564
    tau = 304.1282*inverse_T
    delta = 9.41184770730637e-05*rho_vapor
    tau_offset_1p16 = tau - 1.16
    dbell1_dtau = -650.0*tau_offset_1p16*np.exp(-325.0*tau_offset_1p16*tau_offset_1p16)
    tau_offset_1p25 = tau - 1.25
    dbell4_dtau = -550.0*tau_offset_1p25*np.exp(-275.0*tau_offset_1p25*tau_offset_1p25)
    delta_pow2 = delta*delta
    delta_pow3 = delta*delta_pow2
    exponent_l3 = -delta_pow3
    ddecay_l3_ddelta = -3.0*delta_pow2*np.exp(exponent_l3)
    exponent_l4 = -delta_pow2*delta_pow2
    ddecay_l4_ddelta = -4.0*delta_pow3*np.exp(exponent_l4)
    (dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta) = _co2_residual(tau, delta, dbell1_dtau, dbell4_dtau, ddecay_l3_ddelta,
        ddecay_l4_ddelta)
    dtau_dT = -304.1282*T_powm2
    ddelta_dT = 9.41184770730637e-05*drho_vapor_dT
    beta_v = BETA_V_OF[gas]
    v_cross = V_CROSS_OF[gas]
    dv_reducing_dn2 = 2.0*v_cross/beta_v - 0.0001882369541461274
    d2alpha_r_dn2_dT = (dT_reducing_dn2*inverse_T*(d2alpha_r_dtau2*dtau_dT + d2alpha_r_dtau_ddelta*ddelta_dT)
        - T_powm2*dT_reducing_dn2*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT +
        d2alpha_r_dtau_ddelta*dtau_dT)*(dv_reducing_dn2*rho_vapor + delta) + (drho_vapor_dT*dv_reducing_dn2 +
        ddelta_dT)*dalpha_r_ddelta)
    if gas == "N2":
        (dalpha_r_ddelta_n2, dalpha_r_dtau_n2) = _n2_residual(tau, delta)
        dalpha_r_dT = dalpha_r_ddelta_n2*ddelta_dT + dalpha_r_dtau_n2*dtau_dT
        (ddeparture_ddelta, ddeparture_dtau) = _co2_n2_departure(tau, delta)
        ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT
    elif gas == "O2":
        (dalpha_r_ddelta_o2, dalpha_r_dtau_o2) = _o2_residual(tau, delta)
        dsolute_part_dT = dalpha_r_ddelta_o2*ddelta_dT + dalpha_r_dtau_o2*dtau_dT
    elif gas == "Ar":
        (dalpha_r_ddelta_ar, dalpha_r_dtau_ar) = _ar_residual(tau, delta)
        dalpha_r_dT = dalpha_r_ddelta_ar*ddelta_dT + dalpha_r_dtau_ar*dtau_dT
        (ddeparture_ddelta, ddeparture_dtau) = _co2_ar_departure(tau, delta)
        ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT
    elif gas == "CO":
        (dalpha_r_ddelta_co, dalpha_r_dtau_co) = _co_residual(tau, delta)
        dalpha_r_dT = dalpha_r_ddelta_co*ddelta_dT + dalpha_r_dtau_co*dtau_dT
        (ddeparture_ddelta, ddeparture_dtau) = _co2_co_departure(tau, delta)
        ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT
    elif gas == "CH4":
        (dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4) = _ch4_residual(tau, delta)
        dalpha_r_dT = dalpha_r_ddelta_ch4*ddelta_dT + dalpha_r_dtau_ch4*dtau_dT
        (ddeparture_ddelta, ddeparture_dtau) = _co2_ch4_departure(tau, delta)
        ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT
    elif gas == "H2":
        (dalpha_r_ddelta_h2, dalpha_r_dtau_h2) = _h2_residual(tau, delta)
        dsolute_part_dT = dalpha_r_ddelta_h2*ddelta_dT + dalpha_r_dtau_h2*dtau_dT
    else:
        dsolute_part_dT = 0.0
    dln_phi_in_co2_dT = d2alpha_r_dn2_dT - dZ_vapor_dT/Z_vapor + dsolute_part_dT
    return dln_phi_in_co2_dT


def _h2_residual(tau, delta):
    """The residual Helmholtz energy of H2 over RT. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    ln_tau = np.log(tau)
    tau_pow0p311 = np.exp(0.311*ln_tau)
    tau_factor_l1_d3 = 0.351944*tau_pow0p311*tau
    tau_pow0p754 = np.exp(0.754*ln_tau)
    tau_factor_l1_d1 = -0.777414*tau_pow0p754*tau
    polynomial_l1 = delta_pow3*tau_factor_l1_d3 + tau_factor_l1_d1*delta
    (dgaussian_terms_ddelta, dgaussian_terms_dtau) = _h2_gaussian_terms(tau, delta)
    tau_pow0p1444 = np.exp(0.1444*ln_tau)
    tau_pow0p803 = np.exp(0.803*ln_tau)
    tau_factor_l0_d2 = 0.732564*tau_pow0p803 - 1.34086*tau_pow0p1444*tau
    tau_pow0p409 = np.exp(0.409*ln_tau)
    tau_factor_l0_d3 = 0.130985*tau_pow0p409*tau
    tau_factor_l0_d4 = 0.01*tau
    tau_pow0p6844 = np.exp(0.6844*ln_tau)
    tau_pow0p989 = np.exp(0.989*ln_tau)
    tau_pow0p489 = np.exp(0.489*ln_tau)
    tau_factor_l0_d1 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1)
    dalpha_r_ddelta = ((3.0*delta_pow2*tau_factor_l1_d3 + tau_factor_l1_d1)*decay_l1 - decay_l1*polynomial_l1
        + dgaussian_terms_ddelta + dpolynomial_l0_ddelta)
    inverse_tau = 1.0/tau
    dtau_factor_l0_d1_dtau = (2.0868889*inverse_tau*tau_pow0p989 - 4.747292692*inverse_tau*tau_pow0p6844 +
        2.21056851*inverse_tau*tau_pow0p489)
    dpolynomial_l0_dtau = (0.01*delta_pow2*delta_pow2 + 0.184557865*tau_pow0p409*delta_pow3 +
        (0.588248892*inverse_tau*tau_pow0p803 - 1.534480184*tau_pow0p1444)*delta_pow2 +
        dtau_factor_l0_d1_dtau*delta)
    dalpha_r_dtau = ((0.461398584*tau_pow0p311*delta_pow3 - 1.363584156*tau_pow0p754*delta)*decay_l1 +
        dgaussian_terms_dtau + dpolynomial_l0_dtau)
    return (dalpha_r_ddelta, dalpha_r_dtau)


def _h2_gaussian_terms(tau, delta):
    """The bell-shaped terms of H2. With derivatives by delta and tau."""
    delta_offset_1p662 = delta - 1.662
    exponent_gauss5 = -1.607*delta_offset_1p662*delta_offset_1p662
    decay_gauss5 = np.exp(exponent_gauss5)
    tau_offset_1p5445 = tau - 1.5445
    bell5 = np.exp(-0.3967*tau_offset_1p5445*tau_offset_1p5445)
    ln_tau = np.log(tau)
    tau_pow0p986 = np.exp(0.986*ln_tau)
    tau_pow2 = tau*tau
    tau_pow2p986 = tau_pow0p986*tau_pow2
    tau_factor_gauss5_d1 = 0.0557346*bell5*tau_pow2p986
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    delta_offset_0p67 = delta - 0.67
    exponent_gauss4 = -2.506*delta_offset_0p67*delta_offset_0p67
    decay_gauss4 = np.exp(exponent_gauss4)
    tau_offset_0p7204 = tau - 0.7204
    bell4 = np.exp(-0.2785*tau_offset_0p7204*tau_offset_0p7204)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow0p249 = np.exp(0.249*ln_tau)
    tau_pow7p249 = tau_pow6*tau*tau_pow0p249
    tau_factor_gauss4_d1 = -0.0231752*bell4*tau_pow7p249
    polynomial_gauss4 = tau_factor_gauss4_d1*delta
    delta_offset_0p156 = delta - 0.156
    exponent_gauss2 = -0.489*delta_offset_0p156*delta_offset_0p156
    decay_gauss2 = np.exp(exponent_gauss2)
    tau_offset_1p3444 = tau - 1.3444
    bell2 = np.exp(-0.2245*tau_offset_1p3444*tau_offset_1p3444)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow0p646 = np.exp(0.646*ln_tau)
    tau_pow5p646 = tau_pow4*tau*tau_pow0p646
    tau_factor_gauss2_d1 = 0.0226312*bell2*tau_pow5p646
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    delta_offset_1p506 = delta - 1.506
    exponent_gauss1 = -1.685*delta_offset_1p506*delta_offset_1p506
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_0p7164 = tau - 0.7164
    bell1 = np.exp(-0.171*tau_offset_0p7164*tau_offset_0p7164)
    tau_pow0p187 = np.exp(0.187*ln_tau)
    tau_pow4p187 = tau_pow0p187*tau_pow4
    tau_factor_gauss1_d2 = -0.0211716*bell1*tau_pow4p187
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    delta_offset_1p736 = delta - 1.736
    exponent_gauss3 = -0.103*delta_offset_1p736*delta_offset_1p736
    decay_gauss3 = np.exp(exponent_gauss3)
    delta_pow3 = delta_pow2*delta
    tau_offset_1p4517 = tau - 1.4517
    bell3 = np.exp(-0.1304*tau_offset_1p4517*tau_offset_1p4517)
    tau_pow0p791 = np.exp(0.791*ln_tau)
    tau_factor_gauss3_d3 = 0.032187*bell3*tau_pow0p791
    polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3
    dgaussian_terms_ddelta = (2.0*tau_factor_gauss1_d2*delta*decay_gauss1 -
        3.214*delta_offset_1p662*decay_gauss5*polynomial_gauss5 -
        5.012*delta_offset_0p67*decay_gauss4*polynomial_gauss4 -
        0.978*delta_offset_0p156*decay_gauss2*polynomial_gauss2 -
        3.37*delta_offset_1p506*decay_gauss1*polynomial_gauss1 -
        0.206*delta_offset_1p736*decay_gauss3*polynomial_gauss3 +
        3.0*delta_pow2*tau_factor_gauss3_d3*decay_gauss3 + decay_gauss2*tau_factor_gauss2_d1 +
        decay_gauss4*tau_factor_gauss4_d1 + decay_gauss5*tau_factor_gauss5_d1)
    dtau_factor_gauss1_d2_dtau = (0.0072406872*bell1*tau_offset_0p7164*tau_pow4p187 -
        0.0886454892*tau_pow0p187*tau_pow3*bell1)
    dtau_factor_gauss3_d3_dtau = (0.025459917*tau_pow0p791*bell3/tau -
        0.0083943696*bell3*tau_offset_1p4517*tau_pow0p791)
    dtau_factor_gauss2_d1_dtau = (0.1277757552*tau_pow0p646*tau_pow4*bell2 -
        0.0101614088*bell2*tau_offset_1p3444*tau_pow5p646)
    dtau_factor_gauss4_d1_dtau = (0.0129085864*bell4*tau_offset_0p7204*tau_pow7p249 -
        0.1679970248*tau_pow0p249*tau_pow6*bell4)
    dtau_factor_gauss5_d1_dtau = (0.1664235156*tau_pow0p986*tau*bell5 -
        0.04421983164*bell5*tau_offset_1p5445*tau_pow2p986)
    dgaussian_terms_dtau = (delta_pow2*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        delta_pow3*dtau_factor_gauss3_d3_dtau*decay_gauss3 + dtau_factor_gauss2_d1_dtau*delta*decay_gauss2 +
        dtau_factor_gauss4_d1_dtau*delta*decay_gauss4 + dtau_factor_gauss5_d1_dtau*delta*decay_gauss5)
    return (dgaussian_terms_ddelta, dgaussian_terms_dtau)


def _co2_ch4_departure(tau, delta):
    """The departure function of CO2 with CH4. With derivatives by delta and tau."""
    exponent_gerg3 = 1.5 - 3.0*delta
    decay_gerg3 = np.exp(exponent_gerg3)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d3 = 0.23855347281124*tau_pow4*tau_pow4
    polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3
    exponent_gerg1_sum = delta - 0.5
    exponent_gerg1_sum_pow2 = exponent_gerg1_sum*exponent_gerg1_sum
    dexponent_gerg1_ddelta = -2.0*delta
    exponent_gerg2 = 1.0 - 0.5*exponent_gerg1_sum_pow2 + dexponent_gerg1_ddelta
    decay_gerg2 = np.exp(exponent_gerg2)
    ln_tau = np.log(tau)
    tau_pow0p95 = np.exp(0.95*ln_tau)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_gerg2_d2 = -0.24338019772494*tau_pow0p95*tau_pow7
    polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2
    exponent_gerg1 = 0.5 - exponent_gerg1_sum_pow2 - delta
    decay_gerg1 = np.exp(exponent_gerg1)
    tau_factor_gerg1_d1 = 0.040989274005848*tau_pow0p95*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    tau_factor_l0_d2 = 0.080228576727389*tau_pow0p95*tau
    tau_pow0p6 = np.exp(0.6*ln_tau)
    tau_factor_l0_d1 = -0.10859387354942*tau_pow0p6*tau_pow2
    ddeparture_ddelta = ((-1.5 - delta)*decay_gerg2*polynomial_gerg2 - 3.0*decay_gerg3*polynomial_gerg3 +
        decay_gerg1*dexponent_gerg1_ddelta*polynomial_gerg1 + 2.0*tau_factor_gerg2_d2*delta*decay_gerg2 +
        3.0*delta_pow2*tau_factor_gerg3_d3*decay_gerg3 + decay_gerg1*tau_factor_gerg1_d1 +
        (2.0*tau_factor_l0_d2*delta - 0.0279911955347151*delta_pow2 + tau_factor_l0_d1))
    ddeparture_dtau = (1.90842778248992*tau_pow7*delta_pow3*decay_gerg3 - 1.934872571913273*tau_pow0p95*
        tau_pow6*delta_pow2*decay_gerg2 + 0.1619076323230996*tau_pow0p95*tau_pow2*delta*decay_gerg1 +
        (0.15644572461840855*tau_pow0p95*delta_pow2 - 0.282344071228492*tau_pow0p6*tau*delta))
    return (ddeparture_ddelta, ddeparture_dtau)


def _ch4_residual(tau, delta):
    """The residual Helmholtz energy of CH4 over RT. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    tau_pow2 = tau*tau
    tau_factor_l1_d5 = -0.0306305483*tau_pow2
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l1_d6 = -0.02969906708*tau_pow2
    tau_factor_l1_d1 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau
    polynomial_l1 = (0.06894002446*delta_pow2 - 0.01408313996*delta_pow4 + delta_pow5*tau_factor_l1_d5 +
        delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta)
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_factor_l4_d2 = -0.01159094939*tau_pow10
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_factor_l4_d3 = 0.06641693602*tau_pow14
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_pow11 = tau_pow10*tau
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l4_d4 = -0.03961624905*tau_pow18 - 0.01387292044*tau_pow11*tau_pow11 - 0.0237154959*tau_pow12
    tau_factor_l4_d5 = 0.03389489599*tau_pow18
    tau_factor_l4_d6 = -0.002927378753*tau_pow14
    polynomial_l4 = (delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4
        + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6)
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_factor_l3_d3 = -0.04291792423*tau_pow12
    tau_factor_l3_d5 = 0.0344590476*tau_pow10 - 0.0181320729*tau_pow8
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l3_d8 = -0.00238591945*tau_pow10
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_factor_l2_d2 = -0.1105739959*tau_pow5
    tau_factor_l2_d3 = 0.09952548995*tau_pow5
    tau_factor_l2_d4 = 0.008548437825*tau_pow2 - 0.06150555662*tau_pow4
    tau_factor_l2_d1 = -0.01932040831*tau_pow5
    polynomial_l2 = (delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4
        + tau_factor_l2_d1*delta)
    dpolynomial_l1_ddelta = (0.13788004892*delta - 0.05633255984*delta_pow3 + 5.0*delta_pow4*tau_factor_l1_d5
        + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1)
    del (exponent_l1, exponent_l4, tau_pow6, tau_pow18, tau_pow14, exponent_l3, exponent_l2, tau_pow5,
        tau_factor_l1_d5, tau_factor_l1_d6, tau_factor_l1_d1, tau_factor_l2_d2, tau_factor_l2_d3,
        tau_factor_l2_d4, tau_factor_l2_d1)
    delta_pow7 = delta_pow6*delta
    dpolynomial_l3_ddelta = (3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        8.0*delta_pow7*tau_factor_l3_d8)
    dpolynomial_l4_ddelta = (2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6)
    (dgaussian_terms_ddelta, dgaussian_terms_dtau) = _ch4_gaussian_terms(tau, delta)
    sqrt_tau = np.sqrt(tau)
    tau_factor_l0_d2 = (0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 - 1.206513052*tau +
        0.8582330241*sqrt_tau)
    tau_factor_l0_d4 = 0.001754748522*tau_pow3 + 0.03100269701*tau
    tau_factor_l0_d8 = -3.171921605e-06*tau
    tau_factor_l0_d9 = -2.24034684e-06*tau_pow3
    delta_pow9 = delta_pow8*delta
    tau_factor_l0_d10 = 2.947056156e-07*tau_pow3
    inverse_tau = 1.0/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_factor_l0_d1 = 0.04367901028*tau_powm0p5 - 1.765577859*tau + 0.6709236199*sqrt_tau
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta - 0.03743527269*delta_pow2 +
        4.0*delta_pow3*tau_factor_l0_d4 + 8.0*delta_pow7*tau_factor_l0_d8 + 9.0*delta_pow8*tau_factor_l0_d9 +
        10.0*delta_pow9*tau_factor_l0_d10 + tau_factor_l0_d1)
    dalpha_r_ddelta = (decay_l1*dpolynomial_l1_ddelta - decay_l1*polynomial_l1 -
        4.0*delta_pow3*decay_l4*polynomial_l4 - 3.0*delta_pow2*decay_l3*polynomial_l3 -
        2.0*delta*decay_l2*polynomial_l2 + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        decay_l4*dpolynomial_l4_ddelta + dgaussian_terms_ddelta + dpolynomial_l0_ddelta)
    dpolynomial_l1_dtau = ((0.1511883679 - 0.8578727754*tau)*delta - 0.05939813416*tau*delta_pow6 -
        0.0612610966*tau*delta_pow5)
    dpolynomial_l2_dtau = (0.49762744975*tau_pow4*delta_pow3 - 0.09660204155*tau_pow4*delta -
        0.5528699795*tau_pow4*delta_pow2 + (0.01709687565*tau - 0.24602222648*tau_pow3)*delta_pow4)
    dpolynomial_l3_dtau = ((0.344590476*tau_pow9 - 0.1450565832*tau_pow7)*delta_pow5 -
        0.51501509076*tau_pow11*delta_pow3 - 0.0238591945*tau_pow9*delta_pow8)
    tau_pow13 = tau_pow12*tau
    tau_pow17 = tau_pow8*tau_pow8*tau
    dtau_factor_l4_d4_dtau = (-0.7130924829*tau_pow17 - 0.30520424968*tau_pow10*tau_pow10*tau -
        0.2845859508*tau_pow11)
    dpolynomial_l4_dtau = (0.92983710428*tau_pow13*delta_pow3 - 0.040983302542*tau_pow13*delta_pow6 -
        0.1159094939*tau_pow9*delta_pow2 + 0.61010812782*tau_pow17*delta_pow5 +
        delta_pow4*dtau_factor_l4_d4_dtau)
    dtau_factor_l0_d2_dtau = (0.768070083*sqrt_tau - 1.206513052 - 0.00180000485595*sqrt_tau*tau_pow3 +
        0.42911651205*tau_powm0p5)
    dpolynomial_l0_dtau = (8.841168468e-07*delta_pow5*delta_pow5*tau_pow2 - 3.171921605e-06*delta_pow8 -
        6.72104052e-06*tau_pow2*delta_pow9 + (0.03100269701 + 0.005264245566*tau_pow2)*delta_pow4 +
        (0.33546180995*tau_powm0p5 - 1.765577859 - 0.02183950514*inverse_tau*inverse_tau*sqrt_tau)*delta +
        delta_pow2*dtau_factor_l0_d2_dtau)
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau)
    return (dalpha_r_ddelta, dalpha_r_dtau)


def _ch4_gaussian_terms(tau, delta):
    """The bell-shaped terms of CH4. With derivatives by delta and tau."""
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss2 = -40.0*delta_offset_pow2
    decay_gauss2 = np.exp(exponent_gauss2)
    tau_offset_1p11 = tau - 1.11
    bell2 = np.exp(-250.0*tau_offset_1p11*tau_offset_1p11)
    tau_pow2 = tau*tau
    tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2
    exponent_gauss1 = -20.0*delta_offset_pow2
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p07 = tau - 1.07
    bell1 = np.exp(-200.0*tau_offset_1p07*tau_offset_1p07)
    tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    dgaussian_terms_ddelta = (2.0*tau_factor_gauss1_d2*delta*decay_gauss1 -
        80.0*delta_offset*decay_gauss2*tau_factor_gauss2_d0 -
        40.0*delta_offset*decay_gauss1*polynomial_gauss1)
    dtau_factor_gauss1_d2_dtau = 0.00018649599892*bell1*tau - 0.037299199784*bell1*tau_offset_1p07*tau_pow2
    dbell2_dtau = -500.0*bell2*tau_offset_1p11
    dtau_factor_gauss2_d0_dtau = (12.71069467*bell2 - 6.287171518*dbell2_dtau - 12.847906932*bell2*tau -
        6.423953466*dbell2_dtau*tau_pow2 + 12.71069467*dbell2_dtau*tau)
    dgaussian_terms_dtau = (delta_pow2*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        decay_gauss2*dtau_factor_gauss2_d0_dtau)
    return (dgaussian_terms_ddelta, dgaussian_terms_dtau)


def _co2_co_departure(tau, delta):
    """The departure function of CO2 with CO. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    ln_tau = np.log(tau)
    tau_pow0p94 = np.exp(0.94*ln_tau)
    tau_factor_l1_d2 = 0.2734*tau_pow0p94
    delta_pow4 = delta_pow2*delta_pow2
    tau_pow0p944 = np.exp(0.944*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d4 = 2.393*tau_pow0p944*tau_pow3
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4
    (dgaussian_terms_ddelta, dgaussian_terms_dtau) = _co2_co_gaussian_terms(tau, delta)
    tau_pow0p26 = np.exp(0.26*ln_tau)
    tau_pow0p82 = np.exp(0.82*ln_tau)
    tau_factor_l0_d1 = 1.861*tau_pow0p82*tau_pow2 - 4.017*tau_pow0p26*tau_pow3
    ddeparture_ddelta = ((2.0*tau_factor_l1_d2*delta + 4.0*delta_pow2*delta*tau_factor_l1_d4)*decay_l1 -
        decay_l1*polynomial_l1 + dgaussian_terms_ddelta + tau_factor_l0_d1)
    dpolynomial_l1_dtau = 0.256996*tau_pow0p94*delta_pow2/tau + 9.437992*tau_pow0p944*tau_pow2*delta_pow4
    ddeparture_dtau = (decay_l1*dpolynomial_l1_dtau + (5.24802*tau_pow0p82*tau -
        13.09542*tau_pow0p26*tau_pow2)*delta + dgaussian_terms_dtau)
    return (ddeparture_ddelta, ddeparture_dtau)


def _co2_co_gaussian_terms(tau, delta):
    """The bell-shaped terms of CO2 with CO. With derivatives by delta and tau."""
    delta_offset_0p109 = delta - 0.109
    exponent_gauss1 = -0.385*delta_offset_0p109*delta_offset_0p109
    decay_gauss1 = np.exp(exponent_gauss1)
    tau_offset_5p1 = tau - 5.1
    bell1 = np.exp(-0.144*tau_offset_5p1*tau_offset_5p1)
    ln_tau = np.log(tau)
    tau_pow0p53 = np.exp(0.53*ln_tau)
    tau_pow2 = tau*tau
    tau_pow2p53 = tau_pow0p53*tau_pow2
    tau_factor_gauss1_d1 = 26.46*bell1*tau_pow2p53
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    delta_offset_2p596 = delta - 2.596
    exponent_gauss2 = -0.295*delta_offset_2p596*delta_offset_2p596
    decay_gauss2 = np.exp(exponent_gauss2)
    tau_offset_1p661 = tau - 1.661
    bell2 = np.exp(-0.31*tau_offset_1p661*tau_offset_1p661)
    tau_pow0p38 = np.exp(0.38*ln_tau)
    tau_pow4p38 = tau_pow2*tau_pow2*tau_pow0p38
    tau_factor_gauss2_d1 = -1.213*bell2*tau_pow4p38
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    dgaussian_terms_ddelta = (decay_gauss1*tau_factor_gauss1_d1 -
        0.77*delta_offset_0p109*decay_gauss1*polynomial_gauss1 -
        0.59*delta_offset_2p596*decay_gauss2*polynomial_gauss2 + decay_gauss2*tau_factor_gauss2_d1)
    dtau_factor_gauss1_d1_dtau = 66.9438*tau_pow0p53*tau*bell1 - 7.62048*bell1*tau_offset_5p1*tau_pow2p53
    dtau_factor_gauss2_d1_dtau = (0.75206*bell2*tau_offset_1p661*tau_pow4p38 -
        5.31294*tau_pow2*tau*tau_pow0p38*bell2)
    dgaussian_terms_dtau = (dtau_factor_gauss1_d1_dtau*delta*decay_gauss1 +
        dtau_factor_gauss2_d1_dtau*delta*decay_gauss2)
    return (dgaussian_terms_ddelta, dgaussian_terms_dtau)


def _co_residual(tau, delta):
    """The residual Helmholtz energy of CO over RT. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p625 = sqrt_tau*tau_pow0p125
    tau_factor_l1_d2 = 0.19405*tau_pow0p625
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l1_d5 = -0.043268*tau_pow0p75*tau
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow5*tau_factor_l1_d5
    delta_pow3 = delta_pow2*delta
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l3_d3 = -0.034154*tau_pow7*tau_pow7*sqrt_tau
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d4 = 0.016329*tau_pow12
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_pow3p625 = tau_pow0p625*tau_pow3
    tau_factor_l2_d4 = -0.027896*tau_pow3p625
    tau_factor_l2_d1 = -0.12778*tau_pow3p625
    polynomial_l2 = delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d2 = 0.024173*tau_pow0p375*tau
    tau_factor_l0_d3 = 0.072156*tau_pow0p25
    delta_pow6 = delta_pow3*delta_pow3
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d7 = 0.00018818*tau_pow0p875
    tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau_pow0p125*tau + 0.53149*sqrt_tau*tau
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        7.0*delta_pow6*tau_factor_l0_d7 + tau_factor_l0_d1)
    dalpha_r_ddelta = ((2.0*tau_factor_l1_d2*delta + 5.0*delta_pow4*tau_factor_l1_d5)*decay_l1 -
        decay_l1*polynomial_l1 - 3.0*delta_pow2*decay_l3*polynomial_l3 - 2.0*delta*decay_l2*polynomial_l2 +
        (3.0*delta_pow2*tau_factor_l3_d3 + 4.0*delta_pow3*tau_factor_l3_d4)*decay_l3 +
        (4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1)*decay_l2 + dpolynomial_l0_ddelta)
    tau_pow2p625 = tau_pow0p625*tau_pow2
    inverse_tau = 1.0/tau
    tau_pow5 = tau_pow2*tau_pow2*tau
    dpolynomial_l3_dtau = (0.195948*tau_pow5*tau_pow5*tau*delta_pow4 -
        0.495233*tau_pow12*tau*sqrt_tau*delta_pow3)
    tau_powm0p75 = inverse_tau*tau_pow0p25
    dpolynomial_l0_dtau = (0.018039*tau_powm0p75*delta_pow3 +
        0.0001646575*inverse_tau*tau_pow0p875*delta_pow6*delta + 0.033237875*tau_pow0p375*delta_pow2 +
        (0.226385*tau_powm0p75 - 2.7579375*tau_pow0p125 + 0.797235*sqrt_tau)*delta)
    dalpha_r_dtau = ((-0.4632025*tau_pow2p625*delta - 0.101123*tau_pow2p625*delta_pow4)*decay_l2 +
        (0.12128125*inverse_tau*tau_pow0p625*delta_pow2 - 0.075719*tau_pow0p75*delta_pow5)*decay_l1 +
        decay_l3*dpolynomial_l3_dtau + dpolynomial_l0_dtau)
    return (dalpha_r_ddelta, dalpha_r_dtau)


def _co2_ar_departure(tau, delta):
    """The departure function of CO2 with Ar. With derivatives by delta and tau."""
    exponent_gerg1_sum = delta - 0.65
    exponent_gerg1 = 0.604 - 1.243*exponent_gerg1_sum*exponent_gerg1_sum - 1.208*delta
    decay_gerg1 = np.exp(exponent_gerg1)
    ln_tau = np.log(tau)
    tau_pow0p9 = np.exp(0.9*ln_tau)
    tau_pow1p9 = tau_pow0p9*tau
    tau_factor_gerg1_d1 = 3.5217*tau_pow1p9
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg3_sum = delta - 0.648
    exponent_gerg3 = 0.7635 - 1.527*delta - 1.465*exponent_gerg3_sum*exponent_gerg3_sum
    decay_gerg3 = np.exp(exponent_gerg3)
    tau_pow0p73 = np.exp(0.73*ln_tau)
    tau_pow2 = tau*tau
    tau_factor_gerg3_d1 = -1.406*tau_pow0p73*tau_pow2
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg2_sum = delta - 0.727
    exponent_gerg2 = 0.41 - 1.072*exponent_gerg2_sum*exponent_gerg2_sum - 0.82*delta
    decay_gerg2 = np.exp(exponent_gerg2)
    tau_pow0p57 = np.exp(0.57*ln_tau)
    tau_factor_gerg2_d1 = -2.831*tau_pow0p57*tau
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg4_sum = delta - 0.706
    exponent_gerg4 = 0.43 - 0.946*exponent_gerg4_sum*exponent_gerg4_sum - 0.86*delta
    decay_gerg4 = np.exp(exponent_gerg4)
    delta_pow2 = delta*delta
    tau_pow0p08 = np.exp(0.08*ln_tau)
    tau_factor_gerg4_d2 = 0.864*tau_pow0p08*tau
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_pow0p22 = np.exp(0.22*ln_tau)
    tau_factor_l0_d2 = -0.0656*tau_pow2*tau*tau_pow0p22
    tau_factor_l0_d3 = 0.0237*tau_pow0p9*tau_pow2
    ddeparture_ddelta = ((0.4079 - 2.486*delta)*decay_gerg1*polynomial_gerg1 + (0.37164 -
        2.93*delta)*decay_gerg3*polynomial_gerg3 + (0.738688 - 2.144*delta)*decay_gerg2*polynomial_gerg2 +
        (0.475752 - 1.892*delta)*decay_gerg4*polynomial_gerg4 + 2.0*tau_factor_gerg4_d2*delta*decay_gerg4 +
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3))
    dpolynomial_l0_dtau = 0.06873*tau_pow1p9*delta_pow2*delta - 0.211232*tau_pow0p22*tau_pow2*delta_pow2
    ddeparture_dtau = (0.93312*tau_pow0p08*delta_pow2*decay_gerg4 - 4.44467*tau_pow0p57*delta*decay_gerg2 -
        3.83838*tau_pow0p73*tau*delta*decay_gerg3 + 6.69123*tau_pow0p9*delta*decay_gerg1 +
        dpolynomial_l0_dtau)
    return (ddeparture_ddelta, ddeparture_dtau)


def _ar_residual(tau, delta):
    """The residual Helmholtz energy of Ar over RT. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow7 = delta_pow6*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    sqrt_tau = np.sqrt(tau)
    tau_factor_l1_d10 = 0.00013013415603147*tau - 8.2659729025197e-05*sqrt_tau
    tau_factor_l1_d3 = 0.031019986287345*tau
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d4 = 0.093891137419581*tau_pow4 - 0.030777086002437*tau_pow2
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d5 = -0.090643210682031*tau_pow3
    tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3
    polynomial_l1 = (delta_pow10*tau_factor_l1_d10 - 0.00045778349276654*delta_pow7 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        tau_factor_l1_d1*delta)
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l4_d5 = -0.0022647134304796*tau_pow12*tau_pow12
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d6 = 0.0017616456196368*tau_pow22
    polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_factor_l3_d3 = -0.013889862158435*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow13 = tau_pow12*tau
    tau_factor_l3_d5 = 0.4048983929691*tau_pow13 - 0.38612519594749*tau_pow14
    tau_factor_l3_d6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l3_d7 = 0.053985518513856*tau_pow8 - 0.028953417958014*tau_pow14
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l3_d8 = -0.013025413381384*tau_pow6
    delta_pow9 = delta_pow8*delta
    tau_factor_l3_d9 = 0.0028948696775778*tau_pow7
    polynomial_l3 = (delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 + delta_pow6*tau_factor_l3_d6
        + delta_pow7*tau_factor_l3_d7 + delta_pow8*tau_factor_l3_d8 + delta_pow9*tau_factor_l3_d9)
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_factor_l2_d2 = -0.024455169960535*tau_pow7 - 0.011397840001996*tau
    tau_factor_l2_d4 = 0.058889471093674*tau_pow6 - 0.064324067175955*tau_pow5
    tau_factor_l2_d8 = -0.00064933552112965*tau_pow6
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow4*tau_factor_l2_d4 + delta_pow8*tau_factor_l2_d8
    dpolynomial_l1_ddelta = (3.0*delta_pow2*tau_factor_l1_d3 - 0.00320448444936578*delta_pow6 +
        4.0*delta_pow3*tau_factor_l1_d4 + 5.0*delta_pow4*tau_factor_l1_d5 + 10.0*delta_pow9*tau_factor_l1_d10
        + tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 4.0*delta_pow3*tau_factor_l2_d4 +
        8.0*delta_pow7*tau_factor_l2_d8)
    del (exponent_l1, exponent_l4, exponent_l3, tau_pow11, tau_pow14, exponent_l2, tau_factor_l1_d10,
        tau_factor_l1_d3, tau_factor_l1_d4, tau_factor_l1_d5, tau_factor_l1_d1, tau_factor_l2_d2,
        tau_factor_l2_d4, tau_factor_l2_d8)
    dpolynomial_l3_ddelta = (3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        6.0*delta_pow5*tau_factor_l3_d6 + 7.0*delta_pow6*tau_factor_l3_d7 + 8.0*delta_pow7*tau_factor_l3_d8 +
        9.0*delta_pow8*tau_factor_l3_d9)
    (dgaussian_terms_ddelta, dgaussian_terms_dtau) = _ar_gaussian_terms(tau, delta)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_factor_l0_d2 = (0.40035933626752*tau_pow0p25 - 0.12164978798599 - 0.27136062699129*tau_pow0p75 +
        0.24211924579645*tau_pow2p75)
    tau_factor_l0_d3 = 0.005788958318557 - 0.041097335615341*tau_pow2
    tau_factor_l0_d4 = 0.024710761541614*tau_pow0p75
    tau_factor_l0_d1 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25)
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1)
    dalpha_r_ddelta = ((5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6)*decay_l4 -
        decay_l1*polynomial_l1 - 4.0*delta_pow3*decay_l4*polynomial_l4 -
        3.0*delta_pow2*decay_l3*polynomial_l3 - 2.0*delta*decay_l2*polynomial_l2 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta)
    inverse_tau = 1.0/tau
    dpolynomial_l1_dtau = (0.031019986287345*delta_pow3 - 0.271929632046093*tau_pow2*delta_pow5 +
        (0.00013013415603147 - 4.13298645125985e-05*inverse_tau*sqrt_tau)*delta_pow10 +
        (1.16305061935279*sqrt_tau*tau_pow2 - 0.96544175252106*tau_pow2)*delta + (0.375564549678324*tau_pow3
        - 0.061554172004874*tau)*delta_pow4)
    dpolynomial_l2_dtau = ((-0.011397840001996 - 0.171186189723745*tau_pow6)*delta_pow2 -
        0.0038960131267779*tau_pow5*delta_pow8 + (0.353336826562044*tau_pow5 -
        0.321620335879775*tau_pow4)*delta_pow4)
    dpolynomial_l3_dtau = (0.0202640877430446*tau_pow6*delta_pow9 - 0.078152480288304*tau_pow5*delta_pow8 -
        0.13889862158435*tau_pow8*tau*delta_pow3 + (5.2636791085983*tau_pow12 -
        5.40575274326486*tau_pow13)*delta_pow5 + (2.23687066350748*tau_pow13 -
        2.06988565654563*tau_pow10)*delta_pow6 + (0.431884148110848*tau_pow7 -
        0.405347851412196*tau_pow13)*delta_pow7)
    dpolynomial_l4_dtau = (0.0387562036320096*tau_pow10*tau_pow10*tau*delta_pow6 -
        0.0543531223315104*tau_pow22*tau*delta_pow5)
    tau_powm0p25 = inverse_tau*tau_pow0p75
    tau_powm0p75 = inverse_tau*tau_pow0p25
    tau_pow1p75 = tau_pow0p75*tau
    dpolynomial_l0_dtau = (0.0185330711562105*tau_powm0p25*delta_pow4 - 0.082194671230682*tau*delta_pow3 +
        (0.10008983406688*tau_powm0p75 - 0.2035204702434675*tau_powm0p25 +
        0.6658279259402375*tau_pow1p75)*delta_pow2 + (0.176287012918245*tau_powm0p75 - 1.682011565409 -
        0.409997896865865*tau_pow1p75 - 0.4809921840376*tau_pow3)*delta)
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau)
    return (dalpha_r_ddelta, dalpha_r_dtau)


def _ar_gaussian_terms(tau, delta):
    """The bell-shaped terms of Ar. With derivatives by delta and tau."""
    delta_offset = delta - 1.0
    exponent_gauss1 = -20.0*delta_offset*delta_offset
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p17 = tau - 1.17
    bell3 = np.exp(-300.0*tau_offset_1p17*tau_offset_1p17)
    tau_offset_1p11 = tau - 1.11
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell1 = np.exp(-250.0*tau_offset_1p11_pow2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*bell1*tau_pow3
    delta_pow3 = delta_pow2*delta
    bell4 = np.exp(-225.0*tau_offset_1p11_pow2)
    tau_factor_gauss1_d3 = -0.0027380447449783*bell4
    tau_offset_1p14 = tau - 1.14
    bell2 = np.exp(-375.0*tau_offset_1p14*tau_offset_1p14)
    tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau
    polynomial_gauss1 = (delta_pow2*tau_factor_gauss1_d2 + delta_pow3*tau_factor_gauss1_d3 +
        tau_factor_gauss1_d1*delta)
    dgaussian_terms_ddelta = ((2.0*tau_factor_gauss1_d2*delta + 3.0*delta_pow2*tau_factor_gauss1_d3 +
        tau_factor_gauss1_d1)*decay_gauss1 - 40.0*delta_offset*decay_gauss1*polynomial_gauss1)
    dtau_factor_gauss1_d2_dtau = (0.0175657363448322*bell1*tau_pow2 - 918.92940183096*bell3*tau_offset_1p17 -
        2.9276227241387*bell1*tau_offset_1p11*tau_pow3)
    dpolynomial_gauss1_dtau = (1.232120135240235*bell4*tau_offset_1p11*delta_pow3 +
        (519.38931202521*bell2*tau_offset_1p14*tau - 0.69251908270028*bell2)*delta +
        delta_pow2*dtau_factor_gauss1_d2_dtau)
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau
    return (dgaussian_terms_ddelta, dgaussian_terms_dtau)


def _o2_residual(tau, delta):
    """The residual Helmholtz energy of O2 over RT. With derivatives by delta and tau."""
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow4 = delta_pow2*delta_pow2
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d2 = -2.626173276e-05*tau_pow22
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_factor_l4_d3 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18
    tau_pow23 = tau_pow22*tau
    tau_factor_l4_d4 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23
    delta_pow5 = delta_pow4*delta
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow17 = tau_pow16*tau
    tau_factor_l4_d5 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17
    polynomial_l4 = (delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4
        + delta_pow5*tau_factor_l4_d5)
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    delta_pow10 = delta_pow5*delta_pow5
    sqrt_tau = np.sqrt(tau)
    tau_pow5p5 = sqrt_tau*tau_pow5
    tau_factor_l2_d10 = -0.0008325206232*tau_pow5p5
    tau_pow3 = tau_pow2*tau
    tau_factor_l2_d2 = 0.127550919*sqrt_tau*tau_pow3 - 0.09067701064*tau_pow5p5
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d3 = -0.03623278059*tau_pow7 - 0.03540084206*tau_pow3
    tau_factor_l2_d5 = 0.0132769929*tau_pow6
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l2_d6 = -0.0003254111865*sqrt_tau*tau_pow8
    delta_pow7 = delta_pow6*delta
    tau_factor_l2_d7 = -0.008313582932*tau_pow4
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l2_d8 = 0.002124570559*sqrt_tau*tau_pow6
    tau_factor_l2_d1 = 0.08735941958*tau_pow6 - 0.2127082589*tau_pow5
    polynomial_l2 = (delta_pow10*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 +
        delta_pow3*tau_factor_l2_d3 + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 +
        delta_pow7*tau_factor_l2_d7 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta)
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        5.0*delta_pow4*tau_factor_l2_d5 + 6.0*delta_pow5*tau_factor_l2_d6 + 7.0*delta_pow6*tau_factor_l2_d7 +
        8.0*delta_pow7*tau_factor_l2_d8 + 10.0*delta_pow8*delta*tau_factor_l2_d10 + tau_factor_l2_d1)
    del (exponent_l4, tau_pow9, tau_pow11, tau_pow18, tau_pow23, exponent_l2, tau_pow8, tau_factor_l2_d10,
        tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d5, tau_factor_l2_d6, tau_factor_l2_d7,
        tau_factor_l2_d8, tau_factor_l2_d1)
    dpolynomial_l4_ddelta = (2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5)
    inverse_tau = 1.0/tau
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*inverse_tau*sqrt_tau + 0.09771730573*tau_pow1p5
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l0_d3 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau
    tau_factor_l0_d7 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2
    tau_factor_l0_d8 = -8.687645072e-05*tau_pow2
    tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5
    dpolynomial_l0_ddelta = (0.003272777109*delta_pow5 + 2.0*tau_factor_l0_d2*delta +
        3.0*delta_pow2*tau_factor_l0_d3 + 7.0*delta_pow6*tau_factor_l0_d7 + 8.0*delta_pow7*tau_factor_l0_d8 +
        tau_factor_l0_d1)
    dalpha_r_ddelta = (decay_l2*dpolynomial_l2_ddelta - 4.0*delta_pow3*decay_l4*polynomial_l4 -
        2.0*delta*decay_l2*polynomial_l2 + decay_l4*dpolynomial_l4_ddelta + dpolynomial_l0_ddelta)
    tau_pow4p5 = sqrt_tau*tau_pow4
    dpolynomial_l2_dtau = (0.0796619574*tau_pow5*delta_pow5 - 0.0045788634276*tau_pow4p5*delta_pow10 -
        0.00276599508525*sqrt_tau*tau_pow7*delta_pow6 - 0.033254331728*tau_pow3*delta_pow7 +
        0.0138097086335*tau_pow5p5*delta_pow8 + (-0.25362946413*tau_pow6 - 0.10620252618*tau_pow2)*delta_pow3
        + (0.4464282165*tau_pow2p5 - 0.49872355852*tau_pow4p5)*delta_pow2 + (0.52415651748*tau_pow5 -
        1.0635412945*tau_pow4)*delta)
    dpolynomial_l4_dtau = ((0.024199154683*tau_pow10 - 0.59601061178*tau_pow22)*delta_pow4 -
        0.00057775812072*tau_pow10*tau_pow10*tau*delta_pow2 + (0.028595396302*tau_pow10 +
        0.179723693934*tau_pow17)*delta_pow3 + (2.6610401466*tau_pow17 - 0.23258774794*tau_pow22 -
        2.1413724416*tau_pow16)*delta_pow5)
    dtau_factor_l0_d2_dtau = (0.06035782588*tau - 0.011853103555*inverse_tau*inverse_tau*sqrt_tau +
        0.146575958595*sqrt_tau)
    dpolynomial_l0_dtau = ((0.01357254086 - 0.101317473575*tau_pow1p5)*delta_pow3 -
        0.00017375290144*tau*delta_pow8 + (1.04586829925*tau_pow1p5 - 2.769236181*sqrt_tau)*delta +
        (1.4767334415e-06*tau_pow4 + 0.0010226364554*tau)*delta_pow7 + delta_pow2*dtau_factor_l0_d2_dtau)
    dalpha_r_dtau = decay_l2*dpolynomial_l2_dtau + decay_l4*dpolynomial_l4_dtau + dpolynomial_l0_dtau
    return (dalpha_r_ddelta, dalpha_r_dtau)


def _co2_n2_departure(tau, delta):
    """The departure function of CO2 with N2. With derivatives by delta and tau."""
    exponent_gerg4 = 1.5 - 3.0*delta
    decay_gerg4 = np.exp(exponent_gerg4)
    delta_pow2 = delta*delta
    sqrt_tau = np.sqrt(tau)
    tau_pow0p75 = np.sqrt(sqrt_tau)*sqrt_tau
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gerg4_d2 = 0.17673538204534*tau_pow0p75*tau_pow3
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    exponent_gerg3 = 1.0 - 2.0*delta
    decay_gerg3 = np.exp(exponent_gerg3)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d1 = 0.0042638000926819*tau_pow4*tau_pow4
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg1_product = -0.5*delta
    exponent_gerg1_sum = delta - 0.5
    exponent_gerg1_product_2 = -0.25*exponent_gerg1_sum*exponent_gerg1_sum
    exponent_gerg2 = 0.5 - delta + exponent_gerg1_product_2
    decay_gerg2 = np.exp(exponent_gerg2)
    tau_factor_gerg2_d1 = 0.76580544237358*sqrt_tau*tau_pow2
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg1 = 0.375 - 0.75*delta + exponent_gerg1_product_2
    decay_gerg1 = np.exp(exponent_gerg1)
    ln_tau = np.log(tau)
    tau_pow0p2 = np.exp(0.2*ln_tau)
    tau_factor_gerg1_d1 = -1.137403208227*tau_pow0p2*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    tau_pow0p85 = np.exp(0.85*ln_tau)
    tau_factor_l0_d2 = 0.28661625028399*tau_pow0p85*tau
    tau_pow0p4 = np.exp(0.4*ln_tau)
    tau_factor_l0_d3 = -0.10919833861247*tau_pow0p4*tau
    ddeparture_ddelta = ((exponent_gerg1_product - 0.75)*decay_gerg2*polynomial_gerg2 -
        3.0*decay_gerg4*polynomial_gerg4 - 2.0*decay_gerg3*polynomial_gerg3 + (exponent_gerg1_product -
        0.5)*decay_gerg1*polynomial_gerg1 + 2.0*tau_factor_gerg4_d2*delta*decay_gerg4 +
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3))
    ddeparture_dtau = (0.662757682670025*tau_pow0p75*tau_pow2*delta_pow2*decay_gerg4 -
        3.6396902663264*tau_pow0p2*tau_pow2*delta*decay_gerg1 +
        1.91451360593395*sqrt_tau*tau*delta*decay_gerg2 +
        0.0341104007414552*tau_pow3*tau_pow3*tau*delta*decay_gerg3 +
        (0.5302400630253815*tau_pow0p85*delta_pow2 - 0.152877674057458*tau_pow0p4*delta_pow2*delta))
    return (ddeparture_ddelta, ddeparture_dtau)


def _n2_residual(tau, delta):
    """The residual Helmholtz energy of N2 over RT. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    sqrt_tau = np.sqrt(tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_factor_l1_d3 = 0.421150636384*tau_pow0p25*tau - 0.0161962230825*sqrt_tau*tau_pow3
    delta_pow4 = delta_pow2*delta_pow2
    tau_factor_l1_d4 = 0.172100994165*tau
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l1_d6 = 0.0168077305479*tau_pow3 + 0.00735448924933*sqrt_tau
    delta_pow7 = delta_pow6*delta
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l1_d7 = -0.00107626664179 - 0.0137318088513*tau_pow0p75*tau_pow2
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l1_d8 = 0.00304432279419*tau_pow2p5 + 0.000635466899859*tau_pow0p75
    tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 - 1.61720005987*tau_pow0p75
    polynomial_l1 = (delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow6*tau_factor_l1_d6
        + delta_pow7*tau_factor_l1_d7 + delta_pow8*tau_factor_l1_d8 + tau_factor_l1_d1*delta)
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l4_d3 = 0.00896915264558*tau_pow12
    delta_pow5 = delta_pow4*delta
    tau_pow7 = tau_pow6*tau
    tau_factor_l4_d5 = -0.0044151337035*tau_pow7
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l4_d6 = 0.00133722924858*tau_pow4
    delta_pow9 = delta_pow8*delta
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor_l4_d9 = 0.000264832491957*tau_pow16
    polynomial_l4 = (delta_pow3*tau_factor_l4_d3 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
        + delta_pow9*tau_factor_l4_d9)
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_factor_l3_d4 = -0.0462016716479*tau_pow16
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow15 = tau_pow14*tau
    tau_factor_l3_d5 = 0.0368825891208*tau_pow15 - 0.00300311716011*tau_pow11
    tau_factor_l3_d8 = -0.0025585684622*tau_pow12
    polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_factor_l2_d2 = -0.0723174889316*tau_pow6
    tau_factor_l2_d3 = 0.0389644315272*tau_pow6
    tau_factor_l2_d4 = -0.021220136391*tau_pow3
    tau_factor_l2_d5 = 0.00408822981509*tau_pow3
    tau_factor_l2_d8 = -5.51990017984e-05*tau_pow6
    tau_factor_l2_d1 = -0.0435762336045*tau_pow4
    polynomial_l2 = (delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4
        + delta_pow5*tau_factor_l2_d5 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta)
    dpolynomial_l1_ddelta = (3.0*delta_pow2*tau_factor_l1_d3 + 4.0*delta_pow3*tau_factor_l1_d4 +
        6.0*delta_pow5*tau_factor_l1_d6 + 7.0*delta_pow6*tau_factor_l1_d7 + 8.0*delta_pow7*tau_factor_l1_d8 +
        tau_factor_l1_d1)
    del (exponent_l1, exponent_l4, tau_pow8, exponent_l3, tau_pow16, tau_pow7, tau_pow12, exponent_l2,
        tau_pow4, tau_factor_l1_d3, tau_factor_l1_d4, tau_factor_l1_d6, tau_factor_l1_d7, tau_factor_l1_d8,
        tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + 5.0*delta_pow4*tau_factor_l2_d5 + 8.0*delta_pow7*tau_factor_l2_d8 +
        tau_factor_l2_d1)
    dpolynomial_l3_ddelta = (4.0*delta_pow3*tau_factor_l3_d4 + 5.0*delta_pow4*tau_factor_l3_d5 +
        8.0*delta_pow7*tau_factor_l3_d8)
    dpolynomial_l4_ddelta = (3.0*delta_pow2*tau_factor_l4_d3 + 5.0*delta_pow4*tau_factor_l4_d5 +
        6.0*delta_pow5*tau_factor_l4_d6 + 9.0*delta_pow8*tau_factor_l4_d9)
    del (tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d4, tau_factor_l2_d5, tau_factor_l2_d8,
        tau_factor_l2_d1, tau_factor_l3_d4, tau_factor_l3_d5, tau_factor_l3_d8, tau_factor_l4_d3,
        tau_factor_l4_d5, tau_factor_l4_d6, tau_factor_l4_d9)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d3 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p375
    tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875
    (dgaussian_terms_ddelta, dgaussian_terms_dtau) = _n2_gaussian_terms(tau, delta)
    dalpha_r_ddelta = (decay_l1*dpolynomial_l1_ddelta - decay_l1*polynomial_l1 -
        4.0*delta_pow3*decay_l4*polynomial_l4 - 3.0*delta_pow2*decay_l3*polynomial_l3 -
        2.0*delta*decay_l2*polynomial_l2 + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        decay_l4*dpolynomial_l4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        tau_factor_l0_d1) + dgaussian_terms_ddelta)
    inverse_tau = 1.0/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    tau_powm0p5 = inverse_tau*sqrt_tau
    dpolynomial_l1_dtau = (0.172100994165*delta_pow4 - 0.037762474341075*tau_pow0p75*tau*delta_pow7 +
        (0.52643829548*tau_pow0p25 - 0.05668678078875*tau_pow2p5)*delta_pow3 +
        (0.007610806985475*sqrt_tau*tau + 0.00047660017489425*tau_powm0p25)*delta_pow8 +
        (0.0504231916437*tau_pow2 + 0.003677244624665*tau_powm0p5)*delta_pow6 + (0.282428736249*tau_powm0p5 -
        1.2129000449025*tau_powm0p25 - 0.962790063766*tau)*delta)
    dpolynomial_l2_dtau = (0.2337865891632*tau_pow5*delta_pow3 - 0.4339049335896*tau_pow5*delta_pow2 -
        0.174304934418*tau_pow3*delta - 0.063660409173*tau_pow2*delta_pow4 -
        0.0003311940107904*tau_pow5*delta_pow8 + 0.01226468944527*tau_pow2*delta_pow5)
    dpolynomial_l3_dtau = ((0.553238836812*tau_pow14 - 0.03303428876121*tau_pow10)*delta_pow5 -
        0.7392267463664*tau_pow15*delta_pow4 - 0.0307028215464*tau_pow11*delta_pow8)
    dpolynomial_l4_dtau = (0.00534891699432*tau_pow3*delta_pow6 - 0.0309059359245*tau_pow6*delta_pow5 +
        0.004237319871312*tau_pow15*delta_pow9 + 0.10762983174696*tau_pow11*delta_pow3)
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dpolynomial_l0_dtau = ((0.26245796818575*tau_powm0p25 -
        0.0233425991110875*inverse_tau*tau_pow0p375)*delta_pow3 + (0.330941668469*tau_powm0p5 -
        1.68789818050875*tau_powm0p125)*delta_pow2 + (0.23120089381875*inverse_tau*tau_pow0p25 -
        0.4308924282495*tau_powm0p125)*delta)
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau)
    return (dalpha_r_ddelta, dalpha_r_dtau)


def _n2_gaussian_terms(tau, delta):
    """The bell-shaped terms of N2. With derivatives by delta and tau."""
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss4 = -25.0*delta_offset_pow2
    decay_gauss4 = np.exp(exponent_gauss4)
    delta_pow2 = delta*delta
    tau_offset_1p25 = tau - 1.25
    bell4 = np.exp(-275.0*tau_offset_1p25*tau_offset_1p25)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss4_d2 = 2627.67566274*bell4*tau_pow3
    polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2
    exponent_gauss1 = -20.0*delta_offset_pow2
    decay_gauss1 = np.exp(exponent_gauss1)
    tau_offset_1p16 = tau - 1.16
    bell1 = np.exp(-325.0*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    exponent_gauss3 = -15.0*delta_offset_pow2
    decay_gauss3 = np.exp(exponent_gauss3)
    delta_pow3 = delta_pow2*delta
    tau_offset_1p13 = tau - 1.13
    bell3 = np.exp(-300.0*tau_offset_1p13*tau_offset_1p13)
    tau_factor_gauss3_d3 = 0.0167788306989*bell3*tau_pow2
    polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3
    dgaussian_terms_ddelta = (2.0*tau_factor_gauss4_d2*delta*decay_gauss4 -
        50.0*delta_offset*decay_gauss4*polynomial_gauss4 - 40.0*delta_offset*decay_gauss1*polynomial_gauss1 -
        30.0*delta_offset*decay_gauss3*polynomial_gauss3 + 3.0*delta_pow2*tau_factor_gauss3_d3*decay_gauss3 +
        decay_gauss1*tau_factor_gauss1_d1)
    dtau_factor_gauss4_d2_dtau = 7883.02698822*bell4*tau_pow2 - 1445221.614507*bell4*tau_offset_1p25*tau_pow3
    dtau_factor_gauss3_d3_dtau = 0.0335576613978*bell3*tau - 10.06729841934*bell3*tau_offset_1p13*tau_pow2
    dbell1_dtau = -650.0*bell1*tau_offset_1p16
    dpolynomial_gauss1_dtau = ((19.6688194015*dbell1_dtau - 20.911560073*bell1 -
        20.911560073*dbell1_dtau*tau)*delta)
    dgaussian_terms_dtau = (delta_pow2*dtau_factor_gauss4_d2_dtau*decay_gauss4 +
        delta_pow3*dtau_factor_gauss3_d3_dtau*decay_gauss3 + decay_gauss1*dpolynomial_gauss1_dtau)
    return (dgaussian_terms_ddelta, dgaussian_terms_dtau)


def _co2_residual(tau, delta, dbell1_dtau, dbell4_dtau, ddecay_l3_ddelta, ddecay_l4_ddelta):
    """The residual Helmholtz energy of CO2 over RT. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    ddecay_l1_ddelta = -decay_l1
    delta_pow2 = delta*delta
    sqrt_tau = np.sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l1_d2 = 1.58417351097*tau_pow1p5
    delta_pow4 = delta_pow2*delta_pow2
    tau_pow2 = tau*tau
    tau_factor_l1_d4 = -0.231327054055*sqrt_tau*tau_pow2
    delta_pow5 = delta_pow4*delta
    tau_factor_l1_d5 = 0.0581169164314 - 0.553691372054*tau_pow1p5 + 0.489466159094*tau_pow2
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l1_d6 = 0.0624947905017*tau - 0.0242757398435 - 0.121758602252*tau_pow2
    tau_factor_l1_d1 = 2.16589615432*tau_pow1p5
    polynomial_l1 = (delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5
        + delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta)
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l2_d4 = 0.0356127892703*tau_pow8 - 0.11960736638*tau_pow3 - 0.0456193625088*tau_pow6
    delta_pow7 = delta_pow6*delta
    tau_factor_l2_d7 = -0.00744277271321*tau_pow6
    tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
    polynomial_l2 = (delta_pow4*tau_factor_l2_d4 - 0.00173957049024*delta_pow8 + delta_pow7*tau_factor_l2_d7
        + tau_factor_l2_d1*delta)
    exponent_l5 = -delta_pow5
    decay_l5 = np.exp(exponent_l5)
    dexponent_l5_ddelta = -5.0*delta_pow4
    ddecay_l5_ddelta = decay_l5*dexponent_l5_ddelta
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_factor_l5_d4 = 0.00559936517716*tau_pow14*tau_pow14
    polynomial_l5 = delta_pow4*tau_factor_l5_d4
    exponent_l6 = -delta_pow6
    decay_l6 = np.exp(exponent_l6)
    dexponent_l6_ddelta = -6.0*delta_pow5
    ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta
    tau_factor_l6_d8 = -0.000303351180556*tau_pow14
    polynomial_l6 = delta_pow8*tau_factor_l6_d8
    dpolynomial_l1_ddelta = (2.0*tau_factor_l1_d2*delta + 4.0*delta_pow3*tau_factor_l1_d4 +
        5.0*delta_pow4*tau_factor_l1_d5 + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (4.0*delta_pow3*tau_factor_l2_d4 - 0.01391656392192*delta_pow7 +
        7.0*delta_pow6*tau_factor_l2_d7 + tau_factor_l2_d1)
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_factor_l3_d2 = -0.0218101212895*tau_pow7
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d3 = 0.0243321665592*tau_pow12 - 0.0374401334235*tau_pow16
    dpolynomial_l3_ddelta = 2.0*tau_factor_l3_d2*delta + 3.0*delta_pow2*tau_factor_l3_d3
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d5 = 0.143387157569*tau_pow22 - 0.134919690833*tau_pow24
    tau_factor_l4_d6 = -0.0231512250535*tau_pow16
    tau_factor_l4_d7 = 0.0123631254929*tau_pow24
    tau_factor_l4_d8 = 0.00210583219729*tau_pow8
    del (exponent_l1, exponent_l2, tau_pow3, exponent_l5, exponent_l6, tau_factor_l1_d1, tau_factor_l2_d1,
        exponent_l3, exponent_l4, tau_pow16, tau_pow24, tau_pow8)
    delta_pow9 = delta_pow8*delta
    tau_factor_l4_d10 = -0.000339585190264*tau_pow2
    dpolynomial_l4_ddelta = (5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6 +
        7.0*delta_pow6*tau_factor_l4_d7 + 8.0*delta_pow7*tau_factor_l4_d8 + 10.0*delta_pow9*tau_factor_l4_d10)
    dpolynomial_l5_ddelta = 4.0*delta_pow3*tau_factor_l5_d4
    dpolynomial_l6_ddelta = 8.0*delta_pow7*tau_factor_l6_d8
    polynomial_l3 = delta_pow2*tau_factor_l3_d2 + delta_pow3*tau_factor_l3_d3
    delta_pow10 = delta_pow5*delta_pow5
    polynomial_l4 = (delta_pow10*tau_factor_l4_d10 + delta_pow5*tau_factor_l4_d5 +
        delta_pow6*tau_factor_l4_d6 + delta_pow7*tau_factor_l4_d7 + delta_pow8*tau_factor_l4_d8)
    tau_pow0p75 = np.sqrt(sqrt_tau)*sqrt_tau
    tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
    tau_factor_l0_d3 = 0.122794112203*tau_pow0p75
    tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
    (dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2,
        d2critical_terms_dtau_ddelta) = _co2_critical_terms(tau, delta)
    (dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2,
        d2gaussian_terms_dtau_ddelta) = _co2_gaussian_terms(tau, delta, dbell1_dtau, dbell4_dtau)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l5_ddelta*polynomial_l5 + ddecay_l6_ddelta*polynomial_l6 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        decay_l5*dpolynomial_l5_ddelta + decay_l6*dpolynomial_l6_ddelta + polynomial_l3*ddecay_l3_ddelta +
        polynomial_l4*ddecay_l4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        tau_factor_l0_d1) + dcritical_terms_ddelta + dgaussian_terms_ddelta)
    dtau_factor_l1_d2_dtau = 2.376260266455*sqrt_tau
    dtau_factor_l1_d4_dtau = -0.5783176351375*tau_pow1p5
    dtau_factor_l1_d5_dtau = 0.978932318188*tau - 0.830537058081*sqrt_tau
    dtau_factor_l1_d6_dtau = 0.0624947905017 - 0.243517204504*tau
    dtau_factor_l1_d1_dtau = 3.24884423148*sqrt_tau
    dpolynomial_l1_dtau = (delta_pow2*dtau_factor_l1_d2_dtau + delta_pow4*dtau_factor_l1_d4_dtau +
        delta_pow5*dtau_factor_l1_d5_dtau + delta_pow6*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau*delta)
    dtau_factor_l2_d4_dtau = 0.2849023141624*tau_pow7 - 0.35882209914*tau_pow2 - 0.2737161750528*tau_pow5
    dtau_factor_l2_d7_dtau = -0.04465663627926*tau_pow5
    dtau_factor_l2_d1_dtau = -1.111670558103*tau_pow2 - 0.1006552782024*tau_pow5
    dpolynomial_l2_dtau = (delta_pow4*dtau_factor_l2_d4_dtau + delta_pow7*dtau_factor_l2_d7_dtau +
        dtau_factor_l2_d1_dtau*delta)
    dtau_factor_l3_d2_dtau = -0.1526708490265*tau_pow6
    tau_pow15 = tau_pow14*tau
    dtau_factor_l3_d3_dtau = 0.2919859987104*tau_pow11 - 0.599042134776*tau_pow15
    dpolynomial_l3_dtau = delta_pow2*dtau_factor_l3_d2_dtau + delta_pow3*dtau_factor_l3_d3_dtau
    dtau_factor_l4_d10_dtau = -0.000679170380528*tau
    tau_pow23 = tau_pow22*tau
    tau_pow20 = tau_pow10*tau_pow10
    dtau_factor_l4_d5_dtau = 3.154517466518*tau_pow20*tau - 3.238072579992*tau_pow23
    dtau_factor_l4_d6_dtau = -0.370419600856*tau_pow15
    dtau_factor_l4_d7_dtau = 0.2967150118296*tau_pow23
    dtau_factor_l4_d8_dtau = 0.01684665757832*tau_pow7
    dpolynomial_l4_dtau = (delta_pow10*dtau_factor_l4_d10_dtau + delta_pow5*dtau_factor_l4_d5_dtau +
        delta_pow6*dtau_factor_l4_d6_dtau + delta_pow7*dtau_factor_l4_d7_dtau +
        delta_pow8*dtau_factor_l4_d8_dtau)
    tau_pow13 = tau_pow12*tau
    tau_pow26 = tau_pow13*tau_pow13
    dtau_factor_l5_d4_dtau = 0.15678222496048*tau_pow26*tau
    dpolynomial_l5_dtau = delta_pow4*dtau_factor_l5_d4_dtau
    dtau_factor_l6_d8_dtau = -0.004246916527784*tau_pow13
    dpolynomial_l6_dtau = delta_pow8*dtau_factor_l6_d8_dtau
    inverse_tau = 1.0/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor_l0_d2_dtau = 0.237967541853*tau_powm0p25 + 1.096066317956*tau
    dtau_factor_l0_d3_dtau = 0.09209558415225*tau_powm0p25
    dtau_factor_l0_d1_dtau = 2.2039106957025*tau_powm0p25 - 5.5867188535 - 1.53506399185*tau
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + decay_l5*dpolynomial_l5_dtau +
        decay_l6*dpolynomial_l6_dtau + (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau
        + dtau_factor_l0_d1_dtau*delta) + dcritical_terms_dtau + dgaussian_terms_dtau)
    del (tau_factor_l0_d1, dcritical_terms_ddelta, dgaussian_terms_ddelta, tau_pow1p5, tau_pow2, tau_pow11,
        tau_pow15, tau_pow23, tau_pow7, tau_pow13, tau_powm0p25, dcritical_terms_dtau, dgaussian_terms_dtau)
    dexponent_l3_ddelta = -3.0*delta_pow2
    dexponent_l4_ddelta = -4.0*delta_pow3
    d2polynomial_l1_ddelta2 = (2.0*tau_factor_l1_d2 + 12.0*delta_pow2*tau_factor_l1_d4 +
        20.0*delta_pow3*tau_factor_l1_d5 + 30.0*delta_pow4*tau_factor_l1_d6)
    d2polynomial_l2_ddelta2 = (12.0*delta_pow2*tau_factor_l2_d4 - 0.09741594745344*delta_pow6 +
        42.0*delta_pow5*tau_factor_l2_d7)
    d2polynomial_l4_ddelta2 = (20.0*delta_pow3*tau_factor_l4_d5 + 30.0*delta_pow4*tau_factor_l4_d6 +
        42.0*delta_pow5*tau_factor_l4_d7 + 56.0*delta_pow6*tau_factor_l4_d8 +
        90.0*delta_pow8*tau_factor_l4_d10)
    d2alpha_r_ddelta2 = (12.0*delta_pow2*tau_factor_l5_d4*decay_l5 +
        56.0*delta_pow6*tau_factor_l6_d8*decay_l6 + (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (2.0*tau_factor_l3_d2 + 6.0*tau_factor_l3_d3*delta)*decay_l3 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        (dexponent_l5_ddelta*dexponent_l5_ddelta*decay_l5 - 20.0*delta_pow3*decay_l5)*polynomial_l5 +
        (dexponent_l6_ddelta*dexponent_l6_ddelta*decay_l6 - 30.0*delta_pow4*decay_l6)*polynomial_l6 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l5_ddelta*dpolynomial_l5_ddelta + 2.0*ddecay_l6_ddelta*dpolynomial_l6_ddelta +
        2.0*dpolynomial_l3_ddelta*ddecay_l3_ddelta + 2.0*dpolynomial_l4_ddelta*ddecay_l4_ddelta +
        (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta) + d2critical_terms_ddelta2 +
        d2gaussian_terms_ddelta2)
    tau_powm0p5 = inverse_tau*sqrt_tau
    d2polynomial_l1_dtau2 = (1.62442211574*tau_powm0p5*delta - 0.243517204504*delta_pow6 -
        0.86747645270625*sqrt_tau*delta_pow4 + 1.1881301332275*tau_powm0p5*delta_pow2 + (0.978932318188 -
        0.4152685290405*tau_powm0p5)*delta_pow5)
    d2polynomial_l2_dtau2 = ((-2.223341116206*tau - 0.503276391012*tau_pow4)*delta -
        0.2232831813963*tau_pow4*delta_pow7 + (1.9943161991368*tau_pow6 - 0.71764419828*tau -
        1.368580875264*tau_pow4)*delta_pow4)
    d2polynomial_l3_dtau2 = ((3.2118459858144*tau_pow10 - 8.98563202164*tau_pow14)*delta_pow3 -
        0.916025094159*tau_pow5*delta_pow2)
    d2polynomial_l4_dtau2 = (0.11792660304824*tau_pow6*delta_pow8 - 0.000679170380528*delta_pow10 -
        5.55629401284*tau_pow14*delta_pow6 + 6.8244452720808*tau_pow22*delta_pow7 +
        (66.244866796878*tau_pow20 - 74.475669339816*tau_pow22)*delta_pow5)
    tau_powm1p25 = inverse_tau*inverse_tau*tau_pow0p75
    d2polynomial_l0_dtau2 = ((-1.53506399185 - 0.550977673925625*tau_powm1p25)*delta -
        0.0230238960380625*tau_powm1p25*delta_pow3 + (1.096066317956 -
        0.05949188546325*tau_powm1p25)*delta_pow2)
    d2alpha_r_dtau2 = (4.23312007393296*tau_pow26*delta_pow4*decay_l5 -
        0.055209914861192*tau_pow12*delta_pow8*decay_l6 + d2polynomial_l1_dtau2*decay_l1 +
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 +
        d2critical_terms_dtau2 + d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2)
    d2polynomial_l1_dtau_ddelta = (2.0*dtau_factor_l1_d2_dtau*delta + 4.0*delta_pow3*dtau_factor_l1_d4_dtau +
        5.0*delta_pow4*dtau_factor_l1_d5_dtau + 6.0*delta_pow5*dtau_factor_l1_d6_dtau +
        dtau_factor_l1_d1_dtau)
    d2polynomial_l4_dtau_ddelta = (5.0*delta_pow4*dtau_factor_l4_d5_dtau +
        6.0*delta_pow5*dtau_factor_l4_d6_dtau + 7.0*delta_pow6*dtau_factor_l4_d7_dtau +
        8.0*delta_pow7*dtau_factor_l4_d8_dtau + 10.0*delta_pow9*dtau_factor_l4_d10_dtau)
    d2alpha_r_dtau_ddelta = (4.0*delta_pow3*dtau_factor_l5_d4_dtau*decay_l5 +
        8.0*delta_pow7*dtau_factor_l6_d8_dtau*decay_l6 + (2.0*dtau_factor_l3_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l3_d3_dtau)*decay_l3 + (4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        7.0*delta_pow6*dtau_factor_l2_d7_dtau + dtau_factor_l2_d1_dtau)*decay_l2 +
        d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l4_dtau_ddelta*decay_l4 +
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l5_ddelta*dpolynomial_l5_dtau + ddecay_l6_ddelta*dpolynomial_l6_dtau +
        dpolynomial_l3_dtau*ddecay_l3_ddelta + dpolynomial_l4_dtau*ddecay_l4_ddelta +
        (2.0*dtau_factor_l0_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau) +
        d2critical_terms_dtau_ddelta + d2gaussian_terms_dtau_ddelta)
    return (dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)


def _co2_gaussian_terms(tau, delta, dbell1_dtau, dbell4_dtau):
    """The bell-shaped terms of CO2. With derivatives by delta and tau."""
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -25.0*delta_offset_pow2
    decay_gauss1 = np.exp(exponent_gauss1)
    dexponent_gauss1_ddelta = -50.0*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    delta_pow2 = delta*delta
    tau_offset_1p19 = tau - 1.19
    tau_offset_1p19_pow2 = tau_offset_1p19*tau_offset_1p19
    bell2 = np.exp(-300.0*tau_offset_1p19_pow2)
    tau_offset_1p16 = tau - 1.16
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1 = np.exp(-325.0*tau_offset_1p16_pow2)
    tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    exponent_gauss4 = -15.0*delta_offset_pow2
    decay_gauss4 = np.exp(exponent_gauss4)
    dexponent_gauss4_ddelta = -30.0*delta_offset
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p25 = tau - 1.25
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell4 = np.exp(-275.0*tau_offset_1p25_pow2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss4_d3 = -283.41603424*bell4*tau_pow3
    polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3
    exponent_gauss5 = -20.0*delta_offset_pow2
    decay_gauss5 = np.exp(exponent_gauss5)
    dexponent_gauss5_ddelta = -40.0*delta_offset
    ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta
    tau_offset_1p22 = tau - 1.22
    tau_offset_1p22_pow2 = tau_offset_1p22*tau_offset_1p22
    bell5 = np.exp(-275.0*tau_offset_1p22_pow2)
    tau_factor_gauss5_d3 = 212.472844002*bell5*tau_pow3
    polynomial_gauss5 = delta_pow3*tau_factor_gauss5_d3
    dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta
    dpolynomial_gauss4_ddelta = 3.0*delta_pow2*tau_factor_gauss4_d3
    dpolynomial_gauss5_ddelta = 3.0*delta_pow2*tau_factor_gauss5_d3
    dgaussian_terms_ddelta = (ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss4_ddelta*polynomial_gauss4
        + ddecay_gauss5_ddelta*polynomial_gauss5 + decay_gauss1*dpolynomial_gauss1_ddelta +
        decay_gauss4*dpolynomial_gauss4_ddelta + decay_gauss5*dpolynomial_gauss5_ddelta)
    dbell2_dtau = -600.0*bell2*tau_offset_1p19
    dtau_factor_gauss1_d2_dtau = (26641.5691493*dbell2_dtau - 213.654886883*bell1 - 24027.2122046*bell2 -
        213.654886883*dbell1_dtau*tau - 24027.2122046*dbell2_dtau*tau)
    dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau
    dtau_factor_gauss4_d3_dtau = -850.24810272*bell4*tau_pow2 - 283.41603424*tau_pow3*dbell4_dtau
    dpolynomial_gauss4_dtau = delta_pow3*dtau_factor_gauss4_d3_dtau
    dbell5_dtau = -550.0*bell5*tau_offset_1p22
    dtau_factor_gauss5_d3_dtau = 212.472844002*dbell5_dtau*tau_pow3 + 637.418532006*bell5*tau_pow2
    dpolynomial_gauss5_dtau = delta_pow3*dtau_factor_gauss5_d3_dtau
    dgaussian_terms_dtau = (decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss4*dpolynomial_gauss4_dtau +
        decay_gauss5*dpolynomial_gauss5_dtau)
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss1_d2*decay_gauss1 +
        6.0*tau_factor_gauss4_d3*delta*decay_gauss4 + 6.0*tau_factor_gauss5_d3*delta*decay_gauss5 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - 50.0*decay_gauss1)*polynomial_gauss1
        + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta*decay_gauss5 -
        40.0*decay_gauss5)*polynomial_gauss5 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta*decay_gauss4
        - 30.0*decay_gauss4)*polynomial_gauss4 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta +
        2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta +
        2.0*ddecay_gauss5_ddelta*dpolynomial_gauss5_ddelta)
    d2bell2_dtau2 = 360000.0*bell2*tau_offset_1p19_pow2 - 600.0*bell2
    d2tau_factor_gauss1_d2_dtau2 = (26641.5691493*d2bell2_dtau2 - 427.309773766*dbell1_dtau -
        48054.4244092*dbell2_dtau - 213.654886883*(422500.0*bell1*tau_offset_1p16_pow2 - 650.0*bell1)*tau -
        24027.2122046*d2bell2_dtau2*tau)
    d2tau_factor_gauss4_d3_dtau2 = (-1700.49620544*bell4*tau - 1700.49620544*tau_pow2*dbell4_dtau -
        283.41603424*(302500.0*bell4*tau_offset_1p25_pow2 - 550.0*bell4)*tau_pow3)
    d2tau_factor_gauss5_d3_dtau2 = (212.472844002*(302500.0*bell5*tau_offset_1p22_pow2 -
        550.0*bell5)*tau_pow3 + 1274.837064012*bell5*tau + 1274.837064012*dbell5_dtau*tau_pow2)
    d2gaussian_terms_dtau2 = (d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 +
        d2tau_factor_gauss4_d3_dtau2*delta_pow3*decay_gauss4 +
        d2tau_factor_gauss5_d3_dtau2*delta_pow3*decay_gauss5)
    d2gaussian_terms_dtau_ddelta = (2.0*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 +
        3.0*delta_pow2*dtau_factor_gauss4_d3_dtau*decay_gauss4 +
        3.0*delta_pow2*dtau_factor_gauss5_d3_dtau*decay_gauss5 + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
        + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau)
    return (dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2,
        d2gaussian_terms_dtau_ddelta)


def _co2_critical_terms(tau, delta):
    """The non-analytic terms of CO2, for the critical region. With derivatives by delta and tau."""
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_dcritical_terms_ddelta(delta, tau, tau_offset_pow2, tau_offset):
        delta_offset = delta - 1.0
        square = 1e-26 + delta_offset*delta_offset
        sqrt_square = np.sqrt(square)
        square_pow2 = square*square
        square_pow3 = square*square_pow2
        square_pow0p3333 = np.exp(0.3333333333333333*np.log(square))
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        theta1 = 1.0 - tau + 0.7*square*square_pow0p6667
        theta1_pow2 = theta1*theta1
        Delta1 = 0.3*sqrt_square*square_pow3 + theta1_pow2
        sqrt_Delta1 = np.sqrt(Delta1)
        Delta1_pow0p25 = np.sqrt(sqrt_Delta1)
        Delta1_pow0p875 = np.sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1
        decay1 = np.exp(-10.0*square)
        dsquare_ddelta = 2.0*delta_offset
        ddecay1_ddelta = -10.0*decay1*dsquare_ddelta
        dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1
        inverse_Delta1 = 1.0/Delta1
        Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1
        square_pow2p5 = sqrt_square*square_pow2
        dtheta1_ddelta = 1.1666666666666667*dsquare_ddelta*square_pow0p6667
        Delta1_product = 2.0*dtheta1_ddelta*theta1
        dDelta1_ddelta = 1.05*dsquare_ddelta*square_pow2p5 + Delta1_product
        dDelta_b1_ddelta = 0.875*Delta1_powm0p125*dDelta1_ddelta
        psi_delta1 = decay1*delta
        dcritical_term1_ddelta = Delta1_pow0p875*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1
        psi_tau1 = np.exp(-275.0*tau_offset_pow2)
        Delta3 = square_pow3 + theta1_pow2
        sqrt_Delta3 = np.sqrt(Delta3)
        Delta3_pow0p25 = np.sqrt(sqrt_Delta3)
        Delta3_pow0p875 = np.sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3
        decay3 = np.exp(-12.5*square)
        ddecay3_ddelta = -12.5*decay3*dsquare_ddelta
        dpsi_delta3_ddelta = ddecay3_ddelta*delta + decay3
        inverse_Delta3 = 1.0/Delta3
        Delta3_powm0p125 = Delta3_pow0p875*inverse_Delta3
        dDelta3_ddelta = 3.0*dsquare_ddelta*square_pow2 + Delta1_product
        dDelta_b3_ddelta = 0.875*Delta3_powm0p125*dDelta3_ddelta
        psi_delta3 = decay3*delta
        dcritical_term3_ddelta = Delta3_pow0p875*dpsi_delta3_ddelta + dDelta_b3_ddelta*psi_delta3
        Delta1_pow0p925 = np.exp(0.925*np.log(Delta1))
        Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1
        dDelta_b2_ddelta = 0.925*Delta1_powm0p075*dDelta1_ddelta
        dcritical_term2_ddelta = Delta1_pow0p925*dpsi_delta1_ddelta + dDelta_b2_ddelta*psi_delta1
        critical_term1 = Delta1_pow0p875*psi_delta1
        dpsi_tau1_dtau = -550.0*psi_tau1*tau_offset
        dDelta1_dtau = -2.0*theta1
        dDelta_b1_dtau = 0.875*Delta1_powm0p125*dDelta1_dtau
        dcritical_term1_dtau = dDelta_b1_dtau*psi_delta1
        critical_term3 = Delta3_pow0p875*psi_delta3
        dDelta_b3_dtau = 0.875*Delta3_powm0p125*dDelta1_dtau
        dcritical_term3_dtau = dDelta_b3_dtau*psi_delta3
        critical_term2 = Delta1_pow0p925*psi_delta1
        dDelta_b2_dtau = 0.925*Delta1_powm0p075*dDelta1_dtau
        dcritical_term2_dtau = dDelta_b2_dtau*psi_delta1
        Delta1_powm2 = inverse_Delta1*inverse_Delta1
        del (square_pow0p3333, sqrt_Delta1, Delta1_pow0p25, delta_offset, square_pow3, theta1_pow2,
            sqrt_Delta3, Delta3_pow0p25, Delta3, Delta1_product, Delta1, inverse_Delta1)
        Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2
        dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta
        dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
        Delta1_product_2 = (2.0*(2.3333333333333335*square_pow0p6667 + 0.7777777777777778*square_pow0p6667*
            dsquare_ddelta_pow2/square)*theta1)
        two_times_dtheta1_ddelta_pow2 = 2.0*dtheta1_ddelta*dtheta1_ddelta
        d2Delta1_ddelta2 = (2.1*square_pow2p5 + 2.625*sqrt_square*square*dsquare_ddelta_pow2 +
            Delta1_product_2 + two_times_dtheta1_ddelta_pow2)
        d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + (100.0*decay1*dsquare_ddelta_pow2 - 20.0*decay1)*delta
        d2critical_term1_ddelta2 = ((0.875*Delta1_powm0p125*d2Delta1_ddelta2 -
            0.109375*Delta1_powm1p125*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p875*d2psi_delta1_ddelta2
            + 2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta)
        d2psi_delta3_ddelta2 = 2.0*ddecay3_ddelta + (156.25*decay3*dsquare_ddelta_pow2 - 25.0*decay3)*delta
        Delta3_powm1p125 = inverse_Delta3*inverse_Delta3*Delta3_pow0p875
        del (dsquare_ddelta, square_pow0p6667, theta1, sqrt_square, square_pow2p5, decay1, ddecay1_ddelta,
            Delta1_pow0p875, dDelta_b1_ddelta, decay3, ddecay3_ddelta, inverse_Delta3)
        d2Delta_b3_ddelta2 = (0.875*(6.0*square_pow2 + 6.0*dsquare_ddelta_pow2*square + Delta1_product_2 +
            two_times_dtheta1_ddelta_pow2)*Delta3_powm0p125 -
            0.109375*dDelta3_ddelta*dDelta3_ddelta*Delta3_powm1p125)
        d2critical_term3_ddelta2 = (Delta3_pow0p875*d2psi_delta3_ddelta2 + d2Delta_b3_ddelta2*psi_delta3 +
            2.0*dDelta_b3_ddelta*dpsi_delta3_ddelta)
        Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2
        d2critical_term2_ddelta2 = ((0.925*Delta1_powm0p075*d2Delta1_ddelta2 -
            0.069375*Delta1_powm1p075*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p925*d2psi_delta1_ddelta2
            + 2.0*dDelta_b2_ddelta*dpsi_delta1_ddelta)
        d2psi_tau1_dtau2 = 302500.0*psi_tau1*tau_offset_pow2 - 550.0*psi_tau1
        dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
        d2critical_term1_dtau2 = ((1.75*Delta1_powm0p125 -
            0.109375*Delta1_powm1p125*dDelta1_dtau_pow2)*psi_delta1)
        d2critical_term3_dtau2 = ((1.75*Delta3_powm0p125 - 0.109375*dDelta1_dtau*dDelta1_dtau*
            Delta3_powm1p125)*psi_delta3)
        d2critical_term2_dtau2 = ((1.85*Delta1_powm0p075 -
            0.069375*Delta1_powm1p075*dDelta1_dtau_pow2)*psi_delta1)
        d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta
        d2critical_term1_dtau_ddelta = ((0.875*Delta1_powm0p125*d2Delta1_dtau_ddelta - 0.109375*
            Delta1_powm1p125*dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b1_dtau*dpsi_delta1_ddelta)
        d2critical_term3_dtau_ddelta = ((0.875*Delta3_powm0p125*d2Delta1_dtau_ddelta - 0.109375*
            Delta3_powm1p125*dDelta1_dtau*dDelta3_ddelta)*psi_delta3 + dDelta_b3_dtau*dpsi_delta3_ddelta)
        d2critical_term2_dtau_ddelta = ((0.925*Delta1_powm0p075*d2Delta1_dtau_ddelta - 0.069375*
            Delta1_powm1p075*dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b2_dtau*dpsi_delta1_ddelta)
        return (0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1,
            0.0550686686128*critical_term3*dpsi_tau1_dtau - 0.666422765408*critical_term1*dpsi_tau1_dtau -
            0.666422765408*dcritical_term1_dtau*psi_tau1 + 0.0550686686128*dcritical_term3_dtau*psi_tau1 +
            0.726086323499*critical_term2*dpsi_tau1_dtau + 0.726086323499*dcritical_term2_dtau*psi_tau1,
            0.0550686686128*d2critical_term3_ddelta2*psi_tau1 -
            0.666422765408*d2critical_term1_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*psi_tau1,
            0.1101373372256*dcritical_term3_dtau*dpsi_tau1_dtau -
            1.332845530816*dcritical_term1_dtau*dpsi_tau1_dtau -
            0.666422765408*critical_term1*d2psi_tau1_dtau2 - 0.666422765408*d2critical_term1_dtau2*psi_tau1 +
            0.0550686686128*critical_term3*d2psi_tau1_dtau2 + 0.0550686686128*d2critical_term3_dtau2*psi_tau1
            + 1.452172646998*dcritical_term2_dtau*dpsi_tau1_dtau +
            0.726086323499*critical_term2*d2psi_tau1_dtau2 + 0.726086323499*d2critical_term2_dtau2*psi_tau1,
            0.0550686686128*d2critical_term3_dtau_ddelta*psi_tau1 -
            0.666422765408*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.0550686686128*dcritical_term3_ddelta*dpsi_tau1_dtau +
            0.726086323499*d2critical_term2_dtau_ddelta*psi_tau1 +
            0.726086323499*dcritical_term2_ddelta*dpsi_tau1_dtau)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0, 0.0, 0.0, 0.0)

    (dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2,
        d2critical_terms_dtau_ddelta) = _branch(275.0*tau_offset_pow2 < 70.0, if_dcritical_terms_ddelta,
        (delta, tau, tau_offset_pow2, tau_offset), else_dcritical_terms_ddelta, ())
    return (dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2,
        d2critical_terms_dtau_ddelta)


def _saturation_pressure_co2(T):
    """The solvent's vapour pressure in Pa. With derivatives by T."""
    Pc = 7377300.0
    Tc = 304.1282
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    t = (Tc - T)*dTr_dT
    t_pow2 = t*t
    sqrt_t = np.sqrt(t)
    wagner_sum = 1.9391218*sqrt_t*t - 7.0602087*t - 3.2995634*t_pow2*t_pow2 - 1.6463597*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    dt_dT = -dTr_dT
    dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*t*t_pow2*dt_dT - 3.2927194*dt_dT*t
    dP_sat_dT = (dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp_ln_Pr_sat
    return (P_sat, dP_sat_dT)


def _saturated_co2_vapor(T):
    """The molar density of saturated CO2 vapour. With derivatives by T."""
    rho_c = 10624.906270876032
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    t_pow0p34 = np.exp(0.34*ln_t)
    sqrt_t = np.sqrt(t)
    t_pow2 = t*t
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    rho_vapor_exp = np.exp(-4.6008549*t - 1.7074879*t_pow0p34 - 0.8227467*sqrt_t -
        29.742252*t_pow2*t_pow2*t_pow0p6667 - 10.111178*t_pow0p3333*t_pow2)
    rho_vapor = rho_c*rho_vapor_exp
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    drho_vapor_dT = ((-4.6008549*dt_dT - 0.580545886*inverse_t*t_pow0p34*dt_dT -
        23.592748666666665*t*t_pow0p3333*dt_dT - 138.797176*t*t_pow2*t_pow0p6667*dt_dT -
        0.41137335*inverse_t*sqrt_t*dt_dT)*rho_c*rho_vapor_exp)
    return (rho_vapor, drho_vapor_dT)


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
