# Generated from derivations/henry/henry_forms.py by templates/python/module.py.j2. Do not edit; run: python build.py henry_forms
"""Correlations for Henry's constant with free parameters, and their Jacobians.

Numbers and arrays broadcast. Ranges are stated, not checked: the guards are for gassol_runtime to call.
"""

import numpy as np

RHO_C_PER_LITRE_OF = {"H2O": 17.87, "D2O": 17.77555}
TC_OF = {"H2O": 647.3, "D2O": 647.3, "CO2": 304.1282}
TC_OF_2 = {"H2O": 647.126, "D2O": 643.847, "CO2": 304.1282}
TC_OF_3 = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
RHO_C_OF = {"H2O": 17873.727995609, "D2O": 17775.55, "CO2": 10624.906270876032}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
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
BETA_V_OF = {"N2": 1.0227092590982771, "O2": 1.0, "Ar": 1.003766, "CO": 1.033802, "CH4": 1.000482232436034,
    "H2": 0.904142159}
V_CROSS_OF = {"N2": 9.611136630477587e-05, "O2": 9.034941207476363e-05, "Ar": 8.51353548524172e-05,
    "CO": 9.31538651703663e-05, "CH4": 9.662602881080061e-05, "H2": 9.03434547491753e-05}
BETA_T_OF = {"N2": 0.994139547368264, "O2": 1.0, "Ar": 0.998705, "CO": 0.989782, "CH4": 0.9778765215758676,
    "H2": 0.942320195}
T_CROSS_OF = {"N2": 216.9943258486544, "O2": 223.75884296262998, "Ar": 222.56857241156908,
    "CO": 233.60395019330068, "CH4": 234.88187316948932, "H2": 179.00715135782036}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def held_at_kd_slope(solvent, B):
    """The critical coefficients of DEN*2 and T*(1/3) that go with the B of a KD fit.

        den2 = B
        B_T_held = B*coexistence_amplitude*rho_c_per_litre
        coexistence_amplitude = 2.105

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        B [K L/mol]: a coefficient
    Returns:
        den2 [K L/mol]
        t13 [K]
    Range: H2O and D2O
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 6, 7, 11 and 12

    >>> print(format(held_at_kd_slope('H2O', 45.0)[0], ".6g"))
    45
    """
    return _pointwise(_held_at_kd_slope, [solvent, _floats(B)])


def _held_at_kd_slope(solvent, B):
    coexistence_amplitude = 2.105
    rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent]
    B_T_held = coexistence_amplitude*rho_c_per_litre*B
    return (B, B_T_held)


def polynomial(solvent, gas, T, A1, A2, A3, A4, A5, A6, A7):
    """ln(k/GPa) as a polynomial in 1000 K/T.

        ln_k = log(1000000000) + A1 + A2*thousand_over_T + A3*thousand_over_T**2 + A4*thousand_over_T**3 +
            A5*thousand_over_T**4 + A6*thousand_over_T**5 + A7*thousand_over_T**6
        dlnk_dT = -0.001*A2*thousand_over_T**2 - 0.002*A3*thousand_over_T**3 - 0.003*A4*thousand_over_T**4 -
            0.004*A5*thousand_over_T**5 - 0.005*A6*thousand_over_T**6 - 0.006*A7*thousand_over_T**7
        d2lnk_dT2 = 2e-06*A2*thousand_over_T**3 + 6e-06*A3*thousand_over_T**4 + 1.2e-05*A4*thousand_over_T**5
            + 2e-05*A5*thousand_over_T**6 + 3e-05*A6*thousand_over_T**7 + 4.2e-05*A7*thousand_over_T**8
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        thousand_over_T = 1000/T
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
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2
    thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4
    ln_k = (20.72326583694641 + thousand_over_T_pow3*thousand_over_T_pow3*A7 + thousand_over_T*A2 +
        thousand_over_T_pow2*A3 + thousand_over_T_pow3*A4 + thousand_over_T_pow4*A5 + thousand_over_T_pow5*A6
        + A1)
    T_powm2 = inverse_T*inverse_T
    dthousand_over_T_dT = -1000.0*T_powm2
    dln_k_dT = (dthousand_over_T_dT*A2 + 2.0*dthousand_over_T_dT*thousand_over_T*A3 +
        3.0*dthousand_over_T_dT*thousand_over_T_pow2*A4 + 4.0*dthousand_over_T_dT*thousand_over_T_pow3*A5 +
        5.0*dthousand_over_T_dT*thousand_over_T_pow4*A6 + 6.0*dthousand_over_T_dT*thousand_over_T_pow5*A7)
    d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2ln_k_dT2 = (d2thousand_over_T_dT2*A2 + 2.0*dthousand_over_T_dT_pow2*A3 +
        2.0*d2thousand_over_T_dT2*thousand_over_T*A3 + 3.0*d2thousand_over_T_dT2*thousand_over_T_pow2*A4 +
        4.0*d2thousand_over_T_dT2*thousand_over_T_pow3*A5 + 5.0*d2thousand_over_T_dT2*thousand_over_T_pow4*A6
        + 6.0*d2thousand_over_T_dT2*thousand_over_T_pow5*A7 + 6.0*dthousand_over_T_dT_pow2*thousand_over_T*A4
        + 12.0*dthousand_over_T_dT_pow2*thousand_over_T_pow2*A5 +
        20.0*dthousand_over_T_dT_pow2*thousand_over_T_pow3*A6 +
        30.0*dthousand_over_T_dT_pow2*thousand_over_T_pow4*A7)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def polynomial_jacobian(solvent, gas, T, A1, A2, A3, A4, A5, A6, A7):
    """The derivative of each result of polynomial by each parameter.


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
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2
    thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4
    thousand_over_T_pow6 = thousand_over_T_pow3*thousand_over_T_pow3
    T_powm2 = inverse_T*inverse_T
    dthousand_over_T_dT = -1000.0*T_powm2
    d2ln_k_dT_dA3 = 2.0*dthousand_over_T_dT*thousand_over_T
    d2ln_k_dT_dA4 = 3.0*dthousand_over_T_dT*thousand_over_T_pow2
    d2ln_k_dT_dA5 = 4.0*dthousand_over_T_dT*thousand_over_T_pow3
    d2ln_k_dT_dA6 = 5.0*dthousand_over_T_dT*thousand_over_T_pow4
    d2ln_k_dT_dA7 = 6.0*dthousand_over_T_dT*thousand_over_T_pow5
    d2thousand_over_T_dT2 = 2000.0*T_powm2*inverse_T
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d3ln_k_dT2_dA3 = 2.0*dthousand_over_T_dT_pow2 + 2.0*d2thousand_over_T_dT2*thousand_over_T
    d3ln_k_dT2_dA4 = (3.0*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        6.0*dthousand_over_T_dT_pow2*thousand_over_T)
    d3ln_k_dT2_dA5 = (4.0*d2thousand_over_T_dT2*thousand_over_T_pow3 +
        12.0*dthousand_over_T_dT_pow2*thousand_over_T_pow2)
    d3ln_k_dT2_dA6 = (5.0*d2thousand_over_T_dT2*thousand_over_T_pow4 +
        20.0*dthousand_over_T_dT_pow2*thousand_over_T_pow3)
    d3ln_k_dT2_dA7 = (6.0*d2thousand_over_T_dT2*thousand_over_T_pow5 +
        30.0*dthousand_over_T_dT_pow2*thousand_over_T_pow4)
    R = 8.31446261815324
    dgibbs_dA1 = R*T
    dgibbs_dA2 = R*thousand_over_T*T
    dgibbs_dA3 = R*thousand_over_T_pow2*T
    dgibbs_dA4 = R*thousand_over_T_pow3*T
    dgibbs_dA5 = R*thousand_over_T_pow4*T
    dgibbs_dA6 = R*thousand_over_T_pow5*T
    dgibbs_dA7 = R*thousand_over_T_pow6*T
    T_pow2 = T*T
    denthalpy_dA2 = -R*T_pow2*dthousand_over_T_dT
    denthalpy_dA3 = -R*T_pow2*d2ln_k_dT_dA3
    denthalpy_dA4 = -R*T_pow2*d2ln_k_dT_dA4
    denthalpy_dA5 = -R*T_pow2*d2ln_k_dT_dA5
    denthalpy_dA6 = -R*T_pow2*d2ln_k_dT_dA6
    denthalpy_dA7 = -R*T_pow2*d2ln_k_dT_dA7
    dentropy_dA1 = -R
    dentropy_dA2 = -R*thousand_over_T - R*dthousand_over_T_dT*T
    dentropy_dA3 = -R*thousand_over_T_pow2 - R*d2ln_k_dT_dA3*T
    dentropy_dA4 = -R*thousand_over_T_pow3 - R*d2ln_k_dT_dA4*T
    dentropy_dA5 = -R*thousand_over_T_pow4 - R*d2ln_k_dT_dA5*T
    dentropy_dA6 = -R*thousand_over_T_pow5 - R*d2ln_k_dT_dA6*T
    dentropy_dA7 = -R*thousand_over_T_pow6 - R*d2ln_k_dT_dA7*T
    dheat_capacity_dA2 = -R*T_pow2*d2thousand_over_T_dT2 - 2.0*R*dthousand_over_T_dT*T
    dheat_capacity_dA3 = -R*T_pow2*d3ln_k_dT2_dA3 - 2.0*R*d2ln_k_dT_dA3*T
    dheat_capacity_dA4 = -R*T_pow2*d3ln_k_dT2_dA4 - 2.0*R*d2ln_k_dT_dA4*T
    dheat_capacity_dA5 = -R*T_pow2*d3ln_k_dT2_dA5 - 2.0*R*d2ln_k_dT_dA5*T
    dheat_capacity_dA6 = -R*T_pow2*d3ln_k_dT2_dA6 - 2.0*R*d2ln_k_dT_dA6*T
    dheat_capacity_dA7 = -R*T_pow2*d3ln_k_dT2_dA7 - 2.0*R*d2ln_k_dT_dA7*T
    return (1.0, thousand_over_T, thousand_over_T_pow2, thousand_over_T_pow3, thousand_over_T_pow4,
        thousand_over_T_pow5, thousand_over_T_pow6, 0.0, dthousand_over_T_dT, d2ln_k_dT_dA3, d2ln_k_dT_dA4,
        d2ln_k_dT_dA5, d2ln_k_dT_dA6, d2ln_k_dT_dA7, 0.0, d2thousand_over_T_dT2, d3ln_k_dT2_dA3,
        d3ln_k_dT2_dA4, d3ln_k_dT2_dA5, d3ln_k_dT2_dA6, d3ln_k_dT2_dA7, dgibbs_dA1, dgibbs_dA2, dgibbs_dA3,
        dgibbs_dA4, dgibbs_dA5, dgibbs_dA6, dgibbs_dA7, 0.0, denthalpy_dA2, denthalpy_dA3, denthalpy_dA4,
        denthalpy_dA5, denthalpy_dA6, denthalpy_dA7, dentropy_dA1, dentropy_dA2, dentropy_dA3, dentropy_dA4,
        dentropy_dA5, dentropy_dA6, dentropy_dA7, 0.0, dheat_capacity_dA2, dheat_capacity_dA3,
        dheat_capacity_dA4, dheat_capacity_dA5, dheat_capacity_dA6, dheat_capacity_dA7)


