# Generated from derivations/henry/infinite_dilution.py by templates/python/module.py.j2. Do not edit; run: python build.py infinite_dilution
"""A solute's fugacity coefficient in saturated vapour, and KD from Henry's constant.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

BETA_V_OF = {"N2": 1.0227092590982771, "O2": 1.0, "Ar": 1.003766, "CO": 1.033802, "CH4": 1.000482232436034,
    "H2": 0.904142159}
V_CROSS_OF = {"N2": 9.611136630477587e-05, "O2": 9.034941207476363e-05, "Ar": 8.51353548524172e-05,
    "CO": 9.31538651703663e-05, "CH4": 9.662602881080061e-05, "H2": 9.03434547491753e-05}
BETA_T_OF = {"N2": 0.994139547368264, "O2": 1.0, "Ar": 0.998705, "CO": 0.989782, "CH4": 0.9778765215758676,
    "H2": 0.942320195}
T_CROSS_OF = {"N2": 216.9943258486544, "O2": 223.75884296262998, "Ar": 222.56857241156908,
    "CO": 233.60395019330068, "CH4": 234.88187316948932, "H2": 179.00715135782036}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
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


def fugacity_coefficient(solvent, gas, T):
    """The solute's fugacity coefficient at infinite dilution in the solvent's saturated vapour.

        phi = exp(ln_phi_infinite)
        ln_phi_in_co2 = dalpha_r_dn2 - log(Z_vapor) + solute_part
        V_ideal = R*T/P_sat
        Z: the root of pressure - P_sat = 0
        R = 8.314462618
        a_mix = sqrt_a1**2
        sqrt_a1 = sqrt_a_c1*sqrt_alpha1
        sqrt_a2 = sqrt_a_c2*sqrt_alpha2
        dalpha_r_dn2 = dalpha_r_ddelta*ddelta_dn2 + dalpha_r_dtau*dtau_dn2
        pressure = R*T/(V_ideal*Z - covolume1) - a_mix/(2*covolume1*V_ideal*Z - covolume1**2 +
            V_ideal**2*Z**2)
        sqrt_alpha1 = Abs(kappa_pr1*(sqrt_Tr1 - 1) - 1)
        sqrt_alpha2 = Abs(kappa_pr2*(sqrt_Tr2 - 1) - 1)
        ddelta_dn2 = rho_vapor*(9.411847707e-05 + dv_reducing_dn2)

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        phi [1]
    Range: the solvent's triple point to its critical point
    Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
        doi:10.1007/s10765-023-03263-6, for CO2 (GERG-2008 for H2 in it); Peng-Robinson for H2O and D2O

    >>> print(format(fugacity_coefficient('CO2', 'N2', 240.6144), ".6g"))
    1.02002
    """
    return _pointwise(_fugacity_coefficient, [solvent, gas, _floats(T)])[0]


def _fugacity_coefficient(solvent, gas, T):
    if solvent == "CO2":
        ln_phi_infinite = _ln_phi_infinite_in_co2(gas, T)
    else:
        ln_phi_infinite = _ln_phi_infinite_in_steam(gas, solvent, T)
    phi = np.exp(ln_phi_infinite)
    return (phi,)


def distribution(solvent, T, henry, phi):
    """The distribution coefficient y/x at infinite dilution, from Henry's constant.

        K_D = henry/(P_sat*phi)

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        henry [Pa]: Henry's constant
        phi [1]: the solute's fugacity coefficient at infinite dilution
    Returns:
        distribution [1]
    Range: the solvent's triple point to its critical point
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5

    >>> print(format(distribution('CO2', 233.8095, 30000000.0, 1.2), ".6g"))
    24.2924
    """
    return _pointwise(_distribution, [solvent, _floats(T), _floats(henry), _floats(phi)])[0]


def _distribution(solvent, T, henry, phi):
    P_sat = _saturation_pressure(solvent, T)
    K_D = henry/(P_sat*phi)
    return (K_D,)


def critical_henry(solvent, phi):
    """Henry's constant at the solvent's critical point, where KD is 1.

        henry = Pc*phi

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        phi [1]: the solute's fugacity coefficient at infinite dilution
    Returns:
        henry [Pa]
    Range: the critical point
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 10

    >>> print(format(critical_henry('CO2', 1.98), ".6g"))
    1.46071e+07
    """
    return _pointwise(_critical_henry, [solvent, _floats(phi)])[0]


def _critical_henry(solvent, phi):
    Pc = PC_OF[solvent]
    k_critical = Pc*phi
    return (k_critical,)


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


def _ln_phi_infinite_in_steam(gas, solvent, T):
    """ln phi of a trace of the gas in saturated steam."""
    covolume1 = COVOLUME_OF[solvent]
    P_sat = _saturation_pressure(solvent, T)
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0
    sqrt_a_c1 = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF[solvent]
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    da_over_RT_da_mix = 1.0/RT
    a_over_RT = sqrt_a1*sqrt_a1*da_over_RT_da_mix
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    Z_largest = _largest_cubic_root(c2, c1, c0)
    ln_Z = np.log(Z_largest)
    V = V_ideal*Z_largest
    del (P_sat, sqrt_Tr1, sqrt_alpha1, RT, inverse_V_ideal, B_star, A_star, c2, c1, c0, V_ideal, Z_largest)
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = covolume1*dpacking_fraction_db_mix
    attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum_2
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_covolume1 = 1.0/covolume1
    k12 = K12_OF[gas]
    a_mix_row2 = (1.0 - k12)*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa_pr2 = KAPPA_PR_OF[gas]
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF[gas]
    dattraction_term_db_mix = (0.3535533905932738*(2.414213562373095*dpacking_fraction_db_mix*
        inverse_attraction_term_sum + 0.41421356237309503*inverse_attraction_term_sum*
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/
        attraction_term_sum)
    one_minus_packing_fraction = 1.0 - packing_fraction
    dF_db_mix = (inverse_covolume1*inverse_covolume1*a_over_RT*attraction_term -
        a_over_RT*dattraction_term_db_mix*inverse_covolume1 +
        dpacking_fraction_db_mix/one_minus_packing_fraction)
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi2 = (covolume2*dF_db_mix - ln_Z - attraction_term*da_over_RT_da_mix*inverse_covolume1*da_mix_dy2 +
        repulsion_term)
    return ln_phi2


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


def _saturation_pressure(solvent, T):
    """The solvent's vapour pressure in Pa."""
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    if solvent == "H2O":
        t = (Tc - T)*inverse_Tc
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow7p5 = t_pow3*t_pow3*t*sqrt_t
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    elif solvent == "D2O":
        t = (Tc - T)*inverse_Tc
        ln_t = np.log(t)
        t_pow2 = t*t
        t_pow3 = t*t_pow2
        t_pow3p6 = np.exp(0.6*ln_t)*t_pow3
        t_pow1p89 = np.exp(0.89*ln_t)*t
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3
    elif solvent == "CO2":
        t = (Tc - T)*inverse_Tc
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow1p5 = sqrt_t*t
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    else:
        wagner_sum = np.nan
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    return P_sat


