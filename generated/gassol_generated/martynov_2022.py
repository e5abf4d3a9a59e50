# Generated from derivations/henry/martynov_2022.py by templates/python/module.py.j2. Do not edit; run: python build.py martynov_2022
"""Henry's constant and KD of N2, H2, O2, Ar, CO and CH4 in liquid CO2.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

C_TRINH_OF = {"N2": 4.41, "H2": 4.01, "O2": 3.64, "Ar": 4.12, "CO": 4.03, "CH4": 4.99}
B_TRINH_OF = {"N2": 3.07, "H2": 4.54, "O2": 2.87, "Ar": 2.88, "CO": 2.91, "CH4": 2.32}
A_TRINH_OF = {"N2": 0.68, "H2": 1.11, "O2": 0.75, "Ar": 0.69, "CO": 0.63, "CH4": 0.39}
A_KR_OF = {"N2": 29.69, "H2": 40.86, "O2": 27.75, "Ar": 27.6, "CO": 26.9, "CH4": 22.82}
BETA_V_OF = {"N2": 1.0227092590982771, "O2": 1.0, "Ar": 1.003766, "CO": 1.033802, "CH4": 1.000482232436034,
    "H2": 0.904142159}
V_CROSS_OF = {"N2": 9.611136630477587e-05, "O2": 9.034941207476363e-05, "Ar": 8.51353548524172e-05,
    "CO": 9.31538651703663e-05, "CH4": 9.662602881080061e-05, "H2": 9.03434547491753e-05}
BETA_T_OF = {"N2": 0.994139547368264, "O2": 1.0, "Ar": 0.998705, "CO": 0.989782, "CH4": 0.9778765215758676,
    "H2": 0.942320195}
T_CROSS_OF = {"N2": 216.9943258486544, "O2": 223.75884296262998, "Ar": 222.56857241156908,
    "CO": 233.60395019330068, "CH4": 234.88187316948932, "H2": 179.00715135782036}
A_KR_OF_2 = {"N2": 29.69, "H2": 40.86, "O2": 27.75, "Ar": 27.6, "CO": 26.9, "CH4": 22.82}
C_HARVEY_OF = {"N2": 19.2, "H2": 20.6, "O2": 13.0, "Ar": 13.8, "CO": 15.4, "CH4": 17.0}
B_HARVEY_OF = {"N2": 1.12, "H2": 2.14, "O2": 1.9, "Ar": 1.78, "CO": 1.5, "CH4": 0.98}
A_HARVEY_OF = {"N2": -18.2, "H2": -19.2, "O2": -12.2, "Ar": -13.0, "CO": -14.6, "CH4": -16.5}
C_HARVEY_OF_2 = {"N2": 19.1682, "H2": 20.6112, "O2": 12.9464, "Ar": 13.7874, "CO": 15.359, "CH4": 16.9586}
B_HARVEY_OF_2 = {"N2": 1.1216, "H2": 2.1411, "O2": 1.9041, "Ar": 1.7815, "CO": 1.4979, "CH4": 0.9809}
A_HARVEY_OF_2 = {"N2": -18.2416, "H2": -19.1568, "O2": -12.1453, "Ar": -12.9963, "CO": -14.5626,
    "CH4": -16.4515}
B_OF = {"N2": 120.0, "H2": 84.0, "O2": 123.0, "Ar": 114.0, "CO": 109.0, "CH4": 71.0}
C_OF = {"N2": -111.0, "H2": 316.0, "O2": -132.0, "Ar": -117.0, "CO": -113.0, "CH4": -83.0}
A_OF = {"N2": 2.68, "H2": 3.1, "O2": 2.75, "Ar": 2.69, "CO": 2.63, "CH4": 2.39}
B_OF_2 = {"N2": 3.2487, "H2": 5.0232, "O2": 2.9861, "Ar": 2.9375, "CO": 3.0109, "CH4": 2.1633}
C_OF_2 = {"N2": -3.1789, "H2": -4.2016, "O2": -3.1581, "Ar": -2.9642, "CO": -3.097, "CH4": -2.3032}
A_OF_2 = {"N2": 2.68, "H2": 3.1, "O2": 2.75, "Ar": 2.69, "CO": 2.63, "CH4": 2.39}
T_MAX_OF = {"N2": 304.1282, "H2": 304.1282, "O2": 304.1282, "Ar": 304.1282, "CO": 304.1282, "CH4": 304.1282}
T_MIN_OF = {"N2": 216.592, "H2": 216.592, "O2": 216.592, "Ar": 216.592, "CO": 216.592, "CH4": 216.592}
T_MAX_OF_2 = {"N2": 304.1282, "H2": 304.1282, "O2": 304.1282, "Ar": 304.1282, "CO": 304.1282, "CH4": 304.1282}
T_MIN_OF_2 = {"N2": 216.592, "H2": 216.592, "O2": 216.592, "Ar": 216.592, "CO": 216.592, "CH4": 216.592}
T_MAX_OF_3 = {"N2": 304.1282, "H2": 304.1282, "O2": 304.1282, "Ar": 304.1282, "CO": 304.1282, "CH4": 304.1282}
T_MIN_OF_3 = {"N2": 216.592, "H2": 216.592, "O2": 216.592, "Ar": 216.592, "CO": 216.592, "CH4": 216.592}
T_MAX_OF_4 = {"N2": 304.1282, "H2": 304.1282, "O2": 304.1282, "Ar": 304.1282, "CO": 304.1282, "CH4": 304.1282}
T_MIN_OF_4 = {"N2": 216.592, "H2": 216.592, "O2": 216.592, "Ar": 216.592, "CO": 216.592, "CH4": 216.592}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def henry_trinh(gas, T):
    """Henry's constant in CO2, by martynov_2022_trinh.

        henry = exp(ln_k)
        ln_k = ln_P_sat + A_trinh/Tr + B_trinh*t**0.355/Tr + C_trinh*(t/Tr)**(3/2)
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        ln_Pr_sat = wagner_sum/Tr
        Pc = 7377300
        wagner_sum = -7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
        K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to
        299.22 K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26
        to 303.14 K)
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13

    >>> print(format(henry_trinh('N2', 237.9066), ".6g"))
    5.33583e+07
    """
    return _pointwise(_henry_trinh, [gas, _floats(T)])[0]


def _henry_trinh(gas, T):
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    t = (Tc - T)*inverse_Tc
    t_over_Tr = inverse_Tr*t
    C_trinh = C_TRINH_OF[gas]
    B_trinh = B_TRINH_OF[gas]
    A_trinh = A_TRINH_OF[gas]
    (_, ln_P_sat) = _saturation_pressure_co2(T)
    near_critical = (np.exp(0.355*np.log(t))*B_trinh + A_trinh)*inverse_Tr + ln_P_sat
    ln_k = np.sqrt(t_over_Tr)*t_over_Tr*C_trinh + near_critical
    k = np.exp(ln_k)
    return (k,)


def dissolution_trinh(gas, T):
    """ln k in CO2, by martynov_2022_trinh, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = ln_P_sat + A_trinh/Tr + B_trinh*t**0.355/Tr + C_trinh*(t/Tr)**(3/2)
        dlnk_dT = dln_Pr_sat_dT - A_trinh/(Tc*Tr**2) - B_trinh*(0.355/(Tr*t**0.645) + t**0.355/Tr**2)/Tc -
            3*C_trinh*sqrt(t/Tr)/(2*Tc*Tr**2)
        d2lnk_dT2 = d2ln_Pr_sat_dT2 + 2*A_trinh/(Tc**2*Tr**3) + B_trinh*(2*t**0.355/Tr**3 -
            0.228975/(Tr*t**1.645) + 0.71/(Tr**2*t**0.645))/Tc**2 + C_trinh*(3*sqrt(t/Tr)/Tr**3 +
            3/(4*Tr**4*sqrt(t/Tr)))/Tc**2
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        dln_Pr_sat_dT = dwagner_sum_dT/Tr - wagner_sum/(Tc*Tr**2)
        d2ln_Pr_sat_dT2 = d2wagner_sum_dT2/Tr - 2*dwagner_sum_dT/(Tc*Tr**2) + 2*wagner_sum/(Tc**2*Tr**3)
        P_standard = 100000

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
        K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to
        299.22 K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26
        to 303.14 K)
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13

    >>> print(format(dissolution_trinh('N2', 237.9066)[0], ".6g"))
    17.7925
    """
    return _pointwise(_dissolution_trinh, [gas, _floats(T)])


def _dissolution_trinh(gas, T):
    Tc = 304.1282
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    t = (Tc - T)*dTr_dT
    t_over_Tr = inverse_Tr*t
    sqrt_t_over_Tr = np.sqrt(t_over_Tr)
    C_trinh = C_TRINH_OF[gas]
    B_trinh = B_TRINH_OF[gas]
    t_pow0p355 = np.exp(0.355*np.log(t))
    A_trinh = A_TRINH_OF[gas]
    near_critical_sum = B_trinh*t_pow0p355 + A_trinh
    (_, _, _, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2) = _saturation_pressure_co2_dT2(T)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = sqrt_t_over_Tr*t_over_Tr*C_trinh + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    ln_k_sum = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = (0.355*B_trinh*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT)
    dln_k_dT = 1.5*C_trinh*ln_k_sum*sqrt_t_over_Tr + dnear_critical_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*dt_dT*dt_dT*inverse_t*
        inverse_t*t_pow0p355*B_trinh*inverse_Tr - 0.71*B_trinh*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 +
        d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (1.5*(2.0*Tr_powm3*dTr_dT_pow2*t - 2.0*Tr_powm2*dTr_dT*dt_dT)*C_trinh*sqrt_t_over_Tr +
        0.75*ln_k_sum*ln_k_sum*sqrt_t_over_Tr*C_trinh/t_over_Tr + d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_krichevskii(gas, T):
    """Henry's constant in CO2, by martynov_2022_krichevskii.

        henry = exp(ln_k)
        ln_k = ln_K_D + ln_phi_P_sat
        ln_K_D = 2000000*A_Kr*density_excess/(R*rho_c*T)
        R = 8.314462618
        rho_c = 10624.90627
        density_excess = exp(1.9245108*t**0.34 - 0.62385555*sqrt(t) - 0.32731127*t**(5/3) +
            0.39245142*t**(11/6)) - 1
        t = 1 - T/Tc
        Tc = 304.1282

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
        K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to
        299.22 K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26
        to 303.14 K)
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8

    >>> print(format(henry_krichevskii('N2', 237.9066), ".6g"))
    5.44996e+07
    """
    return _pointwise(_henry_krichevskii, [gas, _floats(T)])[0]


def _henry_krichevskii(gas, T):
    R = 8.31446261815324
    rho_c = 10624.906270876032
    A_Kr = A_KR_OF[gas]
    density_excess = _saturated_liquid_co2(T)
    ln_K_D = 2000000.0*A_Kr*density_excess/(R*rho_c*T)
    (P_sat, ln_P_sat) = _saturation_pressure_co2(T)
    ln_phi_in_co2 = _ln_phi_infinite_in_co2(gas, T, P_sat)
    ln_phi_P_sat = ln_P_sat + ln_phi_in_co2
    ln_k = ln_K_D + ln_phi_P_sat
    k = np.exp(ln_k)
    return (k,)


def dissolution_krichevskii(gas, T):
    """ln k in CO2, by martynov_2022_krichevskii, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = ln_K_D + ln_phi_P_sat
        dlnk_dT = dln_K_D_dT + dln_phi_P_sat_dT
        d2lnk_dT2 = d2ln_K_D_dT2 + d2ln_phi_P_sat_dT2
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        ln_K_D = 2000000*A_Kr*density_excess/(R*rho_c*T)
        dln_K_D_dT = A_Kr*(2000000*ddensity_excess_dT/T - 2000000*density_excess/T**2)/(R*rho_c)
        d2ln_K_D_dT2 = A_Kr*(2000000*d2density_excess_dT2/T - 4000000*ddensity_excess_dT/T**2 +
            4000000*density_excess/T**3)/(R*rho_c)
        P_standard = 100000
        R = 8.314462618
        rho_c = 10624.90627
        density_excess = exp(1.9245108*t**0.34 - 0.62385555*sqrt(t) - 0.32731127*t**(5/3) +
            0.39245142*t**(11/6)) - 1

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
        K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to
        299.22 K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26
        to 303.14 K)
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8

    >>> print(format(dissolution_krichevskii('N2', 237.9066)[0], ".6g"))
    17.8137
    """
    return _pointwise(_dissolution_krichevskii, [gas, _floats(T)])


def _dissolution_krichevskii(gas, T):
    A_Kr = A_KR_OF[gas]
    (density_excess, ddensity_excess_dT, d2density_excess_dT2) = _saturated_liquid_co2_dT2(T)
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    rho_c = 10624.906270876032
    inverse_rho_c = 1.0/rho_c
    ln_K_D = 2000000.0*A_Kr*density_excess*inverse_R*inverse_T*inverse_rho_c
    (P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT,
        d2ln_Pr_sat_dT2) = _saturation_pressure_co2_dT2(T)
    (ln_phi_in_co2, dln_phi_in_co2_dT, d2ln_phi_in_co2_dT2) = _ln_phi_infinite_in_co2_dT2(gas, T, P_sat,
        dP_sat_dT, d2P_sat_dT2)
    ln_phi_P_sat = ln_P_sat + ln_phi_in_co2
    ln_k = ln_K_D + ln_phi_P_sat
    T_powm2 = inverse_T*inverse_T
    dln_K_D_dT = (2000000.0*A_Kr*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c - 2000000.0*A_Kr*
        T_powm2*density_excess*inverse_R*inverse_rho_c)
    dln_k_dT = (dln_Pr_sat_dT + dln_phi_in_co2_dT) + dln_K_D_dT
    d2ln_K_D_dT2 = (2000000.0*A_Kr*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c - 4000000.0*A_Kr*
        T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c + 4000000.0*T_powm2*inverse_T*A_Kr*density_excess*
        inverse_R*inverse_rho_c)
    d2ln_k_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi_in_co2_dT2) + d2ln_K_D_dT2
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def distribution_krichevskii(gas, T):
    """The distribution coefficient y/x in CO2, by martynov_2022_krichevskii.

        distribution = exp(ln_K_D)
        ln_K_D = 2000000*A_Kr*density_excess/(R*rho_c*T)
        R = 8.314462618
        rho_c = 10624.90627
        density_excess = exp(1.9245108*t**0.34 - 0.62385555*sqrt(t) - 0.32731127*t**(5/3) +
            0.39245142*t**(11/6)) - 1
        t = 1 - T/Tc
        Tc = 304.1282

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        distribution [1]
    Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
        K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to
        299.22 K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26
        to 303.14 K)
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8

    >>> print(format(distribution_krichevskii('N2', 237.9066), ".6g"))
    44.9726
    """
    return _pointwise(_distribution_krichevskii, [gas, _floats(T)])[0]


def _distribution_krichevskii(gas, T):
    R = 8.31446261815324
    rho_c = 10624.906270876032
    A_Kr = A_KR_OF_2[gas]
    density_excess = _saturated_liquid_co2(T)
    ln_K_D = 2000000.0*A_Kr*density_excess/(R*rho_c*T)
    K_D = np.exp(ln_K_D)
    return (K_D,)


def henry_harvey(gas, T):
    """Henry's constant in CO2, by martynov_2022_harvey.

        henry = exp(ln_k)
        ln_k = ln_P_sat + A_harvey/Tr + B_harvey*t**0.355/Tr + C_harvey*exp(t)/Tr**0.41
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        ln_Pr_sat = wagner_sum/Tr
        Pc = 7377300
        wagner_sum = -7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
        K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to
        299.22 K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26
        to 303.14 K)
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12

    >>> print(format(henry_harvey('N2', 237.9066), ".6g"))
    6.29569e+07
    """
    return _pointwise(_henry_harvey, [gas, _floats(T)])[0]


def _henry_harvey(gas, T):
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    C_harvey = C_HARVEY_OF[gas]
    t = (Tc - T)*inverse_Tc
    B_harvey = B_HARVEY_OF[gas]
    A_harvey = A_HARVEY_OF[gas]
    (_, ln_P_sat) = _saturation_pressure_co2(T)
    near_critical = (np.exp(0.355*np.log(t))*B_harvey + A_harvey)*inverse_Tr + ln_P_sat
    ln_k = np.exp(0.59*np.log(Tr))*inverse_Tr*C_harvey*np.exp(t) + near_critical
    k = np.exp(ln_k)
    return (k,)


def dissolution_harvey(gas, T):
    """ln k in CO2, by martynov_2022_harvey, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = ln_P_sat + A_harvey/Tr + B_harvey*t**0.355/Tr + C_harvey*exp(t)/Tr**0.41
        dlnk_dT = dln_Pr_sat_dT - A_harvey/(Tc*Tr**2) - B_harvey*(0.355/(Tr*t**0.645) + t**0.355/Tr**2)/Tc -
            C_harvey*(1/Tr**0.41 + 0.41/Tr**1.41)*exp(t)/Tc
        d2lnk_dT2 = d2ln_Pr_sat_dT2 + 2*A_harvey/(Tc**2*Tr**3) + B_harvey*(2*t**0.355/Tr**3 -
            0.228975/(Tr*t**1.645) + 0.71/(Tr**2*t**0.645))/Tc**2 + C_harvey*(1/Tr**0.41 + 0.82/Tr**1.41 +
            0.5781/Tr**2.41)*exp(t)/Tc**2
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        dln_Pr_sat_dT = dwagner_sum_dT/Tr - wagner_sum/(Tc*Tr**2)
        d2ln_Pr_sat_dT2 = d2wagner_sum_dT2/Tr - 2*dwagner_sum_dT/(Tc*Tr**2) + 2*wagner_sum/(Tc**2*Tr**3)
        P_standard = 100000

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
        K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to
        299.22 K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26
        to 303.14 K)
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12

    >>> print(format(dissolution_harvey('N2', 237.9066)[0], ".6g"))
    17.958
    """
    return _pointwise(_dissolution_harvey, [gas, _floats(T)])


def _dissolution_harvey(gas, T):
    C_harvey = C_HARVEY_OF[gas]
    Tc = 304.1282
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    Tr_pow0p59 = np.exp(0.59*np.log(Tr))
    inverse_Tr = 1.0/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t = (Tc - T)*dTr_dT
    exp_t = np.exp(t)
    B_harvey = B_HARVEY_OF[gas]
    t_pow0p355 = np.exp(0.355*np.log(t))
    A_harvey = A_HARVEY_OF[gas]
    near_critical_sum = B_harvey*t_pow0p355 + A_harvey
    (_, _, _, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2) = _saturation_pressure_co2_dT2(T)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = C_harvey*Tr_powm0p41*exp_t + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = (0.355*B_harvey*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT)
    dln_k_dT = C_harvey*Tr_powm0p41*dt_dT*exp_t - 0.41*C_harvey*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*inverse_t*
        t_pow0p355*B_harvey*dt_dT_pow2*inverse_Tr - 0.71*B_harvey*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 +
        d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (C_harvey*Tr_powm0p41*dt_dT_pow2*exp_t +
        0.5781*Tr_pow0p59*Tr_powm3*C_harvey*dTr_dT_pow2*exp_t - 0.82*C_harvey*Tr_powm1p41*dTr_dT*dt_dT*exp_t
        + d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def harvey_unrounded(gas, T):
    """Not a model: Eq. 12 with the digits that Table 2 rounds away.

        henry = exp(ln_k)
        ln_k = ln_P_sat + A_harvey/Tr + B_harvey*t**0.355/Tr + C_harvey*exp(t)/Tr**0.41
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        ln_Pr_sat = wagner_sum/Tr
        Pc = 7377300
        wagner_sum = -7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: that of Table 1
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Table 2

    >>> print(format(harvey_unrounded('N2', 250.0), ".6g"))
    5.17301e+07
    """
    return _pointwise(_harvey_unrounded, [gas, _floats(T)])[0]


def _harvey_unrounded(gas, T):
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    C_harvey = C_HARVEY_OF_2[gas]
    t = (Tc - T)*inverse_Tc
    B_harvey = B_HARVEY_OF_2[gas]
    A_harvey = A_HARVEY_OF_2[gas]
    (_, ln_P_sat) = _saturation_pressure_co2(T)
    near_critical = (np.exp(0.355*np.log(t))*B_harvey + A_harvey)*inverse_Tr + ln_P_sat
    ln_k = np.exp(0.59*np.log(Tr))*inverse_Tr*C_harvey*np.exp(t) + near_critical
    k = np.exp(ln_k)
    return (k,)


def eq9_read_as_henry(gas, T):
    """Not a model: Table 2's coefficients for Eq. 9, read as giving H/MPa.

        henry = 1000000*ln_k - 1000000*log(1000000)
        ln_k = log(1000000) + A + (B*t**(1/3) + C*t**(2/3))/Tr**2
        Tr = T/Tc
        t = 1 - T/Tc
        Tc = 304.1282

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: that of Table 1
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Table 2

    >>> print(format(eq9_read_as_henry('N2', 250.0), ".6g"))
    5.05977e+07
    """
    return _pointwise(_eq9_read_as_henry, [gas, _floats(T)])[0]


def _eq9_read_as_henry(gas, T):
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    C = C_OF[gas]
    B = B_OF[gas]
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    A = A_OF[gas]
    ln_k = 13.815510557964274 + (t_pow0p3333*t_pow0p3333*C + B*t_pow0p3333)*inverse_Tr*inverse_Tr + A
    k = 1000000.0*ln_k - 13815510.557964275
    return (k,)


def henry_krause_benson(gas, T):
    """Henry's constant in CO2, by martynov_2022_krause_benson.

        henry = exp(ln_k)
        ln_k = log(1000000) + A + (B*t**(1/3) + C*t**(2/3))/Tr**2
        Tr = T/Tc
        t = 1 - T/Tc
        Tc = 304.1282

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
        K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to
        299.22 K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26
        to 303.14 K)
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9

    >>> print(format(henry_krause_benson('N2', 237.9066), ".6g"))
    5.4256e+07
    """
    return _pointwise(_henry_krause_benson, [gas, _floats(T)])[0]


def _henry_krause_benson(gas, T):
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    C = C_OF_2[gas]
    B = B_OF_2[gas]
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    A = A_OF_2[gas]
    ln_k = 13.815510557964274 + (t_pow0p3333*t_pow0p3333*C + B*t_pow0p3333)*inverse_Tr*inverse_Tr + A
    k = np.exp(ln_k)
    return (k,)


def dissolution_krause_benson(gas, T):
    """ln k in CO2, by martynov_2022_krause_benson, its derivatives along the saturation curve, and the energies
    of dissolution.

        ln_k = log(1000000) + A + (B*t**(1/3) + C*t**(2/3))/Tr**2
        dlnk_dT = (-B/(3*Tc*t**(2/3)) - 2*C/(3*Tc*t**(1/3)))/Tr**2 - 2*(B*t**(1/3) + C*t**(2/3))/(Tc*Tr**3)
        d2lnk_dT2 = (B*(4/(3*Tr**3*t**(2/3)) + 6*t**(1/3)/Tr**4 - 2/(9*Tr**2*t**(5/3))) + C*(6*t**(2/3)/Tr**4
            - 2/(9*Tr**2*t**(4/3)) + 8/(3*Tr**3*t**(1/3))))/Tc**2
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        Tr = T/Tc
        t = 1 - T/Tc
        Tc = 304.1282
        P_standard = 100000
        R = 8.314462618

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
        K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to
        299.22 K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26
        to 303.14 K)
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9

    >>> print(format(dissolution_krause_benson('N2', 237.9066)[0], ".6g"))
    17.8092
    """
    return _pointwise(_dissolution_krause_benson, [gas, _floats(T)])


def _dissolution_krause_benson(gas, T):
    Tc = 304.1282
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    B = B_OF_2[gas]
    t = (Tc - T)*dTr_dT
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    C = C_OF_2[gas]
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    ln_k_sum = B*t_pow0p3333 + C*t_pow0p6667
    A = A_OF_2[gas]
    ln_k = 13.815510557964274 + Tr_powm2*ln_k_sum + A
    inverse_t = 1.0/t
    dt_dT = -dTr_dT
    ln_k_sum_2 = (0.3333333333333333*inverse_t*t_pow0p3333*B*dt_dT +
        0.6666666666666666*inverse_t*t_pow0p6667*C*dt_dT)
    Tr_powm3 = Tr_powm2*inverse_Tr
    dln_k_dT = Tr_powm2*ln_k_sum_2 - 2.0*Tr_powm3*dTr_dT*ln_k_sum
    t_powm2 = inverse_t*inverse_t
    dt_dT_pow2 = dt_dT*dt_dT
    d2ln_k_dT2 = ((-0.2222222222222222*t_pow0p3333*t_powm2*B*dt_dT_pow2 - 0.2222222222222222*t_pow0p6667*
        t_powm2*C*dt_dT_pow2)*Tr_powm2 - 4.0*Tr_powm3*dTr_dT*ln_k_sum_2 +
        6.0*Tr_powm2*Tr_powm2*dTr_dT*dTr_dT*ln_k_sum)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def _guard_T(T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of CO2, {high}
       K, where there is no liquid."""
    return (T > 304.1282, 304.1282)


