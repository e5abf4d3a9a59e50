# Generated from derivations/henry/iapws_2004.py by templates/python/module.py.j2. Do not edit; run: python build.py iapws_2004
"""Henry's constant and KD of 14 gases in H2O and 7 in D2O, by IAPWS G7-04.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

C_OF = {"He": 4.4777, "Ne": 5.43774, "Ar": 10.52779, "Kr": 11.29963, "Xe": 15.60999, "H2": 6.06066,
    "N2": 11.70585, "O2": 11.42005, "CO": 12.01421, "CO2": 9.52345, "H2S": 4.42126, "CH4": 12.12986,
    "C2H6": 20.62567, "SF6": 20.3544}
B_OF = {"He": 7.12983, "Ne": 5.31448, "Ar": 4.29587, "Kr": 3.61508, "Xe": 4.00041, "H2": 6.08954,
    "N2": 4.72162, "O2": 4.43822, "CO": 5.13259, "CO2": 4.01195, "H2S": 5.23538, "CH4": 4.66491,
    "C2H6": 4.51222, "SF6": 2.15289}
A_OF = {"He": -3.52839, "Ne": -3.18301, "Ar": -8.40954, "Kr": -8.97358, "Xe": -14.21635, "H2": -4.73284,
    "N2": -9.67578, "O2": -9.44833, "CO": -10.52862, "CO2": -8.55445, "H2S": -4.51499, "CH4": -10.44708,
    "C2H6": -19.67563, "SF6": -16.56118}
G_OF = {"He": -3.2604, "Ne": 110.3992, "Ar": 160.4066, "Kr": 214.0117, "Xe": -61.2401, "H2": -70.7279,
    "N2": 42.0179, "O2": 25.3224, "CO": 204.5324, "CO2": -112.4619, "H2S": -46.8361, "CH4": -6.624,
    "C2H6": -12.6084, "SF6": 229.7191}
H_OF = {"He": 7.8819, "Ne": -71.9096, "Ar": -118.3043, "Kr": -159.0407, "Xe": 41.9236, "H2": 63.0631,
    "N2": -29.4396, "O2": -15.6449, "CO": -152.6377, "CO2": 85.3807, "H2S": 33.2266, "CH4": 4.6789,
    "C2H6": 0.0, "SF6": -172.74}
F_OF = {"He": -2.9616, "Ne": -38.6955, "Ar": -46.7034, "Kr": -61.1494, "Xe": 16.7913, "H2": 11.3397,
    "N2": -14.9593, "O2": -11.324, "CO": -57.6317, "CO2": 28.1751, "H2S": 14.1571, "CH4": -0.1089,
    "C2H6": 6.8859, "SF6": -66.7556}
E_OF = {"He": 2267.4082, "Ne": 2507.3022, "Ar": 2310.5463, "Kr": 2276.9722, "Xe": 2022.8375, "H2": 2286.4159,
    "N2": 2388.8777, "O2": 2305.0674, "CO": 2346.2291, "CO2": 1672.9376, "H2S": 1319.1205, "CH4": 2215.6977,
    "C2H6": 2143.8121, "SF6": 2871.7265}
C_OF_2 = {"He": 2.04433, "Ne": 3.17247, "Ar": 9.31509, "Kr": 10.69433, "Xe": 15.60919, "D2": 6.53046,
    "CH4": 11.75711}
B_OF_2 = {"He": 7.02134, "Ne": 5.65327, "Ar": 4.48177, "Kr": 3.9158, "Xe": 4.4233, "D2": 6.15723,
    "CH4": 4.73368}
A_OF_2 = {"He": -0.72643, "Ne": -0.91999, "Ar": -7.17725, "Kr": -8.47059, "Xe": -14.46485, "D2": -5.33843,
    "CH4": -10.01915}
G_OF_2 = {"He": 194.2924, "Ne": 330.7783, "Ar": 191.8421, "Kr": 140.7656, "Xe": -271.339, "D2": 1.6136,
    "CH4": 152.5778}
H_OF_2 = {"He": -142.1257, "Ne": -243.01, "Ar": -143.7659, "Kr": -102.7592, "Xe": 207.7984, "D2": 0.0,
    "CH4": -117.743}
F_OF_2 = {"He": -54.7707, "Ne": -93.4934, "Ar": -53.6321, "Kr": -42.0835, "Xe": 68.1228, "D2": -1.9696,
    "CH4": -40.7666}
E_OF_2 = {"He": 2293.2474, "Ne": 2439.6677, "Ar": 2269.2352, "Kr": 2250.3857, "Xe": 2038.3656,
    "D2": 2141.3214, "CH4": 2216.0181}
T_MAX_OF = {"He": 553.18, "Ne": 543.36, "Ar": 568.36, "Kr": 525.56, "Xe": 574.85, "H2": 636.09, "N2": 636.46,
    "O2": 616.52, "CO": 588.67, "CO2": 642.66, "H2S": 533.09, "CH4": 633.11, "C2H6": 473.46, "SF6": 505.55}
T_MIN_OF = {"He": 273.21, "Ne": 273.2, "Ar": 273.19, "Kr": 273.19, "Xe": 273.22, "H2": 273.15, "N2": 278.12,
    "O2": 274.15, "CO": 278.15, "CO2": 274.19, "H2S": 273.15, "CH4": 275.46, "C2H6": 275.44, "SF6": 283.14}
T_MAX_OF_2 = {"He": 553.18, "Ne": 549.96, "Ar": 583.76, "Kr": 523.06, "Xe": 574.85, "D2": 581.0,
    "CH4": 517.46}
T_MIN_OF_2 = {"He": 288.15, "Ne": 288.18, "Ar": 288.3, "Kr": 288.19, "Xe": 295.39, "D2": 288.17,
    "CH4": 288.16}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def henry_h2o(gas, T):
    """Henry's constant in H2O, by iapws_2004.

        henry = exp(ln_k)
        ln_k = ln_P_sat + A/Tr + B*t**0.355/Tr + C*exp(t)/Tr**0.41
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 647.096
        ln_Pr_sat = wagner_sum/Tr
        Pc = 22064000
        wagner_sum = -7.85951783*t + 1.84408259*t**(3/2) - 11.7866497*t**3 + 22.6807411*t**(7/2) -
            15.9618719*t**4 + 1.80122502*t**(15/2)

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: He 273.21 to 553.18 K; Ne 273.2 to 543.36 K; Ar 273.19 to 568.36 K; Kr 273.19 to 525.56 K; Xe
        273.22 to 574.85 K; H2 273.15 to 636.09 K; N2 278.12 to 636.46 K; O2 274.15 to 616.52 K; CO 278.15 to
        588.67 K; CO2 274.19 to 642.66 K; H2S 273.15 to 533.09 K; CH4 275.46 to 633.11 K; C2H6 275.44 to
        473.46 K; SF6 283.14 to 505.55 K
    Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)

    >>> print(format(henry_h2o('He', 429.6178), ".6g"))
    6.75653e+09
    """
    return _pointwise(_henry_h2o, [gas, _floats(T)])[0]


def _henry_h2o(gas, T):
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
    ln_k = np.exp(0.59*np.log(Tr))*inverse_Tr*C*np.exp(t) + near_critical
    k = np.exp(ln_k)
    return (k,)


def dissolution_h2o(gas, T):
    """ln k in H2O, by iapws_2004, its derivatives along the saturation curve, and the energies of dissolution.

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
        Tc = 647.096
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
    Range: He 273.21 to 553.18 K; Ne 273.2 to 543.36 K; Ar 273.19 to 568.36 K; Kr 273.19 to 525.56 K; Xe
        273.22 to 574.85 K; H2 273.15 to 636.09 K; N2 278.12 to 636.46 K; O2 274.15 to 616.52 K; CO 278.15 to
        588.67 K; CO2 274.19 to 642.66 K; H2S 273.15 to 533.09 K; CH4 275.46 to 633.11 K; C2H6 275.44 to
        473.46 K; SF6 283.14 to 505.55 K
    Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)

    >>> print(format(dissolution_h2o('He', 429.6178)[0], ".6g"))
    22.6338
    """
    return _pointwise(_dissolution_h2o, [gas, _floats(T)])


def _dissolution_h2o(gas, T):
    C = C_OF[gas]
    Tc = 647.096
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    Tr_pow0p59 = np.exp(0.59*np.log(Tr))
    inverse_Tr = 1.0/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t = (Tc - T)*dTr_dT
    exp_t = np.exp(t)
    B = B_OF[gas]
    t_pow0p355 = np.exp(0.355*np.log(t))
    A = A_OF[gas]
    near_critical_sum = B*t_pow0p355 + A
    (ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2) = _saturation_pressure_h2o_dT2(T)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = C*Tr_powm0p41*exp_t + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = (0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT)
    dln_k_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*inverse_t*
        t_pow0p355*B*dt_dT_pow2*inverse_Tr - 0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*Tr_pow0p59*Tr_powm3*C*dTr_dT_pow2*exp_t -
        0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def distribution_h2o(gas, T):
    """The distribution coefficient y/x in H2O, by iapws_2004.

        distribution = exp(ln_K_D)
        ln_K_D = E*density_excess/T + F*q + (F + G*t**(2/3) + H*t)*exp(cold_exponent)
        t = 1 - T/Tc
        cold_exponent = 0.01*T_ice - 0.01*T
        q = -0.023767
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)
        Tc = 647.096
        T_ice = 273.15

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        distribution [1]
    Range: He 273.21 to 553.18 K; Ne 273.2 to 543.36 K; Ar 273.19 to 568.36 K; Kr 273.19 to 525.56 K; Xe
        273.22 to 574.85 K; H2 273.15 to 636.09 K; N2 278.12 to 636.46 K; O2 274.15 to 616.52 K; CO 278.15 to
        588.67 K; CO2 274.19 to 642.66 K; H2S 273.15 to 533.09 K; CH4 275.46 to 633.11 K; C2H6 275.44 to
        473.46 K; SF6 283.14 to 505.55 K
    Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)

    >>> print(format(distribution_h2o('He', 429.6178), ".6g"))
    11241.2
    """
    return _pointwise(_distribution_h2o, [gas, _floats(T)])[0]


def _distribution_h2o(gas, T):
    Tc = 647.096
    t = (Tc - T)/Tc
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    G = G_OF[gas]
    H = H_OF[gas]
    F = F_OF[gas]
    T_ice = 273.15
    cold_exponent = 0.01*T_ice - 0.01*T
    q = -0.023767
    E = E_OF[gas]
    density_excess = _saturated_liquid_h2o(T)
    ln_K_D = (t_pow0p3333*t_pow0p3333*G + H*t + F)*np.exp(cold_exponent) + F*q + E*density_excess/T
    K_D = np.exp(ln_K_D)
    return (K_D,)


def henry_d2o(gas, T):
    """Henry's constant in D2O, by iapws_2004.

        henry = exp(ln_k)
        ln_k = ln_P_sat + A/Tr + B*t**0.355/Tr + C*exp(t)/Tr**0.41
        Tr = T/Tc
        t = 1 - T/Tc
        ln_P_sat = ln_Pr_sat + log(Pc)
        Tc = 643.847
        ln_Pr_sat = wagner_sum/Tr
        Pc = 21671000
        wagner_sum = -7.896657*t + 24.73308*t**1.89 - 27.81128*t**2 + 9.355913*t**3 - 9.220083*t**3.6

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: He 288.15 to 553.18 K; Ne 288.18 to 549.96 K; Ar 288.3 to 583.76 K; Kr 288.19 to 523.06 K; Xe
        295.39 to 574.85 K; D2 288.17 to 581 K; CH4 288.16 to 517.46 K
    Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)

    >>> print(format(henry_d2o('He', 311.0228), ".6g"))
    1.29538e+10
    """
    return _pointwise(_henry_d2o, [gas, _floats(T)])[0]


def _henry_d2o(gas, T):
    Tc = 643.847
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0/Tr
    C = C_OF_2[gas]
    t = (Tc - T)*inverse_Tc
    B = B_OF_2[gas]
    A = A_OF_2[gas]
    ln_P_sat = _saturation_pressure_d2o(T)
    near_critical = (np.exp(0.355*np.log(t))*B + A)*inverse_Tr + ln_P_sat
    ln_k = np.exp(0.59*np.log(Tr))*inverse_Tr*C*np.exp(t) + near_critical
    k = np.exp(ln_k)
    return (k,)


def dissolution_d2o(gas, T):
    """ln k in D2O, by iapws_2004, its derivatives along the saturation curve, and the energies of dissolution.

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
        Tc = 643.847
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
    Range: He 288.15 to 553.18 K; Ne 288.18 to 549.96 K; Ar 288.3 to 583.76 K; Kr 288.19 to 523.06 K; Xe
        295.39 to 574.85 K; D2 288.17 to 581 K; CH4 288.16 to 517.46 K
    Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)

    >>> print(format(dissolution_d2o('He', 311.0228)[0], ".6g"))
    23.2847
    """
    return _pointwise(_dissolution_d2o, [gas, _floats(T)])


def _dissolution_d2o(gas, T):
    C = C_OF_2[gas]
    Tc = 643.847
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    Tr_pow0p59 = np.exp(0.59*np.log(Tr))
    inverse_Tr = 1.0/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t = (Tc - T)*dTr_dT
    exp_t = np.exp(t)
    B = B_OF_2[gas]
    t_pow0p355 = np.exp(0.355*np.log(t))
    A = A_OF_2[gas]
    near_critical_sum = B*t_pow0p355 + A
    (ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2) = _saturation_pressure_d2o_dT2(T)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = C*Tr_powm0p41*exp_t + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = (0.355*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT)
    dln_k_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*inverse_t*
        t_pow0p355*B*dt_dT_pow2*inverse_Tr - 0.71*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*Tr_pow0p59*Tr_powm3*C*dTr_dT_pow2*exp_t -
        0.82*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def distribution_d2o(gas, T):
    """The distribution coefficient y/x in D2O, by iapws_2004.

        distribution = exp(ln_K_D)
        ln_K_D = E*density_excess/T + F*q + (F + G*t**(2/3) + H*t)*exp(cold_exponent)
        t = 1 - T/Tc
        cold_exponent = 0.01*T_ice - 0.01*T
        q = -0.024552
        density_excess = 2.7072*t**0.374 + 0.58662*t**1.45 - 1.3069*t**2.6 - 45.663*t**12.3
        Tc = 643.847
        T_ice = 273.15

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        distribution [1]
    Range: He 288.15 to 553.18 K; Ne 288.18 to 549.96 K; Ar 288.3 to 583.76 K; Kr 288.19 to 523.06 K; Xe
        295.39 to 574.85 K; D2 288.17 to 581 K; CH4 288.16 to 517.46 K
    Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003)

    >>> print(format(distribution_d2o('He', 311.0228), ".6g"))
    2.3001e+06
    """
    return _pointwise(_distribution_d2o, [gas, _floats(T)])[0]


def _distribution_d2o(gas, T):
    Tc = 643.847
    t = (Tc - T)/Tc
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    G = G_OF_2[gas]
    H = H_OF_2[gas]
    F = F_OF_2[gas]
    T_ice = 273.15
    cold_exponent = 0.01*T_ice - 0.01*T
    q = -0.024552
    E = E_OF_2[gas]
    density_excess = _saturated_liquid_d2o(T)
    ln_K_D = (t_pow0p3333*t_pow0p3333*G + H*t + F)*np.exp(cold_exponent) + F*q + E*density_excess/T
    K_D = np.exp(ln_K_D)
    return (K_D,)


def _guard_T(T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of H2O, {high}
       K, where there is no liquid."""
    return (T > 647.096, 647.096)