def prini(solvent, gas, T, B0, B1, B2, B3, B4, B5, B6, B7):
    """ln(k/GPa) as a polynomial in 1000 K/T, plus a term whose slope diverges at Tc.

        ln_k = log(1000000000) + 0.001*B0*Tc*t*thousand_over_T*log(t) + B1 + B2*thousand_over_T +
            B3*thousand_over_T**2 + B4*thousand_over_T**3 + B5*thousand_over_T**4 + B6*thousand_over_T**5 +
            B7*thousand_over_T**6
        dlnk_dT = -B0*(0.001*thousand_over_T + 1e-06*Tc*thousand_over_T**2*log(t)) -
            0.001*B2*thousand_over_T**2 - 0.002*B3*thousand_over_T**3 - 0.003*B4*thousand_over_T**4 -
            0.004*B5*thousand_over_T**5 - 0.005*B6*thousand_over_T**6 - 0.006*B7*thousand_over_T**7
        d2lnk_dT2 = B0*(2e-06*thousand_over_T**2 + thousand_over_T/(1000*Tc*t) +
            2e-09*Tc*thousand_over_T**3*log(t)) + 2e-06*B2*thousand_over_T**3 + 6e-06*B3*thousand_over_T**4 +
            1.2e-05*B4*thousand_over_T**5 + 2e-05*B5*thousand_over_T**6 + 3e-05*B6*thousand_over_T**7 +
            4.2e-05*B7*thousand_over_T**8
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        thousand_over_T = 1000/T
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
    inverse_T = 1.0/T
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    ln_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*ln_t*t)
    thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2
    thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4
    ln_k = (20.72326583694641 + thousand_over_T_pow3*thousand_over_T_pow3*B7 + divergent*B0 +
        thousand_over_T*B2 + thousand_over_T_pow2*B3 + thousand_over_T_pow3*B4 + thousand_over_T_pow4*B5 +
        thousand_over_T_pow5*B6 + B1)
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t)
    dthousand_over_T_dT = -1000.0*T_powm2
    dln_k_dT = (ddivergent_dT*B0 + dthousand_over_T_dT*B2 + 2.0*dthousand_over_T_dT*thousand_over_T*B3 +
        3.0*dthousand_over_T_dT*thousand_over_T_pow2*B4 + 4.0*dthousand_over_T_dT*thousand_over_T_pow3*B5 +
        5.0*dthousand_over_T_dT*thousand_over_T_pow4*B6 + 6.0*dthousand_over_T_dT*thousand_over_T_pow5*B7)
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = np.where(t == 0.0, 0.0, dt_dT*dt_dT*Tc*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t)
    d2thousand_over_T_dT2 = 2000.0*T_powm3
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2ln_k_dT2 = (d2divergent_dT2*B0 + d2thousand_over_T_dT2*B2 + 2.0*dthousand_over_T_dT_pow2*B3 +
        2.0*d2thousand_over_T_dT2*thousand_over_T*B3 + 3.0*d2thousand_over_T_dT2*thousand_over_T_pow2*B4 +
        4.0*d2thousand_over_T_dT2*thousand_over_T_pow3*B5 + 5.0*d2thousand_over_T_dT2*thousand_over_T_pow4*B6
        + 6.0*d2thousand_over_T_dT2*thousand_over_T_pow5*B7 + 6.0*dthousand_over_T_dT_pow2*thousand_over_T*B4
        + 12.0*dthousand_over_T_dT_pow2*thousand_over_T_pow2*B5 +
        20.0*dthousand_over_T_dT_pow2*thousand_over_T_pow3*B6 +
        30.0*dthousand_over_T_dT_pow2*thousand_over_T_pow4*B7)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def prini_jacobian(solvent, gas, T, B0, B1, B2, B3, B4, B5, B6, B7):
    """The derivative of each result of prini by each parameter.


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
    ln_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*ln_t*t)
    thousand_over_T = 1000.0*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2
    thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4
    thousand_over_T_pow6 = thousand_over_T_pow3*thousand_over_T_pow3
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t)
    dthousand_over_T_dT = -1000.0*T_powm2
    d2ln_k_dT_dB3 = 2.0*dthousand_over_T_dT*thousand_over_T
    d2ln_k_dT_dB4 = 3.0*dthousand_over_T_dT*thousand_over_T_pow2
    d2ln_k_dT_dB5 = 4.0*dthousand_over_T_dT*thousand_over_T_pow3
    d2ln_k_dT_dB6 = 5.0*dthousand_over_T_dT*thousand_over_T_pow4
    d2ln_k_dT_dB7 = 6.0*dthousand_over_T_dT*thousand_over_T_pow5
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = np.where(t == 0.0, 0.0, dt_dT*dt_dT*Tc*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t)
    d2thousand_over_T_dT2 = 2000.0*T_powm3
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d3ln_k_dT2_dB3 = 2.0*dthousand_over_T_dT_pow2 + 2.0*d2thousand_over_T_dT2*thousand_over_T
    d3ln_k_dT2_dB4 = (3.0*d2thousand_over_T_dT2*thousand_over_T_pow2 +
        6.0*dthousand_over_T_dT_pow2*thousand_over_T)
    d3ln_k_dT2_dB5 = (4.0*d2thousand_over_T_dT2*thousand_over_T_pow3 +
        12.0*dthousand_over_T_dT_pow2*thousand_over_T_pow2)
    d3ln_k_dT2_dB6 = (5.0*d2thousand_over_T_dT2*thousand_over_T_pow4 +
        20.0*dthousand_over_T_dT_pow2*thousand_over_T_pow3)
    d3ln_k_dT2_dB7 = (6.0*d2thousand_over_T_dT2*thousand_over_T_pow5 +
        30.0*dthousand_over_T_dT_pow2*thousand_over_T_pow4)
    R = 8.31446261815324
    dgibbs_dB0 = R*divergent*T
    dgibbs_dB1 = R*T
    dgibbs_dB2 = R*thousand_over_T*T
    dgibbs_dB3 = R*thousand_over_T_pow2*T
    dgibbs_dB4 = R*thousand_over_T_pow3*T
    dgibbs_dB5 = R*thousand_over_T_pow4*T
    dgibbs_dB6 = R*thousand_over_T_pow5*T
    dgibbs_dB7 = R*thousand_over_T_pow6*T
    T_pow2 = T*T
    denthalpy_dB0 = -R*T_pow2*ddivergent_dT
    denthalpy_dB2 = -R*T_pow2*dthousand_over_T_dT
    denthalpy_dB3 = -R*T_pow2*d2ln_k_dT_dB3
    denthalpy_dB4 = -R*T_pow2*d2ln_k_dT_dB4
    denthalpy_dB5 = -R*T_pow2*d2ln_k_dT_dB5
    denthalpy_dB6 = -R*T_pow2*d2ln_k_dT_dB6
    denthalpy_dB7 = -R*T_pow2*d2ln_k_dT_dB7
    dentropy_dB0 = -R*divergent - R*ddivergent_dT*T
    dentropy_dB1 = -R
    dentropy_dB2 = -R*thousand_over_T - R*dthousand_over_T_dT*T
    dentropy_dB3 = -R*thousand_over_T_pow2 - R*d2ln_k_dT_dB3*T
    dentropy_dB4 = -R*thousand_over_T_pow3 - R*d2ln_k_dT_dB4*T
    dentropy_dB5 = -R*thousand_over_T_pow4 - R*d2ln_k_dT_dB5*T
    dentropy_dB6 = -R*thousand_over_T_pow5 - R*d2ln_k_dT_dB6*T
    dentropy_dB7 = -R*thousand_over_T_pow6 - R*d2ln_k_dT_dB7*T
    dheat_capacity_dB0 = -R*T_pow2*d2divergent_dT2 - 2.0*R*ddivergent_dT*T
    dheat_capacity_dB2 = -R*T_pow2*d2thousand_over_T_dT2 - 2.0*R*dthousand_over_T_dT*T
    dheat_capacity_dB3 = -R*T_pow2*d3ln_k_dT2_dB3 - 2.0*R*d2ln_k_dT_dB3*T
    dheat_capacity_dB4 = -R*T_pow2*d3ln_k_dT2_dB4 - 2.0*R*d2ln_k_dT_dB4*T
    dheat_capacity_dB5 = -R*T_pow2*d3ln_k_dT2_dB5 - 2.0*R*d2ln_k_dT_dB5*T
    dheat_capacity_dB6 = -R*T_pow2*d3ln_k_dT2_dB6 - 2.0*R*d2ln_k_dT_dB6*T
    dheat_capacity_dB7 = -R*T_pow2*d3ln_k_dT2_dB7 - 2.0*R*d2ln_k_dT_dB7*T
    return (divergent, 1.0, thousand_over_T, thousand_over_T_pow2, thousand_over_T_pow3,
        thousand_over_T_pow4, thousand_over_T_pow5, thousand_over_T_pow6, ddivergent_dT, 0.0,
        dthousand_over_T_dT, d2ln_k_dT_dB3, d2ln_k_dT_dB4, d2ln_k_dT_dB5, d2ln_k_dT_dB6, d2ln_k_dT_dB7,
        d2divergent_dT2, 0.0, d2thousand_over_T_dT2, d3ln_k_dT2_dB3, d3ln_k_dT2_dB4, d3ln_k_dT2_dB5,
        d3ln_k_dT2_dB6, d3ln_k_dT2_dB7, dgibbs_dB0, dgibbs_dB1, dgibbs_dB2, dgibbs_dB3, dgibbs_dB4,
        dgibbs_dB5, dgibbs_dB6, dgibbs_dB7, denthalpy_dB0, 0.0, denthalpy_dB2, denthalpy_dB3, denthalpy_dB4,
        denthalpy_dB5, denthalpy_dB6, denthalpy_dB7, dentropy_dB0, dentropy_dB1, dentropy_dB2, dentropy_dB3,
        dentropy_dB4, dentropy_dB5, dentropy_dB6, dentropy_dB7, dheat_capacity_dB0, 0.0, dheat_capacity_dB2,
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
    d2p3_dT2 = 2.0*T_powm3*A1 + 6.0*T_powm2*T_powm2*A2
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = p3 - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dp3_dT
    entropy = -R*gibbs_sum - R*dp3_dT*T
    heat_capacity = -R*T_pow2*d2p3_dT2 - 2.0*R*dp3_dT*T
    return (p3, dp3_dT, d2p3_dT2, gibbs, enthalpy, entropy, heat_capacity)


def p3_jacobian(solvent, gas, T, A0, A1, A2):
    """The derivative of each result of p3 by each parameter.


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
    d3p3_dT2_dA2 = 6.0*T_powm2*T_powm2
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
    ln_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*inverse_T*ln_t*t)
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229 + T_powm2*A2 + inverse_T*A1 + A0
    ln_k = divergent*b + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = np.where(t == 0.0, 0.0, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t)
    T_powm3 = T_powm2*inverse_T
    dln_k_dT = ddivergent_dT*b + (-T_powm2*A1 - 2.0*T_powm3*A2)
    d2divergent_dT2 = np.where(t == 0.0, 0.0, dt_dT*dt_dT*Tc*inverse_T/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t)
    d2ln_k_dT2 = d2divergent_dT2*b + (2.0*T_powm3*A1 + 6.0*T_powm2*T_powm2*A2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def p3b_jacobian(solvent, gas, T, b, A0, A1, A2):
    """The derivative of each result of p3b by each parameter.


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
    ln_t = np.log(t)
    divergent = np.where(t == 0.0, 0.0, Tc*dp3_dA1*ln_t*t)
    T_powm2 = dp3_dA1*dp3_dA1
    dt_dT = -inverse_Tc
    ddivergent_dT = np.where(t == 0.0, 0.0, Tc*dp3_dA1*dt_dT + Tc*dp3_dA1*dt_dT*ln_t - T_powm2*Tc*ln_t*t)
    d2p3_dT_dA1 = -T_powm2
    T_powm3 = T_powm2*dp3_dA1
    d2p3_dT_dA2 = -2.0*T_powm3
    d2divergent_dT2 = np.where(t == 0.0, 0.0, dt_dT*dt_dT*Tc*dp3_dA1/t - 2.0*T_powm2*Tc*dt_dT -
        2.0*T_powm2*Tc*dt_dT*ln_t + 2.0*T_powm3*Tc*ln_t*t)
    d3p3_dT2_dA1 = 2.0*T_powm3
    d3p3_dT2_dA2 = 6.0*T_powm2*T_powm2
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
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229 + T_powm2*A2 + inverse_T*A1 + A0
    ln_k = inverse_T*t_pow0p3333*B_T + p3
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dln_k_dT = (0.3333333333333333*dt_dT*inverse_T*t_powm0p6667*B_T - T_powm2*t_pow0p3333*B_T + (-T_powm2*A1
        - 2.0*T_powm3*A2))
    d2ln_k_dT2 = (2.0*T_powm3*t_pow0p3333*B_T - 0.6666666666666666*T_powm2*dt_dT*t_powm0p6667*B_T -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*inverse_T*B_T + (2.0*T_powm3*A1 +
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


def t13_jacobian(solvent, gas, T, B_T, A0, A1, A2):
    """The derivative of each result of t13 by each parameter.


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
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    dln_k_dB_T = dp3_dA1*t_pow0p3333
    T_powm2 = dp3_dA1*dp3_dA1
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    t_powm0p6667 = inverse_t*t_pow0p3333
    d2ln_k_dT_dB_T = 0.3333333333333333*dp3_dA1*dt_dT*t_powm0p6667 - T_powm2*t_pow0p3333
    d2p3_dT_dA1 = -T_powm2
    T_powm3 = T_powm2*dp3_dA1
    d2p3_dT_dA2 = -2.0*T_powm3
    d3ln_k_dT2_dB_T = (2.0*T_powm3*t_pow0p3333 - 0.6666666666666666*T_powm2*dt_dT*t_powm0p6667 -
        0.2222222222222222*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*dp3_dA1)
    d3p3_dT2_dA1 = 2.0*T_powm3
    d3p3_dT2_dA2 = 6.0*T_powm2*T_powm2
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
        rho_excess = rho_per_litre - rho_c_per_litre
        drho_per_litre_dT = 0.001*drho_liquid_dT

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
    rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent]
    (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2) = _saturated_liquid_dT2(solvent, T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0*inverse_T*rho_excess*B
    (P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT,
        d2ln_Pr_sat_dT2) = _saturation_pressure_dT2(solvent, T)
    (ln_phi2, dln_phi2_dT, d2ln_phi2_dT2) = _ln_phi_infinite_in_steam(gas, solvent, T, P_sat, dP_sat_dT,
        d2P_sat_dT2)
    ln_phi_P_sat = ln_P_sat + ln_phi2
    ln_k = ln_K_D + ln_phi_P_sat
    T_powm2 = inverse_T*inverse_T
    drho_per_litre_dT = 0.001*drho_liquid_dT
    dln_K_D_dT = 2.0*drho_per_litre_dT*inverse_T*B - 2.0*T_powm2*rho_excess*B
    dln_k_dT = (dln_Pr_sat_dT + dln_phi2_dT) + dln_K_D_dT
    d2ln_K_D_dT2 = (0.002*d2rho_liquid_dT2*inverse_T*B - 4.0*T_powm2*drho_per_litre_dT*B +
        4.0*T_powm2*inverse_T*rho_excess*B)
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


def kd_jacobian(solvent, gas, T, B):
    """The derivative of each result of kd by each parameter.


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
    rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent]
    (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2) = _saturated_liquid_dT2(solvent, T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    dln_K_D_dB = 2.0*inverse_T*rho_excess
    T_powm2 = inverse_T*inverse_T
    drho_per_litre_dT = 0.001*drho_liquid_dT
    d2ln_K_D_dT_dB = 2.0*drho_per_litre_dT*inverse_T - 2.0*T_powm2*rho_excess
    d3ln_K_D_dT2_dB = (0.002*d2rho_liquid_dT2*inverse_T - 4.0*T_powm2*drho_per_litre_dT +
        4.0*T_powm2*inverse_T*rho_excess)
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
        density_quadratic = A + B*rho_excess + B1*rho_excess**2
        rho_per_litre = 0.001*rho_liquid
        cold_exponent = 0.02*T_ice - 0.02*T
        ddensity_quadratic_dT = (B + 2*B1*rho_excess)*drho_per_litre_dT
        drho_per_litre_dT = 0.001*drho_liquid_dT
        d2density_quadratic_dT2 = B*d2rho_per_litre_dT2 + 2*B1*rho_excess*d2rho_per_litre_dT2 +
            2*B1*drho_per_litre_dT**2
        d2rho_per_litre_dT2 = 0.001*d2rho_liquid_dT2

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
    rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent]
    (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2) = _saturated_liquid_dT2(solvent, T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    density_quadratic = rho_excess*rho_excess*B1 + rho_excess*B + A
    inverse_T = 1.0/T
    T_ice = 273.15
    cold_exponent = 0.02*T_ice - 0.02*T
    exp_cold_exponent = np.exp(cold_exponent)
    (ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2) = _solvent_ln_fugacity(solvent, T)
    ln_k = density_quadratic*inverse_T + exp_cold_exponent*rho_per_litre*C + ln_f_solvent
    drho_per_litre_dT = 0.001*drho_liquid_dT
    ddensity_quadratic_dT = drho_per_litre_dT*B + 2.0*drho_per_litre_dT*rho_excess*B1
    T_powm2 = inverse_T*inverse_T
    dln_k_dT = (ddensity_quadratic_dT*inverse_T - T_powm2*density_quadratic +
        drho_per_litre_dT*exp_cold_exponent*C - 0.02*exp_cold_exponent*rho_per_litre*C + dln_f_solvent_dT)
    d2rho_per_litre_dT2 = 0.001*d2rho_liquid_dT2
    d2density_quadratic_dT2 = (d2rho_per_litre_dT2*B + 2.0*drho_per_litre_dT*drho_per_litre_dT*B1 +
        2.0*d2rho_per_litre_dT2*rho_excess*B1)
    d2ln_k_dT2 = (d2density_quadratic_dT2*inverse_T - 2.0*T_powm2*ddensity_quadratic_dT +
        2.0*T_powm2*inverse_T*density_quadratic + d2rho_per_litre_dT2*exp_cold_exponent*C -
        0.04*drho_per_litre_dT*exp_cold_exponent*C + 0.0004*exp_cold_exponent*rho_per_litre*C +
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


def den2_jacobian(solvent, gas, T, A, B, B1, C):
    """The derivative of each result of den2 by each parameter.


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
    rho_c_per_litre = RHO_C_PER_LITRE_OF[solvent]
    (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2) = _saturated_liquid_dT2(solvent, T)
    rho_per_litre = 0.001*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    dln_k_dB = dln_k_dA*rho_excess
    rho_excess_pow2 = rho_excess*rho_excess
    dln_k_dB1 = dln_k_dA*rho_excess_pow2
    T_ice = 273.15
    cold_exponent = 0.02*T_ice - 0.02*T
    exp_cold_exponent = np.exp(cold_exponent)
    dln_k_dC = exp_cold_exponent*rho_per_litre
    T_powm2 = dln_k_dA*dln_k_dA
    d2ln_k_dT_dA = -T_powm2
    drho_per_litre_dT = 0.001*drho_liquid_dT
    d2ln_k_dT_dB = dln_k_dA*drho_per_litre_dT - T_powm2*rho_excess
    d2density_quadratic_dT_dB1 = 2.0*drho_per_litre_dT*rho_excess
    d2ln_k_dT_dB1 = d2density_quadratic_dT_dB1*dln_k_dA - T_powm2*rho_excess_pow2
    d2ln_k_dT_dC = drho_per_litre_dT*exp_cold_exponent - 0.02*exp_cold_exponent*rho_per_litre
    T_powm3 = T_powm2*dln_k_dA
    d3ln_k_dT2_dA = 2.0*T_powm3
    d2rho_per_litre_dT2 = 0.001*d2rho_liquid_dT2
    d3ln_k_dT2_dB = d2rho_per_litre_dT2*dln_k_dA - 2.0*T_powm2*drho_per_litre_dT + 2.0*T_powm3*rho_excess
    d3ln_k_dT2_dB1 = ((2.0*drho_per_litre_dT*drho_per_litre_dT + 2.0*d2rho_per_litre_dT2*rho_excess)*dln_k_dA
        - 2.0*T_powm2*d2density_quadratic_dT_dB1 + 2.0*T_powm3*rho_excess_pow2)
    d3ln_k_dT2_dC = (d2rho_per_litre_dT2*exp_cold_exponent - 0.04*drho_per_litre_dT*exp_cold_exponent +
        0.0004*exp_cold_exponent*rho_per_litre)
    del (rho_liquid, cold_exponent, drho_liquid_dT, d2rho_liquid_dT2, rho_excess, rho_excess_pow2, T_powm2,
        d2density_quadratic_dT_dB1, T_powm3, rho_per_litre, exp_cold_exponent, drho_per_litre_dT,
        d2rho_per_litre_dT2)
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
    Tr_pow0p59 = np.exp(0.59*np.log(Tr))
    inverse_Tr = 1.0/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t = (Tc - T)*dTr_dT
    exp_t = np.exp(t)
    t_pow0p355 = np.exp(0.355*np.log(t))
    near_critical_sum = t_pow0p355*B + A
    (ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2) = _saturation_pressure_dT2_for_harvey(solvent, T)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = Tr_powm0p41*exp_t*C + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = (0.355*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT)
    dln_k_dT = Tr_powm0p41*dt_dT*exp_t*C - 0.41*Tr_powm1p41*dTr_dT*exp_t*C + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*inverse_t*inverse_t*
        t_pow0p355*dt_dT_pow2*inverse_Tr*B - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B + d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (Tr_powm0p41*dt_dT_pow2*exp_t*C + 0.5781*Tr_pow0p59*Tr_powm3*dTr_dT_pow2*exp_t*C -
        0.82*Tr_powm1p41*dTr_dT*dt_dT*exp_t*C + d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def harvey_jacobian(solvent, gas, T, A, B, C):
    """The derivative of each result of harvey by each parameter.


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
    t_pow0p355 = np.exp(0.355*np.log(t))
    dnear_critical_dB = dnear_critical_dA*t_pow0p355
    Tr_pow0p59 = np.exp(0.59*np.log(Tr))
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
    d3near_critical_dT2_dB = (2.0*Tr_powm3*dTr_dT_pow2*t_pow0p355 - 0.228975*inverse_t*inverse_t*t_pow0p355*
        dnear_critical_dA*dt_dT_pow2 - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645)
    d3ln_k_dT2_dC = (Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781*Tr_pow0p59*Tr_powm3*dTr_dT_pow2*exp_t -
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
    t_over_Tr = inverse_Tr*t
    sqrt_t_over_Tr = np.sqrt(t_over_Tr)
    t_pow0p355 = np.exp(0.355*np.log(t))
    near_critical_sum = t_pow0p355*B + A
    (ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2) = _saturation_pressure_dT2_for_harvey(solvent, T)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = sqrt_t_over_Tr*t_over_Tr*C + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    ln_k_sum = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = (0.355*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*near_critical_sum +
        dln_Pr_sat_dT)
    dln_k_dT = 1.5*ln_k_sum*sqrt_t_over_Tr*C + dnear_critical_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = (2.0*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975*dt_dT*dt_dT*inverse_t*
        inverse_t*t_pow0p355*inverse_Tr*B - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B + d2ln_Pr_sat_dT2)
    d2ln_k_dT2 = (1.5*(2.0*Tr_powm3*dTr_dT_pow2*t - 2.0*Tr_powm2*dTr_dT*dt_dT)*sqrt_t_over_Tr*C +
        0.75*ln_k_sum*ln_k_sum*sqrt_t_over_Tr*C/t_over_Tr + d2near_critical_dT2)
    R = 8.31446261815324
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def trinh_jacobian(solvent, gas, T, A, B, C):
    """The derivative of each result of trinh by each parameter.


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
    t_pow0p355 = np.exp(0.355*np.log(t))
    dnear_critical_dB = dnear_critical_dA*t_pow0p355
    t_over_Tr = dnear_critical_dA*t
    sqrt_t_over_Tr = np.sqrt(t_over_Tr)
    t_over_Tr_pow1p5 = sqrt_t_over_Tr*t_over_Tr
    Tr_powm2 = dnear_critical_dA*dnear_critical_dA
    d2near_critical_dT_dA = -Tr_powm2*dTr_dT
    dt_dT = -dTr_dT
    inverse_t = 1.0/t
    t_powm0p645 = inverse_t*t_pow0p355
    d2near_critical_dT_dB = 0.355*dnear_critical_dA*dt_dT*t_powm0p645 - Tr_powm2*dTr_dT*t_pow0p355
    ln_k_sum = dnear_critical_dA*dt_dT - Tr_powm2*dTr_dT*t
    d2ln_k_dT_dC = 1.5*ln_k_sum*sqrt_t_over_Tr
    Tr_powm3 = Tr_powm2*dnear_critical_dA
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d3near_critical_dT2_dA = 2.0*Tr_powm3*dTr_dT_pow2
    d3near_critical_dT2_dB = (2.0*Tr_powm3*dTr_dT_pow2*t_pow0p355 - 0.228975*dt_dT*dt_dT*inverse_t*inverse_t*
        t_pow0p355*dnear_critical_dA - 0.71*Tr_powm2*dTr_dT*dt_dT*t_powm0p645)
    d3ln_k_dT2_dC = (1.5*(2.0*Tr_powm3*dTr_dT_pow2*t - 2.0*Tr_powm2*dTr_dT*dt_dT)*sqrt_t_over_Tr +
        0.75*ln_k_sum*ln_k_sum*sqrt_t_over_Tr/t_over_Tr)
    R = 8.31446261815324
    dgibbs_dA = R*dnear_critical_dA*T
    dgibbs_dB = R*dnear_critical_dB*T
    dgibbs_dC = R*t_over_Tr_pow1p5*T
    T_pow2 = T*T
    denthalpy_dA = -R*T_pow2*d2near_critical_dT_dA
    denthalpy_dB = -R*T_pow2*d2near_critical_dT_dB
    denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC
    dentropy_dA = -R*dnear_critical_dA - R*d2near_critical_dT_dA*T
    dentropy_dB = -R*dnear_critical_dB - R*d2near_critical_dT_dB*T
    dentropy_dC = -R*t_over_Tr_pow1p5 - R*d2ln_k_dT_dC*T
    dheat_capacity_dA = -R*T_pow2*d3near_critical_dT2_dA - 2.0*R*d2near_critical_dT_dA*T
    dheat_capacity_dB = -R*T_pow2*d3near_critical_dT2_dB - 2.0*R*d2near_critical_dT_dB*T
    dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0*R*d2ln_k_dT_dC*T
    return (dnear_critical_dA, dnear_critical_dB, t_over_Tr_pow1p5, d2near_critical_dT_dA,
        d2near_critical_dT_dB, d2ln_k_dT_dC, d3near_critical_dT2_dA, d3near_critical_dT2_dB, d3ln_k_dT2_dC,
        dgibbs_dA, dgibbs_dB, dgibbs_dC, denthalpy_dA, denthalpy_dB, denthalpy_dC, dentropy_dA, dentropy_dB,
        dentropy_dC, dheat_capacity_dA, dheat_capacity_dB, dheat_capacity_dC)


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
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    ln_k_sum = t_pow0p3333*B + t_pow0p6667*C
    ln_k = 13.815510557964274 + Tr_powm2*ln_k_sum + A
    inverse_t = 1.0/t
    dt_dT = -dTr_dT
    ln_k_sum_2 = (0.3333333333333333*inverse_t*t_pow0p3333*dt_dT*B +
        0.6666666666666666*inverse_t*t_pow0p6667*dt_dT*C)
    Tr_powm3 = Tr_powm2*inverse_Tr
    dln_k_dT = Tr_powm2*ln_k_sum_2 - 2.0*Tr_powm3*dTr_dT*ln_k_sum
    t_powm2 = inverse_t*inverse_t
    dt_dT_pow2 = dt_dT*dt_dT
    d2ln_k_dT2 = ((-0.2222222222222222*t_pow0p3333*t_powm2*dt_dT_pow2*B - 0.2222222222222222*t_pow0p6667*
        t_powm2*dt_dT_pow2*C)*Tr_powm2 - 4.0*Tr_powm3*dTr_dT*ln_k_sum_2 +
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


def krause_benson_jacobian(solvent, gas, T, A, B, C):
    """The derivative of each result of krause_benson by each parameter.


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
    t_pow0p3333 = np.exp(0.3333333333333333*np.log(t))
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
    t_powm2 = inverse_t*inverse_t
    dt_dT_pow2 = dt_dT*dt_dT
    d3ln_k_dT2_dB = (6.0*Tr_powm4*dTr_dT_pow2*t_pow0p3333 -
        0.2222222222222222*t_pow0p3333*t_powm2*Tr_powm2*dt_dT_pow2 -
        1.3333333333333333*Tr_powm3*dTr_dT*dt_dT*t_powm0p6667)
    d3ln_k_dT2_dC = (6.0*Tr_powm4*dTr_dT_pow2*t_pow0p6667 -
        0.2222222222222222*t_pow0p6667*t_powm2*Tr_powm2*dt_dT_pow2 -
        2.6666666666666665*Tr_powm3*dTr_dT*dt_dT*t_powm0p3333)
    del (Tr, inverse_Tr, t, inverse_t, t_pow0p3333, t_powm0p6667, Tr_powm2, t_pow0p6667, Tr_powm3,
        t_powm0p3333, Tr_powm4, t_powm2)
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
    (density_excess, ddensity_excess_dT,
        d2density_excess_dT2) = _saturated_liquid_dT2_for_krichevskii(solvent, T)
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    rho_c = RHO_C_OF[solvent]
    inverse_rho_c = 1.0/rho_c
    ln_K_D = 2000000.0*density_excess*inverse_R*inverse_T*inverse_rho_c*A_Kr
    (P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT,
        d2ln_Pr_sat_dT2) = _saturation_pressure_dT2(solvent, T)
    if solvent == "CO2":
        (ln_phi_infinite, dln_phi_infinite_dT, d2ln_phi_infinite_dT2) = _ln_phi_infinite_in_co2(gas, T)
    else:
        (ln_phi_infinite, dln_phi_infinite_dT, d2ln_phi_infinite_dT2) = _ln_phi_infinite_in_steam(gas,
            solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2)
    ln_phi_P_sat = ln_P_sat + ln_phi_infinite
    ln_k = ln_K_D + ln_phi_P_sat
    T_powm2 = inverse_T*inverse_T
    dln_K_D_dT = (2000000.0*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c*A_Kr - 2000000.0*T_powm2*
        density_excess*inverse_R*inverse_rho_c*A_Kr)
    dln_k_dT = (dln_Pr_sat_dT + dln_phi_infinite_dT) + dln_K_D_dT
    d2ln_K_D_dT2 = (2000000.0*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c*A_Kr - 4000000.0*T_powm2*
        ddensity_excess_dT*inverse_R*inverse_rho_c*A_Kr + 4000000.0*T_powm2*inverse_T*density_excess*
        inverse_R*inverse_rho_c*A_Kr)
    d2ln_k_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi_infinite_dT2) + d2ln_K_D_dT2
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def krichevskii_jacobian(solvent, gas, T, A_Kr):
    """The derivative of each result of krichevskii by each parameter.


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
    (density_excess, ddensity_excess_dT,
        d2density_excess_dT2) = _saturated_liquid_dT2_for_krichevskii(solvent, T)
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    rho_c = RHO_C_OF[solvent]
    inverse_rho_c = 1.0/rho_c
    dln_K_D_dA_Kr = 2000000.0*density_excess*inverse_R*inverse_T*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    d2ln_K_D_dT_dA_Kr = (2000000.0*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c -
        2000000.0*T_powm2*density_excess*inverse_R*inverse_rho_c)
    d3ln_K_D_dT2_dA_Kr = (2000000.0*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c - 4000000.0*
        T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c + 4000000.0*T_powm2*inverse_T*density_excess*
        inverse_R*inverse_rho_c)
    dgibbs_dA_Kr = R*dln_K_D_dA_Kr*T
    T_pow2 = T*T
    denthalpy_dA_Kr = -R*T_pow2*d2ln_K_D_dT_dA_Kr
    dentropy_dA_Kr = -R*dln_K_D_dA_Kr - R*d2ln_K_D_dT_dA_Kr*T
    dheat_capacity_dA_Kr = -R*T_pow2*d3ln_K_D_dT2_dA_Kr - 2.0*R*d2ln_K_D_dT_dA_Kr*T
    return (dln_K_D_dA_Kr, d2ln_K_D_dT_dA_Kr, d3ln_K_D_dT2_dA_Kr, dgibbs_dA_Kr, denthalpy_dA_Kr,
        dentropy_dA_Kr, dheat_capacity_dA_Kr)


def clarke_glew(solvent, gas, T, G, H, Cp, dCp_dT):
    """The Gibbs energy, enthalpy and heat capacity of dissolution at 298.15 K.

        ln_k = log(100000) + Cp*(1 - T_room/T - log(T/T_room))/R + G/(R*T_room) + H*(1/T - 1/T_room)/R +
            dCp_dT*(T_room**2/(2*T) - T/2 + T_room*log(T/T_room))/R
        dlnk_dT = -(Cp*(T - T_room) + H + dCp_dT*(T - T_room)**2/2)/(R*T**2)
        d2lnk_dT2 = (Cp*(T - 2*T_room) + 2*H - dCp_dT*T_room*(T - T_room))/(R*T**3)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        R = 8.314462618
        T_room = 298.15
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
    T_room = 298.15
    inverse_T_room = 1.0/T_room
    ln_k_ln = np.log(inverse_T_room*T)
    T_room_pow2 = T_room*T_room
    ln_k = (11.512925464970229 + (inverse_R*inverse_T - inverse_R*inverse_T_room)*H + (inverse_R -
        inverse_R*ln_k_ln - T_room*inverse_R*inverse_T)*Cp + (T_room*inverse_R*ln_k_ln - 0.5*inverse_R*T +
        0.5*T_room_pow2*inverse_R*inverse_T)*dCp_dT + inverse_R*inverse_T_room*G)
    T_powm2 = inverse_T*inverse_T
    dln_k_dT = ((T_powm2*T_room*inverse_R - inverse_R*inverse_T)*Cp + (T_room*inverse_R*inverse_T -
        0.5*inverse_R - 0.5*T_powm2*T_room_pow2*inverse_R)*dCp_dT - T_powm2*inverse_R*H)
    T_powm3 = T_powm2*inverse_T
    d2ln_k_dT2 = ((T_powm2*inverse_R - 2.0*T_powm3*T_room*inverse_R)*Cp + (T_powm3*T_room_pow2*inverse_R -
        T_powm2*T_room*inverse_R)*dCp_dT + 2.0*T_powm3*inverse_R*H)
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def clarke_glew_jacobian(solvent, gas, T, G, H, Cp, dCp_dT):
    """The derivative of each result of clarke_glew by each parameter.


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
    T_room = 298.15
    inverse_T_room = 1.0/T_room
    dln_k_dG = inverse_R*inverse_T_room
    inverse_T = 1.0/T
    dln_k_dH = inverse_R*inverse_T - inverse_R*inverse_T_room
    ln_k_ln = np.log(inverse_T_room*T)
    dln_k_dCp = inverse_R - inverse_R*ln_k_ln - T_room*inverse_R*inverse_T
    T_room_pow2 = T_room*T_room
    dln_k_ddCp_dT = T_room*inverse_R*ln_k_ln - 0.5*inverse_R*T + 0.5*T_room_pow2*inverse_R*inverse_T
    T_powm2 = inverse_T*inverse_T
    d2ln_k_dT_dH = -T_powm2*inverse_R
    d2ln_k_dT_dCp = T_powm2*T_room*inverse_R - inverse_R*inverse_T
    d2ln_k_dT_ddCp_dT = T_room*inverse_R*inverse_T - 0.5*inverse_R - 0.5*T_powm2*T_room_pow2*inverse_R
    T_powm3 = T_powm2*inverse_T
    d3ln_k_dT2_dH = 2.0*T_powm3*inverse_R
    d3ln_k_dT2_dCp = T_powm2*inverse_R - 2.0*T_powm3*T_room*inverse_R
    d3ln_k_dT2_ddCp_dT = T_powm3*T_room_pow2*inverse_R - T_powm2*T_room*inverse_R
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

        ln_k = log(100000) + G/(R*T_room) + H*(1/T - 1/T_room)/R
        dlnk_dT = -H/(R*T**2)
        d2lnk_dT2 = 2*H/(R*T**3)
        gibbs = R*T*(ln_k - log(P_standard))
        enthalpy = -R*T**2*dlnk_dT
        entropy = R*(log(P_standard) - T*dlnk_dT - ln_k)
        heat_capacity = -R*(2*T*dlnk_dT + T**2*d2lnk_dT2)
        R = 8.314462618
        T_room = 298.15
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
    T_room = 298.15
    inverse_T_room = 1.0/T_room
    ln_k = (11.512925464970229 + (inverse_R*inverse_T - inverse_R*inverse_T_room)*H +
        inverse_R*inverse_T_room*G)
    T_powm2 = inverse_T*inverse_T
    dln_k_dT = -T_powm2*inverse_R*H
    d2ln_k_dT2 = 2.0*T_powm2*inverse_T*inverse_R*H
    P_standard = 100000.0
    gibbs_sum = ln_k - np.log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dln_k_dT
    entropy = -R*gibbs_sum - R*dln_k_dT*T
    heat_capacity = -R*T_pow2*d2ln_k_dT2 - 2.0*R*dln_k_dT*T
    return (ln_k, dln_k_dT, d2ln_k_dT2, gibbs, enthalpy, entropy, heat_capacity)


def vant_hoff_jacobian(solvent, gas, T, G, H):
    """The derivative of each result of vant_hoff by each parameter.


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
    T_room = 298.15
    inverse_T_room = 1.0/T_room
    dln_k_dG = inverse_R*inverse_T_room
    inverse_T = 1.0/T
    dln_k_dH = inverse_R*inverse_T - inverse_R*inverse_T_room
    T_powm2 = inverse_T*inverse_T
    d2ln_k_dT_dH = -T_powm2*inverse_R
    d3ln_k_dT2_dH = 2.0*T_powm2*inverse_T*inverse_R
    dgibbs_dG = R*dln_k_dG*T
    dgibbs_dH = R*dln_k_dH*T
    T_pow2 = T*T
    denthalpy_dH = -R*T_pow2*d2ln_k_dT_dH
    dentropy_dG = -R*dln_k_dG
    dentropy_dH = -R*dln_k_dH - R*d2ln_k_dT_dH*T
    dheat_capacity_dH = -R*T_pow2*d3ln_k_dT2_dH - 2.0*R*d2ln_k_dT_dH*T
    return (dln_k_dG, dln_k_dH, 0.0, d2ln_k_dT_dH, 0.0, d3ln_k_dT2_dH, dgibbs_dG, dgibbs_dH, 0.0,
        denthalpy_dH, dentropy_dG, dentropy_dH, 0.0, dheat_capacity_dH)


def _guard(solvent, gas):
    """Whether it is broken, then what its message shows. There are no parameters for {gas} in {solvent}."""
    return ((solvent != "CO2") & (solvent != "D2O") & (solvent != "H2O"),)


def _guard_T(solvent, T):
    """Whether it is broken, then what its message shows. T = {T} K is above the critical point of {solvent},
       {high} K, where there is no liquid."""
    Tc = TC_OF_3[solvent]
    return (T > Tc, Tc)


def _guard_2(solvent, gas):
    """Whether it is broken, then what its message shows. There are no parameters for {gas} in {solvent}."""
    return (((solvent != "D2O") | ((gas != "Ar") & (gas != "CH4") & (gas != "D2") & (gas != "He") & (gas !=
        "Kr") & (gas != "Ne") & (gas != "Xe"))) & ((solvent != "H2O") | ((gas != "Ar") & (gas != "C2H6") &
        (gas != "CH4") & (gas != "CO2") & (gas != "H2") & (gas != "He") & (gas != "Kr") & (gas != "N2") &
        (gas != "Ne") & (gas != "O2") & (gas != "Xe"))),)


def _guard_3(solvent, gas):
    """Whether it is broken, then what its message shows. There are no parameters for {gas} in {solvent}."""
    return ((solvent != "D2O") & (solvent != "H2O"),)


def _guard_4(solvent, gas):
    """Whether it is broken, then what its message shows. There are no parameters for {gas} in {solvent}."""
    return (((solvent != "CO2") | ((gas != "Ar") & (gas != "CH4") & (gas != "CO") & (gas != "H2") & (gas !=
        "N2") & (gas != "O2"))) & ((solvent != "D2O") | ((gas != "Ar") & (gas != "CH4") & (gas != "D2") &
        (gas != "He") & (gas != "Kr") & (gas != "Ne") & (gas != "Xe"))) & ((solvent != "H2O") | ((gas !=
        "Ar") & (gas != "C2H6") & (gas != "CH4") & (gas != "CO2") & (gas != "H2") & (gas != "He") & (gas !=
        "Kr") & (gas != "N2") & (gas != "Ne") & (gas != "O2") & (gas != "Xe"))),)


def _ln_phi_infinite_in_co2(gas, T):
    """ln phi of a trace of the gas in saturated CO2 vapour. With derivatives by T."""
    (P_sat, dP_sat_dT, d2P_sat_dT2) = _saturation_pressure_co2(T)
    R = 8.31446261815324
    inverse_R = 1.0/R
    inverse_T = 1.0/T
    (rho_vapor, drho_vapor_dT, d2rho_vapor_dT2) = _saturated_co2_vapor(T)
    inverse_rho_vapor = 1.0/rho_vapor
    Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor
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
        d3alpha_r_dtau_ddelta2) = _co2_residual(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau,
        d2bell4_dtau2, d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta,
        d2decay_l4_ddelta2)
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
            d2alpha_r_dtau_ddelta_n2) = _n2_residual(tau, delta)
        (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta) = _co2_n2_departure(tau, delta)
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
            d2alpha_r_dtau_ddelta_o2) = _o2_residual(tau, delta)
        dsolute_part_dT = dalpha_r_ddelta_o2*ddelta_dT + dalpha_r_dtau_o2*dtau_dT
        d2solute_part_dT2 = ((d2alpha_r_ddelta2_o2*ddelta_dT + d2alpha_r_dtau_ddelta_o2*dtau_dT)*ddelta_dT +
            (d2alpha_r_dtau2_o2*dtau_dT + d2alpha_r_dtau_ddelta_o2*ddelta_dT)*dtau_dT +
            d2delta_dT2*dalpha_r_ddelta_o2 + d2tau_dT2*dalpha_r_dtau_o2)
    elif gas == "Ar":
        (alpha_r, dalpha_r_ddelta_ar, dalpha_r_dtau_ar, d2alpha_r_ddelta2_ar, d2alpha_r_dtau2_ar,
            d2alpha_r_dtau_ddelta_ar) = _ar_residual(tau, delta)
        (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta) = _co2_ar_departure(tau, delta)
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
            d2alpha_r_dtau_ddelta_co) = _co_residual(tau, delta)
        (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta) = _co2_co_departure(tau, delta)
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
            d2alpha_r_dtau_ddelta_ch4) = _ch4_residual(tau, delta)
        (departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, d2departure_dtau2,
            d2departure_dtau_ddelta) = _co2_ch4_departure(tau, delta)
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
            d2alpha_r_dtau_ddelta_h2) = _h2_residual(tau, delta)
        dsolute_part_dT = dalpha_r_ddelta_h2*ddelta_dT + dalpha_r_dtau_h2*dtau_dT
        d2solute_part_dT2 = ((d2alpha_r_ddelta2_h2*ddelta_dT + d2alpha_r_dtau_ddelta_h2*dtau_dT)*ddelta_dT +
            (d2alpha_r_dtau2_h2*dtau_dT + d2alpha_r_dtau_ddelta_h2*ddelta_dT)*dtau_dT +
            d2delta_dT2*dalpha_r_ddelta_h2 + d2tau_dT2*dalpha_r_dtau_h2)
    else:
        solute_part = np.nan
        dsolute_part_dT = d2solute_part_dT2 = 0.0
    ln_phi_in_co2 = (dalpha_r_ddelta*ddelta_dn2 + dalpha_r_dtau*dtau_dn2) - np.log(Z_vapor) + solute_part
    rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor
    dZ_vapor_dT = (dP_sat_dT*inverse_R*inverse_T*inverse_rho_vapor -
        P_sat*T_powm2*inverse_R*inverse_rho_vapor - P_sat*drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2)
    inverse_Z_vapor = 1.0/Z_vapor
    d2alpha_r_ddelta_dT = d2alpha_r_ddelta2*ddelta_dT + d2alpha_r_dtau_ddelta*dtau_dT
    d2alpha_r_dtau_dT = d2alpha_r_dtau2*dtau_dT + d2alpha_r_dtau_ddelta*ddelta_dT
    d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
    d2tau_dn2_dT = -T_powm2*dT_reducing_dn2
    d2alpha_r_dn2_dT = (d2alpha_r_ddelta_dT*ddelta_dn2 + d2alpha_r_dtau_dT*dtau_dn2 +
        d2delta_dn2_dT*dalpha_r_ddelta + d2tau_dn2_dT*dalpha_r_dtau)
    dln_phi_in_co2_dT = d2alpha_r_dn2_dT - dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT
    d2Z_vapor_dT2 = (d2P_sat_dT2*inverse_R*inverse_T*inverse_rho_vapor -
        2.0*T_powm2*dP_sat_dT*inverse_R*inverse_rho_vapor + 2.0*P_sat*T_powm3*inverse_R*inverse_rho_vapor -
        P_sat*d2rho_vapor_dT2*inverse_R*inverse_T*rho_vapor_powm2 - 2.0*dP_sat_dT*drho_vapor_dT*inverse_R*
        inverse_T*rho_vapor_powm2 + 2.0*drho_vapor_dT*drho_vapor_dT*inverse_rho_vapor*rho_vapor_powm2*P_sat*
        inverse_R*inverse_T + 2.0*P_sat*T_powm2*drho_vapor_dT*inverse_R*rho_vapor_powm2)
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
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _h2_gaussian_terms(tau, delta)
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