def _guard_T_2(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of
       martynov_2022_trinh for {gas} in CO2, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF[gas]
    T_min = T_MIN_OF[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_3(T):
    """Whether it is broken, then what its message shows. At the critical point of CO2, {T} K, the derivatives
       are infinite."""
    return (T == 304.1282,)


def _guard_T_4(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of
       martynov_2022_krichevskii for {gas} in CO2, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_2[gas]
    T_min = T_MIN_OF_2[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_5(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of
       martynov_2022_harvey for {gas} in CO2, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_3[gas]
    T_min = T_MIN_OF_3[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_6(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of
       martynov_2022_krause_benson for {gas} in CO2, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_4[gas]
    T_min = T_MIN_OF_4[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _ln_phi_infinite_in_co2_dT2(gas, T, P_sat, dP_sat_dT, d2P_sat_dT2):
    """ln phi of a trace of the gas in saturated CO2 vapour. With derivatives by T."""
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    (rho_vapor, drho_vapor_dT, d2rho_vapor_dT2) = _saturated_co2_vapor_dT2(T)
    inverse_rho_vapor = 1.0/rho_vapor
    Z_vapor = inverse_R*inverse_T*inverse_rho_vapor*P_sat
    tau = 304.1282*inverse_T
    delta = 9.41184770730637e-05*rho_vapor
    tau_offset_1p16 = tau - 1.16
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1_exp = np.exp(-325.0*tau_offset_1p16_pow2)
    dbell1_dtau = -650.0*bell1_exp*tau_offset_1p16
    d2bell1_dtau2 = 422500.0*bell1_exp*tau_offset_1p16_pow2 - 650.0*bell1_exp
    tau_offset_1p25 = tau - 1.25
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell4_exp = np.exp(-275.0*tau_offset_1p25_pow2)
    dbell4_dtau = -550.0*bell4_exp*tau_offset_1p25
    d2bell4_dtau2 = 302500.0*bell4_exp*tau_offset_1p25_pow2 - 550.0*bell4_exp
    delta_pow2 = delta*delta
    exponent_l2 = -delta_pow2
    exp_exponent_l2 = np.exp(exponent_l2)
    dexponent_l2_ddelta = -2.0*delta
    d2decay_l2_ddelta2 = dexponent_l2_ddelta*dexponent_l2_ddelta*exp_exponent_l2 - 2.0*exp_exponent_l2
    dexponent_l3_ddelta = -3.0*delta_pow2
    delta_pow3 = delta*delta_pow2
    exponent_l3 = -delta_pow3
    exp_exponent_l3 = np.exp(exponent_l3)
    ddecay_l3_ddelta = dexponent_l3_ddelta*exp_exponent_l3
    d2decay_l3_ddelta2 = dexponent_l3_ddelta*dexponent_l3_ddelta*exp_exponent_l3 - 6.0*delta*exp_exponent_l3
    del (tau_offset_1p16, tau_offset_1p16_pow2, bell1_exp, tau_offset_1p25, tau_offset_1p25_pow2, bell4_exp,
        exponent_l2, exp_exponent_l2, dexponent_l2_ddelta, exponent_l3, dexponent_l3_ddelta, exp_exponent_l3)
    dexponent_l4_ddelta = -4.0*delta_pow3
    exponent_l4 = -delta_pow2*delta_pow2
    exp_exponent_l4 = np.exp(exponent_l4)
    ddecay_l4_ddelta = dexponent_l4_ddelta*exp_exponent_l4
    d2decay_l4_ddelta2 = (dexponent_l4_ddelta*dexponent_l4_ddelta*exp_exponent_l4 -
        12.0*delta_pow2*exp_exponent_l4)
    (dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta,
        d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3,
        d3alpha_r_dtau_ddelta2) = _co2_residual_ddelta3_dtau3(tau, delta, dbell1_dtau, d2bell1_dtau2,
        dbell4_dtau, d2bell4_dtau2, d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2,
        ddecay_l4_ddelta, d2decay_l4_ddelta2)
    del (delta_pow3, exponent_l4, delta_pow2, dexponent_l4_ddelta, exp_exponent_l4, dbell1_dtau,
        d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2, d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2,
        ddecay_l4_ddelta, d2decay_l4_ddelta2)
    beta_v = BETA_V_OF[gas]
    v_cross = V_CROSS_OF[gas]
    dv_reducing_dn2 = 2.0*v_cross/beta_v - 0.0001882369541461274
    ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta
    beta_T = BETA_T_OF[gas]
    T_cross = T_CROSS_OF[gas]
    dT_reducing_dn2 = 2.0*T_cross/beta_T - 608.2564
    dtau_dn2 = dT_reducing_dn2*inverse_T
    T_powm2 = inverse_T*inverse_T
    ddelta_dT = 9.41184770730637e-05*drho_vapor_dT
    dtau_dT = -304.1282*T_powm2
    T_powm3 = T_powm2*inverse_T
    d2delta_dT2 = 9.41184770730637e-05*d2rho_vapor_dT2
    d2tau_dT2 = 608.2564*T_powm3
    if gas == "N2":
        (alpha_r, dalpha_r_ddelta_n2, dalpha_r_dtau_n2, d2alpha_r_ddelta2_n2, d2alpha_r_dtau2_n2,
            d2alpha_r_dtau_ddelta_n2) = _n2_residual_ddelta2_dtau2(tau, delta)
        (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta) = _co2_n2_departure_ddelta2_dtau2(tau, delta)
        dalpha_r_dT = dalpha_r_ddelta_n2*ddelta_dT + dalpha_r_dtau_n2*dtau_dT
        ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
        d2alpha_r_dT2 = ((d2alpha_r_ddelta2_n2*ddelta_dT + d2alpha_r_dtau_ddelta_n2*dtau_dT)*ddelta_dT +
            (d2alpha_r_dtau2_n2*dtau_dT + d2alpha_r_dtau_ddelta_n2*ddelta_dT)*dtau_dT +
            d2delta_dT2*dalpha_r_ddelta_n2 + d2tau_dT2*dalpha_r_dtau_n2)
        d2departure_dT2 = ((d2departure_ddelta2*ddelta_dT + d2departure_dtau_ddelta*dtau_dT)*ddelta_dT +
            (d2departure_dtau2*dtau_dT + d2departure_dtau_ddelta*ddelta_dT)*dtau_dT +
            d2delta_dT2*ddeparture_ddelta + d2tau_dT2*ddeparture_dtau)
        solute_part = alpha_r + departure
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2
    elif gas == "O2":
        (solute_part, dalpha_r_ddelta_o2, dalpha_r_dtau_o2, d2alpha_r_ddelta2_o2, d2alpha_r_dtau2_o2,
            d2alpha_r_dtau_ddelta_o2) = _o2_residual_ddelta2_dtau2(tau, delta)
        dsolute_part_dT = dalpha_r_ddelta_o2*ddelta_dT + dalpha_r_dtau_o2*dtau_dT
        d2solute_part_dT2 = ((d2alpha_r_ddelta2_o2*ddelta_dT + d2alpha_r_dtau_ddelta_o2*dtau_dT)*ddelta_dT +
            (d2alpha_r_dtau2_o2*dtau_dT + d2alpha_r_dtau_ddelta_o2*ddelta_dT)*dtau_dT +
            d2delta_dT2*dalpha_r_ddelta_o2 + d2tau_dT2*dalpha_r_dtau_o2)
    elif gas == "Ar":
        (alpha_r, dalpha_r_ddelta_ar, dalpha_r_dtau_ar, d2alpha_r_ddelta2_ar, d2alpha_r_dtau2_ar,
            d2alpha_r_dtau_ddelta_ar) = _ar_residual_ddelta2_dtau2(tau, delta)
        (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta) = _co2_ar_departure_ddelta2_dtau2(tau, delta)
        dalpha_r_dT = dalpha_r_ddelta_ar*ddelta_dT + dalpha_r_dtau_ar*dtau_dT
        ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
        d2alpha_r_dT2 = ((d2alpha_r_ddelta2_ar*ddelta_dT + d2alpha_r_dtau_ddelta_ar*dtau_dT)*ddelta_dT +
            (d2alpha_r_dtau2_ar*dtau_dT + d2alpha_r_dtau_ddelta_ar*ddelta_dT)*dtau_dT +
            d2delta_dT2*dalpha_r_ddelta_ar + d2tau_dT2*dalpha_r_dtau_ar)
        d2departure_dT2 = ((d2departure_ddelta2*ddelta_dT + d2departure_dtau_ddelta*dtau_dT)*ddelta_dT +
            (d2departure_dtau2*dtau_dT + d2departure_dtau_ddelta*ddelta_dT)*dtau_dT +
            d2delta_dT2*ddeparture_ddelta + d2tau_dT2*ddeparture_dtau)
        solute_part = alpha_r + departure
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2
    elif gas == "CO":
        (alpha_r, dalpha_r_ddelta_co, dalpha_r_dtau_co, d2alpha_r_ddelta2_co, d2alpha_r_dtau2_co,
            d2alpha_r_dtau_ddelta_co) = _co_residual_ddelta2_dtau2(tau, delta)
        (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta) = _co2_co_departure_ddelta2_dtau2(tau, delta)
        dalpha_r_dT = dalpha_r_ddelta_co*ddelta_dT + dalpha_r_dtau_co*dtau_dT
        ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
        d2alpha_r_dT2 = ((d2alpha_r_ddelta2_co*ddelta_dT + d2alpha_r_dtau_ddelta_co*dtau_dT)*ddelta_dT +
            (d2alpha_r_dtau2_co*dtau_dT + d2alpha_r_dtau_ddelta_co*ddelta_dT)*dtau_dT +
            d2delta_dT2*dalpha_r_ddelta_co + d2tau_dT2*dalpha_r_dtau_co)
        d2departure_dT2 = ((d2departure_ddelta2*ddelta_dT + d2departure_dtau_ddelta*dtau_dT)*ddelta_dT +
            (d2departure_dtau2*dtau_dT + d2departure_dtau_ddelta*ddelta_dT)*dtau_dT +
            d2delta_dT2*ddeparture_ddelta + d2tau_dT2*ddeparture_dtau)
        solute_part = alpha_r + departure
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2
    elif gas == "CH4":
        (alpha_r, dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4, d2alpha_r_ddelta2_ch4, d2alpha_r_dtau2_ch4,
            d2alpha_r_dtau_ddelta_ch4) = _ch4_residual_ddelta2_dtau2(tau, delta)
        (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta) = _co2_ch4_departure_ddelta2_dtau2(tau, delta)
        dalpha_r_dT = dalpha_r_ddelta_ch4*ddelta_dT + dalpha_r_dtau_ch4*dtau_dT
        ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
        d2alpha_r_dT2 = ((d2alpha_r_ddelta2_ch4*ddelta_dT + d2alpha_r_dtau_ddelta_ch4*dtau_dT)*ddelta_dT +
            (d2alpha_r_dtau2_ch4*dtau_dT + d2alpha_r_dtau_ddelta_ch4*ddelta_dT)*dtau_dT +
            d2delta_dT2*dalpha_r_ddelta_ch4 + d2tau_dT2*dalpha_r_dtau_ch4)
        d2departure_dT2 = ((d2departure_ddelta2*ddelta_dT + d2departure_dtau_ddelta*dtau_dT)*ddelta_dT +
            (d2departure_dtau2*dtau_dT + d2departure_dtau_ddelta*ddelta_dT)*dtau_dT +
            d2delta_dT2*ddeparture_ddelta + d2tau_dT2*ddeparture_dtau)
        solute_part = alpha_r + departure
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT
        d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2
    elif gas == "H2":
        (solute_part, dalpha_r_ddelta_h2, dalpha_r_dtau_h2, d2alpha_r_ddelta2_h2, d2alpha_r_dtau2_h2,
            d2alpha_r_dtau_ddelta_h2) = _h2_residual_ddelta2_dtau2(tau, delta)
        dsolute_part_dT = dalpha_r_ddelta_h2*ddelta_dT + dalpha_r_dtau_h2*dtau_dT
        d2solute_part_dT2 = ((d2alpha_r_ddelta2_h2*ddelta_dT + d2alpha_r_dtau_ddelta_h2*dtau_dT)*ddelta_dT +
            (d2alpha_r_dtau2_h2*dtau_dT + d2alpha_r_dtau_ddelta_h2*ddelta_dT)*dtau_dT +
            d2delta_dT2*dalpha_r_ddelta_h2 + d2tau_dT2*dalpha_r_dtau_h2)
    else:
        solute_part = np.nan
        dsolute_part_dT = d2solute_part_dT2 = 0.0
    ln_phi_in_co2 = (dalpha_r_ddelta*ddelta_dn2 + dalpha_r_dtau*dtau_dn2) - np.log(Z_vapor) + solute_part
    rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor
    dZ_vapor_dT = (inverse_R*inverse_T*inverse_rho_vapor*dP_sat_dT -
        T_powm2*inverse_R*inverse_rho_vapor*P_sat - drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2*P_sat)
    inverse_Z_vapor = 1.0/Z_vapor
    d2alpha_r_ddelta_dT = d2alpha_r_ddelta2*ddelta_dT + d2alpha_r_dtau_ddelta*dtau_dT
    d2alpha_r_dtau_dT = d2alpha_r_dtau2*dtau_dT + d2alpha_r_dtau_ddelta*ddelta_dT
    d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
    d2tau_dn2_dT = -T_powm2*dT_reducing_dn2
    d2alpha_r_dn2_dT = (d2alpha_r_ddelta_dT*ddelta_dn2 + d2alpha_r_dtau_dT*dtau_dn2 +
        d2delta_dn2_dT*dalpha_r_ddelta + d2tau_dn2_dT*dalpha_r_dtau)
    dln_phi_in_co2_dT = d2alpha_r_dn2_dT - dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT
    d2Z_vapor_dT2 = (inverse_R*inverse_T*inverse_rho_vapor*d2P_sat_dT2 -
        2.0*T_powm2*inverse_R*inverse_rho_vapor*dP_sat_dT + 2.0*T_powm3*inverse_R*inverse_rho_vapor*P_sat -
        d2rho_vapor_dT2*inverse_R*inverse_T*rho_vapor_powm2*P_sat - 2.0*drho_vapor_dT*inverse_R*inverse_T*
        rho_vapor_powm2*dP_sat_dT + 2.0*drho_vapor_dT*drho_vapor_dT*inverse_rho_vapor*rho_vapor_powm2*
        inverse_R*inverse_T*P_sat + 2.0*T_powm2*drho_vapor_dT*inverse_R*rho_vapor_powm2*P_sat)
    d3alpha_r_dtau_ddelta_dT = d3alpha_r_dtau2_ddelta*dtau_dT + d3alpha_r_dtau_ddelta2*ddelta_dT
    d3alpha_r_ddelta_dT2 = ((d3alpha_r_ddelta3*ddelta_dT + d3alpha_r_dtau_ddelta2*dtau_dT)*ddelta_dT +
        d2alpha_r_ddelta2*d2delta_dT2 + d2alpha_r_dtau_ddelta*d2tau_dT2 + d3alpha_r_dtau_ddelta_dT*dtau_dT)
    d3alpha_r_dtau_dT2 = ((d3alpha_r_dtau2_ddelta*ddelta_dT + d3alpha_r_dtau3*dtau_dT)*dtau_dT +
        d2alpha_r_dtau2*d2tau_dT2 + d2alpha_r_dtau_ddelta*d2delta_dT2 + d3alpha_r_dtau_ddelta_dT*ddelta_dT)
    d3alpha_r_dn2_dT2 = (2.0*T_powm3*dT_reducing_dn2*dalpha_r_dtau + (d2rho_vapor_dT2*dv_reducing_dn2 +
        d2delta_dT2)*dalpha_r_ddelta + d3alpha_r_ddelta_dT2*ddelta_dn2 + d3alpha_r_dtau_dT2*dtau_dn2 +
        2.0*d2alpha_r_ddelta_dT*d2delta_dn2_dT + 2.0*d2alpha_r_dtau_dT*d2tau_dn2_dT)
    d2ln_phi_in_co2_dT2 = (dZ_vapor_dT*dZ_vapor_dT*inverse_Z_vapor*inverse_Z_vapor -
        d2Z_vapor_dT2*inverse_Z_vapor + d2solute_part_dT2 + d3alpha_r_dn2_dT2)
    return (ln_phi_in_co2, dln_phi_in_co2_dT, d2ln_phi_in_co2_dT2)


def _h2_residual_ddelta2_dtau2(tau, delta):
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
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _h2_gaussian_terms_ddelta2_dtau2(tau, delta)
    tau_pow0p1444 = np.exp(0.1444*ln_tau)
    tau_pow0p803 = np.exp(0.803*ln_tau)
    tau_factor_l0_d2 = 0.732564*tau_pow0p803 - 1.34086*tau_pow0p1444*tau
    tau_pow0p409 = np.exp(0.409*ln_tau)
    tau_factor_l0_d3 = 0.130985*tau_pow0p409*tau
    delta_pow4 = delta_pow2*delta_pow2
    tau_factor_l0_d4 = 0.01*tau
    tau_pow0p6844 = np.exp(0.6844*ln_tau)
    tau_pow0p989 = np.exp(0.989*ln_tau)
    tau_pow0p489 = np.exp(0.489*ln_tau)
    tau_factor_l0_d1 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489
    polynomial_l0 = (delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4
        + tau_factor_l0_d1*delta)
    alpha_r = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dpolynomial_l1_ddelta = 3.0*delta_pow2*tau_factor_l1_d3 + tau_factor_l1_d1
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + decay_l1*dpolynomial_l1_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta)
    dtau_factor_l1_d3_dtau = 0.461398584*tau_pow0p311
    dtau_factor_l1_d1_dtau = -1.363584156*tau_pow0p754
    dpolynomial_l1_dtau = delta_pow3*dtau_factor_l1_d3_dtau + dtau_factor_l1_d1_dtau*delta
    inverse_tau = 1.0/tau
    dtau_factor_l0_d2_dtau = 0.588248892*inverse_tau*tau_pow0p803 - 1.534480184*tau_pow0p1444
    dtau_factor_l0_d3_dtau = 0.184557865*tau_pow0p409
    dtau_factor_l0_d1_dtau = (2.0868889*inverse_tau*tau_pow0p989 - 4.747292692*inverse_tau*tau_pow0p6844 +
        2.21056851*inverse_tau*tau_pow0p489)
    dpolynomial_l0_dtau = (0.01*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta)
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau
    d2polynomial_l0_ddelta2 = (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4)
    d2alpha_r_ddelta2 = (6.0*tau_factor_l1_d3*delta*decay_l1 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2)
    d2polynomial_l1_dtau2 = (0.143494959624*inverse_tau*tau_pow0p311*delta_pow3 -
        1.028142453624*inverse_tau*tau_pow0p754*delta)
    tau_powm2 = inverse_tau*inverse_tau
    d2tau_factor_l0_d1_dtau2 = (1.4982455735952*tau_pow0p6844*tau_powm2 -
        1.12960050861*tau_pow0p489*tau_powm2 - 0.0229557779*tau_pow0p989*tau_powm2)
    d2polynomial_l0_dtau2 = (0.075484166785*inverse_tau*tau_pow0p409*delta_pow3 +
        (-0.2215789385696*inverse_tau*tau_pow0p1444 - 0.115885031724*tau_pow0p803*tau_powm2)*delta_pow2 +
        d2tau_factor_l0_d1_dtau2*delta)
    d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2
    d2polynomial_l0_dtau_ddelta = (0.04*delta_pow3 + 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau)
    d2alpha_r_dtau_ddelta = ((3.0*delta_pow2*dtau_factor_l1_d3_dtau + dtau_factor_l1_d1_dtau)*decay_l1 +
        ddecay_l1_ddelta*dpolynomial_l1_dtau + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta)
    return (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta)


def _h2_gaussian_terms_ddelta2_dtau2(tau, delta):
    """The bell-shaped terms of H2. With derivatives by delta and tau."""
    delta_offset_1p506 = delta - 1.506
    exponent_gauss1 = -1.685*delta_offset_1p506*delta_offset_1p506
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_0p7164 = tau - 0.7164
    tau_offset_0p7164_pow2 = tau_offset_0p7164*tau_offset_0p7164
    bell1 = np.exp(-0.171*tau_offset_0p7164_pow2)
    ln_tau = np.log(tau)
    tau_pow0p187 = np.exp(0.187*ln_tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow4p187 = tau_pow0p187*tau_pow4
    tau_factor_gauss1_d2 = -0.0211716*bell1*tau_pow4p187
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    delta_offset_0p156 = delta - 0.156
    exponent_gauss2 = -0.489*delta_offset_0p156*delta_offset_0p156
    decay_gauss2 = np.exp(exponent_gauss2)
    tau_offset_1p3444 = tau - 1.3444
    tau_offset_1p3444_pow2 = tau_offset_1p3444*tau_offset_1p3444
    bell2 = np.exp(-0.2245*tau_offset_1p3444_pow2)
    tau_pow0p646 = np.exp(0.646*ln_tau)
    tau_pow5 = tau_pow4*tau
    tau_pow5p646 = tau_pow0p646*tau_pow5
    tau_factor_gauss2_d1 = 0.0226312*bell2*tau_pow5p646
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    delta_offset_1p736 = delta - 1.736
    exponent_gauss3 = -0.103*delta_offset_1p736*delta_offset_1p736
    decay_gauss3 = np.exp(exponent_gauss3)
    delta_pow3 = delta_pow2*delta
    tau_offset_1p4517 = tau - 1.4517
    tau_offset_1p4517_pow2 = tau_offset_1p4517*tau_offset_1p4517
    bell3 = np.exp(-0.1304*tau_offset_1p4517_pow2)
    tau_pow0p791 = np.exp(0.791*ln_tau)
    tau_factor_gauss3_d3 = 0.032187*bell3*tau_pow0p791
    polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3
    delta_offset_0p67 = delta - 0.67
    exponent_gauss4 = -2.506*delta_offset_0p67*delta_offset_0p67
    decay_gauss4 = np.exp(exponent_gauss4)
    tau_offset_0p7204 = tau - 0.7204
    tau_offset_0p7204_pow2 = tau_offset_0p7204*tau_offset_0p7204
    bell4 = np.exp(-0.2785*tau_offset_0p7204_pow2)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow0p249 = np.exp(0.249*ln_tau)
    tau_pow7p249 = tau_pow6*tau*tau_pow0p249
    tau_factor_gauss4_d1 = -0.0231752*bell4*tau_pow7p249
    polynomial_gauss4 = tau_factor_gauss4_d1*delta
    delta_offset_1p662 = delta - 1.662
    exponent_gauss5 = -1.607*delta_offset_1p662*delta_offset_1p662
    decay_gauss5 = np.exp(exponent_gauss5)
    tau_offset_1p5445 = tau - 1.5445
    tau_offset_1p5445_pow2 = tau_offset_1p5445*tau_offset_1p5445
    bell5 = np.exp(-0.3967*tau_offset_1p5445_pow2)
    tau_pow0p986 = np.exp(0.986*ln_tau)
    tau_pow2p986 = tau_pow0p986*tau_pow2
    tau_factor_gauss5_d1 = 0.0557346*bell5*tau_pow2p986
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    gaussian_terms = (decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2 +
        decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5)
    dexponent_gauss1_ddelta = -3.37*delta_offset_1p506
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss2_ddelta = -0.978*delta_offset_0p156
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    dexponent_gauss3_ddelta = -0.206*delta_offset_1p736
    ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta
    dexponent_gauss4_ddelta = -5.012*delta_offset_0p67
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    dexponent_gauss5_ddelta = -3.214*delta_offset_1p662
    ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta
    dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta
    dpolynomial_gauss3_ddelta = 3.0*delta_pow2*tau_factor_gauss3_d3
    dgaussian_terms_ddelta = (ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2
        + ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 +
        ddecay_gauss5_ddelta*polynomial_gauss5 + decay_gauss1*dpolynomial_gauss1_ddelta +
        decay_gauss2*tau_factor_gauss2_d1 + decay_gauss3*dpolynomial_gauss3_ddelta +
        decay_gauss4*tau_factor_gauss4_d1 + decay_gauss5*tau_factor_gauss5_d1)
    tau_pow3p187 = tau_pow0p187*tau_pow3
    dbell1_dtau = -0.342*bell1*tau_offset_0p7164
    del (exponent_gauss1, exponent_gauss2, exponent_gauss3, exponent_gauss4, exponent_gauss5, ln_tau,
        delta_offset_1p506, delta_offset_0p156, delta_offset_1p736, delta_offset_0p67, delta_offset_1p662,
        tau_offset_0p7164)
    dtau_factor_gauss1_d2_dtau = -0.0886454892*bell1*tau_pow3p187 - 0.0211716*dbell1_dtau*tau_pow4p187
    dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau
    dbell2_dtau = -0.449*bell2*tau_offset_1p3444
    tau_pow4p646 = tau_pow0p646*tau_pow4
    dtau_factor_gauss2_d1_dtau = 0.0226312*dbell2_dtau*tau_pow5p646 + 0.1277757552*bell2*tau_pow4p646
    dpolynomial_gauss2_dtau = dtau_factor_gauss2_d1_dtau*delta
    dbell3_dtau = -0.2608*bell3*tau_offset_1p4517
    inverse_tau = 1.0/tau
    tau_powm0p209 = inverse_tau*tau_pow0p791
    dtau_factor_gauss3_d3_dtau = 0.032187*dbell3_dtau*tau_pow0p791 + 0.025459917*bell3*tau_powm0p209
    dpolynomial_gauss3_dtau = delta_pow3*dtau_factor_gauss3_d3_dtau
    tau_pow6p249 = tau_pow0p249*tau_pow6
    dbell4_dtau = -0.557*bell4*tau_offset_0p7204
    dtau_factor_gauss4_d1_dtau = -0.1679970248*bell4*tau_pow6p249 - 0.0231752*dbell4_dtau*tau_pow7p249
    dpolynomial_gauss4_dtau = dtau_factor_gauss4_d1_dtau*delta
    dbell5_dtau = -0.7934*bell5*tau_offset_1p5445
    tau_pow1p986 = tau_pow0p986*tau
    dtau_factor_gauss5_d1_dtau = 0.0557346*dbell5_dtau*tau_pow2p986 + 0.1664235156*bell5*tau_pow1p986
    dpolynomial_gauss5_dtau = dtau_factor_gauss5_d1_dtau*delta
    dgaussian_terms_dtau = (decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss2*dpolynomial_gauss2_dtau +
        decay_gauss3*dpolynomial_gauss3_dtau + decay_gauss4*dpolynomial_gauss4_dtau +
        decay_gauss5*dpolynomial_gauss5_dtau)
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss1_d2*decay_gauss1 +
        6.0*tau_factor_gauss3_d3*delta*decay_gauss3 + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta*
        decay_gauss5 - 3.214*decay_gauss5)*polynomial_gauss5 + (dexponent_gauss4_ddelta*
        dexponent_gauss4_ddelta*decay_gauss4 - 5.012*decay_gauss4)*polynomial_gauss4 +
        (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2 - 0.978*decay_gauss2)*polynomial_gauss2
        + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        3.37*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta*decay_gauss3
        - 0.206*decay_gauss3)*polynomial_gauss3 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta +
        2.0*ddecay_gauss2_ddelta*tau_factor_gauss2_d1 + 2.0*ddecay_gauss3_ddelta*dpolynomial_gauss3_ddelta +
        2.0*ddecay_gauss4_ddelta*tau_factor_gauss4_d1 + 2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1)
    d2tau_factor_gauss1_d2_dtau2 = (-0.2825131740804*tau_pow0p187*tau_pow2*bell1 -
        0.1772909784*dbell1_dtau*tau_pow3p187 - 0.0211716*(0.116964*bell1*tau_offset_0p7164_pow2 -
        0.342*bell1)*tau_pow4p187)
    d2tau_factor_gauss2_d1_dtau2 = (0.0226312*(0.201601*bell2*tau_offset_1p3444_pow2 -
        0.449*bell2)*tau_pow5p646 + 0.2555515104*dbell2_dtau*tau_pow4p646 +
        0.5936461586592*tau_pow0p646*tau_pow3*bell2)
    d2tau_factor_gauss3_d3_dtau2 = (0.032187*(0.06801664*bell3*tau_offset_1p4517_pow2 -
        0.2608*bell3)*tau_pow0p791 - 0.005321122653*inverse_tau*inverse_tau*tau_pow0p791*bell3 +
        0.050919834*dbell3_dtau*tau_powm0p209)
    d2tau_factor_gauss4_d1_dtau2 = (-1.0498134079752*tau_pow0p249*tau_pow5*bell4 -
        0.3359940496*dbell4_dtau*tau_pow6p249 - 0.0231752*(0.310249*bell4*tau_offset_0p7204_pow2 -
        0.557*bell4)*tau_pow7p249)
    d2tau_factor_gauss5_d1_dtau2 = (0.0557346*(0.62948356*bell5*tau_offset_1p5445_pow2 -
        0.7934*bell5)*tau_pow2p986 + 0.3328470312*dbell5_dtau*tau_pow1p986 +
        0.3305171019816*bell5*tau_pow0p986)
    d2gaussian_terms_dtau2 = (d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 +
        d2tau_factor_gauss2_d1_dtau2*delta*decay_gauss2 +
        d2tau_factor_gauss3_d3_dtau2*delta_pow3*decay_gauss3 +
        d2tau_factor_gauss4_d1_dtau2*delta*decay_gauss4 + d2tau_factor_gauss5_d1_dtau2*delta*decay_gauss5)
    d2gaussian_terms_dtau_ddelta = (2.0*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 +
        3.0*delta_pow2*dtau_factor_gauss3_d3_dtau*decay_gauss3 + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
        + ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau +
        ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau +
        decay_gauss2*dtau_factor_gauss2_d1_dtau + decay_gauss4*dtau_factor_gauss4_d1_dtau +
        decay_gauss5*dtau_factor_gauss5_d1_dtau)
    return (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)


def _co2_ch4_departure_ddelta2_dtau2(tau, delta):
    """The departure function of CO2 with CH4. With derivatives by delta and tau."""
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
    dexponent_gerg1_ddelta = -2.0*delta
    exponent_gerg2 = 1.0 - 0.5*exponent_gerg1_sum_pow2 + dexponent_gerg1_ddelta
    decay_gerg2 = np.exp(exponent_gerg2)
    delta_pow2 = delta*delta
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_gerg2_d2 = -0.24338019772494*tau_pow0p95*tau_pow7
    polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2
    exponent_gerg3 = 1.5 - 3.0*delta
    decay_gerg3 = np.exp(exponent_gerg3)
    delta_pow3 = delta_pow2*delta
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d3 = 0.23855347281124*tau_pow4*tau_pow4
    polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3
    tau_pow1p95 = tau_pow0p95*tau
    tau_factor_l0_d2 = 0.080228576727389*tau_pow1p95
    tau_pow0p6 = np.exp(0.6*ln_tau)
    tau_factor_l0_d1 = -0.10859387354942*tau_pow0p6*tau_pow2
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 - 0.0093303985115717*delta_pow3 + tau_factor_l0_d1*delta
    departure = (decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 +
        polynomial_l0)
    ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta
    dexponent_gerg2_ddelta = -1.5 - delta
    ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta
    ddecay_gerg3_ddelta = -3.0*decay_gerg3
    dpolynomial_gerg2_ddelta = 2.0*tau_factor_gerg2_d2*delta
    dpolynomial_gerg3_ddelta = 3.0*delta_pow2*tau_factor_gerg3_d3
    ddeparture_ddelta = (ddecay_gerg1_ddelta*polynomial_gerg1 + ddecay_gerg2_ddelta*polynomial_gerg2 +
        ddecay_gerg3_ddelta*polynomial_gerg3 + decay_gerg1*tau_factor_gerg1_d1 +
        decay_gerg2*dpolynomial_gerg2_ddelta + decay_gerg3*dpolynomial_gerg3_ddelta +
        (2.0*tau_factor_l0_d2*delta - 0.0279911955347151*delta_pow2 + tau_factor_l0_d1))
    dtau_factor_gerg1_d1_dtau = 0.1619076323230996*tau_pow0p95*tau_pow2
    dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta
    dtau_factor_gerg2_d2_dtau = -1.934872571913273*tau_pow0p95*tau_pow6
    dpolynomial_gerg2_dtau = delta_pow2*dtau_factor_gerg2_d2_dtau
    dtau_factor_gerg3_d3_dtau = 1.90842778248992*tau_pow7
    dpolynomial_gerg3_dtau = delta_pow3*dtau_factor_gerg3_d3_dtau
    dtau_factor_l0_d2_dtau = 0.15644572461840855*tau_pow0p95
    dtau_factor_l0_d1_dtau = -0.282344071228492*tau_pow0p6*tau
    ddeparture_dtau = (decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau +
        decay_gerg3*dpolynomial_gerg3_dtau + (delta_pow2*dtau_factor_l0_d2_dtau +
        dtau_factor_l0_d1_dtau*delta))
    d2departure_ddelta2 = (2.0*tau_factor_gerg2_d2*decay_gerg2 + 9.0*decay_gerg3*polynomial_gerg3 +
        6.0*tau_factor_gerg3_d3*delta*decay_gerg3 +
        (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 - decay_gerg2)*polynomial_gerg2 +
        (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 - 2.0*decay_gerg1)*polynomial_gerg1 +
        2.0*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 + 2.0*ddecay_gerg2_ddelta*dpolynomial_gerg2_ddelta +
        2.0*ddecay_gerg3_ddelta*dpolynomial_gerg3_ddelta + (2.0*tau_factor_l0_d2 - 0.0559823910694302*delta))
    d2departure_dtau2 = (13.35899447742944*tau_pow6*delta_pow3*decay_gerg3 - 13.447364374797248*tau_pow4*tau*
        tau_pow0p95*delta_pow2*decay_gerg2 + 0.4776275153531438*tau_pow1p95*delta*decay_gerg1 +
        (0.14862343838748812*tau_pow0p95*delta_pow2/tau - 0.4517505139655872*tau_pow0p6*delta))
    d2departure_dtau_ddelta = (2.0*dtau_factor_gerg2_d2_dtau*delta*decay_gerg2 +
        3.0*delta_pow2*dtau_factor_gerg3_d3_dtau*decay_gerg3 + ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau +
        ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau + ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau +
        decay_gerg1*dtau_factor_gerg1_d1_dtau + (2.0*dtau_factor_l0_d2_dtau*delta + dtau_factor_l0_d1_dtau))
    return (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
        d2departure_dtau_ddelta)


def _ch4_residual_ddelta2_dtau2(tau, delta):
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
    tau_factor_l4_d6 = -0.002927378753*tau_pow14
    polynomial_l4 = (delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4
        + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6)
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _ch4_gaussian_terms_ddelta2_dtau2(tau, delta)
    delta_pow10 = delta_pow5*delta_pow5
    tau_factor_l0_d10 = 2.947056156e-07*tau_pow3
    sqrt_tau = np.sqrt(tau)
    tau_factor_l0_d2 = (0.512046722*sqrt_tau*tau - 0.0004000010791*sqrt_tau*tau_pow4 - 1.206513052*tau +
        0.8582330241*sqrt_tau)
    tau_factor_l0_d4 = 0.001754748522*tau_pow3 + 0.03100269701*tau
    tau_factor_l0_d8 = -3.171921605e-06*tau
    delta_pow9 = delta_pow8*delta
    tau_factor_l0_d9 = -2.24034684e-06*tau_pow3
    inverse_tau = 1.0/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_factor_l0_d1 = 0.04367901028*tau_powm0p5 - 1.765577859*tau + 0.6709236199*sqrt_tau
    polynomial_l0 = (delta_pow10*tau_factor_l0_d10 - 0.01247842423*delta_pow3 + delta_pow2*tau_factor_l0_d2 +
        delta_pow4*tau_factor_l0_d4 + delta_pow8*tau_factor_l0_d8 + delta_pow9*tau_factor_l0_d9 +
        tau_factor_l0_d1*delta)
    alpha_r = (decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0)
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dexponent_l4_ddelta = -4.0*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    dpolynomial_l1_ddelta = (0.13788004892*delta - 0.05633255984*delta_pow3 + 5.0*delta_pow4*tau_factor_l1_d5
        + 6.0*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1)
    delta_pow7 = delta_pow6*delta
    dpolynomial_l3_ddelta = (3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        8.0*delta_pow7*tau_factor_l3_d8)
    dpolynomial_l4_ddelta = (2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6)
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta - 0.03743527269*delta_pow2 +
        4.0*delta_pow3*tau_factor_l0_d4 + 8.0*delta_pow7*tau_factor_l0_d8 + 9.0*delta_pow8*tau_factor_l0_d9 +
        10.0*delta_pow9*tau_factor_l0_d10 + tau_factor_l0_d1)
    del (exponent_l1, exponent_l2, exponent_l3, tau_pow5, exponent_l4, tau_pow18, tau_pow14, gaussian_terms,
        polynomial_l0, tau_factor_l1_d1, tau_factor_l2_d1, tau_factor_l0_d1)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta)
    dtau_factor_l1_d5_dtau = -0.0612610966*tau
    dtau_factor_l1_d6_dtau = -0.05939813416*tau
    dtau_factor_l1_d1_dtau = 0.1511883679 - 0.8578727754*tau
    dpolynomial_l1_dtau = (delta_pow5*dtau_factor_l1_d5_dtau + delta_pow6*dtau_factor_l1_d6_dtau +
        dtau_factor_l1_d1_dtau*delta)
    dtau_factor_l2_d2_dtau = -0.5528699795*tau_pow4
    dtau_factor_l2_d3_dtau = 0.49762744975*tau_pow4
    dtau_factor_l2_d4_dtau = 0.01709687565*tau - 0.24602222648*tau_pow3
    dtau_factor_l2_d1_dtau = -0.09660204155*tau_pow4
    dpolynomial_l2_dtau = (delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau +
        delta_pow4*dtau_factor_l2_d4_dtau + dtau_factor_l2_d1_dtau*delta)
    dtau_factor_l3_d3_dtau = -0.51501509076*tau_pow11
    dtau_factor_l3_d5_dtau = 0.344590476*tau_pow9 - 0.1450565832*tau_pow7
    dtau_factor_l3_d8_dtau = -0.0238591945*tau_pow9
    dpolynomial_l3_dtau = (delta_pow3*dtau_factor_l3_d3_dtau + delta_pow5*dtau_factor_l3_d5_dtau +
        delta_pow8*dtau_factor_l3_d8_dtau)
    dtau_factor_l4_d2_dtau = -0.1159094939*tau_pow9
    tau_pow13 = tau_pow12*tau
    dtau_factor_l4_d3_dtau = 0.92983710428*tau_pow13
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow17 = tau_pow16*tau
    tau_pow20 = tau_pow10*tau_pow10
    dtau_factor_l4_d4_dtau = -0.7130924829*tau_pow17 - 0.30520424968*tau_pow20*tau - 0.2845859508*tau_pow11
    dtau_factor_l4_d5_dtau = 0.61010812782*tau_pow17
    dtau_factor_l4_d6_dtau = -0.040983302542*tau_pow13
    dpolynomial_l4_dtau = (delta_pow2*dtau_factor_l4_d2_dtau + delta_pow3*dtau_factor_l4_d3_dtau +
        delta_pow4*dtau_factor_l4_d4_dtau + delta_pow5*dtau_factor_l4_d5_dtau +
        delta_pow6*dtau_factor_l4_d6_dtau)
    dtau_factor_l0_d10_dtau = 8.841168468e-07*tau_pow2
    dtau_factor_l0_d2_dtau = (0.768070083*sqrt_tau - 1.206513052 - 0.00180000485595*sqrt_tau*tau_pow3 +
        0.42911651205*tau_powm0p5)
    dtau_factor_l0_d4_dtau = 0.03100269701 + 0.005264245566*tau_pow2
    dtau_factor_l0_d9_dtau = -6.72104052e-06*tau_pow2
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    dtau_factor_l0_d1_dtau = 0.33546180995*tau_powm0p5 - 1.765577859 - 0.02183950514*tau_powm1p5
    dpolynomial_l0_dtau = (delta_pow10*dtau_factor_l0_d10_dtau - 3.171921605e-06*delta_pow8 +
        delta_pow2*dtau_factor_l0_d2_dtau + delta_pow4*dtau_factor_l0_d4_dtau +
        delta_pow9*dtau_factor_l0_d9_dtau + dtau_factor_l0_d1_dtau*delta)
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau)
    d2polynomial_l1_ddelta2 = (0.13788004892 - 0.16899767952*delta_pow2 + 20.0*delta_pow3*tau_factor_l1_d5 +
        30.0*delta_pow4*tau_factor_l1_d6)
    del (dgaussian_terms_ddelta, dpolynomial_l0_ddelta, tau_pow4, tau_pow7, tau_pow9, tau_pow11, tau_pow17,
        tau_pow13, dgaussian_terms_dtau, dpolynomial_l0_dtau, tau_factor_l1_d5, tau_factor_l1_d6)
    d2polynomial_l2_ddelta2 = (2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4)
    d2polynomial_l3_ddelta2 = (6.0*tau_factor_l3_d3*delta + 20.0*delta_pow3*tau_factor_l3_d5 +
        56.0*delta_pow6*tau_factor_l3_d8)
    d2polynomial_l4_ddelta2 = (2.0*tau_factor_l4_d2 + 6.0*tau_factor_l4_d3*delta +
        12.0*delta_pow2*tau_factor_l4_d4 + 20.0*delta_pow3*tau_factor_l4_d5 +
        30.0*delta_pow4*tau_factor_l4_d6)
    d2polynomial_l0_ddelta2 = (2.0*tau_factor_l0_d2 - 0.07487054538*delta + 12.0*delta_pow2*tau_factor_l0_d4
        + 56.0*delta_pow6*tau_factor_l0_d8 + 72.0*delta_pow7*tau_factor_l0_d9 +
        90.0*delta_pow8*tau_factor_l0_d10)
    d2alpha_r_ddelta2 = ((dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2)
    d2polynomial_l2_dtau2 = (1.990509799*tau_pow3*delta_pow3 - 0.3864081662*tau_pow3*delta -
        2.211479918*tau_pow3*delta_pow2 + (0.01709687565 - 0.73806667944*tau_pow2)*delta_pow4)
    d2polynomial_l3_dtau2 = ((3.101314284*tau_pow8 - 1.0153960824*tau_pow6)*delta_pow5 -
        5.66516599836*tau_pow10*delta_pow3 - 0.2147327505*tau_pow8*delta_pow8)
    d2polynomial_l4_dtau2 = (12.08788235564*tau_pow12*delta_pow3 - 0.532782933046*tau_pow12*delta_pow6 -
        1.0431854451*tau_pow8*delta_pow2 + 10.37183817294*tau_pow16*delta_pow5 + (-12.1225722093*tau_pow16 -
        6.40928924328*tau_pow20 - 3.1304454588*tau_pow10)*delta_pow4)
    d2polynomial_l0_dtau2 = (1.7682336936e-06*tau*delta_pow10 - 1.344208104e-05*tau*delta_pow9 +
        0.010528491132*tau*delta_pow4 + (0.03275925771*inverse_tau*tau_powm2*sqrt_tau -
        0.167730904975*tau_powm1p5)*delta + (0.3840350415*tau_powm0p5 - 0.006300016995825*sqrt_tau*tau_pow2 -
        0.214558256025*tau_powm1p5)*delta_pow2)
    d2alpha_r_dtau2 = ((-0.8578727754*delta - 0.05939813416*delta_pow6 - 0.0612610966*delta_pow5)*decay_l1 +
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 +
        d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2)
    d2polynomial_l2_dtau_ddelta = (2.0*dtau_factor_l2_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l2_d3_dtau +
        4.0*delta_pow3*dtau_factor_l2_d4_dtau + dtau_factor_l2_d1_dtau)
    d2polynomial_l3_dtau_ddelta = (3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        5.0*delta_pow4*dtau_factor_l3_d5_dtau + 8.0*delta_pow7*dtau_factor_l3_d8_dtau)
    d2polynomial_l4_dtau_ddelta = (2.0*dtau_factor_l4_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l4_d3_dtau +
        4.0*delta_pow3*dtau_factor_l4_d4_dtau + 5.0*delta_pow4*dtau_factor_l4_d5_dtau +
        6.0*delta_pow5*dtau_factor_l4_d6_dtau)
    d2polynomial_l0_dtau_ddelta = (2.0*dtau_factor_l0_d2_dtau*delta - 2.537537284e-05*delta_pow7 +
        4.0*delta_pow3*dtau_factor_l0_d4_dtau + 9.0*delta_pow8*dtau_factor_l0_d9_dtau +
        10.0*delta_pow9*dtau_factor_l0_d10_dtau + dtau_factor_l0_d1_dtau)
    d2alpha_r_dtau_ddelta = ((5.0*delta_pow4*dtau_factor_l1_d5_dtau + 6.0*delta_pow5*dtau_factor_l1_d6_dtau +
        dtau_factor_l1_d1_dtau)*decay_l1 + d2polynomial_l2_dtau_ddelta*decay_l2 +
        d2polynomial_l3_dtau_ddelta*decay_l3 + d2polynomial_l4_dtau_ddelta*decay_l4 +
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l3_ddelta*dpolynomial_l3_dtau + ddecay_l4_ddelta*dpolynomial_l4_dtau +
        d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta)
    return (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta)


def _ch4_gaussian_terms_ddelta2_dtau2(tau, delta):
    """The bell-shaped terms of CH4. With derivatives by delta and tau."""
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -20.0*delta_offset_pow2
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p07 = tau - 1.07
    tau_offset_1p07_pow2 = tau_offset_1p07*tau_offset_1p07
    bell1 = np.exp(-200.0*tau_offset_1p07_pow2)
    tau_pow2 = tau*tau
    tau_factor_gauss1_d2 = 9.324799946e-05*bell1*tau_pow2
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    exponent_gauss2 = -40.0*delta_offset_pow2
    decay_gauss2 = np.exp(exponent_gauss2)
    tau_offset_1p11 = tau - 1.11
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell2 = np.exp(-250.0*tau_offset_1p11_pow2)
    tau_factor_gauss2_d0 = 12.71069467*bell2*tau - 6.287171518*bell2 - 6.423953466*bell2*tau_pow2
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*tau_factor_gauss2_d0
    dexponent_gauss1_ddelta = -40.0*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss2_ddelta = -80.0*delta_offset
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    dpolynomial_gauss1_ddelta = 2.0*tau_factor_gauss1_d2*delta
    dgaussian_terms_ddelta = (ddecay_gauss1_ddelta*polynomial_gauss1 +
        ddecay_gauss2_ddelta*tau_factor_gauss2_d0 + decay_gauss1*dpolynomial_gauss1_ddelta)
    dbell1_dtau = -400.0*bell1*tau_offset_1p07
    dtau_factor_gauss1_d2_dtau = 0.00018649599892*bell1*tau + 9.324799946e-05*dbell1_dtau*tau_pow2
    dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau
    dbell2_dtau = -500.0*bell2*tau_offset_1p11
    dtau_factor_gauss2_d0_dtau = (12.71069467*bell2 - 6.287171518*dbell2_dtau - 12.847906932*bell2*tau -
        6.423953466*dbell2_dtau*tau_pow2 + 12.71069467*dbell2_dtau*tau)
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss2*dtau_factor_gauss2_d0_dtau
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss1_d2*decay_gauss1 + (dexponent_gauss2_ddelta*
        dexponent_gauss2_ddelta*decay_gauss2 - 80.0*decay_gauss2)*tau_factor_gauss2_d0 +
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1
        + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta)
    d2tau_factor_gauss1_d2_dtau2 = (0.00018649599892*bell1 + 0.00037299199784*dbell1_dtau*tau +
        9.324799946e-05*(160000.0*bell1*tau_offset_1p07_pow2 - 400.0*bell1)*tau_pow2)
    d2bell2_dtau2 = 250000.0*bell2*tau_offset_1p11_pow2 - 500.0*bell2
    d2tau_factor_gauss2_d0_dtau2 = (25.42138934*dbell2_dtau - 12.847906932*bell2 - 6.287171518*d2bell2_dtau2
        - 25.695813864*dbell2_dtau*tau - 6.423953466*d2bell2_dtau2*tau_pow2 + 12.71069467*d2bell2_dtau2*tau)
    d2gaussian_terms_dtau2 = (d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 +
        d2tau_factor_gauss2_d0_dtau2*decay_gauss2)
    d2gaussian_terms_dtau_ddelta = (2.0*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss2_ddelta*dtau_factor_gauss2_d0_dtau)
    return (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)


def _co2_co_departure_ddelta2_dtau2(tau, delta):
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
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _co2_co_gaussian_terms_ddelta2_dtau2(tau,
        delta)
    tau_pow0p26 = np.exp(0.26*ln_tau)
    tau_pow0p82 = np.exp(0.82*ln_tau)
    tau_factor_l0_d1 = 1.861*tau_pow0p82*tau_pow2 - 4.017*tau_pow0p26*tau_pow3
    polynomial_l0 = tau_factor_l0_d1*delta
    departure = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    delta_pow3 = delta_pow2*delta
    dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 4.0*delta_pow3*tau_factor_l1_d4
    ddeparture_ddelta = (ddecay_l1_ddelta*polynomial_l1 + decay_l1*dpolynomial_l1_ddelta +
        dgaussian_terms_ddelta + tau_factor_l0_d1)
    inverse_tau = 1.0/tau
    dtau_factor_l1_d2_dtau = 0.256996*inverse_tau*tau_pow0p94
    dtau_factor_l1_d4_dtau = 9.437992*tau_pow0p944*tau_pow2
    dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow4*dtau_factor_l1_d4_dtau
    dtau_factor_l0_d1_dtau = 5.24802*tau_pow0p82*tau - 13.09542*tau_pow0p26*tau_pow2
    ddeparture_dtau = decay_l1*dpolynomial_l1_dtau + dtau_factor_l0_d1_dtau*delta + dgaussian_terms_dtau
    d2departure_ddelta2 = ((2.0*tau_factor_l1_d2 + 12.0*delta_pow2*tau_factor_l1_d4)*decay_l1 +
        decay_l1*polynomial_l1 + 2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + d2gaussian_terms_ddelta2)
    d2polynomial_l1_dtau2 = (27.785448448*tau_pow0p944*tau*delta_pow4 -
        0.01541976*inverse_tau*inverse_tau*tau_pow0p94*delta_pow2)
    d2departure_dtau2 = (d2polynomial_l1_dtau2*decay_l1 + (9.5513964*tau_pow0p82 -
        29.5956492*tau_pow0p26*tau)*delta + d2gaussian_terms_dtau2)
    d2departure_dtau_ddelta = ((2.0*dtau_factor_l1_d2_dtau*delta +
        4.0*delta_pow3*dtau_factor_l1_d4_dtau)*decay_l1 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        d2gaussian_terms_dtau_ddelta + dtau_factor_l0_d1_dtau)
    return (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
        d2departure_dtau_ddelta)


def _co2_co_gaussian_terms_ddelta2_dtau2(tau, delta):
    """The bell-shaped terms of CO2 with CO. With derivatives by delta and tau."""
    delta_offset_0p109 = delta - 0.109
    exponent_gauss1 = -0.385*delta_offset_0p109*delta_offset_0p109
    decay_gauss1 = np.exp(exponent_gauss1)
    tau_offset_5p1 = tau - 5.1
    tau_offset_5p1_pow2 = tau_offset_5p1*tau_offset_5p1
    bell1 = np.exp(-0.144*tau_offset_5p1_pow2)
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
    tau_offset_1p661_pow2 = tau_offset_1p661*tau_offset_1p661
    bell2 = np.exp(-0.31*tau_offset_1p661_pow2)
    tau_pow0p38 = np.exp(0.38*ln_tau)
    tau_pow4p38 = tau_pow2*tau_pow2*tau_pow0p38
    tau_factor_gauss2_d1 = -1.213*bell2*tau_pow4p38
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2
    dexponent_gauss1_ddelta = -0.77*delta_offset_0p109
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss2_ddelta = -0.59*delta_offset_2p596
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    dgaussian_terms_ddelta = (ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2
        + decay_gauss1*tau_factor_gauss1_d1 + decay_gauss2*tau_factor_gauss2_d1)
    dbell1_dtau = -0.288*bell1*tau_offset_5p1
    tau_pow1p53 = tau_pow0p53*tau
    dtau_factor_gauss1_d1_dtau = 26.46*dbell1_dtau*tau_pow2p53 + 66.9438*bell1*tau_pow1p53
    dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta
    tau_pow3p38 = tau_pow2*tau*tau_pow0p38
    dbell2_dtau = -0.62*bell2*tau_offset_1p661
    dtau_factor_gauss2_d1_dtau = -5.31294*bell2*tau_pow3p38 - 1.213*dbell2_dtau*tau_pow4p38
    dpolynomial_gauss2_dtau = dtau_factor_gauss2_d1_dtau*delta
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss2*dpolynomial_gauss2_dtau
    d2gaussian_terms_ddelta2 = ((dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        0.77*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2
        - 0.59*decay_gauss2)*polynomial_gauss2 + 2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 +
        2.0*ddecay_gauss2_ddelta*tau_factor_gauss2_d1)
    d2tau_factor_gauss1_d1_dtau2 = (26.46*(0.082944*bell1*tau_offset_5p1_pow2 - 0.288*bell1)*tau_pow2p53 +
        133.8876*dbell1_dtau*tau_pow1p53 + 102.424014*bell1*tau_pow0p53)
    d2tau_factor_gauss2_d1_dtau2 = (-17.9577372*tau_pow0p38*tau_pow2*bell2 - 10.62588*dbell2_dtau*tau_pow3p38
        - 1.213*(0.3844*bell2*tau_offset_1p661_pow2 - 0.62*bell2)*tau_pow4p38)
    d2gaussian_terms_dtau2 = (d2tau_factor_gauss1_d1_dtau2*delta*decay_gauss1 +
        d2tau_factor_gauss2_d1_dtau2*delta*decay_gauss2)
    d2gaussian_terms_dtau_ddelta = (ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau +
        ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + decay_gauss1*dtau_factor_gauss1_d1_dtau +
        decay_gauss2*dtau_factor_gauss2_d1_dtau)
    return (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)


def _co_residual_ddelta2_dtau2(tau, delta):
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
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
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
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d4 = 0.016329*tau_pow12
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d2 = 0.024173*tau_pow0p375*tau
    tau_factor_l0_d3 = 0.072156*tau_pow0p25
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow7 = delta_pow6*delta
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d7 = 0.00018818*tau_pow0p875
    tau_factor_l0_d1 = 0.90554*tau_pow0p25 - 2.4515*tau_pow0p125*tau + 0.53149*sqrt_tau*tau
    polynomial_l0 = (delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow7*tau_factor_l0_d7
        + tau_factor_l0_d1*delta)
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + 5.0*delta_pow4*tau_factor_l1_d5
    dpolynomial_l2_ddelta = 4.0*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1
    dpolynomial_l3_ddelta = 3.0*delta_pow2*tau_factor_l3_d3 + 4.0*delta_pow3*tau_factor_l3_d4
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        7.0*delta_pow6*tau_factor_l0_d7 + tau_factor_l0_d1)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta +
        decay_l3*dpolynomial_l3_ddelta + dpolynomial_l0_ddelta)
    inverse_tau = 1.0/tau
    dtau_factor_l1_d2_dtau = 0.12128125*inverse_tau*tau_pow0p625
    dtau_factor_l1_d5_dtau = -0.075719*tau_pow0p75
    dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow5*dtau_factor_l1_d5_dtau
    tau_pow2p625 = tau_pow0p625*tau_pow2
    dtau_factor_l2_d4_dtau = -0.101123*tau_pow2p625
    dtau_factor_l2_d1_dtau = -0.4632025*tau_pow2p625
    del (exponent_l1, exponent_l2, tau_pow3p625, exponent_l3, tau_pow3, tau_pow7, tau_pow6, polynomial_l0,
        tau_factor_l2_d1, tau_factor_l0_d1, dpolynomial_l0_ddelta, tau_pow2p625)
    dpolynomial_l2_dtau = delta_pow4*dtau_factor_l2_d4_dtau + dtau_factor_l2_d1_dtau*delta
    dtau_factor_l3_d3_dtau = -0.495233*tau_pow12*tau*sqrt_tau
    tau_pow5 = tau_pow2*tau_pow2*tau
    tau_pow10 = tau_pow5*tau_pow5
    dtau_factor_l3_d4_dtau = 0.195948*tau_pow10*tau
    dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow4*dtau_factor_l3_d4_dtau
    dtau_factor_l0_d2_dtau = 0.033237875*tau_pow0p375
    tau_powm0p75 = inverse_tau*tau_pow0p25
    dtau_factor_l0_d3_dtau = 0.018039*tau_powm0p75
    dtau_factor_l0_d7_dtau = 0.0001646575*inverse_tau*tau_pow0p875
    dtau_factor_l0_d1_dtau = 0.226385*tau_powm0p75 - 2.7579375*tau_pow0p125 + 0.797235*sqrt_tau
    dpolynomial_l0_dtau = (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau +
        delta_pow7*dtau_factor_l0_d7_dtau + dtau_factor_l0_d1_dtau*delta)
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + dpolynomial_l0_dtau)
    d2polynomial_l0_ddelta2 = (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        42.0*delta_pow5*tau_factor_l0_d7)
    d2alpha_r_ddelta2 = (12.0*delta_pow2*tau_factor_l2_d4*decay_l2 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (2.0*tau_factor_l1_d2 + 20.0*delta_pow3*tau_factor_l1_d5)*decay_l1 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (6.0*tau_factor_l3_d3*delta + 12.0*delta_pow2*tau_factor_l3_d4)*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + d2polynomial_l0_ddelta2)
    tau_pow1p625 = tau_pow0p625*tau
    tau_powm2 = inverse_tau*inverse_tau
    d2polynomial_l1_dtau2 = (-0.05678925*inverse_tau*tau_pow0p75*delta_pow5 -
        0.04548046875*tau_pow0p625*tau_powm2*delta_pow2)
    tau_powm1p75 = tau_pow0p25*tau_powm2
    d2tau_factor_l0_d1_dtau2 = (0.3986175*inverse_tau*sqrt_tau - 0.16978875*tau_powm1p75 -
        0.3447421875*inverse_tau*tau_pow0p125)
    d2polynomial_l0_dtau2 = (0.012464203125*inverse_tau*tau_pow0p375*delta_pow2 -
        2.05821875e-05*tau_pow0p875*tau_powm2*delta_pow7 - 0.01352925*tau_powm1p75*delta_pow3 +
        d2tau_factor_l0_d1_dtau2*delta)
    d2alpha_r_dtau2 = ((2.155428*tau_pow10*delta_pow4 - 6.6856455*sqrt_tau*tau_pow12*delta_pow3)*decay_l3 +
        (-1.2159065625*tau_pow1p625*delta - 0.265447875*tau_pow1p625*delta_pow4)*decay_l2 +
        d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l0_dtau2)
    d2polynomial_l0_dtau_ddelta = (2.0*dtau_factor_l0_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l0_d3_dtau +
        7.0*delta_pow6*dtau_factor_l0_d7_dtau + dtau_factor_l0_d1_dtau)
    d2alpha_r_dtau_ddelta = ((2.0*dtau_factor_l1_d2_dtau*delta +
        5.0*delta_pow4*dtau_factor_l1_d5_dtau)*decay_l1 + (3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        4.0*delta_pow3*dtau_factor_l3_d4_dtau)*decay_l3 + (4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        dtau_factor_l2_d1_dtau)*decay_l2 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        d2polynomial_l0_dtau_ddelta)
    return (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta)


