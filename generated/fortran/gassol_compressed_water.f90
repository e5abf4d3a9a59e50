! Generated from derivations/waters/compressed_water.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py compressed_water
! The molar density and compressibility of H2O and D2O.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_compressed_water
  use gassol_internal
  implicit none
  private
  public :: compressed_water_compressibility

  real(dp), parameter :: M_OF(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]

contains

  ! The molar density and the isothermal compressibility, by the solvent's reference equation.
  ! Range: that of the reference equation
  ! Source: IAPWS-95; Wagner and Pruss, J. Phys. Chem. Ref. Data 31, 387 (2002), and IAPWS 2017 for D2O
  elemental subroutine compressed_water_compressibility(solvent, T, density, rho_out, kappa_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! density [kg/m3]: density
    real(dp), intent(in) :: density
    real(dp), intent(out), optional :: rho_out  ! mol/m3
    real(dp), intent(out), optional :: kappa_out  ! 1/Pa
    integer, intent(out) :: status
    real(dp) :: M, rho_2, rho_c, delta, exponent, decay, ddecay_ddelta, Tc, inverse_T, tau, tau_pow2, &
        tau_pow3, tau_pow6, tau_pow12, tau_pow4, tau_factor1, delta_pow2, delta_pow4, delta_pow5, &
        delta_pow10, tau_pow5, tau_pow10, tau_pow11, tau_factor10, delta_pow11, tau_factor11, delta_pow3, &
        delta_pow6, delta_pow12, delta_pow13, tau_pow13, tau_factor13, delta_pow7, delta_pow14, delta_pow15, &
        tau_factor15, tau_factor2, tau_factor3, tau_factor4, tau_pow8, tau_pow9, tau_factor5, tau_factor7, &
        delta_pow8, delta_pow9, tau_factor9, polynomial, exponent_2, decay_2, dexponent_ddelta, &
        ddecay_ddelta_2, tau_pow7, tau_factor1_2, tau_factor10_2, tau_factor12, tau_factor2_2, tau_factor3_2, &
        tau_factor4_2, tau_factor5_2, tau_factor6, tau_factor7_2, tau_factor9_2, polynomial_2, exponent_3, &
        decay_3, dexponent_ddelta_2, ddecay_ddelta_3, tau_pow16, tau_factor3_3, tau_pow22, tau_pow23, &
        tau_factor4_3, tau_factor5_3, polynomial_3, exponent_4, decay_4, dexponent_ddelta_3, ddecay_ddelta_4, &
        tau_factor14, polynomial_4, exponent_5, decay_5, dexponent_ddelta_4, ddecay_ddelta_5, tau_pow24, &
        tau_pow25, tau_pow50, tau_factor3_4, tau_pow44, tau_pow46, tau_factor6_2, polynomial_5, delta_offset, &
        delta_offset_pow2, exponent_6, decay_6, dexponent_ddelta_5, ddecay_ddelta_6, tau_offset, &
        tau_offset_pow2, bell, tau_offset_2, tau_offset_pow2_2, bell_2, tau_factor3_5, polynomial_6, &
        dpolynomial_ddelta, dpolynomial_ddelta_2, dpolynomial_ddelta_3, dpolynomial_ddelta_4, &
        dpolynomial_ddelta_5, dpolynomial_ddelta_6, tau_offset_3, tau_offset_pow2_3, square, sqrt_square, &
        square_pow2, square_pow3, square_pow3p5, ln_square, square_pow0p3333, square_pow0p6667, &
        square_pow1p667, theta, theta_pow2, Delta_2, ln_Delta, Delta_pow0p85, decay_7, dsquare_ddelta, &
        ddecay_ddelta_7, dpsi_delta_ddelta, inverse_Delta, Delta_powm0p15, dtheta_ddelta, square_pow2p5, &
        dDelta_ddelta, dDelta_b_ddelta, psi_delta, dcritical_term_ddelta, psi_tau, Delta_pow0p95, decay_8, &
        ddecay_ddelta_8, dpsi_delta_ddelta_2, Delta_powm0p05, dDelta_b_ddelta_2, psi_delta_2, &
        dcritical_term_ddelta_2, psi_tau_2, dsquare_ddelta_pow2, d2decay_ddelta2, d2psi_delta_ddelta2, &
        Delta_powm2, Delta_powm1p15, dDelta_ddelta_pow2, dtheta_ddelta_pow2, inverse_square, &
        square_powm0p3333, d2theta_ddelta2, square_pow1p5, d2Delta_ddelta2, d2Delta_b_ddelta2, &
        d2critical_term_ddelta2, d2decay_ddelta2_2, d2psi_delta_ddelta2_2, Delta_powm1p05, &
        d2Delta_b_ddelta2_2, d2critical_term_ddelta2_2, dcritical_terms_ddelta, d2critical_terms_ddelta2, &
        sqrt_tau, tau_pow0p25, tau_pow0p75, tau_factor2_3, tau_pow0p125, tau_pow0p375, tau_factor3_6, &
        tau_factor4_4, inverse_tau, tau_powm0p5, tau_pow0p875, tau_factor1_3, dpolynomial_ddelta_7, &
        dalpha_r_ddelta, Z, R, rho_r_RT, dexponent_ddelta_pow2, d2decay_ddelta2_3, d2exponent_ddelta2, &
        dexponent_ddelta_pow2_2, d2decay_ddelta2_4, d2exponent_ddelta2_2, dexponent_ddelta_pow2_3, &
        d2decay_ddelta2_5, d2exponent_ddelta2_3, dexponent_ddelta_pow2_4, d2decay_ddelta2_6, &
        dexponent_ddelta_pow2_5, d2decay_ddelta2_7, d2polynomial_ddelta2, d2polynomial_ddelta2_2, &
        d2polynomial_ddelta2_3, d2polynomial_ddelta2_4, d2polynomial_ddelta2_5, d2polynomial_ddelta2_6, &
        d2polynomial_ddelta2_7, d2alpha_r_ddelta2, dZ_ddelta, dpressure_ddelta, compressibility, kappa_2, &
        rho_c_2, delta_3, exponent_7, decay_9, ddecay_ddelta_9, Tc_2, tau_2, ln_tau, tau_pow0p9515, &
        tau_pow2_2, tau_pow3_2, tau_pow3p951, tau_factor1_4, delta_pow2_2, tau_pow0p2, tau_factor2_4, &
        polynomial_7, exponent_8, decay_10, dexponent_ddelta_6, ddecay_ddelta_10, tau_pow0p366, tau_pow2p366, &
        tau_pow0p6, tau_pow4_2, tau_pow4p6, tau_factor1_5, tau_pow0p4644, tau_pow5_2, tau_pow5p464, &
        tau_factor2_5, delta_pow3_2, tau_pow0p159, tau_pow5p159, tau_factor3_7, polynomial_8, delta_offset_2, &
        delta_offset_pow2_2, exponent_9, decay_11, dexponent_ddelta_7, ddecay_ddelta_11, tau_offset_4, &
        tau_offset_pow2_4, bell_3, tau_pow0p4553, tau_pow3p455, tau_factor1_6, polynomial_9, delta_offset_3, &
        delta_offset_pow2_3, exponent_10, decay_12, dexponent_ddelta_8, ddecay_ddelta_12, tau_offset_5, &
        tau_offset_pow2_5, bell_4, tau_pow0p415, tau_pow1p415, tau_factor3_8, polynomial_10, delta_offset_4, &
        delta_offset_pow2_4, exponent_11, decay_13, dexponent_ddelta_9, ddecay_ddelta_13, tau_offset_6, &
        tau_offset_pow2_6, bell_5, tau_pow0p5745, tau_pow1p575, tau_factor1_7, polynomial_11, delta_offset_5, &
        delta_offset_pow2_5, exponent_12, decay_14, dexponent_ddelta_10, ddecay_ddelta_14, tau_offset_7, &
        tau_offset_pow2_7, bell_6, tau_pow0p454, tau_pow3p454, tau_factor3_9
    real(dp) :: polynomial_12, delta_offset_6, delta_offset_pow2_6, exponent_13, decay_15, &
        dexponent_ddelta_11, ddecay_ddelta_15, tau_offset_8, tau_offset_pow2_8, bell_7, tau_pow0p8106, &
        tau_pow3p811, tau_factor1_8, polynomial_13, delta_offset_7, delta_offset_pow2_7, exponent_14, &
        decay_16, dexponent_ddelta_12, ddecay_ddelta_16, tau_offset_9, tau_offset_pow2_9, bell_8, &
        tau_pow0p895, tau_pow4p895, tau_factor1_9, polynomial_14, delta_offset_8, delta_offset_pow2_8, &
        exponent_15, decay_17, dexponent_ddelta_13, ddecay_ddelta_17, tau_offset_10, tau_offset_pow2_10, &
        bell_9, tau_pow0p43, tau_pow1p43, tau_factor2_6, polynomial_15, delta_offset_9, delta_offset_pow2_9, &
        exponent_16, decay_18, dexponent_ddelta_14, ddecay_ddelta_18, tau_offset_11, tau_offset_pow2_11, &
        bell_10, tau_pow0p587, tau_pow1p587, tau_factor2_7, polynomial_16, delta_offset_10, &
        delta_offset_pow2_10, exponent_17, decay_19, dexponent_ddelta_15, ddecay_ddelta_19, tau_offset_12, &
        tau_offset_pow2_12, bell_11, tau_pow0p79, tau_pow3p79, tau_factor2_8, polynomial_17, delta_offset_11, &
        delta_offset_pow2_11, exponent_18, decay_20, dexponent_ddelta_16, ddecay_ddelta_20, tau_offset_13, &
        tau_offset_pow2_13, bell_12, tau_pow0p62, tau_pow2p62, tau_factor1_10, polynomial_18, &
        delta_offset_12, delta_offset_pow2_12, exponent_19, decay_21, dexponent_ddelta_17, ddecay_ddelta_21, &
        tau_offset_14, tau_offset_pow2_14, bell_13, tau_pow0p9, tau_pow1p9, tau_factor1_11, polynomial_19, &
        delta_offset_13, delta_offset_pow2_13, exponent_20, decay_22, dexponent_ddelta_18, ddecay_ddelta_22, &
        tau_offset_15, tau_offset_pow2_15, bell_14, tau_pow0p32, tau_pow4p32, tau_factor1_12, polynomial_20, &
        dpolynomial_ddelta_8, dpolynomial_ddelta_9, dpolynomial_ddelta_10, dpolynomial_ddelta_11, &
        dpolynomial_ddelta_12, dpolynomial_ddelta_13, dpolynomial_ddelta_14, tau_pow0p7017, tau_pow0p561, &
        tau_factor2_9, tau_pow0p0672, tau_pow1p067, tau_factor3_10, tau_factor4_5, tau_pow0p9369, &
        tau_pow0p6555, tau_factor1_13, dpolynomial_ddelta_15, dalpha_r_ddelta_2, Z_2, R_2, rho_r_RT_2, &
        dexponent_ddelta_pow2_6, d2decay_ddelta2_8, dexponent_ddelta_pow2_7, d2decay_ddelta2_9, &
        dexponent_ddelta_pow2_8, d2decay_ddelta2_10, dexponent_ddelta_pow2_9, d2decay_ddelta2_11, &
        dexponent_ddelta_pow2_10, d2decay_ddelta2_12, dexponent_ddelta_pow2_11, d2decay_ddelta2_13, &
        dexponent_ddelta_pow2_12, d2decay_ddelta2_14, dexponent_ddelta_pow2_13, d2decay_ddelta2_15, &
        dexponent_ddelta_pow2_14, d2decay_ddelta2_16, dexponent_ddelta_pow2_15, d2decay_ddelta2_17, &
        dexponent_ddelta_pow2_16, d2decay_ddelta2_18, dexponent_ddelta_pow2_17, d2decay_ddelta2_19, &
        dexponent_ddelta_pow2_18, d2decay_ddelta2_20, d2polynomial_ddelta2_8, d2polynomial_ddelta2_9, &
        d2polynomial_ddelta2_10, d2polynomial_ddelta2_11, d2polynomial_ddelta2_12, d2polynomial_ddelta2_13, &
        d2polynomial_ddelta2_14, d2polynomial_ddelta2_15, d2alpha_r_ddelta2_2, dZ_ddelta_2, &
        dpressure_ddelta_2, compressibility_2, kappa_3, rho, kappa, in_range

    if (.not. known(solvent, 131071_int64)) then
      if (present(rho_out)) rho_out = nan
      if (present(kappa_out)) kappa_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    M = M_OF(solvent)
    rho_2 = density/M
    if (solvent == GASSOL_H2O) then
      rho_c = 17873.727995609_dp
      delta = rho_2/rho_c
      exponent = -delta
      decay = exp(exponent)
      ddecay_ddelta = -decay
      Tc = 647.096_dp
      inverse_T = 1.0_dp/T
      tau = Tc*inverse_T
      tau_pow2 = tau*tau
      tau_pow3 = tau*tau_pow2
      tau_pow6 = tau_pow3*tau_pow3
      tau_pow12 = tau_pow6*tau_pow6
      tau_pow4 = tau_pow2*tau_pow2
      tau_factor1 = 0.20433810950965_dp*tau_pow6 - 6.6212605039687e-05_dp*tau_pow12 - &
          0.66856572307965_dp*tau_pow4
      delta_pow2 = delta*delta
      delta_pow4 = delta_pow2*delta_pow2
      delta_pow5 = delta*delta_pow4
      delta_pow10 = delta_pow5*delta_pow5
      tau_pow5 = tau*tau_pow4
      tau_pow10 = tau_pow5*tau_pow5
      tau_pow11 = tau*tau_pow10
      tau_factor10 = 1.1537996422951e-09_dp*tau_pow11
      delta_pow11 = delta*delta_pow10
      tau_factor11 = 3.6582165144204e-07_dp*tau_pow4
      delta_pow3 = delta*delta_pow2
      delta_pow6 = delta_pow3*delta_pow3
      delta_pow12 = delta_pow6*delta_pow6
      delta_pow13 = delta*delta_pow12
      tau_pow13 = tau*tau_pow12
      tau_factor13 = -1.3251180074668e-12_dp*tau_pow13
      delta_pow7 = delta*delta_pow6
      delta_pow14 = delta_pow7*delta_pow7
      delta_pow15 = delta*delta_pow14
      tau_factor15 = -6.2639586912454e-10_dp*tau
      tau_factor2 = -0.25709043003438_dp*tau_pow5 - 0.19232721156002_dp*tau
      tau_factor3 = 0.16074868486251_dp*tau_pow4
      tau_factor4 = 3.9343422603254e-07_dp*tau_pow13 - 0.040092828925807_dp*tau_pow2
      tau_pow8 = tau_pow4*tau_pow4
      tau_pow9 = tau*tau_pow8
      tau_factor5 = -7.5941377088144e-06_dp*tau_pow9
      tau_factor7 = 0.00056250979351888_dp*tau_pow3
      delta_pow8 = delta_pow4*delta_pow4
      delta_pow9 = delta*delta_pow8
      tau_factor9 = -1.5608652257135e-05_dp*tau_pow4
      polynomial = delta*tau_factor1 + delta_pow10*tau_factor10 + delta_pow11*tau_factor11 + &
          delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 + &
          delta_pow3*tau_factor3 + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7 + &
          delta_pow9*tau_factor9
      exponent_2 = -delta_pow2
      decay_2 = exp(exponent_2)
      dexponent_ddelta = -2.0_dp*delta
      ddecay_ddelta_2 = decay_2*dexponent_ddelta
      tau_pow7 = tau*tau_pow6
      tau_factor1_2 = -0.10793600908932_dp*tau_pow7
      tau_factor10_2 = 0.00015870308324157_dp*tau_pow9 + 0.0019955571979541_dp*tau_pow6
      tau_factor12 = -1.638856834253e-05_dp*tau_pow8
      tau_factor2_2 = 0.017611491008752_dp*tau - 0.40247669763528_dp*tau_pow10 + 0.22132295167546_dp*tau_pow9
      tau_factor3_2 = 0.58083399985759_dp*tau_pow10
      tau_factor4_2 = 0.0049969146990806_dp*tau_pow3 - 0.74315929710341_dp*tau_pow10 - &
          0.031358700712549_dp*tau_pow7
      tau_factor5_2 = 0.4780732991548_dp*tau_pow10
      tau_factor6 = 0.020527940895948_dp*tau_pow6 - 0.13636435110343_dp*tau_pow10
      tau_factor7_2 = 0.014180634400617_dp*tau_pow10
      tau_factor9_2 = 0.038615085574206_dp*tau_pow3 - 0.0016554050063734_dp*tau_pow8 - &
          0.029052336009585_dp*tau_pow2 - 0.020393486513704_dp*tau_pow4 + 0.0083326504880713_dp*tau
      polynomial_2 = delta*tau_factor1_2 + delta_pow10*tau_factor10_2 + delta_pow12*tau_factor12 + &
          delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3_2 + delta_pow4*tau_factor4_2 + &
          delta_pow5*tau_factor5_2 + delta_pow6*tau_factor6 + delta_pow7*tau_factor7_2 + &
          delta_pow9*tau_factor9_2
      exponent_3 = -delta_pow3
      decay_3 = exp(exponent_3)
      dexponent_ddelta_2 = -3.0_dp*delta_pow2
      ddecay_ddelta_3 = decay_3*dexponent_ddelta_2
      tau_pow16 = tau_pow8*tau_pow8
      tau_factor3_3 = 0.043613615723811_dp*tau_pow16
      tau_pow22 = tau_pow11*tau_pow11
      tau_pow23 = tau*tau_pow22
      tau_factor4_3 = 0.034994005463765_dp*tau_pow22 - 0.076788197844621_dp*tau_pow23
      tau_factor5_3 = 0.022446277332006_dp*tau_pow23
      polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
      exponent_4 = -delta_pow4
      decay_4 = exp(exponent_4)
      dexponent_ddelta_3 = -4.0_dp*delta_pow3
      ddecay_ddelta_4 = decay_4*dexponent_ddelta_3
      tau_factor14 = -6.2689710414685e-05_dp*tau_pow10
      polynomial_4 = delta_pow14*tau_factor14
      exponent_5 = -delta_pow6
      decay_5 = exp(exponent_5)
      dexponent_ddelta_4 = -6.0_dp*delta_pow5
      ddecay_ddelta_5 = decay_5*dexponent_ddelta_4
      tau_pow24 = tau_pow12*tau_pow12
      tau_pow25 = tau*tau_pow24
      tau_pow50 = tau_pow25*tau_pow25
      tau_factor3_4 = -5.5711118565645e-10_dp*tau_pow50
      tau_pow44 = tau_pow22*tau_pow22
      tau_pow46 = tau_pow23*tau_pow23
      tau_factor6_2 = 0.31777497330738_dp*tau_pow46 - 0.11841182425981_dp*tau_pow50 - &
          0.19905718354408_dp*tau_pow44
      polynomial_5 = delta_pow3*tau_factor3_4 + delta_pow6*tau_factor6_2
      delta_offset = delta - 1.0_dp
      delta_offset_pow2 = delta_offset*delta_offset
      exponent_6 = -20.0_dp*delta_offset_pow2
      decay_6 = exp(exponent_6)
      dexponent_ddelta_5 = -40.0_dp*delta_offset
      ddecay_ddelta_6 = decay_6*dexponent_ddelta_5
      tau_offset = tau - 1.21_dp
      tau_offset_pow2 = tau_offset*tau_offset
      bell = exp(-150.0_dp*tau_offset_pow2)
      tau_offset_2 = tau - 1.25_dp
      tau_offset_pow2_2 = tau_offset_2*tau_offset_2
      bell_2 = exp(-250.0_dp*tau_offset_pow2_2)
      tau_factor3_5 = 31.546140237781_dp*bell*tau - 31.306260323435_dp*bell - &
          2521.3154341695_dp*bell_2*tau_pow4
      polynomial_6 = delta_pow3*tau_factor3_5
      dpolynomial_ddelta = 2.0_dp*delta*tau_factor2 + 3.0_dp*delta_pow2*tau_factor3 + &
          4.0_dp*delta_pow3*tau_factor4 + 5.0_dp*delta_pow4*tau_factor5 + 7.0_dp*delta_pow6*tau_factor7 + &
          9.0_dp*delta_pow8*tau_factor9 + 10.0_dp*delta_pow9*tau_factor10 + 11.0_dp*delta_pow10*tau_factor11 &
          + 13.0_dp*delta_pow12*tau_factor13 + 15.0_dp*delta_pow14*tau_factor15 + tau_factor1
      dpolynomial_ddelta_2 = 2.0_dp*delta*tau_factor2_2 + 3.0_dp*delta_pow2*tau_factor3_2 + &
          4.0_dp*delta_pow3*tau_factor4_2 + 5.0_dp*delta_pow4*tau_factor5_2 + 6.0_dp*delta_pow5*tau_factor6 + &
          7.0_dp*delta_pow6*tau_factor7_2 + 9.0_dp*delta_pow8*tau_factor9_2 + &
          10.0_dp*delta_pow9*tau_factor10_2 + 12.0_dp*delta_pow11*tau_factor12 + tau_factor1_2
      dpolynomial_ddelta_3 = 3.0_dp*delta_pow2*tau_factor3_3 + 4.0_dp*delta_pow3*tau_factor4_3 + &
          5.0_dp*delta_pow4*tau_factor5_3
      dpolynomial_ddelta_4 = 14.0_dp*delta_pow13*tau_factor14
      dpolynomial_ddelta_5 = 3.0_dp*delta_pow2*tau_factor3_4 + 6.0_dp*delta_pow5*tau_factor6_2
      dpolynomial_ddelta_6 = 3.0_dp*delta_pow2*tau_factor3_5
      tau_offset_3 = tau - 1.0_dp
      tau_offset_pow2_3 = tau_offset_3*tau_offset_3
      if (700.0_dp*tau_offset_pow2_3 < 70.0_dp) then
        square = 1e-26_dp + delta_offset_pow2
        sqrt_square = sqrt(square)
        square_pow2 = square*square
        square_pow3 = square*square_pow2
        square_pow3p5 = sqrt_square*square_pow3
        ln_square = log(square)
        square_pow0p3333 = exp(0.3333333333333333_dp*ln_square)
        square_pow0p6667 = square_pow0p3333*square_pow0p3333
        square_pow1p667 = square*square_pow0p6667
        theta = 1.0_dp - tau + 0.32_dp*square_pow1p667
        theta_pow2 = theta*theta
        Delta_2 = 0.2_dp*square_pow3p5 + theta_pow2
        ln_Delta = log(Delta_2)
        Delta_pow0p85 = exp(0.85_dp*ln_Delta)
        decay_7 = exp(-28.0_dp*square)
        dsquare_ddelta = 2.0_dp*delta_offset
        ddecay_ddelta_7 = -28.0_dp*decay_7*dsquare_ddelta
        dpsi_delta_ddelta = ddecay_ddelta_7*delta + decay_7
        inverse_Delta = 1.0_dp/Delta_2
        Delta_powm0p15 = Delta_pow0p85*inverse_Delta
        dtheta_ddelta = 0.5333333333333333_dp*dsquare_ddelta*square_pow0p6667
        square_pow2p5 = sqrt_square*square_pow2
        dDelta_ddelta = 2.0_dp*dtheta_ddelta*theta + 0.7_dp*dsquare_ddelta*square_pow2p5
        dDelta_b_ddelta = 0.85_dp*Delta_powm0p15*dDelta_ddelta
        psi_delta = decay_7*delta
        dcritical_term_ddelta = Delta_pow0p85*dpsi_delta_ddelta + dDelta_b_ddelta*psi_delta
        psi_tau = exp(-700.0_dp*tau_offset_pow2_3)
        Delta_pow0p95 = exp(0.95_dp*ln_Delta)
        decay_8 = exp(-32.0_dp*square)
        ddecay_ddelta_8 = -32.0_dp*decay_8*dsquare_ddelta
        dpsi_delta_ddelta_2 = ddecay_ddelta_8*delta + decay_8
        Delta_powm0p05 = Delta_pow0p95*inverse_Delta
        dDelta_b_ddelta_2 = 0.95_dp*Delta_powm0p05*dDelta_ddelta
        psi_delta_2 = decay_8*delta
        dcritical_term_ddelta_2 = Delta_pow0p95*dpsi_delta_ddelta_2 + dDelta_b_ddelta_2*psi_delta_2
        psi_tau_2 = exp(-800.0_dp*tau_offset_pow2_3)
        dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
        d2decay_ddelta2 = 784.0_dp*decay_7*dsquare_ddelta_pow2 - 56.0_dp*decay_7
        d2psi_delta_ddelta2 = 2.0_dp*ddecay_ddelta_7 + d2decay_ddelta2*delta
        Delta_powm2 = inverse_Delta*inverse_Delta
        Delta_powm1p15 = Delta_pow0p85*Delta_powm2
        dDelta_ddelta_pow2 = dDelta_ddelta*dDelta_ddelta
        dtheta_ddelta_pow2 = dtheta_ddelta*dtheta_ddelta
        inverse_square = 1.0_dp/square
        square_powm0p3333 = inverse_square*square_pow0p6667
        d2theta_ddelta2 = 1.0666666666666667_dp*square_pow0p6667 + &
            0.35555555555555557_dp*dsquare_ddelta_pow2*square_powm0p3333
        square_pow1p5 = sqrt_square*square
        d2Delta_ddelta2 = 2.0_dp*dtheta_ddelta_pow2 + 1.4_dp*square_pow2p5 + 2.0_dp*d2theta_ddelta2*theta + &
            1.75_dp*dsquare_ddelta_pow2*square_pow1p5
        d2Delta_b_ddelta2 = 0.85_dp*Delta_powm0p15*d2Delta_ddelta2 - &
            0.1275_dp*Delta_powm1p15*dDelta_ddelta_pow2
        d2critical_term_ddelta2 = Delta_pow0p85*d2psi_delta_ddelta2 + d2Delta_b_ddelta2*psi_delta + &
            2.0_dp*dDelta_b_ddelta*dpsi_delta_ddelta
        d2decay_ddelta2_2 = 1024.0_dp*decay_8*dsquare_ddelta_pow2 - 64.0_dp*decay_8
        d2psi_delta_ddelta2_2 = 2.0_dp*ddecay_ddelta_8 + d2decay_ddelta2_2*delta
        Delta_powm1p05 = Delta_pow0p95*Delta_powm2
        d2Delta_b_ddelta2_2 = 0.95_dp*Delta_powm0p05*d2Delta_ddelta2 - &
            0.0475_dp*Delta_powm1p05*dDelta_ddelta_pow2
        d2critical_term_ddelta2_2 = Delta_pow0p95*d2psi_delta_ddelta2_2 + d2Delta_b_ddelta2_2*psi_delta_2 + &
            2.0_dp*dDelta_b_ddelta_2*dpsi_delta_ddelta_2
        dcritical_terms_ddelta = 0.31806110878444_dp*dcritical_term_ddelta_2*psi_tau_2 - &
            0.14874640856724_dp*dcritical_term_ddelta*psi_tau
        d2critical_terms_ddelta2 = 0.31806110878444_dp*d2critical_term_ddelta2_2*psi_tau_2 - &
            0.14874640856724_dp*d2critical_term_ddelta2*psi_tau
      else
        dcritical_terms_ddelta = 0.0_dp
        d2critical_terms_ddelta2 = 0.0_dp
      end if
      sqrt_tau = sqrt(tau)
      tau_pow0p25 = sqrt(sqrt_tau)
      tau_pow0p75 = sqrt_tau*tau_pow0p25
      tau_factor2_3 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
      tau_pow0p125 = sqrt(tau_pow0p25)
      tau_pow0p375 = tau_pow0p125*tau_pow0p25
      tau_factor3_6 = -0.0078199751687981_dp*tau_pow0p375
      tau_factor4_4 = 0.0088089493102134_dp*tau
      inverse_tau = 1.0_dp/tau
      tau_powm0p5 = inverse_tau*sqrt_tau
      tau_pow0p875 = tau_pow0p125*tau_pow0p75
      tau_factor1_3 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau + &
          7.8957634722828_dp*tau_pow0p875
      dpolynomial_ddelta_7 = 2.0_dp*delta*tau_factor2_3 + 3.0_dp*delta_pow2*tau_factor3_6 + &
          4.0_dp*delta_pow3*tau_factor4_4 + tau_factor1_3
      dalpha_r_ddelta = ddecay_ddelta*polynomial + ddecay_ddelta_2*polynomial_2 + &
          ddecay_ddelta_3*polynomial_3 + ddecay_ddelta_4*polynomial_4 + ddecay_ddelta_5*polynomial_5 + &
          ddecay_ddelta_6*polynomial_6 + decay*dpolynomial_ddelta + decay_2*dpolynomial_ddelta_2 + &
          decay_3*dpolynomial_ddelta_3 + decay_4*dpolynomial_ddelta_4 + decay_5*dpolynomial_ddelta_5 + &
          decay_6*dpolynomial_ddelta_6 + dcritical_terms_ddelta + dpolynomial_ddelta_7
      Z = 1.0_dp + dalpha_r_ddelta*delta
      R = 8.314371357587_dp
      rho_r_RT = R*rho_c*T
      dexponent_ddelta_pow2 = dexponent_ddelta*dexponent_ddelta
      d2decay_ddelta2_3 = decay_2*dexponent_ddelta_pow2 - 2.0_dp*decay_2
      d2exponent_ddelta2 = -6.0_dp*delta
      dexponent_ddelta_pow2_2 = dexponent_ddelta_2*dexponent_ddelta_2
      d2decay_ddelta2_4 = d2exponent_ddelta2*decay_3 + decay_3*dexponent_ddelta_pow2_2
      d2exponent_ddelta2_2 = -12.0_dp*delta_pow2
      dexponent_ddelta_pow2_3 = dexponent_ddelta_3*dexponent_ddelta_3
      d2decay_ddelta2_5 = d2exponent_ddelta2_2*decay_4 + decay_4*dexponent_ddelta_pow2_3
      d2exponent_ddelta2_3 = -30.0_dp*delta_pow4
      dexponent_ddelta_pow2_4 = dexponent_ddelta_4*dexponent_ddelta_4
      d2decay_ddelta2_6 = d2exponent_ddelta2_3*decay_5 + decay_5*dexponent_ddelta_pow2_4
      dexponent_ddelta_pow2_5 = dexponent_ddelta_5*dexponent_ddelta_5
      d2decay_ddelta2_7 = decay_6*dexponent_ddelta_pow2_5 - 40.0_dp*decay_6
      d2polynomial_ddelta2 = 2.0_dp*tau_factor2 + 6.0_dp*delta*tau_factor3 + 12.0_dp*delta_pow2*tau_factor4 + &
          20.0_dp*delta_pow3*tau_factor5 + 42.0_dp*delta_pow5*tau_factor7 + 72.0_dp*delta_pow7*tau_factor9 + &
          90.0_dp*delta_pow8*tau_factor10 + 110.0_dp*delta_pow9*tau_factor11 + &
          156.0_dp*delta_pow11*tau_factor13 + 210.0_dp*delta_pow13*tau_factor15
      d2polynomial_ddelta2_2 = 2.0_dp*tau_factor2_2 + 6.0_dp*delta*tau_factor3_2 + &
          12.0_dp*delta_pow2*tau_factor4_2 + 20.0_dp*delta_pow3*tau_factor5_2 + &
          30.0_dp*delta_pow4*tau_factor6 + 42.0_dp*delta_pow5*tau_factor7_2 + &
          72.0_dp*delta_pow7*tau_factor9_2 + 90.0_dp*delta_pow8*tau_factor10_2 + &
          132.0_dp*delta_pow10*tau_factor12
      d2polynomial_ddelta2_3 = 6.0_dp*delta*tau_factor3_3 + 12.0_dp*delta_pow2*tau_factor4_3 + &
          20.0_dp*delta_pow3*tau_factor5_3
      d2polynomial_ddelta2_4 = 182.0_dp*delta_pow12*tau_factor14
      d2polynomial_ddelta2_5 = 6.0_dp*delta*tau_factor3_4 + 30.0_dp*delta_pow4*tau_factor6_2
      d2polynomial_ddelta2_6 = 6.0_dp*delta*tau_factor3_5
      d2polynomial_ddelta2_7 = 2.0_dp*tau_factor2_3 + 6.0_dp*delta*tau_factor3_6 + &
          12.0_dp*delta_pow2*tau_factor4_4
      d2alpha_r_ddelta2 = d2decay_ddelta2_3*polynomial_2 + d2decay_ddelta2_4*polynomial_3 + &
          d2decay_ddelta2_5*polynomial_4 + d2decay_ddelta2_6*polynomial_5 + d2decay_ddelta2_7*polynomial_6 + &
          d2polynomial_ddelta2*decay + d2polynomial_ddelta2_2*decay_2 + d2polynomial_ddelta2_3*decay_3 + &
          d2polynomial_ddelta2_4*decay_4 + d2polynomial_ddelta2_5*decay_5 + d2polynomial_ddelta2_6*decay_6 + &
          decay*polynomial + 2.0_dp*ddecay_ddelta*dpolynomial_ddelta + &
          2.0_dp*ddecay_ddelta_2*dpolynomial_ddelta_2 + 2.0_dp*ddecay_ddelta_3*dpolynomial_ddelta_3 + &
          2.0_dp*ddecay_ddelta_4*dpolynomial_ddelta_4 + 2.0_dp*ddecay_ddelta_5*dpolynomial_ddelta_5 + &
          2.0_dp*ddecay_ddelta_6*dpolynomial_ddelta_6 + d2critical_terms_ddelta2 + d2polynomial_ddelta2_7
      dZ_ddelta = d2alpha_r_ddelta2*delta + dalpha_r_ddelta
      dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT
      compressibility = 1.0_dp/(delta*dpressure_ddelta)
      kappa_2 = compressibility
    else
      if (solvent == GASSOL_D2O) then
        rho_c_2 = 17775.55_dp
        delta_3 = rho_2/rho_c_2
        exponent_7 = -delta_3
        decay_9 = exp(exponent_7)
        ddecay_ddelta_9 = -decay_9
        Tc_2 = 643.847_dp
        inverse_T = 1.0_dp/T
        tau_2 = Tc_2*inverse_T
        ln_tau = log(tau_2)
        tau_pow0p9515 = exp(0.9515_dp*ln_tau)
        tau_pow2_2 = tau_2*tau_2
        tau_pow3_2 = tau_2*tau_pow2_2
        tau_pow3p951 = tau_pow0p9515*tau_pow3_2
        tau_factor1_4 = -0.12520357_dp*tau_pow3p951
        delta_pow2_2 = delta_3*delta_3
        tau_pow0p2 = exp(0.2_dp*ln_tau)
        tau_factor2_4 = -0.035947024_dp*tau_pow0p2
        polynomial_7 = delta_3*tau_factor1_4 + delta_pow2_2*tau_factor2_4
        exponent_8 = -delta_pow2_2
        decay_10 = exp(exponent_8)
        dexponent_ddelta_6 = -2.0_dp*delta_3
        ddecay_ddelta_10 = decay_10*dexponent_ddelta_6
        tau_pow0p366 = exp(0.366_dp*ln_tau)
        tau_pow2p366 = tau_pow0p366*tau_pow2_2
        tau_pow0p6 = exp(0.6_dp*ln_tau)
        tau_pow4_2 = tau_pow2_2*tau_pow2_2
        tau_pow4p6 = tau_pow0p6*tau_pow4_2
        tau_factor1_5 = -0.69183515_dp*tau_pow2p366 - 5.553915_dp*tau_pow4p6
        tau_pow0p4644 = exp(0.4644_dp*ln_tau)
        tau_pow5_2 = tau_2*tau_pow4_2
        tau_pow5p464 = tau_pow0p4644*tau_pow5_2
        tau_factor2_5 = -9.3617287_dp*tau_pow5p464
        delta_pow3_2 = delta_3*delta_pow2_2
        tau_pow0p159 = exp(0.159_dp*ln_tau)
        tau_pow5p159 = tau_pow0p159*tau_pow5_2
        tau_factor3_7 = -4.9300974_dp*tau_pow5p159
        polynomial_8 = delta_3*tau_factor1_5 + delta_pow2_2*tau_factor2_5 + delta_pow3_2*tau_factor3_7
        delta_offset_2 = delta_3 - 1.8663_dp
        delta_offset_pow2_2 = delta_offset_2*delta_offset_2
        exponent_9 = -0.6014_dp*delta_offset_pow2_2
        decay_11 = exp(exponent_9)
        dexponent_ddelta_7 = -1.2028_dp*delta_offset_2
        ddecay_ddelta_11 = decay_11*dexponent_ddelta_7
        tau_offset_4 = tau_2 - 1.5414_dp
        tau_offset_pow2_4 = tau_offset_4*tau_offset_4
        bell_3 = exp(-0.42_dp*tau_offset_pow2_4)
        tau_pow0p4553 = exp(0.4553_dp*ln_tau)
        tau_pow3p455 = tau_pow0p4553*tau_pow3_2
        tau_factor1_6 = -0.04561106_dp*bell_3*tau_pow3p455
        polynomial_9 = delta_3*tau_factor1_6
        delta_offset_3 = delta_3 - 0.2895_dp
        delta_offset_pow2_3 = delta_offset_3*delta_offset_3
        exponent_10 = -1.4723_dp*delta_offset_pow2_3
        decay_12 = exp(exponent_10)
        dexponent_ddelta_8 = -2.9446_dp*delta_offset_3
        ddecay_ddelta_12 = decay_12*dexponent_ddelta_8
        tau_offset_5 = tau_2 - 1.3794_dp
        tau_offset_pow2_5 = tau_offset_5*tau_offset_5
        bell_4 = exp(-2.4318_dp*tau_offset_pow2_5)
        tau_pow0p415 = exp(0.415_dp*ln_tau)
        tau_pow1p415 = tau_2*tau_pow0p415
        tau_factor3_8 = -2.245133_dp*bell_4*tau_pow1p415
        polynomial_10 = delta_pow3_2*tau_factor3_8
        delta_offset_4 = delta_3 - 0.5803_dp
        delta_offset_pow2_4 = delta_offset_4*delta_offset_4
        exponent_11 = -1.5305_dp*delta_offset_pow2_4
        decay_13 = exp(exponent_11)
        dexponent_ddelta_9 = -3.061_dp*delta_offset_4
        ddecay_ddelta_13 = decay_13*dexponent_ddelta_9
        tau_offset_6 = tau_2 - 1.7385_dp
        tau_offset_pow2_6 = tau_offset_6*tau_offset_6
        bell_5 = exp(-1.2888_dp*tau_offset_pow2_6)
        tau_pow0p5745 = exp(0.5745_dp*ln_tau)
        tau_pow1p575 = tau_2*tau_pow0p5745
        tau_factor1_7 = 8.6000607_dp*bell_5*tau_pow1p575
        polynomial_11 = delta_3*tau_factor1_7
        delta_offset_5 = delta_3 - 0.2236_dp
        delta_offset_pow2_5 = delta_offset_5*delta_offset_5
        exponent_12 = -2.4297_dp*delta_offset_pow2_5
        decay_14 = exp(exponent_12)
        dexponent_ddelta_10 = -4.8594_dp*delta_offset_5
        ddecay_ddelta_14 = decay_14*dexponent_ddelta_10
        tau_offset_7 = tau_2 - 1.3045_dp
        tau_offset_pow2_7 = tau_offset_7*tau_offset_7
        bell_6 = exp(-8.271_dp*tau_offset_pow2_7)
        tau_pow0p454 = exp(0.454_dp*ln_tau)
        tau_pow3p454 = tau_pow0p454*tau_pow3_2
        tau_factor3_9 = -2.4841042_dp*bell_6*tau_pow3p454
        polynomial_12 = delta_pow3_2*tau_factor3_9
        delta_offset_6 = delta_3 - 0.6815_dp
        delta_offset_pow2_6 = delta_offset_6*delta_offset_6
        exponent_13 = -1.3086_dp*delta_offset_pow2_6
        decay_15 = exp(exponent_13)
        dexponent_ddelta_11 = -2.6172_dp*delta_offset_6
        ddecay_ddelta_15 = decay_15*dexponent_ddelta_11
        tau_offset_8 = tau_2 - 2.7242_dp
        tau_offset_pow2_8 = tau_offset_8*tau_offset_8
        bell_7 = exp(-0.3673_dp*tau_offset_pow2_8)
        tau_pow0p8106 = exp(0.8106_dp*ln_tau)
        tau_pow3p811 = tau_pow0p8106*tau_pow3_2
        tau_factor1_8 = 16.44769_dp*bell_7*tau_pow3p811
        polynomial_13 = delta_3*tau_factor1_8
        delta_offset_7 = delta_3 - 0.9495_dp
        delta_offset_pow2_7 = delta_offset_7*delta_offset_7
        exponent_14 = -1.3528_dp*delta_offset_pow2_7
        decay_16 = exp(exponent_14)
        dexponent_ddelta_12 = -2.7056_dp*delta_offset_7
        ddecay_ddelta_16 = decay_16*dexponent_ddelta_12
        tau_offset_9 = tau_2 - 3.5321_dp
        tau_offset_pow2_9 = tau_offset_9*tau_offset_9
        bell_8 = exp(-0.9504_dp*tau_offset_pow2_9)
        tau_pow0p895 = exp(0.895_dp*ln_tau)
        tau_pow4p895 = tau_pow0p895*tau_pow4_2
        tau_factor1_9 = 2.7039336_dp*bell_8*tau_pow4p895
        polynomial_14 = delta_3*tau_factor1_9
        delta_offset_8 = delta_3 - 1.1158_dp
        delta_offset_pow2_8 = delta_offset_8*delta_offset_8
        exponent_15 = -3.4456_dp*delta_offset_pow2_8
        decay_17 = exp(exponent_15)
        dexponent_ddelta_13 = -6.8912_dp*delta_offset_8
        ddecay_ddelta_17 = decay_17*dexponent_ddelta_13
        tau_offset_10 = tau_2 - 2.4552_dp
        tau_offset_pow2_10 = tau_offset_10*tau_offset_10
        bell_9 = exp(-7.8318_dp*tau_offset_pow2_10)
        tau_pow0p43 = exp(0.43_dp*ln_tau)
        tau_pow1p43 = tau_2*tau_pow0p43
        tau_factor2_6 = 37.563747_dp*bell_9*tau_pow1p43
        polynomial_15 = delta_pow2_2*tau_factor2_6
        delta_offset_9 = delta_3 - 0.1607_dp
        delta_offset_pow2_9 = delta_offset_9*delta_offset_9
        exponent_16 = -1.2645_dp*delta_offset_pow2_9
        decay_18 = exp(exponent_16)
        dexponent_ddelta_14 = -2.529_dp*delta_offset_9
        ddecay_ddelta_18 = decay_18*dexponent_ddelta_14
        tau_offset_11 = tau_2 - 0.8319_dp
        tau_offset_pow2_11 = tau_offset_11*tau_offset_11
        bell_10 = exp(-3.3281_dp*tau_offset_pow2_11)
        tau_pow0p587 = exp(0.587_dp*ln_tau)
        tau_pow1p587 = tau_2*tau_pow0p587
        tau_factor2_7 = -1.7760776_dp*bell_10*tau_pow1p587
        polynomial_16 = delta_pow2_2*tau_factor2_7
        delta_offset_10 = delta_3 - 0.4144_dp
        delta_offset_pow2_10 = delta_offset_10*delta_offset_10
        exponent_17 = -2.5547_dp*delta_offset_pow2_10
        decay_19 = exp(exponent_17)
        dexponent_ddelta_15 = -5.1094_dp*delta_offset_10
        ddecay_ddelta_19 = decay_19*dexponent_ddelta_15
        tau_offset_12 = tau_2 - 1.35_dp
        tau_offset_pow2_12 = tau_offset_12*tau_offset_12
        bell_11 = exp(-7.1753_dp*tau_offset_pow2_12)
        tau_pow0p79 = exp(0.79_dp*ln_tau)
        tau_pow3p79 = tau_pow0p79*tau_pow3_2
        tau_factor2_8 = 2.2092464_dp*bell_11*tau_pow3p79
        polynomial_17 = delta_pow2_2*tau_factor2_8
        delta_offset_11 = delta_3 - 0.9683_dp
        delta_offset_pow2_11 = delta_offset_11*delta_offset_11
        exponent_18 = -1.2148_dp*delta_offset_pow2_11
        decay_20 = exp(exponent_18)
        dexponent_ddelta_16 = -2.4296_dp*delta_offset_11
        ddecay_ddelta_20 = decay_20*dexponent_ddelta_16
        tau_offset_13 = tau_2 - 2.5617_dp
        tau_offset_pow2_13 = tau_offset_13*tau_offset_13
        bell_12 = exp(-0.9465_dp*tau_offset_pow2_13)
        tau_pow0p62 = exp(0.62_dp*ln_tau)
        tau_pow2p62 = tau_pow0p62*tau_pow2_2
        tau_factor1_10 = 5.19652_dp*bell_12*tau_pow2p62
        polynomial_18 = delta_3*tau_factor1_10
        delta_offset_12 = delta_3 - 0.9488_dp
        delta_offset_pow2_12 = delta_offset_12*delta_offset_12
        exponent_19 = -18.738_dp*delta_offset_pow2_12
        decay_21 = exp(exponent_19)
        dexponent_ddelta_17 = -37.476_dp*delta_offset_12
        ddecay_ddelta_21 = decay_21*dexponent_ddelta_17
        tau_offset_14 = tau_2 - 1.0491_dp
        tau_offset_pow2_14 = tau_offset_14*tau_offset_14
        bell_13 = exp(-1177.0_dp*tau_offset_pow2_14)
        tau_pow0p9 = exp(0.9_dp*ln_tau)
        tau_pow1p9 = tau_2*tau_pow0p9
        tau_factor1_11 = 0.4210974_dp*bell_13*tau_pow1p9
        polynomial_19 = delta_3*tau_factor1_11
        delta_offset_13 = delta_3 - 0.9487_dp
        delta_offset_pow2_13 = delta_offset_13*delta_offset_13
        exponent_20 = -18.677_dp*delta_offset_pow2_13
        decay_22 = exp(exponent_20)
        dexponent_ddelta_18 = -37.354_dp*delta_offset_13
        ddecay_ddelta_22 = decay_22*dexponent_ddelta_18
        tau_offset_15 = tau_2 - 1.0486_dp
        tau_offset_pow2_15 = tau_offset_15*tau_offset_15
        bell_14 = exp(-1167.0_dp*tau_offset_pow2_15)
        tau_pow0p32 = exp(0.32_dp*ln_tau)
        tau_pow4p32 = tau_pow0p32*tau_pow4_2
        tau_factor1_12 = -0.3919211_dp*bell_14*tau_pow4p32
        polynomial_20 = delta_3*tau_factor1_12
        dpolynomial_ddelta_8 = 2.0_dp*delta_3*tau_factor2_4 + tau_factor1_4
        dpolynomial_ddelta_9 = 2.0_dp*delta_3*tau_factor2_5 + 3.0_dp*delta_pow2_2*tau_factor3_7 + &
            tau_factor1_5
        dpolynomial_ddelta_10 = 3.0_dp*delta_pow2_2*tau_factor3_8
        dpolynomial_ddelta_11 = 3.0_dp*delta_pow2_2*tau_factor3_9
        dpolynomial_ddelta_12 = 2.0_dp*delta_3*tau_factor2_6
        dpolynomial_ddelta_13 = 2.0_dp*delta_3*tau_factor2_7
        dpolynomial_ddelta_14 = 2.0_dp*delta_3*tau_factor2_8
        tau_pow0p7017 = exp(0.7017_dp*ln_tau)
        tau_pow0p561 = exp(0.561_dp*ln_tau)
        tau_factor2_9 = 0.9410896_dp*tau_pow0p561 - 0.92246625_dp*tau_pow0p7017
        tau_pow0p0672 = exp(0.0672_dp*ln_tau)
        tau_pow1p067 = tau_2*tau_pow0p0672
        tau_factor3_10 = -0.013960419_dp*tau_pow1p067
        tau_factor4_5 = 0.012208206_dp*tau_2
        tau_pow0p9369 = exp(0.9369_dp*ln_tau)
        tau_pow0p6555 = exp(0.6555_dp*ln_tau)
        tau_factor1_13 = 2.9695687_dp*tau_pow0p6555 - 3.7900454_dp*tau_pow0p9369
        dpolynomial_ddelta_15 = 2.0_dp*delta_3*tau_factor2_9 + 3.0_dp*delta_pow2_2*tau_factor3_10 + &
            4.0_dp*delta_pow3_2*tau_factor4_5 + tau_factor1_13
        dalpha_r_ddelta_2 = ddecay_ddelta_9*polynomial_7 + ddecay_ddelta_10*polynomial_8 + &
            ddecay_ddelta_11*polynomial_9 + ddecay_ddelta_12*polynomial_10 + ddecay_ddelta_13*polynomial_11 + &
            ddecay_ddelta_14*polynomial_12 + ddecay_ddelta_15*polynomial_13 + ddecay_ddelta_16*polynomial_14 &
            + ddecay_ddelta_17*polynomial_15 + ddecay_ddelta_18*polynomial_16 + &
            ddecay_ddelta_19*polynomial_17 + ddecay_ddelta_20*polynomial_18 + ddecay_ddelta_21*polynomial_19 &
            + ddecay_ddelta_22*polynomial_20 + decay_9*dpolynomial_ddelta_8 + decay_10*dpolynomial_ddelta_9 + &
            decay_11*tau_factor1_6 + decay_12*dpolynomial_ddelta_10 + decay_13*tau_factor1_7 + &
            decay_14*dpolynomial_ddelta_11 + decay_15*tau_factor1_8 + decay_16*tau_factor1_9 + &
            decay_17*dpolynomial_ddelta_12 + decay_18*dpolynomial_ddelta_13 + decay_19*dpolynomial_ddelta_14 &
            + decay_20*tau_factor1_10 + decay_21*tau_factor1_11 + decay_22*tau_factor1_12 + &
            dpolynomial_ddelta_15
        Z_2 = 1.0_dp + dalpha_r_ddelta_2*delta_3
        R_2 = 8.3144598_dp
        rho_r_RT_2 = R_2*rho_c_2*T
        dexponent_ddelta_pow2_6 = dexponent_ddelta_6*dexponent_ddelta_6
        d2decay_ddelta2_8 = decay_10*dexponent_ddelta_pow2_6 - 2.0_dp*decay_10
        dexponent_ddelta_pow2_7 = dexponent_ddelta_7*dexponent_ddelta_7
        d2decay_ddelta2_9 = decay_11*dexponent_ddelta_pow2_7 - 1.2028_dp*decay_11
        dexponent_ddelta_pow2_8 = dexponent_ddelta_8*dexponent_ddelta_8
        d2decay_ddelta2_10 = decay_12*dexponent_ddelta_pow2_8 - 2.9446_dp*decay_12
        dexponent_ddelta_pow2_9 = dexponent_ddelta_9*dexponent_ddelta_9
        d2decay_ddelta2_11 = decay_13*dexponent_ddelta_pow2_9 - 3.061_dp*decay_13
        dexponent_ddelta_pow2_10 = dexponent_ddelta_10*dexponent_ddelta_10
        d2decay_ddelta2_12 = decay_14*dexponent_ddelta_pow2_10 - 4.8594_dp*decay_14
        dexponent_ddelta_pow2_11 = dexponent_ddelta_11*dexponent_ddelta_11
        d2decay_ddelta2_13 = decay_15*dexponent_ddelta_pow2_11 - 2.6172_dp*decay_15
        dexponent_ddelta_pow2_12 = dexponent_ddelta_12*dexponent_ddelta_12
        d2decay_ddelta2_14 = decay_16*dexponent_ddelta_pow2_12 - 2.7056_dp*decay_16
        dexponent_ddelta_pow2_13 = dexponent_ddelta_13*dexponent_ddelta_13
        d2decay_ddelta2_15 = decay_17*dexponent_ddelta_pow2_13 - 6.8912_dp*decay_17
        dexponent_ddelta_pow2_14 = dexponent_ddelta_14*dexponent_ddelta_14
        d2decay_ddelta2_16 = decay_18*dexponent_ddelta_pow2_14 - 2.529_dp*decay_18
        dexponent_ddelta_pow2_15 = dexponent_ddelta_15*dexponent_ddelta_15
        d2decay_ddelta2_17 = decay_19*dexponent_ddelta_pow2_15 - 5.1094_dp*decay_19
        dexponent_ddelta_pow2_16 = dexponent_ddelta_16*dexponent_ddelta_16
        d2decay_ddelta2_18 = decay_20*dexponent_ddelta_pow2_16 - 2.4296_dp*decay_20
        dexponent_ddelta_pow2_17 = dexponent_ddelta_17*dexponent_ddelta_17
        d2decay_ddelta2_19 = decay_21*dexponent_ddelta_pow2_17 - 37.476_dp*decay_21
        dexponent_ddelta_pow2_18 = dexponent_ddelta_18*dexponent_ddelta_18
        d2decay_ddelta2_20 = decay_22*dexponent_ddelta_pow2_18 - 37.354_dp*decay_22
        d2polynomial_ddelta2_8 = 2.0_dp*tau_factor2_4
        d2polynomial_ddelta2_9 = 2.0_dp*tau_factor2_6
        d2polynomial_ddelta2_10 = 2.0_dp*tau_factor2_7
        d2polynomial_ddelta2_11 = 2.0_dp*tau_factor2_8
        d2polynomial_ddelta2_12 = 2.0_dp*tau_factor2_5 + 6.0_dp*delta_3*tau_factor3_7
        d2polynomial_ddelta2_13 = 6.0_dp*delta_3*tau_factor3_8
        d2polynomial_ddelta2_14 = 6.0_dp*delta_3*tau_factor3_9
        d2polynomial_ddelta2_15 = 2.0_dp*tau_factor2_9 + 6.0_dp*delta_3*tau_factor3_10 + &
            12.0_dp*delta_pow2_2*tau_factor4_5
        d2alpha_r_ddelta2_2 = d2decay_ddelta2_8*polynomial_8 + d2decay_ddelta2_9*polynomial_9 + &
            d2decay_ddelta2_10*polynomial_10 + d2decay_ddelta2_11*polynomial_11 + &
            d2decay_ddelta2_12*polynomial_12 + d2decay_ddelta2_13*polynomial_13 + &
            d2decay_ddelta2_14*polynomial_14 + d2decay_ddelta2_15*polynomial_15 + &
            d2decay_ddelta2_16*polynomial_16 + d2decay_ddelta2_17*polynomial_17 + &
            d2decay_ddelta2_18*polynomial_18 + d2decay_ddelta2_19*polynomial_19 + &
            d2decay_ddelta2_20*polynomial_20 + d2polynomial_ddelta2_8*decay_9 + &
            d2polynomial_ddelta2_9*decay_17 + d2polynomial_ddelta2_10*decay_18 + &
            d2polynomial_ddelta2_11*decay_19 + d2polynomial_ddelta2_12*decay_10 + &
            d2polynomial_ddelta2_13*decay_12 + d2polynomial_ddelta2_14*decay_14 + decay_9*polynomial_7 + &
            2.0_dp*ddecay_ddelta_9*dpolynomial_ddelta_8 + 2.0_dp*ddecay_ddelta_10*dpolynomial_ddelta_9 + &
            2.0_dp*ddecay_ddelta_11*tau_factor1_6 + 2.0_dp*ddecay_ddelta_12*dpolynomial_ddelta_10 + &
            2.0_dp*ddecay_ddelta_13*tau_factor1_7 + 2.0_dp*ddecay_ddelta_14*dpolynomial_ddelta_11 + &
            2.0_dp*ddecay_ddelta_15*tau_factor1_8 + 2.0_dp*ddecay_ddelta_16*tau_factor1_9 + &
            2.0_dp*ddecay_ddelta_17*dpolynomial_ddelta_12 + 2.0_dp*ddecay_ddelta_18*dpolynomial_ddelta_13 + &
            2.0_dp*ddecay_ddelta_19*dpolynomial_ddelta_14 + 2.0_dp*ddecay_ddelta_20*tau_factor1_10 + &
            2.0_dp*ddecay_ddelta_21*tau_factor1_11 + 2.0_dp*ddecay_ddelta_22*tau_factor1_12 + &
            d2polynomial_ddelta2_15
        dZ_ddelta_2 = d2alpha_r_ddelta2_2*delta_3 + dalpha_r_ddelta_2
        dpressure_ddelta_2 = Z_2*rho_r_RT_2 + dZ_ddelta_2*delta_3*rho_r_RT_2
        compressibility_2 = 1.0_dp/(delta_3*dpressure_ddelta_2)
        kappa_3 = compressibility_2
      else
        kappa_3 = nan
      end if
      kappa_2 = kappa_3
    end if
    rho = rho_2
    kappa = kappa_2
    in_range = 1.0_dp

    if (present(rho_out)) rho_out = rho
    if (present(kappa_out)) kappa_out = kappa
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(rho))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. .not. density > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine compressed_water_compressibility
end module gassol_compressed_water