def _h2_gaussian_terms(tau, delta):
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


def _co2_ch4_departure(tau, delta):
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
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _ch4_gaussian_terms(tau, delta)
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


def _ch4_gaussian_terms(tau, delta):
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
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _co2_co_gaussian_terms(tau, delta)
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


def _co2_co_gaussian_terms(tau, delta):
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
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _ar_gaussian_terms(tau, delta)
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


def _ar_gaussian_terms(tau, delta):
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


def _o2_residual(tau, delta):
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


def _co2_n2_departure(tau, delta):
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
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _n2_gaussian_terms(tau, delta)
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


def _n2_gaussian_terms(tau, delta):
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


def _co2_residual(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2, d2decay_l2_ddelta2,
    ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta, d2decay_l4_ddelta2):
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
        d3critical_terms_dtau3, d3critical_terms_dtau_ddelta2) = _co2_critical_terms(tau, delta)
    (dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2,
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, d3gaussian_terms_dtau2_ddelta,
        d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2) = _co2_gaussian_terms(tau, delta, dbell1_dtau,
        d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2)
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


def _co2_gaussian_terms(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2):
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
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = 1.45434135*sqrt_t*dt_dT_pow2/t - 3.2927194*dt_dT_pow2 - 39.5947608*dt_dT_pow2*t_pow2
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum)
    d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat
    return (P_sat, dP_sat_dT, d2P_sat_dT2)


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


