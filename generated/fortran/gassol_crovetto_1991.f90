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
  real(dp), parameter :: B_OF(0:16) = [1.4718136754730619e-05_dp, 1.079014180975408e-05_dp, &
      2.0043030270951288e-05_dp, 2.4522656786454822e-05_dp, 3.2080000545599235e-05_dp, &
      1.653769942843769e-05_dp, 1.4765597869857503e-05_dp, 2.403707313054655e-05_dp, 1.98160521776185e-05_dp, &
      2.4566449416871585e-05_dp, 2.666558478302845e-05_dp, 2.6818234503316704e-05_dp, &
      2.680096489317975e-05_dp, 4.053450336932224e-05_dp, 5.490323241734005e-05_dp, &
      1.8970393160040243e-05_dp, 1.9225604323447688e-05_dp]
  real(dp), parameter :: K12_OF(0:16) = [0.8_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.45_dp, &
      0.5_dp, nan, 0.285_dp, nan, 0.5_dp, 0.5_dp, nan, nan, nan]
  real(dp), parameter :: SQRT_A_C_OF(0:16) = [0.0611279694195051_dp, 0.1530077040380701_dp, &
      0.3841738692102629_dp, 0.5010290012410566_dp, 0.6739444519285569_dp, 0.16366288778870983_dp, &
      0.16632587224504708_dp, 0.38500373368330504_dp, 0.3869195800234672_dp, 0.3993708788346484_dp, &
      0.6295237785276842_dp, 0.6992564441980051_dp, 0.4995786638633397_dp, 0.7776778233389731_dp, &
      0.924728052912095_dp, 0.7745166539819625_dp, 0.7777492040261654_dp]
  real(dp), parameter :: INVERSE_SQRT_TC_OF(0:16) = [0.43872732547825416_dp, 0.15007505629691606_dp, &
      0.08146332020265691_dp, 0.06909221758427829_dp, 0.05874911356517972_dp, 0.17369830255318328_dp, &
      0.1615005277038364_dp, 0.08901928224056337_dp, 0.08042593118821739_dp, 0.08675670303003925_dp, &
      0.057341843912491135_dp, 0.05177103550588527_dp, 0.07244018819150826_dp, 0.05722963166057976_dp, &
      0.05601355817667228_dp, 0.03931114036971462_dp, 0.039410202081438805_dp]
  real(dp), parameter :: KAPPA_OF(0:16) = [-0.256584423697472_dp, 0.319565217536208_dp, 0.371261156036688_dp, &
      0.373267174796368_dp, 0.380234847091152_dp, 0.02393942688_dp, 0.159431630290128_dp, 0.4316385459072_dp, &
      0.4087451446272_dp, 0.4506235953072_dp, 0.706477452957888_dp, 0.52691087052_dp, 0.392217407205312_dp, &
      0.52467825408_dp, 0.686611128_dp, 0.873629565141328_dp, 0.900555373428672_dp]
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
    real(dp) :: A1, inverse_T, A2, T_powm2, A0, p3, k, T_max, T_min, henry, in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    A1 = 3934.4_dp
    inverse_T = 1.0_dp/T
    A2 = -941290.2_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 4.8_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    k = exp(p3)
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: A1, inverse_T, A2, T_powm2, A0, p3, T_powm3, dp3_dT, T_powm4, d2p3_dT2, R, P_standard, terms, &
        gibbs_2, T_pow2, enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, &
        gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(gas, 1024_int64)) then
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
    A1 = 3934.4_dp
    inverse_T = 1.0_dp/T
    A2 = -941290.2_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 4.8_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -A1*T_powm2 - 2.0_dp*A2*T_powm3
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0_dp*A1*T_powm3 + 6.0_dp*A2*T_powm4
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = p3 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dp3_dT
    entropy_2 = -R*terms - R*dp3_dT*T
    heat_capacity_2 = -R*T_pow2*d2p3_dT2 - 2.0_dp*R*dp3_dT*T
    T_max = T_MAX_OF(gas)
    T_min = T_MIN_OF(gas)
    ln_k = p3
    dlnk_dT = dp3_dT
    d2lnk_dT2 = d2p3_dT2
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
    real(dp) :: b, Tc, t_2, inverse_T, divergent, A1, A2, T_powm2, A0, p3, ln_k, k, T_max, T_min, henry, &
        in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    b = -3.608_dp
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    inverse_T = 1.0_dp/T
    divergent = merge(0.0_dp, Tc*inverse_T*t_2*log(t_2), same(t_2, 0.0_dp))
    A1 = 2849.08_dp
    A2 = -833050.2_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 4.61_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = b*divergent + p3
    k = exp(ln_k)
    T_max = T_MAX_OF_2(gas)
    T_min = T_MIN_OF_2(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: b, Tc, inverse_Tc, t_2, inverse_T, log_t, divergent, A1, A2, T_powm2, A0, p3, ln_k_2, dt_dT, &
        ddivergent_dT, T_powm3, dp3_dT, dln_k_dT, dt_dT_pow2, d2divergent_dT2, T_powm4, d2p3_dT2, d2ln_k_dT2, &
        R, P_standard, terms, gibbs_2, T_pow2, enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, &
        dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(gas, 1024_int64)) then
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
    b = -3.608_dp
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    inverse_T = 1.0_dp/T
    log_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*log_t*t_2, same(t_2, 0.0_dp))
    A1 = 2849.08_dp
    A2 = -833050.2_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 4.61_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k_2 = b*divergent + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t - T_powm2*Tc*log_t*t_2, &
        same(t_2, 0.0_dp))
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -A1*T_powm2 - 2.0_dp*A2*T_powm3
    dln_k_dT = b*ddivergent_dT + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    d2divergent_dT2 = merge(0.0_dp, Tc*dt_dT_pow2*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*log_t + 2.0_dp*T_powm3*Tc*log_t*t_2, same(t_2, 0.0_dp))
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0_dp*A1*T_powm3 + 6.0_dp*A2*T_powm4
    d2ln_k_dT2 = b*d2divergent_dT2 + d2p3_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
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
    real(dp) :: b, Tc, t_2, inverse_T, divergent, A1, A2, T_powm2, A0, p3, ln_k, k, T_max, T_min, henry, &
        in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    b = -3.341_dp
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    inverse_T = 1.0_dp/T
    divergent = merge(0.0_dp, Tc*inverse_T*t_2*log(t_2), same(t_2, 0.0_dp))
    A1 = 2999.98_dp
    A2 = -852374.3_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 4.515_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = b*divergent + p3
    k = exp(ln_k)
    T_max = T_MAX_OF_3(gas)
    T_min = T_MIN_OF_3(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: b, Tc, inverse_Tc, t_2, inverse_T, log_t, divergent, A1, A2, T_powm2, A0, p3, ln_k_2, dt_dT, &
        ddivergent_dT, T_powm3, dp3_dT, dln_k_dT, dt_dT_pow2, d2divergent_dT2, T_powm4, d2p3_dT2, d2ln_k_dT2, &
        R, P_standard, terms, gibbs_2, T_pow2, enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, &
        dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(gas, 1024_int64)) then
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
    b = -3.341_dp
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    inverse_T = 1.0_dp/T
    log_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*log_t*t_2, same(t_2, 0.0_dp))
    A1 = 2999.98_dp
    A2 = -852374.3_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 4.515_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k_2 = b*divergent + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t - T_powm2*Tc*log_t*t_2, &
        same(t_2, 0.0_dp))
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -A1*T_powm2 - 2.0_dp*A2*T_powm3
    dln_k_dT = b*ddivergent_dT + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    d2divergent_dT2 = merge(0.0_dp, Tc*dt_dT_pow2*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*log_t + 2.0_dp*T_powm3*Tc*log_t*t_2, same(t_2, 0.0_dp))
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0_dp*A1*T_powm3 + 6.0_dp*A2*T_powm4
    d2ln_k_dT2 = b*d2divergent_dT2 + d2p3_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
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
  end subroutine crovetto_1991_dissolution_p3b_w

  ! Henry's constant in H2O, by crovetto_1991_t13.
  ! Range: CO2 273.15 to 647.126 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine crovetto_1991_henry_t13(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: B_T, inverse_T, Tc, t_2, ln_t, t_pow0p3333, A1, A2, T_powm2, A0, p3, ln_k, k, T_max, T_min, &
        henry, in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    A1 = 3680.09_dp
    A2 = -1198506.1_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 3.875_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
    k = exp(ln_k)
    T_max = T_MAX_OF_4(gas)
    T_min = T_MIN_OF_4(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine crovetto_1991_henry_t13

  ! ln k in H2O, by crovetto_1991_t13, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.126 K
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
    real(dp) :: B_T, inverse_T, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, A1, A2, T_powm2, A0, p3, ln_k_2, &
        dt_dT, inverse_t_2, t_powm0p6667, T_powm3, dp3_dT, dln_k_dT, dt_dT_pow2, t_powm2_2, t_powm1p667, &
        T_powm4, d2p3_dT2, d2ln_k_dT2, R, P_standard, terms, gibbs_2, T_pow2, enthalpy_2, entropy_2, &
        heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, &
        in_range

    if (.not. known(gas, 1024_int64)) then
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
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    A1 = 3680.09_dp
    A2 = -1198506.1_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 3.875_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k_2 = B_T*inverse_T*t_pow0p3333 + p3
    dt_dT = -inverse_Tc
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -A1*T_powm2 - 2.0_dp*A2*T_powm3
    dln_k_dT = 0.3333333333333333_dp*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2_2 = inverse_t_2*inverse_t_2
    t_powm1p667 = t_pow0p3333*t_powm2_2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0_dp*A1*T_powm3 + 6.0_dp*A2*T_powm4
    d2ln_k_dT2 = 2.0_dp*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666_dp*B_T*T_powm2*dt_dT*t_powm0p6667 - &
        0.2222222222222222_dp*B_T*dt_dT_pow2*inverse_T*t_powm1p667 + d2p3_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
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
  end subroutine crovetto_1991_dissolution_t13

  ! Henry's constant in H2O, by crovetto_1991_t13_w.
  ! Range: CO2 273.15 to 647.126 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine crovetto_1991_henry_t13_w(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: B_T, inverse_T, Tc, t_2, ln_t, t_pow0p3333, A1, A2, T_powm2, A0, p3, ln_k, k, T_max, T_min, &
        henry, in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    A1 = 3886.17_dp
    A2 = -1234227.6_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 3.584_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
    k = exp(ln_k)
    T_max = T_MAX_OF_5(gas)
    T_min = T_MIN_OF_5(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine crovetto_1991_henry_t13_w

  ! ln k in H2O, by crovetto_1991_t13_w, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.126 K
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
    real(dp) :: B_T, inverse_T, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, A1, A2, T_powm2, A0, p3, ln_k_2, &
        dt_dT, inverse_t_2, t_powm0p6667, T_powm3, dp3_dT, dln_k_dT, dt_dT_pow2, t_powm2_2, t_powm1p667, &
        T_powm4, d2p3_dT2, d2ln_k_dT2, R, P_standard, terms, gibbs_2, T_pow2, enthalpy_2, entropy_2, &
        heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, &
        in_range

    if (.not. known(gas, 1024_int64)) then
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
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    A1 = 3886.17_dp
    A2 = -1234227.6_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 3.584_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k_2 = B_T*inverse_T*t_pow0p3333 + p3
    dt_dT = -inverse_Tc
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -A1*T_powm2 - 2.0_dp*A2*T_powm3
    dln_k_dT = 0.3333333333333333_dp*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2_2 = inverse_t_2*inverse_t_2
    t_powm1p667 = t_pow0p3333*t_powm2_2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0_dp*A1*T_powm3 + 6.0_dp*A2*T_powm4
    d2ln_k_dT2 = 2.0_dp*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666_dp*B_T*T_powm2*dt_dT*t_powm0p6667 - &
        0.2222222222222222_dp*B_T*dt_dT_pow2*inverse_T*t_powm1p667 + d2p3_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    T_max = T_MAX_OF_5(gas)
    T_min = T_MIN_OF_5(gas)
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
  end subroutine crovetto_1991_dissolution_t13_w

  ! Henry's constant in H2O, by crovetto_1991_t13_all.
  ! Range: CO2 273.15 to 647.126 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine crovetto_1991_henry_t13_all(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: B_T, inverse_T, Tc, t_2, ln_t, t_pow0p3333, A1, A2, T_powm2, A0, p3, ln_k, k, T_max, T_min, &
        henry, in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    Tc = 647.126_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    A1 = 3555.4_dp
    A2 = -1169899.3_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 3.982_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k = B_T*inverse_T*t_pow0p3333 + p3
    k = exp(ln_k)
    T_max = T_MAX_OF_6(gas)
    T_min = T_MIN_OF_6(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine crovetto_1991_henry_t13_all

  ! ln k in H2O, by crovetto_1991_t13_all, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.126 K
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
    real(dp) :: B_T, inverse_T, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, A1, A2, T_powm2, A0, p3, ln_k_2, &
        dt_dT, inverse_t_2, t_powm0p6667, T_powm3, dp3_dT, dln_k_dT, dt_dT_pow2, t_powm2_2, t_powm1p667, &
        T_powm4, d2p3_dT2, d2ln_k_dT2, R, P_standard, terms, gibbs_2, T_pow2, enthalpy_2, entropy_2, &
        heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, &
        in_range

    if (.not. known(gas, 1024_int64)) then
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
    B_T = 1713.53_dp
    inverse_T = 1.0_dp/T
    Tc = 647.126_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    A1 = 3555.4_dp
    A2 = -1169899.3_dp
    T_powm2 = inverse_T*inverse_T
    A0 = 3.982_dp
    p3 = 11.512925464970229_dp + A1*inverse_T + A2*T_powm2 + A0
    ln_k_2 = B_T*inverse_T*t_pow0p3333 + p3
    dt_dT = -inverse_Tc
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -A1*T_powm2 - 2.0_dp*A2*T_powm3
    dln_k_dT = 0.3333333333333333_dp*B_T*dt_dT*inverse_T*t_powm0p6667 - B_T*T_powm2*t_pow0p3333 + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2_2 = inverse_t_2*inverse_t_2
    t_powm1p667 = t_pow0p3333*t_powm2_2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0_dp*A1*T_powm3 + 6.0_dp*A2*T_powm4
    d2ln_k_dT2 = 2.0_dp*B_T*T_powm3*t_pow0p3333 - 0.6666666666666666_dp*B_T*T_powm2*dt_dT*t_powm0p6667 - &
        0.2222222222222222_dp*B_T*dt_dT_pow2*inverse_T*t_powm1p667 + d2p3_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    T_max = T_MAX_OF_6(gas)
    T_min = T_MIN_OF_6(gas)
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
  end subroutine crovetto_1991_dissolution_t13_all

  ! Henry's constant in H2O, by crovetto_1991_den2.
  ! Range: CO2 273.15 to 647.096 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
  elemental subroutine crovetto_1991_henry_den2(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: B, rho_c, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, &
        t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, &
        t_pow36p67, density_excess, rho_c_2, rho_liquid, rho, rho_excess, B1, rho_excess_pow2, A, inverse_T, &
        C, R, rho_RT, Pc, Tr, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, P_sat, delta, &
        exponent, decay, tau, tau_pow2, tau_pow3, tau_pow6, tau_pow12, tau_pow4, tau_factor1, delta_pow2, &
        delta_pow4, delta_pow5, delta_pow10, tau_pow5, tau_pow10, tau_pow11, tau_factor10, delta_pow11, &
        tau_factor11, delta_pow3, delta_pow6, delta_pow12, delta_pow13, tau_pow13, tau_factor13, delta_pow7, &
        delta_pow14, delta_pow15, tau_factor15, tau_factor2, tau_factor3, tau_factor4, tau_pow8, tau_pow9, &
        tau_factor5, tau_factor7, delta_pow8, delta_pow9, tau_factor9, polynomial, exponent_2, decay_2, &
        tau_pow7, tau_factor1_2, tau_factor10_2, tau_factor12, tau_factor2_2, tau_factor3_2, tau_factor4_2, &
        tau_factor5_2, tau_factor6, tau_factor7_2, tau_factor9_2, polynomial_2, exponent_3, decay_3, &
        tau_pow16, tau_factor3_3, tau_pow22, tau_pow23, tau_factor4_3, tau_factor5_3, polynomial_3, &
        exponent_4, decay_4, tau_factor14, polynomial_4, exponent_5, decay_5, tau_pow24, tau_pow25, &
        tau_pow50, tau_factor3_4, tau_pow44, tau_pow46, tau_factor6_2, polynomial_5, delta_offset, &
        delta_offset_pow2, exponent_6, decay_6, tau_offset, tau_offset_pow2, bell, tau_offset_2, &
        tau_offset_pow2_2, bell_2, tau_factor3_5, polynomial_6, tau_offset_3, tau_offset_pow2_3, square, &
        sqrt_square, square_pow2, square_pow3, square_pow3p5, ln_square, square_pow0p3333, square_pow0p6667, &
        square_pow1p667, theta, theta_pow2, Delta_2, ln_Delta, Delta_pow0p85, decay_7, psi_delta, &
        critical_term, psi_tau, Delta_pow0p95, decay_8, psi_delta_2, critical_term_2, psi_tau_2, &
        critical_terms, inverse_tau, sqrt_tau, tau_powm0p5, tau_pow0p25, tau_pow0p125, tau_pow0p75, &
        tau_pow0p875, tau_factor1_3, tau_factor2_3, tau_pow0p375, tau_factor3_6, tau_factor4_4, polynomial_7, &
        alpha_r, ln_f_solvent, ln_k, k, T_max, T_min, henry, in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B = 45.61_dp
    rho_c = 17.87_dp
    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t_2*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
        45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    rho_c_2 = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    B1 = 0.5129_dp
    rho_excess_pow2 = rho_excess*rho_excess
    A = 994.85_dp
    inverse_T = 1.0_dp/T
    C = -0.0174_dp
    R = 8.31446261815324_dp
    rho_RT = R*rho_liquid*T
    Pc = 22064000.0_dp
    Tr = inverse_Tc*T
    sqrt_t = sqrt(t_2)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t_2
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
        1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
    delta = 5.594803726708093e-05_dp*rho_liquid
    exponent = -delta
    decay = exp(exponent)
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
        delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 + delta_pow3*tau_factor3 &
        + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7 + delta_pow9*tau_factor9
    exponent_2 = -delta_pow2
    decay_2 = exp(exponent_2)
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
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor3_3 = 0.043613615723811_dp*tau_pow16
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau*tau_pow22
    tau_factor4_3 = 0.034994005463765_dp*tau_pow22 - 0.076788197844621_dp*tau_pow23
    tau_factor5_3 = 0.022446277332006_dp*tau_pow23
    polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
    exponent_4 = -delta_pow4
    decay_4 = exp(exponent_4)
    tau_factor14 = -6.2689710414685e-05_dp*tau_pow10
    polynomial_4 = delta_pow14*tau_factor14
    exponent_5 = -delta_pow6
    decay_5 = exp(exponent_5)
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
    tau_offset = tau - 1.21_dp
    tau_offset_pow2 = tau_offset*tau_offset
    bell = exp(-150.0_dp*tau_offset_pow2)
    tau_offset_2 = tau - 1.25_dp
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = exp(-250.0_dp*tau_offset_pow2_2)
    tau_factor3_5 = 31.546140237781_dp*bell*tau - 31.306260323435_dp*bell - 2521.3154341695_dp*bell_2*tau_pow4
    polynomial_6 = delta_pow3*tau_factor3_5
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
      psi_delta = decay_7*delta
      critical_term = Delta_pow0p85*psi_delta
      psi_tau = exp(-700.0_dp*tau_offset_pow2_3)
      Delta_pow0p95 = exp(0.95_dp*ln_Delta)
      decay_8 = exp(-32.0_dp*square)
      psi_delta_2 = decay_8*delta
      critical_term_2 = Delta_pow0p95*psi_delta_2
      psi_tau_2 = exp(-800.0_dp*tau_offset_pow2_3)
      critical_terms = 0.31806110878444_dp*critical_term_2*psi_tau_2 - &
          0.14874640856724_dp*critical_term*psi_tau
    else
      critical_terms = 0.0_dp
    end if
    inverse_tau = 1.0_dp/tau
    sqrt_tau = sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor1_3 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*tau_pow0p875
    tau_factor2_3 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor3_6 = -0.0078199751687981_dp*tau_pow0p375
    tau_factor4_4 = 0.0088089493102134_dp*tau
    polynomial_7 = delta*tau_factor1_3 + delta_pow2*tau_factor2_3 + delta_pow3*tau_factor3_6 + &
        delta_pow4*tau_factor4_4
    alpha_r = decay*polynomial + decay_2*polynomial_2 + decay_3*polynomial_3 + decay_4*polynomial_4 + &
        decay_5*polynomial_5 + decay_6*polynomial_6 + critical_terms + polynomial_7
    ln_f_solvent = P_sat/rho_RT - 1.0_dp + alpha_r + log(rho_RT)
    ln_k = (B*rho_excess + B1*rho_excess_pow2 + A)*inverse_T + C*rho*exp(5.463_dp - 0.02_dp*T) + ln_f_solvent
    k = exp(ln_k)
    T_max = T_MAX_OF_7(gas)
    T_min = T_MIN_OF_7(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine crovetto_1991_henry_den2

  ! ln k in H2O, by crovetto_1991_den2, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.096 K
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
    real(dp) :: inverse_T, B, rho_c, Tc, dTr_dT, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, &
        t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, &
        t_pow36, t_pow36p67, density_excess, rho_c_2, rho_liquid, rho, rho_excess, B1, rho_excess_pow2, A, &
        terms, C, exp_2, Pc, Tr, inverse_Tr, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, &
        exp_ln_Pr_sat, P_sat, R, rho_RT, inverse_rho_RT, delta, exponent, decay, tau, tau_pow2, tau_pow3, &
        tau_pow6, tau_pow12, tau_pow4, tau_factor1, delta_pow2, delta_pow4, delta_pow5, delta_pow10, &
        tau_pow5, tau_pow10, tau_pow11, tau_factor10, delta_pow11, tau_factor11, delta_pow3, delta_pow6, &
        delta_pow12, delta_pow13, tau_pow13, tau_factor13, delta_pow7, delta_pow14, delta_pow15, &
        tau_factor15, tau_factor2, tau_factor3, tau_factor4, tau_pow8, tau_pow9, tau_factor5, tau_factor7, &
        delta_pow8, delta_pow9, tau_factor9, polynomial, exponent_2, decay_2, tau_pow7, tau_factor1_2, &
        tau_factor10_2, tau_factor12, tau_factor2_2, tau_factor3_2, tau_factor4_2, tau_factor5_2, &
        tau_factor6, tau_factor7_2, tau_factor9_2, polynomial_2, exponent_3, decay_3, tau_pow16, &
        tau_factor3_3, tau_pow22, tau_pow23, tau_factor4_3, tau_factor5_3, polynomial_3, exponent_4, decay_4, &
        tau_factor14, polynomial_4, exponent_5, decay_5, tau_pow24, tau_pow25, tau_pow50, tau_factor3_4, &
        tau_pow44, tau_pow46, tau_factor6_2, polynomial_5, delta_offset, delta_offset_pow2, exponent_6, &
        decay_6, tau_offset, tau_offset_pow2, bell, tau_offset_2, tau_offset_pow2_2, bell_2, tau_factor3_5, &
        polynomial_6, tau_offset_3, tau_offset_pow2_3, dt_dT, t_pow12, t_pow13, t_pow13p33, t_pow4p333, &
        t_pow16, t_pow17, t_pow34, t_pow35, t_pow35p67, inverse_t_2, t_powm0p6667, t_powm0p3333, &
        ddensity_excess_dT, drho_liquid_dT, T_powm2, ddelta_dT, dtau_dT, dt_dT_pow2, t_pow3p333, t_pow34p67, &
        t_pow12p33, t_powm2_2, t_powm1p333, t_powm1p667, d2density_excess_dT2, d2rho_liquid_dT2, T_powm3, &
        d2delta_dT2, ddelta_dT_pow2, dtau_dT_pow2, d2tau_dT2, square, sqrt_square, square_pow2, square_pow3, &
        square_pow3p5, ln_square, square_pow0p3333, square_pow0p6667, square_pow1p667, theta, theta_pow2, &
        Delta_2, ln_Delta, Delta_pow0p85, decay_7, psi_delta, critical_term, psi_tau, Delta_pow0p95, decay_8, &
        psi_delta_2, critical_term_2, psi_tau_2, dpsi_tau_dT, dsquare_dT, ddecay_dT, dpsi_delta_dT, &
        inverse_Delta, Delta_powm0p15, dtheta_dT, square_pow2p5, dDelta_dT_2, dDelta_b_dT, dcritical_term_dT, &
        dpsi_tau_dT_2, ddecay_dT_2, dpsi_delta_dT_2, Delta_powm0p05, dDelta_b_dT_2, dcritical_term_dT_2, &
        d2psi_tau_dT2, d2square_dT2, dsquare_dT_pow2, d2decay_dT2, d2psi_delta_dT2, Delta_powm2, &
        Delta_powm1p15, dDelta_dT_pow2_2, dtheta_dT_pow2, inverse_square, square_powm0p3333, d2theta_dT2, &
        square_pow1p5, d2Delta_dT2_2, d2Delta_b_dT2, d2critical_term_dT2, d2psi_tau_dT2_2, d2decay_dT2_2, &
        d2psi_delta_dT2_2, Delta_powm1p05, d2Delta_b_dT2_2, d2critical_term_dT2_2, critical_terms, &
        dcritical_terms_dT, d2critical_terms_dT2, inverse_tau, sqrt_tau, tau_powm0p5, tau_pow0p25, &
        tau_pow0p125, tau_pow0p75, tau_pow0p875, tau_factor1_3, tau_factor2_3, tau_pow0p375, tau_factor3_6, &
        tau_factor4_4, polynomial_7, alpha_r, ln_f_solvent, ln_k_2, drho_dT, terms_2, t_pow6p5, t_pow2p5, &
        dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, dP_sat_dT, drho_RT_dT, rho_RT_powm2, dexponent_dT, &
        ddecay_dT_3, dexponent_dT_2, ddecay_dT_4, dexponent_dT_3, ddecay_dT_5, dexponent_dT_4, ddecay_dT_6, &
        dexponent_dT_5, ddecay_dT_7, dexponent_dT_6, ddecay_dT_8, dtau_factor1_dT, dtau_factor10_dT, &
        dtau_factor11_dT, dtau_factor13_dT, dtau_factor15_dT, dtau_factor2_dT, dtau_factor3_dT, &
        dtau_factor4_dT, dtau_factor5_dT, dtau_factor7_dT, dtau_factor9_dT, dpolynomial_dT, &
        dtau_factor1_dT_2, dtau_factor10_dT_2, dtau_factor12_dT, dtau_factor2_dT_2, dtau_factor3_dT_2, &
        dtau_factor4_dT_2, dtau_factor5_dT_2, dtau_factor6_dT, dtau_factor7_dT_2, dtau_factor9_dT_2, &
        dpolynomial_dT_2, tau_pow14
    real(dp) :: tau_pow15, dtau_factor3_dT_3, tau_pow20, tau_pow21, dtau_factor4_dT_3, dtau_factor5_dT_3, &
        dpolynomial_dT_3, dtau_factor14_dT, dpolynomial_dT_4, tau_pow48, tau_pow49, dtau_factor3_dT_4, &
        tau_pow42, tau_pow43, tau_pow45, dtau_factor6_dT_2, dpolynomial_dT_5, dbell_dT, dbell_dT_2, &
        dtau_factor3_dT_5, dpolynomial_dT_6, tau_powm2, tau_powm1p5, tau_powm0p125, dtau_factor1_dT_3, &
        tau_powm0p25, dtau_factor2_dT_3, tau_powm0p625, dtau_factor3_dT_6, dtau_factor4_dT_4, &
        dpolynomial_dT_7, dalpha_r_dT, dln_f_solvent_dT, dln_k_dT, d2rho_dT2, drho_dT_pow2, t_powm0p5, &
        t_pow5p5, d2wagner_sum_dT2, Tr_powm3, dTr_dT_pow2, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, d2P_sat_dT2, &
        d2rho_RT_dT2, drho_RT_dT_pow2, rho_RT_powm3, d2exponent_dT2, dexponent_dT_pow2, d2decay_dT2_3, &
        d2exponent_dT2_2, dexponent_dT_pow2_2, d2decay_dT2_4, d2exponent_dT2_3, dexponent_dT_pow2_3, &
        d2decay_dT2_5, d2exponent_dT2_4, dexponent_dT_pow2_4, d2decay_dT2_6, d2exponent_dT2_5, &
        dexponent_dT_pow2_5, d2decay_dT2_7, d2exponent_dT2_6, dexponent_dT_pow2_6, d2decay_dT2_8, &
        d2tau_factor10_dT2, d2tau_factor11_dT2, d2tau_factor13_dT2, d2tau_factor15_dT2, d2tau_factor1_dT2, &
        d2tau_factor2_dT2, d2tau_factor3_dT2, d2tau_factor4_dT2, d2tau_factor5_dT2, d2tau_factor7_dT2, &
        d2tau_factor9_dT2, d2polynomial_dT2, d2tau_factor10_dT2_2, d2tau_factor12_dT2, d2tau_factor1_dT2_2, &
        d2tau_factor2_dT2_2, d2tau_factor3_dT2_2, d2tau_factor4_dT2_2, d2tau_factor5_dT2_2, &
        d2tau_factor6_dT2, d2tau_factor7_dT2_2, d2tau_factor9_dT2_2, d2polynomial_dT2_2, d2tau_factor3_dT2_3, &
        d2tau_factor4_dT2_3, d2tau_factor5_dT2_3, d2polynomial_dT2_3, d2tau_factor14_dT2, d2polynomial_dT2_4, &
        d2tau_factor3_dT2_4, d2tau_factor6_dT2_2, d2polynomial_dT2_5, d2bell_dT2, d2bell_dT2_2, &
        d2tau_factor3_dT2_5, d2polynomial_dT2_6, tau_powm1p125, tau_powm3, tau_powm2p5, d2tau_factor1_dT2_3, &
        tau_powm1p25, d2tau_factor2_dT2_3, tau_powm1p625, d2tau_factor3_dT2_6, d2tau_factor4_dT2_4, &
        d2polynomial_dT2_7, d2alpha_r_dT2, d2ln_f_solvent_dT2, d2ln_k_dT2, P_standard, terms_3, gibbs_2, &
        T_pow2_2, enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, &
        enthalpy, entropy, heat_capacity, in_range

    if (.not. known(gas, 1024_int64)) then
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
    inverse_T = 1.0_dp/T
    B = 45.61_dp
    rho_c = 17.87_dp
    Tc = 647.096_dp
    dTr_dT = 1.0_dp/Tc
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t_2*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
        45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    rho_c_2 = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    B1 = 0.5129_dp
    rho_excess_pow2 = rho_excess*rho_excess
    A = 994.85_dp
    terms = B*rho_excess + B1*rho_excess_pow2 + A
    C = -0.0174_dp
    exp_2 = exp(5.463_dp - 0.02_dp*T)
    Pc = 22064000.0_dp
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    sqrt_t = sqrt(t_2)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t_2
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
        1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    R = 8.31446261815324_dp
    rho_RT = R*rho_liquid*T
    inverse_rho_RT = 1.0_dp/rho_RT
    delta = 5.594803726708093e-05_dp*rho_liquid
    exponent = -delta
    decay = exp(exponent)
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
        delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 + delta_pow3*tau_factor3 &
        + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7 + delta_pow9*tau_factor9
    exponent_2 = -delta_pow2
    decay_2 = exp(exponent_2)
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
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor3_3 = 0.043613615723811_dp*tau_pow16
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau*tau_pow22
    tau_factor4_3 = 0.034994005463765_dp*tau_pow22 - 0.076788197844621_dp*tau_pow23
    tau_factor5_3 = 0.022446277332006_dp*tau_pow23
    polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
    exponent_4 = -delta_pow4
    decay_4 = exp(exponent_4)
    tau_factor14 = -6.2689710414685e-05_dp*tau_pow10
    polynomial_4 = delta_pow14*tau_factor14
    exponent_5 = -delta_pow6
    decay_5 = exp(exponent_5)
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
    tau_offset = tau - 1.21_dp
    tau_offset_pow2 = tau_offset*tau_offset
    bell = exp(-150.0_dp*tau_offset_pow2)
    tau_offset_2 = tau - 1.25_dp
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = exp(-250.0_dp*tau_offset_pow2_2)
    tau_factor3_5 = 31.546140237781_dp*bell*tau - 31.306260323435_dp*bell - 2521.3154341695_dp*bell_2*tau_pow4
    polynomial_6 = delta_pow3*tau_factor3_5
    tau_offset_3 = tau - 1.0_dp
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    dt_dT = -dTr_dT
    t_pow12 = t_pow6*t_pow6
    t_pow13 = t_2*t_pow12
    t_pow13p33 = t_pow0p3333*t_pow13
    t_pow4p333 = t_pow0p3333*t_pow4
    t_pow16 = t_pow8*t_pow8
    t_pow17 = t_2*t_pow16
    t_pow34 = t_pow17*t_pow17
    t_pow35 = t_2*t_pow34
    t_pow35p67 = t_pow0p6667*t_pow35
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    t_powm0p3333 = inverse_t_2*t_pow0p6667
    ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
        0.8513988383333333_dp*dt_dT*t_pow0p6667 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
        24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
    drho_liquid_dT = ddensity_excess_dT*rho_c_2
    T_powm2 = inverse_T*inverse_T
    ddelta_dT = 5.594803726708093e-05_dp*drho_liquid_dT
    dtau_dT = -T_powm2*Tc
    dt_dT_pow2 = dt_dT*dt_dT
    t_pow3p333 = t_pow0p3333*t_pow3
    t_pow34p67 = t_pow0p6667*t_pow34
    t_pow12p33 = t_pow0p3333*t_pow12
    t_powm2_2 = inverse_t_2*inverse_t_2
    t_powm1p333 = t_pow0p6667*t_powm2_2
    t_powm1p667 = t_pow0p3333*t_powm2_2
    d2density_excess_dT2 = -40.558492924444444_dp*dt_dT_pow2*t_pow3p333 - &
        882350408.5_dp*dt_dT_pow2*t_pow34p67 - 8698.811171555555_dp*dt_dT_pow2*t_pow12p33 - &
        0.5675992255555555_dp*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667_dp*dt_dT_pow2*t_powm1p333 - &
        0.44283125333333334_dp*dt_dT_pow2*t_powm1p667
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
    T_powm3 = T_powm2*inverse_T
    d2delta_dT2 = 5.594803726708093e-05_dp*d2rho_liquid_dT2
    ddelta_dT_pow2 = ddelta_dT*ddelta_dT
    dtau_dT_pow2 = dtau_dT*dtau_dT
    d2tau_dT2 = 2.0_dp*T_powm3*Tc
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
      psi_delta = decay_7*delta
      critical_term = Delta_pow0p85*psi_delta
      psi_tau = exp(-700.0_dp*tau_offset_pow2_3)
      Delta_pow0p95 = exp(0.95_dp*ln_Delta)
      decay_8 = exp(-32.0_dp*square)
      psi_delta_2 = decay_8*delta
      critical_term_2 = Delta_pow0p95*psi_delta_2
      psi_tau_2 = exp(-800.0_dp*tau_offset_pow2_3)
      dpsi_tau_dT = -1400.0_dp*dtau_dT*psi_tau*tau_offset_3
      dsquare_dT = 2.0_dp*ddelta_dT*delta_offset
      ddecay_dT = -28.0_dp*decay_7*dsquare_dT
      dpsi_delta_dT = ddecay_dT*delta + ddelta_dT*decay_7
      inverse_Delta = 1.0_dp/Delta_2
      Delta_powm0p15 = Delta_pow0p85*inverse_Delta
      dtheta_dT = 0.5333333333333333_dp*dsquare_dT*square_pow0p6667 - dtau_dT
      square_pow2p5 = sqrt_square*square_pow2
      dDelta_dT_2 = 2.0_dp*dtheta_dT*theta + 0.7_dp*dsquare_dT*square_pow2p5
      dDelta_b_dT = 0.85_dp*Delta_powm0p15*dDelta_dT_2
      dcritical_term_dT = Delta_pow0p85*dpsi_delta_dT + dDelta_b_dT*psi_delta
      dpsi_tau_dT_2 = -1600.0_dp*dtau_dT*psi_tau_2*tau_offset_3
      ddecay_dT_2 = -32.0_dp*decay_8*dsquare_dT
      dpsi_delta_dT_2 = ddecay_dT_2*delta + ddelta_dT*decay_8
      Delta_powm0p05 = Delta_pow0p95*inverse_Delta
      dDelta_b_dT_2 = 0.95_dp*Delta_powm0p05*dDelta_dT_2
      dcritical_term_dT_2 = Delta_pow0p95*dpsi_delta_dT_2 + dDelta_b_dT_2*psi_delta_2
      d2psi_tau_dT2 = 1960000.0_dp*dtau_dT_pow2*psi_tau*tau_offset_pow2_3 - 1400.0_dp*dtau_dT_pow2*psi_tau - &
          1400.0_dp*d2tau_dT2*psi_tau*tau_offset_3
      d2square_dT2 = 2.0_dp*ddelta_dT_pow2 + 2.0_dp*d2delta_dT2*delta_offset
      dsquare_dT_pow2 = dsquare_dT*dsquare_dT
      d2decay_dT2 = 784.0_dp*decay_7*dsquare_dT_pow2 - 28.0_dp*d2square_dT2*decay_7
      d2psi_delta_dT2 = d2decay_dT2*delta + d2delta_dT2*decay_7 + 2.0_dp*ddecay_dT*ddelta_dT
      Delta_powm2 = inverse_Delta*inverse_Delta
      Delta_powm1p15 = Delta_pow0p85*Delta_powm2
      dDelta_dT_pow2_2 = dDelta_dT_2*dDelta_dT_2
      dtheta_dT_pow2 = dtheta_dT*dtheta_dT
      inverse_square = 1.0_dp/square
      square_powm0p3333 = inverse_square*square_pow0p6667
      d2theta_dT2 = 0.5333333333333333_dp*d2square_dT2*square_pow0p6667 - d2tau_dT2 + &
          0.35555555555555557_dp*dsquare_dT_pow2*square_powm0p3333
      square_pow1p5 = sqrt_square*square
      d2Delta_dT2_2 = 2.0_dp*dtheta_dT_pow2 + 2.0_dp*d2theta_dT2*theta + &
          1.75_dp*dsquare_dT_pow2*square_pow1p5 + 0.7_dp*d2square_dT2*square_pow2p5
      d2Delta_b_dT2 = 0.85_dp*Delta_powm0p15*d2Delta_dT2_2 - 0.1275_dp*Delta_powm1p15*dDelta_dT_pow2_2
      d2critical_term_dT2 = Delta_pow0p85*d2psi_delta_dT2 + d2Delta_b_dT2*psi_delta + &
          2.0_dp*dDelta_b_dT*dpsi_delta_dT
      d2psi_tau_dT2_2 = 2560000.0_dp*dtau_dT_pow2*psi_tau_2*tau_offset_pow2_3 - &
          1600.0_dp*dtau_dT_pow2*psi_tau_2 - 1600.0_dp*d2tau_dT2*psi_tau_2*tau_offset_3
      d2decay_dT2_2 = 1024.0_dp*decay_8*dsquare_dT_pow2 - 32.0_dp*d2square_dT2*decay_8
      d2psi_delta_dT2_2 = d2decay_dT2_2*delta + d2delta_dT2*decay_8 + 2.0_dp*ddecay_dT_2*ddelta_dT
      Delta_powm1p05 = Delta_pow0p95*Delta_powm2
      d2Delta_b_dT2_2 = 0.95_dp*Delta_powm0p05*d2Delta_dT2_2 - 0.0475_dp*Delta_powm1p05*dDelta_dT_pow2_2
      d2critical_term_dT2_2 = Delta_pow0p95*d2psi_delta_dT2_2 + d2Delta_b_dT2_2*psi_delta_2 + &
          2.0_dp*dDelta_b_dT_2*dpsi_delta_dT_2
      critical_terms = 0.31806110878444_dp*critical_term_2*psi_tau_2 - &
          0.14874640856724_dp*critical_term*psi_tau
      dcritical_terms_dT = 0.31806110878444_dp*critical_term_2*dpsi_tau_dT_2 - &
          0.14874640856724_dp*critical_term*dpsi_tau_dT - 0.14874640856724_dp*dcritical_term_dT*psi_tau + &
          0.31806110878444_dp*dcritical_term_dT_2*psi_tau_2
      d2critical_terms_dT2 = 0.63612221756888_dp*dcritical_term_dT_2*dpsi_tau_dT_2 - &
          0.29749281713448_dp*dcritical_term_dT*dpsi_tau_dT - 0.14874640856724_dp*critical_term*d2psi_tau_dT2 &
          - 0.14874640856724_dp*d2critical_term_dT2*psi_tau + &
          0.31806110878444_dp*critical_term_2*d2psi_tau_dT2_2 + &
          0.31806110878444_dp*d2critical_term_dT2_2*psi_tau_2
    else
      critical_terms = 0.0_dp
      dcritical_terms_dT = 0.0_dp
      d2critical_terms_dT2 = 0.0_dp
    end if
    inverse_tau = 1.0_dp/tau
    sqrt_tau = sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor1_3 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*tau_pow0p875
    tau_factor2_3 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor3_6 = -0.0078199751687981_dp*tau_pow0p375
    tau_factor4_4 = 0.0088089493102134_dp*tau
    polynomial_7 = delta*tau_factor1_3 + delta_pow2*tau_factor2_3 + delta_pow3*tau_factor3_6 + &
        delta_pow4*tau_factor4_4
    alpha_r = decay*polynomial + decay_2*polynomial_2 + decay_3*polynomial_3 + decay_4*polynomial_4 + &
        decay_5*polynomial_5 + decay_6*polynomial_6 + critical_terms + polynomial_7
    ln_f_solvent = P_sat*inverse_rho_RT - 1.0_dp + alpha_r + log(rho_RT)
    ln_k_2 = inverse_T*terms + C*exp_2*rho + ln_f_solvent
    drho_dT = 0.001_dp*drho_liquid_dT
    terms_2 = B*drho_dT + 2.0_dp*B1*drho_dT*rho_excess
    t_pow6p5 = sqrt_t*t_pow6
    t_pow2p5 = sqrt_t*t_pow2
    dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
        63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T
    rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
    dexponent_dT = -ddelta_dT
    ddecay_dT_3 = decay*dexponent_dT
    dexponent_dT_2 = -2.0_dp*ddelta_dT*delta
    ddecay_dT_4 = decay_2*dexponent_dT_2
    dexponent_dT_3 = -3.0_dp*ddelta_dT*delta_pow2
    ddecay_dT_5 = decay_3*dexponent_dT_3
    dexponent_dT_4 = -4.0_dp*ddelta_dT*delta_pow3
    ddecay_dT_6 = decay_4*dexponent_dT_4
    dexponent_dT_5 = -6.0_dp*ddelta_dT*delta_pow5
    ddecay_dT_7 = decay_5*dexponent_dT_5
    dexponent_dT_6 = -40.0_dp*ddelta_dT*delta_offset
    ddecay_dT_8 = decay_6*dexponent_dT_6
    dtau_factor1_dT = 1.2260286570579_dp*dtau_dT*tau_pow5 - 0.000794551260476244_dp*dtau_dT*tau_pow11 - &
        2.6742628923186_dp*dtau_dT*tau_pow3
    dtau_factor10_dT = 1.26917960652461e-08_dp*dtau_dT*tau_pow10
    dtau_factor11_dT = 1.46328660576816e-06_dp*dtau_dT*tau_pow3
    dtau_factor13_dT = -1.72265340970684e-11_dp*dtau_dT*tau_pow12
    dtau_factor15_dT = -6.2639586912454e-10_dp*dtau_dT
    dtau_factor2_dT = -0.19232721156002_dp*dtau_dT - 1.2854521501719_dp*dtau_dT*tau_pow4
    dtau_factor3_dT = 0.64299473945004_dp*dtau_dT*tau_pow3
    dtau_factor4_dT = 5.11464493842302e-06_dp*dtau_dT*tau_pow12 - 0.080185657851614_dp*dtau_dT*tau
    dtau_factor5_dT = -6.83472393793296e-05_dp*dtau_dT*tau_pow8
    dtau_factor7_dT = 0.00168752938055664_dp*dtau_dT*tau_pow2
    dtau_factor9_dT = -6.243460902854e-05_dp*dtau_dT*tau_pow3
    dpolynomial_dT = ddelta_dT*tau_factor1 + delta*dtau_factor1_dT + delta_pow10*dtau_factor10_dT + &
        delta_pow11*dtau_factor11_dT + delta_pow13*dtau_factor13_dT + delta_pow15*dtau_factor15_dT + &
        delta_pow2*dtau_factor2_dT + delta_pow3*dtau_factor3_dT + delta_pow4*dtau_factor4_dT + &
        delta_pow5*dtau_factor5_dT + delta_pow7*dtau_factor7_dT + delta_pow9*dtau_factor9_dT + &
        2.0_dp*ddelta_dT*delta*tau_factor2 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3 + &
        4.0_dp*ddelta_dT*delta_pow3*tau_factor4 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5 + &
        7.0_dp*ddelta_dT*delta_pow6*tau_factor7 + 9.0_dp*ddelta_dT*delta_pow8*tau_factor9 + &
        10.0_dp*ddelta_dT*delta_pow9*tau_factor10 + 11.0_dp*ddelta_dT*delta_pow10*tau_factor11 + &
        13.0_dp*ddelta_dT*delta_pow12*tau_factor13 + 15.0_dp*ddelta_dT*delta_pow14*tau_factor15
    dtau_factor1_dT_2 = -0.75555206362524_dp*dtau_dT*tau_pow6
    dtau_factor10_dT_2 = 0.0119733431877246_dp*dtau_dT*tau_pow5 + 0.00142832774917413_dp*dtau_dT*tau_pow8
    dtau_factor12_dT = -0.00013110854674024_dp*dtau_dT*tau_pow7
    dtau_factor2_dT_2 = 0.017611491008752_dp*dtau_dT - 4.0247669763528_dp*dtau_dT*tau_pow9 + &
        1.99190656507914_dp*dtau_dT*tau_pow8
    dtau_factor3_dT_2 = 5.8083399985759_dp*dtau_dT*tau_pow9
    dtau_factor4_dT_2 = 0.0149907440972418_dp*dtau_dT*tau_pow2 - 0.219510904987843_dp*dtau_dT*tau_pow6 - &
        7.4315929710341_dp*dtau_dT*tau_pow9
    dtau_factor5_dT_2 = 4.780732991548_dp*dtau_dT*tau_pow9
    dtau_factor6_dT = 0.123167645375688_dp*dtau_dT*tau_pow5 - 1.3636435110343_dp*dtau_dT*tau_pow9
    dtau_factor7_dT_2 = 0.14180634400617_dp*dtau_dT*tau_pow9
    dtau_factor9_dT_2 = 0.0083326504880713_dp*dtau_dT - 0.0132432400509872_dp*dtau_dT*tau_pow7 - &
        0.05810467201917_dp*dtau_dT*tau - 0.081573946054816_dp*dtau_dT*tau_pow3 + &
        0.115845256722618_dp*dtau_dT*tau_pow2
    dpolynomial_dT_2 = ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_2 + delta_pow10*dtau_factor10_dT_2 + &
        delta_pow12*dtau_factor12_dT + delta_pow2*dtau_factor2_dT_2 + delta_pow3*dtau_factor3_dT_2 + &
        delta_pow4*dtau_factor4_dT_2 + delta_pow5*dtau_factor5_dT_2 + delta_pow6*dtau_factor6_dT + &
        delta_pow7*dtau_factor7_dT_2 + delta_pow9*dtau_factor9_dT_2 + 2.0_dp*ddelta_dT*delta*tau_factor2_2 + &
        3.0_dp*ddelta_dT*delta_pow2*tau_factor3_2 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_2 + &
        5.0_dp*ddelta_dT*delta_pow4*tau_factor5_2 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6 + &
        7.0_dp*ddelta_dT*delta_pow6*tau_factor7_2 + 9.0_dp*ddelta_dT*delta_pow8*tau_factor9_2 + &
        10.0_dp*ddelta_dT*delta_pow9*tau_factor10_2 + 12.0_dp*ddelta_dT*delta_pow11*tau_factor12
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow15 = tau*tau_pow14
    dtau_factor3_dT_3 = 0.697817851580976_dp*dtau_dT*tau_pow15
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau*tau_pow20
    dtau_factor4_dT_3 = 0.76986812020283_dp*dtau_dT*tau_pow21 - 1.766128550426283_dp*dtau_dT*tau_pow22
    dtau_factor5_dT_3 = 0.516264378636138_dp*dtau_dT*tau_pow22
    dpolynomial_dT_3 = delta_pow3*dtau_factor3_dT_3 + delta_pow4*dtau_factor4_dT_3 + &
        delta_pow5*dtau_factor5_dT_3 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_3 + &
        4.0_dp*ddelta_dT*delta_pow3*tau_factor4_3 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_3
    dtau_factor14_dT = -0.00062689710414685_dp*dtau_dT*tau_pow9
    dpolynomial_dT_4 = delta_pow14*dtau_factor14_dT + 14.0_dp*ddelta_dT*delta_pow13*tau_factor14
    tau_pow48 = tau_pow24*tau_pow24
    tau_pow49 = tau*tau_pow48
    dtau_factor3_dT_4 = -2.78555592828225e-08_dp*dtau_dT*tau_pow49
    tau_pow42 = tau_pow21*tau_pow21
    tau_pow43 = tau*tau_pow42
    tau_pow45 = tau*tau_pow44
    dtau_factor6_dT_2 = 14.61764877213948_dp*dtau_dT*tau_pow45 - 8.75851607593952_dp*dtau_dT*tau_pow43 - &
        5.9205912129905_dp*dtau_dT*tau_pow49
    dpolynomial_dT_5 = delta_pow3*dtau_factor3_dT_4 + delta_pow6*dtau_factor6_dT_2 + &
        3.0_dp*ddelta_dT*delta_pow2*tau_factor3_4 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_2
    dbell_dT = -300.0_dp*bell*dtau_dT*tau_offset
    dbell_dT_2 = -500.0_dp*bell_2*dtau_dT*tau_offset_2
    dtau_factor3_dT_5 = 31.546140237781_dp*bell*dtau_dT - 31.306260323435_dp*dbell_dT - &
        2521.3154341695_dp*dbell_dT_2*tau_pow4 + 31.546140237781_dp*dbell_dT*tau - &
        10085.261736678_dp*bell_2*dtau_dT*tau_pow3
    dpolynomial_dT_6 = delta_pow3*dtau_factor3_dT_5 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_5
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dtau_factor1_dT_3 = 6.90879303824745_dp*dtau_dT*tau_powm0p125 - 8.7803203303561_dp*dtau_dT - &
        0.0062667739677615_dp*dtau_dT*tau_powm1p5
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor2_dT_3 = 0.15901254672709_dp*dtau_dT*tau_powm0p5 - 0.196091503945185_dp*dtau_dT*tau_powm0p25
    tau_powm0p625 = inverse_tau*tau_pow0p375
    dtau_factor3_dT_6 = -0.0029324906882992876_dp*dtau_dT*tau_powm0p625
    dtau_factor4_dT_4 = 0.0088089493102134_dp*dtau_dT
    dpolynomial_dT_7 = ddelta_dT*tau_factor1_3 + delta*dtau_factor1_dT_3 + delta_pow2*dtau_factor2_dT_3 + &
        delta_pow3*dtau_factor3_dT_6 + delta_pow4*dtau_factor4_dT_4 + 2.0_dp*ddelta_dT*delta*tau_factor2_3 + &
        3.0_dp*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_4
    dalpha_r_dT = ddecay_dT_3*polynomial + ddecay_dT_4*polynomial_2 + ddecay_dT_5*polynomial_3 + &
        ddecay_dT_6*polynomial_4 + ddecay_dT_7*polynomial_5 + ddecay_dT_8*polynomial_6 + decay*dpolynomial_dT &
        + decay_2*dpolynomial_dT_2 + decay_3*dpolynomial_dT_3 + decay_4*dpolynomial_dT_4 + &
        decay_5*dpolynomial_dT_5 + decay_6*dpolynomial_dT_6 + dcritical_terms_dT + dpolynomial_dT_7
    dln_f_solvent_dT = dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT - P_sat*drho_RT_dT*rho_RT_powm2 + &
        dalpha_r_dT
    dln_k_dT = inverse_T*terms_2 - T_powm2*terms + C*drho_dT*exp_2 - 0.02_dp*C*exp_2*rho + dln_f_solvent_dT
    d2rho_dT2 = 0.001_dp*d2rho_liquid_dT2
    drho_dT_pow2 = drho_dT*drho_dT
    t_powm0p5 = inverse_t_2*sqrt_t
    t_pow5p5 = sqrt_t*t_pow5
    d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
        70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
        87.809719725_dp*dt_dT_pow2*t_pow5p5
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    d2rho_RT_dT2 = 2.0_dp*R*drho_liquid_dT + R*d2rho_liquid_dT2*T
    drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
    rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2
    d2exponent_dT2 = -d2delta_dT2
    dexponent_dT_pow2 = dexponent_dT*dexponent_dT
    d2decay_dT2_3 = d2exponent_dT2*decay + decay*dexponent_dT_pow2
    d2exponent_dT2_2 = -2.0_dp*ddelta_dT_pow2 - 2.0_dp*d2delta_dT2*delta
    dexponent_dT_pow2_2 = dexponent_dT_2*dexponent_dT_2
    d2decay_dT2_4 = d2exponent_dT2_2*decay_2 + decay_2*dexponent_dT_pow2_2
    d2exponent_dT2_3 = -6.0_dp*ddelta_dT_pow2*delta - 3.0_dp*d2delta_dT2*delta_pow2
    dexponent_dT_pow2_3 = dexponent_dT_3*dexponent_dT_3
    d2decay_dT2_5 = d2exponent_dT2_3*decay_3 + decay_3*dexponent_dT_pow2_3
    d2exponent_dT2_4 = -12.0_dp*ddelta_dT_pow2*delta_pow2 - 4.0_dp*d2delta_dT2*delta_pow3
    dexponent_dT_pow2_4 = dexponent_dT_4*dexponent_dT_4
    d2decay_dT2_6 = d2exponent_dT2_4*decay_4 + decay_4*dexponent_dT_pow2_4
    d2exponent_dT2_5 = -30.0_dp*ddelta_dT_pow2*delta_pow4 - 6.0_dp*d2delta_dT2*delta_pow5
    dexponent_dT_pow2_5 = dexponent_dT_5*dexponent_dT_5
    d2decay_dT2_7 = d2exponent_dT2_5*decay_5 + decay_5*dexponent_dT_pow2_5
    d2exponent_dT2_6 = -40.0_dp*ddelta_dT_pow2 - 40.0_dp*d2delta_dT2*delta_offset
    dexponent_dT_pow2_6 = dexponent_dT_6*dexponent_dT_6
    d2decay_dT2_8 = d2exponent_dT2_6*decay_6 + decay_6*dexponent_dT_pow2_6
    d2tau_factor10_dT2 = 1.26917960652461e-07_dp*dtau_dT_pow2*tau_pow9 + &
        1.26917960652461e-08_dp*d2tau_dT2*tau_pow10
    d2tau_factor11_dT2 = 1.46328660576816e-06_dp*d2tau_dT2*tau_pow3 + &
        4.38985981730448e-06_dp*dtau_dT_pow2*tau_pow2
    d2tau_factor13_dT2 = -2.067184091648208e-10_dp*dtau_dT_pow2*tau_pow11 - &
        1.72265340970684e-11_dp*d2tau_dT2*tau_pow12
    d2tau_factor15_dT2 = -6.2639586912454e-10_dp*d2tau_dT2
    d2tau_factor1_dT2 = 6.1301432852895_dp*dtau_dT_pow2*tau_pow4 - &
        0.008740063865238684_dp*dtau_dT_pow2*tau_pow10 - 0.000794551260476244_dp*d2tau_dT2*tau_pow11 - &
        8.0227886769558_dp*dtau_dT_pow2*tau_pow2 - 2.6742628923186_dp*d2tau_dT2*tau_pow3 + &
        1.2260286570579_dp*d2tau_dT2*tau_pow5
    d2tau_factor2_dT2 = -0.19232721156002_dp*d2tau_dT2 - 5.1418086006876_dp*dtau_dT_pow2*tau_pow3 - &
        1.2854521501719_dp*d2tau_dT2*tau_pow4
    d2tau_factor3_dT2 = 0.64299473945004_dp*d2tau_dT2*tau_pow3 + 1.92898421835012_dp*dtau_dT_pow2*tau_pow2
    d2tau_factor4_dT2 = 5.11464493842302e-06_dp*d2tau_dT2*tau_pow12 - 0.080185657851614_dp*dtau_dT_pow2 - &
        0.080185657851614_dp*d2tau_dT2*tau + 6.137573926107624e-05_dp*dtau_dT_pow2*tau_pow11
    d2tau_factor5_dT2 = -0.0005467779150346368_dp*dtau_dT_pow2*tau_pow7 - &
        6.83472393793296e-05_dp*d2tau_dT2*tau_pow8
    d2tau_factor7_dT2 = 0.00337505876111328_dp*dtau_dT_pow2*tau + 0.00168752938055664_dp*d2tau_dT2*tau_pow2
    d2tau_factor9_dT2 = -0.00018730382708562_dp*dtau_dT_pow2*tau_pow2 - &
        6.243460902854e-05_dp*d2tau_dT2*tau_pow3
    d2polynomial_dT2 = d2delta_dT2*tau_factor1 + d2tau_factor10_dT2*delta_pow10 + &
        d2tau_factor11_dT2*delta_pow11 + d2tau_factor13_dT2*delta_pow13 + d2tau_factor15_dT2*delta_pow15 + &
        d2tau_factor1_dT2*delta + d2tau_factor2_dT2*delta_pow2 + d2tau_factor3_dT2*delta_pow3 + &
        d2tau_factor4_dT2*delta_pow4 + d2tau_factor5_dT2*delta_pow5 + d2tau_factor7_dT2*delta_pow7 + &
        d2tau_factor9_dT2*delta_pow9 + 2.0_dp*ddelta_dT*dtau_factor1_dT + 2.0_dp*ddelta_dT_pow2*tau_factor2 + &
        2.0_dp*d2delta_dT2*delta*tau_factor2 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3 + &
        4.0_dp*d2delta_dT2*delta_pow3*tau_factor4 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT + &
        5.0_dp*d2delta_dT2*delta_pow4*tau_factor5 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT + &
        6.0_dp*ddelta_dT_pow2*delta*tau_factor3 + 7.0_dp*d2delta_dT2*delta_pow6*tau_factor7 + &
        8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT + 9.0_dp*d2delta_dT2*delta_pow8*tau_factor9 + &
        10.0_dp*d2delta_dT2*delta_pow9*tau_factor10 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT + &
        11.0_dp*d2delta_dT2*delta_pow10*tau_factor11 + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4 + &
        13.0_dp*d2delta_dT2*delta_pow12*tau_factor13 + 14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT + &
        15.0_dp*d2delta_dT2*delta_pow14*tau_factor15 + 18.0_dp*ddelta_dT*delta_pow8*dtau_factor9_dT + &
        20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5 + &
        22.0_dp*ddelta_dT*delta_pow10*dtau_factor11_dT + 26.0_dp*ddelta_dT*delta_pow12*dtau_factor13_dT + &
        30.0_dp*ddelta_dT*delta_pow14*dtau_factor15_dT + 42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7 + &
        72.0_dp*ddelta_dT_pow2*delta_pow7*tau_factor9 + 90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10 + &
        110.0_dp*ddelta_dT_pow2*delta_pow9*tau_factor11 + 156.0_dp*ddelta_dT_pow2*delta_pow11*tau_factor13 + &
        210.0_dp*ddelta_dT_pow2*delta_pow13*tau_factor15
    d2tau_factor10_dT2_2 = 0.059866715938623_dp*dtau_dT_pow2*tau_pow4 + &
        0.0119733431877246_dp*d2tau_dT2*tau_pow5 + 0.01142662199339304_dp*dtau_dT_pow2*tau_pow7 + &
        0.00142832774917413_dp*d2tau_dT2*tau_pow8
    d2tau_factor12_dT2 = -0.00091775982718168_dp*dtau_dT_pow2*tau_pow6 - &
        0.00013110854674024_dp*d2tau_dT2*tau_pow7
    d2tau_factor1_dT2_2 = -4.53331238175144_dp*dtau_dT_pow2*tau_pow5 - 0.75555206362524_dp*d2tau_dT2*tau_pow6
    d2tau_factor2_dT2_2 = 0.017611491008752_dp*d2tau_dT2 - 36.2229027871752_dp*dtau_dT_pow2*tau_pow8 - &
        4.0247669763528_dp*d2tau_dT2*tau_pow9 + 15.93525252063312_dp*dtau_dT_pow2*tau_pow7 + &
        1.99190656507914_dp*d2tau_dT2*tau_pow8
    d2tau_factor3_dT2_2 = 5.8083399985759_dp*d2tau_dT2*tau_pow9 + 52.2750599871831_dp*dtau_dT_pow2*tau_pow8
    d2tau_factor4_dT2_2 = 0.0299814881944836_dp*dtau_dT_pow2*tau - 66.8843367393069_dp*dtau_dT_pow2*tau_pow8 &
        - 1.317065429927058_dp*dtau_dT_pow2*tau_pow5 - 0.219510904987843_dp*d2tau_dT2*tau_pow6 - &
        7.4315929710341_dp*d2tau_dT2*tau_pow9 + 0.0149907440972418_dp*d2tau_dT2*tau_pow2
    d2tau_factor5_dT2_2 = 4.780732991548_dp*d2tau_dT2*tau_pow9 + 43.026596923932_dp*dtau_dT_pow2*tau_pow8
    d2tau_factor6_dT2 = 0.61583822687844_dp*dtau_dT_pow2*tau_pow4 - 12.2727915993087_dp*dtau_dT_pow2*tau_pow8 &
        - 1.3636435110343_dp*d2tau_dT2*tau_pow9 + 0.123167645375688_dp*d2tau_dT2*tau_pow5
    d2tau_factor7_dT2_2 = 0.14180634400617_dp*d2tau_dT2*tau_pow9 + 1.27625709605553_dp*dtau_dT_pow2*tau_pow8
    d2tau_factor9_dT2_2 = 0.0083326504880713_dp*d2tau_dT2 - 0.05810467201917_dp*dtau_dT_pow2 - &
        0.0927026803569104_dp*dtau_dT_pow2*tau_pow6 - 0.0132432400509872_dp*d2tau_dT2*tau_pow7 - &
        0.244721838164448_dp*dtau_dT_pow2*tau_pow2 - 0.05810467201917_dp*d2tau_dT2*tau - &
        0.081573946054816_dp*d2tau_dT2*tau_pow3 + 0.231690513445236_dp*dtau_dT_pow2*tau + &
        0.115845256722618_dp*d2tau_dT2*tau_pow2
    d2polynomial_dT2_2 = d2delta_dT2*tau_factor1_2 + d2tau_factor10_dT2_2*delta_pow10 + &
        d2tau_factor12_dT2*delta_pow12 + d2tau_factor1_dT2_2*delta + d2tau_factor2_dT2_2*delta_pow2 + &
        d2tau_factor3_dT2_2*delta_pow3 + d2tau_factor4_dT2_2*delta_pow4 + d2tau_factor5_dT2_2*delta_pow5 + &
        d2tau_factor6_dT2*delta_pow6 + d2tau_factor7_dT2_2*delta_pow7 + d2tau_factor9_dT2_2*delta_pow9 + &
        2.0_dp*ddelta_dT*dtau_factor1_dT_2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_2 + &
        2.0_dp*d2delta_dT2*delta*tau_factor2_2 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_2 + &
        4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_2 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_2 + &
        5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_2 + 6.0_dp*d2delta_dT2*delta_pow5*tau_factor6 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_2 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_2 + &
        7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_2 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_2 + &
        9.0_dp*d2delta_dT2*delta_pow8*tau_factor9_2 + 10.0_dp*d2delta_dT2*delta_pow9*tau_factor10_2 + &
        10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_2 + 12.0_dp*d2delta_dT2*delta_pow11*tau_factor12 + &
        12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_2 + &
        14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_2 + 18.0_dp*ddelta_dT*delta_pow8*dtau_factor9_dT_2 + &
        20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT_2 + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_2 + &
        24.0_dp*ddelta_dT*delta_pow11*dtau_factor12_dT + 30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6 + &
        42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_2 + 72.0_dp*ddelta_dT_pow2*delta_pow7*tau_factor9_2 + &
        90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10_2 + 132.0_dp*ddelta_dT_pow2*delta_pow10*tau_factor12
    d2tau_factor3_dT2_3 = 0.697817851580976_dp*d2tau_dT2*tau_pow15 + &
        10.46726777371464_dp*dtau_dT_pow2*tau_pow14
    d2tau_factor4_dT2_3 = 0.76986812020283_dp*d2tau_dT2*tau_pow21 - &
        38.854828109378225_dp*dtau_dT_pow2*tau_pow21 - 1.766128550426283_dp*d2tau_dT2*tau_pow22 + &
        16.16723052425943_dp*dtau_dT_pow2*tau_pow20
    d2tau_factor5_dT2_3 = 0.516264378636138_dp*d2tau_dT2*tau_pow22 + &
        11.357816329995035_dp*dtau_dT_pow2*tau_pow21
    d2polynomial_dT2_3 = d2tau_factor3_dT2_3*delta_pow3 + d2tau_factor4_dT2_3*delta_pow4 + &
        d2tau_factor5_dT2_3*delta_pow5 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_3 + &
        4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_3 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_3 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_3 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_3 + &
        8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_3 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_3 + &
        12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_3 + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_3
    d2tau_factor14_dT2 = -0.00564207393732165_dp*dtau_dT_pow2*tau_pow8 - &
        0.00062689710414685_dp*d2tau_dT2*tau_pow9
    d2polynomial_dT2_4 = d2tau_factor14_dT2*delta_pow14 + 14.0_dp*d2delta_dT2*delta_pow13*tau_factor14 + &
        28.0_dp*ddelta_dT*delta_pow13*dtau_factor14_dT + 182.0_dp*ddelta_dT_pow2*delta_pow12*tau_factor14
    d2tau_factor3_dT2_4 = -1.3649224048583025e-06_dp*dtau_dT_pow2*tau_pow48 - &
        2.78555592828225e-08_dp*d2tau_dT2*tau_pow49
    d2tau_factor6_dT2_2 = 14.61764877213948_dp*d2tau_dT2*tau_pow45 - &
        376.6161912653994_dp*dtau_dT_pow2*tau_pow42 - 290.1089694365345_dp*dtau_dT_pow2*tau_pow48 - &
        8.75851607593952_dp*d2tau_dT2*tau_pow43 - 5.9205912129905_dp*d2tau_dT2*tau_pow49 + &
        657.7941947462766_dp*dtau_dT_pow2*tau_pow44
    d2polynomial_dT2_5 = d2tau_factor3_dT2_4*delta_pow3 + d2tau_factor6_dT2_2*delta_pow6 + &
        3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_4 + 6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_2 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_4 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_4 + &
        12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_2 + 30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_2
    d2bell_dT2 = 90000.0_dp*bell*dtau_dT_pow2*tau_offset_pow2 - 300.0_dp*bell*dtau_dT_pow2 - &
        300.0_dp*bell*d2tau_dT2*tau_offset
    d2bell_dT2_2 = 250000.0_dp*bell_2*dtau_dT_pow2*tau_offset_pow2_2 - 500.0_dp*bell_2*dtau_dT_pow2 - &
        500.0_dp*bell_2*d2tau_dT2*tau_offset_2
    d2tau_factor3_dT2_5 = 63.092280475562_dp*dbell_dT*dtau_dT - 31.306260323435_dp*d2bell_dT2 - &
        2521.3154341695_dp*d2bell_dT2_2*tau_pow4 + 31.546140237781_dp*bell*d2tau_dT2 + &
        31.546140237781_dp*d2bell_dT2*tau - 30255.785210034_dp*bell_2*dtau_dT_pow2*tau_pow2 - &
        20170.523473356_dp*dbell_dT_2*dtau_dT*tau_pow3 - 10085.261736678_dp*bell_2*d2tau_dT2*tau_pow3
    d2polynomial_dT2_6 = d2tau_factor3_dT2_5*delta_pow3 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_5 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_5 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_5
    tau_powm1p125 = tau_pow0p875*tau_powm2
    tau_powm3 = inverse_tau*tau_powm2
    tau_powm2p5 = sqrt_tau*tau_powm3
    d2tau_factor1_dT2_3 = 0.00940016095164225_dp*dtau_dT_pow2*tau_powm2p5 - 8.7803203303561_dp*d2tau_dT2 - &
        0.8635991297809312_dp*dtau_dT_pow2*tau_powm1p125 - 0.0062667739677615_dp*d2tau_dT2*tau_powm1p5 + &
        6.90879303824745_dp*d2tau_dT2*tau_powm0p125
    tau_powm1p25 = tau_pow0p75*tau_powm2
    d2tau_factor2_dT2_3 = 0.15901254672709_dp*d2tau_dT2*tau_powm0p5 - &
        0.196091503945185_dp*d2tau_dT2*tau_powm0p25 - 0.079506273363545_dp*dtau_dT_pow2*tau_powm1p5 + &
        0.04902287598629625_dp*dtau_dT_pow2*tau_powm1p25
    tau_powm1p625 = tau_pow0p375*tau_powm2
    d2tau_factor3_dT2_6 = 0.0018328066801870547_dp*dtau_dT_pow2*tau_powm1p625 - &
        0.0029324906882992876_dp*d2tau_dT2*tau_powm0p625
    d2tau_factor4_dT2_4 = 0.0088089493102134_dp*d2tau_dT2
    d2polynomial_dT2_7 = d2delta_dT2*tau_factor1_3 + d2tau_factor1_dT2_3*delta + &
        d2tau_factor2_dT2_3*delta_pow2 + d2tau_factor3_dT2_6*delta_pow3 + d2tau_factor4_dT2_4*delta_pow4 + &
        2.0_dp*ddelta_dT*dtau_factor1_dT_3 + 2.0_dp*ddelta_dT_pow2*tau_factor2_3 + &
        2.0_dp*d2delta_dT2*delta*tau_factor2_3 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_6 + &
        4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_4 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_3 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_6 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_6 + &
        8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_4 + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_4
    d2alpha_r_dT2 = d2decay_dT2_3*polynomial + d2decay_dT2_4*polynomial_2 + d2decay_dT2_5*polynomial_3 + &
        d2decay_dT2_6*polynomial_4 + d2decay_dT2_7*polynomial_5 + d2decay_dT2_8*polynomial_6 + &
        d2polynomial_dT2*decay + d2polynomial_dT2_2*decay_2 + d2polynomial_dT2_3*decay_3 + &
        d2polynomial_dT2_4*decay_4 + d2polynomial_dT2_5*decay_5 + d2polynomial_dT2_6*decay_6 + &
        2.0_dp*ddecay_dT_3*dpolynomial_dT + 2.0_dp*ddecay_dT_4*dpolynomial_dT_2 + &
        2.0_dp*ddecay_dT_5*dpolynomial_dT_3 + 2.0_dp*ddecay_dT_6*dpolynomial_dT_4 + &
        2.0_dp*ddecay_dT_7*dpolynomial_dT_5 + 2.0_dp*ddecay_dT_8*dpolynomial_dT_6 + d2critical_terms_dT2 + &
        d2polynomial_dT2_7
    d2ln_f_solvent_dT2 = d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT - &
        drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 - &
        2.0_dp*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0_dp*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2
    d2ln_k_dT2 = (B*d2rho_dT2 + 2.0_dp*B1*drho_dT_pow2 + 2.0_dp*B1*d2rho_dT2*rho_excess)*inverse_T - &
        2.0_dp*T_powm2*terms_2 + 2.0_dp*T_powm3*terms + C*d2rho_dT2*exp_2 - 0.04_dp*C*drho_dT*exp_2 + &
        0.0004_dp*C*exp_2*rho + d2ln_f_solvent_dT2
    P_standard = 100000.0_dp
    terms_3 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_3*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms_3 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    T_max = T_MAX_OF_7(gas)
    T_min = T_MIN_OF_7(gas)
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
  end subroutine crovetto_1991_dissolution_den2

  ! Henry's constant in H2O, by crovetto_1991_kd.
  ! Range: CO2 373.15 to 647.096 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
  elemental subroutine crovetto_1991_henry_kd(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: B, rho_c, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, &
        t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, &
        t_pow36p67, density_excess, rho_c_2, rho_liquid, rho, rho_excess, ln_K_D, Tr, sqrt_t, t_pow7p5, &
        t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, P_sat, R, RT, V_ideal, inverse_V_ideal, &
        B_star, c2, c2_pow2, dA_over_RT_dA, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_T_2, sqrt_Tr1, sqrt_alpha1, &
        sqrt_a1, sqrt_a1_pow2, A_over_RT, A_star, c1, p, p_pow2, p_pow3, c0, c2_pow3, q, q_pow2, &
        discriminant, radius, depressed_root, u, Z_rough, factors, dcubic_dZ, cubic, Z_largest, ln_Z, b2, V, &
        dpacking_dB, packing, terms, base, inverse, inverse_base, base_powm2, dattraction_dB, attraction, &
        terms_2, drepulsion_dB, dF_dB, k12, A_row2, sqrt_a_c2, inverse_sqrt_Tc2, sqrt_Tr2, kappa2, &
        sqrt_alpha2, sqrt_a2, dA_dy2, dF_dA, repulsion, ln_phi2, ln_k, k, T_max, T_min, henry, in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B = 45.61_dp
    rho_c = 17.87_dp
    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t_2*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
        45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    rho_c_2 = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    ln_K_D = 2.0_dp*B*rho_excess/T
    Tr = inverse_Tc*T
    sqrt_t = sqrt(t_2)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t_2
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
        1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    ln_Pr_sat = wagner_sum/Tr
    Pc = 22064000.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    P_sat = Pc*exp(ln_Pr_sat)
    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = 1.8970393160040243e-05_dp*inverse_V_ideal
    c2 = B_star - 1.0_dp
    c2_pow2 = c2*c2
    dA_over_RT_dA = 1.0_dp/RT
    sqrt_a_c1 = 0.7745166539819625_dp
    inverse_sqrt_Tc1 = 0.03931114036971462_dp
    sqrt_T_2 = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T_2
    sqrt_alpha1 = abs(0.873629565141328_dp*sqrt_Tr1 - 1.873629565141328_dp)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = dA_over_RT_dA*sqrt_a1_pow2
    A_star = A_over_RT*inverse_V_ideal
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    p = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666_dp*c1*c2 - 0.5_dp*c0 - 0.037037037037037035_dp*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p/u, same(u, 0.0_dp))
    end if
    Z_rough = depressed_root - 0.3333333333333333_dp*c2
    factors = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    ln_Z = log(Z_largest)
    b2 = B_OF(gas)
    V = V_ideal*Z_largest
    dpacking_dB = 1.0_dp/V
    packing = 1.8970393160040243e-05_dp*dpacking_dB
    terms = 1.0_dp + 2.414213562373095_dp*packing
    base = 1.0_dp - 0.41421356237309503_dp*packing
    inverse = 1.0_dp/base
    inverse_base = 1.0_dp/base
    base_powm2 = inverse_base*inverse_base
    dattraction_dB = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dB*inverse + 0.41421356237309503_dp* &
        base_powm2*dpacking_dB*terms)*base/terms
    attraction = 0.3535533905932738_dp*log(inverse*terms)
    terms_2 = 1.0_dp - packing
    drepulsion_dB = dpacking_dB/terms_2
    dF_dB = 2778736313.3163204_dp*A_over_RT*attraction - 52713.720351691365_dp*A_over_RT*dattraction_dB + &
        drepulsion_dB
    k12 = K12_OF(gas)
    A_row2 = (1.0_dp - k12)*sqrt_a1
    sqrt_a_c2 = SQRT_A_C_OF(gas)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T_2
    kappa2 = KAPPA_OF(gas)
    sqrt_alpha2 = abs((sqrt_Tr2 - 1.0_dp)*kappa2 - 1.0_dp)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    dA_dy2 = 2.0_dp*A_row2*sqrt_a2
    dF_dA = -52713.720351691365_dp*attraction*dA_over_RT_dA
    repulsion = -log(terms_2)
    ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
    ln_k = ln_K_D + ln_P_sat + ln_phi2
    k = exp(ln_k)
    T_max = T_MAX_OF_8(gas)
    T_min = T_MIN_OF_8(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine crovetto_1991_henry_kd

  ! ln k in H2O, by crovetto_1991_kd, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 373.15 to 647.096 K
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
    real(dp) :: B, inverse_T, rho_c, Tc, dTr_dT, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, &
        t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, &
        t_pow36, t_pow36p67, density_excess, rho_c_2, rho_liquid, rho, rho_excess, ln_K_D, Tr, inverse_Tr, &
        sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, Pc, ln_P_sat, R, RT, exp_ln_Pr_sat, &
        P_sat, inverse_P_sat, V_ideal, inverse_V_ideal, B_star, c2, c2_pow2, dA_over_RT_dA, sqrt_a_c1, &
        inverse_sqrt_Tc1, sqrt_T_2, sqrt_Tr1, terms, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, A_over_RT, A_star, &
        c1, p, p_pow2, p_pow3, c0, c2_pow3, q, q_pow2, discriminant, radius, depressed_root, u, Z_rough, &
        factors, dcubic_dZ, cubic, Z_largest, ln_Z, b2, V, dpacking_dB, packing, base, base_2, inverse, &
        inverse_2, inverse_base, base_powm2, terms_2, dattraction_dB, attraction, base_3, inverse_3, &
        drepulsion_dB, dF_dB, k12, terms_3, A_row2, sqrt_a_c2, inverse_sqrt_Tc2, sqrt_Tr2, kappa2, terms_4, &
        sqrt_alpha2, sqrt_a2, dA_dy2, dF_dA, repulsion, ln_phi2, ln_k_2, T_powm2, dt_dT, t_pow12, t_pow13, &
        t_pow13p33, t_pow4p333, t_pow16, t_pow17, t_pow34, t_pow35, t_pow35p67, inverse_t_2, t_powm0p6667, &
        t_powm0p3333, ddensity_excess_dT, drho_liquid_dT, drho_dT, dln_K_D_dT, t_pow6p5, t_pow2p5, &
        dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, inverse_Z_largest, packing_2, base_4, base_5, inverse_4, &
        V_ideal_powm2, Z_largest_powm2, Z_largest_powm3, ddpacking_dV_dZ, inverse_5, inverse_base_2, &
        base_powm2_2, dpacking_dV, dpacking_dZ, base_powm3, terms_5, terms_6, inverse_base_3, base_powm2_3, &
        ddattraction_dV_dZ, base_6, inverse_6, inverse_base_4, base_powm2_4, ddrepulsion_dV_dZ, ddF_dV_dZ, &
        terms_7, dpressure_dZ, inverse_dpressure_dZ, dattraction_dV, drepulsion_dV, dF_dV, V_ideal_powm3, &
        P_sat_powm2, dP_sat_dT, dV_ideal_dT, ddpacking_dV_dT, dpacking_dT, terms_8, ddattraction_dV_dT, &
        ddrepulsion_dV_dT, T_powm0p5, dsqrt_Tr1_dT, sign_2, dsqrt_alpha1_dT, dsqrt_a1_dT, dA_dT, RT_powm2, &
        dA_over_RT_dT, factors_2, ddF_dV_dT, factors_3, terms_9, dpressure_dT, terms_10, dZ_dT, dln_Z_dT, &
        V_powm2, dV_dT, ddpacking_dB_dT, dpacking_dT_2, base_powm3_2, terms_11, inverse_base_5, base_powm2_5, &
        ddattraction_dB_dT, terms_12, dattraction_dT, inverse_base_6, base_powm2_6, ddrepulsion_dB_dT, &
        ddF_dB_dT, d2A_over_RT_dA_dT, ddF_dA_dT, dsqrt_Tr2_dT, sign_3, dsqrt_alpha2_dT, dsqrt_a2_dT, &
        dA_row2_dT, ddA_dy2_dT, drepulsion_dT, dln_phi2_dT, dln_k_dT, dt_dT_pow2, t_pow3p333, t_pow34p67, &
        t_pow12p33, t_powm2_2, t_powm1p333, t_powm1p667, d2density_excess_dT2, d2rho_liquid_dT2, d2rho_dT2, &
        T_powm3, d2ln_K_D_dT2, t_powm0p5_2, t_pow5p5, d2wagner_sum_dT2, Tr_powm3, dTr_dT_pow2, &
        d2ln_Pr_sat_dT2, ddpacking_dV_dT_2, dpacking_dT_3, terms_13, ddattraction_dV_dT_2, &
        ddrepulsion_dV_dT_2, ddF_dV_dT_2, V_ideal_powm4, dV_ideal_dT_pow2, dln_Pr_sat_dT_pow2, d2P_sat_dT2, &
        P_sat_powm3, dP_sat_dT_pow2, d2V_ideal_dT2, d2dpacking_dV_dT2, d2packing_dT2, base_powm4, &
        base_powm3_3, d2dattraction_dV_dT2, dsqrt_a1_dT_pow2, T_powm1p5, d2sqrt_Tr1_dT2, d2sqrt_alpha1_dT2, &
        d2sqrt_a1_dT2, d2A_dT2, RT_powm3, R_pow2, d2A_over_RT_dT2, base_powm3_4, d2drepulsion_dV_dT2, &
        d2dF_dV_dT2, d2pressure_dT2, Z_largest_powm4, d2dpacking_dV_dZ_dT, d2packing_dZ_dT, &
        d2dattraction_dV_dZ_dT, d2drepulsion_dV_dZ_dT, d2dF_dV_dZ_dT, d2pressure_dZ_dT, dpressure_dZ_powm2, &
        d2Z_dT2, dZ_dT_pow2, d2ln_Z_dT2, d2V_dT2, V_powm3, dV_dT_pow2, d2dpacking_dB_dT2, base_powm4_2, &
        dpacking_dT_pow2, d2packing_dT2_2, base_powm3_5, d2dattraction_dB_dT2, d2attraction_dT2, &
        base_powm3_6, d2drepulsion_dB_dT2, d2dF_dB_dT2, d2sqrt_Tr2_dT2, d2sqrt_alpha2_dT2, d2sqrt_a2_dT2, &
        d2A_row2_dT2, d2dA_dy2_dT2, d3A_over_RT_dA_dT2, d2dF_dA_dT2, d2repulsion_dT2, d2ln_phi2_dT2, &
        d2ln_k_dT2
    real(dp) :: P_standard, terms_14, gibbs_2, T_pow2_2, enthalpy_2, entropy_2, heat_capacity_2, T_max, &
        T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(gas, 1024_int64)) then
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
    B = 45.61_dp
    inverse_T = 1.0_dp/T
    rho_c = 17.87_dp
    Tc = 647.096_dp
    dTr_dT = 1.0_dp/Tc
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t_2*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
        45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    rho_c_2 = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    ln_K_D = 2.0_dp*B*inverse_T*rho_excess
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    sqrt_t = sqrt(t_2)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t_2
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
        1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = 22064000.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
    R = 8.31446261815324_dp
    RT = R*T
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    inverse_P_sat = 1.0_dp/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = 1.8970393160040243e-05_dp*inverse_V_ideal
    c2 = B_star - 1.0_dp
    c2_pow2 = c2*c2
    dA_over_RT_dA = 1.0_dp/RT
    sqrt_a_c1 = 0.7745166539819625_dp
    inverse_sqrt_Tc1 = 0.03931114036971462_dp
    sqrt_T_2 = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T_2
    terms = 0.873629565141328_dp*sqrt_Tr1 - 1.873629565141328_dp
    sqrt_alpha1 = abs(terms)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    A_over_RT = dA_over_RT_dA*sqrt_a1_pow2
    A_star = A_over_RT*inverse_V_ideal
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    p = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp*c2_pow2
    p_pow2 = p*p
    p_pow3 = p*p_pow2
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    c2_pow3 = c2*c2_pow2
    q = 0.16666666666666666_dp*c1*c2 - 0.5_dp*c0 - 0.037037037037037035_dp*c2_pow3
    q_pow2 = q*q
    discriminant = p_pow3 + q_pow2
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p/u, same(u, 0.0_dp))
    end if
    Z_rough = depressed_root - 0.3333333333333333_dp*c2
    factors = (Z_rough + c2)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + c1 + factors
    cubic = (c1 + factors)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
    ln_Z = log(Z_largest)
    b2 = B_OF(gas)
    V = V_ideal*Z_largest
    dpacking_dB = 1.0_dp/V
    packing = 1.8970393160040243e-05_dp*dpacking_dB
    base = 1.0_dp - 0.41421356237309503_dp*packing
    base_2 = 1.0_dp + 2.414213562373095_dp*packing
    inverse = 1.0_dp/base_2
    inverse_2 = 1.0_dp/base
    inverse_base = 1.0_dp/base
    base_powm2 = inverse_base*inverse_base
    terms_2 = 2.414213562373095_dp*dpacking_dB*inverse_2 + &
        0.41421356237309503_dp*base_2*base_powm2*dpacking_dB
    dattraction_dB = 0.3535533905932738_dp*base*inverse*terms_2
    attraction = 0.3535533905932738_dp*log(base_2*inverse_2)
    base_3 = 1.0_dp - packing
    inverse_3 = 1.0_dp/base_3
    drepulsion_dB = dpacking_dB*inverse_3
    dF_dB = 2778736313.3163204_dp*A_over_RT*attraction - 52713.720351691365_dp*A_over_RT*dattraction_dB + &
        drepulsion_dB
    k12 = K12_OF(gas)
    terms_3 = 1.0_dp - k12
    A_row2 = sqrt_a1*terms_3
    sqrt_a_c2 = SQRT_A_C_OF(gas)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T_2
    kappa2 = KAPPA_OF(gas)
    terms_4 = (sqrt_Tr2 - 1.0_dp)*kappa2 - 1.0_dp
    sqrt_alpha2 = abs(terms_4)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    dA_dy2 = 2.0_dp*A_row2*sqrt_a2
    dF_dA = -52713.720351691365_dp*attraction*dA_over_RT_dA
    repulsion = -log(base_3)
    ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
    ln_k_2 = ln_K_D + ln_P_sat + ln_phi2
    T_powm2 = inverse_T*inverse_T
    dt_dT = -dTr_dT
    t_pow12 = t_pow6*t_pow6
    t_pow13 = t_2*t_pow12
    t_pow13p33 = t_pow0p3333*t_pow13
    t_pow4p333 = t_pow0p3333*t_pow4
    t_pow16 = t_pow8*t_pow8
    t_pow17 = t_2*t_pow16
    t_pow34 = t_pow17*t_pow17
    t_pow35 = t_2*t_pow34
    t_pow35p67 = t_pow0p6667*t_pow35
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    t_powm0p3333 = inverse_t_2*t_pow0p6667
    ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
        0.8513988383333333_dp*dt_dT*t_pow0p6667 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
        24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
    drho_liquid_dT = ddensity_excess_dT*rho_c_2
    drho_dT = 0.001_dp*drho_liquid_dT
    dln_K_D_dT = 2.0_dp*B*drho_dT*inverse_T - 2.0_dp*B*T_powm2*rho_excess
    t_pow6p5 = sqrt_t*t_pow6
    t_pow2p5 = sqrt_t*t_pow2
    dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
        63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    inverse_Z_largest = 1.0_dp/Z_largest
    packing_2 = 1.8970393160040243e-05_dp*inverse_V_ideal*inverse_Z_largest
    base_4 = 1.0_dp - 0.41421356237309503_dp*packing_2
    base_5 = 1.0_dp + 2.414213562373095_dp*packing_2
    inverse_4 = 1.0_dp/base_5
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
    ddpacking_dV_dZ = 3.7940786320080486e-05_dp*V_ideal_powm2*Z_largest_powm3
    inverse_5 = 1.0_dp/base_4
    inverse_base_2 = 1.0_dp/base_4
    base_powm2_2 = inverse_base_2*inverse_base_2
    dpacking_dV = -1.8970393160040243e-05_dp*V_ideal_powm2*Z_largest_powm2
    dpacking_dZ = -1.8970393160040243e-05_dp*Z_largest_powm2*inverse_V_ideal
    base_powm3 = base_powm2_2*inverse_base_2
    terms_5 = 2.414213562373095_dp*ddpacking_dV_dZ*inverse_5 + &
        0.41421356237309503_dp*base_5*base_powm2_2*ddpacking_dV_dZ + &
        2.0_dp*base_powm2_2*dpacking_dV*dpacking_dZ + 0.3431457505076198_dp*base_5*base_powm3*dpacking_dV* &
        dpacking_dZ
    terms_6 = 2.414213562373095_dp*dpacking_dV*inverse_5 + &
        0.41421356237309503_dp*base_5*base_powm2_2*dpacking_dV
    inverse_base_3 = 1.0_dp/base_5
    base_powm2_3 = inverse_base_3*inverse_base_3
    ddattraction_dV_dZ = 0.3535533905932738_dp*base_4*inverse_4*terms_5 - &
        0.14644660940672624_dp*dpacking_dZ*inverse_4*terms_6 - 0.8535533905932737_dp*base_4*base_powm2_3* &
        dpacking_dZ*terms_6
    base_6 = 1.0_dp - packing_2
    inverse_6 = 1.0_dp/base_6
    inverse_base_4 = 1.0_dp/base_6
    base_powm2_4 = inverse_base_4*inverse_base_4
    ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_6 + base_powm2_4*dpacking_dV*dpacking_dZ
    ddF_dV_dZ = ddrepulsion_dV_dZ - 52713.720351691365_dp*A_over_RT*ddattraction_dV_dZ
    terms_7 = -ddF_dV_dZ - Z_largest_powm2*inverse_V_ideal
    dpressure_dZ = RT*terms_7
    inverse_dpressure_dZ = 1.0_dp/dpressure_dZ
    dattraction_dV = 0.3535533905932738_dp*base_4*inverse_4*terms_6
    drepulsion_dV = dpacking_dV*inverse_6
    dF_dV = drepulsion_dV - 52713.720351691365_dp*A_over_RT*dattraction_dV
    V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT
    ddpacking_dV_dT = 3.7940786320080486e-05_dp*V_ideal_powm3*Z_largest_powm2*dV_ideal_dT
    dpacking_dT = -1.8970393160040243e-05_dp*V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    terms_8 = 2.414213562373095_dp*ddpacking_dV_dT*inverse_5 + &
        0.41421356237309503_dp*base_5*base_powm2_2*ddpacking_dV_dT + &
        2.0_dp*base_powm2_2*dpacking_dT*dpacking_dV + 0.3431457505076198_dp*base_5*base_powm3*dpacking_dT* &
        dpacking_dV
    ddattraction_dV_dT = 0.3535533905932738_dp*base_4*inverse_4*terms_8 - &
        0.14644660940672624_dp*dpacking_dT*inverse_4*terms_6 - 0.8535533905932737_dp*base_4*base_powm2_3* &
        dpacking_dT*terms_6
    ddrepulsion_dV_dT = ddpacking_dV_dT*inverse_6 + base_powm2_4*dpacking_dT*dpacking_dV
    T_powm0p5 = inverse_T*sqrt_T_2
    dsqrt_Tr1_dT = 0.5_dp*T_powm0p5*inverse_sqrt_Tc1
    sign_2 = signum(terms)
    dsqrt_alpha1_dT = 0.873629565141328_dp*dsqrt_Tr1_dT*sign_2
    dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
    dA_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = dA_over_RT_dA*dA_over_RT_dA
    dA_over_RT_dT = dA_dT*dA_over_RT_dA - R*RT_powm2*sqrt_a1_pow2
    factors_2 = -52713.720351691365_dp*dA_over_RT_dT*dattraction_dV
    ddF_dV_dT = ddrepulsion_dV_dT - 52713.720351691365_dp*A_over_RT*ddattraction_dV_dT + factors_2
    factors_3 = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    terms_9 = factors_3 - ddF_dV_dT
    dpressure_dT = (inverse_V_ideal*inverse_Z_largest - dF_dV)*R + RT*terms_9
    terms_10 = dP_sat_dT - dpressure_dT
    dZ_dT = inverse_dpressure_dZ*terms_10
    dln_Z_dT = dZ_dT*inverse_Z_largest
    V_powm2 = dpacking_dB*dpacking_dB
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    ddpacking_dB_dT = -V_powm2*dV_dT
    dpacking_dT_2 = -1.8970393160040243e-05_dp*V_powm2*dV_dT
    base_powm3_2 = base_powm2*inverse_base
    terms_11 = 2.414213562373095_dp*ddpacking_dB_dT*inverse_2 + &
        0.41421356237309503_dp*base_2*base_powm2*ddpacking_dB_dT + &
        2.0_dp*base_powm2*dpacking_dB*dpacking_dT_2 + 0.3431457505076198_dp*base_2*base_powm3_2*dpacking_dB* &
        dpacking_dT_2
    inverse_base_5 = 1.0_dp/base_2
    base_powm2_5 = inverse_base_5*inverse_base_5
    ddattraction_dB_dT = 0.3535533905932738_dp*base*inverse*terms_11 - &
        0.14644660940672624_dp*dpacking_dT_2*inverse*terms_2 - 0.8535533905932737_dp*base*base_powm2_5* &
        dpacking_dT_2*terms_2
    terms_12 = 2.414213562373095_dp*dpacking_dT_2*inverse_2 + &
        0.41421356237309503_dp*base_2*base_powm2*dpacking_dT_2
    dattraction_dT = 0.3535533905932738_dp*base*inverse*terms_12
    inverse_base_6 = 1.0_dp/base_3
    base_powm2_6 = inverse_base_6*inverse_base_6
    ddrepulsion_dB_dT = ddpacking_dB_dT*inverse_3 + base_powm2_6*dpacking_dB*dpacking_dT_2
    ddF_dB_dT = 2778736313.3163204_dp*A_over_RT*dattraction_dT - &
        52713.720351691365_dp*A_over_RT*ddattraction_dB_dT - &
        52713.720351691365_dp*dA_over_RT_dT*dattraction_dB + 2778736313.3163204_dp*attraction*dA_over_RT_dT + &
        ddrepulsion_dB_dT
    d2A_over_RT_dA_dT = -R*RT_powm2
    ddF_dA_dT = -52713.720351691365_dp*attraction*d2A_over_RT_dA_dT - &
        52713.720351691365_dp*dA_over_RT_dA*dattraction_dT
    dsqrt_Tr2_dT = 0.5_dp*T_powm0p5*inverse_sqrt_Tc2
    sign_3 = signum(terms_4)
    dsqrt_alpha2_dT = dsqrt_Tr2_dT*kappa2*sign_3
    dsqrt_a2_dT = dsqrt_alpha2_dT*sqrt_a_c2
    dA_row2_dT = dsqrt_a1_dT*terms_3
    ddA_dy2_dT = 2.0_dp*A_row2*dsqrt_a2_dT + 2.0_dp*dA_row2_dT*sqrt_a2
    drepulsion_dT = dpacking_dT_2*inverse_3
    dln_phi2_dT = b2*ddF_dB_dT - dln_Z_dT + dA_dy2*ddF_dA_dT + dF_dA*ddA_dy2_dT + drepulsion_dT
    dln_k_dT = dln_K_D_dT + dln_Pr_sat_dT + dln_phi2_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_pow3p333 = t_pow0p3333*t_pow3
    t_pow34p67 = t_pow0p6667*t_pow34
    t_pow12p33 = t_pow0p3333*t_pow12
    t_powm2_2 = inverse_t_2*inverse_t_2
    t_powm1p333 = t_pow0p6667*t_powm2_2
    t_powm1p667 = t_pow0p3333*t_powm2_2
    d2density_excess_dT2 = -40.558492924444444_dp*dt_dT_pow2*t_pow3p333 - &
        882350408.5_dp*dt_dT_pow2*t_pow34p67 - 8698.811171555555_dp*dt_dT_pow2*t_pow12p33 - &
        0.5675992255555555_dp*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667_dp*dt_dT_pow2*t_powm1p333 - &
        0.44283125333333334_dp*dt_dT_pow2*t_powm1p667
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
    d2rho_dT2 = 0.001_dp*d2rho_liquid_dT2
    T_powm3 = T_powm2*inverse_T
    d2ln_K_D_dT2 = 2.0_dp*B*d2rho_dT2*inverse_T - 4.0_dp*B*T_powm2*drho_dT + 4.0_dp*B*T_powm3*rho_excess
    t_powm0p5_2 = inverse_t_2*sqrt_t
    t_pow5p5 = sqrt_t*t_pow5
    d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5_2 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
        70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
        87.809719725_dp*dt_dT_pow2*t_pow5p5
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    ddpacking_dV_dT_2 = 3.7940786320080486e-05_dp*V_ideal_powm2*Z_largest_powm3*dZ_dT + ddpacking_dV_dT
    dpacking_dT_3 = dpacking_dT - 1.8970393160040243e-05_dp*Z_largest_powm2*dZ_dT*inverse_V_ideal
    terms_13 = 2.414213562373095_dp*ddpacking_dV_dT_2*inverse_5 + 0.41421356237309503_dp*base_5*base_powm2_2* &
        ddpacking_dV_dT_2 + 2.0_dp*base_powm2_2*dpacking_dT_3*dpacking_dV + 0.3431457505076198_dp*base_5* &
        base_powm3*dpacking_dT_3*dpacking_dV
    ddattraction_dV_dT_2 = 0.3535533905932738_dp*base_4*inverse_4*terms_13 - &
        0.14644660940672624_dp*dpacking_dT_3*inverse_4*terms_6 - 0.8535533905932737_dp*base_4*base_powm2_3* &
        dpacking_dT_3*terms_6
    ddrepulsion_dV_dT_2 = ddpacking_dV_dT_2*inverse_6 + base_powm2_4*dpacking_dT_3*dpacking_dV
    ddF_dV_dT_2 = ddrepulsion_dV_dT_2 - 52713.720351691365_dp*A_over_RT*ddattraction_dV_dT_2 + factors_2
    V_ideal_powm4 = V_ideal_powm2*V_ideal_powm2
    dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    P_sat_powm3 = P_sat_powm2*inverse_P_sat
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT
    d2V_ideal_dT2 = 2.0_dp*P_sat_powm3*RT*dP_sat_dT_pow2 - P_sat_powm2*RT*d2P_sat_dT2 - &
        2.0_dp*P_sat_powm2*R*dP_sat_dT
    d2dpacking_dV_dT2 = 3.7940786320080486e-05_dp*V_ideal_powm3*Z_largest_powm2*d2V_ideal_dT2 - &
        0.00011382235896024146_dp*V_ideal_powm4*Z_largest_powm2*dV_ideal_dT_pow2 - 7.588157264016097e-05_dp* &
        V_ideal_powm3*Z_largest_powm3*dV_ideal_dT*dZ_dT
    d2packing_dT2 = 3.7940786320080486e-05_dp*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - &
        1.8970393160040243e-05_dp*V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + 1.8970393160040243e-05_dp* &
        V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT
    base_powm4 = base_powm2_2*base_powm2_2
    base_powm3_3 = base_powm2_3*inverse_base_3
    d2dattraction_dV_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2dpacking_dV_dT2*inverse_5 + &
        0.41421356237309503_dp*base_5*base_powm2_2*d2dpacking_dV_dT2 + &
        2.0_dp*base_powm2_2*d2packing_dT2*dpacking_dV + 2.0_dp*base_powm2_2*ddpacking_dV_dT*dpacking_dT_3 + &
        2.0_dp*base_powm2_2*ddpacking_dV_dT_2*dpacking_dT + 0.3431457505076198_dp*base_5*base_powm3* &
        d2packing_dT2*dpacking_dV + 0.3431457505076198_dp*base_5*base_powm3*ddpacking_dV_dT*dpacking_dT_3 + &
        0.3431457505076198_dp*base_5*base_powm3*ddpacking_dV_dT_2*dpacking_dT + 0.4264068711928515_dp*base_5* &
        base_powm4*dpacking_dT*dpacking_dT_3*dpacking_dV + 2.4852813742385704_dp*base_powm3*dpacking_dT* &
        dpacking_dT_3*dpacking_dV)*base_4*inverse_4 - 0.14644660940672624_dp*d2packing_dT2*inverse_4*terms_6 &
        - 0.14644660940672624_dp*dpacking_dT*inverse_4*terms_13 - &
        0.14644660940672624_dp*dpacking_dT_3*inverse_4*terms_8 - 0.8535533905932737_dp*base_4*base_powm2_3* &
        d2packing_dT2*terms_6 - 0.8535533905932737_dp*base_4*base_powm2_3*dpacking_dT*terms_13 - &
        0.8535533905932737_dp*base_4*base_powm2_3*dpacking_dT_3*terms_8 + 4.121320343559643_dp*base_4* &
        base_powm3_3*dpacking_dT*dpacking_dT_3*terms_6 + 0.7071067811865476_dp*base_powm2_3*dpacking_dT* &
        dpacking_dT_3*terms_6
    dsqrt_a1_dT_pow2 = dsqrt_a1_dT*dsqrt_a1_dT
    T_powm1p5 = T_powm2*sqrt_T_2
    d2sqrt_Tr1_dT2 = -0.25_dp*T_powm1p5*inverse_sqrt_Tc1
    d2sqrt_alpha1_dT2 = 0.873629565141328_dp*d2sqrt_Tr1_dT2*sign_2
    d2sqrt_a1_dT2 = d2sqrt_alpha1_dT2*sqrt_a_c1
    d2A_dT2 = 2.0_dp*dsqrt_a1_dT_pow2 + 2.0_dp*d2sqrt_a1_dT2*sqrt_a1
    RT_powm3 = RT_powm2*dA_over_RT_dA
    R_pow2 = R*R
    d2A_over_RT_dT2 = d2A_dT2*dA_over_RT_dA - 2.0_dp*R*RT_powm2*dA_dT + 2.0_dp*RT_powm3*R_pow2*sqrt_a1_pow2
    base_powm3_4 = base_powm2_4*inverse_base_4
    d2drepulsion_dV_dT2 = d2dpacking_dV_dT2*inverse_6 + base_powm2_4*d2packing_dT2*dpacking_dV + &
        base_powm2_4*ddpacking_dV_dT*dpacking_dT_3 + base_powm2_4*ddpacking_dV_dT_2*dpacking_dT + &
        2.0_dp*base_powm3_4*dpacking_dT*dpacking_dT_3*dpacking_dV
    d2dF_dV_dT2 = d2drepulsion_dV_dT2 - 52713.720351691365_dp*A_over_RT*d2dattraction_dV_dT2 - &
        52713.720351691365_dp*d2A_over_RT_dT2*dattraction_dV - &
        52713.720351691365_dp*dA_over_RT_dT*ddattraction_dV_dT - &
        52713.720351691365_dp*dA_over_RT_dT*ddattraction_dV_dT_2
    d2pressure_dT2 = (factors_3 - ddF_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R + &
        (2.0_dp*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d2dF_dV_dT2 - &
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT + &
        R*terms_9
    Z_largest_powm4 = Z_largest_powm2*Z_largest_powm2
    d2dpacking_dV_dZ_dT = -0.00011382235896024146_dp*V_ideal_powm2*Z_largest_powm4*dZ_dT - &
        7.588157264016097e-05_dp*V_ideal_powm3*Z_largest_powm3*dV_ideal_dT
    d2packing_dZ_dT = 3.7940786320080486e-05_dp*Z_largest_powm3*dZ_dT*inverse_V_ideal + &
        1.8970393160040243e-05_dp*V_ideal_powm2*Z_largest_powm2*dV_ideal_dT
    d2dattraction_dV_dZ_dT = 0.3535533905932738_dp*(2.414213562373095_dp*d2dpacking_dV_dZ_dT*inverse_5 + &
        0.41421356237309503_dp*base_5*base_powm2_2*d2dpacking_dV_dZ_dT + &
        2.0_dp*base_powm2_2*d2packing_dZ_dT*dpacking_dV + 2.0_dp*base_powm2_2*ddpacking_dV_dT_2*dpacking_dZ + &
        2.0_dp*base_powm2_2*ddpacking_dV_dZ*dpacking_dT_3 + 0.3431457505076198_dp*base_5*base_powm3* &
        d2packing_dZ_dT*dpacking_dV + 0.3431457505076198_dp*base_5*base_powm3*ddpacking_dV_dT_2*dpacking_dZ + &
        0.3431457505076198_dp*base_5*base_powm3*ddpacking_dV_dZ*dpacking_dT_3 + 0.4264068711928515_dp*base_5* &
        base_powm4*dpacking_dT_3*dpacking_dV*dpacking_dZ + 2.4852813742385704_dp*base_powm3*dpacking_dT_3* &
        dpacking_dV*dpacking_dZ)*base_4*inverse_4 - 0.14644660940672624_dp*d2packing_dZ_dT*inverse_4*terms_6 &
        - 0.14644660940672624_dp*dpacking_dT_3*inverse_4*terms_5 - &
        0.14644660940672624_dp*dpacking_dZ*inverse_4*terms_13 - 0.8535533905932737_dp*base_4*base_powm2_3* &
        d2packing_dZ_dT*terms_6 - 0.8535533905932737_dp*base_4*base_powm2_3*dpacking_dT_3*terms_5 - &
        0.8535533905932737_dp*base_4*base_powm2_3*dpacking_dZ*terms_13 + 4.121320343559643_dp*base_4* &
        base_powm3_3*dpacking_dT_3*dpacking_dZ*terms_6 + 0.7071067811865476_dp*base_powm2_3*dpacking_dT_3* &
        dpacking_dZ*terms_6
    d2drepulsion_dV_dZ_dT = d2dpacking_dV_dZ_dT*inverse_6 + base_powm2_4*d2packing_dZ_dT*dpacking_dV + &
        base_powm2_4*ddpacking_dV_dT_2*dpacking_dZ + base_powm2_4*ddpacking_dV_dZ*dpacking_dT_3 + &
        2.0_dp*base_powm3_4*dpacking_dT_3*dpacking_dV*dpacking_dZ
    d2dF_dV_dZ_dT = d2drepulsion_dV_dZ_dT - 52713.720351691365_dp*A_over_RT*d2dattraction_dV_dZ_dT - &
        52713.720351691365_dp*dA_over_RT_dT*ddattraction_dV_dZ
    d2pressure_dZ_dT = (V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - d2dF_dV_dZ_dT + &
        2.0_dp*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + R*terms_7
    dpressure_dZ_powm2 = inverse_dpressure_dZ*inverse_dpressure_dZ
    d2Z_dT2 = (d2P_sat_dT2 - d2pressure_dT2)*inverse_dpressure_dZ - &
        d2pressure_dZ_dT*dpressure_dZ_powm2*terms_10
    dZ_dT_pow2 = dZ_dT*dZ_dT
    d2ln_Z_dT2 = d2Z_dT2*inverse_Z_largest - Z_largest_powm2*dZ_dT_pow2
    d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0_dp*dV_ideal_dT*dZ_dT
    V_powm3 = V_powm2*dpacking_dB
    dV_dT_pow2 = dV_dT*dV_dT
    d2dpacking_dB_dT2 = 2.0_dp*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
    base_powm4_2 = base_powm2*base_powm2
    dpacking_dT_pow2 = dpacking_dT_2*dpacking_dT_2
    d2packing_dT2_2 = 3.7940786320080486e-05_dp*V_powm3*dV_dT_pow2 - 1.8970393160040243e-05_dp*V_powm2*d2V_dT2
    base_powm3_5 = base_powm2_5*inverse_base_5
    d2dattraction_dB_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2dpacking_dB_dT2*inverse_2 + &
        0.41421356237309503_dp*base_2*base_powm2*d2dpacking_dB_dT2 + 0.4264068711928515_dp*base_2* &
        base_powm4_2*dpacking_dB*dpacking_dT_pow2 + 4.0_dp*base_powm2*ddpacking_dB_dT*dpacking_dT_2 + &
        2.0_dp*base_powm2*d2packing_dT2_2*dpacking_dB + 0.3431457505076198_dp*base_2*base_powm3_2* &
        d2packing_dT2_2*dpacking_dB + 0.6862915010152396_dp*base_2*base_powm3_2*ddpacking_dB_dT*dpacking_dT_2 &
        + 2.4852813742385704_dp*base_powm3_2*dpacking_dB*dpacking_dT_pow2)*base*inverse - &
        0.2928932188134525_dp*dpacking_dT_2*inverse*terms_11 - &
        0.14644660940672624_dp*d2packing_dT2_2*inverse*terms_2 + 4.121320343559643_dp*base*base_powm3_5* &
        dpacking_dT_pow2*terms_2 + 0.7071067811865476_dp*base_powm2_5*dpacking_dT_pow2*terms_2 - &
        1.7071067811865475_dp*base*base_powm2_5*dpacking_dT_2*terms_11 - 0.8535533905932737_dp*base* &
        base_powm2_5*d2packing_dT2_2*terms_2
    d2attraction_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dT2_2*inverse_2 + &
        0.41421356237309503_dp*base_2*base_powm2*d2packing_dT2_2 + 2.0_dp*base_powm2*dpacking_dT_pow2 + &
        0.3431457505076198_dp*base_2*base_powm3_2*dpacking_dT_pow2)*base*inverse - &
        0.14644660940672624_dp*dpacking_dT_2*inverse*terms_12 - 0.8535533905932737_dp*base*base_powm2_5* &
        dpacking_dT_2*terms_12
    base_powm3_6 = base_powm2_6*inverse_base_6
    d2drepulsion_dB_dT2 = d2dpacking_dB_dT2*inverse_3 + base_powm2_6*d2packing_dT2_2*dpacking_dB + &
        2.0_dp*base_powm2_6*ddpacking_dB_dT*dpacking_dT_2 + 2.0_dp*base_powm3_6*dpacking_dB*dpacking_dT_pow2
    d2dF_dB_dT2 = 2778736313.3163204_dp*A_over_RT*d2attraction_dT2 - &
        105427.44070338273_dp*dA_over_RT_dT*ddattraction_dB_dT - &
        52713.720351691365_dp*A_over_RT*d2dattraction_dB_dT2 - &
        52713.720351691365_dp*d2A_over_RT_dT2*dattraction_dB + &
        2778736313.3163204_dp*attraction*d2A_over_RT_dT2 + 5557472626.632641_dp*dA_over_RT_dT*dattraction_dT &
        + d2drepulsion_dB_dT2
    d2sqrt_Tr2_dT2 = -0.25_dp*T_powm1p5*inverse_sqrt_Tc2
    d2sqrt_alpha2_dT2 = d2sqrt_Tr2_dT2*kappa2*sign_3
    d2sqrt_a2_dT2 = d2sqrt_alpha2_dT2*sqrt_a_c2
    d2A_row2_dT2 = d2sqrt_a1_dT2*terms_3
    d2dA_dy2_dT2 = 2.0_dp*A_row2*d2sqrt_a2_dT2 + 2.0_dp*d2A_row2_dT2*sqrt_a2 + 4.0_dp*dA_row2_dT*dsqrt_a2_dT
    d3A_over_RT_dA_dT2 = 2.0_dp*RT_powm3*R_pow2
    d2dF_dA_dT2 = -105427.44070338273_dp*d2A_over_RT_dA_dT*dattraction_dT - &
        52713.720351691365_dp*attraction*d3A_over_RT_dA_dT2 - &
        52713.720351691365_dp*d2attraction_dT2*dA_over_RT_dA
    d2repulsion_dT2 = base_powm2_6*dpacking_dT_pow2 + d2packing_dT2_2*inverse_3
    d2ln_phi2_dT2 = b2*d2dF_dB_dT2 - d2ln_Z_dT2 + d2dA_dy2_dT2*dF_dA + d2dF_dA_dT2*dA_dy2 + &
        2.0_dp*ddA_dy2_dT*ddF_dA_dT + d2repulsion_dT2
    d2ln_k_dT2 = d2ln_K_D_dT2 + d2ln_Pr_sat_dT2 + d2ln_phi2_dT2
    P_standard = 100000.0_dp
    terms_14 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_14*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms_14 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    T_max = T_MAX_OF_8(gas)
    T_min = T_MIN_OF_8(gas)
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
  end subroutine crovetto_1991_dissolution_kd

  ! The distribution coefficient y/x in H2O, by crovetto_1991_kd.
  ! Range: CO2 373.15 to 647.096 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
  elemental subroutine crovetto_1991_distribution_kd(gas, T, distribution_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: distribution_out  ! 1
    integer, intent(out) :: status
    real(dp) :: B, rho_c, Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, &
        t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, &
        t_pow36p67, density_excess, rho_c_2, rho_liquid, rho, rho_excess, ln_K_D, K_D, T_max, T_min, &
        distribution, in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(distribution_out)) distribution_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B = 45.61_dp
    rho_c = 17.87_dp
    Tc = 647.096_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t_2*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
        45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    rho_c_2 = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    ln_K_D = 2.0_dp*B*rho_excess/T
    K_D = exp(ln_K_D)
    T_max = T_MAX_OF_8(gas)
    T_min = T_MIN_OF_8(gas)
    distribution = K_D
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(distribution_out)) distribution_out = distribution
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(distribution))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine crovetto_1991_distribution_kd

  ! Henry's constant in H2O, by crovetto_1991_den2_w.
  ! Range: CO2 273.15 to 647.096 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
  elemental subroutine crovetto_1991_henry_den2_w(gas, T, henry_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: B, rho_c, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, &
        t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, &
        t_pow36p67, density_excess, rho_c_2, rho_liquid, rho, rho_excess, B1, rho_excess_pow2, A, inverse_T, &
        C, R, rho_RT, Pc, Tr, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, P_sat, delta, &
        exponent, decay, tau, tau_pow2, tau_pow3, tau_pow6, tau_pow12, tau_pow4, tau_factor1, delta_pow2, &
        delta_pow4, delta_pow5, delta_pow10, tau_pow5, tau_pow10, tau_pow11, tau_factor10, delta_pow11, &
        tau_factor11, delta_pow3, delta_pow6, delta_pow12, delta_pow13, tau_pow13, tau_factor13, delta_pow7, &
        delta_pow14, delta_pow15, tau_factor15, tau_factor2, tau_factor3, tau_factor4, tau_pow8, tau_pow9, &
        tau_factor5, tau_factor7, delta_pow8, delta_pow9, tau_factor9, polynomial, exponent_2, decay_2, &
        tau_pow7, tau_factor1_2, tau_factor10_2, tau_factor12, tau_factor2_2, tau_factor3_2, tau_factor4_2, &
        tau_factor5_2, tau_factor6, tau_factor7_2, tau_factor9_2, polynomial_2, exponent_3, decay_3, &
        tau_pow16, tau_factor3_3, tau_pow22, tau_pow23, tau_factor4_3, tau_factor5_3, polynomial_3, &
        exponent_4, decay_4, tau_factor14, polynomial_4, exponent_5, decay_5, tau_pow24, tau_pow25, &
        tau_pow50, tau_factor3_4, tau_pow44, tau_pow46, tau_factor6_2, polynomial_5, delta_offset, &
        delta_offset_pow2, exponent_6, decay_6, tau_offset, tau_offset_pow2, bell, tau_offset_2, &
        tau_offset_pow2_2, bell_2, tau_factor3_5, polynomial_6, tau_offset_3, tau_offset_pow2_3, square, &
        sqrt_square, square_pow2, square_pow3, square_pow3p5, ln_square, square_pow0p3333, square_pow0p6667, &
        square_pow1p667, theta, theta_pow2, Delta_2, ln_Delta, Delta_pow0p85, decay_7, psi_delta, &
        critical_term, psi_tau, Delta_pow0p95, decay_8, psi_delta_2, critical_term_2, psi_tau_2, &
        critical_terms, inverse_tau, sqrt_tau, tau_powm0p5, tau_pow0p25, tau_pow0p125, tau_pow0p75, &
        tau_pow0p875, tau_factor1_3, tau_factor2_3, tau_pow0p375, tau_factor3_6, tau_factor4_4, polynomial_7, &
        alpha_r, ln_f_solvent, ln_k, k, T_max, T_min, henry, in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B = 45.275_dp
    rho_c = 17.87_dp
    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t_2*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
        45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    rho_c_2 = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    B1 = 0.4786_dp
    rho_excess_pow2 = rho_excess*rho_excess
    A = 1033.29_dp
    inverse_T = 1.0_dp/T
    C = -0.0165_dp
    R = 8.31446261815324_dp
    rho_RT = R*rho_liquid*T
    Pc = 22064000.0_dp
    Tr = inverse_Tc*T
    sqrt_t = sqrt(t_2)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t_2
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
        1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
    delta = 5.594803726708093e-05_dp*rho_liquid
    exponent = -delta
    decay = exp(exponent)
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
        delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 + delta_pow3*tau_factor3 &
        + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7 + delta_pow9*tau_factor9
    exponent_2 = -delta_pow2
    decay_2 = exp(exponent_2)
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
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor3_3 = 0.043613615723811_dp*tau_pow16
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau*tau_pow22
    tau_factor4_3 = 0.034994005463765_dp*tau_pow22 - 0.076788197844621_dp*tau_pow23
    tau_factor5_3 = 0.022446277332006_dp*tau_pow23
    polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
    exponent_4 = -delta_pow4
    decay_4 = exp(exponent_4)
    tau_factor14 = -6.2689710414685e-05_dp*tau_pow10
    polynomial_4 = delta_pow14*tau_factor14
    exponent_5 = -delta_pow6
    decay_5 = exp(exponent_5)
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
    tau_offset = tau - 1.21_dp
    tau_offset_pow2 = tau_offset*tau_offset
    bell = exp(-150.0_dp*tau_offset_pow2)
    tau_offset_2 = tau - 1.25_dp
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = exp(-250.0_dp*tau_offset_pow2_2)
    tau_factor3_5 = 31.546140237781_dp*bell*tau - 31.306260323435_dp*bell - 2521.3154341695_dp*bell_2*tau_pow4
    polynomial_6 = delta_pow3*tau_factor3_5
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
      psi_delta = decay_7*delta
      critical_term = Delta_pow0p85*psi_delta
      psi_tau = exp(-700.0_dp*tau_offset_pow2_3)
      Delta_pow0p95 = exp(0.95_dp*ln_Delta)
      decay_8 = exp(-32.0_dp*square)
      psi_delta_2 = decay_8*delta
      critical_term_2 = Delta_pow0p95*psi_delta_2
      psi_tau_2 = exp(-800.0_dp*tau_offset_pow2_3)
      critical_terms = 0.31806110878444_dp*critical_term_2*psi_tau_2 - &
          0.14874640856724_dp*critical_term*psi_tau
    else
      critical_terms = 0.0_dp
    end if
    inverse_tau = 1.0_dp/tau
    sqrt_tau = sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor1_3 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*tau_pow0p875
    tau_factor2_3 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor3_6 = -0.0078199751687981_dp*tau_pow0p375
    tau_factor4_4 = 0.0088089493102134_dp*tau
    polynomial_7 = delta*tau_factor1_3 + delta_pow2*tau_factor2_3 + delta_pow3*tau_factor3_6 + &
        delta_pow4*tau_factor4_4
    alpha_r = decay*polynomial + decay_2*polynomial_2 + decay_3*polynomial_3 + decay_4*polynomial_4 + &
        decay_5*polynomial_5 + decay_6*polynomial_6 + critical_terms + polynomial_7
    ln_f_solvent = P_sat/rho_RT - 1.0_dp + alpha_r + log(rho_RT)
    ln_k = (B*rho_excess + B1*rho_excess_pow2 + A)*inverse_T + C*rho*exp(5.463_dp - 0.02_dp*T) + ln_f_solvent
    k = exp(ln_k)
    T_max = T_MAX_OF_9(gas)
    T_min = T_MIN_OF_9(gas)
    henry = k
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine crovetto_1991_henry_den2_w

  ! ln k in H2O, by crovetto_1991_den2_w, its derivatives along the saturation curve, and the energies of
  ! dissolution.
  ! Range: CO2 273.15 to 647.096 K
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
    real(dp) :: inverse_T, B, rho_c, Tc, dTr_dT, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, &
        t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, &
        t_pow36, t_pow36p67, density_excess, rho_c_2, rho_liquid, rho, rho_excess, B1, rho_excess_pow2, A, &
        terms, C, exp_2, Pc, Tr, inverse_Tr, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, &
        exp_ln_Pr_sat, P_sat, R, rho_RT, inverse_rho_RT, delta, exponent, decay, tau, tau_pow2, tau_pow3, &
        tau_pow6, tau_pow12, tau_pow4, tau_factor1, delta_pow2, delta_pow4, delta_pow5, delta_pow10, &
        tau_pow5, tau_pow10, tau_pow11, tau_factor10, delta_pow11, tau_factor11, delta_pow3, delta_pow6, &
        delta_pow12, delta_pow13, tau_pow13, tau_factor13, delta_pow7, delta_pow14, delta_pow15, &
        tau_factor15, tau_factor2, tau_factor3, tau_factor4, tau_pow8, tau_pow9, tau_factor5, tau_factor7, &
        delta_pow8, delta_pow9, tau_factor9, polynomial, exponent_2, decay_2, tau_pow7, tau_factor1_2, &
        tau_factor10_2, tau_factor12, tau_factor2_2, tau_factor3_2, tau_factor4_2, tau_factor5_2, &
        tau_factor6, tau_factor7_2, tau_factor9_2, polynomial_2, exponent_3, decay_3, tau_pow16, &
        tau_factor3_3, tau_pow22, tau_pow23, tau_factor4_3, tau_factor5_3, polynomial_3, exponent_4, decay_4, &
        tau_factor14, polynomial_4, exponent_5, decay_5, tau_pow24, tau_pow25, tau_pow50, tau_factor3_4, &
        tau_pow44, tau_pow46, tau_factor6_2, polynomial_5, delta_offset, delta_offset_pow2, exponent_6, &
        decay_6, tau_offset, tau_offset_pow2, bell, tau_offset_2, tau_offset_pow2_2, bell_2, tau_factor3_5, &
        polynomial_6, tau_offset_3, tau_offset_pow2_3, dt_dT, t_pow12, t_pow13, t_pow13p33, t_pow4p333, &
        t_pow16, t_pow17, t_pow34, t_pow35, t_pow35p67, inverse_t_2, t_powm0p6667, t_powm0p3333, &
        ddensity_excess_dT, drho_liquid_dT, T_powm2, ddelta_dT, dtau_dT, dt_dT_pow2, t_pow3p333, t_pow34p67, &
        t_pow12p33, t_powm2_2, t_powm1p333, t_powm1p667, d2density_excess_dT2, d2rho_liquid_dT2, T_powm3, &
        d2delta_dT2, ddelta_dT_pow2, dtau_dT_pow2, d2tau_dT2, square, sqrt_square, square_pow2, square_pow3, &
        square_pow3p5, ln_square, square_pow0p3333, square_pow0p6667, square_pow1p667, theta, theta_pow2, &
        Delta_2, ln_Delta, Delta_pow0p85, decay_7, psi_delta, critical_term, psi_tau, Delta_pow0p95, decay_8, &
        psi_delta_2, critical_term_2, psi_tau_2, dpsi_tau_dT, dsquare_dT, ddecay_dT, dpsi_delta_dT, &
        inverse_Delta, Delta_powm0p15, dtheta_dT, square_pow2p5, dDelta_dT_2, dDelta_b_dT, dcritical_term_dT, &
        dpsi_tau_dT_2, ddecay_dT_2, dpsi_delta_dT_2, Delta_powm0p05, dDelta_b_dT_2, dcritical_term_dT_2, &
        d2psi_tau_dT2, d2square_dT2, dsquare_dT_pow2, d2decay_dT2, d2psi_delta_dT2, Delta_powm2, &
        Delta_powm1p15, dDelta_dT_pow2_2, dtheta_dT_pow2, inverse_square, square_powm0p3333, d2theta_dT2, &
        square_pow1p5, d2Delta_dT2_2, d2Delta_b_dT2, d2critical_term_dT2, d2psi_tau_dT2_2, d2decay_dT2_2, &
        d2psi_delta_dT2_2, Delta_powm1p05, d2Delta_b_dT2_2, d2critical_term_dT2_2, critical_terms, &
        dcritical_terms_dT, d2critical_terms_dT2, inverse_tau, sqrt_tau, tau_powm0p5, tau_pow0p25, &
        tau_pow0p125, tau_pow0p75, tau_pow0p875, tau_factor1_3, tau_factor2_3, tau_pow0p375, tau_factor3_6, &
        tau_factor4_4, polynomial_7, alpha_r, ln_f_solvent, ln_k_2, drho_dT, terms_2, t_pow6p5, t_pow2p5, &
        dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, dP_sat_dT, drho_RT_dT, rho_RT_powm2, dexponent_dT, &
        ddecay_dT_3, dexponent_dT_2, ddecay_dT_4, dexponent_dT_3, ddecay_dT_5, dexponent_dT_4, ddecay_dT_6, &
        dexponent_dT_5, ddecay_dT_7, dexponent_dT_6, ddecay_dT_8, dtau_factor1_dT, dtau_factor10_dT, &
        dtau_factor11_dT, dtau_factor13_dT, dtau_factor15_dT, dtau_factor2_dT, dtau_factor3_dT, &
        dtau_factor4_dT, dtau_factor5_dT, dtau_factor7_dT, dtau_factor9_dT, dpolynomial_dT, &
        dtau_factor1_dT_2, dtau_factor10_dT_2, dtau_factor12_dT, dtau_factor2_dT_2, dtau_factor3_dT_2, &
        dtau_factor4_dT_2, dtau_factor5_dT_2, dtau_factor6_dT, dtau_factor7_dT_2, dtau_factor9_dT_2, &
        dpolynomial_dT_2, tau_pow14
    real(dp) :: tau_pow15, dtau_factor3_dT_3, tau_pow20, tau_pow21, dtau_factor4_dT_3, dtau_factor5_dT_3, &
        dpolynomial_dT_3, dtau_factor14_dT, dpolynomial_dT_4, tau_pow48, tau_pow49, dtau_factor3_dT_4, &
        tau_pow42, tau_pow43, tau_pow45, dtau_factor6_dT_2, dpolynomial_dT_5, dbell_dT, dbell_dT_2, &
        dtau_factor3_dT_5, dpolynomial_dT_6, tau_powm2, tau_powm1p5, tau_powm0p125, dtau_factor1_dT_3, &
        tau_powm0p25, dtau_factor2_dT_3, tau_powm0p625, dtau_factor3_dT_6, dtau_factor4_dT_4, &
        dpolynomial_dT_7, dalpha_r_dT, dln_f_solvent_dT, dln_k_dT, d2rho_dT2, drho_dT_pow2, t_powm0p5, &
        t_pow5p5, d2wagner_sum_dT2, Tr_powm3, dTr_dT_pow2, d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, d2P_sat_dT2, &
        d2rho_RT_dT2, drho_RT_dT_pow2, rho_RT_powm3, d2exponent_dT2, dexponent_dT_pow2, d2decay_dT2_3, &
        d2exponent_dT2_2, dexponent_dT_pow2_2, d2decay_dT2_4, d2exponent_dT2_3, dexponent_dT_pow2_3, &
        d2decay_dT2_5, d2exponent_dT2_4, dexponent_dT_pow2_4, d2decay_dT2_6, d2exponent_dT2_5, &
        dexponent_dT_pow2_5, d2decay_dT2_7, d2exponent_dT2_6, dexponent_dT_pow2_6, d2decay_dT2_8, &
        d2tau_factor10_dT2, d2tau_factor11_dT2, d2tau_factor13_dT2, d2tau_factor15_dT2, d2tau_factor1_dT2, &
        d2tau_factor2_dT2, d2tau_factor3_dT2, d2tau_factor4_dT2, d2tau_factor5_dT2, d2tau_factor7_dT2, &
        d2tau_factor9_dT2, d2polynomial_dT2, d2tau_factor10_dT2_2, d2tau_factor12_dT2, d2tau_factor1_dT2_2, &
        d2tau_factor2_dT2_2, d2tau_factor3_dT2_2, d2tau_factor4_dT2_2, d2tau_factor5_dT2_2, &
        d2tau_factor6_dT2, d2tau_factor7_dT2_2, d2tau_factor9_dT2_2, d2polynomial_dT2_2, d2tau_factor3_dT2_3, &
        d2tau_factor4_dT2_3, d2tau_factor5_dT2_3, d2polynomial_dT2_3, d2tau_factor14_dT2, d2polynomial_dT2_4, &
        d2tau_factor3_dT2_4, d2tau_factor6_dT2_2, d2polynomial_dT2_5, d2bell_dT2, d2bell_dT2_2, &
        d2tau_factor3_dT2_5, d2polynomial_dT2_6, tau_powm1p125, tau_powm3, tau_powm2p5, d2tau_factor1_dT2_3, &
        tau_powm1p25, d2tau_factor2_dT2_3, tau_powm1p625, d2tau_factor3_dT2_6, d2tau_factor4_dT2_4, &
        d2polynomial_dT2_7, d2alpha_r_dT2, d2ln_f_solvent_dT2, d2ln_k_dT2, P_standard, terms_3, gibbs_2, &
        T_pow2_2, enthalpy_2, entropy_2, heat_capacity_2, T_max, T_min, ln_k, dlnk_dT, d2lnk_dT2, gibbs, &
        enthalpy, entropy, heat_capacity, in_range

    if (.not. known(gas, 1024_int64)) then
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
    inverse_T = 1.0_dp/T
    B = 45.275_dp
    rho_c = 17.87_dp
    Tc = 647.096_dp
    dTr_dT = 1.0_dp/Tc
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t_2*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
        45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    rho_c_2 = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    B1 = 0.4786_dp
    rho_excess_pow2 = rho_excess*rho_excess
    A = 1033.29_dp
    terms = B*rho_excess + B1*rho_excess_pow2 + A
    C = -0.0165_dp
    exp_2 = exp(5.463_dp - 0.02_dp*T)
    Pc = 22064000.0_dp
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    sqrt_t = sqrt(t_2)
    t_pow7p5 = sqrt_t*t_pow7
    t_pow1p5 = sqrt_t*t_2
    t_pow3p5 = sqrt_t*t_pow3
    wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
        1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    R = 8.31446261815324_dp
    rho_RT = R*rho_liquid*T
    inverse_rho_RT = 1.0_dp/rho_RT
    delta = 5.594803726708093e-05_dp*rho_liquid
    exponent = -delta
    decay = exp(exponent)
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
        delta_pow13*tau_factor13 + delta_pow15*tau_factor15 + delta_pow2*tau_factor2 + delta_pow3*tau_factor3 &
        + delta_pow4*tau_factor4 + delta_pow5*tau_factor5 + delta_pow7*tau_factor7 + delta_pow9*tau_factor9
    exponent_2 = -delta_pow2
    decay_2 = exp(exponent_2)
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
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor3_3 = 0.043613615723811_dp*tau_pow16
    tau_pow22 = tau_pow11*tau_pow11
    tau_pow23 = tau*tau_pow22
    tau_factor4_3 = 0.034994005463765_dp*tau_pow22 - 0.076788197844621_dp*tau_pow23
    tau_factor5_3 = 0.022446277332006_dp*tau_pow23
    polynomial_3 = delta_pow3*tau_factor3_3 + delta_pow4*tau_factor4_3 + delta_pow5*tau_factor5_3
    exponent_4 = -delta_pow4
    decay_4 = exp(exponent_4)
    tau_factor14 = -6.2689710414685e-05_dp*tau_pow10
    polynomial_4 = delta_pow14*tau_factor14
    exponent_5 = -delta_pow6
    decay_5 = exp(exponent_5)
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
    tau_offset = tau - 1.21_dp
    tau_offset_pow2 = tau_offset*tau_offset
    bell = exp(-150.0_dp*tau_offset_pow2)
    tau_offset_2 = tau - 1.25_dp
    tau_offset_pow2_2 = tau_offset_2*tau_offset_2
    bell_2 = exp(-250.0_dp*tau_offset_pow2_2)
    tau_factor3_5 = 31.546140237781_dp*bell*tau - 31.306260323435_dp*bell - 2521.3154341695_dp*bell_2*tau_pow4
    polynomial_6 = delta_pow3*tau_factor3_5
    tau_offset_3 = tau - 1.0_dp
    tau_offset_pow2_3 = tau_offset_3*tau_offset_3
    dt_dT = -dTr_dT
    t_pow12 = t_pow6*t_pow6
    t_pow13 = t_2*t_pow12
    t_pow13p33 = t_pow0p3333*t_pow13
    t_pow4p333 = t_pow0p3333*t_pow4
    t_pow16 = t_pow8*t_pow8
    t_pow17 = t_2*t_pow16
    t_pow34 = t_pow17*t_pow17
    t_pow35 = t_2*t_pow34
    t_pow35p67 = t_pow0p6667*t_pow35
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    t_powm0p3333 = inverse_t_2*t_pow0p6667
    ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
        0.8513988383333333_dp*dt_dT*t_pow0p6667 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
        24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
    drho_liquid_dT = ddensity_excess_dT*rho_c_2
    T_powm2 = inverse_T*inverse_T
    ddelta_dT = 5.594803726708093e-05_dp*drho_liquid_dT
    dtau_dT = -T_powm2*Tc
    dt_dT_pow2 = dt_dT*dt_dT
    t_pow3p333 = t_pow0p3333*t_pow3
    t_pow34p67 = t_pow0p6667*t_pow34
    t_pow12p33 = t_pow0p3333*t_pow12
    t_powm2_2 = inverse_t_2*inverse_t_2
    t_powm1p333 = t_pow0p6667*t_powm2_2
    t_powm1p667 = t_pow0p3333*t_powm2_2
    d2density_excess_dT2 = -40.558492924444444_dp*dt_dT_pow2*t_pow3p333 - &
        882350408.5_dp*dt_dT_pow2*t_pow34p67 - 8698.811171555555_dp*dt_dT_pow2*t_pow12p33 - &
        0.5675992255555555_dp*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667_dp*dt_dT_pow2*t_powm1p333 - &
        0.44283125333333334_dp*dt_dT_pow2*t_powm1p667
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
    T_powm3 = T_powm2*inverse_T
    d2delta_dT2 = 5.594803726708093e-05_dp*d2rho_liquid_dT2
    ddelta_dT_pow2 = ddelta_dT*ddelta_dT
    dtau_dT_pow2 = dtau_dT*dtau_dT
    d2tau_dT2 = 2.0_dp*T_powm3*Tc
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
      psi_delta = decay_7*delta
      critical_term = Delta_pow0p85*psi_delta
      psi_tau = exp(-700.0_dp*tau_offset_pow2_3)
      Delta_pow0p95 = exp(0.95_dp*ln_Delta)
      decay_8 = exp(-32.0_dp*square)
      psi_delta_2 = decay_8*delta
      critical_term_2 = Delta_pow0p95*psi_delta_2
      psi_tau_2 = exp(-800.0_dp*tau_offset_pow2_3)
      dpsi_tau_dT = -1400.0_dp*dtau_dT*psi_tau*tau_offset_3
      dsquare_dT = 2.0_dp*ddelta_dT*delta_offset
      ddecay_dT = -28.0_dp*decay_7*dsquare_dT
      dpsi_delta_dT = ddecay_dT*delta + ddelta_dT*decay_7
      inverse_Delta = 1.0_dp/Delta_2
      Delta_powm0p15 = Delta_pow0p85*inverse_Delta
      dtheta_dT = 0.5333333333333333_dp*dsquare_dT*square_pow0p6667 - dtau_dT
      square_pow2p5 = sqrt_square*square_pow2
      dDelta_dT_2 = 2.0_dp*dtheta_dT*theta + 0.7_dp*dsquare_dT*square_pow2p5
      dDelta_b_dT = 0.85_dp*Delta_powm0p15*dDelta_dT_2
      dcritical_term_dT = Delta_pow0p85*dpsi_delta_dT + dDelta_b_dT*psi_delta
      dpsi_tau_dT_2 = -1600.0_dp*dtau_dT*psi_tau_2*tau_offset_3
      ddecay_dT_2 = -32.0_dp*decay_8*dsquare_dT
      dpsi_delta_dT_2 = ddecay_dT_2*delta + ddelta_dT*decay_8
      Delta_powm0p05 = Delta_pow0p95*inverse_Delta
      dDelta_b_dT_2 = 0.95_dp*Delta_powm0p05*dDelta_dT_2
      dcritical_term_dT_2 = Delta_pow0p95*dpsi_delta_dT_2 + dDelta_b_dT_2*psi_delta_2
      d2psi_tau_dT2 = 1960000.0_dp*dtau_dT_pow2*psi_tau*tau_offset_pow2_3 - 1400.0_dp*dtau_dT_pow2*psi_tau - &
          1400.0_dp*d2tau_dT2*psi_tau*tau_offset_3
      d2square_dT2 = 2.0_dp*ddelta_dT_pow2 + 2.0_dp*d2delta_dT2*delta_offset
      dsquare_dT_pow2 = dsquare_dT*dsquare_dT
      d2decay_dT2 = 784.0_dp*decay_7*dsquare_dT_pow2 - 28.0_dp*d2square_dT2*decay_7
      d2psi_delta_dT2 = d2decay_dT2*delta + d2delta_dT2*decay_7 + 2.0_dp*ddecay_dT*ddelta_dT
      Delta_powm2 = inverse_Delta*inverse_Delta
      Delta_powm1p15 = Delta_pow0p85*Delta_powm2
      dDelta_dT_pow2_2 = dDelta_dT_2*dDelta_dT_2
      dtheta_dT_pow2 = dtheta_dT*dtheta_dT
      inverse_square = 1.0_dp/square
      square_powm0p3333 = inverse_square*square_pow0p6667
      d2theta_dT2 = 0.5333333333333333_dp*d2square_dT2*square_pow0p6667 - d2tau_dT2 + &
          0.35555555555555557_dp*dsquare_dT_pow2*square_powm0p3333
      square_pow1p5 = sqrt_square*square
      d2Delta_dT2_2 = 2.0_dp*dtheta_dT_pow2 + 2.0_dp*d2theta_dT2*theta + &
          1.75_dp*dsquare_dT_pow2*square_pow1p5 + 0.7_dp*d2square_dT2*square_pow2p5
      d2Delta_b_dT2 = 0.85_dp*Delta_powm0p15*d2Delta_dT2_2 - 0.1275_dp*Delta_powm1p15*dDelta_dT_pow2_2
      d2critical_term_dT2 = Delta_pow0p85*d2psi_delta_dT2 + d2Delta_b_dT2*psi_delta + &
          2.0_dp*dDelta_b_dT*dpsi_delta_dT
      d2psi_tau_dT2_2 = 2560000.0_dp*dtau_dT_pow2*psi_tau_2*tau_offset_pow2_3 - &
          1600.0_dp*dtau_dT_pow2*psi_tau_2 - 1600.0_dp*d2tau_dT2*psi_tau_2*tau_offset_3
      d2decay_dT2_2 = 1024.0_dp*decay_8*dsquare_dT_pow2 - 32.0_dp*d2square_dT2*decay_8
      d2psi_delta_dT2_2 = d2decay_dT2_2*delta + d2delta_dT2*decay_8 + 2.0_dp*ddecay_dT_2*ddelta_dT
      Delta_powm1p05 = Delta_pow0p95*Delta_powm2
      d2Delta_b_dT2_2 = 0.95_dp*Delta_powm0p05*d2Delta_dT2_2 - 0.0475_dp*Delta_powm1p05*dDelta_dT_pow2_2
      d2critical_term_dT2_2 = Delta_pow0p95*d2psi_delta_dT2_2 + d2Delta_b_dT2_2*psi_delta_2 + &
          2.0_dp*dDelta_b_dT_2*dpsi_delta_dT_2
      critical_terms = 0.31806110878444_dp*critical_term_2*psi_tau_2 - &
          0.14874640856724_dp*critical_term*psi_tau
      dcritical_terms_dT = 0.31806110878444_dp*critical_term_2*dpsi_tau_dT_2 - &
          0.14874640856724_dp*critical_term*dpsi_tau_dT - 0.14874640856724_dp*dcritical_term_dT*psi_tau + &
          0.31806110878444_dp*dcritical_term_dT_2*psi_tau_2
      d2critical_terms_dT2 = 0.63612221756888_dp*dcritical_term_dT_2*dpsi_tau_dT_2 - &
          0.29749281713448_dp*dcritical_term_dT*dpsi_tau_dT - 0.14874640856724_dp*critical_term*d2psi_tau_dT2 &
          - 0.14874640856724_dp*d2critical_term_dT2*psi_tau + &
          0.31806110878444_dp*critical_term_2*d2psi_tau_dT2_2 + &
          0.31806110878444_dp*d2critical_term_dT2_2*psi_tau_2
    else
      critical_terms = 0.0_dp
      dcritical_terms_dT = 0.0_dp
      d2critical_terms_dT2 = 0.0_dp
    end if
    inverse_tau = 1.0_dp/tau
    sqrt_tau = sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor1_3 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*tau_pow0p875
    tau_factor2_3 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor3_6 = -0.0078199751687981_dp*tau_pow0p375
    tau_factor4_4 = 0.0088089493102134_dp*tau
    polynomial_7 = delta*tau_factor1_3 + delta_pow2*tau_factor2_3 + delta_pow3*tau_factor3_6 + &
        delta_pow4*tau_factor4_4
    alpha_r = decay*polynomial + decay_2*polynomial_2 + decay_3*polynomial_3 + decay_4*polynomial_4 + &
        decay_5*polynomial_5 + decay_6*polynomial_6 + critical_terms + polynomial_7
    ln_f_solvent = P_sat*inverse_rho_RT - 1.0_dp + alpha_r + log(rho_RT)
    ln_k_2 = inverse_T*terms + C*exp_2*rho + ln_f_solvent
    drho_dT = 0.001_dp*drho_liquid_dT
    terms_2 = B*drho_dT + 2.0_dp*B1*drho_dT*rho_excess
    t_pow6p5 = sqrt_t*t_pow6
    t_pow2p5 = sqrt_t*t_pow2
    dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
        63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T
    rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
    dexponent_dT = -ddelta_dT
    ddecay_dT_3 = decay*dexponent_dT
    dexponent_dT_2 = -2.0_dp*ddelta_dT*delta
    ddecay_dT_4 = decay_2*dexponent_dT_2
    dexponent_dT_3 = -3.0_dp*ddelta_dT*delta_pow2
    ddecay_dT_5 = decay_3*dexponent_dT_3
    dexponent_dT_4 = -4.0_dp*ddelta_dT*delta_pow3
    ddecay_dT_6 = decay_4*dexponent_dT_4
    dexponent_dT_5 = -6.0_dp*ddelta_dT*delta_pow5
    ddecay_dT_7 = decay_5*dexponent_dT_5
    dexponent_dT_6 = -40.0_dp*ddelta_dT*delta_offset
    ddecay_dT_8 = decay_6*dexponent_dT_6
    dtau_factor1_dT = 1.2260286570579_dp*dtau_dT*tau_pow5 - 0.000794551260476244_dp*dtau_dT*tau_pow11 - &
        2.6742628923186_dp*dtau_dT*tau_pow3
    dtau_factor10_dT = 1.26917960652461e-08_dp*dtau_dT*tau_pow10
    dtau_factor11_dT = 1.46328660576816e-06_dp*dtau_dT*tau_pow3
    dtau_factor13_dT = -1.72265340970684e-11_dp*dtau_dT*tau_pow12
    dtau_factor15_dT = -6.2639586912454e-10_dp*dtau_dT
    dtau_factor2_dT = -0.19232721156002_dp*dtau_dT - 1.2854521501719_dp*dtau_dT*tau_pow4
    dtau_factor3_dT = 0.64299473945004_dp*dtau_dT*tau_pow3
    dtau_factor4_dT = 5.11464493842302e-06_dp*dtau_dT*tau_pow12 - 0.080185657851614_dp*dtau_dT*tau
    dtau_factor5_dT = -6.83472393793296e-05_dp*dtau_dT*tau_pow8
    dtau_factor7_dT = 0.00168752938055664_dp*dtau_dT*tau_pow2
    dtau_factor9_dT = -6.243460902854e-05_dp*dtau_dT*tau_pow3
    dpolynomial_dT = ddelta_dT*tau_factor1 + delta*dtau_factor1_dT + delta_pow10*dtau_factor10_dT + &
        delta_pow11*dtau_factor11_dT + delta_pow13*dtau_factor13_dT + delta_pow15*dtau_factor15_dT + &
        delta_pow2*dtau_factor2_dT + delta_pow3*dtau_factor3_dT + delta_pow4*dtau_factor4_dT + &
        delta_pow5*dtau_factor5_dT + delta_pow7*dtau_factor7_dT + delta_pow9*dtau_factor9_dT + &
        2.0_dp*ddelta_dT*delta*tau_factor2 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3 + &
        4.0_dp*ddelta_dT*delta_pow3*tau_factor4 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5 + &
        7.0_dp*ddelta_dT*delta_pow6*tau_factor7 + 9.0_dp*ddelta_dT*delta_pow8*tau_factor9 + &
        10.0_dp*ddelta_dT*delta_pow9*tau_factor10 + 11.0_dp*ddelta_dT*delta_pow10*tau_factor11 + &
        13.0_dp*ddelta_dT*delta_pow12*tau_factor13 + 15.0_dp*ddelta_dT*delta_pow14*tau_factor15
    dtau_factor1_dT_2 = -0.75555206362524_dp*dtau_dT*tau_pow6
    dtau_factor10_dT_2 = 0.0119733431877246_dp*dtau_dT*tau_pow5 + 0.00142832774917413_dp*dtau_dT*tau_pow8
    dtau_factor12_dT = -0.00013110854674024_dp*dtau_dT*tau_pow7
    dtau_factor2_dT_2 = 0.017611491008752_dp*dtau_dT - 4.0247669763528_dp*dtau_dT*tau_pow9 + &
        1.99190656507914_dp*dtau_dT*tau_pow8
    dtau_factor3_dT_2 = 5.8083399985759_dp*dtau_dT*tau_pow9
    dtau_factor4_dT_2 = 0.0149907440972418_dp*dtau_dT*tau_pow2 - 0.219510904987843_dp*dtau_dT*tau_pow6 - &
        7.4315929710341_dp*dtau_dT*tau_pow9
    dtau_factor5_dT_2 = 4.780732991548_dp*dtau_dT*tau_pow9
    dtau_factor6_dT = 0.123167645375688_dp*dtau_dT*tau_pow5 - 1.3636435110343_dp*dtau_dT*tau_pow9
    dtau_factor7_dT_2 = 0.14180634400617_dp*dtau_dT*tau_pow9
    dtau_factor9_dT_2 = 0.0083326504880713_dp*dtau_dT - 0.0132432400509872_dp*dtau_dT*tau_pow7 - &
        0.05810467201917_dp*dtau_dT*tau - 0.081573946054816_dp*dtau_dT*tau_pow3 + &
        0.115845256722618_dp*dtau_dT*tau_pow2
    dpolynomial_dT_2 = ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_2 + delta_pow10*dtau_factor10_dT_2 + &
        delta_pow12*dtau_factor12_dT + delta_pow2*dtau_factor2_dT_2 + delta_pow3*dtau_factor3_dT_2 + &
        delta_pow4*dtau_factor4_dT_2 + delta_pow5*dtau_factor5_dT_2 + delta_pow6*dtau_factor6_dT + &
        delta_pow7*dtau_factor7_dT_2 + delta_pow9*dtau_factor9_dT_2 + 2.0_dp*ddelta_dT*delta*tau_factor2_2 + &
        3.0_dp*ddelta_dT*delta_pow2*tau_factor3_2 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_2 + &
        5.0_dp*ddelta_dT*delta_pow4*tau_factor5_2 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6 + &
        7.0_dp*ddelta_dT*delta_pow6*tau_factor7_2 + 9.0_dp*ddelta_dT*delta_pow8*tau_factor9_2 + &
        10.0_dp*ddelta_dT*delta_pow9*tau_factor10_2 + 12.0_dp*ddelta_dT*delta_pow11*tau_factor12
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow15 = tau*tau_pow14
    dtau_factor3_dT_3 = 0.697817851580976_dp*dtau_dT*tau_pow15
    tau_pow20 = tau_pow10*tau_pow10
    tau_pow21 = tau*tau_pow20
    dtau_factor4_dT_3 = 0.76986812020283_dp*dtau_dT*tau_pow21 - 1.766128550426283_dp*dtau_dT*tau_pow22
    dtau_factor5_dT_3 = 0.516264378636138_dp*dtau_dT*tau_pow22
    dpolynomial_dT_3 = delta_pow3*dtau_factor3_dT_3 + delta_pow4*dtau_factor4_dT_3 + &
        delta_pow5*dtau_factor5_dT_3 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_3 + &
        4.0_dp*ddelta_dT*delta_pow3*tau_factor4_3 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_3
    dtau_factor14_dT = -0.00062689710414685_dp*dtau_dT*tau_pow9
    dpolynomial_dT_4 = delta_pow14*dtau_factor14_dT + 14.0_dp*ddelta_dT*delta_pow13*tau_factor14
    tau_pow48 = tau_pow24*tau_pow24
    tau_pow49 = tau*tau_pow48
    dtau_factor3_dT_4 = -2.78555592828225e-08_dp*dtau_dT*tau_pow49
    tau_pow42 = tau_pow21*tau_pow21
    tau_pow43 = tau*tau_pow42
    tau_pow45 = tau*tau_pow44
    dtau_factor6_dT_2 = 14.61764877213948_dp*dtau_dT*tau_pow45 - 8.75851607593952_dp*dtau_dT*tau_pow43 - &
        5.9205912129905_dp*dtau_dT*tau_pow49
    dpolynomial_dT_5 = delta_pow3*dtau_factor3_dT_4 + delta_pow6*dtau_factor6_dT_2 + &
        3.0_dp*ddelta_dT*delta_pow2*tau_factor3_4 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_2
    dbell_dT = -300.0_dp*bell*dtau_dT*tau_offset
    dbell_dT_2 = -500.0_dp*bell_2*dtau_dT*tau_offset_2
    dtau_factor3_dT_5 = 31.546140237781_dp*bell*dtau_dT - 31.306260323435_dp*dbell_dT - &
        2521.3154341695_dp*dbell_dT_2*tau_pow4 + 31.546140237781_dp*dbell_dT*tau - &
        10085.261736678_dp*bell_2*dtau_dT*tau_pow3
    dpolynomial_dT_6 = delta_pow3*dtau_factor3_dT_5 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_5
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dtau_factor1_dT_3 = 6.90879303824745_dp*dtau_dT*tau_powm0p125 - 8.7803203303561_dp*dtau_dT - &
        0.0062667739677615_dp*dtau_dT*tau_powm1p5
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor2_dT_3 = 0.15901254672709_dp*dtau_dT*tau_powm0p5 - 0.196091503945185_dp*dtau_dT*tau_powm0p25
    tau_powm0p625 = inverse_tau*tau_pow0p375
    dtau_factor3_dT_6 = -0.0029324906882992876_dp*dtau_dT*tau_powm0p625
    dtau_factor4_dT_4 = 0.0088089493102134_dp*dtau_dT
    dpolynomial_dT_7 = ddelta_dT*tau_factor1_3 + delta*dtau_factor1_dT_3 + delta_pow2*dtau_factor2_dT_3 + &
        delta_pow3*dtau_factor3_dT_6 + delta_pow4*dtau_factor4_dT_4 + 2.0_dp*ddelta_dT*delta*tau_factor2_3 + &
        3.0_dp*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_4
    dalpha_r_dT = ddecay_dT_3*polynomial + ddecay_dT_4*polynomial_2 + ddecay_dT_5*polynomial_3 + &
        ddecay_dT_6*polynomial_4 + ddecay_dT_7*polynomial_5 + ddecay_dT_8*polynomial_6 + decay*dpolynomial_dT &
        + decay_2*dpolynomial_dT_2 + decay_3*dpolynomial_dT_3 + decay_4*dpolynomial_dT_4 + &
        decay_5*dpolynomial_dT_5 + decay_6*dpolynomial_dT_6 + dcritical_terms_dT + dpolynomial_dT_7
    dln_f_solvent_dT = dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT - P_sat*drho_RT_dT*rho_RT_powm2 + &
        dalpha_r_dT
    dln_k_dT = inverse_T*terms_2 - T_powm2*terms + C*drho_dT*exp_2 - 0.02_dp*C*exp_2*rho + dln_f_solvent_dT
    d2rho_dT2 = 0.001_dp*d2rho_liquid_dT2
    drho_dT_pow2 = drho_dT*drho_dT
    t_powm0p5 = inverse_t_2*sqrt_t
    t_pow5p5 = sqrt_t*t_pow5
    d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
        70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
        87.809719725_dp*dt_dT_pow2*t_pow5p5
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    d2rho_RT_dT2 = 2.0_dp*R*drho_liquid_dT + R*d2rho_liquid_dT2*T
    drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
    rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2
    d2exponent_dT2 = -d2delta_dT2
    dexponent_dT_pow2 = dexponent_dT*dexponent_dT
    d2decay_dT2_3 = d2exponent_dT2*decay + decay*dexponent_dT_pow2
    d2exponent_dT2_2 = -2.0_dp*ddelta_dT_pow2 - 2.0_dp*d2delta_dT2*delta
    dexponent_dT_pow2_2 = dexponent_dT_2*dexponent_dT_2
    d2decay_dT2_4 = d2exponent_dT2_2*decay_2 + decay_2*dexponent_dT_pow2_2
    d2exponent_dT2_3 = -6.0_dp*ddelta_dT_pow2*delta - 3.0_dp*d2delta_dT2*delta_pow2
    dexponent_dT_pow2_3 = dexponent_dT_3*dexponent_dT_3
    d2decay_dT2_5 = d2exponent_dT2_3*decay_3 + decay_3*dexponent_dT_pow2_3
    d2exponent_dT2_4 = -12.0_dp*ddelta_dT_pow2*delta_pow2 - 4.0_dp*d2delta_dT2*delta_pow3
    dexponent_dT_pow2_4 = dexponent_dT_4*dexponent_dT_4
    d2decay_dT2_6 = d2exponent_dT2_4*decay_4 + decay_4*dexponent_dT_pow2_4
    d2exponent_dT2_5 = -30.0_dp*ddelta_dT_pow2*delta_pow4 - 6.0_dp*d2delta_dT2*delta_pow5
    dexponent_dT_pow2_5 = dexponent_dT_5*dexponent_dT_5
    d2decay_dT2_7 = d2exponent_dT2_5*decay_5 + decay_5*dexponent_dT_pow2_5
    d2exponent_dT2_6 = -40.0_dp*ddelta_dT_pow2 - 40.0_dp*d2delta_dT2*delta_offset
    dexponent_dT_pow2_6 = dexponent_dT_6*dexponent_dT_6
    d2decay_dT2_8 = d2exponent_dT2_6*decay_6 + decay_6*dexponent_dT_pow2_6
    d2tau_factor10_dT2 = 1.26917960652461e-07_dp*dtau_dT_pow2*tau_pow9 + &
        1.26917960652461e-08_dp*d2tau_dT2*tau_pow10
    d2tau_factor11_dT2 = 1.46328660576816e-06_dp*d2tau_dT2*tau_pow3 + &
        4.38985981730448e-06_dp*dtau_dT_pow2*tau_pow2
    d2tau_factor13_dT2 = -2.067184091648208e-10_dp*dtau_dT_pow2*tau_pow11 - &
        1.72265340970684e-11_dp*d2tau_dT2*tau_pow12
    d2tau_factor15_dT2 = -6.2639586912454e-10_dp*d2tau_dT2
    d2tau_factor1_dT2 = 6.1301432852895_dp*dtau_dT_pow2*tau_pow4 - &
        0.008740063865238684_dp*dtau_dT_pow2*tau_pow10 - 0.000794551260476244_dp*d2tau_dT2*tau_pow11 - &
        8.0227886769558_dp*dtau_dT_pow2*tau_pow2 - 2.6742628923186_dp*d2tau_dT2*tau_pow3 + &
        1.2260286570579_dp*d2tau_dT2*tau_pow5
    d2tau_factor2_dT2 = -0.19232721156002_dp*d2tau_dT2 - 5.1418086006876_dp*dtau_dT_pow2*tau_pow3 - &
        1.2854521501719_dp*d2tau_dT2*tau_pow4
    d2tau_factor3_dT2 = 0.64299473945004_dp*d2tau_dT2*tau_pow3 + 1.92898421835012_dp*dtau_dT_pow2*tau_pow2
    d2tau_factor4_dT2 = 5.11464493842302e-06_dp*d2tau_dT2*tau_pow12 - 0.080185657851614_dp*dtau_dT_pow2 - &
        0.080185657851614_dp*d2tau_dT2*tau + 6.137573926107624e-05_dp*dtau_dT_pow2*tau_pow11
    d2tau_factor5_dT2 = -0.0005467779150346368_dp*dtau_dT_pow2*tau_pow7 - &
        6.83472393793296e-05_dp*d2tau_dT2*tau_pow8
    d2tau_factor7_dT2 = 0.00337505876111328_dp*dtau_dT_pow2*tau + 0.00168752938055664_dp*d2tau_dT2*tau_pow2
    d2tau_factor9_dT2 = -0.00018730382708562_dp*dtau_dT_pow2*tau_pow2 - &
        6.243460902854e-05_dp*d2tau_dT2*tau_pow3
    d2polynomial_dT2 = d2delta_dT2*tau_factor1 + d2tau_factor10_dT2*delta_pow10 + &
        d2tau_factor11_dT2*delta_pow11 + d2tau_factor13_dT2*delta_pow13 + d2tau_factor15_dT2*delta_pow15 + &
        d2tau_factor1_dT2*delta + d2tau_factor2_dT2*delta_pow2 + d2tau_factor3_dT2*delta_pow3 + &
        d2tau_factor4_dT2*delta_pow4 + d2tau_factor5_dT2*delta_pow5 + d2tau_factor7_dT2*delta_pow7 + &
        d2tau_factor9_dT2*delta_pow9 + 2.0_dp*ddelta_dT*dtau_factor1_dT + 2.0_dp*ddelta_dT_pow2*tau_factor2 + &
        2.0_dp*d2delta_dT2*delta*tau_factor2 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3 + &
        4.0_dp*d2delta_dT2*delta_pow3*tau_factor4 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT + &
        5.0_dp*d2delta_dT2*delta_pow4*tau_factor5 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT + &
        6.0_dp*ddelta_dT_pow2*delta*tau_factor3 + 7.0_dp*d2delta_dT2*delta_pow6*tau_factor7 + &
        8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT + 9.0_dp*d2delta_dT2*delta_pow8*tau_factor9 + &
        10.0_dp*d2delta_dT2*delta_pow9*tau_factor10 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT + &
        11.0_dp*d2delta_dT2*delta_pow10*tau_factor11 + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4 + &
        13.0_dp*d2delta_dT2*delta_pow12*tau_factor13 + 14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT + &
        15.0_dp*d2delta_dT2*delta_pow14*tau_factor15 + 18.0_dp*ddelta_dT*delta_pow8*dtau_factor9_dT + &
        20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5 + &
        22.0_dp*ddelta_dT*delta_pow10*dtau_factor11_dT + 26.0_dp*ddelta_dT*delta_pow12*dtau_factor13_dT + &
        30.0_dp*ddelta_dT*delta_pow14*dtau_factor15_dT + 42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7 + &
        72.0_dp*ddelta_dT_pow2*delta_pow7*tau_factor9 + 90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10 + &
        110.0_dp*ddelta_dT_pow2*delta_pow9*tau_factor11 + 156.0_dp*ddelta_dT_pow2*delta_pow11*tau_factor13 + &
        210.0_dp*ddelta_dT_pow2*delta_pow13*tau_factor15
    d2tau_factor10_dT2_2 = 0.059866715938623_dp*dtau_dT_pow2*tau_pow4 + &
        0.0119733431877246_dp*d2tau_dT2*tau_pow5 + 0.01142662199339304_dp*dtau_dT_pow2*tau_pow7 + &
        0.00142832774917413_dp*d2tau_dT2*tau_pow8
    d2tau_factor12_dT2 = -0.00091775982718168_dp*dtau_dT_pow2*tau_pow6 - &
        0.00013110854674024_dp*d2tau_dT2*tau_pow7
    d2tau_factor1_dT2_2 = -4.53331238175144_dp*dtau_dT_pow2*tau_pow5 - 0.75555206362524_dp*d2tau_dT2*tau_pow6
    d2tau_factor2_dT2_2 = 0.017611491008752_dp*d2tau_dT2 - 36.2229027871752_dp*dtau_dT_pow2*tau_pow8 - &
        4.0247669763528_dp*d2tau_dT2*tau_pow9 + 15.93525252063312_dp*dtau_dT_pow2*tau_pow7 + &
        1.99190656507914_dp*d2tau_dT2*tau_pow8
    d2tau_factor3_dT2_2 = 5.8083399985759_dp*d2tau_dT2*tau_pow9 + 52.2750599871831_dp*dtau_dT_pow2*tau_pow8
    d2tau_factor4_dT2_2 = 0.0299814881944836_dp*dtau_dT_pow2*tau - 66.8843367393069_dp*dtau_dT_pow2*tau_pow8 &
        - 1.317065429927058_dp*dtau_dT_pow2*tau_pow5 - 0.219510904987843_dp*d2tau_dT2*tau_pow6 - &
        7.4315929710341_dp*d2tau_dT2*tau_pow9 + 0.0149907440972418_dp*d2tau_dT2*tau_pow2
    d2tau_factor5_dT2_2 = 4.780732991548_dp*d2tau_dT2*tau_pow9 + 43.026596923932_dp*dtau_dT_pow2*tau_pow8
    d2tau_factor6_dT2 = 0.61583822687844_dp*dtau_dT_pow2*tau_pow4 - 12.2727915993087_dp*dtau_dT_pow2*tau_pow8 &
        - 1.3636435110343_dp*d2tau_dT2*tau_pow9 + 0.123167645375688_dp*d2tau_dT2*tau_pow5
    d2tau_factor7_dT2_2 = 0.14180634400617_dp*d2tau_dT2*tau_pow9 + 1.27625709605553_dp*dtau_dT_pow2*tau_pow8
    d2tau_factor9_dT2_2 = 0.0083326504880713_dp*d2tau_dT2 - 0.05810467201917_dp*dtau_dT_pow2 - &
        0.0927026803569104_dp*dtau_dT_pow2*tau_pow6 - 0.0132432400509872_dp*d2tau_dT2*tau_pow7 - &
        0.244721838164448_dp*dtau_dT_pow2*tau_pow2 - 0.05810467201917_dp*d2tau_dT2*tau - &
        0.081573946054816_dp*d2tau_dT2*tau_pow3 + 0.231690513445236_dp*dtau_dT_pow2*tau + &
        0.115845256722618_dp*d2tau_dT2*tau_pow2
    d2polynomial_dT2_2 = d2delta_dT2*tau_factor1_2 + d2tau_factor10_dT2_2*delta_pow10 + &
        d2tau_factor12_dT2*delta_pow12 + d2tau_factor1_dT2_2*delta + d2tau_factor2_dT2_2*delta_pow2 + &
        d2tau_factor3_dT2_2*delta_pow3 + d2tau_factor4_dT2_2*delta_pow4 + d2tau_factor5_dT2_2*delta_pow5 + &
        d2tau_factor6_dT2*delta_pow6 + d2tau_factor7_dT2_2*delta_pow7 + d2tau_factor9_dT2_2*delta_pow9 + &
        2.0_dp*ddelta_dT*dtau_factor1_dT_2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_2 + &
        2.0_dp*d2delta_dT2*delta*tau_factor2_2 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_2 + &
        4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_2 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_2 + &
        5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_2 + 6.0_dp*d2delta_dT2*delta_pow5*tau_factor6 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_2 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_2 + &
        7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_2 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_2 + &
        9.0_dp*d2delta_dT2*delta_pow8*tau_factor9_2 + 10.0_dp*d2delta_dT2*delta_pow9*tau_factor10_2 + &
        10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_2 + 12.0_dp*d2delta_dT2*delta_pow11*tau_factor12 + &
        12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_2 + &
        14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_2 + 18.0_dp*ddelta_dT*delta_pow8*dtau_factor9_dT_2 + &
        20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT_2 + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_2 + &
        24.0_dp*ddelta_dT*delta_pow11*dtau_factor12_dT + 30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6 + &
        42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_2 + 72.0_dp*ddelta_dT_pow2*delta_pow7*tau_factor9_2 + &
        90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10_2 + 132.0_dp*ddelta_dT_pow2*delta_pow10*tau_factor12
    d2tau_factor3_dT2_3 = 0.697817851580976_dp*d2tau_dT2*tau_pow15 + &
        10.46726777371464_dp*dtau_dT_pow2*tau_pow14
    d2tau_factor4_dT2_3 = 0.76986812020283_dp*d2tau_dT2*tau_pow21 - &
        38.854828109378225_dp*dtau_dT_pow2*tau_pow21 - 1.766128550426283_dp*d2tau_dT2*tau_pow22 + &
        16.16723052425943_dp*dtau_dT_pow2*tau_pow20
    d2tau_factor5_dT2_3 = 0.516264378636138_dp*d2tau_dT2*tau_pow22 + &
        11.357816329995035_dp*dtau_dT_pow2*tau_pow21
    d2polynomial_dT2_3 = d2tau_factor3_dT2_3*delta_pow3 + d2tau_factor4_dT2_3*delta_pow4 + &
        d2tau_factor5_dT2_3*delta_pow5 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_3 + &
        4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_3 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_3 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_3 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_3 + &
        8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_3 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_3 + &
        12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_3 + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_3
    d2tau_factor14_dT2 = -0.00564207393732165_dp*dtau_dT_pow2*tau_pow8 - &
        0.00062689710414685_dp*d2tau_dT2*tau_pow9
    d2polynomial_dT2_4 = d2tau_factor14_dT2*delta_pow14 + 14.0_dp*d2delta_dT2*delta_pow13*tau_factor14 + &
        28.0_dp*ddelta_dT*delta_pow13*dtau_factor14_dT + 182.0_dp*ddelta_dT_pow2*delta_pow12*tau_factor14
    d2tau_factor3_dT2_4 = -1.3649224048583025e-06_dp*dtau_dT_pow2*tau_pow48 - &
        2.78555592828225e-08_dp*d2tau_dT2*tau_pow49
    d2tau_factor6_dT2_2 = 14.61764877213948_dp*d2tau_dT2*tau_pow45 - &
        376.6161912653994_dp*dtau_dT_pow2*tau_pow42 - 290.1089694365345_dp*dtau_dT_pow2*tau_pow48 - &
        8.75851607593952_dp*d2tau_dT2*tau_pow43 - 5.9205912129905_dp*d2tau_dT2*tau_pow49 + &
        657.7941947462766_dp*dtau_dT_pow2*tau_pow44
    d2polynomial_dT2_5 = d2tau_factor3_dT2_4*delta_pow3 + d2tau_factor6_dT2_2*delta_pow6 + &
        3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_4 + 6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_2 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_4 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_4 + &
        12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_2 + 30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_2
    d2bell_dT2 = 90000.0_dp*bell*dtau_dT_pow2*tau_offset_pow2 - 300.0_dp*bell*dtau_dT_pow2 - &
        300.0_dp*bell*d2tau_dT2*tau_offset
    d2bell_dT2_2 = 250000.0_dp*bell_2*dtau_dT_pow2*tau_offset_pow2_2 - 500.0_dp*bell_2*dtau_dT_pow2 - &
        500.0_dp*bell_2*d2tau_dT2*tau_offset_2
    d2tau_factor3_dT2_5 = 63.092280475562_dp*dbell_dT*dtau_dT - 31.306260323435_dp*d2bell_dT2 - &
        2521.3154341695_dp*d2bell_dT2_2*tau_pow4 + 31.546140237781_dp*bell*d2tau_dT2 + &
        31.546140237781_dp*d2bell_dT2*tau - 30255.785210034_dp*bell_2*dtau_dT_pow2*tau_pow2 - &
        20170.523473356_dp*dbell_dT_2*dtau_dT*tau_pow3 - 10085.261736678_dp*bell_2*d2tau_dT2*tau_pow3
    d2polynomial_dT2_6 = d2tau_factor3_dT2_5*delta_pow3 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_5 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_5 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_5
    tau_powm1p125 = tau_pow0p875*tau_powm2
    tau_powm3 = inverse_tau*tau_powm2
    tau_powm2p5 = sqrt_tau*tau_powm3
    d2tau_factor1_dT2_3 = 0.00940016095164225_dp*dtau_dT_pow2*tau_powm2p5 - 8.7803203303561_dp*d2tau_dT2 - &
        0.8635991297809312_dp*dtau_dT_pow2*tau_powm1p125 - 0.0062667739677615_dp*d2tau_dT2*tau_powm1p5 + &
        6.90879303824745_dp*d2tau_dT2*tau_powm0p125
    tau_powm1p25 = tau_pow0p75*tau_powm2
    d2tau_factor2_dT2_3 = 0.15901254672709_dp*d2tau_dT2*tau_powm0p5 - &
        0.196091503945185_dp*d2tau_dT2*tau_powm0p25 - 0.079506273363545_dp*dtau_dT_pow2*tau_powm1p5 + &
        0.04902287598629625_dp*dtau_dT_pow2*tau_powm1p25
    tau_powm1p625 = tau_pow0p375*tau_powm2
    d2tau_factor3_dT2_6 = 0.0018328066801870547_dp*dtau_dT_pow2*tau_powm1p625 - &
        0.0029324906882992876_dp*d2tau_dT2*tau_powm0p625
    d2tau_factor4_dT2_4 = 0.0088089493102134_dp*d2tau_dT2
    d2polynomial_dT2_7 = d2delta_dT2*tau_factor1_3 + d2tau_factor1_dT2_3*delta + &
        d2tau_factor2_dT2_3*delta_pow2 + d2tau_factor3_dT2_6*delta_pow3 + d2tau_factor4_dT2_4*delta_pow4 + &
        2.0_dp*ddelta_dT*dtau_factor1_dT_3 + 2.0_dp*ddelta_dT_pow2*tau_factor2_3 + &
        2.0_dp*d2delta_dT2*delta*tau_factor2_3 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_6 + &
        4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_4 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_3 + &
        6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_6 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_6 + &
        8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_4 + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_4
    d2alpha_r_dT2 = d2decay_dT2_3*polynomial + d2decay_dT2_4*polynomial_2 + d2decay_dT2_5*polynomial_3 + &
        d2decay_dT2_6*polynomial_4 + d2decay_dT2_7*polynomial_5 + d2decay_dT2_8*polynomial_6 + &
        d2polynomial_dT2*decay + d2polynomial_dT2_2*decay_2 + d2polynomial_dT2_3*decay_3 + &
        d2polynomial_dT2_4*decay_4 + d2polynomial_dT2_5*decay_5 + d2polynomial_dT2_6*decay_6 + &
        2.0_dp*ddecay_dT_3*dpolynomial_dT + 2.0_dp*ddecay_dT_4*dpolynomial_dT_2 + &
        2.0_dp*ddecay_dT_5*dpolynomial_dT_3 + 2.0_dp*ddecay_dT_6*dpolynomial_dT_4 + &
        2.0_dp*ddecay_dT_7*dpolynomial_dT_5 + 2.0_dp*ddecay_dT_8*dpolynomial_dT_6 + d2critical_terms_dT2 + &
        d2polynomial_dT2_7
    d2ln_f_solvent_dT2 = d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT - &
        drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 - &
        2.0_dp*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0_dp*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2
    d2ln_k_dT2 = (B*d2rho_dT2 + 2.0_dp*B1*drho_dT_pow2 + 2.0_dp*B1*d2rho_dT2*rho_excess)*inverse_T - &
        2.0_dp*T_powm2*terms_2 + 2.0_dp*T_powm3*terms + C*d2rho_dT2*exp_2 - 0.04_dp*C*drho_dT*exp_2 + &
        0.0004_dp*C*exp_2*rho + d2ln_f_solvent_dT2
    P_standard = 100000.0_dp
    terms_3 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_3*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms_3 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    T_max = T_MAX_OF_9(gas)
    T_min = T_MIN_OF_9(gas)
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
  end subroutine crovetto_1991_dissolution_den2_w

  ! The distribution coefficient y/x in H2O, by crovetto_1991_kd_w.
  ! Range: CO2 373.15 to 647.096 K
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
  elemental subroutine crovetto_1991_distribution_kd_w(gas, T, distribution_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: distribution_out  ! 1
    integer, intent(out) :: status
    real(dp) :: B, rho_c, Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, &
        t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, &
        t_pow36p67, density_excess, rho_c_2, rho_liquid, rho, rho_excess, ln_K_D, K_D, T_max, T_min, &
        distribution, in_range

    if (.not. known(gas, 1024_int64)) then
      if (present(distribution_out)) distribution_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    B = 45.275_dp
    rho_c = 17.87_dp
    Tc = 647.096_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow1p667 = t_2*t_pow0p6667
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow5 = t_2*t_pow4
    t_pow5p333 = t_pow0p3333*t_pow5
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    t_pow7 = t_2*t_pow6
    t_pow14 = t_pow7*t_pow7
    t_pow14p33 = t_pow0p3333*t_pow14
    t_pow8 = t_pow4*t_pow4
    t_pow9 = t_2*t_pow8
    t_pow18 = t_pow9*t_pow9
    t_pow36 = t_pow18*t_pow18
    t_pow36p67 = t_pow0p6667*t_pow36
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
        45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    rho_c_2 = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    ln_K_D = 2.0_dp*B*rho_excess/T
    K_D = exp(ln_K_D)
    T_max = T_MAX_OF_10(gas)
    T_min = T_MIN_OF_10(gas)
    distribution = K_D
    in_range = merge(1.0_dp, 0.0_dp, (T_max >= T) .and. (T_min <= T))

    if (present(distribution_out)) distribution_out = distribution
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(distribution))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine crovetto_1991_distribution_kd_w
end module gassol_crovetto_1991
