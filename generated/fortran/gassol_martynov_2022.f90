! Generated from derivations/henry/martynov_2022.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py martynov_2022
! Henry's constant and KD of N2, H2, O2, Ar, CO and CH4 in liquid CO2.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_martynov_2022
  use gassol_internal
  implicit none
  private
  public :: martynov_2022_henry_trinh
  public :: martynov_2022_dissolution_trinh
  public :: martynov_2022_henry_krichevskii
  public :: martynov_2022_dissolution_krichevskii
  public :: martynov_2022_distribution_krichevskii
  public :: martynov_2022_henry_harvey
  public :: martynov_2022_dissolution_harvey
  public :: martynov_2022_harvey_unrounded
  public :: martynov_2022_eq9_read_as_henry
  public :: martynov_2022_henry_krause_benson
  public :: martynov_2022_dissolution_krause_benson

  real(dp), parameter :: C_OF(0:16) = [nan, nan, 4.12_dp, nan, nan, 4.01_dp, nan, 4.41_dp, 3.64_dp, 4.03_dp, &
      nan, nan, 4.99_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF(0:16) = [nan, nan, 2.88_dp, nan, nan, 4.54_dp, nan, 3.07_dp, 2.87_dp, 2.91_dp, &
      nan, nan, 2.32_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF(0:16) = [nan, nan, 0.69_dp, nan, nan, 1.11_dp, nan, 0.68_dp, 0.75_dp, 0.63_dp, &
      nan, nan, 0.39_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF(0:16) = [nan, nan, 304.1282_dp, nan, nan, 304.1282_dp, nan, 304.1282_dp, &
      304.1282_dp, 304.1282_dp, nan, nan, 304.1282_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF(0:16) = [nan, nan, 216.592_dp, nan, nan, 216.592_dp, nan, 216.592_dp, &
      216.592_dp, 216.592_dp, nan, nan, 216.592_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_KR_OF(0:16) = [nan, nan, 27.6_dp, nan, nan, 40.86_dp, nan, 29.69_dp, 27.75_dp, &
      26.9_dp, nan, nan, 22.82_dp, nan, nan, nan, nan]
  real(dp), parameter :: BETA_V_OF(0:16) = [nan, nan, 1.003766_dp, nan, nan, 0.904142159_dp, nan, &
      1.0227092590982771_dp, 1.0_dp, 1.033802_dp, nan, nan, 1.000482232436034_dp, nan, nan, nan, nan]
  real(dp), parameter :: V_CROSS_OF(0:16) = [nan, nan, 8.51353548524172e-05_dp, nan, nan, &
      9.03434547491753e-05_dp, nan, 9.611136630477587e-05_dp, 9.034941207476363e-05_dp, &
      9.31538651703663e-05_dp, nan, nan, 9.662602881080061e-05_dp, nan, nan, nan, nan]
  real(dp), parameter :: BETA_T_OF(0:16) = [nan, nan, 0.998705_dp, nan, nan, 0.942320195_dp, nan, &
      0.994139547368264_dp, 1.0_dp, 0.989782_dp, nan, nan, 0.9778765215758676_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_CROSS_OF(0:16) = [nan, nan, 222.56857241156908_dp, nan, nan, &
      179.00715135782036_dp, nan, 216.9943258486544_dp, 223.75884296262998_dp, 233.60395019330068_dp, nan, &
      nan, 234.88187316948932_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_2(0:16) = [nan, nan, 304.1282_dp, nan, nan, 304.1282_dp, nan, 304.1282_dp, &
      304.1282_dp, 304.1282_dp, nan, nan, 304.1282_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_2(0:16) = [nan, nan, 216.592_dp, nan, nan, 216.592_dp, nan, 216.592_dp, &
      216.592_dp, 216.592_dp, nan, nan, 216.592_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_KR_OF_2(0:16) = [nan, nan, 27.6_dp, nan, nan, 40.86_dp, nan, 29.69_dp, 27.75_dp, &
      26.9_dp, nan, nan, 22.82_dp, nan, nan, nan, nan]
  real(dp), parameter :: C_OF_2(0:16) = [nan, nan, 13.8_dp, nan, nan, 20.6_dp, nan, 19.2_dp, 13.0_dp, &
      15.4_dp, nan, nan, 17.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF_2(0:16) = [nan, nan, 1.78_dp, nan, nan, 2.14_dp, nan, 1.12_dp, 1.9_dp, 1.5_dp, &
      nan, nan, 0.98_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF_2(0:16) = [nan, nan, -13.0_dp, nan, nan, -19.2_dp, nan, -18.2_dp, -12.2_dp, &
      -14.6_dp, nan, nan, -16.5_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_3(0:16) = [nan, nan, 304.1282_dp, nan, nan, 304.1282_dp, nan, 304.1282_dp, &
      304.1282_dp, 304.1282_dp, nan, nan, 304.1282_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_3(0:16) = [nan, nan, 216.592_dp, nan, nan, 216.592_dp, nan, 216.592_dp, &
      216.592_dp, 216.592_dp, nan, nan, 216.592_dp, nan, nan, nan, nan]
  real(dp), parameter :: C_OF_3(0:16) = [nan, nan, 13.7874_dp, nan, nan, 20.6112_dp, nan, 19.1682_dp, &
      12.9464_dp, 15.359_dp, nan, nan, 16.9586_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF_3(0:16) = [nan, nan, 1.7815_dp, nan, nan, 2.1411_dp, nan, 1.1216_dp, 1.9041_dp, &
      1.4979_dp, nan, nan, 0.9809_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF_3(0:16) = [nan, nan, -12.9963_dp, nan, nan, -19.1568_dp, nan, -18.2416_dp, &
      -12.1453_dp, -14.5626_dp, nan, nan, -16.4515_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF_4(0:16) = [nan, nan, 114.0_dp, nan, nan, 84.0_dp, nan, 120.0_dp, 123.0_dp, &
      109.0_dp, nan, nan, 71.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: C_OF_4(0:16) = [nan, nan, -117.0_dp, nan, nan, 316.0_dp, nan, -111.0_dp, -132.0_dp, &
      -113.0_dp, nan, nan, -83.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF_4(0:16) = [nan, nan, 2.69_dp, nan, nan, 3.1_dp, nan, 2.68_dp, 2.75_dp, 2.63_dp, &
      nan, nan, 2.39_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF_5(0:16) = [nan, nan, 2.9375_dp, nan, nan, 5.0232_dp, nan, 3.2487_dp, 2.9861_dp, &
      3.0109_dp, nan, nan, 2.1633_dp, nan, nan, nan, nan]
  real(dp), parameter :: C_OF_5(0:16) = [nan, nan, -2.9642_dp, nan, nan, -4.2016_dp, nan, -3.1789_dp, &
      -3.1581_dp, -3.097_dp, nan, nan, -2.3032_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF_5(0:16) = [nan, nan, 2.69_dp, nan, nan, 3.1_dp, nan, 2.68_dp, 2.75_dp, 2.63_dp, &
      nan, nan, 2.39_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_4(0:16) = [nan, nan, 304.1282_dp, nan, nan, 304.1282_dp, nan, 304.1282_dp, &
      304.1282_dp, 304.1282_dp, nan, nan, 304.1282_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_4(0:16) = [nan, nan, 216.592_dp, nan, nan, 216.592_dp, nan, 216.592_dp, &
      216.592_dp, 216.592_dp, nan, nan, 216.592_dp, nan, nan, nan, nan]

contains

  ! Henry's constant in CO2, by martynov_2022_trinh.
  ! Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
  !   CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13
  elemental subroutine martynov_2022_henry_trinh(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: C, Tc, inverse_Tc, Tr, inverse_Tr, t_2, base, sqrt_base, base_pow1p5, B, ln_t, t_pow0p355, A, &
        t_pow2, t_pow4, sqrt_t, t_pow1p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, near_critical, ln_k, k, T_max, &
        T_min, henry, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    C = C_OF(gas)
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*inverse_Tc
    base = inverse_Tr*t_2
    sqrt_base = sqrt(base)
    base_pow1p5 = base*sqrt_base
    B = B_OF(gas)
    ln_t = log(t_2)
    t_pow0p355 = exp(0.355_dp*ln_t)
    A = A_OF(gas)
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    sqrt_t = sqrt(t_2)
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat
    ln_k = C*base_pow1p5 + near_critical
    k = exp(ln_k)
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_henry_trinh

  ! ln k in CO2, by martynov_2022_trinh, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
  !   CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13
  elemental subroutine martynov_2022_dissolution_trinh(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: C, Tc, dTr_dT, Tr, inverse_Tr, t_2, base, sqrt_base, base_pow1p5, B, ln_t, t_pow0p355, A, &
        terms, t_pow2, t_pow4, sqrt_t, t_pow1p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, near_critical, ln_k_2, &
        dt_dT, Tr_powm2, base_2, sqrt_2, inverse_t, t_powm0p645, t_pow3, dwagner_sum_dT, dln_Pr_sat_dT, &
        dnear_critical_dT, dln_k_dT, Tr_powm3, dTr_dT_pow2, base_pow2, inverse_base, base_powm0p5, &
        dt_dT_pow2, t_powm2, t_powm1p645, t_powm0p5, d2wagner_sum_dT2, d2ln_Pr_sat_dT2, d2near_critical_dT2, &
        d2ln_k_dT2, R, P_standard, terms_2, gibbs_2, T_pow2_2, enthalpy_2, entropy_2, heat_capacity_2, T_max, &
        T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    C = C_OF(gas)
    Tc = 304.1282_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    base = inverse_Tr*t_2
    sqrt_base = sqrt(base)
    base_pow1p5 = base*sqrt_base
    B = B_OF(gas)
    ln_t = log(t_2)
    t_pow0p355 = exp(0.355_dp*ln_t)
    A = A_OF(gas)
    terms = B*t_pow0p355 + A
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    sqrt_t = sqrt(t_2)
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    near_critical = inverse_Tr*terms + ln_P_sat
    ln_k_2 = C*base_pow1p5 + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    base_2 = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t_2
    sqrt_2 = sqrt(base)
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    t_pow3 = t_2*t_pow2
    dwagner_sum_dT = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
        3.2927194_dp*dt_dT*t_2
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dnear_critical_dT = 0.355_dp*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT
    dln_k_dT = 1.5_dp*C*base_2*sqrt_2 + dnear_critical_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    base_pow2 = base_2*base_2
    inverse_base = 1.0_dp/base
    base_powm0p5 = inverse_base*sqrt_base
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    t_powm0p5 = inverse_t*sqrt_t
    d2wagner_sum_dT2 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
        39.5947608_dp*dt_dT_pow2*t_pow2
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*terms - 0.228975_dp*B*dt_dT_pow2*inverse_Tr*t_powm1p645 &
        - 0.71_dp*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2
    d2ln_k_dT2 = 1.5_dp*(2.0_dp*Tr_powm3*dTr_dT_pow2*t_2 - 2.0_dp*Tr_powm2*dTr_dT*dt_dT)*C*sqrt_2 + &
        0.75_dp*C*base_pow2*base_powm0p5 + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms_2 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_2*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms_2 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_dissolution_trinh

  ! Henry's constant in CO2, by martynov_2022_krichevskii.
  ! Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
  !   CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
  elemental subroutine martynov_2022_henry_krichevskii(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: rho_c, A_Kr, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, sqrt_t, &
        t_pow0p34, t_pow0p1667, t_pow0p8333, t_pow1p833, density_excess, R, inverse_R, inverse_T, ln_K_D, Tr, &
        t_pow2, t_pow4, t_pow1p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, t_pow4p667, t_pow2p333, rho_vapor, &
        P_sat, Z_vapor, delta, exponent, decay, beta_v, v_cross, dv_reducing_dn2, ddelta_dn2, dexponent_dn2, &
        ddecay_dn2, tau, sqrt_tau, tau_pow1p5, tau_factor1, delta_pow2, tau_factor2, delta_pow4, tau_pow2, &
        tau_pow2p5, tau_factor4, delta_pow5, tau_factor5, delta_pow3, delta_pow6, tau_factor6, polynomial, &
        exponent_2, decay_2, dexponent_dn2_2, ddecay_dn2_2, delta_pow8, tau_pow3, tau_pow6, tau_factor1_2, &
        tau_pow4, tau_pow8, tau_factor4_2, delta_pow7, tau_factor7, polynomial_2, exponent_3, decay_3, &
        dexponent_dn2_3, ddecay_dn2_3, tau_pow7, tau_factor2_2, tau_pow16, tau_pow12, tau_factor3, &
        polynomial_3, exponent_4, decay_4, dexponent_dn2_4, ddecay_dn2_4, delta_pow10, tau_factor10, &
        tau_pow24, tau_pow5, tau_pow10, tau_pow11, tau_pow22, tau_factor5_2, tau_factor6_2, tau_factor7_2, &
        tau_factor8, polynomial_4, exponent_5, decay_5, dexponent_dn2_5, ddecay_dn2_5, tau_pow14, tau_pow28, &
        tau_factor4_3, polynomial_5, exponent_6, decay_6, dexponent_dn2_6, ddecay_dn2_6, tau_factor8_2, &
        polynomial_6, delta_offset, delta_offset_pow2, exponent_7, decay_7, dexponent_dn2_7, ddecay_dn2_7, &
        tau_offset, tau_offset_pow2, bell, tau_offset_2, tau_offset_pow2_2, bell_2, tau_factor2_3, &
        polynomial_7, exponent_8, decay_8, dexponent_dn2_8, ddecay_dn2_8, tau_offset_3, tau_offset_pow2_3, &
        bell_3, tau_factor3_2, polynomial_8, exponent_9, decay_9, dexponent_dn2_9, ddecay_dn2_9, &
        tau_offset_4, tau_offset_pow2_4, bell_4, tau_factor3_3, polynomial_9, beta_T, T_cross, &
        dT_reducing_dn2, dtau_dn2, dtau_factor1_dn2, dtau_factor2_dn2, dtau_factor4_dn2, dtau_factor5_dn2, &
        dtau_factor6_dn2, dpolynomial_dn2, dtau_factor1_dn2_2, dtau_factor4_dn2_2, dtau_factor7_dn2, &
        dpolynomial_dn2_2, dtau_factor2_dn2_2, tau_pow15, dtau_factor3_dn2, dpolynomial_dn2_3, &
        dtau_factor10_dn2, tau_pow23, tau_pow20, tau_pow21, dtau_factor5_dn2_2, dtau_factor6_dn2_2, &
        dtau_factor7_dn2_2, dtau_factor8_dn2, delta_pow9, dpolynomial_dn2_4, tau_pow13, tau_pow26, tau_pow27, &
        dtau_factor4_dn2_3, dpolynomial_dn2_5, dtau_factor8_dn2_2, dpolynomial_dn2_6, dbell_dn2, dbell_dn2_2, &
        dtau_factor2_dn2_3, dpolynomial_dn2_7, dbell_dn2_3, dtau_factor3_dn2_2, dpolynomial_dn2_8, &
        dbell_dn2_4, dtau_factor3_dn2_3, dpolynomial_dn2_9, tau_offset_5, tau_offset_pow2_5, square, &
        sqrt_square, square_pow2, square_pow3, square_pow3p5, ln_square, square_pow0p3333, square_pow0p6667, &
        square_pow1p667, theta, theta_pow2, Delta_2, sqrt_Delta, Delta_pow0p25, Delta_pow0p125, &
        Delta_pow0p75, Delta_pow0p875, decay_10, psi_delta, critical_term, psi_tau, dpsi_tau_dn2, &
        dsquare_dn2, ddecay_dn2_10, dpsi_delta_dn2, inverse_Delta, Delta_powm0p125, square_pow2p5, &
        dtheta_dn2, factors, dDelta_dn2_2, dDelta_b_dn2, dcritical_term_dn2, Delta_3, sqrt_Delta_2, &
        Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, Delta_pow0p875_2, decay_11, psi_delta_2, &
        critical_term_2, ddecay_dn2_11, dpsi_delta_dn2_2, inverse_Delta_2, Delta_powm0p125_2, dDelta_dn2_3, &
        dDelta_b_dn2_2, dcritical_term_dn2_2, ln_Delta, Delta_pow0p925, critical_term_3, Delta_powm0p075, &
        dDelta_b_dn2_3, dcritical_term_dn2_3, dcritical_terms_dn2, tau_pow0p25, tau_pow0p75, tau_factor1_3, &
        inverse_tau, tau_powm0p25, dtau_factor1_dn2_3, dtau_factor2_dn2_4, dtau_factor3_dn2_4, tau_factor2_4, &
        tau_factor3_4, dpolynomial_dn2_10, dalpha_r_dn2, tau_factor1_4, tau_pow3p5, tau_pow1p25, &
        tau_factor3_5, tau_factor4_4, tau_factor6_3, tau_pow2p75, tau_factor7_3, tau_factor8_3, &
        polynomial_10, tau_factor1_5, tau_factor2_5, tau_factor3_6, tau_factor4_5, tau_factor5_3, &
        tau_factor8_4, polynomial_11, tau_factor4_6, tau_factor5_4, tau_factor8_5, polynomial_12, &
        tau_factor3_7, tau_factor5_5, tau_factor6_4, tau_factor9, polynomial_13, tau_factor2_6, &
        polynomial_14, tau_offset_6, tau_offset_pow2_6, bell_5, tau_factor3_8, polynomial_15, tau_factor1_6, &
        polynomial_16, tau_pow0p125, tau_pow0p875, tau_factor1_7, tau_factor2_7, tau_pow0p375, tau_factor3_9, &
        polynomial_17
    real(dp) :: alpha_r, base, base_pow2, factors_2, exponent_10, decay_12, ln_tau, tau_pow0p2, tau_pow3p2, &
        tau_factor1_8, polynomial_18, exponent_11, decay_13, tau_factor1_9, polynomial_19, factors_3, &
        exponent_12, decay_14, tau_factor1_10, polynomial_20, exponent_13, decay_15, tau_pow3p75, &
        tau_factor2_8, polynomial_21, tau_pow0p85, tau_pow1p85, tau_factor2_9, tau_pow0p4, tau_pow1p4, &
        tau_factor3_10, polynomial_22, departure, solute_part, tau_factor1_11, tau_pow5p5, tau_factor10_2, &
        tau_factor2_10, tau_factor3_11, tau_factor5_6, tau_pow8p5, tau_factor6_5, tau_factor7_4, tau_pow6p5, &
        tau_factor8_6, polynomial_23, tau_factor2_11, tau_pow9, tau_pow18, tau_factor3_12, tau_factor4_7, &
        tau_pow17, tau_factor5_7, polynomial_24, tau_factor1_12, tau_powm0p5, tau_factor2_12, tau_factor3_13, &
        tau_factor7_5, tau_factor8_7, polynomial_25, alpha_r_2, solute_part_2, tau_factor1_13, &
        tau_factor10_3, tau_factor3_14, tau_factor4_8, tau_factor5_8, polynomial_26, tau_factor2_13, &
        tau_factor4_9, tau_factor8_8, polynomial_27, tau_factor3_15, tau_factor5_9, tau_factor6_6, &
        tau_factor7_6, tau_factor8_9, tau_factor9_2, polynomial_28, tau_factor5_10, tau_factor6_7, &
        polynomial_29, tau_offset_7, tau_offset_pow2_7, bell_6, tau_factor1_14, tau_offset_8, &
        tau_offset_pow2_8, bell_7, tau_offset_9, tau_offset_pow2_9, bell_8, tau_factor2_14, bell_9, &
        tau_factor3_16, polynomial_30, tau_factor1_15, tau_factor2_15, tau_factor3_17, tau_factor4_10, &
        polynomial_31, alpha_r_3, base_2, base_pow2_2, exponent_14, decay_16, tau_pow0p9, tau_pow1p9, &
        tau_factor1_16, polynomial_32, base_3, base_pow2_3, exponent_15, decay_17, tau_pow0p57, tau_pow1p57, &
        tau_factor1_17, polynomial_33, base_4, base_pow2_4, exponent_16, decay_18, tau_pow0p73, tau_pow2p73, &
        tau_factor1_18, polynomial_34, base_5, base_pow2_5, exponent_17, decay_19, tau_pow0p08, tau_pow1p08, &
        tau_factor2_16, polynomial_35, tau_pow0p22, tau_pow3p22, tau_factor2_17, tau_pow2p9, tau_factor3_18, &
        polynomial_36, departure_2, solute_part_3, tau_pow0p625, tau_factor2_18, tau_pow1p75, tau_factor5_11, &
        polynomial_37, tau_pow3p625, tau_factor1_19, tau_factor4_11, polynomial_38, tau_pow14p5, &
        tau_factor3_19, tau_factor4_12, polynomial_39, tau_pow1p125, tau_factor1_20, tau_pow1p375, &
        tau_factor2_19, tau_factor3_20, tau_factor7_7, polynomial_40, alpha_r_4, tau_pow0p94, tau_factor2_20, &
        tau_pow0p944, tau_pow3p944, tau_factor4_13, polynomial_41, delta_offset_2, delta_offset_pow2_2, &
        exponent_18, decay_20, tau_offset_10, tau_offset_pow2_10, bell_10, tau_pow0p53, tau_pow2p53, &
        tau_factor1_21, polynomial_42, delta_offset_3, delta_offset_pow2_3, exponent_19, decay_21, &
        tau_offset_11, tau_offset_pow2_11, bell_11, tau_pow0p38, tau_pow4p38, tau_factor1_22, polynomial_43, &
        tau_pow0p26, tau_pow3p26, tau_pow0p82, tau_pow2p82, tau_factor1_23, polynomial_44, departure_3, &
        solute_part_4, tau_factor1_24, tau_factor5_12, tau_factor6_8, polynomial_45, tau_factor1_25, &
        tau_factor2_21, tau_factor3_21, tau_factor4_14, polynomial_46, tau_factor3_22, tau_factor5_13, &
        tau_factor8_10, polynomial_47, tau_factor2_22, tau_factor3_23, tau_factor4_15, tau_factor5_14, &
        tau_factor6_9, polynomial_48, tau_offset_12, tau_offset_pow2_12, bell_12, tau_factor2_23, &
        polynomial_49, exponent_20, decay_22, tau_factor0, tau_factor1_26, tau_factor10_4, tau_pow4p5, &
        tau_factor2_24, tau_factor4_16, tau_factor8_11, tau_factor9_3, polynomial_50, alpha_r_5, &
        tau_factor3_24, polynomial_51, exponent_21, decay_23, tau_pow0p95, tau_pow3p95, tau_factor1_27, &
        polynomial_52, exponent_22, decay_24, tau_pow7p95, tau_factor2_25, polynomial_53, tau_pow0p6, &
        tau_pow2p6, tau_factor1_28, tau_pow1p95, tau_factor2_26, polynomial_54, departure_4, solute_part_5, &
        tau_pow0p754, tau_pow1p754, tau_factor1_29, tau_pow0p311, tau_pow1p311, tau_factor3_25, &
        polynomial_55, delta_offset_4, delta_offset_pow2_4, exponent_23, decay_25, tau_offset_13, &
        tau_offset_pow2_13, bell_13, tau_pow0p187, tau_pow4p187, tau_factor2_27, polynomial_56, &
        delta_offset_5, delta_offset_pow2_5, exponent_24, decay_26, tau_offset_14, tau_offset_pow2_14, &
        bell_14, tau_pow0p646, tau_pow5p646, tau_factor1_30, polynomial_57, delta_offset_6, &
        delta_offset_pow2_6, exponent_25, decay_27, tau_offset_15, tau_offset_pow2_15, bell_15, tau_pow0p791, &
        tau_factor3_26, polynomial_58, delta_offset_7, delta_offset_pow2_7, exponent_26, decay_28
    real(dp) :: tau_offset_16, tau_offset_pow2_16, bell_16, tau_pow0p249, tau_pow7p249, tau_factor1_31, &
        polynomial_59, delta_offset_8, delta_offset_pow2_8, exponent_27, decay_29, tau_offset_17, &
        tau_offset_pow2_17, bell_17, tau_pow0p986, tau_pow2p986, tau_factor1_32, polynomial_60, &
        tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor1_33, tau_pow0p1444, tau_pow1p144, tau_pow0p803, &
        tau_factor2_28, tau_pow0p409, tau_pow1p409, tau_factor3_27, tau_factor4_17, polynomial_61, alpha_r_6, &
        solute_part_6, ln_phi_infinite, ln_k, k, T_max, T_min, henry, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    rho_c = 10624.906270876032_dp
    A_Kr = A_KR_OF(gas)
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    sqrt_t = sqrt(t_2)
    t_pow0p34 = exp(0.34_dp*ln_t)
    t_pow0p1667 = sqrt(t_pow0p3333)
    t_pow0p8333 = t_pow0p1667*t_pow0p6667
    t_pow1p833 = t_2*t_pow0p8333
    density_excess = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
        0.39245142_dp*t_pow1p833) - 1.0_dp
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    ln_K_D = 2000000.0_dp*A_Kr*density_excess*inverse_R*inverse_T/rho_c
    Tr = inverse_Tc*T
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    ln_Pr_sat = wagner_sum/Tr
    Pc = 7377300.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    t_pow4p667 = t_pow0p6667*t_pow4
    t_pow2p333 = t_pow0p3333*t_pow2
    rho_vapor = rho_c*exp(-4.6008549_dp*t_2 - 1.7074879_dp*t_pow0p34 - 0.8227467_dp*sqrt_t - &
        29.742252_dp*t_pow4p667 - 10.111178_dp*t_pow2p333)
    P_sat = Pc*exp(ln_Pr_sat)
    Z_vapor = P_sat*inverse_R*inverse_T/rho_vapor
    delta = 9.41184770730637e-05_dp*rho_vapor
    exponent = -delta
    decay = exp(exponent)
    beta_v = BETA_V_OF(gas)
    v_cross = V_CROSS_OF(gas)
    dv_reducing_dn2 = 2.0_dp*v_cross/beta_v - 0.0001882369541461274_dp
    ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta
    dexponent_dn2 = -ddelta_dn2
    ddecay_dn2 = decay*dexponent_dn2
    tau = 304.1282_dp*inverse_T
    sqrt_tau = sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1 = 2.16589615432_dp*tau_pow1p5
    delta_pow2 = delta*delta
    tau_factor2 = 1.58417351097_dp*tau_pow1p5
    delta_pow4 = delta_pow2*delta_pow2
    tau_pow2 = tau*tau
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor4 = -0.231327054055_dp*tau_pow2p5
    delta_pow5 = delta*delta_pow4
    tau_factor5 = 0.0581169164314_dp - 0.553691372054_dp*tau_pow1p5 + 0.489466159094_dp*tau_pow2
    delta_pow3 = delta*delta_pow2
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor6 = 0.0624947905017_dp*tau - 0.0242757398435_dp - 0.121758602252_dp*tau_pow2
    polynomial = delta*tau_factor1 + delta_pow2*tau_factor2 + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 &
        + delta_pow6*tau_factor6
    exponent_2 = -delta_pow2
    decay_2 = exp(exponent_2)
    dexponent_dn2_2 = -2.0_dp*ddelta_dn2*delta
    ddecay_dn2_2 = decay_2*dexponent_dn2_2
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_2 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor4_2 = 0.0356127892703_dp*tau_pow8 - 0.11960736638_dp*tau_pow3 - 0.0456193625088_dp*tau_pow6
    delta_pow7 = delta*delta_pow6
    tau_factor7 = -0.00744277271321_dp*tau_pow6
    polynomial_2 = delta*tau_factor1_2 - 0.00173957049024_dp*delta_pow8 + delta_pow4*tau_factor4_2 + &
        delta_pow7*tau_factor7
    exponent_3 = -delta_pow3
    decay_3 = exp(exponent_3)
    dexponent_dn2_3 = -3.0_dp*ddelta_dn2*delta_pow2
    ddecay_dn2_3 = decay_3*dexponent_dn2_3
    tau_pow7 = tau*tau_pow6
    tau_factor2_2 = -0.0218101212895_dp*tau_pow7
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor3 = 0.0243321665592_dp*tau_pow12 - 0.0374401334235_dp*tau_pow16
    polynomial_3 = delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3
    exponent_4 = -delta_pow4
    decay_4 = exp(exponent_4)
    dexponent_dn2_4 = -4.0_dp*ddelta_dn2*delta_pow3
    ddecay_dn2_4 = decay_4*dexponent_dn2_4
    delta_pow10 = delta_pow5*delta_pow5
    tau_factor10 = -0.000339585190264_dp*tau_pow2
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow5 = tau*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau*tau_pow10
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor5_2 = 0.143387157569_dp*tau_pow22 - 0.134919690833_dp*tau_pow24
    tau_factor6_2 = -0.0231512250535_dp*tau_pow16
    tau_factor7_2 = 0.0123631254929_dp*tau_pow24
    tau_factor8 = 0.00210583219729_dp*tau_pow8
    polynomial_4 = delta_pow10*tau_factor10 + delta_pow5*tau_factor5_2 + delta_pow6*tau_factor6_2 + &
        delta_pow7*tau_factor7_2 + delta_pow8*tau_factor8
    exponent_5 = -delta_pow5
    decay_5 = exp(exponent_5)
    dexponent_dn2_5 = -5.0_dp*ddelta_dn2*delta_pow4
    ddecay_dn2_5 = decay_5*dexponent_dn2_5
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow28 = tau_pow14*tau_pow14
    tau_factor4_3 = 0.00559936517716_dp*tau_pow28
    polynomial_5 = delta_pow4*tau_factor4_3
    exponent_6 = -delta_pow6
    decay_6 = exp(exponent_6)
    dexponent_dn2_6 = -6.0_dp*ddelta_dn2*delta_pow5
    ddecay_dn2_6 = decay_6*dexponent_dn2_6
    tau_factor8_2 = -0.000303351180556_dp*tau_pow14
    polynomial_6 = delta_pow8*tau_factor8_2
    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_7 = -25.0_dp*delta_offset_pow2
    decay_7 = exp(exponent_7)
    dexponent_dn2_7 = -50.0_dp*ddelta_dn2*delta_offset
    ddecay_dn2_7 = decay_7*dexponent_dn2_7
    tau_offset = tau - 1.19_dp
    tau_offset_pow2 = tau_offset*tau_offset
    bell = exp(-300.0_dp*tau_offset_pow2)
    tau_offset_2 = tau - 1.16_dp
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = exp(-325.0_dp*tau_offset_pow2_2)
    tau_factor2_3 = 26641.5691493_dp*bell - 213.654886883_dp*bell_2*tau - 24027.2122046_dp*bell*tau
    polynomial_7 = delta_pow2*tau_factor2_3
    exponent_8 = -15.0_dp*delta_offset_pow2
    decay_8 = exp(exponent_8)
    dexponent_dn2_8 = -30.0_dp*ddelta_dn2*delta_offset
    ddecay_dn2_8 = decay_8*dexponent_dn2_8
    tau_offset_3 = tau - 1.25_dp
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell_3 = exp(-275.0_dp*tau_offset_pow2_3)
    tau_factor3_2 = -283.41603424_dp*bell_3*tau_pow3
    polynomial_8 = delta_pow3*tau_factor3_2
    exponent_9 = -20.0_dp*delta_offset_pow2
    decay_9 = exp(exponent_9)
    dexponent_dn2_9 = -40.0_dp*ddelta_dn2*delta_offset
    ddecay_dn2_9 = decay_9*dexponent_dn2_9
    tau_offset_4 = tau - 1.22_dp
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_4 = exp(-275.0_dp*tau_offset_pow2_4)
    tau_factor3_3 = 212.472844002_dp*bell_4*tau_pow3
    polynomial_9 = delta_pow3*tau_factor3_3
    beta_T = BETA_T_OF(gas)
    T_cross = T_CROSS_OF(gas)
    dT_reducing_dn2 = 2.0_dp*T_cross/beta_T - 608.2564_dp
    dtau_dn2 = dT_reducing_dn2*inverse_T
    dtau_factor1_dn2 = 3.24884423148_dp*dtau_dn2*sqrt_tau
    dtau_factor2_dn2 = 2.376260266455_dp*dtau_dn2*sqrt_tau
    dtau_factor4_dn2 = -0.5783176351375_dp*dtau_dn2*tau_pow1p5
    dtau_factor5_dn2 = 0.978932318188_dp*dtau_dn2*tau - 0.830537058081_dp*dtau_dn2*sqrt_tau
    dtau_factor6_dn2 = 0.0624947905017_dp*dtau_dn2 - 0.243517204504_dp*dtau_dn2*tau
    dpolynomial_dn2 = ddelta_dn2*tau_factor1 + delta*dtau_factor1_dn2 + delta_pow2*dtau_factor2_dn2 + &
        delta_pow4*dtau_factor4_dn2 + delta_pow5*dtau_factor5_dn2 + delta_pow6*dtau_factor6_dn2 + &
        2.0_dp*ddelta_dn2*delta*tau_factor2 + 4.0_dp*ddelta_dn2*delta_pow3*tau_factor4 + &
        5.0_dp*ddelta_dn2*delta_pow4*tau_factor5 + 6.0_dp*ddelta_dn2*delta_pow5*tau_factor6
    dtau_factor1_dn2_2 = -1.111670558103_dp*dtau_dn2*tau_pow2 - 0.1006552782024_dp*dtau_dn2*tau_pow5
    dtau_factor4_dn2_2 = 0.2849023141624_dp*dtau_dn2*tau_pow7 - 0.35882209914_dp*dtau_dn2*tau_pow2 - &
        0.2737161750528_dp*dtau_dn2*tau_pow5
    dtau_factor7_dn2 = -0.04465663627926_dp*dtau_dn2*tau_pow5
    dpolynomial_dn2_2 = ddelta_dn2*tau_factor1_2 + delta*dtau_factor1_dn2_2 + delta_pow4*dtau_factor4_dn2_2 + &
        delta_pow7*dtau_factor7_dn2 - 0.01391656392192_dp*ddelta_dn2*delta_pow7 + &
        4.0_dp*ddelta_dn2*delta_pow3*tau_factor4_2 + 7.0_dp*ddelta_dn2*delta_pow6*tau_factor7
    dtau_factor2_dn2_2 = -0.1526708490265_dp*dtau_dn2*tau_pow6
    tau_pow15 = tau*tau_pow14
    dtau_factor3_dn2 = 0.2919859987104_dp*dtau_dn2*tau_pow11 - 0.599042134776_dp*dtau_dn2*tau_pow15
    dpolynomial_dn2_3 = delta_pow2*dtau_factor2_dn2_2 + delta_pow3*dtau_factor3_dn2 + &
        2.0_dp*ddelta_dn2*delta*tau_factor2_2 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3
    dtau_factor10_dn2 = -0.000679170380528_dp*dtau_dn2*tau
    tau_pow23 = tau*tau_pow22
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau*tau_pow20
    dtau_factor5_dn2_2 = 3.154517466518_dp*dtau_dn2*tau_pow21 - 3.238072579992_dp*dtau_dn2*tau_pow23
    dtau_factor6_dn2_2 = -0.370419600856_dp*dtau_dn2*tau_pow15
    dtau_factor7_dn2_2 = 0.2967150118296_dp*dtau_dn2*tau_pow23
    dtau_factor8_dn2 = 0.01684665757832_dp*dtau_dn2*tau_pow7
    delta_pow9 = delta*delta_pow8
    dpolynomial_dn2_4 = delta_pow10*dtau_factor10_dn2 + delta_pow5*dtau_factor5_dn2_2 + &
        delta_pow6*dtau_factor6_dn2_2 + delta_pow7*dtau_factor7_dn2_2 + delta_pow8*dtau_factor8_dn2 + &
        5.0_dp*ddelta_dn2*delta_pow4*tau_factor5_2 + 6.0_dp*ddelta_dn2*delta_pow5*tau_factor6_2 + &
        7.0_dp*ddelta_dn2*delta_pow6*tau_factor7_2 + 8.0_dp*ddelta_dn2*delta_pow7*tau_factor8 + &
        10.0_dp*ddelta_dn2*delta_pow9*tau_factor10
    tau_pow13 = tau*tau_pow12
    tau_pow26 = tau_pow13*tau_pow13
    tau_pow27 = tau*tau_pow26
    dtau_factor4_dn2_3 = 0.15678222496048_dp*dtau_dn2*tau_pow27
    dpolynomial_dn2_5 = delta_pow4*dtau_factor4_dn2_3 + 4.0_dp*ddelta_dn2*delta_pow3*tau_factor4_3
    dtau_factor8_dn2_2 = -0.004246916527784_dp*dtau_dn2*tau_pow13
    dpolynomial_dn2_6 = delta_pow8*dtau_factor8_dn2_2 + 8.0_dp*ddelta_dn2*delta_pow7*tau_factor8_2
    dbell_dn2 = -600.0_dp*bell*dtau_dn2*tau_offset
    dbell_dn2_2 = -650.0_dp*bell_2*dtau_dn2*tau_offset_2
    dtau_factor2_dn2_3 = 26641.5691493_dp*dbell_dn2 - 213.654886883_dp*bell_2*dtau_dn2 - &
        213.654886883_dp*dbell_dn2_2*tau - 24027.2122046_dp*bell*dtau_dn2 - 24027.2122046_dp*dbell_dn2*tau
    dpolynomial_dn2_7 = delta_pow2*dtau_factor2_dn2_3 + 2.0_dp*ddelta_dn2*delta*tau_factor2_3
    dbell_dn2_3 = -550.0_dp*bell_3*dtau_dn2*tau_offset_3
    dtau_factor3_dn2_2 = -283.41603424_dp*dbell_dn2_3*tau_pow3 - 850.24810272_dp*bell_3*dtau_dn2*tau_pow2
    dpolynomial_dn2_8 = delta_pow3*dtau_factor3_dn2_2 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3_2
    dbell_dn2_4 = -550.0_dp*bell_4*dtau_dn2*tau_offset_4
    dtau_factor3_dn2_3 = 212.472844002_dp*dbell_dn2_4*tau_pow3 + 637.418532006_dp*bell_4*dtau_dn2*tau_pow2
    dpolynomial_dn2_9 = delta_pow3*dtau_factor3_dn2_3 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3_3
    tau_offset_5 = tau - 1.0_dp
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5
    if (275.0_dp*tau_offset_pow2_5 < 70.0_dp) then
      square = 1e-26_dp + delta_offset_pow2
      sqrt_square = sqrt(square)
      square_pow2 = square*square
      square_pow3 = square*square_pow2
      square_pow3p5 = sqrt_square*square_pow3
      ln_square = log(square)
      square_pow0p3333 = exp(0.3333333333333333_dp*ln_square)
      square_pow0p6667 = square_pow0p3333*square_pow0p3333
      square_pow1p667 = square*square_pow0p6667
      theta = 1.0_dp - tau + 0.7_dp*square_pow1p667
      theta_pow2 = theta*theta
      Delta_2 = 0.3_dp*square_pow3p5 + theta_pow2
      sqrt_Delta = sqrt(Delta_2)
      Delta_pow0p25 = sqrt(sqrt_Delta)
      Delta_pow0p125 = sqrt(Delta_pow0p25)
      Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
      Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
      decay_10 = exp(-10.0_dp*square)
      psi_delta = decay_10*delta
      critical_term = Delta_pow0p875*psi_delta
      psi_tau = exp(-275.0_dp*tau_offset_pow2_5)
      dpsi_tau_dn2 = -550.0_dp*dtau_dn2*psi_tau*tau_offset_5
      dsquare_dn2 = 2.0_dp*ddelta_dn2*delta_offset
      ddecay_dn2_10 = -10.0_dp*decay_10*dsquare_dn2
      dpsi_delta_dn2 = ddecay_dn2_10*delta + ddelta_dn2*decay_10
      inverse_Delta = 1.0_dp/Delta_2
      Delta_powm0p125 = Delta_pow0p875*inverse_Delta
      square_pow2p5 = sqrt_square*square_pow2
      dtheta_dn2 = 1.1666666666666667_dp*dsquare_dn2*square_pow0p6667 - dtau_dn2
      factors = 2.0_dp*dtheta_dn2*theta
      dDelta_dn2_2 = 1.05_dp*dsquare_dn2*square_pow2p5 + factors
      dDelta_b_dn2 = 0.875_dp*Delta_powm0p125*dDelta_dn2_2
      dcritical_term_dn2 = Delta_pow0p875*dpsi_delta_dn2 + dDelta_b_dn2*psi_delta
      Delta_3 = square_pow3 + theta_pow2
      sqrt_Delta_2 = sqrt(Delta_3)
      Delta_pow0p25_2 = sqrt(sqrt_Delta_2)
      Delta_pow0p125_2 = sqrt(Delta_pow0p25_2)
      Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
      Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
      decay_11 = exp(-12.5_dp*square)
      psi_delta_2 = decay_11*delta
      critical_term_2 = Delta_pow0p875_2*psi_delta_2
      ddecay_dn2_11 = -12.5_dp*decay_11*dsquare_dn2
      dpsi_delta_dn2_2 = ddecay_dn2_11*delta + ddelta_dn2*decay_11
      inverse_Delta_2 = 1.0_dp/Delta_3
      Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
      dDelta_dn2_3 = 3.0_dp*dsquare_dn2*square_pow2 + factors
      dDelta_b_dn2_2 = 0.875_dp*Delta_powm0p125_2*dDelta_dn2_3
      dcritical_term_dn2_2 = Delta_pow0p875_2*dpsi_delta_dn2_2 + dDelta_b_dn2_2*psi_delta_2
      ln_Delta = log(Delta_2)
      Delta_pow0p925 = exp(0.925_dp*ln_Delta)
      critical_term_3 = Delta_pow0p925*psi_delta
      Delta_powm0p075 = Delta_pow0p925*inverse_Delta
      dDelta_b_dn2_3 = 0.925_dp*Delta_powm0p075*dDelta_dn2_2
      dcritical_term_dn2_3 = Delta_pow0p925*dpsi_delta_dn2 + dDelta_b_dn2_3*psi_delta
      dcritical_terms_dn2 = 0.0550686686128_dp*critical_term_2*dpsi_tau_dn2 - &
          0.666422765408_dp*critical_term*dpsi_tau_dn2 - 0.666422765408_dp*dcritical_term_dn2*psi_tau + &
          0.0550686686128_dp*dcritical_term_dn2_2*psi_tau + 0.726086323499_dp*critical_term_3*dpsi_tau_dn2 + &
          0.726086323499_dp*dcritical_term_dn2_3*psi_tau
    else
      dcritical_terms_dn2 = 0.0_dp
    end if
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1_3 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    inverse_tau = 1.0_dp/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor1_dn2_3 = 2.2039106957025_dp*dtau_dn2*tau_powm0p25 - 5.5867188535_dp*dtau_dn2 - &
        1.53506399185_dp*dtau_dn2*tau
    dtau_factor2_dn2_4 = 0.237967541853_dp*dtau_dn2*tau_powm0p25 + 1.096066317956_dp*dtau_dn2*tau
    dtau_factor3_dn2_4 = 0.09209558415225_dp*dtau_dn2*tau_powm0p25
    tau_factor2_4 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    tau_factor3_4 = 0.122794112203_dp*tau_pow0p75
    dpolynomial_dn2_10 = ddelta_dn2*tau_factor1_3 + delta*dtau_factor1_dn2_3 + delta_pow2*dtau_factor2_dn2_4 &
        + delta_pow3*dtau_factor3_dn2_4 + 2.0_dp*ddelta_dn2*delta*tau_factor2_4 + &
        3.0_dp*ddelta_dn2*delta_pow2*tau_factor3_4
    dalpha_r_dn2 = ddecay_dn2*polynomial + ddecay_dn2_2*polynomial_2 + ddecay_dn2_3*polynomial_3 + &
        ddecay_dn2_4*polynomial_4 + ddecay_dn2_5*polynomial_5 + ddecay_dn2_6*polynomial_6 + &
        ddecay_dn2_7*polynomial_7 + ddecay_dn2_8*polynomial_8 + ddecay_dn2_9*polynomial_9 + &
        decay*dpolynomial_dn2 + decay_2*dpolynomial_dn2_2 + decay_3*dpolynomial_dn2_3 + &
        decay_4*dpolynomial_dn2_4 + decay_5*dpolynomial_dn2_5 + decay_6*dpolynomial_dn2_6 + &
        decay_7*dpolynomial_dn2_7 + decay_8*dpolynomial_dn2_8 + decay_9*dpolynomial_dn2_9 + &
        dcritical_terms_dn2 + dpolynomial_dn2_10
    if (gas == GASSOL_N2) then
      tau_factor1_4 = 0.564857472498_dp*sqrt_tau - 0.481395031883_dp*tau_pow2 - 1.61720005987_dp*tau_pow0p75
      tau_pow3p5 = sqrt_tau*tau_pow3
      tau_pow1p25 = tau*tau_pow0p25
      tau_factor3_5 = 0.421150636384_dp*tau_pow1p25 - 0.0161962230825_dp*tau_pow3p5
      tau_factor4_4 = 0.172100994165_dp*tau
      tau_factor6_3 = 0.0168077305479_dp*tau_pow3 + 0.00735448924933_dp*sqrt_tau
      tau_pow2p75 = tau_pow0p75*tau_pow2
      tau_factor7_3 = -0.00107626664179_dp - 0.0137318088513_dp*tau_pow2p75
      tau_factor8_3 = 0.00304432279419_dp*tau_pow2p5 + 0.000635466899859_dp*tau_pow0p75
      polynomial_10 = delta*tau_factor1_4 + delta_pow3*tau_factor3_5 + delta_pow4*tau_factor4_4 + &
          delta_pow6*tau_factor6_3 + delta_pow7*tau_factor7_3 + delta_pow8*tau_factor8_3
      tau_factor1_5 = -0.0435762336045_dp*tau_pow4
      tau_factor2_5 = -0.0723174889316_dp*tau_pow6
      tau_factor3_6 = 0.0389644315272_dp*tau_pow6
      tau_factor4_5 = -0.021220136391_dp*tau_pow3
      tau_factor5_3 = 0.00408822981509_dp*tau_pow3
      tau_factor8_4 = -5.51990017984e-05_dp*tau_pow6
      polynomial_11 = delta*tau_factor1_5 + delta_pow2*tau_factor2_5 + delta_pow3*tau_factor3_6 + &
          delta_pow4*tau_factor4_5 + delta_pow5*tau_factor5_3 + delta_pow8*tau_factor8_4
      tau_factor4_6 = -0.0462016716479_dp*tau_pow16
      tau_factor5_4 = 0.0368825891208_dp*tau_pow15 - 0.00300311716011_dp*tau_pow11
      tau_factor8_5 = -0.0025585684622_dp*tau_pow12
      polynomial_12 = delta_pow4*tau_factor4_6 + delta_pow5*tau_factor5_4 + delta_pow8*tau_factor8_5
      tau_factor3_7 = 0.00896915264558_dp*tau_pow12
      tau_factor5_5 = -0.0044151337035_dp*tau_pow7
      tau_factor6_4 = 0.00133722924858_dp*tau_pow4
      tau_factor9 = 0.000264832491957_dp*tau_pow16
      polynomial_13 = delta_pow3*tau_factor3_7 + delta_pow5*tau_factor5_5 + delta_pow6*tau_factor6_4 + &
          delta_pow9*tau_factor9
      tau_factor2_6 = 2627.67566274_dp*bell_3*tau_pow3
      polynomial_14 = delta_pow2*tau_factor2_6
      tau_offset_6 = tau - 1.13_dp
      tau_offset_pow2_6 = tau_offset_6*tau_offset_6
      bell_5 = exp(-300.0_dp*tau_offset_pow2_6)
      tau_factor3_8 = 0.0167788306989_dp*bell_5*tau_pow2
      polynomial_15 = delta_pow3*tau_factor3_8
      tau_factor1_6 = 19.6688194015_dp*bell_2 - 20.911560073_dp*bell_2*tau
      polynomial_16 = delta*tau_factor1_6
      tau_pow0p125 = sqrt(tau_pow0p25)
      tau_pow0p875 = tau_pow0p125*tau_pow0p75
      tau_factor1_7 = 0.924803575275_dp*tau_pow0p25 - 0.492448489428_dp*tau_pow0p875
      tau_factor2_7 = 0.661883336938_dp*sqrt_tau - 1.92902649201_dp*tau_pow0p875
      tau_pow0p375 = tau_pow0p125*tau_pow0p25
      tau_factor3_9 = 0.349943957581_dp*tau_pow0p75 - 0.0622469309629_dp*tau_pow0p375
      polynomial_17 = delta*tau_factor1_7 + delta_pow2*tau_factor2_7 + delta_pow3*tau_factor3_9
      alpha_r = decay*polynomial_10 + decay_2*polynomial_11 + decay_3*polynomial_12 + decay_4*polynomial_13 + &
          decay_7*polynomial_14 + decay_8*polynomial_15 + decay_9*polynomial_16 + polynomial_17
      base = delta - 0.5_dp
      base_pow2 = base*base
      factors_2 = -0.25_dp*base_pow2
      exponent_10 = 0.375_dp - 0.75_dp*delta + factors_2
      decay_12 = exp(exponent_10)
      ln_tau = log(tau)
      tau_pow0p2 = exp(0.2_dp*ln_tau)
      tau_pow3p2 = tau_pow0p2*tau_pow3
      tau_factor1_8 = -1.137403208227_dp*tau_pow3p2
      polynomial_18 = delta*tau_factor1_8
      exponent_11 = 0.5_dp - delta + factors_2
      decay_13 = exp(exponent_11)
      tau_factor1_9 = 0.76580544237358_dp*tau_pow2p5
      polynomial_19 = delta*tau_factor1_9
      factors_3 = -2.0_dp*delta
      exponent_12 = 1.0_dp + factors_3
      decay_14 = exp(exponent_12)
      tau_factor1_10 = 0.0042638000926819_dp*tau_pow8
      polynomial_20 = delta*tau_factor1_10
      exponent_13 = 1.5_dp - 3.0_dp*delta
      decay_15 = exp(exponent_13)
      tau_pow3p75 = tau_pow0p75*tau_pow3
      tau_factor2_8 = 0.17673538204534_dp*tau_pow3p75
      polynomial_21 = delta_pow2*tau_factor2_8
      tau_pow0p85 = exp(0.85_dp*ln_tau)
      tau_pow1p85 = tau*tau_pow0p85
      tau_factor2_9 = 0.28661625028399_dp*tau_pow1p85
      tau_pow0p4 = exp(0.4_dp*ln_tau)
      tau_pow1p4 = tau*tau_pow0p4
      tau_factor3_10 = -0.10919833861247_dp*tau_pow1p4
      polynomial_22 = delta_pow2*tau_factor2_9 + delta_pow3*tau_factor3_10
      departure = decay_12*polynomial_18 + decay_13*polynomial_19 + decay_14*polynomial_20 + &
          decay_15*polynomial_21 + polynomial_22
      solute_part = alpha_r + departure
    else
      if (gas == GASSOL_O2) then
        tau_factor1_11 = 0.08735941958_dp*tau_pow6 - 0.2127082589_dp*tau_pow5
        tau_pow5p5 = sqrt_tau*tau_pow5
        tau_factor10_2 = -0.0008325206232_dp*tau_pow5p5
        tau_pow3p5 = sqrt_tau*tau_pow3
        tau_factor2_10 = 0.127550919_dp*tau_pow3p5 - 0.09067701064_dp*tau_pow5p5
        tau_factor3_11 = -0.03623278059_dp*tau_pow7 - 0.03540084206_dp*tau_pow3
        tau_factor5_6 = 0.0132769929_dp*tau_pow6
        tau_pow8p5 = sqrt_tau*tau_pow8
        tau_factor6_5 = -0.0003254111865_dp*tau_pow8p5
        tau_factor7_4 = -0.008313582932_dp*tau_pow4
        tau_pow6p5 = sqrt_tau*tau_pow6
        tau_factor8_6 = 0.002124570559_dp*tau_pow6p5
        polynomial_23 = delta*tau_factor1_11 + delta_pow10*tau_factor10_2 + delta_pow2*tau_factor2_10 + &
            delta_pow3*tau_factor3_11 + delta_pow5*tau_factor5_6 + delta_pow6*tau_factor6_5 + &
            delta_pow7*tau_factor7_4 + delta_pow8*tau_factor8_6
        tau_factor2_11 = -2.626173276e-05_dp*tau_pow22
        tau_pow9 = tau*tau_pow8
        tau_pow18 = tau_pow9*tau_pow9
        tau_factor3_12 = 0.002599581482_dp*tau_pow11 + 0.009984649663_dp*tau_pow18
        tau_factor4_7 = 0.002199923153_dp*tau_pow11 - 0.02591350486_dp*tau_pow23
        tau_pow17 = tau*tau_pow16
        tau_factor5_7 = 0.1478355637_dp*tau_pow18 - 0.01011251078_dp*tau_pow23 - 0.1259630848_dp*tau_pow17
        polynomial_24 = delta_pow2*tau_factor2_11 + delta_pow3*tau_factor3_12 + delta_pow4*tau_factor4_7 + &
            delta_pow5*tau_factor5_7
        tau_factor1_12 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5 + 0.4183473197_dp*tau_pow2p5
        tau_powm0p5 = inverse_tau*sqrt_tau
        tau_factor2_12 = 0.03017891294_dp*tau_pow2 + 0.02370620711_dp*tau_powm0p5 + &
            0.09771730573_dp*tau_pow1p5
        tau_factor3_13 = 0.02273353212_dp - 0.04052698943_dp*tau_pow2p5 + 0.01357254086_dp*tau
        tau_factor7_5 = 2.953466883e-07_dp*tau_pow5 + 0.0005113182277_dp*tau_pow2
        tau_factor8_7 = -8.687645072e-05_dp*tau_pow2
        polynomial_25 = 0.0005454628515_dp*delta_pow6 + delta*tau_factor1_12 + delta_pow2*tau_factor2_12 + &
            delta_pow3*tau_factor3_13 + delta_pow7*tau_factor7_5 + delta_pow8*tau_factor8_7
        alpha_r_2 = decay_2*polynomial_23 + decay_4*polynomial_24 + polynomial_25
        solute_part_2 = alpha_r_2
      else
        if (gas == GASSOL_AR) then
          tau_pow3p5 = sqrt_tau*tau_pow3
          tau_factor1_13 = 0.33230017695794_dp*tau_pow3p5 - 0.32181391750702_dp*tau_pow3
          tau_factor10_3 = 0.00013013415603147_dp*tau - 8.2659729025197e-05_dp*sqrt_tau
          tau_factor3_14 = 0.031019986287345_dp*tau
          tau_factor4_8 = 0.093891137419581_dp*tau_pow4 - 0.030777086002437_dp*tau_pow2
          tau_factor5_8 = -0.090643210682031_dp*tau_pow3
          polynomial_26 = delta*tau_factor1_13 - 0.00045778349276654_dp*delta_pow7 + &
              delta_pow10*tau_factor10_3 + delta_pow3*tau_factor3_14 + delta_pow4*tau_factor4_8 + &
              delta_pow5*tau_factor5_8
          tau_factor2_13 = -0.024455169960535_dp*tau_pow7 - 0.011397840001996_dp*tau
          tau_factor4_9 = 0.058889471093674_dp*tau_pow6 - 0.064324067175955_dp*tau_pow5
          tau_factor8_8 = -0.00064933552112965_dp*tau_pow6
          polynomial_27 = delta_pow2*tau_factor2_13 + delta_pow4*tau_factor4_9 + delta_pow8*tau_factor8_8
          tau_factor3_15 = -0.013889862158435_dp*tau_pow10
          tau_factor5_9 = 0.4048983929691_dp*tau_pow13 - 0.38612519594749_dp*tau_pow14
          tau_factor6_6 = 0.15977647596482_dp*tau_pow14 - 0.18817142332233_dp*tau_pow11
          tau_factor7_6 = 0.053985518513856_dp*tau_pow8 - 0.028953417958014_dp*tau_pow14
          tau_factor8_9 = -0.013025413381384_dp*tau_pow6
          tau_factor9_2 = 0.0028948696775778_dp*tau_pow7
          polynomial_28 = delta_pow3*tau_factor3_15 + delta_pow5*tau_factor5_9 + delta_pow6*tau_factor6_6 + &
              delta_pow7*tau_factor7_6 + delta_pow8*tau_factor8_9 + delta_pow9*tau_factor9_2
          tau_factor5_10 = -0.0022647134304796_dp*tau_pow24
          tau_factor6_7 = 0.0017616456196368_dp*tau_pow22
          polynomial_29 = delta_pow5*tau_factor5_10 + delta_pow6*tau_factor6_7
          tau_offset_7 = tau - 1.14_dp
          tau_offset_pow2_7 = tau_offset_7*tau_offset_7
          bell_6 = exp(-375.0_dp*tau_offset_pow2_7)
          tau_factor1_14 = -0.69251908270028_dp*bell_6*tau
          tau_offset_8 = tau - 1.17_dp
          tau_offset_pow2_8 = tau_offset_8*tau_offset_8
          bell_7 = exp(-300.0_dp*tau_offset_pow2_8)
          tau_offset_9 = tau - 1.11_dp
          tau_offset_pow2_9 = tau_offset_9*tau_offset_9
          bell_8 = exp(-250.0_dp*tau_offset_pow2_9)
          tau_factor2_14 = 1.5315490030516_dp*bell_7 + 0.0058552454482774_dp*bell_8*tau_pow3
          bell_9 = exp(-225.0_dp*tau_offset_pow2_9)
          tau_factor3_16 = -0.0027380447449783_dp*bell_9
          polynomial_30 = delta*tau_factor1_14 + delta_pow2*tau_factor2_14 + delta_pow3*tau_factor3_16
          tau_pow2p75 = tau_pow0p75*tau_pow2
          tau_factor1_15 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau - &
              0.1202480460094_dp*tau_pow4 + 0.70514805167298_dp*tau_pow0p25
          tau_factor2_15 = 0.40035933626752_dp*tau_pow0p25 - 0.12164978798599_dp - &
              0.27136062699129_dp*tau_pow0p75 + 0.24211924579645_dp*tau_pow2p75
          tau_factor3_17 = 0.005788958318557_dp - 0.041097335615341_dp*tau_pow2
          tau_factor4_10 = 0.024710761541614_dp*tau_pow0p75
          polynomial_31 = delta*tau_factor1_15 + delta_pow2*tau_factor2_15 + delta_pow3*tau_factor3_17 + &
              delta_pow4*tau_factor4_10
          alpha_r_3 = decay*polynomial_26 + decay_2*polynomial_27 + decay_3*polynomial_28 + &
              decay_4*polynomial_29 + decay_9*polynomial_30 + polynomial_31
          base_2 = delta - 0.65_dp
          base_pow2_2 = base_2*base_2
          exponent_14 = 0.604_dp - 1.243_dp*base_pow2_2 - 1.208_dp*delta
          decay_16 = exp(exponent_14)
          ln_tau = log(tau)
          tau_pow0p9 = exp(0.9_dp*ln_tau)
          tau_pow1p9 = tau*tau_pow0p9
          tau_factor1_16 = 3.5217_dp*tau_pow1p9
          polynomial_32 = delta*tau_factor1_16
          base_3 = delta - 0.727_dp
          base_pow2_3 = base_3*base_3
          exponent_15 = 0.41_dp - 1.072_dp*base_pow2_3 - 0.82_dp*delta
          decay_17 = exp(exponent_15)
          tau_pow0p57 = exp(0.57_dp*ln_tau)
          tau_pow1p57 = tau*tau_pow0p57
          tau_factor1_17 = -2.831_dp*tau_pow1p57
          polynomial_33 = delta*tau_factor1_17
          base_4 = delta - 0.648_dp
          base_pow2_4 = base_4*base_4
          exponent_16 = 0.7635_dp - 1.527_dp*delta - 1.465_dp*base_pow2_4
          decay_18 = exp(exponent_16)
          tau_pow0p73 = exp(0.73_dp*ln_tau)
          tau_pow2p73 = tau_pow0p73*tau_pow2
          tau_factor1_18 = -1.406_dp*tau_pow2p73
          polynomial_34 = delta*tau_factor1_18
          base_5 = delta - 0.706_dp
          base_pow2_5 = base_5*base_5
          exponent_17 = 0.43_dp - 0.946_dp*base_pow2_5 - 0.86_dp*delta
          decay_19 = exp(exponent_17)
          tau_pow0p08 = exp(0.08_dp*ln_tau)
          tau_pow1p08 = tau*tau_pow0p08
          tau_factor2_16 = 0.864_dp*tau_pow1p08
          polynomial_35 = delta_pow2*tau_factor2_16
          tau_pow0p22 = exp(0.22_dp*ln_tau)
          tau_pow3p22 = tau_pow0p22*tau_pow3
          tau_factor2_17 = -0.0656_dp*tau_pow3p22
          tau_pow2p9 = tau_pow0p9*tau_pow2
          tau_factor3_18 = 0.0237_dp*tau_pow2p9
          polynomial_36 = delta_pow2*tau_factor2_17 + delta_pow3*tau_factor3_18
          departure_2 = decay_16*polynomial_32 + decay_17*polynomial_33 + decay_18*polynomial_34 + &
              decay_19*polynomial_35 + polynomial_36
          solute_part_3 = alpha_r_3 + departure_2
        else
          if (gas == GASSOL_CO) then
            tau_pow0p125 = sqrt(tau_pow0p25)
            tau_pow0p625 = sqrt_tau*tau_pow0p125
            tau_factor2_18 = 0.19405_dp*tau_pow0p625
            tau_pow1p75 = tau*tau_pow0p75
            tau_factor5_11 = -0.043268_dp*tau_pow1p75
            polynomial_37 = delta_pow2*tau_factor2_18 + delta_pow5*tau_factor5_11
            tau_pow3p625 = tau_pow0p625*tau_pow3
            tau_factor1_19 = -0.12778_dp*tau_pow3p625
            tau_factor4_11 = -0.027896_dp*tau_pow3p625
            polynomial_38 = delta*tau_factor1_19 + delta_pow4*tau_factor4_11
            tau_pow14p5 = sqrt_tau*tau_pow14
            tau_factor3_19 = -0.034154_dp*tau_pow14p5
            tau_factor4_12 = 0.016329_dp*tau_pow12
            polynomial_39 = delta_pow3*tau_factor3_19 + delta_pow4*tau_factor4_12
            tau_pow1p125 = tau*tau_pow0p125
            tau_factor1_20 = 0.90554_dp*tau_pow0p25 - 2.4515_dp*tau_pow1p125 + 0.53149_dp*tau_pow1p5
            tau_pow0p375 = tau_pow0p125*tau_pow0p25
            tau_pow1p375 = tau*tau_pow0p375
            tau_factor2_19 = 0.024173_dp*tau_pow1p375
            tau_factor3_20 = 0.072156_dp*tau_pow0p25
            tau_pow0p875 = tau_pow0p125*tau_pow0p75
            tau_factor7_7 = 0.00018818_dp*tau_pow0p875
            polynomial_40 = delta*tau_factor1_20 + delta_pow2*tau_factor2_19 + delta_pow3*tau_factor3_20 + &
                delta_pow7*tau_factor7_7
            alpha_r_4 = decay*polynomial_37 + decay_2*polynomial_38 + decay_3*polynomial_39 + polynomial_40
            ln_tau = log(tau)
            tau_pow0p94 = exp(0.94_dp*ln_tau)
            tau_factor2_20 = 0.2734_dp*tau_pow0p94
            tau_pow0p944 = exp(0.944_dp*ln_tau)
            tau_pow3p944 = tau_pow0p944*tau_pow3
            tau_factor4_13 = 2.393_dp*tau_pow3p944
            polynomial_41 = delta_pow2*tau_factor2_20 + delta_pow4*tau_factor4_13
            delta_offset_2 = delta - 0.109_dp
            delta_offset_pow2_2 = delta_offset_2*delta_offset_2
            exponent_18 = -0.385_dp*delta_offset_pow2_2
            decay_20 = exp(exponent_18)
            tau_offset_10 = tau - 5.1_dp
            tau_offset_pow2_10 = tau_offset_10*tau_offset_10
            bell_10 = exp(-0.144_dp*tau_offset_pow2_10)
            tau_pow0p53 = exp(0.53_dp*ln_tau)
            tau_pow2p53 = tau_pow0p53*tau_pow2
            tau_factor1_21 = 26.46_dp*bell_10*tau_pow2p53
            polynomial_42 = delta*tau_factor1_21
            delta_offset_3 = delta - 2.596_dp
            delta_offset_pow2_3 = delta_offset_3*delta_offset_3
            exponent_19 = -0.295_dp*delta_offset_pow2_3
            decay_21 = exp(exponent_19)
            tau_offset_11 = tau - 1.661_dp
            tau_offset_pow2_11 = tau_offset_11*tau_offset_11
            bell_11 = exp(-0.31_dp*tau_offset_pow2_11)
            tau_pow0p38 = exp(0.38_dp*ln_tau)
            tau_pow4p38 = tau_pow0p38*tau_pow4
            tau_factor1_22 = -1.213_dp*bell_11*tau_pow4p38
            polynomial_43 = delta*tau_factor1_22
            tau_pow0p26 = exp(0.26_dp*ln_tau)
            tau_pow3p26 = tau_pow0p26*tau_pow3
            tau_pow0p82 = exp(0.82_dp*ln_tau)
            tau_pow2p82 = tau_pow0p82*tau_pow2
            tau_factor1_23 = 1.861_dp*tau_pow2p82 - 4.017_dp*tau_pow3p26
            polynomial_44 = delta*tau_factor1_23
            departure_3 = decay*polynomial_41 + decay_20*polynomial_42 + decay_21*polynomial_43 + &
                polynomial_44
            solute_part_4 = alpha_r_4 + departure_3
          else
            if (gas == GASSOL_CH4) then
              tau_factor1_24 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2 + 0.1511883679_dp*tau
              tau_factor5_12 = -0.0306305483_dp*tau_pow2
              tau_factor6_8 = -0.02969906708_dp*tau_pow2
              polynomial_45 = 0.06894002446_dp*delta_pow2 - 0.01408313996_dp*delta_pow4 + &
                  delta*tau_factor1_24 + delta_pow5*tau_factor5_12 + delta_pow6*tau_factor6_8
              tau_factor1_25 = -0.01932040831_dp*tau_pow5
              tau_factor2_21 = -0.1105739959_dp*tau_pow5
              tau_factor3_21 = 0.09952548995_dp*tau_pow5
              tau_factor4_14 = 0.008548437825_dp*tau_pow2 - 0.06150555662_dp*tau_pow4
              polynomial_46 = delta*tau_factor1_25 + delta_pow2*tau_factor2_21 + delta_pow3*tau_factor3_21 + &
                  delta_pow4*tau_factor4_14
              tau_factor3_22 = -0.04291792423_dp*tau_pow12
              tau_factor5_13 = 0.0344590476_dp*tau_pow10 - 0.0181320729_dp*tau_pow8
              tau_factor8_10 = -0.00238591945_dp*tau_pow10
              polynomial_47 = delta_pow3*tau_factor3_22 + delta_pow5*tau_factor5_13 + &
                  delta_pow8*tau_factor8_10
              tau_factor2_22 = -0.01159094939_dp*tau_pow10
              tau_factor3_23 = 0.06641693602_dp*tau_pow14
              tau_pow9 = tau*tau_pow8
              tau_pow18 = tau_pow9*tau_pow9
              tau_factor4_15 = -0.03961624905_dp*tau_pow18 - 0.01387292044_dp*tau_pow22 - &
                  0.0237154959_dp*tau_pow12
              tau_factor5_14 = 0.03389489599_dp*tau_pow18
              tau_factor6_9 = -0.002927378753_dp*tau_pow14
              polynomial_48 = delta_pow2*tau_factor2_22 + delta_pow3*tau_factor3_23 + &
                  delta_pow4*tau_factor4_15 + delta_pow5*tau_factor5_14 + delta_pow6*tau_factor6_9
              tau_offset_12 = tau - 1.07_dp
              tau_offset_pow2_12 = tau_offset_12*tau_offset_12
              bell_12 = exp(-200.0_dp*tau_offset_pow2_12)
              tau_factor2_23 = 9.324799946e-05_dp*bell_12*tau_pow2
              polynomial_49 = delta_pow2*tau_factor2_23
              exponent_20 = -40.0_dp*delta_offset_pow2
              decay_22 = exp(exponent_20)
              tau_offset_9 = tau - 1.11_dp
              tau_offset_pow2_9 = tau_offset_9*tau_offset_9
              bell_8 = exp(-250.0_dp*tau_offset_pow2_9)
              tau_factor0 = 12.71069467_dp*bell_8*tau - 6.287171518_dp*bell_8 - 6.423953466_dp*bell_8*tau_pow2
              tau_powm0p5 = inverse_tau*sqrt_tau
              tau_factor1_26 = 0.04367901028_dp*tau_powm0p5 - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
              tau_factor10_4 = 2.947056156e-07_dp*tau_pow3
              tau_pow4p5 = sqrt_tau*tau_pow4
              tau_factor2_24 = 0.512046722_dp*tau_pow1p5 - 0.0004000010791_dp*tau_pow4p5 - 1.206513052_dp*tau &
                  + 0.8582330241_dp*sqrt_tau
              tau_factor4_16 = 0.001754748522_dp*tau_pow3 + 0.03100269701_dp*tau
              tau_factor8_11 = -3.171921605e-06_dp*tau
              tau_factor9_3 = -2.24034684e-06_dp*tau_pow3
              polynomial_50 = delta*tau_factor1_26 - 0.01247842423_dp*delta_pow3 + delta_pow10*tau_factor10_4 &
                  + delta_pow2*tau_factor2_24 + delta_pow4*tau_factor4_16 + delta_pow8*tau_factor8_11 + &
                  delta_pow9*tau_factor9_3
              alpha_r_5 = decay*polynomial_45 + decay_2*polynomial_46 + decay_3*polynomial_47 + &
                  decay_4*polynomial_48 + decay_9*polynomial_49 + decay_22*tau_factor0 + polynomial_50
              exponent_13 = 1.5_dp - 3.0_dp*delta
              decay_15 = exp(exponent_13)
              tau_factor3_24 = 0.23855347281124_dp*tau_pow8
              polynomial_51 = delta_pow3*tau_factor3_24
              base = delta - 0.5_dp
              base_pow2 = base*base
              exponent_21 = 0.5_dp - base_pow2 - delta
              decay_23 = exp(exponent_21)
              ln_tau = log(tau)
              tau_pow0p95 = exp(0.95_dp*ln_tau)
              tau_pow3p95 = tau_pow0p95*tau_pow3
              tau_factor1_27 = 0.040989274005848_dp*tau_pow3p95
              polynomial_52 = delta*tau_factor1_27
              factors_3 = -2.0_dp*delta
              exponent_22 = 1.0_dp - 0.5_dp*base_pow2 + factors_3
              decay_24 = exp(exponent_22)
              tau_pow7p95 = tau_pow0p95*tau_pow7
              tau_factor2_25 = -0.24338019772494_dp*tau_pow7p95
              polynomial_53 = delta_pow2*tau_factor2_25
              tau_pow0p6 = exp(0.6_dp*ln_tau)
              tau_pow2p6 = tau_pow0p6*tau_pow2
              tau_factor1_28 = -0.10859387354942_dp*tau_pow2p6
              tau_pow1p95 = tau*tau_pow0p95
              tau_factor2_26 = 0.080228576727389_dp*tau_pow1p95
              polynomial_54 = delta*tau_factor1_28 - 0.0093303985115717_dp*delta_pow3 + &
                  delta_pow2*tau_factor2_26
              departure_4 = decay_15*polynomial_51 + decay_23*polynomial_52 + decay_24*polynomial_53 + &
                  polynomial_54
              solute_part_5 = alpha_r_5 + departure_4
            else
              if (gas == GASSOL_H2) then
                ln_tau = log(tau)
                tau_pow0p754 = exp(0.754_dp*ln_tau)
                tau_pow1p754 = tau*tau_pow0p754
                tau_factor1_29 = -0.777414_dp*tau_pow1p754
                tau_pow0p311 = exp(0.311_dp*ln_tau)
                tau_pow1p311 = tau*tau_pow0p311
                tau_factor3_25 = 0.351944_dp*tau_pow1p311
                polynomial_55 = delta*tau_factor1_29 + delta_pow3*tau_factor3_25
                delta_offset_4 = delta - 1.506_dp
                delta_offset_pow2_4 = delta_offset_4*delta_offset_4
                exponent_23 = -1.685_dp*delta_offset_pow2_4
                decay_25 = exp(exponent_23)
                tau_offset_13 = tau - 0.7164_dp
                tau_offset_pow2_13 = tau_offset_13*tau_offset_13
                bell_13 = exp(-0.171_dp*tau_offset_pow2_13)
                tau_pow0p187 = exp(0.187_dp*ln_tau)
                tau_pow4p187 = tau_pow0p187*tau_pow4
                tau_factor2_27 = -0.0211716_dp*bell_13*tau_pow4p187
                polynomial_56 = delta_pow2*tau_factor2_27
                delta_offset_5 = delta - 0.156_dp
                delta_offset_pow2_5 = delta_offset_5*delta_offset_5
                exponent_24 = -0.489_dp*delta_offset_pow2_5
                decay_26 = exp(exponent_24)
                tau_offset_14 = tau - 1.3444_dp
                tau_offset_pow2_14 = tau_offset_14*tau_offset_14
                bell_14 = exp(-0.2245_dp*tau_offset_pow2_14)
                tau_pow0p646 = exp(0.646_dp*ln_tau)
                tau_pow5p646 = tau_pow0p646*tau_pow5
                tau_factor1_30 = 0.0226312_dp*bell_14*tau_pow5p646
                polynomial_57 = delta*tau_factor1_30
                delta_offset_6 = delta - 1.736_dp
                delta_offset_pow2_6 = delta_offset_6*delta_offset_6
                exponent_25 = -0.103_dp*delta_offset_pow2_6
                decay_27 = exp(exponent_25)
                tau_offset_15 = tau - 1.4517_dp
                tau_offset_pow2_15 = tau_offset_15*tau_offset_15
                bell_15 = exp(-0.1304_dp*tau_offset_pow2_15)
                tau_pow0p791 = exp(0.791_dp*ln_tau)
                tau_factor3_26 = 0.032187_dp*bell_15*tau_pow0p791
                polynomial_58 = delta_pow3*tau_factor3_26
                delta_offset_7 = delta - 0.67_dp
                delta_offset_pow2_7 = delta_offset_7*delta_offset_7
                exponent_26 = -2.506_dp*delta_offset_pow2_7
                decay_28 = exp(exponent_26)
                tau_offset_16 = tau - 0.7204_dp
                tau_offset_pow2_16 = tau_offset_16*tau_offset_16
                bell_16 = exp(-0.2785_dp*tau_offset_pow2_16)
                tau_pow0p249 = exp(0.249_dp*ln_tau)
                tau_pow7p249 = tau_pow0p249*tau_pow7
                tau_factor1_31 = -0.0231752_dp*bell_16*tau_pow7p249
                polynomial_59 = delta*tau_factor1_31
                delta_offset_8 = delta - 1.662_dp
                delta_offset_pow2_8 = delta_offset_8*delta_offset_8
                exponent_27 = -1.607_dp*delta_offset_pow2_8
                decay_29 = exp(exponent_27)
                tau_offset_17 = tau - 1.5445_dp
                tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                bell_17 = exp(-0.3967_dp*tau_offset_pow2_17)
                tau_pow0p986 = exp(0.986_dp*ln_tau)
                tau_pow2p986 = tau_pow0p986*tau_pow2
                tau_factor1_32 = 0.0557346_dp*bell_17*tau_pow2p986
                polynomial_60 = delta*tau_factor1_32
                tau_pow0p6844 = exp(0.6844_dp*ln_tau)
                tau_pow0p989 = exp(0.989_dp*ln_tau)
                tau_pow0p489 = exp(0.489_dp*ln_tau)
                tau_factor1_33 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
                tau_pow0p1444 = exp(0.1444_dp*ln_tau)
                tau_pow1p144 = tau*tau_pow0p1444
                tau_pow0p803 = exp(0.803_dp*ln_tau)
                tau_factor2_28 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow1p144
                tau_pow0p409 = exp(0.409_dp*ln_tau)
                tau_pow1p409 = tau*tau_pow0p409
                tau_factor3_27 = 0.130985_dp*tau_pow1p409
                tau_factor4_17 = 0.01_dp*tau
                polynomial_61 = delta*tau_factor1_33 + delta_pow2*tau_factor2_28 + delta_pow3*tau_factor3_27 &
                    + delta_pow4*tau_factor4_17
                alpha_r_6 = decay*polynomial_55 + decay_25*polynomial_56 + decay_26*polynomial_57 + &
                    decay_27*polynomial_58 + decay_28*polynomial_59 + decay_29*polynomial_60 + polynomial_61
                solute_part_6 = alpha_r_6
              else
                solute_part_6 = nan
              end if
              solute_part_5 = solute_part_6
            end if
            solute_part_4 = solute_part_5
          end if
          solute_part_3 = solute_part_4
        end if
        solute_part_2 = solute_part_3
      end if
      solute_part = solute_part_2
    end if
    ln_phi_infinite = dalpha_r_dn2 - log(Z_vapor) + solute_part
    ln_k = ln_K_D + ln_P_sat + ln_phi_infinite
    k = exp(ln_k)
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_henry_krichevskii

  ! ln k in CO2, by martynov_2022_krichevskii, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
  !   CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
  elemental subroutine martynov_2022_dissolution_krichevskii(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: A_Kr, Tc, dTr_dT, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, sqrt_t, t_pow0p34, &
        t_pow0p1667, t_pow0p8333, t_pow1p833, exp_2, density_excess, R, inverse_R, inverse_T, rho_c, &
        inverse_rho_c, ln_K_D, Tr, inverse_Tr, t_pow2, t_pow4, t_pow1p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, &
        exp_ln_Pr_sat, P_sat, t_pow4p667, t_pow2p333, exp_3, rho_vapor, inverse_rho_vapor, Z_vapor, delta, &
        exponent, decay, beta_v, v_cross, dv_reducing_dn2, ddelta_dn2, dexponent_dn2, ddecay_dn2, tau, &
        sqrt_tau, tau_pow1p5, tau_factor1, delta_pow2, tau_factor2, delta_pow4, tau_pow2, tau_pow2p5, &
        tau_factor4, delta_pow5, tau_factor5, delta_pow3, delta_pow6, tau_factor6, polynomial, exponent_2, &
        decay_2, dexponent_dn2_2, ddecay_dn2_2, delta_pow8, tau_pow3, tau_pow6, tau_factor1_2, tau_pow4, &
        tau_pow8, tau_factor4_2, delta_pow7, tau_factor7, polynomial_2, exponent_3, decay_3, dexponent_dn2_3, &
        ddecay_dn2_3, tau_pow7, tau_factor2_2, tau_pow16, tau_pow12, tau_factor3, polynomial_3, exponent_4, &
        decay_4, dexponent_dn2_4, ddecay_dn2_4, delta_pow10, tau_factor10, tau_pow24, tau_pow5, tau_pow10, &
        tau_pow11, tau_pow22, tau_factor5_2, tau_factor6_2, tau_factor7_2, tau_factor8, polynomial_4, &
        exponent_5, decay_5, dexponent_dn2_5, ddecay_dn2_5, tau_pow14, tau_pow28, tau_factor4_3, &
        polynomial_5, exponent_6, decay_6, dexponent_dn2_6, ddecay_dn2_6, tau_factor8_2, polynomial_6, &
        delta_offset, delta_offset_pow2, exponent_7, decay_7, dexponent_dn2_7, ddecay_dn2_7, tau_offset, &
        tau_offset_pow2, bell, tau_offset_2, tau_offset_pow2_2, bell_2, tau_factor2_3, polynomial_7, &
        exponent_8, decay_8, dexponent_dn2_8, ddecay_dn2_8, tau_offset_3, tau_offset_pow2_3, bell_3, &
        tau_factor3_2, polynomial_8, exponent_9, decay_9, dexponent_dn2_9, ddecay_dn2_9, tau_offset_4, &
        tau_offset_pow2_4, bell_4, tau_factor3_3, polynomial_9, beta_T, T_cross, dT_reducing_dn2, dtau_dn2, &
        dtau_factor1_dn2, dtau_factor2_dn2, dtau_factor4_dn2, dtau_factor5_dn2, dtau_factor6_dn2, &
        dpolynomial_dn2, dtau_factor1_dn2_2, dtau_factor4_dn2_2, dtau_factor7_dn2, dpolynomial_dn2_2, &
        dtau_factor2_dn2_2, tau_pow15, dtau_factor3_dn2, dpolynomial_dn2_3, dtau_factor10_dn2, tau_pow23, &
        tau_pow20, tau_pow21, dtau_factor5_dn2_2, dtau_factor6_dn2_2, dtau_factor7_dn2_2, dtau_factor8_dn2, &
        delta_pow9, dpolynomial_dn2_4, tau_pow13, tau_pow26, tau_pow27, dtau_factor4_dn2_3, &
        dpolynomial_dn2_5, dtau_factor8_dn2_2, dpolynomial_dn2_6, dbell_dn2, dbell_dn2_2, dtau_factor2_dn2_3, &
        dpolynomial_dn2_7, dbell_dn2_3, dtau_factor3_dn2_2, dpolynomial_dn2_8, dbell_dn2_4, &
        dtau_factor3_dn2_3, dpolynomial_dn2_9, tau_offset_5, tau_offset_pow2_5, T_powm2, dt_dT, inverse_t_2, &
        t_powm0p5, t_powm0p66, t_pow3, t_pow1p333, t_pow3p667, base, drho_vapor_dT, ddelta_dT, &
        d2delta_dn2_dT, d2tau_dn2_dT, dtau_dT, dt_dT_pow2, t_powm2_2, t_powm1p66, t_powm1p5, T_powm3, &
        t_pow2p667, base_pow2, d2rho_vapor_dT2, d2delta_dT2, ddelta_dT_pow2, d2tau_dT2, dtau_dT_pow2, &
        d3delta_dn2_dT2, d3tau_dn2_dT2, square, sqrt_square, square_pow2, square_pow3, square_pow3p5, &
        ln_square, square_pow0p3333, square_pow0p6667, square_pow1p667, theta, theta_pow2, Delta_2, &
        sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, Delta_pow0p875, decay_10, psi_delta, &
        critical_term, psi_tau, dpsi_tau_dn2, dsquare_dn2, ddecay_dn2_10, dpsi_delta_dn2, inverse_Delta, &
        Delta_powm0p125, square_pow2p5, dtheta_dn2, factors, dDelta_dn2_2, dDelta_b_dn2, dcritical_term_dn2, &
        Delta_3, sqrt_Delta_2, Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, Delta_pow0p875_2, &
        decay_11, psi_delta_2, critical_term_2, ddecay_dn2_11, dpsi_delta_dn2_2, inverse_Delta_2, &
        Delta_powm0p125_2, dDelta_dn2_3, dDelta_b_dn2_2, dcritical_term_dn2_2, ln_Delta, Delta_pow0p925, &
        critical_term_3, Delta_powm0p075, dDelta_b_dn2_3, dcritical_term_dn2_3, d2psi_tau_dn2_dT, &
        d2square_dn2_dT, dsquare_dT, d2decay_dn2_dT, ddecay_dT, d2psi_delta_dn2_dT, square_pow1p5, &
        inverse_square, square_powm0p3333, d2theta_dn2_dT, factors_2, dtheta_dT, factors_3, d2Delta_dn2_dT_2, &
        Delta_powm2, Delta_powm1p125, factors_4, dDelta_dT_2, d2Delta_b_dn2_dT, dDelta_b_dT, dpsi_delta_dT
    real(dp) :: d2critical_term_dn2_dT, dcritical_term_dT, dpsi_tau_dT, d2decay_dn2_dT_2, ddecay_dT_2, &
        d2psi_delta_dn2_dT_2, d2Delta_dn2_dT_3, Delta_powm2_2, Delta_powm1p125_2, dDelta_dT_3, &
        d2Delta_b_dn2_dT_2, dDelta_b_dT_2, dpsi_delta_dT_2, d2critical_term_dn2_dT_2, dcritical_term_dT_2, &
        Delta_powm1p075, d2Delta_b_dn2_dT_3, dDelta_b_dT_3, d2critical_term_dn2_dT_3, dcritical_term_dT_3, &
        tau_offset_pow3, d3psi_tau_dn2_dT2, d2square_dT2, dsquare_dT_pow2, d2decay_dT2, d2psi_delta_dT2, &
        dDelta_dT_pow2_2, dtheta_dT_pow2, factors_5, d2theta_dT2, factors_6, d2Delta_dT2_2, d2Delta_b_dT2, &
        d2critical_term_dT2, d2psi_tau_dT2, d3square_dn2_dT2, d3decay_dn2_dT2, d3psi_delta_dn2_dT2, &
        factors_7, square_powm2, square_powm1p333, d3theta_dn2_dT2, factors_8, factors_9, d3Delta_dn2_dT2_2, &
        Delta_powm3, Delta_powm2p125, d3Delta_b_dn2_dT2, d3critical_term_dn2_dT2, d2decay_dT2_2, &
        d2psi_delta_dT2_2, dDelta_dT_pow2_3, d2Delta_dT2_3, d2Delta_b_dT2_2, d2critical_term_dT2_2, &
        d3decay_dn2_dT2_2, d3psi_delta_dn2_dT2_2, d3Delta_dn2_dT2_3, Delta_powm3_2, Delta_powm2p125_2, &
        d3Delta_b_dn2_dT2_2, d3critical_term_dn2_dT2_2, d2Delta_b_dT2_3, d2critical_term_dT2_3, &
        Delta_powm2p075, d3Delta_b_dn2_dT2_3, d3critical_term_dn2_dT2_3, dcritical_terms_dn2, &
        d2critical_terms_dn2_dT, d3critical_terms_dn2_dT2, tau_pow0p25, tau_pow0p75, tau_factor1_3, &
        inverse_tau, tau_powm0p25, dtau_factor1_dn2_3, dtau_factor2_dn2_4, dtau_factor3_dn2_4, tau_factor2_4, &
        tau_factor3_4, dpolynomial_dn2_10, dalpha_r_dn2, dexponent_dT, dexponent_dT_2, dexponent_dT_3, &
        dexponent_dT_4, dexponent_dT_5, dexponent_dT_6, dexponent_dT_7, tau_powm0p5, dbell_dT, dbell_dT_2, &
        ddecay_dT_3, ddecay_dT_4, ddecay_dT_5, ddecay_dT_6, ddecay_dT_7, ddecay_dT_8, ddecay_dT_9, tau_powm2, &
        tau_powm1p25, d2exponent_dT2, dexponent_dT_pow2, d2decay_dT2_3, factors_10, d2exponent_dT2_2, &
        dexponent_dT_pow2_2, d2decay_dT2_4, d2exponent_dT2_3, dexponent_dT_pow2_3, d2decay_dT2_5, &
        d2exponent_dT2_4, dexponent_dT_pow2_4, d2decay_dT2_6, d2exponent_dT2_5, dexponent_dT_pow2_5, &
        d2decay_dT2_7, d2exponent_dT2_6, dexponent_dT_pow2_6, d2decay_dT2_8, d2exponent_dT2_7, &
        dexponent_dT_pow2_7, d2decay_dT2_9, d2bell_dT2, d2bell_dT2_2, tau_powm1p5, tau_pow9, tau_pow18, &
        tau_powm3, tau_factor1_4, tau_pow3p5, tau_pow1p25, tau_factor3_5, tau_factor4_4, tau_factor6_3, &
        tau_pow2p75, tau_factor7_3, tau_factor8_3, polynomial_10, tau_factor1_5, tau_factor2_5, &
        tau_factor3_6, tau_factor4_5, tau_factor5_3, tau_factor8_4, polynomial_11, tau_factor4_6, &
        tau_factor5_4, tau_factor8_5, polynomial_12, tau_factor3_7, tau_factor5_5, tau_factor6_4, &
        tau_factor9, polynomial_13, tau_factor2_6, polynomial_14, tau_offset_6, tau_offset_pow2_6, bell_5, &
        tau_factor3_8, polynomial_15, tau_factor1_6, polynomial_16, tau_pow0p125, tau_pow0p875, &
        tau_factor1_7, tau_factor2_7, tau_pow0p375, tau_factor3_9, polynomial_17, alpha_r, base_2, &
        base_pow2_2, factors_11, exponent_10, decay_12, ln_tau, tau_pow0p2, tau_pow3p2, tau_factor1_8, &
        polynomial_18, exponent_11, decay_13, tau_factor1_9, polynomial_19, factors_12, exponent_12, &
        decay_14, tau_factor1_10, polynomial_20, exponent_13, decay_15, tau_pow3p75, tau_factor2_8, &
        polynomial_21, tau_pow0p85, tau_pow1p85, tau_factor2_9, tau_pow0p4, tau_pow1p4, tau_factor3_10, &
        polynomial_22, departure, dtau_factor1_dT, dtau_factor3_dT, dtau_factor4_dT, dtau_factor6_dT, &
        tau_pow1p75, dtau_factor7_dT, dtau_factor8_dT, dpolynomial_dT, dtau_factor1_dT_2, dtau_factor2_dT, &
        dtau_factor3_dT_2, dtau_factor4_dT_2, dtau_factor5_dT, dtau_factor8_dT_2, dpolynomial_dT_2, &
        dtau_factor4_dT_3, dtau_factor5_dT_2, dtau_factor8_dT_3, dpolynomial_dT_3, dtau_factor3_dT_3, &
        dtau_factor5_dT_3, dtau_factor6_dT_2, dtau_factor9_dT, dpolynomial_dT_4, dtau_factor2_dT_2, &
        dpolynomial_dT_5, dbell_dT_3, dtau_factor3_dT_4, dpolynomial_dT_6, dtau_factor1_dT_3, &
        dpolynomial_dT_7, tau_powm0p125, tau_powm0p75, dtau_factor1_dT_4, dtau_factor2_dT_3, tau_powm0p625, &
        dtau_factor3_dT_5, dpolynomial_dT_8, dalpha_r_dT, factors_13, terms, factors_14, dexponent_dT_8, &
        ddecay_dT_10, dexponent_dT_9, ddecay_dT_11, dexponent_dT_10, ddecay_dT_12, dexponent_dT_11, &
        ddecay_dT_13, tau_pow2p2, dtau_factor1_dT_5, dpolynomial_dT_9, dtau_factor1_dT_6, dpolynomial_dT_10, &
        dtau_factor1_dT_7, dpolynomial_dT_11, dtau_factor2_dT_4, dpolynomial_dT_12, dtau_factor2_dT_5, &
        dtau_factor3_dT_6, dpolynomial_dT_13, ddeparture_dT, d2tau_factor1_dT2, d2tau_factor3_dT2, &
        d2tau_factor4_dT2, d2tau_factor6_dT2, d2tau_factor7_dT2, d2tau_factor8_dT2, d2polynomial_dT2, &
        d2tau_factor1_dT2_2, d2tau_factor2_dT2, d2tau_factor3_dT2_2, d2tau_factor4_dT2_2, d2tau_factor5_dT2, &
        d2tau_factor8_dT2_2, d2polynomial_dT2_2, d2tau_factor4_dT2_3, d2tau_factor5_dT2_2, &
        d2tau_factor8_dT2_3, d2polynomial_dT2_3, d2tau_factor3_dT2_3, d2tau_factor5_dT2_3, &
        d2tau_factor6_dT2_2, d2tau_factor9_dT2, d2polynomial_dT2_4, d2tau_factor2_dT2_2, d2polynomial_dT2_5, &
        d2bell_dT2_3, d2tau_factor3_dT2_4, d2polynomial_dT2_6, d2tau_factor1_dT2_3, d2polynomial_dT2_7, &
        tau_powm1p75, tau_powm1p125, d2tau_factor1_dT2_4
    real(dp) :: d2tau_factor2_dT2_3, tau_powm1p625, d2tau_factor3_dT2_5, d2polynomial_dT2_8, d2alpha_r_dT2, &
        factors_15, factors_16, d2exponent_dT2_8, dexponent_dT_pow2_8, d2decay_dT2_10, d2exponent_dT2_9, &
        dexponent_dT_pow2_9, d2decay_dT2_11, d2exponent_dT2_10, dexponent_dT_pow2_10, d2decay_dT2_12, &
        d2exponent_dT2_11, dexponent_dT_pow2_11, d2decay_dT2_13, tau_pow1p2, d2tau_factor1_dT2_5, &
        d2polynomial_dT2_9, d2tau_factor1_dT2_6, d2polynomial_dT2_10, d2tau_factor1_dT2_7, &
        d2polynomial_dT2_11, d2tau_factor2_dT2_4, d2polynomial_dT2_12, tau_powm0p15, d2tau_factor2_dT2_5, &
        tau_powm0p6, d2tau_factor3_dT2_6, d2polynomial_dT2_13, d2departure_dT2, solute_part, dsolute_part_dT, &
        d2solute_part_dT2, tau_factor1_11, tau_pow5p5, tau_factor10_2, tau_factor2_10, tau_factor3_11, &
        tau_factor5_6, tau_pow8p5, tau_factor6_5, tau_factor7_4, tau_pow6p5, tau_factor8_6, polynomial_23, &
        tau_factor2_11, tau_factor3_12, tau_factor4_7, tau_pow17, tau_factor5_7, polynomial_24, &
        tau_factor1_12, tau_factor2_12, tau_factor3_13, tau_factor7_5, tau_factor8_7, polynomial_25, &
        alpha_r_2, dtau_factor1_dT_8, tau_pow4p5, dtau_factor10_dT, dtau_factor2_dT_6, dtau_factor3_dT_7, &
        dtau_factor5_dT_4, tau_pow7p5, dtau_factor6_dT_3, dtau_factor7_dT_2, dtau_factor8_dT_4, &
        dpolynomial_dT_14, dtau_factor2_dT_7, dtau_factor3_dT_8, dtau_factor4_dT_4, dtau_factor5_dT_5, &
        dpolynomial_dT_15, dtau_factor1_dT_9, dtau_factor2_dT_8, dtau_factor3_dT_9, dtau_factor7_dT_3, &
        dtau_factor8_dT_5, dpolynomial_dT_16, dalpha_r_dT_2, d2tau_factor10_dT2, d2tau_factor1_dT2_8, &
        d2tau_factor2_dT2_6, d2tau_factor3_dT2_7, d2tau_factor5_dT2_4, d2tau_factor6_dT2_3, &
        d2tau_factor7_dT2_2, d2tau_factor8_dT2_4, d2polynomial_dT2_14, d2tau_factor2_dT2_7, &
        d2tau_factor3_dT2_8, d2tau_factor4_dT2_4, d2tau_factor5_dT2_5, d2polynomial_dT2_15, &
        d2tau_factor1_dT2_9, tau_powm2p5, d2tau_factor2_dT2_8, d2tau_factor3_dT2_9, d2tau_factor7_dT2_3, &
        d2tau_factor8_dT2_5, d2polynomial_dT2_16, d2alpha_r_dT2_2, solute_part_2, dsolute_part_dT_2, &
        d2solute_part_dT2_2, tau_factor1_13, tau_factor10_3, tau_factor3_14, tau_factor4_8, tau_factor5_8, &
        polynomial_26, tau_factor2_13, tau_factor4_9, tau_factor8_8, polynomial_27, tau_factor3_15, &
        tau_factor5_9, tau_factor6_6, tau_factor7_6, tau_factor8_9, tau_factor9_2, polynomial_28, &
        tau_factor5_10, tau_factor6_7, polynomial_29, tau_offset_7, tau_offset_pow2_7, bell_6, &
        tau_factor1_14, tau_offset_8, tau_offset_pow2_8, bell_7, tau_offset_9, tau_offset_pow2_9, bell_8, &
        tau_factor2_14, bell_9, tau_factor3_16, polynomial_30, tau_factor1_15, tau_factor2_15, &
        tau_factor3_17, tau_factor4_10, polynomial_31, alpha_r_3, base_3, base_pow2_3, exponent_14, decay_16, &
        tau_pow0p9, tau_pow1p9, tau_factor1_16, polynomial_32, base_4, base_pow2_4, exponent_15, decay_17, &
        tau_pow0p57, tau_pow1p57, tau_factor1_17, polynomial_33, base_5, base_pow2_5, exponent_16, decay_18, &
        tau_pow0p73, tau_pow2p73, tau_factor1_18, polynomial_34, base_6, base_pow2_6, exponent_17, decay_19, &
        tau_pow0p08, tau_pow1p08, tau_factor2_16, polynomial_35, tau_pow0p22, tau_pow3p22, tau_factor2_17, &
        tau_pow2p9, tau_factor3_18, polynomial_36, departure_2, dtau_factor1_dT_10, dtau_factor10_dT_2, &
        dtau_factor3_dT_10, dtau_factor4_dT_5, dtau_factor5_dT_6, dpolynomial_dT_17, dtau_factor2_dT_9, &
        dtau_factor4_dT_6, dtau_factor8_dT_6, dpolynomial_dT_18, dtau_factor3_dT_11, dtau_factor5_dT_7, &
        dtau_factor6_dT_4, dtau_factor7_dT_4, dtau_factor8_dT_7, dtau_factor9_dT_2, dpolynomial_dT_19, &
        dtau_factor5_dT_8, dtau_factor6_dT_5, dpolynomial_dT_20, dbell_dT_4, dtau_factor1_dT_11, dbell_dT_5, &
        dbell_dT_6, dtau_factor2_dT_10, dbell_dT_7, dtau_factor3_dT_12, dpolynomial_dT_21, &
        dtau_factor1_dT_12, dtau_factor2_dT_11, dtau_factor3_dT_13, dtau_factor4_dT_7, dpolynomial_dT_22, &
        dalpha_r_dT_3, terms_2, dexponent_dT_12, ddecay_dT_14, terms_3, dexponent_dT_13, ddecay_dT_15, &
        terms_4, dexponent_dT_14, ddecay_dT_16, terms_5, dexponent_dT_15, ddecay_dT_17, dtau_factor1_dT_13, &
        dpolynomial_dT_23, dtau_factor1_dT_14, dpolynomial_dT_24, tau_pow1p73, dtau_factor1_dT_15, &
        dpolynomial_dT_25, dtau_factor2_dT_12, dpolynomial_dT_26, tau_pow2p22, dtau_factor2_dT_13, &
        dtau_factor3_dT_14, dpolynomial_dT_27, ddeparture_dT_2, d2tau_factor10_dT2_2, d2tau_factor1_dT2_10, &
        d2tau_factor3_dT2_10, d2tau_factor4_dT2_5, d2tau_factor5_dT2_6, d2polynomial_dT2_17, &
        d2tau_factor2_dT2_9, d2tau_factor4_dT2_6, d2tau_factor8_dT2_6, d2polynomial_dT2_18, &
        d2tau_factor3_dT2_11, d2tau_factor5_dT2_7, d2tau_factor6_dT2_4, d2tau_factor7_dT2_4, &
        d2tau_factor8_dT2_7, d2tau_factor9_dT2_2, d2polynomial_dT2_19, d2tau_factor5_dT2_8, &
        d2tau_factor6_dT2_5, d2polynomial_dT2_20, d2bell_dT2_4, d2tau_factor1_dT2_11, d2bell_dT2_5, &
        d2bell_dT2_6, d2tau_factor2_dT2_10, d2bell_dT2_7, d2tau_factor3_dT2_12, d2polynomial_dT2_21, &
        d2tau_factor1_dT2_12, d2tau_factor2_dT2_11, d2tau_factor3_dT2_13, d2tau_factor4_dT2_7, &
        d2polynomial_dT2_22, d2alpha_r_dT2_3, d2exponent_dT2_12, dexponent_dT_pow2_12, d2decay_dT2_14, &
        d2exponent_dT2_13, dexponent_dT_pow2_13, d2decay_dT2_15, d2exponent_dT2_14, dexponent_dT_pow2_14, &
        d2decay_dT2_16, d2exponent_dT2_15, dexponent_dT_pow2_15, d2decay_dT2_17, tau_powm0p1, &
        d2tau_factor1_dT2_13, d2polynomial_dT2_23, tau_powm0p43, d2tau_factor1_dT2_14
    real(dp) :: d2polynomial_dT2_24, d2tau_factor1_dT2_15, d2polynomial_dT2_25, tau_powm0p92, &
        d2tau_factor2_dT2_12, d2polynomial_dT2_26, tau_pow1p22, d2tau_factor2_dT2_13, d2tau_factor3_dT2_14, &
        d2polynomial_dT2_27, d2departure_dT2_2, solute_part_3, dsolute_part_dT_3, d2solute_part_dT2_3, &
        tau_pow0p625, tau_factor2_18, tau_factor5_11, polynomial_37, tau_pow3p625, tau_factor1_19, &
        tau_factor4_11, polynomial_38, tau_pow14p5, tau_factor3_19, tau_factor4_12, polynomial_39, &
        tau_pow1p125, tau_factor1_20, tau_pow1p375, tau_factor2_19, tau_factor3_20, tau_factor7_7, &
        polynomial_40, alpha_r_4, tau_pow0p94, tau_factor2_20, tau_pow0p944, tau_pow3p944, tau_factor4_13, &
        polynomial_41, delta_offset_2, delta_offset_pow2_2, exponent_18, decay_20, tau_offset_10, &
        tau_offset_pow2_10, bell_10, tau_pow0p53, tau_pow2p53, tau_factor1_21, polynomial_42, delta_offset_3, &
        delta_offset_pow2_3, exponent_19, decay_21, tau_offset_11, tau_offset_pow2_11, bell_11, tau_pow0p38, &
        tau_pow4p38, tau_factor1_22, polynomial_43, tau_pow0p26, tau_pow3p26, tau_pow0p82, tau_pow2p82, &
        tau_factor1_23, polynomial_44, departure_3, tau_powm0p375, dtau_factor2_dT_14, dtau_factor5_dT_9, &
        dpolynomial_dT_28, tau_pow2p625, dtau_factor1_dT_16, dtau_factor4_dT_8, dpolynomial_dT_29, &
        tau_pow13p5, dtau_factor3_dT_15, dtau_factor4_dT_9, dpolynomial_dT_30, dtau_factor1_dT_17, &
        dtau_factor2_dT_15, dtau_factor3_dT_16, dtau_factor7_dT_5, dpolynomial_dT_31, dalpha_r_dT_4, &
        dexponent_dT_16, ddecay_dT_18, dexponent_dT_17, ddecay_dT_19, tau_powm0p06, dtau_factor2_dT_16, &
        tau_pow2p944, dtau_factor4_dT_10, dpolynomial_dT_32, dbell_dT_8, tau_pow1p53, dtau_factor1_dT_18, &
        dpolynomial_dT_33, dbell_dT_9, tau_pow3p38, dtau_factor1_dT_19, dpolynomial_dT_34, tau_pow2p26, &
        tau_pow1p82, dtau_factor1_dT_20, dpolynomial_dT_35, ddeparture_dT_3, tau_powm1p375, &
        d2tau_factor2_dT2_14, d2tau_factor5_dT2_9, d2polynomial_dT2_28, tau_pow1p625, d2tau_factor1_dT2_16, &
        d2tau_factor4_dT2_8, d2polynomial_dT2_29, tau_pow12p5, d2tau_factor3_dT2_15, d2tau_factor4_dT2_9, &
        d2polynomial_dT2_30, tau_powm0p875, d2tau_factor1_dT2_17, d2tau_factor2_dT2_15, d2tau_factor3_dT2_16, &
        d2tau_factor7_dT2_5, d2polynomial_dT2_31, d2alpha_r_dT2_4, d2exponent_dT2_16, dexponent_dT_pow2_16, &
        d2decay_dT2_18, d2exponent_dT2_17, dexponent_dT_pow2_17, d2decay_dT2_19, tau_powm1p06, &
        d2tau_factor2_dT2_16, tau_pow1p944, d2tau_factor4_dT2_10, d2polynomial_dT2_32, d2bell_dT2_8, &
        d2tau_factor1_dT2_18, d2polynomial_dT2_33, d2bell_dT2_9, tau_pow2p38, d2tau_factor1_dT2_19, &
        d2polynomial_dT2_34, tau_pow1p26, d2tau_factor1_dT2_20, d2polynomial_dT2_35, d2departure_dT2_3, &
        solute_part_4, dsolute_part_dT_4, d2solute_part_dT2_4, tau_factor1_24, tau_factor5_12, tau_factor6_8, &
        polynomial_45, tau_factor1_25, tau_factor2_21, tau_factor3_21, tau_factor4_14, polynomial_46, &
        tau_factor3_22, tau_factor5_13, tau_factor8_10, polynomial_47, tau_factor2_22, tau_factor3_23, &
        tau_factor4_15, tau_factor5_14, tau_factor6_9, polynomial_48, tau_offset_12, tau_offset_pow2_12, &
        bell_12, tau_factor2_23, polynomial_49, exponent_20, decay_22, tau_factor0, tau_factor1_26, &
        tau_factor10_4, tau_factor2_24, tau_factor4_16, tau_factor8_11, tau_factor9_3, polynomial_50, &
        alpha_r_5, tau_factor3_24, polynomial_51, exponent_21, decay_23, tau_pow0p95, tau_pow3p95, &
        tau_factor1_27, polynomial_52, exponent_22, decay_24, tau_pow7p95, tau_factor2_25, polynomial_53, &
        tau_pow0p6, tau_pow2p6, tau_factor1_28, tau_pow1p95, tau_factor2_26, polynomial_54, departure_4, &
        dexponent_dT_18, ddecay_dT_20, dtau_factor1_dT_21, dtau_factor5_dT_10, dtau_factor6_dT_6, &
        dpolynomial_dT_36, dtau_factor1_dT_22, dtau_factor2_dT_17, dtau_factor3_dT_17, dtau_factor4_dT_11, &
        dpolynomial_dT_37, dtau_factor3_dT_18, dtau_factor5_dT_11, dtau_factor8_dT_8, dpolynomial_dT_38, &
        dtau_factor2_dT_18, dtau_factor3_dT_19, dtau_factor4_dT_12, dtau_factor5_dT_12, dtau_factor6_dT_7, &
        dpolynomial_dT_39, dbell_dT_10, dtau_factor2_dT_19, dpolynomial_dT_40, dtau_factor0_dT, &
        dtau_factor1_dT_23, dtau_factor10_dT_3, dtau_factor2_dT_20, dtau_factor4_dT_13, dtau_factor8_dT_9, &
        dtau_factor9_dT_3, dpolynomial_dT_41, dalpha_r_dT_5, dexponent_dT_19, ddecay_dT_21, dexponent_dT_20, &
        ddecay_dT_22, dtau_factor3_dT_20, dpolynomial_dT_42, tau_pow2p95, dtau_factor1_dT_24, &
        dpolynomial_dT_43, tau_pow6p95, dtau_factor2_dT_21, dpolynomial_dT_44, tau_pow1p6, &
        dtau_factor1_dT_25, dtau_factor2_dT_22, dpolynomial_dT_45, ddeparture_dT_4, d2exponent_dT2_18, &
        dexponent_dT_pow2_18, d2decay_dT2_20, d2tau_factor1_dT2_21, d2tau_factor5_dT2_10, &
        d2tau_factor6_dT2_6, d2polynomial_dT2_36, d2tau_factor1_dT2_22, d2tau_factor2_dT2_17, &
        d2tau_factor3_dT2_17, d2tau_factor4_dT2_11, d2polynomial_dT2_37, d2tau_factor3_dT2_18, &
        d2tau_factor5_dT2_11, d2tau_factor8_dT2_8, d2polynomial_dT2_38, d2tau_factor2_dT2_18, &
        d2tau_factor3_dT2_19, d2tau_factor4_dT2_12, d2tau_factor5_dT2_12, d2tau_factor6_dT2_7, &
        d2polynomial_dT2_39, d2bell_dT2_10, d2tau_factor2_dT2_19, d2polynomial_dT2_40, d2tau_factor0_dT2, &
        d2tau_factor10_dT2_3, d2tau_factor1_dT2_23, d2tau_factor2_dT2_20, d2tau_factor4_dT2_13, &
        d2tau_factor8_dT2_9, d2tau_factor9_dT2_3, d2polynomial_dT2_41, d2alpha_r_dT2_5, d2exponent_dT2_19, &
        dexponent_dT_pow2_19, d2decay_dT2_21, d2exponent_dT2_20, dexponent_dT_pow2_20, d2decay_dT2_22, &
        d2tau_factor3_dT2_20, d2polynomial_dT2_42
    real(dp) :: d2tau_factor1_dT2_24, d2polynomial_dT2_43, tau_pow5p95, d2tau_factor2_dT2_21, &
        d2polynomial_dT2_44, d2tau_factor1_dT2_25, tau_powm0p05, d2tau_factor2_dT2_22, d2polynomial_dT2_45, &
        d2departure_dT2_4, solute_part_5, dsolute_part_dT_5, d2solute_part_dT2_5, tau_pow0p754, tau_pow1p754, &
        tau_factor1_29, tau_pow0p311, tau_pow1p311, tau_factor3_25, polynomial_55, delta_offset_4, &
        delta_offset_pow2_4, exponent_23, decay_25, tau_offset_13, tau_offset_pow2_13, bell_13, tau_pow0p187, &
        tau_pow4p187, tau_factor2_27, polynomial_56, delta_offset_5, delta_offset_pow2_5, exponent_24, &
        decay_26, tau_offset_14, tau_offset_pow2_14, bell_14, tau_pow0p646, tau_pow5p646, tau_factor1_30, &
        polynomial_57, delta_offset_6, delta_offset_pow2_6, exponent_25, decay_27, tau_offset_15, &
        tau_offset_pow2_15, bell_15, tau_pow0p791, tau_factor3_26, polynomial_58, delta_offset_7, &
        delta_offset_pow2_7, exponent_26, decay_28, tau_offset_16, tau_offset_pow2_16, bell_16, tau_pow0p249, &
        tau_pow7p249, tau_factor1_31, polynomial_59, delta_offset_8, delta_offset_pow2_8, exponent_27, &
        decay_29, tau_offset_17, tau_offset_pow2_17, bell_17, tau_pow0p986, tau_pow2p986, tau_factor1_32, &
        polynomial_60, tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor1_33, tau_pow0p1444, &
        tau_pow1p144, tau_pow0p803, tau_factor2_28, tau_pow0p409, tau_pow1p409, tau_factor3_27, &
        tau_factor4_17, polynomial_61, alpha_r_6, dexponent_dT_21, ddecay_dT_23, dexponent_dT_22, &
        ddecay_dT_24, dexponent_dT_23, ddecay_dT_25, dexponent_dT_24, ddecay_dT_26, dexponent_dT_25, &
        ddecay_dT_27, dtau_factor1_dT_26, dtau_factor3_dT_21, dpolynomial_dT_46, dbell_dT_11, tau_pow3p187, &
        dtau_factor2_dT_23, dpolynomial_dT_47, dbell_dT_12, tau_pow4p646, dtau_factor1_dT_27, &
        dpolynomial_dT_48, dbell_dT_13, tau_powm0p209, dtau_factor3_dT_22, dpolynomial_dT_49, dbell_dT_14, &
        tau_pow6p249, dtau_factor1_dT_28, dpolynomial_dT_50, dbell_dT_15, tau_pow1p986, dtau_factor1_dT_29, &
        dpolynomial_dT_51, tau_powm0p3156, tau_powm0p011, tau_powm0p511, dtau_factor1_dT_30, tau_powm0p197, &
        dtau_factor2_dT_24, dtau_factor3_dT_23, dtau_factor4_dT_14, dpolynomial_dT_52, dalpha_r_dT_6, &
        d2exponent_dT2_21, dexponent_dT_pow2_21, d2decay_dT2_23, d2exponent_dT2_22, dexponent_dT_pow2_22, &
        d2decay_dT2_24, d2exponent_dT2_23, dexponent_dT_pow2_23, d2decay_dT2_25, d2exponent_dT2_24, &
        dexponent_dT_pow2_24, d2decay_dT2_26, d2exponent_dT2_25, dexponent_dT_pow2_25, d2decay_dT2_27, &
        tau_powm0p246, d2tau_factor1_dT2_26, tau_powm0p689, d2tau_factor3_dT2_21, d2polynomial_dT2_46, &
        d2bell_dT2_11, tau_pow2p187, d2tau_factor2_dT2_23, d2polynomial_dT2_47, d2bell_dT2_12, tau_pow3p646, &
        d2tau_factor1_dT2_27, d2polynomial_dT2_48, d2bell_dT2_13, tau_powm1p209, d2tau_factor3_dT2_22, &
        d2polynomial_dT2_49, d2bell_dT2_14, tau_pow5p249, d2tau_factor1_dT2_28, d2polynomial_dT2_50, &
        d2bell_dT2_15, d2tau_factor1_dT2_29, d2polynomial_dT2_51, tau_powm1p511, tau_powm1p011, &
        tau_powm1p316, d2tau_factor1_dT2_30, tau_powm0p8556, tau_powm1p197, d2tau_factor2_dT2_24, &
        tau_powm0p591, d2tau_factor3_dT2_23, d2tau_factor4_dT2_14, d2polynomial_dT2_52, d2alpha_r_dT2_6, &
        solute_part_6, dsolute_part_dT_6, d2solute_part_dT2_6, ln_phi_infinite, ln_k_2, base_7, &
        ddensity_excess_dT, dln_K_D_dT, dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, dP_sat_dT, rho_vapor_powm2, &
        dZ_vapor_dT, inverse_Z_vapor, d2exponent_dn2_dT, d2decay_dn2_dT_3, d2exponent_dn2_dT_2, &
        d2decay_dn2_dT_4, d2exponent_dn2_dT_3, d2decay_dn2_dT_5, d2exponent_dn2_dT_4, d2decay_dn2_dT_6, &
        d2exponent_dn2_dT_5, dexponent_dT_26, d2decay_dn2_dT_7, d2exponent_dn2_dT_6, dexponent_dT_27, &
        d2decay_dn2_dT_8, d2exponent_dn2_dT_7, d2decay_dn2_dT_9, d2exponent_dn2_dT_8, d2decay_dn2_dT_10, &
        d2exponent_dn2_dT_9, d2decay_dn2_dT_11, d2tau_factor1_dn2_dT, d2tau_factor2_dn2_dT, &
        d2tau_factor4_dn2_dT, d2tau_factor5_dn2_dT, d2tau_factor6_dn2_dT, dtau_factor1_dT_31, &
        dtau_factor2_dT_25, dtau_factor4_dT_15, dtau_factor5_dT_13, dtau_factor6_dT_8, d2polynomial_dn2_dT, &
        d2tau_factor1_dn2_dT_2, d2tau_factor4_dn2_dT_2, d2tau_factor7_dn2_dT, dtau_factor1_dT_32, &
        dtau_factor4_dT_16, dtau_factor7_dT_6, d2polynomial_dn2_dT_2, d2tau_factor2_dn2_dT_2, &
        d2tau_factor3_dn2_dT, dtau_factor2_dT_26, dtau_factor3_dT_24, d2polynomial_dn2_dT_3, &
        d2tau_factor10_dn2_dT, d2tau_factor5_dn2_dT_2, d2tau_factor6_dn2_dT_2, d2tau_factor7_dn2_dT_2, &
        d2tau_factor8_dn2_dT, dtau_factor5_dT_14, dtau_factor6_dT_9, dtau_factor7_dT_7, dtau_factor8_dT_10, &
        dtau_factor10_dT_4, d2polynomial_dn2_dT_4, d2tau_factor4_dn2_dT_3, dtau_factor4_dT_17, &
        d2polynomial_dn2_dT_5, d2tau_factor8_dn2_dT_2, dtau_factor8_dT_11, d2polynomial_dn2_dT_6, &
        d2bell_dn2_dT, d2bell_dn2_dT_2, dbell_dT_16, d2tau_factor2_dn2_dT_3, dtau_factor2_dT_27, &
        d2polynomial_dn2_dT_7, d2bell_dn2_dT_3, d2tau_factor3_dn2_dT_2, dtau_factor3_dT_25, &
        d2polynomial_dn2_dT_8, d2bell_dn2_dT_4, dbell_dT_17, d2tau_factor3_dn2_dT_3, dtau_factor3_dT_26, &
        d2polynomial_dn2_dT_9, ddecay_dT_28, ddecay_dT_29, dpolynomial_dT_53, dpolynomial_dT_54, &
        dpolynomial_dT_55, dpolynomial_dT_56, dpolynomial_dT_57, dpolynomial_dT_58, dpolynomial_dT_59, &
        dpolynomial_dT_60, dpolynomial_dT_61, d2tau_factor1_dn2_dT_3, d2tau_factor2_dn2_dT_4, &
        d2tau_factor3_dn2_dT_4, dtau_factor1_dT_33, dtau_factor2_dT_28, dtau_factor3_dT_27, &
        d2polynomial_dn2_dT_10, d2alpha_r_dn2_dT, dln_phi_infinite_dT, dln_k_dT, t_powm0p3333, t_powm0p1667, &
        base_pow2_7, d2density_excess_dT2, d2ln_K_D_dT2, d2wagner_sum_dT2, Tr_powm3
    real(dp) :: dTr_dT_pow2, d2ln_Pr_sat_dT2, Z_vapor_powm2, dZ_vapor_dT_pow2, dln_Pr_sat_dT_pow2, &
        d2P_sat_dT2, drho_vapor_dT_pow2, rho_vapor_powm3, d2Z_vapor_dT2, d2exponent_dT2_26, &
        dexponent_dT_pow2_26, d2decay_dT2_28, d2exponent_dT2_27, dexponent_dT_pow2_27, d2decay_dT2_29, &
        d2tau_factor1_dT2_31, d2tau_factor2_dT2_25, d2tau_factor4_dT2_15, d2tau_factor5_dT2_13, &
        d2tau_factor6_dT2_8, d2polynomial_dT2_53, d2tau_factor1_dT2_32, d2tau_factor4_dT2_16, &
        d2tau_factor7_dT2_6, d2polynomial_dT2_54, d2tau_factor2_dT2_26, d2tau_factor3_dT2_24, &
        d2polynomial_dT2_55, d2tau_factor10_dT2_4, d2tau_factor5_dT2_14, d2tau_factor6_dT2_9, &
        d2tau_factor7_dT2_7, d2tau_factor8_dT2_10, d2polynomial_dT2_56, d2tau_factor4_dT2_17, &
        d2polynomial_dT2_57, d2tau_factor8_dT2_11, d2polynomial_dT2_58, d2bell_dT2_16, d2tau_factor2_dT2_27, &
        d2polynomial_dT2_59, d2tau_factor3_dT2_25, d2polynomial_dT2_60, d2bell_dT2_17, d2tau_factor3_dT2_26, &
        d2polynomial_dT2_61, d3exponent_dn2_dT2, d3decay_dn2_dT2_3, d3exponent_dn2_dT2_2, d3decay_dn2_dT2_4, &
        d3exponent_dn2_dT2_3, d3decay_dn2_dT2_5, d3exponent_dn2_dT2_4, d3decay_dn2_dT2_6, &
        d3exponent_dn2_dT2_5, d3decay_dn2_dT2_7, d3exponent_dn2_dT2_6, d3decay_dn2_dT2_8, &
        d3exponent_dn2_dT2_7, d3decay_dn2_dT2_9, d3exponent_dn2_dT2_8, d3decay_dn2_dT2_10, &
        d3exponent_dn2_dT2_9, d3decay_dn2_dT2_11, d3tau_factor1_dn2_dT2, d3tau_factor2_dn2_dT2, &
        d3tau_factor4_dn2_dT2, d3tau_factor5_dn2_dT2, d3tau_factor6_dn2_dT2, d3polynomial_dn2_dT2, &
        d3tau_factor1_dn2_dT2_2, d3tau_factor4_dn2_dT2_2, d3tau_factor7_dn2_dT2, d3polynomial_dn2_dT2_2, &
        d3tau_factor2_dn2_dT2_2, d3tau_factor3_dn2_dT2, d3polynomial_dn2_dT2_3, d3tau_factor10_dn2_dT2, &
        tau_pow19, d3tau_factor5_dn2_dT2_2, d3tau_factor6_dn2_dT2_2, d3tau_factor7_dn2_dT2_2, &
        d3tau_factor8_dn2_dT2, d3polynomial_dn2_dT2_4, tau_pow25, d3tau_factor4_dn2_dT2_3, &
        d3polynomial_dn2_dT2_5, d3tau_factor8_dn2_dT2_2, d3polynomial_dn2_dT2_6, tau_offset_pow3_2, &
        d3bell_dn2_dT2, tau_offset_pow3_3, d3bell_dn2_dT2_2, d3tau_factor2_dn2_dT2_3, d3polynomial_dn2_dT2_7, &
        tau_offset_pow3_4, d3bell_dn2_dT2_3, d3tau_factor3_dn2_dT2_2, d3polynomial_dn2_dT2_8, &
        tau_offset_pow3_5, d3bell_dn2_dT2_4, d3tau_factor3_dn2_dT2_3, d3polynomial_dn2_dT2_9, &
        d2tau_factor1_dT2_33, tau_powm2p25, d3tau_factor1_dn2_dT2_3, d3tau_factor2_dn2_dT2_4, &
        d3tau_factor3_dn2_dT2_4, d2tau_factor2_dT2_28, d2tau_factor3_dT2_27, d3polynomial_dn2_dT2_10, &
        d3alpha_r_dn2_dT2, d2ln_phi_infinite_dT2, d2ln_k_dT2, P_standard, terms_6, gibbs_2, T_pow2_2, &
        enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, &
        entropy, heat_capacity, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    A_Kr = A_KR_OF(gas)
    Tc = 304.1282_dp
    dTr_dT = 1.0_dp/Tc
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    sqrt_t = sqrt(t_2)
    t_pow0p34 = exp(0.34_dp*ln_t)
    t_pow0p1667 = sqrt(t_pow0p3333)
    t_pow0p8333 = t_pow0p1667*t_pow0p6667
    t_pow1p833 = t_2*t_pow0p8333
    exp_2 = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
        0.39245142_dp*t_pow1p833)
    density_excess = exp_2 - 1.0_dp
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    rho_c = 10624.906270876032_dp
    inverse_rho_c = 1.0_dp/rho_c
    ln_K_D = 2000000.0_dp*A_Kr*density_excess*inverse_R*inverse_T*inverse_rho_c
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    t_pow4p667 = t_pow0p6667*t_pow4
    t_pow2p333 = t_pow0p3333*t_pow2
    exp_3 = exp(-4.6008549_dp*t_2 - 1.7074879_dp*t_pow0p34 - 0.8227467_dp*sqrt_t - 29.742252_dp*t_pow4p667 - &
        10.111178_dp*t_pow2p333)
    rho_vapor = exp_3*rho_c
    inverse_rho_vapor = 1.0_dp/rho_vapor
    Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor
    delta = 9.41184770730637e-05_dp*rho_vapor
    exponent = -delta
    decay = exp(exponent)
    beta_v = BETA_V_OF(gas)
    v_cross = V_CROSS_OF(gas)
    dv_reducing_dn2 = 2.0_dp*v_cross/beta_v - 0.0001882369541461274_dp
    ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta
    dexponent_dn2 = -ddelta_dn2
    ddecay_dn2 = decay*dexponent_dn2
    tau = 304.1282_dp*inverse_T
    sqrt_tau = sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_factor1 = 2.16589615432_dp*tau_pow1p5
    delta_pow2 = delta*delta
    tau_factor2 = 1.58417351097_dp*tau_pow1p5
    delta_pow4 = delta_pow2*delta_pow2
    tau_pow2 = tau*tau
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor4 = -0.231327054055_dp*tau_pow2p5
    delta_pow5 = delta*delta_pow4
    tau_factor5 = 0.0581169164314_dp - 0.553691372054_dp*tau_pow1p5 + 0.489466159094_dp*tau_pow2
    delta_pow3 = delta*delta_pow2
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor6 = 0.0624947905017_dp*tau - 0.0242757398435_dp - 0.121758602252_dp*tau_pow2
    polynomial = delta*tau_factor1 + delta_pow2*tau_factor2 + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 &
        + delta_pow6*tau_factor6
    exponent_2 = -delta_pow2
    decay_2 = exp(exponent_2)
    dexponent_dn2_2 = -2.0_dp*ddelta_dn2*delta
    ddecay_dn2_2 = decay_2*dexponent_dn2_2
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor1_2 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor4_2 = 0.0356127892703_dp*tau_pow8 - 0.11960736638_dp*tau_pow3 - 0.0456193625088_dp*tau_pow6
    delta_pow7 = delta*delta_pow6
    tau_factor7 = -0.00744277271321_dp*tau_pow6
    polynomial_2 = delta*tau_factor1_2 - 0.00173957049024_dp*delta_pow8 + delta_pow4*tau_factor4_2 + &
        delta_pow7*tau_factor7
    exponent_3 = -delta_pow3
    decay_3 = exp(exponent_3)
    dexponent_dn2_3 = -3.0_dp*ddelta_dn2*delta_pow2
    ddecay_dn2_3 = decay_3*dexponent_dn2_3
    tau_pow7 = tau*tau_pow6
    tau_factor2_2 = -0.0218101212895_dp*tau_pow7
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor3 = 0.0243321665592_dp*tau_pow12 - 0.0374401334235_dp*tau_pow16
    polynomial_3 = delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3
    exponent_4 = -delta_pow4
    decay_4 = exp(exponent_4)
    dexponent_dn2_4 = -4.0_dp*ddelta_dn2*delta_pow3
    ddecay_dn2_4 = decay_4*dexponent_dn2_4
    delta_pow10 = delta_pow5*delta_pow5
    tau_factor10 = -0.000339585190264_dp*tau_pow2
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow5 = tau*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau*tau_pow10
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor5_2 = 0.143387157569_dp*tau_pow22 - 0.134919690833_dp*tau_pow24
    tau_factor6_2 = -0.0231512250535_dp*tau_pow16
    tau_factor7_2 = 0.0123631254929_dp*tau_pow24
    tau_factor8 = 0.00210583219729_dp*tau_pow8
    polynomial_4 = delta_pow10*tau_factor10 + delta_pow5*tau_factor5_2 + delta_pow6*tau_factor6_2 + &
        delta_pow7*tau_factor7_2 + delta_pow8*tau_factor8
    exponent_5 = -delta_pow5
    decay_5 = exp(exponent_5)
    dexponent_dn2_5 = -5.0_dp*ddelta_dn2*delta_pow4
    ddecay_dn2_5 = decay_5*dexponent_dn2_5
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow28 = tau_pow14*tau_pow14
    tau_factor4_3 = 0.00559936517716_dp*tau_pow28
    polynomial_5 = delta_pow4*tau_factor4_3
    exponent_6 = -delta_pow6
    decay_6 = exp(exponent_6)
    dexponent_dn2_6 = -6.0_dp*ddelta_dn2*delta_pow5
    ddecay_dn2_6 = decay_6*dexponent_dn2_6
    tau_factor8_2 = -0.000303351180556_dp*tau_pow14
    polynomial_6 = delta_pow8*tau_factor8_2
    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_7 = -25.0_dp*delta_offset_pow2
    decay_7 = exp(exponent_7)
    dexponent_dn2_7 = -50.0_dp*ddelta_dn2*delta_offset
    ddecay_dn2_7 = decay_7*dexponent_dn2_7
    tau_offset = tau - 1.19_dp
    tau_offset_pow2 = tau_offset*tau_offset
    bell = exp(-300.0_dp*tau_offset_pow2)
    tau_offset_2 = tau - 1.16_dp
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = exp(-325.0_dp*tau_offset_pow2_2)
    tau_factor2_3 = 26641.5691493_dp*bell - 213.654886883_dp*bell_2*tau - 24027.2122046_dp*bell*tau
    polynomial_7 = delta_pow2*tau_factor2_3
    exponent_8 = -15.0_dp*delta_offset_pow2
    decay_8 = exp(exponent_8)
    dexponent_dn2_8 = -30.0_dp*ddelta_dn2*delta_offset
    ddecay_dn2_8 = decay_8*dexponent_dn2_8
    tau_offset_3 = tau - 1.25_dp
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    bell_3 = exp(-275.0_dp*tau_offset_pow2_3)
    tau_factor3_2 = -283.41603424_dp*bell_3*tau_pow3
    polynomial_8 = delta_pow3*tau_factor3_2
    exponent_9 = -20.0_dp*delta_offset_pow2
    decay_9 = exp(exponent_9)
    dexponent_dn2_9 = -40.0_dp*ddelta_dn2*delta_offset
    ddecay_dn2_9 = decay_9*dexponent_dn2_9
    tau_offset_4 = tau - 1.22_dp
    tau_offset_pow2_4 = tau_offset_4*tau_offset_4
    bell_4 = exp(-275.0_dp*tau_offset_pow2_4)
    tau_factor3_3 = 212.472844002_dp*bell_4*tau_pow3
    polynomial_9 = delta_pow3*tau_factor3_3
    beta_T = BETA_T_OF(gas)
    T_cross = T_CROSS_OF(gas)
    dT_reducing_dn2 = 2.0_dp*T_cross/beta_T - 608.2564_dp
    dtau_dn2 = dT_reducing_dn2*inverse_T
    dtau_factor1_dn2 = 3.24884423148_dp*dtau_dn2*sqrt_tau
    dtau_factor2_dn2 = 2.376260266455_dp*dtau_dn2*sqrt_tau
    dtau_factor4_dn2 = -0.5783176351375_dp*dtau_dn2*tau_pow1p5
    dtau_factor5_dn2 = 0.978932318188_dp*dtau_dn2*tau - 0.830537058081_dp*dtau_dn2*sqrt_tau
    dtau_factor6_dn2 = 0.0624947905017_dp*dtau_dn2 - 0.243517204504_dp*dtau_dn2*tau
    dpolynomial_dn2 = ddelta_dn2*tau_factor1 + delta*dtau_factor1_dn2 + delta_pow2*dtau_factor2_dn2 + &
        delta_pow4*dtau_factor4_dn2 + delta_pow5*dtau_factor5_dn2 + delta_pow6*dtau_factor6_dn2 + &
        2.0_dp*ddelta_dn2*delta*tau_factor2 + 4.0_dp*ddelta_dn2*delta_pow3*tau_factor4 + &
        5.0_dp*ddelta_dn2*delta_pow4*tau_factor5 + 6.0_dp*ddelta_dn2*delta_pow5*tau_factor6
    dtau_factor1_dn2_2 = -1.111670558103_dp*dtau_dn2*tau_pow2 - 0.1006552782024_dp*dtau_dn2*tau_pow5
    dtau_factor4_dn2_2 = 0.2849023141624_dp*dtau_dn2*tau_pow7 - 0.35882209914_dp*dtau_dn2*tau_pow2 - &
        0.2737161750528_dp*dtau_dn2*tau_pow5
    dtau_factor7_dn2 = -0.04465663627926_dp*dtau_dn2*tau_pow5
    dpolynomial_dn2_2 = ddelta_dn2*tau_factor1_2 + delta*dtau_factor1_dn2_2 + delta_pow4*dtau_factor4_dn2_2 + &
        delta_pow7*dtau_factor7_dn2 - 0.01391656392192_dp*ddelta_dn2*delta_pow7 + &
        4.0_dp*ddelta_dn2*delta_pow3*tau_factor4_2 + 7.0_dp*ddelta_dn2*delta_pow6*tau_factor7
    dtau_factor2_dn2_2 = -0.1526708490265_dp*dtau_dn2*tau_pow6
    tau_pow15 = tau*tau_pow14
    dtau_factor3_dn2 = 0.2919859987104_dp*dtau_dn2*tau_pow11 - 0.599042134776_dp*dtau_dn2*tau_pow15
    dpolynomial_dn2_3 = delta_pow2*dtau_factor2_dn2_2 + delta_pow3*dtau_factor3_dn2 + &
        2.0_dp*ddelta_dn2*delta*tau_factor2_2 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3
    dtau_factor10_dn2 = -0.000679170380528_dp*dtau_dn2*tau
    tau_pow23 = tau*tau_pow22
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau*tau_pow20
    dtau_factor5_dn2_2 = 3.154517466518_dp*dtau_dn2*tau_pow21 - 3.238072579992_dp*dtau_dn2*tau_pow23
    dtau_factor6_dn2_2 = -0.370419600856_dp*dtau_dn2*tau_pow15
    dtau_factor7_dn2_2 = 0.2967150118296_dp*dtau_dn2*tau_pow23
    dtau_factor8_dn2 = 0.01684665757832_dp*dtau_dn2*tau_pow7
    delta_pow9 = delta*delta_pow8
    dpolynomial_dn2_4 = delta_pow10*dtau_factor10_dn2 + delta_pow5*dtau_factor5_dn2_2 + &
        delta_pow6*dtau_factor6_dn2_2 + delta_pow7*dtau_factor7_dn2_2 + delta_pow8*dtau_factor8_dn2 + &
        5.0_dp*ddelta_dn2*delta_pow4*tau_factor5_2 + 6.0_dp*ddelta_dn2*delta_pow5*tau_factor6_2 + &
        7.0_dp*ddelta_dn2*delta_pow6*tau_factor7_2 + 8.0_dp*ddelta_dn2*delta_pow7*tau_factor8 + &
        10.0_dp*ddelta_dn2*delta_pow9*tau_factor10
    tau_pow13 = tau*tau_pow12
    tau_pow26 = tau_pow13*tau_pow13
    tau_pow27 = tau*tau_pow26
    dtau_factor4_dn2_3 = 0.15678222496048_dp*dtau_dn2*tau_pow27
    dpolynomial_dn2_5 = delta_pow4*dtau_factor4_dn2_3 + 4.0_dp*ddelta_dn2*delta_pow3*tau_factor4_3
    dtau_factor8_dn2_2 = -0.004246916527784_dp*dtau_dn2*tau_pow13
    dpolynomial_dn2_6 = delta_pow8*dtau_factor8_dn2_2 + 8.0_dp*ddelta_dn2*delta_pow7*tau_factor8_2
    dbell_dn2 = -600.0_dp*bell*dtau_dn2*tau_offset
    dbell_dn2_2 = -650.0_dp*bell_2*dtau_dn2*tau_offset_2
    dtau_factor2_dn2_3 = 26641.5691493_dp*dbell_dn2 - 213.654886883_dp*bell_2*dtau_dn2 - &
        213.654886883_dp*dbell_dn2_2*tau - 24027.2122046_dp*bell*dtau_dn2 - 24027.2122046_dp*dbell_dn2*tau
    dpolynomial_dn2_7 = delta_pow2*dtau_factor2_dn2_3 + 2.0_dp*ddelta_dn2*delta*tau_factor2_3
    dbell_dn2_3 = -550.0_dp*bell_3*dtau_dn2*tau_offset_3
    dtau_factor3_dn2_2 = -283.41603424_dp*dbell_dn2_3*tau_pow3 - 850.24810272_dp*bell_3*dtau_dn2*tau_pow2
    dpolynomial_dn2_8 = delta_pow3*dtau_factor3_dn2_2 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3_2
    dbell_dn2_4 = -550.0_dp*bell_4*dtau_dn2*tau_offset_4
    dtau_factor3_dn2_3 = 212.472844002_dp*dbell_dn2_4*tau_pow3 + 637.418532006_dp*bell_4*dtau_dn2*tau_pow2
    dpolynomial_dn2_9 = delta_pow3*dtau_factor3_dn2_3 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3_3
    tau_offset_5 = tau - 1.0_dp
    tau_offset_pow2_5 = tau_offset_5*tau_offset_5
    T_powm2 = inverse_T*inverse_T
    dt_dT = -dTr_dT
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p5 = inverse_t_2*sqrt_t
    t_powm0p66 = inverse_t_2*t_pow0p34
    t_pow3 = t_2*t_pow2
    t_pow1p333 = t_2*t_pow0p3333
    t_pow3p667 = t_pow0p6667*t_pow3
    base = -4.6008549_dp*dt_dT - 0.580545886_dp*dt_dT*t_powm0p66 - 23.592748666666665_dp*dt_dT*t_pow1p333 - &
        138.797176_dp*dt_dT*t_pow3p667 - 0.41137335_dp*dt_dT*t_powm0p5
    drho_vapor_dT = base*exp_3*rho_c
    ddelta_dT = 9.41184770730637e-05_dp*drho_vapor_dT
    d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
    d2tau_dn2_dT = -T_powm2*dT_reducing_dn2
    dtau_dT = -304.1282_dp*T_powm2
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2_2 = inverse_t_2*inverse_t_2
    t_powm1p66 = t_pow0p34*t_powm2_2
    t_powm1p5 = sqrt_t*t_powm2_2
    T_powm3 = T_powm2*inverse_T
    t_pow2p667 = t_pow0p6667*t_pow2
    base_pow2 = base*base
    d2rho_vapor_dT2 = (0.205686675_dp*dt_dT_pow2*t_powm1p5 - 508.92297866666667_dp*dt_dT_pow2*t_pow2p667 - &
        31.45699822222222_dp*dt_dT_pow2*t_pow0p3333 + 0.38316028476_dp*dt_dT_pow2*t_powm1p66)*exp_3*rho_c + &
        base_pow2*exp_3*rho_c
    d2delta_dT2 = 9.41184770730637e-05_dp*d2rho_vapor_dT2
    ddelta_dT_pow2 = ddelta_dT*ddelta_dT
    d2tau_dT2 = 608.2564_dp*T_powm3
    dtau_dT_pow2 = dtau_dT*dtau_dT
    d3delta_dn2_dT2 = d2rho_vapor_dT2*dv_reducing_dn2 + d2delta_dT2
    d3tau_dn2_dT2 = 2.0_dp*T_powm3*dT_reducing_dn2
    if (275.0_dp*tau_offset_pow2_5 < 70.0_dp) then
      square = 1e-26_dp + delta_offset_pow2
      sqrt_square = sqrt(square)
      square_pow2 = square*square
      square_pow3 = square*square_pow2
      square_pow3p5 = sqrt_square*square_pow3
      ln_square = log(square)
      square_pow0p3333 = exp(0.3333333333333333_dp*ln_square)
      square_pow0p6667 = square_pow0p3333*square_pow0p3333
      square_pow1p667 = square*square_pow0p6667
      theta = 1.0_dp - tau + 0.7_dp*square_pow1p667
      theta_pow2 = theta*theta
      Delta_2 = 0.3_dp*square_pow3p5 + theta_pow2
      sqrt_Delta = sqrt(Delta_2)
      Delta_pow0p25 = sqrt(sqrt_Delta)
      Delta_pow0p125 = sqrt(Delta_pow0p25)
      Delta_pow0p75 = Delta_pow0p25*sqrt_Delta
      Delta_pow0p875 = Delta_pow0p125*Delta_pow0p75
      decay_10 = exp(-10.0_dp*square)
      psi_delta = decay_10*delta
      critical_term = Delta_pow0p875*psi_delta
      psi_tau = exp(-275.0_dp*tau_offset_pow2_5)
      dpsi_tau_dn2 = -550.0_dp*dtau_dn2*psi_tau*tau_offset_5
      dsquare_dn2 = 2.0_dp*ddelta_dn2*delta_offset
      ddecay_dn2_10 = -10.0_dp*decay_10*dsquare_dn2
      dpsi_delta_dn2 = ddecay_dn2_10*delta + ddelta_dn2*decay_10
      inverse_Delta = 1.0_dp/Delta_2
      Delta_powm0p125 = Delta_pow0p875*inverse_Delta
      square_pow2p5 = sqrt_square*square_pow2
      dtheta_dn2 = 1.1666666666666667_dp*dsquare_dn2*square_pow0p6667 - dtau_dn2
      factors = 2.0_dp*dtheta_dn2*theta
      dDelta_dn2_2 = 1.05_dp*dsquare_dn2*square_pow2p5 + factors
      dDelta_b_dn2 = 0.875_dp*Delta_powm0p125*dDelta_dn2_2
      dcritical_term_dn2 = Delta_pow0p875*dpsi_delta_dn2 + dDelta_b_dn2*psi_delta
      Delta_3 = square_pow3 + theta_pow2
      sqrt_Delta_2 = sqrt(Delta_3)
      Delta_pow0p25_2 = sqrt(sqrt_Delta_2)
      Delta_pow0p125_2 = sqrt(Delta_pow0p25_2)
      Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
      Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
      decay_11 = exp(-12.5_dp*square)
      psi_delta_2 = decay_11*delta
      critical_term_2 = Delta_pow0p875_2*psi_delta_2
      ddecay_dn2_11 = -12.5_dp*decay_11*dsquare_dn2
      dpsi_delta_dn2_2 = ddecay_dn2_11*delta + ddelta_dn2*decay_11
      inverse_Delta_2 = 1.0_dp/Delta_3
      Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
      dDelta_dn2_3 = 3.0_dp*dsquare_dn2*square_pow2 + factors
      dDelta_b_dn2_2 = 0.875_dp*Delta_powm0p125_2*dDelta_dn2_3
      dcritical_term_dn2_2 = Delta_pow0p875_2*dpsi_delta_dn2_2 + dDelta_b_dn2_2*psi_delta_2
      ln_Delta = log(Delta_2)
      Delta_pow0p925 = exp(0.925_dp*ln_Delta)
      critical_term_3 = Delta_pow0p925*psi_delta
      Delta_powm0p075 = Delta_pow0p925*inverse_Delta
      dDelta_b_dn2_3 = 0.925_dp*Delta_powm0p075*dDelta_dn2_2
      dcritical_term_dn2_3 = Delta_pow0p925*dpsi_delta_dn2 + dDelta_b_dn2_3*psi_delta
      d2psi_tau_dn2_dT = 302500.0_dp*dtau_dT*dtau_dn2*psi_tau*tau_offset_pow2_5 - &
          550.0_dp*d2tau_dn2_dT*psi_tau*tau_offset_5 - 550.0_dp*dtau_dT*dtau_dn2*psi_tau
      d2square_dn2_dT = 2.0_dp*d2delta_dn2_dT*delta_offset + 2.0_dp*ddelta_dT*ddelta_dn2
      dsquare_dT = 2.0_dp*ddelta_dT*delta_offset
      d2decay_dn2_dT = 100.0_dp*decay_10*dsquare_dT*dsquare_dn2 - 10.0_dp*d2square_dn2_dT*decay_10
      ddecay_dT = -10.0_dp*decay_10*dsquare_dT
      d2psi_delta_dn2_dT = d2decay_dn2_dT*delta + d2delta_dn2_dT*decay_10 + ddecay_dT*ddelta_dn2 + &
          ddecay_dn2_10*ddelta_dT
      square_pow1p5 = sqrt_square*square
      inverse_square = 1.0_dp/square
      square_powm0p3333 = inverse_square*square_pow0p6667
      d2theta_dn2_dT = 1.1666666666666667_dp*d2square_dn2_dT*square_pow0p6667 - d2tau_dn2_dT + &
          0.7777777777777778_dp*dsquare_dT*dsquare_dn2*square_powm0p3333
      factors_2 = 2.0_dp*d2theta_dn2_dT*theta
      dtheta_dT = 1.1666666666666667_dp*dsquare_dT*square_pow0p6667 - dtau_dT
      factors_3 = 2.0_dp*dtheta_dT*dtheta_dn2
      d2Delta_dn2_dT_2 = 1.05_dp*d2square_dn2_dT*square_pow2p5 + &
          2.625_dp*dsquare_dT*dsquare_dn2*square_pow1p5 + factors_2 + factors_3
      Delta_powm2 = inverse_Delta*inverse_Delta
      Delta_powm1p125 = Delta_pow0p875*Delta_powm2
      factors_4 = 2.0_dp*dtheta_dT*theta
      dDelta_dT_2 = 1.05_dp*dsquare_dT*square_pow2p5 + factors_4
      d2Delta_b_dn2_dT = 0.875_dp*Delta_powm0p125*d2Delta_dn2_dT_2 - &
          0.109375_dp*Delta_powm1p125*dDelta_dT_2*dDelta_dn2_2
      dDelta_b_dT = 0.875_dp*Delta_powm0p125*dDelta_dT_2
      dpsi_delta_dT = ddecay_dT*delta + ddelta_dT*decay_10
      d2critical_term_dn2_dT = Delta_pow0p875*d2psi_delta_dn2_dT + d2Delta_b_dn2_dT*psi_delta + &
          dDelta_b_dT*dpsi_delta_dn2 + dDelta_b_dn2*dpsi_delta_dT
      dcritical_term_dT = Delta_pow0p875*dpsi_delta_dT + dDelta_b_dT*psi_delta
      dpsi_tau_dT = -550.0_dp*dtau_dT*psi_tau*tau_offset_5
      d2decay_dn2_dT_2 = 156.25_dp*decay_11*dsquare_dT*dsquare_dn2 - 12.5_dp*d2square_dn2_dT*decay_11
      ddecay_dT_2 = -12.5_dp*decay_11*dsquare_dT
      d2psi_delta_dn2_dT_2 = d2decay_dn2_dT_2*delta + d2delta_dn2_dT*decay_11 + ddecay_dT_2*ddelta_dn2 + &
          ddecay_dn2_11*ddelta_dT
      d2Delta_dn2_dT_3 = 3.0_dp*d2square_dn2_dT*square_pow2 + 6.0_dp*dsquare_dT*dsquare_dn2*square + &
          factors_2 + factors_3
      Delta_powm2_2 = inverse_Delta_2*inverse_Delta_2
      Delta_powm1p125_2 = Delta_pow0p875_2*Delta_powm2_2
      dDelta_dT_3 = 3.0_dp*dsquare_dT*square_pow2 + factors_4
      d2Delta_b_dn2_dT_2 = 0.875_dp*Delta_powm0p125_2*d2Delta_dn2_dT_3 - &
          0.109375_dp*Delta_powm1p125_2*dDelta_dT_3*dDelta_dn2_3
      dDelta_b_dT_2 = 0.875_dp*Delta_powm0p125_2*dDelta_dT_3
      dpsi_delta_dT_2 = ddecay_dT_2*delta + ddelta_dT*decay_11
      d2critical_term_dn2_dT_2 = Delta_pow0p875_2*d2psi_delta_dn2_dT_2 + d2Delta_b_dn2_dT_2*psi_delta_2 + &
          dDelta_b_dT_2*dpsi_delta_dn2_2 + dDelta_b_dn2_2*dpsi_delta_dT_2
      dcritical_term_dT_2 = Delta_pow0p875_2*dpsi_delta_dT_2 + dDelta_b_dT_2*psi_delta_2
      Delta_powm1p075 = Delta_pow0p925*Delta_powm2
      d2Delta_b_dn2_dT_3 = 0.925_dp*Delta_powm0p075*d2Delta_dn2_dT_2 - &
          0.069375_dp*Delta_powm1p075*dDelta_dT_2*dDelta_dn2_2
      dDelta_b_dT_3 = 0.925_dp*Delta_powm0p075*dDelta_dT_2
      d2critical_term_dn2_dT_3 = Delta_pow0p925*d2psi_delta_dn2_dT + d2Delta_b_dn2_dT_3*psi_delta + &
          dDelta_b_dT_3*dpsi_delta_dn2 + dDelta_b_dn2_3*dpsi_delta_dT
      dcritical_term_dT_3 = Delta_pow0p925*dpsi_delta_dT + dDelta_b_dT_3*psi_delta
      tau_offset_pow3 = tau_offset_5*tau_offset_pow2_5
      d3psi_tau_dn2_dT2 = 302500.0_dp*d2tau_dT2*dtau_dn2*psi_tau*tau_offset_pow2_5 - &
          1100.0_dp*d2tau_dn2_dT*dtau_dT*psi_tau - 550.0_dp*d2tau_dT2*dtau_dn2*psi_tau - &
          550.0_dp*d3tau_dn2_dT2*psi_tau*tau_offset_5 - 166375000.0_dp*dtau_dT_pow2*dtau_dn2*psi_tau* &
          tau_offset_pow3 + 605000.0_dp*d2tau_dn2_dT*dtau_dT*psi_tau*tau_offset_pow2_5 + &
          907500.0_dp*dtau_dT_pow2*dtau_dn2*psi_tau*tau_offset_5
      d2square_dT2 = 2.0_dp*ddelta_dT_pow2 + 2.0_dp*d2delta_dT2*delta_offset
      dsquare_dT_pow2 = dsquare_dT*dsquare_dT
      d2decay_dT2 = 100.0_dp*decay_10*dsquare_dT_pow2 - 10.0_dp*d2square_dT2*decay_10
      d2psi_delta_dT2 = d2decay_dT2*delta + d2delta_dT2*decay_10 + 2.0_dp*ddecay_dT*ddelta_dT
      dDelta_dT_pow2_2 = dDelta_dT_2*dDelta_dT_2
      dtheta_dT_pow2 = dtheta_dT*dtheta_dT
      factors_5 = 2.0_dp*dtheta_dT_pow2
      d2theta_dT2 = 1.1666666666666667_dp*d2square_dT2*square_pow0p6667 - d2tau_dT2 + &
          0.7777777777777778_dp*dsquare_dT_pow2*square_powm0p3333
      factors_6 = 2.0_dp*d2theta_dT2*theta
      d2Delta_dT2_2 = 2.625_dp*dsquare_dT_pow2*square_pow1p5 + 1.05_dp*d2square_dT2*square_pow2p5 + factors_5 &
          + factors_6
      d2Delta_b_dT2 = 0.875_dp*Delta_powm0p125*d2Delta_dT2_2 - 0.109375_dp*Delta_powm1p125*dDelta_dT_pow2_2
      d2critical_term_dT2 = Delta_pow0p875*d2psi_delta_dT2 + d2Delta_b_dT2*psi_delta + &
          2.0_dp*dDelta_b_dT*dpsi_delta_dT
      d2psi_tau_dT2 = 302500.0_dp*dtau_dT_pow2*psi_tau*tau_offset_pow2_5 - 550.0_dp*dtau_dT_pow2*psi_tau - &
          550.0_dp*d2tau_dT2*psi_tau*tau_offset_5
      d3square_dn2_dT2 = 2.0_dp*d2delta_dT2*ddelta_dn2 + 2.0_dp*d3delta_dn2_dT2*delta_offset + &
          4.0_dp*d2delta_dn2_dT*ddelta_dT
      d3decay_dn2_dT2 = 100.0_dp*d2square_dT2*decay_10*dsquare_dn2 - 10.0_dp*d3square_dn2_dT2*decay_10 - &
          1000.0_dp*decay_10*dsquare_dT_pow2*dsquare_dn2 + 200.0_dp*d2square_dn2_dT*decay_10*dsquare_dT
      d3psi_delta_dn2_dT2 = d2decay_dT2*ddelta_dn2 + d2delta_dT2*ddecay_dn2_10 + d3decay_dn2_dT2*delta + &
          d3delta_dn2_dT2*decay_10 + 2.0_dp*d2decay_dn2_dT*ddelta_dT + 2.0_dp*d2delta_dn2_dT*ddecay_dT
      factors_7 = 2.0_dp*d2theta_dT2*dtheta_dn2
      square_powm2 = inverse_square*inverse_square
      square_powm1p333 = square_pow0p6667*square_powm2
      d3theta_dn2_dT2 = 1.1666666666666667_dp*d3square_dn2_dT2*square_pow0p6667 - d3tau_dn2_dT2 - &
          0.25925925925925924_dp*dsquare_dT_pow2*dsquare_dn2*square_powm1p333 + 0.7777777777777778_dp* &
          d2square_dT2*dsquare_dn2*square_powm0p3333 + 1.5555555555555556_dp*d2square_dn2_dT*dsquare_dT* &
          square_powm0p3333
      factors_8 = 2.0_dp*d3theta_dn2_dT2*theta
      factors_9 = 4.0_dp*d2theta_dn2_dT*dtheta_dT
      d3Delta_dn2_dT2_2 = 1.05_dp*d3square_dn2_dT2*square_pow2p5 + &
          5.25_dp*d2square_dn2_dT*dsquare_dT*square_pow1p5 + 2.625_dp*d2square_dT2*dsquare_dn2*square_pow1p5 &
          + 3.9375_dp*dsquare_dT_pow2*dsquare_dn2*sqrt_square + factors_7 + factors_8 + factors_9
      Delta_powm3 = Delta_powm2*inverse_Delta
      Delta_powm2p125 = Delta_pow0p875*Delta_powm3
      d3Delta_b_dn2_dT2 = 0.875_dp*Delta_powm0p125*d3Delta_dn2_dT2_2 - &
          0.21875_dp*Delta_powm1p125*d2Delta_dn2_dT_2*dDelta_dT_2 - &
          0.109375_dp*Delta_powm1p125*d2Delta_dT2_2*dDelta_dn2_2 + &
          0.123046875_dp*Delta_powm2p125*dDelta_dT_pow2_2*dDelta_dn2_2
      d3critical_term_dn2_dT2 = Delta_pow0p875*d3psi_delta_dn2_dT2 + d2Delta_b_dT2*dpsi_delta_dn2 + &
          d2psi_delta_dT2*dDelta_b_dn2 + d3Delta_b_dn2_dT2*psi_delta + 2.0_dp*d2Delta_b_dn2_dT*dpsi_delta_dT &
          + 2.0_dp*d2psi_delta_dn2_dT*dDelta_b_dT
      d2decay_dT2_2 = 156.25_dp*decay_11*dsquare_dT_pow2 - 12.5_dp*d2square_dT2*decay_11
      d2psi_delta_dT2_2 = d2decay_dT2_2*delta + d2delta_dT2*decay_11 + 2.0_dp*ddecay_dT_2*ddelta_dT
      dDelta_dT_pow2_3 = dDelta_dT_3*dDelta_dT_3
      d2Delta_dT2_3 = 3.0_dp*d2square_dT2*square_pow2 + 6.0_dp*dsquare_dT_pow2*square + factors_5 + factors_6
      d2Delta_b_dT2_2 = 0.875_dp*Delta_powm0p125_2*d2Delta_dT2_3 - &
          0.109375_dp*Delta_powm1p125_2*dDelta_dT_pow2_3
      d2critical_term_dT2_2 = Delta_pow0p875_2*d2psi_delta_dT2_2 + d2Delta_b_dT2_2*psi_delta_2 + &
          2.0_dp*dDelta_b_dT_2*dpsi_delta_dT_2
      d3decay_dn2_dT2_2 = 312.5_dp*d2square_dn2_dT*decay_11*dsquare_dT - 12.5_dp*d3square_dn2_dT2*decay_11 - &
          1953.125_dp*decay_11*dsquare_dT_pow2*dsquare_dn2 + 156.25_dp*d2square_dT2*decay_11*dsquare_dn2
      d3psi_delta_dn2_dT2_2 = d2decay_dT2_2*ddelta_dn2 + d2delta_dT2*ddecay_dn2_11 + d3decay_dn2_dT2_2*delta &
          + d3delta_dn2_dT2*decay_11 + 2.0_dp*d2decay_dn2_dT_2*ddelta_dT + 2.0_dp*d2delta_dn2_dT*ddecay_dT_2
      d3Delta_dn2_dT2_3 = 3.0_dp*d3square_dn2_dT2*square_pow2 + 6.0_dp*dsquare_dT_pow2*dsquare_dn2 + &
          6.0_dp*d2square_dT2*dsquare_dn2*square + 12.0_dp*d2square_dn2_dT*dsquare_dT*square + factors_7 + &
          factors_8 + factors_9
      Delta_powm3_2 = Delta_powm2_2*inverse_Delta_2
      Delta_powm2p125_2 = Delta_pow0p875_2*Delta_powm3_2
      d3Delta_b_dn2_dT2_2 = 0.875_dp*Delta_powm0p125_2*d3Delta_dn2_dT2_3 - &
          0.21875_dp*Delta_powm1p125_2*d2Delta_dn2_dT_3*dDelta_dT_3 - &
          0.109375_dp*Delta_powm1p125_2*d2Delta_dT2_3*dDelta_dn2_3 + 0.123046875_dp*Delta_powm2p125_2* &
          dDelta_dT_pow2_3*dDelta_dn2_3
      d3critical_term_dn2_dT2_2 = Delta_pow0p875_2*d3psi_delta_dn2_dT2_2 + d2Delta_b_dT2_2*dpsi_delta_dn2_2 + &
          d2psi_delta_dT2_2*dDelta_b_dn2_2 + d3Delta_b_dn2_dT2_2*psi_delta_2 + &
          2.0_dp*d2Delta_b_dn2_dT_2*dpsi_delta_dT_2 + 2.0_dp*d2psi_delta_dn2_dT_2*dDelta_b_dT_2
      d2Delta_b_dT2_3 = 0.925_dp*Delta_powm0p075*d2Delta_dT2_2 - 0.069375_dp*Delta_powm1p075*dDelta_dT_pow2_2
      d2critical_term_dT2_3 = Delta_pow0p925*d2psi_delta_dT2 + d2Delta_b_dT2_3*psi_delta + &
          2.0_dp*dDelta_b_dT_3*dpsi_delta_dT
      Delta_powm2p075 = Delta_pow0p925*Delta_powm3
      d3Delta_b_dn2_dT2_3 = 0.925_dp*Delta_powm0p075*d3Delta_dn2_dT2_2 - &
          0.13875_dp*Delta_powm1p075*d2Delta_dn2_dT_2*dDelta_dT_2 - &
          0.069375_dp*Delta_powm1p075*d2Delta_dT2_2*dDelta_dn2_2 + &
          0.074578125_dp*Delta_powm2p075*dDelta_dT_pow2_2*dDelta_dn2_2
      d3critical_term_dn2_dT2_3 = Delta_pow0p925*d3psi_delta_dn2_dT2 + d2Delta_b_dT2_3*dpsi_delta_dn2 + &
          d2psi_delta_dT2*dDelta_b_dn2_3 + d3Delta_b_dn2_dT2_3*psi_delta + &
          2.0_dp*d2Delta_b_dn2_dT_3*dpsi_delta_dT + 2.0_dp*d2psi_delta_dn2_dT*dDelta_b_dT_3
      dcritical_terms_dn2 = 0.0550686686128_dp*critical_term_2*dpsi_tau_dn2 - &
          0.666422765408_dp*critical_term*dpsi_tau_dn2 - 0.666422765408_dp*dcritical_term_dn2*psi_tau + &
          0.0550686686128_dp*dcritical_term_dn2_2*psi_tau + 0.726086323499_dp*critical_term_3*dpsi_tau_dn2 + &
          0.726086323499_dp*dcritical_term_dn2_3*psi_tau
      d2critical_terms_dn2_dT = 0.0550686686128_dp*critical_term_2*d2psi_tau_dn2_dT - &
          0.666422765408_dp*critical_term*d2psi_tau_dn2_dT - 0.666422765408_dp*d2critical_term_dn2_dT*psi_tau &
          - 0.666422765408_dp*dcritical_term_dT*dpsi_tau_dn2 - &
          0.666422765408_dp*dcritical_term_dn2*dpsi_tau_dT + &
          0.0550686686128_dp*d2critical_term_dn2_dT_2*psi_tau + &
          0.0550686686128_dp*dcritical_term_dT_2*dpsi_tau_dn2 + &
          0.0550686686128_dp*dcritical_term_dn2_2*dpsi_tau_dT + &
          0.726086323499_dp*critical_term_3*d2psi_tau_dn2_dT + &
          0.726086323499_dp*d2critical_term_dn2_dT_3*psi_tau + &
          0.726086323499_dp*dcritical_term_dT_3*dpsi_tau_dn2 + &
          0.726086323499_dp*dcritical_term_dn2_3*dpsi_tau_dT
      d3critical_terms_dn2_dT2 = 0.1101373372256_dp*d2critical_term_dn2_dT_2*dpsi_tau_dT - &
          1.332845530816_dp*d2critical_term_dn2_dT*dpsi_tau_dT - &
          1.332845530816_dp*d2psi_tau_dn2_dT*dcritical_term_dT - &
          0.666422765408_dp*critical_term*d3psi_tau_dn2_dT2 - &
          0.666422765408_dp*d2critical_term_dT2*dpsi_tau_dn2 - &
          0.666422765408_dp*d2psi_tau_dT2*dcritical_term_dn2 - &
          0.666422765408_dp*d3critical_term_dn2_dT2*psi_tau + &
          0.1101373372256_dp*d2psi_tau_dn2_dT*dcritical_term_dT_2 + &
          0.0550686686128_dp*critical_term_2*d3psi_tau_dn2_dT2 + &
          0.0550686686128_dp*d2critical_term_dT2_2*dpsi_tau_dn2 + &
          0.0550686686128_dp*d2psi_tau_dT2*dcritical_term_dn2_2 + &
          0.0550686686128_dp*d3critical_term_dn2_dT2_2*psi_tau + &
          1.452172646998_dp*d2critical_term_dn2_dT_3*dpsi_tau_dT + &
          1.452172646998_dp*d2psi_tau_dn2_dT*dcritical_term_dT_3 + &
          0.726086323499_dp*critical_term_3*d3psi_tau_dn2_dT2 + &
          0.726086323499_dp*d2critical_term_dT2_3*dpsi_tau_dn2 + &
          0.726086323499_dp*d2psi_tau_dT2*dcritical_term_dn2_3 + &
          0.726086323499_dp*d3critical_term_dn2_dT2_3*psi_tau
    else
      dcritical_terms_dn2 = 0.0_dp
      d2critical_terms_dn2_dT = 0.0_dp
      d3critical_terms_dn2_dT2 = 0.0_dp
    end if
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor1_3 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    inverse_tau = 1.0_dp/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor1_dn2_3 = 2.2039106957025_dp*dtau_dn2*tau_powm0p25 - 5.5867188535_dp*dtau_dn2 - &
        1.53506399185_dp*dtau_dn2*tau
    dtau_factor2_dn2_4 = 0.237967541853_dp*dtau_dn2*tau_powm0p25 + 1.096066317956_dp*dtau_dn2*tau
    dtau_factor3_dn2_4 = 0.09209558415225_dp*dtau_dn2*tau_powm0p25
    tau_factor2_4 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    tau_factor3_4 = 0.122794112203_dp*tau_pow0p75
    dpolynomial_dn2_10 = ddelta_dn2*tau_factor1_3 + delta*dtau_factor1_dn2_3 + delta_pow2*dtau_factor2_dn2_4 &
        + delta_pow3*dtau_factor3_dn2_4 + 2.0_dp*ddelta_dn2*delta*tau_factor2_4 + &
        3.0_dp*ddelta_dn2*delta_pow2*tau_factor3_4
    dalpha_r_dn2 = ddecay_dn2*polynomial + ddecay_dn2_2*polynomial_2 + ddecay_dn2_3*polynomial_3 + &
        ddecay_dn2_4*polynomial_4 + ddecay_dn2_5*polynomial_5 + ddecay_dn2_6*polynomial_6 + &
        ddecay_dn2_7*polynomial_7 + ddecay_dn2_8*polynomial_8 + ddecay_dn2_9*polynomial_9 + &
        decay*dpolynomial_dn2 + decay_2*dpolynomial_dn2_2 + decay_3*dpolynomial_dn2_3 + &
        decay_4*dpolynomial_dn2_4 + decay_5*dpolynomial_dn2_5 + decay_6*dpolynomial_dn2_6 + &
        decay_7*dpolynomial_dn2_7 + decay_8*dpolynomial_dn2_8 + decay_9*dpolynomial_dn2_9 + &
        dcritical_terms_dn2 + dpolynomial_dn2_10
    dexponent_dT = -ddelta_dT
    dexponent_dT_2 = -2.0_dp*ddelta_dT*delta
    dexponent_dT_3 = -3.0_dp*ddelta_dT*delta_pow2
    dexponent_dT_4 = -4.0_dp*ddelta_dT*delta_pow3
    dexponent_dT_5 = -50.0_dp*ddelta_dT*delta_offset
    dexponent_dT_6 = -30.0_dp*ddelta_dT*delta_offset
    dexponent_dT_7 = -40.0_dp*ddelta_dT*delta_offset
    tau_powm0p5 = inverse_tau*sqrt_tau
    dbell_dT = -650.0_dp*bell_2*dtau_dT*tau_offset_2
    dbell_dT_2 = -550.0_dp*bell_3*dtau_dT*tau_offset_3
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
    factors_10 = -2.0_dp*ddelta_dT_pow2
    d2exponent_dT2_2 = factors_10 - 2.0_dp*d2delta_dT2*delta
    dexponent_dT_pow2_2 = dexponent_dT_2*dexponent_dT_2
    d2decay_dT2_4 = d2exponent_dT2_2*decay_2 + decay_2*dexponent_dT_pow2_2
    d2exponent_dT2_3 = -6.0_dp*ddelta_dT_pow2*delta - 3.0_dp*d2delta_dT2*delta_pow2
    dexponent_dT_pow2_3 = dexponent_dT_3*dexponent_dT_3
    d2decay_dT2_5 = d2exponent_dT2_3*decay_3 + decay_3*dexponent_dT_pow2_3
    d2exponent_dT2_4 = -12.0_dp*ddelta_dT_pow2*delta_pow2 - 4.0_dp*d2delta_dT2*delta_pow3
    dexponent_dT_pow2_4 = dexponent_dT_4*dexponent_dT_4
    d2decay_dT2_6 = d2exponent_dT2_4*decay_4 + decay_4*dexponent_dT_pow2_4
    d2exponent_dT2_5 = -50.0_dp*ddelta_dT_pow2 - 50.0_dp*d2delta_dT2*delta_offset
    dexponent_dT_pow2_5 = dexponent_dT_5*dexponent_dT_5
    d2decay_dT2_7 = d2exponent_dT2_5*decay_7 + decay_7*dexponent_dT_pow2_5
    d2exponent_dT2_6 = -30.0_dp*ddelta_dT_pow2 - 30.0_dp*d2delta_dT2*delta_offset
    dexponent_dT_pow2_6 = dexponent_dT_6*dexponent_dT_6
    d2decay_dT2_8 = d2exponent_dT2_6*decay_8 + decay_8*dexponent_dT_pow2_6
    d2exponent_dT2_7 = -40.0_dp*ddelta_dT_pow2 - 40.0_dp*d2delta_dT2*delta_offset
    dexponent_dT_pow2_7 = dexponent_dT_7*dexponent_dT_7
    d2decay_dT2_9 = d2exponent_dT2_7*decay_9 + decay_9*dexponent_dT_pow2_7
    d2bell_dT2 = 422500.0_dp*bell_2*dtau_dT_pow2*tau_offset_pow2_2 - 650.0_dp*bell_2*dtau_dT_pow2 - &
        650.0_dp*bell_2*d2tau_dT2*tau_offset_2
    d2bell_dT2_2 = 302500.0_dp*bell_3*dtau_dT_pow2*tau_offset_pow2_3 - 550.0_dp*bell_3*dtau_dT_pow2 - &
        550.0_dp*bell_3*d2tau_dT2*tau_offset_3
    tau_powm1p5 = sqrt_tau*tau_powm2
    tau_pow9 = tau*tau_pow8
    tau_pow18 = tau_pow9*tau_pow9
    tau_powm3 = inverse_tau*tau_powm2
    if (gas == GASSOL_N2) then
      tau_factor1_4 = 0.564857472498_dp*sqrt_tau - 0.481395031883_dp*tau_pow2 - 1.61720005987_dp*tau_pow0p75
      tau_pow3p5 = sqrt_tau*tau_pow3
      tau_pow1p25 = tau*tau_pow0p25
      tau_factor3_5 = 0.421150636384_dp*tau_pow1p25 - 0.0161962230825_dp*tau_pow3p5
      tau_factor4_4 = 0.172100994165_dp*tau
      tau_factor6_3 = 0.0168077305479_dp*tau_pow3 + 0.00735448924933_dp*sqrt_tau
      tau_pow2p75 = tau_pow0p75*tau_pow2
      tau_factor7_3 = -0.00107626664179_dp - 0.0137318088513_dp*tau_pow2p75
      tau_factor8_3 = 0.00304432279419_dp*tau_pow2p5 + 0.000635466899859_dp*tau_pow0p75
      polynomial_10 = delta*tau_factor1_4 + delta_pow3*tau_factor3_5 + delta_pow4*tau_factor4_4 + &
          delta_pow6*tau_factor6_3 + delta_pow7*tau_factor7_3 + delta_pow8*tau_factor8_3
      tau_factor1_5 = -0.0435762336045_dp*tau_pow4
      tau_factor2_5 = -0.0723174889316_dp*tau_pow6
      tau_factor3_6 = 0.0389644315272_dp*tau_pow6
      tau_factor4_5 = -0.021220136391_dp*tau_pow3
      tau_factor5_3 = 0.00408822981509_dp*tau_pow3
      tau_factor8_4 = -5.51990017984e-05_dp*tau_pow6
      polynomial_11 = delta*tau_factor1_5 + delta_pow2*tau_factor2_5 + delta_pow3*tau_factor3_6 + &
          delta_pow4*tau_factor4_5 + delta_pow5*tau_factor5_3 + delta_pow8*tau_factor8_4
      tau_factor4_6 = -0.0462016716479_dp*tau_pow16
      tau_factor5_4 = 0.0368825891208_dp*tau_pow15 - 0.00300311716011_dp*tau_pow11
      tau_factor8_5 = -0.0025585684622_dp*tau_pow12
      polynomial_12 = delta_pow4*tau_factor4_6 + delta_pow5*tau_factor5_4 + delta_pow8*tau_factor8_5
      tau_factor3_7 = 0.00896915264558_dp*tau_pow12
      tau_factor5_5 = -0.0044151337035_dp*tau_pow7
      tau_factor6_4 = 0.00133722924858_dp*tau_pow4
      tau_factor9 = 0.000264832491957_dp*tau_pow16
      polynomial_13 = delta_pow3*tau_factor3_7 + delta_pow5*tau_factor5_5 + delta_pow6*tau_factor6_4 + &
          delta_pow9*tau_factor9
      tau_factor2_6 = 2627.67566274_dp*bell_3*tau_pow3
      polynomial_14 = delta_pow2*tau_factor2_6
      tau_offset_6 = tau - 1.13_dp
      tau_offset_pow2_6 = tau_offset_6*tau_offset_6
      bell_5 = exp(-300.0_dp*tau_offset_pow2_6)
      tau_factor3_8 = 0.0167788306989_dp*bell_5*tau_pow2
      polynomial_15 = delta_pow3*tau_factor3_8
      tau_factor1_6 = 19.6688194015_dp*bell_2 - 20.911560073_dp*bell_2*tau
      polynomial_16 = delta*tau_factor1_6
      tau_pow0p125 = sqrt(tau_pow0p25)
      tau_pow0p875 = tau_pow0p125*tau_pow0p75
      tau_factor1_7 = 0.924803575275_dp*tau_pow0p25 - 0.492448489428_dp*tau_pow0p875
      tau_factor2_7 = 0.661883336938_dp*sqrt_tau - 1.92902649201_dp*tau_pow0p875
      tau_pow0p375 = tau_pow0p125*tau_pow0p25
      tau_factor3_9 = 0.349943957581_dp*tau_pow0p75 - 0.0622469309629_dp*tau_pow0p375
      polynomial_17 = delta*tau_factor1_7 + delta_pow2*tau_factor2_7 + delta_pow3*tau_factor3_9
      alpha_r = decay*polynomial_10 + decay_2*polynomial_11 + decay_3*polynomial_12 + decay_4*polynomial_13 + &
          decay_7*polynomial_14 + decay_8*polynomial_15 + decay_9*polynomial_16 + polynomial_17
      base_2 = delta - 0.5_dp
      base_pow2_2 = base_2*base_2
      factors_11 = -0.25_dp*base_pow2_2
      exponent_10 = 0.375_dp - 0.75_dp*delta + factors_11
      decay_12 = exp(exponent_10)
      ln_tau = log(tau)
      tau_pow0p2 = exp(0.2_dp*ln_tau)
      tau_pow3p2 = tau_pow0p2*tau_pow3
      tau_factor1_8 = -1.137403208227_dp*tau_pow3p2
      polynomial_18 = delta*tau_factor1_8
      exponent_11 = 0.5_dp - delta + factors_11
      decay_13 = exp(exponent_11)
      tau_factor1_9 = 0.76580544237358_dp*tau_pow2p5
      polynomial_19 = delta*tau_factor1_9
      factors_12 = -2.0_dp*delta
      exponent_12 = 1.0_dp + factors_12
      decay_14 = exp(exponent_12)
      tau_factor1_10 = 0.0042638000926819_dp*tau_pow8
      polynomial_20 = delta*tau_factor1_10
      exponent_13 = 1.5_dp - 3.0_dp*delta
      decay_15 = exp(exponent_13)
      tau_pow3p75 = tau_pow0p75*tau_pow3
      tau_factor2_8 = 0.17673538204534_dp*tau_pow3p75
      polynomial_21 = delta_pow2*tau_factor2_8
      tau_pow0p85 = exp(0.85_dp*ln_tau)
      tau_pow1p85 = tau*tau_pow0p85
      tau_factor2_9 = 0.28661625028399_dp*tau_pow1p85
      tau_pow0p4 = exp(0.4_dp*ln_tau)
      tau_pow1p4 = tau*tau_pow0p4
      tau_factor3_10 = -0.10919833861247_dp*tau_pow1p4
      polynomial_22 = delta_pow2*tau_factor2_9 + delta_pow3*tau_factor3_10
      departure = decay_12*polynomial_18 + decay_13*polynomial_19 + decay_14*polynomial_20 + &
          decay_15*polynomial_21 + polynomial_22
      dtau_factor1_dT = 0.282428736249_dp*dtau_dT*tau_powm0p5 - 1.2129000449025_dp*dtau_dT*tau_powm0p25 - &
          0.962790063766_dp*dtau_dT*tau
      dtau_factor3_dT = 0.52643829548_dp*dtau_dT*tau_pow0p25 - 0.05668678078875_dp*dtau_dT*tau_pow2p5
      dtau_factor4_dT = 0.172100994165_dp*dtau_dT
      dtau_factor6_dT = 0.0504231916437_dp*dtau_dT*tau_pow2 + 0.003677244624665_dp*dtau_dT*tau_powm0p5
      tau_pow1p75 = tau*tau_pow0p75
      dtau_factor7_dT = -0.037762474341075_dp*dtau_dT*tau_pow1p75
      dtau_factor8_dT = 0.007610806985475_dp*dtau_dT*tau_pow1p5 + 0.00047660017489425_dp*dtau_dT*tau_powm0p25
      dpolynomial_dT = ddelta_dT*tau_factor1_4 + delta*dtau_factor1_dT + delta_pow3*dtau_factor3_dT + &
          delta_pow4*dtau_factor4_dT + delta_pow6*dtau_factor6_dT + delta_pow7*dtau_factor7_dT + &
          delta_pow8*dtau_factor8_dT + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_5 + &
          4.0_dp*ddelta_dT*delta_pow3*tau_factor4_4 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_3 + &
          7.0_dp*ddelta_dT*delta_pow6*tau_factor7_3 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_3
      dtau_factor1_dT_2 = -0.174304934418_dp*dtau_dT*tau_pow3
      dtau_factor2_dT = -0.4339049335896_dp*dtau_dT*tau_pow5
      dtau_factor3_dT_2 = 0.2337865891632_dp*dtau_dT*tau_pow5
      dtau_factor4_dT_2 = -0.063660409173_dp*dtau_dT*tau_pow2
      dtau_factor5_dT = 0.01226468944527_dp*dtau_dT*tau_pow2
      dtau_factor8_dT_2 = -0.0003311940107904_dp*dtau_dT*tau_pow5
      dpolynomial_dT_2 = ddelta_dT*tau_factor1_5 + delta*dtau_factor1_dT_2 + delta_pow2*dtau_factor2_dT + &
          delta_pow3*dtau_factor3_dT_2 + delta_pow4*dtau_factor4_dT_2 + delta_pow5*dtau_factor5_dT + &
          delta_pow8*dtau_factor8_dT_2 + 2.0_dp*ddelta_dT*delta*tau_factor2_5 + &
          3.0_dp*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_5 + &
          5.0_dp*ddelta_dT*delta_pow4*tau_factor5_3 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_4
      dtau_factor4_dT_3 = -0.7392267463664_dp*dtau_dT*tau_pow15
      dtau_factor5_dT_2 = 0.553238836812_dp*dtau_dT*tau_pow14 - 0.03303428876121_dp*dtau_dT*tau_pow10
      dtau_factor8_dT_3 = -0.0307028215464_dp*dtau_dT*tau_pow11
      dpolynomial_dT_3 = delta_pow4*dtau_factor4_dT_3 + delta_pow5*dtau_factor5_dT_2 + &
          delta_pow8*dtau_factor8_dT_3 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_6 + &
          5.0_dp*ddelta_dT*delta_pow4*tau_factor5_4 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_5
      dtau_factor3_dT_3 = 0.10762983174696_dp*dtau_dT*tau_pow11
      dtau_factor5_dT_3 = -0.0309059359245_dp*dtau_dT*tau_pow6
      dtau_factor6_dT_2 = 0.00534891699432_dp*dtau_dT*tau_pow3
      dtau_factor9_dT = 0.004237319871312_dp*dtau_dT*tau_pow15
      dpolynomial_dT_4 = delta_pow3*dtau_factor3_dT_3 + delta_pow5*dtau_factor5_dT_3 + &
          delta_pow6*dtau_factor6_dT_2 + delta_pow9*dtau_factor9_dT + &
          3.0_dp*ddelta_dT*delta_pow2*tau_factor3_7 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_5 + &
          6.0_dp*ddelta_dT*delta_pow5*tau_factor6_4 + 9.0_dp*ddelta_dT*delta_pow8*tau_factor9
      dtau_factor2_dT_2 = 2627.67566274_dp*dbell_dT_2*tau_pow3 + 7883.02698822_dp*bell_3*dtau_dT*tau_pow2
      dpolynomial_dT_5 = delta_pow2*dtau_factor2_dT_2 + 2.0_dp*ddelta_dT*delta*tau_factor2_6
      dbell_dT_3 = -600.0_dp*bell_5*dtau_dT*tau_offset_6
      dtau_factor3_dT_4 = 0.0167788306989_dp*dbell_dT_3*tau_pow2 + 0.0335576613978_dp*bell_5*dtau_dT*tau
      dpolynomial_dT_6 = delta_pow3*dtau_factor3_dT_4 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_8
      dtau_factor1_dT_3 = 19.6688194015_dp*dbell_dT - 20.911560073_dp*bell_2*dtau_dT - &
          20.911560073_dp*dbell_dT*tau
      dpolynomial_dT_7 = ddelta_dT*tau_factor1_6 + delta*dtau_factor1_dT_3
      tau_powm0p125 = inverse_tau*tau_pow0p875
      tau_powm0p75 = inverse_tau*tau_pow0p25
      dtau_factor1_dT_4 = 0.23120089381875_dp*dtau_dT*tau_powm0p75 - 0.4308924282495_dp*dtau_dT*tau_powm0p125
      dtau_factor2_dT_3 = 0.330941668469_dp*dtau_dT*tau_powm0p5 - 1.68789818050875_dp*dtau_dT*tau_powm0p125
      tau_powm0p625 = inverse_tau*tau_pow0p375
      dtau_factor3_dT_5 = 0.26245796818575_dp*dtau_dT*tau_powm0p25 - &
          0.0233425991110875_dp*dtau_dT*tau_powm0p625
      dpolynomial_dT_8 = ddelta_dT*tau_factor1_7 + delta*dtau_factor1_dT_4 + delta_pow2*dtau_factor2_dT_3 + &
          delta_pow3*dtau_factor3_dT_5 + 2.0_dp*ddelta_dT*delta*tau_factor2_7 + &
          3.0_dp*ddelta_dT*delta_pow2*tau_factor3_9
      dalpha_r_dT = ddecay_dT_3*polynomial_10 + ddecay_dT_4*polynomial_11 + ddecay_dT_5*polynomial_12 + &
          ddecay_dT_6*polynomial_13 + ddecay_dT_7*polynomial_14 + ddecay_dT_8*polynomial_15 + &
          ddecay_dT_9*polynomial_16 + decay*dpolynomial_dT + decay_2*dpolynomial_dT_2 + &
          decay_3*dpolynomial_dT_3 + decay_4*dpolynomial_dT_4 + decay_7*dpolynomial_dT_5 + &
          decay_8*dpolynomial_dT_6 + decay_9*dpolynomial_dT_7 + dpolynomial_dT_8
      factors_13 = 2.0_dp*delta
      terms = factors_13 - 1.0_dp
      factors_14 = -0.25_dp*ddelta_dT*terms
      dexponent_dT_8 = factors_14 - 0.75_dp*ddelta_dT
      ddecay_dT_10 = decay_12*dexponent_dT_8
      dexponent_dT_9 = factors_14 - ddelta_dT
      ddecay_dT_11 = decay_13*dexponent_dT_9
      dexponent_dT_10 = -2.0_dp*ddelta_dT
      ddecay_dT_12 = decay_14*dexponent_dT_10
      dexponent_dT_11 = -3.0_dp*ddelta_dT
      ddecay_dT_13 = decay_15*dexponent_dT_11
      tau_pow2p2 = tau_pow0p2*tau_pow2
      dtau_factor1_dT_5 = -3.6396902663264_dp*dtau_dT*tau_pow2p2
      dpolynomial_dT_9 = ddelta_dT*tau_factor1_8 + delta*dtau_factor1_dT_5
      dtau_factor1_dT_6 = 1.91451360593395_dp*dtau_dT*tau_pow1p5
      dpolynomial_dT_10 = ddelta_dT*tau_factor1_9 + delta*dtau_factor1_dT_6
      dtau_factor1_dT_7 = 0.0341104007414552_dp*dtau_dT*tau_pow7
      dpolynomial_dT_11 = ddelta_dT*tau_factor1_10 + delta*dtau_factor1_dT_7
      dtau_factor2_dT_4 = 0.662757682670025_dp*dtau_dT*tau_pow2p75
      dpolynomial_dT_12 = delta_pow2*dtau_factor2_dT_4 + 2.0_dp*ddelta_dT*delta*tau_factor2_8
      dtau_factor2_dT_5 = 0.5302400630253815_dp*dtau_dT*tau_pow0p85
      dtau_factor3_dT_6 = -0.152877674057458_dp*dtau_dT*tau_pow0p4
      dpolynomial_dT_13 = delta_pow2*dtau_factor2_dT_5 + delta_pow3*dtau_factor3_dT_6 + &
          2.0_dp*ddelta_dT*delta*tau_factor2_9 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_10
      ddeparture_dT = ddecay_dT_10*polynomial_18 + ddecay_dT_11*polynomial_19 + ddecay_dT_12*polynomial_20 + &
          ddecay_dT_13*polynomial_21 + decay_12*dpolynomial_dT_9 + decay_13*dpolynomial_dT_10 + &
          decay_14*dpolynomial_dT_11 + decay_15*dpolynomial_dT_12 + dpolynomial_dT_13
      d2tau_factor1_dT2 = 0.282428736249_dp*d2tau_dT2*tau_powm0p5 - 0.962790063766_dp*dtau_dT_pow2 - &
          1.2129000449025_dp*d2tau_dT2*tau_powm0p25 - 0.962790063766_dp*d2tau_dT2*tau - &
          0.1412143681245_dp*dtau_dT_pow2*tau_powm1p5 + 0.303225011225625_dp*dtau_dT_pow2*tau_powm1p25
      d2tau_factor3_dT2 = 0.52643829548_dp*d2tau_dT2*tau_pow0p25 - &
          0.141716951971875_dp*dtau_dT_pow2*tau_pow1p5 - 0.05668678078875_dp*d2tau_dT2*tau_pow2p5 + &
          0.13160957387_dp*dtau_dT_pow2*tau_powm0p75
      d2tau_factor4_dT2 = 0.172100994165_dp*d2tau_dT2
      d2tau_factor6_dT2 = 0.1008463832874_dp*dtau_dT_pow2*tau - &
          0.0018386223123325_dp*dtau_dT_pow2*tau_powm1p5 + 0.0504231916437_dp*d2tau_dT2*tau_pow2 + &
          0.003677244624665_dp*d2tau_dT2*tau_powm0p5
      d2tau_factor7_dT2 = -0.06608433009688125_dp*dtau_dT_pow2*tau_pow0p75 - &
          0.037762474341075_dp*d2tau_dT2*tau_pow1p75
      d2tau_factor8_dT2 = 0.007610806985475_dp*d2tau_dT2*tau_pow1p5 - &
          0.0001191500437235625_dp*dtau_dT_pow2*tau_powm1p25 + 0.0114162104782125_dp*dtau_dT_pow2*sqrt_tau + &
          0.00047660017489425_dp*d2tau_dT2*tau_powm0p25
      d2polynomial_dT2 = d2delta_dT2*tau_factor1_4 + d2tau_factor1_dT2*delta + d2tau_factor3_dT2*delta_pow3 + &
          d2tau_factor4_dT2*delta_pow4 + d2tau_factor6_dT2*delta_pow6 + d2tau_factor7_dT2*delta_pow7 + &
          d2tau_factor8_dT2*delta_pow8 + 2.0_dp*ddelta_dT*dtau_factor1_dT + &
          3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_5 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_4 + &
          6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_3 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT + &
          6.0_dp*ddelta_dT_pow2*delta*tau_factor3_5 + 7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_3 + &
          8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_3 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT + &
          12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_4 + &
          14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT + 16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT + &
          30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_3 + 42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_3 + &
          56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_3
      d2tau_factor1_dT2_2 = -0.522914803254_dp*dtau_dT_pow2*tau_pow2 - 0.174304934418_dp*d2tau_dT2*tau_pow3
      d2tau_factor2_dT2 = -2.169524667948_dp*dtau_dT_pow2*tau_pow4 - 0.4339049335896_dp*d2tau_dT2*tau_pow5
      d2tau_factor3_dT2_2 = 1.168932945816_dp*dtau_dT_pow2*tau_pow4 + 0.2337865891632_dp*d2tau_dT2*tau_pow5
      d2tau_factor4_dT2_2 = -0.127320818346_dp*dtau_dT_pow2*tau - 0.063660409173_dp*d2tau_dT2*tau_pow2
      d2tau_factor5_dT2 = 0.02452937889054_dp*dtau_dT_pow2*tau + 0.01226468944527_dp*d2tau_dT2*tau_pow2
      d2tau_factor8_dT2_2 = -0.001655970053952_dp*dtau_dT_pow2*tau_pow4 - &
          0.0003311940107904_dp*d2tau_dT2*tau_pow5
      d2polynomial_dT2_2 = d2delta_dT2*tau_factor1_5 + d2tau_factor1_dT2_2*delta + &
          d2tau_factor2_dT2*delta_pow2 + d2tau_factor3_dT2_2*delta_pow3 + d2tau_factor4_dT2_2*delta_pow4 + &
          d2tau_factor5_dT2*delta_pow5 + d2tau_factor8_dT2_2*delta_pow8 + 2.0_dp*ddelta_dT*dtau_factor1_dT_2 &
          + 2.0_dp*ddelta_dT_pow2*tau_factor2_5 + 2.0_dp*d2delta_dT2*delta*tau_factor2_5 + &
          3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_6 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_5 + &
          4.0_dp*ddelta_dT*delta*dtau_factor2_dT + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_3 + &
          6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_2 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_6 + &
          8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_4 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_2 + &
          10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_5 + &
          16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_2 + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_3 + &
          56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_4
      d2tau_factor4_dT2_3 = -11.088401195496_dp*dtau_dT_pow2*tau_pow14 - &
          0.7392267463664_dp*d2tau_dT2*tau_pow15
      d2tau_factor5_dT2_2 = 0.553238836812_dp*d2tau_dT2*tau_pow14 - 0.3303428876121_dp*dtau_dT_pow2*tau_pow9 &
          - 0.03303428876121_dp*d2tau_dT2*tau_pow10 + 7.745343715368_dp*dtau_dT_pow2*tau_pow13
      d2tau_factor8_dT2_3 = -0.3377310370104_dp*dtau_dT_pow2*tau_pow10 - &
          0.0307028215464_dp*d2tau_dT2*tau_pow11
      d2polynomial_dT2_3 = d2tau_factor4_dT2_3*delta_pow4 + d2tau_factor5_dT2_2*delta_pow5 + &
          d2tau_factor8_dT2_3*delta_pow8 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_6 + &
          5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_4 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_5 + &
          8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_3 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_2 + &
          12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_6 + 16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_3 + &
          20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_4 + 56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_5
      d2tau_factor3_dT2_3 = 0.10762983174696_dp*d2tau_dT2*tau_pow11 + &
          1.18392814921656_dp*dtau_dT_pow2*tau_pow10
      d2tau_factor5_dT2_3 = -0.185435615547_dp*dtau_dT_pow2*tau_pow5 - 0.0309059359245_dp*d2tau_dT2*tau_pow6
      d2tau_factor6_dT2_2 = 0.00534891699432_dp*d2tau_dT2*tau_pow3 + 0.01604675098296_dp*dtau_dT_pow2*tau_pow2
      d2tau_factor9_dT2 = 0.004237319871312_dp*d2tau_dT2*tau_pow15 + &
          0.06355979806968_dp*dtau_dT_pow2*tau_pow14
      d2polynomial_dT2_4 = d2tau_factor3_dT2_3*delta_pow3 + d2tau_factor5_dT2_3*delta_pow5 + &
          d2tau_factor6_dT2_2*delta_pow6 + d2tau_factor9_dT2*delta_pow9 + &
          3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_7 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_5 + &
          6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_4 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_3 + &
          6.0_dp*ddelta_dT_pow2*delta*tau_factor3_7 + 9.0_dp*d2delta_dT2*delta_pow8*tau_factor9 + &
          10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_3 + 12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_2 + &
          18.0_dp*ddelta_dT*delta_pow8*dtau_factor9_dT + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_5 + &
          30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_4 + 72.0_dp*ddelta_dT_pow2*delta_pow7*tau_factor9
      d2tau_factor2_dT2_2 = 2627.67566274_dp*d2bell_dT2_2*tau_pow3 + &
          15766.05397644_dp*bell_3*dtau_dT_pow2*tau + 15766.05397644_dp*dbell_dT_2*dtau_dT*tau_pow2 + &
          7883.02698822_dp*bell_3*d2tau_dT2*tau_pow2
      d2polynomial_dT2_5 = d2tau_factor2_dT2_2*delta_pow2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_6 + &
          2.0_dp*d2delta_dT2*delta*tau_factor2_6 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_2
      d2bell_dT2_3 = 360000.0_dp*bell_5*dtau_dT_pow2*tau_offset_pow2_6 - 600.0_dp*bell_5*dtau_dT_pow2 - &
          600.0_dp*bell_5*d2tau_dT2*tau_offset_6
      d2tau_factor3_dT2_4 = 0.0335576613978_dp*bell_5*dtau_dT_pow2 + 0.0167788306989_dp*d2bell_dT2_3*tau_pow2 &
          + 0.0671153227956_dp*dbell_dT_3*dtau_dT*tau + 0.0335576613978_dp*bell_5*d2tau_dT2*tau
      d2polynomial_dT2_6 = d2tau_factor3_dT2_4*delta_pow3 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_8 + &
          6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_4 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_8
      d2tau_factor1_dT2_3 = 19.6688194015_dp*d2bell_dT2 - 41.823120146_dp*dbell_dT*dtau_dT - &
          20.911560073_dp*bell_2*d2tau_dT2 - 20.911560073_dp*d2bell_dT2*tau
      d2polynomial_dT2_7 = d2delta_dT2*tau_factor1_6 + d2tau_factor1_dT2_3*delta + &
          2.0_dp*ddelta_dT*dtau_factor1_dT_3
      tau_powm1p75 = tau_pow0p25*tau_powm2
      tau_powm1p125 = tau_pow0p875*tau_powm2
      d2tau_factor1_dT2_4 = 0.23120089381875_dp*d2tau_dT2*tau_powm0p75 - &
          0.4308924282495_dp*d2tau_dT2*tau_powm0p125 - 0.1734006703640625_dp*dtau_dT_pow2*tau_powm1p75 + &
          0.0538615535311875_dp*dtau_dT_pow2*tau_powm1p125
      d2tau_factor2_dT2_3 = 0.330941668469_dp*d2tau_dT2*tau_powm0p5 - &
          1.68789818050875_dp*d2tau_dT2*tau_powm0p125 - 0.1654708342345_dp*dtau_dT_pow2*tau_powm1p5 + &
          0.21098727256359376_dp*dtau_dT_pow2*tau_powm1p125
      tau_powm1p625 = tau_pow0p375*tau_powm2
      d2tau_factor3_dT2_5 = 0.26245796818575_dp*d2tau_dT2*tau_powm0p25 - &
          0.0233425991110875_dp*d2tau_dT2*tau_powm0p625 - 0.0656144920464375_dp*dtau_dT_pow2*tau_powm1p25 + &
          0.014589124444429688_dp*dtau_dT_pow2*tau_powm1p625
      d2polynomial_dT2_8 = d2delta_dT2*tau_factor1_7 + d2tau_factor1_dT2_4*delta + &
          d2tau_factor2_dT2_3*delta_pow2 + d2tau_factor3_dT2_5*delta_pow3 + &
          2.0_dp*ddelta_dT*dtau_factor1_dT_4 + 2.0_dp*ddelta_dT_pow2*tau_factor2_7 + &
          2.0_dp*d2delta_dT2*delta*tau_factor2_7 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_9 + &
          4.0_dp*ddelta_dT*delta*dtau_factor2_dT_3 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_5 + &
          6.0_dp*ddelta_dT_pow2*delta*tau_factor3_9
      d2alpha_r_dT2 = d2decay_dT2_3*polynomial_10 + d2decay_dT2_4*polynomial_11 + d2decay_dT2_5*polynomial_12 &
          + d2decay_dT2_6*polynomial_13 + d2decay_dT2_7*polynomial_14 + d2decay_dT2_8*polynomial_15 + &
          d2decay_dT2_9*polynomial_16 + d2polynomial_dT2*decay + d2polynomial_dT2_2*decay_2 + &
          d2polynomial_dT2_3*decay_3 + d2polynomial_dT2_4*decay_4 + d2polynomial_dT2_5*decay_7 + &
          d2polynomial_dT2_6*decay_8 + d2polynomial_dT2_7*decay_9 + 2.0_dp*ddecay_dT_3*dpolynomial_dT + &
          2.0_dp*ddecay_dT_4*dpolynomial_dT_2 + 2.0_dp*ddecay_dT_5*dpolynomial_dT_3 + &
          2.0_dp*ddecay_dT_6*dpolynomial_dT_4 + 2.0_dp*ddecay_dT_7*dpolynomial_dT_5 + &
          2.0_dp*ddecay_dT_8*dpolynomial_dT_6 + 2.0_dp*ddecay_dT_9*dpolynomial_dT_7 + d2polynomial_dT2_8
      factors_15 = -0.5_dp*ddelta_dT_pow2
      factors_16 = -0.25_dp*d2delta_dT2*terms
      d2exponent_dT2_8 = factors_15 - 0.75_dp*d2delta_dT2 + factors_16
      dexponent_dT_pow2_8 = dexponent_dT_8*dexponent_dT_8
      d2decay_dT2_10 = d2exponent_dT2_8*decay_12 + decay_12*dexponent_dT_pow2_8
      d2exponent_dT2_9 = factors_15 - d2delta_dT2 + factors_16
      dexponent_dT_pow2_9 = dexponent_dT_9*dexponent_dT_9
      d2decay_dT2_11 = d2exponent_dT2_9*decay_13 + decay_13*dexponent_dT_pow2_9
      d2exponent_dT2_10 = -2.0_dp*d2delta_dT2
      dexponent_dT_pow2_10 = dexponent_dT_10*dexponent_dT_10
      d2decay_dT2_12 = d2exponent_dT2_10*decay_14 + decay_14*dexponent_dT_pow2_10
      d2exponent_dT2_11 = -3.0_dp*d2delta_dT2
      dexponent_dT_pow2_11 = dexponent_dT_11*dexponent_dT_11
      d2decay_dT2_13 = d2exponent_dT2_11*decay_15 + decay_15*dexponent_dT_pow2_11
      tau_pow1p2 = tau*tau_pow0p2
      d2tau_factor1_dT2_5 = -8.00731858591808_dp*dtau_dT_pow2*tau_pow1p2 - &
          3.6396902663264_dp*d2tau_dT2*tau_pow2p2
      d2polynomial_dT2_9 = d2delta_dT2*tau_factor1_8 + d2tau_factor1_dT2_5*delta + &
          2.0_dp*ddelta_dT*dtau_factor1_dT_5
      d2tau_factor1_dT2_6 = 1.91451360593395_dp*d2tau_dT2*tau_pow1p5 + &
          2.871770408900925_dp*dtau_dT_pow2*sqrt_tau
      d2polynomial_dT2_10 = d2delta_dT2*tau_factor1_9 + d2tau_factor1_dT2_6*delta + &
          2.0_dp*ddelta_dT*dtau_factor1_dT_6
      d2tau_factor1_dT2_7 = 0.0341104007414552_dp*d2tau_dT2*tau_pow7 + &
          0.2387728051901864_dp*dtau_dT_pow2*tau_pow6
      d2polynomial_dT2_11 = d2delta_dT2*tau_factor1_10 + d2tau_factor1_dT2_7*delta + &
          2.0_dp*ddelta_dT*dtau_factor1_dT_7
      d2tau_factor2_dT2_4 = 0.662757682670025_dp*d2tau_dT2*tau_pow2p75 + &
          1.8225836273425688_dp*dtau_dT_pow2*tau_pow1p75
      d2polynomial_dT2_12 = d2tau_factor2_dT2_4*delta_pow2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_8 + &
          2.0_dp*d2delta_dT2*delta*tau_factor2_8 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_4
      tau_powm0p15 = inverse_tau*tau_pow0p85
      d2tau_factor2_dT2_5 = 0.5302400630253815_dp*d2tau_dT2*tau_pow0p85 + &
          0.4507040535715743_dp*dtau_dT_pow2*tau_powm0p15
      tau_powm0p6 = inverse_tau*tau_pow0p4
      d2tau_factor3_dT2_6 = -0.152877674057458_dp*d2tau_dT2*tau_pow0p4 - &
          0.0611510696229832_dp*dtau_dT_pow2*tau_powm0p6
      d2polynomial_dT2_13 = d2tau_factor2_dT2_5*delta_pow2 + d2tau_factor3_dT2_6*delta_pow3 + &
          2.0_dp*ddelta_dT_pow2*tau_factor2_9 + 2.0_dp*d2delta_dT2*delta*tau_factor2_9 + &
          3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_10 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_5 + &
          6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_6 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_10
      d2departure_dT2 = d2decay_dT2_10*polynomial_18 + d2decay_dT2_11*polynomial_19 + &
          d2decay_dT2_12*polynomial_20 + d2decay_dT2_13*polynomial_21 + d2polynomial_dT2_9*decay_12 + &
          d2polynomial_dT2_10*decay_13 + d2polynomial_dT2_11*decay_14 + d2polynomial_dT2_12*decay_15 + &
          2.0_dp*ddecay_dT_10*dpolynomial_dT_9 + 2.0_dp*ddecay_dT_11*dpolynomial_dT_10 + &
          2.0_dp*ddecay_dT_12*dpolynomial_dT_11 + 2.0_dp*ddecay_dT_13*dpolynomial_dT_12 + d2polynomial_dT2_13
      solute_part = alpha_r + departure
      dsolute_part_dT = dalpha_r_dT + ddeparture_dT
      d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2
    else
      if (gas == GASSOL_O2) then
        tau_factor1_11 = 0.08735941958_dp*tau_pow6 - 0.2127082589_dp*tau_pow5
        tau_pow5p5 = sqrt_tau*tau_pow5
        tau_factor10_2 = -0.0008325206232_dp*tau_pow5p5
        tau_pow3p5 = sqrt_tau*tau_pow3
        tau_factor2_10 = 0.127550919_dp*tau_pow3p5 - 0.09067701064_dp*tau_pow5p5
        tau_factor3_11 = -0.03623278059_dp*tau_pow7 - 0.03540084206_dp*tau_pow3
        tau_factor5_6 = 0.0132769929_dp*tau_pow6
        tau_pow8p5 = sqrt_tau*tau_pow8
        tau_factor6_5 = -0.0003254111865_dp*tau_pow8p5
        tau_factor7_4 = -0.008313582932_dp*tau_pow4
        tau_pow6p5 = sqrt_tau*tau_pow6
        tau_factor8_6 = 0.002124570559_dp*tau_pow6p5
        polynomial_23 = delta*tau_factor1_11 + delta_pow10*tau_factor10_2 + delta_pow2*tau_factor2_10 + &
            delta_pow3*tau_factor3_11 + delta_pow5*tau_factor5_6 + delta_pow6*tau_factor6_5 + &
            delta_pow7*tau_factor7_4 + delta_pow8*tau_factor8_6
        tau_factor2_11 = -2.626173276e-05_dp*tau_pow22
        tau_factor3_12 = 0.002599581482_dp*tau_pow11 + 0.009984649663_dp*tau_pow18
        tau_factor4_7 = 0.002199923153_dp*tau_pow11 - 0.02591350486_dp*tau_pow23
        tau_pow17 = tau*tau_pow16
        tau_factor5_7 = 0.1478355637_dp*tau_pow18 - 0.01011251078_dp*tau_pow23 - 0.1259630848_dp*tau_pow17
        polynomial_24 = delta_pow2*tau_factor2_11 + delta_pow3*tau_factor3_12 + delta_pow4*tau_factor4_7 + &
            delta_pow5*tau_factor5_7
        tau_factor1_12 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5 + 0.4183473197_dp*tau_pow2p5
        tau_factor2_12 = 0.03017891294_dp*tau_pow2 + 0.02370620711_dp*tau_powm0p5 + &
            0.09771730573_dp*tau_pow1p5
        tau_factor3_13 = 0.02273353212_dp - 0.04052698943_dp*tau_pow2p5 + 0.01357254086_dp*tau
        tau_factor7_5 = 2.953466883e-07_dp*tau_pow5 + 0.0005113182277_dp*tau_pow2
        tau_factor8_7 = -8.687645072e-05_dp*tau_pow2
        polynomial_25 = 0.0005454628515_dp*delta_pow6 + delta*tau_factor1_12 + delta_pow2*tau_factor2_12 + &
            delta_pow3*tau_factor3_13 + delta_pow7*tau_factor7_5 + delta_pow8*tau_factor8_7
        alpha_r_2 = decay_2*polynomial_23 + decay_4*polynomial_24 + polynomial_25
        dtau_factor1_dT_8 = 0.52415651748_dp*dtau_dT*tau_pow5 - 1.0635412945_dp*dtau_dT*tau_pow4
        tau_pow4p5 = sqrt_tau*tau_pow4
        dtau_factor10_dT = -0.0045788634276_dp*dtau_dT*tau_pow4p5
        dtau_factor2_dT_6 = 0.4464282165_dp*dtau_dT*tau_pow2p5 - 0.49872355852_dp*dtau_dT*tau_pow4p5
        dtau_factor3_dT_7 = -0.25362946413_dp*dtau_dT*tau_pow6 - 0.10620252618_dp*dtau_dT*tau_pow2
        dtau_factor5_dT_4 = 0.0796619574_dp*dtau_dT*tau_pow5
        tau_pow7p5 = sqrt_tau*tau_pow7
        dtau_factor6_dT_3 = -0.00276599508525_dp*dtau_dT*tau_pow7p5
        dtau_factor7_dT_2 = -0.033254331728_dp*dtau_dT*tau_pow3
        dtau_factor8_dT_4 = 0.0138097086335_dp*dtau_dT*tau_pow5p5
        dpolynomial_dT_14 = ddelta_dT*tau_factor1_11 + delta*dtau_factor1_dT_8 + delta_pow10*dtau_factor10_dT &
            + delta_pow2*dtau_factor2_dT_6 + delta_pow3*dtau_factor3_dT_7 + delta_pow5*dtau_factor5_dT_4 + &
            delta_pow6*dtau_factor6_dT_3 + delta_pow7*dtau_factor7_dT_2 + delta_pow8*dtau_factor8_dT_4 + &
            2.0_dp*ddelta_dT*delta*tau_factor2_10 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_11 + &
            5.0_dp*ddelta_dT*delta_pow4*tau_factor5_6 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_5 + &
            7.0_dp*ddelta_dT*delta_pow6*tau_factor7_4 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_6 + &
            10.0_dp*ddelta_dT*delta_pow9*tau_factor10_2
        dtau_factor2_dT_7 = -0.00057775812072_dp*dtau_dT*tau_pow21
        dtau_factor3_dT_8 = 0.028595396302_dp*dtau_dT*tau_pow10 + 0.179723693934_dp*dtau_dT*tau_pow17
        dtau_factor4_dT_4 = 0.024199154683_dp*dtau_dT*tau_pow10 - 0.59601061178_dp*dtau_dT*tau_pow22
        dtau_factor5_dT_5 = 2.6610401466_dp*dtau_dT*tau_pow17 - 0.23258774794_dp*dtau_dT*tau_pow22 - &
            2.1413724416_dp*dtau_dT*tau_pow16
        dpolynomial_dT_15 = delta_pow2*dtau_factor2_dT_7 + delta_pow3*dtau_factor3_dT_8 + &
            delta_pow4*dtau_factor4_dT_4 + delta_pow5*dtau_factor5_dT_5 + &
            2.0_dp*ddelta_dT*delta*tau_factor2_11 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_12 + &
            4.0_dp*ddelta_dT*delta_pow3*tau_factor4_7 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_7
        dtau_factor1_dT_9 = 1.04586829925_dp*dtau_dT*tau_pow1p5 - 2.769236181_dp*dtau_dT*sqrt_tau
        dtau_factor2_dT_8 = 0.06035782588_dp*dtau_dT*tau - 0.011853103555_dp*dtau_dT*tau_powm1p5 + &
            0.146575958595_dp*dtau_dT*sqrt_tau
        dtau_factor3_dT_9 = 0.01357254086_dp*dtau_dT - 0.101317473575_dp*dtau_dT*tau_pow1p5
        dtau_factor7_dT_3 = 1.4767334415e-06_dp*dtau_dT*tau_pow4 + 0.0010226364554_dp*dtau_dT*tau
        dtau_factor8_dT_5 = -0.00017375290144_dp*dtau_dT*tau
        dpolynomial_dT_16 = ddelta_dT*tau_factor1_12 + delta*dtau_factor1_dT_9 + delta_pow2*dtau_factor2_dT_8 &
            + delta_pow3*dtau_factor3_dT_9 + delta_pow7*dtau_factor7_dT_3 + delta_pow8*dtau_factor8_dT_5 + &
            0.003272777109_dp*ddelta_dT*delta_pow5 + 2.0_dp*ddelta_dT*delta*tau_factor2_12 + &
            3.0_dp*ddelta_dT*delta_pow2*tau_factor3_13 + 7.0_dp*ddelta_dT*delta_pow6*tau_factor7_5 + &
            8.0_dp*ddelta_dT*delta_pow7*tau_factor8_7
        dalpha_r_dT_2 = ddecay_dT_4*polynomial_23 + ddecay_dT_6*polynomial_24 + decay_2*dpolynomial_dT_14 + &
            decay_4*dpolynomial_dT_15 + dpolynomial_dT_16
        d2tau_factor10_dT2 = -0.0206048854242_dp*dtau_dT_pow2*tau_pow3p5 - &
            0.0045788634276_dp*d2tau_dT2*tau_pow4p5
        d2tau_factor1_dT2_8 = 2.6207825874_dp*dtau_dT_pow2*tau_pow4 - 4.254165178_dp*dtau_dT_pow2*tau_pow3 - &
            1.0635412945_dp*d2tau_dT2*tau_pow4 + 0.52415651748_dp*d2tau_dT2*tau_pow5
        d2tau_factor2_dT2_6 = 1.11607054125_dp*dtau_dT_pow2*tau_pow1p5 - &
            2.24425601334_dp*dtau_dT_pow2*tau_pow3p5 - 0.49872355852_dp*d2tau_dT2*tau_pow4p5 + &
            0.4464282165_dp*d2tau_dT2*tau_pow2p5
        d2tau_factor3_dT2_7 = -1.52177678478_dp*dtau_dT_pow2*tau_pow5 - 0.25362946413_dp*d2tau_dT2*tau_pow6 - &
            0.21240505236_dp*dtau_dT_pow2*tau - 0.10620252618_dp*d2tau_dT2*tau_pow2
        d2tau_factor5_dT2_4 = 0.398309787_dp*dtau_dT_pow2*tau_pow4 + 0.0796619574_dp*d2tau_dT2*tau_pow5
        d2tau_factor6_dT2_3 = -0.020744963139375_dp*dtau_dT_pow2*tau_pow6p5 - &
            0.00276599508525_dp*d2tau_dT2*tau_pow7p5
        d2tau_factor7_dT2_2 = -0.099762995184_dp*dtau_dT_pow2*tau_pow2 - 0.033254331728_dp*d2tau_dT2*tau_pow3
        d2tau_factor8_dT2_4 = 0.0138097086335_dp*d2tau_dT2*tau_pow5p5 + &
            0.07595339748425_dp*dtau_dT_pow2*tau_pow4p5
        d2polynomial_dT2_14 = d2delta_dT2*tau_factor1_11 + d2tau_factor10_dT2*delta_pow10 + &
            d2tau_factor1_dT2_8*delta + d2tau_factor2_dT2_6*delta_pow2 + d2tau_factor3_dT2_7*delta_pow3 + &
            d2tau_factor5_dT2_4*delta_pow5 + d2tau_factor6_dT2_3*delta_pow6 + d2tau_factor7_dT2_2*delta_pow7 &
            + d2tau_factor8_dT2_4*delta_pow8 + 2.0_dp*ddelta_dT*dtau_factor1_dT_8 + &
            2.0_dp*ddelta_dT_pow2*tau_factor2_10 + 2.0_dp*d2delta_dT2*delta*tau_factor2_10 + &
            3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_11 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_6 + &
            5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_6 + 6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_5 + &
            6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_7 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_11 + &
            7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_4 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_6 + &
            10.0_dp*d2delta_dT2*delta_pow9*tau_factor10_2 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_4 + &
            12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_3 + 14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_2 + &
            16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_4 + 20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT + &
            20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_6 + 30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_5 &
            + 42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_4 + &
            56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_6 + 90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10_2
        d2tau_factor2_dT2_7 = -0.01213292053512_dp*dtau_dT_pow2*tau_pow20 - &
            0.00057775812072_dp*d2tau_dT2*tau_pow21
        d2tau_factor3_dT2_8 = 0.28595396302_dp*dtau_dT_pow2*tau_pow9 + 0.028595396302_dp*d2tau_dT2*tau_pow10 &
            + 0.179723693934_dp*d2tau_dT2*tau_pow17 + 3.055302796878_dp*dtau_dT_pow2*tau_pow16
        d2tau_factor4_dT2_4 = 0.24199154683_dp*dtau_dT_pow2*tau_pow9 - &
            13.11223345916_dp*dtau_dT_pow2*tau_pow21 - 0.59601061178_dp*d2tau_dT2*tau_pow22 + &
            0.024199154683_dp*d2tau_dT2*tau_pow10
        d2tau_factor5_dT2_5 = 2.6610401466_dp*d2tau_dT2*tau_pow17 - 5.11693045468_dp*dtau_dT_pow2*tau_pow21 - &
            0.23258774794_dp*d2tau_dT2*tau_pow22 - 34.2619590656_dp*dtau_dT_pow2*tau_pow15 - &
            2.1413724416_dp*d2tau_dT2*tau_pow16 + 45.2376824922_dp*dtau_dT_pow2*tau_pow16
        d2polynomial_dT2_15 = d2tau_factor2_dT2_7*delta_pow2 + d2tau_factor3_dT2_8*delta_pow3 + &
            d2tau_factor4_dT2_4*delta_pow4 + d2tau_factor5_dT2_5*delta_pow5 + &
            2.0_dp*ddelta_dT_pow2*tau_factor2_11 + 2.0_dp*d2delta_dT2*delta*tau_factor2_11 + &
            3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_12 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_7 + &
            4.0_dp*ddelta_dT*delta*dtau_factor2_dT_7 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_7 + &
            6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_8 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_12 + &
            8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_4 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_5 + &
            12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_7 + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_7
        d2tau_factor1_dT2_9 = 1.04586829925_dp*d2tau_dT2*tau_pow1p5 - 2.769236181_dp*d2tau_dT2*sqrt_tau - &
            1.3846180905_dp*dtau_dT_pow2*tau_powm0p5 + 1.568802448875_dp*dtau_dT_pow2*sqrt_tau
        tau_powm2p5 = sqrt_tau*tau_powm3
        d2tau_factor2_dT2_8 = 0.06035782588_dp*dtau_dT_pow2 - 0.011853103555_dp*d2tau_dT2*tau_powm1p5 + &
            0.06035782588_dp*d2tau_dT2*tau + 0.0177796553325_dp*dtau_dT_pow2*tau_powm2p5 + &
            0.146575958595_dp*d2tau_dT2*sqrt_tau + 0.0732879792975_dp*dtau_dT_pow2*tau_powm0p5
        d2tau_factor3_dT2_9 = 0.01357254086_dp*d2tau_dT2 - 0.1519762103625_dp*dtau_dT_pow2*sqrt_tau - &
            0.101317473575_dp*d2tau_dT2*tau_pow1p5
        d2tau_factor7_dT2_3 = 0.0010226364554_dp*dtau_dT_pow2 + 5.906933766e-06_dp*dtau_dT_pow2*tau_pow3 + &
            1.4767334415e-06_dp*d2tau_dT2*tau_pow4 + 0.0010226364554_dp*d2tau_dT2*tau
        d2tau_factor8_dT2_5 = -0.00017375290144_dp*dtau_dT_pow2 - 0.00017375290144_dp*d2tau_dT2*tau
        d2polynomial_dT2_16 = d2delta_dT2*tau_factor1_12 + d2tau_factor1_dT2_9*delta + &
            d2tau_factor2_dT2_8*delta_pow2 + d2tau_factor3_dT2_9*delta_pow3 + d2tau_factor7_dT2_3*delta_pow7 &
            + d2tau_factor8_dT2_5*delta_pow8 + 2.0_dp*ddelta_dT*dtau_factor1_dT_9 + &
            2.0_dp*ddelta_dT_pow2*tau_factor2_12 + 0.016363885545_dp*ddelta_dT_pow2*delta_pow4 + &
            0.003272777109_dp*d2delta_dT2*delta_pow5 + 2.0_dp*d2delta_dT2*delta*tau_factor2_12 + &
            3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_13 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_8 + &
            6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_9 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_13 + &
            7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_5 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_7 + &
            14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_3 + 16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_5 + &
            42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_5 + 56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_7
        d2alpha_r_dT2_2 = d2decay_dT2_4*polynomial_23 + d2decay_dT2_6*polynomial_24 + &
            d2polynomial_dT2_14*decay_2 + d2polynomial_dT2_15*decay_4 + 2.0_dp*ddecay_dT_4*dpolynomial_dT_14 &
            + 2.0_dp*ddecay_dT_6*dpolynomial_dT_15 + d2polynomial_dT2_16
        solute_part_2 = alpha_r_2
        dsolute_part_dT_2 = dalpha_r_dT_2
        d2solute_part_dT2_2 = d2alpha_r_dT2_2
      else
        if (gas == GASSOL_AR) then
          tau_pow3p5 = sqrt_tau*tau_pow3
          tau_factor1_13 = 0.33230017695794_dp*tau_pow3p5 - 0.32181391750702_dp*tau_pow3
          tau_factor10_3 = 0.00013013415603147_dp*tau - 8.2659729025197e-05_dp*sqrt_tau
          tau_factor3_14 = 0.031019986287345_dp*tau
          tau_factor4_8 = 0.093891137419581_dp*tau_pow4 - 0.030777086002437_dp*tau_pow2
          tau_factor5_8 = -0.090643210682031_dp*tau_pow3
          polynomial_26 = delta*tau_factor1_13 - 0.00045778349276654_dp*delta_pow7 + &
              delta_pow10*tau_factor10_3 + delta_pow3*tau_factor3_14 + delta_pow4*tau_factor4_8 + &
              delta_pow5*tau_factor5_8
          tau_factor2_13 = -0.024455169960535_dp*tau_pow7 - 0.011397840001996_dp*tau
          tau_factor4_9 = 0.058889471093674_dp*tau_pow6 - 0.064324067175955_dp*tau_pow5
          tau_factor8_8 = -0.00064933552112965_dp*tau_pow6
          polynomial_27 = delta_pow2*tau_factor2_13 + delta_pow4*tau_factor4_9 + delta_pow8*tau_factor8_8
          tau_factor3_15 = -0.013889862158435_dp*tau_pow10
          tau_factor5_9 = 0.4048983929691_dp*tau_pow13 - 0.38612519594749_dp*tau_pow14
          tau_factor6_6 = 0.15977647596482_dp*tau_pow14 - 0.18817142332233_dp*tau_pow11
          tau_factor7_6 = 0.053985518513856_dp*tau_pow8 - 0.028953417958014_dp*tau_pow14
          tau_factor8_9 = -0.013025413381384_dp*tau_pow6
          tau_factor9_2 = 0.0028948696775778_dp*tau_pow7
          polynomial_28 = delta_pow3*tau_factor3_15 + delta_pow5*tau_factor5_9 + delta_pow6*tau_factor6_6 + &
              delta_pow7*tau_factor7_6 + delta_pow8*tau_factor8_9 + delta_pow9*tau_factor9_2
          tau_factor5_10 = -0.0022647134304796_dp*tau_pow24
          tau_factor6_7 = 0.0017616456196368_dp*tau_pow22
          polynomial_29 = delta_pow5*tau_factor5_10 + delta_pow6*tau_factor6_7
          tau_offset_7 = tau - 1.14_dp
          tau_offset_pow2_7 = tau_offset_7*tau_offset_7
          bell_6 = exp(-375.0_dp*tau_offset_pow2_7)
          tau_factor1_14 = -0.69251908270028_dp*bell_6*tau
          tau_offset_8 = tau - 1.17_dp
          tau_offset_pow2_8 = tau_offset_8*tau_offset_8
          bell_7 = exp(-300.0_dp*tau_offset_pow2_8)
          tau_offset_9 = tau - 1.11_dp
          tau_offset_pow2_9 = tau_offset_9*tau_offset_9
          bell_8 = exp(-250.0_dp*tau_offset_pow2_9)
          tau_factor2_14 = 1.5315490030516_dp*bell_7 + 0.0058552454482774_dp*bell_8*tau_pow3
          bell_9 = exp(-225.0_dp*tau_offset_pow2_9)
          tau_factor3_16 = -0.0027380447449783_dp*bell_9
          polynomial_30 = delta*tau_factor1_14 + delta_pow2*tau_factor2_14 + delta_pow3*tau_factor3_16
          tau_pow2p75 = tau_pow0p75*tau_pow2
          tau_factor1_15 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau - &
              0.1202480460094_dp*tau_pow4 + 0.70514805167298_dp*tau_pow0p25
          tau_factor2_15 = 0.40035933626752_dp*tau_pow0p25 - 0.12164978798599_dp - &
              0.27136062699129_dp*tau_pow0p75 + 0.24211924579645_dp*tau_pow2p75
          tau_factor3_17 = 0.005788958318557_dp - 0.041097335615341_dp*tau_pow2
          tau_factor4_10 = 0.024710761541614_dp*tau_pow0p75
          polynomial_31 = delta*tau_factor1_15 + delta_pow2*tau_factor2_15 + delta_pow3*tau_factor3_17 + &
              delta_pow4*tau_factor4_10
          alpha_r_3 = decay*polynomial_26 + decay_2*polynomial_27 + decay_3*polynomial_28 + &
              decay_4*polynomial_29 + decay_9*polynomial_30 + polynomial_31
          base_3 = delta - 0.65_dp
          base_pow2_3 = base_3*base_3
          exponent_14 = 0.604_dp - 1.243_dp*base_pow2_3 - 1.208_dp*delta
          decay_16 = exp(exponent_14)
          ln_tau = log(tau)
          tau_pow0p9 = exp(0.9_dp*ln_tau)
          tau_pow1p9 = tau*tau_pow0p9
          tau_factor1_16 = 3.5217_dp*tau_pow1p9
          polynomial_32 = delta*tau_factor1_16
          base_4 = delta - 0.727_dp
          base_pow2_4 = base_4*base_4
          exponent_15 = 0.41_dp - 1.072_dp*base_pow2_4 - 0.82_dp*delta
          decay_17 = exp(exponent_15)
          tau_pow0p57 = exp(0.57_dp*ln_tau)
          tau_pow1p57 = tau*tau_pow0p57
          tau_factor1_17 = -2.831_dp*tau_pow1p57
          polynomial_33 = delta*tau_factor1_17
          base_5 = delta - 0.648_dp
          base_pow2_5 = base_5*base_5
          exponent_16 = 0.7635_dp - 1.527_dp*delta - 1.465_dp*base_pow2_5
          decay_18 = exp(exponent_16)
          tau_pow0p73 = exp(0.73_dp*ln_tau)
          tau_pow2p73 = tau_pow0p73*tau_pow2
          tau_factor1_18 = -1.406_dp*tau_pow2p73
          polynomial_34 = delta*tau_factor1_18
          base_6 = delta - 0.706_dp
          base_pow2_6 = base_6*base_6
          exponent_17 = 0.43_dp - 0.946_dp*base_pow2_6 - 0.86_dp*delta
          decay_19 = exp(exponent_17)
          tau_pow0p08 = exp(0.08_dp*ln_tau)
          tau_pow1p08 = tau*tau_pow0p08
          tau_factor2_16 = 0.864_dp*tau_pow1p08
          polynomial_35 = delta_pow2*tau_factor2_16
          tau_pow0p22 = exp(0.22_dp*ln_tau)
          tau_pow3p22 = tau_pow0p22*tau_pow3
          tau_factor2_17 = -0.0656_dp*tau_pow3p22
          tau_pow2p9 = tau_pow0p9*tau_pow2
          tau_factor3_18 = 0.0237_dp*tau_pow2p9
          polynomial_36 = delta_pow2*tau_factor2_17 + delta_pow3*tau_factor3_18
          departure_2 = decay_16*polynomial_32 + decay_17*polynomial_33 + decay_18*polynomial_34 + &
              decay_19*polynomial_35 + polynomial_36
          dtau_factor1_dT_10 = 1.16305061935279_dp*dtau_dT*tau_pow2p5 - 0.96544175252106_dp*dtau_dT*tau_pow2
          dtau_factor10_dT_2 = 0.00013013415603147_dp*dtau_dT - 4.13298645125985e-05_dp*dtau_dT*tau_powm0p5
          dtau_factor3_dT_10 = 0.031019986287345_dp*dtau_dT
          dtau_factor4_dT_5 = 0.375564549678324_dp*dtau_dT*tau_pow3 - 0.061554172004874_dp*dtau_dT*tau
          dtau_factor5_dT_6 = -0.271929632046093_dp*dtau_dT*tau_pow2
          dpolynomial_dT_17 = ddelta_dT*tau_factor1_13 + delta*dtau_factor1_dT_10 + &
              delta_pow10*dtau_factor10_dT_2 + delta_pow3*dtau_factor3_dT_10 + delta_pow4*dtau_factor4_dT_5 + &
              delta_pow5*dtau_factor5_dT_6 - 0.00320448444936578_dp*ddelta_dT*delta_pow6 + &
              3.0_dp*ddelta_dT*delta_pow2*tau_factor3_14 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_8 + &
              5.0_dp*ddelta_dT*delta_pow4*tau_factor5_8 + 10.0_dp*ddelta_dT*delta_pow9*tau_factor10_3
          dtau_factor2_dT_9 = -0.011397840001996_dp*dtau_dT - 0.171186189723745_dp*dtau_dT*tau_pow6
          dtau_factor4_dT_6 = 0.353336826562044_dp*dtau_dT*tau_pow5 - 0.321620335879775_dp*dtau_dT*tau_pow4
          dtau_factor8_dT_6 = -0.0038960131267779_dp*dtau_dT*tau_pow5
          dpolynomial_dT_18 = delta_pow2*dtau_factor2_dT_9 + delta_pow4*dtau_factor4_dT_6 + &
              delta_pow8*dtau_factor8_dT_6 + 2.0_dp*ddelta_dT*delta*tau_factor2_13 + &
              4.0_dp*ddelta_dT*delta_pow3*tau_factor4_9 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_8
          dtau_factor3_dT_11 = -0.13889862158435_dp*dtau_dT*tau_pow9
          dtau_factor5_dT_7 = 5.2636791085983_dp*dtau_dT*tau_pow12 - 5.40575274326486_dp*dtau_dT*tau_pow13
          dtau_factor6_dT_4 = 2.23687066350748_dp*dtau_dT*tau_pow13 - 2.06988565654563_dp*dtau_dT*tau_pow10
          dtau_factor7_dT_4 = 0.431884148110848_dp*dtau_dT*tau_pow7 - 0.405347851412196_dp*dtau_dT*tau_pow13
          dtau_factor8_dT_7 = -0.078152480288304_dp*dtau_dT*tau_pow5
          dtau_factor9_dT_2 = 0.0202640877430446_dp*dtau_dT*tau_pow6
          dpolynomial_dT_19 = delta_pow3*dtau_factor3_dT_11 + delta_pow5*dtau_factor5_dT_7 + &
              delta_pow6*dtau_factor6_dT_4 + delta_pow7*dtau_factor7_dT_4 + delta_pow8*dtau_factor8_dT_7 + &
              delta_pow9*dtau_factor9_dT_2 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_15 + &
              5.0_dp*ddelta_dT*delta_pow4*tau_factor5_9 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_6 + &
              7.0_dp*ddelta_dT*delta_pow6*tau_factor7_6 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_9 + &
              9.0_dp*ddelta_dT*delta_pow8*tau_factor9_2
          dtau_factor5_dT_8 = -0.0543531223315104_dp*dtau_dT*tau_pow23
          dtau_factor6_dT_5 = 0.0387562036320096_dp*dtau_dT*tau_pow21
          dpolynomial_dT_20 = delta_pow5*dtau_factor5_dT_8 + delta_pow6*dtau_factor6_dT_5 + &
              5.0_dp*ddelta_dT*delta_pow4*tau_factor5_10 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_7
          dbell_dT_4 = -750.0_dp*bell_6*dtau_dT*tau_offset_7
          dtau_factor1_dT_11 = -0.69251908270028_dp*bell_6*dtau_dT - 0.69251908270028_dp*dbell_dT_4*tau
          dbell_dT_5 = -600.0_dp*bell_7*dtau_dT*tau_offset_8
          dbell_dT_6 = -500.0_dp*bell_8*dtau_dT*tau_offset_9
          dtau_factor2_dT_10 = 1.5315490030516_dp*dbell_dT_5 + 0.0058552454482774_dp*dbell_dT_6*tau_pow3 + &
              0.0175657363448322_dp*bell_8*dtau_dT*tau_pow2
          dbell_dT_7 = -450.0_dp*bell_9*dtau_dT*tau_offset_9
          dtau_factor3_dT_12 = -0.0027380447449783_dp*dbell_dT_7
          dpolynomial_dT_21 = ddelta_dT*tau_factor1_14 + delta*dtau_factor1_dT_11 + &
              delta_pow2*dtau_factor2_dT_10 + delta_pow3*dtau_factor3_dT_12 + &
              2.0_dp*ddelta_dT*delta*tau_factor2_14 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_16
          tau_pow1p75 = tau*tau_pow0p75
          tau_powm0p75 = inverse_tau*tau_pow0p25
          dtau_factor1_dT_12 = 0.176287012918245_dp*dtau_dT*tau_powm0p75 - 1.682011565409_dp*dtau_dT - &
              0.409997896865865_dp*dtau_dT*tau_pow1p75 - 0.4809921840376_dp*dtau_dT*tau_pow3
          dtau_factor2_dT_11 = 0.10008983406688_dp*dtau_dT*tau_powm0p75 - &
              0.2035204702434675_dp*dtau_dT*tau_powm0p25 + 0.6658279259402375_dp*dtau_dT*tau_pow1p75
          dtau_factor3_dT_13 = -0.082194671230682_dp*dtau_dT*tau
          dtau_factor4_dT_7 = 0.0185330711562105_dp*dtau_dT*tau_powm0p25
          dpolynomial_dT_22 = ddelta_dT*tau_factor1_15 + delta*dtau_factor1_dT_12 + &
              delta_pow2*dtau_factor2_dT_11 + delta_pow3*dtau_factor3_dT_13 + delta_pow4*dtau_factor4_dT_7 + &
              2.0_dp*ddelta_dT*delta*tau_factor2_15 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_17 + &
              4.0_dp*ddelta_dT*delta_pow3*tau_factor4_10
          dalpha_r_dT_3 = ddecay_dT_3*polynomial_26 + ddecay_dT_4*polynomial_27 + ddecay_dT_5*polynomial_28 + &
              ddecay_dT_6*polynomial_29 + ddecay_dT_9*polynomial_30 + decay*dpolynomial_dT_17 + &
              decay_2*dpolynomial_dT_18 + decay_3*dpolynomial_dT_19 + decay_4*dpolynomial_dT_20 + &
              decay_9*dpolynomial_dT_21 + dpolynomial_dT_22
          factors_13 = 2.0_dp*delta
          terms_2 = factors_13 - 1.3_dp
          dexponent_dT_12 = -1.208_dp*ddelta_dT - 1.243_dp*ddelta_dT*terms_2
          ddecay_dT_14 = decay_16*dexponent_dT_12
          terms_3 = factors_13 - 1.454_dp
          dexponent_dT_13 = -0.82_dp*ddelta_dT - 1.072_dp*ddelta_dT*terms_3
          ddecay_dT_15 = decay_17*dexponent_dT_13
          terms_4 = factors_13 - 1.296_dp
          dexponent_dT_14 = -1.527_dp*ddelta_dT - 1.465_dp*ddelta_dT*terms_4
          ddecay_dT_16 = decay_18*dexponent_dT_14
          terms_5 = factors_13 - 1.412_dp
          dexponent_dT_15 = -0.86_dp*ddelta_dT - 0.946_dp*ddelta_dT*terms_5
          ddecay_dT_17 = decay_19*dexponent_dT_15
          dtau_factor1_dT_13 = 6.69123_dp*dtau_dT*tau_pow0p9
          dpolynomial_dT_23 = ddelta_dT*tau_factor1_16 + delta*dtau_factor1_dT_13
          dtau_factor1_dT_14 = -4.44467_dp*dtau_dT*tau_pow0p57
          dpolynomial_dT_24 = ddelta_dT*tau_factor1_17 + delta*dtau_factor1_dT_14
          tau_pow1p73 = tau*tau_pow0p73
          dtau_factor1_dT_15 = -3.83838_dp*dtau_dT*tau_pow1p73
          dpolynomial_dT_25 = ddelta_dT*tau_factor1_18 + delta*dtau_factor1_dT_15
          dtau_factor2_dT_12 = 0.93312_dp*dtau_dT*tau_pow0p08
          dpolynomial_dT_26 = delta_pow2*dtau_factor2_dT_12 + 2.0_dp*ddelta_dT*delta*tau_factor2_16
          tau_pow2p22 = tau_pow0p22*tau_pow2
          dtau_factor2_dT_13 = -0.211232_dp*dtau_dT*tau_pow2p22
          dtau_factor3_dT_14 = 0.06873_dp*dtau_dT*tau_pow1p9
          dpolynomial_dT_27 = delta_pow2*dtau_factor2_dT_13 + delta_pow3*dtau_factor3_dT_14 + &
              2.0_dp*ddelta_dT*delta*tau_factor2_17 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_18
          ddeparture_dT_2 = ddecay_dT_14*polynomial_32 + ddecay_dT_15*polynomial_33 + &
              ddecay_dT_16*polynomial_34 + ddecay_dT_17*polynomial_35 + decay_16*dpolynomial_dT_23 + &
              decay_17*dpolynomial_dT_24 + decay_18*dpolynomial_dT_25 + decay_19*dpolynomial_dT_26 + &
              dpolynomial_dT_27
          d2tau_factor10_dT2_2 = 0.00013013415603147_dp*d2tau_dT2 - &
              4.13298645125985e-05_dp*d2tau_dT2*tau_powm0p5 + &
              2.066493225629925e-05_dp*dtau_dT_pow2*tau_powm1p5
          d2tau_factor1_dT2_10 = 2.907626548381975_dp*dtau_dT_pow2*tau_pow1p5 - &
              1.93088350504212_dp*dtau_dT_pow2*tau - 0.96544175252106_dp*d2tau_dT2*tau_pow2 + &
              1.16305061935279_dp*d2tau_dT2*tau_pow2p5
          d2tau_factor3_dT2_10 = 0.031019986287345_dp*d2tau_dT2
          d2tau_factor4_dT2_5 = 0.375564549678324_dp*d2tau_dT2*tau_pow3 - 0.061554172004874_dp*dtau_dT_pow2 - &
              0.061554172004874_dp*d2tau_dT2*tau + 1.126693649034972_dp*dtau_dT_pow2*tau_pow2
          d2tau_factor5_dT2_6 = -0.543859264092186_dp*dtau_dT_pow2*tau - &
              0.271929632046093_dp*d2tau_dT2*tau_pow2
          d2polynomial_dT2_17 = d2delta_dT2*tau_factor1_13 + d2tau_factor10_dT2_2*delta_pow10 + &
              d2tau_factor1_dT2_10*delta + d2tau_factor3_dT2_10*delta_pow3 + d2tau_factor4_dT2_5*delta_pow4 + &
              d2tau_factor5_dT2_6*delta_pow5 + 2.0_dp*ddelta_dT*dtau_factor1_dT_10 - &
              0.01922690669619468_dp*ddelta_dT_pow2*delta_pow5 - &
              0.00320448444936578_dp*d2delta_dT2*delta_pow6 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_14 + &
              4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_8 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_8 + &
              6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_10 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_14 + &
              8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_5 + 10.0_dp*d2delta_dT2*delta_pow9*tau_factor10_3 + &
              10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_6 + &
              12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_8 + &
              20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT_2 + &
              20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_8 + &
              90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10_3
          d2tau_factor2_dT2_9 = -0.011397840001996_dp*d2tau_dT2 - 1.02711713834247_dp*dtau_dT_pow2*tau_pow5 - &
              0.171186189723745_dp*d2tau_dT2*tau_pow6
          d2tau_factor4_dT2_6 = 1.76668413281022_dp*dtau_dT_pow2*tau_pow4 - &
              1.2864813435191_dp*dtau_dT_pow2*tau_pow3 - 0.321620335879775_dp*d2tau_dT2*tau_pow4 + &
              0.353336826562044_dp*d2tau_dT2*tau_pow5
          d2tau_factor8_dT2_6 = -0.0194800656338895_dp*dtau_dT_pow2*tau_pow4 - &
              0.0038960131267779_dp*d2tau_dT2*tau_pow5
          d2polynomial_dT2_18 = d2tau_factor2_dT2_9*delta_pow2 + d2tau_factor4_dT2_6*delta_pow4 + &
              d2tau_factor8_dT2_6*delta_pow8 + 2.0_dp*ddelta_dT_pow2*tau_factor2_13 + &
              2.0_dp*d2delta_dT2*delta*tau_factor2_13 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_9 + &
              4.0_dp*ddelta_dT*delta*dtau_factor2_dT_9 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_8 + &
              8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_6 + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_9 &
              + 16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_6 + &
              56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_8
          d2tau_factor3_dT2_11 = -1.25008759425915_dp*dtau_dT_pow2*tau_pow8 - &
              0.13889862158435_dp*d2tau_dT2*tau_pow9
          d2tau_factor5_dT2_7 = 5.2636791085983_dp*d2tau_dT2*tau_pow12 - &
              70.27478566244318_dp*dtau_dT_pow2*tau_pow12 - 5.40575274326486_dp*d2tau_dT2*tau_pow13 + &
              63.1641493031796_dp*dtau_dT_pow2*tau_pow11
          d2tau_factor6_dT2_4 = 2.23687066350748_dp*d2tau_dT2*tau_pow13 - &
              20.6988565654563_dp*dtau_dT_pow2*tau_pow9 - 2.06988565654563_dp*d2tau_dT2*tau_pow10 + &
              29.07931862559724_dp*dtau_dT_pow2*tau_pow12
          d2tau_factor7_dT2_4 = 0.431884148110848_dp*d2tau_dT2*tau_pow7 - &
              5.269522068358548_dp*dtau_dT_pow2*tau_pow12 - 0.405347851412196_dp*d2tau_dT2*tau_pow13 + &
              3.023189036775936_dp*dtau_dT_pow2*tau_pow6
          d2tau_factor8_dT2_7 = -0.39076240144152_dp*dtau_dT_pow2*tau_pow4 - &
              0.078152480288304_dp*d2tau_dT2*tau_pow5
          d2tau_factor9_dT2_2 = 0.0202640877430446_dp*d2tau_dT2*tau_pow6 + &
              0.1215845264582676_dp*dtau_dT_pow2*tau_pow5
          d2polynomial_dT2_19 = d2tau_factor3_dT2_11*delta_pow3 + d2tau_factor5_dT2_7*delta_pow5 + &
              d2tau_factor6_dT2_4*delta_pow6 + d2tau_factor7_dT2_4*delta_pow7 + &
              d2tau_factor8_dT2_7*delta_pow8 + d2tau_factor9_dT2_2*delta_pow9 + &
              3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_15 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_9 + &
              6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_6 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_11 + &
              6.0_dp*ddelta_dT_pow2*delta*tau_factor3_15 + 7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_6 + &
              8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_9 + 9.0_dp*d2delta_dT2*delta_pow8*tau_factor9_2 + &
              10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_7 + 12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_4 &
              + 14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_4 + &
              16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_7 + 18.0_dp*ddelta_dT*delta_pow8*dtau_factor9_dT_2 &
              + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_9 + &
              30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_6 + &
              42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_6 + &
              56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_9 + &
              72.0_dp*ddelta_dT_pow2*delta_pow7*tau_factor9_2
          d2tau_factor5_dT2_8 = -1.2501218136247392_dp*dtau_dT_pow2*tau_pow22 - &
              0.0543531223315104_dp*d2tau_dT2*tau_pow23
          d2tau_factor6_dT2_5 = 0.0387562036320096_dp*d2tau_dT2*tau_pow21 + &
              0.8138802762722016_dp*dtau_dT_pow2*tau_pow20
          d2polynomial_dT2_20 = d2tau_factor5_dT2_8*delta_pow5 + d2tau_factor6_dT2_5*delta_pow6 + &
              5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_10 + 6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_7 + &
              10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_8 + 12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_5 &
              + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_10 + &
              30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_7
          d2bell_dT2_4 = 562500.0_dp*bell_6*dtau_dT_pow2*tau_offset_pow2_7 - 750.0_dp*bell_6*dtau_dT_pow2 - &
              750.0_dp*bell_6*d2tau_dT2*tau_offset_7
          d2tau_factor1_dT2_11 = -1.38503816540056_dp*dbell_dT_4*dtau_dT - &
              0.69251908270028_dp*bell_6*d2tau_dT2 - 0.69251908270028_dp*d2bell_dT2_4*tau
          d2bell_dT2_5 = 360000.0_dp*bell_7*dtau_dT_pow2*tau_offset_pow2_8 - 600.0_dp*bell_7*dtau_dT_pow2 - &
              600.0_dp*bell_7*d2tau_dT2*tau_offset_8
          d2bell_dT2_6 = 250000.0_dp*bell_8*dtau_dT_pow2*tau_offset_pow2_9 - 500.0_dp*bell_8*dtau_dT_pow2 - &
              500.0_dp*bell_8*d2tau_dT2*tau_offset_9
          d2tau_factor2_dT2_10 = 1.5315490030516_dp*d2bell_dT2_5 + &
              0.0058552454482774_dp*d2bell_dT2_6*tau_pow3 + 0.0351314726896644_dp*bell_8*dtau_dT_pow2*tau + &
              0.0351314726896644_dp*dbell_dT_6*dtau_dT*tau_pow2 + &
              0.0175657363448322_dp*bell_8*d2tau_dT2*tau_pow2
          d2bell_dT2_7 = 202500.0_dp*bell_9*dtau_dT_pow2*tau_offset_pow2_9 - 450.0_dp*bell_9*dtau_dT_pow2 - &
              450.0_dp*bell_9*d2tau_dT2*tau_offset_9
          d2tau_factor3_dT2_12 = -0.0027380447449783_dp*d2bell_dT2_7
          d2polynomial_dT2_21 = d2delta_dT2*tau_factor1_14 + d2tau_factor1_dT2_11*delta + &
              d2tau_factor2_dT2_10*delta_pow2 + d2tau_factor3_dT2_12*delta_pow3 + &
              2.0_dp*ddelta_dT*dtau_factor1_dT_11 + 2.0_dp*ddelta_dT_pow2*tau_factor2_14 + &
              2.0_dp*d2delta_dT2*delta*tau_factor2_14 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_16 + &
              4.0_dp*ddelta_dT*delta*dtau_factor2_dT_10 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_12 + &
              6.0_dp*ddelta_dT_pow2*delta*tau_factor3_16
          tau_powm1p75 = tau_pow0p25*tau_powm2
          d2tau_factor1_dT2_12 = 0.176287012918245_dp*d2tau_dT2*tau_powm0p75 - 1.682011565409_dp*d2tau_dT2 - &
              0.7174963195152637_dp*dtau_dT_pow2*tau_pow0p75 - &
              0.13221525968868375_dp*dtau_dT_pow2*tau_powm1p75 - 0.409997896865865_dp*d2tau_dT2*tau_pow1p75 - &
              1.4429765521128_dp*dtau_dT_pow2*tau_pow2 - 0.4809921840376_dp*d2tau_dT2*tau_pow3
          d2tau_factor2_dT2_11 = 0.10008983406688_dp*d2tau_dT2*tau_powm0p75 - &
              0.2035204702434675_dp*d2tau_dT2*tau_powm0p25 - 0.07506737555016_dp*dtau_dT_pow2*tau_powm1p75 + &
              0.6658279259402375_dp*d2tau_dT2*tau_pow1p75 + 0.050880117560866876_dp*dtau_dT_pow2*tau_powm1p25 &
              + 1.1651988703954157_dp*dtau_dT_pow2*tau_pow0p75
          d2tau_factor3_dT2_13 = -0.082194671230682_dp*dtau_dT_pow2 - 0.082194671230682_dp*d2tau_dT2*tau
          d2tau_factor4_dT2_7 = 0.0185330711562105_dp*d2tau_dT2*tau_powm0p25 - &
              0.004633267789052625_dp*dtau_dT_pow2*tau_powm1p25
          d2polynomial_dT2_22 = d2delta_dT2*tau_factor1_15 + d2tau_factor1_dT2_12*delta + &
              d2tau_factor2_dT2_11*delta_pow2 + d2tau_factor3_dT2_13*delta_pow3 + &
              d2tau_factor4_dT2_7*delta_pow4 + 2.0_dp*ddelta_dT*dtau_factor1_dT_12 + &
              2.0_dp*ddelta_dT_pow2*tau_factor2_15 + 2.0_dp*d2delta_dT2*delta*tau_factor2_15 + &
              3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_17 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_10 + &
              4.0_dp*ddelta_dT*delta*dtau_factor2_dT_11 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_13 + &
              6.0_dp*ddelta_dT_pow2*delta*tau_factor3_17 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_7 + &
              12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_10
          d2alpha_r_dT2_3 = d2decay_dT2_3*polynomial_26 + d2decay_dT2_4*polynomial_27 + &
              d2decay_dT2_5*polynomial_28 + d2decay_dT2_6*polynomial_29 + d2decay_dT2_9*polynomial_30 + &
              d2polynomial_dT2_17*decay + d2polynomial_dT2_18*decay_2 + d2polynomial_dT2_19*decay_3 + &
              d2polynomial_dT2_20*decay_4 + d2polynomial_dT2_21*decay_9 + &
              2.0_dp*ddecay_dT_3*dpolynomial_dT_17 + 2.0_dp*ddecay_dT_4*dpolynomial_dT_18 + &
              2.0_dp*ddecay_dT_5*dpolynomial_dT_19 + 2.0_dp*ddecay_dT_6*dpolynomial_dT_20 + &
              2.0_dp*ddecay_dT_9*dpolynomial_dT_21 + d2polynomial_dT2_22
          d2exponent_dT2_12 = -2.486_dp*ddelta_dT_pow2 - 1.208_dp*d2delta_dT2 - 1.243_dp*d2delta_dT2*terms_2
          dexponent_dT_pow2_12 = dexponent_dT_12*dexponent_dT_12
          d2decay_dT2_14 = d2exponent_dT2_12*decay_16 + decay_16*dexponent_dT_pow2_12
          d2exponent_dT2_13 = -2.144_dp*ddelta_dT_pow2 - 0.82_dp*d2delta_dT2 - 1.072_dp*d2delta_dT2*terms_3
          dexponent_dT_pow2_13 = dexponent_dT_13*dexponent_dT_13
          d2decay_dT2_15 = d2exponent_dT2_13*decay_17 + decay_17*dexponent_dT_pow2_13
          d2exponent_dT2_14 = -1.527_dp*d2delta_dT2 - 2.93_dp*ddelta_dT_pow2 - 1.465_dp*d2delta_dT2*terms_4
          dexponent_dT_pow2_14 = dexponent_dT_14*dexponent_dT_14
          d2decay_dT2_16 = d2exponent_dT2_14*decay_18 + decay_18*dexponent_dT_pow2_14
          d2exponent_dT2_15 = -1.892_dp*ddelta_dT_pow2 - 0.86_dp*d2delta_dT2 - 0.946_dp*d2delta_dT2*terms_5
          dexponent_dT_pow2_15 = dexponent_dT_15*dexponent_dT_15
          d2decay_dT2_17 = d2exponent_dT2_15*decay_19 + decay_19*dexponent_dT_pow2_15
          tau_powm0p1 = inverse_tau*tau_pow0p9
          d2tau_factor1_dT2_13 = 6.69123_dp*d2tau_dT2*tau_pow0p9 + 6.022107_dp*dtau_dT_pow2*tau_powm0p1
          d2polynomial_dT2_23 = d2delta_dT2*tau_factor1_16 + d2tau_factor1_dT2_13*delta + &
              2.0_dp*ddelta_dT*dtau_factor1_dT_13
          tau_powm0p43 = inverse_tau*tau_pow0p57
          d2tau_factor1_dT2_14 = -2.5334619_dp*dtau_dT_pow2*tau_powm0p43 - 4.44467_dp*d2tau_dT2*tau_pow0p57
          d2polynomial_dT2_24 = d2delta_dT2*tau_factor1_17 + d2tau_factor1_dT2_14*delta + &
              2.0_dp*ddelta_dT*dtau_factor1_dT_14
          d2tau_factor1_dT2_15 = -6.6403974_dp*dtau_dT_pow2*tau_pow0p73 - 3.83838_dp*d2tau_dT2*tau_pow1p73
          d2polynomial_dT2_25 = d2delta_dT2*tau_factor1_18 + d2tau_factor1_dT2_15*delta + &
              2.0_dp*ddelta_dT*dtau_factor1_dT_15
          tau_powm0p92 = inverse_tau*tau_pow0p08
          d2tau_factor2_dT2_12 = 0.93312_dp*d2tau_dT2*tau_pow0p08 + 0.0746496_dp*dtau_dT_pow2*tau_powm0p92
          d2polynomial_dT2_26 = d2tau_factor2_dT2_12*delta_pow2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_16 + &
              2.0_dp*d2delta_dT2*delta*tau_factor2_16 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_12
          tau_pow1p22 = tau*tau_pow0p22
          d2tau_factor2_dT2_13 = -0.46893504_dp*dtau_dT_pow2*tau_pow1p22 - 0.211232_dp*d2tau_dT2*tau_pow2p22
          d2tau_factor3_dT2_14 = 0.06873_dp*d2tau_dT2*tau_pow1p9 + 0.130587_dp*dtau_dT_pow2*tau_pow0p9
          d2polynomial_dT2_27 = d2tau_factor2_dT2_13*delta_pow2 + d2tau_factor3_dT2_14*delta_pow3 + &
              2.0_dp*ddelta_dT_pow2*tau_factor2_17 + 2.0_dp*d2delta_dT2*delta*tau_factor2_17 + &
              3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_18 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_13 + &
              6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_14 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_18
          d2departure_dT2_2 = d2decay_dT2_14*polynomial_32 + d2decay_dT2_15*polynomial_33 + &
              d2decay_dT2_16*polynomial_34 + d2decay_dT2_17*polynomial_35 + d2polynomial_dT2_23*decay_16 + &
              d2polynomial_dT2_24*decay_17 + d2polynomial_dT2_25*decay_18 + d2polynomial_dT2_26*decay_19 + &
              2.0_dp*ddecay_dT_14*dpolynomial_dT_23 + 2.0_dp*ddecay_dT_15*dpolynomial_dT_24 + &
              2.0_dp*ddecay_dT_16*dpolynomial_dT_25 + 2.0_dp*ddecay_dT_17*dpolynomial_dT_26 + &
              d2polynomial_dT2_27
          solute_part_3 = alpha_r_3 + departure_2
          dsolute_part_dT_3 = dalpha_r_dT_3 + ddeparture_dT_2
          d2solute_part_dT2_3 = d2alpha_r_dT2_3 + d2departure_dT2_2
        else
          if (gas == GASSOL_CO) then
            tau_pow0p125 = sqrt(tau_pow0p25)
            tau_pow0p625 = sqrt_tau*tau_pow0p125
            tau_factor2_18 = 0.19405_dp*tau_pow0p625
            tau_pow1p75 = tau*tau_pow0p75
            tau_factor5_11 = -0.043268_dp*tau_pow1p75
            polynomial_37 = delta_pow2*tau_factor2_18 + delta_pow5*tau_factor5_11
            tau_pow3p625 = tau_pow0p625*tau_pow3
            tau_factor1_19 = -0.12778_dp*tau_pow3p625
            tau_factor4_11 = -0.027896_dp*tau_pow3p625
            polynomial_38 = delta*tau_factor1_19 + delta_pow4*tau_factor4_11
            tau_pow14p5 = sqrt_tau*tau_pow14
            tau_factor3_19 = -0.034154_dp*tau_pow14p5
            tau_factor4_12 = 0.016329_dp*tau_pow12
            polynomial_39 = delta_pow3*tau_factor3_19 + delta_pow4*tau_factor4_12
            tau_pow1p125 = tau*tau_pow0p125
            tau_factor1_20 = 0.90554_dp*tau_pow0p25 - 2.4515_dp*tau_pow1p125 + 0.53149_dp*tau_pow1p5
            tau_pow0p375 = tau_pow0p125*tau_pow0p25
            tau_pow1p375 = tau*tau_pow0p375
            tau_factor2_19 = 0.024173_dp*tau_pow1p375
            tau_factor3_20 = 0.072156_dp*tau_pow0p25
            tau_pow0p875 = tau_pow0p125*tau_pow0p75
            tau_factor7_7 = 0.00018818_dp*tau_pow0p875
            polynomial_40 = delta*tau_factor1_20 + delta_pow2*tau_factor2_19 + delta_pow3*tau_factor3_20 + &
                delta_pow7*tau_factor7_7
            alpha_r_4 = decay*polynomial_37 + decay_2*polynomial_38 + decay_3*polynomial_39 + polynomial_40
            ln_tau = log(tau)
            tau_pow0p94 = exp(0.94_dp*ln_tau)
            tau_factor2_20 = 0.2734_dp*tau_pow0p94
            tau_pow0p944 = exp(0.944_dp*ln_tau)
            tau_pow3p944 = tau_pow0p944*tau_pow3
            tau_factor4_13 = 2.393_dp*tau_pow3p944
            polynomial_41 = delta_pow2*tau_factor2_20 + delta_pow4*tau_factor4_13
            delta_offset_2 = delta - 0.109_dp
            delta_offset_pow2_2 = delta_offset_2*delta_offset_2
            exponent_18 = -0.385_dp*delta_offset_pow2_2
            decay_20 = exp(exponent_18)
            tau_offset_10 = tau - 5.1_dp
            tau_offset_pow2_10 = tau_offset_10*tau_offset_10
            bell_10 = exp(-0.144_dp*tau_offset_pow2_10)
            tau_pow0p53 = exp(0.53_dp*ln_tau)
            tau_pow2p53 = tau_pow0p53*tau_pow2
            tau_factor1_21 = 26.46_dp*bell_10*tau_pow2p53
            polynomial_42 = delta*tau_factor1_21
            delta_offset_3 = delta - 2.596_dp
            delta_offset_pow2_3 = delta_offset_3*delta_offset_3
            exponent_19 = -0.295_dp*delta_offset_pow2_3
            decay_21 = exp(exponent_19)
            tau_offset_11 = tau - 1.661_dp
            tau_offset_pow2_11 = tau_offset_11*tau_offset_11
            bell_11 = exp(-0.31_dp*tau_offset_pow2_11)
            tau_pow0p38 = exp(0.38_dp*ln_tau)
            tau_pow4p38 = tau_pow0p38*tau_pow4
            tau_factor1_22 = -1.213_dp*bell_11*tau_pow4p38
            polynomial_43 = delta*tau_factor1_22
            tau_pow0p26 = exp(0.26_dp*ln_tau)
            tau_pow3p26 = tau_pow0p26*tau_pow3
            tau_pow0p82 = exp(0.82_dp*ln_tau)
            tau_pow2p82 = tau_pow0p82*tau_pow2
            tau_factor1_23 = 1.861_dp*tau_pow2p82 - 4.017_dp*tau_pow3p26
            polynomial_44 = delta*tau_factor1_23
            departure_3 = decay*polynomial_41 + decay_20*polynomial_42 + decay_21*polynomial_43 + &
                polynomial_44
            tau_powm0p375 = inverse_tau*tau_pow0p625
            dtau_factor2_dT_14 = 0.12128125_dp*dtau_dT*tau_powm0p375
            dtau_factor5_dT_9 = -0.075719_dp*dtau_dT*tau_pow0p75
            dpolynomial_dT_28 = delta_pow2*dtau_factor2_dT_14 + delta_pow5*dtau_factor5_dT_9 + &
                2.0_dp*ddelta_dT*delta*tau_factor2_18 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_11
            tau_pow2p625 = tau_pow0p625*tau_pow2
            dtau_factor1_dT_16 = -0.4632025_dp*dtau_dT*tau_pow2p625
            dtau_factor4_dT_8 = -0.101123_dp*dtau_dT*tau_pow2p625
            dpolynomial_dT_29 = ddelta_dT*tau_factor1_19 + delta*dtau_factor1_dT_16 + &
                delta_pow4*dtau_factor4_dT_8 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_11
            tau_pow13p5 = sqrt_tau*tau_pow13
            dtau_factor3_dT_15 = -0.495233_dp*dtau_dT*tau_pow13p5
            dtau_factor4_dT_9 = 0.195948_dp*dtau_dT*tau_pow11
            dpolynomial_dT_30 = delta_pow3*dtau_factor3_dT_15 + delta_pow4*dtau_factor4_dT_9 + &
                3.0_dp*ddelta_dT*delta_pow2*tau_factor3_19 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_12
            tau_powm0p75 = inverse_tau*tau_pow0p25
            dtau_factor1_dT_17 = 0.226385_dp*dtau_dT*tau_powm0p75 - 2.7579375_dp*dtau_dT*tau_pow0p125 + &
                0.797235_dp*dtau_dT*sqrt_tau
            dtau_factor2_dT_15 = 0.033237875_dp*dtau_dT*tau_pow0p375
            dtau_factor3_dT_16 = 0.018039_dp*dtau_dT*tau_powm0p75
            tau_powm0p125 = inverse_tau*tau_pow0p875
            dtau_factor7_dT_5 = 0.0001646575_dp*dtau_dT*tau_powm0p125
            dpolynomial_dT_31 = ddelta_dT*tau_factor1_20 + delta*dtau_factor1_dT_17 + &
                delta_pow2*dtau_factor2_dT_15 + delta_pow3*dtau_factor3_dT_16 + delta_pow7*dtau_factor7_dT_5 &
                + 2.0_dp*ddelta_dT*delta*tau_factor2_19 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_20 + &
                7.0_dp*ddelta_dT*delta_pow6*tau_factor7_7
            dalpha_r_dT_4 = ddecay_dT_3*polynomial_37 + ddecay_dT_4*polynomial_38 + ddecay_dT_5*polynomial_39 &
                + decay*dpolynomial_dT_28 + decay_2*dpolynomial_dT_29 + decay_3*dpolynomial_dT_30 + &
                dpolynomial_dT_31
            dexponent_dT_16 = -0.77_dp*ddelta_dT*delta_offset_2
            ddecay_dT_18 = decay_20*dexponent_dT_16
            dexponent_dT_17 = -0.59_dp*ddelta_dT*delta_offset_3
            ddecay_dT_19 = decay_21*dexponent_dT_17
            tau_powm0p06 = inverse_tau*tau_pow0p94
            dtau_factor2_dT_16 = 0.256996_dp*dtau_dT*tau_powm0p06
            tau_pow2p944 = tau_pow0p944*tau_pow2
            dtau_factor4_dT_10 = 9.437992_dp*dtau_dT*tau_pow2p944
            dpolynomial_dT_32 = delta_pow2*dtau_factor2_dT_16 + delta_pow4*dtau_factor4_dT_10 + &
                2.0_dp*ddelta_dT*delta*tau_factor2_20 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_13
            dbell_dT_8 = -0.288_dp*bell_10*dtau_dT*tau_offset_10
            tau_pow1p53 = tau*tau_pow0p53
            dtau_factor1_dT_18 = 26.46_dp*dbell_dT_8*tau_pow2p53 + 66.9438_dp*bell_10*dtau_dT*tau_pow1p53
            dpolynomial_dT_33 = ddelta_dT*tau_factor1_21 + delta*dtau_factor1_dT_18
            dbell_dT_9 = -0.62_dp*bell_11*dtau_dT*tau_offset_11
            tau_pow3p38 = tau_pow0p38*tau_pow3
            dtau_factor1_dT_19 = -1.213_dp*dbell_dT_9*tau_pow4p38 - 5.31294_dp*bell_11*dtau_dT*tau_pow3p38
            dpolynomial_dT_34 = ddelta_dT*tau_factor1_22 + delta*dtau_factor1_dT_19
            tau_pow2p26 = tau_pow0p26*tau_pow2
            tau_pow1p82 = tau*tau_pow0p82
            dtau_factor1_dT_20 = 5.24802_dp*dtau_dT*tau_pow1p82 - 13.09542_dp*dtau_dT*tau_pow2p26
            dpolynomial_dT_35 = ddelta_dT*tau_factor1_23 + delta*dtau_factor1_dT_20
            ddeparture_dT_3 = ddecay_dT_3*polynomial_41 + ddecay_dT_18*polynomial_42 + &
                ddecay_dT_19*polynomial_43 + decay*dpolynomial_dT_32 + decay_20*dpolynomial_dT_33 + &
                decay_21*dpolynomial_dT_34 + dpolynomial_dT_35
            tau_powm1p375 = tau_pow0p625*tau_powm2
            d2tau_factor2_dT2_14 = 0.12128125_dp*d2tau_dT2*tau_powm0p375 - &
                0.04548046875_dp*dtau_dT_pow2*tau_powm1p375
            d2tau_factor5_dT2_9 = -0.05678925_dp*dtau_dT_pow2*tau_powm0p25 - 0.075719_dp*d2tau_dT2*tau_pow0p75
            d2polynomial_dT2_28 = d2tau_factor2_dT2_14*delta_pow2 + d2tau_factor5_dT2_9*delta_pow5 + &
                2.0_dp*ddelta_dT_pow2*tau_factor2_18 + 2.0_dp*d2delta_dT2*delta*tau_factor2_18 + &
                4.0_dp*ddelta_dT*delta*dtau_factor2_dT_14 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_11 + &
                10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_9 + &
                20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_11
            tau_pow1p625 = tau*tau_pow0p625
            d2tau_factor1_dT2_16 = -1.2159065625_dp*dtau_dT_pow2*tau_pow1p625 - &
                0.4632025_dp*d2tau_dT2*tau_pow2p625
            d2tau_factor4_dT2_8 = -0.265447875_dp*dtau_dT_pow2*tau_pow1p625 - &
                0.101123_dp*d2tau_dT2*tau_pow2p625
            d2polynomial_dT2_29 = d2delta_dT2*tau_factor1_19 + d2tau_factor1_dT2_16*delta + &
                d2tau_factor4_dT2_8*delta_pow4 + 2.0_dp*ddelta_dT*dtau_factor1_dT_16 + &
                4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_11 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_8 &
                + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_11
            tau_pow12p5 = sqrt_tau*tau_pow12
            d2tau_factor3_dT2_15 = -6.6856455_dp*dtau_dT_pow2*tau_pow12p5 - 0.495233_dp*d2tau_dT2*tau_pow13p5
            d2tau_factor4_dT2_9 = 0.195948_dp*d2tau_dT2*tau_pow11 + 2.155428_dp*dtau_dT_pow2*tau_pow10
            d2polynomial_dT2_30 = d2tau_factor3_dT2_15*delta_pow3 + d2tau_factor4_dT2_9*delta_pow4 + &
                3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_19 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_12 + &
                6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_15 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_19 + &
                8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_9 + &
                12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_12
            tau_powm1p75 = tau_pow0p25*tau_powm2
            tau_powm0p875 = inverse_tau*tau_pow0p125
            d2tau_factor1_dT2_17 = 0.226385_dp*d2tau_dT2*tau_powm0p75 - &
                0.16978875_dp*dtau_dT_pow2*tau_powm1p75 - 2.7579375_dp*d2tau_dT2*tau_pow0p125 - &
                0.3447421875_dp*dtau_dT_pow2*tau_powm0p875 + 0.797235_dp*d2tau_dT2*sqrt_tau + &
                0.3986175_dp*dtau_dT_pow2*tau_powm0p5
            tau_powm0p625 = inverse_tau*tau_pow0p375
            d2tau_factor2_dT2_15 = 0.033237875_dp*d2tau_dT2*tau_pow0p375 + &
                0.012464203125_dp*dtau_dT_pow2*tau_powm0p625
            d2tau_factor3_dT2_16 = 0.018039_dp*d2tau_dT2*tau_powm0p75 - &
                0.01352925_dp*dtau_dT_pow2*tau_powm1p75
            tau_powm1p125 = tau_pow0p875*tau_powm2
            d2tau_factor7_dT2_5 = 0.0001646575_dp*d2tau_dT2*tau_powm0p125 - &
                2.05821875e-05_dp*dtau_dT_pow2*tau_powm1p125
            d2polynomial_dT2_31 = d2delta_dT2*tau_factor1_20 + d2tau_factor1_dT2_17*delta + &
                d2tau_factor2_dT2_15*delta_pow2 + d2tau_factor3_dT2_16*delta_pow3 + &
                d2tau_factor7_dT2_5*delta_pow7 + 2.0_dp*ddelta_dT*dtau_factor1_dT_17 + &
                2.0_dp*ddelta_dT_pow2*tau_factor2_19 + 2.0_dp*d2delta_dT2*delta*tau_factor2_19 + &
                3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_20 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_15 + &
                6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_16 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_20 + &
                7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_7 + 14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_5 &
                + 42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_7
            d2alpha_r_dT2_4 = d2decay_dT2_3*polynomial_37 + d2decay_dT2_4*polynomial_38 + &
                d2decay_dT2_5*polynomial_39 + d2polynomial_dT2_28*decay + d2polynomial_dT2_29*decay_2 + &
                d2polynomial_dT2_30*decay_3 + 2.0_dp*ddecay_dT_3*dpolynomial_dT_28 + &
                2.0_dp*ddecay_dT_4*dpolynomial_dT_29 + 2.0_dp*ddecay_dT_5*dpolynomial_dT_30 + &
                d2polynomial_dT2_31
            d2exponent_dT2_16 = -0.77_dp*ddelta_dT_pow2 - 0.77_dp*d2delta_dT2*delta_offset_2
            dexponent_dT_pow2_16 = dexponent_dT_16*dexponent_dT_16
            d2decay_dT2_18 = d2exponent_dT2_16*decay_20 + decay_20*dexponent_dT_pow2_16
            d2exponent_dT2_17 = -0.59_dp*ddelta_dT_pow2 - 0.59_dp*d2delta_dT2*delta_offset_3
            dexponent_dT_pow2_17 = dexponent_dT_17*dexponent_dT_17
            d2decay_dT2_19 = d2exponent_dT2_17*decay_21 + decay_21*dexponent_dT_pow2_17
            tau_powm1p06 = tau_pow0p94*tau_powm2
            d2tau_factor2_dT2_16 = 0.256996_dp*d2tau_dT2*tau_powm0p06 - &
                0.01541976_dp*dtau_dT_pow2*tau_powm1p06
            tau_pow1p944 = tau*tau_pow0p944
            d2tau_factor4_dT2_10 = 9.437992_dp*d2tau_dT2*tau_pow2p944 + &
                27.785448448_dp*dtau_dT_pow2*tau_pow1p944
            d2polynomial_dT2_32 = d2tau_factor2_dT2_16*delta_pow2 + d2tau_factor4_dT2_10*delta_pow4 + &
                2.0_dp*ddelta_dT_pow2*tau_factor2_20 + 2.0_dp*d2delta_dT2*delta*tau_factor2_20 + &
                4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_13 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_16 + &
                8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_10 + &
                12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_13
            d2bell_dT2_8 = 0.082944_dp*bell_10*dtau_dT_pow2*tau_offset_pow2_10 - &
                0.288_dp*bell_10*dtau_dT_pow2 - 0.288_dp*bell_10*d2tau_dT2*tau_offset_10
            d2tau_factor1_dT2_18 = 26.46_dp*d2bell_dT2_8*tau_pow2p53 + &
                133.8876_dp*dbell_dT_8*dtau_dT*tau_pow1p53 + 66.9438_dp*bell_10*d2tau_dT2*tau_pow1p53 + &
                102.424014_dp*bell_10*dtau_dT_pow2*tau_pow0p53
            d2polynomial_dT2_33 = d2delta_dT2*tau_factor1_21 + d2tau_factor1_dT2_18*delta + &
                2.0_dp*ddelta_dT*dtau_factor1_dT_18
            d2bell_dT2_9 = 0.3844_dp*bell_11*dtau_dT_pow2*tau_offset_pow2_11 - 0.62_dp*bell_11*dtau_dT_pow2 - &
                0.62_dp*bell_11*d2tau_dT2*tau_offset_11
            tau_pow2p38 = tau_pow0p38*tau_pow2
            d2tau_factor1_dT2_19 = -1.213_dp*d2bell_dT2_9*tau_pow4p38 - &
                17.9577372_dp*bell_11*dtau_dT_pow2*tau_pow2p38 - 10.62588_dp*dbell_dT_9*dtau_dT*tau_pow3p38 - &
                5.31294_dp*bell_11*d2tau_dT2*tau_pow3p38
            d2polynomial_dT2_34 = d2delta_dT2*tau_factor1_22 + d2tau_factor1_dT2_19*delta + &
                2.0_dp*ddelta_dT*dtau_factor1_dT_19
            tau_pow1p26 = tau*tau_pow0p26
            d2tau_factor1_dT2_20 = 5.24802_dp*d2tau_dT2*tau_pow1p82 - 29.5956492_dp*dtau_dT_pow2*tau_pow1p26 &
                - 13.09542_dp*d2tau_dT2*tau_pow2p26 + 9.5513964_dp*dtau_dT_pow2*tau_pow0p82
            d2polynomial_dT2_35 = d2delta_dT2*tau_factor1_23 + d2tau_factor1_dT2_20*delta + &
                2.0_dp*ddelta_dT*dtau_factor1_dT_20
            d2departure_dT2_3 = d2decay_dT2_3*polynomial_41 + d2decay_dT2_18*polynomial_42 + &
                d2decay_dT2_19*polynomial_43 + d2polynomial_dT2_32*decay + d2polynomial_dT2_33*decay_20 + &
                d2polynomial_dT2_34*decay_21 + 2.0_dp*ddecay_dT_3*dpolynomial_dT_32 + &
                2.0_dp*ddecay_dT_18*dpolynomial_dT_33 + 2.0_dp*ddecay_dT_19*dpolynomial_dT_34 + &
                d2polynomial_dT2_35
            solute_part_4 = alpha_r_4 + departure_3
            dsolute_part_dT_4 = dalpha_r_dT_4 + ddeparture_dT_3
            d2solute_part_dT2_4 = d2alpha_r_dT2_4 + d2departure_dT2_3
          else
            if (gas == GASSOL_CH4) then
              tau_factor1_24 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2 + 0.1511883679_dp*tau
              tau_factor5_12 = -0.0306305483_dp*tau_pow2
              tau_factor6_8 = -0.02969906708_dp*tau_pow2
              polynomial_45 = 0.06894002446_dp*delta_pow2 - 0.01408313996_dp*delta_pow4 + &
                  delta*tau_factor1_24 + delta_pow5*tau_factor5_12 + delta_pow6*tau_factor6_8
              tau_factor1_25 = -0.01932040831_dp*tau_pow5
              tau_factor2_21 = -0.1105739959_dp*tau_pow5
              tau_factor3_21 = 0.09952548995_dp*tau_pow5
              tau_factor4_14 = 0.008548437825_dp*tau_pow2 - 0.06150555662_dp*tau_pow4
              polynomial_46 = delta*tau_factor1_25 + delta_pow2*tau_factor2_21 + delta_pow3*tau_factor3_21 + &
                  delta_pow4*tau_factor4_14
              tau_factor3_22 = -0.04291792423_dp*tau_pow12
              tau_factor5_13 = 0.0344590476_dp*tau_pow10 - 0.0181320729_dp*tau_pow8
              tau_factor8_10 = -0.00238591945_dp*tau_pow10
              polynomial_47 = delta_pow3*tau_factor3_22 + delta_pow5*tau_factor5_13 + &
                  delta_pow8*tau_factor8_10
              tau_factor2_22 = -0.01159094939_dp*tau_pow10
              tau_factor3_23 = 0.06641693602_dp*tau_pow14
              tau_factor4_15 = -0.03961624905_dp*tau_pow18 - 0.01387292044_dp*tau_pow22 - &
                  0.0237154959_dp*tau_pow12
              tau_factor5_14 = 0.03389489599_dp*tau_pow18
              tau_factor6_9 = -0.002927378753_dp*tau_pow14
              polynomial_48 = delta_pow2*tau_factor2_22 + delta_pow3*tau_factor3_23 + &
                  delta_pow4*tau_factor4_15 + delta_pow5*tau_factor5_14 + delta_pow6*tau_factor6_9
              tau_offset_12 = tau - 1.07_dp
              tau_offset_pow2_12 = tau_offset_12*tau_offset_12
              bell_12 = exp(-200.0_dp*tau_offset_pow2_12)
              tau_factor2_23 = 9.324799946e-05_dp*bell_12*tau_pow2
              polynomial_49 = delta_pow2*tau_factor2_23
              exponent_20 = -40.0_dp*delta_offset_pow2
              decay_22 = exp(exponent_20)
              tau_offset_9 = tau - 1.11_dp
              tau_offset_pow2_9 = tau_offset_9*tau_offset_9
              bell_8 = exp(-250.0_dp*tau_offset_pow2_9)
              tau_factor0 = 12.71069467_dp*bell_8*tau - 6.287171518_dp*bell_8 - 6.423953466_dp*bell_8*tau_pow2
              tau_factor1_26 = 0.04367901028_dp*tau_powm0p5 - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
              tau_factor10_4 = 2.947056156e-07_dp*tau_pow3
              tau_pow4p5 = sqrt_tau*tau_pow4
              tau_factor2_24 = 0.512046722_dp*tau_pow1p5 - 0.0004000010791_dp*tau_pow4p5 - 1.206513052_dp*tau &
                  + 0.8582330241_dp*sqrt_tau
              tau_factor4_16 = 0.001754748522_dp*tau_pow3 + 0.03100269701_dp*tau
              tau_factor8_11 = -3.171921605e-06_dp*tau
              tau_factor9_3 = -2.24034684e-06_dp*tau_pow3
              polynomial_50 = delta*tau_factor1_26 - 0.01247842423_dp*delta_pow3 + delta_pow10*tau_factor10_4 &
                  + delta_pow2*tau_factor2_24 + delta_pow4*tau_factor4_16 + delta_pow8*tau_factor8_11 + &
                  delta_pow9*tau_factor9_3
              alpha_r_5 = decay*polynomial_45 + decay_2*polynomial_46 + decay_3*polynomial_47 + &
                  decay_4*polynomial_48 + decay_9*polynomial_49 + decay_22*tau_factor0 + polynomial_50
              exponent_13 = 1.5_dp - 3.0_dp*delta
              decay_15 = exp(exponent_13)
              tau_factor3_24 = 0.23855347281124_dp*tau_pow8
              polynomial_51 = delta_pow3*tau_factor3_24
              base_2 = delta - 0.5_dp
              base_pow2_2 = base_2*base_2
              exponent_21 = 0.5_dp - base_pow2_2 - delta
              decay_23 = exp(exponent_21)
              ln_tau = log(tau)
              tau_pow0p95 = exp(0.95_dp*ln_tau)
              tau_pow3p95 = tau_pow0p95*tau_pow3
              tau_factor1_27 = 0.040989274005848_dp*tau_pow3p95
              polynomial_52 = delta*tau_factor1_27
              factors_12 = -2.0_dp*delta
              exponent_22 = 1.0_dp - 0.5_dp*base_pow2_2 + factors_12
              decay_24 = exp(exponent_22)
              tau_pow7p95 = tau_pow0p95*tau_pow7
              tau_factor2_25 = -0.24338019772494_dp*tau_pow7p95
              polynomial_53 = delta_pow2*tau_factor2_25
              tau_pow0p6 = exp(0.6_dp*ln_tau)
              tau_pow2p6 = tau_pow0p6*tau_pow2
              tau_factor1_28 = -0.10859387354942_dp*tau_pow2p6
              tau_pow1p95 = tau*tau_pow0p95
              tau_factor2_26 = 0.080228576727389_dp*tau_pow1p95
              polynomial_54 = delta*tau_factor1_28 - 0.0093303985115717_dp*delta_pow3 + &
                  delta_pow2*tau_factor2_26
              departure_4 = decay_15*polynomial_51 + decay_23*polynomial_52 + decay_24*polynomial_53 + &
                  polynomial_54
              dexponent_dT_18 = -80.0_dp*ddelta_dT*delta_offset
              ddecay_dT_20 = decay_22*dexponent_dT_18
              dtau_factor1_dT_21 = 0.1511883679_dp*dtau_dT - 0.8578727754_dp*dtau_dT*tau
              dtau_factor5_dT_10 = -0.0612610966_dp*dtau_dT*tau
              dtau_factor6_dT_6 = -0.05939813416_dp*dtau_dT*tau
              dpolynomial_dT_36 = ddelta_dT*tau_factor1_24 + delta*dtau_factor1_dT_21 + &
                  delta_pow5*dtau_factor5_dT_10 + delta_pow6*dtau_factor6_dT_6 - &
                  0.05633255984_dp*ddelta_dT*delta_pow3 + 0.13788004892_dp*ddelta_dT*delta + &
                  5.0_dp*ddelta_dT*delta_pow4*tau_factor5_12 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_8
              dtau_factor1_dT_22 = -0.09660204155_dp*dtau_dT*tau_pow4
              dtau_factor2_dT_17 = -0.5528699795_dp*dtau_dT*tau_pow4
              dtau_factor3_dT_17 = 0.49762744975_dp*dtau_dT*tau_pow4
              dtau_factor4_dT_11 = 0.01709687565_dp*dtau_dT*tau - 0.24602222648_dp*dtau_dT*tau_pow3
              dpolynomial_dT_37 = ddelta_dT*tau_factor1_25 + delta*dtau_factor1_dT_22 + &
                  delta_pow2*dtau_factor2_dT_17 + delta_pow3*dtau_factor3_dT_17 + &
                  delta_pow4*dtau_factor4_dT_11 + 2.0_dp*ddelta_dT*delta*tau_factor2_21 + &
                  3.0_dp*ddelta_dT*delta_pow2*tau_factor3_21 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_14
              dtau_factor3_dT_18 = -0.51501509076_dp*dtau_dT*tau_pow11
              dtau_factor5_dT_11 = 0.344590476_dp*dtau_dT*tau_pow9 - 0.1450565832_dp*dtau_dT*tau_pow7
              dtau_factor8_dT_8 = -0.0238591945_dp*dtau_dT*tau_pow9
              dpolynomial_dT_38 = delta_pow3*dtau_factor3_dT_18 + delta_pow5*dtau_factor5_dT_11 + &
                  delta_pow8*dtau_factor8_dT_8 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_22 + &
                  5.0_dp*ddelta_dT*delta_pow4*tau_factor5_13 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_10
              dtau_factor2_dT_18 = -0.1159094939_dp*dtau_dT*tau_pow9
              dtau_factor3_dT_19 = 0.92983710428_dp*dtau_dT*tau_pow13
              tau_pow17 = tau*tau_pow16
              dtau_factor4_dT_12 = -0.7130924829_dp*dtau_dT*tau_pow17 - 0.30520424968_dp*dtau_dT*tau_pow21 - &
                  0.2845859508_dp*dtau_dT*tau_pow11
              dtau_factor5_dT_12 = 0.61010812782_dp*dtau_dT*tau_pow17
              dtau_factor6_dT_7 = -0.040983302542_dp*dtau_dT*tau_pow13
              dpolynomial_dT_39 = delta_pow2*dtau_factor2_dT_18 + delta_pow3*dtau_factor3_dT_19 + &
                  delta_pow4*dtau_factor4_dT_12 + delta_pow5*dtau_factor5_dT_12 + &
                  delta_pow6*dtau_factor6_dT_7 + 2.0_dp*ddelta_dT*delta*tau_factor2_22 + &
                  3.0_dp*ddelta_dT*delta_pow2*tau_factor3_23 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_15 + &
                  5.0_dp*ddelta_dT*delta_pow4*tau_factor5_14 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_9
              dbell_dT_10 = -400.0_dp*bell_12*dtau_dT*tau_offset_12
              dtau_factor2_dT_19 = 9.324799946e-05_dp*dbell_dT_10*tau_pow2 + &
                  0.00018649599892_dp*bell_12*dtau_dT*tau
              dpolynomial_dT_40 = delta_pow2*dtau_factor2_dT_19 + 2.0_dp*ddelta_dT*delta*tau_factor2_23
              dbell_dT_6 = -500.0_dp*bell_8*dtau_dT*tau_offset_9
              dtau_factor0_dT = 12.71069467_dp*bell_8*dtau_dT - 6.287171518_dp*dbell_dT_6 - &
                  6.423953466_dp*dbell_dT_6*tau_pow2 + 12.71069467_dp*dbell_dT_6*tau - &
                  12.847906932_dp*bell_8*dtau_dT*tau
              dtau_factor1_dT_23 = 0.33546180995_dp*dtau_dT*tau_powm0p5 - 1.765577859_dp*dtau_dT - &
                  0.02183950514_dp*dtau_dT*tau_powm1p5
              dtau_factor10_dT_3 = 8.841168468e-07_dp*dtau_dT*tau_pow2
              tau_pow3p5 = sqrt_tau*tau_pow3
              dtau_factor2_dT_20 = 0.768070083_dp*dtau_dT*sqrt_tau - 1.206513052_dp*dtau_dT - &
                  0.00180000485595_dp*dtau_dT*tau_pow3p5 + 0.42911651205_dp*dtau_dT*tau_powm0p5
              dtau_factor4_dT_13 = 0.03100269701_dp*dtau_dT + 0.005264245566_dp*dtau_dT*tau_pow2
              dtau_factor8_dT_9 = -3.171921605e-06_dp*dtau_dT
              dtau_factor9_dT_3 = -6.72104052e-06_dp*dtau_dT*tau_pow2
              dpolynomial_dT_41 = ddelta_dT*tau_factor1_26 + delta*dtau_factor1_dT_23 + &
                  delta_pow10*dtau_factor10_dT_3 + delta_pow2*dtau_factor2_dT_20 + &
                  delta_pow4*dtau_factor4_dT_13 + delta_pow8*dtau_factor8_dT_9 + delta_pow9*dtau_factor9_dT_3 &
                  - 0.03743527269_dp*ddelta_dT*delta_pow2 + 2.0_dp*ddelta_dT*delta*tau_factor2_24 + &
                  4.0_dp*ddelta_dT*delta_pow3*tau_factor4_16 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_11 + &
                  9.0_dp*ddelta_dT*delta_pow8*tau_factor9_3 + 10.0_dp*ddelta_dT*delta_pow9*tau_factor10_4
              dalpha_r_dT_5 = ddecay_dT_3*polynomial_45 + ddecay_dT_4*polynomial_46 + &
                  ddecay_dT_5*polynomial_47 + ddecay_dT_6*polynomial_48 + ddecay_dT_9*polynomial_49 + &
                  ddecay_dT_20*tau_factor0 + decay*dpolynomial_dT_36 + decay_2*dpolynomial_dT_37 + &
                  decay_3*dpolynomial_dT_38 + decay_4*dpolynomial_dT_39 + decay_9*dpolynomial_dT_40 + &
                  decay_22*dtau_factor0_dT + dpolynomial_dT_41
              dexponent_dT_11 = -3.0_dp*ddelta_dT
              ddecay_dT_13 = decay_15*dexponent_dT_11
              factors_13 = 2.0_dp*delta
              terms = factors_13 - 1.0_dp
              dexponent_dT_19 = -ddelta_dT - ddelta_dT*terms
              ddecay_dT_21 = decay_23*dexponent_dT_19
              dexponent_dT_10 = -2.0_dp*ddelta_dT
              dexponent_dT_20 = dexponent_dT_10 - 0.5_dp*ddelta_dT*terms
              ddecay_dT_22 = decay_24*dexponent_dT_20
              dtau_factor3_dT_20 = 1.90842778248992_dp*dtau_dT*tau_pow7
              dpolynomial_dT_42 = delta_pow3*dtau_factor3_dT_20 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_24
              tau_pow2p95 = tau_pow0p95*tau_pow2
              dtau_factor1_dT_24 = 0.1619076323230996_dp*dtau_dT*tau_pow2p95
              dpolynomial_dT_43 = ddelta_dT*tau_factor1_27 + delta*dtau_factor1_dT_24
              tau_pow6p95 = tau_pow0p95*tau_pow6
              dtau_factor2_dT_21 = -1.934872571913273_dp*dtau_dT*tau_pow6p95
              dpolynomial_dT_44 = delta_pow2*dtau_factor2_dT_21 + 2.0_dp*ddelta_dT*delta*tau_factor2_25
              tau_pow1p6 = tau*tau_pow0p6
              dtau_factor1_dT_25 = -0.282344071228492_dp*dtau_dT*tau_pow1p6
              dtau_factor2_dT_22 = 0.15644572461840855_dp*dtau_dT*tau_pow0p95
              dpolynomial_dT_45 = ddelta_dT*tau_factor1_28 + delta*dtau_factor1_dT_25 + &
                  delta_pow2*dtau_factor2_dT_22 - 0.0279911955347151_dp*ddelta_dT*delta_pow2 + &
                  2.0_dp*ddelta_dT*delta*tau_factor2_26
              ddeparture_dT_4 = ddecay_dT_13*polynomial_51 + ddecay_dT_21*polynomial_52 + &
                  ddecay_dT_22*polynomial_53 + decay_15*dpolynomial_dT_42 + decay_23*dpolynomial_dT_43 + &
                  decay_24*dpolynomial_dT_44 + dpolynomial_dT_45
              d2exponent_dT2_18 = -80.0_dp*ddelta_dT_pow2 - 80.0_dp*d2delta_dT2*delta_offset
              dexponent_dT_pow2_18 = dexponent_dT_18*dexponent_dT_18
              d2decay_dT2_20 = d2exponent_dT2_18*decay_22 + decay_22*dexponent_dT_pow2_18
              d2tau_factor1_dT2_21 = 0.1511883679_dp*d2tau_dT2 - 0.8578727754_dp*dtau_dT_pow2 - &
                  0.8578727754_dp*d2tau_dT2*tau
              d2tau_factor5_dT2_10 = -0.0612610966_dp*dtau_dT_pow2 - 0.0612610966_dp*d2tau_dT2*tau
              d2tau_factor6_dT2_6 = -0.05939813416_dp*dtau_dT_pow2 - 0.05939813416_dp*d2tau_dT2*tau
              d2polynomial_dT2_36 = 0.13788004892_dp*ddelta_dT_pow2 + d2delta_dT2*tau_factor1_24 + &
                  d2tau_factor1_dT2_21*delta + d2tau_factor5_dT2_10*delta_pow5 + &
                  d2tau_factor6_dT2_6*delta_pow6 + 2.0_dp*ddelta_dT*dtau_factor1_dT_21 - &
                  0.16899767952_dp*ddelta_dT_pow2*delta_pow2 - 0.05633255984_dp*d2delta_dT2*delta_pow3 + &
                  0.13788004892_dp*d2delta_dT2*delta + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_12 + &
                  6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_8 + &
                  10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_10 + &
                  12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_6 + &
                  20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_12 + &
                  30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_8
              d2tau_factor1_dT2_22 = -0.3864081662_dp*dtau_dT_pow2*tau_pow3 - &
                  0.09660204155_dp*d2tau_dT2*tau_pow4
              d2tau_factor2_dT2_17 = -2.211479918_dp*dtau_dT_pow2*tau_pow3 - &
                  0.5528699795_dp*d2tau_dT2*tau_pow4
              d2tau_factor3_dT2_17 = 1.990509799_dp*dtau_dT_pow2*tau_pow3 + &
                  0.49762744975_dp*d2tau_dT2*tau_pow4
              d2tau_factor4_dT2_11 = 0.01709687565_dp*dtau_dT_pow2 - 0.73806667944_dp*dtau_dT_pow2*tau_pow2 - &
                  0.24602222648_dp*d2tau_dT2*tau_pow3 + 0.01709687565_dp*d2tau_dT2*tau
              d2polynomial_dT2_37 = d2delta_dT2*tau_factor1_25 + d2tau_factor1_dT2_22*delta + &
                  d2tau_factor2_dT2_17*delta_pow2 + d2tau_factor3_dT2_17*delta_pow3 + &
                  d2tau_factor4_dT2_11*delta_pow4 + 2.0_dp*ddelta_dT*dtau_factor1_dT_22 + &
                  2.0_dp*ddelta_dT_pow2*tau_factor2_21 + 2.0_dp*d2delta_dT2*delta*tau_factor2_21 + &
                  3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_21 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_14 &
                  + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_17 + &
                  6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_17 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_21 &
                  + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_11 + &
                  12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_14
              d2tau_factor3_dT2_18 = -5.66516599836_dp*dtau_dT_pow2*tau_pow10 - &
                  0.51501509076_dp*d2tau_dT2*tau_pow11
              d2tau_factor5_dT2_11 = 0.344590476_dp*d2tau_dT2*tau_pow9 - &
                  1.0153960824_dp*dtau_dT_pow2*tau_pow6 - 0.1450565832_dp*d2tau_dT2*tau_pow7 + &
                  3.101314284_dp*dtau_dT_pow2*tau_pow8
              d2tau_factor8_dT2_8 = -0.2147327505_dp*dtau_dT_pow2*tau_pow8 - &
                  0.0238591945_dp*d2tau_dT2*tau_pow9
              d2polynomial_dT2_38 = d2tau_factor3_dT2_18*delta_pow3 + d2tau_factor5_dT2_11*delta_pow5 + &
                  d2tau_factor8_dT2_8*delta_pow8 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_22 + &
                  5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_13 + &
                  6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_18 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_22 &
                  + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_10 + &
                  10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_11 + &
                  16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_8 + &
                  20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_13 + &
                  56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_10
              d2tau_factor2_dT2_18 = -1.0431854451_dp*dtau_dT_pow2*tau_pow8 - &
                  0.1159094939_dp*d2tau_dT2*tau_pow9
              d2tau_factor3_dT2_19 = 0.92983710428_dp*d2tau_dT2*tau_pow13 + &
                  12.08788235564_dp*dtau_dT_pow2*tau_pow12
              d2tau_factor4_dT2_12 = -12.1225722093_dp*dtau_dT_pow2*tau_pow16 - &
                  6.40928924328_dp*dtau_dT_pow2*tau_pow20 - 3.1304454588_dp*dtau_dT_pow2*tau_pow10 - &
                  0.7130924829_dp*d2tau_dT2*tau_pow17 - 0.30520424968_dp*d2tau_dT2*tau_pow21 - &
                  0.2845859508_dp*d2tau_dT2*tau_pow11
              d2tau_factor5_dT2_12 = 0.61010812782_dp*d2tau_dT2*tau_pow17 + &
                  10.37183817294_dp*dtau_dT_pow2*tau_pow16
              d2tau_factor6_dT2_7 = -0.532782933046_dp*dtau_dT_pow2*tau_pow12 - &
                  0.040983302542_dp*d2tau_dT2*tau_pow13
              d2polynomial_dT2_39 = d2tau_factor2_dT2_18*delta_pow2 + d2tau_factor3_dT2_19*delta_pow3 + &
                  d2tau_factor4_dT2_12*delta_pow4 + d2tau_factor5_dT2_12*delta_pow5 + &
                  d2tau_factor6_dT2_7*delta_pow6 + 2.0_dp*ddelta_dT_pow2*tau_factor2_22 + &
                  2.0_dp*d2delta_dT2*delta*tau_factor2_22 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_23 + &
                  4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_15 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_18 + &
                  5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_14 + 6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_9 &
                  + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_19 + &
                  6.0_dp*ddelta_dT_pow2*delta*tau_factor3_23 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_12 &
                  + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_12 + &
                  12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_7 + &
                  12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_15 + &
                  20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_14 + &
                  30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_9
              d2bell_dT2_10 = 160000.0_dp*bell_12*dtau_dT_pow2*tau_offset_pow2_12 - &
                  400.0_dp*bell_12*dtau_dT_pow2 - 400.0_dp*bell_12*d2tau_dT2*tau_offset_12
              d2tau_factor2_dT2_19 = 0.00018649599892_dp*bell_12*dtau_dT_pow2 + &
                  9.324799946e-05_dp*d2bell_dT2_10*tau_pow2 + 0.00037299199784_dp*dbell_dT_10*dtau_dT*tau + &
                  0.00018649599892_dp*bell_12*d2tau_dT2*tau
              d2polynomial_dT2_40 = d2tau_factor2_dT2_19*delta_pow2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_23 + &
                  2.0_dp*d2delta_dT2*delta*tau_factor2_23 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_19
              d2bell_dT2_6 = 250000.0_dp*bell_8*dtau_dT_pow2*tau_offset_pow2_9 - 500.0_dp*bell_8*dtau_dT_pow2 &
                  - 500.0_dp*bell_8*d2tau_dT2*tau_offset_9
              d2tau_factor0_dT2 = 25.42138934_dp*dbell_dT_6*dtau_dT - 6.287171518_dp*d2bell_dT2_6 - &
                  12.847906932_dp*bell_8*dtau_dT_pow2 - 6.423953466_dp*d2bell_dT2_6*tau_pow2 + &
                  12.71069467_dp*bell_8*d2tau_dT2 + 12.71069467_dp*d2bell_dT2_6*tau - &
                  25.695813864_dp*dbell_dT_6*dtau_dT*tau - 12.847906932_dp*bell_8*d2tau_dT2*tau
              d2tau_factor10_dT2_3 = 1.7682336936e-06_dp*dtau_dT_pow2*tau + &
                  8.841168468e-07_dp*d2tau_dT2*tau_pow2
              tau_powm2p5 = sqrt_tau*tau_powm3
              d2tau_factor1_dT2_23 = 0.03275925771_dp*dtau_dT_pow2*tau_powm2p5 - 1.765577859_dp*d2tau_dT2 - &
                  0.167730904975_dp*dtau_dT_pow2*tau_powm1p5 - 0.02183950514_dp*d2tau_dT2*tau_powm1p5 + &
                  0.33546180995_dp*d2tau_dT2*tau_powm0p5
              d2tau_factor2_dT2_20 = 0.768070083_dp*d2tau_dT2*sqrt_tau - 1.206513052_dp*d2tau_dT2 - &
                  0.006300016995825_dp*dtau_dT_pow2*tau_pow2p5 - 0.00180000485595_dp*d2tau_dT2*tau_pow3p5 - &
                  0.214558256025_dp*dtau_dT_pow2*tau_powm1p5 + 0.3840350415_dp*dtau_dT_pow2*tau_powm0p5 + &
                  0.42911651205_dp*d2tau_dT2*tau_powm0p5
              d2tau_factor4_dT2_13 = 0.03100269701_dp*d2tau_dT2 + 0.010528491132_dp*dtau_dT_pow2*tau + &
                  0.005264245566_dp*d2tau_dT2*tau_pow2
              d2tau_factor8_dT2_9 = -3.171921605e-06_dp*d2tau_dT2
              d2tau_factor9_dT2_3 = -1.344208104e-05_dp*dtau_dT_pow2*tau - &
                  6.72104052e-06_dp*d2tau_dT2*tau_pow2
              d2polynomial_dT2_41 = d2delta_dT2*tau_factor1_26 + d2tau_factor10_dT2_3*delta_pow10 + &
                  d2tau_factor1_dT2_23*delta + d2tau_factor2_dT2_20*delta_pow2 + &
                  d2tau_factor4_dT2_13*delta_pow4 + d2tau_factor8_dT2_9*delta_pow8 + &
                  d2tau_factor9_dT2_3*delta_pow9 + 2.0_dp*ddelta_dT*dtau_factor1_dT_23 + &
                  2.0_dp*ddelta_dT_pow2*tau_factor2_24 - 0.07487054538_dp*ddelta_dT_pow2*delta - &
                  0.03743527269_dp*d2delta_dT2*delta_pow2 + 2.0_dp*d2delta_dT2*delta*tau_factor2_24 + &
                  4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_16 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_20 + &
                  8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_11 + &
                  8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_13 + &
                  9.0_dp*d2delta_dT2*delta_pow8*tau_factor9_3 + 10.0_dp*d2delta_dT2*delta_pow9*tau_factor10_4 &
                  + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_16 + &
                  16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_9 + &
                  18.0_dp*ddelta_dT*delta_pow8*dtau_factor9_dT_3 + &
                  20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT_3 + &
                  56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_11 + &
                  72.0_dp*ddelta_dT_pow2*delta_pow7*tau_factor9_3 + &
                  90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10_4
              d2alpha_r_dT2_5 = d2decay_dT2_3*polynomial_45 + d2decay_dT2_4*polynomial_46 + &
                  d2decay_dT2_5*polynomial_47 + d2decay_dT2_6*polynomial_48 + d2decay_dT2_9*polynomial_49 + &
                  d2decay_dT2_20*tau_factor0 + d2polynomial_dT2_36*decay + d2polynomial_dT2_37*decay_2 + &
                  d2polynomial_dT2_38*decay_3 + d2polynomial_dT2_39*decay_4 + d2polynomial_dT2_40*decay_9 + &
                  d2tau_factor0_dT2*decay_22 + 2.0_dp*ddecay_dT_3*dpolynomial_dT_36 + &
                  2.0_dp*ddecay_dT_4*dpolynomial_dT_37 + 2.0_dp*ddecay_dT_5*dpolynomial_dT_38 + &
                  2.0_dp*ddecay_dT_6*dpolynomial_dT_39 + 2.0_dp*ddecay_dT_9*dpolynomial_dT_40 + &
                  2.0_dp*ddecay_dT_20*dtau_factor0_dT + d2polynomial_dT2_41
              d2exponent_dT2_11 = -3.0_dp*d2delta_dT2
              dexponent_dT_pow2_11 = dexponent_dT_11*dexponent_dT_11
              d2decay_dT2_13 = d2exponent_dT2_11*decay_15 + decay_15*dexponent_dT_pow2_11
              d2exponent_dT2_19 = factors_10 - d2delta_dT2 - d2delta_dT2*terms
              dexponent_dT_pow2_19 = dexponent_dT_19*dexponent_dT_19
              d2decay_dT2_21 = d2exponent_dT2_19*decay_23 + decay_23*dexponent_dT_pow2_19
              d2exponent_dT2_10 = -2.0_dp*d2delta_dT2
              d2exponent_dT2_20 = d2exponent_dT2_10 - ddelta_dT_pow2 - 0.5_dp*d2delta_dT2*terms
              dexponent_dT_pow2_20 = dexponent_dT_20*dexponent_dT_20
              d2decay_dT2_22 = d2exponent_dT2_20*decay_24 + decay_24*dexponent_dT_pow2_20
              d2tau_factor3_dT2_20 = 1.90842778248992_dp*d2tau_dT2*tau_pow7 + &
                  13.35899447742944_dp*dtau_dT_pow2*tau_pow6
              d2polynomial_dT2_42 = d2tau_factor3_dT2_20*delta_pow3 + &
                  3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_24 + &
                  6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_20 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_24
              d2tau_factor1_dT2_24 = 0.1619076323230996_dp*d2tau_dT2*tau_pow2p95 + &
                  0.4776275153531438_dp*dtau_dT_pow2*tau_pow1p95
              d2polynomial_dT2_43 = d2delta_dT2*tau_factor1_27 + d2tau_factor1_dT2_24*delta + &
                  2.0_dp*ddelta_dT*dtau_factor1_dT_24
              tau_pow5p95 = tau_pow0p95*tau_pow5
              d2tau_factor2_dT2_21 = -13.447364374797248_dp*dtau_dT_pow2*tau_pow5p95 - &
                  1.934872571913273_dp*d2tau_dT2*tau_pow6p95
              d2polynomial_dT2_44 = d2tau_factor2_dT2_21*delta_pow2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_25 + &
                  2.0_dp*d2delta_dT2*delta*tau_factor2_25 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_21
              d2tau_factor1_dT2_25 = -0.4517505139655872_dp*dtau_dT_pow2*tau_pow0p6 - &
                  0.282344071228492_dp*d2tau_dT2*tau_pow1p6
              tau_powm0p05 = inverse_tau*tau_pow0p95
              d2tau_factor2_dT2_22 = 0.15644572461840855_dp*d2tau_dT2*tau_pow0p95 + &
                  0.14862343838748812_dp*dtau_dT_pow2*tau_powm0p05
              d2polynomial_dT2_45 = d2delta_dT2*tau_factor1_28 + d2tau_factor1_dT2_25*delta + &
                  d2tau_factor2_dT2_22*delta_pow2 + 2.0_dp*ddelta_dT*dtau_factor1_dT_25 + &
                  2.0_dp*ddelta_dT_pow2*tau_factor2_26 - 0.0559823910694302_dp*ddelta_dT_pow2*delta - &
                  0.0279911955347151_dp*d2delta_dT2*delta_pow2 + 2.0_dp*d2delta_dT2*delta*tau_factor2_26 + &
                  4.0_dp*ddelta_dT*delta*dtau_factor2_dT_22
              d2departure_dT2_4 = d2decay_dT2_13*polynomial_51 + d2decay_dT2_21*polynomial_52 + &
                  d2decay_dT2_22*polynomial_53 + d2polynomial_dT2_42*decay_15 + d2polynomial_dT2_43*decay_23 &
                  + d2polynomial_dT2_44*decay_24 + 2.0_dp*ddecay_dT_13*dpolynomial_dT_42 + &
                  2.0_dp*ddecay_dT_21*dpolynomial_dT_43 + 2.0_dp*ddecay_dT_22*dpolynomial_dT_44 + &
                  d2polynomial_dT2_45
              solute_part_5 = alpha_r_5 + departure_4
              dsolute_part_dT_5 = dalpha_r_dT_5 + ddeparture_dT_4
              d2solute_part_dT2_5 = d2alpha_r_dT2_5 + d2departure_dT2_4
            else
              if (gas == GASSOL_H2) then
                ln_tau = log(tau)
                tau_pow0p754 = exp(0.754_dp*ln_tau)
                tau_pow1p754 = tau*tau_pow0p754
                tau_factor1_29 = -0.777414_dp*tau_pow1p754
                tau_pow0p311 = exp(0.311_dp*ln_tau)
                tau_pow1p311 = tau*tau_pow0p311
                tau_factor3_25 = 0.351944_dp*tau_pow1p311
                polynomial_55 = delta*tau_factor1_29 + delta_pow3*tau_factor3_25
                delta_offset_4 = delta - 1.506_dp
                delta_offset_pow2_4 = delta_offset_4*delta_offset_4
                exponent_23 = -1.685_dp*delta_offset_pow2_4
                decay_25 = exp(exponent_23)
                tau_offset_13 = tau - 0.7164_dp
                tau_offset_pow2_13 = tau_offset_13*tau_offset_13
                bell_13 = exp(-0.171_dp*tau_offset_pow2_13)
                tau_pow0p187 = exp(0.187_dp*ln_tau)
                tau_pow4p187 = tau_pow0p187*tau_pow4
                tau_factor2_27 = -0.0211716_dp*bell_13*tau_pow4p187
                polynomial_56 = delta_pow2*tau_factor2_27
                delta_offset_5 = delta - 0.156_dp
                delta_offset_pow2_5 = delta_offset_5*delta_offset_5
                exponent_24 = -0.489_dp*delta_offset_pow2_5
                decay_26 = exp(exponent_24)
                tau_offset_14 = tau - 1.3444_dp
                tau_offset_pow2_14 = tau_offset_14*tau_offset_14
                bell_14 = exp(-0.2245_dp*tau_offset_pow2_14)
                tau_pow0p646 = exp(0.646_dp*ln_tau)
                tau_pow5p646 = tau_pow0p646*tau_pow5
                tau_factor1_30 = 0.0226312_dp*bell_14*tau_pow5p646
                polynomial_57 = delta*tau_factor1_30
                delta_offset_6 = delta - 1.736_dp
                delta_offset_pow2_6 = delta_offset_6*delta_offset_6
                exponent_25 = -0.103_dp*delta_offset_pow2_6
                decay_27 = exp(exponent_25)
                tau_offset_15 = tau - 1.4517_dp
                tau_offset_pow2_15 = tau_offset_15*tau_offset_15
                bell_15 = exp(-0.1304_dp*tau_offset_pow2_15)
                tau_pow0p791 = exp(0.791_dp*ln_tau)
                tau_factor3_26 = 0.032187_dp*bell_15*tau_pow0p791
                polynomial_58 = delta_pow3*tau_factor3_26
                delta_offset_7 = delta - 0.67_dp
                delta_offset_pow2_7 = delta_offset_7*delta_offset_7
                exponent_26 = -2.506_dp*delta_offset_pow2_7
                decay_28 = exp(exponent_26)
                tau_offset_16 = tau - 0.7204_dp
                tau_offset_pow2_16 = tau_offset_16*tau_offset_16
                bell_16 = exp(-0.2785_dp*tau_offset_pow2_16)
                tau_pow0p249 = exp(0.249_dp*ln_tau)
                tau_pow7p249 = tau_pow0p249*tau_pow7
                tau_factor1_31 = -0.0231752_dp*bell_16*tau_pow7p249
                polynomial_59 = delta*tau_factor1_31
                delta_offset_8 = delta - 1.662_dp
                delta_offset_pow2_8 = delta_offset_8*delta_offset_8
                exponent_27 = -1.607_dp*delta_offset_pow2_8
                decay_29 = exp(exponent_27)
                tau_offset_17 = tau - 1.5445_dp
                tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                bell_17 = exp(-0.3967_dp*tau_offset_pow2_17)
                tau_pow0p986 = exp(0.986_dp*ln_tau)
                tau_pow2p986 = tau_pow0p986*tau_pow2
                tau_factor1_32 = 0.0557346_dp*bell_17*tau_pow2p986
                polynomial_60 = delta*tau_factor1_32
                tau_pow0p6844 = exp(0.6844_dp*ln_tau)
                tau_pow0p989 = exp(0.989_dp*ln_tau)
                tau_pow0p489 = exp(0.489_dp*ln_tau)
                tau_factor1_33 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
                tau_pow0p1444 = exp(0.1444_dp*ln_tau)
                tau_pow1p144 = tau*tau_pow0p1444
                tau_pow0p803 = exp(0.803_dp*ln_tau)
                tau_factor2_28 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow1p144
                tau_pow0p409 = exp(0.409_dp*ln_tau)
                tau_pow1p409 = tau*tau_pow0p409
                tau_factor3_27 = 0.130985_dp*tau_pow1p409
                tau_factor4_17 = 0.01_dp*tau
                polynomial_61 = delta*tau_factor1_33 + delta_pow2*tau_factor2_28 + delta_pow3*tau_factor3_27 &
                    + delta_pow4*tau_factor4_17
                alpha_r_6 = decay*polynomial_55 + decay_25*polynomial_56 + decay_26*polynomial_57 + &
                    decay_27*polynomial_58 + decay_28*polynomial_59 + decay_29*polynomial_60 + polynomial_61
                dexponent_dT_21 = -3.37_dp*ddelta_dT*delta_offset_4
                ddecay_dT_23 = decay_25*dexponent_dT_21
                dexponent_dT_22 = -0.978_dp*ddelta_dT*delta_offset_5
                ddecay_dT_24 = decay_26*dexponent_dT_22
                dexponent_dT_23 = -0.206_dp*ddelta_dT*delta_offset_6
                ddecay_dT_25 = decay_27*dexponent_dT_23
                dexponent_dT_24 = -5.012_dp*ddelta_dT*delta_offset_7
                ddecay_dT_26 = decay_28*dexponent_dT_24
                dexponent_dT_25 = -3.214_dp*ddelta_dT*delta_offset_8
                ddecay_dT_27 = decay_29*dexponent_dT_25
                dtau_factor1_dT_26 = -1.363584156_dp*dtau_dT*tau_pow0p754
                dtau_factor3_dT_21 = 0.461398584_dp*dtau_dT*tau_pow0p311
                dpolynomial_dT_46 = ddelta_dT*tau_factor1_29 + delta*dtau_factor1_dT_26 + &
                    delta_pow3*dtau_factor3_dT_21 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_25
                dbell_dT_11 = -0.342_dp*bell_13*dtau_dT*tau_offset_13
                tau_pow3p187 = tau_pow0p187*tau_pow3
                dtau_factor2_dT_23 = -0.0211716_dp*dbell_dT_11*tau_pow4p187 - &
                    0.0886454892_dp*bell_13*dtau_dT*tau_pow3p187
                dpolynomial_dT_47 = delta_pow2*dtau_factor2_dT_23 + 2.0_dp*ddelta_dT*delta*tau_factor2_27
                dbell_dT_12 = -0.449_dp*bell_14*dtau_dT*tau_offset_14
                tau_pow4p646 = tau_pow0p646*tau_pow4
                dtau_factor1_dT_27 = 0.0226312_dp*dbell_dT_12*tau_pow5p646 + &
                    0.1277757552_dp*bell_14*dtau_dT*tau_pow4p646
                dpolynomial_dT_48 = ddelta_dT*tau_factor1_30 + delta*dtau_factor1_dT_27
                dbell_dT_13 = -0.2608_dp*bell_15*dtau_dT*tau_offset_15
                tau_powm0p209 = inverse_tau*tau_pow0p791
                dtau_factor3_dT_22 = 0.032187_dp*dbell_dT_13*tau_pow0p791 + &
                    0.025459917_dp*bell_15*dtau_dT*tau_powm0p209
                dpolynomial_dT_49 = delta_pow3*dtau_factor3_dT_22 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_26
                dbell_dT_14 = -0.557_dp*bell_16*dtau_dT*tau_offset_16
                tau_pow6p249 = tau_pow0p249*tau_pow6
                dtau_factor1_dT_28 = -0.0231752_dp*dbell_dT_14*tau_pow7p249 - &
                    0.1679970248_dp*bell_16*dtau_dT*tau_pow6p249
                dpolynomial_dT_50 = ddelta_dT*tau_factor1_31 + delta*dtau_factor1_dT_28
                dbell_dT_15 = -0.7934_dp*bell_17*dtau_dT*tau_offset_17
                tau_pow1p986 = tau*tau_pow0p986
                dtau_factor1_dT_29 = 0.0557346_dp*dbell_dT_15*tau_pow2p986 + &
                    0.1664235156_dp*bell_17*dtau_dT*tau_pow1p986
                dpolynomial_dT_51 = ddelta_dT*tau_factor1_32 + delta*dtau_factor1_dT_29
                tau_powm0p3156 = inverse_tau*tau_pow0p6844
                tau_powm0p011 = inverse_tau*tau_pow0p989
                tau_powm0p511 = inverse_tau*tau_pow0p489
                dtau_factor1_dT_30 = 2.0868889_dp*dtau_dT*tau_powm0p011 - &
                    4.747292692_dp*dtau_dT*tau_powm0p3156 + 2.21056851_dp*dtau_dT*tau_powm0p511
                tau_powm0p197 = inverse_tau*tau_pow0p803
                dtau_factor2_dT_24 = 0.588248892_dp*dtau_dT*tau_powm0p197 - &
                    1.534480184_dp*dtau_dT*tau_pow0p1444
                dtau_factor3_dT_23 = 0.184557865_dp*dtau_dT*tau_pow0p409
                dtau_factor4_dT_14 = 0.01_dp*dtau_dT
                dpolynomial_dT_52 = ddelta_dT*tau_factor1_33 + delta*dtau_factor1_dT_30 + &
                    delta_pow2*dtau_factor2_dT_24 + delta_pow3*dtau_factor3_dT_23 + &
                    delta_pow4*dtau_factor4_dT_14 + 2.0_dp*ddelta_dT*delta*tau_factor2_28 + &
                    3.0_dp*ddelta_dT*delta_pow2*tau_factor3_27 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_17
                dalpha_r_dT_6 = ddecay_dT_3*polynomial_55 + ddecay_dT_23*polynomial_56 + &
                    ddecay_dT_24*polynomial_57 + ddecay_dT_25*polynomial_58 + ddecay_dT_26*polynomial_59 + &
                    ddecay_dT_27*polynomial_60 + decay*dpolynomial_dT_46 + decay_25*dpolynomial_dT_47 + &
                    decay_26*dpolynomial_dT_48 + decay_27*dpolynomial_dT_49 + decay_28*dpolynomial_dT_50 + &
                    decay_29*dpolynomial_dT_51 + dpolynomial_dT_52
                d2exponent_dT2_21 = -3.37_dp*ddelta_dT_pow2 - 3.37_dp*d2delta_dT2*delta_offset_4
                dexponent_dT_pow2_21 = dexponent_dT_21*dexponent_dT_21
                d2decay_dT2_23 = d2exponent_dT2_21*decay_25 + decay_25*dexponent_dT_pow2_21
                d2exponent_dT2_22 = -0.978_dp*ddelta_dT_pow2 - 0.978_dp*d2delta_dT2*delta_offset_5
                dexponent_dT_pow2_22 = dexponent_dT_22*dexponent_dT_22
                d2decay_dT2_24 = d2exponent_dT2_22*decay_26 + decay_26*dexponent_dT_pow2_22
                d2exponent_dT2_23 = -0.206_dp*ddelta_dT_pow2 - 0.206_dp*d2delta_dT2*delta_offset_6
                dexponent_dT_pow2_23 = dexponent_dT_23*dexponent_dT_23
                d2decay_dT2_25 = d2exponent_dT2_23*decay_27 + decay_27*dexponent_dT_pow2_23
                d2exponent_dT2_24 = -5.012_dp*ddelta_dT_pow2 - 5.012_dp*d2delta_dT2*delta_offset_7
                dexponent_dT_pow2_24 = dexponent_dT_24*dexponent_dT_24
                d2decay_dT2_26 = d2exponent_dT2_24*decay_28 + decay_28*dexponent_dT_pow2_24
                d2exponent_dT2_25 = -3.214_dp*ddelta_dT_pow2 - 3.214_dp*d2delta_dT2*delta_offset_8
                dexponent_dT_pow2_25 = dexponent_dT_25*dexponent_dT_25
                d2decay_dT2_27 = d2exponent_dT2_25*decay_29 + decay_29*dexponent_dT_pow2_25
                tau_powm0p246 = inverse_tau*tau_pow0p754
                d2tau_factor1_dT2_26 = -1.028142453624_dp*dtau_dT_pow2*tau_powm0p246 - &
                    1.363584156_dp*d2tau_dT2*tau_pow0p754
                tau_powm0p689 = inverse_tau*tau_pow0p311
                d2tau_factor3_dT2_21 = 0.461398584_dp*d2tau_dT2*tau_pow0p311 + &
                    0.143494959624_dp*dtau_dT_pow2*tau_powm0p689
                d2polynomial_dT2_46 = d2delta_dT2*tau_factor1_29 + d2tau_factor1_dT2_26*delta + &
                    d2tau_factor3_dT2_21*delta_pow3 + 2.0_dp*ddelta_dT*dtau_factor1_dT_26 + &
                    3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_25 + &
                    6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_21 + &
                    6.0_dp*ddelta_dT_pow2*delta*tau_factor3_25
                d2bell_dT2_11 = 0.116964_dp*bell_13*dtau_dT_pow2*tau_offset_pow2_13 - &
                    0.342_dp*bell_13*dtau_dT_pow2 - 0.342_dp*bell_13*d2tau_dT2*tau_offset_13
                tau_pow2p187 = tau_pow0p187*tau_pow2
                d2tau_factor2_dT2_23 = -0.0211716_dp*d2bell_dT2_11*tau_pow4p187 - &
                    0.2825131740804_dp*bell_13*dtau_dT_pow2*tau_pow2p187 - &
                    0.1772909784_dp*dbell_dT_11*dtau_dT*tau_pow3p187 - &
                    0.0886454892_dp*bell_13*d2tau_dT2*tau_pow3p187
                d2polynomial_dT2_47 = d2tau_factor2_dT2_23*delta_pow2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_27 &
                    + 2.0_dp*d2delta_dT2*delta*tau_factor2_27 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_23
                d2bell_dT2_12 = 0.201601_dp*bell_14*dtau_dT_pow2*tau_offset_pow2_14 - &
                    0.449_dp*bell_14*dtau_dT_pow2 - 0.449_dp*bell_14*d2tau_dT2*tau_offset_14
                tau_pow3p646 = tau_pow0p646*tau_pow3
                d2tau_factor1_dT2_27 = 0.0226312_dp*d2bell_dT2_12*tau_pow5p646 + &
                    0.2555515104_dp*dbell_dT_12*dtau_dT*tau_pow4p646 + &
                    0.1277757552_dp*bell_14*d2tau_dT2*tau_pow4p646 + &
                    0.5936461586592_dp*bell_14*dtau_dT_pow2*tau_pow3p646
                d2polynomial_dT2_48 = d2delta_dT2*tau_factor1_30 + d2tau_factor1_dT2_27*delta + &
                    2.0_dp*ddelta_dT*dtau_factor1_dT_27
                d2bell_dT2_13 = 0.06801664_dp*bell_15*dtau_dT_pow2*tau_offset_pow2_15 - &
                    0.2608_dp*bell_15*dtau_dT_pow2 - 0.2608_dp*bell_15*d2tau_dT2*tau_offset_15
                tau_powm1p209 = tau_pow0p791*tau_powm2
                d2tau_factor3_dT2_22 = 0.032187_dp*d2bell_dT2_13*tau_pow0p791 - &
                    0.005321122653_dp*bell_15*dtau_dT_pow2*tau_powm1p209 + &
                    0.050919834_dp*dbell_dT_13*dtau_dT*tau_powm0p209 + &
                    0.025459917_dp*bell_15*d2tau_dT2*tau_powm0p209
                d2polynomial_dT2_49 = d2tau_factor3_dT2_22*delta_pow3 + &
                    3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_26 + &
                    6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_22 + &
                    6.0_dp*ddelta_dT_pow2*delta*tau_factor3_26
                d2bell_dT2_14 = 0.310249_dp*bell_16*dtau_dT_pow2*tau_offset_pow2_16 - &
                    0.557_dp*bell_16*dtau_dT_pow2 - 0.557_dp*bell_16*d2tau_dT2*tau_offset_16
                tau_pow5p249 = tau_pow0p249*tau_pow5
                d2tau_factor1_dT2_28 = -0.0231752_dp*d2bell_dT2_14*tau_pow7p249 - &
                    1.0498134079752_dp*bell_16*dtau_dT_pow2*tau_pow5p249 - &
                    0.3359940496_dp*dbell_dT_14*dtau_dT*tau_pow6p249 - &
                    0.1679970248_dp*bell_16*d2tau_dT2*tau_pow6p249
                d2polynomial_dT2_50 = d2delta_dT2*tau_factor1_31 + d2tau_factor1_dT2_28*delta + &
                    2.0_dp*ddelta_dT*dtau_factor1_dT_28
                d2bell_dT2_15 = 0.62948356_dp*bell_17*dtau_dT_pow2*tau_offset_pow2_17 - &
                    0.7934_dp*bell_17*dtau_dT_pow2 - 0.7934_dp*bell_17*d2tau_dT2*tau_offset_17
                d2tau_factor1_dT2_29 = 0.0557346_dp*d2bell_dT2_15*tau_pow2p986 + &
                    0.3328470312_dp*dbell_dT_15*dtau_dT*tau_pow1p986 + &
                    0.1664235156_dp*bell_17*d2tau_dT2*tau_pow1p986 + &
                    0.3305171019816_dp*bell_17*dtau_dT_pow2*tau_pow0p986
                d2polynomial_dT2_51 = d2delta_dT2*tau_factor1_32 + d2tau_factor1_dT2_29*delta + &
                    2.0_dp*ddelta_dT*dtau_factor1_dT_29
                tau_powm1p511 = tau_pow0p489*tau_powm2
                tau_powm1p011 = tau_pow0p989*tau_powm2
                tau_powm1p316 = tau_pow0p6844*tau_powm2
                d2tau_factor1_dT2_30 = 2.0868889_dp*d2tau_dT2*tau_powm0p011 - &
                    1.12960050861_dp*dtau_dT_pow2*tau_powm1p511 - 4.747292692_dp*d2tau_dT2*tau_powm0p3156 - &
                    0.0229557779_dp*dtau_dT_pow2*tau_powm1p011 + 2.21056851_dp*d2tau_dT2*tau_powm0p511 + &
                    1.4982455735952_dp*dtau_dT_pow2*tau_powm1p316
                tau_powm0p8556 = inverse_tau*tau_pow0p1444
                tau_powm1p197 = tau_pow0p803*tau_powm2
                d2tau_factor2_dT2_24 = 0.588248892_dp*d2tau_dT2*tau_powm0p197 - &
                    0.2215789385696_dp*dtau_dT_pow2*tau_powm0p8556 - &
                    0.115885031724_dp*dtau_dT_pow2*tau_powm1p197 - 1.534480184_dp*d2tau_dT2*tau_pow0p1444
                tau_powm0p591 = inverse_tau*tau_pow0p409
                d2tau_factor3_dT2_23 = 0.184557865_dp*d2tau_dT2*tau_pow0p409 + &
                    0.075484166785_dp*dtau_dT_pow2*tau_powm0p591
                d2tau_factor4_dT2_14 = 0.01_dp*d2tau_dT2
                d2polynomial_dT2_52 = d2delta_dT2*tau_factor1_33 + d2tau_factor1_dT2_30*delta + &
                    d2tau_factor2_dT2_24*delta_pow2 + d2tau_factor3_dT2_23*delta_pow3 + &
                    d2tau_factor4_dT2_14*delta_pow4 + 2.0_dp*ddelta_dT*dtau_factor1_dT_30 + &
                    2.0_dp*ddelta_dT_pow2*tau_factor2_28 + 2.0_dp*d2delta_dT2*delta*tau_factor2_28 + &
                    3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_27 + &
                    4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_17 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_24 &
                    + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_23 + &
                    6.0_dp*ddelta_dT_pow2*delta*tau_factor3_27 + &
                    8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_14 + &
                    12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_17
                d2alpha_r_dT2_6 = d2decay_dT2_3*polynomial_55 + d2decay_dT2_23*polynomial_56 + &
                    d2decay_dT2_24*polynomial_57 + d2decay_dT2_25*polynomial_58 + &
                    d2decay_dT2_26*polynomial_59 + d2decay_dT2_27*polynomial_60 + d2polynomial_dT2_46*decay + &
                    d2polynomial_dT2_47*decay_25 + d2polynomial_dT2_48*decay_26 + &
                    d2polynomial_dT2_49*decay_27 + d2polynomial_dT2_50*decay_28 + &
                    d2polynomial_dT2_51*decay_29 + 2.0_dp*ddecay_dT_3*dpolynomial_dT_46 + &
                    2.0_dp*ddecay_dT_23*dpolynomial_dT_47 + 2.0_dp*ddecay_dT_24*dpolynomial_dT_48 + &
                    2.0_dp*ddecay_dT_25*dpolynomial_dT_49 + 2.0_dp*ddecay_dT_26*dpolynomial_dT_50 + &
                    2.0_dp*ddecay_dT_27*dpolynomial_dT_51 + d2polynomial_dT2_52
                solute_part_6 = alpha_r_6
                dsolute_part_dT_6 = dalpha_r_dT_6
                d2solute_part_dT2_6 = d2alpha_r_dT2_6
              else
                solute_part_6 = nan
                dsolute_part_dT_6 = 0.0_dp
                d2solute_part_dT2_6 = 0.0_dp
              end if
              solute_part_5 = solute_part_6
              dsolute_part_dT_5 = dsolute_part_dT_6
              d2solute_part_dT2_5 = d2solute_part_dT2_6
            end if
            solute_part_4 = solute_part_5
            dsolute_part_dT_4 = dsolute_part_dT_5
            d2solute_part_dT2_4 = d2solute_part_dT2_5
          end if
          solute_part_3 = solute_part_4
          dsolute_part_dT_3 = dsolute_part_dT_4
          d2solute_part_dT2_3 = d2solute_part_dT2_4
        end if
        solute_part_2 = solute_part_3
        dsolute_part_dT_2 = dsolute_part_dT_3
        d2solute_part_dT2_2 = d2solute_part_dT2_3
      end if
      solute_part = solute_part_2
      dsolute_part_dT = dsolute_part_dT_2
      d2solute_part_dT2 = d2solute_part_dT2_2
    end if
    ln_phi_infinite = dalpha_r_dn2 - log(Z_vapor) + solute_part
    ln_k_2 = ln_K_D + ln_P_sat + ln_phi_infinite
    base_7 = 0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
        0.311927775_dp*dt_dT*t_powm0p5 + 0.654333672_dp*dt_dT*t_powm0p66
    ddensity_excess_dT = base_7*exp_2
    dln_K_D_dT = 2000000.0_dp*A_Kr*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c - 2000000.0_dp*A_Kr* &
        T_powm2*density_excess*inverse_R*inverse_rho_c
    dwagner_sum_dT = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
        3.2927194_dp*dt_dT*t_2
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor
    dZ_vapor_dT = dP_sat_dT*inverse_R*inverse_T*inverse_rho_vapor - P_sat*T_powm2*inverse_R*inverse_rho_vapor &
        - P_sat*drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2
    inverse_Z_vapor = 1.0_dp/Z_vapor
    d2exponent_dn2_dT = -d2delta_dn2_dT
    d2decay_dn2_dT_3 = d2exponent_dn2_dT*decay + decay*dexponent_dT*dexponent_dn2
    d2exponent_dn2_dT_2 = -2.0_dp*d2delta_dn2_dT*delta - 2.0_dp*ddelta_dT*ddelta_dn2
    d2decay_dn2_dT_4 = d2exponent_dn2_dT_2*decay_2 + decay_2*dexponent_dT_2*dexponent_dn2_2
    d2exponent_dn2_dT_3 = -3.0_dp*d2delta_dn2_dT*delta_pow2 - 6.0_dp*ddelta_dT*ddelta_dn2*delta
    d2decay_dn2_dT_5 = d2exponent_dn2_dT_3*decay_3 + decay_3*dexponent_dT_3*dexponent_dn2_3
    d2exponent_dn2_dT_4 = -4.0_dp*d2delta_dn2_dT*delta_pow3 - 12.0_dp*ddelta_dT*ddelta_dn2*delta_pow2
    d2decay_dn2_dT_6 = d2exponent_dn2_dT_4*decay_4 + decay_4*dexponent_dT_4*dexponent_dn2_4
    d2exponent_dn2_dT_5 = -5.0_dp*d2delta_dn2_dT*delta_pow4 - 20.0_dp*ddelta_dT*ddelta_dn2*delta_pow3
    dexponent_dT_26 = -5.0_dp*ddelta_dT*delta_pow4
    d2decay_dn2_dT_7 = d2exponent_dn2_dT_5*decay_5 + decay_5*dexponent_dT_26*dexponent_dn2_5
    d2exponent_dn2_dT_6 = -6.0_dp*d2delta_dn2_dT*delta_pow5 - 30.0_dp*ddelta_dT*ddelta_dn2*delta_pow4
    dexponent_dT_27 = -6.0_dp*ddelta_dT*delta_pow5
    d2decay_dn2_dT_8 = d2exponent_dn2_dT_6*decay_6 + decay_6*dexponent_dT_27*dexponent_dn2_6
    d2exponent_dn2_dT_7 = -50.0_dp*d2delta_dn2_dT*delta_offset - 50.0_dp*ddelta_dT*ddelta_dn2
    d2decay_dn2_dT_9 = d2exponent_dn2_dT_7*decay_7 + decay_7*dexponent_dT_5*dexponent_dn2_7
    d2exponent_dn2_dT_8 = -30.0_dp*d2delta_dn2_dT*delta_offset - 30.0_dp*ddelta_dT*ddelta_dn2
    d2decay_dn2_dT_10 = d2exponent_dn2_dT_8*decay_8 + decay_8*dexponent_dT_6*dexponent_dn2_8
    d2exponent_dn2_dT_9 = -40.0_dp*d2delta_dn2_dT*delta_offset - 40.0_dp*ddelta_dT*ddelta_dn2
    d2decay_dn2_dT_11 = d2exponent_dn2_dT_9*decay_9 + decay_9*dexponent_dT_7*dexponent_dn2_9
    d2tau_factor1_dn2_dT = 3.24884423148_dp*d2tau_dn2_dT*sqrt_tau + &
        1.62442211574_dp*dtau_dT*dtau_dn2*tau_powm0p5
    d2tau_factor2_dn2_dT = 2.376260266455_dp*d2tau_dn2_dT*sqrt_tau + &
        1.1881301332275_dp*dtau_dT*dtau_dn2*tau_powm0p5
    d2tau_factor4_dn2_dT = -0.5783176351375_dp*d2tau_dn2_dT*tau_pow1p5 - &
        0.86747645270625_dp*dtau_dT*dtau_dn2*sqrt_tau
    d2tau_factor5_dn2_dT = 0.978932318188_dp*d2tau_dn2_dT*tau - 0.830537058081_dp*d2tau_dn2_dT*sqrt_tau + &
        0.978932318188_dp*dtau_dT*dtau_dn2 - 0.4152685290405_dp*dtau_dT*dtau_dn2*tau_powm0p5
    d2tau_factor6_dn2_dT = 0.0624947905017_dp*d2tau_dn2_dT - 0.243517204504_dp*d2tau_dn2_dT*tau - &
        0.243517204504_dp*dtau_dT*dtau_dn2
    dtau_factor1_dT_31 = 3.24884423148_dp*dtau_dT*sqrt_tau
    dtau_factor2_dT_25 = 2.376260266455_dp*dtau_dT*sqrt_tau
    dtau_factor4_dT_15 = -0.5783176351375_dp*dtau_dT*tau_pow1p5
    dtau_factor5_dT_13 = 0.978932318188_dp*dtau_dT*tau - 0.830537058081_dp*dtau_dT*sqrt_tau
    dtau_factor6_dT_8 = 0.0624947905017_dp*dtau_dT - 0.243517204504_dp*dtau_dT*tau
    d2polynomial_dn2_dT = d2delta_dn2_dT*tau_factor1 + d2tau_factor1_dn2_dT*delta + &
        d2tau_factor2_dn2_dT*delta_pow2 + d2tau_factor4_dn2_dT*delta_pow4 + d2tau_factor5_dn2_dT*delta_pow5 + &
        d2tau_factor6_dn2_dT*delta_pow6 + ddelta_dT*dtau_factor1_dn2 + ddelta_dn2*dtau_factor1_dT_31 + &
        2.0_dp*d2delta_dn2_dT*delta*tau_factor2 + 2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2 + &
        2.0_dp*ddelta_dT*delta*dtau_factor2_dn2 + 2.0_dp*ddelta_dn2*delta*dtau_factor2_dT_25 + &
        4.0_dp*d2delta_dn2_dT*delta_pow3*tau_factor4 + 4.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dn2 + &
        4.0_dp*ddelta_dn2*delta_pow3*dtau_factor4_dT_15 + 5.0_dp*d2delta_dn2_dT*delta_pow4*tau_factor5 + &
        5.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dn2 + 5.0_dp*ddelta_dn2*delta_pow4*dtau_factor5_dT_13 + &
        6.0_dp*d2delta_dn2_dT*delta_pow5*tau_factor6 + 6.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dn2 + &
        6.0_dp*ddelta_dn2*delta_pow5*dtau_factor6_dT_8 + 12.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4 &
        + 20.0_dp*ddelta_dT*ddelta_dn2*delta_pow3*tau_factor5 + &
        30.0_dp*ddelta_dT*ddelta_dn2*delta_pow4*tau_factor6
    d2tau_factor1_dn2_dT_2 = -1.111670558103_dp*d2tau_dn2_dT*tau_pow2 - &
        0.1006552782024_dp*d2tau_dn2_dT*tau_pow5 - 2.223341116206_dp*dtau_dT*dtau_dn2*tau - &
        0.503276391012_dp*dtau_dT*dtau_dn2*tau_pow4
    d2tau_factor4_dn2_dT_2 = 0.2849023141624_dp*d2tau_dn2_dT*tau_pow7 - &
        0.35882209914_dp*d2tau_dn2_dT*tau_pow2 - 0.2737161750528_dp*d2tau_dn2_dT*tau_pow5 - &
        0.71764419828_dp*dtau_dT*dtau_dn2*tau - 1.368580875264_dp*dtau_dT*dtau_dn2*tau_pow4 + &
        1.9943161991368_dp*dtau_dT*dtau_dn2*tau_pow6
    d2tau_factor7_dn2_dT = -0.04465663627926_dp*d2tau_dn2_dT*tau_pow5 - &
        0.2232831813963_dp*dtau_dT*dtau_dn2*tau_pow4
    dtau_factor1_dT_32 = -1.111670558103_dp*dtau_dT*tau_pow2 - 0.1006552782024_dp*dtau_dT*tau_pow5
    dtau_factor4_dT_16 = 0.2849023141624_dp*dtau_dT*tau_pow7 - 0.35882209914_dp*dtau_dT*tau_pow2 - &
        0.2737161750528_dp*dtau_dT*tau_pow5
    dtau_factor7_dT_6 = -0.04465663627926_dp*dtau_dT*tau_pow5
    d2polynomial_dn2_dT_2 = d2delta_dn2_dT*tau_factor1_2 + d2tau_factor1_dn2_dT_2*delta + &
        d2tau_factor4_dn2_dT_2*delta_pow4 + d2tau_factor7_dn2_dT*delta_pow7 + ddelta_dT*dtau_factor1_dn2_2 + &
        ddelta_dn2*dtau_factor1_dT_32 - 0.01391656392192_dp*d2delta_dn2_dT*delta_pow7 + &
        4.0_dp*d2delta_dn2_dT*delta_pow3*tau_factor4_2 + 4.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dn2_2 + &
        4.0_dp*ddelta_dn2*delta_pow3*dtau_factor4_dT_16 + 7.0_dp*d2delta_dn2_dT*delta_pow6*tau_factor7 + &
        7.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dn2 + 7.0_dp*ddelta_dn2*delta_pow6*dtau_factor7_dT_6 - &
        0.09741594745344_dp*ddelta_dT*ddelta_dn2*delta_pow6 + &
        12.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_2 + &
        42.0_dp*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7
    d2tau_factor2_dn2_dT_2 = -0.1526708490265_dp*d2tau_dn2_dT*tau_pow6 - &
        0.916025094159_dp*dtau_dT*dtau_dn2*tau_pow5
    d2tau_factor3_dn2_dT = 0.2919859987104_dp*d2tau_dn2_dT*tau_pow11 - &
        0.599042134776_dp*d2tau_dn2_dT*tau_pow15 - 8.98563202164_dp*dtau_dT*dtau_dn2*tau_pow14 + &
        3.2118459858144_dp*dtau_dT*dtau_dn2*tau_pow10
    dtau_factor2_dT_26 = -0.1526708490265_dp*dtau_dT*tau_pow6
    dtau_factor3_dT_24 = 0.2919859987104_dp*dtau_dT*tau_pow11 - 0.599042134776_dp*dtau_dT*tau_pow15
    d2polynomial_dn2_dT_3 = d2tau_factor2_dn2_dT_2*delta_pow2 + d2tau_factor3_dn2_dT*delta_pow3 + &
        2.0_dp*d2delta_dn2_dT*delta*tau_factor2_2 + 2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2_2 + &
        2.0_dp*ddelta_dT*delta*dtau_factor2_dn2_2 + 2.0_dp*ddelta_dn2*delta*dtau_factor2_dT_26 + &
        3.0_dp*d2delta_dn2_dT*delta_pow2*tau_factor3 + 3.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dn2 + &
        3.0_dp*ddelta_dn2*delta_pow2*dtau_factor3_dT_24 + 6.0_dp*ddelta_dT*ddelta_dn2*delta*tau_factor3
    d2tau_factor10_dn2_dT = -0.000679170380528_dp*d2tau_dn2_dT*tau - 0.000679170380528_dp*dtau_dT*dtau_dn2
    d2tau_factor5_dn2_dT_2 = 3.154517466518_dp*d2tau_dn2_dT*tau_pow21 - &
        3.238072579992_dp*d2tau_dn2_dT*tau_pow23 - 74.475669339816_dp*dtau_dT*dtau_dn2*tau_pow22 + &
        66.244866796878_dp*dtau_dT*dtau_dn2*tau_pow20
    d2tau_factor6_dn2_dT_2 = -0.370419600856_dp*d2tau_dn2_dT*tau_pow15 - &
        5.55629401284_dp*dtau_dT*dtau_dn2*tau_pow14
    d2tau_factor7_dn2_dT_2 = 0.2967150118296_dp*d2tau_dn2_dT*tau_pow23 + &
        6.8244452720808_dp*dtau_dT*dtau_dn2*tau_pow22
    d2tau_factor8_dn2_dT = 0.01684665757832_dp*d2tau_dn2_dT*tau_pow7 + &
        0.11792660304824_dp*dtau_dT*dtau_dn2*tau_pow6
    dtau_factor5_dT_14 = 3.154517466518_dp*dtau_dT*tau_pow21 - 3.238072579992_dp*dtau_dT*tau_pow23
    dtau_factor6_dT_9 = -0.370419600856_dp*dtau_dT*tau_pow15
    dtau_factor7_dT_7 = 0.2967150118296_dp*dtau_dT*tau_pow23
    dtau_factor8_dT_10 = 0.01684665757832_dp*dtau_dT*tau_pow7
    dtau_factor10_dT_4 = -0.000679170380528_dp*dtau_dT*tau
    d2polynomial_dn2_dT_4 = d2tau_factor10_dn2_dT*delta_pow10 + d2tau_factor5_dn2_dT_2*delta_pow5 + &
        d2tau_factor6_dn2_dT_2*delta_pow6 + d2tau_factor7_dn2_dT_2*delta_pow7 + &
        d2tau_factor8_dn2_dT*delta_pow8 + 5.0_dp*d2delta_dn2_dT*delta_pow4*tau_factor5_2 + &
        5.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dn2_2 + 5.0_dp*ddelta_dn2*delta_pow4*dtau_factor5_dT_14 + &
        6.0_dp*d2delta_dn2_dT*delta_pow5*tau_factor6_2 + 6.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dn2_2 + &
        6.0_dp*ddelta_dn2*delta_pow5*dtau_factor6_dT_9 + 7.0_dp*d2delta_dn2_dT*delta_pow6*tau_factor7_2 + &
        7.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dn2_2 + 7.0_dp*ddelta_dn2*delta_pow6*dtau_factor7_dT_7 + &
        8.0_dp*d2delta_dn2_dT*delta_pow7*tau_factor8 + 8.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dn2 + &
        8.0_dp*ddelta_dn2*delta_pow7*dtau_factor8_dT_10 + 10.0_dp*d2delta_dn2_dT*delta_pow9*tau_factor10 + &
        10.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dn2 + 10.0_dp*ddelta_dn2*delta_pow9*dtau_factor10_dT_4 + &
        20.0_dp*ddelta_dT*ddelta_dn2*delta_pow3*tau_factor5_2 + &
        30.0_dp*ddelta_dT*ddelta_dn2*delta_pow4*tau_factor6_2 + &
        42.0_dp*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7_2 + &
        56.0_dp*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8 + &
        90.0_dp*ddelta_dT*ddelta_dn2*delta_pow8*tau_factor10
    d2tau_factor4_dn2_dT_3 = 0.15678222496048_dp*d2tau_dn2_dT*tau_pow27 + &
        4.23312007393296_dp*dtau_dT*dtau_dn2*tau_pow26
    dtau_factor4_dT_17 = 0.15678222496048_dp*dtau_dT*tau_pow27
    d2polynomial_dn2_dT_5 = d2tau_factor4_dn2_dT_3*delta_pow4 + &
        4.0_dp*d2delta_dn2_dT*delta_pow3*tau_factor4_3 + 4.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dn2_3 + &
        4.0_dp*ddelta_dn2*delta_pow3*dtau_factor4_dT_17 + &
        12.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_3
    d2tau_factor8_dn2_dT_2 = -0.004246916527784_dp*d2tau_dn2_dT*tau_pow13 - &
        0.055209914861192_dp*dtau_dT*dtau_dn2*tau_pow12
    dtau_factor8_dT_11 = -0.004246916527784_dp*dtau_dT*tau_pow13
    d2polynomial_dn2_dT_6 = d2tau_factor8_dn2_dT_2*delta_pow8 + &
        8.0_dp*d2delta_dn2_dT*delta_pow7*tau_factor8_2 + 8.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dn2_2 + &
        8.0_dp*ddelta_dn2*delta_pow7*dtau_factor8_dT_11 + &
        56.0_dp*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8_2
    d2bell_dn2_dT = 360000.0_dp*bell*dtau_dT*dtau_dn2*tau_offset_pow2 - 600.0_dp*bell*d2tau_dn2_dT*tau_offset &
        - 600.0_dp*bell*dtau_dT*dtau_dn2
    d2bell_dn2_dT_2 = 422500.0_dp*bell_2*dtau_dT*dtau_dn2*tau_offset_pow2_2 - &
        650.0_dp*bell_2*d2tau_dn2_dT*tau_offset_2 - 650.0_dp*bell_2*dtau_dT*dtau_dn2
    dbell_dT_16 = -600.0_dp*bell*dtau_dT*tau_offset
    d2tau_factor2_dn2_dT_3 = 26641.5691493_dp*d2bell_dn2_dT - 213.654886883_dp*bell_2*d2tau_dn2_dT - &
        213.654886883_dp*d2bell_dn2_dT_2*tau - 213.654886883_dp*dbell_dT*dtau_dn2 - &
        213.654886883_dp*dbell_dn2_2*dtau_dT - 24027.2122046_dp*bell*d2tau_dn2_dT - &
        24027.2122046_dp*d2bell_dn2_dT*tau - 24027.2122046_dp*dbell_dT_16*dtau_dn2 - &
        24027.2122046_dp*dbell_dn2*dtau_dT
    dtau_factor2_dT_27 = 26641.5691493_dp*dbell_dT_16 - 213.654886883_dp*bell_2*dtau_dT - &
        213.654886883_dp*dbell_dT*tau - 24027.2122046_dp*bell*dtau_dT - 24027.2122046_dp*dbell_dT_16*tau
    d2polynomial_dn2_dT_7 = d2tau_factor2_dn2_dT_3*delta_pow2 + 2.0_dp*d2delta_dn2_dT*delta*tau_factor2_3 + &
        2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2_3 + 2.0_dp*ddelta_dT*delta*dtau_factor2_dn2_3 + &
        2.0_dp*ddelta_dn2*delta*dtau_factor2_dT_27
    d2bell_dn2_dT_3 = 302500.0_dp*bell_3*dtau_dT*dtau_dn2*tau_offset_pow2_3 - &
        550.0_dp*bell_3*d2tau_dn2_dT*tau_offset_3 - 550.0_dp*bell_3*dtau_dT*dtau_dn2
    d2tau_factor3_dn2_dT_2 = -283.41603424_dp*d2bell_dn2_dT_3*tau_pow3 - &
        850.24810272_dp*bell_3*d2tau_dn2_dT*tau_pow2 - 850.24810272_dp*dbell_dT_2*dtau_dn2*tau_pow2 - &
        850.24810272_dp*dbell_dn2_3*dtau_dT*tau_pow2 - 1700.49620544_dp*bell_3*dtau_dT*dtau_dn2*tau
    dtau_factor3_dT_25 = -283.41603424_dp*dbell_dT_2*tau_pow3 - 850.24810272_dp*bell_3*dtau_dT*tau_pow2
    d2polynomial_dn2_dT_8 = d2tau_factor3_dn2_dT_2*delta_pow3 + &
        3.0_dp*d2delta_dn2_dT*delta_pow2*tau_factor3_2 + 3.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dn2_2 + &
        3.0_dp*ddelta_dn2*delta_pow2*dtau_factor3_dT_25 + 6.0_dp*ddelta_dT*ddelta_dn2*delta*tau_factor3_2
    d2bell_dn2_dT_4 = 302500.0_dp*bell_4*dtau_dT*dtau_dn2*tau_offset_pow2_4 - &
        550.0_dp*bell_4*d2tau_dn2_dT*tau_offset_4 - 550.0_dp*bell_4*dtau_dT*dtau_dn2
    dbell_dT_17 = -550.0_dp*bell_4*dtau_dT*tau_offset_4
    d2tau_factor3_dn2_dT_3 = 212.472844002_dp*d2bell_dn2_dT_4*tau_pow3 + &
        637.418532006_dp*bell_4*d2tau_dn2_dT*tau_pow2 + 637.418532006_dp*dbell_dT_17*dtau_dn2*tau_pow2 + &
        637.418532006_dp*dbell_dn2_4*dtau_dT*tau_pow2 + 1274.837064012_dp*bell_4*dtau_dT*dtau_dn2*tau
    dtau_factor3_dT_26 = 212.472844002_dp*dbell_dT_17*tau_pow3 + 637.418532006_dp*bell_4*dtau_dT*tau_pow2
    d2polynomial_dn2_dT_9 = d2tau_factor3_dn2_dT_3*delta_pow3 + &
        3.0_dp*d2delta_dn2_dT*delta_pow2*tau_factor3_3 + 3.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dn2_3 + &
        3.0_dp*ddelta_dn2*delta_pow2*dtau_factor3_dT_26 + 6.0_dp*ddelta_dT*ddelta_dn2*delta*tau_factor3_3
    ddecay_dT_28 = decay_5*dexponent_dT_26
    ddecay_dT_29 = decay_6*dexponent_dT_27
    dpolynomial_dT_53 = ddelta_dT*tau_factor1 + delta*dtau_factor1_dT_31 + delta_pow2*dtau_factor2_dT_25 + &
        delta_pow4*dtau_factor4_dT_15 + delta_pow5*dtau_factor5_dT_13 + delta_pow6*dtau_factor6_dT_8 + &
        2.0_dp*ddelta_dT*delta*tau_factor2 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4 + &
        5.0_dp*ddelta_dT*delta_pow4*tau_factor5 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6
    dpolynomial_dT_54 = ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_32 + delta_pow4*dtau_factor4_dT_16 + &
        delta_pow7*dtau_factor7_dT_6 - 0.01391656392192_dp*ddelta_dT*delta_pow7 + &
        4.0_dp*ddelta_dT*delta_pow3*tau_factor4_2 + 7.0_dp*ddelta_dT*delta_pow6*tau_factor7
    dpolynomial_dT_55 = delta_pow2*dtau_factor2_dT_26 + delta_pow3*dtau_factor3_dT_24 + &
        2.0_dp*ddelta_dT*delta*tau_factor2_2 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3
    dpolynomial_dT_56 = delta_pow10*dtau_factor10_dT_4 + delta_pow5*dtau_factor5_dT_14 + &
        delta_pow6*dtau_factor6_dT_9 + delta_pow7*dtau_factor7_dT_7 + delta_pow8*dtau_factor8_dT_10 + &
        5.0_dp*ddelta_dT*delta_pow4*tau_factor5_2 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_2 + &
        7.0_dp*ddelta_dT*delta_pow6*tau_factor7_2 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8 + &
        10.0_dp*ddelta_dT*delta_pow9*tau_factor10
    dpolynomial_dT_57 = delta_pow4*dtau_factor4_dT_17 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_3
    dpolynomial_dT_58 = delta_pow8*dtau_factor8_dT_11 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_2
    dpolynomial_dT_59 = delta_pow2*dtau_factor2_dT_27 + 2.0_dp*ddelta_dT*delta*tau_factor2_3
    dpolynomial_dT_60 = delta_pow3*dtau_factor3_dT_25 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_2
    dpolynomial_dT_61 = delta_pow3*dtau_factor3_dT_26 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_3
    d2tau_factor1_dn2_dT_3 = 2.2039106957025_dp*d2tau_dn2_dT*tau_powm0p25 - 5.5867188535_dp*d2tau_dn2_dT - &
        1.53506399185_dp*d2tau_dn2_dT*tau - 1.53506399185_dp*dtau_dT*dtau_dn2 - &
        0.550977673925625_dp*dtau_dT*dtau_dn2*tau_powm1p25
    d2tau_factor2_dn2_dT_4 = 0.237967541853_dp*d2tau_dn2_dT*tau_powm0p25 + 1.096066317956_dp*d2tau_dn2_dT*tau &
        + 1.096066317956_dp*dtau_dT*dtau_dn2 - 0.05949188546325_dp*dtau_dT*dtau_dn2*tau_powm1p25
    d2tau_factor3_dn2_dT_4 = 0.09209558415225_dp*d2tau_dn2_dT*tau_powm0p25 - &
        0.0230238960380625_dp*dtau_dT*dtau_dn2*tau_powm1p25
    dtau_factor1_dT_33 = 2.2039106957025_dp*dtau_dT*tau_powm0p25 - 5.5867188535_dp*dtau_dT - &
        1.53506399185_dp*dtau_dT*tau
    dtau_factor2_dT_28 = 0.237967541853_dp*dtau_dT*tau_powm0p25 + 1.096066317956_dp*dtau_dT*tau
    dtau_factor3_dT_27 = 0.09209558415225_dp*dtau_dT*tau_powm0p25
    d2polynomial_dn2_dT_10 = d2delta_dn2_dT*tau_factor1_3 + d2tau_factor1_dn2_dT_3*delta + &
        d2tau_factor2_dn2_dT_4*delta_pow2 + d2tau_factor3_dn2_dT_4*delta_pow3 + ddelta_dT*dtau_factor1_dn2_3 &
        + ddelta_dn2*dtau_factor1_dT_33 + 2.0_dp*d2delta_dn2_dT*delta*tau_factor2_4 + &
        2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2_4 + 2.0_dp*ddelta_dT*delta*dtau_factor2_dn2_4 + &
        2.0_dp*ddelta_dn2*delta*dtau_factor2_dT_28 + 3.0_dp*d2delta_dn2_dT*delta_pow2*tau_factor3_4 + &
        3.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dn2_4 + 3.0_dp*ddelta_dn2*delta_pow2*dtau_factor3_dT_27 + &
        6.0_dp*ddelta_dT*ddelta_dn2*delta*tau_factor3_4
    d2alpha_r_dn2_dT = d2decay_dn2_dT_3*polynomial + d2decay_dn2_dT_4*polynomial_2 + &
        d2decay_dn2_dT_5*polynomial_3 + d2decay_dn2_dT_6*polynomial_4 + d2decay_dn2_dT_7*polynomial_5 + &
        d2decay_dn2_dT_8*polynomial_6 + d2decay_dn2_dT_9*polynomial_7 + d2decay_dn2_dT_10*polynomial_8 + &
        d2decay_dn2_dT_11*polynomial_9 + d2polynomial_dn2_dT*decay + d2polynomial_dn2_dT_2*decay_2 + &
        d2polynomial_dn2_dT_3*decay_3 + d2polynomial_dn2_dT_4*decay_4 + d2polynomial_dn2_dT_5*decay_5 + &
        d2polynomial_dn2_dT_6*decay_6 + d2polynomial_dn2_dT_7*decay_7 + d2polynomial_dn2_dT_8*decay_8 + &
        d2polynomial_dn2_dT_9*decay_9 + ddecay_dT_3*dpolynomial_dn2 + ddecay_dT_4*dpolynomial_dn2_2 + &
        ddecay_dT_5*dpolynomial_dn2_3 + ddecay_dT_6*dpolynomial_dn2_4 + ddecay_dT_28*dpolynomial_dn2_5 + &
        ddecay_dT_29*dpolynomial_dn2_6 + ddecay_dT_7*dpolynomial_dn2_7 + ddecay_dT_8*dpolynomial_dn2_8 + &
        ddecay_dT_9*dpolynomial_dn2_9 + ddecay_dn2*dpolynomial_dT_53 + ddecay_dn2_2*dpolynomial_dT_54 + &
        ddecay_dn2_3*dpolynomial_dT_55 + ddecay_dn2_4*dpolynomial_dT_56 + ddecay_dn2_5*dpolynomial_dT_57 + &
        ddecay_dn2_6*dpolynomial_dT_58 + ddecay_dn2_7*dpolynomial_dT_59 + ddecay_dn2_8*dpolynomial_dT_60 + &
        ddecay_dn2_9*dpolynomial_dT_61 + d2critical_terms_dn2_dT + d2polynomial_dn2_dT_10
    dln_phi_infinite_dT = d2alpha_r_dn2_dT - dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT
    dln_k_dT = dln_K_D_dT + dln_Pr_sat_dT + dln_phi_infinite_dT
    t_powm0p3333 = inverse_t_2*t_pow0p6667
    t_powm0p1667 = inverse_t_2*t_pow0p8333
    base_pow2_7 = base_7*base_7
    d2density_excess_dT2 = (0.1559638875_dp*dt_dT_pow2*t_powm1p5 - 0.43186022352_dp*dt_dT_pow2*t_powm1p66 - &
        0.3636791888888889_dp*dt_dT_pow2*t_powm0p3333 + 0.5995785583333333_dp*dt_dT_pow2*t_powm0p1667)*exp_2 &
        + base_pow2_7*exp_2
    d2ln_K_D_dT2 = 2000000.0_dp*A_Kr*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c - 4000000.0_dp* &
        A_Kr*T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c + 4000000.0_dp*A_Kr*T_powm3*density_excess* &
        inverse_R*inverse_rho_c
    d2wagner_sum_dT2 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
        39.5947608_dp*dt_dT_pow2*t_pow2
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    Z_vapor_powm2 = inverse_Z_vapor*inverse_Z_vapor
    dZ_vapor_dT_pow2 = dZ_vapor_dT*dZ_vapor_dT
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    drho_vapor_dT_pow2 = drho_vapor_dT*drho_vapor_dT
    rho_vapor_powm3 = inverse_rho_vapor*rho_vapor_powm2
    d2Z_vapor_dT2 = d2P_sat_dT2*inverse_R*inverse_T*inverse_rho_vapor - &
        2.0_dp*T_powm2*dP_sat_dT*inverse_R*inverse_rho_vapor + &
        2.0_dp*P_sat*T_powm3*inverse_R*inverse_rho_vapor - &
        P_sat*d2rho_vapor_dT2*inverse_R*inverse_T*rho_vapor_powm2 - 2.0_dp*dP_sat_dT*drho_vapor_dT*inverse_R* &
        inverse_T*rho_vapor_powm2 + 2.0_dp*P_sat*T_powm2*drho_vapor_dT*inverse_R*rho_vapor_powm2 + 2.0_dp* &
        P_sat*drho_vapor_dT_pow2*inverse_R*inverse_T*rho_vapor_powm3
    d2exponent_dT2_26 = -20.0_dp*ddelta_dT_pow2*delta_pow3 - 5.0_dp*d2delta_dT2*delta_pow4
    dexponent_dT_pow2_26 = dexponent_dT_26*dexponent_dT_26
    d2decay_dT2_28 = d2exponent_dT2_26*decay_5 + decay_5*dexponent_dT_pow2_26
    d2exponent_dT2_27 = -30.0_dp*ddelta_dT_pow2*delta_pow4 - 6.0_dp*d2delta_dT2*delta_pow5
    dexponent_dT_pow2_27 = dexponent_dT_27*dexponent_dT_27
    d2decay_dT2_29 = d2exponent_dT2_27*decay_6 + decay_6*dexponent_dT_pow2_27
    d2tau_factor1_dT2_31 = 3.24884423148_dp*d2tau_dT2*sqrt_tau + 1.62442211574_dp*dtau_dT_pow2*tau_powm0p5
    d2tau_factor2_dT2_25 = 2.376260266455_dp*d2tau_dT2*sqrt_tau + 1.1881301332275_dp*dtau_dT_pow2*tau_powm0p5
    d2tau_factor4_dT2_15 = -0.86747645270625_dp*dtau_dT_pow2*sqrt_tau - &
        0.5783176351375_dp*d2tau_dT2*tau_pow1p5
    d2tau_factor5_dT2_13 = 0.978932318188_dp*dtau_dT_pow2 - 0.830537058081_dp*d2tau_dT2*sqrt_tau - &
        0.4152685290405_dp*dtau_dT_pow2*tau_powm0p5 + 0.978932318188_dp*d2tau_dT2*tau
    d2tau_factor6_dT2_8 = 0.0624947905017_dp*d2tau_dT2 - 0.243517204504_dp*dtau_dT_pow2 - &
        0.243517204504_dp*d2tau_dT2*tau
    d2polynomial_dT2_53 = d2delta_dT2*tau_factor1 + d2tau_factor1_dT2_31*delta + &
        d2tau_factor2_dT2_25*delta_pow2 + d2tau_factor4_dT2_15*delta_pow4 + d2tau_factor5_dT2_13*delta_pow5 + &
        d2tau_factor6_dT2_8*delta_pow6 + 2.0_dp*ddelta_dT*dtau_factor1_dT_31 + &
        2.0_dp*ddelta_dT_pow2*tau_factor2 + 2.0_dp*d2delta_dT2*delta*tau_factor2 + &
        4.0_dp*d2delta_dT2*delta_pow3*tau_factor4 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_25 + &
        5.0_dp*d2delta_dT2*delta_pow4*tau_factor5 + 6.0_dp*d2delta_dT2*delta_pow5*tau_factor6 + &
        8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_15 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_13 + &
        12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_8 + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4 + &
        20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5 + 30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6
    d2tau_factor1_dT2_32 = -2.223341116206_dp*dtau_dT_pow2*tau - 1.111670558103_dp*d2tau_dT2*tau_pow2 - &
        0.503276391012_dp*dtau_dT_pow2*tau_pow4 - 0.1006552782024_dp*d2tau_dT2*tau_pow5
    d2tau_factor4_dT2_16 = 0.2849023141624_dp*d2tau_dT2*tau_pow7 - 0.71764419828_dp*dtau_dT_pow2*tau - &
        0.35882209914_dp*d2tau_dT2*tau_pow2 - 1.368580875264_dp*dtau_dT_pow2*tau_pow4 - &
        0.2737161750528_dp*d2tau_dT2*tau_pow5 + 1.9943161991368_dp*dtau_dT_pow2*tau_pow6
    d2tau_factor7_dT2_6 = -0.2232831813963_dp*dtau_dT_pow2*tau_pow4 - 0.04465663627926_dp*d2tau_dT2*tau_pow5
    d2polynomial_dT2_54 = d2delta_dT2*tau_factor1_2 + d2tau_factor1_dT2_32*delta + &
        d2tau_factor4_dT2_16*delta_pow4 + d2tau_factor7_dT2_6*delta_pow7 + &
        2.0_dp*ddelta_dT*dtau_factor1_dT_32 - 0.09741594745344_dp*ddelta_dT_pow2*delta_pow6 - &
        0.01391656392192_dp*d2delta_dT2*delta_pow7 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_2 + &
        7.0_dp*d2delta_dT2*delta_pow6*tau_factor7 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_16 + &
        12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_2 + 14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_6 + &
        42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7
    d2tau_factor2_dT2_26 = -0.916025094159_dp*dtau_dT_pow2*tau_pow5 - 0.1526708490265_dp*d2tau_dT2*tau_pow6
    d2tau_factor3_dT2_24 = 0.2919859987104_dp*d2tau_dT2*tau_pow11 - 8.98563202164_dp*dtau_dT_pow2*tau_pow14 - &
        0.599042134776_dp*d2tau_dT2*tau_pow15 + 3.2118459858144_dp*dtau_dT_pow2*tau_pow10
    d2polynomial_dT2_55 = d2tau_factor2_dT2_26*delta_pow2 + d2tau_factor3_dT2_24*delta_pow3 + &
        2.0_dp*ddelta_dT_pow2*tau_factor2_2 + 2.0_dp*d2delta_dT2*delta*tau_factor2_2 + &
        3.0_dp*d2delta_dT2*delta_pow2*tau_factor3 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_26 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_24 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3
    d2tau_factor10_dT2_4 = -0.000679170380528_dp*dtau_dT_pow2 - 0.000679170380528_dp*d2tau_dT2*tau
    d2tau_factor5_dT2_14 = 3.154517466518_dp*d2tau_dT2*tau_pow21 - 74.475669339816_dp*dtau_dT_pow2*tau_pow22 &
        - 3.238072579992_dp*d2tau_dT2*tau_pow23 + 66.244866796878_dp*dtau_dT_pow2*tau_pow20
    d2tau_factor6_dT2_9 = -5.55629401284_dp*dtau_dT_pow2*tau_pow14 - 0.370419600856_dp*d2tau_dT2*tau_pow15
    d2tau_factor7_dT2_7 = 0.2967150118296_dp*d2tau_dT2*tau_pow23 + 6.8244452720808_dp*dtau_dT_pow2*tau_pow22
    d2tau_factor8_dT2_10 = 0.01684665757832_dp*d2tau_dT2*tau_pow7 + 0.11792660304824_dp*dtau_dT_pow2*tau_pow6
    d2polynomial_dT2_56 = d2tau_factor10_dT2_4*delta_pow10 + d2tau_factor5_dT2_14*delta_pow5 + &
        d2tau_factor6_dT2_9*delta_pow6 + d2tau_factor7_dT2_7*delta_pow7 + d2tau_factor8_dT2_10*delta_pow8 + &
        5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_2 + 6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_2 + &
        7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_2 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8 + &
        10.0_dp*d2delta_dT2*delta_pow9*tau_factor10 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_14 + &
        12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_9 + 14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_7 + &
        16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_10 + 20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT_4 + &
        20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_2 + 30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_2 + &
        42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_2 + 56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8 + &
        90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10
    d2tau_factor4_dT2_17 = 0.15678222496048_dp*d2tau_dT2*tau_pow27 + &
        4.23312007393296_dp*dtau_dT_pow2*tau_pow26
    d2polynomial_dT2_57 = d2tau_factor4_dT2_17*delta_pow4 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_3 + &
        8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_17 + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_3
    d2tau_factor8_dT2_11 = -0.055209914861192_dp*dtau_dT_pow2*tau_pow12 - &
        0.004246916527784_dp*d2tau_dT2*tau_pow13
    d2polynomial_dT2_58 = d2tau_factor8_dT2_11*delta_pow8 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_2 + &
        16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_11 + 56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_2
    d2bell_dT2_16 = 360000.0_dp*bell*dtau_dT_pow2*tau_offset_pow2 - 600.0_dp*bell*dtau_dT_pow2 - &
        600.0_dp*bell*d2tau_dT2*tau_offset
    d2tau_factor2_dT2_27 = 26641.5691493_dp*d2bell_dT2_16 - 427.309773766_dp*dbell_dT*dtau_dT - &
        213.654886883_dp*bell_2*d2tau_dT2 - 213.654886883_dp*d2bell_dT2*tau - &
        48054.4244092_dp*dbell_dT_16*dtau_dT - 24027.2122046_dp*bell*d2tau_dT2 - &
        24027.2122046_dp*d2bell_dT2_16*tau
    d2polynomial_dT2_59 = d2tau_factor2_dT2_27*delta_pow2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_3 + &
        2.0_dp*d2delta_dT2*delta*tau_factor2_3 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_27
    d2tau_factor3_dT2_25 = -283.41603424_dp*d2bell_dT2_2*tau_pow3 - 1700.49620544_dp*bell_3*dtau_dT_pow2*tau &
        - 1700.49620544_dp*dbell_dT_2*dtau_dT*tau_pow2 - 850.24810272_dp*bell_3*d2tau_dT2*tau_pow2
    d2polynomial_dT2_60 = d2tau_factor3_dT2_25*delta_pow3 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_2 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_25 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_2
    d2bell_dT2_17 = 302500.0_dp*bell_4*dtau_dT_pow2*tau_offset_pow2_4 - 550.0_dp*bell_4*dtau_dT_pow2 - &
        550.0_dp*bell_4*d2tau_dT2*tau_offset_4
    d2tau_factor3_dT2_26 = 212.472844002_dp*d2bell_dT2_17*tau_pow3 + &
        1274.837064012_dp*bell_4*dtau_dT_pow2*tau + 1274.837064012_dp*dbell_dT_17*dtau_dT*tau_pow2 + &
        637.418532006_dp*bell_4*d2tau_dT2*tau_pow2
    d2polynomial_dT2_61 = d2tau_factor3_dT2_26*delta_pow3 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_3 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_26 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_3
    d3exponent_dn2_dT2 = -d3delta_dn2_dT2
    d3decay_dn2_dT2_3 = d3exponent_dn2_dT2*decay + d2exponent_dT2*decay*dexponent_dn2 + &
        decay*dexponent_dT_pow2*dexponent_dn2 + 2.0_dp*d2exponent_dn2_dT*decay*dexponent_dT
    d3exponent_dn2_dT2_2 = -4.0_dp*d2delta_dn2_dT*ddelta_dT - 2.0_dp*d2delta_dT2*ddelta_dn2 - &
        2.0_dp*d3delta_dn2_dT2*delta
    d3decay_dn2_dT2_4 = d3exponent_dn2_dT2_2*decay_2 + d2exponent_dT2_2*decay_2*dexponent_dn2_2 + &
        decay_2*dexponent_dT_pow2_2*dexponent_dn2_2 + 2.0_dp*d2exponent_dn2_dT_2*decay_2*dexponent_dT_2
    d3exponent_dn2_dT2_3 = -6.0_dp*ddelta_dT_pow2*ddelta_dn2 - 3.0_dp*d3delta_dn2_dT2*delta_pow2 - &
        12.0_dp*d2delta_dn2_dT*ddelta_dT*delta - 6.0_dp*d2delta_dT2*ddelta_dn2*delta
    d3decay_dn2_dT2_5 = d3exponent_dn2_dT2_3*decay_3 + d2exponent_dT2_3*decay_3*dexponent_dn2_3 + &
        decay_3*dexponent_dT_pow2_3*dexponent_dn2_3 + 2.0_dp*d2exponent_dn2_dT_3*decay_3*dexponent_dT_3
    d3exponent_dn2_dT2_4 = -4.0_dp*d3delta_dn2_dT2*delta_pow3 - 24.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow2 - &
        24.0_dp*ddelta_dT_pow2*ddelta_dn2*delta - 12.0_dp*d2delta_dT2*ddelta_dn2*delta_pow2
    d3decay_dn2_dT2_6 = d3exponent_dn2_dT2_4*decay_4 + d2exponent_dT2_4*decay_4*dexponent_dn2_4 + &
        decay_4*dexponent_dT_pow2_4*dexponent_dn2_4 + 2.0_dp*d2exponent_dn2_dT_4*decay_4*dexponent_dT_4
    d3exponent_dn2_dT2_5 = -5.0_dp*d3delta_dn2_dT2*delta_pow4 - 60.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow2 &
        - 40.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow3 - 20.0_dp*d2delta_dT2*ddelta_dn2*delta_pow3
    d3decay_dn2_dT2_7 = d3exponent_dn2_dT2_5*decay_5 + d2exponent_dT2_26*decay_5*dexponent_dn2_5 + &
        decay_5*dexponent_dT_pow2_26*dexponent_dn2_5 + 2.0_dp*d2exponent_dn2_dT_5*decay_5*dexponent_dT_26
    d3exponent_dn2_dT2_6 = -6.0_dp*d3delta_dn2_dT2*delta_pow5 - 120.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow3 &
        - 60.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow4 - 30.0_dp*d2delta_dT2*ddelta_dn2*delta_pow4
    d3decay_dn2_dT2_8 = d3exponent_dn2_dT2_6*decay_6 + d2exponent_dT2_27*decay_6*dexponent_dn2_6 + &
        decay_6*dexponent_dT_pow2_27*dexponent_dn2_6 + 2.0_dp*d2exponent_dn2_dT_6*decay_6*dexponent_dT_27
    d3exponent_dn2_dT2_7 = -100.0_dp*d2delta_dn2_dT*ddelta_dT - 50.0_dp*d2delta_dT2*ddelta_dn2 - &
        50.0_dp*d3delta_dn2_dT2*delta_offset
    d3decay_dn2_dT2_9 = d3exponent_dn2_dT2_7*decay_7 + d2exponent_dT2_5*decay_7*dexponent_dn2_7 + &
        decay_7*dexponent_dT_pow2_5*dexponent_dn2_7 + 2.0_dp*d2exponent_dn2_dT_7*decay_7*dexponent_dT_5
    d3exponent_dn2_dT2_8 = -60.0_dp*d2delta_dn2_dT*ddelta_dT - 30.0_dp*d2delta_dT2*ddelta_dn2 - &
        30.0_dp*d3delta_dn2_dT2*delta_offset
    d3decay_dn2_dT2_10 = d3exponent_dn2_dT2_8*decay_8 + d2exponent_dT2_6*decay_8*dexponent_dn2_8 + &
        decay_8*dexponent_dT_pow2_6*dexponent_dn2_8 + 2.0_dp*d2exponent_dn2_dT_8*decay_8*dexponent_dT_6
    d3exponent_dn2_dT2_9 = -80.0_dp*d2delta_dn2_dT*ddelta_dT - 40.0_dp*d2delta_dT2*ddelta_dn2 - &
        40.0_dp*d3delta_dn2_dT2*delta_offset
    d3decay_dn2_dT2_11 = d3exponent_dn2_dT2_9*decay_9 + d2exponent_dT2_7*decay_9*dexponent_dn2_9 + &
        decay_9*dexponent_dT_pow2_7*dexponent_dn2_9 + 2.0_dp*d2exponent_dn2_dT_9*decay_9*dexponent_dT_7
    d3tau_factor1_dn2_dT2 = 3.24884423148_dp*d3tau_dn2_dT2*sqrt_tau - &
        0.81221105787_dp*dtau_dT_pow2*dtau_dn2*tau_powm1p5 + &
        3.24884423148_dp*d2tau_dn2_dT*dtau_dT*tau_powm0p5 + 1.62442211574_dp*d2tau_dT2*dtau_dn2*tau_powm0p5
    d3tau_factor2_dn2_dT2 = 2.376260266455_dp*d3tau_dn2_dT2*sqrt_tau - &
        0.59406506661375_dp*dtau_dT_pow2*dtau_dn2*tau_powm1p5 + &
        2.376260266455_dp*d2tau_dn2_dT*dtau_dT*tau_powm0p5 + 1.1881301332275_dp*d2tau_dT2*dtau_dn2*tau_powm0p5
    d3tau_factor4_dn2_dT2 = -0.5783176351375_dp*d3tau_dn2_dT2*tau_pow1p5 - &
        1.7349529054125_dp*d2tau_dn2_dT*dtau_dT*sqrt_tau - 0.86747645270625_dp*d2tau_dT2*dtau_dn2*sqrt_tau - &
        0.433738226353125_dp*dtau_dT_pow2*dtau_dn2*tau_powm0p5
    d3tau_factor5_dn2_dT2 = 1.957864636376_dp*d2tau_dn2_dT*dtau_dT - 0.830537058081_dp*d3tau_dn2_dT2*sqrt_tau &
        + 0.978932318188_dp*d2tau_dT2*dtau_dn2 + 0.978932318188_dp*d3tau_dn2_dT2*tau - &
        0.830537058081_dp*d2tau_dn2_dT*dtau_dT*tau_powm0p5 - &
        0.4152685290405_dp*d2tau_dT2*dtau_dn2*tau_powm0p5 + &
        0.20763426452025_dp*dtau_dT_pow2*dtau_dn2*tau_powm1p5
    d3tau_factor6_dn2_dT2 = 0.0624947905017_dp*d3tau_dn2_dT2 - 0.487034409008_dp*d2tau_dn2_dT*dtau_dT - &
        0.243517204504_dp*d2tau_dT2*dtau_dn2 - 0.243517204504_dp*d3tau_dn2_dT2*tau
    d3polynomial_dn2_dT2 = d2delta_dT2*dtau_factor1_dn2 + d2tau_factor1_dT2_31*ddelta_dn2 + &
        d3delta_dn2_dT2*tau_factor1 + d3tau_factor1_dn2_dT2*delta + d3tau_factor2_dn2_dT2*delta_pow2 + &
        d3tau_factor4_dn2_dT2*delta_pow4 + d3tau_factor5_dn2_dT2*delta_pow5 + &
        d3tau_factor6_dn2_dT2*delta_pow6 + 2.0_dp*d2delta_dn2_dT*dtau_factor1_dT_31 + &
        2.0_dp*d2tau_factor1_dn2_dT*ddelta_dT + 2.0_dp*ddelta_dT_pow2*dtau_factor2_dn2 + &
        2.0_dp*d2delta_dT2*ddelta_dn2*tau_factor2 + 2.0_dp*d2delta_dT2*delta*dtau_factor2_dn2 + &
        2.0_dp*d2tau_factor2_dT2_25*ddelta_dn2*delta + 2.0_dp*d3delta_dn2_dT2*delta*tau_factor2 + &
        4.0_dp*d2delta_dT2*delta_pow3*dtau_factor4_dn2 + 4.0_dp*d2delta_dn2_dT*ddelta_dT*tau_factor2 + &
        4.0_dp*d2delta_dn2_dT*delta*dtau_factor2_dT_25 + 4.0_dp*d2tau_factor2_dn2_dT*ddelta_dT*delta + &
        4.0_dp*d2tau_factor4_dT2_15*ddelta_dn2*delta_pow3 + 4.0_dp*d3delta_dn2_dT2*delta_pow3*tau_factor4 + &
        4.0_dp*ddelta_dT*ddelta_dn2*dtau_factor2_dT_25 + 5.0_dp*d2delta_dT2*delta_pow4*dtau_factor5_dn2 + &
        5.0_dp*d2tau_factor5_dT2_13*ddelta_dn2*delta_pow4 + 5.0_dp*d3delta_dn2_dT2*delta_pow4*tau_factor5 + &
        6.0_dp*d2delta_dT2*delta_pow5*dtau_factor6_dn2 + 6.0_dp*d2tau_factor6_dT2_8*ddelta_dn2*delta_pow5 + &
        6.0_dp*d3delta_dn2_dT2*delta_pow5*tau_factor6 + 8.0_dp*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_15 + &
        8.0_dp*d2tau_factor4_dn2_dT*ddelta_dT*delta_pow3 + &
        10.0_dp*d2delta_dn2_dT*delta_pow4*dtau_factor5_dT_13 + &
        10.0_dp*d2tau_factor5_dn2_dT*ddelta_dT*delta_pow4 + &
        12.0_dp*d2delta_dn2_dT*delta_pow5*dtau_factor6_dT_8 + &
        12.0_dp*d2tau_factor6_dn2_dT*ddelta_dT*delta_pow5 + &
        12.0_dp*ddelta_dT_pow2*delta_pow2*dtau_factor4_dn2 + &
        20.0_dp*ddelta_dT_pow2*delta_pow3*dtau_factor5_dn2 + &
        30.0_dp*ddelta_dT_pow2*delta_pow4*dtau_factor6_dn2 + &
        12.0_dp*d2delta_dT2*ddelta_dn2*delta_pow2*tau_factor4 + &
        20.0_dp*d2delta_dT2*ddelta_dn2*delta_pow3*tau_factor5 + &
        24.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow2*tau_factor4 + &
        24.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*dtau_factor4_dT_15 + &
        24.0_dp*ddelta_dT_pow2*ddelta_dn2*delta*tau_factor4 + &
        30.0_dp*d2delta_dT2*ddelta_dn2*delta_pow4*tau_factor6 + &
        40.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow3*tau_factor5 + &
        40.0_dp*ddelta_dT*ddelta_dn2*delta_pow3*dtau_factor5_dT_13 + &
        60.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow4*tau_factor6 + &
        60.0_dp*ddelta_dT*ddelta_dn2*delta_pow4*dtau_factor6_dT_8 + &
        60.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow2*tau_factor5 + &
        120.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow3*tau_factor6
    d3tau_factor1_dn2_dT2_2 = -2.223341116206_dp*dtau_dT_pow2*dtau_dn2 - &
        1.111670558103_dp*d3tau_dn2_dT2*tau_pow2 - 0.1006552782024_dp*d3tau_dn2_dT2*tau_pow5 - &
        4.446682232412_dp*d2tau_dn2_dT*dtau_dT*tau - 2.223341116206_dp*d2tau_dT2*dtau_dn2*tau - &
        2.013105564048_dp*dtau_dT_pow2*dtau_dn2*tau_pow3 - 1.006552782024_dp*d2tau_dn2_dT*dtau_dT*tau_pow4 - &
        0.503276391012_dp*d2tau_dT2*dtau_dn2*tau_pow4
    d3tau_factor4_dn2_dT2_2 = 0.2849023141624_dp*d3tau_dn2_dT2*tau_pow7 - &
        0.71764419828_dp*dtau_dT_pow2*dtau_dn2 - 0.35882209914_dp*d3tau_dn2_dT2*tau_pow2 - &
        0.2737161750528_dp*d3tau_dn2_dT2*tau_pow5 - 1.43528839656_dp*d2tau_dn2_dT*dtau_dT*tau - &
        0.71764419828_dp*d2tau_dT2*dtau_dn2*tau - 5.474323501056_dp*dtau_dT_pow2*dtau_dn2*tau_pow3 - &
        2.737161750528_dp*d2tau_dn2_dT*dtau_dT*tau_pow4 - 1.368580875264_dp*d2tau_dT2*dtau_dn2*tau_pow4 + &
        3.9886323982736_dp*d2tau_dn2_dT*dtau_dT*tau_pow6 + 1.9943161991368_dp*d2tau_dT2*dtau_dn2*tau_pow6 + &
        11.9658971948208_dp*dtau_dT_pow2*dtau_dn2*tau_pow5
    d3tau_factor7_dn2_dT2 = -0.04465663627926_dp*d3tau_dn2_dT2*tau_pow5 - &
        0.8931327255852_dp*dtau_dT_pow2*dtau_dn2*tau_pow3 - 0.4465663627926_dp*d2tau_dn2_dT*dtau_dT*tau_pow4 &
        - 0.2232831813963_dp*d2tau_dT2*dtau_dn2*tau_pow4
    d3polynomial_dn2_dT2_2 = d2delta_dT2*dtau_factor1_dn2_2 + d2tau_factor1_dT2_32*ddelta_dn2 + &
        d3delta_dn2_dT2*tau_factor1_2 + d3tau_factor1_dn2_dT2_2*delta + d3tau_factor4_dn2_dT2_2*delta_pow4 + &
        d3tau_factor7_dn2_dT2*delta_pow7 + 2.0_dp*d2delta_dn2_dT*dtau_factor1_dT_32 + &
        2.0_dp*d2tau_factor1_dn2_dT_2*ddelta_dT - 0.01391656392192_dp*d3delta_dn2_dT2*delta_pow7 + &
        4.0_dp*d2delta_dT2*delta_pow3*dtau_factor4_dn2_2 + 4.0_dp*d2tau_factor4_dT2_16*ddelta_dn2*delta_pow3 &
        + 4.0_dp*d3delta_dn2_dT2*delta_pow3*tau_factor4_2 + 7.0_dp*d2delta_dT2*delta_pow6*dtau_factor7_dn2 + &
        7.0_dp*d2tau_factor7_dT2_6*ddelta_dn2*delta_pow6 + 7.0_dp*d3delta_dn2_dT2*delta_pow6*tau_factor7 + &
        8.0_dp*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_16 + &
        8.0_dp*d2tau_factor4_dn2_dT_2*ddelta_dT*delta_pow3 + &
        12.0_dp*ddelta_dT_pow2*delta_pow2*dtau_factor4_dn2_2 + &
        14.0_dp*d2delta_dn2_dT*delta_pow6*dtau_factor7_dT_6 + &
        14.0_dp*d2tau_factor7_dn2_dT*ddelta_dT*delta_pow6 + &
        42.0_dp*ddelta_dT_pow2*delta_pow5*dtau_factor7_dn2 - &
        0.58449568472064_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow5 - &
        0.19483189490688_dp*d2delta_dn2_dT*ddelta_dT*delta_pow6 - &
        0.09741594745344_dp*d2delta_dT2*ddelta_dn2*delta_pow6 + &
        12.0_dp*d2delta_dT2*ddelta_dn2*delta_pow2*tau_factor4_2 + &
        24.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow2*tau_factor4_2 + &
        24.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*dtau_factor4_dT_16 + &
        24.0_dp*ddelta_dT_pow2*ddelta_dn2*delta*tau_factor4_2 + &
        42.0_dp*d2delta_dT2*ddelta_dn2*delta_pow5*tau_factor7 + &
        84.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow5*tau_factor7 + &
        84.0_dp*ddelta_dT*ddelta_dn2*delta_pow5*dtau_factor7_dT_6 + &
        210.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow4*tau_factor7
    d3tau_factor2_dn2_dT2_2 = -0.1526708490265_dp*d3tau_dn2_dT2*tau_pow6 - &
        4.580125470795_dp*dtau_dT_pow2*dtau_dn2*tau_pow4 - 1.832050188318_dp*d2tau_dn2_dT*dtau_dT*tau_pow5 - &
        0.916025094159_dp*d2tau_dT2*dtau_dn2*tau_pow5
    d3tau_factor3_dn2_dT2 = 0.2919859987104_dp*d3tau_dn2_dT2*tau_pow11 - &
        0.599042134776_dp*d3tau_dn2_dT2*tau_pow15 - 125.79884830296_dp*dtau_dT_pow2*dtau_dn2*tau_pow13 - &
        17.97126404328_dp*d2tau_dn2_dT*dtau_dT*tau_pow14 - 8.98563202164_dp*d2tau_dT2*dtau_dn2*tau_pow14 + &
        32.118459858144_dp*dtau_dT_pow2*dtau_dn2*tau_pow9 + 6.4236919716288_dp*d2tau_dn2_dT*dtau_dT*tau_pow10 &
        + 3.2118459858144_dp*d2tau_dT2*dtau_dn2*tau_pow10
    d3polynomial_dn2_dT2_3 = d3tau_factor2_dn2_dT2_2*delta_pow2 + d3tau_factor3_dn2_dT2*delta_pow3 + &
        2.0_dp*ddelta_dT_pow2*dtau_factor2_dn2_2 + 2.0_dp*d2delta_dT2*ddelta_dn2*tau_factor2_2 + &
        2.0_dp*d2delta_dT2*delta*dtau_factor2_dn2_2 + 2.0_dp*d2tau_factor2_dT2_26*ddelta_dn2*delta + &
        2.0_dp*d3delta_dn2_dT2*delta*tau_factor2_2 + 3.0_dp*d2delta_dT2*delta_pow2*dtau_factor3_dn2 + &
        3.0_dp*d2tau_factor3_dT2_24*ddelta_dn2*delta_pow2 + 3.0_dp*d3delta_dn2_dT2*delta_pow2*tau_factor3 + &
        4.0_dp*d2delta_dn2_dT*ddelta_dT*tau_factor2_2 + 4.0_dp*d2delta_dn2_dT*delta*dtau_factor2_dT_26 + &
        4.0_dp*d2tau_factor2_dn2_dT_2*ddelta_dT*delta + 4.0_dp*ddelta_dT*ddelta_dn2*dtau_factor2_dT_26 + &
        6.0_dp*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_24 + &
        6.0_dp*d2tau_factor3_dn2_dT*ddelta_dT*delta_pow2 + 6.0_dp*ddelta_dT_pow2*ddelta_dn2*tau_factor3 + &
        6.0_dp*ddelta_dT_pow2*delta*dtau_factor3_dn2 + 6.0_dp*d2delta_dT2*ddelta_dn2*delta*tau_factor3 + &
        12.0_dp*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3 + &
        12.0_dp*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_24
    d3tau_factor10_dn2_dT2 = -0.001358340761056_dp*d2tau_dn2_dT*dtau_dT - &
        0.000679170380528_dp*d2tau_dT2*dtau_dn2 - 0.000679170380528_dp*d3tau_dn2_dT2*tau
    tau_pow19 = tau*tau_pow18
    d3tau_factor5_dn2_dT2_2 = 3.154517466518_dp*d3tau_dn2_dT2*tau_pow21 - &
        3.238072579992_dp*d3tau_dn2_dT2*tau_pow23 - 1638.464725475952_dp*dtau_dT_pow2*dtau_dn2*tau_pow21 - &
        148.951338679632_dp*d2tau_dn2_dT*dtau_dT*tau_pow22 - 74.475669339816_dp*d2tau_dT2*dtau_dn2*tau_pow22 &
        + 1324.89733593756_dp*dtau_dT_pow2*dtau_dn2*tau_pow19 + &
        132.489733593756_dp*d2tau_dn2_dT*dtau_dT*tau_pow20 + 66.244866796878_dp*d2tau_dT2*dtau_dn2*tau_pow20
    d3tau_factor6_dn2_dT2_2 = -0.370419600856_dp*d3tau_dn2_dT2*tau_pow15 - &
        77.78811617976_dp*dtau_dT_pow2*dtau_dn2*tau_pow13 - 11.11258802568_dp*d2tau_dn2_dT*dtau_dT*tau_pow14 &
        - 5.55629401284_dp*d2tau_dT2*dtau_dn2*tau_pow14
    d3tau_factor7_dn2_dT2_2 = 0.2967150118296_dp*d3tau_dn2_dT2*tau_pow23 + &
        13.6488905441616_dp*d2tau_dn2_dT*dtau_dT*tau_pow22 + 6.8244452720808_dp*d2tau_dT2*dtau_dn2*tau_pow22 &
        + 150.1377959857776_dp*dtau_dT_pow2*dtau_dn2*tau_pow21
    d3tau_factor8_dn2_dT2 = 0.01684665757832_dp*d3tau_dn2_dT2*tau_pow7 + &
        0.23585320609648_dp*d2tau_dn2_dT*dtau_dT*tau_pow6 + 0.11792660304824_dp*d2tau_dT2*dtau_dn2*tau_pow6 + &
        0.70755961828944_dp*dtau_dT_pow2*dtau_dn2*tau_pow5
    d3polynomial_dn2_dT2_4 = d3tau_factor10_dn2_dT2*delta_pow10 + d3tau_factor5_dn2_dT2_2*delta_pow5 + &
        d3tau_factor6_dn2_dT2_2*delta_pow6 + d3tau_factor7_dn2_dT2_2*delta_pow7 + &
        d3tau_factor8_dn2_dT2*delta_pow8 + 5.0_dp*d2delta_dT2*delta_pow4*dtau_factor5_dn2_2 + &
        5.0_dp*d2tau_factor5_dT2_14*ddelta_dn2*delta_pow4 + 5.0_dp*d3delta_dn2_dT2*delta_pow4*tau_factor5_2 + &
        6.0_dp*d2delta_dT2*delta_pow5*dtau_factor6_dn2_2 + 6.0_dp*d2tau_factor6_dT2_9*ddelta_dn2*delta_pow5 + &
        6.0_dp*d3delta_dn2_dT2*delta_pow5*tau_factor6_2 + 7.0_dp*d2delta_dT2*delta_pow6*dtau_factor7_dn2_2 + &
        7.0_dp*d2tau_factor7_dT2_7*ddelta_dn2*delta_pow6 + 7.0_dp*d3delta_dn2_dT2*delta_pow6*tau_factor7_2 + &
        8.0_dp*d2delta_dT2*delta_pow7*dtau_factor8_dn2 + 8.0_dp*d2tau_factor8_dT2_10*ddelta_dn2*delta_pow7 + &
        8.0_dp*d3delta_dn2_dT2*delta_pow7*tau_factor8 + 10.0_dp*d2delta_dT2*delta_pow9*dtau_factor10_dn2 + &
        10.0_dp*d2delta_dn2_dT*delta_pow4*dtau_factor5_dT_14 + &
        10.0_dp*d2tau_factor10_dT2_4*ddelta_dn2*delta_pow9 + &
        10.0_dp*d2tau_factor5_dn2_dT_2*ddelta_dT*delta_pow4 + 10.0_dp*d3delta_dn2_dT2*delta_pow9*tau_factor10 &
        + 12.0_dp*d2delta_dn2_dT*delta_pow5*dtau_factor6_dT_9 + &
        12.0_dp*d2tau_factor6_dn2_dT_2*ddelta_dT*delta_pow5 + &
        14.0_dp*d2delta_dn2_dT*delta_pow6*dtau_factor7_dT_7 + &
        14.0_dp*d2tau_factor7_dn2_dT_2*ddelta_dT*delta_pow6 + &
        16.0_dp*d2delta_dn2_dT*delta_pow7*dtau_factor8_dT_10 + &
        16.0_dp*d2tau_factor8_dn2_dT*ddelta_dT*delta_pow7 + &
        20.0_dp*d2delta_dn2_dT*delta_pow9*dtau_factor10_dT_4 + &
        20.0_dp*d2tau_factor10_dn2_dT*ddelta_dT*delta_pow9 + &
        20.0_dp*ddelta_dT_pow2*delta_pow3*dtau_factor5_dn2_2 + &
        30.0_dp*ddelta_dT_pow2*delta_pow4*dtau_factor6_dn2_2 + &
        42.0_dp*ddelta_dT_pow2*delta_pow5*dtau_factor7_dn2_2 + &
        56.0_dp*ddelta_dT_pow2*delta_pow6*dtau_factor8_dn2 + &
        90.0_dp*ddelta_dT_pow2*delta_pow8*dtau_factor10_dn2 + &
        20.0_dp*d2delta_dT2*ddelta_dn2*delta_pow3*tau_factor5_2 + &
        30.0_dp*d2delta_dT2*ddelta_dn2*delta_pow4*tau_factor6_2 + &
        40.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow3*tau_factor5_2 + &
        40.0_dp*ddelta_dT*ddelta_dn2*delta_pow3*dtau_factor5_dT_14 + &
        42.0_dp*d2delta_dT2*ddelta_dn2*delta_pow5*tau_factor7_2 + &
        56.0_dp*d2delta_dT2*ddelta_dn2*delta_pow6*tau_factor8 + &
        60.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow4*tau_factor6_2 + &
        60.0_dp*ddelta_dT*ddelta_dn2*delta_pow4*dtau_factor6_dT_9 + &
        60.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow2*tau_factor5_2 + &
        84.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow5*tau_factor7_2 + &
        84.0_dp*ddelta_dT*ddelta_dn2*delta_pow5*dtau_factor7_dT_7 + &
        90.0_dp*d2delta_dT2*ddelta_dn2*delta_pow8*tau_factor10 + &
        112.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow6*tau_factor8 + &
        112.0_dp*ddelta_dT*ddelta_dn2*delta_pow6*dtau_factor8_dT_10 + &
        120.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow3*tau_factor6_2 + &
        180.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow8*tau_factor10 + &
        180.0_dp*ddelta_dT*ddelta_dn2*delta_pow8*dtau_factor10_dT_4 + &
        210.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow4*tau_factor7_2 + &
        336.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow5*tau_factor8 + &
        720.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow7*tau_factor10
    tau_pow25 = tau*tau_pow24
    d3tau_factor4_dn2_dT2_3 = 0.15678222496048_dp*d3tau_dn2_dT2*tau_pow27 + &
        8.46624014786592_dp*d2tau_dn2_dT*dtau_dT*tau_pow26 + 4.23312007393296_dp*d2tau_dT2*dtau_dn2*tau_pow26 &
        + 110.06112192225696_dp*dtau_dT_pow2*dtau_dn2*tau_pow25
    d3polynomial_dn2_dT2_5 = d3tau_factor4_dn2_dT2_3*delta_pow4 + &
        4.0_dp*d2delta_dT2*delta_pow3*dtau_factor4_dn2_3 + 4.0_dp*d2tau_factor4_dT2_17*ddelta_dn2*delta_pow3 &
        + 4.0_dp*d3delta_dn2_dT2*delta_pow3*tau_factor4_3 + &
        8.0_dp*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_17 + &
        8.0_dp*d2tau_factor4_dn2_dT_3*ddelta_dT*delta_pow3 + &
        12.0_dp*ddelta_dT_pow2*delta_pow2*dtau_factor4_dn2_3 + &
        12.0_dp*d2delta_dT2*ddelta_dn2*delta_pow2*tau_factor4_3 + &
        24.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow2*tau_factor4_3 + &
        24.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*dtau_factor4_dT_17 + &
        24.0_dp*ddelta_dT_pow2*ddelta_dn2*delta*tau_factor4_3
    d3tau_factor8_dn2_dT2_2 = -0.004246916527784_dp*d3tau_dn2_dT2*tau_pow13 - &
        0.662518978334304_dp*dtau_dT_pow2*dtau_dn2*tau_pow11 - &
        0.110419829722384_dp*d2tau_dn2_dT*dtau_dT*tau_pow12 - &
        0.055209914861192_dp*d2tau_dT2*dtau_dn2*tau_pow12
    d3polynomial_dn2_dT2_6 = d3tau_factor8_dn2_dT2_2*delta_pow8 + &
        8.0_dp*d2delta_dT2*delta_pow7*dtau_factor8_dn2_2 + 8.0_dp*d2tau_factor8_dT2_11*ddelta_dn2*delta_pow7 &
        + 8.0_dp*d3delta_dn2_dT2*delta_pow7*tau_factor8_2 + &
        16.0_dp*d2delta_dn2_dT*delta_pow7*dtau_factor8_dT_11 + &
        16.0_dp*d2tau_factor8_dn2_dT_2*ddelta_dT*delta_pow7 + &
        56.0_dp*ddelta_dT_pow2*delta_pow6*dtau_factor8_dn2_2 + &
        56.0_dp*d2delta_dT2*ddelta_dn2*delta_pow6*tau_factor8_2 + &
        112.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow6*tau_factor8_2 + &
        112.0_dp*ddelta_dT*ddelta_dn2*delta_pow6*dtau_factor8_dT_11 + &
        336.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow5*tau_factor8_2
    tau_offset_pow3_2 = tau_offset*tau_offset_pow2
    d3bell_dn2_dT2 = 360000.0_dp*bell*d2tau_dT2*dtau_dn2*tau_offset_pow2 - &
        1200.0_dp*bell*d2tau_dn2_dT*dtau_dT - 600.0_dp*bell*d2tau_dT2*dtau_dn2 - &
        600.0_dp*bell*d3tau_dn2_dT2*tau_offset - 216000000.0_dp*bell*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_2 &
        + 720000.0_dp*bell*d2tau_dn2_dT*dtau_dT*tau_offset_pow2 + &
        1080000.0_dp*bell*dtau_dT_pow2*dtau_dn2*tau_offset
    tau_offset_pow3_3 = tau_offset_2*tau_offset_pow2_2
    d3bell_dn2_dT2_2 = 422500.0_dp*bell_2*d2tau_dT2*dtau_dn2*tau_offset_pow2_2 - &
        1300.0_dp*bell_2*d2tau_dn2_dT*dtau_dT - 650.0_dp*bell_2*d2tau_dT2*dtau_dn2 - &
        650.0_dp*bell_2*d3tau_dn2_dT2*tau_offset_2 - 274625000.0_dp*bell_2*dtau_dT_pow2*dtau_dn2* &
        tau_offset_pow3_3 + 845000.0_dp*bell_2*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_2 + &
        1267500.0_dp*bell_2*dtau_dT_pow2*dtau_dn2*tau_offset_2
    d3tau_factor2_dn2_dT2_3 = 26641.5691493_dp*d3bell_dn2_dT2 - 427.309773766_dp*d2bell_dn2_dT_2*dtau_dT - &
        427.309773766_dp*d2tau_dn2_dT*dbell_dT - 213.654886883_dp*bell_2*d3tau_dn2_dT2 - &
        213.654886883_dp*d2bell_dT2*dtau_dn2 - 213.654886883_dp*d2tau_dT2*dbell_dn2_2 - &
        213.654886883_dp*d3bell_dn2_dT2_2*tau - 48054.4244092_dp*d2bell_dn2_dT*dtau_dT - &
        48054.4244092_dp*d2tau_dn2_dT*dbell_dT_16 - 24027.2122046_dp*bell*d3tau_dn2_dT2 - &
        24027.2122046_dp*d2bell_dT2_16*dtau_dn2 - 24027.2122046_dp*d2tau_dT2*dbell_dn2 - &
        24027.2122046_dp*d3bell_dn2_dT2*tau
    d3polynomial_dn2_dT2_7 = d3tau_factor2_dn2_dT2_3*delta_pow2 + 2.0_dp*ddelta_dT_pow2*dtau_factor2_dn2_3 + &
        2.0_dp*d2delta_dT2*ddelta_dn2*tau_factor2_3 + 2.0_dp*d2delta_dT2*delta*dtau_factor2_dn2_3 + &
        2.0_dp*d2tau_factor2_dT2_27*ddelta_dn2*delta + 2.0_dp*d3delta_dn2_dT2*delta*tau_factor2_3 + &
        4.0_dp*d2delta_dn2_dT*ddelta_dT*tau_factor2_3 + 4.0_dp*d2delta_dn2_dT*delta*dtau_factor2_dT_27 + &
        4.0_dp*d2tau_factor2_dn2_dT_3*ddelta_dT*delta + 4.0_dp*ddelta_dT*ddelta_dn2*dtau_factor2_dT_27
    tau_offset_pow3_4 = tau_offset_3*tau_offset_pow2_3
    d3bell_dn2_dT2_3 = 302500.0_dp*bell_3*d2tau_dT2*dtau_dn2*tau_offset_pow2_3 - &
        1100.0_dp*bell_3*d2tau_dn2_dT*dtau_dT - 550.0_dp*bell_3*d2tau_dT2*dtau_dn2 - &
        550.0_dp*bell_3*d3tau_dn2_dT2*tau_offset_3 - 166375000.0_dp*bell_3*dtau_dT_pow2*dtau_dn2* &
        tau_offset_pow3_4 + 605000.0_dp*bell_3*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_3 + &
        907500.0_dp*bell_3*dtau_dT_pow2*dtau_dn2*tau_offset_3
    d3tau_factor3_dn2_dT2_2 = -283.41603424_dp*d3bell_dn2_dT2_3*tau_pow3 - &
        1700.49620544_dp*bell_3*dtau_dT_pow2*dtau_dn2 - 1700.49620544_dp*d2bell_dn2_dT_3*dtau_dT*tau_pow2 - &
        1700.49620544_dp*d2tau_dn2_dT*dbell_dT_2*tau_pow2 - 1700.49620544_dp*dbell_dn2_3*dtau_dT_pow2*tau - &
        850.24810272_dp*bell_3*d3tau_dn2_dT2*tau_pow2 - 850.24810272_dp*d2bell_dT2_2*dtau_dn2*tau_pow2 - &
        850.24810272_dp*d2tau_dT2*dbell_dn2_3*tau_pow2 - 3400.99241088_dp*bell_3*d2tau_dn2_dT*dtau_dT*tau - &
        3400.99241088_dp*dbell_dT_2*dtau_dT*dtau_dn2*tau - 1700.49620544_dp*bell_3*d2tau_dT2*dtau_dn2*tau
    d3polynomial_dn2_dT2_8 = d3tau_factor3_dn2_dT2_2*delta_pow3 + &
        3.0_dp*d2delta_dT2*delta_pow2*dtau_factor3_dn2_2 + 3.0_dp*d2tau_factor3_dT2_25*ddelta_dn2*delta_pow2 &
        + 3.0_dp*d3delta_dn2_dT2*delta_pow2*tau_factor3_2 + &
        6.0_dp*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_25 + &
        6.0_dp*d2tau_factor3_dn2_dT_2*ddelta_dT*delta_pow2 + 6.0_dp*ddelta_dT_pow2*ddelta_dn2*tau_factor3_2 + &
        6.0_dp*ddelta_dT_pow2*delta*dtau_factor3_dn2_2 + 6.0_dp*d2delta_dT2*ddelta_dn2*delta*tau_factor3_2 + &
        12.0_dp*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_2 + &
        12.0_dp*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_25
    tau_offset_pow3_5 = tau_offset_4*tau_offset_pow2_4
    d3bell_dn2_dT2_4 = 302500.0_dp*bell_4*d2tau_dT2*dtau_dn2*tau_offset_pow2_4 - &
        1100.0_dp*bell_4*d2tau_dn2_dT*dtau_dT - 550.0_dp*bell_4*d2tau_dT2*dtau_dn2 - &
        550.0_dp*bell_4*d3tau_dn2_dT2*tau_offset_4 - 166375000.0_dp*bell_4*dtau_dT_pow2*dtau_dn2* &
        tau_offset_pow3_5 + 605000.0_dp*bell_4*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_4 + &
        907500.0_dp*bell_4*dtau_dT_pow2*dtau_dn2*tau_offset_4
    d3tau_factor3_dn2_dT2_3 = 212.472844002_dp*d3bell_dn2_dT2_4*tau_pow3 + &
        1274.837064012_dp*bell_4*dtau_dT_pow2*dtau_dn2 + 1274.837064012_dp*d2bell_dn2_dT_4*dtau_dT*tau_pow2 + &
        1274.837064012_dp*d2tau_dn2_dT*dbell_dT_17*tau_pow2 + 1274.837064012_dp*dbell_dn2_4*dtau_dT_pow2*tau &
        + 637.418532006_dp*bell_4*d3tau_dn2_dT2*tau_pow2 + 637.418532006_dp*d2bell_dT2_17*dtau_dn2*tau_pow2 + &
        637.418532006_dp*d2tau_dT2*dbell_dn2_4*tau_pow2 + 2549.674128024_dp*bell_4*d2tau_dn2_dT*dtau_dT*tau + &
        2549.674128024_dp*dbell_dT_17*dtau_dT*dtau_dn2*tau + 1274.837064012_dp*bell_4*d2tau_dT2*dtau_dn2*tau
    d3polynomial_dn2_dT2_9 = d3tau_factor3_dn2_dT2_3*delta_pow3 + &
        3.0_dp*d2delta_dT2*delta_pow2*dtau_factor3_dn2_3 + 3.0_dp*d2tau_factor3_dT2_26*ddelta_dn2*delta_pow2 &
        + 3.0_dp*d3delta_dn2_dT2*delta_pow2*tau_factor3_3 + &
        6.0_dp*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_26 + &
        6.0_dp*d2tau_factor3_dn2_dT_3*ddelta_dT*delta_pow2 + 6.0_dp*ddelta_dT_pow2*ddelta_dn2*tau_factor3_3 + &
        6.0_dp*ddelta_dT_pow2*delta*dtau_factor3_dn2_3 + 6.0_dp*d2delta_dT2*ddelta_dn2*delta*tau_factor3_3 + &
        12.0_dp*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_3 + &
        12.0_dp*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_26
    d2tau_factor1_dT2_33 = 2.2039106957025_dp*d2tau_dT2*tau_powm0p25 - 1.53506399185_dp*dtau_dT_pow2 - &
        5.5867188535_dp*d2tau_dT2 - 0.550977673925625_dp*dtau_dT_pow2*tau_powm1p25 - &
        1.53506399185_dp*d2tau_dT2*tau
    tau_powm2p25 = tau_pow0p75*tau_powm3
    d3tau_factor1_dn2_dT2_3 = 2.2039106957025_dp*d3tau_dn2_dT2*tau_powm0p25 - 5.5867188535_dp*d3tau_dn2_dT2 - &
        3.0701279837_dp*d2tau_dn2_dT*dtau_dT - 1.53506399185_dp*d2tau_dT2*dtau_dn2 - &
        1.53506399185_dp*d3tau_dn2_dT2*tau - 1.10195534785125_dp*d2tau_dn2_dT*dtau_dT*tau_powm1p25 - &
        0.550977673925625_dp*d2tau_dT2*dtau_dn2*tau_powm1p25 + &
        0.6887220924070313_dp*dtau_dT_pow2*dtau_dn2*tau_powm2p25
    d3tau_factor2_dn2_dT2_4 = 0.237967541853_dp*d3tau_dn2_dT2*tau_powm0p25 + &
        2.192132635912_dp*d2tau_dn2_dT*dtau_dT + 1.096066317956_dp*d2tau_dT2*dtau_dn2 + &
        1.096066317956_dp*d3tau_dn2_dT2*tau - 0.1189837709265_dp*d2tau_dn2_dT*dtau_dT*tau_powm1p25 - &
        0.05949188546325_dp*d2tau_dT2*dtau_dn2*tau_powm1p25 + &
        0.0743648568290625_dp*dtau_dT_pow2*dtau_dn2*tau_powm2p25
    d3tau_factor3_dn2_dT2_4 = 0.09209558415225_dp*d3tau_dn2_dT2*tau_powm0p25 - &
        0.046047792076125_dp*d2tau_dn2_dT*dtau_dT*tau_powm1p25 - &
        0.0230238960380625_dp*d2tau_dT2*dtau_dn2*tau_powm1p25 + &
        0.028779870047578125_dp*dtau_dT_pow2*dtau_dn2*tau_powm2p25
    d2tau_factor2_dT2_28 = 1.096066317956_dp*dtau_dT_pow2 - 0.05949188546325_dp*dtau_dT_pow2*tau_powm1p25 + &
        0.237967541853_dp*d2tau_dT2*tau_powm0p25 + 1.096066317956_dp*d2tau_dT2*tau
    d2tau_factor3_dT2_27 = 0.09209558415225_dp*d2tau_dT2*tau_powm0p25 - &
        0.0230238960380625_dp*dtau_dT_pow2*tau_powm1p25
    d3polynomial_dn2_dT2_10 = d2delta_dT2*dtau_factor1_dn2_3 + d2tau_factor1_dT2_33*ddelta_dn2 + &
        d3delta_dn2_dT2*tau_factor1_3 + d3tau_factor1_dn2_dT2_3*delta + d3tau_factor2_dn2_dT2_4*delta_pow2 + &
        d3tau_factor3_dn2_dT2_4*delta_pow3 + 2.0_dp*d2delta_dn2_dT*dtau_factor1_dT_33 + &
        2.0_dp*d2tau_factor1_dn2_dT_3*ddelta_dT + 2.0_dp*ddelta_dT_pow2*dtau_factor2_dn2_4 + &
        2.0_dp*d2delta_dT2*ddelta_dn2*tau_factor2_4 + 2.0_dp*d2delta_dT2*delta*dtau_factor2_dn2_4 + &
        2.0_dp*d2tau_factor2_dT2_28*ddelta_dn2*delta + 2.0_dp*d3delta_dn2_dT2*delta*tau_factor2_4 + &
        3.0_dp*d2delta_dT2*delta_pow2*dtau_factor3_dn2_4 + 3.0_dp*d2tau_factor3_dT2_27*ddelta_dn2*delta_pow2 &
        + 3.0_dp*d3delta_dn2_dT2*delta_pow2*tau_factor3_4 + 4.0_dp*d2delta_dn2_dT*ddelta_dT*tau_factor2_4 + &
        4.0_dp*d2delta_dn2_dT*delta*dtau_factor2_dT_28 + 4.0_dp*d2tau_factor2_dn2_dT_4*ddelta_dT*delta + &
        4.0_dp*ddelta_dT*ddelta_dn2*dtau_factor2_dT_28 + 6.0_dp*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_27 &
        + 6.0_dp*d2tau_factor3_dn2_dT_4*ddelta_dT*delta_pow2 + 6.0_dp*ddelta_dT_pow2*ddelta_dn2*tau_factor3_4 &
        + 6.0_dp*ddelta_dT_pow2*delta*dtau_factor3_dn2_4 + 6.0_dp*d2delta_dT2*ddelta_dn2*delta*tau_factor3_4 &
        + 12.0_dp*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_4 + &
        12.0_dp*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_27
    d3alpha_r_dn2_dT2 = d2decay_dT2_3*dpolynomial_dn2 + d2decay_dT2_4*dpolynomial_dn2_2 + &
        d2decay_dT2_5*dpolynomial_dn2_3 + d2decay_dT2_6*dpolynomial_dn2_4 + d2decay_dT2_7*dpolynomial_dn2_7 + &
        d2decay_dT2_8*dpolynomial_dn2_8 + d2decay_dT2_9*dpolynomial_dn2_9 + d2decay_dT2_28*dpolynomial_dn2_5 &
        + d2decay_dT2_29*dpolynomial_dn2_6 + d2polynomial_dT2_53*ddecay_dn2 + &
        d2polynomial_dT2_54*ddecay_dn2_2 + d2polynomial_dT2_55*ddecay_dn2_3 + &
        d2polynomial_dT2_56*ddecay_dn2_4 + d2polynomial_dT2_57*ddecay_dn2_5 + &
        d2polynomial_dT2_58*ddecay_dn2_6 + d2polynomial_dT2_59*ddecay_dn2_7 + &
        d2polynomial_dT2_60*ddecay_dn2_8 + d2polynomial_dT2_61*ddecay_dn2_9 + d3decay_dn2_dT2_3*polynomial + &
        d3decay_dn2_dT2_4*polynomial_2 + d3decay_dn2_dT2_5*polynomial_3 + d3decay_dn2_dT2_6*polynomial_4 + &
        d3decay_dn2_dT2_7*polynomial_5 + d3decay_dn2_dT2_8*polynomial_6 + d3decay_dn2_dT2_9*polynomial_7 + &
        d3decay_dn2_dT2_10*polynomial_8 + d3decay_dn2_dT2_11*polynomial_9 + d3polynomial_dn2_dT2*decay + &
        d3polynomial_dn2_dT2_2*decay_2 + d3polynomial_dn2_dT2_3*decay_3 + d3polynomial_dn2_dT2_4*decay_4 + &
        d3polynomial_dn2_dT2_5*decay_5 + d3polynomial_dn2_dT2_6*decay_6 + d3polynomial_dn2_dT2_7*decay_7 + &
        d3polynomial_dn2_dT2_8*decay_8 + d3polynomial_dn2_dT2_9*decay_9 + &
        2.0_dp*d2decay_dn2_dT_3*dpolynomial_dT_53 + 2.0_dp*d2decay_dn2_dT_4*dpolynomial_dT_54 + &
        2.0_dp*d2decay_dn2_dT_5*dpolynomial_dT_55 + 2.0_dp*d2decay_dn2_dT_6*dpolynomial_dT_56 + &
        2.0_dp*d2decay_dn2_dT_7*dpolynomial_dT_57 + 2.0_dp*d2decay_dn2_dT_8*dpolynomial_dT_58 + &
        2.0_dp*d2decay_dn2_dT_9*dpolynomial_dT_59 + 2.0_dp*d2decay_dn2_dT_10*dpolynomial_dT_60 + &
        2.0_dp*d2decay_dn2_dT_11*dpolynomial_dT_61 + 2.0_dp*d2polynomial_dn2_dT*ddecay_dT_3 + &
        2.0_dp*d2polynomial_dn2_dT_2*ddecay_dT_4 + 2.0_dp*d2polynomial_dn2_dT_3*ddecay_dT_5 + &
        2.0_dp*d2polynomial_dn2_dT_4*ddecay_dT_6 + 2.0_dp*d2polynomial_dn2_dT_5*ddecay_dT_28 + &
        2.0_dp*d2polynomial_dn2_dT_6*ddecay_dT_29 + 2.0_dp*d2polynomial_dn2_dT_7*ddecay_dT_7 + &
        2.0_dp*d2polynomial_dn2_dT_8*ddecay_dT_8 + 2.0_dp*d2polynomial_dn2_dT_9*ddecay_dT_9 + &
        d3critical_terms_dn2_dT2 + d3polynomial_dn2_dT2_10
    d2ln_phi_infinite_dT2 = Z_vapor_powm2*dZ_vapor_dT_pow2 - d2Z_vapor_dT2*inverse_Z_vapor + &
        d2solute_part_dT2 + d3alpha_r_dn2_dT2
    d2ln_k_dT2 = d2ln_K_D_dT2 + d2ln_Pr_sat_dT2 + d2ln_phi_infinite_dT2
    P_standard = 100000.0_dp
    terms_6 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_6*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms_6 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_dissolution_krichevskii

  ! The distribution coefficient y/x in CO2, by martynov_2022_krichevskii.
  ! Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
  !   CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
  elemental subroutine martynov_2022_distribution_krichevskii(gas, T, distribution_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: distribution_out  ! 1
    integer, intent(out) :: status
    real(dp) :: R, rho_c, A_Kr, Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow0p34, t_pow0p1667, &
        t_pow0p8333, t_pow1p833, density_excess, ln_K_D, K_D, T_max, T_min, distribution, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(distribution_out)) distribution_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    R = 8.31446261815324_dp
    rho_c = 10624.906270876032_dp
    A_Kr = A_KR_OF_2(gas)
    Tc = 304.1282_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow0p34 = exp(0.34_dp*ln_t)
    t_pow0p1667 = sqrt(t_pow0p3333)
    t_pow0p8333 = t_pow0p1667*t_pow0p6667
    t_pow1p833 = t_2*t_pow0p8333
    density_excess = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt(t_2) + &
        0.39245142_dp*t_pow1p833) - 1.0_dp
    ln_K_D = 2000000.0_dp*A_Kr*density_excess/(R*rho_c*T)
    K_D = exp(ln_K_D)
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    distribution = K_D
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(distribution_out)) distribution_out = distribution
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(distribution))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_distribution_krichevskii

  ! Henry's constant in CO2, by martynov_2022_harvey.
  ! Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
  !   CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12
  elemental subroutine martynov_2022_henry_harvey(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: C, Tc, inverse_Tc, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_2, B, ln_t, t_pow0p355, &
        A, t_pow2, t_pow4, sqrt_t, t_pow1p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, near_critical, ln_k, k, &
        T_max, T_min, henry, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    C = C_OF_2(gas)
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    ln_Tr = log(Tr)
    Tr_pow0p59 = exp(0.59_dp*ln_Tr)
    inverse_Tr = 1.0_dp/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t_2 = (Tc - T)*inverse_Tc
    B = B_OF_2(gas)
    ln_t = log(t_2)
    t_pow0p355 = exp(0.355_dp*ln_t)
    A = A_OF_2(gas)
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    sqrt_t = sqrt(t_2)
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat
    ln_k = C*Tr_powm0p41*exp(t_2) + near_critical
    k = exp(ln_k)
    T_max = T_MAX_OF_3(gas)
    T_min = T_MIN_OF_3(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_henry_harvey

  ! ln k in CO2, by martynov_2022_harvey, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
  !   CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12
  elemental subroutine martynov_2022_dissolution_harvey(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: C, Tc, dTr_dT, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_2, exp_t, B, ln_t, &
        t_pow0p355, A, terms, t_pow2, t_pow4, sqrt_t, t_pow1p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, &
        near_critical, ln_k_2, dt_dT, Tr_powm2, Tr_powm1p41, inverse_t, t_powm0p645, t_pow3, dwagner_sum_dT, &
        dln_Pr_sat_dT, dnear_critical_dT, dln_k_dT, dt_dT_pow2, Tr_powm3, Tr_powm2p41, dTr_dT_pow2, t_powm2, &
        t_powm1p645, t_powm0p5, d2wagner_sum_dT2, d2ln_Pr_sat_dT2, d2near_critical_dT2, d2ln_k_dT2, R, &
        P_standard, terms_2, gibbs_2, T_pow2_2, enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, &
        dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    C = C_OF_2(gas)
    Tc = 304.1282_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    ln_Tr = log(Tr)
    Tr_pow0p59 = exp(0.59_dp*ln_Tr)
    inverse_Tr = 1.0_dp/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    exp_t = exp(t_2)
    B = B_OF_2(gas)
    ln_t = log(t_2)
    t_pow0p355 = exp(0.355_dp*ln_t)
    A = A_OF_2(gas)
    terms = B*t_pow0p355 + A
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    sqrt_t = sqrt(t_2)
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    near_critical = inverse_Tr*terms + ln_P_sat
    ln_k_2 = C*Tr_powm0p41*exp_t + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    t_pow3 = t_2*t_pow2
    dwagner_sum_dT = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
        3.2927194_dp*dt_dT*t_2
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dnear_critical_dT = 0.355_dp*B*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT
    dln_k_dT = C*Tr_powm0p41*dt_dT*exp_t - 0.41_dp*C*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    Tr_powm2p41 = Tr_pow0p59*Tr_powm3
    dTr_dT_pow2 = dTr_dT*dTr_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    t_powm0p5 = inverse_t*sqrt_t
    d2wagner_sum_dT2 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
        39.5947608_dp*dt_dT_pow2*t_pow2
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*terms - 0.228975_dp*B*dt_dT_pow2*inverse_Tr*t_powm1p645 &
        - 0.71_dp*B*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + d2ln_Pr_sat_dT2
    d2ln_k_dT2 = C*Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781_dp*C*Tr_powm2p41*dTr_dT_pow2*exp_t - &
        0.82_dp*C*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms_2 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_2*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms_2 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    T_max = T_MAX_OF_3(gas)
    T_min = T_MIN_OF_3(gas)
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_dissolution_harvey

  ! Not a model: Eq. 12 with the digits that Table 2 rounds away.
  ! Range: that of Table 1
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Table 2
  elemental subroutine martynov_2022_harvey_unrounded(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: C, Tc, inverse_Tc, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_2, B, ln_t, t_pow0p355, &
        A, t_pow2, t_pow4, sqrt_t, t_pow1p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, near_critical, ln_k, k, &
        henry, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    C = C_OF_3(gas)
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    ln_Tr = log(Tr)
    Tr_pow0p59 = exp(0.59_dp*ln_Tr)
    inverse_Tr = 1.0_dp/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t_2 = (Tc - T)*inverse_Tc
    B = B_OF_3(gas)
    ln_t = log(t_2)
    t_pow0p355 = exp(0.355_dp*ln_t)
    A = A_OF_3(gas)
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    sqrt_t = sqrt(t_2)
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 7377300.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    near_critical = (B*t_pow0p355 + A)*inverse_Tr + ln_P_sat
    ln_k = C*Tr_powm0p41*exp(t_2) + near_critical
    k = exp(ln_k)
    henry = k
    in_range = 1.0_dp

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_harvey_unrounded

  ! Not a model: Table 2's coefficients for Eq. 9, read as giving H/MPa.
  ! Range: that of Table 1
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Table 2
  elemental subroutine martynov_2022_eq9_read_as_henry(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: B, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, C, t_pow0p6667, Tr, inverse_Tr, Tr_powm2, A, ln_k, &
        k, henry, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B = B_OF_4(gas)
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    C = C_OF_4(gas)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    A = A_OF_4(gas)
    ln_k = 13.815510557964274_dp + (B*t_pow0p3333 + C*t_pow0p6667)*Tr_powm2 + A
    k = 1000000.0_dp*ln_k - 13815510.557964275_dp
    henry = k
    in_range = 1.0_dp

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_eq9_read_as_henry

  ! Henry's constant in CO2, by martynov_2022_krause_benson.
  ! Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
  !   CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9
  elemental subroutine martynov_2022_henry_krause_benson(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: B, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, C, t_pow0p6667, Tr, inverse_Tr, Tr_powm2, A, ln_k, &
        k, T_max, T_min, henry, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B = B_OF_5(gas)
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    C = C_OF_5(gas)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    A = A_OF_5(gas)
    ln_k = 13.815510557964274_dp + (B*t_pow0p3333 + C*t_pow0p6667)*Tr_powm2 + A
    k = exp(ln_k)
    T_max = T_MAX_OF_4(gas)
    T_min = T_MIN_OF_4(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_henry_krause_benson

  ! ln k in CO2, by martynov_2022_krause_benson, its derivatives along the saturation curve, and the energies
  ! of dissolution.
  ! Range: N2 216.592 to 304.128 K; H2 216.592 to 304.128 K; O2 216.592 to 304.128 K; Ar 216.592 to 304.128 K;
  !   CO 216.592 to 304.128 K; CH4 216.592 to 304.128 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9
  elemental subroutine martynov_2022_dissolution_krause_benson(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, Tr_powm2, B, t_2, ln_t, t_pow0p3333, C, t_pow0p6667, terms, A, &
        ln_k_2, dt_dT, inverse_t, t_powm0p6667, t_powm0p3333, terms_2, Tr_powm3, dln_k_dT, dt_dT_pow2, &
        t_powm2, t_powm1p667, t_powm1p333, Tr_powm4, dTr_dT_pow2, d2ln_k_dT2, R, P_standard, terms_3, &
        gibbs_2, T_pow2, enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, &
        gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(gas, 5028_int64)) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = 304.1282_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    B = B_OF_5(gas)
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    C = C_OF_5(gas)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    terms = B*t_pow0p3333 + C*t_pow0p6667
    A = A_OF_5(gas)
    ln_k_2 = 13.815510557964274_dp + Tr_powm2*terms + A
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    t_powm0p6667 = inverse_t*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    terms_2 = 0.3333333333333333_dp*B*dt_dT*t_powm0p6667 + 0.6666666666666666_dp*C*dt_dT*t_powm0p3333
    Tr_powm3 = Tr_powm2*inverse_Tr
    dln_k_dT = Tr_powm2*terms_2 - 2.0_dp*Tr_powm3*dTr_dT*terms
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2
    t_powm1p333 = t_pow0p6667*t_powm2
    Tr_powm4 = Tr_powm2*Tr_powm2
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_k_dT2 = (-0.2222222222222222_dp*B*dt_dT_pow2*t_powm1p667 - &
        0.2222222222222222_dp*C*dt_dT_pow2*t_powm1p333)*Tr_powm2 - 4.0_dp*Tr_powm3*dTr_dT*terms_2 + &
        6.0_dp*Tr_powm4*dTr_dT_pow2*terms
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms_3 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_3*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms_3 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    T_max = T_MAX_OF_4(gas)
    T_min = T_MIN_OF_4(gas)
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine martynov_2022_dissolution_krause_benson
end module gassol_martynov_2022