def _co2_ar_departure_ddelta2_dtau2(tau, delta):
    """The departure function of CO2 with Ar. With derivatives by delta and tau."""
    exponent_gerg1_sum = delta - 0.65
    exponent_gerg1 = 0.604 - 1.243*exponent_gerg1_sum*exponent_gerg1_sum - 1.208*delta
    decay_gerg1 = np.exp(exponent_gerg1)
    ln_tau = np.log(tau)
    tau_pow0p9 = np.exp(0.9*ln_tau)
    tau_pow1p9 = tau_pow0p9*tau
    tau_factor_gerg1_d1 = 3.5217*tau_pow1p9
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg2_sum = delta - 0.727
    exponent_gerg2 = 0.41 - 1.072*exponent_gerg2_sum*exponent_gerg2_sum - 0.82*delta
    decay_gerg2 = np.exp(exponent_gerg2)
    tau_pow0p57 = np.exp(0.57*ln_tau)
    tau_factor_gerg2_d1 = -2.831*tau_pow0p57*tau
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg3_sum = delta - 0.648
    exponent_gerg3 = 0.7635 - 1.527*delta - 1.465*exponent_gerg3_sum*exponent_gerg3_sum
    decay_gerg3 = np.exp(exponent_gerg3)
    tau_pow0p73 = np.exp(0.73*ln_tau)
    tau_pow2 = tau*tau
    tau_factor_gerg3_d1 = -1.406*tau_pow0p73*tau_pow2
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg4_sum = delta - 0.706
    exponent_gerg4 = 0.43 - 0.946*exponent_gerg4_sum*exponent_gerg4_sum - 0.86*delta
    decay_gerg4 = np.exp(exponent_gerg4)
    delta_pow2 = delta*delta
    tau_pow0p08 = np.exp(0.08*ln_tau)
    tau_factor_gerg4_d2 = 0.864*tau_pow0p08*tau
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_pow0p22 = np.exp(0.22*ln_tau)
    tau_factor_l0_d2 = -0.0656*tau_pow2*tau*tau_pow0p22
    delta_pow3 = delta_pow2*delta
    tau_factor_l0_d3 = 0.0237*tau_pow0p9*tau_pow2
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3
    departure = (decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 +
        decay_gerg4*polynomial_gerg4 + polynomial_l0)
    dexponent_gerg1_ddelta = 0.4079 - 2.486*delta
    ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta
    dexponent_gerg2_ddelta = 0.738688 - 2.144*delta
    ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta
    dexponent_gerg3_ddelta = 0.37164 - 2.93*delta
    ddecay_gerg3_ddelta = decay_gerg3*dexponent_gerg3_ddelta
    dexponent_gerg4_ddelta = 0.475752 - 1.892*delta
    ddecay_gerg4_ddelta = decay_gerg4*dexponent_gerg4_ddelta
    dpolynomial_gerg4_ddelta = 2.0*tau_factor_gerg4_d2*delta
    ddeparture_ddelta = (ddecay_gerg1_ddelta*polynomial_gerg1 + ddecay_gerg2_ddelta*polynomial_gerg2 +
        ddecay_gerg3_ddelta*polynomial_gerg3 + ddecay_gerg4_ddelta*polynomial_gerg4 +
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        decay_gerg4*dpolynomial_gerg4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3))
    dtau_factor_gerg1_d1_dtau = 6.69123*tau_pow0p9
    dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta
    dtau_factor_gerg2_d1_dtau = -4.44467*tau_pow0p57
    dpolynomial_gerg2_dtau = dtau_factor_gerg2_d1_dtau*delta
    dtau_factor_gerg3_d1_dtau = -3.83838*tau_pow0p73*tau
    dpolynomial_gerg3_dtau = dtau_factor_gerg3_d1_dtau*delta
    dtau_factor_gerg4_d2_dtau = 0.93312*tau_pow0p08
    dpolynomial_gerg4_dtau = delta_pow2*dtau_factor_gerg4_d2_dtau
    dtau_factor_l0_d2_dtau = -0.211232*tau_pow0p22*tau_pow2
    dtau_factor_l0_d3_dtau = 0.06873*tau_pow1p9
    ddeparture_dtau = (decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau +
        decay_gerg3*dpolynomial_gerg3_dtau + decay_gerg4*dpolynomial_gerg4_dtau +
        (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau))
    d2departure_ddelta2 = (2.0*tau_factor_gerg4_d2*decay_gerg4 +
        (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 - 2.486*decay_gerg1)*polynomial_gerg1 +
        (dexponent_gerg4_ddelta*dexponent_gerg4_ddelta*decay_gerg4 - 1.892*decay_gerg4)*polynomial_gerg4 +
        (dexponent_gerg3_ddelta*dexponent_gerg3_ddelta*decay_gerg3 - 2.93*decay_gerg3)*polynomial_gerg3 +
        (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 - 2.144*decay_gerg2)*polynomial_gerg2 +
        2.0*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 + 2.0*ddecay_gerg2_ddelta*tau_factor_gerg2_d1 +
        2.0*ddecay_gerg3_ddelta*tau_factor_gerg3_d1 + 2.0*ddecay_gerg4_ddelta*dpolynomial_gerg4_ddelta +
        (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta))
    inverse_tau = 1.0/tau
    d2departure_dtau2 = (0.0746496*inverse_tau*tau_pow0p08*delta_pow2*decay_gerg4 -
        6.6403974*tau_pow0p73*delta*decay_gerg3 - 2.5334619*inverse_tau*tau_pow0p57*delta*decay_gerg2 +
        6.022107*inverse_tau*tau_pow0p9*delta*decay_gerg1 + (0.130587*tau_pow0p9*delta_pow3 -
        0.46893504*tau_pow0p22*tau*delta_pow2))
    d2departure_dtau_ddelta = (2.0*dtau_factor_gerg4_d2_dtau*delta*decay_gerg4 +
        ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau + ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau +
        ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau + ddecay_gerg4_ddelta*dpolynomial_gerg4_dtau +
        decay_gerg1*dtau_factor_gerg1_d1_dtau + decay_gerg2*dtau_factor_gerg2_d1_dtau +
        decay_gerg3*dtau_factor_gerg3_d1_dtau + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau))
    return (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
        d2departure_dtau_ddelta)


