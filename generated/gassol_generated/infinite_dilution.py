# Generated from derivations/henry/infinite_dilution.py by templates/python/module.py.j2. Do not edit; run: python build.py infinite_dilution
"""A solute's fugacity coefficient in saturated vapour, and KD from Henry's constant.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

BETA_V_OF = {"N2": 1.0227092590982771, "O2": 1.0, "Ar": 1.003766, "CO": 1.033802, "CH4": 1.000482232436034,
    "H2": 0.904142159}
V_CROSS_OF = {"N2": 9.611136630477587e-05, "O2": 9.034941207476363e-05, "Ar": 8.51353548524172e-05, "CO":
    9.31538651703663e-05, "CH4": 9.662602881080061e-05, "H2": 9.03434547491753e-05}
BETA_T_OF = {"N2": 0.994139547368264, "O2": 1.0, "Ar": 0.998705, "CO": 0.989782, "CH4": 0.9778765215758676,
    "H2": 0.942320195}
T_CROSS_OF = {"N2": 216.9943258486544, "O2": 223.75884296262998, "Ar": 222.56857241156908, "CO":
    233.60395019330068, "CH4": 234.88187316948932, "H2": 179.00715135782036}
B_OF = {"He": 1.4718136754730619e-05, "Ne": 1.079014180975408e-05, "Ar": 2.0043030270951288e-05, "Kr":
    2.4522656786454822e-05, "Xe": 3.2080000545599235e-05, "H2": 1.653769942843769e-05, "D2":
    1.4765597869857503e-05, "N2": 2.403707313054655e-05, "O2": 1.98160521776185e-05, "CO":
    2.4566449416871585e-05, "CO2": 2.666558478302845e-05, "H2S": 2.6818234503316704e-05, "CH4":
    2.680096489317975e-05, "C2H6": 4.053450336932224e-05, "SF6": 5.490323241734005e-05, "H2O":
    1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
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
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def fugacity_coefficient(solvent, gas, T):
    """The solute's fugacity coefficient at infinite dilution in the solvent's saturated vapour.

        phi = exp(ln_phi_infinite)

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

    def if_ln_phi_infinite(T, gas):
        R = 8.31446261815324
        rho_c = 10624.906270876032
        Tc = 304.1282
        inverse_Tc = 1.0/Tc
        t = (Tc - T)*inverse_Tc
        ln_t = np.log(t)
        t_pow0p34 = np.exp(0.34*ln_t)
        sqrt_t = np.sqrt(t)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow2 = t*t
        t_pow4 = t_pow2*t_pow2
        t_pow4p667 = t_pow0p6667*t_pow4
        t_pow2p333 = t_pow0p3333*t_pow2
        rho_vapor = (rho_c*np.exp(-4.6008549*t - 1.7074879*t_pow0p34 - 0.8227467*sqrt_t -
            29.742252*t_pow4p667 - 10.111178*t_pow2p333))
        Pc = 7377300.0
        Tr = inverse_Tc*T
        t_pow1p5 = sqrt_t*t
        wagner_sum = 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2
        ln_Pr_sat = wagner_sum/Tr
        del (ln_t, t_pow0p6667, t_pow0p3333, t_pow0p34, t_pow4p667, t_pow2p333, sqrt_t, t, t_pow2, t_pow4,
            t_pow1p5, Tr, wagner_sum)
        P_sat = Pc*np.exp(ln_Pr_sat)
        inverse_T = 1.0/T
        Z_vapor = P_sat*inverse_T/(R*rho_vapor)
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
        del (ln_Pr_sat, P_sat, exponent, beta_v, v_cross, rho_vapor, dv_reducing_dn2, dexponent_dn2,
            exponent_2, dexponent_dn2_2, exponent_3, dexponent_dn2_3)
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
        del (exponent_4, dexponent_dn2_4, exponent_5, dexponent_dn2_5, tau_pow28, exponent_6,
            dexponent_dn2_6, exponent_7, dexponent_dn2_7, tau_offset_pow2, tau_offset_pow2_2, exponent_8)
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
        del (dexponent_dn2_8, tau_offset_pow2_3, exponent_9, dexponent_dn2_9, tau_offset_pow2_4, beta_T,
            T_cross, inverse_T, dT_reducing_dn2, tau_factor1, tau_factor2, tau_factor4, tau_factor5,
            tau_factor6, dtau_factor1_dn2, dtau_factor2_dn2, dtau_factor4_dn2, dtau_factor5_dn2,
            dtau_factor6_dn2)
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
        del (tau_factor1_2, tau_factor4_2, tau_factor7, dtau_factor1_dn2_2, dtau_factor4_dn2_2,
            dtau_factor7_dn2, tau_factor2_2, tau_factor3, dtau_factor2_dn2_2, dtau_factor3_dn2, tau_pow20,
            tau_pow21)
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
            dtau_factor5_dn2_2, dtau_factor6_dn2_2, dtau_factor7_dn2_2, dtau_factor8_dn2, tau_pow26,
            tau_pow27)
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
            del (theta, dtheta_dn2, square_pow2p5, Delta_powm0p125, Delta_pow0p875, dDelta_b_dn2,
                square_pow3, theta_pow2, sqrt_Delta_2, Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2)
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
            del (square, decay_11, ddecay_dn2_11, Delta_2, inverse_Delta_2, square_pow2, dsquare_dn2,
                factors, Delta_powm0p125_2, dDelta_dn2_2, Delta_pow0p875_2, psi_delta_2, dpsi_delta_dn2_2,
                dDelta_b_dn2_2)
            ln_Delta = np.log(Delta)
            Delta_pow0p925 = np.exp(0.925*ln_Delta)
            critical_term_3 = Delta_pow0p925*psi_delta
            Delta_powm0p075 = Delta_pow0p925*inverse_Delta
            dDelta_b_dn2_3 = 0.925*Delta_powm0p075*dDelta_dn2
            dcritical_term_dn2_3 = Delta_pow0p925*dpsi_delta_dn2 + dDelta_b_dn2_3*psi_delta
            return (0.0550686686128*critical_term_2*dpsi_tau_dn2 - 0.666422765408*critical_term*dpsi_tau_dn2
                - 0.666422765408*dcritical_term_dn2*psi_tau + 0.0550686686128*dcritical_term_dn2_2*psi_tau +
                0.726086323499*critical_term_3*dpsi_tau_dn2 + 0.726086323499*dcritical_term_dn2_3*psi_tau,)

        def else_dcritical_terms_dn2():
            return (0.0,)

        (dcritical_terms_dn2,) = (_branch(275.0*tau_offset_pow2_5 < 70.0, if_dcritical_terms_dn2,
            (delta_offset_pow2, tau, delta, tau_offset_pow2_5, dtau_dn2, tau_offset_5, ddelta_dn2,
            delta_offset), else_dcritical_terms_dn2, ()))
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
        del (dbell_dn2_3, tau_factor3_2, dtau_factor3_dn2_2, tau_offset_4, bell_4, dbell_dn2_4,
            tau_factor3_3, dtau_factor3_dn2_3, delta_offset, tau_offset_5, tau_offset_pow2_5, dtau_dn2,
            tau_powm0p25)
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
        del (ddelta_dn2, tau_factor1_3, dtau_factor1_dn2_3, dtau_factor2_dn2_4, dtau_factor3_dn2_4,
            tau_factor2_4, tau_factor3_4, ddecay_dn2, polynomial, ddecay_dn2_2, polynomial_2, ddecay_dn2_3,
            polynomial_3, ddecay_dn2_4, polynomial_4, decay_5, ddecay_dn2_5, polynomial_5, decay_6,
            ddecay_dn2_6, polynomial_6, ddecay_dn2_7, polynomial_7, ddecay_dn2_8, polynomial_8, ddecay_dn2_9,
            polynomial_9, dpolynomial_dn2, dpolynomial_dn2_2, dpolynomial_dn2_3, dpolynomial_dn2_4,
            dpolynomial_dn2_5, dpolynomial_dn2_6, dpolynomial_dn2_7, dpolynomial_dn2_8, dpolynomial_dn2_9,
            dcritical_terms_dn2, dpolynomial_dn2_10)

        def if_solute_part(tau_pow2, tau_pow0p75, sqrt_tau, tau_pow3, tau, tau_pow0p25, tau_pow2p5, delta,
            delta_pow3, delta_pow4, delta_pow6, delta_pow7, delta_pow8, tau_pow4, tau_pow6, delta_pow2,
            delta_pow5, tau_pow16, tau_pow11, tau_pow15, tau_pow12, tau_pow7, delta_pow9, bell_3, bell_2,
            decay, decay_2, decay_3, decay_4, decay_7, decay_8, decay_9, tau_pow8):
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
                decay_4*polynomial_13 + decay_7*polynomial_14 + decay_8*polynomial_15 + decay_9*polynomial_16
                + polynomial_17)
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

        def else_solute_part(gas, tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4,
            delta, delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8,
            tau_pow22, tau, tau_pow11, tau_pow23, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, inverse_tau,
            tau_pow2, decay_2, decay_4, tau_pow10, tau_pow14, tau_pow13, delta_pow9, tau_pow24, tau_pow0p75,
            tau_pow0p25, decay, decay_3, decay_9, tau_pow12, delta_offset_pow2):

            def if_solute_part_2(tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta,
                delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8,
                tau_pow22, tau, tau_pow11, tau_pow23, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5,
                inverse_tau, tau_pow2, decay_2, decay_4):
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
                del (tau_pow5p5, tau_pow3p5, tau_pow8p5, tau_pow6p5, tau_factor1_11, tau_factor10_2,
                    tau_factor2_10, tau_factor3_11, tau_factor5_6, tau_factor6_5, tau_factor7_4,
                    tau_factor8_6)
                tau_factor2_11 = -2.626173276e-05*tau_pow22
                tau_pow9 = tau*tau_pow8
                tau_pow18 = tau_pow9*tau_pow9
                tau_factor3_12 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18
                tau_factor4_7 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23
                tau_pow17 = tau*tau_pow16
                tau_factor5_7 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17
                polynomial_24 = (delta_pow2*tau_factor2_11 + delta_pow3*tau_factor3_12 +
                    delta_pow4*tau_factor4_7 + delta_pow5*tau_factor5_7)
                tau_factor1_12 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5
                tau_powm0p5 = inverse_tau*sqrt_tau
                tau_factor2_12 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 + 0.09771730573*tau_pow1p5
                tau_factor3_13 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau
                tau_factor7_5 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2
                tau_factor8_7 = -8.687645072e-05*tau_pow2
                polynomial_25 = (0.0005454628515*delta_pow6 + delta*tau_factor1_12 +
                    delta_pow2*tau_factor2_12 + delta_pow3*tau_factor3_13 + delta_pow7*tau_factor7_5 +
                    delta_pow8*tau_factor8_7)
                del (tau_pow9, tau_pow18, tau_pow17, tau_factor2_11, tau_factor3_12, tau_factor4_7,
                    tau_factor5_7, tau_powm0p5, tau_factor1_12, tau_factor2_12, tau_factor3_13,
                    tau_factor7_5, tau_factor8_7)
                alpha_r_2 = decay_2*polynomial_23 + decay_4*polynomial_24 + polynomial_25
                return (alpha_r_2,)

            def else_solute_part_2(gas, sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
                delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2,
                delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9,
                tau_pow24, tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9,
                tau_pow12, tau_pow1p5, delta_offset_pow2, inverse_tau):

                def if_solute_part_3(sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
                    delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6,
                    delta_pow2, delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6,
                    delta_pow9, tau_pow24, tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3,
                    decay_4, decay_9):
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
                    del (tau_factor5_10, tau_factor6_7, tau_offset_7, tau_offset_pow2_7, bell_6,
                        tau_offset_8, tau_offset_pow2_8, tau_offset_9, bell_7, bell_8, tau_offset_pow2_9,
                        bell_9)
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
                    del (base_pow2_4, exponent_16, tau_pow0p73, tau_pow2p73, tau_factor1_18, base_5,
                        base_pow2_5, exponent_17, tau_pow0p08, tau_pow1p08, tau_factor2_16, ln_tau)
                    tau_pow3p22 = tau_pow0p22*tau_pow3
                    tau_factor2_17 = -0.0656*tau_pow3p22
                    tau_pow2p9 = tau_pow0p9*tau_pow2
                    tau_factor3_18 = 0.0237*tau_pow2p9
                    polynomial_36 = delta_pow2*tau_factor2_17 + delta_pow3*tau_factor3_18
                    departure_2 = (decay_16*polynomial_32 + decay_17*polynomial_33 + decay_18*polynomial_34 +
                        decay_19*polynomial_35 + polynomial_36)
                    return (alpha_r_3 + departure_2,)

                def else_solute_part_3(gas, tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                    tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7,
                    decay, decay_2, decay_3, tau_pow2, tau_pow4, delta_pow6, tau_pow5, tau_pow8, tau_pow10,
                    delta_pow8, tau_pow22, delta_offset_pow2, inverse_tau, delta_pow10, delta_pow9, decay_4,
                    decay_9, tau_pow7):

                    def if_solute_part_4(tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                        tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5,
                        delta_pow7, decay, decay_2, decay_3, tau_pow2, tau_pow4):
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
                            tau_offset_pow2_11, tau_pow0p38, bell_11, tau_pow4p38, tau_factor1_22,
                            tau_pow0p26, ln_tau)
                        tau_pow2p82 = tau_pow0p82*tau_pow2
                        tau_factor1_23 = 1.861*tau_pow2p82 - 4.017*tau_pow3p26
                        polynomial_44 = delta*tau_factor1_23
                        departure_3 = (decay*polynomial_41 + decay_20*polynomial_42 + decay_21*polynomial_43
                            + polynomial_44)
                        return (alpha_r_4 + departure_3,)

                    def else_solute_part_4(gas, tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                        delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                        delta_pow8, tau_pow14, tau_pow22, delta_offset_pow2, inverse_tau, sqrt_tau, tau_pow3,
                        tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3, decay_4, decay_9,
                        tau_pow7):

                        def if_solute_part_5(tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                            delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                            delta_pow8, tau_pow14, tau_pow22, delta_offset_pow2, inverse_tau, sqrt_tau,
                            tau_pow3, tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3, decay_4,
                            decay_9, tau_pow7):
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
                            del (tau_factor1_24, tau_factor5_12, tau_factor6_8, tau_factor1_25,
                                tau_factor2_21, tau_factor3_21, tau_factor4_14, tau_factor3_22,
                                tau_factor5_13, tau_factor8_10, tau_pow9, tau_pow18)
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
                            del (tau_factor2_22, tau_factor3_23, tau_factor4_15, tau_factor5_14,
                                tau_factor6_9, tau_offset_12, tau_offset_pow2_12, bell_12, tau_factor2_23,
                                exponent_20, tau_offset_9, tau_offset_pow2_9)
                            tau_factor0 = (12.71069467*bell_8*tau - 6.287171518*bell_8 -
                                6.423953466*bell_8*tau_pow2)
                            tau_powm0p5 = inverse_tau*sqrt_tau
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
                            del (bell_8, tau_powm0p5, tau_pow4p5, tau_factor1_26, tau_factor10_4,
                                tau_factor2_24, tau_factor4_16, tau_factor8_11, tau_factor9_3, polynomial_45,
                                polynomial_46, polynomial_47, polynomial_48, polynomial_49, decay_22,
                                tau_factor0, polynomial_50)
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
                                del (bell_13, tau_pow4p187, tau_factor2_27, delta_offset_5,
                                    delta_offset_pow2_5, exponent_24, tau_offset_14, tau_offset_pow2_14,
                                    tau_pow0p646, bell_14, tau_pow5p646, tau_factor1_30)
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
                                    tau_offset_pow2_15, bell_15, tau_pow0p791, tau_factor3_26,
                                    delta_offset_7, delta_offset_pow2_7, exponent_26, tau_offset_16)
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
                                del (tau_factor1_32, tau_pow0p6844, tau_pow0p989, tau_pow0p489,
                                    tau_pow0p1444, tau_pow1p144, tau_pow0p803, ln_tau, tau_pow0p409,
                                    tau_pow1p409, tau_factor1_33, tau_factor2_28, tau_factor3_27,
                                    tau_factor4_17)
                                alpha_r_6 = (decay*polynomial_55 + decay_25*polynomial_56 +
                                    decay_26*polynomial_57 + decay_27*polynomial_58 + decay_28*polynomial_59
                                    + decay_29*polynomial_60 + polynomial_61)
                                return (alpha_r_6,)

                            def else_solute_part_6():
                                return (np.nan,)

                            (solute_part,) = (_branch(gas == "H2", if_solute_part_6, (tau, delta, delta_pow3,
                                tau_pow4, delta_pow2, tau_pow5, tau_pow7, tau_pow2, delta_pow4, decay),
                                else_solute_part_6, ()))
                            return (solute_part,)

                        (solute_part_2,) = (_branch(gas == "CH4", if_solute_part_5, (tau_pow2, tau,
                            delta_pow4, delta_pow2, delta, delta_pow5, delta_pow6, tau_pow5, tau_pow4,
                            delta_pow3, tau_pow12, tau_pow8, tau_pow10, delta_pow8, tau_pow14, tau_pow22,
                            delta_offset_pow2, inverse_tau, sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10,
                            delta_pow9, decay, decay_2, decay_3, decay_4, decay_9, tau_pow7),
                            else_solute_part_5, (gas, tau, delta, delta_pow3, tau_pow4, delta_pow2, tau_pow5,
                            tau_pow7, tau_pow2, delta_pow4, decay)))
                        return (solute_part_2,)

                    (solute_part_3,) = (_branch(gas == "CO", if_solute_part_4, (tau_pow0p25, sqrt_tau, tau,
                        tau_pow0p75, delta_pow2, delta_pow5, tau_pow3, delta, delta_pow4, tau_pow14,
                        tau_pow12, delta_pow3, tau_pow1p5, delta_pow7, decay, decay_2, decay_3, tau_pow2,
                        tau_pow4), else_solute_part_4, (gas, tau_pow2, tau, delta_pow4, delta_pow2, delta,
                        delta_pow5, delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8,
                        tau_pow10, delta_pow8, tau_pow14, tau_pow22, delta_offset_pow2, inverse_tau,
                        sqrt_tau, tau_pow3, tau_pow1p5, delta_pow10, delta_pow9, decay, decay_2, decay_3,
                        decay_4, decay_9, tau_pow7)))
                    return (solute_part_3,)

                (solute_part_4,) = (_branch(gas == "Ar", if_solute_part_3, (sqrt_tau, tau_pow3, tau,
                    tau_pow2, tau_pow4, delta_pow7, delta, delta_pow10, delta_pow3, delta_pow4, delta_pow5,
                    tau_pow7, tau_pow5, tau_pow6, delta_pow2, delta_pow8, tau_pow10, tau_pow14, tau_pow13,
                    tau_pow11, tau_pow8, delta_pow6, delta_pow9, tau_pow24, tau_pow22, tau_pow0p75,
                    tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9), else_solute_part_3, (gas,
                    tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5, tau_pow3, delta,
                    delta_pow4, tau_pow14, tau_pow12, delta_pow3, tau_pow1p5, delta_pow7, decay, decay_2,
                    decay_3, tau_pow2, tau_pow4, delta_pow6, tau_pow5, tau_pow8, tau_pow10, delta_pow8,
                    tau_pow22, delta_offset_pow2, inverse_tau, delta_pow10, delta_pow9, decay_4, decay_9,
                    tau_pow7)))
                return (solute_part_4,)

            (solute_part_5,) = (_branch(gas == "O2", if_solute_part_2, (tau_pow5, tau_pow6, sqrt_tau,
                tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta, delta_pow10, delta_pow2, delta_pow3,
                delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22, tau, tau_pow11, tau_pow23,
                tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5, inverse_tau, tau_pow2, decay_2, decay_4),
                else_solute_part_2, (gas, sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
                delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2,
                delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9,
                tau_pow24, tau_pow22, tau_pow0p75, tau_pow0p25, decay, decay_2, decay_3, decay_4, decay_9,
                tau_pow12, tau_pow1p5, delta_offset_pow2, inverse_tau)))
            return (solute_part_5,)

        (solute_part_6,) = (_branch(gas == "N2", if_solute_part, (tau_pow2, tau_pow0p75, sqrt_tau, tau_pow3,
            tau, tau_pow0p25, tau_pow2p5, delta, delta_pow3, delta_pow4, delta_pow6, delta_pow7, delta_pow8,
            tau_pow4, tau_pow6, delta_pow2, delta_pow5, tau_pow16, tau_pow11, tau_pow15, tau_pow12, tau_pow7,
            delta_pow9, bell_3, bell_2, decay, decay_2, decay_3, decay_4, decay_7, decay_8, decay_9,
            tau_pow8), else_solute_part, (gas, tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8,
            tau_pow4, delta, delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7,
            delta_pow8, tau_pow22, tau, tau_pow11, tau_pow23, tau_pow16, delta_pow4, tau_pow1p5, tau_pow2p5,
            inverse_tau, tau_pow2, decay_2, decay_4, tau_pow10, tau_pow14, tau_pow13, delta_pow9, tau_pow24,
            tau_pow0p75, tau_pow0p25, decay, decay_3, decay_9, tau_pow12, delta_offset_pow2)))
        return (dalpha_r_dn2 - np.log(Z_vapor) + solute_part_6,)

    def else_ln_phi_infinite(solvent, T, gas):
        b1 = B_OF[solvent]
        Pc_2 = PC_OF[solvent]
        Tc_2 = TC_OF[solvent]
        inverse_Tc_2 = 1.0/Tc_2
        Tr_2 = inverse_Tc_2*T

        def if_wagner_sum(T, Tc_2, inverse_Tc_2):
            t_2 = (Tc_2 - T)*inverse_Tc_2
            t_pow2_2 = t_2*t_2
            t_pow4_2 = t_pow2_2*t_pow2_2
            t_pow3 = t_2*t_pow2_2
            sqrt_t_2 = np.sqrt(t_2)
            t_pow6 = t_pow3*t_pow3
            t_pow7 = t_2*t_pow6
            t_pow7p5 = sqrt_t_2*t_pow7
            t_pow1p5_2 = sqrt_t_2*t_2
            t_pow3p5 = sqrt_t_2*t_pow3
            return (1.80122502*t_pow7p5 - 7.85951783*t_2 - 15.9618719*t_pow4_2 - 11.7866497*t_pow3 +
                1.84408259*t_pow1p5_2 + 22.6807411*t_pow3p5,)

        def else_wagner_sum(solvent, T, Tc_2, inverse_Tc_2):

            def if_wagner_sum_2(T, Tc_2, inverse_Tc_2):
                t_2 = (Tc_2 - T)*inverse_Tc_2
                ln_t_2 = np.log(t_2)
                t_pow0p6 = np.exp(0.6*ln_t_2)
                t_pow2_2 = t_2*t_2
                t_pow3 = t_2*t_pow2_2
                t_pow3p6 = t_pow0p6*t_pow3
                t_pow0p89 = np.exp(0.89*ln_t_2)
                t_pow1p89 = t_2*t_pow0p89
                return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t_2 - 27.81128*t_pow2_2 +
                    9.355913*t_pow3,)

            def else_wagner_sum_2(solvent, T, Tc_2, inverse_Tc_2):

                def if_wagner_sum_3(T, Tc_2, inverse_Tc_2):
                    t_2 = (Tc_2 - T)*inverse_Tc_2
                    t_pow2_2 = t_2*t_2
                    t_pow4_2 = t_pow2_2*t_pow2_2
                    sqrt_t_2 = np.sqrt(t_2)
                    t_pow1p5_2 = sqrt_t_2*t_2
                    return (1.9391218*t_pow1p5_2 - 7.0602087*t_2 - 3.2995634*t_pow4_2 - 1.6463597*t_pow2_2,)

                def else_wagner_sum_3():
                    return (np.nan,)

                (wagner_sum_2,) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc_2, inverse_Tc_2),
                    else_wagner_sum_3, ()))
                return (wagner_sum_2,)

            (wagner_sum_3,) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc_2, inverse_Tc_2),
                else_wagner_sum_2, (solvent, T, Tc_2, inverse_Tc_2)))
            return (wagner_sum_3,)

        (wagner_sum_4,) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc_2, inverse_Tc_2), else_wagner_sum,
            (solvent, T, Tc_2, inverse_Tc_2)))
        ln_Pr_sat_2 = wagner_sum_4/Tr_2
        P_sat_2 = Pc_2*np.exp(ln_Pr_sat_2)
        R = 8.31446261815324
        RT = R*T
        V_ideal = RT/P_sat_2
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
        sqrt_alpha1 = abs((sqrt_Tr1 - 1.0)*kappa1 - 1.0)
        sqrt_a1 = sqrt_a_c1*sqrt_alpha1
        del (Tc_2, inverse_Tc_2, Tr_2, wagner_sum_4, Pc_2, ln_Pr_sat_2, P_sat_2, RT, inverse_sqrt_Tc1,
            sqrt_Tr1, kappa1, sqrt_a_c1, sqrt_alpha1)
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
        del (sqrt_a1_pow2, inverse_V_ideal, p_pow2, B_star, A_star, c2_pow2, c2_pow3, p_pow3, q_pow2, p, q,
            discriminant)
        Z_rough = depressed_root - 0.3333333333333333*c2
        factors_4 = (Z_rough + c2)*Z_rough
        dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors_4
        cubic = (c1 + factors_4)*Z_rough + c0
        Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
        ln_Z = np.log(Z_largest)
        b2 = B_OF[gas]
        V = V_ideal*Z_largest
        dpacking_dB = 1.0/V
        packing = b1*dpacking_dB
        base_6 = 1.0 - 0.41421356237309503*packing
        inverse = 1.0/base_6
        terms = 1.0 + 2.414213562373095*packing
        attraction = 0.3535533905932738*np.log(inverse*terms)
        inverse_b1 = 1.0/b1
        del (depressed_root, c2, c1, c0, factors_4, Z_rough, dcubic_dZ, cubic, V_ideal, Z_largest, V, b1)
        b1_powm2 = inverse_b1*inverse_b1
        inverse_base = 1.0/base_6
        base_powm2 = inverse_base*inverse_base
        dattraction_dB = (0.3535533905932738*(2.414213562373095*dpacking_dB*inverse + 0.41421356237309503*
            base_powm2*dpacking_dB*terms)*base_6/terms)
        terms_2 = 1.0 - packing
        drepulsion_dB = dpacking_dB/terms_2
        dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
        k12 = K12_OF[gas]
        A_row2 = (1.0 - k12)*sqrt_a1
        del (inverse_base, base_6, inverse, terms, base_powm2, packing, dpacking_dB, A_over_RT, b1_powm2,
            dattraction_dB, drepulsion_dB, sqrt_a1, k12)
        sqrt_a_c2 = SQRT_A_C_OF[gas]
        inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
        sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
        kappa2 = KAPPA_OF[gas]
        sqrt_alpha2 = abs((sqrt_Tr2 - 1.0)*kappa2 - 1.0)
        sqrt_a2 = sqrt_a_c2*sqrt_alpha2
        dA_dy2 = 2.0*A_row2*sqrt_a2
        dF_dA = -attraction*dA_over_RT_dA*inverse_b1
        repulsion = -np.log(terms_2)
        del (sqrt_T, inverse_sqrt_Tc2, sqrt_Tr2, kappa2, sqrt_a_c2, sqrt_alpha2, A_row2, sqrt_a2,
            dA_over_RT_dA, attraction, inverse_b1, terms_2)
        ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
        return (ln_phi2,)

    (ln_phi_infinite,) = (_branch(solvent == "CO2", if_ln_phi_infinite, (T, gas), else_ln_phi_infinite,
        (solvent, T, gas)))
    phi = np.exp(ln_phi_infinite)
    return (phi,)


