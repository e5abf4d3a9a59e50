# Generated from derivations/henry/martynov_2022.py by templates/python/module.py.j2. Do not edit; run: python build.py martynov_2022
"""Henry's constant and KD of N2, H2, O2, Ar, CO and CH4 in liquid CO2.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

C_OF = {"N2": 4.41, "H2": 4.01, "O2": 3.64, "Ar": 4.12, "CO": 4.03, "CH4": 4.99}
B_OF = {"N2": 3.07, "H2": 4.54, "O2": 2.87, "Ar": 2.88, "CO": 2.91, "CH4": 2.32}
A_OF = {"N2": 0.68, "H2": 1.11, "O2": 0.75, "Ar": 0.69, "CO": 0.63, "CH4": 0.39}
A_KR_OF = {"N2": 29.69, "H2": 40.86, "O2": 27.75, "Ar": 27.6, "CO": 26.9, "CH4": 22.82}
BETA_V_OF = {"N2": 1.0227092590982771, "O2": 1.0, "Ar": 1.003766, "CO": 1.033802, "CH4": 1.000482232436034,
    "H2": 0.904142159}
V_CROSS_OF = {"N2": 9.611136630477587e-05, "O2": 9.034941207476363e-05, "Ar": 8.51353548524172e-05, "CO":
    9.31538651703663e-05, "CH4": 9.662602881080061e-05, "H2": 9.03434547491753e-05}
BETA_T_OF = {"N2": 0.994139547368264, "O2": 1.0, "Ar": 0.998705, "CO": 0.989782, "CH4": 0.9778765215758676,
    "H2": 0.942320195}
T_CROSS_OF = {"N2": 216.9943258486544, "O2": 223.75884296262998, "Ar": 222.56857241156908, "CO":
    233.60395019330068, "CH4": 234.88187316948932, "H2": 179.00715135782036}
A_KR_OF_2 = {"N2": 29.69, "H2": 40.86, "O2": 27.75, "Ar": 27.6, "CO": 26.9, "CH4": 22.82}
C_OF_2 = {"N2": 19.2, "H2": 20.6, "O2": 13.0, "Ar": 13.8, "CO": 15.4, "CH4": 17.0}
B_OF_2 = {"N2": 1.12, "H2": 2.14, "O2": 1.9, "Ar": 1.78, "CO": 1.5, "CH4": 0.98}
A_OF_2 = {"N2": -18.2, "H2": -19.2, "O2": -12.2, "Ar": -13.0, "CO": -14.6, "CH4": -16.5}
C_OF_3 = {"N2": 19.1682, "H2": 20.6112, "O2": 12.9464, "Ar": 13.7874, "CO": 15.359, "CH4": 16.9586}
B_OF_3 = {"N2": 1.1216, "H2": 2.1411, "O2": 1.9041, "Ar": 1.7815, "CO": 1.4979, "CH4": 0.9809}
A_OF_3 = {"N2": -18.2416, "H2": -19.1568, "O2": -12.1453, "Ar": -12.9963, "CO": -14.5626, "CH4": -16.4515}
B_OF_4 = {"N2": 120.0, "H2": 84.0, "O2": 123.0, "Ar": 114.0, "CO": 109.0, "CH4": 71.0}
C_OF_4 = {"N2": -111.0, "H2": 316.0, "O2": -132.0, "Ar": -117.0, "CO": -113.0, "CH4": -83.0}
A_OF_4 = {"N2": 2.68, "H2": 3.1, "O2": 2.75, "Ar": 2.69, "CO": 2.63, "CH4": 2.39}
B_OF_5 = {"N2": 3.2487, "H2": 5.0232, "O2": 2.9861, "Ar": 2.9375, "CO": 3.0109, "CH4": 2.1633}
C_OF_5 = {"N2": -3.1789, "H2": -4.2016, "O2": -3.1581, "Ar": -2.9642, "CO": -3.097, "CH4": -2.3032}
A_OF_5 = {"N2": 2.68, "H2": 3.1, "O2": 2.75, "Ar": 2.69, "CO": 2.63, "CH4": 2.39}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def henry_trinh(gas, T):
    """Henry's constant in CO2, by martynov_2022_trinh.

        henry = exp(ln_P_sat + A/Tr + B*t**0.355/Tr + C*(t/Tr)**(3/2))
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        ln_Pr_sat = (-7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4)/Tr
        Pc = 7377300

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
        CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13

    >>> print(format(henry_trinh('N2', 237.9066), ".6g"))
    5.33583e+07
    """
    return _pointwise(_henry_trinh, [gas, _floats(T)])[0]


def _henry_trinh(gas, T):
    C = C_OF[gas]
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    t = (Tc - T)*inverse_Tc
    base = inverse_Tr*t
    sqrt_base = np.sqrt(base)
    base_pow1p5 = base*sqrt_base
    B = B_OF[gas]
    ln_t = np.log(t)
    t_pow0p355 = np.exp(0.355*ln_t)
    A = A_OF[gas]
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    sqrt_t = np.sqrt(t)
    t_pow1p5 = sqrt_t*t
    wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat
    del (Tr, base, sqrt_base, ln_t, sqrt_t, t, t_pow2, t_pow4, t_pow1p5, wagner_sum, ln_Pr_sat, inverse_Tr,
        B, t_pow0p355, A, ln_P_sat)
    ln_k = C*base_pow1p5 + near_critical
    k = np.exp(ln_k)
    return (k,)


def dissolution_trinh(gas, T):
    """ln k in CO2, by martynov_2022_trinh, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = ln_P_sat + A/Tr + B*t**0.355/Tr + C*(t/Tr)**(3/2)
        dlnk_dT = dln_Pr_sat_dT - A/(Tc*Tr**2) - B*(0.355/(Tr*t**0.645) + t**0.355/Tr**2)/Tc -
            3*C*sqrt(t/Tr)/(2*Tc*Tr**2)
        d2lnk_dT2 = d2ln_Pr_sat_dT2 + 2*A/(Tc**2*Tr**3) + B*(2*t**0.355/Tr**3 - 0.228975/(Tr*t**1.645) +
            0.71/(Tr**2*t**0.645))/Tc**2 + C*(3*sqrt(t/Tr)/Tr**3 + 3/(4*Tr**4*sqrt(t/Tr)))/Tc**2
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        dln_Pr_sat_dT = (7.0602087/Tc - 2.9086827*sqrt(t)/Tc + 3.2927194*t/Tc + 13.1982536*t**3/Tc)/Tr -
            (-7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4)/(Tc*Tr**2)
        d2ln_Pr_sat_dT2 = (5.8173654*sqrt(t)/Tr**2 + 1.45434135/(Tr*sqrt(t)) + 3.8782436*t**(3/2)/Tr**3 -
            (60030659 - 65991268*Tr**3 + 49493451*Tr**4)/(2500000*Tr**3))/Tc**2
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
    Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
        CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13

    >>> print(format(dissolution_trinh('N2', 237.9066)[0], ".6g"))
    17.7925
    """
    return _pointwise(_dissolution_trinh, [gas, _floats(T)])


def _dissolution_trinh(gas, T):
    C = C_OF[gas]
    Tc = 304.1282
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    t = (Tc - T)*dTr_dT
    base = inverse_Tr*t
    sqrt_base = np.sqrt(base)
    base_pow1p5 = base*sqrt_base
    B = B_OF[gas]
    ln_t = np.log(t)
    t_pow0p355 = np.exp(0.355*ln_t)
    A = A_OF[gas]
    terms = B*t_pow0p355 + A
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    sqrt_t = np.sqrt(t)
    t_pow1p5 = sqrt_t*t
    wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    near_critical = inverse_Tr*terms + ln_P_sat
    ln_k = C*base_pow1p5 + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    base_2 = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t
    sqrt_2 = np.sqrt(base)
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    t_pow3 = t*t_pow2
    dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 - 3.2927194*dt_dT*t
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dnear_critical_dT = 0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT
    dln_k_dT = 1.5*C*base_2*sqrt_2 + dnear_critical_dT
    del (Tr, ln_t, A, t_pow4, t_pow1p5, ln_Pr_sat, ln_P_sat, base_pow1p5, near_critical, t_pow3,
        dln_Pr_sat_dT, dnear_critical_dT)
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    base_pow2 = base_2*base_2
    inverse_base = 1.0/base
    base_powm0p5 = inverse_base*sqrt_base
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    t_powm0p5 = inverse_t*sqrt_t
    d2wagner_sum_dT2 = 1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum)
    del (base_2, base, sqrt_base, inverse_base, t_pow0p355, t_powm2, sqrt_t, inverse_t, t_pow2, t_powm0p5,
        wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2)
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*terms - 0.228975*B*dt_dT_pow2*inverse_Tr*t_powm1p645 -
        0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (1.5*(2.0*Tr_powm3*dTr_dT_pow2*t - 2.0*Tr_powm2*dTr_dT*dt_dT)*C*sqrt_2 +
        0.75*C*base_pow2*base_powm0p5 + d2near_critical_dT2)
    del (inverse_Tr, B, terms, t_powm0p645, t_powm1p645, d2ln_Pr_sat_dT2, C, t, Tr_powm2, sqrt_2, Tr_powm3,
        base_pow2, base_powm0p5, d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms_2 = ln_k - np.log(P_standard)
    gibbs = R*terms_2*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_2 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_krichevskii(gas, T):
    """Henry's constant in CO2, by martynov_2022_krichevskii.

        henry = exp(ln_P_sat + ln_phi_infinite + 2000000*A_Kr*density_excess/(R*rho_c*T))
        R = 8.314462618
        rho_c = 10624.90627
        density_excess = exp(1.9245108*t**0.34 - 0.62385555*sqrt(t) - 0.32731127*t**(5/3) +
            0.39245142*t**(11/6)) - 1
        ln_P_sat = ln_Pr_sat + log(Pc)
        t = 1 - T/Tc
        ln_Pr_sat = (-7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4)/Tr
        Pc = 7377300
        Tc = 304.1282
        Tr = T/Tc

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
        CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8

    >>> print(format(henry_krichevskii('N2', 237.9066), ".6g"))
    5.44996e+07
    """
    return _pointwise(_henry_krichevskii, [gas, _floats(T)])[0]


def _henry_krichevskii(gas, T):
    rho_c = 10624.906270876032
    A_Kr = A_KR_OF[gas]
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t*t_pow0p6667
    sqrt_t = np.sqrt(t)
    t_pow0p34 = np.exp(0.34*ln_t)
    t_pow0p1667 = np.sqrt(t_pow0p3333)
    t_pow0p8333 = t_pow0p1667*t_pow0p6667
    t_pow1p833 = t*t_pow0p8333
    density_excess = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
        0.39245142*t_pow1p833) - 1.0)
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    ln_K_D = 2000000.0*A_Kr*density_excess*inverse_R*inverse_T/rho_c
    Tr = inverse_Tc*T
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    t_pow1p5 = sqrt_t*t
    wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    ln_Pr_sat = wagner_sum/Tr
    Pc = 7377300.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    t_pow4p667 = t_pow0p6667*t_pow4
    del (ln_t, t_pow0p1667, t_pow0p8333, t_pow1p667, t_pow1p833, A_Kr, density_excess, t_pow1p5, Tr,
        wagner_sum, t_pow0p6667, t_pow4)
    t_pow2p333 = t_pow0p3333*t_pow2
    rho_vapor = (rho_c*np.exp(-4.6008549*t - 1.7074879*t_pow0p34 - 0.8227467*sqrt_t - 29.742252*t_pow4p667 -
        10.111178*t_pow2p333))
    P_sat = Pc*np.exp(ln_Pr_sat)
    Z_vapor = P_sat*inverse_R*inverse_T/rho_vapor
    delta = 9.41184770730637e-05*rho_vapor
    exponent = -delta
    decay = np.exp(exponent)
    beta_v = BETA_V_OF[gas]
    v_cross = V_CROSS_OF[gas]
    dv_reducing_dn2 = 2.0*v_cross/beta_v - 0.0001882369541461274
    del (t_pow0p3333, t_pow2, t, sqrt_t, t_pow0p34, t_pow4p667, t_pow2p333, ln_Pr_sat, P_sat, exponent,
        beta_v, v_cross)
    ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta
    dexponent_dn2 = -ddelta_dn2
    ddecay_dn2 = decay*dexponent_dn2
    tau = 304.1282*inverse_T
    sqrt_tau = np.sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1 = 2.16589615432*tau_pow1p5
    delta_pow2 = delta*delta
    tau_factor2 = 1.58417351097*tau_pow1p5
    delta_pow4 = delta_pow2*delta_pow2
    tau_pow2 = tau*tau
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor4 = -0.231327054055*tau_pow2p5
    delta_pow5 = delta*delta_pow4
    tau_factor5 = 0.0581169164314 - 0.553691372054*tau_pow1p5 + 0.489466159094*tau_pow2
    delta_pow3 = delta*delta_pow2
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor6 = 0.0624947905017*tau - 0.0242757398435 - 0.121758602252*tau_pow2
    polynomial = (delta*tau_factor1 + delta_pow2*tau_factor2 + delta_pow4*tau_factor4 +
        delta_pow5*tau_factor5 + delta_pow6*tau_factor6)
    exponent_2 = -delta_pow2
    decay_2 = np.exp(exponent_2)
    dexponent_dn2_2 = -2.0*ddelta_dn2*delta
    ddecay_dn2_2 = decay_2*dexponent_dn2_2
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_2 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor4_2 = 0.0356127892703*tau_pow8 - 0.11960736638*tau_pow3 - 0.0456193625088*tau_pow6
    delta_pow7 = delta*delta_pow6
    tau_factor7 = -0.00744277271321*tau_pow6
    polynomial_2 = (delta*tau_factor1_2 - 0.00173957049024*delta_pow8 + delta_pow4*tau_factor4_2 +
        delta_pow7*tau_factor7)
    exponent_3 = -delta_pow3
    decay_3 = np.exp(exponent_3)
    dexponent_dn2_3 = -3.0*ddelta_dn2*delta_pow2
    ddecay_dn2_3 = decay_3*dexponent_dn2_3
    tau_pow7 = tau*tau_pow6
    tau_factor2_2 = -0.0218101212895*tau_pow7
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor3 = 0.0243321665592*tau_pow12 - 0.0374401334235*tau_pow16
    polynomial_3 = delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3
    exponent_4 = -delta_pow4
    decay_4 = np.exp(exponent_4)
    dexponent_dn2_4 = -4.0*ddelta_dn2*delta_pow3
    ddecay_dn2_4 = decay_4*dexponent_dn2_4
    delta_pow10 = delta_pow5*delta_pow5
    tau_factor10 = -0.000339585190264*tau_pow2
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow5 = tau*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau*tau_pow10
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor5_2 = 0.143387157569*tau_pow22 - 0.134919690833*tau_pow24
    tau_factor6_2 = -0.0231512250535*tau_pow16
    tau_factor7_2 = 0.0123631254929*tau_pow24
    tau_factor8 = 0.00210583219729*tau_pow8
    polynomial_4 = (delta_pow10*tau_factor10 + delta_pow5*tau_factor5_2 + delta_pow6*tau_factor6_2 +
        delta_pow7*tau_factor7_2 + delta_pow8*tau_factor8)
    exponent_5 = -delta_pow5
    decay_5 = np.exp(exponent_5)
    dexponent_dn2_5 = -5.0*ddelta_dn2*delta_pow4
    ddecay_dn2_5 = decay_5*dexponent_dn2_5
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow28 = tau_pow14*tau_pow14
    tau_factor4_3 = 0.00559936517716*tau_pow28
    del (rho_vapor, dv_reducing_dn2, dexponent_dn2, exponent_2, dexponent_dn2_2, exponent_3, dexponent_dn2_3,
        exponent_4, dexponent_dn2_4, exponent_5, dexponent_dn2_5, tau_pow28)
    polynomial_5 = delta_pow4*tau_factor4_3
    exponent_6 = -delta_pow6
    decay_6 = np.exp(exponent_6)
    dexponent_dn2_6 = -6.0*ddelta_dn2*delta_pow5
    ddecay_dn2_6 = decay_6*dexponent_dn2_6
    tau_factor8_2 = -0.000303351180556*tau_pow14
    polynomial_6 = delta_pow8*tau_factor8_2
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_7 = -25.0*delta_offset_pow2
    decay_7 = np.exp(exponent_7)
    dexponent_dn2_7 = -50.0*ddelta_dn2*delta_offset
    ddecay_dn2_7 = decay_7*dexponent_dn2_7
    tau_offset = tau - 1.19
    tau_offset_pow2 = tau_offset*tau_offset
    bell = np.exp(-300.0*tau_offset_pow2)
    tau_offset_2 = tau - 1.16
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = np.exp(-325.0*tau_offset_pow2_2)
    tau_factor2_3 = 26641.5691493*bell - 213.654886883*bell_2*tau - 24027.2122046*bell*tau
    polynomial_7 = delta_pow2*tau_factor2_3
    exponent_8 = -15.0*delta_offset_pow2
    decay_8 = np.exp(exponent_8)
    dexponent_dn2_8 = -30.0*ddelta_dn2*delta_offset
    ddecay_dn2_8 = decay_8*dexponent_dn2_8
    tau_offset_3 = tau - 1.25
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell_3 = np.exp(-275.0*tau_offset_pow2_3)
    tau_factor3_2 = -283.41603424*bell_3*tau_pow3
    polynomial_8 = delta_pow3*tau_factor3_2
    exponent_9 = -20.0*delta_offset_pow2
    decay_9 = np.exp(exponent_9)
    dexponent_dn2_9 = -40.0*ddelta_dn2*delta_offset
    ddecay_dn2_9 = decay_9*dexponent_dn2_9
    tau_offset_4 = tau - 1.22
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_4 = np.exp(-275.0*tau_offset_pow2_4)
    del (exponent_6, dexponent_dn2_6, exponent_7, dexponent_dn2_7, tau_offset_pow2, tau_offset_pow2_2,
        exponent_8, dexponent_dn2_8, tau_offset_pow2_3, exponent_9, dexponent_dn2_9, tau_offset_pow2_4)
    tau_factor3_3 = 212.472844002*bell_4*tau_pow3
    polynomial_9 = delta_pow3*tau_factor3_3
    beta_T = BETA_T_OF[gas]
    T_cross = T_CROSS_OF[gas]
    dT_reducing_dn2 = 2.0*T_cross/beta_T - 608.2564
    dtau_dn2 = dT_reducing_dn2*inverse_T
    dtau_factor1_dn2 = 3.24884423148*dtau_dn2*sqrt_tau
    dtau_factor2_dn2 = 2.376260266455*dtau_dn2*sqrt_tau
    dtau_factor4_dn2 = -0.5783176351375*dtau_dn2*tau_pow1p5
    dtau_factor5_dn2 = 0.978932318188*dtau_dn2*tau - 0.830537058081*dtau_dn2*sqrt_tau
    dtau_factor6_dn2 = 0.0624947905017*dtau_dn2 - 0.243517204504*dtau_dn2*tau
    dpolynomial_dn2 = (ddelta_dn2*tau_factor1 + delta*dtau_factor1_dn2 + delta_pow2*dtau_factor2_dn2 +
        delta_pow4*dtau_factor4_dn2 + delta_pow5*dtau_factor5_dn2 + delta_pow6*dtau_factor6_dn2 +
        2.0*ddelta_dn2*delta*tau_factor2 + 4.0*ddelta_dn2*delta_pow3*tau_factor4 +
        5.0*ddelta_dn2*delta_pow4*tau_factor5 + 6.0*ddelta_dn2*delta_pow5*tau_factor6)
    del (beta_T, T_cross, inverse_T, dT_reducing_dn2, tau_factor1, tau_factor2, tau_factor4, tau_factor5,
        tau_factor6, dtau_factor1_dn2, dtau_factor2_dn2, dtau_factor4_dn2, dtau_factor5_dn2, dtau_factor6_dn2)
    dtau_factor1_dn2_2 = -1.111670558103*dtau_dn2*tau_pow2 - 0.1006552782024*dtau_dn2*tau_pow5
    dtau_factor4_dn2_2 = (0.2849023141624*dtau_dn2*tau_pow7 - 0.35882209914*dtau_dn2*tau_pow2 -
        0.2737161750528*dtau_dn2*tau_pow5)
    dtau_factor7_dn2 = -0.04465663627926*dtau_dn2*tau_pow5
    dpolynomial_dn2_2 = (ddelta_dn2*tau_factor1_2 + delta*dtau_factor1_dn2_2 + delta_pow4*dtau_factor4_dn2_2
        + delta_pow7*dtau_factor7_dn2 - 0.01391656392192*ddelta_dn2*delta_pow7 +
        4.0*ddelta_dn2*delta_pow3*tau_factor4_2 + 7.0*ddelta_dn2*delta_pow6*tau_factor7)
    dtau_factor2_dn2_2 = -0.1526708490265*dtau_dn2*tau_pow6
    tau_pow15 = tau*tau_pow14
    dtau_factor3_dn2 = 0.2919859987104*dtau_dn2*tau_pow11 - 0.599042134776*dtau_dn2*tau_pow15
    dpolynomial_dn2_3 = (delta_pow2*dtau_factor2_dn2_2 + delta_pow3*dtau_factor3_dn2 +
        2.0*ddelta_dn2*delta*tau_factor2_2 + 3.0*ddelta_dn2*delta_pow2*tau_factor3)
    dtau_factor10_dn2 = -0.000679170380528*dtau_dn2*tau
    tau_pow23 = tau*tau_pow22
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau*tau_pow20
    dtau_factor5_dn2_2 = 3.154517466518*dtau_dn2*tau_pow21 - 3.238072579992*dtau_dn2*tau_pow23
    del (tau_factor1_2, tau_factor4_2, tau_factor7, dtau_factor1_dn2_2, dtau_factor4_dn2_2, dtau_factor7_dn2,
        tau_factor2_2, tau_factor3, dtau_factor2_dn2_2, dtau_factor3_dn2, tau_pow20, tau_pow21)
    dtau_factor6_dn2_2 = -0.370419600856*dtau_dn2*tau_pow15
    dtau_factor7_dn2_2 = 0.2967150118296*dtau_dn2*tau_pow23
    dtau_factor8_dn2 = 0.01684665757832*dtau_dn2*tau_pow7
    delta_pow9 = delta*delta_pow8
    dpolynomial_dn2_4 = (delta_pow10*dtau_factor10_dn2 + delta_pow5*dtau_factor5_dn2_2 +
        delta_pow6*dtau_factor6_dn2_2 + delta_pow7*dtau_factor7_dn2_2 + delta_pow8*dtau_factor8_dn2 +
        5.0*ddelta_dn2*delta_pow4*tau_factor5_2 + 6.0*ddelta_dn2*delta_pow5*tau_factor6_2 +
        7.0*ddelta_dn2*delta_pow6*tau_factor7_2 + 8.0*ddelta_dn2*delta_pow7*tau_factor8 +
        10.0*ddelta_dn2*delta_pow9*tau_factor10)
    tau_pow13 = tau*tau_pow12
    tau_pow26 = tau_pow13*tau_pow13
    tau_pow27 = tau*tau_pow26
    dtau_factor4_dn2_3 = 0.15678222496048*dtau_dn2*tau_pow27
    del (tau_factor10, tau_factor5_2, tau_factor6_2, tau_factor7_2, tau_factor8, dtau_factor10_dn2,
        dtau_factor5_dn2_2, dtau_factor6_dn2_2, dtau_factor7_dn2_2, dtau_factor8_dn2, tau_pow26, tau_pow27)
    dpolynomial_dn2_5 = delta_pow4*dtau_factor4_dn2_3 + 4.0*ddelta_dn2*delta_pow3*tau_factor4_3
    dtau_factor8_dn2_2 = -0.004246916527784*dtau_dn2*tau_pow13
    dpolynomial_dn2_6 = delta_pow8*dtau_factor8_dn2_2 + 8.0*ddelta_dn2*delta_pow7*tau_factor8_2
    dbell_dn2 = -600.0*bell*dtau_dn2*tau_offset
    dbell_dn2_2 = -650.0*bell_2*dtau_dn2*tau_offset_2
    dtau_factor2_dn2_3 = (26641.5691493*dbell_dn2 - 213.654886883*bell_2*dtau_dn2 -
        213.654886883*dbell_dn2_2*tau - 24027.2122046*bell*dtau_dn2 - 24027.2122046*dbell_dn2*tau)
    dpolynomial_dn2_7 = delta_pow2*dtau_factor2_dn2_3 + 2.0*ddelta_dn2*delta*tau_factor2_3
    dbell_dn2_3 = -550.0*bell_3*dtau_dn2*tau_offset_3
    del (tau_factor4_3, dtau_factor4_dn2_3, tau_factor8_2, dtau_factor8_dn2_2, tau_offset, tau_offset_2,
        bell, dbell_dn2, dbell_dn2_2, tau_factor2_3, dtau_factor2_dn2_3, tau_offset_3)
    dtau_factor3_dn2_2 = -283.41603424*dbell_dn2_3*tau_pow3 - 850.24810272*bell_3*dtau_dn2*tau_pow2
    dpolynomial_dn2_8 = delta_pow3*dtau_factor3_dn2_2 + 3.0*ddelta_dn2*delta_pow2*tau_factor3_2
    dbell_dn2_4 = -550.0*bell_4*dtau_dn2*tau_offset_4
    dtau_factor3_dn2_3 = 212.472844002*dbell_dn2_4*tau_pow3 + 637.418532006*bell_4*dtau_dn2*tau_pow2
    dpolynomial_dn2_9 = delta_pow3*dtau_factor3_dn2_3 + 3.0*ddelta_dn2*delta_pow2*tau_factor3_3
    tau_offset_5 = tau - 1.0
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5

    def if_dcritical_terms_dn2(delta_offset_pow2, tau, delta, tau_offset_pow2_5, dtau_dn2, tau_offset_5,
        ddelta_dn2, delta_offset):
        square = 1e-26 + delta_offset_pow2
        sqrt_square = np.sqrt(square)
        square_pow2 = square*square
        square_pow3 = square*square_pow2
        square_pow3p5 = sqrt_square*square_pow3
        ln_square = np.log(square)
        square_pow0p3333 = np.exp(0.3333333333333333*ln_square)
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        square_pow1p667 = square*square_pow0p6667
        theta = 1.0 - tau + 0.7*square_pow1p667
        theta_pow2 = theta*theta
        Delta = 0.3*square_pow3p5 + theta_pow2
        sqrt_Delta = np.sqrt(Delta)
        Delta_pow0p25 = np.sqrt(sqrt_Delta)
        Delta_pow0p125 = np.sqrt(Delta_pow0p25)
        Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
        Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
        decay_10 = np.exp(-10.0*square)
        psi_delta = decay_10*delta
        critical_term = Delta_pow0p875*psi_delta
        psi_tau = np.exp(-275.0*tau_offset_pow2_5)
        dpsi_tau_dn2 = -550.0*dtau_dn2*psi_tau*tau_offset_5
        dsquare_dn2 = 2.0*ddelta_dn2*delta_offset
        ddecay_dn2_10 = -10.0*decay_10*dsquare_dn2
        dpsi_delta_dn2 = ddecay_dn2_10*delta + ddelta_dn2*decay_10
        inverse_Delta = 1.0/Delta
        Delta_powm0p125 = Delta_pow0p875*inverse_Delta
        square_pow2p5 = sqrt_square*square_pow2
        dtheta_dn2 = 1.1666666666666667*dsquare_dn2*square_pow0p6667 - dtau_dn2
        del (ln_square, square_pow0p3333, square_pow1p667, square_pow3p5, sqrt_Delta, Delta_pow0p25,
            Delta_pow0p125, Delta_pow0p75, decay_10, ddecay_dn2_10, sqrt_square, square_pow0p6667)
        factors = 2.0*dtheta_dn2*theta
        dDelta_dn2 = 1.05*dsquare_dn2*square_pow2p5 + factors
        dDelta_b_dn2 = 0.875*Delta_powm0p125*dDelta_dn2
        dcritical_term_dn2 = Delta_pow0p875*dpsi_delta_dn2 + dDelta_b_dn2*psi_delta
        Delta_2 = square_pow3 + theta_pow2
        sqrt_Delta_2 = np.sqrt(Delta_2)
        Delta_pow0p25_2 = np.sqrt(sqrt_Delta_2)
        Delta_pow0p125_2 = np.sqrt(Delta_pow0p25_2)
        Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
        Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
        del (theta, dtheta_dn2, square_pow2p5, Delta_powm0p125, Delta_pow0p875, dDelta_b_dn2, square_pow3,
            theta_pow2, sqrt_Delta_2, Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2)
        decay_11 = np.exp(-12.5*square)
        psi_delta_2 = decay_11*delta
        critical_term_2 = Delta_pow0p875_2*psi_delta_2
        ddecay_dn2_11 = -12.5*decay_11*dsquare_dn2
        dpsi_delta_dn2_2 = ddecay_dn2_11*delta + ddelta_dn2*decay_11
        inverse_Delta_2 = 1.0/Delta_2
        Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
        dDelta_dn2_2 = 3.0*dsquare_dn2*square_pow2 + factors
        dDelta_b_dn2_2 = 0.875*Delta_powm0p125_2*dDelta_dn2_2
        dcritical_term_dn2_2 = Delta_pow0p875_2*dpsi_delta_dn2_2 + dDelta_b_dn2_2*psi_delta_2
        del (square, decay_11, ddecay_dn2_11, Delta_2, inverse_Delta_2, square_pow2, dsquare_dn2, factors,
            Delta_powm0p125_2, dDelta_dn2_2, Delta_pow0p875_2, psi_delta_2, dpsi_delta_dn2_2, dDelta_b_dn2_2)
        ln_Delta = np.log(Delta)
        Delta_pow0p925 = np.exp(0.925*ln_Delta)
        critical_term_3 = Delta_pow0p925*psi_delta
        Delta_powm0p075 = Delta_pow0p925*inverse_Delta
        dDelta_b_dn2_3 = 0.925*Delta_powm0p075*dDelta_dn2
        dcritical_term_dn2_3 = Delta_pow0p925*dpsi_delta_dn2 + dDelta_b_dn2_3*psi_delta
        return (0.0550686686128*critical_term_2*dpsi_tau_dn2 - 0.666422765408*critical_term*dpsi_tau_dn2 -
            0.666422765408*dcritical_term_dn2*psi_tau + 0.0550686686128*dcritical_term_dn2_2*psi_tau +
            0.726086323499*critical_term_3*dpsi_tau_dn2 + 0.726086323499*dcritical_term_dn2_3*psi_tau,)

    def else_dcritical_terms_dn2():
        return (0.0,)

    (dcritical_terms_dn2,) = (_branch(275.0*tau_offset_pow2_5 < 70.0, if_dcritical_terms_dn2,
        (delta_offset_pow2, tau, delta, tau_offset_pow2_5, dtau_dn2, tau_offset_5, ddelta_dn2, delta_offset),
        else_dcritical_terms_dn2, ()))
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1_3 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
    inverse_tau = 1.0/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor1_dn2_3 = (2.2039106957025*dtau_dn2*tau_powm0p25 - 5.5867188535*dtau_dn2 -
        1.53506399185*dtau_dn2*tau)
    dtau_factor2_dn2_4 = 0.237967541853*dtau_dn2*tau_powm0p25 + 1.096066317956*dtau_dn2*tau
    dtau_factor3_dn2_4 = 0.09209558415225*dtau_dn2*tau_powm0p25
    del (dbell_dn2_3, tau_factor3_2, dtau_factor3_dn2_2, tau_offset_4, bell_4, dbell_dn2_4, tau_factor3_3,
        dtau_factor3_dn2_3, delta_offset, tau_offset_5, tau_offset_pow2_5, dtau_dn2, tau_powm0p25)
    tau_factor2_4 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
    tau_factor3_4 = 0.122794112203*tau_pow0p75
    dpolynomial_dn2_10 = (ddelta_dn2*tau_factor1_3 + delta*dtau_factor1_dn2_3 + delta_pow2*dtau_factor2_dn2_4
        + delta_pow3*dtau_factor3_dn2_4 + 2.0*ddelta_dn2*delta*tau_factor2_4 +
        3.0*ddelta_dn2*delta_pow2*tau_factor3_4)
    dalpha_r_dn2 = (ddecay_dn2*polynomial + ddecay_dn2_2*polynomial_2 + ddecay_dn2_3*polynomial_3 +
        ddecay_dn2_4*polynomial_4 + ddecay_dn2_5*polynomial_5 + ddecay_dn2_6*polynomial_6 +
        ddecay_dn2_7*polynomial_7 + ddecay_dn2_8*polynomial_8 + ddecay_dn2_9*polynomial_9 +
        decay*dpolynomial_dn2 + decay_2*dpolynomial_dn2_2 + decay_3*dpolynomial_dn2_3 +
        decay_4*dpolynomial_dn2_4 + decay_5*dpolynomial_dn2_5 + decay_6*dpolynomial_dn2_6 +
        decay_7*dpolynomial_dn2_7 + decay_8*dpolynomial_dn2_8 + decay_9*dpolynomial_dn2_9 +
        dcritical_terms_dn2 + dpolynomial_dn2_10)
    del (ddelta_dn2, tau_factor1_3, dtau_factor1_dn2_3, dtau_factor2_dn2_4, dtau_factor3_dn2_4,
        tau_factor2_4, tau_factor3_4, ddecay_dn2, polynomial, ddecay_dn2_2, polynomial_2, ddecay_dn2_3,
        polynomial_3, ddecay_dn2_4, polynomial_4, decay_5, ddecay_dn2_5, polynomial_5, decay_6, ddecay_dn2_6,
        polynomial_6, ddecay_dn2_7, polynomial_7, ddecay_dn2_8, polynomial_8, ddecay_dn2_9, polynomial_9,
        dpolynomial_dn2, dpolynomial_dn2_2, dpolynomial_dn2_3, dpolynomial_dn2_4, dpolynomial_dn2_5,
        dpolynomial_dn2_6, dpolynomial_dn2_7, dpolynomial_dn2_8, dpolynomial_dn2_9, dcritical_terms_dn2,
        dpolynomial_dn2_10)

    def if_solute_part(tau_pow2, tau_pow0p75, sqrt_tau, tau_pow3, tau, tau_pow0p25, tau_pow2p5, delta,
        delta_pow3, delta_pow4, delta_pow6, delta_pow7, delta_pow8, tau_pow4, tau_pow6, delta_pow2,
        delta_pow5, tau_pow16, tau_pow11, tau_pow15, tau_pow12, tau_pow7, delta_pow9, bell_3, bell_2, decay,
        decay_2, decay_3, decay_4, decay_7, decay_8, decay_9, tau_pow8):
        tau_factor1_4 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 - 1.61720005987*tau_pow0p75
        tau_pow3p5 = sqrt_tau*tau_pow3
        tau_pow1p25 = tau*tau_pow0p25
        tau_factor3_5 = 0.421150636384*tau_pow1p25 - 0.0161962230825*tau_pow3p5
        tau_factor4_4 = 0.172100994165*tau
        tau_factor6_3 = 0.0168077305479*tau_pow3 + 0.00735448924933*sqrt_tau
        tau_pow2p75 = tau_pow0p75*tau_pow2
        tau_factor7_3 = -0.00107626664179 - 0.0137318088513*tau_pow2p75
        tau_factor8_3 = 0.00304432279419*tau_pow2p5 + 0.000635466899859*tau_pow0p75
        polynomial_10 = (delta*tau_factor1_4 + delta_pow3*tau_factor3_5 + delta_pow4*tau_factor4_4 +
            delta_pow6*tau_factor6_3 + delta_pow7*tau_factor7_3 + delta_pow8*tau_factor8_3)
        tau_factor1_5 = -0.0435762336045*tau_pow4
        tau_factor2_5 = -0.0723174889316*tau_pow6
        tau_factor3_6 = 0.0389644315272*tau_pow6
        tau_factor4_5 = -0.021220136391*tau_pow3
        tau_factor5_3 = 0.00408822981509*tau_pow3
        tau_factor8_4 = -5.51990017984e-05*tau_pow6
        polynomial_11 = (delta*tau_factor1_5 + delta_pow2*tau_factor2_5 + delta_pow3*tau_factor3_6 +
            delta_pow4*tau_factor4_5 + delta_pow5*tau_factor5_3 + delta_pow8*tau_factor8_4)
        del (tau_pow3p5, tau_pow1p25, tau_pow2p75, tau_factor1_4, tau_factor3_5, tau_factor4_4,
            tau_factor6_3, tau_factor7_3, tau_factor8_3, tau_factor1_5, tau_factor2_5, tau_factor3_6,
            tau_factor4_5, tau_factor5_3, tau_factor8_4)
        tau_factor4_6 = -0.0462016716479*tau_pow16
        tau_factor5_4 = 0.0368825891208*tau_pow15 - 0.00300311716011*tau_pow11
        tau_factor8_5 = -0.0025585684622*tau_pow12
        polynomial_12 = delta_pow4*tau_factor4_6 + delta_pow5*tau_factor5_4 + delta_pow8*tau_factor8_5
        tau_factor3_7 = 0.00896915264558*tau_pow12
        tau_factor5_5 = -0.0044151337035*tau_pow7
        tau_factor6_4 = 0.00133722924858*tau_pow4
        tau_factor9 = 0.000264832491957*tau_pow16
        polynomial_13 = (delta_pow3*tau_factor3_7 + delta_pow5*tau_factor5_5 + delta_pow6*tau_factor6_4 +
            delta_pow9*tau_factor9)
        tau_factor2_6 = 2627.67566274*bell_3*tau_pow3
        polynomial_14 = delta_pow2*tau_factor2_6
        tau_offset_6 = tau - 1.13
        tau_offset_pow2_6 = tau_offset_6*tau_offset_6
        bell_5 = np.exp(-300.0*tau_offset_pow2_6)
        tau_factor3_8 = 0.0167788306989*bell_5*tau_pow2
        polynomial_15 = delta_pow3*tau_factor3_8
        del (tau_factor4_6, tau_factor5_4, tau_factor8_5, tau_factor3_7, tau_factor5_5, tau_factor6_4,
            tau_factor9, tau_factor2_6, tau_offset_6, tau_offset_pow2_6, bell_5, tau_factor3_8)
        tau_factor1_6 = 19.6688194015*bell_2 - 20.911560073*bell_2*tau
        polynomial_16 = delta*tau_factor1_6
        tau_pow0p125 = np.sqrt(tau_pow0p25)
        tau_pow0p875 = tau_pow0p125*tau_pow0p75
        tau_factor1_7 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875
        tau_factor2_7 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875
        tau_pow0p375 = tau_pow0p125*tau_pow0p25
        tau_factor3_9 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p375
        polynomial_17 = delta*tau_factor1_7 + delta_pow2*tau_factor2_7 + delta_pow3*tau_factor3_9
        alpha_r = (decay*polynomial_10 + decay_2*polynomial_11 + decay_3*polynomial_12 +
            decay_4*polynomial_13 + decay_7*polynomial_14 + decay_8*polynomial_15 + decay_9*polynomial_16 +
            polynomial_17)
        del (tau_factor1_6, tau_pow0p875, tau_pow0p125, tau_pow0p375, tau_factor1_7, tau_factor2_7,
            tau_factor3_9, polynomial_10, polynomial_11, polynomial_12, polynomial_13, polynomial_14,
            polynomial_15, polynomial_16, polynomial_17)
        base = delta - 0.5
        base_pow2 = base*base
        factors_2 = -0.25*base_pow2
        exponent_10 = 0.375 - 0.75*delta + factors_2
        decay_12 = np.exp(exponent_10)
        ln_tau = np.log(tau)
        tau_pow0p2 = np.exp(0.2*ln_tau)
        tau_pow3p2 = tau_pow0p2*tau_pow3
        tau_factor1_8 = -1.137403208227*tau_pow3p2
        polynomial_18 = delta*tau_factor1_8
        exponent_11 = 0.5 - delta + factors_2
        decay_13 = np.exp(exponent_11)
        tau_factor1_9 = 0.76580544237358*tau_pow2p5
        polynomial_19 = delta*tau_factor1_9
        factors_3 = -2.0*delta
        exponent_12 = 1.0 + factors_3
        decay_14 = np.exp(exponent_12)
        tau_factor1_10 = 0.0042638000926819*tau_pow8
        polynomial_20 = delta*tau_factor1_10
        del (base, base_pow2, exponent_10, tau_pow0p2, tau_pow3p2, tau_factor1_8, factors_2, exponent_11,
            tau_factor1_9, factors_3, exponent_12, tau_factor1_10)
        exponent_13 = 1.5 - 3.0*delta
        decay_15 = np.exp(exponent_13)
        tau_pow3p75 = tau_pow0p75*tau_pow3
        tau_factor2_8 = 0.17673538204534*tau_pow3p75
        polynomial_21 = delta_pow2*tau_factor2_8
        tau_pow0p85 = np.exp(0.85*ln_tau)
        tau_pow1p85 = tau*tau_pow0p85
        tau_factor2_9 = 0.28661625028399*tau_pow1p85
        tau_pow0p4 = np.exp(0.4*ln_tau)
        tau_pow1p4 = tau*tau_pow0p4
        tau_factor3_10 = -0.10919833861247*tau_pow1p4
        polynomial_22 = delta_pow2*tau_factor2_9 + delta_pow3*tau_factor3_10
        departure = (decay_12*polynomial_18 + decay_13*polynomial_19 + decay_14*polynomial_20 +
            decay_15*polynomial_21 + polynomial_22)
        return (alpha_r + departure,)

    def else_solute_part(gas, tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta,
        delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22, tau,
        tau_pow11, tau_pow23, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, inverse_tau, tau_pow2, decay_2,
        decay_4, tau_pow10, tau_pow14, tau_pow13, delta_pow9, tau_pow24, tau_pow0p75, tau_pow0p25, decay,
        decay_3, decay_9, tau_pow12, delta_offset_pow2):

        def if_solute_part_2(tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta,
            delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22,
            tau, tau_pow11, tau_pow23, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, inverse_tau, tau_pow2,
            decay_2, decay_4):
            tau_factor1_11 = 0.08735941958*tau_pow6 - 0.2127082589*tau_pow5
            tau_pow5p5 = sqrt_tau*tau_pow5
            tau_factor10_2 = -0.0008325206232*tau_pow5p5
            tau_pow3p5 = sqrt_tau*tau_pow3
            tau_factor2_10 = 0.127550919*tau_pow3p5 - 0.09067701064*tau_pow5p5
            tau_factor3_11 = -0.03623278059*tau_pow7 - 0.03540084206*tau_pow3
            tau_factor5_6 = 0.0132769929*tau_pow6
            tau_pow8p5 = sqrt_tau*tau_pow8
            tau_factor6_5 = -0.0003254111865*tau_pow8p5
            tau_factor7_4 = -0.008313582932*tau_pow4
            tau_pow6p5 = sqrt_tau*tau_pow6
            tau_factor8_6 = 0.002124570559*tau_pow6p5
            polynomial_23 = (delta*tau_factor1_11 + delta_pow10*tau_factor10_2 + delta_pow2*tau_factor2_10 +
                delta_pow3*tau_factor3_11 + delta_pow5*tau_factor5_6 + delta_pow6*tau_factor6_5 +
                delta_pow7*tau_factor7_4 + delta_pow8*tau_factor8_6)
            del (tau_pow5p5, tau_pow3p5, tau_pow8p5, tau_pow6p5, tau_factor1_11, tau_factor10_2,
                tau_factor2_10, tau_factor3_11, tau_factor5_6, tau_factor6_5, tau_factor7_4, tau_factor8_6)
            tau_factor2_11 = -2.626173276e-05*tau_pow22
            tau_pow9 = tau*tau_pow8
            tau_pow18 = tau_pow9*tau_pow9
            tau_factor3_12 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18
            tau_factor4_7 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23
            tau_pow17 = tau*tau_pow16
            tau_factor5_7 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17
            polynomial_24 = (delta_pow2*tau_factor2_11 + delta_pow3*tau_factor3_12 + delta_pow4*tau_factor4_7
                + delta_pow5*tau_factor5_7)
            tau_factor1_12 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5
            tau_powm0p5 = inverse_tau*sqrt_tau
            tau_factor2_12 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 + 0.09771730573*tau_pow1p5
            tau_factor3_13 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau
            tau_factor7_5 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2
            tau_factor8_7 = -8.687645072e-05*tau_pow2
            polynomial_25 = (0.0005454628515*delta_pow6 + delta*tau_factor1_12 + delta_pow2*tau_factor2_12 +
                delta_pow3*tau_factor3_13 + delta_pow7*tau_factor7_5 + delta_pow8*tau_factor8_7)
            del (tau_pow9, tau_pow18, tau_pow17, tau_factor2_11, tau_factor3_12, tau_factor4_7,
                tau_factor5_7, tau_powm0p5, tau_factor1_12, tau_factor2_12, tau_factor3_13, tau_factor7_5,
                tau_factor8_7)
            alpha_r_2 = decay_2*polynomial_23 + decay_4*polynomial_24 + polynomial_25
            return (alpha_r_2,)

        def else_solute_part_2(gas, sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
            delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2,
            delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9,
            tau_pow24, tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9,
            tau_pow12, tau_pow1p5, delta_offset_pow2, inverse_tau):

            def if_solute_part_3(sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta, delta_pow10,
                delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2, delta_pow8,
                tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9, tau_pow24,
                tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9):
                tau_pow3p5 = sqrt_tau*tau_pow3
                tau_factor1_13 = 0.33230017695794*tau_pow3p5 - 0.32181391750702*tau_pow3
                tau_factor10_3 = 0.00013013415603147*tau - 8.2659729025197e-05*sqrt_tau
                tau_factor3_14 = 0.031019986287345*tau
                tau_factor4_8 = 0.093891137419581*tau_pow4 - 0.030777086002437*tau_pow2
                tau_factor5_8 = -0.090643210682031*tau_pow3
                polynomial_26 = (delta*tau_factor1_13 - 0.00045778349276654*delta_pow7 +
                    delta_pow10*tau_factor10_3 + delta_pow3*tau_factor3_14 + delta_pow4*tau_factor4_8 +
                    delta_pow5*tau_factor5_8)
                tau_factor2_13 = -0.024455169960535*tau_pow7 - 0.011397840001996*tau
                tau_factor4_9 = 0.058889471093674*tau_pow6 - 0.064324067175955*tau_pow5
                tau_factor8_8 = -0.00064933552112965*tau_pow6
                polynomial_27 = (delta_pow2*tau_factor2_13 + delta_pow4*tau_factor4_9 +
                    delta_pow8*tau_factor8_8)
                tau_factor3_15 = -0.013889862158435*tau_pow10
                tau_factor5_9 = 0.4048983929691*tau_pow13 - 0.38612519594749*tau_pow14
                tau_factor6_6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11
                tau_factor7_6 = 0.053985518513856*tau_pow8 - 0.028953417958014*tau_pow14
                tau_factor8_9 = -0.013025413381384*tau_pow6
                tau_factor9_2 = 0.0028948696775778*tau_pow7
                polynomial_28 = (delta_pow3*tau_factor3_15 + delta_pow5*tau_factor5_9 +
                    delta_pow6*tau_factor6_6 + delta_pow7*tau_factor7_6 + delta_pow8*tau_factor8_9 +
                    delta_pow9*tau_factor9_2)
                del (tau_pow3p5, tau_factor1_13, tau_factor10_3, tau_factor3_14, tau_factor4_8,
                    tau_factor5_8, tau_factor2_13, tau_factor4_9, tau_factor8_8, tau_factor3_15,
                    tau_factor5_9, tau_factor6_6, tau_factor7_6, tau_factor8_9, tau_factor9_2)
                tau_factor5_10 = -0.0022647134304796*tau_pow24
                tau_factor6_7 = 0.0017616456196368*tau_pow22
                polynomial_29 = delta_pow5*tau_factor5_10 + delta_pow6*tau_factor6_7
                tau_offset_7 = tau - 1.14
                tau_offset_pow2_7 = tau_offset_7*tau_offset_7
                bell_6 = np.exp(-375.0*tau_offset_pow2_7)
                tau_factor1_14 = -0.69251908270028*bell_6*tau
                tau_offset_8 = tau - 1.17
                tau_offset_pow2_8 = tau_offset_8*tau_offset_8
                bell_7 = np.exp(-300.0*tau_offset_pow2_8)
                tau_offset_9 = tau - 1.11
                tau_offset_pow2_9 = tau_offset_9*tau_offset_9
                bell_8 = np.exp(-250.0*tau_offset_pow2_9)
                tau_factor2_14 = 1.5315490030516*bell_7 + 0.0058552454482774*bell_8*tau_pow3
                bell_9 = np.exp(-225.0*tau_offset_pow2_9)
                tau_factor3_16 = -0.0027380447449783*bell_9
                del (tau_factor5_10, tau_factor6_7, tau_offset_7, tau_offset_pow2_7, bell_6, tau_offset_8,
                    tau_offset_pow2_8, tau_offset_9, bell_7, bell_8, tau_offset_pow2_9, bell_9)
                polynomial_30 = delta*tau_factor1_14 + delta_pow2*tau_factor2_14 + delta_pow3*tau_factor3_16
                tau_pow2p75 = tau_pow0p75*tau_pow2
                tau_factor1_15 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
                    0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25)
                tau_factor2_15 = (0.40035933626752*tau_pow0p25 - 0.12164978798599 -
                    0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75)
                tau_factor3_17 = 0.005788958318557 - 0.041097335615341*tau_pow2
                tau_factor4_10 = 0.024710761541614*tau_pow0p75
                polynomial_31 = (delta*tau_factor1_15 + delta_pow2*tau_factor2_15 + delta_pow3*tau_factor3_17
                    + delta_pow4*tau_factor4_10)
                alpha_r_3 = (decay*polynomial_26 + decay_2*polynomial_27 + decay_3*polynomial_28 +
                    decay_4*polynomial_29 + decay_9*polynomial_30 + polynomial_31)
                del (tau_factor1_14, tau_factor2_14, tau_factor3_16, tau_pow2p75, tau_factor1_15,
                    tau_factor2_15, tau_factor3_17, tau_factor4_10, polynomial_26, polynomial_27,
                    polynomial_28, polynomial_29, polynomial_30, polynomial_31)
                base_2 = delta - 0.65
                base_pow2_2 = base_2*base_2
                exponent_14 = 0.604 - 1.243*base_pow2_2 - 1.208*delta
                decay_16 = np.exp(exponent_14)
                ln_tau = np.log(tau)
                tau_pow0p9 = np.exp(0.9*ln_tau)
                tau_pow1p9 = tau*tau_pow0p9
                tau_factor1_16 = 3.5217*tau_pow1p9
                polynomial_32 = delta*tau_factor1_16
                base_3 = delta - 0.727
                base_pow2_3 = base_3*base_3
                exponent_15 = 0.41 - 1.072*base_pow2_3 - 0.82*delta
                decay_17 = np.exp(exponent_15)
                tau_pow0p57 = np.exp(0.57*ln_tau)
                tau_pow1p57 = tau*tau_pow0p57
                tau_factor1_17 = -2.831*tau_pow1p57
                polynomial_33 = delta*tau_factor1_17
                base_4 = delta - 0.648
                base_pow2_4 = base_4*base_4
                del (base_2, base_pow2_2, exponent_14, tau_pow1p9, tau_factor1_16, base_3, base_pow2_3,
                    exponent_15, tau_pow0p57, tau_pow1p57, tau_factor1_17, base_4)
                exponent_16 = 0.7635 - 1.527*delta - 1.465*base_pow2_4
                decay_18 = np.exp(exponent_16)
                tau_pow0p73 = np.exp(0.73*ln_tau)
                tau_pow2p73 = tau_pow0p73*tau_pow2
                tau_factor1_18 = -1.406*tau_pow2p73
                polynomial_34 = delta*tau_factor1_18
                base_5 = delta - 0.706
                base_pow2_5 = base_5*base_5
                exponent_17 = 0.43 - 0.946*base_pow2_5 - 0.86*delta
                decay_19 = np.exp(exponent_17)
                tau_pow0p08 = np.exp(0.08*ln_tau)
                tau_pow1p08 = tau*tau_pow0p08
                tau_factor2_16 = 0.864*tau_pow1p08
                polynomial_35 = delta_pow2*tau_factor2_16
                tau_pow0p22 = np.exp(0.22*ln_tau)
                del (base_pow2_4, exponent_16, tau_pow0p73, tau_pow2p73, tau_factor1_18, base_5, base_pow2_5,
                    exponent_17, tau_pow0p08, tau_pow1p08, tau_factor2_16, ln_tau)
                tau_pow3p22 = tau_pow0p22*tau_pow3
                tau_factor2_17 = -0.0656*tau_pow3p22
                tau_pow2p9 = tau_pow0p9*tau_pow2
                tau_factor3_18 = 0.0237*tau_pow2p9
                polynomial_36 = delta_pow2*tau_factor2_17 + delta_pow3*tau_factor3_18
                departure_2 = (decay_16*polynomial_32 + decay_17*polynomial_33 + decay_18*polynomial_34 +
                    decay_19*polynomial_35 + polynomial_36)
                return (alpha_r_3 + departure_2,)

            def else_solute_part_3(gas, tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7, decay,
                decay_2, decay_3, tau_pow2, tau_pow4, delta_pow6, tau_pow5, tau_pow8, tau_pow10, delta_pow8,
                tau_pow22, delta_offset_pow2, inverse_tau, delta_pow10, delta_pow9, decay_4, decay_9,
                tau_pow7):

                def if_solute_part_4(tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                    tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7,
                    decay, decay_2, decay_3, tau_pow2, tau_pow4):
                    tau_pow0p125 = np.sqrt(tau_pow0p25)
                    tau_pow0p625 = sqrt_tau*tau_pow0p125
                    tau_factor2_18 = 0.19405*tau_pow0p625
                    tau_pow1p75 = tau*tau_pow0p75
                    tau_factor5_11 = -0.043268*tau_pow1p75
                    polynomial_37 = delta_pow2*tau_factor2_18 + delta_pow5*tau_factor5_11
                    tau_pow3p625 = tau_pow0p625*tau_pow3
                    tau_factor1_19 = -0.12778*tau_pow3p625
                    tau_factor4_11 = -0.027896*tau_pow3p625
                    polynomial_38 = delta*tau_factor1_19 + delta_pow4*tau_factor4_11
                    tau_pow14p5 = sqrt_tau*tau_pow14
                    tau_factor3_19 = -0.034154*tau_pow14p5
                    tau_factor4_12 = 0.016329*tau_pow12
                    polynomial_39 = delta_pow3*tau_factor3_19 + delta_pow4*tau_factor4_12
                    tau_pow1p125 = tau*tau_pow0p125
                    tau_factor1_20 = 0.90554*tau_pow0p25 - 2.4515*tau_pow1p125 + 0.53149*tau_pow1p5
                    tau_pow0p375 = tau_pow0p125*tau_pow0p25
                    tau_pow1p375 = tau*tau_pow0p375
                    del (tau_pow1p75, tau_factor2_18, tau_factor5_11, tau_pow0p625, tau_pow3p625,
                        tau_factor1_19, tau_factor4_11, tau_pow14p5, tau_factor3_19, tau_factor4_12,
                        tau_pow1p125, tau_pow0p375)
                    tau_factor2_19 = 0.024173*tau_pow1p375
                    tau_factor3_20 = 0.072156*tau_pow0p25
                    tau_pow0p875 = tau_pow0p125*tau_pow0p75
                    tau_factor7_7 = 0.00018818*tau_pow0p875
                    polynomial_40 = (delta*tau_factor1_20 + delta_pow2*tau_factor2_19 +
                        delta_pow3*tau_factor3_20 + delta_pow7*tau_factor7_7)
                    alpha_r_4 = (decay*polynomial_37 + decay_2*polynomial_38 + decay_3*polynomial_39 +
                        polynomial_40)
                    ln_tau = np.log(tau)
                    tau_pow0p94 = np.exp(0.94*ln_tau)
                    tau_factor2_20 = 0.2734*tau_pow0p94
                    del (tau_pow1p375, tau_pow0p125, tau_pow0p875, tau_factor1_20, tau_factor2_19,
                        tau_factor3_20, tau_factor7_7, polynomial_37, polynomial_38, polynomial_39,
                        polynomial_40, tau_pow0p94)
                    tau_pow0p944 = np.exp(0.944*ln_tau)
                    tau_pow3p944 = tau_pow0p944*tau_pow3
                    tau_factor4_13 = 2.393*tau_pow3p944
                    polynomial_41 = delta_pow2*tau_factor2_20 + delta_pow4*tau_factor4_13
                    delta_offset_2 = delta - 0.109
                    delta_offset_pow2_2 = delta_offset_2*delta_offset_2
                    exponent_18 = -0.385*delta_offset_pow2_2
                    decay_20 = np.exp(exponent_18)
                    tau_offset_10 = tau - 5.1
                    tau_offset_pow2_10 = tau_offset_10*tau_offset_10
                    bell_10 = np.exp(-0.144*tau_offset_pow2_10)
                    tau_pow0p53 = np.exp(0.53*ln_tau)
                    tau_pow2p53 = tau_pow0p53*tau_pow2
                    tau_factor1_21 = 26.46*bell_10*tau_pow2p53
                    del (tau_pow0p944, tau_pow3p944, tau_factor2_20, tau_factor4_13, delta_offset_2,
                        delta_offset_pow2_2, exponent_18, tau_offset_10, tau_offset_pow2_10, tau_pow0p53,
                        bell_10, tau_pow2p53)
                    polynomial_42 = delta*tau_factor1_21
                    delta_offset_3 = delta - 2.596
                    delta_offset_pow2_3 = delta_offset_3*delta_offset_3
                    exponent_19 = -0.295*delta_offset_pow2_3
                    decay_21 = np.exp(exponent_19)
                    tau_offset_11 = tau - 1.661
                    tau_offset_pow2_11 = tau_offset_11*tau_offset_11
                    bell_11 = np.exp(-0.31*tau_offset_pow2_11)
                    tau_pow0p38 = np.exp(0.38*ln_tau)
                    tau_pow4p38 = tau_pow0p38*tau_pow4
                    tau_factor1_22 = -1.213*bell_11*tau_pow4p38
                    polynomial_43 = delta*tau_factor1_22
                    tau_pow0p26 = np.exp(0.26*ln_tau)
                    tau_pow3p26 = tau_pow0p26*tau_pow3
                    tau_pow0p82 = np.exp(0.82*ln_tau)
                    del (tau_factor1_21, delta_offset_3, delta_offset_pow2_3, exponent_19, tau_offset_11,
                        tau_offset_pow2_11, tau_pow0p38, bell_11, tau_pow4p38, tau_factor1_22, tau_pow0p26,
                        ln_tau)
                    tau_pow2p82 = tau_pow0p82*tau_pow2
                    tau_factor1_23 = 1.861*tau_pow2p82 - 4.017*tau_pow3p26
                    polynomial_44 = delta*tau_factor1_23
                    departure_3 = (decay*polynomial_41 + decay_20*polynomial_42 + decay_21*polynomial_43 +
                        polynomial_44)
                    return (alpha_r_4 + departure_3,)

                def else_solute_part_4(gas, tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                    delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10, delta_pow8,
                    tau_pow14, tau_pow22, delta_offset_pow2, inverse_tau, sqrt_tau, tau_pow3, tau_pow1p5,
                    delta_pow10, delta_pow9, decay, decay_2, decay_3, decay_4, decay_9, tau_pow7):

                    def if_solute_part_5(tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                        delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                        delta_pow8, tau_pow14, tau_pow22, delta_offset_pow2, inverse_tau, sqrt_tau, tau_pow3,
                        tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3, decay_4, decay_9,
                        tau_pow7):
                        tau_factor1_24 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau
                        tau_factor5_12 = -0.0306305483*tau_pow2
                        tau_factor6_8 = -0.02969906708*tau_pow2
                        polynomial_45 = (0.06894002446*delta_pow2 - 0.01408313996*delta_pow4 +
                            delta*tau_factor1_24 + delta_pow5*tau_factor5_12 + delta_pow6*tau_factor6_8)
                        tau_factor1_25 = -0.01932040831*tau_pow5
                        tau_factor2_21 = -0.1105739959*tau_pow5
                        tau_factor3_21 = 0.09952548995*tau_pow5
                        tau_factor4_14 = 0.008548437825*tau_pow2 - 0.06150555662*tau_pow4
                        polynomial_46 = (delta*tau_factor1_25 + delta_pow2*tau_factor2_21 +
                            delta_pow3*tau_factor3_21 + delta_pow4*tau_factor4_14)
                        tau_factor3_22 = -0.04291792423*tau_pow12
                        tau_factor5_13 = 0.0344590476*tau_pow10 - 0.0181320729*tau_pow8
                        tau_factor8_10 = -0.00238591945*tau_pow10
                        polynomial_47 = (delta_pow3*tau_factor3_22 + delta_pow5*tau_factor5_13 +
                            delta_pow8*tau_factor8_10)
                        tau_factor2_22 = -0.01159094939*tau_pow10
                        tau_factor3_23 = 0.06641693602*tau_pow14
                        tau_pow9 = tau*tau_pow8
                        tau_pow18 = tau_pow9*tau_pow9
                        tau_factor4_15 = (-0.03961624905*tau_pow18 - 0.01387292044*tau_pow22 -
                            0.0237154959*tau_pow12)
                        tau_factor5_14 = 0.03389489599*tau_pow18
                        del (tau_factor1_24, tau_factor5_12, tau_factor6_8, tau_factor1_25, tau_factor2_21,
                            tau_factor3_21, tau_factor4_14, tau_factor3_22, tau_factor5_13, tau_factor8_10,
                            tau_pow9, tau_pow18)
                        tau_factor6_9 = -0.002927378753*tau_pow14
                        polynomial_48 = (delta_pow2*tau_factor2_22 + delta_pow3*tau_factor3_23 +
                            delta_pow4*tau_factor4_15 + delta_pow5*tau_factor5_14 + delta_pow6*tau_factor6_9)
                        tau_offset_12 = tau - 1.07
                        tau_offset_pow2_12 = tau_offset_12*tau_offset_12
                        bell_12 = np.exp(-200.0*tau_offset_pow2_12)
                        tau_factor2_23 = 9.324799946e-05*bell_12*tau_pow2
                        polynomial_49 = delta_pow2*tau_factor2_23
                        exponent_20 = -40.0*delta_offset_pow2
                        decay_22 = np.exp(exponent_20)
                        tau_offset_9 = tau - 1.11
                        tau_offset_pow2_9 = tau_offset_9*tau_offset_9
                        bell_8 = np.exp(-250.0*tau_offset_pow2_9)
                        del (tau_factor2_22, tau_factor3_23, tau_factor4_15, tau_factor5_14, tau_factor6_9,
                            tau_offset_12, tau_offset_pow2_12, bell_12, tau_factor2_23, exponent_20,
                            tau_offset_9, tau_offset_pow2_9)
                        tau_factor0 = (12.71069467*bell_8*tau - 6.287171518*bell_8 -
                            6.423953466*bell_8*tau_pow2)
                        tau_powm0p5 = inverse_tau*sqrt_tau
                        tau_factor1_26 = 0.04367901028*tau_powm0p5 - 1.765577859*tau + 0.6709236199*sqrt_tau
                        tau_factor10_4 = 2.947056156e-07*tau_pow3
                        tau_pow4p5 = sqrt_tau*tau_pow4
                        tau_factor2_24 = (0.512046722*tau_pow1p5 - 0.0004000010791*tau_pow4p5 -
                            1.206513052*tau + 0.8582330241*sqrt_tau)
                        tau_factor4_16 = 0.001754748522*tau_pow3 + 0.03100269701*tau
                        tau_factor8_11 = -3.171921605e-06*tau
                        tau_factor9_3 = -2.24034684e-06*tau_pow3
                        polynomial_50 = (delta*tau_factor1_26 - 0.01247842423*delta_pow3 +
                            delta_pow10*tau_factor10_4 + delta_pow2*tau_factor2_24 +
                            delta_pow4*tau_factor4_16 + delta_pow8*tau_factor8_11 + delta_pow9*tau_factor9_3)
                        alpha_r_5 = (decay*polynomial_45 + decay_2*polynomial_46 + decay_3*polynomial_47 +
                            decay_4*polynomial_48 + decay_9*polynomial_49 + decay_22*tau_factor0 +
                            polynomial_50)
                        del (bell_8, tau_powm0p5, tau_pow4p5, tau_factor1_26, tau_factor10_4, tau_factor2_24,
                            tau_factor4_16, tau_factor8_11, tau_factor9_3, polynomial_45, polynomial_46,
                            polynomial_47, polynomial_48, polynomial_49, decay_22, tau_factor0, polynomial_50)
                        exponent_13 = 1.5 - 3.0*delta
                        decay_15 = np.exp(exponent_13)
                        tau_factor3_24 = 0.23855347281124*tau_pow8
                        polynomial_51 = delta_pow3*tau_factor3_24
                        base = delta - 0.5
                        base_pow2 = base*base
                        exponent_21 = 0.5 - base_pow2 - delta
                        decay_23 = np.exp(exponent_21)
                        ln_tau = np.log(tau)
                        tau_pow0p95 = np.exp(0.95*ln_tau)
                        tau_pow3p95 = tau_pow0p95*tau_pow3
                        tau_factor1_27 = 0.040989274005848*tau_pow3p95
                        polynomial_52 = delta*tau_factor1_27
                        factors_3 = -2.0*delta
                        exponent_22 = 1.0 - 0.5*base_pow2 + factors_3
                        decay_24 = np.exp(exponent_22)
                        tau_pow7p95 = tau_pow0p95*tau_pow7
                        tau_factor2_25 = -0.24338019772494*tau_pow7p95
                        polynomial_53 = delta_pow2*tau_factor2_25
                        tau_pow0p6 = np.exp(0.6*ln_tau)
                        del (exponent_13, tau_factor3_24, base, exponent_21, tau_pow3p95, tau_factor1_27,
                            base_pow2, factors_3, exponent_22, tau_pow7p95, tau_factor2_25, ln_tau)
                        tau_pow2p6 = tau_pow0p6*tau_pow2
                        tau_factor1_28 = -0.10859387354942*tau_pow2p6
                        tau_pow1p95 = tau*tau_pow0p95
                        tau_factor2_26 = 0.080228576727389*tau_pow1p95
                        polynomial_54 = (delta*tau_factor1_28 - 0.0093303985115717*delta_pow3 +
                            delta_pow2*tau_factor2_26)
                        departure_4 = (decay_15*polynomial_51 + decay_23*polynomial_52 +
                            decay_24*polynomial_53 + polynomial_54)
                        return (alpha_r_5 + departure_4,)

                    def else_solute_part_5(gas, tau, delta, delta_pow3, tau_pow4, delta_pow2, tau_pow5,
                        tau_pow7, tau_pow2, delta_pow4, decay):

                        def if_solute_part_6(tau, delta, delta_pow3, tau_pow4, delta_pow2, tau_pow5,
                            tau_pow7, tau_pow2, delta_pow4, decay):
                            ln_tau = np.log(tau)
                            tau_pow0p754 = np.exp(0.754*ln_tau)
                            tau_pow1p754 = tau*tau_pow0p754
                            tau_factor1_29 = -0.777414*tau_pow1p754
                            tau_pow0p311 = np.exp(0.311*ln_tau)
                            tau_pow1p311 = tau*tau_pow0p311
                            tau_factor3_25 = 0.351944*tau_pow1p311
                            polynomial_55 = delta*tau_factor1_29 + delta_pow3*tau_factor3_25
                            delta_offset_4 = delta - 1.506
                            delta_offset_pow2_4 = delta_offset_4*delta_offset_4
                            exponent_23 = -1.685*delta_offset_pow2_4
                            decay_25 = np.exp(exponent_23)
                            tau_offset_13 = tau - 0.7164
                            tau_offset_pow2_13 = tau_offset_13*tau_offset_13
                            bell_13 = np.exp(-0.171*tau_offset_pow2_13)
                            tau_pow0p187 = np.exp(0.187*ln_tau)
                            tau_pow4p187 = tau_pow0p187*tau_pow4
                            del (tau_pow0p754, tau_pow1p754, tau_pow0p311, tau_pow1p311, tau_factor1_29,
                                tau_factor3_25, delta_offset_4, delta_offset_pow2_4, exponent_23,
                                tau_offset_13, tau_offset_pow2_13, tau_pow0p187)
                            tau_factor2_27 = -0.0211716*bell_13*tau_pow4p187
                            polynomial_56 = delta_pow2*tau_factor2_27
                            delta_offset_5 = delta - 0.156
                            delta_offset_pow2_5 = delta_offset_5*delta_offset_5
                            exponent_24 = -0.489*delta_offset_pow2_5
                            decay_26 = np.exp(exponent_24)
                            tau_offset_14 = tau - 1.3444
                            tau_offset_pow2_14 = tau_offset_14*tau_offset_14
                            bell_14 = np.exp(-0.2245*tau_offset_pow2_14)
                            tau_pow0p646 = np.exp(0.646*ln_tau)
                            tau_pow5p646 = tau_pow0p646*tau_pow5
                            tau_factor1_30 = 0.0226312*bell_14*tau_pow5p646
                            polynomial_57 = delta*tau_factor1_30
                            del (bell_13, tau_pow4p187, tau_factor2_27, delta_offset_5, delta_offset_pow2_5,
                                exponent_24, tau_offset_14, tau_offset_pow2_14, tau_pow0p646, bell_14,
                                tau_pow5p646, tau_factor1_30)
                            delta_offset_6 = delta - 1.736
                            delta_offset_pow2_6 = delta_offset_6*delta_offset_6
                            exponent_25 = -0.103*delta_offset_pow2_6
                            decay_27 = np.exp(exponent_25)
                            tau_offset_15 = tau - 1.4517
                            tau_offset_pow2_15 = tau_offset_15*tau_offset_15
                            bell_15 = np.exp(-0.1304*tau_offset_pow2_15)
                            tau_pow0p791 = np.exp(0.791*ln_tau)
                            tau_factor3_26 = 0.032187*bell_15*tau_pow0p791
                            polynomial_58 = delta_pow3*tau_factor3_26
                            delta_offset_7 = delta - 0.67
                            delta_offset_pow2_7 = delta_offset_7*delta_offset_7
                            exponent_26 = -2.506*delta_offset_pow2_7
                            decay_28 = np.exp(exponent_26)
                            tau_offset_16 = tau - 0.7204
                            tau_offset_pow2_16 = tau_offset_16*tau_offset_16
                            del (delta_offset_6, delta_offset_pow2_6, exponent_25, tau_offset_15,
                                tau_offset_pow2_15, bell_15, tau_pow0p791, tau_factor3_26, delta_offset_7,
                                delta_offset_pow2_7, exponent_26, tau_offset_16)
                            bell_16 = np.exp(-0.2785*tau_offset_pow2_16)
                            tau_pow0p249 = np.exp(0.249*ln_tau)
                            tau_pow7p249 = tau_pow0p249*tau_pow7
                            tau_factor1_31 = -0.0231752*bell_16*tau_pow7p249
                            polynomial_59 = delta*tau_factor1_31
                            delta_offset_8 = delta - 1.662
                            delta_offset_pow2_8 = delta_offset_8*delta_offset_8
                            exponent_27 = -1.607*delta_offset_pow2_8
                            decay_29 = np.exp(exponent_27)
                            tau_offset_17 = tau - 1.5445
                            tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                            bell_17 = np.exp(-0.3967*tau_offset_pow2_17)
                            tau_pow0p986 = np.exp(0.986*ln_tau)
                            tau_pow2p986 = tau_pow0p986*tau_pow2
                            tau_factor1_32 = 0.0557346*bell_17*tau_pow2p986
                            del (tau_offset_pow2_16, tau_pow0p249, bell_16, tau_pow7p249, tau_factor1_31,
                                delta_offset_8, delta_offset_pow2_8, exponent_27, tau_offset_17,
                                tau_offset_pow2_17, tau_pow0p986, bell_17, tau_pow2p986)
                            polynomial_60 = delta*tau_factor1_32
                            tau_pow0p6844 = np.exp(0.6844*ln_tau)
                            tau_pow0p989 = np.exp(0.989*ln_tau)
                            tau_pow0p489 = np.exp(0.489*ln_tau)
                            tau_factor1_33 = (2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 +
                                4.52059*tau_pow0p489)
                            tau_pow0p1444 = np.exp(0.1444*ln_tau)
                            tau_pow1p144 = tau*tau_pow0p1444
                            tau_pow0p803 = np.exp(0.803*ln_tau)
                            tau_factor2_28 = 0.732564*tau_pow0p803 - 1.34086*tau_pow1p144
                            tau_pow0p409 = np.exp(0.409*ln_tau)
                            tau_pow1p409 = tau*tau_pow0p409
                            tau_factor3_27 = 0.130985*tau_pow1p409
                            tau_factor4_17 = 0.01*tau
                            polynomial_61 = (delta*tau_factor1_33 + delta_pow2*tau_factor2_28 +
                                delta_pow3*tau_factor3_27 + delta_pow4*tau_factor4_17)
                            del (tau_factor1_32, tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_pow0p1444,
                                tau_pow1p144, tau_pow0p803, ln_tau, tau_pow0p409, tau_pow1p409,
                                tau_factor1_33, tau_factor2_28, tau_factor3_27, tau_factor4_17)
                            alpha_r_6 = (decay*polynomial_55 + decay_25*polynomial_56 +
                                decay_26*polynomial_57 + decay_27*polynomial_58 + decay_28*polynomial_59 +
                                decay_29*polynomial_60 + polynomial_61)
                            return (alpha_r_6,)

                        def else_solute_part_6():
                            return (np.nan,)

                        (solute_part,) = (_branch(gas == "H2", if_solute_part_6, (tau, delta, delta_pow3,
                            tau_pow4, delta_pow2, tau_pow5, tau_pow7, tau_pow2, delta_pow4, decay),
                            else_solute_part_6, ()))
                        return (solute_part,)

                    (solute_part_2,) = (_branch(gas == "CH4", if_solute_part_5, (tau_pow2, tau, delta_pow4,
                        delta_pow2, delta, delta_pow5, delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12,
                        tau_pow8, tau_pow10, delta_pow8, tau_pow14, tau_pow22, delta_offset_pow2,
                        inverse_tau, sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2,
                        decay_3, decay_4, decay_9, tau_pow7), else_solute_part_5, (gas, tau, delta,
                        delta_pow3, tau_pow4, delta_pow2, tau_pow5, tau_pow7, tau_pow2, delta_pow4, decay)))
                    return (solute_part_2,)

                (solute_part_3,) = (_branch(gas == "CO", if_solute_part_4, (tau_pow0p25, sqrt_tau, tau,
                    tau_pow0p75, delta_pow2, delta_pow5, tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12,
                    delta_pow3, tau_pow1p5, delta_pow7, decay, decay_2, decay_3, tau_pow2, tau_pow4),
                    else_solute_part_4, (gas, tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                    delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10, delta_pow8,
                    tau_pow14, tau_pow22, delta_offset_pow2, inverse_tau, sqrt_tau, tau_pow3, tau_pow1p5,
                    delta_pow10, delta_pow9, decay, decay_2, decay_3, decay_4, decay_9, tau_pow7)))
                return (solute_part_3,)

            (solute_part_4,) = (_branch(gas == "Ar", if_solute_part_3, (sqrt_tau, tau_pow3, tau, tau_pow2,
                tau_pow4, delta_pow7, delta, delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7,
                tau_pow5, tau_pow6, delta_pow2, delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11,
                tau_pow8, delta_pow6, delta_pow9, tau_pow24, tau_pow22, tau_pow0p75, tau_pow0p25, decay,
                decay_2, decay_3, decay_4, decay_9), else_solute_part_3, (gas, tau_pow0p25, sqrt_tau, tau,
                tau_pow0p75, delta_pow2, delta_pow5, tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12,
                delta_pow3, tau_pow1p5, delta_pow7, decay, decay_2, decay_3, tau_pow2, tau_pow4, delta_pow6,
                tau_pow5, tau_pow8, tau_pow10, delta_pow8, tau_pow22, delta_offset_pow2, inverse_tau,
                delta_pow10, delta_pow9, decay_4, decay_9, tau_pow7)))
            return (solute_part_4,)

        (solute_part_5,) = (_branch(gas == "O2", if_solute_part_2, (tau_pow5, tau_pow6, sqrt_tau, tau_pow3,
            tau_pow7, tau_pow8, tau_pow4, delta, delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6,
            delta_pow7, delta_pow8, tau_pow22, tau, tau_pow11, tau_pow23, tau_pow16, delta_pow4, tau_pow1p5,
            tau_pow2p5, inverse_tau, tau_pow2, decay_2, decay_4), else_solute_part_2, (gas, sqrt_tau,
            tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta, delta_pow10, delta_pow3, delta_pow4,
            delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2, delta_pow8, tau_pow10, tau_pow14,
            tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9, tau_pow24, tau_pow22, tau_pow0p75,
            tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9, tau_pow12, tau_pow1p5, delta_offset_pow2,
            inverse_tau)))
        return (solute_part_5,)

    (solute_part_6,) = (_branch(gas == "N2", if_solute_part, (tau_pow2, tau_pow0p75, sqrt_tau, tau_pow3, tau,
        tau_pow0p25, tau_pow2p5, delta, delta_pow3, delta_pow4, delta_pow6, delta_pow7, delta_pow8, tau_pow4,
        tau_pow6, delta_pow2, delta_pow5, tau_pow16, tau_pow11, tau_pow15, tau_pow12, tau_pow7, delta_pow9,
        bell_3, bell_2, decay, decay_2, decay_3, decay_4, decay_7, decay_8, decay_9, tau_pow8),
        else_solute_part, (gas, tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta,
        delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22, tau,
        tau_pow11, tau_pow23, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, inverse_tau, tau_pow2, decay_2,
        decay_4, tau_pow10, tau_pow14, tau_pow13, delta_pow9, tau_pow24, tau_pow0p75, tau_pow0p25, decay,
        decay_3, decay_9, tau_pow12, delta_offset_pow2)))
    del (delta, decay, tau, sqrt_tau, tau_pow1p5, delta_pow2, delta_pow4, tau_pow2, tau_pow2p5, delta_pow5,
        delta_pow3, delta_pow6, decay_2, delta_pow8, tau_pow3, tau_pow6, tau_pow4, tau_pow8, delta_pow7,
        decay_3, tau_pow7, tau_pow16, tau_pow12, decay_4, delta_pow10, tau_pow24, tau_pow5, tau_pow10,
        tau_pow11, tau_pow22, tau_pow14, delta_offset_pow2, decay_7, bell_2, decay_8, bell_3, decay_9,
        tau_pow15, tau_pow23, delta_pow9, tau_pow13, tau_pow0p25, tau_pow0p75, inverse_tau)
    ln_phi_infinite = dalpha_r_dn2 - np.log(Z_vapor) + solute_part_6
    ln_k = ln_K_D + ln_P_sat + ln_phi_infinite
    k = np.exp(ln_k)
    return (k,)


def dissolution_krichevskii(gas, T):
    """ln k in CO2, by martynov_2022_krichevskii, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = ln_P_sat + ln_phi_infinite + 2000000*A_Kr*density_excess/(R*rho_c*T)
        dlnk_dT = dln_Pr_sat_dT + dln_phi_infinite_dT + 2000000*A_Kr*ddensity_excess_dT/(R*rho_c*T) -
            2000000*A_Kr*density_excess/(R*rho_c*T**2)
        d2lnk_dT2 = d2ln_Pr_sat_dT2 + d2ln_phi_infinite_dT2 + 2000000*A_Kr*d2density_excess_dT2/(R*rho_c*T) -
            4000000*A_Kr*ddensity_excess_dT/(R*rho_c*T**2) + 4000000*A_Kr*density_excess/(R*rho_c*T**3)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        R = 8.314462618
        rho_c = 10624.90627
        density_excess = exp(1.9245108*t**0.34 - 0.62385555*sqrt(t) - 0.32731127*t**(5/3) +
            0.39245142*t**(11/6)) - 1
        ln_P_sat = ln_Pr_sat + log(Pc)
        ddensity_excess_dT = (-0.71949427*t**(5/6)/Tc + 0.5455187833*t**(2/3)/Tc + 0.311927775/(Tc*sqrt(t)) -
            0.654333672/(Tc*t**0.66))*exp(1.9245108*t**0.34 - 0.62385555*sqrt(t) - 0.32731127*t**(5/3) +
            0.39245142*t**(11/6))
        dln_Pr_sat_dT = (7.0602087/Tc - 2.9086827*sqrt(t)/Tc + 3.2927194*t/Tc + 13.1982536*t**3/Tc)/Tr -
            (-7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4)/(Tc*Tr**2)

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
    Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
        CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8

    >>> print(format(dissolution_krichevskii('N2', 237.9066)[0], ".6g"))
    17.8137
    """
    return _pointwise(_dissolution_krichevskii, [gas, _floats(T)])


def _dissolution_krichevskii(gas, T):
    A_Kr = A_KR_OF[gas]
    Tc = 304.1282
    dTr_dT = 1.0/Tc
    t = (Tc - T)*dTr_dT
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t*t_pow0p6667
    sqrt_t = np.sqrt(t)
    t_pow0p34 = np.exp(0.34*ln_t)
    t_pow0p1667 = np.sqrt(t_pow0p3333)
    t_pow0p8333 = t_pow0p1667*t_pow0p6667
    t_pow1p833 = t*t_pow0p8333
    exp_2 = np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t + 0.39245142*t_pow1p833)
    density_excess = exp_2 - 1.0
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    rho_c = 10624.906270876032
    inverse_rho_c = 1.0/rho_c
    ln_K_D = 2000000.0*A_Kr*density_excess*inverse_R*inverse_T*inverse_rho_c
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    t_pow1p5 = sqrt_t*t
    wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    t_pow4p667 = t_pow0p6667*t_pow4
    t_pow2p333 = t_pow0p3333*t_pow2
    exp_3 = (np.exp(-4.6008549*t - 1.7074879*t_pow0p34 - 0.8227467*sqrt_t - 29.742252*t_pow4p667 -
        10.111178*t_pow2p333))
    rho_vapor = exp_3*rho_c
    inverse_rho_vapor = 1.0/rho_vapor
    Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor
    delta = 9.41184770730637e-05*rho_vapor
    exponent = -delta
    decay = np.exp(exponent)
    beta_v = BETA_V_OF[gas]
    v_cross = V_CROSS_OF[gas]
    dv_reducing_dn2 = 2.0*v_cross/beta_v - 0.0001882369541461274
    del (ln_t, t_pow0p1667, t_pow1p667, t_pow1p833, Tr, t_pow1p5, ln_Pr_sat, t_pow4, t_pow4p667, t_pow2p333,
        exponent, beta_v, v_cross)
    ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta
    dexponent_dn2 = -ddelta_dn2
    ddecay_dn2 = decay*dexponent_dn2
    tau = 304.1282*inverse_T
    sqrt_tau = np.sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1 = 2.16589615432*tau_pow1p5
    delta_pow2 = delta*delta
    tau_factor2 = 1.58417351097*tau_pow1p5
    delta_pow4 = delta_pow2*delta_pow2
    tau_pow2 = tau*tau
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor4 = -0.231327054055*tau_pow2p5
    delta_pow5 = delta*delta_pow4
    tau_factor5 = 0.0581169164314 - 0.553691372054*tau_pow1p5 + 0.489466159094*tau_pow2
    delta_pow3 = delta*delta_pow2
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor6 = 0.0624947905017*tau - 0.0242757398435 - 0.121758602252*tau_pow2
    polynomial = (delta*tau_factor1 + delta_pow2*tau_factor2 + delta_pow4*tau_factor4 +
        delta_pow5*tau_factor5 + delta_pow6*tau_factor6)
    exponent_2 = -delta_pow2
    decay_2 = np.exp(exponent_2)
    dexponent_dn2_2 = -2.0*ddelta_dn2*delta
    ddecay_dn2_2 = decay_2*dexponent_dn2_2
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_2 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor4_2 = 0.0356127892703*tau_pow8 - 0.11960736638*tau_pow3 - 0.0456193625088*tau_pow6
    delta_pow7 = delta*delta_pow6
    tau_factor7 = -0.00744277271321*tau_pow6
    polynomial_2 = (delta*tau_factor1_2 - 0.00173957049024*delta_pow8 + delta_pow4*tau_factor4_2 +
        delta_pow7*tau_factor7)
    exponent_3 = -delta_pow3
    decay_3 = np.exp(exponent_3)
    dexponent_dn2_3 = -3.0*ddelta_dn2*delta_pow2
    ddecay_dn2_3 = decay_3*dexponent_dn2_3
    tau_pow7 = tau*tau_pow6
    tau_factor2_2 = -0.0218101212895*tau_pow7
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor3 = 0.0243321665592*tau_pow12 - 0.0374401334235*tau_pow16
    polynomial_3 = delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3
    exponent_4 = -delta_pow4
    decay_4 = np.exp(exponent_4)
    dexponent_dn2_4 = -4.0*ddelta_dn2*delta_pow3
    ddecay_dn2_4 = decay_4*dexponent_dn2_4
    delta_pow10 = delta_pow5*delta_pow5
    tau_factor10 = -0.000339585190264*tau_pow2
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow5 = tau*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau*tau_pow10
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor5_2 = 0.143387157569*tau_pow22 - 0.134919690833*tau_pow24
    tau_factor6_2 = -0.0231512250535*tau_pow16
    tau_factor7_2 = 0.0123631254929*tau_pow24
    tau_factor8 = 0.00210583219729*tau_pow8
    polynomial_4 = (delta_pow10*tau_factor10 + delta_pow5*tau_factor5_2 + delta_pow6*tau_factor6_2 +
        delta_pow7*tau_factor7_2 + delta_pow8*tau_factor8)
    exponent_5 = -delta_pow5
    decay_5 = np.exp(exponent_5)
    dexponent_dn2_5 = -5.0*ddelta_dn2*delta_pow4
    ddecay_dn2_5 = decay_5*dexponent_dn2_5
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow28 = tau_pow14*tau_pow14
    tau_factor4_3 = 0.00559936517716*tau_pow28
    polynomial_5 = delta_pow4*tau_factor4_3
    exponent_6 = -delta_pow6
    decay_6 = np.exp(exponent_6)
    dexponent_dn2_6 = -6.0*ddelta_dn2*delta_pow5
    ddecay_dn2_6 = decay_6*dexponent_dn2_6
    tau_factor8_2 = -0.000303351180556*tau_pow14
    polynomial_6 = delta_pow8*tau_factor8_2
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_7 = -25.0*delta_offset_pow2
    decay_7 = np.exp(exponent_7)
    dexponent_dn2_7 = -50.0*ddelta_dn2*delta_offset
    ddecay_dn2_7 = decay_7*dexponent_dn2_7
    tau_offset = tau - 1.19
    tau_offset_pow2 = tau_offset*tau_offset
    bell = np.exp(-300.0*tau_offset_pow2)
    tau_offset_2 = tau - 1.16
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = np.exp(-325.0*tau_offset_pow2_2)
    tau_factor2_3 = 26641.5691493*bell - 213.654886883*bell_2*tau - 24027.2122046*bell*tau
    polynomial_7 = delta_pow2*tau_factor2_3
    exponent_8 = -15.0*delta_offset_pow2
    decay_8 = np.exp(exponent_8)
    dexponent_dn2_8 = -30.0*ddelta_dn2*delta_offset
    ddecay_dn2_8 = decay_8*dexponent_dn2_8
    tau_offset_3 = tau - 1.25
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell_3 = np.exp(-275.0*tau_offset_pow2_3)
    tau_factor3_2 = -283.41603424*bell_3*tau_pow3
    polynomial_8 = delta_pow3*tau_factor3_2
    exponent_9 = -20.0*delta_offset_pow2
    decay_9 = np.exp(exponent_9)
    dexponent_dn2_9 = -40.0*ddelta_dn2*delta_offset
    ddecay_dn2_9 = decay_9*dexponent_dn2_9
    tau_offset_4 = tau - 1.22
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_4 = np.exp(-275.0*tau_offset_pow2_4)
    tau_factor3_3 = 212.472844002*bell_4*tau_pow3
    polynomial_9 = delta_pow3*tau_factor3_3
    beta_T = BETA_T_OF[gas]
    T_cross = T_CROSS_OF[gas]
    dT_reducing_dn2 = 2.0*T_cross/beta_T - 608.2564
    del (rho_vapor, exponent_2, exponent_3, exponent_4, exponent_5, tau_pow28, exponent_6, exponent_7,
        exponent_8, exponent_9, beta_T, T_cross)
    dtau_dn2 = dT_reducing_dn2*inverse_T
    dtau_factor1_dn2 = 3.24884423148*dtau_dn2*sqrt_tau
    dtau_factor2_dn2 = 2.376260266455*dtau_dn2*sqrt_tau
    dtau_factor4_dn2 = -0.5783176351375*dtau_dn2*tau_pow1p5
    dtau_factor5_dn2 = 0.978932318188*dtau_dn2*tau - 0.830537058081*dtau_dn2*sqrt_tau
    dtau_factor6_dn2 = 0.0624947905017*dtau_dn2 - 0.243517204504*dtau_dn2*tau
    dpolynomial_dn2 = (ddelta_dn2*tau_factor1 + delta*dtau_factor1_dn2 + delta_pow2*dtau_factor2_dn2 +
        delta_pow4*dtau_factor4_dn2 + delta_pow5*dtau_factor5_dn2 + delta_pow6*dtau_factor6_dn2 +
        2.0*ddelta_dn2*delta*tau_factor2 + 4.0*ddelta_dn2*delta_pow3*tau_factor4 +
        5.0*ddelta_dn2*delta_pow4*tau_factor5 + 6.0*ddelta_dn2*delta_pow5*tau_factor6)
    dtau_factor1_dn2_2 = -1.111670558103*dtau_dn2*tau_pow2 - 0.1006552782024*dtau_dn2*tau_pow5
    dtau_factor4_dn2_2 = (0.2849023141624*dtau_dn2*tau_pow7 - 0.35882209914*dtau_dn2*tau_pow2 -
        0.2737161750528*dtau_dn2*tau_pow5)
    dtau_factor7_dn2 = -0.04465663627926*dtau_dn2*tau_pow5
    dpolynomial_dn2_2 = (ddelta_dn2*tau_factor1_2 + delta*dtau_factor1_dn2_2 + delta_pow4*dtau_factor4_dn2_2
        + delta_pow7*dtau_factor7_dn2 - 0.01391656392192*ddelta_dn2*delta_pow7 +
        4.0*ddelta_dn2*delta_pow3*tau_factor4_2 + 7.0*ddelta_dn2*delta_pow6*tau_factor7)
    dtau_factor2_dn2_2 = -0.1526708490265*dtau_dn2*tau_pow6
    tau_pow15 = tau*tau_pow14
    dtau_factor3_dn2 = 0.2919859987104*dtau_dn2*tau_pow11 - 0.599042134776*dtau_dn2*tau_pow15
    dpolynomial_dn2_3 = (delta_pow2*dtau_factor2_dn2_2 + delta_pow3*dtau_factor3_dn2 +
        2.0*ddelta_dn2*delta*tau_factor2_2 + 3.0*ddelta_dn2*delta_pow2*tau_factor3)
    dtau_factor10_dn2 = -0.000679170380528*dtau_dn2*tau
    tau_pow23 = tau*tau_pow22
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau*tau_pow20
    dtau_factor5_dn2_2 = 3.154517466518*dtau_dn2*tau_pow21 - 3.238072579992*dtau_dn2*tau_pow23
    dtau_factor6_dn2_2 = -0.370419600856*dtau_dn2*tau_pow15
    dtau_factor7_dn2_2 = 0.2967150118296*dtau_dn2*tau_pow23
    dtau_factor8_dn2 = 0.01684665757832*dtau_dn2*tau_pow7
    delta_pow9 = delta*delta_pow8
    dpolynomial_dn2_4 = (delta_pow10*dtau_factor10_dn2 + delta_pow5*dtau_factor5_dn2_2 +
        delta_pow6*dtau_factor6_dn2_2 + delta_pow7*dtau_factor7_dn2_2 + delta_pow8*dtau_factor8_dn2 +
        5.0*ddelta_dn2*delta_pow4*tau_factor5_2 + 6.0*ddelta_dn2*delta_pow5*tau_factor6_2 +
        7.0*ddelta_dn2*delta_pow6*tau_factor7_2 + 8.0*ddelta_dn2*delta_pow7*tau_factor8 +
        10.0*ddelta_dn2*delta_pow9*tau_factor10)
    tau_pow13 = tau*tau_pow12
    tau_pow26 = tau_pow13*tau_pow13
    tau_pow27 = tau*tau_pow26
    dtau_factor4_dn2_3 = 0.15678222496048*dtau_dn2*tau_pow27
    dpolynomial_dn2_5 = delta_pow4*dtau_factor4_dn2_3 + 4.0*ddelta_dn2*delta_pow3*tau_factor4_3
    dtau_factor8_dn2_2 = -0.004246916527784*dtau_dn2*tau_pow13
    dpolynomial_dn2_6 = delta_pow8*dtau_factor8_dn2_2 + 8.0*ddelta_dn2*delta_pow7*tau_factor8_2
    dbell_dn2 = -600.0*bell*dtau_dn2*tau_offset
    dbell_dn2_2 = -650.0*bell_2*dtau_dn2*tau_offset_2
    dtau_factor2_dn2_3 = (26641.5691493*dbell_dn2 - 213.654886883*bell_2*dtau_dn2 -
        213.654886883*dbell_dn2_2*tau - 24027.2122046*bell*dtau_dn2 - 24027.2122046*dbell_dn2*tau)
    dpolynomial_dn2_7 = delta_pow2*dtau_factor2_dn2_3 + 2.0*ddelta_dn2*delta*tau_factor2_3
    dbell_dn2_3 = -550.0*bell_3*dtau_dn2*tau_offset_3
    dtau_factor3_dn2_2 = -283.41603424*dbell_dn2_3*tau_pow3 - 850.24810272*bell_3*dtau_dn2*tau_pow2
    dpolynomial_dn2_8 = delta_pow3*dtau_factor3_dn2_2 + 3.0*ddelta_dn2*delta_pow2*tau_factor3_2
    dbell_dn2_4 = -550.0*bell_4*dtau_dn2*tau_offset_4
    dtau_factor3_dn2_3 = 212.472844002*dbell_dn2_4*tau_pow3 + 637.418532006*bell_4*dtau_dn2*tau_pow2
    dpolynomial_dn2_9 = delta_pow3*dtau_factor3_dn2_3 + 3.0*ddelta_dn2*delta_pow2*tau_factor3_3
    tau_offset_5 = tau - 1.0
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5
    T_powm2 = inverse_T*inverse_T
    dt_dT = -dTr_dT
    inverse_t = 1.0/t
    t_powm0p5 = inverse_t*sqrt_t
    t_powm0p66 = inverse_t*t_pow0p34
    t_pow3 = t*t_pow2
    t_pow1p333 = t*t_pow0p3333
    t_pow3p667 = t_pow0p6667*t_pow3
    base = (-4.6008549*dt_dT - 0.580545886*dt_dT*t_powm0p66 - 23.592748666666665*dt_dT*t_pow1p333 -
        138.797176*dt_dT*t_pow3p667 - 0.41137335*dt_dT*t_powm0p5)
    drho_vapor_dT = base*exp_3*rho_c
    ddelta_dT = 9.41184770730637e-05*drho_vapor_dT
    d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
    d2tau_dn2_dT = -T_powm2*dT_reducing_dn2
    dtau_dT = -304.1282*T_powm2
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p66 = t_pow0p34*t_powm2
    t_powm1p5 = sqrt_t*t_powm2
    T_powm3 = T_powm2*inverse_T
    t_pow2p667 = t_pow0p6667*t_pow2
    base_pow2 = base*base
    d2rho_vapor_dT2 = ((0.205686675*dt_dT_pow2*t_powm1p5 - 508.92297866666667*dt_dT_pow2*t_pow2p667 -
        31.45699822222222*dt_dT_pow2*t_pow0p3333 + 0.38316028476*dt_dT_pow2*t_powm1p66)*exp_3*rho_c +
        base_pow2*exp_3*rho_c)
    d2delta_dT2 = 9.41184770730637e-05*d2rho_vapor_dT2
    ddelta_dT_pow2 = ddelta_dT*ddelta_dT
    d2tau_dT2 = 608.2564*T_powm3
    dtau_dT_pow2 = dtau_dT*dtau_dT
    d3delta_dn2_dT2 = d2rho_vapor_dT2*dv_reducing_dn2 + d2delta_dT2
    d3tau_dn2_dT2 = 2.0*T_powm3*dT_reducing_dn2

    def if_dcritical_terms_dn2(delta_offset_pow2, tau, delta, tau_offset_pow2_5, dtau_dn2, tau_offset_5,
        ddelta_dn2, delta_offset, d2tau_dn2_dT, dtau_dT, d2delta_dn2_dT, ddelta_dT, d2tau_dT2, d3tau_dn2_dT2,
        dtau_dT_pow2, ddelta_dT_pow2, d2delta_dT2, d3delta_dn2_dT2):
        square = 1e-26 + delta_offset_pow2
        sqrt_square = np.sqrt(square)
        square_pow2 = square*square
        square_pow3 = square*square_pow2
        square_pow3p5 = sqrt_square*square_pow3
        ln_square = np.log(square)
        square_pow0p3333 = np.exp(0.3333333333333333*ln_square)
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        square_pow1p667 = square*square_pow0p6667
        theta = 1.0 - tau + 0.7*square_pow1p667
        theta_pow2 = theta*theta
        Delta = 0.3*square_pow3p5 + theta_pow2
        sqrt_Delta = np.sqrt(Delta)
        Delta_pow0p25 = np.sqrt(sqrt_Delta)
        Delta_pow0p125 = np.sqrt(Delta_pow0p25)
        Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
        Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
        decay_10 = np.exp(-10.0*square)
        psi_delta = decay_10*delta
        critical_term = Delta_pow0p875*psi_delta
        psi_tau = np.exp(-275.0*tau_offset_pow2_5)
        dpsi_tau_dn2 = -550.0*dtau_dn2*psi_tau*tau_offset_5
        dsquare_dn2 = 2.0*ddelta_dn2*delta_offset
        ddecay_dn2_10 = -10.0*decay_10*dsquare_dn2
        dpsi_delta_dn2 = ddecay_dn2_10*delta + ddelta_dn2*decay_10
        inverse_Delta = 1.0/Delta
        Delta_powm0p125 = Delta_pow0p875*inverse_Delta
        square_pow2p5 = sqrt_square*square_pow2
        dtheta_dn2 = 1.1666666666666667*dsquare_dn2*square_pow0p6667 - dtau_dn2
        factors = 2.0*dtheta_dn2*theta
        dDelta_dn2 = 1.05*dsquare_dn2*square_pow2p5 + factors
        dDelta_b_dn2 = 0.875*Delta_powm0p125*dDelta_dn2
        dcritical_term_dn2 = Delta_pow0p875*dpsi_delta_dn2 + dDelta_b_dn2*psi_delta
        Delta_2 = square_pow3 + theta_pow2
        sqrt_Delta_2 = np.sqrt(Delta_2)
        Delta_pow0p25_2 = np.sqrt(sqrt_Delta_2)
        Delta_pow0p125_2 = np.sqrt(Delta_pow0p25_2)
        Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
        del (ln_square, square_pow0p3333, square_pow1p667, square_pow3p5, sqrt_Delta, Delta_pow0p25,
            Delta_pow0p125, Delta_pow0p75, square_pow3, theta_pow2, sqrt_Delta_2, Delta_pow0p25_2)
        Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
        decay_11 = np.exp(-12.5*square)
        psi_delta_2 = decay_11*delta
        critical_term_2 = Delta_pow0p875_2*psi_delta_2
        ddecay_dn2_11 = -12.5*decay_11*dsquare_dn2
        dpsi_delta_dn2_2 = ddecay_dn2_11*delta + ddelta_dn2*decay_11
        inverse_Delta_2 = 1.0/Delta_2
        Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
        dDelta_dn2_2 = 3.0*dsquare_dn2*square_pow2 + factors
        dDelta_b_dn2_2 = 0.875*Delta_powm0p125_2*dDelta_dn2_2
        dcritical_term_dn2_2 = Delta_pow0p875_2*dpsi_delta_dn2_2 + dDelta_b_dn2_2*psi_delta_2
        ln_Delta = np.log(Delta)
        Delta_pow0p925 = np.exp(0.925*ln_Delta)
        critical_term_3 = Delta_pow0p925*psi_delta
        Delta_powm0p075 = Delta_pow0p925*inverse_Delta
        dDelta_b_dn2_3 = 0.925*Delta_powm0p075*dDelta_dn2
        dcritical_term_dn2_3 = Delta_pow0p925*dpsi_delta_dn2 + dDelta_b_dn2_3*psi_delta
        d2psi_tau_dn2_dT = (302500.0*dtau_dT*dtau_dn2*psi_tau*tau_offset_pow2_5 -
            550.0*d2tau_dn2_dT*psi_tau*tau_offset_5 - 550.0*dtau_dT*dtau_dn2*psi_tau)
        d2square_dn2_dT = 2.0*d2delta_dn2_dT*delta_offset + 2.0*ddelta_dT*ddelta_dn2
        dsquare_dT = 2.0*ddelta_dT*delta_offset
        d2decay_dn2_dT = 100.0*decay_10*dsquare_dT*dsquare_dn2 - 10.0*d2square_dn2_dT*decay_10
        ddecay_dT = -10.0*decay_10*dsquare_dT
        d2psi_delta_dn2_dT = (d2decay_dn2_dT*delta + d2delta_dn2_dT*decay_10 + ddecay_dT*ddelta_dn2 +
            ddecay_dn2_10*ddelta_dT)
        square_pow1p5 = sqrt_square*square
        inverse_square = 1.0/square
        square_powm0p3333 = inverse_square*square_pow0p6667
        d2theta_dn2_dT = (1.1666666666666667*d2square_dn2_dT*square_pow0p6667 - d2tau_dn2_dT +
            0.7777777777777778*dsquare_dT*dsquare_dn2*square_powm0p3333)
        factors_2 = 2.0*d2theta_dn2_dT*theta
        dtheta_dT = 1.1666666666666667*dsquare_dT*square_pow0p6667 - dtau_dT
        factors_3 = 2.0*dtheta_dT*dtheta_dn2
        d2Delta_dn2_dT = (1.05*d2square_dn2_dT*square_pow2p5 + 2.625*dsquare_dT*dsquare_dn2*square_pow1p5 +
            factors_2 + factors_3)
        Delta_powm2 = inverse_Delta*inverse_Delta
        Delta_powm1p125 = Delta_pow0p875*Delta_powm2
        factors_4 = 2.0*dtheta_dT*theta
        dDelta_dT = 1.05*dsquare_dT*square_pow2p5 + factors_4
        d2Delta_b_dn2_dT = (0.875*Delta_powm0p125*d2Delta_dn2_dT -
            0.109375*Delta_powm1p125*dDelta_dT*dDelta_dn2)
        dDelta_b_dT = 0.875*Delta_powm0p125*dDelta_dT
        dpsi_delta_dT = ddecay_dT*delta + ddelta_dT*decay_10
        d2critical_term_dn2_dT = (Delta_pow0p875*d2psi_delta_dn2_dT + d2Delta_b_dn2_dT*psi_delta +
            dDelta_b_dT*dpsi_delta_dn2 + dDelta_b_dn2*dpsi_delta_dT)
        dcritical_term_dT = Delta_pow0p875*dpsi_delta_dT + dDelta_b_dT*psi_delta
        dpsi_tau_dT = -550.0*dtau_dT*psi_tau*tau_offset_5
        d2decay_dn2_dT_2 = 156.25*decay_11*dsquare_dT*dsquare_dn2 - 12.5*d2square_dn2_dT*decay_11
        ddecay_dT_2 = -12.5*decay_11*dsquare_dT
        d2psi_delta_dn2_dT_2 = (d2decay_dn2_dT_2*delta + d2delta_dn2_dT*decay_11 + ddecay_dT_2*ddelta_dn2 +
            ddecay_dn2_11*ddelta_dT)
        d2Delta_dn2_dT_2 = (3.0*d2square_dn2_dT*square_pow2 + 6.0*dsquare_dT*dsquare_dn2*square + factors_2 +
            factors_3)
        Delta_powm2_2 = inverse_Delta_2*inverse_Delta_2
        Delta_powm1p125_2 = Delta_pow0p875_2*Delta_powm2_2
        dDelta_dT_2 = 3.0*dsquare_dT*square_pow2 + factors_4
        d2Delta_b_dn2_dT_2 = (0.875*Delta_powm0p125_2*d2Delta_dn2_dT_2 -
            0.109375*Delta_powm1p125_2*dDelta_dT_2*dDelta_dn2_2)
        dDelta_b_dT_2 = 0.875*Delta_powm0p125_2*dDelta_dT_2
        dpsi_delta_dT_2 = ddecay_dT_2*delta + ddelta_dT*decay_11
        d2critical_term_dn2_dT_2 = (Delta_pow0p875_2*d2psi_delta_dn2_dT_2 + d2Delta_b_dn2_dT_2*psi_delta_2 +
            dDelta_b_dT_2*dpsi_delta_dn2_2 + dDelta_b_dn2_2*dpsi_delta_dT_2)
        dcritical_term_dT_2 = Delta_pow0p875_2*dpsi_delta_dT_2 + dDelta_b_dT_2*psi_delta_2
        Delta_powm1p075 = Delta_pow0p925*Delta_powm2
        d2Delta_b_dn2_dT_3 = (0.925*Delta_powm0p075*d2Delta_dn2_dT -
            0.069375*Delta_powm1p075*dDelta_dT*dDelta_dn2)
        dDelta_b_dT_3 = 0.925*Delta_powm0p075*dDelta_dT
        d2critical_term_dn2_dT_3 = (Delta_pow0p925*d2psi_delta_dn2_dT + d2Delta_b_dn2_dT_3*psi_delta +
            dDelta_b_dT_3*dpsi_delta_dn2 + dDelta_b_dn2_3*dpsi_delta_dT)
        dcritical_term_dT_3 = Delta_pow0p925*dpsi_delta_dT + dDelta_b_dT_3*psi_delta
        tau_offset_pow3 = tau_offset_5*tau_offset_pow2_5
        d3psi_tau_dn2_dT2 = (302500.0*d2tau_dT2*dtau_dn2*psi_tau*tau_offset_pow2_5 -
            1100.0*d2tau_dn2_dT*dtau_dT*psi_tau - 550.0*d2tau_dT2*dtau_dn2*psi_tau -
            550.0*d3tau_dn2_dT2*psi_tau*tau_offset_5 -
            166375000.0*dtau_dT_pow2*dtau_dn2*psi_tau*tau_offset_pow3 +
            605000.0*d2tau_dn2_dT*dtau_dT*psi_tau*tau_offset_pow2_5 +
            907500.0*dtau_dT_pow2*dtau_dn2*psi_tau*tau_offset_5)
        d2square_dT2 = 2.0*ddelta_dT_pow2 + 2.0*d2delta_dT2*delta_offset
        dsquare_dT_pow2 = dsquare_dT*dsquare_dT
        d2decay_dT2 = 100.0*decay_10*dsquare_dT_pow2 - 10.0*d2square_dT2*decay_10
        d2psi_delta_dT2 = d2decay_dT2*delta + d2delta_dT2*decay_10 + 2.0*ddecay_dT*ddelta_dT
        dDelta_dT_pow2 = dDelta_dT*dDelta_dT
        dtheta_dT_pow2 = dtheta_dT*dtheta_dT
        factors_5 = 2.0*dtheta_dT_pow2
        d2theta_dT2 = (1.1666666666666667*d2square_dT2*square_pow0p6667 - d2tau_dT2 +
            0.7777777777777778*dsquare_dT_pow2*square_powm0p3333)
        factors_6 = 2.0*d2theta_dT2*theta
        d2Delta_dT2 = (2.625*dsquare_dT_pow2*square_pow1p5 + 1.05*d2square_dT2*square_pow2p5 + factors_5 +
            factors_6)
        d2Delta_b_dT2 = 0.875*Delta_powm0p125*d2Delta_dT2 - 0.109375*Delta_powm1p125*dDelta_dT_pow2
        d2critical_term_dT2 = (Delta_pow0p875*d2psi_delta_dT2 + d2Delta_b_dT2*psi_delta +
            2.0*dDelta_b_dT*dpsi_delta_dT)
        d2psi_tau_dT2 = (302500.0*dtau_dT_pow2*psi_tau*tau_offset_pow2_5 - 550.0*dtau_dT_pow2*psi_tau -
            550.0*d2tau_dT2*psi_tau*tau_offset_5)
        d3square_dn2_dT2 = (2.0*d2delta_dT2*ddelta_dn2 + 2.0*d3delta_dn2_dT2*delta_offset +
            4.0*d2delta_dn2_dT*ddelta_dT)
        d3decay_dn2_dT2 = (100.0*d2square_dT2*decay_10*dsquare_dn2 - 10.0*d3square_dn2_dT2*decay_10 -
            1000.0*decay_10*dsquare_dT_pow2*dsquare_dn2 + 200.0*d2square_dn2_dT*decay_10*dsquare_dT)
        d3psi_delta_dn2_dT2 = (d2decay_dT2*ddelta_dn2 + d2delta_dT2*ddecay_dn2_10 + d3decay_dn2_dT2*delta +
            d3delta_dn2_dT2*decay_10 + 2.0*d2decay_dn2_dT*ddelta_dT + 2.0*d2delta_dn2_dT*ddecay_dT)
        del (Delta_pow0p125_2, Delta_pow0p75_2, Delta_2, factors, Delta, ln_Delta, factors_2, factors_3,
            factors_4, tau_offset_pow3, dtheta_dT_pow2, decay_10, ddecay_dn2_10, d2decay_dn2_dT, ddecay_dT,
            d2decay_dT2, d3decay_dn2_dT2)
        factors_7 = 2.0*d2theta_dT2*dtheta_dn2
        square_powm2 = inverse_square*inverse_square
        square_powm1p333 = square_pow0p6667*square_powm2
        d3theta_dn2_dT2 = (1.1666666666666667*d3square_dn2_dT2*square_pow0p6667 - d3tau_dn2_dT2 -
            0.25925925925925924*dsquare_dT_pow2*dsquare_dn2*square_powm1p333 + 0.7777777777777778*
            d2square_dT2*dsquare_dn2*square_powm0p3333 + 1.5555555555555556*d2square_dn2_dT*dsquare_dT*
            square_powm0p3333)
        factors_8 = 2.0*d3theta_dn2_dT2*theta
        factors_9 = 4.0*d2theta_dn2_dT*dtheta_dT
        d3Delta_dn2_dT2 = (1.05*d3square_dn2_dT2*square_pow2p5 +
            5.25*d2square_dn2_dT*dsquare_dT*square_pow1p5 + 2.625*d2square_dT2*dsquare_dn2*square_pow1p5 +
            3.9375*dsquare_dT_pow2*dsquare_dn2*sqrt_square + factors_7 + factors_8 + factors_9)
        del (dtheta_dn2, d2theta_dT2, inverse_square, square_powm2, square_pow0p6667, square_powm0p3333,
            square_powm1p333, theta, d3theta_dn2_dT2, d2theta_dn2_dT, dtheta_dT, sqrt_square, square_pow2p5,
            square_pow1p5)
        Delta_powm3 = Delta_powm2*inverse_Delta
        Delta_powm2p125 = Delta_pow0p875*Delta_powm3
        d3Delta_b_dn2_dT2 = (0.875*Delta_powm0p125*d3Delta_dn2_dT2 -
            0.21875*Delta_powm1p125*d2Delta_dn2_dT*dDelta_dT -
            0.109375*Delta_powm1p125*d2Delta_dT2*dDelta_dn2 +
            0.123046875*Delta_powm2p125*dDelta_dT_pow2*dDelta_dn2)
        d3critical_term_dn2_dT2 = (Delta_pow0p875*d3psi_delta_dn2_dT2 + d2Delta_b_dT2*dpsi_delta_dn2 +
            d2psi_delta_dT2*dDelta_b_dn2 + d3Delta_b_dn2_dT2*psi_delta + 2.0*d2Delta_b_dn2_dT*dpsi_delta_dT +
            2.0*d2psi_delta_dn2_dT*dDelta_b_dT)
        d2decay_dT2_2 = 156.25*decay_11*dsquare_dT_pow2 - 12.5*d2square_dT2*decay_11
        d2psi_delta_dT2_2 = d2decay_dT2_2*delta + d2delta_dT2*decay_11 + 2.0*ddecay_dT_2*ddelta_dT
        dDelta_dT_pow2_2 = dDelta_dT_2*dDelta_dT_2
        d2Delta_dT2_2 = 3.0*d2square_dT2*square_pow2 + 6.0*dsquare_dT_pow2*square + factors_5 + factors_6
        del (inverse_Delta, Delta_powm2, Delta_powm0p125, Delta_powm1p125, Delta_powm2p125, Delta_pow0p875,
            dDelta_b_dn2, d2Delta_b_dn2_dT, dDelta_b_dT, d2Delta_b_dT2, d3Delta_b_dn2_dT2, factors_5,
            factors_6)
        d2Delta_b_dT2_2 = 0.875*Delta_powm0p125_2*d2Delta_dT2_2 - 0.109375*Delta_powm1p125_2*dDelta_dT_pow2_2
        d2critical_term_dT2_2 = (Delta_pow0p875_2*d2psi_delta_dT2_2 + d2Delta_b_dT2_2*psi_delta_2 +
            2.0*dDelta_b_dT_2*dpsi_delta_dT_2)
        d3decay_dn2_dT2_2 = (312.5*d2square_dn2_dT*decay_11*dsquare_dT - 12.5*d3square_dn2_dT2*decay_11 -
            1953.125*decay_11*dsquare_dT_pow2*dsquare_dn2 + 156.25*d2square_dT2*decay_11*dsquare_dn2)
        d3psi_delta_dn2_dT2_2 = (d2decay_dT2_2*ddelta_dn2 + d2delta_dT2*ddecay_dn2_11 +
            d3decay_dn2_dT2_2*delta + d3delta_dn2_dT2*decay_11 + 2.0*d2decay_dn2_dT_2*ddelta_dT +
            2.0*d2delta_dn2_dT*ddecay_dT_2)
        d3Delta_dn2_dT2_2 = (3.0*d3square_dn2_dT2*square_pow2 + 6.0*dsquare_dT_pow2*dsquare_dn2 +
            6.0*d2square_dT2*dsquare_dn2*square + 12.0*d2square_dn2_dT*dsquare_dT*square + factors_7 +
            factors_8 + factors_9)
        del (decay_11, ddecay_dn2_11, d2decay_dn2_dT_2, ddecay_dT_2, d2decay_dT2_2, d3decay_dn2_dT2_2,
            square, square_pow2, dsquare_dn2, d2square_dn2_dT, dsquare_dT, d2square_dT2, dsquare_dT_pow2,
            d3square_dn2_dT2, factors_7, factors_8, factors_9)
        Delta_powm3_2 = Delta_powm2_2*inverse_Delta_2
        Delta_powm2p125_2 = Delta_pow0p875_2*Delta_powm3_2
        d3Delta_b_dn2_dT2_2 = (0.875*Delta_powm0p125_2*d3Delta_dn2_dT2_2 -
            0.21875*Delta_powm1p125_2*d2Delta_dn2_dT_2*dDelta_dT_2 -
            0.109375*Delta_powm1p125_2*d2Delta_dT2_2*dDelta_dn2_2 +
            0.123046875*Delta_powm2p125_2*dDelta_dT_pow2_2*dDelta_dn2_2)
        del (inverse_Delta_2, Delta_powm2_2, Delta_powm3_2, Delta_powm0p125_2, dDelta_dn2_2,
            d2Delta_dn2_dT_2, Delta_powm1p125_2, dDelta_dT_2, dDelta_dT_pow2_2, d2Delta_dT2_2,
            d3Delta_dn2_dT2_2, Delta_powm2p125_2)
        d3critical_term_dn2_dT2_2 = (Delta_pow0p875_2*d3psi_delta_dn2_dT2_2 +
            d2Delta_b_dT2_2*dpsi_delta_dn2_2 + d2psi_delta_dT2_2*dDelta_b_dn2_2 +
            d3Delta_b_dn2_dT2_2*psi_delta_2 + 2.0*d2Delta_b_dn2_dT_2*dpsi_delta_dT_2 +
            2.0*d2psi_delta_dn2_dT_2*dDelta_b_dT_2)
        del (Delta_pow0p875_2, psi_delta_2, dpsi_delta_dn2_2, dDelta_b_dn2_2, d2psi_delta_dn2_dT_2,
            d2Delta_b_dn2_dT_2, dDelta_b_dT_2, dpsi_delta_dT_2, d2psi_delta_dT2_2, d2Delta_b_dT2_2,
            d3psi_delta_dn2_dT2_2, d3Delta_b_dn2_dT2_2)
        d2Delta_b_dT2_3 = 0.925*Delta_powm0p075*d2Delta_dT2 - 0.069375*Delta_powm1p075*dDelta_dT_pow2
        d2critical_term_dT2_3 = (Delta_pow0p925*d2psi_delta_dT2 + d2Delta_b_dT2_3*psi_delta +
            2.0*dDelta_b_dT_3*dpsi_delta_dT)
        Delta_powm2p075 = Delta_pow0p925*Delta_powm3
        d3Delta_b_dn2_dT2_3 = (0.925*Delta_powm0p075*d3Delta_dn2_dT2 -
            0.13875*Delta_powm1p075*d2Delta_dn2_dT*dDelta_dT -
            0.069375*Delta_powm1p075*d2Delta_dT2*dDelta_dn2 +
            0.074578125*Delta_powm2p075*dDelta_dT_pow2*dDelta_dn2)
        d3critical_term_dn2_dT2_3 = (Delta_pow0p925*d3psi_delta_dn2_dT2 + d2Delta_b_dT2_3*dpsi_delta_dn2 +
            d2psi_delta_dT2*dDelta_b_dn2_3 + d3Delta_b_dn2_dT2_3*psi_delta +
            2.0*d2Delta_b_dn2_dT_3*dpsi_delta_dT + 2.0*d2psi_delta_dn2_dT*dDelta_b_dT_3)
        return (0.0550686686128*critical_term_2*dpsi_tau_dn2 - 0.666422765408*critical_term*dpsi_tau_dn2 -
            0.666422765408*dcritical_term_dn2*psi_tau + 0.0550686686128*dcritical_term_dn2_2*psi_tau +
            0.726086323499*critical_term_3*dpsi_tau_dn2 + 0.726086323499*dcritical_term_dn2_3*psi_tau,
            0.0550686686128*critical_term_2*d2psi_tau_dn2_dT - 0.666422765408*critical_term*d2psi_tau_dn2_dT
            - 0.666422765408*d2critical_term_dn2_dT*psi_tau - 0.666422765408*dcritical_term_dT*dpsi_tau_dn2 -
            0.666422765408*dcritical_term_dn2*dpsi_tau_dT + 0.0550686686128*d2critical_term_dn2_dT_2*psi_tau
            + 0.0550686686128*dcritical_term_dT_2*dpsi_tau_dn2 +
            0.0550686686128*dcritical_term_dn2_2*dpsi_tau_dT +
            0.726086323499*critical_term_3*d2psi_tau_dn2_dT + 0.726086323499*d2critical_term_dn2_dT_3*psi_tau
            + 0.726086323499*dcritical_term_dT_3*dpsi_tau_dn2 +
            0.726086323499*dcritical_term_dn2_3*dpsi_tau_dT,
            0.1101373372256*d2critical_term_dn2_dT_2*dpsi_tau_dT -
            1.332845530816*d2critical_term_dn2_dT*dpsi_tau_dT -
            1.332845530816*d2psi_tau_dn2_dT*dcritical_term_dT -
            0.666422765408*critical_term*d3psi_tau_dn2_dT2 - 0.666422765408*d2critical_term_dT2*dpsi_tau_dn2
            - 0.666422765408*d2psi_tau_dT2*dcritical_term_dn2 -
            0.666422765408*d3critical_term_dn2_dT2*psi_tau +
            0.1101373372256*d2psi_tau_dn2_dT*dcritical_term_dT_2 +
            0.0550686686128*critical_term_2*d3psi_tau_dn2_dT2 +
            0.0550686686128*d2critical_term_dT2_2*dpsi_tau_dn2 +
            0.0550686686128*d2psi_tau_dT2*dcritical_term_dn2_2 +
            0.0550686686128*d3critical_term_dn2_dT2_2*psi_tau +
            1.452172646998*d2critical_term_dn2_dT_3*dpsi_tau_dT +
            1.452172646998*d2psi_tau_dn2_dT*dcritical_term_dT_3 +
            0.726086323499*critical_term_3*d3psi_tau_dn2_dT2 +
            0.726086323499*d2critical_term_dT2_3*dpsi_tau_dn2 +
            0.726086323499*d2psi_tau_dT2*dcritical_term_dn2_3 +
            0.726086323499*d3critical_term_dn2_dT2_3*psi_tau)

    def else_dcritical_terms_dn2():
        return (0.0, 0.0, 0.0)

    (dcritical_terms_dn2, d2critical_terms_dn2_dT, d3critical_terms_dn2_dT2) = (_branch(275.0*
        tau_offset_pow2_5 < 70.0, if_dcritical_terms_dn2, (delta_offset_pow2, tau, delta, tau_offset_pow2_5,
        dtau_dn2, tau_offset_5, ddelta_dn2, delta_offset, d2tau_dn2_dT, dtau_dT, d2delta_dn2_dT, ddelta_dT,
        d2tau_dT2, d3tau_dn2_dT2, dtau_dT_pow2, ddelta_dT_pow2, d2delta_dT2, d3delta_dn2_dT2),
        else_dcritical_terms_dn2, ()))
    del (t_pow1p333, t_pow3p667, t_pow0p34, t_powm2, base, t_pow0p3333, exp_3, t_pow2p667, base_pow2,
        dv_reducing_dn2, dT_reducing_dn2, tau_offset_5, tau_offset_pow2_5)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1_3 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
    inverse_tau = 1.0/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor1_dn2_3 = (2.2039106957025*dtau_dn2*tau_powm0p25 - 5.5867188535*dtau_dn2 -
        1.53506399185*dtau_dn2*tau)
    dtau_factor2_dn2_4 = 0.237967541853*dtau_dn2*tau_powm0p25 + 1.096066317956*dtau_dn2*tau
    dtau_factor3_dn2_4 = 0.09209558415225*dtau_dn2*tau_powm0p25
    tau_factor2_4 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
    tau_factor3_4 = 0.122794112203*tau_pow0p75
    dpolynomial_dn2_10 = (ddelta_dn2*tau_factor1_3 + delta*dtau_factor1_dn2_3 + delta_pow2*dtau_factor2_dn2_4
        + delta_pow3*dtau_factor3_dn2_4 + 2.0*ddelta_dn2*delta*tau_factor2_4 +
        3.0*ddelta_dn2*delta_pow2*tau_factor3_4)
    dalpha_r_dn2 = (ddecay_dn2*polynomial + ddecay_dn2_2*polynomial_2 + ddecay_dn2_3*polynomial_3 +
        ddecay_dn2_4*polynomial_4 + ddecay_dn2_5*polynomial_5 + ddecay_dn2_6*polynomial_6 +
        ddecay_dn2_7*polynomial_7 + ddecay_dn2_8*polynomial_8 + ddecay_dn2_9*polynomial_9 +
        decay*dpolynomial_dn2 + decay_2*dpolynomial_dn2_2 + decay_3*dpolynomial_dn2_3 +
        decay_4*dpolynomial_dn2_4 + decay_5*dpolynomial_dn2_5 + decay_6*dpolynomial_dn2_6 +
        decay_7*dpolynomial_dn2_7 + decay_8*dpolynomial_dn2_8 + decay_9*dpolynomial_dn2_9 +
        dcritical_terms_dn2 + dpolynomial_dn2_10)
    dexponent_dT = -ddelta_dT
    dexponent_dT_2 = -2.0*ddelta_dT*delta
    dexponent_dT_3 = -3.0*ddelta_dT*delta_pow2
    dexponent_dT_4 = -4.0*ddelta_dT*delta_pow3
    dexponent_dT_5 = -50.0*ddelta_dT*delta_offset
    dexponent_dT_6 = -30.0*ddelta_dT*delta_offset
    dexponent_dT_7 = -40.0*ddelta_dT*delta_offset
    tau_powm0p5 = inverse_tau*sqrt_tau
    dbell_dT = -650.0*bell_2*dtau_dT*tau_offset_2
    dbell_dT_2 = -550.0*bell_3*dtau_dT*tau_offset_3
    ddecay_dT_3 = decay*dexponent_dT
    ddecay_dT_4 = decay_2*dexponent_dT_2
    ddecay_dT_5 = decay_3*dexponent_dT_3
    ddecay_dT_6 = decay_4*dexponent_dT_4
    ddecay_dT_7 = decay_7*dexponent_dT_5
    ddecay_dT_8 = decay_8*dexponent_dT_6
    ddecay_dT_9 = decay_9*dexponent_dT_7
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p25 = tau_pow0p75*tau_powm2
    d2exponent_dT2 = -d2delta_dT2
    dexponent_dT_pow2 = dexponent_dT*dexponent_dT
    d2decay_dT2_3 = d2exponent_dT2*decay + decay*dexponent_dT_pow2
    factors_10 = -2.0*ddelta_dT_pow2
    d2exponent_dT2_2 = factors_10 - 2.0*d2delta_dT2*delta
    dexponent_dT_pow2_2 = dexponent_dT_2*dexponent_dT_2
    d2decay_dT2_4 = d2exponent_dT2_2*decay_2 + decay_2*dexponent_dT_pow2_2
    d2exponent_dT2_3 = -6.0*ddelta_dT_pow2*delta - 3.0*d2delta_dT2*delta_pow2
    dexponent_dT_pow2_3 = dexponent_dT_3*dexponent_dT_3
    d2decay_dT2_5 = d2exponent_dT2_3*decay_3 + decay_3*dexponent_dT_pow2_3
    d2exponent_dT2_4 = -12.0*ddelta_dT_pow2*delta_pow2 - 4.0*d2delta_dT2*delta_pow3
    dexponent_dT_pow2_4 = dexponent_dT_4*dexponent_dT_4
    d2decay_dT2_6 = d2exponent_dT2_4*decay_4 + decay_4*dexponent_dT_pow2_4
    d2exponent_dT2_5 = -50.0*ddelta_dT_pow2 - 50.0*d2delta_dT2*delta_offset
    dexponent_dT_pow2_5 = dexponent_dT_5*dexponent_dT_5
    d2decay_dT2_7 = d2exponent_dT2_5*decay_7 + decay_7*dexponent_dT_pow2_5
    d2exponent_dT2_6 = -30.0*ddelta_dT_pow2 - 30.0*d2delta_dT2*delta_offset
    dexponent_dT_pow2_6 = dexponent_dT_6*dexponent_dT_6
    d2decay_dT2_8 = d2exponent_dT2_6*decay_8 + decay_8*dexponent_dT_pow2_6
    d2exponent_dT2_7 = -40.0*ddelta_dT_pow2 - 40.0*d2delta_dT2*delta_offset
    dexponent_dT_pow2_7 = dexponent_dT_7*dexponent_dT_7
    d2decay_dT2_9 = d2exponent_dT2_7*decay_9 + decay_9*dexponent_dT_pow2_7
    d2bell_dT2 = (422500.0*bell_2*dtau_dT_pow2*tau_offset_pow2_2 - 650.0*bell_2*dtau_dT_pow2 -
        650.0*bell_2*d2tau_dT2*tau_offset_2)
    d2bell_dT2_2 = (302500.0*bell_3*dtau_dT_pow2*tau_offset_pow2_3 - 550.0*bell_3*dtau_dT_pow2 -
        550.0*bell_3*d2tau_dT2*tau_offset_3)
    tau_powm1p5 = sqrt_tau*tau_powm2
    tau_pow9 = tau*tau_pow8
    tau_pow18 = tau_pow9*tau_pow9
    tau_powm3 = inverse_tau*tau_powm2

    def if_solute_part(tau_pow2, tau_pow0p75, sqrt_tau, tau_pow3, tau, tau_pow0p25, tau_pow2p5, delta,
        delta_pow3, delta_pow4, delta_pow6, delta_pow7, delta_pow8, tau_pow4, tau_pow6, delta_pow2,
        delta_pow5, tau_pow16, tau_pow11, tau_pow15, tau_pow12, tau_pow7, delta_pow9, bell_3, bell_2, decay,
        decay_2, decay_3, decay_4, decay_7, decay_8, decay_9, tau_pow8, dtau_dT, tau_powm0p25, tau_powm0p5,
        tau_pow1p5, ddelta_dT, tau_pow5, tau_pow10, tau_pow14, dbell_dT_2, dbell_dT, inverse_tau,
        ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_7, ddecay_dT_8, ddecay_dT_9,
        dtau_dT_pow2, d2tau_dT2, tau_powm1p5, tau_powm1p25, d2delta_dT2, ddelta_dT_pow2, tau_pow9, tau_pow13,
        d2bell_dT2_2, d2bell_dT2, tau_powm2, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6,
        d2decay_dT2_7, d2decay_dT2_8, d2decay_dT2_9):
        tau_factor1_4 = 0.564857472498*sqrt_tau - 0.481395031883*tau_pow2 - 1.61720005987*tau_pow0p75
        tau_pow3p5 = sqrt_tau*tau_pow3
        tau_pow1p25 = tau*tau_pow0p25
        tau_factor3_5 = 0.421150636384*tau_pow1p25 - 0.0161962230825*tau_pow3p5
        tau_factor4_4 = 0.172100994165*tau
        tau_factor6_3 = 0.0168077305479*tau_pow3 + 0.00735448924933*sqrt_tau
        tau_pow2p75 = tau_pow0p75*tau_pow2
        tau_factor7_3 = -0.00107626664179 - 0.0137318088513*tau_pow2p75
        tau_factor8_3 = 0.00304432279419*tau_pow2p5 + 0.000635466899859*tau_pow0p75
        polynomial_10 = (delta*tau_factor1_4 + delta_pow3*tau_factor3_5 + delta_pow4*tau_factor4_4 +
            delta_pow6*tau_factor6_3 + delta_pow7*tau_factor7_3 + delta_pow8*tau_factor8_3)
        tau_factor1_5 = -0.0435762336045*tau_pow4
        tau_factor2_5 = -0.0723174889316*tau_pow6
        tau_factor3_6 = 0.0389644315272*tau_pow6
        tau_factor4_5 = -0.021220136391*tau_pow3
        tau_factor5_3 = 0.00408822981509*tau_pow3
        tau_factor8_4 = -5.51990017984e-05*tau_pow6
        polynomial_11 = (delta*tau_factor1_5 + delta_pow2*tau_factor2_5 + delta_pow3*tau_factor3_6 +
            delta_pow4*tau_factor4_5 + delta_pow5*tau_factor5_3 + delta_pow8*tau_factor8_4)
        tau_factor4_6 = -0.0462016716479*tau_pow16
        tau_factor5_4 = 0.0368825891208*tau_pow15 - 0.00300311716011*tau_pow11
        tau_factor8_5 = -0.0025585684622*tau_pow12
        polynomial_12 = delta_pow4*tau_factor4_6 + delta_pow5*tau_factor5_4 + delta_pow8*tau_factor8_5
        tau_factor3_7 = 0.00896915264558*tau_pow12
        tau_factor5_5 = -0.0044151337035*tau_pow7
        tau_factor6_4 = 0.00133722924858*tau_pow4
        tau_factor9 = 0.000264832491957*tau_pow16
        polynomial_13 = (delta_pow3*tau_factor3_7 + delta_pow5*tau_factor5_5 + delta_pow6*tau_factor6_4 +
            delta_pow9*tau_factor9)
        tau_factor2_6 = 2627.67566274*bell_3*tau_pow3
        polynomial_14 = delta_pow2*tau_factor2_6
        tau_offset_6 = tau - 1.13
        tau_offset_pow2_6 = tau_offset_6*tau_offset_6
        bell_5 = np.exp(-300.0*tau_offset_pow2_6)
        tau_factor3_8 = 0.0167788306989*bell_5*tau_pow2
        polynomial_15 = delta_pow3*tau_factor3_8
        tau_factor1_6 = 19.6688194015*bell_2 - 20.911560073*bell_2*tau
        polynomial_16 = delta*tau_factor1_6
        tau_pow0p125 = np.sqrt(tau_pow0p25)
        tau_pow0p875 = tau_pow0p125*tau_pow0p75
        tau_factor1_7 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875
        tau_factor2_7 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875
        tau_pow0p375 = tau_pow0p125*tau_pow0p25
        tau_factor3_9 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p375
        polynomial_17 = delta*tau_factor1_7 + delta_pow2*tau_factor2_7 + delta_pow3*tau_factor3_9
        alpha_r = (decay*polynomial_10 + decay_2*polynomial_11 + decay_3*polynomial_12 +
            decay_4*polynomial_13 + decay_7*polynomial_14 + decay_8*polynomial_15 + decay_9*polynomial_16 +
            polynomial_17)
        base_2 = delta - 0.5
        base_pow2_2 = base_2*base_2
        factors_11 = -0.25*base_pow2_2
        exponent_10 = 0.375 - 0.75*delta + factors_11
        decay_12 = np.exp(exponent_10)
        ln_tau = np.log(tau)
        tau_pow0p2 = np.exp(0.2*ln_tau)
        tau_pow3p2 = tau_pow0p2*tau_pow3
        tau_factor1_8 = -1.137403208227*tau_pow3p2
        polynomial_18 = delta*tau_factor1_8
        exponent_11 = 0.5 - delta + factors_11
        decay_13 = np.exp(exponent_11)
        tau_factor1_9 = 0.76580544237358*tau_pow2p5
        polynomial_19 = delta*tau_factor1_9
        factors_12 = -2.0*delta
        exponent_12 = 1.0 + factors_12
        decay_14 = np.exp(exponent_12)
        del (tau_pow3p5, tau_pow1p25, tau_pow0p125, polynomial_17, base_2, base_pow2_2, exponent_10,
            tau_pow3p2, factors_11, exponent_11, factors_12, exponent_12)
        tau_factor1_10 = 0.0042638000926819*tau_pow8
        polynomial_20 = delta*tau_factor1_10
        exponent_13 = 1.5 - 3.0*delta
        decay_15 = np.exp(exponent_13)
        tau_pow3p75 = tau_pow0p75*tau_pow3
        tau_factor2_8 = 0.17673538204534*tau_pow3p75
        polynomial_21 = delta_pow2*tau_factor2_8
        tau_pow0p85 = np.exp(0.85*ln_tau)
        tau_pow1p85 = tau*tau_pow0p85
        tau_factor2_9 = 0.28661625028399*tau_pow1p85
        tau_pow0p4 = np.exp(0.4*ln_tau)
        tau_pow1p4 = tau*tau_pow0p4
        tau_factor3_10 = -0.10919833861247*tau_pow1p4
        polynomial_22 = delta_pow2*tau_factor2_9 + delta_pow3*tau_factor3_10
        departure = (decay_12*polynomial_18 + decay_13*polynomial_19 + decay_14*polynomial_20 +
            decay_15*polynomial_21 + polynomial_22)
        dtau_factor1_dT = (0.282428736249*dtau_dT*tau_powm0p5 - 1.2129000449025*dtau_dT*tau_powm0p25 -
            0.962790063766*dtau_dT*tau)
        dtau_factor3_dT = 0.52643829548*dtau_dT*tau_pow0p25 - 0.05668678078875*dtau_dT*tau_pow2p5
        dtau_factor4_dT = 0.172100994165*dtau_dT
        dtau_factor6_dT = 0.0504231916437*dtau_dT*tau_pow2 + 0.003677244624665*dtau_dT*tau_powm0p5
        tau_pow1p75 = tau*tau_pow0p75
        dtau_factor7_dT = -0.037762474341075*dtau_dT*tau_pow1p75
        dtau_factor8_dT = 0.007610806985475*dtau_dT*tau_pow1p5 + 0.00047660017489425*dtau_dT*tau_powm0p25
        dpolynomial_dT = (ddelta_dT*tau_factor1_4 + delta*dtau_factor1_dT + delta_pow3*dtau_factor3_dT +
            delta_pow4*dtau_factor4_dT + delta_pow6*dtau_factor6_dT + delta_pow7*dtau_factor7_dT +
            delta_pow8*dtau_factor8_dT + 3.0*ddelta_dT*delta_pow2*tau_factor3_5 +
            4.0*ddelta_dT*delta_pow3*tau_factor4_4 + 6.0*ddelta_dT*delta_pow5*tau_factor6_3 +
            7.0*ddelta_dT*delta_pow6*tau_factor7_3 + 8.0*ddelta_dT*delta_pow7*tau_factor8_3)
        dtau_factor1_dT_2 = -0.174304934418*dtau_dT*tau_pow3
        dtau_factor2_dT = -0.4339049335896*dtau_dT*tau_pow5
        dtau_factor3_dT_2 = 0.2337865891632*dtau_dT*tau_pow5
        dtau_factor4_dT_2 = -0.063660409173*dtau_dT*tau_pow2
        dtau_factor5_dT = 0.01226468944527*dtau_dT*tau_pow2
        dtau_factor8_dT_2 = -0.0003311940107904*dtau_dT*tau_pow5
        dpolynomial_dT_2 = (ddelta_dT*tau_factor1_5 + delta*dtau_factor1_dT_2 + delta_pow2*dtau_factor2_dT +
            delta_pow3*dtau_factor3_dT_2 + delta_pow4*dtau_factor4_dT_2 + delta_pow5*dtau_factor5_dT +
            delta_pow8*dtau_factor8_dT_2 + 2.0*ddelta_dT*delta*tau_factor2_5 +
            3.0*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0*ddelta_dT*delta_pow3*tau_factor4_5 +
            5.0*ddelta_dT*delta_pow4*tau_factor5_3 + 8.0*ddelta_dT*delta_pow7*tau_factor8_4)
        dtau_factor4_dT_3 = -0.7392267463664*dtau_dT*tau_pow15
        dtau_factor5_dT_2 = 0.553238836812*dtau_dT*tau_pow14 - 0.03303428876121*dtau_dT*tau_pow10
        dtau_factor8_dT_3 = -0.0307028215464*dtau_dT*tau_pow11
        dpolynomial_dT_3 = (delta_pow4*dtau_factor4_dT_3 + delta_pow5*dtau_factor5_dT_2 +
            delta_pow8*dtau_factor8_dT_3 + 4.0*ddelta_dT*delta_pow3*tau_factor4_6 +
            5.0*ddelta_dT*delta_pow4*tau_factor5_4 + 8.0*ddelta_dT*delta_pow7*tau_factor8_5)
        dtau_factor3_dT_3 = 0.10762983174696*dtau_dT*tau_pow11
        dtau_factor5_dT_3 = -0.0309059359245*dtau_dT*tau_pow6
        dtau_factor6_dT_2 = 0.00534891699432*dtau_dT*tau_pow3
        dtau_factor9_dT = 0.004237319871312*dtau_dT*tau_pow15
        dpolynomial_dT_4 = (delta_pow3*dtau_factor3_dT_3 + delta_pow5*dtau_factor5_dT_3 +
            delta_pow6*dtau_factor6_dT_2 + delta_pow9*dtau_factor9_dT +
            3.0*ddelta_dT*delta_pow2*tau_factor3_7 + 5.0*ddelta_dT*delta_pow4*tau_factor5_5 +
            6.0*ddelta_dT*delta_pow5*tau_factor6_4 + 9.0*ddelta_dT*delta_pow8*tau_factor9)
        dtau_factor2_dT_2 = 2627.67566274*dbell_dT_2*tau_pow3 + 7883.02698822*bell_3*dtau_dT*tau_pow2
        dpolynomial_dT_5 = delta_pow2*dtau_factor2_dT_2 + 2.0*ddelta_dT*delta*tau_factor2_6
        dbell_dT_3 = -600.0*bell_5*dtau_dT*tau_offset_6
        dtau_factor3_dT_4 = 0.0167788306989*dbell_dT_3*tau_pow2 + 0.0335576613978*bell_5*dtau_dT*tau
        dpolynomial_dT_6 = delta_pow3*dtau_factor3_dT_4 + 3.0*ddelta_dT*delta_pow2*tau_factor3_8
        dtau_factor1_dT_3 = 19.6688194015*dbell_dT - 20.911560073*bell_2*dtau_dT - 20.911560073*dbell_dT*tau
        dpolynomial_dT_7 = ddelta_dT*tau_factor1_6 + delta*dtau_factor1_dT_3
        tau_powm0p125 = inverse_tau*tau_pow0p875
        tau_powm0p75 = inverse_tau*tau_pow0p25
        dtau_factor1_dT_4 = 0.23120089381875*dtau_dT*tau_powm0p75 - 0.4308924282495*dtau_dT*tau_powm0p125
        dtau_factor2_dT_3 = 0.330941668469*dtau_dT*tau_powm0p5 - 1.68789818050875*dtau_dT*tau_powm0p125
        tau_powm0p625 = inverse_tau*tau_pow0p375
        dtau_factor3_dT_5 = 0.26245796818575*dtau_dT*tau_powm0p25 - 0.0233425991110875*dtau_dT*tau_powm0p625
        dpolynomial_dT_8 = (ddelta_dT*tau_factor1_7 + delta*dtau_factor1_dT_4 + delta_pow2*dtau_factor2_dT_3
            + delta_pow3*dtau_factor3_dT_5 + 2.0*ddelta_dT*delta*tau_factor2_7 +
            3.0*ddelta_dT*delta_pow2*tau_factor3_9)
        dalpha_r_dT = (ddecay_dT_3*polynomial_10 + ddecay_dT_4*polynomial_11 + ddecay_dT_5*polynomial_12 +
            ddecay_dT_6*polynomial_13 + ddecay_dT_7*polynomial_14 + ddecay_dT_8*polynomial_15 +
            ddecay_dT_9*polynomial_16 + decay*dpolynomial_dT + decay_2*dpolynomial_dT_2 +
            decay_3*dpolynomial_dT_3 + decay_4*dpolynomial_dT_4 + decay_7*dpolynomial_dT_5 +
            decay_8*dpolynomial_dT_6 + decay_9*dpolynomial_dT_7 + dpolynomial_dT_8)
        factors_13 = 2.0*delta
        terms = factors_13 - 1.0
        factors_14 = -0.25*ddelta_dT*terms
        dexponent_dT_8 = factors_14 - 0.75*ddelta_dT
        ddecay_dT_10 = decay_12*dexponent_dT_8
        dexponent_dT_9 = factors_14 - ddelta_dT
        ddecay_dT_11 = decay_13*dexponent_dT_9
        dexponent_dT_10 = -2.0*ddelta_dT
        ddecay_dT_12 = decay_14*dexponent_dT_10
        dexponent_dT_11 = -3.0*ddelta_dT
        ddecay_dT_13 = decay_15*dexponent_dT_11
        tau_pow2p2 = tau_pow0p2*tau_pow2
        dtau_factor1_dT_5 = -3.6396902663264*dtau_dT*tau_pow2p2
        dpolynomial_dT_9 = ddelta_dT*tau_factor1_8 + delta*dtau_factor1_dT_5
        dtau_factor1_dT_6 = 1.91451360593395*dtau_dT*tau_pow1p5
        dpolynomial_dT_10 = ddelta_dT*tau_factor1_9 + delta*dtau_factor1_dT_6
        dtau_factor1_dT_7 = 0.0341104007414552*dtau_dT*tau_pow7
        dpolynomial_dT_11 = ddelta_dT*tau_factor1_10 + delta*dtau_factor1_dT_7
        dtau_factor2_dT_4 = 0.662757682670025*dtau_dT*tau_pow2p75
        dpolynomial_dT_12 = delta_pow2*dtau_factor2_dT_4 + 2.0*ddelta_dT*delta*tau_factor2_8
        dtau_factor2_dT_5 = 0.5302400630253815*dtau_dT*tau_pow0p85
        dtau_factor3_dT_6 = -0.152877674057458*dtau_dT*tau_pow0p4
        dpolynomial_dT_13 = (delta_pow2*dtau_factor2_dT_5 + delta_pow3*dtau_factor3_dT_6 +
            2.0*ddelta_dT*delta*tau_factor2_9 + 3.0*ddelta_dT*delta_pow2*tau_factor3_10)
        ddeparture_dT = (ddecay_dT_10*polynomial_18 + ddecay_dT_11*polynomial_19 + ddecay_dT_12*polynomial_20
            + ddecay_dT_13*polynomial_21 + decay_12*dpolynomial_dT_9 + decay_13*dpolynomial_dT_10 +
            decay_14*dpolynomial_dT_11 + decay_15*dpolynomial_dT_12 + dpolynomial_dT_13)
        d2tau_factor1_dT2 = (0.282428736249*d2tau_dT2*tau_powm0p5 - 0.962790063766*dtau_dT_pow2 -
            1.2129000449025*d2tau_dT2*tau_powm0p25 - 0.962790063766*d2tau_dT2*tau -
            0.1412143681245*dtau_dT_pow2*tau_powm1p5 + 0.303225011225625*dtau_dT_pow2*tau_powm1p25)
        d2tau_factor3_dT2 = (0.52643829548*d2tau_dT2*tau_pow0p25 - 0.141716951971875*dtau_dT_pow2*tau_pow1p5
            - 0.05668678078875*d2tau_dT2*tau_pow2p5 + 0.13160957387*dtau_dT_pow2*tau_powm0p75)
        d2tau_factor4_dT2 = 0.172100994165*d2tau_dT2
        d2tau_factor6_dT2 = (0.1008463832874*dtau_dT_pow2*tau - 0.0018386223123325*dtau_dT_pow2*tau_powm1p5 +
            0.0504231916437*d2tau_dT2*tau_pow2 + 0.003677244624665*d2tau_dT2*tau_powm0p5)
        d2tau_factor7_dT2 = (-0.06608433009688125*dtau_dT_pow2*tau_pow0p75 -
            0.037762474341075*d2tau_dT2*tau_pow1p75)
        d2tau_factor8_dT2 = (0.007610806985475*d2tau_dT2*tau_pow1p5 -
            0.0001191500437235625*dtau_dT_pow2*tau_powm1p25 + 0.0114162104782125*dtau_dT_pow2*sqrt_tau +
            0.00047660017489425*d2tau_dT2*tau_powm0p25)
        d2polynomial_dT2 = (d2delta_dT2*tau_factor1_4 + d2tau_factor1_dT2*delta +
            d2tau_factor3_dT2*delta_pow3 + d2tau_factor4_dT2*delta_pow4 + d2tau_factor6_dT2*delta_pow6 +
            d2tau_factor7_dT2*delta_pow7 + d2tau_factor8_dT2*delta_pow8 + 2.0*ddelta_dT*dtau_factor1_dT +
            3.0*d2delta_dT2*delta_pow2*tau_factor3_5 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_4 +
            6.0*d2delta_dT2*delta_pow5*tau_factor6_3 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT +
            6.0*ddelta_dT_pow2*delta*tau_factor3_5 + 7.0*d2delta_dT2*delta_pow6*tau_factor7_3 +
            8.0*d2delta_dT2*delta_pow7*tau_factor8_3 + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT +
            12.0*ddelta_dT*delta_pow5*dtau_factor6_dT + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_4 +
            14.0*ddelta_dT*delta_pow6*dtau_factor7_dT + 16.0*ddelta_dT*delta_pow7*dtau_factor8_dT +
            30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_3 + 42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_3 +
            56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_3)
        del (exponent_13, tau_pow3p75, tau_pow1p85, ln_tau, tau_pow1p4, polynomial_22, dpolynomial_dT_8,
            factors_13, factors_14, dpolynomial_dT_13, tau_factor1_4, tau_factor3_5, tau_factor4_4,
            tau_factor6_3, tau_factor7_3, tau_factor8_3, dtau_factor1_dT, dtau_factor3_dT, dtau_factor4_dT,
            dtau_factor6_dT, dtau_factor7_dT, dtau_factor8_dT, d2tau_factor1_dT2, d2tau_factor3_dT2,
            d2tau_factor4_dT2, d2tau_factor6_dT2, d2tau_factor7_dT2, d2tau_factor8_dT2)
        d2tau_factor1_dT2_2 = -0.522914803254*dtau_dT_pow2*tau_pow2 - 0.174304934418*d2tau_dT2*tau_pow3
        d2tau_factor2_dT2 = -2.169524667948*dtau_dT_pow2*tau_pow4 - 0.4339049335896*d2tau_dT2*tau_pow5
        d2tau_factor3_dT2_2 = 1.168932945816*dtau_dT_pow2*tau_pow4 + 0.2337865891632*d2tau_dT2*tau_pow5
        d2tau_factor4_dT2_2 = -0.127320818346*dtau_dT_pow2*tau - 0.063660409173*d2tau_dT2*tau_pow2
        d2tau_factor5_dT2 = 0.02452937889054*dtau_dT_pow2*tau + 0.01226468944527*d2tau_dT2*tau_pow2
        d2tau_factor8_dT2_2 = -0.001655970053952*dtau_dT_pow2*tau_pow4 - 0.0003311940107904*d2tau_dT2*tau_pow5
        d2polynomial_dT2_2 = (d2delta_dT2*tau_factor1_5 + d2tau_factor1_dT2_2*delta +
            d2tau_factor2_dT2*delta_pow2 + d2tau_factor3_dT2_2*delta_pow3 + d2tau_factor4_dT2_2*delta_pow4 +
            d2tau_factor5_dT2*delta_pow5 + d2tau_factor8_dT2_2*delta_pow8 + 2.0*ddelta_dT*dtau_factor1_dT_2 +
            2.0*ddelta_dT_pow2*tau_factor2_5 + 2.0*d2delta_dT2*delta*tau_factor2_5 +
            3.0*d2delta_dT2*delta_pow2*tau_factor3_6 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_5 +
            4.0*ddelta_dT*delta*dtau_factor2_dT + 5.0*d2delta_dT2*delta_pow4*tau_factor5_3 +
            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_2 + 6.0*ddelta_dT_pow2*delta*tau_factor3_6 +
            8.0*d2delta_dT2*delta_pow7*tau_factor8_4 + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_2 +
            10.0*ddelta_dT*delta_pow4*dtau_factor5_dT + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_5 +
            16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_2 + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_3 +
            56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_4)
        del (tau_factor1_5, tau_factor2_5, tau_factor3_6, tau_factor4_5, tau_factor5_3, tau_factor8_4,
            dtau_factor1_dT_2, dtau_factor2_dT, dtau_factor3_dT_2, dtau_factor4_dT_2, dtau_factor5_dT,
            dtau_factor8_dT_2, d2tau_factor1_dT2_2, d2tau_factor2_dT2, d2tau_factor3_dT2_2,
            d2tau_factor4_dT2_2, d2tau_factor5_dT2, d2tau_factor8_dT2_2)
        d2tau_factor4_dT2_3 = -11.088401195496*dtau_dT_pow2*tau_pow14 - 0.7392267463664*d2tau_dT2*tau_pow15
        d2tau_factor5_dT2_2 = (0.553238836812*d2tau_dT2*tau_pow14 - 0.3303428876121*dtau_dT_pow2*tau_pow9 -
            0.03303428876121*d2tau_dT2*tau_pow10 + 7.745343715368*dtau_dT_pow2*tau_pow13)
        d2tau_factor8_dT2_3 = -0.3377310370104*dtau_dT_pow2*tau_pow10 - 0.0307028215464*d2tau_dT2*tau_pow11
        d2polynomial_dT2_3 = (d2tau_factor4_dT2_3*delta_pow4 + d2tau_factor5_dT2_2*delta_pow5 +
            d2tau_factor8_dT2_3*delta_pow8 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_6 +
            5.0*d2delta_dT2*delta_pow4*tau_factor5_4 + 8.0*d2delta_dT2*delta_pow7*tau_factor8_5 +
            8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_3 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_2 +
            12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_6 + 16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_3 +
            20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_4 + 56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_5)
        d2tau_factor3_dT2_3 = 0.10762983174696*d2tau_dT2*tau_pow11 + 1.18392814921656*dtau_dT_pow2*tau_pow10
        d2tau_factor5_dT2_3 = -0.185435615547*dtau_dT_pow2*tau_pow5 - 0.0309059359245*d2tau_dT2*tau_pow6
        d2tau_factor6_dT2_2 = 0.00534891699432*d2tau_dT2*tau_pow3 + 0.01604675098296*dtau_dT_pow2*tau_pow2
        d2tau_factor9_dT2 = 0.004237319871312*d2tau_dT2*tau_pow15 + 0.06355979806968*dtau_dT_pow2*tau_pow14
        d2polynomial_dT2_4 = (d2tau_factor3_dT2_3*delta_pow3 + d2tau_factor5_dT2_3*delta_pow5 +
            d2tau_factor6_dT2_2*delta_pow6 + d2tau_factor9_dT2*delta_pow9 +
            3.0*d2delta_dT2*delta_pow2*tau_factor3_7 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_5 +
            6.0*d2delta_dT2*delta_pow5*tau_factor6_4 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_3 +
            6.0*ddelta_dT_pow2*delta*tau_factor3_7 + 9.0*d2delta_dT2*delta_pow8*tau_factor9 +
            10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_3 + 12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_2 +
            18.0*ddelta_dT*delta_pow8*dtau_factor9_dT + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_5 +
            30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_4 + 72.0*ddelta_dT_pow2*delta_pow7*tau_factor9)
        del (tau_factor4_6, tau_factor5_4, tau_factor8_5, dtau_factor4_dT_3, dtau_factor5_dT_2,
            dtau_factor8_dT_3, d2tau_factor4_dT2_3, d2tau_factor5_dT2_2, d2tau_factor8_dT2_3, tau_factor3_7,
            tau_factor5_5, tau_factor6_4, tau_factor9, dtau_factor3_dT_3, dtau_factor5_dT_3,
            dtau_factor6_dT_2, dtau_factor9_dT, d2tau_factor3_dT2_3, d2tau_factor5_dT2_3,
            d2tau_factor6_dT2_2, d2tau_factor9_dT2)
        d2tau_factor2_dT2_2 = (2627.67566274*d2bell_dT2_2*tau_pow3 + 15766.05397644*bell_3*dtau_dT_pow2*tau +
            15766.05397644*dbell_dT_2*dtau_dT*tau_pow2 + 7883.02698822*bell_3*d2tau_dT2*tau_pow2)
        d2polynomial_dT2_5 = (d2tau_factor2_dT2_2*delta_pow2 + 2.0*ddelta_dT_pow2*tau_factor2_6 +
            2.0*d2delta_dT2*delta*tau_factor2_6 + 4.0*ddelta_dT*delta*dtau_factor2_dT_2)
        d2bell_dT2_3 = (360000.0*bell_5*dtau_dT_pow2*tau_offset_pow2_6 - 600.0*bell_5*dtau_dT_pow2 -
            600.0*bell_5*d2tau_dT2*tau_offset_6)
        d2tau_factor3_dT2_4 = (0.0335576613978*bell_5*dtau_dT_pow2 + 0.0167788306989*d2bell_dT2_3*tau_pow2 +
            0.0671153227956*dbell_dT_3*dtau_dT*tau + 0.0335576613978*bell_5*d2tau_dT2*tau)
        d2polynomial_dT2_6 = (d2tau_factor3_dT2_4*delta_pow3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_8 +
            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_4 + 6.0*ddelta_dT_pow2*delta*tau_factor3_8)
        d2tau_factor1_dT2_3 = (19.6688194015*d2bell_dT2 - 41.823120146*dbell_dT*dtau_dT -
            20.911560073*bell_2*d2tau_dT2 - 20.911560073*d2bell_dT2*tau)
        d2polynomial_dT2_7 = (d2delta_dT2*tau_factor1_6 + d2tau_factor1_dT2_3*delta +
            2.0*ddelta_dT*dtau_factor1_dT_3)
        del (tau_factor2_6, dtau_factor2_dT_2, d2tau_factor2_dT2_2, tau_offset_6, tau_offset_pow2_6, bell_5,
            dbell_dT_3, d2bell_dT2_3, tau_factor3_8, dtau_factor3_dT_4, d2tau_factor3_dT2_4, tau_factor1_6,
            dtau_factor1_dT_3, d2tau_factor1_dT2_3)
        tau_powm1p75 = tau_pow0p25*tau_powm2
        tau_powm1p125 = tau_pow0p875*tau_powm2
        d2tau_factor1_dT2_4 = (0.23120089381875*d2tau_dT2*tau_powm0p75 -
            0.4308924282495*d2tau_dT2*tau_powm0p125 - 0.1734006703640625*dtau_dT_pow2*tau_powm1p75 +
            0.0538615535311875*dtau_dT_pow2*tau_powm1p125)
        d2tau_factor2_dT2_3 = (0.330941668469*d2tau_dT2*tau_powm0p5 -
            1.68789818050875*d2tau_dT2*tau_powm0p125 - 0.1654708342345*dtau_dT_pow2*tau_powm1p5 +
            0.21098727256359376*dtau_dT_pow2*tau_powm1p125)
        tau_powm1p625 = tau_pow0p375*tau_powm2
        d2tau_factor3_dT2_5 = (0.26245796818575*d2tau_dT2*tau_powm0p25 -
            0.0233425991110875*d2tau_dT2*tau_powm0p625 - 0.0656144920464375*dtau_dT_pow2*tau_powm1p25 +
            0.014589124444429688*dtau_dT_pow2*tau_powm1p625)
        d2polynomial_dT2_8 = (d2delta_dT2*tau_factor1_7 + d2tau_factor1_dT2_4*delta +
            d2tau_factor2_dT2_3*delta_pow2 + d2tau_factor3_dT2_5*delta_pow3 + 2.0*ddelta_dT*dtau_factor1_dT_4
            + 2.0*ddelta_dT_pow2*tau_factor2_7 + 2.0*d2delta_dT2*delta*tau_factor2_7 +
            3.0*d2delta_dT2*delta_pow2*tau_factor3_9 + 4.0*ddelta_dT*delta*dtau_factor2_dT_3 +
            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_5 + 6.0*ddelta_dT_pow2*delta*tau_factor3_9)
        del (tau_pow0p875, tau_powm0p75, tau_powm1p75, tau_powm0p125, tau_powm1p125, tau_pow0p375,
            tau_powm0p625, tau_powm1p625, tau_factor1_7, tau_factor2_7, tau_factor3_9, dtau_factor1_dT_4,
            dtau_factor2_dT_3, dtau_factor3_dT_5, d2tau_factor1_dT2_4, d2tau_factor2_dT2_3,
            d2tau_factor3_dT2_5)
        d2alpha_r_dT2 = (d2decay_dT2_3*polynomial_10 + d2decay_dT2_4*polynomial_11 +
            d2decay_dT2_5*polynomial_12 + d2decay_dT2_6*polynomial_13 + d2decay_dT2_7*polynomial_14 +
            d2decay_dT2_8*polynomial_15 + d2decay_dT2_9*polynomial_16 + d2polynomial_dT2*decay +
            d2polynomial_dT2_2*decay_2 + d2polynomial_dT2_3*decay_3 + d2polynomial_dT2_4*decay_4 +
            d2polynomial_dT2_5*decay_7 + d2polynomial_dT2_6*decay_8 + d2polynomial_dT2_7*decay_9 +
            2.0*ddecay_dT_3*dpolynomial_dT + 2.0*ddecay_dT_4*dpolynomial_dT_2 +
            2.0*ddecay_dT_5*dpolynomial_dT_3 + 2.0*ddecay_dT_6*dpolynomial_dT_4 +
            2.0*ddecay_dT_7*dpolynomial_dT_5 + 2.0*ddecay_dT_8*dpolynomial_dT_6 +
            2.0*ddecay_dT_9*dpolynomial_dT_7 + d2polynomial_dT2_8)
        del (polynomial_10, polynomial_11, polynomial_12, polynomial_13, polynomial_14, polynomial_15,
            polynomial_16, dpolynomial_dT, dpolynomial_dT_2, dpolynomial_dT_3, dpolynomial_dT_4,
            dpolynomial_dT_5, dpolynomial_dT_6, dpolynomial_dT_7, d2polynomial_dT2, d2polynomial_dT2_2,
            d2polynomial_dT2_3, d2polynomial_dT2_4, d2polynomial_dT2_5, d2polynomial_dT2_6,
            d2polynomial_dT2_7, d2polynomial_dT2_8)
        factors_15 = -0.5*ddelta_dT_pow2
        factors_16 = -0.25*d2delta_dT2*terms
        d2exponent_dT2_8 = factors_15 - 0.75*d2delta_dT2 + factors_16
        dexponent_dT_pow2_8 = dexponent_dT_8*dexponent_dT_8
        d2decay_dT2_10 = d2exponent_dT2_8*decay_12 + decay_12*dexponent_dT_pow2_8
        d2exponent_dT2_9 = factors_15 - d2delta_dT2 + factors_16
        dexponent_dT_pow2_9 = dexponent_dT_9*dexponent_dT_9
        d2decay_dT2_11 = d2exponent_dT2_9*decay_13 + decay_13*dexponent_dT_pow2_9
        d2exponent_dT2_10 = -2.0*d2delta_dT2
        dexponent_dT_pow2_10 = dexponent_dT_10*dexponent_dT_10
        d2decay_dT2_12 = d2exponent_dT2_10*decay_14 + decay_14*dexponent_dT_pow2_10
        del (terms, dexponent_dT_8, d2exponent_dT2_8, dexponent_dT_pow2_8, factors_15, factors_16,
            dexponent_dT_9, d2exponent_dT2_9, dexponent_dT_pow2_9, dexponent_dT_10, d2exponent_dT2_10,
            dexponent_dT_pow2_10)
        d2exponent_dT2_11 = -3.0*d2delta_dT2
        dexponent_dT_pow2_11 = dexponent_dT_11*dexponent_dT_11
        d2decay_dT2_13 = d2exponent_dT2_11*decay_15 + decay_15*dexponent_dT_pow2_11
        tau_pow1p2 = tau*tau_pow0p2
        d2tau_factor1_dT2_5 = -8.00731858591808*dtau_dT_pow2*tau_pow1p2 - 3.6396902663264*d2tau_dT2*tau_pow2p2
        d2polynomial_dT2_9 = (d2delta_dT2*tau_factor1_8 + d2tau_factor1_dT2_5*delta +
            2.0*ddelta_dT*dtau_factor1_dT_5)
        d2tau_factor1_dT2_6 = 1.91451360593395*d2tau_dT2*tau_pow1p5 + 2.871770408900925*dtau_dT_pow2*sqrt_tau
        d2polynomial_dT2_10 = (d2delta_dT2*tau_factor1_9 + d2tau_factor1_dT2_6*delta +
            2.0*ddelta_dT*dtau_factor1_dT_6)
        del (dexponent_dT_11, d2exponent_dT2_11, dexponent_dT_pow2_11, tau_pow0p2, tau_pow2p2, tau_pow1p2,
            tau_factor1_8, dtau_factor1_dT_5, d2tau_factor1_dT2_5, tau_factor1_9, dtau_factor1_dT_6,
            d2tau_factor1_dT2_6)
        d2tau_factor1_dT2_7 = 0.0341104007414552*d2tau_dT2*tau_pow7 + 0.2387728051901864*dtau_dT_pow2*tau_pow6
        d2polynomial_dT2_11 = (d2delta_dT2*tau_factor1_10 + d2tau_factor1_dT2_7*delta +
            2.0*ddelta_dT*dtau_factor1_dT_7)
        d2tau_factor2_dT2_4 = (0.662757682670025*d2tau_dT2*tau_pow2p75 +
            1.8225836273425688*dtau_dT_pow2*tau_pow1p75)
        d2polynomial_dT2_12 = (d2tau_factor2_dT2_4*delta_pow2 + 2.0*ddelta_dT_pow2*tau_factor2_8 +
            2.0*d2delta_dT2*delta*tau_factor2_8 + 4.0*ddelta_dT*delta*dtau_factor2_dT_4)
        tau_powm0p15 = inverse_tau*tau_pow0p85
        d2tau_factor2_dT2_5 = (0.5302400630253815*d2tau_dT2*tau_pow0p85 +
            0.4507040535715743*dtau_dT_pow2*tau_powm0p15)
        tau_powm0p6 = inverse_tau*tau_pow0p4
        d2tau_factor3_dT2_6 = (-0.152877674057458*d2tau_dT2*tau_pow0p4 -
            0.0611510696229832*dtau_dT_pow2*tau_powm0p6)
        del (tau_factor1_10, dtau_factor1_dT_7, d2tau_factor1_dT2_7, tau_pow2p75, tau_pow1p75, tau_factor2_8,
            dtau_factor2_dT_4, d2tau_factor2_dT2_4, tau_pow0p85, tau_powm0p15, tau_pow0p4, tau_powm0p6)
        d2polynomial_dT2_13 = (d2tau_factor2_dT2_5*delta_pow2 + d2tau_factor3_dT2_6*delta_pow3 +
            2.0*ddelta_dT_pow2*tau_factor2_9 + 2.0*d2delta_dT2*delta*tau_factor2_9 +
            3.0*d2delta_dT2*delta_pow2*tau_factor3_10 + 4.0*ddelta_dT*delta*dtau_factor2_dT_5 +
            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_6 + 6.0*ddelta_dT_pow2*delta*tau_factor3_10)
        d2departure_dT2 = (d2decay_dT2_10*polynomial_18 + d2decay_dT2_11*polynomial_19 +
            d2decay_dT2_12*polynomial_20 + d2decay_dT2_13*polynomial_21 + d2polynomial_dT2_9*decay_12 +
            d2polynomial_dT2_10*decay_13 + d2polynomial_dT2_11*decay_14 + d2polynomial_dT2_12*decay_15 +
            2.0*ddecay_dT_10*dpolynomial_dT_9 + 2.0*ddecay_dT_11*dpolynomial_dT_10 +
            2.0*ddecay_dT_12*dpolynomial_dT_11 + 2.0*ddecay_dT_13*dpolynomial_dT_12 + d2polynomial_dT2_13)
        return (alpha_r + departure, dalpha_r_dT + ddeparture_dT, d2alpha_r_dT2 + d2departure_dT2)

    def else_solute_part(gas, tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta,
        delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22,
        tau_pow11, tau_pow18, tau_pow23, tau, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, tau_pow2,
        tau_powm0p5, decay_2, decay_4, dtau_dT, ddelta_dT, delta_pow9, tau_pow21, tau_pow10, tau_powm1p5,
        ddecay_dT_4, ddecay_dT_6, dtau_dT_pow2, d2tau_dT2, d2delta_dT2, ddelta_dT_pow2, tau_pow20, tau_pow9,
        tau_pow15, tau_powm3, d2decay_dT2_4, d2decay_dT2_6, tau_pow14, tau_pow13, tau_pow24, tau_pow0p75,
        tau_pow0p25, decay, decay_3, decay_9, tau_pow12, inverse_tau, tau_powm0p25, ddecay_dT_3, ddecay_dT_5,
        ddecay_dT_9, tau_powm2, tau_powm1p25, d2decay_dT2_3, d2decay_dT2_5, d2decay_dT2_9, delta_offset_pow2,
        delta_offset, factors_10):

        def if_solute_part_2(tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta,
            delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22,
            tau_pow11, tau_pow18, tau_pow23, tau, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, tau_pow2,
            tau_powm0p5, decay_2, decay_4, dtau_dT, ddelta_dT, delta_pow9, tau_pow21, tau_pow10, tau_powm1p5,
            ddecay_dT_4, ddecay_dT_6, dtau_dT_pow2, d2tau_dT2, d2delta_dT2, ddelta_dT_pow2, tau_pow20,
            tau_pow9, tau_pow15, tau_powm3, d2decay_dT2_4, d2decay_dT2_6):
            tau_factor1_11 = 0.08735941958*tau_pow6 - 0.2127082589*tau_pow5
            tau_pow5p5 = sqrt_tau*tau_pow5
            tau_factor10_2 = -0.0008325206232*tau_pow5p5
            tau_pow3p5 = sqrt_tau*tau_pow3
            tau_factor2_10 = 0.127550919*tau_pow3p5 - 0.09067701064*tau_pow5p5
            tau_factor3_11 = -0.03623278059*tau_pow7 - 0.03540084206*tau_pow3
            tau_factor5_6 = 0.0132769929*tau_pow6
            tau_pow8p5 = sqrt_tau*tau_pow8
            tau_factor6_5 = -0.0003254111865*tau_pow8p5
            tau_factor7_4 = -0.008313582932*tau_pow4
            tau_pow6p5 = sqrt_tau*tau_pow6
            tau_factor8_6 = 0.002124570559*tau_pow6p5
            polynomial_23 = (delta*tau_factor1_11 + delta_pow10*tau_factor10_2 + delta_pow2*tau_factor2_10 +
                delta_pow3*tau_factor3_11 + delta_pow5*tau_factor5_6 + delta_pow6*tau_factor6_5 +
                delta_pow7*tau_factor7_4 + delta_pow8*tau_factor8_6)
            tau_factor2_11 = -2.626173276e-05*tau_pow22
            tau_factor3_12 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18
            tau_factor4_7 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23
            tau_pow17 = tau*tau_pow16
            tau_factor5_7 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17
            polynomial_24 = (delta_pow2*tau_factor2_11 + delta_pow3*tau_factor3_12 + delta_pow4*tau_factor4_7
                + delta_pow5*tau_factor5_7)
            tau_factor1_12 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5
            tau_factor2_12 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 + 0.09771730573*tau_pow1p5
            tau_factor3_13 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau
            tau_factor7_5 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2
            tau_factor8_7 = -8.687645072e-05*tau_pow2
            polynomial_25 = (0.0005454628515*delta_pow6 + delta*tau_factor1_12 + delta_pow2*tau_factor2_12 +
                delta_pow3*tau_factor3_13 + delta_pow7*tau_factor7_5 + delta_pow8*tau_factor8_7)
            alpha_r_2 = decay_2*polynomial_23 + decay_4*polynomial_24 + polynomial_25
            dtau_factor1_dT_8 = 0.52415651748*dtau_dT*tau_pow5 - 1.0635412945*dtau_dT*tau_pow4
            tau_pow4p5 = sqrt_tau*tau_pow4
            dtau_factor10_dT = -0.0045788634276*dtau_dT*tau_pow4p5
            dtau_factor2_dT_6 = 0.4464282165*dtau_dT*tau_pow2p5 - 0.49872355852*dtau_dT*tau_pow4p5
            dtau_factor3_dT_7 = -0.25362946413*dtau_dT*tau_pow6 - 0.10620252618*dtau_dT*tau_pow2
            dtau_factor5_dT_4 = 0.0796619574*dtau_dT*tau_pow5
            tau_pow7p5 = sqrt_tau*tau_pow7
            dtau_factor6_dT_3 = -0.00276599508525*dtau_dT*tau_pow7p5
            dtau_factor7_dT_2 = -0.033254331728*dtau_dT*tau_pow3
            dtau_factor8_dT_4 = 0.0138097086335*dtau_dT*tau_pow5p5
            dpolynomial_dT_14 = (ddelta_dT*tau_factor1_11 + delta*dtau_factor1_dT_8 +
                delta_pow10*dtau_factor10_dT + delta_pow2*dtau_factor2_dT_6 + delta_pow3*dtau_factor3_dT_7 +
                delta_pow5*dtau_factor5_dT_4 + delta_pow6*dtau_factor6_dT_3 + delta_pow7*dtau_factor7_dT_2 +
                delta_pow8*dtau_factor8_dT_4 + 2.0*ddelta_dT*delta*tau_factor2_10 +
                3.0*ddelta_dT*delta_pow2*tau_factor3_11 + 5.0*ddelta_dT*delta_pow4*tau_factor5_6 +
                6.0*ddelta_dT*delta_pow5*tau_factor6_5 + 7.0*ddelta_dT*delta_pow6*tau_factor7_4 +
                8.0*ddelta_dT*delta_pow7*tau_factor8_6 + 10.0*ddelta_dT*delta_pow9*tau_factor10_2)
            dtau_factor2_dT_7 = -0.00057775812072*dtau_dT*tau_pow21
            dtau_factor3_dT_8 = 0.028595396302*dtau_dT*tau_pow10 + 0.179723693934*dtau_dT*tau_pow17
            dtau_factor4_dT_4 = 0.024199154683*dtau_dT*tau_pow10 - 0.59601061178*dtau_dT*tau_pow22
            dtau_factor5_dT_5 = (2.6610401466*dtau_dT*tau_pow17 - 0.23258774794*dtau_dT*tau_pow22 -
                2.1413724416*dtau_dT*tau_pow16)
            dpolynomial_dT_15 = (delta_pow2*dtau_factor2_dT_7 + delta_pow3*dtau_factor3_dT_8 +
                delta_pow4*dtau_factor4_dT_4 + delta_pow5*dtau_factor5_dT_5 +
                2.0*ddelta_dT*delta*tau_factor2_11 + 3.0*ddelta_dT*delta_pow2*tau_factor3_12 +
                4.0*ddelta_dT*delta_pow3*tau_factor4_7 + 5.0*ddelta_dT*delta_pow4*tau_factor5_7)
            dtau_factor1_dT_9 = 1.04586829925*dtau_dT*tau_pow1p5 - 2.769236181*dtau_dT*sqrt_tau
            dtau_factor2_dT_8 = (0.06035782588*dtau_dT*tau - 0.011853103555*dtau_dT*tau_powm1p5 +
                0.146575958595*dtau_dT*sqrt_tau)
            dtau_factor3_dT_9 = 0.01357254086*dtau_dT - 0.101317473575*dtau_dT*tau_pow1p5
            dtau_factor7_dT_3 = 1.4767334415e-06*dtau_dT*tau_pow4 + 0.0010226364554*dtau_dT*tau
            dtau_factor8_dT_5 = -0.00017375290144*dtau_dT*tau
            dpolynomial_dT_16 = (ddelta_dT*tau_factor1_12 + delta*dtau_factor1_dT_9 +
                delta_pow2*dtau_factor2_dT_8 + delta_pow3*dtau_factor3_dT_9 + delta_pow7*dtau_factor7_dT_3 +
                delta_pow8*dtau_factor8_dT_5 + 0.003272777109*ddelta_dT*delta_pow5 +
                2.0*ddelta_dT*delta*tau_factor2_12 + 3.0*ddelta_dT*delta_pow2*tau_factor3_13 +
                7.0*ddelta_dT*delta_pow6*tau_factor7_5 + 8.0*ddelta_dT*delta_pow7*tau_factor8_7)
            dalpha_r_dT_2 = (ddecay_dT_4*polynomial_23 + ddecay_dT_6*polynomial_24 +
                decay_2*dpolynomial_dT_14 + decay_4*dpolynomial_dT_15 + dpolynomial_dT_16)
            d2tau_factor10_dT2 = (-0.0206048854242*dtau_dT_pow2*tau_pow3p5 -
                0.0045788634276*d2tau_dT2*tau_pow4p5)
            d2tau_factor1_dT2_8 = (2.6207825874*dtau_dT_pow2*tau_pow4 - 4.254165178*dtau_dT_pow2*tau_pow3 -
                1.0635412945*d2tau_dT2*tau_pow4 + 0.52415651748*d2tau_dT2*tau_pow5)
            d2tau_factor2_dT2_6 = (1.11607054125*dtau_dT_pow2*tau_pow1p5 -
                2.24425601334*dtau_dT_pow2*tau_pow3p5 - 0.49872355852*d2tau_dT2*tau_pow4p5 +
                0.4464282165*d2tau_dT2*tau_pow2p5)
            d2tau_factor3_dT2_7 = (-1.52177678478*dtau_dT_pow2*tau_pow5 - 0.25362946413*d2tau_dT2*tau_pow6 -
                0.21240505236*dtau_dT_pow2*tau - 0.10620252618*d2tau_dT2*tau_pow2)
            d2tau_factor5_dT2_4 = 0.398309787*dtau_dT_pow2*tau_pow4 + 0.0796619574*d2tau_dT2*tau_pow5
            d2tau_factor6_dT2_3 = (-0.020744963139375*dtau_dT_pow2*tau_pow6p5 -
                0.00276599508525*d2tau_dT2*tau_pow7p5)
            d2tau_factor7_dT2_2 = -0.099762995184*dtau_dT_pow2*tau_pow2 - 0.033254331728*d2tau_dT2*tau_pow3
            d2tau_factor8_dT2_4 = (0.0138097086335*d2tau_dT2*tau_pow5p5 +
                0.07595339748425*dtau_dT_pow2*tau_pow4p5)
            d2polynomial_dT2_14 = (d2delta_dT2*tau_factor1_11 + d2tau_factor10_dT2*delta_pow10 +
                d2tau_factor1_dT2_8*delta + d2tau_factor2_dT2_6*delta_pow2 + d2tau_factor3_dT2_7*delta_pow3 +
                d2tau_factor5_dT2_4*delta_pow5 + d2tau_factor6_dT2_3*delta_pow6 +
                d2tau_factor7_dT2_2*delta_pow7 + d2tau_factor8_dT2_4*delta_pow8 +
                2.0*ddelta_dT*dtau_factor1_dT_8 + 2.0*ddelta_dT_pow2*tau_factor2_10 +
                2.0*d2delta_dT2*delta*tau_factor2_10 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_11 +
                4.0*ddelta_dT*delta*dtau_factor2_dT_6 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_6 +
                6.0*d2delta_dT2*delta_pow5*tau_factor6_5 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_7 +
                6.0*ddelta_dT_pow2*delta*tau_factor3_11 + 7.0*d2delta_dT2*delta_pow6*tau_factor7_4 +
                8.0*d2delta_dT2*delta_pow7*tau_factor8_6 + 10.0*d2delta_dT2*delta_pow9*tau_factor10_2 +
                10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_4 + 12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_3 +
                14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_2 + 16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_4 +
                20.0*ddelta_dT*delta_pow9*dtau_factor10_dT + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_6 +
                30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_5 + 42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_4 +
                56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_6 + 90.0*ddelta_dT_pow2*delta_pow8*tau_factor10_2)
            del (tau_pow8p5, polynomial_25, dpolynomial_dT_16, tau_pow3p5, tau_pow6p5, tau_pow7p5,
                tau_pow5p5, tau_pow4p5, tau_factor1_11, tau_factor10_2, tau_factor2_10, tau_factor3_11,
                tau_factor5_6, tau_factor6_5, tau_factor7_4, tau_factor8_6, dtau_factor1_dT_8,
                dtau_factor10_dT, dtau_factor2_dT_6, dtau_factor3_dT_7, dtau_factor5_dT_4, dtau_factor6_dT_3,
                dtau_factor7_dT_2, dtau_factor8_dT_4, d2tau_factor10_dT2, d2tau_factor1_dT2_8,
                d2tau_factor2_dT2_6, d2tau_factor3_dT2_7, d2tau_factor5_dT2_4, d2tau_factor6_dT2_3,
                d2tau_factor7_dT2_2, d2tau_factor8_dT2_4)
            d2tau_factor2_dT2_7 = (-0.01213292053512*dtau_dT_pow2*tau_pow20 -
                0.00057775812072*d2tau_dT2*tau_pow21)
            d2tau_factor3_dT2_8 = (0.28595396302*dtau_dT_pow2*tau_pow9 + 0.028595396302*d2tau_dT2*tau_pow10 +
                0.179723693934*d2tau_dT2*tau_pow17 + 3.055302796878*dtau_dT_pow2*tau_pow16)
            d2tau_factor4_dT2_4 = (0.24199154683*dtau_dT_pow2*tau_pow9 -
                13.11223345916*dtau_dT_pow2*tau_pow21 - 0.59601061178*d2tau_dT2*tau_pow22 +
                0.024199154683*d2tau_dT2*tau_pow10)
            d2tau_factor5_dT2_5 = (2.6610401466*d2tau_dT2*tau_pow17 - 5.11693045468*dtau_dT_pow2*tau_pow21 -
                0.23258774794*d2tau_dT2*tau_pow22 - 34.2619590656*dtau_dT_pow2*tau_pow15 -
                2.1413724416*d2tau_dT2*tau_pow16 + 45.2376824922*dtau_dT_pow2*tau_pow16)
            d2polynomial_dT2_15 = (d2tau_factor2_dT2_7*delta_pow2 + d2tau_factor3_dT2_8*delta_pow3 +
                d2tau_factor4_dT2_4*delta_pow4 + d2tau_factor5_dT2_5*delta_pow5 +
                2.0*ddelta_dT_pow2*tau_factor2_11 + 2.0*d2delta_dT2*delta*tau_factor2_11 +
                3.0*d2delta_dT2*delta_pow2*tau_factor3_12 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_7 +
                4.0*ddelta_dT*delta*dtau_factor2_dT_7 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_7 +
                6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_8 + 6.0*ddelta_dT_pow2*delta*tau_factor3_12 +
                8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_4 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_5 +
                12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_7 + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_7)
            del (tau_pow17, tau_factor2_11, tau_factor3_12, tau_factor4_7, tau_factor5_7, dtau_factor2_dT_7,
                dtau_factor3_dT_8, dtau_factor4_dT_4, dtau_factor5_dT_5, d2tau_factor2_dT2_7,
                d2tau_factor3_dT2_8, d2tau_factor4_dT2_4, d2tau_factor5_dT2_5)
            d2tau_factor1_dT2_9 = (1.04586829925*d2tau_dT2*tau_pow1p5 - 2.769236181*d2tau_dT2*sqrt_tau -
                1.3846180905*dtau_dT_pow2*tau_powm0p5 + 1.568802448875*dtau_dT_pow2*sqrt_tau)
            tau_powm2p5 = sqrt_tau*tau_powm3
            d2tau_factor2_dT2_8 = (0.06035782588*dtau_dT_pow2 - 0.011853103555*d2tau_dT2*tau_powm1p5 +
                0.06035782588*d2tau_dT2*tau + 0.0177796553325*dtau_dT_pow2*tau_powm2p5 +
                0.146575958595*d2tau_dT2*sqrt_tau + 0.0732879792975*dtau_dT_pow2*tau_powm0p5)
            d2tau_factor3_dT2_9 = (0.01357254086*d2tau_dT2 - 0.1519762103625*dtau_dT_pow2*sqrt_tau -
                0.101317473575*d2tau_dT2*tau_pow1p5)
            d2tau_factor7_dT2_3 = (0.0010226364554*dtau_dT_pow2 + 5.906933766e-06*dtau_dT_pow2*tau_pow3 +
                1.4767334415e-06*d2tau_dT2*tau_pow4 + 0.0010226364554*d2tau_dT2*tau)
            d2tau_factor8_dT2_5 = -0.00017375290144*dtau_dT_pow2 - 0.00017375290144*d2tau_dT2*tau
            d2polynomial_dT2_16 = (d2delta_dT2*tau_factor1_12 + d2tau_factor1_dT2_9*delta +
                d2tau_factor2_dT2_8*delta_pow2 + d2tau_factor3_dT2_9*delta_pow3 +
                d2tau_factor7_dT2_3*delta_pow7 + d2tau_factor8_dT2_5*delta_pow8 +
                2.0*ddelta_dT*dtau_factor1_dT_9 + 2.0*ddelta_dT_pow2*tau_factor2_12 +
                0.016363885545*ddelta_dT_pow2*delta_pow4 + 0.003272777109*d2delta_dT2*delta_pow5 +
                2.0*d2delta_dT2*delta*tau_factor2_12 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_13 +
                4.0*ddelta_dT*delta*dtau_factor2_dT_8 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_9 +
                6.0*ddelta_dT_pow2*delta*tau_factor3_13 + 7.0*d2delta_dT2*delta_pow6*tau_factor7_5 +
                8.0*d2delta_dT2*delta_pow7*tau_factor8_7 + 14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_3 +
                16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_5 + 42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_5 +
                56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_7)
            del (tau_powm2p5, tau_factor1_12, tau_factor2_12, tau_factor3_13, tau_factor7_5, tau_factor8_7,
                dtau_factor1_dT_9, dtau_factor2_dT_8, dtau_factor3_dT_9, dtau_factor7_dT_3,
                dtau_factor8_dT_5, d2tau_factor1_dT2_9, d2tau_factor2_dT2_8, d2tau_factor3_dT2_9,
                d2tau_factor7_dT2_3, d2tau_factor8_dT2_5)
            d2alpha_r_dT2_2 = (d2decay_dT2_4*polynomial_23 + d2decay_dT2_6*polynomial_24 +
                d2polynomial_dT2_14*decay_2 + d2polynomial_dT2_15*decay_4 + 2.0*ddecay_dT_4*dpolynomial_dT_14
                + 2.0*ddecay_dT_6*dpolynomial_dT_15 + d2polynomial_dT2_16)
            return (alpha_r_2, dalpha_r_dT_2, d2alpha_r_dT2_2)

        def else_solute_part_2(gas, sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
            delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2,
            delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9,
            tau_pow24, tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9,
            dtau_dT, tau_pow2p5, tau_powm0p5, ddelta_dT, tau_pow9, tau_pow12, tau_pow23, tau_pow21,
            inverse_tau, tau_powm0p25, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_9,
            d2tau_dT2, dtau_dT_pow2, tau_powm1p5, tau_pow1p5, d2delta_dT2, ddelta_dT_pow2, tau_pow20,
            tau_powm2, tau_powm1p25, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6,
            d2decay_dT2_9, tau_pow18, delta_offset_pow2, delta_offset, tau_pow16, tau_powm3, factors_10):

            def if_solute_part_3(sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta, delta_pow10,
                delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2, delta_pow8,
                tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9, tau_pow24,
                tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9, dtau_dT,
                tau_pow2p5, tau_powm0p5, ddelta_dT, tau_pow9, tau_pow12, tau_pow23, tau_pow21, inverse_tau,
                tau_powm0p25, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, d2tau_dT2,
                dtau_dT_pow2, tau_powm1p5, tau_pow1p5, d2delta_dT2, ddelta_dT_pow2, tau_pow20, tau_powm2,
                tau_powm1p25, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9):
                tau_pow3p5 = sqrt_tau*tau_pow3
                tau_factor1_13 = 0.33230017695794*tau_pow3p5 - 0.32181391750702*tau_pow3
                tau_factor10_3 = 0.00013013415603147*tau - 8.2659729025197e-05*sqrt_tau
                tau_factor3_14 = 0.031019986287345*tau
                tau_factor4_8 = 0.093891137419581*tau_pow4 - 0.030777086002437*tau_pow2
                tau_factor5_8 = -0.090643210682031*tau_pow3
                polynomial_26 = (delta*tau_factor1_13 - 0.00045778349276654*delta_pow7 +
                    delta_pow10*tau_factor10_3 + delta_pow3*tau_factor3_14 + delta_pow4*tau_factor4_8 +
                    delta_pow5*tau_factor5_8)
                tau_factor2_13 = -0.024455169960535*tau_pow7 - 0.011397840001996*tau
                tau_factor4_9 = 0.058889471093674*tau_pow6 - 0.064324067175955*tau_pow5
                tau_factor8_8 = -0.00064933552112965*tau_pow6
                polynomial_27 = (delta_pow2*tau_factor2_13 + delta_pow4*tau_factor4_9 +
                    delta_pow8*tau_factor8_8)
                tau_factor3_15 = -0.013889862158435*tau_pow10
                tau_factor5_9 = 0.4048983929691*tau_pow13 - 0.38612519594749*tau_pow14
                tau_factor6_6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11
                tau_factor7_6 = 0.053985518513856*tau_pow8 - 0.028953417958014*tau_pow14
                tau_factor8_9 = -0.013025413381384*tau_pow6
                tau_factor9_2 = 0.0028948696775778*tau_pow7
                polynomial_28 = (delta_pow3*tau_factor3_15 + delta_pow5*tau_factor5_9 +
                    delta_pow6*tau_factor6_6 + delta_pow7*tau_factor7_6 + delta_pow8*tau_factor8_9 +
                    delta_pow9*tau_factor9_2)
                tau_factor5_10 = -0.0022647134304796*tau_pow24
                tau_factor6_7 = 0.0017616456196368*tau_pow22
                polynomial_29 = delta_pow5*tau_factor5_10 + delta_pow6*tau_factor6_7
                tau_offset_7 = tau - 1.14
                tau_offset_pow2_7 = tau_offset_7*tau_offset_7
                bell_6 = np.exp(-375.0*tau_offset_pow2_7)
                tau_factor1_14 = -0.69251908270028*bell_6*tau
                tau_offset_8 = tau - 1.17
                tau_offset_pow2_8 = tau_offset_8*tau_offset_8
                bell_7 = np.exp(-300.0*tau_offset_pow2_8)
                tau_offset_9 = tau - 1.11
                tau_offset_pow2_9 = tau_offset_9*tau_offset_9
                bell_8 = np.exp(-250.0*tau_offset_pow2_9)
                tau_factor2_14 = 1.5315490030516*bell_7 + 0.0058552454482774*bell_8*tau_pow3
                bell_9 = np.exp(-225.0*tau_offset_pow2_9)
                tau_factor3_16 = -0.0027380447449783*bell_9
                polynomial_30 = delta*tau_factor1_14 + delta_pow2*tau_factor2_14 + delta_pow3*tau_factor3_16
                tau_pow2p75 = tau_pow0p75*tau_pow2
                tau_factor1_15 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
                    0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25)
                tau_factor2_15 = (0.40035933626752*tau_pow0p25 - 0.12164978798599 -
                    0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75)
                tau_factor3_17 = 0.005788958318557 - 0.041097335615341*tau_pow2
                tau_factor4_10 = 0.024710761541614*tau_pow0p75
                polynomial_31 = (delta*tau_factor1_15 + delta_pow2*tau_factor2_15 + delta_pow3*tau_factor3_17
                    + delta_pow4*tau_factor4_10)
                alpha_r_3 = (decay*polynomial_26 + decay_2*polynomial_27 + decay_3*polynomial_28 +
                    decay_4*polynomial_29 + decay_9*polynomial_30 + polynomial_31)
                base_3 = delta - 0.65
                base_pow2_3 = base_3*base_3
                exponent_14 = 0.604 - 1.243*base_pow2_3 - 1.208*delta
                decay_16 = np.exp(exponent_14)
                ln_tau = np.log(tau)
                tau_pow0p9 = np.exp(0.9*ln_tau)
                tau_pow1p9 = tau*tau_pow0p9
                tau_factor1_16 = 3.5217*tau_pow1p9
                polynomial_32 = delta*tau_factor1_16
                base_4 = delta - 0.727
                base_pow2_4 = base_4*base_4
                exponent_15 = 0.41 - 1.072*base_pow2_4 - 0.82*delta
                decay_17 = np.exp(exponent_15)
                tau_pow0p57 = np.exp(0.57*ln_tau)
                tau_pow1p57 = tau*tau_pow0p57
                tau_factor1_17 = -2.831*tau_pow1p57
                polynomial_33 = delta*tau_factor1_17
                base_5 = delta - 0.648
                base_pow2_5 = base_5*base_5
                exponent_16 = 0.7635 - 1.527*delta - 1.465*base_pow2_5
                del (tau_pow3p5, tau_pow2p75, polynomial_31, base_3, base_pow2_3, exponent_14, base_4,
                    base_pow2_4, exponent_15, tau_pow1p57, base_5, base_pow2_5)
                decay_18 = np.exp(exponent_16)
                tau_pow0p73 = np.exp(0.73*ln_tau)
                tau_pow2p73 = tau_pow0p73*tau_pow2
                tau_factor1_18 = -1.406*tau_pow2p73
                polynomial_34 = delta*tau_factor1_18
                base_6 = delta - 0.706
                base_pow2_6 = base_6*base_6
                exponent_17 = 0.43 - 0.946*base_pow2_6 - 0.86*delta
                decay_19 = np.exp(exponent_17)
                tau_pow0p08 = np.exp(0.08*ln_tau)
                tau_pow1p08 = tau*tau_pow0p08
                tau_factor2_16 = 0.864*tau_pow1p08
                polynomial_35 = delta_pow2*tau_factor2_16
                tau_pow0p22 = np.exp(0.22*ln_tau)
                tau_pow3p22 = tau_pow0p22*tau_pow3
                tau_factor2_17 = -0.0656*tau_pow3p22
                tau_pow2p9 = tau_pow0p9*tau_pow2
                tau_factor3_18 = 0.0237*tau_pow2p9
                polynomial_36 = delta_pow2*tau_factor2_17 + delta_pow3*tau_factor3_18
                departure_2 = (decay_16*polynomial_32 + decay_17*polynomial_33 + decay_18*polynomial_34 +
                    decay_19*polynomial_35 + polynomial_36)
                dtau_factor1_dT_10 = 1.16305061935279*dtau_dT*tau_pow2p5 - 0.96544175252106*dtau_dT*tau_pow2
                dtau_factor10_dT_2 = 0.00013013415603147*dtau_dT - 4.13298645125985e-05*dtau_dT*tau_powm0p5
                dtau_factor3_dT_10 = 0.031019986287345*dtau_dT
                dtau_factor4_dT_5 = 0.375564549678324*dtau_dT*tau_pow3 - 0.061554172004874*dtau_dT*tau
                dtau_factor5_dT_6 = -0.271929632046093*dtau_dT*tau_pow2
                dpolynomial_dT_17 = (ddelta_dT*tau_factor1_13 + delta*dtau_factor1_dT_10 +
                    delta_pow10*dtau_factor10_dT_2 + delta_pow3*dtau_factor3_dT_10 +
                    delta_pow4*dtau_factor4_dT_5 + delta_pow5*dtau_factor5_dT_6 -
                    0.00320448444936578*ddelta_dT*delta_pow6 + 3.0*ddelta_dT*delta_pow2*tau_factor3_14 +
                    4.0*ddelta_dT*delta_pow3*tau_factor4_8 + 5.0*ddelta_dT*delta_pow4*tau_factor5_8 +
                    10.0*ddelta_dT*delta_pow9*tau_factor10_3)
                dtau_factor2_dT_9 = -0.011397840001996*dtau_dT - 0.171186189723745*dtau_dT*tau_pow6
                dtau_factor4_dT_6 = 0.353336826562044*dtau_dT*tau_pow5 - 0.321620335879775*dtau_dT*tau_pow4
                dtau_factor8_dT_6 = -0.0038960131267779*dtau_dT*tau_pow5
                dpolynomial_dT_18 = (delta_pow2*dtau_factor2_dT_9 + delta_pow4*dtau_factor4_dT_6 +
                    delta_pow8*dtau_factor8_dT_6 + 2.0*ddelta_dT*delta*tau_factor2_13 +
                    4.0*ddelta_dT*delta_pow3*tau_factor4_9 + 8.0*ddelta_dT*delta_pow7*tau_factor8_8)
                dtau_factor3_dT_11 = -0.13889862158435*dtau_dT*tau_pow9
                dtau_factor5_dT_7 = 5.2636791085983*dtau_dT*tau_pow12 - 5.40575274326486*dtau_dT*tau_pow13
                dtau_factor6_dT_4 = 2.23687066350748*dtau_dT*tau_pow13 - 2.06988565654563*dtau_dT*tau_pow10
                dtau_factor7_dT_4 = 0.431884148110848*dtau_dT*tau_pow7 - 0.405347851412196*dtau_dT*tau_pow13
                dtau_factor8_dT_7 = -0.078152480288304*dtau_dT*tau_pow5
                dtau_factor9_dT_2 = 0.0202640877430446*dtau_dT*tau_pow6
                dpolynomial_dT_19 = (delta_pow3*dtau_factor3_dT_11 + delta_pow5*dtau_factor5_dT_7 +
                    delta_pow6*dtau_factor6_dT_4 + delta_pow7*dtau_factor7_dT_4 +
                    delta_pow8*dtau_factor8_dT_7 + delta_pow9*dtau_factor9_dT_2 +
                    3.0*ddelta_dT*delta_pow2*tau_factor3_15 + 5.0*ddelta_dT*delta_pow4*tau_factor5_9 +
                    6.0*ddelta_dT*delta_pow5*tau_factor6_6 + 7.0*ddelta_dT*delta_pow6*tau_factor7_6 +
                    8.0*ddelta_dT*delta_pow7*tau_factor8_9 + 9.0*ddelta_dT*delta_pow8*tau_factor9_2)
                dtau_factor5_dT_8 = -0.0543531223315104*dtau_dT*tau_pow23
                dtau_factor6_dT_5 = 0.0387562036320096*dtau_dT*tau_pow21
                dpolynomial_dT_20 = (delta_pow5*dtau_factor5_dT_8 + delta_pow6*dtau_factor6_dT_5 +
                    5.0*ddelta_dT*delta_pow4*tau_factor5_10 + 6.0*ddelta_dT*delta_pow5*tau_factor6_7)
                dbell_dT_4 = -750.0*bell_6*dtau_dT*tau_offset_7
                dtau_factor1_dT_11 = -0.69251908270028*bell_6*dtau_dT - 0.69251908270028*dbell_dT_4*tau
                dbell_dT_5 = -600.0*bell_7*dtau_dT*tau_offset_8
                dbell_dT_6 = -500.0*bell_8*dtau_dT*tau_offset_9
                dtau_factor2_dT_10 = (1.5315490030516*dbell_dT_5 + 0.0058552454482774*dbell_dT_6*tau_pow3 +
                    0.0175657363448322*bell_8*dtau_dT*tau_pow2)
                dbell_dT_7 = -450.0*bell_9*dtau_dT*tau_offset_9
                dtau_factor3_dT_12 = -0.0027380447449783*dbell_dT_7
                del (exponent_16, tau_pow2p73, base_6, base_pow2_6, exponent_17, tau_pow1p08, ln_tau,
                    tau_pow3p22, tau_pow2p9, polynomial_36, dbell_dT_5, dbell_dT_7)
                dpolynomial_dT_21 = (ddelta_dT*tau_factor1_14 + delta*dtau_factor1_dT_11 +
                    delta_pow2*dtau_factor2_dT_10 + delta_pow3*dtau_factor3_dT_12 +
                    2.0*ddelta_dT*delta*tau_factor2_14 + 3.0*ddelta_dT*delta_pow2*tau_factor3_16)
                tau_pow1p75 = tau*tau_pow0p75
                tau_powm0p75 = inverse_tau*tau_pow0p25
                dtau_factor1_dT_12 = (0.176287012918245*dtau_dT*tau_powm0p75 - 1.682011565409*dtau_dT -
                    0.409997896865865*dtau_dT*tau_pow1p75 - 0.4809921840376*dtau_dT*tau_pow3)
                dtau_factor2_dT_11 = (0.10008983406688*dtau_dT*tau_powm0p75 -
                    0.2035204702434675*dtau_dT*tau_powm0p25 + 0.6658279259402375*dtau_dT*tau_pow1p75)
                dtau_factor3_dT_13 = -0.082194671230682*dtau_dT*tau
                dtau_factor4_dT_7 = 0.0185330711562105*dtau_dT*tau_powm0p25
                dpolynomial_dT_22 = (ddelta_dT*tau_factor1_15 + delta*dtau_factor1_dT_12 +
                    delta_pow2*dtau_factor2_dT_11 + delta_pow3*dtau_factor3_dT_13 +
                    delta_pow4*dtau_factor4_dT_7 + 2.0*ddelta_dT*delta*tau_factor2_15 +
                    3.0*ddelta_dT*delta_pow2*tau_factor3_17 + 4.0*ddelta_dT*delta_pow3*tau_factor4_10)
                dalpha_r_dT_3 = (ddecay_dT_3*polynomial_26 + ddecay_dT_4*polynomial_27 +
                    ddecay_dT_5*polynomial_28 + ddecay_dT_6*polynomial_29 + ddecay_dT_9*polynomial_30 +
                    decay*dpolynomial_dT_17 + decay_2*dpolynomial_dT_18 + decay_3*dpolynomial_dT_19 +
                    decay_4*dpolynomial_dT_20 + decay_9*dpolynomial_dT_21 + dpolynomial_dT_22)
                factors_13 = 2.0*delta
                terms_2 = factors_13 - 1.3
                dexponent_dT_12 = -1.208*ddelta_dT - 1.243*ddelta_dT*terms_2
                ddecay_dT_14 = decay_16*dexponent_dT_12
                terms_3 = factors_13 - 1.454
                dexponent_dT_13 = -0.82*ddelta_dT - 1.072*ddelta_dT*terms_3
                ddecay_dT_15 = decay_17*dexponent_dT_13
                terms_4 = factors_13 - 1.296
                dexponent_dT_14 = -1.527*ddelta_dT - 1.465*ddelta_dT*terms_4
                ddecay_dT_16 = decay_18*dexponent_dT_14
                terms_5 = factors_13 - 1.412
                dexponent_dT_15 = -0.86*ddelta_dT - 0.946*ddelta_dT*terms_5
                ddecay_dT_17 = decay_19*dexponent_dT_15
                dtau_factor1_dT_13 = 6.69123*dtau_dT*tau_pow0p9
                dpolynomial_dT_23 = ddelta_dT*tau_factor1_16 + delta*dtau_factor1_dT_13
                dtau_factor1_dT_14 = -4.44467*dtau_dT*tau_pow0p57
                dpolynomial_dT_24 = ddelta_dT*tau_factor1_17 + delta*dtau_factor1_dT_14
                tau_pow1p73 = tau*tau_pow0p73
                dtau_factor1_dT_15 = -3.83838*dtau_dT*tau_pow1p73
                dpolynomial_dT_25 = ddelta_dT*tau_factor1_18 + delta*dtau_factor1_dT_15
                dtau_factor2_dT_12 = 0.93312*dtau_dT*tau_pow0p08
                dpolynomial_dT_26 = delta_pow2*dtau_factor2_dT_12 + 2.0*ddelta_dT*delta*tau_factor2_16
                tau_pow2p22 = tau_pow0p22*tau_pow2
                dtau_factor2_dT_13 = -0.211232*dtau_dT*tau_pow2p22
                dtau_factor3_dT_14 = 0.06873*dtau_dT*tau_pow1p9
                dpolynomial_dT_27 = (delta_pow2*dtau_factor2_dT_13 + delta_pow3*dtau_factor3_dT_14 +
                    2.0*ddelta_dT*delta*tau_factor2_17 + 3.0*ddelta_dT*delta_pow2*tau_factor3_18)
                ddeparture_dT_2 = (ddecay_dT_14*polynomial_32 + ddecay_dT_15*polynomial_33 +
                    ddecay_dT_16*polynomial_34 + ddecay_dT_17*polynomial_35 + decay_16*dpolynomial_dT_23 +
                    decay_17*dpolynomial_dT_24 + decay_18*dpolynomial_dT_25 + decay_19*dpolynomial_dT_26 +
                    dpolynomial_dT_27)
                d2tau_factor10_dT2_2 = (0.00013013415603147*d2tau_dT2 -
                    4.13298645125985e-05*d2tau_dT2*tau_powm0p5 +
                    2.066493225629925e-05*dtau_dT_pow2*tau_powm1p5)
                d2tau_factor1_dT2_10 = (2.907626548381975*dtau_dT_pow2*tau_pow1p5 -
                    1.93088350504212*dtau_dT_pow2*tau - 0.96544175252106*d2tau_dT2*tau_pow2 +
                    1.16305061935279*d2tau_dT2*tau_pow2p5)
                d2tau_factor3_dT2_10 = 0.031019986287345*d2tau_dT2
                d2tau_factor4_dT2_5 = (0.375564549678324*d2tau_dT2*tau_pow3 - 0.061554172004874*dtau_dT_pow2
                    - 0.061554172004874*d2tau_dT2*tau + 1.126693649034972*dtau_dT_pow2*tau_pow2)
                d2tau_factor5_dT2_6 = (-0.543859264092186*dtau_dT_pow2*tau -
                    0.271929632046093*d2tau_dT2*tau_pow2)
                d2polynomial_dT2_17 = (d2delta_dT2*tau_factor1_13 + d2tau_factor10_dT2_2*delta_pow10 +
                    d2tau_factor1_dT2_10*delta + d2tau_factor3_dT2_10*delta_pow3 +
                    d2tau_factor4_dT2_5*delta_pow4 + d2tau_factor5_dT2_6*delta_pow5 +
                    2.0*ddelta_dT*dtau_factor1_dT_10 - 0.01922690669619468*ddelta_dT_pow2*delta_pow5 -
                    0.00320448444936578*d2delta_dT2*delta_pow6 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_14 +
                    4.0*d2delta_dT2*delta_pow3*tau_factor4_8 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_8 +
                    6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_10 + 6.0*ddelta_dT_pow2*delta*tau_factor3_14 +
                    8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_5 + 10.0*d2delta_dT2*delta_pow9*tau_factor10_3 +
                    10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_6 +
                    12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_8 +
                    20.0*ddelta_dT*delta_pow9*dtau_factor10_dT_2 +
                    20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_8 +
                    90.0*ddelta_dT_pow2*delta_pow8*tau_factor10_3)
                del (dpolynomial_dT_22, factors_13, dpolynomial_dT_27, tau_factor1_13, tau_factor10_3,
                    tau_factor3_14, tau_factor4_8, tau_factor5_8, dtau_factor1_dT_10, dtau_factor10_dT_2,
                    dtau_factor3_dT_10, dtau_factor4_dT_5, dtau_factor5_dT_6, d2tau_factor10_dT2_2,
                    d2tau_factor1_dT2_10, d2tau_factor3_dT2_10, d2tau_factor4_dT2_5, d2tau_factor5_dT2_6)
                d2tau_factor2_dT2_9 = (-0.011397840001996*d2tau_dT2 - 1.02711713834247*dtau_dT_pow2*tau_pow5
                    - 0.171186189723745*d2tau_dT2*tau_pow6)
                d2tau_factor4_dT2_6 = (1.76668413281022*dtau_dT_pow2*tau_pow4 -
                    1.2864813435191*dtau_dT_pow2*tau_pow3 - 0.321620335879775*d2tau_dT2*tau_pow4 +
                    0.353336826562044*d2tau_dT2*tau_pow5)
                d2tau_factor8_dT2_6 = (-0.0194800656338895*dtau_dT_pow2*tau_pow4 -
                    0.0038960131267779*d2tau_dT2*tau_pow5)
                d2polynomial_dT2_18 = (d2tau_factor2_dT2_9*delta_pow2 + d2tau_factor4_dT2_6*delta_pow4 +
                    d2tau_factor8_dT2_6*delta_pow8 + 2.0*ddelta_dT_pow2*tau_factor2_13 +
                    2.0*d2delta_dT2*delta*tau_factor2_13 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_9 +
                    4.0*ddelta_dT*delta*dtau_factor2_dT_9 + 8.0*d2delta_dT2*delta_pow7*tau_factor8_8 +
                    8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_6 + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_9
                    + 16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_6 +
                    56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_8)
                d2tau_factor3_dT2_11 = (-1.25008759425915*dtau_dT_pow2*tau_pow8 -
                    0.13889862158435*d2tau_dT2*tau_pow9)
                d2tau_factor5_dT2_7 = (5.2636791085983*d2tau_dT2*tau_pow12 -
                    70.27478566244318*dtau_dT_pow2*tau_pow12 - 5.40575274326486*d2tau_dT2*tau_pow13 +
                    63.1641493031796*dtau_dT_pow2*tau_pow11)
                d2tau_factor6_dT2_4 = (2.23687066350748*d2tau_dT2*tau_pow13 -
                    20.6988565654563*dtau_dT_pow2*tau_pow9 - 2.06988565654563*d2tau_dT2*tau_pow10 +
                    29.07931862559724*dtau_dT_pow2*tau_pow12)
                d2tau_factor7_dT2_4 = (0.431884148110848*d2tau_dT2*tau_pow7 -
                    5.269522068358548*dtau_dT_pow2*tau_pow12 - 0.405347851412196*d2tau_dT2*tau_pow13 +
                    3.023189036775936*dtau_dT_pow2*tau_pow6)
                d2tau_factor8_dT2_7 = (-0.39076240144152*dtau_dT_pow2*tau_pow4 -
                    0.078152480288304*d2tau_dT2*tau_pow5)
                d2tau_factor9_dT2_2 = (0.0202640877430446*d2tau_dT2*tau_pow6 +
                    0.1215845264582676*dtau_dT_pow2*tau_pow5)
                d2polynomial_dT2_19 = (d2tau_factor3_dT2_11*delta_pow3 + d2tau_factor5_dT2_7*delta_pow5 +
                    d2tau_factor6_dT2_4*delta_pow6 + d2tau_factor7_dT2_4*delta_pow7 +
                    d2tau_factor8_dT2_7*delta_pow8 + d2tau_factor9_dT2_2*delta_pow9 +
                    3.0*d2delta_dT2*delta_pow2*tau_factor3_15 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_9 +
                    6.0*d2delta_dT2*delta_pow5*tau_factor6_6 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_11 +
                    6.0*ddelta_dT_pow2*delta*tau_factor3_15 + 7.0*d2delta_dT2*delta_pow6*tau_factor7_6 +
                    8.0*d2delta_dT2*delta_pow7*tau_factor8_9 + 9.0*d2delta_dT2*delta_pow8*tau_factor9_2 +
                    10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_7 + 12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_4
                    + 14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_4 +
                    16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_7 + 18.0*ddelta_dT*delta_pow8*dtau_factor9_dT_2
                    + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_9 +
                    30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_6 +
                    42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_6 +
                    56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_9 +
                    72.0*ddelta_dT_pow2*delta_pow7*tau_factor9_2)
                del (tau_factor2_13, tau_factor4_9, tau_factor8_8, dtau_factor2_dT_9, dtau_factor4_dT_6,
                    dtau_factor8_dT_6, d2tau_factor2_dT2_9, d2tau_factor4_dT2_6, d2tau_factor8_dT2_6,
                    tau_factor3_15, tau_factor5_9, tau_factor6_6, tau_factor7_6, tau_factor8_9,
                    tau_factor9_2, dtau_factor3_dT_11, dtau_factor5_dT_7, dtau_factor6_dT_4,
                    dtau_factor7_dT_4, dtau_factor8_dT_7, dtau_factor9_dT_2, d2tau_factor3_dT2_11,
                    d2tau_factor5_dT2_7, d2tau_factor6_dT2_4, d2tau_factor7_dT2_4, d2tau_factor8_dT2_7,
                    d2tau_factor9_dT2_2)
                d2tau_factor5_dT2_8 = (-1.2501218136247392*dtau_dT_pow2*tau_pow22 -
                    0.0543531223315104*d2tau_dT2*tau_pow23)
                d2tau_factor6_dT2_5 = (0.0387562036320096*d2tau_dT2*tau_pow21 +
                    0.8138802762722016*dtau_dT_pow2*tau_pow20)
                d2polynomial_dT2_20 = (d2tau_factor5_dT2_8*delta_pow5 + d2tau_factor6_dT2_5*delta_pow6 +
                    5.0*d2delta_dT2*delta_pow4*tau_factor5_10 + 6.0*d2delta_dT2*delta_pow5*tau_factor6_7 +
                    10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_8 + 12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_5
                    + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_10 +
                    30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_7)
                d2bell_dT2_4 = (562500.0*bell_6*dtau_dT_pow2*tau_offset_pow2_7 - 750.0*bell_6*dtau_dT_pow2 -
                    750.0*bell_6*d2tau_dT2*tau_offset_7)
                d2tau_factor1_dT2_11 = (-1.38503816540056*dbell_dT_4*dtau_dT -
                    0.69251908270028*bell_6*d2tau_dT2 - 0.69251908270028*d2bell_dT2_4*tau)
                d2bell_dT2_5 = (360000.0*bell_7*dtau_dT_pow2*tau_offset_pow2_8 - 600.0*bell_7*dtau_dT_pow2 -
                    600.0*bell_7*d2tau_dT2*tau_offset_8)
                del (tau_factor5_10, tau_factor6_7, dtau_factor5_dT_8, dtau_factor6_dT_5,
                    d2tau_factor5_dT2_8, d2tau_factor6_dT2_5, tau_offset_7, tau_offset_pow2_7, bell_6,
                    dbell_dT_4, d2bell_dT2_4, tau_offset_8, tau_offset_pow2_8, bell_7)
                d2bell_dT2_6 = (250000.0*bell_8*dtau_dT_pow2*tau_offset_pow2_9 - 500.0*bell_8*dtau_dT_pow2 -
                    500.0*bell_8*d2tau_dT2*tau_offset_9)
                d2tau_factor2_dT2_10 = (1.5315490030516*d2bell_dT2_5 +
                    0.0058552454482774*d2bell_dT2_6*tau_pow3 + 0.0351314726896644*bell_8*dtau_dT_pow2*tau +
                    0.0351314726896644*dbell_dT_6*dtau_dT*tau_pow2 +
                    0.0175657363448322*bell_8*d2tau_dT2*tau_pow2)
                d2bell_dT2_7 = (202500.0*bell_9*dtau_dT_pow2*tau_offset_pow2_9 - 450.0*bell_9*dtau_dT_pow2 -
                    450.0*bell_9*d2tau_dT2*tau_offset_9)
                d2tau_factor3_dT2_12 = -0.0027380447449783*d2bell_dT2_7
                d2polynomial_dT2_21 = (d2delta_dT2*tau_factor1_14 + d2tau_factor1_dT2_11*delta +
                    d2tau_factor2_dT2_10*delta_pow2 + d2tau_factor3_dT2_12*delta_pow3 +
                    2.0*ddelta_dT*dtau_factor1_dT_11 + 2.0*ddelta_dT_pow2*tau_factor2_14 +
                    2.0*d2delta_dT2*delta*tau_factor2_14 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_16 +
                    4.0*ddelta_dT*delta*dtau_factor2_dT_10 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_12 +
                    6.0*ddelta_dT_pow2*delta*tau_factor3_16)
                del (bell_8, dbell_dT_6, d2bell_dT2_5, d2bell_dT2_6, tau_offset_9, tau_offset_pow2_9, bell_9,
                    d2bell_dT2_7, tau_factor1_14, tau_factor2_14, tau_factor3_16, dtau_factor1_dT_11,
                    dtau_factor2_dT_10, dtau_factor3_dT_12, d2tau_factor1_dT2_11, d2tau_factor2_dT2_10,
                    d2tau_factor3_dT2_12)
                tau_powm1p75 = tau_pow0p25*tau_powm2
                d2tau_factor1_dT2_12 = (0.176287012918245*d2tau_dT2*tau_powm0p75 - 1.682011565409*d2tau_dT2 -
                    0.7174963195152637*dtau_dT_pow2*tau_pow0p75 -
                    0.13221525968868375*dtau_dT_pow2*tau_powm1p75 - 0.409997896865865*d2tau_dT2*tau_pow1p75 -
                    1.4429765521128*dtau_dT_pow2*tau_pow2 - 0.4809921840376*d2tau_dT2*tau_pow3)
                d2tau_factor2_dT2_11 = (0.10008983406688*d2tau_dT2*tau_powm0p75 -
                    0.2035204702434675*d2tau_dT2*tau_powm0p25 - 0.07506737555016*dtau_dT_pow2*tau_powm1p75 +
                    0.6658279259402375*d2tau_dT2*tau_pow1p75 + 0.050880117560866876*dtau_dT_pow2*tau_powm1p25
                    + 1.1651988703954157*dtau_dT_pow2*tau_pow0p75)
                d2tau_factor3_dT2_13 = -0.082194671230682*dtau_dT_pow2 - 0.082194671230682*d2tau_dT2*tau
                d2tau_factor4_dT2_7 = (0.0185330711562105*d2tau_dT2*tau_powm0p25 -
                    0.004633267789052625*dtau_dT_pow2*tau_powm1p25)
                d2polynomial_dT2_22 = (d2delta_dT2*tau_factor1_15 + d2tau_factor1_dT2_12*delta +
                    d2tau_factor2_dT2_11*delta_pow2 + d2tau_factor3_dT2_13*delta_pow3 +
                    d2tau_factor4_dT2_7*delta_pow4 + 2.0*ddelta_dT*dtau_factor1_dT_12 +
                    2.0*ddelta_dT_pow2*tau_factor2_15 + 2.0*d2delta_dT2*delta*tau_factor2_15 +
                    3.0*d2delta_dT2*delta_pow2*tau_factor3_17 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_10 +
                    4.0*ddelta_dT*delta*dtau_factor2_dT_11 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_13 +
                    6.0*ddelta_dT_pow2*delta*tau_factor3_17 + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_7 +
                    12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_10)
                del (tau_pow1p75, tau_powm0p75, tau_powm1p75, tau_factor1_15, tau_factor2_15, tau_factor3_17,
                    tau_factor4_10, dtau_factor1_dT_12, dtau_factor2_dT_11, dtau_factor3_dT_13,
                    dtau_factor4_dT_7, d2tau_factor1_dT2_12, d2tau_factor2_dT2_11, d2tau_factor3_dT2_13,
                    d2tau_factor4_dT2_7)
                d2alpha_r_dT2_3 = (d2decay_dT2_3*polynomial_26 + d2decay_dT2_4*polynomial_27 +
                    d2decay_dT2_5*polynomial_28 + d2decay_dT2_6*polynomial_29 + d2decay_dT2_9*polynomial_30 +
                    d2polynomial_dT2_17*decay + d2polynomial_dT2_18*decay_2 + d2polynomial_dT2_19*decay_3 +
                    d2polynomial_dT2_20*decay_4 + d2polynomial_dT2_21*decay_9 +
                    2.0*ddecay_dT_3*dpolynomial_dT_17 + 2.0*ddecay_dT_4*dpolynomial_dT_18 +
                    2.0*ddecay_dT_5*dpolynomial_dT_19 + 2.0*ddecay_dT_6*dpolynomial_dT_20 +
                    2.0*ddecay_dT_9*dpolynomial_dT_21 + d2polynomial_dT2_22)
                del (polynomial_26, polynomial_27, polynomial_28, polynomial_29, polynomial_30,
                    dpolynomial_dT_17, dpolynomial_dT_18, dpolynomial_dT_19, dpolynomial_dT_20,
                    dpolynomial_dT_21, d2polynomial_dT2_17, d2polynomial_dT2_18, d2polynomial_dT2_19,
                    d2polynomial_dT2_20, d2polynomial_dT2_21, d2polynomial_dT2_22)
                d2exponent_dT2_12 = -2.486*ddelta_dT_pow2 - 1.208*d2delta_dT2 - 1.243*d2delta_dT2*terms_2
                dexponent_dT_pow2_12 = dexponent_dT_12*dexponent_dT_12
                d2decay_dT2_14 = d2exponent_dT2_12*decay_16 + decay_16*dexponent_dT_pow2_12
                d2exponent_dT2_13 = -2.144*ddelta_dT_pow2 - 0.82*d2delta_dT2 - 1.072*d2delta_dT2*terms_3
                dexponent_dT_pow2_13 = dexponent_dT_13*dexponent_dT_13
                d2decay_dT2_15 = d2exponent_dT2_13*decay_17 + decay_17*dexponent_dT_pow2_13
                d2exponent_dT2_14 = -1.527*d2delta_dT2 - 2.93*ddelta_dT_pow2 - 1.465*d2delta_dT2*terms_4
                dexponent_dT_pow2_14 = dexponent_dT_14*dexponent_dT_14
                d2decay_dT2_16 = d2exponent_dT2_14*decay_18 + decay_18*dexponent_dT_pow2_14
                del (terms_2, dexponent_dT_12, d2exponent_dT2_12, dexponent_dT_pow2_12, terms_3,
                    dexponent_dT_13, d2exponent_dT2_13, dexponent_dT_pow2_13, terms_4, dexponent_dT_14,
                    d2exponent_dT2_14, dexponent_dT_pow2_14)
                d2exponent_dT2_15 = -1.892*ddelta_dT_pow2 - 0.86*d2delta_dT2 - 0.946*d2delta_dT2*terms_5
                dexponent_dT_pow2_15 = dexponent_dT_15*dexponent_dT_15
                d2decay_dT2_17 = d2exponent_dT2_15*decay_19 + decay_19*dexponent_dT_pow2_15
                tau_powm0p1 = inverse_tau*tau_pow0p9
                d2tau_factor1_dT2_13 = 6.69123*d2tau_dT2*tau_pow0p9 + 6.022107*dtau_dT_pow2*tau_powm0p1
                d2polynomial_dT2_23 = (d2delta_dT2*tau_factor1_16 + d2tau_factor1_dT2_13*delta +
                    2.0*ddelta_dT*dtau_factor1_dT_13)
                tau_powm0p43 = inverse_tau*tau_pow0p57
                d2tau_factor1_dT2_14 = -2.5334619*dtau_dT_pow2*tau_powm0p43 - 4.44467*d2tau_dT2*tau_pow0p57
                d2polynomial_dT2_24 = (d2delta_dT2*tau_factor1_17 + d2tau_factor1_dT2_14*delta +
                    2.0*ddelta_dT*dtau_factor1_dT_14)
                del (terms_5, dexponent_dT_15, d2exponent_dT2_15, dexponent_dT_pow2_15, tau_powm0p1,
                    tau_factor1_16, dtau_factor1_dT_13, d2tau_factor1_dT2_13, tau_pow0p57, tau_powm0p43,
                    tau_factor1_17, dtau_factor1_dT_14, d2tau_factor1_dT2_14)
                d2tau_factor1_dT2_15 = -6.6403974*dtau_dT_pow2*tau_pow0p73 - 3.83838*d2tau_dT2*tau_pow1p73
                d2polynomial_dT2_25 = (d2delta_dT2*tau_factor1_18 + d2tau_factor1_dT2_15*delta +
                    2.0*ddelta_dT*dtau_factor1_dT_15)
                tau_powm0p92 = inverse_tau*tau_pow0p08
                d2tau_factor2_dT2_12 = 0.93312*d2tau_dT2*tau_pow0p08 + 0.0746496*dtau_dT_pow2*tau_powm0p92
                d2polynomial_dT2_26 = (d2tau_factor2_dT2_12*delta_pow2 + 2.0*ddelta_dT_pow2*tau_factor2_16 +
                    2.0*d2delta_dT2*delta*tau_factor2_16 + 4.0*ddelta_dT*delta*dtau_factor2_dT_12)
                tau_pow1p22 = tau*tau_pow0p22
                d2tau_factor2_dT2_13 = -0.46893504*dtau_dT_pow2*tau_pow1p22 - 0.211232*d2tau_dT2*tau_pow2p22
                del (tau_pow0p73, tau_pow1p73, tau_factor1_18, dtau_factor1_dT_15, d2tau_factor1_dT2_15,
                    tau_pow0p08, tau_powm0p92, tau_factor2_16, dtau_factor2_dT_12, d2tau_factor2_dT2_12,
                    tau_pow0p22, tau_pow2p22, tau_pow1p22)
                d2tau_factor3_dT2_14 = 0.06873*d2tau_dT2*tau_pow1p9 + 0.130587*dtau_dT_pow2*tau_pow0p9
                d2polynomial_dT2_27 = (d2tau_factor2_dT2_13*delta_pow2 + d2tau_factor3_dT2_14*delta_pow3 +
                    2.0*ddelta_dT_pow2*tau_factor2_17 + 2.0*d2delta_dT2*delta*tau_factor2_17 +
                    3.0*d2delta_dT2*delta_pow2*tau_factor3_18 + 4.0*ddelta_dT*delta*dtau_factor2_dT_13 +
                    6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_14 + 6.0*ddelta_dT_pow2*delta*tau_factor3_18)
                d2departure_dT2_2 = (d2decay_dT2_14*polynomial_32 + d2decay_dT2_15*polynomial_33 +
                    d2decay_dT2_16*polynomial_34 + d2decay_dT2_17*polynomial_35 +
                    d2polynomial_dT2_23*decay_16 + d2polynomial_dT2_24*decay_17 +
                    d2polynomial_dT2_25*decay_18 + d2polynomial_dT2_26*decay_19 +
                    2.0*ddecay_dT_14*dpolynomial_dT_23 + 2.0*ddecay_dT_15*dpolynomial_dT_24 +
                    2.0*ddecay_dT_16*dpolynomial_dT_25 + 2.0*ddecay_dT_17*dpolynomial_dT_26 +
                    d2polynomial_dT2_27)
                return (alpha_r_3 + departure_2, dalpha_r_dT_3 + ddeparture_dT_2, d2alpha_r_dT2_3 +
                    d2departure_dT2_2)

            def else_solute_part_3(gas, tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7, decay,
                decay_2, decay_3, tau_pow2, tau_pow4, inverse_tau, dtau_dT, ddelta_dT, tau_pow13, tau_pow11,
                delta_pow6, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, tau_powm2, dtau_dT_pow2, d2tau_dT2,
                tau_powm0p25, ddelta_dT_pow2, d2delta_dT2, tau_pow10, tau_powm0p5, d2decay_dT2_3,
                d2decay_dT2_4, d2decay_dT2_5, tau_pow5, tau_pow8, delta_pow8, tau_pow18, tau_pow22,
                delta_offset_pow2, delta_pow10, delta_pow9, decay_4, decay_9, tau_pow7, delta_offset,
                tau_pow9, tau_pow16, tau_pow21, tau_powm1p5, ddecay_dT_6, ddecay_dT_9, tau_pow6, tau_pow20,
                tau_powm3, tau_pow2p5, d2decay_dT2_6, d2decay_dT2_9, factors_10):

                def if_solute_part_4(tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                    tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7,
                    decay, decay_2, decay_3, tau_pow2, tau_pow4, inverse_tau, dtau_dT, ddelta_dT, tau_pow13,
                    tau_pow11, delta_pow6, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, tau_powm2, dtau_dT_pow2,
                    d2tau_dT2, tau_powm0p25, ddelta_dT_pow2, d2delta_dT2, tau_pow10, tau_powm0p5,
                    d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5):
                    tau_pow0p125 = np.sqrt(tau_pow0p25)
                    tau_pow0p625 = sqrt_tau*tau_pow0p125
                    tau_factor2_18 = 0.19405*tau_pow0p625
                    tau_pow1p75 = tau*tau_pow0p75
                    tau_factor5_11 = -0.043268*tau_pow1p75
                    polynomial_37 = delta_pow2*tau_factor2_18 + delta_pow5*tau_factor5_11
                    tau_pow3p625 = tau_pow0p625*tau_pow3
                    tau_factor1_19 = -0.12778*tau_pow3p625
                    tau_factor4_11 = -0.027896*tau_pow3p625
                    polynomial_38 = delta*tau_factor1_19 + delta_pow4*tau_factor4_11
                    tau_pow14p5 = sqrt_tau*tau_pow14
                    tau_factor3_19 = -0.034154*tau_pow14p5
                    tau_factor4_12 = 0.016329*tau_pow12
                    polynomial_39 = delta_pow3*tau_factor3_19 + delta_pow4*tau_factor4_12
                    tau_pow1p125 = tau*tau_pow0p125
                    tau_factor1_20 = 0.90554*tau_pow0p25 - 2.4515*tau_pow1p125 + 0.53149*tau_pow1p5
                    tau_pow0p375 = tau_pow0p125*tau_pow0p25
                    tau_pow1p375 = tau*tau_pow0p375
                    tau_factor2_19 = 0.024173*tau_pow1p375
                    tau_factor3_20 = 0.072156*tau_pow0p25
                    tau_pow0p875 = tau_pow0p125*tau_pow0p75
                    tau_factor7_7 = 0.00018818*tau_pow0p875
                    polynomial_40 = (delta*tau_factor1_20 + delta_pow2*tau_factor2_19 +
                        delta_pow3*tau_factor3_20 + delta_pow7*tau_factor7_7)
                    alpha_r_4 = (decay*polynomial_37 + decay_2*polynomial_38 + decay_3*polynomial_39 +
                        polynomial_40)
                    ln_tau = np.log(tau)
                    tau_pow0p94 = np.exp(0.94*ln_tau)
                    tau_factor2_20 = 0.2734*tau_pow0p94
                    tau_pow0p944 = np.exp(0.944*ln_tau)
                    tau_pow3p944 = tau_pow0p944*tau_pow3
                    tau_factor4_13 = 2.393*tau_pow3p944
                    polynomial_41 = delta_pow2*tau_factor2_20 + delta_pow4*tau_factor4_13
                    delta_offset_2 = delta - 0.109
                    delta_offset_pow2_2 = delta_offset_2*delta_offset_2
                    exponent_18 = -0.385*delta_offset_pow2_2
                    decay_20 = np.exp(exponent_18)
                    tau_offset_10 = tau - 5.1
                    tau_offset_pow2_10 = tau_offset_10*tau_offset_10
                    bell_10 = np.exp(-0.144*tau_offset_pow2_10)
                    tau_pow0p53 = np.exp(0.53*ln_tau)
                    tau_pow2p53 = tau_pow0p53*tau_pow2
                    tau_factor1_21 = 26.46*bell_10*tau_pow2p53
                    polynomial_42 = delta*tau_factor1_21
                    delta_offset_3 = delta - 2.596
                    delta_offset_pow2_3 = delta_offset_3*delta_offset_3
                    exponent_19 = -0.295*delta_offset_pow2_3
                    decay_21 = np.exp(exponent_19)
                    tau_offset_11 = tau - 1.661
                    tau_offset_pow2_11 = tau_offset_11*tau_offset_11
                    bell_11 = np.exp(-0.31*tau_offset_pow2_11)
                    tau_pow0p38 = np.exp(0.38*ln_tau)
                    tau_pow4p38 = tau_pow0p38*tau_pow4
                    tau_factor1_22 = -1.213*bell_11*tau_pow4p38
                    polynomial_43 = delta*tau_factor1_22
                    tau_pow0p26 = np.exp(0.26*ln_tau)
                    tau_pow3p26 = tau_pow0p26*tau_pow3
                    tau_pow0p82 = np.exp(0.82*ln_tau)
                    del (tau_pow1p75, tau_pow3p625, tau_pow14p5, tau_pow1p125, tau_pow1p375, polynomial_40,
                        tau_pow3p944, delta_offset_pow2_2, exponent_18, delta_offset_pow2_3, exponent_19,
                        ln_tau)
                    tau_pow2p82 = tau_pow0p82*tau_pow2
                    tau_factor1_23 = 1.861*tau_pow2p82 - 4.017*tau_pow3p26
                    polynomial_44 = delta*tau_factor1_23
                    departure_3 = (decay*polynomial_41 + decay_20*polynomial_42 + decay_21*polynomial_43 +
                        polynomial_44)
                    tau_powm0p375 = inverse_tau*tau_pow0p625
                    dtau_factor2_dT_14 = 0.12128125*dtau_dT*tau_powm0p375
                    dtau_factor5_dT_9 = -0.075719*dtau_dT*tau_pow0p75
                    dpolynomial_dT_28 = (delta_pow2*dtau_factor2_dT_14 + delta_pow5*dtau_factor5_dT_9 +
                        2.0*ddelta_dT*delta*tau_factor2_18 + 5.0*ddelta_dT*delta_pow4*tau_factor5_11)
                    tau_pow2p625 = tau_pow0p625*tau_pow2
                    dtau_factor1_dT_16 = -0.4632025*dtau_dT*tau_pow2p625
                    dtau_factor4_dT_8 = -0.101123*dtau_dT*tau_pow2p625
                    dpolynomial_dT_29 = (ddelta_dT*tau_factor1_19 + delta*dtau_factor1_dT_16 +
                        delta_pow4*dtau_factor4_dT_8 + 4.0*ddelta_dT*delta_pow3*tau_factor4_11)
                    tau_pow13p5 = sqrt_tau*tau_pow13
                    dtau_factor3_dT_15 = -0.495233*dtau_dT*tau_pow13p5
                    dtau_factor4_dT_9 = 0.195948*dtau_dT*tau_pow11
                    dpolynomial_dT_30 = (delta_pow3*dtau_factor3_dT_15 + delta_pow4*dtau_factor4_dT_9 +
                        3.0*ddelta_dT*delta_pow2*tau_factor3_19 + 4.0*ddelta_dT*delta_pow3*tau_factor4_12)
                    tau_powm0p75 = inverse_tau*tau_pow0p25
                    dtau_factor1_dT_17 = (0.226385*dtau_dT*tau_powm0p75 - 2.7579375*dtau_dT*tau_pow0p125 +
                        0.797235*dtau_dT*sqrt_tau)
                    dtau_factor2_dT_15 = 0.033237875*dtau_dT*tau_pow0p375
                    dtau_factor3_dT_16 = 0.018039*dtau_dT*tau_powm0p75
                    tau_powm0p125 = inverse_tau*tau_pow0p875
                    dtau_factor7_dT_5 = 0.0001646575*dtau_dT*tau_powm0p125
                    dpolynomial_dT_31 = (ddelta_dT*tau_factor1_20 + delta*dtau_factor1_dT_17 +
                        delta_pow2*dtau_factor2_dT_15 + delta_pow3*dtau_factor3_dT_16 +
                        delta_pow7*dtau_factor7_dT_5 + 2.0*ddelta_dT*delta*tau_factor2_19 +
                        3.0*ddelta_dT*delta_pow2*tau_factor3_20 + 7.0*ddelta_dT*delta_pow6*tau_factor7_7)
                    dalpha_r_dT_4 = (ddecay_dT_3*polynomial_37 + ddecay_dT_4*polynomial_38 +
                        ddecay_dT_5*polynomial_39 + decay*dpolynomial_dT_28 + decay_2*dpolynomial_dT_29 +
                        decay_3*dpolynomial_dT_30 + dpolynomial_dT_31)
                    dexponent_dT_16 = -0.77*ddelta_dT*delta_offset_2
                    ddecay_dT_18 = decay_20*dexponent_dT_16
                    dexponent_dT_17 = -0.59*ddelta_dT*delta_offset_3
                    ddecay_dT_19 = decay_21*dexponent_dT_17
                    tau_powm0p06 = inverse_tau*tau_pow0p94
                    dtau_factor2_dT_16 = 0.256996*dtau_dT*tau_powm0p06
                    tau_pow2p944 = tau_pow0p944*tau_pow2
                    dtau_factor4_dT_10 = 9.437992*dtau_dT*tau_pow2p944
                    dpolynomial_dT_32 = (delta_pow2*dtau_factor2_dT_16 + delta_pow4*dtau_factor4_dT_10 +
                        2.0*ddelta_dT*delta*tau_factor2_20 + 4.0*ddelta_dT*delta_pow3*tau_factor4_13)
                    dbell_dT_8 = -0.288*bell_10*dtau_dT*tau_offset_10
                    tau_pow1p53 = tau*tau_pow0p53
                    dtau_factor1_dT_18 = 26.46*dbell_dT_8*tau_pow2p53 + 66.9438*bell_10*dtau_dT*tau_pow1p53
                    dpolynomial_dT_33 = ddelta_dT*tau_factor1_21 + delta*dtau_factor1_dT_18
                    dbell_dT_9 = -0.62*bell_11*dtau_dT*tau_offset_11
                    tau_pow3p38 = tau_pow0p38*tau_pow3
                    dtau_factor1_dT_19 = -1.213*dbell_dT_9*tau_pow4p38 - 5.31294*bell_11*dtau_dT*tau_pow3p38
                    dpolynomial_dT_34 = ddelta_dT*tau_factor1_22 + delta*dtau_factor1_dT_19
                    tau_pow2p26 = tau_pow0p26*tau_pow2
                    tau_pow1p82 = tau*tau_pow0p82
                    dtau_factor1_dT_20 = 5.24802*dtau_dT*tau_pow1p82 - 13.09542*dtau_dT*tau_pow2p26
                    dpolynomial_dT_35 = ddelta_dT*tau_factor1_23 + delta*dtau_factor1_dT_20
                    ddeparture_dT_3 = (ddecay_dT_3*polynomial_41 + ddecay_dT_18*polynomial_42 +
                        ddecay_dT_19*polynomial_43 + decay*dpolynomial_dT_32 + decay_20*dpolynomial_dT_33 +
                        decay_21*dpolynomial_dT_34 + dpolynomial_dT_35)
                    tau_powm1p375 = tau_pow0p625*tau_powm2
                    d2tau_factor2_dT2_14 = (0.12128125*d2tau_dT2*tau_powm0p375 -
                        0.04548046875*dtau_dT_pow2*tau_powm1p375)
                    d2tau_factor5_dT2_9 = (-0.05678925*dtau_dT_pow2*tau_powm0p25 -
                        0.075719*d2tau_dT2*tau_pow0p75)
                    d2polynomial_dT2_28 = (d2tau_factor2_dT2_14*delta_pow2 + d2tau_factor5_dT2_9*delta_pow5 +
                        2.0*ddelta_dT_pow2*tau_factor2_18 + 2.0*d2delta_dT2*delta*tau_factor2_18 +
                        4.0*ddelta_dT*delta*dtau_factor2_dT_14 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_11 +
                        10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_9 +
                        20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_11)
                    del (tau_pow3p26, tau_pow2p82, polynomial_44, dpolynomial_dT_31, dpolynomial_dT_35,
                        tau_powm0p375, tau_powm1p375, tau_factor2_18, tau_factor5_11, dtau_factor2_dT_14,
                        dtau_factor5_dT_9, d2tau_factor2_dT2_14, d2tau_factor5_dT2_9)
                    tau_pow1p625 = tau*tau_pow0p625
                    d2tau_factor1_dT2_16 = (-1.2159065625*dtau_dT_pow2*tau_pow1p625 -
                        0.4632025*d2tau_dT2*tau_pow2p625)
                    d2tau_factor4_dT2_8 = (-0.265447875*dtau_dT_pow2*tau_pow1p625 -
                        0.101123*d2tau_dT2*tau_pow2p625)
                    d2polynomial_dT2_29 = (d2delta_dT2*tau_factor1_19 + d2tau_factor1_dT2_16*delta +
                        d2tau_factor4_dT2_8*delta_pow4 + 2.0*ddelta_dT*dtau_factor1_dT_16 +
                        4.0*d2delta_dT2*delta_pow3*tau_factor4_11 +
                        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_8 +
                        12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_11)
                    tau_pow12p5 = sqrt_tau*tau_pow12
                    d2tau_factor3_dT2_15 = (-6.6856455*dtau_dT_pow2*tau_pow12p5 -
                        0.495233*d2tau_dT2*tau_pow13p5)
                    d2tau_factor4_dT2_9 = 0.195948*d2tau_dT2*tau_pow11 + 2.155428*dtau_dT_pow2*tau_pow10
                    d2polynomial_dT2_30 = (d2tau_factor3_dT2_15*delta_pow3 + d2tau_factor4_dT2_9*delta_pow4 +
                        3.0*d2delta_dT2*delta_pow2*tau_factor3_19 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_12
                        + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_15 +
                        6.0*ddelta_dT_pow2*delta*tau_factor3_19 + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_9
                        + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_12)
                    del (tau_pow0p625, tau_pow2p625, tau_pow1p625, tau_factor1_19, tau_factor4_11,
                        dtau_factor1_dT_16, dtau_factor4_dT_8, d2tau_factor1_dT2_16, d2tau_factor4_dT2_8,
                        tau_pow13p5, tau_pow12p5, tau_factor3_19, tau_factor4_12, dtau_factor3_dT_15,
                        dtau_factor4_dT_9, d2tau_factor3_dT2_15, d2tau_factor4_dT2_9)
                    tau_powm1p75 = tau_pow0p25*tau_powm2
                    tau_powm0p875 = inverse_tau*tau_pow0p125
                    d2tau_factor1_dT2_17 = (0.226385*d2tau_dT2*tau_powm0p75 -
                        0.16978875*dtau_dT_pow2*tau_powm1p75 - 2.7579375*d2tau_dT2*tau_pow0p125 -
                        0.3447421875*dtau_dT_pow2*tau_powm0p875 + 0.797235*d2tau_dT2*sqrt_tau +
                        0.3986175*dtau_dT_pow2*tau_powm0p5)
                    tau_powm0p625 = inverse_tau*tau_pow0p375
                    d2tau_factor2_dT2_15 = (0.033237875*d2tau_dT2*tau_pow0p375 +
                        0.012464203125*dtau_dT_pow2*tau_powm0p625)
                    d2tau_factor3_dT2_16 = (0.018039*d2tau_dT2*tau_powm0p75 -
                        0.01352925*dtau_dT_pow2*tau_powm1p75)
                    tau_powm1p125 = tau_pow0p875*tau_powm2
                    d2tau_factor7_dT2_5 = (0.0001646575*d2tau_dT2*tau_powm0p125 -
                        2.05821875e-05*dtau_dT_pow2*tau_powm1p125)
                    d2polynomial_dT2_31 = (d2delta_dT2*tau_factor1_20 + d2tau_factor1_dT2_17*delta +
                        d2tau_factor2_dT2_15*delta_pow2 + d2tau_factor3_dT2_16*delta_pow3 +
                        d2tau_factor7_dT2_5*delta_pow7 + 2.0*ddelta_dT*dtau_factor1_dT_17 +
                        2.0*ddelta_dT_pow2*tau_factor2_19 + 2.0*d2delta_dT2*delta*tau_factor2_19 +
                        3.0*d2delta_dT2*delta_pow2*tau_factor3_20 + 4.0*ddelta_dT*delta*dtau_factor2_dT_15 +
                        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_16 + 6.0*ddelta_dT_pow2*delta*tau_factor3_20
                        + 7.0*d2delta_dT2*delta_pow6*tau_factor7_7 +
                        14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_5 +
                        42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_7)
                    del (tau_pow0p125, tau_powm0p875, tau_pow0p375, tau_powm0p625, tau_powm0p75,
                        tau_powm1p75, tau_pow0p875, tau_powm0p125, tau_powm1p125, tau_factor1_20,
                        tau_factor2_19, tau_factor3_20, tau_factor7_7, dtau_factor1_dT_17,
                        dtau_factor2_dT_15, dtau_factor3_dT_16, dtau_factor7_dT_5, d2tau_factor1_dT2_17,
                        d2tau_factor2_dT2_15, d2tau_factor3_dT2_16, d2tau_factor7_dT2_5)
                    d2alpha_r_dT2_4 = (d2decay_dT2_3*polynomial_37 + d2decay_dT2_4*polynomial_38 +
                        d2decay_dT2_5*polynomial_39 + d2polynomial_dT2_28*decay + d2polynomial_dT2_29*decay_2
                        + d2polynomial_dT2_30*decay_3 + 2.0*ddecay_dT_3*dpolynomial_dT_28 +
                        2.0*ddecay_dT_4*dpolynomial_dT_29 + 2.0*ddecay_dT_5*dpolynomial_dT_30 +
                        d2polynomial_dT2_31)
                    d2exponent_dT2_16 = -0.77*ddelta_dT_pow2 - 0.77*d2delta_dT2*delta_offset_2
                    dexponent_dT_pow2_16 = dexponent_dT_16*dexponent_dT_16
                    del (polynomial_37, polynomial_38, polynomial_39, dpolynomial_dT_28, dpolynomial_dT_29,
                        dpolynomial_dT_30, d2polynomial_dT2_28, d2polynomial_dT2_29, d2polynomial_dT2_30,
                        d2polynomial_dT2_31, delta_offset_2, dexponent_dT_16)
                    d2decay_dT2_18 = d2exponent_dT2_16*decay_20 + decay_20*dexponent_dT_pow2_16
                    d2exponent_dT2_17 = -0.59*ddelta_dT_pow2 - 0.59*d2delta_dT2*delta_offset_3
                    dexponent_dT_pow2_17 = dexponent_dT_17*dexponent_dT_17
                    d2decay_dT2_19 = d2exponent_dT2_17*decay_21 + decay_21*dexponent_dT_pow2_17
                    tau_powm1p06 = tau_pow0p94*tau_powm2
                    d2tau_factor2_dT2_16 = (0.256996*d2tau_dT2*tau_powm0p06 -
                        0.01541976*dtau_dT_pow2*tau_powm1p06)
                    tau_pow1p944 = tau*tau_pow0p944
                    d2tau_factor4_dT2_10 = (9.437992*d2tau_dT2*tau_pow2p944 +
                        27.785448448*dtau_dT_pow2*tau_pow1p944)
                    del (d2exponent_dT2_16, dexponent_dT_pow2_16, delta_offset_3, dexponent_dT_17,
                        d2exponent_dT2_17, dexponent_dT_pow2_17, tau_pow0p94, tau_powm0p06, tau_powm1p06,
                        tau_pow0p944, tau_pow2p944, tau_pow1p944)
                    d2polynomial_dT2_32 = (d2tau_factor2_dT2_16*delta_pow2 + d2tau_factor4_dT2_10*delta_pow4
                        + 2.0*ddelta_dT_pow2*tau_factor2_20 + 2.0*d2delta_dT2*delta*tau_factor2_20 +
                        4.0*d2delta_dT2*delta_pow3*tau_factor4_13 + 4.0*ddelta_dT*delta*dtau_factor2_dT_16 +
                        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_10 +
                        12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_13)
                    d2bell_dT2_8 = (0.082944*bell_10*dtau_dT_pow2*tau_offset_pow2_10 -
                        0.288*bell_10*dtau_dT_pow2 - 0.288*bell_10*d2tau_dT2*tau_offset_10)
                    d2tau_factor1_dT2_18 = (26.46*d2bell_dT2_8*tau_pow2p53 +
                        133.8876*dbell_dT_8*dtau_dT*tau_pow1p53 + 66.9438*bell_10*d2tau_dT2*tau_pow1p53 +
                        102.424014*bell_10*dtau_dT_pow2*tau_pow0p53)
                    del (tau_factor2_20, tau_factor4_13, dtau_factor2_dT_16, dtau_factor4_dT_10,
                        d2tau_factor2_dT2_16, d2tau_factor4_dT2_10, tau_offset_10, tau_offset_pow2_10,
                        bell_10, tau_pow0p53, tau_pow2p53, dbell_dT_8, tau_pow1p53, d2bell_dT2_8)
                    d2polynomial_dT2_33 = (d2delta_dT2*tau_factor1_21 + d2tau_factor1_dT2_18*delta +
                        2.0*ddelta_dT*dtau_factor1_dT_18)
                    d2bell_dT2_9 = (0.3844*bell_11*dtau_dT_pow2*tau_offset_pow2_11 -
                        0.62*bell_11*dtau_dT_pow2 - 0.62*bell_11*d2tau_dT2*tau_offset_11)
                    tau_pow2p38 = tau_pow0p38*tau_pow2
                    d2tau_factor1_dT2_19 = (-1.213*d2bell_dT2_9*tau_pow4p38 -
                        17.9577372*bell_11*dtau_dT_pow2*tau_pow2p38 - 10.62588*dbell_dT_9*dtau_dT*tau_pow3p38
                        - 5.31294*bell_11*d2tau_dT2*tau_pow3p38)
                    del (tau_factor1_21, dtau_factor1_dT_18, d2tau_factor1_dT2_18, tau_offset_11,
                        tau_offset_pow2_11, tau_pow0p38, bell_11, tau_pow4p38, dbell_dT_9, tau_pow3p38,
                        d2bell_dT2_9, tau_pow2p38)
                    d2polynomial_dT2_34 = (d2delta_dT2*tau_factor1_22 + d2tau_factor1_dT2_19*delta +
                        2.0*ddelta_dT*dtau_factor1_dT_19)
                    tau_pow1p26 = tau*tau_pow0p26
                    d2tau_factor1_dT2_20 = (5.24802*d2tau_dT2*tau_pow1p82 -
                        29.5956492*dtau_dT_pow2*tau_pow1p26 - 13.09542*d2tau_dT2*tau_pow2p26 +
                        9.5513964*dtau_dT_pow2*tau_pow0p82)
                    d2polynomial_dT2_35 = (d2delta_dT2*tau_factor1_23 + d2tau_factor1_dT2_20*delta +
                        2.0*ddelta_dT*dtau_factor1_dT_20)
                    d2departure_dT2_3 = (d2decay_dT2_3*polynomial_41 + d2decay_dT2_18*polynomial_42 +
                        d2decay_dT2_19*polynomial_43 + d2polynomial_dT2_32*decay +
                        d2polynomial_dT2_33*decay_20 + d2polynomial_dT2_34*decay_21 +
                        2.0*ddecay_dT_3*dpolynomial_dT_32 + 2.0*ddecay_dT_18*dpolynomial_dT_33 +
                        2.0*ddecay_dT_19*dpolynomial_dT_34 + d2polynomial_dT2_35)
                    return (alpha_r_4 + departure_3, dalpha_r_dT_4 + ddeparture_dT_3, d2alpha_r_dT2_4 +
                        d2departure_dT2_3)

                def else_solute_part_4(gas, tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                    delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10, delta_pow8,
                    tau_pow14, tau_pow18, tau_pow22, delta_offset_pow2, tau_powm0p5, sqrt_tau, tau_pow3,
                    tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3, decay_4, decay_9, tau_pow7,
                    ddelta_dT, delta_offset, dtau_dT, tau_pow11, tau_pow9, delta_pow7, tau_pow13, tau_pow16,
                    tau_pow21, tau_powm1p5, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_9,
                    tau_pow6, ddelta_dT_pow2, d2delta_dT2, dtau_dT_pow2, d2tau_dT2, tau_pow20, tau_powm3,
                    tau_pow2p5, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9,
                    factors_10, inverse_tau, tau_powm2):

                    def if_solute_part_5(tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                        delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                        delta_pow8, tau_pow14, tau_pow18, tau_pow22, delta_offset_pow2, tau_powm0p5,
                        sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3,
                        decay_4, decay_9, tau_pow7, ddelta_dT, delta_offset, dtau_dT, tau_pow11, tau_pow9,
                        delta_pow7, tau_pow13, tau_pow16, tau_pow21, tau_powm1p5, ddecay_dT_3, ddecay_dT_4,
                        ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, tau_pow6, ddelta_dT_pow2, d2delta_dT2,
                        dtau_dT_pow2, d2tau_dT2, tau_pow20, tau_powm3, tau_pow2p5, d2decay_dT2_3,
                        d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9, factors_10, inverse_tau):
                        tau_factor1_24 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau
                        tau_factor5_12 = -0.0306305483*tau_pow2
                        tau_factor6_8 = -0.02969906708*tau_pow2
                        polynomial_45 = (0.06894002446*delta_pow2 - 0.01408313996*delta_pow4 +
                            delta*tau_factor1_24 + delta_pow5*tau_factor5_12 + delta_pow6*tau_factor6_8)
                        tau_factor1_25 = -0.01932040831*tau_pow5
                        tau_factor2_21 = -0.1105739959*tau_pow5
                        tau_factor3_21 = 0.09952548995*tau_pow5
                        tau_factor4_14 = 0.008548437825*tau_pow2 - 0.06150555662*tau_pow4
                        polynomial_46 = (delta*tau_factor1_25 + delta_pow2*tau_factor2_21 +
                            delta_pow3*tau_factor3_21 + delta_pow4*tau_factor4_14)
                        tau_factor3_22 = -0.04291792423*tau_pow12
                        tau_factor5_13 = 0.0344590476*tau_pow10 - 0.0181320729*tau_pow8
                        tau_factor8_10 = -0.00238591945*tau_pow10
                        polynomial_47 = (delta_pow3*tau_factor3_22 + delta_pow5*tau_factor5_13 +
                            delta_pow8*tau_factor8_10)
                        tau_factor2_22 = -0.01159094939*tau_pow10
                        tau_factor3_23 = 0.06641693602*tau_pow14
                        tau_factor4_15 = (-0.03961624905*tau_pow18 - 0.01387292044*tau_pow22 -
                            0.0237154959*tau_pow12)
                        tau_factor5_14 = 0.03389489599*tau_pow18
                        tau_factor6_9 = -0.002927378753*tau_pow14
                        polynomial_48 = (delta_pow2*tau_factor2_22 + delta_pow3*tau_factor3_23 +
                            delta_pow4*tau_factor4_15 + delta_pow5*tau_factor5_14 + delta_pow6*tau_factor6_9)
                        tau_offset_12 = tau - 1.07
                        tau_offset_pow2_12 = tau_offset_12*tau_offset_12
                        bell_12 = np.exp(-200.0*tau_offset_pow2_12)
                        tau_factor2_23 = 9.324799946e-05*bell_12*tau_pow2
                        polynomial_49 = delta_pow2*tau_factor2_23
                        exponent_20 = -40.0*delta_offset_pow2
                        decay_22 = np.exp(exponent_20)
                        tau_offset_9 = tau - 1.11
                        tau_offset_pow2_9 = tau_offset_9*tau_offset_9
                        bell_8 = np.exp(-250.0*tau_offset_pow2_9)
                        tau_factor0 = (12.71069467*bell_8*tau - 6.287171518*bell_8 -
                            6.423953466*bell_8*tau_pow2)
                        tau_factor1_26 = 0.04367901028*tau_powm0p5 - 1.765577859*tau + 0.6709236199*sqrt_tau
                        tau_factor10_4 = 2.947056156e-07*tau_pow3
                        tau_pow4p5 = sqrt_tau*tau_pow4
                        tau_factor2_24 = (0.512046722*tau_pow1p5 - 0.0004000010791*tau_pow4p5 -
                            1.206513052*tau + 0.8582330241*sqrt_tau)
                        tau_factor4_16 = 0.001754748522*tau_pow3 + 0.03100269701*tau
                        tau_factor8_11 = -3.171921605e-06*tau
                        tau_factor9_3 = -2.24034684e-06*tau_pow3
                        polynomial_50 = (delta*tau_factor1_26 - 0.01247842423*delta_pow3 +
                            delta_pow10*tau_factor10_4 + delta_pow2*tau_factor2_24 +
                            delta_pow4*tau_factor4_16 + delta_pow8*tau_factor8_11 + delta_pow9*tau_factor9_3)
                        alpha_r_5 = (decay*polynomial_45 + decay_2*polynomial_46 + decay_3*polynomial_47 +
                            decay_4*polynomial_48 + decay_9*polynomial_49 + decay_22*tau_factor0 +
                            polynomial_50)
                        exponent_13 = 1.5 - 3.0*delta
                        decay_15 = np.exp(exponent_13)
                        tau_factor3_24 = 0.23855347281124*tau_pow8
                        polynomial_51 = delta_pow3*tau_factor3_24
                        base_2 = delta - 0.5
                        base_pow2_2 = base_2*base_2
                        exponent_21 = 0.5 - base_pow2_2 - delta
                        decay_23 = np.exp(exponent_21)
                        ln_tau = np.log(tau)
                        tau_pow0p95 = np.exp(0.95*ln_tau)
                        tau_pow3p95 = tau_pow0p95*tau_pow3
                        tau_factor1_27 = 0.040989274005848*tau_pow3p95
                        polynomial_52 = delta*tau_factor1_27
                        factors_12 = -2.0*delta
                        exponent_22 = 1.0 - 0.5*base_pow2_2 + factors_12
                        decay_24 = np.exp(exponent_22)
                        tau_pow7p95 = tau_pow0p95*tau_pow7
                        tau_factor2_25 = -0.24338019772494*tau_pow7p95
                        polynomial_53 = delta_pow2*tau_factor2_25
                        tau_pow0p6 = np.exp(0.6*ln_tau)
                        del (exponent_20, tau_pow4p5, polynomial_50, exponent_13, base_2, exponent_21,
                            tau_pow3p95, base_pow2_2, factors_12, exponent_22, tau_pow7p95, ln_tau)
                        tau_pow2p6 = tau_pow0p6*tau_pow2
                        tau_factor1_28 = -0.10859387354942*tau_pow2p6
                        tau_pow1p95 = tau*tau_pow0p95
                        tau_factor2_26 = 0.080228576727389*tau_pow1p95
                        polynomial_54 = (delta*tau_factor1_28 - 0.0093303985115717*delta_pow3 +
                            delta_pow2*tau_factor2_26)
                        departure_4 = (decay_15*polynomial_51 + decay_23*polynomial_52 +
                            decay_24*polynomial_53 + polynomial_54)
                        dexponent_dT_18 = -80.0*ddelta_dT*delta_offset
                        ddecay_dT_20 = decay_22*dexponent_dT_18
                        dtau_factor1_dT_21 = 0.1511883679*dtau_dT - 0.8578727754*dtau_dT*tau
                        dtau_factor5_dT_10 = -0.0612610966*dtau_dT*tau
                        dtau_factor6_dT_6 = -0.05939813416*dtau_dT*tau
                        dpolynomial_dT_36 = (ddelta_dT*tau_factor1_24 + delta*dtau_factor1_dT_21 +
                            delta_pow5*dtau_factor5_dT_10 + delta_pow6*dtau_factor6_dT_6 -
                            0.05633255984*ddelta_dT*delta_pow3 + 0.13788004892*ddelta_dT*delta +
                            5.0*ddelta_dT*delta_pow4*tau_factor5_12 + 6.0*ddelta_dT*delta_pow5*tau_factor6_8)
                        dtau_factor1_dT_22 = -0.09660204155*dtau_dT*tau_pow4
                        dtau_factor2_dT_17 = -0.5528699795*dtau_dT*tau_pow4
                        dtau_factor3_dT_17 = 0.49762744975*dtau_dT*tau_pow4
                        dtau_factor4_dT_11 = 0.01709687565*dtau_dT*tau - 0.24602222648*dtau_dT*tau_pow3
                        dpolynomial_dT_37 = (ddelta_dT*tau_factor1_25 + delta*dtau_factor1_dT_22 +
                            delta_pow2*dtau_factor2_dT_17 + delta_pow3*dtau_factor3_dT_17 +
                            delta_pow4*dtau_factor4_dT_11 + 2.0*ddelta_dT*delta*tau_factor2_21 +
                            3.0*ddelta_dT*delta_pow2*tau_factor3_21 + 4.0*ddelta_dT*delta_pow3*tau_factor4_14)
                        dtau_factor3_dT_18 = -0.51501509076*dtau_dT*tau_pow11
                        dtau_factor5_dT_11 = 0.344590476*dtau_dT*tau_pow9 - 0.1450565832*dtau_dT*tau_pow7
                        dtau_factor8_dT_8 = -0.0238591945*dtau_dT*tau_pow9
                        dpolynomial_dT_38 = (delta_pow3*dtau_factor3_dT_18 + delta_pow5*dtau_factor5_dT_11 +
                            delta_pow8*dtau_factor8_dT_8 + 3.0*ddelta_dT*delta_pow2*tau_factor3_22 +
                            5.0*ddelta_dT*delta_pow4*tau_factor5_13 + 8.0*ddelta_dT*delta_pow7*tau_factor8_10)
                        dtau_factor2_dT_18 = -0.1159094939*dtau_dT*tau_pow9
                        dtau_factor3_dT_19 = 0.92983710428*dtau_dT*tau_pow13
                        tau_pow17 = tau*tau_pow16
                        dtau_factor4_dT_12 = (-0.7130924829*dtau_dT*tau_pow17 -
                            0.30520424968*dtau_dT*tau_pow21 - 0.2845859508*dtau_dT*tau_pow11)
                        dtau_factor5_dT_12 = 0.61010812782*dtau_dT*tau_pow17
                        dtau_factor6_dT_7 = -0.040983302542*dtau_dT*tau_pow13
                        dpolynomial_dT_39 = (delta_pow2*dtau_factor2_dT_18 + delta_pow3*dtau_factor3_dT_19 +
                            delta_pow4*dtau_factor4_dT_12 + delta_pow5*dtau_factor5_dT_12 +
                            delta_pow6*dtau_factor6_dT_7 + 2.0*ddelta_dT*delta*tau_factor2_22 +
                            3.0*ddelta_dT*delta_pow2*tau_factor3_23 + 4.0*ddelta_dT*delta_pow3*tau_factor4_15
                            + 5.0*ddelta_dT*delta_pow4*tau_factor5_14 +
                            6.0*ddelta_dT*delta_pow5*tau_factor6_9)
                        dbell_dT_10 = -400.0*bell_12*dtau_dT*tau_offset_12
                        dtau_factor2_dT_19 = (9.324799946e-05*dbell_dT_10*tau_pow2 +
                            0.00018649599892*bell_12*dtau_dT*tau)
                        dpolynomial_dT_40 = delta_pow2*dtau_factor2_dT_19 + 2.0*ddelta_dT*delta*tau_factor2_23
                        dbell_dT_6 = -500.0*bell_8*dtau_dT*tau_offset_9
                        dtau_factor0_dT = (12.71069467*bell_8*dtau_dT - 6.287171518*dbell_dT_6 -
                            6.423953466*dbell_dT_6*tau_pow2 + 12.71069467*dbell_dT_6*tau -
                            12.847906932*bell_8*dtau_dT*tau)
                        dtau_factor1_dT_23 = (0.33546180995*dtau_dT*tau_powm0p5 - 1.765577859*dtau_dT -
                            0.02183950514*dtau_dT*tau_powm1p5)
                        dtau_factor10_dT_3 = 8.841168468e-07*dtau_dT*tau_pow2
                        tau_pow3p5 = sqrt_tau*tau_pow3
                        dtau_factor2_dT_20 = (0.768070083*dtau_dT*sqrt_tau - 1.206513052*dtau_dT -
                            0.00180000485595*dtau_dT*tau_pow3p5 + 0.42911651205*dtau_dT*tau_powm0p5)
                        dtau_factor4_dT_13 = 0.03100269701*dtau_dT + 0.005264245566*dtau_dT*tau_pow2
                        dtau_factor8_dT_9 = -3.171921605e-06*dtau_dT
                        dtau_factor9_dT_3 = -6.72104052e-06*dtau_dT*tau_pow2
                        dpolynomial_dT_41 = (ddelta_dT*tau_factor1_26 + delta*dtau_factor1_dT_23 +
                            delta_pow10*dtau_factor10_dT_3 + delta_pow2*dtau_factor2_dT_20 +
                            delta_pow4*dtau_factor4_dT_13 + delta_pow8*dtau_factor8_dT_9 +
                            delta_pow9*dtau_factor9_dT_3 - 0.03743527269*ddelta_dT*delta_pow2 +
                            2.0*ddelta_dT*delta*tau_factor2_24 + 4.0*ddelta_dT*delta_pow3*tau_factor4_16 +
                            8.0*ddelta_dT*delta_pow7*tau_factor8_11 + 9.0*ddelta_dT*delta_pow8*tau_factor9_3
                            + 10.0*ddelta_dT*delta_pow9*tau_factor10_4)
                        dalpha_r_dT_5 = (ddecay_dT_3*polynomial_45 + ddecay_dT_4*polynomial_46 +
                            ddecay_dT_5*polynomial_47 + ddecay_dT_6*polynomial_48 + ddecay_dT_9*polynomial_49
                            + ddecay_dT_20*tau_factor0 + decay*dpolynomial_dT_36 + decay_2*dpolynomial_dT_37
                            + decay_3*dpolynomial_dT_38 + decay_4*dpolynomial_dT_39 +
                            decay_9*dpolynomial_dT_40 + decay_22*dtau_factor0_dT + dpolynomial_dT_41)
                        dexponent_dT_11 = -3.0*ddelta_dT
                        ddecay_dT_13 = decay_15*dexponent_dT_11
                        factors_13 = 2.0*delta
                        terms = factors_13 - 1.0
                        dexponent_dT_19 = -ddelta_dT - ddelta_dT*terms
                        ddecay_dT_21 = decay_23*dexponent_dT_19
                        dexponent_dT_10 = -2.0*ddelta_dT
                        dexponent_dT_20 = dexponent_dT_10 - 0.5*ddelta_dT*terms
                        ddecay_dT_22 = decay_24*dexponent_dT_20
                        dtau_factor3_dT_20 = 1.90842778248992*dtau_dT*tau_pow7
                        dpolynomial_dT_42 = (delta_pow3*dtau_factor3_dT_20 +
                            3.0*ddelta_dT*delta_pow2*tau_factor3_24)
                        tau_pow2p95 = tau_pow0p95*tau_pow2
                        dtau_factor1_dT_24 = 0.1619076323230996*dtau_dT*tau_pow2p95
                        dpolynomial_dT_43 = ddelta_dT*tau_factor1_27 + delta*dtau_factor1_dT_24
                        tau_pow6p95 = tau_pow0p95*tau_pow6
                        dtau_factor2_dT_21 = -1.934872571913273*dtau_dT*tau_pow6p95
                        dpolynomial_dT_44 = delta_pow2*dtau_factor2_dT_21 + 2.0*ddelta_dT*delta*tau_factor2_25
                        tau_pow1p6 = tau*tau_pow0p6
                        dtau_factor1_dT_25 = -0.282344071228492*dtau_dT*tau_pow1p6
                        dtau_factor2_dT_22 = 0.15644572461840855*dtau_dT*tau_pow0p95
                        dpolynomial_dT_45 = (ddelta_dT*tau_factor1_28 + delta*dtau_factor1_dT_25 +
                            delta_pow2*dtau_factor2_dT_22 - 0.0279911955347151*ddelta_dT*delta_pow2 +
                            2.0*ddelta_dT*delta*tau_factor2_26)
                        ddeparture_dT_4 = (ddecay_dT_13*polynomial_51 + ddecay_dT_21*polynomial_52 +
                            ddecay_dT_22*polynomial_53 + decay_15*dpolynomial_dT_42 +
                            decay_23*dpolynomial_dT_43 + decay_24*dpolynomial_dT_44 + dpolynomial_dT_45)
                        d2exponent_dT2_18 = -80.0*ddelta_dT_pow2 - 80.0*d2delta_dT2*delta_offset
                        dexponent_dT_pow2_18 = dexponent_dT_18*dexponent_dT_18
                        d2decay_dT2_20 = d2exponent_dT2_18*decay_22 + decay_22*dexponent_dT_pow2_18
                        d2tau_factor1_dT2_21 = (0.1511883679*d2tau_dT2 - 0.8578727754*dtau_dT_pow2 -
                            0.8578727754*d2tau_dT2*tau)
                        d2tau_factor5_dT2_10 = -0.0612610966*dtau_dT_pow2 - 0.0612610966*d2tau_dT2*tau
                        d2tau_factor6_dT2_6 = -0.05939813416*dtau_dT_pow2 - 0.05939813416*d2tau_dT2*tau
                        d2polynomial_dT2_36 = (0.13788004892*ddelta_dT_pow2 + d2delta_dT2*tau_factor1_24 +
                            d2tau_factor1_dT2_21*delta + d2tau_factor5_dT2_10*delta_pow5 +
                            d2tau_factor6_dT2_6*delta_pow6 + 2.0*ddelta_dT*dtau_factor1_dT_21 -
                            0.16899767952*ddelta_dT_pow2*delta_pow2 - 0.05633255984*d2delta_dT2*delta_pow3 +
                            0.13788004892*d2delta_dT2*delta + 5.0*d2delta_dT2*delta_pow4*tau_factor5_12 +
                            6.0*d2delta_dT2*delta_pow5*tau_factor6_8 +
                            10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_10 +
                            12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_6 +
                            20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_12 +
                            30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_8)
                        del (tau_pow2p6, polynomial_54, dpolynomial_dT_41, factors_13, dexponent_dT_10,
                            dpolynomial_dT_45, dexponent_dT_18, d2exponent_dT2_18, dexponent_dT_pow2_18,
                            tau_factor1_24, tau_factor5_12, tau_factor6_8, dtau_factor1_dT_21,
                            dtau_factor5_dT_10, dtau_factor6_dT_6, d2tau_factor1_dT2_21,
                            d2tau_factor5_dT2_10, d2tau_factor6_dT2_6)
                        d2tau_factor1_dT2_22 = (-0.3864081662*dtau_dT_pow2*tau_pow3 -
                            0.09660204155*d2tau_dT2*tau_pow4)
                        d2tau_factor2_dT2_17 = (-2.211479918*dtau_dT_pow2*tau_pow3 -
                            0.5528699795*d2tau_dT2*tau_pow4)
                        d2tau_factor3_dT2_17 = (1.990509799*dtau_dT_pow2*tau_pow3 +
                            0.49762744975*d2tau_dT2*tau_pow4)
                        d2tau_factor4_dT2_11 = (0.01709687565*dtau_dT_pow2 -
                            0.73806667944*dtau_dT_pow2*tau_pow2 - 0.24602222648*d2tau_dT2*tau_pow3 +
                            0.01709687565*d2tau_dT2*tau)
                        d2polynomial_dT2_37 = (d2delta_dT2*tau_factor1_25 + d2tau_factor1_dT2_22*delta +
                            d2tau_factor2_dT2_17*delta_pow2 + d2tau_factor3_dT2_17*delta_pow3 +
                            d2tau_factor4_dT2_11*delta_pow4 + 2.0*ddelta_dT*dtau_factor1_dT_22 +
                            2.0*ddelta_dT_pow2*tau_factor2_21 + 2.0*d2delta_dT2*delta*tau_factor2_21 +
                            3.0*d2delta_dT2*delta_pow2*tau_factor3_21 +
                            4.0*d2delta_dT2*delta_pow3*tau_factor4_14 +
                            4.0*ddelta_dT*delta*dtau_factor2_dT_17 +
                            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_17 +
                            6.0*ddelta_dT_pow2*delta*tau_factor3_21 +
                            8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_11 +
                            12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_14)
                        del (tau_factor1_25, tau_factor2_21, tau_factor3_21, tau_factor4_14,
                            dtau_factor1_dT_22, dtau_factor2_dT_17, dtau_factor3_dT_17, dtau_factor4_dT_11,
                            d2tau_factor1_dT2_22, d2tau_factor2_dT2_17, d2tau_factor3_dT2_17,
                            d2tau_factor4_dT2_11)
                        d2tau_factor3_dT2_18 = (-5.66516599836*dtau_dT_pow2*tau_pow10 -
                            0.51501509076*d2tau_dT2*tau_pow11)
                        d2tau_factor5_dT2_11 = (0.344590476*d2tau_dT2*tau_pow9 -
                            1.0153960824*dtau_dT_pow2*tau_pow6 - 0.1450565832*d2tau_dT2*tau_pow7 +
                            3.101314284*dtau_dT_pow2*tau_pow8)
                        d2tau_factor8_dT2_8 = (-0.2147327505*dtau_dT_pow2*tau_pow8 -
                            0.0238591945*d2tau_dT2*tau_pow9)
                        d2polynomial_dT2_38 = (d2tau_factor3_dT2_18*delta_pow3 +
                            d2tau_factor5_dT2_11*delta_pow5 + d2tau_factor8_dT2_8*delta_pow8 +
                            3.0*d2delta_dT2*delta_pow2*tau_factor3_22 +
                            5.0*d2delta_dT2*delta_pow4*tau_factor5_13 +
                            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_18 +
                            6.0*ddelta_dT_pow2*delta*tau_factor3_22 +
                            8.0*d2delta_dT2*delta_pow7*tau_factor8_10 +
                            10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_11 +
                            16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_8 +
                            20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_13 +
                            56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_10)
                        d2tau_factor2_dT2_18 = (-1.0431854451*dtau_dT_pow2*tau_pow8 -
                            0.1159094939*d2tau_dT2*tau_pow9)
                        d2tau_factor3_dT2_19 = (0.92983710428*d2tau_dT2*tau_pow13 +
                            12.08788235564*dtau_dT_pow2*tau_pow12)
                        d2tau_factor4_dT2_12 = (-12.1225722093*dtau_dT_pow2*tau_pow16 -
                            6.40928924328*dtau_dT_pow2*tau_pow20 - 3.1304454588*dtau_dT_pow2*tau_pow10 -
                            0.7130924829*d2tau_dT2*tau_pow17 - 0.30520424968*d2tau_dT2*tau_pow21 -
                            0.2845859508*d2tau_dT2*tau_pow11)
                        d2tau_factor5_dT2_12 = (0.61010812782*d2tau_dT2*tau_pow17 +
                            10.37183817294*dtau_dT_pow2*tau_pow16)
                        d2tau_factor6_dT2_7 = (-0.532782933046*dtau_dT_pow2*tau_pow12 -
                            0.040983302542*d2tau_dT2*tau_pow13)
                        d2polynomial_dT2_39 = (d2tau_factor2_dT2_18*delta_pow2 +
                            d2tau_factor3_dT2_19*delta_pow3 + d2tau_factor4_dT2_12*delta_pow4 +
                            d2tau_factor5_dT2_12*delta_pow5 + d2tau_factor6_dT2_7*delta_pow6 +
                            2.0*ddelta_dT_pow2*tau_factor2_22 + 2.0*d2delta_dT2*delta*tau_factor2_22 +
                            3.0*d2delta_dT2*delta_pow2*tau_factor3_23 +
                            4.0*d2delta_dT2*delta_pow3*tau_factor4_15 +
                            4.0*ddelta_dT*delta*dtau_factor2_dT_18 +
                            5.0*d2delta_dT2*delta_pow4*tau_factor5_14 +
                            6.0*d2delta_dT2*delta_pow5*tau_factor6_9 +
                            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_19 +
                            6.0*ddelta_dT_pow2*delta*tau_factor3_23 +
                            8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_12 +
                            10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_12 +
                            12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_7 +
                            12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_15 +
                            20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_14 +
                            30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_9)
                        del (tau_factor3_22, tau_factor5_13, tau_factor8_10, dtau_factor3_dT_18,
                            dtau_factor5_dT_11, dtau_factor8_dT_8, d2tau_factor3_dT2_18,
                            d2tau_factor5_dT2_11, d2tau_factor8_dT2_8, tau_pow17, tau_factor2_22,
                            tau_factor3_23, tau_factor4_15, tau_factor5_14, tau_factor6_9,
                            dtau_factor2_dT_18, dtau_factor3_dT_19, dtau_factor4_dT_12, dtau_factor5_dT_12,
                            dtau_factor6_dT_7, d2tau_factor2_dT2_18, d2tau_factor3_dT2_19,
                            d2tau_factor4_dT2_12, d2tau_factor5_dT2_12, d2tau_factor6_dT2_7)
                        d2bell_dT2_10 = (160000.0*bell_12*dtau_dT_pow2*tau_offset_pow2_12 -
                            400.0*bell_12*dtau_dT_pow2 - 400.0*bell_12*d2tau_dT2*tau_offset_12)
                        d2tau_factor2_dT2_19 = (0.00018649599892*bell_12*dtau_dT_pow2 +
                            9.324799946e-05*d2bell_dT2_10*tau_pow2 + 0.00037299199784*dbell_dT_10*dtau_dT*tau
                            + 0.00018649599892*bell_12*d2tau_dT2*tau)
                        d2polynomial_dT2_40 = (d2tau_factor2_dT2_19*delta_pow2 +
                            2.0*ddelta_dT_pow2*tau_factor2_23 + 2.0*d2delta_dT2*delta*tau_factor2_23 +
                            4.0*ddelta_dT*delta*dtau_factor2_dT_19)
                        d2bell_dT2_6 = (250000.0*bell_8*dtau_dT_pow2*tau_offset_pow2_9 -
                            500.0*bell_8*dtau_dT_pow2 - 500.0*bell_8*d2tau_dT2*tau_offset_9)
                        d2tau_factor0_dT2 = (25.42138934*dbell_dT_6*dtau_dT - 6.287171518*d2bell_dT2_6 -
                            12.847906932*bell_8*dtau_dT_pow2 - 6.423953466*d2bell_dT2_6*tau_pow2 +
                            12.71069467*bell_8*d2tau_dT2 + 12.71069467*d2bell_dT2_6*tau -
                            25.695813864*dbell_dT_6*dtau_dT*tau - 12.847906932*bell_8*d2tau_dT2*tau)
                        del (tau_offset_12, tau_offset_pow2_12, bell_12, dbell_dT_10, d2bell_dT2_10,
                            tau_factor2_23, dtau_factor2_dT_19, d2tau_factor2_dT2_19, tau_offset_9,
                            tau_offset_pow2_9, bell_8, dbell_dT_6, d2bell_dT2_6)
                        d2tau_factor10_dT2_3 = (1.7682336936e-06*dtau_dT_pow2*tau +
                            8.841168468e-07*d2tau_dT2*tau_pow2)
                        tau_powm2p5 = sqrt_tau*tau_powm3
                        d2tau_factor1_dT2_23 = (0.03275925771*dtau_dT_pow2*tau_powm2p5 -
                            1.765577859*d2tau_dT2 - 0.167730904975*dtau_dT_pow2*tau_powm1p5 -
                            0.02183950514*d2tau_dT2*tau_powm1p5 + 0.33546180995*d2tau_dT2*tau_powm0p5)
                        d2tau_factor2_dT2_20 = (0.768070083*d2tau_dT2*sqrt_tau - 1.206513052*d2tau_dT2 -
                            0.006300016995825*dtau_dT_pow2*tau_pow2p5 - 0.00180000485595*d2tau_dT2*tau_pow3p5
                            - 0.214558256025*dtau_dT_pow2*tau_powm1p5 + 0.3840350415*dtau_dT_pow2*tau_powm0p5
                            + 0.42911651205*d2tau_dT2*tau_powm0p5)
                        d2tau_factor4_dT2_13 = (0.03100269701*d2tau_dT2 + 0.010528491132*dtau_dT_pow2*tau +
                            0.005264245566*d2tau_dT2*tau_pow2)
                        d2tau_factor8_dT2_9 = -3.171921605e-06*d2tau_dT2
                        d2tau_factor9_dT2_3 = (-1.344208104e-05*dtau_dT_pow2*tau -
                            6.72104052e-06*d2tau_dT2*tau_pow2)
                        d2polynomial_dT2_41 = (d2delta_dT2*tau_factor1_26 + d2tau_factor10_dT2_3*delta_pow10
                            + d2tau_factor1_dT2_23*delta + d2tau_factor2_dT2_20*delta_pow2 +
                            d2tau_factor4_dT2_13*delta_pow4 + d2tau_factor8_dT2_9*delta_pow8 +
                            d2tau_factor9_dT2_3*delta_pow9 + 2.0*ddelta_dT*dtau_factor1_dT_23 +
                            2.0*ddelta_dT_pow2*tau_factor2_24 - 0.07487054538*ddelta_dT_pow2*delta -
                            0.03743527269*d2delta_dT2*delta_pow2 + 2.0*d2delta_dT2*delta*tau_factor2_24 +
                            4.0*d2delta_dT2*delta_pow3*tau_factor4_16 +
                            4.0*ddelta_dT*delta*dtau_factor2_dT_20 +
                            8.0*d2delta_dT2*delta_pow7*tau_factor8_11 +
                            8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_13 +
                            9.0*d2delta_dT2*delta_pow8*tau_factor9_3 +
                            10.0*d2delta_dT2*delta_pow9*tau_factor10_4 +
                            12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_16 +
                            16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_9 +
                            18.0*ddelta_dT*delta_pow8*dtau_factor9_dT_3 +
                            20.0*ddelta_dT*delta_pow9*dtau_factor10_dT_3 +
                            56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_11 +
                            72.0*ddelta_dT_pow2*delta_pow7*tau_factor9_3 +
                            90.0*ddelta_dT_pow2*delta_pow8*tau_factor10_4)
                        del (tau_powm2p5, tau_pow3p5, tau_factor1_26, tau_factor10_4, tau_factor2_24,
                            tau_factor4_16, tau_factor8_11, tau_factor9_3, dtau_factor1_dT_23,
                            dtau_factor10_dT_3, dtau_factor2_dT_20, dtau_factor4_dT_13, dtau_factor8_dT_9,
                            dtau_factor9_dT_3, d2tau_factor10_dT2_3, d2tau_factor1_dT2_23,
                            d2tau_factor2_dT2_20, d2tau_factor4_dT2_13, d2tau_factor8_dT2_9,
                            d2tau_factor9_dT2_3)
                        d2alpha_r_dT2_5 = (d2decay_dT2_3*polynomial_45 + d2decay_dT2_4*polynomial_46 +
                            d2decay_dT2_5*polynomial_47 + d2decay_dT2_6*polynomial_48 +
                            d2decay_dT2_9*polynomial_49 + d2decay_dT2_20*tau_factor0 +
                            d2polynomial_dT2_36*decay + d2polynomial_dT2_37*decay_2 +
                            d2polynomial_dT2_38*decay_3 + d2polynomial_dT2_39*decay_4 +
                            d2polynomial_dT2_40*decay_9 + d2tau_factor0_dT2*decay_22 +
                            2.0*ddecay_dT_3*dpolynomial_dT_36 + 2.0*ddecay_dT_4*dpolynomial_dT_37 +
                            2.0*ddecay_dT_5*dpolynomial_dT_38 + 2.0*ddecay_dT_6*dpolynomial_dT_39 +
                            2.0*ddecay_dT_9*dpolynomial_dT_40 + 2.0*ddecay_dT_20*dtau_factor0_dT +
                            d2polynomial_dT2_41)
                        del (polynomial_45, polynomial_46, polynomial_47, polynomial_48, polynomial_49,
                            decay_22, tau_factor0, ddecay_dT_20, dpolynomial_dT_36, dpolynomial_dT_37,
                            dpolynomial_dT_38, dpolynomial_dT_39, dpolynomial_dT_40, dtau_factor0_dT,
                            d2decay_dT2_20, d2polynomial_dT2_36, d2polynomial_dT2_37, d2polynomial_dT2_38,
                            d2polynomial_dT2_39, d2polynomial_dT2_40, d2tau_factor0_dT2, d2polynomial_dT2_41)
                        d2exponent_dT2_11 = -3.0*d2delta_dT2
                        dexponent_dT_pow2_11 = dexponent_dT_11*dexponent_dT_11
                        d2decay_dT2_13 = d2exponent_dT2_11*decay_15 + decay_15*dexponent_dT_pow2_11
                        d2exponent_dT2_19 = factors_10 - d2delta_dT2 - d2delta_dT2*terms
                        dexponent_dT_pow2_19 = dexponent_dT_19*dexponent_dT_19
                        d2decay_dT2_21 = d2exponent_dT2_19*decay_23 + decay_23*dexponent_dT_pow2_19
                        d2exponent_dT2_10 = -2.0*d2delta_dT2
                        d2exponent_dT2_20 = d2exponent_dT2_10 - ddelta_dT_pow2 - 0.5*d2delta_dT2*terms
                        dexponent_dT_pow2_20 = dexponent_dT_20*dexponent_dT_20
                        d2decay_dT2_22 = d2exponent_dT2_20*decay_24 + decay_24*dexponent_dT_pow2_20
                        d2tau_factor3_dT2_20 = (1.90842778248992*d2tau_dT2*tau_pow7 +
                            13.35899447742944*dtau_dT_pow2*tau_pow6)
                        d2polynomial_dT2_42 = (d2tau_factor3_dT2_20*delta_pow3 +
                            3.0*d2delta_dT2*delta_pow2*tau_factor3_24 +
                            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_20 +
                            6.0*ddelta_dT_pow2*delta*tau_factor3_24)
                        del (dexponent_dT_11, d2exponent_dT2_11, dexponent_dT_pow2_11, dexponent_dT_19,
                            d2exponent_dT2_19, dexponent_dT_pow2_19, terms, d2exponent_dT2_10,
                            dexponent_dT_20, d2exponent_dT2_20, dexponent_dT_pow2_20, tau_factor3_24,
                            dtau_factor3_dT_20, d2tau_factor3_dT2_20)
                        d2tau_factor1_dT2_24 = (0.1619076323230996*d2tau_dT2*tau_pow2p95 +
                            0.4776275153531438*dtau_dT_pow2*tau_pow1p95)
                        d2polynomial_dT2_43 = (d2delta_dT2*tau_factor1_27 + d2tau_factor1_dT2_24*delta +
                            2.0*ddelta_dT*dtau_factor1_dT_24)
                        tau_pow5p95 = tau_pow0p95*tau_pow5
                        d2tau_factor2_dT2_21 = (-13.447364374797248*dtau_dT_pow2*tau_pow5p95 -
                            1.934872571913273*d2tau_dT2*tau_pow6p95)
                        d2polynomial_dT2_44 = (d2tau_factor2_dT2_21*delta_pow2 +
                            2.0*ddelta_dT_pow2*tau_factor2_25 + 2.0*d2delta_dT2*delta*tau_factor2_25 +
                            4.0*ddelta_dT*delta*dtau_factor2_dT_21)
                        d2tau_factor1_dT2_25 = (-0.4517505139655872*dtau_dT_pow2*tau_pow0p6 -
                            0.282344071228492*d2tau_dT2*tau_pow1p6)
                        del (tau_pow1p95, tau_pow2p95, tau_factor1_27, dtau_factor1_dT_24,
                            d2tau_factor1_dT2_24, tau_pow6p95, tau_pow5p95, tau_factor2_25,
                            dtau_factor2_dT_21, d2tau_factor2_dT2_21, tau_pow0p6, tau_pow1p6)
                        tau_powm0p05 = inverse_tau*tau_pow0p95
                        d2tau_factor2_dT2_22 = (0.15644572461840855*d2tau_dT2*tau_pow0p95 +
                            0.14862343838748812*dtau_dT_pow2*tau_powm0p05)
                        d2polynomial_dT2_45 = (d2delta_dT2*tau_factor1_28 + d2tau_factor1_dT2_25*delta +
                            d2tau_factor2_dT2_22*delta_pow2 + 2.0*ddelta_dT*dtau_factor1_dT_25 +
                            2.0*ddelta_dT_pow2*tau_factor2_26 - 0.0559823910694302*ddelta_dT_pow2*delta -
                            0.0279911955347151*d2delta_dT2*delta_pow2 + 2.0*d2delta_dT2*delta*tau_factor2_26
                            + 4.0*ddelta_dT*delta*dtau_factor2_dT_22)
                        d2departure_dT2_4 = (d2decay_dT2_13*polynomial_51 + d2decay_dT2_21*polynomial_52 +
                            d2decay_dT2_22*polynomial_53 + d2polynomial_dT2_42*decay_15 +
                            d2polynomial_dT2_43*decay_23 + d2polynomial_dT2_44*decay_24 +
                            2.0*ddecay_dT_13*dpolynomial_dT_42 + 2.0*ddecay_dT_21*dpolynomial_dT_43 +
                            2.0*ddecay_dT_22*dpolynomial_dT_44 + d2polynomial_dT2_45)
                        return (alpha_r_5 + departure_4, dalpha_r_dT_5 + ddeparture_dT_4, d2alpha_r_dT2_5 +
                            d2departure_dT2_4)

                    def else_solute_part_5(gas, tau, delta, delta_pow3, tau_pow4, delta_pow2, tau_pow5,
                        tau_pow7, tau_pow2, delta_pow4, decay, ddelta_dT, dtau_dT, tau_pow3, inverse_tau,
                        tau_pow6, ddecay_dT_3, ddelta_dT_pow2, d2delta_dT2, dtau_dT_pow2, d2tau_dT2,
                        tau_powm2, d2decay_dT2_3):

                        def if_solute_part_6(tau, delta, delta_pow3, tau_pow4, delta_pow2, tau_pow5,
                            tau_pow7, tau_pow2, delta_pow4, decay, ddelta_dT, dtau_dT, tau_pow3, inverse_tau,
                            tau_pow6, ddecay_dT_3, ddelta_dT_pow2, d2delta_dT2, dtau_dT_pow2, d2tau_dT2,
                            tau_powm2, d2decay_dT2_3):
                            ln_tau = np.log(tau)
                            tau_pow0p754 = np.exp(0.754*ln_tau)
                            tau_pow1p754 = tau*tau_pow0p754
                            tau_factor1_29 = -0.777414*tau_pow1p754
                            tau_pow0p311 = np.exp(0.311*ln_tau)
                            tau_pow1p311 = tau*tau_pow0p311
                            tau_factor3_25 = 0.351944*tau_pow1p311
                            polynomial_55 = delta*tau_factor1_29 + delta_pow3*tau_factor3_25
                            delta_offset_4 = delta - 1.506
                            delta_offset_pow2_4 = delta_offset_4*delta_offset_4
                            exponent_23 = -1.685*delta_offset_pow2_4
                            decay_25 = np.exp(exponent_23)
                            tau_offset_13 = tau - 0.7164
                            tau_offset_pow2_13 = tau_offset_13*tau_offset_13
                            bell_13 = np.exp(-0.171*tau_offset_pow2_13)
                            tau_pow0p187 = np.exp(0.187*ln_tau)
                            tau_pow4p187 = tau_pow0p187*tau_pow4
                            tau_factor2_27 = -0.0211716*bell_13*tau_pow4p187
                            polynomial_56 = delta_pow2*tau_factor2_27
                            delta_offset_5 = delta - 0.156
                            delta_offset_pow2_5 = delta_offset_5*delta_offset_5
                            exponent_24 = -0.489*delta_offset_pow2_5
                            decay_26 = np.exp(exponent_24)
                            tau_offset_14 = tau - 1.3444
                            tau_offset_pow2_14 = tau_offset_14*tau_offset_14
                            bell_14 = np.exp(-0.2245*tau_offset_pow2_14)
                            tau_pow0p646 = np.exp(0.646*ln_tau)
                            tau_pow5p646 = tau_pow0p646*tau_pow5
                            tau_factor1_30 = 0.0226312*bell_14*tau_pow5p646
                            polynomial_57 = delta*tau_factor1_30
                            delta_offset_6 = delta - 1.736
                            delta_offset_pow2_6 = delta_offset_6*delta_offset_6
                            exponent_25 = -0.103*delta_offset_pow2_6
                            decay_27 = np.exp(exponent_25)
                            tau_offset_15 = tau - 1.4517
                            tau_offset_pow2_15 = tau_offset_15*tau_offset_15
                            bell_15 = np.exp(-0.1304*tau_offset_pow2_15)
                            tau_pow0p791 = np.exp(0.791*ln_tau)
                            tau_factor3_26 = 0.032187*bell_15*tau_pow0p791
                            polynomial_58 = delta_pow3*tau_factor3_26
                            delta_offset_7 = delta - 0.67
                            delta_offset_pow2_7 = delta_offset_7*delta_offset_7
                            exponent_26 = -2.506*delta_offset_pow2_7
                            decay_28 = np.exp(exponent_26)
                            tau_offset_16 = tau - 0.7204
                            tau_offset_pow2_16 = tau_offset_16*tau_offset_16
                            bell_16 = np.exp(-0.2785*tau_offset_pow2_16)
                            tau_pow0p249 = np.exp(0.249*ln_tau)
                            tau_pow7p249 = tau_pow0p249*tau_pow7
                            tau_factor1_31 = -0.0231752*bell_16*tau_pow7p249
                            polynomial_59 = delta*tau_factor1_31
                            delta_offset_8 = delta - 1.662
                            delta_offset_pow2_8 = delta_offset_8*delta_offset_8
                            exponent_27 = -1.607*delta_offset_pow2_8
                            decay_29 = np.exp(exponent_27)
                            del (tau_pow1p754, tau_pow1p311, delta_offset_pow2_4, exponent_23,
                                delta_offset_pow2_5, exponent_24, delta_offset_pow2_6, exponent_25,
                                delta_offset_pow2_7, exponent_26, delta_offset_pow2_8, exponent_27)
                            tau_offset_17 = tau - 1.5445
                            tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                            bell_17 = np.exp(-0.3967*tau_offset_pow2_17)
                            tau_pow0p986 = np.exp(0.986*ln_tau)
                            tau_pow2p986 = tau_pow0p986*tau_pow2
                            tau_factor1_32 = 0.0557346*bell_17*tau_pow2p986
                            polynomial_60 = delta*tau_factor1_32
                            tau_pow0p6844 = np.exp(0.6844*ln_tau)
                            tau_pow0p989 = np.exp(0.989*ln_tau)
                            tau_pow0p489 = np.exp(0.489*ln_tau)
                            tau_factor1_33 = (2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 +
                                4.52059*tau_pow0p489)
                            tau_pow0p1444 = np.exp(0.1444*ln_tau)
                            tau_pow1p144 = tau*tau_pow0p1444
                            tau_pow0p803 = np.exp(0.803*ln_tau)
                            tau_factor2_28 = 0.732564*tau_pow0p803 - 1.34086*tau_pow1p144
                            tau_pow0p409 = np.exp(0.409*ln_tau)
                            tau_pow1p409 = tau*tau_pow0p409
                            tau_factor3_27 = 0.130985*tau_pow1p409
                            tau_factor4_17 = 0.01*tau
                            polynomial_61 = (delta*tau_factor1_33 + delta_pow2*tau_factor2_28 +
                                delta_pow3*tau_factor3_27 + delta_pow4*tau_factor4_17)
                            alpha_r_6 = (decay*polynomial_55 + decay_25*polynomial_56 +
                                decay_26*polynomial_57 + decay_27*polynomial_58 + decay_28*polynomial_59 +
                                decay_29*polynomial_60 + polynomial_61)
                            dexponent_dT_21 = -3.37*ddelta_dT*delta_offset_4
                            ddecay_dT_23 = decay_25*dexponent_dT_21
                            dexponent_dT_22 = -0.978*ddelta_dT*delta_offset_5
                            ddecay_dT_24 = decay_26*dexponent_dT_22
                            dexponent_dT_23 = -0.206*ddelta_dT*delta_offset_6
                            ddecay_dT_25 = decay_27*dexponent_dT_23
                            dexponent_dT_24 = -5.012*ddelta_dT*delta_offset_7
                            ddecay_dT_26 = decay_28*dexponent_dT_24
                            dexponent_dT_25 = -3.214*ddelta_dT*delta_offset_8
                            ddecay_dT_27 = decay_29*dexponent_dT_25
                            dtau_factor1_dT_26 = -1.363584156*dtau_dT*tau_pow0p754
                            dtau_factor3_dT_21 = 0.461398584*dtau_dT*tau_pow0p311
                            dpolynomial_dT_46 = (ddelta_dT*tau_factor1_29 + delta*dtau_factor1_dT_26 +
                                delta_pow3*dtau_factor3_dT_21 + 3.0*ddelta_dT*delta_pow2*tau_factor3_25)
                            dbell_dT_11 = -0.342*bell_13*dtau_dT*tau_offset_13
                            tau_pow3p187 = tau_pow0p187*tau_pow3
                            dtau_factor2_dT_23 = (-0.0211716*dbell_dT_11*tau_pow4p187 -
                                0.0886454892*bell_13*dtau_dT*tau_pow3p187)
                            dpolynomial_dT_47 = (delta_pow2*dtau_factor2_dT_23 +
                                2.0*ddelta_dT*delta*tau_factor2_27)
                            dbell_dT_12 = -0.449*bell_14*dtau_dT*tau_offset_14
                            tau_pow4p646 = tau_pow0p646*tau_pow4
                            dtau_factor1_dT_27 = (0.0226312*dbell_dT_12*tau_pow5p646 +
                                0.1277757552*bell_14*dtau_dT*tau_pow4p646)
                            dpolynomial_dT_48 = ddelta_dT*tau_factor1_30 + delta*dtau_factor1_dT_27
                            dbell_dT_13 = -0.2608*bell_15*dtau_dT*tau_offset_15
                            tau_powm0p209 = inverse_tau*tau_pow0p791
                            dtau_factor3_dT_22 = (0.032187*dbell_dT_13*tau_pow0p791 +
                                0.025459917*bell_15*dtau_dT*tau_powm0p209)
                            dpolynomial_dT_49 = (delta_pow3*dtau_factor3_dT_22 +
                                3.0*ddelta_dT*delta_pow2*tau_factor3_26)
                            dbell_dT_14 = -0.557*bell_16*dtau_dT*tau_offset_16
                            tau_pow6p249 = tau_pow0p249*tau_pow6
                            dtau_factor1_dT_28 = (-0.0231752*dbell_dT_14*tau_pow7p249 -
                                0.1679970248*bell_16*dtau_dT*tau_pow6p249)
                            dpolynomial_dT_50 = ddelta_dT*tau_factor1_31 + delta*dtau_factor1_dT_28
                            dbell_dT_15 = -0.7934*bell_17*dtau_dT*tau_offset_17
                            tau_pow1p986 = tau*tau_pow0p986
                            dtau_factor1_dT_29 = (0.0557346*dbell_dT_15*tau_pow2p986 +
                                0.1664235156*bell_17*dtau_dT*tau_pow1p986)
                            dpolynomial_dT_51 = ddelta_dT*tau_factor1_32 + delta*dtau_factor1_dT_29
                            tau_powm0p3156 = inverse_tau*tau_pow0p6844
                            tau_powm0p011 = inverse_tau*tau_pow0p989
                            tau_powm0p511 = inverse_tau*tau_pow0p489
                            dtau_factor1_dT_30 = (2.0868889*dtau_dT*tau_powm0p011 -
                                4.747292692*dtau_dT*tau_powm0p3156 + 2.21056851*dtau_dT*tau_powm0p511)
                            tau_powm0p197 = inverse_tau*tau_pow0p803
                            dtau_factor2_dT_24 = (0.588248892*dtau_dT*tau_powm0p197 -
                                1.534480184*dtau_dT*tau_pow0p1444)
                            dtau_factor3_dT_23 = 0.184557865*dtau_dT*tau_pow0p409
                            dtau_factor4_dT_14 = 0.01*dtau_dT
                            dpolynomial_dT_52 = (ddelta_dT*tau_factor1_33 + delta*dtau_factor1_dT_30 +
                                delta_pow2*dtau_factor2_dT_24 + delta_pow3*dtau_factor3_dT_23 +
                                delta_pow4*dtau_factor4_dT_14 + 2.0*ddelta_dT*delta*tau_factor2_28 +
                                3.0*ddelta_dT*delta_pow2*tau_factor3_27 +
                                4.0*ddelta_dT*delta_pow3*tau_factor4_17)
                            dalpha_r_dT_6 = (ddecay_dT_3*polynomial_55 + ddecay_dT_23*polynomial_56 +
                                ddecay_dT_24*polynomial_57 + ddecay_dT_25*polynomial_58 +
                                ddecay_dT_26*polynomial_59 + ddecay_dT_27*polynomial_60 +
                                decay*dpolynomial_dT_46 + decay_25*dpolynomial_dT_47 +
                                decay_26*dpolynomial_dT_48 + decay_27*dpolynomial_dT_49 +
                                decay_28*dpolynomial_dT_50 + decay_29*dpolynomial_dT_51 + dpolynomial_dT_52)
                            d2exponent_dT2_21 = -3.37*ddelta_dT_pow2 - 3.37*d2delta_dT2*delta_offset_4
                            dexponent_dT_pow2_21 = dexponent_dT_21*dexponent_dT_21
                            d2decay_dT2_23 = d2exponent_dT2_21*decay_25 + decay_25*dexponent_dT_pow2_21
                            d2exponent_dT2_22 = -0.978*ddelta_dT_pow2 - 0.978*d2delta_dT2*delta_offset_5
                            dexponent_dT_pow2_22 = dexponent_dT_22*dexponent_dT_22
                            d2decay_dT2_24 = d2exponent_dT2_22*decay_26 + decay_26*dexponent_dT_pow2_22
                            del (tau_pow1p144, ln_tau, tau_pow1p409, polynomial_61, dpolynomial_dT_52,
                                delta_offset_4, dexponent_dT_21, d2exponent_dT2_21, dexponent_dT_pow2_21,
                                delta_offset_5, dexponent_dT_22, d2exponent_dT2_22, dexponent_dT_pow2_22)
                            d2exponent_dT2_23 = -0.206*ddelta_dT_pow2 - 0.206*d2delta_dT2*delta_offset_6
                            dexponent_dT_pow2_23 = dexponent_dT_23*dexponent_dT_23
                            d2decay_dT2_25 = d2exponent_dT2_23*decay_27 + decay_27*dexponent_dT_pow2_23
                            d2exponent_dT2_24 = -5.012*ddelta_dT_pow2 - 5.012*d2delta_dT2*delta_offset_7
                            dexponent_dT_pow2_24 = dexponent_dT_24*dexponent_dT_24
                            d2decay_dT2_26 = d2exponent_dT2_24*decay_28 + decay_28*dexponent_dT_pow2_24
                            d2exponent_dT2_25 = -3.214*ddelta_dT_pow2 - 3.214*d2delta_dT2*delta_offset_8
                            dexponent_dT_pow2_25 = dexponent_dT_25*dexponent_dT_25
                            d2decay_dT2_27 = d2exponent_dT2_25*decay_29 + decay_29*dexponent_dT_pow2_25
                            del (delta_offset_6, dexponent_dT_23, d2exponent_dT2_23, dexponent_dT_pow2_23,
                                delta_offset_7, dexponent_dT_24, d2exponent_dT2_24, dexponent_dT_pow2_24,
                                delta_offset_8, dexponent_dT_25, d2exponent_dT2_25, dexponent_dT_pow2_25)
                            tau_powm0p246 = inverse_tau*tau_pow0p754
                            d2tau_factor1_dT2_26 = (-1.028142453624*dtau_dT_pow2*tau_powm0p246 -
                                1.363584156*d2tau_dT2*tau_pow0p754)
                            tau_powm0p689 = inverse_tau*tau_pow0p311
                            d2tau_factor3_dT2_21 = (0.461398584*d2tau_dT2*tau_pow0p311 +
                                0.143494959624*dtau_dT_pow2*tau_powm0p689)
                            d2polynomial_dT2_46 = (d2delta_dT2*tau_factor1_29 + d2tau_factor1_dT2_26*delta +
                                d2tau_factor3_dT2_21*delta_pow3 + 2.0*ddelta_dT*dtau_factor1_dT_26 +
                                3.0*d2delta_dT2*delta_pow2*tau_factor3_25 +
                                6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_21 +
                                6.0*ddelta_dT_pow2*delta*tau_factor3_25)
                            d2bell_dT2_11 = (0.116964*bell_13*dtau_dT_pow2*tau_offset_pow2_13 -
                                0.342*bell_13*dtau_dT_pow2 - 0.342*bell_13*d2tau_dT2*tau_offset_13)
                            del (tau_pow0p754, tau_powm0p246, tau_pow0p311, tau_powm0p689, tau_factor1_29,
                                tau_factor3_25, dtau_factor1_dT_26, dtau_factor3_dT_21, d2tau_factor1_dT2_26,
                                d2tau_factor3_dT2_21, tau_offset_13, tau_offset_pow2_13)
                            tau_pow2p187 = tau_pow0p187*tau_pow2
                            d2tau_factor2_dT2_23 = (-0.0211716*d2bell_dT2_11*tau_pow4p187 -
                                0.2825131740804*bell_13*dtau_dT_pow2*tau_pow2p187 -
                                0.1772909784*dbell_dT_11*dtau_dT*tau_pow3p187 -
                                0.0886454892*bell_13*d2tau_dT2*tau_pow3p187)
                            d2polynomial_dT2_47 = (d2tau_factor2_dT2_23*delta_pow2 +
                                2.0*ddelta_dT_pow2*tau_factor2_27 + 2.0*d2delta_dT2*delta*tau_factor2_27 +
                                4.0*ddelta_dT*delta*dtau_factor2_dT_23)
                            d2bell_dT2_12 = (0.201601*bell_14*dtau_dT_pow2*tau_offset_pow2_14 -
                                0.449*bell_14*dtau_dT_pow2 - 0.449*bell_14*d2tau_dT2*tau_offset_14)
                            del (tau_pow0p187, bell_13, tau_pow4p187, dbell_dT_11, tau_pow3p187,
                                d2bell_dT2_11, tau_pow2p187, tau_factor2_27, dtau_factor2_dT_23,
                                d2tau_factor2_dT2_23, tau_offset_14, tau_offset_pow2_14)
                            tau_pow3p646 = tau_pow0p646*tau_pow3
                            d2tau_factor1_dT2_27 = (0.0226312*d2bell_dT2_12*tau_pow5p646 +
                                0.2555515104*dbell_dT_12*dtau_dT*tau_pow4p646 +
                                0.1277757552*bell_14*d2tau_dT2*tau_pow4p646 +
                                0.5936461586592*bell_14*dtau_dT_pow2*tau_pow3p646)
                            d2polynomial_dT2_48 = (d2delta_dT2*tau_factor1_30 + d2tau_factor1_dT2_27*delta +
                                2.0*ddelta_dT*dtau_factor1_dT_27)
                            d2bell_dT2_13 = (0.06801664*bell_15*dtau_dT_pow2*tau_offset_pow2_15 -
                                0.2608*bell_15*dtau_dT_pow2 - 0.2608*bell_15*d2tau_dT2*tau_offset_15)
                            del (tau_pow0p646, bell_14, tau_pow5p646, dbell_dT_12, tau_pow4p646,
                                d2bell_dT2_12, tau_pow3p646, tau_factor1_30, dtau_factor1_dT_27,
                                d2tau_factor1_dT2_27, tau_offset_15, tau_offset_pow2_15)
                            tau_powm1p209 = tau_pow0p791*tau_powm2
                            d2tau_factor3_dT2_22 = (0.032187*d2bell_dT2_13*tau_pow0p791 -
                                0.005321122653*bell_15*dtau_dT_pow2*tau_powm1p209 +
                                0.050919834*dbell_dT_13*dtau_dT*tau_powm0p209 +
                                0.025459917*bell_15*d2tau_dT2*tau_powm0p209)
                            d2polynomial_dT2_49 = (d2tau_factor3_dT2_22*delta_pow3 +
                                3.0*d2delta_dT2*delta_pow2*tau_factor3_26 +
                                6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_22 +
                                6.0*ddelta_dT_pow2*delta*tau_factor3_26)
                            d2bell_dT2_14 = (0.310249*bell_16*dtau_dT_pow2*tau_offset_pow2_16 -
                                0.557*bell_16*dtau_dT_pow2 - 0.557*bell_16*d2tau_dT2*tau_offset_16)
                            tau_pow5p249 = tau_pow0p249*tau_pow5
                            del (bell_15, tau_pow0p791, dbell_dT_13, tau_powm0p209, d2bell_dT2_13,
                                tau_powm1p209, tau_factor3_26, dtau_factor3_dT_22, d2tau_factor3_dT2_22,
                                tau_offset_16, tau_offset_pow2_16, tau_pow0p249)
                            d2tau_factor1_dT2_28 = (-0.0231752*d2bell_dT2_14*tau_pow7p249 -
                                1.0498134079752*bell_16*dtau_dT_pow2*tau_pow5p249 -
                                0.3359940496*dbell_dT_14*dtau_dT*tau_pow6p249 -
                                0.1679970248*bell_16*d2tau_dT2*tau_pow6p249)
                            d2polynomial_dT2_50 = (d2delta_dT2*tau_factor1_31 + d2tau_factor1_dT2_28*delta +
                                2.0*ddelta_dT*dtau_factor1_dT_28)
                            d2bell_dT2_15 = (0.62948356*bell_17*dtau_dT_pow2*tau_offset_pow2_17 -
                                0.7934*bell_17*dtau_dT_pow2 - 0.7934*bell_17*d2tau_dT2*tau_offset_17)
                            d2tau_factor1_dT2_29 = (0.0557346*d2bell_dT2_15*tau_pow2p986 +
                                0.3328470312*dbell_dT_15*dtau_dT*tau_pow1p986 +
                                0.1664235156*bell_17*d2tau_dT2*tau_pow1p986 +
                                0.3305171019816*bell_17*dtau_dT_pow2*tau_pow0p986)
                            del (bell_16, tau_pow7p249, dbell_dT_14, tau_pow6p249, d2bell_dT2_14,
                                tau_pow5p249, tau_factor1_31, dtau_factor1_dT_28, d2tau_factor1_dT2_28,
                                tau_offset_17, tau_offset_pow2_17, bell_17, tau_pow0p986, tau_pow2p986,
                                dbell_dT_15, tau_pow1p986, d2bell_dT2_15)
                            d2polynomial_dT2_51 = (d2delta_dT2*tau_factor1_32 + d2tau_factor1_dT2_29*delta +
                                2.0*ddelta_dT*dtau_factor1_dT_29)
                            tau_powm1p511 = tau_pow0p489*tau_powm2
                            tau_powm1p011 = tau_pow0p989*tau_powm2
                            tau_powm1p316 = tau_pow0p6844*tau_powm2
                            d2tau_factor1_dT2_30 = (2.0868889*d2tau_dT2*tau_powm0p011 -
                                1.12960050861*dtau_dT_pow2*tau_powm1p511 -
                                4.747292692*d2tau_dT2*tau_powm0p3156 -
                                0.0229557779*dtau_dT_pow2*tau_powm1p011 + 2.21056851*d2tau_dT2*tau_powm0p511
                                + 1.4982455735952*dtau_dT_pow2*tau_powm1p316)
                            del (tau_factor1_32, dtau_factor1_dT_29, d2tau_factor1_dT2_29, tau_pow0p489,
                                tau_pow0p989, tau_pow0p6844, tau_powm0p3156, tau_powm0p011, tau_powm0p511,
                                tau_powm1p511, tau_powm1p011, tau_powm1p316)
                            tau_powm0p8556 = inverse_tau*tau_pow0p1444
                            tau_powm1p197 = tau_pow0p803*tau_powm2
                            d2tau_factor2_dT2_24 = (0.588248892*d2tau_dT2*tau_powm0p197 -
                                0.2215789385696*dtau_dT_pow2*tau_powm0p8556 -
                                0.115885031724*dtau_dT_pow2*tau_powm1p197 -
                                1.534480184*d2tau_dT2*tau_pow0p1444)
                            tau_powm0p591 = inverse_tau*tau_pow0p409
                            d2tau_factor3_dT2_23 = (0.184557865*d2tau_dT2*tau_pow0p409 +
                                0.075484166785*dtau_dT_pow2*tau_powm0p591)
                            d2tau_factor4_dT2_14 = 0.01*d2tau_dT2
                            d2polynomial_dT2_52 = (d2delta_dT2*tau_factor1_33 + d2tau_factor1_dT2_30*delta +
                                d2tau_factor2_dT2_24*delta_pow2 + d2tau_factor3_dT2_23*delta_pow3 +
                                d2tau_factor4_dT2_14*delta_pow4 + 2.0*ddelta_dT*dtau_factor1_dT_30 +
                                2.0*ddelta_dT_pow2*tau_factor2_28 + 2.0*d2delta_dT2*delta*tau_factor2_28 +
                                3.0*d2delta_dT2*delta_pow2*tau_factor3_27 +
                                4.0*d2delta_dT2*delta_pow3*tau_factor4_17 +
                                4.0*ddelta_dT*delta*dtau_factor2_dT_24 +
                                6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_23 +
                                6.0*ddelta_dT_pow2*delta*tau_factor3_27 +
                                8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_14 +
                                12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_17)
                            del (tau_pow0p803, tau_pow0p1444, tau_powm0p197, tau_powm0p8556, tau_powm1p197,
                                tau_pow0p409, tau_powm0p591, tau_factor1_33, tau_factor2_28, tau_factor3_27,
                                tau_factor4_17, dtau_factor1_dT_30, dtau_factor2_dT_24, dtau_factor3_dT_23,
                                dtau_factor4_dT_14, d2tau_factor1_dT2_30, d2tau_factor2_dT2_24,
                                d2tau_factor3_dT2_23, d2tau_factor4_dT2_14)
                            d2alpha_r_dT2_6 = (d2decay_dT2_3*polynomial_55 + d2decay_dT2_23*polynomial_56 +
                                d2decay_dT2_24*polynomial_57 + d2decay_dT2_25*polynomial_58 +
                                d2decay_dT2_26*polynomial_59 + d2decay_dT2_27*polynomial_60 +
                                d2polynomial_dT2_46*decay + d2polynomial_dT2_47*decay_25 +
                                d2polynomial_dT2_48*decay_26 + d2polynomial_dT2_49*decay_27 +
                                d2polynomial_dT2_50*decay_28 + d2polynomial_dT2_51*decay_29 +
                                2.0*ddecay_dT_3*dpolynomial_dT_46 + 2.0*ddecay_dT_23*dpolynomial_dT_47 +
                                2.0*ddecay_dT_24*dpolynomial_dT_48 + 2.0*ddecay_dT_25*dpolynomial_dT_49 +
                                2.0*ddecay_dT_26*dpolynomial_dT_50 + 2.0*ddecay_dT_27*dpolynomial_dT_51 +
                                d2polynomial_dT2_52)
                            return (alpha_r_6, dalpha_r_dT_6, d2alpha_r_dT2_6)

                        def else_solute_part_6():
                            return (np.nan, 0.0, 0.0)

                        (solute_part, dsolute_part_dT, d2solute_part_dT2) = (_branch(gas == "H2",
                            if_solute_part_6, (tau, delta, delta_pow3, tau_pow4, delta_pow2, tau_pow5,
                            tau_pow7, tau_pow2, delta_pow4, decay, ddelta_dT, dtau_dT, tau_pow3, inverse_tau,
                            tau_pow6, ddecay_dT_3, ddelta_dT_pow2, d2delta_dT2, dtau_dT_pow2, d2tau_dT2,
                            tau_powm2, d2decay_dT2_3), else_solute_part_6, ()))
                        return (solute_part, dsolute_part_dT, d2solute_part_dT2)

                    (solute_part_2, dsolute_part_dT_2, d2solute_part_dT2_2) = (_branch(gas == "CH4",
                        if_solute_part_5, (tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                        delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                        delta_pow8, tau_pow14, tau_pow18, tau_pow22, delta_offset_pow2, tau_powm0p5,
                        sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3,
                        decay_4, decay_9, tau_pow7, ddelta_dT, delta_offset, dtau_dT, tau_pow11, tau_pow9,
                        delta_pow7, tau_pow13, tau_pow16, tau_pow21, tau_powm1p5, ddecay_dT_3, ddecay_dT_4,
                        ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, tau_pow6, ddelta_dT_pow2, d2delta_dT2,
                        dtau_dT_pow2, d2tau_dT2, tau_pow20, tau_powm3, tau_pow2p5, d2decay_dT2_3,
                        d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9, factors_10, inverse_tau),
                        else_solute_part_5, (gas, tau, delta, delta_pow3, tau_pow4, delta_pow2, tau_pow5,
                        tau_pow7, tau_pow2, delta_pow4, decay, ddelta_dT, dtau_dT, tau_pow3, inverse_tau,
                        tau_pow6, ddecay_dT_3, ddelta_dT_pow2, d2delta_dT2, dtau_dT_pow2, d2tau_dT2,
                        tau_powm2, d2decay_dT2_3)))
                    return (solute_part_2, dsolute_part_dT_2, d2solute_part_dT2_2)

                (solute_part_3, dsolute_part_dT_3, d2solute_part_dT2_3) = (_branch(gas == "CO",
                    if_solute_part_4, (tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                    tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7,
                    decay, decay_2, decay_3, tau_pow2, tau_pow4, inverse_tau, dtau_dT, ddelta_dT, tau_pow13,
                    tau_pow11, delta_pow6, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, tau_powm2, dtau_dT_pow2,
                    d2tau_dT2, tau_powm0p25, ddelta_dT_pow2, d2delta_dT2, tau_pow10, tau_powm0p5,
                    d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5), else_solute_part_4, (gas, tau_pow2, tau,
                    delta_pow4, delta_pow2, delta, delta_pow5, delta_pow6, tau_pow5, tau_pow4, delta_pow3,
                    tau_pow12, tau_pow8, tau_pow10, delta_pow8, tau_pow14, tau_pow18, tau_pow22,
                    delta_offset_pow2, tau_powm0p5, sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10, delta_pow9,
                    decay, decay_2, decay_3, decay_4, decay_9, tau_pow7, ddelta_dT, delta_offset, dtau_dT,
                    tau_pow11, tau_pow9, delta_pow7, tau_pow13, tau_pow16, tau_pow21, tau_powm1p5,
                    ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, tau_pow6,
                    ddelta_dT_pow2, d2delta_dT2, dtau_dT_pow2, d2tau_dT2, tau_pow20, tau_powm3, tau_pow2p5,
                    d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9, factors_10,
                    inverse_tau, tau_powm2)))
                return (solute_part_3, dsolute_part_dT_3, d2solute_part_dT2_3)

            (solute_part_4, dsolute_part_dT_4, d2solute_part_dT2_4) = (_branch(gas == "Ar", if_solute_part_3,
                (sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta, delta_pow10, delta_pow3,
                delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2, delta_pow8, tau_pow10,
                tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9, tau_pow24, tau_pow22,
                tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9, dtau_dT, tau_pow2p5,
                tau_powm0p5, ddelta_dT, tau_pow9, tau_pow12, tau_pow23, tau_pow21, inverse_tau, tau_powm0p25,
                ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, d2tau_dT2, dtau_dT_pow2,
                tau_powm1p5, tau_pow1p5, d2delta_dT2, ddelta_dT_pow2, tau_pow20, tau_powm2, tau_powm1p25,
                d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9),
                else_solute_part_3, (gas, tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7, decay,
                decay_2, decay_3, tau_pow2, tau_pow4, inverse_tau, dtau_dT, ddelta_dT, tau_pow13, tau_pow11,
                delta_pow6, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, tau_powm2, dtau_dT_pow2, d2tau_dT2,
                tau_powm0p25, ddelta_dT_pow2, d2delta_dT2, tau_pow10, tau_powm0p5, d2decay_dT2_3,
                d2decay_dT2_4, d2decay_dT2_5, tau_pow5, tau_pow8, delta_pow8, tau_pow18, tau_pow22,
                delta_offset_pow2, delta_pow10, delta_pow9, decay_4, decay_9, tau_pow7, delta_offset,
                tau_pow9, tau_pow16, tau_pow21, tau_powm1p5, ddecay_dT_6, ddecay_dT_9, tau_pow6, tau_pow20,
                tau_powm3, tau_pow2p5, d2decay_dT2_6, d2decay_dT2_9, factors_10)))
            return (solute_part_4, dsolute_part_dT_4, d2solute_part_dT2_4)

        (solute_part_5, dsolute_part_dT_5, d2solute_part_dT2_5) = (_branch(gas == "O2", if_solute_part_2,
            (tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta, delta_pow10,
            delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22, tau_pow11,
            tau_pow18, tau_pow23, tau, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, tau_pow2, tau_powm0p5,
            decay_2, decay_4, dtau_dT, ddelta_dT, delta_pow9, tau_pow21, tau_pow10, tau_powm1p5, ddecay_dT_4,
            ddecay_dT_6, dtau_dT_pow2, d2tau_dT2, d2delta_dT2, ddelta_dT_pow2, tau_pow20, tau_pow9,
            tau_pow15, tau_powm3, d2decay_dT2_4, d2decay_dT2_6), else_solute_part_2, (gas, sqrt_tau,
            tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta, delta_pow10, delta_pow3, delta_pow4,
            delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2, delta_pow8, tau_pow10, tau_pow14,
            tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9, tau_pow24, tau_pow22, tau_pow0p75,
            tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9, dtau_dT, tau_pow2p5, tau_powm0p5,
            ddelta_dT, tau_pow9, tau_pow12, tau_pow23, tau_pow21, inverse_tau, tau_powm0p25, ddecay_dT_3,
            ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, d2tau_dT2, dtau_dT_pow2, tau_powm1p5,
            tau_pow1p5, d2delta_dT2, ddelta_dT_pow2, tau_pow20, tau_powm2, tau_powm1p25, d2decay_dT2_3,
            d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9, tau_pow18, delta_offset_pow2,
            delta_offset, tau_pow16, tau_powm3, factors_10)))
        return (solute_part_5, dsolute_part_dT_5, d2solute_part_dT2_5)

    (solute_part_6, dsolute_part_dT_6, d2solute_part_dT2_6) = (_branch(gas == "N2", if_solute_part,
        (tau_pow2, tau_pow0p75, sqrt_tau, tau_pow3, tau, tau_pow0p25, tau_pow2p5, delta, delta_pow3,
        delta_pow4, delta_pow6, delta_pow7, delta_pow8, tau_pow4, tau_pow6, delta_pow2, delta_pow5,
        tau_pow16, tau_pow11, tau_pow15, tau_pow12, tau_pow7, delta_pow9, bell_3, bell_2, decay, decay_2,
        decay_3, decay_4, decay_7, decay_8, decay_9, tau_pow8, dtau_dT, tau_powm0p25, tau_powm0p5,
        tau_pow1p5, ddelta_dT, tau_pow5, tau_pow10, tau_pow14, dbell_dT_2, dbell_dT, inverse_tau,
        ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_7, ddecay_dT_8, ddecay_dT_9,
        dtau_dT_pow2, d2tau_dT2, tau_powm1p5, tau_powm1p25, d2delta_dT2, ddelta_dT_pow2, tau_pow9, tau_pow13,
        d2bell_dT2_2, d2bell_dT2, tau_powm2, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6,
        d2decay_dT2_7, d2decay_dT2_8, d2decay_dT2_9), else_solute_part, (gas, tau_pow5, tau_pow6, sqrt_tau,
        tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta, delta_pow10, delta_pow2, delta_pow3, delta_pow5,
        delta_pow6, delta_pow7, delta_pow8, tau_pow22, tau_pow11, tau_pow18, tau_pow23, tau, tau_pow16,
        delta_pow4, tau_pow1p5, tau_pow2p5, tau_pow2, tau_powm0p5, decay_2, decay_4, dtau_dT, ddelta_dT,
        delta_pow9, tau_pow21, tau_pow10, tau_powm1p5, ddecay_dT_4, ddecay_dT_6, dtau_dT_pow2, d2tau_dT2,
        d2delta_dT2, ddelta_dT_pow2, tau_pow20, tau_pow9, tau_pow15, tau_powm3, d2decay_dT2_4, d2decay_dT2_6,
        tau_pow14, tau_pow13, tau_pow24, tau_pow0p75, tau_pow0p25, decay, decay_3, decay_9, tau_pow12,
        inverse_tau, tau_powm0p25, ddecay_dT_3, ddecay_dT_5, ddecay_dT_9, tau_powm2, tau_powm1p25,
        d2decay_dT2_3, d2decay_dT2_5, d2decay_dT2_9, delta_offset_pow2, delta_offset, factors_10)))
    ln_phi_infinite = dalpha_r_dn2 - np.log(Z_vapor) + solute_part_6
    del (dcritical_terms_dn2, dpolynomial_dn2_10, tau_pow2p5, tau_pow8, tau_pow16, delta_offset_pow2,
        tau_pow0p25, inverse_tau, tau_powm2, factors_10, dalpha_r_dn2, solute_part_6)
    ln_k = ln_K_D + ln_P_sat + ln_phi_infinite
    base_7 = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
        0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)
    ddensity_excess_dT = base_7*exp_2
    dln_K_D_dT = (2000000.0*A_Kr*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c - 2000000.0*A_Kr*
        T_powm2*density_excess*inverse_R*inverse_rho_c)
    dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 - 3.2927194*dt_dT*t
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor
    dZ_vapor_dT = (dP_sat_dT*inverse_R*inverse_T*inverse_rho_vapor -
        P_sat*T_powm2*inverse_R*inverse_rho_vapor - P_sat*drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2)
    inverse_Z_vapor = 1.0/Z_vapor
    d2exponent_dn2_dT = -d2delta_dn2_dT
    d2decay_dn2_dT_3 = d2exponent_dn2_dT*decay + decay*dexponent_dT*dexponent_dn2
    d2exponent_dn2_dT_2 = -2.0*d2delta_dn2_dT*delta - 2.0*ddelta_dT*ddelta_dn2
    d2decay_dn2_dT_4 = d2exponent_dn2_dT_2*decay_2 + decay_2*dexponent_dT_2*dexponent_dn2_2
    d2exponent_dn2_dT_3 = -3.0*d2delta_dn2_dT*delta_pow2 - 6.0*ddelta_dT*ddelta_dn2*delta
    d2decay_dn2_dT_5 = d2exponent_dn2_dT_3*decay_3 + decay_3*dexponent_dT_3*dexponent_dn2_3
    d2exponent_dn2_dT_4 = -4.0*d2delta_dn2_dT*delta_pow3 - 12.0*ddelta_dT*ddelta_dn2*delta_pow2
    d2decay_dn2_dT_6 = d2exponent_dn2_dT_4*decay_4 + decay_4*dexponent_dT_4*dexponent_dn2_4
    d2exponent_dn2_dT_5 = -5.0*d2delta_dn2_dT*delta_pow4 - 20.0*ddelta_dT*ddelta_dn2*delta_pow3
    dexponent_dT_26 = -5.0*ddelta_dT*delta_pow4
    d2decay_dn2_dT_7 = d2exponent_dn2_dT_5*decay_5 + decay_5*dexponent_dT_26*dexponent_dn2_5
    d2exponent_dn2_dT_6 = -6.0*d2delta_dn2_dT*delta_pow5 - 30.0*ddelta_dT*ddelta_dn2*delta_pow4
    dexponent_dT_27 = -6.0*ddelta_dT*delta_pow5
    d2decay_dn2_dT_8 = d2exponent_dn2_dT_6*decay_6 + decay_6*dexponent_dT_27*dexponent_dn2_6
    d2exponent_dn2_dT_7 = -50.0*d2delta_dn2_dT*delta_offset - 50.0*ddelta_dT*ddelta_dn2
    d2decay_dn2_dT_9 = d2exponent_dn2_dT_7*decay_7 + decay_7*dexponent_dT_5*dexponent_dn2_7
    d2exponent_dn2_dT_8 = -30.0*d2delta_dn2_dT*delta_offset - 30.0*ddelta_dT*ddelta_dn2
    d2decay_dn2_dT_10 = d2exponent_dn2_dT_8*decay_8 + decay_8*dexponent_dT_6*dexponent_dn2_8
    d2exponent_dn2_dT_9 = -40.0*d2delta_dn2_dT*delta_offset - 40.0*ddelta_dT*ddelta_dn2
    d2decay_dn2_dT_11 = d2exponent_dn2_dT_9*decay_9 + decay_9*dexponent_dT_7*dexponent_dn2_9
    d2tau_factor1_dn2_dT = 3.24884423148*d2tau_dn2_dT*sqrt_tau + 1.62442211574*dtau_dT*dtau_dn2*tau_powm0p5
    d2tau_factor2_dn2_dT = 2.376260266455*d2tau_dn2_dT*sqrt_tau + 1.1881301332275*dtau_dT*dtau_dn2*tau_powm0p5
    d2tau_factor4_dn2_dT = (-0.5783176351375*d2tau_dn2_dT*tau_pow1p5 -
        0.86747645270625*dtau_dT*dtau_dn2*sqrt_tau)
    d2tau_factor5_dn2_dT = (0.978932318188*d2tau_dn2_dT*tau - 0.830537058081*d2tau_dn2_dT*sqrt_tau +
        0.978932318188*dtau_dT*dtau_dn2 - 0.4152685290405*dtau_dT*dtau_dn2*tau_powm0p5)
    d2tau_factor6_dn2_dT = (0.0624947905017*d2tau_dn2_dT - 0.243517204504*d2tau_dn2_dT*tau -
        0.243517204504*dtau_dT*dtau_dn2)
    dtau_factor1_dT_31 = 3.24884423148*dtau_dT*sqrt_tau
    dtau_factor2_dT_25 = 2.376260266455*dtau_dT*sqrt_tau
    dtau_factor4_dT_15 = -0.5783176351375*dtau_dT*tau_pow1p5
    dtau_factor5_dT_13 = 0.978932318188*dtau_dT*tau - 0.830537058081*dtau_dT*sqrt_tau
    dtau_factor6_dT_8 = 0.0624947905017*dtau_dT - 0.243517204504*dtau_dT*tau
    d2polynomial_dn2_dT = (d2delta_dn2_dT*tau_factor1 + d2tau_factor1_dn2_dT*delta +
        d2tau_factor2_dn2_dT*delta_pow2 + d2tau_factor4_dn2_dT*delta_pow4 + d2tau_factor5_dn2_dT*delta_pow5 +
        d2tau_factor6_dn2_dT*delta_pow6 + ddelta_dT*dtau_factor1_dn2 + ddelta_dn2*dtau_factor1_dT_31 +
        2.0*d2delta_dn2_dT*delta*tau_factor2 + 2.0*ddelta_dT*ddelta_dn2*tau_factor2 +
        2.0*ddelta_dT*delta*dtau_factor2_dn2 + 2.0*ddelta_dn2*delta*dtau_factor2_dT_25 +
        4.0*d2delta_dn2_dT*delta_pow3*tau_factor4 + 4.0*ddelta_dT*delta_pow3*dtau_factor4_dn2 +
        4.0*ddelta_dn2*delta_pow3*dtau_factor4_dT_15 + 5.0*d2delta_dn2_dT*delta_pow4*tau_factor5 +
        5.0*ddelta_dT*delta_pow4*dtau_factor5_dn2 + 5.0*ddelta_dn2*delta_pow4*dtau_factor5_dT_13 +
        6.0*d2delta_dn2_dT*delta_pow5*tau_factor6 + 6.0*ddelta_dT*delta_pow5*dtau_factor6_dn2 +
        6.0*ddelta_dn2*delta_pow5*dtau_factor6_dT_8 + 12.0*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4 +
        20.0*ddelta_dT*ddelta_dn2*delta_pow3*tau_factor5 + 30.0*ddelta_dT*ddelta_dn2*delta_pow4*tau_factor6)
    d2tau_factor1_dn2_dT_2 = (-1.111670558103*d2tau_dn2_dT*tau_pow2 - 0.1006552782024*d2tau_dn2_dT*tau_pow5 -
        2.223341116206*dtau_dT*dtau_dn2*tau - 0.503276391012*dtau_dT*dtau_dn2*tau_pow4)
    d2tau_factor4_dn2_dT_2 = (0.2849023141624*d2tau_dn2_dT*tau_pow7 - 0.35882209914*d2tau_dn2_dT*tau_pow2 -
        0.2737161750528*d2tau_dn2_dT*tau_pow5 - 0.71764419828*dtau_dT*dtau_dn2*tau -
        1.368580875264*dtau_dT*dtau_dn2*tau_pow4 + 1.9943161991368*dtau_dT*dtau_dn2*tau_pow6)
    d2tau_factor7_dn2_dT = -0.04465663627926*d2tau_dn2_dT*tau_pow5 - 0.2232831813963*dtau_dT*dtau_dn2*tau_pow4
    dtau_factor1_dT_32 = -1.111670558103*dtau_dT*tau_pow2 - 0.1006552782024*dtau_dT*tau_pow5
    dtau_factor4_dT_16 = (0.2849023141624*dtau_dT*tau_pow7 - 0.35882209914*dtau_dT*tau_pow2 -
        0.2737161750528*dtau_dT*tau_pow5)
    dtau_factor7_dT_6 = -0.04465663627926*dtau_dT*tau_pow5
    d2polynomial_dn2_dT_2 = (d2delta_dn2_dT*tau_factor1_2 + d2tau_factor1_dn2_dT_2*delta +
        d2tau_factor4_dn2_dT_2*delta_pow4 + d2tau_factor7_dn2_dT*delta_pow7 + ddelta_dT*dtau_factor1_dn2_2 +
        ddelta_dn2*dtau_factor1_dT_32 - 0.01391656392192*d2delta_dn2_dT*delta_pow7 +
        4.0*d2delta_dn2_dT*delta_pow3*tau_factor4_2 + 4.0*ddelta_dT*delta_pow3*dtau_factor4_dn2_2 +
        4.0*ddelta_dn2*delta_pow3*dtau_factor4_dT_16 + 7.0*d2delta_dn2_dT*delta_pow6*tau_factor7 +
        7.0*ddelta_dT*delta_pow6*dtau_factor7_dn2 + 7.0*ddelta_dn2*delta_pow6*dtau_factor7_dT_6 -
        0.09741594745344*ddelta_dT*ddelta_dn2*delta_pow6 + 12.0*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_2
        + 42.0*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7)
    d2tau_factor2_dn2_dT_2 = -0.1526708490265*d2tau_dn2_dT*tau_pow6 - 0.916025094159*dtau_dT*dtau_dn2*tau_pow5
    d2tau_factor3_dn2_dT = (0.2919859987104*d2tau_dn2_dT*tau_pow11 - 0.599042134776*d2tau_dn2_dT*tau_pow15 -
        8.98563202164*dtau_dT*dtau_dn2*tau_pow14 + 3.2118459858144*dtau_dT*dtau_dn2*tau_pow10)
    dtau_factor2_dT_26 = -0.1526708490265*dtau_dT*tau_pow6
    dtau_factor3_dT_24 = 0.2919859987104*dtau_dT*tau_pow11 - 0.599042134776*dtau_dT*tau_pow15
    d2polynomial_dn2_dT_3 = (d2tau_factor2_dn2_dT_2*delta_pow2 + d2tau_factor3_dn2_dT*delta_pow3 +
        2.0*d2delta_dn2_dT*delta*tau_factor2_2 + 2.0*ddelta_dT*ddelta_dn2*tau_factor2_2 +
        2.0*ddelta_dT*delta*dtau_factor2_dn2_2 + 2.0*ddelta_dn2*delta*dtau_factor2_dT_26 +
        3.0*d2delta_dn2_dT*delta_pow2*tau_factor3 + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2 +
        3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_24 + 6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3)
    d2tau_factor10_dn2_dT = -0.000679170380528*d2tau_dn2_dT*tau - 0.000679170380528*dtau_dT*dtau_dn2
    d2tau_factor5_dn2_dT_2 = (3.154517466518*d2tau_dn2_dT*tau_pow21 - 3.238072579992*d2tau_dn2_dT*tau_pow23 -
        74.475669339816*dtau_dT*dtau_dn2*tau_pow22 + 66.244866796878*dtau_dT*dtau_dn2*tau_pow20)
    d2tau_factor6_dn2_dT_2 = -0.370419600856*d2tau_dn2_dT*tau_pow15 - 5.55629401284*dtau_dT*dtau_dn2*tau_pow14
    d2tau_factor7_dn2_dT_2 = (0.2967150118296*d2tau_dn2_dT*tau_pow23 +
        6.8244452720808*dtau_dT*dtau_dn2*tau_pow22)
    d2tau_factor8_dn2_dT = 0.01684665757832*d2tau_dn2_dT*tau_pow7 + 0.11792660304824*dtau_dT*dtau_dn2*tau_pow6
    dtau_factor5_dT_14 = 3.154517466518*dtau_dT*tau_pow21 - 3.238072579992*dtau_dT*tau_pow23
    dtau_factor6_dT_9 = -0.370419600856*dtau_dT*tau_pow15
    dtau_factor7_dT_7 = 0.2967150118296*dtau_dT*tau_pow23
    dtau_factor8_dT_10 = 0.01684665757832*dtau_dT*tau_pow7
    dtau_factor10_dT_4 = -0.000679170380528*dtau_dT*tau
    d2polynomial_dn2_dT_4 = (d2tau_factor10_dn2_dT*delta_pow10 + d2tau_factor5_dn2_dT_2*delta_pow5 +
        d2tau_factor6_dn2_dT_2*delta_pow6 + d2tau_factor7_dn2_dT_2*delta_pow7 +
        d2tau_factor8_dn2_dT*delta_pow8 + 5.0*d2delta_dn2_dT*delta_pow4*tau_factor5_2 +
        5.0*ddelta_dT*delta_pow4*dtau_factor5_dn2_2 + 5.0*ddelta_dn2*delta_pow4*dtau_factor5_dT_14 +
        6.0*d2delta_dn2_dT*delta_pow5*tau_factor6_2 + 6.0*ddelta_dT*delta_pow5*dtau_factor6_dn2_2 +
        6.0*ddelta_dn2*delta_pow5*dtau_factor6_dT_9 + 7.0*d2delta_dn2_dT*delta_pow6*tau_factor7_2 +
        7.0*ddelta_dT*delta_pow6*dtau_factor7_dn2_2 + 7.0*ddelta_dn2*delta_pow6*dtau_factor7_dT_7 +
        8.0*d2delta_dn2_dT*delta_pow7*tau_factor8 + 8.0*ddelta_dT*delta_pow7*dtau_factor8_dn2 +
        8.0*ddelta_dn2*delta_pow7*dtau_factor8_dT_10 + 10.0*d2delta_dn2_dT*delta_pow9*tau_factor10 +
        10.0*ddelta_dT*delta_pow9*dtau_factor10_dn2 + 10.0*ddelta_dn2*delta_pow9*dtau_factor10_dT_4 +
        20.0*ddelta_dT*ddelta_dn2*delta_pow3*tau_factor5_2 +
        30.0*ddelta_dT*ddelta_dn2*delta_pow4*tau_factor6_2 +
        42.0*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7_2 + 56.0*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8
        + 90.0*ddelta_dT*ddelta_dn2*delta_pow8*tau_factor10)
    d2tau_factor4_dn2_dT_3 = (0.15678222496048*d2tau_dn2_dT*tau_pow27 +
        4.23312007393296*dtau_dT*dtau_dn2*tau_pow26)
    dtau_factor4_dT_17 = 0.15678222496048*dtau_dT*tau_pow27
    d2polynomial_dn2_dT_5 = (d2tau_factor4_dn2_dT_3*delta_pow4 + 4.0*d2delta_dn2_dT*delta_pow3*tau_factor4_3
        + 4.0*ddelta_dT*delta_pow3*dtau_factor4_dn2_3 + 4.0*ddelta_dn2*delta_pow3*dtau_factor4_dT_17 +
        12.0*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_3)
    d2tau_factor8_dn2_dT_2 = (-0.004246916527784*d2tau_dn2_dT*tau_pow13 -
        0.055209914861192*dtau_dT*dtau_dn2*tau_pow12)
    dtau_factor8_dT_11 = -0.004246916527784*dtau_dT*tau_pow13
    d2polynomial_dn2_dT_6 = (d2tau_factor8_dn2_dT_2*delta_pow8 + 8.0*d2delta_dn2_dT*delta_pow7*tau_factor8_2
        + 8.0*ddelta_dT*delta_pow7*dtau_factor8_dn2_2 + 8.0*ddelta_dn2*delta_pow7*dtau_factor8_dT_11 +
        56.0*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8_2)
    d2bell_dn2_dT = (360000.0*bell*dtau_dT*dtau_dn2*tau_offset_pow2 - 600.0*bell*d2tau_dn2_dT*tau_offset -
        600.0*bell*dtau_dT*dtau_dn2)
    d2bell_dn2_dT_2 = (422500.0*bell_2*dtau_dT*dtau_dn2*tau_offset_pow2_2 -
        650.0*bell_2*d2tau_dn2_dT*tau_offset_2 - 650.0*bell_2*dtau_dT*dtau_dn2)
    dbell_dT_16 = -600.0*bell*dtau_dT*tau_offset
    d2tau_factor2_dn2_dT_3 = (26641.5691493*d2bell_dn2_dT - 213.654886883*bell_2*d2tau_dn2_dT -
        213.654886883*d2bell_dn2_dT_2*tau - 213.654886883*dbell_dT*dtau_dn2 -
        213.654886883*dbell_dn2_2*dtau_dT - 24027.2122046*bell*d2tau_dn2_dT - 24027.2122046*d2bell_dn2_dT*tau
        - 24027.2122046*dbell_dT_16*dtau_dn2 - 24027.2122046*dbell_dn2*dtau_dT)
    dtau_factor2_dT_27 = (26641.5691493*dbell_dT_16 - 213.654886883*bell_2*dtau_dT -
        213.654886883*dbell_dT*tau - 24027.2122046*bell*dtau_dT - 24027.2122046*dbell_dT_16*tau)
    d2polynomial_dn2_dT_7 = (d2tau_factor2_dn2_dT_3*delta_pow2 + 2.0*d2delta_dn2_dT*delta*tau_factor2_3 +
        2.0*ddelta_dT*ddelta_dn2*tau_factor2_3 + 2.0*ddelta_dT*delta*dtau_factor2_dn2_3 +
        2.0*ddelta_dn2*delta*dtau_factor2_dT_27)
    d2bell_dn2_dT_3 = (302500.0*bell_3*dtau_dT*dtau_dn2*tau_offset_pow2_3 -
        550.0*bell_3*d2tau_dn2_dT*tau_offset_3 - 550.0*bell_3*dtau_dT*dtau_dn2)
    d2tau_factor3_dn2_dT_2 = (-283.41603424*d2bell_dn2_dT_3*tau_pow3 -
        850.24810272*bell_3*d2tau_dn2_dT*tau_pow2 - 850.24810272*dbell_dT_2*dtau_dn2*tau_pow2 -
        850.24810272*dbell_dn2_3*dtau_dT*tau_pow2 - 1700.49620544*bell_3*dtau_dT*dtau_dn2*tau)
    dtau_factor3_dT_25 = -283.41603424*dbell_dT_2*tau_pow3 - 850.24810272*bell_3*dtau_dT*tau_pow2
    d2polynomial_dn2_dT_8 = (d2tau_factor3_dn2_dT_2*delta_pow3 + 3.0*d2delta_dn2_dT*delta_pow2*tau_factor3_2
        + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2_2 + 3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_25 +
        6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3_2)
    d2bell_dn2_dT_4 = (302500.0*bell_4*dtau_dT*dtau_dn2*tau_offset_pow2_4 -
        550.0*bell_4*d2tau_dn2_dT*tau_offset_4 - 550.0*bell_4*dtau_dT*dtau_dn2)
    dbell_dT_17 = -550.0*bell_4*dtau_dT*tau_offset_4
    d2tau_factor3_dn2_dT_3 = (212.472844002*d2bell_dn2_dT_4*tau_pow3 +
        637.418532006*bell_4*d2tau_dn2_dT*tau_pow2 + 637.418532006*dbell_dT_17*dtau_dn2*tau_pow2 +
        637.418532006*dbell_dn2_4*dtau_dT*tau_pow2 + 1274.837064012*bell_4*dtau_dT*dtau_dn2*tau)
    dtau_factor3_dT_26 = 212.472844002*dbell_dT_17*tau_pow3 + 637.418532006*bell_4*dtau_dT*tau_pow2
    d2polynomial_dn2_dT_9 = (d2tau_factor3_dn2_dT_3*delta_pow3 + 3.0*d2delta_dn2_dT*delta_pow2*tau_factor3_3
        + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2_3 + 3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_26 +
        6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3_3)
    ddecay_dT_28 = decay_5*dexponent_dT_26
    ddecay_dT_29 = decay_6*dexponent_dT_27
    dpolynomial_dT_53 = (ddelta_dT*tau_factor1 + delta*dtau_factor1_dT_31 + delta_pow2*dtau_factor2_dT_25 +
        delta_pow4*dtau_factor4_dT_15 + delta_pow5*dtau_factor5_dT_13 + delta_pow6*dtau_factor6_dT_8 +
        2.0*ddelta_dT*delta*tau_factor2 + 4.0*ddelta_dT*delta_pow3*tau_factor4 +
        5.0*ddelta_dT*delta_pow4*tau_factor5 + 6.0*ddelta_dT*delta_pow5*tau_factor6)
    dpolynomial_dT_54 = (ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_32 + delta_pow4*dtau_factor4_dT_16 +
        delta_pow7*dtau_factor7_dT_6 - 0.01391656392192*ddelta_dT*delta_pow7 +
        4.0*ddelta_dT*delta_pow3*tau_factor4_2 + 7.0*ddelta_dT*delta_pow6*tau_factor7)
    dpolynomial_dT_55 = (delta_pow2*dtau_factor2_dT_26 + delta_pow3*dtau_factor3_dT_24 +
        2.0*ddelta_dT*delta*tau_factor2_2 + 3.0*ddelta_dT*delta_pow2*tau_factor3)
    dpolynomial_dT_56 = (delta_pow10*dtau_factor10_dT_4 + delta_pow5*dtau_factor5_dT_14 +
        delta_pow6*dtau_factor6_dT_9 + delta_pow7*dtau_factor7_dT_7 + delta_pow8*dtau_factor8_dT_10 +
        5.0*ddelta_dT*delta_pow4*tau_factor5_2 + 6.0*ddelta_dT*delta_pow5*tau_factor6_2 +
        7.0*ddelta_dT*delta_pow6*tau_factor7_2 + 8.0*ddelta_dT*delta_pow7*tau_factor8 +
        10.0*ddelta_dT*delta_pow9*tau_factor10)
    dpolynomial_dT_57 = delta_pow4*dtau_factor4_dT_17 + 4.0*ddelta_dT*delta_pow3*tau_factor4_3
    dpolynomial_dT_58 = delta_pow8*dtau_factor8_dT_11 + 8.0*ddelta_dT*delta_pow7*tau_factor8_2
    dpolynomial_dT_59 = delta_pow2*dtau_factor2_dT_27 + 2.0*ddelta_dT*delta*tau_factor2_3
    dpolynomial_dT_60 = delta_pow3*dtau_factor3_dT_25 + 3.0*ddelta_dT*delta_pow2*tau_factor3_2
    dpolynomial_dT_61 = delta_pow3*dtau_factor3_dT_26 + 3.0*ddelta_dT*delta_pow2*tau_factor3_3
    d2tau_factor1_dn2_dT_3 = (2.2039106957025*d2tau_dn2_dT*tau_powm0p25 - 5.5867188535*d2tau_dn2_dT -
        1.53506399185*d2tau_dn2_dT*tau - 1.53506399185*dtau_dT*dtau_dn2 -
        0.550977673925625*dtau_dT*dtau_dn2*tau_powm1p25)
    d2tau_factor2_dn2_dT_4 = (0.237967541853*d2tau_dn2_dT*tau_powm0p25 + 1.096066317956*d2tau_dn2_dT*tau +
        1.096066317956*dtau_dT*dtau_dn2 - 0.05949188546325*dtau_dT*dtau_dn2*tau_powm1p25)
    d2tau_factor3_dn2_dT_4 = (0.09209558415225*d2tau_dn2_dT*tau_powm0p25 -
        0.0230238960380625*dtau_dT*dtau_dn2*tau_powm1p25)
    dtau_factor1_dT_33 = (2.2039106957025*dtau_dT*tau_powm0p25 - 5.5867188535*dtau_dT -
        1.53506399185*dtau_dT*tau)
    dtau_factor2_dT_28 = 0.237967541853*dtau_dT*tau_powm0p25 + 1.096066317956*dtau_dT*tau
    dtau_factor3_dT_27 = 0.09209558415225*dtau_dT*tau_powm0p25
    d2polynomial_dn2_dT_10 = (d2delta_dn2_dT*tau_factor1_3 + d2tau_factor1_dn2_dT_3*delta +
        d2tau_factor2_dn2_dT_4*delta_pow2 + d2tau_factor3_dn2_dT_4*delta_pow3 + ddelta_dT*dtau_factor1_dn2_3
        + ddelta_dn2*dtau_factor1_dT_33 + 2.0*d2delta_dn2_dT*delta*tau_factor2_4 +
        2.0*ddelta_dT*ddelta_dn2*tau_factor2_4 + 2.0*ddelta_dT*delta*dtau_factor2_dn2_4 +
        2.0*ddelta_dn2*delta*dtau_factor2_dT_28 + 3.0*d2delta_dn2_dT*delta_pow2*tau_factor3_4 +
        3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2_4 + 3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_27 +
        6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3_4)
    d2alpha_r_dn2_dT = (d2decay_dn2_dT_3*polynomial + d2decay_dn2_dT_4*polynomial_2 +
        d2decay_dn2_dT_5*polynomial_3 + d2decay_dn2_dT_6*polynomial_4 + d2decay_dn2_dT_7*polynomial_5 +
        d2decay_dn2_dT_8*polynomial_6 + d2decay_dn2_dT_9*polynomial_7 + d2decay_dn2_dT_10*polynomial_8 +
        d2decay_dn2_dT_11*polynomial_9 + d2polynomial_dn2_dT*decay + d2polynomial_dn2_dT_2*decay_2 +
        d2polynomial_dn2_dT_3*decay_3 + d2polynomial_dn2_dT_4*decay_4 + d2polynomial_dn2_dT_5*decay_5 +
        d2polynomial_dn2_dT_6*decay_6 + d2polynomial_dn2_dT_7*decay_7 + d2polynomial_dn2_dT_8*decay_8 +
        d2polynomial_dn2_dT_9*decay_9 + ddecay_dT_3*dpolynomial_dn2 + ddecay_dT_4*dpolynomial_dn2_2 +
        ddecay_dT_5*dpolynomial_dn2_3 + ddecay_dT_6*dpolynomial_dn2_4 + ddecay_dT_28*dpolynomial_dn2_5 +
        ddecay_dT_29*dpolynomial_dn2_6 + ddecay_dT_7*dpolynomial_dn2_7 + ddecay_dT_8*dpolynomial_dn2_8 +
        ddecay_dT_9*dpolynomial_dn2_9 + ddecay_dn2*dpolynomial_dT_53 + ddecay_dn2_2*dpolynomial_dT_54 +
        ddecay_dn2_3*dpolynomial_dT_55 + ddecay_dn2_4*dpolynomial_dT_56 + ddecay_dn2_5*dpolynomial_dT_57 +
        ddecay_dn2_6*dpolynomial_dT_58 + ddecay_dn2_7*dpolynomial_dT_59 + ddecay_dn2_8*dpolynomial_dT_60 +
        ddecay_dn2_9*dpolynomial_dT_61 + d2critical_terms_dn2_dT + d2polynomial_dn2_dT_10)
    dln_phi_infinite_dT = d2alpha_r_dn2_dT - dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT_6
    del (ln_K_D, ln_P_sat, ln_phi_infinite, t_powm0p66, t, sqrt_t, t_pow3, Z_vapor, d2critical_terms_dn2_dT,
        d2polynomial_dn2_dT_10, dsolute_part_dT_6, d2alpha_r_dn2_dT)
    dln_k_dT = dln_K_D_dT + dln_Pr_sat_dT + dln_phi_infinite_dT
    t_powm0p3333 = inverse_t*t_pow0p6667
    t_powm0p1667 = inverse_t*t_pow0p8333
    base_pow2_7 = base_7*base_7
    d2density_excess_dT2 = ((0.1559638875*dt_dT_pow2*t_powm1p5 - 0.43186022352*dt_dT_pow2*t_powm1p66 -
        0.3636791888888889*dt_dT_pow2*t_powm0p3333 + 0.5995785583333333*dt_dT_pow2*t_powm0p1667)*exp_2 +
        base_pow2_7*exp_2)
    del (dln_K_D_dT, dln_phi_infinite_dT, t_pow0p6667, t_pow0p8333, inverse_t, base_7, exp_2, t_powm1p66,
        t_powm1p5, t_powm0p3333, t_powm0p1667, base_pow2_7)
    d2ln_K_D_dT2 = (2000000.0*A_Kr*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c - 4000000.0*A_Kr*
        T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c + 4000000.0*A_Kr*T_powm3*density_excess*inverse_R*
        inverse_rho_c)
    d2wagner_sum_dT2 = 1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum)
    del (A_Kr, density_excess, ddensity_excess_dT, d2density_excess_dT2, t_pow2, t_powm0p5, inverse_Tr,
        wagner_sum, dwagner_sum_dT, Tr_powm2, d2wagner_sum_dT2, Tr_powm3)
    Z_vapor_powm2 = inverse_Z_vapor*inverse_Z_vapor
    dZ_vapor_dT_pow2 = dZ_vapor_dT*dZ_vapor_dT
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    drho_vapor_dT_pow2 = drho_vapor_dT*drho_vapor_dT
    rho_vapor_powm3 = inverse_rho_vapor*rho_vapor_powm2
    d2Z_vapor_dT2 = (d2P_sat_dT2*inverse_R*inverse_T*inverse_rho_vapor -
        2.0*T_powm2*dP_sat_dT*inverse_R*inverse_rho_vapor + 2.0*P_sat*T_powm3*inverse_R*inverse_rho_vapor -
        P_sat*d2rho_vapor_dT2*inverse_R*inverse_T*rho_vapor_powm2 - 2.0*dP_sat_dT*drho_vapor_dT*inverse_R*
        inverse_T*rho_vapor_powm2 + 2.0*P_sat*T_powm2*drho_vapor_dT*inverse_R*rho_vapor_powm2 + 2.0*P_sat*
        drho_vapor_dT_pow2*inverse_R*inverse_T*rho_vapor_powm3)
    del (dZ_vapor_dT, dln_Pr_sat_dT, exp_ln_Pr_sat, dln_Pr_sat_dT_pow2, inverse_T, P_sat, inverse_rho_vapor,
        T_powm2, drho_vapor_dT, T_powm3, d2rho_vapor_dT2, dP_sat_dT, rho_vapor_powm2, d2P_sat_dT2,
        drho_vapor_dT_pow2, rho_vapor_powm3)
    d2exponent_dT2_26 = -20.0*ddelta_dT_pow2*delta_pow3 - 5.0*d2delta_dT2*delta_pow4
    dexponent_dT_pow2_26 = dexponent_dT_26*dexponent_dT_26
    d2decay_dT2_28 = d2exponent_dT2_26*decay_5 + decay_5*dexponent_dT_pow2_26
    d2exponent_dT2_27 = -30.0*ddelta_dT_pow2*delta_pow4 - 6.0*d2delta_dT2*delta_pow5
    dexponent_dT_pow2_27 = dexponent_dT_27*dexponent_dT_27
    d2decay_dT2_29 = d2exponent_dT2_27*decay_6 + decay_6*dexponent_dT_pow2_27
    d2tau_factor1_dT2_31 = 3.24884423148*d2tau_dT2*sqrt_tau + 1.62442211574*dtau_dT_pow2*tau_powm0p5
    d2tau_factor2_dT2_25 = 2.376260266455*d2tau_dT2*sqrt_tau + 1.1881301332275*dtau_dT_pow2*tau_powm0p5
    d2tau_factor4_dT2_15 = -0.86747645270625*dtau_dT_pow2*sqrt_tau - 0.5783176351375*d2tau_dT2*tau_pow1p5
    d2tau_factor5_dT2_13 = (0.978932318188*dtau_dT_pow2 - 0.830537058081*d2tau_dT2*sqrt_tau -
        0.4152685290405*dtau_dT_pow2*tau_powm0p5 + 0.978932318188*d2tau_dT2*tau)
    d2tau_factor6_dT2_8 = (0.0624947905017*d2tau_dT2 - 0.243517204504*dtau_dT_pow2 -
        0.243517204504*d2tau_dT2*tau)
    d2polynomial_dT2_53 = (d2delta_dT2*tau_factor1 + d2tau_factor1_dT2_31*delta +
        d2tau_factor2_dT2_25*delta_pow2 + d2tau_factor4_dT2_15*delta_pow4 + d2tau_factor5_dT2_13*delta_pow5 +
        d2tau_factor6_dT2_8*delta_pow6 + 2.0*ddelta_dT*dtau_factor1_dT_31 + 2.0*ddelta_dT_pow2*tau_factor2 +
        2.0*d2delta_dT2*delta*tau_factor2 + 4.0*d2delta_dT2*delta_pow3*tau_factor4 +
        4.0*ddelta_dT*delta*dtau_factor2_dT_25 + 5.0*d2delta_dT2*delta_pow4*tau_factor5 +
        6.0*d2delta_dT2*delta_pow5*tau_factor6 + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_15 +
        10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_13 + 12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_8 +
        12.0*ddelta_dT_pow2*delta_pow2*tau_factor4 + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5 +
        30.0*ddelta_dT_pow2*delta_pow4*tau_factor6)
    d2tau_factor1_dT2_32 = (-2.223341116206*dtau_dT_pow2*tau - 1.111670558103*d2tau_dT2*tau_pow2 -
        0.503276391012*dtau_dT_pow2*tau_pow4 - 0.1006552782024*d2tau_dT2*tau_pow5)
    d2tau_factor4_dT2_16 = (0.2849023141624*d2tau_dT2*tau_pow7 - 0.71764419828*dtau_dT_pow2*tau -
        0.35882209914*d2tau_dT2*tau_pow2 - 1.368580875264*dtau_dT_pow2*tau_pow4 -
        0.2737161750528*d2tau_dT2*tau_pow5 + 1.9943161991368*dtau_dT_pow2*tau_pow6)
    d2tau_factor7_dT2_6 = -0.2232831813963*dtau_dT_pow2*tau_pow4 - 0.04465663627926*d2tau_dT2*tau_pow5
    d2polynomial_dT2_54 = (d2delta_dT2*tau_factor1_2 + d2tau_factor1_dT2_32*delta +
        d2tau_factor4_dT2_16*delta_pow4 + d2tau_factor7_dT2_6*delta_pow7 + 2.0*ddelta_dT*dtau_factor1_dT_32 -
        0.09741594745344*ddelta_dT_pow2*delta_pow6 - 0.01391656392192*d2delta_dT2*delta_pow7 +
        4.0*d2delta_dT2*delta_pow3*tau_factor4_2 + 7.0*d2delta_dT2*delta_pow6*tau_factor7 +
        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_16 + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_2 +
        14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_6 + 42.0*ddelta_dT_pow2*delta_pow5*tau_factor7)
    d2tau_factor2_dT2_26 = -0.916025094159*dtau_dT_pow2*tau_pow5 - 0.1526708490265*d2tau_dT2*tau_pow6
    d2tau_factor3_dT2_24 = (0.2919859987104*d2tau_dT2*tau_pow11 - 8.98563202164*dtau_dT_pow2*tau_pow14 -
        0.599042134776*d2tau_dT2*tau_pow15 + 3.2118459858144*dtau_dT_pow2*tau_pow10)
    d2polynomial_dT2_55 = (d2tau_factor2_dT2_26*delta_pow2 + d2tau_factor3_dT2_24*delta_pow3 +
        2.0*ddelta_dT_pow2*tau_factor2_2 + 2.0*d2delta_dT2*delta*tau_factor2_2 +
        3.0*d2delta_dT2*delta_pow2*tau_factor3 + 4.0*ddelta_dT*delta*dtau_factor2_dT_26 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_24 + 6.0*ddelta_dT_pow2*delta*tau_factor3)
    d2tau_factor10_dT2_4 = -0.000679170380528*dtau_dT_pow2 - 0.000679170380528*d2tau_dT2*tau
    d2tau_factor5_dT2_14 = (3.154517466518*d2tau_dT2*tau_pow21 - 74.475669339816*dtau_dT_pow2*tau_pow22 -
        3.238072579992*d2tau_dT2*tau_pow23 + 66.244866796878*dtau_dT_pow2*tau_pow20)
    d2tau_factor6_dT2_9 = -5.55629401284*dtau_dT_pow2*tau_pow14 - 0.370419600856*d2tau_dT2*tau_pow15
    d2tau_factor7_dT2_7 = 0.2967150118296*d2tau_dT2*tau_pow23 + 6.8244452720808*dtau_dT_pow2*tau_pow22
    d2tau_factor8_dT2_10 = 0.01684665757832*d2tau_dT2*tau_pow7 + 0.11792660304824*dtau_dT_pow2*tau_pow6
    d2polynomial_dT2_56 = (d2tau_factor10_dT2_4*delta_pow10 + d2tau_factor5_dT2_14*delta_pow5 +
        d2tau_factor6_dT2_9*delta_pow6 + d2tau_factor7_dT2_7*delta_pow7 + d2tau_factor8_dT2_10*delta_pow8 +
        5.0*d2delta_dT2*delta_pow4*tau_factor5_2 + 6.0*d2delta_dT2*delta_pow5*tau_factor6_2 +
        7.0*d2delta_dT2*delta_pow6*tau_factor7_2 + 8.0*d2delta_dT2*delta_pow7*tau_factor8 +
        10.0*d2delta_dT2*delta_pow9*tau_factor10 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_14 +
        12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_9 + 14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_7 +
        16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_10 + 20.0*ddelta_dT*delta_pow9*dtau_factor10_dT_4 +
        20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_2 + 30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_2 +
        42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_2 + 56.0*ddelta_dT_pow2*delta_pow6*tau_factor8 +
        90.0*ddelta_dT_pow2*delta_pow8*tau_factor10)
    d2tau_factor4_dT2_17 = 0.15678222496048*d2tau_dT2*tau_pow27 + 4.23312007393296*dtau_dT_pow2*tau_pow26
    d2polynomial_dT2_57 = (d2tau_factor4_dT2_17*delta_pow4 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_3 +
        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_17 + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_3)
    d2tau_factor8_dT2_11 = -0.055209914861192*dtau_dT_pow2*tau_pow12 - 0.004246916527784*d2tau_dT2*tau_pow13
    d2polynomial_dT2_58 = (d2tau_factor8_dT2_11*delta_pow8 + 8.0*d2delta_dT2*delta_pow7*tau_factor8_2 +
        16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_11 + 56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_2)
    d2bell_dT2_16 = (360000.0*bell*dtau_dT_pow2*tau_offset_pow2 - 600.0*bell*dtau_dT_pow2 -
        600.0*bell*d2tau_dT2*tau_offset)
    d2tau_factor2_dT2_27 = (26641.5691493*d2bell_dT2_16 - 427.309773766*dbell_dT*dtau_dT -
        213.654886883*bell_2*d2tau_dT2 - 213.654886883*d2bell_dT2*tau - 48054.4244092*dbell_dT_16*dtau_dT -
        24027.2122046*bell*d2tau_dT2 - 24027.2122046*d2bell_dT2_16*tau)
    d2polynomial_dT2_59 = (d2tau_factor2_dT2_27*delta_pow2 + 2.0*ddelta_dT_pow2*tau_factor2_3 +
        2.0*d2delta_dT2*delta*tau_factor2_3 + 4.0*ddelta_dT*delta*dtau_factor2_dT_27)
    d2tau_factor3_dT2_25 = (-283.41603424*d2bell_dT2_2*tau_pow3 - 1700.49620544*bell_3*dtau_dT_pow2*tau -
        1700.49620544*dbell_dT_2*dtau_dT*tau_pow2 - 850.24810272*bell_3*d2tau_dT2*tau_pow2)
    d2polynomial_dT2_60 = (d2tau_factor3_dT2_25*delta_pow3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_2 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_25 + 6.0*ddelta_dT_pow2*delta*tau_factor3_2)
    d2bell_dT2_17 = (302500.0*bell_4*dtau_dT_pow2*tau_offset_pow2_4 - 550.0*bell_4*dtau_dT_pow2 -
        550.0*bell_4*d2tau_dT2*tau_offset_4)
    d2tau_factor3_dT2_26 = (212.472844002*d2bell_dT2_17*tau_pow3 + 1274.837064012*bell_4*dtau_dT_pow2*tau +
        1274.837064012*dbell_dT_17*dtau_dT*tau_pow2 + 637.418532006*bell_4*d2tau_dT2*tau_pow2)
    d2polynomial_dT2_61 = (d2tau_factor3_dT2_26*delta_pow3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_3 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_26 + 6.0*ddelta_dT_pow2*delta*tau_factor3_3)
    d3exponent_dn2_dT2 = -d3delta_dn2_dT2
    d3decay_dn2_dT2_3 = (d3exponent_dn2_dT2*decay + d2exponent_dT2*decay*dexponent_dn2 +
        decay*dexponent_dT_pow2*dexponent_dn2 + 2.0*d2exponent_dn2_dT*decay*dexponent_dT)
    d3exponent_dn2_dT2_2 = (-4.0*d2delta_dn2_dT*ddelta_dT - 2.0*d2delta_dT2*ddelta_dn2 -
        2.0*d3delta_dn2_dT2*delta)
    d3decay_dn2_dT2_4 = (d3exponent_dn2_dT2_2*decay_2 + d2exponent_dT2_2*decay_2*dexponent_dn2_2 +
        decay_2*dexponent_dT_pow2_2*dexponent_dn2_2 + 2.0*d2exponent_dn2_dT_2*decay_2*dexponent_dT_2)
    del (dexponent_dn2, dexponent_dT, d2exponent_dT2, dexponent_dT_pow2, d2exponent_dn2_dT,
        d3exponent_dn2_dT2, dexponent_dn2_2, dexponent_dT_2, d2exponent_dT2_2, dexponent_dT_pow2_2,
        d2exponent_dn2_dT_2, d3exponent_dn2_dT2_2)
    d3exponent_dn2_dT2_3 = (-6.0*ddelta_dT_pow2*ddelta_dn2 - 3.0*d3delta_dn2_dT2*delta_pow2 -
        12.0*d2delta_dn2_dT*ddelta_dT*delta - 6.0*d2delta_dT2*ddelta_dn2*delta)
    d3decay_dn2_dT2_5 = (d3exponent_dn2_dT2_3*decay_3 + d2exponent_dT2_3*decay_3*dexponent_dn2_3 +
        decay_3*dexponent_dT_pow2_3*dexponent_dn2_3 + 2.0*d2exponent_dn2_dT_3*decay_3*dexponent_dT_3)
    d3exponent_dn2_dT2_4 = (-4.0*d3delta_dn2_dT2*delta_pow3 - 24.0*d2delta_dn2_dT*ddelta_dT*delta_pow2 -
        24.0*ddelta_dT_pow2*ddelta_dn2*delta - 12.0*d2delta_dT2*ddelta_dn2*delta_pow2)
    d3decay_dn2_dT2_6 = (d3exponent_dn2_dT2_4*decay_4 + d2exponent_dT2_4*decay_4*dexponent_dn2_4 +
        decay_4*dexponent_dT_pow2_4*dexponent_dn2_4 + 2.0*d2exponent_dn2_dT_4*decay_4*dexponent_dT_4)
    del (dexponent_dn2_3, dexponent_dT_3, d2exponent_dT2_3, dexponent_dT_pow2_3, d2exponent_dn2_dT_3,
        d3exponent_dn2_dT2_3, dexponent_dn2_4, dexponent_dT_4, d2exponent_dT2_4, dexponent_dT_pow2_4,
        d2exponent_dn2_dT_4, d3exponent_dn2_dT2_4)
    d3exponent_dn2_dT2_5 = (-5.0*d3delta_dn2_dT2*delta_pow4 - 60.0*ddelta_dT_pow2*ddelta_dn2*delta_pow2 -
        40.0*d2delta_dn2_dT*ddelta_dT*delta_pow3 - 20.0*d2delta_dT2*ddelta_dn2*delta_pow3)
    d3decay_dn2_dT2_7 = (d3exponent_dn2_dT2_5*decay_5 + d2exponent_dT2_26*decay_5*dexponent_dn2_5 +
        decay_5*dexponent_dT_pow2_26*dexponent_dn2_5 + 2.0*d2exponent_dn2_dT_5*decay_5*dexponent_dT_26)
    d3exponent_dn2_dT2_6 = (-6.0*d3delta_dn2_dT2*delta_pow5 - 120.0*ddelta_dT_pow2*ddelta_dn2*delta_pow3 -
        60.0*d2delta_dn2_dT*ddelta_dT*delta_pow4 - 30.0*d2delta_dT2*ddelta_dn2*delta_pow4)
    d3decay_dn2_dT2_8 = (d3exponent_dn2_dT2_6*decay_6 + d2exponent_dT2_27*decay_6*dexponent_dn2_6 +
        decay_6*dexponent_dT_pow2_27*dexponent_dn2_6 + 2.0*d2exponent_dn2_dT_6*decay_6*dexponent_dT_27)
    del (dexponent_dn2_5, d2exponent_dn2_dT_5, dexponent_dT_26, d2exponent_dT2_26, dexponent_dT_pow2_26,
        d3exponent_dn2_dT2_5, dexponent_dn2_6, d2exponent_dn2_dT_6, dexponent_dT_27, d2exponent_dT2_27,
        dexponent_dT_pow2_27, d3exponent_dn2_dT2_6)
    d3exponent_dn2_dT2_7 = (-100.0*d2delta_dn2_dT*ddelta_dT - 50.0*d2delta_dT2*ddelta_dn2 -
        50.0*d3delta_dn2_dT2*delta_offset)
    d3decay_dn2_dT2_9 = (d3exponent_dn2_dT2_7*decay_7 + d2exponent_dT2_5*decay_7*dexponent_dn2_7 +
        decay_7*dexponent_dT_pow2_5*dexponent_dn2_7 + 2.0*d2exponent_dn2_dT_7*decay_7*dexponent_dT_5)
    d3exponent_dn2_dT2_8 = (-60.0*d2delta_dn2_dT*ddelta_dT - 30.0*d2delta_dT2*ddelta_dn2 -
        30.0*d3delta_dn2_dT2*delta_offset)
    d3decay_dn2_dT2_10 = (d3exponent_dn2_dT2_8*decay_8 + d2exponent_dT2_6*decay_8*dexponent_dn2_8 +
        decay_8*dexponent_dT_pow2_6*dexponent_dn2_8 + 2.0*d2exponent_dn2_dT_8*decay_8*dexponent_dT_6)
    del (dexponent_dn2_7, dexponent_dT_5, d2exponent_dT2_5, dexponent_dT_pow2_5, d2exponent_dn2_dT_7,
        d3exponent_dn2_dT2_7, dexponent_dn2_8, dexponent_dT_6, d2exponent_dT2_6, dexponent_dT_pow2_6,
        d2exponent_dn2_dT_8, d3exponent_dn2_dT2_8)
    d3exponent_dn2_dT2_9 = (-80.0*d2delta_dn2_dT*ddelta_dT - 40.0*d2delta_dT2*ddelta_dn2 -
        40.0*d3delta_dn2_dT2*delta_offset)
    d3decay_dn2_dT2_11 = (d3exponent_dn2_dT2_9*decay_9 + d2exponent_dT2_7*decay_9*dexponent_dn2_9 +
        decay_9*dexponent_dT_pow2_7*dexponent_dn2_9 + 2.0*d2exponent_dn2_dT_9*decay_9*dexponent_dT_7)
    d3tau_factor1_dn2_dT2 = (3.24884423148*d3tau_dn2_dT2*sqrt_tau -
        0.81221105787*dtau_dT_pow2*dtau_dn2*tau_powm1p5 + 3.24884423148*d2tau_dn2_dT*dtau_dT*tau_powm0p5 +
        1.62442211574*d2tau_dT2*dtau_dn2*tau_powm0p5)
    d3tau_factor2_dn2_dT2 = (2.376260266455*d3tau_dn2_dT2*sqrt_tau -
        0.59406506661375*dtau_dT_pow2*dtau_dn2*tau_powm1p5 + 2.376260266455*d2tau_dn2_dT*dtau_dT*tau_powm0p5
        + 1.1881301332275*d2tau_dT2*dtau_dn2*tau_powm0p5)
    d3tau_factor4_dn2_dT2 = (-0.5783176351375*d3tau_dn2_dT2*tau_pow1p5 -
        1.7349529054125*d2tau_dn2_dT*dtau_dT*sqrt_tau - 0.86747645270625*d2tau_dT2*dtau_dn2*sqrt_tau -
        0.433738226353125*dtau_dT_pow2*dtau_dn2*tau_powm0p5)
    d3tau_factor5_dn2_dT2 = (1.957864636376*d2tau_dn2_dT*dtau_dT - 0.830537058081*d3tau_dn2_dT2*sqrt_tau +
        0.978932318188*d2tau_dT2*dtau_dn2 + 0.978932318188*d3tau_dn2_dT2*tau -
        0.830537058081*d2tau_dn2_dT*dtau_dT*tau_powm0p5 - 0.4152685290405*d2tau_dT2*dtau_dn2*tau_powm0p5 +
        0.20763426452025*dtau_dT_pow2*dtau_dn2*tau_powm1p5)
    d3tau_factor6_dn2_dT2 = (0.0624947905017*d3tau_dn2_dT2 - 0.487034409008*d2tau_dn2_dT*dtau_dT -
        0.243517204504*d2tau_dT2*dtau_dn2 - 0.243517204504*d3tau_dn2_dT2*tau)
    d3polynomial_dn2_dT2 = (d2delta_dT2*dtau_factor1_dn2 + d2tau_factor1_dT2_31*ddelta_dn2 +
        d3delta_dn2_dT2*tau_factor1 + d3tau_factor1_dn2_dT2*delta + d3tau_factor2_dn2_dT2*delta_pow2 +
        d3tau_factor4_dn2_dT2*delta_pow4 + d3tau_factor5_dn2_dT2*delta_pow5 +
        d3tau_factor6_dn2_dT2*delta_pow6 + 2.0*d2delta_dn2_dT*dtau_factor1_dT_31 +
        2.0*d2tau_factor1_dn2_dT*ddelta_dT + 2.0*ddelta_dT_pow2*dtau_factor2_dn2 +
        2.0*d2delta_dT2*ddelta_dn2*tau_factor2 + 2.0*d2delta_dT2*delta*dtau_factor2_dn2 +
        2.0*d2tau_factor2_dT2_25*ddelta_dn2*delta + 2.0*d3delta_dn2_dT2*delta*tau_factor2 +
        4.0*d2delta_dT2*delta_pow3*dtau_factor4_dn2 + 4.0*d2delta_dn2_dT*ddelta_dT*tau_factor2 +
        4.0*d2delta_dn2_dT*delta*dtau_factor2_dT_25 + 4.0*d2tau_factor2_dn2_dT*ddelta_dT*delta +
        4.0*d2tau_factor4_dT2_15*ddelta_dn2*delta_pow3 + 4.0*d3delta_dn2_dT2*delta_pow3*tau_factor4 +
        4.0*ddelta_dT*ddelta_dn2*dtau_factor2_dT_25 + 5.0*d2delta_dT2*delta_pow4*dtau_factor5_dn2 +
        5.0*d2tau_factor5_dT2_13*ddelta_dn2*delta_pow4 + 5.0*d3delta_dn2_dT2*delta_pow4*tau_factor5 +
        6.0*d2delta_dT2*delta_pow5*dtau_factor6_dn2 + 6.0*d2tau_factor6_dT2_8*ddelta_dn2*delta_pow5 +
        6.0*d3delta_dn2_dT2*delta_pow5*tau_factor6 + 8.0*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_15 +
        8.0*d2tau_factor4_dn2_dT*ddelta_dT*delta_pow3 + 10.0*d2delta_dn2_dT*delta_pow4*dtau_factor5_dT_13 +
        10.0*d2tau_factor5_dn2_dT*ddelta_dT*delta_pow4 + 12.0*d2delta_dn2_dT*delta_pow5*dtau_factor6_dT_8 +
        12.0*d2tau_factor6_dn2_dT*ddelta_dT*delta_pow5 + 12.0*ddelta_dT_pow2*delta_pow2*dtau_factor4_dn2 +
        20.0*ddelta_dT_pow2*delta_pow3*dtau_factor5_dn2 + 30.0*ddelta_dT_pow2*delta_pow4*dtau_factor6_dn2 +
        12.0*d2delta_dT2*ddelta_dn2*delta_pow2*tau_factor4 +
        20.0*d2delta_dT2*ddelta_dn2*delta_pow3*tau_factor5 +
        24.0*d2delta_dn2_dT*ddelta_dT*delta_pow2*tau_factor4 +
        24.0*ddelta_dT*ddelta_dn2*delta_pow2*dtau_factor4_dT_15 +
        24.0*ddelta_dT_pow2*ddelta_dn2*delta*tau_factor4 + 30.0*d2delta_dT2*ddelta_dn2*delta_pow4*tau_factor6
        + 40.0*d2delta_dn2_dT*ddelta_dT*delta_pow3*tau_factor5 +
        40.0*ddelta_dT*ddelta_dn2*delta_pow3*dtau_factor5_dT_13 +
        60.0*d2delta_dn2_dT*ddelta_dT*delta_pow4*tau_factor6 +
        60.0*ddelta_dT*ddelta_dn2*delta_pow4*dtau_factor6_dT_8 +
        60.0*ddelta_dT_pow2*ddelta_dn2*delta_pow2*tau_factor5 +
        120.0*ddelta_dT_pow2*ddelta_dn2*delta_pow3*tau_factor6)
    del (delta_offset, dexponent_dn2_9, dexponent_dT_7, d2exponent_dT2_7, dexponent_dT_pow2_7,
        d2exponent_dn2_dT_9, d3exponent_dn2_dT2_9, tau_pow1p5, sqrt_tau, tau_powm0p5, tau_powm1p5,
        tau_factor1, tau_factor2, tau_factor4, tau_factor5, tau_factor6, dtau_factor1_dn2, dtau_factor2_dn2,
        dtau_factor4_dn2, dtau_factor5_dn2, dtau_factor6_dn2, d2tau_factor1_dn2_dT, d2tau_factor2_dn2_dT,
        d2tau_factor4_dn2_dT, d2tau_factor5_dn2_dT, d2tau_factor6_dn2_dT, dtau_factor1_dT_31,
        dtau_factor2_dT_25, dtau_factor4_dT_15, dtau_factor5_dT_13, dtau_factor6_dT_8, d2tau_factor1_dT2_31,
        d2tau_factor2_dT2_25, d2tau_factor4_dT2_15, d2tau_factor5_dT2_13, d2tau_factor6_dT2_8,
        d3tau_factor1_dn2_dT2, d3tau_factor2_dn2_dT2, d3tau_factor4_dn2_dT2, d3tau_factor5_dn2_dT2,
        d3tau_factor6_dn2_dT2)
    d3tau_factor1_dn2_dT2_2 = (-2.223341116206*dtau_dT_pow2*dtau_dn2 - 1.111670558103*d3tau_dn2_dT2*tau_pow2
        - 0.1006552782024*d3tau_dn2_dT2*tau_pow5 - 4.446682232412*d2tau_dn2_dT*dtau_dT*tau -
        2.223341116206*d2tau_dT2*dtau_dn2*tau - 2.013105564048*dtau_dT_pow2*dtau_dn2*tau_pow3 -
        1.006552782024*d2tau_dn2_dT*dtau_dT*tau_pow4 - 0.503276391012*d2tau_dT2*dtau_dn2*tau_pow4)
    d3tau_factor4_dn2_dT2_2 = (0.2849023141624*d3tau_dn2_dT2*tau_pow7 - 0.71764419828*dtau_dT_pow2*dtau_dn2 -
        0.35882209914*d3tau_dn2_dT2*tau_pow2 - 0.2737161750528*d3tau_dn2_dT2*tau_pow5 -
        1.43528839656*d2tau_dn2_dT*dtau_dT*tau - 0.71764419828*d2tau_dT2*dtau_dn2*tau -
        5.474323501056*dtau_dT_pow2*dtau_dn2*tau_pow3 - 2.737161750528*d2tau_dn2_dT*dtau_dT*tau_pow4 -
        1.368580875264*d2tau_dT2*dtau_dn2*tau_pow4 + 3.9886323982736*d2tau_dn2_dT*dtau_dT*tau_pow6 +
        1.9943161991368*d2tau_dT2*dtau_dn2*tau_pow6 + 11.9658971948208*dtau_dT_pow2*dtau_dn2*tau_pow5)
    d3tau_factor7_dn2_dT2 = (-0.04465663627926*d3tau_dn2_dT2*tau_pow5 -
        0.8931327255852*dtau_dT_pow2*dtau_dn2*tau_pow3 - 0.4465663627926*d2tau_dn2_dT*dtau_dT*tau_pow4 -
        0.2232831813963*d2tau_dT2*dtau_dn2*tau_pow4)
    d3polynomial_dn2_dT2_2 = (d2delta_dT2*dtau_factor1_dn2_2 + d2tau_factor1_dT2_32*ddelta_dn2 +
        d3delta_dn2_dT2*tau_factor1_2 + d3tau_factor1_dn2_dT2_2*delta + d3tau_factor4_dn2_dT2_2*delta_pow4 +
        d3tau_factor7_dn2_dT2*delta_pow7 + 2.0*d2delta_dn2_dT*dtau_factor1_dT_32 +
        2.0*d2tau_factor1_dn2_dT_2*ddelta_dT - 0.01391656392192*d3delta_dn2_dT2*delta_pow7 +
        4.0*d2delta_dT2*delta_pow3*dtau_factor4_dn2_2 + 4.0*d2tau_factor4_dT2_16*ddelta_dn2*delta_pow3 +
        4.0*d3delta_dn2_dT2*delta_pow3*tau_factor4_2 + 7.0*d2delta_dT2*delta_pow6*dtau_factor7_dn2 +
        7.0*d2tau_factor7_dT2_6*ddelta_dn2*delta_pow6 + 7.0*d3delta_dn2_dT2*delta_pow6*tau_factor7 +
        8.0*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_16 + 8.0*d2tau_factor4_dn2_dT_2*ddelta_dT*delta_pow3 +
        12.0*ddelta_dT_pow2*delta_pow2*dtau_factor4_dn2_2 + 14.0*d2delta_dn2_dT*delta_pow6*dtau_factor7_dT_6
        + 14.0*d2tau_factor7_dn2_dT*ddelta_dT*delta_pow6 + 42.0*ddelta_dT_pow2*delta_pow5*dtau_factor7_dn2 -
        0.58449568472064*ddelta_dT_pow2*ddelta_dn2*delta_pow5 -
        0.19483189490688*d2delta_dn2_dT*ddelta_dT*delta_pow6 -
        0.09741594745344*d2delta_dT2*ddelta_dn2*delta_pow6 +
        12.0*d2delta_dT2*ddelta_dn2*delta_pow2*tau_factor4_2 +
        24.0*d2delta_dn2_dT*ddelta_dT*delta_pow2*tau_factor4_2 +
        24.0*ddelta_dT*ddelta_dn2*delta_pow2*dtau_factor4_dT_16 +
        24.0*ddelta_dT_pow2*ddelta_dn2*delta*tau_factor4_2 +
        42.0*d2delta_dT2*ddelta_dn2*delta_pow5*tau_factor7 +
        84.0*d2delta_dn2_dT*ddelta_dT*delta_pow5*tau_factor7 +
        84.0*ddelta_dT*ddelta_dn2*delta_pow5*dtau_factor7_dT_6 +
        210.0*ddelta_dT_pow2*ddelta_dn2*delta_pow4*tau_factor7)
    del (tau_factor1_2, tau_factor4_2, tau_factor7, dtau_factor1_dn2_2, dtau_factor4_dn2_2, dtau_factor7_dn2,
        d2tau_factor1_dn2_dT_2, d2tau_factor4_dn2_dT_2, d2tau_factor7_dn2_dT, dtau_factor1_dT_32,
        dtau_factor4_dT_16, dtau_factor7_dT_6, d2tau_factor1_dT2_32, d2tau_factor4_dT2_16,
        d2tau_factor7_dT2_6, d3tau_factor1_dn2_dT2_2, d3tau_factor4_dn2_dT2_2, d3tau_factor7_dn2_dT2)
    d3tau_factor2_dn2_dT2_2 = (-0.1526708490265*d3tau_dn2_dT2*tau_pow6 -
        4.580125470795*dtau_dT_pow2*dtau_dn2*tau_pow4 - 1.832050188318*d2tau_dn2_dT*dtau_dT*tau_pow5 -
        0.916025094159*d2tau_dT2*dtau_dn2*tau_pow5)
    d3tau_factor3_dn2_dT2 = (0.2919859987104*d3tau_dn2_dT2*tau_pow11 - 0.599042134776*d3tau_dn2_dT2*tau_pow15
        - 125.79884830296*dtau_dT_pow2*dtau_dn2*tau_pow13 - 17.97126404328*d2tau_dn2_dT*dtau_dT*tau_pow14 -
        8.98563202164*d2tau_dT2*dtau_dn2*tau_pow14 + 32.118459858144*dtau_dT_pow2*dtau_dn2*tau_pow9 +
        6.4236919716288*d2tau_dn2_dT*dtau_dT*tau_pow10 + 3.2118459858144*d2tau_dT2*dtau_dn2*tau_pow10)
    d3polynomial_dn2_dT2_3 = (d3tau_factor2_dn2_dT2_2*delta_pow2 + d3tau_factor3_dn2_dT2*delta_pow3 +
        2.0*ddelta_dT_pow2*dtau_factor2_dn2_2 + 2.0*d2delta_dT2*ddelta_dn2*tau_factor2_2 +
        2.0*d2delta_dT2*delta*dtau_factor2_dn2_2 + 2.0*d2tau_factor2_dT2_26*ddelta_dn2*delta +
        2.0*d3delta_dn2_dT2*delta*tau_factor2_2 + 3.0*d2delta_dT2*delta_pow2*dtau_factor3_dn2 +
        3.0*d2tau_factor3_dT2_24*ddelta_dn2*delta_pow2 + 3.0*d3delta_dn2_dT2*delta_pow2*tau_factor3 +
        4.0*d2delta_dn2_dT*ddelta_dT*tau_factor2_2 + 4.0*d2delta_dn2_dT*delta*dtau_factor2_dT_26 +
        4.0*d2tau_factor2_dn2_dT_2*ddelta_dT*delta + 4.0*ddelta_dT*ddelta_dn2*dtau_factor2_dT_26 +
        6.0*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_24 + 6.0*d2tau_factor3_dn2_dT*ddelta_dT*delta_pow2 +
        6.0*ddelta_dT_pow2*ddelta_dn2*tau_factor3 + 6.0*ddelta_dT_pow2*delta*dtau_factor3_dn2 +
        6.0*d2delta_dT2*ddelta_dn2*delta*tau_factor3 + 12.0*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3 +
        12.0*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_24)
    del (tau_pow4, tau_pow10, tau_pow9, tau_factor2_2, tau_factor3, dtau_factor2_dn2_2, dtau_factor3_dn2,
        d2tau_factor2_dn2_dT_2, d2tau_factor3_dn2_dT, dtau_factor2_dT_26, dtau_factor3_dT_24,
        d2tau_factor2_dT2_26, d2tau_factor3_dT2_24, d3tau_factor2_dn2_dT2_2, d3tau_factor3_dn2_dT2)
    d3tau_factor10_dn2_dT2 = (-0.001358340761056*d2tau_dn2_dT*dtau_dT - 0.000679170380528*d2tau_dT2*dtau_dn2
        - 0.000679170380528*d3tau_dn2_dT2*tau)
    tau_pow19 = tau*tau_pow18
    d3tau_factor5_dn2_dT2_2 = (3.154517466518*d3tau_dn2_dT2*tau_pow21 -
        3.238072579992*d3tau_dn2_dT2*tau_pow23 - 1638.464725475952*dtau_dT_pow2*dtau_dn2*tau_pow21 -
        148.951338679632*d2tau_dn2_dT*dtau_dT*tau_pow22 - 74.475669339816*d2tau_dT2*dtau_dn2*tau_pow22 +
        1324.89733593756*dtau_dT_pow2*dtau_dn2*tau_pow19 + 132.489733593756*d2tau_dn2_dT*dtau_dT*tau_pow20 +
        66.244866796878*d2tau_dT2*dtau_dn2*tau_pow20)
    d3tau_factor6_dn2_dT2_2 = (-0.370419600856*d3tau_dn2_dT2*tau_pow15 -
        77.78811617976*dtau_dT_pow2*dtau_dn2*tau_pow13 - 11.11258802568*d2tau_dn2_dT*dtau_dT*tau_pow14 -
        5.55629401284*d2tau_dT2*dtau_dn2*tau_pow14)
    d3tau_factor7_dn2_dT2_2 = (0.2967150118296*d3tau_dn2_dT2*tau_pow23 +
        13.6488905441616*d2tau_dn2_dT*dtau_dT*tau_pow22 + 6.8244452720808*d2tau_dT2*dtau_dn2*tau_pow22 +
        150.1377959857776*dtau_dT_pow2*dtau_dn2*tau_pow21)
    d3tau_factor8_dn2_dT2 = (0.01684665757832*d3tau_dn2_dT2*tau_pow7 +
        0.23585320609648*d2tau_dn2_dT*dtau_dT*tau_pow6 + 0.11792660304824*d2tau_dT2*dtau_dn2*tau_pow6 +
        0.70755961828944*dtau_dT_pow2*dtau_dn2*tau_pow5)
    d3polynomial_dn2_dT2_4 = (d3tau_factor10_dn2_dT2*delta_pow10 + d3tau_factor5_dn2_dT2_2*delta_pow5 +
        d3tau_factor6_dn2_dT2_2*delta_pow6 + d3tau_factor7_dn2_dT2_2*delta_pow7 +
        d3tau_factor8_dn2_dT2*delta_pow8 + 5.0*d2delta_dT2*delta_pow4*dtau_factor5_dn2_2 +
        5.0*d2tau_factor5_dT2_14*ddelta_dn2*delta_pow4 + 5.0*d3delta_dn2_dT2*delta_pow4*tau_factor5_2 +
        6.0*d2delta_dT2*delta_pow5*dtau_factor6_dn2_2 + 6.0*d2tau_factor6_dT2_9*ddelta_dn2*delta_pow5 +
        6.0*d3delta_dn2_dT2*delta_pow5*tau_factor6_2 + 7.0*d2delta_dT2*delta_pow6*dtau_factor7_dn2_2 +
        7.0*d2tau_factor7_dT2_7*ddelta_dn2*delta_pow6 + 7.0*d3delta_dn2_dT2*delta_pow6*tau_factor7_2 +
        8.0*d2delta_dT2*delta_pow7*dtau_factor8_dn2 + 8.0*d2tau_factor8_dT2_10*ddelta_dn2*delta_pow7 +
        8.0*d3delta_dn2_dT2*delta_pow7*tau_factor8 + 10.0*d2delta_dT2*delta_pow9*dtau_factor10_dn2 +
        10.0*d2delta_dn2_dT*delta_pow4*dtau_factor5_dT_14 + 10.0*d2tau_factor10_dT2_4*ddelta_dn2*delta_pow9 +
        10.0*d2tau_factor5_dn2_dT_2*ddelta_dT*delta_pow4 + 10.0*d3delta_dn2_dT2*delta_pow9*tau_factor10 +
        12.0*d2delta_dn2_dT*delta_pow5*dtau_factor6_dT_9 + 12.0*d2tau_factor6_dn2_dT_2*ddelta_dT*delta_pow5 +
        14.0*d2delta_dn2_dT*delta_pow6*dtau_factor7_dT_7 + 14.0*d2tau_factor7_dn2_dT_2*ddelta_dT*delta_pow6 +
        16.0*d2delta_dn2_dT*delta_pow7*dtau_factor8_dT_10 + 16.0*d2tau_factor8_dn2_dT*ddelta_dT*delta_pow7 +
        20.0*d2delta_dn2_dT*delta_pow9*dtau_factor10_dT_4 + 20.0*d2tau_factor10_dn2_dT*ddelta_dT*delta_pow9 +
        20.0*ddelta_dT_pow2*delta_pow3*dtau_factor5_dn2_2 + 30.0*ddelta_dT_pow2*delta_pow4*dtau_factor6_dn2_2
        + 42.0*ddelta_dT_pow2*delta_pow5*dtau_factor7_dn2_2 + 56.0*ddelta_dT_pow2*delta_pow6*dtau_factor8_dn2
        + 90.0*ddelta_dT_pow2*delta_pow8*dtau_factor10_dn2 +
        20.0*d2delta_dT2*ddelta_dn2*delta_pow3*tau_factor5_2 +
        30.0*d2delta_dT2*ddelta_dn2*delta_pow4*tau_factor6_2 +
        40.0*d2delta_dn2_dT*ddelta_dT*delta_pow3*tau_factor5_2 +
        40.0*ddelta_dT*ddelta_dn2*delta_pow3*dtau_factor5_dT_14 +
        42.0*d2delta_dT2*ddelta_dn2*delta_pow5*tau_factor7_2 +
        56.0*d2delta_dT2*ddelta_dn2*delta_pow6*tau_factor8 +
        60.0*d2delta_dn2_dT*ddelta_dT*delta_pow4*tau_factor6_2 +
        60.0*ddelta_dT*ddelta_dn2*delta_pow4*dtau_factor6_dT_9 +
        60.0*ddelta_dT_pow2*ddelta_dn2*delta_pow2*tau_factor5_2 +
        84.0*d2delta_dn2_dT*ddelta_dT*delta_pow5*tau_factor7_2 +
        84.0*ddelta_dT*ddelta_dn2*delta_pow5*dtau_factor7_dT_7 +
        90.0*d2delta_dT2*ddelta_dn2*delta_pow8*tau_factor10 +
        112.0*d2delta_dn2_dT*ddelta_dT*delta_pow6*tau_factor8 +
        112.0*ddelta_dT*ddelta_dn2*delta_pow6*dtau_factor8_dT_10 +
        120.0*ddelta_dT_pow2*ddelta_dn2*delta_pow3*tau_factor6_2 +
        180.0*d2delta_dn2_dT*ddelta_dT*delta_pow8*tau_factor10 +
        180.0*ddelta_dT*ddelta_dn2*delta_pow8*dtau_factor10_dT_4 +
        210.0*ddelta_dT_pow2*ddelta_dn2*delta_pow4*tau_factor7_2 +
        336.0*ddelta_dT_pow2*ddelta_dn2*delta_pow5*tau_factor8 +
        720.0*ddelta_dT_pow2*ddelta_dn2*delta_pow7*tau_factor10)
    del (tau_pow18, tau_pow20, tau_pow19, tau_pow14, tau_pow15, tau_pow22, tau_pow23, tau_pow21, tau_pow6,
        tau_pow7, tau_pow5, delta_pow10, tau_factor10, tau_factor5_2, tau_factor6_2, tau_factor7_2,
        tau_factor8, dtau_factor10_dn2, dtau_factor5_dn2_2, dtau_factor6_dn2_2, dtau_factor7_dn2_2,
        dtau_factor8_dn2, delta_pow9, d2tau_factor10_dn2_dT, d2tau_factor5_dn2_dT_2, d2tau_factor6_dn2_dT_2,
        d2tau_factor7_dn2_dT_2, d2tau_factor8_dn2_dT, dtau_factor5_dT_14, dtau_factor6_dT_9,
        dtau_factor7_dT_7, dtau_factor8_dT_10, dtau_factor10_dT_4, d2tau_factor10_dT2_4,
        d2tau_factor5_dT2_14, d2tau_factor6_dT2_9, d2tau_factor7_dT2_7, d2tau_factor8_dT2_10,
        d3tau_factor10_dn2_dT2, d3tau_factor5_dn2_dT2_2, d3tau_factor6_dn2_dT2_2, d3tau_factor7_dn2_dT2_2,
        d3tau_factor8_dn2_dT2)
    tau_pow25 = tau*tau_pow24
    d3tau_factor4_dn2_dT2_3 = (0.15678222496048*d3tau_dn2_dT2*tau_pow27 +
        8.46624014786592*d2tau_dn2_dT*dtau_dT*tau_pow26 + 4.23312007393296*d2tau_dT2*dtau_dn2*tau_pow26 +
        110.06112192225696*dtau_dT_pow2*dtau_dn2*tau_pow25)
    d3polynomial_dn2_dT2_5 = (d3tau_factor4_dn2_dT2_3*delta_pow4 +
        4.0*d2delta_dT2*delta_pow3*dtau_factor4_dn2_3 + 4.0*d2tau_factor4_dT2_17*ddelta_dn2*delta_pow3 +
        4.0*d3delta_dn2_dT2*delta_pow3*tau_factor4_3 + 8.0*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_17 +
        8.0*d2tau_factor4_dn2_dT_3*ddelta_dT*delta_pow3 + 12.0*ddelta_dT_pow2*delta_pow2*dtau_factor4_dn2_3 +
        12.0*d2delta_dT2*ddelta_dn2*delta_pow2*tau_factor4_3 +
        24.0*d2delta_dn2_dT*ddelta_dT*delta_pow2*tau_factor4_3 +
        24.0*ddelta_dT*ddelta_dn2*delta_pow2*dtau_factor4_dT_17 +
        24.0*ddelta_dT_pow2*ddelta_dn2*delta*tau_factor4_3)
    d3tau_factor8_dn2_dT2_2 = (-0.004246916527784*d3tau_dn2_dT2*tau_pow13 -
        0.662518978334304*dtau_dT_pow2*dtau_dn2*tau_pow11 - 0.110419829722384*d2tau_dn2_dT*dtau_dT*tau_pow12
        - 0.055209914861192*d2tau_dT2*dtau_dn2*tau_pow12)
    del (tau_pow24, tau_pow26, tau_pow27, tau_pow25, delta_pow4, tau_factor4_3, dtau_factor4_dn2_3,
        d2tau_factor4_dn2_dT_3, dtau_factor4_dT_17, d2tau_factor4_dT2_17, d3tau_factor4_dn2_dT2_3, tau_pow12,
        tau_pow11, tau_pow13)
    d3polynomial_dn2_dT2_6 = (d3tau_factor8_dn2_dT2_2*delta_pow8 +
        8.0*d2delta_dT2*delta_pow7*dtau_factor8_dn2_2 + 8.0*d2tau_factor8_dT2_11*ddelta_dn2*delta_pow7 +
        8.0*d3delta_dn2_dT2*delta_pow7*tau_factor8_2 + 16.0*d2delta_dn2_dT*delta_pow7*dtau_factor8_dT_11 +
        16.0*d2tau_factor8_dn2_dT_2*ddelta_dT*delta_pow7 + 56.0*ddelta_dT_pow2*delta_pow6*dtau_factor8_dn2_2
        + 56.0*d2delta_dT2*ddelta_dn2*delta_pow6*tau_factor8_2 +
        112.0*d2delta_dn2_dT*ddelta_dT*delta_pow6*tau_factor8_2 +
        112.0*ddelta_dT*ddelta_dn2*delta_pow6*dtau_factor8_dT_11 +
        336.0*ddelta_dT_pow2*ddelta_dn2*delta_pow5*tau_factor8_2)
    tau_offset_pow3_2 = tau_offset*tau_offset_pow2
    d3bell_dn2_dT2 = (360000.0*bell*d2tau_dT2*dtau_dn2*tau_offset_pow2 - 1200.0*bell*d2tau_dn2_dT*dtau_dT -
        600.0*bell*d2tau_dT2*dtau_dn2 - 600.0*bell*d3tau_dn2_dT2*tau_offset -
        216000000.0*bell*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_2 +
        720000.0*bell*d2tau_dn2_dT*dtau_dT*tau_offset_pow2 + 1080000.0*bell*dtau_dT_pow2*dtau_dn2*tau_offset)
    del (delta_pow5, delta_pow6, delta_pow8, delta_pow7, tau_factor8_2, dtau_factor8_dn2_2,
        d2tau_factor8_dn2_dT_2, dtau_factor8_dT_11, d2tau_factor8_dT2_11, d3tau_factor8_dn2_dT2_2,
        tau_offset, tau_offset_pow2, tau_offset_pow3_2)
    tau_offset_pow3_3 = tau_offset_2*tau_offset_pow2_2
    d3bell_dn2_dT2_2 = (422500.0*bell_2*d2tau_dT2*dtau_dn2*tau_offset_pow2_2 -
        1300.0*bell_2*d2tau_dn2_dT*dtau_dT - 650.0*bell_2*d2tau_dT2*dtau_dn2 -
        650.0*bell_2*d3tau_dn2_dT2*tau_offset_2 - 274625000.0*bell_2*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_3
        + 845000.0*bell_2*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_2 +
        1267500.0*bell_2*dtau_dT_pow2*dtau_dn2*tau_offset_2)
    d3tau_factor2_dn2_dT2_3 = (26641.5691493*d3bell_dn2_dT2 - 427.309773766*d2bell_dn2_dT_2*dtau_dT -
        427.309773766*d2tau_dn2_dT*dbell_dT - 213.654886883*bell_2*d3tau_dn2_dT2 -
        213.654886883*d2bell_dT2*dtau_dn2 - 213.654886883*d2tau_dT2*dbell_dn2_2 -
        213.654886883*d3bell_dn2_dT2_2*tau - 48054.4244092*d2bell_dn2_dT*dtau_dT -
        48054.4244092*d2tau_dn2_dT*dbell_dT_16 - 24027.2122046*bell*d3tau_dn2_dT2 -
        24027.2122046*d2bell_dT2_16*dtau_dn2 - 24027.2122046*d2tau_dT2*dbell_dn2 -
        24027.2122046*d3bell_dn2_dT2*tau)
    del (tau_offset_2, tau_offset_pow2_2, tau_offset_pow3_3, bell, bell_2, dbell_dn2, dbell_dn2_2, dbell_dT,
        d2bell_dT2, d2bell_dn2_dT, d2bell_dn2_dT_2, dbell_dT_16, d2bell_dT2_16, d3bell_dn2_dT2,
        d3bell_dn2_dT2_2)
    d3polynomial_dn2_dT2_7 = (d3tau_factor2_dn2_dT2_3*delta_pow2 + 2.0*ddelta_dT_pow2*dtau_factor2_dn2_3 +
        2.0*d2delta_dT2*ddelta_dn2*tau_factor2_3 + 2.0*d2delta_dT2*delta*dtau_factor2_dn2_3 +
        2.0*d2tau_factor2_dT2_27*ddelta_dn2*delta + 2.0*d3delta_dn2_dT2*delta*tau_factor2_3 +
        4.0*d2delta_dn2_dT*ddelta_dT*tau_factor2_3 + 4.0*d2delta_dn2_dT*delta*dtau_factor2_dT_27 +
        4.0*d2tau_factor2_dn2_dT_3*ddelta_dT*delta + 4.0*ddelta_dT*ddelta_dn2*dtau_factor2_dT_27)
    tau_offset_pow3_4 = tau_offset_3*tau_offset_pow2_3
    d3bell_dn2_dT2_3 = (302500.0*bell_3*d2tau_dT2*dtau_dn2*tau_offset_pow2_3 -
        1100.0*bell_3*d2tau_dn2_dT*dtau_dT - 550.0*bell_3*d2tau_dT2*dtau_dn2 -
        550.0*bell_3*d3tau_dn2_dT2*tau_offset_3 - 166375000.0*bell_3*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_4
        + 605000.0*bell_3*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_3 +
        907500.0*bell_3*dtau_dT_pow2*dtau_dn2*tau_offset_3)
    d3tau_factor3_dn2_dT2_2 = (-283.41603424*d3bell_dn2_dT2_3*tau_pow3 -
        1700.49620544*bell_3*dtau_dT_pow2*dtau_dn2 - 1700.49620544*d2bell_dn2_dT_3*dtau_dT*tau_pow2 -
        1700.49620544*d2tau_dn2_dT*dbell_dT_2*tau_pow2 - 1700.49620544*dbell_dn2_3*dtau_dT_pow2*tau -
        850.24810272*bell_3*d3tau_dn2_dT2*tau_pow2 - 850.24810272*d2bell_dT2_2*dtau_dn2*tau_pow2 -
        850.24810272*d2tau_dT2*dbell_dn2_3*tau_pow2 - 3400.99241088*bell_3*d2tau_dn2_dT*dtau_dT*tau -
        3400.99241088*dbell_dT_2*dtau_dT*dtau_dn2*tau - 1700.49620544*bell_3*d2tau_dT2*dtau_dn2*tau)
    del (tau_factor2_3, dtau_factor2_dn2_3, d2tau_factor2_dn2_dT_3, dtau_factor2_dT_27, d2tau_factor2_dT2_27,
        d3tau_factor2_dn2_dT2_3, tau_offset_3, tau_offset_pow2_3, tau_offset_pow3_4, bell_3, dbell_dn2_3,
        dbell_dT_2, d2bell_dT2_2, d2bell_dn2_dT_3, d3bell_dn2_dT2_3)
    d3polynomial_dn2_dT2_8 = (d3tau_factor3_dn2_dT2_2*delta_pow3 +
        3.0*d2delta_dT2*delta_pow2*dtau_factor3_dn2_2 + 3.0*d2tau_factor3_dT2_25*ddelta_dn2*delta_pow2 +
        3.0*d3delta_dn2_dT2*delta_pow2*tau_factor3_2 + 6.0*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_25 +
        6.0*d2tau_factor3_dn2_dT_2*ddelta_dT*delta_pow2 + 6.0*ddelta_dT_pow2*ddelta_dn2*tau_factor3_2 +
        6.0*ddelta_dT_pow2*delta*dtau_factor3_dn2_2 + 6.0*d2delta_dT2*ddelta_dn2*delta*tau_factor3_2 +
        12.0*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_2 +
        12.0*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_25)
    tau_offset_pow3_5 = tau_offset_4*tau_offset_pow2_4
    d3bell_dn2_dT2_4 = (302500.0*bell_4*d2tau_dT2*dtau_dn2*tau_offset_pow2_4 -
        1100.0*bell_4*d2tau_dn2_dT*dtau_dT - 550.0*bell_4*d2tau_dT2*dtau_dn2 -
        550.0*bell_4*d3tau_dn2_dT2*tau_offset_4 - 166375000.0*bell_4*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_5
        + 605000.0*bell_4*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_4 +
        907500.0*bell_4*dtau_dT_pow2*dtau_dn2*tau_offset_4)
    d3tau_factor3_dn2_dT2_3 = (212.472844002*d3bell_dn2_dT2_4*tau_pow3 +
        1274.837064012*bell_4*dtau_dT_pow2*dtau_dn2 + 1274.837064012*d2bell_dn2_dT_4*dtau_dT*tau_pow2 +
        1274.837064012*d2tau_dn2_dT*dbell_dT_17*tau_pow2 + 1274.837064012*dbell_dn2_4*dtau_dT_pow2*tau +
        637.418532006*bell_4*d3tau_dn2_dT2*tau_pow2 + 637.418532006*d2bell_dT2_17*dtau_dn2*tau_pow2 +
        637.418532006*d2tau_dT2*dbell_dn2_4*tau_pow2 + 2549.674128024*bell_4*d2tau_dn2_dT*dtau_dT*tau +
        2549.674128024*dbell_dT_17*dtau_dT*dtau_dn2*tau + 1274.837064012*bell_4*d2tau_dT2*dtau_dn2*tau)
    del (tau_factor3_2, dtau_factor3_dn2_2, d2tau_factor3_dn2_dT_2, dtau_factor3_dT_25, d2tau_factor3_dT2_25,
        d3tau_factor3_dn2_dT2_2, tau_offset_4, tau_offset_pow2_4, tau_offset_pow3_5, tau_pow2, tau_pow3,
        bell_4, dbell_dn2_4, d2bell_dn2_dT_4, dbell_dT_17, d2bell_dT2_17, d3bell_dn2_dT2_4)
    d3polynomial_dn2_dT2_9 = (d3tau_factor3_dn2_dT2_3*delta_pow3 +
        3.0*d2delta_dT2*delta_pow2*dtau_factor3_dn2_3 + 3.0*d2tau_factor3_dT2_26*ddelta_dn2*delta_pow2 +
        3.0*d3delta_dn2_dT2*delta_pow2*tau_factor3_3 + 6.0*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_26 +
        6.0*d2tau_factor3_dn2_dT_3*ddelta_dT*delta_pow2 + 6.0*ddelta_dT_pow2*ddelta_dn2*tau_factor3_3 +
        6.0*ddelta_dT_pow2*delta*dtau_factor3_dn2_3 + 6.0*d2delta_dT2*ddelta_dn2*delta*tau_factor3_3 +
        12.0*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_3 +
        12.0*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_26)
    d2tau_factor1_dT2_33 = (2.2039106957025*d2tau_dT2*tau_powm0p25 - 1.53506399185*dtau_dT_pow2 -
        5.5867188535*d2tau_dT2 - 0.550977673925625*dtau_dT_pow2*tau_powm1p25 - 1.53506399185*d2tau_dT2*tau)
    tau_powm2p25 = tau_pow0p75*tau_powm3
    d3tau_factor1_dn2_dT2_3 = (2.2039106957025*d3tau_dn2_dT2*tau_powm0p25 - 5.5867188535*d3tau_dn2_dT2 -
        3.0701279837*d2tau_dn2_dT*dtau_dT - 1.53506399185*d2tau_dT2*dtau_dn2 -
        1.53506399185*d3tau_dn2_dT2*tau - 1.10195534785125*d2tau_dn2_dT*dtau_dT*tau_powm1p25 -
        0.550977673925625*d2tau_dT2*dtau_dn2*tau_powm1p25 +
        0.6887220924070313*dtau_dT_pow2*dtau_dn2*tau_powm2p25)
    d3tau_factor2_dn2_dT2_4 = (0.237967541853*d3tau_dn2_dT2*tau_powm0p25 +
        2.192132635912*d2tau_dn2_dT*dtau_dT + 1.096066317956*d2tau_dT2*dtau_dn2 +
        1.096066317956*d3tau_dn2_dT2*tau - 0.1189837709265*d2tau_dn2_dT*dtau_dT*tau_powm1p25 -
        0.05949188546325*d2tau_dT2*dtau_dn2*tau_powm1p25 +
        0.0743648568290625*dtau_dT_pow2*dtau_dn2*tau_powm2p25)
    d3tau_factor3_dn2_dT2_4 = (0.09209558415225*d3tau_dn2_dT2*tau_powm0p25 -
        0.046047792076125*d2tau_dn2_dT*dtau_dT*tau_powm1p25 -
        0.0230238960380625*d2tau_dT2*dtau_dn2*tau_powm1p25 +
        0.028779870047578125*dtau_dT_pow2*dtau_dn2*tau_powm2p25)
    del (tau_factor3_3, dtau_factor3_dn2_3, d2tau_factor3_dn2_dT_3, dtau_factor3_dT_26, d2tau_factor3_dT2_26,
        d3tau_factor3_dn2_dT2_3, tau_pow0p75, tau_powm3, dtau_dn2, d2tau_dn2_dT, dtau_dT, d3tau_dn2_dT2,
        tau_powm2p25)
    d2tau_factor2_dT2_28 = (1.096066317956*dtau_dT_pow2 - 0.05949188546325*dtau_dT_pow2*tau_powm1p25 +
        0.237967541853*d2tau_dT2*tau_powm0p25 + 1.096066317956*d2tau_dT2*tau)
    d2tau_factor3_dT2_27 = (0.09209558415225*d2tau_dT2*tau_powm0p25 -
        0.0230238960380625*dtau_dT_pow2*tau_powm1p25)
    d3polynomial_dn2_dT2_10 = (d2delta_dT2*dtau_factor1_dn2_3 + d2tau_factor1_dT2_33*ddelta_dn2 +
        d3delta_dn2_dT2*tau_factor1_3 + d3tau_factor1_dn2_dT2_3*delta + d3tau_factor2_dn2_dT2_4*delta_pow2 +
        d3tau_factor3_dn2_dT2_4*delta_pow3 + 2.0*d2delta_dn2_dT*dtau_factor1_dT_33 +
        2.0*d2tau_factor1_dn2_dT_3*ddelta_dT + 2.0*ddelta_dT_pow2*dtau_factor2_dn2_4 +
        2.0*d2delta_dT2*ddelta_dn2*tau_factor2_4 + 2.0*d2delta_dT2*delta*dtau_factor2_dn2_4 +
        2.0*d2tau_factor2_dT2_28*ddelta_dn2*delta + 2.0*d3delta_dn2_dT2*delta*tau_factor2_4 +
        3.0*d2delta_dT2*delta_pow2*dtau_factor3_dn2_4 + 3.0*d2tau_factor3_dT2_27*ddelta_dn2*delta_pow2 +
        3.0*d3delta_dn2_dT2*delta_pow2*tau_factor3_4 + 4.0*d2delta_dn2_dT*ddelta_dT*tau_factor2_4 +
        4.0*d2delta_dn2_dT*delta*dtau_factor2_dT_28 + 4.0*d2tau_factor2_dn2_dT_4*ddelta_dT*delta +
        4.0*ddelta_dT*ddelta_dn2*dtau_factor2_dT_28 + 6.0*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_27 +
        6.0*d2tau_factor3_dn2_dT_4*ddelta_dT*delta_pow2 + 6.0*ddelta_dT_pow2*ddelta_dn2*tau_factor3_4 +
        6.0*ddelta_dT_pow2*delta*dtau_factor3_dn2_4 + 6.0*d2delta_dT2*ddelta_dn2*delta*tau_factor3_4 +
        12.0*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_4 +
        12.0*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_27)
    del (tau, d2tau_dT2, dtau_dT_pow2, tau_powm0p25, tau_powm1p25, delta, ddelta_dn2, delta_pow2, delta_pow3,
        ddelta_dT, d2delta_dn2_dT, d2delta_dT2, ddelta_dT_pow2, d3delta_dn2_dT2, tau_factor1_3,
        dtau_factor1_dn2_3, dtau_factor2_dn2_4, dtau_factor3_dn2_4, tau_factor2_4, tau_factor3_4,
        d2tau_factor1_dn2_dT_3, d2tau_factor2_dn2_dT_4, d2tau_factor3_dn2_dT_4, dtau_factor1_dT_33,
        dtau_factor2_dT_28, dtau_factor3_dT_27, d2tau_factor1_dT2_33, d3tau_factor1_dn2_dT2_3,
        d3tau_factor2_dn2_dT2_4, d3tau_factor3_dn2_dT2_4, d2tau_factor2_dT2_28, d2tau_factor3_dT2_27)
    d3alpha_r_dn2_dT2 = (d2decay_dT2_3*dpolynomial_dn2 + d2decay_dT2_4*dpolynomial_dn2_2 +
        d2decay_dT2_5*dpolynomial_dn2_3 + d2decay_dT2_6*dpolynomial_dn2_4 + d2decay_dT2_7*dpolynomial_dn2_7 +
        d2decay_dT2_8*dpolynomial_dn2_8 + d2decay_dT2_9*dpolynomial_dn2_9 + d2decay_dT2_28*dpolynomial_dn2_5
        + d2decay_dT2_29*dpolynomial_dn2_6 + d2polynomial_dT2_53*ddecay_dn2 +
        d2polynomial_dT2_54*ddecay_dn2_2 + d2polynomial_dT2_55*ddecay_dn2_3 +
        d2polynomial_dT2_56*ddecay_dn2_4 + d2polynomial_dT2_57*ddecay_dn2_5 +
        d2polynomial_dT2_58*ddecay_dn2_6 + d2polynomial_dT2_59*ddecay_dn2_7 +
        d2polynomial_dT2_60*ddecay_dn2_8 + d2polynomial_dT2_61*ddecay_dn2_9 + d3decay_dn2_dT2_3*polynomial +
        d3decay_dn2_dT2_4*polynomial_2 + d3decay_dn2_dT2_5*polynomial_3 + d3decay_dn2_dT2_6*polynomial_4 +
        d3decay_dn2_dT2_7*polynomial_5 + d3decay_dn2_dT2_8*polynomial_6 + d3decay_dn2_dT2_9*polynomial_7 +
        d3decay_dn2_dT2_10*polynomial_8 + d3decay_dn2_dT2_11*polynomial_9 + d3polynomial_dn2_dT2*decay +
        d3polynomial_dn2_dT2_2*decay_2 + d3polynomial_dn2_dT2_3*decay_3 + d3polynomial_dn2_dT2_4*decay_4 +
        d3polynomial_dn2_dT2_5*decay_5 + d3polynomial_dn2_dT2_6*decay_6 + d3polynomial_dn2_dT2_7*decay_7 +
        d3polynomial_dn2_dT2_8*decay_8 + d3polynomial_dn2_dT2_9*decay_9 +
        2.0*d2decay_dn2_dT_3*dpolynomial_dT_53 + 2.0*d2decay_dn2_dT_4*dpolynomial_dT_54 +
        2.0*d2decay_dn2_dT_5*dpolynomial_dT_55 + 2.0*d2decay_dn2_dT_6*dpolynomial_dT_56 +
        2.0*d2decay_dn2_dT_7*dpolynomial_dT_57 + 2.0*d2decay_dn2_dT_8*dpolynomial_dT_58 +
        2.0*d2decay_dn2_dT_9*dpolynomial_dT_59 + 2.0*d2decay_dn2_dT_10*dpolynomial_dT_60 +
        2.0*d2decay_dn2_dT_11*dpolynomial_dT_61 + 2.0*d2polynomial_dn2_dT*ddecay_dT_3 +
        2.0*d2polynomial_dn2_dT_2*ddecay_dT_4 + 2.0*d2polynomial_dn2_dT_3*ddecay_dT_5 +
        2.0*d2polynomial_dn2_dT_4*ddecay_dT_6 + 2.0*d2polynomial_dn2_dT_5*ddecay_dT_28 +
        2.0*d2polynomial_dn2_dT_6*ddecay_dT_29 + 2.0*d2polynomial_dn2_dT_7*ddecay_dT_7 +
        2.0*d2polynomial_dn2_dT_8*ddecay_dT_8 + 2.0*d2polynomial_dn2_dT_9*ddecay_dT_9 +
        d3critical_terms_dn2_dT2 + d3polynomial_dn2_dT2_10)
    del (decay, ddecay_dn2, polynomial, decay_2, ddecay_dn2_2, polynomial_2, decay_3, ddecay_dn2_3,
        polynomial_3, decay_4, ddecay_dn2_4, polynomial_4, decay_5, ddecay_dn2_5, polynomial_5, decay_6,
        ddecay_dn2_6, polynomial_6, decay_7, ddecay_dn2_7, polynomial_7, decay_8, ddecay_dn2_8, polynomial_8,
        decay_9, ddecay_dn2_9, polynomial_9, dpolynomial_dn2, dpolynomial_dn2_2, dpolynomial_dn2_3,
        dpolynomial_dn2_4, dpolynomial_dn2_5, dpolynomial_dn2_6, dpolynomial_dn2_7, dpolynomial_dn2_8,
        dpolynomial_dn2_9, d3critical_terms_dn2_dT2, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6,
        ddecay_dT_7, ddecay_dT_8, ddecay_dT_9, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6,
        d2decay_dT2_7, d2decay_dT2_8, d2decay_dT2_9, d2decay_dn2_dT_3, d2decay_dn2_dT_4, d2decay_dn2_dT_5,
        d2decay_dn2_dT_6, d2decay_dn2_dT_7, d2decay_dn2_dT_8, d2decay_dn2_dT_9, d2decay_dn2_dT_10,
        d2decay_dn2_dT_11, d2polynomial_dn2_dT, d2polynomial_dn2_dT_2, d2polynomial_dn2_dT_3,
        d2polynomial_dn2_dT_4, d2polynomial_dn2_dT_5, d2polynomial_dn2_dT_6, d2polynomial_dn2_dT_7,
        d2polynomial_dn2_dT_8, d2polynomial_dn2_dT_9, ddecay_dT_28, ddecay_dT_29, dpolynomial_dT_53,
        dpolynomial_dT_54, dpolynomial_dT_55, dpolynomial_dT_56, dpolynomial_dT_57, dpolynomial_dT_58,
        dpolynomial_dT_59, dpolynomial_dT_60, dpolynomial_dT_61, d2decay_dT2_28, d2decay_dT2_29,
        d2polynomial_dT2_53, d2polynomial_dT2_54, d2polynomial_dT2_55, d2polynomial_dT2_56,
        d2polynomial_dT2_57, d2polynomial_dT2_58, d2polynomial_dT2_59, d2polynomial_dT2_60,
        d2polynomial_dT2_61, d3decay_dn2_dT2_3, d3decay_dn2_dT2_4, d3decay_dn2_dT2_5, d3decay_dn2_dT2_6,
        d3decay_dn2_dT2_7, d3decay_dn2_dT2_8, d3decay_dn2_dT2_9, d3decay_dn2_dT2_10, d3decay_dn2_dT2_11,
        d3polynomial_dn2_dT2, d3polynomial_dn2_dT2_2, d3polynomial_dn2_dT2_3, d3polynomial_dn2_dT2_4,
        d3polynomial_dn2_dT2_5, d3polynomial_dn2_dT2_6, d3polynomial_dn2_dT2_7, d3polynomial_dn2_dT2_8,
        d3polynomial_dn2_dT2_9, d3polynomial_dn2_dT2_10)
    d2ln_phi_infinite_dT2 = (Z_vapor_powm2*dZ_vapor_dT_pow2 - d2Z_vapor_dT2*inverse_Z_vapor +
        d2solute_part_dT2_6 + d3alpha_r_dn2_dT2)
    d2ln_k_dT2 = d2ln_K_D_dT2 + d2ln_Pr_sat_dT2 + d2ln_phi_infinite_dT2
    P_standard = 100000.0
    terms_6 = ln_k - np.log(P_standard)
    gibbs = R*terms_6*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_6 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def distribution_krichevskii(gas, T):
    """The distribution coefficient y/x in CO2, by martynov_2022_krichevskii.

        distribution = exp(2000000*A_Kr*density_excess/(R*rho_c*T))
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
    Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
        CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8

    >>> print(format(distribution_krichevskii('N2', 237.9066), ".6g"))
    44.9726
    """
    return _pointwise(_distribution_krichevskii, [gas, _floats(T)])[0]


def _distribution_krichevskii(gas, T):
    R = 8.31446261815324
    rho_c = 10624.906270876032
    A_Kr = A_KR_OF_2[gas]
    Tc = 304.1282
    t = (Tc - T)/Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t*t_pow0p6667
    t_pow0p34 = np.exp(0.34*ln_t)
    t_pow0p1667 = np.sqrt(t_pow0p3333)
    t_pow0p8333 = t_pow0p1667*t_pow0p6667
    t_pow1p833 = t*t_pow0p8333
    density_excess = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*np.sqrt(t) +
        0.39245142*t_pow1p833) - 1.0)
    ln_K_D = 2000000.0*A_Kr*density_excess/(R*rho_c*T)
    K_D = np.exp(ln_K_D)
    return (K_D,)


def henry_harvey(gas, T):
    """Henry's constant in CO2, by martynov_2022_harvey.

        henry = exp(ln_P_sat + A/Tr + B*t**0.355/Tr + C*exp(t)/Tr**0.41)
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        ln_Pr_sat = (-7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4)/Tr
        Pc = 7377300

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
        CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12

    >>> print(format(henry_harvey('N2', 237.9066), ".6g"))
    6.29569e+07
    """
    return _pointwise(_henry_harvey, [gas, _floats(T)])[0]


def _henry_harvey(gas, T):
    C = C_OF_2[gas]
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    ln_Tr = np.log(Tr)
    Tr_pow0p59 = np.exp(0.59*ln_Tr)
    inverse_Tr = 1.0/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t = (Tc - T)*inverse_Tc
    B = B_OF_2[gas]
    ln_t = np.log(t)
    t_pow0p355 = np.exp(0.355*ln_t)
    A = A_OF_2[gas]
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    sqrt_t = np.sqrt(t)
    t_pow1p5 = sqrt_t*t
    wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat
    del (ln_Tr, Tr, Tr_pow0p59, ln_t, sqrt_t, t_pow2, t_pow4, t_pow1p5, wagner_sum, ln_Pr_sat, inverse_Tr, B,
        t_pow0p355, A, ln_P_sat)
    ln_k = C*Tr_powm0p41*np.exp(t) + near_critical
    k = np.exp(ln_k)
    return (k,)


def dissolution_harvey(gas, T):
    """ln k in CO2, by martynov_2022_harvey, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = ln_P_sat + A/Tr + B*t**0.355/Tr + C*exp(t)/Tr**0.41
        dlnk_dT = dln_Pr_sat_dT - A/(Tc*Tr**2) - B*(0.355/(Tr*t**0.645) + t**0.355/Tr**2)/Tc - C*(1/Tr**0.41 +
            0.41/Tr**1.41)*exp(t)/Tc
        d2lnk_dT2 = d2ln_Pr_sat_dT2 + 2*A/(Tc**2*Tr**3) + B*(2*t**0.355/Tr**3 - 0.228975/(Tr*t**1.645) +
            0.71/(Tr**2*t**0.645))/Tc**2 + C*(1/Tr**0.41 + 0.82/Tr**1.41 + 0.5781/Tr**2.41)*exp(t)/Tc**2
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        dln_Pr_sat_dT = (7.0602087/Tc - 2.9086827*sqrt(t)/Tc + 3.2927194*t/Tc + 13.1982536*t**3/Tc)/Tr -
            (-7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4)/(Tc*Tr**2)
        d2ln_Pr_sat_dT2 = (5.8173654*sqrt(t)/Tr**2 + 1.45434135/(Tr*sqrt(t)) + 3.8782436*t**(3/2)/Tr**3 -
            (60030659 - 65991268*Tr**3 + 49493451*Tr**4)/(2500000*Tr**3))/Tc**2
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
    Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
        CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12

    >>> print(format(dissolution_harvey('N2', 237.9066)[0], ".6g"))
    17.958
    """
    return _pointwise(_dissolution_harvey, [gas, _floats(T)])


def _dissolution_harvey(gas, T):
    C = C_OF_2[gas]
    Tc = 304.1282
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    ln_Tr = np.log(Tr)
    Tr_pow0p59 = np.exp(0.59*ln_Tr)
    inverse_Tr = 1.0/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t = (Tc - T)*dTr_dT
    exp_t = np.exp(t)
    B = B_OF_2[gas]
    ln_t = np.log(t)
    t_pow0p355 = np.exp(0.355*ln_t)
    A = A_OF_2[gas]
    terms = B*t_pow0p355 + A
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    sqrt_t = np.sqrt(t)
    t_pow1p5 = sqrt_t*t
    wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    near_critical = inverse_Tr*terms + ln_P_sat
    ln_k = C*Tr_powm0p41*exp_t + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    t_pow3 = t*t_pow2
    dwagner_sum_dT = 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 - 3.2927194*dt_dT*t
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dnear_critical_dT = 0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT
    del (ln_Tr, Tr, ln_t, A, t_pow4, t_pow1p5, ln_Pr_sat, ln_P_sat, near_critical, t, t_pow3, dln_Pr_sat_dT)
    dln_k_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    Tr_powm2p41 = Tr_pow0p59*Tr_powm3
    dTr_dT_pow2 = dTr_dT*dTr_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    t_powm0p5 = inverse_t*sqrt_t
    d2wagner_sum_dT2 = 1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum)
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*terms - 0.228975*B*dt_dT_pow2*inverse_Tr*t_powm1p645 -
        0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2)
    del (dnear_critical_dT, Tr_pow0p59, t_pow0p355, t_powm2, sqrt_t, inverse_t, t_pow2, t_powm0p5,
        wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2, inverse_Tr, B, terms, Tr_powm2, t_powm0p645, Tr_powm3,
        t_powm1p645, d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*C*Tr_powm2p41*dTr_dT_pow2*exp_t -
        0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms_2 = ln_k - np.log(P_standard)
    gibbs = R*terms_2*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_2 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def harvey_unrounded(gas, T):
    """Not a model: Eq. 12 with the digits that Table 2 rounds away.

        henry = exp(ln_P_sat + A/Tr + B*t**0.355/Tr + C*exp(t)/Tr**0.41)
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 304.1282
        ln_Pr_sat = (-7.0602087*t + 1.9391218*t**(3/2) - 1.6463597*t**2 - 3.2995634*t**4)/Tr
        Pc = 7377300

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
    C = C_OF_3[gas]
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    ln_Tr = np.log(Tr)
    Tr_pow0p59 = np.exp(0.59*ln_Tr)
    inverse_Tr = 1.0/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t = (Tc - T)*inverse_Tc
    B = B_OF_3[gas]
    ln_t = np.log(t)
    t_pow0p355 = np.exp(0.355*ln_t)
    A = A_OF_3[gas]
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    sqrt_t = np.sqrt(t)
    t_pow1p5 = sqrt_t*t
    wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat
    del (ln_Tr, Tr, Tr_pow0p59, ln_t, sqrt_t, t_pow2, t_pow4, t_pow1p5, wagner_sum, ln_Pr_sat, inverse_Tr, B,
        t_pow0p355, A, ln_P_sat)
    ln_k = C*Tr_powm0p41*np.exp(t) + near_critical
    k = np.exp(ln_k)
    return (k,)


def eq9_read_as_henry(gas, T):
    """Not a model: Table 2's coefficients for Eq. 9, read as giving H/MPa.

        henry = 1000000*A + 1000000*(B*t**(1/3) + C*t**(2/3))/Tr**2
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
    B = B_OF_4[gas]
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    C = C_OF_4[gas]
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    A = A_OF_4[gas]
    ln_k = 13.815510557964274 + (B*t_pow0p3333 + C*t_pow0p6667)*Tr_powm2 + A
    k = 1000000.0*ln_k - 13815510.557964275
    return (k,)


def henry_krause_benson(gas, T):
    """Henry's constant in CO2, by martynov_2022_krause_benson.

        henry = 1000000*exp(A + (B*t**(1/3) + C*t**(2/3))/Tr**2)
        Tr = T/Tc
        t = 1 - T/Tc
        Tc = 304.1282

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
        CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9

    >>> print(format(henry_krause_benson('N2', 237.9066), ".6g"))
    5.4256e+07
    """
    return _pointwise(_henry_krause_benson, [gas, _floats(T)])[0]


def _henry_krause_benson(gas, T):
    B = B_OF_5[gas]
    Tc = 304.1282
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    C = C_OF_5[gas]
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    A = A_OF_5[gas]
    ln_k = 13.815510557964274 + (B*t_pow0p3333 + C*t_pow0p6667)*Tr_powm2 + A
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
    Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
        CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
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
    B = B_OF_5[gas]
    t = (Tc - T)*dTr_dT
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    C = C_OF_5[gas]
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    terms = B*t_pow0p3333 + C*t_pow0p6667
    A = A_OF_5[gas]
    ln_k = 13.815510557964274 + Tr_powm2*terms + A
    dt_dT = -dTr_dT
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    terms_2 = 0.3333333333333333*B*dt_dT*t_powm0p6667 + 0.6666666666666666*C*dt_dT*t_powm0p3333
    Tr_powm3 = Tr_powm2*inverse_Tr
    dln_k_dT = Tr_powm2*terms_2 - 2.0*Tr_powm3*dTr_dT*terms
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2
    t_powm1p333 = t_pow0p6667*t_powm2
    Tr_powm4 = Tr_powm2*Tr_powm2
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_k_dT2 = ((-0.2222222222222222*B*dt_dT_pow2*t_powm1p667 -
        0.2222222222222222*C*dt_dT_pow2*t_powm1p333)*Tr_powm2 - 4.0*Tr_powm3*dTr_dT*terms_2 +
        6.0*Tr_powm4*dTr_dT_pow2*terms)
    del (Tr, ln_t, A, t, t_powm0p6667, t_powm0p3333, inverse_Tr, inverse_t, t_pow0p3333, t_pow0p6667,
        t_powm2, Tr_powm2, B, C, terms, terms_2, Tr_powm3, t_powm1p667, t_powm1p333, Tr_powm4)
    R = 8.31446261815324
    P_standard = 100000.0
    terms_3 = ln_k - np.log(P_standard)
    gibbs = R*terms_3*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_3 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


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