def _ar_residual_ddelta2_dtau2(tau, delta):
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
    tau_pow10 = tau_pow5*tau_pow5
    tau_factor_l3_d3 = -0.013889862158435*tau_pow10
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow13 = tau_pow12*tau
    tau_factor_l3_d5 = 0.4048983929691*tau_pow13 - 0.38612519594749*tau_pow14
    tau_pow11 = tau_pow10*tau
    tau_factor_l3_d6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l3_d7 = 0.053985518513856*tau_pow8 - 0.028953417958014*tau_pow14
    tau_factor_l3_d8 = -0.013025413381384*tau_pow6
    delta_pow9 = delta_pow8*delta
    tau_factor_l3_d9 = 0.0028948696775778*tau_pow7
    polynomial_l3 = (delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 + delta_pow6*tau_factor_l3_d6
        + delta_pow7*tau_factor_l3_d7 + delta_pow8*tau_factor_l3_d8 + delta_pow9*tau_factor_l3_d9)
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_factor_l4_d5 = -0.0022647134304796*tau_pow12*tau_pow12
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d6 = 0.0017616456196368*tau_pow22
    polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _ar_gaussian_terms_ddelta2_dtau2(tau, delta)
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
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dexponent_l4_ddelta = -4.0*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    dpolynomial_l1_ddelta = (3.0*delta_pow2*tau_factor_l1_d3 - 0.00320448444936578*delta_pow6 +
        4.0*delta_pow3*tau_factor_l1_d4 + 5.0*delta_pow4*tau_factor_l1_d5 + 10.0*delta_pow9*tau_factor_l1_d10
        + tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 4.0*delta_pow3*tau_factor_l2_d4 +
        8.0*delta_pow7*tau_factor_l2_d8)
    dpolynomial_l3_ddelta = (3.0*delta_pow2*tau_factor_l3_d3 + 5.0*delta_pow4*tau_factor_l3_d5 +
        6.0*delta_pow5*tau_factor_l3_d6 + 7.0*delta_pow6*tau_factor_l3_d7 + 8.0*delta_pow7*tau_factor_l3_d8 +
        9.0*delta_pow8*tau_factor_l3_d9)
    dpolynomial_l4_ddelta = 5.0*delta_pow4*tau_factor_l4_d5 + 6.0*delta_pow5*tau_factor_l4_d6
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta)
    del (exponent_l1, exponent_l2, exponent_l3, tau_pow14, exponent_l4, tau_pow2p75, gaussian_terms,
        polynomial_l0, tau_factor_l1_d1, tau_factor_l0_d1, dgaussian_terms_ddelta, dpolynomial_l0_ddelta)
    inverse_tau = 1.0/tau
    dtau_factor_l1_d10_dtau = 0.00013013415603147 - 4.13298645125985e-05*inverse_tau*sqrt_tau
    dtau_factor_l1_d4_dtau = 0.375564549678324*tau_pow3 - 0.061554172004874*tau
    dtau_factor_l1_d5_dtau = -0.271929632046093*tau_pow2
    dtau_factor_l1_d1_dtau = 1.16305061935279*sqrt_tau*tau_pow2 - 0.96544175252106*tau_pow2
    dpolynomial_l1_dtau = (0.031019986287345*delta_pow3 + delta_pow10*dtau_factor_l1_d10_dtau +
        delta_pow4*dtau_factor_l1_d4_dtau + delta_pow5*dtau_factor_l1_d5_dtau + dtau_factor_l1_d1_dtau*delta)
    dtau_factor_l2_d2_dtau = -0.011397840001996 - 0.171186189723745*tau_pow6
    dtau_factor_l2_d4_dtau = 0.353336826562044*tau_pow5 - 0.321620335879775*tau_pow4
    dtau_factor_l2_d8_dtau = -0.0038960131267779*tau_pow5
    dpolynomial_l2_dtau = (delta_pow2*dtau_factor_l2_d2_dtau + delta_pow4*dtau_factor_l2_d4_dtau +
        delta_pow8*dtau_factor_l2_d8_dtau)
    tau_pow9 = tau_pow8*tau
    dtau_factor_l3_d3_dtau = -0.13889862158435*tau_pow9
    dtau_factor_l3_d5_dtau = 5.2636791085983*tau_pow12 - 5.40575274326486*tau_pow13
    dtau_factor_l3_d6_dtau = 2.23687066350748*tau_pow13 - 2.06988565654563*tau_pow10
    dtau_factor_l3_d7_dtau = 0.431884148110848*tau_pow7 - 0.405347851412196*tau_pow13
    dtau_factor_l3_d8_dtau = -0.078152480288304*tau_pow5
    dtau_factor_l3_d9_dtau = 0.0202640877430446*tau_pow6
    dpolynomial_l3_dtau = (delta_pow3*dtau_factor_l3_d3_dtau + delta_pow5*dtau_factor_l3_d5_dtau +
        delta_pow6*dtau_factor_l3_d6_dtau + delta_pow7*dtau_factor_l3_d7_dtau +
        delta_pow8*dtau_factor_l3_d8_dtau + delta_pow9*dtau_factor_l3_d9_dtau)
    dtau_factor_l4_d5_dtau = -0.0543531223315104*tau_pow22*tau
    tau_pow20 = tau_pow10*tau_pow10
    dtau_factor_l4_d6_dtau = 0.0387562036320096*tau_pow20*tau
    dpolynomial_l4_dtau = delta_pow5*dtau_factor_l4_d5_dtau + delta_pow6*dtau_factor_l4_d6_dtau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    tau_powm0p75 = inverse_tau*tau_pow0p25
    tau_pow1p75 = tau_pow0p75*tau
    dtau_factor_l0_d2_dtau = (0.10008983406688*tau_powm0p75 - 0.2035204702434675*tau_powm0p25 +
        0.6658279259402375*tau_pow1p75)
    dtau_factor_l0_d3_dtau = -0.082194671230682*tau
    dtau_factor_l0_d4_dtau = 0.0185330711562105*tau_powm0p25
    dtau_factor_l0_d1_dtau = (0.176287012918245*tau_powm0p75 - 1.682011565409 - 0.409997896865865*tau_pow1p75
        - 0.4809921840376*tau_pow3)
    dpolynomial_l0_dtau = (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau +
        delta_pow4*dtau_factor_l0_d4_dtau + dtau_factor_l0_d1_dtau*delta)
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau)
    d2polynomial_l1_ddelta2 = (6.0*tau_factor_l1_d3*delta - 0.01922690669619468*delta_pow5 +
        12.0*delta_pow2*tau_factor_l1_d4 + 20.0*delta_pow3*tau_factor_l1_d5 +
        90.0*delta_pow8*tau_factor_l1_d10)
    del (tau_pow7, tau_pow13, tau_pow10, tau_powm0p25, tau_powm0p75, tau_pow1p75, dgaussian_terms_dtau,
        dpolynomial_l0_dtau, tau_factor_l1_d10, tau_factor_l1_d3, tau_factor_l1_d4, tau_factor_l1_d5)
    d2polynomial_l2_ddelta2 = (2.0*tau_factor_l2_d2 + 12.0*delta_pow2*tau_factor_l2_d4 +
        56.0*delta_pow6*tau_factor_l2_d8)
    d2polynomial_l3_ddelta2 = (6.0*tau_factor_l3_d3*delta + 20.0*delta_pow3*tau_factor_l3_d5 +
        30.0*delta_pow4*tau_factor_l3_d6 + 42.0*delta_pow5*tau_factor_l3_d7 +
        56.0*delta_pow6*tau_factor_l3_d8 + 72.0*delta_pow7*tau_factor_l3_d9)
    d2polynomial_l0_ddelta2 = (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4)
    del (tau_factor_l2_d2, tau_factor_l2_d4, tau_factor_l2_d8, tau_factor_l3_d3, tau_factor_l3_d5,
        tau_factor_l3_d6, tau_factor_l3_d7, tau_factor_l3_d8, tau_factor_l3_d9, tau_factor_l0_d2,
        tau_factor_l0_d3, tau_factor_l0_d4)
    d2alpha_r_ddelta2 = ((dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        (20.0*delta_pow3*tau_factor_l4_d5 + 30.0*delta_pow4*tau_factor_l4_d6)*decay_l4 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2)
    del (polynomial_l1, polynomial_l2, polynomial_l3, tau_factor_l4_d5, tau_factor_l4_d6, polynomial_l4,
        d2gaussian_terms_ddelta2, dexponent_l2_ddelta, dexponent_l3_ddelta, dexponent_l4_ddelta,
        dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, dpolynomial_l3_ddelta, dpolynomial_l4_ddelta,
        d2polynomial_l1_ddelta2, d2polynomial_l2_ddelta2, d2polynomial_l3_ddelta2, d2polynomial_l0_ddelta2)
    tau_powm2 = inverse_tau*inverse_tau
    d2polynomial_l1_dtau2 = (2.066493225629925e-05*sqrt_tau*tau_powm2*delta_pow10 -
        0.543859264092186*tau*delta_pow5 + (1.126693649034972*tau_pow2 - 0.061554172004874)*delta_pow4 +
        (2.907626548381975*sqrt_tau*tau - 1.93088350504212*tau)*delta)
    d2polynomial_l2_dtau2 = ((1.76668413281022*tau_pow4 - 1.2864813435191*tau_pow3)*delta_pow4 -
        1.02711713834247*tau_pow5*delta_pow2 - 0.0194800656338895*tau_pow4*delta_pow8)
    d2polynomial_l3_dtau2 = (0.1215845264582676*tau_pow5*delta_pow9 - 1.25008759425915*tau_pow8*delta_pow3 -
        0.39076240144152*tau_pow4*delta_pow8 + (63.1641493031796*tau_pow11 -
        70.27478566244318*tau_pow12)*delta_pow5 + (3.023189036775936*tau_pow6 -
        5.269522068358548*tau_pow12)*delta_pow7 + (29.07931862559724*tau_pow12 -
        20.6988565654563*tau_pow9)*delta_pow6)
    tau_powm1p25 = tau_pow0p75*tau_powm2
    tau_powm1p75 = tau_pow0p25*tau_powm2
    d2polynomial_l0_dtau2 = ((-0.7174963195152637*tau_pow0p75 - 0.13221525968868375*tau_powm1p75 -
        1.4429765521128*tau_pow2)*delta - 0.082194671230682*delta_pow3 -
        0.004633267789052625*tau_powm1p25*delta_pow4 + (0.050880117560866876*tau_powm1p25 -
        0.07506737555016*tau_powm1p75 + 1.1651988703954157*tau_pow0p75)*delta_pow2)
    d2alpha_r_dtau2 = ((0.8138802762722016*tau_pow20*delta_pow6 -
        1.2501218136247392*tau_pow22*delta_pow5)*decay_l4 + d2polynomial_l1_dtau2*decay_l1 +
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2gaussian_terms_dtau2 +
        d2polynomial_l0_dtau2)
    d2polynomial_l1_dtau_ddelta = (0.093059958862035*delta_pow2 + 4.0*delta_pow3*dtau_factor_l1_d4_dtau +
        5.0*delta_pow4*dtau_factor_l1_d5_dtau + 10.0*delta_pow9*dtau_factor_l1_d10_dtau +
        dtau_factor_l1_d1_dtau)
    d2polynomial_l2_dtau_ddelta = (2.0*dtau_factor_l2_d2_dtau*delta + 4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        8.0*delta_pow7*dtau_factor_l2_d8_dtau)
    d2polynomial_l3_dtau_ddelta = (3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        5.0*delta_pow4*dtau_factor_l3_d5_dtau + 6.0*delta_pow5*dtau_factor_l3_d6_dtau +
        7.0*delta_pow6*dtau_factor_l3_d7_dtau + 8.0*delta_pow7*dtau_factor_l3_d8_dtau +
        9.0*delta_pow8*dtau_factor_l3_d9_dtau)
    d2polynomial_l0_dtau_ddelta = (2.0*dtau_factor_l0_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l0_d3_dtau +
        4.0*delta_pow3*dtau_factor_l0_d4_dtau + dtau_factor_l0_d1_dtau)
    d2alpha_r_dtau_ddelta = ((5.0*delta_pow4*dtau_factor_l4_d5_dtau +
        6.0*delta_pow5*dtau_factor_l4_d6_dtau)*decay_l4 + d2polynomial_l1_dtau_ddelta*decay_l1 +
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 +
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l3_ddelta*dpolynomial_l3_dtau + ddecay_l4_ddelta*dpolynomial_l4_dtau +
        d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta)
    return (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta)


def _ar_gaussian_terms_ddelta2_dtau2(tau, delta):
    """The bell-shaped terms of Ar. With derivatives by delta and tau."""
    delta_offset = delta - 1.0
    exponent_gauss1 = -20.0*delta_offset*delta_offset
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p17 = tau - 1.17
    tau_offset_1p17_pow2 = tau_offset_1p17*tau_offset_1p17
    bell3 = np.exp(-300.0*tau_offset_1p17_pow2)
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
    tau_offset_1p14_pow2 = tau_offset_1p14*tau_offset_1p14
    bell2 = np.exp(-375.0*tau_offset_1p14_pow2)
    tau_factor_gauss1_d1 = -0.69251908270028*bell2*tau
    polynomial_gauss1 = (delta_pow2*tau_factor_gauss1_d2 + delta_pow3*tau_factor_gauss1_d3 +
        tau_factor_gauss1_d1*delta)
    gaussian_terms = decay_gauss1*polynomial_gauss1
    dexponent_gauss1_ddelta = -40.0*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dpolynomial_gauss1_ddelta = (2.0*tau_factor_gauss1_d2*delta + 3.0*delta_pow2*tau_factor_gauss1_d3 +
        tau_factor_gauss1_d1)
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + decay_gauss1*dpolynomial_gauss1_ddelta
    dbell1_dtau = -500.0*bell1*tau_offset_1p11
    dtau_factor_gauss1_d2_dtau = (0.0058552454482774*dbell1_dtau*tau_pow3 -
        918.92940183096*bell3*tau_offset_1p17 + 0.0175657363448322*bell1*tau_pow2)
    dtau_factor_gauss1_d3_dtau = 1.232120135240235*bell4*tau_offset_1p11
    dbell2_dtau = -750.0*bell2*tau_offset_1p14
    dtau_factor_gauss1_d1_dtau = -0.69251908270028*bell2 - 0.69251908270028*dbell2_dtau*tau
    dpolynomial_gauss1_dtau = (delta_pow2*dtau_factor_gauss1_d2_dtau + delta_pow3*dtau_factor_gauss1_d3_dtau
        + dtau_factor_gauss1_d1_dtau*delta)
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau
    d2gaussian_terms_ddelta2 = ((dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 -
        40.0*decay_gauss1)*polynomial_gauss1 + (2.0*tau_factor_gauss1_d2 +
        6.0*tau_factor_gauss1_d3*delta)*decay_gauss1 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta)
    d2tau_factor_gauss1_d1_dtau2 = (-1.38503816540056*dbell2_dtau -
        0.69251908270028*(562500.0*bell2*tau_offset_1p14_pow2 - 750.0*bell2)*tau)
    d2tau_factor_gauss1_d2_dtau2 = (1.5315490030516*(360000.0*bell3*tau_offset_1p17_pow2 - 600.0*bell3) +
        0.0058552454482774*(250000.0*bell1*tau_offset_1p11_pow2 - 500.0*bell1)*tau_pow3 +
        0.0351314726896644*bell1*tau + 0.0351314726896644*dbell1_dtau*tau_pow2)
    d2polynomial_gauss1_dtau2 = (d2tau_factor_gauss1_d1_dtau2*delta -
        0.0027380447449783*(202500.0*bell4*tau_offset_1p11_pow2 - 450.0*bell4)*delta_pow3 +
        d2tau_factor_gauss1_d2_dtau2*delta_pow2)
    d2gaussian_terms_dtau2 = d2polynomial_gauss1_dtau2*decay_gauss1
    d2gaussian_terms_dtau_ddelta = ((2.0*dtau_factor_gauss1_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_gauss1_d3_dtau + dtau_factor_gauss1_d1_dtau)*decay_gauss1 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau)
    return (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)


def _o2_residual_ddelta2_dtau2(tau, delta):
    """The residual Helmholtz energy of O2 over RT. With derivatives by delta and tau."""
    delta_pow2 = delta*delta
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    sqrt_tau = np.sqrt(tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow5p5 = sqrt_tau*tau_pow5
    tau_factor_l2_d10 = -0.0008325206232*tau_pow5p5
    tau_pow3 = tau_pow2*tau
    tau_pow3p5 = sqrt_tau*tau_pow3
    tau_factor_l2_d2 = 0.127550919*tau_pow3p5 - 0.09067701064*tau_pow5p5
    delta_pow3 = delta_pow2*delta
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d3 = -0.03623278059*tau_pow7 - 0.03540084206*tau_pow3
    tau_factor_l2_d5 = 0.0132769929*tau_pow6
    delta_pow6 = delta_pow3*delta_pow3
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l2_d6 = -0.0003254111865*sqrt_tau*tau_pow8
    delta_pow7 = delta_pow6*delta
    tau_factor_l2_d7 = -0.008313582932*tau_pow4
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow6p5 = sqrt_tau*tau_pow6
    tau_factor_l2_d8 = 0.002124570559*tau_pow6p5
    tau_factor_l2_d1 = 0.08735941958*tau_pow6 - 0.2127082589*tau_pow5
    polynomial_l2 = (delta_pow10*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 +
        delta_pow3*tau_factor_l2_d3 + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 +
        delta_pow7*tau_factor_l2_d7 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta)
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d2 = -2.626173276e-05*tau_pow22
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_factor_l4_d3 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18
    tau_pow23 = tau_pow22*tau
    tau_factor_l4_d4 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow17 = tau_pow16*tau
    tau_factor_l4_d5 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17
    polynomial_l4 = (delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4
        + delta_pow5*tau_factor_l4_d5)
    inverse_tau = 1.0/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l0_d2 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 + 0.09771730573*tau_pow1p5
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l0_d3 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau
    tau_factor_l0_d7 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2
    tau_factor_l0_d8 = -8.687645072e-05*tau_pow2
    tau_factor_l0_d1 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5
    polynomial_l0 = (0.0005454628515*delta_pow6 + delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 +
        delta_pow7*tau_factor_l0_d7 + delta_pow8*tau_factor_l0_d8 + tau_factor_l0_d1*delta)
    alpha_r = decay_l2*polynomial_l2 + decay_l4*polynomial_l4 + polynomial_l0
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l4_ddelta = -4.0*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    delta_pow9 = delta_pow8*delta
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        5.0*delta_pow4*tau_factor_l2_d5 + 6.0*delta_pow5*tau_factor_l2_d6 + 7.0*delta_pow6*tau_factor_l2_d7 +
        8.0*delta_pow7*tau_factor_l2_d8 + 10.0*delta_pow9*tau_factor_l2_d10 + tau_factor_l2_d1)
    dpolynomial_l4_ddelta = (2.0*tau_factor_l4_d2*delta + 3.0*delta_pow2*tau_factor_l4_d3 +
        4.0*delta_pow3*tau_factor_l4_d4 + 5.0*delta_pow4*tau_factor_l4_d5)
    dpolynomial_l0_ddelta = (0.003272777109*delta_pow5 + 2.0*tau_factor_l0_d2*delta +
        3.0*delta_pow2*tau_factor_l0_d3 + 7.0*delta_pow6*tau_factor_l0_d7 + 8.0*delta_pow7*tau_factor_l0_d8 +
        tau_factor_l0_d1)
    dalpha_r_ddelta = (ddecay_l2_ddelta*polynomial_l2 + ddecay_l4_ddelta*polynomial_l4 +
        decay_l2*dpolynomial_l2_ddelta + decay_l4*dpolynomial_l4_ddelta + dpolynomial_l0_ddelta)
    tau_pow4p5 = sqrt_tau*tau_pow4
    dtau_factor_l2_d10_dtau = -0.0045788634276*tau_pow4p5
    dtau_factor_l2_d2_dtau = 0.4464282165*tau_pow2p5 - 0.49872355852*tau_pow4p5
    dtau_factor_l2_d3_dtau = -0.25362946413*tau_pow6 - 0.10620252618*tau_pow2
    del (exponent_l2, exponent_l4, tau_pow11, tau_pow8, tau_pow18, tau_pow23, polynomial_l0,
        tau_factor_l2_d1, tau_factor_l0_d1, dpolynomial_l0_ddelta, tau_pow2p5, tau_pow6)
    dtau_factor_l2_d5_dtau = 0.0796619574*tau_pow5
    dtau_factor_l2_d6_dtau = -0.00276599508525*sqrt_tau*tau_pow7
    dtau_factor_l2_d7_dtau = -0.033254331728*tau_pow3
    dtau_factor_l2_d8_dtau = 0.0138097086335*tau_pow5p5
    dtau_factor_l2_d1_dtau = 0.52415651748*tau_pow5 - 1.0635412945*tau_pow4
    dpolynomial_l2_dtau = (delta_pow10*dtau_factor_l2_d10_dtau + delta_pow2*dtau_factor_l2_d2_dtau +
        delta_pow3*dtau_factor_l2_d3_dtau + delta_pow5*dtau_factor_l2_d5_dtau +
        delta_pow6*dtau_factor_l2_d6_dtau + delta_pow7*dtau_factor_l2_d7_dtau +
        delta_pow8*dtau_factor_l2_d8_dtau + dtau_factor_l2_d1_dtau*delta)
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau_pow20*tau
    dtau_factor_l4_d2_dtau = -0.00057775812072*tau_pow21
    dtau_factor_l4_d3_dtau = 0.028595396302*tau_pow10 + 0.179723693934*tau_pow17
    dtau_factor_l4_d4_dtau = 0.024199154683*tau_pow10 - 0.59601061178*tau_pow22
    dtau_factor_l4_d5_dtau = 2.6610401466*tau_pow17 - 0.23258774794*tau_pow22 - 2.1413724416*tau_pow16
    dpolynomial_l4_dtau = (delta_pow2*dtau_factor_l4_d2_dtau + delta_pow3*dtau_factor_l4_d3_dtau +
        delta_pow4*dtau_factor_l4_d4_dtau + delta_pow5*dtau_factor_l4_d5_dtau)
    tau_powm2 = inverse_tau*inverse_tau
    dtau_factor_l0_d2_dtau = 0.06035782588*tau - 0.011853103555*sqrt_tau*tau_powm2 + 0.146575958595*sqrt_tau
    dtau_factor_l0_d3_dtau = 0.01357254086 - 0.101317473575*tau_pow1p5
    dtau_factor_l0_d7_dtau = 1.4767334415e-06*tau_pow4 + 0.0010226364554*tau
    dtau_factor_l0_d8_dtau = -0.00017375290144*tau
    dtau_factor_l0_d1_dtau = 1.04586829925*tau_pow1p5 - 2.769236181*sqrt_tau
    dpolynomial_l0_dtau = (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau +
        delta_pow7*dtau_factor_l0_d7_dtau + delta_pow8*dtau_factor_l0_d8_dtau + dtau_factor_l0_d1_dtau*delta)
    dalpha_r_dtau = decay_l2*dpolynomial_l2_dtau + decay_l4*dpolynomial_l4_dtau + dpolynomial_l0_dtau
    d2polynomial_l2_ddelta2 = (2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        20.0*delta_pow3*tau_factor_l2_d5 + 30.0*delta_pow4*tau_factor_l2_d6 +
        42.0*delta_pow5*tau_factor_l2_d7 + 56.0*delta_pow6*tau_factor_l2_d8 +
        90.0*delta_pow8*tau_factor_l2_d10)
    del (tau_pow5p5, tau_pow10, tau_pow22, tau_pow17, dpolynomial_l0_dtau, tau_factor_l2_d10,
        tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d5, tau_factor_l2_d6, tau_factor_l2_d7,
        tau_factor_l2_d8)
    d2polynomial_l4_ddelta2 = (2.0*tau_factor_l4_d2 + 6.0*tau_factor_l4_d3*delta +
        12.0*delta_pow2*tau_factor_l4_d4 + 20.0*delta_pow3*tau_factor_l4_d5)
    d2polynomial_l0_ddelta2 = (2.0*tau_factor_l0_d2 + 0.016363885545*delta_pow4 + 6.0*tau_factor_l0_d3*delta
        + 42.0*delta_pow5*tau_factor_l0_d7 + 56.0*delta_pow6*tau_factor_l0_d8)
    d2alpha_r_ddelta2 = ((dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        d2polynomial_l2_ddelta2*decay_l2 + d2polynomial_l4_ddelta2*decay_l4 +
        2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        d2polynomial_l0_ddelta2)
    d2polynomial_l2_dtau2 = (0.398309787*tau_pow4*delta_pow5 - 0.0206048854242*tau_pow3p5*delta_pow10 -
        0.020744963139375*tau_pow6p5*delta_pow6 - 0.099762995184*tau_pow2*delta_pow7 +
        0.07595339748425*tau_pow4p5*delta_pow8 + (1.11607054125*tau_pow1p5 -
        2.24425601334*tau_pow3p5)*delta_pow2 + (-1.52177678478*tau_pow5 - 0.21240505236*tau)*delta_pow3 +
        (2.6207825874*tau_pow4 - 4.254165178*tau_pow3)*delta)
    d2tau_factor_l4_d5_dtau2 = (45.2376824922*tau_pow16 - 5.11693045468*tau_pow21 -
        34.2619590656*tau_pow7*tau_pow7*tau)
    d2polynomial_l4_dtau2 = ((0.24199154683*tau_pow9 - 13.11223345916*tau_pow21)*delta_pow4 -
        0.01213292053512*tau_pow20*delta_pow2 + (0.28595396302*tau_pow9 +
        3.055302796878*tau_pow16)*delta_pow3 + d2tau_factor_l4_d5_dtau2*delta_pow5)
    d2polynomial_l0_dtau2 = ((0.0010226364554 + 5.906933766e-06*tau_pow3)*delta_pow7 -
        0.00017375290144*delta_pow8 - 0.1519762103625*sqrt_tau*delta_pow3 + (1.568802448875*sqrt_tau -
        1.3846180905*tau_powm0p5)*delta + (0.06035782588 + 0.0177796553325*inverse_tau*tau_powm2*sqrt_tau +
        0.0732879792975*tau_powm0p5)*delta_pow2)
    d2alpha_r_dtau2 = d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l4_dtau2*decay_l4 + d2polynomial_l0_dtau2
    d2polynomial_l2_dtau_ddelta = (2.0*dtau_factor_l2_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l2_d3_dtau +
        5.0*delta_pow4*dtau_factor_l2_d5_dtau + 6.0*delta_pow5*dtau_factor_l2_d6_dtau +
        7.0*delta_pow6*dtau_factor_l2_d7_dtau + 8.0*delta_pow7*dtau_factor_l2_d8_dtau +
        10.0*delta_pow9*dtau_factor_l2_d10_dtau + dtau_factor_l2_d1_dtau)
    d2polynomial_l4_dtau_ddelta = (2.0*dtau_factor_l4_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l4_d3_dtau +
        4.0*delta_pow3*dtau_factor_l4_d4_dtau + 5.0*delta_pow4*dtau_factor_l4_d5_dtau)
    d2polynomial_l0_dtau_ddelta = (2.0*dtau_factor_l0_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l0_d3_dtau +
        7.0*delta_pow6*dtau_factor_l0_d7_dtau + 8.0*delta_pow7*dtau_factor_l0_d8_dtau +
        dtau_factor_l0_d1_dtau)
    d2alpha_r_dtau_ddelta = (d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l4_dtau_ddelta*decay_l4 +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l4_ddelta*dpolynomial_l4_dtau +
        d2polynomial_l0_dtau_ddelta)
    return (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta)


def _co2_n2_departure_ddelta2_dtau2(tau, delta):
    """The departure function of CO2 with N2. With derivatives by delta and tau."""
    exponent_gerg1_sum = delta - 0.5
    exponent_gerg1_product = -0.25*exponent_gerg1_sum*exponent_gerg1_sum
    exponent_gerg1 = 0.375 - 0.75*delta + exponent_gerg1_product
    decay_gerg1 = np.exp(exponent_gerg1)
    ln_tau = np.log(tau)
    tau_pow0p2 = np.exp(0.2*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gerg1_d1 = -1.137403208227*tau_pow0p2*tau_pow3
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
    tau_pow0p75 = np.sqrt(sqrt_tau)*sqrt_tau
    tau_factor_gerg4_d2 = 0.17673538204534*tau_pow0p75*tau_pow3
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_pow0p85 = np.exp(0.85*ln_tau)
    tau_factor_l0_d2 = 0.28661625028399*tau_pow0p85*tau
    delta_pow3 = delta_pow2*delta
    tau_pow0p4 = np.exp(0.4*ln_tau)
    tau_factor_l0_d3 = -0.10919833861247*tau_pow0p4*tau
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3
    departure = (decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 +
        decay_gerg4*polynomial_gerg4 + polynomial_l0)
    exponent_gerg1_product_2 = -0.5*delta
    dexponent_gerg1_ddelta = exponent_gerg1_product_2 - 0.5
    ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta
    dexponent_gerg2_ddelta = exponent_gerg1_product_2 - 0.75
    ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta
    ddecay_gerg3_ddelta = -2.0*decay_gerg3
    ddecay_gerg4_ddelta = -3.0*decay_gerg4
    dpolynomial_gerg4_ddelta = 2.0*tau_factor_gerg4_d2*delta
    ddeparture_ddelta = (ddecay_gerg1_ddelta*polynomial_gerg1 + ddecay_gerg2_ddelta*polynomial_gerg2 +
        ddecay_gerg3_ddelta*polynomial_gerg3 + ddecay_gerg4_ddelta*polynomial_gerg4 +
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 +
        decay_gerg4*dpolynomial_gerg4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3))
    dtau_factor_gerg1_d1_dtau = -3.6396902663264*tau_pow0p2*tau_pow2
    dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta
    dtau_factor_gerg2_d1_dtau = 1.91451360593395*sqrt_tau*tau
    dpolynomial_gerg2_dtau = dtau_factor_gerg2_d1_dtau*delta
    tau_pow6 = tau_pow3*tau_pow3
    dtau_factor_gerg3_d1_dtau = 0.0341104007414552*tau_pow6*tau
    dpolynomial_gerg3_dtau = dtau_factor_gerg3_d1_dtau*delta
    dtau_factor_gerg4_d2_dtau = 0.662757682670025*tau_pow0p75*tau_pow2
    dpolynomial_gerg4_dtau = delta_pow2*dtau_factor_gerg4_d2_dtau
    dtau_factor_l0_d2_dtau = 0.5302400630253815*tau_pow0p85
    dtau_factor_l0_d3_dtau = -0.152877674057458*tau_pow0p4
    ddeparture_dtau = (decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau +
        decay_gerg3*dpolynomial_gerg3_dtau + decay_gerg4*dpolynomial_gerg4_dtau +
        (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau))
    d2departure_ddelta2 = (2.0*tau_factor_gerg4_d2*decay_gerg4 + 4.0*decay_gerg3*polynomial_gerg3 +
        9.0*decay_gerg4*polynomial_gerg4 + (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 -
        0.5*decay_gerg1)*polynomial_gerg1 + (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 -
        0.5*decay_gerg2)*polynomial_gerg2 + 2.0*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 +
        2.0*ddecay_gerg2_ddelta*tau_factor_gerg2_d1 + 2.0*ddecay_gerg3_ddelta*tau_factor_gerg3_d1 +
        2.0*ddecay_gerg4_ddelta*dpolynomial_gerg4_ddelta + (2.0*tau_factor_l0_d2 +
        6.0*tau_factor_l0_d3*delta))
    inverse_tau = 1.0/tau
    d2polynomial_l0_dtau2 = (0.4507040535715743*inverse_tau*tau_pow0p85*delta_pow2 -
        0.0611510696229832*inverse_tau*tau_pow0p4*delta_pow3)
    d2departure_dtau2 = (2.871770408900925*sqrt_tau*delta*decay_gerg2 -
        8.00731858591808*tau_pow0p2*tau*delta*decay_gerg1 +
        1.8225836273425688*tau_pow0p75*tau*delta_pow2*decay_gerg4 +
        0.2387728051901864*tau_pow6*delta*decay_gerg3 + d2polynomial_l0_dtau2)
    d2departure_dtau_ddelta = (2.0*dtau_factor_gerg4_d2_dtau*delta*decay_gerg4 +
        ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau + ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau +
        ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau + ddecay_gerg4_ddelta*dpolynomial_gerg4_dtau +
        decay_gerg1*dtau_factor_gerg1_d1_dtau + decay_gerg2*dtau_factor_gerg2_d1_dtau +
        decay_gerg3*dtau_factor_gerg3_d1_dtau + (2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau))
    return (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
        d2departure_dtau_ddelta)


def _n2_residual_ddelta2_dtau2(tau, delta):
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
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor_l3_d4 = -0.0462016716479*tau_pow16
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow15 = tau_pow14*tau
    tau_factor_l3_d5 = 0.0368825891208*tau_pow15 - 0.00300311716011*tau_pow11
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d8 = -0.0025585684622*tau_pow12
    polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_factor_l4_d3 = 0.00896915264558*tau_pow12
    tau_factor_l4_d5 = -0.0044151337035*tau_pow7
    tau_factor_l4_d6 = 0.00133722924858*tau_pow4
    delta_pow9 = delta_pow8*delta
    tau_factor_l4_d9 = 0.000264832491957*tau_pow16
    polynomial_l4 = (delta_pow3*tau_factor_l4_d3 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
        + delta_pow9*tau_factor_l4_d9)
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _n2_gaussian_terms_ddelta2_dtau2(tau, delta)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d2 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d3 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p375
    tau_factor_l0_d1 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta
    alpha_r = (decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0)
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dexponent_l4_ddelta = -4.0*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    dpolynomial_l1_ddelta = (3.0*delta_pow2*tau_factor_l1_d3 + 4.0*delta_pow3*tau_factor_l1_d4 +
        6.0*delta_pow5*tau_factor_l1_d6 + 7.0*delta_pow6*tau_factor_l1_d7 + 8.0*delta_pow7*tau_factor_l1_d8 +
        tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + 5.0*delta_pow4*tau_factor_l2_d5 + 8.0*delta_pow7*tau_factor_l2_d8 +
        tau_factor_l2_d1)
    dpolynomial_l3_ddelta = (4.0*delta_pow3*tau_factor_l3_d4 + 5.0*delta_pow4*tau_factor_l3_d5 +
        8.0*delta_pow7*tau_factor_l3_d8)
    dpolynomial_l4_ddelta = (3.0*delta_pow2*tau_factor_l4_d3 + 5.0*delta_pow4*tau_factor_l4_d5 +
        6.0*delta_pow5*tau_factor_l4_d6 + 9.0*delta_pow8*tau_factor_l4_d9)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 + tau_factor_l0_d1) +
        dgaussian_terms_ddelta)
    del (exponent_l1, exponent_l2, exponent_l3, exponent_l4, tau_pow7, tau_pow16, tau_pow0p125,
        gaussian_terms, polynomial_l0, tau_factor_l1_d1, tau_factor_l2_d1, dgaussian_terms_ddelta,
        tau_factor_l0_d1)
    dtau_factor_l1_d3_dtau = 0.52643829548*tau_pow0p25 - 0.05668678078875*tau_pow2p5
    inverse_tau = 1.0/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    dtau_factor_l1_d6_dtau = 0.0504231916437*tau_pow2 + 0.003677244624665*tau_powm0p5
    dtau_factor_l1_d7_dtau = -0.037762474341075*tau_pow0p75*tau
    tau_pow1p5 = sqrt_tau*tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor_l1_d8_dtau = 0.007610806985475*tau_pow1p5 + 0.00047660017489425*tau_powm0p25
    dtau_factor_l1_d1_dtau = 0.282428736249*tau_powm0p5 - 1.2129000449025*tau_powm0p25 - 0.962790063766*tau
    dpolynomial_l1_dtau = (0.172100994165*delta_pow4 + delta_pow3*dtau_factor_l1_d3_dtau +
        delta_pow6*dtau_factor_l1_d6_dtau + delta_pow7*dtau_factor_l1_d7_dtau +
        delta_pow8*dtau_factor_l1_d8_dtau + dtau_factor_l1_d1_dtau*delta)
    dtau_factor_l2_d2_dtau = -0.4339049335896*tau_pow5
    dtau_factor_l2_d3_dtau = 0.2337865891632*tau_pow5
    dtau_factor_l2_d4_dtau = -0.063660409173*tau_pow2
    dtau_factor_l2_d5_dtau = 0.01226468944527*tau_pow2
    dtau_factor_l2_d8_dtau = -0.0003311940107904*tau_pow5
    dtau_factor_l2_d1_dtau = -0.174304934418*tau_pow3
    dpolynomial_l2_dtau = (delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau +
        delta_pow4*dtau_factor_l2_d4_dtau + delta_pow5*dtau_factor_l2_d5_dtau +
        delta_pow8*dtau_factor_l2_d8_dtau + dtau_factor_l2_d1_dtau*delta)
    dtau_factor_l3_d4_dtau = -0.7392267463664*tau_pow15
    dtau_factor_l3_d5_dtau = 0.553238836812*tau_pow14 - 0.03303428876121*tau_pow10
    dtau_factor_l3_d8_dtau = -0.0307028215464*tau_pow11
    dpolynomial_l3_dtau = (delta_pow4*dtau_factor_l3_d4_dtau + delta_pow5*dtau_factor_l3_d5_dtau +
        delta_pow8*dtau_factor_l3_d8_dtau)
    dtau_factor_l4_d3_dtau = 0.10762983174696*tau_pow11
    dtau_factor_l4_d5_dtau = -0.0309059359245*tau_pow6
    dtau_factor_l4_d6_dtau = 0.00534891699432*tau_pow3
    dtau_factor_l4_d9_dtau = 0.004237319871312*tau_pow15
    dpolynomial_l4_dtau = (delta_pow3*dtau_factor_l4_d3_dtau + delta_pow5*dtau_factor_l4_d5_dtau +
        delta_pow6*dtau_factor_l4_d6_dtau + delta_pow9*dtau_factor_l4_d9_dtau)
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dtau_factor_l0_d2_dtau = 0.330941668469*tau_powm0p5 - 1.68789818050875*tau_powm0p125
    dtau_factor_l0_d3_dtau = 0.26245796818575*tau_powm0p25 - 0.0233425991110875*inverse_tau*tau_pow0p375
    tau_powm0p75 = inverse_tau*tau_pow0p25
    dtau_factor_l0_d1_dtau = 0.23120089381875*tau_powm0p75 - 0.4308924282495*tau_powm0p125
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + (delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta) + dgaussian_terms_dtau)
    d2polynomial_l1_ddelta2 = (6.0*tau_factor_l1_d3*delta + 12.0*delta_pow2*tau_factor_l1_d4 +
        30.0*delta_pow4*tau_factor_l1_d6 + 42.0*delta_pow5*tau_factor_l1_d7 +
        56.0*delta_pow6*tau_factor_l1_d8)
    del (tau_pow2p5, tau_pow11, tau_pow6, tau_pow3, tau_pow15, tau_powm0p5, tau_powm0p25, tau_powm0p125,
        dgaussian_terms_dtau, tau_factor_l1_d3, tau_factor_l1_d4, tau_factor_l1_d6, tau_factor_l1_d7,
        tau_factor_l1_d8)
    d2polynomial_l2_ddelta2 = (2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4 + 20.0*delta_pow3*tau_factor_l2_d5 +
        56.0*delta_pow6*tau_factor_l2_d8)
    d2polynomial_l3_ddelta2 = (12.0*delta_pow2*tau_factor_l3_d4 + 20.0*delta_pow3*tau_factor_l3_d5 +
        56.0*delta_pow6*tau_factor_l3_d8)
    d2polynomial_l4_ddelta2 = (6.0*tau_factor_l4_d3*delta + 20.0*delta_pow3*tau_factor_l4_d5 +
        30.0*delta_pow4*tau_factor_l4_d6 + 72.0*delta_pow7*tau_factor_l4_d9)
    del (tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d4, tau_factor_l2_d5, tau_factor_l2_d8,
        tau_factor_l3_d4, tau_factor_l3_d5, tau_factor_l3_d8, tau_factor_l4_d3, tau_factor_l4_d5,
        tau_factor_l4_d6, tau_factor_l4_d9)
    d2alpha_r_ddelta2 = ((dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta) + d2gaussian_terms_ddelta2)
    del (polynomial_l1, polynomial_l2, polynomial_l3, polynomial_l4, d2gaussian_terms_ddelta2,
        tau_factor_l0_d2, tau_factor_l0_d3, dexponent_l2_ddelta, dexponent_l3_ddelta, dexponent_l4_ddelta,
        dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, dpolynomial_l3_ddelta, dpolynomial_l4_ddelta,
        d2polynomial_l1_ddelta2, d2polynomial_l2_ddelta2, d2polynomial_l3_ddelta2, d2polynomial_l4_ddelta2)
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p25 = tau_pow0p75*tau_powm2
    tau_powm1p5 = sqrt_tau*tau_powm2
    d2polynomial_l1_dtau2 = ((0.0114162104782125*sqrt_tau - 0.0001191500437235625*tau_powm1p25)*delta_pow8 -
        0.06608433009688125*tau_pow0p75*delta_pow7 + (0.1008463832874*tau -
        0.0018386223123325*tau_powm1p5)*delta_pow6 + (0.13160957387*tau_powm0p75 -
        0.141716951971875*tau_pow1p5)*delta_pow3 + (0.303225011225625*tau_powm1p25 - 0.962790063766 -
        0.1412143681245*tau_powm1p5)*delta)
    d2polynomial_l2_dtau2 = (1.168932945816*tau_pow4*delta_pow3 - 2.169524667948*tau_pow4*delta_pow2 -
        0.522914803254*tau_pow2*delta - 0.127320818346*tau*delta_pow4 - 0.001655970053952*tau_pow4*delta_pow8
        + 0.02452937889054*tau*delta_pow5)
    d2polynomial_l3_dtau2 = ((7.745343715368*tau_pow12*tau - 0.3303428876121*tau_pow8*tau)*delta_pow5 -
        11.088401195496*tau_pow14*delta_pow4 - 0.3377310370104*tau_pow10*delta_pow8)
    d2polynomial_l4_dtau2 = (0.01604675098296*tau_pow2*delta_pow6 - 0.185435615547*tau_pow5*delta_pow5 +
        0.06355979806968*tau_pow14*delta_pow9 + 1.18392814921656*tau_pow10*delta_pow3)
    tau_powm1p125 = tau_pow0p875*tau_powm2
    d2polynomial_l0_dtau2 = ((0.014589124444429688*tau_pow0p375*tau_powm2 -
        0.0656144920464375*tau_powm1p25)*delta_pow3 + (0.21098727256359376*tau_powm1p125 -
        0.1654708342345*tau_powm1p5)*delta_pow2 + (0.0538615535311875*tau_powm1p125 -
        0.1734006703640625*tau_pow0p25*tau_powm2)*delta)
    d2alpha_r_dtau2 = (d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 +
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + d2gaussian_terms_dtau2 +
        d2polynomial_l0_dtau2)
    d2polynomial_l1_dtau_ddelta = (0.68840397666*delta_pow3 + 3.0*delta_pow2*dtau_factor_l1_d3_dtau +
        6.0*delta_pow5*dtau_factor_l1_d6_dtau + 7.0*delta_pow6*dtau_factor_l1_d7_dtau +
        8.0*delta_pow7*dtau_factor_l1_d8_dtau + dtau_factor_l1_d1_dtau)
    d2polynomial_l2_dtau_ddelta = (2.0*dtau_factor_l2_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l2_d3_dtau +
        4.0*delta_pow3*dtau_factor_l2_d4_dtau + 5.0*delta_pow4*dtau_factor_l2_d5_dtau +
        8.0*delta_pow7*dtau_factor_l2_d8_dtau + dtau_factor_l2_d1_dtau)
    d2polynomial_l3_dtau_ddelta = (4.0*delta_pow3*dtau_factor_l3_d4_dtau +
        5.0*delta_pow4*dtau_factor_l3_d5_dtau + 8.0*delta_pow7*dtau_factor_l3_d8_dtau)
    d2polynomial_l4_dtau_ddelta = (3.0*delta_pow2*dtau_factor_l4_d3_dtau +
        5.0*delta_pow4*dtau_factor_l4_d5_dtau + 6.0*delta_pow5*dtau_factor_l4_d6_dtau +
        9.0*delta_pow8*dtau_factor_l4_d9_dtau)
    d2alpha_r_dtau_ddelta = (d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l2_dtau_ddelta*decay_l2 +
        d2polynomial_l3_dtau_ddelta*decay_l3 + d2polynomial_l4_dtau_ddelta*decay_l4 +
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l3_ddelta*dpolynomial_l3_dtau + ddecay_l4_ddelta*dpolynomial_l4_dtau +
        (2.0*dtau_factor_l0_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau) +
        d2gaussian_terms_dtau_ddelta)
    return (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta)