def _saturated_liquid_dT2_for_krichevskii(solvent, T):
    """The saturated liquid's molar density. With derivatives by T."""
    if solvent == "H2O":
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
        t_pow14p33 = t_pow7*t_pow7*t_pow0p3333
        t_pow8 = t_pow4*t_pow4
        t_pow9 = t*t_pow8
        t_pow18 = t_pow9*t_pow9
        t_pow36p67 = t_pow18*t_pow18*t_pow0p6667
        dt_dT = -inverse_Tc
        t_pow12 = t_pow6*t_pow6
        t_pow13p33 = t*t_pow12*t_pow0p3333
        t_pow4p333 = t_pow0p3333*t_pow4
        t_pow17 = t_pow8*t_pow8*t
        t_pow34 = t_pow17*t_pow17
        t_pow35p67 = t*t_pow34*t_pow0p6667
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
        density_excess = (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)
        ddensity_excess_dT = (0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333)
        d2density_excess_dT2 = (-40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67
            - 8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
            0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667)
    elif solvent == "D2O":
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
        t_pow11p3 = t*t_pow10*t_pow0p3
        t_pow1p6 = t*t_pow0p6
        inverse_t = 1.0/t
        t_powm0p626 = inverse_t*t_pow0p374
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow10p3 = t_pow0p3*t_pow10
        t_powm2 = inverse_t*inverse_t
        t_powm1p626 = t_pow0p374*t_powm2
        t_powm0p55 = inverse_t*t_pow0p45
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45
        ddensity_excess_dT = (1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6
            + 0.850599*dt_dT*t_pow0p45)
        d2density_excess_dT2 = (0.38276955*dt_dT_pow2*t_powm0p55 - 6346.70037*dt_dT_pow2*t_pow10p3 -
            0.6338204928*dt_dT_pow2*t_powm1p626 - 5.436704*dt_dT_pow2*t_pow0p6)
    elif solvent == "CO2":
        Tc = TC_OF_3[solvent]
        inverse_Tc = 1.0/Tc
        t = (Tc - T)*inverse_Tc
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        sqrt_t = np.sqrt(t)
        t_pow0p34 = np.exp(0.34*ln_t)
        t_pow0p8333 = np.sqrt(t_pow0p3333)*t_pow0p6667
        density_excess_exp = np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
            0.39245142*t*t_pow0p8333)
        dt_dT = -inverse_Tc
        inverse_t = 1.0/t
        density_excess_sum = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
            0.311927775*inverse_t*sqrt_t*dt_dT + 0.654333672*inverse_t*t_pow0p34*dt_dT)
        dt_dT_pow2 = dt_dT*dt_dT
        t_powm2 = inverse_t*inverse_t
        t_powm1p66 = t_pow0p34*t_powm2
        t_powm0p3333 = inverse_t*t_pow0p6667
        t_powm1p5 = sqrt_t*t_powm2
        t_powm0p1667 = inverse_t*t_pow0p8333
        density_excess_sum_pow2 = density_excess_sum*density_excess_sum
        density_excess = density_excess_exp - 1.0
        ddensity_excess_dT = density_excess_exp*density_excess_sum
        d2density_excess_dT2 = ((0.1559638875*dt_dT_pow2*t_powm1p5 - 0.43186022352*dt_dT_pow2*t_powm1p66 -
            0.3636791888888889*dt_dT_pow2*t_powm0p3333 + 0.5995785583333333*dt_dT_pow2*t_powm0p1667)*
            density_excess_exp + density_excess_exp*density_excess_sum_pow2)
    else:
        density_excess = np.nan
        ddensity_excess_dT = d2density_excess_dT2 = 0.0
    return (density_excess, ddensity_excess_dT, d2density_excess_dT2)


def _saturation_pressure_dT2_for_harvey(solvent, T):
    """The solvent's vapour pressure in Pa. With derivatives by T."""
    Tc = TC_OF_3[solvent]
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
        dt_dT_pow2 = dt_dT*dt_dT
        inverse_t = 1.0/t
        t_powm0p5 = inverse_t*sqrt_t
        t_pow5p5 = t*t_pow4*sqrt_t
        wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
        dwagner_sum_dT = (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5)
        d2wagner_sum_dT2 = (1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
            70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)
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
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow1p6 = t*t_pow0p6
        inverse_t = 1.0/t
        t_powm0p11 = inverse_t*t_pow0p89
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3
        dwagner_sum_dT = (28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89)
        d2wagner_sum_dT2 = (56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 - 86.29997688*dt_dT_pow2*t_pow1p6 +
            41.603513868*dt_dT_pow2*t_powm0p11)
    elif solvent == "CO2":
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
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
        dwagner_sum_dT = (2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t)
        d2wagner_sum_dT2 = (1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 -
            39.5947608*dt_dT_pow2*t_pow2)
    else:
        wagner_sum = np.nan
        dwagner_sum_dT = d2wagner_sum_dT2 = 0.0
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = PC_OF[solvent]
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum)
    return (ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)