def _guard_T_2(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of iapws_2004 for
       {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF[gas]
    T_min = T_MIN_OF[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_3(T):
    """Whether it is broken, then what its message shows. At the critical point of H2O, {T} K, the derivatives
       are infinite."""
    return (T == 647.096,)


def _guard_T_4(T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of D2O, {high}
       K, where there is no liquid."""
    return (T > 643.847, 643.847)


def _guard_T_5(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of iapws_2004 for
       {gas} in D2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_2[gas]
    T_min = T_MIN_OF_2[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_6(T):
    """Whether it is broken, then what its message shows. At the critical point of D2O, {T} K, the derivatives
       are infinite."""
    return (T == 643.847,)


def _saturated_liquid_d2o(T):
    """The saturated liquid's molar density."""
    Tc = 643.847
    t = (Tc - T)/Tc
    t_pow2 = t*t
    t_pow3 = t*t_pow2
    t_pow6 = t_pow3*t_pow3
    ln_t = np.log(t)
    density_excess = (2.7072*np.exp(0.374*ln_t) - 45.663*t_pow6*t_pow6*np.exp(0.3*ln_t) -
        1.3069*np.exp(0.6*ln_t)*t_pow2 + 0.58662*np.exp(0.45*ln_t)*t)
    return density_excess


def _saturation_pressure_d2o_dT2(T):
    """The solvent's vapour pressure in Pa. With derivatives by T."""
    Tc = 643.847
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    t = (Tc - T)*dTr_dT
    ln_t = np.log(t)
    t_pow0p6 = np.exp(0.6*ln_t)
    t_pow2 = t*t
    t_pow3 = t*t_pow2
    t_pow0p89 = np.exp(0.89*ln_t)
    wagner_sum = (24.73308*t*t_pow0p89 - 9.220083*t_pow0p6*t_pow3 - 7.896657*t - 27.81128*t_pow2 +
        9.355913*t_pow3)
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 21671000.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    dt_dT = -dTr_dT
    dwagner_sum_dT = (28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*t_pow0p6*t_pow2*dt_dT -
        55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = (56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 - 86.29997688*t*t_pow0p6*dt_dT_pow2 +
        41.603513868*t_pow0p89*dt_dT_pow2/t)
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum)
    return (ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)


def _saturation_pressure_d2o(T):
    """The solvent's vapour pressure in Pa."""
    Tc = 643.847
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    t_pow2 = t*t
    t_pow3 = t*t_pow2
    wagner_sum = (24.73308*np.exp(0.89*ln_t)*t - 9.220083*np.exp(0.6*ln_t)*t_pow3 - 7.896657*t -
        27.81128*t_pow2 + 9.355913*t_pow3)
    ln_Pr_sat = wagner_sum/Tr
    Pc = 21671000.0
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
    return density_excess


def _saturation_pressure_h2o_dT2(T):
    """The solvent's vapour pressure in Pa. With derivatives by T."""
    Tc = 647.096
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    t = (Tc - T)*dTr_dT
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t*t_pow2
    t_pow6 = t_pow3*t_pow3
    sqrt_t = np.sqrt(t)
    t_pow1p5 = sqrt_t*t
    wagner_sum = (1.80122502*t*t_pow6*sqrt_t - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*sqrt_t*t_pow3)
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 22064000.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    dt_dT = -dTr_dT
    dwagner_sum_dT = (13.50918765*sqrt_t*t_pow6*dt_dT - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
        63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*sqrt_t*t_pow2*dt_dT)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = (1.3830619425*sqrt_t*dt_dT_pow2/t - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*t*t_pow4*sqrt_t*dt_dT_pow2)
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum)
    return (ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)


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
