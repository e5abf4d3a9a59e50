# Generated from derivations/fluids/virial.py by templates/python/module.py.j2. Do not edit; run: python build.py virial
"""The virial equation of state for gases and their mixtures.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

IS_WATER_OF = {"CO2": 0.0, "H2O": 1.0, "D2O": 1.0, "N2": 0.0, "O2": 0.0, "H2": 0.0, "CH4": 0.0, "Ar": 0.0,
    "CO": 0.0}
HAS_CROSS_OF = {"CO2": 1.0, "H2O": 0.0, "D2O": 0.0, "N2": 1.0, "O2": 0.0, "H2": 1.0, "CH4": 1.0, "Ar": 0.0,
    "CO": 0.0}
M_OF = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2": 0.00201588,
    "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S": 0.03408088,
    "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O": 0.020027508}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def fugacity_coefficients(gases, y, kij, T, P, phase):
    """The fugacity coefficient of each component, and the compressibility factor.

        phi = exp(3*P**2*CubeRoot(C)*Total(y*CubeRoot(C))**2/(2*R**2*T**2*Z**2*Total(y)**2) + 2*P*PairSum((1 -
            kij)*(B_with_water*Other(is_water) + is_water*Other(B_with_water) + (1 - has_cross*Other(is_water)
            - is_water*Other(has_cross))*(B + Other(B))/2)*Other(y))/(R*T*Z*Total(y)))/Z
        Z: the root of -P + P/Z + P**3*Total(y*CubeRoot(C))**3/(R**2*T**2*Z**3*Total(y)**3) +
            P**2*Total(y*PairSum((1 - kij)*(B_with_water*Other(is_water) + is_water*Other(B_with_water) + (1 -
            has_cross*Other(is_water) - is_water*Other(has_cross))*(B +
            Other(B))/2)*Other(y)))/(R*T*Z**2*Total(y)**2) = 0
        R = 8.314462618
        B_cross = 1.521e-05 - 0.053454/T + 0.0014972/sqrt(T) - 2234.6/T**3 - 13017000000/T**6 -
            3.9482e+19/T**(21/2)
        B_cross_2 = -0.00183541*10**0.14/T**0.57 - 1548.15*10**0.32/T**3.66 + 0.000156679*10**0.66/T**0.33 -
            0.019433*10**0.94/T**1.47

    Arguments:
        gases [a species, such as 'CO2']: the components; one a component
        y [1]: mole fraction; one a component
        kij [1]: interaction parameter, symmetric and 0 on the diagonal; one a pair of components
        T [K]: temperature
        P [Pa]: pressure
        phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    Returns:
        phi [1]
        Z [1]
    Range: gases, while Z is above 0.5
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(fugacity_coefficients(['CO2', 'H2O'], [0.9, 0.1], [[0.0, 0.0], [0.0, 0.0]], 412.0465, 1950399.0, 0.0)[0][0], ".6g"))
    0.969857
    """
    return _pointwise(_fugacity_coefficients, [list(gases), _floats(y, 1), _floats(kij, 2), _floats(T),
        _floats(P), _floats(phase)])


def _fugacity_coefficients(gases, y, kij, T, P, phase):
    n = len(gases)
    inverse_T = 1.0/T
    T_powm2 = inverse_T*inverse_T
    T_powm4 = T_powm2*T_powm2
    T_powm5 = T_powm4*inverse_T
    T_powm10 = T_powm5*T_powm5
    T_powm11 = T_powm10*inverse_T
    sqrt_T = np.sqrt(T)
    T_powm10p5 = T_powm11*sqrt_T
    T_powm3 = T_powm2*inverse_T
    T_powm6 = T_powm3*T_powm3
    T_powm0p5 = inverse_T*sqrt_T
    B_cross = (1.521e-05 - 3.9482e+19*T_powm10p5 - 13017000000.0*T_powm6 - 0.053454*inverse_T -
        2234.6*T_powm3 + 0.0014972*T_powm0p5)
    ln_T = np.log(T)
    T_pow0p43 = np.exp(0.43*ln_T)
    T_powm0p57 = T_pow0p43*inverse_T
    T_pow0p34 = np.exp(0.34*ln_T)
    T_powm3p66 = T_pow0p34*T_powm4
    T_pow0p53 = np.exp(0.53*ln_T)
    T_powm1p47 = T_pow0p53*T_powm2
    T_pow0p67 = np.exp(0.67*ln_T)
    T_powm0p33 = T_pow0p67*inverse_T
    B_cross_2 = (0.0007161612046066901*T_powm0p33 - 0.0025335710830947807*T_powm0p57 -
        3234.543804981681*T_powm3p66 - 0.16925435443616516*T_powm1p47)
    del (T_powm5, T_powm10, T_powm11, T_powm10p5, T_powm6, T_powm0p5, T_pow0p43, T_pow0p34, T_pow0p53,
        T_pow0p67, T_powm0p57, T_powm3p66, T_powm1p47, T_powm0p33)
    T_powm1p5 = T_powm2*sqrt_T
    T_pow0p79 = np.exp(0.79*ln_T)
    T_powm3p21 = T_pow0p79*T_powm4
    T_pow0p74 = np.exp(0.74*ln_T)
    T_powm2p26 = T_pow0p74*T_powm3
    T_powm0p21 = T_pow0p79*inverse_T
    B_cross_3 = (9.451144469356114*T_powm2p26 - 0.25041*T_powm1p5 - 491.2814555262194*T_powm3p21 +
        8.692246632816668e-05*T_powm0p21)
    T_pow0p4 = np.exp(0.4*ln_T)
    T_powm0p6 = T_pow0p4*inverse_T
    T_pow0p8 = np.exp(0.8*ln_T)
    T_powm0p2 = T_pow0p8*inverse_T
    B_cross_4 = (0.00027434823604947635*T_powm0p2 - 297.63*T_powm3 - 2.3586*T_powm2 -
        0.003209725693372247*T_powm0p6)
    del (sqrt_T, T_powm4, T_pow0p74, T_pow0p79, T_powm1p5, T_powm3p21, T_powm2p26, T_powm0p21, T_pow0p4,
        ln_T, T_pow0p8, T_powm2, T_powm3, T_powm0p6, T_powm0p2)
    B_with_water = ([np.where(gases[i] == "CO2", B_cross, np.where(gases[i] == "H2O", 0.0, np.where(gases[i]
        == "D2O", 0.0, np.where(gases[i] == "N2", B_cross_2, np.where(gases[i] == "O2", 0.0,
        np.where(gases[i] == "H2", B_cross_3, np.where(gases[i] == "CH4", B_cross_4, np.where(gases[i] ==
        "Ar", 0.0, np.where(gases[i] == "CO", 0.0, np.nan))))))))) for i in range(n)])
    is_water = [IS_WATER_OF[gases[i]] for i in range(n)]
    Tc = 304.1282
    tau = Tc*inverse_T
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_dcritical_terms_ddelta(tau, tau_offset_pow2):
        theta = 1.0 - tau + 0.7
        theta_pow2 = theta*theta
        Delta = 0.3 + theta_pow2
        sqrt_Delta = np.sqrt(Delta)
        Delta_pow0p25 = np.sqrt(sqrt_Delta)
        Delta_pow0p125 = np.sqrt(Delta_pow0p25)
        Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
        Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
        decay = 4.5399929762484854e-05
        dcritical_term_ddelta = Delta_pow0p875*decay
        psi_tau = np.exp(-275.0*tau_offset_pow2)
        Delta_2 = 1.0 + theta_pow2
        sqrt_Delta_2 = np.sqrt(Delta_2)
        Delta_pow0p25_2 = np.sqrt(sqrt_Delta_2)
        Delta_pow0p125_2 = np.sqrt(Delta_pow0p25_2)
        Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
        Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
        decay_2 = 3.726653172078671e-06
        dcritical_term_ddelta_2 = Delta_pow0p875_2*decay_2
        ln_Delta = np.log(Delta)
        Delta_pow0p925 = np.exp(0.925*ln_Delta)
        dcritical_term_ddelta_3 = Delta_pow0p925*decay
        ddecay_ddelta = 0.000907998595249697
        d2psi_delta_ddelta2 = 2.0*ddecay_ddelta
        inverse_Delta = 1.0/Delta
        Delta_powm0p125 = Delta_pow0p875*inverse_Delta
        dtheta_ddelta = -2.3333333333333335
        factors = 2.0*dtheta_ddelta*theta
        del (sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, theta_pow2, sqrt_Delta_2,
            Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, ln_Delta, Delta, theta)
        dDelta_ddelta = factors - 2.1
        dDelta_b_ddelta = 0.875*Delta_powm0p125*dDelta_ddelta
        d2critical_term_ddelta2 = Delta_pow0p875*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta*decay
        ddecay_ddelta_2 = 9.316632930196678e-05
        d2psi_delta_ddelta2_2 = 2.0*ddecay_ddelta_2
        inverse_Delta_2 = 1.0/Delta_2
        Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
        dDelta_ddelta_2 = factors - 6.0
        dDelta_b_ddelta_2 = 0.875*Delta_powm0p125_2*dDelta_ddelta_2
        d2critical_term_ddelta2_2 = Delta_pow0p875_2*d2psi_delta_ddelta2_2 + 2.0*dDelta_b_ddelta_2*decay_2
        Delta_powm0p075 = Delta_pow0p925*inverse_Delta
        dDelta_b_ddelta_3 = 0.925*Delta_powm0p075*dDelta_ddelta
        del (Delta_powm0p125, Delta_pow0p875, dDelta_b_ddelta, Delta_2, inverse_Delta_2, factors,
            Delta_powm0p125_2, dDelta_ddelta_2, Delta_pow0p875_2, dDelta_b_ddelta_2, inverse_Delta,
            dDelta_ddelta, Delta_powm0p075)
        d2critical_term_ddelta2_3 = Delta_pow0p925*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta_3*decay
        return (0.0550686686128*dcritical_term_ddelta_2*psi_tau -
            0.666422765408*dcritical_term_ddelta*psi_tau + 0.726086323499*dcritical_term_ddelta_3*psi_tau,
            0.0550686686128*d2critical_term_ddelta2_2*psi_tau -
            0.666422765408*d2critical_term_ddelta2*psi_tau + 0.726086323499*d2critical_term_ddelta2_3*psi_tau)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0)

    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = (_branch(275.0*tau_offset_pow2 < 70.0,
        if_dcritical_terms_ddelta, (tau, tau_offset_pow2), else_dcritical_terms_ddelta, ()))
    tau_pow2 = tau*tau
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1_2 = 2.16589615432*tau_pow1p5
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_3 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
    del (B_cross, B_cross_2, B_cross_3, B_cross_4, tau_offset, tau_offset_pow2, tau_pow0p25, sqrt_tau,
        tau_pow3, dcritical_terms_ddelta, tau_factor1, tau_factor1_3)
    rho_c = 10624.9063
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    Tc_2 = 647.096
    tau_2 = Tc_2*inverse_T
    tau_offset_2 = tau_2 - 1.0
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2

    def if_dcritical_terms_ddelta_2(tau_2, tau_offset_pow2_2):
        theta_2 = 1.0 - tau_2 + 0.32
        theta_pow2_2 = theta_2*theta_2
        Delta_3 = 0.2 + theta_pow2_2
        ln_Delta_2 = np.log(Delta_3)
        Delta_pow0p85 = np.exp(0.85*ln_Delta_2)
        decay_3 = 6.914400106940203e-13
        dcritical_term_ddelta_4 = Delta_pow0p85*decay_3
        psi_tau_2 = np.exp(-700.0*tau_offset_pow2_2)
        Delta_pow0p95 = np.exp(0.95*ln_Delta_2)
        decay_4 = 1.2664165549094176e-14
        dcritical_term_ddelta_5 = Delta_pow0p95*decay_4
        psi_tau_3 = np.exp(-800.0*tau_offset_pow2_2)
        ddecay_ddelta_3 = 3.872064059886514e-11
        d2psi_delta_ddelta2_3 = 2.0*ddecay_ddelta_3
        inverse_Delta_3 = 1.0/Delta_3
        Delta_powm0p15 = Delta_pow0p85*inverse_Delta_3
        dtheta_ddelta_2 = -1.0666666666666667
        dDelta_ddelta_3 = 2.0*dtheta_ddelta_2*theta_2 - 1.4
        dDelta_b_ddelta_4 = 0.85*Delta_powm0p15*dDelta_ddelta_3
        d2critical_term_ddelta2_4 = Delta_pow0p85*d2psi_delta_ddelta2_3 + 2.0*dDelta_b_ddelta_4*decay_3
        ddecay_ddelta_4 = 8.105065951420272e-13
        d2psi_delta_ddelta2_4 = 2.0*ddecay_ddelta_4
        Delta_powm0p05 = Delta_pow0p95*inverse_Delta_3
        dDelta_b_ddelta_5 = 0.95*Delta_powm0p05*dDelta_ddelta_3
        d2critical_term_ddelta2_5 = Delta_pow0p95*d2psi_delta_ddelta2_4 + 2.0*dDelta_b_ddelta_5*decay_4
        return (0.31806110878444*dcritical_term_ddelta_5*psi_tau_3 -
            0.14874640856724*dcritical_term_ddelta_4*psi_tau_2,
            0.31806110878444*d2critical_term_ddelta2_5*psi_tau_3 -
            0.14874640856724*d2critical_term_ddelta2_4*psi_tau_2)

    def else_dcritical_terms_ddelta_2():
        return (0.0, 0.0)

    (dcritical_terms_ddelta_2, d2critical_terms_ddelta2_2) = (_branch(700.0*tau_offset_pow2_2 < 70.0,
        if_dcritical_terms_ddelta_2, (tau_2, tau_offset_pow2_2), else_dcritical_terms_ddelta_2, ()))
    inverse_tau = 1.0/tau_2
    sqrt_tau_2 = np.sqrt(tau_2)
    tau_powm0p5 = inverse_tau*sqrt_tau_2
    tau_pow0p25_2 = np.sqrt(sqrt_tau_2)
    tau_pow0p125 = np.sqrt(tau_pow0p25_2)
    tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
    tau_pow0p875 = tau_pow0p125*tau_pow0p75_2
    tau_factor1_4 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau_2 + 7.8957634722828*tau_pow0p875
    tau_pow2_2 = tau_2*tau_2
    tau_pow3_2 = tau_2*tau_pow2_2
    tau_pow6_2 = tau_pow3_2*tau_pow3_2
    tau_pow12 = tau_pow6_2*tau_pow6_2
    tau_pow4 = tau_pow2_2*tau_pow2_2
    tau_factor1_5 = 0.20433810950965*tau_pow6_2 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    tau_pow7 = tau_2*tau_pow6_2
    del (dalpha_r_ddelta, tau_offset_2, tau_offset_pow2_2, inverse_tau, tau_pow0p25_2, tau_pow0p125,
        tau_powm0p5, tau_pow0p875, tau_pow3_2, tau_pow2_2, tau_pow12, tau_pow6_2)
    tau_factor1_6 = -0.10793600908932*tau_pow7
    dalpha_r_ddelta_2 = dcritical_terms_ddelta_2 + tau_factor1_4 + tau_factor1_5 + tau_factor1_6
    rho_c_2 = 17873.727995609
    inverse_rho_c_2 = 1.0/rho_c_2
    B_2 = dalpha_r_ddelta_2*inverse_rho_c_2
    decay_5 = 0.12310449641126434
    Tc_3 = 643.847
    tau_3 = Tc_3*inverse_T
    tau_offset_3 = tau_3 - 1.5414
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell = np.exp(-0.42*tau_offset_pow2_3)
    ln_tau = np.log(tau_3)
    tau_pow0p4553 = np.exp(0.4553*ln_tau)
    tau_pow2_3 = tau_3*tau_3
    tau_pow3_3 = tau_3*tau_pow2_3
    tau_pow3p455 = tau_pow0p4553*tau_pow3_3
    tau_factor1_7 = -0.04561106*bell*tau_pow3p455
    decay_6 = 0.5972658518412562
    tau_offset_4 = tau_3 - 1.7385
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_2 = np.exp(-1.2888*tau_offset_pow2_4)
    del (tau_pow7, dcritical_terms_ddelta_2, tau_factor1_4, tau_factor1_6, dalpha_r_ddelta_2, tau_offset_3,
        tau_offset_pow2_3, tau_pow0p4553, bell, tau_pow3p455, tau_offset_4, tau_offset_pow2_4)
    tau_pow0p5745 = np.exp(0.5745*ln_tau)
    tau_pow1p575 = tau_3*tau_pow0p5745
    tau_factor1_8 = 8.6000607*bell_2*tau_pow1p575
    decay_7 = 0.5445643682014434
    tau_offset_5 = tau_3 - 2.7242
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5
    bell_3 = np.exp(-0.3673*tau_offset_pow2_5)
    tau_pow0p8106 = np.exp(0.8106*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3_3
    tau_factor1_9 = 16.44769*bell_3*tau_pow3p811
    decay_8 = 0.2953432091040552
    tau_offset_6 = tau_3 - 3.5321
    tau_offset_pow2_6 = tau_offset_6*tau_offset_6
    bell_4 = np.exp(-0.9504*tau_offset_pow2_6)
    tau_pow0p895 = np.exp(0.895*ln_tau)
    tau_pow4_2 = tau_pow2_3*tau_pow2_3
    tau_pow4p895 = tau_pow0p895*tau_pow4_2
    tau_factor1_10 = 2.7039336*bell_4*tau_pow4p895
    del (tau_pow0p5745, bell_2, tau_pow1p575, tau_offset_5, tau_offset_pow2_5, tau_pow0p8106, bell_3,
        tau_pow3p811, tau_offset_6, tau_offset_pow2_6, tau_pow0p895, bell_4, tau_pow4p895)
    decay_9 = 0.32013822594641167
    tau_offset_7 = tau_3 - 2.5617
    tau_offset_pow2_7 = tau_offset_7*tau_offset_7
    bell_5 = np.exp(-0.9465*tau_offset_pow2_7)
    tau_pow0p62 = np.exp(0.62*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2_3
    tau_factor1_11 = 5.19652*bell_5*tau_pow2p62
    decay_10 = 4.722467324374456e-08
    tau_offset_8 = tau_3 - 1.0491
    tau_offset_pow2_8 = tau_offset_8*tau_offset_8
    bell_6 = np.exp(-1177.0*tau_offset_pow2_8)
    tau_pow0p9 = np.exp(0.9*ln_tau)
    tau_pow1p9 = tau_3*tau_pow0p9
    tau_factor1_12 = 0.4210974*bell_6*tau_pow1p9
    decay_11 = 5.0067593517113596e-08
    tau_offset_9 = tau_3 - 1.0486
    tau_offset_pow2_9 = tau_offset_9*tau_offset_9
    bell_7 = np.exp(-1167.0*tau_offset_pow2_9)
    del (tau_offset_7, tau_offset_pow2_7, tau_pow0p62, bell_5, tau_pow2p62, tau_offset_8, tau_offset_pow2_8,
        tau_pow0p9, bell_6, tau_pow1p9, tau_offset_9, tau_offset_pow2_9)
    tau_pow0p32 = np.exp(0.32*ln_tau)
    tau_pow4p32 = tau_pow0p32*tau_pow4_2
    tau_factor1_13 = -0.3919211*bell_7*tau_pow4p32
    tau_pow0p9369 = np.exp(0.9369*ln_tau)
    tau_pow0p6555 = np.exp(0.6555*ln_tau)
    tau_factor1_14 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
    tau_pow0p9515 = np.exp(0.9515*ln_tau)
    tau_pow3p951 = tau_pow0p9515*tau_pow3_3
    tau_factor1_15 = -0.12520357*tau_pow3p951
    tau_pow0p366 = np.exp(0.366*ln_tau)
    tau_pow2p366 = tau_pow0p366*tau_pow2_3
    tau_pow0p6 = np.exp(0.6*ln_tau)
    tau_pow4p6 = tau_pow0p6*tau_pow4_2
    tau_factor1_16 = -0.69183515*tau_pow2p366 - 5.553915*tau_pow4p6
    del (tau_pow0p32, bell_7, tau_pow4p32, tau_pow0p9369, tau_pow0p6555, tau_pow0p9515, tau_pow3p951,
        tau_pow2_3, tau_pow0p366, tau_pow0p6, tau_pow2p366, tau_pow4p6)
    dalpha_r_ddelta_3 = (decay_5*tau_factor1_7 + decay_6*tau_factor1_8 + decay_7*tau_factor1_9 +
        decay_8*tau_factor1_10 + decay_9*tau_factor1_11 + decay_10*tau_factor1_12 + decay_11*tau_factor1_13 +
        tau_factor1_14 + tau_factor1_15 + tau_factor1_16)
    rho_c_3 = 17775.55
    inverse_rho_c_3 = 1.0/rho_c_3
    B_3 = dalpha_r_ddelta_3*inverse_rho_c_3
    decay_12 = 2.061153622438558e-09
    Tc_4 = 126.192
    tau_4 = Tc_4*inverse_T
    tau_offset_10 = tau_4 - 1.16
    tau_offset_pow2_10 = tau_offset_10*tau_offset_10
    bell_8 = np.exp(-325.0*tau_offset_pow2_10)
    tau_factor1_17 = 19.6688194015*bell_8 - 20.911560073*bell_8*tau_4
    sqrt_tau_3 = np.sqrt(tau_4)
    tau_pow0p25_3 = np.sqrt(sqrt_tau_3)
    tau_pow0p125_2 = np.sqrt(tau_pow0p25_3)
    tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
    tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
    tau_factor1_18 = 0.924803575275*tau_pow0p25_3 - 0.492448489428*tau_pow0p875_2
    tau_pow2_4 = tau_4*tau_4
    tau_factor1_19 = 0.564857472498*sqrt_tau_3 - 0.481395031883*tau_pow2_4 - 1.61720005987*tau_pow0p75_3
    tau_pow4_3 = tau_pow2_4*tau_pow2_4
    tau_factor1_20 = -0.0435762336045*tau_pow4_3
    dalpha_r_ddelta_4 = decay_12*tau_factor1_17 + tau_factor1_18 + tau_factor1_19 + tau_factor1_20
    del (tau_factor1_14, tau_factor1_16, dalpha_r_ddelta_3, tau_offset_10, tau_offset_pow2_10, bell_8,
        tau_pow0p125_2, tau_pow0p25_3, tau_pow0p75_3, tau_pow4_3, tau_factor1_18, tau_factor1_20)
    rho_c_4 = 11183.9
    inverse_rho_c_4 = 1.0/rho_c_4
    B_4 = dalpha_r_ddelta_4*inverse_rho_c_4
    Tc_5 = 154.581
    tau_5 = Tc_5*inverse_T
    sqrt_tau_4 = np.sqrt(tau_5)
    tau_pow1p5_2 = sqrt_tau_4*tau_5
    tau_pow2_5 = tau_5*tau_5
    tau_pow2p5 = sqrt_tau_4*tau_pow2_5
    tau_factor1_21 = 0.3983768749 - 1.846157454*tau_pow1p5_2 + 0.4183473197*tau_pow2p5
    tau_pow4_4 = tau_pow2_5*tau_pow2_5
    tau_pow5 = tau_5*tau_pow4_4
    tau_pow3_4 = tau_5*tau_pow2_5
    tau_pow6_3 = tau_pow3_4*tau_pow3_4
    tau_factor1_22 = 0.08735941958*tau_pow6_3 - 0.2127082589*tau_pow5
    dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
    rho_c_5 = 13630.0
    inverse_rho_c_5 = 1.0/rho_c_5
    B_5 = dalpha_r_ddelta_5*inverse_rho_c_5
    decay_13 = 0.9881702245699461
    Tc_6 = 33.145
    tau_6 = Tc_6*inverse_T
    tau_offset_11 = tau_6 - 1.3444
    tau_offset_pow2_11 = tau_offset_11*tau_offset_11
    bell_9 = np.exp(-0.2245*tau_offset_pow2_11)
    ln_tau_2 = np.log(tau_6)
    tau_pow0p646 = np.exp(0.646*ln_tau_2)
    tau_pow2_6 = tau_6*tau_6
    tau_pow4_5 = tau_pow2_6*tau_pow2_6
    tau_pow5_2 = tau_6*tau_pow4_5
    tau_pow5p646 = tau_pow0p646*tau_pow5_2
    tau_factor1_23 = 0.0226312*bell_9*tau_pow5p646
    del (dalpha_r_ddelta_4, tau_pow2p5, tau_pow4_4, tau_pow6_3, tau_factor1_21, tau_factor1_22,
        dalpha_r_ddelta_5, tau_offset_11, tau_offset_pow2_11, tau_pow0p646, tau_pow5_2, bell_9, tau_pow5p646)
    decay_14 = 0.32467084320803385
    tau_offset_12 = tau_6 - 0.7204
    tau_offset_pow2_12 = tau_offset_12*tau_offset_12
    bell_10 = np.exp(-0.2785*tau_offset_pow2_12)
    tau_pow0p249 = np.exp(0.249*ln_tau_2)
    tau_pow3_5 = tau_6*tau_pow2_6
    tau_pow6_4 = tau_pow3_5*tau_pow3_5
    tau_pow7_2 = tau_6*tau_pow6_4
    tau_pow7p249 = tau_pow0p249*tau_pow7_2
    tau_factor1_24 = -0.0231752*bell_10*tau_pow7p249
    decay_15 = 0.011808612887993696
    tau_offset_13 = tau_6 - 1.5445
    tau_offset_pow2_13 = tau_offset_13*tau_offset_13
    bell_11 = np.exp(-0.3967*tau_offset_pow2_13)
    tau_pow0p986 = np.exp(0.986*ln_tau_2)
    tau_pow2p986 = tau_pow0p986*tau_pow2_6
    del (tau_offset_12, tau_offset_pow2_12, tau_pow3_5, tau_pow6_4, tau_pow0p249, tau_pow7_2, bell_10,
        tau_pow7p249, tau_offset_13, tau_offset_pow2_13, tau_pow2_6, tau_pow0p986)
    tau_factor1_25 = 0.0557346*bell_11*tau_pow2p986
    tau_pow0p6844 = np.exp(0.6844*ln_tau_2)
    tau_pow0p989 = np.exp(0.989*ln_tau_2)
    tau_pow0p489 = np.exp(0.489*ln_tau_2)
    tau_factor1_26 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489
    tau_pow0p754 = np.exp(0.754*ln_tau_2)
    tau_pow1p754 = tau_6*tau_pow0p754
    tau_factor1_27 = -0.777414*tau_pow1p754
    dalpha_r_ddelta_6 = (decay_13*tau_factor1_23 + decay_14*tau_factor1_24 + decay_15*tau_factor1_25 +
        tau_factor1_26 + tau_factor1_27)
    rho_c_6 = 15508.0
    inverse_rho_c_6 = 1.0/rho_c_6
    B_6 = dalpha_r_ddelta_6*inverse_rho_c_6
    ddecay_ddelta_5 = 3.398683404233271e-16
    Tc_7 = 190.564
    tau_7 = Tc_7*inverse_T
    tau_offset_14 = tau_7 - 1.11
    tau_offset_pow2_14 = tau_offset_14*tau_offset_14
    bell_12 = np.exp(-250.0*tau_offset_pow2_14)
    tau_pow2_7 = tau_7*tau_7
    tau_factor0 = 12.71069467*bell_12*tau_7 - 6.287171518*bell_12 - 6.423953466*bell_12*tau_pow2_7
    del (bell_11, tau_pow2p986, tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_pow0p754, tau_pow1p754,
        tau_factor1_26, dalpha_r_ddelta_6, tau_offset_14, tau_offset_pow2_14, bell_12)
    inverse_tau_2 = 1.0/tau_7
    sqrt_tau_5 = np.sqrt(tau_7)
    tau_powm0p5_2 = inverse_tau_2*sqrt_tau_5
    tau_factor1_28 = 0.04367901028*tau_powm0p5_2 - 1.765577859*tau_7 + 0.6709236199*sqrt_tau_5
    tau_factor1_29 = 0.1830487909 - 0.4289363877*tau_pow2_7 + 0.1511883679*tau_7
    tau_pow4_6 = tau_pow2_7*tau_pow2_7
    tau_pow5_3 = tau_7*tau_pow4_6
    tau_factor1_30 = -0.01932040831*tau_pow5_3
    dalpha_r_ddelta_7 = ddecay_ddelta_5*tau_factor0 + tau_factor1_28 + tau_factor1_29 + tau_factor1_30
    rho_c_7 = 10139.128
    inverse_rho_c_7 = 1.0/rho_c_7
    B_7 = dalpha_r_ddelta_7*inverse_rho_c_7
    Tc_8 = 150.687
    tau_8 = Tc_8*inverse_T
    tau_offset_15 = tau_8 - 1.14
    tau_offset_pow2_15 = tau_offset_15*tau_offset_15
    bell_13 = np.exp(-375.0*tau_offset_pow2_15)
    tau_factor1_31 = -0.69251908270028*bell_13*tau_8
    sqrt_tau_6 = np.sqrt(tau_8)
    tau_pow0p25_4 = np.sqrt(sqrt_tau_6)
    tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
    tau_pow2_8 = tau_8*tau_8
    tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
    tau_pow4_7 = tau_pow2_8*tau_pow2_8
    tau_factor1_32 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau_8 -
        0.1202480460094*tau_pow4_7 + 0.70514805167298*tau_pow0p25_4)
    tau_pow3_6 = tau_8*tau_pow2_8
    tau_pow3p5 = sqrt_tau_6*tau_pow3_6
    tau_factor1_33 = 0.33230017695794*tau_pow3p5 - 0.32181391750702*tau_pow3_6
    del (inverse_tau_2, tau_powm0p5_2, tau_factor1_28, tau_factor1_30, dalpha_r_ddelta_7, tau_offset_15,
        tau_offset_pow2_15, bell_13, tau_pow4_7, tau_pow2_8, sqrt_tau_6, tau_pow3p5)
    dalpha_r_ddelta_8 = decay_12*tau_factor1_31 + tau_factor1_32 + tau_factor1_33
    rho_c_8 = 13407.429658556
    inverse_rho_c_8 = 1.0/rho_c_8
    B_8 = dalpha_r_ddelta_8*inverse_rho_c_8
    Tc_9 = 132.86
    tau_9 = Tc_9*inverse_T
    sqrt_tau_7 = np.sqrt(tau_9)
    tau_pow0p25_5 = np.sqrt(sqrt_tau_7)
    tau_pow0p125_3 = np.sqrt(tau_pow0p25_5)
    tau_pow1p125 = tau_9*tau_pow0p125_3
    tau_pow1p5_3 = sqrt_tau_7*tau_9
    tau_factor1_34 = 0.90554*tau_pow0p25_5 - 2.4515*tau_pow1p125 + 0.53149*tau_pow1p5_3
    tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
    tau_pow2_9 = tau_9*tau_9
    tau_pow3_7 = tau_9*tau_pow2_9
    tau_pow3p625 = tau_pow0p625*tau_pow3_7
    tau_factor1_35 = -0.12778*tau_pow3p625
    dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
    rho_c_9 = 10850.0
    inverse_rho_c_9 = 1.0/rho_c_9
    B_9 = dalpha_r_ddelta_9*inverse_rho_c_9
    del (tau_factor1_32, dalpha_r_ddelta_8, inverse_T, tau_pow1p125, tau_pow1p5_3, sqrt_tau_7, tau_pow2_9,
        tau_pow3_7, tau_pow3p625, tau_factor1_34, tau_factor1_35, dalpha_r_ddelta_9)
    B_10 = ([np.where(gases[i] == "CO2", B, np.where(gases[i] == "H2O", B_2, np.where(gases[i] == "D2O", B_3,
        np.where(gases[i] == "N2", B_4, np.where(gases[i] == "O2", B_5, np.where(gases[i] == "H2", B_6,
        np.where(gases[i] == "CH4", B_7, np.where(gases[i] == "Ar", B_8, np.where(gases[i] == "CO", B_9,
        np.nan))))))))) for i in range(n)])
    has_cross = [HAS_CROSS_OF[gases[i]] for i in range(n)]
    B_hat_row = ([sum((1.0 - kij[i][j])*(B_with_water[i]*is_water[j] + is_water[i]*B_with_water[j] +
        0.5*(B_10[i] + B_10[j])*(1.0 - has_cross[i]*is_water[j] - is_water[i]*has_cross[j]))*y[j] for j in
        range(n)) for i in range(n)])
    del (B, B_2, B_3, B_4, B_5, B_6, B_7, B_8, B_9, B_with_water, is_water, B_10, has_cross)
    B_hat = sum(B_hat_row[i]*y[i] for i in range(n))
    N = sum(y[i] for i in range(n))
    inverse_N = 1.0/N
    R = 8.31446261815324
    RT = R*T
    V_ideal = N*RT/P
    inverse_V_ideal = 1.0/V_ideal
    c1 = -B_hat*inverse_N*inverse_V_ideal
    p = 0.3333333333333333*c1 - 0.1111111111111111
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    tau_offset_16 = tau - 1.19
    tau_offset_pow2_16 = tau_offset_16*tau_offset_16
    bell_14 = np.exp(-300.0*tau_offset_pow2_16)
    tau_offset_17 = tau - 1.16
    tau_offset_pow2_17 = tau_offset_17*tau_offset_17
    bell_15 = np.exp(-325.0*tau_offset_pow2_17)
    tau_factor2 = 26641.5691493*bell_14 - 213.654886883*bell_15*tau - 24027.2122046*bell_14*tau
    d2polynomial_ddelta2 = 2.0*tau_factor2
    decay_16 = 1.3887943864964021e-11
    tau_factor2_2 = 1.58417351097*tau_pow1p5
    del (N, RT, B_hat, p_pow2, tau_offset_16, tau_offset_pow2_16, tau_offset_17, tau_offset_pow2_17, bell_14,
        bell_15, tau_factor2, tau_pow1p5)
    d2polynomial_ddelta2_2 = 2.0*tau_factor2_2
    tau_pow7_3 = tau*tau_pow6
    tau_factor2_3 = -0.0218101212895*tau_pow7_3
    d2polynomial_ddelta2_3 = 2.0*tau_factor2_3
    tau_factor2_4 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
    d2polynomial_ddelta2_4 = 2.0*tau_factor2_4
    d2alpha_r_ddelta2 = (d2polynomial_ddelta2*decay_16 - 2.0*tau_factor1_2 + d2critical_terms_ddelta2 +
        d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3 + d2polynomial_ddelta2_4)
    del (tau_factor2_2, tau, tau_pow6, tau_pow7_3, tau_factor2_3, tau_pow2, tau_pow0p75, tau_factor2_4,
        d2critical_terms_ddelta2, tau_factor1_2, d2polynomial_ddelta2, d2polynomial_ddelta2_2,
        d2polynomial_ddelta2_3, d2polynomial_ddelta2_4)
    d2Z_ddelta2 = 2.0*d2alpha_r_ddelta2
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = 0.5*d2Z_ddelta2*rho_c_powm2
    tau_pow5_4 = tau_2*tau_pow4
    tau_factor2_5 = -0.25709043003438*tau_pow5_4 - 0.19232721156002*tau_2
    d2polynomial_ddelta2_5 = 2.0*tau_factor2_5
    tau_pow10 = tau_pow5_4*tau_pow5_4
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_2*tau_pow8
    tau_factor2_6 = 0.017611491008752*tau_2 - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    d2polynomial_ddelta2_6 = 2.0*tau_factor2_6
    tau_factor2_7 = 0.31802509345418*sqrt_tau_2 - 0.26145533859358*tau_pow0p75_2
    del (d2alpha_r_ddelta2, d2Z_ddelta2, tau_factor2_5, tau_pow5_4, tau_pow4, tau_pow8, tau_2, tau_pow10,
        tau_pow9, tau_factor2_6, sqrt_tau_2, tau_pow0p75_2)
    d2polynomial_ddelta2_7 = 2.0*tau_factor2_7
    d2alpha_r_ddelta2_2 = (d2critical_terms_ddelta2_2 - 2.0*tau_factor1_5 + d2polynomial_ddelta2_5 +
        d2polynomial_ddelta2_6 + d2polynomial_ddelta2_7)
    d2Z_ddelta2_2 = 2.0*d2alpha_r_ddelta2_2
    rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
    C_2 = 0.5*d2Z_ddelta2_2*rho_c_powm2_2
    tau_offset_18 = tau_3 - 2.4552
    tau_offset_pow2_18 = tau_offset_18*tau_offset_18
    bell_16 = np.exp(-7.8318*tau_offset_pow2_18)
    tau_pow0p43 = np.exp(0.43*ln_tau)
    tau_pow1p43 = tau_3*tau_pow0p43
    tau_factor2_8 = 37.563747*bell_16*tau_pow1p43
    del (tau_factor2_7, d2critical_terms_ddelta2_2, tau_factor1_5, d2polynomial_ddelta2_5,
        d2polynomial_ddelta2_6, d2polynomial_ddelta2_7, d2alpha_r_ddelta2_2, d2Z_ddelta2_2, tau_offset_18,
        tau_offset_pow2_18, tau_pow0p43, bell_16, tau_pow1p43)
    d2polynomial_ddelta2_8 = 2.0*tau_factor2_8
    decay_17 = 0.01370759506324127
    tau_offset_19 = tau_3 - 0.8319
    tau_offset_pow2_19 = tau_offset_19*tau_offset_19
    bell_17 = np.exp(-3.3281*tau_offset_pow2_19)
    tau_pow0p587 = np.exp(0.587*ln_tau)
    tau_pow1p587 = tau_3*tau_pow0p587
    tau_factor2_9 = -1.7760776*bell_17*tau_pow1p587
    d2polynomial_ddelta2_9 = 2.0*tau_factor2_9
    decay_18 = 0.9678723525463385
    tau_offset_20 = tau_3 - 1.35
    tau_offset_pow2_20 = tau_offset_20*tau_offset_20
    bell_18 = np.exp(-7.1753*tau_offset_pow2_20)
    tau_pow0p79 = np.exp(0.79*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3_3
    tau_factor2_10 = 2.2092464*bell_18*tau_pow3p79
    del (tau_factor2_8, tau_offset_19, tau_offset_pow2_19, tau_pow0p587, bell_17, tau_pow1p587,
        tau_factor2_9, tau_offset_20, tau_offset_pow2_20, tau_pow3_3, tau_pow0p79, bell_18, tau_pow3p79)
    d2polynomial_ddelta2_10 = 2.0*tau_factor2_10
    decay_19 = 0.644866547566124
    ddecay_ddelta_6 = 0.27634320576343774
    ddecay_ddelta_7 = 1.0609223172736753
    ddecay_ddelta_8 = 0.9712968786273213
    ddecay_ddelta_9 = 0.7587270169310593
    ddecay_ddelta_10 = 0.7531513254292288
    ddecay_ddelta_11 = 1.6791785115330635e-06
    ddecay_ddelta_12 = 1.7742823514716385e-06
    tau_pow0p2 = np.exp(0.2*ln_tau)
    tau_factor2_11 = -0.035947024*tau_pow0p2
    d2polynomial_ddelta2_11 = 2.0*tau_factor2_11
    tau_pow0p4644 = np.exp(0.4644*ln_tau)
    tau_pow5_5 = tau_3*tau_pow4_2
    tau_pow5p464 = tau_pow0p4644*tau_pow5_5
    tau_factor2_12 = -9.3617287*tau_pow5p464
    d2polynomial_ddelta2_12 = 2.0*tau_factor2_12
    tau_pow0p7017 = np.exp(0.7017*ln_tau)
    tau_pow0p561 = np.exp(0.561*ln_tau)
    tau_factor2_13 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
    del (tau_factor2_10, tau_pow0p2, tau_factor2_11, tau_3, tau_pow4_2, tau_pow0p4644, tau_pow5_5,
        tau_pow5p464, tau_factor2_12, ln_tau, tau_pow0p7017, tau_pow0p561)
    d2polynomial_ddelta2_13 = 2.0*tau_factor2_13
    d2alpha_r_ddelta2_3 = (d2polynomial_ddelta2_8*decay_17 - 2.0*tau_factor1_15 +
        d2polynomial_ddelta2_9*decay_18 + d2polynomial_ddelta2_10*decay_19 +
        2.0*ddecay_ddelta_6*tau_factor1_7 + 2.0*ddecay_ddelta_7*tau_factor1_8 +
        2.0*ddecay_ddelta_8*tau_factor1_9 + 2.0*ddecay_ddelta_9*tau_factor1_10 +
        2.0*ddecay_ddelta_10*tau_factor1_11 + 2.0*ddecay_ddelta_11*tau_factor1_12 +
        2.0*ddecay_ddelta_12*tau_factor1_13 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 +
        d2polynomial_ddelta2_13)
    del (tau_factor2_13, tau_factor1_7, tau_factor1_8, tau_factor1_9, tau_factor1_10, tau_factor1_11,
        tau_factor1_12, tau_factor1_13, tau_factor1_15, d2polynomial_ddelta2_8, d2polynomial_ddelta2_9,
        d2polynomial_ddelta2_10, d2polynomial_ddelta2_11, d2polynomial_ddelta2_12, d2polynomial_ddelta2_13)
    d2Z_ddelta2_3 = 2.0*d2alpha_r_ddelta2_3
    rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
    C_3 = 0.5*d2Z_ddelta2_3*rho_c_powm2_3
    tau_offset_21 = tau_4 - 1.25
    tau_offset_pow2_21 = tau_offset_21*tau_offset_21
    bell_19 = np.exp(-275.0*tau_offset_pow2_21)
    tau_pow3_8 = tau_4*tau_pow2_4
    tau_factor2_14 = 2627.67566274*bell_19*tau_pow3_8
    d2polynomial_ddelta2_14 = 2.0*tau_factor2_14
    ddecay_ddelta_13 = 8.244614489754232e-08
    tau_pow6_5 = tau_pow3_8*tau_pow3_8
    tau_factor2_15 = -0.0723174889316*tau_pow6_5
    d2polynomial_ddelta2_15 = 2.0*tau_factor2_15
    tau_factor2_16 = 0.661883336938*sqrt_tau_3 - 1.92902649201*tau_pow0p875_2
    del (d2alpha_r_ddelta2_3, d2Z_ddelta2_3, tau_offset_21, tau_offset_pow2_21, tau_4, tau_pow2_4, bell_19,
        tau_factor2_14, tau_pow3_8, tau_pow6_5, tau_factor2_15, sqrt_tau_3, tau_pow0p875_2)
    d2polynomial_ddelta2_16 = 2.0*tau_factor2_16
    d2alpha_r_ddelta2_4 = (d2polynomial_ddelta2_14*decay_16 - 2.0*tau_factor1_19 +
        2.0*ddecay_ddelta_13*tau_factor1_17 + d2polynomial_ddelta2_15 + d2polynomial_ddelta2_16)
    d2Z_ddelta2_4 = 2.0*d2alpha_r_ddelta2_4
    rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
    C_4 = 0.5*d2Z_ddelta2_4*rho_c_powm2_4
    tau_pow5p5 = sqrt_tau_4*tau_pow5
    tau_pow3p5_2 = sqrt_tau_4*tau_pow3_4
    tau_factor2_17 = 0.127550919*tau_pow3p5_2 - 0.09067701064*tau_pow5p5
    d2polynomial_ddelta2_17 = 2.0*tau_factor2_17
    del (tau_factor2_16, tau_factor1_17, tau_factor1_19, d2polynomial_ddelta2_14, d2polynomial_ddelta2_15,
        d2polynomial_ddelta2_16, d2alpha_r_ddelta2_4, d2Z_ddelta2_4, tau_pow3_4, tau_pow5p5, tau_pow3p5_2,
        tau_factor2_17)
    tau_pow10_2 = tau_pow5*tau_pow5
    tau_pow11 = tau_5*tau_pow10_2
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor2_18 = -2.626173276e-05*tau_pow22
    d2polynomial_ddelta2_18 = 2.0*tau_factor2_18
    inverse_tau_3 = 1.0/tau_5
    tau_powm0p5_3 = inverse_tau_3*sqrt_tau_4
    tau_factor2_19 = 0.03017891294*tau_pow2_5 + 0.02370620711*tau_powm0p5_3 + 0.09771730573*tau_pow1p5_2
    d2polynomial_ddelta2_19 = 2.0*tau_factor2_19
    del (tau_pow5, tau_pow10_2, tau_pow11, tau_pow22, tau_factor2_18, tau_5, sqrt_tau_4, inverse_tau_3,
        tau_pow1p5_2, tau_pow2_5, tau_powm0p5_3, tau_factor2_19)
    d2alpha_r_ddelta2_5 = d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 + d2polynomial_ddelta2_19
    d2Z_ddelta2_5 = 2.0*d2alpha_r_ddelta2_5
    rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
    C_5 = 0.5*d2Z_ddelta2_5*rho_c_powm2_5
    tau_offset_22 = tau_6 - 0.7164
    tau_offset_pow2_22 = tau_offset_22*tau_offset_22
    bell_20 = np.exp(-0.171*tau_offset_pow2_22)
    tau_pow0p187 = np.exp(0.187*ln_tau_2)
    tau_pow4p187 = tau_pow0p187*tau_pow4_5
    tau_factor2_20 = -0.0211716*bell_20*tau_pow4p187
    d2polynomial_ddelta2_20 = 2.0*tau_factor2_20
    del (d2polynomial_ddelta2_17, d2polynomial_ddelta2_18, d2polynomial_ddelta2_19, d2alpha_r_ddelta2_5,
        d2Z_ddelta2_5, tau_offset_22, tau_offset_pow2_22, tau_pow4_5, tau_pow0p187, bell_20, tau_pow4p187,
        tau_factor2_20)
    decay_20 = 0.02189185432455927
    ddecay_ddelta_14 = 0.15076315482218752
    ddecay_ddelta_15 = 1.090257678326306
    ddecay_ddelta_16 = 0.06307768958818351
    tau_pow0p1444 = np.exp(0.1444*ln_tau_2)
    tau_pow1p144 = tau_6*tau_pow0p1444
    tau_pow0p803 = np.exp(0.803*ln_tau_2)
    tau_factor2_21 = 0.732564*tau_pow0p803 - 1.34086*tau_pow1p144
    d2polynomial_ddelta2_21 = 2.0*tau_factor2_21
    d2alpha_r_ddelta2_6 = (d2polynomial_ddelta2_20*decay_20 - 2.0*tau_factor1_27 +
        2.0*ddecay_ddelta_14*tau_factor1_23 + 2.0*ddecay_ddelta_15*tau_factor1_24 +
        2.0*ddecay_ddelta_16*tau_factor1_25 + d2polynomial_ddelta2_21)
    del (tau_6, tau_pow0p1444, ln_tau_2, tau_pow1p144, tau_pow0p803, tau_factor2_21, tau_factor1_23,
        tau_factor1_24, tau_factor1_25, tau_factor1_27, d2polynomial_ddelta2_20, d2polynomial_ddelta2_21)
    d2Z_ddelta2_6 = 2.0*d2alpha_r_ddelta2_6
    rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
    C_6 = 0.5*d2Z_ddelta2_6*rho_c_powm2_6
    d2decay_ddelta2 = 2.6849598893442843e-14
    tau_offset_23 = tau_7 - 1.07
    tau_offset_pow2_23 = tau_offset_23*tau_offset_23
    bell_21 = np.exp(-200.0*tau_offset_pow2_23)
    tau_factor2_22 = 9.324799946e-05*bell_21*tau_pow2_7
    d2polynomial_ddelta2_22 = 2.0*tau_factor2_22
    tau_factor2_23 = -0.1105739959*tau_pow5_3
    d2polynomial_ddelta2_23 = 2.0*tau_factor2_23
    tau_pow10_3 = tau_pow5_3*tau_pow5_3
    tau_factor2_24 = -0.01159094939*tau_pow10_3
    d2polynomial_ddelta2_24 = 2.0*tau_factor2_24
    tau_pow4p5 = sqrt_tau_5*tau_pow4_6
    del (d2alpha_r_ddelta2_6, d2Z_ddelta2_6, tau_offset_23, tau_offset_pow2_23, tau_pow2_7, bell_21,
        tau_factor2_22, tau_factor2_23, tau_pow5_3, tau_pow10_3, tau_factor2_24, tau_pow4_6)
    tau_pow1p5_4 = sqrt_tau_5*tau_7
    tau_factor2_25 = (0.512046722*tau_pow1p5_4 - 0.0004000010791*tau_pow4p5 - 1.206513052*tau_7 +
        0.8582330241*sqrt_tau_5)
    d2polynomial_ddelta2_25 = 2.0*tau_factor2_25
    d2alpha_r_ddelta2_7 = (0.13788004892 - 2.0*tau_factor1_29 + d2decay_ddelta2*tau_factor0 +
        d2polynomial_ddelta2_22*decay_12 + d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 +
        d2polynomial_ddelta2_25)
    d2Z_ddelta2_7 = 2.0*d2alpha_r_ddelta2_7
    del (tau_7, sqrt_tau_5, tau_pow4p5, tau_pow1p5_4, tau_factor2_25, tau_factor0, tau_factor1_29,
        d2polynomial_ddelta2_22, d2polynomial_ddelta2_23, d2polynomial_ddelta2_24, d2polynomial_ddelta2_25,
        d2alpha_r_ddelta2_7)
    rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
    C_7 = 0.5*d2Z_ddelta2_7*rho_c_powm2_7
    tau_offset_24 = tau_8 - 1.17
    tau_offset_pow2_24 = tau_offset_24*tau_offset_24
    bell_22 = np.exp(-300.0*tau_offset_pow2_24)
    tau_offset_25 = tau_8 - 1.11
    tau_offset_pow2_25 = tau_offset_25*tau_offset_25
    bell_23 = np.exp(-250.0*tau_offset_pow2_25)
    tau_factor2_26 = 1.5315490030516*bell_22 + 0.0058552454482774*bell_23*tau_pow3_6
    d2polynomial_ddelta2_26 = 2.0*tau_factor2_26
    tau_pow6_6 = tau_pow3_6*tau_pow3_6
    tau_pow7_4 = tau_8*tau_pow6_6
    tau_factor2_27 = -0.024455169960535*tau_pow7_4 - 0.011397840001996*tau_8
    del (d2Z_ddelta2_7, tau_offset_24, tau_offset_pow2_24, tau_offset_25, tau_offset_pow2_25, bell_22,
        bell_23, tau_factor2_26, tau_pow3_6, tau_pow6_6, tau_8, tau_pow7_4)
    d2polynomial_ddelta2_27 = 2.0*tau_factor2_27
    tau_factor2_28 = (0.40035933626752*tau_pow0p25_4 - 0.12164978798599 - 0.27136062699129*tau_pow0p75_4 +
        0.24211924579645*tau_pow2p75)
    d2polynomial_ddelta2_28 = 2.0*tau_factor2_28
    d2alpha_r_ddelta2_8 = (d2polynomial_ddelta2_26*decay_12 - 2.0*tau_factor1_33 +
        2.0*ddecay_ddelta_13*tau_factor1_31 + d2polynomial_ddelta2_27 + d2polynomial_ddelta2_28)
    d2Z_ddelta2_8 = 2.0*d2alpha_r_ddelta2_8
    rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
    C_8 = 0.5*d2Z_ddelta2_8*rho_c_powm2_8
    del (tau_factor2_27, tau_pow0p25_4, tau_pow0p75_4, tau_pow2p75, tau_factor2_28, tau_factor1_31,
        tau_factor1_33, d2polynomial_ddelta2_26, d2polynomial_ddelta2_27, d2polynomial_ddelta2_28,
        d2alpha_r_ddelta2_8, d2Z_ddelta2_8)
    tau_factor2_29 = 0.19405*tau_pow0p625
    d2polynomial_ddelta2_29 = 2.0*tau_factor2_29
    tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
    tau_pow1p375 = tau_9*tau_pow0p375
    tau_factor2_30 = 0.024173*tau_pow1p375
    d2polynomial_ddelta2_30 = 2.0*tau_factor2_30
    d2alpha_r_ddelta2_9 = d2polynomial_ddelta2_29 + d2polynomial_ddelta2_30
    d2Z_ddelta2_9 = 2.0*d2alpha_r_ddelta2_9
    rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
    C_9 = 0.5*d2Z_ddelta2_9*rho_c_powm2_9
    del (tau_pow0p625, tau_factor2_29, tau_pow0p25_5, tau_pow0p125_3, tau_9, tau_pow0p375, tau_pow1p375,
        tau_factor2_30, d2polynomial_ddelta2_29, d2polynomial_ddelta2_30, d2alpha_r_ddelta2_9, d2Z_ddelta2_9)
    C_10 = ([np.where(gases[i] == "CO2", C, np.where(gases[i] == "H2O", C_2, np.where(gases[i] == "D2O", C_3,
        np.where(gases[i] == "N2", C_4, np.where(gases[i] == "O2", C_5, np.where(gases[i] == "H2", C_6,
        np.where(gases[i] == "CH4", C_7, np.where(gases[i] == "Ar", C_8, np.where(gases[i] == "CO", C_9,
        np.nan))))))))) for i in range(n)])
    cbrt_C = [np.cbrt(C_10[i]) for i in range(n)]
    C_root = sum(cbrt_C[i]*y[i] for i in range(n))
    C_root_pow2 = C_root*C_root
    C_root_pow3 = C_root*C_root_pow2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    del (C, C_2, C_3, C_4, C_5, C_6, C_7, C_8, C_9, C_10, C_root, inverse_V_ideal)
    c0 = -C_root_pow3*V_ideal_powm2*inverse_N
    q = 0.037037037037037035 - 0.5*c0 - 0.16666666666666666*c1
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
    Z_rough = 0.3333333333333333 + depressed_root
    factors_2 = (Z_rough - 1.0)*Z_rough
    dcubic_dZ = (2.0*Z_rough - 1.0)*Z_rough + c1 + factors_2
    cubic = (c1 + factors_2)*Z_rough + c0
    del (inverse_N, C_root_pow3, V_ideal_powm2, p_pow3, q_pow2, p, q, discriminant, depressed_root, c1, c0,
        factors_2)
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    Z = np.where(Z_largest >= 0.5, Z_largest, np.nan)
    ln_Z = np.log(Z)
    V = V_ideal*Z
    inverse_V = 1.0/V
    V_powm2 = inverse_V*inverse_V
    dC_hat_dC_root = 3.0*C_root_pow2
    dF_dC_root = 0.5*V_powm2*dC_hat_dC_root
    dB_hat_dy = [2.0*B_hat_row[i] for i in range(n)]
    ln_phi = [cbrt_C[i]*dF_dC_root - ln_Z + dB_hat_dy[i]*inverse_V for i in range(n)]
    del (Z_rough, dcubic_dZ, cubic, Z_largest, V_ideal, V, C_root_pow2, V_powm2, dC_hat_dC_root, B_hat_row,
        cbrt_C, ln_Z, inverse_V, dF_dC_root, dB_hat_dy)
    phi = [np.exp(ln_phi[i]) for i in range(n)]
    return (phi, Z)


def density(fluid, T, P, phase):
    """The density at a temperature and pressure; NaN if the phase asked for does not exist there.

        density = M*P/(R*T*Z)
        R = 8.314462618
        Z: the root of -P + P/Z + P**3*CubeRoot(C1)**3/(R**2*T**2*Z**3) +
            2*is_water1*B_with_water1*P**2/(R*T*Z**2) + B1*P**2*(1 - 2*has_cross1*is_water1)/(R*T*Z**2) = 0
        B_cross = 1.521e-05 - 0.053454/T + 0.0014972/sqrt(T) - 2234.6/T**3 - 13017000000/T**6 -
            3.9482e+19/T**(21/2)
        B_cross_2 = -0.00183541*10**0.14/T**0.57 - 1548.15*10**0.32/T**3.66 + 0.000156679*10**0.66/T**0.33 -
            0.019433*10**0.94/T**1.47

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
        P [Pa]: pressure
        phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    Returns:
        density [kg/m3]
    Range: gases, while Z is above 0.5
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(density('CO2', 589.1233, 1621036.0, 0.0), ".6g"))
    14.6337
    """
    return _pointwise(_density, [fluid, _floats(T), _floats(P), _floats(phase)])[0]


def _density(fluid, T, P, phase):
    has_cross1 = HAS_CROSS_OF[fluid]
    is_water1 = IS_WATER_OF[fluid]
    Tc = 304.1282
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset

    def if_dcritical_terms_ddelta(tau, tau_offset_pow2):
        theta = 1.0 - tau + 0.7
        theta_pow2 = theta*theta
        Delta = 0.3 + theta_pow2
        sqrt_Delta = np.sqrt(Delta)
        Delta_pow0p25 = np.sqrt(sqrt_Delta)
        Delta_pow0p125 = np.sqrt(Delta_pow0p25)
        Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
        Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
        decay = 4.5399929762484854e-05
        dcritical_term_ddelta = Delta_pow0p875*decay
        psi_tau = np.exp(-275.0*tau_offset_pow2)
        Delta_2 = 1.0 + theta_pow2
        sqrt_Delta_2 = np.sqrt(Delta_2)
        Delta_pow0p25_2 = np.sqrt(sqrt_Delta_2)
        Delta_pow0p125_2 = np.sqrt(Delta_pow0p25_2)
        Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
        Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
        decay_2 = 3.726653172078671e-06
        dcritical_term_ddelta_2 = Delta_pow0p875_2*decay_2
        ln_Delta = np.log(Delta)
        Delta_pow0p925 = np.exp(0.925*ln_Delta)
        dcritical_term_ddelta_3 = Delta_pow0p925*decay
        ddecay_ddelta = 0.000907998595249697
        d2psi_delta_ddelta2 = 2.0*ddecay_ddelta
        inverse_Delta = 1.0/Delta
        Delta_powm0p125 = Delta_pow0p875*inverse_Delta
        dtheta_ddelta = -2.3333333333333335
        factors = 2.0*dtheta_ddelta*theta
        del (sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, theta_pow2, sqrt_Delta_2,
            Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, ln_Delta, Delta, theta)
        dDelta_ddelta = factors - 2.1
        dDelta_b_ddelta = 0.875*Delta_powm0p125*dDelta_ddelta
        d2critical_term_ddelta2 = Delta_pow0p875*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta*decay
        ddecay_ddelta_2 = 9.316632930196678e-05
        d2psi_delta_ddelta2_2 = 2.0*ddecay_ddelta_2
        inverse_Delta_2 = 1.0/Delta_2
        Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
        dDelta_ddelta_2 = factors - 6.0
        dDelta_b_ddelta_2 = 0.875*Delta_powm0p125_2*dDelta_ddelta_2
        d2critical_term_ddelta2_2 = Delta_pow0p875_2*d2psi_delta_ddelta2_2 + 2.0*dDelta_b_ddelta_2*decay_2
        Delta_powm0p075 = Delta_pow0p925*inverse_Delta
        dDelta_b_ddelta_3 = 0.925*Delta_powm0p075*dDelta_ddelta
        del (Delta_powm0p125, Delta_pow0p875, dDelta_b_ddelta, Delta_2, inverse_Delta_2, factors,
            Delta_powm0p125_2, dDelta_ddelta_2, Delta_pow0p875_2, dDelta_b_ddelta_2, inverse_Delta,
            dDelta_ddelta, Delta_powm0p075)
        d2critical_term_ddelta2_3 = Delta_pow0p925*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta_3*decay
        return (0.0550686686128*dcritical_term_ddelta_2*psi_tau -
            0.666422765408*dcritical_term_ddelta*psi_tau + 0.726086323499*dcritical_term_ddelta_3*psi_tau,
            0.0550686686128*d2critical_term_ddelta2_2*psi_tau -
            0.666422765408*d2critical_term_ddelta2*psi_tau + 0.726086323499*d2critical_term_ddelta2_3*psi_tau)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0)

    (dcritical_terms_ddelta, d2critical_terms_ddelta2) = (_branch(275.0*tau_offset_pow2 < 70.0,
        if_dcritical_terms_ddelta, (tau, tau_offset_pow2), else_dcritical_terms_ddelta, ()))
    tau_pow2 = tau*tau
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1_2 = 2.16589615432*tau_pow1p5
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_3 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
    rho_c = 10624.9063
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    Tc_2 = 647.096
    tau_2 = Tc_2*inverse_T
    tau_offset_2 = tau_2 - 1.0
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2

    def if_dcritical_terms_ddelta_2(tau_2, tau_offset_pow2_2):
        theta_2 = 1.0 - tau_2 + 0.32
        theta_pow2_2 = theta_2*theta_2
        Delta_3 = 0.2 + theta_pow2_2
        ln_Delta_2 = np.log(Delta_3)
        Delta_pow0p85 = np.exp(0.85*ln_Delta_2)
        decay_3 = 6.914400106940203e-13
        dcritical_term_ddelta_4 = Delta_pow0p85*decay_3
        psi_tau_2 = np.exp(-700.0*tau_offset_pow2_2)
        Delta_pow0p95 = np.exp(0.95*ln_Delta_2)
        decay_4 = 1.2664165549094176e-14
        dcritical_term_ddelta_5 = Delta_pow0p95*decay_4
        psi_tau_3 = np.exp(-800.0*tau_offset_pow2_2)
        ddecay_ddelta_3 = 3.872064059886514e-11
        d2psi_delta_ddelta2_3 = 2.0*ddecay_ddelta_3
        inverse_Delta_3 = 1.0/Delta_3
        Delta_powm0p15 = Delta_pow0p85*inverse_Delta_3
        dtheta_ddelta_2 = -1.0666666666666667
        dDelta_ddelta_3 = 2.0*dtheta_ddelta_2*theta_2 - 1.4
        dDelta_b_ddelta_4 = 0.85*Delta_powm0p15*dDelta_ddelta_3
        d2critical_term_ddelta2_4 = Delta_pow0p85*d2psi_delta_ddelta2_3 + 2.0*dDelta_b_ddelta_4*decay_3
        ddecay_ddelta_4 = 8.105065951420272e-13
        d2psi_delta_ddelta2_4 = 2.0*ddecay_ddelta_4
        Delta_powm0p05 = Delta_pow0p95*inverse_Delta_3
        dDelta_b_ddelta_5 = 0.95*Delta_powm0p05*dDelta_ddelta_3
        d2critical_term_ddelta2_5 = Delta_pow0p95*d2psi_delta_ddelta2_4 + 2.0*dDelta_b_ddelta_5*decay_4
        return (0.31806110878444*dcritical_term_ddelta_5*psi_tau_3 -
            0.14874640856724*dcritical_term_ddelta_4*psi_tau_2,
            0.31806110878444*d2critical_term_ddelta2_5*psi_tau_3 -
            0.14874640856724*d2critical_term_ddelta2_4*psi_tau_2)

    def else_dcritical_terms_ddelta_2():
        return (0.0, 0.0)

    (dcritical_terms_ddelta_2, d2critical_terms_ddelta2_2) = (_branch(700.0*tau_offset_pow2_2 < 70.0,
        if_dcritical_terms_ddelta_2, (tau_2, tau_offset_pow2_2), else_dcritical_terms_ddelta_2, ()))
    inverse_tau = 1.0/tau_2
    sqrt_tau_2 = np.sqrt(tau_2)
    tau_powm0p5 = inverse_tau*sqrt_tau_2
    del (tau_offset, tau_offset_pow2, tau_pow0p25, sqrt_tau, tau_pow3, dcritical_terms_ddelta, tau_factor1,
        tau_factor1_3, dalpha_r_ddelta, tau_offset_2, tau_offset_pow2_2, inverse_tau)
    tau_pow0p25_2 = np.sqrt(sqrt_tau_2)
    tau_pow0p125 = np.sqrt(tau_pow0p25_2)
    tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
    tau_pow0p875 = tau_pow0p125*tau_pow0p75_2
    tau_factor1_4 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau_2 + 7.8957634722828*tau_pow0p875
    tau_pow2_2 = tau_2*tau_2
    tau_pow3_2 = tau_2*tau_pow2_2
    tau_pow6_2 = tau_pow3_2*tau_pow3_2
    tau_pow12 = tau_pow6_2*tau_pow6_2
    tau_pow4 = tau_pow2_2*tau_pow2_2
    tau_factor1_5 = 0.20433810950965*tau_pow6_2 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    tau_pow7 = tau_2*tau_pow6_2
    tau_factor1_6 = -0.10793600908932*tau_pow7
    dalpha_r_ddelta_2 = dcritical_terms_ddelta_2 + tau_factor1_4 + tau_factor1_5 + tau_factor1_6
    del (tau_pow0p25_2, tau_pow0p125, tau_powm0p5, tau_pow0p875, tau_pow3_2, tau_pow2_2, tau_pow12,
        tau_pow6_2, tau_pow7, dcritical_terms_ddelta_2, tau_factor1_4, tau_factor1_6)
    rho_c_2 = 17873.727995609
    inverse_rho_c_2 = 1.0/rho_c_2
    B_2 = dalpha_r_ddelta_2*inverse_rho_c_2
    decay_5 = 0.12310449641126434
    Tc_3 = 643.847
    tau_3 = Tc_3*inverse_T
    tau_offset_3 = tau_3 - 1.5414
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell = np.exp(-0.42*tau_offset_pow2_3)
    ln_tau = np.log(tau_3)
    tau_pow0p4553 = np.exp(0.4553*ln_tau)
    tau_pow2_3 = tau_3*tau_3
    tau_pow3_3 = tau_3*tau_pow2_3
    tau_pow3p455 = tau_pow0p4553*tau_pow3_3
    tau_factor1_7 = -0.04561106*bell*tau_pow3p455
    decay_6 = 0.5972658518412562
    tau_offset_4 = tau_3 - 1.7385
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_2 = np.exp(-1.2888*tau_offset_pow2_4)
    tau_pow0p5745 = np.exp(0.5745*ln_tau)
    tau_pow1p575 = tau_3*tau_pow0p5745
    tau_factor1_8 = 8.6000607*bell_2*tau_pow1p575
    decay_7 = 0.5445643682014434
    tau_offset_5 = tau_3 - 2.7242
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5
    del (dalpha_r_ddelta_2, tau_offset_3, tau_offset_pow2_3, tau_pow0p4553, bell, tau_pow3p455, tau_offset_4,
        tau_offset_pow2_4, tau_pow0p5745, bell_2, tau_pow1p575, tau_offset_5)
    bell_3 = np.exp(-0.3673*tau_offset_pow2_5)
    tau_pow0p8106 = np.exp(0.8106*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3_3
    tau_factor1_9 = 16.44769*bell_3*tau_pow3p811
    decay_8 = 0.2953432091040552
    tau_offset_6 = tau_3 - 3.5321
    tau_offset_pow2_6 = tau_offset_6*tau_offset_6
    bell_4 = np.exp(-0.9504*tau_offset_pow2_6)
    tau_pow0p895 = np.exp(0.895*ln_tau)
    tau_pow4_2 = tau_pow2_3*tau_pow2_3
    tau_pow4p895 = tau_pow0p895*tau_pow4_2
    tau_factor1_10 = 2.7039336*bell_4*tau_pow4p895
    decay_9 = 0.32013822594641167
    tau_offset_7 = tau_3 - 2.5617
    tau_offset_pow2_7 = tau_offset_7*tau_offset_7
    bell_5 = np.exp(-0.9465*tau_offset_pow2_7)
    tau_pow0p62 = np.exp(0.62*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2_3
    del (tau_offset_pow2_5, tau_pow0p8106, bell_3, tau_pow3p811, tau_offset_6, tau_offset_pow2_6,
        tau_pow0p895, bell_4, tau_pow4p895, tau_offset_7, tau_offset_pow2_7, tau_pow0p62)
    tau_factor1_11 = 5.19652*bell_5*tau_pow2p62
    decay_10 = 4.722467324374456e-08
    tau_offset_8 = tau_3 - 1.0491
    tau_offset_pow2_8 = tau_offset_8*tau_offset_8
    bell_6 = np.exp(-1177.0*tau_offset_pow2_8)
    tau_pow0p9 = np.exp(0.9*ln_tau)
    tau_pow1p9 = tau_3*tau_pow0p9
    tau_factor1_12 = 0.4210974*bell_6*tau_pow1p9
    decay_11 = 5.0067593517113596e-08
    tau_offset_9 = tau_3 - 1.0486
    tau_offset_pow2_9 = tau_offset_9*tau_offset_9
    bell_7 = np.exp(-1167.0*tau_offset_pow2_9)
    tau_pow0p32 = np.exp(0.32*ln_tau)
    tau_pow4p32 = tau_pow0p32*tau_pow4_2
    tau_factor1_13 = -0.3919211*bell_7*tau_pow4p32
    del (bell_5, tau_pow2p62, tau_offset_8, tau_offset_pow2_8, tau_pow0p9, bell_6, tau_pow1p9, tau_offset_9,
        tau_offset_pow2_9, tau_pow0p32, bell_7, tau_pow4p32)
    tau_pow0p9369 = np.exp(0.9369*ln_tau)
    tau_pow0p6555 = np.exp(0.6555*ln_tau)
    tau_factor1_14 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
    tau_pow0p9515 = np.exp(0.9515*ln_tau)
    tau_pow3p951 = tau_pow0p9515*tau_pow3_3
    tau_factor1_15 = -0.12520357*tau_pow3p951
    tau_pow0p366 = np.exp(0.366*ln_tau)
    tau_pow2p366 = tau_pow0p366*tau_pow2_3
    tau_pow0p6 = np.exp(0.6*ln_tau)
    tau_pow4p6 = tau_pow0p6*tau_pow4_2
    tau_factor1_16 = -0.69183515*tau_pow2p366 - 5.553915*tau_pow4p6
    dalpha_r_ddelta_3 = (decay_5*tau_factor1_7 + decay_6*tau_factor1_8 + decay_7*tau_factor1_9 +
        decay_8*tau_factor1_10 + decay_9*tau_factor1_11 + decay_10*tau_factor1_12 + decay_11*tau_factor1_13 +
        tau_factor1_14 + tau_factor1_15 + tau_factor1_16)
    rho_c_3 = 17775.55
    inverse_rho_c_3 = 1.0/rho_c_3
    B_3 = dalpha_r_ddelta_3*inverse_rho_c_3
    del (tau_pow0p9369, tau_pow0p6555, tau_pow0p9515, tau_pow3p951, tau_pow2_3, tau_pow0p366, tau_pow0p6,
        tau_pow2p366, tau_pow4p6, tau_factor1_14, tau_factor1_16, dalpha_r_ddelta_3)
    decay_12 = 2.061153622438558e-09
    Tc_4 = 126.192
    tau_4 = Tc_4*inverse_T
    tau_offset_10 = tau_4 - 1.16
    tau_offset_pow2_10 = tau_offset_10*tau_offset_10
    bell_8 = np.exp(-325.0*tau_offset_pow2_10)
    tau_factor1_17 = 19.6688194015*bell_8 - 20.911560073*bell_8*tau_4
    sqrt_tau_3 = np.sqrt(tau_4)
    tau_pow0p25_3 = np.sqrt(sqrt_tau_3)
    tau_pow0p125_2 = np.sqrt(tau_pow0p25_3)
    tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
    tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
    tau_factor1_18 = 0.924803575275*tau_pow0p25_3 - 0.492448489428*tau_pow0p875_2
    tau_pow2_4 = tau_4*tau_4
    tau_factor1_19 = 0.564857472498*sqrt_tau_3 - 0.481395031883*tau_pow2_4 - 1.61720005987*tau_pow0p75_3
    tau_pow4_3 = tau_pow2_4*tau_pow2_4
    tau_factor1_20 = -0.0435762336045*tau_pow4_3
    dalpha_r_ddelta_4 = decay_12*tau_factor1_17 + tau_factor1_18 + tau_factor1_19 + tau_factor1_20
    rho_c_4 = 11183.9
    inverse_rho_c_4 = 1.0/rho_c_4
    B_4 = dalpha_r_ddelta_4*inverse_rho_c_4
    Tc_5 = 154.581
    tau_5 = Tc_5*inverse_T
    sqrt_tau_4 = np.sqrt(tau_5)
    tau_pow1p5_2 = sqrt_tau_4*tau_5
    tau_pow2_5 = tau_5*tau_5
    tau_pow2p5 = sqrt_tau_4*tau_pow2_5
    tau_factor1_21 = 0.3983768749 - 1.846157454*tau_pow1p5_2 + 0.4183473197*tau_pow2p5
    tau_pow4_4 = tau_pow2_5*tau_pow2_5
    tau_pow5 = tau_5*tau_pow4_4
    del (tau_offset_10, tau_offset_pow2_10, bell_8, tau_pow0p125_2, tau_pow0p25_3, tau_pow0p75_3, tau_pow4_3,
        tau_factor1_18, tau_factor1_20, dalpha_r_ddelta_4, tau_pow2p5, tau_pow4_4)
    tau_pow3_4 = tau_5*tau_pow2_5
    tau_pow6_3 = tau_pow3_4*tau_pow3_4
    tau_factor1_22 = 0.08735941958*tau_pow6_3 - 0.2127082589*tau_pow5
    dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
    rho_c_5 = 13630.0
    inverse_rho_c_5 = 1.0/rho_c_5
    B_5 = dalpha_r_ddelta_5*inverse_rho_c_5
    decay_13 = 0.9881702245699461
    Tc_6 = 33.145
    tau_6 = Tc_6*inverse_T
    tau_offset_11 = tau_6 - 1.3444
    tau_offset_pow2_11 = tau_offset_11*tau_offset_11
    bell_9 = np.exp(-0.2245*tau_offset_pow2_11)
    ln_tau_2 = np.log(tau_6)
    tau_pow0p646 = np.exp(0.646*ln_tau_2)
    tau_pow2_6 = tau_6*tau_6
    tau_pow4_5 = tau_pow2_6*tau_pow2_6
    tau_pow5_2 = tau_6*tau_pow4_5
    tau_pow5p646 = tau_pow0p646*tau_pow5_2
    tau_factor1_23 = 0.0226312*bell_9*tau_pow5p646
    decay_14 = 0.32467084320803385
    tau_offset_12 = tau_6 - 0.7204
    tau_offset_pow2_12 = tau_offset_12*tau_offset_12
    bell_10 = np.exp(-0.2785*tau_offset_pow2_12)
    del (tau_pow6_3, tau_factor1_21, tau_factor1_22, dalpha_r_ddelta_5, tau_offset_11, tau_offset_pow2_11,
        tau_pow0p646, tau_pow5_2, bell_9, tau_pow5p646, tau_offset_12, tau_offset_pow2_12)
    tau_pow0p249 = np.exp(0.249*ln_tau_2)
    tau_pow3_5 = tau_6*tau_pow2_6
    tau_pow6_4 = tau_pow3_5*tau_pow3_5
    tau_pow7_2 = tau_6*tau_pow6_4
    tau_pow7p249 = tau_pow0p249*tau_pow7_2
    tau_factor1_24 = -0.0231752*bell_10*tau_pow7p249
    decay_15 = 0.011808612887993696
    tau_offset_13 = tau_6 - 1.5445
    tau_offset_pow2_13 = tau_offset_13*tau_offset_13
    bell_11 = np.exp(-0.3967*tau_offset_pow2_13)
    tau_pow0p986 = np.exp(0.986*ln_tau_2)
    tau_pow2p986 = tau_pow0p986*tau_pow2_6
    tau_factor1_25 = 0.0557346*bell_11*tau_pow2p986
    del (tau_pow3_5, tau_pow6_4, tau_pow0p249, tau_pow7_2, bell_10, tau_pow7p249, tau_offset_13,
        tau_offset_pow2_13, tau_pow2_6, tau_pow0p986, bell_11, tau_pow2p986)
    tau_pow0p6844 = np.exp(0.6844*ln_tau_2)
    tau_pow0p989 = np.exp(0.989*ln_tau_2)
    tau_pow0p489 = np.exp(0.489*ln_tau_2)
    tau_factor1_26 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489
    tau_pow0p754 = np.exp(0.754*ln_tau_2)
    tau_pow1p754 = tau_6*tau_pow0p754
    tau_factor1_27 = -0.777414*tau_pow1p754
    dalpha_r_ddelta_6 = (decay_13*tau_factor1_23 + decay_14*tau_factor1_24 + decay_15*tau_factor1_25 +
        tau_factor1_26 + tau_factor1_27)
    rho_c_6 = 15508.0
    inverse_rho_c_6 = 1.0/rho_c_6
    B_6 = dalpha_r_ddelta_6*inverse_rho_c_6
    ddecay_ddelta_5 = 3.398683404233271e-16
    Tc_7 = 190.564
    tau_7 = Tc_7*inverse_T
    tau_offset_14 = tau_7 - 1.11
    tau_offset_pow2_14 = tau_offset_14*tau_offset_14
    bell_12 = np.exp(-250.0*tau_offset_pow2_14)
    tau_pow2_7 = tau_7*tau_7
    tau_factor0 = 12.71069467*bell_12*tau_7 - 6.287171518*bell_12 - 6.423953466*bell_12*tau_pow2_7
    inverse_tau_2 = 1.0/tau_7
    sqrt_tau_5 = np.sqrt(tau_7)
    tau_powm0p5_2 = inverse_tau_2*sqrt_tau_5
    tau_factor1_28 = 0.04367901028*tau_powm0p5_2 - 1.765577859*tau_7 + 0.6709236199*sqrt_tau_5
    del (tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_pow0p754, tau_pow1p754, tau_factor1_26,
        dalpha_r_ddelta_6, tau_offset_14, tau_offset_pow2_14, bell_12, inverse_tau_2, tau_powm0p5_2)
    tau_factor1_29 = 0.1830487909 - 0.4289363877*tau_pow2_7 + 0.1511883679*tau_7
    tau_pow4_6 = tau_pow2_7*tau_pow2_7
    tau_pow5_3 = tau_7*tau_pow4_6
    tau_factor1_30 = -0.01932040831*tau_pow5_3
    dalpha_r_ddelta_7 = ddecay_ddelta_5*tau_factor0 + tau_factor1_28 + tau_factor1_29 + tau_factor1_30
    rho_c_7 = 10139.128
    inverse_rho_c_7 = 1.0/rho_c_7
    B_7 = dalpha_r_ddelta_7*inverse_rho_c_7
    Tc_8 = 150.687
    tau_8 = Tc_8*inverse_T
    tau_offset_15 = tau_8 - 1.14
    tau_offset_pow2_15 = tau_offset_15*tau_offset_15
    bell_13 = np.exp(-375.0*tau_offset_pow2_15)
    tau_factor1_31 = -0.69251908270028*bell_13*tau_8
    sqrt_tau_6 = np.sqrt(tau_8)
    tau_pow0p25_4 = np.sqrt(sqrt_tau_6)
    tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
    tau_pow2_8 = tau_8*tau_8
    tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
    tau_pow4_7 = tau_pow2_8*tau_pow2_8
    tau_factor1_32 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau_8 -
        0.1202480460094*tau_pow4_7 + 0.70514805167298*tau_pow0p25_4)
    tau_pow3_6 = tau_8*tau_pow2_8
    tau_pow3p5 = sqrt_tau_6*tau_pow3_6
    tau_factor1_33 = 0.33230017695794*tau_pow3p5 - 0.32181391750702*tau_pow3_6
    dalpha_r_ddelta_8 = decay_12*tau_factor1_31 + tau_factor1_32 + tau_factor1_33
    rho_c_8 = 13407.429658556
    inverse_rho_c_8 = 1.0/rho_c_8
    B_8 = dalpha_r_ddelta_8*inverse_rho_c_8
    del (tau_factor1_28, tau_factor1_30, dalpha_r_ddelta_7, tau_offset_15, tau_offset_pow2_15, bell_13,
        tau_pow4_7, tau_pow2_8, sqrt_tau_6, tau_pow3p5, tau_factor1_32, dalpha_r_ddelta_8)
    Tc_9 = 132.86
    tau_9 = Tc_9*inverse_T
    sqrt_tau_7 = np.sqrt(tau_9)
    tau_pow0p25_5 = np.sqrt(sqrt_tau_7)
    tau_pow0p125_3 = np.sqrt(tau_pow0p25_5)
    tau_pow1p125 = tau_9*tau_pow0p125_3
    tau_pow1p5_3 = sqrt_tau_7*tau_9
    tau_factor1_34 = 0.90554*tau_pow0p25_5 - 2.4515*tau_pow1p125 + 0.53149*tau_pow1p5_3
    tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
    tau_pow2_9 = tau_9*tau_9
    tau_pow3_7 = tau_9*tau_pow2_9
    tau_pow3p625 = tau_pow0p625*tau_pow3_7
    tau_factor1_35 = -0.12778*tau_pow3p625
    dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
    rho_c_9 = 10850.0
    inverse_rho_c_9 = 1.0/rho_c_9
    B_9 = dalpha_r_ddelta_9*inverse_rho_c_9
    B1 = (np.where(fluid == "CO2", B, np.where(fluid == "H2O", B_2, np.where(fluid == "D2O", B_3,
        np.where(fluid == "N2", B_4, np.where(fluid == "O2", B_5, np.where(fluid == "H2", B_6, np.where(fluid
        == "CH4", B_7, np.where(fluid == "Ar", B_8, np.where(fluid == "CO", B_9, np.nan))))))))))
    del (tau_pow1p125, tau_pow1p5_3, sqrt_tau_7, tau_pow2_9, tau_pow3_7, tau_pow3p625, tau_factor1_34,
        tau_factor1_35, dalpha_r_ddelta_9, B, B_2, B_3, B_4, B_5, B_6, B_7, B_8, B_9)
    T_powm2 = inverse_T*inverse_T
    T_powm4 = T_powm2*T_powm2
    T_powm5 = T_powm4*inverse_T
    T_powm10 = T_powm5*T_powm5
    T_powm11 = T_powm10*inverse_T
    sqrt_T = np.sqrt(T)
    T_powm10p5 = T_powm11*sqrt_T
    T_powm3 = T_powm2*inverse_T
    T_powm6 = T_powm3*T_powm3
    T_powm0p5 = inverse_T*sqrt_T
    B_cross = (1.521e-05 - 3.9482e+19*T_powm10p5 - 13017000000.0*T_powm6 - 0.053454*inverse_T -
        2234.6*T_powm3 + 0.0014972*T_powm0p5)
    ln_T = np.log(T)
    T_pow0p43 = np.exp(0.43*ln_T)
    T_powm0p57 = T_pow0p43*inverse_T
    T_pow0p34 = np.exp(0.34*ln_T)
    T_powm3p66 = T_pow0p34*T_powm4
    T_pow0p53 = np.exp(0.53*ln_T)
    T_powm1p47 = T_pow0p53*T_powm2
    T_pow0p67 = np.exp(0.67*ln_T)
    T_powm0p33 = T_pow0p67*inverse_T
    B_cross_2 = (0.0007161612046066901*T_powm0p33 - 0.0025335710830947807*T_powm0p57 -
        3234.543804981681*T_powm3p66 - 0.16925435443616516*T_powm1p47)
    del (T_powm5, T_powm10, T_powm11, T_powm10p5, T_powm6, T_powm0p5, T_pow0p43, T_pow0p34, T_pow0p53,
        T_pow0p67, T_powm0p57, T_powm3p66, T_powm1p47, T_powm0p33)
    T_powm1p5 = T_powm2*sqrt_T
    T_pow0p79 = np.exp(0.79*ln_T)
    T_powm3p21 = T_pow0p79*T_powm4
    T_pow0p74 = np.exp(0.74*ln_T)
    T_powm2p26 = T_pow0p74*T_powm3
    T_powm0p21 = T_pow0p79*inverse_T
    B_cross_3 = (9.451144469356114*T_powm2p26 - 0.25041*T_powm1p5 - 491.2814555262194*T_powm3p21 +
        8.692246632816668e-05*T_powm0p21)
    T_pow0p4 = np.exp(0.4*ln_T)
    T_powm0p6 = T_pow0p4*inverse_T
    T_pow0p8 = np.exp(0.8*ln_T)
    T_powm0p2 = T_pow0p8*inverse_T
    del (sqrt_T, T_powm4, T_pow0p74, T_pow0p79, T_powm1p5, T_powm3p21, T_powm2p26, T_powm0p21, T_pow0p4,
        ln_T, inverse_T, T_pow0p8)
    B_cross_4 = (0.00027434823604947635*T_powm0p2 - 297.63*T_powm3 - 2.3586*T_powm2 -
        0.003209725693372247*T_powm0p6)
    B_with_water1 = (np.where(fluid == "CO2", B_cross, np.where(fluid == "H2O", 0.0, np.where(fluid == "D2O",
        0.0, np.where(fluid == "N2", B_cross_2, np.where(fluid == "O2", 0.0, np.where(fluid == "H2",
        B_cross_3, np.where(fluid == "CH4", B_cross_4, np.where(fluid == "Ar", 0.0, np.where(fluid == "CO",
        0.0, np.nan))))))))))
    B_hat_row1 = (1.0 - 2.0*has_cross1*is_water1)*B1 + 2.0*B_with_water1*is_water1
    del (T_powm2, T_powm3, T_powm0p6, T_powm0p2, B_cross, B_cross_2, B_cross_3, B_cross_4, has_cross1,
        is_water1, B1, B_with_water1)
    R = 8.31446261815324
    RT = R*T
    V_ideal = RT/P
    inverse_V_ideal = 1.0/V_ideal
    c1 = -B_hat_row1*inverse_V_ideal
    p = 0.3333333333333333*c1 - 0.1111111111111111
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    tau_offset_16 = tau - 1.19
    tau_offset_pow2_16 = tau_offset_16*tau_offset_16
    bell_14 = np.exp(-300.0*tau_offset_pow2_16)
    tau_offset_17 = tau - 1.16
    tau_offset_pow2_17 = tau_offset_17*tau_offset_17
    bell_15 = np.exp(-325.0*tau_offset_pow2_17)
    tau_factor2 = 26641.5691493*bell_14 - 213.654886883*bell_15*tau - 24027.2122046*bell_14*tau
    d2polynomial_ddelta2 = 2.0*tau_factor2
    del (RT, V_ideal, B_hat_row1, p_pow2, inverse_V_ideal, tau_offset_16, tau_offset_pow2_16, tau_offset_17,
        tau_offset_pow2_17, bell_14, bell_15, tau_factor2)
    decay_16 = 1.3887943864964021e-11
    tau_factor2_2 = 1.58417351097*tau_pow1p5
    d2polynomial_ddelta2_2 = 2.0*tau_factor2_2
    tau_pow7_3 = tau*tau_pow6
    tau_factor2_3 = -0.0218101212895*tau_pow7_3
    d2polynomial_ddelta2_3 = 2.0*tau_factor2_3
    tau_factor2_4 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
    d2polynomial_ddelta2_4 = 2.0*tau_factor2_4
    d2alpha_r_ddelta2 = (d2polynomial_ddelta2*decay_16 - 2.0*tau_factor1_2 + d2critical_terms_ddelta2 +
        d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3 + d2polynomial_ddelta2_4)
    del (tau_pow1p5, tau_factor2_2, tau, tau_pow6, tau_pow7_3, tau_factor2_3, tau_pow2, tau_pow0p75,
        tau_factor2_4, d2critical_terms_ddelta2, tau_factor1_2, d2polynomial_ddelta2, d2polynomial_ddelta2_2,
        d2polynomial_ddelta2_3, d2polynomial_ddelta2_4)
    d2Z_ddelta2 = 2.0*d2alpha_r_ddelta2
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = 0.5*d2Z_ddelta2*rho_c_powm2
    tau_pow5_4 = tau_2*tau_pow4
    tau_factor2_5 = -0.25709043003438*tau_pow5_4 - 0.19232721156002*tau_2
    d2polynomial_ddelta2_5 = 2.0*tau_factor2_5
    tau_pow10 = tau_pow5_4*tau_pow5_4
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_2*tau_pow8
    tau_factor2_6 = 0.017611491008752*tau_2 - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    d2polynomial_ddelta2_6 = 2.0*tau_factor2_6
    tau_factor2_7 = 0.31802509345418*sqrt_tau_2 - 0.26145533859358*tau_pow0p75_2
    del (d2alpha_r_ddelta2, d2Z_ddelta2, tau_factor2_5, tau_pow5_4, tau_pow4, tau_pow8, tau_2, tau_pow10,
        tau_pow9, tau_factor2_6, sqrt_tau_2, tau_pow0p75_2)
    d2polynomial_ddelta2_7 = 2.0*tau_factor2_7
    d2alpha_r_ddelta2_2 = (d2critical_terms_ddelta2_2 - 2.0*tau_factor1_5 + d2polynomial_ddelta2_5 +
        d2polynomial_ddelta2_6 + d2polynomial_ddelta2_7)
    d2Z_ddelta2_2 = 2.0*d2alpha_r_ddelta2_2
    rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
    C_2 = 0.5*d2Z_ddelta2_2*rho_c_powm2_2
    tau_offset_18 = tau_3 - 2.4552
    tau_offset_pow2_18 = tau_offset_18*tau_offset_18
    bell_16 = np.exp(-7.8318*tau_offset_pow2_18)
    tau_pow0p43 = np.exp(0.43*ln_tau)
    tau_pow1p43 = tau_3*tau_pow0p43
    tau_factor2_8 = 37.563747*bell_16*tau_pow1p43
    del (tau_factor2_7, d2critical_terms_ddelta2_2, tau_factor1_5, d2polynomial_ddelta2_5,
        d2polynomial_ddelta2_6, d2polynomial_ddelta2_7, d2alpha_r_ddelta2_2, d2Z_ddelta2_2, tau_offset_18,
        tau_offset_pow2_18, tau_pow0p43, bell_16, tau_pow1p43)
    d2polynomial_ddelta2_8 = 2.0*tau_factor2_8
    decay_17 = 0.01370759506324127
    tau_offset_19 = tau_3 - 0.8319
    tau_offset_pow2_19 = tau_offset_19*tau_offset_19
    bell_17 = np.exp(-3.3281*tau_offset_pow2_19)
    tau_pow0p587 = np.exp(0.587*ln_tau)
    tau_pow1p587 = tau_3*tau_pow0p587
    tau_factor2_9 = -1.7760776*bell_17*tau_pow1p587
    d2polynomial_ddelta2_9 = 2.0*tau_factor2_9
    decay_18 = 0.9678723525463385
    tau_offset_20 = tau_3 - 1.35
    tau_offset_pow2_20 = tau_offset_20*tau_offset_20
    bell_18 = np.exp(-7.1753*tau_offset_pow2_20)
    tau_pow0p79 = np.exp(0.79*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3_3
    tau_factor2_10 = 2.2092464*bell_18*tau_pow3p79
    del (tau_factor2_8, tau_offset_19, tau_offset_pow2_19, tau_pow0p587, bell_17, tau_pow1p587,
        tau_factor2_9, tau_offset_20, tau_offset_pow2_20, tau_pow3_3, tau_pow0p79, bell_18, tau_pow3p79)
    d2polynomial_ddelta2_10 = 2.0*tau_factor2_10
    decay_19 = 0.644866547566124
    ddecay_ddelta_6 = 0.27634320576343774
    ddecay_ddelta_7 = 1.0609223172736753
    ddecay_ddelta_8 = 0.9712968786273213
    ddecay_ddelta_9 = 0.7587270169310593
    ddecay_ddelta_10 = 0.7531513254292288
    ddecay_ddelta_11 = 1.6791785115330635e-06
    ddecay_ddelta_12 = 1.7742823514716385e-06
    tau_pow0p2 = np.exp(0.2*ln_tau)
    tau_factor2_11 = -0.035947024*tau_pow0p2
    d2polynomial_ddelta2_11 = 2.0*tau_factor2_11
    tau_pow0p4644 = np.exp(0.4644*ln_tau)
    tau_pow5_5 = tau_3*tau_pow4_2
    tau_pow5p464 = tau_pow0p4644*tau_pow5_5
    tau_factor2_12 = -9.3617287*tau_pow5p464
    d2polynomial_ddelta2_12 = 2.0*tau_factor2_12
    tau_pow0p7017 = np.exp(0.7017*ln_tau)
    tau_pow0p561 = np.exp(0.561*ln_tau)
    tau_factor2_13 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
    del (tau_factor2_10, tau_pow0p2, tau_factor2_11, tau_3, tau_pow4_2, tau_pow0p4644, tau_pow5_5,
        tau_pow5p464, tau_factor2_12, ln_tau, tau_pow0p7017, tau_pow0p561)
    d2polynomial_ddelta2_13 = 2.0*tau_factor2_13
    d2alpha_r_ddelta2_3 = (d2polynomial_ddelta2_8*decay_17 - 2.0*tau_factor1_15 +
        d2polynomial_ddelta2_9*decay_18 + d2polynomial_ddelta2_10*decay_19 +
        2.0*ddecay_ddelta_6*tau_factor1_7 + 2.0*ddecay_ddelta_7*tau_factor1_8 +
        2.0*ddecay_ddelta_8*tau_factor1_9 + 2.0*ddecay_ddelta_9*tau_factor1_10 +
        2.0*ddecay_ddelta_10*tau_factor1_11 + 2.0*ddecay_ddelta_11*tau_factor1_12 +
        2.0*ddecay_ddelta_12*tau_factor1_13 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 +
        d2polynomial_ddelta2_13)
    del (tau_factor2_13, tau_factor1_7, tau_factor1_8, tau_factor1_9, tau_factor1_10, tau_factor1_11,
        tau_factor1_12, tau_factor1_13, tau_factor1_15, d2polynomial_ddelta2_8, d2polynomial_ddelta2_9,
        d2polynomial_ddelta2_10, d2polynomial_ddelta2_11, d2polynomial_ddelta2_12, d2polynomial_ddelta2_13)
    d2Z_ddelta2_3 = 2.0*d2alpha_r_ddelta2_3
    rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
    C_3 = 0.5*d2Z_ddelta2_3*rho_c_powm2_3
    tau_offset_21 = tau_4 - 1.25
    tau_offset_pow2_21 = tau_offset_21*tau_offset_21
    bell_19 = np.exp(-275.0*tau_offset_pow2_21)
    tau_pow3_8 = tau_4*tau_pow2_4
    tau_factor2_14 = 2627.67566274*bell_19*tau_pow3_8
    d2polynomial_ddelta2_14 = 2.0*tau_factor2_14
    ddecay_ddelta_13 = 8.244614489754232e-08
    tau_pow6_5 = tau_pow3_8*tau_pow3_8
    tau_factor2_15 = -0.0723174889316*tau_pow6_5
    d2polynomial_ddelta2_15 = 2.0*tau_factor2_15
    tau_factor2_16 = 0.661883336938*sqrt_tau_3 - 1.92902649201*tau_pow0p875_2
    del (d2alpha_r_ddelta2_3, d2Z_ddelta2_3, tau_offset_21, tau_offset_pow2_21, tau_4, tau_pow2_4, bell_19,
        tau_factor2_14, tau_pow3_8, tau_pow6_5, tau_factor2_15, sqrt_tau_3, tau_pow0p875_2)
    d2polynomial_ddelta2_16 = 2.0*tau_factor2_16
    d2alpha_r_ddelta2_4 = (d2polynomial_ddelta2_14*decay_16 - 2.0*tau_factor1_19 +
        2.0*ddecay_ddelta_13*tau_factor1_17 + d2polynomial_ddelta2_15 + d2polynomial_ddelta2_16)
    d2Z_ddelta2_4 = 2.0*d2alpha_r_ddelta2_4
    rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
    C_4 = 0.5*d2Z_ddelta2_4*rho_c_powm2_4
    tau_pow5p5 = sqrt_tau_4*tau_pow5
    tau_pow3p5_2 = sqrt_tau_4*tau_pow3_4
    tau_factor2_17 = 0.127550919*tau_pow3p5_2 - 0.09067701064*tau_pow5p5
    d2polynomial_ddelta2_17 = 2.0*tau_factor2_17
    del (tau_factor2_16, tau_factor1_17, tau_factor1_19, d2polynomial_ddelta2_14, d2polynomial_ddelta2_15,
        d2polynomial_ddelta2_16, d2alpha_r_ddelta2_4, d2Z_ddelta2_4, tau_pow3_4, tau_pow5p5, tau_pow3p5_2,
        tau_factor2_17)
    tau_pow10_2 = tau_pow5*tau_pow5
    tau_pow11 = tau_5*tau_pow10_2
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor2_18 = -2.626173276e-05*tau_pow22
    d2polynomial_ddelta2_18 = 2.0*tau_factor2_18
    inverse_tau_3 = 1.0/tau_5
    tau_powm0p5_3 = inverse_tau_3*sqrt_tau_4
    tau_factor2_19 = 0.03017891294*tau_pow2_5 + 0.02370620711*tau_powm0p5_3 + 0.09771730573*tau_pow1p5_2
    d2polynomial_ddelta2_19 = 2.0*tau_factor2_19
    del (tau_pow5, tau_pow10_2, tau_pow11, tau_pow22, tau_factor2_18, tau_5, sqrt_tau_4, inverse_tau_3,
        tau_pow1p5_2, tau_pow2_5, tau_powm0p5_3, tau_factor2_19)
    d2alpha_r_ddelta2_5 = d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 + d2polynomial_ddelta2_19
    d2Z_ddelta2_5 = 2.0*d2alpha_r_ddelta2_5
    rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
    C_5 = 0.5*d2Z_ddelta2_5*rho_c_powm2_5
    tau_offset_22 = tau_6 - 0.7164
    tau_offset_pow2_22 = tau_offset_22*tau_offset_22
    bell_20 = np.exp(-0.171*tau_offset_pow2_22)
    tau_pow0p187 = np.exp(0.187*ln_tau_2)
    tau_pow4p187 = tau_pow0p187*tau_pow4_5
    tau_factor2_20 = -0.0211716*bell_20*tau_pow4p187
    d2polynomial_ddelta2_20 = 2.0*tau_factor2_20
    del (d2polynomial_ddelta2_17, d2polynomial_ddelta2_18, d2polynomial_ddelta2_19, d2alpha_r_ddelta2_5,
        d2Z_ddelta2_5, tau_offset_22, tau_offset_pow2_22, tau_pow4_5, tau_pow0p187, bell_20, tau_pow4p187,
        tau_factor2_20)
    decay_20 = 0.02189185432455927
    ddecay_ddelta_14 = 0.15076315482218752
    ddecay_ddelta_15 = 1.090257678326306
    ddecay_ddelta_16 = 0.06307768958818351
    tau_pow0p1444 = np.exp(0.1444*ln_tau_2)
    tau_pow1p144 = tau_6*tau_pow0p1444
    tau_pow0p803 = np.exp(0.803*ln_tau_2)
    tau_factor2_21 = 0.732564*tau_pow0p803 - 1.34086*tau_pow1p144
    d2polynomial_ddelta2_21 = 2.0*tau_factor2_21
    d2alpha_r_ddelta2_6 = (d2polynomial_ddelta2_20*decay_20 - 2.0*tau_factor1_27 +
        2.0*ddecay_ddelta_14*tau_factor1_23 + 2.0*ddecay_ddelta_15*tau_factor1_24 +
        2.0*ddecay_ddelta_16*tau_factor1_25 + d2polynomial_ddelta2_21)
    del (tau_6, tau_pow0p1444, ln_tau_2, tau_pow1p144, tau_pow0p803, tau_factor2_21, tau_factor1_23,
        tau_factor1_24, tau_factor1_25, tau_factor1_27, d2polynomial_ddelta2_20, d2polynomial_ddelta2_21)
    d2Z_ddelta2_6 = 2.0*d2alpha_r_ddelta2_6
    rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
    C_6 = 0.5*d2Z_ddelta2_6*rho_c_powm2_6
    d2decay_ddelta2 = 2.6849598893442843e-14
    tau_offset_23 = tau_7 - 1.07
    tau_offset_pow2_23 = tau_offset_23*tau_offset_23
    bell_21 = np.exp(-200.0*tau_offset_pow2_23)
    tau_factor2_22 = 9.324799946e-05*bell_21*tau_pow2_7
    d2polynomial_ddelta2_22 = 2.0*tau_factor2_22
    tau_factor2_23 = -0.1105739959*tau_pow5_3
    d2polynomial_ddelta2_23 = 2.0*tau_factor2_23
    tau_pow10_3 = tau_pow5_3*tau_pow5_3
    tau_factor2_24 = -0.01159094939*tau_pow10_3
    d2polynomial_ddelta2_24 = 2.0*tau_factor2_24
    tau_pow4p5 = sqrt_tau_5*tau_pow4_6
    del (d2alpha_r_ddelta2_6, d2Z_ddelta2_6, tau_offset_23, tau_offset_pow2_23, tau_pow2_7, bell_21,
        tau_factor2_22, tau_factor2_23, tau_pow5_3, tau_pow10_3, tau_factor2_24, tau_pow4_6)
    tau_pow1p5_4 = sqrt_tau_5*tau_7
    tau_factor2_25 = (0.512046722*tau_pow1p5_4 - 0.0004000010791*tau_pow4p5 - 1.206513052*tau_7 +
        0.8582330241*sqrt_tau_5)
    d2polynomial_ddelta2_25 = 2.0*tau_factor2_25
    d2alpha_r_ddelta2_7 = (0.13788004892 - 2.0*tau_factor1_29 + d2decay_ddelta2*tau_factor0 +
        d2polynomial_ddelta2_22*decay_12 + d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 +
        d2polynomial_ddelta2_25)
    d2Z_ddelta2_7 = 2.0*d2alpha_r_ddelta2_7
    del (tau_7, sqrt_tau_5, tau_pow4p5, tau_pow1p5_4, tau_factor2_25, tau_factor0, tau_factor1_29,
        d2polynomial_ddelta2_22, d2polynomial_ddelta2_23, d2polynomial_ddelta2_24, d2polynomial_ddelta2_25,
        d2alpha_r_ddelta2_7)
    rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
    C_7 = 0.5*d2Z_ddelta2_7*rho_c_powm2_7
    tau_offset_24 = tau_8 - 1.17
    tau_offset_pow2_24 = tau_offset_24*tau_offset_24
    bell_22 = np.exp(-300.0*tau_offset_pow2_24)
    tau_offset_25 = tau_8 - 1.11
    tau_offset_pow2_25 = tau_offset_25*tau_offset_25
    bell_23 = np.exp(-250.0*tau_offset_pow2_25)
    tau_factor2_26 = 1.5315490030516*bell_22 + 0.0058552454482774*bell_23*tau_pow3_6
    d2polynomial_ddelta2_26 = 2.0*tau_factor2_26
    tau_pow6_6 = tau_pow3_6*tau_pow3_6
    tau_pow7_4 = tau_8*tau_pow6_6
    tau_factor2_27 = -0.024455169960535*tau_pow7_4 - 0.011397840001996*tau_8
    del (d2Z_ddelta2_7, tau_offset_24, tau_offset_pow2_24, tau_offset_25, tau_offset_pow2_25, bell_22,
        bell_23, tau_factor2_26, tau_pow3_6, tau_pow6_6, tau_8, tau_pow7_4)
    d2polynomial_ddelta2_27 = 2.0*tau_factor2_27
    tau_factor2_28 = (0.40035933626752*tau_pow0p25_4 - 0.12164978798599 - 0.27136062699129*tau_pow0p75_4 +
        0.24211924579645*tau_pow2p75)
    d2polynomial_ddelta2_28 = 2.0*tau_factor2_28
    d2alpha_r_ddelta2_8 = (d2polynomial_ddelta2_26*decay_12 - 2.0*tau_factor1_33 +
        2.0*ddecay_ddelta_13*tau_factor1_31 + d2polynomial_ddelta2_27 + d2polynomial_ddelta2_28)
    d2Z_ddelta2_8 = 2.0*d2alpha_r_ddelta2_8
    rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
    C_8 = 0.5*d2Z_ddelta2_8*rho_c_powm2_8
    del (tau_factor2_27, tau_pow0p25_4, tau_pow0p75_4, tau_pow2p75, tau_factor2_28, tau_factor1_31,
        tau_factor1_33, d2polynomial_ddelta2_26, d2polynomial_ddelta2_27, d2polynomial_ddelta2_28,
        d2alpha_r_ddelta2_8, d2Z_ddelta2_8)
    tau_factor2_29 = 0.19405*tau_pow0p625
    d2polynomial_ddelta2_29 = 2.0*tau_factor2_29
    tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
    tau_pow1p375 = tau_9*tau_pow0p375
    tau_factor2_30 = 0.024173*tau_pow1p375
    d2polynomial_ddelta2_30 = 2.0*tau_factor2_30
    d2alpha_r_ddelta2_9 = d2polynomial_ddelta2_29 + d2polynomial_ddelta2_30
    d2Z_ddelta2_9 = 2.0*d2alpha_r_ddelta2_9
    rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
    C_9 = 0.5*d2Z_ddelta2_9*rho_c_powm2_9
    del (tau_pow0p625, tau_factor2_29, tau_pow0p25_5, tau_pow0p125_3, tau_9, tau_pow0p375, tau_pow1p375,
        tau_factor2_30, d2polynomial_ddelta2_29, d2polynomial_ddelta2_30, d2alpha_r_ddelta2_9, d2Z_ddelta2_9)
    C1 = (np.where(fluid == "CO2", C, np.where(fluid == "H2O", C_2, np.where(fluid == "D2O", C_3,
        np.where(fluid == "N2", C_4, np.where(fluid == "O2", C_5, np.where(fluid == "H2", C_6, np.where(fluid
        == "CH4", C_7, np.where(fluid == "Ar", C_8, np.where(fluid == "CO", C_9, np.nan))))))))))
    cbrt_C1 = np.cbrt(C1)
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    del (C, C_2, C_3, C_4, C_5, C_6, C_7, C_8, C_9, C1, cbrt_C1, cbrt_C1_pow2)
    c0 = -V_ideal_powm2*cbrt_C1_pow3
    q = 0.037037037037037035 - 0.5*c0 - 0.16666666666666666*c1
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
    Z_rough = 0.3333333333333333 + depressed_root
    factors_2 = (Z_rough - 1.0)*Z_rough
    dcubic_dZ = (2.0*Z_rough - 1.0)*Z_rough + c1 + factors_2
    cubic = (c1 + factors_2)*Z_rough + c0
    Z_largest = Z_rough - np.where(dcubic_dZ > 1e-08, cubic/dcubic_dZ, 0.0)
    del (V_ideal_powm2, cbrt_C1_pow3, p_pow3, q_pow2, p, q, discriminant, depressed_root, c1, c0, factors_2,
        Z_rough, dcubic_dZ, cubic)
    Z = np.where(Z_largest >= 0.5, Z_largest, np.nan)
    rho_r_RT = 1000.0*R*T
    M = M_OF[fluid]
    density = 1000.0*M*P/(Z*rho_r_RT)
    return (density,)


def properties(fluid, T, density):
    """The properties at a temperature and density. Heat capacities are molar.

        pressure = R*T*Z*density/M
        Z = 1 + 2*is_water1*B_with_water1*density/M + density**2*CubeRoot(C1)**3/M**2 + B1*density*(1 -
            2*has_cross1*is_water1)/M
        molar_volume = M/density
        fugacity = R*T*density*exp(-1 + Z + density**2*CubeRoot(C1)**3/(2*M**2) +
            density*(2*is_water1*B_with_water1 + B1*(1 - 2*has_cross1*is_water1))/M)/M
        expansivity = R*(1000*Z + 2000*is_water1*T*density*dB_with_water1_dT/M + 1000*T*density*(1 -
            2*has_cross1*is_water1)*dB1_dT/M + 1000*T*density**2*dC1_dT/M**2)/(1000*R*T*Z +
            R*T*density*(2000*is_water1*B_with_water1 + 2000*density*CubeRoot(C1)**3/M + 1000*B1*(1 -
            2*has_cross1*is_water1))/M)
        compressibility = 1000*M/(density*(1000*R*T*Z + R*T*density*(2000*is_water1*B_with_water1 +
            2000*density*CubeRoot(C1)**3/M + 1000*B1*(1 - 2*has_cross1*is_water1))/M))
        cv = -R*(2*T*dalpha_o_dT + T**2*d2alpha_o_dT2 + 2*is_water1*T**2*density*d2B_with_water1_dT2/M +
            4*is_water1*T*density*dB_with_water1_dT/M + T*density**2*dC1_dT/M**2 + 2*T*density*(1 -
            2*has_cross1*is_water1)*dB1_dT/M + T**2*density*(1 - 2*has_cross1*is_water1)*d2B1_dT2/M +
            T**2*density**2*d2C1_dT2/(2*M**2))
        speed_of_sound = sqrt(cp/(M*compressibility*cv))/(sqrt(density)*sqrt(1/M))
        internal_pressure = R*T**2*(2*is_water1*density**2*dB_with_water1_dT/M**2 + density**3*dC1_dT/M**3 +
            density**2*(1 - 2*has_cross1*is_water1)*dB1_dT/M**2)
        hildebrand = 0.001*sqrt(internal_pressure)
        R = 8.314462618

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
        density [kg/m3]: density
    Returns:
        pressure [Pa]
        Z [1]
        molar_volume [m3/mol]
        fugacity [Pa]
        expansivity [1/K]
        compressibility [1/Pa]
        cv [J/(mol K)]
        cp [J/(mol K)]
        speed_of_sound [m/s]
        internal_pressure [Pa]
        hildebrand [MPa^0.5]
    Range: gases, while Z is above 0.5
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(properties('CO2', 589.1233, 1.866533)[0], ".6g"))
    207613
    """
    return _pointwise(_properties, [fluid, _floats(T), _floats(density)])


def _properties(fluid, T, density):
    Tc = 304.1282
    inverse_T = 1.0/T
    tau = Tc*inverse_T
    tau_offset = tau - 1.0
    tau_offset_pow2 = tau_offset*tau_offset
    T_powm2 = inverse_T*inverse_T
    T_powm3 = T_powm2*inverse_T
    dtau_dT = -T_powm2*Tc
    dtau_dT_pow2 = dtau_dT*dtau_dT
    d2tau_dT2 = 2.0*T_powm3*Tc

    def if_dcritical_terms_ddelta(tau, tau_offset_pow2, dtau_dT, tau_offset, dtau_dT_pow2, d2tau_dT2):
        theta = 1.0 - tau + 0.7
        theta_pow2 = theta*theta
        Delta = 0.3 + theta_pow2
        sqrt_Delta = np.sqrt(Delta)
        Delta_pow0p25 = np.sqrt(sqrt_Delta)
        Delta_pow0p125 = np.sqrt(Delta_pow0p25)
        Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
        Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
        decay = 4.5399929762484854e-05
        dcritical_term_ddelta = Delta_pow0p875*decay
        psi_tau = np.exp(-275.0*tau_offset_pow2)
        Delta_2 = 1.0 + theta_pow2
        sqrt_Delta_2 = np.sqrt(Delta_2)
        Delta_pow0p25_2 = np.sqrt(sqrt_Delta_2)
        Delta_pow0p125_2 = np.sqrt(Delta_pow0p25_2)
        Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
        Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
        decay_2 = 3.726653172078671e-06
        dcritical_term_ddelta_2 = Delta_pow0p875_2*decay_2
        ln_Delta = np.log(Delta)
        Delta_pow0p925 = np.exp(0.925*ln_Delta)
        dcritical_term_ddelta_3 = Delta_pow0p925*decay
        ddecay_ddelta = 0.000907998595249697
        d2psi_delta_ddelta2 = 2.0*ddecay_ddelta
        inverse_Delta = 1.0/Delta
        Delta_powm0p125 = Delta_pow0p875*inverse_Delta
        dtheta_ddelta = -2.3333333333333335
        factors = 2.0*dtheta_ddelta*theta
        dDelta_ddelta = factors - 2.1
        dDelta_b_ddelta = 0.875*Delta_powm0p125*dDelta_ddelta
        d2critical_term_ddelta2 = Delta_pow0p875*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta*decay
        del (sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, theta_pow2, sqrt_Delta_2,
            Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, ln_Delta, Delta, dDelta_b_ddelta)
        ddecay_ddelta_2 = 9.316632930196678e-05
        d2psi_delta_ddelta2_2 = 2.0*ddecay_ddelta_2
        inverse_Delta_2 = 1.0/Delta_2
        Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
        dDelta_ddelta_2 = factors - 6.0
        dDelta_b_ddelta_2 = 0.875*Delta_powm0p125_2*dDelta_ddelta_2
        d2critical_term_ddelta2_2 = Delta_pow0p875_2*d2psi_delta_ddelta2_2 + 2.0*dDelta_b_ddelta_2*decay_2
        Delta_powm0p075 = Delta_pow0p925*inverse_Delta
        dDelta_b_ddelta_3 = 0.925*Delta_powm0p075*dDelta_ddelta
        d2critical_term_ddelta2_3 = Delta_pow0p925*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta_3*decay
        dtheta_dT = -dtau_dT
        dDelta_dT = 2.0*dtheta_dT*theta
        dDelta_b_dT = 0.875*Delta_powm0p125*dDelta_dT
        d2critical_term_ddelta_dT = dDelta_b_dT*decay
        dpsi_tau_dT = -550.0*dtau_dT*psi_tau*tau_offset
        dDelta_b_dT_2 = 0.875*Delta_powm0p125_2*dDelta_dT
        d2critical_term_ddelta_dT_2 = dDelta_b_dT_2*decay_2
        dDelta_b_dT_3 = 0.925*Delta_powm0p075*dDelta_dT
        d2critical_term_ddelta_dT_3 = dDelta_b_dT_3*decay
        d2Delta_ddelta_dT = 2.0*dtheta_dT*dtheta_ddelta
        Delta_powm2 = inverse_Delta*inverse_Delta
        Delta_powm1p125 = Delta_pow0p875*Delta_powm2
        d2Delta_b_ddelta_dT = (0.875*Delta_powm0p125*d2Delta_ddelta_dT -
            0.109375*Delta_powm1p125*dDelta_dT*dDelta_ddelta)
        d3critical_term_ddelta2_dT = d2psi_delta_ddelta2*dDelta_b_dT + 2.0*d2Delta_b_ddelta_dT*decay
        Delta_powm2_2 = inverse_Delta_2*inverse_Delta_2
        Delta_powm1p125_2 = Delta_pow0p875_2*Delta_powm2_2
        d2Delta_b_ddelta_dT_2 = (0.875*Delta_powm0p125_2*d2Delta_ddelta_dT -
            0.109375*Delta_powm1p125_2*dDelta_dT*dDelta_ddelta_2)
        d3critical_term_ddelta2_dT_2 = d2psi_delta_ddelta2_2*dDelta_b_dT_2 + 2.0*d2Delta_b_ddelta_dT_2*decay_2
        Delta_powm1p075 = Delta_pow0p925*Delta_powm2
        d2Delta_b_ddelta_dT_3 = (0.925*Delta_powm0p075*d2Delta_ddelta_dT -
            0.069375*Delta_powm1p075*dDelta_dT*dDelta_ddelta)
        d3critical_term_ddelta2_dT_3 = d2psi_delta_ddelta2*dDelta_b_dT_3 + 2.0*d2Delta_b_ddelta_dT_3*decay
        d2psi_tau_dT2 = (302500.0*dtau_dT_pow2*psi_tau*tau_offset_pow2 - 550.0*dtau_dT_pow2*psi_tau -
            550.0*d2tau_dT2*psi_tau*tau_offset)
        dDelta_dT_pow2 = dDelta_dT*dDelta_dT
        dtheta_dT_pow2 = dtheta_dT*dtheta_dT
        d2theta_dT2 = -d2tau_dT2
        d2Delta_dT2 = 2.0*dtheta_dT_pow2 + 2.0*d2theta_dT2*theta
        del (Delta_2, factors, dDelta_b_ddelta_2, dDelta_b_ddelta_3, dDelta_b_dT, d2Delta_b_ddelta_dT,
            dDelta_b_dT_2, d2Delta_b_ddelta_dT_2, dDelta_b_dT_3, d2Delta_b_ddelta_dT_3, dtheta_dT, theta,
            dtheta_dT_pow2)
        d2Delta_b_dT2 = 0.875*Delta_powm0p125*d2Delta_dT2 - 0.109375*Delta_powm1p125*dDelta_dT_pow2
        d3critical_term_ddelta_dT2 = d2Delta_b_dT2*decay
        d2Delta_b_dT2_2 = 0.875*Delta_powm0p125_2*d2Delta_dT2 - 0.109375*Delta_powm1p125_2*dDelta_dT_pow2
        d3critical_term_ddelta_dT2_2 = d2Delta_b_dT2_2*decay_2
        d2Delta_b_dT2_3 = 0.925*Delta_powm0p075*d2Delta_dT2 - 0.069375*Delta_powm1p075*dDelta_dT_pow2
        d3critical_term_ddelta_dT2_3 = d2Delta_b_dT2_3*decay
        d3Delta_ddelta_dT2 = 2.0*d2theta_dT2*dtheta_ddelta
        Delta_powm3 = Delta_powm2*inverse_Delta
        Delta_powm2p125 = Delta_pow0p875*Delta_powm3
        d3Delta_b_ddelta_dT2 = (0.875*Delta_powm0p125*d3Delta_ddelta_dT2 -
            0.21875*Delta_powm1p125*d2Delta_ddelta_dT*dDelta_dT -
            0.109375*Delta_powm1p125*d2Delta_dT2*dDelta_ddelta +
            0.123046875*Delta_powm2p125*dDelta_dT_pow2*dDelta_ddelta)
        d4critical_term_ddelta2_dT2 = d2Delta_b_dT2*d2psi_delta_ddelta2 + 2.0*d3Delta_b_ddelta_dT2*decay
        Delta_powm3_2 = Delta_powm2_2*inverse_Delta_2
        Delta_powm2p125_2 = Delta_pow0p875_2*Delta_powm3_2
        del (d2theta_dT2, inverse_Delta, Delta_powm2, Delta_pow0p875, Delta_powm0p125, Delta_powm1p125,
            Delta_powm2p125, d2Delta_b_dT2, d3Delta_b_ddelta_dT2, inverse_Delta_2, Delta_powm2_2,
            Delta_pow0p875_2, Delta_powm3_2)
        d3Delta_b_ddelta_dT2_2 = (0.875*Delta_powm0p125_2*d3Delta_ddelta_dT2 -
            0.21875*Delta_powm1p125_2*d2Delta_ddelta_dT*dDelta_dT -
            0.109375*Delta_powm1p125_2*d2Delta_dT2*dDelta_ddelta_2 + 0.123046875*Delta_powm2p125_2*
            dDelta_dT_pow2*dDelta_ddelta_2)
        d4critical_term_ddelta2_dT2_2 = (d2Delta_b_dT2_2*d2psi_delta_ddelta2_2 +
            2.0*d3Delta_b_ddelta_dT2_2*decay_2)
        Delta_powm2p075 = Delta_pow0p925*Delta_powm3
        d3Delta_b_ddelta_dT2_3 = (0.925*Delta_powm0p075*d3Delta_ddelta_dT2 -
            0.13875*Delta_powm1p075*d2Delta_ddelta_dT*dDelta_dT -
            0.069375*Delta_powm1p075*d2Delta_dT2*dDelta_ddelta +
            0.074578125*Delta_powm2p075*dDelta_dT_pow2*dDelta_ddelta)
        del (Delta_powm0p125_2, dDelta_ddelta_2, Delta_powm1p125_2, Delta_powm2p125_2, d2Delta_b_dT2_2,
            d3Delta_b_ddelta_dT2_2, Delta_pow0p925, Delta_powm3, dDelta_ddelta, Delta_powm0p075, dDelta_dT,
            d2Delta_ddelta_dT, Delta_powm1p075, dDelta_dT_pow2, d2Delta_dT2, d3Delta_ddelta_dT2,
            Delta_powm2p075)
        d4critical_term_ddelta2_dT2_3 = d2Delta_b_dT2_3*d2psi_delta_ddelta2 + 2.0*d3Delta_b_ddelta_dT2_3*decay
        return (0.0550686686128*dcritical_term_ddelta_2*psi_tau -
            0.666422765408*dcritical_term_ddelta*psi_tau + 0.726086323499*dcritical_term_ddelta_3*psi_tau,
            0.0550686686128*d2critical_term_ddelta2_2*psi_tau -
            0.666422765408*d2critical_term_ddelta2*psi_tau +
            0.726086323499*d2critical_term_ddelta2_3*psi_tau,
            0.0550686686128*d2critical_term_ddelta_dT_2*psi_tau -
            0.666422765408*d2critical_term_ddelta_dT*psi_tau -
            0.666422765408*dcritical_term_ddelta*dpsi_tau_dT +
            0.0550686686128*dcritical_term_ddelta_2*dpsi_tau_dT +
            0.726086323499*d2critical_term_ddelta_dT_3*psi_tau +
            0.726086323499*dcritical_term_ddelta_3*dpsi_tau_dT,
            0.0550686686128*d2critical_term_ddelta2_2*dpsi_tau_dT -
            0.666422765408*d2critical_term_ddelta2*dpsi_tau_dT -
            0.666422765408*d3critical_term_ddelta2_dT*psi_tau +
            0.0550686686128*d3critical_term_ddelta2_dT_2*psi_tau +
            0.726086323499*d2critical_term_ddelta2_3*dpsi_tau_dT +
            0.726086323499*d3critical_term_ddelta2_dT_3*psi_tau,
            0.1101373372256*d2critical_term_ddelta_dT_2*dpsi_tau_dT -
            1.332845530816*d2critical_term_ddelta_dT*dpsi_tau_dT -
            0.666422765408*d2psi_tau_dT2*dcritical_term_ddelta -
            0.666422765408*d3critical_term_ddelta_dT2*psi_tau +
            0.0550686686128*d2psi_tau_dT2*dcritical_term_ddelta_2 +
            0.0550686686128*d3critical_term_ddelta_dT2_2*psi_tau +
            1.452172646998*d2critical_term_ddelta_dT_3*dpsi_tau_dT +
            0.726086323499*d2psi_tau_dT2*dcritical_term_ddelta_3 +
            0.726086323499*d3critical_term_ddelta_dT2_3*psi_tau,
            0.1101373372256*d3critical_term_ddelta2_dT_2*dpsi_tau_dT -
            1.332845530816*d3critical_term_ddelta2_dT*dpsi_tau_dT -
            0.666422765408*d2critical_term_ddelta2*d2psi_tau_dT2 -
            0.666422765408*d4critical_term_ddelta2_dT2*psi_tau +
            0.0550686686128*d2critical_term_ddelta2_2*d2psi_tau_dT2 +
            0.0550686686128*d4critical_term_ddelta2_dT2_2*psi_tau +
            1.452172646998*d3critical_term_ddelta2_dT_3*dpsi_tau_dT +
            0.726086323499*d2critical_term_ddelta2_3*d2psi_tau_dT2 +
            0.726086323499*d4critical_term_ddelta2_dT2_3*psi_tau)

    def else_dcritical_terms_ddelta():
        return (0.0, 0.0, 0.0, 0.0, 0.0, 0.0)

    (dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_ddelta_dT,
        d3critical_terms_ddelta2_dT, d3critical_terms_ddelta_dT2,
        d4critical_terms_ddelta2_dT2) = (_branch(275.0*tau_offset_pow2 < 70.0, if_dcritical_terms_ddelta,
        (tau, tau_offset_pow2, dtau_dT, tau_offset, dtau_dT_pow2, d2tau_dT2), else_dcritical_terms_ddelta,
        ()))
    tau_pow2 = tau*tau
    sqrt_tau = np.sqrt(tau)
    tau_pow0p25 = np.sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1_2 = 2.16589615432*tau_pow1p5
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_3 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
    rho_c = 10624.9063
    inverse_rho_c = 1.0/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    Tc_2 = 647.096
    tau_2 = Tc_2*inverse_T
    tau_offset_2 = tau_2 - 1.0
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    dtau_dT_2 = -T_powm2*Tc_2
    d2tau_dT2_2 = 2.0*T_powm3*Tc_2
    dtau_dT_pow2_2 = dtau_dT_2*dtau_dT_2

    def if_dcritical_terms_ddelta_2(tau_2, tau_offset_pow2_2, dtau_dT_2, tau_offset_2, dtau_dT_pow2_2,
        d2tau_dT2_2):
        theta_2 = 1.0 - tau_2 + 0.32
        theta_pow2_2 = theta_2*theta_2
        Delta_3 = 0.2 + theta_pow2_2
        ln_Delta_2 = np.log(Delta_3)
        Delta_pow0p85 = np.exp(0.85*ln_Delta_2)
        decay_3 = 6.914400106940203e-13
        dcritical_term_ddelta_4 = Delta_pow0p85*decay_3
        psi_tau_2 = np.exp(-700.0*tau_offset_pow2_2)
        Delta_pow0p95 = np.exp(0.95*ln_Delta_2)
        decay_4 = 1.2664165549094176e-14
        dcritical_term_ddelta_5 = Delta_pow0p95*decay_4
        psi_tau_3 = np.exp(-800.0*tau_offset_pow2_2)
        ddecay_ddelta_3 = 3.872064059886514e-11
        d2psi_delta_ddelta2_3 = 2.0*ddecay_ddelta_3
        inverse_Delta_3 = 1.0/Delta_3
        Delta_powm0p15 = Delta_pow0p85*inverse_Delta_3
        dtheta_ddelta_2 = -1.0666666666666667
        dDelta_ddelta_3 = 2.0*dtheta_ddelta_2*theta_2 - 1.4
        dDelta_b_ddelta_4 = 0.85*Delta_powm0p15*dDelta_ddelta_3
        d2critical_term_ddelta2_4 = Delta_pow0p85*d2psi_delta_ddelta2_3 + 2.0*dDelta_b_ddelta_4*decay_3
        ddecay_ddelta_4 = 8.105065951420272e-13
        d2psi_delta_ddelta2_4 = 2.0*ddecay_ddelta_4
        Delta_powm0p05 = Delta_pow0p95*inverse_Delta_3
        dDelta_b_ddelta_5 = 0.95*Delta_powm0p05*dDelta_ddelta_3
        d2critical_term_ddelta2_5 = Delta_pow0p95*d2psi_delta_ddelta2_4 + 2.0*dDelta_b_ddelta_5*decay_4
        dtheta_dT_2 = -dtau_dT_2
        dDelta_dT_2 = 2.0*dtheta_dT_2*theta_2
        dDelta_b_dT_4 = 0.85*Delta_powm0p15*dDelta_dT_2
        d2critical_term_ddelta_dT_4 = dDelta_b_dT_4*decay_3
        dpsi_tau_dT_2 = -1400.0*dtau_dT_2*psi_tau_2*tau_offset_2
        dDelta_b_dT_5 = 0.95*Delta_powm0p05*dDelta_dT_2
        d2critical_term_ddelta_dT_5 = dDelta_b_dT_5*decay_4
        dpsi_tau_dT_3 = -1600.0*dtau_dT_2*psi_tau_3*tau_offset_2
        d2Delta_ddelta_dT_2 = 2.0*dtheta_dT_2*dtheta_ddelta_2
        Delta_powm2_3 = inverse_Delta_3*inverse_Delta_3
        Delta_powm1p15 = Delta_pow0p85*Delta_powm2_3
        d2Delta_b_ddelta_dT_4 = (0.85*Delta_powm0p15*d2Delta_ddelta_dT_2 -
            0.1275*Delta_powm1p15*dDelta_dT_2*dDelta_ddelta_3)
        d3critical_term_ddelta2_dT_4 = d2psi_delta_ddelta2_3*dDelta_b_dT_4 + 2.0*d2Delta_b_ddelta_dT_4*decay_3
        Delta_powm1p05 = Delta_pow0p95*Delta_powm2_3
        d2Delta_b_ddelta_dT_5 = (0.95*Delta_powm0p05*d2Delta_ddelta_dT_2 -
            0.0475*Delta_powm1p05*dDelta_dT_2*dDelta_ddelta_3)
        d3critical_term_ddelta2_dT_5 = d2psi_delta_ddelta2_4*dDelta_b_dT_5 + 2.0*d2Delta_b_ddelta_dT_5*decay_4
        d2psi_tau_dT2_2 = (1960000.0*dtau_dT_pow2_2*psi_tau_2*tau_offset_pow2_2 -
            1400.0*dtau_dT_pow2_2*psi_tau_2 - 1400.0*d2tau_dT2_2*psi_tau_2*tau_offset_2)
        dDelta_dT_pow2_2 = dDelta_dT_2*dDelta_dT_2
        dtheta_dT_pow2_2 = dtheta_dT_2*dtheta_dT_2
        d2theta_dT2_2 = -d2tau_dT2_2
        d2Delta_dT2_2 = 2.0*dtheta_dT_pow2_2 + 2.0*d2theta_dT2_2*theta_2
        del (theta_pow2_2, ln_Delta_2, Delta_3, dDelta_b_ddelta_4, dDelta_b_ddelta_5, dDelta_b_dT_4,
            d2Delta_b_ddelta_dT_4, dDelta_b_dT_5, d2Delta_b_ddelta_dT_5, dtheta_dT_2, theta_2,
            dtheta_dT_pow2_2)
        d2Delta_b_dT2_4 = 0.85*Delta_powm0p15*d2Delta_dT2_2 - 0.1275*Delta_powm1p15*dDelta_dT_pow2_2
        d3critical_term_ddelta_dT2_4 = d2Delta_b_dT2_4*decay_3
        d2psi_tau_dT2_3 = (2560000.0*dtau_dT_pow2_2*psi_tau_3*tau_offset_pow2_2 -
            1600.0*dtau_dT_pow2_2*psi_tau_3 - 1600.0*d2tau_dT2_2*psi_tau_3*tau_offset_2)
        d2Delta_b_dT2_5 = 0.95*Delta_powm0p05*d2Delta_dT2_2 - 0.0475*Delta_powm1p05*dDelta_dT_pow2_2
        d3critical_term_ddelta_dT2_5 = d2Delta_b_dT2_5*decay_4
        d3Delta_ddelta_dT2_2 = 2.0*d2theta_dT2_2*dtheta_ddelta_2
        Delta_powm3_3 = Delta_powm2_3*inverse_Delta_3
        Delta_powm2p15 = Delta_pow0p85*Delta_powm3_3
        d3Delta_b_ddelta_dT2_4 = (0.85*Delta_powm0p15*d3Delta_ddelta_dT2_2 -
            0.255*Delta_powm1p15*d2Delta_ddelta_dT_2*dDelta_dT_2 -
            0.1275*Delta_powm1p15*d2Delta_dT2_2*dDelta_ddelta_3 +
            0.146625*Delta_powm2p15*dDelta_dT_pow2_2*dDelta_ddelta_3)
        d4critical_term_ddelta2_dT2_4 = (d2Delta_b_dT2_4*d2psi_delta_ddelta2_3 +
            2.0*d3Delta_b_ddelta_dT2_4*decay_3)
        Delta_powm2p05 = Delta_pow0p95*Delta_powm3_3
        d3Delta_b_ddelta_dT2_5 = (0.95*Delta_powm0p05*d3Delta_ddelta_dT2_2 -
            0.095*Delta_powm1p05*d2Delta_ddelta_dT_2*dDelta_dT_2 -
            0.0475*Delta_powm1p05*d2Delta_dT2_2*dDelta_ddelta_3 +
            0.049875*Delta_powm2p05*dDelta_dT_pow2_2*dDelta_ddelta_3)
        del (d2theta_dT2_2, inverse_Delta_3, Delta_powm2_3, Delta_pow0p85, Delta_powm0p15, Delta_powm1p15,
            Delta_powm2p15, d2Delta_b_dT2_4, d3Delta_b_ddelta_dT2_4, Delta_pow0p95, Delta_powm3_3,
            dDelta_ddelta_3, Delta_powm0p05, dDelta_dT_2, d2Delta_ddelta_dT_2, Delta_powm1p05,
            dDelta_dT_pow2_2, d2Delta_dT2_2, d3Delta_ddelta_dT2_2, Delta_powm2p05)
        d4critical_term_ddelta2_dT2_5 = (d2Delta_b_dT2_5*d2psi_delta_ddelta2_4 +
            2.0*d3Delta_b_ddelta_dT2_5*decay_4)
        return (0.31806110878444*dcritical_term_ddelta_5*psi_tau_3 -
            0.14874640856724*dcritical_term_ddelta_4*psi_tau_2,
            0.31806110878444*d2critical_term_ddelta2_5*psi_tau_3 -
            0.14874640856724*d2critical_term_ddelta2_4*psi_tau_2,
            0.31806110878444*d2critical_term_ddelta_dT_5*psi_tau_3 -
            0.14874640856724*d2critical_term_ddelta_dT_4*psi_tau_2 -
            0.14874640856724*dcritical_term_ddelta_4*dpsi_tau_dT_2 +
            0.31806110878444*dcritical_term_ddelta_5*dpsi_tau_dT_3,
            0.31806110878444*d2critical_term_ddelta2_5*dpsi_tau_dT_3 -
            0.14874640856724*d2critical_term_ddelta2_4*dpsi_tau_dT_2 -
            0.14874640856724*d3critical_term_ddelta2_dT_4*psi_tau_2 +
            0.31806110878444*d3critical_term_ddelta2_dT_5*psi_tau_3,
            0.63612221756888*d2critical_term_ddelta_dT_5*dpsi_tau_dT_3 -
            0.29749281713448*d2critical_term_ddelta_dT_4*dpsi_tau_dT_2 -
            0.14874640856724*d2psi_tau_dT2_2*dcritical_term_ddelta_4 -
            0.14874640856724*d3critical_term_ddelta_dT2_4*psi_tau_2 +
            0.31806110878444*d2psi_tau_dT2_3*dcritical_term_ddelta_5 +
            0.31806110878444*d3critical_term_ddelta_dT2_5*psi_tau_3,
            0.63612221756888*d3critical_term_ddelta2_dT_5*dpsi_tau_dT_3 -
            0.29749281713448*d3critical_term_ddelta2_dT_4*dpsi_tau_dT_2 -
            0.14874640856724*d2critical_term_ddelta2_4*d2psi_tau_dT2_2 -
            0.14874640856724*d4critical_term_ddelta2_dT2_4*psi_tau_2 +
            0.31806110878444*d2critical_term_ddelta2_5*d2psi_tau_dT2_3 +
            0.31806110878444*d4critical_term_ddelta2_dT2_5*psi_tau_3)

    def else_dcritical_terms_ddelta_2():
        return (0.0, 0.0, 0.0, 0.0, 0.0, 0.0)

    (dcritical_terms_ddelta_2, d2critical_terms_ddelta2_2, d2critical_terms_ddelta_dT_2,
        d3critical_terms_ddelta2_dT_2, d3critical_terms_ddelta_dT2_2,
        d4critical_terms_ddelta2_dT2_2) = (_branch(700.0*tau_offset_pow2_2 < 70.0,
        if_dcritical_terms_ddelta_2, (tau_2, tau_offset_pow2_2, dtau_dT_2, tau_offset_2, dtau_dT_pow2_2,
        d2tau_dT2_2), else_dcritical_terms_ddelta_2, ()))
    inverse_tau = 1.0/tau_2
    sqrt_tau_2 = np.sqrt(tau_2)
    tau_powm0p5 = inverse_tau*sqrt_tau_2
    tau_pow0p25_2 = np.sqrt(sqrt_tau_2)
    tau_pow0p125 = np.sqrt(tau_pow0p25_2)
    tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
    tau_pow0p875 = tau_pow0p125*tau_pow0p75_2
    del (tau_offset, tau_offset_pow2, tau_pow0p25, tau_pow3, dcritical_terms_ddelta, tau_factor1,
        tau_factor1_3, dalpha_r_ddelta, tau_offset_2, tau_offset_pow2_2, tau_pow0p25_2, tau_pow0p125)
    tau_factor1_4 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau_2 + 7.8957634722828*tau_pow0p875
    tau_pow2_2 = tau_2*tau_2
    tau_pow3_2 = tau_2*tau_pow2_2
    tau_pow6_2 = tau_pow3_2*tau_pow3_2
    tau_pow12 = tau_pow6_2*tau_pow6_2
    tau_pow4 = tau_pow2_2*tau_pow2_2
    tau_factor1_5 = 0.20433810950965*tau_pow6_2 - 6.6212605039687e-05*tau_pow12 - 0.66856572307965*tau_pow4
    tau_pow7 = tau_2*tau_pow6_2
    tau_factor1_6 = -0.10793600908932*tau_pow7
    dalpha_r_ddelta_2 = dcritical_terms_ddelta_2 + tau_factor1_4 + tau_factor1_5 + tau_factor1_6
    rho_c_2 = 17873.727995609
    inverse_rho_c_2 = 1.0/rho_c_2
    B_2 = dalpha_r_ddelta_2*inverse_rho_c_2
    decay_5 = 0.12310449641126434
    Tc_3 = 643.847
    tau_3 = Tc_3*inverse_T
    tau_offset_3 = tau_3 - 1.5414
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell = np.exp(-0.42*tau_offset_pow2_3)
    ln_tau = np.log(tau_3)
    tau_pow0p4553 = np.exp(0.4553*ln_tau)
    tau_pow2_3 = tau_3*tau_3
    tau_pow3_3 = tau_3*tau_pow2_3
    tau_pow3p455 = tau_pow0p4553*tau_pow3_3
    tau_factor1_7 = -0.04561106*bell*tau_pow3p455
    decay_6 = 0.5972658518412562
    tau_offset_4 = tau_3 - 1.7385
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_2 = np.exp(-1.2888*tau_offset_pow2_4)
    tau_pow0p5745 = np.exp(0.5745*ln_tau)
    tau_pow1p575 = tau_3*tau_pow0p5745
    tau_factor1_8 = 8.6000607*bell_2*tau_pow1p575
    decay_7 = 0.5445643682014434
    tau_offset_5 = tau_3 - 2.7242
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5
    bell_3 = np.exp(-0.3673*tau_offset_pow2_5)
    tau_pow0p8106 = np.exp(0.8106*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3_3
    tau_factor1_9 = 16.44769*bell_3*tau_pow3p811
    decay_8 = 0.2953432091040552
    tau_offset_6 = tau_3 - 3.5321
    tau_offset_pow2_6 = tau_offset_6*tau_offset_6
    bell_4 = np.exp(-0.9504*tau_offset_pow2_6)
    tau_pow0p895 = np.exp(0.895*ln_tau)
    tau_pow4_2 = tau_pow2_3*tau_pow2_3
    tau_pow4p895 = tau_pow0p895*tau_pow4_2
    tau_factor1_10 = 2.7039336*bell_4*tau_pow4p895
    decay_9 = 0.32013822594641167
    tau_offset_7 = tau_3 - 2.5617
    tau_offset_pow2_7 = tau_offset_7*tau_offset_7
    bell_5 = np.exp(-0.9465*tau_offset_pow2_7)
    tau_pow0p62 = np.exp(0.62*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2_3
    tau_factor1_11 = 5.19652*bell_5*tau_pow2p62
    decay_10 = 4.722467324374456e-08
    tau_offset_8 = tau_3 - 1.0491
    tau_offset_pow2_8 = tau_offset_8*tau_offset_8
    bell_6 = np.exp(-1177.0*tau_offset_pow2_8)
    tau_pow0p9 = np.exp(0.9*ln_tau)
    tau_pow1p9 = tau_3*tau_pow0p9
    tau_factor1_12 = 0.4210974*bell_6*tau_pow1p9
    decay_11 = 5.0067593517113596e-08
    tau_offset_9 = tau_3 - 1.0486
    tau_offset_pow2_9 = tau_offset_9*tau_offset_9
    bell_7 = np.exp(-1167.0*tau_offset_pow2_9)
    tau_pow0p32 = np.exp(0.32*ln_tau)
    tau_pow4p32 = tau_pow0p32*tau_pow4_2
    tau_factor1_13 = -0.3919211*bell_7*tau_pow4p32
    tau_pow0p9369 = np.exp(0.9369*ln_tau)
    tau_pow0p6555 = np.exp(0.6555*ln_tau)
    tau_factor1_14 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
    tau_pow0p9515 = np.exp(0.9515*ln_tau)
    tau_pow3p951 = tau_pow0p9515*tau_pow3_3
    tau_factor1_15 = -0.12520357*tau_pow3p951
    tau_pow0p366 = np.exp(0.366*ln_tau)
    tau_pow2p366 = tau_pow0p366*tau_pow2_3
    tau_pow0p6 = np.exp(0.6*ln_tau)
    tau_pow4p6 = tau_pow0p6*tau_pow4_2
    tau_factor1_16 = -0.69183515*tau_pow2p366 - 5.553915*tau_pow4p6
    dalpha_r_ddelta_3 = (decay_5*tau_factor1_7 + decay_6*tau_factor1_8 + decay_7*tau_factor1_9 +
        decay_8*tau_factor1_10 + decay_9*tau_factor1_11 + decay_10*tau_factor1_12 + decay_11*tau_factor1_13 +
        tau_factor1_14 + tau_factor1_15 + tau_factor1_16)
    rho_c_3 = 17775.55
    inverse_rho_c_3 = 1.0/rho_c_3
    B_3 = dalpha_r_ddelta_3*inverse_rho_c_3
    decay_12 = 2.061153622438558e-09
    Tc_4 = 126.192
    tau_4 = Tc_4*inverse_T
    tau_offset_10 = tau_4 - 1.16
    tau_offset_pow2_10 = tau_offset_10*tau_offset_10
    bell_8 = np.exp(-325.0*tau_offset_pow2_10)
    tau_factor1_17 = 19.6688194015*bell_8 - 20.911560073*bell_8*tau_4
    sqrt_tau_3 = np.sqrt(tau_4)
    tau_pow0p25_3 = np.sqrt(sqrt_tau_3)
    tau_pow0p125_2 = np.sqrt(tau_pow0p25_3)
    tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
    tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
    del (tau_pow12, dcritical_terms_ddelta_2, tau_factor1_4, tau_factor1_6, dalpha_r_ddelta_2, tau_pow3p951,
        tau_pow2p366, tau_pow4p6, tau_factor1_14, tau_factor1_16, dalpha_r_ddelta_3, tau_pow0p125_2)
    tau_factor1_18 = 0.924803575275*tau_pow0p25_3 - 0.492448489428*tau_pow0p875_2
    tau_pow2_4 = tau_4*tau_4
    tau_factor1_19 = 0.564857472498*sqrt_tau_3 - 0.481395031883*tau_pow2_4 - 1.61720005987*tau_pow0p75_3
    tau_pow4_3 = tau_pow2_4*tau_pow2_4
    tau_factor1_20 = -0.0435762336045*tau_pow4_3
    dalpha_r_ddelta_4 = decay_12*tau_factor1_17 + tau_factor1_18 + tau_factor1_19 + tau_factor1_20
    rho_c_4 = 11183.9
    inverse_rho_c_4 = 1.0/rho_c_4
    B_4 = dalpha_r_ddelta_4*inverse_rho_c_4
    Tc_5 = 154.581
    tau_5 = Tc_5*inverse_T
    sqrt_tau_4 = np.sqrt(tau_5)
    tau_pow1p5_2 = sqrt_tau_4*tau_5
    tau_pow2_5 = tau_5*tau_5
    tau_pow2p5 = sqrt_tau_4*tau_pow2_5
    tau_factor1_21 = 0.3983768749 - 1.846157454*tau_pow1p5_2 + 0.4183473197*tau_pow2p5
    tau_pow4_4 = tau_pow2_5*tau_pow2_5
    tau_pow5 = tau_5*tau_pow4_4
    tau_pow3_4 = tau_5*tau_pow2_5
    tau_pow6_3 = tau_pow3_4*tau_pow3_4
    tau_factor1_22 = 0.08735941958*tau_pow6_3 - 0.2127082589*tau_pow5
    dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
    rho_c_5 = 13630.0
    inverse_rho_c_5 = 1.0/rho_c_5
    B_5 = dalpha_r_ddelta_5*inverse_rho_c_5
    decay_13 = 0.9881702245699461
    Tc_6 = 33.145
    tau_6 = Tc_6*inverse_T
    tau_offset_11 = tau_6 - 1.3444
    tau_offset_pow2_11 = tau_offset_11*tau_offset_11
    bell_9 = np.exp(-0.2245*tau_offset_pow2_11)
    ln_tau_2 = np.log(tau_6)
    tau_pow0p646 = np.exp(0.646*ln_tau_2)
    tau_pow2_6 = tau_6*tau_6
    tau_pow4_5 = tau_pow2_6*tau_pow2_6
    tau_pow5_2 = tau_6*tau_pow4_5
    tau_pow5p646 = tau_pow0p646*tau_pow5_2
    tau_factor1_23 = 0.0226312*bell_9*tau_pow5p646
    decay_14 = 0.32467084320803385
    tau_offset_12 = tau_6 - 0.7204
    tau_offset_pow2_12 = tau_offset_12*tau_offset_12
    bell_10 = np.exp(-0.2785*tau_offset_pow2_12)
    tau_pow0p249 = np.exp(0.249*ln_tau_2)
    tau_pow3_5 = tau_6*tau_pow2_6
    tau_pow6_4 = tau_pow3_5*tau_pow3_5
    tau_pow7_2 = tau_6*tau_pow6_4
    tau_pow7p249 = tau_pow0p249*tau_pow7_2
    tau_factor1_24 = -0.0231752*bell_10*tau_pow7p249
    decay_15 = 0.011808612887993696
    tau_offset_13 = tau_6 - 1.5445
    tau_offset_pow2_13 = tau_offset_13*tau_offset_13
    bell_11 = np.exp(-0.3967*tau_offset_pow2_13)
    tau_pow0p986 = np.exp(0.986*ln_tau_2)
    tau_pow2p986 = tau_pow0p986*tau_pow2_6
    tau_factor1_25 = 0.0557346*bell_11*tau_pow2p986
    tau_pow0p6844 = np.exp(0.6844*ln_tau_2)
    tau_pow0p989 = np.exp(0.989*ln_tau_2)
    tau_pow0p489 = np.exp(0.489*ln_tau_2)
    tau_factor1_26 = 2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 + 4.52059*tau_pow0p489
    tau_pow0p754 = np.exp(0.754*ln_tau_2)
    tau_pow1p754 = tau_6*tau_pow0p754
    tau_factor1_27 = -0.777414*tau_pow1p754
    dalpha_r_ddelta_6 = (decay_13*tau_factor1_23 + decay_14*tau_factor1_24 + decay_15*tau_factor1_25 +
        tau_factor1_26 + tau_factor1_27)
    rho_c_6 = 15508.0
    inverse_rho_c_6 = 1.0/rho_c_6
    B_6 = dalpha_r_ddelta_6*inverse_rho_c_6
    ddecay_ddelta_5 = 3.398683404233271e-16
    Tc_7 = 190.564
    tau_7 = Tc_7*inverse_T
    tau_offset_14 = tau_7 - 1.11
    tau_offset_pow2_14 = tau_offset_14*tau_offset_14
    bell_12 = np.exp(-250.0*tau_offset_pow2_14)
    tau_pow2_7 = tau_7*tau_7
    tau_factor0 = 12.71069467*bell_12*tau_7 - 6.287171518*bell_12 - 6.423953466*bell_12*tau_pow2_7
    inverse_tau_2 = 1.0/tau_7
    sqrt_tau_5 = np.sqrt(tau_7)
    tau_powm0p5_2 = inverse_tau_2*sqrt_tau_5
    tau_factor1_28 = 0.04367901028*tau_powm0p5_2 - 1.765577859*tau_7 + 0.6709236199*sqrt_tau_5
    tau_factor1_29 = 0.1830487909 - 0.4289363877*tau_pow2_7 + 0.1511883679*tau_7
    tau_pow4_6 = tau_pow2_7*tau_pow2_7
    tau_pow5_3 = tau_7*tau_pow4_6
    tau_factor1_30 = -0.01932040831*tau_pow5_3
    dalpha_r_ddelta_7 = ddecay_ddelta_5*tau_factor0 + tau_factor1_28 + tau_factor1_29 + tau_factor1_30
    del (tau_factor1_18, tau_factor1_20, dalpha_r_ddelta_4, tau_pow6_3, tau_factor1_21, tau_factor1_22,
        dalpha_r_ddelta_5, tau_pow7_2, tau_pow1p754, tau_factor1_26, dalpha_r_ddelta_6, tau_factor1_28,
        tau_factor1_30)
    rho_c_7 = 10139.128
    inverse_rho_c_7 = 1.0/rho_c_7
    B_7 = dalpha_r_ddelta_7*inverse_rho_c_7
    Tc_8 = 150.687
    tau_8 = Tc_8*inverse_T
    tau_offset_15 = tau_8 - 1.14
    tau_offset_pow2_15 = tau_offset_15*tau_offset_15
    bell_13 = np.exp(-375.0*tau_offset_pow2_15)
    tau_factor1_31 = -0.69251908270028*bell_13*tau_8
    sqrt_tau_6 = np.sqrt(tau_8)
    tau_pow0p25_4 = np.sqrt(sqrt_tau_6)
    tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
    tau_pow2_8 = tau_8*tau_8
    tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
    tau_pow4_7 = tau_pow2_8*tau_pow2_8
    tau_factor1_32 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 - 1.682011565409*tau_8 -
        0.1202480460094*tau_pow4_7 + 0.70514805167298*tau_pow0p25_4)
    tau_pow3_6 = tau_8*tau_pow2_8
    tau_pow3p5 = sqrt_tau_6*tau_pow3_6
    tau_factor1_33 = 0.33230017695794*tau_pow3p5 - 0.32181391750702*tau_pow3_6
    dalpha_r_ddelta_8 = decay_12*tau_factor1_31 + tau_factor1_32 + tau_factor1_33
    rho_c_8 = 13407.429658556
    inverse_rho_c_8 = 1.0/rho_c_8
    B_8 = dalpha_r_ddelta_8*inverse_rho_c_8
    Tc_9 = 132.86
    tau_9 = Tc_9*inverse_T
    sqrt_tau_7 = np.sqrt(tau_9)
    tau_pow0p25_5 = np.sqrt(sqrt_tau_7)
    tau_pow0p125_3 = np.sqrt(tau_pow0p25_5)
    tau_pow1p125 = tau_9*tau_pow0p125_3
    tau_pow1p5_3 = sqrt_tau_7*tau_9
    tau_factor1_34 = 0.90554*tau_pow0p25_5 - 2.4515*tau_pow1p125 + 0.53149*tau_pow1p5_3
    tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
    tau_pow2_9 = tau_9*tau_9
    tau_pow3_7 = tau_9*tau_pow2_9
    tau_pow3p625 = tau_pow0p625*tau_pow3_7
    tau_factor1_35 = -0.12778*tau_pow3p625
    dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
    rho_c_9 = 10850.0
    inverse_rho_c_9 = 1.0/rho_c_9
    B_9 = dalpha_r_ddelta_9*inverse_rho_c_9
    B1 = (np.where(fluid == "CO2", B, np.where(fluid == "H2O", B_2, np.where(fluid == "D2O", B_3,
        np.where(fluid == "N2", B_4, np.where(fluid == "O2", B_5, np.where(fluid == "H2", B_6, np.where(fluid
        == "CH4", B_7, np.where(fluid == "Ar", B_8, np.where(fluid == "CO", B_9, np.nan))))))))))
    del (dalpha_r_ddelta_7, tau_pow3p5, tau_factor1_32, dalpha_r_ddelta_8, tau_pow1p125, tau_pow1p5_3,
        tau_pow3_7, tau_pow3p625, tau_factor1_34, tau_factor1_35, dalpha_r_ddelta_9, B, B_2, B_3, B_4, B_5,
        B_6, B_7, B_8, B_9)
    has_cross1 = HAS_CROSS_OF[fluid]
    is_water1 = IS_WATER_OF[fluid]
    terms = 1.0 - 2.0*has_cross1*is_water1
    T_powm4 = T_powm2*T_powm2
    T_powm5 = T_powm4*inverse_T
    T_powm10 = T_powm5*T_powm5
    T_powm11 = T_powm10*inverse_T
    sqrt_T = np.sqrt(T)
    T_powm10p5 = T_powm11*sqrt_T
    T_powm6 = T_powm3*T_powm3
    T_powm0p5 = inverse_T*sqrt_T
    B_cross = (1.521e-05 - 3.9482e+19*T_powm10p5 - 13017000000.0*T_powm6 - 0.053454*inverse_T -
        2234.6*T_powm3 + 0.0014972*T_powm0p5)
    ln_T = np.log(T)
    T_pow0p43 = np.exp(0.43*ln_T)
    T_powm0p57 = T_pow0p43*inverse_T
    T_pow0p34 = np.exp(0.34*ln_T)
    T_powm3p66 = T_pow0p34*T_powm4
    T_pow0p53 = np.exp(0.53*ln_T)
    T_powm1p47 = T_pow0p53*T_powm2
    T_pow0p67 = np.exp(0.67*ln_T)
    T_powm0p33 = T_pow0p67*inverse_T
    B_cross_2 = (0.0007161612046066901*T_powm0p33 - 0.0025335710830947807*T_powm0p57 -
        3234.543804981681*T_powm3p66 - 0.16925435443616516*T_powm1p47)
    T_powm1p5 = T_powm2*sqrt_T
    T_pow0p79 = np.exp(0.79*ln_T)
    T_powm3p21 = T_pow0p79*T_powm4
    T_pow0p74 = np.exp(0.74*ln_T)
    T_powm2p26 = T_pow0p74*T_powm3
    T_powm0p21 = T_pow0p79*inverse_T
    B_cross_3 = (9.451144469356114*T_powm2p26 - 0.25041*T_powm1p5 - 491.2814555262194*T_powm3p21 +
        8.692246632816668e-05*T_powm0p21)
    del (has_cross1, T_powm10, T_powm11, T_powm10p5, T_powm0p5, T_powm0p57, T_powm3p66, T_powm1p47,
        T_powm0p33, T_powm3p21, T_powm2p26, T_powm0p21)
    T_pow0p4 = np.exp(0.4*ln_T)
    T_powm0p6 = T_pow0p4*inverse_T
    T_pow0p8 = np.exp(0.8*ln_T)
    T_powm0p2 = T_pow0p8*inverse_T
    B_cross_4 = (0.00027434823604947635*T_powm0p2 - 297.63*T_powm3 - 2.3586*T_powm2 -
        0.003209725693372247*T_powm0p6)
    B_with_water1 = (np.where(fluid == "CO2", B_cross, np.where(fluid == "H2O", 0.0, np.where(fluid == "D2O",
        0.0, np.where(fluid == "N2", B_cross_2, np.where(fluid == "O2", 0.0, np.where(fluid == "H2",
        B_cross_3, np.where(fluid == "CH4", B_cross_4, np.where(fluid == "Ar", 0.0, np.where(fluid == "CO",
        0.0, np.nan))))))))))
    B_hat_row1 = B1*terms + 2.0*B_with_water1*is_water1
    tau_offset_16 = tau - 1.19
    tau_offset_pow2_16 = tau_offset_16*tau_offset_16
    bell_14 = np.exp(-300.0*tau_offset_pow2_16)
    tau_offset_17 = tau - 1.16
    tau_offset_pow2_17 = tau_offset_17*tau_offset_17
    bell_15 = np.exp(-325.0*tau_offset_pow2_17)
    tau_factor2 = 26641.5691493*bell_14 - 213.654886883*bell_15*tau - 24027.2122046*bell_14*tau
    d2polynomial_ddelta2 = 2.0*tau_factor2
    decay_16 = 1.3887943864964021e-11
    tau_factor2_2 = 1.58417351097*tau_pow1p5
    d2polynomial_ddelta2_2 = 2.0*tau_factor2_2
    del (ln_T, T_powm0p6, T_powm0p2, B_cross, B_cross_2, B_cross_3, B_cross_4, B1, B_with_water1,
        tau_factor2, tau_pow1p5, tau_factor2_2)
    tau_pow7_3 = tau*tau_pow6
    tau_factor2_3 = -0.0218101212895*tau_pow7_3
    d2polynomial_ddelta2_3 = 2.0*tau_factor2_3
    tau_factor2_4 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
    d2polynomial_ddelta2_4 = 2.0*tau_factor2_4
    d2alpha_r_ddelta2 = (d2polynomial_ddelta2*decay_16 - 2.0*tau_factor1_2 + d2critical_terms_ddelta2 +
        d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3 + d2polynomial_ddelta2_4)
    d2Z_ddelta2 = 2.0*d2alpha_r_ddelta2
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = 0.5*d2Z_ddelta2*rho_c_powm2
    tau_pow5_4 = tau_2*tau_pow4
    tau_factor2_5 = -0.25709043003438*tau_pow5_4 - 0.19232721156002*tau_2
    d2polynomial_ddelta2_5 = 2.0*tau_factor2_5
    del (tau_pow7_3, tau_factor2_3, tau_factor2_4, d2critical_terms_ddelta2, tau_factor1_2,
        d2polynomial_ddelta2, d2polynomial_ddelta2_2, d2polynomial_ddelta2_3, d2polynomial_ddelta2_4,
        d2alpha_r_ddelta2, d2Z_ddelta2, tau_factor2_5)
    tau_pow10 = tau_pow5_4*tau_pow5_4
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_2*tau_pow8
    tau_factor2_6 = 0.017611491008752*tau_2 - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
    d2polynomial_ddelta2_6 = 2.0*tau_factor2_6
    tau_factor2_7 = 0.31802509345418*sqrt_tau_2 - 0.26145533859358*tau_pow0p75_2
    d2polynomial_ddelta2_7 = 2.0*tau_factor2_7
    d2alpha_r_ddelta2_2 = (d2critical_terms_ddelta2_2 - 2.0*tau_factor1_5 + d2polynomial_ddelta2_5 +
        d2polynomial_ddelta2_6 + d2polynomial_ddelta2_7)
    d2Z_ddelta2_2 = 2.0*d2alpha_r_ddelta2_2
    rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
    C_2 = 0.5*d2Z_ddelta2_2*rho_c_powm2_2
    tau_offset_18 = tau_3 - 2.4552
    tau_offset_pow2_18 = tau_offset_18*tau_offset_18
    bell_16 = np.exp(-7.8318*tau_offset_pow2_18)
    tau_pow0p43 = np.exp(0.43*ln_tau)
    tau_pow1p43 = tau_3*tau_pow0p43
    tau_factor2_8 = 37.563747*bell_16*tau_pow1p43
    d2polynomial_ddelta2_8 = 2.0*tau_factor2_8
    decay_17 = 0.01370759506324127
    tau_offset_19 = tau_3 - 0.8319
    tau_offset_pow2_19 = tau_offset_19*tau_offset_19
    bell_17 = np.exp(-3.3281*tau_offset_pow2_19)
    tau_pow0p587 = np.exp(0.587*ln_tau)
    tau_pow1p587 = tau_3*tau_pow0p587
    tau_factor2_9 = -1.7760776*bell_17*tau_pow1p587
    d2polynomial_ddelta2_9 = 2.0*tau_factor2_9
    decay_18 = 0.9678723525463385
    tau_offset_20 = tau_3 - 1.35
    tau_offset_pow2_20 = tau_offset_20*tau_offset_20
    bell_18 = np.exp(-7.1753*tau_offset_pow2_20)
    tau_pow0p79 = np.exp(0.79*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3_3
    tau_factor2_10 = 2.2092464*bell_18*tau_pow3p79
    d2polynomial_ddelta2_10 = 2.0*tau_factor2_10
    del (tau_factor2_6, tau_factor2_7, d2critical_terms_ddelta2_2, tau_factor1_5, d2polynomial_ddelta2_5,
        d2polynomial_ddelta2_6, d2polynomial_ddelta2_7, d2alpha_r_ddelta2_2, d2Z_ddelta2_2, tau_factor2_8,
        tau_factor2_9, tau_factor2_10)
    decay_19 = 0.644866547566124
    ddecay_ddelta_6 = 0.27634320576343774
    ddecay_ddelta_7 = 1.0609223172736753
    ddecay_ddelta_8 = 0.9712968786273213
    ddecay_ddelta_9 = 0.7587270169310593
    ddecay_ddelta_10 = 0.7531513254292288
    ddecay_ddelta_11 = 1.6791785115330635e-06
    ddecay_ddelta_12 = 1.7742823514716385e-06
    tau_pow0p2 = np.exp(0.2*ln_tau)
    tau_factor2_11 = -0.035947024*tau_pow0p2
    d2polynomial_ddelta2_11 = 2.0*tau_factor2_11
    tau_pow0p4644 = np.exp(0.4644*ln_tau)
    tau_pow5_5 = tau_3*tau_pow4_2
    tau_pow5p464 = tau_pow0p4644*tau_pow5_5
    tau_factor2_12 = -9.3617287*tau_pow5p464
    d2polynomial_ddelta2_12 = 2.0*tau_factor2_12
    tau_pow0p7017 = np.exp(0.7017*ln_tau)
    tau_pow0p561 = np.exp(0.561*ln_tau)
    tau_factor2_13 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
    d2polynomial_ddelta2_13 = 2.0*tau_factor2_13
    d2alpha_r_ddelta2_3 = (d2polynomial_ddelta2_8*decay_17 - 2.0*tau_factor1_15 +
        d2polynomial_ddelta2_9*decay_18 + d2polynomial_ddelta2_10*decay_19 +
        2.0*ddecay_ddelta_6*tau_factor1_7 + 2.0*ddecay_ddelta_7*tau_factor1_8 +
        2.0*ddecay_ddelta_8*tau_factor1_9 + 2.0*ddecay_ddelta_9*tau_factor1_10 +
        2.0*ddecay_ddelta_10*tau_factor1_11 + 2.0*ddecay_ddelta_11*tau_factor1_12 +
        2.0*ddecay_ddelta_12*tau_factor1_13 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 +
        d2polynomial_ddelta2_13)
    del (tau_factor2_11, tau_pow5_5, tau_pow5p464, tau_factor2_12, ln_tau, tau_factor2_13, tau_factor1_7,
        tau_factor1_8, tau_factor1_9, tau_factor1_10, tau_factor1_11, tau_factor1_12, tau_factor1_13,
        tau_factor1_15, d2polynomial_ddelta2_8, d2polynomial_ddelta2_9, d2polynomial_ddelta2_10,
        d2polynomial_ddelta2_11, d2polynomial_ddelta2_12, d2polynomial_ddelta2_13)
    d2Z_ddelta2_3 = 2.0*d2alpha_r_ddelta2_3
    rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
    C_3 = 0.5*d2Z_ddelta2_3*rho_c_powm2_3
    tau_offset_21 = tau_4 - 1.25
    tau_offset_pow2_21 = tau_offset_21*tau_offset_21
    bell_19 = np.exp(-275.0*tau_offset_pow2_21)
    tau_pow3_8 = tau_4*tau_pow2_4
    tau_factor2_14 = 2627.67566274*bell_19*tau_pow3_8
    d2polynomial_ddelta2_14 = 2.0*tau_factor2_14
    ddecay_ddelta_13 = 8.244614489754232e-08
    tau_pow6_5 = tau_pow3_8*tau_pow3_8
    tau_factor2_15 = -0.0723174889316*tau_pow6_5
    d2polynomial_ddelta2_15 = 2.0*tau_factor2_15
    tau_factor2_16 = 0.661883336938*sqrt_tau_3 - 1.92902649201*tau_pow0p875_2
    d2polynomial_ddelta2_16 = 2.0*tau_factor2_16
    d2alpha_r_ddelta2_4 = (d2polynomial_ddelta2_14*decay_16 - 2.0*tau_factor1_19 +
        2.0*ddecay_ddelta_13*tau_factor1_17 + d2polynomial_ddelta2_15 + d2polynomial_ddelta2_16)
    d2Z_ddelta2_4 = 2.0*d2alpha_r_ddelta2_4
    del (d2alpha_r_ddelta2_3, d2Z_ddelta2_3, tau_factor2_14, tau_pow6_5, tau_factor2_15, tau_factor2_16,
        tau_factor1_17, tau_factor1_19, d2polynomial_ddelta2_14, d2polynomial_ddelta2_15,
        d2polynomial_ddelta2_16, d2alpha_r_ddelta2_4)
    rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
    C_4 = 0.5*d2Z_ddelta2_4*rho_c_powm2_4
    tau_pow5p5 = sqrt_tau_4*tau_pow5
    tau_pow3p5_2 = sqrt_tau_4*tau_pow3_4
    tau_factor2_17 = 0.127550919*tau_pow3p5_2 - 0.09067701064*tau_pow5p5
    d2polynomial_ddelta2_17 = 2.0*tau_factor2_17
    tau_pow10_2 = tau_pow5*tau_pow5
    tau_pow11 = tau_5*tau_pow10_2
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor2_18 = -2.626173276e-05*tau_pow22
    d2polynomial_ddelta2_18 = 2.0*tau_factor2_18
    inverse_tau_3 = 1.0/tau_5
    tau_powm0p5_3 = inverse_tau_3*sqrt_tau_4
    tau_factor2_19 = 0.03017891294*tau_pow2_5 + 0.02370620711*tau_powm0p5_3 + 0.09771730573*tau_pow1p5_2
    d2polynomial_ddelta2_19 = 2.0*tau_factor2_19
    d2alpha_r_ddelta2_5 = d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 + d2polynomial_ddelta2_19
    d2Z_ddelta2_5 = 2.0*d2alpha_r_ddelta2_5
    del (d2Z_ddelta2_4, tau_pow5p5, tau_factor2_17, tau_pow11, tau_pow22, tau_factor2_18, tau_pow2_5,
        tau_factor2_19, d2polynomial_ddelta2_17, d2polynomial_ddelta2_18, d2polynomial_ddelta2_19,
        d2alpha_r_ddelta2_5)
    rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
    C_5 = 0.5*d2Z_ddelta2_5*rho_c_powm2_5
    tau_offset_22 = tau_6 - 0.7164
    tau_offset_pow2_22 = tau_offset_22*tau_offset_22
    bell_20 = np.exp(-0.171*tau_offset_pow2_22)
    tau_pow0p187 = np.exp(0.187*ln_tau_2)
    tau_pow4p187 = tau_pow0p187*tau_pow4_5
    tau_factor2_20 = -0.0211716*bell_20*tau_pow4p187
    d2polynomial_ddelta2_20 = 2.0*tau_factor2_20
    decay_20 = 0.02189185432455927
    ddecay_ddelta_14 = 0.15076315482218752
    ddecay_ddelta_15 = 1.090257678326306
    ddecay_ddelta_16 = 0.06307768958818351
    tau_pow0p1444 = np.exp(0.1444*ln_tau_2)
    tau_pow1p144 = tau_6*tau_pow0p1444
    tau_pow0p803 = np.exp(0.803*ln_tau_2)
    tau_factor2_21 = 0.732564*tau_pow0p803 - 1.34086*tau_pow1p144
    d2polynomial_ddelta2_21 = 2.0*tau_factor2_21
    d2alpha_r_ddelta2_6 = (d2polynomial_ddelta2_20*decay_20 - 2.0*tau_factor1_27 +
        2.0*ddecay_ddelta_14*tau_factor1_23 + 2.0*ddecay_ddelta_15*tau_factor1_24 +
        2.0*ddecay_ddelta_16*tau_factor1_25 + d2polynomial_ddelta2_21)
    d2Z_ddelta2_6 = 2.0*d2alpha_r_ddelta2_6
    del (d2Z_ddelta2_5, tau_factor2_20, ln_tau_2, tau_pow1p144, tau_factor2_21, tau_factor1_23,
        tau_factor1_24, tau_factor1_25, tau_factor1_27, d2polynomial_ddelta2_20, d2polynomial_ddelta2_21,
        d2alpha_r_ddelta2_6)
    rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
    C_6 = 0.5*d2Z_ddelta2_6*rho_c_powm2_6
    d2decay_ddelta2 = 2.6849598893442843e-14
    tau_offset_23 = tau_7 - 1.07
    tau_offset_pow2_23 = tau_offset_23*tau_offset_23
    bell_21 = np.exp(-200.0*tau_offset_pow2_23)
    tau_factor2_22 = 9.324799946e-05*bell_21*tau_pow2_7
    d2polynomial_ddelta2_22 = 2.0*tau_factor2_22
    tau_factor2_23 = -0.1105739959*tau_pow5_3
    d2polynomial_ddelta2_23 = 2.0*tau_factor2_23
    tau_pow10_3 = tau_pow5_3*tau_pow5_3
    tau_factor2_24 = -0.01159094939*tau_pow10_3
    d2polynomial_ddelta2_24 = 2.0*tau_factor2_24
    tau_pow4p5 = sqrt_tau_5*tau_pow4_6
    tau_pow1p5_4 = sqrt_tau_5*tau_7
    tau_factor2_25 = (0.512046722*tau_pow1p5_4 - 0.0004000010791*tau_pow4p5 - 1.206513052*tau_7 +
        0.8582330241*sqrt_tau_5)
    d2polynomial_ddelta2_25 = 2.0*tau_factor2_25
    d2alpha_r_ddelta2_7 = (0.13788004892 - 2.0*tau_factor1_29 + d2decay_ddelta2*tau_factor0 +
        d2polynomial_ddelta2_22*decay_12 + d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 +
        d2polynomial_ddelta2_25)
    del (d2Z_ddelta2_6, tau_factor2_22, tau_factor2_23, tau_pow5_3, tau_pow10_3, tau_factor2_24, tau_pow4p5,
        tau_pow1p5_4, tau_factor2_25, tau_factor0, tau_factor1_29, d2polynomial_ddelta2_22,
        d2polynomial_ddelta2_23, d2polynomial_ddelta2_24, d2polynomial_ddelta2_25)
    d2Z_ddelta2_7 = 2.0*d2alpha_r_ddelta2_7
    rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
    C_7 = 0.5*d2Z_ddelta2_7*rho_c_powm2_7
    tau_offset_24 = tau_8 - 1.17
    tau_offset_pow2_24 = tau_offset_24*tau_offset_24
    bell_22 = np.exp(-300.0*tau_offset_pow2_24)
    tau_offset_25 = tau_8 - 1.11
    tau_offset_pow2_25 = tau_offset_25*tau_offset_25
    bell_23 = np.exp(-250.0*tau_offset_pow2_25)
    tau_factor2_26 = 1.5315490030516*bell_22 + 0.0058552454482774*bell_23*tau_pow3_6
    d2polynomial_ddelta2_26 = 2.0*tau_factor2_26
    tau_pow6_6 = tau_pow3_6*tau_pow3_6
    tau_pow7_4 = tau_8*tau_pow6_6
    tau_factor2_27 = -0.024455169960535*tau_pow7_4 - 0.011397840001996*tau_8
    d2polynomial_ddelta2_27 = 2.0*tau_factor2_27
    tau_factor2_28 = (0.40035933626752*tau_pow0p25_4 - 0.12164978798599 - 0.27136062699129*tau_pow0p75_4 +
        0.24211924579645*tau_pow2p75)
    d2polynomial_ddelta2_28 = 2.0*tau_factor2_28
    d2alpha_r_ddelta2_8 = (d2polynomial_ddelta2_26*decay_12 - 2.0*tau_factor1_33 +
        2.0*ddecay_ddelta_13*tau_factor1_31 + d2polynomial_ddelta2_27 + d2polynomial_ddelta2_28)
    del (d2alpha_r_ddelta2_7, d2Z_ddelta2_7, tau_factor2_26, tau_pow7_4, tau_factor2_27, tau_pow2p75,
        tau_factor2_28, tau_factor1_31, tau_factor1_33, d2polynomial_ddelta2_26, d2polynomial_ddelta2_27,
        d2polynomial_ddelta2_28)
    d2Z_ddelta2_8 = 2.0*d2alpha_r_ddelta2_8
    rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
    C_8 = 0.5*d2Z_ddelta2_8*rho_c_powm2_8
    tau_factor2_29 = 0.19405*tau_pow0p625
    d2polynomial_ddelta2_29 = 2.0*tau_factor2_29
    tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
    tau_pow1p375 = tau_9*tau_pow0p375
    tau_factor2_30 = 0.024173*tau_pow1p375
    d2polynomial_ddelta2_30 = 2.0*tau_factor2_30
    d2alpha_r_ddelta2_9 = d2polynomial_ddelta2_29 + d2polynomial_ddelta2_30
    d2Z_ddelta2_9 = 2.0*d2alpha_r_ddelta2_9
    rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
    C_9 = 0.5*d2Z_ddelta2_9*rho_c_powm2_9
    C1 = (np.where(fluid == "CO2", C, np.where(fluid == "H2O", C_2, np.where(fluid == "D2O", C_3,
        np.where(fluid == "N2", C_4, np.where(fluid == "O2", C_5, np.where(fluid == "H2", C_6, np.where(fluid
        == "CH4", C_7, np.where(fluid == "Ar", C_8, np.where(fluid == "CO", C_9, np.nan))))))))))
    del (d2alpha_r_ddelta2_8, d2Z_ddelta2_8, tau_factor2_29, tau_pow1p375, tau_factor2_30,
        d2polynomial_ddelta2_29, d2polynomial_ddelta2_30, d2alpha_r_ddelta2_9, d2Z_ddelta2_9, C, C_2, C_3,
        C_4, C_5, C_6, C_7, C_8, C_9)
    cbrt_C1 = np.cbrt(C1)
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    M = M_OF[fluid]
    inverse_M = 1.0/M
    delta = 0.001*inverse_M*density
    dF_ddelta = 1000.0*B_hat_row1 + 1000000.0*cbrt_C1_pow3*delta
    Z = 1.0 + dF_ddelta*delta
    R = 8.31446261815324
    rho_r_RT = 1000.0*R*T
    pressure = Z*delta*rho_r_RT
    inverse_delta = 1.0/delta
    molar_volume = 0.001*inverse_delta
    delta_pow2 = delta*delta
    F = 1000.0*B_hat_row1*delta + 500000.0*cbrt_C1_pow3*delta_pow2
    ln_fugacity = F - 1.0 + Z + np.log(delta*rho_r_RT)
    fugacity = np.exp(ln_fugacity)
    drho_r_RT_dT = 1000.0*R
    inverse_tau_4 = 1.0/tau
    tau_powm0p25 = inverse_tau_4*tau_pow0p75
    dtau_factor1_dT = 2.2039106957025*dtau_dT*tau_powm0p25 - 5.5867188535*dtau_dT - 1.53506399185*dtau_dT*tau
    dtau_factor1_dT_2 = 3.24884423148*dtau_dT*sqrt_tau
    tau_pow4_8 = tau_pow2*tau_pow2
    tau_pow5_6 = tau*tau_pow4_8
    dtau_factor1_dT_3 = -1.111670558103*dtau_dT*tau_pow2 - 0.1006552782024*dtau_dT*tau_pow5_6
    d2alpha_r_ddelta_dT = d2critical_terms_ddelta_dT + dtau_factor1_dT + dtau_factor1_dT_2 + dtau_factor1_dT_3
    dB_dT = d2alpha_r_ddelta_dT*inverse_rho_c
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau_2*tau_powm2
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dtau_factor1_dT_4 = (6.90879303824745*dtau_dT_2*tau_powm0p125 - 8.7803203303561*dtau_dT_2 -
        0.0062667739677615*dtau_dT_2*tau_powm1p5)
    tau_pow11_2 = tau_2*tau_pow10
    dtau_factor1_dT_5 = (1.2260286570579*dtau_dT_2*tau_pow5_4 - 0.000794551260476244*dtau_dT_2*tau_pow11_2 -
        2.6742628923186*dtau_dT_2*tau_pow3_2)
    dtau_factor1_dT_6 = -0.75555206362524*dtau_dT_2*tau_pow6_2
    d2alpha_r_ddelta_dT_2 = (d2critical_terms_ddelta_dT_2 + dtau_factor1_dT_4 + dtau_factor1_dT_5 +
        dtau_factor1_dT_6)
    del (C1, M, B_hat_row1, F, ln_fugacity, d2critical_terms_ddelta_dT, dtau_factor1_dT, dtau_factor1_dT_3,
        d2alpha_r_ddelta_dT, d2critical_terms_ddelta_dT_2, dtau_factor1_dT_4, dtau_factor1_dT_6)
    dB_dT_2 = d2alpha_r_ddelta_dT_2*inverse_rho_c_2
    dtau_dT_3 = -T_powm2*Tc_3
    dbell_dT = -0.84*bell*dtau_dT_3*tau_offset_3
    tau_pow2p455 = tau_pow0p4553*tau_pow2_3
    dtau_factor1_dT_7 = -0.04561106*dbell_dT*tau_pow3p455 - 0.157599895618*bell*dtau_dT_3*tau_pow2p455
    dbell_dT_2 = -2.5776*bell_2*dtau_dT_3*tau_offset_4
    dtau_factor1_dT_8 = 8.6000607*dbell_dT_2*tau_pow1p575 + 13.54079557215*bell_2*dtau_dT_3*tau_pow0p5745
    dbell_dT_3 = -0.7346*bell_3*dtau_dT_3*tau_offset_5
    tau_pow2p811 = tau_pow0p8106*tau_pow2_3
    dtau_factor1_dT_9 = 16.44769*dbell_dT_3*tau_pow3p811 + 62.675567514*bell_3*dtau_dT_3*tau_pow2p811
    dbell_dT_4 = -1.9008*bell_4*dtau_dT_3*tau_offset_6
    tau_pow3p895 = tau_pow0p895*tau_pow3_3
    dtau_factor1_dT_10 = 2.7039336*dbell_dT_4*tau_pow4p895 + 13.235754972*bell_4*dtau_dT_3*tau_pow3p895
    dbell_dT_5 = -1.893*bell_5*dtau_dT_3*tau_offset_7
    tau_pow1p62 = tau_3*tau_pow0p62
    dtau_factor1_dT_11 = 5.19652*dbell_dT_5*tau_pow2p62 + 13.6148824*bell_5*dtau_dT_3*tau_pow1p62
    dbell_dT_6 = -2354.0*bell_6*dtau_dT_3*tau_offset_8
    dtau_factor1_dT_12 = 0.4210974*dbell_dT_6*tau_pow1p9 + 0.80008506*bell_6*dtau_dT_3*tau_pow0p9
    dbell_dT_7 = -2334.0*bell_7*dtau_dT_3*tau_offset_9
    tau_pow3p32 = tau_pow0p32*tau_pow3_3
    dtau_factor1_dT_13 = -0.3919211*dbell_dT_7*tau_pow4p32 - 1.693099152*bell_7*dtau_dT_3*tau_pow3p32
    inverse_tau_5 = 1.0/tau_3
    tau_powm0p0631 = inverse_tau_5*tau_pow0p9369
    tau_powm0p3445 = inverse_tau_5*tau_pow0p6555
    dtau_factor1_dT_14 = 1.94655228285*dtau_dT_3*tau_powm0p3445 - 3.55089353526*dtau_dT_3*tau_powm0p0631
    tau_pow2p951 = tau_pow0p9515*tau_pow2_3
    dtau_factor1_dT_15 = -0.494741906855*dtau_dT_3*tau_pow2p951
    tau_pow1p366 = tau_3*tau_pow0p366
    tau_pow3p6 = tau_pow0p6*tau_pow3_3
    dtau_factor1_dT_16 = -1.6368819649*dtau_dT_3*tau_pow1p366 - 25.548009*dtau_dT_3*tau_pow3p6
    d2alpha_r_ddelta_dT_3 = (decay_5*dtau_factor1_dT_7 + decay_6*dtau_factor1_dT_8 +
        decay_7*dtau_factor1_dT_9 + decay_8*dtau_factor1_dT_10 + decay_9*dtau_factor1_dT_11 +
        decay_10*dtau_factor1_dT_12 + decay_11*dtau_factor1_dT_13 + dtau_factor1_dT_14 + dtau_factor1_dT_15 +
        dtau_factor1_dT_16)
    dB_dT_3 = d2alpha_r_ddelta_dT_3*inverse_rho_c_3
    dtau_dT_4 = -T_powm2*Tc_4
    dbell_dT_8 = -650.0*bell_8*dtau_dT_4*tau_offset_10
    dtau_factor1_dT_17 = (19.6688194015*dbell_dT_8 - 20.911560073*bell_8*dtau_dT_4 -
        20.911560073*dbell_dT_8*tau_4)
    inverse_tau_6 = 1.0/tau_4
    tau_powm0p125_2 = inverse_tau_6*tau_pow0p875_2
    tau_powm0p75 = inverse_tau_6*tau_pow0p25_3
    dtau_factor1_dT_18 = 0.23120089381875*dtau_dT_4*tau_powm0p75 - 0.4308924282495*dtau_dT_4*tau_powm0p125_2
    tau_powm0p25_2 = inverse_tau_6*tau_pow0p75_3
    tau_powm0p5_4 = inverse_tau_6*sqrt_tau_3
    dtau_factor1_dT_19 = (0.282428736249*dtau_dT_4*tau_powm0p5_4 - 1.2129000449025*dtau_dT_4*tau_powm0p25_2 -
        0.962790063766*dtau_dT_4*tau_4)
    dtau_factor1_dT_20 = -0.174304934418*dtau_dT_4*tau_pow3_8
    d2alpha_r_ddelta_dT_4 = (decay_12*dtau_factor1_dT_17 + dtau_factor1_dT_18 + dtau_factor1_dT_19 +
        dtau_factor1_dT_20)
    dB_dT_4 = d2alpha_r_ddelta_dT_4*inverse_rho_c_4
    dtau_dT_5 = -T_powm2*Tc_5
    dtau_factor1_dT_21 = 1.04586829925*dtau_dT_5*tau_pow1p5_2 - 2.769236181*dtau_dT_5*sqrt_tau_4
    dtau_factor1_dT_22 = 0.52415651748*dtau_dT_5*tau_pow5 - 1.0635412945*dtau_dT_5*tau_pow4_4
    d2alpha_r_ddelta_dT_5 = dtau_factor1_dT_21 + dtau_factor1_dT_22
    dB_dT_5 = d2alpha_r_ddelta_dT_5*inverse_rho_c_5
    dtau_dT_6 = -T_powm2*Tc_6
    dbell_dT_9 = -0.449*bell_9*dtau_dT_6*tau_offset_11
    tau_pow4p646 = tau_pow0p646*tau_pow4_5
    dtau_factor1_dT_23 = 0.0226312*dbell_dT_9*tau_pow5p646 + 0.1277757552*bell_9*dtau_dT_6*tau_pow4p646
    dbell_dT_10 = -0.557*bell_10*dtau_dT_6*tau_offset_12
    tau_pow6p249 = tau_pow0p249*tau_pow6_4
    del (d2alpha_r_ddelta_dT_2, dtau_factor1_dT_14, dtau_factor1_dT_16, d2alpha_r_ddelta_dT_3,
        dtau_factor1_dT_18, dtau_factor1_dT_20, d2alpha_r_ddelta_dT_4, dtau_factor1_dT_21,
        dtau_factor1_dT_22, d2alpha_r_ddelta_dT_5, tau_pow4_5, tau_pow6_4)
    dtau_factor1_dT_24 = -0.0231752*dbell_dT_10*tau_pow7p249 - 0.1679970248*bell_10*dtau_dT_6*tau_pow6p249
    dbell_dT_11 = -0.7934*bell_11*dtau_dT_6*tau_offset_13
    tau_pow1p986 = tau_6*tau_pow0p986
    dtau_factor1_dT_25 = 0.0557346*dbell_dT_11*tau_pow2p986 + 0.1664235156*bell_11*dtau_dT_6*tau_pow1p986
    inverse_tau_7 = 1.0/tau_6
    tau_powm0p3156 = inverse_tau_7*tau_pow0p6844
    tau_powm0p011 = inverse_tau_7*tau_pow0p989
    tau_powm0p511 = inverse_tau_7*tau_pow0p489
    dtau_factor1_dT_26 = (2.0868889*dtau_dT_6*tau_powm0p011 - 4.747292692*dtau_dT_6*tau_powm0p3156 +
        2.21056851*dtau_dT_6*tau_powm0p511)
    dtau_factor1_dT_27 = -1.363584156*dtau_dT_6*tau_pow0p754
    d2alpha_r_ddelta_dT_6 = (decay_13*dtau_factor1_dT_23 + decay_14*dtau_factor1_dT_24 +
        decay_15*dtau_factor1_dT_25 + dtau_factor1_dT_26 + dtau_factor1_dT_27)
    dB_dT_6 = d2alpha_r_ddelta_dT_6*inverse_rho_c_6
    dtau_dT_7 = -T_powm2*Tc_7
    dbell_dT_12 = -500.0*bell_12*dtau_dT_7*tau_offset_14
    dtau_factor0_dT = (12.71069467*bell_12*dtau_dT_7 - 6.287171518*dbell_dT_12 -
        6.423953466*dbell_dT_12*tau_pow2_7 + 12.71069467*dbell_dT_12*tau_7 -
        12.847906932*bell_12*dtau_dT_7*tau_7)
    tau_powm2_2 = inverse_tau_2*inverse_tau_2
    tau_powm1p5_2 = sqrt_tau_5*tau_powm2_2
    dtau_factor1_dT_28 = (0.33546180995*dtau_dT_7*tau_powm0p5_2 - 1.765577859*dtau_dT_7 -
        0.02183950514*dtau_dT_7*tau_powm1p5_2)
    dtau_factor1_dT_29 = 0.1511883679*dtau_dT_7 - 0.8578727754*dtau_dT_7*tau_7
    dtau_factor1_dT_30 = -0.09660204155*dtau_dT_7*tau_pow4_6
    d2alpha_r_ddelta_dT_7 = (ddecay_ddelta_5*dtau_factor0_dT + dtau_factor1_dT_28 + dtau_factor1_dT_29 +
        dtau_factor1_dT_30)
    dB_dT_7 = d2alpha_r_ddelta_dT_7*inverse_rho_c_7
    dtau_dT_8 = -T_powm2*Tc_8
    dbell_dT_13 = -750.0*bell_13*dtau_dT_8*tau_offset_15
    dtau_factor1_dT_31 = -0.69251908270028*bell_13*dtau_dT_8 - 0.69251908270028*dbell_dT_13*tau_8
    tau_pow1p75 = tau_8*tau_pow0p75_4
    inverse_tau_8 = 1.0/tau_8
    tau_powm0p75_2 = inverse_tau_8*tau_pow0p25_4
    dtau_factor1_dT_32 = (0.176287012918245*dtau_dT_8*tau_powm0p75_2 - 1.682011565409*dtau_dT_8 -
        0.409997896865865*dtau_dT_8*tau_pow1p75 - 0.4809921840376*dtau_dT_8*tau_pow3_6)
    tau_pow2p5_2 = sqrt_tau_6*tau_pow2_8
    dtau_factor1_dT_33 = 1.16305061935279*dtau_dT_8*tau_pow2p5_2 - 0.96544175252106*dtau_dT_8*tau_pow2_8
    d2alpha_r_ddelta_dT_8 = decay_12*dtau_factor1_dT_31 + dtau_factor1_dT_32 + dtau_factor1_dT_33
    dB_dT_8 = d2alpha_r_ddelta_dT_8*inverse_rho_c_8
    dtau_dT_9 = -T_powm2*Tc_9
    inverse_tau_9 = 1.0/tau_9
    tau_powm0p75_3 = inverse_tau_9*tau_pow0p25_5
    dtau_factor1_dT_34 = (0.226385*dtau_dT_9*tau_powm0p75_3 - 2.7579375*dtau_dT_9*tau_pow0p125_3 +
        0.797235*dtau_dT_9*sqrt_tau_7)
    tau_pow2p625 = tau_pow0p625*tau_pow2_9
    dtau_factor1_dT_35 = -0.4632025*dtau_dT_9*tau_pow2p625
    d2alpha_r_ddelta_dT_9 = dtau_factor1_dT_34 + dtau_factor1_dT_35
    dB_dT_9 = d2alpha_r_ddelta_dT_9*inverse_rho_c_9
    dB1_dT = (np.where(fluid == "CO2", dB_dT, np.where(fluid == "H2O", dB_dT_2, np.where(fluid == "D2O",
        dB_dT_3, np.where(fluid == "N2", dB_dT_4, np.where(fluid == "O2", dB_dT_5, np.where(fluid == "H2",
        dB_dT_6, np.where(fluid == "CH4", dB_dT_7, np.where(fluid == "Ar", dB_dT_8, np.where(fluid == "CO",
        dB_dT_9, 0.0))))))))))
    del (dtau_factor1_dT_26, d2alpha_r_ddelta_dT_6, dtau_factor1_dT_28, dtau_factor1_dT_30,
        d2alpha_r_ddelta_dT_7, dtau_factor1_dT_32, d2alpha_r_ddelta_dT_8, tau_pow2_9, dtau_factor1_dT_34,
        dtau_factor1_dT_35, d2alpha_r_ddelta_dT_9, dB_dT, dB_dT_2, dB_dT_3, dB_dT_4, dB_dT_5, dB_dT_6,
        dB_dT_7, dB_dT_8, dB_dT_9)
    T_powm7 = T_powm6*inverse_T
    T_powm12 = T_powm6*T_powm6
    T_powm11p5 = T_powm12*sqrt_T
    dB_cross_dT = (78102000000.0*T_powm7 + 4.14561e+20*T_powm11p5 - 0.0007486*T_powm1p5 + 0.053454*T_powm2 +
        6703.8*T_powm4)
    T_powm1p33 = T_pow0p67*T_powm2
    T_powm2p47 = T_pow0p53*T_powm3
    T_powm4p66 = T_pow0p34*T_powm5
    T_powm1p57 = T_pow0p43*T_powm2
    dB_cross_dT_2 = (0.24880390102116276*T_powm2p47 - 0.0002363331975202077*T_powm1p33 +
        11838.430326232954*T_powm4p66 + 0.0014441355173640251*T_powm1p57)
    T_powm2p5 = T_powm3*sqrt_T
    T_powm3p26 = T_pow0p74*T_powm4
    T_powm1p21 = T_pow0p79*T_powm2
    T_powm4p21 = T_pow0p79*T_powm5
    dB_cross_dT_3 = (0.375615*T_powm2p5 - 21.35958650074482*T_powm3p26 - 1.8253717928915003e-05*T_powm1p21 +
        1577.0134722391645*T_powm4p21)
    T_powm1p2 = T_pow0p8*T_powm2
    T_powm1p6 = T_pow0p4*T_powm2
    dB_cross_dT_4 = (4.7172*T_powm3 + 892.89*T_powm4 - 5.486964720989527e-05*T_powm1p2 +
        0.0019258354160233482*T_powm1p6)
    del (T_powm1p5, T_powm7, T_powm11p5, T_powm1p33, T_powm2p47, T_powm4p66, T_powm1p57, T_powm3p26,
        T_powm1p21, T_powm4p21, T_powm2, T_powm1p2, T_powm1p6)
    dB_with_water1_dT = (np.where(fluid == "CO2", dB_cross_dT, np.where(fluid == "H2O", 0.0, np.where(fluid
        == "D2O", 0.0, np.where(fluid == "N2", dB_cross_dT_2, np.where(fluid == "O2", 0.0, np.where(fluid ==
        "H2", dB_cross_dT_3, np.where(fluid == "CH4", dB_cross_dT_4, 0.0))))))))
    dB_hat_row1_dT = dB1_dT*terms + 2.0*dB_with_water1_dT*is_water1
    inverse_base = 1.0/cbrt_C1
    base_powm2 = inverse_base*inverse_base
    dbell_dT_14 = -600.0*bell_14*dtau_dT*tau_offset_16
    dbell_dT_15 = -650.0*bell_15*dtau_dT*tau_offset_17
    dtau_factor2_dT = (26641.5691493*dbell_dT_14 - 213.654886883*bell_15*dtau_dT -
        213.654886883*dbell_dT_15*tau - 24027.2122046*bell_14*dtau_dT - 24027.2122046*dbell_dT_14*tau)
    d3polynomial_ddelta2_dT = 2.0*dtau_factor2_dT
    dtau_factor2_dT_2 = 2.376260266455*dtau_dT*sqrt_tau
    d3polynomial_ddelta2_dT_2 = 2.0*dtau_factor2_dT_2
    dtau_factor2_dT_3 = -0.1526708490265*dtau_dT*tau_pow6
    d3polynomial_ddelta2_dT_3 = 2.0*dtau_factor2_dT_3
    dtau_factor2_dT_4 = 0.237967541853*dtau_dT*tau_powm0p25 + 1.096066317956*dtau_dT*tau
    d3polynomial_ddelta2_dT_4 = 2.0*dtau_factor2_dT_4
    d3alpha_r_ddelta2_dT = (d3polynomial_ddelta2_dT*decay_16 - 2.0*dtau_factor1_dT_2 +
        d3critical_terms_ddelta2_dT + d3polynomial_ddelta2_dT_2 + d3polynomial_ddelta2_dT_3 +
        d3polynomial_ddelta2_dT_4)
    del (dB_cross_dT, dB_cross_dT_2, dB_cross_dT_3, dB_cross_dT_4, dB1_dT, dB_with_water1_dT,
        dtau_factor2_dT, dtau_factor2_dT_2, dtau_factor2_dT_3, dtau_factor2_dT_4,
        d3critical_terms_ddelta2_dT, dtau_factor1_dT_2, d3polynomial_ddelta2_dT, d3polynomial_ddelta2_dT_2,
        d3polynomial_ddelta2_dT_3, d3polynomial_ddelta2_dT_4)
    d3Z_ddelta2_dT = 2.0*d3alpha_r_ddelta2_dT
    dC_dT = 0.5*d3Z_ddelta2_dT*rho_c_powm2
    dtau_factor2_dT_5 = -0.19232721156002*dtau_dT_2 - 1.2854521501719*dtau_dT_2*tau_pow4
    d3polynomial_ddelta2_dT_5 = 2.0*dtau_factor2_dT_5
    dtau_factor2_dT_6 = (0.017611491008752*dtau_dT_2 - 4.0247669763528*dtau_dT_2*tau_pow9 +
        1.99190656507914*dtau_dT_2*tau_pow8)
    d3polynomial_ddelta2_dT_6 = 2.0*dtau_factor2_dT_6
    tau_powm0p25_3 = inverse_tau*tau_pow0p75_2
    dtau_factor2_dT_7 = 0.15901254672709*dtau_dT_2*tau_powm0p5 - 0.196091503945185*dtau_dT_2*tau_powm0p25_3
    d3polynomial_ddelta2_dT_7 = 2.0*dtau_factor2_dT_7
    d3alpha_r_ddelta2_dT_2 = (d3critical_terms_ddelta2_dT_2 - 2.0*dtau_factor1_dT_5 +
        d3polynomial_ddelta2_dT_5 + d3polynomial_ddelta2_dT_6 + d3polynomial_ddelta2_dT_7)
    d3Z_ddelta2_dT_2 = 2.0*d3alpha_r_ddelta2_dT_2
    dC_dT_2 = 0.5*d3Z_ddelta2_dT_2*rho_c_powm2_2
    del (d3alpha_r_ddelta2_dT, d3Z_ddelta2_dT, dtau_factor2_dT_5, dtau_factor2_dT_6, dtau_factor2_dT_7,
        d3critical_terms_ddelta2_dT_2, dtau_factor1_dT_5, d3polynomial_ddelta2_dT_5,
        d3polynomial_ddelta2_dT_6, d3polynomial_ddelta2_dT_7, d3alpha_r_ddelta2_dT_2, d3Z_ddelta2_dT_2)
    dbell_dT_16 = -15.6636*bell_16*dtau_dT_3*tau_offset_18
    dtau_factor2_dT_8 = 37.563747*dbell_dT_16*tau_pow1p43 + 53.71615821*bell_16*dtau_dT_3*tau_pow0p43
    d3polynomial_ddelta2_dT_8 = 2.0*dtau_factor2_dT_8
    dbell_dT_17 = -6.6562*bell_17*dtau_dT_3*tau_offset_19
    dtau_factor2_dT_9 = -1.7760776*dbell_dT_17*tau_pow1p587 - 2.8186351512*bell_17*dtau_dT_3*tau_pow0p587
    d3polynomial_ddelta2_dT_9 = 2.0*dtau_factor2_dT_9
    dbell_dT_18 = -14.3506*bell_18*dtau_dT_3*tau_offset_20
    tau_pow2p79 = tau_pow0p79*tau_pow2_3
    dtau_factor2_dT_10 = 2.2092464*dbell_dT_18*tau_pow3p79 + 8.373043856*bell_18*dtau_dT_3*tau_pow2p79
    d3polynomial_ddelta2_dT_10 = 2.0*dtau_factor2_dT_10
    tau_powm0p8 = inverse_tau_5*tau_pow0p2
    dtau_factor2_dT_11 = -0.0071894048*dtau_dT_3*tau_powm0p8
    d3polynomial_ddelta2_dT_11 = 2.0*dtau_factor2_dT_11
    tau_pow4p464 = tau_pow0p4644*tau_pow4_2
    dtau_factor2_dT_12 = -51.15623030828*dtau_dT_3*tau_pow4p464
    d3polynomial_ddelta2_dT_12 = 2.0*dtau_factor2_dT_12
    tau_powm0p2983 = inverse_tau_5*tau_pow0p7017
    tau_powm0p439 = inverse_tau_5*tau_pow0p561
    dtau_factor2_dT_13 = 0.5279512656*dtau_dT_3*tau_powm0p439 - 0.647294567625*dtau_dT_3*tau_powm0p2983
    d3polynomial_ddelta2_dT_13 = 2.0*dtau_factor2_dT_13
    d3alpha_r_ddelta2_dT_3 = (d3polynomial_ddelta2_dT_8*decay_17 - 2.0*dtau_factor1_dT_15 +
        d3polynomial_ddelta2_dT_9*decay_18 + d3polynomial_ddelta2_dT_10*decay_19 +
        2.0*ddecay_ddelta_6*dtau_factor1_dT_7 + 2.0*ddecay_ddelta_7*dtau_factor1_dT_8 +
        2.0*ddecay_ddelta_8*dtau_factor1_dT_9 + 2.0*ddecay_ddelta_9*dtau_factor1_dT_10 +
        2.0*ddecay_ddelta_10*dtau_factor1_dT_11 + 2.0*ddecay_ddelta_11*dtau_factor1_dT_12 +
        2.0*ddecay_ddelta_12*dtau_factor1_dT_13 + d3polynomial_ddelta2_dT_11 + d3polynomial_ddelta2_dT_12 +
        d3polynomial_ddelta2_dT_13)
    del (dtau_factor2_dT_8, dtau_factor2_dT_9, dtau_factor2_dT_10, dtau_factor2_dT_11, tau_pow4_2,
        dtau_factor2_dT_12, dtau_factor2_dT_13, dtau_factor1_dT_7, dtau_factor1_dT_8, dtau_factor1_dT_9,
        dtau_factor1_dT_10, dtau_factor1_dT_11, dtau_factor1_dT_12, dtau_factor1_dT_13, dtau_factor1_dT_15,
        d3polynomial_ddelta2_dT_8, d3polynomial_ddelta2_dT_9, d3polynomial_ddelta2_dT_10,
        d3polynomial_ddelta2_dT_11, d3polynomial_ddelta2_dT_12, d3polynomial_ddelta2_dT_13)
    d3Z_ddelta2_dT_3 = 2.0*d3alpha_r_ddelta2_dT_3
    dC_dT_3 = 0.5*d3Z_ddelta2_dT_3*rho_c_powm2_3
    dbell_dT_19 = -550.0*bell_19*dtau_dT_4*tau_offset_21
    dtau_factor2_dT_14 = 2627.67566274*dbell_dT_19*tau_pow3_8 + 7883.02698822*bell_19*dtau_dT_4*tau_pow2_4
    d3polynomial_ddelta2_dT_14 = 2.0*dtau_factor2_dT_14
    tau_pow5_7 = tau_4*tau_pow4_3
    dtau_factor2_dT_15 = -0.4339049335896*dtau_dT_4*tau_pow5_7
    d3polynomial_ddelta2_dT_15 = 2.0*dtau_factor2_dT_15
    dtau_factor2_dT_16 = 0.330941668469*dtau_dT_4*tau_powm0p5_4 - 1.68789818050875*dtau_dT_4*tau_powm0p125_2
    d3polynomial_ddelta2_dT_16 = 2.0*dtau_factor2_dT_16
    d3alpha_r_ddelta2_dT_4 = (d3polynomial_ddelta2_dT_14*decay_16 - 2.0*dtau_factor1_dT_19 +
        2.0*ddecay_ddelta_13*dtau_factor1_dT_17 + d3polynomial_ddelta2_dT_15 + d3polynomial_ddelta2_dT_16)
    d3Z_ddelta2_dT_4 = 2.0*d3alpha_r_ddelta2_dT_4
    dC_dT_4 = 0.5*d3Z_ddelta2_dT_4*rho_c_powm2_4
    del (d3alpha_r_ddelta2_dT_3, d3Z_ddelta2_dT_3, dtau_factor2_dT_14, dtau_factor2_dT_15,
        dtau_factor2_dT_16, dtau_factor1_dT_17, dtau_factor1_dT_19, d3polynomial_ddelta2_dT_14,
        d3polynomial_ddelta2_dT_15, d3polynomial_ddelta2_dT_16, d3alpha_r_ddelta2_dT_4, d3Z_ddelta2_dT_4)
    tau_pow4p5_2 = sqrt_tau_4*tau_pow4_4
    dtau_factor2_dT_17 = 0.4464282165*dtau_dT_5*tau_pow2p5 - 0.49872355852*dtau_dT_5*tau_pow4p5_2
    d3polynomial_ddelta2_dT_17 = 2.0*dtau_factor2_dT_17
    tau_pow20 = tau_pow10_2*tau_pow10_2
    tau_pow21 = tau_5*tau_pow20
    dtau_factor2_dT_18 = -0.00057775812072*dtau_dT_5*tau_pow21
    d3polynomial_ddelta2_dT_18 = 2.0*dtau_factor2_dT_18
    tau_powm2_3 = inverse_tau_3*inverse_tau_3
    tau_powm1p5_3 = sqrt_tau_4*tau_powm2_3
    dtau_factor2_dT_19 = (0.06035782588*dtau_dT_5*tau_5 - 0.011853103555*dtau_dT_5*tau_powm1p5_3 +
        0.146575958595*dtau_dT_5*sqrt_tau_4)
    d3polynomial_ddelta2_dT_19 = 2.0*dtau_factor2_dT_19
    d3alpha_r_ddelta2_dT_5 = (d3polynomial_ddelta2_dT_17 + d3polynomial_ddelta2_dT_18 +
        d3polynomial_ddelta2_dT_19)
    d3Z_ddelta2_dT_5 = 2.0*d3alpha_r_ddelta2_dT_5
    dC_dT_5 = 0.5*d3Z_ddelta2_dT_5*rho_c_powm2_5
    dbell_dT_20 = -0.342*bell_20*dtau_dT_6*tau_offset_22
    tau_pow3p187 = tau_pow0p187*tau_pow3_5
    dtau_factor2_dT_20 = -0.0211716*dbell_dT_20*tau_pow4p187 - 0.0886454892*bell_20*dtau_dT_6*tau_pow3p187
    d3polynomial_ddelta2_dT_20 = 2.0*dtau_factor2_dT_20
    tau_powm0p197 = inverse_tau_7*tau_pow0p803
    dtau_factor2_dT_21 = 0.588248892*dtau_dT_6*tau_powm0p197 - 1.534480184*dtau_dT_6*tau_pow0p1444
    d3polynomial_ddelta2_dT_21 = 2.0*dtau_factor2_dT_21
    d3alpha_r_ddelta2_dT_6 = (d3polynomial_ddelta2_dT_20*decay_20 - 2.0*dtau_factor1_dT_27 +
        2.0*ddecay_ddelta_14*dtau_factor1_dT_23 + 2.0*ddecay_ddelta_15*dtau_factor1_dT_24 +
        2.0*ddecay_ddelta_16*dtau_factor1_dT_25 + d3polynomial_ddelta2_dT_21)
    del (dtau_factor2_dT_17, tau_pow10_2, dtau_factor2_dT_18, dtau_factor2_dT_19, d3polynomial_ddelta2_dT_17,
        d3polynomial_ddelta2_dT_18, d3polynomial_ddelta2_dT_19, d3alpha_r_ddelta2_dT_5, d3Z_ddelta2_dT_5,
        dtau_factor2_dT_20, dtau_factor2_dT_21, dtau_factor1_dT_23, dtau_factor1_dT_24, dtau_factor1_dT_25,
        dtau_factor1_dT_27, d3polynomial_ddelta2_dT_20, d3polynomial_ddelta2_dT_21)
    d3Z_ddelta2_dT_6 = 2.0*d3alpha_r_ddelta2_dT_6
    dC_dT_6 = 0.5*d3Z_ddelta2_dT_6*rho_c_powm2_6
    dbell_dT_21 = -400.0*bell_21*dtau_dT_7*tau_offset_23
    dtau_factor2_dT_22 = 9.324799946e-05*dbell_dT_21*tau_pow2_7 + 0.00018649599892*bell_21*dtau_dT_7*tau_7
    d3polynomial_ddelta2_dT_22 = 2.0*dtau_factor2_dT_22
    dtau_factor2_dT_23 = -0.5528699795*dtau_dT_7*tau_pow4_6
    d3polynomial_ddelta2_dT_23 = 2.0*dtau_factor2_dT_23
    tau_pow8_2 = tau_pow4_6*tau_pow4_6
    tau_pow9_2 = tau_7*tau_pow8_2
    dtau_factor2_dT_24 = -0.1159094939*dtau_dT_7*tau_pow9_2
    d3polynomial_ddelta2_dT_24 = 2.0*dtau_factor2_dT_24
    tau_pow3_9 = tau_7*tau_pow2_7
    tau_pow3p5_3 = sqrt_tau_5*tau_pow3_9
    dtau_factor2_dT_25 = (0.768070083*dtau_dT_7*sqrt_tau_5 - 1.206513052*dtau_dT_7 -
        0.00180000485595*dtau_dT_7*tau_pow3p5_3 + 0.42911651205*dtau_dT_7*tau_powm0p5_2)
    d3polynomial_ddelta2_dT_25 = 2.0*dtau_factor2_dT_25
    d3alpha_r_ddelta2_dT_7 = (d2decay_ddelta2*dtau_factor0_dT - 2.0*dtau_factor1_dT_29 +
        d3polynomial_ddelta2_dT_22*decay_12 + d3polynomial_ddelta2_dT_23 + d3polynomial_ddelta2_dT_24 +
        d3polynomial_ddelta2_dT_25)
    del (d3alpha_r_ddelta2_dT_6, d3Z_ddelta2_dT_6, dtau_factor2_dT_22, dtau_factor2_dT_23,
        dtau_factor2_dT_24, dtau_factor2_dT_25, dtau_factor0_dT, dtau_factor1_dT_29,
        d3polynomial_ddelta2_dT_22, d3polynomial_ddelta2_dT_23, d3polynomial_ddelta2_dT_24,
        d3polynomial_ddelta2_dT_25)
    d3Z_ddelta2_dT_7 = 2.0*d3alpha_r_ddelta2_dT_7
    dC_dT_7 = 0.5*d3Z_ddelta2_dT_7*rho_c_powm2_7
    dbell_dT_22 = -600.0*bell_22*dtau_dT_8*tau_offset_24
    dbell_dT_23 = -500.0*bell_23*dtau_dT_8*tau_offset_25
    dtau_factor2_dT_26 = (1.5315490030516*dbell_dT_22 + 0.0058552454482774*dbell_dT_23*tau_pow3_6 +
        0.0175657363448322*bell_23*dtau_dT_8*tau_pow2_8)
    d3polynomial_ddelta2_dT_26 = 2.0*dtau_factor2_dT_26
    dtau_factor2_dT_27 = -0.011397840001996*dtau_dT_8 - 0.171186189723745*dtau_dT_8*tau_pow6_6
    d3polynomial_ddelta2_dT_27 = 2.0*dtau_factor2_dT_27
    tau_powm0p25_4 = inverse_tau_8*tau_pow0p75_4
    dtau_factor2_dT_28 = (0.10008983406688*dtau_dT_8*tau_powm0p75_2 -
        0.2035204702434675*dtau_dT_8*tau_powm0p25_4 + 0.6658279259402375*dtau_dT_8*tau_pow1p75)
    d3polynomial_ddelta2_dT_28 = 2.0*dtau_factor2_dT_28
    d3alpha_r_ddelta2_dT_8 = (d3polynomial_ddelta2_dT_26*decay_12 - 2.0*dtau_factor1_dT_33 +
        2.0*ddecay_ddelta_13*dtau_factor1_dT_31 + d3polynomial_ddelta2_dT_27 + d3polynomial_ddelta2_dT_28)
    d3Z_ddelta2_dT_8 = 2.0*d3alpha_r_ddelta2_dT_8
    del (d3alpha_r_ddelta2_dT_7, d3Z_ddelta2_dT_7, dbell_dT_22, dtau_factor2_dT_26, dtau_factor2_dT_27,
        dtau_factor2_dT_28, dtau_factor1_dT_31, dtau_factor1_dT_33, d3polynomial_ddelta2_dT_26,
        d3polynomial_ddelta2_dT_27, d3polynomial_ddelta2_dT_28, d3alpha_r_ddelta2_dT_8)
    dC_dT_8 = 0.5*d3Z_ddelta2_dT_8*rho_c_powm2_8
    tau_powm0p375 = inverse_tau_9*tau_pow0p625
    dtau_factor2_dT_29 = 0.12128125*dtau_dT_9*tau_powm0p375
    d3polynomial_ddelta2_dT_29 = 2.0*dtau_factor2_dT_29
    dtau_factor2_dT_30 = 0.033237875*dtau_dT_9*tau_pow0p375
    d3polynomial_ddelta2_dT_30 = 2.0*dtau_factor2_dT_30
    d3alpha_r_ddelta2_dT_9 = d3polynomial_ddelta2_dT_29 + d3polynomial_ddelta2_dT_30
    d3Z_ddelta2_dT_9 = 2.0*d3alpha_r_ddelta2_dT_9
    dC_dT_9 = 0.5*d3Z_ddelta2_dT_9*rho_c_powm2_9
    dC1_dT = (np.where(fluid == "CO2", dC_dT, np.where(fluid == "H2O", dC_dT_2, np.where(fluid == "D2O",
        dC_dT_3, np.where(fluid == "N2", dC_dT_4, np.where(fluid == "O2", dC_dT_5, np.where(fluid == "H2",
        dC_dT_6, np.where(fluid == "CH4", dC_dT_7, np.where(fluid == "Ar", dC_dT_8, np.where(fluid == "CO",
        dC_dT_9, 0.0))))))))))
    del (d3Z_ddelta2_dT_8, dtau_factor2_dT_29, dtau_factor2_dT_30, d3polynomial_ddelta2_dT_29,
        d3polynomial_ddelta2_dT_30, d3alpha_r_ddelta2_dT_9, d3Z_ddelta2_dT_9, dC_dT, dC_dT_2, dC_dT_3,
        dC_dT_4, dC_dT_5, dC_dT_6, dC_dT_7, dC_dT_8, dC_dT_9)
    dcbrt_C1_dT = 0.3333333333333333*base_powm2*dC1_dT
    dC_hat_dT = 3.0*cbrt_C1_pow2*dcbrt_C1_dT
    d2F_ddelta_dT = 1000.0*dB_hat_row1_dT + 1000000.0*dC_hat_dT*delta
    dZ_dT = d2F_ddelta_dT*delta
    dpressure_dT = Z*delta*drho_r_RT_dT + dZ_dT*delta*rho_r_RT
    d2F_ddelta2 = 1000000.0*cbrt_C1_pow3
    dZ_ddelta = d2F_ddelta2*delta + dF_ddelta
    dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT
    inverse_dpressure_ddelta = 1.0/dpressure_ddelta
    ddelta_dT = -dpressure_dT*inverse_dpressure_ddelta
    expansivity = -ddelta_dT*inverse_delta
    compressibility = inverse_delta*inverse_dpressure_ddelta
    tau_powm2_4 = inverse_tau_4*inverse_tau_4
    tau_powm1p25 = tau_pow0p75*tau_powm2_4
    d2tau_factor1_dT2 = (2.2039106957025*d2tau_dT2*tau_powm0p25 - 1.53506399185*dtau_dT_pow2 -
        5.5867188535*d2tau_dT2 - 0.550977673925625*dtau_dT_pow2*tau_powm1p25 - 1.53506399185*d2tau_dT2*tau)
    tau_powm0p5_5 = inverse_tau_4*sqrt_tau
    d2tau_factor1_dT2_2 = 3.24884423148*d2tau_dT2*sqrt_tau + 1.62442211574*dtau_dT_pow2*tau_powm0p5_5
    d2tau_factor1_dT2_3 = (-2.223341116206*dtau_dT_pow2*tau - 1.111670558103*d2tau_dT2*tau_pow2 -
        0.503276391012*dtau_dT_pow2*tau_pow4_8 - 0.1006552782024*d2tau_dT2*tau_pow5_6)
    d3alpha_r_ddelta_dT2 = (d2tau_factor1_dT2 + d2tau_factor1_dT2_2 + d2tau_factor1_dT2_3 +
        d3critical_terms_ddelta_dT2)
    del (cbrt_C1_pow3, dF_ddelta, d2F_ddelta2, dpressure_ddelta, dpressure_dT, inverse_dpressure_ddelta,
        tau_pow0p75, tau_pow2, tau_pow4_8, d3critical_terms_ddelta_dT2, d2tau_factor1_dT2,
        d2tau_factor1_dT2_3)
    d2B_dT2 = d3alpha_r_ddelta_dT2*inverse_rho_c
    tau_powm1p125 = tau_pow0p875*tau_powm2
    tau_powm3 = inverse_tau*tau_powm2
    tau_powm2p5 = sqrt_tau_2*tau_powm3
    d2tau_factor1_dT2_4 = (0.00940016095164225*dtau_dT_pow2_2*tau_powm2p5 - 8.7803203303561*d2tau_dT2_2 -
        0.8635991297809312*dtau_dT_pow2_2*tau_powm1p125 - 0.0062667739677615*d2tau_dT2_2*tau_powm1p5 +
        6.90879303824745*d2tau_dT2_2*tau_powm0p125)
    d2tau_factor1_dT2_5 = (6.1301432852895*dtau_dT_pow2_2*tau_pow4 -
        0.008740063865238684*dtau_dT_pow2_2*tau_pow10 - 0.000794551260476244*d2tau_dT2_2*tau_pow11_2 -
        8.0227886769558*dtau_dT_pow2_2*tau_pow2_2 - 2.6742628923186*d2tau_dT2_2*tau_pow3_2 +
        1.2260286570579*d2tau_dT2_2*tau_pow5_4)
    d2tau_factor1_dT2_6 = (-4.53331238175144*dtau_dT_pow2_2*tau_pow5_4 -
        0.75555206362524*d2tau_dT2_2*tau_pow6_2)
    del (d3alpha_r_ddelta_dT2, tau_pow0p875, sqrt_tau_2, tau_powm3, tau_powm0p125, tau_powm1p125,
        tau_powm2p5, tau_pow2_2, tau_pow10, tau_pow11_2, tau_pow6_2, tau_pow5_4)
    d3alpha_r_ddelta_dT2_2 = (d2tau_factor1_dT2_4 + d2tau_factor1_dT2_5 + d2tau_factor1_dT2_6 +
        d3critical_terms_ddelta_dT2_2)
    d2B_dT2_2 = d3alpha_r_ddelta_dT2_2*inverse_rho_c_2
    dtau_dT_pow2_3 = dtau_dT_3*dtau_dT_3
    d2tau_dT2_3 = 2.0*T_powm3*Tc_3
    d2bell_dT2 = (0.7056*bell*dtau_dT_pow2_3*tau_offset_pow2_3 - 0.84*bell*dtau_dT_pow2_3 -
        0.84*bell*d2tau_dT2_3*tau_offset_3)
    tau_pow1p455 = tau_3*tau_pow0p4553
    d2tau_factor1_dT2_7 = (-0.04561106*d2bell_dT2*tau_pow3p455 -
        0.3869550237108754*bell*dtau_dT_pow2_3*tau_pow1p455 - 0.315199791236*dbell_dT*dtau_dT_3*tau_pow2p455
        - 0.157599895618*bell*d2tau_dT2_3*tau_pow2p455)
    del (d3critical_terms_ddelta_dT2_2, d2tau_factor1_dT2_4, d2tau_factor1_dT2_6, d3alpha_r_ddelta_dT2_2,
        tau_offset_3, tau_offset_pow2_3, tau_pow0p4553, bell, tau_pow3p455, dbell_dT, tau_pow2p455,
        d2bell_dT2, tau_pow1p455)
    d2bell_dT2_2 = (6.64402176*bell_2*dtau_dT_pow2_3*tau_offset_pow2_4 - 2.5776*bell_2*dtau_dT_pow2_3 -
        2.5776*bell_2*d2tau_dT2_3*tau_offset_4)
    tau_powm0p4255 = inverse_tau_5*tau_pow0p5745
    d2tau_factor1_dT2_8 = (8.6000607*d2bell_dT2_2*tau_pow1p575 +
        27.0815911443*dbell_dT_2*dtau_dT_3*tau_pow0p5745 + 13.54079557215*bell_2*d2tau_dT2_3*tau_pow0p5745 +
        7.779187056200175*bell_2*dtau_dT_pow2_3*tau_powm0p4255)
    d2bell_dT2_3 = (0.53963716*bell_3*dtau_dT_pow2_3*tau_offset_pow2_5 - 0.7346*bell_3*dtau_dT_pow2_3 -
        0.7346*bell_3*d2tau_dT2_3*tau_offset_5)
    tau_pow1p811 = tau_3*tau_pow0p8106
    d2tau_factor1_dT2_9 = (16.44769*d2bell_dT2_3*tau_pow3p811 +
        125.351135028*dbell_dT_3*dtau_dT_3*tau_pow2p811 + 62.675567514*bell_3*d2tau_dT2_3*tau_pow2p811 +
        176.1559500548484*bell_3*dtau_dT_pow2_3*tau_pow1p811)
    del (tau_offset_4, tau_offset_pow2_4, bell_2, tau_pow0p5745, tau_pow1p575, dbell_dT_2, d2bell_dT2_2,
        tau_powm0p4255, tau_offset_5, tau_offset_pow2_5, tau_pow0p8106, bell_3, tau_pow3p811, dbell_dT_3,
        tau_pow2p811, d2bell_dT2_3, tau_pow1p811)
    d2bell_dT2_4 = (3.61304064*bell_4*dtau_dT_pow2_3*tau_offset_pow2_6 - 1.9008*bell_4*dtau_dT_pow2_3 -
        1.9008*bell_4*d2tau_dT2_3*tau_offset_6)
    tau_pow2p895 = tau_pow0p895*tau_pow2_3
    d2tau_factor1_dT2_10 = (2.7039336*d2bell_dT2_4*tau_pow4p895 +
        26.471509944*dbell_dT_4*dtau_dT_3*tau_pow3p895 + 13.235754972*bell_4*d2tau_dT2_3*tau_pow3p895 +
        51.55326561594*bell_4*dtau_dT_pow2_3*tau_pow2p895)
    d2bell_dT2_5 = (3.583449*bell_5*dtau_dT_pow2_3*tau_offset_pow2_7 - 1.893*bell_5*dtau_dT_pow2_3 -
        1.893*bell_5*d2tau_dT2_3*tau_offset_7)
    d2tau_factor1_dT2_11 = (5.19652*d2bell_dT2_5*tau_pow2p62 + 27.2297648*dbell_dT_5*dtau_dT_3*tau_pow1p62 +
        13.6148824*bell_5*d2tau_dT2_3*tau_pow1p62 + 22.056109488*bell_5*dtau_dT_pow2_3*tau_pow0p62)
    del (tau_offset_6, tau_offset_pow2_6, tau_pow0p895, bell_4, tau_pow4p895, dbell_dT_4, tau_pow3p895,
        d2bell_dT2_4, tau_pow2p895, tau_offset_7, tau_offset_pow2_7, bell_5, tau_pow0p62, tau_pow2p62,
        dbell_dT_5, tau_pow1p62, d2bell_dT2_5)
    d2bell_dT2_6 = (5541316.0*bell_6*dtau_dT_pow2_3*tau_offset_pow2_8 - 2354.0*bell_6*dtau_dT_pow2_3 -
        2354.0*bell_6*d2tau_dT2_3*tau_offset_8)
    tau_powm0p1 = inverse_tau_5*tau_pow0p9
    d2tau_factor1_dT2_12 = (0.4210974*d2bell_dT2_6*tau_pow1p9 + 1.60017012*dbell_dT_6*dtau_dT_3*tau_pow0p9 +
        0.80008506*bell_6*d2tau_dT2_3*tau_pow0p9 + 0.720076554*bell_6*dtau_dT_pow2_3*tau_powm0p1)
    d2bell_dT2_7 = (5447556.0*bell_7*dtau_dT_pow2_3*tau_offset_pow2_9 - 2334.0*bell_7*dtau_dT_pow2_3 -
        2334.0*bell_7*d2tau_dT2_3*tau_offset_9)
    tau_pow2p32 = tau_pow0p32*tau_pow2_3
    d2tau_factor1_dT2_13 = (-0.3919211*d2bell_dT2_7*tau_pow4p32 -
        5.62108918464*bell_7*dtau_dT_pow2_3*tau_pow2p32 - 3.386198304*dbell_dT_7*dtau_dT_3*tau_pow3p32 -
        1.693099152*bell_7*d2tau_dT2_3*tau_pow3p32)
    del (tau_offset_8, tau_offset_pow2_8, bell_6, tau_pow0p9, tau_pow1p9, dbell_dT_6, d2bell_dT2_6,
        tau_powm0p1, tau_offset_9, tau_offset_pow2_9, tau_pow0p32, bell_7, tau_pow4p32, dbell_dT_7,
        tau_pow3p32, d2bell_dT2_7, tau_pow2p32)
    tau_powm2_5 = inverse_tau_5*inverse_tau_5
    tau_powm1p345 = tau_pow0p6555*tau_powm2_5
    tau_powm1p063 = tau_pow0p9369*tau_powm2_5
    d2tau_factor1_dT2_14 = (1.94655228285*d2tau_dT2_3*tau_powm0p3445 -
        0.670587261441825*dtau_dT_pow2_3*tau_powm1p345 - 3.55089353526*d2tau_dT2_3*tau_powm0p0631 +
        0.224061382074906*dtau_dT_pow2_3*tau_powm1p063)
    tau_pow1p952 = tau_3*tau_pow0p9515
    d2tau_factor1_dT2_15 = (-1.4602307380825326*dtau_dT_pow2_3*tau_pow1p952 -
        0.494741906855*d2tau_dT2_3*tau_pow2p951)
    tau_pow2p6 = tau_pow0p6*tau_pow2_3
    d2tau_factor1_dT2_16 = (-2.2359807640534*dtau_dT_pow2_3*tau_pow0p366 -
        1.6368819649*d2tau_dT2_3*tau_pow1p366 - 91.9728324*dtau_dT_pow2_3*tau_pow2p6 -
        25.548009*d2tau_dT2_3*tau_pow3p6)
    del (tau_pow0p6555, tau_pow0p9369, tau_powm0p0631, tau_powm0p3445, tau_powm1p345, tau_powm1p063,
        tau_pow0p9515, tau_pow2p951, tau_pow1p952, tau_pow2_3, tau_pow0p6, tau_pow0p366, tau_pow1p366,
        tau_pow3p6, tau_pow2p6)
    d3alpha_r_ddelta_dT2_3 = (d2tau_factor1_dT2_7*decay_5 + d2tau_factor1_dT2_8*decay_6 +
        d2tau_factor1_dT2_9*decay_7 + d2tau_factor1_dT2_10*decay_8 + d2tau_factor1_dT2_11*decay_9 +
        d2tau_factor1_dT2_12*decay_10 + d2tau_factor1_dT2_13*decay_11 + d2tau_factor1_dT2_14 +
        d2tau_factor1_dT2_15 + d2tau_factor1_dT2_16)
    d2B_dT2_3 = d3alpha_r_ddelta_dT2_3*inverse_rho_c_3
    dtau_dT_pow2_4 = dtau_dT_4*dtau_dT_4
    d2tau_dT2_4 = 2.0*T_powm3*Tc_4
    d2bell_dT2_8 = (422500.0*bell_8*dtau_dT_pow2_4*tau_offset_pow2_10 - 650.0*bell_8*dtau_dT_pow2_4 -
        650.0*bell_8*d2tau_dT2_4*tau_offset_10)
    d2tau_factor1_dT2_17 = (19.6688194015*d2bell_dT2_8 - 41.823120146*dbell_dT_8*dtau_dT_4 -
        20.911560073*bell_8*d2tau_dT2_4 - 20.911560073*d2bell_dT2_8*tau_4)
    tau_powm2_6 = inverse_tau_6*inverse_tau_6
    tau_powm1p75 = tau_pow0p25_3*tau_powm2_6
    tau_powm1p125_2 = tau_pow0p875_2*tau_powm2_6
    d2tau_factor1_dT2_18 = (0.23120089381875*d2tau_dT2_4*tau_powm0p75 -
        0.4308924282495*d2tau_dT2_4*tau_powm0p125_2 - 0.1734006703640625*dtau_dT_pow2_4*tau_powm1p75 +
        0.0538615535311875*dtau_dT_pow2_4*tau_powm1p125_2)
    del (d2tau_factor1_dT2_14, d2tau_factor1_dT2_16, d3alpha_r_ddelta_dT2_3, tau_offset_10,
        tau_offset_pow2_10, bell_8, dbell_dT_8, d2bell_dT2_8, tau_pow0p25_3, tau_pow0p875_2, tau_powm0p75,
        tau_powm1p75)
    tau_powm1p5_4 = sqrt_tau_3*tau_powm2_6
    tau_powm1p25_2 = tau_pow0p75_3*tau_powm2_6
    d2tau_factor1_dT2_19 = (0.282428736249*d2tau_dT2_4*tau_powm0p5_4 - 0.962790063766*dtau_dT_pow2_4 -
        1.2129000449025*d2tau_dT2_4*tau_powm0p25_2 - 0.962790063766*d2tau_dT2_4*tau_4 -
        0.1412143681245*dtau_dT_pow2_4*tau_powm1p5_4 + 0.303225011225625*dtau_dT_pow2_4*tau_powm1p25_2)
    d2tau_factor1_dT2_20 = -0.522914803254*dtau_dT_pow2_4*tau_pow2_4 - 0.174304934418*d2tau_dT2_4*tau_pow3_8
    d3alpha_r_ddelta_dT2_4 = (d2tau_factor1_dT2_17*decay_12 + d2tau_factor1_dT2_18 + d2tau_factor1_dT2_19 +
        d2tau_factor1_dT2_20)
    d2B_dT2_4 = d3alpha_r_ddelta_dT2_4*inverse_rho_c_4
    d2tau_dT2_5 = 2.0*T_powm3*Tc_5
    dtau_dT_pow2_5 = dtau_dT_5*dtau_dT_5
    d2tau_factor1_dT2_21 = (1.04586829925*d2tau_dT2_5*tau_pow1p5_2 - 2.769236181*d2tau_dT2_5*sqrt_tau_4 -
        1.3846180905*dtau_dT_pow2_5*tau_powm0p5_3 + 1.568802448875*dtau_dT_pow2_5*sqrt_tau_4)
    d2tau_factor1_dT2_22 = (2.6207825874*dtau_dT_pow2_5*tau_pow4_4 - 4.254165178*dtau_dT_pow2_5*tau_pow3_4 -
        1.0635412945*d2tau_dT2_5*tau_pow4_4 + 0.52415651748*d2tau_dT2_5*tau_pow5)
    d3alpha_r_ddelta_dT2_5 = d2tau_factor1_dT2_21 + d2tau_factor1_dT2_22
    del (sqrt_tau_3, tau_pow0p75_3, tau_powm0p25_2, tau_powm1p25_2, d2tau_factor1_dT2_18,
        d2tau_factor1_dT2_20, d3alpha_r_ddelta_dT2_4, tau_pow4_4, tau_pow5, tau_pow3_4, d2tau_factor1_dT2_21,
        d2tau_factor1_dT2_22)
    d2B_dT2_5 = d3alpha_r_ddelta_dT2_5*inverse_rho_c_5
    dtau_dT_pow2_6 = dtau_dT_6*dtau_dT_6
    d2tau_dT2_6 = 2.0*T_powm3*Tc_6
    d2bell_dT2_9 = (0.201601*bell_9*dtau_dT_pow2_6*tau_offset_pow2_11 - 0.449*bell_9*dtau_dT_pow2_6 -
        0.449*bell_9*d2tau_dT2_6*tau_offset_11)
    tau_pow3p646 = tau_pow0p646*tau_pow3_5
    d2tau_factor1_dT2_23 = (0.0226312*d2bell_dT2_9*tau_pow5p646 +
        0.2555515104*dbell_dT_9*dtau_dT_6*tau_pow4p646 + 0.1277757552*bell_9*d2tau_dT2_6*tau_pow4p646 +
        0.5936461586592*bell_9*dtau_dT_pow2_6*tau_pow3p646)
    d2bell_dT2_10 = (0.310249*bell_10*dtau_dT_pow2_6*tau_offset_pow2_12 - 0.557*bell_10*dtau_dT_pow2_6 -
        0.557*bell_10*d2tau_dT2_6*tau_offset_12)
    del (d3alpha_r_ddelta_dT2_5, tau_offset_11, tau_offset_pow2_11, tau_pow0p646, tau_pow3_5, bell_9,
        tau_pow5p646, dbell_dT_9, tau_pow4p646, d2bell_dT2_9, tau_pow3p646, tau_offset_12, tau_offset_pow2_12)
    tau_pow5p249 = tau_pow0p249*tau_pow5_2
    d2tau_factor1_dT2_24 = (-0.0231752*d2bell_dT2_10*tau_pow7p249 -
        1.0498134079752*bell_10*dtau_dT_pow2_6*tau_pow5p249 - 0.3359940496*dbell_dT_10*dtau_dT_6*tau_pow6p249
        - 0.1679970248*bell_10*d2tau_dT2_6*tau_pow6p249)
    d2bell_dT2_11 = (0.62948356*bell_11*dtau_dT_pow2_6*tau_offset_pow2_13 - 0.7934*bell_11*dtau_dT_pow2_6 -
        0.7934*bell_11*d2tau_dT2_6*tau_offset_13)
    d2tau_factor1_dT2_25 = (0.0557346*d2bell_dT2_11*tau_pow2p986 +
        0.3328470312*dbell_dT_11*dtau_dT_6*tau_pow1p986 + 0.1664235156*bell_11*d2tau_dT2_6*tau_pow1p986 +
        0.3305171019816*bell_11*dtau_dT_pow2_6*tau_pow0p986)
    del (tau_pow5_2, tau_pow0p249, bell_10, tau_pow7p249, dbell_dT_10, tau_pow6p249, d2bell_dT2_10,
        tau_pow5p249, tau_offset_13, tau_offset_pow2_13, bell_11, tau_pow0p986, tau_pow2p986, dbell_dT_11,
        tau_pow1p986, d2bell_dT2_11)
    tau_powm2_7 = inverse_tau_7*inverse_tau_7
    tau_powm1p511 = tau_pow0p489*tau_powm2_7
    tau_powm1p011 = tau_pow0p989*tau_powm2_7
    tau_powm1p316 = tau_pow0p6844*tau_powm2_7
    d2tau_factor1_dT2_26 = (2.0868889*d2tau_dT2_6*tau_powm0p011 - 1.12960050861*dtau_dT_pow2_6*tau_powm1p511
        - 4.747292692*d2tau_dT2_6*tau_powm0p3156 - 0.0229557779*dtau_dT_pow2_6*tau_powm1p011 +
        2.21056851*d2tau_dT2_6*tau_powm0p511 + 1.4982455735952*dtau_dT_pow2_6*tau_powm1p316)
    tau_powm0p246 = inverse_tau_7*tau_pow0p754
    d2tau_factor1_dT2_27 = -1.028142453624*dtau_dT_pow2_6*tau_powm0p246 - 1.363584156*d2tau_dT2_6*tau_pow0p754
    d3alpha_r_ddelta_dT2_6 = (d2tau_factor1_dT2_23*decay_13 + d2tau_factor1_dT2_24*decay_14 +
        d2tau_factor1_dT2_25*decay_15 + d2tau_factor1_dT2_26 + d2tau_factor1_dT2_27)
    del (tau_pow0p489, tau_pow0p989, tau_pow0p6844, tau_powm0p3156, tau_powm0p011, tau_powm0p511,
        tau_powm1p511, tau_powm1p011, tau_powm1p316, tau_pow0p754, tau_powm0p246, d2tau_factor1_dT2_26)
    d2B_dT2_6 = d3alpha_r_ddelta_dT2_6*inverse_rho_c_6
    dtau_dT_pow2_7 = dtau_dT_7*dtau_dT_7
    d2tau_dT2_7 = 2.0*T_powm3*Tc_7
    d2bell_dT2_12 = (250000.0*bell_12*dtau_dT_pow2_7*tau_offset_pow2_14 - 500.0*bell_12*dtau_dT_pow2_7 -
        500.0*bell_12*d2tau_dT2_7*tau_offset_14)
    d2tau_factor0_dT2 = (25.42138934*dbell_dT_12*dtau_dT_7 - 6.287171518*d2bell_dT2_12 -
        12.847906932*bell_12*dtau_dT_pow2_7 - 6.423953466*d2bell_dT2_12*tau_pow2_7 +
        12.71069467*bell_12*d2tau_dT2_7 + 12.71069467*d2bell_dT2_12*tau_7 -
        25.695813864*dbell_dT_12*dtau_dT_7*tau_7 - 12.847906932*bell_12*d2tau_dT2_7*tau_7)
    tau_powm3_2 = inverse_tau_2*tau_powm2_2
    tau_powm2p5_2 = sqrt_tau_5*tau_powm3_2
    d2tau_factor1_dT2_28 = (0.03275925771*dtau_dT_pow2_7*tau_powm2p5_2 - 1.765577859*d2tau_dT2_7 -
        0.167730904975*dtau_dT_pow2_7*tau_powm1p5_2 - 0.02183950514*d2tau_dT2_7*tau_powm1p5_2 +
        0.33546180995*d2tau_dT2_7*tau_powm0p5_2)
    d2tau_factor1_dT2_29 = (0.1511883679*d2tau_dT2_7 - 0.8578727754*dtau_dT_pow2_7 -
        0.8578727754*d2tau_dT2_7*tau_7)
    d2tau_factor1_dT2_30 = -0.3864081662*dtau_dT_pow2_7*tau_pow3_9 - 0.09660204155*d2tau_dT2_7*tau_pow4_6
    d3alpha_r_ddelta_dT2_7 = (d2tau_factor0_dT2*ddecay_ddelta_5 + d2tau_factor1_dT2_28 + d2tau_factor1_dT2_29
        + d2tau_factor1_dT2_30)
    d2B_dT2_7 = d3alpha_r_ddelta_dT2_7*inverse_rho_c_7
    d2tau_dT2_8 = 2.0*T_powm3*Tc_8
    dtau_dT_pow2_8 = dtau_dT_8*dtau_dT_8
    d2bell_dT2_13 = (562500.0*bell_13*dtau_dT_pow2_8*tau_offset_pow2_15 - 750.0*bell_13*dtau_dT_pow2_8 -
        750.0*bell_13*d2tau_dT2_8*tau_offset_15)
    del (d3alpha_r_ddelta_dT2_6, tau_offset_14, tau_offset_pow2_14, bell_12, dbell_dT_12, d2bell_dT2_12,
        tau_powm3_2, tau_powm2p5_2, d2tau_factor1_dT2_28, d2tau_factor1_dT2_30, d3alpha_r_ddelta_dT2_7,
        tau_offset_15, tau_offset_pow2_15)
    d2tau_factor1_dT2_31 = (-1.38503816540056*dbell_dT_13*dtau_dT_8 - 0.69251908270028*bell_13*d2tau_dT2_8 -
        0.69251908270028*d2bell_dT2_13*tau_8)
    tau_powm2_8 = inverse_tau_8*inverse_tau_8
    tau_powm1p75_2 = tau_pow0p25_4*tau_powm2_8
    d2tau_factor1_dT2_32 = (0.176287012918245*d2tau_dT2_8*tau_powm0p75_2 - 1.682011565409*d2tau_dT2_8 -
        0.7174963195152637*dtau_dT_pow2_8*tau_pow0p75_4 - 0.13221525968868375*dtau_dT_pow2_8*tau_powm1p75_2 -
        0.409997896865865*d2tau_dT2_8*tau_pow1p75 - 1.4429765521128*dtau_dT_pow2_8*tau_pow2_8 -
        0.4809921840376*d2tau_dT2_8*tau_pow3_6)
    tau_pow1p5_5 = sqrt_tau_6*tau_8
    d2tau_factor1_dT2_33 = (2.907626548381975*dtau_dT_pow2_8*tau_pow1p5_5 -
        1.93088350504212*dtau_dT_pow2_8*tau_8 - 0.96544175252106*d2tau_dT2_8*tau_pow2_8 +
        1.16305061935279*d2tau_dT2_8*tau_pow2p5_2)
    d3alpha_r_ddelta_dT2_8 = d2tau_factor1_dT2_31*decay_12 + d2tau_factor1_dT2_32 + d2tau_factor1_dT2_33
    d2B_dT2_8 = d3alpha_r_ddelta_dT2_8*inverse_rho_c_8
    dtau_dT_pow2_9 = dtau_dT_9*dtau_dT_9
    tau_powm2_9 = inverse_tau_9*inverse_tau_9
    tau_powm1p75_3 = tau_pow0p25_5*tau_powm2_9
    d2tau_dT2_9 = 2.0*T_powm3*Tc_9
    tau_powm0p875 = inverse_tau_9*tau_pow0p125_3
    tau_powm0p5_6 = inverse_tau_9*sqrt_tau_7
    d2tau_factor1_dT2_34 = (0.226385*d2tau_dT2_9*tau_powm0p75_3 - 0.16978875*dtau_dT_pow2_9*tau_powm1p75_3 -
        2.7579375*d2tau_dT2_9*tau_pow0p125_3 - 0.3447421875*dtau_dT_pow2_9*tau_powm0p875 +
        0.797235*d2tau_dT2_9*sqrt_tau_7 + 0.3986175*dtau_dT_pow2_9*tau_powm0p5_6)
    del (bell_13, dbell_dT_13, d2bell_dT2_13, tau_pow0p25_4, sqrt_tau_6, tau_pow2p5_2, tau_pow1p5_5,
        d2tau_factor1_dT2_32, d3alpha_r_ddelta_dT2_8, tau_pow0p25_5, tau_pow0p125_3, tau_powm0p75_3,
        tau_powm1p75_3, tau_powm0p875, tau_powm0p5_6)
    tau_pow1p625 = tau_9*tau_pow0p625
    d2tau_factor1_dT2_35 = -1.2159065625*dtau_dT_pow2_9*tau_pow1p625 - 0.4632025*d2tau_dT2_9*tau_pow2p625
    d3alpha_r_ddelta_dT2_9 = d2tau_factor1_dT2_34 + d2tau_factor1_dT2_35
    d2B_dT2_9 = d3alpha_r_ddelta_dT2_9*inverse_rho_c_9
    d2B1_dT2 = (np.where(fluid == "CO2", d2B_dT2, np.where(fluid == "H2O", d2B_dT2_2, np.where(fluid ==
        "D2O", d2B_dT2_3, np.where(fluid == "N2", d2B_dT2_4, np.where(fluid == "O2", d2B_dT2_5,
        np.where(fluid == "H2", d2B_dT2_6, np.where(fluid == "CH4", d2B_dT2_7, np.where(fluid == "Ar",
        d2B_dT2_8, np.where(fluid == "CO", d2B_dT2_9, 0.0))))))))))
    del (tau_pow2p625, tau_pow1p625, d2tau_factor1_dT2_34, d2tau_factor1_dT2_35, d3alpha_r_ddelta_dT2_9,
        d2B_dT2, d2B_dT2_2, d2B_dT2_3, d2B_dT2_4, d2B_dT2_5, d2B_dT2_6, d2B_dT2_7, d2B_dT2_8, d2B_dT2_9)
    T_powm13 = T_powm12*inverse_T
    T_powm12p5 = T_powm13*sqrt_T
    T_powm8 = T_powm4*T_powm4
    d2B_cross_dT2 = (0.0011229*T_powm2p5 - 4.7674515e+21*T_powm12p5 - 546714000000.0*T_powm8 -
        26815.2*T_powm5 - 0.106908*T_powm3)
    T_powm2p57 = T_pow0p43*T_powm3
    T_powm5p66 = T_pow0p34*T_powm6
    T_powm3p47 = T_pow0p53*T_powm4
    T_powm2p33 = T_pow0p67*T_powm3
    d2B_cross_dT2_2 = (0.00031432315270187624*T_powm2p33 - 0.0022672927622615193*T_powm2p57 -
        55167.08532024556*T_powm5p66 - 0.614545635522272*T_powm3p47)
    del (inverse_T, T_powm12, T_powm13, T_powm2p5, T_powm12p5, T_powm8, T_pow0p43, T_pow0p34, T_pow0p53,
        T_pow0p67, T_powm2p57, T_powm5p66, T_powm3p47, T_powm2p33)
    T_powm3p5 = T_powm4*sqrt_T
    T_powm5p21 = T_pow0p79*T_powm6
    T_powm2p21 = T_pow0p79*T_powm3
    T_powm4p26 = T_pow0p74*T_powm5
    d2B_cross_dT2_3 = (2.2086998693987157e-05*T_powm2p21 - 0.9390375*T_powm3p5 - 6639.226718126882*T_powm5p21
        + 69.63225199242811*T_powm4p26)
    T_powm2p6 = T_pow0p4*T_powm3
    T_powm2p2 = T_pow0p8*T_powm3
    d2B_cross_dT2_4 = (6.584357665187432e-05*T_powm2p2 - 3571.56*T_powm5 - 14.1516*T_powm4 -
        0.0030813366656373574*T_powm2p6)
    del (sqrt_T, T_powm6, T_pow0p79, T_pow0p74, T_powm3p5, T_powm5p21, T_powm2p21, T_powm4p26, T_pow0p4,
        T_powm3, T_pow0p8, T_powm4, T_powm5, T_powm2p6, T_powm2p2)
    d2B_with_water1_dT2 = (np.where(fluid == "CO2", d2B_cross_dT2, np.where(fluid == "H2O", 0.0,
        np.where(fluid == "D2O", 0.0, np.where(fluid == "N2", d2B_cross_dT2_2, np.where(fluid == "O2", 0.0,
        np.where(fluid == "H2", d2B_cross_dT2_3, np.where(fluid == "CH4", d2B_cross_dT2_4, 0.0))))))))
    d2B_hat_row1_dT2 = d2B1_dT2*terms + 2.0*d2B_with_water1_dT2*is_water1
    base_powm4 = base_powm2*base_powm2
    base_powm5 = base_powm4*inverse_base
    dC1_dT_pow2 = dC1_dT*dC1_dT
    d2bell_dT2_14 = (360000.0*bell_14*dtau_dT_pow2*tau_offset_pow2_16 - 600.0*bell_14*dtau_dT_pow2 -
        600.0*bell_14*d2tau_dT2*tau_offset_16)
    del (d2B_cross_dT2, d2B_cross_dT2_2, d2B_cross_dT2_3, d2B_cross_dT2_4, is_water1, terms, d2B1_dT2,
        d2B_with_water1_dT2, inverse_base, base_powm4, dC1_dT, tau_offset_16, tau_offset_pow2_16)
    d2bell_dT2_15 = (422500.0*bell_15*dtau_dT_pow2*tau_offset_pow2_17 - 650.0*bell_15*dtau_dT_pow2 -
        650.0*bell_15*d2tau_dT2*tau_offset_17)
    d2tau_factor2_dT2 = (26641.5691493*d2bell_dT2_14 - 427.309773766*dbell_dT_15*dtau_dT -
        213.654886883*bell_15*d2tau_dT2 - 213.654886883*d2bell_dT2_15*tau - 48054.4244092*dbell_dT_14*dtau_dT
        - 24027.2122046*bell_14*d2tau_dT2 - 24027.2122046*d2bell_dT2_14*tau)
    d4polynomial_ddelta2_dT2 = 2.0*d2tau_factor2_dT2
    d2tau_factor2_dT2_2 = 2.376260266455*d2tau_dT2*sqrt_tau + 1.1881301332275*dtau_dT_pow2*tau_powm0p5_5
    d4polynomial_ddelta2_dT2_2 = 2.0*d2tau_factor2_dT2_2
    del (tau_offset_17, tau_offset_pow2_17, bell_14, bell_15, dbell_dT_14, dbell_dT_15, d2bell_dT2_14,
        d2bell_dT2_15, d2tau_factor2_dT2, sqrt_tau, tau_powm0p5_5, d2tau_factor2_dT2_2)
    d2tau_factor2_dT2_3 = -0.916025094159*dtau_dT_pow2*tau_pow5_6 - 0.1526708490265*d2tau_dT2*tau_pow6
    d4polynomial_ddelta2_dT2_3 = 2.0*d2tau_factor2_dT2_3
    d2tau_factor2_dT2_4 = (1.096066317956*dtau_dT_pow2 - 0.05949188546325*dtau_dT_pow2*tau_powm1p25 +
        0.237967541853*d2tau_dT2*tau_powm0p25 + 1.096066317956*d2tau_dT2*tau)
    d4polynomial_ddelta2_dT2_4 = 2.0*d2tau_factor2_dT2_4
    d4alpha_r_ddelta2_dT2 = (d4polynomial_ddelta2_dT2*decay_16 - 2.0*d2tau_factor1_dT2_2 +
        d4critical_terms_ddelta2_dT2 + d4polynomial_ddelta2_dT2_2 + d4polynomial_ddelta2_dT2_3 +
        d4polynomial_ddelta2_dT2_4)
    del (tau_pow6, tau_pow5_6, d2tau_factor2_dT2_3, tau_powm0p25, tau_powm1p25, d2tau_factor2_dT2_4,
        d4critical_terms_ddelta2_dT2, d2tau_factor1_dT2_2, d4polynomial_ddelta2_dT2,
        d4polynomial_ddelta2_dT2_2, d4polynomial_ddelta2_dT2_3, d4polynomial_ddelta2_dT2_4)
    d4Z_ddelta2_dT2 = 2.0*d4alpha_r_ddelta2_dT2
    d2C_dT2 = 0.5*d4Z_ddelta2_dT2*rho_c_powm2
    d2tau_factor2_dT2_5 = (-0.19232721156002*d2tau_dT2_2 - 5.1418086006876*dtau_dT_pow2_2*tau_pow3_2 -
        1.2854521501719*d2tau_dT2_2*tau_pow4)
    d4polynomial_ddelta2_dT2_5 = 2.0*d2tau_factor2_dT2_5
    d2tau_factor2_dT2_6 = (0.017611491008752*d2tau_dT2_2 - 36.2229027871752*dtau_dT_pow2_2*tau_pow8 -
        4.0247669763528*d2tau_dT2_2*tau_pow9 + 15.93525252063312*dtau_dT_pow2_2*tau_pow7 +
        1.99190656507914*d2tau_dT2_2*tau_pow8)
    d4polynomial_ddelta2_dT2_6 = 2.0*d2tau_factor2_dT2_6
    tau_powm1p25_3 = tau_pow0p75_2*tau_powm2
    d2tau_factor2_dT2_7 = (0.15901254672709*d2tau_dT2_2*tau_powm0p5 -
        0.196091503945185*d2tau_dT2_2*tau_powm0p25_3 - 0.079506273363545*dtau_dT_pow2_2*tau_powm1p5 +
        0.04902287598629625*dtau_dT_pow2_2*tau_powm1p25_3)
    del (d4alpha_r_ddelta2_dT2, d4Z_ddelta2_dT2, tau_pow3_2, tau_pow4, d2tau_factor2_dT2_5, tau_pow7,
        tau_pow8, tau_pow9, d2tau_factor2_dT2_6, tau_pow0p75_2, tau_powm0p5, tau_powm1p5, tau_powm0p25_3,
        tau_powm1p25_3)
    d4polynomial_ddelta2_dT2_7 = 2.0*d2tau_factor2_dT2_7
    d4alpha_r_ddelta2_dT2_2 = (d4critical_terms_ddelta2_dT2_2 - 2.0*d2tau_factor1_dT2_5 +
        d4polynomial_ddelta2_dT2_5 + d4polynomial_ddelta2_dT2_6 + d4polynomial_ddelta2_dT2_7)
    d4Z_ddelta2_dT2_2 = 2.0*d4alpha_r_ddelta2_dT2_2
    d2C_dT2_2 = 0.5*d4Z_ddelta2_dT2_2*rho_c_powm2_2
    d2bell_dT2_16 = (245.34836496*bell_16*dtau_dT_pow2_3*tau_offset_pow2_18 - 15.6636*bell_16*dtau_dT_pow2_3
        - 15.6636*bell_16*d2tau_dT2_3*tau_offset_18)
    tau_powm0p57 = inverse_tau_5*tau_pow0p43
    d2tau_factor2_dT2_8 = (37.563747*d2bell_dT2_16*tau_pow1p43 +
        107.43231642*dbell_dT_16*dtau_dT_3*tau_pow0p43 + 53.71615821*bell_16*d2tau_dT2_3*tau_pow0p43 +
        23.0979480303*bell_16*dtau_dT_pow2_3*tau_powm0p57)
    del (d2tau_factor2_dT2_7, d4critical_terms_ddelta2_dT2_2, d2tau_factor1_dT2_5,
        d4polynomial_ddelta2_dT2_5, d4polynomial_ddelta2_dT2_6, d4polynomial_ddelta2_dT2_7,
        d4alpha_r_ddelta2_dT2_2, d4Z_ddelta2_dT2_2, tau_offset_18, tau_offset_pow2_18, bell_16, tau_pow0p43,
        tau_pow1p43, dbell_dT_16, d2bell_dT2_16, tau_powm0p57)
    d4polynomial_ddelta2_dT2_8 = 2.0*d2tau_factor2_dT2_8
    d2bell_dT2_17 = (44.30499844*bell_17*dtau_dT_pow2_3*tau_offset_pow2_19 - 6.6562*bell_17*dtau_dT_pow2_3 -
        6.6562*bell_17*d2tau_dT2_3*tau_offset_19)
    tau_powm0p413 = inverse_tau_5*tau_pow0p587
    d2tau_factor2_dT2_9 = (-1.7760776*d2bell_dT2_17*tau_pow1p587 -
        1.6545388337544*bell_17*dtau_dT_pow2_3*tau_powm0p413 -
        5.6372703024*dbell_dT_17*dtau_dT_3*tau_pow0p587 - 2.8186351512*bell_17*d2tau_dT2_3*tau_pow0p587)
    d4polynomial_ddelta2_dT2_9 = 2.0*d2tau_factor2_dT2_9
    d2bell_dT2_18 = (205.93972036*bell_18*dtau_dT_pow2_3*tau_offset_pow2_20 - 14.3506*bell_18*dtau_dT_pow2_3
        - 14.3506*bell_18*d2tau_dT2_3*tau_offset_20)
    del (d2tau_factor2_dT2_8, tau_offset_19, tau_offset_pow2_19, bell_17, tau_pow0p587, tau_pow1p587,
        dbell_dT_17, d2bell_dT2_17, tau_powm0p413, d2tau_factor2_dT2_9, tau_offset_20, tau_offset_pow2_20)
    tau_pow1p79 = tau_3*tau_pow0p79
    d2tau_factor2_dT2_10 = (2.2092464*d2bell_dT2_18*tau_pow3p79 +
        16.746087712*dbell_dT_18*dtau_dT_3*tau_pow2p79 + 8.373043856*bell_18*d2tau_dT2_3*tau_pow2p79 +
        23.36079235824*bell_18*dtau_dT_pow2_3*tau_pow1p79)
    d4polynomial_ddelta2_dT2_10 = 2.0*d2tau_factor2_dT2_10
    tau_powm1p8 = tau_pow0p2*tau_powm2_5
    d2tau_factor2_dT2_11 = 0.00575152384*dtau_dT_pow2_3*tau_powm1p8 - 0.0071894048*d2tau_dT2_3*tau_powm0p8
    d4polynomial_ddelta2_dT2_11 = 2.0*d2tau_factor2_dT2_11
    del (tau_pow0p79, bell_18, tau_pow3p79, dbell_dT_18, tau_pow2p79, d2bell_dT2_18, tau_pow1p79,
        d2tau_factor2_dT2_10, tau_pow0p2, tau_powm0p8, tau_powm1p8, d2tau_factor2_dT2_11)
    tau_pow3p464 = tau_pow0p4644*tau_pow3_3
    d2tau_factor2_dT2_12 = (-228.38187458828523*dtau_dT_pow2_3*tau_pow3p464 -
        51.15623030828*d2tau_dT2_3*tau_pow4p464)
    d4polynomial_ddelta2_dT2_12 = 2.0*d2tau_factor2_dT2_12
    tau_powm1p439 = tau_pow0p561*tau_powm2_5
    tau_powm1p298 = tau_pow0p7017*tau_powm2_5
    d2tau_factor2_dT2_13 = (0.5279512656*d2tau_dT2_3*tau_powm0p439 -
        0.2317706055984*dtau_dT_pow2_3*tau_powm1p439 - 0.647294567625*d2tau_dT2_3*tau_powm0p2983 +
        0.1930879695225375*dtau_dT_pow2_3*tau_powm1p298)
    d4polynomial_ddelta2_dT2_13 = 2.0*d2tau_factor2_dT2_13
    del (tau_pow3_3, tau_pow0p4644, tau_pow4p464, tau_pow3p464, d2tau_factor2_dT2_12, tau_pow0p561,
        tau_pow0p7017, tau_powm0p2983, tau_powm0p439, tau_powm1p439, tau_powm1p298, d2tau_factor2_dT2_13)
    d4alpha_r_ddelta2_dT2_3 = (d4polynomial_ddelta2_dT2_8*decay_17 - 2.0*d2tau_factor1_dT2_15 +
        d4polynomial_ddelta2_dT2_9*decay_18 + d4polynomial_ddelta2_dT2_10*decay_19 +
        2.0*d2tau_factor1_dT2_7*ddecay_ddelta_6 + 2.0*d2tau_factor1_dT2_8*ddecay_ddelta_7 +
        2.0*d2tau_factor1_dT2_9*ddecay_ddelta_8 + 2.0*d2tau_factor1_dT2_10*ddecay_ddelta_9 +
        2.0*d2tau_factor1_dT2_11*ddecay_ddelta_10 + 2.0*d2tau_factor1_dT2_12*ddecay_ddelta_11 +
        2.0*d2tau_factor1_dT2_13*ddecay_ddelta_12 + d4polynomial_ddelta2_dT2_11 + d4polynomial_ddelta2_dT2_12
        + d4polynomial_ddelta2_dT2_13)
    del (d2tau_factor1_dT2_7, d2tau_factor1_dT2_8, d2tau_factor1_dT2_9, d2tau_factor1_dT2_10,
        d2tau_factor1_dT2_11, d2tau_factor1_dT2_12, d2tau_factor1_dT2_13, d2tau_factor1_dT2_15,
        d4polynomial_ddelta2_dT2_8, d4polynomial_ddelta2_dT2_9, d4polynomial_ddelta2_dT2_10,
        d4polynomial_ddelta2_dT2_11, d4polynomial_ddelta2_dT2_12, d4polynomial_ddelta2_dT2_13)
    d4Z_ddelta2_dT2_3 = 2.0*d4alpha_r_ddelta2_dT2_3
    d2C_dT2_3 = 0.5*d4Z_ddelta2_dT2_3*rho_c_powm2_3
    d2bell_dT2_19 = (302500.0*bell_19*dtau_dT_pow2_4*tau_offset_pow2_21 - 550.0*bell_19*dtau_dT_pow2_4 -
        550.0*bell_19*d2tau_dT2_4*tau_offset_21)
    d2tau_factor2_dT2_14 = (2627.67566274*d2bell_dT2_19*tau_pow3_8 +
        15766.05397644*bell_19*dtau_dT_pow2_4*tau_4 + 15766.05397644*dbell_dT_19*dtau_dT_4*tau_pow2_4 +
        7883.02698822*bell_19*d2tau_dT2_4*tau_pow2_4)
    d4polynomial_ddelta2_dT2_14 = 2.0*d2tau_factor2_dT2_14
    d2tau_factor2_dT2_15 = -2.169524667948*dtau_dT_pow2_4*tau_pow4_3 - 0.4339049335896*d2tau_dT2_4*tau_pow5_7
    del (d4alpha_r_ddelta2_dT2_3, d4Z_ddelta2_dT2_3, tau_offset_21, tau_offset_pow2_21, tau_pow2_4, bell_19,
        tau_pow3_8, dbell_dT_19, d2bell_dT2_19, d2tau_factor2_dT2_14, tau_pow4_3, tau_pow5_7)
    d4polynomial_ddelta2_dT2_15 = 2.0*d2tau_factor2_dT2_15
    d2tau_factor2_dT2_16 = (0.330941668469*d2tau_dT2_4*tau_powm0p5_4 -
        1.68789818050875*d2tau_dT2_4*tau_powm0p125_2 - 0.1654708342345*dtau_dT_pow2_4*tau_powm1p5_4 +
        0.21098727256359376*dtau_dT_pow2_4*tau_powm1p125_2)
    d4polynomial_ddelta2_dT2_16 = 2.0*d2tau_factor2_dT2_16
    d4alpha_r_ddelta2_dT2_4 = (d4polynomial_ddelta2_dT2_14*decay_16 - 2.0*d2tau_factor1_dT2_19 +
        2.0*d2tau_factor1_dT2_17*ddecay_ddelta_13 + d4polynomial_ddelta2_dT2_15 + d4polynomial_ddelta2_dT2_16)
    d4Z_ddelta2_dT2_4 = 2.0*d4alpha_r_ddelta2_dT2_4
    del (d2tau_factor2_dT2_15, tau_powm0p125_2, tau_powm0p5_4, tau_powm1p125_2, tau_powm1p5_4,
        d2tau_factor2_dT2_16, d2tau_factor1_dT2_17, d2tau_factor1_dT2_19, d4polynomial_ddelta2_dT2_14,
        d4polynomial_ddelta2_dT2_15, d4polynomial_ddelta2_dT2_16, d4alpha_r_ddelta2_dT2_4)
    d2C_dT2_4 = 0.5*d4Z_ddelta2_dT2_4*rho_c_powm2_4
    d2tau_factor2_dT2_17 = (1.11607054125*dtau_dT_pow2_5*tau_pow1p5_2 -
        2.24425601334*dtau_dT_pow2_5*tau_pow3p5_2 - 0.49872355852*d2tau_dT2_5*tau_pow4p5_2 +
        0.4464282165*d2tau_dT2_5*tau_pow2p5)
    d4polynomial_ddelta2_dT2_17 = 2.0*d2tau_factor2_dT2_17
    d2tau_factor2_dT2_18 = -0.01213292053512*dtau_dT_pow2_5*tau_pow20 - 0.00057775812072*d2tau_dT2_5*tau_pow21
    d4polynomial_ddelta2_dT2_18 = 2.0*d2tau_factor2_dT2_18
    tau_powm3_3 = inverse_tau_3*tau_powm2_3
    tau_powm2p5_3 = sqrt_tau_4*tau_powm3_3
    d2tau_factor2_dT2_19 = (0.06035782588*dtau_dT_pow2_5 - 0.011853103555*d2tau_dT2_5*tau_powm1p5_3 +
        0.06035782588*d2tau_dT2_5*tau_5 + 0.0177796553325*dtau_dT_pow2_5*tau_powm2p5_3 +
        0.146575958595*d2tau_dT2_5*sqrt_tau_4 + 0.0732879792975*dtau_dT_pow2_5*tau_powm0p5_3)
    del (d4Z_ddelta2_dT2_4, tau_pow1p5_2, tau_pow2p5, tau_pow3p5_2, tau_pow4p5_2, d2tau_factor2_dT2_17,
        tau_pow20, tau_pow21, d2tau_factor2_dT2_18, tau_powm3_3, sqrt_tau_4, tau_powm0p5_3, tau_powm1p5_3,
        tau_powm2p5_3)
    d4polynomial_ddelta2_dT2_19 = 2.0*d2tau_factor2_dT2_19
    d4alpha_r_ddelta2_dT2_5 = (d4polynomial_ddelta2_dT2_17 + d4polynomial_ddelta2_dT2_18 +
        d4polynomial_ddelta2_dT2_19)
    d4Z_ddelta2_dT2_5 = 2.0*d4alpha_r_ddelta2_dT2_5
    d2C_dT2_5 = 0.5*d4Z_ddelta2_dT2_5*rho_c_powm2_5
    d2bell_dT2_20 = (0.116964*bell_20*dtau_dT_pow2_6*tau_offset_pow2_22 - 0.342*bell_20*dtau_dT_pow2_6 -
        0.342*bell_20*d2tau_dT2_6*tau_offset_22)
    tau_pow2p187 = tau_pow0p187*tau_pow2_6
    d2tau_factor2_dT2_20 = (-0.0211716*d2bell_dT2_20*tau_pow4p187 -
        0.2825131740804*bell_20*dtau_dT_pow2_6*tau_pow2p187 - 0.1772909784*dbell_dT_20*dtau_dT_6*tau_pow3p187
        - 0.0886454892*bell_20*d2tau_dT2_6*tau_pow3p187)
    del (d2tau_factor2_dT2_19, d4polynomial_ddelta2_dT2_17, d4polynomial_ddelta2_dT2_18,
        d4polynomial_ddelta2_dT2_19, d4alpha_r_ddelta2_dT2_5, d4Z_ddelta2_dT2_5, tau_offset_22,
        tau_offset_pow2_22, tau_pow2_6, tau_pow0p187, bell_20, tau_pow4p187, dbell_dT_20, tau_pow3p187,
        d2bell_dT2_20, tau_pow2p187)
    d4polynomial_ddelta2_dT2_20 = 2.0*d2tau_factor2_dT2_20
    tau_powm0p8556 = inverse_tau_7*tau_pow0p1444
    tau_powm1p197 = tau_pow0p803*tau_powm2_7
    d2tau_factor2_dT2_21 = (0.588248892*d2tau_dT2_6*tau_powm0p197 -
        0.2215789385696*dtau_dT_pow2_6*tau_powm0p8556 - 0.115885031724*dtau_dT_pow2_6*tau_powm1p197 -
        1.534480184*d2tau_dT2_6*tau_pow0p1444)
    d4polynomial_ddelta2_dT2_21 = 2.0*d2tau_factor2_dT2_21
    d4alpha_r_ddelta2_dT2_6 = (d4polynomial_ddelta2_dT2_20*decay_20 - 2.0*d2tau_factor1_dT2_27 +
        2.0*d2tau_factor1_dT2_23*ddecay_ddelta_14 + 2.0*d2tau_factor1_dT2_24*ddecay_ddelta_15 +
        2.0*d2tau_factor1_dT2_25*ddecay_ddelta_16 + d4polynomial_ddelta2_dT2_21)
    del (d2tau_factor2_dT2_20, tau_pow0p803, tau_pow0p1444, tau_powm0p197, tau_powm0p8556, tau_powm1p197,
        d2tau_factor2_dT2_21, d2tau_factor1_dT2_23, d2tau_factor1_dT2_24, d2tau_factor1_dT2_25,
        d2tau_factor1_dT2_27, d4polynomial_ddelta2_dT2_20, d4polynomial_ddelta2_dT2_21)
    d4Z_ddelta2_dT2_6 = 2.0*d4alpha_r_ddelta2_dT2_6
    d2C_dT2_6 = 0.5*d4Z_ddelta2_dT2_6*rho_c_powm2_6
    d2bell_dT2_21 = (160000.0*bell_21*dtau_dT_pow2_7*tau_offset_pow2_23 - 400.0*bell_21*dtau_dT_pow2_7 -
        400.0*bell_21*d2tau_dT2_7*tau_offset_23)
    d2tau_factor2_dT2_22 = (0.00018649599892*bell_21*dtau_dT_pow2_7 +
        9.324799946e-05*d2bell_dT2_21*tau_pow2_7 + 0.00037299199784*dbell_dT_21*dtau_dT_7*tau_7 +
        0.00018649599892*bell_21*d2tau_dT2_7*tau_7)
    d4polynomial_ddelta2_dT2_22 = 2.0*d2tau_factor2_dT2_22
    d2tau_factor2_dT2_23 = -2.211479918*dtau_dT_pow2_7*tau_pow3_9 - 0.5528699795*d2tau_dT2_7*tau_pow4_6
    d4polynomial_ddelta2_dT2_23 = 2.0*d2tau_factor2_dT2_23
    d2tau_factor2_dT2_24 = -1.0431854451*dtau_dT_pow2_7*tau_pow8_2 - 0.1159094939*d2tau_dT2_7*tau_pow9_2
    del (d4alpha_r_ddelta2_dT2_6, d4Z_ddelta2_dT2_6, tau_offset_23, tau_offset_pow2_23, bell_21, dbell_dT_21,
        d2bell_dT2_21, d2tau_factor2_dT2_22, tau_pow4_6, tau_pow3_9, d2tau_factor2_dT2_23, tau_pow8_2,
        tau_pow9_2)
    d4polynomial_ddelta2_dT2_24 = 2.0*d2tau_factor2_dT2_24
    tau_pow2p5_3 = sqrt_tau_5*tau_pow2_7
    d2tau_factor2_dT2_25 = (0.768070083*d2tau_dT2_7*sqrt_tau_5 - 1.206513052*d2tau_dT2_7 -
        0.006300016995825*dtau_dT_pow2_7*tau_pow2p5_3 - 0.00180000485595*d2tau_dT2_7*tau_pow3p5_3 -
        0.214558256025*dtau_dT_pow2_7*tau_powm1p5_2 + 0.3840350415*dtau_dT_pow2_7*tau_powm0p5_2 +
        0.42911651205*d2tau_dT2_7*tau_powm0p5_2)
    d4polynomial_ddelta2_dT2_25 = 2.0*d2tau_factor2_dT2_25
    d4alpha_r_ddelta2_dT2_7 = (d2decay_ddelta2*d2tau_factor0_dT2 - 2.0*d2tau_factor1_dT2_29 +
        d4polynomial_ddelta2_dT2_22*decay_12 + d4polynomial_ddelta2_dT2_23 + d4polynomial_ddelta2_dT2_24 +
        d4polynomial_ddelta2_dT2_25)
    del (d2tau_factor2_dT2_24, tau_pow2_7, sqrt_tau_5, tau_powm0p5_2, tau_powm1p5_2, tau_pow3p5_3,
        tau_pow2p5_3, d2tau_factor2_dT2_25, d2tau_factor0_dT2, d2tau_factor1_dT2_29,
        d4polynomial_ddelta2_dT2_22, d4polynomial_ddelta2_dT2_23, d4polynomial_ddelta2_dT2_24,
        d4polynomial_ddelta2_dT2_25)
    d4Z_ddelta2_dT2_7 = 2.0*d4alpha_r_ddelta2_dT2_7
    d2C_dT2_7 = 0.5*d4Z_ddelta2_dT2_7*rho_c_powm2_7
    d2bell_dT2_22 = (360000.0*bell_22*dtau_dT_pow2_8*tau_offset_pow2_24 - 600.0*bell_22*dtau_dT_pow2_8 -
        600.0*bell_22*d2tau_dT2_8*tau_offset_24)
    d2bell_dT2_23 = (250000.0*bell_23*dtau_dT_pow2_8*tau_offset_pow2_25 - 500.0*bell_23*dtau_dT_pow2_8 -
        500.0*bell_23*d2tau_dT2_8*tau_offset_25)
    d2tau_factor2_dT2_26 = (1.5315490030516*d2bell_dT2_22 + 0.0058552454482774*d2bell_dT2_23*tau_pow3_6 +
        0.0351314726896644*bell_23*dtau_dT_pow2_8*tau_8 + 0.0351314726896644*dbell_dT_23*dtau_dT_8*tau_pow2_8
        + 0.0175657363448322*bell_23*d2tau_dT2_8*tau_pow2_8)
    del (d4alpha_r_ddelta2_dT2_7, d4Z_ddelta2_dT2_7, tau_offset_24, tau_offset_pow2_24, bell_22,
        tau_offset_25, tau_offset_pow2_25, tau_pow2_8, tau_pow3_6, bell_23, dbell_dT_23, d2bell_dT2_22,
        d2bell_dT2_23)
    d4polynomial_ddelta2_dT2_26 = 2.0*d2tau_factor2_dT2_26
    tau_pow5_8 = tau_8*tau_pow4_7
    d2tau_factor2_dT2_27 = (-0.011397840001996*d2tau_dT2_8 - 1.02711713834247*dtau_dT_pow2_8*tau_pow5_8 -
        0.171186189723745*d2tau_dT2_8*tau_pow6_6)
    d4polynomial_ddelta2_dT2_27 = 2.0*d2tau_factor2_dT2_27
    tau_powm1p25_4 = tau_pow0p75_4*tau_powm2_8
    d2tau_factor2_dT2_28 = (0.10008983406688*d2tau_dT2_8*tau_powm0p75_2 -
        0.2035204702434675*d2tau_dT2_8*tau_powm0p25_4 - 0.07506737555016*dtau_dT_pow2_8*tau_powm1p75_2 +
        0.6658279259402375*d2tau_dT2_8*tau_pow1p75 + 0.050880117560866876*dtau_dT_pow2_8*tau_powm1p25_4 +
        1.1651988703954157*dtau_dT_pow2_8*tau_pow0p75_4)
    del (d2tau_factor2_dT2_26, tau_8, tau_pow4_7, tau_pow6_6, tau_pow5_8, d2tau_factor2_dT2_27,
        tau_pow0p75_4, tau_pow1p75, tau_powm0p75_2, tau_powm0p25_4, tau_powm1p75_2, tau_powm1p25_4)
    d4polynomial_ddelta2_dT2_28 = 2.0*d2tau_factor2_dT2_28
    d4alpha_r_ddelta2_dT2_8 = (d4polynomial_ddelta2_dT2_26*decay_12 - 2.0*d2tau_factor1_dT2_33 +
        2.0*d2tau_factor1_dT2_31*ddecay_ddelta_13 + d4polynomial_ddelta2_dT2_27 + d4polynomial_ddelta2_dT2_28)
    d4Z_ddelta2_dT2_8 = 2.0*d4alpha_r_ddelta2_dT2_8
    d2C_dT2_8 = 0.5*d4Z_ddelta2_dT2_8*rho_c_powm2_8
    tau_powm1p375 = tau_pow0p625*tau_powm2_9
    d2tau_factor2_dT2_29 = 0.12128125*d2tau_dT2_9*tau_powm0p375 - 0.04548046875*dtau_dT_pow2_9*tau_powm1p375
    d4polynomial_ddelta2_dT2_29 = 2.0*d2tau_factor2_dT2_29
    del (d2tau_factor2_dT2_28, d2tau_factor1_dT2_31, d2tau_factor1_dT2_33, d4polynomial_ddelta2_dT2_26,
        d4polynomial_ddelta2_dT2_27, d4polynomial_ddelta2_dT2_28, d4alpha_r_ddelta2_dT2_8, d4Z_ddelta2_dT2_8,
        tau_pow0p625, tau_powm0p375, tau_powm1p375, d2tau_factor2_dT2_29)
    tau_powm0p625 = inverse_tau_9*tau_pow0p375
    d2tau_factor2_dT2_30 = 0.033237875*d2tau_dT2_9*tau_pow0p375 + 0.012464203125*dtau_dT_pow2_9*tau_powm0p625
    d4polynomial_ddelta2_dT2_30 = 2.0*d2tau_factor2_dT2_30
    d4alpha_r_ddelta2_dT2_9 = d4polynomial_ddelta2_dT2_29 + d4polynomial_ddelta2_dT2_30
    d4Z_ddelta2_dT2_9 = 2.0*d4alpha_r_ddelta2_dT2_9
    d2C_dT2_9 = 0.5*d4Z_ddelta2_dT2_9*rho_c_powm2_9
    d2C1_dT2 = (np.where(fluid == "CO2", d2C_dT2, np.where(fluid == "H2O", d2C_dT2_2, np.where(fluid ==
        "D2O", d2C_dT2_3, np.where(fluid == "N2", d2C_dT2_4, np.where(fluid == "O2", d2C_dT2_5,
        np.where(fluid == "H2", d2C_dT2_6, np.where(fluid == "CH4", d2C_dT2_7, np.where(fluid == "Ar",
        d2C_dT2_8, np.where(fluid == "CO", d2C_dT2_9, 0.0))))))))))
    del (tau_pow0p375, tau_powm0p625, d2tau_factor2_dT2_30, d4polynomial_ddelta2_dT2_29,
        d4polynomial_ddelta2_dT2_30, d4alpha_r_ddelta2_dT2_9, d4Z_ddelta2_dT2_9, d2C_dT2, d2C_dT2_2,
        d2C_dT2_3, d2C_dT2_4, d2C_dT2_5, d2C_dT2_6, d2C_dT2_7, d2C_dT2_8, d2C_dT2_9)
    d2cbrt_C1_dT2 = 0.3333333333333333*base_powm2*d2C1_dT2 - 0.2222222222222222*base_powm5*dC1_dT_pow2
    dcbrt_C1_dT_pow2 = dcbrt_C1_dT*dcbrt_C1_dT
    d2C_hat_dT2 = 3.0*cbrt_C1_pow2*d2cbrt_C1_dT2 + 6.0*cbrt_C1*dcbrt_C1_dT_pow2
    d2F_dT2 = 1000.0*d2B_hat_row1_dT2*delta + 500000.0*d2C_hat_dT2*delta_pow2

    def if_d2alpha_o_dT2(tau, dtau_dT_pow2, d2tau_dT2, tau_powm2_4, inverse_tau_4, dtau_dT):
        exp_2 = np.exp(-6.1119*tau)
        base = 1.0 - exp_2
        inverse_base_2 = 1.0/base
        base_powm2_2 = inverse_base_2*inverse_base_2
        inverse = 1.0/base
        d2vibration_dT2 = (6.1119*d2tau_dT2*exp_2*inverse -
            37.35532161*base_powm2_2*dtau_dT_pow2*np.exp(-12.2238*tau) -
            37.35532161*dtau_dT_pow2*exp_2*inverse)
        exp_3 = np.exp(-27.08792*tau)
        base_2 = 1.0 - exp_3
        inverse_base_3 = 1.0/base_2
        base_powm2_3 = inverse_base_3*inverse_base_3
        inverse_2 = 1.0/base_2
        d2vibration_dT2_2 = (27.08792*d2tau_dT2*exp_3*inverse_2 - 733.7554099264*base_powm2_3*dtau_dT_pow2*
            np.exp(-54.17584*tau) - 733.7554099264*dtau_dT_pow2*exp_3*inverse_2)
        exp_4 = np.exp(-6.77708*tau)
        base_3 = 1.0 - exp_4
        inverse_base_4 = 1.0/base_3
        base_powm2_4 = inverse_base_4*inverse_base_4
        inverse_3 = 1.0/base_3
        d2vibration_dT2_3 = (6.77708*d2tau_dT2*exp_4*inverse_3 - 45.9288133264*base_powm2_4*dtau_dT_pow2*
            np.exp(-13.55416*tau) - 45.9288133264*dtau_dT_pow2*exp_4*inverse_3)
        exp_5 = np.exp(-11.32384*tau)
        base_4 = 1.0 - exp_5
        inverse_base_5 = 1.0/base_4
        base_powm2_5 = inverse_base_5*inverse_base_5
        inverse_4 = 1.0/base_4
        d2vibration_dT2_4 = (11.32384*d2tau_dT2*exp_5*inverse_4 - 128.2293523456*base_powm2_5*dtau_dT_pow2*
            np.exp(-22.64768*tau) - 128.2293523456*dtau_dT_pow2*exp_5*inverse_4)
        del (inverse_base_2, base, base_powm2_2, inverse_base_3, base_2, base_powm2_3, inverse_base_4,
            base_3, base_powm2_4, inverse_base_5, base_4, base_powm2_5)
        exp_6 = np.exp(-3.15163*tau)
        base_5 = 1.0 - exp_6
        inverse_base_6 = 1.0/base_5
        base_powm2_6 = inverse_base_6*inverse_base_6
        inverse_5 = 1.0/base_5
        d2vibration_dT2_5 = (3.15163*d2tau_dT2*exp_6*inverse_5 -
            9.9327716569*base_powm2_6*dtau_dT_pow2*np.exp(-6.30326*tau) -
            9.9327716569*dtau_dT_pow2*exp_6*inverse_5)
        d2alpha_o_dT2 = (0.62105248*d2vibration_dT2 + 0.08327678*d2vibration_dT2_2 +
            0.41195293*d2vibration_dT2_3 + 1.04028922*d2vibration_dT2_4 + 1.99427042*d2vibration_dT2_5 -
            2.5*dtau_dT_pow2*tau_powm2_4 + 2.5*d2tau_dT2*inverse_tau_4)
        dvibration_dT = 6.1119*dtau_dT*exp_2*inverse
        dvibration_dT_2 = 27.08792*dtau_dT*exp_3*inverse_2
        del (inverse_base_6, base_5, base_powm2_6, d2vibration_dT2, d2vibration_dT2_2, d2vibration_dT2_3,
            d2vibration_dT2_4, d2vibration_dT2_5, exp_2, inverse, exp_3, inverse_2)
        dvibration_dT_3 = 6.77708*dtau_dT*exp_4*inverse_3
        dvibration_dT_4 = 11.32384*dtau_dT*exp_5*inverse_4
        dvibration_dT_5 = 3.15163*dtau_dT*exp_6*inverse_5
        dalpha_o_dT = (0.62105248*dvibration_dT + 0.08327678*dvibration_dT_2 + 0.41195293*dvibration_dT_3 +
            1.04028922*dvibration_dT_4 + 1.99427042*dvibration_dT_5 + 2.5*dtau_dT*inverse_tau_4)
        return (d2alpha_o_dT2, dalpha_o_dT)

    def else_d2alpha_o_dT2(fluid, tau_2, dtau_dT_pow2_2, d2tau_dT2_2, tau_powm2, inverse_tau, dtau_dT_2,
        tau_3, dtau_dT_pow2_3, d2tau_dT2_3, tau_powm2_5, inverse_tau_5, dtau_dT_3, tau_4, dtau_dT_pow2_4,
        d2tau_dT2_4, tau_powm2_6, inverse_tau_6, dtau_dT_4, tau_5, dtau_dT_pow2_5, d2tau_dT2_5, tau_powm2_3,
        inverse_tau_3, dtau_dT_5, tau_6, dtau_dT_pow2_6, d2tau_dT2_6, tau_powm2_7, inverse_tau_7, dtau_dT_6,
        tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2, inverse_tau_2, dtau_dT_7, dtau_dT_pow2_8,
        tau_powm2_8, d2tau_dT2_8, inverse_tau_8, dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9,
        sqrt_tau_7, inverse_tau_9, dtau_dT_9):

        def if_d2alpha_o_dT2_2(tau_2, dtau_dT_pow2_2, d2tau_dT2_2, tau_powm2, inverse_tau, dtau_dT_2):
            exp_7 = np.exp(-7.74073708*tau_2)
            base_6 = 1.0 - exp_7
            inverse_base_7 = 1.0/base_6
            base_powm2_7 = inverse_base_7*inverse_base_7
            inverse_6 = 1.0/base_6
            d2vibration_dT2_6 = (7.74073708*d2tau_dT2_2*exp_7*inverse_6 - 59.91901054168692*base_powm2_7*
                dtau_dT_pow2_2*np.exp(-15.48147416*tau_2) - 59.91901054168692*dtau_dT_pow2_2*exp_7*inverse_6)
            exp_8 = np.exp(-1.28728967*tau_2)
            base_7 = 1.0 - exp_8
            inverse_base_8 = 1.0/base_7
            base_powm2_8 = inverse_base_8*inverse_base_8
            inverse_7 = 1.0/base_7
            d2vibration_dT2_7 = (1.28728967*d2tau_dT2_2*exp_8*inverse_7 - 1.657114694488709*base_powm2_8*
                dtau_dT_pow2_2*np.exp(-2.57457934*tau_2) - 1.657114694488709*dtau_dT_pow2_2*exp_8*inverse_7)
            exp_9 = np.exp(-3.53734222*tau_2)
            base_8 = 1.0 - exp_9
            inverse_base_9 = 1.0/base_8
            base_powm2_9 = inverse_base_9*inverse_base_9
            inverse_8 = 1.0/base_8
            d2vibration_dT2_8 = (3.53734222*d2tau_dT2_2*exp_9*inverse_8 - 12.512789981394528*base_powm2_9*
                dtau_dT_pow2_2*np.exp(-7.07468444*tau_2) - 12.512789981394528*dtau_dT_pow2_2*exp_9*inverse_8)
            exp_10 = np.exp(-9.24437796*tau_2)
            base_9 = 1.0 - exp_10
            inverse_base_10 = 1.0/base_9
            base_powm2_10 = inverse_base_10*inverse_base_10
            inverse_9 = 1.0/base_9
            d2vibration_dT2_9 = (9.24437796*d2tau_dT2_2*exp_10*inverse_9 - 85.45852386733377*base_powm2_10*
                dtau_dT_pow2_2*np.exp(-18.48875592*tau_2) - 85.45852386733377*dtau_dT_pow2_2*exp_10*inverse_9)
            del (inverse_base_7, base_6, base_powm2_7, inverse_base_8, base_7, base_powm2_8, inverse_base_9,
                base_8, base_powm2_9, inverse_base_10, base_9, base_powm2_10)
            exp_11 = np.exp(-27.5075105*tau_2)
            base_10 = 1.0 - exp_11
            inverse_base_11 = 1.0/base_10
            base_powm2_11 = inverse_base_11*inverse_base_11
            inverse_10 = 1.0/base_10
            d2vibration_dT2_10 = (27.5075105*d2tau_dT2_2*exp_11*inverse_10 - 756.6631339076102*base_powm2_11*
                dtau_dT_pow2_2*np.exp(-55.015021*tau_2) - 756.6631339076102*dtau_dT_pow2_2*exp_11*inverse_10)
            d2alpha_o_dT2_2 = (1.2795*d2vibration_dT2_6 + 0.012436*d2vibration_dT2_7 +
                0.97315*d2vibration_dT2_8 + 0.96956*d2vibration_dT2_9 + 0.24873*d2vibration_dT2_10 -
                3.00632*dtau_dT_pow2_2*tau_powm2 + 3.00632*d2tau_dT2_2*inverse_tau)
            dvibration_dT_6 = 7.74073708*dtau_dT_2*exp_7*inverse_6
            dvibration_dT_7 = 1.28728967*dtau_dT_2*exp_8*inverse_7
            del (inverse_base_11, base_10, base_powm2_11, d2vibration_dT2_6, d2vibration_dT2_7,
                d2vibration_dT2_8, d2vibration_dT2_9, d2vibration_dT2_10, exp_7, inverse_6, exp_8, inverse_7)
            dvibration_dT_8 = 3.53734222*dtau_dT_2*exp_9*inverse_8
            dvibration_dT_9 = 9.24437796*dtau_dT_2*exp_10*inverse_9
            dvibration_dT_10 = 27.5075105*dtau_dT_2*exp_11*inverse_10
            dalpha_o_dT_2 = (1.2795*dvibration_dT_6 + 0.012436*dvibration_dT_7 + 0.97315*dvibration_dT_8 +
                0.96956*dvibration_dT_9 + 0.24873*dvibration_dT_10 + 3.00632*dtau_dT_2*inverse_tau)
            return (d2alpha_o_dT2_2, dalpha_o_dT_2)

        def else_d2alpha_o_dT2_2(fluid, tau_3, dtau_dT_pow2_3, d2tau_dT2_3, tau_powm2_5, inverse_tau_5,
            dtau_dT_3, tau_4, dtau_dT_pow2_4, d2tau_dT2_4, tau_powm2_6, inverse_tau_6, dtau_dT_4, tau_5,
            dtau_dT_pow2_5, d2tau_dT2_5, tau_powm2_3, inverse_tau_3, dtau_dT_5, tau_6, dtau_dT_pow2_6,
            d2tau_dT2_6, tau_powm2_7, inverse_tau_7, dtau_dT_6, tau_7, dtau_dT_pow2_7, d2tau_dT2_7,
            tau_powm2_2, inverse_tau_2, dtau_dT_7, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8, inverse_tau_8,
            dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7, inverse_tau_9, dtau_dT_9):

            def if_d2alpha_o_dT2_3(tau_3, dtau_dT_pow2_3, d2tau_dT2_3, tau_powm2_5, inverse_tau_5, dtau_dT_3):
                exp_12 = np.exp(-16.023993277906*tau_3)
                base_11 = 1.0 - exp_12
                inverse_base_12 = 1.0/base_11
                base_powm2_12 = inverse_base_12*inverse_base_12
                inverse_11 = 1.0/base_11
                d2vibration_dT2_11 = (16.023993277906*d2tau_dT2_3*exp_12*inverse_11 - 256.7683605703767*
                    base_powm2_12*dtau_dT_pow2_3*np.exp(-32.047986555812*tau_3) -
                    256.7683605703767*dtau_dT_pow2_3*exp_12*inverse_11)
                exp_13 = np.exp(-0.47837452065475*tau_3)
                base_12 = 1.0 - exp_13
                inverse_base_13 = 1.0/base_12
                base_powm2_13 = inverse_base_13*inverse_base_13
                inverse_12 = 1.0/base_12
                d2vibration_dT2_12 = (0.47837452065475*d2tau_dT2_3*exp_13*inverse_12 - 0.22884218201166184*
                    base_powm2_13*dtau_dT_pow2_3*np.exp(-0.9567490413095*tau_3) -
                    0.22884218201166184*dtau_dT_pow2_3*exp_13*inverse_12)
                exp_14 = np.exp(-6.1334447469663*tau_3)
                base_13 = 1.0 - exp_14
                inverse_base_14 = 1.0/base_13
                base_powm2_14 = inverse_base_14*inverse_base_14
                inverse_13 = 1.0/base_13
                d2vibration_dT2_13 = (6.1334447469663*d2tau_dT2_3*exp_14*inverse_13 - 37.6191444640885*
                    base_powm2_14*dtau_dT_pow2_3*np.exp(-12.2668894939326*tau_3) -
                    37.6191444640885*dtau_dT_pow2_3*exp_14*inverse_13)
                exp_15 = np.exp(-2.6326130276292*tau_3)
                base_14 = 1.0 - exp_15
                inverse_base_15 = 1.0/base_14
                base_powm2_15 = inverse_base_15*inverse_base_15
                inverse_14 = 1.0/base_14
                d2vibration_dT2_14 = (2.6326130276292*d2tau_dT2_3*exp_15*inverse_14 - 6.9306513532429825*
                    base_powm2_15*dtau_dT_pow2_3*np.exp(-5.2652260552584*tau_3) -
                    6.9306513532429825*dtau_dT_pow2_3*exp_15*inverse_14)
                del (inverse_base_12, base_11, base_powm2_12, inverse_base_13, base_12, base_powm2_13,
                    inverse_base_14, base_13, base_powm2_14, inverse_base_15, base_14, base_powm2_15)
                d2alpha_o_dT2_3 = (0.3549*d2vibration_dT2_11 + 0.010633*d2vibration_dT2_12 +
                    2.1483*d2vibration_dT2_13 + 0.99787*d2vibration_dT2_14 - 3.0*dtau_dT_pow2_3*tau_powm2_5 +
                    3.0*d2tau_dT2_3*inverse_tau_5)
                dvibration_dT_11 = 16.023993277906*dtau_dT_3*exp_12*inverse_11
                dvibration_dT_12 = 0.47837452065475*dtau_dT_3*exp_13*inverse_12
                dvibration_dT_13 = 6.1334447469663*dtau_dT_3*exp_14*inverse_13
                dvibration_dT_14 = 2.6326130276292*dtau_dT_3*exp_15*inverse_14
                del (d2vibration_dT2_11, d2vibration_dT2_12, d2vibration_dT2_13, d2vibration_dT2_14, exp_12,
                    inverse_11, exp_13, inverse_12, exp_14, inverse_13, exp_15, inverse_14)
                dalpha_o_dT_3 = (0.3549*dvibration_dT_11 + 0.010633*dvibration_dT_12 +
                    2.1483*dvibration_dT_13 + 0.99787*dvibration_dT_14 + 3.0*dtau_dT_3*inverse_tau_5)
                return (d2alpha_o_dT2_3, dalpha_o_dT_3)

            def else_d2alpha_o_dT2_3(fluid, tau_4, dtau_dT_pow2_4, d2tau_dT2_4, tau_powm2_6, inverse_tau_6,
                dtau_dT_4, tau_5, dtau_dT_pow2_5, d2tau_dT2_5, tau_powm2_3, inverse_tau_3, dtau_dT_5, tau_6,
                dtau_dT_pow2_6, d2tau_dT2_6, tau_powm2_7, inverse_tau_7, dtau_dT_6, tau_7, dtau_dT_pow2_7,
                d2tau_dT2_7, tau_powm2_2, inverse_tau_2, dtau_dT_7, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8,
                inverse_tau_8, dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7,
                inverse_tau_9, dtau_dT_9):

                def if_d2alpha_o_dT2_4(tau_4, dtau_dT_pow2_4, d2tau_dT2_4, tau_powm2_6, inverse_tau_6,
                    dtau_dT_4):
                    exp_16 = np.exp(-26.657878470901*tau_4)
                    base_15 = 1.0 - exp_16
                    inverse_base_16 = 1.0/base_15
                    base_powm2_16 = inverse_base_16*inverse_base_16
                    inverse_15 = 1.0/base_15
                    d2vibration_dT2_15 = (26.657878470901*d2tau_dT2_4*exp_16*inverse_15 - 710.642484569327*
                        base_powm2_16*dtau_dT_pow2_4*np.exp(-53.315756941802*tau_4) -
                        710.642484569327*dtau_dT_pow2_4*exp_16*inverse_15)
                    tau_powm4 = tau_powm2_6*tau_powm2_6
                    tau_powm3_4 = inverse_tau_6*tau_powm2_6
                    tau_powm5 = inverse_tau_6*tau_powm4
                    d2alpha_o_dT2_4 = (1.012941*d2vibration_dT2_15 - 2.0034978e-07*d2tau_dT2_4*tau_powm4 -
                        0.0003869638*dtau_dT_pow2_4*tau_powm3_4 - 7.486452e-05*dtau_dT_pow2_4*tau_powm4 -
                        2.5*dtau_dT_pow2_4*tau_powm2_6 + 2.5*d2tau_dT2_4*inverse_tau_6 +
                        2.495484e-05*d2tau_dT2_4*tau_powm3_4 + 0.0001934819*d2tau_dT2_4*tau_powm2_6 +
                        8.0139912e-07*dtau_dT_pow2_4*tau_powm5)
                    dvibration_dT_15 = 26.657878470901*dtau_dT_4*exp_16*inverse_15
                    dalpha_o_dT_4 = (1.012941*dvibration_dT_15 - 2.0034978e-07*dtau_dT_4*tau_powm4 +
                        2.5*dtau_dT_4*inverse_tau_6 + 2.495484e-05*dtau_dT_4*tau_powm3_4 +
                        0.0001934819*dtau_dT_4*tau_powm2_6)
                    return (d2alpha_o_dT2_4, dalpha_o_dT_4)

                def else_d2alpha_o_dT2_4(fluid, tau_5, dtau_dT_pow2_5, d2tau_dT2_5, tau_powm2_3,
                    inverse_tau_3, dtau_dT_5, tau_6, dtau_dT_pow2_6, d2tau_dT2_6, tau_powm2_7, inverse_tau_7,
                    dtau_dT_6, tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2, inverse_tau_2, dtau_dT_7,
                    dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8, inverse_tau_8, dtau_dT_8, tau_9,
                    dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7, inverse_tau_9, dtau_dT_9):

                    def if_d2alpha_o_dT2_5(tau_5, dtau_dT_pow2_5, d2tau_dT2_5, tau_powm2_3, inverse_tau_3,
                        dtau_dT_5):
                        exp_17 = np.exp(-0.44642578648087*tau_5)
                        base_16 = 1.0 - exp_17
                        inverse_base_17 = 1.0/base_16
                        base_powm2_17 = inverse_base_17*inverse_base_17
                        inverse_16 = 1.0/base_16
                        d2vibration_dT2_16 = (0.44642578648087*d2tau_dT2_5*exp_17*inverse_16 -
                            0.19929598283506333*base_powm2_17*dtau_dT_pow2_5*np.exp(-0.89285157296174*tau_5)
                            - 0.19929598283506333*dtau_dT_pow2_5*exp_17*inverse_16)
                        exp_18 = np.exp(-14.531697944767*tau_5)
                        base_17 = 1.0 - exp_18
                        inverse_base_18 = 1.0/base_17
                        base_powm2_18 = inverse_base_18*inverse_base_18
                        inverse_17 = 1.0/base_17
                        d2vibration_dT2_17 = (14.531697944767*d2tau_dT2_5*exp_18*inverse_17 -
                            211.17024515794546*base_powm2_18*dtau_dT_pow2_5*np.exp(-29.063395889534*tau_5) -
                            211.17024515794546*dtau_dT_pow2_5*exp_18*inverse_17)
                        exp_19 = np.exp(-34.467718865837*tau_5)
                        base_18 = 1.0 - exp_19
                        inverse_base_19 = 1.0/base_18
                        base_powm2_19 = inverse_base_19*inverse_base_19
                        inverse_18 = 1.0/base_18
                        d2vibration_dT2_18 = (34.467718865837*d2tau_dT2_5*exp_19*inverse_18 -
                            1188.0236438143759*base_powm2_19*dtau_dT_pow2_5*np.exp(-68.935437731674*tau_5) -
                            1188.0236438143759*dtau_dT_pow2_5*exp_19*inverse_18)
                        exp_20 = np.exp(-7.7710849975094*tau_5)
                        base_19 = 1.0 - exp_20
                        inverse_base_20 = 1.0/base_19
                        base_powm2_20 = inverse_base_20*inverse_base_20
                        inverse_19 = 1.0/base_19
                        d2vibration_dT2_19 = (7.7710849975094*d2tau_dT2_5*exp_20*inverse_19 -
                            60.38976203851567*base_powm2_20*dtau_dT_pow2_5*np.exp(-15.5421699950188*tau_5) -
                            60.38976203851567*dtau_dT_pow2_5*exp_20*inverse_19)
                        del (inverse_base_17, base_16, base_powm2_17, inverse_base_18, base_17,
                            base_powm2_18, inverse_base_19, base_18, base_powm2_19, inverse_base_20, base_19,
                            base_powm2_20)
                        exp_21 = np.exp(-72.841916535667*tau_5)
                        base_20 = 1.0 - exp_21
                        inverse_base_21 = 1.0/base_20
                        base_powm2_21 = inverse_base_21*inverse_base_21
                        inverse_20 = 1.0/base_20
                        d2vibration_dT2_20 = (72.841916535667*d2tau_dT2_5*exp_21*inverse_20 -
                            5305.944804589078*base_powm2_21*dtau_dT_pow2_5*np.exp(-145.683833071334*tau_5) -
                            5305.944804589078*dtau_dT_pow2_5*exp_21*inverse_20)
                        d2alpha_o_dT2_5 = (1.02323928*d2vibration_dT2_17 - 0.0170864084*d2vibration_dT2_16 +
                            0.0463751562*d2vibration_dT2_18 + 0.00337183363*d2vibration_dT2_19 +
                            0.784357918*d2vibration_dT2_20 - 2.51808732*dtau_dT_pow2_5*tau_powm2_3 +
                            2.51808732*d2tau_dT2_5*inverse_tau_3)
                        dvibration_dT_16 = 0.44642578648087*dtau_dT_5*exp_17*inverse_16
                        dvibration_dT_17 = 14.531697944767*dtau_dT_5*exp_18*inverse_17
                        del (inverse_base_21, base_20, base_powm2_21, d2vibration_dT2_16, d2vibration_dT2_17,
                            d2vibration_dT2_18, d2vibration_dT2_19, d2vibration_dT2_20, exp_17, inverse_16,
                            exp_18, inverse_17)
                        dvibration_dT_18 = 34.467718865837*dtau_dT_5*exp_19*inverse_18
                        dvibration_dT_19 = 7.7710849975094*dtau_dT_5*exp_20*inverse_19
                        dvibration_dT_20 = 72.841916535667*dtau_dT_5*exp_21*inverse_20
                        dalpha_o_dT_5 = (1.02323928*dvibration_dT_17 - 0.0170864084*dvibration_dT_16 +
                            0.0463751562*dvibration_dT_18 + 0.00337183363*dvibration_dT_19 +
                            0.784357918*dvibration_dT_20 + 2.51808732*dtau_dT_5*inverse_tau_3)
                        return (d2alpha_o_dT2_5, dalpha_o_dT_5)

                    def else_d2alpha_o_dT2_5(fluid, tau_6, dtau_dT_pow2_6, d2tau_dT2_6, tau_powm2_7,
                        inverse_tau_7, dtau_dT_6, tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2,
                        inverse_tau_2, dtau_dT_7, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8, inverse_tau_8,
                        dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7,
                        inverse_tau_9, dtau_dT_9):

                        def if_d2alpha_o_dT2_6(tau_6, dtau_dT_pow2_6, d2tau_dT2_6, tau_powm2_7,
                            inverse_tau_7, dtau_dT_6):
                            exp_22 = np.exp(-22.658017800573*tau_6)
                            base_21 = 1.0 - exp_22
                            inverse_base_22 = 1.0/base_21
                            base_powm2_22 = inverse_base_22*inverse_base_22
                            inverse_21 = 1.0/base_21
                            d2vibration_dT2_21 = (22.658017800573*d2tau_dT2_6*exp_22*inverse_21 -
                                513.3857706510829*base_powm2_22*dtau_dT_pow2_6*np.exp(-45.316035601146*tau_6)
                                - 513.3857706510829*dtau_dT_pow2_6*exp_22*inverse_21)
                            exp_23 = np.exp(-60.009051138935*tau_6)
                            base_22 = 1.0 - exp_23
                            inverse_base_23 = 1.0/base_22
                            base_powm2_23 = inverse_base_23*inverse_base_23
                            inverse_22 = 1.0/base_22
                            d2vibration_dT2_22 = (60.009051138935*d2tau_dT2_6*exp_23*inverse_22 -
                                3601.086218595316*base_powm2_23*dtau_dT_pow2_6*np.exp(-120.01810227787*tau_6)
                                - 3601.086218595316*dtau_dT_pow2_6*exp_23*inverse_22)
                            exp_24 = np.exp(-16.020515914919*tau_6)
                            base_23 = 1.0 - exp_24
                            inverse_base_24 = 1.0/base_23
                            base_powm2_24 = inverse_base_24*inverse_base_24
                            inverse_23 = 1.0/base_23
                            d2vibration_dT2_23 = (16.020515914919*d2tau_dT2_6*exp_24*inverse_23 -
                                256.65693018017294*base_powm2_24*dtau_dT_pow2_6*np.exp(-32.041031829838*
                                tau_6) - 256.65693018017294*dtau_dT_pow2_6*exp_24*inverse_23)
                            exp_25 = np.exp(-74.943430381656*tau_6)
                            base_24 = 1.0 - exp_25
                            inverse_base_25 = 1.0/base_24
                            base_powm2_25 = inverse_base_25*inverse_base_25
                            inverse_24 = 1.0/base_24
                            d2vibration_dT2_24 = (74.943430381656*d2tau_dT2_6*exp_25*inverse_24 -
                                5616.517757370119*base_powm2_25*dtau_dT_pow2_6*np.exp(-149.886860763312*
                                tau_6) - 5616.517757370119*dtau_dT_pow2_6*exp_25*inverse_24)
                            del (inverse_base_22, base_21, base_powm2_22, inverse_base_23, base_22,
                                base_powm2_23, inverse_base_24, base_23, base_powm2_24, inverse_base_25,
                                base_24, base_powm2_25)
                            exp_26 = np.exp(-206.93920651682*tau_6)
                            base_25 = 1.0 - exp_26
                            inverse_base_26 = 1.0/base_25
                            base_powm2_26 = inverse_base_26*inverse_base_26
                            inverse_25 = 1.0/base_25
                            d2vibration_dT2_25 = (206.93920651682*d2tau_dT2_6*exp_26*inverse_25 -
                                42823.83519381108*base_powm2_26*dtau_dT_pow2_6*np.exp(-413.87841303364*tau_6)
                                - 42823.83519381108*dtau_dT_pow2_6*exp_26*inverse_25)
                            d2alpha_o_dT2_6 = (1.616*d2vibration_dT2_23 - 0.4117*d2vibration_dT2_21 -
                                0.792*d2vibration_dT2_22 + 0.758*d2vibration_dT2_24 +
                                1.217*d2vibration_dT2_25 - 1.5*dtau_dT_pow2_6*tau_powm2_7 +
                                1.5*d2tau_dT2_6*inverse_tau_7)
                            dvibration_dT_21 = 22.658017800573*dtau_dT_6*exp_22*inverse_21
                            dvibration_dT_22 = 60.009051138935*dtau_dT_6*exp_23*inverse_22
                            del (inverse_base_26, base_25, base_powm2_26, d2vibration_dT2_21,
                                d2vibration_dT2_22, d2vibration_dT2_23, d2vibration_dT2_24,
                                d2vibration_dT2_25, exp_22, inverse_21, exp_23, inverse_22)
                            dvibration_dT_23 = 16.020515914919*dtau_dT_6*exp_24*inverse_23
                            dvibration_dT_24 = 74.943430381656*dtau_dT_6*exp_25*inverse_24
                            dvibration_dT_25 = 206.93920651682*dtau_dT_6*exp_26*inverse_25
                            dalpha_o_dT_6 = (1.616*dvibration_dT_23 - 0.4117*dvibration_dT_21 -
                                0.792*dvibration_dT_22 + 0.758*dvibration_dT_24 + 1.217*dvibration_dT_25 +
                                1.5*dtau_dT_6*inverse_tau_7)
                            return (d2alpha_o_dT2_6, dalpha_o_dT_6)

                        def else_d2alpha_o_dT2_6(fluid, tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2,
                            inverse_tau_2, dtau_dT_7, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8,
                            inverse_tau_8, dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9,
                            sqrt_tau_7, inverse_tau_9, dtau_dT_9):

                            def if_d2alpha_o_dT2_7(tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2,
                                inverse_tau_2, dtau_dT_7):
                                exp_27 = np.exp(-79.133519447535*tau_7)
                                base_26 = 1.0 - exp_27
                                inverse_base_27 = 1.0/base_26
                                base_powm2_27 = inverse_base_27*inverse_base_27
                                inverse_26 = 1.0/base_26
                                d2vibration_dT2_26 = (79.133519447535*d2tau_dT2_7*exp_27*inverse_26 -
                                    6262.1139001534*base_powm2_27*dtau_dT_pow2_7*np.exp(-158.26703889507*
                                    tau_7) - 6262.1139001534*dtau_dT_pow2_7*exp_27*inverse_26)
                                exp_28 = np.exp(-29.937448836087*tau_7)
                                base_27 = 1.0 - exp_28
                                inverse_base_28 = 1.0/base_27
                                base_powm2_28 = inverse_base_28*inverse_base_28
                                inverse_27 = 1.0/base_27
                                d2vibration_dT2_27 = (29.937448836087*d2tau_dT2_7*exp_28*inverse_27 -
                                    896.2508428133269*base_powm2_28*dtau_dT_pow2_7*np.exp(-59.874897672174*
                                    tau_7) - 896.2508428133269*dtau_dT_pow2_7*exp_28*inverse_27)
                                exp_29 = np.exp(-20.439327470036*tau_7)
                                base_28 = 1.0 - exp_29
                                inverse_base_29 = 1.0/base_28
                                base_powm2_29 = inverse_base_29*inverse_base_29
                                inverse_28 = 1.0/base_28
                                d2vibration_dT2_28 = (20.439327470036*d2tau_dT2_7*exp_29*inverse_28 -
                                    417.76610742736824*base_powm2_29*dtau_dT_pow2_7*np.exp(-40.878654940072*
                                    tau_7) - 417.76610742736824*dtau_dT_pow2_7*exp_29*inverse_28)
                                exp_30 = np.exp(-3.4004324006633*tau_7)
                                base_29 = 1.0 - exp_30
                                inverse_base_30 = 1.0/base_29
                                base_powm2_30 = inverse_base_30*inverse_base_30
                                inverse_29 = 1.0/base_29
                                d2vibration_dT2_29 = (3.4004324006633*d2tau_dT2_7*exp_30*inverse_29 -
                                    11.562940511480774*base_powm2_30*dtau_dT_pow2_7*np.exp(-6.8008648013266*
                                    tau_7) - 11.562940511480774*dtau_dT_pow2_7*exp_30*inverse_29)
                                del (inverse_base_27, base_26, base_powm2_27, inverse_base_28, base_27,
                                    base_powm2_28, inverse_base_29, base_28, base_powm2_29, inverse_base_30,
                                    base_29, base_powm2_30)
                                exp_31 = np.exp(-10.269515753238*tau_7)
                                base_30 = 1.0 - exp_31
                                inverse_base_31 = 1.0/base_30
                                base_powm2_31 = inverse_base_31*inverse_base_31
                                inverse_30 = 1.0/base_30
                                d2vibration_dT2_30 = (10.269515753238*d2tau_dT2_7*exp_31*inverse_30 -
                                    105.46295380600344*base_powm2_31*dtau_dT_pow2_7*np.exp(-20.539031506476*
                                    tau_7) - 105.46295380600344*dtau_dT_pow2_7*exp_31*inverse_30)
                                d2alpha_o_dT2_7 = (1.4115*d2vibration_dT2_26 + 1.6572*d2vibration_dT2_27 +
                                    3.4865*d2vibration_dT2_28 + 0.008449*d2vibration_dT2_29 +
                                    4.6942*d2vibration_dT2_30 - 3.0016*dtau_dT_pow2_7*tau_powm2_2 +
                                    3.0016*d2tau_dT2_7*inverse_tau_2)
                                dvibration_dT_26 = 79.133519447535*dtau_dT_7*exp_27*inverse_26
                                dvibration_dT_27 = 29.937448836087*dtau_dT_7*exp_28*inverse_27
                                del (inverse_base_31, base_30, base_powm2_31, d2vibration_dT2_26,
                                    d2vibration_dT2_27, d2vibration_dT2_28, d2vibration_dT2_29,
                                    d2vibration_dT2_30, exp_27, inverse_26, exp_28, inverse_27)
                                dvibration_dT_28 = 20.439327470036*dtau_dT_7*exp_29*inverse_28
                                dvibration_dT_29 = 3.4004324006633*dtau_dT_7*exp_30*inverse_29
                                dvibration_dT_30 = 10.269515753238*dtau_dT_7*exp_31*inverse_30
                                dalpha_o_dT_7 = (1.4115*dvibration_dT_26 + 1.6572*dvibration_dT_27 +
                                    3.4865*dvibration_dT_28 + 0.008449*dvibration_dT_29 +
                                    4.6942*dvibration_dT_30 + 3.0016*dtau_dT_7*inverse_tau_2)
                                return (d2alpha_o_dT2_7, dalpha_o_dT_7)

                            def else_d2alpha_o_dT2_7(fluid, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8,
                                inverse_tau_8, dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9,
                                sqrt_tau_7, inverse_tau_9, dtau_dT_9):

                                def if_d2alpha_o_dT2_8(dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8,
                                    inverse_tau_8, dtau_dT_8):
                                    d2alpha_o_dT2_8 = (1.5*d2tau_dT2_8*inverse_tau_8 -
                                        1.5*dtau_dT_pow2_8*tau_powm2_8)
                                    dalpha_o_dT_8 = 1.5*dtau_dT_8*inverse_tau_8
                                    return (d2alpha_o_dT2_8, dalpha_o_dT_8)

                                def else_d2alpha_o_dT2_8(fluid, tau_9, dtau_dT_pow2_9, d2tau_dT2_9,
                                    tau_powm2_9, sqrt_tau_7, inverse_tau_9, dtau_dT_9):

                                    def if_d2alpha_o_dT2_9(tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9,
                                        sqrt_tau_7, inverse_tau_9, dtau_dT_9):
                                        exp_32 = np.exp(-23.250037633599*tau_9)
                                        base_31 = 1.0 - exp_32
                                        inverse_base_32 = 1.0/base_31
                                        base_powm2_32 = inverse_base_32*inverse_base_32
                                        inverse_31 = 1.0/base_31
                                        d2vibration_dT2_31 = (23.250037633599*d2tau_dT2_9*exp_32*inverse_31 -
                                            540.5642499637698*base_powm2_32*dtau_dT_pow2_9*
                                            np.exp(-46.500075267198*tau_9) -
                                            540.5642499637698*dtau_dT_pow2_9*exp_32*inverse_31)
                                        tau_powm4_2 = tau_powm2_9*tau_powm2_9
                                        tau_powm3p5 = sqrt_tau_7*tau_powm4_2
                                        tau_powm3_5 = inverse_tau_9*tau_powm2_9
                                        tau_powm2p5_4 = sqrt_tau_7*tau_powm3_5
                                        d2alpha_o_dT2_9 = (1.0128*d2vibration_dT2_31 -
                                            0.00034167280129632*dtau_dT_pow2_9*tau_powm3p5 -
                                            2.5*dtau_dT_pow2_9*tau_powm2_9 + 2.5*d2tau_dT2_9*inverse_tau_9 +
                                            0.000136669120518528*d2tau_dT2_9*tau_powm2p5_4)
                                        dvibration_dT_31 = 23.250037633599*dtau_dT_9*exp_32*inverse_31
                                        dalpha_o_dT_9 = (1.0128*dvibration_dT_31 +
                                            2.5*dtau_dT_9*inverse_tau_9 +
                                            0.000136669120518528*dtau_dT_9*tau_powm2p5_4)
                                        return (d2alpha_o_dT2_9, dalpha_o_dT_9)

                                    def else_d2alpha_o_dT2_9():
                                        return (0.0, 0.0)

                                    (d2alpha_o_dT2_10, dalpha_o_dT_10) = (_branch(fluid == "CO",
                                        if_d2alpha_o_dT2_9, (tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9,
                                        sqrt_tau_7, inverse_tau_9, dtau_dT_9), else_d2alpha_o_dT2_9, ()))
                                    return (d2alpha_o_dT2_10, dalpha_o_dT_10)

                                (d2alpha_o_dT2_11, dalpha_o_dT_11) = (_branch(fluid == "Ar",
                                    if_d2alpha_o_dT2_8, (dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8,
                                    inverse_tau_8, dtau_dT_8), else_d2alpha_o_dT2_8, (fluid, tau_9,
                                    dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7, inverse_tau_9,
                                    dtau_dT_9)))
                                return (d2alpha_o_dT2_11, dalpha_o_dT_11)

                            (d2alpha_o_dT2_12, dalpha_o_dT_12) = (_branch(fluid == "CH4", if_d2alpha_o_dT2_7,
                                (tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2, inverse_tau_2, dtau_dT_7),
                                else_d2alpha_o_dT2_7, (fluid, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8,
                                inverse_tau_8, dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9,
                                sqrt_tau_7, inverse_tau_9, dtau_dT_9)))
                            return (d2alpha_o_dT2_12, dalpha_o_dT_12)

                        (d2alpha_o_dT2_13, dalpha_o_dT_13) = (_branch(fluid == "H2", if_d2alpha_o_dT2_6,
                            (tau_6, dtau_dT_pow2_6, d2tau_dT2_6, tau_powm2_7, inverse_tau_7, dtau_dT_6),
                            else_d2alpha_o_dT2_6, (fluid, tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2,
                            inverse_tau_2, dtau_dT_7, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8,
                            inverse_tau_8, dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9,
                            sqrt_tau_7, inverse_tau_9, dtau_dT_9)))
                        return (d2alpha_o_dT2_13, dalpha_o_dT_13)

                    (d2alpha_o_dT2_14, dalpha_o_dT_14) = (_branch(fluid == "O2", if_d2alpha_o_dT2_5, (tau_5,
                        dtau_dT_pow2_5, d2tau_dT2_5, tau_powm2_3, inverse_tau_3, dtau_dT_5),
                        else_d2alpha_o_dT2_5, (fluid, tau_6, dtau_dT_pow2_6, d2tau_dT2_6, tau_powm2_7,
                        inverse_tau_7, dtau_dT_6, tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2,
                        inverse_tau_2, dtau_dT_7, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8, inverse_tau_8,
                        dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7,
                        inverse_tau_9, dtau_dT_9)))
                    return (d2alpha_o_dT2_14, dalpha_o_dT_14)

                (d2alpha_o_dT2_15, dalpha_o_dT_15) = (_branch(fluid == "N2", if_d2alpha_o_dT2_4, (tau_4,
                    dtau_dT_pow2_4, d2tau_dT2_4, tau_powm2_6, inverse_tau_6, dtau_dT_4),
                    else_d2alpha_o_dT2_4, (fluid, tau_5, dtau_dT_pow2_5, d2tau_dT2_5, tau_powm2_3,
                    inverse_tau_3, dtau_dT_5, tau_6, dtau_dT_pow2_6, d2tau_dT2_6, tau_powm2_7, inverse_tau_7,
                    dtau_dT_6, tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2, inverse_tau_2, dtau_dT_7,
                    dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8, inverse_tau_8, dtau_dT_8, tau_9,
                    dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7, inverse_tau_9, dtau_dT_9)))
                return (d2alpha_o_dT2_15, dalpha_o_dT_15)

            (d2alpha_o_dT2_16, dalpha_o_dT_16) = (_branch(fluid == "D2O", if_d2alpha_o_dT2_3, (tau_3,
                dtau_dT_pow2_3, d2tau_dT2_3, tau_powm2_5, inverse_tau_5, dtau_dT_3), else_d2alpha_o_dT2_3,
                (fluid, tau_4, dtau_dT_pow2_4, d2tau_dT2_4, tau_powm2_6, inverse_tau_6, dtau_dT_4, tau_5,
                dtau_dT_pow2_5, d2tau_dT2_5, tau_powm2_3, inverse_tau_3, dtau_dT_5, tau_6, dtau_dT_pow2_6,
                d2tau_dT2_6, tau_powm2_7, inverse_tau_7, dtau_dT_6, tau_7, dtau_dT_pow2_7, d2tau_dT2_7,
                tau_powm2_2, inverse_tau_2, dtau_dT_7, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8,
                inverse_tau_8, dtau_dT_8, tau_9, dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7,
                inverse_tau_9, dtau_dT_9)))
            return (d2alpha_o_dT2_16, dalpha_o_dT_16)

        (d2alpha_o_dT2_17, dalpha_o_dT_17) = (_branch(fluid == "H2O", if_d2alpha_o_dT2_2, (tau_2,
            dtau_dT_pow2_2, d2tau_dT2_2, tau_powm2, inverse_tau, dtau_dT_2), else_d2alpha_o_dT2_2, (fluid,
            tau_3, dtau_dT_pow2_3, d2tau_dT2_3, tau_powm2_5, inverse_tau_5, dtau_dT_3, tau_4, dtau_dT_pow2_4,
            d2tau_dT2_4, tau_powm2_6, inverse_tau_6, dtau_dT_4, tau_5, dtau_dT_pow2_5, d2tau_dT2_5,
            tau_powm2_3, inverse_tau_3, dtau_dT_5, tau_6, dtau_dT_pow2_6, d2tau_dT2_6, tau_powm2_7,
            inverse_tau_7, dtau_dT_6, tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2, inverse_tau_2,
            dtau_dT_7, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8, inverse_tau_8, dtau_dT_8, tau_9,
            dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7, inverse_tau_9, dtau_dT_9)))
        return (d2alpha_o_dT2_17, dalpha_o_dT_17)

    (d2alpha_o_dT2_18, dalpha_o_dT_18) = (_branch(fluid == "CO2", if_d2alpha_o_dT2, (tau, dtau_dT_pow2,
        d2tau_dT2, tau_powm2_4, inverse_tau_4, dtau_dT), else_d2alpha_o_dT2, (fluid, tau_2, dtau_dT_pow2_2,
        d2tau_dT2_2, tau_powm2, inverse_tau, dtau_dT_2, tau_3, dtau_dT_pow2_3, d2tau_dT2_3, tau_powm2_5,
        inverse_tau_5, dtau_dT_3, tau_4, dtau_dT_pow2_4, d2tau_dT2_4, tau_powm2_6, inverse_tau_6, dtau_dT_4,
        tau_5, dtau_dT_pow2_5, d2tau_dT2_5, tau_powm2_3, inverse_tau_3, dtau_dT_5, tau_6, dtau_dT_pow2_6,
        d2tau_dT2_6, tau_powm2_7, inverse_tau_7, dtau_dT_6, tau_7, dtau_dT_pow2_7, d2tau_dT2_7, tau_powm2_2,
        inverse_tau_2, dtau_dT_7, dtau_dT_pow2_8, tau_powm2_8, d2tau_dT2_8, inverse_tau_8, dtau_dT_8, tau_9,
        dtau_dT_pow2_9, d2tau_dT2_9, tau_powm2_9, sqrt_tau_7, inverse_tau_9, dtau_dT_9)))
    del (base_powm2, base_powm5, dC1_dT_pow2, d2C1_dT2, dcbrt_C1_dT, cbrt_C1, cbrt_C1_pow2, d2cbrt_C1_dT2,
        dcbrt_C1_dT_pow2, d2B_hat_row1_dT2, d2C_hat_dT2, tau, dtau_dT, dtau_dT_pow2, d2tau_dT2, tau_2,
        dtau_dT_2, d2tau_dT2_2, dtau_dT_pow2_2, inverse_tau, tau_3, tau_4, tau_5, tau_6, tau_7,
        inverse_tau_2, tau_9, sqrt_tau_7, inverse_tau_3, inverse_tau_4, tau_powm2, dtau_dT_3, inverse_tau_5,
        dtau_dT_4, inverse_tau_6, dtau_dT_5, dtau_dT_6, inverse_tau_7, dtau_dT_7, tau_powm2_2, dtau_dT_8,
        inverse_tau_8, dtau_dT_9, inverse_tau_9, tau_powm2_3, tau_powm2_4, dtau_dT_pow2_3, d2tau_dT2_3,
        tau_powm2_5, dtau_dT_pow2_4, d2tau_dT2_4, tau_powm2_6, d2tau_dT2_5, dtau_dT_pow2_5, dtau_dT_pow2_6,
        d2tau_dT2_6, tau_powm2_7, dtau_dT_pow2_7, d2tau_dT2_7, d2tau_dT2_8, dtau_dT_pow2_8, tau_powm2_8,
        dtau_dT_pow2_9, tau_powm2_9, d2tau_dT2_9)
    T_pow2 = T*T
    dF_dT = 1000.0*dB_hat_row1_dT*delta + 500000.0*dC_hat_dT*delta_pow2
    dU_dT = -(d2F_dT2 + d2alpha_o_dT2_18)*R*T_pow2 - 2.0*(dF_dT + dalpha_o_dT_18)*R*T
    dU_ddelta = -R*T_pow2*d2F_ddelta_dT
    dH_ddelta = R*dZ_ddelta*T + dU_ddelta
    dH_dT = R*Z + R*dZ_dT*T + dU_dT
    cp = dH_ddelta*ddelta_dT + dH_dT
    del (delta_pow2, dB_hat_row1_dT, dC_hat_dT, d2F_dT2, d2alpha_o_dT2_18, dalpha_o_dT_18, dF_dT,
        d2F_ddelta_dT, T_pow2, dZ_ddelta, dU_ddelta, ddelta_dT, dH_ddelta, dH_dT)
    sqrt_delta = np.sqrt(delta)
    delta_powm0p5 = inverse_delta*sqrt_delta
    speed_of_sound = 0.03162277660168379*np.sqrt(cp*inverse_M/(compressibility*dU_dT))*delta_powm0p5
    internal_pressure = dZ_dT*delta*rho_r_RT*T
    hildebrand = 0.001*np.sqrt(internal_pressure)
    return (pressure, Z, molar_volume, fugacity, expansivity, compressibility, dU_dT, cp, speed_of_sound,
        internal_pressure, hildebrand)


def virial_coefficients(fluid, T):
    """B and C from the fluid's reference equation.


    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
    Returns:
        B [m3/mol]
        C [m6/mol2]
    Range: gases, while Z is above 0.5
    Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I

    >>> print(format(virial_coefficients('CO2', 350.0)[0], ".6g"))
    -8.44014e-05
    """
    return _pointwise(_virial_coefficients, [fluid, _floats(T)])


def _virial_coefficients(fluid, T):

    def if_B(T):
        Tc = 304.1282
        inverse_T = 1.0/T
        tau = Tc*inverse_T
        tau_offset = tau - 1.0
        tau_offset_pow2 = tau_offset*tau_offset

        def if_dcritical_terms_ddelta(tau, tau_offset_pow2):
            theta = 1.0 - tau + 0.7
            theta_pow2 = theta*theta
            Delta = 0.3 + theta_pow2
            sqrt_Delta = np.sqrt(Delta)
            Delta_pow0p25 = np.sqrt(sqrt_Delta)
            Delta_pow0p125 = np.sqrt(Delta_pow0p25)
            Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
            Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
            decay = 4.5399929762484854e-05
            dcritical_term_ddelta = Delta_pow0p875*decay
            psi_tau = np.exp(-275.0*tau_offset_pow2)
            Delta_2 = 1.0 + theta_pow2
            sqrt_Delta_2 = np.sqrt(Delta_2)
            Delta_pow0p25_2 = np.sqrt(sqrt_Delta_2)
            Delta_pow0p125_2 = np.sqrt(Delta_pow0p25_2)
            Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
            Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
            decay_2 = 3.726653172078671e-06
            dcritical_term_ddelta_2 = Delta_pow0p875_2*decay_2
            ln_Delta = np.log(Delta)
            Delta_pow0p925 = np.exp(0.925*ln_Delta)
            dcritical_term_ddelta_3 = Delta_pow0p925*decay
            ddecay_ddelta = 0.000907998595249697
            d2psi_delta_ddelta2 = 2.0*ddecay_ddelta
            inverse_Delta = 1.0/Delta
            Delta_powm0p125 = Delta_pow0p875*inverse_Delta
            dtheta_ddelta = -2.3333333333333335
            factors = 2.0*dtheta_ddelta*theta
            del (sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, theta_pow2, sqrt_Delta_2,
                Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, ln_Delta, Delta, theta)
            dDelta_ddelta = factors - 2.1
            dDelta_b_ddelta = 0.875*Delta_powm0p125*dDelta_ddelta
            d2critical_term_ddelta2 = Delta_pow0p875*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta*decay
            ddecay_ddelta_2 = 9.316632930196678e-05
            d2psi_delta_ddelta2_2 = 2.0*ddecay_ddelta_2
            inverse_Delta_2 = 1.0/Delta_2
            Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
            dDelta_ddelta_2 = factors - 6.0
            dDelta_b_ddelta_2 = 0.875*Delta_powm0p125_2*dDelta_ddelta_2
            d2critical_term_ddelta2_2 = Delta_pow0p875_2*d2psi_delta_ddelta2_2 + 2.0*dDelta_b_ddelta_2*decay_2
            Delta_powm0p075 = Delta_pow0p925*inverse_Delta
            dDelta_b_ddelta_3 = 0.925*Delta_powm0p075*dDelta_ddelta
            del (Delta_powm0p125, Delta_pow0p875, dDelta_b_ddelta, Delta_2, inverse_Delta_2, factors,
                Delta_powm0p125_2, dDelta_ddelta_2, Delta_pow0p875_2, dDelta_b_ddelta_2, inverse_Delta,
                dDelta_ddelta, Delta_powm0p075)
            d2critical_term_ddelta2_3 = Delta_pow0p925*d2psi_delta_ddelta2 + 2.0*dDelta_b_ddelta_3*decay
            return (0.0550686686128*dcritical_term_ddelta_2*psi_tau -
                0.666422765408*dcritical_term_ddelta*psi_tau +
                0.726086323499*dcritical_term_ddelta_3*psi_tau,
                0.0550686686128*d2critical_term_ddelta2_2*psi_tau -
                0.666422765408*d2critical_term_ddelta2*psi_tau +
                0.726086323499*d2critical_term_ddelta2_3*psi_tau)

        def else_dcritical_terms_ddelta():
            return (0.0, 0.0)

        (dcritical_terms_ddelta, d2critical_terms_ddelta2) = (_branch(275.0*tau_offset_pow2 < 70.0,
            if_dcritical_terms_ddelta, (tau, tau_offset_pow2), else_dcritical_terms_ddelta, ()))
        tau_pow2 = tau*tau
        sqrt_tau = np.sqrt(tau)
        tau_pow0p25 = np.sqrt(sqrt_tau)
        tau_pow0p75 = sqrt_tau*tau_pow0p25
        tau_factor1 = 0.388568232032 - 0.767531995925*tau_pow2 - 5.5867188535*tau + 2.93854759427*tau_pow0p75
        tau_pow1p5 = sqrt_tau*tau
        tau_factor1_2 = 2.16589615432*tau_pow1p5
        tau_pow3 = tau*tau_pow2
        tau_pow6 = tau_pow3*tau_pow3
        tau_factor1_3 = -0.370556852701*tau_pow3 - 0.0167758797004*tau_pow6
        dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
        rho_c = 10624.9063
        inverse_rho_c = 1.0/rho_c
        B = dalpha_r_ddelta*inverse_rho_c
        tau_offset_2 = tau - 1.19
        tau_offset_pow2_2 = tau_offset_2*tau_offset_2
        bell = np.exp(-300.0*tau_offset_pow2_2)
        del (inverse_T, tau_offset, tau_offset_pow2, tau_pow0p25, sqrt_tau, tau_pow3, dcritical_terms_ddelta,
            tau_factor1, tau_factor1_3, dalpha_r_ddelta, tau_offset_2, tau_offset_pow2_2)
        tau_offset_3 = tau - 1.16
        tau_offset_pow2_3 = tau_offset_3*tau_offset_3
        bell_2 = np.exp(-325.0*tau_offset_pow2_3)
        tau_factor2 = 26641.5691493*bell - 213.654886883*bell_2*tau - 24027.2122046*bell*tau
        d2polynomial_ddelta2 = 2.0*tau_factor2
        decay_3 = 1.3887943864964021e-11
        tau_factor2_2 = 1.58417351097*tau_pow1p5
        d2polynomial_ddelta2_2 = 2.0*tau_factor2_2
        tau_pow7 = tau*tau_pow6
        tau_factor2_3 = -0.0218101212895*tau_pow7
        d2polynomial_ddelta2_3 = 2.0*tau_factor2_3
        tau_factor2_4 = 0.317290055804*tau_pow0p75 + 0.548033158978*tau_pow2
        del (tau_offset_3, tau_offset_pow2_3, bell, bell_2, tau_factor2, tau_pow1p5, tau_factor2_2, tau,
            tau_pow6, tau_pow7, tau_factor2_3, tau_pow2, tau_pow0p75)
        d2polynomial_ddelta2_4 = 2.0*tau_factor2_4
        d2alpha_r_ddelta2 = (d2polynomial_ddelta2*decay_3 - 2.0*tau_factor1_2 + d2critical_terms_ddelta2 +
            d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3 + d2polynomial_ddelta2_4)
        d2Z_ddelta2 = 2.0*d2alpha_r_ddelta2
        rho_c_powm2 = inverse_rho_c*inverse_rho_c
        C = 0.5*d2Z_ddelta2*rho_c_powm2
        return (B, C)

    def else_B(fluid, T):

        def if_B_2(T):
            Tc_2 = 647.096
            inverse_T = 1.0/T
            tau_2 = Tc_2*inverse_T
            tau_offset_4 = tau_2 - 1.0
            tau_offset_pow2_4 = tau_offset_4*tau_offset_4

            def if_dcritical_terms_ddelta_2(tau_2, tau_offset_pow2_4):
                theta_2 = 1.0 - tau_2 + 0.32
                theta_pow2_2 = theta_2*theta_2
                Delta_3 = 0.2 + theta_pow2_2
                ln_Delta_2 = np.log(Delta_3)
                Delta_pow0p85 = np.exp(0.85*ln_Delta_2)
                decay_4 = 6.914400106940203e-13
                dcritical_term_ddelta_4 = Delta_pow0p85*decay_4
                psi_tau_2 = np.exp(-700.0*tau_offset_pow2_4)
                Delta_pow0p95 = np.exp(0.95*ln_Delta_2)
                decay_5 = 1.2664165549094176e-14
                dcritical_term_ddelta_5 = Delta_pow0p95*decay_5
                psi_tau_3 = np.exp(-800.0*tau_offset_pow2_4)
                ddecay_ddelta_3 = 3.872064059886514e-11
                d2psi_delta_ddelta2_3 = 2.0*ddecay_ddelta_3
                inverse_Delta_3 = 1.0/Delta_3
                Delta_powm0p15 = Delta_pow0p85*inverse_Delta_3
                dtheta_ddelta_2 = -1.0666666666666667
                dDelta_ddelta_3 = 2.0*dtheta_ddelta_2*theta_2 - 1.4
                dDelta_b_ddelta_4 = 0.85*Delta_powm0p15*dDelta_ddelta_3
                d2critical_term_ddelta2_4 = (Delta_pow0p85*d2psi_delta_ddelta2_3 +
                    2.0*dDelta_b_ddelta_4*decay_4)
                ddecay_ddelta_4 = 8.105065951420272e-13
                d2psi_delta_ddelta2_4 = 2.0*ddecay_ddelta_4
                Delta_powm0p05 = Delta_pow0p95*inverse_Delta_3
                dDelta_b_ddelta_5 = 0.95*Delta_powm0p05*dDelta_ddelta_3
                d2critical_term_ddelta2_5 = (Delta_pow0p95*d2psi_delta_ddelta2_4 +
                    2.0*dDelta_b_ddelta_5*decay_5)
                return (0.31806110878444*dcritical_term_ddelta_5*psi_tau_3 -
                    0.14874640856724*dcritical_term_ddelta_4*psi_tau_2,
                    0.31806110878444*d2critical_term_ddelta2_5*psi_tau_3 -
                    0.14874640856724*d2critical_term_ddelta2_4*psi_tau_2)

            def else_dcritical_terms_ddelta_2():
                return (0.0, 0.0)

            (dcritical_terms_ddelta_2, d2critical_terms_ddelta2_2) = (_branch(700.0*tau_offset_pow2_4 < 70.0,
                if_dcritical_terms_ddelta_2, (tau_2, tau_offset_pow2_4), else_dcritical_terms_ddelta_2, ()))
            inverse_tau = 1.0/tau_2
            sqrt_tau_2 = np.sqrt(tau_2)
            tau_powm0p5 = inverse_tau*sqrt_tau_2
            tau_pow0p25_2 = np.sqrt(sqrt_tau_2)
            tau_pow0p125 = np.sqrt(tau_pow0p25_2)
            tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
            tau_pow0p875 = tau_pow0p125*tau_pow0p75_2
            tau_factor1_4 = (0.012533547935523*tau_powm0p5 - 8.7803203303561*tau_2 +
                7.8957634722828*tau_pow0p875)
            tau_pow2_2 = tau_2*tau_2
            tau_pow3_2 = tau_2*tau_pow2_2
            tau_pow6_2 = tau_pow3_2*tau_pow3_2
            tau_pow12 = tau_pow6_2*tau_pow6_2
            tau_pow4 = tau_pow2_2*tau_pow2_2
            tau_factor1_5 = (0.20433810950965*tau_pow6_2 - 6.6212605039687e-05*tau_pow12 -
                0.66856572307965*tau_pow4)
            tau_pow7_2 = tau_2*tau_pow6_2
            del (inverse_T, tau_offset_4, tau_offset_pow2_4, inverse_tau, tau_pow0p25_2, tau_pow0p125,
                tau_powm0p5, tau_pow0p875, tau_pow3_2, tau_pow2_2, tau_pow12, tau_pow6_2)
            tau_factor1_6 = -0.10793600908932*tau_pow7_2
            dalpha_r_ddelta_2 = dcritical_terms_ddelta_2 + tau_factor1_4 + tau_factor1_5 + tau_factor1_6
            rho_c_2 = 17873.727995609
            inverse_rho_c_2 = 1.0/rho_c_2
            B_2 = dalpha_r_ddelta_2*inverse_rho_c_2
            tau_pow5 = tau_2*tau_pow4
            tau_factor2_5 = -0.25709043003438*tau_pow5 - 0.19232721156002*tau_2
            d2polynomial_ddelta2_5 = 2.0*tau_factor2_5
            tau_pow10 = tau_pow5*tau_pow5
            tau_pow8 = tau_pow4*tau_pow4
            tau_pow9 = tau_2*tau_pow8
            tau_factor2_6 = 0.017611491008752*tau_2 - 0.40247669763528*tau_pow10 + 0.22132295167546*tau_pow9
            del (tau_pow7_2, dcritical_terms_ddelta_2, tau_factor1_4, tau_factor1_6, dalpha_r_ddelta_2,
                tau_factor2_5, tau_pow5, tau_pow4, tau_pow8, tau_2, tau_pow10, tau_pow9)
            d2polynomial_ddelta2_6 = 2.0*tau_factor2_6
            tau_factor2_7 = 0.31802509345418*sqrt_tau_2 - 0.26145533859358*tau_pow0p75_2
            d2polynomial_ddelta2_7 = 2.0*tau_factor2_7
            d2alpha_r_ddelta2_2 = (d2critical_terms_ddelta2_2 - 2.0*tau_factor1_5 + d2polynomial_ddelta2_5 +
                d2polynomial_ddelta2_6 + d2polynomial_ddelta2_7)
            d2Z_ddelta2_2 = 2.0*d2alpha_r_ddelta2_2
            rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
            C_2 = 0.5*d2Z_ddelta2_2*rho_c_powm2_2
            return (B_2, C_2)

        def else_B_2(fluid, T):

            def if_B_3(T):
                decay_6 = 0.12310449641126434
                Tc_3 = 643.847
                inverse_T = 1.0/T
                tau_3 = Tc_3*inverse_T
                tau_offset_5 = tau_3 - 1.5414
                tau_offset_pow2_5 = tau_offset_5*tau_offset_5
                bell_3 = np.exp(-0.42*tau_offset_pow2_5)
                ln_tau = np.log(tau_3)
                tau_pow0p4553 = np.exp(0.4553*ln_tau)
                tau_pow2_3 = tau_3*tau_3
                tau_pow3_3 = tau_3*tau_pow2_3
                tau_pow3p455 = tau_pow0p4553*tau_pow3_3
                tau_factor1_7 = -0.04561106*bell_3*tau_pow3p455
                decay_7 = 0.5972658518412562
                tau_offset_6 = tau_3 - 1.7385
                tau_offset_pow2_6 = tau_offset_6*tau_offset_6
                bell_4 = np.exp(-1.2888*tau_offset_pow2_6)
                tau_pow0p5745 = np.exp(0.5745*ln_tau)
                tau_pow1p575 = tau_3*tau_pow0p5745
                tau_factor1_8 = 8.6000607*bell_4*tau_pow1p575
                decay_8 = 0.5445643682014434
                tau_offset_7 = tau_3 - 2.7242
                tau_offset_pow2_7 = tau_offset_7*tau_offset_7
                del (inverse_T, tau_offset_5, tau_offset_pow2_5, tau_pow0p4553, bell_3, tau_pow3p455,
                    tau_offset_6, tau_offset_pow2_6, tau_pow0p5745, bell_4, tau_pow1p575, tau_offset_7)
                bell_5 = np.exp(-0.3673*tau_offset_pow2_7)
                tau_pow0p8106 = np.exp(0.8106*ln_tau)
                tau_pow3p811 = tau_pow0p8106*tau_pow3_3
                tau_factor1_9 = 16.44769*bell_5*tau_pow3p811
                decay_9 = 0.2953432091040552
                tau_offset_8 = tau_3 - 3.5321
                tau_offset_pow2_8 = tau_offset_8*tau_offset_8
                bell_6 = np.exp(-0.9504*tau_offset_pow2_8)
                tau_pow0p895 = np.exp(0.895*ln_tau)
                tau_pow4_2 = tau_pow2_3*tau_pow2_3
                tau_pow4p895 = tau_pow0p895*tau_pow4_2
                tau_factor1_10 = 2.7039336*bell_6*tau_pow4p895
                decay_10 = 0.32013822594641167
                tau_offset_9 = tau_3 - 2.5617
                tau_offset_pow2_9 = tau_offset_9*tau_offset_9
                bell_7 = np.exp(-0.9465*tau_offset_pow2_9)
                tau_pow0p62 = np.exp(0.62*ln_tau)
                tau_pow2p62 = tau_pow0p62*tau_pow2_3
                del (tau_offset_pow2_7, tau_pow0p8106, bell_5, tau_pow3p811, tau_offset_8, tau_offset_pow2_8,
                    tau_pow0p895, bell_6, tau_pow4p895, tau_offset_9, tau_offset_pow2_9, tau_pow0p62)
                tau_factor1_11 = 5.19652*bell_7*tau_pow2p62
                decay_11 = 4.722467324374456e-08
                tau_offset_10 = tau_3 - 1.0491
                tau_offset_pow2_10 = tau_offset_10*tau_offset_10
                bell_8 = np.exp(-1177.0*tau_offset_pow2_10)
                tau_pow0p9 = np.exp(0.9*ln_tau)
                tau_pow1p9 = tau_3*tau_pow0p9
                tau_factor1_12 = 0.4210974*bell_8*tau_pow1p9
                decay_12 = 5.0067593517113596e-08
                tau_offset_11 = tau_3 - 1.0486
                tau_offset_pow2_11 = tau_offset_11*tau_offset_11
                bell_9 = np.exp(-1167.0*tau_offset_pow2_11)
                tau_pow0p32 = np.exp(0.32*ln_tau)
                tau_pow4p32 = tau_pow0p32*tau_pow4_2
                tau_factor1_13 = -0.3919211*bell_9*tau_pow4p32
                del (bell_7, tau_pow2p62, tau_offset_10, tau_offset_pow2_10, tau_pow0p9, bell_8, tau_pow1p9,
                    tau_offset_11, tau_offset_pow2_11, tau_pow0p32, bell_9, tau_pow4p32)
                tau_pow0p9369 = np.exp(0.9369*ln_tau)
                tau_pow0p6555 = np.exp(0.6555*ln_tau)
                tau_factor1_14 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
                tau_pow0p9515 = np.exp(0.9515*ln_tau)
                tau_pow3p951 = tau_pow0p9515*tau_pow3_3
                tau_factor1_15 = -0.12520357*tau_pow3p951
                tau_pow0p366 = np.exp(0.366*ln_tau)
                tau_pow2p366 = tau_pow0p366*tau_pow2_3
                tau_pow0p6 = np.exp(0.6*ln_tau)
                tau_pow4p6 = tau_pow0p6*tau_pow4_2
                tau_factor1_16 = -0.69183515*tau_pow2p366 - 5.553915*tau_pow4p6
                dalpha_r_ddelta_3 = (decay_6*tau_factor1_7 + decay_7*tau_factor1_8 + decay_8*tau_factor1_9 +
                    decay_9*tau_factor1_10 + decay_10*tau_factor1_11 + decay_11*tau_factor1_12 +
                    decay_12*tau_factor1_13 + tau_factor1_14 + tau_factor1_15 + tau_factor1_16)
                rho_c_3 = 17775.55
                inverse_rho_c_3 = 1.0/rho_c_3
                B_3 = dalpha_r_ddelta_3*inverse_rho_c_3
                del (tau_pow0p9369, tau_pow0p6555, tau_pow0p9515, tau_pow3p951, tau_pow2_3, tau_pow0p366,
                    tau_pow0p6, tau_pow2p366, tau_pow4p6, tau_factor1_14, tau_factor1_16, dalpha_r_ddelta_3)
                tau_offset_12 = tau_3 - 2.4552
                tau_offset_pow2_12 = tau_offset_12*tau_offset_12
                bell_10 = np.exp(-7.8318*tau_offset_pow2_12)
                tau_pow0p43 = np.exp(0.43*ln_tau)
                tau_pow1p43 = tau_3*tau_pow0p43
                tau_factor2_8 = 37.563747*bell_10*tau_pow1p43
                d2polynomial_ddelta2_8 = 2.0*tau_factor2_8
                decay_13 = 0.01370759506324127
                tau_offset_13 = tau_3 - 0.8319
                tau_offset_pow2_13 = tau_offset_13*tau_offset_13
                bell_11 = np.exp(-3.3281*tau_offset_pow2_13)
                tau_pow0p587 = np.exp(0.587*ln_tau)
                tau_pow1p587 = tau_3*tau_pow0p587
                tau_factor2_9 = -1.7760776*bell_11*tau_pow1p587
                d2polynomial_ddelta2_9 = 2.0*tau_factor2_9
                del (tau_offset_12, tau_offset_pow2_12, tau_pow0p43, bell_10, tau_pow1p43, tau_factor2_8,
                    tau_offset_13, tau_offset_pow2_13, tau_pow0p587, bell_11, tau_pow1p587, tau_factor2_9)
                decay_14 = 0.9678723525463385
                tau_offset_14 = tau_3 - 1.35
                tau_offset_pow2_14 = tau_offset_14*tau_offset_14
                bell_12 = np.exp(-7.1753*tau_offset_pow2_14)
                tau_pow0p79 = np.exp(0.79*ln_tau)
                tau_pow3p79 = tau_pow0p79*tau_pow3_3
                tau_factor2_10 = 2.2092464*bell_12*tau_pow3p79
                d2polynomial_ddelta2_10 = 2.0*tau_factor2_10
                decay_15 = 0.644866547566124
                ddecay_ddelta_5 = 0.27634320576343774
                ddecay_ddelta_6 = 1.0609223172736753
                ddecay_ddelta_7 = 0.9712968786273213
                ddecay_ddelta_8 = 0.7587270169310593
                ddecay_ddelta_9 = 0.7531513254292288
                ddecay_ddelta_10 = 1.6791785115330635e-06
                ddecay_ddelta_11 = 1.7742823514716385e-06
                tau_pow0p2 = np.exp(0.2*ln_tau)
                tau_factor2_11 = -0.035947024*tau_pow0p2
                d2polynomial_ddelta2_11 = 2.0*tau_factor2_11
                tau_pow0p4644 = np.exp(0.4644*ln_tau)
                tau_pow5_2 = tau_3*tau_pow4_2
                tau_pow5p464 = tau_pow0p4644*tau_pow5_2
                del (tau_offset_14, tau_offset_pow2_14, tau_pow3_3, tau_pow0p79, bell_12, tau_pow3p79,
                    tau_factor2_10, tau_pow0p2, tau_factor2_11, tau_3, tau_pow4_2, tau_pow0p4644, tau_pow5_2)
                tau_factor2_12 = -9.3617287*tau_pow5p464
                d2polynomial_ddelta2_12 = 2.0*tau_factor2_12
                tau_pow0p7017 = np.exp(0.7017*ln_tau)
                tau_pow0p561 = np.exp(0.561*ln_tau)
                tau_factor2_13 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
                d2polynomial_ddelta2_13 = 2.0*tau_factor2_13
                d2alpha_r_ddelta2_3 = (d2polynomial_ddelta2_8*decay_13 - 2.0*tau_factor1_15 +
                    d2polynomial_ddelta2_9*decay_14 + d2polynomial_ddelta2_10*decay_15 +
                    2.0*ddecay_ddelta_5*tau_factor1_7 + 2.0*ddecay_ddelta_6*tau_factor1_8 +
                    2.0*ddecay_ddelta_7*tau_factor1_9 + 2.0*ddecay_ddelta_8*tau_factor1_10 +
                    2.0*ddecay_ddelta_9*tau_factor1_11 + 2.0*ddecay_ddelta_10*tau_factor1_12 +
                    2.0*ddecay_ddelta_11*tau_factor1_13 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 +
                    d2polynomial_ddelta2_13)
                del (tau_pow5p464, tau_factor2_12, ln_tau, tau_pow0p7017, tau_pow0p561, tau_factor2_13,
                    tau_factor1_7, tau_factor1_8, tau_factor1_9, tau_factor1_10, tau_factor1_11,
                    tau_factor1_12, tau_factor1_13, tau_factor1_15, d2polynomial_ddelta2_8,
                    d2polynomial_ddelta2_9, d2polynomial_ddelta2_10, d2polynomial_ddelta2_11,
                    d2polynomial_ddelta2_12, d2polynomial_ddelta2_13)
                d2Z_ddelta2_3 = 2.0*d2alpha_r_ddelta2_3
                rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
                C_3 = 0.5*d2Z_ddelta2_3*rho_c_powm2_3
                return (B_3, C_3)

            def else_B_3(fluid, T):

                def if_B_4(T):
                    decay_16 = 2.061153622438558e-09
                    Tc_4 = 126.192
                    inverse_T = 1.0/T
                    tau_4 = Tc_4*inverse_T
                    tau_offset_15 = tau_4 - 1.16
                    tau_offset_pow2_15 = tau_offset_15*tau_offset_15
                    bell_13 = np.exp(-325.0*tau_offset_pow2_15)
                    tau_factor1_17 = 19.6688194015*bell_13 - 20.911560073*bell_13*tau_4
                    sqrt_tau_3 = np.sqrt(tau_4)
                    tau_pow0p25_3 = np.sqrt(sqrt_tau_3)
                    tau_pow0p125_2 = np.sqrt(tau_pow0p25_3)
                    tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
                    tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
                    tau_factor1_18 = 0.924803575275*tau_pow0p25_3 - 0.492448489428*tau_pow0p875_2
                    tau_pow2_4 = tau_4*tau_4
                    tau_factor1_19 = (0.564857472498*sqrt_tau_3 - 0.481395031883*tau_pow2_4 -
                        1.61720005987*tau_pow0p75_3)
                    tau_pow4_3 = tau_pow2_4*tau_pow2_4
                    tau_factor1_20 = -0.0435762336045*tau_pow4_3
                    dalpha_r_ddelta_4 = (decay_16*tau_factor1_17 + tau_factor1_18 + tau_factor1_19 +
                        tau_factor1_20)
                    rho_c_4 = 11183.9
                    inverse_rho_c_4 = 1.0/rho_c_4
                    B_4 = dalpha_r_ddelta_4*inverse_rho_c_4
                    tau_offset_16 = tau_4 - 1.25
                    tau_offset_pow2_16 = tau_offset_16*tau_offset_16
                    del (inverse_T, tau_offset_15, tau_offset_pow2_15, bell_13, tau_pow0p125_2,
                        tau_pow0p25_3, tau_pow0p75_3, tau_pow4_3, tau_factor1_18, tau_factor1_20,
                        dalpha_r_ddelta_4, tau_offset_16)
                    bell_14 = np.exp(-275.0*tau_offset_pow2_16)
                    tau_pow3_4 = tau_4*tau_pow2_4
                    tau_factor2_14 = 2627.67566274*bell_14*tau_pow3_4
                    d2polynomial_ddelta2_14 = 2.0*tau_factor2_14
                    decay_3 = 1.3887943864964021e-11
                    ddecay_ddelta_12 = 8.244614489754232e-08
                    tau_pow6_3 = tau_pow3_4*tau_pow3_4
                    tau_factor2_15 = -0.0723174889316*tau_pow6_3
                    d2polynomial_ddelta2_15 = 2.0*tau_factor2_15
                    tau_factor2_16 = 0.661883336938*sqrt_tau_3 - 1.92902649201*tau_pow0p875_2
                    d2polynomial_ddelta2_16 = 2.0*tau_factor2_16
                    d2alpha_r_ddelta2_4 = (d2polynomial_ddelta2_14*decay_3 - 2.0*tau_factor1_19 +
                        2.0*ddecay_ddelta_12*tau_factor1_17 + d2polynomial_ddelta2_15 +
                        d2polynomial_ddelta2_16)
                    del (tau_offset_pow2_16, tau_4, tau_pow2_4, bell_14, tau_factor2_14, tau_pow3_4,
                        tau_pow6_3, tau_factor2_15, sqrt_tau_3, tau_pow0p875_2, tau_factor2_16,
                        tau_factor1_17, tau_factor1_19, d2polynomial_ddelta2_14, d2polynomial_ddelta2_15,
                        d2polynomial_ddelta2_16)
                    d2Z_ddelta2_4 = 2.0*d2alpha_r_ddelta2_4
                    rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
                    C_4 = 0.5*d2Z_ddelta2_4*rho_c_powm2_4
                    return (B_4, C_4)

                def else_B_4(fluid, T):

                    def if_B_5(T):
                        Tc_5 = 154.581
                        inverse_T = 1.0/T
                        tau_5 = Tc_5*inverse_T
                        sqrt_tau_4 = np.sqrt(tau_5)
                        tau_pow1p5_2 = sqrt_tau_4*tau_5
                        tau_pow2_5 = tau_5*tau_5
                        tau_pow2p5 = sqrt_tau_4*tau_pow2_5
                        tau_factor1_21 = 0.3983768749 - 1.846157454*tau_pow1p5_2 + 0.4183473197*tau_pow2p5
                        tau_pow4_4 = tau_pow2_5*tau_pow2_5
                        tau_pow5_3 = tau_5*tau_pow4_4
                        tau_pow3_5 = tau_5*tau_pow2_5
                        tau_pow6_4 = tau_pow3_5*tau_pow3_5
                        tau_factor1_22 = 0.08735941958*tau_pow6_4 - 0.2127082589*tau_pow5_3
                        dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
                        rho_c_5 = 13630.0
                        inverse_rho_c_5 = 1.0/rho_c_5
                        B_5 = dalpha_r_ddelta_5*inverse_rho_c_5
                        tau_pow5p5 = sqrt_tau_4*tau_pow5_3
                        tau_pow3p5 = sqrt_tau_4*tau_pow3_5
                        tau_factor2_17 = 0.127550919*tau_pow3p5 - 0.09067701064*tau_pow5p5
                        d2polynomial_ddelta2_17 = 2.0*tau_factor2_17
                        tau_pow10_2 = tau_pow5_3*tau_pow5_3
                        del (inverse_T, tau_pow2p5, tau_pow4_4, tau_pow6_4, tau_factor1_21, tau_factor1_22,
                            dalpha_r_ddelta_5, tau_pow3_5, tau_pow5p5, tau_pow3p5, tau_factor2_17, tau_pow5_3)
                        tau_pow11 = tau_5*tau_pow10_2
                        tau_pow22 = tau_pow11*tau_pow11
                        tau_factor2_18 = -2.626173276e-05*tau_pow22
                        d2polynomial_ddelta2_18 = 2.0*tau_factor2_18
                        inverse_tau_2 = 1.0/tau_5
                        tau_powm0p5_2 = inverse_tau_2*sqrt_tau_4
                        tau_factor2_19 = (0.03017891294*tau_pow2_5 + 0.02370620711*tau_powm0p5_2 +
                            0.09771730573*tau_pow1p5_2)
                        d2polynomial_ddelta2_19 = 2.0*tau_factor2_19
                        d2alpha_r_ddelta2_5 = (d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 +
                            d2polynomial_ddelta2_19)
                        del (tau_pow10_2, tau_pow11, tau_pow22, tau_factor2_18, tau_5, sqrt_tau_4,
                            inverse_tau_2, tau_pow1p5_2, tau_pow2_5, tau_powm0p5_2, tau_factor2_19,
                            d2polynomial_ddelta2_17, d2polynomial_ddelta2_18, d2polynomial_ddelta2_19)
                        d2Z_ddelta2_5 = 2.0*d2alpha_r_ddelta2_5
                        rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
                        C_5 = 0.5*d2Z_ddelta2_5*rho_c_powm2_5
                        return (B_5, C_5)

                    def else_B_5(fluid, T):

                        def if_B_6(T):
                            decay_17 = 0.9881702245699461
                            Tc_6 = 33.145
                            inverse_T = 1.0/T
                            tau_6 = Tc_6*inverse_T
                            tau_offset_17 = tau_6 - 1.3444
                            tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                            bell_15 = np.exp(-0.2245*tau_offset_pow2_17)
                            ln_tau_2 = np.log(tau_6)
                            tau_pow0p646 = np.exp(0.646*ln_tau_2)
                            tau_pow2_6 = tau_6*tau_6
                            tau_pow4_5 = tau_pow2_6*tau_pow2_6
                            tau_pow5_4 = tau_6*tau_pow4_5
                            tau_pow5p646 = tau_pow0p646*tau_pow5_4
                            tau_factor1_23 = 0.0226312*bell_15*tau_pow5p646
                            decay_18 = 0.32467084320803385
                            tau_offset_18 = tau_6 - 0.7204
                            tau_offset_pow2_18 = tau_offset_18*tau_offset_18
                            bell_16 = np.exp(-0.2785*tau_offset_pow2_18)
                            tau_pow0p249 = np.exp(0.249*ln_tau_2)
                            tau_pow3_6 = tau_6*tau_pow2_6
                            tau_pow6_5 = tau_pow3_6*tau_pow3_6
                            tau_pow7_3 = tau_6*tau_pow6_5
                            tau_pow7p249 = tau_pow0p249*tau_pow7_3
                            del (inverse_T, tau_offset_17, tau_offset_pow2_17, tau_pow0p646, tau_pow5_4,
                                bell_15, tau_pow5p646, tau_offset_18, tau_offset_pow2_18, tau_pow3_6,
                                tau_pow6_5, tau_pow0p249, tau_pow7_3)
                            tau_factor1_24 = -0.0231752*bell_16*tau_pow7p249
                            decay_19 = 0.011808612887993696
                            tau_offset_19 = tau_6 - 1.5445
                            tau_offset_pow2_19 = tau_offset_19*tau_offset_19
                            bell_17 = np.exp(-0.3967*tau_offset_pow2_19)
                            tau_pow0p986 = np.exp(0.986*ln_tau_2)
                            tau_pow2p986 = tau_pow0p986*tau_pow2_6
                            tau_factor1_25 = 0.0557346*bell_17*tau_pow2p986
                            tau_pow0p6844 = np.exp(0.6844*ln_tau_2)
                            tau_pow0p989 = np.exp(0.989*ln_tau_2)
                            tau_pow0p489 = np.exp(0.489*ln_tau_2)
                            tau_factor1_26 = (2.1101*tau_pow0p989 - 6.93643*tau_pow0p6844 +
                                4.52059*tau_pow0p489)
                            tau_pow0p754 = np.exp(0.754*ln_tau_2)
                            tau_pow1p754 = tau_6*tau_pow0p754
                            del (bell_16, tau_pow7p249, tau_offset_19, tau_offset_pow2_19, tau_pow2_6,
                                tau_pow0p986, bell_17, tau_pow2p986, tau_pow0p6844, tau_pow0p989,
                                tau_pow0p489, tau_pow0p754)
                            tau_factor1_27 = -0.777414*tau_pow1p754
                            dalpha_r_ddelta_6 = (decay_17*tau_factor1_23 + decay_18*tau_factor1_24 +
                                decay_19*tau_factor1_25 + tau_factor1_26 + tau_factor1_27)
                            rho_c_6 = 15508.0
                            inverse_rho_c_6 = 1.0/rho_c_6
                            B_6 = dalpha_r_ddelta_6*inverse_rho_c_6
                            tau_offset_20 = tau_6 - 0.7164
                            tau_offset_pow2_20 = tau_offset_20*tau_offset_20
                            bell_18 = np.exp(-0.171*tau_offset_pow2_20)
                            tau_pow0p187 = np.exp(0.187*ln_tau_2)
                            tau_pow4p187 = tau_pow0p187*tau_pow4_5
                            tau_factor2_20 = -0.0211716*bell_18*tau_pow4p187
                            d2polynomial_ddelta2_20 = 2.0*tau_factor2_20
                            decay_20 = 0.02189185432455927
                            ddecay_ddelta_13 = 0.15076315482218752
                            ddecay_ddelta_14 = 1.090257678326306
                            ddecay_ddelta_15 = 0.06307768958818351
                            tau_pow0p1444 = np.exp(0.1444*ln_tau_2)
                            tau_pow1p144 = tau_6*tau_pow0p1444
                            del (tau_pow1p754, tau_factor1_26, dalpha_r_ddelta_6, tau_offset_20,
                                tau_offset_pow2_20, tau_pow4_5, tau_pow0p187, bell_18, tau_pow4p187,
                                tau_factor2_20, tau_6, tau_pow0p1444)
                            tau_pow0p803 = np.exp(0.803*ln_tau_2)
                            tau_factor2_21 = 0.732564*tau_pow0p803 - 1.34086*tau_pow1p144
                            d2polynomial_ddelta2_21 = 2.0*tau_factor2_21
                            d2alpha_r_ddelta2_6 = (d2polynomial_ddelta2_20*decay_20 - 2.0*tau_factor1_27 +
                                2.0*ddecay_ddelta_13*tau_factor1_23 + 2.0*ddecay_ddelta_14*tau_factor1_24 +
                                2.0*ddecay_ddelta_15*tau_factor1_25 + d2polynomial_ddelta2_21)
                            d2Z_ddelta2_6 = 2.0*d2alpha_r_ddelta2_6
                            rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
                            C_6 = 0.5*d2Z_ddelta2_6*rho_c_powm2_6
                            return (B_6, C_6)

                        def else_B_6(fluid, T):

                            def if_B_7(T):
                                ddecay_ddelta_16 = 3.398683404233271e-16
                                Tc_7 = 190.564
                                inverse_T = 1.0/T
                                tau_7 = Tc_7*inverse_T
                                tau_offset_21 = tau_7 - 1.11
                                tau_offset_pow2_21 = tau_offset_21*tau_offset_21
                                bell_19 = np.exp(-250.0*tau_offset_pow2_21)
                                tau_pow2_7 = tau_7*tau_7
                                tau_factor0 = (12.71069467*bell_19*tau_7 - 6.287171518*bell_19 -
                                    6.423953466*bell_19*tau_pow2_7)
                                inverse_tau_3 = 1.0/tau_7
                                sqrt_tau_5 = np.sqrt(tau_7)
                                tau_powm0p5_3 = inverse_tau_3*sqrt_tau_5
                                tau_factor1_28 = (0.04367901028*tau_powm0p5_3 - 1.765577859*tau_7 +
                                    0.6709236199*sqrt_tau_5)
                                tau_factor1_29 = 0.1830487909 - 0.4289363877*tau_pow2_7 + 0.1511883679*tau_7
                                tau_pow4_6 = tau_pow2_7*tau_pow2_7
                                tau_pow5_5 = tau_7*tau_pow4_6
                                tau_factor1_30 = -0.01932040831*tau_pow5_5
                                dalpha_r_ddelta_7 = (ddecay_ddelta_16*tau_factor0 + tau_factor1_28 +
                                    tau_factor1_29 + tau_factor1_30)
                                rho_c_7 = 10139.128
                                inverse_rho_c_7 = 1.0/rho_c_7
                                B_7 = dalpha_r_ddelta_7*inverse_rho_c_7
                                d2decay_ddelta2 = 2.6849598893442843e-14
                                tau_offset_22 = tau_7 - 1.07
                                tau_offset_pow2_22 = tau_offset_22*tau_offset_22
                                bell_20 = np.exp(-200.0*tau_offset_pow2_22)
                                tau_factor2_22 = 9.324799946e-05*bell_20*tau_pow2_7
                                del (inverse_T, tau_offset_21, tau_offset_pow2_21, bell_19, inverse_tau_3,
                                    tau_powm0p5_3, tau_factor1_28, tau_factor1_30, dalpha_r_ddelta_7,
                                    tau_offset_22, tau_offset_pow2_22, tau_pow2_7, bell_20)
                                d2polynomial_ddelta2_22 = 2.0*tau_factor2_22
                                decay_16 = 2.061153622438558e-09
                                tau_factor2_23 = -0.1105739959*tau_pow5_5
                                d2polynomial_ddelta2_23 = 2.0*tau_factor2_23
                                tau_pow10_3 = tau_pow5_5*tau_pow5_5
                                tau_factor2_24 = -0.01159094939*tau_pow10_3
                                d2polynomial_ddelta2_24 = 2.0*tau_factor2_24
                                tau_pow4p5 = sqrt_tau_5*tau_pow4_6
                                tau_pow1p5_3 = sqrt_tau_5*tau_7
                                tau_factor2_25 = (0.512046722*tau_pow1p5_3 - 0.0004000010791*tau_pow4p5 -
                                    1.206513052*tau_7 + 0.8582330241*sqrt_tau_5)
                                d2polynomial_ddelta2_25 = 2.0*tau_factor2_25
                                d2alpha_r_ddelta2_7 = (0.13788004892 - 2.0*tau_factor1_29 +
                                    d2decay_ddelta2*tau_factor0 + d2polynomial_ddelta2_22*decay_16 +
                                    d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 +
                                    d2polynomial_ddelta2_25)
                                del (tau_factor2_22, tau_factor2_23, tau_pow5_5, tau_pow10_3, tau_factor2_24,
                                    tau_pow4_6, tau_7, sqrt_tau_5, tau_pow4p5, tau_pow1p5_3, tau_factor2_25,
                                    tau_factor0, tau_factor1_29, d2polynomial_ddelta2_22,
                                    d2polynomial_ddelta2_23, d2polynomial_ddelta2_24, d2polynomial_ddelta2_25)
                                d2Z_ddelta2_7 = 2.0*d2alpha_r_ddelta2_7
                                rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
                                C_7 = 0.5*d2Z_ddelta2_7*rho_c_powm2_7
                                return (B_7, C_7)

                            def else_B_7(fluid, T):

                                def if_B_8(T):
                                    decay_16 = 2.061153622438558e-09
                                    Tc_8 = 150.687
                                    inverse_T = 1.0/T
                                    tau_8 = Tc_8*inverse_T
                                    tau_offset_23 = tau_8 - 1.14
                                    tau_offset_pow2_23 = tau_offset_23*tau_offset_23
                                    bell_21 = np.exp(-375.0*tau_offset_pow2_23)
                                    tau_factor1_31 = -0.69251908270028*bell_21*tau_8
                                    sqrt_tau_6 = np.sqrt(tau_8)
                                    tau_pow0p25_4 = np.sqrt(sqrt_tau_6)
                                    tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
                                    tau_pow2_8 = tau_8*tau_8
                                    tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
                                    tau_pow4_7 = tau_pow2_8*tau_pow2_8
                                    tau_factor1_32 = (0.088722304990011 - 0.14909014431486*tau_pow2p75 -
                                        1.682011565409*tau_8 - 0.1202480460094*tau_pow4_7 +
                                        0.70514805167298*tau_pow0p25_4)
                                    tau_pow3_7 = tau_8*tau_pow2_8
                                    tau_pow3p5_2 = sqrt_tau_6*tau_pow3_7
                                    tau_factor1_33 = (0.33230017695794*tau_pow3p5_2 -
                                        0.32181391750702*tau_pow3_7)
                                    dalpha_r_ddelta_8 = (decay_16*tau_factor1_31 + tau_factor1_32 +
                                        tau_factor1_33)
                                    rho_c_8 = 13407.429658556
                                    inverse_rho_c_8 = 1.0/rho_c_8
                                    B_8 = dalpha_r_ddelta_8*inverse_rho_c_8
                                    tau_offset_24 = tau_8 - 1.17
                                    tau_offset_pow2_24 = tau_offset_24*tau_offset_24
                                    bell_22 = np.exp(-300.0*tau_offset_pow2_24)
                                    del (inverse_T, tau_offset_23, tau_offset_pow2_23, bell_21, tau_pow4_7,
                                        tau_pow2_8, sqrt_tau_6, tau_pow3p5_2, tau_factor1_32,
                                        dalpha_r_ddelta_8, tau_offset_24, tau_offset_pow2_24)
                                    tau_offset_25 = tau_8 - 1.11
                                    tau_offset_pow2_25 = tau_offset_25*tau_offset_25
                                    bell_23 = np.exp(-250.0*tau_offset_pow2_25)
                                    tau_factor2_26 = (1.5315490030516*bell_22 +
                                        0.0058552454482774*bell_23*tau_pow3_7)
                                    d2polynomial_ddelta2_26 = 2.0*tau_factor2_26
                                    ddecay_ddelta_12 = 8.244614489754232e-08
                                    tau_pow6_6 = tau_pow3_7*tau_pow3_7
                                    tau_pow7_4 = tau_8*tau_pow6_6
                                    tau_factor2_27 = -0.024455169960535*tau_pow7_4 - 0.011397840001996*tau_8
                                    d2polynomial_ddelta2_27 = 2.0*tau_factor2_27
                                    tau_factor2_28 = (0.40035933626752*tau_pow0p25_4 - 0.12164978798599 -
                                        0.27136062699129*tau_pow0p75_4 + 0.24211924579645*tau_pow2p75)
                                    del (tau_offset_25, tau_offset_pow2_25, bell_22, bell_23, tau_factor2_26,
                                        tau_pow3_7, tau_pow6_6, tau_8, tau_pow7_4, tau_factor2_27,
                                        tau_pow0p25_4, tau_pow0p75_4, tau_pow2p75)
                                    d2polynomial_ddelta2_28 = 2.0*tau_factor2_28
                                    d2alpha_r_ddelta2_8 = (d2polynomial_ddelta2_26*decay_16 -
                                        2.0*tau_factor1_33 + 2.0*ddecay_ddelta_12*tau_factor1_31 +
                                        d2polynomial_ddelta2_27 + d2polynomial_ddelta2_28)
                                    d2Z_ddelta2_8 = 2.0*d2alpha_r_ddelta2_8
                                    rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
                                    C_8 = 0.5*d2Z_ddelta2_8*rho_c_powm2_8
                                    return (B_8, C_8)

                                def else_B_8(fluid, T):

                                    def if_B_9(T):
                                        Tc_9 = 132.86
                                        inverse_T = 1.0/T
                                        tau_9 = Tc_9*inverse_T
                                        sqrt_tau_7 = np.sqrt(tau_9)
                                        tau_pow0p25_5 = np.sqrt(sqrt_tau_7)
                                        tau_pow0p125_3 = np.sqrt(tau_pow0p25_5)
                                        tau_pow1p125 = tau_9*tau_pow0p125_3
                                        tau_pow1p5_4 = sqrt_tau_7*tau_9
                                        tau_factor1_34 = (0.90554*tau_pow0p25_5 - 2.4515*tau_pow1p125 +
                                            0.53149*tau_pow1p5_4)
                                        tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
                                        tau_pow2_9 = tau_9*tau_9
                                        tau_pow3_8 = tau_9*tau_pow2_9
                                        tau_pow3p625 = tau_pow0p625*tau_pow3_8
                                        tau_factor1_35 = -0.12778*tau_pow3p625
                                        dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
                                        rho_c_9 = 10850.0
                                        inverse_rho_c_9 = 1.0/rho_c_9
                                        B_9 = dalpha_r_ddelta_9*inverse_rho_c_9
                                        tau_factor2_29 = 0.19405*tau_pow0p625
                                        d2polynomial_ddelta2_29 = 2.0*tau_factor2_29
                                        del (inverse_T, tau_pow1p125, tau_pow1p5_4, sqrt_tau_7, tau_pow2_9,
                                            tau_pow3_8, tau_pow3p625, tau_factor1_34, tau_factor1_35,
                                            dalpha_r_ddelta_9, tau_pow0p625, tau_factor2_29)
                                        tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
                                        tau_pow1p375 = tau_9*tau_pow0p375
                                        tau_factor2_30 = 0.024173*tau_pow1p375
                                        d2polynomial_ddelta2_30 = 2.0*tau_factor2_30
                                        d2alpha_r_ddelta2_9 = (d2polynomial_ddelta2_29 +
                                            d2polynomial_ddelta2_30)
                                        d2Z_ddelta2_9 = 2.0*d2alpha_r_ddelta2_9
                                        rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
                                        C_9 = 0.5*d2Z_ddelta2_9*rho_c_powm2_9
                                        return (B_9, C_9)

                                    def else_B_9():
                                        return (np.nan, np.nan)

                                    (B_10, C_10) = _branch(fluid == "CO", if_B_9, (T,), else_B_9, ())
                                    return (B_10, C_10)

                                (B_11, C_11) = _branch(fluid == "Ar", if_B_8, (T,), else_B_8, (fluid, T))
                                return (B_11, C_11)

                            (B_12, C_12) = _branch(fluid == "CH4", if_B_7, (T,), else_B_7, (fluid, T))
                            return (B_12, C_12)

                        (B_13, C_13) = _branch(fluid == "H2", if_B_6, (T,), else_B_6, (fluid, T))
                        return (B_13, C_13)

                    (B_14, C_14) = _branch(fluid == "O2", if_B_5, (T,), else_B_5, (fluid, T))
                    return (B_14, C_14)

                (B_15, C_15) = _branch(fluid == "N2", if_B_4, (T,), else_B_4, (fluid, T))
                return (B_15, C_15)

            (B_16, C_16) = _branch(fluid == "D2O", if_B_3, (T,), else_B_3, (fluid, T))
            return (B_16, C_16)

        (B_17, C_17) = _branch(fluid == "H2O", if_B_2, (T,), else_B_2, (fluid, T))
        return (B_17, C_17)

    (B_18, C_18) = _branch(fluid == "CO2", if_B, (T,), else_B, (fluid, T))
    return (B_18, C_18)


def cross_coefficient(fluid, T):
    """The second virial coefficient of a gas with water.

        B_cross = 1.521e-05 - 0.053454/T + 0.0014972/sqrt(T) - 2234.6/T**3 - 13017000000/T**6 -
            3.9482e+19/T**(21/2)

    Arguments:
        fluid [a species, such as 'CO2']: the fluid
        T [K]: temperature
    Returns:
        B12 [m3/mol]
    Range: not stated by the source at hand
    Source: Hellmann 2019 (CO2) and Plyasunov 2021, as pyResToolbox attributes them; not checked against the
        originals

    >>> print(format(cross_coefficient('CO2', 350.0), ".6g"))
    -0.000116764
    """
    return _pointwise(_cross_coefficient, [fluid, _floats(T)])[0]


def _cross_coefficient(fluid, T):

    def if_B12(T):
        inverse_T = 1.0/T
        T_powm2 = inverse_T*inverse_T
        T_powm4 = T_powm2*T_powm2
        T_powm5 = T_powm4*inverse_T
        T_powm10 = T_powm5*T_powm5
        T_powm11 = T_powm10*inverse_T
        sqrt_T = np.sqrt(T)
        T_powm10p5 = T_powm11*sqrt_T
        T_powm3 = T_powm2*inverse_T
        T_powm6 = T_powm3*T_powm3
        T_powm0p5 = inverse_T*sqrt_T
        B_cross = (1.521e-05 - 3.9482e+19*T_powm10p5 - 13017000000.0*T_powm6 - 0.053454*inverse_T -
            2234.6*T_powm3 + 0.0014972*T_powm0p5)
        return (B_cross,)

    def else_B12(fluid, T):

        def if_B12_2(T):
            inverse_T = 1.0/T
            T_powm2 = inverse_T*inverse_T
            sqrt_T = np.sqrt(T)
            T_powm1p5 = T_powm2*sqrt_T
            ln_T = np.log(T)
            T_pow0p79 = np.exp(0.79*ln_T)
            T_powm4 = T_powm2*T_powm2
            T_powm3p21 = T_pow0p79*T_powm4
            T_pow0p74 = np.exp(0.74*ln_T)
            T_powm3 = T_powm2*inverse_T
            T_powm2p26 = T_pow0p74*T_powm3
            T_powm0p21 = T_pow0p79*inverse_T
            B_cross_2 = (9.451144469356114*T_powm2p26 - 0.25041*T_powm1p5 - 491.2814555262194*T_powm3p21 +
                8.692246632816668e-05*T_powm0p21)
            return (B_cross_2,)

        def else_B12_2(fluid, T):

            def if_B12_3(T):
                ln_T = np.log(T)
                T_pow0p43 = np.exp(0.43*ln_T)
                inverse_T = 1.0/T
                T_powm0p57 = T_pow0p43*inverse_T
                T_pow0p34 = np.exp(0.34*ln_T)
                T_powm2 = inverse_T*inverse_T
                T_powm4 = T_powm2*T_powm2
                T_powm3p66 = T_pow0p34*T_powm4
                T_pow0p53 = np.exp(0.53*ln_T)
                T_powm1p47 = T_pow0p53*T_powm2
                T_pow0p67 = np.exp(0.67*ln_T)
                T_powm0p33 = T_pow0p67*inverse_T
                B_cross_3 = (0.0007161612046066901*T_powm0p33 - 0.0025335710830947807*T_powm0p57 -
                    3234.543804981681*T_powm3p66 - 0.16925435443616516*T_powm1p47)
                return (B_cross_3,)

            def else_B12_3(fluid, T):

                def if_B12_4(T):
                    inverse_T = 1.0/T
                    T_powm2 = inverse_T*inverse_T
                    T_powm3 = T_powm2*inverse_T
                    ln_T = np.log(T)
                    T_pow0p4 = np.exp(0.4*ln_T)
                    T_powm0p6 = T_pow0p4*inverse_T
                    T_pow0p8 = np.exp(0.8*ln_T)
                    T_powm0p2 = T_pow0p8*inverse_T
                    B_cross_4 = (0.00027434823604947635*T_powm0p2 - 297.63*T_powm3 - 2.3586*T_powm2 -
                        0.003209725693372247*T_powm0p6)
                    return (B_cross_4,)

                def else_B12_4():
                    return (np.nan,)

                (B12,) = _branch(fluid == "CH4", if_B12_4, (T,), else_B12_4, ())
                return (B12,)

            (B12_2,) = _branch(fluid == "N2", if_B12_3, (T,), else_B12_3, (fluid, T))
            return (B12_2,)

        (B12_3,) = _branch(fluid == "H2", if_B12_2, (T,), else_B12_2, (fluid, T))
        return (B12_3,)

    (B12_4,) = _branch(fluid == "CO2", if_B12, (T,), else_B12, (fluid, T))
    return (B12_4,)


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