def _solvent_ln_fugacity(solvent, T):
    """ln(f/Pa) of the saturated solvent, by its reference equation. With derivatives by T."""
    if solvent == "H2O":
        (P_sat, dP_sat_dT, d2P_sat_dT2) = _saturation_pressure_h2o(T)
        R = 8.31446261815324
        (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2) = _saturated_liquid_h2o(T)
        rho_RT = R*rho_liquid*T
        inverse_rho_RT = 1.0/rho_RT
        Tc = 647.096
        inverse_T = 1.0/T
        tau = Tc*inverse_T
        delta = 5.594803726708093e-05*rho_liquid
        (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
            d2alpha_r_dtau_ddelta) = _h2o_residual(tau, delta)
        drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T
        rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
        ddelta_dT = 5.594803726708093e-05*drho_liquid_dT
        T_powm2 = inverse_T*inverse_T
        dtau_dT = -T_powm2*Tc
        dalpha_r_dT = dalpha_r_ddelta*ddelta_dT + dalpha_r_dtau*dtau_dT
        d2rho_RT_dT2 = 2.0*R*drho_liquid_dT + R*d2rho_liquid_dT2*T
        drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
        rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2
        T_powm3 = T_powm2*inverse_T
        d2alpha_r_dT2 = (5.594803726708093e-05*d2rho_liquid_dT2*dalpha_r_ddelta +
            2.0*T_powm3*Tc*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT +
            d2alpha_r_dtau_ddelta*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2*dtau_dT +
            d2alpha_r_dtau_ddelta*ddelta_dT)*dtau_dT)
        ln_f_solvent = P_sat*inverse_rho_RT - 1.0 + alpha_r + np.log(rho_RT)
        dln_f_solvent_dT = (dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT -
            P_sat*drho_RT_dT*rho_RT_powm2 + dalpha_r_dT)
        d2ln_f_solvent_dT2 = (d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT -
            drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 -
            2.0*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2)
    elif solvent == "D2O":
        (P_sat, dP_sat_dT, d2P_sat_dT2) = _saturation_pressure_d2o(T)
        R = 8.31446261815324
        (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2) = _saturated_liquid_d2o(T)
        rho_RT = R*rho_liquid*T
        inverse_rho_RT = 1.0/rho_RT
        Tc = 643.847
        inverse_T = 1.0/T
        tau = Tc*inverse_T
        delta = 5.625704971154198e-05*rho_liquid
        (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
            d2alpha_r_dtau_ddelta) = _d2o_residual(tau, delta)
        drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T
        rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
        ddelta_dT = 5.625704971154198e-05*drho_liquid_dT
        T_powm2 = inverse_T*inverse_T
        dtau_dT = -T_powm2*Tc
        dalpha_r_dT = dalpha_r_ddelta*ddelta_dT + dalpha_r_dtau*dtau_dT
        d2rho_RT_dT2 = 2.0*R*drho_liquid_dT + R*d2rho_liquid_dT2*T
        drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
        rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2
        T_powm3 = T_powm2*inverse_T
        d2alpha_r_dT2 = (5.625704971154198e-05*d2rho_liquid_dT2*dalpha_r_ddelta +
            2.0*T_powm3*Tc*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT +
            d2alpha_r_dtau_ddelta*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2*dtau_dT +
            d2alpha_r_dtau_ddelta*ddelta_dT)*dtau_dT)
        ln_f_solvent = P_sat*inverse_rho_RT - 1.0 + alpha_r + np.log(rho_RT)
        dln_f_solvent_dT = (dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT -
            P_sat*drho_RT_dT*rho_RT_powm2 + dalpha_r_dT)
        d2ln_f_solvent_dT2 = (d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT -
            drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 -
            2.0*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2)
    else:
        ln_f_solvent = np.nan
        dln_f_solvent_dT = d2ln_f_solvent_dT2 = 0.0
    return (ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2)


