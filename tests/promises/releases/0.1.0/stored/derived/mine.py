# Generated from model.py by templates/python/module.py.j2. Do not edit; run: gassol derive model.py --out DIR
"""The correlation mine for Henry's constant.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def form(solvent, gas, T, A, B):
    """The correlation mine for Henry's constant.

        ln_k = A + log(P_sat/Pc) + log(1000000) + B*(1 - Tr)**0.355/Tr
        dlnk_dT = dln_k_dT
        d2lnk_dT2 = d2ln_k_dT2
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*dln_k_dT*T**2
        entropy = -R*dln_k_dT*T - R*(ln_k - log(P_standard))
        heat_capacity = -R*d2ln_k_dT2*T**2 - 2*R*dln_k_dT*T
        Tr = T/Tc
        P_sat = Pc*exp(ln_Pr_sat)
        P_standard = 100000
        R = 8.31446261815324
        ln_Pr_sat = wagner_sum/Tr
        wagner_sum = Lazy(Eq(solvent, H2O), 1.80122502*t**(15/2) + 22.6807411*t**(7/2) + 1.84408259*t**(3/2) -
            15.9618719*t**4 - 11.7866497*t**3 - 7.85951783*t, wagner_sum)
        t = (Tc - T)/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [1]: a coefficient
        B [1]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: the user's own

    >>> print(format(form('H2O', 'CO2', 284.4373, 2.0, 7.0)[0], ".6g"))
    19.0712
    """
    return _pointwise(_form, [solvent, gas, _floats(T), _floats(A), _floats(B)])


def _form(solvent, gas, T, A, B):
    Tc = TC_OF[solvent]
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    base = 1.0 - Tr
    ln_base = np.log(base)
    base_pow0p355 = np.exp(0.355*ln_base)
    inverse_Tr = 1.0/Tr
    Pc = PC_OF[solvent]

    def if_wagner_sum(T, Tc, dTr_dT):
        t = (Tc - T)*dTr_dT
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        dt_dT = -dTr_dT
        t_pow6p5 = sqrt_t*t_pow6
        t_pow2p5 = sqrt_t*t_pow2
        dt_dT_pow2 = dt_dT*dt_dT
        inverse_t = 1.0/t
        t_powm0p5 = inverse_t*sqrt_t
        t_pow5 = t*t_pow4
        t_pow5p5 = sqrt_t*t_pow5
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5, 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT -
            35.3599491*dt_dT*t_pow2 - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t +
            79.38259385*dt_dT*t_pow2p5, 1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
            70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)

    def else_wagner_sum(solvent, T, Tc, dTr_dT):

        def if_wagner_sum_2(T, Tc, dTr_dT):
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
            dt_dT_pow2 = dt_dT*dt_dT
            t_pow1p6 = t*t_pow0p6
            inverse_t = 1.0/t
            t_powm0p11 = inverse_t*t_pow0p89
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 - 55.62256*dt_dT*t +
                46.7455212*dt_dT*t_pow0p89, 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 -
                86.29997688*dt_dT_pow2*t_pow1p6 + 41.603513868*dt_dT_pow2*t_powm0p11)

        def else_wagner_sum_2(solvent, T, Tc, dTr_dT):

            def if_wagner_sum_3(T, Tc, dTr_dT):
                t = (Tc - T)*dTr_dT
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                dt_dT = -dTr_dT
                t_pow3 = t*t_pow2
                dt_dT_pow2 = dt_dT*dt_dT
                inverse_t = 1.0/t
                t_powm0p5 = inverse_t*sqrt_t
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 - 3.2927194*dt_dT*t,
                    1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2)

            def else_wagner_sum_3():
                return (np.nan, 0.0, 0.0)

            (wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2) = (_branch(solvent == "CO2", if_wagner_sum_3, (T,
                Tc, dTr_dT), else_wagner_sum_3, ()))
            return (wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2)

        (wagner_sum_2, dwagner_sum_dT_2, d2wagner_sum_dT2_2) = (_branch(solvent == "D2O", if_wagner_sum_2,
            (T, Tc, dTr_dT), else_wagner_sum_2, (solvent, T, Tc, dTr_dT)))
        return (wagner_sum_2, dwagner_sum_dT_2, d2wagner_sum_dT2_2)

    (wagner_sum_3, dwagner_sum_dT_3, d2wagner_sum_dT2_3) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc,
        dTr_dT), else_wagner_sum, (solvent, T, Tc, dTr_dT)))
    ln_Pr_sat = inverse_Tr*wagner_sum_3
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    ln_k = 13.815510557964274 + base_pow0p355*inverse_Tr*B + A + np.log(P_sat/Pc)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT_3*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum_3
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    inverse_P_sat = 1.0/P_sat
    inverse_base = 1.0/base
    base_powm0p645 = base_pow0p355*inverse_base
    dln_k_dT = (dP_sat_dT*inverse_P_sat - Tr_powm2*base_pow0p355*dTr_dT*B -
        0.355*base_powm0p645*dTr_dT*inverse_Tr*B)
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2_3*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT_3 +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum_3)
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    del (ln_base, Tr, Tc, ln_Pr_sat, P_sat, base, dTr_dT, wagner_sum_3, dwagner_sum_dT_3, d2wagner_sum_dT2_3,
        dln_Pr_sat_dT, Pc, exp_ln_Pr_sat, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2)
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT
    base_powm2 = inverse_base*inverse_base
    base_powm1p645 = base_pow0p355*base_powm2
    d2ln_k_dT2 = (d2P_sat_dT2*inverse_P_sat - P_sat_powm2*dP_sat_dT_pow2 +
        2.0*Tr_powm3*base_pow0p355*dTr_dT_pow2*B - 0.228975*base_powm1p645*dTr_dT_pow2*inverse_Tr*B +
        0.71*Tr_powm2*base_powm0p645*dTr_dT_pow2*B)
    del (dP_sat_dT, inverse_base, base_powm2, base_pow0p355, inverse_Tr, Tr_powm2, inverse_P_sat,
        base_powm0p645, Tr_powm3, dTr_dT_pow2, d2P_sat_dT2, P_sat_powm2, dP_sat_dT_pow2, base_powm1p645)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def form_jacobian(solvent, gas, T, A, B):
    """The derivative of each result of form by each parameter.

        d_ln_k_d_A = 1
        d_ln_k_d_B = dln_k_dB
        d_dlnk_dT_d_A = 0
        d_dlnk_dT_d_B = d2ln_k_dT_dB
        d_d2lnk_dT2_d_A = 0
        d_d2lnk_dT2_d_B = d3ln_k_dT2_dB
        d_gibbs_d_A = dgibbs_dA
        d_gibbs_d_B = dgibbs_dB
        d_enthalpy_d_A = 0
        d_enthalpy_d_B = denthalpy_dB
        d_entropy_d_A = dentropy_dA
        d_entropy_d_B = dentropy_dB
        d_heat_capacity_d_A = 0
        d_heat_capacity_d_B = dheat_capacity_dB

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [1]: a coefficient
        B [1]: a coefficient
    Returns:
        d_ln_k_d_A [ln(Pa) per 1]
        d_ln_k_d_B [ln(Pa) per 1]
        d_dlnk_dT_d_A [1/K per 1]
        d_dlnk_dT_d_B [1/K per 1]
        d_d2lnk_dT2_d_A [1/K2 per 1]
        d_d2lnk_dT2_d_B [1/K2 per 1]
        d_gibbs_d_A [J/mol per 1]
        d_gibbs_d_B [J/mol per 1]
        d_enthalpy_d_A [J/mol per 1]
        d_enthalpy_d_B [J/mol per 1]
        d_entropy_d_A [J/(mol K) per 1]
        d_entropy_d_B [J/(mol K) per 1]
        d_heat_capacity_d_A [J/(mol K) per 1]
        d_heat_capacity_d_B [J/(mol K) per 1]
    Range: that of the data it is fitted to
    Source: the user's own

    >>> print(format(form_jacobian('H2O', 'CO2', 284.4373, 2.0, 7.0)[0], ".6g"))
    1
    """
    return _pointwise(_form_jacobian, [solvent, gas, _floats(T), _floats(A), _floats(B)])


def _form_jacobian(solvent, gas, T, A, B):
    Tc = TC_OF[solvent]
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    base = 1.0 - Tr
    ln_base = np.log(base)
    base_pow0p355 = np.exp(0.355*ln_base)
    inverse_Tr = 1.0/Tr
    dln_k_dB = base_pow0p355*inverse_Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    inverse_base = 1.0/base
    base_powm0p645 = base_pow0p355*inverse_base
    d2ln_k_dT_dB = -Tr_powm2*base_pow0p355*dTr_dT - 0.355*base_powm0p645*dTr_dT*inverse_Tr
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    base_powm2 = inverse_base*inverse_base
    base_powm1p645 = base_pow0p355*base_powm2
    d3ln_k_dT2_dB = (2.0*Tr_powm3*base_pow0p355*dTr_dT_pow2 - 0.228975*base_powm1p645*dTr_dT_pow2*inverse_Tr
        + 0.71*Tr_powm2*base_powm0p645*dTr_dT_pow2)
    del (Tc, ln_base, Tr, base, dTr_dT, inverse_base, base_powm2, base_pow0p355, inverse_Tr, Tr_powm2,
        base_powm0p645, Tr_powm3, dTr_dT_pow2, base_powm1p645)
    R = 8.31446261815324
    dgibbs_dA = R*T
    dgibbs_dB = R*dln_k_dB*T
    T_pow2 = T*T
    denthalpy_dB = -R*T_pow2*d2ln_k_dT_dB
    dentropy_dA = -R
    dentropy_dB = -R*dln_k_dB - R*d2ln_k_dT_dB*T
    dheat_capacity_dB = -R*T_pow2*d3ln_k_dT2_dB - 2.0*R*d2ln_k_dT_dB*T
    return (1.0, dln_k_dB, 0.0, d2ln_k_dT_dB, 0.0, d3ln_k_dT2_dB, dgibbs_dA, dgibbs_dB, 0.0, denthalpy_dB,
        dentropy_dA, dentropy_dB, 0.0, dheat_capacity_dB)


def henry(T):
    """Henry's constant in H2O, by mine.

        henry = exp(ln_k)
        ln_k = A + B*(1 - Tr)**0.355/Tr + log(P_sat/Pc) + log(1000000)
        Tr = T/Tc
        B = 7
        A = 2
        Pc = 22064000
        P_sat = Pc*exp(ln_Pr_sat)
        Tc = 647.096
        ln_Pr_sat = wagner_sum/Tr
        wagner_sum = 1.80122502*t**(15/2) + 22.6807411*t**(7/2) + 1.84408259*t**(3/2) - 15.9618719*t**4 -
            11.7866497*t**3 - 7.85951783*t
        t = (Tc - T)/Tc

    Arguments:
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: from 275 to 370 K
    Source: the user's own

    >>> print(format(henry(348.5543), ".6g"))
    2.55488e+08
    """
    return _pointwise(_henry, [_floats(T)])[0]


def _henry(T):
    B = 7.0
    Tc = 647.096
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T
    base = 1.0 - Tr
    ln_base = np.log(base)
    base_pow0p355 = np.exp(0.355*ln_base)
    inverse_Tr = 1.0/Tr
    A = 2.0
    Pc = 22064000.0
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
    wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    del (base, ln_base, Tr, t_pow2, t_pow6, t_pow7, sqrt_t, t, t_pow4, t_pow3, t_pow7p5, t_pow1p5, t_pow3p5)
    ln_Pr_sat = inverse_Tr*wagner_sum
    P_sat = Pc*np.exp(ln_Pr_sat)
    ln_k = 13.815510557964274 + B*base_pow0p355*inverse_Tr + A + np.log(P_sat/Pc)
    k = np.exp(ln_k)
    return (k,)


def dissolution(T):
    """ln k in H2O, by mine, its derivatives along the saturation curve, and the energies of dissolution.

        ln_k = A + B*(1 - Tr)**0.355/Tr + log(P_sat/Pc) + log(1000000)
        dlnk_dT = dln_k_dT
        d2lnk_dT2 = d2ln_k_dT2
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*dln_k_dT*T**2
        entropy = -R*dln_k_dT*T - R*(ln_k - log(P_standard))
        heat_capacity = -R*d2ln_k_dT2*T**2 - 2*R*dln_k_dT*T
        Tr = T/Tc
        B = 7
        A = 2
        Pc = 22064000
        P_sat = Pc*exp(ln_Pr_sat)
        P_standard = 100000
        R = 8.31446261815324

    Arguments:
        T [K]: temperature
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: from 275 to 370 K
    Source: the user's own

    >>> print(format(dissolution(348.5543)[0], ".6g"))
    19.3587
    """
    return _pointwise(_dissolution, [_floats(T)])


def _dissolution(T):
    B = 7.0
    Tc = 647.096
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    base = 1.0 - Tr
    ln_base = np.log(base)
    base_pow0p355 = np.exp(0.355*ln_base)
    inverse_Tr = 1.0/Tr
    A = 2.0
    Pc = 22064000.0
    t = (Tc - T)*dTr_dT
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t*t_pow2
    sqrt_t = np.sqrt(t)
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t*t_pow6
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    ln_k = 13.815510557964274 + B*base_pow0p355*inverse_Tr + A + np.log(P_sat/Pc)
    dt_dT = -dTr_dT
    t_pow6p5 = sqrt_t*t_pow6
    t_pow2p5 = sqrt_t*t_pow2
    dwagner_sum_dT = (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
        63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    inverse_P_sat = 1.0/P_sat
    inverse_base = 1.0/base
    del (ln_base, Tr, t_pow7, t_pow7p5, t_pow3p5, ln_Pr_sat, t_pow6, t_pow3, t_pow6p5, t_pow2p5, P_sat, base)
    base_powm0p645 = base_pow0p355*inverse_base
    dln_k_dT = (dP_sat_dT*inverse_P_sat - B*Tr_powm2*base_pow0p355*dTr_dT -
        0.355*B*base_powm0p645*dTr_dT*inverse_Tr)
    dt_dT_pow2 = dt_dT*dt_dT
    inverse_t = 1.0/t
    t_powm0p5 = inverse_t*sqrt_t
    t_pow5 = t*t_pow4
    t_pow5p5 = sqrt_t*t_pow5
    d2wagner_sum_dT2 = (1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum)
    del (inverse_t, t_pow4, sqrt_t, t_pow5, t, t_pow2, t_pow1p5, t_powm0p5, t_pow5p5, wagner_sum,
        dwagner_sum_dT, d2wagner_sum_dT2)
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT
    base_powm2 = inverse_base*inverse_base
    base_powm1p645 = base_pow0p355*base_powm2
    d2ln_k_dT2 = (d2P_sat_dT2*inverse_P_sat - P_sat_powm2*dP_sat_dT_pow2 +
        2.0*B*Tr_powm3*base_pow0p355*dTr_dT_pow2 - 0.228975*B*base_powm1p645*dTr_dT_pow2*inverse_Tr +
        0.71*B*Tr_powm2*base_powm0p645*dTr_dT_pow2)
    del (dln_Pr_sat_dT, exp_ln_Pr_sat, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, dP_sat_dT, inverse_base,
        base_powm2, base_pow0p355, inverse_Tr, Tr_powm2, inverse_P_sat, base_powm0p645, Tr_powm3,
        d2P_sat_dT2, P_sat_powm2, dP_sat_dT_pow2, base_powm1p645)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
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
