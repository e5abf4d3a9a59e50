! Generated from derivations/fluids/virial.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py virial
! The virial equation of state for gases and their mixtures.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_virial
  use gassol_internal
  implicit none
  private
  public :: virial_fugacity_coefficients
  public :: virial_density
  public :: virial_properties
  public :: virial_virial_coefficients
  public :: virial_cross_coefficient

  real(dp), parameter :: IS_WATER_OF(0:16) = [nan, nan, 0.0_dp, nan, nan, 0.0_dp, nan, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, nan, 0.0_dp, nan, nan, 1.0_dp, 1.0_dp]
  real(dp), parameter :: HAS_CROSS_OF(0:16) = [nan, nan, 0.0_dp, nan, nan, 1.0_dp, nan, 1.0_dp, 0.0_dp, &
      0.0_dp, 1.0_dp, nan, 1.0_dp, nan, nan, 0.0_dp, 0.0_dp]
  real(dp), parameter :: M_OF(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]

contains

  ! The fugacity coefficient of each component, and the compressibility factor.
  ! Range: gases, while Z is above 0.5
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  pure subroutine virial_fugacity_coefficients(gases, y, kij, T, P, phase, phi_out, Z_out, status)
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! y [1]: mole fraction; one a component
    real(dp), intent(in) :: y(:)
    ! kij [1]: interaction parameter, symmetric and 0 on the diagonal; one a pair of components
    real(dp), intent(in) :: kij(:, :)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    real(dp), intent(in) :: phase
    real(dp), intent(out), optional :: phi_out(:)  ! 1
    real(dp), intent(out), optional :: Z_out  ! 1
    integer, intent(out) :: status
    integer :: n, i, j
    real(dp) :: inverse_T, T_powm2, T_powm4, T_powm5, T_powm10, T_powm11, sqrt_T, T_powm10p5, T_powm3, &
        T_powm6, T_powm0p5, B_cross, ln_T, T_pow0p43, T_powm0p57, T_pow0p34, T_powm3p66, T_pow0p53, &
        T_powm1p47, T_pow0p67, T_powm0p33, B_cross_2, T_powm1p5, T_pow0p79, T_powm3p21, T_pow0p74, &
        T_powm2p26, T_powm0p21, B_cross_3, T_pow0p4, T_powm0p6, T_pow0p8, T_powm0p2, B_cross_4, Tc, tau, &
        tau_offset, tau_offset_pow2, theta, theta_pow2, Delta, sqrt_Delta, Delta_pow0p25, Delta_pow0p125, &
        Delta_pow0p75, Delta_pow0p875, decay, dcritical_term_ddelta, psi_tau, Delta_2, sqrt_Delta_2, &
        Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, Delta_pow0p875_2, decay_2, &
        dcritical_term_ddelta_2, ln_Delta, Delta_pow0p925, dcritical_term_ddelta_3, ddecay_ddelta, &
        d2psi_delta_ddelta2, inverse_Delta, Delta_powm0p125, dtheta_ddelta, factors, dDelta_ddelta, &
        dDelta_b_ddelta, d2critical_term_ddelta2, ddecay_ddelta_2, d2psi_delta_ddelta2_2, inverse_Delta_2, &
        Delta_powm0p125_2, dDelta_ddelta_2, dDelta_b_ddelta_2, d2critical_term_ddelta2_2, Delta_powm0p075, &
        dDelta_b_ddelta_3, d2critical_term_ddelta2_3, dcritical_terms_ddelta, d2critical_terms_ddelta2, &
        tau_pow2, sqrt_tau, tau_pow0p25, tau_pow0p75, tau_factor1, tau_pow1p5, tau_factor1_2, tau_pow3, &
        tau_pow6, tau_factor1_3, dalpha_r_ddelta, rho_c, inverse_rho_c, B, Tc_2, tau_2, tau_offset_2, &
        tau_offset_pow2_2, theta_2, theta_pow2_2, Delta_3, ln_Delta_2, Delta_pow0p85, decay_3, &
        dcritical_term_ddelta_4, psi_tau_2, Delta_pow0p95, decay_4, dcritical_term_ddelta_5, psi_tau_3, &
        ddecay_ddelta_3, d2psi_delta_ddelta2_3, inverse_Delta_3, Delta_powm0p15, dtheta_ddelta_2, &
        dDelta_ddelta_3, dDelta_b_ddelta_4, d2critical_term_ddelta2_4, ddecay_ddelta_4, &
        d2psi_delta_ddelta2_4, Delta_powm0p05, dDelta_b_ddelta_5, d2critical_term_ddelta2_5, &
        dcritical_terms_ddelta_2, d2critical_terms_ddelta2_2, inverse_tau, sqrt_tau_2, tau_powm0p5, &
        tau_pow0p25_2, tau_pow0p125, tau_pow0p75_2, tau_pow0p875, tau_factor1_4, tau_pow2_2, tau_pow3_2, &
        tau_pow6_2, tau_pow12, tau_pow4, tau_factor1_5, tau_pow7, tau_factor1_6, dalpha_r_ddelta_2, rho_c_2, &
        inverse_rho_c_2, B_2, decay_5, Tc_3, tau_3, tau_offset_3, tau_offset_pow2_3, bell, ln_tau, &
        tau_pow0p4553, tau_pow2_3, tau_pow3_3, tau_pow3p455, tau_factor1_7, decay_6, tau_offset_4, &
        tau_offset_pow2_4, bell_2, tau_pow0p5745, tau_pow1p575, tau_factor1_8, decay_7, tau_offset_5, &
        tau_offset_pow2_5, bell_3, tau_pow0p8106, tau_pow3p811, tau_factor1_9, decay_8, tau_offset_6, &
        tau_offset_pow2_6, bell_4, tau_pow0p895, tau_pow4_2, tau_pow4p895, tau_factor1_10, decay_9, &
        tau_offset_7, tau_offset_pow2_7, bell_5, tau_pow0p62, tau_pow2p62, tau_factor1_11, decay_10, &
        tau_offset_8, tau_offset_pow2_8, bell_6, tau_pow0p9, tau_pow1p9, tau_factor1_12, decay_11, &
        tau_offset_9, tau_offset_pow2_9, bell_7, tau_pow0p32, tau_pow4p32, tau_factor1_13, tau_pow0p9369, &
        tau_pow0p6555, tau_factor1_14, tau_pow0p9515, tau_pow3p951, tau_factor1_15, tau_pow0p366, &
        tau_pow2p366, tau_pow0p6, tau_pow4p6, tau_factor1_16, dalpha_r_ddelta_3, rho_c_3, inverse_rho_c_3, &
        B_3, decay_12, Tc_4, tau_4, tau_offset_10, tau_offset_pow2_10, bell_8, tau_factor1_17, sqrt_tau_3, &
        tau_pow0p25_3, tau_pow0p125_2, tau_pow0p75_3, tau_pow0p875_2, tau_factor1_18, tau_pow2_4, &
        tau_factor1_19, tau_pow4_3, tau_factor1_20, dalpha_r_ddelta_4, rho_c_4, inverse_rho_c_4, B_4, Tc_5, &
        tau_5, sqrt_tau_4, tau_pow1p5_2, tau_pow2_5, tau_pow2p5, tau_factor1_21, tau_pow4_4, tau_pow5, &
        tau_pow3_4, tau_pow6_3, tau_factor1_22, dalpha_r_ddelta_5, rho_c_5, inverse_rho_c_5, B_5, decay_13, &
        Tc_6, tau_6, tau_offset_11, tau_offset_pow2_11, bell_9, ln_tau_2, tau_pow0p646, tau_pow2_6, &
        tau_pow4_5, tau_pow5_2, tau_pow5p646, tau_factor1_23, decay_14, tau_offset_12, tau_offset_pow2_12, &
        bell_10, tau_pow0p249, tau_pow3_5, tau_pow6_4, tau_pow7_2, tau_pow7p249, tau_factor1_24, decay_15, &
        tau_offset_13, tau_offset_pow2_13, bell_11, tau_pow0p986, tau_pow2p986, tau_factor1_25, &
        tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor1_26, tau_pow0p754, tau_pow1p754, &
        tau_factor1_27, dalpha_r_ddelta_6, rho_c_6, inverse_rho_c_6, B_6, ddecay_ddelta_5, Tc_7, tau_7, &
        tau_offset_14, tau_offset_pow2_14, bell_12
    real(dp) :: tau_pow2_7, tau_factor0, inverse_tau_2, sqrt_tau_5, tau_powm0p5_2, tau_factor1_28, &
        tau_factor1_29, tau_pow4_6, tau_pow5_3, tau_factor1_30, dalpha_r_ddelta_7, rho_c_7, inverse_rho_c_7, &
        B_7, Tc_8, tau_8, tau_offset_15, tau_offset_pow2_15, bell_13, tau_factor1_31, sqrt_tau_6, &
        tau_pow0p25_4, tau_pow0p75_4, tau_pow2_8, tau_pow2p75, tau_pow4_7, tau_factor1_32, tau_pow3_6, &
        tau_pow3p5, tau_factor1_33, dalpha_r_ddelta_8, rho_c_8, inverse_rho_c_8, B_8, Tc_9, tau_9, &
        sqrt_tau_7, tau_pow0p25_5, tau_pow0p125_3, tau_pow1p125, tau_pow1p5_3, tau_factor1_34, tau_pow0p625, &
        tau_pow2_9, tau_pow3_7, tau_pow3p625, tau_factor1_35, dalpha_r_ddelta_9, rho_c_9, inverse_rho_c_9, &
        B_9, B_hat, N_2, inverse_N, R, RT, V_ideal, inverse_V_ideal, c1, p_2, p_pow2, p_pow3, tau_offset_16, &
        tau_offset_pow2_16, bell_14, tau_offset_17, tau_offset_pow2_17, bell_15, tau_factor2, &
        d2polynomial_ddelta2, decay_16, tau_factor2_2, d2polynomial_ddelta2_2, tau_pow7_3, tau_factor2_3, &
        d2polynomial_ddelta2_3, tau_factor2_4, d2polynomial_ddelta2_4, d2alpha_r_ddelta2, d2Z_ddelta2, &
        rho_c_powm2, C, tau_pow5_4, tau_factor2_5, d2polynomial_ddelta2_5, tau_pow10, tau_pow8, tau_pow9, &
        tau_factor2_6, d2polynomial_ddelta2_6, tau_factor2_7, d2polynomial_ddelta2_7, d2alpha_r_ddelta2_2, &
        d2Z_ddelta2_2, rho_c_powm2_2, C_2, tau_offset_18, tau_offset_pow2_18, bell_16, tau_pow0p43, &
        tau_pow1p43, tau_factor2_8, d2polynomial_ddelta2_8, decay_17, tau_offset_19, tau_offset_pow2_19, &
        bell_17, tau_pow0p587, tau_pow1p587, tau_factor2_9, d2polynomial_ddelta2_9, decay_18, tau_offset_20, &
        tau_offset_pow2_20, bell_18, tau_pow0p79, tau_pow3p79, tau_factor2_10, d2polynomial_ddelta2_10, &
        decay_19, ddecay_ddelta_6, ddecay_ddelta_7, ddecay_ddelta_8, ddecay_ddelta_9, ddecay_ddelta_10, &
        ddecay_ddelta_11, ddecay_ddelta_12, tau_pow0p2, tau_factor2_11, d2polynomial_ddelta2_11, &
        tau_pow0p4644, tau_pow5_5, tau_pow5p464, tau_factor2_12, d2polynomial_ddelta2_12, tau_pow0p7017, &
        tau_pow0p561, tau_factor2_13, d2polynomial_ddelta2_13, d2alpha_r_ddelta2_3, d2Z_ddelta2_3, &
        rho_c_powm2_3, C_3, tau_offset_21, tau_offset_pow2_21, bell_19, tau_pow3_8, tau_factor2_14, &
        d2polynomial_ddelta2_14, ddecay_ddelta_13, tau_pow6_5, tau_factor2_15, d2polynomial_ddelta2_15, &
        tau_factor2_16, d2polynomial_ddelta2_16, d2alpha_r_ddelta2_4, d2Z_ddelta2_4, rho_c_powm2_4, C_4, &
        tau_pow5p5, tau_pow3p5_2, tau_factor2_17, d2polynomial_ddelta2_17, tau_pow10_2, tau_pow11, tau_pow22, &
        tau_factor2_18, d2polynomial_ddelta2_18, inverse_tau_3, tau_powm0p5_3, tau_factor2_19, &
        d2polynomial_ddelta2_19, d2alpha_r_ddelta2_5, d2Z_ddelta2_5, rho_c_powm2_5, C_5, tau_offset_22, &
        tau_offset_pow2_22, bell_20, tau_pow0p187, tau_pow4p187, tau_factor2_20, d2polynomial_ddelta2_20, &
        decay_20, ddecay_ddelta_14, ddecay_ddelta_15, ddecay_ddelta_16, tau_pow0p1444, tau_pow1p144, &
        tau_pow0p803, tau_factor2_21, d2polynomial_ddelta2_21, d2alpha_r_ddelta2_6, d2Z_ddelta2_6, &
        rho_c_powm2_6, C_6, d2decay_ddelta2, tau_offset_23, tau_offset_pow2_23, bell_21, tau_factor2_22, &
        d2polynomial_ddelta2_22, tau_factor2_23, d2polynomial_ddelta2_23, tau_pow10_3, tau_factor2_24, &
        d2polynomial_ddelta2_24, tau_pow4p5, tau_pow1p5_4, tau_factor2_25, d2polynomial_ddelta2_25, &
        d2alpha_r_ddelta2_7, d2Z_ddelta2_7, rho_c_powm2_7, C_7, tau_offset_24, tau_offset_pow2_24, bell_22, &
        tau_offset_25, tau_offset_pow2_25, bell_23, tau_factor2_26, d2polynomial_ddelta2_26, tau_pow6_6, &
        tau_pow7_4, tau_factor2_27, d2polynomial_ddelta2_27, tau_factor2_28, d2polynomial_ddelta2_28, &
        d2alpha_r_ddelta2_8, d2Z_ddelta2_8, rho_c_powm2_8, C_8, tau_factor2_29, d2polynomial_ddelta2_29, &
        tau_pow0p375, tau_pow1p375, tau_factor2_30, d2polynomial_ddelta2_30, d2alpha_r_ddelta2_9, &
        d2Z_ddelta2_9, rho_c_powm2_9, C_9, C_root, C_root_pow2, C_root_pow3, V_ideal_powm2, c0, q, q_pow2, &
        discriminant, radius, depressed_root, u, Z_rough, factors_2, dcubic_dZ, cubic, Z_largest, Z_2, ln_Z, &
        V, inverse_V, V_powm2, dC_hat_dC_root, dF_dC_root, Z, in_range
    real(dp), dimension(size(gases)) :: B_with_water, is_water, B_10, has_cross, B_hat_row, C_10, cbrt_C, &
        dB_hat_dy, ln_phi, phi_2, phi

    n = size(gases)
    if (n < 1 .or. .not. all(known(gases, 104356_int64)) .or. any(shape(y) /= n) .or. any(shape(kij) /= n)) &
        then
      if (present(phi_out)) phi_out = nan
      if (present(Z_out)) Z_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    inverse_T = 1.0_dp/T
    T_powm2 = inverse_T*inverse_T
    T_powm4 = T_powm2*T_powm2
    T_powm5 = T_powm4*inverse_T
    T_powm10 = T_powm5*T_powm5
    T_powm11 = T_powm10*inverse_T
    sqrt_T = sqrt(T)
    T_powm10p5 = T_powm11*sqrt_T
    T_powm3 = T_powm2*inverse_T
    T_powm6 = T_powm3*T_powm3
    T_powm0p5 = inverse_T*sqrt_T
    B_cross = 1.521e-05_dp - 3.9482e+19_dp*T_powm10p5 - 13017000000.0_dp*T_powm6 - 0.053454_dp*inverse_T - &
        2234.6_dp*T_powm3 + 0.0014972_dp*T_powm0p5
    ln_T = log(T)
    T_pow0p43 = exp(0.43_dp*ln_T)
    T_powm0p57 = T_pow0p43*inverse_T
    T_pow0p34 = exp(0.34_dp*ln_T)
    T_powm3p66 = T_pow0p34*T_powm4
    T_pow0p53 = exp(0.53_dp*ln_T)
    T_powm1p47 = T_pow0p53*T_powm2
    T_pow0p67 = exp(0.67_dp*ln_T)
    T_powm0p33 = T_pow0p67*inverse_T
    B_cross_2 = 0.0007161612046066901_dp*T_powm0p33 - 0.0025335710830947807_dp*T_powm0p57 - &
        3234.543804981681_dp*T_powm3p66 - 0.16925435443616516_dp*T_powm1p47
    T_powm1p5 = T_powm2*sqrt_T
    T_pow0p79 = exp(0.79_dp*ln_T)
    T_powm3p21 = T_pow0p79*T_powm4
    T_pow0p74 = exp(0.74_dp*ln_T)
    T_powm2p26 = T_pow0p74*T_powm3
    T_powm0p21 = T_pow0p79*inverse_T
    B_cross_3 = 9.451144469356114_dp*T_powm2p26 - 0.25041_dp*T_powm1p5 - 491.2814555262194_dp*T_powm3p21 + &
        8.692246632816668e-05_dp*T_powm0p21
    T_pow0p4 = exp(0.4_dp*ln_T)
    T_powm0p6 = T_pow0p4*inverse_T
    T_pow0p8 = exp(0.8_dp*ln_T)
    T_powm0p2 = T_pow0p8*inverse_T
    B_cross_4 = 0.00027434823604947635_dp*T_powm0p2 - 297.63_dp*T_powm3 - 2.3586_dp*T_powm2 - &
        0.003209725693372247_dp*T_powm0p6
    Tc = 304.1282_dp
    tau = Tc*inverse_T
    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    do i = 1, n
      B_with_water(i) = merge(B_cross, merge(0.0_dp, merge(0.0_dp, merge(B_cross_2, merge(0.0_dp, &
          merge(B_cross_3, merge(B_cross_4, merge(0.0_dp, merge(0.0_dp, nan, gases(i) == GASSOL_CO), gases(i) &
          == GASSOL_AR), gases(i) == GASSOL_CH4), gases(i) == GASSOL_H2), gases(i) == GASSOL_O2), gases(i) == &
          GASSOL_N2), gases(i) == GASSOL_D2O), gases(i) == GASSOL_H2O), gases(i) == GASSOL_CO2)
      is_water(i) = IS_WATER_OF(gases(i))
    end do
    if (275.0_dp*tau_offset_pow2 < 70.0_dp) then
      theta = 1.0_dp - tau + 0.7_dp
      theta_pow2 = theta*theta
      Delta = 0.3_dp + theta_pow2
      sqrt_Delta = sqrt(Delta)
      Delta_pow0p25 = sqrt(sqrt_Delta)
      Delta_pow0p125 = sqrt(Delta_pow0p25)
      Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
      Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
      decay = 4.5399929762484854e-05_dp
      dcritical_term_ddelta = Delta_pow0p875*decay
      psi_tau = exp(-275.0_dp*tau_offset_pow2)
      Delta_2 = 1.0_dp + theta_pow2
      sqrt_Delta_2 = sqrt(Delta_2)
      Delta_pow0p25_2 = sqrt(sqrt_Delta_2)
      Delta_pow0p125_2 = sqrt(Delta_pow0p25_2)
      Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
      Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
      decay_2 = 3.726653172078671e-06_dp
      dcritical_term_ddelta_2 = Delta_pow0p875_2*decay_2
      ln_Delta = log(Delta)
      Delta_pow0p925 = exp(0.925_dp*ln_Delta)
      dcritical_term_ddelta_3 = Delta_pow0p925*decay
      ddecay_ddelta = 0.000907998595249697_dp
      d2psi_delta_ddelta2 = 2.0_dp*ddecay_ddelta
      inverse_Delta = 1.0_dp/Delta
      Delta_powm0p125 = Delta_pow0p875*inverse_Delta
      dtheta_ddelta = -2.3333333333333335_dp
      factors = 2.0_dp*dtheta_ddelta*theta
      dDelta_ddelta = factors - 2.1_dp
      dDelta_b_ddelta = 0.875_dp*Delta_powm0p125*dDelta_ddelta
      d2critical_term_ddelta2 = Delta_pow0p875*d2psi_delta_ddelta2 + 2.0_dp*dDelta_b_ddelta*decay
      ddecay_ddelta_2 = 9.316632930196678e-05_dp
      d2psi_delta_ddelta2_2 = 2.0_dp*ddecay_ddelta_2
      inverse_Delta_2 = 1.0_dp/Delta_2
      Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
      dDelta_ddelta_2 = factors - 6.0_dp
      dDelta_b_ddelta_2 = 0.875_dp*Delta_powm0p125_2*dDelta_ddelta_2
      d2critical_term_ddelta2_2 = Delta_pow0p875_2*d2psi_delta_ddelta2_2 + 2.0_dp*dDelta_b_ddelta_2*decay_2
      Delta_powm0p075 = Delta_pow0p925*inverse_Delta
      dDelta_b_ddelta_3 = 0.925_dp*Delta_powm0p075*dDelta_ddelta
      d2critical_term_ddelta2_3 = Delta_pow0p925*d2psi_delta_ddelta2 + 2.0_dp*dDelta_b_ddelta_3*decay
      dcritical_terms_ddelta = 0.0550686686128_dp*dcritical_term_ddelta_2*psi_tau - &
          0.666422765408_dp*dcritical_term_ddelta*psi_tau + 0.726086323499_dp*dcritical_term_ddelta_3*psi_tau
      d2critical_terms_ddelta2 = 0.0550686686128_dp*d2critical_term_ddelta2_2*psi_tau - &
          0.666422765408_dp*d2critical_term_ddelta2*psi_tau + &
          0.726086323499_dp*d2critical_term_ddelta2_3*psi_tau
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
    end if
    tau_pow2 = tau*tau
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1_2 = 2.16589615432_dp*tau_pow1p5
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_3 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
    rho_c = 10624.9063_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    Tc_2 = 647.096_dp
    tau_2 = Tc_2*inverse_T
    tau_offset_2 = tau_2 - 1.0_dp
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    if (700.0_dp*tau_offset_pow2_2 < 70.0_dp) then
      theta_2 = 1.0_dp - tau_2 + 0.32_dp
      theta_pow2_2 = theta_2*theta_2
      Delta_3 = 0.2_dp + theta_pow2_2
      ln_Delta_2 = log(Delta_3)
      Delta_pow0p85 = exp(0.85_dp*ln_Delta_2)
      decay_3 = 6.914400106940203e-13_dp
      dcritical_term_ddelta_4 = Delta_pow0p85*decay_3
      psi_tau_2 = exp(-700.0_dp*tau_offset_pow2_2)
      Delta_pow0p95 = exp(0.95_dp*ln_Delta_2)
      decay_4 = 1.2664165549094176e-14_dp
      dcritical_term_ddelta_5 = Delta_pow0p95*decay_4
      psi_tau_3 = exp(-800.0_dp*tau_offset_pow2_2)
      ddecay_ddelta_3 = 3.872064059886514e-11_dp
      d2psi_delta_ddelta2_3 = 2.0_dp*ddecay_ddelta_3
      inverse_Delta_3 = 1.0_dp/Delta_3
      Delta_powm0p15 = Delta_pow0p85*inverse_Delta_3
      dtheta_ddelta_2 = -1.0666666666666667_dp
      dDelta_ddelta_3 = 2.0_dp*dtheta_ddelta_2*theta_2 - 1.4_dp
      dDelta_b_ddelta_4 = 0.85_dp*Delta_powm0p15*dDelta_ddelta_3
      d2critical_term_ddelta2_4 = Delta_pow0p85*d2psi_delta_ddelta2_3 + 2.0_dp*dDelta_b_ddelta_4*decay_3
      ddecay_ddelta_4 = 8.105065951420272e-13_dp
      d2psi_delta_ddelta2_4 = 2.0_dp*ddecay_ddelta_4
      Delta_powm0p05 = Delta_pow0p95*inverse_Delta_3
      dDelta_b_ddelta_5 = 0.95_dp*Delta_powm0p05*dDelta_ddelta_3
      d2critical_term_ddelta2_5 = Delta_pow0p95*d2psi_delta_ddelta2_4 + 2.0_dp*dDelta_b_ddelta_5*decay_4
      dcritical_terms_ddelta_2 = 0.31806110878444_dp*dcritical_term_ddelta_5*psi_tau_3 - &
          0.14874640856724_dp*dcritical_term_ddelta_4*psi_tau_2
      d2critical_terms_ddelta2_2 = 0.31806110878444_dp*d2critical_term_ddelta2_5*psi_tau_3 - &
          0.14874640856724_dp*d2critical_term_ddelta2_4*psi_tau_2
    else
      dcritical_terms_ddelta_2 = 0.0_dp
      d2critical_terms_ddelta2_2 = 0.0_dp
    end if
    inverse_tau = 1.0_dp/tau_2
    sqrt_tau_2 = sqrt(tau_2)
    tau_powm0p5 = inverse_tau*sqrt_tau_2
    tau_pow0p25_2 = sqrt(sqrt_tau_2)
    tau_pow0p125 = sqrt(tau_pow0p25_2)
    tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
    tau_pow0p875 = tau_pow0p125*tau_pow0p75_2
    tau_factor1_4 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau_2 + &
        7.8957634722828_dp*tau_pow0p875
    tau_pow2_2 = tau_2*tau_2
    tau_pow3_2 = tau_2*tau_pow2_2
    tau_pow6_2 = tau_pow3_2*tau_pow3_2
    tau_pow12 = tau_pow6_2*tau_pow6_2
    tau_pow4 = tau_pow2_2*tau_pow2_2
    tau_factor1_5 = 0.20433810950965_dp*tau_pow6_2 - 6.6212605039687e-05_dp*tau_pow12 - &
        0.66856572307965_dp*tau_pow4
    tau_pow7 = tau_2*tau_pow6_2
    tau_factor1_6 = -0.10793600908932_dp*tau_pow7
    dalpha_r_ddelta_2 = dcritical_terms_ddelta_2 + tau_factor1_4 + tau_factor1_5 + tau_factor1_6
    rho_c_2 = 17873.727995609_dp
    inverse_rho_c_2 = 1.0_dp/rho_c_2
    B_2 = dalpha_r_ddelta_2*inverse_rho_c_2
    decay_5 = 0.12310449641126434_dp
    Tc_3 = 643.847_dp
    tau_3 = Tc_3*inverse_T
    tau_offset_3 = tau_3 - 1.5414_dp
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell = exp(-0.42_dp*tau_offset_pow2_3)
    ln_tau = log(tau_3)
    tau_pow0p4553 = exp(0.4553_dp*ln_tau)
    tau_pow2_3 = tau_3*tau_3
    tau_pow3_3 = tau_3*tau_pow2_3
    tau_pow3p455 = tau_pow0p4553*tau_pow3_3
    tau_factor1_7 = -0.04561106_dp*bell*tau_pow3p455
    decay_6 = 0.5972658518412562_dp
    tau_offset_4 = tau_3 - 1.7385_dp
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_2 = exp(-1.2888_dp*tau_offset_pow2_4)
    tau_pow0p5745 = exp(0.5745_dp*ln_tau)
    tau_pow1p575 = tau_3*tau_pow0p5745
    tau_factor1_8 = 8.6000607_dp*bell_2*tau_pow1p575
    decay_7 = 0.5445643682014434_dp
    tau_offset_5 = tau_3 - 2.7242_dp
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5
    bell_3 = exp(-0.3673_dp*tau_offset_pow2_5)
    tau_pow0p8106 = exp(0.8106_dp*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3_3
    tau_factor1_9 = 16.44769_dp*bell_3*tau_pow3p811
    decay_8 = 0.2953432091040552_dp
    tau_offset_6 = tau_3 - 3.5321_dp
    tau_offset_pow2_6 = tau_offset_6*tau_offset_6
    bell_4 = exp(-0.9504_dp*tau_offset_pow2_6)
    tau_pow0p895 = exp(0.895_dp*ln_tau)
    tau_pow4_2 = tau_pow2_3*tau_pow2_3
    tau_pow4p895 = tau_pow0p895*tau_pow4_2
    tau_factor1_10 = 2.7039336_dp*bell_4*tau_pow4p895
    decay_9 = 0.32013822594641167_dp
    tau_offset_7 = tau_3 - 2.5617_dp
    tau_offset_pow2_7 = tau_offset_7*tau_offset_7
    bell_5 = exp(-0.9465_dp*tau_offset_pow2_7)
    tau_pow0p62 = exp(0.62_dp*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2_3
    tau_factor1_11 = 5.19652_dp*bell_5*tau_pow2p62
    decay_10 = 4.722467324374456e-08_dp
    tau_offset_8 = tau_3 - 1.0491_dp
    tau_offset_pow2_8 = tau_offset_8*tau_offset_8
    bell_6 = exp(-1177.0_dp*tau_offset_pow2_8)
    tau_pow0p9 = exp(0.9_dp*ln_tau)
    tau_pow1p9 = tau_3*tau_pow0p9
    tau_factor1_12 = 0.4210974_dp*bell_6*tau_pow1p9
    decay_11 = 5.0067593517113596e-08_dp
    tau_offset_9 = tau_3 - 1.0486_dp
    tau_offset_pow2_9 = tau_offset_9*tau_offset_9
    bell_7 = exp(-1167.0_dp*tau_offset_pow2_9)
    tau_pow0p32 = exp(0.32_dp*ln_tau)
    tau_pow4p32 = tau_pow0p32*tau_pow4_2
    tau_factor1_13 = -0.3919211_dp*bell_7*tau_pow4p32
    tau_pow0p9369 = exp(0.9369_dp*ln_tau)
    tau_pow0p6555 = exp(0.6555_dp*ln_tau)
    tau_factor1_14 = 2.9695687_dp*tau_pow0p6555 - 3.7900454_dp*tau_pow0p9369
    tau_pow0p9515 = exp(0.9515_dp*ln_tau)
    tau_pow3p951 = tau_pow0p9515*tau_pow3_3
    tau_factor1_15 = -0.12520357_dp*tau_pow3p951
    tau_pow0p366 = exp(0.366_dp*ln_tau)
    tau_pow2p366 = tau_pow0p366*tau_pow2_3
    tau_pow0p6 = exp(0.6_dp*ln_tau)
    tau_pow4p6 = tau_pow0p6*tau_pow4_2
    tau_factor1_16 = -0.69183515_dp*tau_pow2p366 - 5.553915_dp*tau_pow4p6
    dalpha_r_ddelta_3 = decay_5*tau_factor1_7 + decay_6*tau_factor1_8 + decay_7*tau_factor1_9 + &
        decay_8*tau_factor1_10 + decay_9*tau_factor1_11 + decay_10*tau_factor1_12 + decay_11*tau_factor1_13 + &
        tau_factor1_14 + tau_factor1_15 + tau_factor1_16
    rho_c_3 = 17775.55_dp
    inverse_rho_c_3 = 1.0_dp/rho_c_3
    B_3 = dalpha_r_ddelta_3*inverse_rho_c_3
    decay_12 = 2.061153622438558e-09_dp
    Tc_4 = 126.192_dp
    tau_4 = Tc_4*inverse_T
    tau_offset_10 = tau_4 - 1.16_dp
    tau_offset_pow2_10 = tau_offset_10*tau_offset_10
    bell_8 = exp(-325.0_dp*tau_offset_pow2_10)
    tau_factor1_17 = 19.6688194015_dp*bell_8 - 20.911560073_dp*bell_8*tau_4
    sqrt_tau_3 = sqrt(tau_4)
    tau_pow0p25_3 = sqrt(sqrt_tau_3)
    tau_pow0p125_2 = sqrt(tau_pow0p25_3)
    tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
    tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
    tau_factor1_18 = 0.924803575275_dp*tau_pow0p25_3 - 0.492448489428_dp*tau_pow0p875_2
    tau_pow2_4 = tau_4*tau_4
    tau_factor1_19 = 0.564857472498_dp*sqrt_tau_3 - 0.481395031883_dp*tau_pow2_4 - &
        1.61720005987_dp*tau_pow0p75_3
    tau_pow4_3 = tau_pow2_4*tau_pow2_4
    tau_factor1_20 = -0.0435762336045_dp*tau_pow4_3
    dalpha_r_ddelta_4 = decay_12*tau_factor1_17 + tau_factor1_18 + tau_factor1_19 + tau_factor1_20
    rho_c_4 = 11183.9_dp
    inverse_rho_c_4 = 1.0_dp/rho_c_4
    B_4 = dalpha_r_ddelta_4*inverse_rho_c_4
    Tc_5 = 154.581_dp
    tau_5 = Tc_5*inverse_T
    sqrt_tau_4 = sqrt(tau_5)
    tau_pow1p5_2 = sqrt_tau_4*tau_5
    tau_pow2_5 = tau_5*tau_5
    tau_pow2p5 = sqrt_tau_4*tau_pow2_5
    tau_factor1_21 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5_2 + 0.4183473197_dp*tau_pow2p5
    tau_pow4_4 = tau_pow2_5*tau_pow2_5
    tau_pow5 = tau_5*tau_pow4_4
    tau_pow3_4 = tau_5*tau_pow2_5
    tau_pow6_3 = tau_pow3_4*tau_pow3_4
    tau_factor1_22 = 0.08735941958_dp*tau_pow6_3 - 0.2127082589_dp*tau_pow5
    dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
    rho_c_5 = 13630.0_dp
    inverse_rho_c_5 = 1.0_dp/rho_c_5
    B_5 = dalpha_r_ddelta_5*inverse_rho_c_5
    decay_13 = 0.9881702245699461_dp
    Tc_6 = 33.145_dp
    tau_6 = Tc_6*inverse_T
    tau_offset_11 = tau_6 - 1.3444_dp
    tau_offset_pow2_11 = tau_offset_11*tau_offset_11
    bell_9 = exp(-0.2245_dp*tau_offset_pow2_11)
    ln_tau_2 = log(tau_6)
    tau_pow0p646 = exp(0.646_dp*ln_tau_2)
    tau_pow2_6 = tau_6*tau_6
    tau_pow4_5 = tau_pow2_6*tau_pow2_6
    tau_pow5_2 = tau_6*tau_pow4_5
    tau_pow5p646 = tau_pow0p646*tau_pow5_2
    tau_factor1_23 = 0.0226312_dp*bell_9*tau_pow5p646
    decay_14 = 0.32467084320803385_dp
    tau_offset_12 = tau_6 - 0.7204_dp
    tau_offset_pow2_12 = tau_offset_12*tau_offset_12
    bell_10 = exp(-0.2785_dp*tau_offset_pow2_12)
    tau_pow0p249 = exp(0.249_dp*ln_tau_2)
    tau_pow3_5 = tau_6*tau_pow2_6
    tau_pow6_4 = tau_pow3_5*tau_pow3_5
    tau_pow7_2 = tau_6*tau_pow6_4
    tau_pow7p249 = tau_pow0p249*tau_pow7_2
    tau_factor1_24 = -0.0231752_dp*bell_10*tau_pow7p249
    decay_15 = 0.011808612887993696_dp
    tau_offset_13 = tau_6 - 1.5445_dp
    tau_offset_pow2_13 = tau_offset_13*tau_offset_13
    bell_11 = exp(-0.3967_dp*tau_offset_pow2_13)
    tau_pow0p986 = exp(0.986_dp*ln_tau_2)
    tau_pow2p986 = tau_pow0p986*tau_pow2_6
    tau_factor1_25 = 0.0557346_dp*bell_11*tau_pow2p986
    tau_pow0p6844 = exp(0.6844_dp*ln_tau_2)
    tau_pow0p989 = exp(0.989_dp*ln_tau_2)
    tau_pow0p489 = exp(0.489_dp*ln_tau_2)
    tau_factor1_26 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
    tau_pow0p754 = exp(0.754_dp*ln_tau_2)
    tau_pow1p754 = tau_6*tau_pow0p754
    tau_factor1_27 = -0.777414_dp*tau_pow1p754
    dalpha_r_ddelta_6 = decay_13*tau_factor1_23 + decay_14*tau_factor1_24 + decay_15*tau_factor1_25 + &
        tau_factor1_26 + tau_factor1_27
    rho_c_6 = 15508.0_dp
    inverse_rho_c_6 = 1.0_dp/rho_c_6
    B_6 = dalpha_r_ddelta_6*inverse_rho_c_6
    ddecay_ddelta_5 = 3.398683404233271e-16_dp
    Tc_7 = 190.564_dp
    tau_7 = Tc_7*inverse_T
    tau_offset_14 = tau_7 - 1.11_dp
    tau_offset_pow2_14 = tau_offset_14*tau_offset_14
    bell_12 = exp(-250.0_dp*tau_offset_pow2_14)
    tau_pow2_7 = tau_7*tau_7
    tau_factor0 = 12.71069467_dp*bell_12*tau_7 - 6.287171518_dp*bell_12 - 6.423953466_dp*bell_12*tau_pow2_7
    inverse_tau_2 = 1.0_dp/tau_7
    sqrt_tau_5 = sqrt(tau_7)
    tau_powm0p5_2 = inverse_tau_2*sqrt_tau_5
    tau_factor1_28 = 0.04367901028_dp*tau_powm0p5_2 - 1.765577859_dp*tau_7 + 0.6709236199_dp*sqrt_tau_5
    tau_factor1_29 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2_7 + 0.1511883679_dp*tau_7
    tau_pow4_6 = tau_pow2_7*tau_pow2_7
    tau_pow5_3 = tau_7*tau_pow4_6
    tau_factor1_30 = -0.01932040831_dp*tau_pow5_3
    dalpha_r_ddelta_7 = ddecay_ddelta_5*tau_factor0 + tau_factor1_28 + tau_factor1_29 + tau_factor1_30
    rho_c_7 = 10139.128_dp
    inverse_rho_c_7 = 1.0_dp/rho_c_7
    B_7 = dalpha_r_ddelta_7*inverse_rho_c_7
    Tc_8 = 150.687_dp
    tau_8 = Tc_8*inverse_T
    tau_offset_15 = tau_8 - 1.14_dp
    tau_offset_pow2_15 = tau_offset_15*tau_offset_15
    bell_13 = exp(-375.0_dp*tau_offset_pow2_15)
    tau_factor1_31 = -0.69251908270028_dp*bell_13*tau_8
    sqrt_tau_6 = sqrt(tau_8)
    tau_pow0p25_4 = sqrt(sqrt_tau_6)
    tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
    tau_pow2_8 = tau_8*tau_8
    tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
    tau_pow4_7 = tau_pow2_8*tau_pow2_8
    tau_factor1_32 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau_8 - &
        0.1202480460094_dp*tau_pow4_7 + 0.70514805167298_dp*tau_pow0p25_4
    tau_pow3_6 = tau_8*tau_pow2_8
    tau_pow3p5 = sqrt_tau_6*tau_pow3_6
    tau_factor1_33 = 0.33230017695794_dp*tau_pow3p5 - 0.32181391750702_dp*tau_pow3_6
    dalpha_r_ddelta_8 = decay_12*tau_factor1_31 + tau_factor1_32 + tau_factor1_33
    rho_c_8 = 13407.429658556_dp
    inverse_rho_c_8 = 1.0_dp/rho_c_8
    B_8 = dalpha_r_ddelta_8*inverse_rho_c_8
    Tc_9 = 132.86_dp
    tau_9 = Tc_9*inverse_T
    sqrt_tau_7 = sqrt(tau_9)
    tau_pow0p25_5 = sqrt(sqrt_tau_7)
    tau_pow0p125_3 = sqrt(tau_pow0p25_5)
    tau_pow1p125 = tau_9*tau_pow0p125_3
    tau_pow1p5_3 = sqrt_tau_7*tau_9
    tau_factor1_34 = 0.90554_dp*tau_pow0p25_5 - 2.4515_dp*tau_pow1p125 + 0.53149_dp*tau_pow1p5_3
    tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
    tau_pow2_9 = tau_9*tau_9
    tau_pow3_7 = tau_9*tau_pow2_9
    tau_pow3p625 = tau_pow0p625*tau_pow3_7
    tau_factor1_35 = -0.12778_dp*tau_pow3p625
    dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
    rho_c_9 = 10850.0_dp
    inverse_rho_c_9 = 1.0_dp/rho_c_9
    B_9 = dalpha_r_ddelta_9*inverse_rho_c_9
    do i = 1, n
      B_10(i) = merge(B, merge(B_2, merge(B_3, merge(B_4, merge(B_5, merge(B_6, merge(B_7, merge(B_8, &
          merge(B_9, nan, gases(i) == GASSOL_CO), gases(i) == GASSOL_AR), gases(i) == GASSOL_CH4), gases(i) &
          == GASSOL_H2), gases(i) == GASSOL_O2), gases(i) == GASSOL_N2), gases(i) == GASSOL_D2O), gases(i) == &
          GASSOL_H2O), gases(i) == GASSOL_CO2)
      has_cross(i) = HAS_CROSS_OF(gases(i))
    end do
    do i = 1, n
      B_hat_row(i) = 0.0_dp
      do j = 1, n
        B_hat_row(i) = B_hat_row(i) + ((1.0_dp - kij(j, i))*(B_with_water(i)*is_water(j) + &
            is_water(i)*B_with_water(j) + 0.5_dp*(B_10(i) + B_10(j))*(1.0_dp - has_cross(i)*is_water(j) - &
            is_water(i)*has_cross(j)))*y(j))
      end do
    end do
    B_hat = 0.0_dp
    do i = 1, n
      B_hat = B_hat + (B_hat_row(i)*y(i))
    end do
    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    inverse_N = 1.0_dp/N_2
    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = N_2*RT/P
    inverse_V_ideal = 1.0_dp/V_ideal
    c1 = -B_hat*inverse_N*inverse_V_ideal
    p_2 = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp
    p_pow2 = p_2*p_2
    p_pow3 = p_2*p_pow2
    tau_offset_16 = tau - 1.19_dp
    tau_offset_pow2_16 = tau_offset_16*tau_offset_16
    bell_14 = exp(-300.0_dp*tau_offset_pow2_16)
    tau_offset_17 = tau - 1.16_dp
    tau_offset_pow2_17 = tau_offset_17*tau_offset_17
    bell_15 = exp(-325.0_dp*tau_offset_pow2_17)
    tau_factor2 = 26641.5691493_dp*bell_14 - 213.654886883_dp*bell_15*tau - 24027.2122046_dp*bell_14*tau
    d2polynomial_ddelta2 = 2.0_dp*tau_factor2
    decay_16 = 1.3887943864964021e-11_dp
    tau_factor2_2 = 1.58417351097_dp*tau_pow1p5
    d2polynomial_ddelta2_2 = 2.0_dp*tau_factor2_2
    tau_pow7_3 = tau*tau_pow6
    tau_factor2_3 = -0.0218101212895_dp*tau_pow7_3
    d2polynomial_ddelta2_3 = 2.0_dp*tau_factor2_3
    tau_factor2_4 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    d2polynomial_ddelta2_4 = 2.0_dp*tau_factor2_4
    d2alpha_r_ddelta2 = d2polynomial_ddelta2*decay_16 - 2.0_dp*tau_factor1_2 + d2critical_terms_ddelta2 + &
        d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3 + d2polynomial_ddelta2_4
    d2Z_ddelta2 = 2.0_dp*d2alpha_r_ddelta2
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = 0.5_dp*d2Z_ddelta2*rho_c_powm2
    tau_pow5_4 = tau_2*tau_pow4
    tau_factor2_5 = -0.25709043003438_dp*tau_pow5_4 - 0.19232721156002_dp*tau_2
    d2polynomial_ddelta2_5 = 2.0_dp*tau_factor2_5
    tau_pow10 = tau_pow5_4*tau_pow5_4
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_2*tau_pow8
    tau_factor2_6 = 0.017611491008752_dp*tau_2 - 0.40247669763528_dp*tau_pow10 + 0.22132295167546_dp*tau_pow9
    d2polynomial_ddelta2_6 = 2.0_dp*tau_factor2_6
    tau_factor2_7 = 0.31802509345418_dp*sqrt_tau_2 - 0.26145533859358_dp*tau_pow0p75_2
    d2polynomial_ddelta2_7 = 2.0_dp*tau_factor2_7
    d2alpha_r_ddelta2_2 = d2critical_terms_ddelta2_2 - 2.0_dp*tau_factor1_5 + d2polynomial_ddelta2_5 + &
        d2polynomial_ddelta2_6 + d2polynomial_ddelta2_7
    d2Z_ddelta2_2 = 2.0_dp*d2alpha_r_ddelta2_2
    rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
    C_2 = 0.5_dp*d2Z_ddelta2_2*rho_c_powm2_2
    tau_offset_18 = tau_3 - 2.4552_dp
    tau_offset_pow2_18 = tau_offset_18*tau_offset_18
    bell_16 = exp(-7.8318_dp*tau_offset_pow2_18)
    tau_pow0p43 = exp(0.43_dp*ln_tau)
    tau_pow1p43 = tau_3*tau_pow0p43
    tau_factor2_8 = 37.563747_dp*bell_16*tau_pow1p43
    d2polynomial_ddelta2_8 = 2.0_dp*tau_factor2_8
    decay_17 = 0.01370759506324127_dp
    tau_offset_19 = tau_3 - 0.8319_dp
    tau_offset_pow2_19 = tau_offset_19*tau_offset_19
    bell_17 = exp(-3.3281_dp*tau_offset_pow2_19)
    tau_pow0p587 = exp(0.587_dp*ln_tau)
    tau_pow1p587 = tau_3*tau_pow0p587
    tau_factor2_9 = -1.7760776_dp*bell_17*tau_pow1p587
    d2polynomial_ddelta2_9 = 2.0_dp*tau_factor2_9
    decay_18 = 0.9678723525463385_dp
    tau_offset_20 = tau_3 - 1.35_dp
    tau_offset_pow2_20 = tau_offset_20*tau_offset_20
    bell_18 = exp(-7.1753_dp*tau_offset_pow2_20)
    tau_pow0p79 = exp(0.79_dp*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3_3
    tau_factor2_10 = 2.2092464_dp*bell_18*tau_pow3p79
    d2polynomial_ddelta2_10 = 2.0_dp*tau_factor2_10
    decay_19 = 0.644866547566124_dp
    ddecay_ddelta_6 = 0.27634320576343774_dp
    ddecay_ddelta_7 = 1.0609223172736753_dp
    ddecay_ddelta_8 = 0.9712968786273213_dp
    ddecay_ddelta_9 = 0.7587270169310593_dp
    ddecay_ddelta_10 = 0.7531513254292288_dp
    ddecay_ddelta_11 = 1.6791785115330635e-06_dp
    ddecay_ddelta_12 = 1.7742823514716385e-06_dp
    tau_pow0p2 = exp(0.2_dp*ln_tau)
    tau_factor2_11 = -0.035947024_dp*tau_pow0p2
    d2polynomial_ddelta2_11 = 2.0_dp*tau_factor2_11
    tau_pow0p4644 = exp(0.4644_dp*ln_tau)
    tau_pow5_5 = tau_3*tau_pow4_2
    tau_pow5p464 = tau_pow0p4644*tau_pow5_5
    tau_factor2_12 = -9.3617287_dp*tau_pow5p464
    d2polynomial_ddelta2_12 = 2.0_dp*tau_factor2_12
    tau_pow0p7017 = exp(0.7017_dp*ln_tau)
    tau_pow0p561 = exp(0.561_dp*ln_tau)
    tau_factor2_13 = 0.9410896_dp*tau_pow0p561 - 0.92246625_dp*tau_pow0p7017
    d2polynomial_ddelta2_13 = 2.0_dp*tau_factor2_13
    d2alpha_r_ddelta2_3 = d2polynomial_ddelta2_8*decay_17 - 2.0_dp*tau_factor1_15 + &
        d2polynomial_ddelta2_9*decay_18 + d2polynomial_ddelta2_10*decay_19 + &
        2.0_dp*ddecay_ddelta_6*tau_factor1_7 + 2.0_dp*ddecay_ddelta_7*tau_factor1_8 + &
        2.0_dp*ddecay_ddelta_8*tau_factor1_9 + 2.0_dp*ddecay_ddelta_9*tau_factor1_10 + &
        2.0_dp*ddecay_ddelta_10*tau_factor1_11 + 2.0_dp*ddecay_ddelta_11*tau_factor1_12 + &
        2.0_dp*ddecay_ddelta_12*tau_factor1_13 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 + &
        d2polynomial_ddelta2_13
    d2Z_ddelta2_3 = 2.0_dp*d2alpha_r_ddelta2_3
    rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
    C_3 = 0.5_dp*d2Z_ddelta2_3*rho_c_powm2_3
    tau_offset_21 = tau_4 - 1.25_dp
    tau_offset_pow2_21 = tau_offset_21*tau_offset_21
    bell_19 = exp(-275.0_dp*tau_offset_pow2_21)
    tau_pow3_8 = tau_4*tau_pow2_4
    tau_factor2_14 = 2627.67566274_dp*bell_19*tau_pow3_8
    d2polynomial_ddelta2_14 = 2.0_dp*tau_factor2_14
    ddecay_ddelta_13 = 8.244614489754232e-08_dp
    tau_pow6_5 = tau_pow3_8*tau_pow3_8
    tau_factor2_15 = -0.0723174889316_dp*tau_pow6_5
    d2polynomial_ddelta2_15 = 2.0_dp*tau_factor2_15
    tau_factor2_16 = 0.661883336938_dp*sqrt_tau_3 - 1.92902649201_dp*tau_pow0p875_2
    d2polynomial_ddelta2_16 = 2.0_dp*tau_factor2_16
    d2alpha_r_ddelta2_4 = d2polynomial_ddelta2_14*decay_16 - 2.0_dp*tau_factor1_19 + &
        2.0_dp*ddecay_ddelta_13*tau_factor1_17 + d2polynomial_ddelta2_15 + d2polynomial_ddelta2_16
    d2Z_ddelta2_4 = 2.0_dp*d2alpha_r_ddelta2_4
    rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
    C_4 = 0.5_dp*d2Z_ddelta2_4*rho_c_powm2_4
    tau_pow5p5 = sqrt_tau_4*tau_pow5
    tau_pow3p5_2 = sqrt_tau_4*tau_pow3_4
    tau_factor2_17 = 0.127550919_dp*tau_pow3p5_2 - 0.09067701064_dp*tau_pow5p5
    d2polynomial_ddelta2_17 = 2.0_dp*tau_factor2_17
    tau_pow10_2 = tau_pow5*tau_pow5
    tau_pow11 = tau_5*tau_pow10_2
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor2_18 = -2.626173276e-05_dp*tau_pow22
    d2polynomial_ddelta2_18 = 2.0_dp*tau_factor2_18
    inverse_tau_3 = 1.0_dp/tau_5
    tau_powm0p5_3 = inverse_tau_3*sqrt_tau_4
    tau_factor2_19 = 0.03017891294_dp*tau_pow2_5 + 0.02370620711_dp*tau_powm0p5_3 + &
        0.09771730573_dp*tau_pow1p5_2
    d2polynomial_ddelta2_19 = 2.0_dp*tau_factor2_19
    d2alpha_r_ddelta2_5 = d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 + d2polynomial_ddelta2_19
    d2Z_ddelta2_5 = 2.0_dp*d2alpha_r_ddelta2_5
    rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
    C_5 = 0.5_dp*d2Z_ddelta2_5*rho_c_powm2_5
    tau_offset_22 = tau_6 - 0.7164_dp
    tau_offset_pow2_22 = tau_offset_22*tau_offset_22
    bell_20 = exp(-0.171_dp*tau_offset_pow2_22)
    tau_pow0p187 = exp(0.187_dp*ln_tau_2)
    tau_pow4p187 = tau_pow0p187*tau_pow4_5
    tau_factor2_20 = -0.0211716_dp*bell_20*tau_pow4p187
    d2polynomial_ddelta2_20 = 2.0_dp*tau_factor2_20
    decay_20 = 0.02189185432455927_dp
    ddecay_ddelta_14 = 0.15076315482218752_dp
    ddecay_ddelta_15 = 1.090257678326306_dp
    ddecay_ddelta_16 = 0.06307768958818351_dp
    tau_pow0p1444 = exp(0.1444_dp*ln_tau_2)
    tau_pow1p144 = tau_6*tau_pow0p1444
    tau_pow0p803 = exp(0.803_dp*ln_tau_2)
    tau_factor2_21 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow1p144
    d2polynomial_ddelta2_21 = 2.0_dp*tau_factor2_21
    d2alpha_r_ddelta2_6 = d2polynomial_ddelta2_20*decay_20 - 2.0_dp*tau_factor1_27 + &
        2.0_dp*ddecay_ddelta_14*tau_factor1_23 + 2.0_dp*ddecay_ddelta_15*tau_factor1_24 + &
        2.0_dp*ddecay_ddelta_16*tau_factor1_25 + d2polynomial_ddelta2_21
    d2Z_ddelta2_6 = 2.0_dp*d2alpha_r_ddelta2_6
    rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
    C_6 = 0.5_dp*d2Z_ddelta2_6*rho_c_powm2_6
    d2decay_ddelta2 = 2.6849598893442843e-14_dp
    tau_offset_23 = tau_7 - 1.07_dp
    tau_offset_pow2_23 = tau_offset_23*tau_offset_23
    bell_21 = exp(-200.0_dp*tau_offset_pow2_23)
    tau_factor2_22 = 9.324799946e-05_dp*bell_21*tau_pow2_7
    d2polynomial_ddelta2_22 = 2.0_dp*tau_factor2_22
    tau_factor2_23 = -0.1105739959_dp*tau_pow5_3
    d2polynomial_ddelta2_23 = 2.0_dp*tau_factor2_23
    tau_pow10_3 = tau_pow5_3*tau_pow5_3
    tau_factor2_24 = -0.01159094939_dp*tau_pow10_3
    d2polynomial_ddelta2_24 = 2.0_dp*tau_factor2_24
    tau_pow4p5 = sqrt_tau_5*tau_pow4_6
    tau_pow1p5_4 = sqrt_tau_5*tau_7
    tau_factor2_25 = 0.512046722_dp*tau_pow1p5_4 - 0.0004000010791_dp*tau_pow4p5 - 1.206513052_dp*tau_7 + &
        0.8582330241_dp*sqrt_tau_5
    d2polynomial_ddelta2_25 = 2.0_dp*tau_factor2_25
    d2alpha_r_ddelta2_7 = 0.13788004892_dp - 2.0_dp*tau_factor1_29 + d2decay_ddelta2*tau_factor0 + &
        d2polynomial_ddelta2_22*decay_12 + d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 + &
        d2polynomial_ddelta2_25
    d2Z_ddelta2_7 = 2.0_dp*d2alpha_r_ddelta2_7
    rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
    C_7 = 0.5_dp*d2Z_ddelta2_7*rho_c_powm2_7
    tau_offset_24 = tau_8 - 1.17_dp
    tau_offset_pow2_24 = tau_offset_24*tau_offset_24
    bell_22 = exp(-300.0_dp*tau_offset_pow2_24)
    tau_offset_25 = tau_8 - 1.11_dp
    tau_offset_pow2_25 = tau_offset_25*tau_offset_25
    bell_23 = exp(-250.0_dp*tau_offset_pow2_25)
    tau_factor2_26 = 1.5315490030516_dp*bell_22 + 0.0058552454482774_dp*bell_23*tau_pow3_6
    d2polynomial_ddelta2_26 = 2.0_dp*tau_factor2_26
    tau_pow6_6 = tau_pow3_6*tau_pow3_6
    tau_pow7_4 = tau_8*tau_pow6_6
    tau_factor2_27 = -0.024455169960535_dp*tau_pow7_4 - 0.011397840001996_dp*tau_8
    d2polynomial_ddelta2_27 = 2.0_dp*tau_factor2_27
    tau_factor2_28 = 0.40035933626752_dp*tau_pow0p25_4 - 0.12164978798599_dp - &
        0.27136062699129_dp*tau_pow0p75_4 + 0.24211924579645_dp*tau_pow2p75
    d2polynomial_ddelta2_28 = 2.0_dp*tau_factor2_28
    d2alpha_r_ddelta2_8 = d2polynomial_ddelta2_26*decay_12 - 2.0_dp*tau_factor1_33 + &
        2.0_dp*ddecay_ddelta_13*tau_factor1_31 + d2polynomial_ddelta2_27 + d2polynomial_ddelta2_28
    d2Z_ddelta2_8 = 2.0_dp*d2alpha_r_ddelta2_8
    rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
    C_8 = 0.5_dp*d2Z_ddelta2_8*rho_c_powm2_8
    tau_factor2_29 = 0.19405_dp*tau_pow0p625
    d2polynomial_ddelta2_29 = 2.0_dp*tau_factor2_29
    tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
    tau_pow1p375 = tau_9*tau_pow0p375
    tau_factor2_30 = 0.024173_dp*tau_pow1p375
    d2polynomial_ddelta2_30 = 2.0_dp*tau_factor2_30
    d2alpha_r_ddelta2_9 = d2polynomial_ddelta2_29 + d2polynomial_ddelta2_30
    d2Z_ddelta2_9 = 2.0_dp*d2alpha_r_ddelta2_9
    rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
    C_9 = 0.5_dp*d2Z_ddelta2_9*rho_c_powm2_9
    do i = 1, n
      C_10(i) = merge(C, merge(C_2, merge(C_3, merge(C_4, merge(C_5, merge(C_6, merge(C_7, merge(C_8, &
          merge(C_9, nan, gases(i) == GASSOL_CO), gases(i) == GASSOL_AR), gases(i) == GASSOL_CH4), gases(i) &
          == GASSOL_H2), gases(i) == GASSOL_O2), gases(i) == GASSOL_N2), gases(i) == GASSOL_D2O), gases(i) == &
          GASSOL_H2O), gases(i) == GASSOL_CO2)
      cbrt_C(i) = cbrt(C_10(i))
    end do
    C_root = 0.0_dp
    do i = 1, n
      C_root = C_root + (cbrt_C(i)*y(i))
    end do
    C_root_pow2 = C_root*C_root
    C_root_pow3 = C_root*C_root_pow2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    c0 = -C_root_pow3*V_ideal_powm2*inverse_N
    q = 0.037037037037037035_dp - 0.5_dp*c0 - 0.16666666666666666_dp*c1
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p_2)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p_2*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p_2/u, same(u, 0.0_dp))
    end if
    Z_rough = 0.3333333333333333_dp + depressed_root
    factors_2 = (Z_rough - 1.0_dp)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough - 1.0_dp)*Z_rough + c1 + factors_2
    cubic = (c1 + factors_2)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    Z_2 = merge(Z_largest, nan, Z_largest >= 0.5_dp)
    ln_Z = log(Z_2)
    V = V_ideal*Z_2
    inverse_V = 1.0_dp/V
    V_powm2 = inverse_V*inverse_V
    dC_hat_dC_root = 3.0_dp*C_root_pow2
    dF_dC_root = 0.5_dp*V_powm2*dC_hat_dC_root
    do i = 1, n
      dB_hat_dy(i) = 2.0_dp*B_hat_row(i)
      ln_phi(i) = cbrt_C(i)*dF_dC_root - ln_Z + dB_hat_dy(i)*inverse_V
      phi_2(i) = exp(ln_phi(i))
    end do
    Z = Z_2
    in_range = 1.0_dp
    do i = 1, n
      phi(i) = phi_2(i)
    end do

    if (present(phi_out)) phi_out = phi
    if (present(Z_out)) Z_out = Z
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(phi(1)))
    if (in_range < 1.0_dp .or. any(missing(y)) .or. any(missing(kij)) .or. .not. T > 0.0_dp .or. .not. P > &
        0.0_dp .or. missing(phase)) status = GASSOL_OUT_OF_RANGE
  end subroutine virial_fugacity_coefficients

  ! The density at a temperature and pressure; NaN if the phase asked for does not exist there.
  ! Range: gases, while Z is above 0.5
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine virial_density(fluid, T, P, phase, density_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    real(dp), intent(in) :: phase
    real(dp), intent(out), optional :: density_out  ! kg/m3
    integer, intent(out) :: status
    real(dp) :: has_cross1, is_water1, Tc, inverse_T, tau, tau_offset, tau_offset_pow2, theta, theta_pow2, &
        Delta, sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, Delta_pow0p875, decay, &
        dcritical_term_ddelta, psi_tau, Delta_2, sqrt_Delta_2, Delta_pow0p25_2, Delta_pow0p125_2, &
        Delta_pow0p75_2, Delta_pow0p875_2, decay_2, dcritical_term_ddelta_2, ln_Delta, Delta_pow0p925, &
        dcritical_term_ddelta_3, ddecay_ddelta, d2psi_delta_ddelta2, inverse_Delta, Delta_powm0p125, &
        dtheta_ddelta, factors, dDelta_ddelta, dDelta_b_ddelta, d2critical_term_ddelta2, ddecay_ddelta_2, &
        d2psi_delta_ddelta2_2, inverse_Delta_2, Delta_powm0p125_2, dDelta_ddelta_2, dDelta_b_ddelta_2, &
        d2critical_term_ddelta2_2, Delta_powm0p075, dDelta_b_ddelta_3, d2critical_term_ddelta2_3, &
        dcritical_terms_ddelta, d2critical_terms_ddelta2, tau_pow2, sqrt_tau, tau_pow0p25, tau_pow0p75, &
        tau_factor1, tau_pow1p5, tau_factor1_2, tau_pow3, tau_pow6, tau_factor1_3, dalpha_r_ddelta, rho_c, &
        inverse_rho_c, B, Tc_2, tau_2, tau_offset_2, tau_offset_pow2_2, theta_2, theta_pow2_2, Delta_3, &
        ln_Delta_2, Delta_pow0p85, decay_3, dcritical_term_ddelta_4, psi_tau_2, Delta_pow0p95, decay_4, &
        dcritical_term_ddelta_5, psi_tau_3, ddecay_ddelta_3, d2psi_delta_ddelta2_3, inverse_Delta_3, &
        Delta_powm0p15, dtheta_ddelta_2, dDelta_ddelta_3, dDelta_b_ddelta_4, d2critical_term_ddelta2_4, &
        ddecay_ddelta_4, d2psi_delta_ddelta2_4, Delta_powm0p05, dDelta_b_ddelta_5, d2critical_term_ddelta2_5, &
        dcritical_terms_ddelta_2, d2critical_terms_ddelta2_2, inverse_tau, sqrt_tau_2, tau_powm0p5, &
        tau_pow0p25_2, tau_pow0p125, tau_pow0p75_2, tau_pow0p875, tau_factor1_4, tau_pow2_2, tau_pow3_2, &
        tau_pow6_2, tau_pow12, tau_pow4, tau_factor1_5, tau_pow7, tau_factor1_6, dalpha_r_ddelta_2, rho_c_2, &
        inverse_rho_c_2, B_2, decay_5, Tc_3, tau_3, tau_offset_3, tau_offset_pow2_3, bell, ln_tau, &
        tau_pow0p4553, tau_pow2_3, tau_pow3_3, tau_pow3p455, tau_factor1_7, decay_6, tau_offset_4, &
        tau_offset_pow2_4, bell_2, tau_pow0p5745, tau_pow1p575, tau_factor1_8, decay_7, tau_offset_5, &
        tau_offset_pow2_5, bell_3, tau_pow0p8106, tau_pow3p811, tau_factor1_9, decay_8, tau_offset_6, &
        tau_offset_pow2_6, bell_4, tau_pow0p895, tau_pow4_2, tau_pow4p895, tau_factor1_10, decay_9, &
        tau_offset_7, tau_offset_pow2_7, bell_5, tau_pow0p62, tau_pow2p62, tau_factor1_11, decay_10, &
        tau_offset_8, tau_offset_pow2_8, bell_6, tau_pow0p9, tau_pow1p9, tau_factor1_12, decay_11, &
        tau_offset_9, tau_offset_pow2_9, bell_7, tau_pow0p32, tau_pow4p32, tau_factor1_13, tau_pow0p9369, &
        tau_pow0p6555, tau_factor1_14, tau_pow0p9515, tau_pow3p951, tau_factor1_15, tau_pow0p366, &
        tau_pow2p366, tau_pow0p6, tau_pow4p6, tau_factor1_16, dalpha_r_ddelta_3, rho_c_3, inverse_rho_c_3, &
        B_3, decay_12, Tc_4, tau_4, tau_offset_10, tau_offset_pow2_10, bell_8, tau_factor1_17, sqrt_tau_3, &
        tau_pow0p25_3, tau_pow0p125_2, tau_pow0p75_3, tau_pow0p875_2, tau_factor1_18, tau_pow2_4, &
        tau_factor1_19, tau_pow4_3, tau_factor1_20, dalpha_r_ddelta_4, rho_c_4, inverse_rho_c_4, B_4, Tc_5, &
        tau_5, sqrt_tau_4, tau_pow1p5_2, tau_pow2_5, tau_pow2p5, tau_factor1_21, tau_pow4_4, tau_pow5, &
        tau_pow3_4, tau_pow6_3, tau_factor1_22, dalpha_r_ddelta_5, rho_c_5, inverse_rho_c_5, B_5, decay_13, &
        Tc_6, tau_6, tau_offset_11, tau_offset_pow2_11, bell_9, ln_tau_2, tau_pow0p646, tau_pow2_6, &
        tau_pow4_5, tau_pow5_2, tau_pow5p646, tau_factor1_23, decay_14, tau_offset_12, tau_offset_pow2_12, &
        bell_10, tau_pow0p249, tau_pow3_5, tau_pow6_4, tau_pow7_2, tau_pow7p249, tau_factor1_24, decay_15, &
        tau_offset_13, tau_offset_pow2_13, bell_11, tau_pow0p986, tau_pow2p986, tau_factor1_25, &
        tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor1_26, tau_pow0p754, tau_pow1p754, &
        tau_factor1_27, dalpha_r_ddelta_6, rho_c_6, inverse_rho_c_6, B_6, ddecay_ddelta_5, Tc_7, tau_7, &
        tau_offset_14, tau_offset_pow2_14, bell_12, tau_pow2_7, tau_factor0, inverse_tau_2, sqrt_tau_5, &
        tau_powm0p5_2, tau_factor1_28, tau_factor1_29, tau_pow4_6, tau_pow5_3, tau_factor1_30, &
        dalpha_r_ddelta_7, rho_c_7, inverse_rho_c_7, B_7, Tc_8, tau_8, tau_offset_15, tau_offset_pow2_15, &
        bell_13, tau_factor1_31, sqrt_tau_6, tau_pow0p25_4, tau_pow0p75_4, tau_pow2_8, tau_pow2p75, &
        tau_pow4_7, tau_factor1_32, tau_pow3_6, tau_pow3p5, tau_factor1_33, dalpha_r_ddelta_8
    real(dp) :: rho_c_8, inverse_rho_c_8, B_8, Tc_9, tau_9, sqrt_tau_7, tau_pow0p25_5, tau_pow0p125_3, &
        tau_pow1p125, tau_pow1p5_3, tau_factor1_34, tau_pow0p625, tau_pow2_9, tau_pow3_7, tau_pow3p625, &
        tau_factor1_35, dalpha_r_ddelta_9, rho_c_9, inverse_rho_c_9, B_9, B1, T_powm2, T_powm4, T_powm5, &
        T_powm10, T_powm11, sqrt_T, T_powm10p5, T_powm3, T_powm6, T_powm0p5, B_cross, ln_T, T_pow0p43, &
        T_powm0p57, T_pow0p34, T_powm3p66, T_pow0p53, T_powm1p47, T_pow0p67, T_powm0p33, B_cross_2, &
        T_powm1p5, T_pow0p79, T_powm3p21, T_pow0p74, T_powm2p26, T_powm0p21, B_cross_3, T_pow0p4, T_powm0p6, &
        T_pow0p8, T_powm0p2, B_cross_4, B_with_water1, B_hat_row1, R, RT, V_ideal, inverse_V_ideal, c1, p_2, &
        p_pow2, p_pow3, V_ideal_powm2, tau_offset_16, tau_offset_pow2_16, bell_14, tau_offset_17, &
        tau_offset_pow2_17, bell_15, tau_factor2, d2polynomial_ddelta2, decay_16, tau_factor2_2, &
        d2polynomial_ddelta2_2, tau_pow7_3, tau_factor2_3, d2polynomial_ddelta2_3, tau_factor2_4, &
        d2polynomial_ddelta2_4, d2alpha_r_ddelta2, d2Z_ddelta2, rho_c_powm2, C, tau_pow5_4, tau_factor2_5, &
        d2polynomial_ddelta2_5, tau_pow10, tau_pow8, tau_pow9, tau_factor2_6, d2polynomial_ddelta2_6, &
        tau_factor2_7, d2polynomial_ddelta2_7, d2alpha_r_ddelta2_2, d2Z_ddelta2_2, rho_c_powm2_2, C_2, &
        tau_offset_18, tau_offset_pow2_18, bell_16, tau_pow0p43, tau_pow1p43, tau_factor2_8, &
        d2polynomial_ddelta2_8, decay_17, tau_offset_19, tau_offset_pow2_19, bell_17, tau_pow0p587, &
        tau_pow1p587, tau_factor2_9, d2polynomial_ddelta2_9, decay_18, tau_offset_20, tau_offset_pow2_20, &
        bell_18, tau_pow0p79, tau_pow3p79, tau_factor2_10, d2polynomial_ddelta2_10, decay_19, &
        ddecay_ddelta_6, ddecay_ddelta_7, ddecay_ddelta_8, ddecay_ddelta_9, ddecay_ddelta_10, &
        ddecay_ddelta_11, ddecay_ddelta_12, tau_pow0p2, tau_factor2_11, d2polynomial_ddelta2_11, &
        tau_pow0p4644, tau_pow5_5, tau_pow5p464, tau_factor2_12, d2polynomial_ddelta2_12, tau_pow0p7017, &
        tau_pow0p561, tau_factor2_13, d2polynomial_ddelta2_13, d2alpha_r_ddelta2_3, d2Z_ddelta2_3, &
        rho_c_powm2_3, C_3, tau_offset_21, tau_offset_pow2_21, bell_19, tau_pow3_8, tau_factor2_14, &
        d2polynomial_ddelta2_14, ddecay_ddelta_13, tau_pow6_5, tau_factor2_15, d2polynomial_ddelta2_15, &
        tau_factor2_16, d2polynomial_ddelta2_16, d2alpha_r_ddelta2_4, d2Z_ddelta2_4, rho_c_powm2_4, C_4, &
        tau_pow5p5, tau_pow3p5_2, tau_factor2_17, d2polynomial_ddelta2_17, tau_pow10_2, tau_pow11, tau_pow22, &
        tau_factor2_18, d2polynomial_ddelta2_18, inverse_tau_3, tau_powm0p5_3, tau_factor2_19, &
        d2polynomial_ddelta2_19, d2alpha_r_ddelta2_5, d2Z_ddelta2_5, rho_c_powm2_5, C_5, tau_offset_22, &
        tau_offset_pow2_22, bell_20, tau_pow0p187, tau_pow4p187, tau_factor2_20, d2polynomial_ddelta2_20, &
        decay_20, ddecay_ddelta_14, ddecay_ddelta_15, ddecay_ddelta_16, tau_pow0p1444, tau_pow1p144, &
        tau_pow0p803, tau_factor2_21, d2polynomial_ddelta2_21, d2alpha_r_ddelta2_6, d2Z_ddelta2_6, &
        rho_c_powm2_6, C_6, d2decay_ddelta2, tau_offset_23, tau_offset_pow2_23, bell_21, tau_factor2_22, &
        d2polynomial_ddelta2_22, tau_factor2_23, d2polynomial_ddelta2_23, tau_pow10_3, tau_factor2_24, &
        d2polynomial_ddelta2_24, tau_pow4p5, tau_pow1p5_4, tau_factor2_25, d2polynomial_ddelta2_25, &
        d2alpha_r_ddelta2_7, d2Z_ddelta2_7, rho_c_powm2_7, C_7, tau_offset_24, tau_offset_pow2_24, bell_22, &
        tau_offset_25, tau_offset_pow2_25, bell_23, tau_factor2_26, d2polynomial_ddelta2_26, tau_pow6_6, &
        tau_pow7_4, tau_factor2_27, d2polynomial_ddelta2_27, tau_factor2_28, d2polynomial_ddelta2_28, &
        d2alpha_r_ddelta2_8, d2Z_ddelta2_8, rho_c_powm2_8, C_8, tau_factor2_29, d2polynomial_ddelta2_29, &
        tau_pow0p375, tau_pow1p375, tau_factor2_30, d2polynomial_ddelta2_30, d2alpha_r_ddelta2_9, &
        d2Z_ddelta2_9, rho_c_powm2_9, C_9, C1_2, cbrt_C1, cbrt_C1_pow2, cbrt_C1_pow3, c0, q, q_pow2, &
        discriminant, radius, depressed_root, u, Z_rough, factors_2, dcubic_dZ, cubic, Z_largest, Z, &
        rho_r_RT, M, density_2, density, in_range

    if (.not. known(fluid, 104356_int64)) then
      if (present(density_out)) density_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    has_cross1 = HAS_CROSS_OF(fluid)
    is_water1 = IS_WATER_OF(fluid)
    Tc = 304.1282_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (275.0_dp*tau_offset_pow2 < 70.0_dp) then
      theta = 1.0_dp - tau + 0.7_dp
      theta_pow2 = theta*theta
      Delta = 0.3_dp + theta_pow2
      sqrt_Delta = sqrt(Delta)
      Delta_pow0p25 = sqrt(sqrt_Delta)
      Delta_pow0p125 = sqrt(Delta_pow0p25)
      Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
      Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
      decay = 4.5399929762484854e-05_dp
      dcritical_term_ddelta = Delta_pow0p875*decay
      psi_tau = exp(-275.0_dp*tau_offset_pow2)
      Delta_2 = 1.0_dp + theta_pow2
      sqrt_Delta_2 = sqrt(Delta_2)
      Delta_pow0p25_2 = sqrt(sqrt_Delta_2)
      Delta_pow0p125_2 = sqrt(Delta_pow0p25_2)
      Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
      Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
      decay_2 = 3.726653172078671e-06_dp
      dcritical_term_ddelta_2 = Delta_pow0p875_2*decay_2
      ln_Delta = log(Delta)
      Delta_pow0p925 = exp(0.925_dp*ln_Delta)
      dcritical_term_ddelta_3 = Delta_pow0p925*decay
      ddecay_ddelta = 0.000907998595249697_dp
      d2psi_delta_ddelta2 = 2.0_dp*ddecay_ddelta
      inverse_Delta = 1.0_dp/Delta
      Delta_powm0p125 = Delta_pow0p875*inverse_Delta
      dtheta_ddelta = -2.3333333333333335_dp
      factors = 2.0_dp*dtheta_ddelta*theta
      dDelta_ddelta = factors - 2.1_dp
      dDelta_b_ddelta = 0.875_dp*Delta_powm0p125*dDelta_ddelta
      d2critical_term_ddelta2 = Delta_pow0p875*d2psi_delta_ddelta2 + 2.0_dp*dDelta_b_ddelta*decay
      ddecay_ddelta_2 = 9.316632930196678e-05_dp
      d2psi_delta_ddelta2_2 = 2.0_dp*ddecay_ddelta_2
      inverse_Delta_2 = 1.0_dp/Delta_2
      Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
      dDelta_ddelta_2 = factors - 6.0_dp
      dDelta_b_ddelta_2 = 0.875_dp*Delta_powm0p125_2*dDelta_ddelta_2
      d2critical_term_ddelta2_2 = Delta_pow0p875_2*d2psi_delta_ddelta2_2 + 2.0_dp*dDelta_b_ddelta_2*decay_2
      Delta_powm0p075 = Delta_pow0p925*inverse_Delta
      dDelta_b_ddelta_3 = 0.925_dp*Delta_powm0p075*dDelta_ddelta
      d2critical_term_ddelta2_3 = Delta_pow0p925*d2psi_delta_ddelta2 + 2.0_dp*dDelta_b_ddelta_3*decay
      dcritical_terms_ddelta = 0.0550686686128_dp*dcritical_term_ddelta_2*psi_tau - &
          0.666422765408_dp*dcritical_term_ddelta*psi_tau + 0.726086323499_dp*dcritical_term_ddelta_3*psi_tau
      d2critical_terms_ddelta2 = 0.0550686686128_dp*d2critical_term_ddelta2_2*psi_tau - &
          0.666422765408_dp*d2critical_term_ddelta2*psi_tau + &
          0.726086323499_dp*d2critical_term_ddelta2_3*psi_tau
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
    end if
    tau_pow2 = tau*tau
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1_2 = 2.16589615432_dp*tau_pow1p5
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_3 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
    rho_c = 10624.9063_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    Tc_2 = 647.096_dp
    tau_2 = Tc_2*inverse_T
    tau_offset_2 = tau_2 - 1.0_dp
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    if (700.0_dp*tau_offset_pow2_2 < 70.0_dp) then
      theta_2 = 1.0_dp - tau_2 + 0.32_dp
      theta_pow2_2 = theta_2*theta_2
      Delta_3 = 0.2_dp + theta_pow2_2
      ln_Delta_2 = log(Delta_3)
      Delta_pow0p85 = exp(0.85_dp*ln_Delta_2)
      decay_3 = 6.914400106940203e-13_dp
      dcritical_term_ddelta_4 = Delta_pow0p85*decay_3
      psi_tau_2 = exp(-700.0_dp*tau_offset_pow2_2)
      Delta_pow0p95 = exp(0.95_dp*ln_Delta_2)
      decay_4 = 1.2664165549094176e-14_dp
      dcritical_term_ddelta_5 = Delta_pow0p95*decay_4
      psi_tau_3 = exp(-800.0_dp*tau_offset_pow2_2)
      ddecay_ddelta_3 = 3.872064059886514e-11_dp
      d2psi_delta_ddelta2_3 = 2.0_dp*ddecay_ddelta_3
      inverse_Delta_3 = 1.0_dp/Delta_3
      Delta_powm0p15 = Delta_pow0p85*inverse_Delta_3
      dtheta_ddelta_2 = -1.0666666666666667_dp
      dDelta_ddelta_3 = 2.0_dp*dtheta_ddelta_2*theta_2 - 1.4_dp
      dDelta_b_ddelta_4 = 0.85_dp*Delta_powm0p15*dDelta_ddelta_3
      d2critical_term_ddelta2_4 = Delta_pow0p85*d2psi_delta_ddelta2_3 + 2.0_dp*dDelta_b_ddelta_4*decay_3
      ddecay_ddelta_4 = 8.105065951420272e-13_dp
      d2psi_delta_ddelta2_4 = 2.0_dp*ddecay_ddelta_4
      Delta_powm0p05 = Delta_pow0p95*inverse_Delta_3
      dDelta_b_ddelta_5 = 0.95_dp*Delta_powm0p05*dDelta_ddelta_3
      d2critical_term_ddelta2_5 = Delta_pow0p95*d2psi_delta_ddelta2_4 + 2.0_dp*dDelta_b_ddelta_5*decay_4
      dcritical_terms_ddelta_2 = 0.31806110878444_dp*dcritical_term_ddelta_5*psi_tau_3 - &
          0.14874640856724_dp*dcritical_term_ddelta_4*psi_tau_2
      d2critical_terms_ddelta2_2 = 0.31806110878444_dp*d2critical_term_ddelta2_5*psi_tau_3 - &
          0.14874640856724_dp*d2critical_term_ddelta2_4*psi_tau_2
    else
      dcritical_terms_ddelta_2 = 0.0_dp
      d2critical_terms_ddelta2_2 = 0.0_dp
    end if
    inverse_tau = 1.0_dp/tau_2
    sqrt_tau_2 = sqrt(tau_2)
    tau_powm0p5 = inverse_tau*sqrt_tau_2
    tau_pow0p25_2 = sqrt(sqrt_tau_2)
    tau_pow0p125 = sqrt(tau_pow0p25_2)
    tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
    tau_pow0p875 = tau_pow0p125*tau_pow0p75_2
    tau_factor1_4 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau_2 + &
        7.8957634722828_dp*tau_pow0p875
    tau_pow2_2 = tau_2*tau_2
    tau_pow3_2 = tau_2*tau_pow2_2
    tau_pow6_2 = tau_pow3_2*tau_pow3_2
    tau_pow12 = tau_pow6_2*tau_pow6_2
    tau_pow4 = tau_pow2_2*tau_pow2_2
    tau_factor1_5 = 0.20433810950965_dp*tau_pow6_2 - 6.6212605039687e-05_dp*tau_pow12 - &
        0.66856572307965_dp*tau_pow4
    tau_pow7 = tau_2*tau_pow6_2
    tau_factor1_6 = -0.10793600908932_dp*tau_pow7
    dalpha_r_ddelta_2 = dcritical_terms_ddelta_2 + tau_factor1_4 + tau_factor1_5 + tau_factor1_6
    rho_c_2 = 17873.727995609_dp
    inverse_rho_c_2 = 1.0_dp/rho_c_2
    B_2 = dalpha_r_ddelta_2*inverse_rho_c_2
    decay_5 = 0.12310449641126434_dp
    Tc_3 = 643.847_dp
    tau_3 = Tc_3*inverse_T
    tau_offset_3 = tau_3 - 1.5414_dp
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell = exp(-0.42_dp*tau_offset_pow2_3)
    ln_tau = log(tau_3)
    tau_pow0p4553 = exp(0.4553_dp*ln_tau)
    tau_pow2_3 = tau_3*tau_3
    tau_pow3_3 = tau_3*tau_pow2_3
    tau_pow3p455 = tau_pow0p4553*tau_pow3_3
    tau_factor1_7 = -0.04561106_dp*bell*tau_pow3p455
    decay_6 = 0.5972658518412562_dp
    tau_offset_4 = tau_3 - 1.7385_dp
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_2 = exp(-1.2888_dp*tau_offset_pow2_4)
    tau_pow0p5745 = exp(0.5745_dp*ln_tau)
    tau_pow1p575 = tau_3*tau_pow0p5745
    tau_factor1_8 = 8.6000607_dp*bell_2*tau_pow1p575
    decay_7 = 0.5445643682014434_dp
    tau_offset_5 = tau_3 - 2.7242_dp
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5
    bell_3 = exp(-0.3673_dp*tau_offset_pow2_5)
    tau_pow0p8106 = exp(0.8106_dp*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3_3
    tau_factor1_9 = 16.44769_dp*bell_3*tau_pow3p811
    decay_8 = 0.2953432091040552_dp
    tau_offset_6 = tau_3 - 3.5321_dp
    tau_offset_pow2_6 = tau_offset_6*tau_offset_6
    bell_4 = exp(-0.9504_dp*tau_offset_pow2_6)
    tau_pow0p895 = exp(0.895_dp*ln_tau)
    tau_pow4_2 = tau_pow2_3*tau_pow2_3
    tau_pow4p895 = tau_pow0p895*tau_pow4_2
    tau_factor1_10 = 2.7039336_dp*bell_4*tau_pow4p895
    decay_9 = 0.32013822594641167_dp
    tau_offset_7 = tau_3 - 2.5617_dp
    tau_offset_pow2_7 = tau_offset_7*tau_offset_7
    bell_5 = exp(-0.9465_dp*tau_offset_pow2_7)
    tau_pow0p62 = exp(0.62_dp*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2_3
    tau_factor1_11 = 5.19652_dp*bell_5*tau_pow2p62
    decay_10 = 4.722467324374456e-08_dp
    tau_offset_8 = tau_3 - 1.0491_dp
    tau_offset_pow2_8 = tau_offset_8*tau_offset_8
    bell_6 = exp(-1177.0_dp*tau_offset_pow2_8)
    tau_pow0p9 = exp(0.9_dp*ln_tau)
    tau_pow1p9 = tau_3*tau_pow0p9
    tau_factor1_12 = 0.4210974_dp*bell_6*tau_pow1p9
    decay_11 = 5.0067593517113596e-08_dp
    tau_offset_9 = tau_3 - 1.0486_dp
    tau_offset_pow2_9 = tau_offset_9*tau_offset_9
    bell_7 = exp(-1167.0_dp*tau_offset_pow2_9)
    tau_pow0p32 = exp(0.32_dp*ln_tau)
    tau_pow4p32 = tau_pow0p32*tau_pow4_2
    tau_factor1_13 = -0.3919211_dp*bell_7*tau_pow4p32
    tau_pow0p9369 = exp(0.9369_dp*ln_tau)
    tau_pow0p6555 = exp(0.6555_dp*ln_tau)
    tau_factor1_14 = 2.9695687_dp*tau_pow0p6555 - 3.7900454_dp*tau_pow0p9369
    tau_pow0p9515 = exp(0.9515_dp*ln_tau)
    tau_pow3p951 = tau_pow0p9515*tau_pow3_3
    tau_factor1_15 = -0.12520357_dp*tau_pow3p951
    tau_pow0p366 = exp(0.366_dp*ln_tau)
    tau_pow2p366 = tau_pow0p366*tau_pow2_3
    tau_pow0p6 = exp(0.6_dp*ln_tau)
    tau_pow4p6 = tau_pow0p6*tau_pow4_2
    tau_factor1_16 = -0.69183515_dp*tau_pow2p366 - 5.553915_dp*tau_pow4p6
    dalpha_r_ddelta_3 = decay_5*tau_factor1_7 + decay_6*tau_factor1_8 + decay_7*tau_factor1_9 + &
        decay_8*tau_factor1_10 + decay_9*tau_factor1_11 + decay_10*tau_factor1_12 + decay_11*tau_factor1_13 + &
        tau_factor1_14 + tau_factor1_15 + tau_factor1_16
    rho_c_3 = 17775.55_dp
    inverse_rho_c_3 = 1.0_dp/rho_c_3
    B_3 = dalpha_r_ddelta_3*inverse_rho_c_3
    decay_12 = 2.061153622438558e-09_dp
    Tc_4 = 126.192_dp
    tau_4 = Tc_4*inverse_T
    tau_offset_10 = tau_4 - 1.16_dp
    tau_offset_pow2_10 = tau_offset_10*tau_offset_10
    bell_8 = exp(-325.0_dp*tau_offset_pow2_10)
    tau_factor1_17 = 19.6688194015_dp*bell_8 - 20.911560073_dp*bell_8*tau_4
    sqrt_tau_3 = sqrt(tau_4)
    tau_pow0p25_3 = sqrt(sqrt_tau_3)
    tau_pow0p125_2 = sqrt(tau_pow0p25_3)
    tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
    tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
    tau_factor1_18 = 0.924803575275_dp*tau_pow0p25_3 - 0.492448489428_dp*tau_pow0p875_2
    tau_pow2_4 = tau_4*tau_4
    tau_factor1_19 = 0.564857472498_dp*sqrt_tau_3 - 0.481395031883_dp*tau_pow2_4 - &
        1.61720005987_dp*tau_pow0p75_3
    tau_pow4_3 = tau_pow2_4*tau_pow2_4
    tau_factor1_20 = -0.0435762336045_dp*tau_pow4_3
    dalpha_r_ddelta_4 = decay_12*tau_factor1_17 + tau_factor1_18 + tau_factor1_19 + tau_factor1_20
    rho_c_4 = 11183.9_dp
    inverse_rho_c_4 = 1.0_dp/rho_c_4
    B_4 = dalpha_r_ddelta_4*inverse_rho_c_4
    Tc_5 = 154.581_dp
    tau_5 = Tc_5*inverse_T
    sqrt_tau_4 = sqrt(tau_5)
    tau_pow1p5_2 = sqrt_tau_4*tau_5
    tau_pow2_5 = tau_5*tau_5
    tau_pow2p5 = sqrt_tau_4*tau_pow2_5
    tau_factor1_21 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5_2 + 0.4183473197_dp*tau_pow2p5
    tau_pow4_4 = tau_pow2_5*tau_pow2_5
    tau_pow5 = tau_5*tau_pow4_4
    tau_pow3_4 = tau_5*tau_pow2_5
    tau_pow6_3 = tau_pow3_4*tau_pow3_4
    tau_factor1_22 = 0.08735941958_dp*tau_pow6_3 - 0.2127082589_dp*tau_pow5
    dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
    rho_c_5 = 13630.0_dp
    inverse_rho_c_5 = 1.0_dp/rho_c_5
    B_5 = dalpha_r_ddelta_5*inverse_rho_c_5
    decay_13 = 0.9881702245699461_dp
    Tc_6 = 33.145_dp
    tau_6 = Tc_6*inverse_T
    tau_offset_11 = tau_6 - 1.3444_dp
    tau_offset_pow2_11 = tau_offset_11*tau_offset_11
    bell_9 = exp(-0.2245_dp*tau_offset_pow2_11)
    ln_tau_2 = log(tau_6)
    tau_pow0p646 = exp(0.646_dp*ln_tau_2)
    tau_pow2_6 = tau_6*tau_6
    tau_pow4_5 = tau_pow2_6*tau_pow2_6
    tau_pow5_2 = tau_6*tau_pow4_5
    tau_pow5p646 = tau_pow0p646*tau_pow5_2
    tau_factor1_23 = 0.0226312_dp*bell_9*tau_pow5p646
    decay_14 = 0.32467084320803385_dp
    tau_offset_12 = tau_6 - 0.7204_dp
    tau_offset_pow2_12 = tau_offset_12*tau_offset_12
    bell_10 = exp(-0.2785_dp*tau_offset_pow2_12)
    tau_pow0p249 = exp(0.249_dp*ln_tau_2)
    tau_pow3_5 = tau_6*tau_pow2_6
    tau_pow6_4 = tau_pow3_5*tau_pow3_5
    tau_pow7_2 = tau_6*tau_pow6_4
    tau_pow7p249 = tau_pow0p249*tau_pow7_2
    tau_factor1_24 = -0.0231752_dp*bell_10*tau_pow7p249
    decay_15 = 0.011808612887993696_dp
    tau_offset_13 = tau_6 - 1.5445_dp
    tau_offset_pow2_13 = tau_offset_13*tau_offset_13
    bell_11 = exp(-0.3967_dp*tau_offset_pow2_13)
    tau_pow0p986 = exp(0.986_dp*ln_tau_2)
    tau_pow2p986 = tau_pow0p986*tau_pow2_6
    tau_factor1_25 = 0.0557346_dp*bell_11*tau_pow2p986
    tau_pow0p6844 = exp(0.6844_dp*ln_tau_2)
    tau_pow0p989 = exp(0.989_dp*ln_tau_2)
    tau_pow0p489 = exp(0.489_dp*ln_tau_2)
    tau_factor1_26 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
    tau_pow0p754 = exp(0.754_dp*ln_tau_2)
    tau_pow1p754 = tau_6*tau_pow0p754
    tau_factor1_27 = -0.777414_dp*tau_pow1p754
    dalpha_r_ddelta_6 = decay_13*tau_factor1_23 + decay_14*tau_factor1_24 + decay_15*tau_factor1_25 + &
        tau_factor1_26 + tau_factor1_27
    rho_c_6 = 15508.0_dp
    inverse_rho_c_6 = 1.0_dp/rho_c_6
    B_6 = dalpha_r_ddelta_6*inverse_rho_c_6
    ddecay_ddelta_5 = 3.398683404233271e-16_dp
    Tc_7 = 190.564_dp
    tau_7 = Tc_7*inverse_T
    tau_offset_14 = tau_7 - 1.11_dp
    tau_offset_pow2_14 = tau_offset_14*tau_offset_14
    bell_12 = exp(-250.0_dp*tau_offset_pow2_14)
    tau_pow2_7 = tau_7*tau_7
    tau_factor0 = 12.71069467_dp*bell_12*tau_7 - 6.287171518_dp*bell_12 - 6.423953466_dp*bell_12*tau_pow2_7
    inverse_tau_2 = 1.0_dp/tau_7
    sqrt_tau_5 = sqrt(tau_7)
    tau_powm0p5_2 = inverse_tau_2*sqrt_tau_5
    tau_factor1_28 = 0.04367901028_dp*tau_powm0p5_2 - 1.765577859_dp*tau_7 + 0.6709236199_dp*sqrt_tau_5
    tau_factor1_29 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2_7 + 0.1511883679_dp*tau_7
    tau_pow4_6 = tau_pow2_7*tau_pow2_7
    tau_pow5_3 = tau_7*tau_pow4_6
    tau_factor1_30 = -0.01932040831_dp*tau_pow5_3
    dalpha_r_ddelta_7 = ddecay_ddelta_5*tau_factor0 + tau_factor1_28 + tau_factor1_29 + tau_factor1_30
    rho_c_7 = 10139.128_dp
    inverse_rho_c_7 = 1.0_dp/rho_c_7
    B_7 = dalpha_r_ddelta_7*inverse_rho_c_7
    Tc_8 = 150.687_dp
    tau_8 = Tc_8*inverse_T
    tau_offset_15 = tau_8 - 1.14_dp
    tau_offset_pow2_15 = tau_offset_15*tau_offset_15
    bell_13 = exp(-375.0_dp*tau_offset_pow2_15)
    tau_factor1_31 = -0.69251908270028_dp*bell_13*tau_8
    sqrt_tau_6 = sqrt(tau_8)
    tau_pow0p25_4 = sqrt(sqrt_tau_6)
    tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
    tau_pow2_8 = tau_8*tau_8
    tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
    tau_pow4_7 = tau_pow2_8*tau_pow2_8
    tau_factor1_32 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau_8 - &
        0.1202480460094_dp*tau_pow4_7 + 0.70514805167298_dp*tau_pow0p25_4
    tau_pow3_6 = tau_8*tau_pow2_8
    tau_pow3p5 = sqrt_tau_6*tau_pow3_6
    tau_factor1_33 = 0.33230017695794_dp*tau_pow3p5 - 0.32181391750702_dp*tau_pow3_6
    dalpha_r_ddelta_8 = decay_12*tau_factor1_31 + tau_factor1_32 + tau_factor1_33
    rho_c_8 = 13407.429658556_dp
    inverse_rho_c_8 = 1.0_dp/rho_c_8
    B_8 = dalpha_r_ddelta_8*inverse_rho_c_8
    Tc_9 = 132.86_dp
    tau_9 = Tc_9*inverse_T
    sqrt_tau_7 = sqrt(tau_9)
    tau_pow0p25_5 = sqrt(sqrt_tau_7)
    tau_pow0p125_3 = sqrt(tau_pow0p25_5)
    tau_pow1p125 = tau_9*tau_pow0p125_3
    tau_pow1p5_3 = sqrt_tau_7*tau_9
    tau_factor1_34 = 0.90554_dp*tau_pow0p25_5 - 2.4515_dp*tau_pow1p125 + 0.53149_dp*tau_pow1p5_3
    tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
    tau_pow2_9 = tau_9*tau_9
    tau_pow3_7 = tau_9*tau_pow2_9
    tau_pow3p625 = tau_pow0p625*tau_pow3_7
    tau_factor1_35 = -0.12778_dp*tau_pow3p625
    dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
    rho_c_9 = 10850.0_dp
    inverse_rho_c_9 = 1.0_dp/rho_c_9
    B_9 = dalpha_r_ddelta_9*inverse_rho_c_9
    B1 = merge(B, merge(B_2, merge(B_3, merge(B_4, merge(B_5, merge(B_6, merge(B_7, merge(B_8, merge(B_9, &
        nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    T_powm2 = inverse_T*inverse_T
    T_powm4 = T_powm2*T_powm2
    T_powm5 = T_powm4*inverse_T
    T_powm10 = T_powm5*T_powm5
    T_powm11 = T_powm10*inverse_T
    sqrt_T = sqrt(T)
    T_powm10p5 = T_powm11*sqrt_T
    T_powm3 = T_powm2*inverse_T
    T_powm6 = T_powm3*T_powm3
    T_powm0p5 = inverse_T*sqrt_T
    B_cross = 1.521e-05_dp - 3.9482e+19_dp*T_powm10p5 - 13017000000.0_dp*T_powm6 - 0.053454_dp*inverse_T - &
        2234.6_dp*T_powm3 + 0.0014972_dp*T_powm0p5
    ln_T = log(T)
    T_pow0p43 = exp(0.43_dp*ln_T)
    T_powm0p57 = T_pow0p43*inverse_T
    T_pow0p34 = exp(0.34_dp*ln_T)
    T_powm3p66 = T_pow0p34*T_powm4
    T_pow0p53 = exp(0.53_dp*ln_T)
    T_powm1p47 = T_pow0p53*T_powm2
    T_pow0p67 = exp(0.67_dp*ln_T)
    T_powm0p33 = T_pow0p67*inverse_T
    B_cross_2 = 0.0007161612046066901_dp*T_powm0p33 - 0.0025335710830947807_dp*T_powm0p57 - &
        3234.543804981681_dp*T_powm3p66 - 0.16925435443616516_dp*T_powm1p47
    T_powm1p5 = T_powm2*sqrt_T
    T_pow0p79 = exp(0.79_dp*ln_T)
    T_powm3p21 = T_pow0p79*T_powm4
    T_pow0p74 = exp(0.74_dp*ln_T)
    T_powm2p26 = T_pow0p74*T_powm3
    T_powm0p21 = T_pow0p79*inverse_T
    B_cross_3 = 9.451144469356114_dp*T_powm2p26 - 0.25041_dp*T_powm1p5 - 491.2814555262194_dp*T_powm3p21 + &
        8.692246632816668e-05_dp*T_powm0p21
    T_pow0p4 = exp(0.4_dp*ln_T)
    T_powm0p6 = T_pow0p4*inverse_T
    T_pow0p8 = exp(0.8_dp*ln_T)
    T_powm0p2 = T_pow0p8*inverse_T
    B_cross_4 = 0.00027434823604947635_dp*T_powm0p2 - 297.63_dp*T_powm3 - 2.3586_dp*T_powm2 - &
        0.003209725693372247_dp*T_powm0p6
    B_with_water1 = merge(B_cross, merge(0.0_dp, merge(0.0_dp, merge(B_cross_2, merge(0.0_dp, &
        merge(B_cross_3, merge(B_cross_4, merge(0.0_dp, merge(0.0_dp, nan, fluid == GASSOL_CO), fluid == &
        GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), &
        fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    B_hat_row1 = (1.0_dp - 2.0_dp*has_cross1*is_water1)*B1 + 2.0_dp*B_with_water1*is_water1
    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = RT/P
    inverse_V_ideal = 1.0_dp/V_ideal
    c1 = -B_hat_row1*inverse_V_ideal
    p_2 = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp
    p_pow2 = p_2*p_2
    p_pow3 = p_2*p_pow2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    tau_offset_16 = tau - 1.19_dp
    tau_offset_pow2_16 = tau_offset_16*tau_offset_16
    bell_14 = exp(-300.0_dp*tau_offset_pow2_16)
    tau_offset_17 = tau - 1.16_dp
    tau_offset_pow2_17 = tau_offset_17*tau_offset_17
    bell_15 = exp(-325.0_dp*tau_offset_pow2_17)
    tau_factor2 = 26641.5691493_dp*bell_14 - 213.654886883_dp*bell_15*tau - 24027.2122046_dp*bell_14*tau
    d2polynomial_ddelta2 = 2.0_dp*tau_factor2
    decay_16 = 1.3887943864964021e-11_dp
    tau_factor2_2 = 1.58417351097_dp*tau_pow1p5
    d2polynomial_ddelta2_2 = 2.0_dp*tau_factor2_2
    tau_pow7_3 = tau*tau_pow6
    tau_factor2_3 = -0.0218101212895_dp*tau_pow7_3
    d2polynomial_ddelta2_3 = 2.0_dp*tau_factor2_3
    tau_factor2_4 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    d2polynomial_ddelta2_4 = 2.0_dp*tau_factor2_4
    d2alpha_r_ddelta2 = d2polynomial_ddelta2*decay_16 - 2.0_dp*tau_factor1_2 + d2critical_terms_ddelta2 + &
        d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3 + d2polynomial_ddelta2_4
    d2Z_ddelta2 = 2.0_dp*d2alpha_r_ddelta2
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = 0.5_dp*d2Z_ddelta2*rho_c_powm2
    tau_pow5_4 = tau_2*tau_pow4
    tau_factor2_5 = -0.25709043003438_dp*tau_pow5_4 - 0.19232721156002_dp*tau_2
    d2polynomial_ddelta2_5 = 2.0_dp*tau_factor2_5
    tau_pow10 = tau_pow5_4*tau_pow5_4
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_2*tau_pow8
    tau_factor2_6 = 0.017611491008752_dp*tau_2 - 0.40247669763528_dp*tau_pow10 + 0.22132295167546_dp*tau_pow9
    d2polynomial_ddelta2_6 = 2.0_dp*tau_factor2_6
    tau_factor2_7 = 0.31802509345418_dp*sqrt_tau_2 - 0.26145533859358_dp*tau_pow0p75_2
    d2polynomial_ddelta2_7 = 2.0_dp*tau_factor2_7
    d2alpha_r_ddelta2_2 = d2critical_terms_ddelta2_2 - 2.0_dp*tau_factor1_5 + d2polynomial_ddelta2_5 + &
        d2polynomial_ddelta2_6 + d2polynomial_ddelta2_7
    d2Z_ddelta2_2 = 2.0_dp*d2alpha_r_ddelta2_2
    rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
    C_2 = 0.5_dp*d2Z_ddelta2_2*rho_c_powm2_2
    tau_offset_18 = tau_3 - 2.4552_dp
    tau_offset_pow2_18 = tau_offset_18*tau_offset_18
    bell_16 = exp(-7.8318_dp*tau_offset_pow2_18)
    tau_pow0p43 = exp(0.43_dp*ln_tau)
    tau_pow1p43 = tau_3*tau_pow0p43
    tau_factor2_8 = 37.563747_dp*bell_16*tau_pow1p43
    d2polynomial_ddelta2_8 = 2.0_dp*tau_factor2_8
    decay_17 = 0.01370759506324127_dp
    tau_offset_19 = tau_3 - 0.8319_dp
    tau_offset_pow2_19 = tau_offset_19*tau_offset_19
    bell_17 = exp(-3.3281_dp*tau_offset_pow2_19)
    tau_pow0p587 = exp(0.587_dp*ln_tau)
    tau_pow1p587 = tau_3*tau_pow0p587
    tau_factor2_9 = -1.7760776_dp*bell_17*tau_pow1p587
    d2polynomial_ddelta2_9 = 2.0_dp*tau_factor2_9
    decay_18 = 0.9678723525463385_dp
    tau_offset_20 = tau_3 - 1.35_dp
    tau_offset_pow2_20 = tau_offset_20*tau_offset_20
    bell_18 = exp(-7.1753_dp*tau_offset_pow2_20)
    tau_pow0p79 = exp(0.79_dp*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3_3
    tau_factor2_10 = 2.2092464_dp*bell_18*tau_pow3p79
    d2polynomial_ddelta2_10 = 2.0_dp*tau_factor2_10
    decay_19 = 0.644866547566124_dp
    ddecay_ddelta_6 = 0.27634320576343774_dp
    ddecay_ddelta_7 = 1.0609223172736753_dp
    ddecay_ddelta_8 = 0.9712968786273213_dp
    ddecay_ddelta_9 = 0.7587270169310593_dp
    ddecay_ddelta_10 = 0.7531513254292288_dp
    ddecay_ddelta_11 = 1.6791785115330635e-06_dp
    ddecay_ddelta_12 = 1.7742823514716385e-06_dp
    tau_pow0p2 = exp(0.2_dp*ln_tau)
    tau_factor2_11 = -0.035947024_dp*tau_pow0p2
    d2polynomial_ddelta2_11 = 2.0_dp*tau_factor2_11
    tau_pow0p4644 = exp(0.4644_dp*ln_tau)
    tau_pow5_5 = tau_3*tau_pow4_2
    tau_pow5p464 = tau_pow0p4644*tau_pow5_5
    tau_factor2_12 = -9.3617287_dp*tau_pow5p464
    d2polynomial_ddelta2_12 = 2.0_dp*tau_factor2_12
    tau_pow0p7017 = exp(0.7017_dp*ln_tau)
    tau_pow0p561 = exp(0.561_dp*ln_tau)
    tau_factor2_13 = 0.9410896_dp*tau_pow0p561 - 0.92246625_dp*tau_pow0p7017
    d2polynomial_ddelta2_13 = 2.0_dp*tau_factor2_13
    d2alpha_r_ddelta2_3 = d2polynomial_ddelta2_8*decay_17 - 2.0_dp*tau_factor1_15 + &
        d2polynomial_ddelta2_9*decay_18 + d2polynomial_ddelta2_10*decay_19 + &
        2.0_dp*ddecay_ddelta_6*tau_factor1_7 + 2.0_dp*ddecay_ddelta_7*tau_factor1_8 + &
        2.0_dp*ddecay_ddelta_8*tau_factor1_9 + 2.0_dp*ddecay_ddelta_9*tau_factor1_10 + &
        2.0_dp*ddecay_ddelta_10*tau_factor1_11 + 2.0_dp*ddecay_ddelta_11*tau_factor1_12 + &
        2.0_dp*ddecay_ddelta_12*tau_factor1_13 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 + &
        d2polynomial_ddelta2_13
    d2Z_ddelta2_3 = 2.0_dp*d2alpha_r_ddelta2_3
    rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
    C_3 = 0.5_dp*d2Z_ddelta2_3*rho_c_powm2_3
    tau_offset_21 = tau_4 - 1.25_dp
    tau_offset_pow2_21 = tau_offset_21*tau_offset_21
    bell_19 = exp(-275.0_dp*tau_offset_pow2_21)
    tau_pow3_8 = tau_4*tau_pow2_4
    tau_factor2_14 = 2627.67566274_dp*bell_19*tau_pow3_8
    d2polynomial_ddelta2_14 = 2.0_dp*tau_factor2_14
    ddecay_ddelta_13 = 8.244614489754232e-08_dp
    tau_pow6_5 = tau_pow3_8*tau_pow3_8
    tau_factor2_15 = -0.0723174889316_dp*tau_pow6_5
    d2polynomial_ddelta2_15 = 2.0_dp*tau_factor2_15
    tau_factor2_16 = 0.661883336938_dp*sqrt_tau_3 - 1.92902649201_dp*tau_pow0p875_2
    d2polynomial_ddelta2_16 = 2.0_dp*tau_factor2_16
    d2alpha_r_ddelta2_4 = d2polynomial_ddelta2_14*decay_16 - 2.0_dp*tau_factor1_19 + &
        2.0_dp*ddecay_ddelta_13*tau_factor1_17 + d2polynomial_ddelta2_15 + d2polynomial_ddelta2_16
    d2Z_ddelta2_4 = 2.0_dp*d2alpha_r_ddelta2_4
    rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
    C_4 = 0.5_dp*d2Z_ddelta2_4*rho_c_powm2_4
    tau_pow5p5 = sqrt_tau_4*tau_pow5
    tau_pow3p5_2 = sqrt_tau_4*tau_pow3_4
    tau_factor2_17 = 0.127550919_dp*tau_pow3p5_2 - 0.09067701064_dp*tau_pow5p5
    d2polynomial_ddelta2_17 = 2.0_dp*tau_factor2_17
    tau_pow10_2 = tau_pow5*tau_pow5
    tau_pow11 = tau_5*tau_pow10_2
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor2_18 = -2.626173276e-05_dp*tau_pow22
    d2polynomial_ddelta2_18 = 2.0_dp*tau_factor2_18
    inverse_tau_3 = 1.0_dp/tau_5
    tau_powm0p5_3 = inverse_tau_3*sqrt_tau_4
    tau_factor2_19 = 0.03017891294_dp*tau_pow2_5 + 0.02370620711_dp*tau_powm0p5_3 + &
        0.09771730573_dp*tau_pow1p5_2
    d2polynomial_ddelta2_19 = 2.0_dp*tau_factor2_19
    d2alpha_r_ddelta2_5 = d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 + d2polynomial_ddelta2_19
    d2Z_ddelta2_5 = 2.0_dp*d2alpha_r_ddelta2_5
    rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
    C_5 = 0.5_dp*d2Z_ddelta2_5*rho_c_powm2_5
    tau_offset_22 = tau_6 - 0.7164_dp
    tau_offset_pow2_22 = tau_offset_22*tau_offset_22
    bell_20 = exp(-0.171_dp*tau_offset_pow2_22)
    tau_pow0p187 = exp(0.187_dp*ln_tau_2)
    tau_pow4p187 = tau_pow0p187*tau_pow4_5
    tau_factor2_20 = -0.0211716_dp*bell_20*tau_pow4p187
    d2polynomial_ddelta2_20 = 2.0_dp*tau_factor2_20
    decay_20 = 0.02189185432455927_dp
    ddecay_ddelta_14 = 0.15076315482218752_dp
    ddecay_ddelta_15 = 1.090257678326306_dp
    ddecay_ddelta_16 = 0.06307768958818351_dp
    tau_pow0p1444 = exp(0.1444_dp*ln_tau_2)
    tau_pow1p144 = tau_6*tau_pow0p1444
    tau_pow0p803 = exp(0.803_dp*ln_tau_2)
    tau_factor2_21 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow1p144
    d2polynomial_ddelta2_21 = 2.0_dp*tau_factor2_21
    d2alpha_r_ddelta2_6 = d2polynomial_ddelta2_20*decay_20 - 2.0_dp*tau_factor1_27 + &
        2.0_dp*ddecay_ddelta_14*tau_factor1_23 + 2.0_dp*ddecay_ddelta_15*tau_factor1_24 + &
        2.0_dp*ddecay_ddelta_16*tau_factor1_25 + d2polynomial_ddelta2_21
    d2Z_ddelta2_6 = 2.0_dp*d2alpha_r_ddelta2_6
    rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
    C_6 = 0.5_dp*d2Z_ddelta2_6*rho_c_powm2_6
    d2decay_ddelta2 = 2.6849598893442843e-14_dp
    tau_offset_23 = tau_7 - 1.07_dp
    tau_offset_pow2_23 = tau_offset_23*tau_offset_23
    bell_21 = exp(-200.0_dp*tau_offset_pow2_23)
    tau_factor2_22 = 9.324799946e-05_dp*bell_21*tau_pow2_7
    d2polynomial_ddelta2_22 = 2.0_dp*tau_factor2_22
    tau_factor2_23 = -0.1105739959_dp*tau_pow5_3
    d2polynomial_ddelta2_23 = 2.0_dp*tau_factor2_23
    tau_pow10_3 = tau_pow5_3*tau_pow5_3
    tau_factor2_24 = -0.01159094939_dp*tau_pow10_3
    d2polynomial_ddelta2_24 = 2.0_dp*tau_factor2_24
    tau_pow4p5 = sqrt_tau_5*tau_pow4_6
    tau_pow1p5_4 = sqrt_tau_5*tau_7
    tau_factor2_25 = 0.512046722_dp*tau_pow1p5_4 - 0.0004000010791_dp*tau_pow4p5 - 1.206513052_dp*tau_7 + &
        0.8582330241_dp*sqrt_tau_5
    d2polynomial_ddelta2_25 = 2.0_dp*tau_factor2_25
    d2alpha_r_ddelta2_7 = 0.13788004892_dp - 2.0_dp*tau_factor1_29 + d2decay_ddelta2*tau_factor0 + &
        d2polynomial_ddelta2_22*decay_12 + d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 + &
        d2polynomial_ddelta2_25
    d2Z_ddelta2_7 = 2.0_dp*d2alpha_r_ddelta2_7
    rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
    C_7 = 0.5_dp*d2Z_ddelta2_7*rho_c_powm2_7
    tau_offset_24 = tau_8 - 1.17_dp
    tau_offset_pow2_24 = tau_offset_24*tau_offset_24
    bell_22 = exp(-300.0_dp*tau_offset_pow2_24)
    tau_offset_25 = tau_8 - 1.11_dp
    tau_offset_pow2_25 = tau_offset_25*tau_offset_25
    bell_23 = exp(-250.0_dp*tau_offset_pow2_25)
    tau_factor2_26 = 1.5315490030516_dp*bell_22 + 0.0058552454482774_dp*bell_23*tau_pow3_6
    d2polynomial_ddelta2_26 = 2.0_dp*tau_factor2_26
    tau_pow6_6 = tau_pow3_6*tau_pow3_6
    tau_pow7_4 = tau_8*tau_pow6_6
    tau_factor2_27 = -0.024455169960535_dp*tau_pow7_4 - 0.011397840001996_dp*tau_8
    d2polynomial_ddelta2_27 = 2.0_dp*tau_factor2_27
    tau_factor2_28 = 0.40035933626752_dp*tau_pow0p25_4 - 0.12164978798599_dp - &
        0.27136062699129_dp*tau_pow0p75_4 + 0.24211924579645_dp*tau_pow2p75
    d2polynomial_ddelta2_28 = 2.0_dp*tau_factor2_28
    d2alpha_r_ddelta2_8 = d2polynomial_ddelta2_26*decay_12 - 2.0_dp*tau_factor1_33 + &
        2.0_dp*ddecay_ddelta_13*tau_factor1_31 + d2polynomial_ddelta2_27 + d2polynomial_ddelta2_28
    d2Z_ddelta2_8 = 2.0_dp*d2alpha_r_ddelta2_8
    rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
    C_8 = 0.5_dp*d2Z_ddelta2_8*rho_c_powm2_8
    tau_factor2_29 = 0.19405_dp*tau_pow0p625
    d2polynomial_ddelta2_29 = 2.0_dp*tau_factor2_29
    tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
    tau_pow1p375 = tau_9*tau_pow0p375
    tau_factor2_30 = 0.024173_dp*tau_pow1p375
    d2polynomial_ddelta2_30 = 2.0_dp*tau_factor2_30
    d2alpha_r_ddelta2_9 = d2polynomial_ddelta2_29 + d2polynomial_ddelta2_30
    d2Z_ddelta2_9 = 2.0_dp*d2alpha_r_ddelta2_9
    rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
    C_9 = 0.5_dp*d2Z_ddelta2_9*rho_c_powm2_9
    C1_2 = merge(C, merge(C_2, merge(C_3, merge(C_4, merge(C_5, merge(C_6, merge(C_7, merge(C_8, merge(C_9, &
        nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    cbrt_C1 = cbrt(C1_2)
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    c0 = -V_ideal_powm2*cbrt_C1_pow3
    q = 0.037037037037037035_dp - 0.5_dp*c0 - 0.16666666666666666_dp*c1
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p_2)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p_2*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p_2/u, same(u, 0.0_dp))
    end if
    Z_rough = 0.3333333333333333_dp + depressed_root
    factors_2 = (Z_rough - 1.0_dp)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough - 1.0_dp)*Z_rough + c1 + factors_2
    cubic = (c1 + factors_2)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    Z = merge(Z_largest, nan, Z_largest >= 0.5_dp)
    rho_r_RT = 1000.0_dp*R*T
    M = M_OF(fluid)
    density_2 = 1000.0_dp*M*P/(Z*rho_r_RT)
    density = density_2
    in_range = 1.0_dp

    if (present(density_out)) density_out = density
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(density))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. .not. P > 0.0_dp .or. missing(phase)) status = &
        GASSOL_OUT_OF_RANGE
  end subroutine virial_density

  ! The properties at a temperature and density. Heat capacities are molar.
  ! Range: gases, while Z is above 0.5
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine virial_properties(fluid, T, density, pressure_out, Z_out, molar_volume_out, &
      fugacity_out, expansivity_out, compressibility_out, cv_out, cp_out, speed_of_sound_out, &
      internal_pressure_out, hildebrand_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! density [kg/m3]: density
    real(dp), intent(in) :: density
    real(dp), intent(out), optional :: pressure_out  ! Pa
    real(dp), intent(out), optional :: Z_out  ! 1
    real(dp), intent(out), optional :: molar_volume_out  ! m3/mol
    real(dp), intent(out), optional :: fugacity_out  ! Pa
    real(dp), intent(out), optional :: expansivity_out  ! 1/K
    real(dp), intent(out), optional :: compressibility_out  ! 1/Pa
    real(dp), intent(out), optional :: cv_out  ! J/(mol K)
    real(dp), intent(out), optional :: cp_out  ! J/(mol K)
    real(dp), intent(out), optional :: speed_of_sound_out  ! m/s
    real(dp), intent(out), optional :: internal_pressure_out  ! Pa
    real(dp), intent(out), optional :: hildebrand_out  ! MPa^0.5
    integer, intent(out) :: status
    real(dp) :: Tc, inverse_T, tau, tau_offset, tau_offset_pow2, T_powm2, T_powm3, dtau_dT, dtau_dT_pow2, &
        d2tau_dT2, theta, theta_pow2, Delta, sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, &
        Delta_pow0p875, decay, dcritical_term_ddelta, psi_tau, Delta_2, sqrt_Delta_2, Delta_pow0p25_2, &
        Delta_pow0p125_2, Delta_pow0p75_2, Delta_pow0p875_2, decay_2, dcritical_term_ddelta_2, ln_Delta, &
        Delta_pow0p925, dcritical_term_ddelta_3, ddecay_ddelta, d2psi_delta_ddelta2, inverse_Delta, &
        Delta_powm0p125, dtheta_ddelta, factors, dDelta_ddelta, dDelta_b_ddelta, d2critical_term_ddelta2, &
        ddecay_ddelta_2, d2psi_delta_ddelta2_2, inverse_Delta_2, Delta_powm0p125_2, dDelta_ddelta_2, &
        dDelta_b_ddelta_2, d2critical_term_ddelta2_2, Delta_powm0p075, dDelta_b_ddelta_3, &
        d2critical_term_ddelta2_3, dtheta_dT, dDelta_dT, dDelta_b_dT, d2critical_term_ddelta_dT, dpsi_tau_dT, &
        dDelta_b_dT_2, d2critical_term_ddelta_dT_2, dDelta_b_dT_3, d2critical_term_ddelta_dT_3, &
        d2Delta_ddelta_dT, Delta_powm2, Delta_powm1p125, d2Delta_b_ddelta_dT, d3critical_term_ddelta2_dT, &
        Delta_powm2_2, Delta_powm1p125_2, d2Delta_b_ddelta_dT_2, d3critical_term_ddelta2_dT_2, &
        Delta_powm1p075, d2Delta_b_ddelta_dT_3, d3critical_term_ddelta2_dT_3, d2psi_tau_dT2, dDelta_dT_pow2, &
        dtheta_dT_pow2, d2theta_dT2, d2Delta_dT2, d2Delta_b_dT2, d3critical_term_ddelta_dT2, d2Delta_b_dT2_2, &
        d3critical_term_ddelta_dT2_2, d2Delta_b_dT2_3, d3critical_term_ddelta_dT2_3, d3Delta_ddelta_dT2, &
        Delta_powm3, Delta_powm2p125, d3Delta_b_ddelta_dT2, d4critical_term_ddelta2_dT2, Delta_powm3_2, &
        Delta_powm2p125_2, d3Delta_b_ddelta_dT2_2, d4critical_term_ddelta2_dT2_2, Delta_powm2p075, &
        d3Delta_b_ddelta_dT2_3, d4critical_term_ddelta2_dT2_3, dcritical_terms_ddelta, &
        d2critical_terms_ddelta2, d2critical_terms_ddelta_dT, d3critical_terms_ddelta2_dT, &
        d3critical_terms_ddelta_dT2, d4critical_terms_ddelta2_dT2, tau_pow2, sqrt_tau, tau_pow0p25, &
        tau_pow0p75, tau_factor1, tau_pow1p5, tau_factor1_2, tau_pow3, tau_pow6, tau_factor1_3, &
        dalpha_r_ddelta, rho_c, inverse_rho_c, B, Tc_2, tau_2, tau_offset_2, tau_offset_pow2_2, dtau_dT_2, &
        d2tau_dT2_2, dtau_dT_pow2_2, theta_2, theta_pow2_2, Delta_3, ln_Delta_2, Delta_pow0p85, decay_3, &
        dcritical_term_ddelta_4, psi_tau_2, Delta_pow0p95, decay_4, dcritical_term_ddelta_5, psi_tau_3, &
        ddecay_ddelta_3, d2psi_delta_ddelta2_3, inverse_Delta_3, Delta_powm0p15, dtheta_ddelta_2, &
        dDelta_ddelta_3, dDelta_b_ddelta_4, d2critical_term_ddelta2_4, ddecay_ddelta_4, &
        d2psi_delta_ddelta2_4, Delta_powm0p05, dDelta_b_ddelta_5, d2critical_term_ddelta2_5, dtheta_dT_2, &
        dDelta_dT_2, dDelta_b_dT_4, d2critical_term_ddelta_dT_4, dpsi_tau_dT_2, dDelta_b_dT_5, &
        d2critical_term_ddelta_dT_5, dpsi_tau_dT_3, d2Delta_ddelta_dT_2, Delta_powm2_3, Delta_powm1p15, &
        d2Delta_b_ddelta_dT_4, d3critical_term_ddelta2_dT_4, Delta_powm1p05, d2Delta_b_ddelta_dT_5, &
        d3critical_term_ddelta2_dT_5, d2psi_tau_dT2_2, dDelta_dT_pow2_2, dtheta_dT_pow2_2, d2theta_dT2_2, &
        d2Delta_dT2_2, d2Delta_b_dT2_4, d3critical_term_ddelta_dT2_4, d2psi_tau_dT2_3, d2Delta_b_dT2_5, &
        d3critical_term_ddelta_dT2_5, d3Delta_ddelta_dT2_2, Delta_powm3_3, Delta_powm2p15, &
        d3Delta_b_ddelta_dT2_4, d4critical_term_ddelta2_dT2_4, Delta_powm2p05, d3Delta_b_ddelta_dT2_5, &
        d4critical_term_ddelta2_dT2_5, dcritical_terms_ddelta_2, d2critical_terms_ddelta2_2, &
        d2critical_terms_ddelta_dT_2, d3critical_terms_ddelta2_dT_2, d3critical_terms_ddelta_dT2_2, &
        d4critical_terms_ddelta2_dT2_2, inverse_tau, sqrt_tau_2, tau_powm0p5, tau_pow0p25_2, tau_pow0p125, &
        tau_pow0p75_2, tau_pow0p875, tau_factor1_4, tau_pow2_2, tau_pow3_2, tau_pow6_2, tau_pow12, tau_pow4, &
        tau_factor1_5, tau_pow7, tau_factor1_6, dalpha_r_ddelta_2, rho_c_2, inverse_rho_c_2, B_2, decay_5, &
        Tc_3, tau_3, tau_offset_3, tau_offset_pow2_3, bell, ln_tau, tau_pow0p4553, tau_pow2_3, tau_pow3_3, &
        tau_pow3p455, tau_factor1_7, decay_6, tau_offset_4, tau_offset_pow2_4, bell_2, tau_pow0p5745, &
        tau_pow1p575, tau_factor1_8, decay_7, tau_offset_5, tau_offset_pow2_5, bell_3, tau_pow0p8106, &
        tau_pow3p811, tau_factor1_9, decay_8, tau_offset_6, tau_offset_pow2_6, bell_4, tau_pow0p895, &
        tau_pow4_2, tau_pow4p895, tau_factor1_10, decay_9, tau_offset_7, tau_offset_pow2_7, bell_5, &
        tau_pow0p62, tau_pow2p62, tau_factor1_11, decay_10, tau_offset_8, tau_offset_pow2_8, bell_6, &
        tau_pow0p9, tau_pow1p9, tau_factor1_12, decay_11, tau_offset_9, tau_offset_pow2_9, bell_7, &
        tau_pow0p32, tau_pow4p32, tau_factor1_13, tau_pow0p9369, tau_pow0p6555, tau_factor1_14, &
        tau_pow0p9515, tau_pow3p951, tau_factor1_15, tau_pow0p366, tau_pow2p366, tau_pow0p6, tau_pow4p6, &
        tau_factor1_16, dalpha_r_ddelta_3, rho_c_3, inverse_rho_c_3, B_3, decay_12, Tc_4, tau_4, &
        tau_offset_10, tau_offset_pow2_10, bell_8, tau_factor1_17, sqrt_tau_3, tau_pow0p25_3, tau_pow0p125_2, &
        tau_pow0p75_3, tau_pow0p875_2, tau_factor1_18, tau_pow2_4, tau_factor1_19, tau_pow4_3, &
        tau_factor1_20, dalpha_r_ddelta_4, rho_c_4, inverse_rho_c_4, B_4, Tc_5, tau_5
    real(dp) :: sqrt_tau_4, tau_pow1p5_2, tau_pow2_5, tau_pow2p5, tau_factor1_21, tau_pow4_4, tau_pow5, &
        tau_pow3_4, tau_pow6_3, tau_factor1_22, dalpha_r_ddelta_5, rho_c_5, inverse_rho_c_5, B_5, decay_13, &
        Tc_6, tau_6, tau_offset_11, tau_offset_pow2_11, bell_9, ln_tau_2, tau_pow0p646, tau_pow2_6, &
        tau_pow4_5, tau_pow5_2, tau_pow5p646, tau_factor1_23, decay_14, tau_offset_12, tau_offset_pow2_12, &
        bell_10, tau_pow0p249, tau_pow3_5, tau_pow6_4, tau_pow7_2, tau_pow7p249, tau_factor1_24, decay_15, &
        tau_offset_13, tau_offset_pow2_13, bell_11, tau_pow0p986, tau_pow2p986, tau_factor1_25, &
        tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor1_26, tau_pow0p754, tau_pow1p754, &
        tau_factor1_27, dalpha_r_ddelta_6, rho_c_6, inverse_rho_c_6, B_6, ddecay_ddelta_5, Tc_7, tau_7, &
        tau_offset_14, tau_offset_pow2_14, bell_12, tau_pow2_7, tau_factor0, inverse_tau_2, sqrt_tau_5, &
        tau_powm0p5_2, tau_factor1_28, tau_factor1_29, tau_pow4_6, tau_pow5_3, tau_factor1_30, &
        dalpha_r_ddelta_7, rho_c_7, inverse_rho_c_7, B_7, Tc_8, tau_8, tau_offset_15, tau_offset_pow2_15, &
        bell_13, tau_factor1_31, sqrt_tau_6, tau_pow0p25_4, tau_pow0p75_4, tau_pow2_8, tau_pow2p75, &
        tau_pow4_7, tau_factor1_32, tau_pow3_6, tau_pow3p5, tau_factor1_33, dalpha_r_ddelta_8, rho_c_8, &
        inverse_rho_c_8, B_8, Tc_9, tau_9, sqrt_tau_7, tau_pow0p25_5, tau_pow0p125_3, tau_pow1p125, &
        tau_pow1p5_3, tau_factor1_34, tau_pow0p625, tau_pow2_9, tau_pow3_7, tau_pow3p625, tau_factor1_35, &
        dalpha_r_ddelta_9, rho_c_9, inverse_rho_c_9, B_9, B1, has_cross1, is_water1, terms, T_powm4, T_powm5, &
        T_powm10, T_powm11, sqrt_T, T_powm10p5, T_powm6, T_powm0p5, B_cross, ln_T, T_pow0p43, T_powm0p57, &
        T_pow0p34, T_powm3p66, T_pow0p53, T_powm1p47, T_pow0p67, T_powm0p33, B_cross_2, T_powm1p5, T_pow0p79, &
        T_powm3p21, T_pow0p74, T_powm2p26, T_powm0p21, B_cross_3, T_pow0p4, T_powm0p6, T_pow0p8, T_powm0p2, &
        B_cross_4, B_with_water1, B_hat_row1, tau_offset_16, tau_offset_pow2_16, bell_14, tau_offset_17, &
        tau_offset_pow2_17, bell_15, tau_factor2, d2polynomial_ddelta2, decay_16, tau_factor2_2, &
        d2polynomial_ddelta2_2, tau_pow7_3, tau_factor2_3, d2polynomial_ddelta2_3, tau_factor2_4, &
        d2polynomial_ddelta2_4, d2alpha_r_ddelta2, d2Z_ddelta2, rho_c_powm2, C, tau_pow5_4, tau_factor2_5, &
        d2polynomial_ddelta2_5, tau_pow10, tau_pow8, tau_pow9, tau_factor2_6, d2polynomial_ddelta2_6, &
        tau_factor2_7, d2polynomial_ddelta2_7, d2alpha_r_ddelta2_2, d2Z_ddelta2_2, rho_c_powm2_2, C_2, &
        tau_offset_18, tau_offset_pow2_18, bell_16, tau_pow0p43, tau_pow1p43, tau_factor2_8, &
        d2polynomial_ddelta2_8, decay_17, tau_offset_19, tau_offset_pow2_19, bell_17, tau_pow0p587, &
        tau_pow1p587, tau_factor2_9, d2polynomial_ddelta2_9, decay_18, tau_offset_20, tau_offset_pow2_20, &
        bell_18, tau_pow0p79, tau_pow3p79, tau_factor2_10, d2polynomial_ddelta2_10, decay_19, &
        ddecay_ddelta_6, ddecay_ddelta_7, ddecay_ddelta_8, ddecay_ddelta_9, ddecay_ddelta_10, &
        ddecay_ddelta_11, ddecay_ddelta_12, tau_pow0p2, tau_factor2_11, d2polynomial_ddelta2_11, &
        tau_pow0p4644, tau_pow5_5, tau_pow5p464, tau_factor2_12, d2polynomial_ddelta2_12, tau_pow0p7017, &
        tau_pow0p561, tau_factor2_13, d2polynomial_ddelta2_13, d2alpha_r_ddelta2_3, d2Z_ddelta2_3, &
        rho_c_powm2_3, C_3, tau_offset_21, tau_offset_pow2_21, bell_19, tau_pow3_8, tau_factor2_14, &
        d2polynomial_ddelta2_14, ddecay_ddelta_13, tau_pow6_5, tau_factor2_15, d2polynomial_ddelta2_15, &
        tau_factor2_16, d2polynomial_ddelta2_16, d2alpha_r_ddelta2_4, d2Z_ddelta2_4, rho_c_powm2_4, C_4, &
        tau_pow5p5, tau_pow3p5_2, tau_factor2_17, d2polynomial_ddelta2_17, tau_pow10_2, tau_pow11, tau_pow22, &
        tau_factor2_18, d2polynomial_ddelta2_18, inverse_tau_3, tau_powm0p5_3, tau_factor2_19, &
        d2polynomial_ddelta2_19, d2alpha_r_ddelta2_5, d2Z_ddelta2_5, rho_c_powm2_5, C_5, tau_offset_22, &
        tau_offset_pow2_22, bell_20, tau_pow0p187, tau_pow4p187, tau_factor2_20, d2polynomial_ddelta2_20, &
        decay_20, ddecay_ddelta_14, ddecay_ddelta_15, ddecay_ddelta_16, tau_pow0p1444, tau_pow1p144, &
        tau_pow0p803, tau_factor2_21, d2polynomial_ddelta2_21, d2alpha_r_ddelta2_6, d2Z_ddelta2_6, &
        rho_c_powm2_6, C_6, d2decay_ddelta2, tau_offset_23, tau_offset_pow2_23, bell_21, tau_factor2_22, &
        d2polynomial_ddelta2_22, tau_factor2_23, d2polynomial_ddelta2_23, tau_pow10_3, tau_factor2_24, &
        d2polynomial_ddelta2_24, tau_pow4p5, tau_pow1p5_4, tau_factor2_25, d2polynomial_ddelta2_25, &
        d2alpha_r_ddelta2_7, d2Z_ddelta2_7
    real(dp) :: rho_c_powm2_7, C_7, tau_offset_24, tau_offset_pow2_24, bell_22, tau_offset_25, &
        tau_offset_pow2_25, bell_23, tau_factor2_26, d2polynomial_ddelta2_26, tau_pow6_6, tau_pow7_4, &
        tau_factor2_27, d2polynomial_ddelta2_27, tau_factor2_28, d2polynomial_ddelta2_28, &
        d2alpha_r_ddelta2_8, d2Z_ddelta2_8, rho_c_powm2_8, C_8, tau_factor2_29, d2polynomial_ddelta2_29, &
        tau_pow0p375, tau_pow1p375, tau_factor2_30, d2polynomial_ddelta2_30, d2alpha_r_ddelta2_9, &
        d2Z_ddelta2_9, rho_c_powm2_9, C_9, C1, cbrt_C1, cbrt_C1_pow2, cbrt_C1_pow3, M, inverse_M, delta_4, &
        dF_ddelta, Z_2, R, rho_r_RT, pressure_2, inverse_delta_4, molar_volume_2, delta_pow2, F, ln_fugacity, &
        fugacity_2, drho_r_RT_dT, inverse_tau_4, tau_powm0p25, dtau_factor1_dT, dtau_factor1_dT_2, &
        tau_pow4_8, tau_pow5_6, dtau_factor1_dT_3, d2alpha_r_ddelta_dT, dB_dT, tau_powm2, tau_powm1p5, &
        tau_powm0p125, dtau_factor1_dT_4, tau_pow11_2, dtau_factor1_dT_5, dtau_factor1_dT_6, &
        d2alpha_r_ddelta_dT_2, dB_dT_2, dtau_dT_3, dbell_dT, tau_pow2p455, dtau_factor1_dT_7, dbell_dT_2, &
        dtau_factor1_dT_8, dbell_dT_3, tau_pow2p811, dtau_factor1_dT_9, dbell_dT_4, tau_pow3p895, &
        dtau_factor1_dT_10, dbell_dT_5, tau_pow1p62, dtau_factor1_dT_11, dbell_dT_6, dtau_factor1_dT_12, &
        dbell_dT_7, tau_pow3p32, dtau_factor1_dT_13, inverse_tau_5, tau_powm0p0631, tau_powm0p3445, &
        dtau_factor1_dT_14, tau_pow2p951, dtau_factor1_dT_15, tau_pow1p366, tau_pow3p6, dtau_factor1_dT_16, &
        d2alpha_r_ddelta_dT_3, dB_dT_3, dtau_dT_4, dbell_dT_8, dtau_factor1_dT_17, inverse_tau_6, &
        tau_powm0p125_2, tau_powm0p75, dtau_factor1_dT_18, tau_powm0p25_2, tau_powm0p5_4, dtau_factor1_dT_19, &
        dtau_factor1_dT_20, d2alpha_r_ddelta_dT_4, dB_dT_4, dtau_dT_5, dtau_factor1_dT_21, &
        dtau_factor1_dT_22, d2alpha_r_ddelta_dT_5, dB_dT_5, dtau_dT_6, dbell_dT_9, tau_pow4p646, &
        dtau_factor1_dT_23, dbell_dT_10, tau_pow6p249, dtau_factor1_dT_24, dbell_dT_11, tau_pow1p986, &
        dtau_factor1_dT_25, inverse_tau_7, tau_powm0p3156, tau_powm0p011, tau_powm0p511, dtau_factor1_dT_26, &
        dtau_factor1_dT_27, d2alpha_r_ddelta_dT_6, dB_dT_6, dtau_dT_7, dbell_dT_12, dtau_factor0_dT, &
        tau_powm2_2, tau_powm1p5_2, dtau_factor1_dT_28, dtau_factor1_dT_29, dtau_factor1_dT_30, &
        d2alpha_r_ddelta_dT_7, dB_dT_7, dtau_dT_8, dbell_dT_13, dtau_factor1_dT_31, tau_pow1p75, &
        inverse_tau_8, tau_powm0p75_2, dtau_factor1_dT_32, tau_pow2p5_2, dtau_factor1_dT_33, &
        d2alpha_r_ddelta_dT_8, dB_dT_8, dtau_dT_9, inverse_tau_9, tau_powm0p75_3, dtau_factor1_dT_34, &
        tau_pow2p625, dtau_factor1_dT_35, d2alpha_r_ddelta_dT_9, dB_dT_9, dB1_dT, T_powm7, T_powm12, &
        T_powm11p5, dB_cross_dT, T_powm1p33, T_powm2p47, T_powm4p66, T_powm1p57, dB_cross_dT_2, T_powm2p5, &
        T_powm3p26, T_powm1p21, T_powm4p21, dB_cross_dT_3, T_powm1p2, T_powm1p6, dB_cross_dT_4, &
        dB_with_water1_dT, dB_hat_row1_dT, inverse_base, base_powm2, dbell_dT_14, dbell_dT_15, &
        dtau_factor2_dT, d3polynomial_ddelta2_dT, dtau_factor2_dT_2, d3polynomial_ddelta2_dT_2, &
        dtau_factor2_dT_3, d3polynomial_ddelta2_dT_3, dtau_factor2_dT_4, d3polynomial_ddelta2_dT_4, &
        d3alpha_r_ddelta2_dT, d3Z_ddelta2_dT, dC_dT, dtau_factor2_dT_5, d3polynomial_ddelta2_dT_5, &
        dtau_factor2_dT_6, d3polynomial_ddelta2_dT_6, tau_powm0p25_3, dtau_factor2_dT_7, &
        d3polynomial_ddelta2_dT_7, d3alpha_r_ddelta2_dT_2, d3Z_ddelta2_dT_2, dC_dT_2, dbell_dT_16, &
        dtau_factor2_dT_8, d3polynomial_ddelta2_dT_8, dbell_dT_17, dtau_factor2_dT_9, &
        d3polynomial_ddelta2_dT_9, dbell_dT_18, tau_pow2p79, dtau_factor2_dT_10, d3polynomial_ddelta2_dT_10, &
        tau_powm0p8, dtau_factor2_dT_11, d3polynomial_ddelta2_dT_11, tau_pow4p464, dtau_factor2_dT_12, &
        d3polynomial_ddelta2_dT_12, tau_powm0p2983, tau_powm0p439, dtau_factor2_dT_13, &
        d3polynomial_ddelta2_dT_13, d3alpha_r_ddelta2_dT_3, d3Z_ddelta2_dT_3, dC_dT_3, dbell_dT_19, &
        dtau_factor2_dT_14, d3polynomial_ddelta2_dT_14, tau_pow5_7, dtau_factor2_dT_15, &
        d3polynomial_ddelta2_dT_15, dtau_factor2_dT_16, d3polynomial_ddelta2_dT_16, d3alpha_r_ddelta2_dT_4, &
        d3Z_ddelta2_dT_4, dC_dT_4, tau_pow4p5_2, dtau_factor2_dT_17, d3polynomial_ddelta2_dT_17, tau_pow20, &
        tau_pow21, dtau_factor2_dT_18, d3polynomial_ddelta2_dT_18, tau_powm2_3, tau_powm1p5_3, &
        dtau_factor2_dT_19, d3polynomial_ddelta2_dT_19, d3alpha_r_ddelta2_dT_5, d3Z_ddelta2_dT_5, dC_dT_5, &
        dbell_dT_20, tau_pow3p187, dtau_factor2_dT_20, d3polynomial_ddelta2_dT_20, tau_powm0p197, &
        dtau_factor2_dT_21, d3polynomial_ddelta2_dT_21, d3alpha_r_ddelta2_dT_6, d3Z_ddelta2_dT_6, dC_dT_6, &
        dbell_dT_21, dtau_factor2_dT_22, d3polynomial_ddelta2_dT_22, dtau_factor2_dT_23, &
        d3polynomial_ddelta2_dT_23, tau_pow8_2, tau_pow9_2, dtau_factor2_dT_24, d3polynomial_ddelta2_dT_24, &
        tau_pow3_9, tau_pow3p5_3, dtau_factor2_dT_25, d3polynomial_ddelta2_dT_25, d3alpha_r_ddelta2_dT_7, &
        d3Z_ddelta2_dT_7, dC_dT_7, dbell_dT_22, dbell_dT_23, dtau_factor2_dT_26, d3polynomial_ddelta2_dT_26, &
        dtau_factor2_dT_27, d3polynomial_ddelta2_dT_27, tau_powm0p25_4, dtau_factor2_dT_28, &
        d3polynomial_ddelta2_dT_28, d3alpha_r_ddelta2_dT_8, d3Z_ddelta2_dT_8, dC_dT_8, tau_powm0p375, &
        dtau_factor2_dT_29, d3polynomial_ddelta2_dT_29, dtau_factor2_dT_30, d3polynomial_ddelta2_dT_30, &
        d3alpha_r_ddelta2_dT_9
    real(dp) :: d3Z_ddelta2_dT_9, dC_dT_9, dC1_dT, dcbrt_C1_dT, dC_hat_dT, d2F_ddelta_dT, dZ_dT, &
        dpressure_dT, d2F_ddelta2, dZ_ddelta, dpressure_ddelta, inverse_dpressure_ddelta, ddelta_dT_3, &
        expansivity_2, compressibility_2, tau_powm2_4, tau_powm1p25, d2tau_factor1_dT2, tau_powm0p5_5, &
        d2tau_factor1_dT2_2, d2tau_factor1_dT2_3, d3alpha_r_ddelta_dT2, d2B_dT2, tau_powm1p125, tau_powm3, &
        tau_powm2p5, d2tau_factor1_dT2_4, d2tau_factor1_dT2_5, d2tau_factor1_dT2_6, d3alpha_r_ddelta_dT2_2, &
        d2B_dT2_2, dtau_dT_pow2_3, d2tau_dT2_3, d2bell_dT2, tau_pow1p455, d2tau_factor1_dT2_7, d2bell_dT2_2, &
        tau_powm0p4255, d2tau_factor1_dT2_8, d2bell_dT2_3, tau_pow1p811, d2tau_factor1_dT2_9, d2bell_dT2_4, &
        tau_pow2p895, d2tau_factor1_dT2_10, d2bell_dT2_5, d2tau_factor1_dT2_11, d2bell_dT2_6, tau_powm0p1, &
        d2tau_factor1_dT2_12, d2bell_dT2_7, tau_pow2p32, d2tau_factor1_dT2_13, tau_powm2_5, tau_powm1p345, &
        tau_powm1p063, d2tau_factor1_dT2_14, tau_pow1p952, d2tau_factor1_dT2_15, tau_pow2p6, &
        d2tau_factor1_dT2_16, d3alpha_r_ddelta_dT2_3, d2B_dT2_3, dtau_dT_pow2_4, d2tau_dT2_4, d2bell_dT2_8, &
        d2tau_factor1_dT2_17, tau_powm2_6, tau_powm1p75, tau_powm1p125_2, d2tau_factor1_dT2_18, &
        tau_powm1p5_4, tau_powm1p25_2, d2tau_factor1_dT2_19, d2tau_factor1_dT2_20, d3alpha_r_ddelta_dT2_4, &
        d2B_dT2_4, d2tau_dT2_5, dtau_dT_pow2_5, d2tau_factor1_dT2_21, d2tau_factor1_dT2_22, &
        d3alpha_r_ddelta_dT2_5, d2B_dT2_5, dtau_dT_pow2_6, d2tau_dT2_6, d2bell_dT2_9, tau_pow3p646, &
        d2tau_factor1_dT2_23, d2bell_dT2_10, tau_pow5p249, d2tau_factor1_dT2_24, d2bell_dT2_11, &
        d2tau_factor1_dT2_25, tau_powm2_7, tau_powm1p511, tau_powm1p011, tau_powm1p316, d2tau_factor1_dT2_26, &
        tau_powm0p246, d2tau_factor1_dT2_27, d3alpha_r_ddelta_dT2_6, d2B_dT2_6, dtau_dT_pow2_7, d2tau_dT2_7, &
        d2bell_dT2_12, d2tau_factor0_dT2, tau_powm3_2, tau_powm2p5_2, d2tau_factor1_dT2_28, &
        d2tau_factor1_dT2_29, d2tau_factor1_dT2_30, d3alpha_r_ddelta_dT2_7, d2B_dT2_7, d2tau_dT2_8, &
        dtau_dT_pow2_8, d2bell_dT2_13, d2tau_factor1_dT2_31, tau_powm2_8, tau_powm1p75_2, &
        d2tau_factor1_dT2_32, tau_pow1p5_5, d2tau_factor1_dT2_33, d3alpha_r_ddelta_dT2_8, d2B_dT2_8, &
        dtau_dT_pow2_9, tau_powm2_9, tau_powm1p75_3, d2tau_dT2_9, tau_powm0p875, tau_powm0p5_6, &
        d2tau_factor1_dT2_34, tau_pow1p625, d2tau_factor1_dT2_35, d3alpha_r_ddelta_dT2_9, d2B_dT2_9, &
        d2B1_dT2, T_powm13, T_powm12p5, T_powm8, d2B_cross_dT2, T_powm2p57, T_powm5p66, T_powm3p47, &
        T_powm2p33, d2B_cross_dT2_2, T_powm3p5, T_powm5p21, T_powm2p21, T_powm4p26, d2B_cross_dT2_3, &
        T_powm2p6, T_powm2p2, d2B_cross_dT2_4, d2B_with_water1_dT2, d2B_hat_row1_dT2, base_powm4, base_powm5, &
        dC1_dT_pow2, d2bell_dT2_14, d2bell_dT2_15, d2tau_factor2_dT2, d4polynomial_ddelta2_dT2, &
        d2tau_factor2_dT2_2, d4polynomial_ddelta2_dT2_2, d2tau_factor2_dT2_3, d4polynomial_ddelta2_dT2_3, &
        d2tau_factor2_dT2_4, d4polynomial_ddelta2_dT2_4, d4alpha_r_ddelta2_dT2, d4Z_ddelta2_dT2, d2C_dT2, &
        d2tau_factor2_dT2_5, d4polynomial_ddelta2_dT2_5, d2tau_factor2_dT2_6, d4polynomial_ddelta2_dT2_6, &
        tau_powm1p25_3, d2tau_factor2_dT2_7, d4polynomial_ddelta2_dT2_7, d4alpha_r_ddelta2_dT2_2, &
        d4Z_ddelta2_dT2_2, d2C_dT2_2, d2bell_dT2_16, tau_powm0p57, d2tau_factor2_dT2_8, &
        d4polynomial_ddelta2_dT2_8, d2bell_dT2_17, tau_powm0p413, d2tau_factor2_dT2_9, &
        d4polynomial_ddelta2_dT2_9, d2bell_dT2_18, tau_pow1p79, d2tau_factor2_dT2_10, &
        d4polynomial_ddelta2_dT2_10, tau_powm1p8, d2tau_factor2_dT2_11, d4polynomial_ddelta2_dT2_11, &
        tau_pow3p464, d2tau_factor2_dT2_12, d4polynomial_ddelta2_dT2_12, tau_powm1p439, tau_powm1p298, &
        d2tau_factor2_dT2_13, d4polynomial_ddelta2_dT2_13, d4alpha_r_ddelta2_dT2_3, d4Z_ddelta2_dT2_3, &
        d2C_dT2_3, d2bell_dT2_19, d2tau_factor2_dT2_14, d4polynomial_ddelta2_dT2_14, d2tau_factor2_dT2_15, &
        d4polynomial_ddelta2_dT2_15, d2tau_factor2_dT2_16, d4polynomial_ddelta2_dT2_16, &
        d4alpha_r_ddelta2_dT2_4, d4Z_ddelta2_dT2_4, d2C_dT2_4, d2tau_factor2_dT2_17, &
        d4polynomial_ddelta2_dT2_17, d2tau_factor2_dT2_18, d4polynomial_ddelta2_dT2_18, tau_powm3_3, &
        tau_powm2p5_3, d2tau_factor2_dT2_19, d4polynomial_ddelta2_dT2_19, d4alpha_r_ddelta2_dT2_5, &
        d4Z_ddelta2_dT2_5, d2C_dT2_5, d2bell_dT2_20, tau_pow2p187, d2tau_factor2_dT2_20, &
        d4polynomial_ddelta2_dT2_20, tau_powm0p8556, tau_powm1p197, d2tau_factor2_dT2_21, &
        d4polynomial_ddelta2_dT2_21, d4alpha_r_ddelta2_dT2_6, d4Z_ddelta2_dT2_6, d2C_dT2_6, d2bell_dT2_21, &
        d2tau_factor2_dT2_22, d4polynomial_ddelta2_dT2_22, d2tau_factor2_dT2_23, d4polynomial_ddelta2_dT2_23, &
        d2tau_factor2_dT2_24, d4polynomial_ddelta2_dT2_24, tau_pow2p5_3, d2tau_factor2_dT2_25, &
        d4polynomial_ddelta2_dT2_25, d4alpha_r_ddelta2_dT2_7, d4Z_ddelta2_dT2_7, d2C_dT2_7, d2bell_dT2_22, &
        d2bell_dT2_23, d2tau_factor2_dT2_26, d4polynomial_ddelta2_dT2_26, tau_pow5_8, d2tau_factor2_dT2_27, &
        d4polynomial_ddelta2_dT2_27, tau_powm1p25_4, d2tau_factor2_dT2_28, d4polynomial_ddelta2_dT2_28, &
        d4alpha_r_ddelta2_dT2_8, d4Z_ddelta2_dT2_8, d2C_dT2_8, tau_powm1p375, d2tau_factor2_dT2_29, &
        d4polynomial_ddelta2_dT2_29, tau_powm0p625, d2tau_factor2_dT2_30, d4polynomial_ddelta2_dT2_30, &
        d4alpha_r_ddelta2_dT2_9, d4Z_ddelta2_dT2_9, d2C_dT2_9, d2C1_dT2, d2cbrt_C1_dT2, dcbrt_C1_dT_pow2, &
        d2C_hat_dT2, d2F_dT2, exp_2, base, inverse_base_2, base_powm2_2, inverse, d2vibration_dT2, exp_3, &
        base_2, inverse_base_3, base_powm2_3, inverse_2, d2vibration_dT2_2, exp_4, base_3, inverse_base_4, &
        base_powm2_4, inverse_3, d2vibration_dT2_3, exp_5, base_4, inverse_base_5, base_powm2_5
    real(dp) :: inverse_4, d2vibration_dT2_4, exp_6, base_5, inverse_base_6, base_powm2_6, inverse_5, &
        d2vibration_dT2_5, d2alpha_o_dT2, dvibration_dT, dvibration_dT_2, dvibration_dT_3, dvibration_dT_4, &
        dvibration_dT_5, dalpha_o_dT, d2alpha_o_dT2_2, dalpha_o_dT_2, exp_7, base_6, inverse_base_7, &
        base_powm2_7, inverse_6, d2vibration_dT2_6, exp_8, base_7, inverse_base_8, base_powm2_8, inverse_7, &
        d2vibration_dT2_7, exp_9, base_8, inverse_base_9, base_powm2_9, inverse_8, d2vibration_dT2_8, exp_10, &
        base_9, inverse_base_10, base_powm2_10, inverse_9, d2vibration_dT2_9, exp_11, base_10, &
        inverse_base_11, base_powm2_11, inverse_10, d2vibration_dT2_10, d2alpha_o_dT2_3, dvibration_dT_6, &
        dvibration_dT_7, dvibration_dT_8, dvibration_dT_9, dvibration_dT_10, dalpha_o_dT_3, d2alpha_o_dT2_4, &
        dalpha_o_dT_4, exp_12, base_11, inverse_base_12, base_powm2_12, inverse_11, d2vibration_dT2_11, &
        exp_13, base_12, inverse_base_13, base_powm2_13, inverse_12, d2vibration_dT2_12, exp_14, base_13, &
        inverse_base_14, base_powm2_14, inverse_13, d2vibration_dT2_13, exp_15, base_14, inverse_base_15, &
        base_powm2_15, inverse_14, d2vibration_dT2_14, d2alpha_o_dT2_5, dvibration_dT_11, dvibration_dT_12, &
        dvibration_dT_13, dvibration_dT_14, dalpha_o_dT_5, d2alpha_o_dT2_6, dalpha_o_dT_6, exp_16, base_15, &
        inverse_base_16, base_powm2_16, inverse_15, d2vibration_dT2_15, tau_powm4, tau_powm3_4, tau_powm5, &
        d2alpha_o_dT2_7, dvibration_dT_15, dalpha_o_dT_7, d2alpha_o_dT2_8, dalpha_o_dT_8, exp_17, base_16, &
        inverse_base_17, base_powm2_17, inverse_16, d2vibration_dT2_16, exp_18, base_17, inverse_base_18, &
        base_powm2_18, inverse_17, d2vibration_dT2_17, exp_19, base_18, inverse_base_19, base_powm2_19, &
        inverse_18, d2vibration_dT2_18, exp_20, base_19, inverse_base_20, base_powm2_20, inverse_19, &
        d2vibration_dT2_19, exp_21, base_20, inverse_base_21, base_powm2_21, inverse_20, d2vibration_dT2_20, &
        d2alpha_o_dT2_9, dvibration_dT_16, dvibration_dT_17, dvibration_dT_18, dvibration_dT_19, &
        dvibration_dT_20, dalpha_o_dT_9, d2alpha_o_dT2_10, dalpha_o_dT_10, exp_22, base_21, inverse_base_22, &
        base_powm2_22, inverse_21, d2vibration_dT2_21, exp_23, base_22, inverse_base_23, base_powm2_23, &
        inverse_22, d2vibration_dT2_22, exp_24, base_23, inverse_base_24, base_powm2_24, inverse_23, &
        d2vibration_dT2_23, exp_25, base_24, inverse_base_25, base_powm2_25, inverse_24, d2vibration_dT2_24, &
        exp_26, base_25, inverse_base_26, base_powm2_26, inverse_25, d2vibration_dT2_25, d2alpha_o_dT2_11, &
        dvibration_dT_21, dvibration_dT_22, dvibration_dT_23, dvibration_dT_24, dvibration_dT_25, &
        dalpha_o_dT_11, d2alpha_o_dT2_12, dalpha_o_dT_12, exp_27, base_26, inverse_base_27, base_powm2_27, &
        inverse_26, d2vibration_dT2_26, exp_28, base_27, inverse_base_28, base_powm2_28, inverse_27, &
        d2vibration_dT2_27, exp_29, base_28, inverse_base_29, base_powm2_29, inverse_28, d2vibration_dT2_28, &
        exp_30, base_29, inverse_base_30, base_powm2_30, inverse_29, d2vibration_dT2_29, exp_31, base_30, &
        inverse_base_31, base_powm2_31, inverse_30, d2vibration_dT2_30, d2alpha_o_dT2_13, dvibration_dT_26, &
        dvibration_dT_27, dvibration_dT_28, dvibration_dT_29, dvibration_dT_30, dalpha_o_dT_13, &
        d2alpha_o_dT2_14, dalpha_o_dT_14, d2alpha_o_dT2_15, dalpha_o_dT_15, d2alpha_o_dT2_16, dalpha_o_dT_16, &
        exp_32, base_31, inverse_base_32, base_powm2_32, inverse_31, d2vibration_dT2_31, tau_powm4_2, &
        tau_powm3p5, tau_powm3_5, tau_powm2p5_4, d2alpha_o_dT2_17, dvibration_dT_31, dalpha_o_dT_17, &
        d2alpha_o_dT2_18, dalpha_o_dT_18, T_pow2, dF_dT, dU_dT, dU_ddelta, dH_ddelta, dH_dT, cp_2, &
        sqrt_delta_3, delta_powm0p5, speed_of_sound_2, internal_pressure_2, hildebrand_2, pressure, Z, &
        molar_volume, fugacity, expansivity, compressibility, cv, cp, speed_of_sound, internal_pressure, &
        hildebrand, in_range

    if (.not. known(fluid, 104356_int64)) then
      if (present(pressure_out)) pressure_out = nan
      if (present(Z_out)) Z_out = nan
      if (present(molar_volume_out)) molar_volume_out = nan
      if (present(fugacity_out)) fugacity_out = nan
      if (present(expansivity_out)) expansivity_out = nan
      if (present(compressibility_out)) compressibility_out = nan
      if (present(cv_out)) cv_out = nan
      if (present(cp_out)) cp_out = nan
      if (present(speed_of_sound_out)) speed_of_sound_out = nan
      if (present(internal_pressure_out)) internal_pressure_out = nan
      if (present(hildebrand_out)) hildebrand_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = 304.1282_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    T_powm2 = inverse_T*inverse_T
    T_powm3 = T_powm2*inverse_T
    dtau_dT = -T_powm2*Tc
    dtau_dT_pow2 = dtau_dT*dtau_dT
    d2tau_dT2 = 2.0_dp*T_powm3*Tc
    if (275.0_dp*tau_offset_pow2 < 70.0_dp) then
      theta = 1.0_dp - tau + 0.7_dp
      theta_pow2 = theta*theta
      Delta = 0.3_dp + theta_pow2
      sqrt_Delta = sqrt(Delta)
      Delta_pow0p25 = sqrt(sqrt_Delta)
      Delta_pow0p125 = sqrt(Delta_pow0p25)
      Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
      Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
      decay = 4.5399929762484854e-05_dp
      dcritical_term_ddelta = Delta_pow0p875*decay
      psi_tau = exp(-275.0_dp*tau_offset_pow2)
      Delta_2 = 1.0_dp + theta_pow2
      sqrt_Delta_2 = sqrt(Delta_2)
      Delta_pow0p25_2 = sqrt(sqrt_Delta_2)
      Delta_pow0p125_2 = sqrt(Delta_pow0p25_2)
      Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
      Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
      decay_2 = 3.726653172078671e-06_dp
      dcritical_term_ddelta_2 = Delta_pow0p875_2*decay_2
      ln_Delta = log(Delta)
      Delta_pow0p925 = exp(0.925_dp*ln_Delta)
      dcritical_term_ddelta_3 = Delta_pow0p925*decay
      ddecay_ddelta = 0.000907998595249697_dp
      d2psi_delta_ddelta2 = 2.0_dp*ddecay_ddelta
      inverse_Delta = 1.0_dp/Delta
      Delta_powm0p125 = Delta_pow0p875*inverse_Delta
      dtheta_ddelta = -2.3333333333333335_dp
      factors = 2.0_dp*dtheta_ddelta*theta
      dDelta_ddelta = factors - 2.1_dp
      dDelta_b_ddelta = 0.875_dp*Delta_powm0p125*dDelta_ddelta
      d2critical_term_ddelta2 = Delta_pow0p875*d2psi_delta_ddelta2 + 2.0_dp*dDelta_b_ddelta*decay
      ddecay_ddelta_2 = 9.316632930196678e-05_dp
      d2psi_delta_ddelta2_2 = 2.0_dp*ddecay_ddelta_2
      inverse_Delta_2 = 1.0_dp/Delta_2
      Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
      dDelta_ddelta_2 = factors - 6.0_dp
      dDelta_b_ddelta_2 = 0.875_dp*Delta_powm0p125_2*dDelta_ddelta_2
      d2critical_term_ddelta2_2 = Delta_pow0p875_2*d2psi_delta_ddelta2_2 + 2.0_dp*dDelta_b_ddelta_2*decay_2
      Delta_powm0p075 = Delta_pow0p925*inverse_Delta
      dDelta_b_ddelta_3 = 0.925_dp*Delta_powm0p075*dDelta_ddelta
      d2critical_term_ddelta2_3 = Delta_pow0p925*d2psi_delta_ddelta2 + 2.0_dp*dDelta_b_ddelta_3*decay
      dtheta_dT = -dtau_dT
      dDelta_dT = 2.0_dp*dtheta_dT*theta
      dDelta_b_dT = 0.875_dp*Delta_powm0p125*dDelta_dT
      d2critical_term_ddelta_dT = dDelta_b_dT*decay
      dpsi_tau_dT = -550.0_dp*dtau_dT*psi_tau*tau_offset
      dDelta_b_dT_2 = 0.875_dp*Delta_powm0p125_2*dDelta_dT
      d2critical_term_ddelta_dT_2 = dDelta_b_dT_2*decay_2
      dDelta_b_dT_3 = 0.925_dp*Delta_powm0p075*dDelta_dT
      d2critical_term_ddelta_dT_3 = dDelta_b_dT_3*decay
      d2Delta_ddelta_dT = 2.0_dp*dtheta_dT*dtheta_ddelta
      Delta_powm2 = inverse_Delta*inverse_Delta
      Delta_powm1p125 = Delta_pow0p875*Delta_powm2
      d2Delta_b_ddelta_dT = 0.875_dp*Delta_powm0p125*d2Delta_ddelta_dT - &
          0.109375_dp*Delta_powm1p125*dDelta_dT*dDelta_ddelta
      d3critical_term_ddelta2_dT = d2psi_delta_ddelta2*dDelta_b_dT + 2.0_dp*d2Delta_b_ddelta_dT*decay
      Delta_powm2_2 = inverse_Delta_2*inverse_Delta_2
      Delta_powm1p125_2 = Delta_pow0p875_2*Delta_powm2_2
      d2Delta_b_ddelta_dT_2 = 0.875_dp*Delta_powm0p125_2*d2Delta_ddelta_dT - &
          0.109375_dp*Delta_powm1p125_2*dDelta_dT*dDelta_ddelta_2
      d3critical_term_ddelta2_dT_2 = d2psi_delta_ddelta2_2*dDelta_b_dT_2 + &
          2.0_dp*d2Delta_b_ddelta_dT_2*decay_2
      Delta_powm1p075 = Delta_pow0p925*Delta_powm2
      d2Delta_b_ddelta_dT_3 = 0.925_dp*Delta_powm0p075*d2Delta_ddelta_dT - &
          0.069375_dp*Delta_powm1p075*dDelta_dT*dDelta_ddelta
      d3critical_term_ddelta2_dT_3 = d2psi_delta_ddelta2*dDelta_b_dT_3 + 2.0_dp*d2Delta_b_ddelta_dT_3*decay
      d2psi_tau_dT2 = 302500.0_dp*dtau_dT_pow2*psi_tau*tau_offset_pow2 - 550.0_dp*dtau_dT_pow2*psi_tau - &
          550.0_dp*d2tau_dT2*psi_tau*tau_offset
      dDelta_dT_pow2 = dDelta_dT*dDelta_dT
      dtheta_dT_pow2 = dtheta_dT*dtheta_dT
      d2theta_dT2 = -d2tau_dT2
      d2Delta_dT2 = 2.0_dp*dtheta_dT_pow2 + 2.0_dp*d2theta_dT2*theta
      d2Delta_b_dT2 = 0.875_dp*Delta_powm0p125*d2Delta_dT2 - 0.109375_dp*Delta_powm1p125*dDelta_dT_pow2
      d3critical_term_ddelta_dT2 = d2Delta_b_dT2*decay
      d2Delta_b_dT2_2 = 0.875_dp*Delta_powm0p125_2*d2Delta_dT2 - 0.109375_dp*Delta_powm1p125_2*dDelta_dT_pow2
      d3critical_term_ddelta_dT2_2 = d2Delta_b_dT2_2*decay_2
      d2Delta_b_dT2_3 = 0.925_dp*Delta_powm0p075*d2Delta_dT2 - 0.069375_dp*Delta_powm1p075*dDelta_dT_pow2
      d3critical_term_ddelta_dT2_3 = d2Delta_b_dT2_3*decay
      d3Delta_ddelta_dT2 = 2.0_dp*d2theta_dT2*dtheta_ddelta
      Delta_powm3 = Delta_powm2*inverse_Delta
      Delta_powm2p125 = Delta_pow0p875*Delta_powm3
      d3Delta_b_ddelta_dT2 = 0.875_dp*Delta_powm0p125*d3Delta_ddelta_dT2 - &
          0.21875_dp*Delta_powm1p125*d2Delta_ddelta_dT*dDelta_dT - &
          0.109375_dp*Delta_powm1p125*d2Delta_dT2*dDelta_ddelta + &
          0.123046875_dp*Delta_powm2p125*dDelta_dT_pow2*dDelta_ddelta
      d4critical_term_ddelta2_dT2 = d2Delta_b_dT2*d2psi_delta_ddelta2 + 2.0_dp*d3Delta_b_ddelta_dT2*decay
      Delta_powm3_2 = Delta_powm2_2*inverse_Delta_2
      Delta_powm2p125_2 = Delta_pow0p875_2*Delta_powm3_2
      d3Delta_b_ddelta_dT2_2 = 0.875_dp*Delta_powm0p125_2*d3Delta_ddelta_dT2 - &
          0.21875_dp*Delta_powm1p125_2*d2Delta_ddelta_dT*dDelta_dT - &
          0.109375_dp*Delta_powm1p125_2*d2Delta_dT2*dDelta_ddelta_2 + 0.123046875_dp*Delta_powm2p125_2* &
          dDelta_dT_pow2*dDelta_ddelta_2
      d4critical_term_ddelta2_dT2_2 = d2Delta_b_dT2_2*d2psi_delta_ddelta2_2 + &
          2.0_dp*d3Delta_b_ddelta_dT2_2*decay_2
      Delta_powm2p075 = Delta_pow0p925*Delta_powm3
      d3Delta_b_ddelta_dT2_3 = 0.925_dp*Delta_powm0p075*d3Delta_ddelta_dT2 - &
          0.13875_dp*Delta_powm1p075*d2Delta_ddelta_dT*dDelta_dT - &
          0.069375_dp*Delta_powm1p075*d2Delta_dT2*dDelta_ddelta + &
          0.074578125_dp*Delta_powm2p075*dDelta_dT_pow2*dDelta_ddelta
      d4critical_term_ddelta2_dT2_3 = d2Delta_b_dT2_3*d2psi_delta_ddelta2 + &
          2.0_dp*d3Delta_b_ddelta_dT2_3*decay
      dcritical_terms_ddelta = 0.0550686686128_dp*dcritical_term_ddelta_2*psi_tau - &
          0.666422765408_dp*dcritical_term_ddelta*psi_tau + 0.726086323499_dp*dcritical_term_ddelta_3*psi_tau
      d2critical_terms_ddelta2 = 0.0550686686128_dp*d2critical_term_ddelta2_2*psi_tau - &
          0.666422765408_dp*d2critical_term_ddelta2*psi_tau + &
          0.726086323499_dp*d2critical_term_ddelta2_3*psi_tau
      d2critical_terms_ddelta_dT = 0.0550686686128_dp*d2critical_term_ddelta_dT_2*psi_tau - &
          0.666422765408_dp*d2critical_term_ddelta_dT*psi_tau - &
          0.666422765408_dp*dcritical_term_ddelta*dpsi_tau_dT + &
          0.0550686686128_dp*dcritical_term_ddelta_2*dpsi_tau_dT + &
          0.726086323499_dp*d2critical_term_ddelta_dT_3*psi_tau + &
          0.726086323499_dp*dcritical_term_ddelta_3*dpsi_tau_dT
      d3critical_terms_ddelta2_dT = 0.0550686686128_dp*d2critical_term_ddelta2_2*dpsi_tau_dT - &
          0.666422765408_dp*d2critical_term_ddelta2*dpsi_tau_dT - &
          0.666422765408_dp*d3critical_term_ddelta2_dT*psi_tau + &
          0.0550686686128_dp*d3critical_term_ddelta2_dT_2*psi_tau + &
          0.726086323499_dp*d2critical_term_ddelta2_3*dpsi_tau_dT + &
          0.726086323499_dp*d3critical_term_ddelta2_dT_3*psi_tau
      d3critical_terms_ddelta_dT2 = 0.1101373372256_dp*d2critical_term_ddelta_dT_2*dpsi_tau_dT - &
          1.332845530816_dp*d2critical_term_ddelta_dT*dpsi_tau_dT - &
          0.666422765408_dp*d2psi_tau_dT2*dcritical_term_ddelta - &
          0.666422765408_dp*d3critical_term_ddelta_dT2*psi_tau + &
          0.0550686686128_dp*d2psi_tau_dT2*dcritical_term_ddelta_2 + &
          0.0550686686128_dp*d3critical_term_ddelta_dT2_2*psi_tau + &
          1.452172646998_dp*d2critical_term_ddelta_dT_3*dpsi_tau_dT + &
          0.726086323499_dp*d2psi_tau_dT2*dcritical_term_ddelta_3 + &
          0.726086323499_dp*d3critical_term_ddelta_dT2_3*psi_tau
      d4critical_terms_ddelta2_dT2 = 0.1101373372256_dp*d3critical_term_ddelta2_dT_2*dpsi_tau_dT - &
          1.332845530816_dp*d3critical_term_ddelta2_dT*dpsi_tau_dT - &
          0.666422765408_dp*d2critical_term_ddelta2*d2psi_tau_dT2 - &
          0.666422765408_dp*d4critical_term_ddelta2_dT2*psi_tau + &
          0.0550686686128_dp*d2critical_term_ddelta2_2*d2psi_tau_dT2 + &
          0.0550686686128_dp*d4critical_term_ddelta2_dT2_2*psi_tau + &
          1.452172646998_dp*d3critical_term_ddelta2_dT_3*dpsi_tau_dT + &
          0.726086323499_dp*d2critical_term_ddelta2_3*d2psi_tau_dT2 + &
          0.726086323499_dp*d4critical_term_ddelta2_dT2_3*psi_tau
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
      d2critical_terms_ddelta_dT = 0.0_dp
      d3critical_terms_ddelta2_dT = 0.0_dp
      d3critical_terms_ddelta_dT2 = 0.0_dp
      d4critical_terms_ddelta2_dT2 = 0.0_dp
    end if
    tau_pow2 = tau*tau
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1_2 = 2.16589615432_dp*tau_pow1p5
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_3 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
    rho_c = 10624.9063_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    Tc_2 = 647.096_dp
    tau_2 = Tc_2*inverse_T
    tau_offset_2 = tau_2 - 1.0_dp
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    dtau_dT_2 = -T_powm2*Tc_2
    d2tau_dT2_2 = 2.0_dp*T_powm3*Tc_2
    dtau_dT_pow2_2 = dtau_dT_2*dtau_dT_2
    if (700.0_dp*tau_offset_pow2_2 < 70.0_dp) then
      theta_2 = 1.0_dp - tau_2 + 0.32_dp
      theta_pow2_2 = theta_2*theta_2
      Delta_3 = 0.2_dp + theta_pow2_2
      ln_Delta_2 = log(Delta_3)
      Delta_pow0p85 = exp(0.85_dp*ln_Delta_2)
      decay_3 = 6.914400106940203e-13_dp
      dcritical_term_ddelta_4 = Delta_pow0p85*decay_3
      psi_tau_2 = exp(-700.0_dp*tau_offset_pow2_2)
      Delta_pow0p95 = exp(0.95_dp*ln_Delta_2)
      decay_4 = 1.2664165549094176e-14_dp
      dcritical_term_ddelta_5 = Delta_pow0p95*decay_4
      psi_tau_3 = exp(-800.0_dp*tau_offset_pow2_2)
      ddecay_ddelta_3 = 3.872064059886514e-11_dp
      d2psi_delta_ddelta2_3 = 2.0_dp*ddecay_ddelta_3
      inverse_Delta_3 = 1.0_dp/Delta_3
      Delta_powm0p15 = Delta_pow0p85*inverse_Delta_3
      dtheta_ddelta_2 = -1.0666666666666667_dp
      dDelta_ddelta_3 = 2.0_dp*dtheta_ddelta_2*theta_2 - 1.4_dp
      dDelta_b_ddelta_4 = 0.85_dp*Delta_powm0p15*dDelta_ddelta_3
      d2critical_term_ddelta2_4 = Delta_pow0p85*d2psi_delta_ddelta2_3 + 2.0_dp*dDelta_b_ddelta_4*decay_3
      ddecay_ddelta_4 = 8.105065951420272e-13_dp
      d2psi_delta_ddelta2_4 = 2.0_dp*ddecay_ddelta_4
      Delta_powm0p05 = Delta_pow0p95*inverse_Delta_3
      dDelta_b_ddelta_5 = 0.95_dp*Delta_powm0p05*dDelta_ddelta_3
      d2critical_term_ddelta2_5 = Delta_pow0p95*d2psi_delta_ddelta2_4 + 2.0_dp*dDelta_b_ddelta_5*decay_4
      dtheta_dT_2 = -dtau_dT_2
      dDelta_dT_2 = 2.0_dp*dtheta_dT_2*theta_2
      dDelta_b_dT_4 = 0.85_dp*Delta_powm0p15*dDelta_dT_2
      d2critical_term_ddelta_dT_4 = dDelta_b_dT_4*decay_3
      dpsi_tau_dT_2 = -1400.0_dp*dtau_dT_2*psi_tau_2*tau_offset_2
      dDelta_b_dT_5 = 0.95_dp*Delta_powm0p05*dDelta_dT_2
      d2critical_term_ddelta_dT_5 = dDelta_b_dT_5*decay_4
      dpsi_tau_dT_3 = -1600.0_dp*dtau_dT_2*psi_tau_3*tau_offset_2
      d2Delta_ddelta_dT_2 = 2.0_dp*dtheta_dT_2*dtheta_ddelta_2
      Delta_powm2_3 = inverse_Delta_3*inverse_Delta_3
      Delta_powm1p15 = Delta_pow0p85*Delta_powm2_3
      d2Delta_b_ddelta_dT_4 = 0.85_dp*Delta_powm0p15*d2Delta_ddelta_dT_2 - &
          0.1275_dp*Delta_powm1p15*dDelta_dT_2*dDelta_ddelta_3
      d3critical_term_ddelta2_dT_4 = d2psi_delta_ddelta2_3*dDelta_b_dT_4 + &
          2.0_dp*d2Delta_b_ddelta_dT_4*decay_3
      Delta_powm1p05 = Delta_pow0p95*Delta_powm2_3
      d2Delta_b_ddelta_dT_5 = 0.95_dp*Delta_powm0p05*d2Delta_ddelta_dT_2 - &
          0.0475_dp*Delta_powm1p05*dDelta_dT_2*dDelta_ddelta_3
      d3critical_term_ddelta2_dT_5 = d2psi_delta_ddelta2_4*dDelta_b_dT_5 + &
          2.0_dp*d2Delta_b_ddelta_dT_5*decay_4
      d2psi_tau_dT2_2 = 1960000.0_dp*dtau_dT_pow2_2*psi_tau_2*tau_offset_pow2_2 - &
          1400.0_dp*dtau_dT_pow2_2*psi_tau_2 - 1400.0_dp*d2tau_dT2_2*psi_tau_2*tau_offset_2
      dDelta_dT_pow2_2 = dDelta_dT_2*dDelta_dT_2
      dtheta_dT_pow2_2 = dtheta_dT_2*dtheta_dT_2
      d2theta_dT2_2 = -d2tau_dT2_2
      d2Delta_dT2_2 = 2.0_dp*dtheta_dT_pow2_2 + 2.0_dp*d2theta_dT2_2*theta_2
      d2Delta_b_dT2_4 = 0.85_dp*Delta_powm0p15*d2Delta_dT2_2 - 0.1275_dp*Delta_powm1p15*dDelta_dT_pow2_2
      d3critical_term_ddelta_dT2_4 = d2Delta_b_dT2_4*decay_3
      d2psi_tau_dT2_3 = 2560000.0_dp*dtau_dT_pow2_2*psi_tau_3*tau_offset_pow2_2 - &
          1600.0_dp*dtau_dT_pow2_2*psi_tau_3 - 1600.0_dp*d2tau_dT2_2*psi_tau_3*tau_offset_2
      d2Delta_b_dT2_5 = 0.95_dp*Delta_powm0p05*d2Delta_dT2_2 - 0.0475_dp*Delta_powm1p05*dDelta_dT_pow2_2
      d3critical_term_ddelta_dT2_5 = d2Delta_b_dT2_5*decay_4
      d3Delta_ddelta_dT2_2 = 2.0_dp*d2theta_dT2_2*dtheta_ddelta_2
      Delta_powm3_3 = Delta_powm2_3*inverse_Delta_3
      Delta_powm2p15 = Delta_pow0p85*Delta_powm3_3
      d3Delta_b_ddelta_dT2_4 = 0.85_dp*Delta_powm0p15*d3Delta_ddelta_dT2_2 - &
          0.255_dp*Delta_powm1p15*d2Delta_ddelta_dT_2*dDelta_dT_2 - &
          0.1275_dp*Delta_powm1p15*d2Delta_dT2_2*dDelta_ddelta_3 + &
          0.146625_dp*Delta_powm2p15*dDelta_dT_pow2_2*dDelta_ddelta_3
      d4critical_term_ddelta2_dT2_4 = d2Delta_b_dT2_4*d2psi_delta_ddelta2_3 + &
          2.0_dp*d3Delta_b_ddelta_dT2_4*decay_3
      Delta_powm2p05 = Delta_pow0p95*Delta_powm3_3
      d3Delta_b_ddelta_dT2_5 = 0.95_dp*Delta_powm0p05*d3Delta_ddelta_dT2_2 - &
          0.095_dp*Delta_powm1p05*d2Delta_ddelta_dT_2*dDelta_dT_2 - &
          0.0475_dp*Delta_powm1p05*d2Delta_dT2_2*dDelta_ddelta_3 + &
          0.049875_dp*Delta_powm2p05*dDelta_dT_pow2_2*dDelta_ddelta_3
      d4critical_term_ddelta2_dT2_5 = d2Delta_b_dT2_5*d2psi_delta_ddelta2_4 + &
          2.0_dp*d3Delta_b_ddelta_dT2_5*decay_4
      dcritical_terms_ddelta_2 = 0.31806110878444_dp*dcritical_term_ddelta_5*psi_tau_3 - &
          0.14874640856724_dp*dcritical_term_ddelta_4*psi_tau_2
      d2critical_terms_ddelta2_2 = 0.31806110878444_dp*d2critical_term_ddelta2_5*psi_tau_3 - &
          0.14874640856724_dp*d2critical_term_ddelta2_4*psi_tau_2
      d2critical_terms_ddelta_dT_2 = 0.31806110878444_dp*d2critical_term_ddelta_dT_5*psi_tau_3 - &
          0.14874640856724_dp*d2critical_term_ddelta_dT_4*psi_tau_2 - &
          0.14874640856724_dp*dcritical_term_ddelta_4*dpsi_tau_dT_2 + &
          0.31806110878444_dp*dcritical_term_ddelta_5*dpsi_tau_dT_3
      d3critical_terms_ddelta2_dT_2 = 0.31806110878444_dp*d2critical_term_ddelta2_5*dpsi_tau_dT_3 - &
          0.14874640856724_dp*d2critical_term_ddelta2_4*dpsi_tau_dT_2 - &
          0.14874640856724_dp*d3critical_term_ddelta2_dT_4*psi_tau_2 + &
          0.31806110878444_dp*d3critical_term_ddelta2_dT_5*psi_tau_3
      d3critical_terms_ddelta_dT2_2 = 0.63612221756888_dp*d2critical_term_ddelta_dT_5*dpsi_tau_dT_3 - &
          0.29749281713448_dp*d2critical_term_ddelta_dT_4*dpsi_tau_dT_2 - &
          0.14874640856724_dp*d2psi_tau_dT2_2*dcritical_term_ddelta_4 - &
          0.14874640856724_dp*d3critical_term_ddelta_dT2_4*psi_tau_2 + &
          0.31806110878444_dp*d2psi_tau_dT2_3*dcritical_term_ddelta_5 + &
          0.31806110878444_dp*d3critical_term_ddelta_dT2_5*psi_tau_3
      d4critical_terms_ddelta2_dT2_2 = 0.63612221756888_dp*d3critical_term_ddelta2_dT_5*dpsi_tau_dT_3 - &
          0.29749281713448_dp*d3critical_term_ddelta2_dT_4*dpsi_tau_dT_2 - 0.14874640856724_dp* &
          d2critical_term_ddelta2_4*d2psi_tau_dT2_2 - &
          0.14874640856724_dp*d4critical_term_ddelta2_dT2_4*psi_tau_2 + 0.31806110878444_dp* &
          d2critical_term_ddelta2_5*d2psi_tau_dT2_3 + &
          0.31806110878444_dp*d4critical_term_ddelta2_dT2_5*psi_tau_3
    else
      dcritical_terms_ddelta_2 = 0.0_dp
      d2critical_terms_ddelta2_2 = 0.0_dp
      d2critical_terms_ddelta_dT_2 = 0.0_dp
      d3critical_terms_ddelta2_dT_2 = 0.0_dp
      d3critical_terms_ddelta_dT2_2 = 0.0_dp
      d4critical_terms_ddelta2_dT2_2 = 0.0_dp
    end if
    inverse_tau = 1.0_dp/tau_2
    sqrt_tau_2 = sqrt(tau_2)
    tau_powm0p5 = inverse_tau*sqrt_tau_2
    tau_pow0p25_2 = sqrt(sqrt_tau_2)
    tau_pow0p125 = sqrt(tau_pow0p25_2)
    tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
    tau_pow0p875 = tau_pow0p125*tau_pow0p75_2
    tau_factor1_4 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau_2 + &
        7.8957634722828_dp*tau_pow0p875
    tau_pow2_2 = tau_2*tau_2
    tau_pow3_2 = tau_2*tau_pow2_2
    tau_pow6_2 = tau_pow3_2*tau_pow3_2
    tau_pow12 = tau_pow6_2*tau_pow6_2
    tau_pow4 = tau_pow2_2*tau_pow2_2
    tau_factor1_5 = 0.20433810950965_dp*tau_pow6_2 - 6.6212605039687e-05_dp*tau_pow12 - &
        0.66856572307965_dp*tau_pow4
    tau_pow7 = tau_2*tau_pow6_2
    tau_factor1_6 = -0.10793600908932_dp*tau_pow7
    dalpha_r_ddelta_2 = dcritical_terms_ddelta_2 + tau_factor1_4 + tau_factor1_5 + tau_factor1_6
    rho_c_2 = 17873.727995609_dp
    inverse_rho_c_2 = 1.0_dp/rho_c_2
    B_2 = dalpha_r_ddelta_2*inverse_rho_c_2
    decay_5 = 0.12310449641126434_dp
    Tc_3 = 643.847_dp
    tau_3 = Tc_3*inverse_T
    tau_offset_3 = tau_3 - 1.5414_dp
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell = exp(-0.42_dp*tau_offset_pow2_3)
    ln_tau = log(tau_3)
    tau_pow0p4553 = exp(0.4553_dp*ln_tau)
    tau_pow2_3 = tau_3*tau_3
    tau_pow3_3 = tau_3*tau_pow2_3
    tau_pow3p455 = tau_pow0p4553*tau_pow3_3
    tau_factor1_7 = -0.04561106_dp*bell*tau_pow3p455
    decay_6 = 0.5972658518412562_dp
    tau_offset_4 = tau_3 - 1.7385_dp
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_2 = exp(-1.2888_dp*tau_offset_pow2_4)
    tau_pow0p5745 = exp(0.5745_dp*ln_tau)
    tau_pow1p575 = tau_3*tau_pow0p5745
    tau_factor1_8 = 8.6000607_dp*bell_2*tau_pow1p575
    decay_7 = 0.5445643682014434_dp
    tau_offset_5 = tau_3 - 2.7242_dp
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5
    bell_3 = exp(-0.3673_dp*tau_offset_pow2_5)
    tau_pow0p8106 = exp(0.8106_dp*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3_3
    tau_factor1_9 = 16.44769_dp*bell_3*tau_pow3p811
    decay_8 = 0.2953432091040552_dp
    tau_offset_6 = tau_3 - 3.5321_dp
    tau_offset_pow2_6 = tau_offset_6*tau_offset_6
    bell_4 = exp(-0.9504_dp*tau_offset_pow2_6)
    tau_pow0p895 = exp(0.895_dp*ln_tau)
    tau_pow4_2 = tau_pow2_3*tau_pow2_3
    tau_pow4p895 = tau_pow0p895*tau_pow4_2
    tau_factor1_10 = 2.7039336_dp*bell_4*tau_pow4p895
    decay_9 = 0.32013822594641167_dp
    tau_offset_7 = tau_3 - 2.5617_dp
    tau_offset_pow2_7 = tau_offset_7*tau_offset_7
    bell_5 = exp(-0.9465_dp*tau_offset_pow2_7)
    tau_pow0p62 = exp(0.62_dp*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2_3
    tau_factor1_11 = 5.19652_dp*bell_5*tau_pow2p62
    decay_10 = 4.722467324374456e-08_dp
    tau_offset_8 = tau_3 - 1.0491_dp
    tau_offset_pow2_8 = tau_offset_8*tau_offset_8
    bell_6 = exp(-1177.0_dp*tau_offset_pow2_8)
    tau_pow0p9 = exp(0.9_dp*ln_tau)
    tau_pow1p9 = tau_3*tau_pow0p9
    tau_factor1_12 = 0.4210974_dp*bell_6*tau_pow1p9
    decay_11 = 5.0067593517113596e-08_dp
    tau_offset_9 = tau_3 - 1.0486_dp
    tau_offset_pow2_9 = tau_offset_9*tau_offset_9
    bell_7 = exp(-1167.0_dp*tau_offset_pow2_9)
    tau_pow0p32 = exp(0.32_dp*ln_tau)
    tau_pow4p32 = tau_pow0p32*tau_pow4_2
    tau_factor1_13 = -0.3919211_dp*bell_7*tau_pow4p32
    tau_pow0p9369 = exp(0.9369_dp*ln_tau)
    tau_pow0p6555 = exp(0.6555_dp*ln_tau)
    tau_factor1_14 = 2.9695687_dp*tau_pow0p6555 - 3.7900454_dp*tau_pow0p9369
    tau_pow0p9515 = exp(0.9515_dp*ln_tau)
    tau_pow3p951 = tau_pow0p9515*tau_pow3_3
    tau_factor1_15 = -0.12520357_dp*tau_pow3p951
    tau_pow0p366 = exp(0.366_dp*ln_tau)
    tau_pow2p366 = tau_pow0p366*tau_pow2_3
    tau_pow0p6 = exp(0.6_dp*ln_tau)
    tau_pow4p6 = tau_pow0p6*tau_pow4_2
    tau_factor1_16 = -0.69183515_dp*tau_pow2p366 - 5.553915_dp*tau_pow4p6
    dalpha_r_ddelta_3 = decay_5*tau_factor1_7 + decay_6*tau_factor1_8 + decay_7*tau_factor1_9 + &
        decay_8*tau_factor1_10 + decay_9*tau_factor1_11 + decay_10*tau_factor1_12 + decay_11*tau_factor1_13 + &
        tau_factor1_14 + tau_factor1_15 + tau_factor1_16
    rho_c_3 = 17775.55_dp
    inverse_rho_c_3 = 1.0_dp/rho_c_3
    B_3 = dalpha_r_ddelta_3*inverse_rho_c_3
    decay_12 = 2.061153622438558e-09_dp
    Tc_4 = 126.192_dp
    tau_4 = Tc_4*inverse_T
    tau_offset_10 = tau_4 - 1.16_dp
    tau_offset_pow2_10 = tau_offset_10*tau_offset_10
    bell_8 = exp(-325.0_dp*tau_offset_pow2_10)
    tau_factor1_17 = 19.6688194015_dp*bell_8 - 20.911560073_dp*bell_8*tau_4
    sqrt_tau_3 = sqrt(tau_4)
    tau_pow0p25_3 = sqrt(sqrt_tau_3)
    tau_pow0p125_2 = sqrt(tau_pow0p25_3)
    tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
    tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
    tau_factor1_18 = 0.924803575275_dp*tau_pow0p25_3 - 0.492448489428_dp*tau_pow0p875_2
    tau_pow2_4 = tau_4*tau_4
    tau_factor1_19 = 0.564857472498_dp*sqrt_tau_3 - 0.481395031883_dp*tau_pow2_4 - &
        1.61720005987_dp*tau_pow0p75_3
    tau_pow4_3 = tau_pow2_4*tau_pow2_4
    tau_factor1_20 = -0.0435762336045_dp*tau_pow4_3
    dalpha_r_ddelta_4 = decay_12*tau_factor1_17 + tau_factor1_18 + tau_factor1_19 + tau_factor1_20
    rho_c_4 = 11183.9_dp
    inverse_rho_c_4 = 1.0_dp/rho_c_4
    B_4 = dalpha_r_ddelta_4*inverse_rho_c_4
    Tc_5 = 154.581_dp
    tau_5 = Tc_5*inverse_T
    sqrt_tau_4 = sqrt(tau_5)
    tau_pow1p5_2 = sqrt_tau_4*tau_5
    tau_pow2_5 = tau_5*tau_5
    tau_pow2p5 = sqrt_tau_4*tau_pow2_5
    tau_factor1_21 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5_2 + 0.4183473197_dp*tau_pow2p5
    tau_pow4_4 = tau_pow2_5*tau_pow2_5
    tau_pow5 = tau_5*tau_pow4_4
    tau_pow3_4 = tau_5*tau_pow2_5
    tau_pow6_3 = tau_pow3_4*tau_pow3_4
    tau_factor1_22 = 0.08735941958_dp*tau_pow6_3 - 0.2127082589_dp*tau_pow5
    dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
    rho_c_5 = 13630.0_dp
    inverse_rho_c_5 = 1.0_dp/rho_c_5
    B_5 = dalpha_r_ddelta_5*inverse_rho_c_5
    decay_13 = 0.9881702245699461_dp
    Tc_6 = 33.145_dp
    tau_6 = Tc_6*inverse_T
    tau_offset_11 = tau_6 - 1.3444_dp
    tau_offset_pow2_11 = tau_offset_11*tau_offset_11
    bell_9 = exp(-0.2245_dp*tau_offset_pow2_11)
    ln_tau_2 = log(tau_6)
    tau_pow0p646 = exp(0.646_dp*ln_tau_2)
    tau_pow2_6 = tau_6*tau_6
    tau_pow4_5 = tau_pow2_6*tau_pow2_6
    tau_pow5_2 = tau_6*tau_pow4_5
    tau_pow5p646 = tau_pow0p646*tau_pow5_2
    tau_factor1_23 = 0.0226312_dp*bell_9*tau_pow5p646
    decay_14 = 0.32467084320803385_dp
    tau_offset_12 = tau_6 - 0.7204_dp
    tau_offset_pow2_12 = tau_offset_12*tau_offset_12
    bell_10 = exp(-0.2785_dp*tau_offset_pow2_12)
    tau_pow0p249 = exp(0.249_dp*ln_tau_2)
    tau_pow3_5 = tau_6*tau_pow2_6
    tau_pow6_4 = tau_pow3_5*tau_pow3_5
    tau_pow7_2 = tau_6*tau_pow6_4
    tau_pow7p249 = tau_pow0p249*tau_pow7_2
    tau_factor1_24 = -0.0231752_dp*bell_10*tau_pow7p249
    decay_15 = 0.011808612887993696_dp
    tau_offset_13 = tau_6 - 1.5445_dp
    tau_offset_pow2_13 = tau_offset_13*tau_offset_13
    bell_11 = exp(-0.3967_dp*tau_offset_pow2_13)
    tau_pow0p986 = exp(0.986_dp*ln_tau_2)
    tau_pow2p986 = tau_pow0p986*tau_pow2_6
    tau_factor1_25 = 0.0557346_dp*bell_11*tau_pow2p986
    tau_pow0p6844 = exp(0.6844_dp*ln_tau_2)
    tau_pow0p989 = exp(0.989_dp*ln_tau_2)
    tau_pow0p489 = exp(0.489_dp*ln_tau_2)
    tau_factor1_26 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
    tau_pow0p754 = exp(0.754_dp*ln_tau_2)
    tau_pow1p754 = tau_6*tau_pow0p754
    tau_factor1_27 = -0.777414_dp*tau_pow1p754
    dalpha_r_ddelta_6 = decay_13*tau_factor1_23 + decay_14*tau_factor1_24 + decay_15*tau_factor1_25 + &
        tau_factor1_26 + tau_factor1_27
    rho_c_6 = 15508.0_dp
    inverse_rho_c_6 = 1.0_dp/rho_c_6
    B_6 = dalpha_r_ddelta_6*inverse_rho_c_6
    ddecay_ddelta_5 = 3.398683404233271e-16_dp
    Tc_7 = 190.564_dp
    tau_7 = Tc_7*inverse_T
    tau_offset_14 = tau_7 - 1.11_dp
    tau_offset_pow2_14 = tau_offset_14*tau_offset_14
    bell_12 = exp(-250.0_dp*tau_offset_pow2_14)
    tau_pow2_7 = tau_7*tau_7
    tau_factor0 = 12.71069467_dp*bell_12*tau_7 - 6.287171518_dp*bell_12 - 6.423953466_dp*bell_12*tau_pow2_7
    inverse_tau_2 = 1.0_dp/tau_7
    sqrt_tau_5 = sqrt(tau_7)
    tau_powm0p5_2 = inverse_tau_2*sqrt_tau_5
    tau_factor1_28 = 0.04367901028_dp*tau_powm0p5_2 - 1.765577859_dp*tau_7 + 0.6709236199_dp*sqrt_tau_5
    tau_factor1_29 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2_7 + 0.1511883679_dp*tau_7
    tau_pow4_6 = tau_pow2_7*tau_pow2_7
    tau_pow5_3 = tau_7*tau_pow4_6
    tau_factor1_30 = -0.01932040831_dp*tau_pow5_3
    dalpha_r_ddelta_7 = ddecay_ddelta_5*tau_factor0 + tau_factor1_28 + tau_factor1_29 + tau_factor1_30
    rho_c_7 = 10139.128_dp
    inverse_rho_c_7 = 1.0_dp/rho_c_7
    B_7 = dalpha_r_ddelta_7*inverse_rho_c_7
    Tc_8 = 150.687_dp
    tau_8 = Tc_8*inverse_T
    tau_offset_15 = tau_8 - 1.14_dp
    tau_offset_pow2_15 = tau_offset_15*tau_offset_15
    bell_13 = exp(-375.0_dp*tau_offset_pow2_15)
    tau_factor1_31 = -0.69251908270028_dp*bell_13*tau_8
    sqrt_tau_6 = sqrt(tau_8)
    tau_pow0p25_4 = sqrt(sqrt_tau_6)
    tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
    tau_pow2_8 = tau_8*tau_8
    tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
    tau_pow4_7 = tau_pow2_8*tau_pow2_8
    tau_factor1_32 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau_8 - &
        0.1202480460094_dp*tau_pow4_7 + 0.70514805167298_dp*tau_pow0p25_4
    tau_pow3_6 = tau_8*tau_pow2_8
    tau_pow3p5 = sqrt_tau_6*tau_pow3_6
    tau_factor1_33 = 0.33230017695794_dp*tau_pow3p5 - 0.32181391750702_dp*tau_pow3_6
    dalpha_r_ddelta_8 = decay_12*tau_factor1_31 + tau_factor1_32 + tau_factor1_33
    rho_c_8 = 13407.429658556_dp
    inverse_rho_c_8 = 1.0_dp/rho_c_8
    B_8 = dalpha_r_ddelta_8*inverse_rho_c_8
    Tc_9 = 132.86_dp
    tau_9 = Tc_9*inverse_T
    sqrt_tau_7 = sqrt(tau_9)
    tau_pow0p25_5 = sqrt(sqrt_tau_7)
    tau_pow0p125_3 = sqrt(tau_pow0p25_5)
    tau_pow1p125 = tau_9*tau_pow0p125_3
    tau_pow1p5_3 = sqrt_tau_7*tau_9
    tau_factor1_34 = 0.90554_dp*tau_pow0p25_5 - 2.4515_dp*tau_pow1p125 + 0.53149_dp*tau_pow1p5_3
    tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
    tau_pow2_9 = tau_9*tau_9
    tau_pow3_7 = tau_9*tau_pow2_9
    tau_pow3p625 = tau_pow0p625*tau_pow3_7
    tau_factor1_35 = -0.12778_dp*tau_pow3p625
    dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
    rho_c_9 = 10850.0_dp
    inverse_rho_c_9 = 1.0_dp/rho_c_9
    B_9 = dalpha_r_ddelta_9*inverse_rho_c_9
    B1 = merge(B, merge(B_2, merge(B_3, merge(B_4, merge(B_5, merge(B_6, merge(B_7, merge(B_8, merge(B_9, &
        nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    has_cross1 = HAS_CROSS_OF(fluid)
    is_water1 = IS_WATER_OF(fluid)
    terms = 1.0_dp - 2.0_dp*has_cross1*is_water1
    T_powm4 = T_powm2*T_powm2
    T_powm5 = T_powm4*inverse_T
    T_powm10 = T_powm5*T_powm5
    T_powm11 = T_powm10*inverse_T
    sqrt_T = sqrt(T)
    T_powm10p5 = T_powm11*sqrt_T
    T_powm6 = T_powm3*T_powm3
    T_powm0p5 = inverse_T*sqrt_T
    B_cross = 1.521e-05_dp - 3.9482e+19_dp*T_powm10p5 - 13017000000.0_dp*T_powm6 - 0.053454_dp*inverse_T - &
        2234.6_dp*T_powm3 + 0.0014972_dp*T_powm0p5
    ln_T = log(T)
    T_pow0p43 = exp(0.43_dp*ln_T)
    T_powm0p57 = T_pow0p43*inverse_T
    T_pow0p34 = exp(0.34_dp*ln_T)
    T_powm3p66 = T_pow0p34*T_powm4
    T_pow0p53 = exp(0.53_dp*ln_T)
    T_powm1p47 = T_pow0p53*T_powm2
    T_pow0p67 = exp(0.67_dp*ln_T)
    T_powm0p33 = T_pow0p67*inverse_T
    B_cross_2 = 0.0007161612046066901_dp*T_powm0p33 - 0.0025335710830947807_dp*T_powm0p57 - &
        3234.543804981681_dp*T_powm3p66 - 0.16925435443616516_dp*T_powm1p47
    T_powm1p5 = T_powm2*sqrt_T
    T_pow0p79 = exp(0.79_dp*ln_T)
    T_powm3p21 = T_pow0p79*T_powm4
    T_pow0p74 = exp(0.74_dp*ln_T)
    T_powm2p26 = T_pow0p74*T_powm3
    T_powm0p21 = T_pow0p79*inverse_T
    B_cross_3 = 9.451144469356114_dp*T_powm2p26 - 0.25041_dp*T_powm1p5 - 491.2814555262194_dp*T_powm3p21 + &
        8.692246632816668e-05_dp*T_powm0p21
    T_pow0p4 = exp(0.4_dp*ln_T)
    T_powm0p6 = T_pow0p4*inverse_T
    T_pow0p8 = exp(0.8_dp*ln_T)
    T_powm0p2 = T_pow0p8*inverse_T
    B_cross_4 = 0.00027434823604947635_dp*T_powm0p2 - 297.63_dp*T_powm3 - 2.3586_dp*T_powm2 - &
        0.003209725693372247_dp*T_powm0p6
    B_with_water1 = merge(B_cross, merge(0.0_dp, merge(0.0_dp, merge(B_cross_2, merge(0.0_dp, &
        merge(B_cross_3, merge(B_cross_4, merge(0.0_dp, merge(0.0_dp, nan, fluid == GASSOL_CO), fluid == &
        GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), &
        fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    B_hat_row1 = B1*terms + 2.0_dp*B_with_water1*is_water1
    tau_offset_16 = tau - 1.19_dp
    tau_offset_pow2_16 = tau_offset_16*tau_offset_16
    bell_14 = exp(-300.0_dp*tau_offset_pow2_16)
    tau_offset_17 = tau - 1.16_dp
    tau_offset_pow2_17 = tau_offset_17*tau_offset_17
    bell_15 = exp(-325.0_dp*tau_offset_pow2_17)
    tau_factor2 = 26641.5691493_dp*bell_14 - 213.654886883_dp*bell_15*tau - 24027.2122046_dp*bell_14*tau
    d2polynomial_ddelta2 = 2.0_dp*tau_factor2
    decay_16 = 1.3887943864964021e-11_dp
    tau_factor2_2 = 1.58417351097_dp*tau_pow1p5
    d2polynomial_ddelta2_2 = 2.0_dp*tau_factor2_2
    tau_pow7_3 = tau*tau_pow6
    tau_factor2_3 = -0.0218101212895_dp*tau_pow7_3
    d2polynomial_ddelta2_3 = 2.0_dp*tau_factor2_3
    tau_factor2_4 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    d2polynomial_ddelta2_4 = 2.0_dp*tau_factor2_4
    d2alpha_r_ddelta2 = d2polynomial_ddelta2*decay_16 - 2.0_dp*tau_factor1_2 + d2critical_terms_ddelta2 + &
        d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3 + d2polynomial_ddelta2_4
    d2Z_ddelta2 = 2.0_dp*d2alpha_r_ddelta2
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = 0.5_dp*d2Z_ddelta2*rho_c_powm2
    tau_pow5_4 = tau_2*tau_pow4
    tau_factor2_5 = -0.25709043003438_dp*tau_pow5_4 - 0.19232721156002_dp*tau_2
    d2polynomial_ddelta2_5 = 2.0_dp*tau_factor2_5
    tau_pow10 = tau_pow5_4*tau_pow5_4
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_2*tau_pow8
    tau_factor2_6 = 0.017611491008752_dp*tau_2 - 0.40247669763528_dp*tau_pow10 + 0.22132295167546_dp*tau_pow9
    d2polynomial_ddelta2_6 = 2.0_dp*tau_factor2_6
    tau_factor2_7 = 0.31802509345418_dp*sqrt_tau_2 - 0.26145533859358_dp*tau_pow0p75_2
    d2polynomial_ddelta2_7 = 2.0_dp*tau_factor2_7
    d2alpha_r_ddelta2_2 = d2critical_terms_ddelta2_2 - 2.0_dp*tau_factor1_5 + d2polynomial_ddelta2_5 + &
        d2polynomial_ddelta2_6 + d2polynomial_ddelta2_7
    d2Z_ddelta2_2 = 2.0_dp*d2alpha_r_ddelta2_2
    rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
    C_2 = 0.5_dp*d2Z_ddelta2_2*rho_c_powm2_2
    tau_offset_18 = tau_3 - 2.4552_dp
    tau_offset_pow2_18 = tau_offset_18*tau_offset_18
    bell_16 = exp(-7.8318_dp*tau_offset_pow2_18)
    tau_pow0p43 = exp(0.43_dp*ln_tau)
    tau_pow1p43 = tau_3*tau_pow0p43
    tau_factor2_8 = 37.563747_dp*bell_16*tau_pow1p43
    d2polynomial_ddelta2_8 = 2.0_dp*tau_factor2_8
    decay_17 = 0.01370759506324127_dp
    tau_offset_19 = tau_3 - 0.8319_dp
    tau_offset_pow2_19 = tau_offset_19*tau_offset_19
    bell_17 = exp(-3.3281_dp*tau_offset_pow2_19)
    tau_pow0p587 = exp(0.587_dp*ln_tau)
    tau_pow1p587 = tau_3*tau_pow0p587
    tau_factor2_9 = -1.7760776_dp*bell_17*tau_pow1p587
    d2polynomial_ddelta2_9 = 2.0_dp*tau_factor2_9
    decay_18 = 0.9678723525463385_dp
    tau_offset_20 = tau_3 - 1.35_dp
    tau_offset_pow2_20 = tau_offset_20*tau_offset_20
    bell_18 = exp(-7.1753_dp*tau_offset_pow2_20)
    tau_pow0p79 = exp(0.79_dp*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3_3
    tau_factor2_10 = 2.2092464_dp*bell_18*tau_pow3p79
    d2polynomial_ddelta2_10 = 2.0_dp*tau_factor2_10
    decay_19 = 0.644866547566124_dp
    ddecay_ddelta_6 = 0.27634320576343774_dp
    ddecay_ddelta_7 = 1.0609223172736753_dp
    ddecay_ddelta_8 = 0.9712968786273213_dp
    ddecay_ddelta_9 = 0.7587270169310593_dp
    ddecay_ddelta_10 = 0.7531513254292288_dp
    ddecay_ddelta_11 = 1.6791785115330635e-06_dp
    ddecay_ddelta_12 = 1.7742823514716385e-06_dp
    tau_pow0p2 = exp(0.2_dp*ln_tau)
    tau_factor2_11 = -0.035947024_dp*tau_pow0p2
    d2polynomial_ddelta2_11 = 2.0_dp*tau_factor2_11
    tau_pow0p4644 = exp(0.4644_dp*ln_tau)
    tau_pow5_5 = tau_3*tau_pow4_2
    tau_pow5p464 = tau_pow0p4644*tau_pow5_5
    tau_factor2_12 = -9.3617287_dp*tau_pow5p464
    d2polynomial_ddelta2_12 = 2.0_dp*tau_factor2_12
    tau_pow0p7017 = exp(0.7017_dp*ln_tau)
    tau_pow0p561 = exp(0.561_dp*ln_tau)
    tau_factor2_13 = 0.9410896_dp*tau_pow0p561 - 0.92246625_dp*tau_pow0p7017
    d2polynomial_ddelta2_13 = 2.0_dp*tau_factor2_13
    d2alpha_r_ddelta2_3 = d2polynomial_ddelta2_8*decay_17 - 2.0_dp*tau_factor1_15 + &
        d2polynomial_ddelta2_9*decay_18 + d2polynomial_ddelta2_10*decay_19 + &
        2.0_dp*ddecay_ddelta_6*tau_factor1_7 + 2.0_dp*ddecay_ddelta_7*tau_factor1_8 + &
        2.0_dp*ddecay_ddelta_8*tau_factor1_9 + 2.0_dp*ddecay_ddelta_9*tau_factor1_10 + &
        2.0_dp*ddecay_ddelta_10*tau_factor1_11 + 2.0_dp*ddecay_ddelta_11*tau_factor1_12 + &
        2.0_dp*ddecay_ddelta_12*tau_factor1_13 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 + &
        d2polynomial_ddelta2_13
    d2Z_ddelta2_3 = 2.0_dp*d2alpha_r_ddelta2_3
    rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
    C_3 = 0.5_dp*d2Z_ddelta2_3*rho_c_powm2_3
    tau_offset_21 = tau_4 - 1.25_dp
    tau_offset_pow2_21 = tau_offset_21*tau_offset_21
    bell_19 = exp(-275.0_dp*tau_offset_pow2_21)
    tau_pow3_8 = tau_4*tau_pow2_4
    tau_factor2_14 = 2627.67566274_dp*bell_19*tau_pow3_8
    d2polynomial_ddelta2_14 = 2.0_dp*tau_factor2_14
    ddecay_ddelta_13 = 8.244614489754232e-08_dp
    tau_pow6_5 = tau_pow3_8*tau_pow3_8
    tau_factor2_15 = -0.0723174889316_dp*tau_pow6_5
    d2polynomial_ddelta2_15 = 2.0_dp*tau_factor2_15
    tau_factor2_16 = 0.661883336938_dp*sqrt_tau_3 - 1.92902649201_dp*tau_pow0p875_2
    d2polynomial_ddelta2_16 = 2.0_dp*tau_factor2_16
    d2alpha_r_ddelta2_4 = d2polynomial_ddelta2_14*decay_16 - 2.0_dp*tau_factor1_19 + &
        2.0_dp*ddecay_ddelta_13*tau_factor1_17 + d2polynomial_ddelta2_15 + d2polynomial_ddelta2_16
    d2Z_ddelta2_4 = 2.0_dp*d2alpha_r_ddelta2_4
    rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
    C_4 = 0.5_dp*d2Z_ddelta2_4*rho_c_powm2_4
    tau_pow5p5 = sqrt_tau_4*tau_pow5
    tau_pow3p5_2 = sqrt_tau_4*tau_pow3_4
    tau_factor2_17 = 0.127550919_dp*tau_pow3p5_2 - 0.09067701064_dp*tau_pow5p5
    d2polynomial_ddelta2_17 = 2.0_dp*tau_factor2_17
    tau_pow10_2 = tau_pow5*tau_pow5
    tau_pow11 = tau_5*tau_pow10_2
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor2_18 = -2.626173276e-05_dp*tau_pow22
    d2polynomial_ddelta2_18 = 2.0_dp*tau_factor2_18
    inverse_tau_3 = 1.0_dp/tau_5
    tau_powm0p5_3 = inverse_tau_3*sqrt_tau_4
    tau_factor2_19 = 0.03017891294_dp*tau_pow2_5 + 0.02370620711_dp*tau_powm0p5_3 + &
        0.09771730573_dp*tau_pow1p5_2
    d2polynomial_ddelta2_19 = 2.0_dp*tau_factor2_19
    d2alpha_r_ddelta2_5 = d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 + d2polynomial_ddelta2_19
    d2Z_ddelta2_5 = 2.0_dp*d2alpha_r_ddelta2_5
    rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
    C_5 = 0.5_dp*d2Z_ddelta2_5*rho_c_powm2_5
    tau_offset_22 = tau_6 - 0.7164_dp
    tau_offset_pow2_22 = tau_offset_22*tau_offset_22
    bell_20 = exp(-0.171_dp*tau_offset_pow2_22)
    tau_pow0p187 = exp(0.187_dp*ln_tau_2)
    tau_pow4p187 = tau_pow0p187*tau_pow4_5
    tau_factor2_20 = -0.0211716_dp*bell_20*tau_pow4p187
    d2polynomial_ddelta2_20 = 2.0_dp*tau_factor2_20
    decay_20 = 0.02189185432455927_dp
    ddecay_ddelta_14 = 0.15076315482218752_dp
    ddecay_ddelta_15 = 1.090257678326306_dp
    ddecay_ddelta_16 = 0.06307768958818351_dp
    tau_pow0p1444 = exp(0.1444_dp*ln_tau_2)
    tau_pow1p144 = tau_6*tau_pow0p1444
    tau_pow0p803 = exp(0.803_dp*ln_tau_2)
    tau_factor2_21 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow1p144
    d2polynomial_ddelta2_21 = 2.0_dp*tau_factor2_21
    d2alpha_r_ddelta2_6 = d2polynomial_ddelta2_20*decay_20 - 2.0_dp*tau_factor1_27 + &
        2.0_dp*ddecay_ddelta_14*tau_factor1_23 + 2.0_dp*ddecay_ddelta_15*tau_factor1_24 + &
        2.0_dp*ddecay_ddelta_16*tau_factor1_25 + d2polynomial_ddelta2_21
    d2Z_ddelta2_6 = 2.0_dp*d2alpha_r_ddelta2_6
    rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
    C_6 = 0.5_dp*d2Z_ddelta2_6*rho_c_powm2_6
    d2decay_ddelta2 = 2.6849598893442843e-14_dp
    tau_offset_23 = tau_7 - 1.07_dp
    tau_offset_pow2_23 = tau_offset_23*tau_offset_23
    bell_21 = exp(-200.0_dp*tau_offset_pow2_23)
    tau_factor2_22 = 9.324799946e-05_dp*bell_21*tau_pow2_7
    d2polynomial_ddelta2_22 = 2.0_dp*tau_factor2_22
    tau_factor2_23 = -0.1105739959_dp*tau_pow5_3
    d2polynomial_ddelta2_23 = 2.0_dp*tau_factor2_23
    tau_pow10_3 = tau_pow5_3*tau_pow5_3
    tau_factor2_24 = -0.01159094939_dp*tau_pow10_3
    d2polynomial_ddelta2_24 = 2.0_dp*tau_factor2_24
    tau_pow4p5 = sqrt_tau_5*tau_pow4_6
    tau_pow1p5_4 = sqrt_tau_5*tau_7
    tau_factor2_25 = 0.512046722_dp*tau_pow1p5_4 - 0.0004000010791_dp*tau_pow4p5 - 1.206513052_dp*tau_7 + &
        0.8582330241_dp*sqrt_tau_5
    d2polynomial_ddelta2_25 = 2.0_dp*tau_factor2_25
    d2alpha_r_ddelta2_7 = 0.13788004892_dp - 2.0_dp*tau_factor1_29 + d2decay_ddelta2*tau_factor0 + &
        d2polynomial_ddelta2_22*decay_12 + d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 + &
        d2polynomial_ddelta2_25
    d2Z_ddelta2_7 = 2.0_dp*d2alpha_r_ddelta2_7
    rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
    C_7 = 0.5_dp*d2Z_ddelta2_7*rho_c_powm2_7
    tau_offset_24 = tau_8 - 1.17_dp
    tau_offset_pow2_24 = tau_offset_24*tau_offset_24
    bell_22 = exp(-300.0_dp*tau_offset_pow2_24)
    tau_offset_25 = tau_8 - 1.11_dp
    tau_offset_pow2_25 = tau_offset_25*tau_offset_25
    bell_23 = exp(-250.0_dp*tau_offset_pow2_25)
    tau_factor2_26 = 1.5315490030516_dp*bell_22 + 0.0058552454482774_dp*bell_23*tau_pow3_6
    d2polynomial_ddelta2_26 = 2.0_dp*tau_factor2_26
    tau_pow6_6 = tau_pow3_6*tau_pow3_6
    tau_pow7_4 = tau_8*tau_pow6_6
    tau_factor2_27 = -0.024455169960535_dp*tau_pow7_4 - 0.011397840001996_dp*tau_8
    d2polynomial_ddelta2_27 = 2.0_dp*tau_factor2_27
    tau_factor2_28 = 0.40035933626752_dp*tau_pow0p25_4 - 0.12164978798599_dp - &
        0.27136062699129_dp*tau_pow0p75_4 + 0.24211924579645_dp*tau_pow2p75
    d2polynomial_ddelta2_28 = 2.0_dp*tau_factor2_28
    d2alpha_r_ddelta2_8 = d2polynomial_ddelta2_26*decay_12 - 2.0_dp*tau_factor1_33 + &
        2.0_dp*ddecay_ddelta_13*tau_factor1_31 + d2polynomial_ddelta2_27 + d2polynomial_ddelta2_28
    d2Z_ddelta2_8 = 2.0_dp*d2alpha_r_ddelta2_8
    rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
    C_8 = 0.5_dp*d2Z_ddelta2_8*rho_c_powm2_8
    tau_factor2_29 = 0.19405_dp*tau_pow0p625
    d2polynomial_ddelta2_29 = 2.0_dp*tau_factor2_29
    tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
    tau_pow1p375 = tau_9*tau_pow0p375
    tau_factor2_30 = 0.024173_dp*tau_pow1p375
    d2polynomial_ddelta2_30 = 2.0_dp*tau_factor2_30
    d2alpha_r_ddelta2_9 = d2polynomial_ddelta2_29 + d2polynomial_ddelta2_30
    d2Z_ddelta2_9 = 2.0_dp*d2alpha_r_ddelta2_9
    rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
    C_9 = 0.5_dp*d2Z_ddelta2_9*rho_c_powm2_9
    C1 = merge(C, merge(C_2, merge(C_3, merge(C_4, merge(C_5, merge(C_6, merge(C_7, merge(C_8, merge(C_9, &
        nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    cbrt_C1 = cbrt(C1)
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    M = M_OF(fluid)
    inverse_M = 1.0_dp/M
    delta_4 = 0.001_dp*inverse_M*density
    dF_ddelta = 1000.0_dp*B_hat_row1 + 1000000.0_dp*cbrt_C1_pow3*delta_4
    Z_2 = 1.0_dp + dF_ddelta*delta_4
    R = 8.31446261815324_dp
    rho_r_RT = 1000.0_dp*R*T
    pressure_2 = Z_2*delta_4*rho_r_RT
    inverse_delta_4 = 1.0_dp/delta_4
    molar_volume_2 = 0.001_dp*inverse_delta_4
    delta_pow2 = delta_4*delta_4
    F = 1000.0_dp*B_hat_row1*delta_4 + 500000.0_dp*cbrt_C1_pow3*delta_pow2
    ln_fugacity = F - 1.0_dp + Z_2 + log(delta_4*rho_r_RT)
    fugacity_2 = exp(ln_fugacity)
    drho_r_RT_dT = 1000.0_dp*R
    inverse_tau_4 = 1.0_dp/tau
    tau_powm0p25 = inverse_tau_4*tau_pow0p75
    dtau_factor1_dT = 2.2039106957025_dp*dtau_dT*tau_powm0p25 - 5.5867188535_dp*dtau_dT - &
        1.53506399185_dp*dtau_dT*tau
    dtau_factor1_dT_2 = 3.24884423148_dp*dtau_dT*sqrt_tau
    tau_pow4_8 = tau_pow2*tau_pow2
    tau_pow5_6 = tau*tau_pow4_8
    dtau_factor1_dT_3 = -1.111670558103_dp*dtau_dT*tau_pow2 - 0.1006552782024_dp*dtau_dT*tau_pow5_6
    d2alpha_r_ddelta_dT = d2critical_terms_ddelta_dT + dtau_factor1_dT + dtau_factor1_dT_2 + dtau_factor1_dT_3
    dB_dT = d2alpha_r_ddelta_dT*inverse_rho_c
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau_2*tau_powm2
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dtau_factor1_dT_4 = 6.90879303824745_dp*dtau_dT_2*tau_powm0p125 - 8.7803203303561_dp*dtau_dT_2 - &
        0.0062667739677615_dp*dtau_dT_2*tau_powm1p5
    tau_pow11_2 = tau_2*tau_pow10
    dtau_factor1_dT_5 = 1.2260286570579_dp*dtau_dT_2*tau_pow5_4 - &
        0.000794551260476244_dp*dtau_dT_2*tau_pow11_2 - 2.6742628923186_dp*dtau_dT_2*tau_pow3_2
    dtau_factor1_dT_6 = -0.75555206362524_dp*dtau_dT_2*tau_pow6_2
    d2alpha_r_ddelta_dT_2 = d2critical_terms_ddelta_dT_2 + dtau_factor1_dT_4 + dtau_factor1_dT_5 + &
        dtau_factor1_dT_6
    dB_dT_2 = d2alpha_r_ddelta_dT_2*inverse_rho_c_2
    dtau_dT_3 = -T_powm2*Tc_3
    dbell_dT = -0.84_dp*bell*dtau_dT_3*tau_offset_3
    tau_pow2p455 = tau_pow0p4553*tau_pow2_3
    dtau_factor1_dT_7 = -0.04561106_dp*dbell_dT*tau_pow3p455 - 0.157599895618_dp*bell*dtau_dT_3*tau_pow2p455
    dbell_dT_2 = -2.5776_dp*bell_2*dtau_dT_3*tau_offset_4
    dtau_factor1_dT_8 = 8.6000607_dp*dbell_dT_2*tau_pow1p575 + &
        13.54079557215_dp*bell_2*dtau_dT_3*tau_pow0p5745
    dbell_dT_3 = -0.7346_dp*bell_3*dtau_dT_3*tau_offset_5
    tau_pow2p811 = tau_pow0p8106*tau_pow2_3
    dtau_factor1_dT_9 = 16.44769_dp*dbell_dT_3*tau_pow3p811 + 62.675567514_dp*bell_3*dtau_dT_3*tau_pow2p811
    dbell_dT_4 = -1.9008_dp*bell_4*dtau_dT_3*tau_offset_6
    tau_pow3p895 = tau_pow0p895*tau_pow3_3
    dtau_factor1_dT_10 = 2.7039336_dp*dbell_dT_4*tau_pow4p895 + 13.235754972_dp*bell_4*dtau_dT_3*tau_pow3p895
    dbell_dT_5 = -1.893_dp*bell_5*dtau_dT_3*tau_offset_7
    tau_pow1p62 = tau_3*tau_pow0p62
    dtau_factor1_dT_11 = 5.19652_dp*dbell_dT_5*tau_pow2p62 + 13.6148824_dp*bell_5*dtau_dT_3*tau_pow1p62
    dbell_dT_6 = -2354.0_dp*bell_6*dtau_dT_3*tau_offset_8
    dtau_factor1_dT_12 = 0.4210974_dp*dbell_dT_6*tau_pow1p9 + 0.80008506_dp*bell_6*dtau_dT_3*tau_pow0p9
    dbell_dT_7 = -2334.0_dp*bell_7*dtau_dT_3*tau_offset_9
    tau_pow3p32 = tau_pow0p32*tau_pow3_3
    dtau_factor1_dT_13 = -0.3919211_dp*dbell_dT_7*tau_pow4p32 - 1.693099152_dp*bell_7*dtau_dT_3*tau_pow3p32
    inverse_tau_5 = 1.0_dp/tau_3
    tau_powm0p0631 = inverse_tau_5*tau_pow0p9369
    tau_powm0p3445 = inverse_tau_5*tau_pow0p6555
    dtau_factor1_dT_14 = 1.94655228285_dp*dtau_dT_3*tau_powm0p3445 - 3.55089353526_dp*dtau_dT_3*tau_powm0p0631
    tau_pow2p951 = tau_pow0p9515*tau_pow2_3
    dtau_factor1_dT_15 = -0.494741906855_dp*dtau_dT_3*tau_pow2p951
    tau_pow1p366 = tau_3*tau_pow0p366
    tau_pow3p6 = tau_pow0p6*tau_pow3_3
    dtau_factor1_dT_16 = -1.6368819649_dp*dtau_dT_3*tau_pow1p366 - 25.548009_dp*dtau_dT_3*tau_pow3p6
    d2alpha_r_ddelta_dT_3 = decay_5*dtau_factor1_dT_7 + decay_6*dtau_factor1_dT_8 + decay_7*dtau_factor1_dT_9 &
        + decay_8*dtau_factor1_dT_10 + decay_9*dtau_factor1_dT_11 + decay_10*dtau_factor1_dT_12 + &
        decay_11*dtau_factor1_dT_13 + dtau_factor1_dT_14 + dtau_factor1_dT_15 + dtau_factor1_dT_16
    dB_dT_3 = d2alpha_r_ddelta_dT_3*inverse_rho_c_3
    dtau_dT_4 = -T_powm2*Tc_4
    dbell_dT_8 = -650.0_dp*bell_8*dtau_dT_4*tau_offset_10
    dtau_factor1_dT_17 = 19.6688194015_dp*dbell_dT_8 - 20.911560073_dp*bell_8*dtau_dT_4 - &
        20.911560073_dp*dbell_dT_8*tau_4
    inverse_tau_6 = 1.0_dp/tau_4
    tau_powm0p125_2 = inverse_tau_6*tau_pow0p875_2
    tau_powm0p75 = inverse_tau_6*tau_pow0p25_3
    dtau_factor1_dT_18 = 0.23120089381875_dp*dtau_dT_4*tau_powm0p75 - &
        0.4308924282495_dp*dtau_dT_4*tau_powm0p125_2
    tau_powm0p25_2 = inverse_tau_6*tau_pow0p75_3
    tau_powm0p5_4 = inverse_tau_6*sqrt_tau_3
    dtau_factor1_dT_19 = 0.282428736249_dp*dtau_dT_4*tau_powm0p5_4 - &
        1.2129000449025_dp*dtau_dT_4*tau_powm0p25_2 - 0.962790063766_dp*dtau_dT_4*tau_4
    dtau_factor1_dT_20 = -0.174304934418_dp*dtau_dT_4*tau_pow3_8
    d2alpha_r_ddelta_dT_4 = decay_12*dtau_factor1_dT_17 + dtau_factor1_dT_18 + dtau_factor1_dT_19 + &
        dtau_factor1_dT_20
    dB_dT_4 = d2alpha_r_ddelta_dT_4*inverse_rho_c_4
    dtau_dT_5 = -T_powm2*Tc_5
    dtau_factor1_dT_21 = 1.04586829925_dp*dtau_dT_5*tau_pow1p5_2 - 2.769236181_dp*dtau_dT_5*sqrt_tau_4
    dtau_factor1_dT_22 = 0.52415651748_dp*dtau_dT_5*tau_pow5 - 1.0635412945_dp*dtau_dT_5*tau_pow4_4
    d2alpha_r_ddelta_dT_5 = dtau_factor1_dT_21 + dtau_factor1_dT_22
    dB_dT_5 = d2alpha_r_ddelta_dT_5*inverse_rho_c_5
    dtau_dT_6 = -T_powm2*Tc_6
    dbell_dT_9 = -0.449_dp*bell_9*dtau_dT_6*tau_offset_11
    tau_pow4p646 = tau_pow0p646*tau_pow4_5
    dtau_factor1_dT_23 = 0.0226312_dp*dbell_dT_9*tau_pow5p646 + 0.1277757552_dp*bell_9*dtau_dT_6*tau_pow4p646
    dbell_dT_10 = -0.557_dp*bell_10*dtau_dT_6*tau_offset_12
    tau_pow6p249 = tau_pow0p249*tau_pow6_4
    dtau_factor1_dT_24 = -0.0231752_dp*dbell_dT_10*tau_pow7p249 - &
        0.1679970248_dp*bell_10*dtau_dT_6*tau_pow6p249
    dbell_dT_11 = -0.7934_dp*bell_11*dtau_dT_6*tau_offset_13
    tau_pow1p986 = tau_6*tau_pow0p986
    dtau_factor1_dT_25 = 0.0557346_dp*dbell_dT_11*tau_pow2p986 + &
        0.1664235156_dp*bell_11*dtau_dT_6*tau_pow1p986
    inverse_tau_7 = 1.0_dp/tau_6
    tau_powm0p3156 = inverse_tau_7*tau_pow0p6844
    tau_powm0p011 = inverse_tau_7*tau_pow0p989
    tau_powm0p511 = inverse_tau_7*tau_pow0p489
    dtau_factor1_dT_26 = 2.0868889_dp*dtau_dT_6*tau_powm0p011 - 4.747292692_dp*dtau_dT_6*tau_powm0p3156 + &
        2.21056851_dp*dtau_dT_6*tau_powm0p511
    dtau_factor1_dT_27 = -1.363584156_dp*dtau_dT_6*tau_pow0p754
    d2alpha_r_ddelta_dT_6 = decay_13*dtau_factor1_dT_23 + decay_14*dtau_factor1_dT_24 + &
        decay_15*dtau_factor1_dT_25 + dtau_factor1_dT_26 + dtau_factor1_dT_27
    dB_dT_6 = d2alpha_r_ddelta_dT_6*inverse_rho_c_6
    dtau_dT_7 = -T_powm2*Tc_7
    dbell_dT_12 = -500.0_dp*bell_12*dtau_dT_7*tau_offset_14
    dtau_factor0_dT = 12.71069467_dp*bell_12*dtau_dT_7 - 6.287171518_dp*dbell_dT_12 - &
        6.423953466_dp*dbell_dT_12*tau_pow2_7 + 12.71069467_dp*dbell_dT_12*tau_7 - &
        12.847906932_dp*bell_12*dtau_dT_7*tau_7
    tau_powm2_2 = inverse_tau_2*inverse_tau_2
    tau_powm1p5_2 = sqrt_tau_5*tau_powm2_2
    dtau_factor1_dT_28 = 0.33546180995_dp*dtau_dT_7*tau_powm0p5_2 - 1.765577859_dp*dtau_dT_7 - &
        0.02183950514_dp*dtau_dT_7*tau_powm1p5_2
    dtau_factor1_dT_29 = 0.1511883679_dp*dtau_dT_7 - 0.8578727754_dp*dtau_dT_7*tau_7
    dtau_factor1_dT_30 = -0.09660204155_dp*dtau_dT_7*tau_pow4_6
    d2alpha_r_ddelta_dT_7 = ddecay_ddelta_5*dtau_factor0_dT + dtau_factor1_dT_28 + dtau_factor1_dT_29 + &
        dtau_factor1_dT_30
    dB_dT_7 = d2alpha_r_ddelta_dT_7*inverse_rho_c_7
    dtau_dT_8 = -T_powm2*Tc_8
    dbell_dT_13 = -750.0_dp*bell_13*dtau_dT_8*tau_offset_15
    dtau_factor1_dT_31 = -0.69251908270028_dp*bell_13*dtau_dT_8 - 0.69251908270028_dp*dbell_dT_13*tau_8
    tau_pow1p75 = tau_8*tau_pow0p75_4
    inverse_tau_8 = 1.0_dp/tau_8
    tau_powm0p75_2 = inverse_tau_8*tau_pow0p25_4
    dtau_factor1_dT_32 = 0.176287012918245_dp*dtau_dT_8*tau_powm0p75_2 - 1.682011565409_dp*dtau_dT_8 - &
        0.409997896865865_dp*dtau_dT_8*tau_pow1p75 - 0.4809921840376_dp*dtau_dT_8*tau_pow3_6
    tau_pow2p5_2 = sqrt_tau_6*tau_pow2_8
    dtau_factor1_dT_33 = 1.16305061935279_dp*dtau_dT_8*tau_pow2p5_2 - 0.96544175252106_dp*dtau_dT_8*tau_pow2_8
    d2alpha_r_ddelta_dT_8 = decay_12*dtau_factor1_dT_31 + dtau_factor1_dT_32 + dtau_factor1_dT_33
    dB_dT_8 = d2alpha_r_ddelta_dT_8*inverse_rho_c_8
    dtau_dT_9 = -T_powm2*Tc_9
    inverse_tau_9 = 1.0_dp/tau_9
    tau_powm0p75_3 = inverse_tau_9*tau_pow0p25_5
    dtau_factor1_dT_34 = 0.226385_dp*dtau_dT_9*tau_powm0p75_3 - 2.7579375_dp*dtau_dT_9*tau_pow0p125_3 + &
        0.797235_dp*dtau_dT_9*sqrt_tau_7
    tau_pow2p625 = tau_pow0p625*tau_pow2_9
    dtau_factor1_dT_35 = -0.4632025_dp*dtau_dT_9*tau_pow2p625
    d2alpha_r_ddelta_dT_9 = dtau_factor1_dT_34 + dtau_factor1_dT_35
    dB_dT_9 = d2alpha_r_ddelta_dT_9*inverse_rho_c_9
    dB1_dT = merge(dB_dT, merge(dB_dT_2, merge(dB_dT_3, merge(dB_dT_4, merge(dB_dT_5, merge(dB_dT_6, &
        merge(dB_dT_7, merge(dB_dT_8, merge(dB_dT_9, 0.0_dp, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid &
        == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), &
        fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    T_powm7 = T_powm6*inverse_T
    T_powm12 = T_powm6*T_powm6
    T_powm11p5 = T_powm12*sqrt_T
    dB_cross_dT = 78102000000.0_dp*T_powm7 + 4.14561e+20_dp*T_powm11p5 - 0.0007486_dp*T_powm1p5 + &
        0.053454_dp*T_powm2 + 6703.8_dp*T_powm4
    T_powm1p33 = T_pow0p67*T_powm2
    T_powm2p47 = T_pow0p53*T_powm3
    T_powm4p66 = T_pow0p34*T_powm5
    T_powm1p57 = T_pow0p43*T_powm2
    dB_cross_dT_2 = 0.24880390102116276_dp*T_powm2p47 - 0.0002363331975202077_dp*T_powm1p33 + &
        11838.430326232954_dp*T_powm4p66 + 0.0014441355173640251_dp*T_powm1p57
    T_powm2p5 = T_powm3*sqrt_T
    T_powm3p26 = T_pow0p74*T_powm4
    T_powm1p21 = T_pow0p79*T_powm2
    T_powm4p21 = T_pow0p79*T_powm5
    dB_cross_dT_3 = 0.375615_dp*T_powm2p5 - 21.35958650074482_dp*T_powm3p26 - &
        1.8253717928915003e-05_dp*T_powm1p21 + 1577.0134722391645_dp*T_powm4p21
    T_powm1p2 = T_pow0p8*T_powm2
    T_powm1p6 = T_pow0p4*T_powm2
    dB_cross_dT_4 = 4.7172_dp*T_powm3 + 892.89_dp*T_powm4 - 5.486964720989527e-05_dp*T_powm1p2 + &
        0.0019258354160233482_dp*T_powm1p6
    dB_with_water1_dT = merge(dB_cross_dT, merge(0.0_dp, merge(0.0_dp, merge(dB_cross_dT_2, merge(0.0_dp, &
        merge(dB_cross_dT_3, merge(dB_cross_dT_4, 0.0_dp, fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    dB_hat_row1_dT = dB1_dT*terms + 2.0_dp*dB_with_water1_dT*is_water1
    inverse_base = 1.0_dp/cbrt_C1
    base_powm2 = inverse_base*inverse_base
    dbell_dT_14 = -600.0_dp*bell_14*dtau_dT*tau_offset_16
    dbell_dT_15 = -650.0_dp*bell_15*dtau_dT*tau_offset_17
    dtau_factor2_dT = 26641.5691493_dp*dbell_dT_14 - 213.654886883_dp*bell_15*dtau_dT - &
        213.654886883_dp*dbell_dT_15*tau - 24027.2122046_dp*bell_14*dtau_dT - 24027.2122046_dp*dbell_dT_14*tau
    d3polynomial_ddelta2_dT = 2.0_dp*dtau_factor2_dT
    dtau_factor2_dT_2 = 2.376260266455_dp*dtau_dT*sqrt_tau
    d3polynomial_ddelta2_dT_2 = 2.0_dp*dtau_factor2_dT_2
    dtau_factor2_dT_3 = -0.1526708490265_dp*dtau_dT*tau_pow6
    d3polynomial_ddelta2_dT_3 = 2.0_dp*dtau_factor2_dT_3
    dtau_factor2_dT_4 = 0.237967541853_dp*dtau_dT*tau_powm0p25 + 1.096066317956_dp*dtau_dT*tau
    d3polynomial_ddelta2_dT_4 = 2.0_dp*dtau_factor2_dT_4
    d3alpha_r_ddelta2_dT = d3polynomial_ddelta2_dT*decay_16 - 2.0_dp*dtau_factor1_dT_2 + &
        d3critical_terms_ddelta2_dT + d3polynomial_ddelta2_dT_2 + d3polynomial_ddelta2_dT_3 + &
        d3polynomial_ddelta2_dT_4
    d3Z_ddelta2_dT = 2.0_dp*d3alpha_r_ddelta2_dT
    dC_dT = 0.5_dp*d3Z_ddelta2_dT*rho_c_powm2
    dtau_factor2_dT_5 = -0.19232721156002_dp*dtau_dT_2 - 1.2854521501719_dp*dtau_dT_2*tau_pow4
    d3polynomial_ddelta2_dT_5 = 2.0_dp*dtau_factor2_dT_5
    dtau_factor2_dT_6 = 0.017611491008752_dp*dtau_dT_2 - 4.0247669763528_dp*dtau_dT_2*tau_pow9 + &
        1.99190656507914_dp*dtau_dT_2*tau_pow8
    d3polynomial_ddelta2_dT_6 = 2.0_dp*dtau_factor2_dT_6
    tau_powm0p25_3 = inverse_tau*tau_pow0p75_2
    dtau_factor2_dT_7 = 0.15901254672709_dp*dtau_dT_2*tau_powm0p5 - &
        0.196091503945185_dp*dtau_dT_2*tau_powm0p25_3
    d3polynomial_ddelta2_dT_7 = 2.0_dp*dtau_factor2_dT_7
    d3alpha_r_ddelta2_dT_2 = d3critical_terms_ddelta2_dT_2 - 2.0_dp*dtau_factor1_dT_5 + &
        d3polynomial_ddelta2_dT_5 + d3polynomial_ddelta2_dT_6 + d3polynomial_ddelta2_dT_7
    d3Z_ddelta2_dT_2 = 2.0_dp*d3alpha_r_ddelta2_dT_2
    dC_dT_2 = 0.5_dp*d3Z_ddelta2_dT_2*rho_c_powm2_2
    dbell_dT_16 = -15.6636_dp*bell_16*dtau_dT_3*tau_offset_18
    dtau_factor2_dT_8 = 37.563747_dp*dbell_dT_16*tau_pow1p43 + 53.71615821_dp*bell_16*dtau_dT_3*tau_pow0p43
    d3polynomial_ddelta2_dT_8 = 2.0_dp*dtau_factor2_dT_8
    dbell_dT_17 = -6.6562_dp*bell_17*dtau_dT_3*tau_offset_19
    dtau_factor2_dT_9 = -1.7760776_dp*dbell_dT_17*tau_pow1p587 - &
        2.8186351512_dp*bell_17*dtau_dT_3*tau_pow0p587
    d3polynomial_ddelta2_dT_9 = 2.0_dp*dtau_factor2_dT_9
    dbell_dT_18 = -14.3506_dp*bell_18*dtau_dT_3*tau_offset_20
    tau_pow2p79 = tau_pow0p79*tau_pow2_3
    dtau_factor2_dT_10 = 2.2092464_dp*dbell_dT_18*tau_pow3p79 + 8.373043856_dp*bell_18*dtau_dT_3*tau_pow2p79
    d3polynomial_ddelta2_dT_10 = 2.0_dp*dtau_factor2_dT_10
    tau_powm0p8 = inverse_tau_5*tau_pow0p2
    dtau_factor2_dT_11 = -0.0071894048_dp*dtau_dT_3*tau_powm0p8
    d3polynomial_ddelta2_dT_11 = 2.0_dp*dtau_factor2_dT_11
    tau_pow4p464 = tau_pow0p4644*tau_pow4_2
    dtau_factor2_dT_12 = -51.15623030828_dp*dtau_dT_3*tau_pow4p464
    d3polynomial_ddelta2_dT_12 = 2.0_dp*dtau_factor2_dT_12
    tau_powm0p2983 = inverse_tau_5*tau_pow0p7017
    tau_powm0p439 = inverse_tau_5*tau_pow0p561
    dtau_factor2_dT_13 = 0.5279512656_dp*dtau_dT_3*tau_powm0p439 - 0.647294567625_dp*dtau_dT_3*tau_powm0p2983
    d3polynomial_ddelta2_dT_13 = 2.0_dp*dtau_factor2_dT_13
    d3alpha_r_ddelta2_dT_3 = d3polynomial_ddelta2_dT_8*decay_17 - 2.0_dp*dtau_factor1_dT_15 + &
        d3polynomial_ddelta2_dT_9*decay_18 + d3polynomial_ddelta2_dT_10*decay_19 + &
        2.0_dp*ddecay_ddelta_6*dtau_factor1_dT_7 + 2.0_dp*ddecay_ddelta_7*dtau_factor1_dT_8 + &
        2.0_dp*ddecay_ddelta_8*dtau_factor1_dT_9 + 2.0_dp*ddecay_ddelta_9*dtau_factor1_dT_10 + &
        2.0_dp*ddecay_ddelta_10*dtau_factor1_dT_11 + 2.0_dp*ddecay_ddelta_11*dtau_factor1_dT_12 + &
        2.0_dp*ddecay_ddelta_12*dtau_factor1_dT_13 + d3polynomial_ddelta2_dT_11 + d3polynomial_ddelta2_dT_12 &
        + d3polynomial_ddelta2_dT_13
    d3Z_ddelta2_dT_3 = 2.0_dp*d3alpha_r_ddelta2_dT_3
    dC_dT_3 = 0.5_dp*d3Z_ddelta2_dT_3*rho_c_powm2_3
    dbell_dT_19 = -550.0_dp*bell_19*dtau_dT_4*tau_offset_21
    dtau_factor2_dT_14 = 2627.67566274_dp*dbell_dT_19*tau_pow3_8 + &
        7883.02698822_dp*bell_19*dtau_dT_4*tau_pow2_4
    d3polynomial_ddelta2_dT_14 = 2.0_dp*dtau_factor2_dT_14
    tau_pow5_7 = tau_4*tau_pow4_3
    dtau_factor2_dT_15 = -0.4339049335896_dp*dtau_dT_4*tau_pow5_7
    d3polynomial_ddelta2_dT_15 = 2.0_dp*dtau_factor2_dT_15
    dtau_factor2_dT_16 = 0.330941668469_dp*dtau_dT_4*tau_powm0p5_4 - &
        1.68789818050875_dp*dtau_dT_4*tau_powm0p125_2
    d3polynomial_ddelta2_dT_16 = 2.0_dp*dtau_factor2_dT_16
    d3alpha_r_ddelta2_dT_4 = d3polynomial_ddelta2_dT_14*decay_16 - 2.0_dp*dtau_factor1_dT_19 + &
        2.0_dp*ddecay_ddelta_13*dtau_factor1_dT_17 + d3polynomial_ddelta2_dT_15 + d3polynomial_ddelta2_dT_16
    d3Z_ddelta2_dT_4 = 2.0_dp*d3alpha_r_ddelta2_dT_4
    dC_dT_4 = 0.5_dp*d3Z_ddelta2_dT_4*rho_c_powm2_4
    tau_pow4p5_2 = sqrt_tau_4*tau_pow4_4
    dtau_factor2_dT_17 = 0.4464282165_dp*dtau_dT_5*tau_pow2p5 - 0.49872355852_dp*dtau_dT_5*tau_pow4p5_2
    d3polynomial_ddelta2_dT_17 = 2.0_dp*dtau_factor2_dT_17
    tau_pow20 = tau_pow10_2*tau_pow10_2
    tau_pow21 = tau_5*tau_pow20
    dtau_factor2_dT_18 = -0.00057775812072_dp*dtau_dT_5*tau_pow21
    d3polynomial_ddelta2_dT_18 = 2.0_dp*dtau_factor2_dT_18
    tau_powm2_3 = inverse_tau_3*inverse_tau_3
    tau_powm1p5_3 = sqrt_tau_4*tau_powm2_3
    dtau_factor2_dT_19 = 0.06035782588_dp*dtau_dT_5*tau_5 - 0.011853103555_dp*dtau_dT_5*tau_powm1p5_3 + &
        0.146575958595_dp*dtau_dT_5*sqrt_tau_4
    d3polynomial_ddelta2_dT_19 = 2.0_dp*dtau_factor2_dT_19
    d3alpha_r_ddelta2_dT_5 = d3polynomial_ddelta2_dT_17 + d3polynomial_ddelta2_dT_18 + &
        d3polynomial_ddelta2_dT_19
    d3Z_ddelta2_dT_5 = 2.0_dp*d3alpha_r_ddelta2_dT_5
    dC_dT_5 = 0.5_dp*d3Z_ddelta2_dT_5*rho_c_powm2_5
    dbell_dT_20 = -0.342_dp*bell_20*dtau_dT_6*tau_offset_22
    tau_pow3p187 = tau_pow0p187*tau_pow3_5
    dtau_factor2_dT_20 = -0.0211716_dp*dbell_dT_20*tau_pow4p187 - &
        0.0886454892_dp*bell_20*dtau_dT_6*tau_pow3p187
    d3polynomial_ddelta2_dT_20 = 2.0_dp*dtau_factor2_dT_20
    tau_powm0p197 = inverse_tau_7*tau_pow0p803
    dtau_factor2_dT_21 = 0.588248892_dp*dtau_dT_6*tau_powm0p197 - 1.534480184_dp*dtau_dT_6*tau_pow0p1444
    d3polynomial_ddelta2_dT_21 = 2.0_dp*dtau_factor2_dT_21
    d3alpha_r_ddelta2_dT_6 = d3polynomial_ddelta2_dT_20*decay_20 - 2.0_dp*dtau_factor1_dT_27 + &
        2.0_dp*ddecay_ddelta_14*dtau_factor1_dT_23 + 2.0_dp*ddecay_ddelta_15*dtau_factor1_dT_24 + &
        2.0_dp*ddecay_ddelta_16*dtau_factor1_dT_25 + d3polynomial_ddelta2_dT_21
    d3Z_ddelta2_dT_6 = 2.0_dp*d3alpha_r_ddelta2_dT_6
    dC_dT_6 = 0.5_dp*d3Z_ddelta2_dT_6*rho_c_powm2_6
    dbell_dT_21 = -400.0_dp*bell_21*dtau_dT_7*tau_offset_23
    dtau_factor2_dT_22 = 9.324799946e-05_dp*dbell_dT_21*tau_pow2_7 + &
        0.00018649599892_dp*bell_21*dtau_dT_7*tau_7
    d3polynomial_ddelta2_dT_22 = 2.0_dp*dtau_factor2_dT_22
    dtau_factor2_dT_23 = -0.5528699795_dp*dtau_dT_7*tau_pow4_6
    d3polynomial_ddelta2_dT_23 = 2.0_dp*dtau_factor2_dT_23
    tau_pow8_2 = tau_pow4_6*tau_pow4_6
    tau_pow9_2 = tau_7*tau_pow8_2
    dtau_factor2_dT_24 = -0.1159094939_dp*dtau_dT_7*tau_pow9_2
    d3polynomial_ddelta2_dT_24 = 2.0_dp*dtau_factor2_dT_24
    tau_pow3_9 = tau_7*tau_pow2_7
    tau_pow3p5_3 = sqrt_tau_5*tau_pow3_9
    dtau_factor2_dT_25 = 0.768070083_dp*dtau_dT_7*sqrt_tau_5 - 1.206513052_dp*dtau_dT_7 - &
        0.00180000485595_dp*dtau_dT_7*tau_pow3p5_3 + 0.42911651205_dp*dtau_dT_7*tau_powm0p5_2
    d3polynomial_ddelta2_dT_25 = 2.0_dp*dtau_factor2_dT_25
    d3alpha_r_ddelta2_dT_7 = d2decay_ddelta2*dtau_factor0_dT - 2.0_dp*dtau_factor1_dT_29 + &
        d3polynomial_ddelta2_dT_22*decay_12 + d3polynomial_ddelta2_dT_23 + d3polynomial_ddelta2_dT_24 + &
        d3polynomial_ddelta2_dT_25
    d3Z_ddelta2_dT_7 = 2.0_dp*d3alpha_r_ddelta2_dT_7
    dC_dT_7 = 0.5_dp*d3Z_ddelta2_dT_7*rho_c_powm2_7
    dbell_dT_22 = -600.0_dp*bell_22*dtau_dT_8*tau_offset_24
    dbell_dT_23 = -500.0_dp*bell_23*dtau_dT_8*tau_offset_25
    dtau_factor2_dT_26 = 1.5315490030516_dp*dbell_dT_22 + 0.0058552454482774_dp*dbell_dT_23*tau_pow3_6 + &
        0.0175657363448322_dp*bell_23*dtau_dT_8*tau_pow2_8
    d3polynomial_ddelta2_dT_26 = 2.0_dp*dtau_factor2_dT_26
    dtau_factor2_dT_27 = -0.011397840001996_dp*dtau_dT_8 - 0.171186189723745_dp*dtau_dT_8*tau_pow6_6
    d3polynomial_ddelta2_dT_27 = 2.0_dp*dtau_factor2_dT_27
    tau_powm0p25_4 = inverse_tau_8*tau_pow0p75_4
    dtau_factor2_dT_28 = 0.10008983406688_dp*dtau_dT_8*tau_powm0p75_2 - &
        0.2035204702434675_dp*dtau_dT_8*tau_powm0p25_4 + 0.6658279259402375_dp*dtau_dT_8*tau_pow1p75
    d3polynomial_ddelta2_dT_28 = 2.0_dp*dtau_factor2_dT_28
    d3alpha_r_ddelta2_dT_8 = d3polynomial_ddelta2_dT_26*decay_12 - 2.0_dp*dtau_factor1_dT_33 + &
        2.0_dp*ddecay_ddelta_13*dtau_factor1_dT_31 + d3polynomial_ddelta2_dT_27 + d3polynomial_ddelta2_dT_28
    d3Z_ddelta2_dT_8 = 2.0_dp*d3alpha_r_ddelta2_dT_8
    dC_dT_8 = 0.5_dp*d3Z_ddelta2_dT_8*rho_c_powm2_8
    tau_powm0p375 = inverse_tau_9*tau_pow0p625
    dtau_factor2_dT_29 = 0.12128125_dp*dtau_dT_9*tau_powm0p375
    d3polynomial_ddelta2_dT_29 = 2.0_dp*dtau_factor2_dT_29
    dtau_factor2_dT_30 = 0.033237875_dp*dtau_dT_9*tau_pow0p375
    d3polynomial_ddelta2_dT_30 = 2.0_dp*dtau_factor2_dT_30
    d3alpha_r_ddelta2_dT_9 = d3polynomial_ddelta2_dT_29 + d3polynomial_ddelta2_dT_30
    d3Z_ddelta2_dT_9 = 2.0_dp*d3alpha_r_ddelta2_dT_9
    dC_dT_9 = 0.5_dp*d3Z_ddelta2_dT_9*rho_c_powm2_9
    dC1_dT = merge(dC_dT, merge(dC_dT_2, merge(dC_dT_3, merge(dC_dT_4, merge(dC_dT_5, merge(dC_dT_6, &
        merge(dC_dT_7, merge(dC_dT_8, merge(dC_dT_9, 0.0_dp, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid &
        == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), &
        fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    dcbrt_C1_dT = 0.3333333333333333_dp*base_powm2*dC1_dT
    dC_hat_dT = 3.0_dp*cbrt_C1_pow2*dcbrt_C1_dT
    d2F_ddelta_dT = 1000.0_dp*dB_hat_row1_dT + 1000000.0_dp*dC_hat_dT*delta_4
    dZ_dT = d2F_ddelta_dT*delta_4
    dpressure_dT = Z_2*delta_4*drho_r_RT_dT + dZ_dT*delta_4*rho_r_RT
    d2F_ddelta2 = 1000000.0_dp*cbrt_C1_pow3
    dZ_ddelta = d2F_ddelta2*delta_4 + dF_ddelta
    dpressure_ddelta = Z_2*rho_r_RT + dZ_ddelta*delta_4*rho_r_RT
    inverse_dpressure_ddelta = 1.0_dp/dpressure_ddelta
    ddelta_dT_3 = -dpressure_dT*inverse_dpressure_ddelta
    expansivity_2 = -ddelta_dT_3*inverse_delta_4
    compressibility_2 = inverse_delta_4*inverse_dpressure_ddelta
    tau_powm2_4 = inverse_tau_4*inverse_tau_4
    tau_powm1p25 = tau_pow0p75*tau_powm2_4
    d2tau_factor1_dT2 = 2.2039106957025_dp*d2tau_dT2*tau_powm0p25 - 1.53506399185_dp*dtau_dT_pow2 - &
        5.5867188535_dp*d2tau_dT2 - 0.550977673925625_dp*dtau_dT_pow2*tau_powm1p25 - &
        1.53506399185_dp*d2tau_dT2*tau
    tau_powm0p5_5 = inverse_tau_4*sqrt_tau
    d2tau_factor1_dT2_2 = 3.24884423148_dp*d2tau_dT2*sqrt_tau + 1.62442211574_dp*dtau_dT_pow2*tau_powm0p5_5
    d2tau_factor1_dT2_3 = -2.223341116206_dp*dtau_dT_pow2*tau - 1.111670558103_dp*d2tau_dT2*tau_pow2 - &
        0.503276391012_dp*dtau_dT_pow2*tau_pow4_8 - 0.1006552782024_dp*d2tau_dT2*tau_pow5_6
    d3alpha_r_ddelta_dT2 = d2tau_factor1_dT2 + d2tau_factor1_dT2_2 + d2tau_factor1_dT2_3 + &
        d3critical_terms_ddelta_dT2
    d2B_dT2 = d3alpha_r_ddelta_dT2*inverse_rho_c
    tau_powm1p125 = tau_pow0p875*tau_powm2
    tau_powm3 = inverse_tau*tau_powm2
    tau_powm2p5 = sqrt_tau_2*tau_powm3
    d2tau_factor1_dT2_4 = 0.00940016095164225_dp*dtau_dT_pow2_2*tau_powm2p5 - 8.7803203303561_dp*d2tau_dT2_2 &
        - 0.8635991297809312_dp*dtau_dT_pow2_2*tau_powm1p125 - 0.0062667739677615_dp*d2tau_dT2_2*tau_powm1p5 &
        + 6.90879303824745_dp*d2tau_dT2_2*tau_powm0p125
    d2tau_factor1_dT2_5 = 6.1301432852895_dp*dtau_dT_pow2_2*tau_pow4 - &
        0.008740063865238684_dp*dtau_dT_pow2_2*tau_pow10 - 0.000794551260476244_dp*d2tau_dT2_2*tau_pow11_2 - &
        8.0227886769558_dp*dtau_dT_pow2_2*tau_pow2_2 - 2.6742628923186_dp*d2tau_dT2_2*tau_pow3_2 + &
        1.2260286570579_dp*d2tau_dT2_2*tau_pow5_4
    d2tau_factor1_dT2_6 = -4.53331238175144_dp*dtau_dT_pow2_2*tau_pow5_4 - &
        0.75555206362524_dp*d2tau_dT2_2*tau_pow6_2
    d3alpha_r_ddelta_dT2_2 = d2tau_factor1_dT2_4 + d2tau_factor1_dT2_5 + d2tau_factor1_dT2_6 + &
        d3critical_terms_ddelta_dT2_2
    d2B_dT2_2 = d3alpha_r_ddelta_dT2_2*inverse_rho_c_2
    dtau_dT_pow2_3 = dtau_dT_3*dtau_dT_3
    d2tau_dT2_3 = 2.0_dp*T_powm3*Tc_3
    d2bell_dT2 = 0.7056_dp*bell*dtau_dT_pow2_3*tau_offset_pow2_3 - 0.84_dp*bell*dtau_dT_pow2_3 - &
        0.84_dp*bell*d2tau_dT2_3*tau_offset_3
    tau_pow1p455 = tau_3*tau_pow0p4553
    d2tau_factor1_dT2_7 = -0.04561106_dp*d2bell_dT2*tau_pow3p455 - &
        0.3869550237108754_dp*bell*dtau_dT_pow2_3*tau_pow1p455 - &
        0.315199791236_dp*dbell_dT*dtau_dT_3*tau_pow2p455 - 0.157599895618_dp*bell*d2tau_dT2_3*tau_pow2p455
    d2bell_dT2_2 = 6.64402176_dp*bell_2*dtau_dT_pow2_3*tau_offset_pow2_4 - 2.5776_dp*bell_2*dtau_dT_pow2_3 - &
        2.5776_dp*bell_2*d2tau_dT2_3*tau_offset_4
    tau_powm0p4255 = inverse_tau_5*tau_pow0p5745
    d2tau_factor1_dT2_8 = 8.6000607_dp*d2bell_dT2_2*tau_pow1p575 + &
        27.0815911443_dp*dbell_dT_2*dtau_dT_3*tau_pow0p5745 + &
        13.54079557215_dp*bell_2*d2tau_dT2_3*tau_pow0p5745 + &
        7.779187056200175_dp*bell_2*dtau_dT_pow2_3*tau_powm0p4255
    d2bell_dT2_3 = 0.53963716_dp*bell_3*dtau_dT_pow2_3*tau_offset_pow2_5 - 0.7346_dp*bell_3*dtau_dT_pow2_3 - &
        0.7346_dp*bell_3*d2tau_dT2_3*tau_offset_5
    tau_pow1p811 = tau_3*tau_pow0p8106
    d2tau_factor1_dT2_9 = 16.44769_dp*d2bell_dT2_3*tau_pow3p811 + &
        125.351135028_dp*dbell_dT_3*dtau_dT_3*tau_pow2p811 + 62.675567514_dp*bell_3*d2tau_dT2_3*tau_pow2p811 &
        + 176.1559500548484_dp*bell_3*dtau_dT_pow2_3*tau_pow1p811
    d2bell_dT2_4 = 3.61304064_dp*bell_4*dtau_dT_pow2_3*tau_offset_pow2_6 - 1.9008_dp*bell_4*dtau_dT_pow2_3 - &
        1.9008_dp*bell_4*d2tau_dT2_3*tau_offset_6
    tau_pow2p895 = tau_pow0p895*tau_pow2_3
    d2tau_factor1_dT2_10 = 2.7039336_dp*d2bell_dT2_4*tau_pow4p895 + &
        26.471509944_dp*dbell_dT_4*dtau_dT_3*tau_pow3p895 + 13.235754972_dp*bell_4*d2tau_dT2_3*tau_pow3p895 + &
        51.55326561594_dp*bell_4*dtau_dT_pow2_3*tau_pow2p895
    d2bell_dT2_5 = 3.583449_dp*bell_5*dtau_dT_pow2_3*tau_offset_pow2_7 - 1.893_dp*bell_5*dtau_dT_pow2_3 - &
        1.893_dp*bell_5*d2tau_dT2_3*tau_offset_7
    d2tau_factor1_dT2_11 = 5.19652_dp*d2bell_dT2_5*tau_pow2p62 + &
        27.2297648_dp*dbell_dT_5*dtau_dT_3*tau_pow1p62 + 13.6148824_dp*bell_5*d2tau_dT2_3*tau_pow1p62 + &
        22.056109488_dp*bell_5*dtau_dT_pow2_3*tau_pow0p62
    d2bell_dT2_6 = 5541316.0_dp*bell_6*dtau_dT_pow2_3*tau_offset_pow2_8 - 2354.0_dp*bell_6*dtau_dT_pow2_3 - &
        2354.0_dp*bell_6*d2tau_dT2_3*tau_offset_8
    tau_powm0p1 = inverse_tau_5*tau_pow0p9
    d2tau_factor1_dT2_12 = 0.4210974_dp*d2bell_dT2_6*tau_pow1p9 + &
        1.60017012_dp*dbell_dT_6*dtau_dT_3*tau_pow0p9 + 0.80008506_dp*bell_6*d2tau_dT2_3*tau_pow0p9 + &
        0.720076554_dp*bell_6*dtau_dT_pow2_3*tau_powm0p1
    d2bell_dT2_7 = 5447556.0_dp*bell_7*dtau_dT_pow2_3*tau_offset_pow2_9 - 2334.0_dp*bell_7*dtau_dT_pow2_3 - &
        2334.0_dp*bell_7*d2tau_dT2_3*tau_offset_9
    tau_pow2p32 = tau_pow0p32*tau_pow2_3
    d2tau_factor1_dT2_13 = -0.3919211_dp*d2bell_dT2_7*tau_pow4p32 - &
        5.62108918464_dp*bell_7*dtau_dT_pow2_3*tau_pow2p32 - 3.386198304_dp*dbell_dT_7*dtau_dT_3*tau_pow3p32 &
        - 1.693099152_dp*bell_7*d2tau_dT2_3*tau_pow3p32
    tau_powm2_5 = inverse_tau_5*inverse_tau_5
    tau_powm1p345 = tau_pow0p6555*tau_powm2_5
    tau_powm1p063 = tau_pow0p9369*tau_powm2_5
    d2tau_factor1_dT2_14 = 1.94655228285_dp*d2tau_dT2_3*tau_powm0p3445 - &
        0.670587261441825_dp*dtau_dT_pow2_3*tau_powm1p345 - 3.55089353526_dp*d2tau_dT2_3*tau_powm0p0631 + &
        0.224061382074906_dp*dtau_dT_pow2_3*tau_powm1p063
    tau_pow1p952 = tau_3*tau_pow0p9515
    d2tau_factor1_dT2_15 = -1.4602307380825326_dp*dtau_dT_pow2_3*tau_pow1p952 - &
        0.494741906855_dp*d2tau_dT2_3*tau_pow2p951
    tau_pow2p6 = tau_pow0p6*tau_pow2_3
    d2tau_factor1_dT2_16 = -2.2359807640534_dp*dtau_dT_pow2_3*tau_pow0p366 - &
        1.6368819649_dp*d2tau_dT2_3*tau_pow1p366 - 91.9728324_dp*dtau_dT_pow2_3*tau_pow2p6 - &
        25.548009_dp*d2tau_dT2_3*tau_pow3p6
    d3alpha_r_ddelta_dT2_3 = d2tau_factor1_dT2_7*decay_5 + d2tau_factor1_dT2_8*decay_6 + &
        d2tau_factor1_dT2_9*decay_7 + d2tau_factor1_dT2_10*decay_8 + d2tau_factor1_dT2_11*decay_9 + &
        d2tau_factor1_dT2_12*decay_10 + d2tau_factor1_dT2_13*decay_11 + d2tau_factor1_dT2_14 + &
        d2tau_factor1_dT2_15 + d2tau_factor1_dT2_16
    d2B_dT2_3 = d3alpha_r_ddelta_dT2_3*inverse_rho_c_3
    dtau_dT_pow2_4 = dtau_dT_4*dtau_dT_4
    d2tau_dT2_4 = 2.0_dp*T_powm3*Tc_4
    d2bell_dT2_8 = 422500.0_dp*bell_8*dtau_dT_pow2_4*tau_offset_pow2_10 - 650.0_dp*bell_8*dtau_dT_pow2_4 - &
        650.0_dp*bell_8*d2tau_dT2_4*tau_offset_10
    d2tau_factor1_dT2_17 = 19.6688194015_dp*d2bell_dT2_8 - 41.823120146_dp*dbell_dT_8*dtau_dT_4 - &
        20.911560073_dp*bell_8*d2tau_dT2_4 - 20.911560073_dp*d2bell_dT2_8*tau_4
    tau_powm2_6 = inverse_tau_6*inverse_tau_6
    tau_powm1p75 = tau_pow0p25_3*tau_powm2_6
    tau_powm1p125_2 = tau_pow0p875_2*tau_powm2_6
    d2tau_factor1_dT2_18 = 0.23120089381875_dp*d2tau_dT2_4*tau_powm0p75 - &
        0.4308924282495_dp*d2tau_dT2_4*tau_powm0p125_2 - 0.1734006703640625_dp*dtau_dT_pow2_4*tau_powm1p75 + &
        0.0538615535311875_dp*dtau_dT_pow2_4*tau_powm1p125_2
    tau_powm1p5_4 = sqrt_tau_3*tau_powm2_6
    tau_powm1p25_2 = tau_pow0p75_3*tau_powm2_6
    d2tau_factor1_dT2_19 = 0.282428736249_dp*d2tau_dT2_4*tau_powm0p5_4 - 0.962790063766_dp*dtau_dT_pow2_4 - &
        1.2129000449025_dp*d2tau_dT2_4*tau_powm0p25_2 - 0.962790063766_dp*d2tau_dT2_4*tau_4 - &
        0.1412143681245_dp*dtau_dT_pow2_4*tau_powm1p5_4 + 0.303225011225625_dp*dtau_dT_pow2_4*tau_powm1p25_2
    d2tau_factor1_dT2_20 = -0.522914803254_dp*dtau_dT_pow2_4*tau_pow2_4 - &
        0.174304934418_dp*d2tau_dT2_4*tau_pow3_8
    d3alpha_r_ddelta_dT2_4 = d2tau_factor1_dT2_17*decay_12 + d2tau_factor1_dT2_18 + d2tau_factor1_dT2_19 + &
        d2tau_factor1_dT2_20
    d2B_dT2_4 = d3alpha_r_ddelta_dT2_4*inverse_rho_c_4
    d2tau_dT2_5 = 2.0_dp*T_powm3*Tc_5
    dtau_dT_pow2_5 = dtau_dT_5*dtau_dT_5
    d2tau_factor1_dT2_21 = 1.04586829925_dp*d2tau_dT2_5*tau_pow1p5_2 - 2.769236181_dp*d2tau_dT2_5*sqrt_tau_4 &
        - 1.3846180905_dp*dtau_dT_pow2_5*tau_powm0p5_3 + 1.568802448875_dp*dtau_dT_pow2_5*sqrt_tau_4
    d2tau_factor1_dT2_22 = 2.6207825874_dp*dtau_dT_pow2_5*tau_pow4_4 - &
        4.254165178_dp*dtau_dT_pow2_5*tau_pow3_4 - 1.0635412945_dp*d2tau_dT2_5*tau_pow4_4 + &
        0.52415651748_dp*d2tau_dT2_5*tau_pow5
    d3alpha_r_ddelta_dT2_5 = d2tau_factor1_dT2_21 + d2tau_factor1_dT2_22
    d2B_dT2_5 = d3alpha_r_ddelta_dT2_5*inverse_rho_c_5
    dtau_dT_pow2_6 = dtau_dT_6*dtau_dT_6
    d2tau_dT2_6 = 2.0_dp*T_powm3*Tc_6
    d2bell_dT2_9 = 0.201601_dp*bell_9*dtau_dT_pow2_6*tau_offset_pow2_11 - 0.449_dp*bell_9*dtau_dT_pow2_6 - &
        0.449_dp*bell_9*d2tau_dT2_6*tau_offset_11
    tau_pow3p646 = tau_pow0p646*tau_pow3_5
    d2tau_factor1_dT2_23 = 0.0226312_dp*d2bell_dT2_9*tau_pow5p646 + &
        0.2555515104_dp*dbell_dT_9*dtau_dT_6*tau_pow4p646 + 0.1277757552_dp*bell_9*d2tau_dT2_6*tau_pow4p646 + &
        0.5936461586592_dp*bell_9*dtau_dT_pow2_6*tau_pow3p646
    d2bell_dT2_10 = 0.310249_dp*bell_10*dtau_dT_pow2_6*tau_offset_pow2_12 - 0.557_dp*bell_10*dtau_dT_pow2_6 - &
        0.557_dp*bell_10*d2tau_dT2_6*tau_offset_12
    tau_pow5p249 = tau_pow0p249*tau_pow5_2
    d2tau_factor1_dT2_24 = -0.0231752_dp*d2bell_dT2_10*tau_pow7p249 - &
        1.0498134079752_dp*bell_10*dtau_dT_pow2_6*tau_pow5p249 - &
        0.3359940496_dp*dbell_dT_10*dtau_dT_6*tau_pow6p249 - 0.1679970248_dp*bell_10*d2tau_dT2_6*tau_pow6p249
    d2bell_dT2_11 = 0.62948356_dp*bell_11*dtau_dT_pow2_6*tau_offset_pow2_13 - &
        0.7934_dp*bell_11*dtau_dT_pow2_6 - 0.7934_dp*bell_11*d2tau_dT2_6*tau_offset_13
    d2tau_factor1_dT2_25 = 0.0557346_dp*d2bell_dT2_11*tau_pow2p986 + &
        0.3328470312_dp*dbell_dT_11*dtau_dT_6*tau_pow1p986 + 0.1664235156_dp*bell_11*d2tau_dT2_6*tau_pow1p986 &
        + 0.3305171019816_dp*bell_11*dtau_dT_pow2_6*tau_pow0p986
    tau_powm2_7 = inverse_tau_7*inverse_tau_7
    tau_powm1p511 = tau_pow0p489*tau_powm2_7
    tau_powm1p011 = tau_pow0p989*tau_powm2_7
    tau_powm1p316 = tau_pow0p6844*tau_powm2_7
    d2tau_factor1_dT2_26 = 2.0868889_dp*d2tau_dT2_6*tau_powm0p011 - &
        1.12960050861_dp*dtau_dT_pow2_6*tau_powm1p511 - 4.747292692_dp*d2tau_dT2_6*tau_powm0p3156 - &
        0.0229557779_dp*dtau_dT_pow2_6*tau_powm1p011 + 2.21056851_dp*d2tau_dT2_6*tau_powm0p511 + &
        1.4982455735952_dp*dtau_dT_pow2_6*tau_powm1p316
    tau_powm0p246 = inverse_tau_7*tau_pow0p754
    d2tau_factor1_dT2_27 = -1.028142453624_dp*dtau_dT_pow2_6*tau_powm0p246 - &
        1.363584156_dp*d2tau_dT2_6*tau_pow0p754
    d3alpha_r_ddelta_dT2_6 = d2tau_factor1_dT2_23*decay_13 + d2tau_factor1_dT2_24*decay_14 + &
        d2tau_factor1_dT2_25*decay_15 + d2tau_factor1_dT2_26 + d2tau_factor1_dT2_27
    d2B_dT2_6 = d3alpha_r_ddelta_dT2_6*inverse_rho_c_6
    dtau_dT_pow2_7 = dtau_dT_7*dtau_dT_7
    d2tau_dT2_7 = 2.0_dp*T_powm3*Tc_7
    d2bell_dT2_12 = 250000.0_dp*bell_12*dtau_dT_pow2_7*tau_offset_pow2_14 - 500.0_dp*bell_12*dtau_dT_pow2_7 - &
        500.0_dp*bell_12*d2tau_dT2_7*tau_offset_14
    d2tau_factor0_dT2 = 25.42138934_dp*dbell_dT_12*dtau_dT_7 - 6.287171518_dp*d2bell_dT2_12 - &
        12.847906932_dp*bell_12*dtau_dT_pow2_7 - 6.423953466_dp*d2bell_dT2_12*tau_pow2_7 + &
        12.71069467_dp*bell_12*d2tau_dT2_7 + 12.71069467_dp*d2bell_dT2_12*tau_7 - &
        25.695813864_dp*dbell_dT_12*dtau_dT_7*tau_7 - 12.847906932_dp*bell_12*d2tau_dT2_7*tau_7
    tau_powm3_2 = inverse_tau_2*tau_powm2_2
    tau_powm2p5_2 = sqrt_tau_5*tau_powm3_2
    d2tau_factor1_dT2_28 = 0.03275925771_dp*dtau_dT_pow2_7*tau_powm2p5_2 - 1.765577859_dp*d2tau_dT2_7 - &
        0.167730904975_dp*dtau_dT_pow2_7*tau_powm1p5_2 - 0.02183950514_dp*d2tau_dT2_7*tau_powm1p5_2 + &
        0.33546180995_dp*d2tau_dT2_7*tau_powm0p5_2
    d2tau_factor1_dT2_29 = 0.1511883679_dp*d2tau_dT2_7 - 0.8578727754_dp*dtau_dT_pow2_7 - &
        0.8578727754_dp*d2tau_dT2_7*tau_7
    d2tau_factor1_dT2_30 = -0.3864081662_dp*dtau_dT_pow2_7*tau_pow3_9 - &
        0.09660204155_dp*d2tau_dT2_7*tau_pow4_6
    d3alpha_r_ddelta_dT2_7 = d2tau_factor0_dT2*ddecay_ddelta_5 + d2tau_factor1_dT2_28 + d2tau_factor1_dT2_29 &
        + d2tau_factor1_dT2_30
    d2B_dT2_7 = d3alpha_r_ddelta_dT2_7*inverse_rho_c_7
    d2tau_dT2_8 = 2.0_dp*T_powm3*Tc_8
    dtau_dT_pow2_8 = dtau_dT_8*dtau_dT_8
    d2bell_dT2_13 = 562500.0_dp*bell_13*dtau_dT_pow2_8*tau_offset_pow2_15 - 750.0_dp*bell_13*dtau_dT_pow2_8 - &
        750.0_dp*bell_13*d2tau_dT2_8*tau_offset_15
    d2tau_factor1_dT2_31 = -1.38503816540056_dp*dbell_dT_13*dtau_dT_8 - &
        0.69251908270028_dp*bell_13*d2tau_dT2_8 - 0.69251908270028_dp*d2bell_dT2_13*tau_8
    tau_powm2_8 = inverse_tau_8*inverse_tau_8
    tau_powm1p75_2 = tau_pow0p25_4*tau_powm2_8
    d2tau_factor1_dT2_32 = 0.176287012918245_dp*d2tau_dT2_8*tau_powm0p75_2 - 1.682011565409_dp*d2tau_dT2_8 - &
        0.7174963195152637_dp*dtau_dT_pow2_8*tau_pow0p75_4 - &
        0.13221525968868375_dp*dtau_dT_pow2_8*tau_powm1p75_2 - 0.409997896865865_dp*d2tau_dT2_8*tau_pow1p75 - &
        1.4429765521128_dp*dtau_dT_pow2_8*tau_pow2_8 - 0.4809921840376_dp*d2tau_dT2_8*tau_pow3_6
    tau_pow1p5_5 = sqrt_tau_6*tau_8
    d2tau_factor1_dT2_33 = 2.907626548381975_dp*dtau_dT_pow2_8*tau_pow1p5_5 - &
        1.93088350504212_dp*dtau_dT_pow2_8*tau_8 - 0.96544175252106_dp*d2tau_dT2_8*tau_pow2_8 + &
        1.16305061935279_dp*d2tau_dT2_8*tau_pow2p5_2
    d3alpha_r_ddelta_dT2_8 = d2tau_factor1_dT2_31*decay_12 + d2tau_factor1_dT2_32 + d2tau_factor1_dT2_33
    d2B_dT2_8 = d3alpha_r_ddelta_dT2_8*inverse_rho_c_8
    dtau_dT_pow2_9 = dtau_dT_9*dtau_dT_9
    tau_powm2_9 = inverse_tau_9*inverse_tau_9
    tau_powm1p75_3 = tau_pow0p25_5*tau_powm2_9
    d2tau_dT2_9 = 2.0_dp*T_powm3*Tc_9
    tau_powm0p875 = inverse_tau_9*tau_pow0p125_3
    tau_powm0p5_6 = inverse_tau_9*sqrt_tau_7
    d2tau_factor1_dT2_34 = 0.226385_dp*d2tau_dT2_9*tau_powm0p75_3 - &
        0.16978875_dp*dtau_dT_pow2_9*tau_powm1p75_3 - 2.7579375_dp*d2tau_dT2_9*tau_pow0p125_3 - &
        0.3447421875_dp*dtau_dT_pow2_9*tau_powm0p875 + 0.797235_dp*d2tau_dT2_9*sqrt_tau_7 + &
        0.3986175_dp*dtau_dT_pow2_9*tau_powm0p5_6
    tau_pow1p625 = tau_9*tau_pow0p625
    d2tau_factor1_dT2_35 = -1.2159065625_dp*dtau_dT_pow2_9*tau_pow1p625 - &
        0.4632025_dp*d2tau_dT2_9*tau_pow2p625
    d3alpha_r_ddelta_dT2_9 = d2tau_factor1_dT2_34 + d2tau_factor1_dT2_35
    d2B_dT2_9 = d3alpha_r_ddelta_dT2_9*inverse_rho_c_9
    d2B1_dT2 = merge(d2B_dT2, merge(d2B_dT2_2, merge(d2B_dT2_3, merge(d2B_dT2_4, merge(d2B_dT2_5, &
        merge(d2B_dT2_6, merge(d2B_dT2_7, merge(d2B_dT2_8, merge(d2B_dT2_9, 0.0_dp, fluid == GASSOL_CO), &
        fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == &
        GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    T_powm13 = T_powm12*inverse_T
    T_powm12p5 = T_powm13*sqrt_T
    T_powm8 = T_powm4*T_powm4
    d2B_cross_dT2 = 0.0011229_dp*T_powm2p5 - 4.7674515e+21_dp*T_powm12p5 - 546714000000.0_dp*T_powm8 - &
        26815.2_dp*T_powm5 - 0.106908_dp*T_powm3
    T_powm2p57 = T_pow0p43*T_powm3
    T_powm5p66 = T_pow0p34*T_powm6
    T_powm3p47 = T_pow0p53*T_powm4
    T_powm2p33 = T_pow0p67*T_powm3
    d2B_cross_dT2_2 = 0.00031432315270187624_dp*T_powm2p33 - 0.0022672927622615193_dp*T_powm2p57 - &
        55167.08532024556_dp*T_powm5p66 - 0.614545635522272_dp*T_powm3p47
    T_powm3p5 = T_powm4*sqrt_T
    T_powm5p21 = T_pow0p79*T_powm6
    T_powm2p21 = T_pow0p79*T_powm3
    T_powm4p26 = T_pow0p74*T_powm5
    d2B_cross_dT2_3 = 2.2086998693987157e-05_dp*T_powm2p21 - 0.9390375_dp*T_powm3p5 - &
        6639.226718126882_dp*T_powm5p21 + 69.63225199242811_dp*T_powm4p26
    T_powm2p6 = T_pow0p4*T_powm3
    T_powm2p2 = T_pow0p8*T_powm3
    d2B_cross_dT2_4 = 6.584357665187432e-05_dp*T_powm2p2 - 3571.56_dp*T_powm5 - 14.1516_dp*T_powm4 - &
        0.0030813366656373574_dp*T_powm2p6
    d2B_with_water1_dT2 = merge(d2B_cross_dT2, merge(0.0_dp, merge(0.0_dp, merge(d2B_cross_dT2_2, &
        merge(0.0_dp, merge(d2B_cross_dT2_3, merge(d2B_cross_dT2_4, 0.0_dp, fluid == GASSOL_CH4), fluid == &
        GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), &
        fluid == GASSOL_CO2)
    d2B_hat_row1_dT2 = d2B1_dT2*terms + 2.0_dp*d2B_with_water1_dT2*is_water1
    base_powm4 = base_powm2*base_powm2
    base_powm5 = base_powm4*inverse_base
    dC1_dT_pow2 = dC1_dT*dC1_dT
    d2bell_dT2_14 = 360000.0_dp*bell_14*dtau_dT_pow2*tau_offset_pow2_16 - 600.0_dp*bell_14*dtau_dT_pow2 - &
        600.0_dp*bell_14*d2tau_dT2*tau_offset_16
    d2bell_dT2_15 = 422500.0_dp*bell_15*dtau_dT_pow2*tau_offset_pow2_17 - 650.0_dp*bell_15*dtau_dT_pow2 - &
        650.0_dp*bell_15*d2tau_dT2*tau_offset_17
    d2tau_factor2_dT2 = 26641.5691493_dp*d2bell_dT2_14 - 427.309773766_dp*dbell_dT_15*dtau_dT - &
        213.654886883_dp*bell_15*d2tau_dT2 - 213.654886883_dp*d2bell_dT2_15*tau - &
        48054.4244092_dp*dbell_dT_14*dtau_dT - 24027.2122046_dp*bell_14*d2tau_dT2 - &
        24027.2122046_dp*d2bell_dT2_14*tau
    d4polynomial_ddelta2_dT2 = 2.0_dp*d2tau_factor2_dT2
    d2tau_factor2_dT2_2 = 2.376260266455_dp*d2tau_dT2*sqrt_tau + 1.1881301332275_dp*dtau_dT_pow2*tau_powm0p5_5
    d4polynomial_ddelta2_dT2_2 = 2.0_dp*d2tau_factor2_dT2_2
    d2tau_factor2_dT2_3 = -0.916025094159_dp*dtau_dT_pow2*tau_pow5_6 - 0.1526708490265_dp*d2tau_dT2*tau_pow6
    d4polynomial_ddelta2_dT2_3 = 2.0_dp*d2tau_factor2_dT2_3
    d2tau_factor2_dT2_4 = 1.096066317956_dp*dtau_dT_pow2 - 0.05949188546325_dp*dtau_dT_pow2*tau_powm1p25 + &
        0.237967541853_dp*d2tau_dT2*tau_powm0p25 + 1.096066317956_dp*d2tau_dT2*tau
    d4polynomial_ddelta2_dT2_4 = 2.0_dp*d2tau_factor2_dT2_4
    d4alpha_r_ddelta2_dT2 = d4polynomial_ddelta2_dT2*decay_16 - 2.0_dp*d2tau_factor1_dT2_2 + &
        d4critical_terms_ddelta2_dT2 + d4polynomial_ddelta2_dT2_2 + d4polynomial_ddelta2_dT2_3 + &
        d4polynomial_ddelta2_dT2_4
    d4Z_ddelta2_dT2 = 2.0_dp*d4alpha_r_ddelta2_dT2
    d2C_dT2 = 0.5_dp*d4Z_ddelta2_dT2*rho_c_powm2
    d2tau_factor2_dT2_5 = -0.19232721156002_dp*d2tau_dT2_2 - 5.1418086006876_dp*dtau_dT_pow2_2*tau_pow3_2 - &
        1.2854521501719_dp*d2tau_dT2_2*tau_pow4
    d4polynomial_ddelta2_dT2_5 = 2.0_dp*d2tau_factor2_dT2_5
    d2tau_factor2_dT2_6 = 0.017611491008752_dp*d2tau_dT2_2 - 36.2229027871752_dp*dtau_dT_pow2_2*tau_pow8 - &
        4.0247669763528_dp*d2tau_dT2_2*tau_pow9 + 15.93525252063312_dp*dtau_dT_pow2_2*tau_pow7 + &
        1.99190656507914_dp*d2tau_dT2_2*tau_pow8
    d4polynomial_ddelta2_dT2_6 = 2.0_dp*d2tau_factor2_dT2_6
    tau_powm1p25_3 = tau_pow0p75_2*tau_powm2
    d2tau_factor2_dT2_7 = 0.15901254672709_dp*d2tau_dT2_2*tau_powm0p5 - &
        0.196091503945185_dp*d2tau_dT2_2*tau_powm0p25_3 - 0.079506273363545_dp*dtau_dT_pow2_2*tau_powm1p5 + &
        0.04902287598629625_dp*dtau_dT_pow2_2*tau_powm1p25_3
    d4polynomial_ddelta2_dT2_7 = 2.0_dp*d2tau_factor2_dT2_7
    d4alpha_r_ddelta2_dT2_2 = d4critical_terms_ddelta2_dT2_2 - 2.0_dp*d2tau_factor1_dT2_5 + &
        d4polynomial_ddelta2_dT2_5 + d4polynomial_ddelta2_dT2_6 + d4polynomial_ddelta2_dT2_7
    d4Z_ddelta2_dT2_2 = 2.0_dp*d4alpha_r_ddelta2_dT2_2
    d2C_dT2_2 = 0.5_dp*d4Z_ddelta2_dT2_2*rho_c_powm2_2
    d2bell_dT2_16 = 245.34836496_dp*bell_16*dtau_dT_pow2_3*tau_offset_pow2_18 - &
        15.6636_dp*bell_16*dtau_dT_pow2_3 - 15.6636_dp*bell_16*d2tau_dT2_3*tau_offset_18
    tau_powm0p57 = inverse_tau_5*tau_pow0p43
    d2tau_factor2_dT2_8 = 37.563747_dp*d2bell_dT2_16*tau_pow1p43 + &
        107.43231642_dp*dbell_dT_16*dtau_dT_3*tau_pow0p43 + 53.71615821_dp*bell_16*d2tau_dT2_3*tau_pow0p43 + &
        23.0979480303_dp*bell_16*dtau_dT_pow2_3*tau_powm0p57
    d4polynomial_ddelta2_dT2_8 = 2.0_dp*d2tau_factor2_dT2_8
    d2bell_dT2_17 = 44.30499844_dp*bell_17*dtau_dT_pow2_3*tau_offset_pow2_19 - &
        6.6562_dp*bell_17*dtau_dT_pow2_3 - 6.6562_dp*bell_17*d2tau_dT2_3*tau_offset_19
    tau_powm0p413 = inverse_tau_5*tau_pow0p587
    d2tau_factor2_dT2_9 = -1.7760776_dp*d2bell_dT2_17*tau_pow1p587 - &
        1.6545388337544_dp*bell_17*dtau_dT_pow2_3*tau_powm0p413 - &
        5.6372703024_dp*dbell_dT_17*dtau_dT_3*tau_pow0p587 - 2.8186351512_dp*bell_17*d2tau_dT2_3*tau_pow0p587
    d4polynomial_ddelta2_dT2_9 = 2.0_dp*d2tau_factor2_dT2_9
    d2bell_dT2_18 = 205.93972036_dp*bell_18*dtau_dT_pow2_3*tau_offset_pow2_20 - &
        14.3506_dp*bell_18*dtau_dT_pow2_3 - 14.3506_dp*bell_18*d2tau_dT2_3*tau_offset_20
    tau_pow1p79 = tau_3*tau_pow0p79
    d2tau_factor2_dT2_10 = 2.2092464_dp*d2bell_dT2_18*tau_pow3p79 + &
        16.746087712_dp*dbell_dT_18*dtau_dT_3*tau_pow2p79 + 8.373043856_dp*bell_18*d2tau_dT2_3*tau_pow2p79 + &
        23.36079235824_dp*bell_18*dtau_dT_pow2_3*tau_pow1p79
    d4polynomial_ddelta2_dT2_10 = 2.0_dp*d2tau_factor2_dT2_10
    tau_powm1p8 = tau_pow0p2*tau_powm2_5
    d2tau_factor2_dT2_11 = 0.00575152384_dp*dtau_dT_pow2_3*tau_powm1p8 - &
        0.0071894048_dp*d2tau_dT2_3*tau_powm0p8
    d4polynomial_ddelta2_dT2_11 = 2.0_dp*d2tau_factor2_dT2_11
    tau_pow3p464 = tau_pow0p4644*tau_pow3_3
    d2tau_factor2_dT2_12 = -228.38187458828523_dp*dtau_dT_pow2_3*tau_pow3p464 - &
        51.15623030828_dp*d2tau_dT2_3*tau_pow4p464
    d4polynomial_ddelta2_dT2_12 = 2.0_dp*d2tau_factor2_dT2_12
    tau_powm1p439 = tau_pow0p561*tau_powm2_5
    tau_powm1p298 = tau_pow0p7017*tau_powm2_5
    d2tau_factor2_dT2_13 = 0.5279512656_dp*d2tau_dT2_3*tau_powm0p439 - &
        0.2317706055984_dp*dtau_dT_pow2_3*tau_powm1p439 - 0.647294567625_dp*d2tau_dT2_3*tau_powm0p2983 + &
        0.1930879695225375_dp*dtau_dT_pow2_3*tau_powm1p298
    d4polynomial_ddelta2_dT2_13 = 2.0_dp*d2tau_factor2_dT2_13
    d4alpha_r_ddelta2_dT2_3 = d4polynomial_ddelta2_dT2_8*decay_17 - 2.0_dp*d2tau_factor1_dT2_15 + &
        d4polynomial_ddelta2_dT2_9*decay_18 + d4polynomial_ddelta2_dT2_10*decay_19 + &
        2.0_dp*d2tau_factor1_dT2_7*ddecay_ddelta_6 + 2.0_dp*d2tau_factor1_dT2_8*ddecay_ddelta_7 + &
        2.0_dp*d2tau_factor1_dT2_9*ddecay_ddelta_8 + 2.0_dp*d2tau_factor1_dT2_10*ddecay_ddelta_9 + &
        2.0_dp*d2tau_factor1_dT2_11*ddecay_ddelta_10 + 2.0_dp*d2tau_factor1_dT2_12*ddecay_ddelta_11 + &
        2.0_dp*d2tau_factor1_dT2_13*ddecay_ddelta_12 + d4polynomial_ddelta2_dT2_11 + &
        d4polynomial_ddelta2_dT2_12 + d4polynomial_ddelta2_dT2_13
    d4Z_ddelta2_dT2_3 = 2.0_dp*d4alpha_r_ddelta2_dT2_3
    d2C_dT2_3 = 0.5_dp*d4Z_ddelta2_dT2_3*rho_c_powm2_3
    d2bell_dT2_19 = 302500.0_dp*bell_19*dtau_dT_pow2_4*tau_offset_pow2_21 - 550.0_dp*bell_19*dtau_dT_pow2_4 - &
        550.0_dp*bell_19*d2tau_dT2_4*tau_offset_21
    d2tau_factor2_dT2_14 = 2627.67566274_dp*d2bell_dT2_19*tau_pow3_8 + &
        15766.05397644_dp*bell_19*dtau_dT_pow2_4*tau_4 + 15766.05397644_dp*dbell_dT_19*dtau_dT_4*tau_pow2_4 + &
        7883.02698822_dp*bell_19*d2tau_dT2_4*tau_pow2_4
    d4polynomial_ddelta2_dT2_14 = 2.0_dp*d2tau_factor2_dT2_14
    d2tau_factor2_dT2_15 = -2.169524667948_dp*dtau_dT_pow2_4*tau_pow4_3 - &
        0.4339049335896_dp*d2tau_dT2_4*tau_pow5_7
    d4polynomial_ddelta2_dT2_15 = 2.0_dp*d2tau_factor2_dT2_15
    d2tau_factor2_dT2_16 = 0.330941668469_dp*d2tau_dT2_4*tau_powm0p5_4 - &
        1.68789818050875_dp*d2tau_dT2_4*tau_powm0p125_2 - 0.1654708342345_dp*dtau_dT_pow2_4*tau_powm1p5_4 + &
        0.21098727256359376_dp*dtau_dT_pow2_4*tau_powm1p125_2
    d4polynomial_ddelta2_dT2_16 = 2.0_dp*d2tau_factor2_dT2_16
    d4alpha_r_ddelta2_dT2_4 = d4polynomial_ddelta2_dT2_14*decay_16 - 2.0_dp*d2tau_factor1_dT2_19 + &
        2.0_dp*d2tau_factor1_dT2_17*ddecay_ddelta_13 + d4polynomial_ddelta2_dT2_15 + &
        d4polynomial_ddelta2_dT2_16
    d4Z_ddelta2_dT2_4 = 2.0_dp*d4alpha_r_ddelta2_dT2_4
    d2C_dT2_4 = 0.5_dp*d4Z_ddelta2_dT2_4*rho_c_powm2_4
    d2tau_factor2_dT2_17 = 1.11607054125_dp*dtau_dT_pow2_5*tau_pow1p5_2 - &
        2.24425601334_dp*dtau_dT_pow2_5*tau_pow3p5_2 - 0.49872355852_dp*d2tau_dT2_5*tau_pow4p5_2 + &
        0.4464282165_dp*d2tau_dT2_5*tau_pow2p5
    d4polynomial_ddelta2_dT2_17 = 2.0_dp*d2tau_factor2_dT2_17
    d2tau_factor2_dT2_18 = -0.01213292053512_dp*dtau_dT_pow2_5*tau_pow20 - &
        0.00057775812072_dp*d2tau_dT2_5*tau_pow21
    d4polynomial_ddelta2_dT2_18 = 2.0_dp*d2tau_factor2_dT2_18
    tau_powm3_3 = inverse_tau_3*tau_powm2_3
    tau_powm2p5_3 = sqrt_tau_4*tau_powm3_3
    d2tau_factor2_dT2_19 = 0.06035782588_dp*dtau_dT_pow2_5 - 0.011853103555_dp*d2tau_dT2_5*tau_powm1p5_3 + &
        0.06035782588_dp*d2tau_dT2_5*tau_5 + 0.0177796553325_dp*dtau_dT_pow2_5*tau_powm2p5_3 + &
        0.146575958595_dp*d2tau_dT2_5*sqrt_tau_4 + 0.0732879792975_dp*dtau_dT_pow2_5*tau_powm0p5_3
    d4polynomial_ddelta2_dT2_19 = 2.0_dp*d2tau_factor2_dT2_19
    d4alpha_r_ddelta2_dT2_5 = d4polynomial_ddelta2_dT2_17 + d4polynomial_ddelta2_dT2_18 + &
        d4polynomial_ddelta2_dT2_19
    d4Z_ddelta2_dT2_5 = 2.0_dp*d4alpha_r_ddelta2_dT2_5
    d2C_dT2_5 = 0.5_dp*d4Z_ddelta2_dT2_5*rho_c_powm2_5
    d2bell_dT2_20 = 0.116964_dp*bell_20*dtau_dT_pow2_6*tau_offset_pow2_22 - 0.342_dp*bell_20*dtau_dT_pow2_6 - &
        0.342_dp*bell_20*d2tau_dT2_6*tau_offset_22
    tau_pow2p187 = tau_pow0p187*tau_pow2_6
    d2tau_factor2_dT2_20 = -0.0211716_dp*d2bell_dT2_20*tau_pow4p187 - &
        0.2825131740804_dp*bell_20*dtau_dT_pow2_6*tau_pow2p187 - &
        0.1772909784_dp*dbell_dT_20*dtau_dT_6*tau_pow3p187 - 0.0886454892_dp*bell_20*d2tau_dT2_6*tau_pow3p187
    d4polynomial_ddelta2_dT2_20 = 2.0_dp*d2tau_factor2_dT2_20
    tau_powm0p8556 = inverse_tau_7*tau_pow0p1444
    tau_powm1p197 = tau_pow0p803*tau_powm2_7
    d2tau_factor2_dT2_21 = 0.588248892_dp*d2tau_dT2_6*tau_powm0p197 - &
        0.2215789385696_dp*dtau_dT_pow2_6*tau_powm0p8556 - 0.115885031724_dp*dtau_dT_pow2_6*tau_powm1p197 - &
        1.534480184_dp*d2tau_dT2_6*tau_pow0p1444
    d4polynomial_ddelta2_dT2_21 = 2.0_dp*d2tau_factor2_dT2_21
    d4alpha_r_ddelta2_dT2_6 = d4polynomial_ddelta2_dT2_20*decay_20 - 2.0_dp*d2tau_factor1_dT2_27 + &
        2.0_dp*d2tau_factor1_dT2_23*ddecay_ddelta_14 + 2.0_dp*d2tau_factor1_dT2_24*ddecay_ddelta_15 + &
        2.0_dp*d2tau_factor1_dT2_25*ddecay_ddelta_16 + d4polynomial_ddelta2_dT2_21
    d4Z_ddelta2_dT2_6 = 2.0_dp*d4alpha_r_ddelta2_dT2_6
    d2C_dT2_6 = 0.5_dp*d4Z_ddelta2_dT2_6*rho_c_powm2_6
    d2bell_dT2_21 = 160000.0_dp*bell_21*dtau_dT_pow2_7*tau_offset_pow2_23 - 400.0_dp*bell_21*dtau_dT_pow2_7 - &
        400.0_dp*bell_21*d2tau_dT2_7*tau_offset_23
    d2tau_factor2_dT2_22 = 0.00018649599892_dp*bell_21*dtau_dT_pow2_7 + &
        9.324799946e-05_dp*d2bell_dT2_21*tau_pow2_7 + 0.00037299199784_dp*dbell_dT_21*dtau_dT_7*tau_7 + &
        0.00018649599892_dp*bell_21*d2tau_dT2_7*tau_7
    d4polynomial_ddelta2_dT2_22 = 2.0_dp*d2tau_factor2_dT2_22
    d2tau_factor2_dT2_23 = -2.211479918_dp*dtau_dT_pow2_7*tau_pow3_9 - 0.5528699795_dp*d2tau_dT2_7*tau_pow4_6
    d4polynomial_ddelta2_dT2_23 = 2.0_dp*d2tau_factor2_dT2_23
    d2tau_factor2_dT2_24 = -1.0431854451_dp*dtau_dT_pow2_7*tau_pow8_2 - 0.1159094939_dp*d2tau_dT2_7*tau_pow9_2
    d4polynomial_ddelta2_dT2_24 = 2.0_dp*d2tau_factor2_dT2_24
    tau_pow2p5_3 = sqrt_tau_5*tau_pow2_7
    d2tau_factor2_dT2_25 = 0.768070083_dp*d2tau_dT2_7*sqrt_tau_5 - 1.206513052_dp*d2tau_dT2_7 - &
        0.006300016995825_dp*dtau_dT_pow2_7*tau_pow2p5_3 - 0.00180000485595_dp*d2tau_dT2_7*tau_pow3p5_3 - &
        0.214558256025_dp*dtau_dT_pow2_7*tau_powm1p5_2 + 0.3840350415_dp*dtau_dT_pow2_7*tau_powm0p5_2 + &
        0.42911651205_dp*d2tau_dT2_7*tau_powm0p5_2
    d4polynomial_ddelta2_dT2_25 = 2.0_dp*d2tau_factor2_dT2_25
    d4alpha_r_ddelta2_dT2_7 = d2decay_ddelta2*d2tau_factor0_dT2 - 2.0_dp*d2tau_factor1_dT2_29 + &
        d4polynomial_ddelta2_dT2_22*decay_12 + d4polynomial_ddelta2_dT2_23 + d4polynomial_ddelta2_dT2_24 + &
        d4polynomial_ddelta2_dT2_25
    d4Z_ddelta2_dT2_7 = 2.0_dp*d4alpha_r_ddelta2_dT2_7
    d2C_dT2_7 = 0.5_dp*d4Z_ddelta2_dT2_7*rho_c_powm2_7
    d2bell_dT2_22 = 360000.0_dp*bell_22*dtau_dT_pow2_8*tau_offset_pow2_24 - 600.0_dp*bell_22*dtau_dT_pow2_8 - &
        600.0_dp*bell_22*d2tau_dT2_8*tau_offset_24
    d2bell_dT2_23 = 250000.0_dp*bell_23*dtau_dT_pow2_8*tau_offset_pow2_25 - 500.0_dp*bell_23*dtau_dT_pow2_8 - &
        500.0_dp*bell_23*d2tau_dT2_8*tau_offset_25
    d2tau_factor2_dT2_26 = 1.5315490030516_dp*d2bell_dT2_22 + 0.0058552454482774_dp*d2bell_dT2_23*tau_pow3_6 &
        + 0.0351314726896644_dp*bell_23*dtau_dT_pow2_8*tau_8 + &
        0.0351314726896644_dp*dbell_dT_23*dtau_dT_8*tau_pow2_8 + &
        0.0175657363448322_dp*bell_23*d2tau_dT2_8*tau_pow2_8
    d4polynomial_ddelta2_dT2_26 = 2.0_dp*d2tau_factor2_dT2_26
    tau_pow5_8 = tau_8*tau_pow4_7
    d2tau_factor2_dT2_27 = -0.011397840001996_dp*d2tau_dT2_8 - 1.02711713834247_dp*dtau_dT_pow2_8*tau_pow5_8 &
        - 0.171186189723745_dp*d2tau_dT2_8*tau_pow6_6
    d4polynomial_ddelta2_dT2_27 = 2.0_dp*d2tau_factor2_dT2_27
    tau_powm1p25_4 = tau_pow0p75_4*tau_powm2_8
    d2tau_factor2_dT2_28 = 0.10008983406688_dp*d2tau_dT2_8*tau_powm0p75_2 - &
        0.2035204702434675_dp*d2tau_dT2_8*tau_powm0p25_4 - 0.07506737555016_dp*dtau_dT_pow2_8*tau_powm1p75_2 &
        + 0.6658279259402375_dp*d2tau_dT2_8*tau_pow1p75 + &
        0.050880117560866876_dp*dtau_dT_pow2_8*tau_powm1p25_4 + &
        1.1651988703954157_dp*dtau_dT_pow2_8*tau_pow0p75_4
    d4polynomial_ddelta2_dT2_28 = 2.0_dp*d2tau_factor2_dT2_28
    d4alpha_r_ddelta2_dT2_8 = d4polynomial_ddelta2_dT2_26*decay_12 - 2.0_dp*d2tau_factor1_dT2_33 + &
        2.0_dp*d2tau_factor1_dT2_31*ddecay_ddelta_13 + d4polynomial_ddelta2_dT2_27 + &
        d4polynomial_ddelta2_dT2_28
    d4Z_ddelta2_dT2_8 = 2.0_dp*d4alpha_r_ddelta2_dT2_8
    d2C_dT2_8 = 0.5_dp*d4Z_ddelta2_dT2_8*rho_c_powm2_8
    tau_powm1p375 = tau_pow0p625*tau_powm2_9
    d2tau_factor2_dT2_29 = 0.12128125_dp*d2tau_dT2_9*tau_powm0p375 - &
        0.04548046875_dp*dtau_dT_pow2_9*tau_powm1p375
    d4polynomial_ddelta2_dT2_29 = 2.0_dp*d2tau_factor2_dT2_29
    tau_powm0p625 = inverse_tau_9*tau_pow0p375
    d2tau_factor2_dT2_30 = 0.033237875_dp*d2tau_dT2_9*tau_pow0p375 + &
        0.012464203125_dp*dtau_dT_pow2_9*tau_powm0p625
    d4polynomial_ddelta2_dT2_30 = 2.0_dp*d2tau_factor2_dT2_30
    d4alpha_r_ddelta2_dT2_9 = d4polynomial_ddelta2_dT2_29 + d4polynomial_ddelta2_dT2_30
    d4Z_ddelta2_dT2_9 = 2.0_dp*d4alpha_r_ddelta2_dT2_9
    d2C_dT2_9 = 0.5_dp*d4Z_ddelta2_dT2_9*rho_c_powm2_9
    d2C1_dT2 = merge(d2C_dT2, merge(d2C_dT2_2, merge(d2C_dT2_3, merge(d2C_dT2_4, merge(d2C_dT2_5, &
        merge(d2C_dT2_6, merge(d2C_dT2_7, merge(d2C_dT2_8, merge(d2C_dT2_9, 0.0_dp, fluid == GASSOL_CO), &
        fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == &
        GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    d2cbrt_C1_dT2 = 0.3333333333333333_dp*base_powm2*d2C1_dT2 - 0.2222222222222222_dp*base_powm5*dC1_dT_pow2
    dcbrt_C1_dT_pow2 = dcbrt_C1_dT*dcbrt_C1_dT
    d2C_hat_dT2 = 3.0_dp*cbrt_C1_pow2*d2cbrt_C1_dT2 + 6.0_dp*cbrt_C1*dcbrt_C1_dT_pow2
    d2F_dT2 = 1000.0_dp*d2B_hat_row1_dT2*delta_4 + 500000.0_dp*d2C_hat_dT2*delta_pow2
    if (fluid == GASSOL_CO2) then
      exp_2 = exp(-6.1119_dp*tau)
      base = 1.0_dp - exp_2
      inverse_base_2 = 1.0_dp/base
      base_powm2_2 = inverse_base_2*inverse_base_2
      inverse = 1.0_dp/base
      d2vibration_dT2 = 6.1119_dp*d2tau_dT2*exp_2*inverse - 37.35532161_dp*base_powm2_2*dtau_dT_pow2* &
          exp(-12.2238_dp*tau) - 37.35532161_dp*dtau_dT_pow2*exp_2*inverse
      exp_3 = exp(-27.08792_dp*tau)
      base_2 = 1.0_dp - exp_3
      inverse_base_3 = 1.0_dp/base_2
      base_powm2_3 = inverse_base_3*inverse_base_3
      inverse_2 = 1.0_dp/base_2
      d2vibration_dT2_2 = 27.08792_dp*d2tau_dT2*exp_3*inverse_2 - 733.7554099264_dp*base_powm2_3*dtau_dT_pow2* &
          exp(-54.17584_dp*tau) - 733.7554099264_dp*dtau_dT_pow2*exp_3*inverse_2
      exp_4 = exp(-6.77708_dp*tau)
      base_3 = 1.0_dp - exp_4
      inverse_base_4 = 1.0_dp/base_3
      base_powm2_4 = inverse_base_4*inverse_base_4
      inverse_3 = 1.0_dp/base_3
      d2vibration_dT2_3 = 6.77708_dp*d2tau_dT2*exp_4*inverse_3 - 45.9288133264_dp*base_powm2_4*dtau_dT_pow2* &
          exp(-13.55416_dp*tau) - 45.9288133264_dp*dtau_dT_pow2*exp_4*inverse_3
      exp_5 = exp(-11.32384_dp*tau)
      base_4 = 1.0_dp - exp_5
      inverse_base_5 = 1.0_dp/base_4
      base_powm2_5 = inverse_base_5*inverse_base_5
      inverse_4 = 1.0_dp/base_4
      d2vibration_dT2_4 = 11.32384_dp*d2tau_dT2*exp_5*inverse_4 - 128.2293523456_dp*base_powm2_5*dtau_dT_pow2* &
          exp(-22.64768_dp*tau) - 128.2293523456_dp*dtau_dT_pow2*exp_5*inverse_4
      exp_6 = exp(-3.15163_dp*tau)
      base_5 = 1.0_dp - exp_6
      inverse_base_6 = 1.0_dp/base_5
      base_powm2_6 = inverse_base_6*inverse_base_6
      inverse_5 = 1.0_dp/base_5
      d2vibration_dT2_5 = 3.15163_dp*d2tau_dT2*exp_6*inverse_5 - 9.9327716569_dp*base_powm2_6*dtau_dT_pow2* &
          exp(-6.30326_dp*tau) - 9.9327716569_dp*dtau_dT_pow2*exp_6*inverse_5
      d2alpha_o_dT2 = 0.62105248_dp*d2vibration_dT2 + 0.08327678_dp*d2vibration_dT2_2 + &
          0.41195293_dp*d2vibration_dT2_3 + 1.04028922_dp*d2vibration_dT2_4 + 1.99427042_dp*d2vibration_dT2_5 &
          - 2.5_dp*dtau_dT_pow2*tau_powm2_4 + 2.5_dp*d2tau_dT2*inverse_tau_4
      dvibration_dT = 6.1119_dp*dtau_dT*exp_2*inverse
      dvibration_dT_2 = 27.08792_dp*dtau_dT*exp_3*inverse_2
      dvibration_dT_3 = 6.77708_dp*dtau_dT*exp_4*inverse_3
      dvibration_dT_4 = 11.32384_dp*dtau_dT*exp_5*inverse_4
      dvibration_dT_5 = 3.15163_dp*dtau_dT*exp_6*inverse_5
      dalpha_o_dT = 0.62105248_dp*dvibration_dT + 0.08327678_dp*dvibration_dT_2 + &
          0.41195293_dp*dvibration_dT_3 + 1.04028922_dp*dvibration_dT_4 + 1.99427042_dp*dvibration_dT_5 + &
          2.5_dp*dtau_dT*inverse_tau_4
      d2alpha_o_dT2_2 = d2alpha_o_dT2
      dalpha_o_dT_2 = dalpha_o_dT
    else
      if (fluid == GASSOL_H2O) then
        exp_7 = exp(-7.74073708_dp*tau_2)
        base_6 = 1.0_dp - exp_7
        inverse_base_7 = 1.0_dp/base_6
        base_powm2_7 = inverse_base_7*inverse_base_7
        inverse_6 = 1.0_dp/base_6
        d2vibration_dT2_6 = 7.74073708_dp*d2tau_dT2_2*exp_7*inverse_6 - 59.91901054168692_dp*base_powm2_7* &
            dtau_dT_pow2_2*exp(-15.48147416_dp*tau_2) - 59.91901054168692_dp*dtau_dT_pow2_2*exp_7*inverse_6
        exp_8 = exp(-1.28728967_dp*tau_2)
        base_7 = 1.0_dp - exp_8
        inverse_base_8 = 1.0_dp/base_7
        base_powm2_8 = inverse_base_8*inverse_base_8
        inverse_7 = 1.0_dp/base_7
        d2vibration_dT2_7 = 1.28728967_dp*d2tau_dT2_2*exp_8*inverse_7 - 1.657114694488709_dp*base_powm2_8* &
            dtau_dT_pow2_2*exp(-2.57457934_dp*tau_2) - 1.657114694488709_dp*dtau_dT_pow2_2*exp_8*inverse_7
        exp_9 = exp(-3.53734222_dp*tau_2)
        base_8 = 1.0_dp - exp_9
        inverse_base_9 = 1.0_dp/base_8
        base_powm2_9 = inverse_base_9*inverse_base_9
        inverse_8 = 1.0_dp/base_8
        d2vibration_dT2_8 = 3.53734222_dp*d2tau_dT2_2*exp_9*inverse_8 - 12.512789981394528_dp*base_powm2_9* &
            dtau_dT_pow2_2*exp(-7.07468444_dp*tau_2) - 12.512789981394528_dp*dtau_dT_pow2_2*exp_9*inverse_8
        exp_10 = exp(-9.24437796_dp*tau_2)
        base_9 = 1.0_dp - exp_10
        inverse_base_10 = 1.0_dp/base_9
        base_powm2_10 = inverse_base_10*inverse_base_10
        inverse_9 = 1.0_dp/base_9
        d2vibration_dT2_9 = 9.24437796_dp*d2tau_dT2_2*exp_10*inverse_9 - 85.45852386733377_dp*base_powm2_10* &
            dtau_dT_pow2_2*exp(-18.48875592_dp*tau_2) - 85.45852386733377_dp*dtau_dT_pow2_2*exp_10*inverse_9
        exp_11 = exp(-27.5075105_dp*tau_2)
        base_10 = 1.0_dp - exp_11
        inverse_base_11 = 1.0_dp/base_10
        base_powm2_11 = inverse_base_11*inverse_base_11
        inverse_10 = 1.0_dp/base_10
        d2vibration_dT2_10 = 27.5075105_dp*d2tau_dT2_2*exp_11*inverse_10 - 756.6631339076102_dp*base_powm2_11* &
            dtau_dT_pow2_2*exp(-55.015021_dp*tau_2) - 756.6631339076102_dp*dtau_dT_pow2_2*exp_11*inverse_10
        d2alpha_o_dT2_3 = 1.2795_dp*d2vibration_dT2_6 + 0.012436_dp*d2vibration_dT2_7 + &
            0.97315_dp*d2vibration_dT2_8 + 0.96956_dp*d2vibration_dT2_9 + 0.24873_dp*d2vibration_dT2_10 - &
            3.00632_dp*dtau_dT_pow2_2*tau_powm2 + 3.00632_dp*d2tau_dT2_2*inverse_tau
        dvibration_dT_6 = 7.74073708_dp*dtau_dT_2*exp_7*inverse_6
        dvibration_dT_7 = 1.28728967_dp*dtau_dT_2*exp_8*inverse_7
        dvibration_dT_8 = 3.53734222_dp*dtau_dT_2*exp_9*inverse_8
        dvibration_dT_9 = 9.24437796_dp*dtau_dT_2*exp_10*inverse_9
        dvibration_dT_10 = 27.5075105_dp*dtau_dT_2*exp_11*inverse_10
        dalpha_o_dT_3 = 1.2795_dp*dvibration_dT_6 + 0.012436_dp*dvibration_dT_7 + 0.97315_dp*dvibration_dT_8 &
            + 0.96956_dp*dvibration_dT_9 + 0.24873_dp*dvibration_dT_10 + 3.00632_dp*dtau_dT_2*inverse_tau
        d2alpha_o_dT2_4 = d2alpha_o_dT2_3
        dalpha_o_dT_4 = dalpha_o_dT_3
      else
        if (fluid == GASSOL_D2O) then
          exp_12 = exp(-16.023993277906_dp*tau_3)
          base_11 = 1.0_dp - exp_12
          inverse_base_12 = 1.0_dp/base_11
          base_powm2_12 = inverse_base_12*inverse_base_12
          inverse_11 = 1.0_dp/base_11
          d2vibration_dT2_11 = 16.023993277906_dp*d2tau_dT2_3*exp_12*inverse_11 - 256.7683605703767_dp* &
              base_powm2_12*dtau_dT_pow2_3*exp(-32.047986555812_dp*tau_3) - &
              256.7683605703767_dp*dtau_dT_pow2_3*exp_12*inverse_11
          exp_13 = exp(-0.47837452065475_dp*tau_3)
          base_12 = 1.0_dp - exp_13
          inverse_base_13 = 1.0_dp/base_12
          base_powm2_13 = inverse_base_13*inverse_base_13
          inverse_12 = 1.0_dp/base_12
          d2vibration_dT2_12 = 0.47837452065475_dp*d2tau_dT2_3*exp_13*inverse_12 - 0.22884218201166184_dp* &
              base_powm2_13*dtau_dT_pow2_3*exp(-0.9567490413095_dp*tau_3) - &
              0.22884218201166184_dp*dtau_dT_pow2_3*exp_13*inverse_12
          exp_14 = exp(-6.1334447469663_dp*tau_3)
          base_13 = 1.0_dp - exp_14
          inverse_base_14 = 1.0_dp/base_13
          base_powm2_14 = inverse_base_14*inverse_base_14
          inverse_13 = 1.0_dp/base_13
          d2vibration_dT2_13 = 6.1334447469663_dp*d2tau_dT2_3*exp_14*inverse_13 - 37.6191444640885_dp* &
              base_powm2_14*dtau_dT_pow2_3*exp(-12.2668894939326_dp*tau_3) - &
              37.6191444640885_dp*dtau_dT_pow2_3*exp_14*inverse_13
          exp_15 = exp(-2.6326130276292_dp*tau_3)
          base_14 = 1.0_dp - exp_15
          inverse_base_15 = 1.0_dp/base_14
          base_powm2_15 = inverse_base_15*inverse_base_15
          inverse_14 = 1.0_dp/base_14
          d2vibration_dT2_14 = 2.6326130276292_dp*d2tau_dT2_3*exp_15*inverse_14 - 6.9306513532429825_dp* &
              base_powm2_15*dtau_dT_pow2_3*exp(-5.2652260552584_dp*tau_3) - &
              6.9306513532429825_dp*dtau_dT_pow2_3*exp_15*inverse_14
          d2alpha_o_dT2_5 = 0.3549_dp*d2vibration_dT2_11 + 0.010633_dp*d2vibration_dT2_12 + &
              2.1483_dp*d2vibration_dT2_13 + 0.99787_dp*d2vibration_dT2_14 - &
              3.0_dp*dtau_dT_pow2_3*tau_powm2_5 + 3.0_dp*d2tau_dT2_3*inverse_tau_5
          dvibration_dT_11 = 16.023993277906_dp*dtau_dT_3*exp_12*inverse_11
          dvibration_dT_12 = 0.47837452065475_dp*dtau_dT_3*exp_13*inverse_12
          dvibration_dT_13 = 6.1334447469663_dp*dtau_dT_3*exp_14*inverse_13
          dvibration_dT_14 = 2.6326130276292_dp*dtau_dT_3*exp_15*inverse_14
          dalpha_o_dT_5 = 0.3549_dp*dvibration_dT_11 + 0.010633_dp*dvibration_dT_12 + &
              2.1483_dp*dvibration_dT_13 + 0.99787_dp*dvibration_dT_14 + 3.0_dp*dtau_dT_3*inverse_tau_5
          d2alpha_o_dT2_6 = d2alpha_o_dT2_5
          dalpha_o_dT_6 = dalpha_o_dT_5
        else
          if (fluid == GASSOL_N2) then
            exp_16 = exp(-26.657878470901_dp*tau_4)
            base_15 = 1.0_dp - exp_16
            inverse_base_16 = 1.0_dp/base_15
            base_powm2_16 = inverse_base_16*inverse_base_16
            inverse_15 = 1.0_dp/base_15
            d2vibration_dT2_15 = 26.657878470901_dp*d2tau_dT2_4*exp_16*inverse_15 - 710.642484569327_dp* &
                base_powm2_16*dtau_dT_pow2_4*exp(-53.315756941802_dp*tau_4) - &
                710.642484569327_dp*dtau_dT_pow2_4*exp_16*inverse_15
            tau_powm4 = tau_powm2_6*tau_powm2_6
            tau_powm3_4 = inverse_tau_6*tau_powm2_6
            tau_powm5 = inverse_tau_6*tau_powm4
            d2alpha_o_dT2_7 = 1.012941_dp*d2vibration_dT2_15 - 2.0034978e-07_dp*d2tau_dT2_4*tau_powm4 - &
                0.0003869638_dp*dtau_dT_pow2_4*tau_powm3_4 - 7.486452e-05_dp*dtau_dT_pow2_4*tau_powm4 - &
                2.5_dp*dtau_dT_pow2_4*tau_powm2_6 + 2.5_dp*d2tau_dT2_4*inverse_tau_6 + &
                2.495484e-05_dp*d2tau_dT2_4*tau_powm3_4 + 0.0001934819_dp*d2tau_dT2_4*tau_powm2_6 + &
                8.0139912e-07_dp*dtau_dT_pow2_4*tau_powm5
            dvibration_dT_15 = 26.657878470901_dp*dtau_dT_4*exp_16*inverse_15
            dalpha_o_dT_7 = 1.012941_dp*dvibration_dT_15 - 2.0034978e-07_dp*dtau_dT_4*tau_powm4 + &
                2.5_dp*dtau_dT_4*inverse_tau_6 + 2.495484e-05_dp*dtau_dT_4*tau_powm3_4 + &
                0.0001934819_dp*dtau_dT_4*tau_powm2_6
            d2alpha_o_dT2_8 = d2alpha_o_dT2_7
            dalpha_o_dT_8 = dalpha_o_dT_7
          else
            if (fluid == GASSOL_O2) then
              exp_17 = exp(-0.44642578648087_dp*tau_5)
              base_16 = 1.0_dp - exp_17
              inverse_base_17 = 1.0_dp/base_16
              base_powm2_17 = inverse_base_17*inverse_base_17
              inverse_16 = 1.0_dp/base_16
              d2vibration_dT2_16 = 0.44642578648087_dp*d2tau_dT2_5*exp_17*inverse_16 - 0.19929598283506333_dp* &
                  base_powm2_17*dtau_dT_pow2_5*exp(-0.89285157296174_dp*tau_5) - &
                  0.19929598283506333_dp*dtau_dT_pow2_5*exp_17*inverse_16
              exp_18 = exp(-14.531697944767_dp*tau_5)
              base_17 = 1.0_dp - exp_18
              inverse_base_18 = 1.0_dp/base_17
              base_powm2_18 = inverse_base_18*inverse_base_18
              inverse_17 = 1.0_dp/base_17
              d2vibration_dT2_17 = 14.531697944767_dp*d2tau_dT2_5*exp_18*inverse_17 - 211.17024515794546_dp* &
                  base_powm2_18*dtau_dT_pow2_5*exp(-29.063395889534_dp*tau_5) - &
                  211.17024515794546_dp*dtau_dT_pow2_5*exp_18*inverse_17
              exp_19 = exp(-34.467718865837_dp*tau_5)
              base_18 = 1.0_dp - exp_19
              inverse_base_19 = 1.0_dp/base_18
              base_powm2_19 = inverse_base_19*inverse_base_19
              inverse_18 = 1.0_dp/base_18
              d2vibration_dT2_18 = 34.467718865837_dp*d2tau_dT2_5*exp_19*inverse_18 - 1188.0236438143759_dp* &
                  base_powm2_19*dtau_dT_pow2_5*exp(-68.935437731674_dp*tau_5) - &
                  1188.0236438143759_dp*dtau_dT_pow2_5*exp_19*inverse_18
              exp_20 = exp(-7.7710849975094_dp*tau_5)
              base_19 = 1.0_dp - exp_20
              inverse_base_20 = 1.0_dp/base_19
              base_powm2_20 = inverse_base_20*inverse_base_20
              inverse_19 = 1.0_dp/base_19
              d2vibration_dT2_19 = 7.7710849975094_dp*d2tau_dT2_5*exp_20*inverse_19 - 60.38976203851567_dp* &
                  base_powm2_20*dtau_dT_pow2_5*exp(-15.5421699950188_dp*tau_5) - &
                  60.38976203851567_dp*dtau_dT_pow2_5*exp_20*inverse_19
              exp_21 = exp(-72.841916535667_dp*tau_5)
              base_20 = 1.0_dp - exp_21
              inverse_base_21 = 1.0_dp/base_20
              base_powm2_21 = inverse_base_21*inverse_base_21
              inverse_20 = 1.0_dp/base_20
              d2vibration_dT2_20 = 72.841916535667_dp*d2tau_dT2_5*exp_21*inverse_20 - 5305.944804589078_dp* &
                  base_powm2_21*dtau_dT_pow2_5*exp(-145.683833071334_dp*tau_5) - &
                  5305.944804589078_dp*dtau_dT_pow2_5*exp_21*inverse_20
              d2alpha_o_dT2_9 = 1.02323928_dp*d2vibration_dT2_17 - 0.0170864084_dp*d2vibration_dT2_16 + &
                  0.0463751562_dp*d2vibration_dT2_18 + 0.00337183363_dp*d2vibration_dT2_19 + &
                  0.784357918_dp*d2vibration_dT2_20 - 2.51808732_dp*dtau_dT_pow2_5*tau_powm2_3 + &
                  2.51808732_dp*d2tau_dT2_5*inverse_tau_3
              dvibration_dT_16 = 0.44642578648087_dp*dtau_dT_5*exp_17*inverse_16
              dvibration_dT_17 = 14.531697944767_dp*dtau_dT_5*exp_18*inverse_17
              dvibration_dT_18 = 34.467718865837_dp*dtau_dT_5*exp_19*inverse_18
              dvibration_dT_19 = 7.7710849975094_dp*dtau_dT_5*exp_20*inverse_19
              dvibration_dT_20 = 72.841916535667_dp*dtau_dT_5*exp_21*inverse_20
              dalpha_o_dT_9 = 1.02323928_dp*dvibration_dT_17 - 0.0170864084_dp*dvibration_dT_16 + &
                  0.0463751562_dp*dvibration_dT_18 + 0.00337183363_dp*dvibration_dT_19 + &
                  0.784357918_dp*dvibration_dT_20 + 2.51808732_dp*dtau_dT_5*inverse_tau_3
              d2alpha_o_dT2_10 = d2alpha_o_dT2_9
              dalpha_o_dT_10 = dalpha_o_dT_9
            else
              if (fluid == GASSOL_H2) then
                exp_22 = exp(-22.658017800573_dp*tau_6)
                base_21 = 1.0_dp - exp_22
                inverse_base_22 = 1.0_dp/base_21
                base_powm2_22 = inverse_base_22*inverse_base_22
                inverse_21 = 1.0_dp/base_21
                d2vibration_dT2_21 = 22.658017800573_dp*d2tau_dT2_6*exp_22*inverse_21 - 513.3857706510829_dp* &
                    base_powm2_22*dtau_dT_pow2_6*exp(-45.316035601146_dp*tau_6) - &
                    513.3857706510829_dp*dtau_dT_pow2_6*exp_22*inverse_21
                exp_23 = exp(-60.009051138935_dp*tau_6)
                base_22 = 1.0_dp - exp_23
                inverse_base_23 = 1.0_dp/base_22
                base_powm2_23 = inverse_base_23*inverse_base_23
                inverse_22 = 1.0_dp/base_22
                d2vibration_dT2_22 = 60.009051138935_dp*d2tau_dT2_6*exp_23*inverse_22 - 3601.086218595316_dp* &
                    base_powm2_23*dtau_dT_pow2_6*exp(-120.01810227787_dp*tau_6) - &
                    3601.086218595316_dp*dtau_dT_pow2_6*exp_23*inverse_22
                exp_24 = exp(-16.020515914919_dp*tau_6)
                base_23 = 1.0_dp - exp_24
                inverse_base_24 = 1.0_dp/base_23
                base_powm2_24 = inverse_base_24*inverse_base_24
                inverse_23 = 1.0_dp/base_23
                d2vibration_dT2_23 = 16.020515914919_dp*d2tau_dT2_6*exp_24*inverse_23 - 256.65693018017294_dp* &
                    base_powm2_24*dtau_dT_pow2_6*exp(-32.041031829838_dp*tau_6) - &
                    256.65693018017294_dp*dtau_dT_pow2_6*exp_24*inverse_23
                exp_25 = exp(-74.943430381656_dp*tau_6)
                base_24 = 1.0_dp - exp_25
                inverse_base_25 = 1.0_dp/base_24
                base_powm2_25 = inverse_base_25*inverse_base_25
                inverse_24 = 1.0_dp/base_24
                d2vibration_dT2_24 = 74.943430381656_dp*d2tau_dT2_6*exp_25*inverse_24 - 5616.517757370119_dp* &
                    base_powm2_25*dtau_dT_pow2_6*exp(-149.886860763312_dp*tau_6) - &
                    5616.517757370119_dp*dtau_dT_pow2_6*exp_25*inverse_24
                exp_26 = exp(-206.93920651682_dp*tau_6)
                base_25 = 1.0_dp - exp_26
                inverse_base_26 = 1.0_dp/base_25
                base_powm2_26 = inverse_base_26*inverse_base_26
                inverse_25 = 1.0_dp/base_25
                d2vibration_dT2_25 = 206.93920651682_dp*d2tau_dT2_6*exp_26*inverse_25 - 42823.83519381108_dp* &
                    base_powm2_26*dtau_dT_pow2_6*exp(-413.87841303364_dp*tau_6) - &
                    42823.83519381108_dp*dtau_dT_pow2_6*exp_26*inverse_25
                d2alpha_o_dT2_11 = 1.616_dp*d2vibration_dT2_23 - 0.4117_dp*d2vibration_dT2_21 - &
                    0.792_dp*d2vibration_dT2_22 + 0.758_dp*d2vibration_dT2_24 + 1.217_dp*d2vibration_dT2_25 - &
                    1.5_dp*dtau_dT_pow2_6*tau_powm2_7 + 1.5_dp*d2tau_dT2_6*inverse_tau_7
                dvibration_dT_21 = 22.658017800573_dp*dtau_dT_6*exp_22*inverse_21
                dvibration_dT_22 = 60.009051138935_dp*dtau_dT_6*exp_23*inverse_22
                dvibration_dT_23 = 16.020515914919_dp*dtau_dT_6*exp_24*inverse_23
                dvibration_dT_24 = 74.943430381656_dp*dtau_dT_6*exp_25*inverse_24
                dvibration_dT_25 = 206.93920651682_dp*dtau_dT_6*exp_26*inverse_25
                dalpha_o_dT_11 = 1.616_dp*dvibration_dT_23 - 0.4117_dp*dvibration_dT_21 - &
                    0.792_dp*dvibration_dT_22 + 0.758_dp*dvibration_dT_24 + 1.217_dp*dvibration_dT_25 + &
                    1.5_dp*dtau_dT_6*inverse_tau_7
                d2alpha_o_dT2_12 = d2alpha_o_dT2_11
                dalpha_o_dT_12 = dalpha_o_dT_11
              else
                if (fluid == GASSOL_CH4) then
                  exp_27 = exp(-79.133519447535_dp*tau_7)
                  base_26 = 1.0_dp - exp_27
                  inverse_base_27 = 1.0_dp/base_26
                  base_powm2_27 = inverse_base_27*inverse_base_27
                  inverse_26 = 1.0_dp/base_26
                  d2vibration_dT2_26 = 79.133519447535_dp*d2tau_dT2_7*exp_27*inverse_26 - 6262.1139001534_dp* &
                      base_powm2_27*dtau_dT_pow2_7*exp(-158.26703889507_dp*tau_7) - &
                      6262.1139001534_dp*dtau_dT_pow2_7*exp_27*inverse_26
                  exp_28 = exp(-29.937448836087_dp*tau_7)
                  base_27 = 1.0_dp - exp_28
                  inverse_base_28 = 1.0_dp/base_27
                  base_powm2_28 = inverse_base_28*inverse_base_28
                  inverse_27 = 1.0_dp/base_27
                  d2vibration_dT2_27 = 29.937448836087_dp*d2tau_dT2_7*exp_28*inverse_27 - &
                      896.2508428133269_dp*base_powm2_28*dtau_dT_pow2_7*exp(-59.874897672174_dp*tau_7) - &
                      896.2508428133269_dp*dtau_dT_pow2_7*exp_28*inverse_27
                  exp_29 = exp(-20.439327470036_dp*tau_7)
                  base_28 = 1.0_dp - exp_29
                  inverse_base_29 = 1.0_dp/base_28
                  base_powm2_29 = inverse_base_29*inverse_base_29
                  inverse_28 = 1.0_dp/base_28
                  d2vibration_dT2_28 = 20.439327470036_dp*d2tau_dT2_7*exp_29*inverse_28 - &
                      417.76610742736824_dp*base_powm2_29*dtau_dT_pow2_7*exp(-40.878654940072_dp*tau_7) - &
                      417.76610742736824_dp*dtau_dT_pow2_7*exp_29*inverse_28
                  exp_30 = exp(-3.4004324006633_dp*tau_7)
                  base_29 = 1.0_dp - exp_30
                  inverse_base_30 = 1.0_dp/base_29
                  base_powm2_30 = inverse_base_30*inverse_base_30
                  inverse_29 = 1.0_dp/base_29
                  d2vibration_dT2_29 = 3.4004324006633_dp*d2tau_dT2_7*exp_30*inverse_29 - &
                      11.562940511480774_dp*base_powm2_30*dtau_dT_pow2_7*exp(-6.8008648013266_dp*tau_7) - &
                      11.562940511480774_dp*dtau_dT_pow2_7*exp_30*inverse_29
                  exp_31 = exp(-10.269515753238_dp*tau_7)
                  base_30 = 1.0_dp - exp_31
                  inverse_base_31 = 1.0_dp/base_30
                  base_powm2_31 = inverse_base_31*inverse_base_31
                  inverse_30 = 1.0_dp/base_30
                  d2vibration_dT2_30 = 10.269515753238_dp*d2tau_dT2_7*exp_31*inverse_30 - &
                      105.46295380600344_dp*base_powm2_31*dtau_dT_pow2_7*exp(-20.539031506476_dp*tau_7) - &
                      105.46295380600344_dp*dtau_dT_pow2_7*exp_31*inverse_30
                  d2alpha_o_dT2_13 = 1.4115_dp*d2vibration_dT2_26 + 1.6572_dp*d2vibration_dT2_27 + &
                      3.4865_dp*d2vibration_dT2_28 + 0.008449_dp*d2vibration_dT2_29 + &
                      4.6942_dp*d2vibration_dT2_30 - 3.0016_dp*dtau_dT_pow2_7*tau_powm2_2 + &
                      3.0016_dp*d2tau_dT2_7*inverse_tau_2
                  dvibration_dT_26 = 79.133519447535_dp*dtau_dT_7*exp_27*inverse_26
                  dvibration_dT_27 = 29.937448836087_dp*dtau_dT_7*exp_28*inverse_27
                  dvibration_dT_28 = 20.439327470036_dp*dtau_dT_7*exp_29*inverse_28
                  dvibration_dT_29 = 3.4004324006633_dp*dtau_dT_7*exp_30*inverse_29
                  dvibration_dT_30 = 10.269515753238_dp*dtau_dT_7*exp_31*inverse_30
                  dalpha_o_dT_13 = 1.4115_dp*dvibration_dT_26 + 1.6572_dp*dvibration_dT_27 + &
                      3.4865_dp*dvibration_dT_28 + 0.008449_dp*dvibration_dT_29 + 4.6942_dp*dvibration_dT_30 &
                      + 3.0016_dp*dtau_dT_7*inverse_tau_2
                  d2alpha_o_dT2_14 = d2alpha_o_dT2_13
                  dalpha_o_dT_14 = dalpha_o_dT_13
                else
                  if (fluid == GASSOL_AR) then
                    d2alpha_o_dT2_15 = 1.5_dp*d2tau_dT2_8*inverse_tau_8 - 1.5_dp*dtau_dT_pow2_8*tau_powm2_8
                    dalpha_o_dT_15 = 1.5_dp*dtau_dT_8*inverse_tau_8
                    d2alpha_o_dT2_16 = d2alpha_o_dT2_15
                    dalpha_o_dT_16 = dalpha_o_dT_15
                  else
                    if (fluid == GASSOL_CO) then
                      exp_32 = exp(-23.250037633599_dp*tau_9)
                      base_31 = 1.0_dp - exp_32
                      inverse_base_32 = 1.0_dp/base_31
                      base_powm2_32 = inverse_base_32*inverse_base_32
                      inverse_31 = 1.0_dp/base_31
                      d2vibration_dT2_31 = 23.250037633599_dp*d2tau_dT2_9*exp_32*inverse_31 - &
                          540.5642499637698_dp*base_powm2_32*dtau_dT_pow2_9*exp(-46.500075267198_dp*tau_9) - &
                          540.5642499637698_dp*dtau_dT_pow2_9*exp_32*inverse_31
                      tau_powm4_2 = tau_powm2_9*tau_powm2_9
                      tau_powm3p5 = sqrt_tau_7*tau_powm4_2
                      tau_powm3_5 = inverse_tau_9*tau_powm2_9
                      tau_powm2p5_4 = sqrt_tau_7*tau_powm3_5
                      d2alpha_o_dT2_17 = 1.0128_dp*d2vibration_dT2_31 - &
                          0.00034167280129632_dp*dtau_dT_pow2_9*tau_powm3p5 - &
                          2.5_dp*dtau_dT_pow2_9*tau_powm2_9 + 2.5_dp*d2tau_dT2_9*inverse_tau_9 + &
                          0.000136669120518528_dp*d2tau_dT2_9*tau_powm2p5_4
                      dvibration_dT_31 = 23.250037633599_dp*dtau_dT_9*exp_32*inverse_31
                      dalpha_o_dT_17 = 1.0128_dp*dvibration_dT_31 + 2.5_dp*dtau_dT_9*inverse_tau_9 + &
                          0.000136669120518528_dp*dtau_dT_9*tau_powm2p5_4
                      d2alpha_o_dT2_18 = d2alpha_o_dT2_17
                      dalpha_o_dT_18 = dalpha_o_dT_17
                    else
                      d2alpha_o_dT2_18 = 0.0_dp
                      dalpha_o_dT_18 = 0.0_dp
                    end if
                    d2alpha_o_dT2_16 = d2alpha_o_dT2_18
                    dalpha_o_dT_16 = dalpha_o_dT_18
                  end if
                  d2alpha_o_dT2_14 = d2alpha_o_dT2_16
                  dalpha_o_dT_14 = dalpha_o_dT_16
                end if
                d2alpha_o_dT2_12 = d2alpha_o_dT2_14
                dalpha_o_dT_12 = dalpha_o_dT_14
              end if
              d2alpha_o_dT2_10 = d2alpha_o_dT2_12
              dalpha_o_dT_10 = dalpha_o_dT_12
            end if
            d2alpha_o_dT2_8 = d2alpha_o_dT2_10
            dalpha_o_dT_8 = dalpha_o_dT_10
          end if
          d2alpha_o_dT2_6 = d2alpha_o_dT2_8
          dalpha_o_dT_6 = dalpha_o_dT_8
        end if
        d2alpha_o_dT2_4 = d2alpha_o_dT2_6
        dalpha_o_dT_4 = dalpha_o_dT_6
      end if
      d2alpha_o_dT2_2 = d2alpha_o_dT2_4
      dalpha_o_dT_2 = dalpha_o_dT_4
    end if
    T_pow2 = T*T
    dF_dT = 1000.0_dp*dB_hat_row1_dT*delta_4 + 500000.0_dp*dC_hat_dT*delta_pow2
    dU_dT = -(d2F_dT2 + d2alpha_o_dT2_2)*R*T_pow2 - 2.0_dp*(dF_dT + dalpha_o_dT_2)*R*T
    dU_ddelta = -R*T_pow2*d2F_ddelta_dT
    dH_ddelta = R*dZ_ddelta*T + dU_ddelta
    dH_dT = R*Z_2 + R*dZ_dT*T + dU_dT
    cp_2 = dH_ddelta*ddelta_dT_3 + dH_dT
    sqrt_delta_3 = sqrt(delta_4)
    delta_powm0p5 = inverse_delta_4*sqrt_delta_3
    speed_of_sound_2 = 0.03162277660168379_dp*sqrt(cp_2*inverse_M/(compressibility_2*dU_dT))*delta_powm0p5
    internal_pressure_2 = dZ_dT*delta_4*rho_r_RT*T
    hildebrand_2 = 0.001_dp*sqrt(internal_pressure_2)
    pressure = pressure_2
    Z = Z_2
    molar_volume = molar_volume_2
    fugacity = fugacity_2
    expansivity = expansivity_2
    compressibility = compressibility_2
    cv = dU_dT
    cp = cp_2
    speed_of_sound = speed_of_sound_2
    internal_pressure = internal_pressure_2
    hildebrand = hildebrand_2
    in_range = 1.0_dp

    if (present(pressure_out)) pressure_out = pressure
    if (present(Z_out)) Z_out = Z
    if (present(molar_volume_out)) molar_volume_out = molar_volume
    if (present(fugacity_out)) fugacity_out = fugacity
    if (present(expansivity_out)) expansivity_out = expansivity
    if (present(compressibility_out)) compressibility_out = compressibility
    if (present(cv_out)) cv_out = cv
    if (present(cp_out)) cp_out = cp
    if (present(speed_of_sound_out)) speed_of_sound_out = speed_of_sound
    if (present(internal_pressure_out)) internal_pressure_out = internal_pressure
    if (present(hildebrand_out)) hildebrand_out = hildebrand
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(pressure))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. .not. density > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine virial_properties

  ! B and C from the fluid's reference equation.
  ! Range: gases, while Z is above 0.5
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine virial_virial_coefficients(fluid, T, B_out, C_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: B_out  ! m3/mol
    real(dp), intent(out), optional :: C_out  ! m6/mol2
    integer, intent(out) :: status
    real(dp) :: Tc, inverse_T, tau, tau_offset, tau_offset_pow2, theta, theta_pow2, Delta, sqrt_Delta, &
        Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, Delta_pow0p875, decay, dcritical_term_ddelta, psi_tau, &
        Delta_2, sqrt_Delta_2, Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, Delta_pow0p875_2, decay_2, &
        dcritical_term_ddelta_2, ln_Delta, Delta_pow0p925, dcritical_term_ddelta_3, ddecay_ddelta, &
        d2psi_delta_ddelta2, inverse_Delta, Delta_powm0p125, dtheta_ddelta, factors, dDelta_ddelta, &
        dDelta_b_ddelta, d2critical_term_ddelta2, ddecay_ddelta_2, d2psi_delta_ddelta2_2, inverse_Delta_2, &
        Delta_powm0p125_2, dDelta_ddelta_2, dDelta_b_ddelta_2, d2critical_term_ddelta2_2, Delta_powm0p075, &
        dDelta_b_ddelta_3, d2critical_term_ddelta2_3, dcritical_terms_ddelta, d2critical_terms_ddelta2, &
        tau_pow2, sqrt_tau, tau_pow0p25, tau_pow0p75, tau_factor1, tau_pow1p5, tau_factor1_2, tau_pow3, &
        tau_pow6, tau_factor1_3, dalpha_r_ddelta, rho_c, inverse_rho_c, B_2, tau_offset_2, tau_offset_pow2_2, &
        bell, tau_offset_3, tau_offset_pow2_3, bell_2, tau_factor2, d2polynomial_ddelta2, decay_3, &
        tau_factor2_2, d2polynomial_ddelta2_2, tau_pow7, tau_factor2_3, d2polynomial_ddelta2_3, &
        tau_factor2_4, d2polynomial_ddelta2_4, d2alpha_r_ddelta2, d2Z_ddelta2, rho_c_powm2, C_2, B_3, C_3, &
        Tc_2, tau_2, tau_offset_4, tau_offset_pow2_4, theta_2, theta_pow2_2, Delta_3, ln_Delta_2, &
        Delta_pow0p85, decay_4, dcritical_term_ddelta_4, psi_tau_2, Delta_pow0p95, decay_5, &
        dcritical_term_ddelta_5, psi_tau_3, ddecay_ddelta_3, d2psi_delta_ddelta2_3, inverse_Delta_3, &
        Delta_powm0p15, dtheta_ddelta_2, dDelta_ddelta_3, dDelta_b_ddelta_4, d2critical_term_ddelta2_4, &
        ddecay_ddelta_4, d2psi_delta_ddelta2_4, Delta_powm0p05, dDelta_b_ddelta_5, d2critical_term_ddelta2_5, &
        dcritical_terms_ddelta_2, d2critical_terms_ddelta2_2, inverse_tau, sqrt_tau_2, tau_powm0p5, &
        tau_pow0p25_2, tau_pow0p125, tau_pow0p75_2, tau_pow0p875, tau_factor1_4, tau_pow2_2, tau_pow3_2, &
        tau_pow6_2, tau_pow12, tau_pow4, tau_factor1_5, tau_pow7_2, tau_factor1_6, dalpha_r_ddelta_2, &
        rho_c_2, inverse_rho_c_2, B_4, tau_pow5, tau_factor2_5, d2polynomial_ddelta2_5, tau_pow10, tau_pow8, &
        tau_pow9, tau_factor2_6, d2polynomial_ddelta2_6, tau_factor2_7, d2polynomial_ddelta2_7, &
        d2alpha_r_ddelta2_2, d2Z_ddelta2_2, rho_c_powm2_2, C_4, B_5, C_5, decay_6, Tc_3, tau_3, tau_offset_5, &
        tau_offset_pow2_5, bell_3, ln_tau, tau_pow0p4553, tau_pow2_3, tau_pow3_3, tau_pow3p455, &
        tau_factor1_7, decay_7, tau_offset_6, tau_offset_pow2_6, bell_4, tau_pow0p5745, tau_pow1p575, &
        tau_factor1_8, decay_8, tau_offset_7, tau_offset_pow2_7, bell_5, tau_pow0p8106, tau_pow3p811, &
        tau_factor1_9, decay_9, tau_offset_8, tau_offset_pow2_8, bell_6, tau_pow0p895, tau_pow4_2, &
        tau_pow4p895, tau_factor1_10, decay_10, tau_offset_9, tau_offset_pow2_9, bell_7, tau_pow0p62, &
        tau_pow2p62, tau_factor1_11, decay_11, tau_offset_10, tau_offset_pow2_10, bell_8, tau_pow0p9, &
        tau_pow1p9, tau_factor1_12, decay_12, tau_offset_11, tau_offset_pow2_11, bell_9, tau_pow0p32, &
        tau_pow4p32, tau_factor1_13, tau_pow0p9369, tau_pow0p6555, tau_factor1_14, tau_pow0p9515, &
        tau_pow3p951, tau_factor1_15, tau_pow0p366, tau_pow2p366, tau_pow0p6, tau_pow4p6, tau_factor1_16, &
        dalpha_r_ddelta_3, rho_c_3, inverse_rho_c_3, B_6, tau_offset_12, tau_offset_pow2_12, bell_10, &
        tau_pow0p43, tau_pow1p43, tau_factor2_8, d2polynomial_ddelta2_8, decay_13, tau_offset_13, &
        tau_offset_pow2_13, bell_11, tau_pow0p587, tau_pow1p587, tau_factor2_9, d2polynomial_ddelta2_9, &
        decay_14, tau_offset_14, tau_offset_pow2_14, bell_12, tau_pow0p79, tau_pow3p79, tau_factor2_10, &
        d2polynomial_ddelta2_10, decay_15, ddecay_ddelta_5, ddecay_ddelta_6, ddecay_ddelta_7, &
        ddecay_ddelta_8, ddecay_ddelta_9, ddecay_ddelta_10, ddecay_ddelta_11, tau_pow0p2, tau_factor2_11, &
        d2polynomial_ddelta2_11, tau_pow0p4644, tau_pow5_2, tau_pow5p464, tau_factor2_12, &
        d2polynomial_ddelta2_12, tau_pow0p7017, tau_pow0p561, tau_factor2_13, d2polynomial_ddelta2_13, &
        d2alpha_r_ddelta2_3, d2Z_ddelta2_3, rho_c_powm2_3, C_6, B_7, C_7, decay_16, Tc_4, tau_4, &
        tau_offset_15, tau_offset_pow2_15, bell_13, tau_factor1_17, sqrt_tau_3, tau_pow0p25_3, &
        tau_pow0p125_2, tau_pow0p75_3, tau_pow0p875_2, tau_factor1_18, tau_pow2_4, tau_factor1_19, &
        tau_pow4_3, tau_factor1_20, dalpha_r_ddelta_4, rho_c_4, inverse_rho_c_4, B_8, tau_offset_16, &
        tau_offset_pow2_16, bell_14, tau_pow3_4, tau_factor2_14, d2polynomial_ddelta2_14, ddecay_ddelta_12, &
        tau_pow6_3, tau_factor2_15
    real(dp) :: d2polynomial_ddelta2_15, tau_factor2_16, d2polynomial_ddelta2_16, d2alpha_r_ddelta2_4, &
        d2Z_ddelta2_4, rho_c_powm2_4, C_8, B_9, C_9, Tc_5, tau_5, sqrt_tau_4, tau_pow1p5_2, tau_pow2_5, &
        tau_pow2p5, tau_factor1_21, tau_pow4_4, tau_pow5_3, tau_pow3_5, tau_pow6_4, tau_factor1_22, &
        dalpha_r_ddelta_5, rho_c_5, inverse_rho_c_5, B_10, tau_pow5p5, tau_pow3p5, tau_factor2_17, &
        d2polynomial_ddelta2_17, tau_pow10_2, tau_pow11, tau_pow22, tau_factor2_18, d2polynomial_ddelta2_18, &
        inverse_tau_2, tau_powm0p5_2, tau_factor2_19, d2polynomial_ddelta2_19, d2alpha_r_ddelta2_5, &
        d2Z_ddelta2_5, rho_c_powm2_5, C_10, B_11, C_11, decay_17, Tc_6, tau_6, tau_offset_17, &
        tau_offset_pow2_17, bell_15, ln_tau_2, tau_pow0p646, tau_pow2_6, tau_pow4_5, tau_pow5_4, &
        tau_pow5p646, tau_factor1_23, decay_18, tau_offset_18, tau_offset_pow2_18, bell_16, tau_pow0p249, &
        tau_pow3_6, tau_pow6_5, tau_pow7_3, tau_pow7p249, tau_factor1_24, decay_19, tau_offset_19, &
        tau_offset_pow2_19, bell_17, tau_pow0p986, tau_pow2p986, tau_factor1_25, tau_pow0p6844, tau_pow0p989, &
        tau_pow0p489, tau_factor1_26, tau_pow0p754, tau_pow1p754, tau_factor1_27, dalpha_r_ddelta_6, rho_c_6, &
        inverse_rho_c_6, B_12, tau_offset_20, tau_offset_pow2_20, bell_18, tau_pow0p187, tau_pow4p187, &
        tau_factor2_20, d2polynomial_ddelta2_20, decay_20, ddecay_ddelta_13, ddecay_ddelta_14, &
        ddecay_ddelta_15, tau_pow0p1444, tau_pow1p144, tau_pow0p803, tau_factor2_21, d2polynomial_ddelta2_21, &
        d2alpha_r_ddelta2_6, d2Z_ddelta2_6, rho_c_powm2_6, C_12, B_13, C_13, ddecay_ddelta_16, Tc_7, tau_7, &
        tau_offset_21, tau_offset_pow2_21, bell_19, tau_pow2_7, tau_factor0, inverse_tau_3, sqrt_tau_5, &
        tau_powm0p5_3, tau_factor1_28, tau_factor1_29, tau_pow4_6, tau_pow5_5, tau_factor1_30, &
        dalpha_r_ddelta_7, rho_c_7, inverse_rho_c_7, B_14, d2decay_ddelta2, tau_offset_22, &
        tau_offset_pow2_22, bell_20, tau_factor2_22, d2polynomial_ddelta2_22, tau_factor2_23, &
        d2polynomial_ddelta2_23, tau_pow10_3, tau_factor2_24, d2polynomial_ddelta2_24, tau_pow4p5, &
        tau_pow1p5_3, tau_factor2_25, d2polynomial_ddelta2_25, d2alpha_r_ddelta2_7, d2Z_ddelta2_7, &
        rho_c_powm2_7, C_14, B_15, C_15, Tc_8, tau_8, tau_offset_23, tau_offset_pow2_23, bell_21, &
        tau_factor1_31, sqrt_tau_6, tau_pow0p25_4, tau_pow0p75_4, tau_pow2_8, tau_pow2p75, tau_pow4_7, &
        tau_factor1_32, tau_pow3_7, tau_pow3p5_2, tau_factor1_33, dalpha_r_ddelta_8, rho_c_8, &
        inverse_rho_c_8, B_16, tau_offset_24, tau_offset_pow2_24, bell_22, tau_offset_25, tau_offset_pow2_25, &
        bell_23, tau_factor2_26, d2polynomial_ddelta2_26, tau_pow6_6, tau_pow7_4, tau_factor2_27, &
        d2polynomial_ddelta2_27, tau_factor2_28, d2polynomial_ddelta2_28, d2alpha_r_ddelta2_8, d2Z_ddelta2_8, &
        rho_c_powm2_8, C_16, B_17, C_17, Tc_9, tau_9, sqrt_tau_7, tau_pow0p25_5, tau_pow0p125_3, &
        tau_pow1p125, tau_pow1p5_4, tau_factor1_34, tau_pow0p625, tau_pow2_9, tau_pow3_8, tau_pow3p625, &
        tau_factor1_35, dalpha_r_ddelta_9, rho_c_9, inverse_rho_c_9, B_18, tau_factor2_29, &
        d2polynomial_ddelta2_29, tau_pow0p375, tau_pow1p375, tau_factor2_30, d2polynomial_ddelta2_30, &
        d2alpha_r_ddelta2_9, d2Z_ddelta2_9, rho_c_powm2_9, C_18, B_19, C_19, B, C, in_range

    if (.not. known(fluid, 131071_int64)) then
      if (present(B_out)) B_out = nan
      if (present(C_out)) C_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    if (fluid == GASSOL_CO2) then
      Tc = 304.1282_dp
      inverse_T = 1.0_dp/T
      tau = Tc*inverse_T
      tau_offset = tau - 1.0_dp
      tau_offset_pow2 = tau_offset*tau_offset
      if (275.0_dp*tau_offset_pow2 < 70.0_dp) then
        theta = 1.0_dp - tau + 0.7_dp
        theta_pow2 = theta*theta
        Delta = 0.3_dp + theta_pow2
        sqrt_Delta = sqrt(Delta)
        Delta_pow0p25 = sqrt(sqrt_Delta)
        Delta_pow0p125 = sqrt(Delta_pow0p25)
        Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
        Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
        decay = 4.5399929762484854e-05_dp
        dcritical_term_ddelta = Delta_pow0p875*decay
        psi_tau = exp(-275.0_dp*tau_offset_pow2)
        Delta_2 = 1.0_dp + theta_pow2
        sqrt_Delta_2 = sqrt(Delta_2)
        Delta_pow0p25_2 = sqrt(sqrt_Delta_2)
        Delta_pow0p125_2 = sqrt(Delta_pow0p25_2)
        Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
        Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
        decay_2 = 3.726653172078671e-06_dp
        dcritical_term_ddelta_2 = Delta_pow0p875_2*decay_2
        ln_Delta = log(Delta)
        Delta_pow0p925 = exp(0.925_dp*ln_Delta)
        dcritical_term_ddelta_3 = Delta_pow0p925*decay
        ddecay_ddelta = 0.000907998595249697_dp
        d2psi_delta_ddelta2 = 2.0_dp*ddecay_ddelta
        inverse_Delta = 1.0_dp/Delta
        Delta_powm0p125 = Delta_pow0p875*inverse_Delta
        dtheta_ddelta = -2.3333333333333335_dp
        factors = 2.0_dp*dtheta_ddelta*theta
        dDelta_ddelta = factors - 2.1_dp
        dDelta_b_ddelta = 0.875_dp*Delta_powm0p125*dDelta_ddelta
        d2critical_term_ddelta2 = Delta_pow0p875*d2psi_delta_ddelta2 + 2.0_dp*dDelta_b_ddelta*decay
        ddecay_ddelta_2 = 9.316632930196678e-05_dp
        d2psi_delta_ddelta2_2 = 2.0_dp*ddecay_ddelta_2
        inverse_Delta_2 = 1.0_dp/Delta_2
        Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
        dDelta_ddelta_2 = factors - 6.0_dp
        dDelta_b_ddelta_2 = 0.875_dp*Delta_powm0p125_2*dDelta_ddelta_2
        d2critical_term_ddelta2_2 = Delta_pow0p875_2*d2psi_delta_ddelta2_2 + 2.0_dp*dDelta_b_ddelta_2*decay_2
        Delta_powm0p075 = Delta_pow0p925*inverse_Delta
        dDelta_b_ddelta_3 = 0.925_dp*Delta_powm0p075*dDelta_ddelta
        d2critical_term_ddelta2_3 = Delta_pow0p925*d2psi_delta_ddelta2 + 2.0_dp*dDelta_b_ddelta_3*decay
        dcritical_terms_ddelta = 0.0550686686128_dp*dcritical_term_ddelta_2*psi_tau - &
            0.666422765408_dp*dcritical_term_ddelta*psi_tau + &
            0.726086323499_dp*dcritical_term_ddelta_3*psi_tau
        d2critical_terms_ddelta2 = 0.0550686686128_dp*d2critical_term_ddelta2_2*psi_tau - &
            0.666422765408_dp*d2critical_term_ddelta2*psi_tau + &
            0.726086323499_dp*d2critical_term_ddelta2_3*psi_tau
      else
        dcritical_terms_ddelta = 0.0_dp
        d2critical_terms_ddelta2 = 0.0_dp
      end if
      tau_pow2 = tau*tau
      sqrt_tau = sqrt(tau)
      tau_pow0p25 = sqrt(sqrt_tau)
      tau_pow0p75 = sqrt_tau*tau_pow0p25
      tau_factor1 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
          2.93854759427_dp*tau_pow0p75
      tau_pow1p5 = sqrt_tau*tau
      tau_factor1_2 = 2.16589615432_dp*tau_pow1p5
      tau_pow3 = tau*tau_pow2
      tau_pow6 = tau_pow3*tau_pow3
      tau_factor1_3 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
      dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor1 + tau_factor1_2 + tau_factor1_3
      rho_c = 10624.9063_dp
      inverse_rho_c = 1.0_dp/rho_c
      B_2 = dalpha_r_ddelta*inverse_rho_c
      tau_offset_2 = tau - 1.19_dp
      tau_offset_pow2_2 = tau_offset_2*tau_offset_2
      bell = exp(-300.0_dp*tau_offset_pow2_2)
      tau_offset_3 = tau - 1.16_dp
      tau_offset_pow2_3 = tau_offset_3*tau_offset_3
      bell_2 = exp(-325.0_dp*tau_offset_pow2_3)
      tau_factor2 = 26641.5691493_dp*bell - 213.654886883_dp*bell_2*tau - 24027.2122046_dp*bell*tau
      d2polynomial_ddelta2 = 2.0_dp*tau_factor2
      decay_3 = 1.3887943864964021e-11_dp
      tau_factor2_2 = 1.58417351097_dp*tau_pow1p5
      d2polynomial_ddelta2_2 = 2.0_dp*tau_factor2_2
      tau_pow7 = tau*tau_pow6
      tau_factor2_3 = -0.0218101212895_dp*tau_pow7
      d2polynomial_ddelta2_3 = 2.0_dp*tau_factor2_3
      tau_factor2_4 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
      d2polynomial_ddelta2_4 = 2.0_dp*tau_factor2_4
      d2alpha_r_ddelta2 = d2polynomial_ddelta2*decay_3 - 2.0_dp*tau_factor1_2 + d2critical_terms_ddelta2 + &
          d2polynomial_ddelta2_2 + d2polynomial_ddelta2_3 + d2polynomial_ddelta2_4
      d2Z_ddelta2 = 2.0_dp*d2alpha_r_ddelta2
      rho_c_powm2 = inverse_rho_c*inverse_rho_c
      C_2 = 0.5_dp*d2Z_ddelta2*rho_c_powm2
      B_3 = B_2
      C_3 = C_2
    else
      if (fluid == GASSOL_H2O) then
        Tc_2 = 647.096_dp
        inverse_T = 1.0_dp/T
        tau_2 = Tc_2*inverse_T
        tau_offset_4 = tau_2 - 1.0_dp
        tau_offset_pow2_4 = tau_offset_4*tau_offset_4
        if (700.0_dp*tau_offset_pow2_4 < 70.0_dp) then
          theta_2 = 1.0_dp - tau_2 + 0.32_dp
          theta_pow2_2 = theta_2*theta_2
          Delta_3 = 0.2_dp + theta_pow2_2
          ln_Delta_2 = log(Delta_3)
          Delta_pow0p85 = exp(0.85_dp*ln_Delta_2)
          decay_4 = 6.914400106940203e-13_dp
          dcritical_term_ddelta_4 = Delta_pow0p85*decay_4
          psi_tau_2 = exp(-700.0_dp*tau_offset_pow2_4)
          Delta_pow0p95 = exp(0.95_dp*ln_Delta_2)
          decay_5 = 1.2664165549094176e-14_dp
          dcritical_term_ddelta_5 = Delta_pow0p95*decay_5
          psi_tau_3 = exp(-800.0_dp*tau_offset_pow2_4)
          ddecay_ddelta_3 = 3.872064059886514e-11_dp
          d2psi_delta_ddelta2_3 = 2.0_dp*ddecay_ddelta_3
          inverse_Delta_3 = 1.0_dp/Delta_3
          Delta_powm0p15 = Delta_pow0p85*inverse_Delta_3
          dtheta_ddelta_2 = -1.0666666666666667_dp
          dDelta_ddelta_3 = 2.0_dp*dtheta_ddelta_2*theta_2 - 1.4_dp
          dDelta_b_ddelta_4 = 0.85_dp*Delta_powm0p15*dDelta_ddelta_3
          d2critical_term_ddelta2_4 = Delta_pow0p85*d2psi_delta_ddelta2_3 + 2.0_dp*dDelta_b_ddelta_4*decay_4
          ddecay_ddelta_4 = 8.105065951420272e-13_dp
          d2psi_delta_ddelta2_4 = 2.0_dp*ddecay_ddelta_4
          Delta_powm0p05 = Delta_pow0p95*inverse_Delta_3
          dDelta_b_ddelta_5 = 0.95_dp*Delta_powm0p05*dDelta_ddelta_3
          d2critical_term_ddelta2_5 = Delta_pow0p95*d2psi_delta_ddelta2_4 + 2.0_dp*dDelta_b_ddelta_5*decay_5
          dcritical_terms_ddelta_2 = 0.31806110878444_dp*dcritical_term_ddelta_5*psi_tau_3 - &
              0.14874640856724_dp*dcritical_term_ddelta_4*psi_tau_2
          d2critical_terms_ddelta2_2 = 0.31806110878444_dp*d2critical_term_ddelta2_5*psi_tau_3 - &
              0.14874640856724_dp*d2critical_term_ddelta2_4*psi_tau_2
        else
          dcritical_terms_ddelta_2 = 0.0_dp
          d2critical_terms_ddelta2_2 = 0.0_dp
        end if
        inverse_tau = 1.0_dp/tau_2
        sqrt_tau_2 = sqrt(tau_2)
        tau_powm0p5 = inverse_tau*sqrt_tau_2
        tau_pow0p25_2 = sqrt(sqrt_tau_2)
        tau_pow0p125 = sqrt(tau_pow0p25_2)
        tau_pow0p75_2 = sqrt_tau_2*tau_pow0p25_2
        tau_pow0p875 = tau_pow0p125*tau_pow0p75_2
        tau_factor1_4 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau_2 + &
            7.8957634722828_dp*tau_pow0p875
        tau_pow2_2 = tau_2*tau_2
        tau_pow3_2 = tau_2*tau_pow2_2
        tau_pow6_2 = tau_pow3_2*tau_pow3_2
        tau_pow12 = tau_pow6_2*tau_pow6_2
        tau_pow4 = tau_pow2_2*tau_pow2_2
        tau_factor1_5 = 0.20433810950965_dp*tau_pow6_2 - 6.6212605039687e-05_dp*tau_pow12 - &
            0.66856572307965_dp*tau_pow4
        tau_pow7_2 = tau_2*tau_pow6_2
        tau_factor1_6 = -0.10793600908932_dp*tau_pow7_2
        dalpha_r_ddelta_2 = dcritical_terms_ddelta_2 + tau_factor1_4 + tau_factor1_5 + tau_factor1_6
        rho_c_2 = 17873.727995609_dp
        inverse_rho_c_2 = 1.0_dp/rho_c_2
        B_4 = dalpha_r_ddelta_2*inverse_rho_c_2
        tau_pow5 = tau_2*tau_pow4
        tau_factor2_5 = -0.25709043003438_dp*tau_pow5 - 0.19232721156002_dp*tau_2
        d2polynomial_ddelta2_5 = 2.0_dp*tau_factor2_5
        tau_pow10 = tau_pow5*tau_pow5
        tau_pow8 = tau_pow4*tau_pow4
        tau_pow9 = tau_2*tau_pow8
        tau_factor2_6 = 0.017611491008752_dp*tau_2 - 0.40247669763528_dp*tau_pow10 + &
            0.22132295167546_dp*tau_pow9
        d2polynomial_ddelta2_6 = 2.0_dp*tau_factor2_6
        tau_factor2_7 = 0.31802509345418_dp*sqrt_tau_2 - 0.26145533859358_dp*tau_pow0p75_2
        d2polynomial_ddelta2_7 = 2.0_dp*tau_factor2_7
        d2alpha_r_ddelta2_2 = d2critical_terms_ddelta2_2 - 2.0_dp*tau_factor1_5 + d2polynomial_ddelta2_5 + &
            d2polynomial_ddelta2_6 + d2polynomial_ddelta2_7
        d2Z_ddelta2_2 = 2.0_dp*d2alpha_r_ddelta2_2
        rho_c_powm2_2 = inverse_rho_c_2*inverse_rho_c_2
        C_4 = 0.5_dp*d2Z_ddelta2_2*rho_c_powm2_2
        B_5 = B_4
        C_5 = C_4
      else
        if (fluid == GASSOL_D2O) then
          decay_6 = 0.12310449641126434_dp
          Tc_3 = 643.847_dp
          inverse_T = 1.0_dp/T
          tau_3 = Tc_3*inverse_T
          tau_offset_5 = tau_3 - 1.5414_dp
          tau_offset_pow2_5 = tau_offset_5*tau_offset_5
          bell_3 = exp(-0.42_dp*tau_offset_pow2_5)
          ln_tau = log(tau_3)
          tau_pow0p4553 = exp(0.4553_dp*ln_tau)
          tau_pow2_3 = tau_3*tau_3
          tau_pow3_3 = tau_3*tau_pow2_3
          tau_pow3p455 = tau_pow0p4553*tau_pow3_3
          tau_factor1_7 = -0.04561106_dp*bell_3*tau_pow3p455
          decay_7 = 0.5972658518412562_dp
          tau_offset_6 = tau_3 - 1.7385_dp
          tau_offset_pow2_6 = tau_offset_6*tau_offset_6
          bell_4 = exp(-1.2888_dp*tau_offset_pow2_6)
          tau_pow0p5745 = exp(0.5745_dp*ln_tau)
          tau_pow1p575 = tau_3*tau_pow0p5745
          tau_factor1_8 = 8.6000607_dp*bell_4*tau_pow1p575
          decay_8 = 0.5445643682014434_dp
          tau_offset_7 = tau_3 - 2.7242_dp
          tau_offset_pow2_7 = tau_offset_7*tau_offset_7
          bell_5 = exp(-0.3673_dp*tau_offset_pow2_7)
          tau_pow0p8106 = exp(0.8106_dp*ln_tau)
          tau_pow3p811 = tau_pow0p8106*tau_pow3_3
          tau_factor1_9 = 16.44769_dp*bell_5*tau_pow3p811
          decay_9 = 0.2953432091040552_dp
          tau_offset_8 = tau_3 - 3.5321_dp
          tau_offset_pow2_8 = tau_offset_8*tau_offset_8
          bell_6 = exp(-0.9504_dp*tau_offset_pow2_8)
          tau_pow0p895 = exp(0.895_dp*ln_tau)
          tau_pow4_2 = tau_pow2_3*tau_pow2_3
          tau_pow4p895 = tau_pow0p895*tau_pow4_2
          tau_factor1_10 = 2.7039336_dp*bell_6*tau_pow4p895
          decay_10 = 0.32013822594641167_dp
          tau_offset_9 = tau_3 - 2.5617_dp
          tau_offset_pow2_9 = tau_offset_9*tau_offset_9
          bell_7 = exp(-0.9465_dp*tau_offset_pow2_9)
          tau_pow0p62 = exp(0.62_dp*ln_tau)
          tau_pow2p62 = tau_pow0p62*tau_pow2_3
          tau_factor1_11 = 5.19652_dp*bell_7*tau_pow2p62
          decay_11 = 4.722467324374456e-08_dp
          tau_offset_10 = tau_3 - 1.0491_dp
          tau_offset_pow2_10 = tau_offset_10*tau_offset_10
          bell_8 = exp(-1177.0_dp*tau_offset_pow2_10)
          tau_pow0p9 = exp(0.9_dp*ln_tau)
          tau_pow1p9 = tau_3*tau_pow0p9
          tau_factor1_12 = 0.4210974_dp*bell_8*tau_pow1p9
          decay_12 = 5.0067593517113596e-08_dp
          tau_offset_11 = tau_3 - 1.0486_dp
          tau_offset_pow2_11 = tau_offset_11*tau_offset_11
          bell_9 = exp(-1167.0_dp*tau_offset_pow2_11)
          tau_pow0p32 = exp(0.32_dp*ln_tau)
          tau_pow4p32 = tau_pow0p32*tau_pow4_2
          tau_factor1_13 = -0.3919211_dp*bell_9*tau_pow4p32
          tau_pow0p9369 = exp(0.9369_dp*ln_tau)
          tau_pow0p6555 = exp(0.6555_dp*ln_tau)
          tau_factor1_14 = 2.9695687_dp*tau_pow0p6555 - 3.7900454_dp*tau_pow0p9369
          tau_pow0p9515 = exp(0.9515_dp*ln_tau)
          tau_pow3p951 = tau_pow0p9515*tau_pow3_3
          tau_factor1_15 = -0.12520357_dp*tau_pow3p951
          tau_pow0p366 = exp(0.366_dp*ln_tau)
          tau_pow2p366 = tau_pow0p366*tau_pow2_3
          tau_pow0p6 = exp(0.6_dp*ln_tau)
          tau_pow4p6 = tau_pow0p6*tau_pow4_2
          tau_factor1_16 = -0.69183515_dp*tau_pow2p366 - 5.553915_dp*tau_pow4p6
          dalpha_r_ddelta_3 = decay_6*tau_factor1_7 + decay_7*tau_factor1_8 + decay_8*tau_factor1_9 + &
              decay_9*tau_factor1_10 + decay_10*tau_factor1_11 + decay_11*tau_factor1_12 + &
              decay_12*tau_factor1_13 + tau_factor1_14 + tau_factor1_15 + tau_factor1_16
          rho_c_3 = 17775.55_dp
          inverse_rho_c_3 = 1.0_dp/rho_c_3
          B_6 = dalpha_r_ddelta_3*inverse_rho_c_3
          tau_offset_12 = tau_3 - 2.4552_dp
          tau_offset_pow2_12 = tau_offset_12*tau_offset_12
          bell_10 = exp(-7.8318_dp*tau_offset_pow2_12)
          tau_pow0p43 = exp(0.43_dp*ln_tau)
          tau_pow1p43 = tau_3*tau_pow0p43
          tau_factor2_8 = 37.563747_dp*bell_10*tau_pow1p43
          d2polynomial_ddelta2_8 = 2.0_dp*tau_factor2_8
          decay_13 = 0.01370759506324127_dp
          tau_offset_13 = tau_3 - 0.8319_dp
          tau_offset_pow2_13 = tau_offset_13*tau_offset_13
          bell_11 = exp(-3.3281_dp*tau_offset_pow2_13)
          tau_pow0p587 = exp(0.587_dp*ln_tau)
          tau_pow1p587 = tau_3*tau_pow0p587
          tau_factor2_9 = -1.7760776_dp*bell_11*tau_pow1p587
          d2polynomial_ddelta2_9 = 2.0_dp*tau_factor2_9
          decay_14 = 0.9678723525463385_dp
          tau_offset_14 = tau_3 - 1.35_dp
          tau_offset_pow2_14 = tau_offset_14*tau_offset_14
          bell_12 = exp(-7.1753_dp*tau_offset_pow2_14)
          tau_pow0p79 = exp(0.79_dp*ln_tau)
          tau_pow3p79 = tau_pow0p79*tau_pow3_3
          tau_factor2_10 = 2.2092464_dp*bell_12*tau_pow3p79
          d2polynomial_ddelta2_10 = 2.0_dp*tau_factor2_10
          decay_15 = 0.644866547566124_dp
          ddecay_ddelta_5 = 0.27634320576343774_dp
          ddecay_ddelta_6 = 1.0609223172736753_dp
          ddecay_ddelta_7 = 0.9712968786273213_dp
          ddecay_ddelta_8 = 0.7587270169310593_dp
          ddecay_ddelta_9 = 0.7531513254292288_dp
          ddecay_ddelta_10 = 1.6791785115330635e-06_dp
          ddecay_ddelta_11 = 1.7742823514716385e-06_dp
          tau_pow0p2 = exp(0.2_dp*ln_tau)
          tau_factor2_11 = -0.035947024_dp*tau_pow0p2
          d2polynomial_ddelta2_11 = 2.0_dp*tau_factor2_11
          tau_pow0p4644 = exp(0.4644_dp*ln_tau)
          tau_pow5_2 = tau_3*tau_pow4_2
          tau_pow5p464 = tau_pow0p4644*tau_pow5_2
          tau_factor2_12 = -9.3617287_dp*tau_pow5p464
          d2polynomial_ddelta2_12 = 2.0_dp*tau_factor2_12
          tau_pow0p7017 = exp(0.7017_dp*ln_tau)
          tau_pow0p561 = exp(0.561_dp*ln_tau)
          tau_factor2_13 = 0.9410896_dp*tau_pow0p561 - 0.92246625_dp*tau_pow0p7017
          d2polynomial_ddelta2_13 = 2.0_dp*tau_factor2_13
          d2alpha_r_ddelta2_3 = d2polynomial_ddelta2_8*decay_13 - 2.0_dp*tau_factor1_15 + &
              d2polynomial_ddelta2_9*decay_14 + d2polynomial_ddelta2_10*decay_15 + &
              2.0_dp*ddecay_ddelta_5*tau_factor1_7 + 2.0_dp*ddecay_ddelta_6*tau_factor1_8 + &
              2.0_dp*ddecay_ddelta_7*tau_factor1_9 + 2.0_dp*ddecay_ddelta_8*tau_factor1_10 + &
              2.0_dp*ddecay_ddelta_9*tau_factor1_11 + 2.0_dp*ddecay_ddelta_10*tau_factor1_12 + &
              2.0_dp*ddecay_ddelta_11*tau_factor1_13 + d2polynomial_ddelta2_11 + d2polynomial_ddelta2_12 + &
              d2polynomial_ddelta2_13
          d2Z_ddelta2_3 = 2.0_dp*d2alpha_r_ddelta2_3
          rho_c_powm2_3 = inverse_rho_c_3*inverse_rho_c_3
          C_6 = 0.5_dp*d2Z_ddelta2_3*rho_c_powm2_3
          B_7 = B_6
          C_7 = C_6
        else
          if (fluid == GASSOL_N2) then
            decay_16 = 2.061153622438558e-09_dp
            Tc_4 = 126.192_dp
            inverse_T = 1.0_dp/T
            tau_4 = Tc_4*inverse_T
            tau_offset_15 = tau_4 - 1.16_dp
            tau_offset_pow2_15 = tau_offset_15*tau_offset_15
            bell_13 = exp(-325.0_dp*tau_offset_pow2_15)
            tau_factor1_17 = 19.6688194015_dp*bell_13 - 20.911560073_dp*bell_13*tau_4
            sqrt_tau_3 = sqrt(tau_4)
            tau_pow0p25_3 = sqrt(sqrt_tau_3)
            tau_pow0p125_2 = sqrt(tau_pow0p25_3)
            tau_pow0p75_3 = sqrt_tau_3*tau_pow0p25_3
            tau_pow0p875_2 = tau_pow0p125_2*tau_pow0p75_3
            tau_factor1_18 = 0.924803575275_dp*tau_pow0p25_3 - 0.492448489428_dp*tau_pow0p875_2
            tau_pow2_4 = tau_4*tau_4
            tau_factor1_19 = 0.564857472498_dp*sqrt_tau_3 - 0.481395031883_dp*tau_pow2_4 - &
                1.61720005987_dp*tau_pow0p75_3
            tau_pow4_3 = tau_pow2_4*tau_pow2_4
            tau_factor1_20 = -0.0435762336045_dp*tau_pow4_3
            dalpha_r_ddelta_4 = decay_16*tau_factor1_17 + tau_factor1_18 + tau_factor1_19 + tau_factor1_20
            rho_c_4 = 11183.9_dp
            inverse_rho_c_4 = 1.0_dp/rho_c_4
            B_8 = dalpha_r_ddelta_4*inverse_rho_c_4
            tau_offset_16 = tau_4 - 1.25_dp
            tau_offset_pow2_16 = tau_offset_16*tau_offset_16
            bell_14 = exp(-275.0_dp*tau_offset_pow2_16)
            tau_pow3_4 = tau_4*tau_pow2_4
            tau_factor2_14 = 2627.67566274_dp*bell_14*tau_pow3_4
            d2polynomial_ddelta2_14 = 2.0_dp*tau_factor2_14
            decay_3 = 1.3887943864964021e-11_dp
            ddecay_ddelta_12 = 8.244614489754232e-08_dp
            tau_pow6_3 = tau_pow3_4*tau_pow3_4
            tau_factor2_15 = -0.0723174889316_dp*tau_pow6_3
            d2polynomial_ddelta2_15 = 2.0_dp*tau_factor2_15
            tau_factor2_16 = 0.661883336938_dp*sqrt_tau_3 - 1.92902649201_dp*tau_pow0p875_2
            d2polynomial_ddelta2_16 = 2.0_dp*tau_factor2_16
            d2alpha_r_ddelta2_4 = d2polynomial_ddelta2_14*decay_3 - 2.0_dp*tau_factor1_19 + &
                2.0_dp*ddecay_ddelta_12*tau_factor1_17 + d2polynomial_ddelta2_15 + d2polynomial_ddelta2_16
            d2Z_ddelta2_4 = 2.0_dp*d2alpha_r_ddelta2_4
            rho_c_powm2_4 = inverse_rho_c_4*inverse_rho_c_4
            C_8 = 0.5_dp*d2Z_ddelta2_4*rho_c_powm2_4
            B_9 = B_8
            C_9 = C_8
          else
            if (fluid == GASSOL_O2) then
              Tc_5 = 154.581_dp
              inverse_T = 1.0_dp/T
              tau_5 = Tc_5*inverse_T
              sqrt_tau_4 = sqrt(tau_5)
              tau_pow1p5_2 = sqrt_tau_4*tau_5
              tau_pow2_5 = tau_5*tau_5
              tau_pow2p5 = sqrt_tau_4*tau_pow2_5
              tau_factor1_21 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5_2 + 0.4183473197_dp*tau_pow2p5
              tau_pow4_4 = tau_pow2_5*tau_pow2_5
              tau_pow5_3 = tau_5*tau_pow4_4
              tau_pow3_5 = tau_5*tau_pow2_5
              tau_pow6_4 = tau_pow3_5*tau_pow3_5
              tau_factor1_22 = 0.08735941958_dp*tau_pow6_4 - 0.2127082589_dp*tau_pow5_3
              dalpha_r_ddelta_5 = tau_factor1_21 + tau_factor1_22
              rho_c_5 = 13630.0_dp
              inverse_rho_c_5 = 1.0_dp/rho_c_5
              B_10 = dalpha_r_ddelta_5*inverse_rho_c_5
              tau_pow5p5 = sqrt_tau_4*tau_pow5_3
              tau_pow3p5 = sqrt_tau_4*tau_pow3_5
              tau_factor2_17 = 0.127550919_dp*tau_pow3p5 - 0.09067701064_dp*tau_pow5p5
              d2polynomial_ddelta2_17 = 2.0_dp*tau_factor2_17
              tau_pow10_2 = tau_pow5_3*tau_pow5_3
              tau_pow11 = tau_5*tau_pow10_2
              tau_pow22 = tau_pow11*tau_pow11
              tau_factor2_18 = -2.626173276e-05_dp*tau_pow22
              d2polynomial_ddelta2_18 = 2.0_dp*tau_factor2_18
              inverse_tau_2 = 1.0_dp/tau_5
              tau_powm0p5_2 = inverse_tau_2*sqrt_tau_4
              tau_factor2_19 = 0.03017891294_dp*tau_pow2_5 + 0.02370620711_dp*tau_powm0p5_2 + &
                  0.09771730573_dp*tau_pow1p5_2
              d2polynomial_ddelta2_19 = 2.0_dp*tau_factor2_19
              d2alpha_r_ddelta2_5 = d2polynomial_ddelta2_17 + d2polynomial_ddelta2_18 + &
                  d2polynomial_ddelta2_19
              d2Z_ddelta2_5 = 2.0_dp*d2alpha_r_ddelta2_5
              rho_c_powm2_5 = inverse_rho_c_5*inverse_rho_c_5
              C_10 = 0.5_dp*d2Z_ddelta2_5*rho_c_powm2_5
              B_11 = B_10
              C_11 = C_10
            else
              if (fluid == GASSOL_H2) then
                decay_17 = 0.9881702245699461_dp
                Tc_6 = 33.145_dp
                inverse_T = 1.0_dp/T
                tau_6 = Tc_6*inverse_T
                tau_offset_17 = tau_6 - 1.3444_dp
                tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                bell_15 = exp(-0.2245_dp*tau_offset_pow2_17)
                ln_tau_2 = log(tau_6)
                tau_pow0p646 = exp(0.646_dp*ln_tau_2)
                tau_pow2_6 = tau_6*tau_6
                tau_pow4_5 = tau_pow2_6*tau_pow2_6
                tau_pow5_4 = tau_6*tau_pow4_5
                tau_pow5p646 = tau_pow0p646*tau_pow5_4
                tau_factor1_23 = 0.0226312_dp*bell_15*tau_pow5p646
                decay_18 = 0.32467084320803385_dp
                tau_offset_18 = tau_6 - 0.7204_dp
                tau_offset_pow2_18 = tau_offset_18*tau_offset_18
                bell_16 = exp(-0.2785_dp*tau_offset_pow2_18)
                tau_pow0p249 = exp(0.249_dp*ln_tau_2)
                tau_pow3_6 = tau_6*tau_pow2_6
                tau_pow6_5 = tau_pow3_6*tau_pow3_6
                tau_pow7_3 = tau_6*tau_pow6_5
                tau_pow7p249 = tau_pow0p249*tau_pow7_3
                tau_factor1_24 = -0.0231752_dp*bell_16*tau_pow7p249
                decay_19 = 0.011808612887993696_dp
                tau_offset_19 = tau_6 - 1.5445_dp
                tau_offset_pow2_19 = tau_offset_19*tau_offset_19
                bell_17 = exp(-0.3967_dp*tau_offset_pow2_19)
                tau_pow0p986 = exp(0.986_dp*ln_tau_2)
                tau_pow2p986 = tau_pow0p986*tau_pow2_6
                tau_factor1_25 = 0.0557346_dp*bell_17*tau_pow2p986
                tau_pow0p6844 = exp(0.6844_dp*ln_tau_2)
                tau_pow0p989 = exp(0.989_dp*ln_tau_2)
                tau_pow0p489 = exp(0.489_dp*ln_tau_2)
                tau_factor1_26 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
                tau_pow0p754 = exp(0.754_dp*ln_tau_2)
                tau_pow1p754 = tau_6*tau_pow0p754
                tau_factor1_27 = -0.777414_dp*tau_pow1p754
                dalpha_r_ddelta_6 = decay_17*tau_factor1_23 + decay_18*tau_factor1_24 + &
                    decay_19*tau_factor1_25 + tau_factor1_26 + tau_factor1_27
                rho_c_6 = 15508.0_dp
                inverse_rho_c_6 = 1.0_dp/rho_c_6
                B_12 = dalpha_r_ddelta_6*inverse_rho_c_6
                tau_offset_20 = tau_6 - 0.7164_dp
                tau_offset_pow2_20 = tau_offset_20*tau_offset_20
                bell_18 = exp(-0.171_dp*tau_offset_pow2_20)
                tau_pow0p187 = exp(0.187_dp*ln_tau_2)
                tau_pow4p187 = tau_pow0p187*tau_pow4_5
                tau_factor2_20 = -0.0211716_dp*bell_18*tau_pow4p187
                d2polynomial_ddelta2_20 = 2.0_dp*tau_factor2_20
                decay_20 = 0.02189185432455927_dp
                ddecay_ddelta_13 = 0.15076315482218752_dp
                ddecay_ddelta_14 = 1.090257678326306_dp
                ddecay_ddelta_15 = 0.06307768958818351_dp
                tau_pow0p1444 = exp(0.1444_dp*ln_tau_2)
                tau_pow1p144 = tau_6*tau_pow0p1444
                tau_pow0p803 = exp(0.803_dp*ln_tau_2)
                tau_factor2_21 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow1p144
                d2polynomial_ddelta2_21 = 2.0_dp*tau_factor2_21
                d2alpha_r_ddelta2_6 = d2polynomial_ddelta2_20*decay_20 - 2.0_dp*tau_factor1_27 + &
                    2.0_dp*ddecay_ddelta_13*tau_factor1_23 + 2.0_dp*ddecay_ddelta_14*tau_factor1_24 + &
                    2.0_dp*ddecay_ddelta_15*tau_factor1_25 + d2polynomial_ddelta2_21
                d2Z_ddelta2_6 = 2.0_dp*d2alpha_r_ddelta2_6
                rho_c_powm2_6 = inverse_rho_c_6*inverse_rho_c_6
                C_12 = 0.5_dp*d2Z_ddelta2_6*rho_c_powm2_6
                B_13 = B_12
                C_13 = C_12
              else
                if (fluid == GASSOL_CH4) then
                  ddecay_ddelta_16 = 3.398683404233271e-16_dp
                  Tc_7 = 190.564_dp
                  inverse_T = 1.0_dp/T
                  tau_7 = Tc_7*inverse_T
                  tau_offset_21 = tau_7 - 1.11_dp
                  tau_offset_pow2_21 = tau_offset_21*tau_offset_21
                  bell_19 = exp(-250.0_dp*tau_offset_pow2_21)
                  tau_pow2_7 = tau_7*tau_7
                  tau_factor0 = 12.71069467_dp*bell_19*tau_7 - 6.287171518_dp*bell_19 - &
                      6.423953466_dp*bell_19*tau_pow2_7
                  inverse_tau_3 = 1.0_dp/tau_7
                  sqrt_tau_5 = sqrt(tau_7)
                  tau_powm0p5_3 = inverse_tau_3*sqrt_tau_5
                  tau_factor1_28 = 0.04367901028_dp*tau_powm0p5_3 - 1.765577859_dp*tau_7 + &
                      0.6709236199_dp*sqrt_tau_5
                  tau_factor1_29 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2_7 + 0.1511883679_dp*tau_7
                  tau_pow4_6 = tau_pow2_7*tau_pow2_7
                  tau_pow5_5 = tau_7*tau_pow4_6
                  tau_factor1_30 = -0.01932040831_dp*tau_pow5_5
                  dalpha_r_ddelta_7 = ddecay_ddelta_16*tau_factor0 + tau_factor1_28 + tau_factor1_29 + &
                      tau_factor1_30
                  rho_c_7 = 10139.128_dp
                  inverse_rho_c_7 = 1.0_dp/rho_c_7
                  B_14 = dalpha_r_ddelta_7*inverse_rho_c_7
                  d2decay_ddelta2 = 2.6849598893442843e-14_dp
                  tau_offset_22 = tau_7 - 1.07_dp
                  tau_offset_pow2_22 = tau_offset_22*tau_offset_22
                  bell_20 = exp(-200.0_dp*tau_offset_pow2_22)
                  tau_factor2_22 = 9.324799946e-05_dp*bell_20*tau_pow2_7
                  d2polynomial_ddelta2_22 = 2.0_dp*tau_factor2_22
                  decay_16 = 2.061153622438558e-09_dp
                  tau_factor2_23 = -0.1105739959_dp*tau_pow5_5
                  d2polynomial_ddelta2_23 = 2.0_dp*tau_factor2_23
                  tau_pow10_3 = tau_pow5_5*tau_pow5_5
                  tau_factor2_24 = -0.01159094939_dp*tau_pow10_3
                  d2polynomial_ddelta2_24 = 2.0_dp*tau_factor2_24
                  tau_pow4p5 = sqrt_tau_5*tau_pow4_6
                  tau_pow1p5_3 = sqrt_tau_5*tau_7
                  tau_factor2_25 = 0.512046722_dp*tau_pow1p5_3 - 0.0004000010791_dp*tau_pow4p5 - &
                      1.206513052_dp*tau_7 + 0.8582330241_dp*sqrt_tau_5
                  d2polynomial_ddelta2_25 = 2.0_dp*tau_factor2_25
                  d2alpha_r_ddelta2_7 = 0.13788004892_dp - 2.0_dp*tau_factor1_29 + &
                      d2decay_ddelta2*tau_factor0 + d2polynomial_ddelta2_22*decay_16 + &
                      d2polynomial_ddelta2_23 + d2polynomial_ddelta2_24 + d2polynomial_ddelta2_25
                  d2Z_ddelta2_7 = 2.0_dp*d2alpha_r_ddelta2_7
                  rho_c_powm2_7 = inverse_rho_c_7*inverse_rho_c_7
                  C_14 = 0.5_dp*d2Z_ddelta2_7*rho_c_powm2_7
                  B_15 = B_14
                  C_15 = C_14
                else
                  if (fluid == GASSOL_AR) then
                    decay_16 = 2.061153622438558e-09_dp
                    Tc_8 = 150.687_dp
                    inverse_T = 1.0_dp/T
                    tau_8 = Tc_8*inverse_T
                    tau_offset_23 = tau_8 - 1.14_dp
                    tau_offset_pow2_23 = tau_offset_23*tau_offset_23
                    bell_21 = exp(-375.0_dp*tau_offset_pow2_23)
                    tau_factor1_31 = -0.69251908270028_dp*bell_21*tau_8
                    sqrt_tau_6 = sqrt(tau_8)
                    tau_pow0p25_4 = sqrt(sqrt_tau_6)
                    tau_pow0p75_4 = sqrt_tau_6*tau_pow0p25_4
                    tau_pow2_8 = tau_8*tau_8
                    tau_pow2p75 = tau_pow0p75_4*tau_pow2_8
                    tau_pow4_7 = tau_pow2_8*tau_pow2_8
                    tau_factor1_32 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - &
                        1.682011565409_dp*tau_8 - 0.1202480460094_dp*tau_pow4_7 + &
                        0.70514805167298_dp*tau_pow0p25_4
                    tau_pow3_7 = tau_8*tau_pow2_8
                    tau_pow3p5_2 = sqrt_tau_6*tau_pow3_7
                    tau_factor1_33 = 0.33230017695794_dp*tau_pow3p5_2 - 0.32181391750702_dp*tau_pow3_7
                    dalpha_r_ddelta_8 = decay_16*tau_factor1_31 + tau_factor1_32 + tau_factor1_33
                    rho_c_8 = 13407.429658556_dp
                    inverse_rho_c_8 = 1.0_dp/rho_c_8
                    B_16 = dalpha_r_ddelta_8*inverse_rho_c_8
                    tau_offset_24 = tau_8 - 1.17_dp
                    tau_offset_pow2_24 = tau_offset_24*tau_offset_24
                    bell_22 = exp(-300.0_dp*tau_offset_pow2_24)
                    tau_offset_25 = tau_8 - 1.11_dp
                    tau_offset_pow2_25 = tau_offset_25*tau_offset_25
                    bell_23 = exp(-250.0_dp*tau_offset_pow2_25)
                    tau_factor2_26 = 1.5315490030516_dp*bell_22 + 0.0058552454482774_dp*bell_23*tau_pow3_7
                    d2polynomial_ddelta2_26 = 2.0_dp*tau_factor2_26
                    ddecay_ddelta_12 = 8.244614489754232e-08_dp
                    tau_pow6_6 = tau_pow3_7*tau_pow3_7
                    tau_pow7_4 = tau_8*tau_pow6_6
                    tau_factor2_27 = -0.024455169960535_dp*tau_pow7_4 - 0.011397840001996_dp*tau_8
                    d2polynomial_ddelta2_27 = 2.0_dp*tau_factor2_27
                    tau_factor2_28 = 0.40035933626752_dp*tau_pow0p25_4 - 0.12164978798599_dp - &
                        0.27136062699129_dp*tau_pow0p75_4 + 0.24211924579645_dp*tau_pow2p75
                    d2polynomial_ddelta2_28 = 2.0_dp*tau_factor2_28
                    d2alpha_r_ddelta2_8 = d2polynomial_ddelta2_26*decay_16 - 2.0_dp*tau_factor1_33 + &
                        2.0_dp*ddecay_ddelta_12*tau_factor1_31 + d2polynomial_ddelta2_27 + &
                        d2polynomial_ddelta2_28
                    d2Z_ddelta2_8 = 2.0_dp*d2alpha_r_ddelta2_8
                    rho_c_powm2_8 = inverse_rho_c_8*inverse_rho_c_8
                    C_16 = 0.5_dp*d2Z_ddelta2_8*rho_c_powm2_8
                    B_17 = B_16
                    C_17 = C_16
                  else
                    if (fluid == GASSOL_CO) then
                      Tc_9 = 132.86_dp
                      inverse_T = 1.0_dp/T
                      tau_9 = Tc_9*inverse_T
                      sqrt_tau_7 = sqrt(tau_9)
                      tau_pow0p25_5 = sqrt(sqrt_tau_7)
                      tau_pow0p125_3 = sqrt(tau_pow0p25_5)
                      tau_pow1p125 = tau_9*tau_pow0p125_3
                      tau_pow1p5_4 = sqrt_tau_7*tau_9
                      tau_factor1_34 = 0.90554_dp*tau_pow0p25_5 - 2.4515_dp*tau_pow1p125 + &
                          0.53149_dp*tau_pow1p5_4
                      tau_pow0p625 = sqrt_tau_7*tau_pow0p125_3
                      tau_pow2_9 = tau_9*tau_9
                      tau_pow3_8 = tau_9*tau_pow2_9
                      tau_pow3p625 = tau_pow0p625*tau_pow3_8
                      tau_factor1_35 = -0.12778_dp*tau_pow3p625
                      dalpha_r_ddelta_9 = tau_factor1_34 + tau_factor1_35
                      rho_c_9 = 10850.0_dp
                      inverse_rho_c_9 = 1.0_dp/rho_c_9
                      B_18 = dalpha_r_ddelta_9*inverse_rho_c_9
                      tau_factor2_29 = 0.19405_dp*tau_pow0p625
                      d2polynomial_ddelta2_29 = 2.0_dp*tau_factor2_29
                      tau_pow0p375 = tau_pow0p125_3*tau_pow0p25_5
                      tau_pow1p375 = tau_9*tau_pow0p375
                      tau_factor2_30 = 0.024173_dp*tau_pow1p375
                      d2polynomial_ddelta2_30 = 2.0_dp*tau_factor2_30
                      d2alpha_r_ddelta2_9 = d2polynomial_ddelta2_29 + d2polynomial_ddelta2_30
                      d2Z_ddelta2_9 = 2.0_dp*d2alpha_r_ddelta2_9
                      rho_c_powm2_9 = inverse_rho_c_9*inverse_rho_c_9
                      C_18 = 0.5_dp*d2Z_ddelta2_9*rho_c_powm2_9
                      B_19 = B_18
                      C_19 = C_18
                    else
                      B_19 = nan
                      C_19 = nan
                    end if
                    B_17 = B_19
                    C_17 = C_19
                  end if
                  B_15 = B_17
                  C_15 = C_17
                end if
                B_13 = B_15
                C_13 = C_15
              end if
              B_11 = B_13
              C_11 = C_13
            end if
            B_9 = B_11
            C_9 = C_11
          end if
          B_7 = B_9
          C_7 = C_9
        end if
        B_5 = B_7
        C_5 = C_7
      end if
      B_3 = B_5
      C_3 = C_5
    end if
    B = B_3
    C = C_3
    in_range = 1.0_dp

    if (present(B_out)) B_out = B
    if (present(C_out)) C_out = C
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(B))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine virial_virial_coefficients

  ! The second virial coefficient of a gas with water.
  ! Range: not stated by the source at hand
  ! Source: Hellmann 2019 (CO2) and Plyasunov 2021, as pyResToolbox attributes them; not checked against the
  !   originals
  elemental subroutine virial_cross_coefficient(fluid, T, B12_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: B12_out  ! m3/mol
    integer, intent(out) :: status
    real(dp) :: inverse_T, T_powm2, T_powm4, T_powm5, T_powm10, T_powm11, sqrt_T, T_powm10p5, T_powm3, &
        T_powm6, T_powm0p5, B_cross, B12_2, T_powm1p5, ln_T, T_pow0p79, T_powm3p21, T_pow0p74, T_powm2p26, &
        T_powm0p21, B_cross_2, B12_3, T_pow0p43, T_powm0p57, T_pow0p34, T_powm3p66, T_pow0p53, T_powm1p47, &
        T_pow0p67, T_powm0p33, B_cross_3, B12_4, T_pow0p4, T_powm0p6, T_pow0p8, T_powm0p2, B_cross_4, B12_5, &
        B12, in_range

    if (.not. known(fluid, 131071_int64)) then
      if (present(B12_out)) B12_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    if (fluid == GASSOL_CO2) then
      inverse_T = 1.0_dp/T
      T_powm2 = inverse_T*inverse_T
      T_powm4 = T_powm2*T_powm2
      T_powm5 = T_powm4*inverse_T
      T_powm10 = T_powm5*T_powm5
      T_powm11 = T_powm10*inverse_T
      sqrt_T = sqrt(T)
      T_powm10p5 = T_powm11*sqrt_T
      T_powm3 = T_powm2*inverse_T
      T_powm6 = T_powm3*T_powm3
      T_powm0p5 = inverse_T*sqrt_T
      B_cross = 1.521e-05_dp - 3.9482e+19_dp*T_powm10p5 - 13017000000.0_dp*T_powm6 - 0.053454_dp*inverse_T - &
          2234.6_dp*T_powm3 + 0.0014972_dp*T_powm0p5
      B12_2 = B_cross
    else
      if (fluid == GASSOL_H2) then
        inverse_T = 1.0_dp/T
        T_powm2 = inverse_T*inverse_T
        sqrt_T = sqrt(T)
        T_powm1p5 = T_powm2*sqrt_T
        ln_T = log(T)
        T_pow0p79 = exp(0.79_dp*ln_T)
        T_powm4 = T_powm2*T_powm2
        T_powm3p21 = T_pow0p79*T_powm4
        T_pow0p74 = exp(0.74_dp*ln_T)
        T_powm3 = T_powm2*inverse_T
        T_powm2p26 = T_pow0p74*T_powm3
        T_powm0p21 = T_pow0p79*inverse_T
        B_cross_2 = 9.451144469356114_dp*T_powm2p26 - 0.25041_dp*T_powm1p5 - 491.2814555262194_dp*T_powm3p21 &
            + 8.692246632816668e-05_dp*T_powm0p21
        B12_3 = B_cross_2
      else
        if (fluid == GASSOL_N2) then
          ln_T = log(T)
          T_pow0p43 = exp(0.43_dp*ln_T)
          inverse_T = 1.0_dp/T
          T_powm0p57 = T_pow0p43*inverse_T
          T_pow0p34 = exp(0.34_dp*ln_T)
          T_powm2 = inverse_T*inverse_T
          T_powm4 = T_powm2*T_powm2
          T_powm3p66 = T_pow0p34*T_powm4
          T_pow0p53 = exp(0.53_dp*ln_T)
          T_powm1p47 = T_pow0p53*T_powm2
          T_pow0p67 = exp(0.67_dp*ln_T)
          T_powm0p33 = T_pow0p67*inverse_T
          B_cross_3 = 0.0007161612046066901_dp*T_powm0p33 - 0.0025335710830947807_dp*T_powm0p57 - &
              3234.543804981681_dp*T_powm3p66 - 0.16925435443616516_dp*T_powm1p47
          B12_4 = B_cross_3
        else
          if (fluid == GASSOL_CH4) then
            inverse_T = 1.0_dp/T
            T_powm2 = inverse_T*inverse_T
            T_powm3 = T_powm2*inverse_T
            ln_T = log(T)
            T_pow0p4 = exp(0.4_dp*ln_T)
            T_powm0p6 = T_pow0p4*inverse_T
            T_pow0p8 = exp(0.8_dp*ln_T)
            T_powm0p2 = T_pow0p8*inverse_T
            B_cross_4 = 0.00027434823604947635_dp*T_powm0p2 - 297.63_dp*T_powm3 - 2.3586_dp*T_powm2 - &
                0.003209725693372247_dp*T_powm0p6
            B12_5 = B_cross_4
          else
            B12_5 = nan
          end if
          B12_4 = B12_5
        end if
        B12_3 = B12_4
      end if
      B12_2 = B12_3
    end if
    B12 = B12_2
    in_range = 1.0_dp

    if (present(B12_out)) B12_out = B12
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(B12))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine virial_cross_coefficient
end module gassol_virial