def _d2o_residual(tau, delta):
    """The residual Helmholtz energy of D2O over RT. With derivatives by delta and tau."""
    exponent_l1 = -delta
    decay_l1 = np.exp(exponent_l1)
    delta_pow2 = delta*delta
    ln_tau = np.log(tau)
    tau_pow0p2 = np.exp(0.2*ln_tau)
    tau_factor_l1_d2 = -0.035947024*tau_pow0p2
    tau_pow0p9515 = np.exp(0.9515*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d1 = -0.12520357*tau_pow0p9515*tau_pow3
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = np.exp(exponent_l2)
    tau_pow0p4644 = np.exp(0.4644*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d2 = -9.3617287*tau_pow0p4644*tau_pow5
    delta_pow3 = delta_pow2*delta
    tau_pow0p159 = np.exp(0.159*ln_tau)
    tau_factor_l2_d3 = -4.9300974*tau_pow0p159*tau_pow5
    tau_pow0p366 = np.exp(0.366*ln_tau)
    tau_pow0p6 = np.exp(0.6*ln_tau)
    tau_factor_l2_d1 = -0.69183515*tau_pow0p366*tau_pow2 - 5.553915*tau_pow0p6*tau_pow4
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + tau_factor_l2_d1*delta
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _d2o_gaussian_terms(tau, delta)
    tau_pow0p7017 = np.exp(0.7017*ln_tau)
    tau_pow0p561 = np.exp(0.561*ln_tau)
    tau_factor_l0_d2 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
    tau_pow0p0672 = np.exp(0.0672*ln_tau)
    tau_factor_l0_d3 = -0.013960419*tau_pow0p0672*tau
    delta_pow4 = delta_pow2*delta_pow2
    tau_factor_l0_d4 = 0.012208206*tau
    tau_pow0p9369 = np.exp(0.9369*ln_tau)
    tau_pow0p6555 = np.exp(0.6555*ln_tau)
    tau_factor_l0_d1 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
    polynomial_l0 = (delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4
        + tau_factor_l0_d1*delta)
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dpolynomial_l1_ddelta = 2.0*tau_factor_l1_d2*delta + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0*tau_factor_l2_d2*delta + 3.0*delta_pow2*tau_factor_l2_d3 + tau_factor_l2_d1
    dpolynomial_l0_ddelta = (2.0*tau_factor_l0_d2*delta + 3.0*delta_pow2*tau_factor_l0_d3 +
        4.0*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1)
    dalpha_r_ddelta = (ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 +
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + dgaussian_terms_ddelta +
        dpolynomial_l0_ddelta)
    inverse_tau = 1.0/tau
    dtau_factor_l1_d2_dtau = -0.0071894048*inverse_tau*tau_pow0p2
    dtau_factor_l1_d1_dtau = -0.494741906855*tau_pow0p9515*tau_pow2
    dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + dtau_factor_l1_d1_dtau*delta
    dtau_factor_l2_d2_dtau = -51.15623030828*tau_pow0p4644*tau_pow4
    dtau_factor_l2_d3_dtau = -25.4343724866*tau_pow0p159*tau_pow4
    del (exponent_l1, exponent_l2, tau_pow5, ln_tau, gaussian_terms, polynomial_l0, tau_factor_l1_d1,
        tau_factor_l2_d1, tau_factor_l0_d1, dgaussian_terms_ddelta, dpolynomial_l0_ddelta, tau_pow4)
    dtau_factor_l2_d1_dtau = -1.6368819649*tau_pow0p366*tau - 25.548009*tau_pow0p6*tau_pow3
    dpolynomial_l2_dtau = (delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau +
        dtau_factor_l2_d1_dtau*delta)
    dtau_factor_l0_d2_dtau = 0.5279512656*inverse_tau*tau_pow0p561 - 0.647294567625*inverse_tau*tau_pow0p7017
    dtau_factor_l0_d3_dtau = -0.0148985591568*tau_pow0p0672
    dtau_factor_l0_d1_dtau = 1.94655228285*inverse_tau*tau_pow0p6555 - 3.55089353526*inverse_tau*tau_pow0p9369
    dpolynomial_l0_dtau = (0.012208206*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau +
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta)
    dalpha_r_dtau = (decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + dgaussian_terms_dtau +
        dpolynomial_l0_dtau)
    d2polynomial_l0_ddelta2 = (2.0*tau_factor_l0_d2 + 6.0*tau_factor_l0_d3*delta +
        12.0*delta_pow2*tau_factor_l0_d4)
    d2alpha_r_ddelta2 = (2.0*tau_factor_l1_d2*decay_l1 + (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 -
        2.0*decay_l2)*polynomial_l2 + (2.0*tau_factor_l2_d2 + 6.0*tau_factor_l2_d3*delta)*decay_l2 +
        decay_l1*polynomial_l1 + 2.0*ddecay_l1_ddelta*dpolynomial_l1_ddelta +
        2.0*ddecay_l2_ddelta*dpolynomial_l2_ddelta + d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2)
    tau_powm2 = inverse_tau*inverse_tau
    d2polynomial_l1_dtau2 = (0.00575152384*tau_pow0p2*tau_powm2*delta_pow2 -
        1.4602307380825326*tau_pow0p9515*tau*delta)
    d2polynomial_l2_dtau2 = ((-2.2359807640534*tau_pow0p366 - 91.9728324*tau_pow0p6*tau_pow2)*delta -
        228.38187458828523*tau_pow0p4644*tau_pow3*delta_pow2 -
        105.7815551717694*tau_pow0p159*tau_pow3*delta_pow3)
    d2polynomial_l0_dtau2 = ((0.224061382074906*tau_pow0p9369*tau_powm2 -
        0.670587261441825*tau_pow0p6555*tau_powm2)*delta -
        0.00100118317533696*inverse_tau*tau_pow0p0672*delta_pow3 +
        (0.1930879695225375*tau_pow0p7017*tau_powm2 - 0.2317706055984*tau_pow0p561*tau_powm2)*delta_pow2)
    d2alpha_r_dtau2 = (d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 +
        d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2)
    d2polynomial_l0_dtau_ddelta = (0.048832824*delta_pow3 + 2.0*dtau_factor_l0_d2_dtau*delta +
        3.0*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau)
    d2alpha_r_dtau_ddelta = ((2.0*dtau_factor_l1_d2_dtau*delta + dtau_factor_l1_d1_dtau)*decay_l1 +
        (2.0*dtau_factor_l2_d2_dtau*delta + 3.0*delta_pow2*dtau_factor_l2_d3_dtau +
        dtau_factor_l2_d1_dtau)*decay_l2 + ddecay_l1_ddelta*dpolynomial_l1_dtau +
        ddecay_l2_ddelta*dpolynomial_l2_dtau + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta)
    return (alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2,
        d2alpha_r_dtau_ddelta)


def _d2o_gaussian_terms(tau, delta):
    """The bell-shaped terms of D2O. With derivatives by delta and tau."""
    delta_offset_1p8663 = delta - 1.8663
    exponent_gauss1 = -0.6014*delta_offset_1p8663*delta_offset_1p8663
    decay_gauss1 = np.exp(exponent_gauss1)
    tau_offset_1p5414 = tau - 1.5414
    tau_offset_1p5414_pow2 = tau_offset_1p5414*tau_offset_1p5414
    bell1 = np.exp(-0.42*tau_offset_1p5414_pow2)
    ln_tau = np.log(tau)
    tau_pow0p4553 = np.exp(0.4553*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow3p455 = tau_pow0p4553*tau_pow3
    tau_factor_gauss1_d1 = -0.04561106*bell1*tau_pow3p455
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    delta_offset_0p9683 = delta - 0.9683
    exponent_gauss10 = -1.2148*delta_offset_0p9683*delta_offset_0p9683
    decay_gauss10 = np.exp(exponent_gauss10)
    tau_offset_2p5617 = tau - 2.5617
    tau_offset_2p5617_pow2 = tau_offset_2p5617*tau_offset_2p5617
    bell10 = np.exp(-0.9465*tau_offset_2p5617_pow2)
    tau_pow0p62 = np.exp(0.62*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2
    tau_factor_gauss10_d1 = 5.19652*bell10*tau_pow2p62
    polynomial_gauss10 = tau_factor_gauss10_d1*delta
    delta_offset_0p9488 = delta - 0.9488
    exponent_gauss11 = -18.738*delta_offset_0p9488*delta_offset_0p9488
    decay_gauss11 = np.exp(exponent_gauss11)
    tau_offset_1p0491 = tau - 1.0491
    tau_offset_1p0491_pow2 = tau_offset_1p0491*tau_offset_1p0491
    bell11 = np.exp(-1177.0*tau_offset_1p0491_pow2)
    tau_pow0p9 = np.exp(0.9*ln_tau)
    tau_pow1p9 = tau_pow0p9*tau
    tau_factor_gauss11_d1 = 0.4210974*bell11*tau_pow1p9
    polynomial_gauss11 = tau_factor_gauss11_d1*delta
    delta_offset_0p9487 = delta - 0.9487
    exponent_gauss12 = -18.677*delta_offset_0p9487*delta_offset_0p9487
    decay_gauss12 = np.exp(exponent_gauss12)
    tau_offset_1p0486 = tau - 1.0486
    tau_offset_1p0486_pow2 = tau_offset_1p0486*tau_offset_1p0486
    bell12 = np.exp(-1167.0*tau_offset_1p0486_pow2)
    tau_pow0p32 = np.exp(0.32*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow4p32 = tau_pow0p32*tau_pow4
    tau_factor_gauss12_d1 = -0.3919211*bell12*tau_pow4p32
    polynomial_gauss12 = tau_factor_gauss12_d1*delta
    delta_offset_0p2895 = delta - 0.2895
    exponent_gauss2 = -1.4723*delta_offset_0p2895*delta_offset_0p2895
    decay_gauss2 = np.exp(exponent_gauss2)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p3794 = tau - 1.3794
    tau_offset_1p3794_pow2 = tau_offset_1p3794*tau_offset_1p3794
    bell2 = np.exp(-2.4318*tau_offset_1p3794_pow2)
    tau_pow0p415 = np.exp(0.415*ln_tau)
    tau_pow1p415 = tau_pow0p415*tau
    tau_factor_gauss2_d3 = -2.245133*bell2*tau_pow1p415
    polynomial_gauss2 = delta_pow3*tau_factor_gauss2_d3
    delta_offset_0p5803 = delta - 0.5803
    exponent_gauss3 = -1.5305*delta_offset_0p5803*delta_offset_0p5803
    decay_gauss3 = np.exp(exponent_gauss3)
    tau_offset_1p7385 = tau - 1.7385
    tau_offset_1p7385_pow2 = tau_offset_1p7385*tau_offset_1p7385
    bell3 = np.exp(-1.2888*tau_offset_1p7385_pow2)
    tau_pow0p5745 = np.exp(0.5745*ln_tau)
    tau_pow1p575 = tau_pow0p5745*tau
    tau_factor_gauss3_d1 = 8.6000607*bell3*tau_pow1p575
    polynomial_gauss3 = tau_factor_gauss3_d1*delta
    delta_offset_0p2236 = delta - 0.2236
    exponent_gauss4 = -2.4297*delta_offset_0p2236*delta_offset_0p2236
    decay_gauss4 = np.exp(exponent_gauss4)
    tau_offset_1p3045 = tau - 1.3045
    tau_offset_1p3045_pow2 = tau_offset_1p3045*tau_offset_1p3045
    bell4 = np.exp(-8.271*tau_offset_1p3045_pow2)
    tau_pow0p454 = np.exp(0.454*ln_tau)
    tau_pow3p454 = tau_pow0p454*tau_pow3
    tau_factor_gauss4_d3 = -2.4841042*bell4*tau_pow3p454
    polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3
    delta_offset_0p6815 = delta - 0.6815
    exponent_gauss5 = -1.3086*delta_offset_0p6815*delta_offset_0p6815
    decay_gauss5 = np.exp(exponent_gauss5)
    tau_offset_2p7242 = tau - 2.7242
    tau_offset_2p7242_pow2 = tau_offset_2p7242*tau_offset_2p7242
    bell5 = np.exp(-0.3673*tau_offset_2p7242_pow2)
    tau_pow0p8106 = np.exp(0.8106*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3
    tau_factor_gauss5_d1 = 16.44769*bell5*tau_pow3p811
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    delta_offset_0p9495 = delta - 0.9495
    exponent_gauss6 = -1.3528*delta_offset_0p9495*delta_offset_0p9495
    decay_gauss6 = np.exp(exponent_gauss6)
    tau_offset_3p5321 = tau - 3.5321
    tau_offset_3p5321_pow2 = tau_offset_3p5321*tau_offset_3p5321
    bell6 = np.exp(-0.9504*tau_offset_3p5321_pow2)
    tau_pow0p895 = np.exp(0.895*ln_tau)
    tau_pow4p895 = tau_pow0p895*tau_pow4
    tau_factor_gauss6_d1 = 2.7039336*bell6*tau_pow4p895
    polynomial_gauss6 = tau_factor_gauss6_d1*delta
    delta_offset_1p1158 = delta - 1.1158
    exponent_gauss7 = -3.4456*delta_offset_1p1158*delta_offset_1p1158
    decay_gauss7 = np.exp(exponent_gauss7)
    tau_offset_2p4552 = tau - 2.4552
    tau_offset_2p4552_pow2 = tau_offset_2p4552*tau_offset_2p4552
    bell7 = np.exp(-7.8318*tau_offset_2p4552_pow2)
    tau_pow0p43 = np.exp(0.43*ln_tau)
    tau_pow1p43 = tau_pow0p43*tau
    tau_factor_gauss7_d2 = 37.563747*bell7*tau_pow1p43
    polynomial_gauss7 = delta_pow2*tau_factor_gauss7_d2
    delta_offset_0p1607 = delta - 0.1607
    exponent_gauss8 = -1.2645*delta_offset_0p1607*delta_offset_0p1607
    decay_gauss8 = np.exp(exponent_gauss8)
    del (exponent_gauss1, exponent_gauss10, exponent_gauss11, exponent_gauss12, exponent_gauss2,
        exponent_gauss3, exponent_gauss4, exponent_gauss5, exponent_gauss6, tau_pow4, exponent_gauss7,
        exponent_gauss8)
    tau_offset_0p8319 = tau - 0.8319
    tau_offset_0p8319_pow2 = tau_offset_0p8319*tau_offset_0p8319
    bell8 = np.exp(-3.3281*tau_offset_0p8319_pow2)
    tau_pow0p587 = np.exp(0.587*ln_tau)
    tau_pow1p587 = tau_pow0p587*tau
    tau_factor_gauss8_d2 = -1.7760776*bell8*tau_pow1p587
    polynomial_gauss8 = delta_pow2*tau_factor_gauss8_d2
    delta_offset_0p4144 = delta - 0.4144
    exponent_gauss9 = -2.5547*delta_offset_0p4144*delta_offset_0p4144
    decay_gauss9 = np.exp(exponent_gauss9)
    tau_offset_1p35 = tau - 1.35
    tau_offset_1p35_pow2 = tau_offset_1p35*tau_offset_1p35
    bell9 = np.exp(-7.1753*tau_offset_1p35_pow2)
    tau_pow0p79 = np.exp(0.79*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3
    tau_factor_gauss9_d2 = 2.2092464*bell9*tau_pow3p79
    polynomial_gauss9 = delta_pow2*tau_factor_gauss9_d2
    gaussian_terms = (decay_gauss1*polynomial_gauss1 + decay_gauss10*polynomial_gauss10 +
        decay_gauss11*polynomial_gauss11 + decay_gauss12*polynomial_gauss12 + decay_gauss2*polynomial_gauss2
        + decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5 +
        decay_gauss6*polynomial_gauss6 + decay_gauss7*polynomial_gauss7 + decay_gauss8*polynomial_gauss8 +
        decay_gauss9*polynomial_gauss9)
    dexponent_gauss10_ddelta = -2.4296*delta_offset_0p9683
    ddecay_gauss10_ddelta = decay_gauss10*dexponent_gauss10_ddelta
    dexponent_gauss11_ddelta = -37.476*delta_offset_0p9488
    ddecay_gauss11_ddelta = decay_gauss11*dexponent_gauss11_ddelta
    dexponent_gauss12_ddelta = -37.354*delta_offset_0p9487
    ddecay_gauss12_ddelta = decay_gauss12*dexponent_gauss12_ddelta
    dexponent_gauss1_ddelta = -1.2028*delta_offset_1p8663
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss2_ddelta = -2.9446*delta_offset_0p2895
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    dexponent_gauss3_ddelta = -3.061*delta_offset_0p5803
    ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta
    dexponent_gauss4_ddelta = -4.8594*delta_offset_0p2236
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    dexponent_gauss5_ddelta = -2.6172*delta_offset_0p6815
    ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta
    dexponent_gauss6_ddelta = -2.7056*delta_offset_0p9495
    ddecay_gauss6_ddelta = decay_gauss6*dexponent_gauss6_ddelta
    dexponent_gauss7_ddelta = -6.8912*delta_offset_1p1158
    del (exponent_gauss9, ln_tau, delta_offset_0p9683, delta_offset_0p9488, delta_offset_0p9487,
        delta_offset_1p8663, delta_offset_0p2895, delta_offset_0p5803, delta_offset_0p2236,
        delta_offset_0p6815, delta_offset_0p9495, delta_offset_1p1158)
    ddecay_gauss7_ddelta = decay_gauss7*dexponent_gauss7_ddelta
    dexponent_gauss8_ddelta = -2.529*delta_offset_0p1607
    ddecay_gauss8_ddelta = decay_gauss8*dexponent_gauss8_ddelta
    dexponent_gauss9_ddelta = -5.1094*delta_offset_0p4144
    ddecay_gauss9_ddelta = decay_gauss9*dexponent_gauss9_ddelta
    dpolynomial_gauss2_ddelta = 3.0*delta_pow2*tau_factor_gauss2_d3
    dpolynomial_gauss4_ddelta = 3.0*delta_pow2*tau_factor_gauss4_d3
    dpolynomial_gauss7_ddelta = 2.0*tau_factor_gauss7_d2*delta
    dpolynomial_gauss8_ddelta = 2.0*tau_factor_gauss8_d2*delta
    dpolynomial_gauss9_ddelta = 2.0*tau_factor_gauss9_d2*delta
    dgaussian_terms_ddelta = (ddecay_gauss10_ddelta*polynomial_gauss10 +
        ddecay_gauss11_ddelta*polynomial_gauss11 + ddecay_gauss12_ddelta*polynomial_gauss12 +
        ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2 +
        ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 +
        ddecay_gauss5_ddelta*polynomial_gauss5 + ddecay_gauss6_ddelta*polynomial_gauss6 +
        ddecay_gauss7_ddelta*polynomial_gauss7 + ddecay_gauss8_ddelta*polynomial_gauss8 +
        ddecay_gauss9_ddelta*polynomial_gauss9 + decay_gauss1*tau_factor_gauss1_d1 +
        decay_gauss10*tau_factor_gauss10_d1 + decay_gauss11*tau_factor_gauss11_d1 +
        decay_gauss12*tau_factor_gauss12_d1 + decay_gauss2*dpolynomial_gauss2_ddelta +
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss4*dpolynomial_gauss4_ddelta +
        decay_gauss5*tau_factor_gauss5_d1 + decay_gauss6*tau_factor_gauss6_d1 +
        decay_gauss7*dpolynomial_gauss7_ddelta + decay_gauss8*dpolynomial_gauss8_ddelta +
        decay_gauss9*dpolynomial_gauss9_ddelta)
    tau_pow2p455 = tau_pow0p4553*tau_pow2
    dbell1_dtau = -0.84*bell1*tau_offset_1p5414
    dtau_factor_gauss1_d1_dtau = -0.157599895618*bell1*tau_pow2p455 - 0.04561106*dbell1_dtau*tau_pow3p455
    dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta
    dbell10_dtau = -1.893*bell10*tau_offset_2p5617
    tau_pow1p62 = tau_pow0p62*tau
    dtau_factor_gauss10_d1_dtau = 5.19652*dbell10_dtau*tau_pow2p62 + 13.6148824*bell10*tau_pow1p62
    dpolynomial_gauss10_dtau = dtau_factor_gauss10_d1_dtau*delta
    dbell11_dtau = -2354.0*bell11*tau_offset_1p0491
    dtau_factor_gauss11_d1_dtau = 0.4210974*dbell11_dtau*tau_pow1p9 + 0.80008506*bell11*tau_pow0p9
    dpolynomial_gauss11_dtau = dtau_factor_gauss11_d1_dtau*delta
    tau_pow3p32 = tau_pow0p32*tau_pow3
    dbell12_dtau = -2334.0*bell12*tau_offset_1p0486
    dtau_factor_gauss12_d1_dtau = -1.693099152*bell12*tau_pow3p32 - 0.3919211*dbell12_dtau*tau_pow4p32
    dpolynomial_gauss12_dtau = dtau_factor_gauss12_d1_dtau*delta
    dbell2_dtau = -4.8636*bell2*tau_offset_1p3794
    dtau_factor_gauss2_d3_dtau = -3.176863195*bell2*tau_pow0p415 - 2.245133*dbell2_dtau*tau_pow1p415
    dpolynomial_gauss2_dtau = delta_pow3*dtau_factor_gauss2_d3_dtau
    dbell3_dtau = -2.5776*bell3*tau_offset_1p7385
    dtau_factor_gauss3_d1_dtau = 8.6000607*dbell3_dtau*tau_pow1p575 + 13.54079557215*bell3*tau_pow0p5745
    dpolynomial_gauss3_dtau = dtau_factor_gauss3_d1_dtau*delta
    tau_pow2p454 = tau_pow0p454*tau_pow2
    dbell4_dtau = -16.542*bell4*tau_offset_1p3045
    dtau_factor_gauss4_d3_dtau = -8.5800959068*bell4*tau_pow2p454 - 2.4841042*dbell4_dtau*tau_pow3p454
    dpolynomial_gauss4_dtau = delta_pow3*dtau_factor_gauss4_d3_dtau
    dbell5_dtau = -0.7346*bell5*tau_offset_2p7242
    tau_pow2p811 = tau_pow0p8106*tau_pow2
    dtau_factor_gauss5_d1_dtau = 16.44769*dbell5_dtau*tau_pow3p811 + 62.675567514*bell5*tau_pow2p811
    dpolynomial_gauss5_dtau = dtau_factor_gauss5_d1_dtau*delta
    dbell6_dtau = -1.9008*bell6*tau_offset_3p5321
    tau_pow3p895 = tau_pow0p895*tau_pow3
    del (delta_offset_0p1607, delta_offset_0p4144, tau_offset_1p5414, tau_offset_2p5617, tau_offset_1p0491,
        tau_offset_1p0486, tau_offset_1p3794, tau_offset_1p7385, tau_offset_1p3045, tau_offset_2p7242,
        tau_offset_3p5321, tau_pow3)
    dtau_factor_gauss6_d1_dtau = 2.7039336*dbell6_dtau*tau_pow4p895 + 13.235754972*bell6*tau_pow3p895
    dpolynomial_gauss6_dtau = dtau_factor_gauss6_d1_dtau*delta
    dbell7_dtau = -15.6636*bell7*tau_offset_2p4552
    dtau_factor_gauss7_d2_dtau = 37.563747*dbell7_dtau*tau_pow1p43 + 53.71615821*bell7*tau_pow0p43
    dpolynomial_gauss7_dtau = delta_pow2*dtau_factor_gauss7_d2_dtau
    dbell8_dtau = -6.6562*bell8*tau_offset_0p8319
    dtau_factor_gauss8_d2_dtau = -2.8186351512*bell8*tau_pow0p587 - 1.7760776*dbell8_dtau*tau_pow1p587
    dpolynomial_gauss8_dtau = delta_pow2*dtau_factor_gauss8_d2_dtau
    dbell9_dtau = -14.3506*bell9*tau_offset_1p35
    tau_pow2p79 = tau_pow0p79*tau_pow2
    dtau_factor_gauss9_d2_dtau = 2.2092464*dbell9_dtau*tau_pow3p79 + 8.373043856*bell9*tau_pow2p79
    dpolynomial_gauss9_dtau = delta_pow2*dtau_factor_gauss9_d2_dtau
    dgaussian_terms_dtau = (decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss10*dpolynomial_gauss10_dtau +
        decay_gauss11*dpolynomial_gauss11_dtau + decay_gauss12*dpolynomial_gauss12_dtau +
        decay_gauss2*dpolynomial_gauss2_dtau + decay_gauss3*dpolynomial_gauss3_dtau +
        decay_gauss4*dpolynomial_gauss4_dtau + decay_gauss5*dpolynomial_gauss5_dtau +
        decay_gauss6*dpolynomial_gauss6_dtau + decay_gauss7*dpolynomial_gauss7_dtau +
        decay_gauss8*dpolynomial_gauss8_dtau + decay_gauss9*dpolynomial_gauss9_dtau)
    d2gaussian_terms_ddelta2 = (2.0*tau_factor_gauss7_d2*decay_gauss7 + 2.0*tau_factor_gauss8_d2*decay_gauss8
        + 2.0*tau_factor_gauss9_d2*decay_gauss9 + 6.0*tau_factor_gauss2_d3*delta*decay_gauss2 +
        6.0*tau_factor_gauss4_d3*delta*decay_gauss4 + (dexponent_gauss9_ddelta*dexponent_gauss9_ddelta*
        decay_gauss9 - 5.1094*decay_gauss9)*polynomial_gauss9 + (dexponent_gauss4_ddelta*
        dexponent_gauss4_ddelta*decay_gauss4 - 4.8594*decay_gauss4)*polynomial_gauss4 +
        (dexponent_gauss12_ddelta*dexponent_gauss12_ddelta*decay_gauss12 -
        37.354*decay_gauss12)*polynomial_gauss12 + (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*
        decay_gauss2 - 2.9446*decay_gauss2)*polynomial_gauss2 + (dexponent_gauss11_ddelta*
        dexponent_gauss11_ddelta*decay_gauss11 - 37.476*decay_gauss11)*polynomial_gauss11 +
        (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta*decay_gauss5 -
        2.6172*decay_gauss5)*polynomial_gauss5 + (dexponent_gauss7_ddelta*dexponent_gauss7_ddelta*
        decay_gauss7 - 6.8912*decay_gauss7)*polynomial_gauss7 + (dexponent_gauss3_ddelta*
        dexponent_gauss3_ddelta*decay_gauss3 - 3.061*decay_gauss3)*polynomial_gauss3 +
        (dexponent_gauss10_ddelta*dexponent_gauss10_ddelta*decay_gauss10 -
        2.4296*decay_gauss10)*polynomial_gauss10 + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*
        decay_gauss1 - 1.2028*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss8_ddelta*
        dexponent_gauss8_ddelta*decay_gauss8 - 2.529*decay_gauss8)*polynomial_gauss8 +
        (dexponent_gauss6_ddelta*dexponent_gauss6_ddelta*decay_gauss6 -
        2.7056*decay_gauss6)*polynomial_gauss6 + 2.0*ddecay_gauss10_ddelta*tau_factor_gauss10_d1 +
        2.0*ddecay_gauss11_ddelta*tau_factor_gauss11_d1 + 2.0*ddecay_gauss12_ddelta*tau_factor_gauss12_d1 +
        2.0*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 + 2.0*ddecay_gauss2_ddelta*dpolynomial_gauss2_ddelta +
        2.0*ddecay_gauss3_ddelta*tau_factor_gauss3_d1 + 2.0*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta +
        2.0*ddecay_gauss5_ddelta*tau_factor_gauss5_d1 + 2.0*ddecay_gauss6_ddelta*tau_factor_gauss6_d1 +
        2.0*ddecay_gauss7_ddelta*dpolynomial_gauss7_ddelta +
        2.0*ddecay_gauss8_ddelta*dpolynomial_gauss8_ddelta +
        2.0*ddecay_gauss9_ddelta*dpolynomial_gauss9_ddelta)
    del (tau_offset_2p4552, tau_offset_0p8319, tau_offset_1p35, tau_factor_gauss1_d1, polynomial_gauss1,
        tau_factor_gauss10_d1, polynomial_gauss10, tau_factor_gauss11_d1, polynomial_gauss11,
        tau_factor_gauss12_d1, polynomial_gauss12, tau_factor_gauss2_d3, polynomial_gauss2,
        tau_factor_gauss3_d1, polynomial_gauss3, tau_factor_gauss4_d3, polynomial_gauss4,
        tau_factor_gauss5_d1, polynomial_gauss5, tau_factor_gauss6_d1, polynomial_gauss6,
        tau_factor_gauss7_d2, polynomial_gauss7, tau_factor_gauss8_d2, polynomial_gauss8,
        tau_factor_gauss9_d2, polynomial_gauss9, dexponent_gauss10_ddelta, dexponent_gauss11_ddelta,
        dexponent_gauss12_ddelta, dexponent_gauss1_ddelta, dexponent_gauss2_ddelta, dexponent_gauss3_ddelta,
        dexponent_gauss4_ddelta, dexponent_gauss5_ddelta, dexponent_gauss6_ddelta, dexponent_gauss7_ddelta,
        dexponent_gauss8_ddelta, dexponent_gauss9_ddelta, dpolynomial_gauss2_ddelta,
        dpolynomial_gauss4_ddelta, dpolynomial_gauss7_ddelta, dpolynomial_gauss8_ddelta,
        dpolynomial_gauss9_ddelta)
    d2tau_factor_gauss10_d1_dtau2 = (5.19652*(3.583449*bell10*tau_offset_2p5617_pow2 -
        1.893*bell10)*tau_pow2p62 + 27.2297648*dbell10_dtau*tau_pow1p62 + 22.056109488*bell10*tau_pow0p62)
    inverse_tau = 1.0/tau
    d2tau_factor_gauss11_d1_dtau2 = (0.4210974*(5541316.0*bell11*tau_offset_1p0491_pow2 -
        2354.0*bell11)*tau_pow1p9 + 1.60017012*dbell11_dtau*tau_pow0p9 +
        0.720076554*inverse_tau*tau_pow0p9*bell11)
    d2tau_factor_gauss12_d1_dtau2 = (-5.62108918464*tau_pow0p32*tau_pow2*bell12 -
        3.386198304*dbell12_dtau*tau_pow3p32 - 0.3919211*(5447556.0*bell12*tau_offset_1p0486_pow2 -
        2334.0*bell12)*tau_pow4p32)
    d2tau_factor_gauss1_d1_dtau2 = (-0.3869550237108754*tau_pow0p4553*tau*bell1 -
        0.315199791236*dbell1_dtau*tau_pow2p455 - 0.04561106*(0.7056*bell1*tau_offset_1p5414_pow2 -
        0.84*bell1)*tau_pow3p455)
    d2tau_factor_gauss2_d3_dtau2 = (-1.318398225925*inverse_tau*tau_pow0p415*bell2 -
        6.35372639*dbell2_dtau*tau_pow0p415 - 2.245133*(23.65460496*bell2*tau_offset_1p3794_pow2 -
        4.8636*bell2)*tau_pow1p415)
    d2tau_factor_gauss3_d1_dtau2 = (8.6000607*(6.64402176*bell3*tau_offset_1p7385_pow2 -
        2.5776*bell3)*tau_pow1p575 + 27.0815911443*dbell3_dtau*tau_pow0p5745 +
        7.779187056200175*inverse_tau*tau_pow0p5745*bell3)
    d2tau_factor_gauss4_d3_dtau2 = (-21.0555553552872*tau_pow0p454*tau*bell4 -
        17.1601918136*dbell4_dtau*tau_pow2p454 - 2.4841042*(273.637764*bell4*tau_offset_1p3045_pow2 -
        16.542*bell4)*tau_pow3p454)
    d2tau_factor_gauss5_d1_dtau2 = (16.44769*(0.53963716*bell5*tau_offset_2p7242_pow2 -
        0.7346*bell5)*tau_pow3p811 + 125.351135028*dbell5_dtau*tau_pow2p811 +
        176.1559500548484*tau_pow0p8106*tau*bell5)
    d2tau_factor_gauss6_d1_dtau2 = (2.7039336*(3.61304064*bell6*tau_offset_3p5321_pow2 -
        1.9008*bell6)*tau_pow4p895 + 26.471509944*dbell6_dtau*tau_pow3p895 +
        51.55326561594*tau_pow0p895*tau_pow2*bell6)
    d2tau_factor_gauss7_d2_dtau2 = (37.563747*(245.34836496*bell7*tau_offset_2p4552_pow2 -
        15.6636*bell7)*tau_pow1p43 + 107.43231642*dbell7_dtau*tau_pow0p43 +
        23.0979480303*inverse_tau*tau_pow0p43*bell7)
    d2tau_factor_gauss8_d2_dtau2 = (-1.6545388337544*inverse_tau*tau_pow0p587*bell8 -
        5.6372703024*dbell8_dtau*tau_pow0p587 - 1.7760776*(44.30499844*bell8*tau_offset_0p8319_pow2 -
        6.6562*bell8)*tau_pow1p587)
    d2tau_factor_gauss9_d2_dtau2 = (2.2092464*(205.93972036*bell9*tau_offset_1p35_pow2 -
        14.3506*bell9)*tau_pow3p79 + 16.746087712*dbell9_dtau*tau_pow2p79 +
        23.36079235824*tau_pow0p79*tau*bell9)
    d2gaussian_terms_dtau2 = (d2tau_factor_gauss10_d1_dtau2*delta*decay_gauss10 +
        d2tau_factor_gauss11_d1_dtau2*delta*decay_gauss11 + d2tau_factor_gauss12_d1_dtau2*delta*decay_gauss12
        + d2tau_factor_gauss1_d1_dtau2*delta*decay_gauss1 +
        d2tau_factor_gauss2_d3_dtau2*delta_pow3*decay_gauss2 +
        d2tau_factor_gauss3_d1_dtau2*delta*decay_gauss3 +
        d2tau_factor_gauss4_d3_dtau2*delta_pow3*decay_gauss4 +
        d2tau_factor_gauss5_d1_dtau2*delta*decay_gauss5 + d2tau_factor_gauss6_d1_dtau2*delta*decay_gauss6 +
        d2tau_factor_gauss7_d2_dtau2*delta_pow2*decay_gauss7 +
        d2tau_factor_gauss8_d2_dtau2*delta_pow2*decay_gauss8 +
        d2tau_factor_gauss9_d2_dtau2*delta_pow2*decay_gauss9)
    d2gaussian_terms_dtau_ddelta = (2.0*dtau_factor_gauss7_d2_dtau*delta*decay_gauss7 +
        2.0*dtau_factor_gauss8_d2_dtau*delta*decay_gauss8 + 2.0*dtau_factor_gauss9_d2_dtau*delta*decay_gauss9
        + 3.0*delta_pow2*dtau_factor_gauss2_d3_dtau*decay_gauss2 +
        3.0*delta_pow2*dtau_factor_gauss4_d3_dtau*decay_gauss4 +
        ddecay_gauss10_ddelta*dpolynomial_gauss10_dtau + ddecay_gauss11_ddelta*dpolynomial_gauss11_dtau +
        ddecay_gauss12_ddelta*dpolynomial_gauss12_dtau + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau +
        ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau +
        ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau +
        ddecay_gauss6_ddelta*dpolynomial_gauss6_dtau + ddecay_gauss7_ddelta*dpolynomial_gauss7_dtau +
        ddecay_gauss8_ddelta*dpolynomial_gauss8_dtau + ddecay_gauss9_ddelta*dpolynomial_gauss9_dtau +
        decay_gauss1*dtau_factor_gauss1_d1_dtau + decay_gauss10*dtau_factor_gauss10_d1_dtau +
        decay_gauss11*dtau_factor_gauss11_d1_dtau + decay_gauss12*dtau_factor_gauss12_d1_dtau +
        decay_gauss3*dtau_factor_gauss3_d1_dtau + decay_gauss5*dtau_factor_gauss5_d1_dtau +
        decay_gauss6*dtau_factor_gauss6_d1_dtau)
    return (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)


def _saturation_pressure_d2o(T):
    """The solvent's vapour pressure in Pa. With derivatives by T."""
    Pc = 21671000.0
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
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    dt_dT = -dTr_dT
    dwagner_sum_dT = (28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*t_pow0p6*t_pow2*dt_dT -
        55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = (56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 - 86.29997688*t*t_pow0p6*dt_dT_pow2 +
        41.603513868*t_pow0p89*dt_dT_pow2/t)
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum)
    d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat
    return (P_sat, dP_sat_dT, d2P_sat_dT2)


def _saturated_liquid_d2o(T):
    """The saturated liquid's molar density. With derivatives by T."""
    Tc = 643.847
    inverse_Tc = 1.0/Tc
    t = (Tc - T)*inverse_Tc
    t_pow2 = t*t
    t_pow3 = t*t_pow2
    t_pow6 = t_pow3*t_pow3
    ln_t = np.log(t)
    t_pow0p3 = np.exp(0.3*ln_t)
    t_pow0p6 = np.exp(0.6*ln_t)
    t_pow0p374 = np.exp(0.374*ln_t)
    t_pow0p45 = np.exp(0.45*ln_t)
    density_excess = (2.7072*t_pow0p374 - 45.663*t_pow6*t_pow6*t_pow0p3 - 1.3069*t_pow0p6*t_pow2 +
        0.58662*t*t_pow0p45)
    rho_c = 17775.55
    rho_liquid = (1.0 + density_excess)*rho_c
    t_pow5 = t_pow2*t_pow2*t
    t_pow10 = t_pow5*t_pow5
    dt_dT = -inverse_Tc
    inverse_t = 1.0/t
    ddensity_excess_dT = (1.0124928*inverse_t*t_pow0p374*dt_dT - 561.6549*t*t_pow10*t_pow0p3*dt_dT -
        3.39794*t*t_pow0p6*dt_dT + 0.850599*dt_dT*t_pow0p45)
    drho_liquid_dT = ddensity_excess_dT*rho_c
    dt_dT_pow2 = dt_dT*dt_dT
    d2density_excess_dT2 = (0.38276955*inverse_t*t_pow0p45*dt_dT_pow2 -
        6346.70037*t_pow0p3*t_pow10*dt_dT_pow2 - 0.6338204928*inverse_t*inverse_t*t_pow0p374*dt_dT_pow2 -
        5.436704*dt_dT_pow2*t_pow0p6)
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c
    return (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)


def _h2o_residual(tau, delta):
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
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta) = _h2o_critical_terms(tau, delta)
    (gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2,
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta) = _h2o_gaussian_terms(tau, delta)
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


def _h2o_gaussian_terms(tau, delta):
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


def _h2o_critical_terms(tau, delta):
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


def _saturation_pressure_h2o(T):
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
    return (P_sat, dP_sat_dT, d2P_sat_dT2)


def _saturated_liquid_h2o(T):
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


def _ln_phi_infinite_in_steam(gas, solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2):
    """ln phi of a trace of the gas in saturated steam. With derivatives by T."""
    covolume1 = COVOLUME_OF[solvent]
    R = 8.31446261815324
    RT = R*T
    inverse_P_sat = 1.0/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0/V_ideal
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0
    da_over_RT_da_mix = 1.0/RT
    sqrt_a_c1 = SQRT_A_C_OF[solvent]
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
    sqrt_T = np.sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF[solvent]
    sqrt_alpha1_sum = (sqrt_Tr1 - 1.0)*kappa_pr1 - 1.0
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
    packing_fraction = covolume1*dpacking_fraction_db_mix
    attraction_term_sum = 1.0 + 2.414213562373095*packing_fraction
    attraction_term_sum_2 = 1.0 - 0.41421356237309503*packing_fraction
    inverse_attraction_term_sum = 1.0/attraction_term_sum_2
    attraction_term = 0.3535533905932738*np.log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_covolume1 = 1.0/covolume1
    covolume1_powm2 = inverse_covolume1*inverse_covolume1
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    attraction_term_sum_3 = (2.414213562373095*dpacking_fraction_db_mix*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_db_mix)
    inverse_attraction_term_sum_2 = 1.0/attraction_term_sum
    dattraction_term_db_mix = (0.3535533905932738*attraction_term_sum_2*attraction_term_sum_3*
        inverse_attraction_term_sum_2)
    one_minus_packing_fraction = 1.0 - packing_fraction
    inverse_one_minus_packing_fraction = 1.0/one_minus_packing_fraction
    dF_db_mix = (a_over_RT*attraction_term*covolume1_powm2 -
        a_over_RT*dattraction_term_db_mix*inverse_covolume1 +
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction)
    dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_covolume1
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
    packing_fraction_2 = covolume1*inverse_V_ideal*inverse_Z_largest
    attraction_term_sum_4 = 1.0 - 0.41421356237309503*packing_fraction_2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    dpacking_fraction_dV = -V_ideal_powm2*Z_largest_powm2*covolume1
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
    d2packing_fraction_dV_dT = 2.0*V_ideal_powm3*Z_largest_powm2*covolume1*dV_ideal_dT
    dpacking_fraction_dT = -V_ideal_powm2*covolume1*dV_ideal_dT*inverse_Z_largest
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
    dsqrt_a1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1
    da_mix_dT = 2.0*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = da_over_RT_da_mix*da_over_RT_da_mix
    da_over_RT_dT = da_mix_dT*da_over_RT_da_mix - R*RT_powm2*sqrt_a1_pow2
    F_product = -da_over_RT_dT*dattraction_term_dV*inverse_covolume1
    d2F_dV_dT = ((d2packing_fraction_dV_dT*inverse_one_minus_packing_fraction_2 + dpacking_fraction_dT*
        dpacking_fraction_dV*one_minus_packing_fraction_powm2) -
        a_over_RT*d2attraction_term_dV_dT*inverse_covolume1 + F_product)
    pressure_product = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    pressure_product_minus_d2F_dV_dT = pressure_product - d2F_dV_dT
    dpressure_dT = ((inverse_V_ideal*inverse_Z_largest -
        (dpacking_fraction_dV*inverse_one_minus_packing_fraction_2 -
        a_over_RT*dattraction_term_dV*inverse_covolume1))*R + RT*pressure_product_minus_d2F_dV_dT)
    dP_sat_dT_minus_dpressure_dT = dP_sat_dT - dpressure_dT
    Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
    d2packing_fraction_dV_dZ = 2.0*V_ideal_powm2*Z_largest_powm3*covolume1
    dpacking_fraction_dZ = -Z_largest_powm2*covolume1*inverse_V_ideal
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
        a_over_RT*d2attraction_term_dV_dZ*inverse_covolume1)
    pressure_sum = -d2F_dV_dZ - Z_largest_powm2*inverse_V_ideal
    inverse_dpressure_dZ = 1.0/(RT*pressure_sum)
    dZ_dT = dP_sat_dT_minus_dpressure_dT*inverse_dpressure_dZ
    V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    dpacking_fraction_dT_2 = -V_powm2*covolume1*dV_dT
    attraction_term_sum_9 = (2.414213562373095*dpacking_fraction_dT_2*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_dT_2)
    dattraction_term_dT = (0.3535533905932738*attraction_term_sum_2*attraction_term_sum_9*
        inverse_attraction_term_sum_2)
    d2packing_fraction_db_mix_dT = -V_powm2*dV_dT
    attraction_term_sum_powm3_2 = attraction_term_sum_powm2*inverse_attraction_term_sum
    attraction_term_sum_10 = (2.414213562373095*d2packing_fraction_db_mix_dT*inverse_attraction_term_sum +
        0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT + 2.0*
        attraction_term_sum_powm2*dpacking_fraction_dT_2*dpacking_fraction_db_mix + 0.3431457505076198*
        attraction_term_sum*attraction_term_sum_powm3_2*dpacking_fraction_dT_2*dpacking_fraction_db_mix)
    attraction_term_sum_powm2_4 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2
    d2attraction_term_db_mix_dT = (0.3535533905932738*attraction_term_sum_2*attraction_term_sum_10*
        inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_3*dpacking_fraction_dT_2*
        inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*attraction_term_sum_3*
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2)
    one_minus_packing_fraction_powm2_2 = inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction
    d2F_db_mix_dT = (a_over_RT*covolume1_powm2*dattraction_term_dT +
        attraction_term*covolume1_powm2*da_over_RT_dT -
        a_over_RT*d2attraction_term_db_mix_dT*inverse_covolume1 -
        da_over_RT_dT*dattraction_term_db_mix*inverse_covolume1 + (d2packing_fraction_db_mix_dT*
        inverse_one_minus_packing_fraction + dpacking_fraction_dT_2*dpacking_fraction_db_mix*
        one_minus_packing_fraction_powm2_2))
    d2a_over_RT_da_mix_dT = -R*RT_powm2
    d2F_da_mix_dT = (-attraction_term*d2a_over_RT_da_mix_dT*inverse_covolume1 -
        da_over_RT_da_mix*dattraction_term_dT*inverse_covolume1)
    sign_sqrt_alpha2_sum = np.sign(sqrt_alpha2_sum)
    dsqrt_a2_dT = 0.5*T_powm0p5*inverse_sqrt_Tc2*kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2
    da_mix_row2_dT = dsqrt_a1_dT*one_minus_k12
    dda_mix_dy2_dT = 2.0*a_mix_row2*dsqrt_a2_dT + 2.0*da_mix_row2_dT*sqrt_a2
    dln_phi2_dT = (covolume2*d2F_db_mix_dT - dZ_dT*inverse_Z_largest + d2F_da_mix_dT*da_mix_dy2 +
        dF_da_mix*dda_mix_dy2_dT + dpacking_fraction_dT_2*inverse_one_minus_packing_fraction)
    d2packing_fraction_dV_dT_2 = 2.0*V_ideal_powm2*Z_largest_powm3*covolume1*dZ_dT + d2packing_fraction_dV_dT
    dpacking_fraction_dT_3 = dpacking_fraction_dT - Z_largest_powm2*covolume1*dZ_dT*inverse_V_ideal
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
        a_over_RT*d2attraction_term_dV_dT_2*inverse_covolume1 + F_product)
    del (ln_Z, dF_db_mix, repulsion_term, packing_fraction_2, sqrt_alpha1_sum, d2F_dV_dT, dpressure_dT,
        d2F_dV_dZ, sqrt_alpha2_sum, T_powm0p5, d2F_db_mix_dT, F_product)
    dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
    d2V_ideal_dT2 = (2.0*dP_sat_dT*dP_sat_dT*P_sat_powm2*inverse_P_sat*RT - P_sat_powm2*RT*d2P_sat_dT2 -
        2.0*P_sat_powm2*R*dP_sat_dT)
    d3packing_fraction_dV_dT2 = (2.0*V_ideal_powm3*Z_largest_powm2*covolume1*d2V_ideal_dT2 - 6.0*
        V_ideal_powm2*V_ideal_powm2*Z_largest_powm2*covolume1*dV_ideal_dT_pow2 - 4.0*V_ideal_powm3*
        Z_largest_powm3*covolume1*dV_ideal_dT*dZ_dT)
    d2packing_fraction_dT2 = (2.0*V_ideal_powm3*covolume1*dV_ideal_dT_pow2*inverse_Z_largest -
        V_ideal_powm2*covolume1*d2V_ideal_dT2*inverse_Z_largest +
        V_ideal_powm2*Z_largest_powm2*covolume1*dV_ideal_dT*dZ_dT)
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
    d2sqrt_a1_dT2 = -0.25*T_powm1p5*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1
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
    d3F_dV_dT2 = (d3repulsion_term_dV_dT2 - a_over_RT*d3attraction_term_dV_dT2*inverse_covolume1 -
        d2a_over_RT_dT2*dattraction_term_dV*inverse_covolume1 -
        d2attraction_term_dV_dT*da_over_RT_dT*inverse_covolume1 -
        d2attraction_term_dV_dT_2*da_over_RT_dT*inverse_covolume1)
    d2pressure_dT2 = ((pressure_product - d2F_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R +
        (2.0*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d3F_dV_dT2 -
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT +
        R*pressure_product_minus_d2F_dV_dT)
    d3packing_fraction_dV_dZ_dT = (-6.0*Z_largest_powm2*Z_largest_powm2*V_ideal_powm2*covolume1*dZ_dT -
        4.0*V_ideal_powm3*Z_largest_powm3*covolume1*dV_ideal_dT)
    d2packing_fraction_dZ_dT = (V_ideal_powm2*Z_largest_powm2*covolume1*dV_ideal_dT +
        2.0*Z_largest_powm3*covolume1*dZ_dT*inverse_V_ideal)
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
    d3F_dV_dZ_dT = (d3repulsion_term_dV_dZ_dT - a_over_RT*d3attraction_term_dV_dZ_dT*inverse_covolume1 -
        d2attraction_term_dV_dZ*da_over_RT_dT*inverse_covolume1)
    del (dpacking_fraction_dV, inverse_one_minus_packing_fraction_2, one_minus_packing_fraction_powm2,
        d2packing_fraction_dV_dZ, dpacking_fraction_dZ, d2packing_fraction_dV_dT_2, dpacking_fraction_dT_3,
        one_minus_packing_fraction_powm3, d3packing_fraction_dV_dZ_dT, d2packing_fraction_dZ_dT,
        d2attraction_term_dV_dZ, d3attraction_term_dV_dZ_dT, d3repulsion_term_dV_dZ_dT)
    d2pressure_dZ_dT = ((V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - d3F_dV_dZ_dT +
        2.0*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + R*pressure_sum)
    d2Z_dT2 = ((d2P_sat_dT2 - d2pressure_dT2)*inverse_dpressure_dZ - inverse_dpressure_dZ*
        inverse_dpressure_dZ*d2pressure_dZ_dT*dP_sat_dT_minus_dpressure_dT)
    d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0*dV_ideal_dT*dZ_dT
    del (RT, inverse_V_ideal, V_ideal_powm2, Z_largest_powm3, pressure_sum, d3F_dV_dZ_dT,
        dP_sat_dT_minus_dpressure_dT, inverse_dpressure_dZ, d2pressure_dT2, d2pressure_dZ_dT, V_ideal,
        Z_largest, dV_ideal_dT, d2V_ideal_dT2)
    V_powm3 = V_powm2*dpacking_fraction_db_mix
    dV_dT_pow2 = dV_dT*dV_dT
    d2packing_fraction_dT2_2 = 2.0*V_powm3*covolume1*dV_dT_pow2 - V_powm2*covolume1*d2V_dT2
    dpacking_fraction_dT_pow2 = dpacking_fraction_dT_2*dpacking_fraction_dT_2
    d2attraction_term_dT2 = (0.3535533905932738*(2.414213562373095*d2packing_fraction_dT2_2*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        d2packing_fraction_dT2_2 + 2.0*attraction_term_sum_powm2*dpacking_fraction_dT_pow2 +
        0.3431457505076198*attraction_term_sum*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2)*
        attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624*attraction_term_sum_9*
        dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.8535533905932737*attraction_term_sum_2*
        attraction_term_sum_9*attraction_term_sum_powm2_4*dpacking_fraction_dT_2)
    d3packing_fraction_db_mix_dT2 = 2.0*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
    d3attraction_term_db_mix_dT2 = (0.3535533905932738*(2.414213562373095*d3packing_fraction_db_mix_dT2*
        inverse_attraction_term_sum + 0.41421356237309503*attraction_term_sum*attraction_term_sum_powm2*
        d3packing_fraction_db_mix_dT2 + 0.4264068711928515*attraction_term_sum_powm2*
        attraction_term_sum_powm2*attraction_term_sum*dpacking_fraction_dT_pow2*dpacking_fraction_db_mix +
        4.0*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2 + 2.0*
        attraction_term_sum_powm2*d2packing_fraction_dT2_2*dpacking_fraction_db_mix + 0.3431457505076198*
        attraction_term_sum*attraction_term_sum_powm3_2*d2packing_fraction_dT2_2*dpacking_fraction_db_mix +
        0.6862915010152396*attraction_term_sum*attraction_term_sum_powm3_2*d2packing_fraction_db_mix_dT*
        dpacking_fraction_dT_2 + 2.4852813742385704*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2*
        dpacking_fraction_db_mix)*attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.2928932188134525*
        attraction_term_sum_10*dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.14644660940672624*
        attraction_term_sum_3*d2packing_fraction_dT2_2*inverse_attraction_term_sum_2 + 4.121320343559643*
        attraction_term_sum_powm2_4*inverse_attraction_term_sum_2*attraction_term_sum_2*attraction_term_sum_3*
        dpacking_fraction_dT_pow2 + 0.7071067811865476*attraction_term_sum_3*attraction_term_sum_powm2_4*
        dpacking_fraction_dT_pow2 - 1.7071067811865475*attraction_term_sum_2*attraction_term_sum_10*
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2 - 0.8535533905932737*attraction_term_sum_2*
        attraction_term_sum_3*attraction_term_sum_powm2_4*d2packing_fraction_dT2_2)
    d3repulsion_term_db_mix_dT2 = (d3packing_fraction_db_mix_dT2*inverse_one_minus_packing_fraction +
        d2packing_fraction_dT2_2*dpacking_fraction_db_mix*one_minus_packing_fraction_powm2_2 + 2.0*
        inverse_one_minus_packing_fraction*one_minus_packing_fraction_powm2_2*dpacking_fraction_dT_pow2*
        dpacking_fraction_db_mix + 2.0*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2*
        one_minus_packing_fraction_powm2_2)
    d3F_db_mix_dT2 = (a_over_RT*covolume1_powm2*d2attraction_term_dT2 +
        attraction_term*covolume1_powm2*d2a_over_RT_dT2 -
        a_over_RT*d3attraction_term_db_mix_dT2*inverse_covolume1 -
        d2a_over_RT_dT2*dattraction_term_db_mix*inverse_covolume1 - 2.0*d2attraction_term_db_mix_dT*
        da_over_RT_dT*inverse_covolume1 + 2.0*covolume1_powm2*da_over_RT_dT*dattraction_term_dT +
        d3repulsion_term_db_mix_dT2)
    d2da_mix_dy2_dT2 = (2.0*d2sqrt_a1_dT2*one_minus_k12*sqrt_a2 - 0.5*T_powm1p5*inverse_sqrt_Tc2*kappa_pr2*
        sign_sqrt_alpha2_sum*sqrt_a_c2*a_mix_row2 + 4.0*da_mix_row2_dT*dsqrt_a2_dT)
    d3F_da_mix_dT2 = (-2.0*RT_powm3*R_pow2*attraction_term*inverse_covolume1 -
        d2attraction_term_dT2*da_over_RT_da_mix*inverse_covolume1 - 2.0*d2a_over_RT_da_mix_dT*
        dattraction_term_dT*inverse_covolume1)
    d2ln_phi2_dT2 = (covolume2*d3F_db_mix_dT2 - (d2Z_dT2*inverse_Z_largest - dZ_dT*dZ_dT*Z_largest_powm2) +
        d2da_mix_dy2_dT2*dF_da_mix + d3F_da_mix_dT2*da_mix_dy2 + 2.0*d2F_da_mix_dT*dda_mix_dy2_dT +
        (d2packing_fraction_dT2_2*inverse_one_minus_packing_fraction + dpacking_fraction_dT_pow2*
        one_minus_packing_fraction_powm2_2))
    return (ln_phi2, dln_phi2_dT, d2ln_phi2_dT2)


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


def _saturation_pressure_dT2(solvent, T):
    """The solvent's vapour pressure in Pa. With derivatives by T."""
    Pc = PC_OF[solvent]
    Tc = TC_OF_3[solvent]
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
        dt_dT_pow2 = dt_dT*dt_dT
        inverse_t = 1.0/t
        t_powm0p5 = inverse_t*sqrt_t
        t_pow5p5 = t*t_pow4*sqrt_t
        wagner_sum = (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5)
        dwagner_sum_dT = (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5)
        d2wagner_sum_dT2 = (1.3830619425*dt_dT_pow2*t_powm0p5 - 191.5424628*dt_dT_pow2*t_pow2 -
            70.7198982*dt_dT_pow2*t + 198.456484625*dt_dT_pow2*t_pow1p5 + 87.809719725*dt_dT_pow2*t_pow5p5)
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
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow1p6 = t*t_pow0p6
        inverse_t = 1.0/t
        t_powm0p11 = inverse_t*t_pow0p89
        wagner_sum = 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3
        dwagner_sum_dT = (28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 -
            55.62256*dt_dT*t + 46.7455212*dt_dT*t_pow0p89)
        d2wagner_sum_dT2 = (56.135478*dt_dT_pow2*t - 55.62256*dt_dT_pow2 - 86.29997688*dt_dT_pow2*t_pow1p6 +
            41.603513868*dt_dT_pow2*t_powm0p11)
    elif solvent == "CO2":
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
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
        dwagner_sum_dT = (2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
            3.2927194*dt_dT*t)
        d2wagner_sum_dT2 = (1.45434135*dt_dT_pow2*t_powm0p5 - 3.2927194*dt_dT_pow2 -
            39.5947608*dt_dT_pow2*t_pow2)
    else:
        wagner_sum = np.nan
        dwagner_sum_dT = d2wagner_sum_dT2 = 0.0
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    d2ln_Pr_sat_dT2 = (d2wagner_sum_dT2*inverse_Tr - 2.0*Tr_powm2*dTr_dT*dwagner_sum_dT +
        2.0*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum)
    d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat
    ln_P_sat = ln_Pr_sat + np.log(Pc)
    return (P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)


def _saturated_liquid_dT2(solvent, T):
    """The saturated liquid's molar density. With derivatives by T."""
    if solvent == "H2O":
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
        t_pow14p33 = t_pow7*t_pow7*t_pow0p3333
        t_pow8 = t_pow4*t_pow4
        t_pow9 = t*t_pow8
        t_pow18 = t_pow9*t_pow9
        t_pow36p67 = t_pow18*t_pow18*t_pow0p6667
        dt_dT = -inverse_Tc
        t_pow12 = t_pow6*t_pow6
        t_pow13p33 = t*t_pow12*t_pow0p3333
        t_pow4p333 = t_pow0p3333*t_pow4
        t_pow17 = t_pow8*t_pow8*t
        t_pow34 = t_pow17*t_pow17
        t_pow35p67 = t*t_pow34*t_pow0p6667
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
        density_excess = (1.99274064*t_pow0p3333 - 0.510839303*t_pow1p667 - 1.75493479*t_pow5p333 -
            45.5170352*t_pow14p33 - 674694.45*t_pow36p67 + 1.09965342*t_pow0p6667)
        ddensity_excess_dT = (0.66424688*dt_dT*t_powm0p6667 - 652.4108378666666*dt_dT*t_pow13p33 -
            0.8513988383333333*dt_dT*t_pow0p6667 - 9.359652213333334*dt_dT*t_pow4p333 -
            24738796.5*dt_dT*t_pow35p67 + 0.73310228*dt_dT*t_powm0p3333)
        d2density_excess_dT2 = (-40.558492924444444*dt_dT_pow2*t_pow3p333 - 882350408.5*dt_dT_pow2*t_pow34p67
            - 8698.811171555555*dt_dT_pow2*t_pow12p33 - 0.5675992255555555*dt_dT_pow2*t_powm0p3333 -
            0.24436742666666667*dt_dT_pow2*t_powm1p333 - 0.44283125333333334*dt_dT_pow2*t_powm1p667)
    elif solvent == "D2O":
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
        t_pow11p3 = t*t_pow10*t_pow0p3
        t_pow1p6 = t*t_pow0p6
        inverse_t = 1.0/t
        t_powm0p626 = inverse_t*t_pow0p374
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow10p3 = t_pow0p3*t_pow10
        t_powm2 = inverse_t*inverse_t
        t_powm1p626 = t_pow0p374*t_powm2
        t_powm0p55 = inverse_t*t_pow0p45
        density_excess = 2.7072*t_pow0p374 - 45.663*t_pow12p3 - 1.3069*t_pow2p6 + 0.58662*t_pow1p45
        ddensity_excess_dT = (1.0124928*dt_dT*t_powm0p626 - 561.6549*dt_dT*t_pow11p3 - 3.39794*dt_dT*t_pow1p6
            + 0.850599*dt_dT*t_pow0p45)
        d2density_excess_dT2 = (0.38276955*dt_dT_pow2*t_powm0p55 - 6346.70037*dt_dT_pow2*t_pow10p3 -
            0.6338204928*dt_dT_pow2*t_powm1p626 - 5.436704*dt_dT_pow2*t_pow0p6)
    elif solvent == "CO2":
        Tc = TC_OF_3[solvent]
        inverse_Tc = 1.0/Tc
        t = (Tc - T)*inverse_Tc
        ln_t = np.log(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow1p667 = t*t_pow0p6667
        sqrt_t = np.sqrt(t)
        t_pow0p34 = np.exp(0.34*ln_t)
        t_pow0p8333 = np.sqrt(t_pow0p3333)*t_pow0p6667
        density_excess_exp = np.exp(1.9245108*t_pow0p34 - 0.32731127*t_pow1p667 - 0.62385555*sqrt_t +
            0.39245142*t*t_pow0p8333)
        dt_dT = -inverse_Tc
        inverse_t = 1.0/t
        density_excess_sum = (0.71949427*dt_dT*t_pow0p8333 - 0.5455187833333334*dt_dT*t_pow0p6667 -
            0.311927775*inverse_t*sqrt_t*dt_dT + 0.654333672*inverse_t*t_pow0p34*dt_dT)
        dt_dT_pow2 = dt_dT*dt_dT
        t_powm2 = inverse_t*inverse_t
        t_powm1p66 = t_pow0p34*t_powm2
        t_powm0p3333 = inverse_t*t_pow0p6667
        t_powm1p5 = sqrt_t*t_powm2
        t_powm0p1667 = inverse_t*t_pow0p8333
        density_excess_sum_pow2 = density_excess_sum*density_excess_sum
        density_excess = density_excess_exp - 1.0
        ddensity_excess_dT = density_excess_exp*density_excess_sum
        d2density_excess_dT2 = ((0.1559638875*dt_dT_pow2*t_powm1p5 - 0.43186022352*dt_dT_pow2*t_powm1p66 -
            0.3636791888888889*dt_dT_pow2*t_powm0p3333 + 0.5995785583333333*dt_dT_pow2*t_powm0p1667)*
            density_excess_exp + density_excess_exp*density_excess_sum_pow2)
    else:
        density_excess = np.nan
        ddensity_excess_dT = d2density_excess_dT2 = 0.0
    rho_c = RHO_C_OF[solvent]
    rho_liquid = (1.0 + density_excess)*rho_c
    drho_liquid_dT = ddensity_excess_dT*rho_c
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c
    return (rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)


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
