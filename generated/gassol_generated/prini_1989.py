# Generated from derivations/henry/prini_1989.py by templates/python/module.py.j2. Do not edit; run: python build.py prini_1989
"""Henry's constant of apolar gases in H2O and D2O, by Eqs. 5 and 6 of the 1989 paper.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

B3_OF = {"He": -0.8086, "Ne": -0.7959, "Ar": -1.1676, "Kr": -1.222, "Xe": -1.4265, "O2": -3.4516,
    "CH4": -3.8519, "C2H6": -5.2453, "H2": -27.4317, "N2": -34.282}
B4_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "O2": 0.2592, "CH4": 0.2838, "C2H6": 0.3956,
    "H2": 6.3522, "N2": 7.9705}
B5_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "O2": 0.0, "CH4": 0.0, "C2H6": 0.0,
    "H2": -0.559, "N2": -0.7094}
B2_OF = {"He": 5.2327, "Ne": 4.7936, "Ar": 6.2632, "Kr": 6.2204, "Xe": 7.2588, "O2": 12.8557, "CH4": 14.5624,
    "C2H6": 19.3949, "H2": 53.4846, "N2": 66.7623}
B1_OF = {"He": -6.4859, "Ne": -5.3238, "Ar": -7.1874, "Kr": -7.0173, "Xe": -8.7307, "O2": -13.319,
    "CH4": -15.5767, "C2H6": -20.618, "H2": -38.4512, "N2": -47.7453}
A3_OF = {"He": -0.9038, "Ne": -0.8886, "Ar": -1.2649, "Kr": -1.3047, "Xe": -1.5167, "O2": -4.3331,
    "CH4": -4.8318, "C2H6": -5.68, "H2": -32.9118, "N2": -39.9781}
A4_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "O2": 0.3502, "CH4": 0.3856, "C2H6": 0.43658,
    "H2": 7.6094, "N2": 9.2813}
A5_OF = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "O2": 0.0, "CH4": 0.0, "C2H6": 0.0,
    "H2": -0.6673, "N2": -0.82261}
A2_OF = {"He": 5.9734, "Ne": 5.5176, "Ar": 7.0178, "Kr": 6.8773, "Xe": 7.9654, "O2": 15.7951, "CH4": 17.7956,
    "C2H6": 21.0292, "H2": 64.2789, "N2": 77.934}
A1_OF = {"He": -7.1725, "Ne": -5.9825, "Ar": -7.8972, "Kr": -7.5642, "Xe": -9.3604, "O2": -15.9766,
    "CH4": -18.5223, "C2H6": -22.032, "H2": -46.005, "N2": -55.5386}
B3_OF_2 = {"He": -0.9357, "Ne": -0.76, "Ar": -1.3623, "Kr": -1.1901, "Xe": -5.3081, "CH4": -1.3062, "D2": 0.0}
B4_OF_2 = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.4622, "CH4": 0.0, "D2": 0.0}
B5_OF_2 = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "CH4": 0.0, "D2": 0.0}
B2_OF_2 = {"He": 5.6197, "Ne": 4.5256, "Ar": 7.2331, "Kr": 6.0574, "Xe": 17.9143, "CH4": 6.9889, "D2": 1.6148}
B1_OF_2 = {"He": -6.6883, "Ne": -4.9291, "Ar": -8.3908, "Kr": -6.8494, "Xe": -18.2951, "CH4": -8.1286,
    "D2": -2.818}
A3_OF_2 = {"He": -1.1146, "Ne": -0.8936, "Ar": -2.6747, "Kr": -1.3124, "Xe": -6.2742, "CH4": -1.3988,
    "D2": 0.0}
A4_OF_2 = {"He": 0.0, "Ne": 0.0, "Ar": 0.155, "Kr": 0.0, "Xe": 0.5673, "CH4": 0.0, "D2": 0.0}
A5_OF_2 = {"He": 0.0, "Ne": 0.0, "Ar": 0.0, "Kr": 0.0, "Xe": 0.0, "CH4": 0.0, "D2": 0.0}
A2_OF_2 = {"He": 6.777, "Ne": 5.4582, "Ar": 11.1069, "Kr": 6.927, "Xe": 20.9957, "CH4": 7.6882, "D2": 2.0788}
A1_OF_2 = {"He": -7.8471, "Ne": -5.8356, "Ar": -11.6961, "Kr": -7.6687, "Xe": -21.0042, "CH4": -8.7142,
    "D2": -3.3351}
T_MAX_OF = {"He": 635.0, "Ne": 635.0, "Ar": 635.0, "Kr": 635.0, "Xe": 635.0, "O2": 635.0, "CH4": 635.0,
    "C2H6": 635.0, "H2": 635.0, "N2": 635.0}
T_MIN_OF = {"He": 273.15, "Ne": 273.15, "Ar": 273.15, "Kr": 273.15, "Xe": 273.15, "O2": 273.15,
    "CH4": 273.15, "C2H6": 273.15, "H2": 273.15, "N2": 273.15}
T_MAX_OF_2 = {"He": 573.15, "Ne": 543.4, "Ar": 568.4, "Kr": 525.6, "Xe": 573.15, "O2": 573.15, "CH4": 573.15,
    "C2H6": 473.0, "H2": 573.15, "N2": 573.15}
T_MIN_OF_2 = {"He": 273.15, "Ne": 273.15, "Ar": 273.15, "Kr": 273.15, "Xe": 273.15, "O2": 273.15,
    "CH4": 273.15, "C2H6": 273.15, "H2": 273.15, "N2": 273.15}
T_MAX_OF_3 = {"He": 635.0, "Ne": 635.0, "Ar": 635.0, "Kr": 635.0, "Xe": 635.0, "CH4": 635.0, "D2": 635.0}
T_MIN_OF_3 = {"He": 276.969, "Ne": 276.969, "Ar": 276.969, "Kr": 276.969, "Xe": 276.969, "CH4": 276.969,
    "D2": 276.969}
T_MAX_OF_4 = {"He": 553.0, "Ne": 550.0, "Ar": 573.15, "Kr": 523.0, "Xe": 573.15, "CH4": 517.0, "D2": 573.15}
T_MIN_OF_4 = {"He": 276.969, "Ne": 276.969, "Ar": 276.969, "Kr": 276.969, "Xe": 276.969, "CH4": 276.969,
    "D2": 276.969}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def henry_eq6_h2o(gas, T):
    """Henry's constant in H2O, by prini_1989.

        henry = exp(ln_k)
        ln_k = log(1000000000) + 0.001*B0*Tc*t*thousand_over_T*log(t) + B1 + B2*thousand_over_T +
            B3*thousand_over_T**2 + B4*thousand_over_T**3 + B5*thousand_over_T**4
        thousand_over_T = 1000/T
        B0 = -1
        Tc = 647.3
        t = 1 - T/Tc

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: He 273.15 to 635 K (data: 278.2 to 588.7 K); Ne 273.15 to 635 K (data: 278.2 to 543.4 K); Ar 273.15
        to 635 K (data: 278.2 to 568.4 K); Kr 273.15 to 635 K (data: 278.2 to 525.6 K); Xe 273.15 to 635 K
        (data: 278.2 to 574.8 K); O2 273.15 to 635 K (data: 278.2 to 616 K); CH4 273.15 to 635 K (data: 278.2
        to 633 K); C2H6 273.15 to 635 K (data: 278.2 to 473 K); H2 273.15 to 635 K (data: 278.2 to 636 K); N2
        273.15 to 635 K (data: 278.2 to 636 K)
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6

    >>> print(format(henry_eq6_h2o('He', 409.2131), ".6g"))
    7.80288e+09
    """
    return _pointwise(_henry_eq6_h2o, [gas, _floats(T)])[0]


def _henry_eq6_h2o(gas, T):
    inverse_T = 1.0/T
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    B5 = B5_OF[gas]
    B4 = B4_OF[gas]
    B0 = -1.0
    Tc = 647.3
    t = (Tc - T)/Tc
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*t*np.log(t))
    B2 = B2_OF[gas]
    B3 = B3_OF[gas]
    B1 = B1_OF[gas]
    ln_k = (20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 +
        thousand_over_T*thousand_over_T_pow2*B4 + B0*divergent + B2*thousand_over_T + B3*thousand_over_T_pow2
        + B1)
    k = np.exp(ln_k)
    return (k,)


def dissolution_eq6_h2o(gas, T):
    """ln k in H2O, by prini_1989, its derivatives along the saturation curve, and the energies of dissolution.

        ln_k = log(1000000000) + 0.001*B0*Tc*t*thousand_over_T*log(t) + B1 + B2*thousand_over_T +
            B3*thousand_over_T**2 + B4*thousand_over_T**3 + B5*thousand_over_T**4
        dlnk_dT = -B0*(0.001*thousand_over_T + 1e-06*Tc*thousand_over_T**2*log(t)) -
            0.001*B2*thousand_over_T**2 - 0.002*B3*thousand_over_T**3 - 0.003*B4*thousand_over_T**4 -
            0.004*B5*thousand_over_T**5
        d2lnk_dT2 = B0*(2e-06*thousand_over_T**2 + thousand_over_T/(1000*Tc*t) +
            2e-09*Tc*thousand_over_T**3*log(t)) + 2e-06*B2*thousand_over_T**3 + 6e-06*B3*thousand_over_T**4 +
            1.2e-05*B4*thousand_over_T**5 + 2e-05*B5*thousand_over_T**6
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        thousand_over_T = 1000/T
        B0 = -1
        Tc = 647.3
        t = 1 - T/Tc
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
    Range: He 273.15 to 635 K (data: 278.2 to 588.7 K); Ne 273.15 to 635 K (data: 278.2 to 543.4 K); Ar 273.15
        to 635 K (data: 278.2 to 568.4 K); Kr 273.15 to 635 K (data: 278.2 to 525.6 K); Xe 273.15 to 635 K
        (data: 278.2 to 574.8 K); O2 273.15 to 635 K (data: 278.2 to 616 K); CH4 273.15 to 635 K (data: 278.2
        to 633 K); C2H6 273.15 to 635 K (data: 278.2 to 473 K); H2 273.15 to 635 K (data: 278.2 to 636 K); N2
        273.15 to 635 K (data: 278.2 to 636 K)
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6

    >>> print(format(dissolution_eq6_h2o('He', 409.2131)[0], ".6g"))
    22.7778
    """
    return _pointwise(_dissolution_eq6_h2o, [gas, _floats(T)])


def _dissolution_eq6_h2o(gas, T):
    inverse_T = 1.0/T
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    B5 = B5_OF[gas]
    B0 = -1.0
    Tc = 647.3
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*ln_t*t)
    B2 = B2_OF[gas]
    B3 = B3_OF[gas]
    B4 = B4_OF[gas]
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    B1 = B1_OF[gas]
    ln_k = (20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 + B0*divergent +
        B2*thousand_over_T + B3*thousand_over_T_pow2 + B4*thousand_over_T_pow3 + B1)
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t)
    dthousand_over_T_dT = -1000.0*T_powm2
    dln_k_dT = (B0*ddivergent_dT + B2*dthousand_over_T_dT + 2.0*B3*dthousand_over_T_dT*thousand_over_T +
        3.0*B4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*B5*dthousand_over_T_dT*thousand_over_T_pow3)
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = np.where(t == 0.0, 0.0, dt_dT*dt_dT*Tc*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t)
    d2thousand_over_T_dT2 = 2000.0*T_powm3
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2ln_k_dT2 = (B0*d2divergent_dT2 + B2*d2thousand_over_T_dT2 + 2.0*B3*dthousand_over_T_dT_pow2 +
        2.0*B3*d2thousand_over_T_dT2*thousand_over_T + 3.0*B4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*B5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*B4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*B5*dthousand_over_T_dT_pow2*thousand_over_T_pow2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_eq5_h2o(gas, T):
    """Henry's constant in H2O, by prini_1989_poly.

        henry = exp(ln_k)
        ln_k = log(1000000000) + A1 + A2*thousand_over_T + A3*thousand_over_T**2 + A4*thousand_over_T**3 +
            A5*thousand_over_T**4
        thousand_over_T = 1000/T

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: He 273.15 to 573.15 K (data: 278.2 to 588.7 K); Ne 273.15 to 543.4 K (data: 278.2 to 543.4 K); Ar
        273.15 to 568.4 K (data: 278.2 to 568.4 K); Kr 273.15 to 525.6 K (data: 278.2 to 525.6 K); Xe 273.15
        to 573.15 K (data: 278.2 to 574.8 K); O2 273.15 to 573.15 K (data: 278.2 to 616 K); CH4 273.15 to
        573.15 K (data: 278.2 to 633 K); C2H6 273.15 to 473 K (data: 278.2 to 473 K); H2 273.15 to 573.15 K
        (data: 278.2 to 636 K); N2 273.15 to 573.15 K (data: 278.2 to 636 K)
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5

    >>> print(format(henry_eq5_h2o('He', 483.06), ".6g"))
    3.74361e+09
    """
    return _pointwise(_henry_eq5_h2o, [gas, _floats(T)])[0]


def _henry_eq5_h2o(gas, T):
    thousand_over_T = 1000.0/T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    A5 = A5_OF[gas]
    A4 = A4_OF[gas]
    A2 = A2_OF[gas]
    A3 = A3_OF[gas]
    A1 = A1_OF[gas]
    ln_k = (20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 +
        thousand_over_T*thousand_over_T_pow2*A4 + A2*thousand_over_T + A3*thousand_over_T_pow2 + A1)
    k = np.exp(ln_k)
    return (k,)


def dissolution_eq5_h2o(gas, T):
    """ln k in H2O, by prini_1989_poly, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = log(1000000000) + A1 + A2*thousand_over_T + A3*thousand_over_T**2 + A4*thousand_over_T**3 +
            A5*thousand_over_T**4
        dlnk_dT = -0.001*A2*thousand_over_T**2 - 0.002*A3*thousand_over_T**3 - 0.003*A4*thousand_over_T**4 -
            0.004*A5*thousand_over_T**5
        d2lnk_dT2 = 2e-06*A2*thousand_over_T**3 + 6e-06*A3*thousand_over_T**4 + 1.2e-05*A4*thousand_over_T**5
            + 2e-05*A5*thousand_over_T**6
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        thousand_over_T = 1000/T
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
    Range: He 273.15 to 573.15 K (data: 278.2 to 588.7 K); Ne 273.15 to 543.4 K (data: 278.2 to 543.4 K); Ar
        273.15 to 568.4 K (data: 278.2 to 568.4 K); Kr 273.15 to 525.6 K (data: 278.2 to 525.6 K); Xe 273.15
        to 573.15 K (data: 278.2 to 574.8 K); O2 273.15 to 573.15 K (data: 278.2 to 616 K); CH4 273.15 to
        573.15 K (data: 278.2 to 633 K); C2H6 273.15 to 473 K (data: 278.2 to 473 K); H2 273.15 to 573.15 K
        (data: 278.2 to 636 K); N2 273.15 to 573.15 K (data: 278.2 to 636 K)
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5

    >>> print(format(dissolution_eq5_h2o('He', 483.06)[0], ".6g"))
    22.0433
    """
    return _pointwise(_dissolution_eq5_h2o, [gas, _floats(T)])


def _dissolution_eq5_h2o(gas, T):
    inverse_T = 1.0/T
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    A5 = A5_OF[gas]
    A2 = A2_OF[gas]
    A3 = A3_OF[gas]
    A4 = A4_OF[gas]
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    A1 = A1_OF[gas]
    ln_k = (20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 + A2*thousand_over_T +
        A3*thousand_over_T_pow2 + A4*thousand_over_T_pow3 + A1)
    T_powm2 = inverse_T*inverse_T
    dthousand_over_T_dT = -1000.0*T_powm2
    dln_k_dT = (A2*dthousand_over_T_dT + 2.0*A3*dthousand_over_T_dT*thousand_over_T +
        3.0*A4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*A5*dthousand_over_T_dT*thousand_over_T_pow3)
    d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2ln_k_dT2 = (A2*d2thousand_over_T_dT2 + 2.0*A3*dthousand_over_T_dT_pow2 +
        2.0*A3*d2thousand_over_T_dT2*thousand_over_T + 3.0*A4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*A5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*A4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*A5*dthousand_over_T_dT_pow2*thousand_over_T_pow2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_eq6_d2o(gas, T):
    """Henry's constant in D2O, by prini_1989.

        henry = exp(ln_k)
        ln_k = log(1000000000) + 0.001*B0*Tc*t*thousand_over_T*log(t) + B1 + B2*thousand_over_T +
            B3*thousand_over_T**2 + B4*thousand_over_T**3 + B5*thousand_over_T**4
        thousand_over_T = 1000/T
        B0 = -1
        Tc = 647.3
        t = 1 - T/Tc

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: He 276.969 to 635 K (data: 323 to 553 K); Ne 276.969 to 635 K (data: 293 to 550 K); Ar 276.969 to
        635 K (data: 278.2 to 583 K); Kr 276.969 to 635 K (data: 293 to 523 K); Xe 276.969 to 635 K (data: 295
        to 574 K); CH4 276.969 to 635 K (data: 278.2 to 517 K); D2 276.969 to 635 K (data: 436 to 575 K)
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6

    >>> print(format(henry_eq6_d2o('He', 293.5832), ".6g"))
    1.02312e+10
    """
    return _pointwise(_henry_eq6_d2o, [gas, _floats(T)])[0]


def _henry_eq6_d2o(gas, T):
    inverse_T = 1.0/T
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    B5 = B5_OF_2[gas]
    B4 = B4_OF_2[gas]
    B0 = -1.0
    Tc = 647.3
    t = (Tc - T)/Tc
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*t*np.log(t))
    B2 = B2_OF_2[gas]
    B3 = B3_OF_2[gas]
    B1 = B1_OF_2[gas]
    ln_k = (20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 +
        thousand_over_T*thousand_over_T_pow2*B4 + B0*divergent + B2*thousand_over_T + B3*thousand_over_T_pow2
        + B1)
    k = np.exp(ln_k)
    return (k,)


def dissolution_eq6_d2o(gas, T):
    """ln k in D2O, by prini_1989, its derivatives along the saturation curve, and the energies of dissolution.

        ln_k = log(1000000000) + 0.001*B0*Tc*t*thousand_over_T*log(t) + B1 + B2*thousand_over_T +
            B3*thousand_over_T**2 + B4*thousand_over_T**3 + B5*thousand_over_T**4
        dlnk_dT = -B0*(0.001*thousand_over_T + 1e-06*Tc*thousand_over_T**2*log(t)) -
            0.001*B2*thousand_over_T**2 - 0.002*B3*thousand_over_T**3 - 0.003*B4*thousand_over_T**4 -
            0.004*B5*thousand_over_T**5
        d2lnk_dT2 = B0*(2e-06*thousand_over_T**2 + thousand_over_T/(1000*Tc*t) +
            2e-09*Tc*thousand_over_T**3*log(t)) + 2e-06*B2*thousand_over_T**3 + 6e-06*B3*thousand_over_T**4 +
            1.2e-05*B4*thousand_over_T**5 + 2e-05*B5*thousand_over_T**6
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        thousand_over_T = 1000/T
        B0 = -1
        Tc = 647.3
        t = 1 - T/Tc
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
    Range: He 276.969 to 635 K (data: 323 to 553 K); Ne 276.969 to 635 K (data: 293 to 550 K); Ar 276.969 to
        635 K (data: 278.2 to 583 K); Kr 276.969 to 635 K (data: 293 to 523 K); Xe 276.969 to 635 K (data: 295
        to 574 K); CH4 276.969 to 635 K (data: 278.2 to 517 K); D2 276.969 to 635 K (data: 436 to 575 K)
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6

    >>> print(format(dissolution_eq6_d2o('He', 293.5832)[0], ".6g"))
    23.0487
    """
    return _pointwise(_dissolution_eq6_d2o, [gas, _floats(T)])


def _dissolution_eq6_d2o(gas, T):
    inverse_T = 1.0/T
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    B5 = B5_OF_2[gas]
    B0 = -1.0
    Tc = 647.3
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*ln_t*t)
    B2 = B2_OF_2[gas]
    B3 = B3_OF_2[gas]
    B4 = B4_OF_2[gas]
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    B1 = B1_OF_2[gas]
    ln_k = (20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*B5 + B0*divergent +
        B2*thousand_over_T + B3*thousand_over_T_pow2 + B4*thousand_over_T_pow3 + B1)
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t)
    dthousand_over_T_dT = -1000.0*T_powm2
    dln_k_dT = (B0*ddivergent_dT + B2*dthousand_over_T_dT + 2.0*B3*dthousand_over_T_dT*thousand_over_T +
        3.0*B4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*B5*dthousand_over_T_dT*thousand_over_T_pow3)
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = np.where(t == 0.0, 0.0, dt_dT*dt_dT*Tc*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t)
    d2thousand_over_T_dT2 = 2000.0*T_powm3
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2ln_k_dT2 = (B0*d2divergent_dT2 + B2*d2thousand_over_T_dT2 + 2.0*B3*dthousand_over_T_dT_pow2 +
        2.0*B3*d2thousand_over_T_dT2*thousand_over_T + 3.0*B4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*B5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*B4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*B5*dthousand_over_T_dT_pow2*thousand_over_T_pow2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def henry_eq5_d2o(gas, T):
    """Henry's constant in D2O, by prini_1989_poly.

        henry = exp(ln_k)
        ln_k = log(1000000000) + A1 + A2*thousand_over_T + A3*thousand_over_T**2 + A4*thousand_over_T**3 +
            A5*thousand_over_T**4
        thousand_over_T = 1000/T

    Arguments:
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        henry [Pa]
    Range: He 276.969 to 553 K (data: 323 to 553 K); Ne 276.969 to 550 K (data: 293 to 550 K); Ar 276.969 to
        573.15 K (data: 278.2 to 583 K); Kr 276.969 to 523 K (data: 293 to 523 K); Xe 276.969 to 573.15 K
        (data: 295 to 574 K); CH4 276.969 to 517 K (data: 278.2 to 517 K); D2 276.969 to 573.15 K (data: 436
        to 575 K)
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5

    >>> print(format(henry_eq5_d2o('He', 474.1557), ".6g"))
    4.42827e+09
    """
    return _pointwise(_henry_eq5_d2o, [gas, _floats(T)])[0]


def _henry_eq5_d2o(gas, T):
    thousand_over_T = 1000.0/T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    A5 = A5_OF_2[gas]
    A4 = A4_OF_2[gas]
    A2 = A2_OF_2[gas]
    A3 = A3_OF_2[gas]
    A1 = A1_OF_2[gas]
    ln_k = (20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 +
        thousand_over_T*thousand_over_T_pow2*A4 + A2*thousand_over_T + A3*thousand_over_T_pow2 + A1)
    k = np.exp(ln_k)
    return (k,)


def dissolution_eq5_d2o(gas, T):
    """ln k in D2O, by prini_1989_poly, its derivatives along the saturation curve, and the energies of
    dissolution.

        ln_k = log(1000000000) + A1 + A2*thousand_over_T + A3*thousand_over_T**2 + A4*thousand_over_T**3 +
            A5*thousand_over_T**4
        dlnk_dT = -0.001*A2*thousand_over_T**2 - 0.002*A3*thousand_over_T**3 - 0.003*A4*thousand_over_T**4 -
            0.004*A5*thousand_over_T**5
        d2lnk_dT2 = 2e-06*A2*thousand_over_T**3 + 6e-06*A3*thousand_over_T**4 + 1.2e-05*A4*thousand_over_T**5
            + 2e-05*A5*thousand_over_T**6
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        thousand_over_T = 1000/T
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
    Range: He 276.969 to 553 K (data: 323 to 553 K); Ne 276.969 to 550 K (data: 293 to 550 K); Ar 276.969 to
        573.15 K (data: 278.2 to 583 K); Kr 276.969 to 523 K (data: 293 to 523 K); Xe 276.969 to 573.15 K
        (data: 295 to 574 K); CH4 276.969 to 517 K (data: 278.2 to 517 K); D2 276.969 to 573.15 K (data: 436
        to 575 K)
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5

    >>> print(format(dissolution_eq5_d2o('He', 474.1557)[0], ".6g"))
    22.2113
    """
    return _pointwise(_dissolution_eq5_d2o, [gas, _floats(T)])


def _dissolution_eq5_d2o(gas, T):
    inverse_T = 1.0/T
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    A5 = A5_OF_2[gas]
    A2 = A2_OF_2[gas]
    A3 = A3_OF_2[gas]
    A4 = A4_OF_2[gas]
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    A1 = A1_OF_2[gas]
    ln_k = (20.72326583694641 + thousand_over_T_pow2*thousand_over_T_pow2*A5 + A2*thousand_over_T +
        A3*thousand_over_T_pow2 + A4*thousand_over_T_pow3 + A1)
    T_powm2 = inverse_T*inverse_T
    dthousand_over_T_dT = -1000.0*T_powm2
    dln_k_dT = (A2*dthousand_over_T_dT + 2.0*A3*dthousand_over_T_dT*thousand_over_T +
        3.0*A4*dthousand_over_T_dT*thousand_over_T_pow2 + 4.0*A5*dthousand_over_T_dT*thousand_over_T_pow3)
    d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2ln_k_dT2 = (A2*d2thousand_over_T_dT2 + 2.0*A3*dthousand_over_T_dT_pow2 +
        2.0*A3*d2thousand_over_T_dT2*thousand_over_T + 3.0*A4*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        4.0*A5*d2thousand_over_T_dT2*thousand_over_T_pow3 + 6.0*A4*dthousand_over_T_dT_pow2*thousand_over_T +
        12.0*A5*dthousand_over_T_dT_pow2*thousand_over_T_pow2)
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
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of H2O, {high}
       K, where there is no liquid."""
    return (T > 647.3, 647.3)


def _guard_T_2(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of prini_1989 for
       {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF[gas]
    T_min = T_MIN_OF[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_3(T):
    """Whether it is broken, then what its message shows. At the critical point of H2O, {T} K, the derivatives
       are infinite."""
    return (T == 647.3,)


def _guard_T_4(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of prini_1989_poly
       for {gas} in H2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_2[gas]
    T_min = T_MIN_OF_2[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_5(T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of D2O, {high}
       K, where there is no liquid."""
    return (T > 647.3, 647.3)


def _guard_T_6(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of prini_1989 for
       {gas} in D2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_3[gas]
    T_min = T_MIN_OF_3[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


def _guard_T_7(T):
    """Whether it is broken, then what its message shows. At the critical point of D2O, {T} K, the derivatives
       are infinite."""
    return (T == 647.3,)


def _guard_T_8(gas, T):
    """Whether it is broken, then what its message shows. T = {T} K is outside the range of prini_1989_poly
       for {gas} in D2O, {low} to {high} K.{hint}"""
    T_max = T_MAX_OF_4[gas]
    T_min = T_MIN_OF_4[gas]
    return ((T > T_max) | (T < T_min), T_min, T_max)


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