def _n2_gaussian_terms_ddelta2_dtau2(tau, delta):
    """The bell-shaped terms of N2. With derivatives by delta and tau."""
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -20.0*delta_offset_pow2
    decay_gauss1 = np.exp(exponent_gauss1)
    tau_offset_1p16 = tau - 1.16
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1 = np.exp(-325.0*tau_offset_1p16_pow2)
    tau_factor_gauss1_d1 = 19.6688194015*bell1 - 20.911560073*bell1*tau
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    exponent_gauss3 = -15.0*delta_offset_pow2
    decay_gauss3 = np.exp(exponent_gauss3)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p13 = tau - 1.13
    tau_offset_1p13_pow2 = tau_offset_1p13*tau_offset_1p13
    bell3 = np.exp(-300.0*tau_offset_1p13_pow2)
    tau_pow2 = tau*tau
    tau_factor_gauss3_d3 = 0.0167788306989*bell3*tau_pow2
    polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3
    exponent_gauss4 = -25.0*delta_offset_pow2
    decay_gauss4 = np.exp(exponent_gauss4)
    tau_offset_1p25 = tau - 1.25
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell4 = np.exp(-275.0*tau_offset_1p25_pow2)
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss4_d2 = 2627.67566274*bell4*tau_pow3
    polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2
    gaussian_terms = (decay_gauss1*polynomial_gauss1 + decay_gauss3*polynomial_gauss3 +
        decay_gauss4*polynomial_gauss4)
    dexponent_gauss1_ddelta = -40.0*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss3_ddelta = -30.0*delta_offset
    ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta
    dexponent_gauss4_ddelta = -50.0*delta_offset
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    dpolynomial_gauss3_ddelta = 3.0*delta_pow2*tau_factor_gauss3_d3
    dpolynomial_gauss4_ddelta = 2.0*tau_factor_gauss4_d2*delta
    dgaussian_terms_ddelta = (ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss3_ddelta*polynomial_gauss3
        + ddecay_gauss4_ddelta*polynomial_gauss4 + decay_gauss1*tau_factor_gauss1_d1 +
        decay_gauss3*dpolynomial_gauss3_ddelta + decay_gauss4*dpolynomial_gauss4_ddelta)
    dbell1_dtau = -650.0*bell1*tau_offset_1p16
    dtau_factor_gauss1_d1_dtau = 19.6688194015*dbell1_dtau - 20.911560073*bell1 - 20.911560073*dbell1_dtau*tau
    dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta
    dbell3_dtau = -600.0*bell3*tau_offset_1p13
    dtau_factor_gauss3_d3_dtau = 0.0335576613978*bell3*tau + 0.0167788306989*dbell3_dtau*tau_pow2
    dpolynomial_gauss3_dtau = delta_pow3*dtau_factor_gauss3_d3_dtau
    dbell4_dtau = -550.0*bell4*tau_offset_1p25
    dtau_factor_gauss4_d2_dtau = 2627.67566274*dbell4_dtau*tau_pow3 + 7883.02698822*bell4*tau_pow2
    dpolynomial_gauss4_dtau = delta_pow2*dtau_factor_gauss4_d2_dtau
    dgaussian_terms_dtau = (decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss3*dpolynomial_gauss3_dtau +
        decay_gauss4*dpolynomial_gauss4_dtau)
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss4_d2*decay_gauss4 +
        6.0*tau_factor_gauss3_d3*delta*decay_gauss3 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta*
        decay_gauss4 - 50.0*decay_gauss4)*polynomial_gauss4 + (dexponent_gauss1_ddelta*
        dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1 +
        (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta*decay_gauss3 - 30.0*decay_gauss3)*polynomial_gauss3
        + 2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 + 2.0*ddecay_gauss3_ddelta*dpolynomial_gauss3_ddelta
        + 2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta)
    d2tau_factor_gauss3_d3_dtau2 = (0.0335576613978*bell3 + 0.0671153227956*dbell3_dtau*tau +
        0.0167788306989*(360000.0*bell3*tau_offset_1p13_pow2 - 600.0*bell3)*tau_pow2)
    d2tau_factor_gauss4_d2_dtau2 = (2627.67566274*(302500.0*bell4*tau_offset_1p25_pow2 -
        550.0*bell4)*tau_pow3 + 15766.05397644*bell4*tau + 15766.05397644*dbell4_dtau*tau_pow2)
    d2bell1_dtau2 = 422500.0*bell1*tau_offset_1p16_pow2 - 650.0*bell1
    d2polynomial_gauss1_dtau2 = ((19.6688194015*d2bell1_dtau2 - 41.823120146*dbell1_dtau -
        20.911560073*d2bell1_dtau2*tau)*delta)
    d2gaussian_terms_dtau2 = (d2tau_factor_gauss3_d3_dtau2*delta_pow3*decay_gauss3 +
        d2tau_factor_gauss4_d2_dtau2*delta_pow2*decay_gauss4 + d2polynomial_gauss1_dtau2*decay_gauss1)
    d2gaussian_terms_dtau_ddelta = (2.0*dtau_factor_gauss4_d2_dtau*delta*decay_gauss4 +
        3.0*delta_pow2*dtau_factor_gauss3_d3_dtau*decay_gauss3 + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
        + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau +
        decay_gauss1*dtau_factor_gauss1_d1_dtau)
    return (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)


