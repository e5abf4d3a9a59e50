# Generated from derivations/henry/henry_forms.py by templates/python/module.py.j2. Do not edit; run: python build.py henry_forms
"""Correlations for Henry's constant with free parameters, and their Jacobians.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

TC_OF = {"H2O": 647.3, "D2O": 647.3, "CO2": 304.1282}
TC_OF_2 = {"H2O": 647.126, "D2O": 643.847, "CO2": 304.1282}
RHO_C_OF = {"H2O": 17.87, "D2O": 17.77555}
TC_OF_3 = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
RHO_C_OF_2 = {"H2O": 17873.727995609, "D2O": 17775.55, "CO2": 10624.906270876032}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
B_OF = {"He": 1.4718136754730619e-05, "Ne": 1.079014180975408e-05, "Ar": 2.0043030270951288e-05, "Kr":
    2.4522656786454822e-05, "Xe": 3.2080000545599235e-05, "H2": 1.653769942843769e-05, "D2":
    1.4765597869857503e-05, "N2": 2.403707313054655e-05, "O2": 1.98160521776185e-05, "CO":
    2.4566449416871585e-05, "CO2": 2.666558478302845e-05, "H2S": 2.6818234503316704e-05, "CH4":
    2.680096489317975e-05, "C2H6": 4.053450336932224e-05, "SF6": 5.490323241734005e-05, "H2O":
    1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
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
K12_OF = {"He": 0.8, "Ne": 0.5, "Ar": 0.5, "Kr": 0.5, "Xe": 0.5, "O2": 0.5, "CH4": 0.5, "C2H6": 0.5, "H2":
    0.5, "N2": 0.45, "D2": 0.5, "CO2": 0.285}
BETA_V_OF = {"N2": 1.0227092590982771, "O2": 1.0, "Ar": 1.003766, "CO": 1.033802, "CH4": 1.000482232436034,
    "H2": 0.904142159}
V_CROSS_OF = {"N2": 9.611136630477587e-05, "O2": 9.034941207476363e-05, "Ar": 8.51353548524172e-05, "CO":
    9.31538651703663e-05, "CH4": 9.662602881080061e-05, "H2": 9.03434547491753e-05}
BETA_T_OF = {"N2": 0.994139547368264, "O2": 1.0, "Ar": 0.998705, "CO": 0.989782, "CH4": 0.9778765215758676,
    "H2": 0.942320195}
T_CROSS_OF = {"N2": 216.9943258486544, "O2": 223.75884296262998, "Ar": 222.56857241156908, "CO":
    233.60395019330068, "CH4": 234.88187316948932, "H2": 179.00715135782036}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def polynomial(solvent, gas, T, A1, A2, A3, A4, A5, A6, A7):
    """ln(k/GPa) as a polynomial in 1000 K/T.

        ln_k = log(1000000000) + A1 + 1000*A2/T + 1000000*A3/T**2 + 1000000000*A4/T**3 + 1e+12*A5/T**4 +
            1e+15*A6/T**5 + 1e+18*A7/T**6
        dlnk_dT = -1000*A2/T**2 - 2000000*A3/T**3 - 3000000000*A4/T**4 - 4e+12*A5/T**5 - 5e+15*A6/T**6 -
            6e+18*A7/T**7
        d2lnk_dT2 = 2000*A2/T**3 + 6000000*A3/T**4 + 12000000000*A4/T**5 + 2e+13*A5/T**6 + 3e+16*A6/T**7 +
            4.2e+19*A7/T**8
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        P_standard = 100000
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A1 [1]: a coefficient
        A2 [1]: a coefficient
        A3 [1]: a coefficient
        A4 [1]: a coefficient
        A5 [1]: a coefficient
        A6 [1]: a coefficient
        A7 [1]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5

    >>> print(format(polynomial('H2O', 'CO2', 628.5467, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    62.6898
    """
    return _pointwise(_polynomial, [solvent, gas, _floats(T), _floats(A1), _floats(A2), _floats(A3),
        _floats(A4), _floats(A5), _floats(A6), _floats(A7)])


def _polynomial(solvent, gas, T, A1, A2, A3, A4, A5, A6, A7):
    inverse_T = 1.0/T
    theta = 1000.0*inverse_T
    theta_pow2 = theta*theta
    theta_pow3 = theta*theta_pow2
    theta_pow4 = theta_pow2*theta_pow2
    theta_pow5 = theta*theta_pow4
    theta_pow6 = theta_pow3*theta_pow3
    ln_k = (20.72326583694641 + theta*A2 + theta_pow2*A3 + theta_pow3*A4 + theta_pow4*A5 + theta_pow5*A6 +
        theta_pow6*A7 + A1)
    T_powm2 = inverse_T*inverse_T
    dtheta_dT = -1000.0*T_powm2
    dln_k_dT = (dtheta_dT*A2 + 2.0*dtheta_dT*theta*A3 + 3.0*dtheta_dT*theta_pow2*A4 +
        4.0*dtheta_dT*theta_pow3*A5 + 5.0*dtheta_dT*theta_pow4*A6 + 6.0*dtheta_dT*theta_pow5*A7)
    T_powm3 = T_powm2*inverse_T
    d2theta_dT2 = 2000.0*T_powm3
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT
    d2ln_k_dT2 = (d2theta_dT2*A2 + 2.0*dtheta_dT_pow2*A3 + 2.0*d2theta_dT2*theta*A3 +
        3.0*d2theta_dT2*theta_pow2*A4 + 4.0*d2theta_dT2*theta_pow3*A5 + 5.0*d2theta_dT2*theta_pow4*A6 +
        6.0*d2theta_dT2*theta_pow5*A7 + 6.0*dtheta_dT_pow2*theta*A4 + 12.0*dtheta_dT_pow2*theta_pow2*A5 +
        20.0*dtheta_dT_pow2*theta_pow3*A6 + 30.0*dtheta_dT_pow2*theta_pow4*A7)
    del (theta_pow6, inverse_T, T_powm2, T_powm3, dtheta_dT, theta, theta_pow2, theta_pow3, theta_pow4,
        theta_pow5, d2theta_dT2, dtheta_dT_pow2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def polynomial_jacobian(solvent, gas, T, A1, A2, A3, A4, A5, A6, A7):
    """The derivative of each result of polynomial by each parameter.

        d_ln_k_d_A1 = 1
        d_ln_k_d_A2 = 1000/T
        d_ln_k_d_A3 = d_ln_k_d_A2**2
        d_ln_k_d_A4 = d_ln_k_d_A2**3
        d_ln_k_d_A5 = d_ln_k_d_A2**4
        d_ln_k_d_A6 = d_ln_k_d_A2**5
        d_ln_k_d_A7 = d_ln_k_d_A2**6
        d_dlnk_dT_d_A1 = 0
        d_dlnk_dT_d_A2 = -1000/T**2
        d_dlnk_dT_d_A3 = 2*d_dlnk_dT_d_A2*d_ln_k_d_A2
        d_dlnk_dT_d_A4 = 3*d_dlnk_dT_d_A2*d_ln_k_d_A2**2
        d_dlnk_dT_d_A5 = 4*d_dlnk_dT_d_A2*d_ln_k_d_A2**3
        d_dlnk_dT_d_A6 = 5*d_dlnk_dT_d_A2*d_ln_k_d_A2**4
        d_dlnk_dT_d_A7 = 6*d_dlnk_dT_d_A2*d_ln_k_d_A2**5

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A1 [1]: a coefficient
        A2 [1]: a coefficient
        A3 [1]: a coefficient
        A4 [1]: a coefficient
        A5 [1]: a coefficient
        A6 [1]: a coefficient
        A7 [1]: a coefficient
    Returns:
        d_ln_k_d_A1 [ln(Pa) per 1]
        d_ln_k_d_A2 [ln(Pa) per 1]
        d_ln_k_d_A3 [ln(Pa) per 1]
        d_ln_k_d_A4 [ln(Pa) per 1]
        d_ln_k_d_A5 [ln(Pa) per 1]
        d_ln_k_d_A6 [ln(Pa) per 1]
        d_ln_k_d_A7 [ln(Pa) per 1]
        d_dlnk_dT_d_A1 [1/K per 1]
        d_dlnk_dT_d_A2 [1/K per 1]
        d_dlnk_dT_d_A3 [1/K per 1]
        d_dlnk_dT_d_A4 [1/K per 1]
        d_dlnk_dT_d_A5 [1/K per 1]
        d_dlnk_dT_d_A6 [1/K per 1]
        d_dlnk_dT_d_A7 [1/K per 1]
        d_d2lnk_dT2_d_A1 [1/K2 per 1]
        d_d2lnk_dT2_d_A2 [1/K2 per 1]
        d_d2lnk_dT2_d_A3 [1/K2 per 1]
        d_d2lnk_dT2_d_A4 [1/K2 per 1]
        d_d2lnk_dT2_d_A5 [1/K2 per 1]
        d_d2lnk_dT2_d_A6 [1/K2 per 1]
        d_d2lnk_dT2_d_A7 [1/K2 per 1]
        d_gibbs_d_A1 [J/mol per 1]
        d_gibbs_d_A2 [J/mol per 1]
        d_gibbs_d_A3 [J/mol per 1]
        d_gibbs_d_A4 [J/mol per 1]
        d_gibbs_d_A5 [J/mol per 1]
        d_gibbs_d_A6 [J/mol per 1]
        d_gibbs_d_A7 [J/mol per 1]
        d_enthalpy_d_A1 [J/mol per 1]
        d_enthalpy_d_A2 [J/mol per 1]
        d_enthalpy_d_A3 [J/mol per 1]
        d_enthalpy_d_A4 [J/mol per 1]
        d_enthalpy_d_A5 [J/mol per 1]
        d_enthalpy_d_A6 [J/mol per 1]
        d_enthalpy_d_A7 [J/mol per 1]
        d_entropy_d_A1 [J/(mol K) per 1]
        d_entropy_d_A2 [J/(mol K) per 1]
        d_entropy_d_A3 [J/(mol K) per 1]
        d_entropy_d_A4 [J/(mol K) per 1]
        d_entropy_d_A5 [J/(mol K) per 1]
        d_entropy_d_A6 [J/(mol K) per 1]
        d_entropy_d_A7 [J/(mol K) per 1]
        d_heat_capacity_d_A1 [J/(mol K) per 1]
        d_heat_capacity_d_A2 [J/(mol K) per 1]
        d_heat_capacity_d_A3 [J/(mol K) per 1]
        d_heat_capacity_d_A4 [J/(mol K) per 1]
        d_heat_capacity_d_A5 [J/(mol K) per 1]
        d_heat_capacity_d_A6 [J/(mol K) per 1]
        d_heat_capacity_d_A7 [J/(mol K) per 1]
    Range: that of the data it is fitted to
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5

    >>> print(format(polynomial_jacobian('H2O', 'CO2', 628.5467, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    1
    """
    return _pointwise(_polynomial_jacobian, [solvent, gas, _floats(T), _floats(A1), _floats(A2), _floats(A3),
        _floats(A4), _floats(A5), _floats(A6), _floats(A7)])


def _polynomial_jacobian(solvent, gas, T, A1, A2, A3, A4, A5, A6, A7):
    inverse_T = 1.0/T
    theta = 1000.0*inverse_T
    theta_pow2 = theta*theta
    theta_pow3 = theta*theta_pow2
    theta_pow4 = theta_pow2*theta_pow2
    theta_pow5 = theta*theta_pow4
    theta_pow6 = theta_pow3*theta_pow3
    T_powm2 = inverse_T*inverse_T
    dtheta_dT = -1000.0*T_powm2
    d2ln_k_dT_dA3 = 2.0*dtheta_dT*theta
    d2ln_k_dT_dA4 = 3.0*dtheta_dT*theta_pow2
    d2ln_k_dT_dA5 = 4.0*dtheta_dT*theta_pow3
    d2ln_k_dT_dA6 = 5.0*dtheta_dT*theta_pow4
    d2ln_k_dT_dA7 = 6.0*dtheta_dT*theta_pow5
    T_powm3 = T_powm2*inverse_T
    d2theta_dT2 = 2000.0*T_powm3
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT
    d3ln_k_dT2_dA3 = 2.0*dtheta_dT_pow2 + 2.0*d2theta_dT2*theta
    d3ln_k_dT2_dA4 = 3.0*d2theta_dT2*theta_pow2 + 6.0*dtheta_dT_pow2*theta
    d3ln_k_dT2_dA5 = 4.0*d2theta_dT2*theta_pow3 + 12.0*dtheta_dT_pow2*theta_pow2
    d3ln_k_dT2_dA6 = 5.0*d2theta_dT2*theta_pow4 + 20.0*dtheta_dT_pow2*theta_pow3
    d3ln_k_dT2_dA7 = 6.0*d2theta_dT2*theta_pow5 + 30.0*dtheta_dT_pow2*theta_pow4
    R = 8.31446261815324
    dgibbs_dA1 = R*T
    dgibbs_dA2 = R*theta*T
    dgibbs_dA3 = R*theta_pow2*T
    dgibbs_dA4 = R*theta_pow3*T
    dgibbs_dA5 = R*theta_pow4*T
    dgibbs_dA6 = R*theta_pow5*T
    dgibbs_dA7 = R*theta_pow6*T
    T_pow2 = T*T
    denthalpy_dA2 = -R*T_pow2*dtheta_dT
    denthalpy_dA3 = -R*T_pow2*d2ln_k_dT_dA3
    denthalpy_dA4 = -R*T_pow2*d2ln_k_dT_dA4
    denthalpy_dA5 = -R*T_pow2*d2ln_k_dT_dA5
    denthalpy_dA6 = -R*T_pow2*d2ln_k_dT_dA6
    denthalpy_dA7 = -R*T_pow2*d2ln_k_dT_dA7
    dentropy_dA1 = -R
    dentropy_dA2 = -R*theta - R*dtheta_dT*T
    dentropy_dA3 = -R*theta_pow2 - R*d2ln_k_dT_dA3*T
    dentropy_dA4 = -R*theta_pow3 - R*d2ln_k_dT_dA4*T
    dentropy_dA5 = -R*theta_pow4 - R*d2ln_k_dT_dA5*T
    dentropy_dA6 = -R*theta_pow5 - R*d2ln_k_dT_dA6*T
    dentropy_dA7 = -R*theta_pow6 - R*d2ln_k_dT_dA7*T
    dheat_capacity_dA2 = -R*T_pow2*d2theta_dT2 - 2.0*R*dtheta_dT*T
    dheat_capacity_dA3 = -R*T_pow2*d3ln_k_dT2_dA3 - 2.0*R*d2ln_k_dT_dA3*T
    dheat_capacity_dA4 = -R*T_pow2*d3ln_k_dT2_dA4 - 2.0*R*d2ln_k_dT_dA4*T
    dheat_capacity_dA5 = -R*T_pow2*d3ln_k_dT2_dA5 - 2.0*R*d2ln_k_dT_dA5*T
    dheat_capacity_dA6 = -R*T_pow2*d3ln_k_dT2_dA6 - 2.0*R*d2ln_k_dT_dA6*T
    dheat_capacity_dA7 = -R*T_pow2*d3ln_k_dT2_dA7 - 2.0*R*d2ln_k_dT_dA7*T
    return (1.0, theta, theta_pow2, theta_pow3, theta_pow4, theta_pow5, theta_pow6, 0.0, dtheta_dT,
        d2ln_k_dT_dA3, d2ln_k_dT_dA4, d2ln_k_dT_dA5, d2ln_k_dT_dA6, d2ln_k_dT_dA7, 0.0, d2theta_dT2,
        d3ln_k_dT2_dA3, d3ln_k_dT2_dA4, d3ln_k_dT2_dA5, d3ln_k_dT2_dA6, d3ln_k_dT2_dA7, dgibbs_dA1,
        dgibbs_dA2, dgibbs_dA3, dgibbs_dA4, dgibbs_dA5, dgibbs_dA6, dgibbs_dA7, 0.0, denthalpy_dA2,
        denthalpy_dA3, denthalpy_dA4, denthalpy_dA5, denthalpy_dA6, denthalpy_dA7, dentropy_dA1,
        dentropy_dA2, dentropy_dA3, dentropy_dA4, dentropy_dA5, dentropy_dA6, dentropy_dA7, 0.0,
        dheat_capacity_dA2, dheat_capacity_dA3, dheat_capacity_dA4, dheat_capacity_dA5, dheat_capacity_dA6,
        dheat_capacity_dA7)


def prini(solvent, gas, T, B0, B1, B2, B3, B4, B5, B6, B7):
    """ln(k/GPa) as a polynomial in 1000 K/T, plus a term whose slope diverges at Tc.

        ln_k = log(1000000000) + B0*Tc*t*log(t)/T + B1 + 1000*B2/T + 1000000*B3/T**2 + 1000000000*B4/T**3 +
            1e+12*B5/T**4 + 1e+15*B6/T**5 + 1e+18*B7/T**6
        dlnk_dT = -B0*(1/T + Tc*log(t)/T**2) - 1000*B2/T**2 - 2000000*B3/T**3 - 3000000000*B4/T**4 -
            4e+12*B5/T**5 - 5e+15*B6/T**6 - 6e+18*B7/T**7
        d2lnk_dT2 = B0*(2/T**2 + 1/(Tc*T*t) + 2*Tc*log(t)/T**3) + 2000*B2/T**3 + 6000000*B3/T**4 +
            12000000000*B4/T**5 + 2e+13*B5/T**6 + 3e+16*B6/T**7 + 4.2e+19*B7/T**8
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        t = 1 - T/Tc
        P_standard = 100000
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        B0 [1]: a coefficient
        B1 [1]: a coefficient
        B2 [1]: a coefficient
        B3 [1]: a coefficient
        B4 [1]: a coefficient
        B5 [1]: a coefficient
        B6 [1]: a coefficient
        B7 [1]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6

    >>> print(format(prini('H2O', 'CO2', 506.4645, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    140.178
    """
    return _pointwise(_prini, [solvent, gas, _floats(T), _floats(B0), _floats(B1), _floats(B2), _floats(B3),
        _floats(B4), _floats(B5), _floats(B6), _floats(B7)])


def _prini(solvent, gas, T, B0, B1, B2, B3, B4, B5, B6, B7):
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    inverse_T = 1.0/T
    log_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*log_t*t)
    theta = 1000.0*inverse_T
    theta_pow2 = theta*theta
    theta_pow3 = theta*theta_pow2
    theta_pow4 = theta_pow2*theta_pow2
    theta_pow5 = theta*theta_pow4
    theta_pow6 = theta_pow3*theta_pow3
    ln_k = (20.72326583694641 + divergent*B0 + theta*B2 + theta_pow2*B3 + theta_pow3*B4 + theta_pow4*B5 +
        theta_pow5*B6 + theta_pow6*B7 + B1)
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = (np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t -
        T_powm2*Tc*log_t*t))
    dtheta_dT = -1000.0*T_powm2
    dln_k_dT = (ddivergent_dT*B0 + dtheta_dT*B2 + 2.0*dtheta_dT*theta*B3 + 3.0*dtheta_dT*theta_pow2*B4 +
        4.0*dtheta_dT*theta_pow3*B5 + 5.0*dtheta_dT*theta_pow4*B6 + 6.0*dtheta_dT*theta_pow5*B7)
    dt_dT_pow2 = dt_dT*dt_dT
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = (np.where(t == 0.0, 0.0, Tc*dt_dT_pow2*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*log_t + 2.0*T_powm3*Tc*log_t*t))
    d2theta_dT2 = 2000.0*T_powm3
    del (divergent, theta_pow6, inverse_Tc, ddivergent_dT, Tc, t, inverse_T, log_t, dt_dT, T_powm2,
        dt_dT_pow2, T_powm3)
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT
    d2ln_k_dT2 = (d2divergent_dT2*B0 + d2theta_dT2*B2 + 2.0*dtheta_dT_pow2*B3 + 2.0*d2theta_dT2*theta*B3 +
        3.0*d2theta_dT2*theta_pow2*B4 + 4.0*d2theta_dT2*theta_pow3*B5 + 5.0*d2theta_dT2*theta_pow4*B6 +
        6.0*d2theta_dT2*theta_pow5*B7 + 6.0*dtheta_dT_pow2*theta*B4 + 12.0*dtheta_dT_pow2*theta_pow2*B5 +
        20.0*dtheta_dT_pow2*theta_pow3*B6 + 30.0*dtheta_dT_pow2*theta_pow4*B7)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def prini_jacobian(solvent, gas, T, B0, B1, B2, B3, B4, B5, B6, B7):
    """The derivative of each result of prini by each parameter.

        d_ln_k_d_B0 = Tc*t*log(t)/T
        d_ln_k_d_B1 = 1
        d_ln_k_d_B2 = 1000/T
        d_ln_k_d_B3 = d_ln_k_d_B2**2
        d_ln_k_d_B4 = d_ln_k_d_B2**3
        d_ln_k_d_B5 = d_ln_k_d_B2**4
        d_ln_k_d_B6 = d_ln_k_d_B2**5
        d_ln_k_d_B7 = d_ln_k_d_B2**6
        d_dlnk_dT_d_B0 = -1/T - Tc*log(t)/T**2
        d_dlnk_dT_d_B1 = 0
        d_dlnk_dT_d_B2 = -1000/T**2
        d_dlnk_dT_d_B3 = 2*d_dlnk_dT_d_B2*d_ln_k_d_B2
        d_dlnk_dT_d_B4 = 3*d_dlnk_dT_d_B2*d_ln_k_d_B2**2
        d_dlnk_dT_d_B5 = 4*d_dlnk_dT_d_B2*d_ln_k_d_B2**3

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        B0 [1]: a coefficient
        B1 [1]: a coefficient
        B2 [1]: a coefficient
        B3 [1]: a coefficient
        B4 [1]: a coefficient
        B5 [1]: a coefficient
        B6 [1]: a coefficient
        B7 [1]: a coefficient
    Returns:
        d_ln_k_d_B0 [ln(Pa) per 1]
        d_ln_k_d_B1 [ln(Pa) per 1]
        d_ln_k_d_B2 [ln(Pa) per 1]
        d_ln_k_d_B3 [ln(Pa) per 1]
        d_ln_k_d_B4 [ln(Pa) per 1]
        d_ln_k_d_B5 [ln(Pa) per 1]
        d_ln_k_d_B6 [ln(Pa) per 1]
        d_ln_k_d_B7 [ln(Pa) per 1]
        d_dlnk_dT_d_B0 [1/K per 1]
        d_dlnk_dT_d_B1 [1/K per 1]
        d_dlnk_dT_d_B2 [1/K per 1]
        d_dlnk_dT_d_B3 [1/K per 1]
        d_dlnk_dT_d_B4 [1/K per 1]
        d_dlnk_dT_d_B5 [1/K per 1]
        d_dlnk_dT_d_B6 [1/K per 1]
        d_dlnk_dT_d_B7 [1/K per 1]
        d_d2lnk_dT2_d_B0 [1/K2 per 1]
        d_d2lnk_dT2_d_B1 [1/K2 per 1]
        d_d2lnk_dT2_d_B2 [1/K2 per 1]
        d_d2lnk_dT2_d_B3 [1/K2 per 1]
        d_d2lnk_dT2_d_B4 [1/K2 per 1]
        d_d2lnk_dT2_d_B5 [1/K2 per 1]
        d_d2lnk_dT2_d_B6 [1/K2 per 1]
        d_d2lnk_dT2_d_B7 [1/K2 per 1]
        d_gibbs_d_B0 [J/mol per 1]
        d_gibbs_d_B1 [J/mol per 1]
        d_gibbs_d_B2 [J/mol per 1]
        d_gibbs_d_B3 [J/mol per 1]
        d_gibbs_d_B4 [J/mol per 1]
        d_gibbs_d_B5 [J/mol per 1]
        d_gibbs_d_B6 [J/mol per 1]
        d_gibbs_d_B7 [J/mol per 1]
        d_enthalpy_d_B0 [J/mol per 1]
        d_enthalpy_d_B1 [J/mol per 1]
        d_enthalpy_d_B2 [J/mol per 1]
        d_enthalpy_d_B3 [J/mol per 1]
        d_enthalpy_d_B4 [J/mol per 1]
        d_enthalpy_d_B5 [J/mol per 1]
        d_enthalpy_d_B6 [J/mol per 1]
        d_enthalpy_d_B7 [J/mol per 1]
        d_entropy_d_B0 [J/(mol K) per 1]
        d_entropy_d_B1 [J/(mol K) per 1]
        d_entropy_d_B2 [J/(mol K) per 1]
        d_entropy_d_B3 [J/(mol K) per 1]
        d_entropy_d_B4 [J/(mol K) per 1]
        d_entropy_d_B5 [J/(mol K) per 1]
        d_entropy_d_B6 [J/(mol K) per 1]
        d_entropy_d_B7 [J/(mol K) per 1]
        d_heat_capacity_d_B0 [J/(mol K) per 1]
        d_heat_capacity_d_B1 [J/(mol K) per 1]
        d_heat_capacity_d_B2 [J/(mol K) per 1]
        d_heat_capacity_d_B3 [J/(mol K) per 1]
        d_heat_capacity_d_B4 [J/(mol K) per 1]
        d_heat_capacity_d_B5 [J/(mol K) per 1]
        d_heat_capacity_d_B6 [J/(mol K) per 1]
        d_heat_capacity_d_B7 [J/(mol K) per 1]
    Range: that of the data it is fitted to
    Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6

    >>> print(format(prini_jacobian('H2O', 'CO2', 506.4645, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    -0.424126
    """
    return _pointwise(_prini_jacobian, [solvent, gas, _floats(T), _floats(B0), _floats(B1), _floats(B2),
        _floats(B3), _floats(B4), _floats(B5), _floats(B6), _floats(B7)])


def _prini_jacobian(solvent, gas, T, B0, B1, B2, B3, B4, B5, B6, B7):
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    inverse_T = 1.0/T
    log_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*log_t*t)
    theta = 1000.0*inverse_T
    theta_pow2 = theta*theta
    theta_pow3 = theta*theta_pow2
    theta_pow4 = theta_pow2*theta_pow2
    theta_pow5 = theta*theta_pow4
    theta_pow6 = theta_pow3*theta_pow3
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = (np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t -
        T_powm2*Tc*log_t*t))
    dtheta_dT = -1000.0*T_powm2
    d2ln_k_dT_dB3 = 2.0*dtheta_dT*theta
    d2ln_k_dT_dB4 = 3.0*dtheta_dT*theta_pow2
    d2ln_k_dT_dB5 = 4.0*dtheta_dT*theta_pow3
    d2ln_k_dT_dB6 = 5.0*dtheta_dT*theta_pow4
    d2ln_k_dT_dB7 = 6.0*dtheta_dT*theta_pow5
    dt_dT_pow2 = dt_dT*dt_dT
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = (np.where(t == 0.0, 0.0, Tc*dt_dT_pow2*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*log_t + 2.0*T_powm3*Tc*log_t*t))
    d2theta_dT2 = 2000.0*T_powm3
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT
    d3ln_k_dT2_dB3 = 2.0*dtheta_dT_pow2 + 2.0*d2theta_dT2*theta
    d3ln_k_dT2_dB4 = 3.0*d2theta_dT2*theta_pow2 + 6.0*dtheta_dT_pow2*theta
    d3ln_k_dT2_dB5 = 4.0*d2theta_dT2*theta_pow3 + 12.0*dtheta_dT_pow2*theta_pow2
    d3ln_k_dT2_dB6 = 5.0*d2theta_dT2*theta_pow4 + 20.0*dtheta_dT_pow2*theta_pow3
    d3ln_k_dT2_dB7 = 6.0*d2theta_dT2*theta_pow5 + 30.0*dtheta_dT_pow2*theta_pow4
    R = 8.31446261815324
    dgibbs_dB0 = R*divergent*T
    dgibbs_dB1 = R*T
    dgibbs_dB2 = R*theta*T
    dgibbs_dB3 = R*theta_pow2*T
    dgibbs_dB4 = R*theta_pow3*T
    dgibbs_dB5 = R*theta_pow4*T
    dgibbs_dB6 = R*theta_pow5*T
    dgibbs_dB7 = R*theta_pow6*T
    T_pow2 = T*T
    denthalpy_dB0 = -R*T_pow2*ddivergent_dT
    denthalpy_dB2 = -R*T_pow2*dtheta_dT
    denthalpy_dB3 = -R*T_pow2*d2ln_k_dT_dB3
    denthalpy_dB4 = -R*T_pow2*d2ln_k_dT_dB4
    denthalpy_dB5 = -R*T_pow2*d2ln_k_dT_dB5
    denthalpy_dB6 = -R*T_pow2*d2ln_k_dT_dB6
    denthalpy_dB7 = -R*T_pow2*d2ln_k_dT_dB7
    dentropy_dB0 = -R*divergent - R*ddivergent_dT*T
    dentropy_dB1 = -R
    dentropy_dB2 = -R*theta - R*dtheta_dT*T
    dentropy_dB3 = -R*theta_pow2 - R*d2ln_k_dT_dB3*T
    dentropy_dB4 = -R*theta_pow3 - R*d2ln_k_dT_dB4*T
    dentropy_dB5 = -R*theta_pow4 - R*d2ln_k_dT_dB5*T
    dentropy_dB6 = -R*theta_pow5 - R*d2ln_k_dT_dB6*T
    dentropy_dB7 = -R*theta_pow6 - R*d2ln_k_dT_dB7*T
    dheat_capacity_dB0 = -R*T_pow2*d2divergent_dT2 - 2.0*R*ddivergent_dT*T
    dheat_capacity_dB2 = -R*T_pow2*d2theta_dT2 - 2.0*R*dtheta_dT*T
    dheat_capacity_dB3 = -R*T_pow2*d3ln_k_dT2_dB3 - 2.0*R*d2ln_k_dT_dB3*T
    dheat_capacity_dB4 = -R*T_pow2*d3ln_k_dT2_dB4 - 2.0*R*d2ln_k_dT_dB4*T
    dheat_capacity_dB5 = -R*T_pow2*d3ln_k_dT2_dB5 - 2.0*R*d2ln_k_dT_dB5*T
    dheat_capacity_dB6 = -R*T_pow2*d3ln_k_dT2_dB6 - 2.0*R*d2ln_k_dT_dB6*T
    dheat_capacity_dB7 = -R*T_pow2*d3ln_k_dT2_dB7 - 2.0*R*d2ln_k_dT_dB7*T
    return (divergent, 1.0, theta, theta_pow2, theta_pow3, theta_pow4, theta_pow5, theta_pow6, ddivergent_dT,
        0.0, dtheta_dT, d2ln_k_dT_dB3, d2ln_k_dT_dB4, d2ln_k_dT_dB5, d2ln_k_dT_dB6, d2ln_k_dT_dB7,
        d2divergent_dT2, 0.0, d2theta_dT2, d3ln_k_dT2_dB3, d3ln_k_dT2_dB4, d3ln_k_dT2_dB5, d3ln_k_dT2_dB6,
        d3ln_k_dT2_dB7, dgibbs_dB0, dgibbs_dB1, dgibbs_dB2, dgibbs_dB3, dgibbs_dB4, dgibbs_dB5, dgibbs_dB6,
        dgibbs_dB7, denthalpy_dB0, 0.0, denthalpy_dB2, denthalpy_dB3, denthalpy_dB4, denthalpy_dB5,
        denthalpy_dB6, denthalpy_dB7, dentropy_dB0, dentropy_dB1, dentropy_dB2, dentropy_dB3, dentropy_dB4,
        dentropy_dB5, dentropy_dB6, dentropy_dB7, dheat_capacity_dB0, 0.0, dheat_capacity_dB2,
        dheat_capacity_dB3, dheat_capacity_dB4, dheat_capacity_dB5, dheat_capacity_dB6, dheat_capacity_dB7)


def p3(solvent, gas, T, A0, A1, A2):
    """ln(k/bar) in three powers of 1/T.

        ln_k = log(100000) + A0 + A1/T + A2/T**2
        dlnk_dT = -A1/T**2 - 2*A2/T**3
        d2lnk_dT2 = 2*A1/T**3 + 6*A2/T**4
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        P_standard = 100000
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A0 [1]: a coefficient
        A1 [K]: a coefficient
        A2 [K2]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8

    >>> print(format(p3('H2O', 'CO2', 590.9649, 1.0, 1.0, 1.0)[0], ".6g"))
    12.5146
    """
    return _pointwise(_p3, [solvent, gas, _floats(T), _floats(A0), _floats(A1), _floats(A2)])


def _p3(solvent, gas, T, A0, A1, A2):
    inverse_T = 1.0/T
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229 + T_powm2*A2 + inverse_T*A1 + A0
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -T_powm2*A1 - 2.0*T_powm3*A2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0*T_powm3*A1 + 6.0*T_powm4*A2
    R = 8.31446261815324
    P_standard = 100000.0
    terms = p3 - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dp3_dT
    entropy = -R*terms - R*dp3_dT*T
    heat_capacity = -R*T_pow2*d2p3_dT2 - 2.0*R*dp3_dT*T
    return (p3, dp3_dT, d2p3_dT2, gibbs, enthalpy, entropy, heat_capacity)


def p3_jacobian(solvent, gas, T, A0, A1, A2):
    """The derivative of each result of p3 by each parameter.

        d_ln_k_d_A0 = 1
        d_ln_k_d_A1 = 1/T
        d_ln_k_d_A2 = 1/T**2
        d_dlnk_dT_d_A0 = 0
        d_dlnk_dT_d_A1 = -1/T**2
        d_dlnk_dT_d_A2 = -2/T**3
        d_d2lnk_dT2_d_A0 = 0
        d_d2lnk_dT2_d_A1 = 2/T**3
        d_d2lnk_dT2_d_A2 = 6/T**4
        d_gibbs_d_A0 = R*T
        d_gibbs_d_A1 = R*T*d_ln_k_d_A1
        d_gibbs_d_A2 = R*T*d_ln_k_d_A2
        d_enthalpy_d_A0 = 0
        d_enthalpy_d_A1 = -R*T**2*d_dlnk_dT_d_A1

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A0 [1]: a coefficient
        A1 [K]: a coefficient
        A2 [K2]: a coefficient
    Returns:
        d_ln_k_d_A0 [ln(Pa) per 1]
        d_ln_k_d_A1 [ln(Pa) per K]
        d_ln_k_d_A2 [ln(Pa) per K2]
        d_dlnk_dT_d_A0 [1/K per 1]
        d_dlnk_dT_d_A1 [1/K per K]
        d_dlnk_dT_d_A2 [1/K per K2]
        d_d2lnk_dT2_d_A0 [1/K2 per 1]
        d_d2lnk_dT2_d_A1 [1/K2 per K]
        d_d2lnk_dT2_d_A2 [1/K2 per K2]
        d_gibbs_d_A0 [J/mol per 1]
        d_gibbs_d_A1 [J/mol per K]
        d_gibbs_d_A2 [J/mol per K2]
        d_enthalpy_d_A0 [J/mol per 1]
        d_enthalpy_d_A1 [J/mol per K]
        d_enthalpy_d_A2 [J/mol per K2]
        d_entropy_d_A0 [J/(mol K) per 1]
        d_entropy_d_A1 [J/(mol K) per K]
        d_entropy_d_A2 [J/(mol K) per K2]
        d_heat_capacity_d_A0 [J/(mol K) per 1]
        d_heat_capacity_d_A1 [J/(mol K) per K]
        d_heat_capacity_d_A2 [J/(mol K) per K2]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8

    >>> print(format(p3_jacobian('H2O', 'CO2', 590.9649, 1.0, 1.0, 1.0)[0], ".6g"))
    1
    """
    return _pointwise(_p3_jacobian, [solvent, gas, _floats(T), _floats(A0), _floats(A1), _floats(A2)])


def _p3_jacobian(solvent, gas, T, A0, A1, A2):
    dp3_dA1 = 1.0/T
    T_powm2 = dp3_dA1*dp3_dA1
    d2p3_dT_dA1 = -T_powm2
    T_powm3 = T_powm2*dp3_dA1
    d2p3_dT_dA2 = -2.0*T_powm3
    d3p3_dT2_dA1 = 2.0*T_powm3
    T_powm4 = T_powm2*T_powm2
    d3p3_dT2_dA2 = 6.0*T_powm4
    R = 8.31446261815324
    dgibbs_dA0 = R*T
    dgibbs_dA1 = R*dp3_dA1*T
    dgibbs_dA2 = R*T_powm2*T
    T_pow2 = T*T
    denthalpy_dA1 = -R*T_pow2*d2p3_dT_dA1
    denthalpy_dA2 = -R*T_pow2*d2p3_dT_dA2
    dentropy_dA0 = -R
    dentropy_dA1 = -R*dp3_dA1 - R*d2p3_dT_dA1*T
    dentropy_dA2 = -R*T_powm2 - R*d2p3_dT_dA2*T
    dheat_capacity_dA1 = -R*T_pow2*d3p3_dT2_dA1 - 2.0*R*d2p3_dT_dA1*T
    dheat_capacity_dA2 = -R*T_pow2*d3p3_dT2_dA2 - 2.0*R*d2p3_dT_dA2*T
    return (1.0, dp3_dA1, T_powm2, 0.0, d2p3_dT_dA1, d2p3_dT_dA2, 0.0, d3p3_dT2_dA1, d3p3_dT2_dA2,
        dgibbs_dA0, dgibbs_dA1, dgibbs_dA2, 0.0, denthalpy_dA1, denthalpy_dA2, dentropy_dA0, dentropy_dA1,
        dentropy_dA2, 0.0, dheat_capacity_dA1, dheat_capacity_dA2)


def p3b(solvent, gas, T, b, A0, A1, A2):
    """P3 plus a term whose slope diverges at Tc.

        ln_k = log(100000) + A0 + A1/T + A2/T**2 + b*Tc*t*log(t)/T
        dlnk_dT = -A1/T**2 - 2*A2/T**3 - b*(1/T + Tc*log(t)/T**2)
        d2lnk_dT2 = 2*A1/T**3 + 6*A2/T**4 + b*(2/T**2 + 1/(Tc*T*t) + 2*Tc*log(t)/T**3)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        t = 1 - T/Tc
        P_standard = 100000
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        b [1]: a coefficient
        A0 [1]: a coefficient
        A1 [K]: a coefficient
        A2 [K2]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9

    >>> print(format(p3b('H2O', 'CO2', 521.9188, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    12.1208
    """
    return _pointwise(_p3b, [solvent, gas, _floats(T), _floats(b), _floats(A0), _floats(A1), _floats(A2)])


def _p3b(solvent, gas, T, b, A0, A1, A2):
    Tc = TC_OF_2[solvent]
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    inverse_T = 1.0/T
    log_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*log_t*t)
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229 + T_powm2*A2 + inverse_T*A1 + A0
    ln_k = divergent*b + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = (np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t -
        T_powm2*Tc*log_t*t))
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -T_powm2*A1 - 2.0*T_powm3*A2
    dln_k_dT = ddivergent_dT*b + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    d2divergent_dT2 = (np.where(t == 0.0, 0.0, Tc*dt_dT_pow2*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*log_t + 2.0*T_powm3*Tc*log_t*t))
    T_powm4 = T_powm2*T_powm2
    del (divergent, p3, inverse_Tc, ddivergent_dT, dp3_dT, Tc, t, inverse_T, log_t, dt_dT, dt_dT_pow2,
        T_powm2)
    d2p3_dT2 = 2.0*T_powm3*A1 + 6.0*T_powm4*A2
    d2ln_k_dT2 = d2divergent_dT2*b + d2p3_dT2
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def p3b_jacobian(solvent, gas, T, b, A0, A1, A2):
    """The derivative of each result of p3b by each parameter.

        d_ln_k_d_b = Tc*t*log(t)/T
        d_ln_k_d_A0 = 1
        d_ln_k_d_A1 = 1/T
        d_ln_k_d_A2 = 1/T**2
        d_dlnk_dT_d_b = -1/T - Tc*log(t)/T**2
        d_dlnk_dT_d_A0 = 0
        d_dlnk_dT_d_A1 = -1/T**2
        d_dlnk_dT_d_A2 = -2/T**3
        d_d2lnk_dT2_d_b = 2/T**2 + 1/(Tc*T*t) + 2*Tc*log(t)/T**3
        d_d2lnk_dT2_d_A0 = 0
        d_d2lnk_dT2_d_A1 = 2/T**3
        d_d2lnk_dT2_d_A2 = 6/T**4
        d_gibbs_d_b = R*T*d_ln_k_d_b
        d_gibbs_d_A0 = R*T

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        b [1]: a coefficient
        A0 [1]: a coefficient
        A1 [K]: a coefficient
        A2 [K2]: a coefficient
    Returns:
        d_ln_k_d_b [ln(Pa) per 1]
        d_ln_k_d_A0 [ln(Pa) per 1]
        d_ln_k_d_A1 [ln(Pa) per K]
        d_ln_k_d_A2 [ln(Pa) per K2]
        d_dlnk_dT_d_b [1/K per 1]
        d_dlnk_dT_d_A0 [1/K per 1]
        d_dlnk_dT_d_A1 [1/K per K]
        d_dlnk_dT_d_A2 [1/K per K2]
        d_d2lnk_dT2_d_b [1/K2 per 1]
        d_d2lnk_dT2_d_A0 [1/K2 per 1]
        d_d2lnk_dT2_d_A1 [1/K2 per K]
        d_d2lnk_dT2_d_A2 [1/K2 per K2]
        d_gibbs_d_b [J/mol per 1]
        d_gibbs_d_A0 [J/mol per 1]
        d_gibbs_d_A1 [J/mol per K]
        d_gibbs_d_A2 [J/mol per K2]
        d_enthalpy_d_b [J/mol per 1]
        d_enthalpy_d_A0 [J/mol per 1]
        d_enthalpy_d_A1 [J/mol per K]
        d_enthalpy_d_A2 [J/mol per K2]
        d_entropy_d_b [J/(mol K) per 1]
        d_entropy_d_A0 [J/(mol K) per 1]
        d_entropy_d_A1 [J/(mol K) per K]
        d_entropy_d_A2 [J/(mol K) per K2]
        d_heat_capacity_d_b [J/(mol K) per 1]
        d_heat_capacity_d_A0 [J/(mol K) per 1]
        d_heat_capacity_d_A1 [J/(mol K) per K]
        d_heat_capacity_d_A2 [J/(mol K) per K2]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9

    >>> print(format(p3b_jacobian('H2O', 'CO2', 521.9188, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    -0.394049
    """
    return _pointwise(_p3b_jacobian, [solvent, gas, _floats(T), _floats(b), _floats(A0), _floats(A1),
        _floats(A2)])


def _p3b_jacobian(solvent, gas, T, b, A0, A1, A2):
    Tc = TC_OF_2[solvent]
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    dp3_dA1 = 1.0/T
    log_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*dp3_dA1*log_t*t)
    T_powm2 = dp3_dA1*dp3_dA1
    dt_dT = -inverse_Tc
    ddivergent_dT = np.where(t == 0.0, 0.0, Tc*dp3_dA1*dt_dT + Tc*dp3_dA1*dt_dT*log_t - T_powm2*Tc*log_t*t)
    d2p3_dT_dA1 = -T_powm2
    T_powm3 = T_powm2*dp3_dA1
    d2p3_dT_dA2 = -2.0*T_powm3
    dt_dT_pow2 = dt_dT*dt_dT
    d2divergent_dT2 = (np.where(t == 0.0, 0.0, Tc*dp3_dA1*dt_dT_pow2/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*log_t + 2.0*T_powm3*Tc*log_t*t))
    d3p3_dT2_dA1 = 2.0*T_powm3
    T_powm4 = T_powm2*T_powm2
    d3p3_dT2_dA2 = 6.0*T_powm4
    R = 8.31446261815324
    dgibbs_db = R*divergent*T
    dgibbs_dA0 = R*T
    dgibbs_dA1 = R*dp3_dA1*T
    dgibbs_dA2 = R*T_powm2*T
    T_pow2 = T*T
    denthalpy_db = -R*T_pow2*ddivergent_dT
    denthalpy_dA1 = -R*T_pow2*d2p3_dT_dA1
    denthalpy_dA2 = -R*T_pow2*d2p3_dT_dA2
    dentropy_db = -R*divergent - R*ddivergent_dT*T
    dentropy_dA0 = -R
    dentropy_dA1 = -R*dp3_dA1 - R*d2p3_dT_dA1*T
    dentropy_dA2 = -R*T_powm2 - R*d2p3_dT_dA2*T
    dheat_capacity_db = -R*T_pow2*d2divergent_dT2 - 2.0*R*ddivergent_dT*T
    dheat_capacity_dA1 = -R*T_pow2*d3p3_dT2_dA1 - 2.0*R*d2p3_dT_dA1*T
    dheat_capacity_dA2 = -R*T_pow2*d3p3_dT2_dA2 - 2.0*R*d2p3_dT_dA2*T
    return (divergent, 1.0, dp3_dA1, T_powm2, ddivergent_dT, 0.0, d2p3_dT_dA1, d2p3_dT_dA2, d2divergent_dT2,
        0.0, d3p3_dT2_dA1, d3p3_dT2_dA2, dgibbs_db, dgibbs_dA0, dgibbs_dA1, dgibbs_dA2, denthalpy_db, 0.0,
        denthalpy_dA1, denthalpy_dA2, dentropy_db, dentropy_dA0, dentropy_dA1, dentropy_dA2,
        dheat_capacity_db, 0.0, dheat_capacity_dA1, dheat_capacity_dA2)


def t13(solvent, gas, T, B_T, A0, A1, A2):
    """P3 plus the asymptotic term in (1 - T/Tc)^(1/3).

        ln_k = log(100000) + A0 + A1/T + A2/T**2 + B_T*t**(1/3)/T
        dlnk_dT = -A1/T**2 - 2*A2/T**3 - B_T*(t**(1/3)/T**2 + 1/(3*Tc*T*t**(2/3)))
        d2lnk_dT2 = 2*A1/T**3 + 6*A2/T**4 + B_T*(2*t**(1/3)/T**3 + 2/(3*Tc*T**2*t**(2/3)) -
            2/(9*Tc**2*T*t**(5/3)))
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        t = 1 - T/Tc
        P_standard = 100000
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        B_T [K]: a coefficient
        A0 [1]: a coefficient
        A1 [K]: a coefficient
        A2 [K2]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(t13('H2O', 'CO2', 535.3956, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    12.5158
    """
    return _pointwise(_t13, [solvent, gas, _floats(T), _floats(B_T), _floats(A0), _floats(A1), _floats(A2)])


def _t13(solvent, gas, T, B_T, A0, A1, A2):
    inverse_T = 1.0/T
    Tc = TC_OF_2[solvent]
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229 + T_powm2*A2 + inverse_T*A1 + A0
    ln_k = inverse_T*t_pow0p3333*B_T + p3
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -T_powm2*A1 - 2.0*T_powm3*A2
    dln_k_dT = 0.3333333333333333*dt_dT*inverse_T*t_powm0p6667*B_T - T_powm2*t_pow0p3333*B_T + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0*T_powm3*A1 + 6.0*T_powm4*A2
    d2ln_k_dT2 = (2.0*T_powm3*t_pow0p3333*B_T - 0.6666666666666666*T_powm2*dt_dT*t_powm0p6667*B_T -
        0.2222222222222222*dt_dT_pow2*inverse_T*t_powm1p667*B_T + d2p3_dT2)
    del (Tc, ln_t, p3, inverse_Tc, t, dp3_dT, inverse_t, t_powm2, T_powm4, inverse_T, t_pow0p3333, T_powm2,
        dt_dT, t_powm0p6667, T_powm3, dt_dT_pow2, t_powm1p667, d2p3_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def t13_jacobian(solvent, gas, T, B_T, A0, A1, A2):
    """The derivative of each result of t13 by each parameter.

        d_ln_k_d_B_T = t**(1/3)/T
        d_ln_k_d_A0 = 1
        d_ln_k_d_A1 = 1/T
        d_ln_k_d_A2 = 1/T**2
        d_dlnk_dT_d_B_T = -t**(1/3)/T**2 - 1/(3*Tc*T*t**(2/3))
        d_dlnk_dT_d_A0 = 0
        d_dlnk_dT_d_A1 = -1/T**2
        d_dlnk_dT_d_A2 = -2/T**3
        d_d2lnk_dT2_d_B_T = 2*t**(1/3)/T**3 + 2/(3*Tc*T**2*t**(2/3)) - 2/(9*Tc**2*T*t**(5/3))
        d_d2lnk_dT2_d_A0 = 0
        d_d2lnk_dT2_d_A1 = 2/T**3
        d_d2lnk_dT2_d_A2 = 6/T**4
        d_gibbs_d_B_T = R*T*d_ln_k_d_B_T
        d_gibbs_d_A0 = R*T

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        B_T [K]: a coefficient
        A0 [1]: a coefficient
        A1 [K]: a coefficient
        A2 [K2]: a coefficient
    Returns:
        d_ln_k_d_B_T [ln(Pa) per K]
        d_ln_k_d_A0 [ln(Pa) per 1]
        d_ln_k_d_A1 [ln(Pa) per K]
        d_ln_k_d_A2 [ln(Pa) per K2]
        d_dlnk_dT_d_B_T [1/K per K]
        d_dlnk_dT_d_A0 [1/K per 1]
        d_dlnk_dT_d_A1 [1/K per K]
        d_dlnk_dT_d_A2 [1/K per K2]
        d_d2lnk_dT2_d_B_T [1/K2 per K]
        d_d2lnk_dT2_d_A0 [1/K2 per 1]
        d_d2lnk_dT2_d_A1 [1/K2 per K]
        d_d2lnk_dT2_d_A2 [1/K2 per K2]
        d_gibbs_d_B_T [J/mol per K]
        d_gibbs_d_A0 [J/mol per 1]
        d_gibbs_d_A1 [J/mol per K]
        d_gibbs_d_A2 [J/mol per K2]
        d_enthalpy_d_B_T [J/mol per K]
        d_enthalpy_d_A0 [J/mol per 1]
        d_enthalpy_d_A1 [J/mol per K]
        d_enthalpy_d_A2 [J/mol per K2]
        d_entropy_d_B_T [J/(mol K) per K]
        d_entropy_d_A0 [J/(mol K) per 1]
        d_entropy_d_A1 [J/(mol K) per K]
        d_entropy_d_A2 [J/(mol K) per K2]
        d_heat_capacity_d_B_T [J/(mol K) per K]
        d_heat_capacity_d_A0 [J/(mol K) per 1]
        d_heat_capacity_d_A1 [J/(mol K) per K]
        d_heat_capacity_d_A2 [J/(mol K) per K2]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12

    >>> print(format(t13_jacobian('H2O', 'CO2', 535.3956, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    0.00104005
    """
    return _pointwise(_t13_jacobian, [solvent, gas, _floats(T), _floats(B_T), _floats(A0), _floats(A1),
        _floats(A2)])


def _t13_jacobian(solvent, gas, T, B_T, A0, A1, A2):
    dp3_dA1 = 1.0/T
    Tc = TC_OF_2[solvent]
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    dln_k_dB_T = dp3_dA1*t_pow0p3333
    T_powm2 = dp3_dA1*dp3_dA1
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    d2ln_k_dT_dB_T = 0.3333333333333333*dp3_dA1*dt_dT*t_powm0p6667 - T_powm2*t_pow0p3333
    d2p3_dT_dA1 = -T_powm2
    T_powm3 = T_powm2*dp3_dA1
    d2p3_dT_dA2 = -2.0*T_powm3
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2
    d3ln_k_dT2_dB_T = (2.0*T_powm3*t_pow0p3333 - 0.6666666666666666*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*dp3_dA1*dt_dT_pow2*t_powm1p667)
    d3p3_dT2_dA1 = 2.0*T_powm3
    del (Tc, ln_t, inverse_Tc, t, inverse_t, t_powm2, t_pow0p3333, dt_dT, t_powm0p6667, dt_dT_pow2,
        t_powm1p667, T_powm3)
    T_powm4 = T_powm2*T_powm2
    d3p3_dT2_dA2 = 6.0*T_powm4
    R = 8.31446261815324
    dgibbs_dB_T = R*dln_k_dB_T*T
    dgibbs_dA0 = R*T
    dgibbs_dA1 = R*dp3_dA1*T
    dgibbs_dA2 = R*T_powm2*T
    T_pow2 = T*T
    denthalpy_dB_T = -R*T_pow2*d2ln_k_dT_dB_T
    denthalpy_dA1 = -R*T_pow2*d2p3_dT_dA1
    denthalpy_dA2 = -R*T_pow2*d2p3_dT_dA2
    dentropy_dB_T = -R*dln_k_dB_T - R*d2ln_k_dT_dB_T*T
    dentropy_dA0 = -R
    dentropy_dA1 = -R*dp3_dA1 - R*d2p3_dT_dA1*T
    dentropy_dA2 = -R*T_powm2 - R*d2p3_dT_dA2*T
    dheat_capacity_dB_T = -R*T_pow2*d3ln_k_dT2_dB_T - 2.0*R*d2ln_k_dT_dB_T*T
    dheat_capacity_dA1 = -R*T_pow2*d3p3_dT2_dA1 - 2.0*R*d2p3_dT_dA1*T
    dheat_capacity_dA2 = -R*T_pow2*d3p3_dT2_dA2 - 2.0*R*d2p3_dT_dA2*T
    return (dln_k_dB_T, 1.0, dp3_dA1, T_powm2, d2ln_k_dT_dB_T, 0.0, d2p3_dT_dA1, d2p3_dT_dA2,
        d3ln_k_dT2_dB_T, 0.0, d3p3_dT2_dA1, d3p3_dT2_dA2, dgibbs_dB_T, dgibbs_dA0, dgibbs_dA1, dgibbs_dA2,
        denthalpy_dB_T, 0.0, denthalpy_dA1, denthalpy_dA2, dentropy_dB_T, dentropy_dA0, dentropy_dA1,
        dentropy_dA2, dheat_capacity_dB_T, 0.0, dheat_capacity_dA1, dheat_capacity_dA2)


def kd(solvent, gas, T, B):
    """T ln KD linear in the solvent's density; k from KD by Peng-Robinson.

        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        R = 8.314462618
        Z: the root of -P_sat + P_sat/Z + b1*P_sat**2/(Z*(R*T*Z - b1*P_sat)) -
            sqrt_a_c1**2*P_sat**2*(kappa1*(inverse_sqrt_Tc1*sqrt(T) - 1) - 1)**2/(R**2*T**2*Z**2 +
            2*b1*R*P_sat*T*Z - b1**2*P_sat**2) = 0
        P_sat = Pc*exp(ln_Pr_sat)
        dF_dB = P_sat/(R*T*Z - b1*P_sat) + sqrt_a_c1**2*(kappa1*(inverse_sqrt_Tc1*sqrt(T) - 1) -
            1)**2*(sqrt(2)*log((1 + b1*P_sat*(sqrt(2) + 1)/(R*T*Z))/(1 + b1*P_sat*(1 -
            sqrt(2))/(R*T*Z)))/(4*b1**2*R*T) - P_sat*Z/(b1*(R**2*T**2*Z**2 + 2*b1*R*P_sat*T*Z -
            b1**2*P_sat**2)))
        rho_liquid = rho_c_2*(1 + density_excess)
        ln_P_sat = ln_Pr_sat + log(Pc)
        P_standard = 100000

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        B [K L/mol]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(kd('H2O', 'CO2', 605.1423, 1.0)[0], ".6g"))
    16.772
    """
    return _pointwise(_kd, [solvent, gas, _floats(T), _floats(B)])


def _kd(solvent, gas, T, B):
    inverse_T = 1.0/T
    rho_c = RHO_C_OF[solvent]
    Tc = TC_OF_3[solvent]
    dTr_dT = 1.0/Tc

    def if_density_excess(T, Tc, dTr_dT):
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
        sqrt_t = np.sqrt(t)
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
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
        t_pow6p5 = sqrt_t*t_pow6
        del (ln_t, t_pow14, t_pow9, t_pow18, t_pow36, t_pow7, t_pow13, t_pow8, t_pow16, t_pow17, t_pow35,
            t_pow6)
        t_pow2p5 = sqrt_t*t_pow2
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow3p333 = t_pow0p3333*t_pow3
        t_pow34p67 = t_pow0p6667*t_pow34
        t_pow12p33 = t_pow0p3333*t_pow12
        t_powm2 = inverse_t*inverse_t
        t_powm1p333 = t_pow0p6667*t_powm2
        t_powm1p667 = t_pow0p3333*t_powm2
        t_powm0p5 = inverse_t*sqrt_t
        t_pow5p5 = sqrt_t*t_pow5
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667, 1.80122502*t_pow7p5 -
            7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 + 1.84408259*t_pow1p5 + 22.6807411*t_pow3p5,
            0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333, 13.50918765*dt_dT*t_pow6p5 -
            7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t +
            79.38259385*dt_dT*t_pow2p5, -40.558492924444444*dt_dT_pow2*t_pow3p333 -
            882350408.5*dt_dT_pow2*t_pow34p67 - 8698.811171555555*dt_dT_pow2*t_pow12p33 -
            0.5675992255555555*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667*dt_dT_pow2*t_powm1p333 -
            0.44283125333333334*dt_dT_pow2*t_powm1p667, 1.3830619425*dt_dT_pow2*t_powm0p5 -
            191.5424628*dt_dT_pow2*t_pow2 - 70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 +
            87.809719725*dt_dT_pow2*t_pow5p5)

    def else_density_excess(solvent, T, Tc, dTr_dT):

        def if_density_excess_2(T, Tc, dTr_dT):
            t = (Tc - T)*dTr_dT
            ln_t = np.log(t)
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            dt_dT = -dTr_dT
            t_pow4 = t_pow2*t_pow2
            t_pow5 = t*t_pow4
            t_pow10 = t_pow5*t_pow5
            t_pow11 = t*t_pow10
            t_pow11p3 = t_pow0p3*t_pow11
            t_pow1p6 = t*t_pow0p6
            inverse_t = 1.0/t
            t_powm0p626 = inverse_t*t_pow0p374
            dt_dT_pow2 = dt_dT*dt_dT
            t_pow10p3 = t_pow0p3*t_pow10
            t_powm2 = inverse_t*inverse_t
            t_powm1p626 = t_pow0p374*t_powm2
            t_powm0p55 = inverse_t*t_pow0p45
            t_powm0p11 = inverse_t*t_pow0p89
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45,
                24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6 +
                0.850599*dt_dT*t_pow0p45, 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6
                - 55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89, 0.38276955*dt_dT_pow2*t_powm0p55 -
                6346.70037*dt_dT_pow2*t_pow10p3 - 0.6338204928*dt_dT_pow2*t_powm1p626 -
                5.436704*dt_dT_pow2*t_pow0p6, 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 -
                86.29997688*dt_dT_pow2*t_pow1p6 + 41.603513868*dt_dT_pow2*t_powm0p11)

        def else_density_excess_2(solvent, T, Tc, dTr_dT):

            def if_density_excess_3(T, Tc, dTr_dT):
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
                exp_2 = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833))
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                t_pow1p5 = sqrt_t*t
                dt_dT = -dTr_dT
                inverse_t = 1.0/t
                t_powm0p5 = inverse_t*sqrt_t
                t_powm0p66 = inverse_t*t_pow0p34
                base = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
                    0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)
                t_pow3 = t*t_pow2
                dt_dT_pow2 = dt_dT*dt_dT
                t_powm2 = inverse_t*inverse_t
                t_powm1p66 = t_pow0p34*t_powm2
                t_powm0p3333 = inverse_t*t_pow0p6667
                t_powm1p5 = sqrt_t*t_powm2
                t_powm0p1667 = inverse_t*t_pow0p8333
                base_pow2 = base*base
                return (exp_2 - 1.0, 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    base*exp_2, 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
                    3.2927194*dt_dT*t, (0.1559638875*dt_dT_pow2*t_powm1p5 -
                    0.43186022352*dt_dT_pow2*t_powm1p66 - 0.3636791888888889*dt_dT_pow2*t_powm0p3333 +
                    0.5995785583333333*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2,
                    1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2)

            def else_density_excess_3():
                return (np.nan, np.nan, 0.0, 0.0, 0.0, 0.0)

            (density_excess, wagner_sum, ddensity_excess_dT, dwagner_sum_dT, d2density_excess_dT2,
                d2wagner_sum_dT2) = (_branch(solvent == "CO2", if_density_excess_3, (T, Tc, dTr_dT),
                else_density_excess_3, ()))
            return (density_excess, wagner_sum, ddensity_excess_dT, dwagner_sum_dT, d2density_excess_dT2,
                d2wagner_sum_dT2)

        (density_excess_2, wagner_sum_2, ddensity_excess_dT_2, dwagner_sum_dT_2, d2density_excess_dT2_2,
            d2wagner_sum_dT2_2) = (_branch(solvent == "D2O", if_density_excess_2, (T, Tc, dTr_dT),
            else_density_excess_2, (solvent, T, Tc, dTr_dT)))
        return (density_excess_2, wagner_sum_2, ddensity_excess_dT_2, dwagner_sum_dT_2,
            d2density_excess_dT2_2, d2wagner_sum_dT2_2)

    (density_excess_3, wagner_sum_3, ddensity_excess_dT_3, dwagner_sum_dT_3, d2density_excess_dT2_3,
        d2wagner_sum_dT2_3) = (_branch(solvent == "H2O", if_density_excess, (T, Tc, dTr_dT),
        else_density_excess, (solvent, T, Tc, dTr_dT)))
    rho_c_2 = RHO_C_OF_2[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    ln_K_D = 2.0*inverse_T*rho_excess*B
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    ln_Pr_sat = inverse_Tr*wagner_sum_3
    Pc = PC_OF[solvent]
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    b1 = B_OF[solvent]
    R = 8.31446261815324
    RT = R*T
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    inverse_P_sat = 1.0/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = b1*inverse_V_ideal
    c2 = B_star - 1.0
    c2_pow2 = c2*c2
    dA_over_RT_dA = 1.0/RT
    sqrt_a_c1 = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa1 = KAPPA_OF[solvent]
    terms = (sqrt_Tr1 - 1.0)*kappa1 - 1.0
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
    del (Tc, density_excess_3, rho_liquid, rho_c, rho, Tr, ln_Pr_sat, P_sat, sqrt_Tr1, sqrt_alpha1, p_pow2,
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
    packing = b1*dpacking_dB
    base_2 = 1.0 + 2.414213562373095*packing
    base_3 = 1.0 - 0.41421356237309503*packing
    inverse = 1.0/base_3
    attraction = 0.3535533905932738*np.log(base_2*inverse)
    inverse_b1 = 1.0/b1
    b1_powm2 = inverse_b1*inverse_b1
    inverse_2 = 1.0/base_2
    inverse_base = 1.0/base_3
    base_powm2 = inverse_base*inverse_base
    terms_2 = 2.414213562373095*dpacking_dB*inverse + 0.41421356237309503*base_2*base_powm2*dpacking_dB
    dattraction_dB = 0.3535533905932738*base_3*inverse_2*terms_2
    base_4 = 1.0 - packing
    inverse_3 = 1.0/base_4
    drepulsion_dB = dpacking_dB*inverse_3
    dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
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
    dF_dA = -attraction*dA_over_RT_dA*inverse_b1
    repulsion = -np.log(base_4)
    ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
    del (Z_rough, dcubic_dZ, cubic, V, packing, drepulsion_dB, k12, sqrt_Tr2, sqrt_alpha2, ln_Z, dF_dB,
        repulsion)
    ln_k = ln_K_D + ln_P_sat + ln_phi2
    T_powm2 = inverse_T*inverse_T
    drho_liquid_dT = ddensity_excess_dT_3*rho_c_2
    drho_dT = 0.001*drho_liquid_dT
    dln_K_D_dT = 2.0*drho_dT*inverse_T*B - 2.0*T_powm2*rho_excess*B
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT_3*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum_3
    inverse_Z_largest = 1.0/Z_largest
    packing_2 = b1*inverse_V_ideal*inverse_Z_largest
    base_5 = 1.0 - 0.41421356237309503*packing_2
    base_6 = 1.0 + 2.414213562373095*packing_2
    inverse_4 = 1.0/base_6
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
    ddpacking_dV_dZ = 2.0*V_ideal_powm2*Z_largest_powm3*b1
    inverse_5 = 1.0/base_5
    inverse_base_2 = 1.0/base_5
    base_powm2_2 = inverse_base_2*inverse_base_2
    dpacking_dV = -V_ideal_powm2*Z_largest_powm2*b1
    dpacking_dZ = -Z_largest_powm2*b1*inverse_V_ideal
    base_powm3 = base_powm2_2*inverse_base_2
    terms_5 = (2.414213562373095*ddpacking_dV_dZ*inverse_5 +
        0.41421356237309503*base_6*base_powm2_2*ddpacking_dV_dZ + 2.0*base_powm2_2*dpacking_dV*dpacking_dZ +
        0.3431457505076198*base_6*base_powm3*dpacking_dV*dpacking_dZ)
    terms_6 = 2.414213562373095*dpacking_dV*inverse_5 + 0.41421356237309503*base_6*base_powm2_2*dpacking_dV
    inverse_base_3 = 1.0/base_6
    base_powm2_3 = inverse_base_3*inverse_base_3
    ddattraction_dV_dZ = (0.3535533905932738*base_5*inverse_4*terms_5 -
        0.14644660940672624*dpacking_dZ*inverse_4*terms_6 -
        0.8535533905932737*base_5*base_powm2_3*dpacking_dZ*terms_6)
    base_7 = 1.0 - packing_2
    inverse_6 = 1.0/base_7
    inverse_base_4 = 1.0/base_7
    base_powm2_4 = inverse_base_4*inverse_base_4
    ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_6 + base_powm2_4*dpacking_dV*dpacking_dZ
    ddF_dV_dZ = ddrepulsion_dV_dZ - A_over_RT*ddattraction_dV_dZ*inverse_b1
    terms_7 = -ddF_dV_dZ - Z_largest_powm2*inverse_V_ideal
    dpressure_dZ = RT*terms_7
    inverse_dpressure_dZ = 1.0/dpressure_dZ
    dattraction_dV = 0.3535533905932738*base_5*inverse_4*terms_6
    drepulsion_dV = dpacking_dV*inverse_6
    dF_dV = drepulsion_dV - A_over_RT*dattraction_dV*inverse_b1
    del (ln_K_D, ln_P_sat, ln_phi2, ddensity_excess_dT_3, drho_liquid_dT, inverse_base_2, packing_2, base_7,
        ddrepulsion_dV_dZ, ddF_dV_dZ, dpressure_dZ, drepulsion_dV)
    V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT
    ddpacking_dV_dT = 2.0*V_ideal_powm3*Z_largest_powm2*b1*dV_ideal_dT
    dpacking_dT = -V_ideal_powm2*b1*dV_ideal_dT*inverse_Z_largest
    terms_8 = (2.414213562373095*ddpacking_dV_dT*inverse_5 +
        0.41421356237309503*base_6*base_powm2_2*ddpacking_dV_dT + 2.0*base_powm2_2*dpacking_dT*dpacking_dV +
        0.3431457505076198*base_6*base_powm3*dpacking_dT*dpacking_dV)
    ddattraction_dV_dT = (0.3535533905932738*base_5*inverse_4*terms_8 -
        0.14644660940672624*dpacking_dT*inverse_4*terms_6 -
        0.8535533905932737*base_5*base_powm2_3*dpacking_dT*terms_6)
    ddrepulsion_dV_dT = ddpacking_dV_dT*inverse_6 + base_powm2_4*dpacking_dT*dpacking_dV
    T_powm0p5 = inverse_T*sqrt_T
    dsqrt_Tr1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1
    sign_2 = np.sign(terms)
    dsqrt_alpha1_dT = dsqrt_Tr1_dT*kappa1*sign_2
    dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
    dA_dT = 2.0*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = dA_over_RT_dA*dA_over_RT_dA
    dA_over_RT_dT = dA_dT*dA_over_RT_dA - R*RT_powm2*sqrt_a1_pow2
    factors_2 = -dA_over_RT_dT*dattraction_dV*inverse_b1
    ddF_dV_dT = ddrepulsion_dV_dT - A_over_RT*ddattraction_dV_dT*inverse_b1 + factors_2
    factors_3 = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    terms_9 = factors_3 - ddF_dV_dT
    dpressure_dT = (inverse_V_ideal*inverse_Z_largest - dF_dV)*R + RT*terms_9
    terms_10 = dP_sat_dT - dpressure_dT
    dZ_dT = inverse_dpressure_dZ*terms_10
    dln_Z_dT = dZ_dT*inverse_Z_largest
    V_powm2 = dpacking_dB*dpacking_dB
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    dpacking_dT_2 = -V_powm2*b1*dV_dT
    terms_11 = 2.414213562373095*dpacking_dT_2*inverse + 0.41421356237309503*base_2*base_powm2*dpacking_dT_2
    dattraction_dT = 0.3535533905932738*base_3*inverse_2*terms_11
    ddpacking_dB_dT = -V_powm2*dV_dT
    base_powm3_2 = base_powm2*inverse_base
    terms_12 = (2.414213562373095*ddpacking_dB_dT*inverse +
        0.41421356237309503*base_2*base_powm2*ddpacking_dB_dT + 2.0*base_powm2*dpacking_dB*dpacking_dT_2 +
        0.3431457505076198*base_2*base_powm3_2*dpacking_dB*dpacking_dT_2)
    inverse_base_5 = 1.0/base_2
    base_powm2_5 = inverse_base_5*inverse_base_5
    ddattraction_dB_dT = (0.3535533905932738*base_3*inverse_2*terms_12 -
        0.14644660940672624*dpacking_dT_2*inverse_2*terms_2 - 0.8535533905932737*base_3*base_powm2_5*
        dpacking_dT_2*terms_2)
    inverse_base_6 = 1.0/base_4
    base_powm2_6 = inverse_base_6*inverse_base_6
    ddrepulsion_dB_dT = ddpacking_dB_dT*inverse_3 + base_powm2_6*dpacking_dB*dpacking_dT_2
    ddF_dB_dT = (A_over_RT*b1_powm2*dattraction_dT + attraction*b1_powm2*dA_over_RT_dT -
        A_over_RT*ddattraction_dB_dT*inverse_b1 - dA_over_RT_dT*dattraction_dB*inverse_b1 + ddrepulsion_dB_dT)
    d2A_over_RT_dA_dT = -R*RT_powm2
    ddF_dA_dT = -attraction*d2A_over_RT_dA_dT*inverse_b1 - dA_over_RT_dA*dattraction_dT*inverse_b1
    dsqrt_Tr2_dT = 0.5*T_powm0p5*inverse_sqrt_Tc2
    sign_3 = np.sign(terms_4)
    del (terms, dsqrt_Tr1_dT, dsqrt_alpha1_dT, ddrepulsion_dV_dT, ddF_dV_dT, dF_dV, dpressure_dT,
        inverse_base, base_4, ddrepulsion_dB_dT, T_powm0p5, terms_4)
    dsqrt_alpha2_dT = dsqrt_Tr2_dT*kappa2*sign_3
    dsqrt_a2_dT = dsqrt_alpha2_dT*sqrt_a_c2
    dA_row2_dT = dsqrt_a1_dT*terms_3
    ddA_dy2_dT = 2.0*A_row2*dsqrt_a2_dT + 2.0*dA_row2_dT*sqrt_a2
    drepulsion_dT = dpacking_dT_2*inverse_3
    dln_phi2_dT = b2*ddF_dB_dT - dln_Z_dT + dA_dy2*ddF_dA_dT + dF_dA*ddA_dy2_dT + drepulsion_dT
    dln_k_dT = dln_K_D_dT + dln_Pr_sat_dT + dln_phi2_dT
    d2rho_liquid_dT2 = d2density_excess_dT2_3*rho_c_2
    d2rho_dT2 = 0.001*d2rho_liquid_dT2
    T_powm3 = T_powm2*inverse_T
    d2ln_K_D_dT2 = 2.0*d2rho_dT2*inverse_T*B - 4.0*T_powm2*drho_dT*B + 4.0*T_powm3*rho_excess*B
    del (dsqrt_Tr2_dT, dsqrt_alpha2_dT, dln_Z_dT, ddF_dB_dT, drepulsion_dT, dln_K_D_dT, dln_phi2_dT,
        d2density_excess_dT2_3, rho_c_2, d2rho_liquid_dT2, inverse_T, rho_excess, drho_dT, d2rho_dT2, T_powm3)
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2_3*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT_3 +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum_3)
    ddpacking_dV_dT_2 = 2.0*V_ideal_powm2*Z_largest_powm3*b1*dZ_dT + ddpacking_dV_dT
    dpacking_dT_3 = dpacking_dT - Z_largest_powm2*b1*dZ_dT*inverse_V_ideal
    terms_13 = (2.414213562373095*ddpacking_dV_dT_2*inverse_5 +
        0.41421356237309503*base_6*base_powm2_2*ddpacking_dV_dT_2 +
        2.0*base_powm2_2*dpacking_dT_3*dpacking_dV + 0.3431457505076198*base_6*base_powm3*dpacking_dT_3*
        dpacking_dV)
    ddattraction_dV_dT_2 = (0.3535533905932738*base_5*inverse_4*terms_13 -
        0.14644660940672624*dpacking_dT_3*inverse_4*terms_6 - 0.8535533905932737*base_5*base_powm2_3*
        dpacking_dT_3*terms_6)
    ddrepulsion_dV_dT_2 = ddpacking_dV_dT_2*inverse_6 + base_powm2_4*dpacking_dT_3*dpacking_dV
    ddF_dV_dT_2 = ddrepulsion_dV_dT_2 - A_over_RT*ddattraction_dV_dT_2*inverse_b1 + factors_2
    V_ideal_powm4 = V_ideal_powm2*V_ideal_powm2
    dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    del (dTr_dT, wagner_sum_3, dwagner_sum_dT_3, d2wagner_sum_dT2_3, inverse_Tr, Tr_powm2, Tr_powm3,
        dTr_dT_pow2, factors_2, ddrepulsion_dV_dT_2, dln_Pr_sat_dT, Pc, exp_ln_Pr_sat, dln_Pr_sat_dT_pow2)
    P_sat_powm3 = P_sat_powm2*inverse_P_sat
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT
    d2V_ideal_dT2 = (2.0*P_sat_powm3*RT*dP_sat_dT_pow2 - P_sat_powm2*RT*d2P_sat_dT2 -
        2.0*P_sat_powm2*R*dP_sat_dT)
    d2dpacking_dV_dT2 = (2.0*V_ideal_powm3*Z_largest_powm2*b1*d2V_ideal_dT2 -
        6.0*V_ideal_powm4*Z_largest_powm2*b1*dV_ideal_dT_pow2 -
        4.0*V_ideal_powm3*Z_largest_powm3*b1*dV_ideal_dT*dZ_dT)
    d2packing_dT2 = (2.0*V_ideal_powm3*b1*dV_ideal_dT_pow2*inverse_Z_largest -
        V_ideal_powm2*b1*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*b1*dV_ideal_dT*dZ_dT)
    base_powm4 = base_powm2_2*base_powm2_2
    base_powm3_3 = base_powm2_3*inverse_base_3
    d2dattraction_dV_dT2 = (0.3535533905932738*(2.414213562373095*d2dpacking_dV_dT2*inverse_5 +
        0.41421356237309503*base_6*base_powm2_2*d2dpacking_dV_dT2 +
        2.0*base_powm2_2*d2packing_dT2*dpacking_dV + 2.0*base_powm2_2*ddpacking_dV_dT*dpacking_dT_3 +
        2.0*base_powm2_2*ddpacking_dV_dT_2*dpacking_dT + 0.3431457505076198*base_6*base_powm3*d2packing_dT2*
        dpacking_dV + 0.3431457505076198*base_6*base_powm3*ddpacking_dV_dT*dpacking_dT_3 + 0.3431457505076198*
        base_6*base_powm3*ddpacking_dV_dT_2*dpacking_dT + 0.4264068711928515*base_6*base_powm4*dpacking_dT*
        dpacking_dT_3*dpacking_dV + 2.4852813742385704*base_powm3*dpacking_dT*dpacking_dT_3*dpacking_dV)*
        base_5*inverse_4 - 0.14644660940672624*d2packing_dT2*inverse_4*terms_6 -
        0.14644660940672624*dpacking_dT*inverse_4*terms_13 -
        0.14644660940672624*dpacking_dT_3*inverse_4*terms_8 - 0.8535533905932737*base_5*base_powm2_3*
        d2packing_dT2*terms_6 - 0.8535533905932737*base_5*base_powm2_3*dpacking_dT*terms_13 -
        0.8535533905932737*base_5*base_powm2_3*dpacking_dT_3*terms_8 + 4.121320343559643*base_5*base_powm3_3*
        dpacking_dT*dpacking_dT_3*terms_6 + 0.7071067811865476*base_powm2_3*dpacking_dT*dpacking_dT_3*terms_6)
    dsqrt_a1_dT_pow2 = dsqrt_a1_dT*dsqrt_a1_dT
    T_powm1p5 = T_powm2*sqrt_T
    d2sqrt_Tr1_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc1
    del (inverse_P_sat, P_sat_powm2, dP_sat_dT, P_sat_powm3, dP_sat_dT_pow2, V_ideal_powm4, inverse_base_3,
        terms_8, dsqrt_a1_dT, sqrt_T, T_powm2, inverse_sqrt_Tc1)
    d2sqrt_alpha1_dT2 = d2sqrt_Tr1_dT2*kappa1*sign_2
    d2sqrt_a1_dT2 = d2sqrt_alpha1_dT2*sqrt_a_c1
    d2A_dT2 = 2.0*dsqrt_a1_dT_pow2 + 2.0*d2sqrt_a1_dT2*sqrt_a1
    RT_powm3 = RT_powm2*dA_over_RT_dA
    R_pow2 = R*R
    d2A_over_RT_dT2 = d2A_dT2*dA_over_RT_dA - 2.0*R*RT_powm2*dA_dT + 2.0*RT_powm3*R_pow2*sqrt_a1_pow2
    base_powm3_4 = base_powm2_4*inverse_base_4
    del (kappa1, sign_2, d2sqrt_Tr1_dT2, sqrt_a_c1, d2sqrt_alpha1_dT2, sqrt_a1, dsqrt_a1_dT_pow2,
        sqrt_a1_pow2, dA_dT, RT_powm2, d2A_dT2, inverse_base_4)
    d2drepulsion_dV_dT2 = (d2dpacking_dV_dT2*inverse_6 + base_powm2_4*d2packing_dT2*dpacking_dV +
        base_powm2_4*ddpacking_dV_dT*dpacking_dT_3 + base_powm2_4*ddpacking_dV_dT_2*dpacking_dT +
        2.0*base_powm3_4*dpacking_dT*dpacking_dT_3*dpacking_dV)
    d2dF_dV_dT2 = (d2drepulsion_dV_dT2 - A_over_RT*d2dattraction_dV_dT2*inverse_b1 -
        d2A_over_RT_dT2*dattraction_dV*inverse_b1 - dA_over_RT_dT*ddattraction_dV_dT*inverse_b1 -
        dA_over_RT_dT*ddattraction_dV_dT_2*inverse_b1)
    d2pressure_dT2 = ((factors_3 - ddF_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R +
        (2.0*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d2dF_dV_dT2 -
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT +
        R*terms_9)
    del (ddpacking_dV_dT, dpacking_dT, d2dpacking_dV_dT2, d2packing_dT2, dattraction_dV, ddattraction_dV_dT,
        ddattraction_dV_dT_2, d2dattraction_dV_dT2, d2drepulsion_dV_dT2, factors_3, terms_9, ddF_dV_dT_2,
        dV_ideal_dT_pow2, d2dF_dV_dT2)
    Z_largest_powm4 = Z_largest_powm2*Z_largest_powm2
    d2dpacking_dV_dZ_dT = (-6.0*V_ideal_powm2*Z_largest_powm4*b1*dZ_dT -
        4.0*V_ideal_powm3*Z_largest_powm3*b1*dV_ideal_dT)
    d2packing_dZ_dT = (V_ideal_powm2*Z_largest_powm2*b1*dV_ideal_dT +
        2.0*Z_largest_powm3*b1*dZ_dT*inverse_V_ideal)
    d2dattraction_dV_dZ_dT = (0.3535533905932738*(2.414213562373095*d2dpacking_dV_dZ_dT*inverse_5 +
        0.41421356237309503*base_6*base_powm2_2*d2dpacking_dV_dZ_dT +
        2.0*base_powm2_2*d2packing_dZ_dT*dpacking_dV + 2.0*base_powm2_2*ddpacking_dV_dT_2*dpacking_dZ +
        2.0*base_powm2_2*ddpacking_dV_dZ*dpacking_dT_3 + 0.3431457505076198*base_6*base_powm3*d2packing_dZ_dT*
        dpacking_dV + 0.3431457505076198*base_6*base_powm3*ddpacking_dV_dT_2*dpacking_dZ + 0.3431457505076198*
        base_6*base_powm3*ddpacking_dV_dZ*dpacking_dT_3 + 0.4264068711928515*base_6*base_powm4*dpacking_dT_3*
        dpacking_dV*dpacking_dZ + 2.4852813742385704*base_powm3*dpacking_dT_3*dpacking_dV*dpacking_dZ)*base_5*
        inverse_4 - 0.14644660940672624*d2packing_dZ_dT*inverse_4*terms_6 -
        0.14644660940672624*dpacking_dT_3*inverse_4*terms_5 -
        0.14644660940672624*dpacking_dZ*inverse_4*terms_13 - 0.8535533905932737*base_5*base_powm2_3*
        d2packing_dZ_dT*terms_6 - 0.8535533905932737*base_5*base_powm2_3*dpacking_dT_3*terms_5 -
        0.8535533905932737*base_5*base_powm2_3*dpacking_dZ*terms_13 + 4.121320343559643*base_5*base_powm3_3*
        dpacking_dT_3*dpacking_dZ*terms_6 + 0.7071067811865476*base_powm2_3*dpacking_dT_3*dpacking_dZ*terms_6)
    del (V_ideal_powm3, Z_largest_powm4, base_5, base_6, inverse_4, inverse_5, base_powm2_2, base_powm3,
        terms_5, terms_6, base_powm2_3, terms_13, base_powm4, base_powm3_3)
    d2drepulsion_dV_dZ_dT = (d2dpacking_dV_dZ_dT*inverse_6 + base_powm2_4*d2packing_dZ_dT*dpacking_dV +
        base_powm2_4*ddpacking_dV_dT_2*dpacking_dZ + base_powm2_4*ddpacking_dV_dZ*dpacking_dT_3 +
        2.0*base_powm3_4*dpacking_dT_3*dpacking_dV*dpacking_dZ)
    d2dF_dV_dZ_dT = (d2drepulsion_dV_dZ_dT - A_over_RT*d2dattraction_dV_dZ_dT*inverse_b1 -
        dA_over_RT_dT*ddattraction_dV_dZ*inverse_b1)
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
    d2packing_dT2_2 = 2.0*V_powm3*b1*dV_dT_pow2 - V_powm2*b1*d2V_dT2
    dpacking_dT_pow2 = dpacking_dT_2*dpacking_dT_2
    d2attraction_dT2 = (0.3535533905932738*(2.414213562373095*d2packing_dT2_2*inverse +
        0.41421356237309503*base_2*base_powm2*d2packing_dT2_2 + 2.0*base_powm2*dpacking_dT_pow2 +
        0.3431457505076198*base_2*base_powm3_2*dpacking_dT_pow2)*base_3*inverse_2 -
        0.14644660940672624*dpacking_dT_2*inverse_2*terms_11 - 0.8535533905932737*base_3*base_powm2_5*
        dpacking_dT_2*terms_11)
    del (inverse_Z_largest, Z_largest_powm2, dZ_dT_pow2, V_ideal, Z_largest, dV_ideal_dT, dZ_dT,
        d2V_ideal_dT2, d2Z_dT2, dV_dT, b1, terms_11)
    d2dpacking_dB_dT2 = 2.0*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
    base_powm4_2 = base_powm2*base_powm2
    base_powm3_5 = base_powm2_5*inverse_base_5
    d2dattraction_dB_dT2 = (0.3535533905932738*(2.414213562373095*d2dpacking_dB_dT2*inverse +
        0.41421356237309503*base_2*base_powm2*d2dpacking_dB_dT2 + 0.4264068711928515*base_2*base_powm4_2*
        dpacking_dB*dpacking_dT_pow2 + 4.0*base_powm2*ddpacking_dB_dT*dpacking_dT_2 +
        2.0*base_powm2*d2packing_dT2_2*dpacking_dB + 0.3431457505076198*base_2*base_powm3_2*d2packing_dT2_2*
        dpacking_dB + 0.6862915010152396*base_2*base_powm3_2*ddpacking_dB_dT*dpacking_dT_2 +
        2.4852813742385704*base_powm3_2*dpacking_dB*dpacking_dT_pow2)*base_3*inverse_2 -
        0.2928932188134525*dpacking_dT_2*inverse_2*terms_12 -
        0.14644660940672624*d2packing_dT2_2*inverse_2*terms_2 + 4.121320343559643*base_3*base_powm3_5*
        dpacking_dT_pow2*terms_2 + 0.7071067811865476*base_powm2_5*dpacking_dT_pow2*terms_2 -
        1.7071067811865475*base_3*base_powm2_5*dpacking_dT_2*terms_12 - 0.8535533905932737*base_3*
        base_powm2_5*d2packing_dT2_2*terms_2)
    del (V_powm2, d2V_dT2, V_powm3, dV_dT_pow2, inverse_base_5, base_2, base_3, inverse, inverse_2,
        base_powm2, terms_2, base_powm3_2, terms_12, base_powm2_5, base_powm4_2, base_powm3_5)
    base_powm3_6 = base_powm2_6*inverse_base_6
    d2drepulsion_dB_dT2 = (d2dpacking_dB_dT2*inverse_3 + base_powm2_6*d2packing_dT2_2*dpacking_dB +
        2.0*base_powm2_6*ddpacking_dB_dT*dpacking_dT_2 + 2.0*base_powm3_6*dpacking_dB*dpacking_dT_pow2)
    d2dF_dB_dT2 = (A_over_RT*b1_powm2*d2attraction_dT2 + attraction*b1_powm2*d2A_over_RT_dT2 -
        A_over_RT*d2dattraction_dB_dT2*inverse_b1 - d2A_over_RT_dT2*dattraction_dB*inverse_b1 -
        2.0*dA_over_RT_dT*ddattraction_dB_dT*inverse_b1 + 2.0*b1_powm2*dA_over_RT_dT*dattraction_dT +
        d2drepulsion_dB_dT2)
    del (inverse_base_6, dpacking_dB, dpacking_dT_2, ddpacking_dB_dT, d2dpacking_dB_dT2, base_powm3_6,
        A_over_RT, b1_powm2, dattraction_dB, dA_over_RT_dT, ddattraction_dB_dT, d2A_over_RT_dT2,
        d2dattraction_dB_dT2, d2drepulsion_dB_dT2)
    d2sqrt_Tr2_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc2
    d2sqrt_alpha2_dT2 = d2sqrt_Tr2_dT2*kappa2*sign_3
    d2sqrt_a2_dT2 = d2sqrt_alpha2_dT2*sqrt_a_c2
    d2A_row2_dT2 = d2sqrt_a1_dT2*terms_3
    d2dA_dy2_dT2 = 2.0*A_row2*d2sqrt_a2_dT2 + 2.0*d2A_row2_dT2*sqrt_a2 + 4.0*dA_row2_dT*dsqrt_a2_dT
    del (inverse_sqrt_Tc2, T_powm1p5, kappa2, sign_3, d2sqrt_Tr2_dT2, sqrt_a_c2, d2sqrt_alpha2_dT2, terms_3,
        d2sqrt_a1_dT2, A_row2, sqrt_a2, dsqrt_a2_dT, dA_row2_dT, d2sqrt_a2_dT2, d2A_row2_dT2)
    d3A_over_RT_dA_dT2 = 2.0*RT_powm3*R_pow2
    d2dF_dA_dT2 = (-attraction*d3A_over_RT_dA_dT2*inverse_b1 - d2attraction_dT2*dA_over_RT_dA*inverse_b1 -
        2.0*d2A_over_RT_dA_dT*dattraction_dT*inverse_b1)
    d2repulsion_dT2 = base_powm2_6*dpacking_dT_pow2 + d2packing_dT2_2*inverse_3
    del (RT_powm3, dA_over_RT_dA, attraction, inverse_b1, dattraction_dT, d2A_over_RT_dA_dT,
        d2attraction_dT2, d3A_over_RT_dA_dT2, inverse_3, base_powm2_6, d2packing_dT2_2, dpacking_dT_pow2)
    d2ln_phi2_dT2 = (b2*d2dF_dB_dT2 - d2ln_Z_dT2 + d2dA_dy2_dT2*dF_dA + d2dF_dA_dT2*dA_dy2 +
        2.0*ddA_dy2_dT*ddF_dA_dT + d2repulsion_dT2)
    d2ln_k_dT2 = d2ln_K_D_dT2 + d2ln_Pr_sat_dT2 + d2ln_phi2_dT2
    del (b2, dA_dy2, dF_dA, ddF_dA_dT, ddA_dy2_dT, d2ln_Z_dT2, d2dF_dB_dT2, d2dA_dy2_dT2, d2dF_dA_dT2,
        d2repulsion_dT2, d2ln_K_D_dT2, d2ln_Pr_sat_dT2, d2ln_phi2_dT2)
    P_standard = 100000.0
    terms_14 = ln_k - np.log(P_standard)
    gibbs = R*terms_14*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_14 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def kd_jacobian(solvent, gas, T, B):
    """The derivative of each result of kd by each parameter.

        d_ln_k_d_B = (0.002*rho_liquid - 2*rho_c)/T
        d_dlnk_dT_d_B = drho_liquid_dT/(500*T) - rho_liquid/(500*T**2) + 2*rho_c/T**2
        d_d2lnk_dT2_d_B = d2rho_liquid_dT2/(500*T) - drho_liquid_dT/(250*T**2) - 4*rho_c/T**3 +
            rho_liquid/(250*T**3)
        d_gibbs_d_B = R*T*d_ln_k_d_B
        d_enthalpy_d_B = -R*T**2*d_dlnk_dT_d_B
        d_entropy_d_B = -R*(T*d_dlnk_dT_d_B + d_ln_k_d_B)
        d_heat_capacity_d_B = -R*(2*T*d_dlnk_dT_d_B + T**2*d_d2lnk_dT2_d_B)
        rho_liquid = rho_c_2*(1 + density_excess)
        drho_liquid_dT = rho_c_2*ddensity_excess_dT
        d2rho_liquid_dT2 = rho_c_2*d2density_excess_dT2
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        B [K L/mol]: a coefficient
    Returns:
        d_ln_k_d_B [ln(Pa) per K L/mol]
        d_dlnk_dT_d_B [1/K per K L/mol]
        d_d2lnk_dT2_d_B [1/K2 per K L/mol]
        d_gibbs_d_B [J/mol per K L/mol]
        d_enthalpy_d_B [J/mol per K L/mol]
        d_entropy_d_B [J/(mol K) per K L/mol]
        d_heat_capacity_d_B [J/(mol K) per K L/mol]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7

    >>> print(format(kd_jacobian('H2O', 'CO2', 605.1423, 1.0)[0], ".6g"))
    0.0574705
    """
    return _pointwise(_kd_jacobian, [solvent, gas, _floats(T), _floats(B)])


def _kd_jacobian(solvent, gas, T, B):
    inverse_T = 1.0/T
    rho_c = RHO_C_OF[solvent]

    def if_density_excess(solvent, T):
        Tc = TC_OF_3[solvent]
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
        dt_dT = -inverse_Tc
        t_pow12 = t_pow6*t_pow6
        t_pow13 = t*t_pow12
        t_pow13p33 = t_pow0p3333*t_pow13
        del (Tc, ln_t, t_pow5, t_pow2, t_pow7, t_pow14, t_pow9, t_pow18, t_pow36, inverse_Tc, t_pow6, t_pow13)
        t_pow4p333 = t_pow0p3333*t_pow4
        t_pow16 = t_pow8*t_pow8
        t_pow17 = t*t_pow16
        t_pow34 = t_pow17*t_pow17
        t_pow35 = t*t_pow34
        t_pow35p67 = t_pow0p6667*t_pow35
        inverse_t = 1.0/t
        t_powm0p6667 = inverse_t*t_pow0p3333
        t_powm0p3333 = inverse_t*t_pow0p6667
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow3p333 = t_pow0p3333*t_pow3
        t_pow34p67 = t_pow0p6667*t_pow34
        t_pow12p33 = t_pow0p3333*t_pow12
        t_powm2 = inverse_t*inverse_t
        t_powm1p333 = t_pow0p6667*t_powm2
        t_powm1p667 = t_pow0p3333*t_powm2
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667,
            0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333,
            -40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67 -
            8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
            0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667)

    def else_density_excess(solvent, T):

        def if_density_excess_2(solvent, T):
            Tc = TC_OF_3[solvent]
            inverse_Tc = 1.0/Tc
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            dt_dT = -inverse_Tc
            t_pow4 = t_pow2*t_pow2
            t_pow5 = t*t_pow4
            t_pow10 = t_pow5*t_pow5
            t_pow11 = t*t_pow10
            t_pow11p3 = t_pow0p3*t_pow11
            t_pow1p6 = t*t_pow0p6
            inverse_t = 1.0/t
            t_powm0p626 = inverse_t*t_pow0p374
            dt_dT_pow2 = dt_dT*dt_dT
            t_pow10p3 = t_pow0p3*t_pow10
            del (Tc, t_pow3, t_pow6, t_pow12, ln_t, inverse_Tc, t_pow2, t_pow4, t_pow5, t_pow11, t, t_pow0p3,
                t_pow10)
            t_powm2 = inverse_t*inverse_t
            t_powm1p626 = t_pow0p374*t_powm2
            t_powm0p55 = inverse_t*t_pow0p45
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45,
                1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6 +
                0.850599*dt_dT*t_pow0p45, 0.38276955*dt_dT_pow2*t_powm0p55 - 6346.70037*dt_dT_pow2*t_pow10p3
                - 0.6338204928*dt_dT_pow2*t_powm1p626 - 5.436704*dt_dT_pow2*t_pow0p6)

        def else_density_excess_2(solvent, T):

            def if_density_excess_3(solvent, T):
                Tc = TC_OF_3[solvent]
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
                exp_2 = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833))
                dt_dT = -inverse_Tc
                inverse_t = 1.0/t
                t_powm0p5 = inverse_t*sqrt_t
                t_powm0p66 = inverse_t*t_pow0p34
                base = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
                    0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)
                dt_dT_pow2 = dt_dT*dt_dT
                t_powm2 = inverse_t*inverse_t
                t_powm1p66 = t_pow0p34*t_powm2
                del (Tc, ln_t, t_pow0p3333, t_pow0p1667, t_pow1p667, t_pow1p833, inverse_Tc, t, t_powm0p5,
                    t_powm0p66, dt_dT, t_pow0p34)
                t_powm0p3333 = inverse_t*t_pow0p6667
                t_powm1p5 = sqrt_t*t_powm2
                t_powm0p1667 = inverse_t*t_pow0p8333
                base_pow2 = base*base
                return (exp_2 - 1.0, base*exp_2, (0.1559638875*dt_dT_pow2*t_powm1p5 -
                    0.43186022352*dt_dT_pow2*t_powm1p66 - 0.3636791888888889*dt_dT_pow2*t_powm0p3333 +
                    0.5995785583333333*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2)

            def else_density_excess_3():
                return (np.nan, 0.0, 0.0)

            (density_excess, ddensity_excess_dT, d2density_excess_dT2) = (_branch(solvent == "CO2",
                if_density_excess_3, (solvent, T), else_density_excess_3, ()))
            return (density_excess, ddensity_excess_dT, d2density_excess_dT2)

        (density_excess_2, ddensity_excess_dT_2, d2density_excess_dT2_2) = (_branch(solvent == "D2O",
            if_density_excess_2, (solvent, T), else_density_excess_2, (solvent, T)))
        return (density_excess_2, ddensity_excess_dT_2, d2density_excess_dT2_2)

    (density_excess_3, ddensity_excess_dT_3, d2density_excess_dT2_3) = (_branch(solvent == "H2O",
        if_density_excess, (solvent, T), else_density_excess, (solvent, T)))
    rho_c_2 = RHO_C_OF_2[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    dln_K_D_dB = 2.0*inverse_T*rho_excess
    T_powm2 = inverse_T*inverse_T
    drho_liquid_dT = ddensity_excess_dT_3*rho_c_2
    drho_dT = 0.001*drho_liquid_dT
    d2ln_K_D_dT_dB = 2.0*drho_dT*inverse_T - 2.0*T_powm2*rho_excess
    d2rho_liquid_dT2 = d2density_excess_dT2_3*rho_c_2
    d2rho_dT2 = 0.001*d2rho_liquid_dT2
    T_powm3 = T_powm2*inverse_T
    d3ln_K_D_dT2_dB = 2.0*d2rho_dT2*inverse_T - 4.0*T_powm2*drho_dT + 4.0*T_powm3*rho_excess
    del (density_excess_3, rho_liquid, rho_c, rho, ddensity_excess_dT_3, drho_liquid_dT,
        d2density_excess_dT2_3, rho_c_2, d2rho_liquid_dT2, inverse_T, rho_excess, T_powm2, drho_dT,
        d2rho_dT2, T_powm3)
    R = 8.31446261815324
    dgibbs_dB = R*dln_K_D_dB*T
    T_pow2 = T*T
    denthalpy_dB = -R*T_pow2*d2ln_K_D_dT_dB
    dentropy_dB = -R*dln_K_D_dB - R*d2ln_K_D_dT_dB*T
    dheat_capacity_dB = -R*T_pow2*d3ln_K_D_dT2_dB - 2.0*R*d2ln_K_D_dT_dB*T
    return (dln_K_D_dB, d2ln_K_D_dT_dB, d3ln_K_D_dT2_dB, dgibbs_dB, denthalpy_dB, dentropy_dB,
        dheat_capacity_dB)


def den2(solvent, gas, T, A, B, B1, C):
    """T ln(k/f) quadratic in the solvent's density.

        ln_k = ln_f_solvent + (A + B*(0.001*rho_liquid - rho_c) + B1*(0.001*rho_liquid - rho_c)**2)/T +
            0.001*C*rho_liquid*exp(5.463 - 0.02*T)
        dlnk_dT = dln_f_solvent_dT - (A + B*(0.001*rho_liquid - rho_c) + B1*(0.001*rho_liquid -
            rho_c)**2)/T**2 + (0.001*B*drho_liquid_dT + 0.002*B1*(0.001*rho_liquid - rho_c)*drho_liquid_dT)/T
            + 0.001*C*exp(5.463 - 0.02*T)*drho_liquid_dT - 2e-05*C*rho_liquid*exp(5.463 - 0.02*T)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        rho_liquid = rho_c_2*(1 + density_excess)
        drho_liquid_dT = rho_c_2*ddensity_excess_dT
        d2rho_liquid_dT2 = rho_c_2*d2density_excess_dT2
        P_standard = 100000

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [K]: a coefficient
        B [K L/mol]: a coefficient
        B1 [K L2/mol2]: a coefficient
        C [L/mol]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(den2('H2O', 'CO2', 487.2314, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    16.9
    """
    return _pointwise(_den2, [solvent, gas, _floats(T), _floats(A), _floats(B), _floats(B1), _floats(C)])


def _den2(solvent, gas, T, A, B, B1, C):
    inverse_T = 1.0/T
    rho_c = RHO_C_OF[solvent]
    T_powm2 = inverse_T*inverse_T
    T_powm3 = T_powm2*inverse_T
    R = 8.31446261815324

    def if_density_excess(solvent, T, R, inverse_T, T_powm2, T_powm3):
        Tc = TC_OF_3[solvent]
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
        Pc = 22064000.0
        Tc_2 = 647.096
        dTr_dT = 1.0/Tc_2
        Tr = dTr_dT*T
        inverse_Tr = 1.0/Tr
        t_2 = (Tc_2 - T)*dTr_dT
        t_pow2_2 = t_2*t_2
        t_pow4_2 = t_pow2_2*t_pow2_2
        t_pow3_2 = t_2*t_pow2_2
        sqrt_t = np.sqrt(t_2)
        t_pow6_2 = t_pow3_2*t_pow3_2
        t_pow7_2 = t_2*t_pow6_2
        t_pow7p5 = sqrt_t*t_pow7_2
        t_pow1p5 = sqrt_t*t_2
        t_pow3p5 = sqrt_t*t_pow3_2
        wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t_2 - 15.9618719*t_pow4_2 - 11.7866497*t_pow3_2 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
        del (Tc, ln_t, t_pow5, t_pow2, t_pow7, t_pow14, t_pow9, t_pow18, t_pow36, Tr, t_pow7p5, t_pow3p5)
        ln_Pr_sat = inverse_Tr*wagner_sum
        exp_ln_Pr_sat = np.exp(ln_Pr_sat)
        P_sat = Pc*exp_ln_Pr_sat
        ln_t_2 = np.log(t_2)
        t_pow0p3333_2 = np.exp(0.3333333333333333*ln_t_2)
        t_pow0p6667_2 = t_pow0p3333_2*t_pow0p3333_2
        t_pow1p667_2 = t_2*t_pow0p6667_2
        t_pow5_2 = t_2*t_pow4_2
        t_pow5p333_2 = t_pow0p3333_2*t_pow5_2
        t_pow14_2 = t_pow7_2*t_pow7_2
        t_pow14p33_2 = t_pow0p3333_2*t_pow14_2
        t_pow8_2 = t_pow4_2*t_pow4_2
        t_pow9_2 = t_2*t_pow8_2
        t_pow18_2 = t_pow9_2*t_pow9_2
        t_pow36_2 = t_pow18_2*t_pow18_2
        t_pow36p67_2 = t_pow0p6667_2*t_pow36_2
        density_excess = (1.99274064*t_pow0p3333_2 - 0.510839303*t_pow1p667_2 - 1.75493479*t_pow5p333_2 -
            45.5170352*t_pow14p33_2 - 674694.45*t_pow36p67_2 + 1.09965342*t_pow0p6667_2)
        rho_c_2 = 17873.727995609
        rho_liquid = (1.0 + density_excess)*rho_c_2
        del (ln_Pr_sat, ln_t_2, t_pow7_2, t_pow14_2, t_pow9_2, t_pow18_2, t_pow36_2, t_pow1p667_2,
            t_pow5p333_2, t_pow14p33_2, t_pow36p67_2, density_excess)
        rho_RT = R*rho_liquid*T
        inverse_rho_RT = 1.0/rho_RT
        delta = 5.594803726708093e-05*rho_liquid
        exponent = -delta
        decay = np.exp(exponent)
        tau = Tc_2*inverse_T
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
            delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 +
            delta_pow3*tau_factor3 + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7
            + delta_pow9*tau_factor9)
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
        tau_factor9_2 = (0.038615085574206*tau_pow3 - 0.0016554050063734*tau_pow8 -
            0.029052336009585*tau_pow2 - 0.020393486513704*tau_pow4 + 0.0083326504880713*tau)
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
        tau_factor3_4 = -5.5711118565645e-10*tau_pow50
        tau_pow44 = tau_pow22*tau_pow22
        tau_pow46 = tau_pow23*tau_pow23
        tau_factor6_2 = 0.31777497330738*tau_pow46 - 0.11841182425981*tau_pow50 - 0.19905718354408*tau_pow44
        polynomial_5 = delta_pow3*tau_factor3_4 + delta_pow6*tau_factor6_2
        delta_offset = delta - 1.0
        delta_offset_pow2 = delta_offset*delta_offset
        exponent_6 = -20.0*delta_offset_pow2
        decay_6 = np.exp(exponent_6)
        del (exponent, tau_pow13, exponent_2, exponent_3, tau_pow16, exponent_4, exponent_5, tau_pow25,
            tau_pow23, tau_pow50, tau_pow46, exponent_6)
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
        t_pow12 = t_pow6_2*t_pow6_2
        t_pow13 = t_2*t_pow12
        t_pow13p33 = t_pow0p3333_2*t_pow13
        t_pow4p333 = t_pow0p3333_2*t_pow4_2
        t_pow16 = t_pow8_2*t_pow8_2
        t_pow17 = t_2*t_pow16
        t_pow34 = t_pow17*t_pow17
        t_pow35 = t_2*t_pow34
        t_pow35p67 = t_pow0p6667_2*t_pow35
        inverse_t = 1.0/t_2
        t_powm0p6667 = inverse_t*t_pow0p3333_2
        t_powm0p3333 = inverse_t*t_pow0p6667_2
        ddensity_excess_dT = (0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667_2 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333)
        drho_liquid_dT = ddensity_excess_dT*rho_c_2
        ddelta_dT = 5.594803726708093e-05*drho_liquid_dT
        dtau_dT = -T_powm2*Tc_2
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow3p333 = t_pow0p3333_2*t_pow3_2
        t_pow34p67 = t_pow0p6667_2*t_pow34
        del (t_pow13, t_pow4_2, t_pow8_2, t_pow16, t_pow17, t_pow35, t_pow13p33, t_pow4p333, t_pow35p67,
            t_powm0p6667, ddensity_excess_dT, t_pow34)
        t_pow12p33 = t_pow0p3333_2*t_pow12
        t_powm2 = inverse_t*inverse_t
        t_powm1p333 = t_pow0p6667_2*t_powm2
        t_powm1p667 = t_pow0p3333_2*t_powm2
        d2density_excess_dT2 = (-40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67
            - 8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
            0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667)
        d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
        d2delta_dT2 = 5.594803726708093e-05*d2rho_liquid_dT2
        ddelta_dT_pow2 = ddelta_dT*ddelta_dT
        dtau_dT_pow2 = dtau_dT*dtau_dT
        d2tau_dT2 = 2.0*T_powm3*Tc_2

        def if_critical_terms(delta_offset_pow2, tau, delta, tau_offset_pow2_3, dtau_dT, tau_offset_3,
            ddelta_dT, delta_offset, dtau_dT_pow2, d2tau_dT2, ddelta_dT_pow2, d2delta_dT2):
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
            del (square_pow3, ln_square, square_pow0p3333, square_pow1p667, square_pow3p5, theta_pow2,
                ln_Delta, Delta, square_pow2, dsquare_dT, decay_7, ddecay_dT, d2decay_dT2)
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
            d2psi_tau_dT2_2 = (2560000.0*dtau_dT_pow2*psi_tau_2*tau_offset_pow2_3 -
                1600.0*dtau_dT_pow2*psi_tau_2 - 1600.0*d2tau_dT2*psi_tau_2*tau_offset_3)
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
                0.29749281713448*dcritical_term_dT*dpsi_tau_dT - 0.14874640856724*critical_term*d2psi_tau_dT2
                - 0.14874640856724*d2critical_term_dT2*psi_tau +
                0.31806110878444*critical_term_2*d2psi_tau_dT2_2 +
                0.31806110878444*d2critical_term_dT2_2*psi_tau_2)

        def else_critical_terms():
            return (0.0, 0.0, 0.0)

        (critical_terms, dcritical_terms_dT, d2critical_terms_dT2) = (_branch(700.0*tau_offset_pow2_3 < 70.0,
            if_critical_terms, (delta_offset_pow2, tau, delta, tau_offset_pow2_3, dtau_dT, tau_offset_3,
            ddelta_dT, delta_offset, dtau_dT_pow2, d2tau_dT2, ddelta_dT_pow2, d2delta_dT2),
            else_critical_terms, ()))
        del (t_pow12, t_pow0p6667_2, t_pow0p3333_2, t_powm2, t_powm0p3333, t_pow3p333, t_pow34p67,
            t_pow12p33, t_powm1p333, t_powm1p667, d2density_excess_dT2, delta_offset_pow2, tau_offset_3,
            tau_offset_pow2_3)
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
        dt_dT_2 = -inverse_Tc
        t_pow12_2 = t_pow6*t_pow6
        t_pow13_2 = t*t_pow12_2
        t_pow13p33_2 = t_pow0p3333*t_pow13_2
        t_pow4p333_2 = t_pow0p3333*t_pow4
        t_pow16_2 = t_pow8*t_pow8
        t_pow17_2 = t*t_pow16_2
        t_pow34_2 = t_pow17_2*t_pow17_2
        t_pow35_2 = t*t_pow34_2
        t_pow35p67_2 = t_pow0p6667*t_pow35_2
        del (tau_pow0p25, tau_pow0p125, critical_terms, polynomial_7, inverse_Tc, t_pow6, t_pow13_2, t_pow4,
            t_pow8, t_pow16_2, t_pow17_2, t_pow35_2)
        inverse_t_2 = 1.0/t
        t_powm0p6667_2 = inverse_t_2*t_pow0p3333
        t_powm0p3333_2 = inverse_t_2*t_pow0p6667
        t_pow6p5 = sqrt_t*t_pow6_2
        t_pow2p5 = sqrt_t*t_pow2_2
        dwagner_sum_dT = (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2_2 -
            63.8474876*dt_dT*t_pow3_2 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5)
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
        dpolynomial_dT_2 = (ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_2 +
            delta_pow10*dtau_factor10_dT_2 + delta_pow12*dtau_factor12_dT + delta_pow2*dtau_factor2_dT_2 +
            delta_pow3*dtau_factor3_dT_2 + delta_pow4*dtau_factor4_dT_2 + delta_pow5*dtau_factor5_dT_2 +
            delta_pow6*dtau_factor6_dT + delta_pow7*dtau_factor7_dT_2 + delta_pow9*dtau_factor9_dT_2 +
            2.0*ddelta_dT*delta*tau_factor2_2 + 3.0*ddelta_dT*delta_pow2*tau_factor3_2 +
            4.0*ddelta_dT*delta_pow3*tau_factor4_2 + 5.0*ddelta_dT*delta_pow4*tau_factor5_2 +
            6.0*ddelta_dT*delta_pow5*tau_factor6 + 7.0*ddelta_dT*delta_pow6*tau_factor7_2 +
            9.0*ddelta_dT*delta_pow8*tau_factor9_2 + 10.0*ddelta_dT*delta_pow9*tau_factor10_2 +
            12.0*ddelta_dT*delta_pow11*tau_factor12)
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
        dpolynomial_dT_7 = (ddelta_dT*tau_factor1_3 + delta*dtau_factor1_dT_3 + delta_pow2*dtau_factor2_dT_3
            + delta_pow3*dtau_factor3_dT_6 + delta_pow4*dtau_factor4_dT_4 + 2.0*ddelta_dT*delta*tau_factor2_3
            + 3.0*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0*ddelta_dT*delta_pow3*tau_factor4_4)
        dalpha_r_dT = (ddecay_dT_3*polynomial + ddecay_dT_4*polynomial_2 + ddecay_dT_5*polynomial_3 +
            ddecay_dT_6*polynomial_4 + ddecay_dT_7*polynomial_5 + ddecay_dT_8*polynomial_6 +
            decay*dpolynomial_dT + decay_2*dpolynomial_dT_2 + decay_3*dpolynomial_dT_3 +
            decay_4*dpolynomial_dT_4 + decay_5*dpolynomial_dT_5 + decay_6*dpolynomial_dT_6 +
            dcritical_terms_dT + dpolynomial_dT_7)
        dt_dT_pow2_2 = dt_dT_2*dt_dT_2
        t_pow3p333_2 = t_pow0p3333*t_pow3
        t_pow34p67_2 = t_pow0p6667*t_pow34_2
        t_pow12p33_2 = t_pow0p3333*t_pow12_2
        del (t, t_pow6_2, t_pow3_2, t_pow6p5, t_pow2p5, rho_liquid, tau_pow24, dcritical_terms_dT,
            dpolynomial_dT_7, t_pow3, t_pow34_2, t_pow12_2)
        t_powm2_2 = inverse_t_2*inverse_t_2
        t_powm1p333_2 = t_pow0p6667*t_powm2_2
        t_powm1p667_2 = t_pow0p3333*t_powm2_2
        t_powm0p5 = inverse_t*sqrt_t
        t_pow5p5 = sqrt_t*t_pow5_2
        d2wagner_sum_dT2 = (1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2_2 -
            70.7198982*dt_dT_pow2*t_2 + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)
        Tr_powm3 = Tr_powm2*inverse_Tr
        dTr_dT_pow2 = dTr_dT*dTr_dT
        d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
            2.0*Tr_powm3*dTr_dT_pow2*wagner_sum)
        del (inverse_t_2, t_powm2_2, inverse_t, sqrt_t, t_pow5_2, t_2, t_pow2_2, t_pow1p5, t_powm0p5,
            t_pow5p5, inverse_Tr, wagner_sum, dwagner_sum_dT, Tr_powm2, d2wagner_sum_dT2, Tr_powm3)
        dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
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
        del (dln_Pr_sat_dT, exp_ln_Pr_sat, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, drho_liquid_dT,
            d2rho_liquid_dT2, dexponent_dT, d2exponent_dT2, dexponent_dT_pow2, dexponent_dT_2,
            d2exponent_dT2_2, dexponent_dT_pow2_2)
        d2exponent_dT2_3 = -6.0*ddelta_dT_pow2*delta - 3.0*d2delta_dT2*delta_pow2
        dexponent_dT_pow2_3 = dexponent_dT_3*dexponent_dT_3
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
        del (dexponent_dT_3, d2exponent_dT2_3, dexponent_dT_pow2_3, dexponent_dT_4, d2exponent_dT2_4,
            dexponent_dT_pow2_4, dexponent_dT_5, d2exponent_dT2_5, dexponent_dT_pow2_5, delta_offset,
            dexponent_dT_6, d2exponent_dT2_6, dexponent_dT_pow2_6)
        d2tau_factor10_dT2 = (1.26917960652461e-07*dtau_dT_pow2*tau_pow9 +
            1.26917960652461e-08*d2tau_dT2*tau_pow10)
        d2tau_factor11_dT2 = (1.46328660576816e-06*d2tau_dT2*tau_pow3 +
            4.38985981730448e-06*dtau_dT_pow2*tau_pow2)
        d2tau_factor13_dT2 = (-2.067184091648208e-10*dtau_dT_pow2*tau_pow11 -
            1.72265340970684e-11*d2tau_dT2*tau_pow12)
        d2tau_factor15_dT2 = -6.2639586912454e-10*d2tau_dT2
        d2tau_factor1_dT2 = (6.1301432852895*dtau_dT_pow2*tau_pow4 -
            0.008740063865238684*dtau_dT_pow2*tau_pow10 - 0.000794551260476244*d2tau_dT2*tau_pow11 -
            8.0227886769558*dtau_dT_pow2*tau_pow2 - 2.6742628923186*d2tau_dT2*tau_pow3 +
            1.2260286570579*d2tau_dT2*tau_pow5)
        d2tau_factor2_dT2 = (-0.19232721156002*d2tau_dT2 - 5.1418086006876*dtau_dT_pow2*tau_pow3 -
            1.2854521501719*d2tau_dT2*tau_pow4)
        d2tau_factor3_dT2 = 0.64299473945004*d2tau_dT2*tau_pow3 + 1.92898421835012*dtau_dT_pow2*tau_pow2
        d2tau_factor4_dT2 = (5.11464493842302e-06*d2tau_dT2*tau_pow12 - 0.080185657851614*dtau_dT_pow2 -
            0.080185657851614*d2tau_dT2*tau + 6.137573926107624e-05*dtau_dT_pow2*tau_pow11)
        d2tau_factor5_dT2 = (-0.0005467779150346368*dtau_dT_pow2*tau_pow7 -
            6.83472393793296e-05*d2tau_dT2*tau_pow8)
        d2tau_factor7_dT2 = 0.00337505876111328*dtau_dT_pow2*tau + 0.00168752938055664*d2tau_dT2*tau_pow2
        d2tau_factor9_dT2 = -0.00018730382708562*dtau_dT_pow2*tau_pow2 - 6.243460902854e-05*d2tau_dT2*tau_pow3
        d2polynomial_dT2 = (d2delta_dT2*tau_factor1 + d2tau_factor10_dT2*delta_pow10 +
            d2tau_factor11_dT2*delta_pow11 + d2tau_factor13_dT2*delta_pow13 + d2tau_factor15_dT2*delta_pow15
            + d2tau_factor1_dT2*delta + d2tau_factor2_dT2*delta_pow2 + d2tau_factor3_dT2*delta_pow3 +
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
        del (tau_pow10, tau_pow12, tau_pow11, tau_factor1, tau_factor10, tau_factor11, tau_factor13,
            delta_pow15, tau_factor15, tau_factor2, tau_factor3, tau_factor4, tau_factor5, tau_factor7,
            tau_factor9, dtau_factor1_dT, dtau_factor10_dT, dtau_factor11_dT, dtau_factor13_dT,
            dtau_factor15_dT, dtau_factor2_dT, dtau_factor3_dT, dtau_factor4_dT, dtau_factor5_dT,
            dtau_factor7_dT, dtau_factor9_dT, d2tau_factor10_dT2, d2tau_factor11_dT2, d2tau_factor13_dT2,
            d2tau_factor15_dT2, d2tau_factor1_dT2, d2tau_factor2_dT2, d2tau_factor3_dT2, d2tau_factor4_dT2,
            d2tau_factor5_dT2, d2tau_factor7_dT2, d2tau_factor9_dT2)
        d2tau_factor10_dT2_2 = (0.059866715938623*dtau_dT_pow2*tau_pow4 +
            0.0119733431877246*d2tau_dT2*tau_pow5 + 0.01142662199339304*dtau_dT_pow2*tau_pow7 +
            0.00142832774917413*d2tau_dT2*tau_pow8)
        d2tau_factor12_dT2 = (-0.00091775982718168*dtau_dT_pow2*tau_pow6 -
            0.00013110854674024*d2tau_dT2*tau_pow7)
        d2tau_factor1_dT2_2 = -4.53331238175144*dtau_dT_pow2*tau_pow5 - 0.75555206362524*d2tau_dT2*tau_pow6
        d2tau_factor2_dT2_2 = (0.017611491008752*d2tau_dT2 - 36.2229027871752*dtau_dT_pow2*tau_pow8 -
            4.0247669763528*d2tau_dT2*tau_pow9 + 15.93525252063312*dtau_dT_pow2*tau_pow7 +
            1.99190656507914*d2tau_dT2*tau_pow8)
        d2tau_factor3_dT2_2 = 5.8083399985759*d2tau_dT2*tau_pow9 + 52.2750599871831*dtau_dT_pow2*tau_pow8
        d2tau_factor4_dT2_2 = (0.0299814881944836*dtau_dT_pow2*tau - 66.8843367393069*dtau_dT_pow2*tau_pow8 -
            1.317065429927058*dtau_dT_pow2*tau_pow5 - 0.219510904987843*d2tau_dT2*tau_pow6 -
            7.4315929710341*d2tau_dT2*tau_pow9 + 0.0149907440972418*d2tau_dT2*tau_pow2)
        d2tau_factor5_dT2_2 = 4.780732991548*d2tau_dT2*tau_pow9 + 43.026596923932*dtau_dT_pow2*tau_pow8
        d2tau_factor6_dT2 = (0.61583822687844*dtau_dT_pow2*tau_pow4 - 12.2727915993087*dtau_dT_pow2*tau_pow8
            - 1.3636435110343*d2tau_dT2*tau_pow9 + 0.123167645375688*d2tau_dT2*tau_pow5)
        d2tau_factor7_dT2_2 = 0.14180634400617*d2tau_dT2*tau_pow9 + 1.27625709605553*dtau_dT_pow2*tau_pow8
        d2tau_factor9_dT2_2 = (0.0083326504880713*d2tau_dT2 - 0.05810467201917*dtau_dT_pow2 -
            0.0927026803569104*dtau_dT_pow2*tau_pow6 - 0.0132432400509872*d2tau_dT2*tau_pow7 -
            0.244721838164448*dtau_dT_pow2*tau_pow2 - 0.05810467201917*d2tau_dT2*tau -
            0.081573946054816*d2tau_dT2*tau_pow3 + 0.231690513445236*dtau_dT_pow2*tau +
            0.115845256722618*d2tau_dT2*tau_pow2)
        d2polynomial_dT2_2 = (d2delta_dT2*tau_factor1_2 + d2tau_factor10_dT2_2*delta_pow10 +
            d2tau_factor12_dT2*delta_pow12 + d2tau_factor1_dT2_2*delta + d2tau_factor2_dT2_2*delta_pow2 +
            d2tau_factor3_dT2_2*delta_pow3 + d2tau_factor4_dT2_2*delta_pow4 + d2tau_factor5_dT2_2*delta_pow5
            + d2tau_factor6_dT2*delta_pow6 + d2tau_factor7_dT2_2*delta_pow7 + d2tau_factor9_dT2_2*delta_pow9
            + 2.0*ddelta_dT*dtau_factor1_dT_2 + 2.0*ddelta_dT_pow2*tau_factor2_2 +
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
        d2tau_factor4_dT2_3 = (0.76986812020283*d2tau_dT2*tau_pow21 -
            38.854828109378225*dtau_dT_pow2*tau_pow21 - 1.766128550426283*d2tau_dT2*tau_pow22 +
            16.16723052425943*dtau_dT_pow2*tau_pow20)
        d2tau_factor5_dT2_3 = (0.516264378636138*d2tau_dT2*tau_pow22 +
            11.357816329995035*dtau_dT_pow2*tau_pow21)
        d2polynomial_dT2_3 = (d2tau_factor3_dT2_3*delta_pow3 + d2tau_factor4_dT2_3*delta_pow4 +
            d2tau_factor5_dT2_3*delta_pow5 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_3 +
            4.0*d2delta_dT2*delta_pow3*tau_factor4_3 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_3 +
            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_3 + 6.0*ddelta_dT_pow2*delta*tau_factor3_3 +
            8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_3 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_3 +
            12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_3 + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_3)
        del (tau_pow14, tau_pow15, tau_pow20, tau_pow22, tau_pow21, tau_factor3_3, tau_factor4_3,
            tau_factor5_3, dtau_factor3_dT_3, dtau_factor4_dT_3, dtau_factor5_dT_3, d2tau_factor3_dT2_3,
            d2tau_factor4_dT2_3, d2tau_factor5_dT2_3)
        d2tau_factor14_dT2 = (-0.00564207393732165*dtau_dT_pow2*tau_pow8 -
            0.00062689710414685*d2tau_dT2*tau_pow9)
        d2polynomial_dT2_4 = (d2tau_factor14_dT2*delta_pow14 + 14.0*d2delta_dT2*delta_pow13*tau_factor14 +
            28.0*ddelta_dT*delta_pow13*dtau_factor14_dT + 182.0*ddelta_dT_pow2*delta_pow12*tau_factor14)
        d2tau_factor3_dT2_4 = (-1.3649224048583025e-06*dtau_dT_pow2*tau_pow48 -
            2.78555592828225e-08*d2tau_dT2*tau_pow49)
        d2tau_factor6_dT2_2 = (14.61764877213948*d2tau_dT2*tau_pow45 -
            376.6161912653994*dtau_dT_pow2*tau_pow42 - 290.1089694365345*dtau_dT_pow2*tau_pow48 -
            8.75851607593952*d2tau_dT2*tau_pow43 - 5.9205912129905*d2tau_dT2*tau_pow49 +
            657.7941947462766*dtau_dT_pow2*tau_pow44)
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
        d2tau_factor2_dT2_3 = (0.15901254672709*d2tau_dT2*tau_powm0p5 -
            0.196091503945185*d2tau_dT2*tau_powm0p25 - 0.079506273363545*dtau_dT_pow2*tau_powm1p5 +
            0.04902287598629625*dtau_dT_pow2*tau_powm1p25)
        del (tau_pow0p875, inverse_tau, sqrt_tau, tau_powm3, tau_powm0p125, tau_powm1p125, tau_powm2p5,
            tau_pow0p75, tau_powm0p5, tau_powm1p5, tau_powm0p25, tau_powm1p25)
        tau_powm1p625 = tau_pow0p375*tau_powm2
        d2tau_factor3_dT2_6 = (0.0018328066801870547*dtau_dT_pow2*tau_powm1p625 -
            0.0029324906882992876*d2tau_dT2*tau_powm0p625)
        d2tau_factor4_dT2_4 = 0.0088089493102134*d2tau_dT2
        d2polynomial_dT2_7 = (d2delta_dT2*tau_factor1_3 + d2tau_factor1_dT2_3*delta +
            d2tau_factor2_dT2_3*delta_pow2 + d2tau_factor3_dT2_6*delta_pow3 + d2tau_factor4_dT2_4*delta_pow4
            + 2.0*ddelta_dT*dtau_factor1_dT_3 + 2.0*ddelta_dT_pow2*tau_factor2_3 +
            2.0*d2delta_dT2*delta*tau_factor2_3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_6 +
            4.0*d2delta_dT2*delta_pow3*tau_factor4_4 + 4.0*ddelta_dT*delta*dtau_factor2_dT_3 +
            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_6 + 6.0*ddelta_dT_pow2*delta*tau_factor3_6 +
            8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_4 + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_4)
        del (tau_pow0p375, tau_powm2, dtau_dT_pow2, tau_powm0p625, tau_powm1p625, d2tau_dT2, delta,
            delta_pow2, delta_pow4, delta_pow3, ddelta_dT, d2delta_dT2, ddelta_dT_pow2, tau_factor1_3,
            tau_factor2_3, tau_factor3_6, tau_factor4_4, dtau_factor1_dT_3, dtau_factor2_dT_3,
            dtau_factor3_dT_6, dtau_factor4_dT_4, d2tau_factor1_dT2_3, d2tau_factor2_dT2_3,
            d2tau_factor3_dT2_6, d2tau_factor4_dT2_4)
        d2alpha_r_dT2 = (d2decay_dT2_3*polynomial + d2decay_dT2_4*polynomial_2 + d2decay_dT2_5*polynomial_3 +
            d2decay_dT2_6*polynomial_4 + d2decay_dT2_7*polynomial_5 + d2decay_dT2_8*polynomial_6 +
            d2polynomial_dT2*decay + d2polynomial_dT2_2*decay_2 + d2polynomial_dT2_3*decay_3 +
            d2polynomial_dT2_4*decay_4 + d2polynomial_dT2_5*decay_5 + d2polynomial_dT2_6*decay_6 +
            2.0*ddecay_dT_3*dpolynomial_dT + 2.0*ddecay_dT_4*dpolynomial_dT_2 +
            2.0*ddecay_dT_5*dpolynomial_dT_3 + 2.0*ddecay_dT_6*dpolynomial_dT_4 +
            2.0*ddecay_dT_7*dpolynomial_dT_5 + 2.0*ddecay_dT_8*dpolynomial_dT_6 + d2critical_terms_dT2 +
            d2polynomial_dT2_7)
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667, P_sat*inverse_rho_RT - 1.0
            + alpha_r + np.log(rho_RT), 0.66424688*dt_dT_2*t_powm0p6667_2 -
            652.4108378666666*dt_dT_2*t_pow13p33_2 - 0.8513988383333333*dt_dT_2*t_pow0p6667 -
            9.359652213333334*dt_dT_2*t_pow4p333_2 - 24738796.5*dt_dT_2*t_pow35p67_2 +
            0.73310228*dt_dT_2*t_powm0p3333_2, dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT -
            P_sat*drho_RT_dT*rho_RT_powm2 + dalpha_r_dT, -40.558492924444444*dt_dT_pow2_2*t_pow3p333_2 -
            882350408.5*dt_dT_pow2_2*t_pow34p67_2 - 8698.811171555555*dt_dT_pow2_2*t_pow12p33_2 -
            0.5675992255555555*dt_dT_pow2_2*t_powm0p3333_2 - 0.24436742666666667*dt_dT_pow2_2*t_powm1p333_2 -
            0.44283125333333334*dt_dT_pow2_2*t_powm1p667_2, d2P_sat_dT2*inverse_rho_RT +
            d2rho_RT_dT2*inverse_rho_RT - drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 -
            2.0*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2)

    def else_density_excess(solvent, T, R, inverse_T, T_powm2, T_powm3):

        def if_density_excess_2(solvent, T, R, inverse_T, T_powm2, T_powm3):
            Tc = TC_OF_3[solvent]
            inverse_Tc = 1.0/Tc
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow6 = t_pow3*t_pow3
            t_pow12_2 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12_2
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            Pc_2 = 21671000.0
            Tc_3 = 643.847
            dTr_dT_2 = 1.0/Tc_3
            Tr_2 = dTr_dT_2*T
            inverse_Tr_2 = 1.0/Tr_2
            t_3 = (Tc_3 - T)*dTr_dT_2
            ln_t_3 = np.log(t_3)
            t_pow0p6_2 = np.exp(0.6*ln_t_3)
            t_pow2_3 = t_3*t_3
            t_pow3_3 = t_3*t_pow2_3
            t_pow3p6 = t_pow0p6_2*t_pow3_3
            t_pow0p89 = np.exp(0.89*ln_t_3)
            t_pow1p89 = t_3*t_pow0p89
            wagner_sum_2 = (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t_3 - 27.81128*t_pow2_3 +
                9.355913*t_pow3_3)
            ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_2
            exp_ln_Pr_sat_2 = np.exp(ln_Pr_sat_2)
            P_sat_2 = Pc_2*exp_ln_Pr_sat_2
            t_pow0p3_2 = np.exp(0.3*ln_t_3)
            t_pow6_3 = t_pow3_3*t_pow3_3
            t_pow12_3 = t_pow6_3*t_pow6_3
            t_pow12p3_2 = t_pow0p3_2*t_pow12_3
            del (Tc, t_pow3, t_pow6, t_pow12_2, ln_t, Tr_2, t_pow3p6, t_pow1p89, ln_Pr_sat_2, t_pow3_3,
                t_pow6_3, t_pow12_3)
            t_pow2p6_2 = t_pow0p6_2*t_pow2_3
            t_pow0p374_2 = np.exp(0.374*ln_t_3)
            t_pow0p45_2 = np.exp(0.45*ln_t_3)
            t_pow1p45_2 = t_3*t_pow0p45_2
            density_excess_2 = (2.7072*t_pow0p374_2 - 45.663*t_pow12p3_2 - 1.3069*t_pow2p6_2 +
                0.58662*t_pow1p45_2)
            rho_c_3 = 17775.55
            rho_liquid_2 = (1.0 + density_excess_2)*rho_c_3
            rho_RT_2 = R*rho_liquid_2*T
            inverse_rho_RT_2 = 1.0/rho_RT_2
            delta_2 = 5.625704971154198e-05*rho_liquid_2
            exponent_7 = -delta_2
            decay_9 = np.exp(exponent_7)
            tau_2 = Tc_3*inverse_T
            ln_tau = np.log(tau_2)
            tau_pow0p9515 = np.exp(0.9515*ln_tau)
            tau_pow2_2 = tau_2*tau_2
            tau_pow3_2 = tau_2*tau_pow2_2
            tau_pow3p951 = tau_pow0p9515*tau_pow3_2
            tau_factor1_4 = -0.12520357*tau_pow3p951
            delta_pow2_2 = delta_2*delta_2
            tau_pow0p2 = np.exp(0.2*ln_tau)
            tau_factor2_4 = -0.035947024*tau_pow0p2
            polynomial_8 = delta_2*tau_factor1_4 + delta_pow2_2*tau_factor2_4
            exponent_8 = -delta_pow2_2
            decay_10 = np.exp(exponent_8)
            tau_pow0p366 = np.exp(0.366*ln_tau)
            tau_pow2p366 = tau_pow0p366*tau_pow2_2
            tau_pow0p6 = np.exp(0.6*ln_tau)
            tau_pow4_2 = tau_pow2_2*tau_pow2_2
            tau_pow4p6 = tau_pow0p6*tau_pow4_2
            tau_factor1_5 = -0.69183515*tau_pow2p366 - 5.553915*tau_pow4p6
            tau_pow0p4644 = np.exp(0.4644*ln_tau)
            tau_pow5_2 = tau_2*tau_pow4_2
            tau_pow5p464 = tau_pow0p4644*tau_pow5_2
            tau_factor2_5 = -9.3617287*tau_pow5p464
            delta_pow3_2 = delta_2*delta_pow2_2
            tau_pow0p159 = np.exp(0.159*ln_tau)
            tau_pow5p159 = tau_pow0p159*tau_pow5_2
            tau_factor3_7 = -4.9300974*tau_pow5p159
            del (ln_t_3, t_pow12p3_2, t_pow1p45_2, density_excess_2, exponent_7, tau_pow3p951, exponent_8,
                tau_pow2p366, tau_pow4p6, tau_pow5p464, tau_pow5_2, tau_pow5p159)
            polynomial_9 = delta_2*tau_factor1_5 + delta_pow2_2*tau_factor2_5 + delta_pow3_2*tau_factor3_7
            delta_offset_2 = delta_2 - 1.8663
            delta_offset_pow2_2 = delta_offset_2*delta_offset_2
            exponent_9 = -0.6014*delta_offset_pow2_2
            decay_11 = np.exp(exponent_9)
            tau_offset_4 = tau_2 - 1.5414
            tau_offset_pow2_4 = tau_offset_4*tau_offset_4
            bell_3 = np.exp(-0.42*tau_offset_pow2_4)
            tau_pow0p4553 = np.exp(0.4553*ln_tau)
            tau_pow3p455 = tau_pow0p4553*tau_pow3_2
            tau_factor1_6 = -0.04561106*bell_3*tau_pow3p455
            polynomial_10 = delta_2*tau_factor1_6
            delta_offset_3 = delta_2 - 0.2895
            delta_offset_pow2_3 = delta_offset_3*delta_offset_3
            exponent_10 = -1.4723*delta_offset_pow2_3
            decay_12 = np.exp(exponent_10)
            tau_offset_5 = tau_2 - 1.3794
            tau_offset_pow2_5 = tau_offset_5*tau_offset_5
            bell_4 = np.exp(-2.4318*tau_offset_pow2_5)
            tau_pow0p415 = np.exp(0.415*ln_tau)
            tau_pow1p415 = tau_2*tau_pow0p415
            tau_factor3_8 = -2.245133*bell_4*tau_pow1p415
            polynomial_11 = delta_pow3_2*tau_factor3_8
            delta_offset_4 = delta_2 - 0.5803
            delta_offset_pow2_4 = delta_offset_4*delta_offset_4
            exponent_11 = -1.5305*delta_offset_pow2_4
            decay_13 = np.exp(exponent_11)
            tau_offset_6 = tau_2 - 1.7385
            tau_offset_pow2_6 = tau_offset_6*tau_offset_6
            bell_5 = np.exp(-1.2888*tau_offset_pow2_6)
            tau_pow0p5745 = np.exp(0.5745*ln_tau)
            tau_pow1p575 = tau_2*tau_pow0p5745
            tau_factor1_7 = 8.6000607*bell_5*tau_pow1p575
            polynomial_12 = delta_2*tau_factor1_7
            delta_offset_5 = delta_2 - 0.2236
            delta_offset_pow2_5 = delta_offset_5*delta_offset_5
            exponent_12 = -2.4297*delta_offset_pow2_5
            decay_14 = np.exp(exponent_12)
            tau_offset_7 = tau_2 - 1.3045
            tau_offset_pow2_7 = tau_offset_7*tau_offset_7
            bell_6 = np.exp(-8.271*tau_offset_pow2_7)
            tau_pow0p454 = np.exp(0.454*ln_tau)
            tau_pow3p454 = tau_pow0p454*tau_pow3_2
            tau_factor3_9 = -2.4841042*bell_6*tau_pow3p454
            polynomial_13 = delta_pow3_2*tau_factor3_9
            delta_offset_6 = delta_2 - 0.6815
            delta_offset_pow2_6 = delta_offset_6*delta_offset_6
            exponent_13 = -1.3086*delta_offset_pow2_6
            decay_15 = np.exp(exponent_13)
            tau_offset_8 = tau_2 - 2.7242
            tau_offset_pow2_8 = tau_offset_8*tau_offset_8
            bell_7 = np.exp(-0.3673*tau_offset_pow2_8)
            tau_pow0p8106 = np.exp(0.8106*ln_tau)
            tau_pow3p811 = tau_pow0p8106*tau_pow3_2
            tau_factor1_8 = 16.44769*bell_7*tau_pow3p811
            polynomial_14 = delta_2*tau_factor1_8
            delta_offset_7 = delta_2 - 0.9495
            delta_offset_pow2_7 = delta_offset_7*delta_offset_7
            exponent_14 = -1.3528*delta_offset_pow2_7
            decay_16 = np.exp(exponent_14)
            del (delta_offset_pow2_2, exponent_9, delta_offset_pow2_3, exponent_10, delta_offset_pow2_4,
                exponent_11, delta_offset_pow2_5, exponent_12, delta_offset_pow2_6, exponent_13,
                delta_offset_pow2_7, exponent_14)
            tau_offset_9 = tau_2 - 3.5321
            tau_offset_pow2_9 = tau_offset_9*tau_offset_9
            bell_8 = np.exp(-0.9504*tau_offset_pow2_9)
            tau_pow0p895 = np.exp(0.895*ln_tau)
            tau_pow4p895 = tau_pow0p895*tau_pow4_2
            tau_factor1_9 = 2.7039336*bell_8*tau_pow4p895
            polynomial_15 = delta_2*tau_factor1_9
            delta_offset_8 = delta_2 - 1.1158
            delta_offset_pow2_8 = delta_offset_8*delta_offset_8
            exponent_15 = -3.4456*delta_offset_pow2_8
            decay_17 = np.exp(exponent_15)
            tau_offset_10 = tau_2 - 2.4552
            tau_offset_pow2_10 = tau_offset_10*tau_offset_10
            bell_9 = np.exp(-7.8318*tau_offset_pow2_10)
            tau_pow0p43 = np.exp(0.43*ln_tau)
            tau_pow1p43 = tau_2*tau_pow0p43
            tau_factor2_6 = 37.563747*bell_9*tau_pow1p43
            polynomial_16 = delta_pow2_2*tau_factor2_6
            delta_offset_9 = delta_2 - 0.1607
            delta_offset_pow2_9 = delta_offset_9*delta_offset_9
            exponent_16 = -1.2645*delta_offset_pow2_9
            decay_18 = np.exp(exponent_16)
            tau_offset_11 = tau_2 - 0.8319
            tau_offset_pow2_11 = tau_offset_11*tau_offset_11
            bell_10 = np.exp(-3.3281*tau_offset_pow2_11)
            tau_pow0p587 = np.exp(0.587*ln_tau)
            tau_pow1p587 = tau_2*tau_pow0p587
            tau_factor2_7 = -1.7760776*bell_10*tau_pow1p587
            polynomial_17 = delta_pow2_2*tau_factor2_7
            delta_offset_10 = delta_2 - 0.4144
            delta_offset_pow2_10 = delta_offset_10*delta_offset_10
            exponent_17 = -2.5547*delta_offset_pow2_10
            decay_19 = np.exp(exponent_17)
            tau_offset_12 = tau_2 - 1.35
            tau_offset_pow2_12 = tau_offset_12*tau_offset_12
            bell_11 = np.exp(-7.1753*tau_offset_pow2_12)
            tau_pow0p79 = np.exp(0.79*ln_tau)
            tau_pow3p79 = tau_pow0p79*tau_pow3_2
            tau_factor2_8 = 2.2092464*bell_11*tau_pow3p79
            polynomial_18 = delta_pow2_2*tau_factor2_8
            delta_offset_11 = delta_2 - 0.9683
            delta_offset_pow2_11 = delta_offset_11*delta_offset_11
            exponent_18 = -1.2148*delta_offset_pow2_11
            decay_20 = np.exp(exponent_18)
            tau_offset_13 = tau_2 - 2.5617
            tau_offset_pow2_13 = tau_offset_13*tau_offset_13
            bell_12 = np.exp(-0.9465*tau_offset_pow2_13)
            tau_pow0p62 = np.exp(0.62*ln_tau)
            tau_pow2p62 = tau_pow0p62*tau_pow2_2
            tau_factor1_10 = 5.19652*bell_12*tau_pow2p62
            polynomial_19 = delta_2*tau_factor1_10
            delta_offset_12 = delta_2 - 0.9488
            delta_offset_pow2_12 = delta_offset_12*delta_offset_12
            exponent_19 = -18.738*delta_offset_pow2_12
            decay_21 = np.exp(exponent_19)
            tau_offset_14 = tau_2 - 1.0491
            tau_offset_pow2_14 = tau_offset_14*tau_offset_14
            bell_13 = np.exp(-1177.0*tau_offset_pow2_14)
            tau_pow0p9 = np.exp(0.9*ln_tau)
            tau_pow1p9 = tau_2*tau_pow0p9
            tau_factor1_11 = 0.4210974*bell_13*tau_pow1p9
            polynomial_20 = delta_2*tau_factor1_11
            delta_offset_13 = delta_2 - 0.9487
            delta_offset_pow2_13 = delta_offset_13*delta_offset_13
            exponent_20 = -18.677*delta_offset_pow2_13
            decay_22 = np.exp(exponent_20)
            del (delta_offset_pow2_8, exponent_15, delta_offset_pow2_9, exponent_16, delta_offset_pow2_10,
                exponent_17, delta_offset_pow2_11, exponent_18, delta_offset_pow2_12, exponent_19,
                delta_offset_pow2_13, exponent_20)
            tau_offset_15 = tau_2 - 1.0486
            tau_offset_pow2_15 = tau_offset_15*tau_offset_15
            bell_14 = np.exp(-1167.0*tau_offset_pow2_15)
            tau_pow0p32 = np.exp(0.32*ln_tau)
            tau_pow4p32 = tau_pow0p32*tau_pow4_2
            tau_factor1_12 = -0.3919211*bell_14*tau_pow4p32
            polynomial_21 = delta_2*tau_factor1_12
            tau_pow0p9369 = np.exp(0.9369*ln_tau)
            tau_pow0p6555 = np.exp(0.6555*ln_tau)
            tau_factor1_13 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
            tau_pow0p7017 = np.exp(0.7017*ln_tau)
            tau_pow0p561 = np.exp(0.561*ln_tau)
            tau_factor2_9 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
            tau_pow0p0672 = np.exp(0.0672*ln_tau)
            tau_pow1p067 = tau_2*tau_pow0p0672
            tau_factor3_10 = -0.013960419*tau_pow1p067
            delta_pow4_2 = delta_pow2_2*delta_pow2_2
            tau_factor4_5 = 0.012208206*tau_2
            polynomial_22 = (delta_2*tau_factor1_13 + delta_pow2_2*tau_factor2_9 +
                delta_pow3_2*tau_factor3_10 + delta_pow4_2*tau_factor4_5)
            alpha_r_2 = (decay_9*polynomial_8 + decay_10*polynomial_9 + decay_11*polynomial_10 +
                decay_12*polynomial_11 + decay_13*polynomial_12 + decay_14*polynomial_13 +
                decay_15*polynomial_14 + decay_16*polynomial_15 + decay_17*polynomial_16 +
                decay_18*polynomial_17 + decay_19*polynomial_18 + decay_20*polynomial_19 +
                decay_21*polynomial_20 + decay_22*polynomial_21 + polynomial_22)
            dt_dT_2 = -inverse_Tc
            t_pow4 = t_pow2*t_pow2
            t_pow5 = t*t_pow4
            t_pow10 = t_pow5*t_pow5
            t_pow11 = t*t_pow10
            t_pow11p3 = t_pow0p3*t_pow11
            t_pow1p6 = t*t_pow0p6
            inverse_t_2 = 1.0/t
            t_powm0p626 = inverse_t_2*t_pow0p374
            dt_dT_3 = -dTr_dT_2
            dwagner_sum_dT_2 = (28.067739*dt_dT_3*t_pow2_3 - 7.896657*dt_dT_3 - 33.1922988*dt_dT_3*t_pow2p6_2
                - 55.62256*dt_dT_3*t_3 + 46.7455212*dt_dT_3*t_pow0p89)
            Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
            dln_Pr_sat_dT_2 = dwagner_sum_dT_2*inverse_Tr_2 - Tr_powm2_2*dTr_dT_2*wagner_sum_2
            dP_sat_dT_2 = Pc_2*dln_Pr_sat_dT_2*exp_ln_Pr_sat_2
            t_pow4_3 = t_pow2_3*t_pow2_3
            t_pow5_3 = t_3*t_pow4_3
            del (ln_tau, tau_pow1p067, polynomial_22, inverse_Tc, t_pow2, t_pow4, t_pow5, t_pow11, t,
                t_pow2p6_2, t_pow2_3, t_pow4_3)
            t_pow10_2 = t_pow5_3*t_pow5_3
            t_pow11_2 = t_3*t_pow10_2
            t_pow11p3_2 = t_pow0p3_2*t_pow11_2
            t_pow1p6_2 = t_3*t_pow0p6_2
            inverse_t_3 = 1.0/t_3
            t_powm0p626_2 = inverse_t_3*t_pow0p374_2
            ddensity_excess_dT_2 = (1.0124928*dt_dT_3*t_powm0p626_2 - 561.6549*dt_dT_3*t_pow11p3_2 -
                3.39794*dt_dT_3*t_pow1p6_2 + 0.850599*dt_dT_3*t_pow0p45_2)
            drho_liquid_dT_2 = ddensity_excess_dT_2*rho_c_3
            drho_RT_dT_2 = R*rho_liquid_2 + R*drho_liquid_dT_2*T
            rho_RT_powm2_2 = inverse_rho_RT_2*inverse_rho_RT_2
            ddelta_dT_2 = 5.625704971154198e-05*drho_liquid_dT_2
            dexponent_dT_7 = -ddelta_dT_2
            ddecay_dT_9 = decay_9*dexponent_dT_7
            dexponent_dT_8 = -2.0*ddelta_dT_2*delta_2
            ddecay_dT_10 = decay_10*dexponent_dT_8
            dexponent_dT_9 = -1.2028*ddelta_dT_2*delta_offset_2
            ddecay_dT_11 = decay_11*dexponent_dT_9
            dexponent_dT_10 = -2.9446*ddelta_dT_2*delta_offset_3
            ddecay_dT_12 = decay_12*dexponent_dT_10
            dexponent_dT_11 = -3.061*ddelta_dT_2*delta_offset_4
            ddecay_dT_13 = decay_13*dexponent_dT_11
            dexponent_dT_12 = -4.8594*ddelta_dT_2*delta_offset_5
            ddecay_dT_14 = decay_14*dexponent_dT_12
            dexponent_dT_13 = -2.6172*ddelta_dT_2*delta_offset_6
            ddecay_dT_15 = decay_15*dexponent_dT_13
            dexponent_dT_14 = -2.7056*ddelta_dT_2*delta_offset_7
            ddecay_dT_16 = decay_16*dexponent_dT_14
            dexponent_dT_15 = -6.8912*ddelta_dT_2*delta_offset_8
            ddecay_dT_17 = decay_17*dexponent_dT_15
            dexponent_dT_16 = -2.529*ddelta_dT_2*delta_offset_9
            ddecay_dT_18 = decay_18*dexponent_dT_16
            dexponent_dT_17 = -5.1094*ddelta_dT_2*delta_offset_10
            ddecay_dT_19 = decay_19*dexponent_dT_17
            dexponent_dT_18 = -2.4296*ddelta_dT_2*delta_offset_11
            ddecay_dT_20 = decay_20*dexponent_dT_18
            dexponent_dT_19 = -37.476*ddelta_dT_2*delta_offset_12
            ddecay_dT_21 = decay_21*dexponent_dT_19
            dexponent_dT_20 = -37.354*ddelta_dT_2*delta_offset_13
            ddecay_dT_22 = decay_22*dexponent_dT_20
            dtau_dT_2 = -T_powm2*Tc_3
            tau_pow2p951 = tau_pow0p9515*tau_pow2_2
            dtau_factor1_dT_4 = -0.494741906855*dtau_dT_2*tau_pow2p951
            inverse_tau_2 = 1.0/tau_2
            tau_powm0p8 = inverse_tau_2*tau_pow0p2
            dtau_factor2_dT_4 = -0.0071894048*dtau_dT_2*tau_powm0p8
            dpolynomial_dT_8 = (ddelta_dT_2*tau_factor1_4 + delta_2*dtau_factor1_dT_4 +
                delta_pow2_2*dtau_factor2_dT_4 + 2.0*ddelta_dT_2*delta_2*tau_factor2_4)
            tau_pow1p366 = tau_2*tau_pow0p366
            tau_pow3p6 = tau_pow0p6*tau_pow3_2
            dtau_factor1_dT_5 = -1.6368819649*dtau_dT_2*tau_pow1p366 - 25.548009*dtau_dT_2*tau_pow3p6
            tau_pow4p464 = tau_pow0p4644*tau_pow4_2
            dtau_factor2_dT_5 = -51.15623030828*dtau_dT_2*tau_pow4p464
            tau_pow4p159 = tau_pow0p159*tau_pow4_2
            dtau_factor3_dT_7 = -25.4343724866*dtau_dT_2*tau_pow4p159
            dpolynomial_dT_9 = (ddelta_dT_2*tau_factor1_5 + delta_2*dtau_factor1_dT_5 +
                delta_pow2_2*dtau_factor2_dT_5 + delta_pow3_2*dtau_factor3_dT_7 +
                2.0*ddelta_dT_2*delta_2*tau_factor2_5 + 3.0*ddelta_dT_2*delta_pow2_2*tau_factor3_7)
            dbell_dT_3 = -0.84*bell_3*dtau_dT_2*tau_offset_4
            tau_pow2p455 = tau_pow0p4553*tau_pow2_2
            dtau_factor1_dT_6 = (-0.04561106*dbell_dT_3*tau_pow3p455 -
                0.157599895618*bell_3*dtau_dT_2*tau_pow2p455)
            dpolynomial_dT_10 = ddelta_dT_2*tau_factor1_6 + delta_2*dtau_factor1_dT_6
            dbell_dT_4 = -4.8636*bell_4*dtau_dT_2*tau_offset_5
            dtau_factor3_dT_8 = -2.245133*dbell_dT_4*tau_pow1p415 - 3.176863195*bell_4*dtau_dT_2*tau_pow0p415
            dpolynomial_dT_11 = delta_pow3_2*dtau_factor3_dT_8 + 3.0*ddelta_dT_2*delta_pow2_2*tau_factor3_8
            dbell_dT_5 = -2.5776*bell_5*dtau_dT_2*tau_offset_6
            dtau_factor1_dT_7 = (8.6000607*dbell_dT_5*tau_pow1p575 +
                13.54079557215*bell_5*dtau_dT_2*tau_pow0p5745)
            dpolynomial_dT_12 = ddelta_dT_2*tau_factor1_7 + delta_2*dtau_factor1_dT_7
            dbell_dT_6 = -16.542*bell_6*dtau_dT_2*tau_offset_7
            tau_pow2p454 = tau_pow0p454*tau_pow2_2
            dtau_factor3_dT_9 = (-2.4841042*dbell_dT_6*tau_pow3p454 -
                8.5800959068*bell_6*dtau_dT_2*tau_pow2p454)
            dpolynomial_dT_13 = delta_pow3_2*dtau_factor3_dT_9 + 3.0*ddelta_dT_2*delta_pow2_2*tau_factor3_9
            dbell_dT_7 = -0.7346*bell_7*dtau_dT_2*tau_offset_8
            tau_pow2p811 = tau_pow0p8106*tau_pow2_2
            dtau_factor1_dT_8 = 16.44769*dbell_dT_7*tau_pow3p811 + 62.675567514*bell_7*dtau_dT_2*tau_pow2p811
            dpolynomial_dT_14 = ddelta_dT_2*tau_factor1_8 + delta_2*dtau_factor1_dT_8
            dbell_dT_8 = -1.9008*bell_8*dtau_dT_2*tau_offset_9
            tau_pow3p895 = tau_pow0p895*tau_pow3_2
            dtau_factor1_dT_9 = 2.7039336*dbell_dT_8*tau_pow4p895 + 13.235754972*bell_8*dtau_dT_2*tau_pow3p895
            dpolynomial_dT_15 = ddelta_dT_2*tau_factor1_9 + delta_2*dtau_factor1_dT_9
            dbell_dT_9 = -15.6636*bell_9*dtau_dT_2*tau_offset_10
            dtau_factor2_dT_6 = 37.563747*dbell_dT_9*tau_pow1p43 + 53.71615821*bell_9*dtau_dT_2*tau_pow0p43
            dpolynomial_dT_16 = delta_pow2_2*dtau_factor2_dT_6 + 2.0*ddelta_dT_2*delta_2*tau_factor2_6
            dbell_dT_10 = -6.6562*bell_10*dtau_dT_2*tau_offset_11
            dtau_factor2_dT_7 = (-1.7760776*dbell_dT_10*tau_pow1p587 -
                2.8186351512*bell_10*dtau_dT_2*tau_pow0p587)
            dpolynomial_dT_17 = delta_pow2_2*dtau_factor2_dT_7 + 2.0*ddelta_dT_2*delta_2*tau_factor2_7
            dbell_dT_11 = -14.3506*bell_11*dtau_dT_2*tau_offset_12
            tau_pow2p79 = tau_pow0p79*tau_pow2_2
            dtau_factor2_dT_8 = 2.2092464*dbell_dT_11*tau_pow3p79 + 8.373043856*bell_11*dtau_dT_2*tau_pow2p79
            dpolynomial_dT_18 = delta_pow2_2*dtau_factor2_dT_8 + 2.0*ddelta_dT_2*delta_2*tau_factor2_8
            dbell_dT_12 = -1.893*bell_12*dtau_dT_2*tau_offset_13
            tau_pow1p62 = tau_2*tau_pow0p62
            dtau_factor1_dT_10 = 5.19652*dbell_dT_12*tau_pow2p62 + 13.6148824*bell_12*dtau_dT_2*tau_pow1p62
            dpolynomial_dT_19 = ddelta_dT_2*tau_factor1_10 + delta_2*dtau_factor1_dT_10
            dbell_dT_13 = -2354.0*bell_13*dtau_dT_2*tau_offset_14
            dtau_factor1_dT_11 = 0.4210974*dbell_dT_13*tau_pow1p9 + 0.80008506*bell_13*dtau_dT_2*tau_pow0p9
            dpolynomial_dT_20 = ddelta_dT_2*tau_factor1_11 + delta_2*dtau_factor1_dT_11
            dbell_dT_14 = -2334.0*bell_14*dtau_dT_2*tau_offset_15
            tau_pow3p32 = tau_pow0p32*tau_pow3_2
            dtau_factor1_dT_12 = (-0.3919211*dbell_dT_14*tau_pow4p32 -
                1.693099152*bell_14*dtau_dT_2*tau_pow3p32)
            dpolynomial_dT_21 = ddelta_dT_2*tau_factor1_12 + delta_2*dtau_factor1_dT_12
            tau_powm0p0631 = inverse_tau_2*tau_pow0p9369
            tau_powm0p3445 = inverse_tau_2*tau_pow0p6555
            dtau_factor1_dT_13 = (1.94655228285*dtau_dT_2*tau_powm0p3445 -
                3.55089353526*dtau_dT_2*tau_powm0p0631)
            tau_powm0p2983 = inverse_tau_2*tau_pow0p7017
            tau_powm0p439 = inverse_tau_2*tau_pow0p561
            dtau_factor2_dT_9 = 0.5279512656*dtau_dT_2*tau_powm0p439 - 0.647294567625*dtau_dT_2*tau_powm0p2983
            dtau_factor3_dT_10 = -0.0148985591568*dtau_dT_2*tau_pow0p0672
            dtau_factor4_dT_5 = 0.012208206*dtau_dT_2
            dpolynomial_dT_22 = (ddelta_dT_2*tau_factor1_13 + delta_2*dtau_factor1_dT_13 +
                delta_pow2_2*dtau_factor2_dT_9 + delta_pow3_2*dtau_factor3_dT_10 +
                delta_pow4_2*dtau_factor4_dT_5 + 2.0*ddelta_dT_2*delta_2*tau_factor2_9 +
                3.0*ddelta_dT_2*delta_pow2_2*tau_factor3_10 + 4.0*ddelta_dT_2*delta_pow3_2*tau_factor4_5)
            dalpha_r_dT_2 = (ddecay_dT_9*polynomial_8 + ddecay_dT_10*polynomial_9 +
                ddecay_dT_11*polynomial_10 + ddecay_dT_12*polynomial_11 + ddecay_dT_13*polynomial_12 +
                ddecay_dT_14*polynomial_13 + ddecay_dT_15*polynomial_14 + ddecay_dT_16*polynomial_15 +
                ddecay_dT_17*polynomial_16 + ddecay_dT_18*polynomial_17 + ddecay_dT_19*polynomial_18 +
                ddecay_dT_20*polynomial_19 + ddecay_dT_21*polynomial_20 + ddecay_dT_22*polynomial_21 +
                decay_9*dpolynomial_dT_8 + decay_10*dpolynomial_dT_9 + decay_11*dpolynomial_dT_10 +
                decay_12*dpolynomial_dT_11 + decay_13*dpolynomial_dT_12 + decay_14*dpolynomial_dT_13 +
                decay_15*dpolynomial_dT_14 + decay_16*dpolynomial_dT_15 + decay_17*dpolynomial_dT_16 +
                decay_18*dpolynomial_dT_17 + decay_19*dpolynomial_dT_18 + decay_20*dpolynomial_dT_19 +
                decay_21*dpolynomial_dT_20 + decay_22*dpolynomial_dT_21 + dpolynomial_dT_22)
            dt_dT_pow2_2 = dt_dT_2*dt_dT_2
            t_pow10p3 = t_pow0p3*t_pow10
            t_powm2_2 = inverse_t_2*inverse_t_2
            t_powm1p626 = t_pow0p374*t_powm2_2
            t_powm0p55 = inverse_t_2*t_pow0p45
            del (t_pow5_3, t_pow11_2, t_pow11p3_2, t_powm0p626_2, ddensity_excess_dT_2, rho_liquid_2,
                tau_pow4_2, dpolynomial_dT_22, t_pow0p3, t_pow10, t_powm2_2, inverse_t_2)
            dt_dT_pow2_3 = dt_dT_3*dt_dT_3
            t_powm0p11 = inverse_t_3*t_pow0p89
            d2wagner_sum_dT2_2 = (56.135478*dt_dT_pow2_3*t_3 - 55.62256*dt_dT_pow2_3 -
                86.29997688*dt_dT_pow2_3*t_pow1p6_2 + 41.603513868*dt_dT_pow2_3*t_powm0p11)
            Tr_powm3_2 = Tr_powm2_2*inverse_Tr_2
            dTr_dT_pow2_2 = dTr_dT_2*dTr_dT_2
            d2ln_Pr_sat_dT2_2 = (d2wagner_sum_dT2_2*inverse_Tr_2 - 2.0*Tr_powm2_2*dTr_dT_2*dwagner_sum_dT_2 +
                2.0*Tr_powm3_2*dTr_dT_pow2_2*wagner_sum_2)
            dln_Pr_sat_dT_pow2_2 = dln_Pr_sat_dT_2*dln_Pr_sat_dT_2
            d2P_sat_dT2_2 = Pc_2*d2ln_Pr_sat_dT2_2*exp_ln_Pr_sat_2 + Pc_2*dln_Pr_sat_dT_pow2_2*exp_ln_Pr_sat_2
            del (t_pow0p89, t_3, t_pow1p6_2, t_powm0p11, inverse_Tr_2, wagner_sum_2, dwagner_sum_dT_2,
                Tr_powm2_2, d2wagner_sum_dT2_2, Tr_powm3_2, dln_Pr_sat_dT_2, exp_ln_Pr_sat_2,
                d2ln_Pr_sat_dT2_2, dln_Pr_sat_dT_pow2_2)
            t_pow10p3_2 = t_pow0p3_2*t_pow10_2
            t_powm2_3 = inverse_t_3*inverse_t_3
            t_powm1p626_2 = t_pow0p374_2*t_powm2_3
            t_powm0p55_2 = inverse_t_3*t_pow0p45_2
            d2density_excess_dT2_2 = (0.38276955*dt_dT_pow2_3*t_powm0p55_2 -
                6346.70037*dt_dT_pow2_3*t_pow10p3_2 - 0.6338204928*dt_dT_pow2_3*t_powm1p626_2 -
                5.436704*dt_dT_pow2_3*t_pow0p6_2)
            d2rho_liquid_dT2_2 = d2density_excess_dT2_2*rho_c_3
            d2rho_RT_dT2_2 = 2.0*R*drho_liquid_dT_2 + R*d2rho_liquid_dT2_2*T
            del (t_pow0p3_2, t_pow10_2, t_pow0p374_2, t_powm2_3, t_pow0p45_2, inverse_t_3, t_pow0p6_2,
                t_pow10p3_2, t_powm1p626_2, t_powm0p55_2, d2density_excess_dT2_2, drho_liquid_dT_2)
            drho_RT_dT_pow2_2 = drho_RT_dT_2*drho_RT_dT_2
            rho_RT_powm3_2 = inverse_rho_RT_2*rho_RT_powm2_2
            d2delta_dT2_2 = 5.625704971154198e-05*d2rho_liquid_dT2_2
            d2exponent_dT2_7 = -d2delta_dT2_2
            dexponent_dT_pow2_7 = dexponent_dT_7*dexponent_dT_7
            d2decay_dT2_9 = d2exponent_dT2_7*decay_9 + decay_9*dexponent_dT_pow2_7
            ddelta_dT_pow2_2 = ddelta_dT_2*ddelta_dT_2
            d2exponent_dT2_8 = -2.0*ddelta_dT_pow2_2 - 2.0*d2delta_dT2_2*delta_2
            dexponent_dT_pow2_8 = dexponent_dT_8*dexponent_dT_8
            d2decay_dT2_10 = d2exponent_dT2_8*decay_10 + decay_10*dexponent_dT_pow2_8
            d2exponent_dT2_9 = -1.2028*ddelta_dT_pow2_2 - 1.2028*d2delta_dT2_2*delta_offset_2
            dexponent_dT_pow2_9 = dexponent_dT_9*dexponent_dT_9
            d2decay_dT2_11 = d2exponent_dT2_9*decay_11 + decay_11*dexponent_dT_pow2_9
            d2exponent_dT2_10 = -2.9446*ddelta_dT_pow2_2 - 2.9446*d2delta_dT2_2*delta_offset_3
            del (d2rho_liquid_dT2_2, dexponent_dT_7, d2exponent_dT2_7, dexponent_dT_pow2_7, dexponent_dT_8,
                d2exponent_dT2_8, dexponent_dT_pow2_8, delta_offset_2, dexponent_dT_9, d2exponent_dT2_9,
                dexponent_dT_pow2_9, delta_offset_3)
            dexponent_dT_pow2_10 = dexponent_dT_10*dexponent_dT_10
            d2decay_dT2_12 = d2exponent_dT2_10*decay_12 + decay_12*dexponent_dT_pow2_10
            d2exponent_dT2_11 = -3.061*ddelta_dT_pow2_2 - 3.061*d2delta_dT2_2*delta_offset_4
            dexponent_dT_pow2_11 = dexponent_dT_11*dexponent_dT_11
            d2decay_dT2_13 = d2exponent_dT2_11*decay_13 + decay_13*dexponent_dT_pow2_11
            d2exponent_dT2_12 = -4.8594*ddelta_dT_pow2_2 - 4.8594*d2delta_dT2_2*delta_offset_5
            dexponent_dT_pow2_12 = dexponent_dT_12*dexponent_dT_12
            d2decay_dT2_14 = d2exponent_dT2_12*decay_14 + decay_14*dexponent_dT_pow2_12
            d2exponent_dT2_13 = -2.6172*ddelta_dT_pow2_2 - 2.6172*d2delta_dT2_2*delta_offset_6
            del (dexponent_dT_10, d2exponent_dT2_10, dexponent_dT_pow2_10, delta_offset_4, dexponent_dT_11,
                d2exponent_dT2_11, dexponent_dT_pow2_11, delta_offset_5, dexponent_dT_12, d2exponent_dT2_12,
                dexponent_dT_pow2_12, delta_offset_6)
            dexponent_dT_pow2_13 = dexponent_dT_13*dexponent_dT_13
            d2decay_dT2_15 = d2exponent_dT2_13*decay_15 + decay_15*dexponent_dT_pow2_13
            d2exponent_dT2_14 = -2.7056*ddelta_dT_pow2_2 - 2.7056*d2delta_dT2_2*delta_offset_7
            dexponent_dT_pow2_14 = dexponent_dT_14*dexponent_dT_14
            d2decay_dT2_16 = d2exponent_dT2_14*decay_16 + decay_16*dexponent_dT_pow2_14
            d2exponent_dT2_15 = -6.8912*ddelta_dT_pow2_2 - 6.8912*d2delta_dT2_2*delta_offset_8
            dexponent_dT_pow2_15 = dexponent_dT_15*dexponent_dT_15
            d2decay_dT2_17 = d2exponent_dT2_15*decay_17 + decay_17*dexponent_dT_pow2_15
            d2exponent_dT2_16 = -2.529*ddelta_dT_pow2_2 - 2.529*d2delta_dT2_2*delta_offset_9
            del (dexponent_dT_13, d2exponent_dT2_13, dexponent_dT_pow2_13, delta_offset_7, dexponent_dT_14,
                d2exponent_dT2_14, dexponent_dT_pow2_14, delta_offset_8, dexponent_dT_15, d2exponent_dT2_15,
                dexponent_dT_pow2_15, delta_offset_9)
            dexponent_dT_pow2_16 = dexponent_dT_16*dexponent_dT_16
            d2decay_dT2_18 = d2exponent_dT2_16*decay_18 + decay_18*dexponent_dT_pow2_16
            d2exponent_dT2_17 = -5.1094*ddelta_dT_pow2_2 - 5.1094*d2delta_dT2_2*delta_offset_10
            dexponent_dT_pow2_17 = dexponent_dT_17*dexponent_dT_17
            d2decay_dT2_19 = d2exponent_dT2_17*decay_19 + decay_19*dexponent_dT_pow2_17
            d2exponent_dT2_18 = -2.4296*ddelta_dT_pow2_2 - 2.4296*d2delta_dT2_2*delta_offset_11
            dexponent_dT_pow2_18 = dexponent_dT_18*dexponent_dT_18
            d2decay_dT2_20 = d2exponent_dT2_18*decay_20 + decay_20*dexponent_dT_pow2_18
            d2exponent_dT2_19 = -37.476*ddelta_dT_pow2_2 - 37.476*d2delta_dT2_2*delta_offset_12
            del (dexponent_dT_16, d2exponent_dT2_16, dexponent_dT_pow2_16, delta_offset_10, dexponent_dT_17,
                d2exponent_dT2_17, dexponent_dT_pow2_17, delta_offset_11, dexponent_dT_18, d2exponent_dT2_18,
                dexponent_dT_pow2_18, delta_offset_12)
            dexponent_dT_pow2_19 = dexponent_dT_19*dexponent_dT_19
            d2decay_dT2_21 = d2exponent_dT2_19*decay_21 + decay_21*dexponent_dT_pow2_19
            d2exponent_dT2_20 = -37.354*ddelta_dT_pow2_2 - 37.354*d2delta_dT2_2*delta_offset_13
            dexponent_dT_pow2_20 = dexponent_dT_20*dexponent_dT_20
            d2decay_dT2_22 = d2exponent_dT2_20*decay_22 + decay_22*dexponent_dT_pow2_20
            dtau_dT_pow2_2 = dtau_dT_2*dtau_dT_2
            tau_pow1p952 = tau_2*tau_pow0p9515
            d2tau_dT2_2 = 2.0*T_powm3*Tc_3
            d2tau_factor1_dT2_4 = (-1.4602307380825326*dtau_dT_pow2_2*tau_pow1p952 -
                0.494741906855*d2tau_dT2_2*tau_pow2p951)
            tau_powm2_2 = inverse_tau_2*inverse_tau_2
            tau_powm1p8 = tau_pow0p2*tau_powm2_2
            d2tau_factor2_dT2_4 = (0.00575152384*dtau_dT_pow2_2*tau_powm1p8 -
                0.0071894048*d2tau_dT2_2*tau_powm0p8)
            del (dexponent_dT_19, d2exponent_dT2_19, dexponent_dT_pow2_19, delta_offset_13, dexponent_dT_20,
                d2exponent_dT2_20, dexponent_dT_pow2_20, tau_pow0p9515, tau_pow2p951, tau_pow1p952,
                tau_pow0p2, tau_powm0p8, tau_powm1p8)
            d2polynomial_dT2_8 = (d2delta_dT2_2*tau_factor1_4 + d2tau_factor1_dT2_4*delta_2 +
                d2tau_factor2_dT2_4*delta_pow2_2 + 2.0*ddelta_dT_2*dtau_factor1_dT_4 +
                2.0*ddelta_dT_pow2_2*tau_factor2_4 + 2.0*d2delta_dT2_2*delta_2*tau_factor2_4 +
                4.0*ddelta_dT_2*delta_2*dtau_factor2_dT_4)
            tau_pow2p6 = tau_pow0p6*tau_pow2_2
            d2tau_factor1_dT2_5 = (-2.2359807640534*dtau_dT_pow2_2*tau_pow0p366 -
                1.6368819649*d2tau_dT2_2*tau_pow1p366 - 91.9728324*dtau_dT_pow2_2*tau_pow2p6 -
                25.548009*d2tau_dT2_2*tau_pow3p6)
            tau_pow3p464 = tau_pow0p4644*tau_pow3_2
            del (tau_factor1_4, tau_factor2_4, dtau_factor1_dT_4, dtau_factor2_dT_4, d2tau_factor1_dT2_4,
                d2tau_factor2_dT2_4, tau_pow0p6, tau_pow0p366, tau_pow1p366, tau_pow3p6, tau_pow2p6,
                tau_pow0p4644)
            d2tau_factor2_dT2_5 = (-228.38187458828523*dtau_dT_pow2_2*tau_pow3p464 -
                51.15623030828*d2tau_dT2_2*tau_pow4p464)
            tau_pow3p159 = tau_pow0p159*tau_pow3_2
            d2tau_factor3_dT2_7 = (-105.7815551717694*dtau_dT_pow2_2*tau_pow3p159 -
                25.4343724866*d2tau_dT2_2*tau_pow4p159)
            d2polynomial_dT2_9 = (d2delta_dT2_2*tau_factor1_5 + d2tau_factor1_dT2_5*delta_2 +
                d2tau_factor2_dT2_5*delta_pow2_2 + d2tau_factor3_dT2_7*delta_pow3_2 +
                2.0*ddelta_dT_2*dtau_factor1_dT_5 + 2.0*ddelta_dT_pow2_2*tau_factor2_5 +
                2.0*d2delta_dT2_2*delta_2*tau_factor2_5 + 3.0*d2delta_dT2_2*delta_pow2_2*tau_factor3_7 +
                4.0*ddelta_dT_2*delta_2*dtau_factor2_dT_5 + 6.0*ddelta_dT_2*delta_pow2_2*dtau_factor3_dT_7 +
                6.0*ddelta_dT_pow2_2*delta_2*tau_factor3_7)
            del (tau_pow4p464, tau_pow3p464, tau_pow3_2, tau_pow0p159, tau_pow4p159, tau_pow3p159,
                tau_factor1_5, tau_factor2_5, tau_factor3_7, dtau_factor1_dT_5, dtau_factor2_dT_5,
                dtau_factor3_dT_7, d2tau_factor1_dT2_5, d2tau_factor2_dT2_5, d2tau_factor3_dT2_7)
            d2bell_dT2_3 = (0.7056*bell_3*dtau_dT_pow2_2*tau_offset_pow2_4 - 0.84*bell_3*dtau_dT_pow2_2 -
                0.84*bell_3*d2tau_dT2_2*tau_offset_4)
            tau_pow1p455 = tau_2*tau_pow0p4553
            d2tau_factor1_dT2_6 = (-0.04561106*d2bell_dT2_3*tau_pow3p455 -
                0.3869550237108754*bell_3*dtau_dT_pow2_2*tau_pow1p455 -
                0.315199791236*dbell_dT_3*dtau_dT_2*tau_pow2p455 -
                0.157599895618*bell_3*d2tau_dT2_2*tau_pow2p455)
            d2polynomial_dT2_10 = (d2delta_dT2_2*tau_factor1_6 + d2tau_factor1_dT2_6*delta_2 +
                2.0*ddelta_dT_2*dtau_factor1_dT_6)
            del (tau_offset_4, tau_offset_pow2_4, tau_pow0p4553, bell_3, tau_pow3p455, dbell_dT_3,
                tau_pow2p455, d2bell_dT2_3, tau_pow1p455, tau_factor1_6, dtau_factor1_dT_6,
                d2tau_factor1_dT2_6)
            d2bell_dT2_4 = (23.65460496*bell_4*dtau_dT_pow2_2*tau_offset_pow2_5 -
                4.8636*bell_4*dtau_dT_pow2_2 - 4.8636*bell_4*d2tau_dT2_2*tau_offset_5)
            tau_powm0p585 = inverse_tau_2*tau_pow0p415
            d2tau_factor3_dT2_8 = (-2.245133*d2bell_dT2_4*tau_pow1p415 -
                1.318398225925*bell_4*dtau_dT_pow2_2*tau_powm0p585 -
                6.35372639*dbell_dT_4*dtau_dT_2*tau_pow0p415 - 3.176863195*bell_4*d2tau_dT2_2*tau_pow0p415)
            d2polynomial_dT2_11 = (d2tau_factor3_dT2_8*delta_pow3_2 +
                3.0*d2delta_dT2_2*delta_pow2_2*tau_factor3_8 + 6.0*ddelta_dT_2*delta_pow2_2*dtau_factor3_dT_8
                + 6.0*ddelta_dT_pow2_2*delta_2*tau_factor3_8)
            d2bell_dT2_5 = (6.64402176*bell_5*dtau_dT_pow2_2*tau_offset_pow2_6 - 2.5776*bell_5*dtau_dT_pow2_2
                - 2.5776*bell_5*d2tau_dT2_2*tau_offset_6)
            del (tau_offset_5, tau_offset_pow2_5, bell_4, tau_pow0p415, tau_pow1p415, dbell_dT_4,
                d2bell_dT2_4, tau_powm0p585, tau_factor3_8, dtau_factor3_dT_8, d2tau_factor3_dT2_8,
                tau_offset_6, tau_offset_pow2_6)
            tau_powm0p4255 = inverse_tau_2*tau_pow0p5745
            d2tau_factor1_dT2_7 = (8.6000607*d2bell_dT2_5*tau_pow1p575 +
                27.0815911443*dbell_dT_5*dtau_dT_2*tau_pow0p5745 +
                13.54079557215*bell_5*d2tau_dT2_2*tau_pow0p5745 +
                7.779187056200175*bell_5*dtau_dT_pow2_2*tau_powm0p4255)
            d2polynomial_dT2_12 = (d2delta_dT2_2*tau_factor1_7 + d2tau_factor1_dT2_7*delta_2 +
                2.0*ddelta_dT_2*dtau_factor1_dT_7)
            d2bell_dT2_6 = (273.637764*bell_6*dtau_dT_pow2_2*tau_offset_pow2_7 - 16.542*bell_6*dtau_dT_pow2_2
                - 16.542*bell_6*d2tau_dT2_2*tau_offset_7)
            tau_pow1p454 = tau_2*tau_pow0p454
            del (bell_5, tau_pow0p5745, tau_pow1p575, dbell_dT_5, d2bell_dT2_5, tau_powm0p4255,
                tau_factor1_7, dtau_factor1_dT_7, d2tau_factor1_dT2_7, tau_offset_7, tau_offset_pow2_7,
                tau_pow0p454)
            d2tau_factor3_dT2_9 = (-2.4841042*d2bell_dT2_6*tau_pow3p454 -
                21.0555553552872*bell_6*dtau_dT_pow2_2*tau_pow1p454 -
                17.1601918136*dbell_dT_6*dtau_dT_2*tau_pow2p454 -
                8.5800959068*bell_6*d2tau_dT2_2*tau_pow2p454)
            d2polynomial_dT2_13 = (d2tau_factor3_dT2_9*delta_pow3_2 +
                3.0*d2delta_dT2_2*delta_pow2_2*tau_factor3_9 + 6.0*ddelta_dT_2*delta_pow2_2*dtau_factor3_dT_9
                + 6.0*ddelta_dT_pow2_2*delta_2*tau_factor3_9)
            d2bell_dT2_7 = (0.53963716*bell_7*dtau_dT_pow2_2*tau_offset_pow2_8 - 0.7346*bell_7*dtau_dT_pow2_2
                - 0.7346*bell_7*d2tau_dT2_2*tau_offset_8)
            tau_pow1p811 = tau_2*tau_pow0p8106
            del (bell_6, tau_pow3p454, dbell_dT_6, tau_pow2p454, d2bell_dT2_6, tau_pow1p454, tau_factor3_9,
                dtau_factor3_dT_9, d2tau_factor3_dT2_9, tau_offset_8, tau_offset_pow2_8, tau_pow0p8106)
            d2tau_factor1_dT2_8 = (16.44769*d2bell_dT2_7*tau_pow3p811 +
                125.351135028*dbell_dT_7*dtau_dT_2*tau_pow2p811 +
                62.675567514*bell_7*d2tau_dT2_2*tau_pow2p811 +
                176.1559500548484*bell_7*dtau_dT_pow2_2*tau_pow1p811)
            d2polynomial_dT2_14 = (d2delta_dT2_2*tau_factor1_8 + d2tau_factor1_dT2_8*delta_2 +
                2.0*ddelta_dT_2*dtau_factor1_dT_8)
            d2bell_dT2_8 = (3.61304064*bell_8*dtau_dT_pow2_2*tau_offset_pow2_9 - 1.9008*bell_8*dtau_dT_pow2_2
                - 1.9008*bell_8*d2tau_dT2_2*tau_offset_9)
            tau_pow2p895 = tau_pow0p895*tau_pow2_2
            del (bell_7, tau_pow3p811, dbell_dT_7, tau_pow2p811, d2bell_dT2_7, tau_pow1p811, tau_factor1_8,
                dtau_factor1_dT_8, d2tau_factor1_dT2_8, tau_offset_9, tau_offset_pow2_9, tau_pow0p895)
            d2tau_factor1_dT2_9 = (2.7039336*d2bell_dT2_8*tau_pow4p895 +
                26.471509944*dbell_dT_8*dtau_dT_2*tau_pow3p895 + 13.235754972*bell_8*d2tau_dT2_2*tau_pow3p895
                + 51.55326561594*bell_8*dtau_dT_pow2_2*tau_pow2p895)
            d2polynomial_dT2_15 = (d2delta_dT2_2*tau_factor1_9 + d2tau_factor1_dT2_9*delta_2 +
                2.0*ddelta_dT_2*dtau_factor1_dT_9)
            d2bell_dT2_9 = (245.34836496*bell_9*dtau_dT_pow2_2*tau_offset_pow2_10 -
                15.6636*bell_9*dtau_dT_pow2_2 - 15.6636*bell_9*d2tau_dT2_2*tau_offset_10)
            tau_powm0p57 = inverse_tau_2*tau_pow0p43
            d2tau_factor2_dT2_6 = (37.563747*d2bell_dT2_9*tau_pow1p43 +
                107.43231642*dbell_dT_9*dtau_dT_2*tau_pow0p43 + 53.71615821*bell_9*d2tau_dT2_2*tau_pow0p43 +
                23.0979480303*bell_9*dtau_dT_pow2_2*tau_powm0p57)
            del (bell_8, tau_pow4p895, dbell_dT_8, tau_pow3p895, d2bell_dT2_8, tau_pow2p895, tau_factor1_9,
                dtau_factor1_dT_9, d2tau_factor1_dT2_9, tau_offset_10, tau_offset_pow2_10, bell_9,
                tau_pow0p43, tau_pow1p43, dbell_dT_9, d2bell_dT2_9, tau_powm0p57)
            d2polynomial_dT2_16 = (d2tau_factor2_dT2_6*delta_pow2_2 + 2.0*ddelta_dT_pow2_2*tau_factor2_6 +
                2.0*d2delta_dT2_2*delta_2*tau_factor2_6 + 4.0*ddelta_dT_2*delta_2*dtau_factor2_dT_6)
            d2bell_dT2_10 = (44.30499844*bell_10*dtau_dT_pow2_2*tau_offset_pow2_11 -
                6.6562*bell_10*dtau_dT_pow2_2 - 6.6562*bell_10*d2tau_dT2_2*tau_offset_11)
            tau_powm0p413 = inverse_tau_2*tau_pow0p587
            d2tau_factor2_dT2_7 = (-1.7760776*d2bell_dT2_10*tau_pow1p587 -
                1.6545388337544*bell_10*dtau_dT_pow2_2*tau_powm0p413 -
                5.6372703024*dbell_dT_10*dtau_dT_2*tau_pow0p587 -
                2.8186351512*bell_10*d2tau_dT2_2*tau_pow0p587)
            d2polynomial_dT2_17 = (d2tau_factor2_dT2_7*delta_pow2_2 + 2.0*ddelta_dT_pow2_2*tau_factor2_7 +
                2.0*d2delta_dT2_2*delta_2*tau_factor2_7 + 4.0*ddelta_dT_2*delta_2*dtau_factor2_dT_7)
            del (tau_factor2_6, dtau_factor2_dT_6, d2tau_factor2_dT2_6, tau_offset_11, tau_offset_pow2_11,
                bell_10, tau_pow0p587, tau_pow1p587, dbell_dT_10, d2bell_dT2_10, tau_powm0p413,
                tau_factor2_7, dtau_factor2_dT_7, d2tau_factor2_dT2_7)
            d2bell_dT2_11 = (205.93972036*bell_11*dtau_dT_pow2_2*tau_offset_pow2_12 -
                14.3506*bell_11*dtau_dT_pow2_2 - 14.3506*bell_11*d2tau_dT2_2*tau_offset_12)
            tau_pow1p79 = tau_2*tau_pow0p79
            d2tau_factor2_dT2_8 = (2.2092464*d2bell_dT2_11*tau_pow3p79 +
                16.746087712*dbell_dT_11*dtau_dT_2*tau_pow2p79 + 8.373043856*bell_11*d2tau_dT2_2*tau_pow2p79
                + 23.36079235824*bell_11*dtau_dT_pow2_2*tau_pow1p79)
            d2polynomial_dT2_18 = (d2tau_factor2_dT2_8*delta_pow2_2 + 2.0*ddelta_dT_pow2_2*tau_factor2_8 +
                2.0*d2delta_dT2_2*delta_2*tau_factor2_8 + 4.0*ddelta_dT_2*delta_2*dtau_factor2_dT_8)
            del (tau_offset_12, tau_offset_pow2_12, tau_2, tau_pow0p79, bell_11, tau_pow3p79, dbell_dT_11,
                tau_pow2p79, d2bell_dT2_11, tau_pow1p79, tau_factor2_8, dtau_factor2_dT_8,
                d2tau_factor2_dT2_8)
            d2bell_dT2_12 = (3.583449*bell_12*dtau_dT_pow2_2*tau_offset_pow2_13 -
                1.893*bell_12*dtau_dT_pow2_2 - 1.893*bell_12*d2tau_dT2_2*tau_offset_13)
            d2tau_factor1_dT2_10 = (5.19652*d2bell_dT2_12*tau_pow2p62 +
                27.2297648*dbell_dT_12*dtau_dT_2*tau_pow1p62 + 13.6148824*bell_12*d2tau_dT2_2*tau_pow1p62 +
                22.056109488*bell_12*dtau_dT_pow2_2*tau_pow0p62)
            d2polynomial_dT2_19 = (d2delta_dT2_2*tau_factor1_10 + d2tau_factor1_dT2_10*delta_2 +
                2.0*ddelta_dT_2*dtau_factor1_dT_10)
            d2bell_dT2_13 = (5541316.0*bell_13*dtau_dT_pow2_2*tau_offset_pow2_14 -
                2354.0*bell_13*dtau_dT_pow2_2 - 2354.0*bell_13*d2tau_dT2_2*tau_offset_14)
            del (tau_offset_13, tau_offset_pow2_13, bell_12, tau_pow0p62, tau_pow2p62, dbell_dT_12,
                tau_pow1p62, d2bell_dT2_12, tau_factor1_10, dtau_factor1_dT_10, d2tau_factor1_dT2_10,
                tau_offset_14, tau_offset_pow2_14)
            tau_powm0p1 = inverse_tau_2*tau_pow0p9
            d2tau_factor1_dT2_11 = (0.4210974*d2bell_dT2_13*tau_pow1p9 +
                1.60017012*dbell_dT_13*dtau_dT_2*tau_pow0p9 + 0.80008506*bell_13*d2tau_dT2_2*tau_pow0p9 +
                0.720076554*bell_13*dtau_dT_pow2_2*tau_powm0p1)
            d2polynomial_dT2_20 = (d2delta_dT2_2*tau_factor1_11 + d2tau_factor1_dT2_11*delta_2 +
                2.0*ddelta_dT_2*dtau_factor1_dT_11)
            d2bell_dT2_14 = (5447556.0*bell_14*dtau_dT_pow2_2*tau_offset_pow2_15 -
                2334.0*bell_14*dtau_dT_pow2_2 - 2334.0*bell_14*d2tau_dT2_2*tau_offset_15)
            tau_pow2p32 = tau_pow0p32*tau_pow2_2
            del (bell_13, tau_pow0p9, tau_pow1p9, dbell_dT_13, d2bell_dT2_13, tau_powm0p1, tau_factor1_11,
                dtau_factor1_dT_11, d2tau_factor1_dT2_11, tau_offset_15, tau_offset_pow2_15, tau_pow2_2,
                tau_pow0p32)
            d2tau_factor1_dT2_12 = (-0.3919211*d2bell_dT2_14*tau_pow4p32 -
                5.62108918464*bell_14*dtau_dT_pow2_2*tau_pow2p32 -
                3.386198304*dbell_dT_14*dtau_dT_2*tau_pow3p32 - 1.693099152*bell_14*d2tau_dT2_2*tau_pow3p32)
            d2polynomial_dT2_21 = (d2delta_dT2_2*tau_factor1_12 + d2tau_factor1_dT2_12*delta_2 +
                2.0*ddelta_dT_2*dtau_factor1_dT_12)
            tau_powm1p345 = tau_pow0p6555*tau_powm2_2
            tau_powm1p063 = tau_pow0p9369*tau_powm2_2
            del (bell_14, tau_pow4p32, dtau_dT_2, dbell_dT_14, tau_pow3p32, d2bell_dT2_14, tau_pow2p32,
                tau_factor1_12, dtau_factor1_dT_12, d2tau_factor1_dT2_12, tau_pow0p6555, tau_pow0p9369)
            d2tau_factor1_dT2_13 = (1.94655228285*d2tau_dT2_2*tau_powm0p3445 -
                0.670587261441825*dtau_dT_pow2_2*tau_powm1p345 - 3.55089353526*d2tau_dT2_2*tau_powm0p0631 +
                0.224061382074906*dtau_dT_pow2_2*tau_powm1p063)
            tau_powm1p439 = tau_pow0p561*tau_powm2_2
            tau_powm1p298 = tau_pow0p7017*tau_powm2_2
            d2tau_factor2_dT2_9 = (0.5279512656*d2tau_dT2_2*tau_powm0p439 -
                0.2317706055984*dtau_dT_pow2_2*tau_powm1p439 - 0.647294567625*d2tau_dT2_2*tau_powm0p2983 +
                0.1930879695225375*dtau_dT_pow2_2*tau_powm1p298)
            tau_powm0p9328 = inverse_tau_2*tau_pow0p0672
            del (tau_powm0p0631, tau_powm0p3445, tau_powm1p345, tau_powm1p063, tau_pow0p561, tau_pow0p7017,
                tau_powm2_2, tau_powm0p2983, tau_powm0p439, tau_powm1p439, tau_powm1p298, inverse_tau_2)
            d2tau_factor3_dT2_10 = (-0.00100118317533696*dtau_dT_pow2_2*tau_powm0p9328 -
                0.0148985591568*d2tau_dT2_2*tau_pow0p0672)
            d2tau_factor4_dT2_5 = 0.012208206*d2tau_dT2_2
            d2polynomial_dT2_22 = (d2delta_dT2_2*tau_factor1_13 + d2tau_factor1_dT2_13*delta_2 +
                d2tau_factor2_dT2_9*delta_pow2_2 + d2tau_factor3_dT2_10*delta_pow3_2 +
                d2tau_factor4_dT2_5*delta_pow4_2 + 2.0*ddelta_dT_2*dtau_factor1_dT_13 +
                2.0*ddelta_dT_pow2_2*tau_factor2_9 + 2.0*d2delta_dT2_2*delta_2*tau_factor2_9 +
                3.0*d2delta_dT2_2*delta_pow2_2*tau_factor3_10 + 4.0*d2delta_dT2_2*delta_pow3_2*tau_factor4_5
                + 4.0*ddelta_dT_2*delta_2*dtau_factor2_dT_9 + 6.0*ddelta_dT_2*delta_pow2_2*dtau_factor3_dT_10
                + 6.0*ddelta_dT_pow2_2*delta_2*tau_factor3_10 +
                8.0*ddelta_dT_2*delta_pow3_2*dtau_factor4_dT_5 +
                12.0*ddelta_dT_pow2_2*delta_pow2_2*tau_factor4_5)
            del (tau_pow0p0672, dtau_dT_pow2_2, tau_powm0p9328, d2tau_dT2_2, delta_2, delta_pow2_2,
                delta_pow3_2, tau_factor1_13, tau_factor2_9, tau_factor3_10, delta_pow4_2, tau_factor4_5,
                ddelta_dT_2, dtau_factor1_dT_13, dtau_factor2_dT_9, dtau_factor3_dT_10, dtau_factor4_dT_5,
                d2delta_dT2_2, ddelta_dT_pow2_2, d2tau_factor1_dT2_13, d2tau_factor2_dT2_9,
                d2tau_factor3_dT2_10, d2tau_factor4_dT2_5)
            d2alpha_r_dT2_2 = (d2decay_dT2_9*polynomial_8 + d2decay_dT2_10*polynomial_9 +
                d2decay_dT2_11*polynomial_10 + d2decay_dT2_12*polynomial_11 + d2decay_dT2_13*polynomial_12 +
                d2decay_dT2_14*polynomial_13 + d2decay_dT2_15*polynomial_14 + d2decay_dT2_16*polynomial_15 +
                d2decay_dT2_17*polynomial_16 + d2decay_dT2_18*polynomial_17 + d2decay_dT2_19*polynomial_18 +
                d2decay_dT2_20*polynomial_19 + d2decay_dT2_21*polynomial_20 + d2decay_dT2_22*polynomial_21 +
                d2polynomial_dT2_8*decay_9 + d2polynomial_dT2_9*decay_10 + d2polynomial_dT2_10*decay_11 +
                d2polynomial_dT2_11*decay_12 + d2polynomial_dT2_12*decay_13 + d2polynomial_dT2_13*decay_14 +
                d2polynomial_dT2_14*decay_15 + d2polynomial_dT2_15*decay_16 + d2polynomial_dT2_16*decay_17 +
                d2polynomial_dT2_17*decay_18 + d2polynomial_dT2_18*decay_19 + d2polynomial_dT2_19*decay_20 +
                d2polynomial_dT2_20*decay_21 + d2polynomial_dT2_21*decay_22 +
                2.0*ddecay_dT_9*dpolynomial_dT_8 + 2.0*ddecay_dT_10*dpolynomial_dT_9 +
                2.0*ddecay_dT_11*dpolynomial_dT_10 + 2.0*ddecay_dT_12*dpolynomial_dT_11 +
                2.0*ddecay_dT_13*dpolynomial_dT_12 + 2.0*ddecay_dT_14*dpolynomial_dT_13 +
                2.0*ddecay_dT_15*dpolynomial_dT_14 + 2.0*ddecay_dT_16*dpolynomial_dT_15 +
                2.0*ddecay_dT_17*dpolynomial_dT_16 + 2.0*ddecay_dT_18*dpolynomial_dT_17 +
                2.0*ddecay_dT_19*dpolynomial_dT_18 + 2.0*ddecay_dT_20*dpolynomial_dT_19 +
                2.0*ddecay_dT_21*dpolynomial_dT_20 + 2.0*ddecay_dT_22*dpolynomial_dT_21 + d2polynomial_dT2_22)
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45,
                P_sat_2*inverse_rho_RT_2 - 1.0 + alpha_r_2 + np.log(rho_RT_2), 1.0124928*dt_dT_2*t_powm0p626
                - 561.6549*dt_dT_2*t_pow11p3 - 3.39794*dt_dT_2*t_pow1p6 + 0.850599*dt_dT_2*t_pow0p45,
                dP_sat_dT_2*inverse_rho_RT_2 + drho_RT_dT_2*inverse_rho_RT_2 -
                P_sat_2*drho_RT_dT_2*rho_RT_powm2_2 + dalpha_r_dT_2, 0.38276955*dt_dT_pow2_2*t_powm0p55 -
                6346.70037*dt_dT_pow2_2*t_pow10p3 - 0.6338204928*dt_dT_pow2_2*t_powm1p626 -
                5.436704*dt_dT_pow2_2*t_pow0p6, d2P_sat_dT2_2*inverse_rho_RT_2 +
                d2rho_RT_dT2_2*inverse_rho_RT_2 - drho_RT_dT_pow2_2*rho_RT_powm2_2 -
                P_sat_2*d2rho_RT_dT2_2*rho_RT_powm2_2 - 2.0*dP_sat_dT_2*drho_RT_dT_2*rho_RT_powm2_2 +
                2.0*P_sat_2*drho_RT_dT_pow2_2*rho_RT_powm3_2 + d2alpha_r_dT2_2)

        def else_density_excess_2(solvent, T):

            def if_density_excess_3(solvent, T):
                Tc = TC_OF_3[solvent]
                inverse_Tc = 1.0/Tc
                t = (Tc - T)*inverse_Tc
                ln_t = np.log(t)
                t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
                t_pow0p6667 = t_pow0p3333*t_pow0p3333
                t_pow1p667 = t*t_pow0p6667
                sqrt_t_2 = np.sqrt(t)
                t_pow0p34 = np.exp(0.34*ln_t)
                t_pow0p1667 = np.sqrt(t_pow0p3333)
                t_pow0p8333 = t_pow0p1667*t_pow0p6667
                t_pow1p833 = t*t_pow0p8333
                exp_2 = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t_2 +
                    0.39245142*t_pow1p833))
                dt_dT_2 = -inverse_Tc
                inverse_t_2 = 1.0/t
                t_powm0p5_2 = inverse_t_2*sqrt_t_2
                t_powm0p66 = inverse_t_2*t_pow0p34
                base = (0.71949427*dt_dT_2*t_pow0p8333 - 0.5455187833333334*dt_dT_2*t_pow0p6667 -
                    0.311927775*dt_dT_2*t_powm0p5_2 + 0.654333672*dt_dT_2*t_powm0p66)
                dt_dT_pow2_2 = dt_dT_2*dt_dT_2
                t_powm2_2 = inverse_t_2*inverse_t_2
                t_powm1p66 = t_pow0p34*t_powm2_2
                del (Tc, ln_t, t_pow0p3333, t_pow0p1667, t_pow1p667, t_pow1p833, inverse_Tc, t, t_powm0p5_2,
                    t_powm0p66, dt_dT_2, t_pow0p34)
                t_powm0p3333_2 = inverse_t_2*t_pow0p6667
                t_powm1p5 = sqrt_t_2*t_powm2_2
                t_powm0p1667 = inverse_t_2*t_pow0p8333
                base_pow2 = base*base
                return (exp_2 - 1.0, base*exp_2, (0.1559638875*dt_dT_pow2_2*t_powm1p5 -
                    0.43186022352*dt_dT_pow2_2*t_powm1p66 - 0.3636791888888889*dt_dT_pow2_2*t_powm0p3333_2 +
                    0.5995785583333333*dt_dT_pow2_2*t_powm0p1667)*exp_2 + base_pow2*exp_2)

            def else_density_excess_3():
                return (np.nan, 0.0, 0.0)

            (density_excess_3, ddensity_excess_dT_3, d2density_excess_dT2_3) = (_branch(solvent == "CO2",
                if_density_excess_3, (solvent, T), else_density_excess_3, ()))
            return (density_excess_3, np.nan, ddensity_excess_dT_3, 0.0, d2density_excess_dT2_3, 0.0)

        (density_excess_4, ln_f_solvent, ddensity_excess_dT_4, dln_f_solvent_dT, d2density_excess_dT2_4,
            d2ln_f_solvent_dT2) = (_branch(solvent == "D2O", if_density_excess_2, (solvent, T, R, inverse_T,
            T_powm2, T_powm3), else_density_excess_2, (solvent, T)))
        return (density_excess_4, ln_f_solvent, ddensity_excess_dT_4, dln_f_solvent_dT,
            d2density_excess_dT2_4, d2ln_f_solvent_dT2)

    (density_excess_5, ln_f_solvent_2, ddensity_excess_dT_5, dln_f_solvent_dT_2, d2density_excess_dT2_5,
        d2ln_f_solvent_dT2_2) = (_branch(solvent == "H2O", if_density_excess, (solvent, T, R, inverse_T,
        T_powm2, T_powm3), else_density_excess, (solvent, T, R, inverse_T, T_powm2, T_powm3)))
    rho_c_4 = RHO_C_OF_2[solvent]
    rho_liquid_3 = (1.0 + density_excess_5)*rho_c_4
    rho = 0.001*rho_liquid_3
    rho_excess = rho - rho_c
    rho_excess_pow2 = rho_excess*rho_excess
    terms = rho_excess*B + rho_excess_pow2*B1 + A
    exp_3 = np.exp(5.463 - 0.02*T)
    ln_k = inverse_T*terms + exp_3*rho*C + ln_f_solvent_2
    drho_liquid_dT_3 = ddensity_excess_dT_5*rho_c_4
    drho_dT = 0.001*drho_liquid_dT_3
    terms_2 = drho_dT*B + 2.0*drho_dT*rho_excess*B1
    dln_k_dT = inverse_T*terms_2 - T_powm2*terms + drho_dT*exp_3*C - 0.02*exp_3*rho*C + dln_f_solvent_dT_2
    d2rho_liquid_dT2_3 = d2density_excess_dT2_5*rho_c_4
    d2rho_dT2 = 0.001*d2rho_liquid_dT2_3
    drho_dT_pow2 = drho_dT*drho_dT
    d2ln_k_dT2 = ((d2rho_dT2*B + 2.0*drho_dT_pow2*B1 + 2.0*d2rho_dT2*rho_excess*B1)*inverse_T -
        2.0*T_powm2*terms_2 + 2.0*T_powm3*terms + d2rho_dT2*exp_3*C - 0.04*drho_dT*exp_3*C +
        0.0004*exp_3*rho*C + d2ln_f_solvent_dT2_2)
    del (density_excess_5, rho_liquid_3, rho_c, rho_excess_pow2, ln_f_solvent_2, ddensity_excess_dT_5,
        drho_liquid_dT_3, dln_f_solvent_dT_2, d2density_excess_dT2_5, rho_c_4, d2rho_liquid_dT2_3, inverse_T,
        T_powm2, T_powm3, d2ln_f_solvent_dT2_2, rho, rho_excess, terms, exp_3, drho_dT, terms_2, d2rho_dT2,
        drho_dT_pow2)
    P_standard = 100000.0
    terms_3 = ln_k - np.log(P_standard)
    gibbs = R*terms_3*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_3 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def den2_jacobian(solvent, gas, T, A, B, B1, C):
    """The derivative of each result of den2 by each parameter.

        d_ln_k_d_A = 1/T
        d_ln_k_d_B = (0.001*rho_liquid - rho_c)/T
        d_ln_k_d_B1 = (0.001*rho_liquid - rho_c)**2/T
        d_ln_k_d_C = 0.001*rho_liquid*exp(5.463 - 0.02*T)
        d_dlnk_dT_d_A = -1/T**2
        d_dlnk_dT_d_B = drho_liquid_dT/(1000*T) - (0.001*rho_liquid - rho_c)/T**2
        d_dlnk_dT_d_B1 = (0.001*rho_liquid - rho_c)*drho_liquid_dT/(500*T) - (0.001*rho_liquid -
            rho_c)**2/T**2
        d_dlnk_dT_d_C = 0.001*exp(5.463 - 0.02*T)*drho_liquid_dT - 2e-05*rho_liquid*exp(5.463 - 0.02*T)
        d_d2lnk_dT2_d_A = 2/T**3
        d_d2lnk_dT2_d_B = d2rho_liquid_dT2/(1000*T) - drho_liquid_dT/(500*T**2) - 2*rho_c/T**3 +
            rho_liquid/(500*T**3)
        d_d2lnk_dT2_d_B1 = 2*(0.001*rho_liquid - rho_c)**2/T**3 - (0.001*rho_liquid -
            rho_c)*drho_liquid_dT/(250*T**2) + (2e-06*drho_liquid_dT**2 + 0.002*(0.001*rho_liquid -
            rho_c)*d2rho_liquid_dT2)/T
        d_d2lnk_dT2_d_C = 0.001*exp(5.463 - 0.02*T)*d2rho_liquid_dT2 - 4e-05*exp(5.463 -
            0.02*T)*drho_liquid_dT + 4e-07*rho_liquid*exp(5.463 - 0.02*T)
        d_gibbs_d_A = R*T*d_ln_k_d_A
        d_gibbs_d_B = R*T*d_ln_k_d_B

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [K]: a coefficient
        B [K L/mol]: a coefficient
        B1 [K L2/mol2]: a coefficient
        C [L/mol]: a coefficient
    Returns:
        d_ln_k_d_A [ln(Pa) per K]
        d_ln_k_d_B [ln(Pa) per K L/mol]
        d_ln_k_d_B1 [ln(Pa) per K L2/mol2]
        d_ln_k_d_C [ln(Pa) per L/mol]
        d_dlnk_dT_d_A [1/K per K]
        d_dlnk_dT_d_B [1/K per K L/mol]
        d_dlnk_dT_d_B1 [1/K per K L2/mol2]
        d_dlnk_dT_d_C [1/K per L/mol]
        d_d2lnk_dT2_d_A [1/K2 per K]
        d_d2lnk_dT2_d_B [1/K2 per K L/mol]
        d_d2lnk_dT2_d_B1 [1/K2 per K L2/mol2]
        d_d2lnk_dT2_d_C [1/K2 per L/mol]
        d_gibbs_d_A [J/mol per K]
        d_gibbs_d_B [J/mol per K L/mol]
        d_gibbs_d_B1 [J/mol per K L2/mol2]
        d_gibbs_d_C [J/mol per L/mol]
        d_enthalpy_d_A [J/mol per K]
        d_enthalpy_d_B [J/mol per K L/mol]
        d_enthalpy_d_B1 [J/mol per K L2/mol2]
        d_enthalpy_d_C [J/mol per L/mol]
        d_entropy_d_A [J/(mol K) per K]
        d_entropy_d_B [J/(mol K) per K L/mol]
        d_entropy_d_B1 [J/(mol K) per K L2/mol2]
        d_entropy_d_C [J/(mol K) per L/mol]
        d_heat_capacity_d_A [J/(mol K) per K]
        d_heat_capacity_d_B [J/(mol K) per K L/mol]
        d_heat_capacity_d_B1 [J/(mol K) per K L2/mol2]
        d_heat_capacity_d_C [J/(mol K) per L/mol]
    Range: that of the data it is fitted to
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10

    >>> print(format(den2_jacobian('H2O', 'CO2', 487.2314, 1.0, 1.0, 1.0, 1.0)[0], ".6g"))
    0.00205241
    """
    return _pointwise(_den2_jacobian, [solvent, gas, _floats(T), _floats(A), _floats(B), _floats(B1),
        _floats(C)])


def _den2_jacobian(solvent, gas, T, A, B, B1, C):
    dln_k_dA = 1.0/T
    rho_c = RHO_C_OF[solvent]

    def if_density_excess(solvent, T):
        Tc = TC_OF_3[solvent]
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
        dt_dT = -inverse_Tc
        t_pow12 = t_pow6*t_pow6
        t_pow13 = t*t_pow12
        t_pow13p33 = t_pow0p3333*t_pow13
        del (Tc, ln_t, t_pow5, t_pow2, t_pow7, t_pow14, t_pow9, t_pow18, t_pow36, inverse_Tc, t_pow6, t_pow13)
        t_pow4p333 = t_pow0p3333*t_pow4
        t_pow16 = t_pow8*t_pow8
        t_pow17 = t*t_pow16
        t_pow34 = t_pow17*t_pow17
        t_pow35 = t*t_pow34
        t_pow35p67 = t_pow0p6667*t_pow35
        inverse_t = 1.0/t
        t_powm0p6667 = inverse_t*t_pow0p3333
        t_powm0p3333 = inverse_t*t_pow0p6667
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow3p333 = t_pow0p3333*t_pow3
        t_pow34p67 = t_pow0p6667*t_pow34
        t_pow12p33 = t_pow0p3333*t_pow12
        t_powm2 = inverse_t*inverse_t
        t_powm1p333 = t_pow0p6667*t_powm2
        t_powm1p667 = t_pow0p3333*t_powm2
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667,
            0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333,
            -40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67 -
            8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
            0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667)

    def else_density_excess(solvent, T):

        def if_density_excess_2(solvent, T):
            Tc = TC_OF_3[solvent]
            inverse_Tc = 1.0/Tc
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            dt_dT = -inverse_Tc
            t_pow4 = t_pow2*t_pow2
            t_pow5 = t*t_pow4
            t_pow10 = t_pow5*t_pow5
            t_pow11 = t*t_pow10
            t_pow11p3 = t_pow0p3*t_pow11
            t_pow1p6 = t*t_pow0p6
            inverse_t = 1.0/t
            t_powm0p626 = inverse_t*t_pow0p374
            dt_dT_pow2 = dt_dT*dt_dT
            t_pow10p3 = t_pow0p3*t_pow10
            del (Tc, t_pow3, t_pow6, t_pow12, ln_t, inverse_Tc, t_pow2, t_pow4, t_pow5, t_pow11, t, t_pow0p3,
                t_pow10)
            t_powm2 = inverse_t*inverse_t
            t_powm1p626 = t_pow0p374*t_powm2
            t_powm0p55 = inverse_t*t_pow0p45
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45,
                1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6 +
                0.850599*dt_dT*t_pow0p45, 0.38276955*dt_dT_pow2*t_powm0p55 - 6346.70037*dt_dT_pow2*t_pow10p3
                - 0.6338204928*dt_dT_pow2*t_powm1p626 - 5.436704*dt_dT_pow2*t_pow0p6)

        def else_density_excess_2(solvent, T):

            def if_density_excess_3(solvent, T):
                Tc = TC_OF_3[solvent]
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
                exp_2 = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833))
                dt_dT = -inverse_Tc
                inverse_t = 1.0/t
                t_powm0p5 = inverse_t*sqrt_t
                t_powm0p66 = inverse_t*t_pow0p34
                base = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
                    0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)
                dt_dT_pow2 = dt_dT*dt_dT
                t_powm2 = inverse_t*inverse_t
                t_powm1p66 = t_pow0p34*t_powm2
                del (Tc, ln_t, t_pow0p3333, t_pow0p1667, t_pow1p667, t_pow1p833, inverse_Tc, t, t_powm0p5,
                    t_powm0p66, dt_dT, t_pow0p34)
                t_powm0p3333 = inverse_t*t_pow0p6667
                t_powm1p5 = sqrt_t*t_powm2
                t_powm0p1667 = inverse_t*t_pow0p8333
                base_pow2 = base*base
                return (exp_2 - 1.0, base*exp_2, (0.1559638875*dt_dT_pow2*t_powm1p5 -
                    0.43186022352*dt_dT_pow2*t_powm1p66 - 0.3636791888888889*dt_dT_pow2*t_powm0p3333 +
                    0.5995785583333333*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2)

            def else_density_excess_3():
                return (np.nan, 0.0, 0.0)

            (density_excess, ddensity_excess_dT, d2density_excess_dT2) = (_branch(solvent == "CO2",
                if_density_excess_3, (solvent, T), else_density_excess_3, ()))
            return (density_excess, ddensity_excess_dT, d2density_excess_dT2)

        (density_excess_2, ddensity_excess_dT_2, d2density_excess_dT2_2) = (_branch(solvent == "D2O",
            if_density_excess_2, (solvent, T), else_density_excess_2, (solvent, T)))
        return (density_excess_2, ddensity_excess_dT_2, d2density_excess_dT2_2)

    (density_excess_3, ddensity_excess_dT_3, d2density_excess_dT2_3) = (_branch(solvent == "H2O",
        if_density_excess, (solvent, T), else_density_excess, (solvent, T)))
    rho_c_2 = RHO_C_OF_2[solvent]
    rho_liquid = (1.0 + density_excess_3)*rho_c_2
    rho = 0.001*rho_liquid
    rho_excess = rho - rho_c
    dln_k_dB = dln_k_dA*rho_excess
    rho_excess_pow2 = rho_excess*rho_excess
    dln_k_dB1 = dln_k_dA*rho_excess_pow2
    exp_3 = np.exp(5.463 - 0.02*T)
    dln_k_dC = exp_3*rho
    T_powm2 = dln_k_dA*dln_k_dA
    d2ln_k_dT_dA = -T_powm2
    drho_liquid_dT = ddensity_excess_dT_3*rho_c_2
    drho_dT = 0.001*drho_liquid_dT
    d2ln_k_dT_dB = dln_k_dA*drho_dT - T_powm2*rho_excess
    d2ln_k_dT_dB1 = 2.0*dln_k_dA*drho_dT*rho_excess - T_powm2*rho_excess_pow2
    d2ln_k_dT_dC = drho_dT*exp_3 - 0.02*exp_3*rho
    T_powm3 = T_powm2*dln_k_dA
    d3ln_k_dT2_dA = 2.0*T_powm3
    d2rho_liquid_dT2 = d2density_excess_dT2_3*rho_c_2
    d2rho_dT2 = 0.001*d2rho_liquid_dT2
    d3ln_k_dT2_dB = d2rho_dT2*dln_k_dA - 2.0*T_powm2*drho_dT + 2.0*T_powm3*rho_excess
    drho_dT_pow2 = drho_dT*drho_dT
    d3ln_k_dT2_dB1 = ((2.0*drho_dT_pow2 + 2.0*d2rho_dT2*rho_excess)*dln_k_dA + 2.0*T_powm3*rho_excess_pow2 -
        4.0*T_powm2*drho_dT*rho_excess)
    del (density_excess_3, rho_liquid, rho_c, ddensity_excess_dT_3, drho_liquid_dT, d2density_excess_dT2_3,
        rho_c_2, d2rho_liquid_dT2, rho_excess, rho_excess_pow2, T_powm2, T_powm3, drho_dT_pow2)
    d3ln_k_dT2_dC = d2rho_dT2*exp_3 - 0.04*drho_dT*exp_3 + 0.0004*exp_3*rho
    R = 8.31446261815324
    dgibbs_dA = R*dln_k_dA*T
    dgibbs_dB = R*dln_k_dB*T
    dgibbs_dB1 = R*dln_k_dB1*T
    dgibbs_dC = R*dln_k_dC*T
    T_pow2 = T*T
    denthalpy_dA = -R*T_pow2*d2ln_k_dT_dA
    denthalpy_dB = -R*T_pow2*d2ln_k_dT_dB
    denthalpy_dB1 = -R*T_pow2*d2ln_k_dT_dB1
    denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC
    dentropy_dA = -R*dln_k_dA - R*d2ln_k_dT_dA*T
    dentropy_dB = -R*dln_k_dB - R*d2ln_k_dT_dB*T
    dentropy_dB1 = -R*dln_k_dB1 - R*d2ln_k_dT_dB1*T
    dentropy_dC = -R*dln_k_dC - R*d2ln_k_dT_dC*T
    dheat_capacity_dA = -R*T_pow2*d3ln_k_dT2_dA - 2.0*R*d2ln_k_dT_dA*T
    dheat_capacity_dB = -R*T_pow2*d3ln_k_dT2_dB - 2.0*R*d2ln_k_dT_dB*T
    dheat_capacity_dB1 = -R*T_pow2*d3ln_k_dT2_dB1 - 2.0*R*d2ln_k_dT_dB1*T
    dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0*R*d2ln_k_dT_dC*T
    return (dln_k_dA, dln_k_dB, dln_k_dB1, dln_k_dC, d2ln_k_dT_dA, d2ln_k_dT_dB, d2ln_k_dT_dB1, d2ln_k_dT_dC,
        d3ln_k_dT2_dA, d3ln_k_dT2_dB, d3ln_k_dT2_dB1, d3ln_k_dT2_dC, dgibbs_dA, dgibbs_dB, dgibbs_dB1,
        dgibbs_dC, denthalpy_dA, denthalpy_dB, denthalpy_dB1, denthalpy_dC, dentropy_dA, dentropy_dB,
        dentropy_dB1, dentropy_dC, dheat_capacity_dA, dheat_capacity_dB, dheat_capacity_dB1,
        dheat_capacity_dC)


def harvey(solvent, gas, T, A, B, C):
    """ln(k/P_sat) in Harvey's three terms.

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
        dln_Pr_sat_dT = dwagner_sum_dT/Tr - wagner_sum/(Tc*Tr**2)
        d2ln_Pr_sat_dT2 = d2wagner_sum_dT2/Tr - 2*dwagner_sum_dT/(Tc*Tr**2) + 2*wagner_sum/(Tc**2*Tr**3)
        P_standard = 100000
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [1]: a coefficient
        B [1]: a coefficient
        C [1]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12

    >>> print(format(harvey('H2O', 'CO2', 605.2412, 1.0, 1.0, 1.0)[0], ".6g"))
    18.9664
    """
    return _pointwise(_harvey, [solvent, gas, _floats(T), _floats(A), _floats(B), _floats(C)])


def _harvey(solvent, gas, T, A, B, C):
    Tc = TC_OF_3[solvent]
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    ln_Tr = np.log(Tr)
    Tr_pow0p59 = np.exp(0.59*ln_Tr)
    inverse_Tr = 1.0/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t = (Tc - T)*dTr_dT
    exp_t = np.exp(t)
    ln_t = np.log(t)
    t_pow0p355 = np.exp(0.355*ln_t)
    terms = t_pow0p355*B + A
    dt_dT = -dTr_dT
    inverse_t = 1.0/t
    dt_dT_pow2 = dt_dT*dt_dT

    def if_wagner_sum(t, inverse_t, dt_dT, dt_dT_pow2):
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        t_pow6p5 = sqrt_t*t_pow6
        t_pow2p5 = sqrt_t*t_pow2
        t_powm0p5 = inverse_t*sqrt_t
        t_pow5 = t*t_pow4
        t_pow5p5 = sqrt_t*t_pow5
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5, 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT -
            35.3599491*dt_dT*t_pow2 - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t +
            79.38259385*dt_dT*t_pow2p5, 1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
            70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)

    def else_wagner_sum(solvent, ln_t, t, inverse_t, dt_dT, dt_dT_pow2):

        def if_wagner_sum_2(ln_t, t, inverse_t, dt_dT, dt_dT_pow2):
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow1p6 = t*t_pow0p6
            t_powm0p11 = inverse_t*t_pow0p89
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 - 55.62256*dt_dT*t +
                46.7455212*dt_dT*t_pow0p89, 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 -
                86.29997688*dt_dT_pow2*t_pow1p6 + 41.603513868*dt_dT_pow2*t_powm0p11)

        def else_wagner_sum_2(solvent, t, inverse_t, dt_dT, dt_dT_pow2):

            def if_wagner_sum_3(t, inverse_t, dt_dT, dt_dT_pow2):
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                t_pow3 = t*t_pow2
                t_powm0p5 = inverse_t*sqrt_t
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 - 3.2927194*dt_dT*t,
                    1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2)

            def else_wagner_sum_3():
                return (np.nan, 0.0, 0.0)

            (wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2) = (_branch(solvent == "CO2", if_wagner_sum_3, (t,
                inverse_t, dt_dT, dt_dT_pow2), else_wagner_sum_3, ()))
            return (wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2)

        (wagner_sum_2, dwagner_sum_dT_2, d2wagner_sum_dT2_2) = (_branch(solvent == "D2O", if_wagner_sum_2,
            (ln_t, t, inverse_t, dt_dT, dt_dT_pow2), else_wagner_sum_2, (solvent, t, inverse_t, dt_dT,
            dt_dT_pow2)))
        return (wagner_sum_2, dwagner_sum_dT_2, d2wagner_sum_dT2_2)

    (wagner_sum_3, dwagner_sum_dT_3, d2wagner_sum_dT2_3) = (_branch(solvent == "H2O", if_wagner_sum, (t,
        inverse_t, dt_dT, dt_dT_pow2), else_wagner_sum, (solvent, ln_t, t, inverse_t, dt_dT, dt_dT_pow2)))
    ln_Pr_sat = inverse_Tr*wagner_sum_3
    Pc = PC_OF[solvent]
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    near_critical = inverse_Tr*terms + ln_P_sat
    ln_k = Tr_powm0p41*exp_t*C + near_critical
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    t_powm0p645 = inverse_t*t_pow0p355
    dln_Pr_sat_dT = dwagner_sum_dT_3*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum_3
    dnear_critical_dT = 0.355*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT
    dln_k_dT = Tr_powm0p41*dt_dT*exp_t*C - 0.41*Tr_powm1p41*dTr_dT*exp_t*C + dnear_critical_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    Tr_powm2p41 = Tr_pow0p59*Tr_powm3
    del (ln_Tr, Tr, Tc, t, ln_t, ln_Pr_sat, Pc, ln_P_sat, near_critical, dln_Pr_sat_dT, dnear_critical_dT,
        Tr_pow0p59)
    dTr_dT_pow2 = dTr_dT*dTr_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2_3*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT_3 +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum_3)
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*terms - 0.228975*dt_dT_pow2*inverse_Tr*t_powm1p645*B -
        0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B + d2ln_Pr_sat_dT2)
    del (inverse_t, t_pow0p355, t_powm2, wagner_sum_3, dwagner_sum_dT_3, d2wagner_sum_dT2_3, inverse_Tr,
        terms, Tr_powm2, t_powm0p645, Tr_powm3, t_powm1p645, d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (Tr_powm0p41*dt_dT_pow2*exp_t*C + 0.5781*Tr_powm2p41*dTr_dT_pow2*exp_t*C -
        0.82*Tr_powm1p41*dTr_dT*dt_dT*exp_t*C + d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms_2 = ln_k - np.log(P_standard)
    gibbs = R*terms_2*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_2 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def harvey_jacobian(solvent, gas, T, A, B, C):
    """The derivative of each result of harvey by each parameter.

        d_ln_k_d_A = 1/Tr
        d_ln_k_d_B = t**0.355/Tr
        d_ln_k_d_C = exp(t)/Tr**0.41
        d_dlnk_dT_d_A = -1/(Tc*Tr**2)
        d_dlnk_dT_d_B = -(0.355/(Tr*t**0.645) + t**0.355/Tr**2)/Tc
        d_dlnk_dT_d_C = -(1/Tr**0.41 + 0.41/Tr**1.41)*exp(t)/Tc
        d_d2lnk_dT2_d_A = 2*Tc/T**3
        d_d2lnk_dT2_d_B = 2*Tc*t**0.355/T**3 + 0.71/(T**2*t**0.645) - 0.228975/(Tc*T*t**1.645)
        d_d2lnk_dT2_d_C = (1/Tr**0.41 + 0.82/Tr**1.41 + 0.5781/Tr**2.41)*exp(t)/Tc**2
        d_gibbs_d_A = R*T*d_ln_k_d_A
        d_gibbs_d_B = R*T*d_ln_k_d_B
        d_gibbs_d_C = R*T*d_ln_k_d_C
        d_enthalpy_d_A = -R*T**2*d_dlnk_dT_d_A
        d_enthalpy_d_B = -R*T**2*d_dlnk_dT_d_B

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [1]: a coefficient
        B [1]: a coefficient
        C [1]: a coefficient
    Returns:
        d_ln_k_d_A [ln(Pa) per 1]
        d_ln_k_d_B [ln(Pa) per 1]
        d_ln_k_d_C [ln(Pa) per 1]
        d_dlnk_dT_d_A [1/K per 1]
        d_dlnk_dT_d_B [1/K per 1]
        d_dlnk_dT_d_C [1/K per 1]
        d_d2lnk_dT2_d_A [1/K2 per 1]
        d_d2lnk_dT2_d_B [1/K2 per 1]
        d_d2lnk_dT2_d_C [1/K2 per 1]
        d_gibbs_d_A [J/mol per 1]
        d_gibbs_d_B [J/mol per 1]
        d_gibbs_d_C [J/mol per 1]
        d_enthalpy_d_A [J/mol per 1]
        d_enthalpy_d_B [J/mol per 1]
        d_enthalpy_d_C [J/mol per 1]
        d_entropy_d_A [J/(mol K) per 1]
        d_entropy_d_B [J/(mol K) per 1]
        d_entropy_d_C [J/(mol K) per 1]
        d_heat_capacity_d_A [J/(mol K) per 1]
        d_heat_capacity_d_B [J/(mol K) per 1]
        d_heat_capacity_d_C [J/(mol K) per 1]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12

    >>> print(format(harvey_jacobian('H2O', 'CO2', 605.2412, 1.0, 1.0, 1.0)[0], ".6g"))
    1.06915
    """
    return _pointwise(_harvey_jacobian, [solvent, gas, _floats(T), _floats(A), _floats(B), _floats(C)])


def _harvey_jacobian(solvent, gas, T, A, B, C):
    Tc = TC_OF_3[solvent]
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    dnear_critical_dA = 1.0/Tr
    t = (Tc - T)*dTr_dT
    ln_t = np.log(t)
    t_pow0p355 = np.exp(0.355*ln_t)
    dnear_critical_dB = dnear_critical_dA*t_pow0p355
    ln_Tr = np.log(Tr)
    Tr_pow0p59 = np.exp(0.59*ln_Tr)
    Tr_powm0p41 = Tr_pow0p59*dnear_critical_dA
    exp_t = np.exp(t)
    dln_k_dC = Tr_powm0p41*exp_t
    Tr_powm2 = dnear_critical_dA*dnear_critical_dA
    d2near_critical_dT_dA = -Tr_powm2*dTr_dT
    dt_dT = -dTr_dT
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    d2near_critical_dT_dB = 0.355*dnear_critical_dA*dt_dT*t_powm0p645 - Tr_powm2*dTr_dT*t_pow0p355
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    d2ln_k_dT_dC = Tr_powm0p41*dt_dT*exp_t - 0.41*Tr_powm1p41*dTr_dT*exp_t
    Tr_powm3 = Tr_powm2*dnear_critical_dA
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d3near_critical_dT2_dA = 2.0*Tr_powm3*dTr_dT_pow2
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    d3near_critical_dT2_dB = (2.0*Tr_powm3*dTr_dT_pow2*t_pow0p355 -
        0.228975*dnear_critical_dA*dt_dT_pow2*t_powm1p645 - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645)
    Tr_powm2p41 = Tr_pow0p59*Tr_powm3
    del (Tc, ln_t, Tr, ln_Tr, t, inverse_t, t_powm2, t_pow0p355, Tr_powm2, t_powm0p645, t_powm1p645,
        Tr_pow0p59, Tr_powm3)
    d3ln_k_dT2_dC = (Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*Tr_powm2p41*dTr_dT_pow2*exp_t -
        0.82*Tr_powm1p41*dTr_dT*dt_dT*exp_t)
    R = 8.31446261815324
    dgibbs_dA = R*dnear_critical_dA*T
    dgibbs_dB = R*dnear_critical_dB*T
    dgibbs_dC = R*dln_k_dC*T
    T_pow2 = T*T
    denthalpy_dA = -R*T_pow2*d2near_critical_dT_dA
    denthalpy_dB = -R*T_pow2*d2near_critical_dT_dB
    denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC
    dentropy_dA = -R*dnear_critical_dA - R*d2near_critical_dT_dA*T
    dentropy_dB = -R*dnear_critical_dB - R*d2near_critical_dT_dB*T
    dentropy_dC = -R*dln_k_dC - R*d2ln_k_dT_dC*T
    dheat_capacity_dA = -R*T_pow2*d3near_critical_dT2_dA - 2.0*R*d2near_critical_dT_dA*T
    dheat_capacity_dB = -R*T_pow2*d3near_critical_dT2_dB - 2.0*R*d2near_critical_dT_dB*T
    dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0*R*d2ln_k_dT_dC*T
    return (dnear_critical_dA, dnear_critical_dB, dln_k_dC, d2near_critical_dT_dA, d2near_critical_dT_dB,
        d2ln_k_dT_dC, d3near_critical_dT2_dA, d3near_critical_dT2_dB, d3ln_k_dT2_dC, dgibbs_dA, dgibbs_dB,
        dgibbs_dC, denthalpy_dA, denthalpy_dB, denthalpy_dC, dentropy_dA, dentropy_dB, dentropy_dC,
        dheat_capacity_dA, dheat_capacity_dB, dheat_capacity_dC)


def trinh(solvent, gas, T, A, B, C):
    """Harvey's form with a last term that vanishes at Tc.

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
        dln_Pr_sat_dT = dwagner_sum_dT/Tr - wagner_sum/(Tc*Tr**2)
        d2ln_Pr_sat_dT2 = d2wagner_sum_dT2/Tr - 2*dwagner_sum_dT/(Tc*Tr**2) + 2*wagner_sum/(Tc**2*Tr**3)
        P_standard = 100000
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [1]: a coefficient
        B [1]: a coefficient
        C [1]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13

    >>> print(format(trinh('H2O', 'CO2', 605.2412, 1.0, 1.0, 1.0)[0], ".6g"))
    17.8881
    """
    return _pointwise(_trinh, [solvent, gas, _floats(T), _floats(A), _floats(B), _floats(C)])


def _trinh(solvent, gas, T, A, B, C):
    Tc = TC_OF_3[solvent]
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    t = (Tc - T)*dTr_dT
    base = inverse_Tr*t
    sqrt_base = np.sqrt(base)
    base_pow1p5 = base*sqrt_base
    ln_t = np.log(t)
    t_pow0p355 = np.exp(0.355*ln_t)
    terms = t_pow0p355*B + A
    dt_dT = -dTr_dT
    inverse_t = 1.0/t
    dt_dT_pow2 = dt_dT*dt_dT

    def if_wagner_sum(t, inverse_t, dt_dT, dt_dT_pow2):
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t*t_pow6
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        t_pow6p5 = sqrt_t*t_pow6
        t_pow2p5 = sqrt_t*t_pow2
        t_powm0p5 = inverse_t*sqrt_t
        t_pow5 = t*t_pow4
        t_pow5p5 = sqrt_t*t_pow5
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5, 13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT -
            35.3599491*dt_dT*t_pow2 - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t +
            79.38259385*dt_dT*t_pow2p5, 1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
            70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)

    def else_wagner_sum(solvent, ln_t, t, inverse_t, dt_dT, dt_dT_pow2):

        def if_wagner_sum_2(ln_t, t, inverse_t, dt_dT, dt_dT_pow2):
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow1p6 = t*t_pow0p6
            t_powm0p11 = inverse_t*t_pow0p89
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 - 55.62256*dt_dT*t +
                46.7455212*dt_dT*t_pow0p89, 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 -
                86.29997688*dt_dT_pow2*t_pow1p6 + 41.603513868*dt_dT_pow2*t_powm0p11)

        def else_wagner_sum_2(solvent, t, inverse_t, dt_dT, dt_dT_pow2):

            def if_wagner_sum_3(t, inverse_t, dt_dT, dt_dT_pow2):
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                t_pow3 = t*t_pow2
                t_powm0p5 = inverse_t*sqrt_t
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 - 3.2927194*dt_dT*t,
                    1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2)

            def else_wagner_sum_3():
                return (np.nan, 0.0, 0.0)

            (wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2) = (_branch(solvent == "CO2", if_wagner_sum_3, (t,
                inverse_t, dt_dT, dt_dT_pow2), else_wagner_sum_3, ()))
            return (wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2)

        (wagner_sum_2, dwagner_sum_dT_2, d2wagner_sum_dT2_2) = (_branch(solvent == "D2O", if_wagner_sum_2,
            (ln_t, t, inverse_t, dt_dT, dt_dT_pow2), else_wagner_sum_2, (solvent, t, inverse_t, dt_dT,
            dt_dT_pow2)))
        return (wagner_sum_2, dwagner_sum_dT_2, d2wagner_sum_dT2_2)

    (wagner_sum_3, dwagner_sum_dT_3, d2wagner_sum_dT2_3) = (_branch(solvent == "H2O", if_wagner_sum, (t,
        inverse_t, dt_dT, dt_dT_pow2), else_wagner_sum, (solvent, ln_t, t, inverse_t, dt_dT, dt_dT_pow2)))
    ln_Pr_sat = inverse_Tr*wagner_sum_3
    Pc = PC_OF[solvent]
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    near_critical = inverse_Tr*terms + ln_P_sat
    ln_k = base_pow1p5*C + near_critical
    Tr_powm2 = inverse_Tr*inverse_Tr
    base_2 = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t
    sqrt_2 = np.sqrt(base)
    t_powm0p645 = inverse_t*t_pow0p355
    dln_Pr_sat_dT = dwagner_sum_dT_3*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum_3
    dnear_critical_dT = 0.355*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT
    dln_k_dT = 1.5*base_2*sqrt_2*C + dnear_critical_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    base_pow2 = base_2*base_2
    inverse_base = 1.0/base
    del (Tr, Tc, ln_t, ln_Pr_sat, Pc, ln_P_sat, base_pow1p5, near_critical, dln_Pr_sat_dT, dnear_critical_dT,
        base_2, base)
    base_powm0p5 = inverse_base*sqrt_base
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2_3*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT_3 +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum_3)
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*terms - 0.228975*dt_dT_pow2*inverse_Tr*t_powm1p645*B -
        0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B + d2ln_Pr_sat_dT2)
    del (sqrt_base, inverse_base, inverse_t, t_pow0p355, t_powm2, wagner_sum_3, dwagner_sum_dT_3,
        d2wagner_sum_dT2_3, inverse_Tr, terms, dt_dT_pow2, t_powm0p645, t_powm1p645, d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (1.5*(2.0*Tr_powm3*dTr_dT_pow2*t - 2.0*Tr_powm2*dTr_dT*dt_dT)*sqrt_2*C +
        0.75*base_pow2*base_powm0p5*C + d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    terms_2 = ln_k - np.log(P_standard)
    gibbs = R*terms_2*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_2 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def trinh_jacobian(solvent, gas, T, A, B, C):
    """The derivative of each result of trinh by each parameter.

        d_ln_k_d_A = 1/Tr
        d_ln_k_d_B = t**0.355/Tr
        d_ln_k_d_C = (t/Tr)**(3/2)
        d_dlnk_dT_d_A = -1/(Tc*Tr**2)
        d_dlnk_dT_d_B = -(0.355/(Tr*t**0.645) + t**0.355/Tr**2)/Tc
        d_dlnk_dT_d_C = -3*sqrt(t/Tr)/(2*Tc*Tr**2)
        d_d2lnk_dT2_d_A = 2*Tc/T**3
        d_d2lnk_dT2_d_B = 2*Tc*t**0.355/T**3 + 0.71/(T**2*t**0.645) - 0.228975/(Tc*T*t**1.645)
        d_d2lnk_dT2_d_C = (3*sqrt(t/Tr)/Tr**3 + 3/(4*Tr**4*sqrt(t/Tr)))/Tc**2
        d_gibbs_d_A = R*T*d_ln_k_d_A
        d_gibbs_d_B = R*T*d_ln_k_d_B
        d_gibbs_d_C = R*T*d_ln_k_d_C
        d_enthalpy_d_A = -R*T**2*d_dlnk_dT_d_A
        d_enthalpy_d_B = -R*T**2*d_dlnk_dT_d_B

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [1]: a coefficient
        B [1]: a coefficient
        C [1]: a coefficient
    Returns:
        d_ln_k_d_A [ln(Pa) per 1]
        d_ln_k_d_B [ln(Pa) per 1]
        d_ln_k_d_C [ln(Pa) per 1]
        d_dlnk_dT_d_A [1/K per 1]
        d_dlnk_dT_d_B [1/K per 1]
        d_dlnk_dT_d_C [1/K per 1]
        d_d2lnk_dT2_d_A [1/K2 per 1]
        d_d2lnk_dT2_d_B [1/K2 per 1]
        d_d2lnk_dT2_d_C [1/K2 per 1]
        d_gibbs_d_A [J/mol per 1]
        d_gibbs_d_B [J/mol per 1]
        d_gibbs_d_C [J/mol per 1]
        d_enthalpy_d_A [J/mol per 1]
        d_enthalpy_d_B [J/mol per 1]
        d_enthalpy_d_C [J/mol per 1]
        d_entropy_d_A [J/(mol K) per 1]
        d_entropy_d_B [J/(mol K) per 1]
        d_entropy_d_C [J/(mol K) per 1]
        d_heat_capacity_d_A [J/(mol K) per 1]
        d_heat_capacity_d_B [J/(mol K) per 1]
        d_heat_capacity_d_C [J/(mol K) per 1]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13

    >>> print(format(trinh_jacobian('H2O', 'CO2', 605.2412, 1.0, 1.0, 1.0)[0], ".6g"))
    1.06915
    """
    return _pointwise(_trinh_jacobian, [solvent, gas, _floats(T), _floats(A), _floats(B), _floats(C)])


def _trinh_jacobian(solvent, gas, T, A, B, C):
    Tc = TC_OF_3[solvent]
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    dnear_critical_dA = 1.0/Tr
    t = (Tc - T)*dTr_dT
    ln_t = np.log(t)
    t_pow0p355 = np.exp(0.355*ln_t)
    dnear_critical_dB = dnear_critical_dA*t_pow0p355
    base = dnear_critical_dA*t
    sqrt_base = np.sqrt(base)
    base_pow1p5 = base*sqrt_base
    Tr_powm2 = dnear_critical_dA*dnear_critical_dA
    d2near_critical_dT_dA = -Tr_powm2*dTr_dT
    dt_dT = -dTr_dT
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    d2near_critical_dT_dB = 0.355*dnear_critical_dA*dt_dT*t_powm0p645 - Tr_powm2*dTr_dT*t_pow0p355
    base_2 = dnear_critical_dA*dt_dT - Tr_powm2*dTr_dT*t
    sqrt_2 = np.sqrt(base)
    d2ln_k_dT_dC = 1.5*base_2*sqrt_2
    Tr_powm3 = Tr_powm2*dnear_critical_dA
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d3near_critical_dT2_dA = 2.0*Tr_powm3*dTr_dT_pow2
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    d3near_critical_dT2_dB = (2.0*Tr_powm3*dTr_dT_pow2*t_pow0p355 -
        0.228975*dnear_critical_dA*dt_dT_pow2*t_powm1p645 - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645)
    base_pow2 = base_2*base_2
    inverse_base = 1.0/base
    base_powm0p5 = inverse_base*sqrt_base
    del (Tr, Tc, ln_t, inverse_t, t_powm2, t_pow0p355, t_powm0p645, dt_dT_pow2, t_powm1p645, base_2, base,
        sqrt_base, inverse_base)
    d3ln_k_dT2_dC = (1.5*(2.0*Tr_powm3*dTr_dT_pow2*t - 2.0*Tr_powm2*dTr_dT*dt_dT)*sqrt_2 +
        0.75*base_pow2*base_powm0p5)
    R = 8.31446261815324
    dgibbs_dA = R*dnear_critical_dA*T
    dgibbs_dB = R*dnear_critical_dB*T
    dgibbs_dC = R*base_pow1p5*T
    T_pow2 = T*T
    denthalpy_dA = -R*T_pow2*d2near_critical_dT_dA
    denthalpy_dB = -R*T_pow2*d2near_critical_dT_dB
    denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC
    dentropy_dA = -R*dnear_critical_dA - R*d2near_critical_dT_dA*T
    dentropy_dB = -R*dnear_critical_dB - R*d2near_critical_dT_dB*T
    dentropy_dC = -R*base_pow1p5 - R*d2ln_k_dT_dC*T
    dheat_capacity_dA = -R*T_pow2*d3near_critical_dT2_dA - 2.0*R*d2near_critical_dT_dA*T
    dheat_capacity_dB = -R*T_pow2*d3near_critical_dT2_dB - 2.0*R*d2near_critical_dT_dB*T
    dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0*R*d2ln_k_dT_dC*T
    return (dnear_critical_dA, dnear_critical_dB, base_pow1p5, d2near_critical_dT_dA, d2near_critical_dT_dB,
        d2ln_k_dT_dC, d3near_critical_dT2_dA, d3near_critical_dT2_dB, d3ln_k_dT2_dC, dgibbs_dA, dgibbs_dB,
        dgibbs_dC, denthalpy_dA, denthalpy_dB, denthalpy_dC, dentropy_dA, dentropy_dB, dentropy_dC,
        dheat_capacity_dA, dheat_capacity_dB, dheat_capacity_dC)


def krause_benson(solvent, gas, T, A, B, C):
    """ln(k/MPa) in thirds of a power of 1 - T/Tc.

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
        P_standard = 100000
        R = 8.314462618

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [1]: a coefficient
        B [1]: a coefficient
        C [1]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9

    >>> print(format(krause_benson('H2O', 'CO2', 605.2412, 1.0, 1.0, 1.0)[0], ".6g"))
    15.4586
    """
    return _pointwise(_krause_benson, [solvent, gas, _floats(T), _floats(A), _floats(B), _floats(C)])


def _krause_benson(solvent, gas, T, A, B, C):
    Tc = TC_OF_3[solvent]
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    t = (Tc - T)*dTr_dT
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    terms = t_pow0p3333*B + t_pow0p6667*C
    ln_k = 13.815510557964274 + Tr_powm2*terms + A
    dt_dT = -dTr_dT
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    terms_2 = 0.3333333333333333*dt_dT*t_powm0p6667*B + 0.6666666666666666*dt_dT*t_powm0p3333*C
    Tr_powm3 = Tr_powm2*inverse_Tr
    dln_k_dT = Tr_powm2*terms_2 - 2.0*Tr_powm3*dTr_dT*terms
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p333 = t_pow0p6667*t_powm2
    t_powm1p667 = t_pow0p3333*t_powm2
    del (Tr, Tc, ln_t, t, t_powm0p6667, t_powm0p3333, inverse_Tr, dt_dT, inverse_t, t_pow0p6667, t_pow0p3333,
        t_powm2)
    Tr_powm4 = Tr_powm2*Tr_powm2
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_k_dT2 = ((-0.2222222222222222*dt_dT_pow2*t_powm1p333*C -
        0.2222222222222222*dt_dT_pow2*t_powm1p667*B)*Tr_powm2 - 4.0*Tr_powm3*dTr_dT*terms_2 +
        6.0*Tr_powm4*dTr_dT_pow2*terms)
    R = 8.31446261815324
    P_standard = 100000.0
    terms_3 = ln_k - np.log(P_standard)
    gibbs = R*terms_3*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_3 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def krause_benson_jacobian(solvent, gas, T, A, B, C):
    """The derivative of each result of krause_benson by each parameter.

        d_ln_k_d_A = 1
        d_ln_k_d_B = t**(1/3)/Tr**2
        d_ln_k_d_C = t**(2/3)/Tr**2
        d_dlnk_dT_d_A = 0
        d_dlnk_dT_d_B = -(1/(3*Tr**2*t**(2/3)) + 2*t**(1/3)/Tr**3)/Tc
        d_dlnk_dT_d_C = -(2*t**(2/3)/Tr**3 + 2/(3*Tr**2*t**(1/3)))/Tc
        d_d2lnk_dT2_d_A = 0
        d_d2lnk_dT2_d_B = (4/(3*Tr**3*t**(2/3)) + 6*t**(1/3)/Tr**4 - 2/(9*Tr**2*t**(5/3)))/Tc**2
        d_d2lnk_dT2_d_C = (6*t**(2/3)/Tr**4 - 2/(9*Tr**2*t**(4/3)) + 8/(3*Tr**3*t**(1/3)))/Tc**2
        d_gibbs_d_A = R*T
        d_gibbs_d_B = R*T*d_ln_k_d_B
        d_gibbs_d_C = R*T*d_ln_k_d_C
        d_enthalpy_d_A = 0
        d_enthalpy_d_B = -R*T**2*d_dlnk_dT_d_B

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A [1]: a coefficient
        B [1]: a coefficient
        C [1]: a coefficient
    Returns:
        d_ln_k_d_A [ln(Pa) per 1]
        d_ln_k_d_B [ln(Pa) per 1]
        d_ln_k_d_C [ln(Pa) per 1]
        d_dlnk_dT_d_A [1/K per 1]
        d_dlnk_dT_d_B [1/K per 1]
        d_dlnk_dT_d_C [1/K per 1]
        d_d2lnk_dT2_d_A [1/K2 per 1]
        d_d2lnk_dT2_d_B [1/K2 per 1]
        d_d2lnk_dT2_d_C [1/K2 per 1]
        d_gibbs_d_A [J/mol per 1]
        d_gibbs_d_B [J/mol per 1]
        d_gibbs_d_C [J/mol per 1]
        d_enthalpy_d_A [J/mol per 1]
        d_enthalpy_d_B [J/mol per 1]
        d_enthalpy_d_C [J/mol per 1]
        d_entropy_d_A [J/(mol K) per 1]
        d_entropy_d_B [J/(mol K) per 1]
        d_entropy_d_C [J/(mol K) per 1]
        d_heat_capacity_d_A [J/(mol K) per 1]
        d_heat_capacity_d_B [J/(mol K) per 1]
        d_heat_capacity_d_C [J/(mol K) per 1]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9

    >>> print(format(krause_benson_jacobian('H2O', 'CO2', 605.2412, 1.0, 1.0, 1.0)[0], ".6g"))
    1
    """
    return _pointwise(_krause_benson_jacobian, [solvent, gas, _floats(T), _floats(A), _floats(B), _floats(C)])


def _krause_benson_jacobian(solvent, gas, T, A, B, C):
    Tc = TC_OF_3[solvent]
    dTr_dT = 1.0/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    t = (Tc - T)*dTr_dT
    ln_t = np.log(t)
    t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
    dln_k_dB = Tr_powm2*t_pow0p3333
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    dln_k_dC = Tr_powm2*t_pow0p6667
    Tr_powm3 = Tr_powm2*inverse_Tr
    dt_dT = -dTr_dT
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    d2ln_k_dT_dB = 0.3333333333333333*Tr_powm2*dt_dT*t_powm0p6667 - 2.0*Tr_powm3*dTr_dT*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    d2ln_k_dT_dC = 0.6666666666666666*Tr_powm2*dt_dT*t_powm0p3333 - 2.0*Tr_powm3*dTr_dT*t_pow0p6667
    Tr_powm4 = Tr_powm2*Tr_powm2
    dTr_dT_pow2 = dTr_dT*dTr_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2
    d3ln_k_dT2_dB = (6.0*Tr_powm4*dTr_dT_pow2*t_pow0p3333 -
        0.2222222222222222*Tr_powm2*dt_dT_pow2*t_powm1p667 -
        1.3333333333333333*Tr_powm3*dTr_dT*dt_dT*t_powm0p6667)
    t_powm1p333 = t_pow0p6667*t_powm2
    d3ln_k_dT2_dC = (6.0*Tr_powm4*dTr_dT_pow2*t_pow0p6667 -
        0.2222222222222222*Tr_powm2*dt_dT_pow2*t_powm1p333 -
        2.6666666666666665*Tr_powm3*dTr_dT*dt_dT*t_powm0p3333)
    del (Tr, Tc, ln_t, inverse_Tr, t, inverse_t, t_pow0p3333, t_powm0p6667, t_powm1p667, t_powm2, dTr_dT,
        Tr_powm2, t_pow0p6667, Tr_powm3, dt_dT, t_powm0p3333, Tr_powm4, dTr_dT_pow2, dt_dT_pow2, t_powm1p333)
    R = 8.31446261815324
    dgibbs_dA = R*T
    dgibbs_dB = R*dln_k_dB*T
    dgibbs_dC = R*dln_k_dC*T
    T_pow2 = T*T
    denthalpy_dB = -R*T_pow2*d2ln_k_dT_dB
    denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC
    dentropy_dA = -R
    dentropy_dB = -R*dln_k_dB - R*d2ln_k_dT_dB*T
    dentropy_dC = -R*dln_k_dC - R*d2ln_k_dT_dC*T
    dheat_capacity_dB = -R*T_pow2*d3ln_k_dT2_dB - 2.0*R*d2ln_k_dT_dB*T
    dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0*R*d2ln_k_dT_dC*T
    return (1.0, dln_k_dB, dln_k_dC, 0.0, d2ln_k_dT_dB, d2ln_k_dT_dC, 0.0, d3ln_k_dT2_dB, d3ln_k_dT2_dC,
        dgibbs_dA, dgibbs_dB, dgibbs_dC, 0.0, denthalpy_dB, denthalpy_dC, dentropy_dA, dentropy_dB,
        dentropy_dC, 0.0, dheat_capacity_dB, dheat_capacity_dC)


def krichevskii(solvent, gas, T, A_Kr):
    """T ln KD linear in the solvent's density, with the Krichevskii parameter as its slope.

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
        ln_P_sat = ln_Pr_sat + log(Pc)
        dln_Pr_sat_dT = dwagner_sum_dT/Tr - wagner_sum/(Tc*Tr**2)

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A_Kr [MPa]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8

    >>> print(format(krichevskii('H2O', 'CO2', 524.688, 1.0)[0], ".6g"))
    15.3327
    """
    return _pointwise(_krichevskii, [solvent, gas, _floats(T), _floats(A_Kr)])


def _krichevskii(solvent, gas, T, A_Kr):
    Tc = TC_OF_3[solvent]
    dTr_dT = 1.0/Tc

    def if_density_excess(T, Tc, dTr_dT):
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
        sqrt_t = np.sqrt(t)
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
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
        t_pow6p5 = sqrt_t*t_pow6
        del (ln_t, t_pow14, t_pow9, t_pow18, t_pow36, t_pow7, t_pow13, t_pow8, t_pow16, t_pow17, t_pow35,
            t_pow6)
        t_pow2p5 = sqrt_t*t_pow2
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow3p333 = t_pow0p3333*t_pow3
        t_pow34p67 = t_pow0p6667*t_pow34
        t_pow12p33 = t_pow0p3333*t_pow12
        t_powm2 = inverse_t*inverse_t
        t_powm1p333 = t_pow0p6667*t_powm2
        t_powm1p667 = t_pow0p3333*t_powm2
        t_powm0p5 = inverse_t*sqrt_t
        t_pow5p5 = sqrt_t*t_pow5
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667, 1.80122502*t_pow7p5 -
            7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 + 1.84408259*t_pow1p5 + 22.6807411*t_pow3p5,
            0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333, 13.50918765*dt_dT*t_pow6p5 -
            7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 - 63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t +
            79.38259385*dt_dT*t_pow2p5, -40.558492924444444*dt_dT_pow2*t_pow3p333 -
            882350408.5*dt_dT_pow2*t_pow34p67 - 8698.811171555555*dt_dT_pow2*t_pow12p33 -
            0.5675992255555555*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667*dt_dT_pow2*t_powm1p333 -
            0.44283125333333334*dt_dT_pow2*t_powm1p667, 1.3830619425*dt_dT_pow2*t_powm0p5 -
            191.5424628*dt_dT_pow2*t_pow2 - 70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 +
            87.809719725*dt_dT_pow2*t_pow5p5)

    def else_density_excess(solvent, T, Tc, dTr_dT):

        def if_density_excess_2(T, Tc, dTr_dT):
            t = (Tc - T)*dTr_dT
            ln_t = np.log(t)
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            dt_dT = -dTr_dT
            t_pow4 = t_pow2*t_pow2
            t_pow5 = t*t_pow4
            t_pow10 = t_pow5*t_pow5
            t_pow11 = t*t_pow10
            t_pow11p3 = t_pow0p3*t_pow11
            t_pow1p6 = t*t_pow0p6
            inverse_t = 1.0/t
            t_powm0p626 = inverse_t*t_pow0p374
            dt_dT_pow2 = dt_dT*dt_dT
            t_pow10p3 = t_pow0p3*t_pow10
            t_powm2 = inverse_t*inverse_t
            t_powm1p626 = t_pow0p374*t_powm2
            t_powm0p55 = inverse_t*t_pow0p45
            t_powm0p11 = inverse_t*t_pow0p89
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45,
                24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,
                1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6 +
                0.850599*dt_dT*t_pow0p45, 28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6
                - 55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89, 0.38276955*dt_dT_pow2*t_powm0p55 -
                6346.70037*dt_dT_pow2*t_pow10p3 - 0.6338204928*dt_dT_pow2*t_powm1p626 -
                5.436704*dt_dT_pow2*t_pow0p6, 56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 -
                86.29997688*dt_dT_pow2*t_pow1p6 + 41.603513868*dt_dT_pow2*t_powm0p11)

        def else_density_excess_2(solvent, T, Tc, dTr_dT):

            def if_density_excess_3(T, Tc, dTr_dT):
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
                exp_2 = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833))
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                t_pow1p5 = sqrt_t*t
                dt_dT = -dTr_dT
                inverse_t = 1.0/t
                t_powm0p5 = inverse_t*sqrt_t
                t_powm0p66 = inverse_t*t_pow0p34
                base = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
                    0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)
                t_pow3 = t*t_pow2
                dt_dT_pow2 = dt_dT*dt_dT
                t_powm2 = inverse_t*inverse_t
                t_powm1p66 = t_pow0p34*t_powm2
                t_powm0p3333 = inverse_t*t_pow0p6667
                t_powm1p5 = sqrt_t*t_powm2
                t_powm0p1667 = inverse_t*t_pow0p8333
                base_pow2 = base*base
                return (exp_2 - 1.0, 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,
                    base*exp_2, 2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
                    3.2927194*dt_dT*t, (0.1559638875*dt_dT_pow2*t_powm1p5 -
                    0.43186022352*dt_dT_pow2*t_powm1p66 - 0.3636791888888889*dt_dT_pow2*t_powm0p3333 +
                    0.5995785583333333*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2,
                    1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2)

            def else_density_excess_3():
                return (np.nan, np.nan, 0.0, 0.0, 0.0, 0.0)

            (density_excess, wagner_sum, ddensity_excess_dT, dwagner_sum_dT, d2density_excess_dT2,
                d2wagner_sum_dT2) = (_branch(solvent == "CO2", if_density_excess_3, (T, Tc, dTr_dT),
                else_density_excess_3, ()))
            return (density_excess, wagner_sum, ddensity_excess_dT, dwagner_sum_dT, d2density_excess_dT2,
                d2wagner_sum_dT2)

        (density_excess_2, wagner_sum_2, ddensity_excess_dT_2, dwagner_sum_dT_2, d2density_excess_dT2_2,
            d2wagner_sum_dT2_2) = (_branch(solvent == "D2O", if_density_excess_2, (T, Tc, dTr_dT),
            else_density_excess_2, (solvent, T, Tc, dTr_dT)))
        return (density_excess_2, wagner_sum_2, ddensity_excess_dT_2, dwagner_sum_dT_2,
            d2density_excess_dT2_2, d2wagner_sum_dT2_2)

    (density_excess_3, wagner_sum_3, ddensity_excess_dT_3, dwagner_sum_dT_3, d2density_excess_dT2_3,
        d2wagner_sum_dT2_3) = (_branch(solvent == "H2O", if_density_excess, (T, Tc, dTr_dT),
        else_density_excess, (solvent, T, Tc, dTr_dT)))
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    rho_c = RHO_C_OF_2[solvent]
    inverse_rho_c = 1.0/rho_c
    ln_K_D = 2000000.0*density_excess_3*inverse_R*inverse_T*inverse_rho_c*A_Kr
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    ln_Pr_sat = inverse_Tr*wagner_sum_3
    Pc = PC_OF[solvent]
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    T_powm2 = inverse_T*inverse_T
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT_3*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum_3
    T_powm3 = T_powm2*inverse_T
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2_3*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT_3 +
        2.0*Tr_powm3*dTr_dT_pow2*wagner_sum_3)

    def if_ln_phi_infinite(T, inverse_R, inverse_T, gas, T_powm2, T_powm3):
        Pc_2 = 7377300.0
        Tc_2 = 304.1282
        dTr_dT_2 = 1.0/Tc_2
        Tr_2 = dTr_dT_2*T
        inverse_Tr_2 = 1.0/Tr_2
        t_2 = (Tc_2 - T)*dTr_dT_2
        t_pow2_2 = t_2*t_2
        t_pow4_2 = t_pow2_2*t_pow2_2
        sqrt_t_2 = np.sqrt(t_2)
        t_pow1p5_2 = sqrt_t_2*t_2
        wagner_sum_4 = 1.9391218*t_pow1p5_2 - 7.0602087*t_2 - 3.2995634*t_pow4_2 - 1.6463597*t_pow2_2
        ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_4
        exp_ln_Pr_sat = np.exp(ln_Pr_sat_2)
        P_sat = Pc_2*exp_ln_Pr_sat
        ln_t_2 = np.log(t_2)
        t_pow0p34_2 = np.exp(0.34*ln_t_2)
        t_pow0p3333_2 = np.exp(0.3333333333333333*ln_t_2)
        t_pow0p6667_2 = t_pow0p3333_2*t_pow0p3333_2
        t_pow4p667 = t_pow0p6667_2*t_pow4_2
        t_pow2p333 = t_pow0p3333_2*t_pow2_2
        exp_3 = (np.exp(-4.6008549*t_2 - 1.7074879*t_pow0p34_2 - 0.8227467*sqrt_t_2 - 29.742252*t_pow4p667 -
            10.111178*t_pow2p333))
        rho_c_2 = 10624.906270876032
        rho_vapor = exp_3*rho_c_2
        inverse_rho_vapor = 1.0/rho_vapor
        Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor
        delta = 9.41184770730637e-05*rho_vapor
        exponent = -delta
        decay = np.exp(exponent)
        beta_v = BETA_V_OF[gas]
        v_cross = V_CROSS_OF[gas]
        dv_reducing_dn2 = 2.0*v_cross/beta_v - 0.0001882369541461274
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
        del (Tr_2, t_pow1p5_2, ln_Pr_sat_2, ln_t_2, t_pow4_2, t_pow4p667, t_pow2p333, exponent, beta_v,
            v_cross, rho_vapor, exponent_2)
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
        dpolynomial_dn2_2 = (ddelta_dn2*tau_factor1_2 + delta*dtau_factor1_dn2_2 +
            delta_pow4*dtau_factor4_dn2_2 + delta_pow7*dtau_factor7_dn2 -
            0.01391656392192*ddelta_dn2*delta_pow7 + 4.0*ddelta_dn2*delta_pow3*tau_factor4_2 +
            7.0*ddelta_dn2*delta_pow6*tau_factor7)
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
        dt_dT_2 = -dTr_dT_2
        t_pow3_2 = t_2*t_pow2_2
        inverse_t_2 = 1.0/t_2
        t_powm0p66_2 = inverse_t_2*t_pow0p34_2
        t_pow1p333 = t_2*t_pow0p3333_2
        t_pow3p667 = t_pow0p6667_2*t_pow3_2
        t_powm0p5_2 = inverse_t_2*sqrt_t_2
        base_2 = (-4.6008549*dt_dT_2 - 0.580545886*dt_dT_2*t_powm0p66_2 -
            23.592748666666665*dt_dT_2*t_pow1p333 - 138.797176*dt_dT_2*t_pow3p667 -
            0.41137335*dt_dT_2*t_powm0p5_2)
        del (exponent_3, exponent_4, exponent_5, tau_pow28, exponent_6, exponent_7, exponent_8, exponent_9,
            beta_T, T_cross, t_powm0p66_2, t_pow1p333, t_pow3p667)
        drho_vapor_dT = base_2*exp_3*rho_c_2
        ddelta_dT = 9.41184770730637e-05*drho_vapor_dT
        d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
        d2tau_dn2_dT = -T_powm2*dT_reducing_dn2
        dtau_dT = -304.1282*T_powm2
        dt_dT_pow2_2 = dt_dT_2*dt_dT_2
        t_pow2p667 = t_pow0p6667_2*t_pow2_2
        t_powm2_2 = inverse_t_2*inverse_t_2
        t_powm1p5_2 = sqrt_t_2*t_powm2_2
        t_powm1p66_2 = t_pow0p34_2*t_powm2_2
        base_pow2_2 = base_2*base_2
        d2rho_vapor_dT2 = ((0.205686675*dt_dT_pow2_2*t_powm1p5_2 - 508.92297866666667*dt_dT_pow2_2*t_pow2p667
            - 31.45699822222222*dt_dT_pow2_2*t_pow0p3333_2 +
            0.38316028476*dt_dT_pow2_2*t_powm1p66_2)*exp_3*rho_c_2 + base_pow2_2*exp_3*rho_c_2)
        d2delta_dT2 = 9.41184770730637e-05*d2rho_vapor_dT2
        ddelta_dT_pow2 = ddelta_dT*ddelta_dT
        d2tau_dT2 = 608.2564*T_powm3
        dtau_dT_pow2 = dtau_dT*dtau_dT
        d3delta_dn2_dT2 = d2rho_vapor_dT2*dv_reducing_dn2 + d2delta_dT2
        del (t_pow0p6667_2, inverse_t_2, t_pow0p34_2, t_powm2_2, base_2, t_pow0p3333_2, exp_3, t_pow2p667,
            t_powm1p5_2, t_powm1p66_2, base_pow2_2, dv_reducing_dn2)
        d3tau_dn2_dT2 = 2.0*T_powm3*dT_reducing_dn2

        def if_dcritical_terms_dn2(delta_offset_pow2, tau, delta, tau_offset_pow2_5, dtau_dn2, tau_offset_5,
            ddelta_dn2, delta_offset, d2tau_dn2_dT, dtau_dT, d2delta_dn2_dT, ddelta_dT, d2tau_dT2,
            d3tau_dn2_dT2, dtau_dT_pow2, ddelta_dT_pow2, d2delta_dT2, d3delta_dn2_dT2):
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
            d2Delta_dn2_dT = (1.05*d2square_dn2_dT*square_pow2p5 + 2.625*dsquare_dT*dsquare_dn2*square_pow1p5
                + factors_2 + factors_3)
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
            d2psi_delta_dn2_dT_2 = (d2decay_dn2_dT_2*delta + d2delta_dn2_dT*decay_11 + ddecay_dT_2*ddelta_dn2
                + ddecay_dn2_11*ddelta_dT)
            d2Delta_dn2_dT_2 = (3.0*d2square_dn2_dT*square_pow2 + 6.0*dsquare_dT*dsquare_dn2*square +
                factors_2 + factors_3)
            Delta_powm2_2 = inverse_Delta_2*inverse_Delta_2
            Delta_powm1p125_2 = Delta_pow0p875_2*Delta_powm2_2
            dDelta_dT_2 = 3.0*dsquare_dT*square_pow2 + factors_4
            d2Delta_b_dn2_dT_2 = (0.875*Delta_powm0p125_2*d2Delta_dn2_dT_2 -
                0.109375*Delta_powm1p125_2*dDelta_dT_2*dDelta_dn2_2)
            dDelta_b_dT_2 = 0.875*Delta_powm0p125_2*dDelta_dT_2
            dpsi_delta_dT_2 = ddecay_dT_2*delta + ddelta_dT*decay_11
            d2critical_term_dn2_dT_2 = (Delta_pow0p875_2*d2psi_delta_dn2_dT_2 +
                d2Delta_b_dn2_dT_2*psi_delta_2 + dDelta_b_dT_2*dpsi_delta_dn2_2 +
                dDelta_b_dn2_2*dpsi_delta_dT_2)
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
            d2Delta_dT2 = (2.625*dsquare_dT_pow2*square_pow1p5 + 1.05*d2square_dT2*square_pow2p5 + factors_5
                + factors_6)
            d2Delta_b_dT2 = 0.875*Delta_powm0p125*d2Delta_dT2 - 0.109375*Delta_powm1p125*dDelta_dT_pow2
            d2critical_term_dT2 = (Delta_pow0p875*d2psi_delta_dT2 + d2Delta_b_dT2*psi_delta +
                2.0*dDelta_b_dT*dpsi_delta_dT)
            d2psi_tau_dT2 = (302500.0*dtau_dT_pow2*psi_tau*tau_offset_pow2_5 - 550.0*dtau_dT_pow2*psi_tau -
                550.0*d2tau_dT2*psi_tau*tau_offset_5)
            d3square_dn2_dT2 = (2.0*d2delta_dT2*ddelta_dn2 + 2.0*d3delta_dn2_dT2*delta_offset +
                4.0*d2delta_dn2_dT*ddelta_dT)
            d3decay_dn2_dT2 = (100.0*d2square_dT2*decay_10*dsquare_dn2 - 10.0*d3square_dn2_dT2*decay_10 -
                1000.0*decay_10*dsquare_dT_pow2*dsquare_dn2 + 200.0*d2square_dn2_dT*decay_10*dsquare_dT)
            d3psi_delta_dn2_dT2 = (d2decay_dT2*ddelta_dn2 + d2delta_dT2*ddecay_dn2_10 + d3decay_dn2_dT2*delta
                + d3delta_dn2_dT2*decay_10 + 2.0*d2decay_dn2_dT*ddelta_dT + 2.0*d2delta_dn2_dT*ddecay_dT)
            del (Delta_pow0p125_2, Delta_pow0p75_2, Delta_2, factors, Delta, ln_Delta, factors_2, factors_3,
                factors_4, tau_offset_pow3, dtheta_dT_pow2, decay_10, ddecay_dn2_10, d2decay_dn2_dT,
                ddecay_dT, d2decay_dT2, d3decay_dn2_dT2)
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
                5.25*d2square_dn2_dT*dsquare_dT*square_pow1p5 + 2.625*d2square_dT2*dsquare_dn2*square_pow1p5
                + 3.9375*dsquare_dT_pow2*dsquare_dn2*sqrt_square + factors_7 + factors_8 + factors_9)
            del (dtheta_dn2, d2theta_dT2, inverse_square, square_powm2, square_pow0p6667, square_powm0p3333,
                square_powm1p333, theta, d3theta_dn2_dT2, d2theta_dn2_dT, dtheta_dT, sqrt_square,
                square_pow2p5, square_pow1p5)
            Delta_powm3 = Delta_powm2*inverse_Delta
            Delta_powm2p125 = Delta_pow0p875*Delta_powm3
            d3Delta_b_dn2_dT2 = (0.875*Delta_powm0p125*d3Delta_dn2_dT2 -
                0.21875*Delta_powm1p125*d2Delta_dn2_dT*dDelta_dT -
                0.109375*Delta_powm1p125*d2Delta_dT2*dDelta_dn2 +
                0.123046875*Delta_powm2p125*dDelta_dT_pow2*dDelta_dn2)
            d3critical_term_dn2_dT2 = (Delta_pow0p875*d3psi_delta_dn2_dT2 + d2Delta_b_dT2*dpsi_delta_dn2 +
                d2psi_delta_dT2*dDelta_b_dn2 + d3Delta_b_dn2_dT2*psi_delta +
                2.0*d2Delta_b_dn2_dT*dpsi_delta_dT + 2.0*d2psi_delta_dn2_dT*dDelta_b_dT)
            d2decay_dT2_2 = 156.25*decay_11*dsquare_dT_pow2 - 12.5*d2square_dT2*decay_11
            d2psi_delta_dT2_2 = d2decay_dT2_2*delta + d2delta_dT2*decay_11 + 2.0*ddecay_dT_2*ddelta_dT
            dDelta_dT_pow2_2 = dDelta_dT_2*dDelta_dT_2
            d2Delta_dT2_2 = 3.0*d2square_dT2*square_pow2 + 6.0*dsquare_dT_pow2*square + factors_5 + factors_6
            del (inverse_Delta, Delta_powm2, Delta_powm0p125, Delta_powm1p125, Delta_powm2p125,
                Delta_pow0p875, dDelta_b_dn2, d2Delta_b_dn2_dT, dDelta_b_dT, d2Delta_b_dT2,
                d3Delta_b_dn2_dT2, factors_5, factors_6)
            d2Delta_b_dT2_2 = (0.875*Delta_powm0p125_2*d2Delta_dT2_2 -
                0.109375*Delta_powm1p125_2*dDelta_dT_pow2_2)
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
            d3critical_term_dn2_dT2_3 = (Delta_pow0p925*d3psi_delta_dn2_dT2 + d2Delta_b_dT2_3*dpsi_delta_dn2
                + d2psi_delta_dT2*dDelta_b_dn2_3 + d3Delta_b_dn2_dT2_3*psi_delta +
                2.0*d2Delta_b_dn2_dT_3*dpsi_delta_dT + 2.0*d2psi_delta_dn2_dT*dDelta_b_dT_3)
            return (0.0550686686128*critical_term_2*dpsi_tau_dn2 - 0.666422765408*critical_term*dpsi_tau_dn2
                - 0.666422765408*dcritical_term_dn2*psi_tau + 0.0550686686128*dcritical_term_dn2_2*psi_tau +
                0.726086323499*critical_term_3*dpsi_tau_dn2 + 0.726086323499*dcritical_term_dn2_3*psi_tau,
                0.0550686686128*critical_term_2*d2psi_tau_dn2_dT -
                0.666422765408*critical_term*d2psi_tau_dn2_dT - 0.666422765408*d2critical_term_dn2_dT*psi_tau
                - 0.666422765408*dcritical_term_dT*dpsi_tau_dn2 -
                0.666422765408*dcritical_term_dn2*dpsi_tau_dT +
                0.0550686686128*d2critical_term_dn2_dT_2*psi_tau +
                0.0550686686128*dcritical_term_dT_2*dpsi_tau_dn2 +
                0.0550686686128*dcritical_term_dn2_2*dpsi_tau_dT +
                0.726086323499*critical_term_3*d2psi_tau_dn2_dT +
                0.726086323499*d2critical_term_dn2_dT_3*psi_tau +
                0.726086323499*dcritical_term_dT_3*dpsi_tau_dn2 +
                0.726086323499*dcritical_term_dn2_3*dpsi_tau_dT,
                0.1101373372256*d2critical_term_dn2_dT_2*dpsi_tau_dT -
                1.332845530816*d2critical_term_dn2_dT*dpsi_tau_dT -
                1.332845530816*d2psi_tau_dn2_dT*dcritical_term_dT -
                0.666422765408*critical_term*d3psi_tau_dn2_dT2 -
                0.666422765408*d2critical_term_dT2*dpsi_tau_dn2 -
                0.666422765408*d2psi_tau_dT2*dcritical_term_dn2 -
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
            tau_offset_pow2_5 < 70.0, if_dcritical_terms_dn2, (delta_offset_pow2, tau, delta,
            tau_offset_pow2_5, dtau_dn2, tau_offset_5, ddelta_dn2, delta_offset, d2tau_dn2_dT, dtau_dT,
            d2delta_dn2_dT, ddelta_dT, d2tau_dT2, d3tau_dn2_dT2, dtau_dT_pow2, ddelta_dT_pow2, d2delta_dT2,
            d3delta_dn2_dT2), else_dcritical_terms_dn2, ()))
        tau_pow0p25 = np.sqrt(sqrt_tau)
        tau_pow0p75 = sqrt_tau*tau_pow0p25
        tau_factor1_3 = (0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau +
            2.93854759427*tau_pow0p75)
        inverse_tau = 1.0/tau
        tau_powm0p25 = inverse_tau*tau_pow0p75
        dtau_factor1_dn2_3 = (2.2039106957025*dtau_dn2*tau_powm0p25 - 5.5867188535*dtau_dn2 -
            1.53506399185*dtau_dn2*tau)
        dtau_factor2_dn2_4 = 0.237967541853*dtau_dn2*tau_powm0p25 + 1.096066317956*dtau_dn2*tau
        dtau_factor3_dn2_4 = 0.09209558415225*dtau_dn2*tau_powm0p25
        tau_factor2_4 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
        tau_factor3_4 = 0.122794112203*tau_pow0p75
        dpolynomial_dn2_10 = (ddelta_dn2*tau_factor1_3 + delta*dtau_factor1_dn2_3 +
            delta_pow2*dtau_factor2_dn2_4 + delta_pow3*dtau_factor3_dn2_4 +
            2.0*ddelta_dn2*delta*tau_factor2_4 + 3.0*ddelta_dn2*delta_pow2*tau_factor3_4)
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
            delta_pow5, tau_pow16, tau_pow11, tau_pow15, tau_pow12, tau_pow7, delta_pow9, bell_3, bell_2,
            decay, decay_2, decay_3, decay_4, decay_7, decay_8, decay_9, tau_pow8, dtau_dT, tau_powm0p25,
            tau_powm0p5, tau_pow1p5, ddelta_dT, tau_pow5, tau_pow10, tau_pow14, dbell_dT_2, dbell_dT,
            inverse_tau, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_7, ddecay_dT_8,
            ddecay_dT_9, dtau_dT_pow2, d2tau_dT2, tau_powm1p5, tau_powm1p25, d2delta_dT2, ddelta_dT_pow2,
            tau_pow9, tau_pow13, d2bell_dT2_2, d2bell_dT2, tau_powm2, d2decay_dT2_3, d2decay_dT2_4,
            d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_7, d2decay_dT2_8, d2decay_dT2_9):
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
                decay_4*polynomial_13 + decay_7*polynomial_14 + decay_8*polynomial_15 + decay_9*polynomial_16
                + polynomial_17)
            base_3 = delta - 0.5
            base_pow2_3 = base_3*base_3
            factors_11 = -0.25*base_pow2_3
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
            del (tau_pow3p5, tau_pow1p25, tau_pow0p125, polynomial_17, base_3, base_pow2_3, exponent_10,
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
            dpolynomial_dT_2 = (ddelta_dT*tau_factor1_5 + delta*dtau_factor1_dT_2 +
                delta_pow2*dtau_factor2_dT + delta_pow3*dtau_factor3_dT_2 + delta_pow4*dtau_factor4_dT_2 +
                delta_pow5*dtau_factor5_dT + delta_pow8*dtau_factor8_dT_2 + 2.0*ddelta_dT*delta*tau_factor2_5
                + 3.0*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0*ddelta_dT*delta_pow3*tau_factor4_5 +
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
            dtau_factor1_dT_3 = (19.6688194015*dbell_dT - 20.911560073*bell_2*dtau_dT -
                20.911560073*dbell_dT*tau)
            dpolynomial_dT_7 = ddelta_dT*tau_factor1_6 + delta*dtau_factor1_dT_3
            tau_powm0p125 = inverse_tau*tau_pow0p875
            tau_powm0p75 = inverse_tau*tau_pow0p25
            dtau_factor1_dT_4 = 0.23120089381875*dtau_dT*tau_powm0p75 - 0.4308924282495*dtau_dT*tau_powm0p125
            dtau_factor2_dT_3 = 0.330941668469*dtau_dT*tau_powm0p5 - 1.68789818050875*dtau_dT*tau_powm0p125
            tau_powm0p625 = inverse_tau*tau_pow0p375
            dtau_factor3_dT_5 = (0.26245796818575*dtau_dT*tau_powm0p25 -
                0.0233425991110875*dtau_dT*tau_powm0p625)
            dpolynomial_dT_8 = (ddelta_dT*tau_factor1_7 + delta*dtau_factor1_dT_4 +
                delta_pow2*dtau_factor2_dT_3 + delta_pow3*dtau_factor3_dT_5 +
                2.0*ddelta_dT*delta*tau_factor2_7 + 3.0*ddelta_dT*delta_pow2*tau_factor3_9)
            dalpha_r_dT = (ddecay_dT_3*polynomial_10 + ddecay_dT_4*polynomial_11 + ddecay_dT_5*polynomial_12
                + ddecay_dT_6*polynomial_13 + ddecay_dT_7*polynomial_14 + ddecay_dT_8*polynomial_15 +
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
            ddeparture_dT = (ddecay_dT_10*polynomial_18 + ddecay_dT_11*polynomial_19 +
                ddecay_dT_12*polynomial_20 + ddecay_dT_13*polynomial_21 + decay_12*dpolynomial_dT_9 +
                decay_13*dpolynomial_dT_10 + decay_14*dpolynomial_dT_11 + decay_15*dpolynomial_dT_12 +
                dpolynomial_dT_13)
            d2tau_factor1_dT2 = (0.282428736249*d2tau_dT2*tau_powm0p5 - 0.962790063766*dtau_dT_pow2 -
                1.2129000449025*d2tau_dT2*tau_powm0p25 - 0.962790063766*d2tau_dT2*tau -
                0.1412143681245*dtau_dT_pow2*tau_powm1p5 + 0.303225011225625*dtau_dT_pow2*tau_powm1p25)
            d2tau_factor3_dT2 = (0.52643829548*d2tau_dT2*tau_pow0p25 -
                0.141716951971875*dtau_dT_pow2*tau_pow1p5 - 0.05668678078875*d2tau_dT2*tau_pow2p5 +
                0.13160957387*dtau_dT_pow2*tau_powm0p75)
            d2tau_factor4_dT2 = 0.172100994165*d2tau_dT2
            d2tau_factor6_dT2 = (0.1008463832874*dtau_dT_pow2*tau -
                0.0018386223123325*dtau_dT_pow2*tau_powm1p5 + 0.0504231916437*d2tau_dT2*tau_pow2 +
                0.003677244624665*d2tau_dT2*tau_powm0p5)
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
                tau_factor6_3, tau_factor7_3, tau_factor8_3, dtau_factor1_dT, dtau_factor3_dT,
                dtau_factor4_dT, dtau_factor6_dT, dtau_factor7_dT, dtau_factor8_dT, d2tau_factor1_dT2,
                d2tau_factor3_dT2, d2tau_factor4_dT2, d2tau_factor6_dT2, d2tau_factor7_dT2, d2tau_factor8_dT2)
            d2tau_factor1_dT2_2 = -0.522914803254*dtau_dT_pow2*tau_pow2 - 0.174304934418*d2tau_dT2*tau_pow3
            d2tau_factor2_dT2 = -2.169524667948*dtau_dT_pow2*tau_pow4 - 0.4339049335896*d2tau_dT2*tau_pow5
            d2tau_factor3_dT2_2 = 1.168932945816*dtau_dT_pow2*tau_pow4 + 0.2337865891632*d2tau_dT2*tau_pow5
            d2tau_factor4_dT2_2 = -0.127320818346*dtau_dT_pow2*tau - 0.063660409173*d2tau_dT2*tau_pow2
            d2tau_factor5_dT2 = 0.02452937889054*dtau_dT_pow2*tau + 0.01226468944527*d2tau_dT2*tau_pow2
            d2tau_factor8_dT2_2 = (-0.001655970053952*dtau_dT_pow2*tau_pow4 -
                0.0003311940107904*d2tau_dT2*tau_pow5)
            d2polynomial_dT2_2 = (d2delta_dT2*tau_factor1_5 + d2tau_factor1_dT2_2*delta +
                d2tau_factor2_dT2*delta_pow2 + d2tau_factor3_dT2_2*delta_pow3 +
                d2tau_factor4_dT2_2*delta_pow4 + d2tau_factor5_dT2*delta_pow5 +
                d2tau_factor8_dT2_2*delta_pow8 + 2.0*ddelta_dT*dtau_factor1_dT_2 +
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
            d2tau_factor4_dT2_3 = (-11.088401195496*dtau_dT_pow2*tau_pow14 -
                0.7392267463664*d2tau_dT2*tau_pow15)
            d2tau_factor5_dT2_2 = (0.553238836812*d2tau_dT2*tau_pow14 - 0.3303428876121*dtau_dT_pow2*tau_pow9
                - 0.03303428876121*d2tau_dT2*tau_pow10 + 7.745343715368*dtau_dT_pow2*tau_pow13)
            d2tau_factor8_dT2_3 = (-0.3377310370104*dtau_dT_pow2*tau_pow10 -
                0.0307028215464*d2tau_dT2*tau_pow11)
            d2polynomial_dT2_3 = (d2tau_factor4_dT2_3*delta_pow4 + d2tau_factor5_dT2_2*delta_pow5 +
                d2tau_factor8_dT2_3*delta_pow8 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_6 +
                5.0*d2delta_dT2*delta_pow4*tau_factor5_4 + 8.0*d2delta_dT2*delta_pow7*tau_factor8_5 +
                8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_3 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_2 +
                12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_6 + 16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_3 +
                20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_4 + 56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_5)
            d2tau_factor3_dT2_3 = (0.10762983174696*d2tau_dT2*tau_pow11 +
                1.18392814921656*dtau_dT_pow2*tau_pow10)
            d2tau_factor5_dT2_3 = -0.185435615547*dtau_dT_pow2*tau_pow5 - 0.0309059359245*d2tau_dT2*tau_pow6
            d2tau_factor6_dT2_2 = 0.00534891699432*d2tau_dT2*tau_pow3 + 0.01604675098296*dtau_dT_pow2*tau_pow2
            d2tau_factor9_dT2 = (0.004237319871312*d2tau_dT2*tau_pow15 +
                0.06355979806968*dtau_dT_pow2*tau_pow14)
            d2polynomial_dT2_4 = (d2tau_factor3_dT2_3*delta_pow3 + d2tau_factor5_dT2_3*delta_pow5 +
                d2tau_factor6_dT2_2*delta_pow6 + d2tau_factor9_dT2*delta_pow9 +
                3.0*d2delta_dT2*delta_pow2*tau_factor3_7 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_5 +
                6.0*d2delta_dT2*delta_pow5*tau_factor6_4 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_3 +
                6.0*ddelta_dT_pow2*delta*tau_factor3_7 + 9.0*d2delta_dT2*delta_pow8*tau_factor9 +
                10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_3 + 12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_2 +
                18.0*ddelta_dT*delta_pow8*dtau_factor9_dT + 20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_5 +
                30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_4 + 72.0*ddelta_dT_pow2*delta_pow7*tau_factor9)
            del (tau_factor4_6, tau_factor5_4, tau_factor8_5, dtau_factor4_dT_3, dtau_factor5_dT_2,
                dtau_factor8_dT_3, d2tau_factor4_dT2_3, d2tau_factor5_dT2_2, d2tau_factor8_dT2_3,
                tau_factor3_7, tau_factor5_5, tau_factor6_4, tau_factor9, dtau_factor3_dT_3,
                dtau_factor5_dT_3, dtau_factor6_dT_2, dtau_factor9_dT, d2tau_factor3_dT2_3,
                d2tau_factor5_dT2_3, d2tau_factor6_dT2_2, d2tau_factor9_dT2)
            d2tau_factor2_dT2_2 = (2627.67566274*d2bell_dT2_2*tau_pow3 +
                15766.05397644*bell_3*dtau_dT_pow2*tau + 15766.05397644*dbell_dT_2*dtau_dT*tau_pow2 +
                7883.02698822*bell_3*d2tau_dT2*tau_pow2)
            d2polynomial_dT2_5 = (d2tau_factor2_dT2_2*delta_pow2 + 2.0*ddelta_dT_pow2*tau_factor2_6 +
                2.0*d2delta_dT2*delta*tau_factor2_6 + 4.0*ddelta_dT*delta*dtau_factor2_dT_2)
            d2bell_dT2_3 = (360000.0*bell_5*dtau_dT_pow2*tau_offset_pow2_6 - 600.0*bell_5*dtau_dT_pow2 -
                600.0*bell_5*d2tau_dT2*tau_offset_6)
            d2tau_factor3_dT2_4 = (0.0335576613978*bell_5*dtau_dT_pow2 +
                0.0167788306989*d2bell_dT2_3*tau_pow2 + 0.0671153227956*dbell_dT_3*dtau_dT*tau +
                0.0335576613978*bell_5*d2tau_dT2*tau)
            d2polynomial_dT2_6 = (d2tau_factor3_dT2_4*delta_pow3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_8 +
                6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_4 + 6.0*ddelta_dT_pow2*delta*tau_factor3_8)
            d2tau_factor1_dT2_3 = (19.6688194015*d2bell_dT2 - 41.823120146*dbell_dT*dtau_dT -
                20.911560073*bell_2*d2tau_dT2 - 20.911560073*d2bell_dT2*tau)
            d2polynomial_dT2_7 = (d2delta_dT2*tau_factor1_6 + d2tau_factor1_dT2_3*delta +
                2.0*ddelta_dT*dtau_factor1_dT_3)
            del (tau_factor2_6, dtau_factor2_dT_2, d2tau_factor2_dT2_2, tau_offset_6, tau_offset_pow2_6,
                bell_5, dbell_dT_3, d2bell_dT2_3, tau_factor3_8, dtau_factor3_dT_4, d2tau_factor3_dT2_4,
                tau_factor1_6, dtau_factor1_dT_3, d2tau_factor1_dT2_3)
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
                d2tau_factor2_dT2_3*delta_pow2 + d2tau_factor3_dT2_5*delta_pow3 +
                2.0*ddelta_dT*dtau_factor1_dT_4 + 2.0*ddelta_dT_pow2*tau_factor2_7 +
                2.0*d2delta_dT2*delta*tau_factor2_7 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_9 +
                4.0*ddelta_dT*delta*dtau_factor2_dT_3 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_5 +
                6.0*ddelta_dT_pow2*delta*tau_factor3_9)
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
            d2tau_factor1_dT2_5 = (-8.00731858591808*dtau_dT_pow2*tau_pow1p2 -
                3.6396902663264*d2tau_dT2*tau_pow2p2)
            d2polynomial_dT2_9 = (d2delta_dT2*tau_factor1_8 + d2tau_factor1_dT2_5*delta +
                2.0*ddelta_dT*dtau_factor1_dT_5)
            d2tau_factor1_dT2_6 = (1.91451360593395*d2tau_dT2*tau_pow1p5 +
                2.871770408900925*dtau_dT_pow2*sqrt_tau)
            d2polynomial_dT2_10 = (d2delta_dT2*tau_factor1_9 + d2tau_factor1_dT2_6*delta +
                2.0*ddelta_dT*dtau_factor1_dT_6)
            del (dexponent_dT_11, d2exponent_dT2_11, dexponent_dT_pow2_11, tau_pow0p2, tau_pow2p2,
                tau_pow1p2, tau_factor1_8, dtau_factor1_dT_5, d2tau_factor1_dT2_5, tau_factor1_9,
                dtau_factor1_dT_6, d2tau_factor1_dT2_6)
            d2tau_factor1_dT2_7 = (0.0341104007414552*d2tau_dT2*tau_pow7 +
                0.2387728051901864*dtau_dT_pow2*tau_pow6)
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
            del (tau_factor1_10, dtau_factor1_dT_7, d2tau_factor1_dT2_7, tau_pow2p75, tau_pow1p75,
                tau_factor2_8, dtau_factor2_dT_4, d2tau_factor2_dT2_4, tau_pow0p85, tau_powm0p15, tau_pow0p4,
                tau_powm0p6)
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

        def else_solute_part(gas, tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4,
            delta, delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8,
            tau_pow22, tau_pow11, tau_pow18, tau_pow23, tau, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5,
            tau_pow2, tau_powm0p5, decay_2, decay_4, dtau_dT, ddelta_dT, delta_pow9, tau_pow21, tau_pow10,
            tau_powm1p5, ddecay_dT_4, ddecay_dT_6, dtau_dT_pow2, d2tau_dT2, d2delta_dT2, ddelta_dT_pow2,
            tau_pow20, tau_pow9, tau_pow15, tau_powm3, d2decay_dT2_4, d2decay_dT2_6, tau_pow14, tau_pow13,
            tau_pow24, tau_pow0p75, tau_pow0p25, decay, decay_3, decay_9, tau_pow12, inverse_tau,
            tau_powm0p25, ddecay_dT_3, ddecay_dT_5, ddecay_dT_9, tau_powm2, tau_powm1p25, d2decay_dT2_3,
            d2decay_dT2_5, d2decay_dT2_9, delta_offset_pow2, delta_offset, factors_10):

            def if_solute_part_2(tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta,
                delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8,
                tau_pow22, tau_pow11, tau_pow18, tau_pow23, tau, tau_pow16, delta_pow4, tau_pow1p5,
                tau_pow2p5, tau_pow2, tau_powm0p5, decay_2, decay_4, dtau_dT, ddelta_dT, delta_pow9,
                tau_pow21, tau_pow10, tau_powm1p5, ddecay_dT_4, ddecay_dT_6, dtau_dT_pow2, d2tau_dT2,
                d2delta_dT2, ddelta_dT_pow2, tau_pow20, tau_pow9, tau_pow15, tau_powm3, d2decay_dT2_4,
                d2decay_dT2_6):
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
                polynomial_23 = (delta*tau_factor1_11 + delta_pow10*tau_factor10_2 +
                    delta_pow2*tau_factor2_10 + delta_pow3*tau_factor3_11 + delta_pow5*tau_factor5_6 +
                    delta_pow6*tau_factor6_5 + delta_pow7*tau_factor7_4 + delta_pow8*tau_factor8_6)
                tau_factor2_11 = -2.626173276e-05*tau_pow22
                tau_factor3_12 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18
                tau_factor4_7 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23
                tau_pow17 = tau*tau_pow16
                tau_factor5_7 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17
                polynomial_24 = (delta_pow2*tau_factor2_11 + delta_pow3*tau_factor3_12 +
                    delta_pow4*tau_factor4_7 + delta_pow5*tau_factor5_7)
                tau_factor1_12 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5
                tau_factor2_12 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 + 0.09771730573*tau_pow1p5
                tau_factor3_13 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau
                tau_factor7_5 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2
                tau_factor8_7 = -8.687645072e-05*tau_pow2
                polynomial_25 = (0.0005454628515*delta_pow6 + delta*tau_factor1_12 +
                    delta_pow2*tau_factor2_12 + delta_pow3*tau_factor3_13 + delta_pow7*tau_factor7_5 +
                    delta_pow8*tau_factor8_7)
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
                    delta_pow10*dtau_factor10_dT + delta_pow2*dtau_factor2_dT_6 +
                    delta_pow3*dtau_factor3_dT_7 + delta_pow5*dtau_factor5_dT_4 +
                    delta_pow6*dtau_factor6_dT_3 + delta_pow7*dtau_factor7_dT_2 +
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
                    delta_pow2*dtau_factor2_dT_8 + delta_pow3*dtau_factor3_dT_9 +
                    delta_pow7*dtau_factor7_dT_3 + delta_pow8*dtau_factor8_dT_5 +
                    0.003272777109*ddelta_dT*delta_pow5 + 2.0*ddelta_dT*delta*tau_factor2_12 +
                    3.0*ddelta_dT*delta_pow2*tau_factor3_13 + 7.0*ddelta_dT*delta_pow6*tau_factor7_5 +
                    8.0*ddelta_dT*delta_pow7*tau_factor8_7)
                dalpha_r_dT_2 = (ddecay_dT_4*polynomial_23 + ddecay_dT_6*polynomial_24 +
                    decay_2*dpolynomial_dT_14 + decay_4*dpolynomial_dT_15 + dpolynomial_dT_16)
                d2tau_factor10_dT2 = (-0.0206048854242*dtau_dT_pow2*tau_pow3p5 -
                    0.0045788634276*d2tau_dT2*tau_pow4p5)
                d2tau_factor1_dT2_8 = (2.6207825874*dtau_dT_pow2*tau_pow4 - 4.254165178*dtau_dT_pow2*tau_pow3
                    - 1.0635412945*d2tau_dT2*tau_pow4 + 0.52415651748*d2tau_dT2*tau_pow5)
                d2tau_factor2_dT2_6 = (1.11607054125*dtau_dT_pow2*tau_pow1p5 -
                    2.24425601334*dtau_dT_pow2*tau_pow3p5 - 0.49872355852*d2tau_dT2*tau_pow4p5 +
                    0.4464282165*d2tau_dT2*tau_pow2p5)
                d2tau_factor3_dT2_7 = (-1.52177678478*dtau_dT_pow2*tau_pow5 -
                    0.25362946413*d2tau_dT2*tau_pow6 - 0.21240505236*dtau_dT_pow2*tau -
                    0.10620252618*d2tau_dT2*tau_pow2)
                d2tau_factor5_dT2_4 = 0.398309787*dtau_dT_pow2*tau_pow4 + 0.0796619574*d2tau_dT2*tau_pow5
                d2tau_factor6_dT2_3 = (-0.020744963139375*dtau_dT_pow2*tau_pow6p5 -
                    0.00276599508525*d2tau_dT2*tau_pow7p5)
                d2tau_factor7_dT2_2 = (-0.099762995184*dtau_dT_pow2*tau_pow2 -
                    0.033254331728*d2tau_dT2*tau_pow3)
                d2tau_factor8_dT2_4 = (0.0138097086335*d2tau_dT2*tau_pow5p5 +
                    0.07595339748425*dtau_dT_pow2*tau_pow4p5)
                d2polynomial_dT2_14 = (d2delta_dT2*tau_factor1_11 + d2tau_factor10_dT2*delta_pow10 +
                    d2tau_factor1_dT2_8*delta + d2tau_factor2_dT2_6*delta_pow2 +
                    d2tau_factor3_dT2_7*delta_pow3 + d2tau_factor5_dT2_4*delta_pow5 +
                    d2tau_factor6_dT2_3*delta_pow6 + d2tau_factor7_dT2_2*delta_pow7 +
                    d2tau_factor8_dT2_4*delta_pow8 + 2.0*ddelta_dT*dtau_factor1_dT_8 +
                    2.0*ddelta_dT_pow2*tau_factor2_10 + 2.0*d2delta_dT2*delta*tau_factor2_10 +
                    3.0*d2delta_dT2*delta_pow2*tau_factor3_11 + 4.0*ddelta_dT*delta*dtau_factor2_dT_6 +
                    5.0*d2delta_dT2*delta_pow4*tau_factor5_6 + 6.0*d2delta_dT2*delta_pow5*tau_factor6_5 +
                    6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_7 + 6.0*ddelta_dT_pow2*delta*tau_factor3_11 +
                    7.0*d2delta_dT2*delta_pow6*tau_factor7_4 + 8.0*d2delta_dT2*delta_pow7*tau_factor8_6 +
                    10.0*d2delta_dT2*delta_pow9*tau_factor10_2 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_4
                    + 12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_3 +
                    14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_2 + 16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_4
                    + 20.0*ddelta_dT*delta_pow9*dtau_factor10_dT +
                    20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_6 +
                    30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_5 +
                    42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_4 +
                    56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_6 +
                    90.0*ddelta_dT_pow2*delta_pow8*tau_factor10_2)
                del (tau_pow8p5, polynomial_25, dpolynomial_dT_16, tau_pow3p5, tau_pow6p5, tau_pow7p5,
                    tau_pow5p5, tau_pow4p5, tau_factor1_11, tau_factor10_2, tau_factor2_10, tau_factor3_11,
                    tau_factor5_6, tau_factor6_5, tau_factor7_4, tau_factor8_6, dtau_factor1_dT_8,
                    dtau_factor10_dT, dtau_factor2_dT_6, dtau_factor3_dT_7, dtau_factor5_dT_4,
                    dtau_factor6_dT_3, dtau_factor7_dT_2, dtau_factor8_dT_4, d2tau_factor10_dT2,
                    d2tau_factor1_dT2_8, d2tau_factor2_dT2_6, d2tau_factor3_dT2_7, d2tau_factor5_dT2_4,
                    d2tau_factor6_dT2_3, d2tau_factor7_dT2_2, d2tau_factor8_dT2_4)
                d2tau_factor2_dT2_7 = (-0.01213292053512*dtau_dT_pow2*tau_pow20 -
                    0.00057775812072*d2tau_dT2*tau_pow21)
                d2tau_factor3_dT2_8 = (0.28595396302*dtau_dT_pow2*tau_pow9 +
                    0.028595396302*d2tau_dT2*tau_pow10 + 0.179723693934*d2tau_dT2*tau_pow17 +
                    3.055302796878*dtau_dT_pow2*tau_pow16)
                d2tau_factor4_dT2_4 = (0.24199154683*dtau_dT_pow2*tau_pow9 -
                    13.11223345916*dtau_dT_pow2*tau_pow21 - 0.59601061178*d2tau_dT2*tau_pow22 +
                    0.024199154683*d2tau_dT2*tau_pow10)
                d2tau_factor5_dT2_5 = (2.6610401466*d2tau_dT2*tau_pow17 -
                    5.11693045468*dtau_dT_pow2*tau_pow21 - 0.23258774794*d2tau_dT2*tau_pow22 -
                    34.2619590656*dtau_dT_pow2*tau_pow15 - 2.1413724416*d2tau_dT2*tau_pow16 +
                    45.2376824922*dtau_dT_pow2*tau_pow16)
                d2polynomial_dT2_15 = (d2tau_factor2_dT2_7*delta_pow2 + d2tau_factor3_dT2_8*delta_pow3 +
                    d2tau_factor4_dT2_4*delta_pow4 + d2tau_factor5_dT2_5*delta_pow5 +
                    2.0*ddelta_dT_pow2*tau_factor2_11 + 2.0*d2delta_dT2*delta*tau_factor2_11 +
                    3.0*d2delta_dT2*delta_pow2*tau_factor3_12 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_7 +
                    4.0*ddelta_dT*delta*dtau_factor2_dT_7 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_7 +
                    6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_8 + 6.0*ddelta_dT_pow2*delta*tau_factor3_12 +
                    8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_4 + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_5
                    + 12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_7 +
                    20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_7)
                del (tau_pow17, tau_factor2_11, tau_factor3_12, tau_factor4_7, tau_factor5_7,
                    dtau_factor2_dT_7, dtau_factor3_dT_8, dtau_factor4_dT_4, dtau_factor5_dT_5,
                    d2tau_factor2_dT2_7, d2tau_factor3_dT2_8, d2tau_factor4_dT2_4, d2tau_factor5_dT2_5)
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
                    16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_5 +
                    42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_5 +
                    56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_7)
                del (tau_powm2p5, tau_factor1_12, tau_factor2_12, tau_factor3_13, tau_factor7_5,
                    tau_factor8_7, dtau_factor1_dT_9, dtau_factor2_dT_8, dtau_factor3_dT_9,
                    dtau_factor7_dT_3, dtau_factor8_dT_5, d2tau_factor1_dT2_9, d2tau_factor2_dT2_8,
                    d2tau_factor3_dT2_9, d2tau_factor7_dT2_3, d2tau_factor8_dT2_5)
                d2alpha_r_dT2_2 = (d2decay_dT2_4*polynomial_23 + d2decay_dT2_6*polynomial_24 +
                    d2polynomial_dT2_14*decay_2 + d2polynomial_dT2_15*decay_4 +
                    2.0*ddecay_dT_4*dpolynomial_dT_14 + 2.0*ddecay_dT_6*dpolynomial_dT_15 +
                    d2polynomial_dT2_16)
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

                def if_solute_part_3(sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
                    delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6,
                    delta_pow2, delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6,
                    delta_pow9, tau_pow24, tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3,
                    decay_4, decay_9, dtau_dT, tau_pow2p5, tau_powm0p5, ddelta_dT, tau_pow9, tau_pow12,
                    tau_pow23, tau_pow21, inverse_tau, tau_powm0p25, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5,
                    ddecay_dT_6, ddecay_dT_9, d2tau_dT2, dtau_dT_pow2, tau_powm1p5, tau_pow1p5, d2delta_dT2,
                    ddelta_dT_pow2, tau_pow20, tau_powm2, tau_powm1p25, d2decay_dT2_3, d2decay_dT2_4,
                    d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9):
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
                    polynomial_30 = (delta*tau_factor1_14 + delta_pow2*tau_factor2_14 +
                        delta_pow3*tau_factor3_16)
                    tau_pow2p75 = tau_pow0p75*tau_pow2
                    tau_factor1_15 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
                        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25)
                    tau_factor2_15 = (0.40035933626752*tau_pow0p25 - 0.12164978798599 -
                        0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75)
                    tau_factor3_17 = 0.005788958318557 - 0.041097335615341*tau_pow2
                    tau_factor4_10 = 0.024710761541614*tau_pow0p75
                    polynomial_31 = (delta*tau_factor1_15 + delta_pow2*tau_factor2_15 +
                        delta_pow3*tau_factor3_17 + delta_pow4*tau_factor4_10)
                    alpha_r_3 = (decay*polynomial_26 + decay_2*polynomial_27 + decay_3*polynomial_28 +
                        decay_4*polynomial_29 + decay_9*polynomial_30 + polynomial_31)
                    base_4 = delta - 0.65
                    base_pow2_4 = base_4*base_4
                    exponent_14 = 0.604 - 1.243*base_pow2_4 - 1.208*delta
                    decay_16 = np.exp(exponent_14)
                    ln_tau = np.log(tau)
                    tau_pow0p9 = np.exp(0.9*ln_tau)
                    tau_pow1p9 = tau*tau_pow0p9
                    tau_factor1_16 = 3.5217*tau_pow1p9
                    polynomial_32 = delta*tau_factor1_16
                    base_5 = delta - 0.727
                    base_pow2_5 = base_5*base_5
                    exponent_15 = 0.41 - 1.072*base_pow2_5 - 0.82*delta
                    decay_17 = np.exp(exponent_15)
                    tau_pow0p57 = np.exp(0.57*ln_tau)
                    tau_pow1p57 = tau*tau_pow0p57
                    tau_factor1_17 = -2.831*tau_pow1p57
                    polynomial_33 = delta*tau_factor1_17
                    base_6 = delta - 0.648
                    base_pow2_6 = base_6*base_6
                    exponent_16 = 0.7635 - 1.527*delta - 1.465*base_pow2_6
                    del (tau_pow3p5, tau_pow2p75, polynomial_31, base_4, base_pow2_4, exponent_14, base_5,
                        base_pow2_5, exponent_15, tau_pow1p57, base_6, base_pow2_6)
                    decay_18 = np.exp(exponent_16)
                    tau_pow0p73 = np.exp(0.73*ln_tau)
                    tau_pow2p73 = tau_pow0p73*tau_pow2
                    tau_factor1_18 = -1.406*tau_pow2p73
                    polynomial_34 = delta*tau_factor1_18
                    base_7 = delta - 0.706
                    base_pow2_7 = base_7*base_7
                    exponent_17 = 0.43 - 0.946*base_pow2_7 - 0.86*delta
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
                    dtau_factor1_dT_10 = (1.16305061935279*dtau_dT*tau_pow2p5 -
                        0.96544175252106*dtau_dT*tau_pow2)
                    dtau_factor10_dT_2 = (0.00013013415603147*dtau_dT -
                        4.13298645125985e-05*dtau_dT*tau_powm0p5)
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
                    dtau_factor4_dT_6 = (0.353336826562044*dtau_dT*tau_pow5 -
                        0.321620335879775*dtau_dT*tau_pow4)
                    dtau_factor8_dT_6 = -0.0038960131267779*dtau_dT*tau_pow5
                    dpolynomial_dT_18 = (delta_pow2*dtau_factor2_dT_9 + delta_pow4*dtau_factor4_dT_6 +
                        delta_pow8*dtau_factor8_dT_6 + 2.0*ddelta_dT*delta*tau_factor2_13 +
                        4.0*ddelta_dT*delta_pow3*tau_factor4_9 + 8.0*ddelta_dT*delta_pow7*tau_factor8_8)
                    dtau_factor3_dT_11 = -0.13889862158435*dtau_dT*tau_pow9
                    dtau_factor5_dT_7 = 5.2636791085983*dtau_dT*tau_pow12 - 5.40575274326486*dtau_dT*tau_pow13
                    dtau_factor6_dT_4 = (2.23687066350748*dtau_dT*tau_pow13 -
                        2.06988565654563*dtau_dT*tau_pow10)
                    dtau_factor7_dT_4 = (0.431884148110848*dtau_dT*tau_pow7 -
                        0.405347851412196*dtau_dT*tau_pow13)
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
                    dtau_factor2_dT_10 = (1.5315490030516*dbell_dT_5 + 0.0058552454482774*dbell_dT_6*tau_pow3
                        + 0.0175657363448322*bell_8*dtau_dT*tau_pow2)
                    dbell_dT_7 = -450.0*bell_9*dtau_dT*tau_offset_9
                    dtau_factor3_dT_12 = -0.0027380447449783*dbell_dT_7
                    del (exponent_16, tau_pow2p73, base_7, base_pow2_7, exponent_17, tau_pow1p08, ln_tau,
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
                        ddecay_dT_16*polynomial_34 + ddecay_dT_17*polynomial_35 + decay_16*dpolynomial_dT_23
                        + decay_17*dpolynomial_dT_24 + decay_18*dpolynomial_dT_25 +
                        decay_19*dpolynomial_dT_26 + dpolynomial_dT_27)
                    d2tau_factor10_dT2_2 = (0.00013013415603147*d2tau_dT2 -
                        4.13298645125985e-05*d2tau_dT2*tau_powm0p5 +
                        2.066493225629925e-05*dtau_dT_pow2*tau_powm1p5)
                    d2tau_factor1_dT2_10 = (2.907626548381975*dtau_dT_pow2*tau_pow1p5 -
                        1.93088350504212*dtau_dT_pow2*tau - 0.96544175252106*d2tau_dT2*tau_pow2 +
                        1.16305061935279*d2tau_dT2*tau_pow2p5)
                    d2tau_factor3_dT2_10 = 0.031019986287345*d2tau_dT2
                    d2tau_factor4_dT2_5 = (0.375564549678324*d2tau_dT2*tau_pow3 -
                        0.061554172004874*dtau_dT_pow2 - 0.061554172004874*d2tau_dT2*tau +
                        1.126693649034972*dtau_dT_pow2*tau_pow2)
                    d2tau_factor5_dT2_6 = (-0.543859264092186*dtau_dT_pow2*tau -
                        0.271929632046093*d2tau_dT2*tau_pow2)
                    d2polynomial_dT2_17 = (d2delta_dT2*tau_factor1_13 + d2tau_factor10_dT2_2*delta_pow10 +
                        d2tau_factor1_dT2_10*delta + d2tau_factor3_dT2_10*delta_pow3 +
                        d2tau_factor4_dT2_5*delta_pow4 + d2tau_factor5_dT2_6*delta_pow5 +
                        2.0*ddelta_dT*dtau_factor1_dT_10 - 0.01922690669619468*ddelta_dT_pow2*delta_pow5 -
                        0.00320448444936578*d2delta_dT2*delta_pow6 +
                        3.0*d2delta_dT2*delta_pow2*tau_factor3_14 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_8
                        + 5.0*d2delta_dT2*delta_pow4*tau_factor5_8 +
                        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_10 + 6.0*ddelta_dT_pow2*delta*tau_factor3_14
                        + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_5 +
                        10.0*d2delta_dT2*delta_pow9*tau_factor10_3 +
                        10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_6 +
                        12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_8 +
                        20.0*ddelta_dT*delta_pow9*dtau_factor10_dT_2 +
                        20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_8 +
                        90.0*ddelta_dT_pow2*delta_pow8*tau_factor10_3)
                    del (dpolynomial_dT_22, factors_13, dpolynomial_dT_27, tau_factor1_13, tau_factor10_3,
                        tau_factor3_14, tau_factor4_8, tau_factor5_8, dtau_factor1_dT_10, dtau_factor10_dT_2,
                        dtau_factor3_dT_10, dtau_factor4_dT_5, dtau_factor5_dT_6, d2tau_factor10_dT2_2,
                        d2tau_factor1_dT2_10, d2tau_factor3_dT2_10, d2tau_factor4_dT2_5, d2tau_factor5_dT2_6)
                    d2tau_factor2_dT2_9 = (-0.011397840001996*d2tau_dT2 -
                        1.02711713834247*dtau_dT_pow2*tau_pow5 - 0.171186189723745*d2tau_dT2*tau_pow6)
                    d2tau_factor4_dT2_6 = (1.76668413281022*dtau_dT_pow2*tau_pow4 -
                        1.2864813435191*dtau_dT_pow2*tau_pow3 - 0.321620335879775*d2tau_dT2*tau_pow4 +
                        0.353336826562044*d2tau_dT2*tau_pow5)
                    d2tau_factor8_dT2_6 = (-0.0194800656338895*dtau_dT_pow2*tau_pow4 -
                        0.0038960131267779*d2tau_dT2*tau_pow5)
                    d2polynomial_dT2_18 = (d2tau_factor2_dT2_9*delta_pow2 + d2tau_factor4_dT2_6*delta_pow4 +
                        d2tau_factor8_dT2_6*delta_pow8 + 2.0*ddelta_dT_pow2*tau_factor2_13 +
                        2.0*d2delta_dT2*delta*tau_factor2_13 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_9 +
                        4.0*ddelta_dT*delta*dtau_factor2_dT_9 + 8.0*d2delta_dT2*delta_pow7*tau_factor8_8 +
                        8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_6 +
                        12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_9 +
                        16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_6 +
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
                        3.0*d2delta_dT2*delta_pow2*tau_factor3_15 + 5.0*d2delta_dT2*delta_pow4*tau_factor5_9
                        + 6.0*d2delta_dT2*delta_pow5*tau_factor6_6 +
                        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_11 + 6.0*ddelta_dT_pow2*delta*tau_factor3_15
                        + 7.0*d2delta_dT2*delta_pow6*tau_factor7_6 + 8.0*d2delta_dT2*delta_pow7*tau_factor8_9
                        + 9.0*d2delta_dT2*delta_pow8*tau_factor9_2 +
                        10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_7 +
                        12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_4 +
                        14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_4 +
                        16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_7 +
                        18.0*ddelta_dT*delta_pow8*dtau_factor9_dT_2 +
                        20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_9 +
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
                        5.0*d2delta_dT2*delta_pow4*tau_factor5_10 + 6.0*d2delta_dT2*delta_pow5*tau_factor6_7
                        + 10.0*ddelta_dT*delta_pow4*dtau_factor5_dT_8 +
                        12.0*ddelta_dT*delta_pow5*dtau_factor6_dT_5 +
                        20.0*ddelta_dT_pow2*delta_pow3*tau_factor5_10 +
                        30.0*ddelta_dT_pow2*delta_pow4*tau_factor6_7)
                    d2bell_dT2_4 = (562500.0*bell_6*dtau_dT_pow2*tau_offset_pow2_7 -
                        750.0*bell_6*dtau_dT_pow2 - 750.0*bell_6*d2tau_dT2*tau_offset_7)
                    d2tau_factor1_dT2_11 = (-1.38503816540056*dbell_dT_4*dtau_dT -
                        0.69251908270028*bell_6*d2tau_dT2 - 0.69251908270028*d2bell_dT2_4*tau)
                    d2bell_dT2_5 = (360000.0*bell_7*dtau_dT_pow2*tau_offset_pow2_8 -
                        600.0*bell_7*dtau_dT_pow2 - 600.0*bell_7*d2tau_dT2*tau_offset_8)
                    del (tau_factor5_10, tau_factor6_7, dtau_factor5_dT_8, dtau_factor6_dT_5,
                        d2tau_factor5_dT2_8, d2tau_factor6_dT2_5, tau_offset_7, tau_offset_pow2_7, bell_6,
                        dbell_dT_4, d2bell_dT2_4, tau_offset_8, tau_offset_pow2_8, bell_7)
                    d2bell_dT2_6 = (250000.0*bell_8*dtau_dT_pow2*tau_offset_pow2_9 -
                        500.0*bell_8*dtau_dT_pow2 - 500.0*bell_8*d2tau_dT2*tau_offset_9)
                    d2tau_factor2_dT2_10 = (1.5315490030516*d2bell_dT2_5 +
                        0.0058552454482774*d2bell_dT2_6*tau_pow3 + 0.0351314726896644*bell_8*dtau_dT_pow2*tau
                        + 0.0351314726896644*dbell_dT_6*dtau_dT*tau_pow2 +
                        0.0175657363448322*bell_8*d2tau_dT2*tau_pow2)
                    d2bell_dT2_7 = (202500.0*bell_9*dtau_dT_pow2*tau_offset_pow2_9 -
                        450.0*bell_9*dtau_dT_pow2 - 450.0*bell_9*d2tau_dT2*tau_offset_9)
                    d2tau_factor3_dT2_12 = -0.0027380447449783*d2bell_dT2_7
                    d2polynomial_dT2_21 = (d2delta_dT2*tau_factor1_14 + d2tau_factor1_dT2_11*delta +
                        d2tau_factor2_dT2_10*delta_pow2 + d2tau_factor3_dT2_12*delta_pow3 +
                        2.0*ddelta_dT*dtau_factor1_dT_11 + 2.0*ddelta_dT_pow2*tau_factor2_14 +
                        2.0*d2delta_dT2*delta*tau_factor2_14 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_16 +
                        4.0*ddelta_dT*delta*dtau_factor2_dT_10 + 6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_12
                        + 6.0*ddelta_dT_pow2*delta*tau_factor3_16)
                    del (bell_8, dbell_dT_6, d2bell_dT2_5, d2bell_dT2_6, tau_offset_9, tau_offset_pow2_9,
                        bell_9, d2bell_dT2_7, tau_factor1_14, tau_factor2_14, tau_factor3_16,
                        dtau_factor1_dT_11, dtau_factor2_dT_10, dtau_factor3_dT_12, d2tau_factor1_dT2_11,
                        d2tau_factor2_dT2_10, d2tau_factor3_dT2_12)
                    tau_powm1p75 = tau_pow0p25*tau_powm2
                    d2tau_factor1_dT2_12 = (0.176287012918245*d2tau_dT2*tau_powm0p75 -
                        1.682011565409*d2tau_dT2 - 0.7174963195152637*dtau_dT_pow2*tau_pow0p75 -
                        0.13221525968868375*dtau_dT_pow2*tau_powm1p75 -
                        0.409997896865865*d2tau_dT2*tau_pow1p75 - 1.4429765521128*dtau_dT_pow2*tau_pow2 -
                        0.4809921840376*d2tau_dT2*tau_pow3)
                    d2tau_factor2_dT2_11 = (0.10008983406688*d2tau_dT2*tau_powm0p75 -
                        0.2035204702434675*d2tau_dT2*tau_powm0p25 -
                        0.07506737555016*dtau_dT_pow2*tau_powm1p75 + 0.6658279259402375*d2tau_dT2*tau_pow1p75
                        + 0.050880117560866876*dtau_dT_pow2*tau_powm1p25 +
                        1.1651988703954157*dtau_dT_pow2*tau_pow0p75)
                    d2tau_factor3_dT2_13 = -0.082194671230682*dtau_dT_pow2 - 0.082194671230682*d2tau_dT2*tau
                    d2tau_factor4_dT2_7 = (0.0185330711562105*d2tau_dT2*tau_powm0p25 -
                        0.004633267789052625*dtau_dT_pow2*tau_powm1p25)
                    d2polynomial_dT2_22 = (d2delta_dT2*tau_factor1_15 + d2tau_factor1_dT2_12*delta +
                        d2tau_factor2_dT2_11*delta_pow2 + d2tau_factor3_dT2_13*delta_pow3 +
                        d2tau_factor4_dT2_7*delta_pow4 + 2.0*ddelta_dT*dtau_factor1_dT_12 +
                        2.0*ddelta_dT_pow2*tau_factor2_15 + 2.0*d2delta_dT2*delta*tau_factor2_15 +
                        3.0*d2delta_dT2*delta_pow2*tau_factor3_17 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_10
                        + 4.0*ddelta_dT*delta*dtau_factor2_dT_11 +
                        6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_13 + 6.0*ddelta_dT_pow2*delta*tau_factor3_17
                        + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_7 +
                        12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_10)
                    del (tau_pow1p75, tau_powm0p75, tau_powm1p75, tau_factor1_15, tau_factor2_15,
                        tau_factor3_17, tau_factor4_10, dtau_factor1_dT_12, dtau_factor2_dT_11,
                        dtau_factor3_dT_13, dtau_factor4_dT_7, d2tau_factor1_dT2_12, d2tau_factor2_dT2_11,
                        d2tau_factor3_dT2_13, d2tau_factor4_dT2_7)
                    d2alpha_r_dT2_3 = (d2decay_dT2_3*polynomial_26 + d2decay_dT2_4*polynomial_27 +
                        d2decay_dT2_5*polynomial_28 + d2decay_dT2_6*polynomial_29 +
                        d2decay_dT2_9*polynomial_30 + d2polynomial_dT2_17*decay + d2polynomial_dT2_18*decay_2
                        + d2polynomial_dT2_19*decay_3 + d2polynomial_dT2_20*decay_4 +
                        d2polynomial_dT2_21*decay_9 + 2.0*ddecay_dT_3*dpolynomial_dT_17 +
                        2.0*ddecay_dT_4*dpolynomial_dT_18 + 2.0*ddecay_dT_5*dpolynomial_dT_19 +
                        2.0*ddecay_dT_6*dpolynomial_dT_20 + 2.0*ddecay_dT_9*dpolynomial_dT_21 +
                        d2polynomial_dT2_22)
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
                    d2tau_factor1_dT2_14 = (-2.5334619*dtau_dT_pow2*tau_powm0p43 -
                        4.44467*d2tau_dT2*tau_pow0p57)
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
                    d2polynomial_dT2_26 = (d2tau_factor2_dT2_12*delta_pow2 +
                        2.0*ddelta_dT_pow2*tau_factor2_16 + 2.0*d2delta_dT2*delta*tau_factor2_16 +
                        4.0*ddelta_dT*delta*dtau_factor2_dT_12)
                    tau_pow1p22 = tau*tau_pow0p22
                    d2tau_factor2_dT2_13 = (-0.46893504*dtau_dT_pow2*tau_pow1p22 -
                        0.211232*d2tau_dT2*tau_pow2p22)
                    del (tau_pow0p73, tau_pow1p73, tau_factor1_18, dtau_factor1_dT_15, d2tau_factor1_dT2_15,
                        tau_pow0p08, tau_powm0p92, tau_factor2_16, dtau_factor2_dT_12, d2tau_factor2_dT2_12,
                        tau_pow0p22, tau_pow2p22, tau_pow1p22)
                    d2tau_factor3_dT2_14 = 0.06873*d2tau_dT2*tau_pow1p9 + 0.130587*dtau_dT_pow2*tau_pow0p9
                    d2polynomial_dT2_27 = (d2tau_factor2_dT2_13*delta_pow2 + d2tau_factor3_dT2_14*delta_pow3
                        + 2.0*ddelta_dT_pow2*tau_factor2_17 + 2.0*d2delta_dT2*delta*tau_factor2_17 +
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
                    tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7,
                    decay, decay_2, decay_3, tau_pow2, tau_pow4, inverse_tau, dtau_dT, ddelta_dT, tau_pow13,
                    tau_pow11, delta_pow6, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, tau_powm2, dtau_dT_pow2,
                    d2tau_dT2, tau_powm0p25, ddelta_dT_pow2, d2delta_dT2, tau_pow10, tau_powm0p5,
                    d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, tau_pow5, tau_pow8, delta_pow8, tau_pow18,
                    tau_pow22, delta_offset_pow2, delta_pow10, delta_pow9, decay_4, decay_9, tau_pow7,
                    delta_offset, tau_pow9, tau_pow16, tau_pow21, tau_powm1p5, ddecay_dT_6, ddecay_dT_9,
                    tau_pow6, tau_pow20, tau_powm3, tau_pow2p5, d2decay_dT2_6, d2decay_dT2_9, factors_10):

                    def if_solute_part_4(tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                        tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5,
                        delta_pow7, decay, decay_2, decay_3, tau_pow2, tau_pow4, inverse_tau, dtau_dT,
                        ddelta_dT, tau_pow13, tau_pow11, delta_pow6, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5,
                        tau_powm2, dtau_dT_pow2, d2tau_dT2, tau_powm0p25, ddelta_dT_pow2, d2delta_dT2,
                        tau_pow10, tau_powm0p5, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5):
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
                        del (tau_pow1p75, tau_pow3p625, tau_pow14p5, tau_pow1p125, tau_pow1p375,
                            polynomial_40, tau_pow3p944, delta_offset_pow2_2, exponent_18,
                            delta_offset_pow2_3, exponent_19, ln_tau)
                        tau_pow2p82 = tau_pow0p82*tau_pow2
                        tau_factor1_23 = 1.861*tau_pow2p82 - 4.017*tau_pow3p26
                        polynomial_44 = delta*tau_factor1_23
                        departure_3 = (decay*polynomial_41 + decay_20*polynomial_42 + decay_21*polynomial_43
                            + polynomial_44)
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
                        dtau_factor1_dT_17 = (0.226385*dtau_dT*tau_powm0p75 - 2.7579375*dtau_dT*tau_pow0p125
                            + 0.797235*dtau_dT*sqrt_tau)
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
                        dtau_factor1_dT_18 = (26.46*dbell_dT_8*tau_pow2p53 +
                            66.9438*bell_10*dtau_dT*tau_pow1p53)
                        dpolynomial_dT_33 = ddelta_dT*tau_factor1_21 + delta*dtau_factor1_dT_18
                        dbell_dT_9 = -0.62*bell_11*dtau_dT*tau_offset_11
                        tau_pow3p38 = tau_pow0p38*tau_pow3
                        dtau_factor1_dT_19 = (-1.213*dbell_dT_9*tau_pow4p38 -
                            5.31294*bell_11*dtau_dT*tau_pow3p38)
                        dpolynomial_dT_34 = ddelta_dT*tau_factor1_22 + delta*dtau_factor1_dT_19
                        tau_pow2p26 = tau_pow0p26*tau_pow2
                        tau_pow1p82 = tau*tau_pow0p82
                        dtau_factor1_dT_20 = 5.24802*dtau_dT*tau_pow1p82 - 13.09542*dtau_dT*tau_pow2p26
                        dpolynomial_dT_35 = ddelta_dT*tau_factor1_23 + delta*dtau_factor1_dT_20
                        ddeparture_dT_3 = (ddecay_dT_3*polynomial_41 + ddecay_dT_18*polynomial_42 +
                            ddecay_dT_19*polynomial_43 + decay*dpolynomial_dT_32 + decay_20*dpolynomial_dT_33
                            + decay_21*dpolynomial_dT_34 + dpolynomial_dT_35)
                        tau_powm1p375 = tau_pow0p625*tau_powm2
                        d2tau_factor2_dT2_14 = (0.12128125*d2tau_dT2*tau_powm0p375 -
                            0.04548046875*dtau_dT_pow2*tau_powm1p375)
                        d2tau_factor5_dT2_9 = (-0.05678925*dtau_dT_pow2*tau_powm0p25 -
                            0.075719*d2tau_dT2*tau_pow0p75)
                        d2polynomial_dT2_28 = (d2tau_factor2_dT2_14*delta_pow2 +
                            d2tau_factor5_dT2_9*delta_pow5 + 2.0*ddelta_dT_pow2*tau_factor2_18 +
                            2.0*d2delta_dT2*delta*tau_factor2_18 + 4.0*ddelta_dT*delta*dtau_factor2_dT_14 +
                            5.0*d2delta_dT2*delta_pow4*tau_factor5_11 +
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
                        d2polynomial_dT2_30 = (d2tau_factor3_dT2_15*delta_pow3 +
                            d2tau_factor4_dT2_9*delta_pow4 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_19 +
                            4.0*d2delta_dT2*delta_pow3*tau_factor4_12 +
                            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_15 +
                            6.0*ddelta_dT_pow2*delta*tau_factor3_19 +
                            8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_9 +
                            12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_12)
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
                            3.0*d2delta_dT2*delta_pow2*tau_factor3_20 +
                            4.0*ddelta_dT*delta*dtau_factor2_dT_15 +
                            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_16 +
                            6.0*ddelta_dT_pow2*delta*tau_factor3_20 +
                            7.0*d2delta_dT2*delta_pow6*tau_factor7_7 +
                            14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_5 +
                            42.0*ddelta_dT_pow2*delta_pow5*tau_factor7_7)
                        del (tau_pow0p125, tau_powm0p875, tau_pow0p375, tau_powm0p625, tau_powm0p75,
                            tau_powm1p75, tau_pow0p875, tau_powm0p125, tau_powm1p125, tau_factor1_20,
                            tau_factor2_19, tau_factor3_20, tau_factor7_7, dtau_factor1_dT_17,
                            dtau_factor2_dT_15, dtau_factor3_dT_16, dtau_factor7_dT_5, d2tau_factor1_dT2_17,
                            d2tau_factor2_dT2_15, d2tau_factor3_dT2_16, d2tau_factor7_dT2_5)
                        d2alpha_r_dT2_4 = (d2decay_dT2_3*polynomial_37 + d2decay_dT2_4*polynomial_38 +
                            d2decay_dT2_5*polynomial_39 + d2polynomial_dT2_28*decay +
                            d2polynomial_dT2_29*decay_2 + d2polynomial_dT2_30*decay_3 +
                            2.0*ddecay_dT_3*dpolynomial_dT_28 + 2.0*ddecay_dT_4*dpolynomial_dT_29 +
                            2.0*ddecay_dT_5*dpolynomial_dT_30 + d2polynomial_dT2_31)
                        d2exponent_dT2_16 = -0.77*ddelta_dT_pow2 - 0.77*d2delta_dT2*delta_offset_2
                        dexponent_dT_pow2_16 = dexponent_dT_16*dexponent_dT_16
                        del (polynomial_37, polynomial_38, polynomial_39, dpolynomial_dT_28,
                            dpolynomial_dT_29, dpolynomial_dT_30, d2polynomial_dT2_28, d2polynomial_dT2_29,
                            d2polynomial_dT2_30, d2polynomial_dT2_31, delta_offset_2, dexponent_dT_16)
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
                        d2polynomial_dT2_32 = (d2tau_factor2_dT2_16*delta_pow2 +
                            d2tau_factor4_dT2_10*delta_pow4 + 2.0*ddelta_dT_pow2*tau_factor2_20 +
                            2.0*d2delta_dT2*delta*tau_factor2_20 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_13
                            + 4.0*ddelta_dT*delta*dtau_factor2_dT_16 +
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
                            17.9577372*bell_11*dtau_dT_pow2*tau_pow2p38 -
                            10.62588*dbell_dT_9*dtau_dT*tau_pow3p38 - 5.31294*bell_11*d2tau_dT2*tau_pow3p38)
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
                        delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                        delta_pow8, tau_pow14, tau_pow18, tau_pow22, delta_offset_pow2, tau_powm0p5,
                        sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3,
                        decay_4, decay_9, tau_pow7, ddelta_dT, delta_offset, dtau_dT, tau_pow11, tau_pow9,
                        delta_pow7, tau_pow13, tau_pow16, tau_pow21, tau_powm1p5, ddecay_dT_3, ddecay_dT_4,
                        ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, tau_pow6, ddelta_dT_pow2, d2delta_dT2,
                        dtau_dT_pow2, d2tau_dT2, tau_pow20, tau_powm3, tau_pow2p5, d2decay_dT2_3,
                        d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9, factors_10, inverse_tau,
                        tau_powm2):

                        def if_solute_part_5(tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                            delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                            delta_pow8, tau_pow14, tau_pow18, tau_pow22, delta_offset_pow2, tau_powm0p5,
                            sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3,
                            decay_4, decay_9, tau_pow7, ddelta_dT, delta_offset, dtau_dT, tau_pow11,
                            tau_pow9, delta_pow7, tau_pow13, tau_pow16, tau_pow21, tau_powm1p5, ddecay_dT_3,
                            ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, tau_pow6, ddelta_dT_pow2,
                            d2delta_dT2, dtau_dT_pow2, d2tau_dT2, tau_pow20, tau_powm3, tau_pow2p5,
                            d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9,
                            factors_10, inverse_tau):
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
                                delta_pow4*tau_factor4_15 + delta_pow5*tau_factor5_14 +
                                delta_pow6*tau_factor6_9)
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
                            tau_factor1_26 = (0.04367901028*tau_powm0p5 - 1.765577859*tau +
                                0.6709236199*sqrt_tau)
                            tau_factor10_4 = 2.947056156e-07*tau_pow3
                            tau_pow4p5 = sqrt_tau*tau_pow4
                            tau_factor2_24 = (0.512046722*tau_pow1p5 - 0.0004000010791*tau_pow4p5 -
                                1.206513052*tau + 0.8582330241*sqrt_tau)
                            tau_factor4_16 = 0.001754748522*tau_pow3 + 0.03100269701*tau
                            tau_factor8_11 = -3.171921605e-06*tau
                            tau_factor9_3 = -2.24034684e-06*tau_pow3
                            polynomial_50 = (delta*tau_factor1_26 - 0.01247842423*delta_pow3 +
                                delta_pow10*tau_factor10_4 + delta_pow2*tau_factor2_24 +
                                delta_pow4*tau_factor4_16 + delta_pow8*tau_factor8_11 +
                                delta_pow9*tau_factor9_3)
                            alpha_r_5 = (decay*polynomial_45 + decay_2*polynomial_46 + decay_3*polynomial_47
                                + decay_4*polynomial_48 + decay_9*polynomial_49 + decay_22*tau_factor0 +
                                polynomial_50)
                            exponent_13 = 1.5 - 3.0*delta
                            decay_15 = np.exp(exponent_13)
                            tau_factor3_24 = 0.23855347281124*tau_pow8
                            polynomial_51 = delta_pow3*tau_factor3_24
                            base_3 = delta - 0.5
                            base_pow2_3 = base_3*base_3
                            exponent_21 = 0.5 - base_pow2_3 - delta
                            decay_23 = np.exp(exponent_21)
                            ln_tau = np.log(tau)
                            tau_pow0p95 = np.exp(0.95*ln_tau)
                            tau_pow3p95 = tau_pow0p95*tau_pow3
                            tau_factor1_27 = 0.040989274005848*tau_pow3p95
                            polynomial_52 = delta*tau_factor1_27
                            factors_12 = -2.0*delta
                            exponent_22 = 1.0 - 0.5*base_pow2_3 + factors_12
                            decay_24 = np.exp(exponent_22)
                            tau_pow7p95 = tau_pow0p95*tau_pow7
                            tau_factor2_25 = -0.24338019772494*tau_pow7p95
                            polynomial_53 = delta_pow2*tau_factor2_25
                            tau_pow0p6 = np.exp(0.6*ln_tau)
                            del (exponent_20, tau_pow4p5, polynomial_50, exponent_13, base_3, exponent_21,
                                tau_pow3p95, base_pow2_3, factors_12, exponent_22, tau_pow7p95, ln_tau)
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
                                5.0*ddelta_dT*delta_pow4*tau_factor5_12 +
                                6.0*ddelta_dT*delta_pow5*tau_factor6_8)
                            dtau_factor1_dT_22 = -0.09660204155*dtau_dT*tau_pow4
                            dtau_factor2_dT_17 = -0.5528699795*dtau_dT*tau_pow4
                            dtau_factor3_dT_17 = 0.49762744975*dtau_dT*tau_pow4
                            dtau_factor4_dT_11 = 0.01709687565*dtau_dT*tau - 0.24602222648*dtau_dT*tau_pow3
                            dpolynomial_dT_37 = (ddelta_dT*tau_factor1_25 + delta*dtau_factor1_dT_22 +
                                delta_pow2*dtau_factor2_dT_17 + delta_pow3*dtau_factor3_dT_17 +
                                delta_pow4*dtau_factor4_dT_11 + 2.0*ddelta_dT*delta*tau_factor2_21 +
                                3.0*ddelta_dT*delta_pow2*tau_factor3_21 +
                                4.0*ddelta_dT*delta_pow3*tau_factor4_14)
                            dtau_factor3_dT_18 = -0.51501509076*dtau_dT*tau_pow11
                            dtau_factor5_dT_11 = 0.344590476*dtau_dT*tau_pow9 - 0.1450565832*dtau_dT*tau_pow7
                            dtau_factor8_dT_8 = -0.0238591945*dtau_dT*tau_pow9
                            dpolynomial_dT_38 = (delta_pow3*dtau_factor3_dT_18 +
                                delta_pow5*dtau_factor5_dT_11 + delta_pow8*dtau_factor8_dT_8 +
                                3.0*ddelta_dT*delta_pow2*tau_factor3_22 +
                                5.0*ddelta_dT*delta_pow4*tau_factor5_13 +
                                8.0*ddelta_dT*delta_pow7*tau_factor8_10)
                            dtau_factor2_dT_18 = -0.1159094939*dtau_dT*tau_pow9
                            dtau_factor3_dT_19 = 0.92983710428*dtau_dT*tau_pow13
                            tau_pow17 = tau*tau_pow16
                            dtau_factor4_dT_12 = (-0.7130924829*dtau_dT*tau_pow17 -
                                0.30520424968*dtau_dT*tau_pow21 - 0.2845859508*dtau_dT*tau_pow11)
                            dtau_factor5_dT_12 = 0.61010812782*dtau_dT*tau_pow17
                            dtau_factor6_dT_7 = -0.040983302542*dtau_dT*tau_pow13
                            dpolynomial_dT_39 = (delta_pow2*dtau_factor2_dT_18 +
                                delta_pow3*dtau_factor3_dT_19 + delta_pow4*dtau_factor4_dT_12 +
                                delta_pow5*dtau_factor5_dT_12 + delta_pow6*dtau_factor6_dT_7 +
                                2.0*ddelta_dT*delta*tau_factor2_22 + 3.0*ddelta_dT*delta_pow2*tau_factor3_23
                                + 4.0*ddelta_dT*delta_pow3*tau_factor4_15 +
                                5.0*ddelta_dT*delta_pow4*tau_factor5_14 +
                                6.0*ddelta_dT*delta_pow5*tau_factor6_9)
                            dbell_dT_10 = -400.0*bell_12*dtau_dT*tau_offset_12
                            dtau_factor2_dT_19 = (9.324799946e-05*dbell_dT_10*tau_pow2 +
                                0.00018649599892*bell_12*dtau_dT*tau)
                            dpolynomial_dT_40 = (delta_pow2*dtau_factor2_dT_19 +
                                2.0*ddelta_dT*delta*tau_factor2_23)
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
                                2.0*ddelta_dT*delta*tau_factor2_24 + 4.0*ddelta_dT*delta_pow3*tau_factor4_16
                                + 8.0*ddelta_dT*delta_pow7*tau_factor8_11 +
                                9.0*ddelta_dT*delta_pow8*tau_factor9_3 +
                                10.0*ddelta_dT*delta_pow9*tau_factor10_4)
                            dalpha_r_dT_5 = (ddecay_dT_3*polynomial_45 + ddecay_dT_4*polynomial_46 +
                                ddecay_dT_5*polynomial_47 + ddecay_dT_6*polynomial_48 +
                                ddecay_dT_9*polynomial_49 + ddecay_dT_20*tau_factor0 +
                                decay*dpolynomial_dT_36 + decay_2*dpolynomial_dT_37 +
                                decay_3*dpolynomial_dT_38 + decay_4*dpolynomial_dT_39 +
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
                            dpolynomial_dT_44 = (delta_pow2*dtau_factor2_dT_21 +
                                2.0*ddelta_dT*delta*tau_factor2_25)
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
                            d2polynomial_dT2_36 = (0.13788004892*ddelta_dT_pow2 + d2delta_dT2*tau_factor1_24
                                + d2tau_factor1_dT2_21*delta + d2tau_factor5_dT2_10*delta_pow5 +
                                d2tau_factor6_dT2_6*delta_pow6 + 2.0*ddelta_dT*dtau_factor1_dT_21 -
                                0.16899767952*ddelta_dT_pow2*delta_pow2 -
                                0.05633255984*d2delta_dT2*delta_pow3 + 0.13788004892*d2delta_dT2*delta +
                                5.0*d2delta_dT2*delta_pow4*tau_factor5_12 +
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
                                dtau_factor1_dT_22, dtau_factor2_dT_17, dtau_factor3_dT_17,
                                dtau_factor4_dT_11, d2tau_factor1_dT2_22, d2tau_factor2_dT2_17,
                                d2tau_factor3_dT2_17, d2tau_factor4_dT2_11)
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
                                dtau_factor2_dT_18, dtau_factor3_dT_19, dtau_factor4_dT_12,
                                dtau_factor5_dT_12, dtau_factor6_dT_7, d2tau_factor2_dT2_18,
                                d2tau_factor3_dT2_19, d2tau_factor4_dT2_12, d2tau_factor5_dT2_12,
                                d2tau_factor6_dT2_7)
                            d2bell_dT2_10 = (160000.0*bell_12*dtau_dT_pow2*tau_offset_pow2_12 -
                                400.0*bell_12*dtau_dT_pow2 - 400.0*bell_12*d2tau_dT2*tau_offset_12)
                            d2tau_factor2_dT2_19 = (0.00018649599892*bell_12*dtau_dT_pow2 +
                                9.324799946e-05*d2bell_dT2_10*tau_pow2 +
                                0.00037299199784*dbell_dT_10*dtau_dT*tau +
                                0.00018649599892*bell_12*d2tau_dT2*tau)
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
                                0.006300016995825*dtau_dT_pow2*tau_pow2p5 -
                                0.00180000485595*d2tau_dT2*tau_pow3p5 -
                                0.214558256025*dtau_dT_pow2*tau_powm1p5 +
                                0.3840350415*dtau_dT_pow2*tau_powm0p5 + 0.42911651205*d2tau_dT2*tau_powm0p5)
                            d2tau_factor4_dT2_13 = (0.03100269701*d2tau_dT2 + 0.010528491132*dtau_dT_pow2*tau
                                + 0.005264245566*d2tau_dT2*tau_pow2)
                            d2tau_factor8_dT2_9 = -3.171921605e-06*d2tau_dT2
                            d2tau_factor9_dT2_3 = (-1.344208104e-05*dtau_dT_pow2*tau -
                                6.72104052e-06*d2tau_dT2*tau_pow2)
                            d2polynomial_dT2_41 = (d2delta_dT2*tau_factor1_26 +
                                d2tau_factor10_dT2_3*delta_pow10 + d2tau_factor1_dT2_23*delta +
                                d2tau_factor2_dT2_20*delta_pow2 + d2tau_factor4_dT2_13*delta_pow4 +
                                d2tau_factor8_dT2_9*delta_pow8 + d2tau_factor9_dT2_3*delta_pow9 +
                                2.0*ddelta_dT*dtau_factor1_dT_23 + 2.0*ddelta_dT_pow2*tau_factor2_24 -
                                0.07487054538*ddelta_dT_pow2*delta - 0.03743527269*d2delta_dT2*delta_pow2 +
                                2.0*d2delta_dT2*delta*tau_factor2_24 +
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
                                dtau_factor10_dT_3, dtau_factor2_dT_20, dtau_factor4_dT_13,
                                dtau_factor8_dT_9, dtau_factor9_dT_3, d2tau_factor10_dT2_3,
                                d2tau_factor1_dT2_23, d2tau_factor2_dT2_20, d2tau_factor4_dT2_13,
                                d2tau_factor8_dT2_9, d2tau_factor9_dT2_3)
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
                                d2decay_dT2_20, d2polynomial_dT2_36, d2polynomial_dT2_37,
                                d2polynomial_dT2_38, d2polynomial_dT2_39, d2polynomial_dT2_40,
                                d2tau_factor0_dT2, d2polynomial_dT2_41)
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
                                0.0279911955347151*d2delta_dT2*delta_pow2 +
                                2.0*d2delta_dT2*delta*tau_factor2_26 + 4.0*ddelta_dT*delta*dtau_factor2_dT_22)
                            d2departure_dT2_4 = (d2decay_dT2_13*polynomial_51 + d2decay_dT2_21*polynomial_52
                                + d2decay_dT2_22*polynomial_53 + d2polynomial_dT2_42*decay_15 +
                                d2polynomial_dT2_43*decay_23 + d2polynomial_dT2_44*decay_24 +
                                2.0*ddecay_dT_13*dpolynomial_dT_42 + 2.0*ddecay_dT_21*dpolynomial_dT_43 +
                                2.0*ddecay_dT_22*dpolynomial_dT_44 + d2polynomial_dT2_45)
                            return (alpha_r_5 + departure_4, dalpha_r_dT_5 + ddeparture_dT_4, d2alpha_r_dT2_5
                                + d2departure_dT2_4)

                        def else_solute_part_5(gas, tau, delta, delta_pow3, tau_pow4, delta_pow2, tau_pow5,
                            tau_pow7, tau_pow2, delta_pow4, decay, ddelta_dT, dtau_dT, tau_pow3, inverse_tau,
                            tau_pow6, ddecay_dT_3, ddelta_dT_pow2, d2delta_dT2, dtau_dT_pow2, d2tau_dT2,
                            tau_powm2, d2decay_dT2_3):

                            def if_solute_part_6(tau, delta, delta_pow3, tau_pow4, delta_pow2, tau_pow5,
                                tau_pow7, tau_pow2, delta_pow4, decay, ddelta_dT, dtau_dT, tau_pow3,
                                inverse_tau, tau_pow6, ddecay_dT_3, ddelta_dT_pow2, d2delta_dT2,
                                dtau_dT_pow2, d2tau_dT2, tau_powm2, d2decay_dT2_3):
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
                                    decay_26*polynomial_57 + decay_27*polynomial_58 + decay_28*polynomial_59
                                    + decay_29*polynomial_60 + polynomial_61)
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
                                    decay_28*dpolynomial_dT_50 + decay_29*dpolynomial_dT_51 +
                                    dpolynomial_dT_52)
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
                                del (delta_offset_6, dexponent_dT_23, d2exponent_dT2_23,
                                    dexponent_dT_pow2_23, delta_offset_7, dexponent_dT_24, d2exponent_dT2_24,
                                    dexponent_dT_pow2_24, delta_offset_8, dexponent_dT_25, d2exponent_dT2_25,
                                    dexponent_dT_pow2_25)
                                tau_powm0p246 = inverse_tau*tau_pow0p754
                                d2tau_factor1_dT2_26 = (-1.028142453624*dtau_dT_pow2*tau_powm0p246 -
                                    1.363584156*d2tau_dT2*tau_pow0p754)
                                tau_powm0p689 = inverse_tau*tau_pow0p311
                                d2tau_factor3_dT2_21 = (0.461398584*d2tau_dT2*tau_pow0p311 +
                                    0.143494959624*dtau_dT_pow2*tau_powm0p689)
                                d2polynomial_dT2_46 = (d2delta_dT2*tau_factor1_29 +
                                    d2tau_factor1_dT2_26*delta + d2tau_factor3_dT2_21*delta_pow3 +
                                    2.0*ddelta_dT*dtau_factor1_dT_26 +
                                    3.0*d2delta_dT2*delta_pow2*tau_factor3_25 +
                                    6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_21 +
                                    6.0*ddelta_dT_pow2*delta*tau_factor3_25)
                                d2bell_dT2_11 = (0.116964*bell_13*dtau_dT_pow2*tau_offset_pow2_13 -
                                    0.342*bell_13*dtau_dT_pow2 - 0.342*bell_13*d2tau_dT2*tau_offset_13)
                                del (tau_pow0p754, tau_powm0p246, tau_pow0p311, tau_powm0p689,
                                    tau_factor1_29, tau_factor3_25, dtau_factor1_dT_26, dtau_factor3_dT_21,
                                    d2tau_factor1_dT2_26, d2tau_factor3_dT2_21, tau_offset_13,
                                    tau_offset_pow2_13)
                                tau_pow2p187 = tau_pow0p187*tau_pow2
                                d2tau_factor2_dT2_23 = (-0.0211716*d2bell_dT2_11*tau_pow4p187 -
                                    0.2825131740804*bell_13*dtau_dT_pow2*tau_pow2p187 -
                                    0.1772909784*dbell_dT_11*dtau_dT*tau_pow3p187 -
                                    0.0886454892*bell_13*d2tau_dT2*tau_pow3p187)
                                d2polynomial_dT2_47 = (d2tau_factor2_dT2_23*delta_pow2 +
                                    2.0*ddelta_dT_pow2*tau_factor2_27 + 2.0*d2delta_dT2*delta*tau_factor2_27
                                    + 4.0*ddelta_dT*delta*dtau_factor2_dT_23)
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
                                d2polynomial_dT2_48 = (d2delta_dT2*tau_factor1_30 +
                                    d2tau_factor1_dT2_27*delta + 2.0*ddelta_dT*dtau_factor1_dT_27)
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
                                d2polynomial_dT2_50 = (d2delta_dT2*tau_factor1_31 +
                                    d2tau_factor1_dT2_28*delta + 2.0*ddelta_dT*dtau_factor1_dT_28)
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
                                d2polynomial_dT2_51 = (d2delta_dT2*tau_factor1_32 +
                                    d2tau_factor1_dT2_29*delta + 2.0*ddelta_dT*dtau_factor1_dT_29)
                                tau_powm1p511 = tau_pow0p489*tau_powm2
                                tau_powm1p011 = tau_pow0p989*tau_powm2
                                tau_powm1p316 = tau_pow0p6844*tau_powm2
                                d2tau_factor1_dT2_30 = (2.0868889*d2tau_dT2*tau_powm0p011 -
                                    1.12960050861*dtau_dT_pow2*tau_powm1p511 -
                                    4.747292692*d2tau_dT2*tau_powm0p3156 -
                                    0.0229557779*dtau_dT_pow2*tau_powm1p011 +
                                    2.21056851*d2tau_dT2*tau_powm0p511 +
                                    1.4982455735952*dtau_dT_pow2*tau_powm1p316)
                                del (tau_factor1_32, dtau_factor1_dT_29, d2tau_factor1_dT2_29, tau_pow0p489,
                                    tau_pow0p989, tau_pow0p6844, tau_powm0p3156, tau_powm0p011,
                                    tau_powm0p511, tau_powm1p511, tau_powm1p011, tau_powm1p316)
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
                                d2polynomial_dT2_52 = (d2delta_dT2*tau_factor1_33 +
                                    d2tau_factor1_dT2_30*delta + d2tau_factor2_dT2_24*delta_pow2 +
                                    d2tau_factor3_dT2_23*delta_pow3 + d2tau_factor4_dT2_14*delta_pow4 +
                                    2.0*ddelta_dT*dtau_factor1_dT_30 + 2.0*ddelta_dT_pow2*tau_factor2_28 +
                                    2.0*d2delta_dT2*delta*tau_factor2_28 +
                                    3.0*d2delta_dT2*delta_pow2*tau_factor3_27 +
                                    4.0*d2delta_dT2*delta_pow3*tau_factor4_17 +
                                    4.0*ddelta_dT*delta*dtau_factor2_dT_24 +
                                    6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_23 +
                                    6.0*ddelta_dT_pow2*delta*tau_factor3_27 +
                                    8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_14 +
                                    12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_17)
                                del (tau_pow0p803, tau_pow0p1444, tau_powm0p197, tau_powm0p8556,
                                    tau_powm1p197, tau_pow0p409, tau_powm0p591, tau_factor1_33,
                                    tau_factor2_28, tau_factor3_27, tau_factor4_17, dtau_factor1_dT_30,
                                    dtau_factor2_dT_24, dtau_factor3_dT_23, dtau_factor4_dT_14,
                                    d2tau_factor1_dT2_30, d2tau_factor2_dT2_24, d2tau_factor3_dT2_23,
                                    d2tau_factor4_dT2_14)
                                d2alpha_r_dT2_6 = (d2decay_dT2_3*polynomial_55 + d2decay_dT2_23*polynomial_56
                                    + d2decay_dT2_24*polynomial_57 + d2decay_dT2_25*polynomial_58 +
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
                                tau_pow7, tau_pow2, delta_pow4, decay, ddelta_dT, dtau_dT, tau_pow3,
                                inverse_tau, tau_pow6, ddecay_dT_3, ddelta_dT_pow2, d2delta_dT2,
                                dtau_dT_pow2, d2tau_dT2, tau_powm2, d2decay_dT2_3), else_solute_part_6, ()))
                            return (solute_part, dsolute_part_dT, d2solute_part_dT2)

                        (solute_part_2, dsolute_part_dT_2, d2solute_part_dT2_2) = (_branch(gas == "CH4",
                            if_solute_part_5, (tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                            delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                            delta_pow8, tau_pow14, tau_pow18, tau_pow22, delta_offset_pow2, tau_powm0p5,
                            sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3,
                            decay_4, decay_9, tau_pow7, ddelta_dT, delta_offset, dtau_dT, tau_pow11,
                            tau_pow9, delta_pow7, tau_pow13, tau_pow16, tau_pow21, tau_powm1p5, ddecay_dT_3,
                            ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, tau_pow6, ddelta_dT_pow2,
                            d2delta_dT2, dtau_dT_pow2, d2tau_dT2, tau_pow20, tau_powm3, tau_pow2p5,
                            d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9,
                            factors_10, inverse_tau), else_solute_part_5, (gas, tau, delta, delta_pow3,
                            tau_pow4, delta_pow2, tau_pow5, tau_pow7, tau_pow2, delta_pow4, decay, ddelta_dT,
                            dtau_dT, tau_pow3, inverse_tau, tau_pow6, ddecay_dT_3, ddelta_dT_pow2,
                            d2delta_dT2, dtau_dT_pow2, d2tau_dT2, tau_powm2, d2decay_dT2_3)))
                        return (solute_part_2, dsolute_part_dT_2, d2solute_part_dT2_2)

                    (solute_part_3, dsolute_part_dT_3, d2solute_part_dT2_3) = (_branch(gas == "CO",
                        if_solute_part_4, (tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                        tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5,
                        delta_pow7, decay, decay_2, decay_3, tau_pow2, tau_pow4, inverse_tau, dtau_dT,
                        ddelta_dT, tau_pow13, tau_pow11, delta_pow6, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5,
                        tau_powm2, dtau_dT_pow2, d2tau_dT2, tau_powm0p25, ddelta_dT_pow2, d2delta_dT2,
                        tau_pow10, tau_powm0p5, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5),
                        else_solute_part_4, (gas, tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                        delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                        delta_pow8, tau_pow14, tau_pow18, tau_pow22, delta_offset_pow2, tau_powm0p5,
                        sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3,
                        decay_4, decay_9, tau_pow7, ddelta_dT, delta_offset, dtau_dT, tau_pow11, tau_pow9,
                        delta_pow7, tau_pow13, tau_pow16, tau_pow21, tau_powm1p5, ddecay_dT_3, ddecay_dT_4,
                        ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, tau_pow6, ddelta_dT_pow2, d2delta_dT2,
                        dtau_dT_pow2, d2tau_dT2, tau_pow20, tau_powm3, tau_pow2p5, d2decay_dT2_3,
                        d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9, factors_10, inverse_tau,
                        tau_powm2)))
                    return (solute_part_3, dsolute_part_dT_3, d2solute_part_dT2_3)

                (solute_part_4, dsolute_part_dT_4, d2solute_part_dT2_4) = (_branch(gas == "Ar",
                    if_solute_part_3, (sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
                    delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6,
                    delta_pow2, delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6,
                    delta_pow9, tau_pow24, tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3,
                    decay_4, decay_9, dtau_dT, tau_pow2p5, tau_powm0p5, ddelta_dT, tau_pow9, tau_pow12,
                    tau_pow23, tau_pow21, inverse_tau, tau_powm0p25, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5,
                    ddecay_dT_6, ddecay_dT_9, d2tau_dT2, dtau_dT_pow2, tau_powm1p5, tau_pow1p5, d2delta_dT2,
                    ddelta_dT_pow2, tau_pow20, tau_powm2, tau_powm1p25, d2decay_dT2_3, d2decay_dT2_4,
                    d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9), else_solute_part_3, (gas, tau_pow0p25,
                    sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5, tau_pow3, delta, delta_pow4,
                    tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7, decay, decay_2, decay_3,
                    tau_pow2, tau_pow4, inverse_tau, dtau_dT, ddelta_dT, tau_pow13, tau_pow11, delta_pow6,
                    ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, tau_powm2, dtau_dT_pow2, d2tau_dT2, tau_powm0p25,
                    ddelta_dT_pow2, d2delta_dT2, tau_pow10, tau_powm0p5, d2decay_dT2_3, d2decay_dT2_4,
                    d2decay_dT2_5, tau_pow5, tau_pow8, delta_pow8, tau_pow18, tau_pow22, delta_offset_pow2,
                    delta_pow10, delta_pow9, decay_4, decay_9, tau_pow7, delta_offset, tau_pow9, tau_pow16,
                    tau_pow21, tau_powm1p5, ddecay_dT_6, ddecay_dT_9, tau_pow6, tau_pow20, tau_powm3,
                    tau_pow2p5, d2decay_dT2_6, d2decay_dT2_9, factors_10)))
                return (solute_part_4, dsolute_part_dT_4, d2solute_part_dT2_4)

            (solute_part_5, dsolute_part_dT_5, d2solute_part_dT2_5) = (_branch(gas == "O2", if_solute_part_2,
                (tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta, delta_pow10,
                delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22, tau_pow11,
                tau_pow18, tau_pow23, tau, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, tau_pow2,
                tau_powm0p5, decay_2, decay_4, dtau_dT, ddelta_dT, delta_pow9, tau_pow21, tau_pow10,
                tau_powm1p5, ddecay_dT_4, ddecay_dT_6, dtau_dT_pow2, d2tau_dT2, d2delta_dT2, ddelta_dT_pow2,
                tau_pow20, tau_pow9, tau_pow15, tau_powm3, d2decay_dT2_4, d2decay_dT2_6), else_solute_part_2,
                (gas, sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta, delta_pow10,
                delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2, delta_pow8,
                tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9, tau_pow24,
                tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9, dtau_dT,
                tau_pow2p5, tau_powm0p5, ddelta_dT, tau_pow9, tau_pow12, tau_pow23, tau_pow21, inverse_tau,
                tau_powm0p25, ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_9, d2tau_dT2,
                dtau_dT_pow2, tau_powm1p5, tau_pow1p5, d2delta_dT2, ddelta_dT_pow2, tau_pow20, tau_powm2,
                tau_powm1p25, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5, d2decay_dT2_6, d2decay_dT2_9,
                tau_pow18, delta_offset_pow2, delta_offset, tau_pow16, tau_powm3, factors_10)))
            return (solute_part_5, dsolute_part_dT_5, d2solute_part_dT2_5)

        (solute_part_6, dsolute_part_dT_6, d2solute_part_dT2_6) = (_branch(gas == "N2", if_solute_part,
            (tau_pow2, tau_pow0p75, sqrt_tau, tau_pow3, tau, tau_pow0p25, tau_pow2p5, delta, delta_pow3,
            delta_pow4, delta_pow6, delta_pow7, delta_pow8, tau_pow4, tau_pow6, delta_pow2, delta_pow5,
            tau_pow16, tau_pow11, tau_pow15, tau_pow12, tau_pow7, delta_pow9, bell_3, bell_2, decay, decay_2,
            decay_3, decay_4, decay_7, decay_8, decay_9, tau_pow8, dtau_dT, tau_powm0p25, tau_powm0p5,
            tau_pow1p5, ddelta_dT, tau_pow5, tau_pow10, tau_pow14, dbell_dT_2, dbell_dT, inverse_tau,
            ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_7, ddecay_dT_8, ddecay_dT_9,
            dtau_dT_pow2, d2tau_dT2, tau_powm1p5, tau_powm1p25, d2delta_dT2, ddelta_dT_pow2, tau_pow9,
            tau_pow13, d2bell_dT2_2, d2bell_dT2, tau_powm2, d2decay_dT2_3, d2decay_dT2_4, d2decay_dT2_5,
            d2decay_dT2_6, d2decay_dT2_7, d2decay_dT2_8, d2decay_dT2_9), else_solute_part, (gas, tau_pow5,
            tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta, delta_pow10, delta_pow2,
            delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22, tau_pow11, tau_pow18,
            tau_pow23, tau, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, tau_pow2, tau_powm0p5, decay_2,
            decay_4, dtau_dT, ddelta_dT, delta_pow9, tau_pow21, tau_pow10, tau_powm1p5, ddecay_dT_4,
            ddecay_dT_6, dtau_dT_pow2, d2tau_dT2, d2delta_dT2, ddelta_dT_pow2, tau_pow20, tau_pow9,
            tau_pow15, tau_powm3, d2decay_dT2_4, d2decay_dT2_6, tau_pow14, tau_pow13, tau_pow24, tau_pow0p75,
            tau_pow0p25, decay, decay_3, decay_9, tau_pow12, inverse_tau, tau_powm0p25, ddecay_dT_3,
            ddecay_dT_5, ddecay_dT_9, tau_powm2, tau_powm1p25, d2decay_dT2_3, d2decay_dT2_5, d2decay_dT2_9,
            delta_offset_pow2, delta_offset, factors_10)))
        del (dT_reducing_dn2, tau_offset_5, tau_offset_pow2_5, dcritical_terms_dn2, dpolynomial_dn2_10,
            tau_pow2p5, tau_pow8, tau_pow16, delta_offset_pow2, tau_pow0p25, inverse_tau, tau_powm2,
            factors_10)
        dwagner_sum_dT_4 = (2.9086827*dt_dT_2*sqrt_t_2 - 7.0602087*dt_dT_2 - 13.1982536*dt_dT_2*t_pow3_2 -
            3.2927194*dt_dT_2*t_2)
        Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
        dln_Pr_sat_dT_2 = dwagner_sum_dT_4*inverse_Tr_2 - Tr_powm2_2*dTr_dT_2*wagner_sum_4
        dP_sat_dT = Pc_2*dln_Pr_sat_dT_2*exp_ln_Pr_sat
        rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor
        dZ_vapor_dT = (dP_sat_dT*inverse_R*inverse_T*inverse_rho_vapor -
            P_sat*T_powm2*inverse_R*inverse_rho_vapor -
            P_sat*drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2)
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
        d2tau_factor1_dn2_dT = (3.24884423148*d2tau_dn2_dT*sqrt_tau +
            1.62442211574*dtau_dT*dtau_dn2*tau_powm0p5)
        d2tau_factor2_dn2_dT = (2.376260266455*d2tau_dn2_dT*sqrt_tau +
            1.1881301332275*dtau_dT*dtau_dn2*tau_powm0p5)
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
            d2tau_factor2_dn2_dT*delta_pow2 + d2tau_factor4_dn2_dT*delta_pow4 +
            d2tau_factor5_dn2_dT*delta_pow5 + d2tau_factor6_dn2_dT*delta_pow6 + ddelta_dT*dtau_factor1_dn2 +
            ddelta_dn2*dtau_factor1_dT_31 + 2.0*d2delta_dn2_dT*delta*tau_factor2 +
            2.0*ddelta_dT*ddelta_dn2*tau_factor2 + 2.0*ddelta_dT*delta*dtau_factor2_dn2 +
            2.0*ddelta_dn2*delta*dtau_factor2_dT_25 + 4.0*d2delta_dn2_dT*delta_pow3*tau_factor4 +
            4.0*ddelta_dT*delta_pow3*dtau_factor4_dn2 + 4.0*ddelta_dn2*delta_pow3*dtau_factor4_dT_15 +
            5.0*d2delta_dn2_dT*delta_pow4*tau_factor5 + 5.0*ddelta_dT*delta_pow4*dtau_factor5_dn2 +
            5.0*ddelta_dn2*delta_pow4*dtau_factor5_dT_13 + 6.0*d2delta_dn2_dT*delta_pow5*tau_factor6 +
            6.0*ddelta_dT*delta_pow5*dtau_factor6_dn2 + 6.0*ddelta_dn2*delta_pow5*dtau_factor6_dT_8 +
            12.0*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4 +
            20.0*ddelta_dT*ddelta_dn2*delta_pow3*tau_factor5 +
            30.0*ddelta_dT*ddelta_dn2*delta_pow4*tau_factor6)
        d2tau_factor1_dn2_dT_2 = (-1.111670558103*d2tau_dn2_dT*tau_pow2 -
            0.1006552782024*d2tau_dn2_dT*tau_pow5 - 2.223341116206*dtau_dT*dtau_dn2*tau -
            0.503276391012*dtau_dT*dtau_dn2*tau_pow4)
        d2tau_factor4_dn2_dT_2 = (0.2849023141624*d2tau_dn2_dT*tau_pow7 - 0.35882209914*d2tau_dn2_dT*tau_pow2
            - 0.2737161750528*d2tau_dn2_dT*tau_pow5 - 0.71764419828*dtau_dT*dtau_dn2*tau -
            1.368580875264*dtau_dT*dtau_dn2*tau_pow4 + 1.9943161991368*dtau_dT*dtau_dn2*tau_pow6)
        d2tau_factor7_dn2_dT = (-0.04465663627926*d2tau_dn2_dT*tau_pow5 -
            0.2232831813963*dtau_dT*dtau_dn2*tau_pow4)
        dtau_factor1_dT_32 = -1.111670558103*dtau_dT*tau_pow2 - 0.1006552782024*dtau_dT*tau_pow5
        dtau_factor4_dT_16 = (0.2849023141624*dtau_dT*tau_pow7 - 0.35882209914*dtau_dT*tau_pow2 -
            0.2737161750528*dtau_dT*tau_pow5)
        dtau_factor7_dT_6 = -0.04465663627926*dtau_dT*tau_pow5
        d2polynomial_dn2_dT_2 = (d2delta_dn2_dT*tau_factor1_2 + d2tau_factor1_dn2_dT_2*delta +
            d2tau_factor4_dn2_dT_2*delta_pow4 + d2tau_factor7_dn2_dT*delta_pow7 +
            ddelta_dT*dtau_factor1_dn2_2 + ddelta_dn2*dtau_factor1_dT_32 -
            0.01391656392192*d2delta_dn2_dT*delta_pow7 + 4.0*d2delta_dn2_dT*delta_pow3*tau_factor4_2 +
            4.0*ddelta_dT*delta_pow3*dtau_factor4_dn2_2 + 4.0*ddelta_dn2*delta_pow3*dtau_factor4_dT_16 +
            7.0*d2delta_dn2_dT*delta_pow6*tau_factor7 + 7.0*ddelta_dT*delta_pow6*dtau_factor7_dn2 +
            7.0*ddelta_dn2*delta_pow6*dtau_factor7_dT_6 - 0.09741594745344*ddelta_dT*ddelta_dn2*delta_pow6 +
            12.0*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_2 +
            42.0*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7)
        d2tau_factor2_dn2_dT_2 = (-0.1526708490265*d2tau_dn2_dT*tau_pow6 -
            0.916025094159*dtau_dT*dtau_dn2*tau_pow5)
        d2tau_factor3_dn2_dT = (0.2919859987104*d2tau_dn2_dT*tau_pow11 -
            0.599042134776*d2tau_dn2_dT*tau_pow15 - 8.98563202164*dtau_dT*dtau_dn2*tau_pow14 +
            3.2118459858144*dtau_dT*dtau_dn2*tau_pow10)
        dtau_factor2_dT_26 = -0.1526708490265*dtau_dT*tau_pow6
        dtau_factor3_dT_24 = 0.2919859987104*dtau_dT*tau_pow11 - 0.599042134776*dtau_dT*tau_pow15
        d2polynomial_dn2_dT_3 = (d2tau_factor2_dn2_dT_2*delta_pow2 + d2tau_factor3_dn2_dT*delta_pow3 +
            2.0*d2delta_dn2_dT*delta*tau_factor2_2 + 2.0*ddelta_dT*ddelta_dn2*tau_factor2_2 +
            2.0*ddelta_dT*delta*dtau_factor2_dn2_2 + 2.0*ddelta_dn2*delta*dtau_factor2_dT_26 +
            3.0*d2delta_dn2_dT*delta_pow2*tau_factor3 + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2 +
            3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_24 + 6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3)
        d2tau_factor10_dn2_dT = -0.000679170380528*d2tau_dn2_dT*tau - 0.000679170380528*dtau_dT*dtau_dn2
        d2tau_factor5_dn2_dT_2 = (3.154517466518*d2tau_dn2_dT*tau_pow21 -
            3.238072579992*d2tau_dn2_dT*tau_pow23 - 74.475669339816*dtau_dT*dtau_dn2*tau_pow22 +
            66.244866796878*dtau_dT*dtau_dn2*tau_pow20)
        d2tau_factor6_dn2_dT_2 = (-0.370419600856*d2tau_dn2_dT*tau_pow15 -
            5.55629401284*dtau_dT*dtau_dn2*tau_pow14)
        d2tau_factor7_dn2_dT_2 = (0.2967150118296*d2tau_dn2_dT*tau_pow23 +
            6.8244452720808*dtau_dT*dtau_dn2*tau_pow22)
        d2tau_factor8_dn2_dT = (0.01684665757832*d2tau_dn2_dT*tau_pow7 +
            0.11792660304824*dtau_dT*dtau_dn2*tau_pow6)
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
            42.0*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7_2 +
            56.0*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8 +
            90.0*ddelta_dT*ddelta_dn2*delta_pow8*tau_factor10)
        d2tau_factor4_dn2_dT_3 = (0.15678222496048*d2tau_dn2_dT*tau_pow27 +
            4.23312007393296*dtau_dT*dtau_dn2*tau_pow26)
        dtau_factor4_dT_17 = 0.15678222496048*dtau_dT*tau_pow27
        d2polynomial_dn2_dT_5 = (d2tau_factor4_dn2_dT_3*delta_pow4 +
            4.0*d2delta_dn2_dT*delta_pow3*tau_factor4_3 + 4.0*ddelta_dT*delta_pow3*dtau_factor4_dn2_3 +
            4.0*ddelta_dn2*delta_pow3*dtau_factor4_dT_17 + 12.0*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_3)
        d2tau_factor8_dn2_dT_2 = (-0.004246916527784*d2tau_dn2_dT*tau_pow13 -
            0.055209914861192*dtau_dT*dtau_dn2*tau_pow12)
        dtau_factor8_dT_11 = -0.004246916527784*dtau_dT*tau_pow13
        d2polynomial_dn2_dT_6 = (d2tau_factor8_dn2_dT_2*delta_pow8 +
            8.0*d2delta_dn2_dT*delta_pow7*tau_factor8_2 + 8.0*ddelta_dT*delta_pow7*dtau_factor8_dn2_2 +
            8.0*ddelta_dn2*delta_pow7*dtau_factor8_dT_11 + 56.0*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8_2)
        d2bell_dn2_dT = (360000.0*bell*dtau_dT*dtau_dn2*tau_offset_pow2 - 600.0*bell*d2tau_dn2_dT*tau_offset
            - 600.0*bell*dtau_dT*dtau_dn2)
        d2bell_dn2_dT_2 = (422500.0*bell_2*dtau_dT*dtau_dn2*tau_offset_pow2_2 -
            650.0*bell_2*d2tau_dn2_dT*tau_offset_2 - 650.0*bell_2*dtau_dT*dtau_dn2)
        dbell_dT_16 = -600.0*bell*dtau_dT*tau_offset
        d2tau_factor2_dn2_dT_3 = (26641.5691493*d2bell_dn2_dT - 213.654886883*bell_2*d2tau_dn2_dT -
            213.654886883*d2bell_dn2_dT_2*tau - 213.654886883*dbell_dT*dtau_dn2 -
            213.654886883*dbell_dn2_2*dtau_dT - 24027.2122046*bell*d2tau_dn2_dT -
            24027.2122046*d2bell_dn2_dT*tau - 24027.2122046*dbell_dT_16*dtau_dn2 -
            24027.2122046*dbell_dn2*dtau_dT)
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
        d2polynomial_dn2_dT_8 = (d2tau_factor3_dn2_dT_2*delta_pow3 +
            3.0*d2delta_dn2_dT*delta_pow2*tau_factor3_2 + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2_2 +
            3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_25 + 6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3_2)
        d2bell_dn2_dT_4 = (302500.0*bell_4*dtau_dT*dtau_dn2*tau_offset_pow2_4 -
            550.0*bell_4*d2tau_dn2_dT*tau_offset_4 - 550.0*bell_4*dtau_dT*dtau_dn2)
        dbell_dT_17 = -550.0*bell_4*dtau_dT*tau_offset_4
        d2tau_factor3_dn2_dT_3 = (212.472844002*d2bell_dn2_dT_4*tau_pow3 +
            637.418532006*bell_4*d2tau_dn2_dT*tau_pow2 + 637.418532006*dbell_dT_17*dtau_dn2*tau_pow2 +
            637.418532006*dbell_dn2_4*dtau_dT*tau_pow2 + 1274.837064012*bell_4*dtau_dT*dtau_dn2*tau)
        dtau_factor3_dT_26 = 212.472844002*dbell_dT_17*tau_pow3 + 637.418532006*bell_4*dtau_dT*tau_pow2
        d2polynomial_dn2_dT_9 = (d2tau_factor3_dn2_dT_3*delta_pow3 +
            3.0*d2delta_dn2_dT*delta_pow2*tau_factor3_3 + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2_3 +
            3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_26 + 6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3_3)
        ddecay_dT_28 = decay_5*dexponent_dT_26
        ddecay_dT_29 = decay_6*dexponent_dT_27
        dpolynomial_dT_53 = (ddelta_dT*tau_factor1 + delta*dtau_factor1_dT_31 + delta_pow2*dtau_factor2_dT_25
            + delta_pow4*dtau_factor4_dT_15 + delta_pow5*dtau_factor5_dT_13 + delta_pow6*dtau_factor6_dT_8 +
            2.0*ddelta_dT*delta*tau_factor2 + 4.0*ddelta_dT*delta_pow3*tau_factor4 +
            5.0*ddelta_dT*delta_pow4*tau_factor5 + 6.0*ddelta_dT*delta_pow5*tau_factor6)
        dpolynomial_dT_54 = (ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_32 +
            delta_pow4*dtau_factor4_dT_16 + delta_pow7*dtau_factor7_dT_6 -
            0.01391656392192*ddelta_dT*delta_pow7 + 4.0*ddelta_dT*delta_pow3*tau_factor4_2 +
            7.0*ddelta_dT*delta_pow6*tau_factor7)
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
        d2tau_factor2_dn2_dT_4 = (0.237967541853*d2tau_dn2_dT*tau_powm0p25 + 1.096066317956*d2tau_dn2_dT*tau
            + 1.096066317956*dtau_dT*dtau_dn2 - 0.05949188546325*dtau_dT*dtau_dn2*tau_powm1p25)
        d2tau_factor3_dn2_dT_4 = (0.09209558415225*d2tau_dn2_dT*tau_powm0p25 -
            0.0230238960380625*dtau_dT*dtau_dn2*tau_powm1p25)
        dtau_factor1_dT_33 = (2.2039106957025*dtau_dT*tau_powm0p25 - 5.5867188535*dtau_dT -
            1.53506399185*dtau_dT*tau)
        dtau_factor2_dT_28 = 0.237967541853*dtau_dT*tau_powm0p25 + 1.096066317956*dtau_dT*tau
        dtau_factor3_dT_27 = 0.09209558415225*dtau_dT*tau_powm0p25
        d2polynomial_dn2_dT_10 = (d2delta_dn2_dT*tau_factor1_3 + d2tau_factor1_dn2_dT_3*delta +
            d2tau_factor2_dn2_dT_4*delta_pow2 + d2tau_factor3_dn2_dT_4*delta_pow3 +
            ddelta_dT*dtau_factor1_dn2_3 + ddelta_dn2*dtau_factor1_dT_33 +
            2.0*d2delta_dn2_dT*delta*tau_factor2_4 + 2.0*ddelta_dT*ddelta_dn2*tau_factor2_4 +
            2.0*ddelta_dT*delta*dtau_factor2_dn2_4 + 2.0*ddelta_dn2*delta*dtau_factor2_dT_28 +
            3.0*d2delta_dn2_dT*delta_pow2*tau_factor3_4 + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2_4 +
            3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_27 + 6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3_4)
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
            ddecay_dn2_3*dpolynomial_dT_55 + ddecay_dn2_4*dpolynomial_dT_56 + ddecay_dn2_5*dpolynomial_dT_57
            + ddecay_dn2_6*dpolynomial_dT_58 + ddecay_dn2_7*dpolynomial_dT_59 +
            ddecay_dn2_8*dpolynomial_dT_60 + ddecay_dn2_9*dpolynomial_dT_61 + d2critical_terms_dn2_dT +
            d2polynomial_dn2_dT_10)
        Z_vapor_powm2 = inverse_Z_vapor*inverse_Z_vapor
        dZ_vapor_dT_pow2 = dZ_vapor_dT*dZ_vapor_dT
        d2wagner_sum_dT2_4 = (1.45434135*dt_dT_pow2_2*t_powm0p5_2 - 3.2927194*dt_dT_pow2_2 -
            39.5947608*dt_dT_pow2_2*t_pow2_2)
        Tr_powm3_2 = Tr_powm2_2*inverse_Tr_2
        dTr_dT_pow2_2 = dTr_dT_2*dTr_dT_2
        d2ln_Pr_sat_dT2_2 = (d2wagner_sum_dT2_4*inverse_Tr_2 - 2.0*Tr_powm2_2*dTr_dT_2*dwagner_sum_dT_4 +
            2.0*Tr_powm3_2*dTr_dT_pow2_2*wagner_sum_4)
        del (t_2, sqrt_t_2, t_pow3_2, d2critical_terms_dn2_dT, d2polynomial_dn2_dT_10, t_pow2_2, t_powm0p5_2,
            inverse_Tr_2, wagner_sum_4, dwagner_sum_dT_4, Tr_powm2_2, d2wagner_sum_dT2_4, Tr_powm3_2)
        dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT_2*dln_Pr_sat_dT_2
        d2P_sat_dT2 = Pc_2*d2ln_Pr_sat_dT2_2*exp_ln_Pr_sat + Pc_2*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
        drho_vapor_dT_pow2 = drho_vapor_dT*drho_vapor_dT
        rho_vapor_powm3 = inverse_rho_vapor*rho_vapor_powm2
        d2Z_vapor_dT2 = (d2P_sat_dT2*inverse_R*inverse_T*inverse_rho_vapor -
            2.0*T_powm2*dP_sat_dT*inverse_R*inverse_rho_vapor + 2.0*P_sat*T_powm3*inverse_R*inverse_rho_vapor
            - P_sat*d2rho_vapor_dT2*inverse_R*inverse_T*rho_vapor_powm2 - 2.0*dP_sat_dT*drho_vapor_dT*
            inverse_R*inverse_T*rho_vapor_powm2 + 2.0*P_sat*T_powm2*drho_vapor_dT*inverse_R*rho_vapor_powm2 +
            2.0*P_sat*drho_vapor_dT_pow2*inverse_R*inverse_T*rho_vapor_powm3)
        del (dln_Pr_sat_dT_2, exp_ln_Pr_sat, d2ln_Pr_sat_dT2_2, dln_Pr_sat_dT_pow2, P_sat, inverse_rho_vapor,
            drho_vapor_dT, d2rho_vapor_dT2, dP_sat_dT, rho_vapor_powm2, d2P_sat_dT2, drho_vapor_dT_pow2,
            rho_vapor_powm3)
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
            d2tau_factor2_dT2_25*delta_pow2 + d2tau_factor4_dT2_15*delta_pow4 +
            d2tau_factor5_dT2_13*delta_pow5 + d2tau_factor6_dT2_8*delta_pow6 +
            2.0*ddelta_dT*dtau_factor1_dT_31 + 2.0*ddelta_dT_pow2*tau_factor2 +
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
            d2tau_factor4_dT2_16*delta_pow4 + d2tau_factor7_dT2_6*delta_pow7 +
            2.0*ddelta_dT*dtau_factor1_dT_32 - 0.09741594745344*ddelta_dT_pow2*delta_pow6 -
            0.01391656392192*d2delta_dT2*delta_pow7 + 4.0*d2delta_dT2*delta_pow3*tau_factor4_2 +
            7.0*d2delta_dT2*delta_pow6*tau_factor7 + 8.0*ddelta_dT*delta_pow3*dtau_factor4_dT_16 +
            12.0*ddelta_dT_pow2*delta_pow2*tau_factor4_2 + 14.0*ddelta_dT*delta_pow6*dtau_factor7_dT_6 +
            42.0*ddelta_dT_pow2*delta_pow5*tau_factor7)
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
            d2tau_factor6_dT2_9*delta_pow6 + d2tau_factor7_dT2_7*delta_pow7 + d2tau_factor8_dT2_10*delta_pow8
            + 5.0*d2delta_dT2*delta_pow4*tau_factor5_2 + 6.0*d2delta_dT2*delta_pow5*tau_factor6_2 +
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
        d2tau_factor8_dT2_11 = (-0.055209914861192*dtau_dT_pow2*tau_pow12 -
            0.004246916527784*d2tau_dT2*tau_pow13)
        d2polynomial_dT2_58 = (d2tau_factor8_dT2_11*delta_pow8 + 8.0*d2delta_dT2*delta_pow7*tau_factor8_2 +
            16.0*ddelta_dT*delta_pow7*dtau_factor8_dT_11 + 56.0*ddelta_dT_pow2*delta_pow6*tau_factor8_2)
        d2bell_dT2_16 = (360000.0*bell*dtau_dT_pow2*tau_offset_pow2 - 600.0*bell*dtau_dT_pow2 -
            600.0*bell*d2tau_dT2*tau_offset)
        d2tau_factor2_dT2_27 = (26641.5691493*d2bell_dT2_16 - 427.309773766*dbell_dT*dtau_dT -
            213.654886883*bell_2*d2tau_dT2 - 213.654886883*d2bell_dT2*tau - 48054.4244092*dbell_dT_16*dtau_dT
            - 24027.2122046*bell*d2tau_dT2 - 24027.2122046*d2bell_dT2_16*tau)
        d2polynomial_dT2_59 = (d2tau_factor2_dT2_27*delta_pow2 + 2.0*ddelta_dT_pow2*tau_factor2_3 +
            2.0*d2delta_dT2*delta*tau_factor2_3 + 4.0*ddelta_dT*delta*dtau_factor2_dT_27)
        d2tau_factor3_dT2_25 = (-283.41603424*d2bell_dT2_2*tau_pow3 - 1700.49620544*bell_3*dtau_dT_pow2*tau -
            1700.49620544*dbell_dT_2*dtau_dT*tau_pow2 - 850.24810272*bell_3*d2tau_dT2*tau_pow2)
        d2polynomial_dT2_60 = (d2tau_factor3_dT2_25*delta_pow3 + 3.0*d2delta_dT2*delta_pow2*tau_factor3_2 +
            6.0*ddelta_dT*delta_pow2*dtau_factor3_dT_25 + 6.0*ddelta_dT_pow2*delta*tau_factor3_2)
        d2bell_dT2_17 = (302500.0*bell_4*dtau_dT_pow2*tau_offset_pow2_4 - 550.0*bell_4*dtau_dT_pow2 -
            550.0*bell_4*d2tau_dT2*tau_offset_4)
        d2tau_factor3_dT2_26 = (212.472844002*d2bell_dT2_17*tau_pow3 + 1274.837064012*bell_4*dtau_dT_pow2*tau
            + 1274.837064012*dbell_dT_17*dtau_dT*tau_pow2 + 637.418532006*bell_4*d2tau_dT2*tau_pow2)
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
        d3exponent_dn2_dT2_6 = (-6.0*d3delta_dn2_dT2*delta_pow5 - 120.0*ddelta_dT_pow2*ddelta_dn2*delta_pow3
            - 60.0*d2delta_dn2_dT*ddelta_dT*delta_pow4 - 30.0*d2delta_dT2*ddelta_dn2*delta_pow4)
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
            0.81221105787*dtau_dT_pow2*dtau_dn2*tau_powm1p5 + 3.24884423148*d2tau_dn2_dT*dtau_dT*tau_powm0p5
            + 1.62442211574*d2tau_dT2*dtau_dn2*tau_powm0p5)
        d3tau_factor2_dn2_dT2 = (2.376260266455*d3tau_dn2_dT2*sqrt_tau -
            0.59406506661375*dtau_dT_pow2*dtau_dn2*tau_powm1p5 +
            2.376260266455*d2tau_dn2_dT*dtau_dT*tau_powm0p5 + 1.1881301332275*d2tau_dT2*dtau_dn2*tau_powm0p5)
        d3tau_factor4_dn2_dT2 = (-0.5783176351375*d3tau_dn2_dT2*tau_pow1p5 -
            1.7349529054125*d2tau_dn2_dT*dtau_dT*sqrt_tau - 0.86747645270625*d2tau_dT2*dtau_dn2*sqrt_tau -
            0.433738226353125*dtau_dT_pow2*dtau_dn2*tau_powm0p5)
        d3tau_factor5_dn2_dT2 = (1.957864636376*d2tau_dn2_dT*dtau_dT - 0.830537058081*d3tau_dn2_dT2*sqrt_tau
            + 0.978932318188*d2tau_dT2*dtau_dn2 + 0.978932318188*d3tau_dn2_dT2*tau -
            0.830537058081*d2tau_dn2_dT*dtau_dT*tau_powm0p5 - 0.4152685290405*d2tau_dT2*dtau_dn2*tau_powm0p5
            + 0.20763426452025*dtau_dT_pow2*dtau_dn2*tau_powm1p5)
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
            8.0*d2tau_factor4_dn2_dT*ddelta_dT*delta_pow3 + 10.0*d2delta_dn2_dT*delta_pow4*dtau_factor5_dT_13
            + 10.0*d2tau_factor5_dn2_dT*ddelta_dT*delta_pow4 +
            12.0*d2delta_dn2_dT*delta_pow5*dtau_factor6_dT_8 + 12.0*d2tau_factor6_dn2_dT*ddelta_dT*delta_pow5
            + 12.0*ddelta_dT_pow2*delta_pow2*dtau_factor4_dn2 +
            20.0*ddelta_dT_pow2*delta_pow3*dtau_factor5_dn2 + 30.0*ddelta_dT_pow2*delta_pow4*dtau_factor6_dn2
            + 12.0*d2delta_dT2*ddelta_dn2*delta_pow2*tau_factor4 +
            20.0*d2delta_dT2*ddelta_dn2*delta_pow3*tau_factor5 +
            24.0*d2delta_dn2_dT*ddelta_dT*delta_pow2*tau_factor4 +
            24.0*ddelta_dT*ddelta_dn2*delta_pow2*dtau_factor4_dT_15 +
            24.0*ddelta_dT_pow2*ddelta_dn2*delta*tau_factor4 +
            30.0*d2delta_dT2*ddelta_dn2*delta_pow4*tau_factor6 +
            40.0*d2delta_dn2_dT*ddelta_dT*delta_pow3*tau_factor5 +
            40.0*ddelta_dT*ddelta_dn2*delta_pow3*dtau_factor5_dT_13 +
            60.0*d2delta_dn2_dT*ddelta_dT*delta_pow4*tau_factor6 +
            60.0*ddelta_dT*ddelta_dn2*delta_pow4*dtau_factor6_dT_8 +
            60.0*ddelta_dT_pow2*ddelta_dn2*delta_pow2*tau_factor5 +
            120.0*ddelta_dT_pow2*ddelta_dn2*delta_pow3*tau_factor6)
        del (delta_offset, dexponent_dn2_9, dexponent_dT_7, d2exponent_dT2_7, dexponent_dT_pow2_7,
            d2exponent_dn2_dT_9, d3exponent_dn2_dT2_9, tau_pow1p5, sqrt_tau, tau_powm0p5, tau_powm1p5,
            tau_factor1, tau_factor2, tau_factor4, tau_factor5, tau_factor6, dtau_factor1_dn2,
            dtau_factor2_dn2, dtau_factor4_dn2, dtau_factor5_dn2, dtau_factor6_dn2, d2tau_factor1_dn2_dT,
            d2tau_factor2_dn2_dT, d2tau_factor4_dn2_dT, d2tau_factor5_dn2_dT, d2tau_factor6_dn2_dT,
            dtau_factor1_dT_31, dtau_factor2_dT_25, dtau_factor4_dT_15, dtau_factor5_dT_13,
            dtau_factor6_dT_8, d2tau_factor1_dT2_31, d2tau_factor2_dT2_25, d2tau_factor4_dT2_15,
            d2tau_factor5_dT2_13, d2tau_factor6_dT2_8, d3tau_factor1_dn2_dT2, d3tau_factor2_dn2_dT2,
            d3tau_factor4_dn2_dT2, d3tau_factor5_dn2_dT2, d3tau_factor6_dn2_dT2)
        d3tau_factor1_dn2_dT2_2 = (-2.223341116206*dtau_dT_pow2*dtau_dn2 -
            1.111670558103*d3tau_dn2_dT2*tau_pow2 - 0.1006552782024*d3tau_dn2_dT2*tau_pow5 -
            4.446682232412*d2tau_dn2_dT*dtau_dT*tau - 2.223341116206*d2tau_dT2*dtau_dn2*tau -
            2.013105564048*dtau_dT_pow2*dtau_dn2*tau_pow3 - 1.006552782024*d2tau_dn2_dT*dtau_dT*tau_pow4 -
            0.503276391012*d2tau_dT2*dtau_dn2*tau_pow4)
        d3tau_factor4_dn2_dT2_2 = (0.2849023141624*d3tau_dn2_dT2*tau_pow7 -
            0.71764419828*dtau_dT_pow2*dtau_dn2 - 0.35882209914*d3tau_dn2_dT2*tau_pow2 -
            0.2737161750528*d3tau_dn2_dT2*tau_pow5 - 1.43528839656*d2tau_dn2_dT*dtau_dT*tau -
            0.71764419828*d2tau_dT2*dtau_dn2*tau - 5.474323501056*dtau_dT_pow2*dtau_dn2*tau_pow3 -
            2.737161750528*d2tau_dn2_dT*dtau_dT*tau_pow4 - 1.368580875264*d2tau_dT2*dtau_dn2*tau_pow4 +
            3.9886323982736*d2tau_dn2_dT*dtau_dT*tau_pow6 + 1.9943161991368*d2tau_dT2*dtau_dn2*tau_pow6 +
            11.9658971948208*dtau_dT_pow2*dtau_dn2*tau_pow5)
        d3tau_factor7_dn2_dT2 = (-0.04465663627926*d3tau_dn2_dT2*tau_pow5 -
            0.8931327255852*dtau_dT_pow2*dtau_dn2*tau_pow3 - 0.4465663627926*d2tau_dn2_dT*dtau_dT*tau_pow4 -
            0.2232831813963*d2tau_dT2*dtau_dn2*tau_pow4)
        d3polynomial_dn2_dT2_2 = (d2delta_dT2*dtau_factor1_dn2_2 + d2tau_factor1_dT2_32*ddelta_dn2 +
            d3delta_dn2_dT2*tau_factor1_2 + d3tau_factor1_dn2_dT2_2*delta +
            d3tau_factor4_dn2_dT2_2*delta_pow4 + d3tau_factor7_dn2_dT2*delta_pow7 +
            2.0*d2delta_dn2_dT*dtau_factor1_dT_32 + 2.0*d2tau_factor1_dn2_dT_2*ddelta_dT -
            0.01391656392192*d3delta_dn2_dT2*delta_pow7 + 4.0*d2delta_dT2*delta_pow3*dtau_factor4_dn2_2 +
            4.0*d2tau_factor4_dT2_16*ddelta_dn2*delta_pow3 + 4.0*d3delta_dn2_dT2*delta_pow3*tau_factor4_2 +
            7.0*d2delta_dT2*delta_pow6*dtau_factor7_dn2 + 7.0*d2tau_factor7_dT2_6*ddelta_dn2*delta_pow6 +
            7.0*d3delta_dn2_dT2*delta_pow6*tau_factor7 + 8.0*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_16 +
            8.0*d2tau_factor4_dn2_dT_2*ddelta_dT*delta_pow3 +
            12.0*ddelta_dT_pow2*delta_pow2*dtau_factor4_dn2_2 +
            14.0*d2delta_dn2_dT*delta_pow6*dtau_factor7_dT_6 + 14.0*d2tau_factor7_dn2_dT*ddelta_dT*delta_pow6
            + 42.0*ddelta_dT_pow2*delta_pow5*dtau_factor7_dn2 -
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
        del (tau_factor1_2, tau_factor4_2, tau_factor7, dtau_factor1_dn2_2, dtau_factor4_dn2_2,
            dtau_factor7_dn2, d2tau_factor1_dn2_dT_2, d2tau_factor4_dn2_dT_2, d2tau_factor7_dn2_dT,
            dtau_factor1_dT_32, dtau_factor4_dT_16, dtau_factor7_dT_6, d2tau_factor1_dT2_32,
            d2tau_factor4_dT2_16, d2tau_factor7_dT2_6, d3tau_factor1_dn2_dT2_2, d3tau_factor4_dn2_dT2_2,
            d3tau_factor7_dn2_dT2)
        d3tau_factor2_dn2_dT2_2 = (-0.1526708490265*d3tau_dn2_dT2*tau_pow6 -
            4.580125470795*dtau_dT_pow2*dtau_dn2*tau_pow4 - 1.832050188318*d2tau_dn2_dT*dtau_dT*tau_pow5 -
            0.916025094159*d2tau_dT2*dtau_dn2*tau_pow5)
        d3tau_factor3_dn2_dT2 = (0.2919859987104*d3tau_dn2_dT2*tau_pow11 -
            0.599042134776*d3tau_dn2_dT2*tau_pow15 - 125.79884830296*dtau_dT_pow2*dtau_dn2*tau_pow13 -
            17.97126404328*d2tau_dn2_dT*dtau_dT*tau_pow14 - 8.98563202164*d2tau_dT2*dtau_dn2*tau_pow14 +
            32.118459858144*dtau_dT_pow2*dtau_dn2*tau_pow9 + 6.4236919716288*d2tau_dn2_dT*dtau_dT*tau_pow10 +
            3.2118459858144*d2tau_dT2*dtau_dn2*tau_pow10)
        d3polynomial_dn2_dT2_3 = (d3tau_factor2_dn2_dT2_2*delta_pow2 + d3tau_factor3_dn2_dT2*delta_pow3 +
            2.0*ddelta_dT_pow2*dtau_factor2_dn2_2 + 2.0*d2delta_dT2*ddelta_dn2*tau_factor2_2 +
            2.0*d2delta_dT2*delta*dtau_factor2_dn2_2 + 2.0*d2tau_factor2_dT2_26*ddelta_dn2*delta +
            2.0*d3delta_dn2_dT2*delta*tau_factor2_2 + 3.0*d2delta_dT2*delta_pow2*dtau_factor3_dn2 +
            3.0*d2tau_factor3_dT2_24*ddelta_dn2*delta_pow2 + 3.0*d3delta_dn2_dT2*delta_pow2*tau_factor3 +
            4.0*d2delta_dn2_dT*ddelta_dT*tau_factor2_2 + 4.0*d2delta_dn2_dT*delta*dtau_factor2_dT_26 +
            4.0*d2tau_factor2_dn2_dT_2*ddelta_dT*delta + 4.0*ddelta_dT*ddelta_dn2*dtau_factor2_dT_26 +
            6.0*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_24 + 6.0*d2tau_factor3_dn2_dT*ddelta_dT*delta_pow2
            + 6.0*ddelta_dT_pow2*ddelta_dn2*tau_factor3 + 6.0*ddelta_dT_pow2*delta*dtau_factor3_dn2 +
            6.0*d2delta_dT2*ddelta_dn2*delta*tau_factor3 + 12.0*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3 +
            12.0*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_24)
        del (tau_pow4, tau_pow10, tau_pow9, tau_factor2_2, tau_factor3, dtau_factor2_dn2_2, dtau_factor3_dn2,
            d2tau_factor2_dn2_dT_2, d2tau_factor3_dn2_dT, dtau_factor2_dT_26, dtau_factor3_dT_24,
            d2tau_factor2_dT2_26, d2tau_factor3_dT2_24, d3tau_factor2_dn2_dT2_2, d3tau_factor3_dn2_dT2)
        d3tau_factor10_dn2_dT2 = (-0.001358340761056*d2tau_dn2_dT*dtau_dT -
            0.000679170380528*d2tau_dT2*dtau_dn2 - 0.000679170380528*d3tau_dn2_dT2*tau)
        tau_pow19 = tau*tau_pow18
        d3tau_factor5_dn2_dT2_2 = (3.154517466518*d3tau_dn2_dT2*tau_pow21 -
            3.238072579992*d3tau_dn2_dT2*tau_pow23 - 1638.464725475952*dtau_dT_pow2*dtau_dn2*tau_pow21 -
            148.951338679632*d2tau_dn2_dT*dtau_dT*tau_pow22 - 74.475669339816*d2tau_dT2*dtau_dn2*tau_pow22 +
            1324.89733593756*dtau_dT_pow2*dtau_dn2*tau_pow19 +
            132.489733593756*d2tau_dn2_dT*dtau_dT*tau_pow20 + 66.244866796878*d2tau_dT2*dtau_dn2*tau_pow20)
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
            10.0*d2delta_dn2_dT*delta_pow4*dtau_factor5_dT_14 +
            10.0*d2tau_factor10_dT2_4*ddelta_dn2*delta_pow9 +
            10.0*d2tau_factor5_dn2_dT_2*ddelta_dT*delta_pow4 + 10.0*d3delta_dn2_dT2*delta_pow9*tau_factor10 +
            12.0*d2delta_dn2_dT*delta_pow5*dtau_factor6_dT_9 +
            12.0*d2tau_factor6_dn2_dT_2*ddelta_dT*delta_pow5 +
            14.0*d2delta_dn2_dT*delta_pow6*dtau_factor7_dT_7 +
            14.0*d2tau_factor7_dn2_dT_2*ddelta_dT*delta_pow6 +
            16.0*d2delta_dn2_dT*delta_pow7*dtau_factor8_dT_10 +
            16.0*d2tau_factor8_dn2_dT*ddelta_dT*delta_pow7 +
            20.0*d2delta_dn2_dT*delta_pow9*dtau_factor10_dT_4 +
            20.0*d2tau_factor10_dn2_dT*ddelta_dT*delta_pow9 +
            20.0*ddelta_dT_pow2*delta_pow3*dtau_factor5_dn2_2 +
            30.0*ddelta_dT_pow2*delta_pow4*dtau_factor6_dn2_2 +
            42.0*ddelta_dT_pow2*delta_pow5*dtau_factor7_dn2_2 +
            56.0*ddelta_dT_pow2*delta_pow6*dtau_factor8_dn2 +
            90.0*ddelta_dT_pow2*delta_pow8*dtau_factor10_dn2 +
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
        del (tau_pow18, tau_pow20, tau_pow19, tau_pow14, tau_pow15, tau_pow22, tau_pow23, tau_pow21,
            tau_pow6, tau_pow7, tau_pow5, delta_pow10, tau_factor10, tau_factor5_2, tau_factor6_2,
            tau_factor7_2, tau_factor8, dtau_factor10_dn2, dtau_factor5_dn2_2, dtau_factor6_dn2_2,
            dtau_factor7_dn2_2, dtau_factor8_dn2, delta_pow9, d2tau_factor10_dn2_dT, d2tau_factor5_dn2_dT_2,
            d2tau_factor6_dn2_dT_2, d2tau_factor7_dn2_dT_2, d2tau_factor8_dn2_dT, dtau_factor5_dT_14,
            dtau_factor6_dT_9, dtau_factor7_dT_7, dtau_factor8_dT_10, dtau_factor10_dT_4,
            d2tau_factor10_dT2_4, d2tau_factor5_dT2_14, d2tau_factor6_dT2_9, d2tau_factor7_dT2_7,
            d2tau_factor8_dT2_10, d3tau_factor10_dn2_dT2, d3tau_factor5_dn2_dT2_2, d3tau_factor6_dn2_dT2_2,
            d3tau_factor7_dn2_dT2_2, d3tau_factor8_dn2_dT2)
        tau_pow25 = tau*tau_pow24
        d3tau_factor4_dn2_dT2_3 = (0.15678222496048*d3tau_dn2_dT2*tau_pow27 +
            8.46624014786592*d2tau_dn2_dT*dtau_dT*tau_pow26 + 4.23312007393296*d2tau_dT2*dtau_dn2*tau_pow26 +
            110.06112192225696*dtau_dT_pow2*dtau_dn2*tau_pow25)
        d3polynomial_dn2_dT2_5 = (d3tau_factor4_dn2_dT2_3*delta_pow4 +
            4.0*d2delta_dT2*delta_pow3*dtau_factor4_dn2_3 + 4.0*d2tau_factor4_dT2_17*ddelta_dn2*delta_pow3 +
            4.0*d3delta_dn2_dT2*delta_pow3*tau_factor4_3 + 8.0*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_17 +
            8.0*d2tau_factor4_dn2_dT_3*ddelta_dT*delta_pow3 +
            12.0*ddelta_dT_pow2*delta_pow2*dtau_factor4_dn2_3 +
            12.0*d2delta_dT2*ddelta_dn2*delta_pow2*tau_factor4_3 +
            24.0*d2delta_dn2_dT*ddelta_dT*delta_pow2*tau_factor4_3 +
            24.0*ddelta_dT*ddelta_dn2*delta_pow2*dtau_factor4_dT_17 +
            24.0*ddelta_dT_pow2*ddelta_dn2*delta*tau_factor4_3)
        d3tau_factor8_dn2_dT2_2 = (-0.004246916527784*d3tau_dn2_dT2*tau_pow13 -
            0.662518978334304*dtau_dT_pow2*dtau_dn2*tau_pow11 -
            0.110419829722384*d2tau_dn2_dT*dtau_dT*tau_pow12 - 0.055209914861192*d2tau_dT2*dtau_dn2*tau_pow12)
        del (tau_pow24, tau_pow26, tau_pow27, tau_pow25, delta_pow4, tau_factor4_3, dtau_factor4_dn2_3,
            d2tau_factor4_dn2_dT_3, dtau_factor4_dT_17, d2tau_factor4_dT2_17, d3tau_factor4_dn2_dT2_3,
            tau_pow12, tau_pow11, tau_pow13)
        d3polynomial_dn2_dT2_6 = (d3tau_factor8_dn2_dT2_2*delta_pow8 +
            8.0*d2delta_dT2*delta_pow7*dtau_factor8_dn2_2 + 8.0*d2tau_factor8_dT2_11*ddelta_dn2*delta_pow7 +
            8.0*d3delta_dn2_dT2*delta_pow7*tau_factor8_2 + 16.0*d2delta_dn2_dT*delta_pow7*dtau_factor8_dT_11
            + 16.0*d2tau_factor8_dn2_dT_2*ddelta_dT*delta_pow7 +
            56.0*ddelta_dT_pow2*delta_pow6*dtau_factor8_dn2_2 +
            56.0*d2delta_dT2*ddelta_dn2*delta_pow6*tau_factor8_2 +
            112.0*d2delta_dn2_dT*ddelta_dT*delta_pow6*tau_factor8_2 +
            112.0*ddelta_dT*ddelta_dn2*delta_pow6*dtau_factor8_dT_11 +
            336.0*ddelta_dT_pow2*ddelta_dn2*delta_pow5*tau_factor8_2)
        tau_offset_pow3_2 = tau_offset*tau_offset_pow2
        d3bell_dn2_dT2 = (360000.0*bell*d2tau_dT2*dtau_dn2*tau_offset_pow2 - 1200.0*bell*d2tau_dn2_dT*dtau_dT
            - 600.0*bell*d2tau_dT2*dtau_dn2 - 600.0*bell*d3tau_dn2_dT2*tau_offset -
            216000000.0*bell*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_2 +
            720000.0*bell*d2tau_dn2_dT*dtau_dT*tau_offset_pow2 +
            1080000.0*bell*dtau_dT_pow2*dtau_dn2*tau_offset)
        del (delta_pow5, delta_pow6, delta_pow8, delta_pow7, tau_factor8_2, dtau_factor8_dn2_2,
            d2tau_factor8_dn2_dT_2, dtau_factor8_dT_11, d2tau_factor8_dT2_11, d3tau_factor8_dn2_dT2_2,
            tau_offset, tau_offset_pow2, tau_offset_pow3_2)
        tau_offset_pow3_3 = tau_offset_2*tau_offset_pow2_2
        d3bell_dn2_dT2_2 = (422500.0*bell_2*d2tau_dT2*dtau_dn2*tau_offset_pow2_2 -
            1300.0*bell_2*d2tau_dn2_dT*dtau_dT - 650.0*bell_2*d2tau_dT2*dtau_dn2 -
            650.0*bell_2*d3tau_dn2_dT2*tau_offset_2 -
            274625000.0*bell_2*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_3 +
            845000.0*bell_2*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_2 +
            1267500.0*bell_2*dtau_dT_pow2*dtau_dn2*tau_offset_2)
        d3tau_factor2_dn2_dT2_3 = (26641.5691493*d3bell_dn2_dT2 - 427.309773766*d2bell_dn2_dT_2*dtau_dT -
            427.309773766*d2tau_dn2_dT*dbell_dT - 213.654886883*bell_2*d3tau_dn2_dT2 -
            213.654886883*d2bell_dT2*dtau_dn2 - 213.654886883*d2tau_dT2*dbell_dn2_2 -
            213.654886883*d3bell_dn2_dT2_2*tau - 48054.4244092*d2bell_dn2_dT*dtau_dT -
            48054.4244092*d2tau_dn2_dT*dbell_dT_16 - 24027.2122046*bell*d3tau_dn2_dT2 -
            24027.2122046*d2bell_dT2_16*dtau_dn2 - 24027.2122046*d2tau_dT2*dbell_dn2 -
            24027.2122046*d3bell_dn2_dT2*tau)
        del (tau_offset_2, tau_offset_pow2_2, tau_offset_pow3_3, bell, bell_2, dbell_dn2, dbell_dn2_2,
            dbell_dT, d2bell_dT2, d2bell_dn2_dT, d2bell_dn2_dT_2, dbell_dT_16, d2bell_dT2_16, d3bell_dn2_dT2,
            d3bell_dn2_dT2_2)
        d3polynomial_dn2_dT2_7 = (d3tau_factor2_dn2_dT2_3*delta_pow2 + 2.0*ddelta_dT_pow2*dtau_factor2_dn2_3
            + 2.0*d2delta_dT2*ddelta_dn2*tau_factor2_3 + 2.0*d2delta_dT2*delta*dtau_factor2_dn2_3 +
            2.0*d2tau_factor2_dT2_27*ddelta_dn2*delta + 2.0*d3delta_dn2_dT2*delta*tau_factor2_3 +
            4.0*d2delta_dn2_dT*ddelta_dT*tau_factor2_3 + 4.0*d2delta_dn2_dT*delta*dtau_factor2_dT_27 +
            4.0*d2tau_factor2_dn2_dT_3*ddelta_dT*delta + 4.0*ddelta_dT*ddelta_dn2*dtau_factor2_dT_27)
        tau_offset_pow3_4 = tau_offset_3*tau_offset_pow2_3
        d3bell_dn2_dT2_3 = (302500.0*bell_3*d2tau_dT2*dtau_dn2*tau_offset_pow2_3 -
            1100.0*bell_3*d2tau_dn2_dT*dtau_dT - 550.0*bell_3*d2tau_dT2*dtau_dn2 -
            550.0*bell_3*d3tau_dn2_dT2*tau_offset_3 -
            166375000.0*bell_3*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_4 +
            605000.0*bell_3*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_3 +
            907500.0*bell_3*dtau_dT_pow2*dtau_dn2*tau_offset_3)
        d3tau_factor3_dn2_dT2_2 = (-283.41603424*d3bell_dn2_dT2_3*tau_pow3 -
            1700.49620544*bell_3*dtau_dT_pow2*dtau_dn2 - 1700.49620544*d2bell_dn2_dT_3*dtau_dT*tau_pow2 -
            1700.49620544*d2tau_dn2_dT*dbell_dT_2*tau_pow2 - 1700.49620544*dbell_dn2_3*dtau_dT_pow2*tau -
            850.24810272*bell_3*d3tau_dn2_dT2*tau_pow2 - 850.24810272*d2bell_dT2_2*dtau_dn2*tau_pow2 -
            850.24810272*d2tau_dT2*dbell_dn2_3*tau_pow2 - 3400.99241088*bell_3*d2tau_dn2_dT*dtau_dT*tau -
            3400.99241088*dbell_dT_2*dtau_dT*dtau_dn2*tau - 1700.49620544*bell_3*d2tau_dT2*dtau_dn2*tau)
        del (tau_factor2_3, dtau_factor2_dn2_3, d2tau_factor2_dn2_dT_3, dtau_factor2_dT_27,
            d2tau_factor2_dT2_27, d3tau_factor2_dn2_dT2_3, tau_offset_3, tau_offset_pow2_3,
            tau_offset_pow3_4, bell_3, dbell_dn2_3, dbell_dT_2, d2bell_dT2_2, d2bell_dn2_dT_3,
            d3bell_dn2_dT2_3)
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
            550.0*bell_4*d3tau_dn2_dT2*tau_offset_4 -
            166375000.0*bell_4*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_5 +
            605000.0*bell_4*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_4 +
            907500.0*bell_4*dtau_dT_pow2*dtau_dn2*tau_offset_4)
        d3tau_factor3_dn2_dT2_3 = (212.472844002*d3bell_dn2_dT2_4*tau_pow3 +
            1274.837064012*bell_4*dtau_dT_pow2*dtau_dn2 + 1274.837064012*d2bell_dn2_dT_4*dtau_dT*tau_pow2 +
            1274.837064012*d2tau_dn2_dT*dbell_dT_17*tau_pow2 + 1274.837064012*dbell_dn2_4*dtau_dT_pow2*tau +
            637.418532006*bell_4*d3tau_dn2_dT2*tau_pow2 + 637.418532006*d2bell_dT2_17*dtau_dn2*tau_pow2 +
            637.418532006*d2tau_dT2*dbell_dn2_4*tau_pow2 + 2549.674128024*bell_4*d2tau_dn2_dT*dtau_dT*tau +
            2549.674128024*dbell_dT_17*dtau_dT*dtau_dn2*tau + 1274.837064012*bell_4*d2tau_dT2*dtau_dn2*tau)
        del (tau_factor3_2, dtau_factor3_dn2_2, d2tau_factor3_dn2_dT_2, dtau_factor3_dT_25,
            d2tau_factor3_dT2_25, d3tau_factor3_dn2_dT2_2, tau_offset_4, tau_offset_pow2_4,
            tau_offset_pow3_5, tau_pow2, tau_pow3, bell_4, dbell_dn2_4, d2bell_dn2_dT_4, dbell_dT_17,
            d2bell_dT2_17, d3bell_dn2_dT2_4)
        d3polynomial_dn2_dT2_9 = (d3tau_factor3_dn2_dT2_3*delta_pow3 +
            3.0*d2delta_dT2*delta_pow2*dtau_factor3_dn2_3 + 3.0*d2tau_factor3_dT2_26*ddelta_dn2*delta_pow2 +
            3.0*d3delta_dn2_dT2*delta_pow2*tau_factor3_3 + 6.0*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_26 +
            6.0*d2tau_factor3_dn2_dT_3*ddelta_dT*delta_pow2 + 6.0*ddelta_dT_pow2*ddelta_dn2*tau_factor3_3 +
            6.0*ddelta_dT_pow2*delta*dtau_factor3_dn2_3 + 6.0*d2delta_dT2*ddelta_dn2*delta*tau_factor3_3 +
            12.0*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_3 +
            12.0*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_26)
        d2tau_factor1_dT2_33 = (2.2039106957025*d2tau_dT2*tau_powm0p25 - 1.53506399185*dtau_dT_pow2 -
            5.5867188535*d2tau_dT2 - 0.550977673925625*dtau_dT_pow2*tau_powm1p25 -
            1.53506399185*d2tau_dT2*tau)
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
        del (tau_factor3_3, dtau_factor3_dn2_3, d2tau_factor3_dn2_dT_3, dtau_factor3_dT_26,
            d2tau_factor3_dT2_26, d3tau_factor3_dn2_dT2_3, tau_pow0p75, tau_powm3, dtau_dn2, d2tau_dn2_dT,
            dtau_dT, d3tau_dn2_dT2, tau_powm2p25)
        d2tau_factor2_dT2_28 = (1.096066317956*dtau_dT_pow2 - 0.05949188546325*dtau_dT_pow2*tau_powm1p25 +
            0.237967541853*d2tau_dT2*tau_powm0p25 + 1.096066317956*d2tau_dT2*tau)
        d2tau_factor3_dT2_27 = (0.09209558415225*d2tau_dT2*tau_powm0p25 -
            0.0230238960380625*dtau_dT_pow2*tau_powm1p25)
        d3polynomial_dn2_dT2_10 = (d2delta_dT2*dtau_factor1_dn2_3 + d2tau_factor1_dT2_33*ddelta_dn2 +
            d3delta_dn2_dT2*tau_factor1_3 + d3tau_factor1_dn2_dT2_3*delta +
            d3tau_factor2_dn2_dT2_4*delta_pow2 + d3tau_factor3_dn2_dT2_4*delta_pow3 +
            2.0*d2delta_dn2_dT*dtau_factor1_dT_33 + 2.0*d2tau_factor1_dn2_dT_3*ddelta_dT +
            2.0*ddelta_dT_pow2*dtau_factor2_dn2_4 + 2.0*d2delta_dT2*ddelta_dn2*tau_factor2_4 +
            2.0*d2delta_dT2*delta*dtau_factor2_dn2_4 + 2.0*d2tau_factor2_dT2_28*ddelta_dn2*delta +
            2.0*d3delta_dn2_dT2*delta*tau_factor2_4 + 3.0*d2delta_dT2*delta_pow2*dtau_factor3_dn2_4 +
            3.0*d2tau_factor3_dT2_27*ddelta_dn2*delta_pow2 + 3.0*d3delta_dn2_dT2*delta_pow2*tau_factor3_4 +
            4.0*d2delta_dn2_dT*ddelta_dT*tau_factor2_4 + 4.0*d2delta_dn2_dT*delta*dtau_factor2_dT_28 +
            4.0*d2tau_factor2_dn2_dT_4*ddelta_dT*delta + 4.0*ddelta_dT*ddelta_dn2*dtau_factor2_dT_28 +
            6.0*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_27 +
            6.0*d2tau_factor3_dn2_dT_4*ddelta_dT*delta_pow2 + 6.0*ddelta_dT_pow2*ddelta_dn2*tau_factor3_4 +
            6.0*ddelta_dT_pow2*delta*dtau_factor3_dn2_4 + 6.0*d2delta_dT2*ddelta_dn2*delta*tau_factor3_4 +
            12.0*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_4 +
            12.0*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_27)
        del (tau, d2tau_dT2, dtau_dT_pow2, tau_powm0p25, tau_powm1p25, delta, ddelta_dn2, delta_pow2,
            delta_pow3, ddelta_dT, d2delta_dn2_dT, d2delta_dT2, ddelta_dT_pow2, d3delta_dn2_dT2,
            tau_factor1_3, dtau_factor1_dn2_3, dtau_factor2_dn2_4, dtau_factor3_dn2_4, tau_factor2_4,
            tau_factor3_4, d2tau_factor1_dn2_dT_3, d2tau_factor2_dn2_dT_4, d2tau_factor3_dn2_dT_4,
            dtau_factor1_dT_33, dtau_factor2_dT_28, dtau_factor3_dT_27, d2tau_factor1_dT2_33,
            d3tau_factor1_dn2_dT2_3, d3tau_factor2_dn2_dT2_4, d3tau_factor3_dn2_dT2_4, d2tau_factor2_dT2_28,
            d2tau_factor3_dT2_27)
        d3alpha_r_dn2_dT2 = (d2decay_dT2_3*dpolynomial_dn2 + d2decay_dT2_4*dpolynomial_dn2_2 +
            d2decay_dT2_5*dpolynomial_dn2_3 + d2decay_dT2_6*dpolynomial_dn2_4 +
            d2decay_dT2_7*dpolynomial_dn2_7 + d2decay_dT2_8*dpolynomial_dn2_8 +
            d2decay_dT2_9*dpolynomial_dn2_9 + d2decay_dT2_28*dpolynomial_dn2_5 +
            d2decay_dT2_29*dpolynomial_dn2_6 + d2polynomial_dT2_53*ddecay_dn2 +
            d2polynomial_dT2_54*ddecay_dn2_2 + d2polynomial_dT2_55*ddecay_dn2_3 +
            d2polynomial_dT2_56*ddecay_dn2_4 + d2polynomial_dT2_57*ddecay_dn2_5 +
            d2polynomial_dT2_58*ddecay_dn2_6 + d2polynomial_dT2_59*ddecay_dn2_7 +
            d2polynomial_dT2_60*ddecay_dn2_8 + d2polynomial_dT2_61*ddecay_dn2_9 +
            d3decay_dn2_dT2_3*polynomial + d3decay_dn2_dT2_4*polynomial_2 + d3decay_dn2_dT2_5*polynomial_3 +
            d3decay_dn2_dT2_6*polynomial_4 + d3decay_dn2_dT2_7*polynomial_5 + d3decay_dn2_dT2_8*polynomial_6
            + d3decay_dn2_dT2_9*polynomial_7 + d3decay_dn2_dT2_10*polynomial_8 +
            d3decay_dn2_dT2_11*polynomial_9 + d3polynomial_dn2_dT2*decay + d3polynomial_dn2_dT2_2*decay_2 +
            d3polynomial_dn2_dT2_3*decay_3 + d3polynomial_dn2_dT2_4*decay_4 + d3polynomial_dn2_dT2_5*decay_5
            + d3polynomial_dn2_dT2_6*decay_6 + d3polynomial_dn2_dT2_7*decay_7 +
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
        return (dalpha_r_dn2 - np.log(Z_vapor) + solute_part_6, d2alpha_r_dn2_dT -
            dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT_6, Z_vapor_powm2*dZ_vapor_dT_pow2 -
            d2Z_vapor_dT2*inverse_Z_vapor + d2solute_part_dT2_6 + d3alpha_r_dn2_dT2)

    def else_ln_phi_infinite(solvent, R, T, ln_Pr_sat, Pc, gas, dln_Pr_sat_dT, inverse_T, d2ln_Pr_sat_dT2,
        T_powm2):
        b1 = B_OF[solvent]
        RT = R*T
        exp_ln_Pr_sat_2 = np.exp(ln_Pr_sat)
        P_sat_2 = Pc*exp_ln_Pr_sat_2
        inverse_P_sat = 1.0/P_sat_2
        V_ideal = RT*inverse_P_sat
        inverse_V_ideal = 1.0/V_ideal
        B_star = b1*inverse_V_ideal
        c2 = B_star - 1.0
        c2_pow2 = c2*c2
        dA_over_RT_dA = 1.0/RT
        sqrt_a_c1 = SQRT_A_C_OF[solvent]
        inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
        sqrt_T = np.sqrt(T)
        sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
        kappa1 = KAPPA_OF[solvent]
        terms_6 = (sqrt_Tr1 - 1.0)*kappa1 - 1.0
        sqrt_alpha1 = abs(terms_6)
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
        del (P_sat_2, sqrt_Tr1, sqrt_alpha1, p_pow2, B_star, A_star, c2_pow2, c2_pow3, p_pow3, q_pow2, p, q,
            discriminant)
        Z_rough = depressed_root - 0.3333333333333333*c2
        factors_17 = (Z_rough + c2)*Z_rough
        dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors_17
        cubic = (c1 + factors_17)*Z_rough + c0
        Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
        ln_Z = np.log(Z_largest)
        b2 = B_OF[gas]
        V = V_ideal*Z_largest
        dpacking_dB = 1.0/V
        packing = b1*dpacking_dB
        base_8 = 1.0 + 2.414213562373095*packing
        base_9 = 1.0 - 0.41421356237309503*packing
        inverse = 1.0/base_9
        attraction = 0.3535533905932738*np.log(base_8*inverse)
        inverse_b1 = 1.0/b1
        b1_powm2 = inverse_b1*inverse_b1
        inverse_2 = 1.0/base_8
        inverse_base = 1.0/base_9
        base_powm2 = inverse_base*inverse_base
        terms_7 = 2.414213562373095*dpacking_dB*inverse + 0.41421356237309503*base_8*base_powm2*dpacking_dB
        dattraction_dB = 0.3535533905932738*base_9*inverse_2*terms_7
        base_10 = 1.0 - packing
        inverse_3 = 1.0/base_10
        drepulsion_dB = dpacking_dB*inverse_3
        dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
        k12 = K12_OF[gas]
        terms_8 = 1.0 - k12
        del (depressed_root, c2, c1, c0, factors_17, Z_rough, dcubic_dZ, cubic, V, packing, drepulsion_dB,
            k12)
        A_row2 = sqrt_a1*terms_8
        sqrt_a_c2 = SQRT_A_C_OF[gas]
        inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
        sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
        kappa2 = KAPPA_OF[gas]
        terms_9 = (sqrt_Tr2 - 1.0)*kappa2 - 1.0
        sqrt_alpha2 = abs(terms_9)
        sqrt_a2 = sqrt_a_c2*sqrt_alpha2
        dA_dy2 = 2.0*A_row2*sqrt_a2
        dF_dA = -attraction*dA_over_RT_dA*inverse_b1
        repulsion = -np.log(base_10)
        ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
        inverse_Z_largest = 1.0/Z_largest
        packing_2 = b1*inverse_V_ideal*inverse_Z_largest
        base_11 = 1.0 - 0.41421356237309503*packing_2
        base_12 = 1.0 + 2.414213562373095*packing_2
        inverse_4 = 1.0/base_12
        V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
        Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
        Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
        ddpacking_dV_dZ = 2.0*V_ideal_powm2*Z_largest_powm3*b1
        inverse_5 = 1.0/base_11
        inverse_base_2 = 1.0/base_11
        base_powm2_2 = inverse_base_2*inverse_base_2
        dpacking_dV = -V_ideal_powm2*Z_largest_powm2*b1
        dpacking_dZ = -Z_largest_powm2*b1*inverse_V_ideal
        base_powm3 = base_powm2_2*inverse_base_2
        terms_10 = (2.414213562373095*ddpacking_dV_dZ*inverse_5 +
            0.41421356237309503*base_12*base_powm2_2*ddpacking_dV_dZ +
            2.0*base_powm2_2*dpacking_dV*dpacking_dZ + 0.3431457505076198*base_12*base_powm3*dpacking_dV*
            dpacking_dZ)
        terms_11 = (2.414213562373095*dpacking_dV*inverse_5 +
            0.41421356237309503*base_12*base_powm2_2*dpacking_dV)
        inverse_base_3 = 1.0/base_12
        base_powm2_3 = inverse_base_3*inverse_base_3
        ddattraction_dV_dZ = (0.3535533905932738*base_11*inverse_4*terms_10 -
            0.14644660940672624*dpacking_dZ*inverse_4*terms_11 - 0.8535533905932737*base_11*base_powm2_3*
            dpacking_dZ*terms_11)
        base_13 = 1.0 - packing_2
        inverse_6 = 1.0/base_13
        inverse_base_4 = 1.0/base_13
        base_powm2_4 = inverse_base_4*inverse_base_4
        ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_6 + base_powm2_4*dpacking_dV*dpacking_dZ
        ddF_dV_dZ = ddrepulsion_dV_dZ - A_over_RT*ddattraction_dV_dZ*inverse_b1
        terms_12 = -ddF_dV_dZ - Z_largest_powm2*inverse_V_ideal
        dpressure_dZ = RT*terms_12
        inverse_dpressure_dZ = 1.0/dpressure_dZ
        dattraction_dV = 0.3535533905932738*base_11*inverse_4*terms_11
        drepulsion_dV = dpacking_dV*inverse_6
        dF_dV = drepulsion_dV - A_over_RT*dattraction_dV*inverse_b1
        del (sqrt_Tr2, sqrt_alpha2, ln_Z, dF_dB, repulsion, inverse_base_2, packing_2, base_13,
            ddrepulsion_dV_dZ, ddF_dV_dZ, dpressure_dZ, drepulsion_dV)
        V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
        P_sat_powm2 = inverse_P_sat*inverse_P_sat
        dP_sat_dT_2 = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat_2
        dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT_2
        ddpacking_dV_dT = 2.0*V_ideal_powm3*Z_largest_powm2*b1*dV_ideal_dT
        dpacking_dT = -V_ideal_powm2*b1*dV_ideal_dT*inverse_Z_largest
        terms_13 = (2.414213562373095*ddpacking_dV_dT*inverse_5 +
            0.41421356237309503*base_12*base_powm2_2*ddpacking_dV_dT +
            2.0*base_powm2_2*dpacking_dT*dpacking_dV + 0.3431457505076198*base_12*base_powm3*dpacking_dT*
            dpacking_dV)
        ddattraction_dV_dT = (0.3535533905932738*base_11*inverse_4*terms_13 -
            0.14644660940672624*dpacking_dT*inverse_4*terms_11 - 0.8535533905932737*base_11*base_powm2_3*
            dpacking_dT*terms_11)
        ddrepulsion_dV_dT = ddpacking_dV_dT*inverse_6 + base_powm2_4*dpacking_dT*dpacking_dV
        T_powm0p5 = inverse_T*sqrt_T
        dsqrt_Tr1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1
        sign_2 = np.sign(terms_6)
        dsqrt_alpha1_dT = dsqrt_Tr1_dT*kappa1*sign_2
        dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
        dA_dT = 2.0*dsqrt_a1_dT*sqrt_a1
        RT_powm2 = dA_over_RT_dA*dA_over_RT_dA
        dA_over_RT_dT = dA_dT*dA_over_RT_dA - R*RT_powm2*sqrt_a1_pow2
        factors_18 = -dA_over_RT_dT*dattraction_dV*inverse_b1
        ddF_dV_dT = ddrepulsion_dV_dT - A_over_RT*ddattraction_dV_dT*inverse_b1 + factors_18
        factors_19 = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
        terms_14 = factors_19 - ddF_dV_dT
        dpressure_dT = (inverse_V_ideal*inverse_Z_largest - dF_dV)*R + RT*terms_14
        terms_15 = dP_sat_dT_2 - dpressure_dT
        dZ_dT = inverse_dpressure_dZ*terms_15
        dln_Z_dT = dZ_dT*inverse_Z_largest
        V_powm2 = dpacking_dB*dpacking_dB
        dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
        dpacking_dT_2 = -V_powm2*b1*dV_dT
        terms_16 = (2.414213562373095*dpacking_dT_2*inverse +
            0.41421356237309503*base_8*base_powm2*dpacking_dT_2)
        dattraction_dT = 0.3535533905932738*base_9*inverse_2*terms_16
        ddpacking_dB_dT = -V_powm2*dV_dT
        base_powm3_2 = base_powm2*inverse_base
        terms_17 = (2.414213562373095*ddpacking_dB_dT*inverse +
            0.41421356237309503*base_8*base_powm2*ddpacking_dB_dT + 2.0*base_powm2*dpacking_dB*dpacking_dT_2
            + 0.3431457505076198*base_8*base_powm3_2*dpacking_dB*dpacking_dT_2)
        inverse_base_5 = 1.0/base_8
        base_powm2_5 = inverse_base_5*inverse_base_5
        ddattraction_dB_dT = (0.3535533905932738*base_9*inverse_2*terms_17 -
            0.14644660940672624*dpacking_dT_2*inverse_2*terms_7 - 0.8535533905932737*base_9*base_powm2_5*
            dpacking_dT_2*terms_7)
        inverse_base_6 = 1.0/base_10
        base_powm2_6 = inverse_base_6*inverse_base_6
        ddrepulsion_dB_dT = ddpacking_dB_dT*inverse_3 + base_powm2_6*dpacking_dB*dpacking_dT_2
        ddF_dB_dT = (A_over_RT*b1_powm2*dattraction_dT + attraction*b1_powm2*dA_over_RT_dT -
            A_over_RT*ddattraction_dB_dT*inverse_b1 - dA_over_RT_dT*dattraction_dB*inverse_b1 +
            ddrepulsion_dB_dT)
        d2A_over_RT_dA_dT = -R*RT_powm2
        ddF_dA_dT = -attraction*d2A_over_RT_dA_dT*inverse_b1 - dA_over_RT_dA*dattraction_dT*inverse_b1
        dsqrt_Tr2_dT = 0.5*T_powm0p5*inverse_sqrt_Tc2
        sign_3 = np.sign(terms_9)
        del (terms_6, dsqrt_Tr1_dT, dsqrt_alpha1_dT, ddrepulsion_dV_dT, ddF_dV_dT, dF_dV, dpressure_dT,
            inverse_base, base_10, ddrepulsion_dB_dT, T_powm0p5, terms_9)
        dsqrt_alpha2_dT = dsqrt_Tr2_dT*kappa2*sign_3
        dsqrt_a2_dT = dsqrt_alpha2_dT*sqrt_a_c2
        dA_row2_dT = dsqrt_a1_dT*terms_8
        ddA_dy2_dT = 2.0*A_row2*dsqrt_a2_dT + 2.0*dA_row2_dT*sqrt_a2
        drepulsion_dT = dpacking_dT_2*inverse_3
        dln_phi2_dT = b2*ddF_dB_dT - dln_Z_dT + dA_dy2*ddF_dA_dT + dF_dA*ddA_dy2_dT + drepulsion_dT
        ddpacking_dV_dT_2 = 2.0*V_ideal_powm2*Z_largest_powm3*b1*dZ_dT + ddpacking_dV_dT
        dpacking_dT_3 = dpacking_dT - Z_largest_powm2*b1*dZ_dT*inverse_V_ideal
        terms_18 = (2.414213562373095*ddpacking_dV_dT_2*inverse_5 +
            0.41421356237309503*base_12*base_powm2_2*ddpacking_dV_dT_2 +
            2.0*base_powm2_2*dpacking_dT_3*dpacking_dV + 0.3431457505076198*base_12*base_powm3*dpacking_dT_3*
            dpacking_dV)
        ddattraction_dV_dT_2 = (0.3535533905932738*base_11*inverse_4*terms_18 -
            0.14644660940672624*dpacking_dT_3*inverse_4*terms_11 - 0.8535533905932737*base_11*base_powm2_3*
            dpacking_dT_3*terms_11)
        ddrepulsion_dV_dT_2 = ddpacking_dV_dT_2*inverse_6 + base_powm2_4*dpacking_dT_3*dpacking_dV
        ddF_dV_dT_2 = ddrepulsion_dV_dT_2 - A_over_RT*ddattraction_dV_dT_2*inverse_b1 + factors_18
        V_ideal_powm4 = V_ideal_powm2*V_ideal_powm2
        dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
        dln_Pr_sat_dT_pow2_2 = dln_Pr_sat_dT*dln_Pr_sat_dT
        d2P_sat_dT2_2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat_2 + Pc*dln_Pr_sat_dT_pow2_2*exp_ln_Pr_sat_2
        P_sat_powm3 = P_sat_powm2*inverse_P_sat
        dP_sat_dT_pow2 = dP_sat_dT_2*dP_sat_dT_2
        d2V_ideal_dT2 = (2.0*P_sat_powm3*RT*dP_sat_dT_pow2 - P_sat_powm2*RT*d2P_sat_dT2_2 -
            2.0*P_sat_powm2*R*dP_sat_dT_2)
        del (dsqrt_Tr2_dT, dsqrt_alpha2_dT, dln_Z_dT, ddF_dB_dT, drepulsion_dT, factors_18,
            ddrepulsion_dV_dT_2, exp_ln_Pr_sat_2, dln_Pr_sat_dT_pow2_2, inverse_P_sat, P_sat_powm2,
            dP_sat_dT_2, P_sat_powm3, dP_sat_dT_pow2)
        d2dpacking_dV_dT2 = (2.0*V_ideal_powm3*Z_largest_powm2*b1*d2V_ideal_dT2 -
            6.0*V_ideal_powm4*Z_largest_powm2*b1*dV_ideal_dT_pow2 -
            4.0*V_ideal_powm3*Z_largest_powm3*b1*dV_ideal_dT*dZ_dT)
        d2packing_dT2 = (2.0*V_ideal_powm3*b1*dV_ideal_dT_pow2*inverse_Z_largest -
            V_ideal_powm2*b1*d2V_ideal_dT2*inverse_Z_largest +
            V_ideal_powm2*Z_largest_powm2*b1*dV_ideal_dT*dZ_dT)
        base_powm4 = base_powm2_2*base_powm2_2
        base_powm3_3 = base_powm2_3*inverse_base_3
        d2dattraction_dV_dT2 = (0.3535533905932738*(2.414213562373095*d2dpacking_dV_dT2*inverse_5 +
            0.41421356237309503*base_12*base_powm2_2*d2dpacking_dV_dT2 +
            2.0*base_powm2_2*d2packing_dT2*dpacking_dV + 2.0*base_powm2_2*ddpacking_dV_dT*dpacking_dT_3 +
            2.0*base_powm2_2*ddpacking_dV_dT_2*dpacking_dT + 0.3431457505076198*base_12*base_powm3*
            d2packing_dT2*dpacking_dV + 0.3431457505076198*base_12*base_powm3*ddpacking_dV_dT*dpacking_dT_3 +
            0.3431457505076198*base_12*base_powm3*ddpacking_dV_dT_2*dpacking_dT + 0.4264068711928515*base_12*
            base_powm4*dpacking_dT*dpacking_dT_3*dpacking_dV + 2.4852813742385704*base_powm3*dpacking_dT*
            dpacking_dT_3*dpacking_dV)*base_11*inverse_4 -
            0.14644660940672624*d2packing_dT2*inverse_4*terms_11 -
            0.14644660940672624*dpacking_dT*inverse_4*terms_18 -
            0.14644660940672624*dpacking_dT_3*inverse_4*terms_13 - 0.8535533905932737*base_11*base_powm2_3*
            d2packing_dT2*terms_11 - 0.8535533905932737*base_11*base_powm2_3*dpacking_dT*terms_18 -
            0.8535533905932737*base_11*base_powm2_3*dpacking_dT_3*terms_13 + 4.121320343559643*base_11*
            base_powm3_3*dpacking_dT*dpacking_dT_3*terms_11 + 0.7071067811865476*base_powm2_3*dpacking_dT*
            dpacking_dT_3*terms_11)
        dsqrt_a1_dT_pow2 = dsqrt_a1_dT*dsqrt_a1_dT
        T_powm1p5 = T_powm2*sqrt_T
        d2sqrt_Tr1_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc1
        d2sqrt_alpha1_dT2 = d2sqrt_Tr1_dT2*kappa1*sign_2
        d2sqrt_a1_dT2 = d2sqrt_alpha1_dT2*sqrt_a_c1
        d2A_dT2 = 2.0*dsqrt_a1_dT_pow2 + 2.0*d2sqrt_a1_dT2*sqrt_a1
        del (V_ideal_powm4, inverse_base_3, terms_13, dsqrt_a1_dT, sqrt_T, inverse_sqrt_Tc1, kappa1, sign_2,
            d2sqrt_Tr1_dT2, sqrt_a_c1, d2sqrt_alpha1_dT2, sqrt_a1, dsqrt_a1_dT_pow2)
        RT_powm3 = RT_powm2*dA_over_RT_dA
        R_pow2 = R*R
        d2A_over_RT_dT2 = d2A_dT2*dA_over_RT_dA - 2.0*R*RT_powm2*dA_dT + 2.0*RT_powm3*R_pow2*sqrt_a1_pow2
        base_powm3_4 = base_powm2_4*inverse_base_4
        d2drepulsion_dV_dT2 = (d2dpacking_dV_dT2*inverse_6 + base_powm2_4*d2packing_dT2*dpacking_dV +
            base_powm2_4*ddpacking_dV_dT*dpacking_dT_3 + base_powm2_4*ddpacking_dV_dT_2*dpacking_dT +
            2.0*base_powm3_4*dpacking_dT*dpacking_dT_3*dpacking_dV)
        d2dF_dV_dT2 = (d2drepulsion_dV_dT2 - A_over_RT*d2dattraction_dV_dT2*inverse_b1 -
            d2A_over_RT_dT2*dattraction_dV*inverse_b1 - dA_over_RT_dT*ddattraction_dV_dT*inverse_b1 -
            dA_over_RT_dT*ddattraction_dV_dT_2*inverse_b1)
        del (sqrt_a1_pow2, dA_dT, RT_powm2, d2A_dT2, inverse_base_4, ddpacking_dV_dT, dpacking_dT,
            d2dpacking_dV_dT2, d2packing_dT2, dattraction_dV, ddattraction_dV_dT, ddattraction_dV_dT_2,
            d2dattraction_dV_dT2, d2drepulsion_dV_dT2)
        d2pressure_dT2 = ((factors_19 - ddF_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R +
            (2.0*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d2dF_dV_dT2 -
            V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest +
            V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT + R*terms_14)
        Z_largest_powm4 = Z_largest_powm2*Z_largest_powm2
        d2dpacking_dV_dZ_dT = (-6.0*V_ideal_powm2*Z_largest_powm4*b1*dZ_dT -
            4.0*V_ideal_powm3*Z_largest_powm3*b1*dV_ideal_dT)
        d2packing_dZ_dT = (V_ideal_powm2*Z_largest_powm2*b1*dV_ideal_dT +
            2.0*Z_largest_powm3*b1*dZ_dT*inverse_V_ideal)
        d2dattraction_dV_dZ_dT = (0.3535533905932738*(2.414213562373095*d2dpacking_dV_dZ_dT*inverse_5 +
            0.41421356237309503*base_12*base_powm2_2*d2dpacking_dV_dZ_dT +
            2.0*base_powm2_2*d2packing_dZ_dT*dpacking_dV + 2.0*base_powm2_2*ddpacking_dV_dT_2*dpacking_dZ +
            2.0*base_powm2_2*ddpacking_dV_dZ*dpacking_dT_3 + 0.3431457505076198*base_12*base_powm3*
            d2packing_dZ_dT*dpacking_dV + 0.3431457505076198*base_12*base_powm3*ddpacking_dV_dT_2*dpacking_dZ
            + 0.3431457505076198*base_12*base_powm3*ddpacking_dV_dZ*dpacking_dT_3 + 0.4264068711928515*
            base_12*base_powm4*dpacking_dT_3*dpacking_dV*dpacking_dZ + 2.4852813742385704*base_powm3*
            dpacking_dT_3*dpacking_dV*dpacking_dZ)*base_11*inverse_4 -
            0.14644660940672624*d2packing_dZ_dT*inverse_4*terms_11 -
            0.14644660940672624*dpacking_dT_3*inverse_4*terms_10 -
            0.14644660940672624*dpacking_dZ*inverse_4*terms_18 - 0.8535533905932737*base_11*base_powm2_3*
            d2packing_dZ_dT*terms_11 - 0.8535533905932737*base_11*base_powm2_3*dpacking_dT_3*terms_10 -
            0.8535533905932737*base_11*base_powm2_3*dpacking_dZ*terms_18 + 4.121320343559643*base_11*
            base_powm3_3*dpacking_dT_3*dpacking_dZ*terms_11 + 0.7071067811865476*base_powm2_3*dpacking_dT_3*
            dpacking_dZ*terms_11)
        del (factors_19, terms_14, ddF_dV_dT_2, dV_ideal_dT_pow2, d2dF_dV_dT2, V_ideal_powm3,
            Z_largest_powm4, base_11, base_12, inverse_4, inverse_5, base_powm2_2, base_powm3, terms_10,
            terms_11, base_powm2_3, terms_18, base_powm4, base_powm3_3)
        d2drepulsion_dV_dZ_dT = (d2dpacking_dV_dZ_dT*inverse_6 + base_powm2_4*d2packing_dZ_dT*dpacking_dV +
            base_powm2_4*ddpacking_dV_dT_2*dpacking_dZ + base_powm2_4*ddpacking_dV_dZ*dpacking_dT_3 +
            2.0*base_powm3_4*dpacking_dT_3*dpacking_dV*dpacking_dZ)
        d2dF_dV_dZ_dT = (d2drepulsion_dV_dZ_dT - A_over_RT*d2dattraction_dV_dZ_dT*inverse_b1 -
            dA_over_RT_dT*ddattraction_dV_dZ*inverse_b1)
        del (ddpacking_dV_dZ, dpacking_dV, dpacking_dZ, inverse_6, base_powm2_4, ddpacking_dV_dT_2,
            dpacking_dT_3, base_powm3_4, d2dpacking_dV_dZ_dT, d2packing_dZ_dT, ddattraction_dV_dZ,
            d2dattraction_dV_dZ_dT, d2drepulsion_dV_dZ_dT)
        d2pressure_dZ_dT = ((V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - d2dF_dV_dZ_dT +
            2.0*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + R*terms_12)
        dpressure_dZ_powm2 = inverse_dpressure_dZ*inverse_dpressure_dZ
        d2Z_dT2 = ((d2P_sat_dT2_2 - d2pressure_dT2)*inverse_dpressure_dZ -
            d2pressure_dZ_dT*dpressure_dZ_powm2*terms_15)
        del (RT, inverse_V_ideal, V_ideal_powm2, Z_largest_powm3, terms_12, d2dF_dV_dZ_dT,
            inverse_dpressure_dZ, terms_15, d2P_sat_dT2_2, d2pressure_dT2, d2pressure_dZ_dT,
            dpressure_dZ_powm2)
        dZ_dT_pow2 = dZ_dT*dZ_dT
        d2ln_Z_dT2 = d2Z_dT2*inverse_Z_largest - Z_largest_powm2*dZ_dT_pow2
        d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0*dV_ideal_dT*dZ_dT
        V_powm3 = V_powm2*dpacking_dB
        dV_dT_pow2 = dV_dT*dV_dT
        d2packing_dT2_2 = 2.0*V_powm3*b1*dV_dT_pow2 - V_powm2*b1*d2V_dT2
        dpacking_dT_pow2 = dpacking_dT_2*dpacking_dT_2
        d2attraction_dT2 = (0.3535533905932738*(2.414213562373095*d2packing_dT2_2*inverse +
            0.41421356237309503*base_8*base_powm2*d2packing_dT2_2 + 2.0*base_powm2*dpacking_dT_pow2 +
            0.3431457505076198*base_8*base_powm3_2*dpacking_dT_pow2)*base_9*inverse_2 -
            0.14644660940672624*dpacking_dT_2*inverse_2*terms_16 - 0.8535533905932737*base_9*base_powm2_5*
            dpacking_dT_2*terms_16)
        del (inverse_Z_largest, Z_largest_powm2, dZ_dT_pow2, V_ideal, Z_largest, dV_ideal_dT, dZ_dT,
            d2V_ideal_dT2, d2Z_dT2, dV_dT, b1, terms_16)
        d2dpacking_dB_dT2 = 2.0*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
        base_powm4_2 = base_powm2*base_powm2
        base_powm3_5 = base_powm2_5*inverse_base_5
        d2dattraction_dB_dT2 = (0.3535533905932738*(2.414213562373095*d2dpacking_dB_dT2*inverse +
            0.41421356237309503*base_8*base_powm2*d2dpacking_dB_dT2 + 0.4264068711928515*base_8*base_powm4_2*
            dpacking_dB*dpacking_dT_pow2 + 4.0*base_powm2*ddpacking_dB_dT*dpacking_dT_2 +
            2.0*base_powm2*d2packing_dT2_2*dpacking_dB + 0.3431457505076198*base_8*base_powm3_2*
            d2packing_dT2_2*dpacking_dB + 0.6862915010152396*base_8*base_powm3_2*ddpacking_dB_dT*
            dpacking_dT_2 + 2.4852813742385704*base_powm3_2*dpacking_dB*dpacking_dT_pow2)*base_9*inverse_2 -
            0.2928932188134525*dpacking_dT_2*inverse_2*terms_17 -
            0.14644660940672624*d2packing_dT2_2*inverse_2*terms_7 + 4.121320343559643*base_9*base_powm3_5*
            dpacking_dT_pow2*terms_7 + 0.7071067811865476*base_powm2_5*dpacking_dT_pow2*terms_7 -
            1.7071067811865475*base_9*base_powm2_5*dpacking_dT_2*terms_17 - 0.8535533905932737*base_9*
            base_powm2_5*d2packing_dT2_2*terms_7)
        del (V_powm2, d2V_dT2, V_powm3, dV_dT_pow2, inverse_base_5, base_8, base_9, inverse, inverse_2,
            base_powm2, terms_7, base_powm3_2, terms_17, base_powm2_5, base_powm4_2, base_powm3_5)
        base_powm3_6 = base_powm2_6*inverse_base_6
        d2drepulsion_dB_dT2 = (d2dpacking_dB_dT2*inverse_3 + base_powm2_6*d2packing_dT2_2*dpacking_dB +
            2.0*base_powm2_6*ddpacking_dB_dT*dpacking_dT_2 + 2.0*base_powm3_6*dpacking_dB*dpacking_dT_pow2)
        d2dF_dB_dT2 = (A_over_RT*b1_powm2*d2attraction_dT2 + attraction*b1_powm2*d2A_over_RT_dT2 -
            A_over_RT*d2dattraction_dB_dT2*inverse_b1 - d2A_over_RT_dT2*dattraction_dB*inverse_b1 -
            2.0*dA_over_RT_dT*ddattraction_dB_dT*inverse_b1 + 2.0*b1_powm2*dA_over_RT_dT*dattraction_dT +
            d2drepulsion_dB_dT2)
        del (inverse_base_6, dpacking_dB, dpacking_dT_2, ddpacking_dB_dT, d2dpacking_dB_dT2, base_powm3_6,
            A_over_RT, b1_powm2, dattraction_dB, dA_over_RT_dT, ddattraction_dB_dT, d2A_over_RT_dT2,
            d2dattraction_dB_dT2, d2drepulsion_dB_dT2)
        d2sqrt_Tr2_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc2
        d2sqrt_alpha2_dT2 = d2sqrt_Tr2_dT2*kappa2*sign_3
        d2sqrt_a2_dT2 = d2sqrt_alpha2_dT2*sqrt_a_c2
        d2A_row2_dT2 = d2sqrt_a1_dT2*terms_8
        d2dA_dy2_dT2 = 2.0*A_row2*d2sqrt_a2_dT2 + 2.0*d2A_row2_dT2*sqrt_a2 + 4.0*dA_row2_dT*dsqrt_a2_dT
        del (inverse_sqrt_Tc2, T_powm1p5, kappa2, sign_3, d2sqrt_Tr2_dT2, sqrt_a_c2, d2sqrt_alpha2_dT2,
            terms_8, d2sqrt_a1_dT2, A_row2, sqrt_a2, dsqrt_a2_dT, dA_row2_dT, d2sqrt_a2_dT2, d2A_row2_dT2)
        d3A_over_RT_dA_dT2 = 2.0*RT_powm3*R_pow2
        d2dF_dA_dT2 = (-attraction*d3A_over_RT_dA_dT2*inverse_b1 - d2attraction_dT2*dA_over_RT_dA*inverse_b1
            - 2.0*d2A_over_RT_dA_dT*dattraction_dT*inverse_b1)
        d2repulsion_dT2 = base_powm2_6*dpacking_dT_pow2 + d2packing_dT2_2*inverse_3
        del (RT_powm3, dA_over_RT_dA, attraction, inverse_b1, dattraction_dT, d2A_over_RT_dA_dT,
            d2attraction_dT2, d3A_over_RT_dA_dT2, inverse_3, base_powm2_6, d2packing_dT2_2, dpacking_dT_pow2)
        d2ln_phi2_dT2 = (b2*d2dF_dB_dT2 - d2ln_Z_dT2 + d2dA_dy2_dT2*dF_dA + d2dF_dA_dT2*dA_dy2 +
            2.0*ddA_dy2_dT*ddF_dA_dT + d2repulsion_dT2)
        return (ln_phi2, dln_phi2_dT, d2ln_phi2_dT2)

    (ln_phi_infinite, dln_phi_infinite_dT, d2ln_phi_infinite_dT2) = (_branch(solvent == "CO2",
        if_ln_phi_infinite, (T, inverse_R, inverse_T, gas, T_powm2, T_powm3), else_ln_phi_infinite, (solvent,
        R, T, ln_Pr_sat, Pc, gas, dln_Pr_sat_dT, inverse_T, d2ln_Pr_sat_dT2, T_powm2)))
    del (Tc, rho_c, Tr, dTr_dT, wagner_sum_3, dwagner_sum_dT_3, d2wagner_sum_dT2_3, inverse_Tr, Tr_powm2,
        Tr_powm3, dTr_dT_pow2, ln_Pr_sat, Pc)
    ln_k = ln_K_D + ln_P_sat + ln_phi_infinite
    dln_K_D_dT = (2000000.0*ddensity_excess_dT_3*inverse_R*inverse_T*inverse_rho_c*A_Kr - 2000000.0*T_powm2*
        density_excess_3*inverse_R*inverse_rho_c*A_Kr)
    dln_k_dT = dln_K_D_dT + dln_Pr_sat_dT + dln_phi_infinite_dT
    d2ln_K_D_dT2 = (2000000.0*d2density_excess_dT2_3*inverse_R*inverse_T*inverse_rho_c*A_Kr - 4000000.0*
        T_powm2*ddensity_excess_dT_3*inverse_R*inverse_rho_c*A_Kr + 4000000.0*T_powm3*density_excess_3*
        inverse_R*inverse_rho_c*A_Kr)
    del (ln_K_D, ln_P_sat, ln_phi_infinite, dln_Pr_sat_dT, dln_phi_infinite_dT, dln_K_D_dT, density_excess_3,
        ddensity_excess_dT_3, d2density_excess_dT2_3, inverse_T, inverse_rho_c, T_powm2, T_powm3)
    d2ln_k_dT2 = d2ln_K_D_dT2 + d2ln_Pr_sat_dT2 + d2ln_phi_infinite_dT2
    P_standard = 100000.0
    terms_19 = ln_k - np.log(P_standard)
    gibbs = R*terms_19*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms_19 - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def krichevskii_jacobian(solvent, gas, T, A_Kr):
    """The derivative of each result of krichevskii by each parameter.

        d_ln_k_d_A_Kr = 2000000*density_excess/(R*rho_c*T)
        d_dlnk_dT_d_A_Kr = (2000000*ddensity_excess_dT/T - 2000000*density_excess/T**2)/(R*rho_c)
        d_d2lnk_dT2_d_A_Kr = (2000000*d2density_excess_dT2/T - 4000000*ddensity_excess_dT/T**2 +
            4000000*density_excess/T**3)/(R*rho_c)
        d_gibbs_d_A_Kr = R*T*d_ln_k_d_A_Kr
        d_enthalpy_d_A_Kr = -R*T**2*d_dlnk_dT_d_A_Kr
        d_entropy_d_A_Kr = -R*(T*d_dlnk_dT_d_A_Kr + d_ln_k_d_A_Kr)
        d_heat_capacity_d_A_Kr = -R*(2*T*d_dlnk_dT_d_A_Kr + T**2*d_d2lnk_dT2_d_A_Kr)
        R = 8.314462618
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        A_Kr [MPa]: a coefficient
    Returns:
        d_ln_k_d_A_Kr [ln(Pa) per MPa]
        d_dlnk_dT_d_A_Kr [1/K per MPa]
        d_d2lnk_dT2_d_A_Kr [1/K2 per MPa]
        d_gibbs_d_A_Kr [J/mol per MPa]
        d_enthalpy_d_A_Kr [J/mol per MPa]
        d_entropy_d_A_Kr [J/(mol K) per MPa]
        d_heat_capacity_d_A_Kr [J/(mol K) per MPa]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8

    >>> print(format(krichevskii_jacobian('H2O', 'CO2', 524.688, 1.0)[0], ".6g"))
    0.0378127
    """
    return _pointwise(_krichevskii_jacobian, [solvent, gas, _floats(T), _floats(A_Kr)])


def _krichevskii_jacobian(solvent, gas, T, A_Kr):

    def if_density_excess(solvent, T):
        Tc = TC_OF_3[solvent]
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
        dt_dT = -inverse_Tc
        t_pow12 = t_pow6*t_pow6
        t_pow13 = t*t_pow12
        t_pow13p33 = t_pow0p3333*t_pow13
        del (Tc, ln_t, t_pow5, t_pow2, t_pow7, t_pow14, t_pow9, t_pow18, t_pow36, inverse_Tc, t_pow6, t_pow13)
        t_pow4p333 = t_pow0p3333*t_pow4
        t_pow16 = t_pow8*t_pow8
        t_pow17 = t*t_pow16
        t_pow34 = t_pow17*t_pow17
        t_pow35 = t*t_pow34
        t_pow35p67 = t_pow0p6667*t_pow35
        inverse_t = 1.0/t
        t_powm0p6667 = inverse_t*t_pow0p3333
        t_powm0p3333 = inverse_t*t_pow0p6667
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow3p333 = t_pow0p3333*t_pow3
        t_pow34p67 = t_pow0p6667*t_pow34
        t_pow12p33 = t_pow0p3333*t_pow12
        t_powm2 = inverse_t*inverse_t
        t_powm1p333 = t_pow0p6667*t_powm2
        t_powm1p667 = t_pow0p3333*t_powm2
        return (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667,
            0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333,
            -40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67 -
            8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
            0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667)

    def else_density_excess(solvent, T):

        def if_density_excess_2(solvent, T):
            Tc = TC_OF_3[solvent]
            inverse_Tc = 1.0/Tc
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p3 = np.exp(0.3*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow6 = t_pow3*t_pow3
            t_pow12 = t_pow6*t_pow6
            t_pow12p3 = t_pow0p3*t_pow12
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p374 = np.exp(0.374*ln_t)
            t_pow0p45 = np.exp(0.45*ln_t)
            t_pow1p45 = t*t_pow0p45
            dt_dT = -inverse_Tc
            t_pow4 = t_pow2*t_pow2
            t_pow5 = t*t_pow4
            t_pow10 = t_pow5*t_pow5
            t_pow11 = t*t_pow10
            t_pow11p3 = t_pow0p3*t_pow11
            t_pow1p6 = t*t_pow0p6
            inverse_t = 1.0/t
            t_powm0p626 = inverse_t*t_pow0p374
            dt_dT_pow2 = dt_dT*dt_dT
            t_pow10p3 = t_pow0p3*t_pow10
            del (Tc, t_pow3, t_pow6, t_pow12, ln_t, inverse_Tc, t_pow2, t_pow4, t_pow5, t_pow11, t, t_pow0p3,
                t_pow10)
            t_powm2 = inverse_t*inverse_t
            t_powm1p626 = t_pow0p374*t_powm2
            t_powm0p55 = inverse_t*t_pow0p45
            return (2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45,
                1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6 +
                0.850599*dt_dT*t_pow0p45, 0.38276955*dt_dT_pow2*t_powm0p55 - 6346.70037*dt_dT_pow2*t_pow10p3
                - 0.6338204928*dt_dT_pow2*t_powm1p626 - 5.436704*dt_dT_pow2*t_pow0p6)

        def else_density_excess_2(solvent, T):

            def if_density_excess_3(solvent, T):
                Tc = TC_OF_3[solvent]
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
                exp_2 = (np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
                    0.39245142*t_pow1p833))
                dt_dT = -inverse_Tc
                inverse_t = 1.0/t
                t_powm0p5 = inverse_t*sqrt_t
                t_powm0p66 = inverse_t*t_pow0p34
                base = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
                    0.311927775*dt_dT*t_powm0p5 + 0.654333672*dt_dT*t_powm0p66)
                dt_dT_pow2 = dt_dT*dt_dT
                t_powm2 = inverse_t*inverse_t
                t_powm1p66 = t_pow0p34*t_powm2
                del (Tc, ln_t, t_pow0p3333, t_pow0p1667, t_pow1p667, t_pow1p833, inverse_Tc, t, t_powm0p5,
                    t_powm0p66, dt_dT, t_pow0p34)
                t_powm0p3333 = inverse_t*t_pow0p6667
                t_powm1p5 = sqrt_t*t_powm2
                t_powm0p1667 = inverse_t*t_pow0p8333
                base_pow2 = base*base
                return (exp_2 - 1.0, base*exp_2, (0.1559638875*dt_dT_pow2*t_powm1p5 -
                    0.43186022352*dt_dT_pow2*t_powm1p66 - 0.3636791888888889*dt_dT_pow2*t_powm0p3333 +
                    0.5995785583333333*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2)

            def else_density_excess_3():
                return (np.nan, 0.0, 0.0)

            (density_excess, ddensity_excess_dT, d2density_excess_dT2) = (_branch(solvent == "CO2",
                if_density_excess_3, (solvent, T), else_density_excess_3, ()))
            return (density_excess, ddensity_excess_dT, d2density_excess_dT2)

        (density_excess_2, ddensity_excess_dT_2, d2density_excess_dT2_2) = (_branch(solvent == "D2O",
            if_density_excess_2, (solvent, T), else_density_excess_2, (solvent, T)))
        return (density_excess_2, ddensity_excess_dT_2, d2density_excess_dT2_2)

    (density_excess_3, ddensity_excess_dT_3, d2density_excess_dT2_3) = (_branch(solvent == "H2O",
        if_density_excess, (solvent, T), else_density_excess, (solvent, T)))
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    rho_c = RHO_C_OF_2[solvent]
    inverse_rho_c = 1.0/rho_c
    dln_K_D_dA_Kr = 2000000.0*density_excess_3*inverse_R*inverse_T*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    d2ln_K_D_dT_dA_Kr = (2000000.0*ddensity_excess_dT_3*inverse_R*inverse_T*inverse_rho_c -
        2000000.0*T_powm2*density_excess_3*inverse_R*inverse_rho_c)
    T_powm3 = T_powm2*inverse_T
    d3ln_K_D_dT2_dA_Kr = (2000000.0*d2density_excess_dT2_3*inverse_R*inverse_T*inverse_rho_c - 4000000.0*
        T_powm2*ddensity_excess_dT_3*inverse_R*inverse_rho_c +
        4000000.0*T_powm3*density_excess_3*inverse_R*inverse_rho_c)
    dgibbs_dA_Kr = R*dln_K_D_dA_Kr*T
    T_pow2 = T*T
    denthalpy_dA_Kr = -R*T_pow2*d2ln_K_D_dT_dA_Kr
    dentropy_dA_Kr = -R*dln_K_D_dA_Kr - R*d2ln_K_D_dT_dA_Kr*T
    dheat_capacity_dA_Kr = -R*T_pow2*d3ln_K_D_dT2_dA_Kr - 2.0*R*d2ln_K_D_dT_dA_Kr*T
    return (dln_K_D_dA_Kr, d2ln_K_D_dT_dA_Kr, d3ln_K_D_dT2_dA_Kr, dgibbs_dA_Kr, denthalpy_dA_Kr,
        dentropy_dA_Kr, dheat_capacity_dA_Kr)


def clarke_glew(solvent, gas, T, G, H, Cp, dCp_dT):
    """The Gibbs energy, enthalpy and heat capacity of dissolution at 298.15 K.

        ln_k = log(100000) + Cp*(1 - T0/T - log(T) + log(T0))/R + G/(R*T0) + H*(1/T - 1/T0)/R + dCp_dT*(-T/2 -
            T0*log(T0) + T0*log(T) + T0**2/(2*T))/R
        dlnk_dT = -(Cp*(T - T0) + H + dCp_dT*(T - T0)**2/2)/(R*T**2)
        d2lnk_dT2 = (Cp*(T - 2*T0) + 2*H - dCp_dT*T0*(T - T0))/(R*T**3)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        R = 8.314462618
        T0 = 298.15
        P_standard = 100000

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        G [J/mol]: a coefficient
        H [J/mol]: a coefficient
        Cp [J/(mol K)]: a coefficient
        dCp_dT [J/(mol K2)]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Clarke and Glew, Trans. Faraday Soc. 62, 539 (1966)

    >>> print(format(clarke_glew('H2O', 'CO2', 536.3081, 18000.0, -19000.0, 170.0, 0.0)[0], ".6g"))
    19.2529
    """
    return _pointwise(_clarke_glew, [solvent, gas, _floats(T), _floats(G), _floats(H), _floats(Cp),
        _floats(dCp_dT)])


def _clarke_glew(solvent, gas, T, G, H, Cp, dCp_dT):
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    T0 = 298.15
    inverse_T0 = 1.0/T0
    log_T0 = np.log(T0)
    log_T = np.log(T)
    T0_pow2 = T0*T0
    ln_k = (11.512925464970229 + (inverse_R*inverse_T - inverse_R*inverse_T0)*H + (inverse_R*log_T0 -
        inverse_R*log_T - T0*inverse_R*inverse_T + inverse_R)*Cp + (T0*inverse_R*log_T - 0.5*inverse_R*T +
        0.5*T0_pow2*inverse_R*inverse_T - T0*inverse_R*log_T0)*dCp_dT + inverse_R*inverse_T0*G)
    T_powm2 = inverse_T*inverse_T
    dln_k_dT = ((T0*T_powm2*inverse_R - inverse_R*inverse_T)*Cp + (T0*inverse_R*inverse_T - 0.5*inverse_R -
        0.5*T0_pow2*T_powm2*inverse_R)*dCp_dT - T_powm2*inverse_R*H)
    T_powm3 = T_powm2*inverse_T
    d2ln_k_dT2 = ((T_powm2*inverse_R - 2.0*T0*T_powm3*inverse_R)*Cp + (T0_pow2*T_powm3*inverse_R -
        T0*T_powm2*inverse_R)*dCp_dT + 2.0*T_powm3*inverse_R*H)
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def clarke_glew_jacobian(solvent, gas, T, G, H, Cp, dCp_dT):
    """The derivative of each result of clarke_glew by each parameter.

        d_ln_k_d_G = 1/(R*T0)
        d_ln_k_d_H = (1/T - 1/T0)/R
        d_ln_k_d_Cp = (1 - T0/T - log(T) + log(T0))/R
        d_ln_k_d_dCp_dT = (T0*(log(T) - log(T0)) - T/2 + T0**2/(2*T))/R
        d_dlnk_dT_d_G = 0
        d_dlnk_dT_d_H = -1/(R*T**2)
        d_dlnk_dT_d_Cp = (T0/T**2 - 1/T)/R
        d_dlnk_dT_d_dCp_dT = -(T - T0)**2/(2*R*T**2)
        d_d2lnk_dT2_d_G = 0
        d_d2lnk_dT2_d_H = 2/(R*T**3)
        d_d2lnk_dT2_d_Cp = (T - 2*T0)/(R*T**3)
        d_d2lnk_dT2_d_dCp_dT = -T0*(T - T0)/(R*T**3)
        d_gibbs_d_G = R*T*d_ln_k_d_G
        d_gibbs_d_H = R*T*d_ln_k_d_H

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        G [J/mol]: a coefficient
        H [J/mol]: a coefficient
        Cp [J/(mol K)]: a coefficient
        dCp_dT [J/(mol K2)]: a coefficient
    Returns:
        d_ln_k_d_G [ln(Pa) per J/mol]
        d_ln_k_d_H [ln(Pa) per J/mol]
        d_ln_k_d_Cp [ln(Pa) per J/(mol K)]
        d_ln_k_d_dCp_dT [ln(Pa) per J/(mol K2)]
        d_dlnk_dT_d_G [1/K per J/mol]
        d_dlnk_dT_d_H [1/K per J/mol]
        d_dlnk_dT_d_Cp [1/K per J/(mol K)]
        d_dlnk_dT_d_dCp_dT [1/K per J/(mol K2)]
        d_d2lnk_dT2_d_G [1/K2 per J/mol]
        d_d2lnk_dT2_d_H [1/K2 per J/mol]
        d_d2lnk_dT2_d_Cp [1/K2 per J/(mol K)]
        d_d2lnk_dT2_d_dCp_dT [1/K2 per J/(mol K2)]
        d_gibbs_d_G [J/mol per J/mol]
        d_gibbs_d_H [J/mol per J/mol]
        d_gibbs_d_Cp [J/mol per J/(mol K)]
        d_gibbs_d_dCp_dT [J/mol per J/(mol K2)]
        d_enthalpy_d_G [J/mol per J/mol]
        d_enthalpy_d_H [J/mol per J/mol]
        d_enthalpy_d_Cp [J/mol per J/(mol K)]
        d_enthalpy_d_dCp_dT [J/mol per J/(mol K2)]
        d_entropy_d_G [J/(mol K) per J/mol]
        d_entropy_d_H [J/(mol K) per J/mol]
        d_entropy_d_Cp [J/(mol K) per J/(mol K)]
        d_entropy_d_dCp_dT [J/(mol K) per J/(mol K2)]
        d_heat_capacity_d_G [J/(mol K) per J/mol]
        d_heat_capacity_d_H [J/(mol K) per J/mol]
        d_heat_capacity_d_Cp [J/(mol K) per J/(mol K)]
        d_heat_capacity_d_dCp_dT [J/(mol K) per J/(mol K2)]
    Range: that of the data it is fitted to
    Source: Clarke and Glew, Trans. Faraday Soc. 62, 539 (1966)

    >>> print(format(clarke_glew_jacobian('H2O', 'CO2', 536.3081, 18000.0, -19000.0, 170.0, 0.0)[0], ".6g"))
    0.000403395
    """
    return _pointwise(_clarke_glew_jacobian, [solvent, gas, _floats(T), _floats(G), _floats(H), _floats(Cp),
        _floats(dCp_dT)])


def _clarke_glew_jacobian(solvent, gas, T, G, H, Cp, dCp_dT):
    R = 8.31446261815324
    inverse_R = 1.0/R
    T0 = 298.15
    inverse_T0 = 1.0/T0
    dln_k_dG = inverse_R*inverse_T0
    inverse_T = 1.0/T
    dln_k_dH = inverse_R*inverse_T - inverse_R*inverse_T0
    log_T0 = np.log(T0)
    log_T = np.log(T)
    dln_k_dCp = inverse_R*log_T0 - inverse_R*log_T - T0*inverse_R*inverse_T + inverse_R
    T0_pow2 = T0*T0
    dln_k_ddCp_dT = (T0*inverse_R*log_T - 0.5*inverse_R*T + 0.5*T0_pow2*inverse_R*inverse_T -
        T0*inverse_R*log_T0)
    T_powm2 = inverse_T*inverse_T
    d2ln_k_dT_dH = -T_powm2*inverse_R
    d2ln_k_dT_dCp = T0*T_powm2*inverse_R - inverse_R*inverse_T
    d2ln_k_dT_ddCp_dT = T0*inverse_R*inverse_T - 0.5*inverse_R - 0.5*T0_pow2*T_powm2*inverse_R
    T_powm3 = T_powm2*inverse_T
    d3ln_k_dT2_dH = 2.0*T_powm3*inverse_R
    d3ln_k_dT2_dCp = T_powm2*inverse_R - 2.0*T0*T_powm3*inverse_R
    d3ln_k_dT2_ddCp_dT = T0_pow2*T_powm3*inverse_R - T0*T_powm2*inverse_R
    dgibbs_dG = R*dln_k_dG*T
    dgibbs_dH = R*dln_k_dH*T
    dgibbs_dCp = R*dln_k_dCp*T
    dgibbs_ddCp_dT = R*dln_k_ddCp_dT*T
    T_pow2 = T*T
    denthalpy_dH = -R*T_pow2*d2ln_k_dT_dH
    denthalpy_dCp = -R*T_pow2*d2ln_k_dT_dCp
    denthalpy_ddCp_dT = -R*T_pow2*d2ln_k_dT_ddCp_dT
    dentropy_dG = -R*dln_k_dG
    dentropy_dH = -R*dln_k_dH - R*d2ln_k_dT_dH*T
    dentropy_dCp = -R*dln_k_dCp - R*d2ln_k_dT_dCp*T
    dentropy_ddCp_dT = -R*dln_k_ddCp_dT - R*d2ln_k_dT_ddCp_dT*T
    dheat_capacity_dH = -R*T_pow2*d3ln_k_dT2_dH - 2.0*R*d2ln_k_dT_dH*T
    dheat_capacity_dCp = -R*T_pow2*d3ln_k_dT2_dCp - 2.0*R*d2ln_k_dT_dCp*T
    dheat_capacity_ddCp_dT = -R*T_pow2*d3ln_k_dT2_ddCp_dT - 2.0*R*d2ln_k_dT_ddCp_dT*T
    return (dln_k_dG, dln_k_dH, dln_k_dCp, dln_k_ddCp_dT, 0.0, d2ln_k_dT_dH, d2ln_k_dT_dCp,
        d2ln_k_dT_ddCp_dT, 0.0, d3ln_k_dT2_dH, d3ln_k_dT2_dCp, d3ln_k_dT2_ddCp_dT, dgibbs_dG, dgibbs_dH,
        dgibbs_dCp, dgibbs_ddCp_dT, 0.0, denthalpy_dH, denthalpy_dCp, denthalpy_ddCp_dT, dentropy_dG,
        dentropy_dH, dentropy_dCp, dentropy_ddCp_dT, 0.0, dheat_capacity_dH, dheat_capacity_dCp,
        dheat_capacity_ddCp_dT)


def vant_hoff(solvent, gas, T, G, H):
    """A constant enthalpy of dissolution; G and H at 298.15 K.

        ln_k = log(100000) + G/(R*T0) + H*(1/T - 1/T0)/R
        dlnk_dT = -H/(R*T**2)
        d2lnk_dT2 = 2*H/(R*T**3)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        R = 8.314462618
        T0 = 298.15
        P_standard = 100000

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        G [J/mol]: a coefficient
        H [J/mol]: a coefficient
    Returns:
        ln_k [ln(Pa)]
        dlnk_dT [1/K]
        d2lnk_dT2 [1/K2]
        gibbs [J/mol]
        enthalpy [J/mol]
        entropy [J/(mol K)]
        heat_capacity [J/(mol K)]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), section 2.2

    >>> print(format(vant_hoff('H2O', 'CO2', 543.2243, 18000.0, -19000.0)[0], ".6g"))
    22.2319
    """
    return _pointwise(_vant_hoff, [solvent, gas, _floats(T), _floats(G), _floats(H)])


def _vant_hoff(solvent, gas, T, G, H):
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    T0 = 298.15
    inverse_T0 = 1.0/T0
    ln_k = 11.512925464970229 + (inverse_R*inverse_T - inverse_R*inverse_T0)*H + inverse_R*inverse_T0*G
    T_powm2 = inverse_T*inverse_T
    dln_k_dT = -T_powm2*inverse_R*H
    T_powm3 = T_powm2*inverse_T
    d2ln_k_dT2 = 2.0*T_powm3*inverse_R*H
    P_standard = 100000.0
    terms = ln_k - np.log(P_standard)
    gibbs = R*terms*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*terms - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def vant_hoff_jacobian(solvent, gas, T, G, H):
    """The derivative of each result of vant_hoff by each parameter.

        d_ln_k_d_G = 1/(R*T0)
        d_ln_k_d_H = (1/T - 1/T0)/R
        d_dlnk_dT_d_G = 0
        d_dlnk_dT_d_H = -1/(R*T**2)
        d_d2lnk_dT2_d_G = 0
        d_d2lnk_dT2_d_H = 2/(R*T**3)
        d_gibbs_d_G = R*T*d_ln_k_d_G
        d_gibbs_d_H = R*T*d_ln_k_d_H
        d_enthalpy_d_G = 0
        d_enthalpy_d_H = -R*T**2*d_dlnk_dT_d_H
        d_entropy_d_G = -R*d_ln_k_d_G
        d_entropy_d_H = -R*(T*d_dlnk_dT_d_H + d_ln_k_d_H)
        d_heat_capacity_d_G = 0
        d_heat_capacity_d_H = -R*(2*T*d_dlnk_dT_d_H + T**2*d_d2lnk_dT2_d_H)

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
        G [J/mol]: a coefficient
        H [J/mol]: a coefficient
    Returns:
        d_ln_k_d_G [ln(Pa) per J/mol]
        d_ln_k_d_H [ln(Pa) per J/mol]
        d_dlnk_dT_d_G [1/K per J/mol]
        d_dlnk_dT_d_H [1/K per J/mol]
        d_d2lnk_dT2_d_G [1/K2 per J/mol]
        d_d2lnk_dT2_d_H [1/K2 per J/mol]
        d_gibbs_d_G [J/mol per J/mol]
        d_gibbs_d_H [J/mol per J/mol]
        d_enthalpy_d_G [J/mol per J/mol]
        d_enthalpy_d_H [J/mol per J/mol]
        d_entropy_d_G [J/(mol K) per J/mol]
        d_entropy_d_H [J/(mol K) per J/mol]
        d_heat_capacity_d_G [J/(mol K) per J/mol]
        d_heat_capacity_d_H [J/(mol K) per J/mol]
    Range: that of the data it is fitted to
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), section 2.2

    >>> print(format(vant_hoff_jacobian('H2O', 'CO2', 543.2243, 18000.0, -19000.0)[0], ".6g"))
    0.000403395
    """
    return _pointwise(_vant_hoff_jacobian, [solvent, gas, _floats(T), _floats(G), _floats(H)])


def _vant_hoff_jacobian(solvent, gas, T, G, H):
    R = 8.31446261815324
    inverse_R = 1.0/R
    T0 = 298.15
    inverse_T0 = 1.0/T0
    dln_k_dG = inverse_R*inverse_T0
    inverse_T = 1.0/T
    dln_k_dH = inverse_R*inverse_T - inverse_R*inverse_T0
    T_powm2 = inverse_T*inverse_T
    d2ln_k_dT_dH = -T_powm2*inverse_R
    T_powm3 = T_powm2*inverse_T
    d3ln_k_dT2_dH = 2.0*T_powm3*inverse_R
    dgibbs_dG = R*dln_k_dG*T
    dgibbs_dH = R*dln_k_dH*T
    T_pow2 = T*T
    denthalpy_dH = -R*T_pow2*d2ln_k_dT_dH
    dentropy_dG = -R*dln_k_dG
    dentropy_dH = -R*dln_k_dH - R*d2ln_k_dT_dH*T
    dheat_capacity_dH = -R*T_pow2*d3ln_k_dT2_dH - 2.0*R*d2ln_k_dT_dH*T
    return (dln_k_dG, dln_k_dH, 0.0, d2ln_k_dT_dH, 0.0, d3ln_k_dT2_dH, dgibbs_dG, dgibbs_dH, 0.0,
        denthalpy_dH, dentropy_dG, dentropy_dH, 0.0, dheat_capacity_dH)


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