def _ln_phi_infinite_in_co2(gas, T):
    """ln phi of a trace of the gas in saturated CO2 vapour."""
    R = 8.31446261815324
    rho_vapor = _saturated_co2_vapor(T)
    P_sat = _saturation_pressure_co2(T)
    inverse_T = 1.0/T
    Z_vapor = P_sat*inverse_T/(R*rho_vapor)
    beta_T = BETA_T_OF[gas]
    T_cross = T_CROSS_OF[gas]
    tau = 304.1282*inverse_T
    delta = 9.41184770730637e-05*rho_vapor
    (dalpha_r_ddelta, dalpha_r_dtau) = _co2_residual(tau, delta)
    beta_v = BETA_V_OF[gas]
    v_cross = V_CROSS_OF[gas]
    dalpha_r_dn2 = ((2.0*T_cross/beta_T - 608.2564)*inverse_T*dalpha_r_dtau + ((2.0*v_cross/beta_v -
        0.0001882369541461274)*rho_vapor + delta)*dalpha_r_ddelta)
    if gas == "N2":
        alpha_r = _n2_residual(tau, delta)
        departure = _co2_n2_departure(tau, delta)
        solute_part = alpha_r + departure
    elif gas == "O2":
        solute_part = _o2_residual(tau, delta)
    elif gas == "Ar":
        alpha_r = _ar_residual(tau, delta)
        departure = _co2_ar_departure(tau, delta)
        solute_part = alpha_r + departure
    elif gas == "CO":
        alpha_r = _co_residual(tau, delta)
        departure = _co2_co_departure(tau, delta)
        solute_part = alpha_r + departure
    elif gas == "CH4":
        alpha_r = _ch4_residual(tau, delta)
        departure = _co2_ch4_departure(tau, delta)
        solute_part = alpha_r + departure
    elif gas == "H2":
        solute_part = _h2_residual(tau, delta)
    else:
        solute_part = np.nan
    ln_phi_in_co2 = dalpha_r_dn2 - np.log(Z_vapor) + solute_part
    return ln_phi_in_co2