def _co2_residual_ddelta3_dtau3(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2,
    d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta, d2decay_l4_ddelta2):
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
        d2critical_terms_dtau_ddelta, d3critical_terms_ddelta3, d3critical_terms_dtau2_ddelta,
        d3critical_terms_dtau3, d3critical_terms_dtau_ddelta2) = _co2_critical_terms_ddelta3_dtau3(tau, delta)
    (dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2,
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, d3gaussian_terms_dtau2_ddelta,
        d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2) = _co2_gaussian_terms_ddelta3_dtau3(tau,
        delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l5_ddelta*polynomial_l5 + ddecay_l6_ddelta*polynomial_l6 + decay_l1*dpolynomial_l1_ddelta +
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta +
        decay_l5*dpolynomial_l5_ddelta + decay_l6*dpolynomial_l6_ddelta + polynomial_l3*ddecay_l3_ddelta +
        polynomial_l4*ddecay_l4_ddelta + (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        tau_factor_l0_d1) + dcritical_terms_ddelta + dgaussian_terms_ddelta)
    del (exponent_l1, exponent_l2, exponent_l5, exponent_l6, tau_factor_l1_d1, tau_factor_l2_d1, exponent_l3,
        exponent_l4, tau_pow16, tau_factor_l0_d1, dcritical_terms_ddelta, dgaussian_terms_ddelta)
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
    tau_pow21 = tau_pow20*tau
    dtau_factor_l4_d5_dtau = 3.154517466518*tau_pow21 - 3.238072579992*tau_pow23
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
    d2exponent_l5_ddelta2 = -20.0*delta_pow3
    dexponent_l5_ddelta_pow2 = dexponent_l5_ddelta*dexponent_l5_ddelta
    d2decay_l5_ddelta2 = d2exponent_l5_ddelta2*decay_l5 + decay_l5*dexponent_l5_ddelta_pow2
    d2exponent_l6_ddelta2 = -30.0*delta_pow4
    dexponent_l6_ddelta_pow2 = dexponent_l6_ddelta*dexponent_l6_ddelta
    d2decay_l6_ddelta2 = d2exponent_l6_ddelta2*decay_l6 + decay_l6*dexponent_l6_ddelta_pow2
    d2polynomial_l1_ddelta2 = (2.0*tau_factor_l1_d2 + 12.0*delta_pow2*tau_factor_l1_d4 +
        20.0*delta_pow3*tau_factor_l1_d5 + 30.0*delta_pow4*tau_factor_l1_d6)
    d2polynomial_l2_ddelta2 = (12.0*delta_pow2*tau_factor_l2_d4 - 0.09741594745344*delta_pow6 +
        42.0*delta_pow5*tau_factor_l2_d7)
    d2polynomial_l3_ddelta2 = 2.0*tau_factor_l3_d2 + 6.0*tau_factor_l3_d3*delta
    d2polynomial_l4_ddelta2 = (20.0*delta_pow3*tau_factor_l4_d5 + 30.0*delta_pow4*tau_factor_l4_d6 +
        42.0*delta_pow5*tau_factor_l4_d7 + 56.0*delta_pow6*tau_factor_l4_d8 +
        90.0*delta_pow8*tau_factor_l4_d10)
    d2polynomial_l5_ddelta2 = 12.0*delta_pow2*tau_factor_l5_d4
    d2polynomial_l6_ddelta2 = 56.0*delta_pow6*tau_factor_l6_d8
    d2alpha_r_ddelta2 = (d2decay_l5_ddelta2*polynomial_l5 + d2decay_l6_ddelta2*polynomial_l6 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + d2polynomial_l4_ddelta2*decay_l4 +
        d2polynomial_l5_ddelta2*decay_l5 + d2polynomial_l6_ddelta2*decay_l6 + decay_l1*polynomial_l1 +
        polynomial_l2*d2decay_l2_ddelta2 + polynomial_l3*d2decay_l3_ddelta2 +
        polynomial_l4*d2decay_l4_ddelta2 + 2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta +
        2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta + 2.0*ddecay_l5_ddelta*dpolynomial_l5_ddelta +
        2.0*ddecay_l6_ddelta*dpolynomial_l6_ddelta + 2.0*dpolynomial_l3_ddelta*ddecay_l3_ddelta +
        2.0*dpolynomial_l4_ddelta*ddecay_l4_ddelta + (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta) +
        d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2)
    del (tau_pow1p5, tau_pow2, tau_pow15, tau_pow23, tau_pow7, tau_powm0p25, dcritical_terms_dtau,
        dgaussian_terms_dtau, tau_factor_l1_d2, tau_factor_l3_d2, tau_factor_l0_d2, d2critical_terms_ddelta2,
        d2gaussian_terms_ddelta2)
    tau_powm0p5 = inverse_tau*sqrt_tau
    d2tau_factor_l1_d1_dtau2 = 1.62442211574*tau_powm0p5
    d2tau_factor_l1_d2_dtau2 = 1.1881301332275*tau_powm0p5
    d2tau_factor_l1_d4_dtau2 = -0.86747645270625*sqrt_tau
    d2tau_factor_l1_d5_dtau2 = 0.978932318188 - 0.4152685290405*tau_powm0p5
    d2polynomial_l1_dtau2 = (d2tau_factor_l1_d1_dtau2*delta - 0.243517204504*delta_pow6 +
        d2tau_factor_l1_d2_dtau2*delta_pow2 + d2tau_factor_l1_d4_dtau2*delta_pow4 +
        d2tau_factor_l1_d5_dtau2*delta_pow5)
    d2tau_factor_l2_d1_dtau2 = -2.223341116206*tau - 0.503276391012*tau_pow4
    d2tau_factor_l2_d4_dtau2 = 1.9943161991368*tau_pow6 - 0.71764419828*tau - 1.368580875264*tau_pow4
    d2tau_factor_l2_d7_dtau2 = -0.2232831813963*tau_pow4
    d2polynomial_l2_dtau2 = (d2tau_factor_l2_d1_dtau2*delta + d2tau_factor_l2_d4_dtau2*delta_pow4 +
        d2tau_factor_l2_d7_dtau2*delta_pow7)
    d2tau_factor_l3_d2_dtau2 = -0.916025094159*tau_pow5
    d2tau_factor_l3_d3_dtau2 = 3.2118459858144*tau_pow10 - 8.98563202164*tau_pow14
    d2polynomial_l3_dtau2 = d2tau_factor_l3_d2_dtau2*delta_pow2 + d2tau_factor_l3_d3_dtau2*delta_pow3
    d2tau_factor_l4_d5_dtau2 = 66.244866796878*tau_pow20 - 74.475669339816*tau_pow22
    d2tau_factor_l4_d6_dtau2 = -5.55629401284*tau_pow14
    d2tau_factor_l4_d7_dtau2 = 6.8244452720808*tau_pow22
    d2tau_factor_l4_d8_dtau2 = 0.11792660304824*tau_pow6
    d2polynomial_l4_dtau2 = (d2tau_factor_l4_d5_dtau2*delta_pow5 - 0.000679170380528*delta_pow10 +
        d2tau_factor_l4_d6_dtau2*delta_pow6 + d2tau_factor_l4_d7_dtau2*delta_pow7 +
        d2tau_factor_l4_d8_dtau2*delta_pow8)
    d2tau_factor_l5_d4_dtau2 = 4.23312007393296*tau_pow26
    d2polynomial_l5_dtau2 = d2tau_factor_l5_d4_dtau2*delta_pow4
    d2tau_factor_l6_d8_dtau2 = -0.055209914861192*tau_pow12
    d2polynomial_l6_dtau2 = d2tau_factor_l6_d8_dtau2*delta_pow8
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p25 = tau_pow0p75*tau_powm2
    d2tau_factor_l0_d1_dtau2 = -1.53506399185 - 0.550977673925625*tau_powm1p25
    d2tau_factor_l0_d2_dtau2 = 1.096066317956 - 0.05949188546325*tau_powm1p25
    d2tau_factor_l0_d3_dtau2 = -0.0230238960380625*tau_powm1p25
    d2alpha_r_dtau2 = (d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 +
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + d2polynomial_l5_dtau2*decay_l5 +
        d2polynomial_l6_dtau2*decay_l6 + (d2tau_factor_l0_d1_dtau2*delta +
        d2tau_factor_l0_d2_dtau2*delta_pow2 + d2tau_factor_l0_d3_dtau2*delta_pow3) + d2critical_terms_dtau2 +
        d2gaussian_terms_dtau2)
    d2polynomial_l1_dtau_ddelta = (2.0*dtau_factor_l1_d2_dtau*delta + 4.0*delta_pow3*dtau_factor_l1_d4_dtau +
        5.0*delta_pow4*dtau_factor_l1_d5_dtau + 6.0*delta_pow5*dtau_factor_l1_d6_dtau +
        dtau_factor_l1_d1_dtau)
    del (tau_pow10, tau_pow20, tau_pow14, tau_pow22, tau_pow6, delta_pow10, tau_pow26, tau_pow12,
        tau_powm1p25, d2critical_terms_dtau2, d2gaussian_terms_dtau2, dtau_factor_l1_d1_dtau)
    d2polynomial_l2_dtau_ddelta = (4.0*delta_pow3*dtau_factor_l2_d4_dtau +
        7.0*delta_pow6*dtau_factor_l2_d7_dtau + dtau_factor_l2_d1_dtau)
    d2polynomial_l3_dtau_ddelta = 2.0*dtau_factor_l3_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l3_d3_dtau
    d2polynomial_l4_dtau_ddelta = (5.0*delta_pow4*dtau_factor_l4_d5_dtau +
        6.0*delta_pow5*dtau_factor_l4_d6_dtau + 7.0*delta_pow6*dtau_factor_l4_d7_dtau +
        8.0*delta_pow7*dtau_factor_l4_d8_dtau + 10.0*delta_pow9*dtau_factor_l4_d10_dtau)
    d2polynomial_l5_dtau_ddelta = 4.0*delta_pow3*dtau_factor_l5_d4_dtau
    d2polynomial_l6_dtau_ddelta = 8.0*delta_pow7*dtau_factor_l6_d8_dtau
    d2alpha_r_dtau_ddelta = (d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l2_dtau_ddelta*decay_l2 +
        d2polynomial_l3_dtau_ddelta*decay_l3 + d2polynomial_l4_dtau_ddelta*decay_l4 +
        d2polynomial_l5_dtau_ddelta*decay_l5 + d2polynomial_l6_dtau_ddelta*decay_l6 +
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau +
        ddecay_l5_ddelta*dpolynomial_l5_dtau + ddecay_l6_ddelta*dpolynomial_l6_dtau +
        dpolynomial_l3_dtau*ddecay_l3_ddelta + dpolynomial_l4_dtau*ddecay_l4_ddelta +
        (2.0*dtau_factor_l0_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau) +
        d2critical_terms_dtau_ddelta + d2gaussian_terms_dtau_ddelta)
    dexponent_l3_ddelta = -3.0*delta_pow2
    d3decay_l3_ddelta3 = (dexponent_l3_ddelta*dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*decay_l3
        - 18.0*delta*decay_l3*dexponent_l3_ddelta)
    dexponent_l4_ddelta = -4.0*delta_pow3
    d3decay_l4_ddelta3 = (dexponent_l4_ddelta*dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 -
        24.0*delta*decay_l4 - 36.0*delta_pow2*decay_l4*dexponent_l4_ddelta)
    d3decay_l5_ddelta3 = (dexponent_l5_ddelta*dexponent_l5_ddelta_pow2*decay_l5 - 60.0*delta_pow2*decay_l5 +
        3.0*d2exponent_l5_ddelta2*decay_l5*dexponent_l5_ddelta)
    d3decay_l6_ddelta3 = (dexponent_l6_ddelta*dexponent_l6_ddelta_pow2*decay_l6 - 120.0*delta_pow3*decay_l6 +
        3.0*d2exponent_l6_ddelta2*decay_l6*dexponent_l6_ddelta)
    del (dtau_factor_l2_d1_dtau, d2critical_terms_dtau_ddelta, d2gaussian_terms_dtau_ddelta,
        dtau_factor_l0_d1_dtau, dexponent_l3_ddelta, dexponent_l4_ddelta, dexponent_l5_ddelta,
        d2exponent_l5_ddelta2, dexponent_l5_ddelta_pow2, dexponent_l6_ddelta, d2exponent_l6_ddelta2,
        dexponent_l6_ddelta_pow2)
    d3polynomial_l1_ddelta3 = (24.0*tau_factor_l1_d4*delta + 60.0*delta_pow2*tau_factor_l1_d5 +
        120.0*delta_pow3*tau_factor_l1_d6)
    d3polynomial_l2_ddelta3 = (24.0*tau_factor_l2_d4*delta - 0.58449568472064*delta_pow5 +
        210.0*delta_pow4*tau_factor_l2_d7)
    d3polynomial_l4_ddelta3 = (60.0*delta_pow2*tau_factor_l4_d5 + 120.0*delta_pow3*tau_factor_l4_d6 +
        210.0*delta_pow4*tau_factor_l4_d7 + 336.0*delta_pow5*tau_factor_l4_d8 +
        720.0*delta_pow7*tau_factor_l4_d10)
    d3alpha_r_ddelta3 = (6.0*tau_factor_l3_d3*decay_l3 - decay_l1*polynomial_l1 +
        24.0*tau_factor_l5_d4*delta*decay_l5 + 336.0*delta_pow5*tau_factor_l6_d8*decay_l6 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        6.0*decay_l2*dexponent_l2_ddelta)*polynomial_l2 + d3decay_l3_ddelta3*polynomial_l3 +
        d3decay_l4_ddelta3*polynomial_l4 + d3decay_l5_ddelta3*polynomial_l5 +
        d3decay_l6_ddelta3*polynomial_l6 + d3polynomial_l1_ddelta3*decay_l1 +
        d3polynomial_l2_ddelta3*decay_l2 + d3polynomial_l4_ddelta3*decay_l4 +
        3.0*d2decay_l5_ddelta2*dpolynomial_l5_ddelta + 3.0*d2decay_l6_ddelta2*dpolynomial_l6_ddelta +
        3.0*d2polynomial_l1_ddelta2*ddecay_l1_ddelta + 3.0*d2polynomial_l2_ddelta2*ddecay_l2_ddelta +
        3.0*d2polynomial_l3_ddelta2*ddecay_l3_ddelta + 3.0*d2polynomial_l4_ddelta2*ddecay_l4_ddelta +
        3.0*d2polynomial_l5_ddelta2*ddecay_l5_ddelta + 3.0*d2polynomial_l6_ddelta2*ddecay_l6_ddelta +
        3.0*decay_l1*dpolynomial_l1_ddelta + 3.0*dpolynomial_l2_ddelta*d2decay_l2_ddelta2 +
        3.0*dpolynomial_l3_ddelta*d2decay_l3_ddelta2 + 3.0*dpolynomial_l4_ddelta*d2decay_l4_ddelta2 +
        6.0*tau_factor_l0_d3 + d3critical_terms_ddelta3 + d3gaussian_terms_ddelta3)
    del (tau_factor_l1_d4, tau_factor_l1_d5, tau_factor_l1_d6, tau_factor_l2_d4, tau_factor_l2_d7,
        tau_factor_l4_d5, tau_factor_l4_d6, tau_factor_l4_d7, tau_factor_l4_d8, tau_factor_l4_d10,
        polynomial_l1, dexponent_l2_ddelta, polynomial_l2, tau_factor_l5_d4, polynomial_l5, tau_factor_l6_d8,
        polynomial_l6, dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, tau_factor_l3_d3, dpolynomial_l3_ddelta,
        dpolynomial_l4_ddelta, dpolynomial_l5_ddelta, dpolynomial_l6_ddelta, polynomial_l3, polynomial_l4,
        tau_factor_l0_d3, d3critical_terms_ddelta3, d3gaussian_terms_ddelta3, d2polynomial_l1_ddelta2,
        d2polynomial_l2_ddelta2, d2polynomial_l3_ddelta2, d2polynomial_l4_ddelta2, d2polynomial_l5_ddelta2,
        d2polynomial_l6_ddelta2, d3decay_l3_ddelta3, d3decay_l4_ddelta3, d3decay_l5_ddelta3,
        d3decay_l6_ddelta3, d3polynomial_l1_ddelta3, d3polynomial_l2_ddelta3, d3polynomial_l4_ddelta3)
    d3polynomial_l1_dtau2_ddelta = (2.0*d2tau_factor_l1_d2_dtau2*delta - 1.461103227024*delta_pow5 +
        4.0*d2tau_factor_l1_d4_dtau2*delta_pow3 + 5.0*d2tau_factor_l1_d5_dtau2*delta_pow4 +
        d2tau_factor_l1_d1_dtau2)
    d3polynomial_l4_dtau2_ddelta = (5.0*d2tau_factor_l4_d5_dtau2*delta_pow4 - 0.00679170380528*delta_pow9 +
        6.0*d2tau_factor_l4_d6_dtau2*delta_pow5 + 7.0*d2tau_factor_l4_d7_dtau2*delta_pow6 +
        8.0*d2tau_factor_l4_d8_dtau2*delta_pow7)
    d3alpha_r_dtau2_ddelta = (4.0*d2tau_factor_l5_d4_dtau2*delta_pow3*decay_l5 +
        8.0*d2tau_factor_l6_d8_dtau2*delta_pow7*decay_l6 + (2.0*d2tau_factor_l3_d2_dtau2*delta +
        3.0*d2tau_factor_l3_d3_dtau2*delta_pow2)*decay_l3 + (4.0*d2tau_factor_l2_d4_dtau2*delta_pow3 +
        7.0*d2tau_factor_l2_d7_dtau2*delta_pow6 + d2tau_factor_l2_d1_dtau2)*decay_l2 +
        d2polynomial_l1_dtau2*ddecay_l1_ddelta + d2polynomial_l2_dtau2*ddecay_l2_ddelta +
        d2polynomial_l3_dtau2*ddecay_l3_ddelta + d2polynomial_l4_dtau2*ddecay_l4_ddelta +
        d2polynomial_l5_dtau2*ddecay_l5_ddelta + d2polynomial_l6_dtau2*ddecay_l6_ddelta +
        d3polynomial_l1_dtau2_ddelta*decay_l1 + d3polynomial_l4_dtau2_ddelta*decay_l4 +
        (2.0*d2tau_factor_l0_d2_dtau2*delta + 3.0*d2tau_factor_l0_d3_dtau2*delta_pow2 +
        d2tau_factor_l0_d1_dtau2) + d3critical_terms_dtau2_ddelta + d3gaussian_terms_dtau2_ddelta)
    del (d2tau_factor_l1_d1_dtau2, d2tau_factor_l1_d2_dtau2, d2tau_factor_l1_d4_dtau2,
        d2tau_factor_l1_d5_dtau2, delta_pow9, d2tau_factor_l4_d5_dtau2, d2tau_factor_l4_d6_dtau2,
        d2tau_factor_l4_d7_dtau2, d2tau_factor_l4_d8_dtau2, d3critical_terms_dtau2_ddelta,
        d3gaussian_terms_dtau2_ddelta, d2polynomial_l1_dtau2, d2tau_factor_l2_d1_dtau2,
        d2tau_factor_l2_d4_dtau2, d2tau_factor_l2_d7_dtau2, d2polynomial_l2_dtau2, d2tau_factor_l3_d2_dtau2,
        d2tau_factor_l3_d3_dtau2, d2polynomial_l3_dtau2, d2polynomial_l4_dtau2, d2tau_factor_l5_d4_dtau2,
        d2polynomial_l5_dtau2, d2tau_factor_l6_d8_dtau2, d2polynomial_l6_dtau2, d2tau_factor_l0_d1_dtau2,
        d2tau_factor_l0_d2_dtau2, d2tau_factor_l0_d3_dtau2, d3polynomial_l1_dtau2_ddelta,
        d3polynomial_l4_dtau2_ddelta)
    tau_powm1p5 = sqrt_tau*tau_powm2
    d3polynomial_l1_dtau3 = (0.20763426452025*tau_powm1p5*delta_pow5 -
        0.59406506661375*tau_powm1p5*delta_pow2 - 0.433738226353125*tau_powm0p5*delta_pow4 -
        0.81221105787*tau_powm1p5*delta)
    d3polynomial_l2_dtau3 = ((-2.223341116206 - 2.013105564048*tau_pow3)*delta -
        0.8931327255852*tau_pow3*delta_pow7 + (11.9658971948208*tau_pow5 - 0.71764419828 -
        5.474323501056*tau_pow3)*delta_pow4)
    tau_pow9 = tau_pow8*tau
    d3polynomial_l3_dtau3 = ((32.118459858144*tau_pow9 - 125.79884830296*tau_pow13)*delta_pow3 -
        4.580125470795*tau_pow4*delta_pow2)
    d3polynomial_l4_dtau3 = (0.70755961828944*tau_pow5*delta_pow8 - 77.78811617976*tau_pow13*delta_pow6 +
        150.1377959857776*tau_pow21*delta_pow7 + (1324.89733593756*tau_pow9*tau_pow9*tau -
        1638.464725475952*tau_pow21)*delta_pow5)
    tau_powm2p25 = inverse_tau*tau_powm2*tau_pow0p75
    d3polynomial_l0_dtau3 = (0.0743648568290625*tau_powm2p25*delta_pow2 +
        0.028779870047578125*tau_powm2p25*delta_pow3 + 0.6887220924070313*tau_powm2p25*delta)
    d3alpha_r_dtau3 = (110.06112192225696*tau_pow24*tau*delta_pow4*decay_l5 -
        0.662518978334304*tau_pow11*delta_pow8*decay_l6 + d3polynomial_l1_dtau3*decay_l1 +
        d3polynomial_l2_dtau3*decay_l2 + d3polynomial_l3_dtau3*decay_l3 + d3polynomial_l4_dtau3*decay_l4 +
        d3critical_terms_dtau3 + d3gaussian_terms_dtau3 + d3polynomial_l0_dtau3)
    d3polynomial_l1_dtau_ddelta2 = (2.0*dtau_factor_l1_d2_dtau + 12.0*delta_pow2*dtau_factor_l1_d4_dtau +
        20.0*delta_pow3*dtau_factor_l1_d5_dtau + 30.0*delta_pow4*dtau_factor_l1_d6_dtau)
    d3polynomial_l4_dtau_ddelta2 = (20.0*delta_pow3*dtau_factor_l4_d5_dtau +
        30.0*delta_pow4*dtau_factor_l4_d6_dtau + 42.0*delta_pow5*dtau_factor_l4_d7_dtau +
        56.0*delta_pow6*dtau_factor_l4_d8_dtau + 90.0*delta_pow8*dtau_factor_l4_d10_dtau)
    d3alpha_r_dtau_ddelta2 = (12.0*delta_pow2*dtau_factor_l5_d4_dtau*decay_l5 +
        56.0*delta_pow6*dtau_factor_l6_d8_dtau*decay_l6 + (2.0*dtau_factor_l3_d2_dtau +
        6.0*dtau_factor_l3_d3_dtau*delta)*decay_l3 + (12.0*delta_pow2*dtau_factor_l2_d4_dtau +
        42.0*delta_pow5*dtau_factor_l2_d7_dtau)*decay_l2 + d2decay_l5_ddelta2*dpolynomial_l5_dtau +
        d2decay_l6_ddelta2*dpolynomial_l6_dtau + d3polynomial_l1_dtau_ddelta2*decay_l1 +
        d3polynomial_l4_dtau_ddelta2*decay_l4 + decay_l1*dpolynomial_l1_dtau +
        dpolynomial_l2_dtau*d2decay_l2_ddelta2 + dpolynomial_l3_dtau*d2decay_l3_ddelta2 +
        dpolynomial_l4_dtau*d2decay_l4_ddelta2 + 2.0*d2polynomial_l1_dtau_ddelta*ddecay_l1_ddelta +
        2.0*d2polynomial_l2_dtau_ddelta*ddecay_l2_ddelta + 2.0*d2polynomial_l3_dtau_ddelta*ddecay_l3_ddelta +
        2.0*d2polynomial_l4_dtau_ddelta*ddecay_l4_ddelta + 2.0*d2polynomial_l5_dtau_ddelta*ddecay_l5_ddelta +
        2.0*d2polynomial_l6_dtau_ddelta*ddecay_l6_ddelta + (2.0*dtau_factor_l0_d2_dtau +
        6.0*dtau_factor_l0_d3_dtau*delta) + d3critical_terms_dtau_ddelta2 + d3gaussian_terms_dtau_ddelta2)
    return (dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta,
        d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3, d3alpha_r_dtau_ddelta2)