def distribution(solvent, T, henry, phi):
    """The distribution coefficient y/x at infinite dilution, from Henry's constant.

        distribution = henry/(P_sat*phi)
        P_sat = Pc*exp(ln_Pr_sat)
        ln_Pr_sat = wagner_sum/Tr
        Tr = T/Tc
        t = 1 - T/Tc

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
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    inverse_Tc = 1.0/Tc
    Tr = inverse_Tc*T

    def if_wagner_sum(T, Tc, inverse_Tc):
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
        return (1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 +
            1.84408259*t_pow1p5 + 22.6807411*t_pow3p5,)

    def else_wagner_sum(solvent, T, Tc, inverse_Tc):

        def if_wagner_sum_2(T, Tc, inverse_Tc):
            t = (Tc - T)*inverse_Tc
            ln_t = np.log(t)
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow1p89 = t*t_pow0p89
            return (24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t - 27.81128*t_pow2 + 9.355913*t_pow3,)

        def else_wagner_sum_2(solvent, T, Tc, inverse_Tc):

            def if_wagner_sum_3(T, Tc, inverse_Tc):
                t = (Tc - T)*inverse_Tc
                t_pow2 = t*t
                t_pow4 = t_pow2*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow1p5 = sqrt_t*t
                return (1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2,)

            def else_wagner_sum_3():
                return (np.nan,)

            (wagner_sum,) = (_branch(solvent == "CO2", if_wagner_sum_3, (T, Tc, inverse_Tc),
                else_wagner_sum_3, ()))
            return (wagner_sum,)

        (wagner_sum_2,) = (_branch(solvent == "D2O", if_wagner_sum_2, (T, Tc, inverse_Tc), else_wagner_sum_2,
            (solvent, T, Tc, inverse_Tc)))
        return (wagner_sum_2,)

    (wagner_sum_3,) = (_branch(solvent == "H2O", if_wagner_sum, (T, Tc, inverse_Tc), else_wagner_sum,
        (solvent, T, Tc, inverse_Tc)))
    ln_Pr_sat = wagner_sum_3/Tr
    P_sat = Pc*np.exp(ln_Pr_sat)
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