def _h2_residual(tau, delta):
    """The residual Helmholtz energy of H2 over RT."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    ln_tau = np.log(tau)
    tau_factor_l1_d3 = 0.351944*np.exp(0.311*ln_tau)*tau
    tau_factor_l1_d1 = -0.777414*np.exp(0.754*ln_tau)*tau
    polynomial_l1 = delta_pow3*tau_factor_l1_d3 + tau_factor_l1_d1*delta
    gaussian_terms = _h2_gaussian_terms(tau, delta)
    tau_factor_l0_d4 = 0.01*tau
    tau_factor_l0_d2 = 0.732564*np.exp(0.803*ln_tau) - 1.34086*np.exp(0.1444*ln_tau)*tau
    tau_factor_l0_d3 = 0.130985*np.exp(0.409*ln_tau)*tau
    tau_factor_l0_d1 = (2.1101*np.exp(0.989*ln_tau) - 6.93643*np.exp(0.6844*ln_tau) +
        4.52059*np.exp(0.489*ln_tau))
    polynomial_l0 = (delta_pow2*delta_pow2*tau_factor_l0_d4 + delta_pow2*tau_factor_l0_d2 +
        delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta)
    alpha_r = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0
    return alpha_r


def _h2_gaussian_terms(tau, delta):
    """The bell-shaped terms of H2."""
    delta_offset_1p506 = delta - 1.506
    exponent_gauss1 = -1.685*delta_offset_1p506*delta_offset_1p506
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    ln_tau = np.log(tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_offset_0p7164 = tau - 0.7164
    bell1 = np.exp(-0.171*tau_offset_0p7164*tau_offset_0p7164)
    tau_factor_gauss1_d2 = -0.0211716*np.exp(0.187*ln_tau)*tau_pow4*bell1
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    delta_offset_0p156 = delta - 0.156
    exponent_gauss2 = -0.489*delta_offset_0p156*delta_offset_0p156
    decay_gauss2 = np.exp(exponent_gauss2)
    tau_offset_1p3444 = tau - 1.3444
    bell2 = np.exp(-0.2245*tau_offset_1p3444*tau_offset_1p3444)
    tau_factor_gauss2_d1 = 0.0226312*tau_pow4*tau*np.exp(0.646*ln_tau)*bell2
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    delta_offset_1p736 = delta - 1.736
    exponent_gauss3 = -0.103*delta_offset_1p736*delta_offset_1p736
    del (delta_offset_1p506, exponent_gauss1, tau_offset_0p7164, bell1, tau_factor_gauss1_d2,
        delta_offset_0p156, exponent_gauss2, tau_offset_1p3444, tau_pow4, bell2, tau_factor_gauss2_d1,
        delta_offset_1p736)
    decay_gauss3 = np.exp(exponent_gauss3)
    tau_offset_1p4517 = tau - 1.4517
    bell3 = np.exp(-0.1304*tau_offset_1p4517*tau_offset_1p4517)
    tau_factor_gauss3_d3 = 0.032187*np.exp(0.791*ln_tau)*bell3
    polynomial_gauss3 = delta_pow2*delta*tau_factor_gauss3_d3
    delta_offset_0p67 = delta - 0.67
    exponent_gauss4 = -2.506*delta_offset_0p67*delta_offset_0p67
    decay_gauss4 = np.exp(exponent_gauss4)
    tau_pow3 = tau_pow2*tau
    tau_offset_0p7204 = tau - 0.7204
    bell4 = np.exp(-0.2785*tau_offset_0p7204*tau_offset_0p7204)
    tau_factor_gauss4_d1 = -0.0231752*tau_pow3*tau_pow3*tau*np.exp(0.249*ln_tau)*bell4
    polynomial_gauss4 = tau_factor_gauss4_d1*delta
    delta_offset_1p662 = delta - 1.662
    exponent_gauss5 = -1.607*delta_offset_1p662*delta_offset_1p662
    decay_gauss5 = np.exp(exponent_gauss5)
    tau_offset_1p5445 = tau - 1.5445
    bell5 = np.exp(-0.3967*tau_offset_1p5445*tau_offset_1p5445)
    tau_factor_gauss5_d1 = 0.0557346*np.exp(0.986*ln_tau)*tau_pow2*bell5
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    gaussian_terms = (decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2 +
        decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5)
    return gaussian_terms


def _co2_ch4_departure(tau, delta):
    """The departure function of CO2 with CH4."""
    exponent_gerg1_sum = delta - 0.5
    exponent_gerg1_sum_pow2 = exponent_gerg1_sum*exponent_gerg1_sum
    exponent_gerg1 = 0.5 - exponent_gerg1_sum_pow2 - delta
    decay_gerg1 = np.exp(exponent_gerg1)
    ln_tau = np.log(tau)
    tau_pow0p95 = np.exp(0.95*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gerg1_d1 = 0.040989274005848*tau_pow0p95*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg2 = 1.0 - 2.0*delta - 0.5*exponent_gerg1_sum_pow2
    decay_gerg2 = np.exp(exponent_gerg2)
    delta_pow2 = delta*delta
    tau_factor_gerg2_d2 = -0.24338019772494*tau_pow3*tau_pow3*tau*tau_pow0p95
    polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2
    exponent_gerg3 = 1.5 - 3.0*delta
    decay_gerg3 = np.exp(exponent_gerg3)
    delta_pow3 = delta_pow2*delta
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d3 = 0.23855347281124*tau_pow4*tau_pow4
    polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3
    tau_factor_l0_d2 = 0.080228576727389*tau_pow0p95*tau
    tau_factor_l0_d1 = -0.10859387354942*np.exp(0.6*ln_tau)*tau_pow2
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 - 0.0093303985115717*delta_pow3 + tau_factor_l0_d1*delta
    departure = (decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 +
        polynomial_l0)
    return departure


def _ch4_residual(tau, delta):
    """The residual Helmholtz energy of CH4 over RT."""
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
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d2 = -0.1105739959*tau_pow5
    tau_factor_l2_d3 = 0.09952548995*tau_pow5
    tau_factor_l2_d4 = 0.008548437825*tau_pow2 - 0.06150555662*tau_pow4
    tau_factor_l2_d1 = -0.01932040831*tau_pow5
    polynomial_l2 = (delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4
        + tau_factor_l2_d1*delta)
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d3 = -0.04291792423*tau_pow12
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    del (exponent_l1, tau_factor_l1_d5, tau_factor_l1_d6, tau_factor_l1_d1, exponent_l2, tau_factor_l2_d2,
        tau_factor_l2_d3, tau_factor_l2_d4, tau_factor_l2_d1, exponent_l3, tau_pow2, tau_pow5)
    tau_factor_l3_d5 = 0.0344590476*tau_pow10 - 0.0181320729*tau_pow8
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l3_d8 = -0.00238591945*tau_pow10
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_factor_l4_d2 = -0.01159094939*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_factor_l4_d3 = 0.06641693602*tau_pow14
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_pow11 = tau_pow10*tau
    tau_factor_l4_d4 = -0.03961624905*tau_pow18 - 0.01387292044*tau_pow11*tau_pow11 - 0.0237154959*tau_pow12
    tau_factor_l4_d5 = 0.03389489599*tau_pow18
    del (tau_factor_l3_d3, tau_factor_l3_d5, tau_factor_l3_d8, exponent_l4, tau_pow6, tau_pow7, tau_pow8,
        tau_pow9, tau_pow10, tau_pow12, tau_pow11, tau_pow18)
    tau_factor_l4_d6 = -0.002927378753*tau_pow14
    polynomial_l4 = (delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4
        + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6)
    gaussian_terms = _ch4_gaussian_terms(tau, delta)
    tau_factor_l0_d10 = 2.947056156e-07*tau_pow3
    tau_factor_l0_d9 = -2.24034684e-06*tau_pow3
    sqrt_tau = np.sqrt(tau)
    tau_factor_l0_d2 = (0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 - 1.206513052*tau +
        0.8582330241*sqrt_tau)
    tau_factor_l0_d4 = 0.001754748522*tau_pow3 + 0.03100269701*tau
    tau_factor_l0_d8 = -3.171921605e-06*tau
    tau_factor_l0_d1 = 0.04367901028*sqrt_tau/tau - 1.765577859*tau + 0.6709236199*sqrt_tau
    polynomial_l0 = (delta_pow5*delta_pow5*tau_factor_l0_d10 - 0.01247842423*delta_pow3 +
        delta_pow8*delta*tau_factor_l0_d9 + delta_pow2*tau_factor_l0_d2 + delta_pow4*tau_factor_l0_d4 +
        delta_pow8*tau_factor_l0_d8 + tau_factor_l0_d1*delta)
    alpha_r = (decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0)
    return alpha_r


def _ch4_gaussian_terms(tau, delta):
    """The bell-shaped terms of CH4."""
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -20.0*delta_offset_pow2
    decay_gauss1 = np.exp(exponent_gauss1)
    tau_offset_1p07 = tau - 1.07
    bell1 = np.exp(-200.0*tau_offset_1p07*tau_offset_1p07)
    tau_pow2 = tau*tau
    tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2
    polynomial_gauss1 = delta*delta*tau_factor_gauss1_d2
    exponent_gauss2 = -40.0*delta_offset_pow2
    decay_gauss2 = np.exp(exponent_gauss2)
    tau_offset_1p11 = tau - 1.11
    bell2 = np.exp(-250.0*tau_offset_1p11*tau_offset_1p11)
    tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*tau_factor_gauss2_d0
    return gaussian_terms


def _co2_co_departure(tau, delta):
    """The departure function of CO2 with CO."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    ln_tau = np.log(tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d4 = 2.393*np.exp(0.944*ln_tau)*tau_pow3
    tau_factor_l1_d2 = 0.2734*np.exp(0.94*ln_tau)
    polynomial_l1 = delta_pow2*delta_pow2*tau_factor_l1_d4 + delta_pow2*tau_factor_l1_d2
    gaussian_terms = _co2_co_gaussian_terms(tau, delta)
    tau_factor_l0_d1 = 1.861*np.exp(0.82*ln_tau)*tau_pow2 - 4.017*np.exp(0.26*ln_tau)*tau_pow3
    polynomial_l0 = tau_factor_l0_d1*delta
    departure = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0
    return departure