def _co2_gaussian_terms_ddelta3_dtau3(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2):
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
    dexponent_gauss1_ddelta_pow2 = dexponent_gauss1_ddelta*dexponent_gauss1_ddelta
    d2decay_gauss1_ddelta2 = decay_gauss1*dexponent_gauss1_ddelta_pow2 - 50.0*decay_gauss1
    dexponent_gauss4_ddelta_pow2 = dexponent_gauss4_ddelta*dexponent_gauss4_ddelta
    d2decay_gauss4_ddelta2 = decay_gauss4*dexponent_gauss4_ddelta_pow2 - 30.0*decay_gauss4
    dexponent_gauss5_ddelta_pow2 = dexponent_gauss5_ddelta*dexponent_gauss5_ddelta
    d2decay_gauss5_ddelta2 = decay_gauss5*dexponent_gauss5_ddelta_pow2 - 40.0*decay_gauss5
    d2polynomial_gauss1_ddelta2 = 2.0*tau_factor_gauss1_d2
    d2polynomial_gauss4_ddelta2 = 6.0*tau_factor_gauss4_d3*delta
    d2polynomial_gauss5_ddelta2 = 6.0*tau_factor_gauss5_d3*delta
    d2gaussian_terms_ddelta2 = (d2decay_gauss1_ddelta2*polynomial_gauss1 +
        d2decay_gauss4_ddelta2*polynomial_gauss4 + d2decay_gauss5_ddelta2*polynomial_gauss5 +
        d2polynomial_gauss1_ddelta2*decay_gauss1 + d2polynomial_gauss4_ddelta2*decay_gauss4 +
        d2polynomial_gauss5_ddelta2*decay_gauss5 + 2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta +
        2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta +
        2.0*ddecay_gauss5_ddelta*dpolynomial_gauss5_ddelta)
    d2bell2_dtau2 = 360000.0*bell2*tau_offset_1p19_pow2 - 600.0*bell2
    d2tau_factor_gauss1_d2_dtau2 = (26641.5691493*d2bell2_dtau2 - 427.309773766*dbell1_dtau -
        48054.4244092*dbell2_dtau - 213.654886883*d2bell1_dtau2*tau - 24027.2122046*d2bell2_dtau2*tau)
    d2polynomial_gauss1_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2
    d2tau_factor_gauss4_d3_dtau2 = (-1700.49620544*bell4*tau - 1700.49620544*tau_pow2*dbell4_dtau -
        283.41603424*tau_pow3*d2bell4_dtau2)
    d2polynomial_gauss4_dtau2 = d2tau_factor_gauss4_d3_dtau2*delta_pow3
    d2bell5_dtau2 = 302500.0*bell5*tau_offset_1p22_pow2 - 550.0*bell5
    d2tau_factor_gauss5_d3_dtau2 = (212.472844002*d2bell5_dtau2*tau_pow3 + 1274.837064012*bell5*tau +
        1274.837064012*dbell5_dtau*tau_pow2)
    d2polynomial_gauss5_dtau2 = d2tau_factor_gauss5_d3_dtau2*delta_pow3
    d2gaussian_terms_dtau2 = (d2polynomial_gauss1_dtau2*decay_gauss1 + d2polynomial_gauss4_dtau2*decay_gauss4
        + d2polynomial_gauss5_dtau2*decay_gauss5)
    d2polynomial_gauss1_dtau_ddelta = 2.0*dtau_factor_gauss1_d2_dtau*delta
    d2polynomial_gauss4_dtau_ddelta = 3.0*delta_pow2*dtau_factor_gauss4_d3_dtau
    d2polynomial_gauss5_dtau_ddelta = 3.0*delta_pow2*dtau_factor_gauss5_d3_dtau
    d2gaussian_terms_dtau_ddelta = (d2polynomial_gauss1_dtau_ddelta*decay_gauss1 +
        d2polynomial_gauss4_dtau_ddelta*decay_gauss4 + d2polynomial_gauss5_dtau_ddelta*decay_gauss5 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau +
        ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau)
    d3gaussian_terms_ddelta3 = (6.0*tau_factor_gauss4_d3*decay_gauss4 + 6.0*tau_factor_gauss5_d3*decay_gauss5
        + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta_pow2*decay_gauss1 - 150.0*decay_gauss1*
        dexponent_gauss1_ddelta)*polynomial_gauss1 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta_pow2*
        decay_gauss4 - 90.0*decay_gauss4*dexponent_gauss4_ddelta)*polynomial_gauss4 +
        (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta_pow2*decay_gauss5 - 120.0*decay_gauss5*
        dexponent_gauss5_ddelta)*polynomial_gauss5 + 3.0*d2decay_gauss1_ddelta2*dpolynomial_gauss1_ddelta +
        3.0*d2decay_gauss4_ddelta2*dpolynomial_gauss4_ddelta +
        3.0*d2decay_gauss5_ddelta2*dpolynomial_gauss5_ddelta +
        3.0*d2polynomial_gauss1_ddelta2*ddecay_gauss1_ddelta +
        3.0*d2polynomial_gauss4_ddelta2*ddecay_gauss4_ddelta +
        3.0*d2polynomial_gauss5_ddelta2*ddecay_gauss5_ddelta)
    d3gaussian_terms_dtau2_ddelta = (2.0*d2tau_factor_gauss1_d2_dtau2*delta*decay_gauss1 +
        3.0*d2tau_factor_gauss4_d3_dtau2*delta_pow2*decay_gauss4 +
        3.0*d2tau_factor_gauss5_d3_dtau2*delta_pow2*decay_gauss5 +
        d2polynomial_gauss1_dtau2*ddecay_gauss1_ddelta + d2polynomial_gauss4_dtau2*ddecay_gauss4_ddelta +
        d2polynomial_gauss5_dtau2*ddecay_gauss5_ddelta)
    d3bell2_dtau3 = 1080000.0*bell2*tau_offset_1p19 - 216000000.0*tau_offset_1p19*tau_offset_1p19_pow2*bell2
    d3tau_factor_gauss1_d2_dtau3 = (26641.5691493*d3bell2_dtau3 - 640.964660649*d2bell1_dtau2 -
        72081.6366138*d2bell2_dtau2 - 213.654886883*(1267500.0*bell1*tau_offset_1p16 -
        274625000.0*tau_offset_1p16*tau_offset_1p16_pow2*bell1)*tau - 24027.2122046*d3bell2_dtau3*tau)
    d3tau_factor_gauss4_d3_dtau3 = (-1700.49620544*bell4 - 5101.48861632*dbell4_dtau*tau -
        2550.74430816*tau_pow2*d2bell4_dtau2 - 283.41603424*(907500.0*bell4*tau_offset_1p25 - 166375000.0*
        tau_offset_1p25*tau_offset_1p25_pow2*bell4)*tau_pow3)
    d3tau_factor_gauss5_d3_dtau3 = (1274.837064012*bell5 + 212.472844002*(907500.0*bell5*tau_offset_1p22 -
        166375000.0*tau_offset_1p22*tau_offset_1p22_pow2*bell5)*tau_pow3 + 3824.511192036*dbell5_dtau*tau +
        1912.255596018*d2bell5_dtau2*tau_pow2)
    d3gaussian_terms_dtau3 = (d3tau_factor_gauss1_d2_dtau3*delta_pow2*decay_gauss1 +
        d3tau_factor_gauss4_d3_dtau3*delta_pow3*decay_gauss4 +
        d3tau_factor_gauss5_d3_dtau3*delta_pow3*decay_gauss5)
    d3gaussian_terms_dtau_ddelta2 = (2.0*dtau_factor_gauss1_d2_dtau*decay_gauss1 +
        6.0*dtau_factor_gauss4_d3_dtau*delta*decay_gauss4 + 6.0*dtau_factor_gauss5_d3_dtau*delta*decay_gauss5
        + d2decay_gauss1_ddelta2*dpolynomial_gauss1_dtau + d2decay_gauss4_ddelta2*dpolynomial_gauss4_dtau +
        d2decay_gauss5_ddelta2*dpolynomial_gauss5_dtau +
        2.0*d2polynomial_gauss1_dtau_ddelta*ddecay_gauss1_ddelta +
        2.0*d2polynomial_gauss4_dtau_ddelta*ddecay_gauss4_ddelta +
        2.0*d2polynomial_gauss5_dtau_ddelta*ddecay_gauss5_ddelta)
    return (dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2,
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, d3gaussian_terms_dtau2_ddelta,
        d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2)


