# Generated from derivations/henry/crovetto_1991.py by templates/python/module.py.j2. Do not edit; run: python build.py crovetto_1991
"""Henry's constant of CO2 in water, by every coefficient set of the 1991 paper.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

B_OF = {"He": 1.4718136754730619e-05, "Ne": 1.079014180975408e-05, "Ar": 2.0043030270951288e-05, "Kr":
    2.4522656786454822e-05, "Xe": 3.2080000545599235e-05, "H2": 1.653769942843769e-05, "D2":
    1.4765597869857503e-05, "N2": 2.403707313054655e-05, "O2": 1.98160521776185e-05, "CO":
    2.4566449416871585e-05, "CO2": 2.666558478302845e-05, "H2S": 2.6818234503316704e-05, "CH4":
    2.680096489317975e-05, "C2H6": 4.053450336932224e-05, "SF6": 5.490323241734005e-05, "H2O":
    1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
K12_OF = {"He": 0.8, "Ne": 0.5, "Ar": 0.5, "Kr": 0.5, "Xe": 0.5, "O2": 0.5, "CH4": 0.5, "C2H6": 0.5, "H2":
    0.5, "N2": 0.45, "D2": 0.5, "CO2": 0.285}
SQRT_A_C_OF = {"He": 0.0611279694195051, "Ne": 0.1530077040380701, "Ar": 0.3841738692102629, "Kr":
    0.5010290012410566, "Xe": 0.6739444519285569, "H2": 0.16366288778870983, "D2": 0.16632587224504708, "N2":
    0.38500373368330504, "O2": 0.3869195800234672, "CO": 0.3993708788346484, "CO2": 0.6295237785276842,
    "H2S": 0.6992564441980051, "CH4": 0.4995786638633397, "C2H6": 0.7776778233389731, "SF6":
    0.924728052912095, "H2O": 0.7745166539819625, "D2O": 0.7777492040261654}
INVERSE_SQRT_TC_OF = {"He": 0.43872732547825416, "Ne": 0.15007505629691606, "Ar": 0.08146332020265691, "Kr":
    0.06909221758427829, "Xe": 0.05874911356517972, "H2": 0.17369830255318328, "D2": 0.1615005277038364,
    "N2": 0.08901928224056337, "O2": 0.08042593118821739, "CO": 0.08675670303003925, "CO2":
    0.057341843912491135, "H2S": 0.05177103550588527, "CH4": 0.07244018819150826, "C2H6":
    0.05722963166057976, "SF6": 0.05601355817667228, "H2O": 0.03931114036971462, "D2O": 0.039410202081438805}
KAPPA_OF = {"He": -0.256584423697472, "Ne": 0.319565217536208, "Ar": 0.371261156036688, "Kr":
    0.373267174796368, "Xe": 0.380234847091152, "H2": 0.02393942688, "D2": 0.159431630290128, "N2":
    0.4316385459072, "O2": 0.4087451446272, "CO": 0.4506235953072, "CO2": 0.706477452957888, "H2S":
    0.52691087052, "CH4": 0.392217407205312, "C2H6": 0.52467825408, "SF6": 0.686611128, "H2O":
    0.873629565141328, "D2O": 0.900555373428672}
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
    A1 = 3934.4
    inverse_T = 1.0/T
    A2 = -941290.2
    T_powm2 = inverse_T*inverse_T
    A0 = 4.8
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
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
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0*A1*T_powm3 + 6.0*A2*T_powm4
    R = 8.31446261815324
    P_standard = 100000.0
    terms = p3 - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dp3_dT
    entropy = -R*terms - R*dp3_dT*T
    heat_capacity = -R*T_pow2*d2p3_dT2 - 2.0*R*dp3_dT*T
    return (p3, dp3_dT, d2p3_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_p3b(gas, T):
    """Henry's constant in H2O, by crovetto_1991_p3b.

        henry = 100000*exp(A0 + A1/T + A2/T**2 + b*Tc*t*log(t)/T)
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
    A1 = 2849.08
    A2 = -833050.2
    T_powm2 = inverse_T*inverse_T
    A0 = 4.61
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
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
    log_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*log_t*t)
    A1 = 2849.08
    A2 = -833050.2
    T_powm2 = inverse_T*inverse_T
    A0 = 4.61
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = b*divergent + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = (np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t -
        T_powm2*Tc*log_t*t))
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -A1*T_powm2 - 2.0*A2*T_powm3
    dln_k_dT = b*ddivergent_dT + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    d2divergent_dT2 = (np.where(t == 0.0, 0.0, Tc*dt_dT_pow2*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*log_t + 2.0*T_powm3*Tc*log_t*t))
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0*A1*T_powm3 + 6.0*A2*T_powm4
    d2ln_k_dT2 = b*d2divergent_dT2 + d2p3_dT2
    del (divergent, p3, ddivergent_dT, dp3_dT, t, inverse_T, log_t, T_powm2, T_powm3, T_powm4,
        d2divergent_dT2, d2p3_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_p3b_w(gas, T):
    """Henry's constant in H2O, by crovetto_1991_p3b_w.

        henry = 100000*exp(A0 + A1/T + A2/T**2 + b*Tc*t*log(t)/T)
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
    A1 = 2999.98
    A2 = -852374.3
    T_powm2 = inverse_T*inverse_T
    A0 = 4.515
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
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
    log_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*log_t*t)
    A1 = 2999.98
    A2 = -852374.3
    T_powm2 = inverse_T*inverse_T
    A0 = 4.515
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = b*divergent + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = (np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t -
        T_powm2*Tc*log_t*t))
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -A1*T_powm2 - 2.0*A2*T_powm3
    dln_k_dT = b*ddivergent_dT + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    d2divergent_dT2 = (np.where(t == 0.0, 0.0, Tc*dt_dT_pow2*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*log_t + 2.0*T_powm3*Tc*log_t*t))
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0*A1*T_powm3 + 6.0*A2*T_powm4
    d2ln_k_dT2 = b*d2divergent_dT2 + d2p3_dT2
    del (divergent, p3, ddivergent_dT, dp3_dT, t, inverse_T, log_t, T_powm2, T_powm3, T_powm4,
        d2divergent_dT2, d2p3_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_t13(gas, T):
    """Henry's constant in H2O, by crovetto_1991_t13.

        henry = 100000*exp(A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T)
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
    Range: CO2 273.15 to 647.126 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(henry_t13('CO2', 443.4861), ".6g"))
    6.04795e+08
    """
    return _pointwise(_henry_t13, [gas, _floats(T)])[0]


def _henry_t13(gas, T):
    B_T = 1713.53
    inverse_T = 1.0/T
    Tc = 647.126
    t = (Tc - T)/Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    A1 = 3680.09
    A2 = -1198506.1
    T_powm2 = inverse_T*inverse_T
    A0 = 3.875
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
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
    Range: CO2 273.15 to 647.126 K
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
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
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
    dp3_dT = -A1*T_powm2 - 2.0*A2*T_powm3
    dln_k_dT = 0.3333333333333333*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0*A1*T_powm3 + 6.0*A2*T_powm4
    d2ln_k_dT2 = (2.0*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666*B_T*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*B_T*dt_dT_pow2*inverse_T*t_powm1p667 + d2p3_dT2)
    del (ln_t, p3, t, dp3_dT, inverse_t, t_powm2, T_powm4, inverse_T, t_pow0p3333, T_powm2, t_powm0p6667,
        T_powm3, t_powm1p667, d2p3_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_t13_w(gas, T):
    """Henry's constant in H2O, by crovetto_1991_t13_w.

        henry = 100000*exp(A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T)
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
    Range: CO2 273.15 to 647.126 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(henry_t13_w('CO2', 443.4861), ".6g"))
    6.00011e+08
    """
    return _pointwise(_henry_t13_w, [gas, _floats(T)])[0]


def _henry_t13_w(gas, T):
    B_T = 1713.53
    inverse_T = 1.0/T
    Tc = 647.126
    t = (Tc - T)/Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    A1 = 3886.17
    A2 = -1234227.6
    T_powm2 = inverse_T*inverse_T
    A0 = 3.584
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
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
    Range: CO2 273.15 to 647.126 K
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
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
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
    dp3_dT = -A1*T_powm2 - 2.0*A2*T_powm3
    dln_k_dT = 0.3333333333333333*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0*A1*T_powm3 + 6.0*A2*T_powm4
    d2ln_k_dT2 = (2.0*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666*B_T*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*B_T*dt_dT_pow2*inverse_T*t_powm1p667 + d2p3_dT2)
    del (ln_t, p3, t, dp3_dT, inverse_t, t_powm2, T_powm4, inverse_T, t_pow0p3333, T_powm2, t_powm0p6667,
        T_powm3, t_powm1p667, d2p3_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_t13_all(gas, T):
    """Henry's constant in H2O, by crovetto_1991_t13_all.

        henry = 100000*exp(A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T)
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
    Range: CO2 273.15 to 647.126 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(henry_t13_all('CO2', 443.4861), ".6g"))
    5.87678e+08
    """
    return _pointwise(_henry_t13_all, [gas, _floats(T)])[0]


def _henry_t13_all(gas, T):
    B_T = 1713.53
    inverse_T = 1.0/T
    Tc = 647.126
    t = (Tc - T)/Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    A1 = 3555.4
    A2 = -1169899.3
    T_powm2 = inverse_T*inverse_T
    A0 = 3.982
    p3 = 11.512925464970229 + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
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
    Range: CO2 273.15 to 647.126 K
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
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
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
    dp3_dT = -A1*T_powm2 - 2.0*A2*T_powm3
    dln_k_dT = 0.3333333333333333*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0*A1*T_powm3 + 6.0*A2*T_powm4
    d2ln_k_dT2 = (2.0*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666*B_T*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*B_T*dt_dT_pow2*inverse_T*t_powm1p667 + d2p3_dT2)
    del (ln_t, p3, t, dp3_dT, inverse_t, t_powm2, T_powm4, inverse_T, t_pow0p3333, T_powm2, t_powm0p6667,
        T_powm3, t_powm1p667, d2p3_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_den2(gas, T):
    """Henry's constant in H2O, by crovetto_1991_den2.

        henry = exp(ln_f_solvent + (A + B*(0.001*rho_liquid - rho_c) + B1*(0.001*rho_liquid - rho_c)**2)/T +
            0.001*C*rho_liquid*exp(5.463 - 0.02*T))
        rho_c = 17.87
        rho_liquid = rho_c_2*(1 + density_excess)
        B1 = 0.5129
        B = 45.61
        A = 994.85
        C = -0.0174
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)
        rho_c_2 = 17873.728
        Tc = 647.096
        polynomial_4 = 7.63794733e-15*Tc**16*rho_liquid**3/T**16 + 1.230463122e-23*Tc**23*rho_liquid**5/T**23
            + rho_liquid**4*(3.428728341e-19*Tc**22/T**22 - 7.523742045e-19*Tc**23/T**23)

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 647.096 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(henry_den2('CO2', 538.4196), ".6g"))
    4.16707e+08
    """
    return _pointwise(_henry_den2, [gas, _floats(T)])[0]


def _henry_den2(gas, T):
    B = 45.61
    rho_c = 17.87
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
    del (ln_t, t_pow5, t_pow2, t_pow6, t_pow14, t_pow8, t_pow9, t_pow18, t_pow36, t_pow0p3333, t_pow0p6667,
        t_pow1p667, t_pow5p333, t_pow14p33, t_pow36p67)
    rho_c_2 = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    B1 = 0.5129
    rho_excess_pow2 = rho_excess*rho_excess
    A = 994.85
    inverse_T = 1.0/T
    C = -0.0174
    R = 8.31446261815324
    rho_RT = R*rho_liquid*T
    Pc = 22064000.0
    Tr = inverse_Tc*T
    sqrt_t = np.sqrt(t)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    del (density_excess, t_pow7, sqrt_t, t, t_pow4, t_pow3, t_pow7p5, t_pow1p5, t_pow3p5, Tr, wagner_sum,
        ln_Pr_sat)
    delta = 5.594803726708093e-05*rho_liquid
    exponent = -delta
    decay = np.exp(exponent)
    tau = Tc*inverse_T
    tau_pow2 = tau*tau
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta*delta_pow4
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow5 = tau*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau*tau_pow10
    tau_factor10 = 1.1537996422951e-09*tau_pow11
    delta_pow11 = delta*delta_pow10
    tau_factor11 = 3.6582165144204e-07*tau_pow4
    delta_pow3 = delta*delta_pow2
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow12 = delta_pow6*delta_pow6
    delta_pow13 = delta*delta_pow12
    tau_pow13 = tau*tau_pow12
    tau_factor13 = -1.3251180074668e-12*tau_pow13
    delta_pow7 = delta*delta_pow6
    delta_pow14 = delta_pow7*delta_pow7
    delta_pow15 = delta*delta_pow14
    tau_factor15 = -6.2639586912454e-10*tau
    tau_factor2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
    tau_factor3 = 0.16074868486251*tau_pow4
    tau_factor4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau*tau_pow8
    tau_factor5 = -7.5941377088144e-06*tau_pow9
    tau_factor7 = 0.00056250979351888*tau_pow3
    delta_pow8 = delta_pow4*delta_pow4
    delta_pow9 = delta*delta_pow8
    tau_factor9 = -1.5608652257135e-05*tau_pow4
    polynomial = (delta*tau_factor1 + delta_pow10*tau_factor10 + delta_pow11*tau_factor11 +
        delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 + delta_pow3*tau_factor3
        + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7 + delta_pow9*tau_factor9)
    del (rho_liquid, exponent, tau_pow5, tau_pow13, delta_pow8, tau_factor1, tau_factor10, delta_pow11,
        tau_factor11, delta_pow13, tau_factor13, delta_pow15, tau_factor15, tau_factor2, tau_factor3,
        tau_factor4, tau_factor5, tau_factor7, tau_factor9)
    exponent_2 = -delta_pow2
    decay_2 = np.exp(exponent_2)
    tau_pow7 = tau*tau_pow6
    tau_factor1_2 = -0.10793600908932*tau_pow7
    tau_factor10_2 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6
    tau_factor12 = -1.638856834253e-05*tau_pow8
    tau_factor2_2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    tau_factor3_2 = 0.58083399985759*tau_pow10
    tau_factor4_2 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 - 0.031358700712549*tau_pow7
    tau_factor5_2 = 0.4780732991548*tau_pow10
    tau_factor6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10
    tau_factor7_2 = 0.014180634400617*tau_pow10
    tau_factor9_2 = (0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 - 0.029052336009585*tau_pow2 -
        0.020393486513704*tau_pow4 + 0.0083326504880713*tau)
    polynomial_2 = (delta*tau_factor1_2 + delta_pow10*tau_factor10_2 + delta_pow12*tau_factor12 +
        delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3_2 + delta_pow4*tau_factor4_2 +
        delta_pow5*tau_factor5_2 + delta_pow6*tau_factor6 + delta_pow7*tau_factor7_2 +
        delta_pow9*tau_factor9_2)
    del (exponent_2, tau_pow9, tau_pow7, tau_pow6, tau_pow2, tau_pow3, delta_pow10, delta_pow12, delta_pow7,
        delta_pow9, tau_factor1_2, tau_factor10_2, tau_factor12, tau_factor2_2, tau_factor3_2, tau_factor4_2,
        tau_factor5_2, tau_factor6, tau_factor7_2, tau_factor9_2)
    exponent_3 = -delta_pow3
    decay_3 = np.exp(exponent_3)
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor3_3 = 0.043613615723811*tau_pow16
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau*tau_pow22
    tau_factor4_3 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23
    tau_factor5_3 = 0.022446277332006*tau_pow23
    polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
    exponent_4 = -delta_pow4
    decay_4 = np.exp(exponent_4)
    tau_factor14 = -6.2689710414685e-05*tau_pow10
    polynomial_4 = delta_pow14*tau_factor14
    del (exponent_3, tau_pow8, tau_pow16, tau_pow11, delta_pow5, tau_factor3_3, tau_factor4_3, tau_factor5_3,
        exponent_4, tau_pow10, delta_pow14, tau_factor14)
    exponent_5 = -delta_pow6
    decay_5 = np.exp(exponent_5)
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow25 = tau*tau_pow24
    tau_pow50 = tau_pow25*tau_pow25
    tau_factor3_4 = -5.5711118565645e-10*tau_pow50
    tau_pow44 = tau_pow22*tau_pow22
    tau_pow46 = tau_pow23*tau_pow23
    tau_factor6_2 = 0.31777497330738*tau_pow46 - 0.11841182425981*tau_pow50 - 0.19905718354408*tau_pow44
    polynomial_5 = delta_pow3*tau_factor3_4 + delta_pow6*tau_factor6_2
    del (exponent_5, tau_pow12, tau_pow24, tau_pow25, tau_pow22, tau_pow23, tau_pow50, tau_pow44, tau_pow46,
        delta_pow6, tau_factor3_4, tau_factor6_2)
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_6 = -20.0*delta_offset_pow2
    decay_6 = np.exp(exponent_6)
    tau_offset = tau - 1.21
    tau_offset_pow2 = tau_offset*tau_offset
    bell = np.exp(-150.0*tau_offset_pow2)
    tau_offset_2 = tau - 1.25
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = np.exp(-250.0*tau_offset_pow2_2)
    tau_factor3_5 = 31.546140237781*bell*tau - 31.306260323435*bell - 2521.3154341695*bell_2*tau_pow4
    polynomial_6 = delta_pow3*tau_factor3_5
    tau_offset_3 = tau - 1.0
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3

    def if_critical_terms(delta_offset_pow2, tau, delta, tau_offset_pow2_3):
        square = 1e-26 + delta_offset_pow2
        sqrt_square = np.sqrt(square)
        square_pow2 = square*square
        square_pow3 = square*square_pow2
        square_pow3p5 = sqrt_square*square_pow3
        ln_square = np.log(square)
        square_pow0p3333 = np.exp(0.3333333333333333*ln_square)
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        square_pow1p667 = square*square_pow0p6667
        theta = 1.0 - tau + 0.32*square_pow1p667
        theta_pow2 = theta*theta
        Delta = 0.2*square_pow3p5 + theta_pow2
        ln_Delta = np.log(Delta)
        Delta_pow0p85 = np.exp(0.85*ln_Delta)
        decay_7 = np.exp(-28.0*square)
        psi_delta = decay_7*delta
        del (square_pow2, sqrt_square, square_pow3, ln_square, square_pow0p3333, square_pow0p6667,
            square_pow1p667, theta, square_pow3p5, theta_pow2, Delta, decay_7)
        critical_term = Delta_pow0p85*psi_delta
        psi_tau = np.exp(-700.0*tau_offset_pow2_3)
        Delta_pow0p95 = np.exp(0.95*ln_Delta)
        decay_8 = np.exp(-32.0*square)
        psi_delta_2 = decay_8*delta
        critical_term_2 = Delta_pow0p95*psi_delta_2
        psi_tau_2 = np.exp(-800.0*tau_offset_pow2_3)
        return (0.31806110878444*critical_term_2*psi_tau_2 - 0.14874640856724*critical_term*psi_tau,)

    def else_critical_terms():
        return (0.0,)

    (critical_terms,) = (_branch(700.0*tau_offset_pow2_3 < 70.0, if_critical_terms, (delta_offset_pow2, tau,
        delta, tau_offset_pow2_3), else_critical_terms, ()))
    del (delta_offset, exponent_6, tau_offset, tau_offset_pow2, tau_offset_2, tau_offset_pow2_2, tau_pow4,
        bell, bell_2, tau_factor3_5, tau_offset_3, delta_offset_pow2, tau_offset_pow2_3)
    inverse_tau = 1.0/tau
    sqrt_tau = np.sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor1_3 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau + 7.8957634722828*tau_pow0p875
    tau_factor2_3 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor3_6 = -0.0078199751687981*tau_pow0p375
    tau_factor4_4 = 0.0088089493102134*tau
    polynomial_7 = (delta*tau_factor1_3 + delta_pow2*tau_factor2_3 + delta_pow3*tau_factor3_6 +
        delta_pow4*tau_factor4_4)
    del (inverse_tau, tau_powm0p5, tau_pow0p875, sqrt_tau, tau_pow0p75, tau_pow0p25, tau_pow0p125,
        tau_pow0p375, tau, delta, delta_pow2, delta_pow4, delta_pow3, tau_factor1_3, tau_factor2_3,
        tau_factor3_6, tau_factor4_4)
    alpha_r = (decay*polynomial + decay_2*polynomial_2 + decay_3*polynomial_3 + decay_4*polynomial_4 +
        decay_5*polynomial_5 + decay_6*polynomial_6 + critical_terms + polynomial_7)
    del (decay, polynomial, decay_2, polynomial_2, decay_3, polynomial_3, decay_4, polynomial_4, decay_5,
        polynomial_5, decay_6, polynomial_6, critical_terms, polynomial_7)
    ln_f_solvent = P_sat/rho_RT - 1.0 + alpha_r + np.log(rho_RT)
    ln_k = (B*rho_excess + B1*rho_excess_pow2 + A)*inverse_T + C*rho*np.exp(5.463 - 0.02*T) + ln_f_solvent
    k = np.exp(ln_k)
    return (k,)


def dissolution_den2(gas, T):
    """ln k in H2O, by crovetto_1991_den2, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = ln_f_solvent + (A + B*(0.001*rho_liquid - rho_c) + B1*(0.001*rho_liquid - rho_c)**2)/T +
            0.001*C*rho_liquid*exp(5.463 - 0.02*T)
        dlnk_dT = dln_f_solvent_dT - (A + B*(0.001*rho_liquid - rho_c) + B1*(0.001*rho_liquid -
            rho_c)**2)/T**2 + (0.001*B*drho_liquid_dT + 0.002*B1*(0.001*rho_liquid - rho_c)*drho_liquid_dT)/T
            + 0.001*C*exp(5.463 - 0.02*T)*drho_liquid_dT - 2e-05*C*rho_liquid*exp(5.463 - 0.02*T)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        rho_c = 17.87
        rho_liquid = rho_c_2*(1 + density_excess)
        B1 = 0.5129
        B = 45.61
        A = 994.85
        C = -0.0174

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
    Range: CO2 273.15 to 647.096 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(dissolution_den2('CO2', 538.4196)[0], ".6g"))
    19.8479
    """
    return _pointwise(_dissolution_den2, [gas, _floats(T)])


def _dissolution_den2(gas, T):
    inverse_T = 1.0/T
    B = 45.61
    rho_c = 17.87
    Tc = 647.096
    dTr_dT = 1.0/Tc
    t = (Tc - T)*dTr_dT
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
    rho_c_2 = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    B1 = 0.5129
    rho_excess_pow2 = rho_excess*rho_excess
    A = 994.85
    terms = B*rho_excess + B1*rho_excess_pow2 + A
    C = -0.0174
    exp_2 = np.exp(5.463 - 0.02*T)
    Pc = 22064000.0
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    del (ln_t, t_pow14, t_pow9, t_pow18, t_pow36, t_pow1p667, t_pow5p333, t_pow14p33, t_pow36p67,
        density_excess, rho_excess_pow2, Tr)
    sqrt_t = np.sqrt(t)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    R = 8.31446261815324
    rho_RT = R*rho_liquid*T
    inverse_rho_RT = 1.0/rho_RT
    delta = 5.594803726708093e-05*rho_liquid
    exponent = -delta
    decay = np.exp(exponent)
    tau = Tc*inverse_T
    tau_pow2 = tau*tau
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta*delta_pow4
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow5 = tau*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau*tau_pow10
    tau_factor10 = 1.1537996422951e-09*tau_pow11
    delta_pow11 = delta*delta_pow10
    tau_factor11 = 3.6582165144204e-07*tau_pow4
    delta_pow3 = delta*delta_pow2
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow12 = delta_pow6*delta_pow6
    delta_pow13 = delta*delta_pow12
    tau_pow13 = tau*tau_pow12
    tau_factor13 = -1.3251180074668e-12*tau_pow13
    delta_pow7 = delta*delta_pow6
    delta_pow14 = delta_pow7*delta_pow7
    delta_pow15 = delta*delta_pow14
    tau_factor15 = -6.2639586912454e-10*tau
    tau_factor2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
    tau_factor3 = 0.16074868486251*tau_pow4
    tau_factor4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau*tau_pow8
    tau_factor5 = -7.5941377088144e-06*tau_pow9
    tau_factor7 = 0.00056250979351888*tau_pow3
    delta_pow8 = delta_pow4*delta_pow4
    delta_pow9 = delta*delta_pow8
    tau_factor9 = -1.5608652257135e-05*tau_pow4
    polynomial = (delta*tau_factor1 + delta_pow10*tau_factor10 + delta_pow11*tau_factor11 +
        delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 + delta_pow3*tau_factor3
        + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7 + delta_pow9*tau_factor9)
    exponent_2 = -delta_pow2
    decay_2 = np.exp(exponent_2)
    tau_pow7 = tau*tau_pow6
    tau_factor1_2 = -0.10793600908932*tau_pow7
    tau_factor10_2 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6
    tau_factor12 = -1.638856834253e-05*tau_pow8
    tau_factor2_2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    tau_factor3_2 = 0.58083399985759*tau_pow10
    tau_factor4_2 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 - 0.031358700712549*tau_pow7
    tau_factor5_2 = 0.4780732991548*tau_pow10
    tau_factor6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10
    tau_factor7_2 = 0.014180634400617*tau_pow10
    tau_factor9_2 = (0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 - 0.029052336009585*tau_pow2 -
        0.020393486513704*tau_pow4 + 0.0083326504880713*tau)
    polynomial_2 = (delta*tau_factor1_2 + delta_pow10*tau_factor10_2 + delta_pow12*tau_factor12 +
        delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3_2 + delta_pow4*tau_factor4_2 +
        delta_pow5*tau_factor5_2 + delta_pow6*tau_factor6 + delta_pow7*tau_factor7_2 +
        delta_pow9*tau_factor9_2)
    exponent_3 = -delta_pow3
    decay_3 = np.exp(exponent_3)
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor3_3 = 0.043613615723811*tau_pow16
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau*tau_pow22
    tau_factor4_3 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23
    tau_factor5_3 = 0.022446277332006*tau_pow23
    polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
    exponent_4 = -delta_pow4
    decay_4 = np.exp(exponent_4)
    tau_factor14 = -6.2689710414685e-05*tau_pow10
    polynomial_4 = delta_pow14*tau_factor14
    exponent_5 = -delta_pow6
    decay_5 = np.exp(exponent_5)
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow25 = tau*tau_pow24
    tau_pow50 = tau_pow25*tau_pow25
    del (t_pow7, t_pow7p5, t_pow3p5, ln_Pr_sat, exponent, tau_pow13, exponent_2, exponent_3, tau_pow16,
        exponent_4, exponent_5, tau_pow25)
    tau_factor3_4 = -5.5711118565645e-10*tau_pow50
    tau_pow44 = tau_pow22*tau_pow22
    tau_pow46 = tau_pow23*tau_pow23
    tau_factor6_2 = 0.31777497330738*tau_pow46 - 0.11841182425981*tau_pow50 - 0.19905718354408*tau_pow44
    polynomial_5 = delta_pow3*tau_factor3_4 + delta_pow6*tau_factor6_2
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_6 = -20.0*delta_offset_pow2
    decay_6 = np.exp(exponent_6)
    tau_offset = tau - 1.21
    tau_offset_pow2 = tau_offset*tau_offset
    bell = np.exp(-150.0*tau_offset_pow2)
    tau_offset_2 = tau - 1.25
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = np.exp(-250.0*tau_offset_pow2_2)
    tau_factor3_5 = 31.546140237781*bell*tau - 31.306260323435*bell - 2521.3154341695*bell_2*tau_pow4
    polynomial_6 = delta_pow3*tau_factor3_5
    tau_offset_3 = tau - 1.0
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    dt_dT = -dTr_dT
    t_pow12 = t_pow6*t_pow6
    t_pow13 = t*t_pow12
    t_pow13p33 = t_pow0p3333*t_pow13
    t_pow4p333 = t_pow0p3333*t_pow4
    t_pow16 = t_pow8*t_pow8
    t_pow17 = t*t_pow16
    t_pow34 = t_pow17*t_pow17
    t_pow35 = t*t_pow34
    t_pow35p67 = t_pow0p6667*t_pow35
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    ddensity_excess_dT = (0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
        0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
        24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333)
    del (tau_pow23, tau_pow50, tau_pow46, exponent_6, t_pow13, t_pow4, t_pow8, t_pow16, t_pow17, t_pow35,
        t_pow13p33, t_pow4p333, t_pow35p67, t_powm0p6667)
    drho_liquid_dT = ddensity_excess_dT*rho_c_2
    T_powm2 = inverse_T*inverse_T
    ddelta_dT = 5.594803726708093e-05*drho_liquid_dT
    dtau_dT = -T_powm2*Tc
    dt_dT_pow2 = dt_dT*dt_dT
    t_pow3p333 = t_pow0p3333*t_pow3
    t_pow34p67 = t_pow0p6667*t_pow34
    t_pow12p33 = t_pow0p3333*t_pow12
    t_powm2 = inverse_t*inverse_t
    t_powm1p333 = t_pow0p6667*t_powm2
    t_powm1p667 = t_pow0p3333*t_powm2
    d2density_excess_dT2 = (-40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67 -
        8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
        0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667)
    del (ddensity_excess_dT, t_pow34, t_pow12, t_pow0p6667, t_pow0p3333, t_powm2, t_powm0p3333, t_pow3p333,
        t_pow34p67, t_pow12p33, t_powm1p333, t_powm1p667)
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
    T_powm3 = T_powm2*inverse_T
    d2delta_dT2 = 5.594803726708093e-05*d2rho_liquid_dT2
    ddelta_dT_pow2 = ddelta_dT*ddelta_dT
    dtau_dT_pow2 = dtau_dT*dtau_dT
    d2tau_dT2 = 2.0*T_powm3*Tc

    def if_critical_terms(delta_offset_pow2, tau, delta, tau_offset_pow2_3, dtau_dT, tau_offset_3, ddelta_dT,
        delta_offset, dtau_dT_pow2, d2tau_dT2, ddelta_dT_pow2, d2delta_dT2):
        square = 1e-26 + delta_offset_pow2
        sqrt_square = np.sqrt(square)
        square_pow2 = square*square
        square_pow3 = square*square_pow2
        square_pow3p5 = sqrt_square*square_pow3
        ln_square = np.log(square)
        square_pow0p3333 = np.exp(0.3333333333333333*ln_square)
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        square_pow1p667 = square*square_pow0p6667
        theta = 1.0 - tau + 0.32*square_pow1p667
        theta_pow2 = theta*theta
        Delta = 0.2*square_pow3p5 + theta_pow2
        ln_Delta = np.log(Delta)
        Delta_pow0p85 = np.exp(0.85*ln_Delta)
        decay_7 = np.exp(-28.0*square)
        psi_delta = decay_7*delta
        critical_term = Delta_pow0p85*psi_delta
        psi_tau = np.exp(-700.0*tau_offset_pow2_3)
        Delta_pow0p95 = np.exp(0.95*ln_Delta)
        decay_8 = np.exp(-32.0*square)
        psi_delta_2 = decay_8*delta
        critical_term_2 = Delta_pow0p95*psi_delta_2
        psi_tau_2 = np.exp(-800.0*tau_offset_pow2_3)
        dpsi_tau_dT = -1400.0*dtau_dT*psi_tau*tau_offset_3
        dsquare_dT = 2.0*ddelta_dT*delta_offset
        ddecay_dT = -28.0*decay_7*dsquare_dT
        dpsi_delta_dT = ddecay_dT*delta + ddelta_dT*decay_7
        inverse_Delta = 1.0/Delta
        Delta_powm0p15 = Delta_pow0p85*inverse_Delta
        dtheta_dT = 0.5333333333333333*dsquare_dT*square_pow0p6667 - dtau_dT
        square_pow2p5 = sqrt_square*square_pow2
        dDelta_dT = 2.0*dtheta_dT*theta + 0.7*dsquare_dT*square_pow2p5
        dDelta_b_dT = 0.85*Delta_powm0p15*dDelta_dT
        dcritical_term_dT = Delta_pow0p85*dpsi_delta_dT + dDelta_b_dT*psi_delta
        dpsi_tau_dT_2 = -1600.0*dtau_dT*psi_tau_2*tau_offset_3
        ddecay_dT_2 = -32.0*decay_8*dsquare_dT
        dpsi_delta_dT_2 = ddecay_dT_2*delta + ddelta_dT*decay_8
        Delta_powm0p05 = Delta_pow0p95*inverse_Delta
        dDelta_b_dT_2 = 0.95*Delta_powm0p05*dDelta_dT
        dcritical_term_dT_2 = Delta_pow0p95*dpsi_delta_dT_2 + dDelta_b_dT_2*psi_delta_2
        d2psi_tau_dT2 = (1960000.0*dtau_dT_pow2*psi_tau*tau_offset_pow2_3 - 1400.0*dtau_dT_pow2*psi_tau -
            1400.0*d2tau_dT2*psi_tau*tau_offset_3)
        d2square_dT2 = 2.0*ddelta_dT_pow2 + 2.0*d2delta_dT2*delta_offset
        dsquare_dT_pow2 = dsquare_dT*dsquare_dT
        d2decay_dT2 = 784.0*decay_7*dsquare_dT_pow2 - 28.0*d2square_dT2*decay_7
        d2psi_delta_dT2 = d2decay_dT2*delta + d2delta_dT2*decay_7 + 2.0*ddecay_dT*ddelta_dT
        del (square_pow3, ln_square, square_pow0p3333, square_pow1p667, square_pow3p5, theta_pow2, ln_Delta,
            Delta, square_pow2, dsquare_dT, decay_7, ddecay_dT, d2decay_dT2)
        Delta_powm2 = inverse_Delta*inverse_Delta
        Delta_powm1p15 = Delta_pow0p85*Delta_powm2
        dDelta_dT_pow2 = dDelta_dT*dDelta_dT
        dtheta_dT_pow2 = dtheta_dT*dtheta_dT
        inverse_square = 1.0/square
        square_powm0p3333 = inverse_square*square_pow0p6667
        d2theta_dT2 = (0.5333333333333333*d2square_dT2*square_pow0p6667 - d2tau_dT2 +
            0.35555555555555557*dsquare_dT_pow2*square_powm0p3333)
        square_pow1p5 = sqrt_square*square
        d2Delta_dT2 = (2.0*dtheta_dT_pow2 + 2.0*d2theta_dT2*theta + 1.75*dsquare_dT_pow2*square_pow1p5 +
            0.7*d2square_dT2*square_pow2p5)
        del (inverse_Delta, dDelta_dT, dtheta_dT, inverse_square, square_pow0p6667, square_powm0p3333,
            square, sqrt_square, theta, square_pow2p5, dtheta_dT_pow2, d2theta_dT2, square_pow1p5)
        d2Delta_b_dT2 = 0.85*Delta_powm0p15*d2Delta_dT2 - 0.1275*Delta_powm1p15*dDelta_dT_pow2
        d2critical_term_dT2 = (Delta_pow0p85*d2psi_delta_dT2 + d2Delta_b_dT2*psi_delta +
            2.0*dDelta_b_dT*dpsi_delta_dT)
        d2psi_tau_dT2_2 = (2560000.0*dtau_dT_pow2*psi_tau_2*tau_offset_pow2_3 - 1600.0*dtau_dT_pow2*psi_tau_2
            - 1600.0*d2tau_dT2*psi_tau_2*tau_offset_3)
        d2decay_dT2_2 = 1024.0*decay_8*dsquare_dT_pow2 - 32.0*d2square_dT2*decay_8
        d2psi_delta_dT2_2 = d2decay_dT2_2*delta + d2delta_dT2*decay_8 + 2.0*ddecay_dT_2*ddelta_dT
        del (Delta_powm0p15, Delta_powm1p15, Delta_pow0p85, psi_delta, dpsi_delta_dT, dDelta_b_dT,
            d2psi_delta_dT2, d2Delta_b_dT2, d2square_dT2, dsquare_dT_pow2, decay_8, ddecay_dT_2,
            d2decay_dT2_2)
        Delta_powm1p05 = Delta_pow0p95*Delta_powm2
        d2Delta_b_dT2_2 = 0.95*Delta_powm0p05*d2Delta_dT2 - 0.0475*Delta_powm1p05*dDelta_dT_pow2
        d2critical_term_dT2_2 = (Delta_pow0p95*d2psi_delta_dT2_2 + d2Delta_b_dT2_2*psi_delta_2 +
            2.0*dDelta_b_dT_2*dpsi_delta_dT_2)
        return (0.31806110878444*critical_term_2*psi_tau_2 - 0.14874640856724*critical_term*psi_tau,
            0.31806110878444*critical_term_2*dpsi_tau_dT_2 - 0.14874640856724*critical_term*dpsi_tau_dT -
            0.14874640856724*dcritical_term_dT*psi_tau + 0.31806110878444*dcritical_term_dT_2*psi_tau_2,
            0.63612221756888*dcritical_term_dT_2*dpsi_tau_dT_2 -
            0.29749281713448*dcritical_term_dT*dpsi_tau_dT - 0.14874640856724*critical_term*d2psi_tau_dT2 -
            0.14874640856724*d2critical_term_dT2*psi_tau + 0.31806110878444*critical_term_2*d2psi_tau_dT2_2 +
            0.31806110878444*d2critical_term_dT2_2*psi_tau_2)

    def else_critical_terms():
        return (0.0, 0.0, 0.0)

    (critical_terms, dcritical_terms_dT, d2critical_terms_dT2) = (_branch(700.0*tau_offset_pow2_3 < 70.0,
        if_critical_terms, (delta_offset_pow2, tau, delta, tau_offset_pow2_3, dtau_dT, tau_offset_3,
        ddelta_dT, delta_offset, dtau_dT_pow2, d2tau_dT2, ddelta_dT_pow2, d2delta_dT2), else_critical_terms,
        ()))
    inverse_tau = 1.0/tau
    sqrt_tau = np.sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor1_3 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau + 7.8957634722828*tau_pow0p875
    tau_factor2_3 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor3_6 = -0.0078199751687981*tau_pow0p375
    tau_factor4_4 = 0.0088089493102134*tau
    polynomial_7 = (delta*tau_factor1_3 + delta_pow2*tau_factor2_3 + delta_pow3*tau_factor3_6 +
        delta_pow4*tau_factor4_4)
    alpha_r = (decay*polynomial + decay_2*polynomial_2 + decay_3*polynomial_3 + decay_4*polynomial_4 +
        decay_5*polynomial_5 + decay_6*polynomial_6 + critical_terms + polynomial_7)
    ln_f_solvent = P_sat*inverse_rho_RT - 1.0 + alpha_r + np.log(rho_RT)
    ln_k = inverse_T*terms + C*exp_2*rho + ln_f_solvent
    drho_dT = 0.001*drho_liquid_dT
    terms_2 = B*drho_dT + 2.0*B1*drho_dT*rho_excess
    t_pow6p5 = sqrt_t*t_pow6
    del (d2density_excess_dT2, delta_offset_pow2, tau_offset_3, tau_offset_pow2_3, tau_pow0p25, tau_pow0p125,
        critical_terms, polynomial_7, rho_RT, alpha_r, ln_f_solvent, t_pow6)
    t_pow2p5 = sqrt_t*t_pow2
    dwagner_sum_dT = (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
        63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T
    rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
    dexponent_dT = -ddelta_dT
    ddecay_dT_3 = decay*dexponent_dT
    dexponent_dT_2 = -2.0*ddelta_dT*delta
    ddecay_dT_4 = decay_2*dexponent_dT_2
    dexponent_dT_3 = -3.0*ddelta_dT*delta_pow2
    ddecay_dT_5 = decay_3*dexponent_dT_3
    dexponent_dT_4 = -4.0*ddelta_dT*delta_pow3
    ddecay_dT_6 = decay_4*dexponent_dT_4
    dexponent_dT_5 = -6.0*ddelta_dT*delta_pow5
    ddecay_dT_7 = decay_5*dexponent_dT_5
    dexponent_dT_6 = -40.0*ddelta_dT*delta_offset
    ddecay_dT_8 = decay_6*dexponent_dT_6
    dtau_factor1_dT = (1.2260286570579*dtau_dT*tau_pow5 - 0.000794551260476244*dtau_dT*tau_pow11 -
        2.6742628923186*dtau_dT*tau_pow3)
    dtau_factor10_dT = 1.26917960652461e-08*dtau_dT*tau_pow10
    dtau_factor11_dT = 1.46328660576816e-06*dtau_dT*tau_pow3
    dtau_factor13_dT = -1.72265340970684e-11*dtau_dT*tau_pow12
    dtau_factor15_dT = -6.2639586912454e-10*dtau_dT
    dtau_factor2_dT = -0.19232721156002*dtau_dT - 1.2854521501719*dtau_dT*tau_pow4
    dtau_factor3_dT = 0.64299473945004*dtau_dT*tau_pow3
    dtau_factor4_dT = 5.11464493842302e-06*dtau_dT*tau_pow12 - 0.080185657851614*dtau_dT*tau
    dtau_factor5_dT = -6.83472393793296e-05*dtau_dT*tau_pow8
    dtau_factor7_dT = 0.00168752938055664*dtau_dT*tau_pow2
    dtau_factor9_dT = -6.243460902854e-05*dtau_dT*tau_pow3
    dpolynomial_dT = (ddelta_dT*tau_factor1 + delta*dtau_factor1_dT + delta_pow10*dtau_factor10_dT +
        delta_pow11*dtau_factor11_dT + delta_pow13*dtau_factor13_dT + delta_pow15*dtau_factor15_dT +
        delta_pow2*dtau_factor2_dT + delta_pow3*dtau_factor3_dT + delta_pow4*dtau_factor4_dT +
        delta_pow5*dtau_factor5_dT + delta_pow7*dtau_factor7_dT + delta_pow9*dtau_factor9_dT +
        2.0*ddelta_dT*delta*tau_factor2 + 3.0*ddelta_dT*delta_pow2*tau_factor3 +
        4.0*ddelta_dT*delta_pow3*tau_factor4 + 5.0*ddelta_dT*delta_pow4*tau_factor5 +
        7.0*ddelta_dT*delta_pow6*tau_factor7 + 9.0*ddelta_dT*delta_pow8*tau_factor9 +
        10.0*ddelta_dT*delta_pow9*tau_factor10 + 11.0*ddelta_dT*delta_pow10*tau_factor11 +
        13.0*ddelta_dT*delta_pow12*tau_factor13 + 15.0*ddelta_dT*delta_pow14*tau_factor15)
    dtau_factor1_dT_2 = -0.75555206362524*dtau_dT*tau_pow6
    dtau_factor10_dT_2 = 0.0119733431877246*dtau_dT*tau_pow5 + 0.00142832774917413*dtau_dT*tau_pow8
    dtau_factor12_dT = -0.00013110854674024*dtau_dT*tau_pow7
    dtau_factor2_dT_2 = (0.017611491008752*dtau_dT - 4.0247669763528*dtau_dT*tau_pow9 +
        1.99190656507914*dtau_dT*tau_pow8)
    dtau_factor3_dT_2 = 5.8083399985759*dtau_dT*tau_pow9
    dtau_factor4_dT_2 = (0.0149907440972418*dtau_dT*tau_pow2 - 0.219510904987843*dtau_dT*tau_pow6 -
        7.4315929710341*dtau_dT*tau_pow9)
    dtau_factor5_dT_2 = 4.780732991548*dtau_dT*tau_pow9
    dtau_factor6_dT = 0.123167645375688*dtau_dT*tau_pow5 - 1.3636435110343*dtau_dT*tau_pow9
    dtau_factor7_dT_2 = 0.14180634400617*dtau_dT*tau_pow9
    dtau_factor9_dT_2 = (0.0083326504880713*dtau_dT - 0.0132432400509872*dtau_dT*tau_pow7 -
        0.05810467201917*dtau_dT*tau - 0.081573946054816*dtau_dT*tau_pow3 +
        0.115845256722618*dtau_dT*tau_pow2)
    dpolynomial_dT_2 = (ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_2 + delta_pow10*dtau_factor10_dT_2 +
        delta_pow12*dtau_factor12_dT + delta_pow2*dtau_factor2_dT_2 + delta_pow3*dtau_factor3_dT_2 +
        delta_pow4*dtau_factor4_dT_2 + delta_pow5*dtau_factor5_dT_2 + delta_pow6*dtau_factor6_dT +
        delta_pow7*dtau_factor7_dT_2 + delta_pow9*dtau_factor9_dT_2 + 2.0*ddelta_dT*delta*tau_factor2_2 +
        3.0*ddelta_dT*delta_pow2*tau_factor3_2 + 4.0*ddelta_dT*delta_pow3*tau_factor4_2 +
        5.0*ddelta_dT*delta_pow4*tau_factor5_2 + 6.0*ddelta_dT*delta_pow5*tau_factor6 +
        7.0*ddelta_dT*delta_pow6*tau_factor7_2 + 9.0*ddelta_dT*delta_pow8*tau_factor9_2 +
        10.0*ddelta_dT*delta_pow9*tau_factor10_2 + 12.0*ddelta_dT*delta_pow11*tau_factor12)
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow15 = tau*tau_pow14
    dtau_factor3_dT_3 = 0.697817851580976*dtau_dT*tau_pow15
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau*tau_pow20
    dtau_factor4_dT_3 = 0.76986812020283*dtau_dT*tau_pow21 - 1.766128550426283*dtau_dT*tau_pow22
    dtau_factor5_dT_3 = 0.516264378636138*dtau_dT*tau_pow22
    dpolynomial_dT_3 = (delta_pow3*dtau_factor3_dT_3 + delta_pow4*dtau_factor4_dT_3 +
        delta_pow5*dtau_factor5_dT_3 + 3.0*ddelta_dT*delta_pow2*tau_factor3_3 +
        4.0*ddelta_dT*delta_pow3*tau_factor4_3 + 5.0*ddelta_dT*delta_pow4*tau_factor5_3)
    dtau_factor14_dT = -0.00062689710414685*dtau_dT*tau_pow9
    dpolynomial_dT_4 = delta_pow14*dtau_factor14_dT + 14.0*ddelta_dT*delta_pow13*tau_factor14
    tau_pow48 = tau_pow24*tau_pow24
    tau_pow49 = tau*tau_pow48
    dtau_factor3_dT_4 = -2.78555592828225e-08*dtau_dT*tau_pow49
    tau_pow42 = tau_pow21*tau_pow21
    tau_pow43 = tau*tau_pow42
    tau_pow45 = tau*tau_pow44
    dtau_factor6_dT_2 = (14.61764877213948*dtau_dT*tau_pow45 - 8.75851607593952*dtau_dT*tau_pow43 -
        5.9205912129905*dtau_dT*tau_pow49)
    dpolynomial_dT_5 = (delta_pow3*dtau_factor3_dT_4 + delta_pow6*dtau_factor6_dT_2 +
        3.0*ddelta_dT*delta_pow2*tau_factor3_4 + 6.0*ddelta_dT*delta_pow5*tau_factor6_2)
    dbell_dT = -300.0*bell*dtau_dT*tau_offset
    dbell_dT_2 = -500.0*bell_2*dtau_dT*tau_offset_2
    dtau_factor3_dT_5 = (31.546140237781*bell*dtau_dT - 31.306260323435*dbell_dT -
        2521.3154341695*dbell_dT_2*tau_pow4 + 31.546140237781*dbell_dT*tau -
        10085.261736678*bell_2*dtau_dT*tau_pow3)
    dpolynomial_dT_6 = delta_pow3*dtau_factor3_dT_5 + 3.0*ddelta_dT*delta_pow2*tau_factor3_5
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dtau_factor1_dT_3 = (6.90879303824745*dtau_dT*tau_powm0p125 - 8.7803203303561*dtau_dT -
        0.0062667739677615*dtau_dT*tau_powm1p5)
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor2_dT_3 = 0.15901254672709*dtau_dT*tau_powm0p5 - 0.196091503945185*dtau_dT*tau_powm0p25
    tau_powm0p625 = inverse_tau*tau_pow0p375
    dtau_factor3_dT_6 = -0.0029324906882992876*dtau_dT*tau_powm0p625
    dtau_factor4_dT_4 = 0.0088089493102134*dtau_dT
    dpolynomial_dT_7 = (ddelta_dT*tau_factor1_3 + delta*dtau_factor1_dT_3 + delta_pow2*dtau_factor2_dT_3 +
        delta_pow3*dtau_factor3_dT_6 + delta_pow4*dtau_factor4_dT_4 + 2.0*ddelta_dT*delta*tau_factor2_3 +
        3.0*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0*ddelta_dT*delta_pow3*tau_factor4_4)
    dalpha_r_dT = (ddecay_dT_3*polynomial + ddecay_dT_4*polynomial_2 + ddecay_dT_5*polynomial_3 +
        ddecay_dT_6*polynomial_4 + ddecay_dT_7*polynomial_5 + ddecay_dT_8*polynomial_6 + decay*dpolynomial_dT
        + decay_2*dpolynomial_dT_2 + decay_3*dpolynomial_dT_3 + decay_4*dpolynomial_dT_4 +
        decay_5*dpolynomial_dT_5 + decay_6*dpolynomial_dT_6 + dcritical_terms_dT + dpolynomial_dT_7)
    dln_f_solvent_dT = (dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT - P_sat*drho_RT_dT*rho_RT_powm2
        + dalpha_r_dT)
    dln_k_dT = inverse_T*terms_2 - T_powm2*terms + C*drho_dT*exp_2 - 0.02*C*exp_2*rho + dln_f_solvent_dT
    d2rho_dT2 = 0.001*d2rho_liquid_dT2
    drho_dT_pow2 = drho_dT*drho_dT
    t_powm0p5 = inverse_t*sqrt_t
    t_pow5p5 = sqrt_t*t_pow5
    del (t_pow3, t_pow6p5, t_pow2p5, rho_liquid, tau_pow24, dcritical_terms_dT, dpolynomial_dT_7,
        dalpha_r_dT, dln_f_solvent_dT, inverse_t, t_pow5, sqrt_t)
    d2wagner_sum_dT2 = (1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum)
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    del (t, t_pow2, t_pow1p5, t_powm0p5, t_pow5p5, inverse_Tr, wagner_sum, dwagner_sum_dT, Tr_powm2,
        d2wagner_sum_dT2, Tr_powm3, dln_Pr_sat_dT)
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    d2rho_RT_dT2 = 2.0*R*drho_liquid_dT + R*d2rho_liquid_dT2*T
    drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
    rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2
    d2exponent_dT2 = -d2delta_dT2
    dexponent_dT_pow2 = dexponent_dT*dexponent_dT
    d2decay_dT2_3 = d2exponent_dT2*decay + decay*dexponent_dT_pow2
    d2exponent_dT2_2 = -2.0*ddelta_dT_pow2 - 2.0*d2delta_dT2*delta
    dexponent_dT_pow2_2 = dexponent_dT_2*dexponent_dT_2
    d2decay_dT2_4 = d2exponent_dT2_2*decay_2 + decay_2*dexponent_dT_pow2_2
    d2exponent_dT2_3 = -6.0*ddelta_dT_pow2*delta - 3.0*d2delta_dT2*delta_pow2
    dexponent_dT_pow2_3 = dexponent_dT_3*dexponent_dT_3
    del (exp_ln_Pr_sat, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, drho_liquid_dT, d2rho_liquid_dT2, dexponent_dT,
        d2exponent_dT2, dexponent_dT_pow2, dexponent_dT_2, d2exponent_dT2_2, dexponent_dT_pow2_2,
        dexponent_dT_3)
    d2decay_dT2_5 = d2exponent_dT2_3*decay_3 + decay_3*dexponent_dT_pow2_3
    d2exponent_dT2_4 = -12.0*ddelta_dT_pow2*delta_pow2 - 4.0*d2delta_dT2*delta_pow3
    dexponent_dT_pow2_4 = dexponent_dT_4*dexponent_dT_4
    d2decay_dT2_6 = d2exponent_dT2_4*decay_4 + decay_4*dexponent_dT_pow2_4
    d2exponent_dT2_5 = -30.0*ddelta_dT_pow2*delta_pow4 - 6.0*d2delta_dT2*delta_pow5
    dexponent_dT_pow2_5 = dexponent_dT_5*dexponent_dT_5
    d2decay_dT2_7 = d2exponent_dT2_5*decay_5 + decay_5*dexponent_dT_pow2_5
    d2exponent_dT2_6 = -40.0*ddelta_dT_pow2 - 40.0*d2delta_dT2*delta_offset
    dexponent_dT_pow2_6 = dexponent_dT_6*dexponent_dT_6
    d2decay_dT2_8 = d2exponent_dT2_6*decay_6 + decay_6*dexponent_dT_pow2_6
    del (d2exponent_dT2_3, dexponent_dT_pow2_3, dexponent_dT_4, d2exponent_dT2_4, dexponent_dT_pow2_4,
        dexponent_dT_5, d2exponent_dT2_5, dexponent_dT_pow2_5, delta_offset, dexponent_dT_6,
        d2exponent_dT2_6, dexponent_dT_pow2_6)
    d2tau_factor10_dT2 = 1.26917960652461e-07*dtau_dT_pow2*tau_pow9 + 1.26917960652461e-08*d2tau_dT2*tau_pow10
    d2tau_factor11_dT2 = 1.46328660576816e-06*d2tau_dT2*tau_pow3 + 4.38985981730448e-06*dtau_dT_pow2*tau_pow2
    d2tau_factor13_dT2 = (-2.067184091648208e-10*dtau_dT_pow2*tau_pow11 -
        1.72265340970684e-11*d2tau_dT2*tau_pow12)
    d2tau_factor15_dT2 = -6.2639586912454e-10*d2tau_dT2
    d2tau_factor1_dT2 = (6.1301432852895*dtau_dT_pow2*tau_pow4 - 0.008740063865238684*dtau_dT_pow2*tau_pow10
        - 0.000794551260476244*d2tau_dT2*tau_pow11 - 8.0227886769558*dtau_dT_pow2*tau_pow2 -
        2.6742628923186*d2tau_dT2*tau_pow3 + 1.2260286570579*d2tau_dT2*tau_pow5)
    d2tau_factor2_dT2 = (-0.19232721156002*d2tau_dT2 - 5.1418086006876*dtau_dT_pow2*tau_pow3 -
        1.2854521501719*d2tau_dT2*tau_pow4)
    d2tau_factor3_dT2 = 0.64299473945004*d2tau_dT2*tau_pow3 + 1.92898421835012*dtau_dT_pow2*tau_pow2
    d2tau_factor4_dT2 = (5.11464493842302e-06*d2tau_dT2*tau_pow12 - 0.080185657851614*dtau_dT_pow2 -
        0.080185657851614*d2tau_dT2*tau + 6.137573926107624e-05*dtau_dT_pow2*tau_pow11)
    d2tau_factor5_dT2 = -0.0005467779150346368*dtau_dT_pow2*tau_pow7 - 6.83472393793296e-05*d2tau_dT2*tau_pow8
    d2tau_factor7_dT2 = 0.00337505876111328*dtau_dT_pow2*tau + 0.00168752938055664*d2tau_dT2*tau_pow2
    d2tau_factor9_dT2 = -0.00018730382708562*dtau_dT_pow2*tau_pow2 - 6.243460902854e-05*d2tau_dT2*tau_pow3
    d2polynomial_dT2 = (d2delta_dT2*tau_factor1 + d2tau_factor10_dT2*delta_pow10 +
        d2tau_factor11_dT2*delta_pow11 + d2tau_factor13_dT2*delta_pow13 + d2tau_factor15_dT2*delta_pow15 +
        d2tau_factor1_dT2*delta + d2tau_factor2_dT2*delta_pow2 + d2tau_factor3_dT2*delta_pow3 +
        d2tau_factor4_dT2*delta_pow4 + d2tau_factor5_dT2*delta_pow5 + d2tau_factor7_dT2*delta_pow7 +
        d2tau_factor9_dT2*delta_pow9 + 2.0*ddelta_dT*dtau_factor1_dT + 2.0*ddelta_dT_pow2*tau_factor2 +
        2.0*d2delta_dT2*delta*tau_factor2 + 3.0*d2delta_dT2*delta_pow2*tau_factor3 +
        4.0*d2delta_dT2*delta_pow3*tau_factor4 + 4.0*ddelta_dT*delta*dtau_factor2_dT +
        5.0*d2delta_dT2*delta_pow4*tau_factor5 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT +
        6.0*ddelta_dT_pow2*delta*tau_factor3 + 7.0*d2delta_dT2*delta_pow6*tau_factor7 +
        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT + 9.0*d2delta_dT2*delta_pow8*tau_factor9 +
        10.0*d2delta_dT2*delta_pow9*tau_factor10 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT +
        11.0*d2delta_dT2*delta_pow10*tau_factor11 + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4 +
        13.0*d2delta_dT2*delta_pow12*tau_factor13 + 14.0*ddelta_dT*delta_pow6*dtau_factor7_dT +
        15.0*d2delta_dT2*delta_pow14*tau_factor15 + 18.0*ddelta_dT*delta_pow8*dtau_factor9_dT +
        20.0*ddelta_dT*delta_pow9*dtau_factor10_dT + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5 +
        22.0*ddelta_dT*delta_pow10*dtau_factor11_dT + 26.0*ddelta_dT*delta_pow12*dtau_factor13_dT +
        30.0*ddelta_dT*delta_pow14*dtau_factor15_dT + 42.0*ddelta_dT_pow2*delta_pow5*tau_factor7 +
        72.0*ddelta_dT_pow2*delta_pow7*tau_factor9 + 90.0*ddelta_dT_pow2*delta_pow8*tau_factor10 +
        110.0*ddelta_dT_pow2*delta_pow9*tau_factor11 + 156.0*ddelta_dT_pow2*delta_pow11*tau_factor13 +
        210.0*ddelta_dT_pow2*delta_pow13*tau_factor15)
    del (tau_pow10, tau_pow12, tau_pow11, tau_factor1, tau_factor10, tau_factor11, tau_factor13, delta_pow15,
        tau_factor15, tau_factor2, tau_factor3, tau_factor4, tau_factor5, tau_factor7, tau_factor9,
        dtau_factor1_dT, dtau_factor10_dT, dtau_factor11_dT, dtau_factor13_dT, dtau_factor15_dT,
        dtau_factor2_dT, dtau_factor3_dT, dtau_factor4_dT, dtau_factor5_dT, dtau_factor7_dT, dtau_factor9_dT,
        d2tau_factor10_dT2, d2tau_factor11_dT2, d2tau_factor13_dT2, d2tau_factor15_dT2, d2tau_factor1_dT2,
        d2tau_factor2_dT2, d2tau_factor3_dT2, d2tau_factor4_dT2, d2tau_factor5_dT2, d2tau_factor7_dT2,
        d2tau_factor9_dT2)
    d2tau_factor10_dT2_2 = (0.059866715938623*dtau_dT_pow2*tau_pow4 + 0.0119733431877246*d2tau_dT2*tau_pow5 +
        0.01142662199339304*dtau_dT_pow2*tau_pow7 + 0.00142832774917413*d2tau_dT2*tau_pow8)
    d2tau_factor12_dT2 = -0.00091775982718168*dtau_dT_pow2*tau_pow6 - 0.00013110854674024*d2tau_dT2*tau_pow7
    d2tau_factor1_dT2_2 = -4.53331238175144*dtau_dT_pow2*tau_pow5 - 0.75555206362524*d2tau_dT2*tau_pow6
    d2tau_factor2_dT2_2 = (0.017611491008752*d2tau_dT2 - 36.2229027871752*dtau_dT_pow2*tau_pow8 -
        4.0247669763528*d2tau_dT2*tau_pow9 + 15.93525252063312*dtau_dT_pow2*tau_pow7 +
        1.99190656507914*d2tau_dT2*tau_pow8)
    d2tau_factor3_dT2_2 = 5.8083399985759*d2tau_dT2*tau_pow9 + 52.2750599871831*dtau_dT_pow2*tau_pow8
    d2tau_factor4_dT2_2 = (0.0299814881944836*dtau_dT_pow2*tau - 66.8843367393069*dtau_dT_pow2*tau_pow8 -
        1.317065429927058*dtau_dT_pow2*tau_pow5 - 0.219510904987843*d2tau_dT2*tau_pow6 -
        7.4315929710341*d2tau_dT2*tau_pow9 + 0.0149907440972418*d2tau_dT2*tau_pow2)
    d2tau_factor5_dT2_2 = 4.780732991548*d2tau_dT2*tau_pow9 + 43.026596923932*dtau_dT_pow2*tau_pow8
    d2tau_factor6_dT2 = (0.61583822687844*dtau_dT_pow2*tau_pow4 - 12.2727915993087*dtau_dT_pow2*tau_pow8 -
        1.3636435110343*d2tau_dT2*tau_pow9 + 0.123167645375688*d2tau_dT2*tau_pow5)
    d2tau_factor7_dT2_2 = 0.14180634400617*d2tau_dT2*tau_pow9 + 1.27625709605553*dtau_dT_pow2*tau_pow8
    d2tau_factor9_dT2_2 = (0.0083326504880713*d2tau_dT2 - 0.05810467201917*dtau_dT_pow2 -
        0.0927026803569104*dtau_dT_pow2*tau_pow6 - 0.0132432400509872*d2tau_dT2*tau_pow7 -
        0.244721838164448*dtau_dT_pow2*tau_pow2 - 0.05810467201917*d2tau_dT2*tau -
        0.081573946054816*d2tau_dT2*tau_pow3 + 0.231690513445236*dtau_dT_pow2*tau +
        0.115845256722618*d2tau_dT2*tau_pow2)
    d2polynomial_dT2_2 = (d2delta_dT2*tau_factor1_2 + d2tau_factor10_dT2_2*delta_pow10 +
        d2tau_factor12_dT2*delta_pow12 + d2tau_factor1_dT2_2*delta + d2tau_factor2_dT2_2*delta_pow2 +
        d2tau_factor3_dT2_2*delta_pow3 + d2tau_factor4_dT2_2*delta_pow4 + d2tau_factor5_dT2_2*delta_pow5 +
        d2tau_factor6_dT2*delta_pow6 + d2tau_factor7_dT2_2*delta_pow7 + d2tau_factor9_dT2_2*delta_pow9 +
        2.0*ddelta_dT*dtau_factor1_dT_2 + 2.0*ddelta_dT_pow2*tau_factor2_2 +
        2.0*d2delta_dT2*delta*tau_factor2_2 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_2 +
        4.0*d2delta_dT2*delta_pow3*tau_factor4_2 + 4.0*ddelta_dT*delta*dtau_factor2_dT_2 +
        5.0*d2delta_dT2*delta_pow4*tau_factor5_2 + 6.0*d2delta_dT2*delta_pow5*tau_factor6 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_2 + 6.0*ddelta_dT_pow2*delta*tau_factor3_2 +
        7.0*d2delta_dT2*delta_pow6*tau_factor7_2 + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_2 +
        9.0*d2delta_dT2*delta_pow8*tau_factor9_2 + 10.0*d2delta_dT2*delta_pow9*tau_factor10_2 +
        10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_2 + 12.0*d2delta_dT2*delta_pow11*tau_factor12 +
        12.0*ddelta_dT*delta_pow5*dtau_factor6_dT + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_2 +
        14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_2 + 18.0*ddelta_dT*delta_pow8*dtau_factor9_dT_2 +
        20.0*ddelta_dT*delta_pow9*dtau_factor10_dT_2 + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_2 +
        24.0*ddelta_dT*delta_pow11*dtau_factor12_dT + 30.0*ddelta_dT_pow2*delta_pow4*tau_factor6 +
        42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_2 + 72.0*ddelta_dT_pow2*delta_pow7*tau_factor9_2 +
        90.0*ddelta_dT_pow2*delta_pow8*tau_factor10_2 + 132.0*ddelta_dT_pow2*delta_pow10*tau_factor12)
    del (tau_pow5, tau_pow6, tau_pow7, delta_pow10, delta_pow11, delta_pow7, delta_pow8, delta_pow9,
        tau_factor1_2, tau_factor10_2, tau_factor12, tau_factor2_2, tau_factor3_2, tau_factor4_2,
        tau_factor5_2, tau_factor6, tau_factor7_2, tau_factor9_2, dtau_factor1_dT_2, dtau_factor10_dT_2,
        dtau_factor12_dT, dtau_factor2_dT_2, dtau_factor3_dT_2, dtau_factor4_dT_2, dtau_factor5_dT_2,
        dtau_factor6_dT, dtau_factor7_dT_2, dtau_factor9_dT_2, d2tau_factor10_dT2_2, d2tau_factor12_dT2,
        d2tau_factor1_dT2_2, d2tau_factor2_dT2_2, d2tau_factor3_dT2_2, d2tau_factor4_dT2_2,
        d2tau_factor5_dT2_2, d2tau_factor6_dT2, d2tau_factor7_dT2_2, d2tau_factor9_dT2_2)
    d2tau_factor3_dT2_3 = 0.697817851580976*d2tau_dT2*tau_pow15 + 10.46726777371464*dtau_dT_pow2*tau_pow14
    d2tau_factor4_dT2_3 = (0.76986812020283*d2tau_dT2*tau_pow21 - 38.854828109378225*dtau_dT_pow2*tau_pow21 -
        1.766128550426283*d2tau_dT2*tau_pow22 + 16.16723052425943*dtau_dT_pow2*tau_pow20)
    d2tau_factor5_dT2_3 = 0.516264378636138*d2tau_dT2*tau_pow22 + 11.357816329995035*dtau_dT_pow2*tau_pow21
    d2polynomial_dT2_3 = (d2tau_factor3_dT2_3*delta_pow3 + d2tau_factor4_dT2_3*delta_pow4 +
        d2tau_factor5_dT2_3*delta_pow5 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_3 +
        4.0*d2delta_dT2*delta_pow3*tau_factor4_3 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_3 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_3 + 6.0*ddelta_dT_pow2*delta*tau_factor3_3 +
        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_3 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_3 +
        12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_3 + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_3)
    del (tau_pow14, tau_pow15, tau_pow20, tau_pow22, tau_pow21, tau_factor3_3, tau_factor4_3, tau_factor5_3,
        dtau_factor3_dT_3, dtau_factor4_dT_3, dtau_factor5_dT_3, d2tau_factor3_dT2_3, d2tau_factor4_dT2_3,
        d2tau_factor5_dT2_3)
    d2tau_factor14_dT2 = -0.00564207393732165*dtau_dT_pow2*tau_pow8 - 0.00062689710414685*d2tau_dT2*tau_pow9
    d2polynomial_dT2_4 = (d2tau_factor14_dT2*delta_pow14 + 14.0*d2delta_dT2*delta_pow13*tau_factor14 +
        28.0*ddelta_dT*delta_pow13*dtau_factor14_dT + 182.0*ddelta_dT_pow2*delta_pow12*tau_factor14)
    d2tau_factor3_dT2_4 = (-1.3649224048583025e-06*dtau_dT_pow2*tau_pow48 -
        2.78555592828225e-08*d2tau_dT2*tau_pow49)
    d2tau_factor6_dT2_2 = (14.61764877213948*d2tau_dT2*tau_pow45 - 376.6161912653994*dtau_dT_pow2*tau_pow42 -
        290.1089694365345*dtau_dT_pow2*tau_pow48 - 8.75851607593952*d2tau_dT2*tau_pow43 -
        5.9205912129905*d2tau_dT2*tau_pow49 + 657.7941947462766*dtau_dT_pow2*tau_pow44)
    del (tau_pow8, tau_pow9, delta_pow12, delta_pow13, delta_pow14, tau_factor14, dtau_factor14_dT,
        d2tau_factor14_dT2, tau_pow44, tau_pow48, tau_pow49, tau_pow42, tau_pow43, tau_pow45)
    d2polynomial_dT2_5 = (d2tau_factor3_dT2_4*delta_pow3 + d2tau_factor6_dT2_2*delta_pow6 +
        3.0*d2delta_dT2*delta_pow2*tau_factor3_4 + 6.0*d2delta_dT2*delta_pow5*tau_factor6_2 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_4 + 6.0*ddelta_dT_pow2*delta*tau_factor3_4 +
        12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_2 + 30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_2)
    d2bell_dT2 = (90000.0*bell*dtau_dT_pow2*tau_offset_pow2 - 300.0*bell*dtau_dT_pow2 -
        300.0*bell*d2tau_dT2*tau_offset)
    d2bell_dT2_2 = (250000.0*bell_2*dtau_dT_pow2*tau_offset_pow2_2 - 500.0*bell_2*dtau_dT_pow2 -
        500.0*bell_2*d2tau_dT2*tau_offset_2)
    del (delta_pow5, delta_pow6, tau_factor3_4, tau_factor6_2, dtau_factor3_dT_4, dtau_factor6_dT_2,
        d2tau_factor3_dT2_4, d2tau_factor6_dT2_2, tau_offset, tau_offset_pow2, tau_offset_2,
        tau_offset_pow2_2)
    d2tau_factor3_dT2_5 = (63.092280475562*dbell_dT*dtau_dT - 31.306260323435*d2bell_dT2 -
        2521.3154341695*d2bell_dT2_2*tau_pow4 + 31.546140237781*bell*d2tau_dT2 +
        31.546140237781*d2bell_dT2*tau - 30255.785210034*bell_2*dtau_dT_pow2*tau_pow2 -
        20170.523473356*dbell_dT_2*dtau_dT*tau_pow3 - 10085.261736678*bell_2*d2tau_dT2*tau_pow3)
    d2polynomial_dT2_6 = (d2tau_factor3_dT2_5*delta_pow3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_5 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_5 + 6.0*ddelta_dT_pow2*delta*tau_factor3_5)
    del (tau, tau_pow2, tau_pow3, tau_pow4, bell, bell_2, dtau_dT, dbell_dT, dbell_dT_2, d2bell_dT2,
        d2bell_dT2_2, tau_factor3_5, dtau_factor3_dT_5, d2tau_factor3_dT2_5)
    tau_powm1p125 = tau_pow0p875*tau_powm2
    tau_powm3 = inverse_tau*tau_powm2
    tau_powm2p5 = sqrt_tau*tau_powm3
    d2tau_factor1_dT2_3 = (0.00940016095164225*dtau_dT_pow2*tau_powm2p5 - 8.7803203303561*d2tau_dT2 -
        0.8635991297809312*dtau_dT_pow2*tau_powm1p125 - 0.0062667739677615*d2tau_dT2*tau_powm1p5 +
        6.90879303824745*d2tau_dT2*tau_powm0p125)
    tau_powm1p25 = tau_pow0p75*tau_powm2
    d2tau_factor2_dT2_3 = (0.15901254672709*d2tau_dT2*tau_powm0p5 - 0.196091503945185*d2tau_dT2*tau_powm0p25
        - 0.079506273363545*dtau_dT_pow2*tau_powm1p5 + 0.04902287598629625*dtau_dT_pow2*tau_powm1p25)
    del (tau_pow0p875, inverse_tau, sqrt_tau, tau_powm3, tau_powm0p125, tau_powm1p125, tau_powm2p5,
        tau_pow0p75, tau_powm0p5, tau_powm1p5, tau_powm0p25, tau_powm1p25)
    tau_powm1p625 = tau_pow0p375*tau_powm2
    d2tau_factor3_dT2_6 = (0.0018328066801870547*dtau_dT_pow2*tau_powm1p625 -
        0.0029324906882992876*d2tau_dT2*tau_powm0p625)
    d2tau_factor4_dT2_4 = 0.0088089493102134*d2tau_dT2
    d2polynomial_dT2_7 = (d2delta_dT2*tau_factor1_3 + d2tau_factor1_dT2_3*delta +
        d2tau_factor2_dT2_3*delta_pow2 + d2tau_factor3_dT2_6*delta_pow3 + d2tau_factor4_dT2_4*delta_pow4 +
        2.0*ddelta_dT*dtau_factor1_dT_3 + 2.0*ddelta_dT_pow2*tau_factor2_3 +
        2.0*d2delta_dT2*delta*tau_factor2_3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_6 +
        4.0*d2delta_dT2*delta_pow3*tau_factor4_4 + 4.0*ddelta_dT*delta*dtau_factor2_dT_3 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_6 + 6.0*ddelta_dT_pow2*delta*tau_factor3_6 +
        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_4 + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_4)
    del (tau_pow0p375, tau_powm2, dtau_dT_pow2, tau_powm0p625, tau_powm1p625, d2tau_dT2, delta, delta_pow2,
        delta_pow4, delta_pow3, ddelta_dT, d2delta_dT2, ddelta_dT_pow2, tau_factor1_3, tau_factor2_3,
        tau_factor3_6, tau_factor4_4, dtau_factor1_dT_3, dtau_factor2_dT_3, dtau_factor3_dT_6,
        dtau_factor4_dT_4, d2tau_factor1_dT2_3, d2tau_factor2_dT2_3, d2tau_factor3_dT2_6, d2tau_factor4_dT2_4)
    d2alpha_r_dT2 = (d2decay_dT2_3*polynomial + d2decay_dT2_4*polynomial_2 + d2decay_dT2_5*polynomial_3 +
        d2decay_dT2_6*polynomial_4 + d2decay_dT2_7*polynomial_5 + d2decay_dT2_8*polynomial_6 +
        d2polynomial_dT2*decay + d2polynomial_dT2_2*decay_2 + d2polynomial_dT2_3*decay_3 +
        d2polynomial_dT2_4*decay_4 + d2polynomial_dT2_5*decay_5 + d2polynomial_dT2_6*decay_6 +
        2.0*ddecay_dT_3*dpolynomial_dT + 2.0*ddecay_dT_4*dpolynomial_dT_2 + 2.0*ddecay_dT_5*dpolynomial_dT_3
        + 2.0*ddecay_dT_6*dpolynomial_dT_4 + 2.0*ddecay_dT_7*dpolynomial_dT_5 +
        2.0*ddecay_dT_8*dpolynomial_dT_6 + d2critical_terms_dT2 + d2polynomial_dT2_7)
    del (decay, polynomial, decay_2, polynomial_2, decay_3, polynomial_3, decay_4, polynomial_4, decay_5,
        polynomial_5, decay_6, polynomial_6, d2critical_terms_dT2, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5,
        ddecay_dT_6, ddecay_dT_7, ddecay_dT_8, dpolynomial_dT, dpolynomial_dT_2, dpolynomial_dT_3,
        dpolynomial_dT_4, dpolynomial_dT_5, dpolynomial_dT_6, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5,
        d2decay_dT2_6, d2decay_dT2_7, d2decay_dT2_8, d2polynomial_dT2, d2polynomial_dT2_2,
        d2polynomial_dT2_3, d2polynomial_dT2_4, d2polynomial_dT2_5, d2polynomial_dT2_6, d2polynomial_dT2_7)
    d2ln_f_solvent_dT2 = (d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT -
        drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 -
        2.0*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2)
    d2ln_k_dT2 = ((B*d2rho_dT2 + 2.0*B1*drho_dT_pow2 + 2.0*B1*d2rho_dT2*rho_excess)*inverse_T -
        2.0*T_powm2*terms_2 + 2.0*T_powm3*terms + C*d2rho_dT2*exp_2 - 0.04*C*drho_dT*exp_2 +
        0.0004*C*exp_2*rho + d2ln_f_solvent_dT2)
    del (P_sat, inverse_rho_RT, dP_sat_dT, drho_RT_dT, rho_RT_powm2, d2P_sat_dT2, d2rho_RT_dT2,
        drho_RT_dT_pow2, rho_RT_powm3, d2alpha_r_dT2, inverse_T, rho, rho_excess, terms, exp_2, T_powm2,
        T_powm3, drho_dT, terms_2, d2rho_dT2, drho_dT_pow2, d2ln_f_solvent_dT2)
    P_standard = 100000.0
    terms_3 = ln_k - np.log(P_standard)
    gibbs = R*terms_3*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_3 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_kd(gas, T):
    """Henry's constant in H2O, by crovetto_1991_kd.

        R = 8.314462618
        Z: the root of -P_sat + P_sat/Z +
            52713.72035*sqrt_a_c1**2*dattraction_dV*(0.8736295651*inverse_sqrt_Tc1*sqrt(T) - 1.873629565)**2 +
            1.897039316e-05*P_sat**2/(R*T*Z**2*(1 - 1.897039316e-05*P_sat/(R*T*Z))) = 0
        P_sat = Pc*exp(ln_Pr_sat)
        B = 45.61
        rho_c = 17.87
        rho_liquid = rho_c_2*(1 + density_excess)
        inverse_sqrt_Tc1 = 6.181463029e-05*sqrt(404435)
        sqrt_a_c1 = 1.950781545e-32*sqrt(1.576319486e+63)
        ln_P_sat = ln_Pr_sat + log(Pc)
        Pc = 22064000
        ln_Pr_sat = (-7.85951783*t + 1.84408259*t**(3/2) - 11.7866497*t**3 + 22.6807411*t**(7/2) -
            15.9618719*t**4 + 1.80122502*t**(15/2))/Tr

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 373.15 to 647.096 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(henry_kd('CO2', 441.0684), ".6g"))
    5.78733e+08
    """
    return _pointwise(_henry_kd, [gas, _floats(T)])[0]


def _henry_kd(gas, T):
    B = 45.61
    rho_c = 17.87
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
    del (ln_t, t_pow5, t_pow2, t_pow6, t_pow14, t_pow8, t_pow9, t_pow18, t_pow36, t_pow0p3333, t_pow0p6667,
        t_pow1p667, t_pow5p333, t_pow14p33, t_pow36p67)
    rho_c_2 = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    ln_K_D = 2.0*B*rho_excess/T
    Tr = inverse_Tc*T
    sqrt_t = np.sqrt(t)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    del (density_excess, rho_liquid, rho, rho_excess, t_pow7, sqrt_t, t, t_pow4, t_pow3, t_pow7p5, t_pow1p5,
        t_pow3p5)
    ln_Pr_sat = wagner_sum/Tr
    Pc = 22064000.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    P_sat = Pc*np.exp(ln_Pr_sat)
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = 1.8970393160040243e-05*inverse_V_ideal
    c2 = B_star - 1.0
    c2_pow2 = c2*c2
    dA_over_RT_dA = 1.0/RT
    sqrt_a_c1 = 0.7745166539819625
    inverse_sqrt_Tc1 = 0.03931114036971462
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    sqrt_alpha1 = abs(0.873629565141328*sqrt_Tr1 - 1.873629565141328)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = dA_over_RT_dA*sqrt_a1_pow2
    A_star = A_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    del (Tr, wagner_sum, ln_Pr_sat, P_sat, RT, sqrt_Tr1, sqrt_alpha1, sqrt_a1_pow2, inverse_V_ideal, p_pow2,
        B_star, A_star)
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2

    def if_depressed_root(p, q):
        radius = np.sqrt(-p)
        return (2.0*radius*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q/(p*radius), 1.0),
            -1.0))),)

    def else_depressed_root(discriminant, q, p):
        u = np.cbrt(np.sqrt(discriminant)*np.where(q < 0.0, -1.0, 1.0) + q)
        return (np.where(u == 0.0, 0.0, u - p/u),)

    (depressed_root,) = (_branch(discriminant < 0.0, if_depressed_root, (p, q), else_depressed_root,
        (discriminant, q, p)))
    Z_rough = depressed_root - 0.3333333333333333*c2
    factors = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    del (c2_pow2, c2_pow3, p_pow3, q_pow2, p, q, discriminant, depressed_root, c2, c1, c0, factors)
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    ln_Z = np.log(Z_largest)
    b2 = B_OF[gas]
    V = V_ideal*Z_largest
    dpacking_dB = 1.0/V
    packing = 1.8970393160040243e-05*dpacking_dB
    terms = 1.0 + 2.414213562373095*packing
    base = 1.0 - 0.41421356237309503*packing
    inverse = 1.0/base
    inverse_base = 1.0/base
    base_powm2 = inverse_base*inverse_base
    dattraction_dB = (0.3535533905932738*(2.414213562373095*dpacking_dB*inverse + 0.41421356237309503*
        base_powm2*dpacking_dB*terms)*base/terms)
    attraction = 0.3535533905932738*np.log(inverse*terms)
    terms_2 = 1.0 - packing
    del (Z_rough, dcubic_dZ, cubic, V_ideal, Z_largest, V, inverse_base, base, base_powm2, terms, inverse,
        packing)
    drepulsion_dB = dpacking_dB/terms_2
    dF_dB = (2778736313.3163204*A_over_RT*attraction - 52713.720351691365*A_over_RT*dattraction_dB +
        drepulsion_dB)
    k12 = K12_OF[gas]
    A_row2 = (1.0 - k12)*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa2 = KAPPA_OF[gas]
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0)*kappa2 - 1.0)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    del (dpacking_dB, A_over_RT, dattraction_dB, drepulsion_dB, sqrt_a1, k12, sqrt_T, inverse_sqrt_Tc2,
        sqrt_Tr2, kappa2, sqrt_a_c2, sqrt_alpha2)
    dA_dy2 = 2.0*A_row2*sqrt_a2
    dF_dA = -52713.720351691365*attraction*dA_over_RT_dA
    repulsion = -np.log(terms_2)
    ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
    ln_k = ln_K_D + ln_P_sat + ln_phi2
    del (A_row2, sqrt_a2, dA_over_RT_dA, attraction, terms_2, ln_Z, b2, dF_dB, dA_dy2, dF_dA, repulsion,
        ln_K_D, ln_P_sat, ln_phi2)
    k = np.exp(ln_k)
    return (k,)


def dissolution_kd(gas, T):
    """ln k in H2O, by crovetto_1991_kd, its derivatives along the saturation curve, and the energies of
    dissolution.

        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        R = 8.314462618
        Z: the root of -P_sat + P_sat/Z +
            52713.72035*sqrt_a_c1**2*dattraction_dV*(0.8736295651*inverse_sqrt_Tc1*sqrt(T) - 1.873629565)**2 +
            1.897039316e-05*P_sat**2/(R*T*Z**2*(1 - 1.897039316e-05*P_sat/(R*T*Z))) = 0
        P_sat = Pc*exp(ln_Pr_sat)
        B = 45.61
        rho_c = 17.87
        rho_liquid = rho_c_2*(1 + density_excess)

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
    Range: CO2 373.15 to 647.096 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(dissolution_kd('CO2', 441.0684)[0], ".6g"))
    20.1764
    """
    return _pointwise(_dissolution_kd, [gas, _floats(T)])


def _dissolution_kd(gas, T):
    B = 45.61
    inverse_T = 1.0/T
    rho_c = 17.87
    Tc = 647.096
    dTr_dT = 1.0/Tc
    t = (Tc - T)*dTr_dT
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
    rho_c_2 = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    del (ln_t, t_pow14, t_pow9, t_pow18, t_pow36, t_pow1p667, t_pow5p333, t_pow14p33, t_pow36p67,
        density_excess, rho_liquid, rho)
    ln_K_D = 2.0*B*inverse_T*rho_excess
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    sqrt_t = np.sqrt(t)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 22064000.0
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    R = 8.31446261815324
    RT = R*T
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    inverse_P_sat = 1.0/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = 1.8970393160040243e-05*inverse_V_ideal
    c2 = B_star - 1.0
    c2_pow2 = c2*c2
    dA_over_RT_dA = 1.0/RT
    sqrt_a_c1 = 0.7745166539819625
    inverse_sqrt_Tc1 = 0.03931114036971462
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    terms = 0.873629565141328*sqrt_Tr1 - 1.873629565141328
    sqrt_alpha1 = abs(terms)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = dA_over_RT_dA*sqrt_a1_pow2
    A_star = A_over_RT*inverse_V_ideal
    c1 = (-2.0 - 3.0*B_star)*B_star + A_star
    p = 0.3333333333333333*c1 - 0.1111111111111111*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = ((1.0 + B_star)*B_star - A_star)*B_star
    c2_pow3 = c2*c2_pow2
    del (Tr, t_pow7, t_pow7p5, t_pow3p5, ln_Pr_sat, P_sat, sqrt_Tr1, sqrt_alpha1, p_pow2, B_star, A_star,
        c2_pow2)
    q = 0.16666666666666666*c1*c2 - 0.5*c0 - 0.037037037037037035*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2

    def if_depressed_root(p, q):
        radius = np.sqrt(-p)
        return (2.0*radius*np.cos(0.3333333333333333*np.arccos(np.maximum(np.minimum(-q/(p*radius), 1.0),
            -1.0))),)

    def else_depressed_root(discriminant, q, p):
        u = np.cbrt(np.sqrt(discriminant)*np.where(q < 0.0, -1.0, 1.0) + q)
        return (np.where(u == 0.0, 0.0, u - p/u),)

    (depressed_root,) = (_branch(discriminant < 0.0, if_depressed_root, (p, q), else_depressed_root,
        (discriminant, q, p)))
    Z_rough = depressed_root - 0.3333333333333333*c2
    factors = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    del (c2_pow3, p_pow3, q_pow2, p, q, discriminant, depressed_root, c2, c1, c0, factors, Z_rough,
        dcubic_dZ, cubic)
    ln_Z = np.log(Z_largest)
    b2 = B_OF[gas]
    V = V_ideal*Z_largest
    dpacking_dB = 1.0/V
    packing = 1.8970393160040243e-05*dpacking_dB
    base = 1.0 - 0.41421356237309503*packing
    base_2 = 1.0 + 2.414213562373095*packing
    inverse = 1.0/base_2
    inverse_2 = 1.0/base
    inverse_base = 1.0/base
    base_powm2 = inverse_base*inverse_base
    terms_2 = 2.414213562373095*dpacking_dB*inverse_2 + 0.41421356237309503*base_2*base_powm2*dpacking_dB
    dattraction_dB = 0.3535533905932738*base*inverse*terms_2
    attraction = 0.3535533905932738*np.log(base_2*inverse_2)
    base_3 = 1.0 - packing
    inverse_3 = 1.0/base_3
    drepulsion_dB = dpacking_dB*inverse_3
    dF_dB = (2778736313.3163204*A_over_RT*attraction - 52713.720351691365*A_over_RT*dattraction_dB +
        drepulsion_dB)
    k12 = K12_OF[gas]
    terms_3 = 1.0 - k12
    A_row2 = sqrt_a1*terms_3
    sqrt_a_c2 = SQRT_A_C_OF[gas]
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa2 = KAPPA_OF[gas]
    terms_4 = (sqrt_Tr2 - 1.0)*kappa2 - 1.0
    sqrt_alpha2 = abs(terms_4)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    dA_dy2 = 2.0*A_row2*sqrt_a2
    dF_dA = -52713.720351691365*attraction*dA_over_RT_dA
    repulsion = -np.log(base_3)
    ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
    ln_k = ln_K_D + ln_P_sat + ln_phi2
    del (V, packing, drepulsion_dB, k12, sqrt_Tr2, sqrt_alpha2, ln_Z, dF_dB, repulsion, ln_K_D, ln_P_sat,
        ln_phi2)
    T_powm2 = inverse_T*inverse_T
    dt_dT = -dTr_dT
    t_pow12 = t_pow6*t_pow6
    t_pow13 = t*t_pow12
    t_pow13p33 = t_pow0p3333*t_pow13
    t_pow4p333 = t_pow0p3333*t_pow4
    t_pow16 = t_pow8*t_pow8
    t_pow17 = t*t_pow16
    t_pow34 = t_pow17*t_pow17
    t_pow35 = t*t_pow34
    t_pow35p67 = t_pow0p6667*t_pow35
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    ddensity_excess_dT = (0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
        0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
        24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333)
    drho_liquid_dT = ddensity_excess_dT*rho_c_2
    drho_dT = 0.001*drho_liquid_dT
    del (t_pow13, t_pow4, t_pow8, t_pow16, t_pow17, t_pow35, t_pow13p33, t_pow4p333, t_pow35p67,
        t_powm0p6667, ddensity_excess_dT, drho_liquid_dT)
    dln_K_D_dT = 2.0*B*drho_dT*inverse_T - 2.0*B*T_powm2*rho_excess
    t_pow6p5 = sqrt_t*t_pow6
    t_pow2p5 = sqrt_t*t_pow2
    dwagner_sum_dT = (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
        63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    inverse_Z_largest = 1.0/Z_largest
    packing_2 = 1.8970393160040243e-05*inverse_V_ideal*inverse_Z_largest
    base_4 = 1.0 - 0.41421356237309503*packing_2
    base_5 = 1.0 + 2.414213562373095*packing_2
    inverse_4 = 1.0/base_5
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
    ddpacking_dV_dZ = 3.7940786320080486e-05*V_ideal_powm2*Z_largest_powm3
    inverse_5 = 1.0/base_4
    inverse_base_2 = 1.0/base_4
    base_powm2_2 = inverse_base_2*inverse_base_2
    dpacking_dV = -1.8970393160040243e-05*V_ideal_powm2*Z_largest_powm2
    dpacking_dZ = -1.8970393160040243e-05*Z_largest_powm2*inverse_V_ideal
    base_powm3 = base_powm2_2*inverse_base_2
    terms_5 = (2.414213562373095*ddpacking_dV_dZ*inverse_5 +
        0.41421356237309503*base_5*base_powm2_2*ddpacking_dV_dZ + 2.0*base_powm2_2*dpacking_dV*dpacking_dZ +
        0.3431457505076198*base_5*base_powm3*dpacking_dV*dpacking_dZ)
    terms_6 = 2.414213562373095*dpacking_dV*inverse_5 + 0.41421356237309503*base_5*base_powm2_2*dpacking_dV
    inverse_base_3 = 1.0/base_5
    base_powm2_3 = inverse_base_3*inverse_base_3
    ddattraction_dV_dZ = (0.3535533905932738*base_4*inverse_4*terms_5 -
        0.14644660940672624*dpacking_dZ*inverse_4*terms_6 -
        0.8535533905932737*base_4*base_powm2_3*dpacking_dZ*terms_6)
    base_6 = 1.0 - packing_2
    inverse_6 = 1.0/base_6
    inverse_base_4 = 1.0/base_6
    base_powm2_4 = inverse_base_4*inverse_base_4
    ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_6 + base_powm2_4*dpacking_dV*dpacking_dZ
    ddF_dV_dZ = ddrepulsion_dV_dZ - 52713.720351691365*A_over_RT*ddattraction_dV_dZ
    terms_7 = -ddF_dV_dZ - Z_largest_powm2*inverse_V_ideal
    dpressure_dZ = RT*terms_7
    inverse_dpressure_dZ = 1.0/dpressure_dZ
    dattraction_dV = 0.3535533905932738*base_4*inverse_4*terms_6
    drepulsion_dV = dpacking_dV*inverse_6
    dF_dV = drepulsion_dV - 52713.720351691365*A_over_RT*dattraction_dV
    V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT
    ddpacking_dV_dT = 3.7940786320080486e-05*V_ideal_powm3*Z_largest_powm2*dV_ideal_dT
    dpacking_dT = -1.8970393160040243e-05*V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    terms_8 = (2.414213562373095*ddpacking_dV_dT*inverse_5 +
        0.41421356237309503*base_5*base_powm2_2*ddpacking_dV_dT + 2.0*base_powm2_2*dpacking_dT*dpacking_dV +
        0.3431457505076198*base_5*base_powm3*dpacking_dT*dpacking_dV)
    ddattraction_dV_dT = (0.3535533905932738*base_4*inverse_4*terms_8 -
        0.14644660940672624*dpacking_dT*inverse_4*terms_6 -
        0.8535533905932737*base_4*base_powm2_3*dpacking_dT*terms_6)
    ddrepulsion_dV_dT = ddpacking_dV_dT*inverse_6 + base_powm2_4*dpacking_dT*dpacking_dV
    T_powm0p5 = inverse_T*sqrt_T
    dsqrt_Tr1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1
    sign_2 = np.sign(terms)
    dsqrt_alpha1_dT = 0.873629565141328*dsqrt_Tr1_dT*sign_2
    del (t_pow6, t_pow6p5, t_pow2p5, inverse_base_2, packing_2, base_6, ddrepulsion_dV_dZ, ddF_dV_dZ,
        dpressure_dZ, drepulsion_dV, terms, dsqrt_Tr1_dT)
    dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
    dA_dT = 2.0*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = dA_over_RT_dA*dA_over_RT_dA
    dA_over_RT_dT = dA_dT*dA_over_RT_dA - R*RT_powm2*sqrt_a1_pow2
    factors_2 = -52713.720351691365*dA_over_RT_dT*dattraction_dV
    ddF_dV_dT = ddrepulsion_dV_dT - 52713.720351691365*A_over_RT*ddattraction_dV_dT + factors_2
    factors_3 = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    terms_9 = factors_3 - ddF_dV_dT
    dpressure_dT = (inverse_V_ideal*inverse_Z_largest - dF_dV)*R + RT*terms_9
    terms_10 = dP_sat_dT - dpressure_dT
    dZ_dT = inverse_dpressure_dZ*terms_10
    dln_Z_dT = dZ_dT*inverse_Z_largest
    V_powm2 = dpacking_dB*dpacking_dB
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    ddpacking_dB_dT = -V_powm2*dV_dT
    dpacking_dT_2 = -1.8970393160040243e-05*V_powm2*dV_dT
    base_powm3_2 = base_powm2*inverse_base
    terms_11 = (2.414213562373095*ddpacking_dB_dT*inverse_2 +
        0.41421356237309503*base_2*base_powm2*ddpacking_dB_dT + 2.0*base_powm2*dpacking_dB*dpacking_dT_2 +
        0.3431457505076198*base_2*base_powm3_2*dpacking_dB*dpacking_dT_2)
    inverse_base_5 = 1.0/base_2
    base_powm2_5 = inverse_base_5*inverse_base_5
    ddattraction_dB_dT = (0.3535533905932738*base*inverse*terms_11 -
        0.14644660940672624*dpacking_dT_2*inverse*terms_2 -
        0.8535533905932737*base*base_powm2_5*dpacking_dT_2*terms_2)
    terms_12 = 2.414213562373095*dpacking_dT_2*inverse_2 + 0.41421356237309503*base_2*base_powm2*dpacking_dT_2
    dattraction_dT = 0.3535533905932738*base*inverse*terms_12
    inverse_base_6 = 1.0/base_3
    base_powm2_6 = inverse_base_6*inverse_base_6
    ddrepulsion_dB_dT = ddpacking_dB_dT*inverse_3 + base_powm2_6*dpacking_dB*dpacking_dT_2
    ddF_dB_dT = (2778736313.3163204*A_over_RT*dattraction_dT -
        52713.720351691365*A_over_RT*ddattraction_dB_dT - 52713.720351691365*dA_over_RT_dT*dattraction_dB +
        2778736313.3163204*attraction*dA_over_RT_dT + ddrepulsion_dB_dT)
    d2A_over_RT_dA_dT = -R*RT_powm2
    ddF_dA_dT = (-52713.720351691365*attraction*d2A_over_RT_dA_dT -
        52713.720351691365*dA_over_RT_dA*dattraction_dT)
    dsqrt_Tr2_dT = 0.5*T_powm0p5*inverse_sqrt_Tc2
    sign_3 = np.sign(terms_4)
    dsqrt_alpha2_dT = dsqrt_Tr2_dT*kappa2*sign_3
    dsqrt_a2_dT = dsqrt_alpha2_dT*sqrt_a_c2
    del (dsqrt_alpha1_dT, ddrepulsion_dV_dT, ddF_dV_dT, dF_dV, dpressure_dT, inverse_base, base_3,
        ddrepulsion_dB_dT, T_powm0p5, terms_4, dsqrt_Tr2_dT, dsqrt_alpha2_dT)
    dA_row2_dT = dsqrt_a1_dT*terms_3
    ddA_dy2_dT = 2.0*A_row2*dsqrt_a2_dT + 2.0*dA_row2_dT*sqrt_a2
    drepulsion_dT = dpacking_dT_2*inverse_3
    dln_phi2_dT = b2*ddF_dB_dT - dln_Z_dT + dA_dy2*ddF_dA_dT + dF_dA*ddA_dy2_dT + drepulsion_dT
    dln_k_dT = dln_K_D_dT + dln_Pr_sat_dT + dln_phi2_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_pow3p333 = t_pow0p3333*t_pow3
    t_pow34p67 = t_pow0p6667*t_pow34
    t_pow12p33 = t_pow0p3333*t_pow12
    t_powm2 = inverse_t*inverse_t
    t_powm1p333 = t_pow0p6667*t_powm2
    t_powm1p667 = t_pow0p3333*t_powm2
    d2density_excess_dT2 = (-40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67 -
        8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
        0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667)
    del (dln_Z_dT, ddF_dB_dT, drepulsion_dT, dln_K_D_dT, dln_phi2_dT, t_pow3, t_pow34, t_pow12, t_pow0p6667,
        t_pow0p3333, t_powm2, t_powm0p3333, t_pow3p333, t_pow34p67, t_pow12p33, t_powm1p333, t_powm1p667)
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
    d2rho_dT2 = 0.001*d2rho_liquid_dT2
    T_powm3 = T_powm2*inverse_T
    d2ln_K_D_dT2 = 2.0*B*d2rho_dT2*inverse_T - 4.0*B*T_powm2*drho_dT + 4.0*B*T_powm3*rho_excess
    t_powm0p5 = inverse_t*sqrt_t
    t_pow5p5 = sqrt_t*t_pow5
    d2wagner_sum_dT2 = (1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)
    del (d2density_excess_dT2, d2rho_liquid_dT2, inverse_T, rho_excess, drho_dT, d2rho_dT2, T_powm3,
        inverse_t, t_pow5, sqrt_t, t, t_pow2, t_pow1p5, t_powm0p5, t_pow5p5)
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum)
    ddpacking_dV_dT_2 = 3.7940786320080486e-05*V_ideal_powm2*Z_largest_powm3*dZ_dT + ddpacking_dV_dT
    dpacking_dT_3 = dpacking_dT - 1.8970393160040243e-05*Z_largest_powm2*dZ_dT*inverse_V_ideal
    terms_13 = (2.414213562373095*ddpacking_dV_dT_2*inverse_5 +
        0.41421356237309503*base_5*base_powm2_2*ddpacking_dV_dT_2 +
        2.0*base_powm2_2*dpacking_dT_3*dpacking_dV + 0.3431457505076198*base_5*base_powm3*dpacking_dT_3*
        dpacking_dV)
    ddattraction_dV_dT_2 = (0.3535533905932738*base_4*inverse_4*terms_13 -
        0.14644660940672624*dpacking_dT_3*inverse_4*terms_6 - 0.8535533905932737*base_4*base_powm2_3*
        dpacking_dT_3*terms_6)
    ddrepulsion_dV_dT_2 = ddpacking_dV_dT_2*inverse_6 + base_powm2_4*dpacking_dT_3*dpacking_dV
    ddF_dV_dT_2 = ddrepulsion_dV_dT_2 - 52713.720351691365*A_over_RT*ddattraction_dV_dT_2 + factors_2
    V_ideal_powm4 = V_ideal_powm2*V_ideal_powm2
    dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    P_sat_powm3 = P_sat_powm2*inverse_P_sat
    del (inverse_Tr, wagner_sum, dwagner_sum_dT, Tr_powm2, d2wagner_sum_dT2, Tr_powm3, factors_2,
        ddrepulsion_dV_dT_2, dln_Pr_sat_dT, exp_ln_Pr_sat, dln_Pr_sat_dT_pow2, inverse_P_sat)
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT
    d2V_ideal_dT2 = (2.0*P_sat_powm3*RT*dP_sat_dT_pow2 - P_sat_powm2*RT*d2P_sat_dT2 -
        2.0*P_sat_powm2*R*dP_sat_dT)
    d2dpacking_dV_dT2 = (3.7940786320080486e-05*V_ideal_powm3*Z_largest_powm2*d2V_ideal_dT2 -
        0.00011382235896024146*V_ideal_powm4*Z_largest_powm2*dV_ideal_dT_pow2 - 7.588157264016097e-05*
        V_ideal_powm3*Z_largest_powm3*dV_ideal_dT*dZ_dT)
    d2packing_dT2 = (3.7940786320080486e-05*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest -
        1.8970393160040243e-05*V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + 1.8970393160040243e-05*
        V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)
    base_powm4 = base_powm2_2*base_powm2_2
    base_powm3_3 = base_powm2_3*inverse_base_3
    d2dattraction_dV_dT2 = (0.3535533905932738*(2.414213562373095*d2dpacking_dV_dT2*inverse_5 +
        0.41421356237309503*base_5*base_powm2_2*d2dpacking_dV_dT2 +
        2.0*base_powm2_2*d2packing_dT2*dpacking_dV + 2.0*base_powm2_2*ddpacking_dV_dT*dpacking_dT_3 +
        2.0*base_powm2_2*ddpacking_dV_dT_2*dpacking_dT + 0.3431457505076198*base_5*base_powm3*d2packing_dT2*
        dpacking_dV + 0.3431457505076198*base_5*base_powm3*ddpacking_dV_dT*dpacking_dT_3 + 0.3431457505076198*
        base_5*base_powm3*ddpacking_dV_dT_2*dpacking_dT + 0.4264068711928515*base_5*base_powm4*dpacking_dT*
        dpacking_dT_3*dpacking_dV + 2.4852813742385704*base_powm3*dpacking_dT*dpacking_dT_3*dpacking_dV)*
        base_4*inverse_4 - 0.14644660940672624*d2packing_dT2*inverse_4*terms_6 -
        0.14644660940672624*dpacking_dT*inverse_4*terms_13 -
        0.14644660940672624*dpacking_dT_3*inverse_4*terms_8 - 0.8535533905932737*base_4*base_powm2_3*
        d2packing_dT2*terms_6 - 0.8535533905932737*base_4*base_powm2_3*dpacking_dT*terms_13 -
        0.8535533905932737*base_4*base_powm2_3*dpacking_dT_3*terms_8 + 4.121320343559643*base_4*base_powm3_3*
        dpacking_dT*dpacking_dT_3*terms_6 + 0.7071067811865476*base_powm2_3*dpacking_dT*dpacking_dT_3*terms_6)
    dsqrt_a1_dT_pow2 = dsqrt_a1_dT*dsqrt_a1_dT
    T_powm1p5 = T_powm2*sqrt_T
    d2sqrt_Tr1_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc1
    d2sqrt_alpha1_dT2 = 0.873629565141328*d2sqrt_Tr1_dT2*sign_2
    del (P_sat_powm2, dP_sat_dT, P_sat_powm3, dP_sat_dT_pow2, V_ideal_powm4, inverse_base_3, terms_8,
        dsqrt_a1_dT, sqrt_T, T_powm2, sign_2, d2sqrt_Tr1_dT2)
    d2sqrt_a1_dT2 = d2sqrt_alpha1_dT2*sqrt_a_c1
    d2A_dT2 = 2.0*dsqrt_a1_dT_pow2 + 2.0*d2sqrt_a1_dT2*sqrt_a1
    RT_powm3 = RT_powm2*dA_over_RT_dA
    R_pow2 = R*R
    d2A_over_RT_dT2 = d2A_dT2*dA_over_RT_dA - 2.0*R*RT_powm2*dA_dT + 2.0*RT_powm3*R_pow2*sqrt_a1_pow2
    base_powm3_4 = base_powm2_4*inverse_base_4
    d2drepulsion_dV_dT2 = (d2dpacking_dV_dT2*inverse_6 + base_powm2_4*d2packing_dT2*dpacking_dV +
        base_powm2_4*ddpacking_dV_dT*dpacking_dT_3 + base_powm2_4*ddpacking_dV_dT_2*dpacking_dT +
        2.0*base_powm3_4*dpacking_dT*dpacking_dT_3*dpacking_dV)
    del (d2sqrt_alpha1_dT2, sqrt_a1, dsqrt_a1_dT_pow2, sqrt_a1_pow2, dA_dT, RT_powm2, d2A_dT2,
        inverse_base_4, ddpacking_dV_dT, dpacking_dT, d2dpacking_dV_dT2, d2packing_dT2)
    d2dF_dV_dT2 = (d2drepulsion_dV_dT2 - 52713.720351691365*A_over_RT*d2dattraction_dV_dT2 -
        52713.720351691365*d2A_over_RT_dT2*dattraction_dV -
        52713.720351691365*dA_over_RT_dT*ddattraction_dV_dT -
        52713.720351691365*dA_over_RT_dT*ddattraction_dV_dT_2)
    d2pressure_dT2 = ((factors_3 - ddF_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R +
        (2.0*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d2dF_dV_dT2 -
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT +
        R*terms_9)
    Z_largest_powm4 = Z_largest_powm2*Z_largest_powm2
    d2dpacking_dV_dZ_dT = (-0.00011382235896024146*V_ideal_powm2*Z_largest_powm4*dZ_dT -
        7.588157264016097e-05*V_ideal_powm3*Z_largest_powm3*dV_ideal_dT)
    del (dattraction_dV, ddattraction_dV_dT, ddattraction_dV_dT_2, d2dattraction_dV_dT2, d2drepulsion_dV_dT2,
        factors_3, terms_9, ddF_dV_dT_2, dV_ideal_dT_pow2, d2dF_dV_dT2, V_ideal_powm3, Z_largest_powm4)
    d2packing_dZ_dT = (3.7940786320080486e-05*Z_largest_powm3*dZ_dT*inverse_V_ideal + 1.8970393160040243e-05*
        V_ideal_powm2*Z_largest_powm2*dV_ideal_dT)
    d2dattraction_dV_dZ_dT = (0.3535533905932738*(2.414213562373095*d2dpacking_dV_dZ_dT*inverse_5 +
        0.41421356237309503*base_5*base_powm2_2*d2dpacking_dV_dZ_dT +
        2.0*base_powm2_2*d2packing_dZ_dT*dpacking_dV + 2.0*base_powm2_2*ddpacking_dV_dT_2*dpacking_dZ +
        2.0*base_powm2_2*ddpacking_dV_dZ*dpacking_dT_3 + 0.3431457505076198*base_5*base_powm3*d2packing_dZ_dT*
        dpacking_dV + 0.3431457505076198*base_5*base_powm3*ddpacking_dV_dT_2*dpacking_dZ + 0.3431457505076198*
        base_5*base_powm3*ddpacking_dV_dZ*dpacking_dT_3 + 0.4264068711928515*base_5*base_powm4*dpacking_dT_3*
        dpacking_dV*dpacking_dZ + 2.4852813742385704*base_powm3*dpacking_dT_3*dpacking_dV*dpacking_dZ)*base_4*
        inverse_4 - 0.14644660940672624*d2packing_dZ_dT*inverse_4*terms_6 -
        0.14644660940672624*dpacking_dT_3*inverse_4*terms_5 -
        0.14644660940672624*dpacking_dZ*inverse_4*terms_13 - 0.8535533905932737*base_4*base_powm2_3*
        d2packing_dZ_dT*terms_6 - 0.8535533905932737*base_4*base_powm2_3*dpacking_dT_3*terms_5 -
        0.8535533905932737*base_4*base_powm2_3*dpacking_dZ*terms_13 + 4.121320343559643*base_4*base_powm3_3*
        dpacking_dT_3*dpacking_dZ*terms_6 + 0.7071067811865476*base_powm2_3*dpacking_dT_3*dpacking_dZ*terms_6)
    del (base_4, base_5, inverse_4, inverse_5, base_powm2_2, base_powm3, terms_5, terms_6, base_powm2_3,
        terms_13, base_powm4, base_powm3_3)
    d2drepulsion_dV_dZ_dT = (d2dpacking_dV_dZ_dT*inverse_6 + base_powm2_4*d2packing_dZ_dT*dpacking_dV +
        base_powm2_4*ddpacking_dV_dT_2*dpacking_dZ + base_powm2_4*ddpacking_dV_dZ*dpacking_dT_3 +
        2.0*base_powm3_4*dpacking_dT_3*dpacking_dV*dpacking_dZ)
    d2dF_dV_dZ_dT = (d2drepulsion_dV_dZ_dT - 52713.720351691365*A_over_RT*d2dattraction_dV_dZ_dT -
        52713.720351691365*dA_over_RT_dT*ddattraction_dV_dZ)
    del (ddpacking_dV_dZ, dpacking_dV, dpacking_dZ, inverse_6, base_powm2_4, ddpacking_dV_dT_2,
        dpacking_dT_3, base_powm3_4, d2dpacking_dV_dZ_dT, d2packing_dZ_dT, ddattraction_dV_dZ,
        d2dattraction_dV_dZ_dT, d2drepulsion_dV_dZ_dT)
    d2pressure_dZ_dT = ((V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - d2dF_dV_dZ_dT +
        2.0*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + R*terms_7)
    dpressure_dZ_powm2 = inverse_dpressure_dZ*inverse_dpressure_dZ
    d2Z_dT2 = ((d2P_sat_dT2 - d2pressure_dT2)*inverse_dpressure_dZ -
        d2pressure_dZ_dT*dpressure_dZ_powm2*terms_10)
    del (RT, inverse_V_ideal, V_ideal_powm2, Z_largest_powm3, terms_7, d2dF_dV_dZ_dT, inverse_dpressure_dZ,
        terms_10, d2P_sat_dT2, d2pressure_dT2, d2pressure_dZ_dT, dpressure_dZ_powm2)
    dZ_dT_pow2 = dZ_dT*dZ_dT
    d2ln_Z_dT2 = d2Z_dT2*inverse_Z_largest - Z_largest_powm2*dZ_dT_pow2
    d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0*dV_ideal_dT*dZ_dT
    V_powm3 = V_powm2*dpacking_dB
    dV_dT_pow2 = dV_dT*dV_dT
    d2dpacking_dB_dT2 = 2.0*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
    base_powm4_2 = base_powm2*base_powm2
    dpacking_dT_pow2 = dpacking_dT_2*dpacking_dT_2
    d2packing_dT2_2 = 3.7940786320080486e-05*V_powm3*dV_dT_pow2 - 1.8970393160040243e-05*V_powm2*d2V_dT2
    del (inverse_Z_largest, Z_largest_powm2, dZ_dT_pow2, V_ideal, Z_largest, dV_ideal_dT, dZ_dT,
        d2V_ideal_dT2, d2Z_dT2, dV_dT, V_powm2, d2V_dT2, V_powm3, dV_dT_pow2)
    base_powm3_5 = base_powm2_5*inverse_base_5
    d2dattraction_dB_dT2 = (0.3535533905932738*(2.414213562373095*d2dpacking_dB_dT2*inverse_2 +
        0.41421356237309503*base_2*base_powm2*d2dpacking_dB_dT2 + 0.4264068711928515*base_2*base_powm4_2*
        dpacking_dB*dpacking_dT_pow2 + 4.0*base_powm2*ddpacking_dB_dT*dpacking_dT_2 +
        2.0*base_powm2*d2packing_dT2_2*dpacking_dB + 0.3431457505076198*base_2*base_powm3_2*d2packing_dT2_2*
        dpacking_dB + 0.6862915010152396*base_2*base_powm3_2*ddpacking_dB_dT*dpacking_dT_2 +
        2.4852813742385704*base_powm3_2*dpacking_dB*dpacking_dT_pow2)*base*inverse -
        0.2928932188134525*dpacking_dT_2*inverse*terms_11 -
        0.14644660940672624*d2packing_dT2_2*inverse*terms_2 + 4.121320343559643*base*base_powm3_5*
        dpacking_dT_pow2*terms_2 + 0.7071067811865476*base_powm2_5*dpacking_dT_pow2*terms_2 -
        1.7071067811865475*base*base_powm2_5*dpacking_dT_2*terms_11 - 0.8535533905932737*base*base_powm2_5*
        d2packing_dT2_2*terms_2)
    d2attraction_dT2 = (0.3535533905932738*(2.414213562373095*d2packing_dT2_2*inverse_2 +
        0.41421356237309503*base_2*base_powm2*d2packing_dT2_2 + 2.0*base_powm2*dpacking_dT_pow2 +
        0.3431457505076198*base_2*base_powm3_2*dpacking_dT_pow2)*base*inverse -
        0.14644660940672624*dpacking_dT_2*inverse*terms_12 -
        0.8535533905932737*base*base_powm2_5*dpacking_dT_2*terms_12)
    del (inverse_base_5, terms_2, terms_11, base_powm4_2, base_powm3_5, base, base_2, inverse, inverse_2,
        base_powm2, base_powm3_2, base_powm2_5, terms_12)
    base_powm3_6 = base_powm2_6*inverse_base_6
    d2drepulsion_dB_dT2 = (d2dpacking_dB_dT2*inverse_3 + base_powm2_6*d2packing_dT2_2*dpacking_dB +
        2.0*base_powm2_6*ddpacking_dB_dT*dpacking_dT_2 + 2.0*base_powm3_6*dpacking_dB*dpacking_dT_pow2)
    d2dF_dB_dT2 = (2778736313.3163204*A_over_RT*d2attraction_dT2 -
        105427.44070338273*dA_over_RT_dT*ddattraction_dB_dT -
        52713.720351691365*A_over_RT*d2dattraction_dB_dT2 - 52713.720351691365*d2A_over_RT_dT2*dattraction_dB
        + 2778736313.3163204*attraction*d2A_over_RT_dT2 + 5557472626.632641*dA_over_RT_dT*dattraction_dT +
        d2drepulsion_dB_dT2)
    del (inverse_base_6, dpacking_dB, ddpacking_dB_dT, dpacking_dT_2, d2dpacking_dB_dT2, base_powm3_6,
        A_over_RT, dattraction_dB, dA_over_RT_dT, ddattraction_dB_dT, d2A_over_RT_dT2, d2dattraction_dB_dT2,
        d2drepulsion_dB_dT2)
    d2sqrt_Tr2_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc2
    d2sqrt_alpha2_dT2 = d2sqrt_Tr2_dT2*kappa2*sign_3
    d2sqrt_a2_dT2 = d2sqrt_alpha2_dT2*sqrt_a_c2
    d2A_row2_dT2 = d2sqrt_a1_dT2*terms_3
    d2dA_dy2_dT2 = 2.0*A_row2*d2sqrt_a2_dT2 + 2.0*d2A_row2_dT2*sqrt_a2 + 4.0*dA_row2_dT*dsqrt_a2_dT
    del (inverse_sqrt_Tc2, T_powm1p5, kappa2, sign_3, d2sqrt_Tr2_dT2, sqrt_a_c2, d2sqrt_alpha2_dT2, terms_3,
        d2sqrt_a1_dT2, A_row2, sqrt_a2, dsqrt_a2_dT, dA_row2_dT, d2sqrt_a2_dT2, d2A_row2_dT2)
    d3A_over_RT_dA_dT2 = 2.0*RT_powm3*R_pow2
    d2dF_dA_dT2 = (-105427.44070338273*d2A_over_RT_dA_dT*dattraction_dT -
        52713.720351691365*attraction*d3A_over_RT_dA_dT2 - 52713.720351691365*d2attraction_dT2*dA_over_RT_dA)
    d2repulsion_dT2 = base_powm2_6*dpacking_dT_pow2 + d2packing_dT2_2*inverse_3
    d2ln_phi2_dT2 = (b2*d2dF_dB_dT2 - d2ln_Z_dT2 + d2dA_dy2_dT2*dF_dA + d2dF_dA_dT2*dA_dy2 +
        2.0*ddA_dy2_dT*ddF_dA_dT + d2repulsion_dT2)
    del (RT_powm3, dA_over_RT_dA, attraction, dattraction_dT, d2A_over_RT_dA_dT, d2attraction_dT2,
        d3A_over_RT_dA_dT2, inverse_3, base_powm2_6, dpacking_dT_pow2, d2packing_dT2_2, b2, dA_dy2, dF_dA,
        ddF_dA_dT, ddA_dy2_dT, d2ln_Z_dT2, d2dF_dB_dT2, d2dA_dy2_dT2, d2dF_dA_dT2, d2repulsion_dT2)
    d2ln_k_dT2 = d2ln_K_D_dT2 + d2ln_Pr_sat_dT2 + d2ln_phi2_dT2
    P_standard = 100000.0
    terms_14 = ln_k - np.log(P_standard)
    gibbs = R*terms_14*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_14 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def distribution_kd(gas, T):
    """The distribution coefficient y/x in H2O, by crovetto_1991_kd.

        distribution = exp(B*(0.002*rho_liquid - 2*rho_c)/T)
        rho_c = 17.87
        rho_liquid = rho_c_2*(1 + density_excess)
        B = 45.61
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)
        rho_c_2 = 17873.728
        t = 1 - T/Tc
        Tc = 647.096

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        distribution [1]
    Range: CO2 373.15 to 647.096 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(distribution_kd('CO2', 441.0684), ".6g"))
    758.472
    """
    return _pointwise(_distribution_kd, [gas, _floats(T)])[0]


def _distribution_kd(gas, T):
    B = 45.61
    rho_c = 17.87
    Tc = 647.096
    t = (Tc - T)/Tc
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
    del (ln_t, t_pow5, t_pow2, t_pow3, t_pow6, t_pow7, t_pow14, t_pow4, t, t_pow8, t_pow9, t_pow18)
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
        45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)
    rho_c_2 = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    ln_K_D = 2.0*B*rho_excess/T
    K_D = np.exp(ln_K_D)
    return (K_D,)


def henry_den2_w(gas, T):
    """Henry's constant in H2O, by crovetto_1991_den2_w.

        henry = exp(ln_f_solvent + (A + B*(0.001*rho_liquid - rho_c) + B1*(0.001*rho_liquid - rho_c)**2)/T +
            0.001*C*rho_liquid*exp(5.463 - 0.02*T))
        rho_c = 17.87
        rho_liquid = rho_c_2*(1 + density_excess)
        B1 = 0.4786
        B = 45.275
        A = 1033.29
        C = -0.0165
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)
        rho_c_2 = 17873.728
        Tc = 647.096
        polynomial_4 = 7.63794733e-15*Tc**16*rho_liquid**3/T**16 + 1.230463122e-23*Tc**23*rho_liquid**5/T**23
            + rho_liquid**4*(3.428728341e-19*Tc**22/T**22 - 7.523742045e-19*Tc**23/T**23)

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: CO2 273.15 to 647.096 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(henry_den2_w('CO2', 538.4196), ".6g"))
    4.23246e+08
    """
    return _pointwise(_henry_den2_w, [gas, _floats(T)])[0]


def _henry_den2_w(gas, T):
    B = 45.275
    rho_c = 17.87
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
    del (ln_t, t_pow5, t_pow2, t_pow6, t_pow14, t_pow8, t_pow9, t_pow18, t_pow36, t_pow0p3333, t_pow0p6667,
        t_pow1p667, t_pow5p333, t_pow14p33, t_pow36p67)
    rho_c_2 = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    B1 = 0.4786
    rho_excess_pow2 = rho_excess*rho_excess
    A = 1033.29
    inverse_T = 1.0/T
    C = -0.0165
    R = 8.31446261815324
    rho_RT = R*rho_liquid*T
    Pc = 22064000.0
    Tr = inverse_Tc*T
    sqrt_t = np.sqrt(t)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
    del (density_excess, t_pow7, sqrt_t, t, t_pow4, t_pow3, t_pow7p5, t_pow1p5, t_pow3p5, Tr, wagner_sum,
        ln_Pr_sat)
    delta = 5.594803726708093e-05*rho_liquid
    exponent = -delta
    decay = np.exp(exponent)
    tau = Tc*inverse_T
    tau_pow2 = tau*tau
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta*delta_pow4
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow5 = tau*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau*tau_pow10
    tau_factor10 = 1.1537996422951e-09*tau_pow11
    delta_pow11 = delta*delta_pow10
    tau_factor11 = 3.6582165144204e-07*tau_pow4
    delta_pow3 = delta*delta_pow2
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow12 = delta_pow6*delta_pow6
    delta_pow13 = delta*delta_pow12
    tau_pow13 = tau*tau_pow12
    tau_factor13 = -1.3251180074668e-12*tau_pow13
    delta_pow7 = delta*delta_pow6
    delta_pow14 = delta_pow7*delta_pow7
    delta_pow15 = delta*delta_pow14
    tau_factor15 = -6.2639586912454e-10*tau
    tau_factor2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
    tau_factor3 = 0.16074868486251*tau_pow4
    tau_factor4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau*tau_pow8
    tau_factor5 = -7.5941377088144e-06*tau_pow9
    tau_factor7 = 0.00056250979351888*tau_pow3
    delta_pow8 = delta_pow4*delta_pow4
    delta_pow9 = delta*delta_pow8
    tau_factor9 = -1.5608652257135e-05*tau_pow4
    polynomial = (delta*tau_factor1 + delta_pow10*tau_factor10 + delta_pow11*tau_factor11 +
        delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 + delta_pow3*tau_factor3
        + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7 + delta_pow9*tau_factor9)
    del (rho_liquid, exponent, tau_pow5, tau_pow13, delta_pow8, tau_factor1, tau_factor10, delta_pow11,
        tau_factor11, delta_pow13, tau_factor13, delta_pow15, tau_factor15, tau_factor2, tau_factor3,
        tau_factor4, tau_factor5, tau_factor7, tau_factor9)
    exponent_2 = -delta_pow2
    decay_2 = np.exp(exponent_2)
    tau_pow7 = tau*tau_pow6
    tau_factor1_2 = -0.10793600908932*tau_pow7
    tau_factor10_2 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6
    tau_factor12 = -1.638856834253e-05*tau_pow8
    tau_factor2_2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    tau_factor3_2 = 0.58083399985759*tau_pow10
    tau_factor4_2 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 - 0.031358700712549*tau_pow7
    tau_factor5_2 = 0.4780732991548*tau_pow10
    tau_factor6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10
    tau_factor7_2 = 0.014180634400617*tau_pow10
    tau_factor9_2 = (0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 - 0.029052336009585*tau_pow2 -
        0.020393486513704*tau_pow4 + 0.0083326504880713*tau)
    polynomial_2 = (delta*tau_factor1_2 + delta_pow10*tau_factor10_2 + delta_pow12*tau_factor12 +
        delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3_2 + delta_pow4*tau_factor4_2 +
        delta_pow5*tau_factor5_2 + delta_pow6*tau_factor6 + delta_pow7*tau_factor7_2 +
        delta_pow9*tau_factor9_2)
    del (exponent_2, tau_pow9, tau_pow7, tau_pow6, tau_pow2, tau_pow3, delta_pow10, delta_pow12, delta_pow7,
        delta_pow9, tau_factor1_2, tau_factor10_2, tau_factor12, tau_factor2_2, tau_factor3_2, tau_factor4_2,
        tau_factor5_2, tau_factor6, tau_factor7_2, tau_factor9_2)
    exponent_3 = -delta_pow3
    decay_3 = np.exp(exponent_3)
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor3_3 = 0.043613615723811*tau_pow16
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau*tau_pow22
    tau_factor4_3 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23
    tau_factor5_3 = 0.022446277332006*tau_pow23
    polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
    exponent_4 = -delta_pow4
    decay_4 = np.exp(exponent_4)
    tau_factor14 = -6.2689710414685e-05*tau_pow10
    polynomial_4 = delta_pow14*tau_factor14
    del (exponent_3, tau_pow8, tau_pow16, tau_pow11, delta_pow5, tau_factor3_3, tau_factor4_3, tau_factor5_3,
        exponent_4, tau_pow10, delta_pow14, tau_factor14)
    exponent_5 = -delta_pow6
    decay_5 = np.exp(exponent_5)
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow25 = tau*tau_pow24
    tau_pow50 = tau_pow25*tau_pow25
    tau_factor3_4 = -5.5711118565645e-10*tau_pow50
    tau_pow44 = tau_pow22*tau_pow22
    tau_pow46 = tau_pow23*tau_pow23
    tau_factor6_2 = 0.31777497330738*tau_pow46 - 0.11841182425981*tau_pow50 - 0.19905718354408*tau_pow44
    polynomial_5 = delta_pow3*tau_factor3_4 + delta_pow6*tau_factor6_2
    del (exponent_5, tau_pow12, tau_pow24, tau_pow25, tau_pow22, tau_pow23, tau_pow50, tau_pow44, tau_pow46,
        delta_pow6, tau_factor3_4, tau_factor6_2)
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_6 = -20.0*delta_offset_pow2
    decay_6 = np.exp(exponent_6)
    tau_offset = tau - 1.21
    tau_offset_pow2 = tau_offset*tau_offset
    bell = np.exp(-150.0*tau_offset_pow2)
    tau_offset_2 = tau - 1.25
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = np.exp(-250.0*tau_offset_pow2_2)
    tau_factor3_5 = 31.546140237781*bell*tau - 31.306260323435*bell - 2521.3154341695*bell_2*tau_pow4
    polynomial_6 = delta_pow3*tau_factor3_5
    tau_offset_3 = tau - 1.0
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3

    def if_critical_terms(delta_offset_pow2, tau, delta, tau_offset_pow2_3):
        square = 1e-26 + delta_offset_pow2
        sqrt_square = np.sqrt(square)
        square_pow2 = square*square
        square_pow3 = square*square_pow2
        square_pow3p5 = sqrt_square*square_pow3
        ln_square = np.log(square)
        square_pow0p3333 = np.exp(0.3333333333333333*ln_square)
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        square_pow1p667 = square*square_pow0p6667
        theta = 1.0 - tau + 0.32*square_pow1p667
        theta_pow2 = theta*theta
        Delta = 0.2*square_pow3p5 + theta_pow2
        ln_Delta = np.log(Delta)
        Delta_pow0p85 = np.exp(0.85*ln_Delta)
        decay_7 = np.exp(-28.0*square)
        psi_delta = decay_7*delta
        del (square_pow2, sqrt_square, square_pow3, ln_square, square_pow0p3333, square_pow0p6667,
            square_pow1p667, theta, square_pow3p5, theta_pow2, Delta, decay_7)
        critical_term = Delta_pow0p85*psi_delta
        psi_tau = np.exp(-700.0*tau_offset_pow2_3)
        Delta_pow0p95 = np.exp(0.95*ln_Delta)
        decay_8 = np.exp(-32.0*square)
        psi_delta_2 = decay_8*delta
        critical_term_2 = Delta_pow0p95*psi_delta_2
        psi_tau_2 = np.exp(-800.0*tau_offset_pow2_3)
        return (0.31806110878444*critical_term_2*psi_tau_2 - 0.14874640856724*critical_term*psi_tau,)

    def else_critical_terms():
        return (0.0,)

    (critical_terms,) = (_branch(700.0*tau_offset_pow2_3 < 70.0, if_critical_terms, (delta_offset_pow2, tau,
        delta, tau_offset_pow2_3), else_critical_terms, ()))
    del (delta_offset, exponent_6, tau_offset, tau_offset_pow2, tau_offset_2, tau_offset_pow2_2, tau_pow4,
        bell, bell_2, tau_factor3_5, tau_offset_3, delta_offset_pow2, tau_offset_pow2_3)
    inverse_tau = 1.0/tau
    sqrt_tau = np.sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor1_3 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau + 7.8957634722828*tau_pow0p875
    tau_factor2_3 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor3_6 = -0.0078199751687981*tau_pow0p375
    tau_factor4_4 = 0.0088089493102134*tau
    polynomial_7 = (delta*tau_factor1_3 + delta_pow2*tau_factor2_3 + delta_pow3*tau_factor3_6 +
        delta_pow4*tau_factor4_4)
    del (inverse_tau, tau_powm0p5, tau_pow0p875, sqrt_tau, tau_pow0p75, tau_pow0p25, tau_pow0p125,
        tau_pow0p375, tau, delta, delta_pow2, delta_pow4, delta_pow3, tau_factor1_3, tau_factor2_3,
        tau_factor3_6, tau_factor4_4)
    alpha_r = (decay*polynomial + decay_2*polynomial_2 + decay_3*polynomial_3 + decay_4*polynomial_4 +
        decay_5*polynomial_5 + decay_6*polynomial_6 + critical_terms + polynomial_7)
    del (decay, polynomial, decay_2, polynomial_2, decay_3, polynomial_3, decay_4, polynomial_4, decay_5,
        polynomial_5, decay_6, polynomial_6, critical_terms, polynomial_7)
    ln_f_solvent = P_sat/rho_RT - 1.0 + alpha_r + np.log(rho_RT)
    ln_k = (B*rho_excess + B1*rho_excess_pow2 + A)*inverse_T + C*rho*np.exp(5.463 - 0.02*T) + ln_f_solvent
    k = np.exp(ln_k)
    return (k,)


def dissolution_den2_w(gas, T):
    """ln k in H2O, by crovetto_1991_den2_w, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = ln_f_solvent + (A + B*(0.001*rho_liquid - rho_c) + B1*(0.001*rho_liquid - rho_c)**2)/T +
            0.001*C*rho_liquid*exp(5.463 - 0.02*T)
        dlnk_dT = dln_f_solvent_dT - (A + B*(0.001*rho_liquid - rho_c) + B1*(0.001*rho_liquid -
            rho_c)**2)/T**2 + (0.001*B*drho_liquid_dT + 0.002*B1*(0.001*rho_liquid - rho_c)*drho_liquid_dT)/T
            + 0.001*C*exp(5.463 - 0.02*T)*drho_liquid_dT - 2e-05*C*rho_liquid*exp(5.463 - 0.02*T)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        rho_c = 17.87
        rho_liquid = rho_c_2*(1 + density_excess)
        B1 = 0.4786
        B = 45.275
        A = 1033.29
        C = -0.0165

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
    Range: CO2 273.15 to 647.096 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(dissolution_den2_w('CO2', 538.4196)[0], ".6g"))
    19.8635
    """
    return _pointwise(_dissolution_den2_w, [gas, _floats(T)])


def _dissolution_den2_w(gas, T):
    inverse_T = 1.0/T
    B = 45.275
    rho_c = 17.87
    Tc = 647.096
    dTr_dT = 1.0/Tc
    t = (Tc - T)*dTr_dT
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
    rho_c_2 = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    B1 = 0.4786
    rho_excess_pow2 = rho_excess*rho_excess
    A = 1033.29
    terms = B*rho_excess + B1*rho_excess_pow2 + A
    C = -0.0165
    exp_2 = np.exp(5.463 - 0.02*T)
    Pc = 22064000.0
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    del (ln_t, t_pow14, t_pow9, t_pow18, t_pow36, t_pow1p667, t_pow5p333, t_pow14p33, t_pow36p67,
        density_excess, rho_excess_pow2, Tr)
    sqrt_t = np.sqrt(t)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
        1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    R = 8.31446261815324
    rho_RT = R*rho_liquid*T
    inverse_rho_RT = 1.0/rho_RT
    delta = 5.594803726708093e-05*rho_liquid
    exponent = -delta
    decay = np.exp(exponent)
    tau = Tc*inverse_T
    tau_pow2 = tau*tau
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor1 = 0.20433810950965*tau_pow6 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta*delta_pow4
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow5 = tau*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau*tau_pow10
    tau_factor10 = 1.1537996422951e-09*tau_pow11
    delta_pow11 = delta*delta_pow10
    tau_factor11 = 3.6582165144204e-07*tau_pow4
    delta_pow3 = delta*delta_pow2
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow12 = delta_pow6*delta_pow6
    delta_pow13 = delta*delta_pow12
    tau_pow13 = tau*tau_pow12
    tau_factor13 = -1.3251180074668e-12*tau_pow13
    delta_pow7 = delta*delta_pow6
    delta_pow14 = delta_pow7*delta_pow7
    delta_pow15 = delta*delta_pow14
    tau_factor15 = -6.2639586912454e-10*tau
    tau_factor2 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau
    tau_factor3 = 0.16074868486251*tau_pow4
    tau_factor4 = 3.9343422603254e-07*tau_pow13 - 0.040092828925807*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau*tau_pow8
    tau_factor5 = -7.5941377088144e-06*tau_pow9
    tau_factor7 = 0.00056250979351888*tau_pow3
    delta_pow8 = delta_pow4*delta_pow4
    delta_pow9 = delta*delta_pow8
    tau_factor9 = -1.5608652257135e-05*tau_pow4
    polynomial = (delta*tau_factor1 + delta_pow10*tau_factor10 + delta_pow11*tau_factor11 +
        delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 + delta_pow3*tau_factor3
        + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7 + delta_pow9*tau_factor9)
    exponent_2 = -delta_pow2
    decay_2 = np.exp(exponent_2)
    tau_pow7 = tau*tau_pow6
    tau_factor1_2 = -0.10793600908932*tau_pow7
    tau_factor10_2 = 0.00015870308324157*tau_pow9 + 0.0019955571979541*tau_pow6
    tau_factor12 = -1.638856834253e-05*tau_pow8
    tau_factor2_2 = 0.017611491008752*tau - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    tau_factor3_2 = 0.58083399985759*tau_pow10
    tau_factor4_2 = 0.0049969146990806*tau_pow3 - 0.74315929710341*tau_pow10 - 0.031358700712549*tau_pow7
    tau_factor5_2 = 0.4780732991548*tau_pow10
    tau_factor6 = 0.020527940895948*tau_pow6 - 0.13636435110343*tau_pow10
    tau_factor7_2 = 0.014180634400617*tau_pow10
    tau_factor9_2 = (0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 - 0.029052336009585*tau_pow2 -
        0.020393486513704*tau_pow4 + 0.0083326504880713*tau)
    polynomial_2 = (delta*tau_factor1_2 + delta_pow10*tau_factor10_2 + delta_pow12*tau_factor12 +
        delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3_2 + delta_pow4*tau_factor4_2 +
        delta_pow5*tau_factor5_2 + delta_pow6*tau_factor6 + delta_pow7*tau_factor7_2 +
        delta_pow9*tau_factor9_2)
    exponent_3 = -delta_pow3
    decay_3 = np.exp(exponent_3)
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor3_3 = 0.043613615723811*tau_pow16
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau*tau_pow22
    tau_factor4_3 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23
    tau_factor5_3 = 0.022446277332006*tau_pow23
    polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
    exponent_4 = -delta_pow4
    decay_4 = np.exp(exponent_4)
    tau_factor14 = -6.2689710414685e-05*tau_pow10
    polynomial_4 = delta_pow14*tau_factor14
    exponent_5 = -delta_pow6
    decay_5 = np.exp(exponent_5)
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow25 = tau*tau_pow24
    tau_pow50 = tau_pow25*tau_pow25
    del (t_pow7, t_pow7p5, t_pow3p5, ln_Pr_sat, exponent, tau_pow13, exponent_2, exponent_3, tau_pow16,
        exponent_4, exponent_5, tau_pow25)
    tau_factor3_4 = -5.5711118565645e-10*tau_pow50
    tau_pow44 = tau_pow22*tau_pow22
    tau_pow46 = tau_pow23*tau_pow23
    tau_factor6_2 = 0.31777497330738*tau_pow46 - 0.11841182425981*tau_pow50 - 0.19905718354408*tau_pow44
    polynomial_5 = delta_pow3*tau_factor3_4 + delta_pow6*tau_factor6_2
    delta_offset = delta - 1.0
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_6 = -20.0*delta_offset_pow2
    decay_6 = np.exp(exponent_6)
    tau_offset = tau - 1.21
    tau_offset_pow2 = tau_offset*tau_offset
    bell = np.exp(-150.0*tau_offset_pow2)
    tau_offset_2 = tau - 1.25
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = np.exp(-250.0*tau_offset_pow2_2)
    tau_factor3_5 = 31.546140237781*bell*tau - 31.306260323435*bell - 2521.3154341695*bell_2*tau_pow4
    polynomial_6 = delta_pow3*tau_factor3_5
    tau_offset_3 = tau - 1.0
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    dt_dT = -dTr_dT
    t_pow12 = t_pow6*t_pow6
    t_pow13 = t*t_pow12
    t_pow13p33 = t_pow0p3333*t_pow13
    t_pow4p333 = t_pow0p3333*t_pow4
    t_pow16 = t_pow8*t_pow8
    t_pow17 = t*t_pow16
    t_pow34 = t_pow17*t_pow17
    t_pow35 = t*t_pow34
    t_pow35p67 = t_pow0p6667*t_pow35
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    ddensity_excess_dT = (0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
        0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
        24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333)
    del (tau_pow23, tau_pow50, tau_pow46, exponent_6, t_pow13, t_pow4, t_pow8, t_pow16, t_pow17, t_pow35,
        t_pow13p33, t_pow4p333, t_pow35p67, t_powm0p6667)
    drho_liquid_dT = ddensity_excess_dT*rho_c_2
    T_powm2 = inverse_T*inverse_T
    ddelta_dT = 5.594803726708093e-05*drho_liquid_dT
    dtau_dT = -T_powm2*Tc
    dt_dT_pow2 = dt_dT*dt_dT
    t_pow3p333 = t_pow0p3333*t_pow3
    t_pow34p67 = t_pow0p6667*t_pow34
    t_pow12p33 = t_pow0p3333*t_pow12
    t_powm2 = inverse_t*inverse_t
    t_powm1p333 = t_pow0p6667*t_powm2
    t_powm1p667 = t_pow0p3333*t_powm2
    d2density_excess_dT2 = (-40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67 -
        8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
        0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667)
    del (ddensity_excess_dT, t_pow34, t_pow12, t_pow0p6667, t_pow0p3333, t_powm2, t_powm0p3333, t_pow3p333,
        t_pow34p67, t_pow12p33, t_powm1p333, t_powm1p667)
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
    T_powm3 = T_powm2*inverse_T
    d2delta_dT2 = 5.594803726708093e-05*d2rho_liquid_dT2
    ddelta_dT_pow2 = ddelta_dT*ddelta_dT
    dtau_dT_pow2 = dtau_dT*dtau_dT
    d2tau_dT2 = 2.0*T_powm3*Tc

    def if_critical_terms(delta_offset_pow2, tau, delta, tau_offset_pow2_3, dtau_dT, tau_offset_3, ddelta_dT,
        delta_offset, dtau_dT_pow2, d2tau_dT2, ddelta_dT_pow2, d2delta_dT2):
        square = 1e-26 + delta_offset_pow2
        sqrt_square = np.sqrt(square)
        square_pow2 = square*square
        square_pow3 = square*square_pow2
        square_pow3p5 = sqrt_square*square_pow3
        ln_square = np.log(square)
        square_pow0p3333 = np.exp(0.3333333333333333*ln_square)
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        square_pow1p667 = square*square_pow0p6667
        theta = 1.0 - tau + 0.32*square_pow1p667
        theta_pow2 = theta*theta
        Delta = 0.2*square_pow3p5 + theta_pow2
        ln_Delta = np.log(Delta)
        Delta_pow0p85 = np.exp(0.85*ln_Delta)
        decay_7 = np.exp(-28.0*square)
        psi_delta = decay_7*delta
        critical_term = Delta_pow0p85*psi_delta
        psi_tau = np.exp(-700.0*tau_offset_pow2_3)
        Delta_pow0p95 = np.exp(0.95*ln_Delta)
        decay_8 = np.exp(-32.0*square)
        psi_delta_2 = decay_8*delta
        critical_term_2 = Delta_pow0p95*psi_delta_2
        psi_tau_2 = np.exp(-800.0*tau_offset_pow2_3)
        dpsi_tau_dT = -1400.0*dtau_dT*psi_tau*tau_offset_3
        dsquare_dT = 2.0*ddelta_dT*delta_offset
        ddecay_dT = -28.0*decay_7*dsquare_dT
        dpsi_delta_dT = ddecay_dT*delta + ddelta_dT*decay_7
        inverse_Delta = 1.0/Delta
        Delta_powm0p15 = Delta_pow0p85*inverse_Delta
        dtheta_dT = 0.5333333333333333*dsquare_dT*square_pow0p6667 - dtau_dT
        square_pow2p5 = sqrt_square*square_pow2
        dDelta_dT = 2.0*dtheta_dT*theta + 0.7*dsquare_dT*square_pow2p5
        dDelta_b_dT = 0.85*Delta_powm0p15*dDelta_dT
        dcritical_term_dT = Delta_pow0p85*dpsi_delta_dT + dDelta_b_dT*psi_delta
        dpsi_tau_dT_2 = -1600.0*dtau_dT*psi_tau_2*tau_offset_3
        ddecay_dT_2 = -32.0*decay_8*dsquare_dT
        dpsi_delta_dT_2 = ddecay_dT_2*delta + ddelta_dT*decay_8
        Delta_powm0p05 = Delta_pow0p95*inverse_Delta
        dDelta_b_dT_2 = 0.95*Delta_powm0p05*dDelta_dT
        dcritical_term_dT_2 = Delta_pow0p95*dpsi_delta_dT_2 + dDelta_b_dT_2*psi_delta_2
        d2psi_tau_dT2 = (1960000.0*dtau_dT_pow2*psi_tau*tau_offset_pow2_3 - 1400.0*dtau_dT_pow2*psi_tau -
            1400.0*d2tau_dT2*psi_tau*tau_offset_3)
        d2square_dT2 = 2.0*ddelta_dT_pow2 + 2.0*d2delta_dT2*delta_offset
        dsquare_dT_pow2 = dsquare_dT*dsquare_dT
        d2decay_dT2 = 784.0*decay_7*dsquare_dT_pow2 - 28.0*d2square_dT2*decay_7
        d2psi_delta_dT2 = d2decay_dT2*delta + d2delta_dT2*decay_7 + 2.0*ddecay_dT*ddelta_dT
        del (square_pow3, ln_square, square_pow0p3333, square_pow1p667, square_pow3p5, theta_pow2, ln_Delta,
            Delta, square_pow2, dsquare_dT, decay_7, ddecay_dT, d2decay_dT2)
        Delta_powm2 = inverse_Delta*inverse_Delta
        Delta_powm1p15 = Delta_pow0p85*Delta_powm2
        dDelta_dT_pow2 = dDelta_dT*dDelta_dT
        dtheta_dT_pow2 = dtheta_dT*dtheta_dT
        inverse_square = 1.0/square
        square_powm0p3333 = inverse_square*square_pow0p6667
        d2theta_dT2 = (0.5333333333333333*d2square_dT2*square_pow0p6667 - d2tau_dT2 +
            0.35555555555555557*dsquare_dT_pow2*square_powm0p3333)
        square_pow1p5 = sqrt_square*square
        d2Delta_dT2 = (2.0*dtheta_dT_pow2 + 2.0*d2theta_dT2*theta + 1.75*dsquare_dT_pow2*square_pow1p5 +
            0.7*d2square_dT2*square_pow2p5)
        del (inverse_Delta, dDelta_dT, dtheta_dT, inverse_square, square_pow0p6667, square_powm0p3333,
            square, sqrt_square, theta, square_pow2p5, dtheta_dT_pow2, d2theta_dT2, square_pow1p5)
        d2Delta_b_dT2 = 0.85*Delta_powm0p15*d2Delta_dT2 - 0.1275*Delta_powm1p15*dDelta_dT_pow2
        d2critical_term_dT2 = (Delta_pow0p85*d2psi_delta_dT2 + d2Delta_b_dT2*psi_delta +
            2.0*dDelta_b_dT*dpsi_delta_dT)
        d2psi_tau_dT2_2 = (2560000.0*dtau_dT_pow2*psi_tau_2*tau_offset_pow2_3 - 1600.0*dtau_dT_pow2*psi_tau_2
            - 1600.0*d2tau_dT2*psi_tau_2*tau_offset_3)
        d2decay_dT2_2 = 1024.0*decay_8*dsquare_dT_pow2 - 32.0*d2square_dT2*decay_8
        d2psi_delta_dT2_2 = d2decay_dT2_2*delta + d2delta_dT2*decay_8 + 2.0*ddecay_dT_2*ddelta_dT
        del (Delta_powm0p15, Delta_powm1p15, Delta_pow0p85, psi_delta, dpsi_delta_dT, dDelta_b_dT,
            d2psi_delta_dT2, d2Delta_b_dT2, d2square_dT2, dsquare_dT_pow2, decay_8, ddecay_dT_2,
            d2decay_dT2_2)
        Delta_powm1p05 = Delta_pow0p95*Delta_powm2
        d2Delta_b_dT2_2 = 0.95*Delta_powm0p05*d2Delta_dT2 - 0.0475*Delta_powm1p05*dDelta_dT_pow2
        d2critical_term_dT2_2 = (Delta_pow0p95*d2psi_delta_dT2_2 + d2Delta_b_dT2_2*psi_delta_2 +
            2.0*dDelta_b_dT_2*dpsi_delta_dT_2)
        return (0.31806110878444*critical_term_2*psi_tau_2 - 0.14874640856724*critical_term*psi_tau,
            0.31806110878444*critical_term_2*dpsi_tau_dT_2 - 0.14874640856724*critical_term*dpsi_tau_dT -
            0.14874640856724*dcritical_term_dT*psi_tau + 0.31806110878444*dcritical_term_dT_2*psi_tau_2,
            0.63612221756888*dcritical_term_dT_2*dpsi_tau_dT_2 -
            0.29749281713448*dcritical_term_dT*dpsi_tau_dT - 0.14874640856724*critical_term*d2psi_tau_dT2 -
            0.14874640856724*d2critical_term_dT2*psi_tau + 0.31806110878444*critical_term_2*d2psi_tau_dT2_2 +
            0.31806110878444*d2critical_term_dT2_2*psi_tau_2)

    def else_critical_terms():
        return (0.0, 0.0, 0.0)

    (critical_terms, dcritical_terms_dT, d2critical_terms_dT2) = (_branch(700.0*tau_offset_pow2_3 < 70.0,
        if_critical_terms, (delta_offset_pow2, tau, delta, tau_offset_pow2_3, dtau_dT, tau_offset_3,
        ddelta_dT, delta_offset, dtau_dT_pow2, d2tau_dT2, ddelta_dT_pow2, d2delta_dT2), else_critical_terms,
        ()))
    inverse_tau = 1.0/tau
    sqrt_tau = np.sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p125 = np.sqrt(tau_pow0p25)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor1_3 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau + 7.8957634722828*tau_pow0p875
    tau_factor2_3 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor3_6 = -0.0078199751687981*tau_pow0p375
    tau_factor4_4 = 0.0088089493102134*tau
    polynomial_7 = (delta*tau_factor1_3 + delta_pow2*tau_factor2_3 + delta_pow3*tau_factor3_6 +
        delta_pow4*tau_factor4_4)
    alpha_r = (decay*polynomial + decay_2*polynomial_2 + decay_3*polynomial_3 + decay_4*polynomial_4 +
        decay_5*polynomial_5 + decay_6*polynomial_6 + critical_terms + polynomial_7)
    ln_f_solvent = P_sat*inverse_rho_RT - 1.0 + alpha_r + np.log(rho_RT)
    ln_k = inverse_T*terms + C*exp_2*rho + ln_f_solvent
    drho_dT = 0.001*drho_liquid_dT
    terms_2 = B*drho_dT + 2.0*B1*drho_dT*rho_excess
    t_pow6p5 = sqrt_t*t_pow6
    del (d2density_excess_dT2, delta_offset_pow2, tau_offset_3, tau_offset_pow2_3, tau_pow0p25, tau_pow0p125,
        critical_terms, polynomial_7, rho_RT, alpha_r, ln_f_solvent, t_pow6)
    t_pow2p5 = sqrt_t*t_pow2
    dwagner_sum_dT = (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
        63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T
    rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
    dexponent_dT = -ddelta_dT
    ddecay_dT_3 = decay*dexponent_dT
    dexponent_dT_2 = -2.0*ddelta_dT*delta
    ddecay_dT_4 = decay_2*dexponent_dT_2
    dexponent_dT_3 = -3.0*ddelta_dT*delta_pow2
    ddecay_dT_5 = decay_3*dexponent_dT_3
    dexponent_dT_4 = -4.0*ddelta_dT*delta_pow3
    ddecay_dT_6 = decay_4*dexponent_dT_4
    dexponent_dT_5 = -6.0*ddelta_dT*delta_pow5
    ddecay_dT_7 = decay_5*dexponent_dT_5
    dexponent_dT_6 = -40.0*ddelta_dT*delta_offset
    ddecay_dT_8 = decay_6*dexponent_dT_6
    dtau_factor1_dT = (1.2260286570579*dtau_dT*tau_pow5 - 0.000794551260476244*dtau_dT*tau_pow11 -
        2.6742628923186*dtau_dT*tau_pow3)
    dtau_factor10_dT = 1.26917960652461e-08*dtau_dT*tau_pow10
    dtau_factor11_dT = 1.46328660576816e-06*dtau_dT*tau_pow3
    dtau_factor13_dT = -1.72265340970684e-11*dtau_dT*tau_pow12
    dtau_factor15_dT = -6.2639586912454e-10*dtau_dT
    dtau_factor2_dT = -0.19232721156002*dtau_dT - 1.2854521501719*dtau_dT*tau_pow4
    dtau_factor3_dT = 0.64299473945004*dtau_dT*tau_pow3
    dtau_factor4_dT = 5.11464493842302e-06*dtau_dT*tau_pow12 - 0.080185657851614*dtau_dT*tau
    dtau_factor5_dT = -6.83472393793296e-05*dtau_dT*tau_pow8
    dtau_factor7_dT = 0.00168752938055664*dtau_dT*tau_pow2
    dtau_factor9_dT = -6.243460902854e-05*dtau_dT*tau_pow3
    dpolynomial_dT = (ddelta_dT*tau_factor1 + delta*dtau_factor1_dT + delta_pow10*dtau_factor10_dT +
        delta_pow11*dtau_factor11_dT + delta_pow13*dtau_factor13_dT + delta_pow15*dtau_factor15_dT +
        delta_pow2*dtau_factor2_dT + delta_pow3*dtau_factor3_dT + delta_pow4*dtau_factor4_dT +
        delta_pow5*dtau_factor5_dT + delta_pow7*dtau_factor7_dT + delta_pow9*dtau_factor9_dT +
        2.0*ddelta_dT*delta*tau_factor2 + 3.0*ddelta_dT*delta_pow2*tau_factor3 +
        4.0*ddelta_dT*delta_pow3*tau_factor4 + 5.0*ddelta_dT*delta_pow4*tau_factor5 +
        7.0*ddelta_dT*delta_pow6*tau_factor7 + 9.0*ddelta_dT*delta_pow8*tau_factor9 +
        10.0*ddelta_dT*delta_pow9*tau_factor10 + 11.0*ddelta_dT*delta_pow10*tau_factor11 +
        13.0*ddelta_dT*delta_pow12*tau_factor13 + 15.0*ddelta_dT*delta_pow14*tau_factor15)
    dtau_factor1_dT_2 = -0.75555206362524*dtau_dT*tau_pow6
    dtau_factor10_dT_2 = 0.0119733431877246*dtau_dT*tau_pow5 + 0.00142832774917413*dtau_dT*tau_pow8
    dtau_factor12_dT = -0.00013110854674024*dtau_dT*tau_pow7
    dtau_factor2_dT_2 = (0.017611491008752*dtau_dT - 4.0247669763528*dtau_dT*tau_pow9 +
        1.99190656507914*dtau_dT*tau_pow8)
    dtau_factor3_dT_2 = 5.8083399985759*dtau_dT*tau_pow9
    dtau_factor4_dT_2 = (0.0149907440972418*dtau_dT*tau_pow2 - 0.219510904987843*dtau_dT*tau_pow6 -
        7.4315929710341*dtau_dT*tau_pow9)
    dtau_factor5_dT_2 = 4.780732991548*dtau_dT*tau_pow9
    dtau_factor6_dT = 0.123167645375688*dtau_dT*tau_pow5 - 1.3636435110343*dtau_dT*tau_pow9
    dtau_factor7_dT_2 = 0.14180634400617*dtau_dT*tau_pow9
    dtau_factor9_dT_2 = (0.0083326504880713*dtau_dT - 0.0132432400509872*dtau_dT*tau_pow7 -
        0.05810467201917*dtau_dT*tau - 0.081573946054816*dtau_dT*tau_pow3 +
        0.115845256722618*dtau_dT*tau_pow2)
    dpolynomial_dT_2 = (ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_2 + delta_pow10*dtau_factor10_dT_2 +
        delta_pow12*dtau_factor12_dT + delta_pow2*dtau_factor2_dT_2 + delta_pow3*dtau_factor3_dT_2 +
        delta_pow4*dtau_factor4_dT_2 + delta_pow5*dtau_factor5_dT_2 + delta_pow6*dtau_factor6_dT +
        delta_pow7*dtau_factor7_dT_2 + delta_pow9*dtau_factor9_dT_2 + 2.0*ddelta_dT*delta*tau_factor2_2 +
        3.0*ddelta_dT*delta_pow2*tau_factor3_2 + 4.0*ddelta_dT*delta_pow3*tau_factor4_2 +
        5.0*ddelta_dT*delta_pow4*tau_factor5_2 + 6.0*ddelta_dT*delta_pow5*tau_factor6 +
        7.0*ddelta_dT*delta_pow6*tau_factor7_2 + 9.0*ddelta_dT*delta_pow8*tau_factor9_2 +
        10.0*ddelta_dT*delta_pow9*tau_factor10_2 + 12.0*ddelta_dT*delta_pow11*tau_factor12)
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow15 = tau*tau_pow14
    dtau_factor3_dT_3 = 0.697817851580976*dtau_dT*tau_pow15
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau*tau_pow20
    dtau_factor4_dT_3 = 0.76986812020283*dtau_dT*tau_pow21 - 1.766128550426283*dtau_dT*tau_pow22
    dtau_factor5_dT_3 = 0.516264378636138*dtau_dT*tau_pow22
    dpolynomial_dT_3 = (delta_pow3*dtau_factor3_dT_3 + delta_pow4*dtau_factor4_dT_3 +
        delta_pow5*dtau_factor5_dT_3 + 3.0*ddelta_dT*delta_pow2*tau_factor3_3 +
        4.0*ddelta_dT*delta_pow3*tau_factor4_3 + 5.0*ddelta_dT*delta_pow4*tau_factor5_3)
    dtau_factor14_dT = -0.00062689710414685*dtau_dT*tau_pow9
    dpolynomial_dT_4 = delta_pow14*dtau_factor14_dT + 14.0*ddelta_dT*delta_pow13*tau_factor14
    tau_pow48 = tau_pow24*tau_pow24
    tau_pow49 = tau*tau_pow48
    dtau_factor3_dT_4 = -2.78555592828225e-08*dtau_dT*tau_pow49
    tau_pow42 = tau_pow21*tau_pow21
    tau_pow43 = tau*tau_pow42
    tau_pow45 = tau*tau_pow44
    dtau_factor6_dT_2 = (14.61764877213948*dtau_dT*tau_pow45 - 8.75851607593952*dtau_dT*tau_pow43 -
        5.9205912129905*dtau_dT*tau_pow49)
    dpolynomial_dT_5 = (delta_pow3*dtau_factor3_dT_4 + delta_pow6*dtau_factor6_dT_2 +
        3.0*ddelta_dT*delta_pow2*tau_factor3_4 + 6.0*ddelta_dT*delta_pow5*tau_factor6_2)
    dbell_dT = -300.0*bell*dtau_dT*tau_offset
    dbell_dT_2 = -500.0*bell_2*dtau_dT*tau_offset_2
    dtau_factor3_dT_5 = (31.546140237781*bell*dtau_dT - 31.306260323435*dbell_dT -
        2521.3154341695*dbell_dT_2*tau_pow4 + 31.546140237781*dbell_dT*tau -
        10085.261736678*bell_2*dtau_dT*tau_pow3)
    dpolynomial_dT_6 = delta_pow3*dtau_factor3_dT_5 + 3.0*ddelta_dT*delta_pow2*tau_factor3_5
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dtau_factor1_dT_3 = (6.90879303824745*dtau_dT*tau_powm0p125 - 8.7803203303561*dtau_dT -
        0.0062667739677615*dtau_dT*tau_powm1p5)
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor2_dT_3 = 0.15901254672709*dtau_dT*tau_powm0p5 - 0.196091503945185*dtau_dT*tau_powm0p25
    tau_powm0p625 = inverse_tau*tau_pow0p375
    dtau_factor3_dT_6 = -0.0029324906882992876*dtau_dT*tau_powm0p625
    dtau_factor4_dT_4 = 0.0088089493102134*dtau_dT
    dpolynomial_dT_7 = (ddelta_dT*tau_factor1_3 + delta*dtau_factor1_dT_3 + delta_pow2*dtau_factor2_dT_3 +
        delta_pow3*dtau_factor3_dT_6 + delta_pow4*dtau_factor4_dT_4 + 2.0*ddelta_dT*delta*tau_factor2_3 +
        3.0*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0*ddelta_dT*delta_pow3*tau_factor4_4)
    dalpha_r_dT = (ddecay_dT_3*polynomial + ddecay_dT_4*polynomial_2 + ddecay_dT_5*polynomial_3 +
        ddecay_dT_6*polynomial_4 + ddecay_dT_7*polynomial_5 + ddecay_dT_8*polynomial_6 + decay*dpolynomial_dT
        + decay_2*dpolynomial_dT_2 + decay_3*dpolynomial_dT_3 + decay_4*dpolynomial_dT_4 +
        decay_5*dpolynomial_dT_5 + decay_6*dpolynomial_dT_6 + dcritical_terms_dT + dpolynomial_dT_7)
    dln_f_solvent_dT = (dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT - P_sat*drho_RT_dT*rho_RT_powm2
        + dalpha_r_dT)
    dln_k_dT = inverse_T*terms_2 - T_powm2*terms + C*drho_dT*exp_2 - 0.02*C*exp_2*rho + dln_f_solvent_dT
    d2rho_dT2 = 0.001*d2rho_liquid_dT2
    drho_dT_pow2 = drho_dT*drho_dT
    t_powm0p5 = inverse_t*sqrt_t
    t_pow5p5 = sqrt_t*t_pow5
    del (t_pow3, t_pow6p5, t_pow2p5, rho_liquid, tau_pow24, dcritical_terms_dT, dpolynomial_dT_7,
        dalpha_r_dT, dln_f_solvent_dT, inverse_t, t_pow5, sqrt_t)
    d2wagner_sum_dT2 = (1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
        70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum)
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    del (t, t_pow2, t_pow1p5, t_powm0p5, t_pow5p5, inverse_Tr, wagner_sum, dwagner_sum_dT, Tr_powm2,
        d2wagner_sum_dT2, Tr_powm3, dln_Pr_sat_dT)
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    d2rho_RT_dT2 = 2.0*R*drho_liquid_dT + R*d2rho_liquid_dT2*T
    drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
    rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2
    d2exponent_dT2 = -d2delta_dT2
    dexponent_dT_pow2 = dexponent_dT*dexponent_dT
    d2decay_dT2_3 = d2exponent_dT2*decay + decay*dexponent_dT_pow2
    d2exponent_dT2_2 = -2.0*ddelta_dT_pow2 - 2.0*d2delta_dT2*delta
    dexponent_dT_pow2_2 = dexponent_dT_2*dexponent_dT_2
    d2decay_dT2_4 = d2exponent_dT2_2*decay_2 + decay_2*dexponent_dT_pow2_2
    d2exponent_dT2_3 = -6.0*ddelta_dT_pow2*delta - 3.0*d2delta_dT2*delta_pow2
    dexponent_dT_pow2_3 = dexponent_dT_3*dexponent_dT_3
    del (exp_ln_Pr_sat, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, drho_liquid_dT, d2rho_liquid_dT2, dexponent_dT,
        d2exponent_dT2, dexponent_dT_pow2, dexponent_dT_2, d2exponent_dT2_2, dexponent_dT_pow2_2,
        dexponent_dT_3)
    d2decay_dT2_5 = d2exponent_dT2_3*decay_3 + decay_3*dexponent_dT_pow2_3
    d2exponent_dT2_4 = -12.0*ddelta_dT_pow2*delta_pow2 - 4.0*d2delta_dT2*delta_pow3
    dexponent_dT_pow2_4 = dexponent_dT_4*dexponent_dT_4
    d2decay_dT2_6 = d2exponent_dT2_4*decay_4 + decay_4*dexponent_dT_pow2_4
    d2exponent_dT2_5 = -30.0*ddelta_dT_pow2*delta_pow4 - 6.0*d2delta_dT2*delta_pow5
    dexponent_dT_pow2_5 = dexponent_dT_5*dexponent_dT_5
    d2decay_dT2_7 = d2exponent_dT2_5*decay_5 + decay_5*dexponent_dT_pow2_5
    d2exponent_dT2_6 = -40.0*ddelta_dT_pow2 - 40.0*d2delta_dT2*delta_offset
    dexponent_dT_pow2_6 = dexponent_dT_6*dexponent_dT_6
    d2decay_dT2_8 = d2exponent_dT2_6*decay_6 + decay_6*dexponent_dT_pow2_6
    del (d2exponent_dT2_3, dexponent_dT_pow2_3, dexponent_dT_4, d2exponent_dT2_4, dexponent_dT_pow2_4,
        dexponent_dT_5, d2exponent_dT2_5, dexponent_dT_pow2_5, delta_offset, dexponent_dT_6,
        d2exponent_dT2_6, dexponent_dT_pow2_6)
    d2tau_factor10_dT2 = 1.26917960652461e-07*dtau_dT_pow2*tau_pow9 + 1.26917960652461e-08*d2tau_dT2*tau_pow10
    d2tau_factor11_dT2 = 1.46328660576816e-06*d2tau_dT2*tau_pow3 + 4.38985981730448e-06*dtau_dT_pow2*tau_pow2
    d2tau_factor13_dT2 = (-2.067184091648208e-10*dtau_dT_pow2*tau_pow11 -
        1.72265340970684e-11*d2tau_dT2*tau_pow12)
    d2tau_factor15_dT2 = -6.2639586912454e-10*d2tau_dT2
    d2tau_factor1_dT2 = (6.1301432852895*dtau_dT_pow2*tau_pow4 - 0.008740063865238684*dtau_dT_pow2*tau_pow10
        - 0.000794551260476244*d2tau_dT2*tau_pow11 - 8.0227886769558*dtau_dT_pow2*tau_pow2 -
        2.6742628923186*d2tau_dT2*tau_pow3 + 1.2260286570579*d2tau_dT2*tau_pow5)
    d2tau_factor2_dT2 = (-0.19232721156002*d2tau_dT2 - 5.1418086006876*dtau_dT_pow2*tau_pow3 -
        1.2854521501719*d2tau_dT2*tau_pow4)
    d2tau_factor3_dT2 = 0.64299473945004*d2tau_dT2*tau_pow3 + 1.92898421835012*dtau_dT_pow2*tau_pow2
    d2tau_factor4_dT2 = (5.11464493842302e-06*d2tau_dT2*tau_pow12 - 0.080185657851614*dtau_dT_pow2 -
        0.080185657851614*d2tau_dT2*tau + 6.137573926107624e-05*dtau_dT_pow2*tau_pow11)
    d2tau_factor5_dT2 = -0.0005467779150346368*dtau_dT_pow2*tau_pow7 - 6.83472393793296e-05*d2tau_dT2*tau_pow8
    d2tau_factor7_dT2 = 0.00337505876111328*dtau_dT_pow2*tau + 0.00168752938055664*d2tau_dT2*tau_pow2
    d2tau_factor9_dT2 = -0.00018730382708562*dtau_dT_pow2*tau_pow2 - 6.243460902854e-05*d2tau_dT2*tau_pow3
    d2polynomial_dT2 = (d2delta_dT2*tau_factor1 + d2tau_factor10_dT2*delta_pow10 +
        d2tau_factor11_dT2*delta_pow11 + d2tau_factor13_dT2*delta_pow13 + d2tau_factor15_dT2*delta_pow15 +
        d2tau_factor1_dT2*delta + d2tau_factor2_dT2*delta_pow2 + d2tau_factor3_dT2*delta_pow3 +
        d2tau_factor4_dT2*delta_pow4 + d2tau_factor5_dT2*delta_pow5 + d2tau_factor7_dT2*delta_pow7 +
        d2tau_factor9_dT2*delta_pow9 + 2.0*ddelta_dT*dtau_factor1_dT + 2.0*ddelta_dT_pow2*tau_factor2 +
        2.0*d2delta_dT2*delta*tau_factor2 + 3.0*d2delta_dT2*delta_pow2*tau_factor3 +
        4.0*d2delta_dT2*delta_pow3*tau_factor4 + 4.0*ddelta_dT*delta*dtau_factor2_dT +
        5.0*d2delta_dT2*delta_pow4*tau_factor5 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT +
        6.0*ddelta_dT_pow2*delta*tau_factor3 + 7.0*d2delta_dT2*delta_pow6*tau_factor7 +
        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT + 9.0*d2delta_dT2*delta_pow8*tau_factor9 +
        10.0*d2delta_dT2*delta_pow9*tau_factor10 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT +
        11.0*d2delta_dT2*delta_pow10*tau_factor11 + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4 +
        13.0*d2delta_dT2*delta_pow12*tau_factor13 + 14.0*ddelta_dT*delta_pow6*dtau_factor7_dT +
        15.0*d2delta_dT2*delta_pow14*tau_factor15 + 18.0*ddelta_dT*delta_pow8*dtau_factor9_dT +
        20.0*ddelta_dT*delta_pow9*dtau_factor10_dT + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5 +
        22.0*ddelta_dT*delta_pow10*dtau_factor11_dT + 26.0*ddelta_dT*delta_pow12*dtau_factor13_dT +
        30.0*ddelta_dT*delta_pow14*dtau_factor15_dT + 42.0*ddelta_dT_pow2*delta_pow5*tau_factor7 +
        72.0*ddelta_dT_pow2*delta_pow7*tau_factor9 + 90.0*ddelta_dT_pow2*delta_pow8*tau_factor10 +
        110.0*ddelta_dT_pow2*delta_pow9*tau_factor11 + 156.0*ddelta_dT_pow2*delta_pow11*tau_factor13 +
        210.0*ddelta_dT_pow2*delta_pow13*tau_factor15)
    del (tau_pow10, tau_pow12, tau_pow11, tau_factor1, tau_factor10, tau_factor11, tau_factor13, delta_pow15,
        tau_factor15, tau_factor2, tau_factor3, tau_factor4, tau_factor5, tau_factor7, tau_factor9,
        dtau_factor1_dT, dtau_factor10_dT, dtau_factor11_dT, dtau_factor13_dT, dtau_factor15_dT,
        dtau_factor2_dT, dtau_factor3_dT, dtau_factor4_dT, dtau_factor5_dT, dtau_factor7_dT, dtau_factor9_dT,
        d2tau_factor10_dT2, d2tau_factor11_dT2, d2tau_factor13_dT2, d2tau_factor15_dT2, d2tau_factor1_dT2,
        d2tau_factor2_dT2, d2tau_factor3_dT2, d2tau_factor4_dT2, d2tau_factor5_dT2, d2tau_factor7_dT2,
        d2tau_factor9_dT2)
    d2tau_factor10_dT2_2 = (0.059866715938623*dtau_dT_pow2*tau_pow4 + 0.0119733431877246*d2tau_dT2*tau_pow5 +
        0.01142662199339304*dtau_dT_pow2*tau_pow7 + 0.00142832774917413*d2tau_dT2*tau_pow8)
    d2tau_factor12_dT2 = -0.00091775982718168*dtau_dT_pow2*tau_pow6 - 0.00013110854674024*d2tau_dT2*tau_pow7
    d2tau_factor1_dT2_2 = -4.53331238175144*dtau_dT_pow2*tau_pow5 - 0.75555206362524*d2tau_dT2*tau_pow6
    d2tau_factor2_dT2_2 = (0.017611491008752*d2tau_dT2 - 36.2229027871752*dtau_dT_pow2*tau_pow8 -
        4.0247669763528*d2tau_dT2*tau_pow9 + 15.93525252063312*dtau_dT_pow2*tau_pow7 +
        1.99190656507914*d2tau_dT2*tau_pow8)
    d2tau_factor3_dT2_2 = 5.8083399985759*d2tau_dT2*tau_pow9 + 52.2750599871831*dtau_dT_pow2*tau_pow8
    d2tau_factor4_dT2_2 = (0.0299814881944836*dtau_dT_pow2*tau - 66.8843367393069*dtau_dT_pow2*tau_pow8 -
        1.317065429927058*dtau_dT_pow2*tau_pow5 - 0.219510904987843*d2tau_dT2*tau_pow6 -
        7.4315929710341*d2tau_dT2*tau_pow9 + 0.0149907440972418*d2tau_dT2*tau_pow2)
    d2tau_factor5_dT2_2 = 4.780732991548*d2tau_dT2*tau_pow9 + 43.026596923932*dtau_dT_pow2*tau_pow8
    d2tau_factor6_dT2 = (0.61583822687844*dtau_dT_pow2*tau_pow4 - 12.2727915993087*dtau_dT_pow2*tau_pow8 -
        1.3636435110343*d2tau_dT2*tau_pow9 + 0.123167645375688*d2tau_dT2*tau_pow5)
    d2tau_factor7_dT2_2 = 0.14180634400617*d2tau_dT2*tau_pow9 + 1.27625709605553*dtau_dT_pow2*tau_pow8
    d2tau_factor9_dT2_2 = (0.0083326504880713*d2tau_dT2 - 0.05810467201917*dtau_dT_pow2 -
        0.0927026803569104*dtau_dT_pow2*tau_pow6 - 0.0132432400509872*d2tau_dT2*tau_pow7 -
        0.244721838164448*dtau_dT_pow2*tau_pow2 - 0.05810467201917*d2tau_dT2*tau -
        0.081573946054816*d2tau_dT2*tau_pow3 + 0.231690513445236*dtau_dT_pow2*tau +
        0.115845256722618*d2tau_dT2*tau_pow2)
    d2polynomial_dT2_2 = (d2delta_dT2*tau_factor1_2 + d2tau_factor10_dT2_2*delta_pow10 +
        d2tau_factor12_dT2*delta_pow12 + d2tau_factor1_dT2_2*delta + d2tau_factor2_dT2_2*delta_pow2 +
        d2tau_factor3_dT2_2*delta_pow3 + d2tau_factor4_dT2_2*delta_pow4 + d2tau_factor5_dT2_2*delta_pow5 +
        d2tau_factor6_dT2*delta_pow6 + d2tau_factor7_dT2_2*delta_pow7 + d2tau_factor9_dT2_2*delta_pow9 +
        2.0*ddelta_dT*dtau_factor1_dT_2 + 2.0*ddelta_dT_pow2*tau_factor2_2 +
        2.0*d2delta_dT2*delta*tau_factor2_2 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_2 +
        4.0*d2delta_dT2*delta_pow3*tau_factor4_2 + 4.0*ddelta_dT*delta*dtau_factor2_dT_2 +
        5.0*d2delta_dT2*delta_pow4*tau_factor5_2 + 6.0*d2delta_dT2*delta_pow5*tau_factor6 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_2 + 6.0*ddelta_dT_pow2*delta*tau_factor3_2 +
        7.0*d2delta_dT2*delta_pow6*tau_factor7_2 + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_2 +
        9.0*d2delta_dT2*delta_pow8*tau_factor9_2 + 10.0*d2delta_dT2*delta_pow9*tau_factor10_2 +
        10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_2 + 12.0*d2delta_dT2*delta_pow11*tau_factor12 +
        12.0*ddelta_dT*delta_pow5*dtau_factor6_dT + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_2 +
        14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_2 + 18.0*ddelta_dT*delta_pow8*dtau_factor9_dT_2 +
        20.0*ddelta_dT*delta_pow9*dtau_factor10_dT_2 + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_2 +
        24.0*ddelta_dT*delta_pow11*dtau_factor12_dT + 30.0*ddelta_dT_pow2*delta_pow4*tau_factor6 +
        42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_2 + 72.0*ddelta_dT_pow2*delta_pow7*tau_factor9_2 +
        90.0*ddelta_dT_pow2*delta_pow8*tau_factor10_2 + 132.0*ddelta_dT_pow2*delta_pow10*tau_factor12)
    del (tau_pow5, tau_pow6, tau_pow7, delta_pow10, delta_pow11, delta_pow7, delta_pow8, delta_pow9,
        tau_factor1_2, tau_factor10_2, tau_factor12, tau_factor2_2, tau_factor3_2, tau_factor4_2,
        tau_factor5_2, tau_factor6, tau_factor7_2, tau_factor9_2, dtau_factor1_dT_2, dtau_factor10_dT_2,
        dtau_factor12_dT, dtau_factor2_dT_2, dtau_factor3_dT_2, dtau_factor4_dT_2, dtau_factor5_dT_2,
        dtau_factor6_dT, dtau_factor7_dT_2, dtau_factor9_dT_2, d2tau_factor10_dT2_2, d2tau_factor12_dT2,
        d2tau_factor1_dT2_2, d2tau_factor2_dT2_2, d2tau_factor3_dT2_2, d2tau_factor4_dT2_2,
        d2tau_factor5_dT2_2, d2tau_factor6_dT2, d2tau_factor7_dT2_2, d2tau_factor9_dT2_2)
    d2tau_factor3_dT2_3 = 0.697817851580976*d2tau_dT2*tau_pow15 + 10.46726777371464*dtau_dT_pow2*tau_pow14
    d2tau_factor4_dT2_3 = (0.76986812020283*d2tau_dT2*tau_pow21 - 38.854828109378225*dtau_dT_pow2*tau_pow21 -
        1.766128550426283*d2tau_dT2*tau_pow22 + 16.16723052425943*dtau_dT_pow2*tau_pow20)
    d2tau_factor5_dT2_3 = 0.516264378636138*d2tau_dT2*tau_pow22 + 11.357816329995035*dtau_dT_pow2*tau_pow21
    d2polynomial_dT2_3 = (d2tau_factor3_dT2_3*delta_pow3 + d2tau_factor4_dT2_3*delta_pow4 +
        d2tau_factor5_dT2_3*delta_pow5 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_3 +
        4.0*d2delta_dT2*delta_pow3*tau_factor4_3 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_3 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_3 + 6.0*ddelta_dT_pow2*delta*tau_factor3_3 +
        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_3 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_3 +
        12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_3 + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_3)
    del (tau_pow14, tau_pow15, tau_pow20, tau_pow22, tau_pow21, tau_factor3_3, tau_factor4_3, tau_factor5_3,
        dtau_factor3_dT_3, dtau_factor4_dT_3, dtau_factor5_dT_3, d2tau_factor3_dT2_3, d2tau_factor4_dT2_3,
        d2tau_factor5_dT2_3)
    d2tau_factor14_dT2 = -0.00564207393732165*dtau_dT_pow2*tau_pow8 - 0.00062689710414685*d2tau_dT2*tau_pow9
    d2polynomial_dT2_4 = (d2tau_factor14_dT2*delta_pow14 + 14.0*d2delta_dT2*delta_pow13*tau_factor14 +
        28.0*ddelta_dT*delta_pow13*dtau_factor14_dT + 182.0*ddelta_dT_pow2*delta_pow12*tau_factor14)
    d2tau_factor3_dT2_4 = (-1.3649224048583025e-06*dtau_dT_pow2*tau_pow48 -
        2.78555592828225e-08*d2tau_dT2*tau_pow49)
    d2tau_factor6_dT2_2 = (14.61764877213948*d2tau_dT2*tau_pow45 - 376.6161912653994*dtau_dT_pow2*tau_pow42 -
        290.1089694365345*dtau_dT_pow2*tau_pow48 - 8.75851607593952*d2tau_dT2*tau_pow43 -
        5.9205912129905*d2tau_dT2*tau_pow49 + 657.7941947462766*dtau_dT_pow2*tau_pow44)
    del (tau_pow8, tau_pow9, delta_pow12, delta_pow13, delta_pow14, tau_factor14, dtau_factor14_dT,
        d2tau_factor14_dT2, tau_pow44, tau_pow48, tau_pow49, tau_pow42, tau_pow43, tau_pow45)
    d2polynomial_dT2_5 = (d2tau_factor3_dT2_4*delta_pow3 + d2tau_factor6_dT2_2*delta_pow6 +
        3.0*d2delta_dT2*delta_pow2*tau_factor3_4 + 6.0*d2delta_dT2*delta_pow5*tau_factor6_2 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_4 + 6.0*ddelta_dT_pow2*delta*tau_factor3_4 +
        12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_2 + 30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_2)
    d2bell_dT2 = (90000.0*bell*dtau_dT_pow2*tau_offset_pow2 - 300.0*bell*dtau_dT_pow2 -
        300.0*bell*d2tau_dT2*tau_offset)
    d2bell_dT2_2 = (250000.0*bell_2*dtau_dT_pow2*tau_offset_pow2_2 - 500.0*bell_2*dtau_dT_pow2 -
        500.0*bell_2*d2tau_dT2*tau_offset_2)
    del (delta_pow5, delta_pow6, tau_factor3_4, tau_factor6_2, dtau_factor3_dT_4, dtau_factor6_dT_2,
        d2tau_factor3_dT2_4, d2tau_factor6_dT2_2, tau_offset, tau_offset_pow2, tau_offset_2,
        tau_offset_pow2_2)
    d2tau_factor3_dT2_5 = (63.092280475562*dbell_dT*dtau_dT - 31.306260323435*d2bell_dT2 -
        2521.3154341695*d2bell_dT2_2*tau_pow4 + 31.546140237781*bell*d2tau_dT2 +
        31.546140237781*d2bell_dT2*tau - 30255.785210034*bell_2*dtau_dT_pow2*tau_pow2 -
        20170.523473356*dbell_dT_2*dtau_dT*tau_pow3 - 10085.261736678*bell_2*d2tau_dT2*tau_pow3)
    d2polynomial_dT2_6 = (d2tau_factor3_dT2_5*delta_pow3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_5 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_5 + 6.0*ddelta_dT_pow2*delta*tau_factor3_5)
    del (tau, tau_pow2, tau_pow3, tau_pow4, bell, bell_2, dtau_dT, dbell_dT, dbell_dT_2, d2bell_dT2,
        d2bell_dT2_2, tau_factor3_5, dtau_factor3_dT_5, d2tau_factor3_dT2_5)
    tau_powm1p125 = tau_pow0p875*tau_powm2
    tau_powm3 = inverse_tau*tau_powm2
    tau_powm2p5 = sqrt_tau*tau_powm3
    d2tau_factor1_dT2_3 = (0.00940016095164225*dtau_dT_pow2*tau_powm2p5 - 8.7803203303561*d2tau_dT2 -
        0.8635991297809312*dtau_dT_pow2*tau_powm1p125 - 0.0062667739677615*d2tau_dT2*tau_powm1p5 +
        6.90879303824745*d2tau_dT2*tau_powm0p125)
    tau_powm1p25 = tau_pow0p75*tau_powm2
    d2tau_factor2_dT2_3 = (0.15901254672709*d2tau_dT2*tau_powm0p5 - 0.196091503945185*d2tau_dT2*tau_powm0p25
        - 0.079506273363545*dtau_dT_pow2*tau_powm1p5 + 0.04902287598629625*dtau_dT_pow2*tau_powm1p25)
    del (tau_pow0p875, inverse_tau, sqrt_tau, tau_powm3, tau_powm0p125, tau_powm1p125, tau_powm2p5,
        tau_pow0p75, tau_powm0p5, tau_powm1p5, tau_powm0p25, tau_powm1p25)
    tau_powm1p625 = tau_pow0p375*tau_powm2
    d2tau_factor3_dT2_6 = (0.0018328066801870547*dtau_dT_pow2*tau_powm1p625 -
        0.0029324906882992876*d2tau_dT2*tau_powm0p625)
    d2tau_factor4_dT2_4 = 0.0088089493102134*d2tau_dT2
    d2polynomial_dT2_7 = (d2delta_dT2*tau_factor1_3 + d2tau_factor1_dT2_3*delta +
        d2tau_factor2_dT2_3*delta_pow2 + d2tau_factor3_dT2_6*delta_pow3 + d2tau_factor4_dT2_4*delta_pow4 +
        2.0*ddelta_dT*dtau_factor1_dT_3 + 2.0*ddelta_dT_pow2*tau_factor2_3 +
        2.0*d2delta_dT2*delta*tau_factor2_3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_6 +
        4.0*d2delta_dT2*delta_pow3*tau_factor4_4 + 4.0*ddelta_dT*delta*dtau_factor2_dT_3 +
        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_6 + 6.0*ddelta_dT_pow2*delta*tau_factor3_6 +
        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_4 + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_4)
    del (tau_pow0p375, tau_powm2, dtau_dT_pow2, tau_powm0p625, tau_powm1p625, d2tau_dT2, delta, delta_pow2,
        delta_pow4, delta_pow3, ddelta_dT, d2delta_dT2, ddelta_dT_pow2, tau_factor1_3, tau_factor2_3,
        tau_factor3_6, tau_factor4_4, dtau_factor1_dT_3, dtau_factor2_dT_3, dtau_factor3_dT_6,
        dtau_factor4_dT_4, d2tau_factor1_dT2_3, d2tau_factor2_dT2_3, d2tau_factor3_dT2_6, d2tau_factor4_dT2_4)
    d2alpha_r_dT2 = (d2decay_dT2_3*polynomial + d2decay_dT2_4*polynomial_2 + d2decay_dT2_5*polynomial_3 +
        d2decay_dT2_6*polynomial_4 + d2decay_dT2_7*polynomial_5 + d2decay_dT2_8*polynomial_6 +
        d2polynomial_dT2*decay + d2polynomial_dT2_2*decay_2 + d2polynomial_dT2_3*decay_3 +
        d2polynomial_dT2_4*decay_4 + d2polynomial_dT2_5*decay_5 + d2polynomial_dT2_6*decay_6 +
        2.0*ddecay_dT_3*dpolynomial_dT + 2.0*ddecay_dT_4*dpolynomial_dT_2 + 2.0*ddecay_dT_5*dpolynomial_dT_3
        + 2.0*ddecay_dT_6*dpolynomial_dT_4 + 2.0*ddecay_dT_7*dpolynomial_dT_5 +
        2.0*ddecay_dT_8*dpolynomial_dT_6 + d2critical_terms_dT2 + d2polynomial_dT2_7)
    del (decay, polynomial, decay_2, polynomial_2, decay_3, polynomial_3, decay_4, polynomial_4, decay_5,
        polynomial_5, decay_6, polynomial_6, d2critical_terms_dT2, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5,
        ddecay_dT_6, ddecay_dT_7, ddecay_dT_8, dpolynomial_dT, dpolynomial_dT_2, dpolynomial_dT_3,
        dpolynomial_dT_4, dpolynomial_dT_5, dpolynomial_dT_6, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5,
        d2decay_dT2_6, d2decay_dT2_7, d2decay_dT2_8, d2polynomial_dT2, d2polynomial_dT2_2,
        d2polynomial_dT2_3, d2polynomial_dT2_4, d2polynomial_dT2_5, d2polynomial_dT2_6, d2polynomial_dT2_7)
    d2ln_f_solvent_dT2 = (d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT -
        drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 -
        2.0*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2)
    d2ln_k_dT2 = ((B*d2rho_dT2 + 2.0*B1*drho_dT_pow2 + 2.0*B1*d2rho_dT2*rho_excess)*inverse_T -
        2.0*T_powm2*terms_2 + 2.0*T_powm3*terms + C*d2rho_dT2*exp_2 - 0.04*C*drho_dT*exp_2 +
        0.0004*C*exp_2*rho + d2ln_f_solvent_dT2)
    del (P_sat, inverse_rho_RT, dP_sat_dT, drho_RT_dT, rho_RT_powm2, d2P_sat_dT2, d2rho_RT_dT2,
        drho_RT_dT_pow2, rho_RT_powm3, d2alpha_r_dT2, inverse_T, rho, rho_excess, terms, exp_2, T_powm2,
        T_powm3, drho_dT, terms_2, d2rho_dT2, drho_dT_pow2, d2ln_f_solvent_dT2)
    P_standard = 100000.0
    terms_3 = ln_k - np.log(P_standard)
    gibbs = R*terms_3*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_3 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def distribution_kd_w(gas, T):
    """The distribution coefficient y/x in H2O, by crovetto_1991_kd_w.

        distribution = exp(B*(0.002*rho_liquid - 2*rho_c)/T)
        rho_c = 17.87
        rho_liquid = rho_c_2*(1 + density_excess)
        B = 45.275
        density_excess = 1.99274064*t**(1/3) + 1.09965342*t**(2/3) - 0.510839303*t**(5/3) -
            1.75493479*t**(16/3) - 45.5170352*t**(43/3) - 674694.45*t**(110/3)
        rho_c_2 = 17873.728
        t = 1 - T/Tc
        Tc = 647.096

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        distribution [1]
    Range: CO2 373.15 to 647.096 K
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(distribution_kd_w('CO2', 441.0684), ".6g"))
    722.415
    """
    return _pointwise(_distribution_kd_w, [gas, _floats(T)])[0]


def _distribution_kd_w(gas, T):
    B = 45.275
    rho_c = 17.87
    Tc = 647.096
    t = (Tc - T)/Tc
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
    del (ln_t, t_pow5, t_pow2, t_pow3, t_pow6, t_pow7, t_pow14, t_pow4, t, t_pow8, t_pow9, t_pow18)
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
        45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)
    rho_c_2 = 17873.727995609
    rho_liquid = (1.0 + density_excess)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    ln_K_D = 2.0*B*rho_excess/T
    K_D = np.exp(ln_K_D)
    return (K_D,)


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