def _co2_co_gaussian_terms(tau, delta):
    """The bell-shaped terms of CO2 with CO."""
    delta_offset_0p109 = delta - 0.109
    exponent_gauss1 = -0.385*delta_offset_0p109*delta_offset_0p109
    decay_gauss1 = np.exp(exponent_gauss1)
    ln_tau = np.log(tau)
    tau_pow2 = tau*tau
    tau_offset_5p1 = tau - 5.1
    bell1 = np.exp(-0.144*tau_offset_5p1*tau_offset_5p1)
    tau_factor_gauss1_d1 = 26.46*np.exp(0.53*ln_tau)*tau_pow2*bell1
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    delta_offset_2p596 = delta - 2.596
    exponent_gauss2 = -0.295*delta_offset_2p596*delta_offset_2p596
    decay_gauss2 = np.exp(exponent_gauss2)
    tau_offset_1p661 = tau - 1.661
    bell2 = np.exp(-0.31*tau_offset_1p661*tau_offset_1p661)
    tau_factor_gauss2_d1 = -1.213*tau_pow2*tau_pow2*np.exp(0.38*ln_tau)*bell2
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2
    return gaussian_terms


def _co_residual(tau, delta):
    """The residual Helmholtz energy of CO over RT."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l1_d5 = -0.043268*tau_pow0p75*tau
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p625 = sqrt_tau*tau_pow0p125
    tau_factor_l1_d2 = 0.19405*tau_pow0p625
    polynomial_l1 = delta_pow4*delta*tau_factor_l1_d5 + delta_pow2*tau_factor_l1_d2
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_pow3 = tau*tau*tau
    tau_pow3p625 = tau_pow0p625*tau_pow3
    tau_factor_l2_d4 = -0.027896*tau_pow3p625
    tau_factor_l2_d1 = -0.12778*tau_pow3p625
    polynomial_l2 = delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta
    delta_pow3 = delta_pow2*delta
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l3_d3 = -0.034154*tau_pow7*tau_pow7*sqrt_tau
    tau_factor_l3_d4 = 0.016329*tau_pow6*tau_pow6
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4
    tau_factor_l0_d7 = 0.00018818*tau_pow0p125*tau_pow0p75
    tau_factor_l0_d2 = 0.024173*tau_pow0p125*tau_pow0p25*tau
    tau_factor_l0_d3 = 0.072156*tau_pow0p25
    tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau_pow0p125*tau + 0.53149*sqrt_tau*tau
    polynomial_l0 = (delta_pow3*delta_pow3*delta*tau_factor_l0_d7 + delta_pow2*tau_factor_l0_d2 +
        delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta)
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + polynomial_l0
    return alpha_r


def _co2_ar_departure(tau, delta):
    """The departure function of CO2 with Ar."""
    exponent_gerg1_sum = delta - 0.65
    exponent_gerg1 = 0.604 - 1.243*exponent_gerg1_sum*exponent_gerg1_sum - 1.208*delta
    decay_gerg1 = np.exp(exponent_gerg1)
    ln_tau = np.log(tau)
    tau_pow0p9 = np.exp(0.9*ln_tau)
    tau_factor_gerg1_d1 = 3.5217*tau_pow0p9*tau
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg2_sum = delta - 0.727
    exponent_gerg2 = 0.41 - 1.072*exponent_gerg2_sum*exponent_gerg2_sum - 0.82*delta
    decay_gerg2 = np.exp(exponent_gerg2)
    tau_factor_gerg2_d1 = -2.831*np.exp(0.57*ln_tau)*tau
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg3_sum = delta - 0.648
    exponent_gerg3 = 0.7635 - 1.527*delta - 1.465*exponent_gerg3_sum*exponent_gerg3_sum
    decay_gerg3 = np.exp(exponent_gerg3)
    tau_pow2 = tau*tau
    tau_factor_gerg3_d1 = -1.406*np.exp(0.73*ln_tau)*tau_pow2
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg4_sum = delta - 0.706
    exponent_gerg4 = 0.43 - 0.946*exponent_gerg4_sum*exponent_gerg4_sum - 0.86*delta
    decay_gerg4 = np.exp(exponent_gerg4)
    delta_pow2 = delta*delta
    tau_factor_gerg4_d2 = 0.864*np.exp(0.08*ln_tau)*tau
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_factor_l0_d3 = 0.0237*tau_pow0p9*tau_pow2
    tau_factor_l0_d2 = -0.0656*tau_pow2*tau*np.exp(0.22*ln_tau)
    polynomial_l0 = delta_pow2*delta*tau_factor_l0_d3 + delta_pow2*tau_factor_l0_d2
    departure = (decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 +
        decay_gerg4*polynomial_gerg4 + polynomial_l0)
    return departure


def _ar_residual(tau, delta):
    """The residual Helmholtz energy of Ar over RT."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow7 = delta_pow6*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    sqrt_tau = np.sqrt(tau)
    tau_factor_l1_d10 = 0.00013013415603147*tau - 8.2659729025197e-05*sqrt_tau
    tau_factor_l1_d3 = 0.031019986287345*tau
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d4 = 0.093891137419581*tau_pow4 - 0.030777086002437*tau_pow2
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d5 = -0.090643210682031*tau_pow3
    tau_factor_l1_d1 = 0.33230017695794*sqrt_tau*tau_pow3 - 0.32181391750702*tau_pow3
    polynomial_l1 = (delta_pow5*delta_pow5*tau_factor_l1_d10 - 0.00045778349276654*delta_pow7 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        tau_factor_l1_d1*delta)
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d2 = -0.024455169960535*tau_pow7 - 0.011397840001996*tau
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d4 = 0.058889471093674*tau_pow6 - 0.064324067175955*tau_pow5
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l2_d8 = -0.00064933552112965*tau_pow6
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow4*tau_factor_l2_d4 + delta_pow8*tau_factor_l2_d8
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    del (exponent_l1, tau_factor_l1_d10, tau_factor_l1_d3, tau_factor_l1_d4, tau_factor_l1_d5,
        tau_factor_l1_d1, exponent_l2, tau_pow3, tau_factor_l2_d2, tau_factor_l2_d4, tau_factor_l2_d8,
        exponent_l3)
    tau_factor_l3_d9 = 0.0028948696775778*tau_pow7
    tau_pow10 = tau_pow5*tau_pow5
    tau_factor_l3_d3 = -0.013889862158435*tau_pow10
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d5 = 0.4048983929691*tau_pow12*tau - 0.38612519594749*tau_pow14
    tau_pow11 = tau_pow10*tau
    tau_factor_l3_d6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11
    tau_factor_l3_d7 = 0.053985518513856*tau_pow4*tau_pow4 - 0.028953417958014*tau_pow14
    tau_factor_l3_d8 = -0.013025413381384*tau_pow6
    polynomial_l3 = (delta_pow8*delta*tau_factor_l3_d9 + delta_pow3*tau_factor_l3_d3 +
        delta_pow5*tau_factor_l3_d5 + delta_pow6*tau_factor_l3_d6 + delta_pow7*tau_factor_l3_d7 +
        delta_pow8*tau_factor_l3_d8)
    del (tau_pow5, tau_pow7, tau_pow10, tau_pow14, tau_pow6, delta_pow7, delta_pow8, tau_factor_l3_d9,
        tau_factor_l3_d3, tau_factor_l3_d5, tau_factor_l3_d6, tau_factor_l3_d7, tau_factor_l3_d8)
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_factor_l4_d5 = -0.0022647134304796*tau_pow12*tau_pow12
    tau_factor_l4_d6 = 0.0017616456196368*tau_pow11*tau_pow11
    polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    gaussian_terms = _ar_gaussian_terms(tau, delta)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_factor_l0_d2 = (0.40035933626752*tau_pow0p25 - 0.12164978798599 - 0.27136062699129*tau_pow0p75 +
        0.24211924579645*tau_pow2p75)
    tau_factor_l0_d3 = 0.005788958318557 - 0.041097335615341*tau_pow2
    tau_factor_l0_d4 = 0.024710761541614*tau_pow0p75
    tau_factor_l0_d1 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25)
    polynomial_l0 = (delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4
        + tau_factor_l0_d1*delta)
    alpha_r = (decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0)
    return alpha_r