def _co2_critical_terms_ddelta3_dtau3(tau, delta):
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
        dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
        d2decay1_ddelta2 = 100.0*decay1*dsquare_ddelta_pow2 - 20.0*decay1
        d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + d2decay1_ddelta2*delta
        del (square_pow0p3333, sqrt_Delta1, Delta1_pow0p25, delta_offset, square_pow3, theta1_pow2,
            sqrt_Delta3, Delta3_pow0p25, Delta3, Delta1_product, Delta1, ddecay1_ddelta)
        Delta1_powm2 = inverse_Delta1*inverse_Delta1
        Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2
        dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta
        square_pow1p5 = sqrt_square*square
        inverse_square = 1.0/square
        square_powm0p3333 = inverse_square*square_pow0p6667
        d2theta1_ddelta2 = (2.3333333333333335*square_pow0p6667 +
            0.7777777777777778*dsquare_ddelta_pow2*square_powm0p3333)
        Delta1_product_2 = 2.0*d2theta1_ddelta2*theta1
        two_times_dtheta1_ddelta_pow2 = 2.0*dtheta1_ddelta*dtheta1_ddelta
        d2Delta1_ddelta2 = (2.1*square_pow2p5 + 2.625*dsquare_ddelta_pow2*square_pow1p5 + Delta1_product_2 +
            two_times_dtheta1_ddelta_pow2)
        d2Delta_b1_ddelta2 = (0.875*Delta1_powm0p125*d2Delta1_ddelta2 -
            0.109375*Delta1_powm1p125*dDelta1_ddelta_pow2)
        d2critical_term1_ddelta2 = (Delta1_pow0p875*d2psi_delta1_ddelta2 + d2Delta_b1_ddelta2*psi_delta1 +
            2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta)
        d2decay3_ddelta2 = 156.25*decay3*dsquare_ddelta_pow2 - 25.0*decay3
        d2psi_delta3_ddelta2 = 2.0*ddecay3_ddelta + d2decay3_ddelta2*delta
        Delta3_powm2 = inverse_Delta3*inverse_Delta3
        Delta3_powm1p125 = Delta3_pow0p875*Delta3_powm2
        dDelta3_ddelta_pow2 = dDelta3_ddelta*dDelta3_ddelta
        d2Delta3_ddelta2 = (6.0*square_pow2 + 6.0*dsquare_ddelta_pow2*square + Delta1_product_2 +
            two_times_dtheta1_ddelta_pow2)
        d2Delta_b3_ddelta2 = (0.875*Delta3_powm0p125*d2Delta3_ddelta2 -
            0.109375*Delta3_powm1p125*dDelta3_ddelta_pow2)
        d2critical_term3_ddelta2 = (Delta3_pow0p875*d2psi_delta3_ddelta2 + d2Delta_b3_ddelta2*psi_delta3 +
            2.0*dDelta_b3_ddelta*dpsi_delta3_ddelta)
        Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2
        d2Delta_b2_ddelta2 = (0.925*Delta1_powm0p075*d2Delta1_ddelta2 -
            0.069375*Delta1_powm1p075*dDelta1_ddelta_pow2)
        d2critical_term2_ddelta2 = (Delta1_pow0p925*d2psi_delta1_ddelta2 + d2Delta_b2_ddelta2*psi_delta1 +
            2.0*dDelta_b2_ddelta*dpsi_delta1_ddelta)
        d2psi_tau1_dtau2 = 302500.0*psi_tau1*tau_offset_pow2 - 550.0*psi_tau1
        dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
        d2Delta_b1_dtau2 = 1.75*Delta1_powm0p125 - 0.109375*Delta1_powm1p125*dDelta1_dtau_pow2
        d2critical_term1_dtau2 = d2Delta_b1_dtau2*psi_delta1
        dDelta3_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
        d2Delta_b3_dtau2 = 1.75*Delta3_powm0p125 - 0.109375*Delta3_powm1p125*dDelta3_dtau_pow2
        d2critical_term3_dtau2 = d2Delta_b3_dtau2*psi_delta3
        d2Delta_b2_dtau2 = 1.85*Delta1_powm0p075 - 0.069375*Delta1_powm1p075*dDelta1_dtau_pow2
        d2critical_term2_dtau2 = d2Delta_b2_dtau2*psi_delta1
        d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta
        d2Delta_b1_dtau_ddelta = (0.875*Delta1_powm0p125*d2Delta1_dtau_ddelta -
            0.109375*Delta1_powm1p125*dDelta1_ddelta*dDelta1_dtau)
        d2critical_term1_dtau_ddelta = d2Delta_b1_dtau_ddelta*psi_delta1 + dDelta_b1_dtau*dpsi_delta1_ddelta
        d2Delta_b3_dtau_ddelta = (0.875*Delta3_powm0p125*d2Delta1_dtau_ddelta -
            0.109375*Delta3_powm1p125*dDelta1_dtau*dDelta3_ddelta)
        d2critical_term3_dtau_ddelta = d2Delta_b3_dtau_ddelta*psi_delta3 + dDelta_b3_dtau*dpsi_delta3_ddelta
        d2Delta_b2_dtau_ddelta = (0.925*Delta1_powm0p075*d2Delta1_dtau_ddelta -
            0.069375*Delta1_powm1p075*dDelta1_ddelta*dDelta1_dtau)
        d2critical_term2_dtau_ddelta = d2Delta_b2_dtau_ddelta*psi_delta1 + dDelta_b2_dtau*dpsi_delta1_ddelta
        dsquare_ddelta_pow3 = dsquare_ddelta*dsquare_ddelta_pow2
        d3psi_delta1_ddelta3 = (3.0*d2decay1_ddelta2 + (600.0*decay1*dsquare_ddelta -
            1000.0*decay1*dsquare_ddelta_pow3)*delta)
        d3theta1_ddelta3 = (4.666666666666667*dsquare_ddelta*square_powm0p3333 - 0.25925925925925924*
            inverse_square*inverse_square*square_pow0p6667*dsquare_ddelta_pow3)
        Delta1_product_3 = 2.0*d3theta1_ddelta3*theta1
        del (square_pow2p5, ddecay3_ddelta, square_pow2, Delta1_product_2, two_times_dtheta1_ddelta_pow2,
            dsquare_ddelta_pow2, decay1, d2decay1_ddelta2, square_pow0p6667, inverse_square,
            square_powm0p3333, theta1, d3theta1_ddelta3)
        Delta1_product_4 = 6.0*d2theta1_ddelta2*dtheta1_ddelta
        d3Delta1_ddelta3 = (15.75*dsquare_ddelta*square_pow1p5 + 3.9375*dsquare_ddelta_pow3*sqrt_square +
            Delta1_product_3 + Delta1_product_4)
        Delta1_powm3 = Delta1_powm2*inverse_Delta1
        Delta1_powm2p125 = Delta1_pow0p875*Delta1_powm3
        dDelta1_ddelta_pow3 = dDelta1_ddelta*dDelta1_ddelta_pow2
        d3Delta_b1_ddelta3 = (0.875*Delta1_powm0p125*d3Delta1_ddelta3 +
            0.123046875*Delta1_powm2p125*dDelta1_ddelta_pow3 -
            0.328125*Delta1_powm1p125*d2Delta1_ddelta2*dDelta1_ddelta)
        d3critical_term1_ddelta3 = (Delta1_pow0p875*d3psi_delta1_ddelta3 + d3Delta_b1_ddelta3*psi_delta1 +
            3.0*d2Delta_b1_ddelta2*dpsi_delta1_ddelta + 3.0*d2psi_delta1_ddelta2*dDelta_b1_ddelta)
        d3psi_delta3_ddelta3 = (3.0*d2decay3_ddelta2 + (937.5*decay3*dsquare_ddelta -
            1953.125*decay3*dsquare_ddelta_pow3)*delta)
        Delta3_powm2p125 = Delta3_powm2*inverse_Delta3*Delta3_pow0p875
        del (dtheta1_ddelta, sqrt_square, square_pow1p5, inverse_Delta1, Delta1_powm2, Delta1_pow0p875,
            dDelta_b1_ddelta, d2Delta_b1_ddelta2, d3Delta_b1_ddelta3, decay3, d2decay3_ddelta2,
            inverse_Delta3, Delta3_powm2)
        d3Delta_b3_ddelta3 = (0.875*(6.0*dsquare_ddelta_pow3 + 36.0*dsquare_ddelta*square + Delta1_product_3
            + Delta1_product_4)*Delta3_powm0p125 + 0.123046875*dDelta3_ddelta*dDelta3_ddelta_pow2*
            Delta3_powm2p125 - 0.328125*Delta3_powm1p125*d2Delta3_ddelta2*dDelta3_ddelta)
        d3critical_term3_ddelta3 = (Delta3_pow0p875*d3psi_delta3_ddelta3 + d3Delta_b3_ddelta3*psi_delta3 +
            3.0*d2Delta_b3_ddelta2*dpsi_delta3_ddelta + 3.0*d2psi_delta3_ddelta2*dDelta_b3_ddelta)
        Delta1_powm2p075 = Delta1_pow0p925*Delta1_powm3
        d3Delta_b2_ddelta3 = (0.925*Delta1_powm0p075*d3Delta1_ddelta3 +
            0.074578125*Delta1_powm2p075*dDelta1_ddelta_pow3 -
            0.208125*Delta1_powm1p075*d2Delta1_ddelta2*dDelta1_ddelta)
        del (square, dsquare_ddelta, dsquare_ddelta_pow3, Delta1_product_3, Delta1_product_4,
            Delta3_pow0p875, dDelta_b3_ddelta, d2Delta_b3_ddelta2, d3psi_delta3_ddelta3, d3Delta_b3_ddelta3,
            Delta1_powm3, d3Delta1_ddelta3, dDelta1_ddelta_pow3)
        d3critical_term2_ddelta3 = (Delta1_pow0p925*d3psi_delta1_ddelta3 + d3Delta_b2_ddelta3*psi_delta1 +
            3.0*d2Delta_b2_ddelta2*dpsi_delta1_ddelta + 3.0*d2psi_delta1_ddelta2*dDelta_b2_ddelta)
        d3Delta_b1_dtau2_ddelta = (0.123046875*Delta1_powm2p125*dDelta1_ddelta*dDelta1_dtau_pow2 -
            0.21875*Delta1_powm1p125*dDelta1_ddelta -
            0.21875*Delta1_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau)
        d3critical_term1_dtau2_ddelta = (d2Delta_b1_dtau2*dpsi_delta1_ddelta +
            d3Delta_b1_dtau2_ddelta*psi_delta1)
        d3Delta_b3_dtau2_ddelta = (0.123046875*Delta3_powm2p125*dDelta3_ddelta*dDelta3_dtau_pow2 -
            0.21875*Delta3_powm1p125*dDelta3_ddelta -
            0.21875*Delta3_powm1p125*d2Delta1_dtau_ddelta*dDelta1_dtau)
        d3critical_term3_dtau2_ddelta = (d2Delta_b3_dtau2*dpsi_delta3_ddelta +
            d3Delta_b3_dtau2_ddelta*psi_delta3)
        d3Delta_b2_dtau2_ddelta = (0.074578125*Delta1_powm2p075*dDelta1_ddelta*dDelta1_dtau_pow2 -
            0.13875*Delta1_powm1p075*dDelta1_ddelta -
            0.13875*Delta1_powm1p075*d2Delta1_dtau_ddelta*dDelta1_dtau)
        d3critical_term2_dtau2_ddelta = (d2Delta_b2_dtau2*dpsi_delta1_ddelta +
            d3Delta_b2_dtau2_ddelta*psi_delta1)
        d3psi_tau1_dtau3 = 907500.0*psi_tau1*tau_offset - 166375000.0*tau_offset*tau_offset_pow2*psi_tau1
        dDelta1_dtau_pow3 = dDelta1_dtau*dDelta1_dtau_pow2
        d3critical_term1_dtau3 = ((0.123046875*Delta1_powm2p125*dDelta1_dtau_pow3 -
            0.65625*Delta1_powm1p125*dDelta1_dtau)*psi_delta1)
        d3critical_term3_dtau3 = ((0.123046875*dDelta1_dtau*dDelta3_dtau_pow2*Delta3_powm2p125 -
            0.65625*Delta3_powm1p125*dDelta1_dtau)*psi_delta3)
        d3critical_term2_dtau3 = ((0.074578125*Delta1_powm2p075*dDelta1_dtau_pow3 -
            0.41625*Delta1_powm1p075*dDelta1_dtau)*psi_delta1)
        d3Delta1_dtau_ddelta2 = -2.0*d2theta1_ddelta2
        d3Delta_b1_dtau_ddelta2 = (0.875*Delta1_powm0p125*d3Delta1_dtau_ddelta2 - 0.21875*Delta1_powm1p125*
            d2Delta1_dtau_ddelta*dDelta1_ddelta - 0.109375*Delta1_powm1p125*d2Delta1_ddelta2*dDelta1_dtau +
            0.123046875*Delta1_powm2p125*dDelta1_ddelta_pow2*dDelta1_dtau)
        d3critical_term1_dtau_ddelta2 = (d2psi_delta1_ddelta2*dDelta_b1_dtau +
            d3Delta_b1_dtau_ddelta2*psi_delta1 + 2.0*d2Delta_b1_dtau_ddelta*dpsi_delta1_ddelta)
        d3Delta_b3_dtau_ddelta2 = (0.875*Delta3_powm0p125*d3Delta1_dtau_ddelta2 - 0.21875*Delta3_powm1p125*
            d2Delta1_dtau_ddelta*dDelta3_ddelta - 0.109375*Delta3_powm1p125*d2Delta3_ddelta2*dDelta1_dtau +
            0.123046875*Delta3_powm2p125*dDelta1_dtau*dDelta3_ddelta_pow2)
        d3critical_term3_dtau_ddelta2 = (d2psi_delta3_ddelta2*dDelta_b3_dtau +
            d3Delta_b3_dtau_ddelta2*psi_delta3 + 2.0*d2Delta_b3_dtau_ddelta*dpsi_delta3_ddelta)
        d3Delta_b2_dtau_ddelta2 = (0.925*Delta1_powm0p075*d3Delta1_dtau_ddelta2 - 0.13875*Delta1_powm1p075*
            d2Delta1_dtau_ddelta*dDelta1_ddelta - 0.069375*Delta1_powm1p075*d2Delta1_ddelta2*dDelta1_dtau +
            0.074578125*Delta1_powm2p075*dDelta1_ddelta_pow2*dDelta1_dtau)
        d3critical_term2_dtau_ddelta2 = (d2psi_delta1_ddelta2*dDelta_b2_dtau +
            d3Delta_b2_dtau_ddelta2*psi_delta1 + 2.0*d2Delta_b2_dtau_ddelta*dpsi_delta1_ddelta)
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
            0.726086323499*dcritical_term2_ddelta*dpsi_tau1_dtau,
            0.0550686686128*d3critical_term3_ddelta3*psi_tau1 -
            0.666422765408*d3critical_term1_ddelta3*psi_tau1 +
            0.726086323499*d3critical_term2_ddelta3*psi_tau1,
            0.1101373372256*d2critical_term3_dtau_ddelta*dpsi_tau1_dtau -
            1.332845530816*d2critical_term1_dtau_ddelta*dpsi_tau1_dtau -
            0.666422765408*d2psi_tau1_dtau2*dcritical_term1_ddelta -
            0.666422765408*d3critical_term1_dtau2_ddelta*psi_tau1 +
            0.0550686686128*d2psi_tau1_dtau2*dcritical_term3_ddelta +
            0.0550686686128*d3critical_term3_dtau2_ddelta*psi_tau1 +
            1.452172646998*d2critical_term2_dtau_ddelta*dpsi_tau1_dtau +
            0.726086323499*d2psi_tau1_dtau2*dcritical_term2_ddelta +
            0.726086323499*d3critical_term2_dtau2_ddelta*psi_tau1,
            0.0550686686128*critical_term3*d3psi_tau1_dtau3 -
            1.999268296224*d2critical_term1_dtau2*dpsi_tau1_dtau -
            1.999268296224*d2psi_tau1_dtau2*dcritical_term1_dtau -
            0.666422765408*critical_term1*d3psi_tau1_dtau3 - 0.666422765408*d3critical_term1_dtau3*psi_tau1 +
            0.0550686686128*d3critical_term3_dtau3*psi_tau1 +
            0.1652060058384*d2critical_term3_dtau2*dpsi_tau1_dtau +
            0.1652060058384*d2psi_tau1_dtau2*dcritical_term3_dtau +
            0.726086323499*critical_term2*d3psi_tau1_dtau3 + 0.726086323499*d3critical_term2_dtau3*psi_tau1 +
            2.178258970497*d2critical_term2_dtau2*dpsi_tau1_dtau +
            2.178258970497*d2psi_tau1_dtau2*dcritical_term2_dtau,
            0.0550686686128*d2critical_term3_ddelta2*dpsi_tau1_dtau -
            0.666422765408*d2critical_term1_ddelta2*dpsi_tau1_dtau -
            0.666422765408*d3critical_term1_dtau_ddelta2*psi_tau1 +
            0.0550686686128*d3critical_term3_dtau_ddelta2*psi_tau1 +
            0.726086323499*d2critical_term2_ddelta2*dpsi_tau1_dtau +
            0.726086323499*d3critical_term2_dtau_ddelta2*psi_tau1)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)

    (dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2,
        d2critical_terms_dtau_ddelta, d3critical_terms_ddelta3, d3critical_terms_dtau2_ddelta,
        d3critical_terms_dtau3, d3critical_terms_dtau_ddelta2) = _branch(275.0*tau_offset_pow2 < 70.0,
        if_dcritical_terms_ddelta, (delta, tau, tau_offset_pow2, tau_offset), else_dcritical_terms_ddelta, ())
    return (dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2,
        d2critical_terms_dtau_ddelta, d3critical_terms_ddelta3, d3critical_terms_dtau2_ddelta,
        d3critical_terms_dtau3, d3critical_terms_dtau_ddelta2)


def _saturated_co2_vapor_dT2(T):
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
    rho_vapor_sum = (-4.6008549*dt_dT - 0.580545886*inverse_t*t_pow0p34*dt_dT -
        23.592748666666665*t*t_pow0p3333*dt_dT - 138.797176*t*t_pow2*t_pow0p6667*dt_dT -
        0.41137335*inverse_t*sqrt_t*dt_dT)
    drho_vapor_dT = rho_c*rho_vapor_exp*rho_vapor_sum
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    d2rho_vapor_dT2 = ((0.205686675*sqrt_t*t_powm2*dt_dT_pow2 -
        508.92297866666667*t_pow0p6667*t_pow2*dt_dT_pow2 - 31.45699822222222*dt_dT_pow2*t_pow0p3333 +
        0.38316028476*t_pow0p34*t_powm2*dt_dT_pow2)*rho_c*rho_vapor_exp +
        rho_vapor_sum*rho_vapor_sum*rho_c*rho_vapor_exp)
    return (rho_vapor, drho_vapor_dT, d2rho_vapor_dT2)


def _saturated_liquid_co2_dT2(T):
    """The saturated liquid's molar density. With derivatives by T."""
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    sqrt_t = np.sqrt(t)
    t_pow0p34 = np.exp(0.34*ln_t)
    t_pow0p8333 = np.sqrt(t_pow0p3333)*t_pow0p6667
    density_excess_exp = np.exp(1.9245108*t_pow0p34 - 0.32731127*t*t_pow0p6667 - 0.62385555*sqrt_t +
        0.39245142*t*t_pow0p8333)
    density_excess = density_excess_exp - 1.0
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    density_excess_sum = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
        0.311927775*inverse_t*sqrt_t*dt_dT + 0.654333672*inverse_t*t_pow0p34*dt_dT)
    ddensity_excess_dT = density_excess_exp*density_excess_sum
    t_powm2 = inverse_t*inverse_t
    dt_dT_pow2 = dt_dT*dt_dT
    d2density_excess_dT2 = ((0.1559638875*sqrt_t*t_powm2*dt_dT_pow2 -
        0.43186022352*t_pow0p34*t_powm2*dt_dT_pow2 - 0.3636791888888889*inverse_t*t_pow0p6667*dt_dT_pow2 +
        0.5995785583333333*inverse_t*t_pow0p8333*dt_dT_pow2)*density_excess_exp +
        density_excess_sum*density_excess_sum*density_excess_exp)
    return (density_excess, ddensity_excess_dT, d2density_excess_dT2)


def _ln_phi_infinite_in_co2(gas, T, P_sat):
    """ln phi of a trace of the gas in saturated CO2 vapour."""
    R = 8.31446261815324
    rho_vapor = _saturated_co2_vapor(T)
    inverse_T = 1.0/T
    Z_vapor = inverse_T*P_sat/(R*rho_vapor)
    beta_T = BETA_T_OF[gas]
    T_cross = T_CROSS_OF[gas]
    tau = 304.1282*inverse_T
    delta = 9.41184770730637e-05*rho_vapor
    (dalpha_r_ddelta, dalpha_r_dtau) = _co2_residual_ddelta_dtau(tau, delta)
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


def _co2_residual_ddelta_dtau(tau, delta):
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
    (dcritical_terms_ddelta, dcritical_terms_dtau) = _co2_critical_terms_ddelta_dtau(tau, delta)
    (dgaussian_terms_ddelta, dgaussian_terms_dtau) = _co2_gaussian_terms_ddelta_dtau(tau, delta)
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


def _co2_gaussian_terms_ddelta_dtau(tau, delta):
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


def _co2_critical_terms_ddelta_dtau(tau, delta):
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


def _saturated_liquid_co2(T):
    """The saturated liquid's molar density."""
    Tc = 304.1282
    t = (Tc - T)/Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    density_excess = (np.exp(1.9245108*np.exp(0.34*ln_t) - 0.32731127*t*t_pow0p6667 - 0.62385555*np.sqrt(t) +
        0.39245142*np.sqrt(t_pow0p3333)*t_pow0p6667*t) - 1.0)
    return density_excess


def _saturation_pressure_co2_dT2(T):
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
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = 1.45434135*sqrt_t*dt_dT_pow2/t - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum)
    d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    return (P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)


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
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    return (P_sat, ln_P_sat)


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
