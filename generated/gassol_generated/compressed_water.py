# Generated from derivations/waters/compressed_water.py by templates/python/module.py.j2. Do not edit; run: python build.py compressed_water
"""The molar density and compressibility of H2O and D2O.

Numbers and arrays broadcast. Ranges are stated, not checked.
"""

import numpy as np

M_OF = {"He": 0.004002602, "Ne": 0.020179, "Ar": 0.039948, "Kr": 0.083798, "Xe": 0.131293, "H2": 0.00201588,
    "D2": 0.0040282, "N2": 0.02801348, "O2": 0.0319988, "CO": 0.0280101, "CO2": 0.0440098, "H2S": 0.03408088,
    "CH4": 0.0160428, "C2H6": 0.03006904, "SF6": 0.1460554192, "H2O": 0.018015268, "D2O": 0.020027508}
_BLOCK = 16_000  # points at a time: the temporaries stay in the cache, and memory stays bounded


def compressibility(solvent, T, density):
    """The molar density and the isothermal compressibility, by the solvent's reference equation.

        rho = density/M

    Arguments:
        solvent [a species, such as 'CO2']: the solvent
        T [K]: temperature
        density [kg/m3]: density
    Returns:
        rho [mol/m3]
        kappa [1/Pa]
    Range: that of the reference equation
    Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002), and IAPWS 2017 for D2O

    >>> print(format(compressibility('H2O', 454.1066, 1086.24)[0], ".6g"))
    60295.5
    """
    return _pointwise(_compressibility, [solvent, _floats(T), _floats(density)])


