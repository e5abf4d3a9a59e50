# Generated from derivations/henry/crovetto_1991.py by templates/python/module.py.j2. Do not edit; run: python build.py crovetto_1991
"""Henry's constant of CO2 in water, by every coefficient set of the 1991 paper.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

COVOLUME_OF = {"CO2": 2.666558478302845e-05}
K12_OF = {"CO2": 0.285}
SQRT_A_C_OF = {"CO2": 0.6295237785276842}
INVERSE_SQRT_TC_OF = {"CO2": 0.057341843912491135}
KAPPA_PR_OF = {"CO2": 0.706477452957888}
T_MAX_OF = {"CO2": 353.15}
T_MIN_OF = {"CO2": 273.15}
T_MAX_OF_2 = {"CO2": 642.0}
T_MIN_OF_2 = {"CO2": 273.15}
T_MAX_OF_3 = {"CO2": 642.0}
T_MIN_OF_3 = {"CO2": 273.15}
T_MAX_OF_4 = {"CO2": 647.126}
T_MIN_OF_4 = {"CO2": 273.15}
T_MAX_OF_5 = {"CO2": 647.126}
T_MIN_OF_5 = {"CO2": 273.15}
T_MAX_OF_6 = {"CO2": 647.126}
T_MIN_OF_6 = {"CO2": 273.15}
T_MAX_OF_7 = {"CO2": 647.096}
T_MIN_OF_7 = {"CO2": 273.15}
T_MAX_OF_8 = {"CO2": 647.096}
T_MIN_OF_8 = {"CO2": 373.15}
T_MAX_OF_9 = {"CO2": 647.096}
T_MIN_OF_9 = {"CO2": 273.15}
T_MAX_OF_10 = {"CO2": 647.096}
T_MIN_OF_10 = {"CO2": 373.15}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def henry_p3(gas, T):
    """Henry's constant in H2O, by crovetto_1991_p3.

        henry = 100000*exp(A0 + A1/T + A2/T**2)
        A1 = 3934.4
        A2 = -941290.2
        A0 = 4.8

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 353.15 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8

    >>> print(format(henry_p3('CO2', 318.1019), ".6g"))
    2.60724e+08
    """
    return _pointwise(_henry_p3, [gas, _floats(T)])[0]


def _henry_p3(gas, T):
    inverse_T = 1.0/T
    A2 = -941290.2
    A1 = 3934.4
    A0 = 4.8
    p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    k = np.exp(p3)
    return (k,)


def dissolution_p3(gas, T):
    """ln k in H2O, by crovetto_1991_p3, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = log(100000) + A0 + A1/T + A2/T**2
        dlnk_dT = -A1/T**2 - 2*A2/T**3
        d2lnk_dT2 = 2*A1/T**3 + 6*A2/T**4
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        A1 = 3934.4
        A2 = -941290.2
        A0 = 4.8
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
    Range: CO2 273.15 to 353.15 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8

    >>> print(format(dissolution_p3('CO2', 318.1019)[0], ".6g"))
    19.379
    """
    return _pointwise(_dissolution_p3, [gas, _floats(T)])


def _dissolution_p3(gas, T):
    A1 = 3934.4
    inverse_T = 1.0/T
    A2 = -941290.2
    T_powm2 = inverse_T*inverse_T
    A0 = 4.8
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -A1*T_powm2 - 2.0*A2*T_powm3
    d2p3_dT2 = 2.0*A1*T_powm3 + 6.0*T_powm2*T_powm2*A2
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = p3 - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dp3_dT
    entropy = -R*gibbs_sum - R*dp3_dT*T
    heat_capacity = -R*T_pow2*d2p3_dT2 - 2.0*R*dp3_dT*T
    return (p3, dp3_dT, d2p3_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_p3b(gas, T):
    """Henry's constant in H2O, by crovetto_1991_p3b.

        henry = exp(ln_k)
        ln_k = log(100000) + A0 + A1/T + A2/T**2 + b*Tc*t*log(t)/T
        A1 = 2849.08
        A2 = -833050.2
        Tc = 647.126
        b = -3.608
        t = 1 - T/Tc
        A0 = 4.61

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 642 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9

    >>> print(format(henry_p3b('CO2', 367.0214), ".6g"))
    4.88641e+08
    """
    return _pointwise(_henry_p3b, [gas, _floats(T)])[0]


def _henry_p3b(gas, T):
    b = -3.608
    Tc = 647.126
    t = (Tc - T)/Tc
    inverse_T = 1.0/T
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*t*np.log(t))
    A2 = -833050.2
    A1 = 2849.08
    A0 = 4.61
    p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = b*divergent + p3
    k = np.exp(ln_k)
    return (k,)


def dissolution_p3b(gas, T):
    """ln k in H2O, by crovetto_1991_p3b, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = log(100000) + A0 + A1/T + A2/T**2 + b*Tc*t*log(t)/T
        dlnk_dT = -A1/T**2 - 2*A2/T**3 - b*(1/T + Tc*log(t)/T**2)
        d2lnk_dT2 = 2*A1/T**3 + 6*A2/T**4 + b*(2/T**2 + 1/(Tc*T*t) + 2*Tc*log(t)/T**3)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        A1 = 2849.08
        A2 = -833050.2
        Tc = 647.126
        b = -3.608
        t = 1 - T/Tc
        A0 = 4.61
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
    Range: CO2 273.15 to 642 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9

    >>> print(format(dissolution_p3b('CO2', 367.0214)[0], ".6g"))
    20.0071
    """
    return _pointwise(_dissolution_p3b, [gas, _floats(T)])


def _dissolution_p3b(gas, T):
    b = -3.608
    Tc = 647.126
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    inverse_T = 1.0/T
    ln_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*ln_t*t)
    A1 = 2849.08
    A2 = -833050.2
    T_powm2 = inverse_T*inverse_T
    A0 = 4.61
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = b*divergent + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t)
    T_powm3 = T_powm2*inverse_T
    dln_k_dT = b*ddivergent_dT + (-A1*T_powm2 - 2.0*A2*T_powm3)
    d2divergent_dT2 = np.where(t == 0.0, 0.0, dt_dT*dt_dT*Tc*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t)
    d2ln_k_dT2 = b*d2divergent_dT2 + (2.0*A1*T_powm3 + 6.0*T_powm2*T_powm2*A2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_p3b_w(gas, T):
    """Henry's constant in H2O, by crovetto_1991_p3b_w.

        henry = exp(ln_k)
        ln_k = log(100000) + A0 + A1/T + A2/T**2 + b*Tc*t*log(t)/T
        A1 = 2999.98
        A2 = -852374.3
        Tc = 647.126
        b = -3.341
        t = 1 - T/Tc
        A0 = 4.515

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 642 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9

    >>> print(format(henry_p3b_w('CO2', 367.0214), ".6g"))
    4.89649e+08
    """
    return _pointwise(_henry_p3b_w, [gas, _floats(T)])[0]


def _henry_p3b_w(gas, T):
    b = -3.341
    Tc = 647.126
    t = (Tc - T)/Tc
    inverse_T = 1.0/T
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*t*np.log(t))
    A2 = -852374.3
    A1 = 2999.98
    A0 = 4.515
    p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = b*divergent + p3
    k = np.exp(ln_k)
    return (k,)


def dissolution_p3b_w(gas, T):
    """ln k in H2O, by crovetto_1991_p3b_w, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = log(100000) + A0 + A1/T + A2/T**2 + b*Tc*t*log(t)/T
        dlnk_dT = -A1/T**2 - 2*A2/T**3 - b*(1/T + Tc*log(t)/T**2)
        d2lnk_dT2 = 2*A1/T**3 + 6*A2/T**4 + b*(2/T**2 + 1/(Tc*T*t) + 2*Tc*log(t)/T**3)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        A1 = 2999.98
        A2 = -852374.3
        Tc = 647.126
        b = -3.341
        t = 1 - T/Tc
        A0 = 4.515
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
    Range: CO2 273.15 to 642 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9

    >>> print(format(dissolution_p3b_w('CO2', 367.0214)[0], ".6g"))
    20.0092
    """
    return _pointwise(_dissolution_p3b_w, [gas, _floats(T)])


def _dissolution_p3b_w(gas, T):
    b = -3.341
    Tc = 647.126
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    inverse_T = 1.0/T
    ln_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*ln_t*t)
    A1 = 2999.98
    A2 = -852374.3
    T_powm2 = inverse_T*inverse_T
    A0 = 4.515
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = b*divergent + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t)
    T_powm3 = T_powm2*inverse_T
    dln_k_dT = b*ddivergent_dT + (-A1*T_powm2 - 2.0*A2*T_powm3)
    d2divergent_dT2 = np.where(t == 0.0, 0.0, dt_dT*dt_dT*Tc*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t)
    d2ln_k_dT2 = b*d2divergent_dT2 + (2.0*A1*T_powm3 + 6.0*T_powm2*T_powm2*A2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_t13(gas, T):
    """Henry's constant in H2O, by crovetto_1991_t13.

        henry = exp(ln_k)
        ln_k = log(100000) + A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T
        A1 = 3680.09
        A2 = -1198506.1
        t = 1 - T/Tc
        B_T = 1713.53
        A0 = 31/8
        Tc = 647.126

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(henry_t13('CO2', 443.4861), ".6g"))
    6.04795e+08
    """
    return _pointwise(_henry_t13, [gas, _floats(T)])[0]


def _henry_t13(gas, T):
    Tc = 647.126
    t = (Tc - T)/Tc
    B_T = 1713.53
    inverse_T = 1.0/T
    A2 = -1198506.1
    A1 = 3680.09
    A0 = 3.875
    p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = np.exp(0.3333333333333333*np.log(t))*B_T*inverse_T + p3
    k = np.exp(ln_k)
    return (k,)


def dissolution_t13(gas, T):
    """ln k in H2O, by crovetto_1991_t13, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = log(100000) + A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T
        dlnk_dT = -A1/T**2 - 2*A2/T**3 - B_T*(t**(1/3)/T**2 + 1/(3*Tc*T*t**(2/3)))
        d2lnk_dT2 = 2*A1/T**3 + 6*A2/T**4 + B_T*(2*t**(1/3)/T**3 + 2/(3*Tc*T**2*t**(2/3)) -
            2/(9*Tc**2*T*t**(5/3)))
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        A1 = 3680.09
        A2 = -1198506.1
        t = 1 - T/Tc
        B_T = 1713.53
        A0 = 31/8
        Tc = 647.126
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
    Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(dissolution_t13('CO2', 443.4861)[0], ".6g"))
    20.2204
    """
    return _pointwise(_dissolution_t13, [gas, _floats(T)])


def _dissolution_t13(gas, T):
    B_T = 1713.53
    inverse_T = 1.0/T
    Tc = 647.126
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    A1 = 3680.09
    A2 = -1198506.1
    T_powm2 = inverse_T*inverse_T
    A0 = 3.875
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dln_k_dT = (0.3333333333333333*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + (-A1*T_powm2
        - 2.0*A2*T_powm3))
    d2ln_k_dT2 = (2.0*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666*B_T*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*B_T*inverse_T + (2.0*A1*T_powm3 +
        6.0*T_powm2*T_powm2*A2))
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_t13_w(gas, T):
    """Henry's constant in H2O, by crovetto_1991_t13_w.

        henry = exp(ln_k)
        ln_k = log(100000) + A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T
        A1 = 3886.17
        A2 = -1234227.6
        t = 1 - T/Tc
        B_T = 1713.53
        A0 = 3.584
        Tc = 647.126

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(henry_t13_w('CO2', 443.4861), ".6g"))
    6.00011e+08
    """
    return _pointwise(_henry_t13_w, [gas, _floats(T)])[0]


def _henry_t13_w(gas, T):
    Tc = 647.126
    t = (Tc - T)/Tc
    B_T = 1713.53
    inverse_T = 1.0/T
    A2 = -1234227.6
    A1 = 3886.17
    A0 = 3.584
    p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = np.exp(0.3333333333333333*np.log(t))*B_T*inverse_T + p3
    k = np.exp(ln_k)
    return (k,)


def dissolution_t13_w(gas, T):
    """ln k in H2O, by crovetto_1991_t13_w, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = log(100000) + A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T
        dlnk_dT = -A1/T**2 - 2*A2/T**3 - B_T*(t**(1/3)/T**2 + 1/(3*Tc*T*t**(2/3)))
        d2lnk_dT2 = 2*A1/T**3 + 6*A2/T**4 + B_T*(2*t**(1/3)/T**3 + 2/(3*Tc*T**2*t**(2/3)) -
            2/(9*Tc**2*T*t**(5/3)))
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        A1 = 3886.17
        A2 = -1234227.6
        t = 1 - T/Tc
        B_T = 1713.53
        A0 = 3.584
        Tc = 647.126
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
    Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(dissolution_t13_w('CO2', 443.4861)[0], ".6g"))
    20.2125
    """
    return _pointwise(_dissolution_t13_w, [gas, _floats(T)])


def _dissolution_t13_w(gas, T):
    B_T = 1713.53
    inverse_T = 1.0/T
    Tc = 647.126
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    A1 = 3886.17
    A2 = -1234227.6
    T_powm2 = inverse_T*inverse_T
    A0 = 3.584
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dln_k_dT = (0.3333333333333333*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + (-A1*T_powm2
        - 2.0*A2*T_powm3))
    d2ln_k_dT2 = (2.0*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666*B_T*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*B_T*inverse_T + (2.0*A1*T_powm3 +
        6.0*T_powm2*T_powm2*A2))
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_t13_all(gas, T):
    """Henry's constant in H2O, by crovetto_1991_t13_all.

        henry = exp(ln_k)
        ln_k = log(100000) + A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T
        A1 = 3555.4
        A2 = -1169899.3
        t = 1 - T/Tc
        B_T = 1713.53
        A0 = 3.982
        Tc = 647.126

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(henry_t13_all('CO2', 443.4861), ".6g"))
    5.87678e+08
    """
    return _pointwise(_henry_t13_all, [gas, _floats(T)])[0]


def _henry_t13_all(gas, T):
    Tc = 647.126
    t = (Tc - T)/Tc
    B_T = 1713.53
    inverse_T = 1.0/T
    A2 = -1169899.3
    A1 = 3555.4
    A0 = 3.982
    p3 = 11.512925464970229 + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = np.exp(0.3333333333333333*np.log(t))*B_T*inverse_T + p3
    k = np.exp(ln_k)
    return (k,)


def dissolution_t13_all(gas, T):
    """ln k in H2O, by crovetto_1991_t13_all, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = log(100000) + A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T
        dlnk_dT = -A1/T**2 - 2*A2/T**3 - B_T*(t**(1/3)/T**2 + 1/(3*Tc*T*t**(2/3)))
        d2lnk_dT2 = 2*A1/T**3 + 6*A2/T**4 + B_T*(2*t**(1/3)/T**3 + 2/(3*Tc*T**2*t**(2/3)) -
            2/(9*Tc**2*T*t**(5/3)))
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        A1 = 3555.4
        A2 = -1169899.3
        t = 1 - T/Tc
        B_T = 1713.53
        A0 = 3.982
        Tc = 647.126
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
    Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(dissolution_t13_all('CO2', 443.4861)[0], ".6g"))
    20.1917
    """
    return _pointwise(_dissolution_t13_all, [gas, _floats(T)])


def _dissolution_t13_all(gas, T):
    B_T = 1713.53
    inverse_T = 1.0/T
    Tc = 647.126
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    A1 = 3555.4
    A2 = -1169899.3
    T_powm2 = inverse_T*inverse_T
    A0 = 3.982
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dln_k_dT = (0.3333333333333333*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + (-A1*T_powm2
        - 2.0*A2*T_powm3))
    d2ln_k_dT2 = (2.0*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666*B_T*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*B_T*inverse_T + (2.0*A1*T_powm3 +
        6.0*T_powm2*T_powm2*A2))
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_den2(gas, T):
    """Henry's constant in H2O, by crovetto_1991_den2.

        henry = exp(ln_k)
        ln_k = density_quadratic/T + ln_f_solvent + C*rho_per_litre*exp(cold_exponent)
        density_quadratic = A_prime + B*rho_excess + B1*rho_excess**2
        C = -0.0174
        rho_per_litre = 0.001*rho_liquid
        cold_exponent = 0.02*T_ice - 0.02*T
        rho_excess = rho_per_litre - rho_c_per_litre
        B1 = 0.5129
        B = 45.52
        A_prime = 994.85
        rho_liquid = rho_c*(1 + density_excess)
        T_ice = 273.15
        rho_c_per_litre = 17.87
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(henry_den2('CO2', 538.4196), ".6g"))
    4.14957e+08
    """
    return _pointwise(_henry_den2, [gas, _floats(T)])[0]


def _henry_den2(gas, T):
    rho_c_per_litre = 17.87
    rho_liquid = _saturated_liquid_h2o(T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    B1 = 0.5129
    B = 45.52
    A_prime = 994.85
    density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime
    C = -0.0174
    T_ice = 273.15
    cold_exponent = 0.02*T_ice - 0.02*T
    ln_f_solvent = _solvent_ln_fugacity_h2o(T, rho_liquid)
    ln_k = density_quadratic/T + C*rho_per_litre*np.exp(cold_exponent) + ln_f_solvent
    k = np.exp(ln_k)
    return (k,)


def dissolution_den2(gas, T):
    """ln k in H2O, by crovetto_1991_den2, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = density_quadratic/T + ln_f_solvent + C*rho_per_litre*exp(cold_exponent)
        dlnk_dT = ddensity_quadratic_dT/T + dln_f_solvent_dT - density_quadratic/T**2 -
            0.02*C*rho_per_litre*exp(cold_exponent) + C*exp(cold_exponent)*drho_per_litre_dT
        d2lnk_dT2 = d2density_quadratic_dT2/T + d2ln_f_solvent_dT2 - 2*ddensity_quadratic_dT/T**2 +
            2*density_quadratic/T**3 - 0.04*C*exp(cold_exponent)*drho_per_litre_dT +
            C*exp(cold_exponent)*d2rho_per_litre_dT2 + 0.0004*C*rho_per_litre*exp(cold_exponent)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        density_quadratic = A_prime + B*rho_excess + B1*rho_excess**2
        C = -0.0174
        rho_per_litre = 0.001*rho_liquid
        cold_exponent = 0.02*T_ice - 0.02*T
        ddensity_quadratic_dT = (B + 2*B1*rho_excess)*drho_per_litre_dT
        drho_per_litre_dT = 0.001*drho_liquid_dT
        d2density_quadratic_dT2 = B*d2rho_per_litre_dT2 + 2*B1*rho_excess*d2rho_per_litre_dT2 +
            2*B1*drho_per_litre_dT**2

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
    Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(dissolution_den2('CO2', 538.4196)[0], ".6g"))
    19.8437
    """
    return _pointwise(_dissolution_den2, [gas, _floats(T)])


def _dissolution_den2(gas, T):
    rho_c_per_litre = 17.87
    (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2) = _saturated_liquid_h2o_dT2(T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    B1 = 0.5129
    B = 45.52
    A_prime = 994.85
    density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime
    inverse_T = 1.0/T
    C = -0.0174
    T_ice = 273.15
    cold_exponent = 0.02*T_ice - 0.02*T
    exp_cold_exponent = np.exp(cold_exponent)
    (ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2) = _solvent_ln_fugacity_h2o_dT2(T, rho_liquid,
        drho_liquid_dT, d2rho_liquid_dT2)
    ln_k = density_quadratic*inverse_T + C*exp_cold_exponent*rho_per_litre + ln_f_solvent
    drho_per_litre_dT = 0.001*drho_liquid_dT
    ddensity_quadratic_dT = B*drho_per_litre_dT + 2.0*B1*drho_per_litre_dT*rho_excess
    T_powm2 = inverse_T*inverse_T
    dln_k_dT = (ddensity_quadratic_dT*inverse_T - T_powm2*density_quadratic +
        C*drho_per_litre_dT*exp_cold_exponent - 0.02*C*exp_cold_exponent*rho_per_litre + dln_f_solvent_dT)
    d2rho_per_litre_dT2 = 0.001*d2rho_liquid_dT2
    d2density_quadratic_dT2 = (B*d2rho_per_litre_dT2 + 2.0*drho_per_litre_dT*drho_per_litre_dT*B1 +
        2.0*B1*d2rho_per_litre_dT2*rho_excess)
    d2ln_k_dT2 = (d2density_quadratic_dT2*inverse_T - 2.0*T_powm2*ddensity_quadratic_dT +
        2.0*T_powm2*inverse_T*density_quadratic + C*d2rho_per_litre_dT2*exp_cold_exponent -
        0.04*C*drho_per_litre_dT*exp_cold_exponent + 0.0004*C*exp_cold_exponent*rho_per_litre +
        d2ln_f_solvent_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_kd(gas, T):
    """Henry's constant in H2O, by crovetto_1991_kd.

        henry = exp(ln_k)
        ln_k = ln_K_D + ln_phi_P_sat
        ln_K_D = 2*B*rho_excess/T
        B = 45.61
        rho_excess = rho_per_litre - rho_c_per_litre
        rho_c_per_litre = 17.87
        rho_per_litre = 0.001*rho_liquid
        rho_liquid = rho_c*(1 + density_excess)
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)
        rho_c = 17873.728
        t = 1 - T/Tc
        Tc = 647.096

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(henry_kd('CO2', 441.0684), ".6g"))
    5.78733e+08
    """
    return _pointwise(_henry_kd, [gas, _floats(T)])[0]


def _henry_kd(gas, T):
    B = 45.61
    rho_c_per_litre = 17.87
    rho_liquid = _saturated_liquid_h2o(T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0*B*rho_excess/T
    (P_sat, ln_P_sat) = _saturation_pressure_h2o(T)
    ln_phi2 = _ln_phi_infinite_in_steam_h2o(gas, T, P_sat)
    ln_phi_P_sat = ln_P_sat + ln_phi2
    ln_k = ln_K_D + ln_phi_P_sat
    k = np.exp(ln_k)
    return (k,)


def dissolution_kd(gas, T):
    """ln k in H2O, by crovetto_1991_kd, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = ln_K_D + ln_phi_P_sat
        dlnk_dT = dln_K_D_dT + dln_phi_P_sat_dT
        d2lnk_dT2 = d2ln_K_D_dT2 + d2ln_phi_P_sat_dT2
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        ln_K_D = 2*B*rho_excess/T
        dln_K_D_dT = B*(2*drho_per_litre_dT/T - 2*rho_excess/T**2)
        d2ln_K_D_dT2 = B*(2*d2rho_per_litre_dT2/T - 4*drho_per_litre_dT/T**2 + 4*rho_excess/T**3)
        P_standard = 100000
        R = 8.314462618
        B = 45.61
        rho_excess = rho_per_litre - rho_c_per_litre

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
    Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(dissolution_kd('CO2', 441.0684)[0], ".6g"))
    20.1764
    """
    return _pointwise(_dissolution_kd, [gas, _floats(T)])


def _dissolution_kd(gas, T):
    B = 45.61
    inverse_T = 1.0/T
    rho_c_per_litre = 17.87
    (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2) = _saturated_liquid_h2o_dT2(T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0*B*inverse_T*rho_excess
    (P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT,
        d2ln_Pr_sat_dT2) = _saturation_pressure_h2o_dT2(T)
    (ln_phi2, dln_phi2_dT, d2ln_phi2_dT2) = _ln_phi_infinite_in_steam_h2o_dT2(gas, T, P_sat, dP_sat_dT,
        d2P_sat_dT2)
    ln_phi_P_sat = ln_P_sat + ln_phi2
    ln_k = ln_K_D + ln_phi_P_sat
    T_powm2 = inverse_T*inverse_T
    drho_per_litre_dT = 0.001*drho_liquid_dT
    dln_K_D_dT = 2.0*B*drho_per_litre_dT*inverse_T - 2.0*B*T_powm2*rho_excess
    dln_k_dT = (dln_Pr_sat_dT + dln_phi2_dT) + dln_K_D_dT
    d2ln_K_D_dT2 = (0.002*d2rho_liquid_dT2*B*inverse_T - 4.0*B*T_powm2*drho_per_litre_dT +
        4.0*T_powm2*inverse_T*B*rho_excess)
    d2ln_k_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi2_dT2) + d2ln_K_D_dT2
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def distribution_kd(gas, T):
    """The distribution coefficient y/x in H2O, by crovetto_1991_kd.

        distribution = exp(ln_K_D)
        ln_K_D = 2*B*rho_excess/T
        B = 45.61
        rho_excess = rho_per_litre - rho_c_per_litre
        rho_c_per_litre = 17.87
        rho_per_litre = 0.001*rho_liquid
        rho_liquid = rho_c*(1 + density_excess)
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)
        rho_c = 17873.728
        t = 1 - T/Tc
        Tc = 647.096

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        distribution [1]
    Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(distribution_kd('CO2', 441.0684), ".6g"))
    758.472
    """
    return _pointwise(_distribution_kd, [gas, _floats(T)])[0]


def _distribution_kd(gas, T):
    B = 45.61
    rho_c_per_litre = 17.87
    rho_liquid = _saturated_liquid_h2o(T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0*B*rho_excess/T
    K_D = np.exp(ln_K_D)
    return (K_D,)


def henry_den2_w(gas, T):
    """Henry's constant in H2O, by crovetto_1991_den2_w.

        henry = exp(ln_k)
        ln_k = density_quadratic/T + ln_f_solvent + C*rho_per_litre*exp(cold_exponent)
        density_quadratic = A_prime + B*rho_excess + B1*rho_excess**2
        C = -0.0165
        rho_per_litre = 0.001*rho_liquid
        cold_exponent = 0.02*T_ice - 0.02*T
        rho_excess = rho_per_litre - rho_c_per_litre
        B1 = 0.4786
        B = 45.52
        A_prime = 1033.29
        rho_liquid = rho_c*(1 + density_excess)
        T_ice = 273.15
        rho_c_per_litre = 17.87
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(henry_den2_w('CO2', 538.4196), ".6g"))
    4.28122e+08
    """
    return _pointwise(_henry_den2_w, [gas, _floats(T)])[0]


def _henry_den2_w(gas, T):
    rho_c_per_litre = 17.87
    rho_liquid = _saturated_liquid_h2o(T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    B1 = 0.4786
    B = 45.52
    A_prime = 1033.29
    density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime
    C = -0.0165
    T_ice = 273.15
    cold_exponent = 0.02*T_ice - 0.02*T
    ln_f_solvent = _solvent_ln_fugacity_h2o(T, rho_liquid)
    ln_k = density_quadratic/T + C*rho_per_litre*np.exp(cold_exponent) + ln_f_solvent
    k = np.exp(ln_k)
    return (k,)


def dissolution_den2_w(gas, T):
    """ln k in H2O, by crovetto_1991_den2_w, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = density_quadratic/T + ln_f_solvent + C*rho_per_litre*exp(cold_exponent)
        dlnk_dT = ddensity_quadratic_dT/T + dln_f_solvent_dT - density_quadratic/T**2 -
            0.02*C*rho_per_litre*exp(cold_exponent) + C*exp(cold_exponent)*drho_per_litre_dT
        d2lnk_dT2 = d2density_quadratic_dT2/T + d2ln_f_solvent_dT2 - 2*ddensity_quadratic_dT/T**2 +
            2*density_quadratic/T**3 - 0.04*C*exp(cold_exponent)*drho_per_litre_dT +
            C*exp(cold_exponent)*d2rho_per_litre_dT2 + 0.0004*C*rho_per_litre*exp(cold_exponent)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        density_quadratic = A_prime + B*rho_excess + B1*rho_excess**2
        C = -0.0165
        rho_per_litre = 0.001*rho_liquid
        cold_exponent = 0.02*T_ice - 0.02*T
        ddensity_quadratic_dT = (B + 2*B1*rho_excess)*drho_per_litre_dT
        drho_per_litre_dT = 0.001*drho_liquid_dT
        d2density_quadratic_dT2 = B*d2rho_per_litre_dT2 + 2*B1*rho_excess*d2rho_per_litre_dT2 +
            2*B1*drho_per_litre_dT**2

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
    Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(dissolution_den2_w('CO2', 538.4196)[0], ".6g"))
    19.8749
    """
    return _pointwise(_dissolution_den2_w, [gas, _floats(T)])


def _dissolution_den2_w(gas, T):
    rho_c_per_litre = 17.87
    (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2) = _saturated_liquid_h2o_dT2(T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    B1 = 0.4786
    B = 45.52
    A_prime = 1033.29
    density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime
    inverse_T = 1.0/T
    C = -0.0165
    T_ice = 273.15
    cold_exponent = 0.02*T_ice - 0.02*T
    exp_cold_exponent = np.exp(cold_exponent)
    (ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2) = _solvent_ln_fugacity_h2o_dT2(T, rho_liquid,
        drho_liquid_dT, d2rho_liquid_dT2)
    ln_k = density_quadratic*inverse_T + C*exp_cold_exponent*rho_per_litre + ln_f_solvent
    drho_per_litre_dT = 0.001*drho_liquid_dT
    ddensity_quadratic_dT = B*drho_per_litre_dT + 2.0*B1*drho_per_litre_dT*rho_excess
    T_powm2 = inverse_T*inverse_T
    dln_k_dT = (ddensity_quadratic_dT*inverse_T - T_powm2*density_quadratic +
        C*drho_per_litre_dT*exp_cold_exponent - 0.02*C*exp_cold_exponent*rho_per_litre + dln_f_solvent_dT)
    d2rho_per_litre_dT2 = 0.001*d2rho_liquid_dT2
    d2density_quadratic_dT2 = (B*d2rho_per_litre_dT2 + 2.0*drho_per_litre_dT*drho_per_litre_dT*B1 +
        2.0*B1*d2rho_per_litre_dT2*rho_excess)
    d2ln_k_dT2 = (d2density_quadratic_dT2*inverse_T - 2.0*T_powm2*ddensity_quadratic_dT +
        2.0*T_powm2*inverse_T*density_quadratic + C*d2rho_per_litre_dT2*exp_cold_exponent -
        0.04*C*drho_per_litre_dT*exp_cold_exponent + 0.0004*C*exp_cold_exponent*rho_per_litre +
        d2ln_f_solvent_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def distribution_kd_w(gas, T):
    """The distribution coefficient y/x in H2O, by crovetto_1991_kd_w.

        distribution = exp(ln_K_D)
        ln_K_D = 2*B*rho_excess/T
        B = 45.275
        rho_excess = rho_per_litre - rho_c_per_litre
        rho_c_per_litre = 17.87
        rho_per_litre = 0.001*rho_liquid
        rho_liquid = rho_c*(1 + density_excess)
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)
        rho_c = 17873.728
        t = 1 - T/Tc
        Tc = 647.096

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        distribution [1]
    Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(distribution_kd_w('CO2', 441.0684), ".6g"))
    722.415
    """
    return _pointwise(_distribution_kd_w, [gas, _floats(T)])[0]


def _distribution_kd_w(gas, T):
    B = 45.275
    rho_c_per_litre = 17.87
    rho_liquid = _saturated_liquid_h2o(T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0*B*rho_excess/T
    K_D = np.exp(ln_K_D)
    return (K_D,)


def _guard_T(T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of H2O, {high}
       K, where there is no liquid."""
    return (T > 647.126, 647.126)


