! Generated from derivations/henry/crovetto_1991.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py crovetto_1991
! Henry's constant of CO2 in water, by every coefficient set of the 1991 paper.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_crovetto_1991
  use gassol_internal
  implicit none
  private
  public :: crovetto_1991_henry_p3
  public :: crovetto_1991_dissolution_p3
  public :: crovetto_1991_henry_p3b
  public :: crovetto_1991_dissolution_p3b
  public :: crovetto_1991_henry_p3b_w
  public :: crovetto_1991_dissolution_p3b_w
  public :: crovetto_1991_henry_t13
  public :: crovetto_1991_dissolution_t13
  public :: crovetto_1991_henry_t13_w
  public :: crovetto_1991_dissolution_t13_w
  public :: crovetto_1991_henry_t13_all
  public :: crovetto_1991_dissolution_t13_all
  public :: crovetto_1991_henry_den2
  public :: crovetto_1991_dissolution_den2
  public :: crovetto_1991_henry_kd
  public :: crovetto_1991_dissolution_kd
  public :: crovetto_1991_distribution_kd
  public :: crovetto_1991_henry_den2_w
  public :: crovetto_1991_dissolution_den2_w
  public :: crovetto_1991_distribution_kd_w

  real(dp), parameter :: T_MAX_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 353.15_dp, nan, &
      nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 273.15_dp, nan, &
      nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_2(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 642.0_dp, nan, &
      nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_2(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 273.15_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_3(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 642.0_dp, nan, &
      nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_3(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 273.15_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_4(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 647.126_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_4(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 273.15_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_5(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 647.126_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_5(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 273.15_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_6(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 647.126_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_6(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 273.15_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_7(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 647.096_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_7(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 273.15_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: COVOLUME_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      2.666558478302845e-05_dp, nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: K12_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 0.285_dp, nan, &
      nan, nan, nan, nan, nan]
  real(dp), parameter :: SQRT_A_C_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      0.6295237785276842_dp, nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: INVERSE_SQRT_TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      0.057341843912491135_dp, nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: KAPPA_PR_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      0.706477452957888_dp, nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_8(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 647.096_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_8(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 373.15_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_9(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 647.096_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_9(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 273.15_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MAX_OF_10(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 647.096_dp, &
      nan, nan, nan, nan, nan, nan]
  real(dp), parameter :: T_MIN_OF_10(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 373.15_dp, &
      nan, nan, nan, nan, nan, nan]

contains

  ! Henry's constant in H2O, by crovetto_1991_p3.
  ! Range: CO2 273.15 to 353.15 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8
  elemental subroutine crovetto_1991_henry_p3(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, A2, A1, A0, p3, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    inverse_T = 1.0_dp/T
    A2 = -941290.2_dp
    A1 = 3934.4_dp
    A0 = 4.8_dp
    p3 = 11.512925464970229_dp + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    henry = exp(p3)
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.126_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine crovetto_1991_henry_p3

  ! ln k in H2O, by crovetto_1991_p3, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 353.15 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8
  elemental subroutine crovetto_1991_dissolution_p3(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, gibbs_out, &
      enthalpy_out, entropy_out, heat_capacity_out, status)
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
    real(dp) :: A1, inverse_T, A2, T_powm2, A0, ln_k, T_powm3, dlnk_dT, d2lnk_dT2, R, P_standard, gibbs_sum, &
        gibbs, T_pow2, enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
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
    A1 = 3934.4_dp
    inverse_T = 1.0_dp/T
    A2 = -941290.2_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 4.8_dp
    ln_k = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    T_powm3 = T_powm2*inverse_T
    dlnk_dT = -A1*T_powm2 - 2.0_dp*A2*T_powm3
    d2lnk_dT2 = 2.0_dp*A1*T_powm3 + 6.0_dp*T_powm2*T_powm2*A2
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
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.126_dp)) .or. (T > 647.126_dp))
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
  end subroutine crovetto_1991_dissolution_p3

  ! Henry's constant in H2O, by crovetto_1991_p3b.
  ! Range: CO2 273.15 to 642 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
  elemental subroutine crovetto_1991_henry_p3b(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: b, Tc, t_2, inverse_T, divergent, A2, A1, A0, p3, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    b = -3.608_dp
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    inverse_T = 1.0_dp/T
    divergent = merge(0.0_dp, Tc*inverse_T*t_2*log(t_2), same(t_2, 0.0_dp))
    A2 = -833050.2_dp
    A1 = 2849.08_dp
    A0 = 4.61_dp
    p3 = 11.512925464970229_dp + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = b*divergent + p3
    henry = exp(ln_k)
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.126_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine crovetto_1991_henry_p3b

  ! ln k in H2O, by crovetto_1991_p3b, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 642 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
  elemental subroutine crovetto_1991_dissolution_p3b(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, gibbs_out, &
      enthalpy_out, entropy_out, heat_capacity_out, status)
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
    real(dp) :: b, Tc, inverse_Tc, t_2, inverse_T, ln_t, divergent, A1, A2, T_powm2, A0, p3, ln_k, dt_dT, &
        ddivergent_dT, T_powm3, dlnk_dT, d2divergent_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, &
        enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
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
    b = -3.608_dp
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    inverse_T = 1.0_dp/T
    ln_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*ln_t*t_2, same(t_2, 0.0_dp))
    A1 = 2849.08_dp
    A2 = -833050.2_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 4.61_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = b*divergent + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t_2, &
        same(t_2, 0.0_dp))
    T_powm3 = T_powm2*inverse_T
    dlnk_dT = b*ddivergent_dT + (-A1*T_powm2 - 2.0_dp*A2*T_powm3)
    d2divergent_dT2 = merge(0.0_dp, dt_dT*dt_dT*Tc*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*ln_t + 2.0_dp*T_powm3*Tc*ln_t*t_2, same(t_2, 0.0_dp))
    d2lnk_dT2 = b*d2divergent_dT2 + (2.0_dp*A1*T_powm3 + 6.0_dp*T_powm2*T_powm2*A2)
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
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.126_dp)) .or. (T > 647.126_dp))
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
  end subroutine crovetto_1991_dissolution_p3b

  ! Henry's constant in H2O, by crovetto_1991_p3b_w.
  ! Range: CO2 273.15 to 642 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
  elemental subroutine crovetto_1991_henry_p3b_w(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: b, Tc, t_2, inverse_T, divergent, A2, A1, A0, p3, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    b = -3.341_dp
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    inverse_T = 1.0_dp/T
    divergent = merge(0.0_dp, Tc*inverse_T*t_2*log(t_2), same(t_2, 0.0_dp))
    A2 = -852374.3_dp
    A1 = 2999.98_dp
    A0 = 4.515_dp
    p3 = 11.512925464970229_dp + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = b*divergent + p3
    henry = exp(ln_k)
    T_max = T_MAX_OF_3(gas)
    T_min = T_MIN_OF_3(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.126_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine crovetto_1991_henry_p3b_w

  ! ln k in H2O, by crovetto_1991_p3b_w, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 642 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
  elemental subroutine crovetto_1991_dissolution_p3b_w(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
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
    real(dp) :: b, Tc, inverse_Tc, t_2, inverse_T, ln_t, divergent, A1, A2, T_powm2, A0, p3, ln_k, dt_dT, &
        ddivergent_dT, T_powm3, dlnk_dT, d2divergent_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, &
        enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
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
    b = -3.341_dp
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    inverse_T = 1.0_dp/T
    ln_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*ln_t*t_2, same(t_2, 0.0_dp))
    A1 = 2999.98_dp
    A2 = -852374.3_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 4.515_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = b*divergent + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t_2, &
        same(t_2, 0.0_dp))
    T_powm3 = T_powm2*inverse_T
    dlnk_dT = b*ddivergent_dT + (-A1*T_powm2 - 2.0_dp*A2*T_powm3)
    d2divergent_dT2 = merge(0.0_dp, dt_dT*dt_dT*Tc*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*ln_t + 2.0_dp*T_powm3*Tc*ln_t*t_2, same(t_2, 0.0_dp))
    d2lnk_dT2 = b*d2divergent_dT2 + (2.0_dp*A1*T_powm3 + 6.0_dp*T_powm2*T_powm2*A2)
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
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.126_dp)) .or. (T > 647.126_dp))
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
  end subroutine crovetto_1991_dissolution_p3b_w

  ! Henry's constant in H2O, by crovetto_1991_t13.
  ! Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine crovetto_1991_henry_t13(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, t_2, B_T, inverse_T, A2, A1, A0, p3, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    A2 = -1198506.1_dp
    A1 = 3680.09_dp
    A0 = 3.875_dp
    p3 = 11.512925464970229_dp + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = exp(0.3333333333333333_dp*log(t_2))*B_T*inverse_T + p3
    henry = exp(ln_k)
    T_max = T_MAX_OF_4(gas)
    T_min = T_MIN_OF_4(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.126_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine crovetto_1991_henry_t13

  ! ln k in H2O, by crovetto_1991_t13, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine crovetto_1991_dissolution_t13(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, gibbs_out, &
      enthalpy_out, entropy_out, heat_capacity_out, status)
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
    real(dp) :: B_T, inverse_T, Tc, inverse_Tc, t_2, t_pow0p3333, A1, A2, T_powm2, A0, p3, ln_k, dt_dT, &
        inverse_t_2, t_powm0p6667, T_powm3, dlnk_dT, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, &
        enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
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
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    A1 = 3680.09_dp
    A2 = -1198506.1_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 3.875_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
    dt_dT = -inverse_Tc
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dlnk_dT = 0.3333333333333333_dp*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + (-A1*T_powm2 &
        - 2.0_dp*A2*T_powm3)
    d2lnk_dT2 = 2.0_dp*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666_dp*B_T*T_powm2*dt_dT*t_powm0p6667 - &
        0.2222222222222222_dp*dt_dT*dt_dT*inverse_t_2*inverse_t_2*t_pow0p3333*B_T*inverse_T + &
        (2.0_dp*A1*T_powm3 + 6.0_dp*T_powm2*T_powm2*A2)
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
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.126_dp)) .or. (T > 647.126_dp))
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
  end subroutine crovetto_1991_dissolution_t13

  ! Henry's constant in H2O, by crovetto_1991_t13_w.
  ! Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine crovetto_1991_henry_t13_w(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, t_2, B_T, inverse_T, A2, A1, A0, p3, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    A2 = -1234227.6_dp
    A1 = 3886.17_dp
    A0 = 3.584_dp
    p3 = 11.512925464970229_dp + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = exp(0.3333333333333333_dp*log(t_2))*B_T*inverse_T + p3
    henry = exp(ln_k)
    T_max = T_MAX_OF_5(gas)
    T_min = T_MIN_OF_5(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.126_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine crovetto_1991_henry_t13_w

  ! ln k in H2O, by crovetto_1991_t13_w, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine crovetto_1991_dissolution_t13_w(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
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
    real(dp) :: B_T, inverse_T, Tc, inverse_Tc, t_2, t_pow0p3333, A1, A2, T_powm2, A0, p3, ln_k, dt_dT, &
        inverse_t_2, t_powm0p6667, T_powm3, dlnk_dT, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, &
        enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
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
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    A1 = 3886.17_dp
    A2 = -1234227.6_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 3.584_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
    dt_dT = -inverse_Tc
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dlnk_dT = 0.3333333333333333_dp*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + (-A1*T_powm2 &
        - 2.0_dp*A2*T_powm3)
    d2lnk_dT2 = 2.0_dp*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666_dp*B_T*T_powm2*dt_dT*t_powm0p6667 - &
        0.2222222222222222_dp*dt_dT*dt_dT*inverse_t_2*inverse_t_2*t_pow0p3333*B_T*inverse_T + &
        (2.0_dp*A1*T_powm3 + 6.0_dp*T_powm2*T_powm2*A2)
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF_5(gas)
    T_min = T_MIN_OF_5(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.126_dp)) .or. (T > 647.126_dp))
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
  end subroutine crovetto_1991_dissolution_t13_w

  ! Henry's constant in H2O, by crovetto_1991_t13_all.
  ! Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine crovetto_1991_henry_t13_all(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, t_2, B_T, inverse_T, A2, A1, A0, p3, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    A2 = -1169899.3_dp
    A1 = 3555.4_dp
    A0 = 3.982_dp
    p3 = 11.512925464970229_dp + inverse_T*inverse_T*A2 + A1*inverse_T + A0
    ln_k = exp(0.3333333333333333_dp*log(t_2))*B_T*inverse_T + p3
    henry = exp(ln_k)
    T_max = T_MAX_OF_6(gas)
    T_min = T_MIN_OF_6(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.126_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine crovetto_1991_henry_t13_all

  ! ln k in H2O, by crovetto_1991_t13_all, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.126 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine crovetto_1991_dissolution_t13_all(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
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
    real(dp) :: B_T, inverse_T, Tc, inverse_Tc, t_2, t_pow0p3333, A1, A2, T_powm2, A0, p3, ln_k, dt_dT, &
        inverse_t_2, t_powm0p6667, T_powm3, dlnk_dT, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, &
        enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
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
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    A1 = 3555.4_dp
    A2 = -1169899.3_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 3.982_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
    dt_dT = -inverse_Tc
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dlnk_dT = 0.3333333333333333_dp*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + (-A1*T_powm2 &
        - 2.0_dp*A2*T_powm3)
    d2lnk_dT2 = 2.0_dp*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666_dp*B_T*T_powm2*dt_dT*t_powm0p6667 - &
        0.2222222222222222_dp*dt_dT*dt_dT*inverse_t_2*inverse_t_2*t_pow0p3333*B_T*inverse_T + &
        (2.0_dp*A1*T_powm3 + 6.0_dp*T_powm2*T_powm2*A2)
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF_6(gas)
    T_min = T_MIN_OF_6(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.126_dp)) .or. (T > 647.126_dp))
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
  end subroutine crovetto_1991_dissolution_t13_all

  ! Henry's constant in H2O, by crovetto_1991_den2.
  ! Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
  elemental subroutine crovetto_1991_henry_den2(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: rho_c_per_litre, rho_liquid, rho_per_litre, rho_excess, B1, B, A_prime, density_quadratic, C, &
        T_ice, cold_exponent, ln_f_solvent, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    rho_c_per_litre = 17.87_dp
    rho_liquid = saturated_liquid_h2o(T)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    B1 = 0.5129_dp
    B = 45.52_dp
    A_prime = 994.85_dp
    density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime
    C = -0.0174_dp
    T_ice = 273.15_dp
    cold_exponent = 0.02_dp*T_ice - 0.02_dp*T
    ln_f_solvent = solvent_ln_fugacity_h2o(T, rho_liquid)
    ln_k = density_quadratic/T + C*rho_per_litre*exp(cold_exponent) + ln_f_solvent
    henry = exp(ln_k)
    T_max = T_MAX_OF_7(gas)
    T_min = T_MIN_OF_7(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.096_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine crovetto_1991_henry_den2

  ! ln k in H2O, by crovetto_1991_den2, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
  elemental subroutine crovetto_1991_dissolution_den2(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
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
    real(dp) :: rho_c_per_litre, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, rho_per_litre, rho_excess, B1, &
        B, A_prime, density_quadratic, inverse_T, C, T_ice, cold_exponent, exp_cold_exponent, ln_f_solvent, &
        dln_f_solvent_dT, d2ln_f_solvent_dT2, ln_k, drho_per_litre_dT, ddensity_quadratic_dT, T_powm2, &
        dlnk_dT, d2rho_per_litre_dT2, d2density_quadratic_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, &
        T_pow2, enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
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
    rho_c_per_litre = 17.87_dp
    call saturated_liquid_h2o_dT2(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    B1 = 0.5129_dp
    B = 45.52_dp
    A_prime = 994.85_dp
    density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime
    inverse_T = 1.0_dp/T
    C = -0.0174_dp
    T_ice = 273.15_dp
    cold_exponent = 0.02_dp*T_ice - 0.02_dp*T
    exp_cold_exponent = exp(cold_exponent)
    call solvent_ln_fugacity_h2o_dT2(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, ln_f_solvent, &
        dln_f_solvent_dT, d2ln_f_solvent_dT2)
    ln_k = density_quadratic*inverse_T + C*exp_cold_exponent*rho_per_litre + ln_f_solvent
    drho_per_litre_dT = 0.001_dp*drho_liquid_dT
    ddensity_quadratic_dT = B*drho_per_litre_dT + 2.0_dp*B1*drho_per_litre_dT*rho_excess
    T_powm2 = inverse_T*inverse_T
    dlnk_dT = ddensity_quadratic_dT*inverse_T - T_powm2*density_quadratic + &
        C*drho_per_litre_dT*exp_cold_exponent - 0.02_dp*C*exp_cold_exponent*rho_per_litre + dln_f_solvent_dT
    d2rho_per_litre_dT2 = 0.001_dp*d2rho_liquid_dT2
    d2density_quadratic_dT2 = B*d2rho_per_litre_dT2 + 2.0_dp*drho_per_litre_dT*drho_per_litre_dT*B1 + &
        2.0_dp*B1*d2rho_per_litre_dT2*rho_excess
    d2lnk_dT2 = d2density_quadratic_dT2*inverse_T - 2.0_dp*T_powm2*ddensity_quadratic_dT + &
        2.0_dp*T_powm2*inverse_T*density_quadratic + C*d2rho_per_litre_dT2*exp_cold_exponent - &
        0.04_dp*C*drho_per_litre_dT*exp_cold_exponent + 0.0004_dp*C*exp_cold_exponent*rho_per_litre + &
        d2ln_f_solvent_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF_7(gas)
    T_min = T_MIN_OF_7(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.096_dp)) .or. (T > 647.096_dp))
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
  end subroutine crovetto_1991_dissolution_den2

  ! Henry's constant in H2O, by crovetto_1991_kd.
  ! Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
  elemental subroutine crovetto_1991_henry_kd(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: B, rho_c_per_litre, rho_liquid, rho_per_litre, rho_excess, ln_K_D, P_sat, ln_P_sat, ln_phi2, &
        ln_phi_P_sat, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    B = 45.61_dp
    rho_c_per_litre = 17.87_dp
    rho_liquid = saturated_liquid_h2o(T)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0_dp*B*rho_excess/T
    call saturation_pressure_h2o(T, P_sat, ln_P_sat)
    ln_phi2 = ln_phi_infinite_in_steam_h2o(gas, T, P_sat)
    ln_phi_P_sat = ln_P_sat + ln_phi2
    ln_k = ln_K_D + ln_phi_P_sat
    henry = exp(ln_k)
    T_max = T_MAX_OF_8(gas)
    T_min = T_MIN_OF_8(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.096_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine crovetto_1991_henry_kd

  ! ln k in H2O, by crovetto_1991_kd, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
  elemental subroutine crovetto_1991_dissolution_kd(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, gibbs_out, &
      enthalpy_out, entropy_out, heat_capacity_out, status)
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
    real(dp) :: B, inverse_T, rho_c_per_litre, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, rho_per_litre, &
        rho_excess, ln_K_D, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, ln_phi2, &
        dln_phi2_dT, d2ln_phi2_dT2, ln_phi_P_sat, ln_k, T_powm2, drho_per_litre_dT, dln_K_D_dT, dlnk_dT, &
        d2ln_K_D_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, &
        T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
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
    B = 45.61_dp
    inverse_T = 1.0_dp/T
    rho_c_per_litre = 17.87_dp
    call saturated_liquid_h2o_dT2(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0_dp*B*inverse_T*rho_excess
    call saturation_pressure_h2o_dT2(T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
        d2ln_Pr_sat_dT2)
    call ln_phi_infinite_in_steam_h2o_dT2(gas, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_phi2, dln_phi2_dT, &
        d2ln_phi2_dT2)
    ln_phi_P_sat = ln_P_sat + ln_phi2
    ln_k = ln_K_D + ln_phi_P_sat
    T_powm2 = inverse_T*inverse_T
    drho_per_litre_dT = 0.001_dp*drho_liquid_dT
    dln_K_D_dT = 2.0_dp*B*drho_per_litre_dT*inverse_T - 2.0_dp*B*T_powm2*rho_excess
    dlnk_dT = (dln_Pr_sat_dT + dln_phi2_dT) + dln_K_D_dT
    d2ln_K_D_dT2 = 0.002_dp*d2rho_liquid_dT2*B*inverse_T - 4.0_dp*B*T_powm2*drho_per_litre_dT + &
        4.0_dp*T_powm2*inverse_T*B*rho_excess
    d2lnk_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi2_dT2) + d2ln_K_D_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF_8(gas)
    T_min = T_MIN_OF_8(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.096_dp)) .or. (T > 647.096_dp))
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
  end subroutine crovetto_1991_dissolution_kd

  ! The distribution coefficient y/x in H2O, by crovetto_1991_kd.
  ! Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
  elemental subroutine crovetto_1991_distribution_kd(gas, T, distribution_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: distribution_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: B, rho_c_per_litre, rho_liquid, rho_per_litre, rho_excess, ln_K_D, distribution, T_max, &
        T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(distribution_out)) distribution_out = nan
      return
    end if
    B = 45.61_dp
    rho_c_per_litre = 17.87_dp
    rho_liquid = saturated_liquid_h2o(T)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0_dp*B*rho_excess/T
    distribution = exp(ln_K_D)
    T_max = T_MAX_OF_8(gas)
    T_min = T_MIN_OF_8(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.096_dp)
    if (missing(distribution)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(distribution)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(distribution_out)) distribution_out = kept*distribution
  end subroutine crovetto_1991_distribution_kd

  ! Henry's constant in H2O, by crovetto_1991_den2_w.
  ! Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
  elemental subroutine crovetto_1991_henry_den2_w(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: rho_c_per_litre, rho_liquid, rho_per_litre, rho_excess, B1, B, A_prime, density_quadratic, C, &
        T_ice, cold_exponent, ln_f_solvent, ln_k, henry, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    rho_c_per_litre = 17.87_dp
    rho_liquid = saturated_liquid_h2o(T)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    B1 = 0.4786_dp
    B = 45.52_dp
    A_prime = 1033.29_dp
    density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime
    C = -0.0165_dp
    T_ice = 273.15_dp
    cold_exponent = 0.02_dp*T_ice - 0.02_dp*T
    ln_f_solvent = solvent_ln_fugacity_h2o(T, rho_liquid)
    ln_k = density_quadratic/T + C*rho_per_litre*exp(cold_exponent) + ln_f_solvent
    henry = exp(ln_k)
    T_max = T_MAX_OF_9(gas)
    T_min = T_MIN_OF_9(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.096_dp)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(henry)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine crovetto_1991_henry_den2_w

  ! ln k in H2O, by crovetto_1991_den2_w, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.096 K (data: 273.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
  elemental subroutine crovetto_1991_dissolution_den2_w(gas, T, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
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
    real(dp) :: rho_c_per_litre, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, rho_per_litre, rho_excess, B1, &
        B, A_prime, density_quadratic, inverse_T, C, T_ice, cold_exponent, exp_cold_exponent, ln_f_solvent, &
        dln_f_solvent_dT, d2ln_f_solvent_dT2, ln_k, drho_per_litre_dT, ddensity_quadratic_dT, T_powm2, &
        dlnk_dT, d2rho_per_litre_dT2, d2density_quadratic_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, &
        T_pow2, enthalpy, entropy, heat_capacity, T_max, T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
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
    rho_c_per_litre = 17.87_dp
    call saturated_liquid_h2o_dT2(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    B1 = 0.4786_dp
    B = 45.52_dp
    A_prime = 1033.29_dp
    density_quadratic = rho_excess*rho_excess*B1 + B*rho_excess + A_prime
    inverse_T = 1.0_dp/T
    C = -0.0165_dp
    T_ice = 273.15_dp
    cold_exponent = 0.02_dp*T_ice - 0.02_dp*T
    exp_cold_exponent = exp(cold_exponent)
    call solvent_ln_fugacity_h2o_dT2(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, ln_f_solvent, &
        dln_f_solvent_dT, d2ln_f_solvent_dT2)
    ln_k = density_quadratic*inverse_T + C*exp_cold_exponent*rho_per_litre + ln_f_solvent
    drho_per_litre_dT = 0.001_dp*drho_liquid_dT
    ddensity_quadratic_dT = B*drho_per_litre_dT + 2.0_dp*B1*drho_per_litre_dT*rho_excess
    T_powm2 = inverse_T*inverse_T
    dlnk_dT = ddensity_quadratic_dT*inverse_T - T_powm2*density_quadratic + &
        C*drho_per_litre_dT*exp_cold_exponent - 0.02_dp*C*exp_cold_exponent*rho_per_litre + dln_f_solvent_dT
    d2rho_per_litre_dT2 = 0.001_dp*d2rho_liquid_dT2
    d2density_quadratic_dT2 = B*d2rho_per_litre_dT2 + 2.0_dp*drho_per_litre_dT*drho_per_litre_dT*B1 + &
        2.0_dp*B1*d2rho_per_litre_dT2*rho_excess
    d2lnk_dT2 = d2density_quadratic_dT2*inverse_T - 2.0_dp*T_powm2*ddensity_quadratic_dT + &
        2.0_dp*T_powm2*inverse_T*density_quadratic + C*d2rho_per_litre_dT2*exp_cold_exponent - &
        0.04_dp*C*drho_per_litre_dT*exp_cold_exponent + 0.0004_dp*C*exp_cold_exponent*rho_per_litre + &
        d2ln_f_solvent_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    T_max = T_MAX_OF_9(gas)
    T_min = T_MIN_OF_9(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, (same(T, 647.096_dp)) .or. (T > 647.096_dp))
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
  end subroutine crovetto_1991_dissolution_den2_w

  ! The distribution coefficient y/x in H2O, by crovetto_1991_kd_w.
  ! Range: CO2 373.15 to 647.096 K (data: 373.15 to 642 K)
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
  elemental subroutine crovetto_1991_distribution_kd_w(gas, T, distribution_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: distribution_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: B, rho_c_per_litre, rho_liquid, rho_per_litre, rho_excess, ln_K_D, distribution, T_max, &
        T_min, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 1024_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(distribution_out)) distribution_out = nan
      return
    end if
    B = 45.275_dp
    rho_c_per_litre = 17.87_dp
    rho_liquid = saturated_liquid_h2o(T)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0_dp*B*rho_excess/T
    distribution = exp(ln_K_D)
    T_max = T_MAX_OF_10(gas)
    T_min = T_MIN_OF_10(gas)
    outside = merge(1.0_dp, 0.0_dp, (T > T_max) .or. (T < T_min))
    refused = merge(1.0_dp, 0.0_dp, T > 647.096_dp)
    if (missing(distribution)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(distribution)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(distribution_out)) distribution_out = kept*distribution
  end subroutine crovetto_1991_distribution_kd_w

  ! ln phi of a trace of the gas in saturated steam. With derivatives by T.
  pure subroutine ln_phi_infinite_in_steam_h2o_dT2(gas, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_phi2, &
      dln_phi2_dT, d2ln_phi2_dT2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: T, P_sat, dP_sat_dT, d2P_sat_dT2
    real(dp), intent(out) :: ln_phi2, dln_phi2_dT, d2ln_phi2_dT2
    real(dp) :: R, RT, inverse_P_sat, V_ideal, inverse_V_ideal, B_star, c2, da_over_RT_da_mix, sqrt_a_c1, &
        inverse_sqrt_Tc1, sqrt_T, sqrt_Tr1, sqrt_alpha1_sum, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, a_over_RT, &
        A_star, c1, c0, Z_largest, ln_Z, covolume2, V, dpacking_fraction_db_mix, packing_fraction, &
        attraction_term_sum, inverse_attraction_term_sum, attraction_term_sum_2, attraction_term_sum_powm2, &
        attraction_term_sum_3, inverse_attraction_term_sum_2, dattraction_term_db_mix, attraction_term, &
        one_minus_packing_fraction, inverse_one_minus_packing_fraction, dF_db_mix, dF_da_mix, k12, &
        one_minus_k12, a_mix_row2, sqrt_a_c2, inverse_sqrt_Tc2, sqrt_Tr2, kappa_pr2, sqrt_alpha2_sum, &
        sqrt_alpha2, sqrt_a2, da_mix_dy2, repulsion_term, inverse_Z_largest, packing_fraction_2, &
        attraction_term_sum_4, V_ideal_powm2, Z_largest_powm2, dpacking_fraction_dV, &
        inverse_attraction_term_sum_3, attraction_term_sum_5, attraction_term_sum_powm2_2, &
        attraction_term_sum_6, inverse_attraction_term_sum_4, dattraction_term_dV, &
        inverse_one_minus_packing_fraction_2, V_ideal_powm3, P_sat_powm2, dV_ideal_dT, &
        d2packing_fraction_dV_dT, dpacking_fraction_dT, attraction_term_sum_powm3, attraction_term_sum_7, &
        attraction_term_sum_powm2_3, d2attraction_term_dV_dT, one_minus_packing_fraction_powm2, inverse_T, &
        T_powm0p5, sign_sqrt_alpha1_sum, dsqrt_a1_dT, da_mix_dT, RT_powm2, da_over_RT_dT, F_product, &
        d2F_dV_dT, pressure_product, pressure_product_minus_d2F_dV_dT, dpressure_dT, &
        dP_sat_dT_minus_dpressure_dT, Z_largest_powm3, d2packing_fraction_dV_dZ, dpacking_fraction_dZ, &
        attraction_term_sum_8, d2attraction_term_dV_dZ, d2F_dV_dZ, pressure_sum, inverse_dpressure_dZ, dZ_dT, &
        V_powm2, dV_dT, d2packing_fraction_db_mix_dT, dpacking_fraction_dT_2, attraction_term_sum_powm3_2, &
        attraction_term_sum_9, attraction_term_sum_powm2_4, d2attraction_term_db_mix_dT, &
        attraction_term_sum_10, dattraction_term_dT, one_minus_packing_fraction_powm2_2, d2F_db_mix_dT, &
        d2a_over_RT_da_mix_dT, d2F_da_mix_dT, sign_sqrt_alpha2_sum, dsqrt_a2_dT, da_mix_row2_dT, &
        dda_mix_dy2_dT, d2packing_fraction_dV_dT_2, dpacking_fraction_dT_3, attraction_term_sum_11, &
        d2attraction_term_dV_dT_2, d2F_dV_dT_2, dV_ideal_dT_pow2, d2V_ideal_dT2, d3packing_fraction_dV_dT2, &
        d2packing_fraction_dT2, attraction_term_sum_powm4, attraction_term_sum_powm3_3, &
        d3attraction_term_dV_dT2, T_powm1p5, d2sqrt_a1_dT2, RT_powm3, R_pow2, d2a_over_RT_dT2, &
        one_minus_packing_fraction_powm3, d3repulsion_term_dV_dT2, d3F_dV_dT2, d2pressure_dT2, &
        d3packing_fraction_dV_dZ_dT, d2packing_fraction_dZ_dT, d3attraction_term_dV_dZ_dT, &
        d3repulsion_term_dV_dZ_dT, d2pressure_dZ_dT, d2Z_dT2, d2V_dT2, V_powm3, dV_dT_pow2, &
        d3packing_fraction_db_mix_dT2, dpacking_fraction_dT_pow2, d2packing_fraction_dT2_2, &
        d3attraction_term_db_mix_dT2, d2attraction_term_dT2, d3repulsion_term_db_mix_dT2, d3F_db_mix_dT2, &
        d2da_mix_dy2_dT2, d3F_da_mix_dT2

    R = 8.31446261815324_dp
    RT = R*T
    inverse_P_sat = 1.0_dp/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = 1.8970393160040243e-05_dp*inverse_V_ideal
    c2 = B_star - 1.0_dp
    da_over_RT_da_mix = 1.0_dp/RT
    sqrt_a_c1 = 0.7745166539819625_dp
    inverse_sqrt_Tc1 = 0.03931114036971462_dp
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    sqrt_alpha1_sum = 0.873629565141328_dp*sqrt_Tr1 - 1.873629565141328_dp
    sqrt_alpha1 = abs(sqrt_alpha1_sum)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    a_over_RT = da_over_RT_da_mix*sqrt_a1_pow2
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    Z_largest = largest_cubic_root(c2, c1, c0)
    ln_Z = log(Z_largest)
    covolume2 = COVOLUME_OF(gas)
    V = V_ideal*Z_largest
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = 1.8970393160040243e-05_dp*dpacking_fraction_db_mix
    attraction_term_sum = 1.0_dp - 0.41421356237309503_dp*packing_fraction
    inverse_attraction_term_sum = 1.0_dp/attraction_term_sum
    attraction_term_sum_2 = 1.0_dp + 2.414213562373095_dp*packing_fraction
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    attraction_term_sum_3 = 2.414213562373095_dp*dpacking_fraction_db_mix*inverse_attraction_term_sum + &
        0.41421356237309503_dp*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_db_mix
    inverse_attraction_term_sum_2 = 1.0_dp/attraction_term_sum_2
    dattraction_term_db_mix = 0.3535533905932738_dp*attraction_term_sum*attraction_term_sum_3* &
        inverse_attraction_term_sum_2
    attraction_term = 0.3535533905932738_dp*log(attraction_term_sum_2*inverse_attraction_term_sum)
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    inverse_one_minus_packing_fraction = 1.0_dp/one_minus_packing_fraction
    dF_db_mix = 2778736313.3163204_dp*a_over_RT*attraction_term - &
        52713.720351691365_dp*a_over_RT*dattraction_term_db_mix + &
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction
    dF_da_mix = -52713.720351691365_dp*attraction_term*da_over_RT_da_mix
    k12 = K12_OF(gas)
    one_minus_k12 = 1.0_dp - k12
    a_mix_row2 = one_minus_k12*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF(gas)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa_pr2 = KAPPA_PR_OF(gas)
    sqrt_alpha2_sum = (sqrt_Tr2 - 1.0_dp)*kappa_pr2 - 1.0_dp
    sqrt_alpha2 = abs(sqrt_alpha2_sum)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    da_mix_dy2 = 2.0_dp*a_mix_row2*sqrt_a2
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z + dF_da_mix*da_mix_dy2 + repulsion_term
    inverse_Z_largest = 1.0_dp/Z_largest
    packing_fraction_2 = 1.8970393160040243e-05_dp*inverse_V_ideal*inverse_Z_largest
    attraction_term_sum_4 = 1.0_dp - 0.41421356237309503_dp*packing_fraction_2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    dpacking_fraction_dV = -1.8970393160040243e-05_dp*V_ideal_powm2*Z_largest_powm2
    inverse_attraction_term_sum_3 = 1.0_dp/attraction_term_sum_4
    attraction_term_sum_5 = 1.0_dp + 2.414213562373095_dp*packing_fraction_2
    attraction_term_sum_powm2_2 = inverse_attraction_term_sum_3*inverse_attraction_term_sum_3
    attraction_term_sum_6 = 2.414213562373095_dp*dpacking_fraction_dV*inverse_attraction_term_sum_3 + &
        0.41421356237309503_dp*attraction_term_sum_5*attraction_term_sum_powm2_2*dpacking_fraction_dV
    inverse_attraction_term_sum_4 = 1.0_dp/attraction_term_sum_5
    dattraction_term_dV = 0.3535533905932738_dp*attraction_term_sum_4*attraction_term_sum_6* &
        inverse_attraction_term_sum_4
    inverse_one_minus_packing_fraction_2 = 1.0_dp/(1.0_dp - packing_fraction_2)
    V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT
    d2packing_fraction_dV_dT = 3.7940786320080486e-05_dp*V_ideal_powm3*Z_largest_powm2*dV_ideal_dT
    dpacking_fraction_dT = -1.8970393160040243e-05_dp*V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    attraction_term_sum_powm3 = attraction_term_sum_powm2_2*inverse_attraction_term_sum_3
    attraction_term_sum_7 = 2.414213562373095_dp*d2packing_fraction_dV_dT*inverse_attraction_term_sum_3 + &
        0.41421356237309503_dp*attraction_term_sum_5*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT + &
        2.0_dp*attraction_term_sum_powm2_2*dpacking_fraction_dT*dpacking_fraction_dV + 0.3431457505076198_dp* &
        attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dT*dpacking_fraction_dV
    attraction_term_sum_powm2_3 = inverse_attraction_term_sum_4*inverse_attraction_term_sum_4
    d2attraction_term_dV_dT = 0.3535533905932738_dp*attraction_term_sum_4*attraction_term_sum_7* &
        inverse_attraction_term_sum_4 - 0.14644660940672624_dp*attraction_term_sum_6*dpacking_fraction_dT* &
        inverse_attraction_term_sum_4 - 0.8535533905932737_dp*attraction_term_sum_4*attraction_term_sum_6* &
        attraction_term_sum_powm2_3*dpacking_fraction_dT
    one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction_2* &
        inverse_one_minus_packing_fraction_2
    inverse_T = 1.0_dp/T
    T_powm0p5 = inverse_T*sqrt_T
    sign_sqrt_alpha1_sum = signum(sqrt_alpha1_sum)
    dsqrt_a1_dT = 0.436814782570664_dp*T_powm0p5*inverse_sqrt_Tc1*sign_sqrt_alpha1_sum*sqrt_a_c1
    da_mix_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = da_over_RT_da_mix*da_over_RT_da_mix
    da_over_RT_dT = da_mix_dT*da_over_RT_da_mix - R*RT_powm2*sqrt_a1_pow2
    F_product = -52713.720351691365_dp*da_over_RT_dT*dattraction_term_dV
    d2F_dV_dT = (d2packing_fraction_dV_dT*inverse_one_minus_packing_fraction_2 + dpacking_fraction_dT* &
        dpacking_fraction_dV*one_minus_packing_fraction_powm2) - &
        52713.720351691365_dp*a_over_RT*d2attraction_term_dV_dT + F_product
    pressure_product = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    pressure_product_minus_d2F_dV_dT = pressure_product - d2F_dV_dT
    dpressure_dT = (inverse_V_ideal*inverse_Z_largest - &
        (dpacking_fraction_dV*inverse_one_minus_packing_fraction_2 - &
        52713.720351691365_dp*a_over_RT*dattraction_term_dV))*R + RT*pressure_product_minus_d2F_dV_dT
    dP_sat_dT_minus_dpressure_dT = dP_sat_dT - dpressure_dT
    Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
    d2packing_fraction_dV_dZ = 3.7940786320080486e-05_dp*V_ideal_powm2*Z_largest_powm3
    dpacking_fraction_dZ = -1.8970393160040243e-05_dp*Z_largest_powm2*inverse_V_ideal
    attraction_term_sum_8 = 2.414213562373095_dp*d2packing_fraction_dV_dZ*inverse_attraction_term_sum_3 + &
        0.41421356237309503_dp*attraction_term_sum_5*attraction_term_sum_powm2_2*d2packing_fraction_dV_dZ + &
        2.0_dp*attraction_term_sum_powm2_2*dpacking_fraction_dV*dpacking_fraction_dZ + 0.3431457505076198_dp* &
        attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dV*dpacking_fraction_dZ
    d2attraction_term_dV_dZ = 0.3535533905932738_dp*attraction_term_sum_4*attraction_term_sum_8* &
        inverse_attraction_term_sum_4 - 0.14644660940672624_dp*attraction_term_sum_6*dpacking_fraction_dZ* &
        inverse_attraction_term_sum_4 - 0.8535533905932737_dp*attraction_term_sum_4*attraction_term_sum_6* &
        attraction_term_sum_powm2_3*dpacking_fraction_dZ
    d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction_2 + dpacking_fraction_dV* &
        dpacking_fraction_dZ*one_minus_packing_fraction_powm2) - &
        52713.720351691365_dp*a_over_RT*d2attraction_term_dV_dZ
    pressure_sum = -d2F_dV_dZ - Z_largest_powm2*inverse_V_ideal
    inverse_dpressure_dZ = 1.0_dp/(RT*pressure_sum)
    dZ_dT = dP_sat_dT_minus_dpressure_dT*inverse_dpressure_dZ
    V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    d2packing_fraction_db_mix_dT = -V_powm2*dV_dT
    dpacking_fraction_dT_2 = -1.8970393160040243e-05_dp*V_powm2*dV_dT
    attraction_term_sum_powm3_2 = attraction_term_sum_powm2*inverse_attraction_term_sum
    attraction_term_sum_9 = 2.414213562373095_dp*d2packing_fraction_db_mix_dT*inverse_attraction_term_sum + &
        0.41421356237309503_dp*attraction_term_sum_2*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT + &
        2.0_dp*attraction_term_sum_powm2*dpacking_fraction_dT_2*dpacking_fraction_db_mix + &
        0.3431457505076198_dp*attraction_term_sum_2*attraction_term_sum_powm3_2*dpacking_fraction_dT_2* &
        dpacking_fraction_db_mix
    attraction_term_sum_powm2_4 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2
    d2attraction_term_db_mix_dT = 0.3535533905932738_dp*attraction_term_sum*attraction_term_sum_9* &
        inverse_attraction_term_sum_2 - 0.14644660940672624_dp*attraction_term_sum_3*dpacking_fraction_dT_2* &
        inverse_attraction_term_sum_2 - 0.8535533905932737_dp*attraction_term_sum*attraction_term_sum_3* &
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2
    attraction_term_sum_10 = 2.414213562373095_dp*dpacking_fraction_dT_2*inverse_attraction_term_sum + &
        0.41421356237309503_dp*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_dT_2
    dattraction_term_dT = 0.3535533905932738_dp*attraction_term_sum*attraction_term_sum_10* &
        inverse_attraction_term_sum_2
    one_minus_packing_fraction_powm2_2 = inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction
    d2F_db_mix_dT = 2778736313.3163204_dp*a_over_RT*dattraction_term_dT - &
        52713.720351691365_dp*a_over_RT*d2attraction_term_db_mix_dT - &
        52713.720351691365_dp*da_over_RT_dT*dattraction_term_db_mix + &
        2778736313.3163204_dp*attraction_term*da_over_RT_dT + (d2packing_fraction_db_mix_dT* &
        inverse_one_minus_packing_fraction + dpacking_fraction_dT_2*dpacking_fraction_db_mix* &
        one_minus_packing_fraction_powm2_2)
    d2a_over_RT_da_mix_dT = -R*RT_powm2
    d2F_da_mix_dT = -52713.720351691365_dp*attraction_term*d2a_over_RT_da_mix_dT - &
        52713.720351691365_dp*da_over_RT_da_mix*dattraction_term_dT
    sign_sqrt_alpha2_sum = signum(sqrt_alpha2_sum)
    dsqrt_a2_dT = 0.5_dp*T_powm0p5*inverse_sqrt_Tc2*kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2
    da_mix_row2_dT = dsqrt_a1_dT*one_minus_k12
    dda_mix_dy2_dT = 2.0_dp*a_mix_row2*dsqrt_a2_dT + 2.0_dp*da_mix_row2_dT*sqrt_a2
    dln_phi2_dT = covolume2*d2F_db_mix_dT - dZ_dT*inverse_Z_largest + d2F_da_mix_dT*da_mix_dy2 + &
        dF_da_mix*dda_mix_dy2_dT + dpacking_fraction_dT_2*inverse_one_minus_packing_fraction
    d2packing_fraction_dV_dT_2 = 3.7940786320080486e-05_dp*V_ideal_powm2*Z_largest_powm3*dZ_dT + &
        d2packing_fraction_dV_dT
    dpacking_fraction_dT_3 = dpacking_fraction_dT - 1.8970393160040243e-05_dp*Z_largest_powm2*dZ_dT* &
        inverse_V_ideal
    attraction_term_sum_11 = 2.414213562373095_dp*d2packing_fraction_dV_dT_2*inverse_attraction_term_sum_3 + &
        0.41421356237309503_dp*attraction_term_sum_5*attraction_term_sum_powm2_2*d2packing_fraction_dV_dT_2 + &
        2.0_dp*attraction_term_sum_powm2_2*dpacking_fraction_dT_3*dpacking_fraction_dV + &
        0.3431457505076198_dp*attraction_term_sum_5*attraction_term_sum_powm3*dpacking_fraction_dT_3* &
        dpacking_fraction_dV
    d2attraction_term_dV_dT_2 = 0.3535533905932738_dp*attraction_term_sum_4*attraction_term_sum_11* &
        inverse_attraction_term_sum_4 - 0.14644660940672624_dp*attraction_term_sum_6*dpacking_fraction_dT_3* &
        inverse_attraction_term_sum_4 - 0.8535533905932737_dp*attraction_term_sum_4*attraction_term_sum_6* &
        attraction_term_sum_powm2_3*dpacking_fraction_dT_3
    d2F_dV_dT_2 = (d2packing_fraction_dV_dT_2*inverse_one_minus_packing_fraction_2 + dpacking_fraction_dT_3* &
        dpacking_fraction_dV*one_minus_packing_fraction_powm2) - &
        52713.720351691365_dp*a_over_RT*d2attraction_term_dV_dT_2 + F_product
    dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
    d2V_ideal_dT2 = 2.0_dp*dP_sat_dT*dP_sat_dT*P_sat_powm2*inverse_P_sat*RT - P_sat_powm2*RT*d2P_sat_dT2 - &
        2.0_dp*P_sat_powm2*R*dP_sat_dT
    d3packing_fraction_dV_dT2 = 3.7940786320080486e-05_dp*V_ideal_powm3*Z_largest_powm2*d2V_ideal_dT2 - &
        0.00011382235896024146_dp*V_ideal_powm2*V_ideal_powm2*Z_largest_powm2*dV_ideal_dT_pow2 - &
        7.588157264016097e-05_dp*V_ideal_powm3*Z_largest_powm3*dV_ideal_dT*dZ_dT
    d2packing_fraction_dT2 = 3.7940786320080486e-05_dp*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - &
        1.8970393160040243e-05_dp*V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + 1.8970393160040243e-05_dp* &
        V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT
    attraction_term_sum_powm4 = attraction_term_sum_powm2_2*attraction_term_sum_powm2_2
    attraction_term_sum_powm3_3 = attraction_term_sum_powm2_3*inverse_attraction_term_sum_4
    d3attraction_term_dV_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d3packing_fraction_dV_dT2* &
        inverse_attraction_term_sum_3 + 0.41421356237309503_dp*attraction_term_sum_5* &
        attraction_term_sum_powm2_2*d3packing_fraction_dV_dT2 + 2.0_dp*attraction_term_sum_powm2_2* &
        d2packing_fraction_dT2*dpacking_fraction_dV + 2.0_dp*attraction_term_sum_powm2_2* &
        d2packing_fraction_dV_dT*dpacking_fraction_dT_3 + 2.0_dp*attraction_term_sum_powm2_2* &
        d2packing_fraction_dV_dT_2*dpacking_fraction_dT + 0.3431457505076198_dp*attraction_term_sum_5* &
        attraction_term_sum_powm3*d2packing_fraction_dT2*dpacking_fraction_dV + 0.3431457505076198_dp* &
        attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dV_dT*dpacking_fraction_dT_3 + &
        0.3431457505076198_dp*attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dV_dT_2* &
        dpacking_fraction_dT + 0.4264068711928515_dp*attraction_term_sum_5*attraction_term_sum_powm4* &
        dpacking_fraction_dT*dpacking_fraction_dT_3*dpacking_fraction_dV + 2.4852813742385704_dp* &
        attraction_term_sum_powm3*dpacking_fraction_dT*dpacking_fraction_dT_3*dpacking_fraction_dV)* &
        attraction_term_sum_4*inverse_attraction_term_sum_4 - 0.14644660940672624_dp*attraction_term_sum_6* &
        d2packing_fraction_dT2*inverse_attraction_term_sum_4 - 0.14644660940672624_dp*attraction_term_sum_7* &
        dpacking_fraction_dT_3*inverse_attraction_term_sum_4 - 0.14644660940672624_dp*attraction_term_sum_11* &
        dpacking_fraction_dT*inverse_attraction_term_sum_4 - 0.8535533905932737_dp*attraction_term_sum_4* &
        attraction_term_sum_6*attraction_term_sum_powm2_3*d2packing_fraction_dT2 - 0.8535533905932737_dp* &
        attraction_term_sum_4*attraction_term_sum_7*attraction_term_sum_powm2_3*dpacking_fraction_dT_3 - &
        0.8535533905932737_dp*attraction_term_sum_4*attraction_term_sum_11*attraction_term_sum_powm2_3* &
        dpacking_fraction_dT + 4.121320343559643_dp*attraction_term_sum_4*attraction_term_sum_6* &
        attraction_term_sum_powm3_3*dpacking_fraction_dT*dpacking_fraction_dT_3 + 0.7071067811865476_dp* &
        attraction_term_sum_6*attraction_term_sum_powm2_3*dpacking_fraction_dT*dpacking_fraction_dT_3
    T_powm1p5 = inverse_T*inverse_T*sqrt_T
    d2sqrt_a1_dT2 = -0.218407391285332_dp*T_powm1p5*inverse_sqrt_Tc1*sign_sqrt_alpha1_sum*sqrt_a_c1
    RT_powm3 = RT_powm2*da_over_RT_da_mix
    R_pow2 = R*R
    d2a_over_RT_dT2 = (2.0_dp*dsqrt_a1_dT*dsqrt_a1_dT + 2.0_dp*d2sqrt_a1_dT2*sqrt_a1)*da_over_RT_da_mix - &
        2.0_dp*R*RT_powm2*da_mix_dT + 2.0_dp*RT_powm3*R_pow2*sqrt_a1_pow2
    one_minus_packing_fraction_powm3 = inverse_one_minus_packing_fraction_2*one_minus_packing_fraction_powm2
    d3repulsion_term_dV_dT2 = d3packing_fraction_dV_dT2*inverse_one_minus_packing_fraction_2 + &
        d2packing_fraction_dT2*dpacking_fraction_dV*one_minus_packing_fraction_powm2 + &
        d2packing_fraction_dV_dT*dpacking_fraction_dT_3*one_minus_packing_fraction_powm2 + &
        d2packing_fraction_dV_dT_2*dpacking_fraction_dT*one_minus_packing_fraction_powm2 + 2.0_dp* &
        dpacking_fraction_dT*dpacking_fraction_dT_3*dpacking_fraction_dV*one_minus_packing_fraction_powm3
    d3F_dV_dT2 = d3repulsion_term_dV_dT2 - 52713.720351691365_dp*a_over_RT*d3attraction_term_dV_dT2 - &
        52713.720351691365_dp*d2a_over_RT_dT2*dattraction_term_dV - &
        52713.720351691365_dp*d2attraction_term_dV_dT*da_over_RT_dT - 52713.720351691365_dp* &
        d2attraction_term_dV_dT_2*da_over_RT_dT
    d2pressure_dT2 = (pressure_product - d2F_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R + &
        (2.0_dp*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d3F_dV_dT2 - &
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT + &
        R*pressure_product_minus_d2F_dV_dT
    d3packing_fraction_dV_dZ_dT = -0.00011382235896024146_dp*Z_largest_powm2*Z_largest_powm2*V_ideal_powm2* &
        dZ_dT - 7.588157264016097e-05_dp*V_ideal_powm3*Z_largest_powm3*dV_ideal_dT
    d2packing_fraction_dZ_dT = 3.7940786320080486e-05_dp*Z_largest_powm3*dZ_dT*inverse_V_ideal + &
        1.8970393160040243e-05_dp*V_ideal_powm2*Z_largest_powm2*dV_ideal_dT
    d3attraction_term_dV_dZ_dT = 0.3535533905932738_dp*(2.414213562373095_dp*d3packing_fraction_dV_dZ_dT* &
        inverse_attraction_term_sum_3 + 0.41421356237309503_dp*attraction_term_sum_5* &
        attraction_term_sum_powm2_2*d3packing_fraction_dV_dZ_dT + 2.0_dp*attraction_term_sum_powm2_2* &
        d2packing_fraction_dV_dT_2*dpacking_fraction_dZ + 2.0_dp*attraction_term_sum_powm2_2* &
        d2packing_fraction_dV_dZ*dpacking_fraction_dT_3 + 2.0_dp*attraction_term_sum_powm2_2* &
        d2packing_fraction_dZ_dT*dpacking_fraction_dV + 0.3431457505076198_dp*attraction_term_sum_5* &
        attraction_term_sum_powm3*d2packing_fraction_dV_dT_2*dpacking_fraction_dZ + 0.3431457505076198_dp* &
        attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dV_dZ*dpacking_fraction_dT_3 + &
        0.3431457505076198_dp*attraction_term_sum_5*attraction_term_sum_powm3*d2packing_fraction_dZ_dT* &
        dpacking_fraction_dV + 0.4264068711928515_dp*attraction_term_sum_5*attraction_term_sum_powm4* &
        dpacking_fraction_dT_3*dpacking_fraction_dV*dpacking_fraction_dZ + 2.4852813742385704_dp* &
        attraction_term_sum_powm3*dpacking_fraction_dT_3*dpacking_fraction_dV*dpacking_fraction_dZ)* &
        attraction_term_sum_4*inverse_attraction_term_sum_4 - 0.14644660940672624_dp*attraction_term_sum_8* &
        dpacking_fraction_dT_3*inverse_attraction_term_sum_4 - 0.14644660940672624_dp*attraction_term_sum_6* &
        d2packing_fraction_dZ_dT*inverse_attraction_term_sum_4 - 0.14644660940672624_dp* &
        attraction_term_sum_11*dpacking_fraction_dZ*inverse_attraction_term_sum_4 - 0.8535533905932737_dp* &
        attraction_term_sum_4*attraction_term_sum_8*attraction_term_sum_powm2_3*dpacking_fraction_dT_3 - &
        0.8535533905932737_dp*attraction_term_sum_4*attraction_term_sum_6*attraction_term_sum_powm2_3* &
        d2packing_fraction_dZ_dT - 0.8535533905932737_dp*attraction_term_sum_4*attraction_term_sum_11* &
        attraction_term_sum_powm2_3*dpacking_fraction_dZ + 4.121320343559643_dp*attraction_term_sum_4* &
        attraction_term_sum_6*attraction_term_sum_powm3_3*dpacking_fraction_dT_3*dpacking_fraction_dZ + &
        0.7071067811865476_dp*attraction_term_sum_6*attraction_term_sum_powm2_3*dpacking_fraction_dT_3* &
        dpacking_fraction_dZ
    d3repulsion_term_dV_dZ_dT = d3packing_fraction_dV_dZ_dT*inverse_one_minus_packing_fraction_2 + &
        d2packing_fraction_dV_dT_2*dpacking_fraction_dZ*one_minus_packing_fraction_powm2 + &
        d2packing_fraction_dV_dZ*dpacking_fraction_dT_3*one_minus_packing_fraction_powm2 + &
        d2packing_fraction_dZ_dT*dpacking_fraction_dV*one_minus_packing_fraction_powm2 + 2.0_dp* &
        dpacking_fraction_dT_3*dpacking_fraction_dV*dpacking_fraction_dZ*one_minus_packing_fraction_powm3
    d2pressure_dZ_dT = (V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - (d3repulsion_term_dV_dZ_dT - &
        52713.720351691365_dp*a_over_RT*d3attraction_term_dV_dZ_dT - 52713.720351691365_dp* &
        d2attraction_term_dV_dZ*da_over_RT_dT) + 2.0_dp*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + &
        R*pressure_sum
    d2Z_dT2 = (d2P_sat_dT2 - d2pressure_dT2)*inverse_dpressure_dZ - inverse_dpressure_dZ*inverse_dpressure_dZ* &
        d2pressure_dZ_dT*dP_sat_dT_minus_dpressure_dT
    d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0_dp*dV_ideal_dT*dZ_dT
    V_powm3 = V_powm2*dpacking_fraction_db_mix
    dV_dT_pow2 = dV_dT*dV_dT
    d3packing_fraction_db_mix_dT2 = 2.0_dp*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
    dpacking_fraction_dT_pow2 = dpacking_fraction_dT_2*dpacking_fraction_dT_2
    d2packing_fraction_dT2_2 = 3.7940786320080486e-05_dp*V_powm3*dV_dT_pow2 - &
        1.8970393160040243e-05_dp*V_powm2*d2V_dT2
    d3attraction_term_db_mix_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d3packing_fraction_db_mix_dT2* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*attraction_term_sum_2*attraction_term_sum_powm2* &
        d3packing_fraction_db_mix_dT2 + 0.4264068711928515_dp*attraction_term_sum_powm2* &
        attraction_term_sum_powm2*attraction_term_sum_2*dpacking_fraction_dT_pow2*dpacking_fraction_db_mix + &
        4.0_dp*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2 + 2.0_dp* &
        attraction_term_sum_powm2*d2packing_fraction_dT2_2*dpacking_fraction_db_mix + 0.3431457505076198_dp* &
        attraction_term_sum_2*attraction_term_sum_powm3_2*d2packing_fraction_dT2_2*dpacking_fraction_db_mix + &
        0.6862915010152396_dp*attraction_term_sum_2*attraction_term_sum_powm3_2*d2packing_fraction_db_mix_dT* &
        dpacking_fraction_dT_2 + 2.4852813742385704_dp*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2* &
        dpacking_fraction_db_mix)*attraction_term_sum*inverse_attraction_term_sum_2 - 0.2928932188134525_dp* &
        attraction_term_sum_9*dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.14644660940672624_dp* &
        attraction_term_sum_3*d2packing_fraction_dT2_2*inverse_attraction_term_sum_2 + 4.121320343559643_dp* &
        attraction_term_sum_powm2_4*inverse_attraction_term_sum_2*attraction_term_sum*attraction_term_sum_3* &
        dpacking_fraction_dT_pow2 + 0.7071067811865476_dp*attraction_term_sum_3*attraction_term_sum_powm2_4* &
        dpacking_fraction_dT_pow2 - 1.7071067811865475_dp*attraction_term_sum*attraction_term_sum_9* &
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2 - 0.8535533905932737_dp*attraction_term_sum* &
        attraction_term_sum_3*attraction_term_sum_powm2_4*d2packing_fraction_dT2_2
    d2attraction_term_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_fraction_dT2_2* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*attraction_term_sum_2*attraction_term_sum_powm2* &
        d2packing_fraction_dT2_2 + 2.0_dp*attraction_term_sum_powm2*dpacking_fraction_dT_pow2 + &
        0.3431457505076198_dp*attraction_term_sum_2*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2)* &
        attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624_dp*attraction_term_sum_10* &
        dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.8535533905932737_dp*attraction_term_sum* &
        attraction_term_sum_10*attraction_term_sum_powm2_4*dpacking_fraction_dT_2
    d3repulsion_term_db_mix_dT2 = d3packing_fraction_db_mix_dT2*inverse_one_minus_packing_fraction + &
        d2packing_fraction_dT2_2*dpacking_fraction_db_mix*one_minus_packing_fraction_powm2_2 + 2.0_dp* &
        inverse_one_minus_packing_fraction*one_minus_packing_fraction_powm2_2*dpacking_fraction_dT_pow2* &
        dpacking_fraction_db_mix + 2.0_dp*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2* &
        one_minus_packing_fraction_powm2_2
    d3F_db_mix_dT2 = 2778736313.3163204_dp*a_over_RT*d2attraction_term_dT2 - 105427.44070338273_dp* &
        d2attraction_term_db_mix_dT*da_over_RT_dT - 52713.720351691365_dp*a_over_RT* &
        d3attraction_term_db_mix_dT2 - 52713.720351691365_dp*d2a_over_RT_dT2*dattraction_term_db_mix + &
        2778736313.3163204_dp*attraction_term*d2a_over_RT_dT2 + &
        5557472626.632641_dp*da_over_RT_dT*dattraction_term_dT + d3repulsion_term_db_mix_dT2
    d2da_mix_dy2_dT2 = 2.0_dp*d2sqrt_a1_dT2*one_minus_k12*sqrt_a2 - 0.5_dp*T_powm1p5*inverse_sqrt_Tc2* &
        kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2*a_mix_row2 + 4.0_dp*da_mix_row2_dT*dsqrt_a2_dT
    d3F_da_mix_dT2 = -105427.44070338273_dp*d2a_over_RT_da_mix_dT*dattraction_term_dT - &
        105427.44070338273_dp*RT_powm3*R_pow2*attraction_term - 52713.720351691365_dp*d2attraction_term_dT2* &
        da_over_RT_da_mix
    d2ln_phi2_dT2 = covolume2*d3F_db_mix_dT2 - (d2Z_dT2*inverse_Z_largest - dZ_dT*dZ_dT*Z_largest_powm2) + &
        d2da_mix_dy2_dT2*dF_da_mix + d3F_da_mix_dT2*da_mix_dy2 + 2.0_dp*d2F_da_mix_dT*dda_mix_dy2_dT + &
        (d2packing_fraction_dT2_2*inverse_one_minus_packing_fraction + dpacking_fraction_dT_pow2* &
        one_minus_packing_fraction_powm2_2)
  end subroutine ln_phi_infinite_in_steam_h2o_dT2

  ! ln phi of a trace of the gas in saturated steam.
  pure function ln_phi_infinite_in_steam_h2o(gas, T, P_sat) result(ln_phi2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: T, P_sat
    real(dp) :: ln_phi2
    real(dp) :: R, RT, V_ideal, inverse_V_ideal, B_star, c2, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_T, sqrt_Tr1, &
        sqrt_alpha1, sqrt_a1, da_over_RT_da_mix, a_over_RT, A_star, c1, c0, Z_largest, ln_Z, V, &
        dpacking_fraction_db_mix, packing_fraction, attraction_term_sum, attraction_term_sum_2, &
        inverse_attraction_term_sum, attraction_term, k12, a_mix_row2, sqrt_a_c2, inverse_sqrt_Tc2, sqrt_Tr2, &
        kappa_pr2, sqrt_alpha2, sqrt_a2, da_mix_dy2, covolume2, dattraction_term_db_mix, &
        one_minus_packing_fraction, dF_db_mix, repulsion_term

    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = 1.8970393160040243e-05_dp*inverse_V_ideal
    c2 = B_star - 1.0_dp
    sqrt_a_c1 = 0.7745166539819625_dp
    inverse_sqrt_Tc1 = 0.03931114036971462_dp
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    sqrt_alpha1 = abs(0.873629565141328_dp*sqrt_Tr1 - 1.873629565141328_dp)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    da_over_RT_da_mix = 1.0_dp/RT
    a_over_RT = sqrt_a1*sqrt_a1*da_over_RT_da_mix
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    Z_largest = largest_cubic_root(c2, c1, c0)
    ln_Z = log(Z_largest)
    V = V_ideal*Z_largest
    dpacking_fraction_db_mix = 1.0_dp/V
    packing_fraction = 1.8970393160040243e-05_dp*dpacking_fraction_db_mix
    attraction_term_sum = 1.0_dp + 2.414213562373095_dp*packing_fraction
    attraction_term_sum_2 = 1.0_dp - 0.41421356237309503_dp*packing_fraction
    inverse_attraction_term_sum = 1.0_dp/attraction_term_sum_2
    attraction_term = 0.3535533905932738_dp*log(attraction_term_sum*inverse_attraction_term_sum)
    k12 = K12_OF(gas)
    a_mix_row2 = (1.0_dp - k12)*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF(gas)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    kappa_pr2 = KAPPA_PR_OF(gas)
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0_dp)*kappa_pr2 - 1.0_dp)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    da_mix_dy2 = 2.0_dp*a_mix_row2*sqrt_a2
    covolume2 = COVOLUME_OF(gas)
    dattraction_term_db_mix = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_fraction_db_mix* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*inverse_attraction_term_sum* &
        inverse_attraction_term_sum*attraction_term_sum*dpacking_fraction_db_mix)*attraction_term_sum_2/ &
        attraction_term_sum
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    dF_db_mix = 2778736313.3163204_dp*a_over_RT*attraction_term - &
        52713.720351691365_dp*a_over_RT*dattraction_term_db_mix + &
        dpacking_fraction_db_mix/one_minus_packing_fraction
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - 52713.720351691365_dp*attraction_term*da_over_RT_da_mix*da_mix_dy2 &
        + repulsion_term
  end function ln_phi_infinite_in_steam_h2o

  ! The largest real root of Z^3 + c2 Z^2 + c1 Z + c0.
  pure function largest_cubic_root(c2, c1, c0) result(Z_largest)
    real(dp), intent(in) :: c2, c1, c0
    real(dp) :: Z_largest
    real(dp) :: c2_pow2, q, p, discriminant, radius, depressed_root, u, Z_rough, cubic_product, dcubic_dZ, &
        cubic

    c2_pow2 = c2*c2
    q = 0.16666666666666666_dp*c1*c2 - 0.5_dp*c0 - 0.037037037037037035_dp*c2_pow2*c2
    p = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp*c2_pow2
    discriminant = q*q + p*p*p
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p/u, same(u, 0.0_dp))
    end if
    Z_rough = depressed_root - 0.3333333333333333_dp*c2
    cubic_product = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + cubic_product + c1
    cubic = (cubic_product + c1)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
  end function largest_cubic_root

  ! ln(f/Pa) of the saturated solvent, by its reference equation. With derivatives by T.
  pure subroutine solvent_ln_fugacity_h2o_dT2(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, ln_f_solvent, &
      dln_f_solvent_dT, d2ln_f_solvent_dT2)
    real(dp), intent(in) :: T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2
    real(dp), intent(out) :: ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2
    real(dp) :: P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, R, rho_RT, &
        inverse_rho_RT, Tc, inverse_T, tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, &
        d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta, drho_RT_dT, rho_RT_powm2, ddelta_dT, &
        T_powm2, dtau_dT, d2rho_RT_dT2, drho_RT_dT_pow2, d2alpha_r_dT2

    call saturation_pressure_h2o_dT2(T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
        d2ln_Pr_sat_dT2)
    R = 8.31446261815324_dp
    rho_RT = R*T*rho_liquid
    inverse_rho_RT = 1.0_dp/rho_RT
    Tc = 647.096_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    delta = 5.594803726708093e-05_dp*rho_liquid
    call h2o_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
        d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    ln_f_solvent = P_sat*inverse_rho_RT - 1.0_dp + alpha_r + log(rho_RT)
    drho_RT_dT = R*rho_liquid + R*T*drho_liquid_dT
    rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
    ddelta_dT = 5.594803726708093e-05_dp*drho_liquid_dT
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dln_f_solvent_dT = dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT - P_sat*drho_RT_dT*rho_RT_powm2 + &
        (dalpha_r_ddelta*ddelta_dT + dalpha_r_dtau*dtau_dT)
    d2rho_RT_dT2 = 2.0_dp*R*drho_liquid_dT + R*T*d2rho_liquid_dT2
    drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
    d2alpha_r_dT2 = 5.594803726708093e-05_dp*d2rho_liquid_dT2*dalpha_r_ddelta + &
        2.0_dp*T_powm2*inverse_T*Tc*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT + &
        d2alpha_r_dtau_ddelta*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2*dtau_dT + &
        d2alpha_r_dtau_ddelta*ddelta_dT)*dtau_dT
    d2ln_f_solvent_dT2 = d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT - &
        drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 - &
        2.0_dp*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0_dp*inverse_rho_RT*rho_RT_powm2*P_sat*drho_RT_dT_pow2 + &
        d2alpha_r_dT2
  end subroutine solvent_ln_fugacity_h2o_dT2

  ! The residual Helmholtz energy of H2O over RT. With derivatives by delta and tau.
  pure subroutine h2o_residual_ddelta2_dtau2(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, &
      d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow4, delta_pow5, delta_pow10, tau_pow2, tau_pow4, &
        tau_pow5, tau_pow10, tau_pow11, tau_factor_l1_d10, delta_pow11, tau_factor_l1_d11, delta_pow3, &
        delta_pow6, delta_pow12, delta_pow13, tau_pow3, tau_pow6, tau_pow12, tau_pow13, tau_factor_l1_d13, &
        delta_pow7, delta_pow14, delta_pow15, tau_factor_l1_d15, tau_factor_l1_d2, tau_factor_l1_d3, &
        tau_factor_l1_d4, tau_pow8, tau_pow9, tau_factor_l1_d5, tau_factor_l1_d7, delta_pow8, delta_pow9, &
        tau_factor_l1_d9, tau_factor_l1_d1, polynomial_l1, exponent_l2, decay_l2, tau_factor_l2_d10, &
        tau_factor_l2_d12, tau_factor_l2_d2, tau_factor_l2_d3, tau_pow7, tau_factor_l2_d4, tau_factor_l2_d5, &
        tau_factor_l2_d6, tau_factor_l2_d7, tau_factor_l2_d9, tau_factor_l2_d1, polynomial_l2, exponent_l3, &
        decay_l3, tau_factor_l3_d3, tau_pow22, tau_pow23, tau_factor_l3_d4, tau_factor_l3_d5, polynomial_l3, &
        exponent_l4, decay_l4, tau_factor_l4_d14, polynomial_l4, exponent_l6, decay_l6, tau_pow24, tau_pow25, &
        tau_pow50, tau_factor_l6_d3, tau_pow44, tau_factor_l6_d6, polynomial_l6, critical_terms, &
        dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2, &
        d2critical_terms_dtau_ddelta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta, sqrt_tau, &
        tau_pow0p25, tau_pow0p75, tau_factor_l0_d2, tau_pow0p125, tau_pow0p375, tau_factor_l0_d3, &
        tau_factor_l0_d4, inverse_tau, tau_powm0p5, tau_pow0p875, tau_factor_l0_d1, polynomial_l0, &
        ddecay_l1_ddelta, dexponent_l2_ddelta, ddecay_l2_ddelta, dexponent_l3_ddelta, ddecay_l3_ddelta, &
        dexponent_l4_ddelta, ddecay_l4_ddelta, dexponent_l6_ddelta, ddecay_l6_ddelta, dpolynomial_l1_ddelta, &
        dpolynomial_l2_ddelta, dpolynomial_l3_ddelta, dpolynomial_l4_ddelta, dpolynomial_l6_ddelta, &
        dpolynomial_l0_ddelta, dtau_factor_l1_d10_dtau, dtau_factor_l1_d11_dtau, dtau_factor_l1_d13_dtau, &
        dtau_factor_l1_d2_dtau, dtau_factor_l1_d3_dtau, dtau_factor_l1_d4_dtau, dtau_factor_l1_d5_dtau, &
        dtau_factor_l1_d7_dtau, dtau_factor_l1_d9_dtau, dtau_factor_l1_d1_dtau, dpolynomial_l1_dtau, &
        dtau_factor_l2_d10_dtau, dtau_factor_l2_d12_dtau, dtau_factor_l2_d2_dtau, dtau_factor_l2_d3_dtau, &
        dtau_factor_l2_d4_dtau, dtau_factor_l2_d5_dtau, dtau_factor_l2_d6_dtau, dtau_factor_l2_d7_dtau, &
        dtau_factor_l2_d9_dtau, dtau_factor_l2_d1_dtau, dpolynomial_l2_dtau, tau_pow14, &
        dtau_factor_l3_d3_dtau, tau_pow20, tau_pow21, dtau_factor_l3_d4_dtau, dtau_factor_l3_d5_dtau, &
        dpolynomial_l3_dtau, dtau_factor_l4_d14_dtau, dpolynomial_l4_dtau, tau_pow48, tau_pow49, &
        dtau_factor_l6_d3_dtau, tau_pow42, dtau_factor_l6_d6_dtau, dpolynomial_l6_dtau, &
        dtau_factor_l0_d2_dtau, dtau_factor_l0_d3_dtau, tau_powm2, tau_powm1p5, dtau_factor_l0_d1_dtau, &
        dpolynomial_l0_dtau, d2polynomial_l1_ddelta2, d2polynomial_l2_ddelta2, d2polynomial_l3_ddelta2, &
        d2polynomial_l0_ddelta2, d2polynomial_l1_dtau2, d2polynomial_l2_dtau2, d2polynomial_l3_dtau2, &
        d2polynomial_l6_dtau2, d2polynomial_l0_dtau2, d2polynomial_l1_dtau_ddelta, &
        d2polynomial_l2_dtau_ddelta, d2polynomial_l3_dtau_ddelta, d2polynomial_l0_dtau_ddelta

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_factor_l1_d10 = 1.1537996422951e-09_dp*tau_pow11
    delta_pow11 = delta_pow10*delta
    tau_factor_l1_d11 = 3.6582165144204e-07_dp*tau_pow4
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow12 = delta_pow6*delta_pow6
    delta_pow13 = delta_pow12*delta
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow13 = tau_pow12*tau
    tau_factor_l1_d13 = -1.3251180074668e-12_dp*tau_pow13
    delta_pow7 = delta_pow6*delta
    delta_pow14 = delta_pow7*delta_pow7
    delta_pow15 = delta_pow14*delta
    tau_factor_l1_d15 = -6.2639586912454e-10_dp*tau
    tau_factor_l1_d2 = -0.25709043003438_dp*tau_pow5 - 0.19232721156002_dp*tau
    tau_factor_l1_d3 = 0.16074868486251_dp*tau_pow4
    tau_factor_l1_d4 = 3.9343422603254e-07_dp*tau_pow13 - 0.040092828925807_dp*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_factor_l1_d5 = -7.5941377088144e-06_dp*tau_pow9
    tau_factor_l1_d7 = 0.00056250979351888_dp*tau_pow3
    delta_pow8 = delta_pow4*delta_pow4
    delta_pow9 = delta_pow8*delta
    tau_factor_l1_d9 = -1.5608652257135e-05_dp*tau_pow4
    tau_factor_l1_d1 = 0.20433810950965_dp*tau_pow6 - 6.6212605039687e-05_dp*tau_pow12 - &
        0.66856572307965_dp*tau_pow4
    polynomial_l1 = delta_pow10*tau_factor_l1_d10 + delta_pow11*tau_factor_l1_d11 + &
        delta_pow13*tau_factor_l1_d13 + delta_pow15*tau_factor_l1_d15 + delta_pow2*tau_factor_l1_d2 + &
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 + &
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_factor_l2_d10 = 0.00015870308324157_dp*tau_pow9 + 0.0019955571979541_dp*tau_pow6
    tau_factor_l2_d12 = -1.638856834253e-05_dp*tau_pow8
    tau_factor_l2_d2 = 0.017611491008752_dp*tau - 0.40247669763528_dp*tau_pow10 + 0.22132295167546_dp*tau_pow9
    tau_factor_l2_d3 = 0.58083399985759_dp*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d4 = 0.0049969146990806_dp*tau_pow3 - 0.74315929710341_dp*tau_pow10 - &
        0.031358700712549_dp*tau_pow7
    tau_factor_l2_d5 = 0.4780732991548_dp*tau_pow10
    tau_factor_l2_d6 = 0.020527940895948_dp*tau_pow6 - 0.13636435110343_dp*tau_pow10
    tau_factor_l2_d7 = 0.014180634400617_dp*tau_pow10
    tau_factor_l2_d9 = 0.038615085574206_dp*tau_pow3 - 0.0016554050063734_dp*tau_pow8 - &
        0.029052336009585_dp*tau_pow2 - 0.020393486513704_dp*tau_pow4 + 0.0083326504880713_dp*tau
    tau_factor_l2_d1 = -0.10793600908932_dp*tau_pow7
    polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow12*tau_factor_l2_d12 + &
        delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 + &
        delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 + &
        delta_pow9*tau_factor_l2_d9 + tau_factor_l2_d1*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_factor_l3_d3 = 0.043613615723811_dp*tau_pow8*tau_pow8
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau_pow22*tau
    tau_factor_l3_d4 = 0.034994005463765_dp*tau_pow22 - 0.076788197844621_dp*tau_pow23
    tau_factor_l3_d5 = 0.022446277332006_dp*tau_pow23
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_factor_l4_d14 = -6.2689710414685e-05_dp*tau_pow10
    polynomial_l4 = delta_pow14*tau_factor_l4_d14
    exponent_l6 = -delta_pow6
    decay_l6 = exp(exponent_l6)
    tau_pow24 = tau_pow12*tau_pow12
    tau_pow25 = tau_pow24*tau
    tau_pow50 = tau_pow25*tau_pow25
    tau_factor_l6_d3 = -5.5711118565645e-10_dp*tau_pow50
    tau_pow44 = tau_pow22*tau_pow22
    tau_factor_l6_d6 = 0.31777497330738_dp*tau_pow23*tau_pow23 - 0.11841182425981_dp*tau_pow50 - &
        0.19905718354408_dp*tau_pow44
    polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6
    call h2o_critical_terms_ddelta2_dtau2(tau, delta, critical_terms, dcritical_terms_ddelta, &
        dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2, d2critical_terms_dtau_ddelta)
    call h2o_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
        dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l0_d2 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d3 = -0.0078199751687981_dp*tau_pow0p375
    tau_factor_l0_d4 = 0.0088089493102134_dp*tau
    inverse_tau = 1.0_dp/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d1 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*tau_pow0p875
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4 + &
        tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + &
        decay_l4*polynomial_l4 + decay_l6*polynomial_l6 + critical_terms + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dexponent_l3_ddelta = -3.0_dp*delta_pow2
    ddecay_l3_ddelta = decay_l3*dexponent_l3_ddelta
    dexponent_l4_ddelta = -4.0_dp*delta_pow3
    ddecay_l4_ddelta = decay_l4*dexponent_l4_ddelta
    dexponent_l6_ddelta = -6.0_dp*delta_pow5
    ddecay_l6_ddelta = decay_l6*dexponent_l6_ddelta
    dpolynomial_l1_ddelta = 2.0_dp*tau_factor_l1_d2*delta + 3.0_dp*delta_pow2*tau_factor_l1_d3 + &
        4.0_dp*delta_pow3*tau_factor_l1_d4 + 5.0_dp*delta_pow4*tau_factor_l1_d5 + &
        7.0_dp*delta_pow6*tau_factor_l1_d7 + 9.0_dp*delta_pow8*tau_factor_l1_d9 + &
        10.0_dp*delta_pow9*tau_factor_l1_d10 + 11.0_dp*delta_pow10*tau_factor_l1_d11 + &
        13.0_dp*delta_pow12*tau_factor_l1_d13 + 15.0_dp*delta_pow14*tau_factor_l1_d15 + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 3.0_dp*delta_pow2*tau_factor_l2_d3 + &
        4.0_dp*delta_pow3*tau_factor_l2_d4 + 5.0_dp*delta_pow4*tau_factor_l2_d5 + &
        6.0_dp*delta_pow5*tau_factor_l2_d6 + 7.0_dp*delta_pow6*tau_factor_l2_d7 + &
        9.0_dp*delta_pow8*tau_factor_l2_d9 + 10.0_dp*delta_pow9*tau_factor_l2_d10 + &
        12.0_dp*delta_pow11*tau_factor_l2_d12 + tau_factor_l2_d1
    dpolynomial_l3_ddelta = 3.0_dp*delta_pow2*tau_factor_l3_d3 + 4.0_dp*delta_pow3*tau_factor_l3_d4 + &
        5.0_dp*delta_pow4*tau_factor_l3_d5
    dpolynomial_l4_ddelta = 14.0_dp*delta_pow13*tau_factor_l4_d14
    dpolynomial_l6_ddelta = 3.0_dp*delta_pow2*tau_factor_l6_d3 + 6.0_dp*delta_pow5*tau_factor_l6_d6
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 + &
        ddecay_l3_ddelta*polynomial_l3 + ddecay_l4_ddelta*polynomial_l4 + ddecay_l6_ddelta*polynomial_l6 + &
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + &
        decay_l4*dpolynomial_l4_ddelta + decay_l6*dpolynomial_l6_ddelta + dcritical_terms_ddelta + &
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta
    dtau_factor_l1_d10_dtau = 1.26917960652461e-08_dp*tau_pow10
    dtau_factor_l1_d11_dtau = 1.46328660576816e-06_dp*tau_pow3
    dtau_factor_l1_d13_dtau = -1.72265340970684e-11_dp*tau_pow12
    dtau_factor_l1_d2_dtau = -0.19232721156002_dp - 1.2854521501719_dp*tau_pow4
    dtau_factor_l1_d3_dtau = 0.64299473945004_dp*tau_pow3
    dtau_factor_l1_d4_dtau = 5.11464493842302e-06_dp*tau_pow12 - 0.080185657851614_dp*tau
    dtau_factor_l1_d5_dtau = -6.83472393793296e-05_dp*tau_pow8
    dtau_factor_l1_d7_dtau = 0.00168752938055664_dp*tau_pow2
    dtau_factor_l1_d9_dtau = -6.243460902854e-05_dp*tau_pow3
    dtau_factor_l1_d1_dtau = 1.2260286570579_dp*tau_pow5 - 0.000794551260476244_dp*tau_pow11 - &
        2.6742628923186_dp*tau_pow3
    dpolynomial_l1_dtau = delta_pow10*dtau_factor_l1_d10_dtau - 6.2639586912454e-10_dp*delta_pow15 + &
        delta_pow11*dtau_factor_l1_d11_dtau + delta_pow13*dtau_factor_l1_d13_dtau + &
        delta_pow2*dtau_factor_l1_d2_dtau + delta_pow3*dtau_factor_l1_d3_dtau + &
        delta_pow4*dtau_factor_l1_d4_dtau + delta_pow5*dtau_factor_l1_d5_dtau + &
        delta_pow7*dtau_factor_l1_d7_dtau + delta_pow9*dtau_factor_l1_d9_dtau + dtau_factor_l1_d1_dtau*delta
    dtau_factor_l2_d10_dtau = 0.0119733431877246_dp*tau_pow5 + 0.00142832774917413_dp*tau_pow8
    dtau_factor_l2_d12_dtau = -0.00013110854674024_dp*tau_pow7
    dtau_factor_l2_d2_dtau = 0.017611491008752_dp - 4.0247669763528_dp*tau_pow9 + 1.99190656507914_dp*tau_pow8
    dtau_factor_l2_d3_dtau = 5.8083399985759_dp*tau_pow9
    dtau_factor_l2_d4_dtau = 0.0149907440972418_dp*tau_pow2 - 0.219510904987843_dp*tau_pow6 - &
        7.4315929710341_dp*tau_pow9
    dtau_factor_l2_d5_dtau = 4.780732991548_dp*tau_pow9
    dtau_factor_l2_d6_dtau = 0.123167645375688_dp*tau_pow5 - 1.3636435110343_dp*tau_pow9
    dtau_factor_l2_d7_dtau = 0.14180634400617_dp*tau_pow9
    dtau_factor_l2_d9_dtau = 0.0083326504880713_dp - 0.0132432400509872_dp*tau_pow7 - 0.05810467201917_dp*tau &
        - 0.081573946054816_dp*tau_pow3 + 0.115845256722618_dp*tau_pow2
    dtau_factor_l2_d1_dtau = -0.75555206362524_dp*tau_pow6
    dpolynomial_l2_dtau = delta_pow10*dtau_factor_l2_d10_dtau + delta_pow12*dtau_factor_l2_d12_dtau + &
        delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau + &
        delta_pow4*dtau_factor_l2_d4_dtau + delta_pow5*dtau_factor_l2_d5_dtau + &
        delta_pow6*dtau_factor_l2_d6_dtau + delta_pow7*dtau_factor_l2_d7_dtau + &
        delta_pow9*dtau_factor_l2_d9_dtau + dtau_factor_l2_d1_dtau*delta
    tau_pow14 = tau_pow7*tau_pow7
    dtau_factor_l3_d3_dtau = 0.697817851580976_dp*tau_pow14*tau
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau_pow20*tau
    dtau_factor_l3_d4_dtau = 0.76986812020283_dp*tau_pow21 - 1.766128550426283_dp*tau_pow22
    dtau_factor_l3_d5_dtau = 0.516264378636138_dp*tau_pow22
    dpolynomial_l3_dtau = delta_pow3*dtau_factor_l3_d3_dtau + delta_pow4*dtau_factor_l3_d4_dtau + &
        delta_pow5*dtau_factor_l3_d5_dtau
    dtau_factor_l4_d14_dtau = -0.00062689710414685_dp*tau_pow9
    dpolynomial_l4_dtau = delta_pow14*dtau_factor_l4_d14_dtau
    tau_pow48 = tau_pow24*tau_pow24
    tau_pow49 = tau_pow48*tau
    dtau_factor_l6_d3_dtau = -2.78555592828225e-08_dp*tau_pow49
    tau_pow42 = tau_pow21*tau_pow21
    dtau_factor_l6_d6_dtau = 14.61764877213948_dp*tau_pow44*tau - 8.75851607593952_dp*tau_pow42*tau - &
        5.9205912129905_dp*tau_pow49
    dpolynomial_l6_dtau = delta_pow3*dtau_factor_l6_d3_dtau + delta_pow6*dtau_factor_l6_d6_dtau
    dtau_factor_l0_d2_dtau = 0.15901254672709_dp*tau_powm0p5 - 0.196091503945185_dp*inverse_tau*tau_pow0p75
    dtau_factor_l0_d3_dtau = -0.0029324906882992876_dp*inverse_tau*tau_pow0p375
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    dtau_factor_l0_d1_dtau = 6.90879303824745_dp*inverse_tau*tau_pow0p875 - 8.7803203303561_dp - &
        0.0062667739677615_dp*tau_powm1p5
    dpolynomial_l0_dtau = 0.0088089493102134_dp*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau + &
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + &
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + decay_l6*dpolynomial_l6_dtau + &
        dcritical_terms_dtau + dgaussian_terms_dtau + dpolynomial_l0_dtau
    d2polynomial_l1_ddelta2 = 2.0_dp*tau_factor_l1_d2 + 6.0_dp*tau_factor_l1_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l1_d4 + 20.0_dp*delta_pow3*tau_factor_l1_d5 + &
        42.0_dp*delta_pow5*tau_factor_l1_d7 + 72.0_dp*delta_pow7*tau_factor_l1_d9 + &
        90.0_dp*delta_pow8*tau_factor_l1_d10 + 110.0_dp*delta_pow9*tau_factor_l1_d11 + &
        156.0_dp*delta_pow11*tau_factor_l1_d13 + 210.0_dp*delta_pow13*tau_factor_l1_d15
    d2polynomial_l2_ddelta2 = 2.0_dp*tau_factor_l2_d2 + 6.0_dp*tau_factor_l2_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l2_d4 + 20.0_dp*delta_pow3*tau_factor_l2_d5 + &
        30.0_dp*delta_pow4*tau_factor_l2_d6 + 42.0_dp*delta_pow5*tau_factor_l2_d7 + &
        72.0_dp*delta_pow7*tau_factor_l2_d9 + 90.0_dp*delta_pow8*tau_factor_l2_d10 + &
        132.0_dp*delta_pow10*tau_factor_l2_d12
    d2polynomial_l3_ddelta2 = 6.0_dp*tau_factor_l3_d3*delta + 12.0_dp*delta_pow2*tau_factor_l3_d4 + &
        20.0_dp*delta_pow3*tau_factor_l3_d5
    d2polynomial_l0_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l0_d4
    d2alpha_r_ddelta2 = 182.0_dp*delta_pow12*tau_factor_l4_d14*decay_l4 + &
        (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - 2.0_dp*decay_l2)*polynomial_l2 + &
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0_dp*delta*decay_l3)*polynomial_l3 + &
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0_dp*delta_pow2*decay_l4)*polynomial_l4 + &
        (dexponent_l6_ddelta*dexponent_l6_ddelta*decay_l6 - 30.0_dp*delta_pow4*decay_l6)*polynomial_l6 + &
        (6.0_dp*tau_factor_l6_d3*delta + 30.0_dp*delta_pow4*tau_factor_l6_d6)*decay_l6 + &
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 + &
        d2polynomial_l3_ddelta2*decay_l3 + decay_l1*polynomial_l1 + &
        2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + &
        2.0_dp*ddecay_l3_ddelta*dpolynomial_l3_ddelta + 2.0_dp*ddecay_l4_ddelta*dpolynomial_l4_ddelta + &
        2.0_dp*ddecay_l6_ddelta*dpolynomial_l6_ddelta + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2 + &
        d2polynomial_l0_ddelta2
    d2polynomial_l1_dtau2 = 0.00337505876111328_dp*tau*delta_pow7 - &
        2.067184091648208e-10_dp*tau_pow11*delta_pow13 - 0.0005467779150346368_dp*tau_pow7*delta_pow5 - &
        5.1418086006876_dp*tau_pow3*delta_pow2 - 0.00018730382708562_dp*tau_pow2*delta_pow9 + &
        4.38985981730448e-06_dp*tau_pow2*delta_pow11 + 1.92898421835012_dp*tau_pow2*delta_pow3 + &
        1.26917960652461e-07_dp*tau_pow9*delta_pow10 + (6.137573926107624e-05_dp*tau_pow11 - &
        0.080185657851614_dp)*delta_pow4 + (6.1301432852895_dp*tau_pow4 - 0.008740063865238684_dp*tau_pow10 - &
        8.0227886769558_dp*tau_pow2)*delta
    d2polynomial_l2_dtau2 = 43.026596923932_dp*tau_pow8*delta_pow5 - 4.53331238175144_dp*tau_pow5*delta - &
        0.00091775982718168_dp*tau_pow6*delta_pow12 + 1.27625709605553_dp*tau_pow8*delta_pow7 + &
        52.2750599871831_dp*tau_pow8*delta_pow3 + (0.61583822687844_dp*tau_pow4 - &
        12.2727915993087_dp*tau_pow8)*delta_pow6 + (15.93525252063312_dp*tau_pow7 - &
        36.2229027871752_dp*tau_pow8)*delta_pow2 + (0.059866715938623_dp*tau_pow4 + &
        0.01142662199339304_dp*tau_pow7)*delta_pow10 + (0.0299814881944836_dp*tau - &
        66.8843367393069_dp*tau_pow8 - 1.317065429927058_dp*tau_pow5)*delta_pow4 + (0.231690513445236_dp*tau &
        - 0.05810467201917_dp - 0.0927026803569104_dp*tau_pow6 - 0.244721838164448_dp*tau_pow2)*delta_pow9
    d2polynomial_l3_dtau2 = 10.46726777371464_dp*tau_pow14*delta_pow3 + &
        11.357816329995035_dp*tau_pow21*delta_pow5 + (16.16723052425943_dp*tau_pow20 - &
        38.854828109378225_dp*tau_pow21)*delta_pow4
    d2polynomial_l6_dtau2 = (657.7941947462766_dp*tau_pow44 - 376.6161912653994_dp*tau_pow42 - &
        290.1089694365345_dp*tau_pow48)*delta_pow6 - 1.3649224048583025e-06_dp*tau_pow48*delta_pow3
    d2polynomial_l0_dtau2 = 0.0018328066801870547_dp*tau_pow0p375*tau_powm2*delta_pow3 + &
        (0.00940016095164225_dp*inverse_tau*tau_powm2*sqrt_tau - &
        0.8635991297809312_dp*tau_pow0p875*tau_powm2)*delta + (0.04902287598629625_dp*tau_pow0p75*tau_powm2 - &
        0.079506273363545_dp*tau_powm1p5)*delta_pow2
    d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 - 0.00564207393732165_dp*tau_pow8*delta_pow14*decay_l4 + &
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l6_dtau2*decay_l6 + &
        d2critical_terms_dtau2 + d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2
    d2polynomial_l1_dtau_ddelta = 2.0_dp*dtau_factor_l1_d2_dtau*delta - 9.3959380368681e-09_dp*delta_pow14 + &
        3.0_dp*delta_pow2*dtau_factor_l1_d3_dtau + 4.0_dp*delta_pow3*dtau_factor_l1_d4_dtau + &
        5.0_dp*delta_pow4*dtau_factor_l1_d5_dtau + 7.0_dp*delta_pow6*dtau_factor_l1_d7_dtau + &
        9.0_dp*delta_pow8*dtau_factor_l1_d9_dtau + 10.0_dp*delta_pow9*dtau_factor_l1_d10_dtau + &
        11.0_dp*delta_pow10*dtau_factor_l1_d11_dtau + 13.0_dp*delta_pow12*dtau_factor_l1_d13_dtau + &
        dtau_factor_l1_d1_dtau
    d2polynomial_l2_dtau_ddelta = 2.0_dp*dtau_factor_l2_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l2_d3_dtau + 4.0_dp*delta_pow3*dtau_factor_l2_d4_dtau + &
        5.0_dp*delta_pow4*dtau_factor_l2_d5_dtau + 6.0_dp*delta_pow5*dtau_factor_l2_d6_dtau + &
        7.0_dp*delta_pow6*dtau_factor_l2_d7_dtau + 9.0_dp*delta_pow8*dtau_factor_l2_d9_dtau + &
        10.0_dp*delta_pow9*dtau_factor_l2_d10_dtau + 12.0_dp*delta_pow11*dtau_factor_l2_d12_dtau + &
        dtau_factor_l2_d1_dtau
    d2polynomial_l3_dtau_ddelta = 3.0_dp*delta_pow2*dtau_factor_l3_d3_dtau + &
        4.0_dp*delta_pow3*dtau_factor_l3_d4_dtau + 5.0_dp*delta_pow4*dtau_factor_l3_d5_dtau
    d2polynomial_l0_dtau_ddelta = 0.0352357972408536_dp*delta_pow3 + 2.0_dp*dtau_factor_l0_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau
    d2alpha_r_dtau_ddelta = 14.0_dp*delta_pow13*dtau_factor_l4_d14_dtau*decay_l4 + &
        (3.0_dp*delta_pow2*dtau_factor_l6_d3_dtau + 6.0_dp*delta_pow5*dtau_factor_l6_d6_dtau)*decay_l6 + &
        d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l2_dtau_ddelta*decay_l2 + &
        d2polynomial_l3_dtau_ddelta*decay_l3 + ddecay_l1_ddelta*dpolynomial_l1_dtau + &
        ddecay_l2_ddelta*dpolynomial_l2_dtau + ddecay_l3_ddelta*dpolynomial_l3_dtau + &
        ddecay_l4_ddelta*dpolynomial_l4_dtau + ddecay_l6_ddelta*dpolynomial_l6_dtau + &
        d2critical_terms_dtau_ddelta + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta
  end subroutine h2o_residual_ddelta2_dtau2

  ! The bell-shaped terms of H2O. With derivatives by delta and tau.
  pure subroutine h2o_gaussian_terms_ddelta2_dtau2(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
      dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta
    real(dp) :: delta_offset, exponent_gauss1, decay_gauss1, delta_pow2, delta_pow3, tau_offset_1p21, &
        tau_offset_1p21_pow2, bell1, tau_offset_1p25, tau_offset_1p25_pow2, bell3, tau_pow2, tau_pow4, &
        tau_factor_gauss1_d3, polynomial_gauss1, dexponent_gauss1_ddelta, ddecay_gauss1_ddelta, &
        dpolynomial_gauss1_ddelta, dbell1_dtau, tau_pow3, dbell3_dtau, dtau_factor_gauss1_d3_dtau, &
        dpolynomial_gauss1_dtau, d2bell1_dtau2, d2tau_factor_gauss1_d3_dtau2

    delta_offset = delta - 1.0_dp
    exponent_gauss1 = -20.0_dp*delta_offset*delta_offset
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p21 = tau - 1.21_dp
    tau_offset_1p21_pow2 = tau_offset_1p21*tau_offset_1p21
    bell1 = exp(-150.0_dp*tau_offset_1p21_pow2)
    tau_offset_1p25 = tau - 1.25_dp
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell3 = exp(-250.0_dp*tau_offset_1p25_pow2)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gauss1_d3 = 31.546140237781_dp*bell1*tau - 31.306260323435_dp*bell1 - &
        2521.3154341695_dp*bell3*tau_pow4
    polynomial_gauss1 = delta_pow3*tau_factor_gauss1_d3
    gaussian_terms = decay_gauss1*polynomial_gauss1
    dexponent_gauss1_ddelta = -40.0_dp*delta_offset
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dpolynomial_gauss1_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss1_d3
    dgaussian_terms_ddelta = ddecay_gauss1_ddelta*polynomial_gauss1 + decay_gauss1*dpolynomial_gauss1_ddelta
    dbell1_dtau = -300.0_dp*bell1*tau_offset_1p21
    tau_pow3 = tau_pow2*tau
    dbell3_dtau = -500.0_dp*bell3*tau_offset_1p25
    dtau_factor_gauss1_d3_dtau = 31.546140237781_dp*bell1 - 31.306260323435_dp*dbell1_dtau - &
        10085.261736678_dp*bell3*tau_pow3 - 2521.3154341695_dp*dbell3_dtau*tau_pow4 + &
        31.546140237781_dp*dbell1_dtau*tau
    dpolynomial_gauss1_dtau = delta_pow3*dtau_factor_gauss1_d3_dtau
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau
    d2gaussian_terms_ddelta2 = 6.0_dp*tau_factor_gauss1_d3*delta*decay_gauss1 + (dexponent_gauss1_ddelta* &
        dexponent_gauss1_ddelta*decay_gauss1 - 40.0_dp*decay_gauss1)*polynomial_gauss1 + &
        2.0_dp*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta
    d2bell1_dtau2 = 90000.0_dp*bell1*tau_offset_1p21_pow2 - 300.0_dp*bell1
    d2tau_factor_gauss1_d3_dtau2 = 63.092280475562_dp*dbell1_dtau - 31.306260323435_dp*d2bell1_dtau2 - &
        30255.785210034_dp*bell3*tau_pow2 - 20170.523473356_dp*dbell3_dtau*tau_pow3 - &
        2521.3154341695_dp*(250000.0_dp*bell3*tau_offset_1p25_pow2 - 500.0_dp*bell3)*tau_pow4 + &
        31.546140237781_dp*d2bell1_dtau2*tau
    d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d3_dtau2*delta_pow3*decay_gauss1
    d2gaussian_terms_dtau_ddelta = 3.0_dp*delta_pow2*dtau_factor_gauss1_d3_dtau*decay_gauss1 + &
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau
  end subroutine h2o_gaussian_terms_ddelta2_dtau2

  ! The non-analytic terms of H2O, for the critical region. With derivatives by delta and tau.
  pure subroutine h2o_critical_terms_ddelta2_dtau2(tau, delta, critical_terms, dcritical_terms_ddelta, &
      dcritical_terms_dtau, d2critical_terms_ddelta2, d2critical_terms_dtau2, d2critical_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: critical_terms, dcritical_terms_ddelta, dcritical_terms_dtau, &
        d2critical_terms_ddelta2, d2critical_terms_dtau2, d2critical_terms_dtau_ddelta
    real(dp) :: tau_offset, tau_offset_pow2, delta_offset, square, square_pow2, sqrt_square, &
        square_pow0p3333, square_pow0p6667, theta1, Delta1, ln_Delta1, Delta1_pow0p85, decay1, psi_delta1, &
        critical_term1, psi_tau1, Delta1_pow0p95, decay2, psi_delta2, critical_term2, psi_tau2, &
        dsquare_ddelta, ddecay1_ddelta, dpsi_delta1_ddelta, inverse_Delta1, Delta1_powm0p15, dtheta1_ddelta, &
        square_pow2p5, dDelta1_ddelta, dDelta_b1_ddelta, dcritical_term1_ddelta, ddecay2_ddelta, &
        dpsi_delta2_ddelta, Delta1_powm0p05, dDelta_b2_ddelta, dcritical_term2_ddelta, dpsi_tau1_dtau, &
        dDelta1_dtau, dDelta_b1_dtau, dcritical_term1_dtau, dpsi_tau2_dtau, dDelta_b2_dtau, &
        dcritical_term2_dtau, Delta1_powm2, Delta1_powm1p15, dDelta1_ddelta_pow2, dsquare_ddelta_pow2, &
        d2Delta1_ddelta2, d2psi_delta1_ddelta2, d2critical_term1_ddelta2, Delta1_powm1p05, &
        d2psi_delta2_ddelta2, d2critical_term2_ddelta2, d2psi_tau1_dtau2, dDelta1_dtau_pow2, &
        d2critical_term1_dtau2, d2psi_tau2_dtau2, d2critical_term2_dtau2, d2Delta1_dtau_ddelta, &
        d2critical_term1_dtau_ddelta, d2critical_term2_dtau_ddelta

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (700.0_dp*tau_offset_pow2 < 70.0_dp) then
      delta_offset = delta - 1.0_dp
      square = 1e-26_dp + delta_offset*delta_offset
      square_pow2 = square*square
      sqrt_square = sqrt(square)
      square_pow0p3333 = exp(0.3333333333333333_dp*log(square))
      square_pow0p6667 = square_pow0p3333*square_pow0p3333
      theta1 = 1.0_dp - tau + 0.32_dp*square*square_pow0p6667
      Delta1 = 0.2_dp*square*square_pow2*sqrt_square + theta1*theta1
      ln_Delta1 = log(Delta1)
      Delta1_pow0p85 = exp(0.85_dp*ln_Delta1)
      decay1 = exp(-28.0_dp*square)
      psi_delta1 = decay1*delta
      critical_term1 = Delta1_pow0p85*psi_delta1
      psi_tau1 = exp(-700.0_dp*tau_offset_pow2)
      Delta1_pow0p95 = exp(0.95_dp*ln_Delta1)
      decay2 = exp(-32.0_dp*square)
      psi_delta2 = decay2*delta
      critical_term2 = Delta1_pow0p95*psi_delta2
      psi_tau2 = exp(-800.0_dp*tau_offset_pow2)
      dsquare_ddelta = 2.0_dp*delta_offset
      ddecay1_ddelta = -28.0_dp*decay1*dsquare_ddelta
      dpsi_delta1_ddelta = ddecay1_ddelta*delta + decay1
      inverse_Delta1 = 1.0_dp/Delta1
      Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1
      dtheta1_ddelta = 0.5333333333333333_dp*dsquare_ddelta*square_pow0p6667
      square_pow2p5 = sqrt_square*square_pow2
      dDelta1_ddelta = 2.0_dp*dtheta1_ddelta*theta1 + 0.7_dp*dsquare_ddelta*square_pow2p5
      dDelta_b1_ddelta = 0.85_dp*Delta1_powm0p15*dDelta1_ddelta
      dcritical_term1_ddelta = Delta1_pow0p85*dpsi_delta1_ddelta + dDelta_b1_ddelta*psi_delta1
      ddecay2_ddelta = -32.0_dp*decay2*dsquare_ddelta
      dpsi_delta2_ddelta = ddecay2_ddelta*delta + decay2
      Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1
      dDelta_b2_ddelta = 0.95_dp*Delta1_powm0p05*dDelta1_ddelta
      dcritical_term2_ddelta = Delta1_pow0p95*dpsi_delta2_ddelta + dDelta_b2_ddelta*psi_delta2
      dpsi_tau1_dtau = -1400.0_dp*psi_tau1*tau_offset
      dDelta1_dtau = -2.0_dp*theta1
      dDelta_b1_dtau = 0.85_dp*Delta1_powm0p15*dDelta1_dtau
      dcritical_term1_dtau = dDelta_b1_dtau*psi_delta1
      dpsi_tau2_dtau = -1600.0_dp*psi_tau2*tau_offset
      dDelta_b2_dtau = 0.95_dp*Delta1_powm0p05*dDelta1_dtau
      dcritical_term2_dtau = dDelta_b2_dtau*psi_delta2
      Delta1_powm2 = inverse_Delta1*inverse_Delta1
      Delta1_powm1p15 = Delta1_pow0p85*Delta1_powm2
      dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta
      dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
      d2Delta1_ddelta2 = 2.0_dp*dtheta1_ddelta*dtheta1_ddelta + 1.4_dp*square_pow2p5 + &
          2.0_dp*(1.0666666666666667_dp*square_pow0p6667 + 0.35555555555555557_dp*square_pow0p6667* &
          dsquare_ddelta_pow2/square)*theta1 + 1.75_dp*sqrt_square*square*dsquare_ddelta_pow2
      d2psi_delta1_ddelta2 = 2.0_dp*ddecay1_ddelta + (784.0_dp*decay1*dsquare_ddelta_pow2 - &
          56.0_dp*decay1)*delta
      d2critical_term1_ddelta2 = (0.85_dp*Delta1_powm0p15*d2Delta1_ddelta2 - &
          0.1275_dp*Delta1_powm1p15*dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p85*d2psi_delta1_ddelta2 + &
          2.0_dp*dDelta_b1_ddelta*dpsi_delta1_ddelta
      Delta1_powm1p05 = Delta1_pow0p95*Delta1_powm2
      d2psi_delta2_ddelta2 = 2.0_dp*ddecay2_ddelta + (1024.0_dp*decay2*dsquare_ddelta_pow2 - &
          64.0_dp*decay2)*delta
      d2critical_term2_ddelta2 = (0.95_dp*Delta1_powm0p05*d2Delta1_ddelta2 - &
          0.0475_dp*Delta1_powm1p05*dDelta1_ddelta_pow2)*psi_delta2 + Delta1_pow0p95*d2psi_delta2_ddelta2 + &
          2.0_dp*dDelta_b2_ddelta*dpsi_delta2_ddelta
      d2psi_tau1_dtau2 = 1960000.0_dp*psi_tau1*tau_offset_pow2 - 1400.0_dp*psi_tau1
      dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
      d2critical_term1_dtau2 = (1.7_dp*Delta1_powm0p15 - &
          0.1275_dp*Delta1_powm1p15*dDelta1_dtau_pow2)*psi_delta1
      d2psi_tau2_dtau2 = 2560000.0_dp*psi_tau2*tau_offset_pow2 - 1600.0_dp*psi_tau2
      d2critical_term2_dtau2 = (1.9_dp*Delta1_powm0p05 - &
          0.0475_dp*Delta1_powm1p05*dDelta1_dtau_pow2)*psi_delta2
      d2Delta1_dtau_ddelta = -2.0_dp*dtheta1_ddelta
      d2critical_term1_dtau_ddelta = (0.85_dp*Delta1_powm0p15*d2Delta1_dtau_ddelta - 0.1275_dp* &
          Delta1_powm1p15*dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b1_dtau*dpsi_delta1_ddelta
      d2critical_term2_dtau_ddelta = (0.95_dp*Delta1_powm0p05*d2Delta1_dtau_ddelta - 0.0475_dp* &
          Delta1_powm1p05*dDelta1_ddelta*dDelta1_dtau)*psi_delta2 + dDelta_b2_dtau*dpsi_delta2_ddelta
      critical_terms = 0.31806110878444_dp*critical_term2*psi_tau2 - &
          0.14874640856724_dp*critical_term1*psi_tau1
      dcritical_terms_ddelta = 0.31806110878444_dp*dcritical_term2_ddelta*psi_tau2 - &
          0.14874640856724_dp*dcritical_term1_ddelta*psi_tau1
      dcritical_terms_dtau = 0.31806110878444_dp*critical_term2*dpsi_tau2_dtau - &
          0.14874640856724_dp*critical_term1*dpsi_tau1_dtau - &
          0.14874640856724_dp*dcritical_term1_dtau*psi_tau1 + &
          0.31806110878444_dp*dcritical_term2_dtau*psi_tau2
      d2critical_terms_ddelta2 = 0.31806110878444_dp*d2critical_term2_ddelta2*psi_tau2 - &
          0.14874640856724_dp*d2critical_term1_ddelta2*psi_tau1
      d2critical_terms_dtau2 = 0.63612221756888_dp*dcritical_term2_dtau*dpsi_tau2_dtau - &
          0.29749281713448_dp*dcritical_term1_dtau*dpsi_tau1_dtau - &
          0.14874640856724_dp*critical_term1*d2psi_tau1_dtau2 - &
          0.14874640856724_dp*d2critical_term1_dtau2*psi_tau1 + &
          0.31806110878444_dp*critical_term2*d2psi_tau2_dtau2 + &
          0.31806110878444_dp*d2critical_term2_dtau2*psi_tau2
      d2critical_terms_dtau_ddelta = 0.31806110878444_dp*d2critical_term2_dtau_ddelta*psi_tau2 - &
          0.14874640856724_dp*d2critical_term1_dtau_ddelta*psi_tau1 - &
          0.14874640856724_dp*dcritical_term1_ddelta*dpsi_tau1_dtau + &
          0.31806110878444_dp*dcritical_term2_ddelta*dpsi_tau2_dtau
    else
      critical_terms = 0.0_dp
      dcritical_terms_ddelta = 0.0_dp
      dcritical_terms_dtau = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
      d2critical_terms_dtau2 = 0.0_dp
      d2critical_terms_dtau_ddelta = 0.0_dp
    end if
  end subroutine h2o_critical_terms_ddelta2_dtau2

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_h2o_dT2(T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
      d2ln_Pr_sat_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2
    real(dp) :: Pc, Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, t_pow4, t_pow3, t_pow6, sqrt_t, t_pow1p5, &
        wagner_sum, ln_Pr_sat, exp_ln_Pr_sat, dt_dT, dwagner_sum_dT, Tr_powm2, dt_dT_pow2, d2wagner_sum_dT2

    Pc = 22064000.0_dp
    Tc = 647.096_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    sqrt_t = sqrt(t_2)
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.80122502_dp*t_2*t_pow6*sqrt_t - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - &
        11.7866497_dp*t_pow3 + 1.84408259_dp*t_pow1p5 + 22.6807411_dp*sqrt_t*t_pow3
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    dt_dT = -dTr_dT
    dwagner_sum_dT = 13.50918765_dp*sqrt_t*t_pow6*dt_dT - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
        63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*sqrt_t*t_pow2*dt_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = 1.3830619425_dp*sqrt_t*dt_dT_pow2/t_2 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
        70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
        87.809719725_dp*t_2*t_pow4*sqrt_t*dt_dT_pow2
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum
    d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat
    ln_P_sat = ln_Pr_sat + log(Pc)
  end subroutine saturation_pressure_h2o_dT2

  ! The saturated liquid's molar density. With derivatives by T.
  pure subroutine saturated_liquid_h2o_dT2(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: rho_liquid, drho_liquid_dT, d2rho_liquid_dT2
    real(dp) :: Tc, inverse_Tc, t_2, t_pow0p3333, t_pow0p6667, t_pow2, t_pow4, t_pow3, t_pow6, t_pow7, &
        t_pow8, t_pow9, t_pow18, density_excess, rho_c, t_pow12, dt_dT, t_pow17, t_pow34, inverse_t, &
        t_powm0p3333, ddensity_excess_dT, dt_dT_pow2, t_powm2, d2density_excess_dT2

    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_2*t_pow0p6667 - &
        1.75493479_dp*t_2*t_pow4*t_pow0p3333 - 45.5170352_dp*t_pow7*t_pow7*t_pow0p3333 - &
        674694.45_dp*t_pow18*t_pow18*t_pow0p6667 + 1.09965342_dp*t_pow0p6667
    rho_c = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c
    t_pow12 = t_pow6*t_pow6
    dt_dT = -inverse_Tc
    t_pow17 = t_pow8*t_pow8*t_2
    t_pow34 = t_pow17*t_pow17
    inverse_t = 1.0_dp/t_2
    t_powm0p3333 = inverse_t*t_pow0p6667
    ddensity_excess_dT = 0.66424688_dp*inverse_t*t_pow0p3333*dt_dT - &
        652.4108378666666_dp*t_2*t_pow12*t_pow0p3333*dt_dT - 0.8513988383333333_dp*dt_dT*t_pow0p6667 - &
        9.359652213333334_dp*t_pow0p3333*t_pow4*dt_dT - 24738796.5_dp*t_2*t_pow34*t_pow0p6667*dt_dT + &
        0.73310228_dp*dt_dT*t_powm0p3333
    drho_liquid_dT = ddensity_excess_dT*rho_c
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    d2density_excess_dT2 = -40.558492924444444_dp*t_pow0p3333*t_pow3*dt_dT_pow2 - &
        882350408.5_dp*t_pow0p6667*t_pow34*dt_dT_pow2 - 8698.811171555555_dp*t_pow0p3333*t_pow12*dt_dT_pow2 - &
        0.5675992255555555_dp*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667_dp*t_pow0p6667*t_powm2*dt_dT_pow2 &
        - 0.44283125333333334_dp*t_pow0p3333*t_powm2*dt_dT_pow2
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c
  end subroutine saturated_liquid_h2o_dT2

  ! ln(f/Pa) of the saturated solvent, by its reference equation.
  pure function solvent_ln_fugacity_h2o(T, rho_liquid) result(ln_f_solvent)
    real(dp), intent(in) :: T, rho_liquid
    real(dp) :: ln_f_solvent
    real(dp) :: R, rho_RT, P_sat, ln_P_sat, Tc, tau, delta, alpha_r

    R = 8.31446261815324_dp
    rho_RT = R*T*rho_liquid
    call saturation_pressure_h2o(T, P_sat, ln_P_sat)
    Tc = 647.096_dp
    tau = Tc/T
    delta = 5.594803726708093e-05_dp*rho_liquid
    alpha_r = h2o_residual(tau, delta)
    ln_f_solvent = P_sat/rho_RT - 1.0_dp + alpha_r + log(rho_RT)
  end function solvent_ln_fugacity_h2o

  ! The residual Helmholtz energy of H2O over RT.
  pure function h2o_residual(tau, delta) result(alpha_r)
    real(dp), intent(in) :: tau, delta
    real(dp) :: alpha_r
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow4, delta_pow5, delta_pow10, tau_pow2, tau_pow4, &
        tau_factor_l1_d11, delta_pow3, delta_pow6, delta_pow12, tau_pow3, tau_pow6, tau_pow12, tau_pow13, &
        tau_factor_l1_d13, delta_pow7, delta_pow14, tau_factor_l1_d15, tau_pow5, tau_pow10, tau_pow11, &
        tau_factor_l1_d10, tau_factor_l1_d2, tau_factor_l1_d3, tau_factor_l1_d4, tau_pow8, tau_pow9, &
        tau_factor_l1_d5, tau_factor_l1_d7, delta_pow9, tau_factor_l1_d9, tau_factor_l1_d1, polynomial_l1, &
        exponent_l2, decay_l2, tau_factor_l2_d10, tau_factor_l2_d12, tau_factor_l2_d2, tau_factor_l2_d3, &
        tau_pow7, tau_factor_l2_d4, tau_factor_l2_d5, tau_factor_l2_d6, tau_factor_l2_d7, tau_factor_l2_d9, &
        tau_factor_l2_d1, polynomial_l2, exponent_l3, decay_l3, tau_factor_l3_d3, tau_pow22, tau_pow23, &
        tau_factor_l3_d4, tau_factor_l3_d5, polynomial_l3, exponent_l4, decay_l4, tau_factor_l4_d14, &
        polynomial_l4, exponent_l6, decay_l6, tau_pow25, tau_pow50, tau_factor_l6_d3, tau_factor_l6_d6, &
        polynomial_l6, critical_terms, gaussian_terms, sqrt_tau, tau_pow0p25, tau_pow0p75, tau_factor_l0_d2, &
        tau_pow0p125, tau_factor_l0_d3, tau_factor_l0_d4, tau_factor_l0_d1, polynomial_l0

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    delta_pow4 = delta_pow2*delta_pow2
    delta_pow5 = delta_pow4*delta
    delta_pow10 = delta_pow5*delta_pow5
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d11 = 3.6582165144204e-07_dp*tau_pow4
    delta_pow3 = delta_pow2*delta
    delta_pow6 = delta_pow3*delta_pow3
    delta_pow12 = delta_pow6*delta_pow6
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_pow13 = tau_pow12*tau
    tau_factor_l1_d13 = -1.3251180074668e-12_dp*tau_pow13
    delta_pow7 = delta_pow6*delta
    delta_pow14 = delta_pow7*delta_pow7
    tau_factor_l1_d15 = -6.2639586912454e-10_dp*tau
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_factor_l1_d10 = 1.1537996422951e-09_dp*tau_pow11
    tau_factor_l1_d2 = -0.25709043003438_dp*tau_pow5 - 0.19232721156002_dp*tau
    tau_factor_l1_d3 = 0.16074868486251_dp*tau_pow4
    tau_factor_l1_d4 = 3.9343422603254e-07_dp*tau_pow13 - 0.040092828925807_dp*tau_pow2
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_factor_l1_d5 = -7.5941377088144e-06_dp*tau_pow9
    tau_factor_l1_d7 = 0.00056250979351888_dp*tau_pow3
    delta_pow9 = delta_pow4*delta_pow4*delta
    tau_factor_l1_d9 = -1.5608652257135e-05_dp*tau_pow4
    tau_factor_l1_d1 = 0.20433810950965_dp*tau_pow6 - 6.6212605039687e-05_dp*tau_pow12 - &
        0.66856572307965_dp*tau_pow4
    polynomial_l1 = delta_pow10*delta*tau_factor_l1_d11 + delta_pow12*delta*tau_factor_l1_d13 + &
        delta_pow14*delta*tau_factor_l1_d15 + delta_pow10*tau_factor_l1_d10 + delta_pow2*tau_factor_l1_d2 + &
        delta_pow3*tau_factor_l1_d3 + delta_pow4*tau_factor_l1_d4 + delta_pow5*tau_factor_l1_d5 + &
        delta_pow7*tau_factor_l1_d7 + delta_pow9*tau_factor_l1_d9 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_factor_l2_d10 = 0.00015870308324157_dp*tau_pow9 + 0.0019955571979541_dp*tau_pow6
    tau_factor_l2_d12 = -1.638856834253e-05_dp*tau_pow8
    tau_factor_l2_d2 = 0.017611491008752_dp*tau - 0.40247669763528_dp*tau_pow10 + 0.22132295167546_dp*tau_pow9
    tau_factor_l2_d3 = 0.58083399985759_dp*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d4 = 0.0049969146990806_dp*tau_pow3 - 0.74315929710341_dp*tau_pow10 - &
        0.031358700712549_dp*tau_pow7
    tau_factor_l2_d5 = 0.4780732991548_dp*tau_pow10
    tau_factor_l2_d6 = 0.020527940895948_dp*tau_pow6 - 0.13636435110343_dp*tau_pow10
    tau_factor_l2_d7 = 0.014180634400617_dp*tau_pow10
    tau_factor_l2_d9 = 0.038615085574206_dp*tau_pow3 - 0.0016554050063734_dp*tau_pow8 - &
        0.029052336009585_dp*tau_pow2 - 0.020393486513704_dp*tau_pow4 + 0.0083326504880713_dp*tau
    tau_factor_l2_d1 = -0.10793600908932_dp*tau_pow7
    polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow12*tau_factor_l2_d12 + &
        delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 + &
        delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 + &
        delta_pow9*tau_factor_l2_d9 + tau_factor_l2_d1*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_factor_l3_d3 = 0.043613615723811_dp*tau_pow8*tau_pow8
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau_pow22*tau
    tau_factor_l3_d4 = 0.034994005463765_dp*tau_pow22 - 0.076788197844621_dp*tau_pow23
    tau_factor_l3_d5 = 0.022446277332006_dp*tau_pow23
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_factor_l4_d14 = -6.2689710414685e-05_dp*tau_pow10
    polynomial_l4 = delta_pow14*tau_factor_l4_d14
    exponent_l6 = -delta_pow6
    decay_l6 = exp(exponent_l6)
    tau_pow25 = tau_pow12*tau_pow12*tau
    tau_pow50 = tau_pow25*tau_pow25
    tau_factor_l6_d3 = -5.5711118565645e-10_dp*tau_pow50
    tau_factor_l6_d6 = 0.31777497330738_dp*tau_pow23*tau_pow23 - 0.11841182425981_dp*tau_pow50 - &
        0.19905718354408_dp*tau_pow22*tau_pow22
    polynomial_l6 = delta_pow3*tau_factor_l6_d3 + delta_pow6*tau_factor_l6_d6
    critical_terms = h2o_critical_terms(tau, delta)
    gaussian_terms = h2o_gaussian_terms(tau, delta)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l0_d2 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_factor_l0_d3 = -0.0078199751687981_dp*tau_pow0p125*tau_pow0p25
    tau_factor_l0_d4 = 0.0088089493102134_dp*tau
    tau_factor_l0_d1 = 0.012533547935523_dp*sqrt_tau/tau - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*tau_pow0p125*tau_pow0p75
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4 + &
        tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + decay_l3*polynomial_l3 + &
        decay_l4*polynomial_l4 + decay_l6*polynomial_l6 + critical_terms + gaussian_terms + polynomial_l0
  end function h2o_residual

  ! The bell-shaped terms of H2O.
  pure function h2o_gaussian_terms(tau, delta) result(gaussian_terms)
    real(dp), intent(in) :: tau, delta
    real(dp) :: gaussian_terms
    real(dp) :: delta_offset, exponent_gauss1, decay_gauss1, tau_offset_1p21, bell1, tau_pow2, &
        tau_offset_1p25, bell3, tau_factor_gauss1_d3, polynomial_gauss1

    delta_offset = delta - 1.0_dp
    exponent_gauss1 = -20.0_dp*delta_offset*delta_offset
    decay_gauss1 = exp(exponent_gauss1)
    tau_offset_1p21 = tau - 1.21_dp
    bell1 = exp(-150.0_dp*tau_offset_1p21*tau_offset_1p21)
    tau_pow2 = tau*tau
    tau_offset_1p25 = tau - 1.25_dp
    bell3 = exp(-250.0_dp*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss1_d3 = 31.546140237781_dp*bell1*tau - 31.306260323435_dp*bell1 - &
        2521.3154341695_dp*tau_pow2*tau_pow2*bell3
    polynomial_gauss1 = delta*delta*delta*tau_factor_gauss1_d3
    gaussian_terms = decay_gauss1*polynomial_gauss1
  end function h2o_gaussian_terms

  ! The non-analytic terms of H2O, for the critical region.
  pure function h2o_critical_terms(tau, delta) result(critical_terms)
    real(dp), intent(in) :: tau, delta
    real(dp) :: critical_terms
    real(dp) :: tau_offset, tau_offset_pow2, delta_offset, square, square_pow0p3333, theta1, Delta1, &
        ln_Delta1, decay1, psi_delta1, critical_term1, psi_tau1, decay2, psi_delta2, critical_term2, psi_tau2

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (700.0_dp*tau_offset_pow2 < 70.0_dp) then
      delta_offset = delta - 1.0_dp
      square = 1e-26_dp + delta_offset*delta_offset
      square_pow0p3333 = exp(0.3333333333333333_dp*log(square))
      theta1 = 1.0_dp - tau + 0.32_dp*square_pow0p3333*square_pow0p3333*square
      Delta1 = 0.2_dp*sqrt(square)*square*square*square + theta1*theta1
      ln_Delta1 = log(Delta1)
      decay1 = exp(-28.0_dp*square)
      psi_delta1 = decay1*delta
      critical_term1 = exp(0.85_dp*ln_Delta1)*psi_delta1
      psi_tau1 = exp(-700.0_dp*tau_offset_pow2)
      decay2 = exp(-32.0_dp*square)
      psi_delta2 = decay2*delta
      critical_term2 = exp(0.95_dp*ln_Delta1)*psi_delta2
      psi_tau2 = exp(-800.0_dp*tau_offset_pow2)
      critical_terms = 0.31806110878444_dp*critical_term2*psi_tau2 - &
          0.14874640856724_dp*critical_term1*psi_tau1
    else
      critical_terms = 0.0_dp
    end if
  end function h2o_critical_terms

  ! The solvent's vapour pressure in Pa.
  pure subroutine saturation_pressure_h2o(T, P_sat, ln_P_sat)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, ln_P_sat
    real(dp) :: Pc, Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow3, sqrt_t, wagner_sum, ln_Pr_sat

    Pc = 22064000.0_dp
    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    t_2 = (Tc - T)*inverse_Tc
    t_pow2 = t_2*t_2
    t_pow3 = t_2*t_pow2
    sqrt_t = sqrt(t_2)
    wagner_sum = 1.80122502_dp*t_pow3*t_pow3*t_2*sqrt_t - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow2*t_pow2 - &
        11.7866497_dp*t_pow3 + 1.84408259_dp*sqrt_t*t_2 + 22.6807411_dp*sqrt_t*t_pow3
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
    ln_P_sat = ln_Pr_sat + log(Pc)
  end subroutine saturation_pressure_h2o

  ! The saturated liquid's molar density.
  pure function saturated_liquid_h2o(T) result(rho_liquid)
    real(dp), intent(in) :: T
    real(dp) :: rho_liquid
    real(dp) :: Tc, t_2, t_pow0p3333, t_pow0p6667, t_pow2, t_pow4, t_pow3, t_pow7, t_pow9, t_pow18, &
        density_excess, rho_c

    Tc = 647.096_dp
    t_2 = (Tc - T)/Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t_2*t_pow2
    t_pow7 = t_pow3*t_pow3*t_2
    t_pow9 = t_pow4*t_pow4*t_2
    t_pow18 = t_pow9*t_pow9
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_2*t_pow0p6667 - &
        1.75493479_dp*t_2*t_pow4*t_pow0p3333 - 45.5170352_dp*t_pow7*t_pow7*t_pow0p3333 - &
        674694.45_dp*t_pow18*t_pow18*t_pow0p6667 + 1.09965342_dp*t_pow0p6667
    rho_c = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c
  end function saturated_liquid_h2o
end module gassol_crovetto_1991