def _ar_gaussian_terms(tau, delta):
    """The bell-shaped terms of Ar."""
    delta_offset = delta - 1.0
    exponent_gauss1 = -20.0*delta_offset*delta_offset
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p11 = tau - 1.11
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell4 = np.exp(-225.0*tau_offset_1p11_pow2)
    tau_factor_gauss1_d3 = -0.0027380447449783*bell4
    tau_offset_1p17 = tau - 1.17
    bell3 = np.exp(-300.0*tau_offset_1p17*tau_offset_1p17)
    bell1 = np.exp(-250.0*tau_offset_1p11_pow2)
    tau_factor_gauss1_d2 = 1.5315490030516*bell3 + 0.0058552454482774*tau*tau*tau*bell1
    tau_offset_1p14 = tau - 1.14
    bell2 = np.exp(-375.0*tau_offset_1p14*tau_offset_1p14)
    tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau
    polynomial_gauss1 = (delta_pow2*delta*tau_factor_gauss1_d3 + delta_pow2*tau_factor_gauss1_d2 +
        tau_factor_gauss1_d1*delta)
    gaussian_terms = decay_gauss1*polynomial_gauss1
    return gaussian_terms


def _o2_residual(tau, delta):
    """The residual Helmholtz energy of O2 over RT."""
    delta_pow2 = delta*delta
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    sqrt_tau = np.sqrt(tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow5p5 = sqrt_tau*tau_pow5
    tau_factor_l2_d10 = -0.0008325206232*tau_pow5p5
    tau_pow3 = tau_pow2*tau
    tau_factor_l2_d2 = 0.127550919*sqrt_tau*tau_pow3 - 0.09067701064*tau_pow5p5
    delta_pow3 = delta_pow2*delta
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d3 = -0.03623278059*tau_pow6*tau - 0.03540084206*tau_pow3
    tau_factor_l2_d5 = 0.0132769929*tau_pow6
    delta_pow6 = delta_pow3*delta_pow3
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l2_d6 = -0.0003254111865*sqrt_tau*tau_pow8
    delta_pow7 = delta_pow6*delta
    tau_factor_l2_d7 = -0.008313582932*tau_pow4
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l2_d8 = 0.002124570559*sqrt_tau*tau_pow6
    tau_factor_l2_d1 = 0.08735941958*tau_pow6 - 0.2127082589*tau_pow5
    polynomial_l2 = (delta_pow5*delta_pow5*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 +
        delta_pow3*tau_factor_l2_d3 + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 +
        delta_pow7*tau_factor_l2_d7 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta)
    del (exponent_l2, tau_pow5p5, tau_pow3, tau_pow4, tau_pow6, tau_factor_l2_d10, tau_factor_l2_d2,
        tau_factor_l2_d3, tau_factor_l2_d5, tau_factor_l2_d6, tau_factor_l2_d7, tau_factor_l2_d8,
        tau_factor_l2_d1)
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_pow11 = tau_pow5*tau_pow5*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d2 = -2.626173276e-05*tau_pow22
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_factor_l4_d3 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18
    tau_pow23 = tau_pow22*tau
    tau_factor_l4_d4 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23
    tau_factor_l4_d5 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow8*tau_pow8*tau
    polynomial_l4 = (delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4
        + delta_pow5*tau_factor_l4_d5)
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*sqrt_tau/tau + 0.09771730573*tau_pow1p5
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l0_d3 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau
    tau_factor_l0_d7 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2
    tau_factor_l0_d8 = -8.687645072e-05*tau_pow2
    tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5
    polynomial_l0 = (0.0005454628515*delta_pow6 + delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow7*tau_factor_l0_d7 + delta_pow8*tau_factor_l0_d8 + tau_factor_l0_d1*delta)
    alpha_r = decay_l2*polynomial_l2 + decay_l4*polynomial_l4 + polynomial_l0
    return alpha_r


def _co2_n2_departure(tau, delta):
    """The departure function of CO2 with N2."""
    exponent_gerg1_sum = delta - 0.5
    exponent_gerg1_product = -0.25*exponent_gerg1_sum*exponent_gerg1_sum
    exponent_gerg1 = 0.375 - 0.75*delta + exponent_gerg1_product
    decay_gerg1 = np.exp(exponent_gerg1)
    ln_tau = np.log(tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gerg1_d1 = -1.137403208227*np.exp(0.2*ln_tau)*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg2 = 0.5 - delta + exponent_gerg1_product
    decay_gerg2 = np.exp(exponent_gerg2)
    sqrt_tau = np.sqrt(tau)
    tau_factor_gerg2_d1 = 0.76580544237358*sqrt_tau*tau_pow2
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg3 = 1.0 - 2.0*delta
    decay_gerg3 = np.exp(exponent_gerg3)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d1 = 0.0042638000926819*tau_pow4*tau_pow4
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg4 = 1.5 - 3.0*delta
    decay_gerg4 = np.exp(exponent_gerg4)
    delta_pow2 = delta*delta
    tau_factor_gerg4_d2 = 0.17673538204534*np.sqrt(sqrt_tau)*sqrt_tau*tau_pow3
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_factor_l0_d3 = -0.10919833861247*np.exp(0.4*ln_tau)*tau
    tau_factor_l0_d2 = 0.28661625028399*np.exp(0.85*ln_tau)*tau
    polynomial_l0 = delta_pow2*delta*tau_factor_l0_d3 + delta_pow2*tau_factor_l0_d2
    departure = (decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 +
        decay_gerg4*polynomial_gerg4 + polynomial_l0)
    return departure


def _n2_residual(tau, delta):
    """The residual Helmholtz energy of N2 over RT."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2 = tau*tau
    tau_factor_l1_d7 = -0.00107626664179 - 0.0137318088513*tau_pow0p75*tau_pow2
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d3 = 0.421150636384*tau_pow0p25*tau - 0.0161962230825*sqrt_tau*tau_pow3
    delta_pow4 = delta_pow2*delta_pow2
    tau_factor_l1_d4 = 0.172100994165*tau
    tau_factor_l1_d6 = 0.0168077305479*tau_pow3 + 0.00735448924933*sqrt_tau
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l1_d8 = 0.00304432279419*sqrt_tau*tau_pow2 + 0.000635466899859*tau_pow0p75
    tau_factor_l1_d1 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 - 1.61720005987*tau_pow0p75
    polynomial_l1 = (delta_pow6*delta*tau_factor_l1_d7 + delta_pow3*tau_factor_l1_d3 +
        delta_pow4*tau_factor_l1_d4 + delta_pow6*tau_factor_l1_d6 + delta_pow8*tau_factor_l1_d8 +
        tau_factor_l1_d1*delta)
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d2 = -0.0723174889316*tau_pow6
    tau_factor_l2_d3 = 0.0389644315272*tau_pow6
    tau_factor_l2_d4 = -0.021220136391*tau_pow3
    delta_pow5 = delta_pow4*delta
    tau_factor_l2_d5 = 0.00408822981509*tau_pow3
    tau_factor_l2_d8 = -5.51990017984e-05*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.0435762336045*tau_pow4
    polynomial_l2 = (delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4
        + delta_pow5*tau_factor_l2_d5 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta)
    del (exponent_l1, tau_factor_l1_d7, tau_factor_l1_d3, tau_factor_l1_d4, tau_factor_l1_d6,
        tau_factor_l1_d8, tau_factor_l1_d1, exponent_l2, tau_pow3, tau_pow2, tau_factor_l2_d2,
        tau_factor_l2_d3, tau_factor_l2_d4, tau_factor_l2_d5, tau_factor_l2_d8, tau_factor_l2_d1)
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor_l3_d4 = -0.0462016716479*tau_pow16
    tau_pow5 = tau_pow4*tau
    tau_pow7 = tau_pow6*tau
    tau_factor_l3_d5 = 0.0368825891208*tau_pow7*tau_pow7*tau - 0.00300311716011*tau_pow5*tau_pow5*tau
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d8 = -0.0025585684622*tau_pow12
    polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_factor_l4_d9 = 0.000264832491957*tau_pow16
    tau_factor_l4_d3 = 0.00896915264558*tau_pow12
    tau_factor_l4_d5 = -0.0044151337035*tau_pow7
    tau_factor_l4_d6 = 0.00133722924858*tau_pow4
    polynomial_l4 = (delta_pow8*delta*tau_factor_l4_d9 + delta_pow3*tau_factor_l4_d3 +
        delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6)
    gaussian_terms = _n2_gaussian_terms(tau, delta)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875
    tau_factor_l0_d3 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p125*tau_pow0p25
    tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta
    alpha_r = (decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0)
    return alpha_r


def _n2_gaussian_terms(tau, delta):
    """The bell-shaped terms of N2."""
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -20.0*delta_offset_pow2
    decay_gauss1 = np.exp(exponent_gauss1)
    tau_offset_1p16 = tau - 1.16
    bell1 = np.exp(-325.0*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    exponent_gauss3 = -15.0*delta_offset_pow2
    decay_gauss3 = np.exp(exponent_gauss3)
    delta_pow2 = delta*delta
    tau_offset_1p13 = tau - 1.13
    bell3 = np.exp(-300.0*tau_offset_1p13*tau_offset_1p13)
    tau_pow2 = tau*tau
    tau_factor_gauss3_d3 = 0.0167788306989*bell3*tau_pow2
    polynomial_gauss3 = delta_pow2*delta*tau_factor_gauss3_d3
    exponent_gauss4 = -25.0*delta_offset_pow2
    decay_gauss4 = np.exp(exponent_gauss4)
    tau_offset_1p25 = tau - 1.25
    bell4 = np.exp(-275.0*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss4_d2 = 2627.67566274*tau_pow2*tau*bell4
    polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2
    gaussian_terms = (decay_gauss1*polynomial_gauss1 + decay_gauss3*polynomial_gauss3 +
        decay_gauss4*polynomial_gauss4)
    return gaussian_terms


def _co2_residual(tau, delta):
    """The residual Helmholtz energy of CO2 over RT. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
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
    exponent_l6 = -delta_pow6
    decay_l6 = np.exp(exponent_l6)
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_factor_l6_d8 = -0.000303351180556*tau_pow14
    polynomial_l6 = delta_pow8*tau_factor_l6_d8
    exponent_l5 = -delta_pow5
    decay_l5 = np.exp(exponent_l5)
    tau_factor_l5_d4 = 0.00559936517716*tau_pow14*tau_pow14
    polynomial_l5 = delta_pow4*tau_factor_l5_d4
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    delta_pow10 = delta_pow5*delta_pow5
    tau_factor_l4_d10 = -0.000339585190264*tau_pow2
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d5 = 0.143387157569*tau_pow22 - 0.134919690833*tau_pow24
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor_l4_d6 = -0.0231512250535*tau_pow16
    delta_pow7 = delta_pow6*delta
    tau_factor_l4_d7 = 0.0123631254929*tau_pow24
    tau_factor_l4_d8 = 0.00210583219729*tau_pow8
    polynomial_l4 = (delta_pow10*tau_factor_l4_d10 + delta_pow5*tau_factor_l4_d5 +
        delta_pow6*tau_factor_l4_d6 + delta_pow7*tau_factor_l4_d7 + delta_pow8*tau_factor_l4_d8)
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_factor_l3_d2 = -0.0218101212895*tau_pow7
    tau_factor_l3_d3 = 0.0243321665592*tau_pow12 - 0.0374401334235*tau_pow16
    polynomial_l3 = delta_pow2*tau_factor_l3_d2 + delta_pow3*tau_factor_l3_d3
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_factor_l2_d4 = 0.0356127892703*tau_pow8 - 0.11960736638*tau_pow3 - 0.0456193625088*tau_pow6
    tau_factor_l2_d7 = -0.00744277271321*tau_pow6
    tau_factor_l2_d1 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
    polynomial_l2 = (delta_pow4*tau_factor_l2_d4 - 0.00173957049024*delta_pow8 + delta_pow7*tau_factor_l2_d7
        + tau_factor_l2_d1*delta)
    dpolynomial_l1_ddelta = (2.0*tau_factor_l1_d2*delta + 4.0*delta_pow3*tau_factor_l1_d4 +
        5.0*delta_pow4*tau_factor_l1_d5 + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1)
    del (exponent_l1, exponent_l6, exponent_l5, exponent_l4, tau_pow4, tau_pow24, exponent_l3, tau_pow16,
        exponent_l2, tau_pow8, tau_pow3, tau_factor_l1_d2, tau_factor_l1_d4, tau_factor_l1_d5,
        tau_factor_l1_d6, tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (4.0*delta_pow3*tau_factor_l2_d4 - 0.01391656392192*delta_pow7 +
        7.0*delta_pow6*tau_factor_l2_d7 + tau_factor_l2_d1)
    dpolynomial_l4_ddelta = (5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6 +
        7.0*delta_pow6*tau_factor_l4_d7 + 8.0*delta_pow7*tau_factor_l4_d8 +
        10.0*delta_pow8*delta*tau_factor_l4_d10)
    tau_pow0p75 = np.sqrt(sqrt_tau)*sqrt_tau
    tau_factor_l0_d2 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
    tau_factor_l0_d3 = 0.122794112203*tau_pow0p75
    tau_factor_l0_d1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
    (dcritical_terms_ddelta, dcritical_terms_dtau) = _co2_critical_terms(tau, delta)
    (dgaussian_terms_ddelta, dgaussian_terms_dtau) = _co2_gaussian_terms(tau, delta)
    dalpha_r_ddelta = (4.0*delta_pow3*tau_factor_l5_d4*decay_l5 - decay_l1*polynomial_l1 -
        6.0*delta_pow5*decay_l6*polynomial_l6 - 5.0*delta_pow4*decay_l5*polynomial_l5 -
        4.0*delta_pow3*decay_l4*polynomial_l4 - 3.0*delta_pow2*decay_l3*polynomial_l3 -
        2.0*delta*decay_l2*polynomial_l2 + 8.0*delta_pow7*tau_factor_l6_d8*decay_l6 +
        (2.0*tau_factor_l3_d2*delta + 3.0*delta_pow2*tau_factor_l3_d3)*decay_l3 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l4*dpolynomial_l4_ddelta +
        (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 + tau_factor_l0_d1) +
        dcritical_terms_ddelta + dgaussian_terms_ddelta)
    tau_pow13 = tau_pow12*tau
    dpolynomial_l1_dtau = (3.24884423148*sqrt_tau*delta - 0.5783176351375*tau_pow1p5*delta_pow4 +
        2.376260266455*sqrt_tau*delta_pow2 + (0.0624947905017 - 0.243517204504*tau)*delta_pow6 +
        (0.978932318188*tau - 0.830537058081*sqrt_tau)*delta_pow5)
    dpolynomial_l2_dtau = ((-1.111670558103*tau_pow2 - 0.1006552782024*tau_pow5)*delta -
        0.04465663627926*tau_pow5*delta_pow7 + (0.2849023141624*tau_pow7 - 0.35882209914*tau_pow2 -
        0.2737161750528*tau_pow5)*delta_pow4)
    tau_pow15 = tau_pow14*tau
    dpolynomial_l3_dtau = ((0.2919859987104*tau_pow11 - 0.599042134776*tau_pow15)*delta_pow3 -
        0.1526708490265*tau_pow6*delta_pow2)
    tau_pow23 = tau_pow22*tau
    dpolynomial_l4_dtau = (0.01684665757832*tau_pow7*delta_pow8 - 0.370419600856*tau_pow15*delta_pow6 -
        0.000679170380528*tau*delta_pow10 + 0.2967150118296*tau_pow23*delta_pow7 +
        (3.154517466518*tau_pow10*tau_pow10*tau - 3.238072579992*tau_pow23)*delta_pow5)
    tau_powm0p25 = tau_pow0p75/tau
    dpolynomial_l0_dtau = (0.09209558415225*tau_powm0p25*delta_pow3 + (0.237967541853*tau_powm0p25 +
        1.096066317956*tau)*delta_pow2 + (2.2039106957025*tau_powm0p25 - 5.5867188535 -
        1.53506399185*tau)*delta)
    dalpha_r_dtau = (0.15678222496048*tau_pow13*tau_pow13*tau*delta_pow4*decay_l5 -
        0.004246916527784*tau_pow13*delta_pow8*decay_l6 + decay_l1*dpolynomial_l1_dtau +
        decay_l2*dpolynomial_l2_dtau + decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau +
        dcritical_terms_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau)
    return (dalpha_r_ddelta, dalpha_r_dtau)


def _co2_gaussian_terms(tau, delta):
    """The bell-shaped terms of CO2. With derivatives by delta and tau."""
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -25.0*delta_offset_pow2
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p19 = tau - 1.19
    bell2 = np.exp(-300.0*tau_offset_1p19*tau_offset_1p19)
    tau_offset_1p16 = tau - 1.16
    bell1 = np.exp(-325.0*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d2 = 26641.5691493*bell2 - 213.654886883*bell1*tau - 24027.2122046*bell2*tau
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    exponent_gauss5 = -20.0*delta_offset_pow2
    decay_gauss5 = np.exp(exponent_gauss5)
    delta_pow3 = delta_pow2*delta
    tau_offset_1p22 = tau - 1.22
    bell5 = np.exp(-275.0*tau_offset_1p22*tau_offset_1p22)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss5_d3 = 212.472844002*bell5*tau_pow3
    polynomial_gauss5 = delta_pow3*tau_factor_gauss5_d3
    exponent_gauss4 = -15.0*delta_offset_pow2
    decay_gauss4 = np.exp(exponent_gauss4)
    tau_offset_1p25 = tau - 1.25
    bell4 = np.exp(-275.0*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss4_d3 = -283.41603424*bell4*tau_pow3
    polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3
    dgaussian_terms_ddelta = (2.0*tau_factor_gauss1_d2*delta*decay_gauss1 -
        50.0*delta_offset*decay_gauss1*polynomial_gauss1 - 40.0*delta_offset*decay_gauss5*polynomial_gauss5 -
        30.0*delta_offset*decay_gauss4*polynomial_gauss4 + 3.0*delta_pow2*tau_factor_gauss4_d3*decay_gauss4 +
        3.0*delta_pow2*tau_factor_gauss5_d3*decay_gauss5)
    dbell2_dtau = -600.0*bell2*tau_offset_1p19
    dtau_factor_gauss1_d2_dtau = (26641.5691493*dbell2_dtau - 213.654886883*bell1 - 24027.2122046*bell2 +
        138875.67647395*bell1*tau_offset_1p16*tau - 24027.2122046*dbell2_dtau*tau)
    dtau_factor_gauss4_d3_dtau = 155878.818832*bell4*tau_offset_1p25*tau_pow3 - 850.24810272*bell4*tau_pow2
    dtau_factor_gauss5_d3_dtau = 637.418532006*bell5*tau_pow2 - 116860.0642011*bell5*tau_offset_1p22*tau_pow3
    dgaussian_terms_dtau = (delta_pow2*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        delta_pow3*dtau_factor_gauss4_d3_dtau*decay_gauss4 +
        delta_pow3*dtau_factor_gauss5_d3_dtau*decay_gauss5)
    return (dgaussian_terms_ddelta, dgaussian_terms_dtau)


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
        inverse_Delta1 = 1.0/Delta1
        Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1
        dsquare_ddelta = 2.0*delta_offset
        Delta1_product = 2.3333333333333335*dsquare_ddelta*square_pow0p6667*theta1
        dDelta1_ddelta = 1.05*sqrt_square*square_pow2*dsquare_ddelta + Delta1_product
        decay1 = np.exp(-10.0*square)
        psi_delta1 = decay1*delta
        dpsi_delta1_ddelta = decay1 - 10.0*decay1*dsquare_ddelta*delta
        dcritical_term1_ddelta = (0.875*Delta1_powm0p125*dDelta1_ddelta*psi_delta1 +
            Delta1_pow0p875*dpsi_delta1_ddelta)
        psi_tau1 = np.exp(-275.0*tau_offset_pow2)
        Delta3 = square_pow3 + theta1_pow2
        sqrt_Delta3 = np.sqrt(Delta3)
        Delta3_pow0p25 = np.sqrt(sqrt_Delta3)
        Delta3_pow0p875 = np.sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3
        Delta3_powm0p125 = Delta3_pow0p875/Delta3
        del (square_pow0p3333, sqrt_Delta1, Delta1_pow0p25, delta_offset, square_pow0p6667, sqrt_square,
            decay1, square_pow3, theta1_pow2, sqrt_Delta3, Delta3_pow0p25, Delta3)
        decay3 = np.exp(-12.5*square)
        psi_delta3 = decay3*delta
        dcritical_term3_ddelta = (0.875*(3.0*dsquare_ddelta*square_pow2 +
            Delta1_product)*Delta3_powm0p125*psi_delta3 + (decay3 -
            12.5*decay3*dsquare_ddelta*delta)*Delta3_pow0p875)
        Delta1_pow0p925 = np.exp(0.925*np.log(Delta1))
        Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1
        dcritical_term2_ddelta = (0.925*Delta1_powm0p075*dDelta1_ddelta*psi_delta1 +
            Delta1_pow0p925*dpsi_delta1_ddelta)
        critical_term1 = Delta1_pow0p875*psi_delta1
        dpsi_tau1_dtau = -550.0*psi_tau1*tau_offset
        dDelta1_dtau = -2.0*theta1
        dcritical_term1_dtau = 0.875*Delta1_powm0p125*dDelta1_dtau*psi_delta1
        critical_term3 = Delta3_pow0p875*psi_delta3
        dcritical_term3_dtau = 0.875*Delta3_powm0p125*dDelta1_dtau*psi_delta3
        critical_term2 = Delta1_pow0p925*psi_delta1
        dcritical_term2_dtau = 0.925*Delta1_powm0p075*dDelta1_dtau*psi_delta1
        return (0.0550686686128*dcritical_term3_ddelta*psi_tau1 -
            0.666422765408*dcritical_term1_ddelta*psi_tau1 + 0.726086323499*dcritical_term2_ddelta*psi_tau1,
            0.0550686686128*critical_term3*dpsi_tau1_dtau - 0.666422765408*critical_term1*dpsi_tau1_dtau -
            0.666422765408*dcritical_term1_dtau*psi_tau1 + 0.0550686686128*dcritical_term3_dtau*psi_tau1 +
            0.726086323499*critical_term2*dpsi_tau1_dtau + 0.726086323499*dcritical_term2_dtau*psi_tau1)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0)

    (dcritical_terms_ddelta, dcritical_terms_dtau) = _branch(275.0*tau_offset_pow2 < 70.0,
        if_dcritical_terms_ddelta, (delta, tau, tau_offset_pow2, tau_offset), else_dcritical_terms_ddelta, ())
    return (dcritical_terms_ddelta, dcritical_terms_dtau)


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
