! Generated from derivations/henry/prini_1989.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py prini_1989
! Henry's constant of apolar gases in H2O and D2O, by Eqs. 5 and 6 of the 1989 paper.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_prini_1989
  use gassol_internal
  implicit none
  private
  public :: prini_1989_henry_eq6_h2o
  public :: prini_1989_dissolution_eq6_h2o
  public :: prini_1989_henry_eq5_h2o
  public :: prini_1989_dissolution_eq5_h2o
  public :: prini_1989_henry_eq6_d2o
  public :: prini_1989_dissolution_eq6_d2o
  public :: prini_1989_henry_eq5_d2o
  public :: prini_1989_dissolution_eq5_d2o

  real(dp), parameter :: B3_OF(0:16) = [-0.8086_dp, -0.7959_dp, -1.1676_dp, -1.222_dp, -1.4265_dp, &
      -27.4317_dp, nan, -34.282_dp, -3.4516_dp, nan, nan, nan, -3.8519_dp, -5.2453_dp, nan, nan, nan]
  real(dp), parameter :: B4_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 6.3522_dp, nan, 7.9705_dp, &
      0.2592_dp, nan, nan, nan, 0.2838_dp, 0.3956_dp, nan, nan, nan]
  real(dp), parameter :: B5_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, -0.559_dp, nan, -0.7094_dp, &
      0.0_dp, nan, nan, nan, 0.0_dp, 0.0_dp, nan, nan, nan]
  real(dp), parameter :: B2_OF(0:16) = [5.2327_dp, 4.7936_dp, 6.2632_dp, 6.2204_dp, 7.2588_dp, 53.4846_dp, &
      nan, 66.7623_dp, 12.8557_dp, nan, nan, nan, 14.5624_dp, 19.3949_dp, nan, nan, nan]
  real(dp), parameter :: B1_OF(0:16) = [-6.4859_dp, -5.3238_dp, -7.1874_dp, -7.0173_dp, -8.7307_dp, &
      -38.4512_dp, nan, -47.7453_dp, -13.319_dp, nan, nan, nan, -15.5767_dp, -20.618_dp, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF(0:16) = [635.0_dp, 635.0_dp, 635.0_dp, 635.0_dp, 635.0_dp, 635.0_dp, nan, &
      635.0_dp, 635.0_dp, nan, nan, nan, 635.0_dp, 635.0_dp, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF(0:16) = [273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, &
      nan, 273.15_dp, 273.15_dp, nan, nan, nan, 273.15_dp, 273.15_dp, nan, nan, nan]
  real(dp), parameter :: A3_OF(0:16) = [-0.9038_dp, -0.8886_dp, -1.2649_dp, -1.3047_dp, -1.5167_dp, &
      -32.9118_dp, nan, -39.9781_dp, -4.3331_dp, nan, nan, nan, -4.8318_dp, -5.68_dp, nan, nan, nan]
  real(dp), parameter :: A4_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 7.6094_dp, nan, 9.2813_dp, &
      0.3502_dp, nan, nan, nan, 0.3856_dp, 0.43658_dp, nan, nan, nan]
  real(dp), parameter :: A5_OF(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, -0.6673_dp, nan, -0.82261_dp, &
      0.0_dp, nan, nan, nan, 0.0_dp, 0.0_dp, nan, nan, nan]
  real(dp), parameter :: A2_OF(0:16) = [5.9734_dp, 5.5176_dp, 7.0178_dp, 6.8773_dp, 7.9654_dp, 64.2789_dp, &
      nan, 77.934_dp, 15.7951_dp, nan, nan, nan, 17.7956_dp, 21.0292_dp, nan, nan, nan]
  real(dp), parameter :: A1_OF(0:16) = [-7.1725_dp, -5.9825_dp, -7.8972_dp, -7.5642_dp, -9.3604_dp, &
      -46.005_dp, nan, -55.5386_dp, -15.9766_dp, nan, nan, nan, -18.5223_dp, -22.032_dp, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_2(0:16) = [573.15_dp, 543.4_dp, 568.4_dp, 525.6_dp, 573.15_dp, 573.15_dp, &
      nan, 573.15_dp, 573.15_dp, nan, nan, nan, 573.15_dp, 473.0_dp, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_2(0:16) = [273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, 273.15_dp, &
      273.15_dp, nan, 273.15_dp, 273.15_dp, nan, nan, nan, 273.15_dp, 273.15_dp, nan, nan, nan]
  real(dp), parameter :: B3_OF_2(0:16) = [-0.9357_dp, -0.76_dp, -1.3623_dp, -1.1901_dp, -5.3081_dp, nan, &
      0.0_dp, nan, nan, nan, nan, nan, -1.3062_dp, nan, nan, nan, nan]
  real(dp), parameter :: B4_OF_2(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.4622_dp, nan, 0.0_dp, nan, nan, &
      nan, nan, nan, 0.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: B5_OF_2(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, nan, 0.0_dp, nan, nan, nan, &
      nan, nan, 0.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: B2_OF_2(0:16) = [5.6197_dp, 4.5256_dp, 7.2331_dp, 6.0574_dp, 17.9143_dp, nan, &
      1.6148_dp, nan, nan, nan, nan, nan, 6.9889_dp, nan, nan, nan, nan]
  real(dp), parameter :: B1_OF_2(0:16) = [-6.6883_dp, -4.9291_dp, -8.3908_dp, -6.8494_dp, -18.2951_dp, nan, &
      -2.818_dp, nan, nan, nan, nan, nan, -8.1286_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_3(0:16) = [635.0_dp, 635.0_dp, 635.0_dp, 635.0_dp, 635.0_dp, nan, 635.0_dp, &
      nan, nan, nan, nan, nan, 635.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_3(0:16) = [276.969_dp, 276.969_dp, 276.969_dp, 276.969_dp, 276.969_dp, nan, &
      276.969_dp, nan, nan, nan, nan, nan, 276.969_dp, nan, nan, nan, nan]
  real(dp), parameter :: A3_OF_2(0:16) = [-1.1146_dp, -0.8936_dp, -2.6747_dp, -1.3124_dp, -6.2742_dp, nan, &
      0.0_dp, nan, nan, nan, nan, nan, -1.3988_dp, nan, nan, nan, nan]
  real(dp), parameter :: A4_OF_2(0:16) = [0.0_dp, 0.0_dp, 0.155_dp, 0.0_dp, 0.5673_dp, nan, 0.0_dp, nan, nan, &
      nan, nan, nan, 0.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: A5_OF_2(0:16) = [0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, nan, 0.0_dp, nan, nan, nan, &
      nan, nan, 0.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: A2_OF_2(0:16) = [6.777_dp, 5.4582_dp, 11.1069_dp, 6.927_dp, 20.9957_dp, nan, &
      2.0788_dp, nan, nan, nan, nan, nan, 7.6882_dp, nan, nan, nan, nan]
  real(dp), parameter :: A1_OF_2(0:16) = [-7.8471_dp, -5.8356_dp, -11.6961_dp, -7.6687_dp, -21.0042_dp, nan, &
      -3.3351_dp, nan, nan, nan, nan, nan, -8.7142_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_4(0:16) = [553.0_dp, 550.0_dp, 573.15_dp, 523.0_dp, 573.15_dp, nan, &
      573.15_dp, nan, nan, nan, nan, nan, 517.0_dp, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_4(0:16) = [276.969_dp, 276.969_dp, 276.969_dp, 276.969_dp, 276.969_dp, nan, &
      276.969_dp, nan, nan, nan, nan, nan, 276.969_dp, nan, nan, nan, nan]

contains

  ! Henry's constant in H2O, by prini_1989.
  ! Range: He 273.15 to 635 K (data: 278.2 to 588.7 K); Ne 273.15 to 635 K (data: 278.2 to 543.4 K); Ar 273.15
  !   to 635 K (data: 278.2 to 568.4 K); Kr 273.15 to 635 K (data: 278.2 to 525.6 K); Xe 273.15 to 635 K
  !   (data: 278.2 to 574.8 K); O2 273.15 to 635 K (data: 278.2 to 616 K); CH4 273.15 to 635 K (data: 278.2 to
  !   633 K); C2H6 273.15 to 635 K (data: 278.2 to 473 K); H2 273.15 to 635 K (data: 278.2 to 636 K); N2
  !   273.15 to 635 K (data: 278.2 to 636 K)
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
  elemental subroutine prini_1989_henry_eq6_h2o(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, thousand_over_T, thousand_over_T_pow2, B5, B4, B0, Tc, t_2, divergent, B2, B3, B1, &
        ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 12735_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    inverse_T = 1.0_dp/T
    thousand_over_T = 1000.0_dp*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    B5 = B5_OF(gas)
    B4 = B4_OF(gas)
    B0 = -1.0_dp
    Tc = 647.3_dp
    t_2 = (Tc - T)/Tc
    divergent = merge(0.0_dp, Tc*inverse_T*t_2*log(t_2), same(t_2, 0.0_dp))
    B2 = B2_OF(gas)
    B3 = B3_OF(gas)
    B1 = B1_OF(gas)
    ln_k = 20.72326583694641_dp + thousand_over_T_pow2*thousand_over_T_pow2*B5 + &
        thousand_over_T*thousand_over_T_pow2*B4 + B0*divergent + B2*thousand_over_T + B3*thousand_over_T_pow2 &
        + B1
    henry = exp(ln_k)
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.3_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine prini_1989_henry_eq6_h2o

  ! ln k in H2O, by prini_1989, its derivatives along the saturation curve, and the energies of dissolution.
  ! Range: He 273.15 to 635 K (data: 278.2 to 588.7 K); Ne 273.15 to 635 K (data: 278.2 to 543.4 K); Ar 273.15
  !   to 635 K (data: 278.2 to 568.4 K); Kr 273.15 to 635 K (data: 278.2 to 525.6 K); Xe 273.15 to 635 K
  !   (data: 278.2 to 574.8 K); O2 273.15 to 635 K (data: 278.2 to 616 K); CH4 273.15 to 635 K (data: 278.2 to
  !   633 K); C2H6 273.15 to 635 K (data: 278.2 to 473 K); H2 273.15 to 635 K (data: 278.2 to 636 K); N2
  !   273.15 to 635 K (data: 278.2 to 636 K)
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
  elemental subroutine prini_1989_dissolution_eq6_h2o(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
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
    real(dp) :: inverse_T, thousand_over_T, thousand_over_T_pow2, B5, B0, Tc, inverse_Tc, t_2, ln_t, &
        divergent, B2, B3, B4, thousand_over_T_pow3, B1, ln_k, dt_dT, T_powm2, ddivergent_dT, &
        dthousand_over_T_dT, dlnk_dT, T_powm3, d2divergent_dT2, d2thousand_over_T_dT2, &
        dthousand_over_T_dT_pow2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, &
        heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 12735_int64))) then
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
    inverse_T = 1.0_dp/T
    thousand_over_T = 1000.0_dp*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    B5 = B5_OF(gas)
    B0 = -1.0_dp
    Tc = 647.3_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*ln_t*t_2, same(t_2, 0.0_dp))
    B2 = B2_OF(gas)
    B3 = B3_OF(gas)
    B4 = B4_OF(gas)
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    B1 = B1_OF(gas)
    ln_k = 20.72326583694641_dp + thousand_over_T_pow2*thousand_over_T_pow2*B5 + B0*divergent + &
        B2*thousand_over_T + B3*thousand_over_T_pow2 + B4*thousand_over_T_pow3 + B1
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t_2, &
        same(t_2, 0.0_dp))
    dthousand_over_T_dT = -1000.0_dp*T_powm2
    dlnk_dT = B0*ddivergent_dT + B2*dthousand_over_T_dT + 2.0_dp*B3*dthousand_over_T_dT*thousand_over_T + &
        3.0_dp*B4*dthousand_over_T_dT*thousand_over_T_pow2 + &
        4.0_dp*B5*dthousand_over_T_dT*thousand_over_T_pow3
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = merge(0.0_dp, dt_dT*dt_dT*Tc*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*ln_t + 2.0_dp*T_powm3*Tc*ln_t*t_2, same(t_2, 0.0_dp))
    d2thousand_over_T_dT2 = 2000.0_dp*T_powm3
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2lnk_dT2 = B0*d2divergent_dT2 + B2*d2thousand_over_T_dT2 + 2.0_dp*B3*dthousand_over_T_dT_pow2 + &
        2.0_dp*B3*d2thousand_over_T_dT2*thousand_over_T + &
        3.0_dp*B4*d2thousand_over_T_dT2*thousand_over_T_pow2 + &
        4.0_dp*B5*d2thousand_over_T_dT2*thousand_over_T_pow3 + &
        6.0_dp*B4*dthousand_over_T_dT_pow2*thousand_over_T + &
        12.0_dp*B5*dthousand_over_T_dT_pow2*thousand_over_T_pow2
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
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.3_dp)) .or. (T > 647.3_dp))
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
  end subroutine prini_1989_dissolution_eq6_h2o

  ! Henry's constant in H2O, by prini_1989_poly.
  ! Range: He 273.15 to 573.15 K (data: 278.2 to 588.7 K); Ne 273.15 to 543.4 K (data: 278.2 to 543.4 K); Ar
  !   273.15 to 568.4 K (data: 278.2 to 568.4 K); Kr 273.15 to 525.6 K (data: 278.2 to 525.6 K); Xe 273.15 to
  !   573.15 K (data: 278.2 to 574.8 K); O2 273.15 to 573.15 K (data: 278.2 to 616 K); CH4 273.15 to 573.15 K
  !   (data: 278.2 to 633 K); C2H6 273.15 to 473 K (data: 278.2 to 473 K); H2 273.15 to 573.15 K (data: 278.2
  !   to 636 K); N2 273.15 to 573.15 K (data: 278.2 to 636 K)
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
  elemental subroutine prini_1989_henry_eq5_h2o(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: thousand_over_T, thousand_over_T_pow2, A5, A4, A2, A3, A1, ln_k, henry, T_max, T_min, &
        outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 12735_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    thousand_over_T = 1000.0_dp/T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    A5 = A5_OF(gas)
    A4 = A4_OF(gas)
    A2 = A2_OF(gas)
    A3 = A3_OF(gas)
    A1 = A1_OF(gas)
    ln_k = 20.72326583694641_dp + thousand_over_T_pow2*thousand_over_T_pow2*A5 + &
        thousand_over_T*thousand_over_T_pow2*A4 + A2*thousand_over_T + A3*thousand_over_T_pow2 + A1
    henry = exp(ln_k)
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.3_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine prini_1989_henry_eq5_h2o

  ! ln k in H2O, by prini_1989_poly, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: He 273.15 to 573.15 K (data: 278.2 to 588.7 K); Ne 273.15 to 543.4 K (data: 278.2 to 543.4 K); Ar
  !   273.15 to 568.4 K (data: 278.2 to 568.4 K); Kr 273.15 to 525.6 K (data: 278.2 to 525.6 K); Xe 273.15 to
  !   573.15 K (data: 278.2 to 574.8 K); O2 273.15 to 573.15 K (data: 278.2 to 616 K); CH4 273.15 to 573.15 K
  !   (data: 278.2 to 633 K); C2H6 273.15 to 473 K (data: 278.2 to 473 K); H2 273.15 to 573.15 K (data: 278.2
  !   to 636 K); N2 273.15 to 573.15 K (data: 278.2 to 636 K)
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
  elemental subroutine prini_1989_dissolution_eq5_h2o(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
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
    real(dp) :: inverse_T, thousand_over_T, thousand_over_T_pow2, A5, A2, A3, A4, thousand_over_T_pow3, A1, &
        ln_k, T_powm2, dthousand_over_T_dT, dlnk_dT, d2thousand_over_T_dT2, dthousand_over_T_dT_pow2, &
        d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, T_max, T_min, &
        outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 12735_int64))) then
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
    inverse_T = 1.0_dp/T
    thousand_over_T = 1000.0_dp*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    A5 = A5_OF(gas)
    A2 = A2_OF(gas)
    A3 = A3_OF(gas)
    A4 = A4_OF(gas)
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    A1 = A1_OF(gas)
    ln_k = 20.72326583694641_dp + thousand_over_T_pow2*thousand_over_T_pow2*A5 + A2*thousand_over_T + &
        A3*thousand_over_T_pow2 + A4*thousand_over_T_pow3 + A1
    T_powm2 = inverse_T*inverse_T
    dthousand_over_T_dT = -1000.0_dp*T_powm2
    dlnk_dT = A2*dthousand_over_T_dT + 2.0_dp*A3*dthousand_over_T_dT*thousand_over_T + &
        3.0_dp*A4*dthousand_over_T_dT*thousand_over_T_pow2 + &
        4.0_dp*A5*dthousand_over_T_dT*thousand_over_T_pow3
    d2thousand_over_T_dT2 = 2000.0_dp*T_powm2*inverse_T
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2lnk_dT2 = A2*d2thousand_over_T_dT2 + 2.0_dp*A3*dthousand_over_T_dT_pow2 + &
        2.0_dp*A3*d2thousand_over_T_dT2*thousand_over_T + &
        3.0_dp*A4*d2thousand_over_T_dT2*thousand_over_T_pow2 + &
        4.0_dp*A5*d2thousand_over_T_dT2*thousand_over_T_pow3 + &
        6.0_dp*A4*dthousand_over_T_dT_pow2*thousand_over_T + &
        12.0_dp*A5*dthousand_over_T_dT_pow2*thousand_over_T_pow2
    R = 8.31446261815324_dp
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
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.3_dp)) .or. (T > 647.3_dp))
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
  end subroutine prini_1989_dissolution_eq5_h2o

  ! Henry's constant in D2O, by prini_1989.
  ! Range: He 276.969 to 635 K (data: 323 to 553 K); Ne 276.969 to 635 K (data: 293 to 550 K); Ar 276.969 to
  !   635 K (data: 278.2 to 583 K); Kr 276.969 to 635 K (data: 293 to 523 K); Xe 276.969 to 635 K (data: 295
  !   to 574 K); CH4 276.969 to 635 K (data: 278.2 to 517 K); D2 276.969 to 635 K (data: 436 to 575 K)
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
  elemental subroutine prini_1989_henry_eq6_d2o(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, thousand_over_T, thousand_over_T_pow2, B5, B4, B0, Tc, t_2, divergent, B2, B3, B1, &
        ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    inverse_T = 1.0_dp/T
    thousand_over_T = 1000.0_dp*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    B5 = B5_OF_2(gas)
    B4 = B4_OF_2(gas)
    B0 = -1.0_dp
    Tc = 647.3_dp
    t_2 = (Tc - T)/Tc
    divergent = merge(0.0_dp, Tc*inverse_T*t_2*log(t_2), same(t_2, 0.0_dp))
    B2 = B2_OF_2(gas)
    B3 = B3_OF_2(gas)
    B1 = B1_OF_2(gas)
    ln_k = 20.72326583694641_dp + thousand_over_T_pow2*thousand_over_T_pow2*B5 + &
        thousand_over_T*thousand_over_T_pow2*B4 + B0*divergent + B2*thousand_over_T + B3*thousand_over_T_pow2 &
        + B1
    henry = exp(ln_k)
    T_max = T_MAX_OF_3(gas)
    T_min = T_MIN_OF_3(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.3_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine prini_1989_henry_eq6_d2o

  ! ln k in D2O, by prini_1989, its derivatives along the saturation curve, and the energies of dissolution.
  ! Range: He 276.969 to 635 K (data: 323 to 553 K); Ne 276.969 to 635 K (data: 293 to 550 K); Ar 276.969 to
  !   635 K (data: 278.2 to 583 K); Kr 276.969 to 635 K (data: 293 to 523 K); Xe 276.969 to 635 K (data: 295
  !   to 574 K); CH4 276.969 to 635 K (data: 278.2 to 517 K); D2 276.969 to 635 K (data: 436 to 575 K)
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
  elemental subroutine prini_1989_dissolution_eq6_d2o(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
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
    real(dp) :: inverse_T, thousand_over_T, thousand_over_T_pow2, B5, B0, Tc, inverse_Tc, t_2, ln_t, &
        divergent, B2, B3, B4, thousand_over_T_pow3, B1, ln_k, dt_dT, T_powm2, ddivergent_dT, &
        dthousand_over_T_dT, dlnk_dT, T_powm3, d2divergent_dT2, d2thousand_over_T_dT2, &
        dthousand_over_T_dT_pow2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, &
        heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 4191_int64))) then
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
    inverse_T = 1.0_dp/T
    thousand_over_T = 1000.0_dp*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    B5 = B5_OF_2(gas)
    B0 = -1.0_dp
    Tc = 647.3_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*ln_t*t_2, same(t_2, 0.0_dp))
    B2 = B2_OF_2(gas)
    B3 = B3_OF_2(gas)
    B4 = B4_OF_2(gas)
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    B1 = B1_OF_2(gas)
    ln_k = 20.72326583694641_dp + thousand_over_T_pow2*thousand_over_T_pow2*B5 + B0*divergent + &
        B2*thousand_over_T + B3*thousand_over_T_pow2 + B4*thousand_over_T_pow3 + B1
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t_2, &
        same(t_2, 0.0_dp))
    dthousand_over_T_dT = -1000.0_dp*T_powm2
    dlnk_dT = B0*ddivergent_dT + B2*dthousand_over_T_dT + 2.0_dp*B3*dthousand_over_T_dT*thousand_over_T + &
        3.0_dp*B4*dthousand_over_T_dT*thousand_over_T_pow2 + &
        4.0_dp*B5*dthousand_over_T_dT*thousand_over_T_pow3
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = merge(0.0_dp, dt_dT*dt_dT*Tc*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*ln_t + 2.0_dp*T_powm3*Tc*ln_t*t_2, same(t_2, 0.0_dp))
    d2thousand_over_T_dT2 = 2000.0_dp*T_powm3
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2lnk_dT2 = B0*d2divergent_dT2 + B2*d2thousand_over_T_dT2 + 2.0_dp*B3*dthousand_over_T_dT_pow2 + &
        2.0_dp*B3*d2thousand_over_T_dT2*thousand_over_T + &
        3.0_dp*B4*d2thousand_over_T_dT2*thousand_over_T_pow2 + &
        4.0_dp*B5*d2thousand_over_T_dT2*thousand_over_T_pow3 + &
        6.0_dp*B4*dthousand_over_T_dT_pow2*thousand_over_T + &
        12.0_dp*B5*dthousand_over_T_dT_pow2*thousand_over_T_pow2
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
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.3_dp)) .or. (T > 647.3_dp))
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
  end subroutine prini_1989_dissolution_eq6_d2o

  ! Henry's constant in D2O, by prini_1989_poly.
  ! Range: He 276.969 to 553 K (data: 323 to 553 K); Ne 276.969 to 550 K (data: 293 to 550 K); Ar 276.969 to
  !   573.15 K (data: 278.2 to 583 K); Kr 276.969 to 523 K (data: 293 to 523 K); Xe 276.969 to 573.15 K (data:
  !   295 to 574 K); CH4 276.969 to 517 K (data: 278.2 to 517 K); D2 276.969 to 573.15 K (data: 436 to 575 K)
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
  elemental subroutine prini_1989_henry_eq5_d2o(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: thousand_over_T, thousand_over_T_pow2, A5, A4, A2, A3, A1, ln_k, henry, T_max, T_min, &
        outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    thousand_over_T = 1000.0_dp/T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    A5 = A5_OF_2(gas)
    A4 = A4_OF_2(gas)
    A2 = A2_OF_2(gas)
    A3 = A3_OF_2(gas)
    A1 = A1_OF_2(gas)
    ln_k = 20.72326583694641_dp + thousand_over_T_pow2*thousand_over_T_pow2*A5 + &
        thousand_over_T*thousand_over_T_pow2*A4 + A2*thousand_over_T + A3*thousand_over_T_pow2 + A1
    henry = exp(ln_k)
    T_max = T_MAX_OF_4(gas)
    T_min = T_MIN_OF_4(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.3_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine prini_1989_henry_eq5_d2o

  ! ln k in D2O, by prini_1989_poly, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: He 276.969 to 553 K (data: 323 to 553 K); Ne 276.969 to 550 K (data: 293 to 550 K); Ar 276.969 to
  !   573.15 K (data: 278.2 to 583 K); Kr 276.969 to 523 K (data: 293 to 523 K); Xe 276.969 to 573.15 K (data:
  !   295 to 574 K); CH4 276.969 to 517 K (data: 278.2 to 517 K); D2 276.969 to 573.15 K (data: 436 to 575 K)
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
  elemental subroutine prini_1989_dissolution_eq5_d2o(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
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
    real(dp) :: inverse_T, thousand_over_T, thousand_over_T_pow2, A5, A2, A3, A4, thousand_over_T_pow3, A1, &
        ln_k, T_powm2, dthousand_over_T_dT, dlnk_dT, d2thousand_over_T_dT2, dthousand_over_T_dT_pow2, &
        d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, T_max, T_min, &
        outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 4191_int64))) then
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
    inverse_T = 1.0_dp/T
    thousand_over_T = 1000.0_dp*inverse_T
    thousand_over_T_pow2 = thousand_over_T*thousand_over_T
    A5 = A5_OF_2(gas)
    A2 = A2_OF_2(gas)
    A3 = A3_OF_2(gas)
    A4 = A4_OF_2(gas)
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    A1 = A1_OF_2(gas)
    ln_k = 20.72326583694641_dp + thousand_over_T_pow2*thousand_over_T_pow2*A5 + A2*thousand_over_T + &
        A3*thousand_over_T_pow2 + A4*thousand_over_T_pow3 + A1
    T_powm2 = inverse_T*inverse_T
    dthousand_over_T_dT = -1000.0_dp*T_powm2
    dlnk_dT = A2*dthousand_over_T_dT + 2.0_dp*A3*dthousand_over_T_dT*thousand_over_T + &
        3.0_dp*A4*dthousand_over_T_dT*thousand_over_T_pow2 + &
        4.0_dp*A5*dthousand_over_T_dT*thousand_over_T_pow3
    d2thousand_over_T_dT2 = 2000.0_dp*T_powm2*inverse_T
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2lnk_dT2 = A2*d2thousand_over_T_dT2 + 2.0_dp*A3*dthousand_over_T_dT_pow2 + &
        2.0_dp*A3*d2thousand_over_T_dT2*thousand_over_T + &
        3.0_dp*A4*d2thousand_over_T_dT2*thousand_over_T_pow2 + &
        4.0_dp*A5*d2thousand_over_T_dT2*thousand_over_T_pow3 + &
        6.0_dp*A4*dthousand_over_T_dT_pow2*thousand_over_T + &
        12.0_dp*A5*dthousand_over_T_dT_pow2*thousand_over_T_pow2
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
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.3_dp)) .or. (T > 647.3_dp))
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
  end subroutine prini_1989_dissolution_eq5_d2o
end module gassol_prini_1989