def _guard_T_2(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of crovetto_1991_p3
       for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF[gas]
    T_min = T_MIN_OF[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_3(T):
    """Whether it is broken, then what its message shows. At the critical point of H2O, {T} K, the derivatives
       are infinite."""
    return (T == 647.126,)


def _guard_T_4(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of crovetto_1991_p3b
       for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_2[gas]
    T_min = T_MIN_OF_2[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_5(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of
       crovetto_1991_p3b_w for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_3[gas]
    T_min = T_MIN_OF_3[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_6(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of crovetto_1991_t13
       for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_4[gas]
    T_min = T_MIN_OF_4[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_7(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of
       crovetto_1991_t13_w for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_5[gas]
    T_min = T_MIN_OF_5[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_8(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of
       crovetto_1991_t13_all for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_6[gas]
    T_min = T_MIN_OF_6[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_9(T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of H2O, {high}
       K, where there is no liquid."""
    return (T > 647.096, 647.096)


def _guard_T_10(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of crovetto_1991_den2
       for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_7[gas]
    T_min = T_MIN_OF_7[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_11(T):
    """Whether it is broken, then what its message shows. At the critical point of H2O, {T} K, the derivatives
       are infinite."""
    return (T == 647.096,)


def _guard_T_12(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of crovetto_1991_kd
       for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_8[gas]
    T_min = T_MIN_OF_8[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_13(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of
       crovetto_1991_den2_w for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_9[gas]
    T_min = T_MIN_OF_9[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_14(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of crovetto_1991_kd_w
       for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_10[gas]
    T_min = T_MIN_OF_10[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _ln_phi_infinite_in_steam_h2o_dT2(gas, T, P_sat, dP_sat_dT, d2P_sat_dT2):
    """ln phi of a trace of the gas in saturated steam. With derivatives by T."""
    R = 8.31446261815324
    RT = R*T
    inverse_P_sat = 1.0/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = 1.8970393160040243e-05*inverse_V_ideal
    c2 = B_star - 1.0
    da_over_RT_da_mix = 1.0/RT
    sqrt_a_c1 = 0.7745166539819625
    inverse_sqrt_Tc1 = 0.03931114036971462
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    sqrt_alpha1_sum = 0.873629565141328*sqrt_Tr1 - 1.873629565141328
    sqrt_alpha1 = abs(sqrt_alpha1_sum)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    a_over_RT = da_over_RT_da_mix*sqrt_a1_pow2
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    Z_largest = _largest_cubic_root(c2, c1, c0)
    ln_Z = np.log(Z_largest)
    covolume2 = COVOLUME_OF[gas]
    V = V_ideal*Z_largest
    dpacking_fraction_db_mix = 1.0/V
    packing_fraction = 1.8970393160040243e-05*dpacking_fraction_db_mix
    attraction_term_sum = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum
    attraction_term_sum_2 = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    attraction_term_sum_3 = (2.414213562373095*dpacking_fraction_db_mix*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_db_mix)
    inverse_attraction_term_sum_2 = 1.0/attraction_term_sum_2
    dattraction_term_db_mix = (0.3535533905932738*attraction_term_sum*attraction_term_sum_3*
        inverse_attraction_term_sum_2)
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum_2*inverse_attraction_term_sum)
    one_minus_packing_fraction = 1.0 - packing_fraction
    inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction
    dF_db_mix = (2778736313.3163204*a_over_RT*attraction_term -
        52713.720351691365*a_over_RT*dattraction_term_db_mix +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction)
    dF_da_mix = -52713.720351691365*attraction_term*da_over_RT_da_mix
    k12 = K12_OF[gas]
    one_minus_k12 = 1.0 - k12
    a_mix_row2 = one_minus_k12*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa_pr2 = KAPPA_PR_OF[gas]
    sqrt_alpha2_sum = (sqrt_Tr2 - 1.0)*kappa_pr2 - 1.0
    sqrt_alpha2 = abs(sqrt_alpha2_sum)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    da_mix_dy2 = 2.0*a_mix_row2*sqrt_a2
    repulsion_term = -np.log(one_minus_packing_fraction)
    del (sqrt_Tr1, sqrt_alpha1, B_star, A_star, c2, c1, c0, V, packing_fraction, sqrt_Tr2, sqrt_alpha2,
        one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy2 + repulsion_term
    inverse_Z_largest = 1.0/Z_largest
    packing_fraction_2 = 1.8970393160040243e-05*inverse_V_ideal*inverse_Z_largest
    attraction_term_sum_4 = 1.0 - 0.41421356237309503*packing_fraction_2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    dpacking_fraction_dV = -1.8970393160040243e-05*V_ideal_powm2*Z_largest_powm2
    inverse_attraction_term_sum_3 = 1.0/attraction_term_sum_4
    attraction_term_sum_5 = 1.0 + 2.414213562373095*packing_fraction_2
    attraction_term_sum_powm2_2 = inverse_attraction_term_sum_3*inverse_attraction_term_sum_3
    attraction_term_sum_6 = (2.414213562373095*dpacking_fraction_dV*inverse_attraction_term_sum_3 +
        0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*dpacking_fraction_dV)
    inverse_attraction_term_sum_4 = 1.0/attraction_term_sum_5
    dattraction_term_dV = (0.3535533905932738*attraction_term_sum_4*attraction_term_sum_6*
        inverse_attraction_term_sum_4)
    inverse_one_minus_packing_fraction_2 = 1.0/(1.0 - packing_fraction_2)
    V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT
    d2packing_fraction_dV_dT = 3.7940786320080486e-05*V_ideal_powm3*Z_largest_powm2*dV_ideal_dT
    dpacking_fraction_dT = -1.8970393160040243e-05*V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    attraction_term_sum_powm3 = attraction_term_sum_powm2_2*inverse_attraction_term_sum_3
    attraction_term_sum_7 = (2.414213562373095*d2packing_fraction_dV_dT*inverse_attraction_term_sum_3 +
        0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT + 2.0*
        attraction_term_sum_powm2_2*dpacking_fraction_dT*dpacking_fraction_dV + 0.3431457505076198*
        attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dT*dpacking_fraction_dV)
    attraction_term_sum_powm2_3 = inverse_attraction_term_sum_4*inverse_attraction_term_sum_4
    d2attraction_term_dV_dT = (0.3535533905932738*attraction_term_sum_4*attraction_term_sum_7*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dT*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT)
    one_minus_packing_fraction_powm2 = (inverse_one_minus_packing_fraction_2*
        inverse_one_minus_packing_fraction_2)
    inverse_T = 1.0/T
    T_powm0p5 = inverse_T*sqrt_T
    sign_sqrt_alpha1_sum = np.sign(sqrt_alpha1_sum)
    dsqrt_a1_dT = 0.436814782570664*T_powm0p5*inverse_sqrt_Tc1*sign_sqrt_alpha1_sum*sqrt_a_c1
    da_mix_dT = 2.0*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = da_over_RT_da_mix*da_over_RT_da_mix
    da_over_RT_dT = da_mix_dT*da_over_RT_da_mix - R*RT_powm2*sqrt_a1_pow2
    F_product = -52713.720351691365*da_over_RT_dT*dattraction_term_dV
    d2F_dV_dT = ((d2packing_fraction_dV_dT*inverse_one_minus_packing_fraction_2 + dpacking_fraction_dT*
        dpacking_fraction_dV*one_minus_packing_fraction_powm2) -
        52713.720351691365*a_over_RT*d2attraction_term_dV_dT + F_product)
    pressure_product = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    pressure_product_minus_d2F_dV_dT = pressure_product - d2F_dV_dT
    dpressure_dT = ((inverse_V_ideal*inverse_Z_largest -
        (dpacking_fraction_dV*inverse_one_minus_packing_fraction_2 -
        52713.720351691365*a_over_RT*dattraction_term_dV))*R + RT*pressure_product_minus_d2F_dV_dT)
    dP_sat_dT_minus_dpressure_dT = dP_sat_dT - dpressure_dT
    Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
    d2packing_fraction_dV_dZ = 3.7940786320080486e-05*V_ideal_powm2*Z_largest_powm3
    dpacking_fraction_dZ = -1.8970393160040243e-05*Z_largest_powm2*inverse_V_ideal
    attraction_term_sum_8 = (2.414213562373095*d2packing_fraction_dV_dZ*inverse_attraction_term_sum_3 +
        0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*d2packing_fraction_dV_dZ + 2.0*
        attraction_term_sum_powm2_2*dpacking_fraction_dV*dpacking_fraction_dZ + 0.3431457505076198*
        attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dV*dpacking_fraction_dZ)
    d2attraction_term_dV_dZ = (0.3535533905932738*attraction_term_sum_4*attraction_term_sum_8*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dZ*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dZ)
    d2F_dV_dZ = ((d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction_2 + dpacking_fraction_dV*
        dpacking_fraction_dZ*one_minus_packing_fraction_powm2) -
        52713.720351691365*a_over_RT*d2attraction_term_dV_dZ)
    pressure_sum = -d2F_dV_dZ - Z_largest_powm2*inverse_V_ideal
    inverse_dpressure_dZ = 1.0/(RT*pressure_sum)
    dZ_dT = dP_sat_dT_minus_dpressure_dT*inverse_dpressure_dZ
    V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    d2packing_fraction_db_mix_dT = -V_powm2*dV_dT
    dpacking_fraction_dT_2 = -1.8970393160040243e-05*V_powm2*dV_dT
    attraction_term_sum_powm3_2 = attraction_term_sum_powm2*inverse_attraction_term_sum
    attraction_term_sum_9 = (2.414213562373095*d2packing_fraction_db_mix_dT*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT +
        2.0*attraction_term_sum_powm2*dpacking_fraction_dT_2*dpacking_fraction_db_mix + 0.3431457505076198*
        attraction_term_sum_2*attraction_term_sum_powm3_2*dpacking_fraction_dT_2*dpacking_fraction_db_mix)
    attraction_term_sum_powm2_4 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2
    d2attraction_term_db_mix_dT = (0.3535533905932738*attraction_term_sum*attraction_term_sum_9*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dT_2*
        inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*attraction_term_sum_3*
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2)
    attraction_term_sum_10 = (2.414213562373095*dpacking_fraction_dT_2*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_dT_2)
    dattraction_term_dT = (0.3535533905932738*attraction_term_sum*attraction_term_sum_10*
        inverse_attraction_term_sum_2)
    one_minus_packing_fraction_powm2_2 = inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction
    d2F_db_mix_dT = (2778736313.3163204*a_over_RT*dattraction_term_dT -
        52713.720351691365*a_over_RT*d2attraction_term_db_mix_dT -
        52713.720351691365*da_over_RT_dT*dattraction_term_db_mix +
        2778736313.3163204*attraction_term*da_over_RT_dT + (d2packing_fraction_db_mix_dT*
        inverse_one_minus_packing_fraction + dpacking_fraction_dT_2*dpacking_fraction_db_mix*
        one_minus_packing_fraction_powm2_2))
    d2a_over_RT_da_mix_dT = -R*RT_powm2
    d2F_da_mix_dT = (-52713.720351691365*attraction_term*d2a_over_RT_da_mix_dT -
        52713.720351691365*da_over_RT_da_mix*dattraction_term_dT)
    sign_sqrt_alpha2_sum = np.sign(sqrt_alpha2_sum)
    dsqrt_a2_dT = 0.5*T_powm0p5*inverse_sqrt_Tc2*kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2
    da_mix_row2_dT = dsqrt_a1_dT*one_minus_k12
    dda_mix_dy2_dT = 2.0*a_mix_row2*dsqrt_a2_dT + 2.0*da_mix_row2_dT*sqrt_a2
    dln_phi2_dT = (covolume2*d2F_db_mix_dT - dZ_dT*inverse_Z_largest + d2F_da_mix_dT*da_mix_dy2 +
        dF_da_mix*dda_mix_dy2_dT + dpacking_fraction_dT_2*inverse_one_minus_packing_fraction)
    d2packing_fraction_dV_dT_2 = (3.7940786320080486e-05*V_ideal_powm2*Z_largest_powm3*dZ_dT +
        d2packing_fraction_dV_dT)
    dpacking_fraction_dT_3 = (dpacking_fraction_dT - 1.8970393160040243e-05*Z_largest_powm2*dZ_dT*
        inverse_V_ideal)
    attraction_term_sum_11 = (2.414213562373095*d2packing_fraction_dV_dT_2*inverse_attraction_term_sum_3 +
        0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT_2 +
        2.0*attraction_term_sum_powm2_2*dpacking_fraction_dT_3*dpacking_fraction_dV + 0.3431457505076198*
        attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dT_3*dpacking_fraction_dV)
    d2attraction_term_dV_dT_2 = (0.3535533905932738*attraction_term_sum_4*attraction_term_sum_11*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*dpacking_fraction_dT_3*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3)
    d2F_dV_dT_2 = ((d2packing_fraction_dV_dT_2*inverse_one_minus_packing_fraction_2 + dpacking_fraction_dT_3*
        dpacking_fraction_dV*one_minus_packing_fraction_powm2) -
        52713.720351691365*a_over_RT*d2attraction_term_dV_dT_2 + F_product)
    del (ln_Z, dF_db_mix, repulsion_term, packing_fraction_2, sqrt_alpha1_sum, d2F_dV_dT, dpressure_dT,
        d2F_dV_dZ, sqrt_alpha2_sum, T_powm0p5, d2F_db_mix_dT, F_product)
    dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
    d2V_ideal_dT2 = (2.0*dP_sat_dT*dP_sat_dT*P_sat_powm2*inverse_P_sat*RT - P_sat_powm2*RT*d2P_sat_dT2 -
        2.0*P_sat_powm2*R*dP_sat_dT)
    d3packing_fraction_dV_dT2 = (3.7940786320080486e-05*V_ideal_powm3*Z_largest_powm2*d2V_ideal_dT2 -
        0.00011382235896024146*V_ideal_powm2*V_ideal_powm2*Z_largest_powm2*dV_ideal_dT_pow2 -
        7.588157264016097e-05*V_ideal_powm3*Z_largest_powm3*dV_ideal_dT*dZ_dT)
    d2packing_fraction_dT2 = (3.7940786320080486e-05*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest -
        1.8970393160040243e-05*V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + 1.8970393160040243e-05*
        V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)
    attraction_term_sum_powm4 = attraction_term_sum_powm2_2*attraction_term_sum_powm2_2
    attraction_term_sum_powm3_3 = attraction_term_sum_powm2_3*inverse_attraction_term_sum_4
    d3attraction_term_dV_dT2 = (0.3535533905932738*(2.414213562373095*d3packing_fraction_dV_dT2*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d3packing_fraction_dV_dT2 + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dT2*
        dpacking_fraction_dV + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT*
        dpacking_fraction_dT_3 + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT_2*
        dpacking_fraction_dT + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*
        d2packing_fraction_dT2*dpacking_fraction_dV + 0.3431457505076198*attraction_term_sum_5*
        attraction_term_sum_powm3*d2packing_fraction_dV_dT*dpacking_fraction_dT_3 + 0.3431457505076198*
        attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dV_dT_2*dpacking_fraction_dT +
        0.4264068711928515*attraction_term_sum_5*attraction_term_sum_powm4*dpacking_fraction_dT*
        dpacking_fraction_dT_3*dpacking_fraction_dV + 2.4852813742385704*attraction_term_sum_powm3*
        dpacking_fraction_dT*dpacking_fraction_dT_3*dpacking_fraction_dV)*attraction_term_sum_4*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*d2packing_fraction_dT2*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_7*dpacking_fraction_dT_3*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_11*dpacking_fraction_dT*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_6*
        attraction_term_sum_powm2_3*d2packing_fraction_dT2 - 0.8535533905932737*attraction_term_sum_4*
        attraction_term_sum_7*attraction_term_sum_powm2_3*dpacking_fraction_dT_3 - 0.8535533905932737*
        attraction_term_sum_4*attraction_term_sum_11*attraction_term_sum_powm2_3*dpacking_fraction_dT +
        4.121320343559643*attraction_term_sum_4*attraction_term_sum_6*attraction_term_sum_powm3_3*
        dpacking_fraction_dT*dpacking_fraction_dT_3 + 0.7071067811865476*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT*dpacking_fraction_dT_3)
    T_powm1p5 = inverse_T*inverse_T*sqrt_T
    d2sqrt_a1_dT2 = -0.218407391285332*T_powm1p5*inverse_sqrt_Tc1*sign_sqrt_alpha1_sum*sqrt_a_c1
    RT_powm3 = RT_powm2*da_over_RT_da_mix
    R_pow2 = R*R
    d2a_over_RT_dT2 = ((2.0*dsqrt_a1_dT*dsqrt_a1_dT + 2.0*d2sqrt_a1_dT2*sqrt_a1)*da_over_RT_da_mix -
        2.0*R*RT_powm2*da_mix_dT + 2.0*RT_powm3*R_pow2*sqrt_a1_pow2)
    one_minus_packing_fraction_powm3 = inverse_one_minus_packing_fraction_2*one_minus_packing_fraction_powm2
    d3repulsion_term_dV_dT2 = (d3packing_fraction_dV_dT2*inverse_one_minus_packing_fraction_2 +
        d2packing_fraction_dT2*dpacking_fraction_dV*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dV_dT*dpacking_fraction_dT_3*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dV_dT_2*dpacking_fraction_dT*one_minus_packing_fraction_powm2 + 2.0*
        dpacking_fraction_dT*dpacking_fraction_dT_3*dpacking_fraction_dV*one_minus_packing_fraction_powm3)
    del (inverse_P_sat, P_sat_powm2, attraction_term_sum_7, sqrt_T, inverse_T, sign_sqrt_alpha1_sum, sqrt_a1,
        sqrt_a1_pow2, dsqrt_a1_dT, da_mix_dT, RT_powm2, d2packing_fraction_dV_dT, dpacking_fraction_dT,
        d3packing_fraction_dV_dT2, d2packing_fraction_dT2)
    d3F_dV_dT2 = (d3repulsion_term_dV_dT2 - 52713.720351691365*a_over_RT*d3attraction_term_dV_dT2 -
        52713.720351691365*d2a_over_RT_dT2*dattraction_term_dV -
        52713.720351691365*d2attraction_term_dV_dT*da_over_RT_dT -
        52713.720351691365*d2attraction_term_dV_dT_2*da_over_RT_dT)
    d2pressure_dT2 = ((pressure_product - d2F_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R +
        (2.0*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d3F_dV_dT2 -
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT +
        R*pressure_product_minus_d2F_dV_dT)
    d3packing_fraction_dV_dZ_dT = (-0.00011382235896024146*Z_largest_powm2*Z_largest_powm2*V_ideal_powm2*
        dZ_dT - 7.588157264016097e-05*V_ideal_powm3*Z_largest_powm3*dV_ideal_dT)
    d2packing_fraction_dZ_dT = (3.7940786320080486e-05*Z_largest_powm3*dZ_dT*inverse_V_ideal +
        1.8970393160040243e-05*V_ideal_powm2*Z_largest_powm2*dV_ideal_dT)
    d3attraction_term_dV_dZ_dT = (0.3535533905932738*(2.414213562373095*d3packing_fraction_dV_dZ_dT*
        inverse_attraction_term_sum_3 + 0.41421356237309503*attraction_term_sum_5*attraction_term_sum_powm2_2*
        d3packing_fraction_dV_dZ_dT + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT_2*
        dpacking_fraction_dZ + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dV_dZ*
        dpacking_fraction_dT_3 + 2.0*attraction_term_sum_powm2_2*d2packing_fraction_dZ_dT*
        dpacking_fraction_dV + 0.3431457505076198*attraction_term_sum_5*attraction_term_sum_powm3*
        d2packing_fraction_dV_dT_2*dpacking_fraction_dZ + 0.3431457505076198*attraction_term_sum_5*
        attraction_term_sum_powm3*d2packing_fraction_dV_dZ*dpacking_fraction_dT_3 + 0.3431457505076198*
        attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dZ_dT*dpacking_fraction_dV +
        0.4264068711928515*attraction_term_sum_5*attraction_term_sum_powm4*dpacking_fraction_dT_3*
        dpacking_fraction_dV*dpacking_fraction_dZ + 2.4852813742385704*attraction_term_sum_powm3*
        dpacking_fraction_dT_3*dpacking_fraction_dV*dpacking_fraction_dZ)*attraction_term_sum_4*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_8*dpacking_fraction_dT_3*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_6*d2packing_fraction_dZ_dT*
        inverse_attraction_term_sum_4 - 0.14644660940672624*attraction_term_sum_11*dpacking_fraction_dZ*
        inverse_attraction_term_sum_4 - 0.8535533905932737*attraction_term_sum_4*attraction_term_sum_8*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3 - 0.8535533905932737*attraction_term_sum_4*
        attraction_term_sum_6*attraction_term_sum_powm2_3*d2packing_fraction_dZ_dT - 0.8535533905932737*
        attraction_term_sum_4*attraction_term_sum_11*attraction_term_sum_powm2_3*dpacking_fraction_dZ +
        4.121320343559643*attraction_term_sum_4*attraction_term_sum_6*attraction_term_sum_powm3_3*
        dpacking_fraction_dT_3*dpacking_fraction_dZ + 0.7071067811865476*attraction_term_sum_6*
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3*dpacking_fraction_dZ)
    del (dattraction_term_dV, d2attraction_term_dV_dT, d2attraction_term_dV_dT_2, d3attraction_term_dV_dT2,
        d3repulsion_term_dV_dT2, pressure_product, pressure_product_minus_d2F_dV_dT, d2F_dV_dT_2,
        dV_ideal_dT_pow2, d3F_dV_dT2, V_ideal_powm3, attraction_term_sum_4, inverse_attraction_term_sum_3,
        attraction_term_sum_5, attraction_term_sum_powm2_2, attraction_term_sum_6,
        inverse_attraction_term_sum_4, attraction_term_sum_powm3, attraction_term_sum_powm2_3,
        attraction_term_sum_8, attraction_term_sum_11, attraction_term_sum_powm4, attraction_term_sum_powm3_3)
    d3repulsion_term_dV_dZ_dT = (d3packing_fraction_dV_dZ_dT*inverse_one_minus_packing_fraction_2 +
        d2packing_fraction_dV_dT_2*dpacking_fraction_dZ*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dV_dZ*dpacking_fraction_dT_3*one_minus_packing_fraction_powm2 +
        d2packing_fraction_dZ_dT*dpacking_fraction_dV*one_minus_packing_fraction_powm2 + 2.0*
        dpacking_fraction_dT_3*dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm3)
    d2pressure_dZ_dT = ((V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - (d3repulsion_term_dV_dZ_dT -
        52713.720351691365*a_over_RT*d3attraction_term_dV_dZ_dT -
        52713.720351691365*d2attraction_term_dV_dZ*da_over_RT_dT) +
        2.0*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + R*pressure_sum)
    del (dpacking_fraction_dV, inverse_one_minus_packing_fraction_2, one_minus_packing_fraction_powm2,
        d2packing_fraction_dV_dZ, dpacking_fraction_dZ, d2packing_fraction_dV_dT_2, dpacking_fraction_dT_3,
        one_minus_packing_fraction_powm3, d3packing_fraction_dV_dZ_dT, d2packing_fraction_dZ_dT, RT,
        inverse_V_ideal, V_ideal_powm2, Z_largest_powm3, d2attraction_term_dV_dZ, pressure_sum,
        d3attraction_term_dV_dZ_dT, d3repulsion_term_dV_dZ_dT)
    d2Z_dT2 = ((d2P_sat_dT2 - d2pressure_dT2)*inverse_dpressure_dZ - inverse_dpressure_dZ*
        inverse_dpressure_dZ*d2pressure_dZ_dT*dP_sat_dT_minus_dpressure_dT)
    d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0*dV_ideal_dT*dZ_dT
    V_powm3 = V_powm2*dpacking_fraction_db_mix
    dV_dT_pow2 = dV_dT*dV_dT
    d3packing_fraction_db_mix_dT2 = 2.0*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
    dpacking_fraction_dT_pow2 = dpacking_fraction_dT_2*dpacking_fraction_dT_2
    d2packing_fraction_dT2_2 = (3.7940786320080486e-05*V_powm3*dV_dT_pow2 -
        1.8970393160040243e-05*V_powm2*d2V_dT2)
    d3attraction_term_db_mix_dT2 = (0.3535533905932738*(2.414213562373095*d3packing_fraction_db_mix_dT2*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        d3packing_fraction_db_mix_dT2 + 0.4264068711928515*attraction_term_sum_powm2*
        attraction_term_sum_powm2*attraction_term_sum_2*dpacking_fraction_dT_pow2*dpacking_fraction_db_mix +
        4.0*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2 + 2.0*
        attraction_term_sum_powm2*d2packing_fraction_dT2_2*dpacking_fraction_db_mix + 0.3431457505076198*
        attraction_term_sum_2*attraction_term_sum_powm3_2*d2packing_fraction_dT2_2*dpacking_fraction_db_mix +
        0.6862915010152396*attraction_term_sum_2*attraction_term_sum_powm3_2*d2packing_fraction_db_mix_dT*
        dpacking_fraction_dT_2 + 2.4852813742385704*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2*
        dpacking_fraction_db_mix)*attraction_term_sum*inverse_attraction_term_sum_2 - 0.2928932188134525*
        attraction_term_sum_9*dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.14644660940672624*
        attraction_term_sum_3*d2packing_fraction_dT2_2*inverse_attraction_term_sum_2 + 4.121320343559643*
        attraction_term_sum_powm2_4*inverse_attraction_term_sum_2*attraction_term_sum*attraction_term_sum_3*
        dpacking_fraction_dT_pow2 + 0.7071067811865476*attraction_term_sum_3*attraction_term_sum_powm2_4*
        dpacking_fraction_dT_pow2 - 1.7071067811865475*attraction_term_sum*attraction_term_sum_9*
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2 - 0.8535533905932737*attraction_term_sum*
        attraction_term_sum_3*attraction_term_sum_powm2_4*d2packing_fraction_dT2_2)
    d2attraction_term_dT2 = (0.3535533905932738*(2.414213562373095*d2packing_fraction_dT2_2*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum_2*attraction_term_sum_powm2*
        d2packing_fraction_dT2_2 + 2.0*attraction_term_sum_powm2*dpacking_fraction_dT_pow2 +
        0.3431457505076198*attraction_term_sum_2*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2)*
        attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_10*
        dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum*
        attraction_term_sum_10*attraction_term_sum_powm2_4*dpacking_fraction_dT_2)
    d3repulsion_term_db_mix_dT2 = (d3packing_fraction_db_mix_dT2*inverse_one_minus_packing_fraction +
        d2packing_fraction_dT2_2*dpacking_fraction_db_mix*one_minus_packing_fraction_powm2_2 + 2.0*
        inverse_one_minus_packing_fraction*one_minus_packing_fraction_powm2_2*dpacking_fraction_dT_pow2*
        dpacking_fraction_db_mix + 2.0*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2*
        one_minus_packing_fraction_powm2_2)
    d3F_db_mix_dT2 = (2778736313.3163204*a_over_RT*d2attraction_term_dT2 - 105427.44070338273*
        d2attraction_term_db_mix_dT*da_over_RT_dT - 52713.720351691365*a_over_RT*d3attraction_term_db_mix_dT2
        - 52713.720351691365*d2a_over_RT_dT2*dattraction_term_db_mix +
        2778736313.3163204*attraction_term*d2a_over_RT_dT2 +
        5557472626.632641*da_over_RT_dT*dattraction_term_dT + d3repulsion_term_db_mix_dT2)
    d2da_mix_dy2_dT2 = (2.0*d2sqrt_a1_dT2*one_minus_k12*sqrt_a2 - 0.5*T_powm1p5*inverse_sqrt_Tc2*kappa_pr2*
        sign_sqrt_alpha2_sum*sqrt_a_c2*a_mix_row2 + 4.0*da_mix_row2_dT*dsqrt_a2_dT)
    d3F_da_mix_dT2 = (-105427.44070338273*d2a_over_RT_da_mix_dT*dattraction_term_dT -
        105427.44070338273*RT_powm3*R_pow2*attraction_term -
        52713.720351691365*d2attraction_term_dT2*da_over_RT_da_mix)
    d2ln_phi2_dT2 = (covolume2*d3F_db_mix_dT2 - (d2Z_dT2*inverse_Z_largest - dZ_dT*dZ_dT*Z_largest_powm2) +
        d2da_mix_dy2_dT2*dF_da_mix + d3F_da_mix_dT2*da_mix_dy2 + 2.0*d2F_da_mix_dT*dda_mix_dy2_dT +
        (d2packing_fraction_dT2_2*inverse_one_minus_packing_fraction + dpacking_fraction_dT_pow2*
        one_minus_packing_fraction_powm2_2))
    return (ln_phi2, dln_phi2_dT, d2ln_phi2_dT2)


def _ln_phi_infinite_in_steam_h2o(gas, T, P_sat):
    """ln phi of a trace of the gas in saturated steam."""
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = 1.8970393160040243e-05*inverse_V_ideal
    c2 = B_star - 1.0
    sqrt_a_c1 = 0.7745166539819625
    inverse_sqrt_Tc1 = 0.03931114036971462
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    sqrt_alpha1 = abs(0.873629565141328*sqrt_Tr1 - 1.873629565141328)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    da_over_RT_da_mix = 1.0/RT
    a_over_RT = sqrt_a1*sqrt_a1*da_over_RT_da_mix
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    Z_largest = _largest_cubic_root(c2, c1, c0)
    ln_Z = np.log(Z_largest)
    V = V_ideal*Z_largest
    dpacking_fraction_db_mix = 1.0/V
    del (sqrt_Tr1, sqrt_alpha1, RT, inverse_V_ideal, B_star, A_star, c2, c1, c0, V_ideal, Z_largest, V)
    packing_fraction = 1.8970393160040243e-05*dpacking_fraction_db_mix
    attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum_2
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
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
    dF_db_mix = (2778736313.3163204*a_over_RT*attraction_term -
        52713.720351691365*a_over_RT*dattraction_term_db_mix +
        dpacking_fraction_db_mix/one_minus_packing_fraction)
    repulsion_term = -np.log(one_minus_packing_fraction)
    ln_phi2 = (covolume2*dF_db_mix - ln_Z - 52713.720351691365*attraction_term*da_over_RT_da_mix*da_mix_dy2 +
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


def _solvent_ln_fugacity_h2o_dT2(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2):
    """ln(f/Pa) of the saturated solvent, by its reference equation. With derivatives by T."""
    (P_sat, dP_sat_dT, d2P_sat_dT2, _, _, _) = _saturation_pressure_h2o_dT2(T)
    R = 8.31446261815324
    rho_RT = R*T*rho_liquid
    inverse_rho_RT = 1.0/rho_RT
    Tc = 647.096
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    delta = 5.594803726708093e-05*rho_liquid
    (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta) = _h2o_residual_ddelta2_dtau2(tau, delta)
    ln_f_solvent = P_sat*inverse_rho_RT - 1.0 + alpha_r + np.log(rho_RT)
    drho_RT_dT = R*rho_liquid + R*T*drho_liquid_dT
    rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
    ddelta_dT = 5.594803726708093e-05*drho_liquid_dT
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dln_f_solvent_dT = (dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT - P_sat*drho_RT_dT*rho_RT_powm2
        + (dalpha_r_ddelta*ddelta_dT + dalpha_r_dtau*dtau_dT))
    d2rho_RT_dT2 = 2.0*R*drho_liquid_dT + R*T*d2rho_liquid_dT2
    drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
    d2alpha_r_dT2 = (5.594803726708093e-05*d2rho_liquid_dT2*dalpha_r_ddelta +
        2.0*T_powm2*inverse_T*Tc*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT +
        d2alpha_r_dtau_ddelta*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2*dtau_dT +
        d2alpha_r_dtau_ddelta*ddelta_dT)*dtau_dT)
    d2ln_f_solvent_dT2 = (d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT -
        drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 -
        2.0*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0*inverse_rho_RT*rho_RT_powm2*P_sat*drho_RT_dT_pow2 +
        d2alpha_r_dT2)
    return (ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2)


def _h2o_residual_ddelta2_dtau2(tau, delta):
    """The residual Helmholtz energy of H2O over RT. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_factor_l1_d10 = 1.1537996422951e-09*tau_pow11
    delta_pow11 = delta_pow10*delta
    tau_factor_l1_d11 = 3.6582165144204e-07*tau_pow4
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow12 = delta_pow6*delta_pow6
    delta_pow13 = delta_pow12*delta
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow13 = tau_pow12*tau
    tau_factor_l1_d13 = -1.3251180074668e-12*tau_pow13
    delta_pow7 = delta_pow6*delta
    delta_pow14 = delta_pow7*delta_pow7
    delta_pow15 = delta_pow14*delta
    tau_factor_l1_d15 = -6.2639586912454e-10*tau
    tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
    tau_factor_l1_d3 = 0.16074868486251*tau_pow4
    tau_factor_l1_d4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_factor_l1_d5 = -7.5941377088144e-06*tau_pow9
    tau_factor_l1_d7 = 0.00056250979351888*tau_pow3
    delta_pow8 = delta_pow4*delta_pow4
    delta_pow9 = delta_pow8*delta
    tau_factor_l1_d9 = -1.5608652257135e-05*tau_pow4
    tau_factor_l1_d1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    polynomial_l1 = (delta_pow10*tau_factor_l1_d10 + delta_pow11*tau_factor_l1_d11 +
        delta_pow13*tau_factor_l1_d13 + delta_pow15*tau_factor_l1_d15 + delta_pow2*tau_factor_l1_d2 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta)
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_factor_l2_d10 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6
    tau_factor_l2_d12 = -1.638856834253e-05*tau_pow8
    tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    tau_factor_l2_d3 = 0.58083399985759*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d4 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 - 0.031358700712549*tau_pow7
    tau_factor_l2_d5 = 0.4780732991548*tau_pow10
    tau_factor_l2_d6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10
    tau_factor_l2_d7 = 0.014180634400617*tau_pow10
    tau_factor_l2_d9 = (0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 - 0.029052336009585*tau_pow2
        - 0.020393486513704*tau_pow4 + 0.0083326504880713*tau)
    tau_factor_l2_d1 = -0.10793600908932*tau_pow7
    polynomial_l2 = (delta_pow10*tau_factor_l2_d10 + delta_pow12*tau_factor_l2_d12 +
        delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 +
        delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 +
        delta_pow9*tau_factor_l2_d9 + tau_factor_l2_d1*delta)
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_factor_l3_d3 = 0.043613615723811*tau_pow8*tau_pow8
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau_pow22*tau
    tau_factor_l3_d4 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23
    tau_factor_l3_d5 = 0.022446277332006*tau_pow23
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_factor_l4_d14 = -6.2689710414685e-05*tau_pow10
    polynomial_l4 = delta_pow14*tau_factor_l4_d14
    exponent_l6 = -delta_pow6
    decay_l6 = np.exp(exponent_l6)
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow25 = tau_pow24*tau
    tau_pow50 = tau_pow25*tau_pow25
    tau_factor_l6_d3 = -5.5711118565645e-10*tau_pow50
    tau_pow44 = tau_pow22*tau_pow22
    tau_factor_l6_d6 = (0.31777497330738*tau_pow23*tau_pow23 - 0.11841182425981*tau_pow50 -
        0.19905718354408*tau_pow44)
    polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6
    (critical_terms, dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2,
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta) = _h2o_critical_terms_ddelta2_dtau2(tau, delta)
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _h2o_gaussian_terms_ddelta2_dtau2(tau, delta)
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d3 = -0.0078199751687981*tau_pow0p375
    tau_factor_l0_d4 = 0.0088089493102134*tau
    inverse_tau = 1.0/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d1 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau + 7.8957634722828*tau_pow0p875
    polynomial_l0 = (delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4
        + tau_factor_l0_d1*delta)
    alpha_r = (decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + decay_l6*polynomial_l6 + critical_terms + gaussian_terms + polynomial_l0)
    del (exponent_l1, tau_pow13, exponent_l2, exponent_l3, exponent_l4, exponent_l6, tau_pow25, tau_pow23,
        tau_pow50, tau_pow0p25, tau_pow0p125, critical_terms, gaussian_terms, polynomial_l0)
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dexponent_l4_ddelta = -4.0*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    dexponent_l6_ddelta = -6.0*delta_pow5
    ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta
    dpolynomial_l1_ddelta = (2.0*tau_factor_l1_d2*delta + 3.0*delta_pow2*tau_factor_l1_d3 +
        4.0*delta_pow3*tau_factor_l1_d4 + 5.0*delta_pow4*tau_factor_l1_d5 + 7.0*delta_pow6*tau_factor_l1_d7 +
        9.0*delta_pow8*tau_factor_l1_d9 + 10.0*delta_pow9*tau_factor_l1_d10 +
        11.0*delta_pow10*tau_factor_l1_d11 + 13.0*delta_pow12*tau_factor_l1_d13 +
        15.0*delta_pow14*tau_factor_l1_d15 + tau_factor_l1_d1)
    dpolynomial_l2_ddelta = (2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 +
        4.0*delta_pow3*tau_factor_l2_d4 + 5.0*delta_pow4*tau_factor_l2_d5 + 6.0*delta_pow5*tau_factor_l2_d6 +
        7.0*delta_pow6*tau_factor_l2_d7 + 9.0*delta_pow8*tau_factor_l2_d9 + 10.0*delta_pow9*tau_factor_l2_d10
        + 12.0*delta_pow11*tau_factor_l2_d12 + tau_factor_l2_d1)
    dpolynomial_l3_ddelta = (3.0*delta_pow2*tau_factor_l3_d3 + 4.0*delta_pow3*tau_factor_l3_d4 +
        5.0*delta_pow4*tau_factor_l3_d5)
    dpolynomial_l4_ddelta = 14.0*delta_pow13*tau_factor_l4_d14
    dpolynomial_l6_ddelta = 3.0*delta_pow2*tau_factor_l6_d3 + 6.0*delta_pow5*tau_factor_l6_d6
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + ddecay_l6_ddelta*polynomial_l6 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta +
        decay_l4*dpolynomial_l4_ddelta + decay_l6*dpolynomial_l6_ddelta + dcritical_terms_ddelta +
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta)
    dtau_factor_l1_d10_dtau = 1.26917960652461e-08*tau_pow10
    dtau_factor_l1_d11_dtau = 1.46328660576816e-06*tau_pow3
    dtau_factor_l1_d13_dtau = -1.72265340970684e-11*tau_pow12
    dtau_factor_l1_d2_dtau = -0.19232721156002 - 1.2854521501719*tau_pow4
    dtau_factor_l1_d3_dtau = 0.64299473945004*tau_pow3
    dtau_factor_l1_d4_dtau = 5.11464493842302e-06*tau_pow12 - 0.080185657851614*tau
    dtau_factor_l1_d5_dtau = -6.83472393793296e-05*tau_pow8
    dtau_factor_l1_d7_dtau = 0.00168752938055664*tau_pow2
    dtau_factor_l1_d9_dtau = -6.243460902854e-05*tau_pow3
    dtau_factor_l1_d1_dtau = (1.2260286570579*tau_pow5 - 0.000794551260476244*tau_pow11 -
        2.6742628923186*tau_pow3)
    dpolynomial_l1_dtau = (delta_pow10*dtau_factor_l1_d10_dtau - 6.2639586912454e-10*delta_pow15 +
        delta_pow11*dtau_factor_l1_d11_dtau + delta_pow13*dtau_factor_l1_d13_dtau +
        delta_pow2*dtau_factor_l1_d2_dtau + delta_pow3*dtau_factor_l1_d3_dtau +
        delta_pow4*dtau_factor_l1_d4_dtau + delta_pow5*dtau_factor_l1_d5_dtau +
        delta_pow7*dtau_factor_l1_d7_dtau + delta_pow9*dtau_factor_l1_d9_dtau + dtau_factor_l1_d1_dtau*delta)
    dtau_factor_l2_d10_dtau = 0.0119733431877246*tau_pow5 + 0.00142832774917413*tau_pow8
    dtau_factor_l2_d12_dtau = -0.00013110854674024*tau_pow7
    dtau_factor_l2_d2_dtau = 0.017611491008752 - 4.0247669763528*tau_pow9 + 1.99190656507914*tau_pow8
    dtau_factor_l2_d3_dtau = 5.8083399985759*tau_pow9
    dtau_factor_l2_d4_dtau = (0.0149907440972418*tau_pow2 - 0.219510904987843*tau_pow6 -
        7.4315929710341*tau_pow9)
    dtau_factor_l2_d5_dtau = 4.780732991548*tau_pow9
    dtau_factor_l2_d6_dtau = 0.123167645375688*tau_pow5 - 1.3636435110343*tau_pow9
    dtau_factor_l2_d7_dtau = 0.14180634400617*tau_pow9
    dtau_factor_l2_d9_dtau = (0.0083326504880713 - 0.0132432400509872*tau_pow7 - 0.05810467201917*tau -
        0.081573946054816*tau_pow3 + 0.115845256722618*tau_pow2)
    dtau_factor_l2_d1_dtau = -0.75555206362524*tau_pow6
    dpolynomial_l2_dtau = (delta_pow10*dtau_factor_l2_d10_dtau + delta_pow12*dtau_factor_l2_d12_dtau +
        delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau +
        delta_pow4*dtau_factor_l2_d4_dtau + delta_pow5*dtau_factor_l2_d5_dtau +
        delta_pow6*dtau_factor_l2_d6_dtau + delta_pow7*dtau_factor_l2_d7_dtau +
        delta_pow9*dtau_factor_l2_d9_dtau + dtau_factor_l2_d1_dtau*delta)
    tau_pow14 = tau_pow7*tau_pow7
    dtau_factor_l3_d3_dtau = 0.697817851580976*tau_pow14*tau
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau_pow20*tau
    dtau_factor_l3_d4_dtau = 0.76986812020283*tau_pow21 - 1.766128550426283*tau_pow22
    dtau_factor_l3_d5_dtau = 0.516264378636138*tau_pow22
    dpolynomial_l3_dtau = (delta_pow3*dtau_factor_l3_d3_dtau + delta_pow4*dtau_factor_l3_d4_dtau +
        delta_pow5*dtau_factor_l3_d5_dtau)
    dtau_factor_l4_d14_dtau = -0.00062689710414685*tau_pow9
    dpolynomial_l4_dtau = delta_pow14*dtau_factor_l4_d14_dtau
    tau_pow48 = tau_pow24*tau_pow24
    tau_pow49 = tau_pow48*tau
    dtau_factor_l6_d3_dtau = -2.78555592828225e-08*tau_pow49
    tau_pow42 = tau_pow21*tau_pow21
    dtau_factor_l6_d6_dtau = (14.61764877213948*tau_pow44*tau - 8.75851607593952*tau_pow42*tau -
        5.9205912129905*tau_pow49)
    dpolynomial_l6_dtau = delta_pow3*dtau_factor_l6_d3_dtau + delta_pow6*dtau_factor_l6_d6_dtau
    dtau_factor_l0_d2_dtau = 0.15901254672709*tau_powm0p5 - 0.196091503945185*inverse_tau*tau_pow0p75
    del (tau_factor_l1_d1, tau_factor_l2_d1, tau_factor_l0_d1, dcritical_terms_ddelta,
        dgaussian_terms_ddelta, dpolynomial_l0_ddelta, tau_pow12, delta_pow15, tau_pow22, tau_pow24,
        tau_pow49, tau_powm0p5)
    dtau_factor_l0_d3_dtau = -0.0029324906882992876*inverse_tau*tau_pow0p375
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    dtau_factor_l0_d1_dtau = (6.90879303824745*inverse_tau*tau_pow0p875 - 8.7803203303561 -
        0.0062667739677615*tau_powm1p5)
    dpolynomial_l0_dtau = (0.0088089493102134*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta)
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau +
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + decay_l6*dpolynomial_l6_dtau +
        dcritical_terms_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau)
    d2polynomial_l1_ddelta2 = (2.0*tau_factor_l1_d2 + 6.0*tau_factor_l1_d3*delta +
        12.0*delta_pow2*tau_factor_l1_d4 + 20.0*delta_pow3*tau_factor_l1_d5 +
        42.0*delta_pow5*tau_factor_l1_d7 + 72.0*delta_pow7*tau_factor_l1_d9 +
        90.0*delta_pow8*tau_factor_l1_d10 + 110.0*delta_pow9*tau_factor_l1_d11 +
        156.0*delta_pow11*tau_factor_l1_d13 + 210.0*delta_pow13*tau_factor_l1_d15)
    del (dcritical_terms_dtau, dgaussian_terms_dtau, dpolynomial_l0_dtau, tau_factor_l1_d10,
        tau_factor_l1_d11, tau_factor_l1_d13, tau_factor_l1_d15, tau_factor_l1_d2, tau_factor_l1_d3,
        tau_factor_l1_d4, tau_factor_l1_d5, tau_factor_l1_d7, tau_factor_l1_d9)
    d2polynomial_l2_ddelta2 = (2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta +
        12.0*delta_pow2*tau_factor_l2_d4 + 20.0*delta_pow3*tau_factor_l2_d5 +
        30.0*delta_pow4*tau_factor_l2_d6 + 42.0*delta_pow5*tau_factor_l2_d7 +
        72.0*delta_pow7*tau_factor_l2_d9 + 90.0*delta_pow8*tau_factor_l2_d10 +
        132.0*delta_pow10*tau_factor_l2_d12)
    d2polynomial_l3_ddelta2 = (6.0*tau_factor_l3_d3*delta + 12.0*delta_pow2*tau_factor_l3_d4 +
        20.0*delta_pow3*tau_factor_l3_d5)
    del (tau_factor_l2_d10, tau_factor_l2_d12, tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d4,
        tau_factor_l2_d5, tau_factor_l2_d6, tau_factor_l2_d7, tau_factor_l2_d9, tau_factor_l3_d3,
        tau_factor_l3_d4, tau_factor_l3_d5)
    d2polynomial_l0_ddelta2 = (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4)
    d2alpha_r_ddelta2 = (182.0*delta_pow12*tau_factor_l4_d14*decay_l4 +
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0*decay_l2)*polynomial_l2 +
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0*delta*decay_l3)*polynomial_l3 +
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0*delta_pow2*decay_l4)*polynomial_l4 +
        (dexponent_l6_ddelta*dexponent_l6_ddelta*decay_l6 - 30.0*delta_pow4*decay_l6)*polynomial_l6 +
        (6.0*tau_factor_l6_d3*delta + 30.0*delta_pow4*tau_factor_l6_d6)*decay_l6 +
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 +
        d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 +
        2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta +
        2.0*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0*ddecay_l4_ddelta*dpolynomial_l4_ddelta +
        2.0*ddecay_l6_ddelta*dpolynomial_l6_ddelta + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2 +
        d2polynomial_l0_ddelta2)
    d2polynomial_l1_dtau2 = (0.00337505876111328*tau*delta_pow7 - 2.067184091648208e-10*tau_pow11*delta_pow13
        - 0.0005467779150346368*tau_pow7*delta_pow5 - 5.1418086006876*tau_pow3*delta_pow2 -
        0.00018730382708562*tau_pow2*delta_pow9 + 4.38985981730448e-06*tau_pow2*delta_pow11 +
        1.92898421835012*tau_pow2*delta_pow3 + 1.26917960652461e-07*tau_pow9*delta_pow10 +
        (6.137573926107624e-05*tau_pow11 - 0.080185657851614)*delta_pow4 + (6.1301432852895*tau_pow4 -
        0.008740063865238684*tau_pow10 - 8.0227886769558*tau_pow2)*delta)
    d2polynomial_l2_dtau2 = (43.026596923932*tau_pow8*delta_pow5 - 4.53331238175144*tau_pow5*delta -
        0.00091775982718168*tau_pow6*delta_pow12 + 1.27625709605553*tau_pow8*delta_pow7 +
        52.2750599871831*tau_pow8*delta_pow3 + (0.61583822687844*tau_pow4 -
        12.2727915993087*tau_pow8)*delta_pow6 + (15.93525252063312*tau_pow7 -
        36.2229027871752*tau_pow8)*delta_pow2 + (0.059866715938623*tau_pow4 +
        0.01142662199339304*tau_pow7)*delta_pow10 + (0.0299814881944836*tau - 66.8843367393069*tau_pow8 -
        1.317065429927058*tau_pow5)*delta_pow4 + (0.231690513445236*tau - 0.05810467201917 -
        0.0927026803569104*tau_pow6 - 0.244721838164448*tau_pow2)*delta_pow9)
    d2polynomial_l3_dtau2 = (10.46726777371464*tau_pow14*delta_pow3 + 11.357816329995035*tau_pow21*delta_pow5
        + (16.16723052425943*tau_pow20 - 38.854828109378225*tau_pow21)*delta_pow4)
    d2polynomial_l6_dtau2 = ((657.7941947462766*tau_pow44 - 376.6161912653994*tau_pow42 -
        290.1089694365345*tau_pow48)*delta_pow6 - 1.3649224048583025e-06*tau_pow48*delta_pow3)
    d2polynomial_l0_dtau2 = (0.0018328066801870547*tau_pow0p375*tau_powm2*delta_pow3 +
        (0.00940016095164225*inverse_tau*tau_powm2*sqrt_tau -
        0.8635991297809312*tau_pow0p875*tau_powm2)*delta + (0.04902287598629625*tau_pow0p75*tau_powm2 -
        0.079506273363545*tau_powm1p5)*delta_pow2)
    d2alpha_r_dtau2 = (d2polynomial_l1_dtau2*decay_l1 - 0.00564207393732165*tau_pow8*delta_pow14*decay_l4 +
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l6_dtau2*decay_l6 +
        d2critical_terms_dtau2 + d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2)
    d2polynomial_l1_dtau_ddelta = (2.0*dtau_factor_l1_d2_dtau*delta - 9.3959380368681e-09*delta_pow14 +
        3.0*delta_pow2*dtau_factor_l1_d3_dtau + 4.0*delta_pow3*dtau_factor_l1_d4_dtau +
        5.0*delta_pow4*dtau_factor_l1_d5_dtau + 7.0*delta_pow6*dtau_factor_l1_d7_dtau +
        9.0*delta_pow8*dtau_factor_l1_d9_dtau + 10.0*delta_pow9*dtau_factor_l1_d10_dtau +
        11.0*delta_pow10*dtau_factor_l1_d11_dtau + 13.0*delta_pow12*dtau_factor_l1_d13_dtau +
        dtau_factor_l1_d1_dtau)
    d2polynomial_l2_dtau_ddelta = (2.0*dtau_factor_l2_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l2_d3_dtau +
        4.0*delta_pow3*dtau_factor_l2_d4_dtau + 5.0*delta_pow4*dtau_factor_l2_d5_dtau +
        6.0*delta_pow5*dtau_factor_l2_d6_dtau + 7.0*delta_pow6*dtau_factor_l2_d7_dtau +
        9.0*delta_pow8*dtau_factor_l2_d9_dtau + 10.0*delta_pow9*dtau_factor_l2_d10_dtau +
        12.0*delta_pow11*dtau_factor_l2_d12_dtau + dtau_factor_l2_d1_dtau)
    d2polynomial_l3_dtau_ddelta = (3.0*delta_pow2*dtau_factor_l3_d3_dtau +
        4.0*delta_pow3*dtau_factor_l3_d4_dtau + 5.0*delta_pow4*dtau_factor_l3_d5_dtau)
    d2polynomial_l0_dtau_ddelta = (0.0352357972408536*delta_pow3 + 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau)
    d2alpha_r_dtau_ddelta = (14.0*delta_pow13*dtau_factor_l4_d14_dtau*decay_l4 +
        (3.0*delta_pow2*dtau_factor_l6_d3_dtau + 6.0*delta_pow5*dtau_factor_l6_d6_dtau)*decay_l6 +
        d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l2_dtau_ddelta*decay_l2 +
        d2polynomial_l3_dtau_ddelta*decay_l3 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau +
        ddecay_l4_ddelta*dpolynomial_l4_dtau + ddecay_l6_ddelta*dpolynomial_l6_dtau +
        d2critical_terms_dtau_ddelta + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta)
    return (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta)


def _h2o_gaussian_terms_ddelta2_dtau2(tau, delta):
    """The bell-shaped terms of H2O. With derivatives by delta and tau."""
    delta_offset = delta - 1.0
    exponent_gauss1 = -20.0*delta_offset*delta_offset
    decay_gauss1 = np.exp(exponent_gauss1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p21 = tau - 1.21
    tau_offset_1p21_pow2 = tau_offset_1p21*tau_offset_1p21
    bell1 = np.exp(-150.0*tau_offset_1p21_pow2)
    tau_offset_1p25 = tau - 1.25
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell3 = np.exp(-250.0*tau_offset_1p25_pow2)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gauss1_d3 = 31.546140237781*bell1*tau - 31.306260323435*bell1 - 2521.3154341695*bell3*tau_pow4
    polynomial_gauss1 = delta_pow3*tau_factor_gauss1_d3
    gaussian_terms = decay_gauss1*polynomial_gauss1
    dexponent_gauss1_ddelta = -40.0*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dpolynomial_gauss1_ddelta = 3.0*delta_pow2*tau_factor_gauss1_d3
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + decay_gauss1*dpolynomial_gauss1_ddelta
    dbell1_dtau = -300.0*bell1*tau_offset_1p21
    tau_pow3 = tau_pow2*tau
    dbell3_dtau = -500.0*bell3*tau_offset_1p25
    dtau_factor_gauss1_d3_dtau = (31.546140237781*bell1 - 31.306260323435*dbell1_dtau -
        10085.261736678*bell3*tau_pow3 - 2521.3154341695*dbell3_dtau*tau_pow4 +
        31.546140237781*dbell1_dtau*tau)
    dpolynomial_gauss1_dtau = delta_pow3*dtau_factor_gauss1_d3_dtau
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau
    d2gaussian_terms_ddelta2 = (6.0*tau_factor_gauss1_d3*delta*decay_gauss1 + (dexponent_gauss1_ddelta*
        dexponent_gauss1_ddelta*decay_gauss1 - 40.0*decay_gauss1)*polynomial_gauss1 +
        2.0*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta)
    d2bell1_dtau2 = 90000.0*bell1*tau_offset_1p21_pow2 - 300.0*bell1
    d2tau_factor_gauss1_d3_dtau2 = (63.092280475562*dbell1_dtau - 31.306260323435*d2bell1_dtau2 -
        30255.785210034*bell3*tau_pow2 - 20170.523473356*dbell3_dtau*tau_pow3 -
        2521.3154341695*(250000.0*bell3*tau_offset_1p25_pow2 - 500.0*bell3)*tau_pow4 +
        31.546140237781*d2bell1_dtau2*tau)
    d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d3_dtau2*delta_pow3*decay_gauss1
    d2gaussian_terms_dtau_ddelta = (3.0*delta_pow2*dtau_factor_gauss1_d3_dtau*decay_gauss1 +
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau)
    return (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)


def _h2o_critical_terms_ddelta2_dtau2(tau, delta):
    """The non-analytic terms of H2O, for the critical region. With derivatives by delta and tau."""
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_critical_terms(delta, tau, tau_offset_pow2, tau_offset):
        delta_offset = delta - 1.0
        square = 1e-26 + delta_offset*delta_offset
        square_pow2 = square*square
        sqrt_square = np.sqrt(square)
        square_pow0p3333 = np.exp(0.3333333333333333*np.log(square))
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        theta1 = 1.0 - tau + 0.32*square*square_pow0p6667
        Delta1 = 0.2*square*square_pow2*sqrt_square + theta1*theta1
        ln_Delta1 = np.log(Delta1)
        Delta1_pow0p85 = np.exp(0.85*ln_Delta1)
        decay1 = np.exp(-28.0*square)
        psi_delta1 = decay1*delta
        critical_term1 = Delta1_pow0p85*psi_delta1
        psi_tau1 = np.exp(-700.0*tau_offset_pow2)
        Delta1_pow0p95 = np.exp(0.95*ln_Delta1)
        decay2 = np.exp(-32.0*square)
        psi_delta2 = decay2*delta
        critical_term2 = Delta1_pow0p95*psi_delta2
        psi_tau2 = np.exp(-800.0*tau_offset_pow2)
        dsquare_ddelta = 2.0*delta_offset
        ddecay1_ddelta = -28.0*decay1*dsquare_ddelta
        dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1
        inverse_Delta1 = 1.0/Delta1
        Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1
        dtheta1_ddelta = 0.5333333333333333*dsquare_ddelta*square_pow0p6667
        square_pow2p5 = sqrt_square*square_pow2
        dDelta1_ddelta = 2.0*dtheta1_ddelta*theta1 + 0.7*dsquare_ddelta*square_pow2p5
        dDelta_b1_ddelta = 0.85*Delta1_powm0p15*dDelta1_ddelta
        dcritical_term1_ddelta = Delta1_pow0p85*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1
        ddecay2_ddelta = -32.0*decay2*dsquare_ddelta
        dpsi_delta2_ddelta = ddecay2_ddelta*delta + decay2
        Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1
        dDelta_b2_ddelta = 0.95*Delta1_powm0p05*dDelta1_ddelta
        dcritical_term2_ddelta = Delta1_pow0p95*dpsi_delta2_ddelta + dDelta_b2_ddelta*psi_delta2
        dpsi_tau1_dtau = -1400.0*psi_tau1*tau_offset
        dDelta1_dtau = -2.0*theta1
        dDelta_b1_dtau = 0.85*Delta1_powm0p15*dDelta1_dtau
        dcritical_term1_dtau = dDelta_b1_dtau*psi_delta1
        dpsi_tau2_dtau = -1600.0*psi_tau2*tau_offset
        dDelta_b2_dtau = 0.95*Delta1_powm0p05*dDelta1_dtau
        dcritical_term2_dtau = dDelta_b2_dtau*psi_delta2
        Delta1_powm2 = inverse_Delta1*inverse_Delta1
        Delta1_powm1p15 = Delta1_pow0p85*Delta1_powm2
        dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta
        dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
        d2Delta1_ddelta2 = (2.0*dtheta1_ddelta*dtheta1_ddelta + 1.4*square_pow2p5 +
            2.0*(1.0666666666666667*square_pow0p6667 + 0.35555555555555557*square_pow0p6667*
            dsquare_ddelta_pow2/square)*theta1 + 1.75*sqrt_square*square*dsquare_ddelta_pow2)
        del (square_pow0p3333, ln_Delta1, delta_offset, Delta1, square_pow2, inverse_Delta1, dsquare_ddelta,
            square, sqrt_square, square_pow0p6667, theta1, square_pow2p5)
        d2psi_delta1_ddelta2 = 2.0*ddecay1_ddelta + (784.0*decay1*dsquare_ddelta_pow2 - 56.0*decay1)*delta
        d2critical_term1_ddelta2 = ((0.85*Delta1_powm0p15*d2Delta1_ddelta2 -
            0.1275*Delta1_powm1p15*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p85*d2psi_delta1_ddelta2 +
            2.0*dDelta_b1_ddelta*dpsi_delta1_ddelta)
        Delta1_powm1p05 = Delta1_pow0p95*Delta1_powm2
        d2psi_delta2_ddelta2 = 2.0*ddecay2_ddelta + (1024.0*decay2*dsquare_ddelta_pow2 - 64.0*decay2)*delta
        d2critical_term2_ddelta2 = ((0.95*Delta1_powm0p05*d2Delta1_ddelta2 -
            0.0475*Delta1_powm1p05*dDelta1_ddelta_pow2)*psi_delta2 + Delta1_pow0p95*d2psi_delta2_ddelta2 +
            2.0*dDelta_b2_ddelta*dpsi_delta2_ddelta)
        d2psi_tau1_dtau2 = 1960000.0*psi_tau1*tau_offset_pow2 - 1400.0*psi_tau1
        dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
        d2critical_term1_dtau2 = (1.7*Delta1_powm0p15 - 0.1275*Delta1_powm1p15*dDelta1_dtau_pow2)*psi_delta1
        d2psi_tau2_dtau2 = 2560000.0*psi_tau2*tau_offset_pow2 - 1600.0*psi_tau2
        d2critical_term2_dtau2 = (1.9*Delta1_powm0p05 - 0.0475*Delta1_powm1p05*dDelta1_dtau_pow2)*psi_delta2
        d2Delta1_dtau_ddelta = -2.0*dtheta1_ddelta
        d2critical_term1_dtau_ddelta = ((0.85*Delta1_powm0p15*d2Delta1_dtau_ddelta - 0.1275*Delta1_powm1p15*
            dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b1_dtau*dpsi_delta1_ddelta)
        d2critical_term2_dtau_ddelta = ((0.95*Delta1_powm0p05*d2Delta1_dtau_ddelta - 0.0475*Delta1_powm1p05*
            dDelta1_ddelta*dDelta1_dtau)*psi_delta2 + dDelta_b2_dtau*dpsi_delta2_ddelta)
        return (0.31806110878444*critical_term2*psi_tau2 - 0.14874640856724*critical_term1*psi_tau1,
            0.31806110878444*dcritical_term2_ddelta*psi_tau2 -
            0.14874640856724*dcritical_term1_ddelta*psi_tau1, 0.31806110878444*critical_term2*dpsi_tau2_dtau
            - 0.14874640856724*critical_term1*dpsi_tau1_dtau - 0.14874640856724*dcritical_term1_dtau*psi_tau1
            + 0.31806110878444*dcritical_term2_dtau*psi_tau2,
            0.31806110878444*d2critical_term2_ddelta2*psi_tau2 -
            0.14874640856724*d2critical_term1_ddelta2*psi_tau1,
            0.63612221756888*dcritical_term2_dtau*dpsi_tau2_dtau -
            0.29749281713448*dcritical_term1_dtau*dpsi_tau1_dtau -
            0.14874640856724*critical_term1*d2psi_tau1_dtau2 -
            0.14874640856724*d2critical_term1_dtau2*psi_tau1 +
            0.31806110878444*critical_term2*d2psi_tau2_dtau2 +
            0.31806110878444*d2critical_term2_dtau2*psi_tau2,
            0.31806110878444*d2critical_term2_dtau_ddelta*psi_tau2 -
            0.14874640856724*d2critical_term1_dtau_ddelta*psi_tau1 -
            0.14874640856724*dcritical_term1_ddelta*dpsi_tau1_dtau +
            0.31806110878444*dcritical_term2_ddelta*dpsi_tau2_dtau)

    def else_critical_terms():
        return (0.0, 0.0, 0.0, 0.0, 0.0, 0.0)

    (critical_terms, dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2,
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta) = _branch(700.0*tau_offset_pow2 < 70.0,
        if_critical_terms, (delta, tau, tau_offset_pow2, tau_offset), else_critical_terms, ())
    return (critical_terms, dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2,
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta)


def _saturation_pressure_h2o_dT2(T):
    """The solvent's vapour pressure in Pa. With derivatives by T."""
    Pc = 22064000.0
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
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    dt_dT = -dTr_dT
    dwagner_sum_dT = (13.50918765*sqrt_t*t_pow6*dt_dT - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
        63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*sqrt_t*t_pow2*dt_dT)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = (1.3830619425*sqrt_t*dt_dT_pow2/t - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*t*t_pow4*sqrt_t*dt_dT_pow2)
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum)
    d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    return (P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)


def _saturated_liquid_h2o_dT2(T):
    """The saturated liquid's molar density. With derivatives by T."""
    Tc = 647.096
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow2 = t*t
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t*t_pow6
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t*t_pow8
    t_pow18 = t_pow9*t_pow9
    density_excess = (1.99274064*t_pow0p3333 - 0.510839303*t*t_pow0p6667 - 1.75493479*t*t_pow4*t_pow0p3333 -
        45.5170352*t_pow7*t_pow7*t_pow0p3333 - 674694.45*t_pow18*t_pow18*t_pow0p6667 + 1.09965342*t_pow0p6667)
    rho_c = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c
    t_pow12 = t_pow6*t_pow6
    dt_dT = -inverse_Tc
    t_pow17 = t_pow8*t_pow8*t
    t_pow34 = t_pow17*t_pow17
    inverse_t = 1.0/t
    t_powm0p3333 = inverse_t*t_pow0p6667
    ddensity_excess_dT = (0.66424688*inverse_t*t_pow0p3333*dt_dT -
        652.4108378666666*t*t_pow12*t_pow0p3333*dt_dT - 0.8513988383333333*dt_dT*t_pow0p6667 -
        9.359652213333334*t_pow0p3333*t_pow4*dt_dT - 24738796.5*t*t_pow34*t_pow0p6667*dt_dT +
        0.73310228*dt_dT*t_powm0p3333)
    drho_liquid_dT = ddensity_excess_dT*rho_c
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    d2density_excess_dT2 = (-40.558492924444444*t_pow0p3333*t_pow3*dt_dT_pow2 -
        882350408.5*t_pow0p6667*t_pow34*dt_dT_pow2 - 8698.811171555555*t_pow0p3333*t_pow12*dt_dT_pow2 -
        0.5675992255555555*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667*t_pow0p6667*t_powm2*dt_dT_pow2 -
        0.44283125333333334*t_pow0p3333*t_powm2*dt_dT_pow2)
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c
    return (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)


def _solvent_ln_fugacity_h2o(T, rho_liquid):
    """ln(f/Pa) of the saturated solvent, by its reference equation."""
    R = 8.31446261815324
    rho_RT = R*T*rho_liquid
    (P_sat, _) = _saturation_pressure_h2o(T)
    Tc = 647.096
    tau = Tc/T
    delta = 5.594803726708093e-05*rho_liquid
    alpha_r = _h2o_residual(tau, delta)
    ln_f_solvent = P_sat/rho_RT - 1.0 + alpha_r + np.log(rho_RT)
    return ln_f_solvent


def _h2o_residual(tau, delta):
    """The residual Helmholtz energy of H2O over RT."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d11 = 3.6582165144204e-07*tau_pow4
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow12 = delta_pow6*delta_pow6
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow13 = tau_pow12*tau
    tau_factor_l1_d13 = -1.3251180074668e-12*tau_pow13
    delta_pow7 = delta_pow6*delta
    delta_pow14 = delta_pow7*delta_pow7
    tau_factor_l1_d15 = -6.2639586912454e-10*tau
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_factor_l1_d10 = 1.1537996422951e-09*tau_pow11
    tau_factor_l1_d2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
    tau_factor_l1_d3 = 0.16074868486251*tau_pow4
    tau_factor_l1_d4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_factor_l1_d5 = -7.5941377088144e-06*tau_pow9
    tau_factor_l1_d7 = 0.00056250979351888*tau_pow3
    delta_pow9 = delta_pow4*delta_pow4*delta
    tau_factor_l1_d9 = -1.5608652257135e-05*tau_pow4
    tau_factor_l1_d1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    polynomial_l1 = (delta_pow10*delta*tau_factor_l1_d11 + delta_pow12*delta*tau_factor_l1_d13 +
        delta_pow14*delta*tau_factor_l1_d15 + delta_pow10*tau_factor_l1_d10 + delta_pow2*tau_factor_l1_d2 +
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 +
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta)
    del (exponent_l1, tau_pow5, tau_pow13, tau_factor_l1_d11, tau_factor_l1_d13, tau_factor_l1_d15,
        tau_factor_l1_d10, tau_factor_l1_d2, tau_factor_l1_d3, tau_factor_l1_d4, tau_factor_l1_d5,
        tau_factor_l1_d7, tau_factor_l1_d9, tau_factor_l1_d1)
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_factor_l2_d10 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6
    tau_factor_l2_d12 = -1.638856834253e-05*tau_pow8
    tau_factor_l2_d2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    tau_factor_l2_d3 = 0.58083399985759*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d4 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 - 0.031358700712549*tau_pow7
    tau_factor_l2_d5 = 0.4780732991548*tau_pow10
    tau_factor_l2_d6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10
    tau_factor_l2_d7 = 0.014180634400617*tau_pow10
    tau_factor_l2_d9 = (0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 - 0.029052336009585*tau_pow2
        - 0.020393486513704*tau_pow4 + 0.0083326504880713*tau)
    tau_factor_l2_d1 = -0.10793600908932*tau_pow7
    polynomial_l2 = (delta_pow10*tau_factor_l2_d10 + delta_pow12*tau_factor_l2_d12 +
        delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 +
        delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 +
        delta_pow9*tau_factor_l2_d9 + tau_factor_l2_d1*delta)
    del (exponent_l2, tau_pow9, tau_pow6, tau_pow2, tau_pow4, tau_pow3, tau_pow7, delta_pow10, delta_pow12,
        delta_pow7, delta_pow9, tau_factor_l2_d10, tau_factor_l2_d12, tau_factor_l2_d2, tau_factor_l2_d3,
        tau_factor_l2_d4, tau_factor_l2_d5, tau_factor_l2_d6, tau_factor_l2_d7, tau_factor_l2_d9,
        tau_factor_l2_d1)
    exponent_l3 = -delta_pow3
    decay_l3 = np.exp(exponent_l3)
    tau_factor_l3_d3 = 0.043613615723811*tau_pow8*tau_pow8
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau_pow22*tau
    tau_factor_l3_d4 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23
    tau_factor_l3_d5 = 0.022446277332006*tau_pow23
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5
    exponent_l4 = -delta_pow4
    decay_l4 = np.exp(exponent_l4)
    tau_factor_l4_d14 = -6.2689710414685e-05*tau_pow10
    polynomial_l4 = delta_pow14*tau_factor_l4_d14
    exponent_l6 = -delta_pow6
    decay_l6 = np.exp(exponent_l6)
    del (exponent_l3, tau_pow8, tau_pow11, delta_pow5, tau_factor_l3_d3, tau_factor_l3_d4, tau_factor_l3_d5,
        exponent_l4, tau_pow10, delta_pow14, tau_factor_l4_d14, exponent_l6)
    tau_pow25 = tau_pow12*tau_pow12*tau
    tau_pow50 = tau_pow25*tau_pow25
    tau_factor_l6_d3 = -5.5711118565645e-10*tau_pow50
    tau_factor_l6_d6 = (0.31777497330738*tau_pow23*tau_pow23 - 0.11841182425981*tau_pow50 -
        0.19905718354408*tau_pow22*tau_pow22)
    polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6
    critical_terms = _h2o_critical_terms(tau, delta)
    gaussian_terms = _h2o_gaussian_terms(tau, delta)
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l0_d2 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_factor_l0_d3 = -0.0078199751687981*tau_pow0p125*tau_pow0p25
    tau_factor_l0_d4 = 0.0088089493102134*tau
    tau_factor_l0_d1 = (0.012533547935523*sqrt_tau/tau - 8.7803203303561*tau +
        7.8957634722828*tau_pow0p125*tau_pow0p75)
    polynomial_l0 = (delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4
        + tau_factor_l0_d1*delta)
    alpha_r = (decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 +
        decay_l4*polynomial_l4 + decay_l6*polynomial_l6 + critical_terms + gaussian_terms + polynomial_l0)
    return alpha_r


def _h2o_gaussian_terms(tau, delta):
    """The bell-shaped terms of H2O."""
    delta_offset = delta - 1.0
    exponent_gauss1 = -20.0*delta_offset*delta_offset
    decay_gauss1 = np.exp(exponent_gauss1)
    tau_offset_1p21 = tau - 1.21
    bell1 = np.exp(-150.0*tau_offset_1p21*tau_offset_1p21)
    tau_pow2 = tau*tau
    tau_offset_1p25 = tau - 1.25
    bell3 = np.exp(-250.0*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss1_d3 = (31.546140237781*bell1*tau - 31.306260323435*bell1 -
        2521.3154341695*tau_pow2*tau_pow2*bell3)
    polynomial_gauss1 = delta*delta*delta*tau_factor_gauss1_d3
    gaussian_terms = decay_gauss1*polynomial_gauss1
    return gaussian_terms


def _h2o_critical_terms(tau, delta):
    """The non-analytic terms of H2O, for the critical region."""
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_critical_terms(delta, tau, tau_offset_pow2):
        delta_offset = delta - 1.0
        square = 1e-26 + delta_offset*delta_offset
        square_pow0p3333 = np.exp(0.3333333333333333*np.log(square))
        theta1 = 1.0 - tau + 0.32*square_pow0p3333*square_pow0p3333*square
        Delta1 = 0.2*np.sqrt(square)*square*square*square + theta1*theta1
        ln_Delta1 = np.log(Delta1)
        decay1 = np.exp(-28.0*square)
        psi_delta1 = decay1*delta
        critical_term1 = np.exp(0.85*ln_Delta1)*psi_delta1
        psi_tau1 = np.exp(-700.0*tau_offset_pow2)
        decay2 = np.exp(-32.0*square)
        psi_delta2 = decay2*delta
        critical_term2 = np.exp(0.95*ln_Delta1)*psi_delta2
        psi_tau2 = np.exp(-800.0*tau_offset_pow2)
        return (0.31806110878444*critical_term2*psi_tau2 - 0.14874640856724*critical_term1*psi_tau1,)

    def else_critical_terms():
        return (0.0,)

    (critical_terms,) = _branch(700.0*tau_offset_pow2 < 70.0, if_critical_terms, (delta, tau,
        tau_offset_pow2), else_critical_terms, ())
    return critical_terms


def _saturation_pressure_h2o(T):
    """The solvent's vapour pressure in Pa."""
    Pc = 22064000.0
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
    P_sat = Pc*np.exp(ln_Pr_sat)
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    return (P_sat, ln_P_sat)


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
