# Generated from derivations/reduction/pxy_reduction.py by templates/python/module.py.j2. Do not edit; run: python build.py pxy_reduction
"""The ordinate of Martynov's extrapolation, and its uncertainty budget.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

PC_OF = {"H2O": 22064000.0, "D2O": 21671000.0, "CO2": 7377300.0}
TC_OF = {"H2O": 647.096, "D2O": 643.847, "CO2": 304.1282}
BETA_V_OF = {"N2": 1.0227092590982771, "O2": 1.0, "Ar": 1.003766, "CO": 1.033802, "CH4": 1.000482232436034,
    "H2": 0.904142159}
V_CROSS_OF = {"N2": 9.611136630477587e-05, "O2": 9.034941207476363e-05, "Ar": 8.51353548524172e-05, "CO":
    9.31538651703663e-05, "CH4": 9.662602881080061e-05, "H2": 9.03434547491753e-05}
BETA_T_OF = {"N2": 0.994139547368264, "O2": 1.0, "Ar": 0.998705, "CO": 0.989782, "CH4": 0.9778765215758676,
    "H2": 0.942320195}
T_CROSS_OF = {"N2": 216.9943258486544, "O2": 223.75884296262998, "Ar": 222.56857241156908, "CO":
    233.60395019330068, "CH4": 234.88187316948932, "H2": 179.00715135782036}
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
B_OF = {"He": 1.4718136754730619e-05, "Ne": 1.079014180975408e-05, "Ar": 2.0043030270951288e-05, "Kr":
    2.4522656786454822e-05, "Xe": 3.2080000545599235e-05, "H2": 1.653769942843769e-05, "D2":
    1.4765597869857503e-05, "N2": 2.403707313054655e-05, "O2": 1.98160521776185e-05, "CO":
    2.4566449416871585e-05, "CO2": 2.666558478302845e-05, "H2S": 2.6818234503316704e-05, "CH4":
    2.680096489317975e-05, "C2H6": 4.053450336932224e-05, "SF6": 5.490323241734005e-05, "H2O":
    1.8970393160040243e-05, "D2O": 1.9225604323447688e-05}
K12_OF = {"He": 0.8, "Ne": 0.5, "Ar": 0.5, "Kr": 0.5, "Xe": 0.5, "O2": 0.5, "CH4": 0.5, "C2H6": 0.5, "H2":
    0.5, "N2": 0.45, "D2": 0.5, "CO2": 0.285}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def ordinate(P, x, y, phi):
    """What tends to Henry's constant as x tends to 0.

        ordinate = P*phi*y/x

    Arguments:
        P [Pa]: pressure
        x [1]: mole fraction in the liquid
        y [1]: mole fraction in the vapour
        phi [1]: the solute's fugacity coefficient at infinite dilution
    Returns:
        ordinate [Pa]
    Range: x below 0.1
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 15

    >>> print(format(ordinate(1795692.0, 0.08620705, 0.3629733, 1.066761), ".6g"))
    8.06549e+06
    """
    return _pointwise(_ordinate, [_floats(P), _floats(x), _floats(y), _floats(phi)])[0]


def _ordinate(P, x, y, phi):
    ordinate = phi*y*P/x
    return (ordinate,)


def phi_slope(solvent, gas, T):
    """The derivative of ln(phi) at infinite dilution by the vapour pressure.

        slope = dln_phi_infinite_dT/dP_sat_dT
        dP_sat_dT = Pc*exp(ln_Pr_sat)*dln_Pr_sat_dT
        dln_Pr_sat_dT = dwagner_sum_dT/Tr - wagner_sum/(Tc*Tr**2)
        ln_Pr_sat = wagner_sum/Tr
        Tr = T/Tc
        t = 1 - T/Tc

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        gas [a species, such as 'CO2']: the dissolved gas
        T [K]: temperature
    Returns:
        slope [1/Pa]
    Range: the solvent's triple point to its critical point
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 18

    >>> print(format(phi_slope('CO2', 'N2', 240.6144), ".6g"))
    3.03711e-08
    """
    return _pointwise(_phi_slope, [solvent, gas, _floats(T)])[0]


def _phi_slope(solvent, gas, T):
    Pc = PC_OF[solvent]
    Tc = TC_OF[solvent]
    dTr_dT = 1.0/Tc

    def if_dwagner_sum_dT(dTr_dT, T, Tc):
        dt_dT = -dTr_dT
        t = (Tc - T)*dTr_dT
        t_pow2 = t*t
        t_pow3 = t*t_pow2
        sqrt_t = np.sqrt(t)
        t_pow6 = t_pow3*t_pow3
        t_pow6p5 = sqrt_t*t_pow6
        t_pow2p5 = sqrt_t*t_pow2
        t_pow4 = t_pow2*t_pow2
        t_pow7 = t*t_pow6
        t_pow7p5 = sqrt_t*t_pow7
        t_pow1p5 = sqrt_t*t
        t_pow3p5 = sqrt_t*t_pow3
        return (13.50918765*dt_dT*t_pow6p5 - 7.85951783*dt_dT - 35.3599491*dt_dT*t_pow2 -
            63.8474876*dt_dT*t_pow3 + 2.766123885*dt_dT*sqrt_t + 79.38259385*dt_dT*t_pow2p5,
            1.80122502*t_pow7p5 - 7.85951783*t - 15.9618719*t_pow4 - 11.7866497*t_pow3 + 1.84408259*t_pow1p5
            + 22.6807411*t_pow3p5)

    def else_dwagner_sum_dT(solvent, dTr_dT, T, Tc):

        def if_dwagner_sum_dT_2(dTr_dT, T, Tc):
            dt_dT = -dTr_dT
            t = (Tc - T)*dTr_dT
            ln_t = np.log(t)
            t_pow0p6 = np.exp(0.6*ln_t)
            t_pow2 = t*t
            t_pow2p6 = t_pow0p6*t_pow2
            t_pow0p89 = np.exp(0.89*ln_t)
            t_pow3 = t*t_pow2
            t_pow3p6 = t_pow0p6*t_pow3
            t_pow1p89 = t*t_pow0p89
            return (28.067739*dt_dT*t_pow2 - 7.896657*dt_dT - 33.1922988*dt_dT*t_pow2p6 - 55.62256*dt_dT*t +
                46.7455212*dt_dT*t_pow0p89, 24.73308*t_pow1p89 - 9.220083*t_pow3p6 - 7.896657*t -
                27.81128*t_pow2 + 9.355913*t_pow3)

        def else_dwagner_sum_dT_2(solvent, dTr_dT, T, Tc):

            def if_dwagner_sum_dT_3(dTr_dT, T, Tc):
                dt_dT = -dTr_dT
                t = (Tc - T)*dTr_dT
                t_pow2 = t*t
                t_pow3 = t*t_pow2
                sqrt_t = np.sqrt(t)
                t_pow4 = t_pow2*t_pow2
                t_pow1p5 = sqrt_t*t
                return (2.9086827*dt_dT*sqrt_t - 7.0602087*dt_dT - 13.1982536*dt_dT*t_pow3 -
                    3.2927194*dt_dT*t, 1.9391218*t_pow1p5 - 7.0602087*t - 3.2995634*t_pow4 - 1.6463597*t_pow2)

            def else_dwagner_sum_dT_3():
                return (0.0, np.nan)

            (dwagner_sum_dT, wagner_sum) = (_branch(solvent == "CO2", if_dwagner_sum_dT_3, (dTr_dT, T, Tc),
                else_dwagner_sum_dT_3, ()))
            return (dwagner_sum_dT, wagner_sum)

        (dwagner_sum_dT_2, wagner_sum_2) = (_branch(solvent == "D2O", if_dwagner_sum_dT_2, (dTr_dT, T, Tc),
            else_dwagner_sum_dT_2, (solvent, dTr_dT, T, Tc)))
        return (dwagner_sum_dT_2, wagner_sum_2)

    (dwagner_sum_dT_3, wagner_sum_3) = (_branch(solvent == "H2O", if_dwagner_sum_dT, (dTr_dT, T, Tc),
        else_dwagner_sum_dT, (solvent, dTr_dT, T, Tc)))
    Tr = dTr_dT*T
    inverse_Tr = 1.0/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT_3*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum_3
    ln_Pr_sat = inverse_Tr*wagner_sum_3
    exp_ln_Pr_sat = np.exp(ln_Pr_sat)
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat

    def if_dln_phi_infinite_dT(T, gas):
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
        exp_ln_Pr_sat_2 = np.exp(ln_Pr_sat_2)
        P_sat = Pc_2*exp_ln_Pr_sat_2
        R = 8.31446261815324
        inverse_R = 1.0/R
        inverse_T = 1.0/T
        ln_t_2 = np.log(t_2)
        t_pow0p34 = np.exp(0.34*ln_t_2)
        t_pow0p3333 = np.exp(0.3333333333333333*ln_t_2)
        t_pow0p6667 = t_pow0p3333*t_pow0p3333
        t_pow4p667 = t_pow0p6667*t_pow4_2
        t_pow2p333 = t_pow0p3333*t_pow2_2
        exp_2 = (np.exp(-4.6008549*t_2 - 1.7074879*t_pow0p34 - 0.8227467*sqrt_t_2 - 29.742252*t_pow4p667 -
            10.111178*t_pow2p333))
        rho_c = 10624.906270876032
        rho_vapor = exp_2*rho_c
        inverse_rho_vapor = 1.0/rho_vapor
        Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor
        dt_dT_2 = -dTr_dT_2
        t_pow3_2 = t_2*t_pow2_2
        dwagner_sum_dT_4 = (2.9086827*dt_dT_2*sqrt_t_2 - 7.0602087*dt_dT_2 - 13.1982536*dt_dT_2*t_pow3_2 -
            3.2927194*dt_dT_2*t_2)
        Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
        dln_Pr_sat_dT_2 = dwagner_sum_dT_4*inverse_Tr_2 - Tr_powm2_2*dTr_dT_2*wagner_sum_4
        del (Tr_2, t_pow1p5_2, ln_Pr_sat_2, ln_t_2, t_pow4_2, t_pow4p667, t_pow2p333, t_pow2_2, inverse_Tr_2,
            wagner_sum_4, dwagner_sum_dT_4, Tr_powm2_2)
        dP_sat_dT_2 = Pc_2*dln_Pr_sat_dT_2*exp_ln_Pr_sat_2
        T_powm2 = inverse_T*inverse_T
        inverse_t = 1.0/t_2
        t_powm0p66 = inverse_t*t_pow0p34
        t_pow1p333 = t_2*t_pow0p3333
        t_pow3p667 = t_pow0p6667*t_pow3_2
        t_powm0p5 = inverse_t*sqrt_t_2
        drho_vapor_dT = ((-4.6008549*dt_dT_2 - 0.580545886*dt_dT_2*t_powm0p66 -
            23.592748666666665*dt_dT_2*t_pow1p333 - 138.797176*dt_dT_2*t_pow3p667 -
            0.41137335*dt_dT_2*t_powm0p5)*exp_2*rho_c)
        del (exp_ln_Pr_sat_2, dln_Pr_sat_dT_2, t_pow0p34, t_2, t_pow0p3333, t_pow0p6667, t_pow3_2, sqrt_t_2,
            inverse_t, exp_2, t_powm0p66, t_pow1p333, t_pow3p667, t_powm0p5)
        rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor
        dZ_vapor_dT = (dP_sat_dT_2*inverse_R*inverse_T*inverse_rho_vapor -
            P_sat*T_powm2*inverse_R*inverse_rho_vapor -
            P_sat*drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2)
        beta_v = BETA_V_OF[gas]
        v_cross = V_CROSS_OF[gas]
        dv_reducing_dn2 = 2.0*v_cross/beta_v - 0.0001882369541461274
        ddelta_dT = 9.41184770730637e-05*drho_vapor_dT
        d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
        d2exponent_dn2_dT = -d2delta_dn2_dT
        delta = 9.41184770730637e-05*rho_vapor
        exponent = -delta
        decay = np.exp(exponent)
        dexponent_dT = -ddelta_dT
        ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta
        dexponent_dn2 = -ddelta_dn2
        d2decay_dn2_dT = d2exponent_dn2_dT*decay + decay*dexponent_dT*dexponent_dn2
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
        d2exponent_dn2_dT_2 = -2.0*d2delta_dn2_dT*delta - 2.0*ddelta_dT*ddelta_dn2
        exponent_2 = -delta_pow2
        decay_2 = np.exp(exponent_2)
        del (P_sat, inverse_rho_vapor, dP_sat_dT_2, rho_vapor_powm2, beta_v, v_cross, drho_vapor_dT,
            exponent, rho_vapor, dv_reducing_dn2, d2exponent_dn2_dT, exponent_2)
        dexponent_dT_2 = -2.0*ddelta_dT*delta
        dexponent_dn2_2 = -2.0*ddelta_dn2*delta
        d2decay_dn2_dT_2 = d2exponent_dn2_dT_2*decay_2 + decay_2*dexponent_dT_2*dexponent_dn2_2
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
        d2exponent_dn2_dT_3 = -3.0*d2delta_dn2_dT*delta_pow2 - 6.0*ddelta_dT*ddelta_dn2*delta
        exponent_3 = -delta_pow3
        decay_3 = np.exp(exponent_3)
        dexponent_dT_3 = -3.0*ddelta_dT*delta_pow2
        dexponent_dn2_3 = -3.0*ddelta_dn2*delta_pow2
        d2decay_dn2_dT_3 = d2exponent_dn2_dT_3*decay_3 + decay_3*dexponent_dT_3*dexponent_dn2_3
        tau_pow7 = tau*tau_pow6
        tau_factor2_2 = -0.0218101212895*tau_pow7
        tau_pow16 = tau_pow8*tau_pow8
        tau_pow12 = tau_pow6*tau_pow6
        tau_factor3 = 0.0243321665592*tau_pow12 - 0.0374401334235*tau_pow16
        polynomial_3 = delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3
        d2exponent_dn2_dT_4 = -4.0*d2delta_dn2_dT*delta_pow3 - 12.0*ddelta_dT*ddelta_dn2*delta_pow2
        exponent_4 = -delta_pow4
        decay_4 = np.exp(exponent_4)
        dexponent_dT_4 = -4.0*ddelta_dT*delta_pow3
        dexponent_dn2_4 = -4.0*ddelta_dn2*delta_pow3
        d2decay_dn2_dT_4 = d2exponent_dn2_dT_4*decay_4 + decay_4*dexponent_dT_4*dexponent_dn2_4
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
        d2exponent_dn2_dT_5 = -5.0*d2delta_dn2_dT*delta_pow4 - 20.0*ddelta_dT*ddelta_dn2*delta_pow3
        exponent_5 = -delta_pow5
        decay_5 = np.exp(exponent_5)
        dexponent_dT_5 = -5.0*ddelta_dT*delta_pow4
        dexponent_dn2_5 = -5.0*ddelta_dn2*delta_pow4
        d2decay_dn2_dT_5 = d2exponent_dn2_dT_5*decay_5 + decay_5*dexponent_dT_5*dexponent_dn2_5
        tau_pow14 = tau_pow7*tau_pow7
        tau_pow28 = tau_pow14*tau_pow14
        tau_factor4_3 = 0.00559936517716*tau_pow28
        polynomial_5 = delta_pow4*tau_factor4_3
        d2exponent_dn2_dT_6 = -6.0*d2delta_dn2_dT*delta_pow5 - 30.0*ddelta_dT*ddelta_dn2*delta_pow4
        exponent_6 = -delta_pow6
        decay_6 = np.exp(exponent_6)
        dexponent_dT_6 = -6.0*ddelta_dT*delta_pow5
        dexponent_dn2_6 = -6.0*ddelta_dn2*delta_pow5
        d2decay_dn2_dT_6 = d2exponent_dn2_dT_6*decay_6 + decay_6*dexponent_dT_6*dexponent_dn2_6
        tau_factor8_2 = -0.000303351180556*tau_pow14
        polynomial_6 = delta_pow8*tau_factor8_2
        delta_offset = delta - 1.0
        d2exponent_dn2_dT_7 = -50.0*d2delta_dn2_dT*delta_offset - 50.0*ddelta_dT*ddelta_dn2
        delta_offset_pow2 = delta_offset*delta_offset
        exponent_7 = -25.0*delta_offset_pow2
        decay_7 = np.exp(exponent_7)
        dexponent_dT_7 = -50.0*ddelta_dT*delta_offset
        dexponent_dn2_7 = -50.0*ddelta_dn2*delta_offset
        d2decay_dn2_dT_7 = d2exponent_dn2_dT_7*decay_7 + decay_7*dexponent_dT_7*dexponent_dn2_7
        del (d2exponent_dn2_dT_2, exponent_3, d2exponent_dn2_dT_3, exponent_4, d2exponent_dn2_dT_4,
            exponent_5, d2exponent_dn2_dT_5, tau_pow28, exponent_6, d2exponent_dn2_dT_6, exponent_7,
            d2exponent_dn2_dT_7)
        tau_offset = tau - 1.19
        tau_offset_pow2 = tau_offset*tau_offset
        bell = np.exp(-300.0*tau_offset_pow2)
        tau_offset_2 = tau - 1.16
        tau_offset_pow2_2 = tau_offset_2*tau_offset_2
        bell_2 = np.exp(-325.0*tau_offset_pow2_2)
        tau_factor2_3 = 26641.5691493*bell - 213.654886883*bell_2*tau - 24027.2122046*bell*tau
        polynomial_7 = delta_pow2*tau_factor2_3
        d2exponent_dn2_dT_8 = -30.0*d2delta_dn2_dT*delta_offset - 30.0*ddelta_dT*ddelta_dn2
        exponent_8 = -15.0*delta_offset_pow2
        decay_8 = np.exp(exponent_8)
        dexponent_dT_8 = -30.0*ddelta_dT*delta_offset
        dexponent_dn2_8 = -30.0*ddelta_dn2*delta_offset
        d2decay_dn2_dT_8 = d2exponent_dn2_dT_8*decay_8 + decay_8*dexponent_dT_8*dexponent_dn2_8
        tau_offset_3 = tau - 1.25
        tau_offset_pow2_3 = tau_offset_3*tau_offset_3
        bell_3 = np.exp(-275.0*tau_offset_pow2_3)
        tau_factor3_2 = -283.41603424*bell_3*tau_pow3
        polynomial_8 = delta_pow3*tau_factor3_2
        d2exponent_dn2_dT_9 = -40.0*d2delta_dn2_dT*delta_offset - 40.0*ddelta_dT*ddelta_dn2
        exponent_9 = -20.0*delta_offset_pow2
        decay_9 = np.exp(exponent_9)
        dexponent_dT_9 = -40.0*ddelta_dT*delta_offset
        dexponent_dn2_9 = -40.0*ddelta_dn2*delta_offset
        d2decay_dn2_dT_9 = d2exponent_dn2_dT_9*decay_9 + decay_9*dexponent_dT_9*dexponent_dn2_9
        tau_offset_4 = tau - 1.22
        tau_offset_pow2_4 = tau_offset_4*tau_offset_4
        bell_4 = np.exp(-275.0*tau_offset_pow2_4)
        tau_factor3_3 = 212.472844002*bell_4*tau_pow3
        polynomial_9 = delta_pow3*tau_factor3_3
        beta_T = BETA_T_OF[gas]
        T_cross = T_CROSS_OF[gas]
        dT_reducing_dn2 = 2.0*T_cross/beta_T - 608.2564
        d2tau_dn2_dT = -T_powm2*dT_reducing_dn2
        dtau_dT = -304.1282*T_powm2
        dtau_dn2 = dT_reducing_dn2*inverse_T
        inverse_tau = 1.0/tau
        tau_powm0p5 = inverse_tau*sqrt_tau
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
        dtau_factor1_dn2 = 3.24884423148*dtau_dn2*sqrt_tau
        dtau_factor1_dT = 3.24884423148*dtau_dT*sqrt_tau
        dtau_factor2_dn2 = 2.376260266455*dtau_dn2*sqrt_tau
        dtau_factor2_dT = 2.376260266455*dtau_dT*sqrt_tau
        dtau_factor4_dn2 = -0.5783176351375*dtau_dn2*tau_pow1p5
        dtau_factor4_dT = -0.5783176351375*dtau_dT*tau_pow1p5
        dtau_factor5_dn2 = 0.978932318188*dtau_dn2*tau - 0.830537058081*dtau_dn2*sqrt_tau
        dtau_factor5_dT = 0.978932318188*dtau_dT*tau - 0.830537058081*dtau_dT*sqrt_tau
        dtau_factor6_dn2 = 0.0624947905017*dtau_dn2 - 0.243517204504*dtau_dn2*tau
        dtau_factor6_dT = 0.0624947905017*dtau_dT - 0.243517204504*dtau_dT*tau
        d2polynomial_dn2_dT = (d2delta_dn2_dT*tau_factor1 + d2tau_factor1_dn2_dT*delta +
            d2tau_factor2_dn2_dT*delta_pow2 + d2tau_factor4_dn2_dT*delta_pow4 +
            d2tau_factor5_dn2_dT*delta_pow5 + d2tau_factor6_dn2_dT*delta_pow6 + ddelta_dT*dtau_factor1_dn2 +
            ddelta_dn2*dtau_factor1_dT + 2.0*d2delta_dn2_dT*delta*tau_factor2 +
            2.0*ddelta_dT*ddelta_dn2*tau_factor2 + 2.0*ddelta_dT*delta*dtau_factor2_dn2 +
            2.0*ddelta_dn2*delta*dtau_factor2_dT + 4.0*d2delta_dn2_dT*delta_pow3*tau_factor4 +
            4.0*ddelta_dT*delta_pow3*dtau_factor4_dn2 + 4.0*ddelta_dn2*delta_pow3*dtau_factor4_dT +
            5.0*d2delta_dn2_dT*delta_pow4*tau_factor5 + 5.0*ddelta_dT*delta_pow4*dtau_factor5_dn2 +
            5.0*ddelta_dn2*delta_pow4*dtau_factor5_dT + 6.0*d2delta_dn2_dT*delta_pow5*tau_factor6 +
            6.0*ddelta_dT*delta_pow5*dtau_factor6_dn2 + 6.0*ddelta_dn2*delta_pow5*dtau_factor6_dT +
            12.0*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4 +
            20.0*ddelta_dT*ddelta_dn2*delta_pow3*tau_factor5 +
            30.0*ddelta_dT*ddelta_dn2*delta_pow4*tau_factor6)
        del (exponent_8, d2exponent_dn2_dT_8, exponent_9, d2exponent_dn2_dT_9, beta_T, T_cross, T_powm2,
            inverse_T, dT_reducing_dn2, d2tau_factor1_dn2_dT, d2tau_factor2_dn2_dT, d2tau_factor4_dn2_dT,
            d2tau_factor5_dn2_dT, d2tau_factor6_dn2_dT)
        d2tau_factor1_dn2_dT_2 = (-1.111670558103*d2tau_dn2_dT*tau_pow2 -
            0.1006552782024*d2tau_dn2_dT*tau_pow5 - 2.223341116206*dtau_dT*dtau_dn2*tau -
            0.503276391012*dtau_dT*dtau_dn2*tau_pow4)
        d2tau_factor4_dn2_dT_2 = (0.2849023141624*d2tau_dn2_dT*tau_pow7 - 0.35882209914*d2tau_dn2_dT*tau_pow2
            - 0.2737161750528*d2tau_dn2_dT*tau_pow5 - 0.71764419828*dtau_dT*dtau_dn2*tau -
            1.368580875264*dtau_dT*dtau_dn2*tau_pow4 + 1.9943161991368*dtau_dT*dtau_dn2*tau_pow6)
        d2tau_factor7_dn2_dT = (-0.04465663627926*d2tau_dn2_dT*tau_pow5 -
            0.2232831813963*dtau_dT*dtau_dn2*tau_pow4)
        dtau_factor1_dn2_2 = -1.111670558103*dtau_dn2*tau_pow2 - 0.1006552782024*dtau_dn2*tau_pow5
        dtau_factor1_dT_2 = -1.111670558103*dtau_dT*tau_pow2 - 0.1006552782024*dtau_dT*tau_pow5
        dtau_factor4_dn2_2 = (0.2849023141624*dtau_dn2*tau_pow7 - 0.35882209914*dtau_dn2*tau_pow2 -
            0.2737161750528*dtau_dn2*tau_pow5)
        dtau_factor4_dT_2 = (0.2849023141624*dtau_dT*tau_pow7 - 0.35882209914*dtau_dT*tau_pow2 -
            0.2737161750528*dtau_dT*tau_pow5)
        dtau_factor7_dn2 = -0.04465663627926*dtau_dn2*tau_pow5
        dtau_factor7_dT = -0.04465663627926*dtau_dT*tau_pow5
        d2polynomial_dn2_dT_2 = (d2delta_dn2_dT*tau_factor1_2 + d2tau_factor1_dn2_dT_2*delta +
            d2tau_factor4_dn2_dT_2*delta_pow4 + d2tau_factor7_dn2_dT*delta_pow7 +
            ddelta_dT*dtau_factor1_dn2_2 + ddelta_dn2*dtau_factor1_dT_2 -
            0.01391656392192*d2delta_dn2_dT*delta_pow7 + 4.0*d2delta_dn2_dT*delta_pow3*tau_factor4_2 +
            4.0*ddelta_dT*delta_pow3*dtau_factor4_dn2_2 + 4.0*ddelta_dn2*delta_pow3*dtau_factor4_dT_2 +
            7.0*d2delta_dn2_dT*delta_pow6*tau_factor7 + 7.0*ddelta_dT*delta_pow6*dtau_factor7_dn2 +
            7.0*ddelta_dn2*delta_pow6*dtau_factor7_dT - 0.09741594745344*ddelta_dT*ddelta_dn2*delta_pow6 +
            12.0*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_2 +
            42.0*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7)
        d2tau_factor2_dn2_dT_2 = (-0.1526708490265*d2tau_dn2_dT*tau_pow6 -
            0.916025094159*dtau_dT*dtau_dn2*tau_pow5)
        tau_pow15 = tau*tau_pow14
        d2tau_factor3_dn2_dT = (0.2919859987104*d2tau_dn2_dT*tau_pow11 -
            0.599042134776*d2tau_dn2_dT*tau_pow15 - 8.98563202164*dtau_dT*dtau_dn2*tau_pow14 +
            3.2118459858144*dtau_dT*dtau_dn2*tau_pow10)
        dtau_factor2_dn2_2 = -0.1526708490265*dtau_dn2*tau_pow6
        dtau_factor2_dT_2 = -0.1526708490265*dtau_dT*tau_pow6
        dtau_factor3_dn2 = 0.2919859987104*dtau_dn2*tau_pow11 - 0.599042134776*dtau_dn2*tau_pow15
        dtau_factor3_dT = 0.2919859987104*dtau_dT*tau_pow11 - 0.599042134776*dtau_dT*tau_pow15
        d2polynomial_dn2_dT_3 = (d2tau_factor2_dn2_dT_2*delta_pow2 + d2tau_factor3_dn2_dT*delta_pow3 +
            2.0*d2delta_dn2_dT*delta*tau_factor2_2 + 2.0*ddelta_dT*ddelta_dn2*tau_factor2_2 +
            2.0*ddelta_dT*delta*dtau_factor2_dn2_2 + 2.0*ddelta_dn2*delta*dtau_factor2_dT_2 +
            3.0*d2delta_dn2_dT*delta_pow2*tau_factor3 + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2 +
            3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT + 6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3)
        d2tau_factor10_dn2_dT = -0.000679170380528*d2tau_dn2_dT*tau - 0.000679170380528*dtau_dT*dtau_dn2
        tau_pow23 = tau*tau_pow22
        tau_pow20 = tau_pow10*tau_pow10
        tau_pow21 = tau*tau_pow20
        d2tau_factor5_dn2_dT_2 = (3.154517466518*d2tau_dn2_dT*tau_pow21 -
            3.238072579992*d2tau_dn2_dT*tau_pow23 - 74.475669339816*dtau_dT*dtau_dn2*tau_pow22 +
            66.244866796878*dtau_dT*dtau_dn2*tau_pow20)
        d2tau_factor6_dn2_dT_2 = (-0.370419600856*d2tau_dn2_dT*tau_pow15 -
            5.55629401284*dtau_dT*dtau_dn2*tau_pow14)
        d2tau_factor7_dn2_dT_2 = (0.2967150118296*d2tau_dn2_dT*tau_pow23 +
            6.8244452720808*dtau_dT*dtau_dn2*tau_pow22)
        d2tau_factor8_dn2_dT = (0.01684665757832*d2tau_dn2_dT*tau_pow7 +
            0.11792660304824*dtau_dT*dtau_dn2*tau_pow6)
        dtau_factor5_dn2_2 = 3.154517466518*dtau_dn2*tau_pow21 - 3.238072579992*dtau_dn2*tau_pow23
        dtau_factor5_dT_2 = 3.154517466518*dtau_dT*tau_pow21 - 3.238072579992*dtau_dT*tau_pow23
        dtau_factor6_dn2_2 = -0.370419600856*dtau_dn2*tau_pow15
        dtau_factor6_dT_2 = -0.370419600856*dtau_dT*tau_pow15
        dtau_factor7_dn2_2 = 0.2967150118296*dtau_dn2*tau_pow23
        dtau_factor7_dT_2 = 0.2967150118296*dtau_dT*tau_pow23
        dtau_factor8_dn2 = 0.01684665757832*dtau_dn2*tau_pow7
        dtau_factor8_dT = 0.01684665757832*dtau_dT*tau_pow7
        delta_pow9 = delta*delta_pow8
        dtau_factor10_dn2 = -0.000679170380528*dtau_dn2*tau
        dtau_factor10_dT = -0.000679170380528*dtau_dT*tau
        d2polynomial_dn2_dT_4 = (d2tau_factor10_dn2_dT*delta_pow10 + d2tau_factor5_dn2_dT_2*delta_pow5 +
            d2tau_factor6_dn2_dT_2*delta_pow6 + d2tau_factor7_dn2_dT_2*delta_pow7 +
            d2tau_factor8_dn2_dT*delta_pow8 + 5.0*d2delta_dn2_dT*delta_pow4*tau_factor5_2 +
            5.0*ddelta_dT*delta_pow4*dtau_factor5_dn2_2 + 5.0*ddelta_dn2*delta_pow4*dtau_factor5_dT_2 +
            6.0*d2delta_dn2_dT*delta_pow5*tau_factor6_2 + 6.0*ddelta_dT*delta_pow5*dtau_factor6_dn2_2 +
            6.0*ddelta_dn2*delta_pow5*dtau_factor6_dT_2 + 7.0*d2delta_dn2_dT*delta_pow6*tau_factor7_2 +
            7.0*ddelta_dT*delta_pow6*dtau_factor7_dn2_2 + 7.0*ddelta_dn2*delta_pow6*dtau_factor7_dT_2 +
            8.0*d2delta_dn2_dT*delta_pow7*tau_factor8 + 8.0*ddelta_dT*delta_pow7*dtau_factor8_dn2 +
            8.0*ddelta_dn2*delta_pow7*dtau_factor8_dT + 10.0*d2delta_dn2_dT*delta_pow9*tau_factor10 +
            10.0*ddelta_dT*delta_pow9*dtau_factor10_dn2 + 10.0*ddelta_dn2*delta_pow9*dtau_factor10_dT +
            20.0*ddelta_dT*ddelta_dn2*delta_pow3*tau_factor5_2 +
            30.0*ddelta_dT*ddelta_dn2*delta_pow4*tau_factor6_2 +
            42.0*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7_2 +
            56.0*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8 +
            90.0*ddelta_dT*ddelta_dn2*delta_pow8*tau_factor10)
        tau_pow13 = tau*tau_pow12
        tau_pow26 = tau_pow13*tau_pow13
        tau_pow27 = tau*tau_pow26
        d2tau_factor4_dn2_dT_3 = (0.15678222496048*d2tau_dn2_dT*tau_pow27 +
            4.23312007393296*dtau_dT*dtau_dn2*tau_pow26)
        del (d2tau_factor1_dn2_dT_2, d2tau_factor4_dn2_dT_2, d2tau_factor7_dn2_dT, d2tau_factor2_dn2_dT_2,
            d2tau_factor3_dn2_dT, tau_pow20, d2tau_factor10_dn2_dT, d2tau_factor5_dn2_dT_2,
            d2tau_factor6_dn2_dT_2, d2tau_factor7_dn2_dT_2, d2tau_factor8_dn2_dT, tau_pow26)
        dtau_factor4_dn2_3 = 0.15678222496048*dtau_dn2*tau_pow27
        dtau_factor4_dT_3 = 0.15678222496048*dtau_dT*tau_pow27
        d2polynomial_dn2_dT_5 = (d2tau_factor4_dn2_dT_3*delta_pow4 +
            4.0*d2delta_dn2_dT*delta_pow3*tau_factor4_3 + 4.0*ddelta_dT*delta_pow3*dtau_factor4_dn2_3 +
            4.0*ddelta_dn2*delta_pow3*dtau_factor4_dT_3 + 12.0*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_3)
        d2tau_factor8_dn2_dT_2 = (-0.004246916527784*d2tau_dn2_dT*tau_pow13 -
            0.055209914861192*dtau_dT*dtau_dn2*tau_pow12)
        dtau_factor8_dn2_2 = -0.004246916527784*dtau_dn2*tau_pow13
        dtau_factor8_dT_2 = -0.004246916527784*dtau_dT*tau_pow13
        d2polynomial_dn2_dT_6 = (d2tau_factor8_dn2_dT_2*delta_pow8 +
            8.0*d2delta_dn2_dT*delta_pow7*tau_factor8_2 + 8.0*ddelta_dT*delta_pow7*dtau_factor8_dn2_2 +
            8.0*ddelta_dn2*delta_pow7*dtau_factor8_dT_2 + 56.0*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8_2)
        d2bell_dn2_dT = (360000.0*bell*dtau_dT*dtau_dn2*tau_offset_pow2 - 600.0*bell*d2tau_dn2_dT*tau_offset
            - 600.0*bell*dtau_dT*dtau_dn2)
        d2bell_dn2_dT_2 = (422500.0*bell_2*dtau_dT*dtau_dn2*tau_offset_pow2_2 -
            650.0*bell_2*d2tau_dn2_dT*tau_offset_2 - 650.0*bell_2*dtau_dT*dtau_dn2)
        dbell_dT = -650.0*bell_2*dtau_dT*tau_offset_2
        dbell_dn2 = -650.0*bell_2*dtau_dn2*tau_offset_2
        dbell_dT_2 = -600.0*bell*dtau_dT*tau_offset
        dbell_dn2_2 = -600.0*bell*dtau_dn2*tau_offset
        d2tau_factor2_dn2_dT_3 = (26641.5691493*d2bell_dn2_dT - 213.654886883*bell_2*d2tau_dn2_dT -
            213.654886883*d2bell_dn2_dT_2*tau - 213.654886883*dbell_dT*dtau_dn2 -
            213.654886883*dbell_dn2*dtau_dT - 24027.2122046*bell*d2tau_dn2_dT -
            24027.2122046*d2bell_dn2_dT*tau - 24027.2122046*dbell_dT_2*dtau_dn2 -
            24027.2122046*dbell_dn2_2*dtau_dT)
        dtau_factor2_dn2_3 = (26641.5691493*dbell_dn2_2 - 213.654886883*bell_2*dtau_dn2 -
            213.654886883*dbell_dn2*tau - 24027.2122046*bell*dtau_dn2 - 24027.2122046*dbell_dn2_2*tau)
        dtau_factor2_dT_3 = (26641.5691493*dbell_dT_2 - 213.654886883*bell_2*dtau_dT -
            213.654886883*dbell_dT*tau - 24027.2122046*bell*dtau_dT - 24027.2122046*dbell_dT_2*tau)
        del (tau_pow27, d2tau_factor4_dn2_dT_3, d2tau_factor8_dn2_dT_2, tau_offset_pow2, tau_offset_pow2_2,
            tau_offset_2, tau_offset, d2bell_dn2_dT, d2bell_dn2_dT_2, dbell_dn2, dbell_dn2_2, bell,
            dbell_dT_2)
        d2polynomial_dn2_dT_7 = (d2tau_factor2_dn2_dT_3*delta_pow2 + 2.0*d2delta_dn2_dT*delta*tau_factor2_3 +
            2.0*ddelta_dT*ddelta_dn2*tau_factor2_3 + 2.0*ddelta_dT*delta*dtau_factor2_dn2_3 +
            2.0*ddelta_dn2*delta*dtau_factor2_dT_3)
        d2bell_dn2_dT_3 = (302500.0*bell_3*dtau_dT*dtau_dn2*tau_offset_pow2_3 -
            550.0*bell_3*d2tau_dn2_dT*tau_offset_3 - 550.0*bell_3*dtau_dT*dtau_dn2)
        dbell_dT_3 = -550.0*bell_3*dtau_dT*tau_offset_3
        dbell_dn2_3 = -550.0*bell_3*dtau_dn2*tau_offset_3
        d2tau_factor3_dn2_dT_2 = (-283.41603424*d2bell_dn2_dT_3*tau_pow3 -
            850.24810272*bell_3*d2tau_dn2_dT*tau_pow2 - 850.24810272*dbell_dT_3*dtau_dn2*tau_pow2 -
            850.24810272*dbell_dn2_3*dtau_dT*tau_pow2 - 1700.49620544*bell_3*dtau_dT*dtau_dn2*tau)
        dtau_factor3_dn2_2 = -283.41603424*dbell_dn2_3*tau_pow3 - 850.24810272*bell_3*dtau_dn2*tau_pow2
        dtau_factor3_dT_2 = -283.41603424*dbell_dT_3*tau_pow3 - 850.24810272*bell_3*dtau_dT*tau_pow2
        d2polynomial_dn2_dT_8 = (d2tau_factor3_dn2_dT_2*delta_pow3 +
            3.0*d2delta_dn2_dT*delta_pow2*tau_factor3_2 + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2_2 +
            3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_2 + 6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3_2)
        d2bell_dn2_dT_4 = (302500.0*bell_4*dtau_dT*dtau_dn2*tau_offset_pow2_4 -
            550.0*bell_4*d2tau_dn2_dT*tau_offset_4 - 550.0*bell_4*dtau_dT*dtau_dn2)
        dbell_dT_4 = -550.0*bell_4*dtau_dT*tau_offset_4
        dbell_dn2_4 = -550.0*bell_4*dtau_dn2*tau_offset_4
        d2tau_factor3_dn2_dT_3 = (212.472844002*d2bell_dn2_dT_4*tau_pow3 +
            637.418532006*bell_4*d2tau_dn2_dT*tau_pow2 + 637.418532006*dbell_dT_4*dtau_dn2*tau_pow2 +
            637.418532006*dbell_dn2_4*dtau_dT*tau_pow2 + 1274.837064012*bell_4*dtau_dT*dtau_dn2*tau)
        dtau_factor3_dn2_3 = 212.472844002*dbell_dn2_4*tau_pow3 + 637.418532006*bell_4*dtau_dn2*tau_pow2
        dtau_factor3_dT_3 = 212.472844002*dbell_dT_4*tau_pow3 + 637.418532006*bell_4*dtau_dT*tau_pow2
        del (d2tau_factor2_dn2_dT_3, tau_offset_pow2_3, tau_offset_3, d2bell_dn2_dT_3, dbell_dn2_3,
            d2tau_factor3_dn2_dT_2, tau_offset_pow2_4, tau_offset_4, d2bell_dn2_dT_4, dbell_dn2_4, bell_4,
            dbell_dT_4)
        d2polynomial_dn2_dT_9 = (d2tau_factor3_dn2_dT_3*delta_pow3 +
            3.0*d2delta_dn2_dT*delta_pow2*tau_factor3_3 + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2_3 +
            3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_3 + 6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3_3)
        ddecay_dT = decay*dexponent_dT
        dpolynomial_dn2 = (ddelta_dn2*tau_factor1 + delta*dtau_factor1_dn2 + delta_pow2*dtau_factor2_dn2 +
            delta_pow4*dtau_factor4_dn2 + delta_pow5*dtau_factor5_dn2 + delta_pow6*dtau_factor6_dn2 +
            2.0*ddelta_dn2*delta*tau_factor2 + 4.0*ddelta_dn2*delta_pow3*tau_factor4 +
            5.0*ddelta_dn2*delta_pow4*tau_factor5 + 6.0*ddelta_dn2*delta_pow5*tau_factor6)
        ddecay_dT_2 = decay_2*dexponent_dT_2
        dpolynomial_dn2_2 = (ddelta_dn2*tau_factor1_2 + delta*dtau_factor1_dn2_2 +
            delta_pow4*dtau_factor4_dn2_2 + delta_pow7*dtau_factor7_dn2 -
            0.01391656392192*ddelta_dn2*delta_pow7 + 4.0*ddelta_dn2*delta_pow3*tau_factor4_2 +
            7.0*ddelta_dn2*delta_pow6*tau_factor7)
        ddecay_dT_3 = decay_3*dexponent_dT_3
        del (d2tau_factor3_dn2_dT_3, dexponent_dT, dtau_factor1_dn2, dtau_factor2_dn2, dtau_factor4_dn2,
            dtau_factor5_dn2, dtau_factor6_dn2, dexponent_dT_2, dtau_factor1_dn2_2, dtau_factor4_dn2_2,
            dtau_factor7_dn2, dexponent_dT_3)
        dpolynomial_dn2_3 = (delta_pow2*dtau_factor2_dn2_2 + delta_pow3*dtau_factor3_dn2 +
            2.0*ddelta_dn2*delta*tau_factor2_2 + 3.0*ddelta_dn2*delta_pow2*tau_factor3)
        ddecay_dT_4 = decay_4*dexponent_dT_4
        dpolynomial_dn2_4 = (delta_pow10*dtau_factor10_dn2 + delta_pow5*dtau_factor5_dn2_2 +
            delta_pow6*dtau_factor6_dn2_2 + delta_pow7*dtau_factor7_dn2_2 + delta_pow8*dtau_factor8_dn2 +
            5.0*ddelta_dn2*delta_pow4*tau_factor5_2 + 6.0*ddelta_dn2*delta_pow5*tau_factor6_2 +
            7.0*ddelta_dn2*delta_pow6*tau_factor7_2 + 8.0*ddelta_dn2*delta_pow7*tau_factor8 +
            10.0*ddelta_dn2*delta_pow9*tau_factor10)
        ddecay_dT_5 = decay_5*dexponent_dT_5
        dpolynomial_dn2_5 = delta_pow4*dtau_factor4_dn2_3 + 4.0*ddelta_dn2*delta_pow3*tau_factor4_3
        ddecay_dT_6 = decay_6*dexponent_dT_6
        dpolynomial_dn2_6 = delta_pow8*dtau_factor8_dn2_2 + 8.0*ddelta_dn2*delta_pow7*tau_factor8_2
        del (dtau_factor2_dn2_2, dtau_factor3_dn2, dexponent_dT_4, dtau_factor5_dn2_2, dtau_factor6_dn2_2,
            dtau_factor7_dn2_2, dtau_factor8_dn2, dtau_factor10_dn2, dexponent_dT_5, dtau_factor4_dn2_3,
            dexponent_dT_6, dtau_factor8_dn2_2)
        ddecay_dT_7 = decay_7*dexponent_dT_7
        dpolynomial_dn2_7 = delta_pow2*dtau_factor2_dn2_3 + 2.0*ddelta_dn2*delta*tau_factor2_3
        ddecay_dT_8 = decay_8*dexponent_dT_8
        dpolynomial_dn2_8 = delta_pow3*dtau_factor3_dn2_2 + 3.0*ddelta_dn2*delta_pow2*tau_factor3_2
        ddecay_dT_9 = decay_9*dexponent_dT_9
        dpolynomial_dn2_9 = delta_pow3*dtau_factor3_dn2_3 + 3.0*ddelta_dn2*delta_pow2*tau_factor3_3
        ddecay_dn2 = decay*dexponent_dn2
        dpolynomial_dT = (ddelta_dT*tau_factor1 + delta*dtau_factor1_dT + delta_pow2*dtau_factor2_dT +
            delta_pow4*dtau_factor4_dT + delta_pow5*dtau_factor5_dT + delta_pow6*dtau_factor6_dT +
            2.0*ddelta_dT*delta*tau_factor2 + 4.0*ddelta_dT*delta_pow3*tau_factor4 +
            5.0*ddelta_dT*delta_pow4*tau_factor5 + 6.0*ddelta_dT*delta_pow5*tau_factor6)
        del (dexponent_dT_7, dtau_factor2_dn2_3, dexponent_dT_8, dtau_factor3_dn2_2, dexponent_dT_9,
            dtau_factor3_dn2_3, dexponent_dn2, tau_factor1, tau_factor2, tau_factor4, tau_factor5,
            tau_factor6, dtau_factor1_dT, dtau_factor2_dT, dtau_factor4_dT, dtau_factor5_dT, dtau_factor6_dT)
        ddecay_dn2_2 = decay_2*dexponent_dn2_2
        dpolynomial_dT_2 = (ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_2 + delta_pow4*dtau_factor4_dT_2
            + delta_pow7*dtau_factor7_dT - 0.01391656392192*ddelta_dT*delta_pow7 +
            4.0*ddelta_dT*delta_pow3*tau_factor4_2 + 7.0*ddelta_dT*delta_pow6*tau_factor7)
        ddecay_dn2_3 = decay_3*dexponent_dn2_3
        dpolynomial_dT_3 = (delta_pow2*dtau_factor2_dT_2 + delta_pow3*dtau_factor3_dT +
            2.0*ddelta_dT*delta*tau_factor2_2 + 3.0*ddelta_dT*delta_pow2*tau_factor3)
        del (dexponent_dn2_2, tau_factor1_2, tau_factor4_2, tau_factor7, dtau_factor1_dT_2,
            dtau_factor4_dT_2, dtau_factor7_dT, dexponent_dn2_3, tau_factor2_2, tau_factor3,
            dtau_factor2_dT_2, dtau_factor3_dT)
        ddecay_dn2_4 = decay_4*dexponent_dn2_4
        dpolynomial_dT_4 = (delta_pow10*dtau_factor10_dT + delta_pow5*dtau_factor5_dT_2 +
            delta_pow6*dtau_factor6_dT_2 + delta_pow7*dtau_factor7_dT_2 + delta_pow8*dtau_factor8_dT +
            5.0*ddelta_dT*delta_pow4*tau_factor5_2 + 6.0*ddelta_dT*delta_pow5*tau_factor6_2 +
            7.0*ddelta_dT*delta_pow6*tau_factor7_2 + 8.0*ddelta_dT*delta_pow7*tau_factor8 +
            10.0*ddelta_dT*delta_pow9*tau_factor10)
        ddecay_dn2_5 = decay_5*dexponent_dn2_5
        del (dexponent_dn2_4, tau_factor10, tau_factor5_2, tau_factor6_2, tau_factor7_2, tau_factor8,
            dtau_factor5_dT_2, dtau_factor6_dT_2, dtau_factor7_dT_2, dtau_factor8_dT, dtau_factor10_dT,
            dexponent_dn2_5)
        dpolynomial_dT_5 = delta_pow4*dtau_factor4_dT_3 + 4.0*ddelta_dT*delta_pow3*tau_factor4_3
        ddecay_dn2_6 = decay_6*dexponent_dn2_6
        dpolynomial_dT_6 = delta_pow8*dtau_factor8_dT_2 + 8.0*ddelta_dT*delta_pow7*tau_factor8_2
        ddecay_dn2_7 = decay_7*dexponent_dn2_7
        dpolynomial_dT_7 = delta_pow2*dtau_factor2_dT_3 + 2.0*ddelta_dT*delta*tau_factor2_3
        ddecay_dn2_8 = decay_8*dexponent_dn2_8
        dpolynomial_dT_8 = delta_pow3*dtau_factor3_dT_2 + 3.0*ddelta_dT*delta_pow2*tau_factor3_2
        ddecay_dn2_9 = decay_9*dexponent_dn2_9
        del (tau_factor4_3, dtau_factor4_dT_3, dexponent_dn2_6, tau_factor8_2, dtau_factor8_dT_2,
            dexponent_dn2_7, tau_factor2_3, dtau_factor2_dT_3, dexponent_dn2_8, tau_factor3_2,
            dtau_factor3_dT_2, dexponent_dn2_9)
        dpolynomial_dT_9 = delta_pow3*dtau_factor3_dT_3 + 3.0*ddelta_dT*delta_pow2*tau_factor3_3
        tau_offset_5 = tau - 1.0
        tau_offset_pow2_5 = tau_offset_5*tau_offset_5

        def if_d2critical_terms_dn2_dT(delta_offset_pow2, tau, delta, tau_offset_pow2_5, d2tau_dn2_dT,
            tau_offset_5, dtau_dT, dtau_dn2, d2delta_dn2_dT, delta_offset, ddelta_dT, ddelta_dn2):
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
            d2psi_tau_dn2_dT = (302500.0*dtau_dT*dtau_dn2*psi_tau*tau_offset_pow2_5 -
                550.0*d2tau_dn2_dT*psi_tau*tau_offset_5 - 550.0*dtau_dT*dtau_dn2*psi_tau)
            d2square_dn2_dT = 2.0*d2delta_dn2_dT*delta_offset + 2.0*ddelta_dT*ddelta_dn2
            dsquare_dT = 2.0*ddelta_dT*delta_offset
            dsquare_dn2 = 2.0*ddelta_dn2*delta_offset
            d2decay_dn2_dT_10 = 100.0*decay_10*dsquare_dT*dsquare_dn2 - 10.0*d2square_dn2_dT*decay_10
            ddecay_dT_10 = -10.0*decay_10*dsquare_dT
            ddecay_dn2_10 = -10.0*decay_10*dsquare_dn2
            d2psi_delta_dn2_dT = (d2decay_dn2_dT_10*delta + d2delta_dn2_dT*decay_10 + ddecay_dT_10*ddelta_dn2
                + ddecay_dn2_10*ddelta_dT)
            inverse_Delta = 1.0/Delta
            Delta_powm0p125 = Delta_pow0p875*inverse_Delta
            square_pow2p5 = sqrt_square*square_pow2
            square_pow1p5 = sqrt_square*square
            inverse_square = 1.0/square
            square_powm0p3333 = inverse_square*square_pow0p6667
            d2theta_dn2_dT = (1.1666666666666667*d2square_dn2_dT*square_pow0p6667 - d2tau_dn2_dT +
                0.7777777777777778*dsquare_dT*dsquare_dn2*square_powm0p3333)
            del (ln_square, square_pow0p3333, square_pow1p667, square_pow3p5, sqrt_Delta, Delta_pow0p25,
                Delta_pow0p125, Delta_pow0p75, d2decay_dn2_dT_10, sqrt_square, inverse_square,
                square_powm0p3333)
            factors = 2.0*d2theta_dn2_dT*theta
            dtheta_dT = 1.1666666666666667*dsquare_dT*square_pow0p6667 - dtau_dT
            dtheta_dn2 = 1.1666666666666667*dsquare_dn2*square_pow0p6667 - dtau_dn2
            factors_2 = 2.0*dtheta_dT*dtheta_dn2
            d2Delta_dn2_dT = (1.05*d2square_dn2_dT*square_pow2p5 + 2.625*dsquare_dT*dsquare_dn2*square_pow1p5
                + factors + factors_2)
            Delta_powm2 = inverse_Delta*inverse_Delta
            Delta_powm1p125 = Delta_pow0p875*Delta_powm2
            factors_3 = 2.0*dtheta_dT*theta
            dDelta_dT = 1.05*dsquare_dT*square_pow2p5 + factors_3
            factors_4 = 2.0*dtheta_dn2*theta
            dDelta_dn2 = 1.05*dsquare_dn2*square_pow2p5 + factors_4
            d2Delta_b_dn2_dT = (0.875*Delta_powm0p125*d2Delta_dn2_dT -
                0.109375*Delta_powm1p125*dDelta_dT*dDelta_dn2)
            dDelta_b_dT = 0.875*Delta_powm0p125*dDelta_dT
            dpsi_delta_dn2 = ddecay_dn2_10*delta + ddelta_dn2*decay_10
            dDelta_b_dn2 = 0.875*Delta_powm0p125*dDelta_dn2
            dpsi_delta_dT = ddecay_dT_10*delta + ddelta_dT*decay_10
            del (d2theta_dn2_dT, square_pow0p6667, square_pow1p5, dtheta_dT, theta, dtheta_dn2,
                square_pow2p5, Delta_powm1p125, ddecay_dn2_10, Delta_powm0p125, decay_10, ddecay_dT_10)
            d2critical_term_dn2_dT = (Delta_pow0p875*d2psi_delta_dn2_dT + d2Delta_b_dn2_dT*psi_delta +
                dDelta_b_dT*dpsi_delta_dn2 + dDelta_b_dn2*dpsi_delta_dT)
            dcritical_term_dT = Delta_pow0p875*dpsi_delta_dT + dDelta_b_dT*psi_delta
            dpsi_tau_dn2 = -550.0*dtau_dn2*psi_tau*tau_offset_5
            dcritical_term_dn2 = Delta_pow0p875*dpsi_delta_dn2 + dDelta_b_dn2*psi_delta
            dpsi_tau_dT = -550.0*dtau_dT*psi_tau*tau_offset_5
            Delta_2 = square_pow3 + theta_pow2
            sqrt_Delta_2 = np.sqrt(Delta_2)
            Delta_pow0p25_2 = np.sqrt(sqrt_Delta_2)
            Delta_pow0p125_2 = np.sqrt(Delta_pow0p25_2)
            Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
            Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
            decay_11 = np.exp(-12.5*square)
            psi_delta_2 = decay_11*delta
            critical_term_2 = Delta_pow0p875_2*psi_delta_2
            d2decay_dn2_dT_11 = 156.25*decay_11*dsquare_dT*dsquare_dn2 - 12.5*d2square_dn2_dT*decay_11
            ddecay_dT_11 = -12.5*decay_11*dsquare_dT
            ddecay_dn2_11 = -12.5*decay_11*dsquare_dn2
            d2psi_delta_dn2_dT_2 = (d2decay_dn2_dT_11*delta + d2delta_dn2_dT*decay_11 +
                ddecay_dT_11*ddelta_dn2 + ddecay_dn2_11*ddelta_dT)
            inverse_Delta_2 = 1.0/Delta_2
            del (d2Delta_b_dn2_dT, dDelta_b_dT, Delta_pow0p875, dDelta_b_dn2, square_pow3, theta_pow2,
                sqrt_Delta_2, Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, d2decay_dn2_dT_11, Delta_2)
            Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
            d2Delta_dn2_dT_2 = (3.0*d2square_dn2_dT*square_pow2 + 6.0*dsquare_dT*dsquare_dn2*square + factors
                + factors_2)
            Delta_powm2_2 = inverse_Delta_2*inverse_Delta_2
            Delta_powm1p125_2 = Delta_pow0p875_2*Delta_powm2_2
            dDelta_dT_2 = 3.0*dsquare_dT*square_pow2 + factors_3
            dDelta_dn2_2 = 3.0*dsquare_dn2*square_pow2 + factors_4
            d2Delta_b_dn2_dT_2 = (0.875*Delta_powm0p125_2*d2Delta_dn2_dT_2 -
                0.109375*Delta_powm1p125_2*dDelta_dT_2*dDelta_dn2_2)
            del (square, d2square_dn2_dT, factors, factors_2, inverse_Delta_2, Delta_powm2_2, dsquare_dT,
                factors_3, square_pow2, dsquare_dn2, factors_4, d2Delta_dn2_dT_2, Delta_powm1p125_2)
            dDelta_b_dT_2 = 0.875*Delta_powm0p125_2*dDelta_dT_2
            dpsi_delta_dn2_2 = ddecay_dn2_11*delta + ddelta_dn2*decay_11
            dDelta_b_dn2_2 = 0.875*Delta_powm0p125_2*dDelta_dn2_2
            dpsi_delta_dT_2 = ddecay_dT_11*delta + ddelta_dT*decay_11
            d2critical_term_dn2_dT_2 = (Delta_pow0p875_2*d2psi_delta_dn2_dT_2 +
                d2Delta_b_dn2_dT_2*psi_delta_2 + dDelta_b_dT_2*dpsi_delta_dn2_2 +
                dDelta_b_dn2_2*dpsi_delta_dT_2)
            dcritical_term_dT_2 = Delta_pow0p875_2*dpsi_delta_dT_2 + dDelta_b_dT_2*psi_delta_2
            dcritical_term_dn2_2 = Delta_pow0p875_2*dpsi_delta_dn2_2 + dDelta_b_dn2_2*psi_delta_2
            del (dDelta_dT_2, ddecay_dn2_11, Delta_powm0p125_2, dDelta_dn2_2, decay_11, ddecay_dT_11,
                d2psi_delta_dn2_dT_2, d2Delta_b_dn2_dT_2, dDelta_b_dT_2, dpsi_delta_dT_2, Delta_pow0p875_2,
                psi_delta_2, dpsi_delta_dn2_2, dDelta_b_dn2_2)
            ln_Delta = np.log(Delta)
            Delta_pow0p925 = np.exp(0.925*ln_Delta)
            critical_term_3 = Delta_pow0p925*psi_delta
            Delta_powm0p075 = Delta_pow0p925*inverse_Delta
            Delta_powm1p075 = Delta_pow0p925*Delta_powm2
            d2Delta_b_dn2_dT_3 = (0.925*Delta_powm0p075*d2Delta_dn2_dT -
                0.069375*Delta_powm1p075*dDelta_dT*dDelta_dn2)
            dDelta_b_dT_3 = 0.925*Delta_powm0p075*dDelta_dT
            dDelta_b_dn2_3 = 0.925*Delta_powm0p075*dDelta_dn2
            d2critical_term_dn2_dT_3 = (Delta_pow0p925*d2psi_delta_dn2_dT + d2Delta_b_dn2_dT_3*psi_delta +
                dDelta_b_dT_3*dpsi_delta_dn2 + dDelta_b_dn2_3*dpsi_delta_dT)
            dcritical_term_dT_3 = Delta_pow0p925*dpsi_delta_dT + dDelta_b_dT_3*psi_delta
            del (Delta, ln_Delta, inverse_Delta, Delta_powm2, d2Delta_dn2_dT, Delta_powm1p075, dDelta_dT,
                dDelta_dn2, Delta_powm0p075, d2psi_delta_dn2_dT, d2Delta_b_dn2_dT_3, dpsi_delta_dT,
                dDelta_b_dT_3)
            dcritical_term_dn2_3 = Delta_pow0p925*dpsi_delta_dn2 + dDelta_b_dn2_3*psi_delta
            return (0.0550686686128*critical_term_2*d2psi_tau_dn2_dT -
                0.666422765408*critical_term*d2psi_tau_dn2_dT - 0.666422765408*d2critical_term_dn2_dT*psi_tau
                - 0.666422765408*dcritical_term_dT*dpsi_tau_dn2 -
                0.666422765408*dcritical_term_dn2*dpsi_tau_dT +
                0.0550686686128*d2critical_term_dn2_dT_2*psi_tau +
                0.0550686686128*dcritical_term_dT_2*dpsi_tau_dn2 +
                0.0550686686128*dcritical_term_dn2_2*dpsi_tau_dT +
                0.726086323499*critical_term_3*d2psi_tau_dn2_dT +
                0.726086323499*d2critical_term_dn2_dT_3*psi_tau +
                0.726086323499*dcritical_term_dT_3*dpsi_tau_dn2 +
                0.726086323499*dcritical_term_dn2_3*dpsi_tau_dT,)

        def else_d2critical_terms_dn2_dT():
            return (0.0,)

        (d2critical_terms_dn2_dT,) = (_branch(275.0*tau_offset_pow2_5 < 70.0, if_d2critical_terms_dn2_dT,
            (delta_offset_pow2, tau, delta, tau_offset_pow2_5, d2tau_dn2_dT, tau_offset_5, dtau_dT, dtau_dn2,
            d2delta_dn2_dT, delta_offset, ddelta_dT, ddelta_dn2), else_d2critical_terms_dn2_dT, ()))
        tau_pow0p25 = np.sqrt(sqrt_tau)
        tau_pow0p75 = sqrt_tau*tau_pow0p25
        tau_factor1_3 = (0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau +
            2.93854759427*tau_pow0p75)
        tau_powm0p25 = inverse_tau*tau_pow0p75
        tau_powm2 = inverse_tau*inverse_tau
        tau_powm1p25 = tau_pow0p75*tau_powm2
        d2tau_factor1_dn2_dT_3 = (2.2039106957025*d2tau_dn2_dT*tau_powm0p25 - 5.5867188535*d2tau_dn2_dT -
            1.53506399185*d2tau_dn2_dT*tau - 1.53506399185*dtau_dT*dtau_dn2 -
            0.550977673925625*dtau_dT*dtau_dn2*tau_powm1p25)
        d2tau_factor2_dn2_dT_4 = (0.237967541853*d2tau_dn2_dT*tau_powm0p25 + 1.096066317956*d2tau_dn2_dT*tau
            + 1.096066317956*dtau_dT*dtau_dn2 - 0.05949188546325*dtau_dT*dtau_dn2*tau_powm1p25)
        d2tau_factor3_dn2_dT_4 = (0.09209558415225*d2tau_dn2_dT*tau_powm0p25 -
            0.0230238960380625*dtau_dT*dtau_dn2*tau_powm1p25)
        dtau_factor1_dn2_3 = (2.2039106957025*dtau_dn2*tau_powm0p25 - 5.5867188535*dtau_dn2 -
            1.53506399185*dtau_dn2*tau)
        dtau_factor1_dT_3 = (2.2039106957025*dtau_dT*tau_powm0p25 - 5.5867188535*dtau_dT -
            1.53506399185*dtau_dT*tau)
        tau_factor2_4 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
        dtau_factor2_dn2_4 = 0.237967541853*dtau_dn2*tau_powm0p25 + 1.096066317956*dtau_dn2*tau
        dtau_factor2_dT_4 = 0.237967541853*dtau_dT*tau_powm0p25 + 1.096066317956*dtau_dT*tau
        tau_factor3_4 = 0.122794112203*tau_pow0p75
        dtau_factor3_dn2_4 = 0.09209558415225*dtau_dn2*tau_powm0p25
        dtau_factor3_dT_4 = 0.09209558415225*dtau_dT*tau_powm0p25
        d2polynomial_dn2_dT_10 = (d2delta_dn2_dT*tau_factor1_3 + d2tau_factor1_dn2_dT_3*delta +
            d2tau_factor2_dn2_dT_4*delta_pow2 + d2tau_factor3_dn2_dT_4*delta_pow3 +
            ddelta_dT*dtau_factor1_dn2_3 + ddelta_dn2*dtau_factor1_dT_3 +
            2.0*d2delta_dn2_dT*delta*tau_factor2_4 + 2.0*ddelta_dT*ddelta_dn2*tau_factor2_4 +
            2.0*ddelta_dT*delta*dtau_factor2_dn2_4 + 2.0*ddelta_dn2*delta*dtau_factor2_dT_4 +
            3.0*d2delta_dn2_dT*delta_pow2*tau_factor3_4 + 3.0*ddelta_dT*delta_pow2*dtau_factor3_dn2_4 +
            3.0*ddelta_dn2*delta_pow2*dtau_factor3_dT_4 + 6.0*ddelta_dT*ddelta_dn2*delta*tau_factor3_4)
        del (tau_factor3_3, dtau_factor3_dT_3, tau_offset_5, tau_offset_pow2_5, d2tau_dn2_dT, tau_powm1p25,
            dtau_dn2, d2delta_dn2_dT, ddelta_dn2, tau_factor1_3, d2tau_factor1_dn2_dT_3,
            d2tau_factor2_dn2_dT_4, d2tau_factor3_dn2_dT_4, dtau_factor1_dn2_3, dtau_factor1_dT_3,
            tau_factor2_4, dtau_factor2_dn2_4, dtau_factor2_dT_4, tau_factor3_4, dtau_factor3_dn2_4,
            dtau_factor3_dT_4)
        d2alpha_r_dn2_dT = (d2decay_dn2_dT*polynomial + d2decay_dn2_dT_2*polynomial_2 +
            d2decay_dn2_dT_3*polynomial_3 + d2decay_dn2_dT_4*polynomial_4 + d2decay_dn2_dT_5*polynomial_5 +
            d2decay_dn2_dT_6*polynomial_6 + d2decay_dn2_dT_7*polynomial_7 + d2decay_dn2_dT_8*polynomial_8 +
            d2decay_dn2_dT_9*polynomial_9 + d2polynomial_dn2_dT*decay + d2polynomial_dn2_dT_2*decay_2 +
            d2polynomial_dn2_dT_3*decay_3 + d2polynomial_dn2_dT_4*decay_4 + d2polynomial_dn2_dT_5*decay_5 +
            d2polynomial_dn2_dT_6*decay_6 + d2polynomial_dn2_dT_7*decay_7 + d2polynomial_dn2_dT_8*decay_8 +
            d2polynomial_dn2_dT_9*decay_9 + ddecay_dT*dpolynomial_dn2 + ddecay_dT_2*dpolynomial_dn2_2 +
            ddecay_dT_3*dpolynomial_dn2_3 + ddecay_dT_4*dpolynomial_dn2_4 + ddecay_dT_5*dpolynomial_dn2_5 +
            ddecay_dT_6*dpolynomial_dn2_6 + ddecay_dT_7*dpolynomial_dn2_7 + ddecay_dT_8*dpolynomial_dn2_8 +
            ddecay_dT_9*dpolynomial_dn2_9 + ddecay_dn2*dpolynomial_dT + ddecay_dn2_2*dpolynomial_dT_2 +
            ddecay_dn2_3*dpolynomial_dT_3 + ddecay_dn2_4*dpolynomial_dT_4 + ddecay_dn2_5*dpolynomial_dT_5 +
            ddecay_dn2_6*dpolynomial_dT_6 + ddecay_dn2_7*dpolynomial_dT_7 + ddecay_dn2_8*dpolynomial_dT_8 +
            ddecay_dn2_9*dpolynomial_dT_9 + d2critical_terms_dn2_dT + d2polynomial_dn2_dT_10)
        del (d2decay_dn2_dT, polynomial, d2decay_dn2_dT_2, polynomial_2, d2decay_dn2_dT_3, polynomial_3,
            d2decay_dn2_dT_4, polynomial_4, decay_5, d2decay_dn2_dT_5, polynomial_5, decay_6,
            d2decay_dn2_dT_6, polynomial_6, d2decay_dn2_dT_7, polynomial_7, d2decay_dn2_dT_8, polynomial_8,
            d2decay_dn2_dT_9, polynomial_9, d2polynomial_dn2_dT, d2polynomial_dn2_dT_2,
            d2polynomial_dn2_dT_3, d2polynomial_dn2_dT_4, d2polynomial_dn2_dT_5, d2polynomial_dn2_dT_6,
            d2polynomial_dn2_dT_7, d2polynomial_dn2_dT_8, d2polynomial_dn2_dT_9, dpolynomial_dn2,
            dpolynomial_dn2_2, dpolynomial_dn2_3, dpolynomial_dn2_4, ddecay_dT_5, dpolynomial_dn2_5,
            ddecay_dT_6, dpolynomial_dn2_6, dpolynomial_dn2_7, dpolynomial_dn2_8, dpolynomial_dn2_9,
            ddecay_dn2, dpolynomial_dT, ddecay_dn2_2, dpolynomial_dT_2, ddecay_dn2_3, dpolynomial_dT_3,
            ddecay_dn2_4, dpolynomial_dT_4, ddecay_dn2_5, dpolynomial_dT_5, ddecay_dn2_6, dpolynomial_dT_6,
            ddecay_dn2_7, dpolynomial_dT_7, ddecay_dn2_8, dpolynomial_dT_8, ddecay_dn2_9, dpolynomial_dT_9,
            d2critical_terms_dn2_dT, d2polynomial_dn2_dT_10)

        def if_dsolute_part_dT(tau_pow2, tau_pow0p75, sqrt_tau, tau_pow3, tau, tau_pow0p25, tau_pow2p5,
            delta, delta_pow3, delta_pow4, delta_pow6, delta_pow7, delta_pow8, tau_pow4, tau_pow6,
            delta_pow2, delta_pow5, tau_pow16, tau_pow11, tau_pow15, tau_pow12, tau_pow7, delta_pow9, bell_3,
            bell_2, dtau_dT, tau_powm0p25, tau_powm0p5, tau_pow1p5, ddelta_dT, tau_pow5, tau_pow10,
            tau_pow14, dbell_dT_3, dbell_dT, inverse_tau, ddecay_dT, ddecay_dT_2, ddecay_dT_3, ddecay_dT_4,
            ddecay_dT_7, ddecay_dT_8, ddecay_dT_9, decay, decay_2, decay_3, decay_4, decay_7, decay_8,
            decay_9, tau_pow8):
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
            dtau_factor1_dT_4 = (0.282428736249*dtau_dT*tau_powm0p5 - 1.2129000449025*dtau_dT*tau_powm0p25 -
                0.962790063766*dtau_dT*tau)
            dtau_factor3_dT_5 = 0.52643829548*dtau_dT*tau_pow0p25 - 0.05668678078875*dtau_dT*tau_pow2p5
            dtau_factor4_dT_4 = 0.172100994165*dtau_dT
            dtau_factor6_dT_3 = 0.0504231916437*dtau_dT*tau_pow2 + 0.003677244624665*dtau_dT*tau_powm0p5
            tau_pow1p75 = tau*tau_pow0p75
            dtau_factor7_dT_3 = -0.037762474341075*dtau_dT*tau_pow1p75
            dtau_factor8_dT_3 = (0.007610806985475*dtau_dT*tau_pow1p5 +
                0.00047660017489425*dtau_dT*tau_powm0p25)
            dpolynomial_dT_10 = (ddelta_dT*tau_factor1_4 + delta*dtau_factor1_dT_4 +
                delta_pow3*dtau_factor3_dT_5 + delta_pow4*dtau_factor4_dT_4 + delta_pow6*dtau_factor6_dT_3 +
                delta_pow7*dtau_factor7_dT_3 + delta_pow8*dtau_factor8_dT_3 +
                3.0*ddelta_dT*delta_pow2*tau_factor3_5 + 4.0*ddelta_dT*delta_pow3*tau_factor4_4 +
                6.0*ddelta_dT*delta_pow5*tau_factor6_3 + 7.0*ddelta_dT*delta_pow6*tau_factor7_3 +
                8.0*ddelta_dT*delta_pow7*tau_factor8_3)
            del (tau_pow3p5, tau_pow1p25, tau_offset_pow2_6, tau_pow1p75, tau_factor1_4, tau_factor3_5,
                tau_factor4_4, tau_factor6_3, tau_factor7_3, tau_factor8_3, dtau_factor1_dT_4,
                dtau_factor3_dT_5, dtau_factor4_dT_4, dtau_factor6_dT_3, dtau_factor7_dT_3, dtau_factor8_dT_3)
            dtau_factor1_dT_5 = -0.174304934418*dtau_dT*tau_pow3
            dtau_factor2_dT_5 = -0.4339049335896*dtau_dT*tau_pow5
            dtau_factor3_dT_6 = 0.2337865891632*dtau_dT*tau_pow5
            dtau_factor4_dT_5 = -0.063660409173*dtau_dT*tau_pow2
            dtau_factor5_dT_3 = 0.01226468944527*dtau_dT*tau_pow2
            dtau_factor8_dT_4 = -0.0003311940107904*dtau_dT*tau_pow5
            dpolynomial_dT_11 = (ddelta_dT*tau_factor1_5 + delta*dtau_factor1_dT_5 +
                delta_pow2*dtau_factor2_dT_5 + delta_pow3*dtau_factor3_dT_6 + delta_pow4*dtau_factor4_dT_5 +
                delta_pow5*dtau_factor5_dT_3 + delta_pow8*dtau_factor8_dT_4 +
                2.0*ddelta_dT*delta*tau_factor2_5 + 3.0*ddelta_dT*delta_pow2*tau_factor3_6 +
                4.0*ddelta_dT*delta_pow3*tau_factor4_5 + 5.0*ddelta_dT*delta_pow4*tau_factor5_3 +
                8.0*ddelta_dT*delta_pow7*tau_factor8_4)
            del (tau_factor1_5, tau_factor2_5, tau_factor3_6, tau_factor4_5, tau_factor5_3, tau_factor8_4,
                dtau_factor1_dT_5, dtau_factor2_dT_5, dtau_factor3_dT_6, dtau_factor4_dT_5,
                dtau_factor5_dT_3, dtau_factor8_dT_4)
            dtau_factor4_dT_6 = -0.7392267463664*dtau_dT*tau_pow15
            dtau_factor5_dT_4 = 0.553238836812*dtau_dT*tau_pow14 - 0.03303428876121*dtau_dT*tau_pow10
            dtau_factor8_dT_5 = -0.0307028215464*dtau_dT*tau_pow11
            dpolynomial_dT_12 = (delta_pow4*dtau_factor4_dT_6 + delta_pow5*dtau_factor5_dT_4 +
                delta_pow8*dtau_factor8_dT_5 + 4.0*ddelta_dT*delta_pow3*tau_factor4_6 +
                5.0*ddelta_dT*delta_pow4*tau_factor5_4 + 8.0*ddelta_dT*delta_pow7*tau_factor8_5)
            dtau_factor3_dT_7 = 0.10762983174696*dtau_dT*tau_pow11
            dtau_factor5_dT_5 = -0.0309059359245*dtau_dT*tau_pow6
            dtau_factor6_dT_4 = 0.00534891699432*dtau_dT*tau_pow3
            dtau_factor9_dT = 0.004237319871312*dtau_dT*tau_pow15
            dpolynomial_dT_13 = (delta_pow3*dtau_factor3_dT_7 + delta_pow5*dtau_factor5_dT_5 +
                delta_pow6*dtau_factor6_dT_4 + delta_pow9*dtau_factor9_dT +
                3.0*ddelta_dT*delta_pow2*tau_factor3_7 + 5.0*ddelta_dT*delta_pow4*tau_factor5_5 +
                6.0*ddelta_dT*delta_pow5*tau_factor6_4 + 9.0*ddelta_dT*delta_pow8*tau_factor9)
            del (tau_factor4_6, tau_factor5_4, tau_factor8_5, dtau_factor4_dT_6, dtau_factor5_dT_4,
                dtau_factor8_dT_5, tau_factor3_7, tau_factor5_5, tau_factor6_4, tau_factor9,
                dtau_factor3_dT_7, dtau_factor5_dT_5, dtau_factor6_dT_4, dtau_factor9_dT)
            dtau_factor2_dT_6 = 2627.67566274*dbell_dT_3*tau_pow3 + 7883.02698822*bell_3*dtau_dT*tau_pow2
            dpolynomial_dT_14 = delta_pow2*dtau_factor2_dT_6 + 2.0*ddelta_dT*delta*tau_factor2_6
            dbell_dT_5 = -600.0*bell_5*dtau_dT*tau_offset_6
            dtau_factor3_dT_8 = 0.0167788306989*dbell_dT_5*tau_pow2 + 0.0335576613978*bell_5*dtau_dT*tau
            dpolynomial_dT_15 = delta_pow3*dtau_factor3_dT_8 + 3.0*ddelta_dT*delta_pow2*tau_factor3_8
            dtau_factor1_dT_6 = (19.6688194015*dbell_dT - 20.911560073*bell_2*dtau_dT -
                20.911560073*dbell_dT*tau)
            dpolynomial_dT_16 = ddelta_dT*tau_factor1_6 + delta*dtau_factor1_dT_6
            tau_pow0p125 = np.sqrt(tau_pow0p25)
            tau_pow0p875 = tau_pow0p125*tau_pow0p75
            tau_factor1_7 = 0.924803575275*tau_pow0p25 - 0.492448489428*tau_pow0p875
            tau_powm0p125 = inverse_tau*tau_pow0p875
            tau_powm0p75 = inverse_tau*tau_pow0p25
            dtau_factor1_dT_7 = 0.23120089381875*dtau_dT*tau_powm0p75 - 0.4308924282495*dtau_dT*tau_powm0p125
            dtau_factor2_dT_7 = 0.330941668469*dtau_dT*tau_powm0p5 - 1.68789818050875*dtau_dT*tau_powm0p125
            tau_pow0p375 = tau_pow0p125*tau_pow0p25
            del (tau_factor2_6, dtau_factor2_dT_6, tau_offset_6, bell_5, dbell_dT_5, tau_factor3_8,
                dtau_factor3_dT_8, tau_factor1_6, dtau_factor1_dT_6, tau_powm0p75, tau_powm0p125,
                tau_pow0p125)
            tau_powm0p625 = inverse_tau*tau_pow0p375
            dtau_factor3_dT_9 = (0.26245796818575*dtau_dT*tau_powm0p25 -
                0.0233425991110875*dtau_dT*tau_powm0p625)
            tau_factor2_7 = 0.661883336938*sqrt_tau - 1.92902649201*tau_pow0p875
            tau_factor3_9 = 0.349943957581*tau_pow0p75 - 0.0622469309629*tau_pow0p375
            dpolynomial_dT_17 = (ddelta_dT*tau_factor1_7 + delta*dtau_factor1_dT_7 +
                delta_pow2*dtau_factor2_dT_7 + delta_pow3*dtau_factor3_dT_9 +
                2.0*ddelta_dT*delta*tau_factor2_7 + 3.0*ddelta_dT*delta_pow2*tau_factor3_9)
            dalpha_r_dT = (ddecay_dT*polynomial_10 + ddecay_dT_2*polynomial_11 + ddecay_dT_3*polynomial_12 +
                ddecay_dT_4*polynomial_13 + ddecay_dT_7*polynomial_14 + ddecay_dT_8*polynomial_15 +
                ddecay_dT_9*polynomial_16 + decay*dpolynomial_dT_10 + decay_2*dpolynomial_dT_11 +
                decay_3*dpolynomial_dT_12 + decay_4*dpolynomial_dT_13 + decay_7*dpolynomial_dT_14 +
                decay_8*dpolynomial_dT_15 + decay_9*dpolynomial_dT_16 + dpolynomial_dT_17)
            del (tau_powm0p625, tau_pow0p875, tau_pow0p375, tau_factor1_7, dtau_factor1_dT_7,
                dtau_factor2_dT_7, dtau_factor3_dT_9, tau_factor2_7, tau_factor3_9, polynomial_10,
                polynomial_11, polynomial_12, polynomial_13, polynomial_14, polynomial_15, polynomial_16,
                dpolynomial_dT_10, dpolynomial_dT_11, dpolynomial_dT_12, dpolynomial_dT_13,
                dpolynomial_dT_14, dpolynomial_dT_15, dpolynomial_dT_16, dpolynomial_dT_17)
            base = delta - 0.5
            base_pow2 = base*base
            factors_5 = -0.25*base_pow2
            exponent_10 = 0.375 - 0.75*delta + factors_5
            decay_12 = np.exp(exponent_10)
            factors_6 = 2.0*delta
            terms = factors_6 - 1.0
            factors_7 = -0.25*ddelta_dT*terms
            dexponent_dT_10 = factors_7 - 0.75*ddelta_dT
            ddecay_dT_12 = decay_12*dexponent_dT_10
            ln_tau = np.log(tau)
            tau_pow0p2 = np.exp(0.2*ln_tau)
            tau_pow3p2 = tau_pow0p2*tau_pow3
            tau_factor1_8 = -1.137403208227*tau_pow3p2
            polynomial_17 = delta*tau_factor1_8
            exponent_11 = 0.5 - delta + factors_5
            decay_13 = np.exp(exponent_11)
            dexponent_dT_11 = factors_7 - ddelta_dT
            ddecay_dT_13 = decay_13*dexponent_dT_11
            tau_factor1_9 = 0.76580544237358*tau_pow2p5
            polynomial_18 = delta*tau_factor1_9
            factors_8 = -2.0*delta
            exponent_12 = 1.0 + factors_8
            del (base, base_pow2, exponent_10, factors_6, terms, dexponent_dT_10, tau_pow3p2, factors_5,
                exponent_11, factors_7, dexponent_dT_11, factors_8)
            decay_14 = np.exp(exponent_12)
            dexponent_dT_12 = -2.0*ddelta_dT
            ddecay_dT_14 = decay_14*dexponent_dT_12
            tau_factor1_10 = 0.0042638000926819*tau_pow8
            polynomial_19 = delta*tau_factor1_10
            exponent_13 = 1.5 - 3.0*delta
            decay_15 = np.exp(exponent_13)
            dexponent_dT_13 = -3.0*ddelta_dT
            ddecay_dT_15 = decay_15*dexponent_dT_13
            tau_pow3p75 = tau_pow0p75*tau_pow3
            tau_factor2_8 = 0.17673538204534*tau_pow3p75
            polynomial_20 = delta_pow2*tau_factor2_8
            tau_pow2p2 = tau_pow0p2*tau_pow2
            dtau_factor1_dT_8 = -3.6396902663264*dtau_dT*tau_pow2p2
            dpolynomial_dT_18 = ddelta_dT*tau_factor1_8 + delta*dtau_factor1_dT_8
            dtau_factor1_dT_9 = 1.91451360593395*dtau_dT*tau_pow1p5
            dpolynomial_dT_19 = ddelta_dT*tau_factor1_9 + delta*dtau_factor1_dT_9
            dtau_factor1_dT_10 = 0.0341104007414552*dtau_dT*tau_pow7
            dpolynomial_dT_20 = ddelta_dT*tau_factor1_10 + delta*dtau_factor1_dT_10
            del (exponent_12, dexponent_dT_12, exponent_13, dexponent_dT_13, tau_pow3p75, tau_pow0p2,
                tau_pow2p2, tau_factor1_8, dtau_factor1_dT_8, tau_factor1_9, dtau_factor1_dT_9,
                tau_factor1_10, dtau_factor1_dT_10)
            dtau_factor2_dT_8 = 0.662757682670025*dtau_dT*tau_pow2p75
            dpolynomial_dT_21 = delta_pow2*dtau_factor2_dT_8 + 2.0*ddelta_dT*delta*tau_factor2_8
            tau_pow0p85 = np.exp(0.85*ln_tau)
            dtau_factor2_dT_9 = 0.5302400630253815*dtau_dT*tau_pow0p85
            tau_pow0p4 = np.exp(0.4*ln_tau)
            dtau_factor3_dT_10 = -0.152877674057458*dtau_dT*tau_pow0p4
            tau_pow1p85 = tau*tau_pow0p85
            tau_factor2_9 = 0.28661625028399*tau_pow1p85
            tau_pow1p4 = tau*tau_pow0p4
            tau_factor3_10 = -0.10919833861247*tau_pow1p4
            dpolynomial_dT_22 = (delta_pow2*dtau_factor2_dT_9 + delta_pow3*dtau_factor3_dT_10 +
                2.0*ddelta_dT*delta*tau_factor2_9 + 3.0*ddelta_dT*delta_pow2*tau_factor3_10)
            del (tau_pow2p75, tau_factor2_8, dtau_factor2_dT_8, ln_tau, tau_pow0p85, tau_pow1p85, tau_pow0p4,
                tau_pow1p4, dtau_factor2_dT_9, dtau_factor3_dT_10, tau_factor2_9, tau_factor3_10)
            ddeparture_dT = (ddecay_dT_12*polynomial_17 + ddecay_dT_13*polynomial_18 +
                ddecay_dT_14*polynomial_19 + ddecay_dT_15*polynomial_20 + decay_12*dpolynomial_dT_18 +
                decay_13*dpolynomial_dT_19 + decay_14*dpolynomial_dT_20 + decay_15*dpolynomial_dT_21 +
                dpolynomial_dT_22)
            return (dalpha_r_dT + ddeparture_dT,)

        def else_dsolute_part_dT(gas, tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4,
            delta, delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8,
            tau_pow22, tau, tau_pow11, tau_pow23, tau_pow16, delta_pow4, dtau_dT, tau_pow2p5, tau_pow2,
            ddelta_dT, delta_pow9, tau_pow21, tau_pow10, tau_pow1p5, tau_powm2, tau_powm0p5, ddecay_dT_2,
            ddecay_dT_4, decay_2, decay_4, tau_pow14, tau_pow13, tau_pow24, tau_pow12, tau_pow0p75,
            tau_pow0p25, inverse_tau, tau_powm0p25, ddecay_dT, ddecay_dT_3, ddecay_dT_9, decay, decay_3,
            decay_9, delta_offset_pow2, delta_offset):

            def if_dsolute_part_dT_2(tau_pow5, tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4,
                delta, delta_pow10, delta_pow2, delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8,
                tau_pow22, tau, tau_pow11, tau_pow23, tau_pow16, delta_pow4, dtau_dT, tau_pow2p5, tau_pow2,
                ddelta_dT, delta_pow9, tau_pow21, tau_pow10, tau_pow1p5, tau_powm2, tau_powm0p5, ddecay_dT_2,
                ddecay_dT_4, decay_2, decay_4):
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
                polynomial_21 = (delta*tau_factor1_11 + delta_pow10*tau_factor10_2 +
                    delta_pow2*tau_factor2_10 + delta_pow3*tau_factor3_11 + delta_pow5*tau_factor5_6 +
                    delta_pow6*tau_factor6_5 + delta_pow7*tau_factor7_4 + delta_pow8*tau_factor8_6)
                tau_factor2_11 = -2.626173276e-05*tau_pow22
                tau_pow9 = tau*tau_pow8
                tau_pow18 = tau_pow9*tau_pow9
                tau_factor3_12 = 0.002599581482*tau_pow11 + 0.009984649663*tau_pow18
                tau_factor4_7 = 0.002199923153*tau_pow11 - 0.02591350486*tau_pow23
                tau_pow17 = tau*tau_pow16
                tau_factor5_7 = 0.1478355637*tau_pow18 - 0.01011251078*tau_pow23 - 0.1259630848*tau_pow17
                polynomial_22 = (delta_pow2*tau_factor2_11 + delta_pow3*tau_factor3_12 +
                    delta_pow4*tau_factor4_7 + delta_pow5*tau_factor5_7)
                dtau_factor1_dT_11 = 0.52415651748*dtau_dT*tau_pow5 - 1.0635412945*dtau_dT*tau_pow4
                tau_pow4p5 = sqrt_tau*tau_pow4
                dtau_factor10_dT_2 = -0.0045788634276*dtau_dT*tau_pow4p5
                dtau_factor2_dT_10 = 0.4464282165*dtau_dT*tau_pow2p5 - 0.49872355852*dtau_dT*tau_pow4p5
                dtau_factor3_dT_11 = -0.25362946413*dtau_dT*tau_pow6 - 0.10620252618*dtau_dT*tau_pow2
                dtau_factor5_dT_6 = 0.0796619574*dtau_dT*tau_pow5
                tau_pow7p5 = sqrt_tau*tau_pow7
                dtau_factor6_dT_5 = -0.00276599508525*dtau_dT*tau_pow7p5
                dtau_factor7_dT_4 = -0.033254331728*dtau_dT*tau_pow3
                dtau_factor8_dT_6 = 0.0138097086335*dtau_dT*tau_pow5p5
                dpolynomial_dT_23 = (ddelta_dT*tau_factor1_11 + delta*dtau_factor1_dT_11 +
                    delta_pow10*dtau_factor10_dT_2 + delta_pow2*dtau_factor2_dT_10 +
                    delta_pow3*dtau_factor3_dT_11 + delta_pow5*dtau_factor5_dT_6 +
                    delta_pow6*dtau_factor6_dT_5 + delta_pow7*dtau_factor7_dT_4 +
                    delta_pow8*dtau_factor8_dT_6 + 2.0*ddelta_dT*delta*tau_factor2_10 +
                    3.0*ddelta_dT*delta_pow2*tau_factor3_11 + 5.0*ddelta_dT*delta_pow4*tau_factor5_6 +
                    6.0*ddelta_dT*delta_pow5*tau_factor6_5 + 7.0*ddelta_dT*delta_pow6*tau_factor7_4 +
                    8.0*ddelta_dT*delta_pow7*tau_factor8_6 + 10.0*ddelta_dT*delta_pow9*tau_factor10_2)
                del (tau_pow3p5, tau_pow8p5, tau_pow6p5, tau_pow9, tau_pow18, tau_pow4p5, tau_pow7p5,
                    tau_pow5p5, tau_factor1_11, tau_factor10_2, tau_factor2_10, tau_factor3_11,
                    tau_factor5_6, tau_factor6_5, tau_factor7_4, tau_factor8_6, dtau_factor1_dT_11,
                    dtau_factor10_dT_2, dtau_factor2_dT_10, dtau_factor3_dT_11, dtau_factor5_dT_6,
                    dtau_factor6_dT_5, dtau_factor7_dT_4, dtau_factor8_dT_6)
                dtau_factor2_dT_11 = -0.00057775812072*dtau_dT*tau_pow21
                dtau_factor3_dT_12 = 0.028595396302*dtau_dT*tau_pow10 + 0.179723693934*dtau_dT*tau_pow17
                dtau_factor4_dT_7 = 0.024199154683*dtau_dT*tau_pow10 - 0.59601061178*dtau_dT*tau_pow22
                dtau_factor5_dT_7 = (2.6610401466*dtau_dT*tau_pow17 - 0.23258774794*dtau_dT*tau_pow22 -
                    2.1413724416*dtau_dT*tau_pow16)
                dpolynomial_dT_24 = (delta_pow2*dtau_factor2_dT_11 + delta_pow3*dtau_factor3_dT_12 +
                    delta_pow4*dtau_factor4_dT_7 + delta_pow5*dtau_factor5_dT_7 +
                    2.0*ddelta_dT*delta*tau_factor2_11 + 3.0*ddelta_dT*delta_pow2*tau_factor3_12 +
                    4.0*ddelta_dT*delta_pow3*tau_factor4_7 + 5.0*ddelta_dT*delta_pow4*tau_factor5_7)
                tau_factor1_12 = 0.3983768749 - 1.846157454*tau_pow1p5 + 0.4183473197*tau_pow2p5
                dtau_factor1_dT_12 = 1.04586829925*dtau_dT*tau_pow1p5 - 2.769236181*dtau_dT*sqrt_tau
                tau_powm1p5 = sqrt_tau*tau_powm2
                dtau_factor2_dT_12 = (0.06035782588*dtau_dT*tau - 0.011853103555*dtau_dT*tau_powm1p5 +
                    0.146575958595*dtau_dT*sqrt_tau)
                dtau_factor3_dT_13 = 0.01357254086*dtau_dT - 0.101317473575*dtau_dT*tau_pow1p5
                dtau_factor7_dT_5 = 1.4767334415e-06*dtau_dT*tau_pow4 + 0.0010226364554*dtau_dT*tau
                dtau_factor8_dT_7 = -0.00017375290144*dtau_dT*tau
                tau_factor2_12 = 0.03017891294*tau_pow2 + 0.02370620711*tau_powm0p5 + 0.09771730573*tau_pow1p5
                tau_factor3_13 = 0.02273353212 - 0.04052698943*tau_pow2p5 + 0.01357254086*tau
                tau_factor7_5 = 2.953466883e-07*tau_pow5 + 0.0005113182277*tau_pow2
                tau_factor8_7 = -8.687645072e-05*tau_pow2
                dpolynomial_dT_25 = (ddelta_dT*tau_factor1_12 + delta*dtau_factor1_dT_12 +
                    delta_pow2*dtau_factor2_dT_12 + delta_pow3*dtau_factor3_dT_13 +
                    delta_pow7*dtau_factor7_dT_5 + delta_pow8*dtau_factor8_dT_7 +
                    0.003272777109*ddelta_dT*delta_pow5 + 2.0*ddelta_dT*delta*tau_factor2_12 +
                    3.0*ddelta_dT*delta_pow2*tau_factor3_13 + 7.0*ddelta_dT*delta_pow6*tau_factor7_5 +
                    8.0*ddelta_dT*delta_pow7*tau_factor8_7)
                del (tau_pow17, tau_factor2_11, tau_factor3_12, tau_factor4_7, tau_factor5_7,
                    dtau_factor2_dT_11, dtau_factor3_dT_12, dtau_factor4_dT_7, dtau_factor5_dT_7,
                    tau_powm1p5, tau_factor1_12, dtau_factor1_dT_12, dtau_factor2_dT_12, dtau_factor3_dT_13,
                    dtau_factor7_dT_5, dtau_factor8_dT_7, tau_factor2_12, tau_factor3_13, tau_factor7_5,
                    tau_factor8_7)
                dalpha_r_dT_2 = (ddecay_dT_2*polynomial_21 + ddecay_dT_4*polynomial_22 +
                    decay_2*dpolynomial_dT_23 + decay_4*dpolynomial_dT_24 + dpolynomial_dT_25)
                return (dalpha_r_dT_2,)

            def else_dsolute_part_dT_2(gas, sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
                delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2,
                delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9,
                tau_pow24, tau_pow22, dtau_dT, tau_pow2p5, tau_powm0p5, ddelta_dT, tau_pow12, tau_pow23,
                tau_pow21, tau_pow0p75, tau_pow0p25, inverse_tau, tau_powm0p25, ddecay_dT, ddecay_dT_2,
                ddecay_dT_3, ddecay_dT_4, ddecay_dT_9, decay, decay_2, decay_3, decay_4, decay_9, tau_pow1p5,
                delta_offset_pow2, delta_offset, tau_pow16, tau_powm2):

                def if_dsolute_part_dT_3(sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
                    delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6,
                    delta_pow2, delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6,
                    delta_pow9, tau_pow24, tau_pow22, dtau_dT, tau_pow2p5, tau_powm0p5, ddelta_dT, tau_pow12,
                    tau_pow23, tau_pow21, tau_pow0p75, tau_pow0p25, inverse_tau, tau_powm0p25, ddecay_dT,
                    ddecay_dT_2, ddecay_dT_3, ddecay_dT_4, ddecay_dT_9, decay, decay_2, decay_3, decay_4,
                    decay_9):
                    tau_pow3p5 = sqrt_tau*tau_pow3
                    tau_factor1_13 = 0.33230017695794*tau_pow3p5 - 0.32181391750702*tau_pow3
                    tau_factor10_3 = 0.00013013415603147*tau - 8.2659729025197e-05*sqrt_tau
                    tau_factor3_14 = 0.031019986287345*tau
                    tau_factor4_8 = 0.093891137419581*tau_pow4 - 0.030777086002437*tau_pow2
                    tau_factor5_8 = -0.090643210682031*tau_pow3
                    polynomial_23 = (delta*tau_factor1_13 - 0.00045778349276654*delta_pow7 +
                        delta_pow10*tau_factor10_3 + delta_pow3*tau_factor3_14 + delta_pow4*tau_factor4_8 +
                        delta_pow5*tau_factor5_8)
                    tau_factor2_13 = -0.024455169960535*tau_pow7 - 0.011397840001996*tau
                    tau_factor4_9 = 0.058889471093674*tau_pow6 - 0.064324067175955*tau_pow5
                    tau_factor8_8 = -0.00064933552112965*tau_pow6
                    polynomial_24 = (delta_pow2*tau_factor2_13 + delta_pow4*tau_factor4_9 +
                        delta_pow8*tau_factor8_8)
                    tau_factor3_15 = -0.013889862158435*tau_pow10
                    tau_factor5_9 = 0.4048983929691*tau_pow13 - 0.38612519594749*tau_pow14
                    tau_factor6_6 = 0.15977647596482*tau_pow14 - 0.18817142332233*tau_pow11
                    tau_factor7_6 = 0.053985518513856*tau_pow8 - 0.028953417958014*tau_pow14
                    tau_factor8_9 = -0.013025413381384*tau_pow6
                    tau_factor9_2 = 0.0028948696775778*tau_pow7
                    polynomial_25 = (delta_pow3*tau_factor3_15 + delta_pow5*tau_factor5_9 +
                        delta_pow6*tau_factor6_6 + delta_pow7*tau_factor7_6 + delta_pow8*tau_factor8_9 +
                        delta_pow9*tau_factor9_2)
                    tau_factor5_10 = -0.0022647134304796*tau_pow24
                    tau_factor6_7 = 0.0017616456196368*tau_pow22
                    polynomial_26 = delta_pow5*tau_factor5_10 + delta_pow6*tau_factor6_7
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
                    polynomial_27 = (delta*tau_factor1_14 + delta_pow2*tau_factor2_14 +
                        delta_pow3*tau_factor3_16)
                    dtau_factor1_dT_13 = (1.16305061935279*dtau_dT*tau_pow2p5 -
                        0.96544175252106*dtau_dT*tau_pow2)
                    dtau_factor10_dT_3 = (0.00013013415603147*dtau_dT -
                        4.13298645125985e-05*dtau_dT*tau_powm0p5)
                    dtau_factor3_dT_14 = 0.031019986287345*dtau_dT
                    dtau_factor4_dT_8 = 0.375564549678324*dtau_dT*tau_pow3 - 0.061554172004874*dtau_dT*tau
                    dtau_factor5_dT_8 = -0.271929632046093*dtau_dT*tau_pow2
                    dpolynomial_dT_26 = (ddelta_dT*tau_factor1_13 + delta*dtau_factor1_dT_13 +
                        delta_pow10*dtau_factor10_dT_3 + delta_pow3*dtau_factor3_dT_14 +
                        delta_pow4*dtau_factor4_dT_8 + delta_pow5*dtau_factor5_dT_8 -
                        0.00320448444936578*ddelta_dT*delta_pow6 + 3.0*ddelta_dT*delta_pow2*tau_factor3_14 +
                        4.0*ddelta_dT*delta_pow3*tau_factor4_8 + 5.0*ddelta_dT*delta_pow4*tau_factor5_8 +
                        10.0*ddelta_dT*delta_pow9*tau_factor10_3)
                    del (tau_pow3p5, tau_offset_pow2_7, tau_offset_pow2_8, tau_offset_pow2_9, tau_factor1_13,
                        tau_factor10_3, tau_factor3_14, tau_factor4_8, tau_factor5_8, dtau_factor1_dT_13,
                        dtau_factor10_dT_3, dtau_factor3_dT_14, dtau_factor4_dT_8, dtau_factor5_dT_8)
                    dtau_factor2_dT_13 = -0.011397840001996*dtau_dT - 0.171186189723745*dtau_dT*tau_pow6
                    dtau_factor4_dT_9 = (0.353336826562044*dtau_dT*tau_pow5 -
                        0.321620335879775*dtau_dT*tau_pow4)
                    dtau_factor8_dT_8 = -0.0038960131267779*dtau_dT*tau_pow5
                    dpolynomial_dT_27 = (delta_pow2*dtau_factor2_dT_13 + delta_pow4*dtau_factor4_dT_9 +
                        delta_pow8*dtau_factor8_dT_8 + 2.0*ddelta_dT*delta*tau_factor2_13 +
                        4.0*ddelta_dT*delta_pow3*tau_factor4_9 + 8.0*ddelta_dT*delta_pow7*tau_factor8_8)
                    tau_pow9 = tau*tau_pow8
                    dtau_factor3_dT_15 = -0.13889862158435*dtau_dT*tau_pow9
                    dtau_factor5_dT_9 = 5.2636791085983*dtau_dT*tau_pow12 - 5.40575274326486*dtau_dT*tau_pow13
                    dtau_factor6_dT_6 = (2.23687066350748*dtau_dT*tau_pow13 -
                        2.06988565654563*dtau_dT*tau_pow10)
                    dtau_factor7_dT_6 = (0.431884148110848*dtau_dT*tau_pow7 -
                        0.405347851412196*dtau_dT*tau_pow13)
                    dtau_factor8_dT_9 = -0.078152480288304*dtau_dT*tau_pow5
                    dtau_factor9_dT_2 = 0.0202640877430446*dtau_dT*tau_pow6
                    dpolynomial_dT_28 = (delta_pow3*dtau_factor3_dT_15 + delta_pow5*dtau_factor5_dT_9 +
                        delta_pow6*dtau_factor6_dT_6 + delta_pow7*dtau_factor7_dT_6 +
                        delta_pow8*dtau_factor8_dT_9 + delta_pow9*dtau_factor9_dT_2 +
                        3.0*ddelta_dT*delta_pow2*tau_factor3_15 + 5.0*ddelta_dT*delta_pow4*tau_factor5_9 +
                        6.0*ddelta_dT*delta_pow5*tau_factor6_6 + 7.0*ddelta_dT*delta_pow6*tau_factor7_6 +
                        8.0*ddelta_dT*delta_pow7*tau_factor8_9 + 9.0*ddelta_dT*delta_pow8*tau_factor9_2)
                    del (tau_factor2_13, tau_factor4_9, tau_factor8_8, dtau_factor2_dT_13, dtau_factor4_dT_9,
                        dtau_factor8_dT_8, tau_pow9, tau_factor3_15, tau_factor5_9, tau_factor6_6,
                        tau_factor7_6, tau_factor8_9, tau_factor9_2, dtau_factor3_dT_15, dtau_factor5_dT_9,
                        dtau_factor6_dT_6, dtau_factor7_dT_6, dtau_factor8_dT_9, dtau_factor9_dT_2)
                    dtau_factor5_dT_10 = -0.0543531223315104*dtau_dT*tau_pow23
                    dtau_factor6_dT_7 = 0.0387562036320096*dtau_dT*tau_pow21
                    dpolynomial_dT_29 = (delta_pow5*dtau_factor5_dT_10 + delta_pow6*dtau_factor6_dT_7 +
                        5.0*ddelta_dT*delta_pow4*tau_factor5_10 + 6.0*ddelta_dT*delta_pow5*tau_factor6_7)
                    dbell_dT_6 = -750.0*bell_6*dtau_dT*tau_offset_7
                    dtau_factor1_dT_14 = -0.69251908270028*bell_6*dtau_dT - 0.69251908270028*dbell_dT_6*tau
                    dbell_dT_7 = -600.0*bell_7*dtau_dT*tau_offset_8
                    dbell_dT_8 = -500.0*bell_8*dtau_dT*tau_offset_9
                    dtau_factor2_dT_14 = (1.5315490030516*dbell_dT_7 + 0.0058552454482774*dbell_dT_8*tau_pow3
                        + 0.0175657363448322*bell_8*dtau_dT*tau_pow2)
                    del (tau_factor5_10, tau_factor6_7, dtau_factor5_dT_10, dtau_factor6_dT_7, tau_offset_7,
                        bell_6, dbell_dT_6, tau_offset_8, bell_7, bell_8, dbell_dT_7, dbell_dT_8)
                    dbell_dT_9 = -450.0*bell_9*dtau_dT*tau_offset_9
                    dtau_factor3_dT_16 = -0.0027380447449783*dbell_dT_9
                    dpolynomial_dT_30 = (ddelta_dT*tau_factor1_14 + delta*dtau_factor1_dT_14 +
                        delta_pow2*dtau_factor2_dT_14 + delta_pow3*dtau_factor3_dT_16 +
                        2.0*ddelta_dT*delta*tau_factor2_14 + 3.0*ddelta_dT*delta_pow2*tau_factor3_16)
                    tau_pow2p75 = tau_pow0p75*tau_pow2
                    tau_factor1_15 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau -
                        0.1202480460094*tau_pow4 + 0.70514805167298*tau_pow0p25)
                    tau_pow1p75 = tau*tau_pow0p75
                    tau_powm0p75 = inverse_tau*tau_pow0p25
                    dtau_factor1_dT_15 = (0.176287012918245*dtau_dT*tau_powm0p75 - 1.682011565409*dtau_dT -
                        0.409997896865865*dtau_dT*tau_pow1p75 - 0.4809921840376*dtau_dT*tau_pow3)
                    dtau_factor2_dT_15 = (0.10008983406688*dtau_dT*tau_powm0p75 -
                        0.2035204702434675*dtau_dT*tau_powm0p25 + 0.6658279259402375*dtau_dT*tau_pow1p75)
                    dtau_factor3_dT_17 = -0.082194671230682*dtau_dT*tau
                    dtau_factor4_dT_10 = 0.0185330711562105*dtau_dT*tau_powm0p25
                    tau_factor2_15 = (0.40035933626752*tau_pow0p25 - 0.12164978798599 -
                        0.27136062699129*tau_pow0p75 + 0.24211924579645*tau_pow2p75)
                    del (tau_offset_9, bell_9, dbell_dT_9, tau_factor1_14, tau_factor2_14, tau_factor3_16,
                        dtau_factor1_dT_14, dtau_factor2_dT_14, dtau_factor3_dT_16, tau_pow1p75,
                        tau_powm0p75, tau_pow2p75)
                    tau_factor3_17 = 0.005788958318557 - 0.041097335615341*tau_pow2
                    tau_factor4_10 = 0.024710761541614*tau_pow0p75
                    dpolynomial_dT_31 = (ddelta_dT*tau_factor1_15 + delta*dtau_factor1_dT_15 +
                        delta_pow2*dtau_factor2_dT_15 + delta_pow3*dtau_factor3_dT_17 +
                        delta_pow4*dtau_factor4_dT_10 + 2.0*ddelta_dT*delta*tau_factor2_15 +
                        3.0*ddelta_dT*delta_pow2*tau_factor3_17 + 4.0*ddelta_dT*delta_pow3*tau_factor4_10)
                    dalpha_r_dT_3 = (ddecay_dT*polynomial_23 + ddecay_dT_2*polynomial_24 +
                        ddecay_dT_3*polynomial_25 + ddecay_dT_4*polynomial_26 + ddecay_dT_9*polynomial_27 +
                        decay*dpolynomial_dT_26 + decay_2*dpolynomial_dT_27 + decay_3*dpolynomial_dT_28 +
                        decay_4*dpolynomial_dT_29 + decay_9*dpolynomial_dT_30 + dpolynomial_dT_31)
                    del (tau_factor1_15, dtau_factor1_dT_15, dtau_factor2_dT_15, dtau_factor3_dT_17,
                        dtau_factor4_dT_10, tau_factor2_15, tau_factor3_17, tau_factor4_10, polynomial_23,
                        polynomial_24, polynomial_25, polynomial_26, polynomial_27, dpolynomial_dT_26,
                        dpolynomial_dT_27, dpolynomial_dT_28, dpolynomial_dT_29, dpolynomial_dT_30,
                        dpolynomial_dT_31)
                    base_2 = delta - 0.65
                    base_pow2_2 = base_2*base_2
                    exponent_14 = 0.604 - 1.243*base_pow2_2 - 1.208*delta
                    decay_16 = np.exp(exponent_14)
                    factors_6 = 2.0*delta
                    dexponent_dT_14 = -1.208*ddelta_dT - 1.243*(factors_6 - 1.3)*ddelta_dT
                    ddecay_dT_16 = decay_16*dexponent_dT_14
                    ln_tau = np.log(tau)
                    tau_pow0p9 = np.exp(0.9*ln_tau)
                    tau_pow1p9 = tau*tau_pow0p9
                    tau_factor1_16 = 3.5217*tau_pow1p9
                    polynomial_28 = delta*tau_factor1_16
                    base_3 = delta - 0.727
                    base_pow2_3 = base_3*base_3
                    exponent_15 = 0.41 - 1.072*base_pow2_3 - 0.82*delta
                    decay_17 = np.exp(exponent_15)
                    dexponent_dT_15 = -0.82*ddelta_dT - 1.072*(factors_6 - 1.454)*ddelta_dT
                    ddecay_dT_17 = decay_17*dexponent_dT_15
                    tau_pow0p57 = np.exp(0.57*ln_tau)
                    tau_pow1p57 = tau*tau_pow0p57
                    tau_factor1_17 = -2.831*tau_pow1p57
                    polynomial_29 = delta*tau_factor1_17
                    base_4 = delta - 0.648
                    base_pow2_4 = base_4*base_4
                    exponent_16 = 0.7635 - 1.527*delta - 1.465*base_pow2_4
                    decay_18 = np.exp(exponent_16)
                    del (base_2, base_pow2_2, exponent_14, dexponent_dT_14, base_3, base_pow2_3, exponent_15,
                        dexponent_dT_15, tau_pow1p57, base_4, base_pow2_4, exponent_16)
                    dexponent_dT_16 = -1.527*ddelta_dT - 1.465*(factors_6 - 1.296)*ddelta_dT
                    ddecay_dT_18 = decay_18*dexponent_dT_16
                    tau_pow0p73 = np.exp(0.73*ln_tau)
                    tau_pow2p73 = tau_pow0p73*tau_pow2
                    tau_factor1_18 = -1.406*tau_pow2p73
                    polynomial_30 = delta*tau_factor1_18
                    base_5 = delta - 0.706
                    base_pow2_5 = base_5*base_5
                    exponent_17 = 0.43 - 0.946*base_pow2_5 - 0.86*delta
                    decay_19 = np.exp(exponent_17)
                    dexponent_dT_17 = -0.86*ddelta_dT - 0.946*(factors_6 - 1.412)*ddelta_dT
                    ddecay_dT_19 = decay_19*dexponent_dT_17
                    tau_pow0p08 = np.exp(0.08*ln_tau)
                    tau_pow1p08 = tau*tau_pow0p08
                    tau_factor2_16 = 0.864*tau_pow1p08
                    polynomial_31 = delta_pow2*tau_factor2_16
                    dtau_factor1_dT_16 = 6.69123*dtau_dT*tau_pow0p9
                    dpolynomial_dT_32 = ddelta_dT*tau_factor1_16 + delta*dtau_factor1_dT_16
                    dtau_factor1_dT_17 = -4.44467*dtau_dT*tau_pow0p57
                    dpolynomial_dT_33 = ddelta_dT*tau_factor1_17 + delta*dtau_factor1_dT_17
                    del (dexponent_dT_16, tau_pow2p73, base_5, base_pow2_5, exponent_17, factors_6,
                        dexponent_dT_17, tau_pow1p08, tau_factor1_16, dtau_factor1_dT_16, tau_pow0p57,
                        tau_factor1_17, dtau_factor1_dT_17)
                    tau_pow1p73 = tau*tau_pow0p73
                    dtau_factor1_dT_18 = -3.83838*dtau_dT*tau_pow1p73
                    dpolynomial_dT_34 = ddelta_dT*tau_factor1_18 + delta*dtau_factor1_dT_18
                    dtau_factor2_dT_16 = 0.93312*dtau_dT*tau_pow0p08
                    dpolynomial_dT_35 = delta_pow2*dtau_factor2_dT_16 + 2.0*ddelta_dT*delta*tau_factor2_16
                    tau_pow0p22 = np.exp(0.22*ln_tau)
                    tau_pow2p22 = tau_pow0p22*tau_pow2
                    dtau_factor2_dT_17 = -0.211232*dtau_dT*tau_pow2p22
                    dtau_factor3_dT_18 = 0.06873*dtau_dT*tau_pow1p9
                    tau_pow3p22 = tau_pow0p22*tau_pow3
                    tau_factor2_17 = -0.0656*tau_pow3p22
                    del (tau_pow0p73, tau_pow1p73, tau_factor1_18, dtau_factor1_dT_18, tau_pow0p08,
                        tau_factor2_16, dtau_factor2_dT_16, ln_tau, tau_pow2p22, tau_pow1p9, tau_pow0p22,
                        tau_pow3p22)
                    tau_pow2p9 = tau_pow0p9*tau_pow2
                    tau_factor3_18 = 0.0237*tau_pow2p9
                    dpolynomial_dT_36 = (delta_pow2*dtau_factor2_dT_17 + delta_pow3*dtau_factor3_dT_18 +
                        2.0*ddelta_dT*delta*tau_factor2_17 + 3.0*ddelta_dT*delta_pow2*tau_factor3_18)
                    ddeparture_dT_2 = (ddecay_dT_16*polynomial_28 + ddecay_dT_17*polynomial_29 +
                        ddecay_dT_18*polynomial_30 + ddecay_dT_19*polynomial_31 + decay_16*dpolynomial_dT_32
                        + decay_17*dpolynomial_dT_33 + decay_18*dpolynomial_dT_34 +
                        decay_19*dpolynomial_dT_35 + dpolynomial_dT_36)
                    return (dalpha_r_dT_3 + ddeparture_dT_2,)

                def else_dsolute_part_dT_3(gas, tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2,
                    delta_pow5, tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, inverse_tau,
                    dtau_dT, ddelta_dT, tau_pow2, tau_pow13, tau_pow11, tau_pow1p5, delta_pow7, delta_pow6,
                    ddecay_dT, ddecay_dT_2, ddecay_dT_3, decay, decay_2, decay_3, tau_pow4, tau_pow5,
                    tau_pow8, tau_pow10, delta_pow8, tau_pow22, delta_offset_pow2, delta_offset, tau_pow7,
                    tau_pow16, tau_pow21, tau_powm0p5, tau_powm2, delta_pow10, delta_pow9, ddecay_dT_4,
                    ddecay_dT_9, decay_4, decay_9, tau_pow6):

                    def if_dsolute_part_dT_4(tau_pow0p25, sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5,
                        tau_pow3, delta, delta_pow4, tau_pow14, tau_pow12, delta_pow3, inverse_tau, dtau_dT,
                        ddelta_dT, tau_pow2, tau_pow13, tau_pow11, tau_pow1p5, delta_pow7, delta_pow6,
                        ddecay_dT, ddecay_dT_2, ddecay_dT_3, decay, decay_2, decay_3, tau_pow4):
                        tau_pow0p125 = np.sqrt(tau_pow0p25)
                        tau_pow0p625 = sqrt_tau*tau_pow0p125
                        tau_factor2_18 = 0.19405*tau_pow0p625
                        tau_pow1p75 = tau*tau_pow0p75
                        tau_factor5_11 = -0.043268*tau_pow1p75
                        polynomial_32 = delta_pow2*tau_factor2_18 + delta_pow5*tau_factor5_11
                        tau_pow3p625 = tau_pow0p625*tau_pow3
                        tau_factor1_19 = -0.12778*tau_pow3p625
                        tau_factor4_11 = -0.027896*tau_pow3p625
                        polynomial_33 = delta*tau_factor1_19 + delta_pow4*tau_factor4_11
                        tau_pow14p5 = sqrt_tau*tau_pow14
                        tau_factor3_19 = -0.034154*tau_pow14p5
                        tau_factor4_12 = 0.016329*tau_pow12
                        polynomial_34 = delta_pow3*tau_factor3_19 + delta_pow4*tau_factor4_12
                        tau_powm0p375 = inverse_tau*tau_pow0p625
                        dtau_factor2_dT_18 = 0.12128125*dtau_dT*tau_powm0p375
                        dtau_factor5_dT_11 = -0.075719*dtau_dT*tau_pow0p75
                        dpolynomial_dT_37 = (delta_pow2*dtau_factor2_dT_18 + delta_pow5*dtau_factor5_dT_11 +
                            2.0*ddelta_dT*delta*tau_factor2_18 + 5.0*ddelta_dT*delta_pow4*tau_factor5_11)
                        tau_pow2p625 = tau_pow0p625*tau_pow2
                        dtau_factor1_dT_19 = -0.4632025*dtau_dT*tau_pow2p625
                        dtau_factor4_dT_11 = -0.101123*dtau_dT*tau_pow2p625
                        dpolynomial_dT_38 = (ddelta_dT*tau_factor1_19 + delta*dtau_factor1_dT_19 +
                            delta_pow4*dtau_factor4_dT_11 + 4.0*ddelta_dT*delta_pow3*tau_factor4_11)
                        del (tau_pow1p75, tau_pow3p625, tau_pow14p5, tau_powm0p375, tau_factor2_18,
                            tau_factor5_11, dtau_factor2_dT_18, dtau_factor5_dT_11, tau_pow0p625,
                            tau_pow2p625, tau_factor1_19, tau_factor4_11, dtau_factor1_dT_19,
                            dtau_factor4_dT_11)
                        tau_pow13p5 = sqrt_tau*tau_pow13
                        dtau_factor3_dT_19 = -0.495233*dtau_dT*tau_pow13p5
                        dtau_factor4_dT_12 = 0.195948*dtau_dT*tau_pow11
                        dpolynomial_dT_39 = (delta_pow3*dtau_factor3_dT_19 + delta_pow4*dtau_factor4_dT_12 +
                            3.0*ddelta_dT*delta_pow2*tau_factor3_19 + 4.0*ddelta_dT*delta_pow3*tau_factor4_12)
                        tau_pow1p125 = tau*tau_pow0p125
                        tau_factor1_20 = 0.90554*tau_pow0p25 - 2.4515*tau_pow1p125 + 0.53149*tau_pow1p5
                        tau_powm0p75 = inverse_tau*tau_pow0p25
                        dtau_factor1_dT_20 = (0.226385*dtau_dT*tau_powm0p75 - 2.7579375*dtau_dT*tau_pow0p125
                            + 0.797235*dtau_dT*sqrt_tau)
                        tau_pow0p375 = tau_pow0p125*tau_pow0p25
                        dtau_factor2_dT_19 = 0.033237875*dtau_dT*tau_pow0p375
                        dtau_factor3_dT_20 = 0.018039*dtau_dT*tau_powm0p75
                        tau_pow0p875 = tau_pow0p125*tau_pow0p75
                        tau_powm0p125 = inverse_tau*tau_pow0p875
                        dtau_factor7_dT_7 = 0.0001646575*dtau_dT*tau_powm0p125
                        tau_pow1p375 = tau*tau_pow0p375
                        tau_factor2_19 = 0.024173*tau_pow1p375
                        tau_factor3_20 = 0.072156*tau_pow0p25
                        tau_factor7_7 = 0.00018818*tau_pow0p875
                        del (tau_pow13p5, tau_factor3_19, tau_factor4_12, dtau_factor3_dT_19,
                            dtau_factor4_dT_12, tau_pow1p125, tau_powm0p75, tau_pow0p125, tau_powm0p125,
                            tau_pow0p375, tau_pow1p375, tau_pow0p875)
                        dpolynomial_dT_40 = (ddelta_dT*tau_factor1_20 + delta*dtau_factor1_dT_20 +
                            delta_pow2*dtau_factor2_dT_19 + delta_pow3*dtau_factor3_dT_20 +
                            delta_pow7*dtau_factor7_dT_7 + 2.0*ddelta_dT*delta*tau_factor2_19 +
                            3.0*ddelta_dT*delta_pow2*tau_factor3_20 + 7.0*ddelta_dT*delta_pow6*tau_factor7_7)
                        dalpha_r_dT_4 = (ddecay_dT*polynomial_32 + ddecay_dT_2*polynomial_33 +
                            ddecay_dT_3*polynomial_34 + decay*dpolynomial_dT_37 + decay_2*dpolynomial_dT_38 +
                            decay_3*dpolynomial_dT_39 + dpolynomial_dT_40)
                        del (tau_factor1_20, dtau_factor1_dT_20, dtau_factor2_dT_19, dtau_factor3_dT_20,
                            dtau_factor7_dT_7, tau_factor2_19, tau_factor3_20, tau_factor7_7, polynomial_32,
                            polynomial_33, polynomial_34, dpolynomial_dT_37, dpolynomial_dT_38,
                            dpolynomial_dT_39, dpolynomial_dT_40)
                        ln_tau = np.log(tau)
                        tau_pow0p94 = np.exp(0.94*ln_tau)
                        tau_factor2_20 = 0.2734*tau_pow0p94
                        tau_pow0p944 = np.exp(0.944*ln_tau)
                        tau_pow3p944 = tau_pow0p944*tau_pow3
                        tau_factor4_13 = 2.393*tau_pow3p944
                        polynomial_35 = delta_pow2*tau_factor2_20 + delta_pow4*tau_factor4_13
                        delta_offset_2 = delta - 0.109
                        delta_offset_pow2_2 = delta_offset_2*delta_offset_2
                        exponent_18 = -0.385*delta_offset_pow2_2
                        decay_20 = np.exp(exponent_18)
                        dexponent_dT_18 = -0.77*ddelta_dT*delta_offset_2
                        ddecay_dT_20 = decay_20*dexponent_dT_18
                        tau_offset_10 = tau - 5.1
                        tau_offset_pow2_10 = tau_offset_10*tau_offset_10
                        bell_10 = np.exp(-0.144*tau_offset_pow2_10)
                        tau_pow0p53 = np.exp(0.53*ln_tau)
                        tau_pow2p53 = tau_pow0p53*tau_pow2
                        tau_factor1_21 = 26.46*bell_10*tau_pow2p53
                        polynomial_36 = delta*tau_factor1_21
                        delta_offset_3 = delta - 2.596
                        delta_offset_pow2_3 = delta_offset_3*delta_offset_3
                        exponent_19 = -0.295*delta_offset_pow2_3
                        decay_21 = np.exp(exponent_19)
                        dexponent_dT_19 = -0.59*ddelta_dT*delta_offset_3
                        ddecay_dT_21 = decay_21*dexponent_dT_19
                        tau_offset_11 = tau - 1.661
                        tau_offset_pow2_11 = tau_offset_11*tau_offset_11
                        bell_11 = np.exp(-0.31*tau_offset_pow2_11)
                        tau_pow0p38 = np.exp(0.38*ln_tau)
                        tau_pow4p38 = tau_pow0p38*tau_pow4
                        tau_factor1_22 = -1.213*bell_11*tau_pow4p38
                        polynomial_37 = delta*tau_factor1_22
                        tau_powm0p06 = inverse_tau*tau_pow0p94
                        del (tau_pow3p944, delta_offset_pow2_2, exponent_18, delta_offset_2, dexponent_dT_18,
                            tau_offset_pow2_10, delta_offset_pow2_3, exponent_19, delta_offset_3,
                            dexponent_dT_19, tau_offset_pow2_11, tau_pow0p94)
                        dtau_factor2_dT_20 = 0.256996*dtau_dT*tau_powm0p06
                        tau_pow2p944 = tau_pow0p944*tau_pow2
                        dtau_factor4_dT_13 = 9.437992*dtau_dT*tau_pow2p944
                        dpolynomial_dT_41 = (delta_pow2*dtau_factor2_dT_20 + delta_pow4*dtau_factor4_dT_13 +
                            2.0*ddelta_dT*delta*tau_factor2_20 + 4.0*ddelta_dT*delta_pow3*tau_factor4_13)
                        dbell_dT_10 = -0.288*bell_10*dtau_dT*tau_offset_10
                        tau_pow1p53 = tau*tau_pow0p53
                        dtau_factor1_dT_21 = (26.46*dbell_dT_10*tau_pow2p53 +
                            66.9438*bell_10*dtau_dT*tau_pow1p53)
                        del (tau_powm0p06, tau_pow0p944, tau_pow2p944, tau_factor2_20, tau_factor4_13,
                            dtau_factor2_dT_20, dtau_factor4_dT_13, tau_offset_10, tau_pow0p53, bell_10,
                            tau_pow2p53, dbell_dT_10, tau_pow1p53)
                        dpolynomial_dT_42 = ddelta_dT*tau_factor1_21 + delta*dtau_factor1_dT_21
                        dbell_dT_11 = -0.62*bell_11*dtau_dT*tau_offset_11
                        tau_pow3p38 = tau_pow0p38*tau_pow3
                        dtau_factor1_dT_22 = (-1.213*dbell_dT_11*tau_pow4p38 -
                            5.31294*bell_11*dtau_dT*tau_pow3p38)
                        dpolynomial_dT_43 = ddelta_dT*tau_factor1_22 + delta*dtau_factor1_dT_22
                        tau_pow0p26 = np.exp(0.26*ln_tau)
                        tau_pow3p26 = tau_pow0p26*tau_pow3
                        tau_pow0p82 = np.exp(0.82*ln_tau)
                        tau_pow2p82 = tau_pow0p82*tau_pow2
                        tau_factor1_23 = 1.861*tau_pow2p82 - 4.017*tau_pow3p26
                        del (tau_factor1_21, dtau_factor1_dT_21, tau_offset_11, tau_pow0p38, bell_11,
                            tau_pow4p38, dbell_dT_11, tau_pow3p38, tau_factor1_22, dtau_factor1_dT_22,
                            ln_tau, tau_pow3p26, tau_pow2p82)
                        tau_pow2p26 = tau_pow0p26*tau_pow2
                        tau_pow1p82 = tau*tau_pow0p82
                        dtau_factor1_dT_23 = 5.24802*dtau_dT*tau_pow1p82 - 13.09542*dtau_dT*tau_pow2p26
                        dpolynomial_dT_44 = ddelta_dT*tau_factor1_23 + delta*dtau_factor1_dT_23
                        ddeparture_dT_3 = (ddecay_dT*polynomial_35 + ddecay_dT_20*polynomial_36 +
                            ddecay_dT_21*polynomial_37 + decay*dpolynomial_dT_41 + decay_20*dpolynomial_dT_42
                            + decay_21*dpolynomial_dT_43 + dpolynomial_dT_44)
                        return (dalpha_r_dT_4 + ddeparture_dT_3,)

                    def else_dsolute_part_dT_4(gas, tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                        delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                        delta_pow8, tau_pow14, tau_pow22, delta_offset_pow2, ddelta_dT, delta_offset,
                        dtau_dT, tau_pow3, tau_pow11, tau_pow7, delta_pow7, tau_pow13, tau_pow16, tau_pow21,
                        tau_powm0p5, sqrt_tau, tau_powm2, tau_pow1p5, delta_pow10, delta_pow9, ddecay_dT,
                        ddecay_dT_2, ddecay_dT_3, ddecay_dT_4, ddecay_dT_9, decay, decay_2, decay_3, decay_4,
                        decay_9, tau_pow6, inverse_tau):

                        def if_dsolute_part_dT_5(tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5,
                            delta_pow6, tau_pow5, tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10,
                            delta_pow8, tau_pow14, tau_pow22, delta_offset_pow2, ddelta_dT, delta_offset,
                            dtau_dT, tau_pow3, tau_pow11, tau_pow7, delta_pow7, tau_pow13, tau_pow16,
                            tau_pow21, tau_powm0p5, sqrt_tau, tau_powm2, tau_pow1p5, delta_pow10, delta_pow9,
                            ddecay_dT, ddecay_dT_2, ddecay_dT_3, ddecay_dT_4, ddecay_dT_9, decay, decay_2,
                            decay_3, decay_4, decay_9, tau_pow6):
                            tau_factor1_24 = 0.1830487909 - 0.4289363877*tau_pow2 + 0.1511883679*tau
                            tau_factor5_12 = -0.0306305483*tau_pow2
                            tau_factor6_8 = -0.02969906708*tau_pow2
                            polynomial_38 = (0.06894002446*delta_pow2 - 0.01408313996*delta_pow4 +
                                delta*tau_factor1_24 + delta_pow5*tau_factor5_12 + delta_pow6*tau_factor6_8)
                            tau_factor1_25 = -0.01932040831*tau_pow5
                            tau_factor2_21 = -0.1105739959*tau_pow5
                            tau_factor3_21 = 0.09952548995*tau_pow5
                            tau_factor4_14 = 0.008548437825*tau_pow2 - 0.06150555662*tau_pow4
                            polynomial_39 = (delta*tau_factor1_25 + delta_pow2*tau_factor2_21 +
                                delta_pow3*tau_factor3_21 + delta_pow4*tau_factor4_14)
                            tau_factor3_22 = -0.04291792423*tau_pow12
                            tau_factor5_13 = 0.0344590476*tau_pow10 - 0.0181320729*tau_pow8
                            tau_factor8_10 = -0.00238591945*tau_pow10
                            polynomial_40 = (delta_pow3*tau_factor3_22 + delta_pow5*tau_factor5_13 +
                                delta_pow8*tau_factor8_10)
                            tau_factor2_22 = -0.01159094939*tau_pow10
                            tau_factor3_23 = 0.06641693602*tau_pow14
                            tau_pow9 = tau*tau_pow8
                            tau_pow18 = tau_pow9*tau_pow9
                            tau_factor4_15 = (-0.03961624905*tau_pow18 - 0.01387292044*tau_pow22 -
                                0.0237154959*tau_pow12)
                            tau_factor5_14 = 0.03389489599*tau_pow18
                            tau_factor6_9 = -0.002927378753*tau_pow14
                            polynomial_41 = (delta_pow2*tau_factor2_22 + delta_pow3*tau_factor3_23 +
                                delta_pow4*tau_factor4_15 + delta_pow5*tau_factor5_14 +
                                delta_pow6*tau_factor6_9)
                            tau_offset_12 = tau - 1.07
                            tau_offset_pow2_12 = tau_offset_12*tau_offset_12
                            bell_12 = np.exp(-200.0*tau_offset_pow2_12)
                            tau_factor2_23 = 9.324799946e-05*bell_12*tau_pow2
                            polynomial_42 = delta_pow2*tau_factor2_23
                            exponent_20 = -40.0*delta_offset_pow2
                            decay_22 = np.exp(exponent_20)
                            dexponent_dT_20 = -80.0*ddelta_dT*delta_offset
                            ddecay_dT_22 = decay_22*dexponent_dT_20
                            tau_offset_9 = tau - 1.11
                            tau_offset_pow2_9 = tau_offset_9*tau_offset_9
                            bell_8 = np.exp(-250.0*tau_offset_pow2_9)
                            tau_factor0 = (12.71069467*bell_8*tau - 6.287171518*bell_8 -
                                6.423953466*bell_8*tau_pow2)
                            dtau_factor1_dT_24 = 0.1511883679*dtau_dT - 0.8578727754*dtau_dT*tau
                            dtau_factor5_dT_12 = -0.0612610966*dtau_dT*tau
                            dtau_factor6_dT_8 = -0.05939813416*dtau_dT*tau
                            dpolynomial_dT_45 = (ddelta_dT*tau_factor1_24 + delta*dtau_factor1_dT_24 +
                                delta_pow5*dtau_factor5_dT_12 + delta_pow6*dtau_factor6_dT_8 -
                                0.05633255984*ddelta_dT*delta_pow3 + 0.13788004892*ddelta_dT*delta +
                                5.0*ddelta_dT*delta_pow4*tau_factor5_12 +
                                6.0*ddelta_dT*delta_pow5*tau_factor6_8)
                            dtau_factor1_dT_25 = -0.09660204155*dtau_dT*tau_pow4
                            dtau_factor2_dT_21 = -0.5528699795*dtau_dT*tau_pow4
                            dtau_factor3_dT_21 = 0.49762744975*dtau_dT*tau_pow4
                            dtau_factor4_dT_14 = 0.01709687565*dtau_dT*tau - 0.24602222648*dtau_dT*tau_pow3
                            dpolynomial_dT_46 = (ddelta_dT*tau_factor1_25 + delta*dtau_factor1_dT_25 +
                                delta_pow2*dtau_factor2_dT_21 + delta_pow3*dtau_factor3_dT_21 +
                                delta_pow4*dtau_factor4_dT_14 + 2.0*ddelta_dT*delta*tau_factor2_21 +
                                3.0*ddelta_dT*delta_pow2*tau_factor3_21 +
                                4.0*ddelta_dT*delta_pow3*tau_factor4_14)
                            del (tau_pow18, tau_offset_pow2_12, exponent_20, dexponent_dT_20,
                                tau_offset_pow2_9, tau_factor1_24, tau_factor5_12, tau_factor6_8,
                                dtau_factor1_dT_24, dtau_factor5_dT_12, dtau_factor6_dT_8, tau_factor1_25,
                                tau_factor2_21, tau_factor3_21, tau_factor4_14, dtau_factor1_dT_25,
                                dtau_factor2_dT_21, dtau_factor3_dT_21, dtau_factor4_dT_14)
                            dtau_factor3_dT_22 = -0.51501509076*dtau_dT*tau_pow11
                            dtau_factor5_dT_13 = 0.344590476*dtau_dT*tau_pow9 - 0.1450565832*dtau_dT*tau_pow7
                            dtau_factor8_dT_10 = -0.0238591945*dtau_dT*tau_pow9
                            dpolynomial_dT_47 = (delta_pow3*dtau_factor3_dT_22 +
                                delta_pow5*dtau_factor5_dT_13 + delta_pow8*dtau_factor8_dT_10 +
                                3.0*ddelta_dT*delta_pow2*tau_factor3_22 +
                                5.0*ddelta_dT*delta_pow4*tau_factor5_13 +
                                8.0*ddelta_dT*delta_pow7*tau_factor8_10)
                            dtau_factor2_dT_22 = -0.1159094939*dtau_dT*tau_pow9
                            dtau_factor3_dT_23 = 0.92983710428*dtau_dT*tau_pow13
                            tau_pow17 = tau*tau_pow16
                            dtau_factor4_dT_15 = (-0.7130924829*dtau_dT*tau_pow17 -
                                0.30520424968*dtau_dT*tau_pow21 - 0.2845859508*dtau_dT*tau_pow11)
                            dtau_factor5_dT_14 = 0.61010812782*dtau_dT*tau_pow17
                            dtau_factor6_dT_9 = -0.040983302542*dtau_dT*tau_pow13
                            dpolynomial_dT_48 = (delta_pow2*dtau_factor2_dT_22 +
                                delta_pow3*dtau_factor3_dT_23 + delta_pow4*dtau_factor4_dT_15 +
                                delta_pow5*dtau_factor5_dT_14 + delta_pow6*dtau_factor6_dT_9 +
                                2.0*ddelta_dT*delta*tau_factor2_22 + 3.0*ddelta_dT*delta_pow2*tau_factor3_23
                                + 4.0*ddelta_dT*delta_pow3*tau_factor4_15 +
                                5.0*ddelta_dT*delta_pow4*tau_factor5_14 +
                                6.0*ddelta_dT*delta_pow5*tau_factor6_9)
                            del (tau_factor3_22, tau_factor5_13, tau_factor8_10, dtau_factor3_dT_22,
                                dtau_factor5_dT_13, dtau_factor8_dT_10, tau_pow9, tau_pow17, tau_factor2_22,
                                tau_factor3_23, tau_factor4_15, tau_factor5_14, tau_factor6_9,
                                dtau_factor2_dT_22, dtau_factor3_dT_23, dtau_factor4_dT_15,
                                dtau_factor5_dT_14, dtau_factor6_dT_9)
                            dbell_dT_12 = -400.0*bell_12*dtau_dT*tau_offset_12
                            dtau_factor2_dT_23 = (9.324799946e-05*dbell_dT_12*tau_pow2 +
                                0.00018649599892*bell_12*dtau_dT*tau)
                            dpolynomial_dT_49 = (delta_pow2*dtau_factor2_dT_23 +
                                2.0*ddelta_dT*delta*tau_factor2_23)
                            dbell_dT_8 = -500.0*bell_8*dtau_dT*tau_offset_9
                            dtau_factor0_dT = (12.71069467*bell_8*dtau_dT - 6.287171518*dbell_dT_8 -
                                6.423953466*dbell_dT_8*tau_pow2 + 12.71069467*dbell_dT_8*tau -
                                12.847906932*bell_8*dtau_dT*tau)
                            tau_factor1_26 = (0.04367901028*tau_powm0p5 - 1.765577859*tau +
                                0.6709236199*sqrt_tau)
                            tau_powm1p5 = sqrt_tau*tau_powm2
                            dtau_factor1_dT_26 = (0.33546180995*dtau_dT*tau_powm0p5 - 1.765577859*dtau_dT -
                                0.02183950514*dtau_dT*tau_powm1p5)
                            dtau_factor10_dT_4 = 8.841168468e-07*dtau_dT*tau_pow2
                            tau_pow3p5 = sqrt_tau*tau_pow3
                            dtau_factor2_dT_24 = (0.768070083*dtau_dT*sqrt_tau - 1.206513052*dtau_dT -
                                0.00180000485595*dtau_dT*tau_pow3p5 + 0.42911651205*dtau_dT*tau_powm0p5)
                            dtau_factor4_dT_16 = 0.03100269701*dtau_dT + 0.005264245566*dtau_dT*tau_pow2
                            dtau_factor8_dT_11 = -3.171921605e-06*dtau_dT
                            dtau_factor9_dT_3 = -6.72104052e-06*dtau_dT*tau_pow2
                            tau_pow4p5 = sqrt_tau*tau_pow4
                            tau_factor2_24 = (0.512046722*tau_pow1p5 - 0.0004000010791*tau_pow4p5 -
                                1.206513052*tau + 0.8582330241*sqrt_tau)
                            tau_factor4_16 = 0.001754748522*tau_pow3 + 0.03100269701*tau
                            tau_factor8_11 = -3.171921605e-06*tau
                            tau_factor9_3 = -2.24034684e-06*tau_pow3
                            tau_factor10_4 = 2.947056156e-07*tau_pow3
                            dpolynomial_dT_50 = (ddelta_dT*tau_factor1_26 + delta*dtau_factor1_dT_26 +
                                delta_pow10*dtau_factor10_dT_4 + delta_pow2*dtau_factor2_dT_24 +
                                delta_pow4*dtau_factor4_dT_16 + delta_pow8*dtau_factor8_dT_11 +
                                delta_pow9*dtau_factor9_dT_3 - 0.03743527269*ddelta_dT*delta_pow2 +
                                2.0*ddelta_dT*delta*tau_factor2_24 + 4.0*ddelta_dT*delta_pow3*tau_factor4_16
                                + 8.0*ddelta_dT*delta_pow7*tau_factor8_11 +
                                9.0*ddelta_dT*delta_pow8*tau_factor9_3 +
                                10.0*ddelta_dT*delta_pow9*tau_factor10_4)
                            del (tau_offset_12, bell_12, dbell_dT_12, tau_factor2_23, dtau_factor2_dT_23,
                                tau_offset_9, bell_8, dbell_dT_8, tau_powm1p5, tau_pow3p5, tau_pow4p5,
                                tau_factor1_26, dtau_factor1_dT_26, dtau_factor10_dT_4, dtau_factor2_dT_24,
                                dtau_factor4_dT_16, dtau_factor8_dT_11, dtau_factor9_dT_3, tau_factor2_24,
                                tau_factor4_16, tau_factor8_11, tau_factor9_3, tau_factor10_4)
                            dalpha_r_dT_5 = (ddecay_dT*polynomial_38 + ddecay_dT_2*polynomial_39 +
                                ddecay_dT_3*polynomial_40 + ddecay_dT_4*polynomial_41 +
                                ddecay_dT_9*polynomial_42 + ddecay_dT_22*tau_factor0 +
                                decay*dpolynomial_dT_45 + decay_2*dpolynomial_dT_46 +
                                decay_3*dpolynomial_dT_47 + decay_4*dpolynomial_dT_48 +
                                decay_9*dpolynomial_dT_49 + decay_22*dtau_factor0_dT + dpolynomial_dT_50)
                            del (polynomial_38, polynomial_39, polynomial_40, polynomial_41, polynomial_42,
                                decay_22, ddecay_dT_22, tau_factor0, dpolynomial_dT_45, dpolynomial_dT_46,
                                dpolynomial_dT_47, dpolynomial_dT_48, dpolynomial_dT_49, dtau_factor0_dT,
                                dpolynomial_dT_50)
                            exponent_13 = 1.5 - 3.0*delta
                            decay_15 = np.exp(exponent_13)
                            dexponent_dT_13 = -3.0*ddelta_dT
                            ddecay_dT_15 = decay_15*dexponent_dT_13
                            tau_factor3_24 = 0.23855347281124*tau_pow8
                            polynomial_43 = delta_pow3*tau_factor3_24
                            base = delta - 0.5
                            base_pow2 = base*base
                            exponent_21 = 0.5 - base_pow2 - delta
                            decay_23 = np.exp(exponent_21)
                            factors_6 = 2.0*delta
                            terms = factors_6 - 1.0
                            dexponent_dT_21 = -ddelta_dT - ddelta_dT*terms
                            ddecay_dT_23 = decay_23*dexponent_dT_21
                            ln_tau = np.log(tau)
                            tau_pow0p95 = np.exp(0.95*ln_tau)
                            tau_pow3p95 = tau_pow0p95*tau_pow3
                            tau_factor1_27 = 0.040989274005848*tau_pow3p95
                            polynomial_44 = delta*tau_factor1_27
                            factors_8 = -2.0*delta
                            exponent_22 = 1.0 - 0.5*base_pow2 + factors_8
                            decay_24 = np.exp(exponent_22)
                            dexponent_dT_12 = -2.0*ddelta_dT
                            dexponent_dT_22 = dexponent_dT_12 - 0.5*ddelta_dT*terms
                            del (exponent_13, dexponent_dT_13, base, exponent_21, factors_6, dexponent_dT_21,
                                tau_pow3p95, base_pow2, factors_8, exponent_22, terms, dexponent_dT_12)
                            ddecay_dT_24 = decay_24*dexponent_dT_22
                            tau_pow7p95 = tau_pow0p95*tau_pow7
                            tau_factor2_25 = -0.24338019772494*tau_pow7p95
                            polynomial_45 = delta_pow2*tau_factor2_25
                            dtau_factor3_dT_24 = 1.90842778248992*dtau_dT*tau_pow7
                            dpolynomial_dT_51 = (delta_pow3*dtau_factor3_dT_24 +
                                3.0*ddelta_dT*delta_pow2*tau_factor3_24)
                            tau_pow2p95 = tau_pow0p95*tau_pow2
                            dtau_factor1_dT_27 = 0.1619076323230996*dtau_dT*tau_pow2p95
                            dpolynomial_dT_52 = ddelta_dT*tau_factor1_27 + delta*dtau_factor1_dT_27
                            tau_pow6p95 = tau_pow0p95*tau_pow6
                            dtau_factor2_dT_25 = -1.934872571913273*dtau_dT*tau_pow6p95
                            dpolynomial_dT_53 = (delta_pow2*dtau_factor2_dT_25 +
                                2.0*ddelta_dT*delta*tau_factor2_25)
                            tau_pow0p6 = np.exp(0.6*ln_tau)
                            tau_pow2p6 = tau_pow0p6*tau_pow2
                            tau_factor1_28 = -0.10859387354942*tau_pow2p6
                            del (dexponent_dT_22, tau_pow7p95, tau_factor3_24, dtau_factor3_dT_24,
                                tau_pow2p95, tau_factor1_27, dtau_factor1_dT_27, tau_pow6p95, tau_factor2_25,
                                dtau_factor2_dT_25, ln_tau, tau_pow2p6)
                            tau_pow1p6 = tau*tau_pow0p6
                            dtau_factor1_dT_28 = -0.282344071228492*dtau_dT*tau_pow1p6
                            dtau_factor2_dT_26 = 0.15644572461840855*dtau_dT*tau_pow0p95
                            tau_pow1p95 = tau*tau_pow0p95
                            tau_factor2_26 = 0.080228576727389*tau_pow1p95
                            dpolynomial_dT_54 = (ddelta_dT*tau_factor1_28 + delta*dtau_factor1_dT_28 +
                                delta_pow2*dtau_factor2_dT_26 - 0.0279911955347151*ddelta_dT*delta_pow2 +
                                2.0*ddelta_dT*delta*tau_factor2_26)
                            ddeparture_dT_4 = (ddecay_dT_15*polynomial_43 + ddecay_dT_23*polynomial_44 +
                                ddecay_dT_24*polynomial_45 + decay_15*dpolynomial_dT_51 +
                                decay_23*dpolynomial_dT_52 + decay_24*dpolynomial_dT_53 + dpolynomial_dT_54)
                            return (dalpha_r_dT_5 + ddeparture_dT_4,)

                        def else_dsolute_part_dT_5(gas, tau, delta, delta_pow3, ddelta_dT, tau_pow4,
                            delta_pow2, tau_pow5, tau_pow7, tau_pow2, dtau_dT, tau_pow3, inverse_tau,
                            tau_pow6, delta_pow4, ddecay_dT, decay):

                            def if_dsolute_part_dT_6(tau, delta, delta_pow3, ddelta_dT, tau_pow4, delta_pow2,
                                tau_pow5, tau_pow7, tau_pow2, dtau_dT, tau_pow3, inverse_tau, tau_pow6,
                                delta_pow4, ddecay_dT, decay):
                                ln_tau = np.log(tau)
                                tau_pow0p754 = np.exp(0.754*ln_tau)
                                tau_pow1p754 = tau*tau_pow0p754
                                tau_factor1_29 = -0.777414*tau_pow1p754
                                tau_pow0p311 = np.exp(0.311*ln_tau)
                                tau_pow1p311 = tau*tau_pow0p311
                                tau_factor3_25 = 0.351944*tau_pow1p311
                                polynomial_46 = delta*tau_factor1_29 + delta_pow3*tau_factor3_25
                                delta_offset_4 = delta - 1.506
                                delta_offset_pow2_4 = delta_offset_4*delta_offset_4
                                exponent_23 = -1.685*delta_offset_pow2_4
                                decay_25 = np.exp(exponent_23)
                                dexponent_dT_23 = -3.37*ddelta_dT*delta_offset_4
                                ddecay_dT_25 = decay_25*dexponent_dT_23
                                tau_offset_13 = tau - 0.7164
                                tau_offset_pow2_13 = tau_offset_13*tau_offset_13
                                bell_13 = np.exp(-0.171*tau_offset_pow2_13)
                                tau_pow0p187 = np.exp(0.187*ln_tau)
                                tau_pow4p187 = tau_pow0p187*tau_pow4
                                tau_factor2_27 = -0.0211716*bell_13*tau_pow4p187
                                polynomial_47 = delta_pow2*tau_factor2_27
                                delta_offset_5 = delta - 0.156
                                delta_offset_pow2_5 = delta_offset_5*delta_offset_5
                                exponent_24 = -0.489*delta_offset_pow2_5
                                decay_26 = np.exp(exponent_24)
                                dexponent_dT_24 = -0.978*ddelta_dT*delta_offset_5
                                ddecay_dT_26 = decay_26*dexponent_dT_24
                                tau_offset_14 = tau - 1.3444
                                tau_offset_pow2_14 = tau_offset_14*tau_offset_14
                                bell_14 = np.exp(-0.2245*tau_offset_pow2_14)
                                del (tau_pow1p754, tau_pow1p311, delta_offset_pow2_4, exponent_23,
                                    delta_offset_4, dexponent_dT_23, tau_offset_pow2_13, delta_offset_pow2_5,
                                    exponent_24, delta_offset_5, dexponent_dT_24, tau_offset_pow2_14)
                                tau_pow0p646 = np.exp(0.646*ln_tau)
                                tau_pow5p646 = tau_pow0p646*tau_pow5
                                tau_factor1_30 = 0.0226312*bell_14*tau_pow5p646
                                polynomial_48 = delta*tau_factor1_30
                                delta_offset_6 = delta - 1.736
                                delta_offset_pow2_6 = delta_offset_6*delta_offset_6
                                exponent_25 = -0.103*delta_offset_pow2_6
                                decay_27 = np.exp(exponent_25)
                                dexponent_dT_25 = -0.206*ddelta_dT*delta_offset_6
                                ddecay_dT_27 = decay_27*dexponent_dT_25
                                tau_offset_15 = tau - 1.4517
                                tau_offset_pow2_15 = tau_offset_15*tau_offset_15
                                bell_15 = np.exp(-0.1304*tau_offset_pow2_15)
                                tau_pow0p791 = np.exp(0.791*ln_tau)
                                tau_factor3_26 = 0.032187*bell_15*tau_pow0p791
                                polynomial_49 = delta_pow3*tau_factor3_26
                                delta_offset_7 = delta - 0.67
                                delta_offset_pow2_7 = delta_offset_7*delta_offset_7
                                exponent_26 = -2.506*delta_offset_pow2_7
                                decay_28 = np.exp(exponent_26)
                                dexponent_dT_26 = -5.012*ddelta_dT*delta_offset_7
                                ddecay_dT_28 = decay_28*dexponent_dT_26
                                tau_offset_16 = tau - 0.7204
                                tau_offset_pow2_16 = tau_offset_16*tau_offset_16
                                bell_16 = np.exp(-0.2785*tau_offset_pow2_16)
                                tau_pow0p249 = np.exp(0.249*ln_tau)
                                tau_pow7p249 = tau_pow0p249*tau_pow7
                                tau_factor1_31 = -0.0231752*bell_16*tau_pow7p249
                                polynomial_50 = delta*tau_factor1_31
                                delta_offset_8 = delta - 1.662
                                delta_offset_pow2_8 = delta_offset_8*delta_offset_8
                                exponent_27 = -1.607*delta_offset_pow2_8
                                decay_29 = np.exp(exponent_27)
                                del (delta_offset_pow2_6, exponent_25, delta_offset_6, dexponent_dT_25,
                                    tau_offset_pow2_15, delta_offset_pow2_7, exponent_26, delta_offset_7,
                                    dexponent_dT_26, tau_offset_pow2_16, delta_offset_pow2_8, exponent_27)
                                dexponent_dT_27 = -3.214*ddelta_dT*delta_offset_8
                                ddecay_dT_29 = decay_29*dexponent_dT_27
                                tau_offset_17 = tau - 1.5445
                                tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                                bell_17 = np.exp(-0.3967*tau_offset_pow2_17)
                                tau_pow0p986 = np.exp(0.986*ln_tau)
                                tau_pow2p986 = tau_pow0p986*tau_pow2
                                tau_factor1_32 = 0.0557346*bell_17*tau_pow2p986
                                polynomial_51 = delta*tau_factor1_32
                                dtau_factor1_dT_29 = -1.363584156*dtau_dT*tau_pow0p754
                                dtau_factor3_dT_25 = 0.461398584*dtau_dT*tau_pow0p311
                                dpolynomial_dT_55 = (ddelta_dT*tau_factor1_29 + delta*dtau_factor1_dT_29 +
                                    delta_pow3*dtau_factor3_dT_25 + 3.0*ddelta_dT*delta_pow2*tau_factor3_25)
                                dbell_dT_13 = -0.342*bell_13*dtau_dT*tau_offset_13
                                tau_pow3p187 = tau_pow0p187*tau_pow3
                                dtau_factor2_dT_27 = (-0.0211716*dbell_dT_13*tau_pow4p187 -
                                    0.0886454892*bell_13*dtau_dT*tau_pow3p187)
                                del (delta_offset_8, dexponent_dT_27, tau_offset_pow2_17, tau_pow0p754,
                                    tau_pow0p311, tau_factor1_29, tau_factor3_25, dtau_factor1_dT_29,
                                    dtau_factor3_dT_25, tau_offset_13, tau_pow0p187, bell_13, tau_pow4p187,
                                    dbell_dT_13, tau_pow3p187)
                                dpolynomial_dT_56 = (delta_pow2*dtau_factor2_dT_27 +
                                    2.0*ddelta_dT*delta*tau_factor2_27)
                                dbell_dT_14 = -0.449*bell_14*dtau_dT*tau_offset_14
                                tau_pow4p646 = tau_pow0p646*tau_pow4
                                dtau_factor1_dT_30 = (0.0226312*dbell_dT_14*tau_pow5p646 +
                                    0.1277757552*bell_14*dtau_dT*tau_pow4p646)
                                dpolynomial_dT_57 = ddelta_dT*tau_factor1_30 + delta*dtau_factor1_dT_30
                                dbell_dT_15 = -0.2608*bell_15*dtau_dT*tau_offset_15
                                tau_powm0p209 = inverse_tau*tau_pow0p791
                                dtau_factor3_dT_26 = (0.032187*dbell_dT_15*tau_pow0p791 +
                                    0.025459917*bell_15*dtau_dT*tau_powm0p209)
                                del (tau_factor2_27, dtau_factor2_dT_27, tau_offset_14, tau_pow0p646,
                                    bell_14, tau_pow5p646, dbell_dT_14, tau_pow4p646, tau_factor1_30,
                                    dtau_factor1_dT_30, tau_offset_15, bell_15, tau_pow0p791, dbell_dT_15,
                                    tau_powm0p209)
                                dpolynomial_dT_58 = (delta_pow3*dtau_factor3_dT_26 +
                                    3.0*ddelta_dT*delta_pow2*tau_factor3_26)
                                dbell_dT_16 = -0.557*bell_16*dtau_dT*tau_offset_16
                                tau_pow6p249 = tau_pow0p249*tau_pow6
                                dtau_factor1_dT_31 = (-0.0231752*dbell_dT_16*tau_pow7p249 -
                                    0.1679970248*bell_16*dtau_dT*tau_pow6p249)
                                dpolynomial_dT_59 = ddelta_dT*tau_factor1_31 + delta*dtau_factor1_dT_31
                                dbell_dT_17 = -0.7934*bell_17*dtau_dT*tau_offset_17
                                tau_pow1p986 = tau*tau_pow0p986
                                del (tau_factor3_26, dtau_factor3_dT_26, tau_offset_16, tau_pow0p249,
                                    bell_16, tau_pow7p249, dbell_dT_16, tau_pow6p249, tau_factor1_31,
                                    dtau_factor1_dT_31, tau_offset_17, tau_pow0p986)
                                dtau_factor1_dT_32 = (0.0557346*dbell_dT_17*tau_pow2p986 +
                                    0.1664235156*bell_17*dtau_dT*tau_pow1p986)
                                dpolynomial_dT_60 = ddelta_dT*tau_factor1_32 + delta*dtau_factor1_dT_32
                                tau_pow0p6844 = np.exp(0.6844*ln_tau)
                                tau_pow0p989 = np.exp(0.989*ln_tau)
                                tau_pow0p489 = np.exp(0.489*ln_tau)
                                tau_factor1_33 = (2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 +
                                    4.52059*tau_pow0p489)
                                tau_powm0p3156 = inverse_tau*tau_pow0p6844
                                tau_powm0p011 = inverse_tau*tau_pow0p989
                                tau_powm0p511 = inverse_tau*tau_pow0p489
                                dtau_factor1_dT_33 = (2.0868889*dtau_dT*tau_powm0p011 -
                                    4.747292692*dtau_dT*tau_powm0p3156 + 2.21056851*dtau_dT*tau_powm0p511)
                                del (bell_17, tau_pow2p986, dbell_dT_17, tau_pow1p986, tau_factor1_32,
                                    dtau_factor1_dT_32, tau_pow0p6844, tau_pow0p989, tau_pow0p489,
                                    tau_powm0p3156, tau_powm0p011, tau_powm0p511)
                                tau_pow0p1444 = np.exp(0.1444*ln_tau)
                                tau_pow0p803 = np.exp(0.803*ln_tau)
                                tau_powm0p197 = inverse_tau*tau_pow0p803
                                dtau_factor2_dT_28 = (0.588248892*dtau_dT*tau_powm0p197 -
                                    1.534480184*dtau_dT*tau_pow0p1444)
                                tau_pow0p409 = np.exp(0.409*ln_tau)
                                dtau_factor3_dT_27 = 0.184557865*dtau_dT*tau_pow0p409
                                dtau_factor4_dT_17 = 0.01*dtau_dT
                                tau_pow1p144 = tau*tau_pow0p1444
                                tau_factor2_28 = 0.732564*tau_pow0p803 - 1.34086*tau_pow1p144
                                tau_pow1p409 = tau*tau_pow0p409
                                tau_factor3_27 = 0.130985*tau_pow1p409
                                tau_factor4_17 = 0.01*tau
                                dpolynomial_dT_61 = (ddelta_dT*tau_factor1_33 + delta*dtau_factor1_dT_33 +
                                    delta_pow2*dtau_factor2_dT_28 + delta_pow3*dtau_factor3_dT_27 +
                                    delta_pow4*dtau_factor4_dT_17 + 2.0*ddelta_dT*delta*tau_factor2_28 +
                                    3.0*ddelta_dT*delta_pow2*tau_factor3_27 +
                                    4.0*ddelta_dT*delta_pow3*tau_factor4_17)
                                del (tau_powm0p197, ln_tau, tau_pow0p1444, tau_pow0p803, tau_pow1p144,
                                    tau_pow0p409, tau_pow1p409, tau_factor1_33, dtau_factor1_dT_33,
                                    dtau_factor2_dT_28, dtau_factor3_dT_27, dtau_factor4_dT_17,
                                    tau_factor2_28, tau_factor3_27, tau_factor4_17)
                                dalpha_r_dT_6 = (ddecay_dT*polynomial_46 + ddecay_dT_25*polynomial_47 +
                                    ddecay_dT_26*polynomial_48 + ddecay_dT_27*polynomial_49 +
                                    ddecay_dT_28*polynomial_50 + ddecay_dT_29*polynomial_51 +
                                    decay*dpolynomial_dT_55 + decay_25*dpolynomial_dT_56 +
                                    decay_26*dpolynomial_dT_57 + decay_27*dpolynomial_dT_58 +
                                    decay_28*dpolynomial_dT_59 + decay_29*dpolynomial_dT_60 +
                                    dpolynomial_dT_61)
                                return (dalpha_r_dT_6,)

                            def else_dsolute_part_dT_6():
                                return (0.0,)

                            (dsolute_part_dT,) = (_branch(gas == "H2", if_dsolute_part_dT_6, (tau, delta,
                                delta_pow3, ddelta_dT, tau_pow4, delta_pow2, tau_pow5, tau_pow7, tau_pow2,
                                dtau_dT, tau_pow3, inverse_tau, tau_pow6, delta_pow4, ddecay_dT, decay),
                                else_dsolute_part_dT_6, ()))
                            return (dsolute_part_dT,)

                        (dsolute_part_dT_2,) = (_branch(gas == "CH4", if_dsolute_part_dT_5, (tau_pow2, tau,
                            delta_pow4, delta_pow2, delta, delta_pow5, delta_pow6, tau_pow5, tau_pow4,
                            delta_pow3, tau_pow12, tau_pow8, tau_pow10, delta_pow8, tau_pow14, tau_pow22,
                            delta_offset_pow2, ddelta_dT, delta_offset, dtau_dT, tau_pow3, tau_pow11,
                            tau_pow7, delta_pow7, tau_pow13, tau_pow16, tau_pow21, tau_powm0p5, sqrt_tau,
                            tau_powm2, tau_pow1p5, delta_pow10, delta_pow9, ddecay_dT, ddecay_dT_2,
                            ddecay_dT_3, ddecay_dT_4, ddecay_dT_9, decay, decay_2, decay_3, decay_4, decay_9,
                            tau_pow6), else_dsolute_part_dT_5, (gas, tau, delta, delta_pow3, ddelta_dT,
                            tau_pow4, delta_pow2, tau_pow5, tau_pow7, tau_pow2, dtau_dT, tau_pow3,
                            inverse_tau, tau_pow6, delta_pow4, ddecay_dT, decay)))
                        return (dsolute_part_dT_2,)

                    (dsolute_part_dT_3,) = (_branch(gas == "CO", if_dsolute_part_dT_4, (tau_pow0p25,
                        sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5, tau_pow3, delta, delta_pow4,
                        tau_pow14, tau_pow12, delta_pow3, inverse_tau, dtau_dT, ddelta_dT, tau_pow2,
                        tau_pow13, tau_pow11, tau_pow1p5, delta_pow7, delta_pow6, ddecay_dT, ddecay_dT_2,
                        ddecay_dT_3, decay, decay_2, decay_3, tau_pow4), else_dsolute_part_dT_4, (gas,
                        tau_pow2, tau, delta_pow4, delta_pow2, delta, delta_pow5, delta_pow6, tau_pow5,
                        tau_pow4, delta_pow3, tau_pow12, tau_pow8, tau_pow10, delta_pow8, tau_pow14,
                        tau_pow22, delta_offset_pow2, ddelta_dT, delta_offset, dtau_dT, tau_pow3, tau_pow11,
                        tau_pow7, delta_pow7, tau_pow13, tau_pow16, tau_pow21, tau_powm0p5, sqrt_tau,
                        tau_powm2, tau_pow1p5, delta_pow10, delta_pow9, ddecay_dT, ddecay_dT_2, ddecay_dT_3,
                        ddecay_dT_4, ddecay_dT_9, decay, decay_2, decay_3, decay_4, decay_9, tau_pow6,
                        inverse_tau)))
                    return (dsolute_part_dT_3,)

                (dsolute_part_dT_4,) = (_branch(gas == "Ar", if_dsolute_part_dT_3, (sqrt_tau, tau_pow3, tau,
                    tau_pow2, tau_pow4, delta_pow7, delta, delta_pow10, delta_pow3, delta_pow4, delta_pow5,
                    tau_pow7, tau_pow5, tau_pow6, delta_pow2, delta_pow8, tau_pow10, tau_pow14, tau_pow13,
                    tau_pow11, tau_pow8, delta_pow6, delta_pow9, tau_pow24, tau_pow22, dtau_dT, tau_pow2p5,
                    tau_powm0p5, ddelta_dT, tau_pow12, tau_pow23, tau_pow21, tau_pow0p75, tau_pow0p25,
                    inverse_tau, tau_powm0p25, ddecay_dT, ddecay_dT_2, ddecay_dT_3, ddecay_dT_4, ddecay_dT_9,
                    decay, decay_2, decay_3, decay_4, decay_9), else_dsolute_part_dT_3, (gas, tau_pow0p25,
                    sqrt_tau, tau, tau_pow0p75, delta_pow2, delta_pow5, tau_pow3, delta, delta_pow4,
                    tau_pow14, tau_pow12, delta_pow3, inverse_tau, dtau_dT, ddelta_dT, tau_pow2, tau_pow13,
                    tau_pow11, tau_pow1p5, delta_pow7, delta_pow6, ddecay_dT, ddecay_dT_2, ddecay_dT_3,
                    decay, decay_2, decay_3, tau_pow4, tau_pow5, tau_pow8, tau_pow10, delta_pow8, tau_pow22,
                    delta_offset_pow2, delta_offset, tau_pow7, tau_pow16, tau_pow21, tau_powm0p5, tau_powm2,
                    delta_pow10, delta_pow9, ddecay_dT_4, ddecay_dT_9, decay_4, decay_9, tau_pow6)))
                return (dsolute_part_dT_4,)

            (dsolute_part_dT_5,) = (_branch(gas == "O2", if_dsolute_part_dT_2, (tau_pow5, tau_pow6, sqrt_tau,
                tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta, delta_pow10, delta_pow2, delta_pow3,
                delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22, tau, tau_pow11, tau_pow23,
                tau_pow16, delta_pow4, dtau_dT, tau_pow2p5, tau_pow2, ddelta_dT, delta_pow9, tau_pow21,
                tau_pow10, tau_pow1p5, tau_powm2, tau_powm0p5, ddecay_dT_2, ddecay_dT_4, decay_2, decay_4),
                else_dsolute_part_dT_2, (gas, sqrt_tau, tau_pow3, tau, tau_pow2, tau_pow4, delta_pow7, delta,
                delta_pow10, delta_pow3, delta_pow4, delta_pow5, tau_pow7, tau_pow5, tau_pow6, delta_pow2,
                delta_pow8, tau_pow10, tau_pow14, tau_pow13, tau_pow11, tau_pow8, delta_pow6, delta_pow9,
                tau_pow24, tau_pow22, dtau_dT, tau_pow2p5, tau_powm0p5, ddelta_dT, tau_pow12, tau_pow23,
                tau_pow21, tau_pow0p75, tau_pow0p25, inverse_tau, tau_powm0p25, ddecay_dT, ddecay_dT_2,
                ddecay_dT_3, ddecay_dT_4, ddecay_dT_9, decay, decay_2, decay_3, decay_4, decay_9, tau_pow1p5,
                delta_offset_pow2, delta_offset, tau_pow16, tau_powm2)))
            return (dsolute_part_dT_5,)

        (dsolute_part_dT_6,) = (_branch(gas == "N2", if_dsolute_part_dT, (tau_pow2, tau_pow0p75, sqrt_tau,
            tau_pow3, tau, tau_pow0p25, tau_pow2p5, delta, delta_pow3, delta_pow4, delta_pow6, delta_pow7,
            delta_pow8, tau_pow4, tau_pow6, delta_pow2, delta_pow5, tau_pow16, tau_pow11, tau_pow15,
            tau_pow12, tau_pow7, delta_pow9, bell_3, bell_2, dtau_dT, tau_powm0p25, tau_powm0p5, tau_pow1p5,
            ddelta_dT, tau_pow5, tau_pow10, tau_pow14, dbell_dT_3, dbell_dT, inverse_tau, ddecay_dT,
            ddecay_dT_2, ddecay_dT_3, ddecay_dT_4, ddecay_dT_7, ddecay_dT_8, ddecay_dT_9, decay, decay_2,
            decay_3, decay_4, decay_7, decay_8, decay_9, tau_pow8), else_dsolute_part_dT, (gas, tau_pow5,
            tau_pow6, sqrt_tau, tau_pow3, tau_pow7, tau_pow8, tau_pow4, delta, delta_pow10, delta_pow2,
            delta_pow3, delta_pow5, delta_pow6, delta_pow7, delta_pow8, tau_pow22, tau, tau_pow11, tau_pow23,
            tau_pow16, delta_pow4, dtau_dT, tau_pow2p5, tau_pow2, ddelta_dT, delta_pow9, tau_pow21,
            tau_pow10, tau_pow1p5, tau_powm2, tau_powm0p5, ddecay_dT_2, ddecay_dT_4, decay_2, decay_4,
            tau_pow14, tau_pow13, tau_pow24, tau_pow12, tau_pow0p75, tau_pow0p25, inverse_tau, tau_powm0p25,
            ddecay_dT, ddecay_dT_3, ddecay_dT_9, decay, decay_3, decay_9, delta_offset_pow2, delta_offset)))
        return (d2alpha_r_dn2_dT - dZ_vapor_dT/Z_vapor + dsolute_part_dT_6,)

    def else_dln_phi_infinite_dT(T, solvent, Pc, exp_ln_Pr_sat, dP_sat_dT, gas):
        R = 8.31446261815324
        RT = R*T
        inverse_RT = 1.0/RT
        sqrt_a_c1 = SQRT_A_C_OF[solvent]
        inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF[solvent]
        sqrt_T = np.sqrt(T)
        sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
        kappa1 = KAPPA_OF[solvent]
        terms_2 = (sqrt_Tr1 - 1.0)*kappa1 - 1.0
        sqrt_alpha1 = abs(terms_2)
        sqrt_a1 = sqrt_a_c1*sqrt_alpha1
        sqrt_a1_pow2 = sqrt_a1*sqrt_a1
        A_over_RT = inverse_RT*sqrt_a1_pow2
        P_sat_2 = Pc*exp_ln_Pr_sat
        inverse_P_sat = 1.0/P_sat_2
        V_ideal = RT*inverse_P_sat
        inverse_V_ideal = 1.0/V_ideal
        V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
        b1 = B_OF[solvent]
        B_star = b1*inverse_V_ideal
        c2 = B_star - 1.0
        c2_pow2 = c2*c2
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
        del (sqrt_Tr1, sqrt_alpha1, P_sat_2, p_pow2, B_star, A_star, c2_pow2, c2_pow3, p_pow3, q_pow2, p, q,
            discriminant)
        Z_rough = depressed_root - 0.3333333333333333*c2
        factors_9 = (Z_rough + c2)*Z_rough
        dcubic_dZ = (2.0*Z_rough + c2)*Z_rough + c1 + factors_9
        cubic = (c1 + factors_9)*Z_rough + c0
        Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
        inverse_Z_largest = 1.0/Z_largest
        Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
        Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
        ddpacking_dV_dZ = 2.0*V_ideal_powm2*Z_largest_powm3*b1
        packing = b1*inverse_V_ideal*inverse_Z_largest
        base_6 = 1.0 - 0.41421356237309503*packing
        inverse = 1.0/base_6
        base_7 = 1.0 + 2.414213562373095*packing
        inverse_base = 1.0/base_6
        base_powm2 = inverse_base*inverse_base
        dpacking_dV = -V_ideal_powm2*Z_largest_powm2*b1
        dpacking_dZ = -Z_largest_powm2*b1*inverse_V_ideal
        base_powm3 = base_powm2*inverse_base
        inverse_2 = 1.0/base_7
        terms_3 = 2.414213562373095*dpacking_dV*inverse + 0.41421356237309503*base_7*base_powm2*dpacking_dV
        inverse_base_2 = 1.0/base_7
        base_powm2_2 = inverse_base_2*inverse_base_2
        ddattraction_dV_dZ = (0.3535533905932738*(2.414213562373095*ddpacking_dV_dZ*inverse +
            0.41421356237309503*base_7*base_powm2*ddpacking_dV_dZ + 2.0*base_powm2*dpacking_dV*dpacking_dZ +
            0.3431457505076198*base_7*base_powm3*dpacking_dV*dpacking_dZ)*base_6*inverse_2 -
            0.14644660940672624*dpacking_dZ*inverse_2*terms_3 -
            0.8535533905932737*base_6*base_powm2_2*dpacking_dZ*terms_3)
        inverse_b1 = 1.0/b1
        base_8 = 1.0 - packing
        del (depressed_root, c2, c1, c0, factors_9, Z_rough, dcubic_dZ, cubic, Z_largest_powm3, inverse_base,
            inverse_base_2, packing)
        inverse_3 = 1.0/base_8
        inverse_base_3 = 1.0/base_8
        base_powm2_3 = inverse_base_3*inverse_base_3
        ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_3 + base_powm2_3*dpacking_dV*dpacking_dZ
        ddF_dV_dZ = ddrepulsion_dV_dZ - A_over_RT*ddattraction_dV_dZ*inverse_b1
        dpressure_dZ = (-ddF_dV_dZ - Z_largest_powm2*inverse_V_ideal)*RT
        dattraction_dV = 0.3535533905932738*base_6*inverse_2*terms_3
        drepulsion_dV = dpacking_dV*inverse_3
        dF_dV = drepulsion_dV - A_over_RT*dattraction_dV*inverse_b1
        V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
        P_sat_powm2 = inverse_P_sat*inverse_P_sat
        dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT
        ddpacking_dV_dT = 2.0*V_ideal_powm3*Z_largest_powm2*b1*dV_ideal_dT
        del (base_8, inverse_base_3, ddpacking_dV_dZ, dpacking_dZ, ddattraction_dV_dZ, ddrepulsion_dV_dZ,
            ddF_dV_dZ, drepulsion_dV, inverse_P_sat, P_sat_powm2, Z_largest_powm2, V_ideal_powm3)
        dpacking_dT = -V_ideal_powm2*b1*dV_ideal_dT*inverse_Z_largest
        ddattraction_dV_dT = (0.3535533905932738*(2.414213562373095*ddpacking_dV_dT*inverse +
            0.41421356237309503*base_7*base_powm2*ddpacking_dV_dT + 2.0*base_powm2*dpacking_dT*dpacking_dV +
            0.3431457505076198*base_7*base_powm3*dpacking_dT*dpacking_dV)*base_6*inverse_2 -
            0.14644660940672624*dpacking_dT*inverse_2*terms_3 -
            0.8535533905932737*base_6*base_powm2_2*dpacking_dT*terms_3)
        inverse_T = 1.0/T
        T_powm0p5 = inverse_T*sqrt_T
        dsqrt_Tr1_dT = 0.5*T_powm0p5*inverse_sqrt_Tc1
        dsqrt_alpha1_dT = dsqrt_Tr1_dT*kappa1*np.sign(terms_2)
        del (base_6, inverse, base_7, base_powm2, base_powm3, inverse_2, terms_3, base_powm2_2, inverse_T,
            inverse_sqrt_Tc1, kappa1, terms_2, dsqrt_Tr1_dT)
        dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
        dA_dT = 2.0*dsqrt_a1_dT*sqrt_a1
        RT_powm2 = inverse_RT*inverse_RT
        dA_over_RT_dT = dA_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2
        ddrepulsion_dV_dT = ddpacking_dV_dT*inverse_3 + base_powm2_3*dpacking_dT*dpacking_dV
        ddF_dV_dT = (ddrepulsion_dV_dT - A_over_RT*ddattraction_dV_dT*inverse_b1 -
            dA_over_RT_dT*dattraction_dV*inverse_b1)
        del (sqrt_a_c1, dsqrt_alpha1_dT, sqrt_a1_pow2, dA_dT, dpacking_dV, inverse_3, base_powm2_3,
            ddpacking_dV_dT, dpacking_dT, dattraction_dV, ddattraction_dV_dT, ddrepulsion_dV_dT)
        dpressure_dT = ((inverse_V_ideal*inverse_Z_largest - dF_dV)*R + (-ddF_dV_dT -
            V_ideal_powm2*dV_ideal_dT*inverse_Z_largest)*RT)
        dZ_dT = (dP_sat_dT - dpressure_dT)/dpressure_dZ
        dln_Z_dT = dZ_dT*inverse_Z_largest
        b2 = B_OF[gas]
        b1_powm2 = inverse_b1*inverse_b1
        V = V_ideal*Z_largest
        inverse_V = 1.0/V
        V_powm2 = inverse_V*inverse_V
        dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
        del (RT, inverse_V_ideal, V_ideal_powm2, dF_dV, ddF_dV_dT, dpressure_dZ, dpressure_dT,
            inverse_Z_largest, V, V_ideal, Z_largest, dV_ideal_dT, dZ_dT)
        dpacking_dT_2 = -V_powm2*b1*dV_dT
        packing_2 = b1*inverse_V
        base_9 = 1.0 - 0.41421356237309503*packing_2
        inverse_4 = 1.0/base_9
        base_10 = 1.0 + 2.414213562373095*packing_2
        inverse_base_4 = 1.0/base_9
        base_powm2_4 = inverse_base_4*inverse_base_4
        inverse_5 = 1.0/base_10
        dattraction_dT = (0.3535533905932738*(2.414213562373095*dpacking_dT_2*inverse_4 + 0.41421356237309503*
            base_10*base_powm2_4*dpacking_dT_2)*base_9*inverse_5)
        attraction = 0.3535533905932738*np.log(base_10*inverse_4)
        ddpacking_dB_dT = -V_powm2*dV_dT
        base_powm3_2 = base_powm2_4*inverse_base_4
        terms_4 = 2.414213562373095*inverse_4*inverse_V + 0.41421356237309503*base_10*base_powm2_4*inverse_V
        inverse_base_5 = 1.0/base_10
        base_powm2_5 = inverse_base_5*inverse_base_5
        ddattraction_dB_dT = (0.3535533905932738*(2.414213562373095*ddpacking_dB_dT*inverse_4 +
            0.41421356237309503*base_10*base_powm2_4*ddpacking_dB_dT +
            2.0*base_powm2_4*dpacking_dT_2*inverse_V + 0.3431457505076198*base_10*base_powm3_2*dpacking_dT_2*
            inverse_V)*base_9*inverse_5 - 0.14644660940672624*dpacking_dT_2*inverse_5*terms_4 -
            0.8535533905932737*base_9*base_powm2_5*dpacking_dT_2*terms_4)
        dattraction_dB = 0.3535533905932738*base_9*inverse_5*terms_4
        del (b1, V_powm2, dV_dT, inverse_base_4, inverse_base_5, inverse_4, base_10, base_powm2_4,
            base_powm3_2, base_powm2_5, base_9, inverse_5, terms_4)
        base_11 = 1.0 - packing_2
        inverse_6 = 1.0/base_11
        inverse_base_6 = 1.0/base_11
        base_powm2_6 = inverse_base_6*inverse_base_6
        ddrepulsion_dB_dT = ddpacking_dB_dT*inverse_6 + base_powm2_6*dpacking_dT_2*inverse_V
        ddF_dB_dT = (A_over_RT*b1_powm2*dattraction_dT + attraction*b1_powm2*dA_over_RT_dT -
            A_over_RT*ddattraction_dB_dT*inverse_b1 - dA_over_RT_dT*dattraction_dB*inverse_b1 +
            ddrepulsion_dB_dT)
        del (packing_2, base_11, inverse_base_6, inverse_V, ddpacking_dB_dT, base_powm2_6, A_over_RT,
            dA_over_RT_dT, b1_powm2, ddattraction_dB_dT, dattraction_dB, ddrepulsion_dB_dT)
        k12 = K12_OF[gas]
        terms_5 = 1.0 - k12
        A_row2 = sqrt_a1*terms_5
        sqrt_a_c2 = SQRT_A_C_OF[gas]
        inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF[gas]
        sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
        kappa2 = KAPPA_OF[gas]
        terms_6 = (sqrt_Tr2 - 1.0)*kappa2 - 1.0
        sqrt_alpha2 = abs(terms_6)
        sqrt_a2 = sqrt_a_c2*sqrt_alpha2
        dA_dy2 = 2.0*A_row2*sqrt_a2
        d2A_over_RT_dA_dT = -R*RT_powm2
        ddF_dA_dT = -attraction*d2A_over_RT_dA_dT*inverse_b1 - dattraction_dT*inverse_RT*inverse_b1
        dF_dA = -attraction*inverse_RT*inverse_b1
        dsqrt_Tr2_dT = 0.5*T_powm0p5*inverse_sqrt_Tc2
        del (k12, sqrt_a1, sqrt_T, sqrt_Tr2, sqrt_alpha2, RT_powm2, dattraction_dT, d2A_over_RT_dA_dT,
            inverse_RT, inverse_b1, attraction, T_powm0p5, inverse_sqrt_Tc2)
        dsqrt_alpha2_dT = dsqrt_Tr2_dT*kappa2*np.sign(terms_6)
        dsqrt_a2_dT = dsqrt_alpha2_dT*sqrt_a_c2
        dA_row2_dT = dsqrt_a1_dT*terms_5
        ddA_dy2_dT = 2.0*A_row2*dsqrt_a2_dT + 2.0*dA_row2_dT*sqrt_a2
        drepulsion_dT = dpacking_dT_2*inverse_6
        del (kappa2, terms_6, dsqrt_Tr2_dT, sqrt_a_c2, dsqrt_alpha2_dT, dsqrt_a1_dT, terms_5, A_row2,
            sqrt_a2, dsqrt_a2_dT, dA_row2_dT, dpacking_dT_2, inverse_6)
        dln_phi2_dT = b2*ddF_dB_dT - dln_Z_dT + dA_dy2*ddF_dA_dT + dF_dA*ddA_dy2_dT + drepulsion_dT
        return (dln_phi2_dT,)

    (dln_phi_infinite_dT,) = (_branch(solvent == "CO2", if_dln_phi_infinite_dT, (T, gas),
        else_dln_phi_infinite_dT, (T, solvent, Pc, exp_ln_Pr_sat, dP_sat_dT, gas)))
    slope = dln_phi_infinite_dT/dP_sat_dT
    return (slope,)


def budget(P, x, y, phi, u_x, u_y, u_P, slope, u_fit):
    """The relative standard uncertainty of Henry's constant, and its parts.

        x = Abs(u_x/x_2)
        y = Abs(u_y/y_2)
        P = Abs(u_P)/P_2
        phi = Abs(slope*u_P)
        experimental = sqrt(P**2 + phi**2 + x**2 + y**2)
        total = sqrt(experimental**2 + u_fit**2)

    Arguments:
        P [Pa]: pressure
        x [1]: mole fraction in the liquid
        y [1]: mole fraction in the vapour
        phi [1]: the solute's fugacity coefficient at infinite dilution
        u_x [1]: standard uncertainty of x
        u_y [1]: standard uncertainty of y
        u_P [Pa]: standard uncertainty of P
        slope [1/Pa]: the derivative of ln(phi) by the vapour pressure
        u_fit [1]: relative standard uncertainty of the extrapolation
    Returns:
        x [1]
        y [1]
        P [1]
        phi [1]
        experimental [1]
        total [1]
    Range: any
    Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 16 to 18

    >>> print(format(budget(1963435.0, 0.09201708, 0.3064471, 1.039331, 0.0003, 0.001, 3000.0, 1e-07, 0.01)[0], ".6g"))
    0.00326026
    """
    return _pointwise(_budget, [_floats(P), _floats(x), _floats(y), _floats(phi), _floats(u_x), _floats(u_y),
        _floats(u_P), _floats(slope), _floats(u_fit)])


def _budget(P, x, y, phi, u_x, u_y, u_P, slope, u_fit):
    inverse_x = 1.0/x
    x_powm2 = inverse_x*inverse_x
    dordinate_dx = -x_powm2*phi*y*P
    ordinate = inverse_x*phi*y*P
    inverse_ordinate = 1.0/ordinate
    from_x = abs(dordinate_dx*inverse_ordinate*u_x)
    dordinate_dy = inverse_x*phi*P
    from_y = abs(dordinate_dy*inverse_ordinate*u_y)
    dordinate_dP = inverse_x*phi*y
    from_P = abs(dordinate_dP*inverse_ordinate*u_P)
    dordinate_dphi = inverse_x*y*P
    from_phi = abs(dordinate_dphi*inverse_ordinate*phi*slope*u_P)
    from_P_pow2 = from_P*from_P
    from_phi_pow2 = from_phi*from_phi
    from_x_pow2 = from_x*from_x
    from_y_pow2 = from_y*from_y
    experimental = np.sqrt(from_P_pow2 + from_phi_pow2 + from_x_pow2 + from_y_pow2)
    del (x_powm2, ordinate, dordinate_dx, dordinate_dy, dordinate_dP, inverse_x, inverse_ordinate,
        dordinate_dphi, from_P_pow2, from_phi_pow2, from_x_pow2, from_y_pow2)
    experimental_pow2 = experimental*experimental
    u_fit_pow2 = u_fit*u_fit
    total = np.sqrt(experimental_pow2 + u_fit_pow2)
    return (from_x, from_y, from_P, from_phi, experimental, total)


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
