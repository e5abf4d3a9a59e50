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

  real(dp), parameter :: C_TRINH_OF(0:16) = [nan, nan, 4.12_dp, nan, nan, 4.01_dp, nan, 4.41_dp, 3.64_dp, &
      4.03_dp, nan, nan, 4.99_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_TRINH_OF(0:16) = [nan, nan, 2.88_dp, nan, nan, 4.54_dp, nan, 3.07_dp, 2.87_dp, &
      2.91_dp, nan, nan, 2.32_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_TRINH_OF(0:16) = [nan, nan, 0.69_dp, nan, nan, 1.11_dp, nan, 0.68_dp, 0.75_dp, &
      0.63_dp, nan, nan, 0.39_dp, nan, nan, nan, nan]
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
  real(dp), parameter :: C_HARVEY_OF(0:16) = [nan, nan, 13.8_dp, nan, nan, 20.6_dp, nan, 19.2_dp, 13.0_dp, &
      15.4_dp, nan, nan, 17.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_HARVEY_OF(0:16) = [nan, nan, 1.78_dp, nan, nan, 2.14_dp, nan, 1.12_dp, 1.9_dp, &
      1.5_dp, nan, nan, 0.98_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_HARVEY_OF(0:16) = [nan, nan, -13.0_dp, nan, nan, -19.2_dp, nan, -18.2_dp, &
      -12.2_dp, -14.6_dp, nan, nan, -16.5_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_3(0:16) = [nan, nan, 304.1282_dp, nan, nan, 304.1282_dp, nan, 304.1282_dp, &
      304.1282_dp, 304.1282_dp, nan, nan, 304.1282_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_3(0:16) = [nan, nan, 216.592_dp, nan, nan, 216.592_dp, nan, 216.592_dp, &
      216.592_dp, 216.592_dp, nan, nan, 216.592_dp, nan, nan, nan, nan]
  real(dp), parameter :: C_HARVEY_OF_2(0:16) = [nan, nan, 13.7874_dp, nan, nan, 20.6112_dp, nan, 19.1682_dp, &
      12.9464_dp, 15.359_dp, nan, nan, 16.9586_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_HARVEY_OF_2(0:16) = [nan, nan, 1.7815_dp, nan, nan, 2.1411_dp, nan, 1.1216_dp, &
      1.9041_dp, 1.4979_dp, nan, nan, 0.9809_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_HARVEY_OF_2(0:16) = [nan, nan, -12.9963_dp, nan, nan, -19.1568_dp, nan, &
      -18.2416_dp, -12.1453_dp, -14.5626_dp, nan, nan, -16.4515_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF(0:16) = [nan, nan, 114.0_dp, nan, nan, 84.0_dp, nan, 120.0_dp, 123.0_dp, &
      109.0_dp, nan, nan, 71.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: C_OF(0:16) = [nan, nan, -117.0_dp, nan, nan, 316.0_dp, nan, -111.0_dp, -132.0_dp, &
      -113.0_dp, nan, nan, -83.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF(0:16) = [nan, nan, 2.69_dp, nan, nan, 3.1_dp, nan, 2.68_dp, 2.75_dp, 2.63_dp, &
      nan, nan, 2.39_dp, nan, nan, nan, nan]
  real(dp), parameter :: B_OF_2(0:16) = [nan, nan, 2.9375_dp, nan, nan, 5.0232_dp, nan, 3.2487_dp, 2.9861_dp, &
      3.0109_dp, nan, nan, 2.1633_dp, nan, nan, nan, nan]
  real(dp), parameter :: C_OF_2(0:16) = [nan, nan, -2.9642_dp, nan, nan, -4.2016_dp, nan, -3.1789_dp, &
      -3.1581_dp, -3.097_dp, nan, nan, -2.3032_dp, nan, nan, nan, nan]
  real(dp), parameter :: A_OF_2(0:16) = [nan, nan, 2.69_dp, nan, nan, 3.1_dp, nan, 2.68_dp, 2.75_dp, 2.63_dp, &
      nan, nan, 2.39_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_4(0:16) = [nan, nan, 304.1282_dp, nan, nan, 304.1282_dp, nan, 304.1282_dp, &
      304.1282_dp, 304.1282_dp, nan, nan, 304.1282_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_4(0:16) = [nan, nan, 216.592_dp, nan, nan, 216.592_dp, nan, 216.592_dp, &
      216.592_dp, 216.592_dp, nan, nan, 216.592_dp, nan, nan, nan, nan]

contains

  ! Henry's constant in CO2, by martynov_2022_trinh.
  ! Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
  !   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
  !   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
  !   K)
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13
  elemental subroutine martynov_2022_henry_trinh(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, inverse_Tc, Tr, inverse_Tr, t_2, t_over_Tr, C_trinh, B_trinh, A_trinh, P_sat, ln_P_sat, &
        near_critical, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*inverse_Tc
    t_over_Tr = inverse_Tr*t_2
    C_trinh = C_TRINH_OF(gas)
    B_trinh = B_TRINH_OF(gas)
    A_trinh = A_TRINH_OF(gas)
    call saturation_pressure_co2(T, P_sat, ln_P_sat)
    near_critical = (exp(0.355_dp*log(t_2))*B_trinh + A_trinh)*inverse_Tr + ln_P_sat
    ln_k = sqrt(t_over_Tr)*t_over_Tr*C_trinh + near_critical
    henry = exp(ln_k)
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 304.1282_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine martynov_2022_henry_trinh

  ! ln k in CO2, by martynov_2022_trinh, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
  !   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
  !   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
  !   K)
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
    real(dp) :: kept
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, t_2, t_over_Tr, sqrt_t_over_Tr, C_trinh, B_trinh, t_pow0p355, &
        A_trinh, near_critical_sum, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, &
        near_critical, ln_k, dt_dT, Tr_powm2, ln_k_sum, inverse_t, t_powm0p645, dnear_critical_dT, dlnk_dT, &
        Tr_powm3, dTr_dT_pow2, d2near_critical_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, &
        enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      return
    end if
    Tc = 304.1282_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    t_over_Tr = inverse_Tr*t_2
    sqrt_t_over_Tr = sqrt(t_over_Tr)
    C_trinh = C_TRINH_OF(gas)
    B_trinh = B_TRINH_OF(gas)
    t_pow0p355 = exp(0.355_dp*log(t_2))
    A_trinh = A_TRINH_OF(gas)
    near_critical_sum = B_trinh*t_pow0p355 + A_trinh
    call saturation_pressure_co2_dT2(T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
        d2ln_Pr_sat_dT2)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = sqrt_t_over_Tr*t_over_Tr*C_trinh + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    ln_k_sum = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t_2
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = 0.355_dp*B_trinh*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum + &
        dln_Pr_sat_dT
    dlnk_dT = 1.5_dp*C_trinh*ln_k_sum*sqrt_t_over_Tr + dnear_critical_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975_dp*dt_dT*dt_dT*inverse_t* &
        inverse_t*t_pow0p355*B_trinh*inverse_Tr - 0.71_dp*B_trinh*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + &
        d2ln_Pr_sat_dT2
    d2lnk_dT2 = 1.5_dp*(2.0_dp*Tr_powm3*dTr_dT_pow2*t_2 - &
        2.0_dp*Tr_powm2*dTr_dT*dt_dT)*C_trinh*sqrt_t_over_Tr + &
        0.75_dp*ln_k_sum*ln_k_sum*sqrt_t_over_Tr*C_trinh/t_over_Tr + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 304.1282_dp)) .or. (T > 304.1282_dp))
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(ln_k)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine martynov_2022_dissolution_trinh

  ! Henry's constant in CO2, by martynov_2022_krichevskii.
  ! Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
  !   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
  !   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
  !   K)
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
  elemental subroutine martynov_2022_henry_krichevskii(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, rho_c, A_Kr, density_excess, ln_K_D, P_sat, ln_P_sat, ln_phi_in_co2, ln_phi_P_sat, ln_k, &
        henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    R = 8.31446261815324_dp
    rho_c = 10624.906270876032_dp
    A_Kr = A_KR_OF(gas)
    density_excess = saturated_liquid_co2(T)
    ln_K_D = 2000000.0_dp*A_Kr*density_excess/(R*rho_c*T)
    call saturation_pressure_co2(T, P_sat, ln_P_sat)
    ln_phi_in_co2 = ln_phi_infinite_in_co2(gas, T, P_sat)
    ln_phi_P_sat = ln_P_sat + ln_phi_in_co2
    ln_k = ln_K_D + ln_phi_P_sat
    henry = exp(ln_k)
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 304.1282_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine martynov_2022_henry_krichevskii

  ! ln k in CO2, by martynov_2022_krichevskii, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
  !   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
  !   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
  !   K)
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
    real(dp) :: kept
    real(dp) :: A_Kr, density_excess, ddensity_excess_dT, d2density_excess_dT2, R, inverse_R, inverse_T, &
        rho_c, inverse_rho_c, ln_K_D, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
        d2ln_Pr_sat_dT2, ln_phi_in_co2, dln_phi_in_co2_dT, d2ln_phi_in_co2_dT2, ln_phi_P_sat, ln_k, T_powm2, &
        dln_K_D_dT, dlnk_dT, d2ln_K_D_dT2, d2lnk_dT2, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, &
        entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      return
    end if
    A_Kr = A_KR_OF(gas)
    call saturated_liquid_co2_dT2(T, density_excess, ddensity_excess_dT, d2density_excess_dT2)
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    rho_c = 10624.906270876032_dp
    inverse_rho_c = 1.0_dp/rho_c
    ln_K_D = 2000000.0_dp*A_Kr*density_excess*inverse_R*inverse_T*inverse_rho_c
    call saturation_pressure_co2_dT2(T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
        d2ln_Pr_sat_dT2)
    call ln_phi_infinite_in_co2_dT2(gas, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_phi_in_co2, dln_phi_in_co2_dT, &
        d2ln_phi_in_co2_dT2)
    ln_phi_P_sat = ln_P_sat + ln_phi_in_co2
    ln_k = ln_K_D + ln_phi_P_sat
    T_powm2 = inverse_T*inverse_T
    dln_K_D_dT = 2000000.0_dp*A_Kr*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c - 2000000.0_dp*A_Kr* &
        T_powm2*density_excess*inverse_R*inverse_rho_c
    dlnk_dT = (dln_Pr_sat_dT + dln_phi_in_co2_dT) + dln_K_D_dT
    d2ln_K_D_dT2 = 2000000.0_dp*A_Kr*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c - 4000000.0_dp* &
        A_Kr*T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c + 4000000.0_dp*T_powm2*inverse_T*A_Kr* &
        density_excess*inverse_R*inverse_rho_c
    d2lnk_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi_in_co2_dT2) + d2ln_K_D_dT2
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 304.1282_dp)) .or. (T > 304.1282_dp))
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(ln_k)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine martynov_2022_dissolution_krichevskii

  ! The distribution coefficient y/x in CO2, by martynov_2022_krichevskii.
  ! Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
  !   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
  !   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
  !   K)
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
  elemental subroutine martynov_2022_distribution_krichevskii(gas, T, distribution_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: distribution_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, rho_c, A_Kr, density_excess, ln_K_D, distribution, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(distribution_out)) distribution_out = nan
      return
    end if
    R = 8.31446261815324_dp
    rho_c = 10624.906270876032_dp
    A_Kr = A_KR_OF_2(gas)
    density_excess = saturated_liquid_co2(T)
    ln_K_D = 2000000.0_dp*A_Kr*density_excess/(R*rho_c*T)
    distribution = exp(ln_K_D)
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 304.1282_dp)
    if (missing(distribution)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(distribution)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(distribution_out)) distribution_out = kept*distribution
  end subroutine martynov_2022_distribution_krichevskii

  ! Henry's constant in CO2, by martynov_2022_harvey.
  ! Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
  !   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
  !   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
  !   K)
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12
  elemental subroutine martynov_2022_henry_harvey(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, inverse_Tc, Tr, inverse_Tr, C_harvey, t_2, B_harvey, A_harvey, P_sat, ln_P_sat, &
        near_critical, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    C_harvey = C_HARVEY_OF(gas)
    t_2 = (Tc - T)*inverse_Tc
    B_harvey = B_HARVEY_OF(gas)
    A_harvey = A_HARVEY_OF(gas)
    call saturation_pressure_co2(T, P_sat, ln_P_sat)
    near_critical = (exp(0.355_dp*log(t_2))*B_harvey + A_harvey)*inverse_Tr + ln_P_sat
    ln_k = exp(0.59_dp*log(Tr))*inverse_Tr*C_harvey*exp(t_2) + near_critical
    henry = exp(ln_k)
    T_max = T_MAX_OF_3(gas)
    T_min = T_MIN_OF_3(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 304.1282_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine martynov_2022_henry_harvey

  ! ln k in CO2, by martynov_2022_harvey, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
  !   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
  !   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
  !   K)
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
    real(dp) :: kept
    real(dp) :: C_harvey, Tc, dTr_dT, Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_2, exp_t, B_harvey, &
        t_pow0p355, A_harvey, near_critical_sum, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
        d2ln_Pr_sat_dT2, near_critical, ln_k, dt_dT, Tr_powm2, Tr_powm1p41, inverse_t, t_powm0p645, &
        dnear_critical_dT, dlnk_dT, dt_dT_pow2, Tr_powm3, dTr_dT_pow2, d2near_critical_dT2, d2lnk_dT2, R, &
        P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      return
    end if
    C_harvey = C_HARVEY_OF(gas)
    Tc = 304.1282_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    Tr_pow0p59 = exp(0.59_dp*log(Tr))
    inverse_Tr = 1.0_dp/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    exp_t = exp(t_2)
    B_harvey = B_HARVEY_OF(gas)
    t_pow0p355 = exp(0.355_dp*log(t_2))
    A_harvey = A_HARVEY_OF(gas)
    near_critical_sum = B_harvey*t_pow0p355 + A_harvey
    call saturation_pressure_co2_dT2(T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
        d2ln_Pr_sat_dT2)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = C_harvey*Tr_powm0p41*exp_t + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = 0.355_dp*B_harvey*dt_dT*inverse_Tr*t_powm0p645 - Tr_powm2*dTr_dT*near_critical_sum + &
        dln_Pr_sat_dT
    dlnk_dT = C_harvey*Tr_powm0p41*dt_dT*exp_t - 0.41_dp*C_harvey*Tr_powm1p41*dTr_dT*exp_t + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975_dp*inverse_t*inverse_t* &
        t_pow0p355*B_harvey*dt_dT_pow2*inverse_Tr - 0.71_dp*B_harvey*Tr_powm2*dTr_dT*dt_dT*t_powm0p645 + &
        d2ln_Pr_sat_dT2
    d2lnk_dT2 = C_harvey*Tr_powm0p41*dt_dT_pow2*exp_t + &
        0.5781_dp*Tr_pow0p59*Tr_powm3*C_harvey*dTr_dT_pow2*exp_t - &
        0.82_dp*C_harvey*Tr_powm1p41*dTr_dT*dt_dT*exp_t + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF_3(gas)
    T_min = T_MIN_OF_3(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 304.1282_dp)) .or. (T > 304.1282_dp))
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(ln_k)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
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
    real(dp) :: Tc, inverse_Tc, Tr, inverse_Tr, C_harvey, t_2, B_harvey, A_harvey, P_sat, ln_P_sat, &
        near_critical, ln_k, henry
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    C_harvey = C_HARVEY_OF_2(gas)
    t_2 = (Tc - T)*inverse_Tc
    B_harvey = B_HARVEY_OF_2(gas)
    A_harvey = A_HARVEY_OF_2(gas)
    call saturation_pressure_co2(T, P_sat, ln_P_sat)
    near_critical = (exp(0.355_dp*log(t_2))*B_harvey + A_harvey)*inverse_Tr + ln_P_sat
    ln_k = exp(0.59_dp*log(Tr))*inverse_Tr*C_harvey*exp(t_2) + near_critical
    henry = exp(ln_k)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. infinite(henry)) status = GASSOL_OUT_OF_RANGE
    if (present(henry_out)) henry_out = henry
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
    real(dp) :: Tc, inverse_Tc, t_2, t_pow0p3333, C, B, Tr, inverse_Tr, A, ln_k, henry
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    C = C_OF(gas)
    B = B_OF(gas)
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    A = A_OF(gas)
    ln_k = 13.815510557964274_dp + (t_pow0p3333*t_pow0p3333*C + B*t_pow0p3333)*inverse_Tr*inverse_Tr + A
    henry = 1000000.0_dp*ln_k - 13815510.557964275_dp
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. infinite(henry)) status = GASSOL_OUT_OF_RANGE
    if (present(henry_out)) henry_out = henry
  end subroutine martynov_2022_eq9_read_as_henry

  ! Henry's constant in CO2, by martynov_2022_krause_benson.
  ! Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
  !   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
  !   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
  !   K)
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9
  elemental subroutine martynov_2022_henry_krause_benson(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, inverse_Tc, t_2, t_pow0p3333, C, B, Tr, inverse_Tr, A, ln_k, henry, T_max, T_min, &
        outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    C = C_OF_2(gas)
    B = B_OF_2(gas)
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    A = A_OF_2(gas)
    ln_k = 13.815510557964274_dp + (t_pow0p3333*t_pow0p3333*C + B*t_pow0p3333)*inverse_Tr*inverse_Tr + A
    henry = exp(ln_k)
    T_max = T_MAX_OF_4(gas)
    T_min = T_MIN_OF_4(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 304.1282_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine martynov_2022_henry_krause_benson

  ! ln k in CO2, by martynov_2022_krause_benson, its derivatives along the saturation curve, and the energies
  ! of dissolution.
  ! Range: N2 216.592 to 304.128 K (data: 218.15 to 303.16 K); H2 216.592 to 304.128 K (data: 218.16 to 303.14
  !   K); O2 216.592 to 304.128 K (data: 218.15 to 298.14 K); Ar 216.592 to 304.128 K (data: 223.15 to 299.22
  !   K); CO 216.592 to 304.128 K (data: 218.15 to 302.94 K); CH4 216.592 to 304.128 K (data: 219.26 to 303.14
  !   K)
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
    real(dp) :: kept
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, Tr_powm2, B, t_2, t_pow0p3333, C, t_pow0p6667, ln_k_sum, A, ln_k, &
        inverse_t, dt_dT, ln_k_sum_2, Tr_powm3, dlnk_dT, t_powm2, dt_dT_pow2, d2lnk_dT2, R, P_standard, &
        gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 5028_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(ln_k_out)) ln_k_out = nan
      if (present(dlnk_dT_out)) dlnk_dT_out = nan
      if (present(d2lnk_dT2_out)) d2lnk_dT2_out = nan
      if (present(gibbs_out)) gibbs_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(heat_capacity_out)) heat_capacity_out = nan
      return
    end if
    Tc = 304.1282_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    B = B_OF_2(gas)
    t_2 = (Tc - T)*dTr_dT
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    C = C_OF_2(gas)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    ln_k_sum = B*t_pow0p3333 + C*t_pow0p6667
    A = A_OF_2(gas)
    ln_k = 13.815510557964274_dp + Tr_powm2*ln_k_sum + A
    inverse_t = 1.0_dp/t_2
    dt_dT = -dTr_dT
    ln_k_sum_2 = 0.3333333333333333_dp*inverse_t*t_pow0p3333*B*dt_dT + &
        0.6666666666666666_dp*inverse_t*t_pow0p6667*C*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dlnk_dT = Tr_powm2*ln_k_sum_2 - 2.0_dp*Tr_powm3*dTr_dT*ln_k_sum
    t_powm2 = inverse_t*inverse_t
    dt_dT_pow2 = dt_dT*dt_dT
    d2lnk_dT2 = (-0.2222222222222222_dp*t_pow0p3333*t_powm2*B*dt_dT_pow2 - 0.2222222222222222_dp*t_pow0p6667* &
        t_powm2*C*dt_dT_pow2)*Tr_powm2 - 4.0_dp*Tr_powm3*dTr_dT*ln_k_sum_2 + &
        6.0_dp*Tr_powm2*Tr_powm2*dTr_dT*dTr_dT*ln_k_sum
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF_4(gas)
    T_min = T_MIN_OF_4(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 304.1282_dp)) .or. (T > 304.1282_dp))
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(ln_k)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine martynov_2022_dissolution_krause_benson

  ! ln phi of a trace of the gas in saturated CO2 vapour. With derivatives by T.
  pure subroutine ln_phi_infinite_in_co2_dT2(gas, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_phi_in_co2, &
      dln_phi_in_co2_dT, d2ln_phi_in_co2_dT2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: T, P_sat, dP_sat_dT, d2P_sat_dT2
    real(dp), intent(out) :: ln_phi_in_co2, dln_phi_in_co2_dT, d2ln_phi_in_co2_dT2
    real(dp) :: R, inverse_R, inverse_T, rho_vapor, drho_vapor_dT, d2rho_vapor_dT2, inverse_rho_vapor, &
        Z_vapor, tau, delta, tau_offset_1p16, tau_offset_1p16_pow2, bell1_exp, dbell1_dtau, d2bell1_dtau2, &
        tau_offset_1p25, tau_offset_1p25_pow2, bell4_exp, dbell4_dtau, d2bell4_dtau2, delta_pow2, &
        exponent_l2, exp_exponent_l2, dexponent_l2_ddelta, d2decay_l2_ddelta2, dexponent_l3_ddelta, &
        delta_pow3, exponent_l3, exp_exponent_l3, ddecay_l3_ddelta, d2decay_l3_ddelta2, dexponent_l4_ddelta, &
        exponent_l4, exp_exponent_l4, ddecay_l4_ddelta, d2decay_l4_ddelta2, dalpha_r_ddelta, dalpha_r_dtau, &
        d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta, d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, &
        d3alpha_r_dtau3, d3alpha_r_dtau_ddelta2, beta_v, v_cross, dv_reducing_dn2, ddelta_dn2, beta_T, &
        T_cross, dT_reducing_dn2, dtau_dn2, T_powm2, ddelta_dT, dtau_dT, T_powm3, d2delta_dT2, d2tau_dT2, &
        alpha_r, dalpha_r_ddelta_n2, dalpha_r_dtau_n2, d2alpha_r_ddelta2_n2, d2alpha_r_dtau2_n2, &
        d2alpha_r_dtau_ddelta_n2, departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, &
        d2departure_dtau2, d2departure_dtau_ddelta, dalpha_r_dT, ddeparture_dT, d2alpha_r_dT2, &
        d2departure_dT2, solute_part, dsolute_part_dT, d2solute_part_dT2, dalpha_r_ddelta_o2, &
        dalpha_r_dtau_o2, d2alpha_r_ddelta2_o2, d2alpha_r_dtau2_o2, d2alpha_r_dtau_ddelta_o2, &
        dalpha_r_ddelta_ar, dalpha_r_dtau_ar, d2alpha_r_ddelta2_ar, d2alpha_r_dtau2_ar, &
        d2alpha_r_dtau_ddelta_ar, dalpha_r_ddelta_co, dalpha_r_dtau_co, d2alpha_r_ddelta2_co, &
        d2alpha_r_dtau2_co, d2alpha_r_dtau_ddelta_co, dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4, &
        d2alpha_r_ddelta2_ch4, d2alpha_r_dtau2_ch4, d2alpha_r_dtau_ddelta_ch4, dalpha_r_ddelta_h2, &
        dalpha_r_dtau_h2, d2alpha_r_ddelta2_h2, d2alpha_r_dtau2_h2, d2alpha_r_dtau_ddelta_h2, &
        rho_vapor_powm2, dZ_vapor_dT, inverse_Z_vapor, d2alpha_r_ddelta_dT, d2alpha_r_dtau_dT, &
        d2delta_dn2_dT, d2tau_dn2_dT, d2alpha_r_dn2_dT, d2Z_vapor_dT2, d3alpha_r_dtau_ddelta_dT, &
        d3alpha_r_ddelta_dT2, d3alpha_r_dtau_dT2, d3alpha_r_dn2_dT2

    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    call saturated_co2_vapor_dT2(T, rho_vapor, drho_vapor_dT, d2rho_vapor_dT2)
    inverse_rho_vapor = 1.0_dp/rho_vapor
    Z_vapor = inverse_R*inverse_T*inverse_rho_vapor*P_sat
    tau = 304.1282_dp*inverse_T
    delta = 9.41184770730637e-05_dp*rho_vapor
    tau_offset_1p16 = tau - 1.16_dp
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1_exp = exp(-325.0_dp*tau_offset_1p16_pow2)
    dbell1_dtau = -650.0_dp*bell1_exp*tau_offset_1p16
    d2bell1_dtau2 = 422500.0_dp*bell1_exp*tau_offset_1p16_pow2 - 650.0_dp*bell1_exp
    tau_offset_1p25 = tau - 1.25_dp
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell4_exp = exp(-275.0_dp*tau_offset_1p25_pow2)
    dbell4_dtau = -550.0_dp*bell4_exp*tau_offset_1p25
    d2bell4_dtau2 = 302500.0_dp*bell4_exp*tau_offset_1p25_pow2 - 550.0_dp*bell4_exp
    delta_pow2 = delta*delta
    exponent_l2 = -delta_pow2
    exp_exponent_l2 = exp(exponent_l2)
    dexponent_l2_ddelta = -2.0_dp*delta
    d2decay_l2_ddelta2 = dexponent_l2_ddelta*dexponent_l2_ddelta*exp_exponent_l2 - 2.0_dp*exp_exponent_l2
    dexponent_l3_ddelta = -3.0_dp*delta_pow2
    delta_pow3 = delta*delta_pow2
    exponent_l3 = -delta_pow3
    exp_exponent_l3 = exp(exponent_l3)
    ddecay_l3_ddelta = dexponent_l3_ddelta*exp_exponent_l3
    d2decay_l3_ddelta2 = dexponent_l3_ddelta*dexponent_l3_ddelta*exp_exponent_l3 - &
        6.0_dp*delta*exp_exponent_l3
    dexponent_l4_ddelta = -4.0_dp*delta_pow3
    exponent_l4 = -delta_pow2*delta_pow2
    exp_exponent_l4 = exp(exponent_l4)
    ddecay_l4_ddelta = dexponent_l4_ddelta*exp_exponent_l4
    d2decay_l4_ddelta2 = dexponent_l4_ddelta*dexponent_l4_ddelta*exp_exponent_l4 - &
        12.0_dp*delta_pow2*exp_exponent_l4
    call co2_residual_ddelta3_dtau3(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2, &
        d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta, d2decay_l4_ddelta2, &
        dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3, d3alpha_r_dtau_ddelta2)
    beta_v = BETA_V_OF(gas)
    v_cross = V_CROSS_OF(gas)
    dv_reducing_dn2 = 2.0_dp*v_cross/beta_v - 0.0001882369541461274_dp
    ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta
    beta_T = BETA_T_OF(gas)
    T_cross = T_CROSS_OF(gas)
    dT_reducing_dn2 = 2.0_dp*T_cross/beta_T - 608.2564_dp
    dtau_dn2 = dT_reducing_dn2*inverse_T
    T_powm2 = inverse_T*inverse_T
    ddelta_dT = 9.41184770730637e-05_dp*drho_vapor_dT
    dtau_dT = -304.1282_dp*T_powm2
    T_powm3 = T_powm2*inverse_T
    d2delta_dT2 = 9.41184770730637e-05_dp*d2rho_vapor_dT2
    d2tau_dT2 = 608.2564_dp*T_powm3
    if (gas == GASSOL_N2) then
      call n2_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta_n2, dalpha_r_dtau_n2, &
          d2alpha_r_ddelta2_n2, d2alpha_r_dtau2_n2, d2alpha_r_dtau_ddelta_n2)
      call co2_n2_departure_ddelta2_dtau2(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
          d2departure_ddelta2, d2departure_dtau2, d2departure_dtau_ddelta)
      dalpha_r_dT = dalpha_r_ddelta_n2*ddelta_dT + dalpha_r_dtau_n2*dtau_dT
      ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
      d2alpha_r_dT2 = (d2alpha_r_ddelta2_n2*ddelta_dT + d2alpha_r_dtau_ddelta_n2*dtau_dT)*ddelta_dT + &
          (d2alpha_r_dtau2_n2*dtau_dT + d2alpha_r_dtau_ddelta_n2*ddelta_dT)*dtau_dT + &
          d2delta_dT2*dalpha_r_ddelta_n2 + d2tau_dT2*dalpha_r_dtau_n2
      d2departure_dT2 = (d2departure_ddelta2*ddelta_dT + d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + &
          (d2departure_dtau2*dtau_dT + d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + &
          d2delta_dT2*ddeparture_ddelta + d2tau_dT2*ddeparture_dtau
      solute_part = alpha_r + departure
      dsolute_part_dT = dalpha_r_dT + ddeparture_dT
      d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2
    else if (gas == GASSOL_O2) then
      call o2_residual_ddelta2_dtau2(tau, delta, solute_part, dalpha_r_ddelta_o2, dalpha_r_dtau_o2, &
          d2alpha_r_ddelta2_o2, d2alpha_r_dtau2_o2, d2alpha_r_dtau_ddelta_o2)
      dsolute_part_dT = dalpha_r_ddelta_o2*ddelta_dT + dalpha_r_dtau_o2*dtau_dT
      d2solute_part_dT2 = (d2alpha_r_ddelta2_o2*ddelta_dT + d2alpha_r_dtau_ddelta_o2*dtau_dT)*ddelta_dT + &
          (d2alpha_r_dtau2_o2*dtau_dT + d2alpha_r_dtau_ddelta_o2*ddelta_dT)*dtau_dT + &
          d2delta_dT2*dalpha_r_ddelta_o2 + d2tau_dT2*dalpha_r_dtau_o2
    else if (gas == GASSOL_AR) then
      call ar_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta_ar, dalpha_r_dtau_ar, &
          d2alpha_r_ddelta2_ar, d2alpha_r_dtau2_ar, d2alpha_r_dtau_ddelta_ar)
      call co2_ar_departure_ddelta2_dtau2(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
          d2departure_ddelta2, d2departure_dtau2, d2departure_dtau_ddelta)
      dalpha_r_dT = dalpha_r_ddelta_ar*ddelta_dT + dalpha_r_dtau_ar*dtau_dT
      ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
      d2alpha_r_dT2 = (d2alpha_r_ddelta2_ar*ddelta_dT + d2alpha_r_dtau_ddelta_ar*dtau_dT)*ddelta_dT + &
          (d2alpha_r_dtau2_ar*dtau_dT + d2alpha_r_dtau_ddelta_ar*ddelta_dT)*dtau_dT + &
          d2delta_dT2*dalpha_r_ddelta_ar + d2tau_dT2*dalpha_r_dtau_ar
      d2departure_dT2 = (d2departure_ddelta2*ddelta_dT + d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + &
          (d2departure_dtau2*dtau_dT + d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + &
          d2delta_dT2*ddeparture_ddelta + d2tau_dT2*ddeparture_dtau
      solute_part = alpha_r + departure
      dsolute_part_dT = dalpha_r_dT + ddeparture_dT
      d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2
    else if (gas == GASSOL_CO) then
      call co_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta_co, dalpha_r_dtau_co, &
          d2alpha_r_ddelta2_co, d2alpha_r_dtau2_co, d2alpha_r_dtau_ddelta_co)
      call co2_co_departure_ddelta2_dtau2(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
          d2departure_ddelta2, d2departure_dtau2, d2departure_dtau_ddelta)
      dalpha_r_dT = dalpha_r_ddelta_co*ddelta_dT + dalpha_r_dtau_co*dtau_dT
      ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
      d2alpha_r_dT2 = (d2alpha_r_ddelta2_co*ddelta_dT + d2alpha_r_dtau_ddelta_co*dtau_dT)*ddelta_dT + &
          (d2alpha_r_dtau2_co*dtau_dT + d2alpha_r_dtau_ddelta_co*ddelta_dT)*dtau_dT + &
          d2delta_dT2*dalpha_r_ddelta_co + d2tau_dT2*dalpha_r_dtau_co
      d2departure_dT2 = (d2departure_ddelta2*ddelta_dT + d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + &
          (d2departure_dtau2*dtau_dT + d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + &
          d2delta_dT2*ddeparture_ddelta + d2tau_dT2*ddeparture_dtau
      solute_part = alpha_r + departure
      dsolute_part_dT = dalpha_r_dT + ddeparture_dT
      d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2
    else if (gas == GASSOL_CH4) then
      call ch4_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4, &
          d2alpha_r_ddelta2_ch4, d2alpha_r_dtau2_ch4, d2alpha_r_dtau_ddelta_ch4)
      call co2_ch4_departure_ddelta2_dtau2(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
          d2departure_ddelta2, d2departure_dtau2, d2departure_dtau_ddelta)
      dalpha_r_dT = dalpha_r_ddelta_ch4*ddelta_dT + dalpha_r_dtau_ch4*dtau_dT
      ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
      d2alpha_r_dT2 = (d2alpha_r_ddelta2_ch4*ddelta_dT + d2alpha_r_dtau_ddelta_ch4*dtau_dT)*ddelta_dT + &
          (d2alpha_r_dtau2_ch4*dtau_dT + d2alpha_r_dtau_ddelta_ch4*ddelta_dT)*dtau_dT + &
          d2delta_dT2*dalpha_r_ddelta_ch4 + d2tau_dT2*dalpha_r_dtau_ch4
      d2departure_dT2 = (d2departure_ddelta2*ddelta_dT + d2departure_dtau_ddelta*dtau_dT)*ddelta_dT + &
          (d2departure_dtau2*dtau_dT + d2departure_dtau_ddelta*ddelta_dT)*dtau_dT + &
          d2delta_dT2*ddeparture_ddelta + d2tau_dT2*ddeparture_dtau
      solute_part = alpha_r + departure
      dsolute_part_dT = dalpha_r_dT + ddeparture_dT
      d2solute_part_dT2 = d2alpha_r_dT2 + d2departure_dT2
    else if (gas == GASSOL_H2) then
      call h2_residual_ddelta2_dtau2(tau, delta, solute_part, dalpha_r_ddelta_h2, dalpha_r_dtau_h2, &
          d2alpha_r_ddelta2_h2, d2alpha_r_dtau2_h2, d2alpha_r_dtau_ddelta_h2)
      dsolute_part_dT = dalpha_r_ddelta_h2*ddelta_dT + dalpha_r_dtau_h2*dtau_dT
      d2solute_part_dT2 = (d2alpha_r_ddelta2_h2*ddelta_dT + d2alpha_r_dtau_ddelta_h2*dtau_dT)*ddelta_dT + &
          (d2alpha_r_dtau2_h2*dtau_dT + d2alpha_r_dtau_ddelta_h2*ddelta_dT)*dtau_dT + &
          d2delta_dT2*dalpha_r_ddelta_h2 + d2tau_dT2*dalpha_r_dtau_h2
    else
      solute_part = nan
      dsolute_part_dT = 0.0_dp
      d2solute_part_dT2 = 0.0_dp
    end if
    ln_phi_in_co2 = (dalpha_r_ddelta*ddelta_dn2 + dalpha_r_dtau*dtau_dn2) - log(Z_vapor) + solute_part
    rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor
    dZ_vapor_dT = inverse_R*inverse_T*inverse_rho_vapor*dP_sat_dT - T_powm2*inverse_R*inverse_rho_vapor*P_sat &
        - drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2*P_sat
    inverse_Z_vapor = 1.0_dp/Z_vapor
    d2alpha_r_ddelta_dT = d2alpha_r_ddelta2*ddelta_dT + d2alpha_r_dtau_ddelta*dtau_dT
    d2alpha_r_dtau_dT = d2alpha_r_dtau2*dtau_dT + d2alpha_r_dtau_ddelta*ddelta_dT
    d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
    d2tau_dn2_dT = -T_powm2*dT_reducing_dn2
    d2alpha_r_dn2_dT = d2alpha_r_ddelta_dT*ddelta_dn2 + d2alpha_r_dtau_dT*dtau_dn2 + &
        d2delta_dn2_dT*dalpha_r_ddelta + d2tau_dn2_dT*dalpha_r_dtau
    dln_phi_in_co2_dT = d2alpha_r_dn2_dT - dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT
    d2Z_vapor_dT2 = inverse_R*inverse_T*inverse_rho_vapor*d2P_sat_dT2 - &
        2.0_dp*T_powm2*inverse_R*inverse_rho_vapor*dP_sat_dT + &
        2.0_dp*T_powm3*inverse_R*inverse_rho_vapor*P_sat - &
        d2rho_vapor_dT2*inverse_R*inverse_T*rho_vapor_powm2*P_sat - 2.0_dp*drho_vapor_dT*inverse_R*inverse_T* &
        rho_vapor_powm2*dP_sat_dT + 2.0_dp*drho_vapor_dT*drho_vapor_dT*inverse_rho_vapor*rho_vapor_powm2* &
        inverse_R*inverse_T*P_sat + 2.0_dp*T_powm2*drho_vapor_dT*inverse_R*rho_vapor_powm2*P_sat
    d3alpha_r_dtau_ddelta_dT = d3alpha_r_dtau2_ddelta*dtau_dT + d3alpha_r_dtau_ddelta2*ddelta_dT
    d3alpha_r_ddelta_dT2 = (d3alpha_r_ddelta3*ddelta_dT + d3alpha_r_dtau_ddelta2*dtau_dT)*ddelta_dT + &
        d2alpha_r_ddelta2*d2delta_dT2 + d2alpha_r_dtau_ddelta*d2tau_dT2 + d3alpha_r_dtau_ddelta_dT*dtau_dT
    d3alpha_r_dtau_dT2 = (d3alpha_r_dtau2_ddelta*ddelta_dT + d3alpha_r_dtau3*dtau_dT)*dtau_dT + &
        d2alpha_r_dtau2*d2tau_dT2 + d2alpha_r_dtau_ddelta*d2delta_dT2 + d3alpha_r_dtau_ddelta_dT*ddelta_dT
    d3alpha_r_dn2_dT2 = 2.0_dp*T_powm3*dT_reducing_dn2*dalpha_r_dtau + (d2rho_vapor_dT2*dv_reducing_dn2 + &
        d2delta_dT2)*dalpha_r_ddelta + d3alpha_r_ddelta_dT2*ddelta_dn2 + d3alpha_r_dtau_dT2*dtau_dn2 + &
        2.0_dp*d2alpha_r_ddelta_dT*d2delta_dn2_dT + 2.0_dp*d2alpha_r_dtau_dT*d2tau_dn2_dT
    d2ln_phi_in_co2_dT2 = dZ_vapor_dT*dZ_vapor_dT*inverse_Z_vapor*inverse_Z_vapor - &
        d2Z_vapor_dT2*inverse_Z_vapor + d2solute_part_dT2 + d3alpha_r_dn2_dT2
  end subroutine ln_phi_infinite_in_co2_dT2

  ! The residual Helmholtz energy of H2 over RT. With derivatives by delta and tau.
  pure subroutine h2_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, &
      d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow3, ln_tau, tau_pow0p311, tau_factor_l1_d3, &
        tau_pow0p754, tau_factor_l1_d1, polynomial_l1, gaussian_terms, dgaussian_terms_ddelta, &
        dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta, &
        tau_pow0p1444, tau_pow0p803, tau_factor_l0_d2, tau_pow0p409, tau_factor_l0_d3, delta_pow4, &
        tau_factor_l0_d4, tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor_l0_d1, polynomial_l0, &
        ddecay_l1_ddelta, dpolynomial_l1_ddelta, dpolynomial_l0_ddelta, dtau_factor_l1_d3_dtau, &
        dtau_factor_l1_d1_dtau, dpolynomial_l1_dtau, inverse_tau, dtau_factor_l0_d2_dtau, &
        dtau_factor_l0_d3_dtau, dtau_factor_l0_d1_dtau, dpolynomial_l0_dtau, d2polynomial_l0_ddelta2, &
        d2polynomial_l1_dtau2, tau_powm2, d2tau_factor_l0_d1_dtau2, d2polynomial_l0_dtau2, &
        d2polynomial_l0_dtau_ddelta

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    ln_tau = log(tau)
    tau_pow0p311 = exp(0.311_dp*ln_tau)
    tau_factor_l1_d3 = 0.351944_dp*tau_pow0p311*tau
    tau_pow0p754 = exp(0.754_dp*ln_tau)
    tau_factor_l1_d1 = -0.777414_dp*tau_pow0p754*tau
    polynomial_l1 = delta_pow3*tau_factor_l1_d3 + tau_factor_l1_d1*delta
    call h2_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
        dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    tau_pow0p1444 = exp(0.1444_dp*ln_tau)
    tau_pow0p803 = exp(0.803_dp*ln_tau)
    tau_factor_l0_d2 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow0p1444*tau
    tau_pow0p409 = exp(0.409_dp*ln_tau)
    tau_factor_l0_d3 = 0.130985_dp*tau_pow0p409*tau
    delta_pow4 = delta_pow2*delta_pow2
    tau_factor_l0_d4 = 0.01_dp*tau
    tau_pow0p6844 = exp(0.6844_dp*ln_tau)
    tau_pow0p989 = exp(0.989_dp*ln_tau)
    tau_pow0p489 = exp(0.489_dp*ln_tau)
    tau_factor_l0_d1 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4 + &
        tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dpolynomial_l1_ddelta = 3.0_dp*delta_pow2*tau_factor_l1_d3 + tau_factor_l1_d1
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + decay_l1*dpolynomial_l1_ddelta + &
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta
    dtau_factor_l1_d3_dtau = 0.461398584_dp*tau_pow0p311
    dtau_factor_l1_d1_dtau = -1.363584156_dp*tau_pow0p754
    dpolynomial_l1_dtau = delta_pow3*dtau_factor_l1_d3_dtau + dtau_factor_l1_d1_dtau*delta
    inverse_tau = 1.0_dp/tau
    dtau_factor_l0_d2_dtau = 0.588248892_dp*inverse_tau*tau_pow0p803 - 1.534480184_dp*tau_pow0p1444
    dtau_factor_l0_d3_dtau = 0.184557865_dp*tau_pow0p409
    dtau_factor_l0_d1_dtau = 2.0868889_dp*inverse_tau*tau_pow0p989 - 4.747292692_dp*inverse_tau*tau_pow0p6844 &
        + 2.21056851_dp*inverse_tau*tau_pow0p489
    dpolynomial_l0_dtau = 0.01_dp*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau + &
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau
    d2polynomial_l0_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l0_d4
    d2alpha_r_ddelta2 = 6.0_dp*tau_factor_l1_d3*delta*decay_l1 + decay_l1*polynomial_l1 + &
        2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2
    d2polynomial_l1_dtau2 = 0.143494959624_dp*inverse_tau*tau_pow0p311*delta_pow3 - &
        1.028142453624_dp*inverse_tau*tau_pow0p754*delta
    tau_powm2 = inverse_tau*inverse_tau
    d2tau_factor_l0_d1_dtau2 = 1.4982455735952_dp*tau_pow0p6844*tau_powm2 - &
        1.12960050861_dp*tau_pow0p489*tau_powm2 - 0.0229557779_dp*tau_pow0p989*tau_powm2
    d2polynomial_l0_dtau2 = 0.075484166785_dp*inverse_tau*tau_pow0p409*delta_pow3 + &
        (-0.2215789385696_dp*inverse_tau*tau_pow0p1444 - 0.115885031724_dp*tau_pow0p803*tau_powm2)*delta_pow2 &
        + d2tau_factor_l0_d1_dtau2*delta
    d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2
    d2polynomial_l0_dtau_ddelta = 0.04_dp*delta_pow3 + 2.0_dp*dtau_factor_l0_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau
    d2alpha_r_dtau_ddelta = (3.0_dp*delta_pow2*dtau_factor_l1_d3_dtau + dtau_factor_l1_d1_dtau)*decay_l1 + &
        ddecay_l1_ddelta*dpolynomial_l1_dtau + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta
  end subroutine h2_residual_ddelta2_dtau2

  ! The bell-shaped terms of H2. With derivatives by delta and tau.
  pure subroutine h2_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
      dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta
    real(dp) :: delta_offset_1p506, exponent_gauss1, decay_gauss1, delta_pow2, tau_offset_0p7164, &
        tau_offset_0p7164_pow2, bell1, ln_tau, tau_pow0p187, tau_pow2, tau_pow4, tau_pow4p187, &
        tau_factor_gauss1_d2, polynomial_gauss1, delta_offset_0p156, exponent_gauss2, decay_gauss2, &
        tau_offset_1p3444, tau_offset_1p3444_pow2, bell2, tau_pow0p646, tau_pow5, tau_pow5p646, &
        tau_factor_gauss2_d1, polynomial_gauss2, delta_offset_1p736, exponent_gauss3, decay_gauss3, &
        delta_pow3, tau_offset_1p4517, tau_offset_1p4517_pow2, bell3, tau_pow0p791, tau_factor_gauss3_d3, &
        polynomial_gauss3, delta_offset_0p67, exponent_gauss4, decay_gauss4, tau_offset_0p7204, &
        tau_offset_0p7204_pow2, bell4, tau_pow3, tau_pow6, tau_pow0p249, tau_pow7p249, tau_factor_gauss4_d1, &
        polynomial_gauss4, delta_offset_1p662, exponent_gauss5, decay_gauss5, tau_offset_1p5445, &
        tau_offset_1p5445_pow2, bell5, tau_pow0p986, tau_pow2p986, tau_factor_gauss5_d1, polynomial_gauss5, &
        dexponent_gauss1_ddelta, ddecay_gauss1_ddelta, dexponent_gauss2_ddelta, ddecay_gauss2_ddelta, &
        dexponent_gauss3_ddelta, ddecay_gauss3_ddelta, dexponent_gauss4_ddelta, ddecay_gauss4_ddelta, &
        dexponent_gauss5_ddelta, ddecay_gauss5_ddelta, dpolynomial_gauss1_ddelta, dpolynomial_gauss3_ddelta, &
        tau_pow3p187, dbell1_dtau, dtau_factor_gauss1_d2_dtau, dpolynomial_gauss1_dtau, dbell2_dtau, &
        tau_pow4p646, dtau_factor_gauss2_d1_dtau, dpolynomial_gauss2_dtau, dbell3_dtau, inverse_tau, &
        tau_powm0p209, dtau_factor_gauss3_d3_dtau, dpolynomial_gauss3_dtau, tau_pow6p249, dbell4_dtau, &
        dtau_factor_gauss4_d1_dtau, dpolynomial_gauss4_dtau, dbell5_dtau, tau_pow1p986, &
        dtau_factor_gauss5_d1_dtau, dpolynomial_gauss5_dtau, d2tau_factor_gauss1_d2_dtau2, &
        d2tau_factor_gauss2_d1_dtau2, d2tau_factor_gauss3_d3_dtau2, d2tau_factor_gauss4_d1_dtau2, &
        d2tau_factor_gauss5_d1_dtau2

    delta_offset_1p506 = delta - 1.506_dp
    exponent_gauss1 = -1.685_dp*delta_offset_1p506*delta_offset_1p506
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_0p7164 = tau - 0.7164_dp
    tau_offset_0p7164_pow2 = tau_offset_0p7164*tau_offset_0p7164
    bell1 = exp(-0.171_dp*tau_offset_0p7164_pow2)
    ln_tau = log(tau)
    tau_pow0p187 = exp(0.187_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow4p187 = tau_pow0p187*tau_pow4
    tau_factor_gauss1_d2 = -0.0211716_dp*bell1*tau_pow4p187
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    delta_offset_0p156 = delta - 0.156_dp
    exponent_gauss2 = -0.489_dp*delta_offset_0p156*delta_offset_0p156
    decay_gauss2 = exp(exponent_gauss2)
    tau_offset_1p3444 = tau - 1.3444_dp
    tau_offset_1p3444_pow2 = tau_offset_1p3444*tau_offset_1p3444
    bell2 = exp(-0.2245_dp*tau_offset_1p3444_pow2)
    tau_pow0p646 = exp(0.646_dp*ln_tau)
    tau_pow5 = tau_pow4*tau
    tau_pow5p646 = tau_pow0p646*tau_pow5
    tau_factor_gauss2_d1 = 0.0226312_dp*bell2*tau_pow5p646
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    delta_offset_1p736 = delta - 1.736_dp
    exponent_gauss3 = -0.103_dp*delta_offset_1p736*delta_offset_1p736
    decay_gauss3 = exp(exponent_gauss3)
    delta_pow3 = delta_pow2*delta
    tau_offset_1p4517 = tau - 1.4517_dp
    tau_offset_1p4517_pow2 = tau_offset_1p4517*tau_offset_1p4517
    bell3 = exp(-0.1304_dp*tau_offset_1p4517_pow2)
    tau_pow0p791 = exp(0.791_dp*ln_tau)
    tau_factor_gauss3_d3 = 0.032187_dp*bell3*tau_pow0p791
    polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3
    delta_offset_0p67 = delta - 0.67_dp
    exponent_gauss4 = -2.506_dp*delta_offset_0p67*delta_offset_0p67
    decay_gauss4 = exp(exponent_gauss4)
    tau_offset_0p7204 = tau - 0.7204_dp
    tau_offset_0p7204_pow2 = tau_offset_0p7204*tau_offset_0p7204
    bell4 = exp(-0.2785_dp*tau_offset_0p7204_pow2)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow0p249 = exp(0.249_dp*ln_tau)
    tau_pow7p249 = tau_pow6*tau*tau_pow0p249
    tau_factor_gauss4_d1 = -0.0231752_dp*bell4*tau_pow7p249
    polynomial_gauss4 = tau_factor_gauss4_d1*delta
    delta_offset_1p662 = delta - 1.662_dp
    exponent_gauss5 = -1.607_dp*delta_offset_1p662*delta_offset_1p662
    decay_gauss5 = exp(exponent_gauss5)
    tau_offset_1p5445 = tau - 1.5445_dp
    tau_offset_1p5445_pow2 = tau_offset_1p5445*tau_offset_1p5445
    bell5 = exp(-0.3967_dp*tau_offset_1p5445_pow2)
    tau_pow0p986 = exp(0.986_dp*ln_tau)
    tau_pow2p986 = tau_pow0p986*tau_pow2
    tau_factor_gauss5_d1 = 0.0557346_dp*bell5*tau_pow2p986
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2 + &
        decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5
    dexponent_gauss1_ddelta = -3.37_dp*delta_offset_1p506
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss2_ddelta = -0.978_dp*delta_offset_0p156
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    dexponent_gauss3_ddelta = -0.206_dp*delta_offset_1p736
    ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta
    dexponent_gauss4_ddelta = -5.012_dp*delta_offset_0p67
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    dexponent_gauss5_ddelta = -3.214_dp*delta_offset_1p662
    ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta
    dpolynomial_gauss1_ddelta = 2.0_dp*tau_factor_gauss1_d2*delta
    dpolynomial_gauss3_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss3_d3
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2 &
        + ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 + &
        ddecay_gauss5_ddelta*polynomial_gauss5 + decay_gauss1*dpolynomial_gauss1_ddelta + &
        decay_gauss2*tau_factor_gauss2_d1 + decay_gauss3*dpolynomial_gauss3_ddelta + &
        decay_gauss4*tau_factor_gauss4_d1 + decay_gauss5*tau_factor_gauss5_d1
    tau_pow3p187 = tau_pow0p187*tau_pow3
    dbell1_dtau = -0.342_dp*bell1*tau_offset_0p7164
    dtau_factor_gauss1_d2_dtau = -0.0886454892_dp*bell1*tau_pow3p187 - 0.0211716_dp*dbell1_dtau*tau_pow4p187
    dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau
    dbell2_dtau = -0.449_dp*bell2*tau_offset_1p3444
    tau_pow4p646 = tau_pow0p646*tau_pow4
    dtau_factor_gauss2_d1_dtau = 0.0226312_dp*dbell2_dtau*tau_pow5p646 + 0.1277757552_dp*bell2*tau_pow4p646
    dpolynomial_gauss2_dtau = dtau_factor_gauss2_d1_dtau*delta
    dbell3_dtau = -0.2608_dp*bell3*tau_offset_1p4517
    inverse_tau = 1.0_dp/tau
    tau_powm0p209 = inverse_tau*tau_pow0p791
    dtau_factor_gauss3_d3_dtau = 0.032187_dp*dbell3_dtau*tau_pow0p791 + 0.025459917_dp*bell3*tau_powm0p209
    dpolynomial_gauss3_dtau = delta_pow3*dtau_factor_gauss3_d3_dtau
    tau_pow6p249 = tau_pow0p249*tau_pow6
    dbell4_dtau = -0.557_dp*bell4*tau_offset_0p7204
    dtau_factor_gauss4_d1_dtau = -0.1679970248_dp*bell4*tau_pow6p249 - 0.0231752_dp*dbell4_dtau*tau_pow7p249
    dpolynomial_gauss4_dtau = dtau_factor_gauss4_d1_dtau*delta
    dbell5_dtau = -0.7934_dp*bell5*tau_offset_1p5445
    tau_pow1p986 = tau_pow0p986*tau
    dtau_factor_gauss5_d1_dtau = 0.0557346_dp*dbell5_dtau*tau_pow2p986 + 0.1664235156_dp*bell5*tau_pow1p986
    dpolynomial_gauss5_dtau = dtau_factor_gauss5_d1_dtau*delta
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss2*dpolynomial_gauss2_dtau + &
        decay_gauss3*dpolynomial_gauss3_dtau + decay_gauss4*dpolynomial_gauss4_dtau + &
        decay_gauss5*dpolynomial_gauss5_dtau
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        6.0_dp*tau_factor_gauss3_d3*delta*decay_gauss3 + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta* &
        decay_gauss5 - 3.214_dp*decay_gauss5)*polynomial_gauss5 + (dexponent_gauss4_ddelta* &
        dexponent_gauss4_ddelta*decay_gauss4 - 5.012_dp*decay_gauss4)*polynomial_gauss4 + &
        (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2 - &
        0.978_dp*decay_gauss2)*polynomial_gauss2 + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta* &
        decay_gauss1 - 3.37_dp*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss3_ddelta* &
        dexponent_gauss3_ddelta*decay_gauss3 - 0.206_dp*decay_gauss3)*polynomial_gauss3 + &
        2.0_dp*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta + &
        2.0_dp*ddecay_gauss2_ddelta*tau_factor_gauss2_d1 + &
        2.0_dp*ddecay_gauss3_ddelta*dpolynomial_gauss3_ddelta + &
        2.0_dp*ddecay_gauss4_ddelta*tau_factor_gauss4_d1 + 2.0_dp*ddecay_gauss5_ddelta*tau_factor_gauss5_d1
    d2tau_factor_gauss1_d2_dtau2 = -0.2825131740804_dp*tau_pow0p187*tau_pow2*bell1 - &
        0.1772909784_dp*dbell1_dtau*tau_pow3p187 - 0.0211716_dp*(0.116964_dp*bell1*tau_offset_0p7164_pow2 - &
        0.342_dp*bell1)*tau_pow4p187
    d2tau_factor_gauss2_d1_dtau2 = 0.0226312_dp*(0.201601_dp*bell2*tau_offset_1p3444_pow2 - &
        0.449_dp*bell2)*tau_pow5p646 + 0.2555515104_dp*dbell2_dtau*tau_pow4p646 + &
        0.5936461586592_dp*tau_pow0p646*tau_pow3*bell2
    d2tau_factor_gauss3_d3_dtau2 = 0.032187_dp*(0.06801664_dp*bell3*tau_offset_1p4517_pow2 - &
        0.2608_dp*bell3)*tau_pow0p791 - 0.005321122653_dp*inverse_tau*inverse_tau*tau_pow0p791*bell3 + &
        0.050919834_dp*dbell3_dtau*tau_powm0p209
    d2tau_factor_gauss4_d1_dtau2 = -1.0498134079752_dp*tau_pow0p249*tau_pow5*bell4 - &
        0.3359940496_dp*dbell4_dtau*tau_pow6p249 - 0.0231752_dp*(0.310249_dp*bell4*tau_offset_0p7204_pow2 - &
        0.557_dp*bell4)*tau_pow7p249
    d2tau_factor_gauss5_d1_dtau2 = 0.0557346_dp*(0.62948356_dp*bell5*tau_offset_1p5445_pow2 - &
        0.7934_dp*bell5)*tau_pow2p986 + 0.3328470312_dp*dbell5_dtau*tau_pow1p986 + &
        0.3305171019816_dp*bell5*tau_pow0p986
    d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 + &
        d2tau_factor_gauss2_d1_dtau2*delta*decay_gauss2 + &
        d2tau_factor_gauss3_d3_dtau2*delta_pow3*decay_gauss3 + &
        d2tau_factor_gauss4_d1_dtau2*delta*decay_gauss4 + d2tau_factor_gauss5_d1_dtau2*delta*decay_gauss5
    d2gaussian_terms_dtau_ddelta = 2.0_dp*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 + &
        3.0_dp*delta_pow2*dtau_factor_gauss3_d3_dtau*decay_gauss3 + &
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + &
        ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + &
        ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau + decay_gauss2*dtau_factor_gauss2_d1_dtau + &
        decay_gauss4*dtau_factor_gauss4_d1_dtau + decay_gauss5*dtau_factor_gauss5_d1_dtau
  end subroutine h2_gaussian_terms_ddelta2_dtau2

  ! The departure function of CO2 with CH4. With derivatives by delta and tau.
  pure subroutine co2_ch4_departure_ddelta2_dtau2(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
      d2departure_ddelta2, d2departure_dtau2, d2departure_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, &
        d2departure_dtau2, d2departure_dtau_ddelta
    real(dp) :: exponent_gerg1_sum, exponent_gerg1_sum_pow2, exponent_gerg1, decay_gerg1, ln_tau, &
        tau_pow0p95, tau_pow2, tau_pow3, tau_factor_gerg1_d1, polynomial_gerg1, dexponent_gerg1_ddelta, &
        exponent_gerg2, decay_gerg2, delta_pow2, tau_pow6, tau_pow7, tau_factor_gerg2_d2, polynomial_gerg2, &
        exponent_gerg3, decay_gerg3, delta_pow3, tau_pow4, tau_factor_gerg3_d3, polynomial_gerg3, &
        tau_pow1p95, tau_factor_l0_d2, tau_pow0p6, tau_factor_l0_d1, polynomial_l0, ddecay_gerg1_ddelta, &
        dexponent_gerg2_ddelta, ddecay_gerg2_ddelta, ddecay_gerg3_ddelta, dpolynomial_gerg2_ddelta, &
        dpolynomial_gerg3_ddelta, dtau_factor_gerg1_d1_dtau, dpolynomial_gerg1_dtau, &
        dtau_factor_gerg2_d2_dtau, dpolynomial_gerg2_dtau, dtau_factor_gerg3_d3_dtau, dpolynomial_gerg3_dtau, &
        dtau_factor_l0_d2_dtau, dtau_factor_l0_d1_dtau

    exponent_gerg1_sum = delta - 0.5_dp
    exponent_gerg1_sum_pow2 = exponent_gerg1_sum*exponent_gerg1_sum
    exponent_gerg1 = 0.5_dp - exponent_gerg1_sum_pow2 - delta
    decay_gerg1 = exp(exponent_gerg1)
    ln_tau = log(tau)
    tau_pow0p95 = exp(0.95_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gerg1_d1 = 0.040989274005848_dp*tau_pow0p95*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    dexponent_gerg1_ddelta = -2.0_dp*delta
    exponent_gerg2 = 1.0_dp - 0.5_dp*exponent_gerg1_sum_pow2 + dexponent_gerg1_ddelta
    decay_gerg2 = exp(exponent_gerg2)
    delta_pow2 = delta*delta
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_gerg2_d2 = -0.24338019772494_dp*tau_pow0p95*tau_pow7
    polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2
    exponent_gerg3 = 1.5_dp - 3.0_dp*delta
    decay_gerg3 = exp(exponent_gerg3)
    delta_pow3 = delta_pow2*delta
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d3 = 0.23855347281124_dp*tau_pow4*tau_pow4
    polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3
    tau_pow1p95 = tau_pow0p95*tau
    tau_factor_l0_d2 = 0.080228576727389_dp*tau_pow1p95
    tau_pow0p6 = exp(0.6_dp*ln_tau)
    tau_factor_l0_d1 = -0.10859387354942_dp*tau_pow0p6*tau_pow2
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 - 0.0093303985115717_dp*delta_pow3 + tau_factor_l0_d1*delta
    departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 + &
        polynomial_l0
    ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta
    dexponent_gerg2_ddelta = -1.5_dp - delta
    ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta
    ddecay_gerg3_ddelta = -3.0_dp*decay_gerg3
    dpolynomial_gerg2_ddelta = 2.0_dp*tau_factor_gerg2_d2*delta
    dpolynomial_gerg3_ddelta = 3.0_dp*delta_pow2*tau_factor_gerg3_d3
    ddeparture_ddelta = ddecay_gerg1_ddelta*polynomial_gerg1 + ddecay_gerg2_ddelta*polynomial_gerg2 + &
        ddecay_gerg3_ddelta*polynomial_gerg3 + decay_gerg1*tau_factor_gerg1_d1 + &
        decay_gerg2*dpolynomial_gerg2_ddelta + decay_gerg3*dpolynomial_gerg3_ddelta + &
        (2.0_dp*tau_factor_l0_d2*delta - 0.0279911955347151_dp*delta_pow2 + tau_factor_l0_d1)
    dtau_factor_gerg1_d1_dtau = 0.1619076323230996_dp*tau_pow0p95*tau_pow2
    dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta
    dtau_factor_gerg2_d2_dtau = -1.934872571913273_dp*tau_pow0p95*tau_pow6
    dpolynomial_gerg2_dtau = delta_pow2*dtau_factor_gerg2_d2_dtau
    dtau_factor_gerg3_d3_dtau = 1.90842778248992_dp*tau_pow7
    dpolynomial_gerg3_dtau = delta_pow3*dtau_factor_gerg3_d3_dtau
    dtau_factor_l0_d2_dtau = 0.15644572461840855_dp*tau_pow0p95
    dtau_factor_l0_d1_dtau = -0.282344071228492_dp*tau_pow0p6*tau
    ddeparture_dtau = decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau + &
        decay_gerg3*dpolynomial_gerg3_dtau + (delta_pow2*dtau_factor_l0_d2_dtau + &
        dtau_factor_l0_d1_dtau*delta)
    d2departure_ddelta2 = 2.0_dp*tau_factor_gerg2_d2*decay_gerg2 + 9.0_dp*decay_gerg3*polynomial_gerg3 + &
        6.0_dp*tau_factor_gerg3_d3*delta*decay_gerg3 + &
        (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 - decay_gerg2)*polynomial_gerg2 + &
        (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 - 2.0_dp*decay_gerg1)*polynomial_gerg1 + &
        2.0_dp*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 + 2.0_dp*ddecay_gerg2_ddelta*dpolynomial_gerg2_ddelta &
        + 2.0_dp*ddecay_gerg3_ddelta*dpolynomial_gerg3_ddelta + (2.0_dp*tau_factor_l0_d2 - &
        0.0559823910694302_dp*delta)
    d2departure_dtau2 = 13.35899447742944_dp*tau_pow6*delta_pow3*decay_gerg3 - 13.447364374797248_dp*tau_pow4* &
        tau*tau_pow0p95*delta_pow2*decay_gerg2 + 0.4776275153531438_dp*tau_pow1p95*delta*decay_gerg1 + &
        (0.14862343838748812_dp*tau_pow0p95*delta_pow2/tau - 0.4517505139655872_dp*tau_pow0p6*delta)
    d2departure_dtau_ddelta = 2.0_dp*dtau_factor_gerg2_d2_dtau*delta*decay_gerg2 + &
        3.0_dp*delta_pow2*dtau_factor_gerg3_d3_dtau*decay_gerg3 + ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau &
        + ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau + ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau + &
        decay_gerg1*dtau_factor_gerg1_d1_dtau + (2.0_dp*dtau_factor_l0_d2_dtau*delta + dtau_factor_l0_d1_dtau)
  end subroutine co2_ch4_departure_ddelta2_dtau2

  ! The residual Helmholtz energy of CH4 over RT. With derivatives by delta and tau.
  pure subroutine ch4_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, &
      d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow4, delta_pow5, tau_pow2, tau_factor_l1_d5, &
        delta_pow3, delta_pow6, tau_factor_l1_d6, tau_factor_l1_d1, polynomial_l1, exponent_l2, decay_l2, &
        tau_pow4, tau_pow5, tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d4, tau_factor_l2_d1, &
        polynomial_l2, exponent_l3, decay_l3, tau_pow3, tau_pow6, tau_pow12, tau_factor_l3_d3, tau_pow8, &
        tau_pow10, tau_factor_l3_d5, delta_pow8, tau_factor_l3_d8, polynomial_l3, exponent_l4, decay_l4, &
        tau_factor_l4_d2, tau_pow7, tau_pow14, tau_factor_l4_d3, tau_pow9, tau_pow18, tau_pow11, &
        tau_factor_l4_d4, tau_factor_l4_d5, tau_factor_l4_d6, polynomial_l4, gaussian_terms, &
        dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, &
        d2gaussian_terms_dtau_ddelta, delta_pow10, tau_factor_l0_d10, sqrt_tau, tau_factor_l0_d2, &
        tau_factor_l0_d4, tau_factor_l0_d8, delta_pow9, tau_factor_l0_d9, inverse_tau, tau_powm0p5, &
        tau_factor_l0_d1, polynomial_l0, ddecay_l1_ddelta, dexponent_l2_ddelta, ddecay_l2_ddelta, &
        dexponent_l3_ddelta, ddecay_l3_ddelta, dexponent_l4_ddelta, ddecay_l4_ddelta, dpolynomial_l1_ddelta, &
        dpolynomial_l2_ddelta, delta_pow7, dpolynomial_l3_ddelta, dpolynomial_l4_ddelta, &
        dpolynomial_l0_ddelta, dtau_factor_l1_d5_dtau, dtau_factor_l1_d6_dtau, dtau_factor_l1_d1_dtau, &
        dpolynomial_l1_dtau, dtau_factor_l2_d2_dtau, dtau_factor_l2_d3_dtau, dtau_factor_l2_d4_dtau, &
        dtau_factor_l2_d1_dtau, dpolynomial_l2_dtau, dtau_factor_l3_d3_dtau, dtau_factor_l3_d5_dtau, &
        dtau_factor_l3_d8_dtau, dpolynomial_l3_dtau, dtau_factor_l4_d2_dtau, tau_pow13, &
        dtau_factor_l4_d3_dtau, tau_pow16, tau_pow17, tau_pow20, dtau_factor_l4_d4_dtau, &
        dtau_factor_l4_d5_dtau, dtau_factor_l4_d6_dtau, dpolynomial_l4_dtau, dtau_factor_l0_d10_dtau, &
        dtau_factor_l0_d2_dtau, dtau_factor_l0_d4_dtau, dtau_factor_l0_d9_dtau, tau_powm2, tau_powm1p5, &
        dtau_factor_l0_d1_dtau, dpolynomial_l0_dtau, d2polynomial_l1_ddelta2, d2polynomial_l2_ddelta2, &
        d2polynomial_l3_ddelta2, d2polynomial_l4_ddelta2, d2polynomial_l0_ddelta2, d2polynomial_l2_dtau2, &
        d2polynomial_l3_dtau2, d2polynomial_l4_dtau2, d2polynomial_l0_dtau2, d2polynomial_l2_dtau_ddelta, &
        d2polynomial_l3_dtau_ddelta, d2polynomial_l4_dtau_ddelta, d2polynomial_l0_dtau_ddelta

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    tau_pow2 = tau*tau
    tau_factor_l1_d5 = -0.0306305483_dp*tau_pow2
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l1_d6 = -0.02969906708_dp*tau_pow2
    tau_factor_l1_d1 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2 + 0.1511883679_dp*tau
    polynomial_l1 = 0.06894002446_dp*delta_pow2 - 0.01408313996_dp*delta_pow4 + delta_pow5*tau_factor_l1_d5 + &
        delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d2 = -0.1105739959_dp*tau_pow5
    tau_factor_l2_d3 = 0.09952548995_dp*tau_pow5
    tau_factor_l2_d4 = 0.008548437825_dp*tau_pow2 - 0.06150555662_dp*tau_pow4
    tau_factor_l2_d1 = -0.01932040831_dp*tau_pow5
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 + &
        tau_factor_l2_d1*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d3 = -0.04291792423_dp*tau_pow12
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_factor_l3_d5 = 0.0344590476_dp*tau_pow10 - 0.0181320729_dp*tau_pow8
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l3_d8 = -0.00238591945_dp*tau_pow10
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_factor_l4_d2 = -0.01159094939_dp*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_factor_l4_d3 = 0.06641693602_dp*tau_pow14
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_pow11 = tau_pow10*tau
    tau_factor_l4_d4 = -0.03961624905_dp*tau_pow18 - 0.01387292044_dp*tau_pow11*tau_pow11 - &
        0.0237154959_dp*tau_pow12
    tau_factor_l4_d5 = 0.03389489599_dp*tau_pow18
    tau_factor_l4_d6 = -0.002927378753_dp*tau_pow14
    polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4 + &
        delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    call ch4_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
        dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    delta_pow10 = delta_pow5*delta_pow5
    tau_factor_l0_d10 = 2.947056156e-07_dp*tau_pow3
    sqrt_tau = sqrt(tau)
    tau_factor_l0_d2 = 0.512046722_dp*sqrt_tau*tau - 0.0004000010791_dp*sqrt_tau*tau_pow4 - &
        1.206513052_dp*tau + 0.8582330241_dp*sqrt_tau
    tau_factor_l0_d4 = 0.001754748522_dp*tau_pow3 + 0.03100269701_dp*tau
    tau_factor_l0_d8 = -3.171921605e-06_dp*tau
    delta_pow9 = delta_pow8*delta
    tau_factor_l0_d9 = -2.24034684e-06_dp*tau_pow3
    inverse_tau = 1.0_dp/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_factor_l0_d1 = 0.04367901028_dp*tau_powm0p5 - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
    polynomial_l0 = delta_pow10*tau_factor_l0_d10 - 0.01247842423_dp*delta_pow3 + delta_pow2*tau_factor_l0_d2 &
        + delta_pow4*tau_factor_l0_d4 + delta_pow8*tau_factor_l0_d8 + delta_pow9*tau_factor_l0_d9 + &
        tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + &
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0_dp*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dexponent_l4_ddelta = -4.0_dp*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    dpolynomial_l1_ddelta = 0.13788004892_dp*delta - 0.05633255984_dp*delta_pow3 + &
        5.0_dp*delta_pow4*tau_factor_l1_d5 + 6.0_dp*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 3.0_dp*delta_pow2*tau_factor_l2_d3 + &
        4.0_dp*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1
    delta_pow7 = delta_pow6*delta
    dpolynomial_l3_ddelta = 3.0_dp*delta_pow2*tau_factor_l3_d3 + 5.0_dp*delta_pow4*tau_factor_l3_d5 + &
        8.0_dp*delta_pow7*tau_factor_l3_d8
    dpolynomial_l4_ddelta = 2.0_dp*tau_factor_l4_d2*delta + 3.0_dp*delta_pow2*tau_factor_l4_d3 + &
        4.0_dp*delta_pow3*tau_factor_l4_d4 + 5.0_dp*delta_pow4*tau_factor_l4_d5 + &
        6.0_dp*delta_pow5*tau_factor_l4_d6
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta - 0.03743527269_dp*delta_pow2 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + 8.0_dp*delta_pow7*tau_factor_l0_d8 + &
        9.0_dp*delta_pow8*tau_factor_l0_d9 + 10.0_dp*delta_pow9*tau_factor_l0_d10 + tau_factor_l0_d1
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 + &
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta + &
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta + &
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta
    dtau_factor_l1_d5_dtau = -0.0612610966_dp*tau
    dtau_factor_l1_d6_dtau = -0.05939813416_dp*tau
    dtau_factor_l1_d1_dtau = 0.1511883679_dp - 0.8578727754_dp*tau
    dpolynomial_l1_dtau = delta_pow5*dtau_factor_l1_d5_dtau + delta_pow6*dtau_factor_l1_d6_dtau + &
        dtau_factor_l1_d1_dtau*delta
    dtau_factor_l2_d2_dtau = -0.5528699795_dp*tau_pow4
    dtau_factor_l2_d3_dtau = 0.49762744975_dp*tau_pow4
    dtau_factor_l2_d4_dtau = 0.01709687565_dp*tau - 0.24602222648_dp*tau_pow3
    dtau_factor_l2_d1_dtau = -0.09660204155_dp*tau_pow4
    dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau + &
        delta_pow4*dtau_factor_l2_d4_dtau + dtau_factor_l2_d1_dtau*delta
    dtau_factor_l3_d3_dtau = -0.51501509076_dp*tau_pow11
    dtau_factor_l3_d5_dtau = 0.344590476_dp*tau_pow9 - 0.1450565832_dp*tau_pow7
    dtau_factor_l3_d8_dtau = -0.0238591945_dp*tau_pow9
    dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow5*dtau_factor_l3_d5_dtau + &
        delta_pow8*dtau_factor_l3_d8_dtau
    dtau_factor_l4_d2_dtau = -0.1159094939_dp*tau_pow9
    tau_pow13 = tau_pow12*tau
    dtau_factor_l4_d3_dtau = 0.92983710428_dp*tau_pow13
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow17 = tau_pow16*tau
    tau_pow20 = tau_pow10*tau_pow10
    dtau_factor_l4_d4_dtau = -0.7130924829_dp*tau_pow17 - 0.30520424968_dp*tau_pow20*tau - &
        0.2845859508_dp*tau_pow11
    dtau_factor_l4_d5_dtau = 0.61010812782_dp*tau_pow17
    dtau_factor_l4_d6_dtau = -0.040983302542_dp*tau_pow13
    dpolynomial_l4_dtau = delta_pow2*dtau_factor_l4_d2_dtau + delta_pow3*dtau_factor_l4_d3_dtau + &
        delta_pow4*dtau_factor_l4_d4_dtau + delta_pow5*dtau_factor_l4_d5_dtau + &
        delta_pow6*dtau_factor_l4_d6_dtau
    dtau_factor_l0_d10_dtau = 8.841168468e-07_dp*tau_pow2
    dtau_factor_l0_d2_dtau = 0.768070083_dp*sqrt_tau - 1.206513052_dp - 0.00180000485595_dp*sqrt_tau*tau_pow3 &
        + 0.42911651205_dp*tau_powm0p5
    dtau_factor_l0_d4_dtau = 0.03100269701_dp + 0.005264245566_dp*tau_pow2
    dtau_factor_l0_d9_dtau = -6.72104052e-06_dp*tau_pow2
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    dtau_factor_l0_d1_dtau = 0.33546180995_dp*tau_powm0p5 - 1.765577859_dp - 0.02183950514_dp*tau_powm1p5
    dpolynomial_l0_dtau = delta_pow10*dtau_factor_l0_d10_dtau - 3.171921605e-06_dp*delta_pow8 + &
        delta_pow2*dtau_factor_l0_d2_dtau + delta_pow4*dtau_factor_l0_d4_dtau + &
        delta_pow9*dtau_factor_l0_d9_dtau + dtau_factor_l0_d1_dtau*delta
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + &
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau + &
        dpolynomial_l0_dtau
    d2polynomial_l1_ddelta2 = 0.13788004892_dp - 0.16899767952_dp*delta_pow2 + &
        20.0_dp*delta_pow3*tau_factor_l1_d5 + 30.0_dp*delta_pow4*tau_factor_l1_d6
    d2polynomial_l2_ddelta2 = 2.0_dp*tau_factor_l2_d2 + 6.0_dp*tau_factor_l2_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l2_d4
    d2polynomial_l3_ddelta2 = 6.0_dp*tau_factor_l3_d3*delta + 20.0_dp*delta_pow3*tau_factor_l3_d5 + &
        56.0_dp*delta_pow6*tau_factor_l3_d8
    d2polynomial_l4_ddelta2 = 2.0_dp*tau_factor_l4_d2 + 6.0_dp*tau_factor_l4_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l4_d4 + 20.0_dp*delta_pow3*tau_factor_l4_d5 + &
        30.0_dp*delta_pow4*tau_factor_l4_d6
    d2polynomial_l0_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 0.07487054538_dp*delta + &
        12.0_dp*delta_pow2*tau_factor_l0_d4 + 56.0_dp*delta_pow6*tau_factor_l0_d8 + &
        72.0_dp*delta_pow7*tau_factor_l0_d9 + 90.0_dp*delta_pow8*tau_factor_l0_d10
    d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0_dp*decay_l2)*polynomial_l2 + &
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0_dp*delta*decay_l3)*polynomial_l3 + &
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0_dp*delta_pow2*decay_l4)*polynomial_l4 + &
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 + &
        d2polynomial_l3_ddelta2*decay_l3 + d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 + &
        2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + &
        2.0_dp*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0_dp*ddecay_l4_ddelta*dpolynomial_l4_ddelta + &
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2
    d2polynomial_l2_dtau2 = 1.990509799_dp*tau_pow3*delta_pow3 - 0.3864081662_dp*tau_pow3*delta - &
        2.211479918_dp*tau_pow3*delta_pow2 + (0.01709687565_dp - 0.73806667944_dp*tau_pow2)*delta_pow4
    d2polynomial_l3_dtau2 = (3.101314284_dp*tau_pow8 - 1.0153960824_dp*tau_pow6)*delta_pow5 - &
        5.66516599836_dp*tau_pow10*delta_pow3 - 0.2147327505_dp*tau_pow8*delta_pow8
    d2polynomial_l4_dtau2 = 12.08788235564_dp*tau_pow12*delta_pow3 - 0.532782933046_dp*tau_pow12*delta_pow6 - &
        1.0431854451_dp*tau_pow8*delta_pow2 + 10.37183817294_dp*tau_pow16*delta_pow5 + &
        (-12.1225722093_dp*tau_pow16 - 6.40928924328_dp*tau_pow20 - 3.1304454588_dp*tau_pow10)*delta_pow4
    d2polynomial_l0_dtau2 = 1.7682336936e-06_dp*tau*delta_pow10 - 1.344208104e-05_dp*tau*delta_pow9 + &
        0.010528491132_dp*tau*delta_pow4 + (0.03275925771_dp*inverse_tau*tau_powm2*sqrt_tau - &
        0.167730904975_dp*tau_powm1p5)*delta + (0.3840350415_dp*tau_powm0p5 - &
        0.006300016995825_dp*sqrt_tau*tau_pow2 - 0.214558256025_dp*tau_powm1p5)*delta_pow2
    d2alpha_r_dtau2 = (-0.8578727754_dp*delta - 0.05939813416_dp*delta_pow6 - &
        0.0612610966_dp*delta_pow5)*decay_l1 + d2polynomial_l2_dtau2*decay_l2 + &
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + d2gaussian_terms_dtau2 + &
        d2polynomial_l0_dtau2
    d2polynomial_l2_dtau_ddelta = 2.0_dp*dtau_factor_l2_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l2_d3_dtau + 4.0_dp*delta_pow3*dtau_factor_l2_d4_dtau + &
        dtau_factor_l2_d1_dtau
    d2polynomial_l3_dtau_ddelta = 3.0_dp*delta_pow2*dtau_factor_l3_d3_dtau + &
        5.0_dp*delta_pow4*dtau_factor_l3_d5_dtau + 8.0_dp*delta_pow7*dtau_factor_l3_d8_dtau
    d2polynomial_l4_dtau_ddelta = 2.0_dp*dtau_factor_l4_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l4_d3_dtau + 4.0_dp*delta_pow3*dtau_factor_l4_d4_dtau + &
        5.0_dp*delta_pow4*dtau_factor_l4_d5_dtau + 6.0_dp*delta_pow5*dtau_factor_l4_d6_dtau
    d2polynomial_l0_dtau_ddelta = 2.0_dp*dtau_factor_l0_d2_dtau*delta - 2.537537284e-05_dp*delta_pow7 + &
        4.0_dp*delta_pow3*dtau_factor_l0_d4_dtau + 9.0_dp*delta_pow8*dtau_factor_l0_d9_dtau + &
        10.0_dp*delta_pow9*dtau_factor_l0_d10_dtau + dtau_factor_l0_d1_dtau
    d2alpha_r_dtau_ddelta = (5.0_dp*delta_pow4*dtau_factor_l1_d5_dtau + &
        6.0_dp*delta_pow5*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau)*decay_l1 + &
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 + &
        d2polynomial_l4_dtau_ddelta*decay_l4 + ddecay_l1_ddelta*dpolynomial_l1_dtau + &
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau + &
        ddecay_l4_ddelta*dpolynomial_l4_dtau + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta
  end subroutine ch4_residual_ddelta2_dtau2

  ! The bell-shaped terms of CH4. With derivatives by delta and tau.
  pure subroutine ch4_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
      dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta
    real(dp) :: delta_offset, delta_offset_pow2, exponent_gauss1, decay_gauss1, delta_pow2, tau_offset_1p07, &
        tau_offset_1p07_pow2, bell1, tau_pow2, tau_factor_gauss1_d2, polynomial_gauss1, exponent_gauss2, &
        decay_gauss2, tau_offset_1p11, tau_offset_1p11_pow2, bell2, tau_factor_gauss2_d0, &
        dexponent_gauss1_ddelta, ddecay_gauss1_ddelta, dexponent_gauss2_ddelta, ddecay_gauss2_ddelta, &
        dpolynomial_gauss1_ddelta, dbell1_dtau, dtau_factor_gauss1_d2_dtau, dpolynomial_gauss1_dtau, &
        dbell2_dtau, dtau_factor_gauss2_d0_dtau, d2tau_factor_gauss1_d2_dtau2, d2bell2_dtau2, &
        d2tau_factor_gauss2_d0_dtau2

    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -20.0_dp*delta_offset_pow2
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p07 = tau - 1.07_dp
    tau_offset_1p07_pow2 = tau_offset_1p07*tau_offset_1p07
    bell1 = exp(-200.0_dp*tau_offset_1p07_pow2)
    tau_pow2 = tau*tau
    tau_factor_gauss1_d2 = 9.324799946e-05_dp*bell1*tau_pow2
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    exponent_gauss2 = -40.0_dp*delta_offset_pow2
    decay_gauss2 = exp(exponent_gauss2)
    tau_offset_1p11 = tau - 1.11_dp
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell2 = exp(-250.0_dp*tau_offset_1p11_pow2)
    tau_factor_gauss2_d0 = 12.71069467_dp*bell2*tau - 6.287171518_dp*bell2 - 6.423953466_dp*bell2*tau_pow2
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*tau_factor_gauss2_d0
    dexponent_gauss1_ddelta = -40.0_dp*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss2_ddelta = -80.0_dp*delta_offset
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    dpolynomial_gauss1_ddelta = 2.0_dp*tau_factor_gauss1_d2*delta
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + &
        ddecay_gauss2_ddelta*tau_factor_gauss2_d0 + decay_gauss1*dpolynomial_gauss1_ddelta
    dbell1_dtau = -400.0_dp*bell1*tau_offset_1p07
    dtau_factor_gauss1_d2_dtau = 0.00018649599892_dp*bell1*tau + 9.324799946e-05_dp*dbell1_dtau*tau_pow2
    dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau
    dbell2_dtau = -500.0_dp*bell2*tau_offset_1p11
    dtau_factor_gauss2_d0_dtau = 12.71069467_dp*bell2 - 6.287171518_dp*dbell2_dtau - &
        12.847906932_dp*bell2*tau - 6.423953466_dp*dbell2_dtau*tau_pow2 + 12.71069467_dp*dbell2_dtau*tau
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss2*dtau_factor_gauss2_d0_dtau
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + (dexponent_gauss2_ddelta* &
        dexponent_gauss2_ddelta*decay_gauss2 - 80.0_dp*decay_gauss2)*tau_factor_gauss2_d0 + &
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - &
        40.0_dp*decay_gauss1)*polynomial_gauss1 + 2.0_dp*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta
    d2tau_factor_gauss1_d2_dtau2 = 0.00018649599892_dp*bell1 + 0.00037299199784_dp*dbell1_dtau*tau + &
        9.324799946e-05_dp*(160000.0_dp*bell1*tau_offset_1p07_pow2 - 400.0_dp*bell1)*tau_pow2
    d2bell2_dtau2 = 250000.0_dp*bell2*tau_offset_1p11_pow2 - 500.0_dp*bell2
    d2tau_factor_gauss2_d0_dtau2 = 25.42138934_dp*dbell2_dtau - 12.847906932_dp*bell2 - &
        6.287171518_dp*d2bell2_dtau2 - 25.695813864_dp*dbell2_dtau*tau - &
        6.423953466_dp*d2bell2_dtau2*tau_pow2 + 12.71069467_dp*d2bell2_dtau2*tau
    d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 + &
        d2tau_factor_gauss2_d0_dtau2*decay_gauss2
    d2gaussian_terms_dtau_ddelta = 2.0_dp*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 + &
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss2_ddelta*dtau_factor_gauss2_d0_dtau
  end subroutine ch4_gaussian_terms_ddelta2_dtau2

  ! The departure function of CO2 with CO. With derivatives by delta and tau.
  pure subroutine co2_co_departure_ddelta2_dtau2(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
      d2departure_ddelta2, d2departure_dtau2, d2departure_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, &
        d2departure_dtau2, d2departure_dtau_ddelta
    real(dp) :: exponent_l1, decay_l1, delta_pow2, ln_tau, tau_pow0p94, tau_factor_l1_d2, delta_pow4, &
        tau_pow0p944, tau_pow2, tau_pow3, tau_factor_l1_d4, polynomial_l1, gaussian_terms, &
        dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, &
        d2gaussian_terms_dtau_ddelta, tau_pow0p26, tau_pow0p82, tau_factor_l0_d1, polynomial_l0, &
        ddecay_l1_ddelta, delta_pow3, dpolynomial_l1_ddelta, inverse_tau, dtau_factor_l1_d2_dtau, &
        dtau_factor_l1_d4_dtau, dpolynomial_l1_dtau, dtau_factor_l0_d1_dtau, d2polynomial_l1_dtau2

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    ln_tau = log(tau)
    tau_pow0p94 = exp(0.94_dp*ln_tau)
    tau_factor_l1_d2 = 0.2734_dp*tau_pow0p94
    delta_pow4 = delta_pow2*delta_pow2
    tau_pow0p944 = exp(0.944_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d4 = 2.393_dp*tau_pow0p944*tau_pow3
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4
    call co2_co_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
        dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    tau_pow0p26 = exp(0.26_dp*ln_tau)
    tau_pow0p82 = exp(0.82_dp*ln_tau)
    tau_factor_l0_d1 = 1.861_dp*tau_pow0p82*tau_pow2 - 4.017_dp*tau_pow0p26*tau_pow3
    polynomial_l0 = tau_factor_l0_d1*delta
    departure = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    delta_pow3 = delta_pow2*delta
    dpolynomial_l1_ddelta = 2.0_dp*tau_factor_l1_d2*delta + 4.0_dp*delta_pow3*tau_factor_l1_d4
    ddeparture_ddelta = ddecay_l1_ddelta*polynomial_l1 + decay_l1*dpolynomial_l1_ddelta + &
        dgaussian_terms_ddelta + tau_factor_l0_d1
    inverse_tau = 1.0_dp/tau
    dtau_factor_l1_d2_dtau = 0.256996_dp*inverse_tau*tau_pow0p94
    dtau_factor_l1_d4_dtau = 9.437992_dp*tau_pow0p944*tau_pow2
    dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow4*dtau_factor_l1_d4_dtau
    dtau_factor_l0_d1_dtau = 5.24802_dp*tau_pow0p82*tau - 13.09542_dp*tau_pow0p26*tau_pow2
    ddeparture_dtau = decay_l1*dpolynomial_l1_dtau + dtau_factor_l0_d1_dtau*delta + dgaussian_terms_dtau
    d2departure_ddelta2 = (2.0_dp*tau_factor_l1_d2 + 12.0_dp*delta_pow2*tau_factor_l1_d4)*decay_l1 + &
        decay_l1*polynomial_l1 + 2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + d2gaussian_terms_ddelta2
    d2polynomial_l1_dtau2 = 27.785448448_dp*tau_pow0p944*tau*delta_pow4 - &
        0.01541976_dp*inverse_tau*inverse_tau*tau_pow0p94*delta_pow2
    d2departure_dtau2 = d2polynomial_l1_dtau2*decay_l1 + (9.5513964_dp*tau_pow0p82 - &
        29.5956492_dp*tau_pow0p26*tau)*delta + d2gaussian_terms_dtau2
    d2departure_dtau_ddelta = (2.0_dp*dtau_factor_l1_d2_dtau*delta + &
        4.0_dp*delta_pow3*dtau_factor_l1_d4_dtau)*decay_l1 + ddecay_l1_ddelta*dpolynomial_l1_dtau + &
        d2gaussian_terms_dtau_ddelta + dtau_factor_l0_d1_dtau
  end subroutine co2_co_departure_ddelta2_dtau2

  ! The bell-shaped terms of CO2 with CO. With derivatives by delta and tau.
  pure subroutine co2_co_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
      dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta
    real(dp) :: delta_offset_0p109, exponent_gauss1, decay_gauss1, tau_offset_5p1, tau_offset_5p1_pow2, &
        bell1, ln_tau, tau_pow0p53, tau_pow2, tau_pow2p53, tau_factor_gauss1_d1, polynomial_gauss1, &
        delta_offset_2p596, exponent_gauss2, decay_gauss2, tau_offset_1p661, tau_offset_1p661_pow2, bell2, &
        tau_pow0p38, tau_pow4p38, tau_factor_gauss2_d1, polynomial_gauss2, dexponent_gauss1_ddelta, &
        ddecay_gauss1_ddelta, dexponent_gauss2_ddelta, ddecay_gauss2_ddelta, dbell1_dtau, tau_pow1p53, &
        dtau_factor_gauss1_d1_dtau, dpolynomial_gauss1_dtau, tau_pow3p38, dbell2_dtau, &
        dtau_factor_gauss2_d1_dtau, dpolynomial_gauss2_dtau, d2tau_factor_gauss1_d1_dtau2, &
        d2tau_factor_gauss2_d1_dtau2

    delta_offset_0p109 = delta - 0.109_dp
    exponent_gauss1 = -0.385_dp*delta_offset_0p109*delta_offset_0p109
    decay_gauss1 = exp(exponent_gauss1)
    tau_offset_5p1 = tau - 5.1_dp
    tau_offset_5p1_pow2 = tau_offset_5p1*tau_offset_5p1
    bell1 = exp(-0.144_dp*tau_offset_5p1_pow2)
    ln_tau = log(tau)
    tau_pow0p53 = exp(0.53_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow2p53 = tau_pow0p53*tau_pow2
    tau_factor_gauss1_d1 = 26.46_dp*bell1*tau_pow2p53
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    delta_offset_2p596 = delta - 2.596_dp
    exponent_gauss2 = -0.295_dp*delta_offset_2p596*delta_offset_2p596
    decay_gauss2 = exp(exponent_gauss2)
    tau_offset_1p661 = tau - 1.661_dp
    tau_offset_1p661_pow2 = tau_offset_1p661*tau_offset_1p661
    bell2 = exp(-0.31_dp*tau_offset_1p661_pow2)
    tau_pow0p38 = exp(0.38_dp*ln_tau)
    tau_pow4p38 = tau_pow2*tau_pow2*tau_pow0p38
    tau_factor_gauss2_d1 = -1.213_dp*bell2*tau_pow4p38
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2
    dexponent_gauss1_ddelta = -0.77_dp*delta_offset_0p109
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss2_ddelta = -0.59_dp*delta_offset_2p596
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2 &
        + decay_gauss1*tau_factor_gauss1_d1 + decay_gauss2*tau_factor_gauss2_d1
    dbell1_dtau = -0.288_dp*bell1*tau_offset_5p1
    tau_pow1p53 = tau_pow0p53*tau
    dtau_factor_gauss1_d1_dtau = 26.46_dp*dbell1_dtau*tau_pow2p53 + 66.9438_dp*bell1*tau_pow1p53
    dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta
    tau_pow3p38 = tau_pow2*tau*tau_pow0p38
    dbell2_dtau = -0.62_dp*bell2*tau_offset_1p661
    dtau_factor_gauss2_d1_dtau = -5.31294_dp*bell2*tau_pow3p38 - 1.213_dp*dbell2_dtau*tau_pow4p38
    dpolynomial_gauss2_dtau = dtau_factor_gauss2_d1_dtau*delta
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss2*dpolynomial_gauss2_dtau
    d2gaussian_terms_ddelta2 = (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - &
        0.77_dp*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta* &
        decay_gauss2 - 0.59_dp*decay_gauss2)*polynomial_gauss2 + &
        2.0_dp*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 + 2.0_dp*ddecay_gauss2_ddelta*tau_factor_gauss2_d1
    d2tau_factor_gauss1_d1_dtau2 = 26.46_dp*(0.082944_dp*bell1*tau_offset_5p1_pow2 - &
        0.288_dp*bell1)*tau_pow2p53 + 133.8876_dp*dbell1_dtau*tau_pow1p53 + 102.424014_dp*bell1*tau_pow0p53
    d2tau_factor_gauss2_d1_dtau2 = -17.9577372_dp*tau_pow0p38*tau_pow2*bell2 - &
        10.62588_dp*dbell2_dtau*tau_pow3p38 - 1.213_dp*(0.3844_dp*bell2*tau_offset_1p661_pow2 - &
        0.62_dp*bell2)*tau_pow4p38
    d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d1_dtau2*delta*decay_gauss1 + &
        d2tau_factor_gauss2_d1_dtau2*delta*decay_gauss2
    d2gaussian_terms_dtau_ddelta = ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + &
        ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + decay_gauss1*dtau_factor_gauss1_d1_dtau + &
        decay_gauss2*dtau_factor_gauss2_d1_dtau
  end subroutine co2_co_gaussian_terms_ddelta2_dtau2

  ! The residual Helmholtz energy of CO over RT. With derivatives by delta and tau.
  pure subroutine co_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, &
      d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta
    real(dp) :: exponent_l1, decay_l1, delta_pow2, sqrt_tau, tau_pow0p25, tau_pow0p125, tau_pow0p625, &
        tau_factor_l1_d2, delta_pow4, delta_pow5, tau_pow0p75, tau_factor_l1_d5, polynomial_l1, exponent_l2, &
        decay_l2, tau_pow2, tau_pow3, tau_pow3p625, tau_factor_l2_d4, tau_factor_l2_d1, polynomial_l2, &
        delta_pow3, exponent_l3, decay_l3, tau_pow6, tau_pow7, tau_factor_l3_d3, tau_pow12, tau_factor_l3_d4, &
        polynomial_l3, tau_pow0p375, tau_factor_l0_d2, tau_factor_l0_d3, delta_pow6, delta_pow7, &
        tau_pow0p875, tau_factor_l0_d7, tau_factor_l0_d1, polynomial_l0, ddecay_l1_ddelta, &
        dexponent_l2_ddelta, ddecay_l2_ddelta, dexponent_l3_ddelta, ddecay_l3_ddelta, dpolynomial_l1_ddelta, &
        dpolynomial_l2_ddelta, dpolynomial_l3_ddelta, dpolynomial_l0_ddelta, inverse_tau, &
        dtau_factor_l1_d2_dtau, dtau_factor_l1_d5_dtau, dpolynomial_l1_dtau, tau_pow2p625, &
        dtau_factor_l2_d4_dtau, dtau_factor_l2_d1_dtau, dpolynomial_l2_dtau, dtau_factor_l3_d3_dtau, &
        tau_pow5, tau_pow10, dtau_factor_l3_d4_dtau, dpolynomial_l3_dtau, dtau_factor_l0_d2_dtau, &
        tau_powm0p75, dtau_factor_l0_d3_dtau, dtau_factor_l0_d7_dtau, dtau_factor_l0_d1_dtau, &
        dpolynomial_l0_dtau, d2polynomial_l0_ddelta2, tau_pow1p625, tau_powm2, d2polynomial_l1_dtau2, &
        tau_powm1p75, d2tau_factor_l0_d1_dtau2, d2polynomial_l0_dtau2, d2polynomial_l0_dtau_ddelta

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p625 = sqrt_tau*tau_pow0p125
    tau_factor_l1_d2 = 0.19405_dp*tau_pow0p625
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l1_d5 = -0.043268_dp*tau_pow0p75*tau
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow5*tau_factor_l1_d5
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow3p625 = tau_pow0p625*tau_pow3
    tau_factor_l2_d4 = -0.027896_dp*tau_pow3p625
    tau_factor_l2_d1 = -0.12778_dp*tau_pow3p625
    polynomial_l2 = delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta
    delta_pow3 = delta_pow2*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l3_d3 = -0.034154_dp*tau_pow7*tau_pow7*sqrt_tau
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d4 = 0.016329_dp*tau_pow12
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d2 = 0.024173_dp*tau_pow0p375*tau
    tau_factor_l0_d3 = 0.072156_dp*tau_pow0p25
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow7 = delta_pow6*delta
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d7 = 0.00018818_dp*tau_pow0p875
    tau_factor_l0_d1 = 0.90554_dp*tau_pow0p25 - 2.4515_dp*tau_pow0p125*tau + 0.53149_dp*sqrt_tau*tau
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow7*tau_factor_l0_d7 + &
        tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0_dp*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dpolynomial_l1_ddelta = 2.0_dp*tau_factor_l1_d2*delta + 5.0_dp*delta_pow4*tau_factor_l1_d5
    dpolynomial_l2_ddelta = 4.0_dp*delta_pow3*tau_factor_l2_d4 + tau_factor_l2_d1
    dpolynomial_l3_ddelta = 3.0_dp*delta_pow2*tau_factor_l3_d3 + 4.0_dp*delta_pow3*tau_factor_l3_d4
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        7.0_dp*delta_pow6*tau_factor_l0_d7 + tau_factor_l0_d1
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 + &
        ddecay_l3_ddelta*polynomial_l3 + decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + &
        decay_l3*dpolynomial_l3_ddelta + dpolynomial_l0_ddelta
    inverse_tau = 1.0_dp/tau
    dtau_factor_l1_d2_dtau = 0.12128125_dp*inverse_tau*tau_pow0p625
    dtau_factor_l1_d5_dtau = -0.075719_dp*tau_pow0p75
    dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow5*dtau_factor_l1_d5_dtau
    tau_pow2p625 = tau_pow0p625*tau_pow2
    dtau_factor_l2_d4_dtau = -0.101123_dp*tau_pow2p625
    dtau_factor_l2_d1_dtau = -0.4632025_dp*tau_pow2p625
    dpolynomial_l2_dtau = delta_pow4*dtau_factor_l2_d4_dtau + dtau_factor_l2_d1_dtau*delta
    dtau_factor_l3_d3_dtau = -0.495233_dp*tau_pow12*tau*sqrt_tau
    tau_pow5 = tau_pow2*tau_pow2*tau
    tau_pow10 = tau_pow5*tau_pow5
    dtau_factor_l3_d4_dtau = 0.195948_dp*tau_pow10*tau
    dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow4*dtau_factor_l3_d4_dtau
    dtau_factor_l0_d2_dtau = 0.033237875_dp*tau_pow0p375
    tau_powm0p75 = inverse_tau*tau_pow0p25
    dtau_factor_l0_d3_dtau = 0.018039_dp*tau_powm0p75
    dtau_factor_l0_d7_dtau = 0.0001646575_dp*inverse_tau*tau_pow0p875
    dtau_factor_l0_d1_dtau = 0.226385_dp*tau_powm0p75 - 2.7579375_dp*tau_pow0p125 + 0.797235_dp*sqrt_tau
    dpolynomial_l0_dtau = delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau + &
        delta_pow7*dtau_factor_l0_d7_dtau + dtau_factor_l0_d1_dtau*delta
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + &
        decay_l3*dpolynomial_l3_dtau + dpolynomial_l0_dtau
    d2polynomial_l0_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta + &
        42.0_dp*delta_pow5*tau_factor_l0_d7
    d2alpha_r_ddelta2 = 12.0_dp*delta_pow2*tau_factor_l2_d4*decay_l2 + &
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0_dp*decay_l2)*polynomial_l2 + &
        (2.0_dp*tau_factor_l1_d2 + 20.0_dp*delta_pow3*tau_factor_l1_d5)*decay_l1 + &
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0_dp*delta*decay_l3)*polynomial_l3 + &
        (6.0_dp*tau_factor_l3_d3*delta + 12.0_dp*delta_pow2*tau_factor_l3_d4)*decay_l3 + &
        decay_l1*polynomial_l1 + 2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + &
        2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + 2.0_dp*ddecay_l3_ddelta*dpolynomial_l3_ddelta + &
        d2polynomial_l0_ddelta2
    tau_pow1p625 = tau_pow0p625*tau
    tau_powm2 = inverse_tau*inverse_tau
    d2polynomial_l1_dtau2 = -0.05678925_dp*inverse_tau*tau_pow0p75*delta_pow5 - &
        0.04548046875_dp*tau_pow0p625*tau_powm2*delta_pow2
    tau_powm1p75 = tau_pow0p25*tau_powm2
    d2tau_factor_l0_d1_dtau2 = 0.3986175_dp*inverse_tau*sqrt_tau - 0.16978875_dp*tau_powm1p75 - &
        0.3447421875_dp*inverse_tau*tau_pow0p125
    d2polynomial_l0_dtau2 = 0.012464203125_dp*inverse_tau*tau_pow0p375*delta_pow2 - &
        2.05821875e-05_dp*tau_pow0p875*tau_powm2*delta_pow7 - 0.01352925_dp*tau_powm1p75*delta_pow3 + &
        d2tau_factor_l0_d1_dtau2*delta
    d2alpha_r_dtau2 = (2.155428_dp*tau_pow10*delta_pow4 - &
        6.6856455_dp*sqrt_tau*tau_pow12*delta_pow3)*decay_l3 + (-1.2159065625_dp*tau_pow1p625*delta - &
        0.265447875_dp*tau_pow1p625*delta_pow4)*decay_l2 + d2polynomial_l1_dtau2*decay_l1 + &
        d2polynomial_l0_dtau2
    d2polynomial_l0_dtau_ddelta = 2.0_dp*dtau_factor_l0_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau + 7.0_dp*delta_pow6*dtau_factor_l0_d7_dtau + &
        dtau_factor_l0_d1_dtau
    d2alpha_r_dtau_ddelta = (2.0_dp*dtau_factor_l1_d2_dtau*delta + &
        5.0_dp*delta_pow4*dtau_factor_l1_d5_dtau)*decay_l1 + (3.0_dp*delta_pow2*dtau_factor_l3_d3_dtau + &
        4.0_dp*delta_pow3*dtau_factor_l3_d4_dtau)*decay_l3 + (4.0_dp*delta_pow3*dtau_factor_l2_d4_dtau + &
        dtau_factor_l2_d1_dtau)*decay_l2 + ddecay_l1_ddelta*dpolynomial_l1_dtau + &
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau + &
        d2polynomial_l0_dtau_ddelta
  end subroutine co_residual_ddelta2_dtau2

  ! The departure function of CO2 with Ar. With derivatives by delta and tau.
  pure subroutine co2_ar_departure_ddelta2_dtau2(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
      d2departure_ddelta2, d2departure_dtau2, d2departure_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, &
        d2departure_dtau2, d2departure_dtau_ddelta
    real(dp) :: exponent_gerg1_sum, exponent_gerg1, decay_gerg1, ln_tau, tau_pow0p9, tau_pow1p9, &
        tau_factor_gerg1_d1, polynomial_gerg1, exponent_gerg2_sum, exponent_gerg2, decay_gerg2, tau_pow0p57, &
        tau_factor_gerg2_d1, polynomial_gerg2, exponent_gerg3_sum, exponent_gerg3, decay_gerg3, tau_pow0p73, &
        tau_pow2, tau_factor_gerg3_d1, polynomial_gerg3, exponent_gerg4_sum, exponent_gerg4, decay_gerg4, &
        delta_pow2, tau_pow0p08, tau_factor_gerg4_d2, polynomial_gerg4, tau_pow0p22, tau_factor_l0_d2, &
        delta_pow3, tau_factor_l0_d3, polynomial_l0, dexponent_gerg1_ddelta, ddecay_gerg1_ddelta, &
        dexponent_gerg2_ddelta, ddecay_gerg2_ddelta, dexponent_gerg3_ddelta, ddecay_gerg3_ddelta, &
        dexponent_gerg4_ddelta, ddecay_gerg4_ddelta, dpolynomial_gerg4_ddelta, dtau_factor_gerg1_d1_dtau, &
        dpolynomial_gerg1_dtau, dtau_factor_gerg2_d1_dtau, dpolynomial_gerg2_dtau, dtau_factor_gerg3_d1_dtau, &
        dpolynomial_gerg3_dtau, dtau_factor_gerg4_d2_dtau, dpolynomial_gerg4_dtau, dtau_factor_l0_d2_dtau, &
        dtau_factor_l0_d3_dtau, inverse_tau

    exponent_gerg1_sum = delta - 0.65_dp
    exponent_gerg1 = 0.604_dp - 1.243_dp*exponent_gerg1_sum*exponent_gerg1_sum - 1.208_dp*delta
    decay_gerg1 = exp(exponent_gerg1)
    ln_tau = log(tau)
    tau_pow0p9 = exp(0.9_dp*ln_tau)
    tau_pow1p9 = tau_pow0p9*tau
    tau_factor_gerg1_d1 = 3.5217_dp*tau_pow1p9
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg2_sum = delta - 0.727_dp
    exponent_gerg2 = 0.41_dp - 1.072_dp*exponent_gerg2_sum*exponent_gerg2_sum - 0.82_dp*delta
    decay_gerg2 = exp(exponent_gerg2)
    tau_pow0p57 = exp(0.57_dp*ln_tau)
    tau_factor_gerg2_d1 = -2.831_dp*tau_pow0p57*tau
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg3_sum = delta - 0.648_dp
    exponent_gerg3 = 0.7635_dp - 1.527_dp*delta - 1.465_dp*exponent_gerg3_sum*exponent_gerg3_sum
    decay_gerg3 = exp(exponent_gerg3)
    tau_pow0p73 = exp(0.73_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_factor_gerg3_d1 = -1.406_dp*tau_pow0p73*tau_pow2
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg4_sum = delta - 0.706_dp
    exponent_gerg4 = 0.43_dp - 0.946_dp*exponent_gerg4_sum*exponent_gerg4_sum - 0.86_dp*delta
    decay_gerg4 = exp(exponent_gerg4)
    delta_pow2 = delta*delta
    tau_pow0p08 = exp(0.08_dp*ln_tau)
    tau_factor_gerg4_d2 = 0.864_dp*tau_pow0p08*tau
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_pow0p22 = exp(0.22_dp*ln_tau)
    tau_factor_l0_d2 = -0.0656_dp*tau_pow2*tau*tau_pow0p22
    delta_pow3 = delta_pow2*delta
    tau_factor_l0_d3 = 0.0237_dp*tau_pow0p9*tau_pow2
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3
    departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 + &
        decay_gerg4*polynomial_gerg4 + polynomial_l0
    dexponent_gerg1_ddelta = 0.4079_dp - 2.486_dp*delta
    ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta
    dexponent_gerg2_ddelta = 0.738688_dp - 2.144_dp*delta
    ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta
    dexponent_gerg3_ddelta = 0.37164_dp - 2.93_dp*delta
    ddecay_gerg3_ddelta = decay_gerg3*dexponent_gerg3_ddelta
    dexponent_gerg4_ddelta = 0.475752_dp - 1.892_dp*delta
    ddecay_gerg4_ddelta = decay_gerg4*dexponent_gerg4_ddelta
    dpolynomial_gerg4_ddelta = 2.0_dp*tau_factor_gerg4_d2*delta
    ddeparture_ddelta = ddecay_gerg1_ddelta*polynomial_gerg1 + ddecay_gerg2_ddelta*polynomial_gerg2 + &
        ddecay_gerg3_ddelta*polynomial_gerg3 + ddecay_gerg4_ddelta*polynomial_gerg4 + &
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 + &
        decay_gerg4*dpolynomial_gerg4_ddelta + (2.0_dp*tau_factor_l0_d2*delta + &
        3.0_dp*delta_pow2*tau_factor_l0_d3)
    dtau_factor_gerg1_d1_dtau = 6.69123_dp*tau_pow0p9
    dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta
    dtau_factor_gerg2_d1_dtau = -4.44467_dp*tau_pow0p57
    dpolynomial_gerg2_dtau = dtau_factor_gerg2_d1_dtau*delta
    dtau_factor_gerg3_d1_dtau = -3.83838_dp*tau_pow0p73*tau
    dpolynomial_gerg3_dtau = dtau_factor_gerg3_d1_dtau*delta
    dtau_factor_gerg4_d2_dtau = 0.93312_dp*tau_pow0p08
    dpolynomial_gerg4_dtau = delta_pow2*dtau_factor_gerg4_d2_dtau
    dtau_factor_l0_d2_dtau = -0.211232_dp*tau_pow0p22*tau_pow2
    dtau_factor_l0_d3_dtau = 0.06873_dp*tau_pow1p9
    ddeparture_dtau = decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau + &
        decay_gerg3*dpolynomial_gerg3_dtau + decay_gerg4*dpolynomial_gerg4_dtau + &
        (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau)
    d2departure_ddelta2 = 2.0_dp*tau_factor_gerg4_d2*decay_gerg4 + &
        (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 - 2.486_dp*decay_gerg1)*polynomial_gerg1 + &
        (dexponent_gerg4_ddelta*dexponent_gerg4_ddelta*decay_gerg4 - 1.892_dp*decay_gerg4)*polynomial_gerg4 + &
        (dexponent_gerg3_ddelta*dexponent_gerg3_ddelta*decay_gerg3 - 2.93_dp*decay_gerg3)*polynomial_gerg3 + &
        (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 - 2.144_dp*decay_gerg2)*polynomial_gerg2 + &
        2.0_dp*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 + 2.0_dp*ddecay_gerg2_ddelta*tau_factor_gerg2_d1 + &
        2.0_dp*ddecay_gerg3_ddelta*tau_factor_gerg3_d1 + 2.0_dp*ddecay_gerg4_ddelta*dpolynomial_gerg4_ddelta &
        + (2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta)
    inverse_tau = 1.0_dp/tau
    d2departure_dtau2 = 0.0746496_dp*inverse_tau*tau_pow0p08*delta_pow2*decay_gerg4 - &
        6.6403974_dp*tau_pow0p73*delta*decay_gerg3 - 2.5334619_dp*inverse_tau*tau_pow0p57*delta*decay_gerg2 + &
        6.022107_dp*inverse_tau*tau_pow0p9*delta*decay_gerg1 + (0.130587_dp*tau_pow0p9*delta_pow3 - &
        0.46893504_dp*tau_pow0p22*tau*delta_pow2)
    d2departure_dtau_ddelta = 2.0_dp*dtau_factor_gerg4_d2_dtau*delta*decay_gerg4 + &
        ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau + ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau + &
        ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau + ddecay_gerg4_ddelta*dpolynomial_gerg4_dtau + &
        decay_gerg1*dtau_factor_gerg1_d1_dtau + decay_gerg2*dtau_factor_gerg2_d1_dtau + &
        decay_gerg3*dtau_factor_gerg3_d1_dtau + (2.0_dp*dtau_factor_l0_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau)
  end subroutine co2_ar_departure_ddelta2_dtau2

  ! The residual Helmholtz energy of Ar over RT. With derivatives by delta and tau.
  pure subroutine ar_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, &
      d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow3, delta_pow6, delta_pow7, delta_pow4, &
        delta_pow5, delta_pow10, sqrt_tau, tau_factor_l1_d10, tau_factor_l1_d3, tau_pow2, tau_pow4, &
        tau_factor_l1_d4, tau_pow3, tau_factor_l1_d5, tau_factor_l1_d1, polynomial_l1, exponent_l2, decay_l2, &
        tau_pow6, tau_pow7, tau_factor_l2_d2, tau_pow5, tau_factor_l2_d4, delta_pow8, tau_factor_l2_d8, &
        polynomial_l2, exponent_l3, decay_l3, tau_pow10, tau_factor_l3_d3, tau_pow14, tau_pow12, tau_pow13, &
        tau_factor_l3_d5, tau_pow11, tau_factor_l3_d6, tau_pow8, tau_factor_l3_d7, tau_factor_l3_d8, &
        delta_pow9, tau_factor_l3_d9, polynomial_l3, exponent_l4, decay_l4, tau_factor_l4_d5, tau_pow22, &
        tau_factor_l4_d6, polynomial_l4, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta, tau_pow0p25, &
        tau_pow0p75, tau_pow2p75, tau_factor_l0_d2, tau_factor_l0_d3, tau_factor_l0_d4, tau_factor_l0_d1, &
        polynomial_l0, ddecay_l1_ddelta, dexponent_l2_ddelta, ddecay_l2_ddelta, dexponent_l3_ddelta, &
        ddecay_l3_ddelta, dexponent_l4_ddelta, ddecay_l4_ddelta, dpolynomial_l1_ddelta, &
        dpolynomial_l2_ddelta, dpolynomial_l3_ddelta, dpolynomial_l4_ddelta, dpolynomial_l0_ddelta, &
        inverse_tau, dtau_factor_l1_d10_dtau, dtau_factor_l1_d4_dtau, dtau_factor_l1_d5_dtau, &
        dtau_factor_l1_d1_dtau, dpolynomial_l1_dtau, dtau_factor_l2_d2_dtau, dtau_factor_l2_d4_dtau, &
        dtau_factor_l2_d8_dtau, dpolynomial_l2_dtau, tau_pow9, dtau_factor_l3_d3_dtau, &
        dtau_factor_l3_d5_dtau, dtau_factor_l3_d6_dtau, dtau_factor_l3_d7_dtau, dtau_factor_l3_d8_dtau, &
        dtau_factor_l3_d9_dtau, dpolynomial_l3_dtau, dtau_factor_l4_d5_dtau, tau_pow20, &
        dtau_factor_l4_d6_dtau, dpolynomial_l4_dtau, tau_powm0p25, tau_powm0p75, tau_pow1p75, &
        dtau_factor_l0_d2_dtau, dtau_factor_l0_d3_dtau, dtau_factor_l0_d4_dtau, dtau_factor_l0_d1_dtau, &
        dpolynomial_l0_dtau, d2polynomial_l1_ddelta2, d2polynomial_l2_ddelta2, d2polynomial_l3_ddelta2, &
        d2polynomial_l0_ddelta2, tau_powm2, d2polynomial_l1_dtau2, d2polynomial_l2_dtau2, &
        d2polynomial_l3_dtau2, tau_powm1p25, tau_powm1p75, d2polynomial_l0_dtau2, &
        d2polynomial_l1_dtau_ddelta, d2polynomial_l2_dtau_ddelta, d2polynomial_l3_dtau_ddelta, &
        d2polynomial_l0_dtau_ddelta

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow7 = delta_pow6*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    sqrt_tau = sqrt(tau)
    tau_factor_l1_d10 = 0.00013013415603147_dp*tau - 8.2659729025197e-05_dp*sqrt_tau
    tau_factor_l1_d3 = 0.031019986287345_dp*tau
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d4 = 0.093891137419581_dp*tau_pow4 - 0.030777086002437_dp*tau_pow2
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d5 = -0.090643210682031_dp*tau_pow3
    tau_factor_l1_d1 = 0.33230017695794_dp*sqrt_tau*tau_pow3 - 0.32181391750702_dp*tau_pow3
    polynomial_l1 = delta_pow10*tau_factor_l1_d10 - 0.00045778349276654_dp*delta_pow7 + &
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 + &
        tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d2 = -0.024455169960535_dp*tau_pow7 - 0.011397840001996_dp*tau
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d4 = 0.058889471093674_dp*tau_pow6 - 0.064324067175955_dp*tau_pow5
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l2_d8 = -0.00064933552112965_dp*tau_pow6
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow4*tau_factor_l2_d4 + delta_pow8*tau_factor_l2_d8
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_pow10 = tau_pow5*tau_pow5
    tau_factor_l3_d3 = -0.013889862158435_dp*tau_pow10
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow13 = tau_pow12*tau
    tau_factor_l3_d5 = 0.4048983929691_dp*tau_pow13 - 0.38612519594749_dp*tau_pow14
    tau_pow11 = tau_pow10*tau
    tau_factor_l3_d6 = 0.15977647596482_dp*tau_pow14 - 0.18817142332233_dp*tau_pow11
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l3_d7 = 0.053985518513856_dp*tau_pow8 - 0.028953417958014_dp*tau_pow14
    tau_factor_l3_d8 = -0.013025413381384_dp*tau_pow6
    delta_pow9 = delta_pow8*delta
    tau_factor_l3_d9 = 0.0028948696775778_dp*tau_pow7
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 + delta_pow6*tau_factor_l3_d6 + &
        delta_pow7*tau_factor_l3_d7 + delta_pow8*tau_factor_l3_d8 + delta_pow9*tau_factor_l3_d9
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_factor_l4_d5 = -0.0022647134304796_dp*tau_pow12*tau_pow12
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d6 = 0.0017616456196368_dp*tau_pow22
    polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    call ar_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
        dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_factor_l0_d2 = 0.40035933626752_dp*tau_pow0p25 - 0.12164978798599_dp - &
        0.27136062699129_dp*tau_pow0p75 + 0.24211924579645_dp*tau_pow2p75
    tau_factor_l0_d3 = 0.005788958318557_dp - 0.041097335615341_dp*tau_pow2
    tau_factor_l0_d4 = 0.024710761541614_dp*tau_pow0p75
    tau_factor_l0_d1 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau - &
        0.1202480460094_dp*tau_pow4 + 0.70514805167298_dp*tau_pow0p25
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4 + &
        tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + &
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0_dp*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dexponent_l4_ddelta = -4.0_dp*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    dpolynomial_l1_ddelta = 3.0_dp*delta_pow2*tau_factor_l1_d3 - 0.00320448444936578_dp*delta_pow6 + &
        4.0_dp*delta_pow3*tau_factor_l1_d4 + 5.0_dp*delta_pow4*tau_factor_l1_d5 + &
        10.0_dp*delta_pow9*tau_factor_l1_d10 + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 4.0_dp*delta_pow3*tau_factor_l2_d4 + &
        8.0_dp*delta_pow7*tau_factor_l2_d8
    dpolynomial_l3_ddelta = 3.0_dp*delta_pow2*tau_factor_l3_d3 + 5.0_dp*delta_pow4*tau_factor_l3_d5 + &
        6.0_dp*delta_pow5*tau_factor_l3_d6 + 7.0_dp*delta_pow6*tau_factor_l3_d7 + &
        8.0_dp*delta_pow7*tau_factor_l3_d8 + 9.0_dp*delta_pow8*tau_factor_l3_d9
    dpolynomial_l4_ddelta = 5.0_dp*delta_pow4*tau_factor_l4_d5 + 6.0_dp*delta_pow5*tau_factor_l4_d6
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 + &
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta + &
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta + &
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta
    inverse_tau = 1.0_dp/tau
    dtau_factor_l1_d10_dtau = 0.00013013415603147_dp - 4.13298645125985e-05_dp*inverse_tau*sqrt_tau
    dtau_factor_l1_d4_dtau = 0.375564549678324_dp*tau_pow3 - 0.061554172004874_dp*tau
    dtau_factor_l1_d5_dtau = -0.271929632046093_dp*tau_pow2
    dtau_factor_l1_d1_dtau = 1.16305061935279_dp*sqrt_tau*tau_pow2 - 0.96544175252106_dp*tau_pow2
    dpolynomial_l1_dtau = 0.031019986287345_dp*delta_pow3 + delta_pow10*dtau_factor_l1_d10_dtau + &
        delta_pow4*dtau_factor_l1_d4_dtau + delta_pow5*dtau_factor_l1_d5_dtau + dtau_factor_l1_d1_dtau*delta
    dtau_factor_l2_d2_dtau = -0.011397840001996_dp - 0.171186189723745_dp*tau_pow6
    dtau_factor_l2_d4_dtau = 0.353336826562044_dp*tau_pow5 - 0.321620335879775_dp*tau_pow4
    dtau_factor_l2_d8_dtau = -0.0038960131267779_dp*tau_pow5
    dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow4*dtau_factor_l2_d4_dtau + &
        delta_pow8*dtau_factor_l2_d8_dtau
    tau_pow9 = tau_pow8*tau
    dtau_factor_l3_d3_dtau = -0.13889862158435_dp*tau_pow9
    dtau_factor_l3_d5_dtau = 5.2636791085983_dp*tau_pow12 - 5.40575274326486_dp*tau_pow13
    dtau_factor_l3_d6_dtau = 2.23687066350748_dp*tau_pow13 - 2.06988565654563_dp*tau_pow10
    dtau_factor_l3_d7_dtau = 0.431884148110848_dp*tau_pow7 - 0.405347851412196_dp*tau_pow13
    dtau_factor_l3_d8_dtau = -0.078152480288304_dp*tau_pow5
    dtau_factor_l3_d9_dtau = 0.0202640877430446_dp*tau_pow6
    dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow5*dtau_factor_l3_d5_dtau + &
        delta_pow6*dtau_factor_l3_d6_dtau + delta_pow7*dtau_factor_l3_d7_dtau + &
        delta_pow8*dtau_factor_l3_d8_dtau + delta_pow9*dtau_factor_l3_d9_dtau
    dtau_factor_l4_d5_dtau = -0.0543531223315104_dp*tau_pow22*tau
    tau_pow20 = tau_pow10*tau_pow10
    dtau_factor_l4_d6_dtau = 0.0387562036320096_dp*tau_pow20*tau
    dpolynomial_l4_dtau = delta_pow5*dtau_factor_l4_d5_dtau + delta_pow6*dtau_factor_l4_d6_dtau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    tau_powm0p75 = inverse_tau*tau_pow0p25
    tau_pow1p75 = tau_pow0p75*tau
    dtau_factor_l0_d2_dtau = 0.10008983406688_dp*tau_powm0p75 - 0.2035204702434675_dp*tau_powm0p25 + &
        0.6658279259402375_dp*tau_pow1p75
    dtau_factor_l0_d3_dtau = -0.082194671230682_dp*tau
    dtau_factor_l0_d4_dtau = 0.0185330711562105_dp*tau_powm0p25
    dtau_factor_l0_d1_dtau = 0.176287012918245_dp*tau_powm0p75 - 1.682011565409_dp - &
        0.409997896865865_dp*tau_pow1p75 - 0.4809921840376_dp*tau_pow3
    dpolynomial_l0_dtau = delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau + &
        delta_pow4*dtau_factor_l0_d4_dtau + dtau_factor_l0_d1_dtau*delta
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + &
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau + &
        dpolynomial_l0_dtau
    d2polynomial_l1_ddelta2 = 6.0_dp*tau_factor_l1_d3*delta - 0.01922690669619468_dp*delta_pow5 + &
        12.0_dp*delta_pow2*tau_factor_l1_d4 + 20.0_dp*delta_pow3*tau_factor_l1_d5 + &
        90.0_dp*delta_pow8*tau_factor_l1_d10
    d2polynomial_l2_ddelta2 = 2.0_dp*tau_factor_l2_d2 + 12.0_dp*delta_pow2*tau_factor_l2_d4 + &
        56.0_dp*delta_pow6*tau_factor_l2_d8
    d2polynomial_l3_ddelta2 = 6.0_dp*tau_factor_l3_d3*delta + 20.0_dp*delta_pow3*tau_factor_l3_d5 + &
        30.0_dp*delta_pow4*tau_factor_l3_d6 + 42.0_dp*delta_pow5*tau_factor_l3_d7 + &
        56.0_dp*delta_pow6*tau_factor_l3_d8 + 72.0_dp*delta_pow7*tau_factor_l3_d9
    d2polynomial_l0_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l0_d4
    d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0_dp*decay_l2)*polynomial_l2 + &
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0_dp*delta*decay_l3)*polynomial_l3 + &
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0_dp*delta_pow2*decay_l4)*polynomial_l4 + &
        (20.0_dp*delta_pow3*tau_factor_l4_d5 + 30.0_dp*delta_pow4*tau_factor_l4_d6)*decay_l4 + &
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 + &
        d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 + &
        2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + &
        2.0_dp*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0_dp*ddecay_l4_ddelta*dpolynomial_l4_ddelta + &
        d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2
    tau_powm2 = inverse_tau*inverse_tau
    d2polynomial_l1_dtau2 = 2.066493225629925e-05_dp*sqrt_tau*tau_powm2*delta_pow10 - &
        0.543859264092186_dp*tau*delta_pow5 + (1.126693649034972_dp*tau_pow2 - &
        0.061554172004874_dp)*delta_pow4 + (2.907626548381975_dp*sqrt_tau*tau - 1.93088350504212_dp*tau)*delta
    d2polynomial_l2_dtau2 = (1.76668413281022_dp*tau_pow4 - 1.2864813435191_dp*tau_pow3)*delta_pow4 - &
        1.02711713834247_dp*tau_pow5*delta_pow2 - 0.0194800656338895_dp*tau_pow4*delta_pow8
    d2polynomial_l3_dtau2 = 0.1215845264582676_dp*tau_pow5*delta_pow9 - &
        1.25008759425915_dp*tau_pow8*delta_pow3 - 0.39076240144152_dp*tau_pow4*delta_pow8 + &
        (63.1641493031796_dp*tau_pow11 - 70.27478566244318_dp*tau_pow12)*delta_pow5 + &
        (3.023189036775936_dp*tau_pow6 - 5.269522068358548_dp*tau_pow12)*delta_pow7 + &
        (29.07931862559724_dp*tau_pow12 - 20.6988565654563_dp*tau_pow9)*delta_pow6
    tau_powm1p25 = tau_pow0p75*tau_powm2
    tau_powm1p75 = tau_pow0p25*tau_powm2
    d2polynomial_l0_dtau2 = (-0.7174963195152637_dp*tau_pow0p75 - 0.13221525968868375_dp*tau_powm1p75 - &
        1.4429765521128_dp*tau_pow2)*delta - 0.082194671230682_dp*delta_pow3 - &
        0.004633267789052625_dp*tau_powm1p25*delta_pow4 + (0.050880117560866876_dp*tau_powm1p25 - &
        0.07506737555016_dp*tau_powm1p75 + 1.1651988703954157_dp*tau_pow0p75)*delta_pow2
    d2alpha_r_dtau2 = (0.8138802762722016_dp*tau_pow20*delta_pow6 - &
        1.2501218136247392_dp*tau_pow22*delta_pow5)*decay_l4 + d2polynomial_l1_dtau2*decay_l1 + &
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2gaussian_terms_dtau2 + &
        d2polynomial_l0_dtau2
    d2polynomial_l1_dtau_ddelta = 0.093059958862035_dp*delta_pow2 + 4.0_dp*delta_pow3*dtau_factor_l1_d4_dtau &
        + 5.0_dp*delta_pow4*dtau_factor_l1_d5_dtau + 10.0_dp*delta_pow9*dtau_factor_l1_d10_dtau + &
        dtau_factor_l1_d1_dtau
    d2polynomial_l2_dtau_ddelta = 2.0_dp*dtau_factor_l2_d2_dtau*delta + &
        4.0_dp*delta_pow3*dtau_factor_l2_d4_dtau + 8.0_dp*delta_pow7*dtau_factor_l2_d8_dtau
    d2polynomial_l3_dtau_ddelta = 3.0_dp*delta_pow2*dtau_factor_l3_d3_dtau + &
        5.0_dp*delta_pow4*dtau_factor_l3_d5_dtau + 6.0_dp*delta_pow5*dtau_factor_l3_d6_dtau + &
        7.0_dp*delta_pow6*dtau_factor_l3_d7_dtau + 8.0_dp*delta_pow7*dtau_factor_l3_d8_dtau + &
        9.0_dp*delta_pow8*dtau_factor_l3_d9_dtau
    d2polynomial_l0_dtau_ddelta = 2.0_dp*dtau_factor_l0_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau + 4.0_dp*delta_pow3*dtau_factor_l0_d4_dtau + &
        dtau_factor_l0_d1_dtau
    d2alpha_r_dtau_ddelta = (5.0_dp*delta_pow4*dtau_factor_l4_d5_dtau + &
        6.0_dp*delta_pow5*dtau_factor_l4_d6_dtau)*decay_l4 + d2polynomial_l1_dtau_ddelta*decay_l1 + &
        d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l3_dtau_ddelta*decay_l3 + &
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau + &
        ddecay_l3_ddelta*dpolynomial_l3_dtau + ddecay_l4_ddelta*dpolynomial_l4_dtau + &
        d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta
  end subroutine ar_residual_ddelta2_dtau2

  ! The bell-shaped terms of Ar. With derivatives by delta and tau.
  pure subroutine ar_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
      dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta
    real(dp) :: delta_offset, exponent_gauss1, decay_gauss1, delta_pow2, tau_offset_1p17, &
        tau_offset_1p17_pow2, bell3, tau_offset_1p11, tau_offset_1p11_pow2, bell1, tau_pow2, tau_pow3, &
        tau_factor_gauss1_d2, delta_pow3, bell4, tau_factor_gauss1_d3, tau_offset_1p14, tau_offset_1p14_pow2, &
        bell2, tau_factor_gauss1_d1, polynomial_gauss1, dexponent_gauss1_ddelta, ddecay_gauss1_ddelta, &
        dpolynomial_gauss1_ddelta, dbell1_dtau, dtau_factor_gauss1_d2_dtau, dtau_factor_gauss1_d3_dtau, &
        dbell2_dtau, dtau_factor_gauss1_d1_dtau, dpolynomial_gauss1_dtau, d2tau_factor_gauss1_d1_dtau2, &
        d2tau_factor_gauss1_d2_dtau2, d2polynomial_gauss1_dtau2

    delta_offset = delta - 1.0_dp
    exponent_gauss1 = -20.0_dp*delta_offset*delta_offset
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p17 = tau - 1.17_dp
    tau_offset_1p17_pow2 = tau_offset_1p17*tau_offset_1p17
    bell3 = exp(-300.0_dp*tau_offset_1p17_pow2)
    tau_offset_1p11 = tau - 1.11_dp
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell1 = exp(-250.0_dp*tau_offset_1p11_pow2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss1_d2 = 1.5315490030516_dp*bell3 + 0.0058552454482774_dp*bell1*tau_pow3
    delta_pow3 = delta_pow2*delta
    bell4 = exp(-225.0_dp*tau_offset_1p11_pow2)
    tau_factor_gauss1_d3 = -0.0027380447449783_dp*bell4
    tau_offset_1p14 = tau - 1.14_dp
    tau_offset_1p14_pow2 = tau_offset_1p14*tau_offset_1p14
    bell2 = exp(-375.0_dp*tau_offset_1p14_pow2)
    tau_factor_gauss1_d1 = -0.69251908270028_dp*bell2*tau
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2 + delta_pow3*tau_factor_gauss1_d3 + &
        tau_factor_gauss1_d1*delta
    gaussian_terms = decay_gauss1*polynomial_gauss1
    dexponent_gauss1_ddelta = -40.0_dp*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dpolynomial_gauss1_ddelta = 2.0_dp*tau_factor_gauss1_d2*delta + 3.0_dp*delta_pow2*tau_factor_gauss1_d3 + &
        tau_factor_gauss1_d1
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + decay_gauss1*dpolynomial_gauss1_ddelta
    dbell1_dtau = -500.0_dp*bell1*tau_offset_1p11
    dtau_factor_gauss1_d2_dtau = 0.0058552454482774_dp*dbell1_dtau*tau_pow3 - &
        918.92940183096_dp*bell3*tau_offset_1p17 + 0.0175657363448322_dp*bell1*tau_pow2
    dtau_factor_gauss1_d3_dtau = 1.232120135240235_dp*bell4*tau_offset_1p11
    dbell2_dtau = -750.0_dp*bell2*tau_offset_1p14
    dtau_factor_gauss1_d1_dtau = -0.69251908270028_dp*bell2 - 0.69251908270028_dp*dbell2_dtau*tau
    dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau + delta_pow3*dtau_factor_gauss1_d3_dtau + &
        dtau_factor_gauss1_d1_dtau*delta
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau
    d2gaussian_terms_ddelta2 = (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - &
        40.0_dp*decay_gauss1)*polynomial_gauss1 + (2.0_dp*tau_factor_gauss1_d2 + &
        6.0_dp*tau_factor_gauss1_d3*delta)*decay_gauss1 + &
        2.0_dp*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta
    d2tau_factor_gauss1_d1_dtau2 = -1.38503816540056_dp*dbell2_dtau - &
        0.69251908270028_dp*(562500.0_dp*bell2*tau_offset_1p14_pow2 - 750.0_dp*bell2)*tau
    d2tau_factor_gauss1_d2_dtau2 = 1.5315490030516_dp*(360000.0_dp*bell3*tau_offset_1p17_pow2 - &
        600.0_dp*bell3) + 0.0058552454482774_dp*(250000.0_dp*bell1*tau_offset_1p11_pow2 - &
        500.0_dp*bell1)*tau_pow3 + 0.0351314726896644_dp*bell1*tau + &
        0.0351314726896644_dp*dbell1_dtau*tau_pow2
    d2polynomial_gauss1_dtau2 = d2tau_factor_gauss1_d1_dtau2*delta - 0.0027380447449783_dp*(202500.0_dp*bell4* &
        tau_offset_1p11_pow2 - 450.0_dp*bell4)*delta_pow3 + d2tau_factor_gauss1_d2_dtau2*delta_pow2
    d2gaussian_terms_dtau2 = d2polynomial_gauss1_dtau2*decay_gauss1
    d2gaussian_terms_dtau_ddelta = (2.0_dp*dtau_factor_gauss1_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_gauss1_d3_dtau + dtau_factor_gauss1_d1_dtau)*decay_gauss1 + &
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
  end subroutine ar_gaussian_terms_ddelta2_dtau2

  ! The residual Helmholtz energy of O2 over RT. With derivatives by delta and tau.
  pure subroutine o2_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, &
      d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta
    real(dp) :: delta_pow2, exponent_l2, decay_l2, delta_pow4, delta_pow5, delta_pow10, sqrt_tau, tau_pow2, &
        tau_pow4, tau_pow5, tau_pow5p5, tau_factor_l2_d10, tau_pow3, tau_pow3p5, tau_factor_l2_d2, &
        delta_pow3, tau_pow6, tau_pow7, tau_factor_l2_d3, tau_factor_l2_d5, delta_pow6, tau_pow8, &
        tau_factor_l2_d6, delta_pow7, tau_factor_l2_d7, delta_pow8, tau_pow6p5, tau_factor_l2_d8, &
        tau_factor_l2_d1, polynomial_l2, exponent_l4, decay_l4, tau_pow10, tau_pow11, tau_pow22, &
        tau_factor_l4_d2, tau_pow9, tau_pow18, tau_factor_l4_d3, tau_pow23, tau_factor_l4_d4, tau_pow16, &
        tau_pow17, tau_factor_l4_d5, polynomial_l4, inverse_tau, tau_powm0p5, tau_pow1p5, tau_factor_l0_d2, &
        tau_pow2p5, tau_factor_l0_d3, tau_factor_l0_d7, tau_factor_l0_d8, tau_factor_l0_d1, polynomial_l0, &
        dexponent_l2_ddelta, ddecay_l2_ddelta, dexponent_l4_ddelta, ddecay_l4_ddelta, delta_pow9, &
        dpolynomial_l2_ddelta, dpolynomial_l4_ddelta, dpolynomial_l0_ddelta, tau_pow4p5, &
        dtau_factor_l2_d10_dtau, dtau_factor_l2_d2_dtau, dtau_factor_l2_d3_dtau, dtau_factor_l2_d5_dtau, &
        dtau_factor_l2_d6_dtau, dtau_factor_l2_d7_dtau, dtau_factor_l2_d8_dtau, dtau_factor_l2_d1_dtau, &
        dpolynomial_l2_dtau, tau_pow20, tau_pow21, dtau_factor_l4_d2_dtau, dtau_factor_l4_d3_dtau, &
        dtau_factor_l4_d4_dtau, dtau_factor_l4_d5_dtau, dpolynomial_l4_dtau, tau_powm2, &
        dtau_factor_l0_d2_dtau, dtau_factor_l0_d3_dtau, dtau_factor_l0_d7_dtau, dtau_factor_l0_d8_dtau, &
        dtau_factor_l0_d1_dtau, dpolynomial_l0_dtau, d2polynomial_l2_ddelta2, d2polynomial_l4_ddelta2, &
        d2polynomial_l0_ddelta2, d2polynomial_l2_dtau2, d2tau_factor_l4_d5_dtau2, d2polynomial_l4_dtau2, &
        d2polynomial_l0_dtau2, d2polynomial_l2_dtau_ddelta, d2polynomial_l4_dtau_ddelta, &
        d2polynomial_l0_dtau_ddelta

    delta_pow2 = delta*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    sqrt_tau = sqrt(tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow5p5 = sqrt_tau*tau_pow5
    tau_factor_l2_d10 = -0.0008325206232_dp*tau_pow5p5
    tau_pow3 = tau_pow2*tau
    tau_pow3p5 = sqrt_tau*tau_pow3
    tau_factor_l2_d2 = 0.127550919_dp*tau_pow3p5 - 0.09067701064_dp*tau_pow5p5
    delta_pow3 = delta_pow2*delta
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d3 = -0.03623278059_dp*tau_pow7 - 0.03540084206_dp*tau_pow3
    tau_factor_l2_d5 = 0.0132769929_dp*tau_pow6
    delta_pow6 = delta_pow3*delta_pow3
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l2_d6 = -0.0003254111865_dp*sqrt_tau*tau_pow8
    delta_pow7 = delta_pow6*delta
    tau_factor_l2_d7 = -0.008313582932_dp*tau_pow4
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow6p5 = sqrt_tau*tau_pow6
    tau_factor_l2_d8 = 0.002124570559_dp*tau_pow6p5
    tau_factor_l2_d1 = 0.08735941958_dp*tau_pow6 - 0.2127082589_dp*tau_pow5
    polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 &
        + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 + &
        delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d2 = -2.626173276e-05_dp*tau_pow22
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_factor_l4_d3 = 0.002599581482_dp*tau_pow11 + 0.009984649663_dp*tau_pow18
    tau_pow23 = tau_pow22*tau
    tau_factor_l4_d4 = 0.002199923153_dp*tau_pow11 - 0.02591350486_dp*tau_pow23
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow17 = tau_pow16*tau
    tau_factor_l4_d5 = 0.1478355637_dp*tau_pow18 - 0.01011251078_dp*tau_pow23 - 0.1259630848_dp*tau_pow17
    polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4 + &
        delta_pow5*tau_factor_l4_d5
    inverse_tau = 1.0_dp/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l0_d2 = 0.03017891294_dp*tau_pow2 + 0.02370620711_dp*tau_powm0p5 + 0.09771730573_dp*tau_pow1p5
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l0_d3 = 0.02273353212_dp - 0.04052698943_dp*tau_pow2p5 + 0.01357254086_dp*tau
    tau_factor_l0_d7 = 2.953466883e-07_dp*tau_pow5 + 0.0005113182277_dp*tau_pow2
    tau_factor_l0_d8 = -8.687645072e-05_dp*tau_pow2
    tau_factor_l0_d1 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5 + 0.4183473197_dp*tau_pow2p5
    polynomial_l0 = 0.0005454628515_dp*delta_pow6 + delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 &
        + delta_pow7*tau_factor_l0_d7 + delta_pow8*tau_factor_l0_d8 + tau_factor_l0_d1*delta
    alpha_r = decay_l2*polynomial_l2 + decay_l4*polynomial_l4 + polynomial_l0
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l4_ddelta = -4.0_dp*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    delta_pow9 = delta_pow8*delta
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 3.0_dp*delta_pow2*tau_factor_l2_d3 + &
        5.0_dp*delta_pow4*tau_factor_l2_d5 + 6.0_dp*delta_pow5*tau_factor_l2_d6 + &
        7.0_dp*delta_pow6*tau_factor_l2_d7 + 8.0_dp*delta_pow7*tau_factor_l2_d8 + &
        10.0_dp*delta_pow9*tau_factor_l2_d10 + tau_factor_l2_d1
    dpolynomial_l4_ddelta = 2.0_dp*tau_factor_l4_d2*delta + 3.0_dp*delta_pow2*tau_factor_l4_d3 + &
        4.0_dp*delta_pow3*tau_factor_l4_d4 + 5.0_dp*delta_pow4*tau_factor_l4_d5
    dpolynomial_l0_ddelta = 0.003272777109_dp*delta_pow5 + 2.0_dp*tau_factor_l0_d2*delta + &
        3.0_dp*delta_pow2*tau_factor_l0_d3 + 7.0_dp*delta_pow6*tau_factor_l0_d7 + &
        8.0_dp*delta_pow7*tau_factor_l0_d8 + tau_factor_l0_d1
    dalpha_r_ddelta = ddecay_l2_ddelta*polynomial_l2 + ddecay_l4_ddelta*polynomial_l4 + &
        decay_l2*dpolynomial_l2_ddelta + decay_l4*dpolynomial_l4_ddelta + dpolynomial_l0_ddelta
    tau_pow4p5 = sqrt_tau*tau_pow4
    dtau_factor_l2_d10_dtau = -0.0045788634276_dp*tau_pow4p5
    dtau_factor_l2_d2_dtau = 0.4464282165_dp*tau_pow2p5 - 0.49872355852_dp*tau_pow4p5
    dtau_factor_l2_d3_dtau = -0.25362946413_dp*tau_pow6 - 0.10620252618_dp*tau_pow2
    dtau_factor_l2_d5_dtau = 0.0796619574_dp*tau_pow5
    dtau_factor_l2_d6_dtau = -0.00276599508525_dp*sqrt_tau*tau_pow7
    dtau_factor_l2_d7_dtau = -0.033254331728_dp*tau_pow3
    dtau_factor_l2_d8_dtau = 0.0138097086335_dp*tau_pow5p5
    dtau_factor_l2_d1_dtau = 0.52415651748_dp*tau_pow5 - 1.0635412945_dp*tau_pow4
    dpolynomial_l2_dtau = delta_pow10*dtau_factor_l2_d10_dtau + delta_pow2*dtau_factor_l2_d2_dtau + &
        delta_pow3*dtau_factor_l2_d3_dtau + delta_pow5*dtau_factor_l2_d5_dtau + &
        delta_pow6*dtau_factor_l2_d6_dtau + delta_pow7*dtau_factor_l2_d7_dtau + &
        delta_pow8*dtau_factor_l2_d8_dtau + dtau_factor_l2_d1_dtau*delta
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau_pow20*tau
    dtau_factor_l4_d2_dtau = -0.00057775812072_dp*tau_pow21
    dtau_factor_l4_d3_dtau = 0.028595396302_dp*tau_pow10 + 0.179723693934_dp*tau_pow17
    dtau_factor_l4_d4_dtau = 0.024199154683_dp*tau_pow10 - 0.59601061178_dp*tau_pow22
    dtau_factor_l4_d5_dtau = 2.6610401466_dp*tau_pow17 - 0.23258774794_dp*tau_pow22 - &
        2.1413724416_dp*tau_pow16
    dpolynomial_l4_dtau = delta_pow2*dtau_factor_l4_d2_dtau + delta_pow3*dtau_factor_l4_d3_dtau + &
        delta_pow4*dtau_factor_l4_d4_dtau + delta_pow5*dtau_factor_l4_d5_dtau
    tau_powm2 = inverse_tau*inverse_tau
    dtau_factor_l0_d2_dtau = 0.06035782588_dp*tau - 0.011853103555_dp*sqrt_tau*tau_powm2 + &
        0.146575958595_dp*sqrt_tau
    dtau_factor_l0_d3_dtau = 0.01357254086_dp - 0.101317473575_dp*tau_pow1p5
    dtau_factor_l0_d7_dtau = 1.4767334415e-06_dp*tau_pow4 + 0.0010226364554_dp*tau
    dtau_factor_l0_d8_dtau = -0.00017375290144_dp*tau
    dtau_factor_l0_d1_dtau = 1.04586829925_dp*tau_pow1p5 - 2.769236181_dp*sqrt_tau
    dpolynomial_l0_dtau = delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau + &
        delta_pow7*dtau_factor_l0_d7_dtau + delta_pow8*dtau_factor_l0_d8_dtau + dtau_factor_l0_d1_dtau*delta
    dalpha_r_dtau = decay_l2*dpolynomial_l2_dtau + decay_l4*dpolynomial_l4_dtau + dpolynomial_l0_dtau
    d2polynomial_l2_ddelta2 = 2.0_dp*tau_factor_l2_d2 + 6.0_dp*tau_factor_l2_d3*delta + &
        20.0_dp*delta_pow3*tau_factor_l2_d5 + 30.0_dp*delta_pow4*tau_factor_l2_d6 + &
        42.0_dp*delta_pow5*tau_factor_l2_d7 + 56.0_dp*delta_pow6*tau_factor_l2_d8 + &
        90.0_dp*delta_pow8*tau_factor_l2_d10
    d2polynomial_l4_ddelta2 = 2.0_dp*tau_factor_l4_d2 + 6.0_dp*tau_factor_l4_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l4_d4 + 20.0_dp*delta_pow3*tau_factor_l4_d5
    d2polynomial_l0_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 0.016363885545_dp*delta_pow4 + &
        6.0_dp*tau_factor_l0_d3*delta + 42.0_dp*delta_pow5*tau_factor_l0_d7 + &
        56.0_dp*delta_pow6*tau_factor_l0_d8
    d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0_dp*decay_l2)*polynomial_l2 + &
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0_dp*delta_pow2*decay_l4)*polynomial_l4 + &
        d2polynomial_l2_ddelta2*decay_l2 + d2polynomial_l4_ddelta2*decay_l4 + &
        2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + 2.0_dp*ddecay_l4_ddelta*dpolynomial_l4_ddelta + &
        d2polynomial_l0_ddelta2
    d2polynomial_l2_dtau2 = 0.398309787_dp*tau_pow4*delta_pow5 - 0.0206048854242_dp*tau_pow3p5*delta_pow10 - &
        0.020744963139375_dp*tau_pow6p5*delta_pow6 - 0.099762995184_dp*tau_pow2*delta_pow7 + &
        0.07595339748425_dp*tau_pow4p5*delta_pow8 + (1.11607054125_dp*tau_pow1p5 - &
        2.24425601334_dp*tau_pow3p5)*delta_pow2 + (-1.52177678478_dp*tau_pow5 - &
        0.21240505236_dp*tau)*delta_pow3 + (2.6207825874_dp*tau_pow4 - 4.254165178_dp*tau_pow3)*delta
    d2tau_factor_l4_d5_dtau2 = 45.2376824922_dp*tau_pow16 - 5.11693045468_dp*tau_pow21 - &
        34.2619590656_dp*tau_pow7*tau_pow7*tau
    d2polynomial_l4_dtau2 = (0.24199154683_dp*tau_pow9 - 13.11223345916_dp*tau_pow21)*delta_pow4 - &
        0.01213292053512_dp*tau_pow20*delta_pow2 + (0.28595396302_dp*tau_pow9 + &
        3.055302796878_dp*tau_pow16)*delta_pow3 + d2tau_factor_l4_d5_dtau2*delta_pow5
    d2polynomial_l0_dtau2 = (0.0010226364554_dp + 5.906933766e-06_dp*tau_pow3)*delta_pow7 - &
        0.00017375290144_dp*delta_pow8 - 0.1519762103625_dp*sqrt_tau*delta_pow3 + (1.568802448875_dp*sqrt_tau &
        - 1.3846180905_dp*tau_powm0p5)*delta + (0.06035782588_dp + &
        0.0177796553325_dp*inverse_tau*tau_powm2*sqrt_tau + 0.0732879792975_dp*tau_powm0p5)*delta_pow2
    d2alpha_r_dtau2 = d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l4_dtau2*decay_l4 + d2polynomial_l0_dtau2
    d2polynomial_l2_dtau_ddelta = 2.0_dp*dtau_factor_l2_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l2_d3_dtau + 5.0_dp*delta_pow4*dtau_factor_l2_d5_dtau + &
        6.0_dp*delta_pow5*dtau_factor_l2_d6_dtau + 7.0_dp*delta_pow6*dtau_factor_l2_d7_dtau + &
        8.0_dp*delta_pow7*dtau_factor_l2_d8_dtau + 10.0_dp*delta_pow9*dtau_factor_l2_d10_dtau + &
        dtau_factor_l2_d1_dtau
    d2polynomial_l4_dtau_ddelta = 2.0_dp*dtau_factor_l4_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l4_d3_dtau + 4.0_dp*delta_pow3*dtau_factor_l4_d4_dtau + &
        5.0_dp*delta_pow4*dtau_factor_l4_d5_dtau
    d2polynomial_l0_dtau_ddelta = 2.0_dp*dtau_factor_l0_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau + 7.0_dp*delta_pow6*dtau_factor_l0_d7_dtau + &
        8.0_dp*delta_pow7*dtau_factor_l0_d8_dtau + dtau_factor_l0_d1_dtau
    d2alpha_r_dtau_ddelta = d2polynomial_l2_dtau_ddelta*decay_l2 + d2polynomial_l4_dtau_ddelta*decay_l4 + &
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l4_ddelta*dpolynomial_l4_dtau + &
        d2polynomial_l0_dtau_ddelta
  end subroutine o2_residual_ddelta2_dtau2

  ! The departure function of CO2 with N2. With derivatives by delta and tau.
  pure subroutine co2_n2_departure_ddelta2_dtau2(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
      d2departure_ddelta2, d2departure_dtau2, d2departure_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, &
        d2departure_dtau2, d2departure_dtau_ddelta
    real(dp) :: exponent_gerg1_sum, exponent_gerg1_product, exponent_gerg1, decay_gerg1, ln_tau, tau_pow0p2, &
        tau_pow2, tau_pow3, tau_factor_gerg1_d1, polynomial_gerg1, exponent_gerg2, decay_gerg2, sqrt_tau, &
        tau_factor_gerg2_d1, polynomial_gerg2, exponent_gerg3, decay_gerg3, tau_pow4, tau_factor_gerg3_d1, &
        polynomial_gerg3, exponent_gerg4, decay_gerg4, delta_pow2, tau_pow0p75, tau_factor_gerg4_d2, &
        polynomial_gerg4, tau_pow0p85, tau_factor_l0_d2, delta_pow3, tau_pow0p4, tau_factor_l0_d3, &
        polynomial_l0, exponent_gerg1_product_2, dexponent_gerg1_ddelta, ddecay_gerg1_ddelta, &
        dexponent_gerg2_ddelta, ddecay_gerg2_ddelta, ddecay_gerg3_ddelta, ddecay_gerg4_ddelta, &
        dpolynomial_gerg4_ddelta, dtau_factor_gerg1_d1_dtau, dpolynomial_gerg1_dtau, &
        dtau_factor_gerg2_d1_dtau, dpolynomial_gerg2_dtau, tau_pow6, dtau_factor_gerg3_d1_dtau, &
        dpolynomial_gerg3_dtau, dtau_factor_gerg4_d2_dtau, dpolynomial_gerg4_dtau, dtau_factor_l0_d2_dtau, &
        dtau_factor_l0_d3_dtau, inverse_tau, d2polynomial_l0_dtau2

    exponent_gerg1_sum = delta - 0.5_dp
    exponent_gerg1_product = -0.25_dp*exponent_gerg1_sum*exponent_gerg1_sum
    exponent_gerg1 = 0.375_dp - 0.75_dp*delta + exponent_gerg1_product
    decay_gerg1 = exp(exponent_gerg1)
    ln_tau = log(tau)
    tau_pow0p2 = exp(0.2_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gerg1_d1 = -1.137403208227_dp*tau_pow0p2*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg2 = 0.5_dp - delta + exponent_gerg1_product
    decay_gerg2 = exp(exponent_gerg2)
    sqrt_tau = sqrt(tau)
    tau_factor_gerg2_d1 = 0.76580544237358_dp*sqrt_tau*tau_pow2
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg3 = 1.0_dp - 2.0_dp*delta
    decay_gerg3 = exp(exponent_gerg3)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d1 = 0.0042638000926819_dp*tau_pow4*tau_pow4
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg4 = 1.5_dp - 3.0_dp*delta
    decay_gerg4 = exp(exponent_gerg4)
    delta_pow2 = delta*delta
    tau_pow0p75 = sqrt(sqrt_tau)*sqrt_tau
    tau_factor_gerg4_d2 = 0.17673538204534_dp*tau_pow0p75*tau_pow3
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_pow0p85 = exp(0.85_dp*ln_tau)
    tau_factor_l0_d2 = 0.28661625028399_dp*tau_pow0p85*tau
    delta_pow3 = delta_pow2*delta
    tau_pow0p4 = exp(0.4_dp*ln_tau)
    tau_factor_l0_d3 = -0.10919833861247_dp*tau_pow0p4*tau
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3
    departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 + &
        decay_gerg4*polynomial_gerg4 + polynomial_l0
    exponent_gerg1_product_2 = -0.5_dp*delta
    dexponent_gerg1_ddelta = exponent_gerg1_product_2 - 0.5_dp
    ddecay_gerg1_ddelta = decay_gerg1*dexponent_gerg1_ddelta
    dexponent_gerg2_ddelta = exponent_gerg1_product_2 - 0.75_dp
    ddecay_gerg2_ddelta = decay_gerg2*dexponent_gerg2_ddelta
    ddecay_gerg3_ddelta = -2.0_dp*decay_gerg3
    ddecay_gerg4_ddelta = -3.0_dp*decay_gerg4
    dpolynomial_gerg4_ddelta = 2.0_dp*tau_factor_gerg4_d2*delta
    ddeparture_ddelta = ddecay_gerg1_ddelta*polynomial_gerg1 + ddecay_gerg2_ddelta*polynomial_gerg2 + &
        ddecay_gerg3_ddelta*polynomial_gerg3 + ddecay_gerg4_ddelta*polynomial_gerg4 + &
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 + &
        decay_gerg4*dpolynomial_gerg4_ddelta + (2.0_dp*tau_factor_l0_d2*delta + &
        3.0_dp*delta_pow2*tau_factor_l0_d3)
    dtau_factor_gerg1_d1_dtau = -3.6396902663264_dp*tau_pow0p2*tau_pow2
    dpolynomial_gerg1_dtau = dtau_factor_gerg1_d1_dtau*delta
    dtau_factor_gerg2_d1_dtau = 1.91451360593395_dp*sqrt_tau*tau
    dpolynomial_gerg2_dtau = dtau_factor_gerg2_d1_dtau*delta
    tau_pow6 = tau_pow3*tau_pow3
    dtau_factor_gerg3_d1_dtau = 0.0341104007414552_dp*tau_pow6*tau
    dpolynomial_gerg3_dtau = dtau_factor_gerg3_d1_dtau*delta
    dtau_factor_gerg4_d2_dtau = 0.662757682670025_dp*tau_pow0p75*tau_pow2
    dpolynomial_gerg4_dtau = delta_pow2*dtau_factor_gerg4_d2_dtau
    dtau_factor_l0_d2_dtau = 0.5302400630253815_dp*tau_pow0p85
    dtau_factor_l0_d3_dtau = -0.152877674057458_dp*tau_pow0p4
    ddeparture_dtau = decay_gerg1*dpolynomial_gerg1_dtau + decay_gerg2*dpolynomial_gerg2_dtau + &
        decay_gerg3*dpolynomial_gerg3_dtau + decay_gerg4*dpolynomial_gerg4_dtau + &
        (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau)
    d2departure_ddelta2 = 2.0_dp*tau_factor_gerg4_d2*decay_gerg4 + 4.0_dp*decay_gerg3*polynomial_gerg3 + &
        9.0_dp*decay_gerg4*polynomial_gerg4 + (dexponent_gerg1_ddelta*dexponent_gerg1_ddelta*decay_gerg1 - &
        0.5_dp*decay_gerg1)*polynomial_gerg1 + (dexponent_gerg2_ddelta*dexponent_gerg2_ddelta*decay_gerg2 - &
        0.5_dp*decay_gerg2)*polynomial_gerg2 + 2.0_dp*ddecay_gerg1_ddelta*tau_factor_gerg1_d1 + &
        2.0_dp*ddecay_gerg2_ddelta*tau_factor_gerg2_d1 + 2.0_dp*ddecay_gerg3_ddelta*tau_factor_gerg3_d1 + &
        2.0_dp*ddecay_gerg4_ddelta*dpolynomial_gerg4_ddelta + (2.0_dp*tau_factor_l0_d2 + &
        6.0_dp*tau_factor_l0_d3*delta)
    inverse_tau = 1.0_dp/tau
    d2polynomial_l0_dtau2 = 0.4507040535715743_dp*inverse_tau*tau_pow0p85*delta_pow2 - &
        0.0611510696229832_dp*inverse_tau*tau_pow0p4*delta_pow3
    d2departure_dtau2 = 2.871770408900925_dp*sqrt_tau*delta*decay_gerg2 - &
        8.00731858591808_dp*tau_pow0p2*tau*delta*decay_gerg1 + 1.8225836273425688_dp*tau_pow0p75*tau* &
        delta_pow2*decay_gerg4 + 0.2387728051901864_dp*tau_pow6*delta*decay_gerg3 + d2polynomial_l0_dtau2
    d2departure_dtau_ddelta = 2.0_dp*dtau_factor_gerg4_d2_dtau*delta*decay_gerg4 + &
        ddecay_gerg1_ddelta*dpolynomial_gerg1_dtau + ddecay_gerg2_ddelta*dpolynomial_gerg2_dtau + &
        ddecay_gerg3_ddelta*dpolynomial_gerg3_dtau + ddecay_gerg4_ddelta*dpolynomial_gerg4_dtau + &
        decay_gerg1*dtau_factor_gerg1_d1_dtau + decay_gerg2*dtau_factor_gerg2_d1_dtau + &
        decay_gerg3*dtau_factor_gerg3_d1_dtau + (2.0_dp*dtau_factor_l0_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau)
  end subroutine co2_n2_departure_ddelta2_dtau2

  ! The residual Helmholtz energy of N2 over RT. With derivatives by delta and tau.
  pure subroutine n2_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, &
      d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow3, sqrt_tau, tau_pow2, tau_pow3, tau_pow0p25, &
        tau_factor_l1_d3, delta_pow4, tau_factor_l1_d4, delta_pow6, tau_factor_l1_d6, delta_pow7, &
        tau_pow0p75, tau_factor_l1_d7, delta_pow8, tau_pow2p5, tau_factor_l1_d8, tau_factor_l1_d1, &
        polynomial_l1, exponent_l2, decay_l2, tau_pow6, tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d4, &
        delta_pow5, tau_factor_l2_d5, tau_factor_l2_d8, tau_pow4, tau_factor_l2_d1, polynomial_l2, &
        exponent_l3, decay_l3, tau_pow8, tau_pow16, tau_factor_l3_d4, tau_pow5, tau_pow10, tau_pow11, &
        tau_pow7, tau_pow14, tau_pow15, tau_factor_l3_d5, tau_pow12, tau_factor_l3_d8, polynomial_l3, &
        exponent_l4, decay_l4, tau_factor_l4_d3, tau_factor_l4_d5, tau_factor_l4_d6, delta_pow9, &
        tau_factor_l4_d9, polynomial_l4, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta, tau_pow0p125, &
        tau_pow0p875, tau_factor_l0_d2, tau_pow0p375, tau_factor_l0_d3, tau_factor_l0_d1, polynomial_l0, &
        ddecay_l1_ddelta, dexponent_l2_ddelta, ddecay_l2_ddelta, dexponent_l3_ddelta, ddecay_l3_ddelta, &
        dexponent_l4_ddelta, ddecay_l4_ddelta, dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, &
        dpolynomial_l3_ddelta, dpolynomial_l4_ddelta, dtau_factor_l1_d3_dtau, inverse_tau, tau_powm0p5, &
        dtau_factor_l1_d6_dtau, dtau_factor_l1_d7_dtau, tau_pow1p5, tau_powm0p25, dtau_factor_l1_d8_dtau, &
        dtau_factor_l1_d1_dtau, dpolynomial_l1_dtau, dtau_factor_l2_d2_dtau, dtau_factor_l2_d3_dtau, &
        dtau_factor_l2_d4_dtau, dtau_factor_l2_d5_dtau, dtau_factor_l2_d8_dtau, dtau_factor_l2_d1_dtau, &
        dpolynomial_l2_dtau, dtau_factor_l3_d4_dtau, dtau_factor_l3_d5_dtau, dtau_factor_l3_d8_dtau, &
        dpolynomial_l3_dtau, dtau_factor_l4_d3_dtau, dtau_factor_l4_d5_dtau, dtau_factor_l4_d6_dtau, &
        dtau_factor_l4_d9_dtau, dpolynomial_l4_dtau, tau_powm0p125, dtau_factor_l0_d2_dtau, &
        dtau_factor_l0_d3_dtau, tau_powm0p75, dtau_factor_l0_d1_dtau, d2polynomial_l1_ddelta2, &
        d2polynomial_l2_ddelta2, d2polynomial_l3_ddelta2, d2polynomial_l4_ddelta2, tau_powm2, tau_powm1p25, &
        tau_powm1p5, d2polynomial_l1_dtau2, d2polynomial_l2_dtau2, d2polynomial_l3_dtau2, &
        d2polynomial_l4_dtau2, tau_powm1p125, d2polynomial_l0_dtau2, d2polynomial_l1_dtau_ddelta, &
        d2polynomial_l2_dtau_ddelta, d2polynomial_l3_dtau_ddelta, d2polynomial_l4_dtau_ddelta

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    sqrt_tau = sqrt(tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_factor_l1_d3 = 0.421150636384_dp*tau_pow0p25*tau - 0.0161962230825_dp*sqrt_tau*tau_pow3
    delta_pow4 = delta_pow2*delta_pow2
    tau_factor_l1_d4 = 0.172100994165_dp*tau
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l1_d6 = 0.0168077305479_dp*tau_pow3 + 0.00735448924933_dp*sqrt_tau
    delta_pow7 = delta_pow6*delta
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l1_d7 = -0.00107626664179_dp - 0.0137318088513_dp*tau_pow0p75*tau_pow2
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l1_d8 = 0.00304432279419_dp*tau_pow2p5 + 0.000635466899859_dp*tau_pow0p75
    tau_factor_l1_d1 = 0.564857472498_dp*sqrt_tau - 0.481395031883_dp*tau_pow2 - 1.61720005987_dp*tau_pow0p75
    polynomial_l1 = delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow6*tau_factor_l1_d6 + &
        delta_pow7*tau_factor_l1_d7 + delta_pow8*tau_factor_l1_d8 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d2 = -0.0723174889316_dp*tau_pow6
    tau_factor_l2_d3 = 0.0389644315272_dp*tau_pow6
    tau_factor_l2_d4 = -0.021220136391_dp*tau_pow3
    delta_pow5 = delta_pow4*delta
    tau_factor_l2_d5 = 0.00408822981509_dp*tau_pow3
    tau_factor_l2_d8 = -5.51990017984e-05_dp*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.0435762336045_dp*tau_pow4
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 + &
        delta_pow5*tau_factor_l2_d5 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor_l3_d4 = -0.0462016716479_dp*tau_pow16
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow15 = tau_pow14*tau
    tau_factor_l3_d5 = 0.0368825891208_dp*tau_pow15 - 0.00300311716011_dp*tau_pow11
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d8 = -0.0025585684622_dp*tau_pow12
    polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_factor_l4_d3 = 0.00896915264558_dp*tau_pow12
    tau_factor_l4_d5 = -0.0044151337035_dp*tau_pow7
    tau_factor_l4_d6 = 0.00133722924858_dp*tau_pow4
    delta_pow9 = delta_pow8*delta
    tau_factor_l4_d9 = 0.000264832491957_dp*tau_pow16
    polynomial_l4 = delta_pow3*tau_factor_l4_d3 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6 + &
        delta_pow9*tau_factor_l4_d9
    call n2_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
        dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d2 = 0.661883336938_dp*sqrt_tau - 1.92902649201_dp*tau_pow0p875
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d3 = 0.349943957581_dp*tau_pow0p75 - 0.0622469309629_dp*tau_pow0p375
    tau_factor_l0_d1 = 0.924803575275_dp*tau_pow0p25 - 0.492448489428_dp*tau_pow0p875
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + &
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0_dp*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dexponent_l4_ddelta = -4.0_dp*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    dpolynomial_l1_ddelta = 3.0_dp*delta_pow2*tau_factor_l1_d3 + 4.0_dp*delta_pow3*tau_factor_l1_d4 + &
        6.0_dp*delta_pow5*tau_factor_l1_d6 + 7.0_dp*delta_pow6*tau_factor_l1_d7 + &
        8.0_dp*delta_pow7*tau_factor_l1_d8 + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 3.0_dp*delta_pow2*tau_factor_l2_d3 + &
        4.0_dp*delta_pow3*tau_factor_l2_d4 + 5.0_dp*delta_pow4*tau_factor_l2_d5 + &
        8.0_dp*delta_pow7*tau_factor_l2_d8 + tau_factor_l2_d1
    dpolynomial_l3_ddelta = 4.0_dp*delta_pow3*tau_factor_l3_d4 + 5.0_dp*delta_pow4*tau_factor_l3_d5 + &
        8.0_dp*delta_pow7*tau_factor_l3_d8
    dpolynomial_l4_ddelta = 3.0_dp*delta_pow2*tau_factor_l4_d3 + 5.0_dp*delta_pow4*tau_factor_l4_d5 + &
        6.0_dp*delta_pow5*tau_factor_l4_d6 + 9.0_dp*delta_pow8*tau_factor_l4_d9
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 + &
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + decay_l1*dpolynomial_l1_ddelta + &
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta + &
        (2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + tau_factor_l0_d1) + &
        dgaussian_terms_ddelta
    dtau_factor_l1_d3_dtau = 0.52643829548_dp*tau_pow0p25 - 0.05668678078875_dp*tau_pow2p5
    inverse_tau = 1.0_dp/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    dtau_factor_l1_d6_dtau = 0.0504231916437_dp*tau_pow2 + 0.003677244624665_dp*tau_powm0p5
    dtau_factor_l1_d7_dtau = -0.037762474341075_dp*tau_pow0p75*tau
    tau_pow1p5 = sqrt_tau*tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor_l1_d8_dtau = 0.007610806985475_dp*tau_pow1p5 + 0.00047660017489425_dp*tau_powm0p25
    dtau_factor_l1_d1_dtau = 0.282428736249_dp*tau_powm0p5 - 1.2129000449025_dp*tau_powm0p25 - &
        0.962790063766_dp*tau
    dpolynomial_l1_dtau = 0.172100994165_dp*delta_pow4 + delta_pow3*dtau_factor_l1_d3_dtau + &
        delta_pow6*dtau_factor_l1_d6_dtau + delta_pow7*dtau_factor_l1_d7_dtau + &
        delta_pow8*dtau_factor_l1_d8_dtau + dtau_factor_l1_d1_dtau*delta
    dtau_factor_l2_d2_dtau = -0.4339049335896_dp*tau_pow5
    dtau_factor_l2_d3_dtau = 0.2337865891632_dp*tau_pow5
    dtau_factor_l2_d4_dtau = -0.063660409173_dp*tau_pow2
    dtau_factor_l2_d5_dtau = 0.01226468944527_dp*tau_pow2
    dtau_factor_l2_d8_dtau = -0.0003311940107904_dp*tau_pow5
    dtau_factor_l2_d1_dtau = -0.174304934418_dp*tau_pow3
    dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau + &
        delta_pow4*dtau_factor_l2_d4_dtau + delta_pow5*dtau_factor_l2_d5_dtau + &
        delta_pow8*dtau_factor_l2_d8_dtau + dtau_factor_l2_d1_dtau*delta
    dtau_factor_l3_d4_dtau = -0.7392267463664_dp*tau_pow15
    dtau_factor_l3_d5_dtau = 0.553238836812_dp*tau_pow14 - 0.03303428876121_dp*tau_pow10
    dtau_factor_l3_d8_dtau = -0.0307028215464_dp*tau_pow11
    dpolynomial_l3_dtau = delta_pow4*dtau_factor_l3_d4_dtau + delta_pow5*dtau_factor_l3_d5_dtau + &
        delta_pow8*dtau_factor_l3_d8_dtau
    dtau_factor_l4_d3_dtau = 0.10762983174696_dp*tau_pow11
    dtau_factor_l4_d5_dtau = -0.0309059359245_dp*tau_pow6
    dtau_factor_l4_d6_dtau = 0.00534891699432_dp*tau_pow3
    dtau_factor_l4_d9_dtau = 0.004237319871312_dp*tau_pow15
    dpolynomial_l4_dtau = delta_pow3*dtau_factor_l4_d3_dtau + delta_pow5*dtau_factor_l4_d5_dtau + &
        delta_pow6*dtau_factor_l4_d6_dtau + delta_pow9*dtau_factor_l4_d9_dtau
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dtau_factor_l0_d2_dtau = 0.330941668469_dp*tau_powm0p5 - 1.68789818050875_dp*tau_powm0p125
    dtau_factor_l0_d3_dtau = 0.26245796818575_dp*tau_powm0p25 - 0.0233425991110875_dp*inverse_tau*tau_pow0p375
    tau_powm0p75 = inverse_tau*tau_pow0p25
    dtau_factor_l0_d1_dtau = 0.23120089381875_dp*tau_powm0p75 - 0.4308924282495_dp*tau_powm0p125
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + &
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + (delta_pow2*dtau_factor_l0_d2_dtau + &
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta) + dgaussian_terms_dtau
    d2polynomial_l1_ddelta2 = 6.0_dp*tau_factor_l1_d3*delta + 12.0_dp*delta_pow2*tau_factor_l1_d4 + &
        30.0_dp*delta_pow4*tau_factor_l1_d6 + 42.0_dp*delta_pow5*tau_factor_l1_d7 + &
        56.0_dp*delta_pow6*tau_factor_l1_d8
    d2polynomial_l2_ddelta2 = 2.0_dp*tau_factor_l2_d2 + 6.0_dp*tau_factor_l2_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l2_d4 + 20.0_dp*delta_pow3*tau_factor_l2_d5 + &
        56.0_dp*delta_pow6*tau_factor_l2_d8
    d2polynomial_l3_ddelta2 = 12.0_dp*delta_pow2*tau_factor_l3_d4 + 20.0_dp*delta_pow3*tau_factor_l3_d5 + &
        56.0_dp*delta_pow6*tau_factor_l3_d8
    d2polynomial_l4_ddelta2 = 6.0_dp*tau_factor_l4_d3*delta + 20.0_dp*delta_pow3*tau_factor_l4_d5 + &
        30.0_dp*delta_pow4*tau_factor_l4_d6 + 72.0_dp*delta_pow7*tau_factor_l4_d9
    d2alpha_r_ddelta2 = (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0_dp*decay_l2)*polynomial_l2 + &
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0_dp*delta*decay_l3)*polynomial_l3 + &
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0_dp*delta_pow2*decay_l4)*polynomial_l4 + &
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 + &
        d2polynomial_l3_ddelta2*decay_l3 + d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 + &
        2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + &
        2.0_dp*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0_dp*ddecay_l4_ddelta*dpolynomial_l4_ddelta + &
        (2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta) + d2gaussian_terms_ddelta2
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p25 = tau_pow0p75*tau_powm2
    tau_powm1p5 = sqrt_tau*tau_powm2
    d2polynomial_l1_dtau2 = (0.0114162104782125_dp*sqrt_tau - &
        0.0001191500437235625_dp*tau_powm1p25)*delta_pow8 - 0.06608433009688125_dp*tau_pow0p75*delta_pow7 + &
        (0.1008463832874_dp*tau - 0.0018386223123325_dp*tau_powm1p5)*delta_pow6 + &
        (0.13160957387_dp*tau_powm0p75 - 0.141716951971875_dp*tau_pow1p5)*delta_pow3 + &
        (0.303225011225625_dp*tau_powm1p25 - 0.962790063766_dp - 0.1412143681245_dp*tau_powm1p5)*delta
    d2polynomial_l2_dtau2 = 1.168932945816_dp*tau_pow4*delta_pow3 - 2.169524667948_dp*tau_pow4*delta_pow2 - &
        0.522914803254_dp*tau_pow2*delta - 0.127320818346_dp*tau*delta_pow4 - &
        0.001655970053952_dp*tau_pow4*delta_pow8 + 0.02452937889054_dp*tau*delta_pow5
    d2polynomial_l3_dtau2 = (7.745343715368_dp*tau_pow12*tau - 0.3303428876121_dp*tau_pow8*tau)*delta_pow5 - &
        11.088401195496_dp*tau_pow14*delta_pow4 - 0.3377310370104_dp*tau_pow10*delta_pow8
    d2polynomial_l4_dtau2 = 0.01604675098296_dp*tau_pow2*delta_pow6 - 0.185435615547_dp*tau_pow5*delta_pow5 + &
        0.06355979806968_dp*tau_pow14*delta_pow9 + 1.18392814921656_dp*tau_pow10*delta_pow3
    tau_powm1p125 = tau_pow0p875*tau_powm2
    d2polynomial_l0_dtau2 = (0.014589124444429688_dp*tau_pow0p375*tau_powm2 - &
        0.0656144920464375_dp*tau_powm1p25)*delta_pow3 + (0.21098727256359376_dp*tau_powm1p125 - &
        0.1654708342345_dp*tau_powm1p5)*delta_pow2 + (0.0538615535311875_dp*tau_powm1p125 - &
        0.1734006703640625_dp*tau_pow0p25*tau_powm2)*delta
    d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 + &
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + d2gaussian_terms_dtau2 + &
        d2polynomial_l0_dtau2
    d2polynomial_l1_dtau_ddelta = 0.68840397666_dp*delta_pow3 + 3.0_dp*delta_pow2*dtau_factor_l1_d3_dtau + &
        6.0_dp*delta_pow5*dtau_factor_l1_d6_dtau + 7.0_dp*delta_pow6*dtau_factor_l1_d7_dtau + &
        8.0_dp*delta_pow7*dtau_factor_l1_d8_dtau + dtau_factor_l1_d1_dtau
    d2polynomial_l2_dtau_ddelta = 2.0_dp*dtau_factor_l2_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l2_d3_dtau + 4.0_dp*delta_pow3*dtau_factor_l2_d4_dtau + &
        5.0_dp*delta_pow4*dtau_factor_l2_d5_dtau + 8.0_dp*delta_pow7*dtau_factor_l2_d8_dtau + &
        dtau_factor_l2_d1_dtau
    d2polynomial_l3_dtau_ddelta = 4.0_dp*delta_pow3*dtau_factor_l3_d4_dtau + &
        5.0_dp*delta_pow4*dtau_factor_l3_d5_dtau + 8.0_dp*delta_pow7*dtau_factor_l3_d8_dtau
    d2polynomial_l4_dtau_ddelta = 3.0_dp*delta_pow2*dtau_factor_l4_d3_dtau + &
        5.0_dp*delta_pow4*dtau_factor_l4_d5_dtau + 6.0_dp*delta_pow5*dtau_factor_l4_d6_dtau + &
        9.0_dp*delta_pow8*dtau_factor_l4_d9_dtau
    d2alpha_r_dtau_ddelta = d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l2_dtau_ddelta*decay_l2 + &
        d2polynomial_l3_dtau_ddelta*decay_l3 + d2polynomial_l4_dtau_ddelta*decay_l4 + &
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau + &
        ddecay_l3_ddelta*dpolynomial_l3_dtau + ddecay_l4_ddelta*dpolynomial_l4_dtau + &
        (2.0_dp*dtau_factor_l0_d2_dtau*delta + 3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau + &
        dtau_factor_l0_d1_dtau) + d2gaussian_terms_dtau_ddelta
  end subroutine n2_residual_ddelta2_dtau2

  ! The bell-shaped terms of N2. With derivatives by delta and tau.
  pure subroutine n2_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
      dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta
    real(dp) :: delta_offset, delta_offset_pow2, exponent_gauss1, decay_gauss1, tau_offset_1p16, &
        tau_offset_1p16_pow2, bell1, tau_factor_gauss1_d1, polynomial_gauss1, exponent_gauss3, decay_gauss3, &
        delta_pow2, delta_pow3, tau_offset_1p13, tau_offset_1p13_pow2, bell3, tau_pow2, tau_factor_gauss3_d3, &
        polynomial_gauss3, exponent_gauss4, decay_gauss4, tau_offset_1p25, tau_offset_1p25_pow2, bell4, &
        tau_pow3, tau_factor_gauss4_d2, polynomial_gauss4, dexponent_gauss1_ddelta, ddecay_gauss1_ddelta, &
        dexponent_gauss3_ddelta, ddecay_gauss3_ddelta, dexponent_gauss4_ddelta, ddecay_gauss4_ddelta, &
        dpolynomial_gauss3_ddelta, dpolynomial_gauss4_ddelta, dbell1_dtau, dtau_factor_gauss1_d1_dtau, &
        dpolynomial_gauss1_dtau, dbell3_dtau, dtau_factor_gauss3_d3_dtau, dpolynomial_gauss3_dtau, &
        dbell4_dtau, dtau_factor_gauss4_d2_dtau, dpolynomial_gauss4_dtau, d2tau_factor_gauss3_d3_dtau2, &
        d2tau_factor_gauss4_d2_dtau2, d2bell1_dtau2, d2polynomial_gauss1_dtau2

    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -20.0_dp*delta_offset_pow2
    decay_gauss1 = exp(exponent_gauss1)
    tau_offset_1p16 = tau - 1.16_dp
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1 = exp(-325.0_dp*tau_offset_1p16_pow2)
    tau_factor_gauss1_d1 = 19.6688194015_dp*bell1 - 20.911560073_dp*bell1*tau
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    exponent_gauss3 = -15.0_dp*delta_offset_pow2
    decay_gauss3 = exp(exponent_gauss3)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p13 = tau - 1.13_dp
    tau_offset_1p13_pow2 = tau_offset_1p13*tau_offset_1p13
    bell3 = exp(-300.0_dp*tau_offset_1p13_pow2)
    tau_pow2 = tau*tau
    tau_factor_gauss3_d3 = 0.0167788306989_dp*bell3*tau_pow2
    polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3
    exponent_gauss4 = -25.0_dp*delta_offset_pow2
    decay_gauss4 = exp(exponent_gauss4)
    tau_offset_1p25 = tau - 1.25_dp
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell4 = exp(-275.0_dp*tau_offset_1p25_pow2)
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss4_d2 = 2627.67566274_dp*bell4*tau_pow3
    polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss3*polynomial_gauss3 + &
        decay_gauss4*polynomial_gauss4
    dexponent_gauss1_ddelta = -40.0_dp*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss3_ddelta = -30.0_dp*delta_offset
    ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta
    dexponent_gauss4_ddelta = -50.0_dp*delta_offset
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    dpolynomial_gauss3_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss3_d3
    dpolynomial_gauss4_ddelta = 2.0_dp*tau_factor_gauss4_d2*delta
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss3_ddelta*polynomial_gauss3 &
        + ddecay_gauss4_ddelta*polynomial_gauss4 + decay_gauss1*tau_factor_gauss1_d1 + &
        decay_gauss3*dpolynomial_gauss3_ddelta + decay_gauss4*dpolynomial_gauss4_ddelta
    dbell1_dtau = -650.0_dp*bell1*tau_offset_1p16
    dtau_factor_gauss1_d1_dtau = 19.6688194015_dp*dbell1_dtau - 20.911560073_dp*bell1 - &
        20.911560073_dp*dbell1_dtau*tau
    dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta
    dbell3_dtau = -600.0_dp*bell3*tau_offset_1p13
    dtau_factor_gauss3_d3_dtau = 0.0335576613978_dp*bell3*tau + 0.0167788306989_dp*dbell3_dtau*tau_pow2
    dpolynomial_gauss3_dtau = delta_pow3*dtau_factor_gauss3_d3_dtau
    dbell4_dtau = -550.0_dp*bell4*tau_offset_1p25
    dtau_factor_gauss4_d2_dtau = 2627.67566274_dp*dbell4_dtau*tau_pow3 + 7883.02698822_dp*bell4*tau_pow2
    dpolynomial_gauss4_dtau = delta_pow2*dtau_factor_gauss4_d2_dtau
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss3*dpolynomial_gauss3_dtau + &
        decay_gauss4*dpolynomial_gauss4_dtau
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss4_d2*decay_gauss4 + &
        6.0_dp*tau_factor_gauss3_d3*delta*decay_gauss3 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta* &
        decay_gauss4 - 50.0_dp*decay_gauss4)*polynomial_gauss4 + (dexponent_gauss1_ddelta* &
        dexponent_gauss1_ddelta*decay_gauss1 - 40.0_dp*decay_gauss1)*polynomial_gauss1 + &
        (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta*decay_gauss3 - &
        30.0_dp*decay_gauss3)*polynomial_gauss3 + 2.0_dp*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 + &
        2.0_dp*ddecay_gauss3_ddelta*dpolynomial_gauss3_ddelta + &
        2.0_dp*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta
    d2tau_factor_gauss3_d3_dtau2 = 0.0335576613978_dp*bell3 + 0.0671153227956_dp*dbell3_dtau*tau + &
        0.0167788306989_dp*(360000.0_dp*bell3*tau_offset_1p13_pow2 - 600.0_dp*bell3)*tau_pow2
    d2tau_factor_gauss4_d2_dtau2 = 2627.67566274_dp*(302500.0_dp*bell4*tau_offset_1p25_pow2 - &
        550.0_dp*bell4)*tau_pow3 + 15766.05397644_dp*bell4*tau + 15766.05397644_dp*dbell4_dtau*tau_pow2
    d2bell1_dtau2 = 422500.0_dp*bell1*tau_offset_1p16_pow2 - 650.0_dp*bell1
    d2polynomial_gauss1_dtau2 = (19.6688194015_dp*d2bell1_dtau2 - 41.823120146_dp*dbell1_dtau - &
        20.911560073_dp*d2bell1_dtau2*tau)*delta
    d2gaussian_terms_dtau2 = d2tau_factor_gauss3_d3_dtau2*delta_pow3*decay_gauss3 + &
        d2tau_factor_gauss4_d2_dtau2*delta_pow2*decay_gauss4 + d2polynomial_gauss1_dtau2*decay_gauss1
    d2gaussian_terms_dtau_ddelta = 2.0_dp*dtau_factor_gauss4_d2_dtau*delta*decay_gauss4 + &
        3.0_dp*delta_pow2*dtau_factor_gauss3_d3_dtau*decay_gauss3 + &
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau + &
        ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + decay_gauss1*dtau_factor_gauss1_d1_dtau
  end subroutine n2_gaussian_terms_ddelta2_dtau2

  ! The residual Helmholtz energy of CO2 over RT. With derivatives by delta and tau.
  pure subroutine co2_residual_ddelta3_dtau3(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, &
      d2bell4_dtau2, d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta, &
      d2decay_l4_ddelta2, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
      d2alpha_r_dtau_ddelta, d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3, &
      d3alpha_r_dtau_ddelta2)
    real(dp), intent(in) :: tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2, &
        d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta, d2decay_l4_ddelta2
    real(dp), intent(out) :: dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta, d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3, &
        d3alpha_r_dtau_ddelta2
    real(dp) :: exponent_l1, decay_l1, ddecay_l1_ddelta, delta_pow2, sqrt_tau, tau_pow1p5, tau_factor_l1_d2, &
        delta_pow4, tau_pow2, tau_factor_l1_d4, delta_pow5, tau_factor_l1_d5, delta_pow3, delta_pow6, &
        tau_factor_l1_d6, tau_factor_l1_d1, polynomial_l1, exponent_l2, decay_l2, dexponent_l2_ddelta, &
        ddecay_l2_ddelta, delta_pow8, tau_pow3, tau_pow6, tau_pow4, tau_pow8, tau_factor_l2_d4, delta_pow7, &
        tau_factor_l2_d7, tau_factor_l2_d1, polynomial_l2, exponent_l5, decay_l5, dexponent_l5_ddelta, &
        ddecay_l5_ddelta, tau_pow7, tau_pow14, tau_factor_l5_d4, polynomial_l5, exponent_l6, decay_l6, &
        dexponent_l6_ddelta, ddecay_l6_ddelta, tau_factor_l6_d8, polynomial_l6, dpolynomial_l1_ddelta, &
        dpolynomial_l2_ddelta, exponent_l3, decay_l3, tau_factor_l3_d2, tau_pow16, tau_pow12, &
        tau_factor_l3_d3, dpolynomial_l3_ddelta, exponent_l4, decay_l4, tau_pow24, tau_pow5, tau_pow10, &
        tau_pow11, tau_pow22, tau_factor_l4_d5, tau_factor_l4_d6, tau_factor_l4_d7, tau_factor_l4_d8, &
        delta_pow9, tau_factor_l4_d10, dpolynomial_l4_ddelta, dpolynomial_l5_ddelta, dpolynomial_l6_ddelta, &
        polynomial_l3, delta_pow10, polynomial_l4, tau_pow0p75, tau_factor_l0_d2, tau_factor_l0_d3, &
        tau_factor_l0_d1, dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, &
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta, d3critical_terms_ddelta3, &
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau3, d3critical_terms_dtau_ddelta2, &
        dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, &
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, d3gaussian_terms_dtau2_ddelta, &
        d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2, dtau_factor_l1_d2_dtau, &
        dtau_factor_l1_d4_dtau, dtau_factor_l1_d5_dtau, dtau_factor_l1_d6_dtau, dtau_factor_l1_d1_dtau, &
        dpolynomial_l1_dtau, dtau_factor_l2_d4_dtau, dtau_factor_l2_d7_dtau, dtau_factor_l2_d1_dtau, &
        dpolynomial_l2_dtau, dtau_factor_l3_d2_dtau, tau_pow15, dtau_factor_l3_d3_dtau, dpolynomial_l3_dtau, &
        dtau_factor_l4_d10_dtau, tau_pow23, tau_pow20, tau_pow21, dtau_factor_l4_d5_dtau, &
        dtau_factor_l4_d6_dtau, dtau_factor_l4_d7_dtau, dtau_factor_l4_d8_dtau, dpolynomial_l4_dtau, &
        tau_pow13, tau_pow26, dtau_factor_l5_d4_dtau, dpolynomial_l5_dtau, dtau_factor_l6_d8_dtau, &
        dpolynomial_l6_dtau, inverse_tau, tau_powm0p25, dtau_factor_l0_d2_dtau, dtau_factor_l0_d3_dtau, &
        dtau_factor_l0_d1_dtau, d2exponent_l5_ddelta2, dexponent_l5_ddelta_pow2, d2decay_l5_ddelta2, &
        d2exponent_l6_ddelta2, dexponent_l6_ddelta_pow2, d2decay_l6_ddelta2, d2polynomial_l1_ddelta2, &
        d2polynomial_l2_ddelta2, d2polynomial_l3_ddelta2, d2polynomial_l4_ddelta2, d2polynomial_l5_ddelta2, &
        d2polynomial_l6_ddelta2, tau_powm0p5, d2tau_factor_l1_d1_dtau2, d2tau_factor_l1_d2_dtau2, &
        d2tau_factor_l1_d4_dtau2, d2tau_factor_l1_d5_dtau2, d2polynomial_l1_dtau2, d2tau_factor_l2_d1_dtau2, &
        d2tau_factor_l2_d4_dtau2, d2tau_factor_l2_d7_dtau2, d2polynomial_l2_dtau2, d2tau_factor_l3_d2_dtau2, &
        d2tau_factor_l3_d3_dtau2, d2polynomial_l3_dtau2, d2tau_factor_l4_d5_dtau2, d2tau_factor_l4_d6_dtau2, &
        d2tau_factor_l4_d7_dtau2, d2tau_factor_l4_d8_dtau2, d2polynomial_l4_dtau2, d2tau_factor_l5_d4_dtau2, &
        d2polynomial_l5_dtau2, d2tau_factor_l6_d8_dtau2, d2polynomial_l6_dtau2, tau_powm2, tau_powm1p25, &
        d2tau_factor_l0_d1_dtau2, d2tau_factor_l0_d2_dtau2, d2tau_factor_l0_d3_dtau2, &
        d2polynomial_l1_dtau_ddelta, d2polynomial_l2_dtau_ddelta, d2polynomial_l3_dtau_ddelta, &
        d2polynomial_l4_dtau_ddelta, d2polynomial_l5_dtau_ddelta, d2polynomial_l6_dtau_ddelta, &
        dexponent_l3_ddelta, d3decay_l3_ddelta3, dexponent_l4_ddelta, d3decay_l4_ddelta3, d3decay_l5_ddelta3, &
        d3decay_l6_ddelta3, d3polynomial_l1_ddelta3, d3polynomial_l2_ddelta3, d3polynomial_l4_ddelta3, &
        d3polynomial_l1_dtau2_ddelta, d3polynomial_l4_dtau2_ddelta, tau_powm1p5, d3polynomial_l1_dtau3, &
        d3polynomial_l2_dtau3, tau_pow9, d3polynomial_l3_dtau3, d3polynomial_l4_dtau3, tau_powm2p25, &
        d3polynomial_l0_dtau3, d3polynomial_l1_dtau_ddelta2, d3polynomial_l4_dtau_ddelta2

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    ddecay_l1_ddelta = -decay_l1
    delta_pow2 = delta*delta
    sqrt_tau = sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l1_d2 = 1.58417351097_dp*tau_pow1p5
    delta_pow4 = delta_pow2*delta_pow2
    tau_pow2 = tau*tau
    tau_factor_l1_d4 = -0.231327054055_dp*sqrt_tau*tau_pow2
    delta_pow5 = delta_pow4*delta
    tau_factor_l1_d5 = 0.0581169164314_dp - 0.553691372054_dp*tau_pow1p5 + 0.489466159094_dp*tau_pow2
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l1_d6 = 0.0624947905017_dp*tau - 0.0242757398435_dp - 0.121758602252_dp*tau_pow2
    tau_factor_l1_d1 = 2.16589615432_dp*tau_pow1p5
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 + &
        delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l2_d4 = 0.0356127892703_dp*tau_pow8 - 0.11960736638_dp*tau_pow3 - 0.0456193625088_dp*tau_pow6
    delta_pow7 = delta_pow6*delta
    tau_factor_l2_d7 = -0.00744277271321_dp*tau_pow6
    tau_factor_l2_d1 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    polynomial_l2 = delta_pow4*tau_factor_l2_d4 - 0.00173957049024_dp*delta_pow8 + &
        delta_pow7*tau_factor_l2_d7 + tau_factor_l2_d1*delta
    exponent_l5 = -delta_pow5
    decay_l5 = exp(exponent_l5)
    dexponent_l5_ddelta = -5.0_dp*delta_pow4
    ddecay_l5_ddelta = decay_l5*dexponent_l5_ddelta
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_factor_l5_d4 = 0.00559936517716_dp*tau_pow14*tau_pow14
    polynomial_l5 = delta_pow4*tau_factor_l5_d4
    exponent_l6 = -delta_pow6
    decay_l6 = exp(exponent_l6)
    dexponent_l6_ddelta = -6.0_dp*delta_pow5
    ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta
    tau_factor_l6_d8 = -0.000303351180556_dp*tau_pow14
    polynomial_l6 = delta_pow8*tau_factor_l6_d8
    dpolynomial_l1_ddelta = 2.0_dp*tau_factor_l1_d2*delta + 4.0_dp*delta_pow3*tau_factor_l1_d4 + &
        5.0_dp*delta_pow4*tau_factor_l1_d5 + 6.0_dp*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 4.0_dp*delta_pow3*tau_factor_l2_d4 - 0.01391656392192_dp*delta_pow7 + &
        7.0_dp*delta_pow6*tau_factor_l2_d7 + tau_factor_l2_d1
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_factor_l3_d2 = -0.0218101212895_dp*tau_pow7
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d3 = 0.0243321665592_dp*tau_pow12 - 0.0374401334235_dp*tau_pow16
    dpolynomial_l3_ddelta = 2.0_dp*tau_factor_l3_d2*delta + 3.0_dp*delta_pow2*tau_factor_l3_d3
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d5 = 0.143387157569_dp*tau_pow22 - 0.134919690833_dp*tau_pow24
    tau_factor_l4_d6 = -0.0231512250535_dp*tau_pow16
    tau_factor_l4_d7 = 0.0123631254929_dp*tau_pow24
    tau_factor_l4_d8 = 0.00210583219729_dp*tau_pow8
    delta_pow9 = delta_pow8*delta
    tau_factor_l4_d10 = -0.000339585190264_dp*tau_pow2
    dpolynomial_l4_ddelta = 5.0_dp*delta_pow4*tau_factor_l4_d5 + 6.0_dp*delta_pow5*tau_factor_l4_d6 + &
        7.0_dp*delta_pow6*tau_factor_l4_d7 + 8.0_dp*delta_pow7*tau_factor_l4_d8 + &
        10.0_dp*delta_pow9*tau_factor_l4_d10
    dpolynomial_l5_ddelta = 4.0_dp*delta_pow3*tau_factor_l5_d4
    dpolynomial_l6_ddelta = 8.0_dp*delta_pow7*tau_factor_l6_d8
    polynomial_l3 = delta_pow2*tau_factor_l3_d2 + delta_pow3*tau_factor_l3_d3
    delta_pow10 = delta_pow5*delta_pow5
    polynomial_l4 = delta_pow10*tau_factor_l4_d10 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6 &
        + delta_pow7*tau_factor_l4_d7 + delta_pow8*tau_factor_l4_d8
    tau_pow0p75 = sqrt(sqrt_tau)*sqrt_tau
    tau_factor_l0_d2 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    tau_factor_l0_d3 = 0.122794112203_dp*tau_pow0p75
    tau_factor_l0_d1 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    call co2_critical_terms_ddelta3_dtau3(tau, delta, dcritical_terms_ddelta, dcritical_terms_dtau, &
        d2critical_terms_ddelta2, d2critical_terms_dtau2, d2critical_terms_dtau_ddelta, &
        d3critical_terms_ddelta3, d3critical_terms_dtau2_ddelta, d3critical_terms_dtau3, &
        d3critical_terms_dtau_ddelta2)
    call co2_gaussian_terms_ddelta3_dtau3(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2, &
        dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, &
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, d3gaussian_terms_dtau2_ddelta, &
        d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2)
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 + &
        ddecay_l5_ddelta*polynomial_l5 + ddecay_l6_ddelta*polynomial_l6 + decay_l1*dpolynomial_l1_ddelta + &
        decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + decay_l4*dpolynomial_l4_ddelta + &
        decay_l5*dpolynomial_l5_ddelta + decay_l6*dpolynomial_l6_ddelta + polynomial_l3*ddecay_l3_ddelta + &
        polynomial_l4*ddecay_l4_ddelta + (2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 &
        + tau_factor_l0_d1) + dcritical_terms_ddelta + dgaussian_terms_ddelta
    dtau_factor_l1_d2_dtau = 2.376260266455_dp*sqrt_tau
    dtau_factor_l1_d4_dtau = -0.5783176351375_dp*tau_pow1p5
    dtau_factor_l1_d5_dtau = 0.978932318188_dp*tau - 0.830537058081_dp*sqrt_tau
    dtau_factor_l1_d6_dtau = 0.0624947905017_dp - 0.243517204504_dp*tau
    dtau_factor_l1_d1_dtau = 3.24884423148_dp*sqrt_tau
    dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + delta_pow4*dtau_factor_l1_d4_dtau + &
        delta_pow5*dtau_factor_l1_d5_dtau + delta_pow6*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau*delta
    dtau_factor_l2_d4_dtau = 0.2849023141624_dp*tau_pow7 - 0.35882209914_dp*tau_pow2 - &
        0.2737161750528_dp*tau_pow5
    dtau_factor_l2_d7_dtau = -0.04465663627926_dp*tau_pow5
    dtau_factor_l2_d1_dtau = -1.111670558103_dp*tau_pow2 - 0.1006552782024_dp*tau_pow5
    dpolynomial_l2_dtau = delta_pow4*dtau_factor_l2_d4_dtau + delta_pow7*dtau_factor_l2_d7_dtau + &
        dtau_factor_l2_d1_dtau*delta
    dtau_factor_l3_d2_dtau = -0.1526708490265_dp*tau_pow6
    tau_pow15 = tau_pow14*tau
    dtau_factor_l3_d3_dtau = 0.2919859987104_dp*tau_pow11 - 0.599042134776_dp*tau_pow15
    dpolynomial_l3_dtau = delta_pow2*dtau_factor_l3_d2_dtau + delta_pow3*dtau_factor_l3_d3_dtau
    dtau_factor_l4_d10_dtau = -0.000679170380528_dp*tau
    tau_pow23 = tau_pow22*tau
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau_pow20*tau
    dtau_factor_l4_d5_dtau = 3.154517466518_dp*tau_pow21 - 3.238072579992_dp*tau_pow23
    dtau_factor_l4_d6_dtau = -0.370419600856_dp*tau_pow15
    dtau_factor_l4_d7_dtau = 0.2967150118296_dp*tau_pow23
    dtau_factor_l4_d8_dtau = 0.01684665757832_dp*tau_pow7
    dpolynomial_l4_dtau = delta_pow10*dtau_factor_l4_d10_dtau + delta_pow5*dtau_factor_l4_d5_dtau + &
        delta_pow6*dtau_factor_l4_d6_dtau + delta_pow7*dtau_factor_l4_d7_dtau + &
        delta_pow8*dtau_factor_l4_d8_dtau
    tau_pow13 = tau_pow12*tau
    tau_pow26 = tau_pow13*tau_pow13
    dtau_factor_l5_d4_dtau = 0.15678222496048_dp*tau_pow26*tau
    dpolynomial_l5_dtau = delta_pow4*dtau_factor_l5_d4_dtau
    dtau_factor_l6_d8_dtau = -0.004246916527784_dp*tau_pow13
    dpolynomial_l6_dtau = delta_pow8*dtau_factor_l6_d8_dtau
    inverse_tau = 1.0_dp/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor_l0_d2_dtau = 0.237967541853_dp*tau_powm0p25 + 1.096066317956_dp*tau
    dtau_factor_l0_d3_dtau = 0.09209558415225_dp*tau_powm0p25
    dtau_factor_l0_d1_dtau = 2.2039106957025_dp*tau_powm0p25 - 5.5867188535_dp - 1.53506399185_dp*tau
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + &
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + decay_l5*dpolynomial_l5_dtau + &
        decay_l6*dpolynomial_l6_dtau + (delta_pow2*dtau_factor_l0_d2_dtau + delta_pow3*dtau_factor_l0_d3_dtau &
        + dtau_factor_l0_d1_dtau*delta) + dcritical_terms_dtau + dgaussian_terms_dtau
    d2exponent_l5_ddelta2 = -20.0_dp*delta_pow3
    dexponent_l5_ddelta_pow2 = dexponent_l5_ddelta*dexponent_l5_ddelta
    d2decay_l5_ddelta2 = d2exponent_l5_ddelta2*decay_l5 + decay_l5*dexponent_l5_ddelta_pow2
    d2exponent_l6_ddelta2 = -30.0_dp*delta_pow4
    dexponent_l6_ddelta_pow2 = dexponent_l6_ddelta*dexponent_l6_ddelta
    d2decay_l6_ddelta2 = d2exponent_l6_ddelta2*decay_l6 + decay_l6*dexponent_l6_ddelta_pow2
    d2polynomial_l1_ddelta2 = 2.0_dp*tau_factor_l1_d2 + 12.0_dp*delta_pow2*tau_factor_l1_d4 + &
        20.0_dp*delta_pow3*tau_factor_l1_d5 + 30.0_dp*delta_pow4*tau_factor_l1_d6
    d2polynomial_l2_ddelta2 = 12.0_dp*delta_pow2*tau_factor_l2_d4 - 0.09741594745344_dp*delta_pow6 + &
        42.0_dp*delta_pow5*tau_factor_l2_d7
    d2polynomial_l3_ddelta2 = 2.0_dp*tau_factor_l3_d2 + 6.0_dp*tau_factor_l3_d3*delta
    d2polynomial_l4_ddelta2 = 20.0_dp*delta_pow3*tau_factor_l4_d5 + 30.0_dp*delta_pow4*tau_factor_l4_d6 + &
        42.0_dp*delta_pow5*tau_factor_l4_d7 + 56.0_dp*delta_pow6*tau_factor_l4_d8 + &
        90.0_dp*delta_pow8*tau_factor_l4_d10
    d2polynomial_l5_ddelta2 = 12.0_dp*delta_pow2*tau_factor_l5_d4
    d2polynomial_l6_ddelta2 = 56.0_dp*delta_pow6*tau_factor_l6_d8
    d2alpha_r_ddelta2 = d2decay_l5_ddelta2*polynomial_l5 + d2decay_l6_ddelta2*polynomial_l6 + &
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 + &
        d2polynomial_l3_ddelta2*decay_l3 + d2polynomial_l4_ddelta2*decay_l4 + &
        d2polynomial_l5_ddelta2*decay_l5 + d2polynomial_l6_ddelta2*decay_l6 + decay_l1*polynomial_l1 + &
        polynomial_l2*d2decay_l2_ddelta2 + polynomial_l3*d2decay_l3_ddelta2 + &
        polynomial_l4*d2decay_l4_ddelta2 + 2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + &
        2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + 2.0_dp*ddecay_l5_ddelta*dpolynomial_l5_ddelta + &
        2.0_dp*ddecay_l6_ddelta*dpolynomial_l6_ddelta + 2.0_dp*dpolynomial_l3_ddelta*ddecay_l3_ddelta + &
        2.0_dp*dpolynomial_l4_ddelta*ddecay_l4_ddelta + (2.0_dp*tau_factor_l0_d2 + &
        6.0_dp*tau_factor_l0_d3*delta) + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2
    tau_powm0p5 = inverse_tau*sqrt_tau
    d2tau_factor_l1_d1_dtau2 = 1.62442211574_dp*tau_powm0p5
    d2tau_factor_l1_d2_dtau2 = 1.1881301332275_dp*tau_powm0p5
    d2tau_factor_l1_d4_dtau2 = -0.86747645270625_dp*sqrt_tau
    d2tau_factor_l1_d5_dtau2 = 0.978932318188_dp - 0.4152685290405_dp*tau_powm0p5
    d2polynomial_l1_dtau2 = d2tau_factor_l1_d1_dtau2*delta - 0.243517204504_dp*delta_pow6 + &
        d2tau_factor_l1_d2_dtau2*delta_pow2 + d2tau_factor_l1_d4_dtau2*delta_pow4 + &
        d2tau_factor_l1_d5_dtau2*delta_pow5
    d2tau_factor_l2_d1_dtau2 = -2.223341116206_dp*tau - 0.503276391012_dp*tau_pow4
    d2tau_factor_l2_d4_dtau2 = 1.9943161991368_dp*tau_pow6 - 0.71764419828_dp*tau - 1.368580875264_dp*tau_pow4
    d2tau_factor_l2_d7_dtau2 = -0.2232831813963_dp*tau_pow4
    d2polynomial_l2_dtau2 = d2tau_factor_l2_d1_dtau2*delta + d2tau_factor_l2_d4_dtau2*delta_pow4 + &
        d2tau_factor_l2_d7_dtau2*delta_pow7
    d2tau_factor_l3_d2_dtau2 = -0.916025094159_dp*tau_pow5
    d2tau_factor_l3_d3_dtau2 = 3.2118459858144_dp*tau_pow10 - 8.98563202164_dp*tau_pow14
    d2polynomial_l3_dtau2 = d2tau_factor_l3_d2_dtau2*delta_pow2 + d2tau_factor_l3_d3_dtau2*delta_pow3
    d2tau_factor_l4_d5_dtau2 = 66.244866796878_dp*tau_pow20 - 74.475669339816_dp*tau_pow22
    d2tau_factor_l4_d6_dtau2 = -5.55629401284_dp*tau_pow14
    d2tau_factor_l4_d7_dtau2 = 6.8244452720808_dp*tau_pow22
    d2tau_factor_l4_d8_dtau2 = 0.11792660304824_dp*tau_pow6
    d2polynomial_l4_dtau2 = d2tau_factor_l4_d5_dtau2*delta_pow5 - 0.000679170380528_dp*delta_pow10 + &
        d2tau_factor_l4_d6_dtau2*delta_pow6 + d2tau_factor_l4_d7_dtau2*delta_pow7 + &
        d2tau_factor_l4_d8_dtau2*delta_pow8
    d2tau_factor_l5_d4_dtau2 = 4.23312007393296_dp*tau_pow26
    d2polynomial_l5_dtau2 = d2tau_factor_l5_d4_dtau2*delta_pow4
    d2tau_factor_l6_d8_dtau2 = -0.055209914861192_dp*tau_pow12
    d2polynomial_l6_dtau2 = d2tau_factor_l6_d8_dtau2*delta_pow8
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p25 = tau_pow0p75*tau_powm2
    d2tau_factor_l0_d1_dtau2 = -1.53506399185_dp - 0.550977673925625_dp*tau_powm1p25
    d2tau_factor_l0_d2_dtau2 = 1.096066317956_dp - 0.05949188546325_dp*tau_powm1p25
    d2tau_factor_l0_d3_dtau2 = -0.0230238960380625_dp*tau_powm1p25
    d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 + &
        d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + d2polynomial_l5_dtau2*decay_l5 + &
        d2polynomial_l6_dtau2*decay_l6 + (d2tau_factor_l0_d1_dtau2*delta + &
        d2tau_factor_l0_d2_dtau2*delta_pow2 + d2tau_factor_l0_d3_dtau2*delta_pow3) + d2critical_terms_dtau2 + &
        d2gaussian_terms_dtau2
    d2polynomial_l1_dtau_ddelta = 2.0_dp*dtau_factor_l1_d2_dtau*delta + &
        4.0_dp*delta_pow3*dtau_factor_l1_d4_dtau + 5.0_dp*delta_pow4*dtau_factor_l1_d5_dtau + &
        6.0_dp*delta_pow5*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau
    d2polynomial_l2_dtau_ddelta = 4.0_dp*delta_pow3*dtau_factor_l2_d4_dtau + &
        7.0_dp*delta_pow6*dtau_factor_l2_d7_dtau + dtau_factor_l2_d1_dtau
    d2polynomial_l3_dtau_ddelta = 2.0_dp*dtau_factor_l3_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l3_d3_dtau
    d2polynomial_l4_dtau_ddelta = 5.0_dp*delta_pow4*dtau_factor_l4_d5_dtau + &
        6.0_dp*delta_pow5*dtau_factor_l4_d6_dtau + 7.0_dp*delta_pow6*dtau_factor_l4_d7_dtau + &
        8.0_dp*delta_pow7*dtau_factor_l4_d8_dtau + 10.0_dp*delta_pow9*dtau_factor_l4_d10_dtau
    d2polynomial_l5_dtau_ddelta = 4.0_dp*delta_pow3*dtau_factor_l5_d4_dtau
    d2polynomial_l6_dtau_ddelta = 8.0_dp*delta_pow7*dtau_factor_l6_d8_dtau
    d2alpha_r_dtau_ddelta = d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l2_dtau_ddelta*decay_l2 + &
        d2polynomial_l3_dtau_ddelta*decay_l3 + d2polynomial_l4_dtau_ddelta*decay_l4 + &
        d2polynomial_l5_dtau_ddelta*decay_l5 + d2polynomial_l6_dtau_ddelta*decay_l6 + &
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau + &
        ddecay_l5_ddelta*dpolynomial_l5_dtau + ddecay_l6_ddelta*dpolynomial_l6_dtau + &
        dpolynomial_l3_dtau*ddecay_l3_ddelta + dpolynomial_l4_dtau*ddecay_l4_ddelta + &
        (2.0_dp*dtau_factor_l0_d2_dtau*delta + 3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau + &
        dtau_factor_l0_d1_dtau) + d2critical_terms_dtau_ddelta + d2gaussian_terms_dtau_ddelta
    dexponent_l3_ddelta = -3.0_dp*delta_pow2
    d3decay_l3_ddelta3 = dexponent_l3_ddelta*dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - &
        6.0_dp*decay_l3 - 18.0_dp*delta*decay_l3*dexponent_l3_ddelta
    dexponent_l4_ddelta = -4.0_dp*delta_pow3
    d3decay_l4_ddelta3 = dexponent_l4_ddelta*dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - &
        24.0_dp*delta*decay_l4 - 36.0_dp*delta_pow2*decay_l4*dexponent_l4_ddelta
    d3decay_l5_ddelta3 = dexponent_l5_ddelta*dexponent_l5_ddelta_pow2*decay_l5 - 60.0_dp*delta_pow2*decay_l5 &
        + 3.0_dp*d2exponent_l5_ddelta2*decay_l5*dexponent_l5_ddelta
    d3decay_l6_ddelta3 = dexponent_l6_ddelta*dexponent_l6_ddelta_pow2*decay_l6 - 120.0_dp*delta_pow3*decay_l6 &
        + 3.0_dp*d2exponent_l6_ddelta2*decay_l6*dexponent_l6_ddelta
    d3polynomial_l1_ddelta3 = 24.0_dp*tau_factor_l1_d4*delta + 60.0_dp*delta_pow2*tau_factor_l1_d5 + &
        120.0_dp*delta_pow3*tau_factor_l1_d6
    d3polynomial_l2_ddelta3 = 24.0_dp*tau_factor_l2_d4*delta - 0.58449568472064_dp*delta_pow5 + &
        210.0_dp*delta_pow4*tau_factor_l2_d7
    d3polynomial_l4_ddelta3 = 60.0_dp*delta_pow2*tau_factor_l4_d5 + 120.0_dp*delta_pow3*tau_factor_l4_d6 + &
        210.0_dp*delta_pow4*tau_factor_l4_d7 + 336.0_dp*delta_pow5*tau_factor_l4_d8 + &
        720.0_dp*delta_pow7*tau_factor_l4_d10
    d3alpha_r_ddelta3 = 6.0_dp*tau_factor_l3_d3*decay_l3 - decay_l1*polynomial_l1 + &
        24.0_dp*tau_factor_l5_d4*delta*decay_l5 + 336.0_dp*delta_pow5*tau_factor_l6_d8*decay_l6 + &
        (dexponent_l2_ddelta*dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - &
        6.0_dp*decay_l2*dexponent_l2_ddelta)*polynomial_l2 + d3decay_l3_ddelta3*polynomial_l3 + &
        d3decay_l4_ddelta3*polynomial_l4 + d3decay_l5_ddelta3*polynomial_l5 + &
        d3decay_l6_ddelta3*polynomial_l6 + d3polynomial_l1_ddelta3*decay_l1 + &
        d3polynomial_l2_ddelta3*decay_l2 + d3polynomial_l4_ddelta3*decay_l4 + &
        3.0_dp*d2decay_l5_ddelta2*dpolynomial_l5_ddelta + 3.0_dp*d2decay_l6_ddelta2*dpolynomial_l6_ddelta + &
        3.0_dp*d2polynomial_l1_ddelta2*ddecay_l1_ddelta + 3.0_dp*d2polynomial_l2_ddelta2*ddecay_l2_ddelta + &
        3.0_dp*d2polynomial_l3_ddelta2*ddecay_l3_ddelta + 3.0_dp*d2polynomial_l4_ddelta2*ddecay_l4_ddelta + &
        3.0_dp*d2polynomial_l5_ddelta2*ddecay_l5_ddelta + 3.0_dp*d2polynomial_l6_ddelta2*ddecay_l6_ddelta + &
        3.0_dp*decay_l1*dpolynomial_l1_ddelta + 3.0_dp*dpolynomial_l2_ddelta*d2decay_l2_ddelta2 + &
        3.0_dp*dpolynomial_l3_ddelta*d2decay_l3_ddelta2 + 3.0_dp*dpolynomial_l4_ddelta*d2decay_l4_ddelta2 + &
        6.0_dp*tau_factor_l0_d3 + d3critical_terms_ddelta3 + d3gaussian_terms_ddelta3
    d3polynomial_l1_dtau2_ddelta = 2.0_dp*d2tau_factor_l1_d2_dtau2*delta - 1.461103227024_dp*delta_pow5 + &
        4.0_dp*d2tau_factor_l1_d4_dtau2*delta_pow3 + 5.0_dp*d2tau_factor_l1_d5_dtau2*delta_pow4 + &
        d2tau_factor_l1_d1_dtau2
    d3polynomial_l4_dtau2_ddelta = 5.0_dp*d2tau_factor_l4_d5_dtau2*delta_pow4 - &
        0.00679170380528_dp*delta_pow9 + 6.0_dp*d2tau_factor_l4_d6_dtau2*delta_pow5 + &
        7.0_dp*d2tau_factor_l4_d7_dtau2*delta_pow6 + 8.0_dp*d2tau_factor_l4_d8_dtau2*delta_pow7
    d3alpha_r_dtau2_ddelta = 4.0_dp*d2tau_factor_l5_d4_dtau2*delta_pow3*decay_l5 + &
        8.0_dp*d2tau_factor_l6_d8_dtau2*delta_pow7*decay_l6 + (2.0_dp*d2tau_factor_l3_d2_dtau2*delta + &
        3.0_dp*d2tau_factor_l3_d3_dtau2*delta_pow2)*decay_l3 + (4.0_dp*d2tau_factor_l2_d4_dtau2*delta_pow3 + &
        7.0_dp*d2tau_factor_l2_d7_dtau2*delta_pow6 + d2tau_factor_l2_d1_dtau2)*decay_l2 + &
        d2polynomial_l1_dtau2*ddecay_l1_ddelta + d2polynomial_l2_dtau2*ddecay_l2_ddelta + &
        d2polynomial_l3_dtau2*ddecay_l3_ddelta + d2polynomial_l4_dtau2*ddecay_l4_ddelta + &
        d2polynomial_l5_dtau2*ddecay_l5_ddelta + d2polynomial_l6_dtau2*ddecay_l6_ddelta + &
        d3polynomial_l1_dtau2_ddelta*decay_l1 + d3polynomial_l4_dtau2_ddelta*decay_l4 + &
        (2.0_dp*d2tau_factor_l0_d2_dtau2*delta + 3.0_dp*d2tau_factor_l0_d3_dtau2*delta_pow2 + &
        d2tau_factor_l0_d1_dtau2) + d3critical_terms_dtau2_ddelta + d3gaussian_terms_dtau2_ddelta
    tau_powm1p5 = sqrt_tau*tau_powm2
    d3polynomial_l1_dtau3 = 0.20763426452025_dp*tau_powm1p5*delta_pow5 - &
        0.59406506661375_dp*tau_powm1p5*delta_pow2 - 0.433738226353125_dp*tau_powm0p5*delta_pow4 - &
        0.81221105787_dp*tau_powm1p5*delta
    d3polynomial_l2_dtau3 = (-2.223341116206_dp - 2.013105564048_dp*tau_pow3)*delta - &
        0.8931327255852_dp*tau_pow3*delta_pow7 + (11.9658971948208_dp*tau_pow5 - 0.71764419828_dp - &
        5.474323501056_dp*tau_pow3)*delta_pow4
    tau_pow9 = tau_pow8*tau
    d3polynomial_l3_dtau3 = (32.118459858144_dp*tau_pow9 - 125.79884830296_dp*tau_pow13)*delta_pow3 - &
        4.580125470795_dp*tau_pow4*delta_pow2
    d3polynomial_l4_dtau3 = 0.70755961828944_dp*tau_pow5*delta_pow8 - 77.78811617976_dp*tau_pow13*delta_pow6 &
        + 150.1377959857776_dp*tau_pow21*delta_pow7 + (1324.89733593756_dp*tau_pow9*tau_pow9*tau - &
        1638.464725475952_dp*tau_pow21)*delta_pow5
    tau_powm2p25 = inverse_tau*tau_powm2*tau_pow0p75
    d3polynomial_l0_dtau3 = 0.0743648568290625_dp*tau_powm2p25*delta_pow2 + &
        0.028779870047578125_dp*tau_powm2p25*delta_pow3 + 0.6887220924070313_dp*tau_powm2p25*delta
    d3alpha_r_dtau3 = 110.06112192225696_dp*tau_pow24*tau*delta_pow4*decay_l5 - &
        0.662518978334304_dp*tau_pow11*delta_pow8*decay_l6 + d3polynomial_l1_dtau3*decay_l1 + &
        d3polynomial_l2_dtau3*decay_l2 + d3polynomial_l3_dtau3*decay_l3 + d3polynomial_l4_dtau3*decay_l4 + &
        d3critical_terms_dtau3 + d3gaussian_terms_dtau3 + d3polynomial_l0_dtau3
    d3polynomial_l1_dtau_ddelta2 = 2.0_dp*dtau_factor_l1_d2_dtau + 12.0_dp*delta_pow2*dtau_factor_l1_d4_dtau &
        + 20.0_dp*delta_pow3*dtau_factor_l1_d5_dtau + 30.0_dp*delta_pow4*dtau_factor_l1_d6_dtau
    d3polynomial_l4_dtau_ddelta2 = 20.0_dp*delta_pow3*dtau_factor_l4_d5_dtau + &
        30.0_dp*delta_pow4*dtau_factor_l4_d6_dtau + 42.0_dp*delta_pow5*dtau_factor_l4_d7_dtau + &
        56.0_dp*delta_pow6*dtau_factor_l4_d8_dtau + 90.0_dp*delta_pow8*dtau_factor_l4_d10_dtau
    d3alpha_r_dtau_ddelta2 = 12.0_dp*delta_pow2*dtau_factor_l5_d4_dtau*decay_l5 + &
        56.0_dp*delta_pow6*dtau_factor_l6_d8_dtau*decay_l6 + (2.0_dp*dtau_factor_l3_d2_dtau + &
        6.0_dp*dtau_factor_l3_d3_dtau*delta)*decay_l3 + (12.0_dp*delta_pow2*dtau_factor_l2_d4_dtau + &
        42.0_dp*delta_pow5*dtau_factor_l2_d7_dtau)*decay_l2 + d2decay_l5_ddelta2*dpolynomial_l5_dtau + &
        d2decay_l6_ddelta2*dpolynomial_l6_dtau + d3polynomial_l1_dtau_ddelta2*decay_l1 + &
        d3polynomial_l4_dtau_ddelta2*decay_l4 + decay_l1*dpolynomial_l1_dtau + &
        dpolynomial_l2_dtau*d2decay_l2_ddelta2 + dpolynomial_l3_dtau*d2decay_l3_ddelta2 + &
        dpolynomial_l4_dtau*d2decay_l4_ddelta2 + 2.0_dp*d2polynomial_l1_dtau_ddelta*ddecay_l1_ddelta + &
        2.0_dp*d2polynomial_l2_dtau_ddelta*ddecay_l2_ddelta + &
        2.0_dp*d2polynomial_l3_dtau_ddelta*ddecay_l3_ddelta + &
        2.0_dp*d2polynomial_l4_dtau_ddelta*ddecay_l4_ddelta + &
        2.0_dp*d2polynomial_l5_dtau_ddelta*ddecay_l5_ddelta + &
        2.0_dp*d2polynomial_l6_dtau_ddelta*ddecay_l6_ddelta + (2.0_dp*dtau_factor_l0_d2_dtau + &
        6.0_dp*dtau_factor_l0_d3_dtau*delta) + d3critical_terms_dtau_ddelta2 + d3gaussian_terms_dtau_ddelta2
  end subroutine co2_residual_ddelta3_dtau3

  ! The bell-shaped terms of CO2. With derivatives by delta and tau.
  pure subroutine co2_gaussian_terms_ddelta3_dtau3(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, &
      d2bell4_dtau2, dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, &
      d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, &
      d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2)
    real(dp), intent(in) :: tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2
    real(dp), intent(out) :: dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, &
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2
    real(dp) :: delta_offset, delta_offset_pow2, exponent_gauss1, decay_gauss1, dexponent_gauss1_ddelta, &
        ddecay_gauss1_ddelta, delta_pow2, tau_offset_1p19, tau_offset_1p19_pow2, bell2, tau_offset_1p16, &
        tau_offset_1p16_pow2, bell1, tau_factor_gauss1_d2, polynomial_gauss1, exponent_gauss4, decay_gauss4, &
        dexponent_gauss4_ddelta, ddecay_gauss4_ddelta, delta_pow3, tau_offset_1p25, tau_offset_1p25_pow2, &
        bell4, tau_pow2, tau_pow3, tau_factor_gauss4_d3, polynomial_gauss4, exponent_gauss5, decay_gauss5, &
        dexponent_gauss5_ddelta, ddecay_gauss5_ddelta, tau_offset_1p22, tau_offset_1p22_pow2, bell5, &
        tau_factor_gauss5_d3, polynomial_gauss5, dpolynomial_gauss1_ddelta, dpolynomial_gauss4_ddelta, &
        dpolynomial_gauss5_ddelta, dbell2_dtau, dtau_factor_gauss1_d2_dtau, dpolynomial_gauss1_dtau, &
        dtau_factor_gauss4_d3_dtau, dpolynomial_gauss4_dtau, dbell5_dtau, dtau_factor_gauss5_d3_dtau, &
        dpolynomial_gauss5_dtau, dexponent_gauss1_ddelta_pow2, d2decay_gauss1_ddelta2, &
        dexponent_gauss4_ddelta_pow2, d2decay_gauss4_ddelta2, dexponent_gauss5_ddelta_pow2, &
        d2decay_gauss5_ddelta2, d2polynomial_gauss1_ddelta2, d2polynomial_gauss4_ddelta2, &
        d2polynomial_gauss5_ddelta2, d2bell2_dtau2, d2tau_factor_gauss1_d2_dtau2, d2polynomial_gauss1_dtau2, &
        d2tau_factor_gauss4_d3_dtau2, d2polynomial_gauss4_dtau2, d2bell5_dtau2, d2tau_factor_gauss5_d3_dtau2, &
        d2polynomial_gauss5_dtau2, d2polynomial_gauss1_dtau_ddelta, d2polynomial_gauss4_dtau_ddelta, &
        d2polynomial_gauss5_dtau_ddelta, d3bell2_dtau3, d3tau_factor_gauss1_d2_dtau3, &
        d3tau_factor_gauss4_d3_dtau3, d3tau_factor_gauss5_d3_dtau3

    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -25.0_dp*delta_offset_pow2
    decay_gauss1 = exp(exponent_gauss1)
    dexponent_gauss1_ddelta = -50.0_dp*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    delta_pow2 = delta*delta
    tau_offset_1p19 = tau - 1.19_dp
    tau_offset_1p19_pow2 = tau_offset_1p19*tau_offset_1p19
    bell2 = exp(-300.0_dp*tau_offset_1p19_pow2)
    tau_offset_1p16 = tau - 1.16_dp
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1 = exp(-325.0_dp*tau_offset_1p16_pow2)
    tau_factor_gauss1_d2 = 26641.5691493_dp*bell2 - 213.654886883_dp*bell1*tau - 24027.2122046_dp*bell2*tau
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    exponent_gauss4 = -15.0_dp*delta_offset_pow2
    decay_gauss4 = exp(exponent_gauss4)
    dexponent_gauss4_ddelta = -30.0_dp*delta_offset
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p25 = tau - 1.25_dp
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell4 = exp(-275.0_dp*tau_offset_1p25_pow2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss4_d3 = -283.41603424_dp*bell4*tau_pow3
    polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3
    exponent_gauss5 = -20.0_dp*delta_offset_pow2
    decay_gauss5 = exp(exponent_gauss5)
    dexponent_gauss5_ddelta = -40.0_dp*delta_offset
    ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta
    tau_offset_1p22 = tau - 1.22_dp
    tau_offset_1p22_pow2 = tau_offset_1p22*tau_offset_1p22
    bell5 = exp(-275.0_dp*tau_offset_1p22_pow2)
    tau_factor_gauss5_d3 = 212.472844002_dp*bell5*tau_pow3
    polynomial_gauss5 = delta_pow3*tau_factor_gauss5_d3
    dpolynomial_gauss1_ddelta = 2.0_dp*tau_factor_gauss1_d2*delta
    dpolynomial_gauss4_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss4_d3
    dpolynomial_gauss5_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss5_d3
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss4_ddelta*polynomial_gauss4 &
        + ddecay_gauss5_ddelta*polynomial_gauss5 + decay_gauss1*dpolynomial_gauss1_ddelta + &
        decay_gauss4*dpolynomial_gauss4_ddelta + decay_gauss5*dpolynomial_gauss5_ddelta
    dbell2_dtau = -600.0_dp*bell2*tau_offset_1p19
    dtau_factor_gauss1_d2_dtau = 26641.5691493_dp*dbell2_dtau - 213.654886883_dp*bell1 - &
        24027.2122046_dp*bell2 - 213.654886883_dp*dbell1_dtau*tau - 24027.2122046_dp*dbell2_dtau*tau
    dpolynomial_gauss1_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau
    dtau_factor_gauss4_d3_dtau = -850.24810272_dp*bell4*tau_pow2 - 283.41603424_dp*tau_pow3*dbell4_dtau
    dpolynomial_gauss4_dtau = delta_pow3*dtau_factor_gauss4_d3_dtau
    dbell5_dtau = -550.0_dp*bell5*tau_offset_1p22
    dtau_factor_gauss5_d3_dtau = 212.472844002_dp*dbell5_dtau*tau_pow3 + 637.418532006_dp*bell5*tau_pow2
    dpolynomial_gauss5_dtau = delta_pow3*dtau_factor_gauss5_d3_dtau
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss4*dpolynomial_gauss4_dtau + &
        decay_gauss5*dpolynomial_gauss5_dtau
    dexponent_gauss1_ddelta_pow2 = dexponent_gauss1_ddelta*dexponent_gauss1_ddelta
    d2decay_gauss1_ddelta2 = decay_gauss1*dexponent_gauss1_ddelta_pow2 - 50.0_dp*decay_gauss1
    dexponent_gauss4_ddelta_pow2 = dexponent_gauss4_ddelta*dexponent_gauss4_ddelta
    d2decay_gauss4_ddelta2 = decay_gauss4*dexponent_gauss4_ddelta_pow2 - 30.0_dp*decay_gauss4
    dexponent_gauss5_ddelta_pow2 = dexponent_gauss5_ddelta*dexponent_gauss5_ddelta
    d2decay_gauss5_ddelta2 = decay_gauss5*dexponent_gauss5_ddelta_pow2 - 40.0_dp*decay_gauss5
    d2polynomial_gauss1_ddelta2 = 2.0_dp*tau_factor_gauss1_d2
    d2polynomial_gauss4_ddelta2 = 6.0_dp*tau_factor_gauss4_d3*delta
    d2polynomial_gauss5_ddelta2 = 6.0_dp*tau_factor_gauss5_d3*delta
    d2gaussian_terms_ddelta2 = d2decay_gauss1_ddelta2*polynomial_gauss1 + &
        d2decay_gauss4_ddelta2*polynomial_gauss4 + d2decay_gauss5_ddelta2*polynomial_gauss5 + &
        d2polynomial_gauss1_ddelta2*decay_gauss1 + d2polynomial_gauss4_ddelta2*decay_gauss4 + &
        d2polynomial_gauss5_ddelta2*decay_gauss5 + 2.0_dp*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta + &
        2.0_dp*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta + &
        2.0_dp*ddecay_gauss5_ddelta*dpolynomial_gauss5_ddelta
    d2bell2_dtau2 = 360000.0_dp*bell2*tau_offset_1p19_pow2 - 600.0_dp*bell2
    d2tau_factor_gauss1_d2_dtau2 = 26641.5691493_dp*d2bell2_dtau2 - 427.309773766_dp*dbell1_dtau - &
        48054.4244092_dp*dbell2_dtau - 213.654886883_dp*d2bell1_dtau2*tau - 24027.2122046_dp*d2bell2_dtau2*tau
    d2polynomial_gauss1_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2
    d2tau_factor_gauss4_d3_dtau2 = -1700.49620544_dp*bell4*tau - 1700.49620544_dp*tau_pow2*dbell4_dtau - &
        283.41603424_dp*tau_pow3*d2bell4_dtau2
    d2polynomial_gauss4_dtau2 = d2tau_factor_gauss4_d3_dtau2*delta_pow3
    d2bell5_dtau2 = 302500.0_dp*bell5*tau_offset_1p22_pow2 - 550.0_dp*bell5
    d2tau_factor_gauss5_d3_dtau2 = 212.472844002_dp*d2bell5_dtau2*tau_pow3 + 1274.837064012_dp*bell5*tau + &
        1274.837064012_dp*dbell5_dtau*tau_pow2
    d2polynomial_gauss5_dtau2 = d2tau_factor_gauss5_d3_dtau2*delta_pow3
    d2gaussian_terms_dtau2 = d2polynomial_gauss1_dtau2*decay_gauss1 + d2polynomial_gauss4_dtau2*decay_gauss4 &
        + d2polynomial_gauss5_dtau2*decay_gauss5
    d2polynomial_gauss1_dtau_ddelta = 2.0_dp*dtau_factor_gauss1_d2_dtau*delta
    d2polynomial_gauss4_dtau_ddelta = 3.0_dp*delta_pow2*dtau_factor_gauss4_d3_dtau
    d2polynomial_gauss5_dtau_ddelta = 3.0_dp*delta_pow2*dtau_factor_gauss5_d3_dtau
    d2gaussian_terms_dtau_ddelta = d2polynomial_gauss1_dtau_ddelta*decay_gauss1 + &
        d2polynomial_gauss4_dtau_ddelta*decay_gauss4 + d2polynomial_gauss5_dtau_ddelta*decay_gauss5 + &
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + &
        ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau
    d3gaussian_terms_ddelta3 = 6.0_dp*tau_factor_gauss4_d3*decay_gauss4 + &
        6.0_dp*tau_factor_gauss5_d3*decay_gauss5 + (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta_pow2* &
        decay_gauss1 - 150.0_dp*decay_gauss1*dexponent_gauss1_ddelta)*polynomial_gauss1 + &
        (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta_pow2*decay_gauss4 - 90.0_dp*decay_gauss4* &
        dexponent_gauss4_ddelta)*polynomial_gauss4 + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta_pow2* &
        decay_gauss5 - 120.0_dp*decay_gauss5*dexponent_gauss5_ddelta)*polynomial_gauss5 + &
        3.0_dp*d2decay_gauss1_ddelta2*dpolynomial_gauss1_ddelta + &
        3.0_dp*d2decay_gauss4_ddelta2*dpolynomial_gauss4_ddelta + &
        3.0_dp*d2decay_gauss5_ddelta2*dpolynomial_gauss5_ddelta + &
        3.0_dp*d2polynomial_gauss1_ddelta2*ddecay_gauss1_ddelta + &
        3.0_dp*d2polynomial_gauss4_ddelta2*ddecay_gauss4_ddelta + &
        3.0_dp*d2polynomial_gauss5_ddelta2*ddecay_gauss5_ddelta
    d3gaussian_terms_dtau2_ddelta = 2.0_dp*d2tau_factor_gauss1_d2_dtau2*delta*decay_gauss1 + &
        3.0_dp*d2tau_factor_gauss4_d3_dtau2*delta_pow2*decay_gauss4 + &
        3.0_dp*d2tau_factor_gauss5_d3_dtau2*delta_pow2*decay_gauss5 + &
        d2polynomial_gauss1_dtau2*ddecay_gauss1_ddelta + d2polynomial_gauss4_dtau2*ddecay_gauss4_ddelta + &
        d2polynomial_gauss5_dtau2*ddecay_gauss5_ddelta
    d3bell2_dtau3 = 1080000.0_dp*bell2*tau_offset_1p19 - &
        216000000.0_dp*tau_offset_1p19*tau_offset_1p19_pow2*bell2
    d3tau_factor_gauss1_d2_dtau3 = 26641.5691493_dp*d3bell2_dtau3 - 640.964660649_dp*d2bell1_dtau2 - &
        72081.6366138_dp*d2bell2_dtau2 - 213.654886883_dp*(1267500.0_dp*bell1*tau_offset_1p16 - &
        274625000.0_dp*tau_offset_1p16*tau_offset_1p16_pow2*bell1)*tau - 24027.2122046_dp*d3bell2_dtau3*tau
    d3tau_factor_gauss4_d3_dtau3 = -1700.49620544_dp*bell4 - 5101.48861632_dp*dbell4_dtau*tau - &
        2550.74430816_dp*tau_pow2*d2bell4_dtau2 - 283.41603424_dp*(907500.0_dp*bell4*tau_offset_1p25 - &
        166375000.0_dp*tau_offset_1p25*tau_offset_1p25_pow2*bell4)*tau_pow3
    d3tau_factor_gauss5_d3_dtau3 = 1274.837064012_dp*bell5 + &
        212.472844002_dp*(907500.0_dp*bell5*tau_offset_1p22 - 166375000.0_dp*tau_offset_1p22* &
        tau_offset_1p22_pow2*bell5)*tau_pow3 + 3824.511192036_dp*dbell5_dtau*tau + &
        1912.255596018_dp*d2bell5_dtau2*tau_pow2
    d3gaussian_terms_dtau3 = d3tau_factor_gauss1_d2_dtau3*delta_pow2*decay_gauss1 + &
        d3tau_factor_gauss4_d3_dtau3*delta_pow3*decay_gauss4 + &
        d3tau_factor_gauss5_d3_dtau3*delta_pow3*decay_gauss5
    d3gaussian_terms_dtau_ddelta2 = 2.0_dp*dtau_factor_gauss1_d2_dtau*decay_gauss1 + &
        6.0_dp*dtau_factor_gauss4_d3_dtau*delta*decay_gauss4 + &
        6.0_dp*dtau_factor_gauss5_d3_dtau*delta*decay_gauss5 + d2decay_gauss1_ddelta2*dpolynomial_gauss1_dtau &
        + d2decay_gauss4_ddelta2*dpolynomial_gauss4_dtau + d2decay_gauss5_ddelta2*dpolynomial_gauss5_dtau + &
        2.0_dp*d2polynomial_gauss1_dtau_ddelta*ddecay_gauss1_ddelta + &
        2.0_dp*d2polynomial_gauss4_dtau_ddelta*ddecay_gauss4_ddelta + &
        2.0_dp*d2polynomial_gauss5_dtau_ddelta*ddecay_gauss5_ddelta
  end subroutine co2_gaussian_terms_ddelta3_dtau3

  ! The non-analytic terms of CO2, for the critical region. With derivatives by delta and tau.
  pure subroutine co2_critical_terms_ddelta3_dtau3(tau, delta, dcritical_terms_ddelta, dcritical_terms_dtau, &
      d2critical_terms_ddelta2, d2critical_terms_dtau2, d2critical_terms_dtau_ddelta, &
      d3critical_terms_ddelta3, d3critical_terms_dtau2_ddelta, d3critical_terms_dtau3, &
      d3critical_terms_dtau_ddelta2)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, &
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta, d3critical_terms_ddelta3, &
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau3, d3critical_terms_dtau_ddelta2
    real(dp) :: tau_offset, tau_offset_pow2, delta_offset, square, sqrt_square, square_pow2, square_pow3, &
        square_pow0p3333, square_pow0p6667, theta1, theta1_pow2, Delta1, sqrt_Delta1, Delta1_pow0p25, &
        Delta1_pow0p875, decay1, dsquare_ddelta, ddecay1_ddelta, dpsi_delta1_ddelta, inverse_Delta1, &
        Delta1_powm0p125, square_pow2p5, dtheta1_ddelta, Delta1_product, dDelta1_ddelta, dDelta_b1_ddelta, &
        psi_delta1, dcritical_term1_ddelta, psi_tau1, Delta3, sqrt_Delta3, Delta3_pow0p25, Delta3_pow0p875, &
        decay3, ddecay3_ddelta, dpsi_delta3_ddelta, inverse_Delta3, Delta3_powm0p125, dDelta3_ddelta, &
        dDelta_b3_ddelta, psi_delta3, dcritical_term3_ddelta, Delta1_pow0p925, Delta1_powm0p075, &
        dDelta_b2_ddelta, dcritical_term2_ddelta, critical_term1, dpsi_tau1_dtau, dDelta1_dtau, &
        dDelta_b1_dtau, dcritical_term1_dtau, critical_term3, dDelta_b3_dtau, dcritical_term3_dtau, &
        critical_term2, dDelta_b2_dtau, dcritical_term2_dtau, dsquare_ddelta_pow2, d2decay1_ddelta2, &
        d2psi_delta1_ddelta2, Delta1_powm2, Delta1_powm1p125, dDelta1_ddelta_pow2, square_pow1p5, &
        inverse_square, square_powm0p3333, d2theta1_ddelta2, Delta1_product_2, two_times_dtheta1_ddelta_pow2, &
        d2Delta1_ddelta2, d2Delta_b1_ddelta2, d2critical_term1_ddelta2, d2decay3_ddelta2, &
        d2psi_delta3_ddelta2, Delta3_powm2, Delta3_powm1p125, dDelta3_ddelta_pow2, d2Delta3_ddelta2, &
        d2Delta_b3_ddelta2, d2critical_term3_ddelta2, Delta1_powm1p075, d2Delta_b2_ddelta2, &
        d2critical_term2_ddelta2, d2psi_tau1_dtau2, dDelta1_dtau_pow2, d2Delta_b1_dtau2, &
        d2critical_term1_dtau2, dDelta3_dtau_pow2, d2Delta_b3_dtau2, d2critical_term3_dtau2, &
        d2Delta_b2_dtau2, d2critical_term2_dtau2, d2Delta1_dtau_ddelta, d2Delta_b1_dtau_ddelta, &
        d2critical_term1_dtau_ddelta, d2Delta_b3_dtau_ddelta, d2critical_term3_dtau_ddelta, &
        d2Delta_b2_dtau_ddelta, d2critical_term2_dtau_ddelta, dsquare_ddelta_pow3, d3psi_delta1_ddelta3, &
        d3theta1_ddelta3, Delta1_product_3, Delta1_product_4, d3Delta1_ddelta3, Delta1_powm3, &
        Delta1_powm2p125, dDelta1_ddelta_pow3, d3Delta_b1_ddelta3, d3critical_term1_ddelta3, &
        d3psi_delta3_ddelta3, Delta3_powm2p125, d3Delta_b3_ddelta3, d3critical_term3_ddelta3, &
        Delta1_powm2p075, d3Delta_b2_ddelta3, d3critical_term2_ddelta3, d3Delta_b1_dtau2_ddelta, &
        d3critical_term1_dtau2_ddelta, d3Delta_b3_dtau2_ddelta, d3critical_term3_dtau2_ddelta, &
        d3Delta_b2_dtau2_ddelta, d3critical_term2_dtau2_ddelta, d3psi_tau1_dtau3, dDelta1_dtau_pow3, &
        d3critical_term1_dtau3, d3critical_term3_dtau3, d3critical_term2_dtau3, d3Delta1_dtau_ddelta2, &
        d3Delta_b1_dtau_ddelta2, d3critical_term1_dtau_ddelta2, d3Delta_b3_dtau_ddelta2, &
        d3critical_term3_dtau_ddelta2, d3Delta_b2_dtau_ddelta2, d3critical_term2_dtau_ddelta2

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (275.0_dp*tau_offset_pow2 < 70.0_dp) then
      delta_offset = delta - 1.0_dp
      square = 1e-26_dp + delta_offset*delta_offset
      sqrt_square = sqrt(square)
      square_pow2 = square*square
      square_pow3 = square*square_pow2
      square_pow0p3333 = exp(0.3333333333333333_dp*log(square))
      square_pow0p6667 = square_pow0p3333*square_pow0p3333
      theta1 = 1.0_dp - tau + 0.7_dp*square*square_pow0p6667
      theta1_pow2 = theta1*theta1
      Delta1 = 0.3_dp*sqrt_square*square_pow3 + theta1_pow2
      sqrt_Delta1 = sqrt(Delta1)
      Delta1_pow0p25 = sqrt(sqrt_Delta1)
      Delta1_pow0p875 = sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1
      decay1 = exp(-10.0_dp*square)
      dsquare_ddelta = 2.0_dp*delta_offset
      ddecay1_ddelta = -10.0_dp*decay1*dsquare_ddelta
      dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1
      inverse_Delta1 = 1.0_dp/Delta1
      Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1
      square_pow2p5 = sqrt_square*square_pow2
      dtheta1_ddelta = 1.1666666666666667_dp*dsquare_ddelta*square_pow0p6667
      Delta1_product = 2.0_dp*dtheta1_ddelta*theta1
      dDelta1_ddelta = 1.05_dp*dsquare_ddelta*square_pow2p5 + Delta1_product
      dDelta_b1_ddelta = 0.875_dp*Delta1_powm0p125*dDelta1_ddelta
      psi_delta1 = decay1*delta
      dcritical_term1_ddelta = Delta1_pow0p875*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1
      psi_tau1 = exp(-275.0_dp*tau_offset_pow2)
      Delta3 = square_pow3 + theta1_pow2
      sqrt_Delta3 = sqrt(Delta3)
      Delta3_pow0p25 = sqrt(sqrt_Delta3)
      Delta3_pow0p875 = sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3
      decay3 = exp(-12.5_dp*square)
      ddecay3_ddelta = -12.5_dp*decay3*dsquare_ddelta
      dpsi_delta3_ddelta = ddecay3_ddelta*delta + decay3
      inverse_Delta3 = 1.0_dp/Delta3
      Delta3_powm0p125 = Delta3_pow0p875*inverse_Delta3
      dDelta3_ddelta = 3.0_dp*dsquare_ddelta*square_pow2 + Delta1_product
      dDelta_b3_ddelta = 0.875_dp*Delta3_powm0p125*dDelta3_ddelta
      psi_delta3 = decay3*delta
      dcritical_term3_ddelta = Delta3_pow0p875*dpsi_delta3_ddelta + dDelta_b3_ddelta*psi_delta3
      Delta1_pow0p925 = exp(0.925_dp*log(Delta1))
      Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1
      dDelta_b2_ddelta = 0.925_dp*Delta1_powm0p075*dDelta1_ddelta
      dcritical_term2_ddelta = Delta1_pow0p925*dpsi_delta1_ddelta + dDelta_b2_ddelta*psi_delta1
      critical_term1 = Delta1_pow0p875*psi_delta1
      dpsi_tau1_dtau = -550.0_dp*psi_tau1*tau_offset
      dDelta1_dtau = -2.0_dp*theta1
      dDelta_b1_dtau = 0.875_dp*Delta1_powm0p125*dDelta1_dtau
      dcritical_term1_dtau = dDelta_b1_dtau*psi_delta1
      critical_term3 = Delta3_pow0p875*psi_delta3
      dDelta_b3_dtau = 0.875_dp*Delta3_powm0p125*dDelta1_dtau
      dcritical_term3_dtau = dDelta_b3_dtau*psi_delta3
      critical_term2 = Delta1_pow0p925*psi_delta1
      dDelta_b2_dtau = 0.925_dp*Delta1_powm0p075*dDelta1_dtau
      dcritical_term2_dtau = dDelta_b2_dtau*psi_delta1
      dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
      d2decay1_ddelta2 = 100.0_dp*decay1*dsquare_ddelta_pow2 - 20.0_dp*decay1
      d2psi_delta1_ddelta2 = 2.0_dp*ddecay1_ddelta + d2decay1_ddelta2*delta
      Delta1_powm2 = inverse_Delta1*inverse_Delta1
      Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2
      dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta
      square_pow1p5 = sqrt_square*square
      inverse_square = 1.0_dp/square
      square_powm0p3333 = inverse_square*square_pow0p6667
      d2theta1_ddelta2 = 2.3333333333333335_dp*square_pow0p6667 + &
          0.7777777777777778_dp*dsquare_ddelta_pow2*square_powm0p3333
      Delta1_product_2 = 2.0_dp*d2theta1_ddelta2*theta1
      two_times_dtheta1_ddelta_pow2 = 2.0_dp*dtheta1_ddelta*dtheta1_ddelta
      d2Delta1_ddelta2 = 2.1_dp*square_pow2p5 + 2.625_dp*dsquare_ddelta_pow2*square_pow1p5 + Delta1_product_2 &
          + two_times_dtheta1_ddelta_pow2
      d2Delta_b1_ddelta2 = 0.875_dp*Delta1_powm0p125*d2Delta1_ddelta2 - &
          0.109375_dp*Delta1_powm1p125*dDelta1_ddelta_pow2
      d2critical_term1_ddelta2 = Delta1_pow0p875*d2psi_delta1_ddelta2 + d2Delta_b1_ddelta2*psi_delta1 + &
          2.0_dp*dDelta_b1_ddelta*dpsi_delta1_ddelta
      d2decay3_ddelta2 = 156.25_dp*decay3*dsquare_ddelta_pow2 - 25.0_dp*decay3
      d2psi_delta3_ddelta2 = 2.0_dp*ddecay3_ddelta + d2decay3_ddelta2*delta
      Delta3_powm2 = inverse_Delta3*inverse_Delta3
      Delta3_powm1p125 = Delta3_pow0p875*Delta3_powm2
      dDelta3_ddelta_pow2 = dDelta3_ddelta*dDelta3_ddelta
      d2Delta3_ddelta2 = 6.0_dp*square_pow2 + 6.0_dp*dsquare_ddelta_pow2*square + Delta1_product_2 + &
          two_times_dtheta1_ddelta_pow2
      d2Delta_b3_ddelta2 = 0.875_dp*Delta3_powm0p125*d2Delta3_ddelta2 - &
          0.109375_dp*Delta3_powm1p125*dDelta3_ddelta_pow2
      d2critical_term3_ddelta2 = Delta3_pow0p875*d2psi_delta3_ddelta2 + d2Delta_b3_ddelta2*psi_delta3 + &
          2.0_dp*dDelta_b3_ddelta*dpsi_delta3_ddelta
      Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2
      d2Delta_b2_ddelta2 = 0.925_dp*Delta1_powm0p075*d2Delta1_ddelta2 - &
          0.069375_dp*Delta1_powm1p075*dDelta1_ddelta_pow2
      d2critical_term2_ddelta2 = Delta1_pow0p925*d2psi_delta1_ddelta2 + d2Delta_b2_ddelta2*psi_delta1 + &
          2.0_dp*dDelta_b2_ddelta*dpsi_delta1_ddelta
      d2psi_tau1_dtau2 = 302500.0_dp*psi_tau1*tau_offset_pow2 - 550.0_dp*psi_tau1
      dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
      d2Delta_b1_dtau2 = 1.75_dp*Delta1_powm0p125 - 0.109375_dp*Delta1_powm1p125*dDelta1_dtau_pow2
      d2critical_term1_dtau2 = d2Delta_b1_dtau2*psi_delta1
      dDelta3_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
      d2Delta_b3_dtau2 = 1.75_dp*Delta3_powm0p125 - 0.109375_dp*Delta3_powm1p125*dDelta3_dtau_pow2
      d2critical_term3_dtau2 = d2Delta_b3_dtau2*psi_delta3
      d2Delta_b2_dtau2 = 1.85_dp*Delta1_powm0p075 - 0.069375_dp*Delta1_powm1p075*dDelta1_dtau_pow2
      d2critical_term2_dtau2 = d2Delta_b2_dtau2*psi_delta1
      d2Delta1_dtau_ddelta = -2.0_dp*dtheta1_ddelta
      d2Delta_b1_dtau_ddelta = 0.875_dp*Delta1_powm0p125*d2Delta1_dtau_ddelta - &
          0.109375_dp*Delta1_powm1p125*dDelta1_ddelta*dDelta1_dtau
      d2critical_term1_dtau_ddelta = d2Delta_b1_dtau_ddelta*psi_delta1 + dDelta_b1_dtau*dpsi_delta1_ddelta
      d2Delta_b3_dtau_ddelta = 0.875_dp*Delta3_powm0p125*d2Delta1_dtau_ddelta - &
          0.109375_dp*Delta3_powm1p125*dDelta1_dtau*dDelta3_ddelta
      d2critical_term3_dtau_ddelta = d2Delta_b3_dtau_ddelta*psi_delta3 + dDelta_b3_dtau*dpsi_delta3_ddelta
      d2Delta_b2_dtau_ddelta = 0.925_dp*Delta1_powm0p075*d2Delta1_dtau_ddelta - &
          0.069375_dp*Delta1_powm1p075*dDelta1_ddelta*dDelta1_dtau
      d2critical_term2_dtau_ddelta = d2Delta_b2_dtau_ddelta*psi_delta1 + dDelta_b2_dtau*dpsi_delta1_ddelta
      dsquare_ddelta_pow3 = dsquare_ddelta*dsquare_ddelta_pow2
      d3psi_delta1_ddelta3 = 3.0_dp*d2decay1_ddelta2 + (600.0_dp*decay1*dsquare_ddelta - &
          1000.0_dp*decay1*dsquare_ddelta_pow3)*delta
      d3theta1_ddelta3 = 4.666666666666667_dp*dsquare_ddelta*square_powm0p3333 - 0.25925925925925924_dp* &
          inverse_square*inverse_square*square_pow0p6667*dsquare_ddelta_pow3
      Delta1_product_3 = 2.0_dp*d3theta1_ddelta3*theta1
      Delta1_product_4 = 6.0_dp*d2theta1_ddelta2*dtheta1_ddelta
      d3Delta1_ddelta3 = 15.75_dp*dsquare_ddelta*square_pow1p5 + 3.9375_dp*dsquare_ddelta_pow3*sqrt_square + &
          Delta1_product_3 + Delta1_product_4
      Delta1_powm3 = Delta1_powm2*inverse_Delta1
      Delta1_powm2p125 = Delta1_pow0p875*Delta1_powm3
      dDelta1_ddelta_pow3 = dDelta1_ddelta*dDelta1_ddelta_pow2
      d3Delta_b1_ddelta3 = 0.875_dp*Delta1_powm0p125*d3Delta1_ddelta3 + &
          0.123046875_dp*Delta1_powm2p125*dDelta1_ddelta_pow3 - &
          0.328125_dp*Delta1_powm1p125*d2Delta1_ddelta2*dDelta1_ddelta
      d3critical_term1_ddelta3 = Delta1_pow0p875*d3psi_delta1_ddelta3 + d3Delta_b1_ddelta3*psi_delta1 + &
          3.0_dp*d2Delta_b1_ddelta2*dpsi_delta1_ddelta + 3.0_dp*d2psi_delta1_ddelta2*dDelta_b1_ddelta
      d3psi_delta3_ddelta3 = 3.0_dp*d2decay3_ddelta2 + (937.5_dp*decay3*dsquare_ddelta - &
          1953.125_dp*decay3*dsquare_ddelta_pow3)*delta
      Delta3_powm2p125 = Delta3_powm2*inverse_Delta3*Delta3_pow0p875
      d3Delta_b3_ddelta3 = 0.875_dp*(6.0_dp*dsquare_ddelta_pow3 + 36.0_dp*dsquare_ddelta*square + &
          Delta1_product_3 + Delta1_product_4)*Delta3_powm0p125 + 0.123046875_dp*dDelta3_ddelta* &
          dDelta3_ddelta_pow2*Delta3_powm2p125 - 0.328125_dp*Delta3_powm1p125*d2Delta3_ddelta2*dDelta3_ddelta
      d3critical_term3_ddelta3 = Delta3_pow0p875*d3psi_delta3_ddelta3 + d3Delta_b3_ddelta3*psi_delta3 + &
          3.0_dp*d2Delta_b3_ddelta2*dpsi_delta3_ddelta + 3.0_dp*d2psi_delta3_ddelta2*dDelta_b3_ddelta
      Delta1_powm2p075 = Delta1_pow0p925*Delta1_powm3
      d3Delta_b2_ddelta3 = 0.925_dp*Delta1_powm0p075*d3Delta1_ddelta3 + &
          0.074578125_dp*Delta1_powm2p075*dDelta1_ddelta_pow3 - &
          0.208125_dp*Delta1_powm1p075*d2Delta1_ddelta2*dDelta1_ddelta
      d3critical_term2_ddelta3 = Delta1_pow0p925*d3psi_delta1_ddelta3 + d3Delta_b2_ddelta3*psi_delta1 + &
          3.0_dp*d2Delta_b2_ddelta2*dpsi_delta1_ddelta + 3.0_dp*d2psi_delta1_ddelta2*dDelta_b2_ddelta
      d3Delta_b1_dtau2_ddelta = 0.123046875_dp*Delta1_powm2p125*dDelta1_ddelta*dDelta1_dtau_pow2 - &
          0.21875_dp*Delta1_powm1p125*dDelta1_ddelta - 0.21875_dp*Delta1_powm1p125*d2Delta1_dtau_ddelta* &
          dDelta1_dtau
      d3critical_term1_dtau2_ddelta = d2Delta_b1_dtau2*dpsi_delta1_ddelta + d3Delta_b1_dtau2_ddelta*psi_delta1
      d3Delta_b3_dtau2_ddelta = 0.123046875_dp*Delta3_powm2p125*dDelta3_ddelta*dDelta3_dtau_pow2 - &
          0.21875_dp*Delta3_powm1p125*dDelta3_ddelta - 0.21875_dp*Delta3_powm1p125*d2Delta1_dtau_ddelta* &
          dDelta1_dtau
      d3critical_term3_dtau2_ddelta = d2Delta_b3_dtau2*dpsi_delta3_ddelta + d3Delta_b3_dtau2_ddelta*psi_delta3
      d3Delta_b2_dtau2_ddelta = 0.074578125_dp*Delta1_powm2p075*dDelta1_ddelta*dDelta1_dtau_pow2 - &
          0.13875_dp*Delta1_powm1p075*dDelta1_ddelta - 0.13875_dp*Delta1_powm1p075*d2Delta1_dtau_ddelta* &
          dDelta1_dtau
      d3critical_term2_dtau2_ddelta = d2Delta_b2_dtau2*dpsi_delta1_ddelta + d3Delta_b2_dtau2_ddelta*psi_delta1
      d3psi_tau1_dtau3 = 907500.0_dp*psi_tau1*tau_offset - 166375000.0_dp*tau_offset*tau_offset_pow2*psi_tau1
      dDelta1_dtau_pow3 = dDelta1_dtau*dDelta1_dtau_pow2
      d3critical_term1_dtau3 = (0.123046875_dp*Delta1_powm2p125*dDelta1_dtau_pow3 - &
          0.65625_dp*Delta1_powm1p125*dDelta1_dtau)*psi_delta1
      d3critical_term3_dtau3 = (0.123046875_dp*dDelta1_dtau*dDelta3_dtau_pow2*Delta3_powm2p125 - &
          0.65625_dp*Delta3_powm1p125*dDelta1_dtau)*psi_delta3
      d3critical_term2_dtau3 = (0.074578125_dp*Delta1_powm2p075*dDelta1_dtau_pow3 - &
          0.41625_dp*Delta1_powm1p075*dDelta1_dtau)*psi_delta1
      d3Delta1_dtau_ddelta2 = -2.0_dp*d2theta1_ddelta2
      d3Delta_b1_dtau_ddelta2 = 0.875_dp*Delta1_powm0p125*d3Delta1_dtau_ddelta2 - 0.21875_dp*Delta1_powm1p125* &
          d2Delta1_dtau_ddelta*dDelta1_ddelta - 0.109375_dp*Delta1_powm1p125*d2Delta1_ddelta2*dDelta1_dtau + &
          0.123046875_dp*Delta1_powm2p125*dDelta1_ddelta_pow2*dDelta1_dtau
      d3critical_term1_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b1_dtau + &
          d3Delta_b1_dtau_ddelta2*psi_delta1 + 2.0_dp*d2Delta_b1_dtau_ddelta*dpsi_delta1_ddelta
      d3Delta_b3_dtau_ddelta2 = 0.875_dp*Delta3_powm0p125*d3Delta1_dtau_ddelta2 - 0.21875_dp*Delta3_powm1p125* &
          d2Delta1_dtau_ddelta*dDelta3_ddelta - 0.109375_dp*Delta3_powm1p125*d2Delta3_ddelta2*dDelta1_dtau + &
          0.123046875_dp*Delta3_powm2p125*dDelta1_dtau*dDelta3_ddelta_pow2
      d3critical_term3_dtau_ddelta2 = d2psi_delta3_ddelta2*dDelta_b3_dtau + &
          d3Delta_b3_dtau_ddelta2*psi_delta3 + 2.0_dp*d2Delta_b3_dtau_ddelta*dpsi_delta3_ddelta
      d3Delta_b2_dtau_ddelta2 = 0.925_dp*Delta1_powm0p075*d3Delta1_dtau_ddelta2 - 0.13875_dp*Delta1_powm1p075* &
          d2Delta1_dtau_ddelta*dDelta1_ddelta - 0.069375_dp*Delta1_powm1p075*d2Delta1_ddelta2*dDelta1_dtau + &
          0.074578125_dp*Delta1_powm2p075*dDelta1_ddelta_pow2*dDelta1_dtau
      d3critical_term2_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b2_dtau + &
          d3Delta_b2_dtau_ddelta2*psi_delta1 + 2.0_dp*d2Delta_b2_dtau_ddelta*dpsi_delta1_ddelta
      dcritical_terms_ddelta = 0.0550686686128_dp*dcritical_term3_ddelta*psi_tau1 - &
          0.666422765408_dp*dcritical_term1_ddelta*psi_tau1 + &
          0.726086323499_dp*dcritical_term2_ddelta*psi_tau1
      dcritical_terms_dtau = 0.0550686686128_dp*critical_term3*dpsi_tau1_dtau - &
          0.666422765408_dp*critical_term1*dpsi_tau1_dtau - 0.666422765408_dp*dcritical_term1_dtau*psi_tau1 + &
          0.0550686686128_dp*dcritical_term3_dtau*psi_tau1 + 0.726086323499_dp*critical_term2*dpsi_tau1_dtau &
          + 0.726086323499_dp*dcritical_term2_dtau*psi_tau1
      d2critical_terms_ddelta2 = 0.0550686686128_dp*d2critical_term3_ddelta2*psi_tau1 - &
          0.666422765408_dp*d2critical_term1_ddelta2*psi_tau1 + &
          0.726086323499_dp*d2critical_term2_ddelta2*psi_tau1
      d2critical_terms_dtau2 = 0.1101373372256_dp*dcritical_term3_dtau*dpsi_tau1_dtau - &
          1.332845530816_dp*dcritical_term1_dtau*dpsi_tau1_dtau - &
          0.666422765408_dp*critical_term1*d2psi_tau1_dtau2 - &
          0.666422765408_dp*d2critical_term1_dtau2*psi_tau1 + &
          0.0550686686128_dp*critical_term3*d2psi_tau1_dtau2 + &
          0.0550686686128_dp*d2critical_term3_dtau2*psi_tau1 + &
          1.452172646998_dp*dcritical_term2_dtau*dpsi_tau1_dtau + &
          0.726086323499_dp*critical_term2*d2psi_tau1_dtau2 + &
          0.726086323499_dp*d2critical_term2_dtau2*psi_tau1
      d2critical_terms_dtau_ddelta = 0.0550686686128_dp*d2critical_term3_dtau_ddelta*psi_tau1 - &
          0.666422765408_dp*d2critical_term1_dtau_ddelta*psi_tau1 - &
          0.666422765408_dp*dcritical_term1_ddelta*dpsi_tau1_dtau + &
          0.0550686686128_dp*dcritical_term3_ddelta*dpsi_tau1_dtau + &
          0.726086323499_dp*d2critical_term2_dtau_ddelta*psi_tau1 + &
          0.726086323499_dp*dcritical_term2_ddelta*dpsi_tau1_dtau
      d3critical_terms_ddelta3 = 0.0550686686128_dp*d3critical_term3_ddelta3*psi_tau1 - &
          0.666422765408_dp*d3critical_term1_ddelta3*psi_tau1 + &
          0.726086323499_dp*d3critical_term2_ddelta3*psi_tau1
      d3critical_terms_dtau2_ddelta = 0.1101373372256_dp*d2critical_term3_dtau_ddelta*dpsi_tau1_dtau - &
          1.332845530816_dp*d2critical_term1_dtau_ddelta*dpsi_tau1_dtau - &
          0.666422765408_dp*d2psi_tau1_dtau2*dcritical_term1_ddelta - &
          0.666422765408_dp*d3critical_term1_dtau2_ddelta*psi_tau1 + &
          0.0550686686128_dp*d2psi_tau1_dtau2*dcritical_term3_ddelta + &
          0.0550686686128_dp*d3critical_term3_dtau2_ddelta*psi_tau1 + 1.452172646998_dp* &
          d2critical_term2_dtau_ddelta*dpsi_tau1_dtau + &
          0.726086323499_dp*d2psi_tau1_dtau2*dcritical_term2_ddelta + &
          0.726086323499_dp*d3critical_term2_dtau2_ddelta*psi_tau1
      d3critical_terms_dtau3 = 0.0550686686128_dp*critical_term3*d3psi_tau1_dtau3 - &
          1.999268296224_dp*d2critical_term1_dtau2*dpsi_tau1_dtau - &
          1.999268296224_dp*d2psi_tau1_dtau2*dcritical_term1_dtau - &
          0.666422765408_dp*critical_term1*d3psi_tau1_dtau3 - &
          0.666422765408_dp*d3critical_term1_dtau3*psi_tau1 + &
          0.0550686686128_dp*d3critical_term3_dtau3*psi_tau1 + &
          0.1652060058384_dp*d2critical_term3_dtau2*dpsi_tau1_dtau + &
          0.1652060058384_dp*d2psi_tau1_dtau2*dcritical_term3_dtau + &
          0.726086323499_dp*critical_term2*d3psi_tau1_dtau3 + &
          0.726086323499_dp*d3critical_term2_dtau3*psi_tau1 + &
          2.178258970497_dp*d2critical_term2_dtau2*dpsi_tau1_dtau + &
          2.178258970497_dp*d2psi_tau1_dtau2*dcritical_term2_dtau
      d3critical_terms_dtau_ddelta2 = 0.0550686686128_dp*d2critical_term3_ddelta2*dpsi_tau1_dtau - &
          0.666422765408_dp*d2critical_term1_ddelta2*dpsi_tau1_dtau - &
          0.666422765408_dp*d3critical_term1_dtau_ddelta2*psi_tau1 + &
          0.0550686686128_dp*d3critical_term3_dtau_ddelta2*psi_tau1 + &
          0.726086323499_dp*d2critical_term2_ddelta2*dpsi_tau1_dtau + &
          0.726086323499_dp*d3critical_term2_dtau_ddelta2*psi_tau1
    else
      dcritical_terms_ddelta = 0.0_dp
      dcritical_terms_dtau = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
      d2critical_terms_dtau2 = 0.0_dp
      d2critical_terms_dtau_ddelta = 0.0_dp
      d3critical_terms_ddelta3 = 0.0_dp
      d3critical_terms_dtau2_ddelta = 0.0_dp
      d3critical_terms_dtau3 = 0.0_dp
      d3critical_terms_dtau_ddelta2 = 0.0_dp
    end if
  end subroutine co2_critical_terms_ddelta3_dtau3

  ! The molar density of saturated CO2 vapour. With derivatives by T.
  pure subroutine saturated_co2_vapor_dT2(T, rho_vapor, drho_vapor_dT, d2rho_vapor_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: rho_vapor, drho_vapor_dT, d2rho_vapor_dT2
    real(dp) :: rho_c, Tc, inverse_Tc, t_2, ln_t, t_pow0p34, sqrt_t, t_pow2, t_pow0p3333, t_pow0p6667, &
        rho_vapor_exp, dt_dT, inverse_t, rho_vapor_sum, dt_dT_pow2, t_powm2

    rho_c = 10624.906270876032_dp
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p34 = exp(0.34_dp*ln_t)
    sqrt_t = sqrt(t_2)
    t_pow2 = t_2*t_2
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    rho_vapor_exp = exp(-4.6008549_dp*t_2 - 1.7074879_dp*t_pow0p34 - 0.8227467_dp*sqrt_t - &
        29.742252_dp*t_pow2*t_pow2*t_pow0p6667 - 10.111178_dp*t_pow0p3333*t_pow2)
    rho_vapor = rho_c*rho_vapor_exp
    dt_dT = -inverse_Tc
    inverse_t = 1.0_dp/t_2
    rho_vapor_sum = -4.6008549_dp*dt_dT - 0.580545886_dp*inverse_t*t_pow0p34*dt_dT - &
        23.592748666666665_dp*t_2*t_pow0p3333*dt_dT - 138.797176_dp*t_2*t_pow2*t_pow0p6667*dt_dT - &
        0.41137335_dp*inverse_t*sqrt_t*dt_dT
    drho_vapor_dT = rho_c*rho_vapor_exp*rho_vapor_sum
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    d2rho_vapor_dT2 = (0.205686675_dp*sqrt_t*t_powm2*dt_dT_pow2 - &
        508.92297866666667_dp*t_pow0p6667*t_pow2*dt_dT_pow2 - 31.45699822222222_dp*dt_dT_pow2*t_pow0p3333 + &
        0.38316028476_dp*t_pow0p34*t_powm2*dt_dT_pow2)*rho_c*rho_vapor_exp + &
        rho_vapor_sum*rho_vapor_sum*rho_c*rho_vapor_exp
  end subroutine saturated_co2_vapor_dT2

  ! The saturated liquid's molar density. With derivatives by T.
  pure subroutine saturated_liquid_co2_dT2(T, density_excess, ddensity_excess_dT, d2density_excess_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: density_excess, ddensity_excess_dT, d2density_excess_dT2
    real(dp) :: Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, sqrt_t, t_pow0p34, t_pow0p8333, &
        density_excess_exp, dt_dT, inverse_t, density_excess_sum, t_powm2, dt_dT_pow2

    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    sqrt_t = sqrt(t_2)
    t_pow0p34 = exp(0.34_dp*ln_t)
    t_pow0p8333 = sqrt(t_pow0p3333)*t_pow0p6667
    density_excess_exp = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_2*t_pow0p6667 - 0.62385555_dp*sqrt_t + &
        0.39245142_dp*t_2*t_pow0p8333)
    density_excess = density_excess_exp - 1.0_dp
    dt_dT = -inverse_Tc
    inverse_t = 1.0_dp/t_2
    density_excess_sum = 0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
        0.311927775_dp*inverse_t*sqrt_t*dt_dT + 0.654333672_dp*inverse_t*t_pow0p34*dt_dT
    ddensity_excess_dT = density_excess_exp*density_excess_sum
    t_powm2 = inverse_t*inverse_t
    dt_dT_pow2 = dt_dT*dt_dT
    d2density_excess_dT2 = (0.1559638875_dp*sqrt_t*t_powm2*dt_dT_pow2 - &
        0.43186022352_dp*t_pow0p34*t_powm2*dt_dT_pow2 - &
        0.3636791888888889_dp*inverse_t*t_pow0p6667*dt_dT_pow2 + 0.5995785583333333_dp*inverse_t*t_pow0p8333* &
        dt_dT_pow2)*density_excess_exp + density_excess_sum*density_excess_sum*density_excess_exp
  end subroutine saturated_liquid_co2_dT2

  ! ln phi of a trace of the gas in saturated CO2 vapour.
  pure function ln_phi_infinite_in_co2(gas, T, P_sat) result(ln_phi_in_co2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: T, P_sat
    real(dp) :: ln_phi_in_co2
    real(dp) :: R, rho_vapor, inverse_T, Z_vapor, beta_T, T_cross, tau, delta, dalpha_r_ddelta, &
        dalpha_r_dtau, beta_v, v_cross, dalpha_r_dn2, alpha_r, departure, solute_part

    R = 8.31446261815324_dp
    rho_vapor = saturated_co2_vapor(T)
    inverse_T = 1.0_dp/T
    Z_vapor = inverse_T*P_sat/(R*rho_vapor)
    beta_T = BETA_T_OF(gas)
    T_cross = T_CROSS_OF(gas)
    tau = 304.1282_dp*inverse_T
    delta = 9.41184770730637e-05_dp*rho_vapor
    call co2_residual_ddelta_dtau(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
    beta_v = BETA_V_OF(gas)
    v_cross = V_CROSS_OF(gas)
    dalpha_r_dn2 = (2.0_dp*T_cross/beta_T - 608.2564_dp)*inverse_T*dalpha_r_dtau + ((2.0_dp*v_cross/beta_v - &
        0.0001882369541461274_dp)*rho_vapor + delta)*dalpha_r_ddelta
    if (gas == GASSOL_N2) then
      alpha_r = n2_residual(tau, delta)
      departure = co2_n2_departure(tau, delta)
      solute_part = alpha_r + departure
    else if (gas == GASSOL_O2) then
      solute_part = o2_residual(tau, delta)
    else if (gas == GASSOL_AR) then
      alpha_r = ar_residual(tau, delta)
      departure = co2_ar_departure(tau, delta)
      solute_part = alpha_r + departure
    else if (gas == GASSOL_CO) then
      alpha_r = co_residual(tau, delta)
      departure = co2_co_departure(tau, delta)
      solute_part = alpha_r + departure
    else if (gas == GASSOL_CH4) then
      alpha_r = ch4_residual(tau, delta)
      departure = co2_ch4_departure(tau, delta)
      solute_part = alpha_r + departure
    else if (gas == GASSOL_H2) then
      solute_part = h2_residual(tau, delta)
    else
      solute_part = nan
    end if
    ln_phi_in_co2 = dalpha_r_dn2 - log(Z_vapor) + solute_part
  end function ln_phi_infinite_in_co2

  ! The residual Helmholtz energy of H2 over RT.
  pure function h2_residual(tau, delta) result(alpha_r)
    real(dp), intent(in) :: tau, delta
    real(dp) :: alpha_r
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow3, ln_tau, tau_factor_l1_d3, tau_factor_l1_d1, &
        polynomial_l1, gaussian_terms, tau_factor_l0_d4, tau_factor_l0_d2, tau_factor_l0_d3, &
        tau_factor_l0_d1, polynomial_l0

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    ln_tau = log(tau)
    tau_factor_l1_d3 = 0.351944_dp*exp(0.311_dp*ln_tau)*tau
    tau_factor_l1_d1 = -0.777414_dp*exp(0.754_dp*ln_tau)*tau
    polynomial_l1 = delta_pow3*tau_factor_l1_d3 + tau_factor_l1_d1*delta
    gaussian_terms = h2_gaussian_terms(tau, delta)
    tau_factor_l0_d4 = 0.01_dp*tau
    tau_factor_l0_d2 = 0.732564_dp*exp(0.803_dp*ln_tau) - 1.34086_dp*exp(0.1444_dp*ln_tau)*tau
    tau_factor_l0_d3 = 0.130985_dp*exp(0.409_dp*ln_tau)*tau
    tau_factor_l0_d1 = 2.1101_dp*exp(0.989_dp*ln_tau) - 6.93643_dp*exp(0.6844_dp*ln_tau) + &
        4.52059_dp*exp(0.489_dp*ln_tau)
    polynomial_l0 = delta_pow2*delta_pow2*tau_factor_l0_d4 + delta_pow2*tau_factor_l0_d2 + &
        delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0
  end function h2_residual

  ! The bell-shaped terms of H2.
  pure function h2_gaussian_terms(tau, delta) result(gaussian_terms)
    real(dp), intent(in) :: tau, delta
    real(dp) :: gaussian_terms
    real(dp) :: delta_offset_1p506, exponent_gauss1, decay_gauss1, delta_pow2, ln_tau, tau_pow2, tau_pow4, &
        tau_offset_0p7164, bell1, tau_factor_gauss1_d2, polynomial_gauss1, delta_offset_0p156, &
        exponent_gauss2, decay_gauss2, tau_offset_1p3444, bell2, tau_factor_gauss2_d1, polynomial_gauss2, &
        delta_offset_1p736, exponent_gauss3, decay_gauss3, tau_offset_1p4517, bell3, tau_factor_gauss3_d3, &
        polynomial_gauss3, delta_offset_0p67, exponent_gauss4, decay_gauss4, tau_pow3, tau_offset_0p7204, &
        bell4, tau_factor_gauss4_d1, polynomial_gauss4, delta_offset_1p662, exponent_gauss5, decay_gauss5, &
        tau_offset_1p5445, bell5, tau_factor_gauss5_d1, polynomial_gauss5

    delta_offset_1p506 = delta - 1.506_dp
    exponent_gauss1 = -1.685_dp*delta_offset_1p506*delta_offset_1p506
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    ln_tau = log(tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_offset_0p7164 = tau - 0.7164_dp
    bell1 = exp(-0.171_dp*tau_offset_0p7164*tau_offset_0p7164)
    tau_factor_gauss1_d2 = -0.0211716_dp*exp(0.187_dp*ln_tau)*tau_pow4*bell1
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    delta_offset_0p156 = delta - 0.156_dp
    exponent_gauss2 = -0.489_dp*delta_offset_0p156*delta_offset_0p156
    decay_gauss2 = exp(exponent_gauss2)
    tau_offset_1p3444 = tau - 1.3444_dp
    bell2 = exp(-0.2245_dp*tau_offset_1p3444*tau_offset_1p3444)
    tau_factor_gauss2_d1 = 0.0226312_dp*tau_pow4*tau*exp(0.646_dp*ln_tau)*bell2
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    delta_offset_1p736 = delta - 1.736_dp
    exponent_gauss3 = -0.103_dp*delta_offset_1p736*delta_offset_1p736
    decay_gauss3 = exp(exponent_gauss3)
    tau_offset_1p4517 = tau - 1.4517_dp
    bell3 = exp(-0.1304_dp*tau_offset_1p4517*tau_offset_1p4517)
    tau_factor_gauss3_d3 = 0.032187_dp*exp(0.791_dp*ln_tau)*bell3
    polynomial_gauss3 = delta_pow2*delta*tau_factor_gauss3_d3
    delta_offset_0p67 = delta - 0.67_dp
    exponent_gauss4 = -2.506_dp*delta_offset_0p67*delta_offset_0p67
    decay_gauss4 = exp(exponent_gauss4)
    tau_pow3 = tau_pow2*tau
    tau_offset_0p7204 = tau - 0.7204_dp
    bell4 = exp(-0.2785_dp*tau_offset_0p7204*tau_offset_0p7204)
    tau_factor_gauss4_d1 = -0.0231752_dp*tau_pow3*tau_pow3*tau*exp(0.249_dp*ln_tau)*bell4
    polynomial_gauss4 = tau_factor_gauss4_d1*delta
    delta_offset_1p662 = delta - 1.662_dp
    exponent_gauss5 = -1.607_dp*delta_offset_1p662*delta_offset_1p662
    decay_gauss5 = exp(exponent_gauss5)
    tau_offset_1p5445 = tau - 1.5445_dp
    bell5 = exp(-0.3967_dp*tau_offset_1p5445*tau_offset_1p5445)
    tau_factor_gauss5_d1 = 0.0557346_dp*exp(0.986_dp*ln_tau)*tau_pow2*bell5
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2 + &
        decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5
  end function h2_gaussian_terms

  ! The departure function of CO2 with CH4.
  pure function co2_ch4_departure(tau, delta) result(departure)
    real(dp), intent(in) :: tau, delta
    real(dp) :: departure
    real(dp) :: exponent_gerg1_sum, exponent_gerg1_sum_pow2, exponent_gerg1, decay_gerg1, ln_tau, &
        tau_pow0p95, tau_pow2, tau_pow3, tau_factor_gerg1_d1, polynomial_gerg1, exponent_gerg2, decay_gerg2, &
        delta_pow2, tau_factor_gerg2_d2, polynomial_gerg2, exponent_gerg3, decay_gerg3, delta_pow3, tau_pow4, &
        tau_factor_gerg3_d3, polynomial_gerg3, tau_factor_l0_d2, tau_factor_l0_d1, polynomial_l0

    exponent_gerg1_sum = delta - 0.5_dp
    exponent_gerg1_sum_pow2 = exponent_gerg1_sum*exponent_gerg1_sum
    exponent_gerg1 = 0.5_dp - exponent_gerg1_sum_pow2 - delta
    decay_gerg1 = exp(exponent_gerg1)
    ln_tau = log(tau)
    tau_pow0p95 = exp(0.95_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gerg1_d1 = 0.040989274005848_dp*tau_pow0p95*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg2 = 1.0_dp - 2.0_dp*delta - 0.5_dp*exponent_gerg1_sum_pow2
    decay_gerg2 = exp(exponent_gerg2)
    delta_pow2 = delta*delta
    tau_factor_gerg2_d2 = -0.24338019772494_dp*tau_pow3*tau_pow3*tau*tau_pow0p95
    polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2
    exponent_gerg3 = 1.5_dp - 3.0_dp*delta
    decay_gerg3 = exp(exponent_gerg3)
    delta_pow3 = delta_pow2*delta
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d3 = 0.23855347281124_dp*tau_pow4*tau_pow4
    polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3
    tau_factor_l0_d2 = 0.080228576727389_dp*tau_pow0p95*tau
    tau_factor_l0_d1 = -0.10859387354942_dp*exp(0.6_dp*ln_tau)*tau_pow2
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 - 0.0093303985115717_dp*delta_pow3 + tau_factor_l0_d1*delta
    departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 + &
        polynomial_l0
  end function co2_ch4_departure

  ! The residual Helmholtz energy of CH4 over RT.
  pure function ch4_residual(tau, delta) result(alpha_r)
    real(dp), intent(in) :: tau, delta
    real(dp) :: alpha_r
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow4, delta_pow5, tau_pow2, tau_factor_l1_d5, &
        delta_pow3, delta_pow6, tau_factor_l1_d6, tau_factor_l1_d1, polynomial_l1, exponent_l2, decay_l2, &
        tau_pow4, tau_pow5, tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d4, tau_factor_l2_d1, &
        polynomial_l2, exponent_l3, decay_l3, tau_pow3, tau_pow6, tau_pow12, tau_factor_l3_d3, tau_pow8, &
        tau_pow10, tau_factor_l3_d5, delta_pow8, tau_factor_l3_d8, polynomial_l3, exponent_l4, decay_l4, &
        tau_factor_l4_d2, tau_pow7, tau_pow14, tau_factor_l4_d3, tau_pow9, tau_pow18, tau_pow11, &
        tau_factor_l4_d4, tau_factor_l4_d5, tau_factor_l4_d6, polynomial_l4, gaussian_terms, &
        tau_factor_l0_d10, tau_factor_l0_d9, sqrt_tau, tau_factor_l0_d2, tau_factor_l0_d4, tau_factor_l0_d8, &
        tau_factor_l0_d1, polynomial_l0

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    tau_pow2 = tau*tau
    tau_factor_l1_d5 = -0.0306305483_dp*tau_pow2
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l1_d6 = -0.02969906708_dp*tau_pow2
    tau_factor_l1_d1 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2 + 0.1511883679_dp*tau
    polynomial_l1 = 0.06894002446_dp*delta_pow2 - 0.01408313996_dp*delta_pow4 + delta_pow5*tau_factor_l1_d5 + &
        delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d2 = -0.1105739959_dp*tau_pow5
    tau_factor_l2_d3 = 0.09952548995_dp*tau_pow5
    tau_factor_l2_d4 = 0.008548437825_dp*tau_pow2 - 0.06150555662_dp*tau_pow4
    tau_factor_l2_d1 = -0.01932040831_dp*tau_pow5
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 + &
        tau_factor_l2_d1*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d3 = -0.04291792423_dp*tau_pow12
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow10 = tau_pow5*tau_pow5
    tau_factor_l3_d5 = 0.0344590476_dp*tau_pow10 - 0.0181320729_dp*tau_pow8
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l3_d8 = -0.00238591945_dp*tau_pow10
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_factor_l4_d2 = -0.01159094939_dp*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_factor_l4_d3 = 0.06641693602_dp*tau_pow14
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_pow11 = tau_pow10*tau
    tau_factor_l4_d4 = -0.03961624905_dp*tau_pow18 - 0.01387292044_dp*tau_pow11*tau_pow11 - &
        0.0237154959_dp*tau_pow12
    tau_factor_l4_d5 = 0.03389489599_dp*tau_pow18
    tau_factor_l4_d6 = -0.002927378753_dp*tau_pow14
    polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4 + &
        delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    gaussian_terms = ch4_gaussian_terms(tau, delta)
    tau_factor_l0_d10 = 2.947056156e-07_dp*tau_pow3
    tau_factor_l0_d9 = -2.24034684e-06_dp*tau_pow3
    sqrt_tau = sqrt(tau)
    tau_factor_l0_d2 = 0.512046722_dp*sqrt_tau*tau - 0.0004000010791_dp*sqrt_tau*tau_pow4 - &
        1.206513052_dp*tau + 0.8582330241_dp*sqrt_tau
    tau_factor_l0_d4 = 0.001754748522_dp*tau_pow3 + 0.03100269701_dp*tau
    tau_factor_l0_d8 = -3.171921605e-06_dp*tau
    tau_factor_l0_d1 = 0.04367901028_dp*sqrt_tau/tau - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
    polynomial_l0 = delta_pow5*delta_pow5*tau_factor_l0_d10 - 0.01247842423_dp*delta_pow3 + &
        delta_pow8*delta*tau_factor_l0_d9 + delta_pow2*tau_factor_l0_d2 + delta_pow4*tau_factor_l0_d4 + &
        delta_pow8*tau_factor_l0_d8 + tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + &
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0
  end function ch4_residual

  ! The bell-shaped terms of CH4.
  pure function ch4_gaussian_terms(tau, delta) result(gaussian_terms)
    real(dp), intent(in) :: tau, delta
    real(dp) :: gaussian_terms
    real(dp) :: delta_offset, delta_offset_pow2, exponent_gauss1, decay_gauss1, tau_offset_1p07, bell1, &
        tau_pow2, tau_factor_gauss1_d2, polynomial_gauss1, exponent_gauss2, decay_gauss2, tau_offset_1p11, &
        bell2, tau_factor_gauss2_d0

    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -20.0_dp*delta_offset_pow2
    decay_gauss1 = exp(exponent_gauss1)
    tau_offset_1p07 = tau - 1.07_dp
    bell1 = exp(-200.0_dp*tau_offset_1p07*tau_offset_1p07)
    tau_pow2 = tau*tau
    tau_factor_gauss1_d2 = 9.324799946e-05_dp*bell1*tau_pow2
    polynomial_gauss1 = delta*delta*tau_factor_gauss1_d2
    exponent_gauss2 = -40.0_dp*delta_offset_pow2
    decay_gauss2 = exp(exponent_gauss2)
    tau_offset_1p11 = tau - 1.11_dp
    bell2 = exp(-250.0_dp*tau_offset_1p11*tau_offset_1p11)
    tau_factor_gauss2_d0 = 12.71069467_dp*bell2*tau - 6.287171518_dp*bell2 - 6.423953466_dp*bell2*tau_pow2
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*tau_factor_gauss2_d0
  end function ch4_gaussian_terms

  ! The departure function of CO2 with CO.
  pure function co2_co_departure(tau, delta) result(departure)
    real(dp), intent(in) :: tau, delta
    real(dp) :: departure
    real(dp) :: exponent_l1, decay_l1, delta_pow2, ln_tau, tau_pow2, tau_pow3, tau_factor_l1_d4, &
        tau_factor_l1_d2, polynomial_l1, gaussian_terms, tau_factor_l0_d1, polynomial_l0

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    ln_tau = log(tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d4 = 2.393_dp*exp(0.944_dp*ln_tau)*tau_pow3
    tau_factor_l1_d2 = 0.2734_dp*exp(0.94_dp*ln_tau)
    polynomial_l1 = delta_pow2*delta_pow2*tau_factor_l1_d4 + delta_pow2*tau_factor_l1_d2
    gaussian_terms = co2_co_gaussian_terms(tau, delta)
    tau_factor_l0_d1 = 1.861_dp*exp(0.82_dp*ln_tau)*tau_pow2 - 4.017_dp*exp(0.26_dp*ln_tau)*tau_pow3
    polynomial_l0 = tau_factor_l0_d1*delta
    departure = decay_l1*polynomial_l1 + gaussian_terms + polynomial_l0
  end function co2_co_departure

  ! The bell-shaped terms of CO2 with CO.
  pure function co2_co_gaussian_terms(tau, delta) result(gaussian_terms)
    real(dp), intent(in) :: tau, delta
    real(dp) :: gaussian_terms
    real(dp) :: delta_offset_0p109, exponent_gauss1, decay_gauss1, ln_tau, tau_pow2, tau_offset_5p1, bell1, &
        tau_factor_gauss1_d1, polynomial_gauss1, delta_offset_2p596, exponent_gauss2, decay_gauss2, &
        tau_offset_1p661, bell2, tau_factor_gauss2_d1, polynomial_gauss2

    delta_offset_0p109 = delta - 0.109_dp
    exponent_gauss1 = -0.385_dp*delta_offset_0p109*delta_offset_0p109
    decay_gauss1 = exp(exponent_gauss1)
    ln_tau = log(tau)
    tau_pow2 = tau*tau
    tau_offset_5p1 = tau - 5.1_dp
    bell1 = exp(-0.144_dp*tau_offset_5p1*tau_offset_5p1)
    tau_factor_gauss1_d1 = 26.46_dp*exp(0.53_dp*ln_tau)*tau_pow2*bell1
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    delta_offset_2p596 = delta - 2.596_dp
    exponent_gauss2 = -0.295_dp*delta_offset_2p596*delta_offset_2p596
    decay_gauss2 = exp(exponent_gauss2)
    tau_offset_1p661 = tau - 1.661_dp
    bell2 = exp(-0.31_dp*tau_offset_1p661*tau_offset_1p661)
    tau_factor_gauss2_d1 = -1.213_dp*tau_pow2*tau_pow2*exp(0.38_dp*ln_tau)*bell2
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss2*polynomial_gauss2
  end function co2_co_gaussian_terms

  ! The residual Helmholtz energy of CO over RT.
  pure function co_residual(tau, delta) result(alpha_r)
    real(dp), intent(in) :: tau, delta
    real(dp) :: alpha_r
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow4, sqrt_tau, tau_pow0p25, tau_pow0p75, &
        tau_factor_l1_d5, tau_pow0p125, tau_pow0p625, tau_factor_l1_d2, polynomial_l1, exponent_l2, decay_l2, &
        tau_pow3, tau_pow3p625, tau_factor_l2_d4, tau_factor_l2_d1, polynomial_l2, delta_pow3, exponent_l3, &
        decay_l3, tau_pow6, tau_pow7, tau_factor_l3_d3, tau_factor_l3_d4, polynomial_l3, tau_factor_l0_d7, &
        tau_factor_l0_d2, tau_factor_l0_d3, tau_factor_l0_d1, polynomial_l0

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l1_d5 = -0.043268_dp*tau_pow0p75*tau
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p625 = sqrt_tau*tau_pow0p125
    tau_factor_l1_d2 = 0.19405_dp*tau_pow0p625
    polynomial_l1 = delta_pow4*delta*tau_factor_l1_d5 + delta_pow2*tau_factor_l1_d2
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow3 = tau*tau*tau
    tau_pow3p625 = tau_pow0p625*tau_pow3
    tau_factor_l2_d4 = -0.027896_dp*tau_pow3p625
    tau_factor_l2_d1 = -0.12778_dp*tau_pow3p625
    polynomial_l2 = delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta
    delta_pow3 = delta_pow2*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l3_d3 = -0.034154_dp*tau_pow7*tau_pow7*sqrt_tau
    tau_factor_l3_d4 = 0.016329_dp*tau_pow6*tau_pow6
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4
    tau_factor_l0_d7 = 0.00018818_dp*tau_pow0p125*tau_pow0p75
    tau_factor_l0_d2 = 0.024173_dp*tau_pow0p125*tau_pow0p25*tau
    tau_factor_l0_d3 = 0.072156_dp*tau_pow0p25
    tau_factor_l0_d1 = 0.90554_dp*tau_pow0p25 - 2.4515_dp*tau_pow0p125*tau + 0.53149_dp*sqrt_tau*tau
    polynomial_l0 = delta_pow3*delta_pow3*delta*tau_factor_l0_d7 + delta_pow2*tau_factor_l0_d2 + &
        delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + polynomial_l0
  end function co_residual

  ! The departure function of CO2 with Ar.
  pure function co2_ar_departure(tau, delta) result(departure)
    real(dp), intent(in) :: tau, delta
    real(dp) :: departure
    real(dp) :: exponent_gerg1_sum, exponent_gerg1, decay_gerg1, ln_tau, tau_pow0p9, tau_factor_gerg1_d1, &
        polynomial_gerg1, exponent_gerg2_sum, exponent_gerg2, decay_gerg2, tau_factor_gerg2_d1, &
        polynomial_gerg2, exponent_gerg3_sum, exponent_gerg3, decay_gerg3, tau_pow2, tau_factor_gerg3_d1, &
        polynomial_gerg3, exponent_gerg4_sum, exponent_gerg4, decay_gerg4, delta_pow2, tau_factor_gerg4_d2, &
        polynomial_gerg4, tau_factor_l0_d3, tau_factor_l0_d2, polynomial_l0

    exponent_gerg1_sum = delta - 0.65_dp
    exponent_gerg1 = 0.604_dp - 1.243_dp*exponent_gerg1_sum*exponent_gerg1_sum - 1.208_dp*delta
    decay_gerg1 = exp(exponent_gerg1)
    ln_tau = log(tau)
    tau_pow0p9 = exp(0.9_dp*ln_tau)
    tau_factor_gerg1_d1 = 3.5217_dp*tau_pow0p9*tau
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg2_sum = delta - 0.727_dp
    exponent_gerg2 = 0.41_dp - 1.072_dp*exponent_gerg2_sum*exponent_gerg2_sum - 0.82_dp*delta
    decay_gerg2 = exp(exponent_gerg2)
    tau_factor_gerg2_d1 = -2.831_dp*exp(0.57_dp*ln_tau)*tau
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg3_sum = delta - 0.648_dp
    exponent_gerg3 = 0.7635_dp - 1.527_dp*delta - 1.465_dp*exponent_gerg3_sum*exponent_gerg3_sum
    decay_gerg3 = exp(exponent_gerg3)
    tau_pow2 = tau*tau
    tau_factor_gerg3_d1 = -1.406_dp*exp(0.73_dp*ln_tau)*tau_pow2
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg4_sum = delta - 0.706_dp
    exponent_gerg4 = 0.43_dp - 0.946_dp*exponent_gerg4_sum*exponent_gerg4_sum - 0.86_dp*delta
    decay_gerg4 = exp(exponent_gerg4)
    delta_pow2 = delta*delta
    tau_factor_gerg4_d2 = 0.864_dp*exp(0.08_dp*ln_tau)*tau
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_factor_l0_d3 = 0.0237_dp*tau_pow0p9*tau_pow2
    tau_factor_l0_d2 = -0.0656_dp*tau_pow2*tau*exp(0.22_dp*ln_tau)
    polynomial_l0 = delta_pow2*delta*tau_factor_l0_d3 + delta_pow2*tau_factor_l0_d2
    departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 + &
        decay_gerg4*polynomial_gerg4 + polynomial_l0
  end function co2_ar_departure

  ! The residual Helmholtz energy of Ar over RT.
  pure function ar_residual(tau, delta) result(alpha_r)
    real(dp), intent(in) :: tau, delta
    real(dp) :: alpha_r
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow3, delta_pow6, delta_pow7, delta_pow4, &
        delta_pow5, sqrt_tau, tau_factor_l1_d10, tau_factor_l1_d3, tau_pow2, tau_pow4, tau_factor_l1_d4, &
        tau_pow3, tau_factor_l1_d5, tau_factor_l1_d1, polynomial_l1, exponent_l2, decay_l2, tau_pow6, &
        tau_pow7, tau_factor_l2_d2, tau_pow5, tau_factor_l2_d4, delta_pow8, tau_factor_l2_d8, polynomial_l2, &
        exponent_l3, decay_l3, tau_factor_l3_d9, tau_pow10, tau_factor_l3_d3, tau_pow14, tau_pow12, &
        tau_factor_l3_d5, tau_pow11, tau_factor_l3_d6, tau_factor_l3_d7, tau_factor_l3_d8, polynomial_l3, &
        exponent_l4, decay_l4, tau_factor_l4_d5, tau_factor_l4_d6, polynomial_l4, gaussian_terms, &
        tau_pow0p25, tau_pow0p75, tau_pow2p75, tau_factor_l0_d2, tau_factor_l0_d3, tau_factor_l0_d4, &
        tau_factor_l0_d1, polynomial_l0

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow7 = delta_pow6*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    sqrt_tau = sqrt(tau)
    tau_factor_l1_d10 = 0.00013013415603147_dp*tau - 8.2659729025197e-05_dp*sqrt_tau
    tau_factor_l1_d3 = 0.031019986287345_dp*tau
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d4 = 0.093891137419581_dp*tau_pow4 - 0.030777086002437_dp*tau_pow2
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d5 = -0.090643210682031_dp*tau_pow3
    tau_factor_l1_d1 = 0.33230017695794_dp*sqrt_tau*tau_pow3 - 0.32181391750702_dp*tau_pow3
    polynomial_l1 = delta_pow5*delta_pow5*tau_factor_l1_d10 - 0.00045778349276654_dp*delta_pow7 + &
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 + &
        tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d2 = -0.024455169960535_dp*tau_pow7 - 0.011397840001996_dp*tau
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d4 = 0.058889471093674_dp*tau_pow6 - 0.064324067175955_dp*tau_pow5
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l2_d8 = -0.00064933552112965_dp*tau_pow6
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow4*tau_factor_l2_d4 + delta_pow8*tau_factor_l2_d8
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_factor_l3_d9 = 0.0028948696775778_dp*tau_pow7
    tau_pow10 = tau_pow5*tau_pow5
    tau_factor_l3_d3 = -0.013889862158435_dp*tau_pow10
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d5 = 0.4048983929691_dp*tau_pow12*tau - 0.38612519594749_dp*tau_pow14
    tau_pow11 = tau_pow10*tau
    tau_factor_l3_d6 = 0.15977647596482_dp*tau_pow14 - 0.18817142332233_dp*tau_pow11
    tau_factor_l3_d7 = 0.053985518513856_dp*tau_pow4*tau_pow4 - 0.028953417958014_dp*tau_pow14
    tau_factor_l3_d8 = -0.013025413381384_dp*tau_pow6
    polynomial_l3 = delta_pow8*delta*tau_factor_l3_d9 + delta_pow3*tau_factor_l3_d3 + &
        delta_pow5*tau_factor_l3_d5 + delta_pow6*tau_factor_l3_d6 + delta_pow7*tau_factor_l3_d7 + &
        delta_pow8*tau_factor_l3_d8
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_factor_l4_d5 = -0.0022647134304796_dp*tau_pow12*tau_pow12
    tau_factor_l4_d6 = 0.0017616456196368_dp*tau_pow11*tau_pow11
    polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    gaussian_terms = ar_gaussian_terms(tau, delta)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_factor_l0_d2 = 0.40035933626752_dp*tau_pow0p25 - 0.12164978798599_dp - &
        0.27136062699129_dp*tau_pow0p75 + 0.24211924579645_dp*tau_pow2p75
    tau_factor_l0_d3 = 0.005788958318557_dp - 0.041097335615341_dp*tau_pow2
    tau_factor_l0_d4 = 0.024710761541614_dp*tau_pow0p75
    tau_factor_l0_d1 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau - &
        0.1202480460094_dp*tau_pow4 + 0.70514805167298_dp*tau_pow0p25
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4 + &
        tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + &
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0
  end function ar_residual

  ! The bell-shaped terms of Ar.
  pure function ar_gaussian_terms(tau, delta) result(gaussian_terms)
    real(dp), intent(in) :: tau, delta
    real(dp) :: gaussian_terms
    real(dp) :: delta_offset, exponent_gauss1, decay_gauss1, delta_pow2, tau_offset_1p11, &
        tau_offset_1p11_pow2, bell4, tau_factor_gauss1_d3, tau_offset_1p17, bell3, bell1, &
        tau_factor_gauss1_d2, tau_offset_1p14, bell2, tau_factor_gauss1_d1, polynomial_gauss1

    delta_offset = delta - 1.0_dp
    exponent_gauss1 = -20.0_dp*delta_offset*delta_offset
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p11 = tau - 1.11_dp
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell4 = exp(-225.0_dp*tau_offset_1p11_pow2)
    tau_factor_gauss1_d3 = -0.0027380447449783_dp*bell4
    tau_offset_1p17 = tau - 1.17_dp
    bell3 = exp(-300.0_dp*tau_offset_1p17*tau_offset_1p17)
    bell1 = exp(-250.0_dp*tau_offset_1p11_pow2)
    tau_factor_gauss1_d2 = 1.5315490030516_dp*bell3 + 0.0058552454482774_dp*tau*tau*tau*bell1
    tau_offset_1p14 = tau - 1.14_dp
    bell2 = exp(-375.0_dp*tau_offset_1p14*tau_offset_1p14)
    tau_factor_gauss1_d1 = -0.69251908270028_dp*bell2*tau
    polynomial_gauss1 = delta_pow2*delta*tau_factor_gauss1_d3 + delta_pow2*tau_factor_gauss1_d2 + &
        tau_factor_gauss1_d1*delta
    gaussian_terms = decay_gauss1*polynomial_gauss1
  end function ar_gaussian_terms

  ! The residual Helmholtz energy of O2 over RT.
  pure function o2_residual(tau, delta) result(alpha_r)
    real(dp), intent(in) :: tau, delta
    real(dp) :: alpha_r
    real(dp) :: delta_pow2, exponent_l2, decay_l2, delta_pow4, delta_pow5, sqrt_tau, tau_pow2, tau_pow4, &
        tau_pow5, tau_pow5p5, tau_factor_l2_d10, tau_pow3, tau_factor_l2_d2, delta_pow3, tau_pow6, &
        tau_factor_l2_d3, tau_factor_l2_d5, delta_pow6, tau_pow8, tau_factor_l2_d6, delta_pow7, &
        tau_factor_l2_d7, delta_pow8, tau_factor_l2_d8, tau_factor_l2_d1, polynomial_l2, exponent_l4, &
        decay_l4, tau_pow11, tau_pow22, tau_factor_l4_d2, tau_pow9, tau_pow18, tau_factor_l4_d3, tau_pow23, &
        tau_factor_l4_d4, tau_factor_l4_d5, polynomial_l4, tau_pow1p5, tau_factor_l0_d2, tau_pow2p5, &
        tau_factor_l0_d3, tau_factor_l0_d7, tau_factor_l0_d8, tau_factor_l0_d1, polynomial_l0

    delta_pow2 = delta*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    sqrt_tau = sqrt(tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow5p5 = sqrt_tau*tau_pow5
    tau_factor_l2_d10 = -0.0008325206232_dp*tau_pow5p5
    tau_pow3 = tau_pow2*tau
    tau_factor_l2_d2 = 0.127550919_dp*sqrt_tau*tau_pow3 - 0.09067701064_dp*tau_pow5p5
    delta_pow3 = delta_pow2*delta
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d3 = -0.03623278059_dp*tau_pow6*tau - 0.03540084206_dp*tau_pow3
    tau_factor_l2_d5 = 0.0132769929_dp*tau_pow6
    delta_pow6 = delta_pow3*delta_pow3
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l2_d6 = -0.0003254111865_dp*sqrt_tau*tau_pow8
    delta_pow7 = delta_pow6*delta
    tau_factor_l2_d7 = -0.008313582932_dp*tau_pow4
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l2_d8 = 0.002124570559_dp*sqrt_tau*tau_pow6
    tau_factor_l2_d1 = 0.08735941958_dp*tau_pow6 - 0.2127082589_dp*tau_pow5
    polynomial_l2 = delta_pow5*delta_pow5*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 + &
        delta_pow3*tau_factor_l2_d3 + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + &
        delta_pow7*tau_factor_l2_d7 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_pow11 = tau_pow5*tau_pow5*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d2 = -2.626173276e-05_dp*tau_pow22
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_factor_l4_d3 = 0.002599581482_dp*tau_pow11 + 0.009984649663_dp*tau_pow18
    tau_pow23 = tau_pow22*tau
    tau_factor_l4_d4 = 0.002199923153_dp*tau_pow11 - 0.02591350486_dp*tau_pow23
    tau_factor_l4_d5 = 0.1478355637_dp*tau_pow18 - 0.01011251078_dp*tau_pow23 - &
        0.1259630848_dp*tau_pow8*tau_pow8*tau
    polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4 + &
        delta_pow5*tau_factor_l4_d5
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l0_d2 = 0.03017891294_dp*tau_pow2 + 0.02370620711_dp*sqrt_tau/tau + 0.09771730573_dp*tau_pow1p5
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l0_d3 = 0.02273353212_dp - 0.04052698943_dp*tau_pow2p5 + 0.01357254086_dp*tau
    tau_factor_l0_d7 = 2.953466883e-07_dp*tau_pow5 + 0.0005113182277_dp*tau_pow2
    tau_factor_l0_d8 = -8.687645072e-05_dp*tau_pow2
    tau_factor_l0_d1 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5 + 0.4183473197_dp*tau_pow2p5
    polynomial_l0 = 0.0005454628515_dp*delta_pow6 + delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 &
        + delta_pow7*tau_factor_l0_d7 + delta_pow8*tau_factor_l0_d8 + tau_factor_l0_d1*delta
    alpha_r = decay_l2*polynomial_l2 + decay_l4*polynomial_l4 + polynomial_l0
  end function o2_residual

  ! The departure function of CO2 with N2.
  pure function co2_n2_departure(tau, delta) result(departure)
    real(dp), intent(in) :: tau, delta
    real(dp) :: departure
    real(dp) :: exponent_gerg1_sum, exponent_gerg1_product, exponent_gerg1, decay_gerg1, ln_tau, tau_pow2, &
        tau_pow3, tau_factor_gerg1_d1, polynomial_gerg1, exponent_gerg2, decay_gerg2, sqrt_tau, &
        tau_factor_gerg2_d1, polynomial_gerg2, exponent_gerg3, decay_gerg3, tau_pow4, tau_factor_gerg3_d1, &
        polynomial_gerg3, exponent_gerg4, decay_gerg4, delta_pow2, tau_factor_gerg4_d2, polynomial_gerg4, &
        tau_factor_l0_d3, tau_factor_l0_d2, polynomial_l0

    exponent_gerg1_sum = delta - 0.5_dp
    exponent_gerg1_product = -0.25_dp*exponent_gerg1_sum*exponent_gerg1_sum
    exponent_gerg1 = 0.375_dp - 0.75_dp*delta + exponent_gerg1_product
    decay_gerg1 = exp(exponent_gerg1)
    ln_tau = log(tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gerg1_d1 = -1.137403208227_dp*exp(0.2_dp*ln_tau)*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg2 = 0.5_dp - delta + exponent_gerg1_product
    decay_gerg2 = exp(exponent_gerg2)
    sqrt_tau = sqrt(tau)
    tau_factor_gerg2_d1 = 0.76580544237358_dp*sqrt_tau*tau_pow2
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg3 = 1.0_dp - 2.0_dp*delta
    decay_gerg3 = exp(exponent_gerg3)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d1 = 0.0042638000926819_dp*tau_pow4*tau_pow4
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg4 = 1.5_dp - 3.0_dp*delta
    decay_gerg4 = exp(exponent_gerg4)
    delta_pow2 = delta*delta
    tau_factor_gerg4_d2 = 0.17673538204534_dp*sqrt(sqrt_tau)*sqrt_tau*tau_pow3
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_factor_l0_d3 = -0.10919833861247_dp*exp(0.4_dp*ln_tau)*tau
    tau_factor_l0_d2 = 0.28661625028399_dp*exp(0.85_dp*ln_tau)*tau
    polynomial_l0 = delta_pow2*delta*tau_factor_l0_d3 + delta_pow2*tau_factor_l0_d2
    departure = decay_gerg1*polynomial_gerg1 + decay_gerg2*polynomial_gerg2 + decay_gerg3*polynomial_gerg3 + &
        decay_gerg4*polynomial_gerg4 + polynomial_l0
  end function co2_n2_departure

  ! The residual Helmholtz energy of N2 over RT.
  pure function n2_residual(tau, delta) result(alpha_r)
    real(dp), intent(in) :: tau, delta
    real(dp) :: alpha_r
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow3, delta_pow6, sqrt_tau, tau_pow0p25, &
        tau_pow0p75, tau_pow2, tau_factor_l1_d7, tau_pow3, tau_factor_l1_d3, delta_pow4, tau_factor_l1_d4, &
        tau_factor_l1_d6, delta_pow8, tau_factor_l1_d8, tau_factor_l1_d1, polynomial_l1, exponent_l2, &
        decay_l2, tau_pow6, tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d4, delta_pow5, &
        tau_factor_l2_d5, tau_factor_l2_d8, tau_pow4, tau_factor_l2_d1, polynomial_l2, exponent_l3, decay_l3, &
        tau_pow8, tau_pow16, tau_factor_l3_d4, tau_pow5, tau_pow7, tau_factor_l3_d5, tau_pow12, &
        tau_factor_l3_d8, polynomial_l3, exponent_l4, decay_l4, tau_factor_l4_d9, tau_factor_l4_d3, &
        tau_factor_l4_d5, tau_factor_l4_d6, polynomial_l4, gaussian_terms, tau_pow0p125, tau_pow0p875, &
        tau_factor_l0_d2, tau_factor_l0_d3, tau_factor_l0_d1, polynomial_l0

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2 = tau*tau
    tau_factor_l1_d7 = -0.00107626664179_dp - 0.0137318088513_dp*tau_pow0p75*tau_pow2
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d3 = 0.421150636384_dp*tau_pow0p25*tau - 0.0161962230825_dp*sqrt_tau*tau_pow3
    delta_pow4 = delta_pow2*delta_pow2
    tau_factor_l1_d4 = 0.172100994165_dp*tau
    tau_factor_l1_d6 = 0.0168077305479_dp*tau_pow3 + 0.00735448924933_dp*sqrt_tau
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l1_d8 = 0.00304432279419_dp*sqrt_tau*tau_pow2 + 0.000635466899859_dp*tau_pow0p75
    tau_factor_l1_d1 = 0.564857472498_dp*sqrt_tau - 0.481395031883_dp*tau_pow2 - 1.61720005987_dp*tau_pow0p75
    polynomial_l1 = delta_pow6*delta*tau_factor_l1_d7 + delta_pow3*tau_factor_l1_d3 + &
        delta_pow4*tau_factor_l1_d4 + delta_pow6*tau_factor_l1_d6 + delta_pow8*tau_factor_l1_d8 + &
        tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d2 = -0.0723174889316_dp*tau_pow6
    tau_factor_l2_d3 = 0.0389644315272_dp*tau_pow6
    tau_factor_l2_d4 = -0.021220136391_dp*tau_pow3
    delta_pow5 = delta_pow4*delta
    tau_factor_l2_d5 = 0.00408822981509_dp*tau_pow3
    tau_factor_l2_d8 = -5.51990017984e-05_dp*tau_pow6
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.0435762336045_dp*tau_pow4
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 + &
        delta_pow5*tau_factor_l2_d5 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor_l3_d4 = -0.0462016716479_dp*tau_pow16
    tau_pow5 = tau_pow4*tau
    tau_pow7 = tau_pow6*tau
    tau_factor_l3_d5 = 0.0368825891208_dp*tau_pow7*tau_pow7*tau - 0.00300311716011_dp*tau_pow5*tau_pow5*tau
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d8 = -0.0025585684622_dp*tau_pow12
    polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_factor_l4_d9 = 0.000264832491957_dp*tau_pow16
    tau_factor_l4_d3 = 0.00896915264558_dp*tau_pow12
    tau_factor_l4_d5 = -0.0044151337035_dp*tau_pow7
    tau_factor_l4_d6 = 0.00133722924858_dp*tau_pow4
    polynomial_l4 = delta_pow8*delta*tau_factor_l4_d9 + delta_pow3*tau_factor_l4_d3 + &
        delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    gaussian_terms = n2_gaussian_terms(tau, delta)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d2 = 0.661883336938_dp*sqrt_tau - 1.92902649201_dp*tau_pow0p875
    tau_factor_l0_d3 = 0.349943957581_dp*tau_pow0p75 - 0.0622469309629_dp*tau_pow0p125*tau_pow0p25
    tau_factor_l0_d1 = 0.924803575275_dp*tau_pow0p25 - 0.492448489428_dp*tau_pow0p875
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + &
        decay_l4*polynomial_l4 + gaussian_terms + polynomial_l0
  end function n2_residual

  ! The bell-shaped terms of N2.
  pure function n2_gaussian_terms(tau, delta) result(gaussian_terms)
    real(dp), intent(in) :: tau, delta
    real(dp) :: gaussian_terms
    real(dp) :: delta_offset, delta_offset_pow2, exponent_gauss1, decay_gauss1, tau_offset_1p16, bell1, &
        tau_factor_gauss1_d1, polynomial_gauss1, exponent_gauss3, decay_gauss3, delta_pow2, tau_offset_1p13, &
        bell3, tau_pow2, tau_factor_gauss3_d3, polynomial_gauss3, exponent_gauss4, decay_gauss4, &
        tau_offset_1p25, bell4, tau_factor_gauss4_d2, polynomial_gauss4

    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -20.0_dp*delta_offset_pow2
    decay_gauss1 = exp(exponent_gauss1)
    tau_offset_1p16 = tau - 1.16_dp
    bell1 = exp(-325.0_dp*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d1 = 19.6688194015_dp*bell1 - 20.911560073_dp*bell1*tau
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    exponent_gauss3 = -15.0_dp*delta_offset_pow2
    decay_gauss3 = exp(exponent_gauss3)
    delta_pow2 = delta*delta
    tau_offset_1p13 = tau - 1.13_dp
    bell3 = exp(-300.0_dp*tau_offset_1p13*tau_offset_1p13)
    tau_pow2 = tau*tau
    tau_factor_gauss3_d3 = 0.0167788306989_dp*bell3*tau_pow2
    polynomial_gauss3 = delta_pow2*delta*tau_factor_gauss3_d3
    exponent_gauss4 = -25.0_dp*delta_offset_pow2
    decay_gauss4 = exp(exponent_gauss4)
    tau_offset_1p25 = tau - 1.25_dp
    bell4 = exp(-275.0_dp*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss4_d2 = 2627.67566274_dp*tau_pow2*tau*bell4
    polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss3*polynomial_gauss3 + &
        decay_gauss4*polynomial_gauss4
  end function n2_gaussian_terms

  ! The residual Helmholtz energy of CO2 over RT. With derivatives by delta and tau.
  pure subroutine co2_residual_ddelta_dtau(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dalpha_r_ddelta, dalpha_r_dtau
    real(dp) :: exponent_l1, decay_l1, delta_pow2, sqrt_tau, tau_pow1p5, tau_factor_l1_d2, delta_pow4, &
        tau_pow2, tau_factor_l1_d4, delta_pow5, tau_factor_l1_d5, delta_pow3, delta_pow6, tau_factor_l1_d6, &
        tau_factor_l1_d1, polynomial_l1, exponent_l6, decay_l6, delta_pow8, tau_pow3, tau_pow6, tau_pow7, &
        tau_pow14, tau_factor_l6_d8, polynomial_l6, exponent_l5, decay_l5, tau_factor_l5_d4, polynomial_l5, &
        exponent_l4, decay_l4, delta_pow10, tau_factor_l4_d10, tau_pow12, tau_pow24, tau_pow4, tau_pow5, &
        tau_pow10, tau_pow11, tau_pow22, tau_factor_l4_d5, tau_pow8, tau_pow16, tau_factor_l4_d6, delta_pow7, &
        tau_factor_l4_d7, tau_factor_l4_d8, polynomial_l4, exponent_l3, decay_l3, tau_factor_l3_d2, &
        tau_factor_l3_d3, polynomial_l3, exponent_l2, decay_l2, tau_factor_l2_d4, tau_factor_l2_d7, &
        tau_factor_l2_d1, polynomial_l2, dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, dpolynomial_l4_ddelta, &
        tau_pow0p75, tau_factor_l0_d2, tau_factor_l0_d3, tau_factor_l0_d1, dcritical_terms_ddelta, &
        dcritical_terms_dtau, dgaussian_terms_ddelta, dgaussian_terms_dtau, tau_pow13, dpolynomial_l1_dtau, &
        dpolynomial_l2_dtau, tau_pow15, dpolynomial_l3_dtau, tau_pow23, dpolynomial_l4_dtau, tau_powm0p25, &
        dpolynomial_l0_dtau

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    sqrt_tau = sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l1_d2 = 1.58417351097_dp*tau_pow1p5
    delta_pow4 = delta_pow2*delta_pow2
    tau_pow2 = tau*tau
    tau_factor_l1_d4 = -0.231327054055_dp*sqrt_tau*tau_pow2
    delta_pow5 = delta_pow4*delta
    tau_factor_l1_d5 = 0.0581169164314_dp - 0.553691372054_dp*tau_pow1p5 + 0.489466159094_dp*tau_pow2
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l1_d6 = 0.0624947905017_dp*tau - 0.0242757398435_dp - 0.121758602252_dp*tau_pow2
    tau_factor_l1_d1 = 2.16589615432_dp*tau_pow1p5
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 + &
        delta_pow6*tau_factor_l1_d6 + tau_factor_l1_d1*delta
    exponent_l6 = -delta_pow6
    decay_l6 = exp(exponent_l6)
    delta_pow8 = delta_pow4*delta_pow4
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_factor_l6_d8 = -0.000303351180556_dp*tau_pow14
    polynomial_l6 = delta_pow8*tau_factor_l6_d8
    exponent_l5 = -delta_pow5
    decay_l5 = exp(exponent_l5)
    tau_factor_l5_d4 = 0.00559936517716_dp*tau_pow14*tau_pow14
    polynomial_l5 = delta_pow4*tau_factor_l5_d4
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    delta_pow10 = delta_pow5*delta_pow5
    tau_factor_l4_d10 = -0.000339585190264_dp*tau_pow2
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d5 = 0.143387157569_dp*tau_pow22 - 0.134919690833_dp*tau_pow24
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor_l4_d6 = -0.0231512250535_dp*tau_pow16
    delta_pow7 = delta_pow6*delta
    tau_factor_l4_d7 = 0.0123631254929_dp*tau_pow24
    tau_factor_l4_d8 = 0.00210583219729_dp*tau_pow8
    polynomial_l4 = delta_pow10*tau_factor_l4_d10 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6 &
        + delta_pow7*tau_factor_l4_d7 + delta_pow8*tau_factor_l4_d8
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_factor_l3_d2 = -0.0218101212895_dp*tau_pow7
    tau_factor_l3_d3 = 0.0243321665592_dp*tau_pow12 - 0.0374401334235_dp*tau_pow16
    polynomial_l3 = delta_pow2*tau_factor_l3_d2 + delta_pow3*tau_factor_l3_d3
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_factor_l2_d4 = 0.0356127892703_dp*tau_pow8 - 0.11960736638_dp*tau_pow3 - 0.0456193625088_dp*tau_pow6
    tau_factor_l2_d7 = -0.00744277271321_dp*tau_pow6
    tau_factor_l2_d1 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    polynomial_l2 = delta_pow4*tau_factor_l2_d4 - 0.00173957049024_dp*delta_pow8 + &
        delta_pow7*tau_factor_l2_d7 + tau_factor_l2_d1*delta
    dpolynomial_l1_ddelta = 2.0_dp*tau_factor_l1_d2*delta + 4.0_dp*delta_pow3*tau_factor_l1_d4 + &
        5.0_dp*delta_pow4*tau_factor_l1_d5 + 6.0_dp*delta_pow5*tau_factor_l1_d6 + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 4.0_dp*delta_pow3*tau_factor_l2_d4 - 0.01391656392192_dp*delta_pow7 + &
        7.0_dp*delta_pow6*tau_factor_l2_d7 + tau_factor_l2_d1
    dpolynomial_l4_ddelta = 5.0_dp*delta_pow4*tau_factor_l4_d5 + 6.0_dp*delta_pow5*tau_factor_l4_d6 + &
        7.0_dp*delta_pow6*tau_factor_l4_d7 + 8.0_dp*delta_pow7*tau_factor_l4_d8 + &
        10.0_dp*delta_pow8*delta*tau_factor_l4_d10
    tau_pow0p75 = sqrt(sqrt_tau)*sqrt_tau
    tau_factor_l0_d2 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    tau_factor_l0_d3 = 0.122794112203_dp*tau_pow0p75
    tau_factor_l0_d1 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    call co2_critical_terms_ddelta_dtau(tau, delta, dcritical_terms_ddelta, dcritical_terms_dtau)
    call co2_gaussian_terms_ddelta_dtau(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    dalpha_r_ddelta = 4.0_dp*delta_pow3*tau_factor_l5_d4*decay_l5 - decay_l1*polynomial_l1 - &
        6.0_dp*delta_pow5*decay_l6*polynomial_l6 - 5.0_dp*delta_pow4*decay_l5*polynomial_l5 - &
        4.0_dp*delta_pow3*decay_l4*polynomial_l4 - 3.0_dp*delta_pow2*decay_l3*polynomial_l3 - &
        2.0_dp*delta*decay_l2*polynomial_l2 + 8.0_dp*delta_pow7*tau_factor_l6_d8*decay_l6 + &
        (2.0_dp*tau_factor_l3_d2*delta + 3.0_dp*delta_pow2*tau_factor_l3_d3)*decay_l3 + &
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l4*dpolynomial_l4_ddelta + &
        (2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + tau_factor_l0_d1) + &
        dcritical_terms_ddelta + dgaussian_terms_ddelta
    tau_pow13 = tau_pow12*tau
    dpolynomial_l1_dtau = 3.24884423148_dp*sqrt_tau*delta - 0.5783176351375_dp*tau_pow1p5*delta_pow4 + &
        2.376260266455_dp*sqrt_tau*delta_pow2 + (0.0624947905017_dp - 0.243517204504_dp*tau)*delta_pow6 + &
        (0.978932318188_dp*tau - 0.830537058081_dp*sqrt_tau)*delta_pow5
    dpolynomial_l2_dtau = (-1.111670558103_dp*tau_pow2 - 0.1006552782024_dp*tau_pow5)*delta - &
        0.04465663627926_dp*tau_pow5*delta_pow7 + (0.2849023141624_dp*tau_pow7 - 0.35882209914_dp*tau_pow2 - &
        0.2737161750528_dp*tau_pow5)*delta_pow4
    tau_pow15 = tau_pow14*tau
    dpolynomial_l3_dtau = (0.2919859987104_dp*tau_pow11 - 0.599042134776_dp*tau_pow15)*delta_pow3 - &
        0.1526708490265_dp*tau_pow6*delta_pow2
    tau_pow23 = tau_pow22*tau
    dpolynomial_l4_dtau = 0.01684665757832_dp*tau_pow7*delta_pow8 - 0.370419600856_dp*tau_pow15*delta_pow6 - &
        0.000679170380528_dp*tau*delta_pow10 + 0.2967150118296_dp*tau_pow23*delta_pow7 + &
        (3.154517466518_dp*tau_pow10*tau_pow10*tau - 3.238072579992_dp*tau_pow23)*delta_pow5
    tau_powm0p25 = tau_pow0p75/tau
    dpolynomial_l0_dtau = 0.09209558415225_dp*tau_powm0p25*delta_pow3 + (0.237967541853_dp*tau_powm0p25 + &
        1.096066317956_dp*tau)*delta_pow2 + (2.2039106957025_dp*tau_powm0p25 - 5.5867188535_dp - &
        1.53506399185_dp*tau)*delta
    dalpha_r_dtau = 0.15678222496048_dp*tau_pow13*tau_pow13*tau*delta_pow4*decay_l5 - &
        0.004246916527784_dp*tau_pow13*delta_pow8*decay_l6 + decay_l1*dpolynomial_l1_dtau + &
        decay_l2*dpolynomial_l2_dtau + decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + &
        dcritical_terms_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau
  end subroutine co2_residual_ddelta_dtau

  ! The bell-shaped terms of CO2. With derivatives by delta and tau.
  pure subroutine co2_gaussian_terms_ddelta_dtau(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dgaussian_terms_ddelta, dgaussian_terms_dtau
    real(dp) :: delta_offset, delta_offset_pow2, exponent_gauss1, decay_gauss1, delta_pow2, tau_offset_1p19, &
        bell2, tau_offset_1p16, bell1, tau_factor_gauss1_d2, polynomial_gauss1, exponent_gauss5, &
        decay_gauss5, delta_pow3, tau_offset_1p22, bell5, tau_pow2, tau_pow3, tau_factor_gauss5_d3, &
        polynomial_gauss5, exponent_gauss4, decay_gauss4, tau_offset_1p25, bell4, tau_factor_gauss4_d3, &
        polynomial_gauss4, dbell2_dtau, dtau_factor_gauss1_d2_dtau, dtau_factor_gauss4_d3_dtau, &
        dtau_factor_gauss5_d3_dtau

    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss1 = -25.0_dp*delta_offset_pow2
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p19 = tau - 1.19_dp
    bell2 = exp(-300.0_dp*tau_offset_1p19*tau_offset_1p19)
    tau_offset_1p16 = tau - 1.16_dp
    bell1 = exp(-325.0_dp*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d2 = 26641.5691493_dp*bell2 - 213.654886883_dp*bell1*tau - 24027.2122046_dp*bell2*tau
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    exponent_gauss5 = -20.0_dp*delta_offset_pow2
    decay_gauss5 = exp(exponent_gauss5)
    delta_pow3 = delta_pow2*delta
    tau_offset_1p22 = tau - 1.22_dp
    bell5 = exp(-275.0_dp*tau_offset_1p22*tau_offset_1p22)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss5_d3 = 212.472844002_dp*bell5*tau_pow3
    polynomial_gauss5 = delta_pow3*tau_factor_gauss5_d3
    exponent_gauss4 = -15.0_dp*delta_offset_pow2
    decay_gauss4 = exp(exponent_gauss4)
    tau_offset_1p25 = tau - 1.25_dp
    bell4 = exp(-275.0_dp*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss4_d3 = -283.41603424_dp*bell4*tau_pow3
    polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3
    dgaussian_terms_ddelta = 2.0_dp*tau_factor_gauss1_d2*delta*decay_gauss1 - &
        50.0_dp*delta_offset*decay_gauss1*polynomial_gauss1 - &
        40.0_dp*delta_offset*decay_gauss5*polynomial_gauss5 - &
        30.0_dp*delta_offset*decay_gauss4*polynomial_gauss4 + &
        3.0_dp*delta_pow2*tau_factor_gauss4_d3*decay_gauss4 + &
        3.0_dp*delta_pow2*tau_factor_gauss5_d3*decay_gauss5
    dbell2_dtau = -600.0_dp*bell2*tau_offset_1p19
    dtau_factor_gauss1_d2_dtau = 26641.5691493_dp*dbell2_dtau - 213.654886883_dp*bell1 - &
        24027.2122046_dp*bell2 + 138875.67647395_dp*bell1*tau_offset_1p16*tau - &
        24027.2122046_dp*dbell2_dtau*tau
    dtau_factor_gauss4_d3_dtau = 155878.818832_dp*bell4*tau_offset_1p25*tau_pow3 - &
        850.24810272_dp*bell4*tau_pow2
    dtau_factor_gauss5_d3_dtau = 637.418532006_dp*bell5*tau_pow2 - &
        116860.0642011_dp*bell5*tau_offset_1p22*tau_pow3
    dgaussian_terms_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau*decay_gauss1 + &
        delta_pow3*dtau_factor_gauss4_d3_dtau*decay_gauss4 + &
        delta_pow3*dtau_factor_gauss5_d3_dtau*decay_gauss5
  end subroutine co2_gaussian_terms_ddelta_dtau

  ! The non-analytic terms of CO2, for the critical region. With derivatives by delta and tau.
  pure subroutine co2_critical_terms_ddelta_dtau(tau, delta, dcritical_terms_ddelta, dcritical_terms_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dcritical_terms_ddelta, dcritical_terms_dtau
    real(dp) :: tau_offset, tau_offset_pow2, delta_offset, square, sqrt_square, square_pow2, square_pow3, &
        square_pow0p3333, square_pow0p6667, theta1, theta1_pow2, Delta1, sqrt_Delta1, Delta1_pow0p25, &
        Delta1_pow0p875, inverse_Delta1, Delta1_powm0p125, dsquare_ddelta, Delta1_product, dDelta1_ddelta, &
        decay1, psi_delta1, dpsi_delta1_ddelta, dcritical_term1_ddelta, psi_tau1, Delta3, sqrt_Delta3, &
        Delta3_pow0p25, Delta3_pow0p875, Delta3_powm0p125, decay3, psi_delta3, dcritical_term3_ddelta, &
        Delta1_pow0p925, Delta1_powm0p075, dcritical_term2_ddelta, critical_term1, dpsi_tau1_dtau, &
        dDelta1_dtau, dcritical_term1_dtau, critical_term3, dcritical_term3_dtau, critical_term2, &
        dcritical_term2_dtau

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (275.0_dp*tau_offset_pow2 < 70.0_dp) then
      delta_offset = delta - 1.0_dp
      square = 1e-26_dp + delta_offset*delta_offset
      sqrt_square = sqrt(square)
      square_pow2 = square*square
      square_pow3 = square*square_pow2
      square_pow0p3333 = exp(0.3333333333333333_dp*log(square))
      square_pow0p6667 = square_pow0p3333*square_pow0p3333
      theta1 = 1.0_dp - tau + 0.7_dp*square*square_pow0p6667
      theta1_pow2 = theta1*theta1
      Delta1 = 0.3_dp*sqrt_square*square_pow3 + theta1_pow2
      sqrt_Delta1 = sqrt(Delta1)
      Delta1_pow0p25 = sqrt(sqrt_Delta1)
      Delta1_pow0p875 = sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1
      inverse_Delta1 = 1.0_dp/Delta1
      Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1
      dsquare_ddelta = 2.0_dp*delta_offset
      Delta1_product = 2.3333333333333335_dp*dsquare_ddelta*square_pow0p6667*theta1
      dDelta1_ddelta = 1.05_dp*sqrt_square*square_pow2*dsquare_ddelta + Delta1_product
      decay1 = exp(-10.0_dp*square)
      psi_delta1 = decay1*delta
      dpsi_delta1_ddelta = decay1 - 10.0_dp*decay1*dsquare_ddelta*delta
      dcritical_term1_ddelta = 0.875_dp*Delta1_powm0p125*dDelta1_ddelta*psi_delta1 + &
          Delta1_pow0p875*dpsi_delta1_ddelta
      psi_tau1 = exp(-275.0_dp*tau_offset_pow2)
      Delta3 = square_pow3 + theta1_pow2
      sqrt_Delta3 = sqrt(Delta3)
      Delta3_pow0p25 = sqrt(sqrt_Delta3)
      Delta3_pow0p875 = sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3
      Delta3_powm0p125 = Delta3_pow0p875/Delta3
      decay3 = exp(-12.5_dp*square)
      psi_delta3 = decay3*delta
      dcritical_term3_ddelta = 0.875_dp*(3.0_dp*dsquare_ddelta*square_pow2 + &
          Delta1_product)*Delta3_powm0p125*psi_delta3 + (decay3 - &
          12.5_dp*decay3*dsquare_ddelta*delta)*Delta3_pow0p875
      Delta1_pow0p925 = exp(0.925_dp*log(Delta1))
      Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1
      dcritical_term2_ddelta = 0.925_dp*Delta1_powm0p075*dDelta1_ddelta*psi_delta1 + &
          Delta1_pow0p925*dpsi_delta1_ddelta
      critical_term1 = Delta1_pow0p875*psi_delta1
      dpsi_tau1_dtau = -550.0_dp*psi_tau1*tau_offset
      dDelta1_dtau = -2.0_dp*theta1
      dcritical_term1_dtau = 0.875_dp*Delta1_powm0p125*dDelta1_dtau*psi_delta1
      critical_term3 = Delta3_pow0p875*psi_delta3
      dcritical_term3_dtau = 0.875_dp*Delta3_powm0p125*dDelta1_dtau*psi_delta3
      critical_term2 = Delta1_pow0p925*psi_delta1
      dcritical_term2_dtau = 0.925_dp*Delta1_powm0p075*dDelta1_dtau*psi_delta1
      dcritical_terms_ddelta = 0.0550686686128_dp*dcritical_term3_ddelta*psi_tau1 - &
          0.666422765408_dp*dcritical_term1_ddelta*psi_tau1 + &
          0.726086323499_dp*dcritical_term2_ddelta*psi_tau1
      dcritical_terms_dtau = 0.0550686686128_dp*critical_term3*dpsi_tau1_dtau - &
          0.666422765408_dp*critical_term1*dpsi_tau1_dtau - 0.666422765408_dp*dcritical_term1_dtau*psi_tau1 + &
          0.0550686686128_dp*dcritical_term3_dtau*psi_tau1 + 0.726086323499_dp*critical_term2*dpsi_tau1_dtau &
          + 0.726086323499_dp*dcritical_term2_dtau*psi_tau1
    else
      dcritical_terms_ddelta = 0.0_dp
      dcritical_terms_dtau = 0.0_dp
    end if
  end subroutine co2_critical_terms_ddelta_dtau

  ! The molar density of saturated CO2 vapour.
  pure function saturated_co2_vapor(T) result(rho_vapor)
    real(dp), intent(in) :: T
    real(dp) :: rho_vapor
    real(dp) :: rho_c, Tc, t_2, ln_t, t_pow0p3333, t_pow2

    rho_c = 10624.906270876032_dp
    Tc = 304.1282_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow2 = t_2*t_2
    rho_vapor = rho_c*exp(-4.6008549_dp*t_2 - 1.7074879_dp*exp(0.34_dp*ln_t) - 0.8227467_dp*sqrt(t_2) - &
        29.742252_dp*t_pow0p3333*t_pow0p3333*t_pow2*t_pow2 - 10.111178_dp*t_pow0p3333*t_pow2)
  end function saturated_co2_vapor

  ! The saturated liquid's molar density.
  pure function saturated_liquid_co2(T) result(density_excess)
    real(dp), intent(in) :: T
    real(dp) :: density_excess
    real(dp) :: Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667

    Tc = 304.1282_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    density_excess = exp(1.9245108_dp*exp(0.34_dp*ln_t) - 0.32731127_dp*t_2*t_pow0p6667 - &
        0.62385555_dp*sqrt(t_2) + 0.39245142_dp*sqrt(t_pow0p3333)*t_pow0p6667*t_2) - 1.0_dp
  end function saturated_liquid_co2

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_co2_dT2(T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
      d2ln_Pr_sat_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2
    real(dp) :: Pc, Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, sqrt_t, wagner_sum, ln_Pr_sat, exp_ln_Pr_sat, &
        dt_dT, dwagner_sum_dT, Tr_powm2, dt_dT_pow2, d2wagner_sum_dT2

    Pc = 7377300.0_dp
    Tc = 304.1282_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    t_pow2 = t_2*t_2
    sqrt_t = sqrt(t_2)
    wagner_sum = 1.9391218_dp*sqrt_t*t_2 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow2*t_pow2 - 1.6463597_dp*t_pow2
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    dt_dT = -dTr_dT
    dwagner_sum_dT = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*t_2*t_pow2*dt_dT - &
        3.2927194_dp*dt_dT*t_2
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = 1.45434135_dp*sqrt_t*dt_dT_pow2/t_2 - 3.2927194_dp*dt_dT_pow2 - &
        39.5947608_dp*dt_dT_pow2*t_pow2
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum
    d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat
    ln_P_sat = ln_Pr_sat + log(Pc)
  end subroutine saturation_pressure_co2_dT2

  ! The solvent's vapour pressure in Pa.
  pure subroutine saturation_pressure_co2(T, P_sat, ln_P_sat)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, ln_P_sat
    real(dp) :: Pc, Tc, inverse_Tc, Tr, t_2, t_pow2, wagner_sum, ln_Pr_sat

    Pc = 7377300.0_dp
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    t_2 = (Tc - T)*inverse_Tc
    t_pow2 = t_2*t_2
    wagner_sum = 1.9391218_dp*sqrt(t_2)*t_2 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow2*t_pow2 - &
        1.6463597_dp*t_pow2
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
    ln_P_sat = ln_Pr_sat + log(Pc)
  end subroutine saturation_pressure_co2
end module gassol_martynov_2022