def _compressibility(solvent, T, density):
    M = M_OF[solvent]
    rho = density/M

    def if_kappa(rho, T):
        rho_c = 17873.727995609
        delta = rho/rho_c
        exponent = -delta
        decay = np.exp(exponent)
        ddecay_ddelta = -decay
        Tc = 647.096
        inverse_T = 1.0/T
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
            delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 +
            delta_pow3*tau_factor3 + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7
            + delta_pow9*tau_factor9)
        exponent_2 = -delta_pow2
        decay_2 = np.exp(exponent_2)
        dexponent_ddelta = -2.0*delta
        ddecay_ddelta_2 = decay_2*dexponent_ddelta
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
        del (exponent, inverse_T, tau_pow5, tau_pow13, delta_pow15, exponent_2, tau_pow9, tau_pow7, tau_pow6,
            tau_pow2, tau_pow3, exponent_3)
        dexponent_ddelta_2 = -3.0*delta_pow2
        ddecay_ddelta_3 = decay_3*dexponent_ddelta_2
        tau_pow16 = tau_pow8*tau_pow8
        tau_factor3_3 = 0.043613615723811*tau_pow16
        tau_pow22 = tau_pow11*tau_pow11
        tau_pow23 = tau*tau_pow22
        tau_factor4_3 = 0.034994005463765*tau_pow22 - 0.076788197844621*tau_pow23
        tau_factor5_3 = 0.022446277332006*tau_pow23
        polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
        exponent_4 = -delta_pow4
        decay_4 = np.exp(exponent_4)
        dexponent_ddelta_3 = -4.0*delta_pow3
        ddecay_ddelta_4 = decay_4*dexponent_ddelta_3
        tau_factor14 = -6.2689710414685e-05*tau_pow10
        polynomial_4 = delta_pow14*tau_factor14
        exponent_5 = -delta_pow6
        decay_5 = np.exp(exponent_5)
        dexponent_ddelta_4 = -6.0*delta_pow5
        ddecay_ddelta_5 = decay_5*dexponent_ddelta_4
        tau_pow24 = tau_pow12*tau_pow12
        tau_pow25 = tau*tau_pow24
        tau_pow50 = tau_pow25*tau_pow25
        tau_factor3_4 = -5.5711118565645e-10*tau_pow50
        tau_pow44 = tau_pow22*tau_pow22
        tau_pow46 = tau_pow23*tau_pow23
        tau_factor6_2 = 0.31777497330738*tau_pow46 - 0.11841182425981*tau_pow50 - 0.19905718354408*tau_pow44
        del (tau_pow8, tau_pow16, tau_pow11, exponent_4, tau_pow10, exponent_5, tau_pow12, tau_pow24,
            tau_pow25, tau_pow22, tau_pow23, tau_pow50, tau_pow44, tau_pow46)
        polynomial_5 = delta_pow3*tau_factor3_4 + delta_pow6*tau_factor6_2
        delta_offset = delta - 1.0
        delta_offset_pow2 = delta_offset*delta_offset
        exponent_6 = -20.0*delta_offset_pow2
        decay_6 = np.exp(exponent_6)
        dexponent_ddelta_5 = -40.0*delta_offset
        ddecay_ddelta_6 = decay_6*dexponent_ddelta_5
        tau_offset = tau - 1.21
        tau_offset_pow2 = tau_offset*tau_offset
        bell = np.exp(-150.0*tau_offset_pow2)
        tau_offset_2 = tau - 1.25
        tau_offset_pow2_2 = tau_offset_2*tau_offset_2
        bell_2 = np.exp(-250.0*tau_offset_pow2_2)
        tau_factor3_5 = 31.546140237781*bell*tau - 31.306260323435*bell - 2521.3154341695*bell_2*tau_pow4
        polynomial_6 = delta_pow3*tau_factor3_5
        dpolynomial_ddelta = (2.0*delta*tau_factor2 + 3.0*delta_pow2*tau_factor3 + 4.0*delta_pow3*tau_factor4
            + 5.0*delta_pow4*tau_factor5 + 7.0*delta_pow6*tau_factor7 + 9.0*delta_pow8*tau_factor9 +
            10.0*delta_pow9*tau_factor10 + 11.0*delta_pow10*tau_factor11 + 13.0*delta_pow12*tau_factor13 +
            15.0*delta_pow14*tau_factor15 + tau_factor1)
        dpolynomial_ddelta_2 = (2.0*delta*tau_factor2_2 + 3.0*delta_pow2*tau_factor3_2 +
            4.0*delta_pow3*tau_factor4_2 + 5.0*delta_pow4*tau_factor5_2 + 6.0*delta_pow5*tau_factor6 +
            7.0*delta_pow6*tau_factor7_2 + 9.0*delta_pow8*tau_factor9_2 + 10.0*delta_pow9*tau_factor10_2 +
            12.0*delta_pow11*tau_factor12 + tau_factor1_2)
        del (exponent_6, tau_offset, tau_offset_pow2, tau_offset_2, tau_offset_pow2_2, tau_pow4, bell,
            bell_2, tau_factor1, delta_pow14, delta_pow6, tau_factor1_2)
        dpolynomial_ddelta_3 = (3.0*delta_pow2*tau_factor3_3 + 4.0*delta_pow3*tau_factor4_3 +
            5.0*delta_pow4*tau_factor5_3)
        dpolynomial_ddelta_4 = 14.0*delta_pow13*tau_factor14
        dpolynomial_ddelta_5 = 3.0*delta_pow2*tau_factor3_4 + 6.0*delta_pow5*tau_factor6_2
        dpolynomial_ddelta_6 = 3.0*delta_pow2*tau_factor3_5
        tau_offset_3 = tau - 1.0
        tau_offset_pow2_3 = tau_offset_3*tau_offset_3

        def if_dcritical_terms_ddelta(delta_offset_pow2, tau, delta_offset, delta, tau_offset_pow2_3):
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
            dsquare_ddelta = 2.0*delta_offset
            ddecay_ddelta_7 = -28.0*decay_7*dsquare_ddelta
            dpsi_delta_ddelta = ddecay_ddelta_7*delta + decay_7
            inverse_Delta = 1.0/Delta
            Delta_powm0p15 = Delta_pow0p85*inverse_Delta
            dtheta_ddelta = 0.5333333333333333*dsquare_ddelta*square_pow0p6667
            square_pow2p5 = sqrt_square*square_pow2
            dDelta_ddelta = 2.0*dtheta_ddelta*theta + 0.7*dsquare_ddelta*square_pow2p5
            dDelta_b_ddelta = 0.85*Delta_powm0p15*dDelta_ddelta
            psi_delta = decay_7*delta
            dcritical_term_ddelta = Delta_pow0p85*dpsi_delta_ddelta + dDelta_b_ddelta*psi_delta
            psi_tau = np.exp(-700.0*tau_offset_pow2_3)
            Delta_pow0p95 = np.exp(0.95*ln_Delta)
            decay_8 = np.exp(-32.0*square)
            ddecay_ddelta_8 = -32.0*decay_8*dsquare_ddelta
            dpsi_delta_ddelta_2 = ddecay_ddelta_8*delta + decay_8
            Delta_powm0p05 = Delta_pow0p95*inverse_Delta
            dDelta_b_ddelta_2 = 0.95*Delta_powm0p05*dDelta_ddelta
            psi_delta_2 = decay_8*delta
            dcritical_term_ddelta_2 = Delta_pow0p95*dpsi_delta_ddelta_2 + dDelta_b_ddelta_2*psi_delta_2
            psi_tau_2 = np.exp(-800.0*tau_offset_pow2_3)
            dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
            d2decay_ddelta2 = 784.0*decay_7*dsquare_ddelta_pow2 - 56.0*decay_7
            d2psi_delta_ddelta2 = 2.0*ddecay_ddelta_7 + d2decay_ddelta2*delta
            del (square_pow3, ln_square, square_pow0p3333, square_pow1p667, square_pow3p5, theta_pow2, Delta,
                square_pow2, ln_Delta, dsquare_ddelta, decay_7, ddecay_ddelta_7, d2decay_ddelta2)
            Delta_powm2 = inverse_Delta*inverse_Delta
            Delta_powm1p15 = Delta_pow0p85*Delta_powm2
            dDelta_ddelta_pow2 = dDelta_ddelta*dDelta_ddelta
            dtheta_ddelta_pow2 = dtheta_ddelta*dtheta_ddelta
            inverse_square = 1.0/square
            square_powm0p3333 = inverse_square*square_pow0p6667
            d2theta_ddelta2 = (1.0666666666666667*square_pow0p6667 +
                0.35555555555555557*dsquare_ddelta_pow2*square_powm0p3333)
            square_pow1p5 = sqrt_square*square
            d2Delta_ddelta2 = (2.0*dtheta_ddelta_pow2 + 1.4*square_pow2p5 + 2.0*d2theta_ddelta2*theta +
                1.75*dsquare_ddelta_pow2*square_pow1p5)
            del (inverse_Delta, dDelta_ddelta, dtheta_ddelta, inverse_square, square_pow0p6667,
                square_powm0p3333, square, sqrt_square, theta, square_pow2p5, dtheta_ddelta_pow2,
                d2theta_ddelta2, square_pow1p5)
            d2Delta_b_ddelta2 = 0.85*Delta_powm0p15*d2Delta_ddelta2 - 0.1275*Delta_powm1p15*dDelta_ddelta_pow2
            d2critical_term_ddelta2 = (Delta_pow0p85*d2psi_delta_ddelta2 + d2Delta_b_ddelta2*psi_delta +
                2.0*dDelta_b_ddelta*dpsi_delta_ddelta)
            d2decay_ddelta2_2 = 1024.0*decay_8*dsquare_ddelta_pow2 - 64.0*decay_8
            d2psi_delta_ddelta2_2 = 2.0*ddecay_ddelta_8 + d2decay_ddelta2_2*delta
            del (Delta_powm0p15, Delta_powm1p15, Delta_pow0p85, dpsi_delta_ddelta, dDelta_b_ddelta,
                psi_delta, d2psi_delta_ddelta2, d2Delta_b_ddelta2, decay_8, dsquare_ddelta_pow2,
                ddecay_ddelta_8, d2decay_ddelta2_2)
            Delta_powm1p05 = Delta_pow0p95*Delta_powm2
            d2Delta_b_ddelta2_2 = (0.95*Delta_powm0p05*d2Delta_ddelta2 -
                0.0475*Delta_powm1p05*dDelta_ddelta_pow2)
            d2critical_term_ddelta2_2 = (Delta_pow0p95*d2psi_delta_ddelta2_2 +
                d2Delta_b_ddelta2_2*psi_delta_2 + 2.0*dDelta_b_ddelta_2*dpsi_delta_ddelta_2)
            return (0.31806110878444*dcritical_term_ddelta_2*psi_tau_2 -
                0.14874640856724*dcritical_term_ddelta*psi_tau,
                0.31806110878444*d2critical_term_ddelta2_2*psi_tau_2 -
                0.14874640856724*d2critical_term_ddelta2*psi_tau)

        def else_dcritical_terms_ddelta():
            return (0.0, 0.0)

        (dcritical_terms_ddelta, d2critical_terms_ddelta2) = (_branch(700.0*tau_offset_pow2_3 < 70.0,
            if_dcritical_terms_ddelta, (delta_offset_pow2, tau, delta_offset, delta, tau_offset_pow2_3),
            else_dcritical_terms_ddelta, ()))
        sqrt_tau = np.sqrt(tau)
        tau_pow0p25 = np.sqrt(sqrt_tau)
        tau_pow0p75 = sqrt_tau*tau_pow0p25
        tau_factor2_3 = 0.31802509345418*sqrt_tau - 0.26145533859358*tau_pow0p75
        tau_pow0p125 = np.sqrt(tau_pow0p25)
        tau_pow0p375 = tau_pow0p125*tau_pow0p25
        tau_factor3_6 = -0.0078199751687981*tau_pow0p375
        tau_factor4_4 = 0.0088089493102134*tau
        inverse_tau = 1.0/tau
        tau_powm0p5 = inverse_tau*sqrt_tau
        tau_pow0p875 = tau_pow0p125*tau_pow0p75
        tau_factor1_3 = 0.012533547935523*tau_powm0p5 - 8.7803203303561*tau + 7.8957634722828*tau_pow0p875
        del (tau_offset_3, delta_offset, delta_offset_pow2, tau_offset_pow2_3, tau_pow0p25, tau_pow0p375,
            sqrt_tau, inverse_tau, tau_pow0p75, tau_pow0p125, tau, tau_powm0p5, tau_pow0p875)
        dpolynomial_ddelta_7 = (2.0*delta*tau_factor2_3 + 3.0*delta_pow2*tau_factor3_6 +
            4.0*delta_pow3*tau_factor4_4 + tau_factor1_3)
        dalpha_r_ddelta = (ddecay_ddelta*polynomial + ddecay_ddelta_2*polynomial_2 +
            ddecay_ddelta_3*polynomial_3 + ddecay_ddelta_4*polynomial_4 + ddecay_ddelta_5*polynomial_5 +
            ddecay_ddelta_6*polynomial_6 + decay*dpolynomial_ddelta + decay_2*dpolynomial_ddelta_2 +
            decay_3*dpolynomial_ddelta_3 + decay_4*dpolynomial_ddelta_4 + decay_5*dpolynomial_ddelta_5 +
            decay_6*dpolynomial_ddelta_6 + dcritical_terms_ddelta + dpolynomial_ddelta_7)
        Z = 1.0 + dalpha_r_ddelta*delta
        R = 8.314371357587
        rho_r_RT = R*rho_c*T
        dexponent_ddelta_pow2 = dexponent_ddelta*dexponent_ddelta
        d2decay_ddelta2_3 = decay_2*dexponent_ddelta_pow2 - 2.0*decay_2
        d2exponent_ddelta2 = -6.0*delta
        dexponent_ddelta_pow2_2 = dexponent_ddelta_2*dexponent_ddelta_2
        d2decay_ddelta2_4 = d2exponent_ddelta2*decay_3 + decay_3*dexponent_ddelta_pow2_2
        d2exponent_ddelta2_2 = -12.0*delta_pow2
        dexponent_ddelta_pow2_3 = dexponent_ddelta_3*dexponent_ddelta_3
        d2decay_ddelta2_5 = d2exponent_ddelta2_2*decay_4 + decay_4*dexponent_ddelta_pow2_3
        d2exponent_ddelta2_3 = -30.0*delta_pow4
        dexponent_ddelta_pow2_4 = dexponent_ddelta_4*dexponent_ddelta_4
        del (tau_factor1_3, dcritical_terms_ddelta, dpolynomial_ddelta_7, dexponent_ddelta,
            dexponent_ddelta_pow2, dexponent_ddelta_2, d2exponent_ddelta2, dexponent_ddelta_pow2_2,
            dexponent_ddelta_3, d2exponent_ddelta2_2, dexponent_ddelta_pow2_3, dexponent_ddelta_4)
        d2decay_ddelta2_6 = d2exponent_ddelta2_3*decay_5 + decay_5*dexponent_ddelta_pow2_4
        dexponent_ddelta_pow2_5 = dexponent_ddelta_5*dexponent_ddelta_5
        d2decay_ddelta2_7 = decay_6*dexponent_ddelta_pow2_5 - 40.0*decay_6
        d2polynomial_ddelta2 = (2.0*tau_factor2 + 6.0*delta*tau_factor3 + 12.0*delta_pow2*tau_factor4 +
            20.0*delta_pow3*tau_factor5 + 42.0*delta_pow5*tau_factor7 + 72.0*delta_pow7*tau_factor9 +
            90.0*delta_pow8*tau_factor10 + 110.0*delta_pow9*tau_factor11 + 156.0*delta_pow11*tau_factor13 +
            210.0*delta_pow13*tau_factor15)
        del (d2exponent_ddelta2_3, dexponent_ddelta_pow2_4, dexponent_ddelta_5, dexponent_ddelta_pow2_5,
            tau_factor10, delta_pow11, tau_factor11, delta_pow13, tau_factor13, tau_factor15, tau_factor2,
            tau_factor3, tau_factor4, tau_factor5, tau_factor7, delta_pow9, tau_factor9)
        d2polynomial_ddelta2_2 = (2.0*tau_factor2_2 + 6.0*delta*tau_factor3_2 + 12.0*delta_pow2*tau_factor4_2
            + 20.0*delta_pow3*tau_factor5_2 + 30.0*delta_pow4*tau_factor6 + 42.0*delta_pow5*tau_factor7_2 +
            72.0*delta_pow7*tau_factor9_2 + 90.0*delta_pow8*tau_factor10_2 + 132.0*delta_pow10*tau_factor12)
        del (delta_pow5, delta_pow10, delta_pow7, delta_pow8, tau_factor10_2, tau_factor12, tau_factor2_2,
            tau_factor3_2, tau_factor4_2, tau_factor5_2, tau_factor6, tau_factor7_2, tau_factor9_2)
        d2polynomial_ddelta2_3 = (6.0*delta*tau_factor3_3 + 12.0*delta_pow2*tau_factor4_3 +
            20.0*delta_pow3*tau_factor5_3)
        d2polynomial_ddelta2_4 = 182.0*delta_pow12*tau_factor14
        d2polynomial_ddelta2_5 = 6.0*delta*tau_factor3_4 + 30.0*delta_pow4*tau_factor6_2
        d2polynomial_ddelta2_6 = 6.0*delta*tau_factor3_5
        d2polynomial_ddelta2_7 = 2.0*tau_factor2_3 + 6.0*delta*tau_factor3_6 + 12.0*delta_pow2*tau_factor4_4
        del (delta_pow3, tau_factor3_3, tau_factor4_3, tau_factor5_3, delta_pow12, tau_factor14, delta_pow4,
            tau_factor3_4, tau_factor6_2, tau_factor3_5, delta_pow2, tau_factor2_3, tau_factor3_6,
            tau_factor4_4)
        d2alpha_r_ddelta2 = (d2decay_ddelta2_3*polynomial_2 + d2decay_ddelta2_4*polynomial_3 +
            d2decay_ddelta2_5*polynomial_4 + d2decay_ddelta2_6*polynomial_5 + d2decay_ddelta2_7*polynomial_6
            + d2polynomial_ddelta2*decay + d2polynomial_ddelta2_2*decay_2 + d2polynomial_ddelta2_3*decay_3 +
            d2polynomial_ddelta2_4*decay_4 + d2polynomial_ddelta2_5*decay_5 + d2polynomial_ddelta2_6*decay_6
            + decay*polynomial + 2.0*ddecay_ddelta*dpolynomial_ddelta +
            2.0*ddecay_ddelta_2*dpolynomial_ddelta_2 + 2.0*ddecay_ddelta_3*dpolynomial_ddelta_3 +
            2.0*ddecay_ddelta_4*dpolynomial_ddelta_4 + 2.0*ddecay_ddelta_5*dpolynomial_ddelta_5 +
            2.0*ddecay_ddelta_6*dpolynomial_ddelta_6 + d2critical_terms_ddelta2 + d2polynomial_ddelta2_7)
        del (decay, ddecay_ddelta, polynomial, decay_2, ddecay_ddelta_2, polynomial_2, decay_3,
            ddecay_ddelta_3, polynomial_3, decay_4, ddecay_ddelta_4, polynomial_4, decay_5, ddecay_ddelta_5,
            polynomial_5, decay_6, ddecay_ddelta_6, polynomial_6, dpolynomial_ddelta, dpolynomial_ddelta_2,
            dpolynomial_ddelta_3, dpolynomial_ddelta_4, dpolynomial_ddelta_5, dpolynomial_ddelta_6,
            d2critical_terms_ddelta2, d2decay_ddelta2_3, d2decay_ddelta2_4, d2decay_ddelta2_5,
            d2decay_ddelta2_6, d2decay_ddelta2_7, d2polynomial_ddelta2, d2polynomial_ddelta2_2,
            d2polynomial_ddelta2_3, d2polynomial_ddelta2_4, d2polynomial_ddelta2_5, d2polynomial_ddelta2_6,
            d2polynomial_ddelta2_7)
        dZ_ddelta = d2alpha_r_ddelta2*delta + dalpha_r_ddelta
        dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT
        compressibility = 1.0/(delta*dpressure_ddelta)
        return (compressibility,)

    def else_kappa(solvent, rho, T):

        def if_kappa_2(rho, T):
            rho_c_2 = 17775.55
            delta_2 = rho/rho_c_2
            exponent_7 = -delta_2
            decay_9 = np.exp(exponent_7)
            ddecay_ddelta_9 = -decay_9
            Tc_2 = 643.847
            inverse_T = 1.0/T
            tau_2 = Tc_2*inverse_T
            ln_tau = np.log(tau_2)
            tau_pow0p9515 = np.exp(0.9515*ln_tau)
            tau_pow2_2 = tau_2*tau_2
            tau_pow3_2 = tau_2*tau_pow2_2
            tau_pow3p951 = tau_pow0p9515*tau_pow3_2
            tau_factor1_4 = -0.12520357*tau_pow3p951
            delta_pow2_2 = delta_2*delta_2
            tau_pow0p2 = np.exp(0.2*ln_tau)
            tau_factor2_4 = -0.035947024*tau_pow0p2
            polynomial_7 = delta_2*tau_factor1_4 + delta_pow2_2*tau_factor2_4
            exponent_8 = -delta_pow2_2
            decay_10 = np.exp(exponent_8)
            dexponent_ddelta_6 = -2.0*delta_2
            ddecay_ddelta_10 = decay_10*dexponent_ddelta_6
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
            del (exponent_7, inverse_T, tau_pow0p9515, tau_pow3p951, tau_pow0p2, exponent_8, tau_pow0p366,
                tau_pow0p6, tau_pow2p366, tau_pow4p6, tau_pow0p4644, tau_pow5p464)
            delta_pow3_2 = delta_2*delta_pow2_2
            tau_pow0p159 = np.exp(0.159*ln_tau)
            tau_pow5p159 = tau_pow0p159*tau_pow5_2
            tau_factor3_7 = -4.9300974*tau_pow5p159
            polynomial_8 = delta_2*tau_factor1_5 + delta_pow2_2*tau_factor2_5 + delta_pow3_2*tau_factor3_7
            delta_offset_2 = delta_2 - 1.8663
            delta_offset_pow2_2 = delta_offset_2*delta_offset_2
            exponent_9 = -0.6014*delta_offset_pow2_2
            decay_11 = np.exp(exponent_9)
            dexponent_ddelta_7 = -1.2028*delta_offset_2
            ddecay_ddelta_11 = decay_11*dexponent_ddelta_7
            tau_offset_4 = tau_2 - 1.5414
            tau_offset_pow2_4 = tau_offset_4*tau_offset_4
            bell_3 = np.exp(-0.42*tau_offset_pow2_4)
            tau_pow0p4553 = np.exp(0.4553*ln_tau)
            tau_pow3p455 = tau_pow0p4553*tau_pow3_2
            tau_factor1_6 = -0.04561106*bell_3*tau_pow3p455
            polynomial_9 = delta_2*tau_factor1_6
            delta_offset_3 = delta_2 - 0.2895
            delta_offset_pow2_3 = delta_offset_3*delta_offset_3
            exponent_10 = -1.4723*delta_offset_pow2_3
            del (tau_pow5_2, tau_pow0p159, tau_pow5p159, delta_offset_pow2_2, exponent_9, delta_offset_2,
                tau_offset_4, tau_offset_pow2_4, tau_pow0p4553, bell_3, tau_pow3p455, delta_offset_pow2_3)
            decay_12 = np.exp(exponent_10)
            dexponent_ddelta_8 = -2.9446*delta_offset_3
            ddecay_ddelta_12 = decay_12*dexponent_ddelta_8
            tau_offset_5 = tau_2 - 1.3794
            tau_offset_pow2_5 = tau_offset_5*tau_offset_5
            bell_4 = np.exp(-2.4318*tau_offset_pow2_5)
            tau_pow0p415 = np.exp(0.415*ln_tau)
            tau_pow1p415 = tau_2*tau_pow0p415
            tau_factor3_8 = -2.245133*bell_4*tau_pow1p415
            polynomial_10 = delta_pow3_2*tau_factor3_8
            delta_offset_4 = delta_2 - 0.5803
            delta_offset_pow2_4 = delta_offset_4*delta_offset_4
            exponent_11 = -1.5305*delta_offset_pow2_4
            decay_13 = np.exp(exponent_11)
            dexponent_ddelta_9 = -3.061*delta_offset_4
            ddecay_ddelta_13 = decay_13*dexponent_ddelta_9
            tau_offset_6 = tau_2 - 1.7385
            tau_offset_pow2_6 = tau_offset_6*tau_offset_6
            bell_5 = np.exp(-1.2888*tau_offset_pow2_6)
            del (exponent_10, delta_offset_3, tau_offset_5, tau_offset_pow2_5, tau_pow0p415, bell_4,
                tau_pow1p415, delta_offset_pow2_4, exponent_11, delta_offset_4, tau_offset_6,
                tau_offset_pow2_6)
            tau_pow0p5745 = np.exp(0.5745*ln_tau)
            tau_pow1p575 = tau_2*tau_pow0p5745
            tau_factor1_7 = 8.6000607*bell_5*tau_pow1p575
            polynomial_11 = delta_2*tau_factor1_7
            delta_offset_5 = delta_2 - 0.2236
            delta_offset_pow2_5 = delta_offset_5*delta_offset_5
            exponent_12 = -2.4297*delta_offset_pow2_5
            decay_14 = np.exp(exponent_12)
            dexponent_ddelta_10 = -4.8594*delta_offset_5
            ddecay_ddelta_14 = decay_14*dexponent_ddelta_10
            tau_offset_7 = tau_2 - 1.3045
            tau_offset_pow2_7 = tau_offset_7*tau_offset_7
            bell_6 = np.exp(-8.271*tau_offset_pow2_7)
            tau_pow0p454 = np.exp(0.454*ln_tau)
            tau_pow3p454 = tau_pow0p454*tau_pow3_2
            tau_factor3_9 = -2.4841042*bell_6*tau_pow3p454
            polynomial_12 = delta_pow3_2*tau_factor3_9
            delta_offset_6 = delta_2 - 0.6815
            delta_offset_pow2_6 = delta_offset_6*delta_offset_6
            exponent_13 = -1.3086*delta_offset_pow2_6
            del (tau_pow0p5745, bell_5, tau_pow1p575, delta_offset_pow2_5, exponent_12, delta_offset_5,
                tau_offset_7, tau_offset_pow2_7, tau_pow0p454, bell_6, tau_pow3p454, delta_offset_pow2_6)
            decay_15 = np.exp(exponent_13)
            dexponent_ddelta_11 = -2.6172*delta_offset_6
            ddecay_ddelta_15 = decay_15*dexponent_ddelta_11
            tau_offset_8 = tau_2 - 2.7242
            tau_offset_pow2_8 = tau_offset_8*tau_offset_8
            bell_7 = np.exp(-0.3673*tau_offset_pow2_8)
            tau_pow0p8106 = np.exp(0.8106*ln_tau)
            tau_pow3p811 = tau_pow0p8106*tau_pow3_2
            tau_factor1_8 = 16.44769*bell_7*tau_pow3p811
            polynomial_13 = delta_2*tau_factor1_8
            delta_offset_7 = delta_2 - 0.9495
            delta_offset_pow2_7 = delta_offset_7*delta_offset_7
            exponent_14 = -1.3528*delta_offset_pow2_7
            decay_16 = np.exp(exponent_14)
            dexponent_ddelta_12 = -2.7056*delta_offset_7
            ddecay_ddelta_16 = decay_16*dexponent_ddelta_12
            tau_offset_9 = tau_2 - 3.5321
            tau_offset_pow2_9 = tau_offset_9*tau_offset_9
            bell_8 = np.exp(-0.9504*tau_offset_pow2_9)
            del (exponent_13, delta_offset_6, tau_offset_8, tau_offset_pow2_8, tau_pow0p8106, bell_7,
                tau_pow3p811, delta_offset_pow2_7, exponent_14, delta_offset_7, tau_offset_9,
                tau_offset_pow2_9)
            tau_pow0p895 = np.exp(0.895*ln_tau)
            tau_pow4p895 = tau_pow0p895*tau_pow4_2
            tau_factor1_9 = 2.7039336*bell_8*tau_pow4p895
            polynomial_14 = delta_2*tau_factor1_9
            delta_offset_8 = delta_2 - 1.1158
            delta_offset_pow2_8 = delta_offset_8*delta_offset_8
            exponent_15 = -3.4456*delta_offset_pow2_8
            decay_17 = np.exp(exponent_15)
            dexponent_ddelta_13 = -6.8912*delta_offset_8
            ddecay_ddelta_17 = decay_17*dexponent_ddelta_13
            tau_offset_10 = tau_2 - 2.4552
            tau_offset_pow2_10 = tau_offset_10*tau_offset_10
            bell_9 = np.exp(-7.8318*tau_offset_pow2_10)
            tau_pow0p43 = np.exp(0.43*ln_tau)
            tau_pow1p43 = tau_2*tau_pow0p43
            tau_factor2_6 = 37.563747*bell_9*tau_pow1p43
            polynomial_15 = delta_pow2_2*tau_factor2_6
            delta_offset_9 = delta_2 - 0.1607
            delta_offset_pow2_9 = delta_offset_9*delta_offset_9
            exponent_16 = -1.2645*delta_offset_pow2_9
            del (tau_pow0p895, bell_8, tau_pow4p895, delta_offset_pow2_8, exponent_15, delta_offset_8,
                tau_offset_10, tau_offset_pow2_10, tau_pow0p43, bell_9, tau_pow1p43, delta_offset_pow2_9)
            decay_18 = np.exp(exponent_16)
            dexponent_ddelta_14 = -2.529*delta_offset_9
            ddecay_ddelta_18 = decay_18*dexponent_ddelta_14
            tau_offset_11 = tau_2 - 0.8319
            tau_offset_pow2_11 = tau_offset_11*tau_offset_11
            bell_10 = np.exp(-3.3281*tau_offset_pow2_11)
            tau_pow0p587 = np.exp(0.587*ln_tau)
            tau_pow1p587 = tau_2*tau_pow0p587
            tau_factor2_7 = -1.7760776*bell_10*tau_pow1p587
            polynomial_16 = delta_pow2_2*tau_factor2_7
            delta_offset_10 = delta_2 - 0.4144
            delta_offset_pow2_10 = delta_offset_10*delta_offset_10
            exponent_17 = -2.5547*delta_offset_pow2_10
            decay_19 = np.exp(exponent_17)
            dexponent_ddelta_15 = -5.1094*delta_offset_10
            ddecay_ddelta_19 = decay_19*dexponent_ddelta_15
            tau_offset_12 = tau_2 - 1.35
            tau_offset_pow2_12 = tau_offset_12*tau_offset_12
            bell_11 = np.exp(-7.1753*tau_offset_pow2_12)
            del (exponent_16, delta_offset_9, tau_offset_11, tau_offset_pow2_11, tau_pow0p587, bell_10,
                tau_pow1p587, delta_offset_pow2_10, exponent_17, delta_offset_10, tau_offset_12,
                tau_offset_pow2_12)
            tau_pow0p79 = np.exp(0.79*ln_tau)
            tau_pow3p79 = tau_pow0p79*tau_pow3_2
            tau_factor2_8 = 2.2092464*bell_11*tau_pow3p79
            polynomial_17 = delta_pow2_2*tau_factor2_8
            delta_offset_11 = delta_2 - 0.9683
            delta_offset_pow2_11 = delta_offset_11*delta_offset_11
            exponent_18 = -1.2148*delta_offset_pow2_11
            decay_20 = np.exp(exponent_18)
            dexponent_ddelta_16 = -2.4296*delta_offset_11
            ddecay_ddelta_20 = decay_20*dexponent_ddelta_16
            tau_offset_13 = tau_2 - 2.5617
            tau_offset_pow2_13 = tau_offset_13*tau_offset_13
            bell_12 = np.exp(-0.9465*tau_offset_pow2_13)
            tau_pow0p62 = np.exp(0.62*ln_tau)
            tau_pow2p62 = tau_pow0p62*tau_pow2_2
            tau_factor1_10 = 5.19652*bell_12*tau_pow2p62
            del (tau_pow3_2, tau_pow0p79, bell_11, tau_pow3p79, delta_offset_pow2_11, exponent_18,
                delta_offset_11, tau_offset_13, tau_offset_pow2_13, tau_pow2_2, tau_pow0p62, bell_12,
                tau_pow2p62)
            polynomial_18 = delta_2*tau_factor1_10
            delta_offset_12 = delta_2 - 0.9488
            delta_offset_pow2_12 = delta_offset_12*delta_offset_12
            exponent_19 = -18.738*delta_offset_pow2_12
            decay_21 = np.exp(exponent_19)
            dexponent_ddelta_17 = -37.476*delta_offset_12
            ddecay_ddelta_21 = decay_21*dexponent_ddelta_17
            tau_offset_14 = tau_2 - 1.0491
            tau_offset_pow2_14 = tau_offset_14*tau_offset_14
            bell_13 = np.exp(-1177.0*tau_offset_pow2_14)
            tau_pow0p9 = np.exp(0.9*ln_tau)
            tau_pow1p9 = tau_2*tau_pow0p9
            tau_factor1_11 = 0.4210974*bell_13*tau_pow1p9
            polynomial_19 = delta_2*tau_factor1_11
            delta_offset_13 = delta_2 - 0.9487
            delta_offset_pow2_13 = delta_offset_13*delta_offset_13
            exponent_20 = -18.677*delta_offset_pow2_13
            decay_22 = np.exp(exponent_20)
            dexponent_ddelta_18 = -37.354*delta_offset_13
            ddecay_ddelta_22 = decay_22*dexponent_ddelta_18
            tau_offset_15 = tau_2 - 1.0486
            tau_offset_pow2_15 = tau_offset_15*tau_offset_15
            del (delta_offset_pow2_12, exponent_19, delta_offset_12, tau_offset_14, tau_offset_pow2_14,
                tau_pow0p9, bell_13, tau_pow1p9, delta_offset_pow2_13, exponent_20, delta_offset_13,
                tau_offset_15)
            bell_14 = np.exp(-1167.0*tau_offset_pow2_15)
            tau_pow0p32 = np.exp(0.32*ln_tau)
            tau_pow4p32 = tau_pow0p32*tau_pow4_2
            tau_factor1_12 = -0.3919211*bell_14*tau_pow4p32
            polynomial_20 = delta_2*tau_factor1_12
            dpolynomial_ddelta_8 = 2.0*delta_2*tau_factor2_4 + tau_factor1_4
            dpolynomial_ddelta_9 = 2.0*delta_2*tau_factor2_5 + 3.0*delta_pow2_2*tau_factor3_7 + tau_factor1_5
            dpolynomial_ddelta_10 = 3.0*delta_pow2_2*tau_factor3_8
            dpolynomial_ddelta_11 = 3.0*delta_pow2_2*tau_factor3_9
            dpolynomial_ddelta_12 = 2.0*delta_2*tau_factor2_6
            dpolynomial_ddelta_13 = 2.0*delta_2*tau_factor2_7
            dpolynomial_ddelta_14 = 2.0*delta_2*tau_factor2_8
            tau_pow0p7017 = np.exp(0.7017*ln_tau)
            tau_pow0p561 = np.exp(0.561*ln_tau)
            tau_factor2_9 = 0.9410896*tau_pow0p561 - 0.92246625*tau_pow0p7017
            tau_pow0p0672 = np.exp(0.0672*ln_tau)
            tau_pow1p067 = tau_2*tau_pow0p0672
            tau_factor3_10 = -0.013960419*tau_pow1p067
            tau_factor4_5 = 0.012208206*tau_2
            del (tau_offset_pow2_15, tau_pow4_2, tau_pow0p32, bell_14, tau_pow4p32, tau_factor1_4,
                tau_factor1_5, tau_pow0p7017, tau_pow0p561, tau_pow0p0672, tau_pow1p067, tau_2)
            tau_pow0p9369 = np.exp(0.9369*ln_tau)
            tau_pow0p6555 = np.exp(0.6555*ln_tau)
            tau_factor1_13 = 2.9695687*tau_pow0p6555 - 3.7900454*tau_pow0p9369
            dpolynomial_ddelta_15 = (2.0*delta_2*tau_factor2_9 + 3.0*delta_pow2_2*tau_factor3_10 +
                4.0*delta_pow3_2*tau_factor4_5 + tau_factor1_13)
            dalpha_r_ddelta_2 = (ddecay_ddelta_9*polynomial_7 + ddecay_ddelta_10*polynomial_8 +
                ddecay_ddelta_11*polynomial_9 + ddecay_ddelta_12*polynomial_10 +
                ddecay_ddelta_13*polynomial_11 + ddecay_ddelta_14*polynomial_12 +
                ddecay_ddelta_15*polynomial_13 + ddecay_ddelta_16*polynomial_14 +
                ddecay_ddelta_17*polynomial_15 + ddecay_ddelta_18*polynomial_16 +
                ddecay_ddelta_19*polynomial_17 + ddecay_ddelta_20*polynomial_18 +
                ddecay_ddelta_21*polynomial_19 + ddecay_ddelta_22*polynomial_20 +
                decay_9*dpolynomial_ddelta_8 + decay_10*dpolynomial_ddelta_9 + decay_11*tau_factor1_6 +
                decay_12*dpolynomial_ddelta_10 + decay_13*tau_factor1_7 + decay_14*dpolynomial_ddelta_11 +
                decay_15*tau_factor1_8 + decay_16*tau_factor1_9 + decay_17*dpolynomial_ddelta_12 +
                decay_18*dpolynomial_ddelta_13 + decay_19*dpolynomial_ddelta_14 + decay_20*tau_factor1_10 +
                decay_21*tau_factor1_11 + decay_22*tau_factor1_12 + dpolynomial_ddelta_15)
            Z_2 = 1.0 + dalpha_r_ddelta_2*delta_2
            R_2 = 8.3144598
            rho_r_RT_2 = R_2*rho_c_2*T
            dexponent_ddelta_pow2_6 = dexponent_ddelta_6*dexponent_ddelta_6
            d2decay_ddelta2_8 = decay_10*dexponent_ddelta_pow2_6 - 2.0*decay_10
            dexponent_ddelta_pow2_7 = dexponent_ddelta_7*dexponent_ddelta_7
            d2decay_ddelta2_9 = decay_11*dexponent_ddelta_pow2_7 - 1.2028*decay_11
            dexponent_ddelta_pow2_8 = dexponent_ddelta_8*dexponent_ddelta_8
            del (ln_tau, tau_pow0p9369, tau_pow0p6555, delta_pow3_2, tau_factor1_13, dpolynomial_ddelta_15,
                dexponent_ddelta_6, dexponent_ddelta_pow2_6, dexponent_ddelta_7, decay_11,
                dexponent_ddelta_pow2_7, dexponent_ddelta_8)
            d2decay_ddelta2_10 = decay_12*dexponent_ddelta_pow2_8 - 2.9446*decay_12
            dexponent_ddelta_pow2_9 = dexponent_ddelta_9*dexponent_ddelta_9
            d2decay_ddelta2_11 = decay_13*dexponent_ddelta_pow2_9 - 3.061*decay_13
            dexponent_ddelta_pow2_10 = dexponent_ddelta_10*dexponent_ddelta_10
            d2decay_ddelta2_12 = decay_14*dexponent_ddelta_pow2_10 - 4.8594*decay_14
            dexponent_ddelta_pow2_11 = dexponent_ddelta_11*dexponent_ddelta_11
            d2decay_ddelta2_13 = decay_15*dexponent_ddelta_pow2_11 - 2.6172*decay_15
            dexponent_ddelta_pow2_12 = dexponent_ddelta_12*dexponent_ddelta_12
            d2decay_ddelta2_14 = decay_16*dexponent_ddelta_pow2_12 - 2.7056*decay_16
            del (dexponent_ddelta_pow2_8, dexponent_ddelta_9, decay_13, dexponent_ddelta_pow2_9,
                dexponent_ddelta_10, dexponent_ddelta_pow2_10, dexponent_ddelta_11, decay_15,
                dexponent_ddelta_pow2_11, dexponent_ddelta_12, decay_16, dexponent_ddelta_pow2_12)
            dexponent_ddelta_pow2_13 = dexponent_ddelta_13*dexponent_ddelta_13
            d2decay_ddelta2_15 = decay_17*dexponent_ddelta_pow2_13 - 6.8912*decay_17
            dexponent_ddelta_pow2_14 = dexponent_ddelta_14*dexponent_ddelta_14
            d2decay_ddelta2_16 = decay_18*dexponent_ddelta_pow2_14 - 2.529*decay_18
            dexponent_ddelta_pow2_15 = dexponent_ddelta_15*dexponent_ddelta_15
            d2decay_ddelta2_17 = decay_19*dexponent_ddelta_pow2_15 - 5.1094*decay_19
            dexponent_ddelta_pow2_16 = dexponent_ddelta_16*dexponent_ddelta_16
            d2decay_ddelta2_18 = decay_20*dexponent_ddelta_pow2_16 - 2.4296*decay_20
            dexponent_ddelta_pow2_17 = dexponent_ddelta_17*dexponent_ddelta_17
            d2decay_ddelta2_19 = decay_21*dexponent_ddelta_pow2_17 - 37.476*decay_21
            del (dexponent_ddelta_13, dexponent_ddelta_pow2_13, dexponent_ddelta_14,
                dexponent_ddelta_pow2_14, dexponent_ddelta_15, dexponent_ddelta_pow2_15, dexponent_ddelta_16,
                decay_20, dexponent_ddelta_pow2_16, dexponent_ddelta_17, decay_21, dexponent_ddelta_pow2_17)
            dexponent_ddelta_pow2_18 = dexponent_ddelta_18*dexponent_ddelta_18
            d2decay_ddelta2_20 = decay_22*dexponent_ddelta_pow2_18 - 37.354*decay_22
            d2polynomial_ddelta2_8 = 2.0*tau_factor2_4
            d2polynomial_ddelta2_9 = 2.0*tau_factor2_6
            d2polynomial_ddelta2_10 = 2.0*tau_factor2_7
            d2polynomial_ddelta2_11 = 2.0*tau_factor2_8
            d2polynomial_ddelta2_12 = 2.0*tau_factor2_5 + 6.0*delta_2*tau_factor3_7
            d2polynomial_ddelta2_13 = 6.0*delta_2*tau_factor3_8
            d2polynomial_ddelta2_14 = 6.0*delta_2*tau_factor3_9
            d2polynomial_ddelta2_15 = (2.0*tau_factor2_9 + 6.0*delta_2*tau_factor3_10 +
                12.0*delta_pow2_2*tau_factor4_5)
            del (dexponent_ddelta_18, decay_22, dexponent_ddelta_pow2_18, tau_factor2_4, tau_factor2_6,
                tau_factor2_7, tau_factor2_8, tau_factor2_5, tau_factor3_7, tau_factor3_8, tau_factor3_9,
                delta_pow2_2, tau_factor2_9, tau_factor3_10, tau_factor4_5)
            d2alpha_r_ddelta2_2 = (d2decay_ddelta2_8*polynomial_8 + d2decay_ddelta2_9*polynomial_9 +
                d2decay_ddelta2_10*polynomial_10 + d2decay_ddelta2_11*polynomial_11 +
                d2decay_ddelta2_12*polynomial_12 + d2decay_ddelta2_13*polynomial_13 +
                d2decay_ddelta2_14*polynomial_14 + d2decay_ddelta2_15*polynomial_15 +
                d2decay_ddelta2_16*polynomial_16 + d2decay_ddelta2_17*polynomial_17 +
                d2decay_ddelta2_18*polynomial_18 + d2decay_ddelta2_19*polynomial_19 +
                d2decay_ddelta2_20*polynomial_20 + d2polynomial_ddelta2_8*decay_9 +
                d2polynomial_ddelta2_9*decay_17 + d2polynomial_ddelta2_10*decay_18 +
                d2polynomial_ddelta2_11*decay_19 + d2polynomial_ddelta2_12*decay_10 +
                d2polynomial_ddelta2_13*decay_12 + d2polynomial_ddelta2_14*decay_14 + decay_9*polynomial_7 +
                2.0*ddecay_ddelta_9*dpolynomial_ddelta_8 + 2.0*ddecay_ddelta_10*dpolynomial_ddelta_9 +
                2.0*ddecay_ddelta_11*tau_factor1_6 + 2.0*ddecay_ddelta_12*dpolynomial_ddelta_10 +
                2.0*ddecay_ddelta_13*tau_factor1_7 + 2.0*ddecay_ddelta_14*dpolynomial_ddelta_11 +
                2.0*ddecay_ddelta_15*tau_factor1_8 + 2.0*ddecay_ddelta_16*tau_factor1_9 +
                2.0*ddecay_ddelta_17*dpolynomial_ddelta_12 + 2.0*ddecay_ddelta_18*dpolynomial_ddelta_13 +
                2.0*ddecay_ddelta_19*dpolynomial_ddelta_14 + 2.0*ddecay_ddelta_20*tau_factor1_10 +
                2.0*ddecay_ddelta_21*tau_factor1_11 + 2.0*ddecay_ddelta_22*tau_factor1_12 +
                d2polynomial_ddelta2_15)
            del (decay_9, ddecay_ddelta_9, polynomial_7, decay_10, ddecay_ddelta_10, polynomial_8,
                ddecay_ddelta_11, tau_factor1_6, polynomial_9, decay_12, ddecay_ddelta_12, polynomial_10,
                ddecay_ddelta_13, tau_factor1_7, polynomial_11, decay_14, ddecay_ddelta_14, polynomial_12,
                ddecay_ddelta_15, tau_factor1_8, polynomial_13, ddecay_ddelta_16, tau_factor1_9,
                polynomial_14, decay_17, ddecay_ddelta_17, polynomial_15, decay_18, ddecay_ddelta_18,
                polynomial_16, decay_19, ddecay_ddelta_19, polynomial_17, ddecay_ddelta_20, tau_factor1_10,
                polynomial_18, ddecay_ddelta_21, tau_factor1_11, polynomial_19, ddecay_ddelta_22,
                tau_factor1_12, polynomial_20, dpolynomial_ddelta_8, dpolynomial_ddelta_9,
                dpolynomial_ddelta_10, dpolynomial_ddelta_11, dpolynomial_ddelta_12, dpolynomial_ddelta_13,
                dpolynomial_ddelta_14, d2decay_ddelta2_8, d2decay_ddelta2_9, d2decay_ddelta2_10,
                d2decay_ddelta2_11, d2decay_ddelta2_12, d2decay_ddelta2_13, d2decay_ddelta2_14,
                d2decay_ddelta2_15, d2decay_ddelta2_16, d2decay_ddelta2_17, d2decay_ddelta2_18,
                d2decay_ddelta2_19, d2decay_ddelta2_20, d2polynomial_ddelta2_8, d2polynomial_ddelta2_9,
                d2polynomial_ddelta2_10, d2polynomial_ddelta2_11, d2polynomial_ddelta2_12,
                d2polynomial_ddelta2_13, d2polynomial_ddelta2_14, d2polynomial_ddelta2_15)
            dZ_ddelta_2 = d2alpha_r_ddelta2_2*delta_2 + dalpha_r_ddelta_2
            dpressure_ddelta_2 = Z_2*rho_r_RT_2 + dZ_ddelta_2*delta_2*rho_r_RT_2
            compressibility_2 = 1.0/(delta_2*dpressure_ddelta_2)
            return (compressibility_2,)

        def else_kappa_2():
            return (np.nan,)

        (kappa,) = _branch(solvent == "D2O", if_kappa_2, (rho, T), else_kappa_2, ())
        return (kappa,)

    (kappa_2,) = _branch(solvent == "H2O", if_kappa, (rho, T), else_kappa, (solvent, rho, T))
    return (rho, kappa_2)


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
